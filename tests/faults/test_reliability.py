"""Files and surroundings that are less than ideal: zips, permissions, pipes and slips of the keyboard."""

import io
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import bazbin
from archives import batch
from bazbin import release
from bazbin.cli import main
from bazbin.readers import zips
from bazbin.readers.files import Upload, among
from bazbin.readers.workbook import Workbook
from bazbin.saving import sole_writer, write_whole
from builders import ROOT

INPUTS = Path(__file__).parent / "inputs" / "reliability"
PROJECT = (INPUTS / "ods-ignored" / "project.yaml").read_text(encoding="utf-8")
BARS = (INPUTS / "bars.csv").read_text(encoding="utf-8")


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return stream.getvalue()


def refused(*inputs):
    with pytest.raises(bazbin.InputError) as caught:
        bazbin.load(*inputs)
    assert caught.value.text("fa")
    return str(caught.value)


@pytest.mark.parametrize(
    ("others", "unread"),
    [({}, 0), ({"plan.dwg": "x", "#old/bars.csv": BARS}, 0), ({"old/bars.csv": BARS}, 1), ({"more.zip": "x"}, 1)],
)
@pytest.mark.parametrize("wrapper", ["", "پروژه/"])
def test_a_zip_is_read_as_the_folder_that_it_holds(tmp_path, wrapper, others, unread):
    data = zipped({wrapper + name: text for name, text in {"project.yaml": PROJECT, **others}.items()})
    (tmp_path / "job.zip").write_bytes(data)
    for inputs in ([tmp_path / "job.zip"], among([Upload("job.zip", data)])):
        project = bazbin.load(*inputs)
        assert ([source.file for source in project.sources], len(project.unread)) == (["project.yaml"], unread)


def test_names_zipped_by_a_persian_windows_are_read():
    data = zipped({"zzzz.yaml": PROJECT}).replace(b"zzzz", "سازه".encode("cp720"))
    assert bazbin.load(Upload("job.zip", data)).sources[0].file == "سازه.yaml"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"PK nothing", "is no zip file"),
        (zipped({}), "is empty"),
        (zipped({"../project.yaml": PROJECT}), "leads outside"),
        (zipped({"a.yaml": PROJECT, "./a.yaml": ""}), "two files named a.yaml"),
        (zipped({"job/project.yaml": "members: 3"}), "job.zip/project.yaml:1"),
    ],
    ids=range(5),
)
def test_a_bad_zip_is_refused_with_its_cause(data, cause):
    assert cause in refused(Upload("job.zip", data))


def test_a_zip_is_measured_before_it_is_unpacked(monkeypatch):
    monkeypatch.setattr(zips, "MAX_UNPACKED_BYTES", len(PROJECT))
    assert bazbin.load(Upload("job.zip", zipped({"p.yaml": PROJECT, "plan.dwg": "x" * 9999}))).members
    assert "over the limit" in refused(Upload("job.zip", zipped({"p.yaml": PROJECT + "\n"})))


def test_a_batch_takes_zips_as_projects_and_as_the_archive(tmp_path):
    inner = zipped({"project.yaml": PROJECT, "bars.csv": BARS})
    (tmp_path / "all.zip").write_bytes(zipped({"1402/a.zip": inner, "b/project.yaml": PROJECT, "b/old.zip": inner}))
    assert main(["batch", str(tmp_path / "all.zip"), "--jobs", "1"]) == 1
    shutil.unpack_archive(tmp_path / "all.zip", tmp_path / "all")
    found = batch(tmp_path / "all", "--jobs", 1)[1]["projects"]
    assert {name: len(one["unread"]) for name, one in found.items()} == {"1402/a.zip": 0, "b": 1, "b/old.zip": 0}
    assert found["1402/a.zip"]["status"] == "fail"


