"""A user's pack: read from its folder, laid over the pack that it extends, and tried on its own examples."""

from __future__ import annotations

import hashlib
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from bazbin import yamlfile
from bazbin.engine import limits
from bazbin.engine.borrowing import Loans, OwnLoader, ReleasedLoader, lacking
from bazbin.engine.confirming import Confirmation, sheet_rows
from bazbin.engine.examples import EXPECTED, mismatch, run_example
from bazbin.engine.expression import BY_HAND, Node, parse
from bazbin.engine.extending import extend
from bazbin.engine.loading import HEADER, SECTIONS, Folder
from bazbin.engine.pack import Chapter, Pack
from bazbin.engine.provenance import Private, Provenance
from bazbin.engine.records import Cited, Condition, Formula, LoadCombination, Rule, When, Withdrawal, name_of
from bazbin.engine.released import Release
from bazbin.engine.renaming import captured, colliding, defined, private_names, renamed, with_names
from bazbin.engine.soundness import faults
from bazbin.errors import BadValue, InputError, Origin, Problem, refusal
from bazbin.facts.kinds import SCHEMAS
from bazbin.messages import say
from bazbin.model.kinds import WHOLE_KINDS
from bazbin.model.units import bare_number

_SECTIONS = (*SECTIONS, "withdrawn", "confirmed")
_YAML, _SHEETS = (".yaml", ".yml"), (".xlsx", ".xlsm", ".xls", ".csv")
_PACK_ID = re.compile(r"[a-z0-9][a-z0-9._-]{0,39}")
_MOST_BYTES = 20 * 2**20  # of a whole pack
_MOST_EXAMPLES = 50  # of one rule
_OUTCOMES = ("pass", "fail", "unchecked", "exempt")


@dataclass(frozen=True)
class OwnPack:
    """As written, before it meets the pack that it extends."""

    draft: Pack
    withdrawals: tuple[Withdrawal, ...]
    confirmations: tuple[Confirmation, ...]
    replaces_combinations: bool
    folder: Folder
    loans: Loans
    private: tuple[Private, ...] = ()

    def origin(self, key: str) -> Origin:
        """Of a key of pack.yaml."""
        file = self.folder.path / HEADER
        return Origin(str(file), yamlfile.line_of(self.folder.documents[file], [key]))

    @property
    def may_mislead(self) -> bool:
        """Whether a borrowed expression may read a formula of the user's that was never meant for it."""
        return bool(captured(self.draft, self.loans))

    def over(self, base: Pack | None) -> Pack:
        own = self._with_private(base, ())
        pack = own._laid(base)
        _refuse(limits.too_large(pack))
        _refuse(own._unworkable(pack, base) if base else ())
        _refuse(faults(pack))
        _refuse(_misplaced(pack))
        _refuse(own._wrong_examples(pack))
        return pack

    def as_released(self, release: Release, base: Pack | None) -> Pack:
        """Raises InputError where that release would have, given `base` as it then was."""
        loader = ReleasedLoader(self.folder, _SECTIONS, release)
        own = replace(self, draft=loader.draft(()), loans={})
        taken = [
            name
            for name, kinds in defined(own.draft)
            if not any(name in release.facts(kind) for kind in kinds)
            and any(name in SCHEMAS[kind].facts for kind in kinds)
        ]
        return own._with_private(base, taken, inherited=False).over(base)

    def carried_over(self, base: Pack | None, then: Pack | None) -> Pack:
        """For a pack that an earlier release opened, over `then`. What is amiss is our doing, and is mended."""
        own = self._with_private(base, ())
        own = own._with_private(base, {*colliding(own.draft, base), *captured(own.draft, own.loans)}, inherited=False)
        pack = own._laid(base, then)
        lent = lacking(pack, own.draft, own.loans)
        pack = replace(
            pack,
            formulas=(*pack.formulas, *(one for one in lent if isinstance(one, Formula))),
            conditions=(*pack.conditions, *(one for one in lent if isinstance(one, Condition))),
        )
        pack = _left_to_the_reviewer(pack)
        written = {rule.origin for rule in own.draft.rules}
        return replace(
            pack, rules=tuple(_still_shown(pack, one) if one.origin in written else one for one in pack.rules)
        )

    def _with_private(self, base: Pack | None, names: Iterable[str], *, inherited: bool = True) -> OwnPack:
        below = base.own.private if inherited and base and base.own else ()
        new = private_names(self.draft, base, names)
        if not (below or new):
            return self
        draft, loans = renamed(self.draft, base, self.loans, (*below, *new))
        withdrawals = tuple(with_names(one, (*below, *new)) for one in self.withdrawals)
        return replace(self, draft=draft, loans=loans, withdrawals=withdrawals, private=(*self.private, *new))

    def _laid(self, base: Pack | None, then: Pack | None = None) -> Pack:
        draft, replaces = self.draft, self.replaces_combinations
        if base:
            pack = extend(base, draft, self.withdrawals, replace_combinations=replaces, then=then)
        else:
            _refuse(self._needing_a_base())
            pack = draft
        own = pack.own or Provenance(None, (draft.header,))
        return replace(pack, own=replace(own, private=(*own.private, *self.private)))

    def _needing_a_base(self) -> Iterator[Problem]:
        records: tuple[Cited, ...] = (*self.draft.rules, *self.draft.formulas, *self.draft.conditions)
        yield from (Problem(one.origin, say("own.no_base"), name_of(one)) for one in records if one.replaces)
        yield from (Problem(one.origin, say("own.no_base"), one.id) for one in self.withdrawals)

    def _unworkable(self, pack: Pack, base: Pack) -> Iterator[Problem]:
        """A faulty replacement is named at its own line, and not at every inherited rule that uses it."""
        for kind, chapter in pack.chapters.items():
            below = base.chapters[kind]
            used = {name for rule in below.rules for name in below.ingredients(rule)}
            for formula in self.draft.formulas:
                try:
                    if formula.name in used and chapter.formulas.get(formula.name) is formula:
                        chapter.scope(Node("name", text=formula.name))
                except BadValue as error:
                    yield Problem(formula.origin, error.cause, formula.name)

    def _wrong_examples(self, pack: Pack) -> Iterator[Problem]:
        written = dict(self.folder.entries("rules"))
        for rule in self.draft.rules:
            if len(rule.examples) > _MOST_EXAMPLES:
                yield Problem(rule.origin, say("own.too_many_examples", most=_MOST_EXAMPLES), rule.id)
                continue
            for number, example in enumerate(rule.examples):
                try:
                    for kind in rule.kinds:
                        _try(pack.chapters[kind], rule, example)
                except BadValue as error:
                    line = yamlfile.line_of(written[rule.origin], ["examples", number], rule.origin.line)
                    yield Problem(rule.origin._replace(line=line), error.cause, rule.id)


