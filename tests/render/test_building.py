"""The building in the report, the terminal and the workbook."""

import io
import re

import pytest
from markupsafe import Markup
from openpyxl import load_workbook

import bazbin
from bazbin.render.documents.building import description, sentences
from bazbin.render.findings_workbook import findings_workbook
from bazbin.render.report import report_context, report_html
from bazbin.render.summary import _sections
from bazbin.render.voice import is_right_to_left
from builders import beam, project
from rules.test_model_hygiene import text

MORE = """MASSSOURCE "M" INCLUDEELEMENTS "No" INCLUDELOADS "Yes" ISDEFAULT "Yes"
MASSSOURCELOAD "M" "D" 1
CONCRETEPREFERENCE CODE "ACI 318-14"
CONCRETESECTION "C" TYPE "Column" PATTERN "R-3-3" TRANSREINF "TIES" DESIGNCHECK "DESIGN" COVER 0.02 \
LONGBARAREA 0.000314 CONFINEBARAREA 0.0000785
LINELOAD "B1" "S1" TYPE "UNIFF" DIR "GRAV" LC "D" FVAL 6.5"""
SITE = {"site": {"zone": 2, "soil": "III", "importance": 1}, "system": "moment-frame"}


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("building") / "a.e2k"
    path.write_text(text(more=MORE, S2={"D": 3, "LR": 1.5, "S": 2}))
    return path


@pytest.fixture(scope="module")
def result(model):
    drawn = [{"id": "S1/B1", "h": 400}, {"id": "S1/B2", "b": 450}]
    return bazbin.check(bazbin.load(model, {"format": 1, "members": drawn, **SITE}))


@pytest.fixture(scope="module")
def html(result):
    return report_html(result, ("en", "fa"))


def page_one(html, lang):
    article = html[html.index(f'<article lang="{lang}"') :]
    return Markup(article[article.index('<div class="cover') :].partition("<nav>")[0]).striptags()


def test_page_one_describes_the_building_and_its_model(html):
    said = page_one(html, "en")
    for words in (
        "Storeys above the base: 2; height 6 m", "System: moment frame", "Concrete 25 MPa", "zone 2, soil III",
        "Coefficient C in the model: 0.1.", "C by the code: 0.11.",  # 0.3 × 2.75 / 7.5, on the plateau
        "The design code is set to ACI 318-14", "Passed: floors are loaded",
        "These combinations are not in the model: 1.2D+1.6L+0.5S",
        "400 mm drawn, 500 mm in the model", "450 mm drawn, 400 mm in the model",
    ):  # fmt: skip
        assert words in said
    assert "۲ طبقه به ارتفاع ۶ متر" in page_one(html, "fa")
    assert "مغایرت نقشه با مدل" in page_one(html, "fa")


def test_the_models_cover_is_one_comment(result):
    card = next(one for one in report_context(result, ("en",))["failures"] if one.tally.rule.id == "column.cover")
    ((remedy, _),) = card.mending.rows
    assert "is 40 mm to the bar centre. Enter 40 mm clear" in remedy.text()  # 20 + 10 + 20 / 2
    assert "about 60 mm" in remedy.text()


def test_failures_go_worst_first(result):
    ratios = [card.worked.finding.ratio for card, _ in report_context(result, ("en",))["send_back"]]
    assert ratios[0] is None
    assert list(filter(None, ratios)) == sorted(filter(None, ratios), reverse=True)


def test_the_storey_table_and_the_plans(result, html):
    context = report_context(result, ("en",))
    table, plans = context["storeys"], context["load_plans"]
    assert table.shear[0] == pytest.approx([0.1 * 9.80665 * table.mass.sum()] * 2)
    assert table.limit.tolist() == [[0.025] * 2] * 2
    assert [tuple(loads) for _, loads in plans.sets] == [(5, 2, 2, 1, 0), (5, 3, 1.5, 0, 2)]
    assert [">6.5<" in plan.svg for plan in plans.plans] == [True, False]
    assert len(context["storey_plots"]) == 3
    assert not any(map(is_right_to_left, re.findall(r"<svg.*?</svg>", html, re.DOTALL)))


def test_storeys_with_the_same_loads_share_a_plan(tmp_path):
    (tmp_path / "a.e2k").write_text(text(S2={"D": 2, "L": 2, "LPART": 1}))
    (plan,) = report_context(bazbin.check(tmp_path / "a.e2k", analysis="off"), ("en",))["load_plans"].plans
    assert plan.stories.striptags() == "S1, S2"


def test_the_workbook_has_the_storey_table(result):
    rows = list(load_workbook(io.BytesIO(findings_workbook(result, "en")))["Storeys"].values)
    assert [row[:3] for row in rows] == [("Storey", "Level (m)", "Height (m)"), ("S2", 6, 3), ("S1", 3, 3)]


def test_it_says_where_no_seismic_code_was_checked(model):
    lines = description(bazbin.check(model, "aci318-19", analysis="off"))
    assert "No seismic code was checked" in " ".join(sentences(line.sentences, "en") for line in lines)


def test_a_project_with_no_model_has_none_of_it():
    context = report_context(bazbin.check(project(beam())), ("en",))
    assert (context["described"], context["storeys"], context["load_plans"]) == ([], None, None)


def test_a_long_list_of_clauses_gives_way_to_their_chapters():
    cited = [f"9-{chapter}-{n}-1" for chapter in (8, 20) for n in range(1, 6)] + ["2800 3-5-1", "2800 Table 3-4"]
    assert _sections(cited) == ["9-8", "9-20", "2800 3-5", "2800 Table 3-4"]
    assert _sections(cited[:3]) == cited[:3]
