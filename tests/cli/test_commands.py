import json
import subprocess
import sys

import pytest

import bazbin
from bazbin.cli import main
from builders import ROOT, beam, column, project, save

EXAMPLE = str(ROOT / "examples" / "building")
FIXED_KEYS = {"member", "rule", "clause", "evidence", "status", "value", "limit", "unit", "ratio", "where", "missing"}


@pytest.fixture
def file(tmp_path):
    return save(tmp_path / "project.yaml", project(beam(), column()))


def as_json(capsys, *argv):
    status = main([*argv, "--json", "-"])
    return status, json.loads(capsys.readouterr().out)


def test_check_gives_the_contracted_json_and_nothing_else_on_standard_output(capsys, file):
    _, found = as_json(capsys, "check", file)
    assert (found["format"], found["code"]) == (1, "mabhas9-1399")
    assert all(finding.keys() >= FIXED_KEYS for finding in found["findings"])
    assert len({(f["member"], f["rule"]) for f in found["findings"]}) == len(found["findings"])
    (spacing,) = (f for f in found["findings"] if f["rule"] == "beam.hoop-spacing")
    assert (spacing["value"], spacing["limit"], spacing["unit"]) == (100, 6 * 18, "mm")


@pytest.mark.parametrize(
    ("member", "status"),
    [(beam(b=240, top="2T16", bottom="2T16"), 1), (beam(top="3T20", forces=None), 3), (beam(b=0.4), 2)],
)
def test_exit_status(tmp_path, member, status):
    assert main(["check", save(tmp_path / "p.yaml", project(member))]) == status


def test_the_example_fails_at_its_deliberate_faults_and_nowhere_else():
    text = (ROOT / "examples" / "building" / "frame.yaml").read_text(encoding="utf-8")
    result = bazbin.check(EXAMPLE)
    deliberate = {member for member in result.member_status if f"id: {member}," in text.rpartition("# Deliberate")[2]}
    frame = {member.id for member in result.project.members if member.kind in ("beam", "column")}
    assert len(deliberate) == 5
    assert {m: s for m, s in result.member_status.items() if s != "pass" and m in frame} == dict.fromkeys(
        deliberate, "fail"
    )


def test_bad_input_leaves_an_earlier_report_alone(tmp_path, capsys):
    report = tmp_path / "report.html"
    report.write_text("earlier")
    bad = save(tmp_path / "p.yaml", project(beam(b=0.4), column(colour="red")))
    assert main(["check", bad, "-o", str(report), "--lang", "fa"]) == 2
    errors = capsys.readouterr().err.splitlines()
    assert len(errors) == 2
    assert "کلید «colour»" in errors[1]
    assert report.read_text() == "earlier"


@pytest.mark.parametrize(
    "flags", [["-o", "report.docx"], ["-o", "nowhere/report.html"], ["--json", "project.yaml"], ["--code", "x"]]
)
def test_what_cannot_be_done_is_refused(file, flags, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["check", file, *flags]) == 2
    assert [path.name for path in tmp_path.iterdir()] == ["project.yaml"]


def test_without_pango_the_html_is_written_with_advice(file, tmp_path, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setenv("BAZBIN_BROWSER", "none")
    assert main(["check", file, "-o", str(tmp_path / "report.pdf")]) == main(["check", file])
    assert "Pango" in capsys.readouterr().out
    assert (tmp_path / "report.html").exists()
    assert not (tmp_path / "report.pdf").exists()


def test_a_name_is_not_terminal_markup(tmp_path, capsys):
    main(["check", save(tmp_path / "p.yaml", project(beam(id="[/red]\x1b[2J", stirrups="T10@300")))])
    assert "[/red] [2J" in capsys.readouterr().out


def test_facts_have_values_and_origins(capsys, file):
    _, found = as_json(capsys, "facts", file)
    facts = found["members"][1]["facts"]
    assert (facts["b"], facts["h"], facts["clear_height"]) == (500, 600, 2700)
    assert facts["As_total"] == pytest.approx(16 * 314.159)
    assert found["members"][0]["origins"]["fc"] == f"{file}:4"
    assert main(["facts", file]) == 0
    assert "clear_span=5400" in capsys.readouterr().out


def test_rules_hold_the_fixed_ids(capsys):
    _, found = as_json(capsys, "rules", "--code", "mabhas9-1399")
    fixed = {f"beam.{name}" for name in ("flexure", "shear", "hoop-spacing", "width")}
    fixed |= {f"column.{name}" for name in ("axial-flexure", "hoop-spacing", "steel-min", "steel-max")}
    assert fixed <= {rule["id"] for rule in found["rules"]}
    assert main(["rules", "--lang", "fa"]) == 0
    assert "beam.width" in capsys.readouterr().out


@pytest.mark.parametrize("subject", ["beam.hoop-spacing", "9-20-6-2-3-2", "۹-۲۰-۶-۲-۳", "9-20-6-2"])
@pytest.mark.parametrize("lang", ["en", "fa"])
def test_explain(capsys, subject, lang):
    assert main(["explain", subject, "--lang", lang]) == 0
    assert "(beam.hoop-spacing)" in capsys.readouterr().out


def test_explain_suggests_a_near_name(capsys):
    assert main(["explain", "beam.hoop-spaceing"]) == 2
    assert "did you mean 'beam.hoop-spacing'" in capsys.readouterr().err


def test_help_imports_nothing_slow():
    code = "import sys, bazbin.cli as c; c.parser().format_help(); print({'numpy', 'pydantic'} & set(sys.modules))"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT / "checker", check=True)
    assert run.stdout.strip() == "set()"


def test_the_api_page_lists_every_public_name():
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    assert [name for name in bazbin.__all__ if getattr(bazbin, name) and f"`{name}" not in page] == ["__version__"]
