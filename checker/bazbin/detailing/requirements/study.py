"""Each waiting rule of one kind of member, met in the way that its anatomy calls for."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from bazbin.detailing.requirements import joints
from bazbin.detailing.requirements.anatomy import Anatomy
from bazbin.detailing.requirements.building import Building, lacks_hoops, wants_mesh, wants_ring
from bazbin.detailing.requirements.details import SIZES, SMALLEST_BAR, SPARE
from bazbin.detailing.requirements.hoops import WIDEST, Zones
from bazbin.detailing.requirements.limits import DIAMETERS, Sized, rounded
from bazbin.detailing.requirements.sizes import Size, size_words, sizes_for
from bazbin.detailing.requirements.steel import Binding
from bazbin.detailing.requirements.supposed import Supposed, member_strain, worst
from bazbin.detailing.requirements.waiting import KINDS
from bazbin.detailing.requirements.wording import Said, Wording, larger
from bazbin.engine.checking import firings
from bazbin.engine.needs import Hoops, Needs, Requirement
from bazbin.engine.sheet import Sheet
from bazbin.facts.joint.layout import arms, pick
from bazbin.facts.schema import Array
from bazbin.facts.table import Mask

Waiting = Mapping[str, Mapping[str, Mask]]  # by kind and rule id, the members that wait for their drawings


class Answers:
    def __init__(self) -> None:
        self.requirements: dict[tuple[str, str], Requirement] = {}  # by member and rule id
        self.unmet: dict[tuple[str, str], None] = {}  # those that no ordinary details meet
        self.sizes: dict[tuple[str, str], Size] = {}  # of those, the section that would
        self.needs: dict[str, Needs] = {}


def study(building: Building, waiting: Waiting) -> Answers:
    answers, sheets = Answers(), building.sheets
    least, joint = sheets["beam"], sheets["joint"]
    if building.free["beam"].any():  # hoops must serve the beams that will be drawn, which are a little stronger
        spare = np.where(building.faces.free, SPARE, 1.0)
        known = [name for name in ("Mn", "Mpr") if least.chapter.can_work_out(name)]
        sheets["beam"] = Supposed(least, {name: least.values(name).array * spare for name in known})
    for kind in KINDS:
        if kind == "joint":  # it has lent the columns those stronger beams
            sheets["beam"], sheets["joint"] = least, Sheet(joint.chapter, joint.table)
        if waiting.get(kind):
            own = _Study(building, kind, least if kind == "beam" else sheets[kind], waiting[kind], answers)
            sheets[kind] = own.run()
    return answers


class _Study:
    def __init__(self, building: Building, kind: str, least: Sheet, waiting: Mapping[str, Mask], out: Answers) -> None:
        self.building, self.kind, self.least, self.waiting, self.out = building, kind, least, waiting, out
        self.sheet, self.ids = building.sheets[kind], list(least.table.index)
        self.rules, self.nobody = building.bindings(kind), np.zeros(len(self.ids), dtype=bool)
        self.free_steel = building.free[kind] if kind != "joint" else np.isnan(self._given_beam_steel())
        self.free_zones = np.array([lacks_hoops(member) for member in building.real[kind]], dtype=bool)
        self.free_hoops: Mask = np.asarray(self.free_zones.any(axis=1))
        self.words = Wording(least, building.real[kind], self.free_steel, self.free_hoops, building.project.analysed)
        self.thickest, self.beam_steel = np.full(len(self.ids), np.inf), np.full((len(self.ids), 2), np.nan)
        self.unmet: list[Binding] = []
        self.zones: Zones | None = None
        self.torsion_steel, self.leg_pitch = np.zeros(len(self.ids)), np.full(len(self.ids), np.inf)

    def _given_beam_steel(self) -> Array:
        """NaN for a joint that a beam with unknown bars enters."""
        table = self.least.table
        lacking = pick(np.where(self.building.free["beam"], np.nan, 0), table.memo(arms).beam)
        return worst(lacking, table.ancestors("beam"), len(table))

    def run(self) -> Sheet:
        """Returns the sheet with the hoops that were found."""
        left = {name: members.copy() for name, members in self.waiting.items()}
        if self.free_hoops.any():
            self._space_hoops(left)
        self.sized = Sized(self.sheet, self.free_steel)
        for rule, fires in self.rules:
            if (members := fires & left.get(rule.rule.id, self.nobody)).any():
                left[rule.rule.id] &= ~members
                self._meet(rule, members)
        self._set_aside(left)
        for rule, members in self.unmet:
            if not rule.rule.otherwise:
                self._resize(rule, members)
        self.out.needs |= dict(self._needs())
        return self.sheet

    def _keep(self, rule: Anatomy, said: Said) -> None:
        self.out.requirements |= {(self.ids[i], rule.rule.id): one for i, one in said}

    def _sort_out(self, rule: Anatomy, members: Mask, strain: Array) -> Mask:
        """Those that meet it. Those that do not are noted."""
        if (unmet := members & (strain > 1)).any():
            self.unmet.append(Binding(rule, unmet))
            self.out.unmet |= {(self.ids[i], rule.rule.id): None for i in np.flatnonzero(unmet).tolist()}
        return members & (strain <= 1)

    def _resize(self, rule: Anatomy, members: Mask) -> None:
        for i, size in sizes_for(self.building, self.sheet, rule, members):
            key, words = (self.ids[i], rule.rule.id), size_words(self.kind, size)
            self.out.sizes[key] = size
            self.out.requirements[key] = larger(words, self.out.requirements.get(key))

    def _space_hoops(self, left: dict[str, Mask]) -> None:
        zones = self.zones = Zones(self.sheet, self.free_zones.ravel())
        self.ceiling = self._ceiling(zones)
        start, self.spacings = zones.having(self.ceiling), self.ceiling.copy()
        for rule, fires in self.rules:
            members = fires & self.free_hoops & left.get(rule.rule.id, self.nobody)
            if rule.wants_hoops and not rule.read & {"lap_spacing"} and members.any():
                left[rule.rule.id] &= ~members
                own = zones.widest(rule, members, start, self.ceiling)
                lost = np.isnan(own).reshape(-1, 2).any(axis=1)
                self._keep(
                    rule, self.words.hoops(rule, self._sort_out(rule, members, np.where(lost, 2.0, 0.0)), zones, own)
                )
                # A screen that is far from met is no reason to crowd the hoops.
                self.spacings = np.fmin(self.spacings, np.nan if rule.rule.otherwise else own)
                if rule.rule.otherwise:
                    self.spacings = np.fmin(self.spacings, np.where(own >= self.spacings / 2, own, np.nan))
        self.sheet = zones.having(self.spacings)

    def _ceiling(self, zones: Zones) -> Array:
        """By zone, the widest that the rules on spacing allow."""
        sized, ceiling = Sized(self.sheet, self.free_steel), np.full((len(self.ids), 2), WIDEST)
        for rule, fires in self.rules:
            if rule.bounds_spacing:
                limits = sized.limits(rule)
                own = limits.values[:, :, limits.sizes.index(SMALLEST_BAR) if len(limits.sizes) > 1 else 0]
                own = np.where((fires & limits.binds)[:, None], own, np.inf)
                if limits.places != ("end_zone", "mid_zone"):
                    read = rule.facts(rule.value)
                    own = np.where([not read & {"s_mid"}, not read & {"s_end"}], own.min(axis=1, keepdims=True), np.inf)
                ceiling = np.fmin(ceiling, own)
        return np.where(zones.free, np.maximum(rounded(ceiling.ravel(), "mm", up=False), 25), zones.given)

    @cached_property
    def _overfull(self) -> Array:
        """How far each beam's least steel is over the most that is allowed."""
        caps = (
            np.where(fires, member_strain(self.least, rule.rule), 0) for rule, fires in self.rules if rule.caps_steel
        )
        return np.fmax.reduce([np.zeros(len(self.ids)), *caps])

    def _meet(self, rule: Anatomy, members: Mask) -> None:
        building, words, free = self.building, self.words, members & self.free_steel
        if rule.wants_steel and free.any():
            strain = member_strain(self.least, rule.rule)
            met = self._sort_out(rule, free, np.maximum(strain, self._overfull) if rule.scope == "demand" else strain)
            self._keep(rule, words.steel(rule, met, building.areas))
        elif rule.caps_steel and not rule.measurable and free.any():
            met = self._sort_out(rule, free, member_strain(self.least, rule.rule))
            most = building.faces.greatest(Binding(rule, met), building.areas)
            self._keep(rule, words.steel(rule, met, most, at_least=False))
        elif joints.reads_beam_steel(rule) and free.any():
            most, supposed = joints.most_steel(self.sheet, rule)
            self.beam_steel = np.fmin(self.beam_steel, np.where(free[:, None] & (supposed > 0), most, np.nan))
            self._sort_out(rule, free, member_strain(self.sheet, rule.rule))
            self._keep(rule, words.joint_steel(rule, free, most, supposed))
        elif not rule.measurable and (ratios := self._ratios_for(rule)) is not None:
            free = members & ~np.isnan(ratios)
            met = self._sort_out(rule, free, member_strain(self.sheet, rule.rule))
            self._keep(rule, words.ratio(rule, met, ratios, horizontal=not wants_ring(rule)))
        else:
            free = self.nobody
        if (rest := members & ~free).any():
            self._limit(rule, rest) if rule.measurable else self._met(rule, rest)

    def _ratios_for(self, rule: Anatomy) -> Array | None:
        name = self.kind if wants_ring(rule) else "horizontal" if self.kind == "wall" and wants_mesh(rule) else ""
        return self.building.ratios.get(name)

    def _limit(self, rule: Anatomy, members: Mask) -> None:
        limits, thickest = self.sized.limits(rule), np.full(len(self.ids), np.inf)
        if "embedment" in rule.facts(rule.value) and len(limits.sizes) > 1:
            thickest = self._thickest(rule)
            self.thickest = np.minimum(self.thickest, np.where(members & limits.binds, thickest, np.inf))
            self._sort_out(rule, members & limits.binds, 2.0 * (thickest == 0))
        self._keep(rule, self.words.limit(rule, members & (thickest > 0), limits, thickest))
        own = np.where((members & limits.binds)[:, None, None], limits.values, np.nan).reshape(len(self.ids), -1)
        if self.kind == "beam" and rule.rule.unit == "mm2" and rule.at_least and "As_side" in rule.facts(rule.value):
            if "Mu" in rule.facts(rule.value):  # what bending leaves over
                self.torsion_steel = np.fmax(self.torsion_steel, np.fmax.reduce(own, axis=1))
        elif rule.bounds("leg_pitch") and not rule.at_least:
            self.leg_pitch = np.fmin(self.leg_pitch, np.fmin.reduce(own, axis=1))

    def _thickest(self, rule: Anatomy) -> Array:
        """Of the market's bars, up to which all meet it: 0 for none, infinite for all."""
        count = np.cumprod(self.sized.fitting(rule), axis=1).sum(axis=1)
        return np.array([0, *SIZES[:-1], np.inf])[count]

    def _met(self, rule: Anatomy, members: Mask) -> None:
        """Nothing is solved for: the details that the other rules call for either meet it, or do not."""
        if (
            rule.rule.otherwise
            and "bars" in rule.keys(rule.required)
            and any(n.startswith("pmm") for n in rule.required)
        ):
            return  # a screen on the whole surface: dear to build, and no drawing could be compared with it
        diameters = rule.required & set(DIAMETERS.get(self.kind, ()))
        if rule.rule.unit == "mm" and diameters and (free := members & self.free_steel).any():
            thickest = self._thickest(rule)
            met = self._sort_out(rule, free, 2.0 * (thickest == 0))
            self._keep(rule, self.words.thickest(rule, met, np.minimum(thickest, SIZES[-1])))
            members = members & ~free
        if members.any():
            met = self._sort_out(rule, members, member_strain(self.sheet, rule.rule))
            self._keep(rule, self._sufficient(rule, met))

    def _sufficient(self, rule: Anatomy, members: Mask, *, binds: bool = True) -> Said:
        areas = self.building.areas if self.kind == "beam" and self.free_steel.any() else None
        hoops = (self.zones, self.spacings) if self.zones else None
        return self.words.met(rule, members, areas, hoops, self.building.ratios.get(self.kind), binds=binds)

    def _set_aside(self, left: Mapping[str, Mask]) -> None:
        """The rules that wait only because the bars decide whether they apply, and with these bars do not."""
        if not any(members.any() for members in left.values()):
            return
        doubted: dict[str, Mask] = {}
        for rule, fires, _ in firings(self.least):
            doubted[rule.id] = doubted.get(rule.id, self.nobody) | fires
        for rule in {rule.id: rule for rule in self.sheet.chapter.rules if rule.id in left}.values():
            if (members := left[rule.id] & ~doubted[rule.id]).any():
                anatomy = Anatomy(self.sheet.chapter, rule)
                anatomy.read = anatomy.read | frozenset(self.sheet.chapter.ingredients(rule)) & set(
                    self.sheet.table.schema.facts
                )
                self._keep(anatomy, self._sufficient(anatomy, members, binds=False))

    def _needs(self) -> Iterator[tuple[str, Needs]]:
        table, building = self.least.table, self.building
        loaded = table.loaded if self.kind != "joint" else ~self.nobody
        stuck = np.logical_or.reduce([self.nobody, *(own for rule, own in self.unmet if not rule.rule.otherwise)])
        designed = [rule.rule.id for rule, _ in self.rules if rule.wants_steel or wants_ring(rule)]
        for i in np.flatnonzero(loaded & (self.free_steel | self.free_hoops)).tolist():
            member, own = table.members[i], dict[str, Any]()
            short = any((member.id, rule) in self.out.unmet for rule in designed)
            if self.kind == "beam" and self.free_steel[i]:
                areas = rounded(building.areas[6 * i : 6 * i + 6], "mm2", up=True).tolist()
                own |= {"top": tuple(areas[::2]), "bottom": tuple(areas[1::2]), "depth": float(self.words.depth[i])}
                own |= {"torsion_steel": float(np.ceil(self.torsion_steel[i])) or None}
            for key, name in (("steel", self.kind), ("horizontal", "horizontal" if self.kind == "wall" else "")):
                if name in building.ratios and not np.isnan(building.ratios[name][i]):
                    own[key] = np.inf if short and key == "steel" else float(building.ratios[name][i])
            if self.zones and self.free_hoops[i]:
                own |= {"end": self._hoops(i, 0), "mid": self._hoops(i, 1)}
                own |= {"end_length": member.get("stirrups.end_length") or member.get("ties.end_length")}
            if np.isfinite(self.thickest[i]):
                own["thickest_bar"] = float(self.thickest[i])
            if not np.isnan(self.beam_steel[i]).all():
                own["beam_steel"] = tuple((np.floor(self.beam_steel[i] / 10) * 10).tolist())
            yield member.id, Needs(**own, cover=member.cover, met=not stuck[i])

    def _hoops(self, i: int, zone: int) -> Hoops | None:
        assert self.zones is not None
        if not (self.zones.free[2 * i + zone] and self.zones.present[2 * i + zone]):
            return None
        member, spacing = self.least.table.members[i], float(np.floor(self.spacings[2 * i + zone]))
        bar, legs = self.words.hoop(i, zone)
        area = legs[0] * bar.area / spacing
        if self.kind == "beam" and member.b:  # the legs that its width calls for come on top of the two solved for
            between = member.b - 2 * (member.cover or 0) - bar.diameter
            legs = (max(2, int(np.ceil(between / self.leg_pitch[i] - 1e-9)) + 1), 2)
        return Hoops(bar.diameter, legs, spacing, float(self.ceiling[2 * i + zone]), math.ceil(area * 100) / 100)
