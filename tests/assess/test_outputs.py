"""An assessment's hand methods, its report and its workbook of hinges."""

import math

import pytest
from openpyxl import load_workbook

import bazbin
from bazbin.cli import main
from builders import beam, column, project, save

HOOKED = {"end": "3T10@100", "mid": "3T10@200", "end_length": 1200, "hook": 135}


def rows(sheet):
    header, *rest = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rest]


def page(tmp_path, *members, lang="en", **options):
    assessment = bazbin.assess_members(project(*members))
    return bazbin.write_report(assessment, tmp_path / "a.html", lang, **options).read_text(encoding="utf-8")


def test_the_hand_methods_reach_the_json():
    member = beam(top="3T20", bottom=0, stirrups="T10@100", gravity_shear=0)
    own = bazbin.assess_members(project(member), period=0.25).to_dict()["members"][0]
    # a = 942.5 × 400/(0.85 × 30 × 400) = 36.96; β1 = 0.836; d = 540.
    assert own["closed_form"]["ultimate_moment"] == pytest.approx(377 * (540 - 18.48) / 1000, rel=1e-3)
    assert own["closed_form"]["ultimate_curvature"] == pytest.approx(3 / (36.96 / 0.836), rel=1e-3)
    # ε50u = 11.702/3351; ρs = 157.1/100 × (1/310 + 1/510) = 0.008147; ε50h = 0.75 ρs √3.1.
    assert own["kent_park"]["Z"] == pytest.approx(0.5 / (0.003492 + 0.010758 - 0.002), rel=1e-3)
    mu, R = own["displacement_ductility"], own["strength_reduction"]
    assert (R["equal_energy"], R["riddell"]) == pytest.approx((math.sqrt(2 * mu - 1), (1 + mu) / 2))
    assert R["nassar_krawinkler"] == pytest.approx((1.88 * (mu - 1) + 1) ** (1 / 1.88))


def test_the_workbook_of_hinges(tmp_path):
    members = [beam(id=name, top="3T20", stirrups=HOOKED, gravity_shear=70) for name in ("=B1", "B2")]
    members += [column(ties="T6@400", clear_height=1800), column(id="C2", forces=None)]
    assert main(["assess", save(tmp_path / "p.yaml", project(*members)), "-o", str(tmp_path / "h.xlsx")]) == 0
    book = load_workbook(tmp_path / "h.xlsx")
    placed, (hogging, sagging, brittle, _) = rows(book["Assignments"]), rows(book["Table hinges"])
    assert [row["Hinge"] for row in placed] == ["H1"] * 4 + ["H2", "H2", "H3", "H3"]
    assert (book["Assignments"]["A2"].value, book["Assignments"]["A2"].data_type) == ("=B1", "s")
    # Lp = 0.08 × 2700 + 0.022 × 20 × 400 = 392.
    assert [row["From the face (mm)"] for row in placed[:2]] == [196, 196]
    assert [row["Relative to clear length"] for row in placed[:2]] == pytest.approx([196 / 5400, 5204 / 5400], rel=1e-4)
    assert sagging["α"] == pytest.approx(1 - 196 / 2700, rel=1e-4)
    yielding = bazbin.assess_members(project(members[0])).to_dict()["members"][0]["yield_moment"]
    assert sagging["Moment SF (kN·m)"] == pytest.approx(sagging["α"] * yielding, rel=1e-4)
    # The first row of Table 10-7.
    keys = ("B\nM/SF", "C\nθp", "D\nθp", "D\nM/SF", "E\nθp", "IO", "LS", "CP")
    assert [sagging[key] for key in keys] == [1, 0.025, 0.025, 0.2, 0.05, 0.01, 0.025, 0.05]
    assert [hogging[key] for key in keys] == [-sagging[key] for key in keys]
    for row in (brittle, rows(book["Shear-flexure hinges"])[2]):
        assert (row["Hinge type"], row["C\nθp"], row["LS"]) == ("force-controlled", None, None)
    assert book["Not assessed"]["A2"].value == "C2"


def test_page_one_names_the_shear_failures(tmp_path):
    members = column(id="<i>C9", ties="T6@400", clear_height=1800, rotation_demand=0.01), column(), column(id="C2")
    html = page(tmp_path, *members, column(id="C3", forces=None))
    cover = html[html.index('class="cover"') : html.index("Rotation demands</h2>")]
    assert "fail in shear before they yield: 1" in cover and "&lt;i&gt;C9" in cover and "forces" in cover
    assert "<i>" not in html
    assert html.count('class="card') == 2  # C1 and C2 share one


@pytest.mark.parametrize(
    "member",
    [
        column(forces=None),
        column(forces=[{"combo": "U", "P": 20_000}], rotation_demand=0.01),
        beam(top=0, bottom=0, rotation_demand=0.01),
        beam(gravity_shear=2000),
        {"id": "W", "kind": "wall"},
    ],
)
def test_no_green_verdict_without_ground(tmp_path, member):
    assert "verdict pass" not in page(tmp_path, member, lang="both").split("</style>")[1]
    assert bazbin.write_report(bazbin.assess_members(project(member)), tmp_path / "h.xlsx", "fa").exists()


def test_the_report_is_bounded(tmp_path):
    members = [column(id=f"C{i}", forces=[{"combo": "U", "P": 100 * i}]) for i in range(14)]
    assert page(tmp_path, *members).count('class="card') == 12
    assert page(tmp_path, *members, full=True).count('class="card') == 14
