import json

import pytest

import bazbin
from bazbin.cli import main
from bazbin.detailing.remedies import finder
from bazbin.render.report import report_html
from builders import beam, project, save

STIRRUPS = {"end": "3T10@100", "mid": "3T10@200", "end_length": 1200, "first": 50}


def loose(name, bars):
    """The hoops' limit is 6 db: 120 mm with T20, and 108 with T18."""
    return beam(id=name, top=f"4{bars}", bottom=f"3{bars}", stirrups=STIRRUPS | {"end": "3T10@130"}, forces=[])


def run(tmp_path, *flags):
    path = save(tmp_path / "p.yaml", project(loose("B1", "T20"), beam(id="B2", fc=15)))
    assert main(["check", path, "--json", str(tmp_path / "out.json"), *flags]) == 1
    return json.loads((tmp_path / "out.json").read_text(encoding="utf-8"))["findings"]


def test_the_flag_adds_a_remedy_to_each_failure_and_to_nothing_else(tmp_path, capsys):
    findings = {(f["member"], f["rule"]): f for f in run(tmp_path, "--remedies")}
    assert all(("remedy" in f) == (f["status"] == "fail") for f in findings.values())
    hoops = findings["B1", "beam.hoop-spacing"]
    assert set(hoops["remedy"]) == {"en", "fa"}
    assert hoops["remedy_changes"] == {"stirrups.end": "3T10@120"}
    assert "remedy_changes" not in findings["B2", "material.concrete-min"]
    assert "hoops at 120 mm or closer" in capsys.readouterr().out


def test_an_ordinary_check_seeks_none(tmp_path, monkeypatch):
    monkeypatch.setattr(finder, "Building", lambda _: pytest.fail("remedies were sought"))
    assert not any("remedy" in finding for finding in run(tmp_path))


def test_the_flag_takes_one_code(tmp_path, capsys):
    path = save(tmp_path / "p.yaml", project(beam()))
    assert main(["check", path, "--remedies", "--code", "aci318-19", "--code", "aci318-14"]) == 2
    assert "one code" in capsys.readouterr().err


def test_a_report_gives_each_member_its_own_remedy():
    page = report_html(bazbin.check(project(loose("B1", "T20"), loose("B2", "T18"))), ("en",))
    lines = [line for line in page.splitlines() if 'class="remedy"' in line and "end-zone hoops at" in line]
    assert [("120 mm" in line, "100 mm" in line, "B1" in line) for line in lines] == [
        (False, True, False),
        (True, False, True),
    ]


def test_a_report_says_where_none_was_sought(monkeypatch):
    monkeypatch.setattr(finder, "MOST_MEMBERS", 1)
    page = report_html(bazbin.check(project(loose("B1", "T20"), loose("B2", "T18"))), ("en",))
    assert "Members left without one: 1." in page
