"""A review from the first check to the comparison, and the documents made on the way."""

import io
import json

import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader

import bazbin
from bazbin.cli import main
from bazbin.detailing.remedies import Remedy
from bazbin.messages import say
from bazbin.render.findings_workbook import findings_workbook
from bazbin.render.notice import notice_html
from bazbin.render.office import Office, Signatory, read_office
from bazbin.render.pdf import PdfUnavailable, pdf_bytes
from bazbin.render.report import report_html
from bazbin.review.waivers import add_waiver, apply_waivers
from builders import beam, project, save
from render.buildings import bad_members

HOOPS = "beam.hoop-spacing"
WIDE = {"end": "2T10@150", "mid": "2T10@200", "end_length": 1200, "first": 50}


def picture(kind="PNG", size=(40, 40)):
    stream = io.BytesIO()
    Image.new("L", size).save(stream, kind)
    return stream.getvalue()


def test_two_rounds(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (folder := tmp_path / "job").mkdir()
    (folder / "logo.jpg").write_bytes(picture("JPEG"))
    save(folder / "office.yaml", {"name": "<Office>", "logo": "logo.jpg", "signatories": [{"name": "Signer"}]})
    save(folder / "p.yaml", project(beam(stirrups=WIDE), beam(id="B2", stirrups=WIDE)))
    office, waivers = ["--office", "job/office.yaml"], ["--waivers", "job/waivers.yaml"]
    assert main(["check", "job", *office, "--json", "old.json", "--notice", "n.html", "-o", "f.xlsx"]) == 1
    notice = (tmp_path / "n.html").read_text(encoding="utf-8")
    assert all(words in notice for words in ("&lt;Office&gt;", "Signer", "data:image/jpeg", "9-20-6-2-3-2", "120"))

    assert main(["check", "job", *office, *waivers]) == 2
    signed = ["--member", "B1", "--rule", HOOPS, "--reason", "as built", "--name", "N", "--date", "1404/01/01"]
    assert main(["waive", "job/p.yaml", *waivers, *signed]) == 0
    save(folder / "p.yaml", project(beam(id="B2"), beam(stirrups=WIDE)))
    capsys.readouterr()
    main(["check", "job", *office, *waivers, "--json", "new.json"])
    said = capsys.readouterr().out
    assert all(words in said for words in ("with 1 waiver", "as built", "2025-03-21"))

    main(["compare", "old.json", "new.json", "--json", "c.json", "-o", "c.html", "--lang", "both", *office])
    compared = json.loads((tmp_path / "c.json").read_bytes())
    assert [[one["member"] for one in compared[key] if one["rule"] == HOOPS] for key in ("fixed", "waived")] == [
        ["B2"], ["B1"],
    ]  # fmt: skip
    assert "۱۴۰۴/۰۱/۰۱" in (tmp_path / "c.html").read_text(encoding="utf-8")
    assert main(["compare", "old.json", "new.json", "--json", "old.json"]) == 2
    assert main(["compare", "old.json", "n.html"]) == 2
    assert "n.html:1: this is not valid JSON" in capsys.readouterr().err
    assert main(["waive", *waivers, "--remove", *signed[:4]]) == 0


def test_a_building_with_every_blemish_waived_passes_and_says_so(tmp_path):
    result = bazbin.check(project(beam(stirrups=WIDE, forces=None)))
    assert {finding.status for finding in result.findings} == {"pass", "fail", "unchecked"}
    blemishes = [finding for finding in result.findings if finding.status != "pass"]
    waivers = [add_waiver(tmp_path / "w.yaml", result, "B1", f.rule, "<why>", "Who") for f in blemishes]
    waived = apply_waivers(result, waivers)
    assert (waived.status, waived.to_dict()["waived"]) == ("pass", len(waivers))
    report = report_html(waived, ("fa", "en"))
    assert report.count("&lt;why&gt;") == 2 * len(waivers)
    assert "and all pass" not in report
    assert all(f"with {len(waivers)} waivers" in page for page in (report, notice_html(waived, ("en",))))


def test_the_notice_of_a_bad_building_has_every_clause_and_no_lone_signatures():
    result = bazbin.check(project(*bad_members(2, 10)))
    failures = [finding for finding in result.findings if finding.status == "fail"]
    remedies = {(f.member, f.rule): Remedy(say("remedy.joint_columns")) for f in failures}
    office = Office("دفتر " * 30, picture(), "1" * 60, (Signatory("r" * 60, "n" * 60, "l" * 60),) * 4)
    try:
        pdf = pdf_bytes(notice_html(result, ("en",), office, remedies=remedies))
    except PdfUnavailable:
        pytest.skip("Pango is not installed")
    pages = [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]
    assert "Page 1 of" in pages[0]
    assert all(words in pages[-1] for words in ("Signatures", "Storey "))
    assert {finding.clause for finding in failures} <= set(" ".join(pages).replace("†", " ").replace(")", " ").split())


@pytest.mark.parametrize("lang", ["fa", "en"])
def test_the_workbook_filters_and_keeps_text_as_text(lang):
    result = bazbin.check(project(beam(id="=1+1", stirrups=WIDE)))
    book = openpyxl.load_workbook(io.BytesIO(findings_workbook(result, lang, Office("=2+2"))))
    findings, remedies, members = book.worksheets[:3]
    assert (findings.auto_filter.ref, findings.freeze_panes) == (f"A1:N{len(result.findings) + 1}", "B2")
    assert bool(findings.sheet_view.rightToLeft) == (lang == "fa")
    assert [sheet["A2"].value for sheet in (findings, remedies, members)] == ["=1+1"] * 3
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)
    (hoops,) = (row for row in findings.iter_rows(values_only=True) if row[-1] == HOOPS)
    assert hoops[6] == 150


@pytest.mark.parametrize(
    ("logo", "said"),
    [
        (b"<svg/>", "not a sound"),
        (picture("GIF"), "not a sound"),
        (picture()[:45], "not a sound"),
        (picture(size=(4001, 1)), "4000 pixels"),
        (picture() + bytes(2_000_000), "2 MB"),
    ],
    ids=["svg", "gif", "cut", "wide", "heavy"],
)
def test_bad_logos(logo, said):
    with pytest.raises(bazbin.InputError, match=said):
        Office(logo=logo)


@pytest.mark.parametrize("name", ["../logo.png", "sub\\logo.png", "C:logo.png"])
def test_the_logo_lies_beside_the_file(tmp_path, name):
    with pytest.raises(bazbin.InputError, match=r"o\.yaml:1: put the logo"):
        read_office(save(tmp_path / "o.yaml", {"logo": name}))
