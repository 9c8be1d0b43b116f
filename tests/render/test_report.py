import io
import re
import sys
from dataclasses import replace

import pytest
from pypdf import PdfReader

import bazbin
from bazbin.cli import main
from bazbin.detailing.remedies import finder
from bazbin.engine.result import Result
from bazbin.messages import say
from bazbin.model.project import Note
from bazbin.render.browser import browsers
from bazbin.render.output import PdfWarning
from bazbin.render.pdf import PdfUnavailable, pdf_bytes
from bazbin.render.report import report_context, report_html
from bazbin.render.roster import Roster
from bazbin.render.voice import Voice
from builders import ROOT
from render.buildings import bad_members, beam, checked, column

BOTH = ("en", "fa")


def printed(html):
    try:
        return PdfReader(io.BytesIO(pdf_bytes(html)))
    except PdfUnavailable:
        pytest.skip("Pango is not installed")


def verdict(result):
    return re.search(r'class="verdict (\w+)"', report_html(result, ("en",)))[1]


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    wide = {"end": "2T10@125", "mid": "2T10@200", "end_length": 1200, "first": 50}
    return checked(tmp_path_factory.mktemp("small"), [beam("B1", stirrups=wide), column("C1")])


@pytest.fixture(scope="module")
def bad(tmp_path_factory):
    result = checked(tmp_path_factory.mktemp("bad"), bad_members(stories=5, bays=20))
    with pytest.MonkeyPatch.context() as patch:  # its remedies are kept with it; a few show how they are laid out
        patch.setattr(finder, "MOST_WORK", finder.MOST_WORK / 8)
        finder.find_remedies(result)
    return result


def test_a_failure_is_shown_in_symbols_in_numbers_and_as_a_verdict(small):
    html = report_html(small, ("en",))
    assert "s<sub>end</sub> ≤ min(d / 4" in html
    assert "125 ≤ min(540 / 4, 6 × 20, 150)" in html  # d = 600 − 40 − 10 − 20 / 2
    assert "125\xa0mm &gt; 120\xa0mm" in html


def test_the_verdict_is_pass_only_when_all_was_read_and_checked(small):
    passing = [finding for finding in small.findings if finding.status == "pass"]
    unchecked = replace(passing[0], status="unchecked", wants=("top",))
    unread = replace(small.project, unread=(Note(say("report.has_unread"), ("W1",)),))
    assert verdict(small) == "fail"
    assert verdict(Result(small.project, small.pack, passing, small.sheets)) == "pass"
    assert verdict(Result(small.project, small.pack, [*passing, unchecked], small.sheets)) == "incomplete"
    assert verdict(Result(unread, small.pack, passing, small.sheets)) == "incomplete"
    assert verdict(Result(replace(small.project, members=()), small.pack, [])) == "incomplete"


def test_a_member_between_two_readings_shows_both_limits(tmp_path):
    stirrups = {"end": "2T10@110", "mid": "2T10@200", "end_length": 1200, "first": 50}
    html = report_html(checked(tmp_path, [beam("B1", fy=500, stirrups=stirrups)]), ("en",))
    assert "110\xa0mm &gt; 100\xa0mm" in html  # five bar diameters
    assert "110\xa0mm ≤ 120\xa0mm" in html  # six


def test_only_the_full_report_works_what_passes(small):
    assert 'class="card of-pass"' not in report_html(small, ("en",))
    assert 'class="card of-pass"' in report_html(small, ("en",), full=True)


