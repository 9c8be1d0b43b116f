"""A data folder that is old, re-saved, damaged, full or already served."""

import errno
import hashlib
import json
import mimetypes
import tempfile

import pytest

from bazbin import saving
from bazbin.cli import main
from bazbin.web import reviews
from bazbin.web.serving import announce, sole_server
from bazbin.web.store import Store
from builders import ROOT

STORED = ROOT / "tests" / "formats" / "1"
WAIVER = {"member": "B1", "rule": "beam.hoop-spacing", "reason": "اجرا شده است", "name": "مهندس"}


def full(*_, **__):
    raise OSError(errno.ENOSPC, "No space left on device")


def test_a_folder_of_the_first_release_opens_whole(connect, tmp_path):
    data, project = tmp_path / "data", (STORED / "project.yaml").read_bytes()
    folder, digest = data / "projects" / ("a" * 12), hashlib.sha256(project).hexdigest()
    (folder / "files").mkdir(parents=True)
    (folder / "files" / digest).write_bytes(project)
    (folder / "waivers-1.yaml").write_bytes((STORED / "waivers.yaml").read_bytes())
    (data / "bazbin.json").write_text('{"format": 1}')
    (data / "letterhead.json").write_text('{"name": "Our office", "logo": null, "signatories": []}')
    first = {
        "number": 1, "created": "2026-05-31T10:00:00+03:30", "status": "pass", "waived": 1, "version": "0.1.0",
        "files": [{"name": "project.yaml", "sha256": digest, "size": len(project)}], "pack_sha256": "0" * 64,
        "options": {"code": None, "ductility": None, "trust_model_ties": False, "prefer_last": False},
    }  # fmt: skip
    (folder / "project.json").write_text(json.dumps({"id": folder.name, "name": "Old", "rounds": [first]}))
    client, base = connect(), f"/projects/{folder.name}/1"
    assert client.get("/api/projects").json()["outdated"] == [folder.name]
    assert "first checked by Bazbin 0.1.0" in client.get(base).text
    assert {client.get(base + tab).status_code for tab in ("/comments", "/readings", "/history", "/files")} == {200}
    client.submit(f"/api/projects/{folder.name}/rounds", {})
    states = [one["state"] for one in client.get(f"/api/projects/{folder.name}/rounds/2/waivers").json()["waivers"]]
    assert (set(states), client.get("/api/office").json()["name"]) == ({"applied"}, "Our office")


def test_a_verdict_is_current_only_under_the_code_that_gave_it(connect, lone, monkeypatch):
    client = connect()
    page = client.create({"frame.yaml": lone()}).removeprefix("/api") + "/1"
    assert "Open to check again" not in client.get("/").text
    assert "first checked by" not in client.get(page).text
    monkeypatch.setattr(reviews, "release", lambda: "mended")
    client = connect()
    assert "Open to check again" in client.get("/").text
    assert "first checked by" in client.get(page).text
    assert "Open to check again" not in client.get("/").text


@pytest.mark.parametrize("encoding", ["cp1256", "utf-16"])
def test_a_resaved_file_is_read_as_the_command_line_reads_it(client, lone, tmp_path, encoding):
    first = client.create({"frame.yaml": lone()}) + "/rounds/1"
    client.post(f"{first}/waivers", json=WAIVER)
    client.post(f"{first}/comments", json={"text": WAIVER["reason"], "name": "مهندس"})
    for file in tmp_path.glob("data/projects/*/*-1.yaml"):
        file.write_bytes(file.read_text(encoding="utf-8").encode(encoding))
    told = client.get(first).json()
    assert told["waivers"][0]["reason"] == told["comments"][0]["text"] == WAIVER["reason"]


def test_the_types_of_our_own_files_are_not_the_registrys(client, monkeypatch):
    mimetypes.init()
    wanted = {
        "/static/site.js": "text/javascript", "/static/site.css": "text/css", "/static/icon.svg": "image/svg+xml",
        "/fonts/Vazirmatn-Bold.woff2": "font/woff2",
    }  # fmt: skip
    for path in wanted:
        monkeypatch.setitem(mimetypes.types_map, "." + path.rpartition(".")[2], "text/plain")
    assert {path: client.get(path).headers["Content-Type"].partition(";")[0] for path in wanted} == wanted


def test_a_full_disk_is_named_as_the_cause(client, lone, monkeypatch):
    monkeypatch.setattr(saving, "_replace", full)
    (error,) = client.submit("/api/projects", {"frame.yaml": lone()})["errors"]
    assert (error["file"], "No space" in error["text"]["en"], "program" in error["text"]["en"]) == (
        "frame.yaml",
        True,
        False,
    )
    monkeypatch.setattr(tempfile.SpooledTemporaryFile, "rollover", full)
    response = client.post("/api/projects", files={"files": ("a.csv", b"x" * 2**21)})
    assert (response.status_code, "No space" in response.text) == (507, True)


@pytest.mark.parametrize("damage", ["", '{"logo": "no picture"}'])
def test_damaged_details_of_the_office_are_mended_on_the_page(client, lone, tmp_path, damage):
    documents = client.create({"frame.yaml": lone()}) + "/rounds/1/documents"
    (tmp_path / "data" / "letterhead.json").write_text(damage)
    assert client.get(f"{documents}/report.json").status_code == 200
    assert "save them again" in client.get(f"{documents}/notice.html").text
    assert "save them again" in client.get("/office").text
    assert client.put("/api/office", data={"name": "Ours"}).status_code == client.get("/api/office").status_code == 200


def test_a_second_server_opens_the_page_of_the_first(tmp_path, capsys, monkeypatch):
    store, opened = Store(tmp_path), []
    monkeypatch.setattr("webbrowser.open", opened.append)
    with sole_server(store):
        announce(store, "http://127.0.0.1:8399/")
        assert main(["serve", "--port", "0", "--data", str(tmp_path)]) == 0
    assert (opened, "No second server" in capsys.readouterr().out) == (["http://127.0.0.1:8399/"], True)
