"""Several readings to one project: validated, joined on member id, and with every disagreement reported."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, Generic, TypeVar

from pydantic import ValidationError

from bazbin import yamlfile
from bazbin.errors import InputError, Origin, Problem, refusal, suggestion
from bazbin.messages import Message, say
from bazbin.model.combinations import LOAD_DOUBTS
from bazbin.model.fields import Part, choice
from bazbin.model.forces import Forces
from bazbin.model.kinds import KINDS
from bazbin.model.member import Member
from bazbin.model.project import Note, Project, Settings, Source, nearest_origin
from bazbin.model.spelling import plain
from bazbin.readers import drawings
from bazbin.readers.classing import classed
from bazbin.readers.ids import Spellings
from bazbin.readers.problems import in_brief, keys_beside
from bazbin.readers.reading import MAX_FORCE_ROWS, MAX_MEMBERS, Merged, Options, Reading, Record, SoFar, Stage

P = TypeVar("P", bound=Part)
_Said = tuple[Any, Origin | None]
_SAME = 1e-4  # relative; files round the same value differently


@dataclass
class _Known(Generic[P]):
    """A member, or the settings, as the files read so far have it."""

    part: P
    origins: dict[str, Origin]
    derived: frozenset[str]


@dataclass
class _Merger:
    options: Options
    problems: list[Problem]
    files: Sequence[str]  # as the user ordered them
    models: frozenset[str]  # those of them that come from ETABS
    settings: _Known[Settings] = field(default_factory=lambda: _Known(Settings(), {}, frozenset()))
    members: dict[str, _Known[Member]] = field(default_factory=dict)
    kinds: dict[str, str] = field(default_factory=dict)  # of every member met, valid or not
    spellings: Spellings = field(default_factory=Spellings)
    waiting: list[tuple[Record, Reading]] = field(default_factory=list)
    notes: defaultdict[Message, list[str]] = field(default_factory=lambda: defaultdict(list))
    overruled: defaultdict[str, dict[str, Any]] = field(default_factory=lambda: defaultdict(dict))  # by drawings
    doubts: defaultdict[Message, list[str]] = field(default_factory=lambda: defaultdict(list))

    def validate(self, shape: type[P], record: Record, reading: Reading, subject: str) -> _Known[P] | None:
        try:
            part = shape.model_validate(record.values, context=reading.units)
        except ValidationError as error:
            seen = set()  # one value that holds at three places is one mistake
            for path, cause in yamlfile.causes(error, partial(keys_beside, shape)):
                key = ".".join(map(str, path))
                origin = nearest_origin(record.origins, key)
                if (mistake := (origin, path[:-1] or path, cause)) not in seen:
                    seen.add(mistake)
                    self.problems.append(Problem(origin, cause, ": ".join(filter(None, (subject, key)))))
            return None
        return _Known(part, record.origins, record.derived)

    def add_settings(self, reading: Reading) -> None:
        if reading.settings and (new := self.validate(Settings, reading.settings, reading, "")):
            self.settings = self.join(self.settings, new, "")

    def add_members(self, reading: Reading) -> None:
        seen: dict[str, Origin] = {}
        for record in reading.members:
            name, origin = self.spellings.of(_id(record), reading), record.origins[""]
            if name and name in seen:
                self.problems.append(Problem(origin, say("input.duplicate_id", id=name, first=str(seen[name]))))
            else:
                seen[name] = origin
                self.waiting.append((record, reading))
        # A record that only adds to a member waits for the file that says what kind of member it is.
        waiting, self.waiting = sorted(self.waiting, key=lambda pair: pair[1] is not reading), []
        for record, its_reading in waiting:
            name = self.spellings.of(_id(record), its_reading)
            if "kind" in record.values or name in self.kinds:
                self.add_member(name, record, its_reading)
            else:
                self.waiting.append((record, its_reading))

    def add_member(self, name: str, record: Record, reading: Reading) -> None:
        self.spellings.add(name, reading)
        kind = str(choice(record.values.get("kind", self.kinds.get(name))))
        first = self.kinds.setdefault(name, kind)
        if kind not in KINDS:
            cause = say("input.not_a_choice", value=kind[:60], choices=tuple(KINDS))
        elif kind != first and name:
            cause = say("input.two_kinds", kind=kind, other=first)
        else:
            respelt = {"id": name} if name != _id(record) else {}
            whole = Record(record.values | {"kind": kind} | respelt, record.origins, record.derived)
            if new := self.validate(KINDS[kind], whole, reading, name):
                self.members[name] = self.join(self.made_room(name, new), new, name) if name in self.members else new
            return
        if "kind" in record.values:
            self.problems.append(Problem(nearest_origin(record.origins, "kind"), cause, f"{name}: kind"))

    def is_drawing(self, origin: Origin | None, other: Origin | None) -> bool:
        """Whether the first place speaks for the drawings, and the other for the model."""
        return bool(origin and other and origin.file not in self.models and other.file in self.models)

    def made_room(self, name: str, new: _Known[Member]) -> _Known[Member]:
        old, here = self.members[name], new.origins[""]
        keys = drawings.outdated(old.part, new.part)
        places = {key: nearest_origin(old.origins, key) for key in keys}
        keys = [key for key, there in places.items() if self.overrules(here, there)]
        self.overruled[name] |= {key: old.part.get(key) for key in keys}
        return replace(old, part=old.part.model_copy(update=dict.fromkeys(keys))) if keys else old

    def overrules(self, drawing: Origin | None, model: Origin | None) -> bool:
        outranked = self.options.prefer_last and self.turn(drawing) < self.turn(model)
        return self.is_drawing(drawing, model) and not outranked

    def turn(self, origin: Origin | None) -> int:
        return self.files.index(origin.file) if origin and origin.file in self.files else -1

    def differs(self, name: str, key: str, drawn: Any, modelled: Any) -> None:
        self.overruled[name][key] = modelled
        self.notes[drawings.difference_note(key, drawn, modelled)].append(name)

    def join(self, old: _Known[P], new: _Known[P], subject: str) -> _Known[P]:
        origins = dict(old.origins)
        derived = (old.derived - (new.part.model_fields_set - new.derived)) | (new.derived - old.part.model_fields_set)

        def settle(key: str, before: Any, after: Any) -> Any:
            if isinstance(before, Part) and isinstance(after, Part):
                fields = {n: settle(f"{key}.{n}".lstrip("."), _said(before, n), getattr(after, n)) for n in _set(after)}
                return before.model_copy(update=fields)
            if isinstance(before, dict) and isinstance(after, dict):
                return before | {n: settle(f"{key}.{n}", before.get(n), value) for n, value in after.items()}
            top = key.partition(".")[0]
            if before is not None and (_alike(before, after) or top in new.derived):
                return before
            here, there = nearest_origin(new.origins, key), nearest_origin(old.origins, key)
            drawn = before is not None and drawings.may_differ(old.part, key)
            # A wall's length is worked out from its panels, so only a shortfall counts; its thickness is theirs.
            counts = drawn and (key == "thickness" or (key == "length" and drawings.is_less(key, after, before)))
            if before is not None and top in old.derived and not (counts and self.overrules(here, there)):
                self.notes[say("input.overruled", key=top, file=here.file if here else "")].append(subject)
            elif drawn and self.overrules(here, there):
                self.differs(subject, key, after, before)
            elif drawn and self.overrules(there, here):
                self.differs(subject, key, before, after)
                return before
            elif before is not None and self.options.prefer_last:
                if not self.prefer(key, (before, there), (after, here), subject):
                    return before
            elif before is not None:
                cause = say("input.conflict", value=_shown(after), other=_shown(before), origin=str(there))
                self.problems.append(Problem(here, cause, ": ".join(filter(None, (subject, key)))))
            if here:
                origins[key] = here
            if isinstance(after, Part | dict | tuple):
                origins.update({inner: at for inner, at in new.origins.items() if inner.startswith(f"{key}.")})
            return after

        return _Known(settle("", old.part, new.part), origins, derived)

    def prefer(self, key: str, old: _Said, new: _Said, subject: str) -> bool:
        """Whether the new value wins, as that of the file named later."""
        loser, winner = sorted((old, new), key=lambda said: self.turn(said[1]))
        values = {"value": _shown(winner[0]), "other": _shown(loser[0])}
        places = {"origin": str(winner[1]), "other_origin": str(loser[1])}
        self.notes[say("input.preferred", key=key, **values, **places)].append(subject)
        if self.is_drawing(loser[1], winner[1]) and drawings.is_less(key, loser[0], winner[0]):
            difference = drawings.difference_note(key, loser[0], winner[0])
            self.doubts[say("input.drawing_outranked", difference=difference)].append(subject)
        return winner is new

    def default_not_used(self, name: str, key: str, value: Any, source: str) -> None:
        """Within one file that is plainly meant; across two it may be a surprise."""
        own, default = nearest_origin(self.members[name].origins, key), nearest_origin(self.settings.origins, source)
        if own and default and own.file != default.file:
            # By name alone, so that the JSON does not depend on where the project lies.
            origin, file = default._replace(file=Path(default.file).name), Path(own.file).name
            note = say("input.default_not_used", key=key, value=_shown(value), origin=str(origin), file=file)
            self.notes[note].append(name)

    def is_weaker_default(self, known: _Known[Member], key: str, value: Any, source: str) -> bool:
        if not (drawings.may_differ(known.part, key) and drawings.is_weaker(key, value, known.part.get(key))):
            return False
        places = nearest_origin(self.settings.origins, source), nearest_origin(known.origins, key)
        return self.is_drawing(*places)

    def finished(self) -> Iterator[Member]:
        """Members with the defaults filled in, checked as wholes."""
        settings = self.settings.part
        defaults = {key: (getattr(settings.defaults, key), f"defaults.{key}") for key in _set(settings.defaults)}
        if settings.ductility:
            defaults.setdefault("ductility", (settings.ductility, "ductility"))
        idle = {
            key for key, (value, _) in defaults.items() if not any(_takes(m, key, value) for m in self.members.values())
        }
        for name, known in self.members.items():
            update = {}
            for key, (value, source) in defaults.items():
                own = getattr(known.part, key)
                if own is None or key in known.derived:
                    update[key] = value
                    known.origins[key] = nearest_origin(self.settings.origins, source) or known.origins[""]
                    if own not in (None, value):
                        self.notes[say("input.overruled", key=key, file=known.origins[key].file)].append(name)
                elif self.is_weaker_default(known, key, value, source):
                    if key in idle:  # so it can only speak of the model's members
                        update[key] = value
                        known.origins[key] = nearest_origin(self.settings.origins, source) or known.origins[""]
                        self.differs(name, key, value, own)
                    else:
                        difference = drawings.difference_note(key, value, own)
                        self.doubts[say("input.weaker_default", difference=difference)].append(name)
                elif not _alike(own, value):
                    self.default_not_used(name, key, value, source)
            if self.options.ductility:
                update["ductility"] = self.options.ductility
                known.origins["ductility"] = Origin("--ductility")
                if known.part.ductility not in (None, self.options.ductility):
                    self.notes[say("input.overruled", key="ductility", file="--ductility")].append(name)
            known.derived = known.derived.union(update)
            member = known.part.model_copy(update=update)
            if overruled := self.overruled.get(name):
                member = drawings.as_drawn(member, overruled)
            for key, cause in (*member.faults(), *self.dangling(member)):
                self.problems.append(Problem(nearest_origin(known.origins, key), cause, f"{name}: {key}"))
            yield member

    def dangling(self, member: Member) -> Iterator[tuple[str, Message]]:
        for key, name in member.references():
            if name not in self.kinds:
                yield key, say("input.unknown_member", id=name, hint=suggestion(name, self.members))


def merge(
    readings: Sequence[Reading],
    sources: Sequence[Source],
    options: Options,
    problems: list[Problem],
    files: Sequence[str] = (),
) -> Project:
    """`problems` holds what was wrong with files that could not be read at all, so that all is told at once."""
    intact = not problems
    of_etabs = (reading for reading in readings if reading.model_units or reading.stage == Stage.TABLES)
    models = frozenset(record.origins[""].file for reading in of_etabs for record in reading.members)
    merger = _Merger(options, list(problems), files, models)
    readings = sorted(readings, key=lambda reading: (reading.stage, reading.model_units is None))
    for reading in readings:
        if reading.complete:
            known = {name: member.part for name, member in merger.members.items()}
            reading.complete(SoFar(merger.settings.part, known, readings, intact and len(known) == len(merger.kinds)))
        _hold_limits(merger, reading, readings, sources)
        merger.problems += reading.problems
        merger.add_settings(reading)
        merger.add_members(reading)
    if intact:  # else they may only complete the members of a file that was lost
        unknown = say("input.no_kind", choices=tuple(KINDS))
        merger.problems += [Problem(record.origins[""], unknown, _id(record)) for record, _ in merger.waiting]
    if strangers := _not_in_model(merger, readings):
        merger.notes[say("input.not_in_model")] += strangers
    members = tuple(merger.finished())
    if any(merger.overruled.values()):
        derived = {name: known.derived for name, known in merger.members.items()}
        changed = drawings.refitted({member.id: member for member in members}, derived)
        members = tuple(changed.get(member.id, member) for member in members)
    merger.problems += _unfactored(merger, readings)
    if not members and not merger.problems:
        merger.problems.append(Problem(Origin(", ".join(source.file for source in sources)), say("input.no_members")))
    if merger.problems:
        raise InputError(in_brief(merger.problems))
    settings = merger.settings.part
    own_notes = [Note(message, tuple(dict.fromkeys(filter(None, ids)))) for message, ids in merger.notes.items()]
    forces = merger.spellings.respelt(Forces.joined([reading.forces for reading in readings]))
    analysed = next((reading.analysed for reading in readings if reading.analysed), None)
    if analysed and analysed.relieved is not None:
        parts = [analysed.relieved if reading.analysed else reading.forces for reading in readings]
        analysed = replace(analysed, relieved=merger.spellings.respelt(Forces.joined(parts)))
    combinations, guesses = classed(forces.combos, settings)
    own_notes += [Note(guess) for guess in guesses]
    return Merged(
        settings.model_copy(
            update={"ductility": options.ductility or settings.ductility, "combinations": combinations}
        ),
        members,
        forces,
        tuple(sources),
        assumptions=(*(note for reading in readings for note in reading.assumptions), *own_notes),
        skipped=tuple(note for reading in readings for note in reading.skipped),
        unread=(
            *(note for reading in readings for note in reading.unread if not _settled(note, readings)),
            *(Note(message, tuple(ids)) for message, ids in merger.doubts.items()),
        ),
        origins={name: known.origins for name, known in merger.members.items()},
        analysed=analysed,
        derived={name: known.derived for name, known in merger.members.items()},
    )


def _takes(known: _Known[Member], key: str, value: Any) -> bool:
    """Whether a default serves this member, or agrees with it. Some kinds have no materials of their own."""
    own = getattr(known.part, key)
    if own is None or key in known.derived:
        return known.part.kind not in ("joint", "model", "building", "storey")
    return _alike(own, value)


def _settled(note: Note, readings: Sequence[Reading]) -> bool:
    """A doubt about some load cases ends once the user states a type for them."""
    if note.message.key not in LOAD_DOUBTS:
        return False
    settings = (reading.settings for reading in readings if reading.settings)
    stated = {
        plain(str(name))
        for one in settings
        if "load_cases" not in one.derived
        for name in one.values.get("load_cases", ())
    }
    names = dict(note.message.values)["names"]
    return isinstance(names, tuple) and stated.issuperset(names)


def _not_in_model(merger: _Merger, readings: Sequence[Reading]) -> list[str]:
    """A mistyped id makes a new member, and leaves the one that was meant without its bars."""
    modelled = {_id(record) for reading in readings if reading.model_units for record in reading.members}
    kinds = {merger.kinds.get(name) for name in modelled}
    return [name for name, kind in merger.kinds.items() if kind in kinds and name not in modelled]


def _unfactored(merger: _Merger, readings: Sequence[Reading]) -> Iterator[Problem]:
    """Typed rows are checked as they stand, so one of a bare load case would pass too easily."""
    settings = merger.settings.part
    cases = {name.casefold() for name in settings.load_cases.keys() - settings.combinations.keys()}
    for reading in readings:
        forces = reading.forces
        for number, name in enumerate(forces.combos if reading.stage not in (Stage.TABLES, Stage.ANALYSIS) else ()):
            if name.casefold() in cases:
                member = forces.ids[forces.member[(forces.combo == number).argmax()]]
                origin = next((record.origins[""] for record in reading.members if _id(record) == member), None)
                yield Problem(origin, say("input.unfactored_row", name=name), f"{member}: forces")


def _hold_limits(merger: _Merger, reading: Reading, readings: Sequence[Reading], sources: Sequence[Source]) -> None:
    origin = Origin(", ".join(source.file for source in sources))
    if len(merger.kinds.keys() | map(_id, reading.members)) > MAX_MEMBERS:
        raise refusal(origin, "input.too_many_members", most=MAX_MEMBERS)
    if sum(len(one.forces) for one in readings) > MAX_FORCE_ROWS:
        raise refusal(origin, "input.too_many_forces", most=MAX_FORCE_ROWS)


def _id(record: Record) -> str:
    return plain(str(record.values.get("id", "")))


def _set(part: Part) -> Iterable[str]:
    """The keys that a file gave, in the model's order."""
    return [name for name in type(part).model_fields if _said(part, name) is not None]


def _said(part: Part, name: str) -> Any:
    return getattr(part, name) if name in part.model_fields_set else None


def _alike(one: Any, other: Any) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_SAME)
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_alike, one, other))
    return bool(one == other) or str(one) == str(other)


def _shown(value: Any) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value)
