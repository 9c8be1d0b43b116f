"""Where a model with no site could stand: the pack's own rule on the coefficient, tried in every zone and soil."""

from __future__ import annotations

from dataclasses import replace
from itertools import groupby, product
from typing import Any, NamedTuple

import numpy as np

from bazbin.engine.expression import Node
from bazbin.engine.gaps import GapFinder
from bazbin.engine.judging import judge
from bazbin.engine.sheet import Sheet
from bazbin.facts.table import FactBase
from bazbin.messages import LANGUAGES, Message, say
from bazbin.model.site import DIRECTIONS, SOILS, ZONES, Site, System

_RULE = "building.seismic-coefficient"
_USUAL_IMPORTANCE = 1.0
_WALLED = 0.5  # the share of the height from which a model's walls are taken as part of its system


class SiteAdvice(NamedTuple):
    messages: tuple[Message, ...]
    good_for: tuple[tuple[int, str], ...] = ()  # zones and soils

    def to_dict(self) -> dict[str, Any]:
        return {
            "text": {lang: " ".join(one.text(lang) for one in self.messages) for lang in LANGUAGES},
            "good_for": [{"zone": zone, "soil": soil} for zone, soil in self.good_for],
        }


def site_advice(sheet: Sheet) -> SiteAdvice | None:
    """Of the building's sheet. None where the project gives all of the site that the coefficient needs."""
    chapter, table = sheet.chapter, sheet.table
    rule = next((rule for rule in chapter.rules if rule.id == _RULE), None)
    if rule is None or not len(table):
        return None
    building = table.members[0]
    facts = (chapter.schema.facts[name] for name in chapter.ingredients(rule) if name in chapter.schema.facts)
    wanted = {key for fact in facts for key in fact.inputs if key.startswith("site.") and building.lacks(key)}
    if not wanted:
        return None
    ask = say("seismic.ask_site", what=tuple(say(f"missing.{key.replace('.', '_')}") for key in sorted(wanted)[::-1]))
    if wanted - {"site.zone", "site.soil", "site.importance"} or not table.project.building.structure:
        return SiteAdvice((ask,))
    stated, system = building.site or Site.unstated(), _system(sheet)
    places = list(product([stated.zone] if stated.zone else ZONES, [stated.soil] if stated.soil else SOILS))
    importance = stated.importance or _USUAL_IMPORTANCE
    sites = (stated.model_copy(update={"zone": z, "soil": soil, "importance": importance}) for z, soil in places)
    trials = [building.model_copy(update={"id": str(i), "site": s, "system": system}) for i, s in enumerate(sites)]
    others = (member for member in table.project.members if member is not building)
    project = replace(table.project, members=(*others, *trials))
    tried = Sheet(
        chapter, FactBase(project, {building.kind: chapter.schema}, table.base.combinations).tables[building.kind]
    )
    every = np.ones(len(trials), dtype=bool)
    found = {int(one.member): one.status for one in judge(GapFinder(tried), rule, every, every, explained=False)}
    coefficients = sheet.settled(Node("name", text="C_model")).array
    if not (coefficients > 0).all() or {"pass", "fail"}.isdisjoint(found.values()):
        return SiteAdvice((ask,))
    good = tuple(place for i, place in enumerate(places) if found.get(i) == "pass")
    basis = {"C": tuple(dict.fromkeys(round(c, 4) for c in coefficients.tolist())), "I": importance}
    verdict = say(
        "seismic.good_for" if good else "seismic.good_for_none",
        system=_named(tried, system),
        **basis,
        places=_zones(good),
    )
    return SiteAdvice((verdict, ask), good)


def _system(sheet: Sheet) -> System:
    """As stated, else as the model looks."""
    stated, walled = sheet.table.members[0].system or System.unstated(), sheet.values("walled_share").array
    looks = ("dual" if share > _WALLED else "moment-frame" for share in walled.tolist())
    return stated.model_copy(
        update={way: getattr(stated, way) or own for way, own in zip(DIRECTIONS, looks, strict=True)}
    )


def _named(sheet: Sheet, system: System) -> tuple[Message, ...]:
    def level(fact: str) -> Message:
        code = sheet.values(fact).array[0]
        return say(f"report.level_{'unknown' if np.isnan(code) else sheet.chapter.choices(fact)[int(code)]}")

    levels = {"frames": level("frame_ductility"), "walls": level("wall_ductility")}
    return tuple(say(f"seismic.{name}", **levels) for name in dict.fromkeys((system.x, system.y)))


def _zones(places: tuple[tuple[int, str], ...]) -> tuple[Message, ...]:
    by_zone = groupby(places, key=lambda place: place[0])
    return tuple(say("seismic.zone_soils", zone=zone, soils=" / ".join(s for _, s in own)) for zone, own in by_zone)
