"""Why a value is unknown: the project-file keys that would settle it, traced through the branches taken."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from bazbin.engine.expression import BY_HAND, GATHERERS, Node
from bazbin.engine.sheet import FIRST_READING, Reading, Sheet
from bazbin.facts.schema import MEMBER
from bazbin.facts.table import Mask
from bazbin.model.site import System

READING = "reading"  # nothing is missing from the files: the reviewer must read the clause
UNDEFINED = "defined_value"  # such as 0/0
# What a report asks for in finer words than any key, and the keys that give it. A joint asks for its members' keys.
_KEYS = {
    **dict.fromkeys(("span_forces", "seismic_forces", "end_moments", "foot_forces"), ("forces",)),
    **dict.fromkeys(("etabs_forces", "withheld_forces", "reduced_live", "live_patterns"), ("forces",)),
    **dict.fromkeys((UNDEFINED, "in_plane_check", "beam_check", "analysable_model"), (BY_HAND,)),
    **{f"anchorage_{key}": (f"anchorage.{key}",) for key in ("hook", "length", "side_cover", "confined")},
    **dict.fromkeys(("beams", "beam_offset", "joint_beams"), ("supports",)),
    **dict.fromkeys(("bar_lengths", "bar_reach"), ("top", "bottom")),
    "beam_bars": ("top", "bottom"),
    "beam_bar_places": ("top", "bottom", "stirrups", "cover"),
    "column_bars": ("bars", "cover"),
    "column_ties": ("ties",),
    "frame_joints": ("bars", "top", "bottom", "forces"),
    "equilibrium": ("size", "weight"),
    "case_types": ("load_cases",),
    "design_combinations": ("combinations",),
    "design_preferences": ("frame_design",),
    "floor_use": ("use",),
    "project_ductility": ("ductility",),
    "stiffness_modifiers": ("stiffness",),
    "site_separation": ("site.separation",),
    **dict.fromkeys(("storey_results", "storey_centres"), ("storey_tables",)),
    **dict.fromkeys(("modelled_floors", "foundation_overturning"), (BY_HAND,)),
    **dict.fromkeys(("diaphragms", "held_base", "plain_stiffness", "vertical_earthquake", "whole_mass"), (BY_HAND,)),
    "spectral_combinations": ("combinations",),
    "storey_bars": ("bars", "vertical", "horizontal", "forces"),
    "dual_frames": ("bars", "ties", "top", "bottom", "stirrups"),
    "dual_walls": ("vertical", "horizontal", "boundary"),
    "lateral_system": ("system",),
    **{f"system_{key}": (f"system.{key}",) for key in System.model_fields},
}

Gaps = dict[str, Mask]  # by key, the members that lack it


class GapFinder:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.table = sheet, sheet.table
        self._known: dict[tuple[str | Node, Reading, bool], Gaps] = {}

    def unknown(self, node: Node, reading: Reading = FIRST_READING) -> Gaps:
        """What leaves an expression NaN."""
        return self._trace(node, reading, fallbacks=False)

    def undecided(self, node: Node) -> Gaps:
        """What an expression fell back on two bounds for want of."""
        return self._trace(node, FIRST_READING, fallbacks=True)

    def _trace(self, node: Node, reading: Reading, *, fallbacks: bool) -> Gaps:
        named = node.op == "name"
        if not (named or node.args):
            return {BY_HAND: np.ones(len(self.table), dtype=bool)} if node.text == BY_HAND and not fallbacks else {}
        reading = self.sheet.bearing_on(node, reading)
        key = node.text if named else node, reading, fallbacks
        if key not in self._known:
            self._known[key] = (
                self._trace_name(node.text, reading, fallbacks=fallbacks)
                if named
                else self._trace_parts(node, reading, fallbacks=fallbacks)
            )
        return self._known[key]

    def _trace_parts(self, node: Node, reading: Reading, *, fallbacks: bool) -> Gaps:
        gaps = [self._trace(arg, reading, fallbacks=fallbacks) for arg in node.args]
        if node.op == "if":
            scope = self.sheet.chapter.scope(node.args[0])
            test = self.sheet.settled(node.args[0]).array
            gaps[1:] = _among(gaps[1], self._any(scope, test != 0)), _among(gaps[2], self._any(scope, test != 1))
        elif node.op == "given":
            fell_back = self._unknown_members(node.args[0], reading)
            gaps[1] = _among(gaps[1], fell_back)
            if fallbacks and len(self.sheet.readings([node.args[1]])) > 1:
                gaps.append(self.unknown(node.args[0], reading))
        found = merged(*gaps)
        can_hide_unknowns = node.op in ("if", "given", "and", "or", "either", *GATHERERS)
        if fallbacks or not found or not can_hide_unknowns:
            return found
        return _among(found, self._unknown_members(node, reading))

    def _trace_name(self, name: str, reading: Reading, *, fallbacks: bool) -> Gaps:
        node, chapter = Node("name", text=name), self.sheet.chapter
        if fallbacks:
            unknown = np.full(len(self.table), bool(self.sheet.forks_of(name)))
        else:
            unknown = self._unknown_members(node, reading)
        if not unknown.any():
            return {}
        if name in chapter.definitions:
            return _among(self._trace(chapter.definitions[name], reading, fallbacks=fallbacks), unknown)
        fact = chapter.schema.facts[name]
        gaps = merged(*(self._trace(Node("name", text=need), reading, fallbacks=fallbacks) for need in fact.needs))
        if fallbacks:
            return gaps
        return _among(merged(gaps, *map(self._lacking, fact.inputs)), unknown)

    def _lacking(self, key: str) -> Gaps:
        """A member with no stirrups at all is asked for `stirrups`, not for each of their keys."""
        whole, lacking = key.partition(".")[0], self.table.lacking(key)
        if whole == key:
            return {key: lacking}
        blank = self.table.blank(whole)
        return {whole: lacking & blank, key: lacking & ~blank}

    def _unknown_members(self, node: Node, reading: Reading) -> Mask:
        scope, values = self.sheet.evaluate(node, reading)
        return self._any(scope, np.isnan(values))

    def _any(self, scope: str, rows: Mask) -> Mask:
        return (
            rows if scope == MEMBER else np.bincount(self.table.ancestors(scope)[rows], minlength=len(self.table)) > 0
        )


@lru_cache(maxsize=4096)
def keys_for(wants: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(key for want in wants for key in _KEYS.get(want, (want,))))


def merged(*parts: Gaps) -> Gaps:
    gaps: Gaps = {}
    for part in parts:
        for key, members in part.items():
            gaps[key] = gaps[key] | members if key in gaps else members
    return gaps


def _among(gaps: Gaps, members: Mask) -> Gaps:
    return {key: both for key, lacking in gaps.items() if (both := lacking & members).any()}
