"""What no rule read keeps its member from passing."""

import pytest
from pytest import approx

import bazbin
from bazbin.engine.accounting import inputs_read
from bazbin.engine.checking import check_project
from bazbin.engine.loading import load_pack
from bazbin.render.report import report_html
from bazbin.review.waivers import add_waiver, apply_waivers
from builders import beam, finding, pack, project, rule
from own_packs import own_pack

BARE = {"kind": "beam", "id": "B1", "b": 300, "h": 500}
SHEAR = rule("Vu <= b * h", unit="kN")


def run(tmp_path, rules=(SHEAR,), **keys):
    return check_project(bazbin.load({"members": [BARE | keys]}), pack(tmp_path, rules=list(rules)))


@pytest.mark.parametrize(
    ("component", "small"),
    # 0.05 MPa times the area, h b²/6, b h²/6 and b² h/5
    [("P", 7.5), ("V3", 7.5), ("M2", 0.375), ("M3", 0.625), ("T", 0.45)],
)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_force_that_no_rule_reads_is_negligible_or_unchecked(tmp_path, component, small, sign):
    slight = run(tmp_path, forces=[{"V2": 10, component: sign * small * 0.99}])
    assert slight.status == "pass"
    assert any(f"No rule judges {component}." in note.words.text("en") for note in slight.assumptions)
    real = run(tmp_path, forces=[{"V2": 10}, {"combo": "U2", component: sign * small * 1.01}])
    found = finding(real, f"beam.unjudged-{component.lower()}")
    assert (real.status, found.status, found.where, found.missing) == ("incomplete", "unchecked", "U2", ("by_hand",))
    assert (found.value, found.limit) == approx((small * 1.01, small))


def test_a_threshold_of_the_code_accounts_for_a_force_below_it(tmp_path):
    torsion = rule("Tu <= 9e6", id="beam.twist", only="Tu > 5e6")
    assert run(tmp_path, [SHEAR, torsion], forces=[{"T": 4}]).status == "pass"
    elsewhere = torsion | {"when": {"kind": "beam", "ductility": "high"}}
    assert run(tmp_path, [SHEAR, elsewhere], ductility="low", forces=[{"T": 4}]).status == "incomplete"


def test_a_key_that_no_rule_reads_is_unchecked_and_the_report_names_it(tmp_path):
    result = run(tmp_path, top_lap=100, story="S1", rotation_demand=0.01, epoxy=False, forces=[{"V2": 10}])
    assert [(f.rule, f.status) for f in result.findings] == [
        ("beam.test", "pass"),
        ("beam.unjudged-top-lap", "unchecked"),
    ]
    assert "judged by no rule" in report_html(result, ("en",))
    assert "با هیچ ضابطه‌ای کنترل نشده است" in report_html(result, ("fa",))


def test_an_unjudged_input_can_be_waived(tmp_path):
    result = run(tmp_path, forces=[{"V2": 10, "M2": 50}])
    waiver = add_waiver(tmp_path / "waivers.yml", result, "B1", "beam.unjudged-m2", "Checked by hand", "A reviewer")
    waived = apply_waivers(result, [waiver])
    assert (waived.status, waived.counts["waived"]) == ("pass", 1)
    assert "Checked by hand" in report_html(waived, ("en",), full=True)


def test_a_checklist_is_not_held_to_account(tmp_path):
    assert run(tmp_path, [rule("b >= 250")], top_lap=100, forces=[{"M2": 900}]).status == "pass"


def test_a_withdrawn_rule_accounts_for_its_inputs(tmp_path):
    reason = {"en": "A reason", "fa": "یک دلیل"}
    chapter = load_pack("mabhas9-1399").chapters["beam"]
    ids = {one.id for one in chapter.rules if "top_lap.length" in inputs_read(chapter, one)}
    folder = own_pack(tmp_path, withdrawn=[{"id": name, "clause": "1", "reason": reason} for name in sorted(ids)])
    rules = {f.rule for f in bazbin.check(project(beam(top_lap=100)), rules=folder).findings}
    assert ids and not {name for name in rules if name in ids or "unjudged" in name}


@pytest.mark.parametrize(("shear", "status", "missing"), [(150, "pass", ()), (151, "unchecked", ("stirrups",))])
def test_a_screen_passes_but_never_fails(tmp_path, shear, status, missing):
    result = run(tmp_path, [SHEAR | {"otherwise": "stirrups"}], forces=[{"V2": shear}])
    (found,) = result.findings
    assert (found.status, found.missing, found.value, found.limit) == (status, missing, shear, 150)
    assert ("151 kN &gt; 150 kN" in report_html(result, ("en",)).replace("\xa0", " ")) == (status == "unchecked")
