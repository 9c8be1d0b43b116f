import io
import json
import socket
from threading import RLock
from urllib.parse import unquote

import openpyxl
import pytest

import bazbin
from bazbin.cli import main
from bazbin.errors import InputError
from bazbin.render import pdf
from bazbin.web.reviews import Recent
from builders import ROOT
from readers.e2k.drawing import portal

HOOPS = {"member": "B1", "rule": "beam.hoop-spacing"}


def findings(client, round_url, **query):
    return client.get(f"{round_url}/findings", params=query).json()


def test_the_example_gives_what_the_library_gives(client, monkeypatch):
    monkeypatch.chdir(ROOT / "examples" / "building")
    url = client.create({}, example="true")
    served = client.get(f"{url}/rounds/1/documents/report.json").json()
    assert served == bazbin.check(".").to_dict()


def test_a_round_keeps_what_was_not_replaced(client, frame):
    extra = b"id,kind,b,h\nB9,beam,300,500\n"
    url = client.create({"frame.yaml": frame(), "more.csv": extra}, ductility="high", prefer_last="true")
    client.submit(f"{url}/rounds", {"FRAME.yaml": frame(100)})
    client.submit(f"{url}/rounds", {}, remove=["more.csv"], ductility="", code="aci318-19")
    rounds = client.get(url).json()["rounds"]
    names = [[file["name"] for file in one["files"]] for one in rounds]
    assert names == [["frame.yaml", "more.csv"], ["FRAME.yaml", "more.csv"], ["FRAME.yaml"]]
    options = [(one["options"]["ductility"], one["options"]["prefer_last"]) for one in rounds]
    assert options == [("high", True), ("high", True), (None, True)]
    assert client.get(f"{url}/rounds/3").json()["code"] == "aci318-19"
    assert [findings(client, f"{url}/rounds/{n}", **HOOPS)["findings"][0]["status"] for n in (1, 2)] == ["fail", "pass"]
    assert client.get(f"{url}/rounds/1/files/2").content == extra


def test_a_model_comes_first_so_that_a_schedule_can_overrule_it(client):
    model = portal().text().encode()
    url = client.create({"bars.csv": b"section,kind,cover\n*,beam,40\n", "model.e2k": model})
    assert [file["name"] for file in client.get(url).json()["rounds"][0]["files"]] == ["model.e2k", "bars.csv"]


def test_bad_input_names_the_users_files_and_makes_no_round(client, frame, tmp_path):
    url = client.create({"frame.yaml": frame()})
    job = client.submit(f"{url}/rounds", {"تیر.yaml": b"format: 1\nmembres: []\n", "a.edb": b"x", "b.csv": b""})
    assert {(one["file"], one["line"]) for one in job["errors"]} == {("تیر.yaml", 2), ("b.csv", None)}
    assert all(one["text"]["fa"] != one["text"]["en"] for one in job["errors"])
    assert str(tmp_path) not in json.dumps(job)
    assert len(client.get(url).json()["rounds"]) == 1


def test_no_files_and_namesakes_are_refused(client, frame):
    assert client.submit("/api/projects", {}, name="Empty")["state"] == "failed"
    twins = [("files", ("a.yaml", frame())), ("files", ("A.yaml", frame(100)))]
    assert client.post("/api/projects", files=twins).status_code == 422
    assert client.get("/api/projects").json()["projects"] == []


def test_a_project_survives_a_restart(connect, frame):
    first = connect()
    url = first.create({"frame.yaml": frame()})
    first.patch(url, json={"name": "برج آفتاب", "file_number": "1405/17"})
    (listed,) = connect().get("/api/projects").json()["projects"]
    assert (listed["name"], listed["file_number"]) == ("برج آفتاب", "1405/17")
    assert findings(connect(), f"{url}/rounds/1") == findings(first, f"{url}/rounds/1")


def test_an_altered_file_is_not_checked_and_can_be_sent_again(connect, frame, tmp_path):
    url = connect().create({"frame.yaml": frame()})
    next(tmp_path.glob("data/projects/*/files/*")).write_bytes(frame(100))
    client = connect()
    assert client.get(f"{url}/rounds/1").json()["errors"][0]["file"] == "frame.yaml"
    client.submit(f"{url}/rounds", {"frame.yaml": frame()})
    assert client.get(f"{url}/rounds/1").json()["status"] == "fail"


def test_a_damaged_project_hides_no_other(client, frame, tmp_path):
    bad, good = (client.create({"frame.yaml": frame()}).rpartition("/")[2] for _ in range(2))
    (tmp_path / "data" / "projects" / bad / "project.json").write_text("{")
    listed = client.get("/api/projects").json()
    assert ([one["id"] for one in listed["projects"]], listed["damaged"]) == ([good], [bad])


def test_a_later_layout_is_left_alone(connect, tmp_path):
    connect()
    (tmp_path / "data" / "bazbin.json").write_text('{"format": 2}')
    with pytest.raises(InputError, match="later Bazbin"):
        connect()