def read_own_pack(path: Path) -> OwnPack:
    files = _files(path)
    folder = Folder(path, [file for file in files if file.suffix.lower() in _YAML])
    _refuse(Problem(Origin(str(file)), say("own.empty")) for file, text in folder.texts.items() if not text.strip())
    _check_format(folder)
    for section in SECTIONS:
        if len(entries := list(folder.entries(section))) > limits.MOST_RECORDS:
            raise refusal(entries[-1][0], "own.too_many_records", section=section, most=limits.MOST_RECORDS)
    loader = OwnLoader(folder, _SECTIONS)
    withdrawals, combinations = loader.section("withdrawn", Withdrawal), loader.section("combinations", LoadCombination)
    confirmations = list(loader.section("confirmed", Confirmation))
    sheets = {str(file): _bytes(file) for file in files if file.suffix.lower() in _SHEETS}
    for file, data in sheets.items():
        for origin, row in sheet_rows(data, file):
            confirmations += filter(None, [loader.validate(Confirmation, {**row, "origin": origin}, row, origin)])
    draft = loader.draft(combinations)
    _refuse(limits.ill_written(draft))
    digest = hashlib.sha256(b"\0".join([draft.sha256.encode(), *sheets.values()])).hexdigest()
    replaces = any(one.replaces for one in combinations)
    own = OwnPack(replace(draft, sha256=digest), withdrawals, tuple(confirmations), replaces, folder, loader.loans)
    if not _PACK_ID.fullmatch(draft.id):
        raise refusal(own.origin("id"), "own.bad_pack_id")
    return own


def pack_folders(path: Path) -> list[Path]:
    """The folder itself if it is a pack, and otherwise the packs in it. No rule file is passed over in silence."""
    path = path.parent if path.name == HEADER and path.is_file() else path
    if not path.is_dir():
        raise refusal(Origin(str(path)), "own.no_folder")
    inner = [folder for folder in _entries(path) if folder.is_dir() and _holds_yaml(folder)]
    if (path / HEADER).is_file():
        if inner:
            raise refusal(Origin(str(inner[0])), "own.inner_folder")
        return [path]
    for folder in (path, *inner):
        if not inner or (_holds_yaml(folder) and not (folder / HEADER).is_file()):
            raise refusal(Origin(str(folder)), "own.no_header")
    return inner


