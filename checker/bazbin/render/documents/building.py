"""The building in a few lines, for page one, the terminal and the workbook."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bazbin.engine.expression import Node
from bazbin.engine.records import Condition
from bazbin.engine.result import Result
from bazbin.facts.building.members import has_building, levels
from bazbin.messages import Language, Message, say
from bazbin.model.loading import Coefficient

_MOST_STRENGTHS = 3  # beyond which only their range is given
_SITE = ("zone", "soil", "importance", "Ss", "S1")


class Line(NamedTuple):
    subject: Message
    sentences: tuple[Message, ...]


class Class(NamedTuple):
    condition: Condition
    holds: bool | None


def description(result: Result) -> list[Line]:
    """Nothing for a project with neither a model nor a site."""
    if not has_building(result.project):
        return []
    parts = {
        "building": (*_size(result), *_system(result), *_materials(result)),
        "site": (*_seismic_code(result), *_site(result), *_advice(result)),
        "earthquake": (*_earthquake(result), *_irregularities(result)),
    }
    return [Line(say(f"building.{subject}"), said) for subject, said in parts.items() if said]


def classes(result: Result) -> list[Class]:
    """The seismic code's conditions on the building, which give no finding of their own."""
    sheet = result.sheets.get("building")
    conditions = sheet.chapter.conditions.values() if sheet and len(sheet.table) else ()
    each = ((one, known(result, one.name)[0]) for one in conditions)
    return [Class(one, None if math.isnan(value) else bool(value)) for one, value in each]


def _irregularities(result: Result) -> Iterator[Message]:
    """A class that storeys share with the building is a cause; the rest follow from those."""
    causes = [one for one in classes(result) if "storey" in one.condition.kinds]
    if held := tuple(one.condition.title for one in causes if one.holds):
        yield say("building.irregular", classes=held)
    if open_ := sum(one.holds is None for one in causes):
        yield say("building.classes_open", count=open_)
    elif causes and not held:
        yield say("building.regular")


def sentences(said: Iterable[Message], lang: Language) -> str:
    return " ".join(one.text(lang) for one in said)


def known(result: Result, name: str) -> list[float]:
    """A fact or formula of the building, along X and Y. NaN where it is unknown, or its readings differ."""
    sheet = result.sheets.get("building")
    if sheet is None or not len(sheet.table) or not sheet.chapter.can_work_out(name):
        return [math.nan] * 2
    values = sheet.settled(Node("name", text=name)).array.tolist()
    return [values[0], values[-1]]


def _size(result: Result) -> Iterator[Message]:
    z, storeys, height = levels(result.project), known(result, "n_storeys")[0], known(result, "H")[0]
    if math.isfinite(storeys + height):
        yield say("building.size", storeys=int(storeys), height=round(height / 1000, 2))
    if len(z) > 1 and len(z) - 1 != storeys:
        yield say("building.levels", count=len(z) - 1, height=round((max(z.values()) - min(z.values())) / 1000, 2))


def _system(result: Result) -> Iterator[Message]:
    system = result.project.settings.system
    ways = [system.x, system.y] if system else [None, None]
    x, y = (say(f"building.system_{(way or 'unknown').replace('-', '_')}") for way in ways)
    if any(ways):
        yield say("building.system", system=x) if x == y else say("building.systems", x=x, y=y)
    elif result.project.building.has_model:
        walled = any(member.kind == "wall" for member in result.project.members)
        yield say("building.with_walls" if walled else "building.no_walls")


def _materials(result: Result) -> Iterator[Message]:
    for key in ("fc", "fy"):
        found = sorted({round(value) for member in result.project.members if (value := member.get(key))})
        if len(found) > _MOST_STRENGTHS:
            yield say(f"building.{key}", values=say("building.range", low=float(found[0]), high=float(found[-1])))
        elif found:
            yield say(f"building.{key}", values=tuple(map(float, found)))


def _seismic_code(result: Result) -> Iterator[Message]:
    seismic = result.pack.seismic
    yield say("building.seismic_code", code=seismic.header.short_title) if seismic else say("building.no_seismic_code")


def _site(result: Result) -> Iterator[Message]:
    site = result.project.settings.site
    stated = tuple(say(f"building.{key}", value=value) for key in _SITE if (value := getattr(site, key, None)))
    if stated:
        yield say("building.sentence", words=stated)


def _advice(result: Result) -> Iterable[Message]:
    return result.site_advice.messages if result.site_advice else ()


def _earthquake(result: Result) -> Iterator[Message]:
    """Once, where the two directions are alike."""
    designed = known(result, "C_model")
    figures = {
        "C_model": _rounded(designed if all(map(math.isfinite, designed)) else _modelled(result), 4),
        "C": _rounded(known(result, "C"), 4),
        "T": _rounded(known(result, "T"), 2),
        "T_model": _rounded(known(result, "T_model"), 2),
    }
    if not any(figures["T_model"]) and result.project.analysed:
        figures["T_modal"] = _rounded(map(result.project.building.results.modes.period, range(2)), 2)
    for key, (x, y) in figures.items():
        if x or y:
            each = tuple(say("building.along", value=value, axis=axis) for axis, value in (("X", x), ("Y", y)) if value)
            yield say(f"building.{key}", values=x if x == y else each)


def _modelled(result: Result) -> list[float]:
    """The least coefficient of the model's earthquake patterns, less those for drift."""
    structure = result.project.building.structure
    patterns = [one.lateral for one in structure.loading.patterns if one.kind == "seismic"] if structure else []
    pushes = [(push.axis, abs(one.C)) for one in patterns if isinstance(one, Coefficient) for push in one.steps]
    return [min((C for way, C in pushes if way == axis), default=math.nan) for axis in range(2)]


def _rounded(values: Iterable[float], places: int) -> list[float]:
    """Zero for what is unknown."""
    return [round(value, places) if math.isfinite(value) else 0.0 for value in values]
