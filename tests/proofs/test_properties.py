"""What must hold of every verdict, in every pack."""

import copy
from functools import cache

import pytest

from bazbin.engine.loading import concrete_ids, load_pack
from bazbin.model.forces import COMPONENTS
from proof_specimens import DRAWS, MEMBER_KINDS, Group, draws, keys, load, name_of, outcomes, specimens

every_pack = pytest.mark.parametrize("code", concrete_ids())
# Leaving one of these out is a statement, that there is none or that it is ordinary, and the manual says so.
SAID_BY_SILENCE = {"id", "kind", "seismic", "diagonals", "legs", "columns", "side_bars", "above", "column", "supports"}
# The report lists what the specification and the drawings must then show: 25 mm at most, and a standard hook.
LEFT_TO_THE_DRAWINGS = {"aggregate", "anchorage"}


def assert_none(breaches):
    assert not breaches, "\n".join(breaches)


@cache
def sound():
    return load(specimens())


@pytest.mark.parametrize("code", [code for code in concrete_ids() if not load_pack(code).header.partial])
def test_a_whole_pack_passes_a_sound_member_of_every_kind(code):
    found = outcomes(sound(), code)
    assert len(found) == len(specimens())
    passed = {
        member["kind"]
        for n, group in enumerate(specimens())
        for member in group.members
        if found[n].status[name_of(member)] == "pass"
    }
    assert passed == MEMBER_KINDS


@cache
def crushed():
    """Far beyond any section here: 200,000 kN, or kN·m."""
    copies = []
    for group in draws(1):
        for i, member in enumerate(group.members if ";" not in group.name else ()):
            rows = member.get("forces") or [{"combo": "1.2D+L+EX"}] * (member["kind"] == "tie-beam")
            for turn, (component, size) in enumerate((c, s) for c in COMPONENTS for s in (2e5, -2e5) if rows):
                worse = copy.deepcopy(rows)
                worse[turn % len(rows)][component] = size
                words = f"{name_of(member)} row {turn % len(rows)} {component} = {size}"
                copies.append((name_of(member), group.changed(words, i, "forces", worse)))
    return copies, load([group for _, group in copies])


@every_pack
def test_any_force_made_large_enough_ends_the_pass(code):
    copies, project = crushed()
    found = outcomes(project, code)
    assert len(found) == len(copies)
    assert_none([group.name for n, (member, group) in enumerate(copies) if found[n].status[member] == "pass"])


