"""Proposed bars: they pass the real check, keep what was stated, and count only once they are accepted."""

import html

import openpyxl
import pytest
import yaml

import bazbin
from bazbin.batch.work import _record
from bazbin.cli import main
from bazbin.detailing.proposal.weight import weigh
from bazbin.readers.schedule.proposed import MARK
from builders import beam, project

HABITS = {"beam_bars": [16, 20], "tie_bars": [10], "spacings": [75, 100, 150, 200]}
DEFAULTS = {"fc": 30, "fy": 400, "fyt": 400, "aggregate": 20, "exposure": "sheltered", "second_order": "full"}


def span(name, number, hogging, **more):
    x, load = 6000 * number, (sum(hogging) / 2 + 70) * 8 / 5.4**2
    drop = (hogging[0] - hogging[1]) / 5.4

    def row(place, at):
        moment = load * 5.4**2 * at * (1 - at) / 2 - hogging[0] * (1 - at) - hogging[1] * at
        return {"combo": "U1", "at": place, "M3": moment, "V2": load * 5.4 * (0.5 - at) + drop}

    ends = {end: {"member": f"C{number + i}", "offset": 0} for i, end in enumerate(("left", "right"))}
    place = {"start": [x, 0, 3000], "end": [x + 6000, 0, 3000], "length": 6000, "clear_span": 5400, "supports": ends}
    forces = {"forces": [row("left", 0), row("mid", 0.5), row("right", 1)], "gravity_shear": 60}
    return {"id": name, "kind": "beam", "b": 350, "h": 500} | place | forces | more


def post(number, **more):
    forces = [{"combo": "U1", "at": at, "P": 600, "M3": M, "V2": 40} for at, M in (("bottom", 50), ("top", -50))]
    place = {"start": [6000 * number, 0, 0], "end": [6000 * number, 0, 3000], "length": 3000, "clear_height": 2500}
    return {"id": f"C{number}", "kind": "column", "b": 600, "h": 600, "forces": forces} | place | more


def frame(**settings):
    members = [span("B1", 0, (110, 190)), span("B2", 1, (160, 100), stirrups={"first": 40})]
    members += [post(0), post(1, bars="12T22", per_face={"b": 4, "h": 4}), post(2)]
    whole = {"ductility": "intermediate", "combinations": {"U1": {"seismic": True}}, "overstrength": 3}
    return {"format": 1, "defaults": DEFAULTS, "detailing": HABITS, "members": members} | whole | settings


@pytest.fixture(scope="module")
def proposal():
    return bazbin.propose(frame())


@pytest.fixture(scope="module")
def written(proposal, tmp_path_factory):
    return bazbin.write_schedule(proposal, tmp_path_factory.mktemp("proposal") / "bars.xlsx")


def edited(written, folder, change):
    book = openpyxl.load_workbook(written)
    for sheet in book:
        for cell in (cell for row in sheet.iter_rows() for cell in row if sheet.title != "#proposed"):
            change(sheet, cell)
    book.save(folder / "bars.xlsx")
    return folder / "bars.xlsx"


def answering(word):
    def change(sheet, cell):
        if cell.value == "I accept the proposed bars":
            sheet.cell(cell.row, 2, word)

    return change


def test_every_member_passes_the_real_check(proposal):
    assert [(f.member, f.rule, f.wants) for f in proposal.result.findings if f.status != "pass"] == []
    assert set(proposal.project.proposed) == {"B1", "B2", "C0", "C1", "C2", "J-C0", "J-C1", "J-C2"}


def test_a_line_shares_its_bars_and_keeps_the_habits(proposal):
    first, second = (proposal.project.by_id[name] for name in ("B1", "B2"))
    assert first.top.continuous == second.top.continuous
    assert first.top.right == second.top.left
    assert first.top.right.cuts
    # 190 kN·m on 350 x 440 needs 1290 mm²; one more bar of the largest size is the most that rounding adds.
    assert 1290 <= first.top.right.area <= 1290 + 2 * 314
    assert {*first.top.right.diameters, *first.bottom.mid.diameters} <= {16, 20}
    assert {first.stirrups.end.spacing, first.stirrups.mid.spacing} <= {75, 100, 150, 200}


def test_what_was_stated_is_kept(proposal):
    known = proposal.project
    assert (known.by_id["B2"].stirrups.first, str(known.by_id["C1"].bars)) == (40, "12T22")
    assert [known.is_proposed(*key) for key in (("B2", "stirrups.first"), ("C1", "bars"), ("C0", "bars"))] == [0, 0, 1]


def test_facts_are_left_to_people_under_another_pack():
    alone = frame(defaults={"fc": 30, "fy": 400, "fyt": 400}, members=[span("B1", 0, (110, 110))])
    del alone["members"][0]["supports"]
    result = bazbin.check(alone, "aci318-19", accept_proposal=True)
    assert [f.rule for f in result.findings if f.status == "fail"] == []
    assert (result.project.by_id["B1"].aggregate, result.project.by_id["B1"].exposure) == (None, None)
    assert {f.rule: f.status for f in result.findings}["beam.flexure"] == "pass"


def test_a_workbook_that_is_not_accepted_gives_no_pass(written):
    loaded = bazbin.load(frame(), written)
    assert (loaded.by_id["B1"].top.left, loaded.by_id["C0"].ties.end, loaded.proposed) == (None, None, {})
    assert [note.message.key for note in loaded.unread] == ["proposal.not_accepted"]
    assert set(loaded.unread[0].members) >= {"B1", "B2", "C1", "J-C1"}  # which keeps each from passing
    with pytest.raises(bazbin.InputError, match="accept_proposal"):
        bazbin.check(loaded, accept_proposal=True)