def test_persian_comes_first_and_the_date_is_reproducible(small, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1711000000")  # 21 March 2024, the second day of 1403
    html = report_html(small, BOTH)
    persian, english = html.split("<article")[1:]
    assert 'dir="rtl"' in persian and "۱۴۰۳/۰۱/۰۲" in persian
    assert 'dir="ltr"' in english and "2024-03-21" in english
    assert html == report_html(small, BOTH)


def test_a_dashed_clause_reads_from_the_right_in_persian():
    assert Voice("fa").clause("9-20-6") == "\u200f۹\u200f-۲۰\u200f-۶\u200f"
    assert Voice("fa").clause("18.6.4") == '<span class="ltr">18.6.4</span>'
    assert Voice("en").clause("9-20-6") == "9-20-6"


def test_users_text_stays_text(tmp_path):
    odd = '</style><i x="1">&{{7*7}}\\'
    where = {"story": odd, "start": [0, 0, 0], "end": [5000, 0, 0]}
    members = [
        beam(odd, label="<i>", forces=[{"combo": odd, "M3": 900}], **where),
        column("ستون شرقی", forces=[{"combo": odd, "P": 9000}], **where | {"end": [0, 0, 3000]}),
    ]
    html = report_html(checked(tmp_path, members, name=odd), BOTH, full=True)
    assert html.count("</style>") == 1
    assert not re.search(r"<i[ >]|<script|<link|<img|url\((?!data:)|href=\"(?!#)", html)
    assert "&lt;i x=&#34;1&#34;&gt;&amp;{{7*7}}" in html
    assert '<span class="rtl">ستون شرقی</span>' in html
    drawings = "".join(re.findall("<svg.*?</svg>", html))
    assert "&lt;i&gt;" in drawings and not re.search("[\u0600-\u06ff]", drawings)


def test_members_are_named_by_storey_and_run(bad):
    roster = Roster(bad.project)
    ids = [f"S{story}/B{n}" for story in (1, 2, 3, 5) for n in (1, 2, 3, 4, 6, 9, 10)] + ["S4/C2"]
    assert roster.names(ids).html == "S1–S3, S5: B1–B4, B6, B9, B10; S4: C2"
    assert roster.names(ids, room=5)[:3] == ("S1–S3, S5: B1–B4", 29, 13)
    assert roster.names(m.id for m in bad.project.members if m.kind == "beam").every == ("beam",)


def test_cutting_loses_no_rule_and_no_count(bad):
    cards = report_context(bad, BOTH)["failures"]
    assert sum(card.total for card in cards) == bad.counts["fail"]
    for card in (card for card in cards if card.total > 1):
        assert (
            sum(entry.members.total for entry in card.entries) + (card.others.total if card.others else 0) == card.total
        )


def test_two_hundred_bad_members_fit_in_thirty_pages(bad):
    assert bad.counts["fail"] > 2000
    assert [bad.member_status[m.id] for m in bad.project.members if m.kind != "joint"] == ["fail"] * 200
    assert len(printed(report_html(bad, ("fa",))).pages) <= 30


def test_the_pdf_has_bookmarks_metadata_and_only_our_fonts(small):
    pdf = printed(report_html(small, BOTH))
    titles = [item.title for item in pdf.outline if not isinstance(item, list)]
    assert titles == [say("report.title").text("fa"), say("report.title").text("en")]
    assert pdf.metadata.creator.startswith("Bazbin")
    fonts = {font.get_object()["/BaseFont"] for page in pdf.pages for font in page["/Resources"]["/Font"].values()}
    assert [font for font in fonts if not re.search("Vazirmatn|Signs", font)] == []


def test_no_file_is_fetched(tmp_path):
    (tmp_path / "own.css").write_text("p::after { content: 'fetched' }")
    pdf = printed(f'<link rel="stylesheet" href="{(tmp_path / "own.css").as_uri()}"><p>plain</p>')
    assert pdf.pages[0].extract_text().strip() == "plain"


@pytest.fixture
def no_pango(tmp_path, monkeypatch):
    (tmp_path / "weasyprint.py").write_text("print('advice')\nraise OSError('cannot load library pango')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)


@pytest.mark.skipif(not browsers(), reason="no Edge, Chrome or Chromium")
def test_without_pango_a_browser_prints_the_pdf(small, tmp_path, no_pango):
    pdf = PdfReader(bazbin.write_report(small, tmp_path / "report.pdf", "both"))
    assert "Skia" in pdf.metadata.producer
    assert [round(side / 72 * 25.4) for side in pdf.pages[0].mediabox[2:]] == [210, 297]
    assert small.findings[0].clause in "".join(page.extract_text() for page in pdf.pages)


def test_without_a_browser_either_two_outputs_never_share_a_page(tmp_path, no_pango, monkeypatch, capsys):
    monkeypatch.setenv("BAZBIN_BROWSER", "none")
    outputs = ["-o", str(tmp_path / "r.pdf"), "--notice", str(tmp_path / "r.html")]
    assert main(["check", str(ROOT / "examples" / "building"), *outputs]) == 2
    assert "name them differently" in capsys.readouterr().err


def test_without_a_browser_either_the_way_to_a_pdf_is_told_quietly(small, tmp_path, no_pango, monkeypatch, capsys):
    monkeypatch.setenv("BAZBIN_BROWSER", "none")
    (tmp_path / "report.pdf").write_text("old")
    with pytest.warns(PdfWarning) as caught:
        written = bazbin.write_report(small, tmp_path / "report.pdf", "both")
    advice = caught[0].message.advice
    assert all(word in advice.text(lang) for word in ("Edge", "BAZBIN_BROWSER", "report.pdf") for lang in BOTH)
    assert capsys.readouterr() == ("", "")
    assert (tmp_path / "report.pdf").read_text() == "old"
    assert written.read_text(encoding="utf-8").startswith("<!DOCTYPE html>")
