"""A seismic code beside a concrete one."""

import json

import openpyxl
import pytest

import bazbin
from bazbin.assess.pushover.demand import acceleration, site_spectrum
from bazbin.cli import main
from bazbin.engine.library import Library
from bazbin.engine.loading import load_pack, seismic_ids
from bazbin.engine.siting import site_advice
from bazbin.errors import InputError
from bazbin.messages import catalogue
from bazbin.model.site import Site
from bazbin.render.voice import Voice
from bazbin.review.waivers import add_waiver
from seismic_models import SITE, model, project, sheet_of

BEAM = {"id": "B1", "kind": "beam", "b": 300, "h": 500}
SITED = {
    "ductility": "intermediate",
    "site": SITE | {"Ss": 1.25, "S1": 0.4},
    "system": {"x": "moment-frame", "y": "قاب خمشی", "height": "20 m", "storeys": 6},
    "members": [BEAM],
}


def height(result):
    return next(one for one in result.findings if one.rule == "building.height")


def test_a_project_with_neither_a_model_nor_a_site_is_unaffected():
    plain = {"members": [BEAM]}
    assert bazbin.check(plain, seismic_code="2800-5").to_dict() == bazbin.check(plain).to_dict()
    assert bazbin.check(plain).pack is load_pack("mabhas9-1399")


@pytest.mark.parametrize(
    ("code", "named", "flag", "joined"),
    [
        (None, None, None, "2800-4"),
        ("aba-1379", None, None, "2800-4"),
        ("aci318-19", None, None, None),
        ("aci318-19", "2800-5", None, "2800-5"),
        (None, "2800-5", "none", None),
    ],
)
def test_which_seismic_code_joins(code, named, flag, joined):
    found = bazbin.check(SITED | {"seismic_code": named}, code, seismic_code=flag).to_dict()
    assert found.get("seismic_code", {}).get("id") == joined
    assert [member["id"] for member in found["members"]] == ["B1", "Building"][: 1 + bool(joined)]
    assert found["pack_sha256"] == load_pack(code or "mabhas9-1399").sha256


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"seismic_code": "aci318-19"}, "no seismic code"),
        ({"site": {"zone": 5}}, "site.zone"),
        ({"site": {"soil": "VII"}}, "site.soil"),
        ({"system": "shear-wall"}, "moment-frame"),
        ({"members": [{"id": "X", "kind": "building"}]}, "kind"),
    ],
)
def test_bad_input_is_refused(settings, words):
    with pytest.raises(InputError, match=words):
        bazbin.check(SITED | settings)


def test_a_level_that_the_model_lacks_is_refused():
    with pytest.raises(InputError, match="no level 'S9'"):
        bazbin.check(project(model(), system={"base": "S9"}))


def test_the_building_takes_no_members_id_and_is_found_on_the_project_as_read():
    loaded = bazbin.load(SITED | {"members": [BEAM | {"id": "Building"}]})
    result = bazbin.check(loaded)
    assert height(result).member == "Building*"
    assert {loaded.by_id[one.member].kind for one in result.findings} == {"beam", "building"}


@pytest.mark.parametrize("code", seismic_ids())
def test_every_clause_names_its_book_and_every_record_its_kinds(code):
    pack = load_pack(code)
    for record in (*pack.rules, *pack.formulas, *pack.conditions, *pack.manual):
        assert record.clause.split()[0] in catalogue("books") and record.kinds, record.origin


def test_a_clause_is_cited_with_its_book():
    assert Voice("en").clause("2800 Table 3-4") == "Table 3-4 of Standard 2800"
    assert Voice("fa").clause("Mabhas-6 6-5").replace("\u200f", "") == "۶-۵ مبحث ششم"


def test_an_office_amends_the_seismic_code(tmp_path):
    names = "title: {en: Office, fa: دفتر}\nshort_title: {en: Office, fa: دفتر}\nsources: {en: Circular, fa: بخشنامه}\n"
    (tmp_path / "pack.yaml").write_text(f"format: 1\nid: office\nextends: 2800-4\n{names}", encoding="utf-8")
    (tmp_path / "height.yaml").write_text(
        "formulas:\n  - {name: H_most, replaces: true, clause: Circular 7, evidence: text, when: {kind: building},\n"
        "     title: {en: Height, fa: ارتفاع}, formula: 18000, unit: m}\n",
        encoding="utf-8",
    )
    result = bazbin.check(SITED, rules=tmp_path)
    assert (result.code, height(result).status, height(result).limit) == ("mabhas9-1399", "fail", 18)
    assert [one["name"] for one in result.to_dict()["overrides"]] == ["H_most"]
    with pytest.raises(InputError, match="office"):
        bazbin.check(SITED, rules=tmp_path, seismic_code="2800-5")


