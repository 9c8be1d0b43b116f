"""Projects that die or hang, runs that are killed, and what is redone afterwards."""

import os
import subprocess
import sys
from dataclasses import replace

import pytest

from archives import add, batch, contents, unlucky, wait_until
from bazbin.batch.archive import read_archive
from bazbin.batch.job import Choices, Job
from bazbin.batch.processes import Processes
from bazbin.batch.running import Run
from bazbin.batch.store import Store
from bazbin.release import release
from builders import beam

JOB = Job({"a.yaml": b"1"}, Choices(), ({"pack.yaml": b"1"},), "1.0", 0)


def run(archive, work=unlucky):
    store = Store(archive.with_name("out"), archive)
    done = Run(store, Choices(), Processes(), 600, work=work).all(read_archive(archive).projects, 1, lambda _: None)
    return {one.record["name"]: one for one in done}


def test_a_death_or_a_fault_stops_nothing_else_and_is_tried_again(tmp_path):
    archive = tmp_path / "archive"
    for fate in ("die", "raise", "well"):
        (add(archive, fate) / "fate.txt").write_text(fate)
    done = run(archive)
    assert [one.record["status"] for one in done.values()] == ["error", "error", "incomplete"]
    assert "died" in done["die"].record["problems"][0]["en"]
    assert "ZeroDivisionError" in done["raise"].record["traceback"]
    assert [one.reused for one in run(archive).values()] == [False, False, True]


def test_a_project_that_never_ends_is_stopped():
    workers = Processes()
    late = workers.run(unlucky, replace(JOB, files={"fate.txt": b"hang"}), 1)
    after = workers.run(unlucky, replace(JOB, files={"fate.txt": b"well"}, release=release()), 600)
    workers.close()
    assert "stopped after 1 s" in late.record["problems"][0]["en"]
    assert (late.lasting, after.record["status"]) == (False, "empty")


def test_a_killed_run_leaves_no_child_and_resumes(tmp_path, capsys):
    psutil = pytest.importorskip("psutil")
    archive, sign = tmp_path / "archive", tmp_path / "sign"
    add(archive, "a")
    (add(archive, "b") / "fate.txt").write_text(f"hang-once {sign}")
    script = "import sys, pathlib, batch.test_mishaps as own; own.run(pathlib.Path(sys.argv[1]))"
    env = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    with subprocess.Popen([sys.executable, "-c", script, archive], env=env) as parent:
        try:
            wait_until(sign.exists)
            child = psutil.Process(int(sign.read_text().split()[0]))
        finally:
            parent.kill()
    wait_until(lambda: not child.is_running() or child.status() == psutil.STATUS_ZOMBIE)
    batch(archive, "--jobs", 1)
    assert capsys.readouterr().err == "2/2 b: Incomplete\n"
    batch(archive, out=tmp_path / "at-one-go")
    assert contents(tmp_path / "out") == contents(tmp_path / "at-one-go")


def test_only_what_changed_is_redone(tmp_path, capsys):
    archive = tmp_path / "archive"
    out = archive / "results"
    for name in ("broken", "damaged", "edited", "touched"):
        add(archive, name)
    batch(archive, "--jobs", 1, out=out)
    add(archive, "broken", beam(b="wide"))
    (out / "projects/damaged/result.json").write_text("{")
    add(archive, "edited", beam(b=200))
    (add(archive, "touched") / "new.pdf").touch()
    capsys.readouterr()
    _, summary = batch(archive, "--jobs", 1, out=out)
    redone = [line.split(maxsplit=1)[1] for line in capsys.readouterr().err.splitlines()]
    assert sorted(redone) == ["broken: Not checked", "damaged: Incomplete", "edited: Fail"]
    assert list(summary["projects"]) == ["broken", "damaged", "edited", "touched"]
    assert not (out / "projects/broken/result.json").exists()


@pytest.mark.parametrize(
    ("change", "same"),
    [
        ({"files": {"a.yaml": b"2"}}, False),
        ({"files": {"b.yaml": b"1"}}, False),
        ({"packs": ({"pack.yaml": b"2"},)}, False),
        ({"release": "1.1"}, False),
        ({"choices": Choices(ductility="low")}, False),
        ({"choices": Choices(reports="html")}, False),
        ({"choices": Choices(lang="fa")}, True),  # with no report, nothing is in one language
        ({"epoch": 1}, True),
    ],
)
def test_what_makes_a_job_another(change, same):
    assert (replace(JOB, **change).key() == JOB.key()) is same
