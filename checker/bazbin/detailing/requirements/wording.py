"""Requirements in words. Members whose numbers are the same share one."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import groupby
from typing import Any

import numpy as np

from bazbin.detailing.requirements import details
from bazbin.detailing.requirements.anatomy import HOOP_AREAS, SPACINGS, Anatomy
from bazbin.detailing.requirements.hoops import Zones
from bazbin.detailing.requirements.limits import Limits, rounded
from bazbin.engine.needs import Figure, Requirement
from bazbin.engine.records import Text
from bazbin.engine.sheet import Sheet
from bazbin.facts.schema import Array
from bazbin.facts.table import Mask
from bazbin.messages import Message, Words, entry, say
from bazbin.model.analysed import WALL_KINDS, Analysed
from bazbin.model.bars import Bar

Said = Iterator[tuple[int, Requirement]]  # with each member's number
_UNKNOWN = -1e30  # NaN, where rows are compared
_BUILDABLE = 50.0  # a closer spacing is given as Av/s alone
_UNITS = {"mm": "mm", "mm2": "mm2", "%": "percent", "deg": "deg"}
_STRENGTHS = frozenset({"Mn_sway", "Mpr_sway", "Mpr_beams_top", "Mpr_beams_bottom"})
_PLACING = frozenset({"d", "d2", "eps_t", "c", "Mn", "phi_Mn", "Mn_beams"})


def bar_name(diameter: float) -> str:
    return f"Φ{diameter:.3g}"


def quantity(value: float, unit: str) -> Words:
    return say(f"needs.{_UNITS.get(unit, 'number')}", value=float(value))


def joined(parts: Sequence[Words]) -> Any:
    return parts[0] if len(parts) == 1 else say("needs.and", first=parts[0], second=joined(parts[1:]))


class Wording:
    """For the members of one kind. `sheet` has their supposed details, and `real` what the drawings give."""

    def __init__(self, sheet: Sheet, real: Sequence[Any], steel: Mask, hoops: Mask, analysed: Analysed | None) -> None:
        self.sheet, self.table, self.real = sheet, sheet.table, real
        self.kind, self.free_steel, self.free_hoops = sheet.table.schema.kind, steel, hoops
        ours = analysed.members if analysed else frozenset()
        keys = [member.column if self.kind == "joint" else member.id for member in real]
        self.ours = np.array([key in ours for key in keys], dtype=bool)
        self.band = round(100 * analysed.band) if analysed and self.kind not in WALL_KINDS else 0

    @cached_property
    def depth(self) -> Array:
        return np.round(self.table.gather(np.minimum, self.sheet.values("d")))

    def hoop(self, i: int, zone: int) -> tuple[Bar, tuple[int, int]]:
        member = self.table.members[i]
        ties = member.stirrups if self.kind == "beam" else member.hoops
        own = ties if self.kind == "joint" else (ties.end, ties.mid)[zone]
        return own.bar, own.legs_each_way

    @cached_property
    def _hoops(self) -> Array:
        """By member: the diameter and the legs of the supposed hoops, or zeros."""
        free = self.free_hoops.tolist()
        own = [
            self.hoop(i, int(self.real[i].kind != "joint" and self._end_given(i))) if f else None
            for i, f in enumerate(free)
        ]
        return np.array([(hoop[0].diameter, *hoop[1]) if hoop else (0, 0, 0) for hoop in own], dtype=float)

    def _end_given(self, i: int) -> bool:
        return (self.real[i].get("stirrups.end") or self.real[i].get("ties.end")) is not None

    @cached_property
    def _covers(self) -> Array:
        own = zip(self.real, self.table.members, strict=True)
        return np.round([supposed.cover or 0 if real.cover is None else 0 for real, supposed in own])

    @cached_property
    def _unanchored(self) -> Mask:
        return np.array([member.get("anchorage.hook") is None for member in self.real], dtype=bool)

    def _assumptions(
        self, rule: Anatomy, form: str, *, by_size: bool
    ) -> list[tuple[Array, Callable[[float], Message]]]:
        """Each with a number for each member: 0 where it is not made."""
        limit_only = form == "limit" and rule.rule.only is None
        read = (
            rule.facts(rule.limit)
            if limit_only
            else rule.read - (rule.facts(rule.value) - rule.facts(rule.limit) if form == "limit" else set())
        )
        keys, steel = rule.keys(read), self.free_steel
        found: list[tuple[Array, Callable[[float], Message]]] = []

        def assume(where: Array | Mask, key: str, **values: Any) -> None:
            found.append((where.astype(float), lambda value: say(f"needs.{key}", **values)))

        if self.kind == "beam" and read & _PLACING:
            bar = bar_name(details.BAR)
            found.append((self.depth * steel, lambda value: say("needs.depth", depth=value, bar=bar)))
        elif read & {"bar_seat", "bar_cover", "cover"} and self.kind != "joint":
            found.append((self._covers, lambda value: say("needs.cover", cover=value)))
        if self.kind == "column" and "bars" in keys and not by_size:
            assume(steel, "bars_all_round", bar=bar_name(details.BAR))
        if self.kind == "wall" and keys & {"vertical", "boundary"}:
            assume(steel, "wall_bars", mesh=bar_name(details.MESH), bar=bar_name(details.SMALLEST_BAR))
        if read & _STRENGTHS:
            assume(
                steel if self.kind == "beam" else steel | True, "spare_steel", spare=round(100 * details.SPARE - 100)
            )
        elif self.kind in ("beam", "joint") and read & {"As", "Mn_beams"} and form in ("limit", "hoops"):
            assume(steel, "least_steel")
        elif self.kind == "beam" and form == "steel" and (read & {"As_opposite", "Mn_opposite"} or rule.caps_steel):
            assume(steel, "other_faces")
        if by_size and read & {"bar_pitch", "clear_spacing"}:
            assume(steel, "bars_apart", clear=round(details.CLEAR_BARS))
        if form == "limit" and read & {"dt", "dt_end", "Av"} and self.free_hoops.any():
            key = "needs.required_hoops" if read & SPACINGS else "needs.hoop_size"
            found.append((self._hoops[:, 0], lambda value: say(key, bar=bar_name(value))))
        if form == "hoops" and "A_outer_leg" in read:
            assume(self.free_hoops, "outer_legs")
        if form != "met" and "bar_end" in read:
            assume(self._unanchored, "hooked")
        if form != "met" and "hook_side_cover" in read:
            assume(self._unanchored, "side_cover", cover=details.HOOK_SIDE_COVER)
        if "forces" in keys or (self.kind == "joint" and "As" in read):
            assume(self.ours, "band" if self.band else "wall_band", band=self.band)
        return found

    def _each(
        self,
        rule: Anatomy,
        form: str,
        members: Mask,
        numbers: Array,
        word: Callable[[list[float]], dict[str, Any] | None],
        *,
        by_size: bool = False,
    ) -> Said:
        """`word` makes a requirement's fields of one member's row of `numbers`."""
        if not members.any():
            return
        assumptions = self._assumptions(rule, form, by_size=by_size)
        table = np.column_stack([numbers, *(own for own, _ in assumptions)])[members]
        distinct, which = np.unique(np.where(np.isnan(table), _UNKNOWN, table), axis=0, return_inverse=True)
        made: list[Requirement | None] = []
        for row in np.where(distinct == _UNKNOWN, np.nan, distinct).tolist():
            own, rest = row[: numbers.shape[1]], row[numbers.shape[1] :]
            assumed = tuple(words(value) for value, (_, words) in zip(rest, assumptions, strict=True) if value > 0)
            fields = word(own)
            made.append(Requirement(form, assumed=assumed, **fields) if fields else None)
        for i, number in zip(np.flatnonzero(members).tolist(), which.ravel().tolist(), strict=True):
            if one := made[number]:
                yield i, one

    def steel(self, rule: Anatomy, members: Mask, areas: Array, *, at_least: bool = True) -> Said:
        numbers = rounded(areas, "mm2", up=at_least).reshape(-1, 6)
        return self._each(rule, "steel", members, numbers, lambda row: {"demand": _steel(row, at_least=at_least)})

    def ratio(self, rule: Anatomy, members: Mask, ratios: Array, *, horizontal: bool) -> Said:
        numbers = np.column_stack([ratios, self._gross() * ratios])
        return self._each(rule, "steel", members, numbers, lambda row: {"demand": _ratio(*row, horizontal=horizontal)})

    def _gross(self) -> Array:
        return (
            self.table.gather(np.maximum, self.sheet.values("Ag")) if self.kind != "beam" else np.zeros(len(self.table))
        )

    def _zone_numbers(self, zones: Zones, spacings: Array) -> Array:
        own = np.where(zones.free & zones.present, np.floor(spacings), 0).reshape(-1, 2)
        return np.column_stack([own, self._hoops])

    def hoops(self, rule: Anatomy, members: Mask, zones: Zones, spacings: Array) -> Said:
        by_area = bool(rule.required & HOOP_AREAS)
        numbers = self._zone_numbers(zones, spacings)
        return self._each(
            rule, "hoops", members, numbers, lambda row: {"demand": self._hoop_words(row, by_area=by_area)}
        )

    def _hoop_words(self, row: list[float], *, by_area: bool) -> Message:
        *spacings, diameter, across_b, across_h = row
        legs = f"{across_b:g}" if across_b == across_h else f"{across_b:g}×{across_h:g}"
        parts = []
        for zone, spacing in zip(("end", "mid"), spacings, strict=True):
            if spacing > 0:
                areas = [math.ceil(100 * n * Bar.round(diameter).area / spacing) / 100 for n in (across_b, across_h)]
                area = (
                    say("needs.avs", value=areas[0])
                    if across_b == across_h
                    else say("needs.avs_each", h=areas[0], b=areas[1])
                )
                key = "spacing" if not by_area else "hoops" if spacing >= _BUILDABLE else "heavy_hoops"
                where = say("needs.in_joint" if self.kind == "joint" else f"needs.in_{zone}")
                parts.append(
                    say(f"needs.{key}", where=where, area=area, hoop=legs + bar_name(diameter), spacing=spacing)
                )
        return joined(parts or [say("needs.as_drawn")])

    def joint_steel(self, rule: Anatomy, members: Mask, most: Array, supposed: Array) -> Said:
        def word(row: list[float]) -> dict[str, Any] | None:
            ways = [(say(f"place.along_{side}"), row[i], row[2 + i]) for i, side in enumerate("hb") if row[2 + i] != 0]
            if not ways or any(math.isnan(one + other) for _, one, other in ways):
                return None
            parts = [say("needs.joint_way", way=way, most=one, least=other) for way, one, other in ways]
            return {"demand": say("needs.joint_steel", ways=joined(parts))}

        numbers = np.column_stack([np.floor(most / 10) * 10, np.ceil(supposed / 10) * 10])
        return self._each(rule, "steel", members, numbers, word)

    def thickest(self, rule: Anatomy, members: Mask, sizes: Array) -> Said:
        key = "needs.thickest_beam_bar" if self.kind == "joint" else "needs.thickest_bar"
        return self._each(
            rule, "size", members, sizes[:, None], lambda row: {"demand": say(key, bar=bar_name(row[0]))}, by_size=True
        )

    def limit(self, rule: Anatomy, members: Mask, limits: Limits, thickest: Array) -> Said:
        unit, subject, count = rule.rule.unit, _subject(rule), len(limits.sizes)
        values = rounded(limits.values, unit, up=rule.at_least).reshape(len(self.table), -1)

        def word(row: list[float]) -> dict[str, Any] | None:
            *own, binds, largest, free = row
            sizes = limits.sizes if free else (0.0,)  # a member whose bars are given has one size
            figures = [
                Figure(place, size, max(value, 0.0))
                for p, place in enumerate(limits.places)
                for size, value in zip(sizes, own[p * count : (p + 1) * count], strict=False)
                if size <= largest and value != (-math.inf if rule.at_least else math.inf)
            ]
            if not figures or not all(math.isfinite(figure.value) for figure in figures):
                return None
            figures = _merged(figures)
            demand = say(
                "needs.at_least" if rule.at_least else "needs.at_most", what=subject, limit=_figures(figures, unit)
            )
            if math.isfinite(largest):
                demand = say("needs.and", first=demand, second=say("needs.no_thicker", bar=bar_name(largest)))
            demand = demand if binds else say("needs.if_it_applies", demand=demand)
            return {
                "demand": demand,
                "binds": bool(binds),
                "subject": subject,
                "at_least": rule.at_least,
                "figures": tuple(figures),
            }

        numbers = np.column_stack([values, limits.binds, thickest, self.free_steel])
        return self._each(rule, "limit", members, numbers, word, by_size=count > 1)

    def met(
        self,
        rule: Anatomy,
        members: Mask,
        areas: Array | None,
        hoops: tuple[Zones, Array] | None,
        ratios: Array | None,
        *,
        binds: bool,
    ) -> Said:
        """The supposed details that the rule reads."""
        keys, count = rule.keys(rule.read), len(self.table)
        numbers = np.zeros((count, 14))
        if areas is not None and keys & {"top", "bottom"}:
            numbers[:, :6] = np.ceil(areas).reshape(-1, 6) * self.free_steel[:, None]
        if hoops and keys & {"stirrups", "ties", "hoops"}:
            numbers[:, 6:11] = self._zone_numbers(*hoops)
        if ratios is not None and keys & {"bars", "vertical", "boundary"}:
            numbers[:, 11:13] = np.nan_to_num(np.column_stack([ratios, self._gross() * ratios]))
        if rule.read & {"bar_end", "hook_side_cover"}:
            numbers[:, :6], numbers[:, 13] = 0, self._unanchored

        def word(row: list[float]) -> dict[str, Any] | None:
            parts = [_steel(row[:6], at_least=True)] if any(row[:6]) else []
            parts += [self._hoop_words(row[6:11], by_area=True)] if any(row[6:8]) else []
            parts += [_ratio(row[11], row[12], horizontal=False)] if row[11] else []
            parts += [say("needs.hooked")] if row[13] else []
            parts += (
                [say("needs.side_cover", cover=details.HOOK_SIDE_COVER)]
                if row[13] and "hook_side_cover" in rule.read
                else []
            )
            key = "needs.met_by" if binds else "needs.set_aside_by"
            return {"demand": say(key, details=joined(parts)), "binds": binds} if parts else None

        return self._each(rule, "met", members, numbers, word)


def larger(section: Message, stated: Requirement | None) -> Requirement:
    """Of a rule that ordinary details do not meet. What was `stated` of it may yet be met by unusual ones."""
    demand = say("needs.larger", section=section)
    if stated:
        return replace(stated, demand=say("needs.sentences", first=stated.demand, second=demand), section=section)
    return Requirement("size", demand, (say("needs.same_forces"),), section=section)


def _steel(row: Sequence[float], *, at_least: bool) -> Message:
    return say("needs.steel" if at_least else "needs.most_steel", top=tuple(row[::2]), bottom=tuple(row[1::2]))


def _ratio(ratio: float, area: float, *, horizontal: bool) -> Message:
    key = "needs.horizontal_ratio" if horizontal else "needs.ratio"
    return say(key, ratio=round(100 * ratio, 2), area=float(math.ceil(area - 1e-6)))


def _subject(rule: Anatomy) -> Words:
    """What its left side is called; or the rule's own title, where that side is a sum."""
    chapter, name = rule.chapter, rule.value.text if rule.value.op == "name" else None
    if name in chapter.formulas:
        return chapter.formulas[name].title
    words = name and (entry(f"facts.{chapter.schema.kind}.{name}") or entry(f"facts.common.{name}"))
    return Text(en=words["en"], fa=words["fa"]) if words else rule.rule.title