@pytest.mark.parametrize("word", ["yes", "بله", None])
def test_an_accepted_workbook_reads_back_as_the_proposal(proposal, written, tmp_path, word):
    loaded = bazbin.load(frame(), edited(written, tmp_path, answering(word)), accept_proposal=word is None)
    assert not loaded.unread
    for name, keys in proposal.project.proposed.items():
        for key in keys:
            assert loaded.by_id[name].get(key) == proposal.project.by_id[name].get(key), (name, key)
            assert loaded.is_proposed(name, key), (name, key)
    assert not loaded.is_proposed("B2", "stirrups.first")


def test_an_unclear_answer_is_refused_with_its_cell(written, tmp_path):
    with pytest.raises(bazbin.InputError, match=r"Proposal!B3.*perhaps"):
        bazbin.load(frame(), edited(written, tmp_path, answering("perhaps")))


@pytest.mark.parametrize("typed", ["4T12@70", f"{MARK} 4T12@70"])
def test_a_changed_cell_is_the_users(written, tmp_path, typed):
    def change(sheet, cell):
        if sheet.title == "Joints" and "@" in str(cell.value) and MARK in cell.value:
            cell.value = typed

    loaded = bazbin.load(frame(), edited(written, tmp_path, change))
    assert str(loaded.by_id["J-C1"].hoops) == "4T12@70"
    assert loaded.by_id["B1"].top.left is None


@pytest.mark.parametrize("how", ["stripped", "respaced", "copied"])
def test_a_cell_that_nobody_typed_stays_proposed(written, tmp_path, how):
    texts = []

    def change(sheet, cell):
        if not str(cell.value).startswith(MARK):
            return
        if how != "copied":
            cell.value = cell.value.replace(MARK, "" if how == "stripped" else f"{MARK} ")
        elif sheet.title in ("Columns", "Joints") and "@" in cell.value:
            texts.append(cell.value)
            cell.value = texts[0]

    loaded = bazbin.load(frame(), edited(written, tmp_path, change))
    assert [loaded.by_id[f"C{i}"].ties.mid or loaded.by_id[f"J-C{i}"].hoops for i in range(3)] == [None] * 3
    assert "proposal.not_accepted" in [note.message.key for note in loaded.unread]


def test_what_is_made_from_a_check_says_whose_bars_they_are(proposal, tmp_path):
    words, result = "not on the designer's drawings", proposal.result
    sheet = openpyxl.load_workbook(bazbin.write_report(result, tmp_path / "findings.xlsx", "en"))["Summary"]
    assert any(words in str(cell.value) for row in sheet.iter_rows() for cell in row)
    assert words in bazbin.compare_results(result, result).to_dict()["warnings"][0]["en"]
    assert words in _record(result)["proposal"]["en"]
    audit = bazbin.audit(proposal.project, "aci318-14", "aci318-19")
    assert words in html.unescape(bazbin.write_report(audit, tmp_path / "audit.html", "en").read_text())


def test_copying_a_workbook_does_not_make_its_bars_the_designers(written, tmp_path):
    copy = bazbin.write_schedule(bazbin.load(frame(), written, accept_proposal=True), tmp_path / "copy.xlsx", "fa")
    assert bazbin.load(frame(), copy).by_id["B1"].top.left is None
    assert bazbin.load(frame(), copy, accept_proposal=True).is_proposed("B1", "top.left")


def test_every_report_says_whose_bars_they_are(proposal, written, tmp_path, capsys):
    words = "not on the designer's drawings"
    assert words in proposal.result.to_dict()["proposal"]["text"]["en"]
    (tmp_path / "frame.yaml").write_text(yaml.safe_dump(frame()))
    page, notice = tmp_path / "report.html", tmp_path / "notice.html"
    files = [str(tmp_path / "frame.yaml"), str(written), "-o", str(page), "--notice", str(notice)]
    assert main(["check", *files, "--accept-proposal"]) == 0
    for text in (capsys.readouterr().out, page.read_text(), notice.read_text()):
        assert words in " ".join(html.unescape(text).split())


def test_a_wall_gets_its_meshes_and_its_cages():
    forces = [{"combo": "U1", "at": at, "P": 3000, "M3": M, "V2": 900} for at, M in (("bottom", 9000), ("top", 6300))]
    sizes = {"length": 4000, "thickness": 400, "storey_height": 3000, "clear_height": 2700, "wall_height": 12_000}
    wall = {"id": "W1", "kind": "wall", "level": 0, "storeys": 4, "displacement": 120, "forces": forces} | sizes
    result = bazbin.check(frame(members=[wall], ductility="high", detailing={}), accept_proposal=True)
    assert [(f.rule, f.status, f.wants) for f in result.findings if f.status != "pass"] == []
    assert result.project.by_id["W1"].boundary.length > 0


def test_bars_are_not_proposed_without_forces():
    with pytest.raises(bazbin.InputError, match="without forces"):
        bazbin.propose(project(beam(forces=None)))


def test_the_weight_of_a_column():
    ties = {"end": "T10@100", "mid": "T10@200", "end_length": 500}
    member = post(0, bars="8T20", per_face={"b": 3, "h": 3}, ties=ties, lap=1000, cover=50)
    parts = weigh(bazbin.load(frame(members=[member]))).parts
    # The tables give 2.466 kg/m for Φ20 and 0.617 for Φ10. There are 11 + 7.5 hoops of 2.0 m, with 0.2 m of hooks.
    assert parts["column", "long", 20] == pytest.approx(8 * 4.0 * 2.466, rel=2e-3)
    assert parts["column", "ties", 10] == pytest.approx(18.5 * 2.2 * 0.617, rel=2e-3)