def test_a_removed_project_goes_to_the_trash(client, frame, tmp_path):
    url = client.create({"frame.yaml": frame()})
    assert (client.delete(url).status_code, client.get(url).status_code) == (204, 404)
    assert [path.read_bytes() for path in tmp_path.glob("data/trash/*/files/*")] == [frame()]


def test_findings_are_filtered_and_paged(client, frame):
    url = client.create({"frame.yaml": frame()}) + "/rounds/1"

    def seen(key, **query):
        return {one[key] for one in findings(client, url, limit=500, **query)["findings"]}

    assert seen("member", story="One") == {"B1", "C1", "J-C1"}
    assert seen("member", story="One", kind="column") == seen("member", search="c۱", kind="column") == {"C1"}
    assert seen("status", status="unchecked") == {"unchecked"}
    assert "beam.hoop-spacing" in seen("rule", clause="۹-۲۰-۶")
    assert seen("rule", clause="9-2") == set()
    whole, part = findings(client, url, limit=500), findings(client, url, offset=3, limit=2)
    assert (part["total"], part["findings"]) == (len(whole["findings"]), whole["findings"][3:5])
    assert whole["findings"][0]["status"] == "fail"
    (hoops,) = findings(client, url, remedies=True, **HOOPS)["findings"]
    assert "100" in hoops["remedy"]["en"]


def test_an_untouched_schedule_changes_no_verdict(client, frame):
    url = client.create({"frame.yaml": frame()})
    schedule = client.get(f"{url}/rounds/1/documents/schedule.xlsx?lang=fa").content
    client.submit(f"{url}/rounds", {"bars.xlsx": schedule})
    assert client.get(f"{url}/rounds/2").json()["counts"] == client.get(f"{url}/rounds/1").json()["counts"]
    assert "Help" in openpyxl.load_workbook(io.BytesIO(client.get("/api/schedule.xlsx").content)).sheetnames


def test_without_pango_the_pdf_comes_as_html_with_advice(client, frame, monkeypatch):
    def missing():
        raise pdf.PdfUnavailable

    monkeypatch.setattr(pdf, "_weasyprint", missing)
    monkeypatch.setenv("BAZBIN_BROWSER", "none")
    response = client.get(client.create({"frame.yaml": frame()}) + "/rounds/1/documents/report.pdf?lang=fa")
    assert response.headers["Content-Disposition"].endswith("frame-1-report.html")
    assert "تهیه PDF" in unquote(response.headers["Bazbin-Advice"])


def test_an_audit_gives_what_the_library_gives(client, frame, tmp_path):
    (tmp_path / "frame.yaml").write_bytes(frame())
    url = client.create({"frame.yaml": frame()}) + "/rounds/1/documents/audit.json"
    expected = bazbin.audit(tmp_path / "frame.yaml", "mabhas9-1392", "mabhas9-1399").to_dict()["changes"]
    assert client.get(url, params={"from": "mabhas9-1392"}).json()["changes"] == expected != []
    assert client.get(url).status_code == 422


def test_a_users_pack_is_in_force_for_the_code_that_it_extends_only(connect, frame):
    own = ROOT / "examples" / "own-pack"
    client = connect(rules=[str(own)])
    extended, other = (client.create({"a.yaml": frame()}, code=code) for code in ("mabhas9-1399", "aci318-19"))
    assert client.get(f"{extended}/rounds/1").json()["code"] == bazbin.list_rules(rules=own)["packs"][0]["code"]
    assert client.get(f"{other}/rounds/1").json()["code"] == "aci318-19"
    assert client.get("/api/rules?code=aci318-19").json() == bazbin.list_rules("aci318-19")
    assert client.get(f"{other}/rounds/1/documents/audit.json?from=aci318-14").status_code == 200


def test_the_cache_forgets_what_was_used_least_lately():
    made, recent = [], Recent(2, RLock())
    for key in "abacab":
        recent.get(key, lambda key=key: made.append(key) or key)
    assert made == ["a", "b", "c", "b"]


def test_a_port_in_use_is_an_error_and_not_a_trace(tmp_path, capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        assert main(["serve", "--port", port, "--data", str(tmp_path), "--no-browser"]) == 2
    assert "--port" in capsys.readouterr().err


def test_every_route_is_documented(client):
    manual = (ROOT / "docs" / "web.md").read_text(encoding="utf-8")
    for path, methods in client.get("/api/openapi.json").json()["paths"].items():
        short = path.replace("/api/projects/{project}/rounds/{number}", "ROUND")
        assert all(f"`{method.upper()} {short}`" in manual for method in methods), path


def test_a_new_name_survives_a_restart(client, connect):
    url = client.create({"m.e2k": portal().text().encode()}, name="Old")
    assert client.patch(url, json={"file_number": "1405/237"}).status_code == 200
    assert client.patch(url, json={"name": "برج"}).status_code == 200
    kept = connect().get(url).json()
    assert (kept["name"], kept["file_number"]) == ("برج", "1405/237")
