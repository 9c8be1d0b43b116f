"""Every file in a folder is read, harmless for a reason, or keeps the project from passing."""

import shutil
from pathlib import Path

import pytest

import bazbin
from archives import batch, sound_beam
from bazbin.cli import main
from bazbin.readers.files import Upload, among
from builders import save

INPUTS = Path(__file__).parent / "inputs" / "reliability"
FAILING = (INPUTS / "bars.csv").read_text()
DOUBTFUL = [
    "bars.ods",
    "bars.XLSB",
    "all.zip",
    "all.tar.gz",
    "m.EDB",
    "bars.csv.bak",
    "bars",
    "costs.csv",
    "in/bars.csv",
    "~in/bars.csv",
    "bars.yam",
    "in/deep/all.rar",
]
HARMLESS = ["plans.pdf", "plan.dwg", "readme.txt", "#old.csv", "#old/bars.csv", "photos/a.jpg", "m.Y0A", "out.json"]


def job(folder, *strays):
    folder.mkdir(parents=True)
    shutil.copy(INPUTS / "ods-ignored" / "project.yaml", folder)
    for name in strays:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(FAILING if "bars" in name or "old" in name else f"item,price\n{name},12\n")
    return folder


def told(notes):
    assert all(note.message.text("fa") for note in notes)
    return " ".join(str(note.message) for note in notes)


def test_failing_beams_in_a_spreadsheet_that_is_not_read():
    result = bazbin.check(INPUTS / "ods-ignored")
    assert result.status != "pass"
    assert "bars.ods" in told(result.project.unread)


@pytest.mark.parametrize("name", DOUBTFUL)
def test_what_might_hold_a_failure_is_unread(tmp_path, name):
    result = bazbin.check(job(tmp_path / "job", name))
    assert result.status == "incomplete"
    assert name.partition("/")[0] in told(result.project.unread)


def test_harmless_files_are_named_with_their_reasons(tmp_path):
    folder = job(tmp_path / "job", *HARMLESS, "~$bars.xlsx")
    save(folder / "waivers.yaml", {"format": 1, "waivers": []})
    shutil.copy(folder / "project.yaml", folder / "project - Copy.yaml")
    result = bazbin.check(folder)
    assert not result.project.unread
    assert all(name.partition("/")[0] in told(result.project.skipped) for name in (*HARMLESS, "--waivers", "Copy"))


def test_a_batch_follows_the_same_rules_and_notices_a_new_stray(tmp_path):
    archive = tmp_path / "archive"
    for folder, strays in {"ods": ["bars.ods"], "sub": ["in/bars.csv"], "fine": HARMLESS}.items():
        job(archive / folder, *strays)
    found = batch(archive, "--jobs", 1)[1]["projects"]
    assert [len(found[name]["unread"]) for name in ("ods", "sub", "fine")] == [1, 1, 0]
    (archive / "fine" / "bars.xlsb").write_text("x")
    assert batch(archive, "--jobs", 1)[1]["projects"]["fine"]["unread"]


@pytest.mark.parametrize(("name", "unread"), [("bars.ods", 1), ("plans.pdf", 0), ("readme.txt", 0)])
def test_uploads_follow_the_same_rules(tmp_path, name, unread):
    uploads = [Upload(path.name, path.read_bytes()) for path in job(tmp_path / "job", name).iterdir()]
    assert len(bazbin.load(*among(uploads)).unread) == unread


def test_a_subfolder_that_is_named_is_read(tmp_path):
    folder = job(tmp_path / "job")
    (folder / "more").mkdir()
    save(folder / "more" / "b.yaml", {"members": [sound_beam() | {"id": "B9"}]})
    loaded = bazbin.load(folder, folder / "more")
    assert ("B9" in loaded.by_id, loaded.unread) == (True, ())


def test_our_own_workbook_is_neither_read_nor_protected(tmp_path):
    folder = job(tmp_path / "job")
    assert [main(["check", str(folder), "-o", str(folder / "findings.xlsx")]) for _ in range(2)] == [
        main(["check", str(folder / "project.yaml")])
    ] * 2
    (folder / "#mine.xlsx").write_text("mine")
    assert main(["check", str(folder), "-o", str(folder / "#mine.xlsx")]) == 2


def test_another_save_of_the_model_is_unread(tmp_path):
    model = (INPUTS.with_name("etabs-files") / "base.e2k").read_text()
    (tmp_path / "m.e2k").write_text(model)
    (tmp_path / "m.$et").write_text(model.replace("D 0.5 B", "D 0.6 B"))
    assert "m.$et" in told(bazbin.load(tmp_path).unread)


@pytest.mark.parametrize("source", ["etabs-files/base.e2k", "etabs-files/bars.yaml"])
def test_an_input_saved_as_text_is_no_note(tmp_path, source):
    folder = job(tmp_path / "job")
    shutil.copy(INPUTS.parent / source, folder / "input.txt")
    assert "input.txt" in told(bazbin.load(folder).unread)


def test_a_folder_of_strays_alone_is_refused_with_their_reasons(tmp_path):
    (tmp_path / "bars.ods").write_text("x")
    with pytest.raises(bazbin.InputError, match=r"bars\.ods.*\.xlsx"):
        bazbin.load(tmp_path)
