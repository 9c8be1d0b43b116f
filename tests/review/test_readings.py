"""A reading chosen once, and a rule waived for all its members at once."""

import json

import pytest

import bazbin
from bazbin.cli import main
from bazbin.engine.choosing import with_readings
from bazbin.engine.expression import parse
from bazbin.engine.loading import load_pack
from bazbin.render.report import report_html
from bazbin.review.readings import choose_reading, read_choices
from bazbin.review.waivers import read_waivers
from builders import beam, finding, project, save

CODE, HOOPS = "mabhas9-1399", "beam.hoop-spacing"
WIDE = {"end": "2T10@150", "mid": "2T10@200", "end_length": 1200, "first": 50}
S500 = project(beam(fy=500))  # hoops at 100 round 18 mm bars: the limit is 5 db or 6 db


def test_the_projects_reading_overrules_the_offices_and_the_report_says_whose_it_is(tmp_path):
    office, own = tmp_path / "office.yaml", tmp_path / "own.yaml"
    choose_reading(office, CODE, "grade-500", 1, "Rahimi")
    choose_reading(own, CODE, "grade-500", 2, "Karimi")
    none, strict, mild = (bazbin.check(S500, readings=files) for files in ([], office, [office, own]))
    outcomes = [(finding(one, HOOPS).status, finding(one, HOOPS).limit) for one in (none, strict, mild)]
    assert outcomes == [("unchecked", None), ("fail", 90), ("pass", 108)]
    assert finding(mild, HOOPS).evidence == finding(none, HOOPS).evidence
    page = report_html(mild, ("en",))
    assert ("Karimi" in page, "Those of 420 MPa" in page, "Rahimi" in page) == (True, True, False)
    assert "readings.differ" in [warning.key for warning in bazbin.compare_results(strict, mild).warnings]


def test_a_choice_of_a_changed_question_is_not_used(tmp_path):
    choice = choose_reading(path := tmp_path / "r.yaml", CODE, "grade-500", 2, "Karimi")
    path.write_text(path.read_text().replace(choice.fingerprint, "a" * 12))
    result = bazbin.check(S500, readings=path)
    assert (finding(result, HOOPS).status, result.to_dict()["readings"][0]["applied"]) == ("unchecked", False)


def test_the_factor_for_confined_bars_still_needs_the_hoops_to_be_known(tmp_path):
    choice = choose_reading(tmp_path / "r.yaml", CODE, "joint-compression-confined", 2, "Karimi")
    formula = with_readings(load_pack(CODE), [choice]).chapters["joint"].formulas["ldc"].formula
    assert parse("0.75 if given(s <= 100, either(0, 1)) else 1").key() in [node.key() for node in formula.walk()]


@pytest.mark.parametrize(
    "wrong", [["--choose", "3"], ["--choose", "0"], ["--question", "cover-frames"], ["--name", " "]]
)
def test_the_command_line_refuses_a_slip(tmp_path, wrong):
    right = [
        "reading",
        "--readings",
        str(tmp_path / "r.yaml"),
        "--question",
        "grade-500",
        "--choose",
        "1",
        "--name",
        "K",
    ]
    assert (main(right), main([*right, *wrong])) == (0, 2)
    assert [(one.reading, one.name) for one in read_choices(tmp_path / "r.yaml")] == [(1, "K")]


def test_a_group_is_waived_at_once_and_each_lapses_alone(tmp_path, capsys):
    file, path = tmp_path / "project.yaml", tmp_path / "waivers.yaml"
    members = [beam(id=name, stirrups=WIDE) for name in ("B1", "B2", "B3")] + [
        beam(id="B4"),
        beam(id="B5", stirrups=None),
    ]
    save(file, project(*members))
    waive = ["waive", str(file), "--waivers", str(path), "--rule", HOOPS, "--reason", "As built"]
    assert main([*waive, "--member", "B1", "--name", "Rahimi"]) == 0
    assert main([*waive, "--all", "--name", "Karimi"]) == 2
    assert "2 fail and 1 are unchecked" in capsys.readouterr().err
    assert main([*waive, "--all", "--status", "fail", "--name", "Karimi"]) == 0
    assert [(one.member, one.name) for one in read_waivers(path)] == [
        ("B1", "Rahimi"),
        ("B2", "Karimi"),
        ("B3", "Karimi"),
    ]
    members[1] |= {"b": 450}
    save(file, project(*members))
    capsys.readouterr()
    main(["check", str(file), "--waivers", str(path), "--json", "-"])
    assert [one["state"] for one in json.loads(capsys.readouterr().out)["waivers"]] == ["applied", "lapsed", "applied"]
    assert (main(["waive", "--waivers", str(path), "--rule", HOOPS, "--all", "--remove"]), read_waivers(path)) == (
        0,
        [],
    )