@pytest.mark.parametrize("place", ["RULES", "REPORTS", "__file__"])
def test_any_change_of_code_or_data_makes_another_release(tmp_path, monkeypatch, place):
    monkeypatch.setattr(release, place, tmp_path / "a.py" if place == "__file__" else tmp_path)
    seen = []
    for text in (b"a\n", b"a\r\n", b"b\n"):
        (tmp_path / "a.py").write_bytes(text)
        seen.append(release.release.__wrapped__())
    assert seen[0] == seen[1] != seen[2]


def test_a_closed_pipe_is_not_a_failure():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "bazbin", "check", INPUTS / "ods-ignored" / "project.yaml"]
    done = subprocess.run(command, stdout=writing, env=os.environ | {"PYTHONPATH": str(ROOT / "checker")}, check=False)
    os.close(writing)
    assert done.returncode == 141


def test_a_save_keeps_permissions_and_leaves_a_read_only_file(tmp_path):
    path = tmp_path / "w.yaml"
    path.write_text("old")
    path.chmod(0o660)
    with sole_writer(path):
        write_whole(path, b"new")
    assert path.stat().st_mode & 0o777 == 0o660
    path.chmod(0o440)
    with pytest.raises(bazbin.InputError, match="read-only"), sole_writer(path):
        write_whole(path, b"newer")
    assert path.read_text() == "new"


def test_no_output_is_written_if_one_cannot_be(tmp_path):
    (tmp_path / "r.html").mkdir()
    outputs = ["--json", str(tmp_path / "r.json"), "-o", str(tmp_path / "r.html")]
    assert main(["check", str(INPUTS / "ods-ignored" / "project.yaml"), *outputs]) == 2
    assert not (tmp_path / "r.json").exists()


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("\n  - ", "\n\t- ", "indented with a tab"),
        ("\n  - ", "\n  \u200f- ", "invisible mark"),
        ("b: 400, ", "b: 400، ", "Persian comma"),
        ("fc: 25", "fc: 27,5", "write 27.5"),
        ("fc: 25", "fc: " + "[" * 100_000, "40 levels"),
    ],
    ids=range(5),
)
def test_a_slip_in_yaml_is_named(old, new, cause):
    assert old in PROJECT
    assert cause in refused(Upload("p.yaml", PROJECT.replace(old, new).encode()))


def test_names_as_windows_leaves_them(tmp_path):
    (tmp_path / "project.yaml.txt").write_text(PROJECT)
    assert bazbin.load(str(tmp_path / "*.txt")).members
    assert "lock file" in refused(Upload("~$bars.xlsx", b"\x04Anna"))


def test_a_long_remark_is_read():
    assert bazbin.load(Upload("a.csv", b"id,kind,top,Remarks\nB1,beam,3T20," + b"x" * 140_000)).members


def test_control_characters_never_reach_the_terminal_and_errors_are_counted(tmp_path, capsys):
    (tmp_path / "p.yaml").write_text('"k\\e[2J": 1\n' + "".join(f"key{n}: 1\n" for n in range(300)))
    assert main(["check", str(tmp_path / "p.yaml")]) == 2
    told = capsys.readouterr().err
    assert ("\x1b" in told, "\\x1b[2J" in told, len(told.splitlines())) == (False, True, 201)


@pytest.mark.parametrize(("row", "fits"), [(3, True), (200_000, False)])
def test_cells_with_no_address_are_measured(row, fits):
    from bazbin.render.workbook import Book

    book = Book("en")
    book.put(book.sheet("Beams"), 0, 0, 1)
    with zipfile.ZipFile(io.BytesIO(book.finished())) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    far = f'<row r="{row}">{"<c/>" * 299}<c><v>7</v></c></row></sheetData>'.encode()
    data = zipped({name: part.replace(b"</sheetData>", far) for name, part in parts.items()})
    if fits:
        assert list(Workbook(data, "a.xlsx").rows("Beams"))[2][299] == 7
    else:
        assert "Beams!KN200000" in refused(Upload("a.xlsx", data))
