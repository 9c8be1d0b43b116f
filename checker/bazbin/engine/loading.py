"""Rule packs from their folders."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from bazbin import yamlfile
from bazbin.engine.pack import Pack
from bazbin.engine.records import Condition, Formula, Header, LoadCombination, Manual, Record, Rule
from bazbin.engine.soundness import faults
from bazbin.errors import BadValue, InputError, Origin, Problem, refusal, suggestion
from bazbin.messages import say
from bazbin.resources import RULES

R = TypeVar("R", bound=Record)
DEFAULT_CODE = "mabhas9-1399"
HEADER = "pack.yaml"
SECTIONS = ("formulas", "conditions", "rules", "manual", "combinations")
_NEVER_BORROWED = ("clause", "evidence", "page", "source", "note")  # these speak of one code's text


def pack_ids() -> list[str]:
    return sorted(path.parent.name for path in RULES.glob(f"*/{HEADER}"))


def concrete_ids() -> list[str]:
    return [code for code in pack_ids() if code not in seismic_ids()]


@cache
def seismic_ids() -> tuple[str, ...]:
    """From the headers alone, since a pack is slow to load."""
    headers = {code: yamlfile.parse(_text(RULES / code / HEADER), code) for code in pack_ids()}
    return tuple(code for code, header in headers.items() if Header.model_validate(header).joins)


@cache
def load_pack(code: str) -> Pack:
    if code not in pack_ids():
        raise refusal(None, "pack.unknown_code", code=code, choices=tuple(pack_ids()))
    return read_pack(RULES / code)


def read_pack(path: Path) -> Pack:
    return Loader(_shipped(path.name) if path.parent == RULES else Folder(path)).pack()


class Folder:
    """A pack's files, parsed but not yet validated."""

    def __init__(self, path: Path, files: Iterable[Path] = ()) -> None:
        self.path = path
        self.texts = {file: _text(file) for file in sorted({path / HEADER, *(files or path.glob("*.yaml"))})}

    @cached_property
    def documents(self) -> dict[Path, Any]:
        parsed = {file: yamlfile.parse(text, str(file)) for file, text in self.texts.items()}
        return {file: {"rules": data} if isinstance(data, list) else data or {} for file, data in parsed.items()}

    def entries(self, section: str) -> Iterator[tuple[Origin, Any]]:
        for file, document in self.documents.items():
            items = (document.get(section) or []) if isinstance(document, dict) else None
            if not isinstance(items, list):
                raise refusal(Origin(str(file), yamlfile.line_of(document, [section])), "input.expected_list")
            for i, item in enumerate(items):
                yield Origin(str(file), yamlfile.line_of(items, [i])), item

    @cached_property
    def by_name(self) -> dict[tuple[str, str], list[dict[str, Any]]]:
        found: dict[tuple[str, str], list[dict[str, Any]]] = {}
        for section in SECTIONS:
            for _, item in self.entries(section):
                found.setdefault((section, _name(item)), []).append(item)
        return found


@cache
def _shipped(code: str) -> Folder:
    return Folder(RULES / code)


def _text(file: Path) -> str:
    try:
        return file.read_text(encoding="utf-8-sig")
    except OSError as error:
        raise refusal(Origin(str(file)), "input.unreadable", cause=error.strerror) from None
    except UnicodeError:
        raise refusal(Origin(str(file)), "pack.not_utf8") from None


def _name(item: dict[str, Any]) -> str:
    return str(item.get("id") or item.get("name") or "")


