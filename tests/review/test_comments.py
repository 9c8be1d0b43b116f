import json

import pytest

import bazbin
from bazbin.cli import main
from bazbin.engine.comments import provision_id
from bazbin.render.report import report_html
from bazbin.render.revisions import revision_html
from bazbin.review import comments
from bazbin.review.comment_file import parse_remarks
from builders import column, project, save

TIES = {"end": "4T10@100", "mid": "4T10@150", "end_length": 500, "first": 50, "hook": 135}
SOUND = column(
    b=450, h=450, bars="12T18", per_face={"b": 4, "h": 4}, ties=TIES, lap=900,
    forces=[{"combo": "1.2D+L+EX", "P": 1350, "M2": 40, "M3": 140, "V2": 90, "V3": 30}],
)  # fmt: skip
DRIFT = "تغییر مکان نسبی <b>کنترل</b> شود: no"


@pytest.fixture(scope="module")
def passing():
    result = bazbin.check(project(SOUND, ductility="intermediate"))
    assert result.status == "pass"
    return result


@pytest.fixture
def path(tmp_path):
    return tmp_path / "comments.yaml"


def under(result, path):
    return comments.apply_remarks(result, comments.read_remarks(path))


def test_an_open_comment_prevents_a_pass_until_the_reviewer_closes_it(passing, path):
    comments.add_comment(path, passing, DRIFT, "Karimi", ["C1"], "۹-۲۰-۶")
    result = under(passing, path)
    assert (result.status, result.member_status["C1"]) == ("incomplete", "incomplete")
    comments.reply_to_comment(path, 1, "اصلاح شد", "Designer")
    assert under(passing, path).status == "incomplete"
    comments.close_comment(path, 1, "Karimi")
    (told,) = under(passing, path).to_dict()["comments"]
    assert (told["text"], told["clause"], told["reply"]["text"]) == (DRIFT, "9-20-6", "اصلاح شد")
    assert under(passing, path).status == "pass"
    comments.reopen_comment(path, 1)
    assert under(passing, path).status == "incomplete"


@pytest.mark.parametrize(("answer", "status"), [("yes", "pass"), ("no", "incomplete"), ("not-needed", "pass")])
def test_only_a_no_prevents_a_pass(passing, path, answer, status):
    comments.answer_provision(path, passing, provision_id(passing.manual[0]), answer, "Karimi")
    result = under(passing, path)
    assert (result.status, result.remarks.answer_to(passing.manual[0]).answer) == (status, answer)


def test_a_no_outlives_its_provision_and_the_report_shows_all(passing, path):
    path.write_text("format: 1\nanswers: [{provision: 9-99/abcd, answer: no, name: Rahimi, date: 1404/01/01}]\n")
    comments.add_comment(path, passing, DRIFT, "Karimi")
    comments.close_comment(path, 1, "Karimi")
    comments.answer_provision(path, passing, provision_id(passing.manual[0]), "yes", "Karimi", "sheet S-12")
    result = under(passing, path)
    assert result.status == "incomplete"
    page = report_html(result, ("en",))
    assert all(words in page for words in ("9-99", "Rahimi", "Not met", "sheet S-12", "&lt;b&gt;کنترل"))


def test_the_comparison_follows_each_remark_and_a_forgotten_file_settles_none(passing, path):
    provision = provision_id(passing.manual[0])
    for text in ("first", "second"):
        comments.add_comment(path, passing, text, "Karimi")
    comments.answer_provision(path, passing, provision, "no", "Karimi")
    old = under(passing, path)
    forgotten = bazbin.compare_results(old, passing)
    assert (forgotten.status, {one.state for one in forgotten.remarks}) == ("incomplete", {"dropped"})
    comments.close_comment(path, 1, "Karimi")
    comments.add_comment(path, passing, "third", "Karimi")
    comments.reply_to_answer(path, provision, "see the new sheet", "Designer")
    comments.answer_provision(path, passing, provision, "yes", "Karimi")
    comparison = bazbin.compare_results(old, under(passing, path))
    states = [(one.state, one.comment and one.comment["text"]) for one in comparison.remarks]
    assert states == [("new", "third"), ("open", "second"), ("settled", "first"), ("settled", None)]
    assert "see the new sheet" in revision_html(comparison, ("fa", "en"))


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ("comments: [{id: 1, text: ' ', SIGNED}]", "may not be empty"),
        ("comments: [{id: 1, text: x, SIGNED}, {id: 1, text: y, SIGNED}]", "twice"),
        ("answers: [{provision: 9-6/abcd, answer: maybe, SIGNED}]", "not-needed"),
    ],
)
def test_a_bad_file_names_its_line_and_cause(entries, cause):
    with pytest.raises(bazbin.InputError, match=f"c.yaml:2: .*{cause}"):
        parse_remarks(f"format: 1\n{entries}\n".replace("SIGNED", "name: A, date: 2025-01-01"), "c.yaml")


def test_the_command_line(tmp_path, path, capsys):
    save(tmp_path / "project.yaml", project(SOUND, ductility="intermediate"))
    own = [str(tmp_path), "--comments", str(path)]
    assert main(["comment", *own, "--text", "Show the laps", "--member", "B9", "--name", "Karimi"]) == 2
    assert main(["comment", *own, "--text", "Show the laps", "--member", "C1", "--name", "Karimi"]) == 0
    assert main(["check", *own]) == 3
    assert "still open: 1" in capsys.readouterr().out
    assert main(["comment", *own[1:], "--id", "1", "--name", "Karimi"]) == 2
    assert main(["comment", *own[1:], "--id", "1", "--reply", "Added", "--name", "Designer"]) == 0
    assert main(["comment", *own[1:], "--id", "1", "--close", "--name", "Karimi"]) == 0
    capsys.readouterr()
    assert main(["check", *own, "--json", "-"]) == 0
    assert json.loads(capsys.readouterr().out)["comments"][0]["reply"]["text"] == "Added"


def test_a_yes_lapses_with_the_design_and_a_no_does_not(passing, path):
    first, second = passing.manual[:2]
    for item in (first, second):
        comments.answer_provision(path, passing, provision_id(item), "no", "Karimi")
    old = under(passing, path)
    comments.answer_provision(path, passing, provision_id(first), "yes", "Karimi")
    assert first not in under(passing, path).remarks.awaiting(passing.manual)
    redesigned = under(bazbin.check(project(SOUND | {"lap": 950}, ductility="intermediate")), path)
    assert [one["lapsed"] for one in redesigned.to_dict()["answers"]] == [True, False]
    assert redesigned.remarks.awaiting([first, second]) == [first]
    page = report_html(redesigned, ("en",))
    assert ("was given on another design" in page, '"c w3">✓' in page) == (True, False)
    assert {one.state for one in bazbin.compare_results(old, redesigned).remarks} == {"open", "dropped"}
