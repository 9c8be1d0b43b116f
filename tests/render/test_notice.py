"""The correction notice, and the hand calculations behind it."""

import io
import math
import re
from dataclasses import replace

import docx
import pytest
from markupsafe import Markup
from pytest import approx

import bazbin
from bazbin.detailing.remedies import Remedy
from bazbin.engine.comments import Answer, Comment, Remarks, Signed
from bazbin.engine.needs import Bound
from bazbin.messages import say
from bazbin.readers.files import Upload, among
from bazbin.render import notice
from bazbin.render.actions import for_the_designer
from bazbin.render.remedies import remedies_of
from bazbin.render.report import report_html
from bazbin.render.voice import today
from bazbin.render.worked import applies, calculation
from builders import beam, column, finding, project
from readers.e2k.drawing import portal

GRIDS = [{"label": "A", "x": 0}, {"label": "B", "x": 6000}, {"label": 1, "y": 0}, {"label": 2, "y": 5000}]
WIDE = {"end": "3T10@150", "mid": "3T10@200", "end_length": 1200, "first": 50}
HOSTILE = "<b>x</b> & =1+1 \x0b"


def placed(story, **changes):
    keys = {"id": f"{story}/B7", "story": story, "start": [0, 0, 3000], "end": [6000, 0, 3000], "top": "3T20"}
    return beam(**keys | {"forces": [{"combo": "U1", "at": "left", "M3": -100, "V2": 100}]} | changes)


@pytest.fixture(scope="module")
def result():
    weak = placed("S3", forces=[{"combo": "U1", "at": "left", "M3": -260, "V2": 50}])
    return bazbin.check(project(placed("S1", stirrups=WIDE), placed("S2", stirrups=WIDE), weak, grids=GRIDS, name="P"))


def text_of(html):
    return Markup(html[html.index("<body>") :]).striptags()


def working(result, rule, member=None):
    one = finding(result, rule, member)
    own = calculation(result.sheets[result.project.by_id[one.member].kind], one).workings
    return " | ".join(f"{line.why}: {line.math.striptags()}" for line in (*own.before, *own.after)).replace("\xa0", " ")


def number(said, symbol):
    return float(re.search(rf"{re.escape(symbol)} [=≈] ([\d.]+)", said)[1])


def test_members_with_one_remedy_share_a_row_and_the_gravest_comes_first(result):
    items = notice.things_to_do(result, remedies_of(result))
    (hoops,) = (item for item in items if any(one.finding.rule == "beam.hoop-spacing" for one in item.reasons))
    assert hoops.members == ["S1/B7", "S2/B7"]
    assert items[0].members == ["S3/B7"]
    ratios = [item.reasons[0].finding.ratio for item in items]
    assert ratios == sorted(ratios, reverse=True)


def test_a_remedy_names_the_end_of_a_beam_by_its_axes(result):
    added = say("remedy.more", bars="1Φ20", face=say("remedy.on_top"), where=say("remedy.at_right"))
    (worded,) = for_the_designer(result, {("S3/B7", "beam.flexure"): Remedy(added, rechecked=True)}).values()
    assert worded.text("en") == "add 1Φ20 on top at the B-1 end"


def test_a_row_is_a_sentence_with_named_values(result):
    english, persian = (text_of(notice.notice_html(result, (lang,))) for lang in ("en", "fa"))
    assert "Space the end-zone hoops at 120 mm or closer." in english  # 6 db
    assert "the spacing provided is 150 mm, and the most allowed is 120 mm" in english
    assert "فاصله موجود ۱۵۰ میلی‌متر و حداکثر مجاز ۱۲۰ میلی‌متر است" in persian
    assert "تیر محور ۱ بین A و B (B7)" in persian
    assert not re.search(r"[<>≤≥]|\dT\d", english + persian)


def test_storeys_that_are_marked_alike_share_a_key_plan(result):
    plans = re.findall(r"<figure.*?</figure>", notice.notice_html(result, ("en",)), re.DOTALL)
    assert [Markup(plan.partition("<figcaption>")[2]).striptags() for plan in plans] == ["Storey S1, S2", "Storey S3"]
    assert all(">A</text>" in plan for plan in plans)


def test_with_too_many_rows_no_failure_is_lost(result, monkeypatch):
    monkeypatch.setattr(notice, "MOST_ROWS", 1)
    items = notice.things_to_do(result, {})
    told = {(member, one.finding.rule) for item in items for member in item.members for one in item.reasons}
    assert told == {(one.member, one.rule) for one in result.findings if one.status == "fail"}


def test_comments_and_unmet_provisions_reach_the_word_file_as_text(result, monkeypatch):
    comment = Comment(1, HOSTILE, "N", today(), ("S1/B7", "gone"), reply=Signed("اصلاح شد", "D", today()))
    unmet = Answer("9-20/abcd", "no", "N", today(), "no detail")
    monkeypatch.setattr(result, "remarks", Remarks((comment,), (unmet,)))
    document = docx.Document(io.BytesIO(notice.notice_docx(result, ("fa",))))
    cells = [cell for table in document.tables for row in table.rows for cell in row.cells]
    said = " ".join(cell.text for cell in cells)
    assert all(words in said for words in ("<b>x</b> & =1+1", "اصلاح شد", "no detail", "۱۵۰"))
    assert len(document.inline_shapes) == 3  # the comment sets S1 apart from S2
    assert all(table._tbl.xpath("w:tblPr/w:bidiVisual") for table in document.tables)
    runs = [run for cell in cells for line in cell.paragraphs for run in line.runs]
    assert all(run.font.rtl for run in runs if re.search("[آ-ی]", run.text))
    assert not any(run.font.rtl for run in runs if re.search("[A-Za-z]", run.text))


