"""One project's work, with all that it needs: a worker shares no files with us."""

from __future__ import annotations

import hashlib
import json
from dataclasses import asdict, dataclass, field
from typing import Any

from bazbin.messages import LANGUAGES, Message, Words

RESULT, REPORT = "result.json", "report"  # what a job writes; the second takes a suffix
Files = dict[str, bytes]
Record = dict[str, Any]  # an entry of the summary's `projects`


@dataclass(frozen=True)
class Choices:
    """The options that bear on a project's results."""

    code: str | None = None
    from_code: str | None = None
    to_code: str | None = None
    ductility: str | None = None
    earthquake_level: str | None = None
    trust_model_ties: bool = False
    analysis: str = "auto"
    reports: str | None = None  # pdf or html
    lang: str = "en"
    seismic_code: str | None = None


@dataclass(frozen=True)
class Job:
    files: Files
    choices: Choices
    packs: tuple[Files, ...]  # the user's own
    release: str
    epoch: int  # the date of its report
    doubts: dict[str, Message] = field(default_factory=dict)  # what else is in its folder, and might matter

    def key(self) -> str:
        """Equal for jobs that must give the same results."""
        choices = asdict(self.choices) | ({} if self.choices.reports else {"lang": None})
        parts = [self.release, choices, *map(digests, (self.files, *self.packs)), *sorted(self.doubts)]
        return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True)
class Outcome:
    record: Record
    files: Files = field(default_factory=dict)
    lasting: bool = True  # false where another try may end otherwise


def both(words: Words) -> dict[str, str]:
    return {lang: words.text(lang) for lang in LANGUAGES}


def failure(*problems: Words, lasting: bool = False) -> Outcome:
    return Outcome({"status": "error", "problems": [both(problem) for problem in problems]}, lasting=lasting)


def digests(files: Files) -> dict[str, str]:
    return {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
