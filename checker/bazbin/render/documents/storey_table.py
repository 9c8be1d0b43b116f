"""Each storey's mass, shear, drift and stiffness, in m, tonnes and kN. Arrays run by storey and then direction."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from bazbin.engine.expression import Node
from bazbin.engine.judging import INEQUALITIES, rule_scope
from bazbin.engine.result import Result
from bazbin.facts.building.site import DIRECTION
from bazbin.facts.schema import Array
from bazbin.facts.table import Values
from bazbin.messages import Message, say
from bazbin.model.building import Response, StoreyResults

_DRIFT = "storey.drift"


class Column(NamedTuple):
    key: str  # of messages/building.yaml
    way: str
    unit: str
    places: int
    values: Array


class StoreyTable(NamedTuple):
    names: tuple[str, ...]
    z: Array
    height: Array
    mass: Array
    shear: Array
    drift: Array
    limit: Array
    stiffness: Array
    torsion: Array  # the worse of the two directions, as is the next
    stability: Array
    statuses: list[str | None]
    notes: list[Message]

    @property
    def columns(self) -> list[Column]:
        """Less those that hold nothing."""

        def both(key: str, unit: str, places: int, values: Array) -> list[Column]:
            return [Column(key, way, unit, places, values[:, axis]) for axis, way in enumerate("XY")]

        every = [
            Column("elevation", "", "m", 2, self.z),
            Column("height", "", "m", 2, self.height),
            Column("mass", "", "t", 1, self.mass),
            *both("shear", "kN", 0, self.shear),
            *both("drift", "", 4, self.drift),
            Column("limit", "", "", 4, np.fmin(*self.limit.T)),
            *both("stiffness", "kN/mm", 1, self.stiffness),
            Column("torsion", "", "", 2, self.torsion),
            Column("stability", "", "", 3, self.stability),
        ]
        return [column for column in every if np.isfinite(column.values).any()]


def storey_table(result: Result) -> StoreyTable | None:
    found = result.project.building.results
    if not found.names:
        return None
    strength = [one for one in found.responses if one.kind == "seismic"]
    shear = _by_axis(found, ((one, one.shear) for one in strength), np.fmax) / 1000
    stiffness = _by_axis(found, ((one, one.stiffness(found.height)) for one in _static(strength)), np.fmin) / 1000
    drift, limit = _judged_drift(result, found)
    notes = [say(f"building.from_{source}") for source in found.sources]
    if np.isfinite(drift).any():
        notes.append(say("building.drift_judged"))
    else:
        for_drift = [one for one in found.responses if one.kind == "seismic-drift"] or strength
        drift, limit = _by_axis(found, ((one, one.drift.max) for one in for_drift), np.fmax), limit * math.nan
        notes += [say("building.drift_elastic")] * bool(np.isfinite(drift).any())
    notes += [say("building.shear_and_stiffness")] if strength else [say("building.no_earthquake")]
    members = {member.story: member.id for member in result.project.members if member.kind == "storey"}
    statuses: list[str | None] = [result.member_status.get(members.get(name, "")) for name in found.names]
    z, height = found.z / 1000, found.height / 1000
    torsion, stability = (_largest(result, found, name) for name in ("drift_torsion", "theta"))
    notes += [say("building.torsion_and_stability")] * bool(np.isfinite(torsion).any())
    figures = shear, drift, limit, stiffness, torsion, stability
    return StoreyTable(found.names, z, height, found.mass, *figures, statuses, notes)


def _largest(result: Result, found: StoreyResults, name: str) -> Array:
    """A value of the seismic code by storey, under any reading."""
    sheet, node = result.sheets.get("storey"), Node("name", text=name)
    if sheet is None or not len(sheet.table) or not sheet.chapter.can_work_out(name):
        return np.full(len(found.names), np.nan)
    each = [sheet.table.gather(np.maximum, sheet.evaluate(node, reading)) for reading in sheet.readings([node])]
    by_story = dict(zip((member.story for member in sheet.table.members), np.max(each, axis=0), strict=True))
    return np.array([by_story.get(story, np.nan) for story in found.names])


def _static(responses: list[Response]) -> Iterator[Response]:
    """A spectrum's shear and drift do not act together, so it counts only where there is nothing else."""
    static = {one.axis for one in responses if not one.spectrum}
    return (one for one in responses if not one.spectrum or one.axis not in static)


def _by_axis(found: StoreyResults, each: Iterable[tuple[Response, Array]], pick: np.ufunc) -> Array:
    table = np.full((len(found.names), 2), np.nan)
    for response, values in each:
        table[:, response.axis] = pick(table[:, response.axis], values)
    return table


def _judged_drift(result: Result, found: StoreyResults) -> tuple[Array, Array]:
    """The two sides of the seismic code's own rule, under the reading by which each storey was judged.

    They are those of the model as it stands, whatever is doubted in it.
    """
    drift, limit = np.full((2, len(found.names), 2), np.nan)
    for finding in result.findings:
        story, require = result.project.by_id[finding.member].story, finding.variant.require
        if finding.rule != _DRIFT or require.op not in INEQUALITIES or story not in found.names:
            continue
        sheet = result.sheets["storey"]
        scope, table = rule_scope(sheet, finding.variant), sheet.table
        if DIRECTION in table.schema.chain(scope):
            own = table.ancestors(DIRECTION) == table.index[finding.member]
            doubts = {fork for reading in sheet.readings(require.args) for fork in reading if not fork.args}
            for side, into, pick in zip(require.args, (drift, limit), (np.maximum, np.minimum), strict=True):
                values = Values(scope, sheet.over(scope, side, finding.reading | doubts))
                into[found.names.index(story)] = table.gather(pick, values, DIRECTION)[own]
    return drift, limit