def _entries(path: Path) -> list[Path]:
    """Without hidden files, and the one that Excel keeps beside an open workbook."""
    try:
        return sorted(entry for entry in path.iterdir() if not entry.name.startswith((".", "~$")))
    except OSError as error:
        raise refusal(Origin(str(path)), "input.unreadable", cause=error.strerror) from None


def _holds_yaml(path: Path) -> bool:
    return any(entry.suffix.lower() in _YAML for entry in _entries(path))


def _files(path: Path) -> list[Path]:
    files = [entry for entry in _entries(path) if entry.suffix.lower() in (*_YAML, *_SHEETS)]
    if odd := [file for file in files if not file.is_file()]:
        raise refusal(Origin(str(odd[0])), "own.not_a_file")
    if sum(file.stat().st_size for file in files) > _MOST_BYTES:
        raise refusal(Origin(str(path)), "own.too_large", most=_MOST_BYTES >> 20)
    return files


def _bytes(file: Path) -> bytes:
    try:
        return file.read_bytes()
    except OSError as error:
        raise refusal(Origin(str(file)), "input.unreadable", cause=error.strerror) from None


def _check_format(folder: Folder) -> None:
    """Before all else, since a later format's keys would only look like mistakes."""
    file = folder.path / HEADER
    header = folder.documents[file]
    if not isinstance(header, dict) or header.get("format") != "1":
        raise refusal(Origin(str(file), yamlfile.line_of(header, ["format"])), "own.format")


def _misplaced(pack: Pack) -> Iterator[Problem]:
    """A fact takes one value of a formula for each of its own rows, and no more; the building's, each direction's."""
    for chapter in pack.chapters.values():
        for fact in chapter.schema.facts.values():
            by_direction = chapter.schema.kind in WHOLE_KINDS and "system" in fact.needs
            for name in fact.needs:
                if name in chapter.formulas and chapter.can_work_out(name):
                    scope = chapter.scope(Node("name", text=name))
                    if scope not in chapter.schema.chain(fact.scope) and not (by_direction and scope == "direction"):
                        yield Problem(chapter.formulas[name].origin, say("own.varies", scope=scope), name)


def _left_to_the_reviewer(pack: Pack) -> Pack:
    """A record that cannot be worked out has no value, so its members are unchecked. Causes go before their effects."""
    unknown = parse(BY_HAND)
    blanks: dict[str, dict[str, Any]] = {
        "formulas": {"formula": unknown},
        "conditions": {"test": unknown},
        "rules": {"require": unknown, "only": None, "otherwise": ()},
    }
    for section, blank in blanks.items():
        if not (faulty := {(one.origin, one.subject) for one in (*faults(pack), *_misplaced(pack))}):
            break
        records: Any = tuple(
            one.model_copy(update=blank | {"when": _sound_when(pack, one)})
            if (one.origin, name_of(one)) in faulty
            else one
            for one in getattr(pack, section)
        )
        pack = replace(pack, **{section: records})
    _refuse(faults(pack))
    return pack


def _sound_when(pack: Pack, record: Cited) -> When:
    chapters = [pack.chapters[kind] for kind in record.kinds]
    return {key: words for key, words in record.when.items() if key == "kind" or all(c.choices(key) for c in chapters)}


def _still_shown(pack: Pack, rule: Rule) -> Rule:
    """Without the examples that were worked with formulas which we have changed."""

    def holds(example: dict[str, Any]) -> bool:
        try:
            return not any(mismatch(pack.chapters[kind], rule, example) for kind in rule.kinds)
        except BadValue:
            return False

    return rule.model_copy(update={"examples": tuple(filter(holds, rule.examples))})


def _try(chapter: Chapter, rule: Rule, example: dict[str, Any]) -> None:
    if example.get("expect") not in _OUTCOMES:
        raise BadValue("own.no_expectation", choices=_OUTCOMES)
    if odd := [key for key, value in example.items() if not isinstance(value, str)]:
        raise BadValue("own.example_value", key=odd[0])
    if mismatch(chapter, rule, example):
        finding = run_example(chapter, rule, example)[1]
        numbers = [key for key in EXPECTED[1:] if key in example]
        expected = [example["expect"], *(f"{key} {bare_number(example[key]):g}" for key in numbers)]
        found: list[str] = [finding.status if finding else "exempt"]
        found += [f"{key} {math.nan if (n := getattr(finding, key, None)) is None else n:g}" for key in numbers]
        found += [f"missing {key}" for key in (finding.missing if finding else ())]
        raise BadValue("own.wrong_example", expected=", ".join(expected), found=", ".join(found))


def _refuse(problems: Iterable[Problem]) -> None:
    if found := list(problems):
        raise InputError(found)
