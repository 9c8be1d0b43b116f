"""ETABS's results for the whole building: storey drifts, displacements and forces, masses, modes and base reactions."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from bazbin.errors import BadValue, InputError, Problem
from bazbin.messages import say
from bazbin.model.building import EARTHQUAKES, Across, Modal, Response, StoreyResults, pushed_axes
from bazbin.model.project import Story
from bazbin.model.spelling import plain
from bazbin.model.structure import listed
from bazbin.model.units import size_of
from bazbin.readers.e2k.notes import Notes
from bazbin.readers.tables import names
from bazbin.readers.tables.block import Block
from bazbin.readers.tables.cells import Array
from bazbin.readers.tables.definitions import Loads
from bazbin.readers.tables.layouts import BUILDING, key

_GRAVITY = ("dead", "live", "roof-live", "snow")
_TONNES = {"kg": 1e-3, "ton": 1.0, "tonne": 1.0, "t": 1.0, "lb": 0.45359237e-3}
_FORCE_OVER_ACCELERATION = re.compile(r"([a-z]+)[-·. ]?s(?:ec)?\^?[2²]/([a-z]+)")
_AXIS = re.compile(r"(?:^|\s|drift)([xy])$", re.IGNORECASE)
# The columns that hold a magnitude along X and along Y; a table with a column of directions has one for both.
_PARTS = {
    "drift_max": ("drift_max", "drift_x", "drift_y"),
    "drift_mean": ("drift_mean",),
    "slip_max": ("slip_max",),  # a drift as a length
    "slip_mean": ("slip_mean",),
    "slip_centre": ("slip_x", "slip_y"),
    "sway_max": ("sway_max",),
    "sway_mean": ("sway_mean",),
    "sway_centre": ("sway_x", "sway_y"),
    "shear": ("shear_x", "shear_y"),
}


class _Step(NamedTuple):
    case: str
    number: int  # 0 in a case of one step, and for the envelope of several
    spectrum: bool


def read_storeys(blocks: Sequence[Block], stories: Sequence[Story], loads: Loads, notes: Notes) -> StoreyResults | None:
    """A table with a fault is left out whole, and refuses no file."""
    own = [block for block in blocks if block.layout.kind == BUILDING]
    if not own:
        return None
    reader = _Reader(own, stories, loads, notes)
    for block in own:
        try:
            columns = {name: _column(block, name) for name in block.places if name not in _TEXTS}
        except InputError as error:
            block.faults += error.problems
        if block.faults:
            fault = block.faults[0]
            place = str(fault.origin._replace(file=block.file)) if fault.origin else block.file
            notes.leave_unread(say("storey_tables.malformed", table=block.name, place=place, cause=fault.cause))
        else:
            reader.add(block, columns)
    return reader.results()


_TEXTS = ("story", "load", "case_type", "step_type", "step", "direction", "place", "diaphragm", "mode", "case")


def _column(block: Block, name: str) -> Array:
    if name != "mass" or name not in block.units:
        values = block.numbers(name)
    else:
        try:
            values = block.as_written(name) * _mass_unit(block.units[name])
        except BadValue:
            cause = say("storey_tables.mass_unit", unit=block.units[name][:30])
            raise InputError([Problem(block.origin(None, name), cause)]) from None
    if np.isinf(values).any():
        raise InputError(
            [Problem(block.origin(int(np.isinf(values).argmax()), name), say("model.not_a_number", value="O/S"))]
        )
    return values


def _mass_unit(unit: str) -> float:
    unit = plain(unit).lower()
    if split := _FORCE_OVER_ACCELERATION.fullmatch(unit):
        return size_of(split[1], "force") / size_of(split[2], "length")
    if unit not in _TONNES:
        raise BadValue("storey_tables.mass_unit", unit=unit[:30])
    return _TONNES[unit]


class _Reader:
    def __init__(self, blocks: Sequence[Block], stories: Sequence[Story], loads: Loads, notes: Notes) -> None:
        self.loads, self.notes = loads, notes
        self.base = {"base", *(story.name.casefold() for story in stories[:1])}
        self.names = [story.name for story in stories[1:]]
        self.z = np.array([story.elevation for story in stories[1:]], float)
        self.height = np.array([above.elevation - below.elevation for below, above in pairwise(stories)], float)
        if not stories:  # ETABS lists them from the top
            rows = ((row[0], row[1], "load" in block) for block in blocks for row in block.distinct("story", "load")[0])
            met = {name.casefold(): name for name, load, loaded in rows if name and (load or not loaded)}
            self.names = [name for folded, name in reversed(met.items()) if folded not in self.base]
            self.z = self.height = self._unknown()
        self.index = {name.casefold(): i for i, name in enumerate(self.names)}
        self.steps: dict[_Step, defaultdict[str, Array]] = {}
        self.base_shears: dict[_Step, Array] = {}
        self.gravity: defaultdict[str, Array] = defaultdict(self._unknown)
        self.kinds: dict[str, str] = {}
        self.storey_mass = self._unknown()
        self.floors: defaultdict[int, dict[str, list[float]]] = defaultdict(dict)  # by storey and diaphragm
        self.modes = Modal()
        self.guessed: dict[str, None] = {}

    def _unknown(self, *shape: int) -> Array:
        return np.full((len(self.names), *shape), np.nan)

    def add(self, block: Block, columns: dict[str, Array]) -> None:
        stories = [name.casefold() for name in block.texts("story")]
        if "load" in block and (unnamed := [row for row, name in enumerate(block.texts("load")) if not name]):
            place = str(block.origin(unnamed[0], "load")._replace(file=block.file))
            cause = say("tables.blank_cell", column=block.heading("load"))
            self.notes.leave_unread(say("storey_tables.malformed", table=block.name, place=place, cause=cause))
            return
        if "story" in block and (odd := set(stories) - self.index.keys() - self.base):
            written = sorted(name or "?" for name in block.texts("story") if name.casefold() in odd)
            self.notes.leave_unread(say("storey_tables.strangers", table=block.name, names=listed(written)))
            return
        storey = [self.index.get(name, -1) for name in stories]
        if "period" in block:
            self._add_modes(block, columns)
        elif "mass" in block:
            self._add_masses(block, columns, storey)
        else:
            self._add_cases(block, columns, storey)

    def _add_modes(self, block: Block, columns: dict[str, Array]) -> None:
        cases = np.array(block.texts("case"))
        rows = np.flatnonzero((cases == cases[0]) & (columns["period"] > 0))
        ratios = np.stack([columns["share_x"], columns["share_y"]], axis=1)[rows]
        if len(rows) and np.isfinite(ratios).all():
            in_percent = ratios.sum(axis=0).max() > 1.5  # as in version 9
            self.modes = Modal(columns["period"][rows], ratios / (100 if in_percent else 1), "tables")

    def _add_masses(self, block: Block, columns: dict[str, Array], storey: list[int]) -> None:
        for row, (i, diaphragm) in enumerate(zip(storey, block.texts("diaphragm"), strict=True)):
            if i >= 0 and "x" not in block:
                self.storey_mass[i] = columns["mass"][row]
            elif i >= 0:
                keys = ("mass", "x", "y", "x_rigidity", "y_rigidity")
                self.floors[i][diaphragm] = [columns[name][row] if name in columns else np.nan for name in keys]

    def _add_cases(self, block: Block, columns: dict[str, Array], storey: list[int]) -> None:
        written, _, codes = block.distinct("load", "case_type", "step_type", "step")
        steps = [self._step(*words) for words in written]
        directions, places = block.texts("direction"), block.texts("place")
        for row, code in enumerate(codes.tolist()):
            step, i = steps[code], storey[row]
            if step is None or key(places[row]) == "top":
                continue
            if self.kinds[step.case] in _GRAVITY:
                if "weight" in columns and i >= 0:
                    self.gravity[step.case][i] = columns["weight"][row]
            elif "base_x" in columns:
                shears = np.abs([columns["base_x"][row], columns["base_y"][row]])
                self.base_shears[step] = np.fmax(shears, self.base_shears.get(step, shears))
            elif i >= 0:
                parts = self.steps.setdefault(step, defaultdict(lambda: self._unknown(2)))
                for part, axis, value in _magnitudes(columns, row, directions[row]):
                    parts[part][i, axis] = np.fmax(parts[part][i, axis], abs(value))  # of diaphragms, or Max and Min

    def _step(self, name: str, case_type: str, step_type: str, step: str) -> _Step | None:
        load, bound = self.loads.load(name, case_type, step_type, step)
        kind = self.loads.cases.get(load.name) or names.case_type(load.name)
        if load.role not in ("case", "spectrum") or kind not in (*EARTHQUAKES, *_GRAVITY):
            return None
        if load.name not in self.loads.cases:
            self.guessed[load.name] = None
        self.kinds[load.name] = kind
        number = int(load.step) if load.step.isdecimal() and len(load.step) < 4 else 0
        return _Step(load.name, number, load.role == "spectrum" or bool(bound and not case_type))

    def results(self) -> StoreyResults | None:
        floors = self._unknown(5)
        for i, own in self.floors.items():
            rows = np.array(list(own.values()))
            if rows[:, 0].sum() > 0:  # two diaphragms have no one centre of rigidity
                centre = rows[:, 0] @ rows[:, 1:3] / rows[:, 0].sum()
                floors[i] = [rows[:, 0].sum(), *centre, *(rows[0, 3:] if len(rows) == 1 else (np.nan, np.nan))]
        mass = np.where(np.isnan(self.storey_mass), floors[:, 0], self.storey_mass)
        responses = tuple(one for step in {**self.steps, **self.base_shears} for one in self._responses(step))
        if self.guessed:
            self.notes.assume(say("storey_tables.guessed", names=listed(self.guessed)))
        found = StoreyResults(
            tuple(self.names), self.z, self.height, mass, floors[:, 1:3], floors[:, 3:],
            "tables" if np.isfinite(mass).any() else None, dict(self.gravity), responses, self.modes, kinds=self.kinds,
        )  # fmt: skip
        if found.sources or found.gravity:
            return found
        self.notes.assume(say("storey_tables.nothing"))
        return None

    def _responses(self, step: _Step) -> Iterator[Response]:
        parts = self.steps.get(step, defaultdict(lambda: self._unknown(2)))
        for part in ("max", "mean", "centre"):
            parts[f"drift_{part}"] = _first(parts[f"drift_{part}"], parts[f"slip_{part}"] / self.height[:, None])
        if not step.spectrum:  # a spectrum's peaks do not act together
            slips = np.abs(np.diff(parts["sway_centre"], axis=0, prepend=0))
            parts["drift_centre"] = _first(parts["drift_centre"], slips / self.height[:, None])
        base = _first(self.base_shears.get(step, np.full(2, np.nan)), _greatest(parts["shear"]))
        measures = (base, *(_greatest(parts[part]) for part in ("drift_max", "slip_max", "sway_centre", "sway_max")))
        count = max(other.number for other in (*self.steps, *self.base_shears) if other.case == step.case)
        name = f"{step.case}({step.number}/{count})" if step.number and count > 1 else step.case
        for axis in pushed_axes(next((own for own in measures if np.isfinite(own).any()), base)):
            drift, sway = (
                Across(*(parts[f"{what}_{part}"][:, axis] for part in Across._fields)) for what in ("drift", "sway")
            )
            shear, kind = parts["shear"][:, axis], self.kinds[step.case]
            yield Response(name, step.case, kind, axis, step.spectrum, "tables", drift, sway, shear, float(base[axis]))


def _magnitudes(columns: dict[str, Array], row: int, direction: str) -> Iterator[tuple[str, int, Any]]:
    stated = _AXIS.search(direction)
    for part, headings in _PARTS.items():
        for heading in (heading for heading in headings if heading in columns):
            if heading[-2:] in ("_x", "_y"):
                yield part, "xy".index(heading[-1]), columns[heading][row]
            elif stated:
                yield part, "xy".index(stated[1].lower()), columns[heading][row]


def _first(values: Array, fallback: Array) -> Array:
    return np.where(np.isnan(values), fallback, values)


def _greatest(values: Array) -> Array:
    return np.fmax.reduce(values, axis=0, initial=np.nan)
