"""A model alone, through the product. A cantilever's forces follow from statics, whatever its stiffness."""

import json
import os
import re
import subprocess
import sys
from dataclasses import replace
from functools import cache

import pytest
from pytest import approx

import bazbin
from analysis.models import model_text, post
from archives import batch
from bazbin.cli import main
from bazbin.engine.margins import with_second_order
from bazbin.errors import InputError
from bazbin.readers.files import Upload
from bazbin.review.waivers import add_waiver
from builders import finding
from table_builders import combo, forces, notes

STRENGTH, HEIGHT = "column.axial-flexure", 3.2


def table(scales=(1,), axial=1200.0):
    """What ETABS would give for `post()`, times a scale for each column."""
    rows = (
        f"S1,C{i},U,Combination,,{x},{-axial * k},{50 * k},0,0,0,{50 * (HEIGHT - x) * k}"
        for i, k in enumerate(scales, 1)
        for x in (0, HEIGHT / 2, HEIGHT)
    )
    return Upload("f.csv", forces("Column", *rows).encode())


@cache
def given_ratio():
    return finding(bazbin.check(bazbin.load(post(), table())), STRENGTH).ratio


def at_ratio(ratio, *more, **how):
    return post(*more, dead=1000 * ratio / given_ratio(), push=50 * ratio / given_ratio(), **how)


@pytest.mark.parametrize(
    ("ratio", "status"), [(0.94, "pass"), (0.96, "unchecked"), (1.04, "unchecked"), (1.06, "fail")]
)
def test_a_ratio_near_its_limit_is_left_for_etabs(ratio, status):
    result = bazbin.check(at_ratio(ratio))
    own = finding(result, STRENGTH)
    assert (own.status, own.ratio, own.value, own.limit) == (status, approx(ratio, 1e-3), approx(ratio, 1e-3), 1)
    assert own.missing == ("forces",) * (status == "unchecked")
    assert result.to_dict()["forces_from"] == "analysis"


def test_given_forces_have_no_band_and_are_not_analysed():
    project = bazbin.load(post(), table([0.98 / given_ratio()]))
    assert (project.forces_from, project.analysed) == ("given", None)
    assert finding(bazbin.check(project), STRENGTH).status == "pass"


def test_rules_that_read_no_force_are_untouched():
    ours, bare = (bazbin.check(at_ratio(1.0), analysis=choice) for choice in ("auto", "off"))
    settled = [one for one in bare.findings if one.status != "unchecked"]
    assert len(settled) > 5
    assert all(one in ours.findings for one in settled)
    assert bare.to_dict()["forces_from"] == "none"


def test_an_assumption_not_compared_with_etabs_widens_the_band():
    model = at_ratio(0.93, 'LOADCASE "Modal" TYPE "Modal - Ritz" MAXMODES 1')
    assert finding(bazbin.check(model), STRENGTH).status == "unchecked"


def test_a_force_near_a_threshold_leaves_open_the_rule_that_it_would_wake():
    """Above 0.3 Ag f'c, which is 1,800 kN here, every bar of a special column must be held."""

    def rules(axial):
        project = bazbin.load(post(dead=axial / 1.2), ductility="high", trust_model_ties=True)
        return {one.rule: one for one in bazbin.check(project).by_member["S1/C1"]}

    below, near, above = rules(1600), rules(1770), rules(2000)
    woken = [rule for rule, one in above.items() if one.status == "fail" and rule not in below]
    assert woken
    assert {(near[rule].status, near[rule].wants) for rule in woken} == {("unchecked", ("etabs_forces",))}


@pytest.mark.parametrize(
    ("live_type", "live", "status"),
    [("Live", 4500, "fail"), ("Reducible Live", 4500, "unchecked"), ("Reducible Live", 11000, "fail")],
)
def test_a_live_load_that_may_be_reduced_fails_no_member(live_type, live, status):
    # The column carries 0.52 (0.85 × 25 × 234,976 + 400 × 5,024) = 3,641 kN.
    own = finding(bazbin.check(post(dead=100, live=live, push=0, live_type=live_type)), STRENGTH)
    assert (own.status, own.ratio) == (status, approx((120 + live) / 3641, 0.01))
    assert own.wants == ("reduced_live",) * (status == "unchecked")


