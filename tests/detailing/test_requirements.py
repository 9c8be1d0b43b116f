"""What the drawings must show, and the failures that no bars mend."""

import math
import random
from datetime import date

import openpyxl
import pytest

import bazbin
from bazbin.render.report import report_html
from bazbin.review.waivers import add_waiver, apply_waivers, read_waivers
from builders import beam, column, project, save

BARE = {"top": None, "bottom": None, "stirrups": None}
SIZES = (12, 14, 16, 18, 20, 22, 25, 28, 32)


def area(count, size):
    return count * math.pi * size**2 / 4


def loads(moment, shear, torsion=0.0):
    """A span under uniform load that sways both ways."""
    return [
        {"combo": combo, "at": at, "M3": m * moment, "V2": v * shear, "T": torsion}
        for combo, rows in (("A", ((-1, -1), (0.4, -0.2), (0.5, 0.6))), ("B", ((0.5, -0.6), (0.4, 0.2), (-1, 1))))
        for at, (m, v) in zip(("left", "mid", "right"), rows, strict=True)
    ]


def checked(folder, *members, code=None, rules=(), **changes):
    return bazbin.check(save(folder / "project.yaml", project(*members, **changes)), code, rules=rules)


def by_rule(result, member):
    return {finding.rule: finding for finding in result.by_member[member]}


def frame(name, moment, side, **bars):
    """A roof joint with one beam."""
    forces = [{"combo": "A", "P": 300, "M3": 30, "V2": 20}]
    return [
        column(id=f"C{name}", b=side, h=side, bars="8T20", per_face={"b": 3, "h": 3}, ties=None, forces=forces),
        beam(id=f"B{name}", b=side, forces=loads(moment, moment / 2), **BARE | bars,
             supports={"left": {"member": f"C{name}", "face": "+2", "offset": 0}, "right": "wall"}),
        {"id": f"J{name}", "kind": "joint", "column": f"C{name}", "roof": True, "all_beams": True},
    ]  # fmt: skip


@pytest.fixture(scope="module")
def bare(tmp_path_factory):
    members = [
        beam(id="plain", forces=loads(300, 250), start=[0, 0, 3000], end=[6000, 0, 3000], story="S1", **BARE),
        beam(id="sheared", b=300, h=400, forces=loads(100, 900), **BARE),
        beam(id="twisted", b=300, h=400, forces=loads(60, 80, torsion=120), **BARE),
        beam(id="bent", b=300, h=400, forces=loads(600, 250), **BARE),
        column(id="light", bars=None, per_face=None, ties=None),
        column(
            id="crushed",
            b=300,
            h=300,
            bars=None,
            per_face=None,
            ties=None,
            forces=[{"combo": "A", "P": 2500, "M3": 200}],
        ),
        *frame("small", 450, 350),
        *frame("ample", 150, 600),
    ]
    return checked(tmp_path_factory.mktemp("bare"), *members)


def test_the_steel_is_that_of_the_hand_calculation(bare):
    # d = 600 - 40 - 10 - 10 = 540. Singly reinforced: 0.85 × 30 × 400 × 540 / 400 × (1 - √(1 - 2 × 300e6 /
    # (0.9 × 0.85 × 30 × 400 × 540²))) = 1641 mm². The bottom bars help a little. The least is 1.4 × 400 × 540 / 400.
    needs = bare.needs["plain"]
    assert needs.depth == 540
    assert needs.top[0] == needs.top[2] == pytest.approx(1641, rel=0.015)
    assert needs.top[1] >= 756
    assert needs.end_length == 1200  # 2 h
    assert needs.end.widest == 96  # 6 db of the 16 mm bars that the summary allows for