class Loader:
    def __init__(self, folder: Folder, sections: tuple[str, ...] = SECTIONS) -> None:
        self.folder, self.sections = folder, sections
        self.problems: list[Problem] = []
        self.lenders: set[str] = set()

    def pack(self) -> Pack:
        pack = self.draft(self.section("combinations", LoadCombination))
        if pack.header.extends:
            raise refusal(Origin(str(self.folder.path / HEADER)), "pack.extends_not_here")
        if problems := list(faults(pack)):
            raise InputError(problems)
        return pack

    def draft(self, combinations: tuple[LoadCombination, ...]) -> Pack:
        """Each record is well formed, but they have not been checked against one another."""
        formulas, conditions = self.section("formulas", Formula), self.section("conditions", Condition)
        rules, manual = self.section("rules", Rule), self.section("manual", Manual)
        header = self.header()
        if header is None or self.problems:
            raise InputError(self.problems)
        folders = [self.folder, *map(_shipped, sorted(self.lenders))]
        digest = hashlib.sha256("\0".join(text for folder in folders for text in folder.texts.values()).encode())
        plain = tuple(record.plain for record in combinations)
        return Pack(header, formulas, conditions, rules, manual, digest.hexdigest(), plain)

    def header(self) -> Header | None:
        header = None
        for file, document in self.folder.documents.items():
            rest = {key: value for key, value in document.items() if key not in self.sections}
            if file.name == HEADER:
                header = self.validate(Header, rest, document, Origin(str(file)))
                continue
            for key in rest:
                cause = say("input.unknown_key", key=key, hint=suggestion(key, self.sections))
                self.problems.append(Problem(Origin(str(file), yamlfile.line_of(document, [key])), cause))
        return header

    def section(self, section: str, shape: type[R]) -> tuple[R, ...]:
        records = []
        for origin, item in self.folder.entries(section):
            try:
                if not isinstance(item, dict):
                    raise BadValue("input.expected_dict")
                if "origin" in item:  # the loader's own key
                    raise BadValue("input.unknown_key", key="origin", hint=None)
                for values in self.meant(section, item, origin):
                    records.append(self.validate(shape, values | {"origin": origin}, item, origin))
            except BadValue as error:
                self.problems.append(Problem(origin, error.cause))
        return tuple(filter(None, records))

    def meant(self, section: str, item: dict[str, Any], origin: Origin) -> list[dict[str, Any]]:
        """The records that an entry stands for."""
        return [self.completed(section, item)]

    def completed(self, section: str, item: dict[str, Any]) -> dict[str, Any]:
        """`like: CODE` takes whatever the record leaves out from its namesake in that pack."""
        if "like" not in item:
            return item
        code = str(item["like"])
        if code not in self.lenders and code not in pack_ids():
            raise BadValue("pack.unknown_code", code=code, choices=tuple(pack_ids()))
        self.lenders.add(code)
        matching = chosen(self.namesakes(code, section, item), item)
        if len(matching) != 1 or matching[0] is item:
            raise BadValue("pack.nothing_like", name=_name(item), code=code, count=len(matching))
        return self.borrowing(section, item, matching[0])

    def namesakes(self, code: str, section: str, item: dict[str, Any]) -> list[dict[str, Any]]:
        return _shipped(code).by_name.get((section, _name(item)), [])

    def borrowing(self, section: str, item: dict[str, Any], variant: dict[str, Any]) -> dict[str, Any]:
        borrowed = {k: v for k, v in self.completed(section, variant).items() if k not in _NEVER_BORROWED}
        return borrowed | {key: value for key, value in item.items() if key != "like"}

    def validate(self, shape: type[R], values: dict[str, Any], written: Any, origin: Origin) -> R | None:
        try:
            return shape.model_validate(values)
        except ValidationError as error:
            for path, cause in yamlfile.causes(error, shape.model_fields):
                subject = ": ".join(filter(None, (_name(values), ".".join(map(str, path)))))
                self.problems.append(
                    Problem(origin._replace(line=yamlfile.line_of(written, path, origin.line)), cause, subject)
                )
            return None


def chosen(namesakes: list[dict[str, Any]], item: dict[str, Any]) -> list[dict[str, Any]]:
    """The variants that a borrower may mean."""
    return namesakes if len(namesakes) == 1 else [variant for variant in namesakes if covers(variant, item)]


def covers(variant: dict[str, Any], item: dict[str, Any]) -> bool:
    """Whether a variant's `when` agrees with all that the borrower's says."""
    theirs, mine = when_of(variant), when_of(item)
    return all(set(theirs[key]) & set(mine[key]) for key in theirs.keys() & mine.keys())


def when_of(item: dict[str, Any]) -> dict[str, list[str]]:
    when = item.get("when")
    pairs = when.items() if isinstance(when, dict) else ()
    return {key: list(map(str, value)) if isinstance(value, list) else [str(value)] for key, value in pairs}