@pytest.mark.parametrize(("ratio", "status"), [(0.5, "unchecked"), (1.5, "fail")])
def test_no_check_passes_without_a_withheld_case(ratio, status):
    wind = ['LOADPATTERN "W" TYPE "Wind"', 'WIND "W" "ASCE 7-16"', 'LOADCASE "W" TYPE "Linear Static" LOADPAT "W" SF 1']
    result = bazbin.check(at_ratio(ratio, *wind, *combo("UW", "Concrete", D=1.2, W=1.6)))
    assert finding(result, STRENGTH).status == status
    assert "ASCE 7-16" in result.to_dict()["analysis"]["unsupported"][0]["en"]


def test_a_model_that_cannot_be_analysed_checks_as_before_and_says_why(tmp_path, capsys):
    (path := tmp_path / "m.e2k").write_bytes(re.sub(rb".*RESTRAINT.*\n", b"", post().data))
    tried, bare = (bazbin.check(path, analysis=choice) for choice in ("auto", "off"))
    assert (tried.findings, tried.project.unread) == (bare.findings, bare.project.unread)
    assert tried.to_dict()["forces_from"] == "none"
    main(["check", str(path)])
    assert "The model was not analysed: the model has no restraint and no spring." in capsys.readouterr().out


def test_a_load_that_only_the_analysis_reads_cannot_refuse_the_model():
    project = bazbin.load(post('POINTLOAD "1" "S1" TYPE "FORCE" LC "D" FZ 1x'))
    assert project.forces_from == "none"
    assert "m.e2k" in str(notes(project.assumptions)["not_analysed"].message)


@pytest.mark.parametrize(
    ("loads", "stated", "effects"),
    [
        (None, "full", "none"),
        ('"D" FACTOR 1.2 LOAD "L" FACTOR 0.5', "full", "sway"),
        ('"D" FACTOR 1', None, None),
        ('"D" FACTOR 1', "sway", "sway"),
    ],
)
def test_second_order_is_that_of_our_own_forces(loads, stated, effects):
    rows = ['PDELTA METHOD "ITERATIVE"', f"PDELTA LOAD {loads}"] if loads else []
    said = [{"format": 1, "members": [{"id": "S1/C1", "second_order": stated}]}] if stated else []
    assert with_second_order(bazbin.load(post(*rows), *said)).by_id["S1/C1"].second_order == effects


def test_piers_have_a_wider_band():
    project = bazbin.load(Upload("m.e2k", model_text().encode()))
    exact = replace(project, analysed=None)
    shear = finding(bazbin.check(exact), "wall.shear-limit", "S1/P1")
    scaled = replace(project.forces, values=project.forces.values * 0.75 / shear.ratio)
    statuses = [
        finding(bazbin.check(replace(one, forces=scaled)), shear.rule, "S1/P1").status for one in (exact, project)
    ]
    assert statuses == ["pass", "unchecked"]


def test_right_tables_agree_and_other_members_take_our_forces():
    project = bazbin.load(post(count=2), table([1.02]), analysis="on")
    own = project.analysed
    assert (project.forces_from, own.compared, own.disagreements, own.members) == ("both", 1, (), {"S1/C2"})
    assert not project.unread
    assert project.forces.of(["S1/C1"]).values[:, 0] == approx(1.02 * 1200e3)


@pytest.mark.parametrize("scale", [0.102, 0.8, 1.2, 9.81])
def test_tables_that_disagree_are_named_by_member_and_case(scale):
    result = bazbin.check(bazbin.load(post(count=2), table([1, scale]), analysis="on"))
    (one,) = result.to_dict()["analysis"]["disagreements"]
    assert (one["member"], one["case"], one["given"] / one["analysis"]) == ("S1/C2", "U", approx(scale))
    assert notes(result.project.unread)["disagrees"].members == ("S1/C2",)