def test_a_limit_is_tabulated_by_bar_size(bare):
    figures = by_rule(bare, "plain")["beam.hoop-spacing"].requirement.figures
    assert {one.size: one.value for one in figures} == {size: min(540 // 4, 6 * size, 150) for size in SIZES}


def test_the_json_has_both_languages_and_the_assumptions(bare):
    entry = next(f for f in bare.to_dict()["findings"] if (f["member"], f["rule"]) == ("plain", "beam.flexure"))
    assert entry["status"] == "unchecked"
    assert "d = 540 mm" in entry["requirement"]["en"]
    assert "ارتفاع مؤثر 540" in entry["requirement"]["fa"]


@pytest.mark.parametrize(
    ("member", "rule"),
    [
        ("sheared", "beam.shear-section"),
        ("twisted", "beam.torsion-section"),
        ("bent", "beam.flexure"),
        ("crushed", "column.axial-flexure"),
        ("Jsmall", "joint.shear"),
    ],
)
def test_a_failure_that_no_bars_mend_has_numbers_and_a_size(bare, member, rule):
    finding = by_rule(bare, member)[rule]
    assert finding.status == "fail"
    assert finding.value > finding.limit > 0
    assert f"{finding.bound.size['h']:g} mm" in bazbin.find_remedies(bare, [member])[member, rule].text()


def test_such_a_failure_can_be_waived(bare, tmp_path):
    add_waiver(tmp_path / "waivers.yaml", bare, "Jsmall", "joint.shear", "jacketed", "Reviewer", date(2025, 3, 21))
    waived = apply_waivers(bare, read_waivers(tmp_path / "waivers.yaml"))
    assert by_rule(waived, "Jsmall")["joint.shear"].status == "waived"


def test_sound_members_do_not_fail(bare):
    assert not [f for f in bare.findings if f.bound and f.member in ("plain", "light", "Jample", "Bample")]
    assert bare.needs["light"].steel == 0.01


def test_the_size_that_is_given_would_do(bare, tmp_path):
    size = by_rule(bare, "sheared")["beam.shear-section"].bound.size
    drawn = beam(forces=loads(100, 900), top="5T20", bottom="5T20", stirrups="4T12@60", **size)
    assert by_rule(checked(tmp_path, drawn), "B1")["beam.shear-section"].status == "pass"


def test_a_failure_that_no_bars_mend_does_not_bar_its_neighbours_remedies(tmp_path):
    members = frame("", 450, 350)
    members[0] |= {"cover": 25, "exposure": "sheltered"}
    result = checked(tmp_path, *members)
    assert by_rule(result, "J")["joint.shear"].bound
    assert bazbin.find_remedies(result)["C", "column.cover"].changes == {"cover": 40}


def test_a_hook_that_cannot_fit_fails(tmp_path):
    members = frame("", 20, 250)
    members[0] |= {"h": 180, "bars": "4T12", "per_face": None}
    members[0].pop("per_face")
    finding = by_rule(checked(tmp_path, *members), "J")["joint.anchorage"]
    assert (finding.status, finding.value, finding.limit) == ("fail", 140, 150)  # 180 - 40, and no hook is shorter


def test_the_report_and_the_workbook_show_it(bare, tmp_path):
    page = report_html(bare, ("en", "fa"))
    for words in ("What the drawings must show", "آنچه نقشه‌ها باید نشان دهند", "More steel is needed than is allowed"):
        assert words in page
    assert f">{math.ceil(bare.needs['plain'].top[0] / 10) / 10:.1f}</text>" in page
    bazbin.write_report(bare, tmp_path / "findings.xlsx", lang="en")
    rows = openpyxl.load_workbook(tmp_path / "findings.xlsx")["Beams required"].iter_rows(values_only=True)
    assert next(row for row in rows if row[0] == "plain")[5:8] == bare.needs["plain"].top


def test_a_project_with_its_bars_gets_nothing(tmp_path):
    result = checked(tmp_path, beam(top_lap=0, bottom_lap=0, forces=loads(500, 300)))
    assert not result.needs


def test_a_wall_gets_its_vertical_and_horizontal_steel(tmp_path):
    wall = {
        "id": "W", "kind": "wall", "ductility": "low", "length": 4000, "thickness": 300, "storey_height": 3200,
        "clear_height": 3000, "wall_height": 12800, "level": 0, "storeys": 4,
        "forces": [{"combo": "G", "P": 1700, "V2": 2200, "M3": 7500}],
    }  # fmt: skip
    needs = checked(tmp_path, wall, combinations={"G": {"seismic": False}}).needs["W"]
    # (2200 kN / 0.75 - 0.17 √30 × 1.2e6) / (400 × 1.2e6) = 0.378 %, and the next rung is 0.4 %.
    assert needs.horizontal == 0.004
    # Spread steel gives Mn = 0.5 As fy l (1 + P / As fy)(1 - c / l): φMn is 5900 kN·m at 0.4 %, and 8400 at 0.8 %.
    assert 0.004 < needs.steel <= 0.008


def test_a_rule_of_ones_own_has_a_requirement(tmp_path):
    title = {"en": "Office rule", "fa": "ضابطه دفتر"}
    own = {"clause": "1", "evidence": "text", "title": title, "when": {"kind": "beam"}}
    (folder := tmp_path / "office").mkdir()
    save(
        folder / "pack.yaml",
        {"format": 1, "id": "office", "extends": "mabhas9-1399"}
        | dict.fromkeys(("title", "short_title", "sources"), title),
    )
    save(folder / "rules.yaml", [own | {"id": "beam.office", "require": "s_mid <= h / 5", "unit": "mm"}])
    result = checked(tmp_path, beam(forces=loads(100, 80), **BARE), code="office", rules=[folder])
    assert [one.value for one in by_rule(result, "B1")["beam.office"].requirement.figures] == [120]
    assert result.needs["B1"].mid.spacing <= 120


def random_bars(rng, width):
    size = rng.choice(SIZES)
    across = max(2, int((width - 110) // size))
    return " | ".join(f"{rng.randint(2, across)}T{size}" for _ in range(rng.choice((1, 1, 2))))


@pytest.mark.parametrize("code", ["mabhas9-1399", "mabhas9-1392"])
def test_no_bars_pass_where_a_failure_is_given_and_required_bars_do_not_fail(tmp_path, code):
    rng = random.Random(code)
    shapes = [
        {
            "id": f"B{i}",
            "b": (b := rng.choice((300, 400))),
            "h": (h := rng.choice((450, 600))),
            "ductility": rng.choice(("intermediate", "high")),
            "forces": loads(
                b * h**2 * rng.uniform(1, 2.5 if i < 4 else 10) / 1e6,
                b * h * rng.uniform(0.5, 1 if i < 4 else 5) / 1e3,
                rng.choice((0, 10) if i < 4 else (0, 25, 70)),
            ),
        }
        for i in range(10)
    ]
    result = checked(tmp_path, *(beam(**shape, **BARE) for shape in shapes), *frame("", 380, 350), code=code)
    doomed = {(f.member, f.rule) for f in result.findings if f.bound}
    members, met = [], set()
    for shape, n in ((shape, n) for shape in shapes for n in range(8)):
        hoops = f"{rng.randint(2, 4)}T{rng.choice((8, 10, 12))}@{rng.choice((50, 75))}"
        bars = {"top": random_bars(rng, shape["b"]), "bottom": random_bars(rng, shape["b"]), "stirrups": hoops}
        members.append(beam(**shape | bars | {"id": f"{shape['id']}:{n}"}))
    for n in range(8):
        members += frame(f":{n}", 380, 350, top=random_bars(rng, 350), bottom=random_bars(rng, 350), stirrups="T10@80")
    for shape in shapes:  # the least whole number of the bars that were assumed, in one layer, and the stated hoops
        needs = result.needs[shape["id"]]
        counts = [max(2, math.ceil(max(face) / area(1, 20))) for face in (needs.top, needs.bottom)]
        if (
            needs.met
            and max(counts) * 20 <= shape["b"] - 100
            and min(needs.end.spacing, (needs.mid or needs.end).spacing) > 45
        ):
            end, mid = (f"2T{zone.diameter:g}@{zone.spacing:g}" for zone in (needs.end, needs.mid or needs.end))
            hoops = {"end": end, "mid": mid, "end_length": needs.end_length, "first": 50}
            members.append(
                beam(
                    **shape | {"id": f"{shape['id']}:met", "stirrups": hoops},
                    top=f"{counts[0]}T20",
                    bottom=f"{counts[1]}T20",
                )
            )
            met |= {
                (f.member, f.rule)
                for f in result.by_member[shape["id"]]
                if f.requirement and f.requirement.form in ("steel", "hoops") and "at most" not in f.requirement.text()
                and not any(words.key in ("needs.spare_steel", "needs.other_faces") for words in f.requirement.assumed)
            }  # fmt: skip
    drawn = checked(tmp_path, *members, code=code)
    assert doomed
    assert met
    for finding in drawn.findings:
        name, _, sample = finding.member.partition(":")
        if sample == "met":
            assert finding.status != "fail" or (name, finding.rule) not in met, finding
        elif (name, finding.rule) in doomed and finding.status == "pass":
            # Only by breaking what the bound stands on: the most steel allowed, or the steel that flexure needs.
            broken = {
                f.rule for f in drawn.by_member[f"B:{sample}" if name == "J" else finding.member] if f.status == "fail"
            }
            assert ("beam.flexure" if name == "J" else "beam.steel-max") in broken, finding