def test_a_waiver_of_the_building_lapses_with_the_site(tmp_path):
    tall, path = SITED | {"system": SITED["system"] | {"height": "40 m"}}, tmp_path / "waivers.yaml"
    add_waiver(path, bazbin.check(tall), "Building", "building.height", "Studied", "A. B.")
    assert height(bazbin.check(tall, waivers=path)).status == "waived"
    assert height(bazbin.check(tall | {"site": SITE | {"zone": 1}}, waivers=path)).status == "fail"


def test_the_audit_of_two_seismic_editions():
    changes = {one["rule"]: one for one in bazbin.audit(SITED, "2800-4", "2800-5").to_dict()["changes"]}
    own = changes["building.height"]
    assert (own["from"]["limit"], own["to"]["limit"], own["register"]) == (35, 18, ["2800-5-heights"])
    assert {one["member"] for one in changes.values()} == {"Building"}
    assert bazbin.list_changes("2800-4", "2800-5")["source"] == "register"
    with pytest.raises(InputError, match="needs an ETABS text model or"):
        bazbin.audit({"members": [BEAM]}, "2800-4", "2800-5")
    with pytest.raises(InputError, match="cannot be compared"):
        bazbin.audit(SITED, "mabhas9-1399", "2800-5")


def test_codes_side_by_side_where_one_has_no_seismic_code():
    compared = bazbin.compare_codes(SITED, ["mabhas9-1399", "aci318-19"])
    assert compared.verdicts["Building"] == ("incomplete", None)


def test_with_no_site_the_model_is_placed_and_the_site_asked_for():
    """C = 0.1346 serves soil III up to zone 2. On soil IV, 0.893 s is on the plateau: A x 3.25/5 is 0.13 in zone 4."""
    advice = site_advice(sheet_of(project(model(), site=None, system={"period": 1.1}))).to_dict()
    good = {(one["zone"], one["soil"]) for one in advice["good_for"]}
    assert good == {(z, s) for z in (1, 2, 3, 4) for s in ("I", "II")} | {(2, "III"), (3, "III"), (4, "III"), (4, "IV")}
    assert "zone 4 on soil I / II / III / IV" in advice["text"]["en"] and "state the seismic" in advice["text"]["en"]


def test_the_workbook_carries_the_site(tmp_path):
    stated = {"site": SITE, "system": {"x": "dual", "y": "moment-frame", "period": 0.8, "infill": True}}
    path = bazbin.write_schedule(stated | {"seismic_code": "2800-5", "members": [BEAM]}, tmp_path / "bars.xlsx", "fa")
    read, written = bazbin.load(path).settings, bazbin.load(stated | {"members": [BEAM]}).settings
    assert (read.site, read.system, read.seismic_code) == (written.site, written.system, "2800-5")
    assert "پهنه خطر نسبی زلزله" in [row[0].value for row in openpyxl.load_workbook(path)["پروژه"].iter_rows()]


@pytest.mark.parametrize(("code", "expected"), [("2800-4", 1.2 * 0.3 * 1.2280), ("2800-5", 1.2 * 0.56 / 2)])
def test_the_pushover_takes_the_spectrum_of_the_site(code, expected):
    site = Site(zone=2, soil="III", importance=1.2, Ss=1.25, S1=0.4)
    assert acceleration(site_spectrum(site, Library().pack(code)), 2.0) == pytest.approx(expected, rel=2e-3)
    assert site_spectrum(Site(soil="III"), Library().pack(code)) is None


def test_the_command_line_names_the_seismic_code_and_asks_for_what_it_needs(tmp_path, capsys):
    (tmp_path / "p.yaml").write_text(json.dumps(SITED | {"site": SITE}))
    main(["check", str(tmp_path / "p.yaml"), "--seismic-code", "2800-5", "--json", "-"])
    found = json.loads(capsys.readouterr().out)
    assert found["seismic_code"]["id"] == "2800-5" and "left to the reviewer" in found["partial"]["en"]
    assert "mapped spectral acceleration" in found["site_advice"]["text"]["en"]
