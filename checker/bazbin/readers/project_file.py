"""The project file: YAML, or the same thing as a Python mapping."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

import numpy as np

from bazbin import yamlfile
from bazbin.errors import BadValue, Origin, Problem, refusal, suggestion
from bazbin.messages import Message, say
from bazbin.model.fields import choice
from bazbin.model.forces import COMPONENTS, POSITIONS, Forces
from bazbin.model.kinds import KINDS
from bazbin.model.member import Member
from bazbin.model.project import Note
from bazbin.model.spelling import plain
from bazbin.model.units import DEFAULT_UNITS, Dimension, Units, size_of
from bazbin.readers.reading import MAX_MEMBERS, Options, Reading, Record
from bazbin.readers.text import decode

FORMAT = 1
MAX_BYTES = 50 * 2**20  # parsed, YAML takes about ten times its size
_UNIT_KEYS: tuple[Dimension, ...] = ("length", "force", "moment", "stress", "area", "line_load", "area_per_length")
_SLOTS = {name: slot for slot, name in enumerate(COMPONENTS)}


def read_yaml(data: bytes, file: str, options: Options) -> Reading:
    if len(data) > MAX_BYTES:
        raise refusal(Origin(file), "input.too_large", most=MAX_BYTES >> 20)
    text = decode(data, file)
    reading = read_document(yamlfile.parse(text, file), file)
    if b"\0" not in data and "\ufffd" in data.decode(errors="replace") and "\ufffd" not in text:
        reading.assumptions.append(Note(say("e2k.project_code_page", file=Path(file).name)))
    return reading


def read_document(document: Any, file: str) -> Reading:
    if not isinstance(document, dict):
        raise refusal(Origin(file), "input.not_a_project")
    if plain(str(document.get("format", FORMAT))) != str(FORMAT):
        origin = Origin(file, yamlfile.line_of(document, ["format"]))
        raise refusal(origin, "input.unknown_format", value=str(document["format"])[:20], known=FORMAT)
    return _Document(document, file).read()


class _Document:
    def __init__(self, document: dict[str, Any], file: str) -> None:
        self.document, self.file = document, file
        self.reading = Reading(say("input.project_file"))
        self.ids: dict[str, int] = {}
        self.combos: dict[str, int] = {}
        self.shared_forces: dict[str, tuple[Any, list[str | int]]] = {}  # of each type, with their path
        self.rows: list[float] = []  # member, combination, position and components of each row, end to end

    def read(self) -> Reading:
        reading = self.reading
        reading.units = self.units()
        reading.settings = self.record(self.document, None, leave=("format", "units", "types", "members"))
        types = self.types()
        members = self.document.get("members") or []
        if not isinstance(members, list | tuple):
            self.complain(["members"], say("input.expected_list"), "members")
            members = []
        if len(members) > MAX_MEMBERS:
            raise refusal(Origin(self.file), "input.too_many_members", most=MAX_MEMBERS)
        for i, member in enumerate(members):
            if not isinstance(member, dict):
                self.complain(["members", i], say("input.expected_dict"), "members")
                continue
            record = self.record(member, yamlfile.line_of(members, [i]), leave=("forces", "type"))
            rows, path = member.get("forces"), list[str | int](("members", i, "forces"))
            if member.get("type") is not None:
                name = plain(str(member["type"]))
                record = self.typed(record, types, name, ["members", i, "type"])
                if rows is None and name in self.shared_forces:
                    rows, path = self.shared_forces[name]
            reading.members.append(record)
            self.forces(rows or [], plain(str(member.get("id", ""))), record.values.get("kind"), path)
        table = np.array(self.rows).reshape(-1, 3 + len(COMPONENTS))
        member, combo = table[:, :2].T.astype(np.intp)
        reading.forces = Forces(tuple(self.ids), tuple(self.combos), member, combo, table[:, 2], table[:, 3:])
        return reading

    def complain(self, path: list[str | int], cause: Message, subject: str) -> None:
        self.reading.problems.append(Problem(Origin(self.file, yamlfile.line_of(self.document, path)), cause, subject))

    def record(self, mapping: dict[str, Any], line: int | None, leave: tuple[str, ...]) -> Record:
        values = {key: value for key, value in mapping.items() if key not in leave and value is not None}
        origins = {"": Origin(self.file, line)}
        self.locate(mapping, "", line, origins, leave)
        return Record(values, origins)

    def locate(self, data: Any, prefix: str, line: int | None, into: dict[str, Origin], leave: tuple[str, ...]) -> None:
        """Note each key that is not on the line of what holds it."""
        if isinstance(data, yamlfile.Mapping | yamlfile.Items):
            for key, own in data.lines.items() if isinstance(data, yamlfile.Mapping) else enumerate(data.lines):
                if key not in leave:
                    if own != line:
                        into[f"{prefix}{key}"] = Origin(self.file, own)
                    self.locate(data[key], f"{prefix}{key}.", own, into, ())  # type: ignore[index]

    def types(self) -> dict[str, Record]:
        types = self.document.get("types") or {}
        if not isinstance(types, dict) or not all(isinstance(keys, dict) for keys in types.values()):
            self.complain(["types"], say("input.expected_dict"), "types")
            return {}
        lines = {name: yamlfile.line_of(types, [name]) for name in types}
        for name, keys in types.items():
            self.shared_forces[plain(str(name))] = keys.get("forces"), ["types", name, "forces"]
        return {plain(str(name)): self.record(keys, lines[name], ("forces",)) for name, keys in types.items()}

    def typed(self, record: Record, types: dict[str, Record], name: str, path: list[str | int]) -> Record:
        """A member takes from its type each key that it does not give itself."""
        if name not in types:
            self.complain(path, say("input.unknown_type", name=name, hint=suggestion(name, types)), "type")
            return record
        shared = types[name]
        origins = dict.fromkeys(shared.values, shared.origins[""]) | shared.origins
        inherited = {key: origin for key, origin in origins.items() if key.partition(".")[0] not in record.values}
        return Record(shared.values | record.values, inherited | record.origins)

    def units(self) -> Units:
        names = self.document.get("units") or {}
        if not isinstance(names, dict):
            self.complain(["units"], say("input.units_example"), "units")
            return DEFAULT_UNITS
        good: dict[Dimension, str] = {}
        for key, name in names.items():
            try:
                if key not in _UNIT_KEYS:
                    raise BadValue("input.unknown_key", key=key, hint=suggestion(str(key), _UNIT_KEYS))
                size_of(str(name), key)
                good[key] = str(name)
            except BadValue as error:
                self.complain(["units", key], error.cause, "units")
        if "force" in good and "moment" not in names and size_of(good["force"], "force") != 1e3:
            self.complain(["units"], say("input.moment_unit_too"), "units")
        return Units.named(good)

    def forces(self, rows: object, name: str, kind: object, path: list[str | int]) -> None:
        if not isinstance(rows, list | tuple):
            self.complain(path, say("input.expected_list"), f"{name}: forces")
            return
        places = KINDS.get(str(choice(kind)), Member).places or tuple(POSITIONS)
        for i, row in enumerate(rows):
            if not isinstance(row, dict) or not row.keys() - {"combo", "at"}:
                self.complain([*path, i], say("input.force_row_example"), f"{name}: forces")
                continue
            numbers = [self.ids.setdefault(name, len(self.ids)), 0, math.nan, 0, 0, 0, 0, 0, 0]
            numbers[1] = self.combos.setdefault(plain(str(row.get("combo") or f"#{i + 1}")), len(self.combos))
            for key, value in row.items():
                try:
                    if key in _SLOTS:
                        numbers[3 + _SLOTS[key]] = self.reading.units.read(value, COMPONENTS[key])
                    elif key == "at":
                        numbers[2] = _position(value, places)
                    elif key != "combo":
                        hint = suggestion(str(key), ["combo", "at", *COMPONENTS])
                        raise BadValue("input.unknown_key", key=key, hint=hint)
                except BadValue as error:
                    self.complain([*path, i, key], error.cause, f"{name}: forces.{key}")
            self.rows += numbers


def _position(value: object, places: tuple[str, ...]) -> float:
    place = choice(value)
    if place not in places:
        raise BadValue("input.not_a_choice", value=str(value)[:60], choices=places)
    return POSITIONS[place]