@cache
def forgotten():
    groups, parents = [], {}
    drawn = draws(2)
    # Each key of each copy is a run of its own, so the suite takes the sound and the weakened copy by turns.
    for group in drawn if DRAWS else [drawn[i + i // 2 % 2] for i in range(0, len(drawn), 2)]:
        parent = len(groups)
        groups.append(group)
        for i, member in enumerate(group.members):
            for key in keys(member):
                said = key.partition(".")[0] in SAID_BY_SILENCE or key in LEFT_TO_THE_DRAWINGS
                if not said or (key == "column" and member["kind"] == "footing"):
                    parents[len(groups)] = parent
                    groups.append(group.changed(f"without {name_of(member)} {key}", i, key))
    return groups, parents, load(groups)


@every_pack
def test_an_unknown_fact_turns_no_verdict_round(code):
    groups, parents, project = forgotten()
    found, breaches = outcomes(project, code), []
    for n, parent in parents.items():
        if n in found and parent in found:
            was, now = found[parent], found[n]
            turns = {(name, "member"): (old, now.status[name]) for name, old in was.status.items()}
            turns |= {key: (was.findings[key].status, new.status) for key, new in now.findings.items() if key in was[1]}
            # With no displacement a wall is designed by stress, which the codes allow, and may pass by it.
            barred = [("pass", "fail")] + [("fail", "pass")] * (not groups[n].name.endswith(" displacement"))
            breaches += [f"{groups[n].name}: {at} {turn}" for at, turn in turns.items() if turn in barred]
    assert_none(breaches)


def swapped(mapping, *pairs):
    others = {one: other for pair in pairs for one, other in (pair, pair[::-1])}
    return {others.get(key, key): value for key, value in mapping.items()}


def negated(row, *components):
    return row | {name: -row[name] for name in components if name in row}


def end_for_end(beam):
    ends = {"left": "right", "right": "left"}
    parts = {key: swapped(beam[key], ("left", "right")) for key in ("top", "bottom", "supports") if _is_dict(beam, key)}
    rows = [negated(row, "V2", "V3", "T") | {"at": ends.get(row["at"], row["at"])} for row in beam["forces"]]
    return beam | parts | {"forces": rows}


def _is_dict(member, key):
    return isinstance(member.get(key), dict)


def reflected(upright):
    """In the plane of local 1 and 2, about which all the specimens are symmetric."""
    return upright | {"forces": [negated(row, "V3", "M2", "T") for row in upright["forces"]]}


def turned_column(column):
    def legs(ties):
        across, times, rest = str(ties).partition("x")
        return f"{rest[0]}x{across}{rest[1:]}" if times else ties

    rows = [swapped(row, ("V2", "V3"), ("M2", "M3")) for row in column["forces"]]
    if "diameter" in column:
        return reflected(column)
    ties = column["ties"] | {zone: legs(column["ties"][zone]) for zone in ("end", "mid")}
    return swapped(column, ("b", "h")) | {
        "per_face": swapped(column["per_face"], ("b", "h")),
        "ties": ties,
        "forces": rows,
    }


def turned_plate(plate):
    def turn(value):
        if isinstance(value, list):
            return [turn(item) for item in value]
        if isinstance(value, dict):
            return {key: turn(inner) for key, inner in swapped(value, ("x", "y"), ("V2", "V3"), ("M2", "M3")).items()}
        return {"x": "y", "y": "x"}.get(value, value)

    return turn(plate)


MIRRORS = {
    "beam": end_for_end, "coupling": end_for_end, "column": turned_column, "wall": reflected,
    "slab": turned_plate, "footing": turned_plate, "tie-beam": lambda tie: tie | {"joins": tie["joins"][::-1]},
}  # fmt: skip


def mirrored(group):
    if group.name.startswith("frame"):  # the beam moves to the column's other face
        members = [reflected(m) if m["kind"] == "column" else m for m in group.members]
        return Group(group.name, members).changed("mirrored", 2, "supports.left.face", "-2")
    return Group(group.name, [MIRRORS[member["kind"]](member) for member in group.members])


_CM, _KGF_CM2, _TONF = 10, 0.0980665, 9.80665
SIZES = (
    dict.fromkeys(("b", "h", "cover", "aggregate", "clear_span", "clear_height", "diameter", "length", "width"), _CM)
    | dict.fromkeys(("depth", "offset", "end_length", "first", "from_face", "spacing", "side_cover", "thickness"), _CM)
    | dict.fromkeys(("storey_height", "wall_height", "level", "displacement", "centre", "anchorage", "x", "y"), _CM)
    | dict.fromkeys(("hoop_length", "wall_length"), _CM)
    | dict.fromkeys(("fc", "fy", "fyt"), _KGF_CM2)
    | dict.fromkeys((*COMPONENTS, "V", "gravity_shear"), _TONF)
)
OFFICE_UNITS = {"length": "cm", "stress": "kgf/cm2", "force": "tonf", "moment": "tonf-m"}


def in_office_units(value, key=""):
    if isinstance(value, dict):
        return value if key == "per_face" else {name: in_office_units(inner, name) for name, inner in value.items()}
    if isinstance(value, list):
        return [in_office_units(item, key) for item in value]
    if isinstance(value, str):
        return f"{value}mm" if "@" in value else value
    return value / SIZES[key] if key in SIZES else value


@cache
def restated():
    groups = draws(3)
    converted = [Group(group.name, in_office_units(group.members)) for group in groups]
    others = {"mirrored": load([mirrored(group) for group in groups]), "units": load(converted, units=OFFICE_UNITS)}
    return groups, load(groups), others


@every_pack
def test_a_mirror_or_other_units_change_nothing(code):
    groups, project, others = restated()
    plain, breaches = outcomes(project, code), []
    for how, other in others.items():
        found = outcomes(other, code)
        breaches += [f"{groups[n].name}, {how}: only one of the two loads" for n in found.keys() ^ plain.keys()]
        for n in found.keys() & plain.keys():
            findings = plain[n].findings
            for key in findings.keys() | found[n].findings.keys():
                old, new = ((f.status, f.ratio) if f else None for f in (findings.get(key), found[n].findings.get(key)))
                if not (old and new and old[0] == new[0] and (old[1] or 0) == pytest.approx(new[1] or 0, abs=3e-3)):
                    breaches.append(f"{groups[n].name}, {how}: {key} {old} {new}")
    assert_none(breaches)