def test_a_small_error_in_every_member_is_found_too():
    project = bazbin.load(post(count=8), table([0.93] * 8), analysis="on")
    assert "0.93 times" in str(notes(project.unread)["scaled"].message)


def test_an_audit_builds_each_editions_combinations_and_needs_no_earthquake_level():
    """At strength level 1399 takes the 110 kN as it is, and at working level 1.4 times."""
    model = post(dead=300, push=110, design=False)
    asked = {
        level: bazbin.audit(model, "mabhas9-1388", "mabhas9-1399", earthquake_level=level)
        for level in (None, "strength")
    }
    assert [finding(one.after, STRENGTH).wants for one in asked.values()] == [("earthquake_level",), ()]
    assert asked[None].forces == "own"
    assert finding(asked[None].before, STRENGTH).where != finding(asked[None].after, STRENGTH).where


def test_waivers_and_results_from_a_check_without_forces_still_serve(tmp_path):
    path = tmp_path / "waivers.yaml"
    model = Upload("m.e2k", post().data.replace(b"COVER 0.04 ", b"COVER 0.02 "))
    before = bazbin.check(model, analysis="off")
    for rule in ("column.cover", STRENGTH):
        add_waiver(path, before, "S1/C1", rule, "Accepted", "A reviewer")
    after = bazbin.check(Upload("m.e2k", model.data.replace(b"FX 50.0", b"FX 500")), waivers=path)
    assert [(one.state, one.causes) for one in after.waivers] == [("applied", ()), ("lapsed", ("forces",))]
    old = {key: value for key, value in before.to_dict().items() if key != "forces_from"}
    comparison = bazbin.compare_results(old, after)
    assert not comparison.changed
    assert "other_source" in [one["id"] for one in comparison.to_dict()["warnings"]]


def test_a_waiver_of_a_finding_on_our_forces_lapses_with_them(tmp_path):
    add_waiver(path := tmp_path / "w.yaml", bazbin.check(at_ratio(1.2)), "S1/C1", STRENGTH, "Accepted", "A reviewer")
    assert [bazbin.check(at_ratio(r), waivers=path).waivers[0].state for r in (1.2, 1.3)] == ["applied", "lapsed"]


def test_page_one_and_the_notice_say_whose_forces(tmp_path):
    result = bazbin.check(at_ratio(0.97))
    for write in (bazbin.write_notice, bazbin.write_report):
        page = write(result, tmp_path / "page.html", "both").read_text(encoding="utf-8")
        assert "own analysis of the model" in page
        assert "تحلیل مدل در همین نرم‌افزار" in page
    assert "0.97 ≤ 1" in page


def test_a_batch_keeps_results_for_each_choice(tmp_path):
    (folder := tmp_path / "archive" / "one").mkdir(parents=True)
    (folder / "m.e2k").write_bytes(post().data)
    runs = (batch(folder.parent, *flags)[1] for flags in (["--analysis", "off"], []))
    assert [run["projects"]["one"]["forces_from"] for run in runs] == ["none", "analysis"]


def test_a_bad_choice_is_refused():
    with pytest.raises(InputError, match="auto, on, off"):
        bazbin.load(post(), analysis="yes")
    with pytest.raises(InputError, match="loaded already"):
        bazbin.check(bazbin.load(post(), analysis="off"), analysis="on")


def test_scipy_is_imported_only_to_analyse(tmp_path):
    for one in (post(), table()):
        (tmp_path / one.name).write_bytes(one.data)
    runs = [
        ["facts", "m.e2k"],
        ["schedule", "m.e2k"],
        ["check", "m.e2k", "f.csv", "--seismic-code", "none"],  # a seismic code needs the storeys analysed
        ["check", "m.e2k", "--analysis", "off", "--seismic-code", "none"],  # and measures the plans
    ]
    script = (
        f"import sys; from bazbin.cli import main; [main(a) for a in {json.dumps(runs)}]; print('scipy' in sys.modules)"
    )
    env = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=env, capture_output=True, check=True)
    assert done.stdout.split()[-1] == b"False"