def _merged(figures: list[Figure]) -> list[Figure]:
    """Places and sizes are told apart only where their figures differ, or some place has none."""
    by_place = {place: [one[1:] for one in own] for place, own in groupby(figures, key=lambda one: one.place)}
    first, *others = by_place.values()
    if others and all(other == first for other in others):
        by_place = {"": first}
    if all(len({value for _, value in own}) == 1 for own in by_place.values()):
        return [Figure(place, 0.0, own[0][1]) for place, own in by_place.items()]
    return [Figure(place, size, value) for place, own in by_place.items() for size, value in own]


def _figures(figures: Sequence[Figure], unit: str) -> Words:
    parts: list[Words] = []
    for place, own in groupby(figures, key=lambda one: one.place):
        runs = [(value, [one.size for one in run]) for value, run in groupby(own, key=lambda one: one.value)]
        if runs[0][1] == [0.0]:
            words = quantity(runs[0][0], unit)
        else:
            words = say(
                "needs.list",
                items=tuple(say("needs.for_bars", value=quantity(v, unit), bars=_sizes(s)) for v, s in runs),
            )
        parts.append(say("needs.at_place", limit=words, place=say(f"place.{place}")) if place else words)
    return joined(parts)


def _sizes(sizes: Sequence[float]) -> str:
    return bar_name(sizes[0]) + (f"–{sizes[-1]:g}" if len(sizes) > 1 else "")