def test_a_beam_that_no_bars_can_mend_has_one_row_and_one_size(result):
    one, other = [f for f in result.findings if f.member == "S3/B7"][:2]
    sheet, words = result.sheets["beam"], say("notice.general")
    sizes = ((one, {"b": 400.0, "h": 700.0}), (other, {"b": 450.0, "h": 650.0}))
    bound = [replace(f, status="fail", bound=Bound(sheet, words, words, size)) for f, size in sizes]
    (item,) = notice.things_to_do(replace(result, findings=bound), {})
    ((size, members),) = item.sizes
    assert (len(item.reasons), members, "450 mm wide and 700 mm deep" in size.text("en")) == (2, ["S3/B7"], True)


def test_the_models_cover_every_difference_and_what_was_not_read_are_told():
    model = portal().text().replace("COVER 40", "COVER 20")
    drawn = [{"id": "S1/C1", "bars": "12T20"}, {"id": "S1/C2", "bars": "14T20"}, {"id": "S1/B1", "h": 550}]
    files = among([Upload("m.e2k", model.encode()), Upload("bars.ods", b"x")])
    result = bazbin.check(bazbin.load(*files, {"members": drawn}, analysis="off"))
    said = text_of(notice.notice_html(result, ("en",), remedies={}))
    assert said.count("Column cover in the model is") == 1
    assert all(words in said for words in ("12Φ20 in the drawing", "14Φ20 is drawn", "550 mm is drawn", "bars.ods"))
    assert result.project.sources[0].sha256[:12] in said


def test_a_slab_in_bending_is_worked_as_a_textbook_does():
    slab = {
        "id": "S", "kind": "slab", "system": "one-way", "continuity": "simple", "span": 4000, "h": 200, "cover": 24,
        "fc": 25, "fy": 400, "bottom_bars": "T12@200", "top_bars": 0, "forces": [{"combo": "U1", "M3": 50}],
    }  # fmt: skip
    said = working(bazbin.check(project(slab)), "slab.flexure")
    As, d = 5 * math.pi * 36, number(said, " d")
    a = As * 400 / (0.85 * 25 * 1000)
    assert number(said, ": c") == approx(a / 0.85, rel=1e-3)
    assert f"= {0.9 * As * 400 * (d - a / 2) / 1e6:.4g} kN·m" in said
    required = 0.85 * 25 * 1000 / 400 * (d - math.sqrt(d * d - 2 * 50e6 / (0.9 * 0.85 * 25 * 1000)))
    assert required <= number(said, "As,req") <= 1.004 * required


def test_the_stirrups_required_are_those_that_the_shear_needs():
    result = bazbin.check(project(beam(forces=[{"combo": "U1", "at": "mid", "V2": 400}])))
    said, failed = working(result, "beam.shear"), finding(result, "beam.shear")
    lacking = (failed.value - failed.limit) * 1e3 / (0.75 * 400 * number(said, " d"))
    assert number(said, "(Av / s)req") == approx(number(said, "Av / s") + lacking, rel=5e-3)


def test_a_columns_point_balances_and_lies_on_its_load():
    result = bazbin.check(project(column(forces=[{"combo": "U1", "P": 1500, "M2": 200, "M3": 450}])))
    said = working(result, "column.axial-flexure")
    assert number(said, "Mn3") / number(said, "Mn2") == approx(450 / 200, rel=0.01)
    Pn = float(re.search(r"Pn = Cc \+ Cs − Ts = .*? = ([\d.]+)", said)[1])
    assert Pn / number(said, "Mn3") == approx(1500 / 450, rel=0.01)


def test_a_joint_names_its_beams_and_the_column_that_would_do():
    def frame(side):
        upright = column(b=side, h=side, angle=0, start=[0, 0, 0], end=[0, 0, 3000], story="S1")
        supports = {"left": {"member": "C1", "face": "+2", "offset": 0}, "right": {"kind": "wall"}}
        skew = placed("S1", top="5T28", end=[5196, 3000, 3000], supports=supports)
        return bazbin.check(project(upright, skew, grids=GRIDS))

    def status(side):
        return next(one.status for one in frame(side).findings if one.rule == "joint.shear")

    said = working(frame(450), "joint.shear")
    assert f"5Φ28 = 3079 mm²T = As·fy·cos θ = 3079 × 400 × cos 30° = {3078.8 * 0.4 * math.cos(math.pi / 6):.0f}" in said
    assert "no column stands above" in said
    side = int(re.search(r"would do.*?(\d+)×", said)[1])
    assert (status(side - 50), status(side)) == ("fail", "pass")


@pytest.mark.parametrize(("fy", "shown"), [(400, False), (500, True)])
def test_the_note_on_s500_is_for_s500(fy, shown):
    result = bazbin.check(project(beam(stirrups=WIDE, fy=fy)))
    one = finding(result, "beam.hoop-spacing")
    assert "S500" in one.variant.note.en
    assert applies(one.variant.note, result.sheets["beam"], one) == shown


def test_persian_calculations_hold_no_english(result):
    page = report_html(result, ("fa",), full=True)
    formulas = " ".join(re.findall(r'<td class="(?:math|num w16)">(.*?)</td>', page))
    words = set(re.findall("[a-z]{3,}", Markup(re.sub("<sub>.*?</sub>", " ", formulas)).striptags()))
    assert words <= {"min", "max", "cos", "sin", "tan"}
    assert "beam.flexure" not in text_of(page)
    symbols = [one for one in re.findall(r'<td class="num w16">(.*?)</td>', page) if one]
    assert len(symbols) == len(set(symbols)) > 10
