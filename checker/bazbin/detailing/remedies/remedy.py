"""What would mend one failure."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from bazbin.messages import Language, Message


@dataclass(frozen=True)
class Remedy:
    """Reads in both languages. Remedies in the same words are equal."""

    message: Message
    # The member's new values by dotted project-file key, in mm; empty where the remedy is advice.
    changes: Mapping[str, Any] = field(default_factory=dict, compare=False)
    rechecked: bool = False  # the changes were made and checked, on the member and its neighbours
    sought: bool = True  # false beyond the effort that one call spends

    def text(self, lang: Language = "en") -> str:
        return self.message.text(lang)

    def to_dict(self) -> dict[str, Any]:
        """The keys that its finding gains in the JSON."""
        words = {"remedy": {"en": self.text("en"), "fa": self.text("fa")}}
        return words | ({"remedy_changes": dict(self.changes)} if self.rechecked else {})

    def __str__(self) -> str:
        return self.text()
