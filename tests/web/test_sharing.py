"""Several people on one review: comments, readings, groups, rounds and the history."""

import io
import json
import re
import zipfile
from threading import Event

import pytest
import yaml

import bazbin
from bazbin.web import reviews
from builders import beam, project
from readers.e2k.drawing import portal

HOOPS = {"member": "B1", "rule": "beam.hoop-spacing"}
WAIVER = HOOPS | {"reason": "Agreed on site", "name": "Karimi"}
MORE = b"id,kind,b,h\nB9,beam,300,500\n"


@pytest.fixture
def url(client, lone):
    return client.create({"frame.yaml": lone()})


def hoops(client, round_url, member="B1"):
    return client.get(f"{round_url}/findings", params=HOOPS | {"member": member}).json()["findings"][0]["status"]


def actions(client, url):
    return [one["action"] for one in client.get(f"{url}/history").json()["events"]]


def test_comments_and_answers_carry_into_the_next_round_and_the_command_line_reads_them(client, url, lone, tmp_path):
    first, second = f"{url}/rounds/1", f"{url}/rounds/2"
    comment = client.post(
        f"{first}/comments", json={"text": "Show the laps", "members": ["B2"], "name": "Karimi"}
    ).json()
    provision = client.get(first).json()["manual"][0]["id"]
    answer = client.put(f"{first}/answers", json={"provision": provision, "answer": "no", "name": "Karimi"}).json()
    with zipfile.ZipFile(io.BytesIO(client.get(f"{first}/documents/notice.docx").content)) as word:
        assert b"Show the laps" in word.read("word/document.xml")
    client.submit(f"{url}/rounds", {"frame.yaml": lone(100)})
    reply = {"reply": "See S-12", "name": "Designer"}
    assert client.patch(f"{first}/comments/1", json=reply | {"seen": comment["version"]}).status_code == 409
    comment = client.patch(f"{second}/comments/1", json=reply | {"seen": comment["version"]}).json()
    client.patch(f"{second}/answers", json=reply | {"provision": provision, "seen": answer["version"]})
    client.patch(f"{second}/comments/1", json={"closed": True, "name": "Karimi", "seen": comment["version"]})
    assert [one["state"] for one in client.get(f"{second}/comparison").json()["remarks"]] == ["open", "settled"]
    assert client.get(f"{first}/comments").json()["comments"][0]["reply"] is None
    (tmp_path / "frame.yaml").write_bytes(lone(100))
    read = bazbin.check(tmp_path / "frame.yaml", comments=next(tmp_path.glob("data/projects/*/comments-2.yaml")))
    assert read.remarks.to_dict() == client.get(f"{second}/comments").json()
    assert actions(client, url) == [
        "round_added",
        "commented",
        "answered",
        "round_added",
        "replied",
        "replied",
        "closed",
    ]


def test_nobody_overwrites_what_they_have_not_seen(client, url, lone):
    first, old_page = f"{url}/rounds/1", {"Bazbin-Revision": str(client.get(url).json()["revision"])}
    answer = {"provision": client.get(first).json()["manual"][0]["id"], "answer": "no", "name": "Karimi"}
    seen = client.post(f"{first}/comments", json={"text": "x", "name": "Karimi"}).json()["version"]
    twice = [
        lambda: client.post(f"{first}/waivers", json=WAIVER),
        lambda: client.put(f"{first}/answers", json=answer),
        lambda: client.patch(f"{first}/comments/1", json={"reply": "y", "name": "D", "seen": seen}),
        lambda: client.put(f"{first}/readings", json={"question": "grade-500", "reading": 1, "name": "Karimi"}),
        lambda: client.put("/api/office", data={"name": "Ours"}, headers={"Bazbin-Revision": "0"}),
        lambda: client.patch(url, json={"name": "Tower"}, headers=old_page),
    ]
    assert [(send().is_success, send().status_code) for send in twice] == [(True, 409)] * len(twice)
    late = [
        client.post(f"{url}/rounds", files={"files": ("frame.yaml", lone(100))}, headers=old_page),
        client.post(f"{first}/files", files={"files": ("more.csv", MORE)}, headers=old_page),
        client.post(f"{first}/comments", json={"text": "x", "name": "Karimi"}, headers=old_page),
        client.delete(f"{first}/waivers", params=HOOPS | {"seen": "0" * 12}),
        client.delete(url, headers=old_page),
    ]
    assert {response.status_code for response in late} == {409}


def test_a_waiting_round_keeps_the_choices_of_the_one_before_it(client, url, monkeypatch):
    go, read = Event(), reviews.read_files
    monkeypatch.setattr(reviews, "read_files", lambda *given, **named: go.wait(30) and read(*given, **named))
    job = client.post(f"{url}/rounds", data={"code": "aci318-19"}).json()
    while job["state"] == "waiting":
        job = client.get(f"/api/jobs/{job['id']}").json()
    client.event_hooks = {"response": [lambda _: go.set()]}
    client.submit(f"{url}/rounds", {}, prefer_last="true")
    assert [one["options"]["code"] for one in client.get(url).json()["rounds"]] == [None, "aci318-19", "aci318-19"]


def test_a_withdrawn_waiver_stays_in_the_history_which_only_grows(client, url, tmp_path):
    client.post(f"{url}/rounds/1/waivers", json=WAIVER | {"date": "2020-01-01"})
    file = next(tmp_path.glob("data/projects/*/history.jsonl"))
    file.write_bytes(before := file.read_bytes() + b'{"time": "20')  # as a crash would leave it
    client.delete(f"{url}/rounds/1/waivers", params=HOOPS)
    told = client.get(f"{url}/history").json()
    assert (file.read_bytes().startswith(before), told["damaged"]) == (True, 1)
    _, given, withdrawn = told["events"]
    assert (given["details"]["date"], given["time"] > "2025", given["address"]) == ("2020-01-01", True, "127.0.0.1")
    assert (withdrawn["details"]["of"], withdrawn["details"]["text"]) == ("Karimi", "Agreed on site")
    client.delete(url)
    assert actions(client, "/api") == ["project_removed"]


def test_a_change_that_cannot_be_recorded_is_not_made(client, url, tmp_path):
    file = next(tmp_path.glob("data/projects/*/history.jsonl"))
    file.unlink()
    file.mkdir()
    assert client.post(f"{url}/rounds/1/waivers", json=WAIVER).status_code == 422
    assert hoops(client, f"{url}/rounds/1") == "fail"


def test_a_group_is_waived_all_or_none(client, lone):
    extra = lone(name="B3").replace(b"B2", b"B4").replace(b"One", b"Three")
    first = client.create({"a.yaml": lone(), "b.yaml": extra}) + "/rounds/1"
    group = {key: WAIVER[key] for key in ("rule", "reason", "name")}
    for members in ([], ["B1", "B2"]):  # B2 passes
        assert client.post(f"{first}/waivers/group", json=group | {"members": members}).status_code == 422
    assert hoops(client, first) == "fail"
    added = client.post(f"{first}/waivers/group", json=group).json()["waivers"]
    assert [(one["member"], hoops(client, first, one["member"])) for one in added] == [
        ("B1", "waived"),
        ("B3", "waived"),
    ]
    (both,) = {one["group"] for one in client.get(f"{first}/waivers").json()["waivers"]}
    assert [client.delete(f"{first}/waivers/group?group={both}").status_code for _ in range(2)] == [204, 409]
    assert hoops(client, first) == hoops(client, first, "B3") == "fail"


def test_an_offices_reading_holds_in_the_latest_round_unless_the_project_has_its_own(client, lone):
    url = client.create({"frame.yaml": lone(100, fy=500)})
    client.submit(f"{url}/rounds", {})
    choice = {"question": "grade-500", "name": "Karimi"}
    assert client.get(f"{url}/rounds/2/readings").json()["questions"][0]["id"] == "grade-500"
    client.put("/api/readings", json=choice | {"reading": 1})
    assert client.get("/api/projects").json()["outdated"] == [url.rpartition("/")[2]]
    client.submit(f"{url}/rounds", {})
    client.put(f"{url}/rounds/3/readings", json=choice | {"reading": 2, "name": "Rahimi"})
    client.put("/api/readings", json=choice | {"reading": 0, "seen": 1})
    assert [hoops(client, f"{url}/rounds/{n}") for n in (1, 2, 3)] == ["unchecked", "fail", "pass"]
    assert [one["name"] for one in client.get(f"{url}/rounds/3").json()["readings"]] == ["Rahimi"]


def test_adding_a_file_is_not_a_new_round(client, url, lone):
    client.post(f"{url}/rounds/1/waivers", json=WAIVER)
    assert client.submit(f"{url}/rounds/1/files", {"more.csv": MORE})["round"] == 1
    (only,) = client.get(url).json()["rounds"]
    assert ([file["name"] for file in only["files"]], only["waived"]) == (["frame.yaml", "more.csv"], 1)
    assert hoops(client, f"{url}/rounds/1", "B9") == "unchecked"
    client.submit(f"{url}/rounds/1/files", {"frame.yaml": lone(200)})
    assert hoops(client, f"{url}/rounds/1") == "fail"  # the waiver was of other bars
    client.submit(f"{url}/rounds", {})
    assert client.post(f"{url}/rounds/1/files").status_code == 409


def test_a_revised_table_under_a_new_name_says_which_file_to_untick(client, url):
    client.submit(f"{url}/rounds/1/files", {"تیرها.csv": MORE})
    errors = client.submit(f"{url}/rounds/1/files", {"final.csv": MORE.replace(b"300", b"350")})["errors"]
    assert "untick تیرها.csv" in errors[0]["text"]["en"]
    persian = json.dumps([error["shown"]["fa"] for error in errors], ensure_ascii=False)
    assert "فایل \u2068final.csv\u2069، " in persian
    assert not re.search(r"prefer|\.csv:", persian)


def test_a_zip_is_read_as_its_folder(client, lone):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("job/frame.yaml", lone())
        archive.writestr("job/bars.ods", b"x")
    first = client.create({"job.zip": packed.getvalue()}) + "/rounds/1"
    assert hoops(client, first) == "fail"
    assert "bars.ods" in client.get(first).json()["unread"][0]["text"]["en"]


def test_the_site_is_entered_on_the_page_and_kept_key_by_key(client, url):
    assert client.post(f"{url}/rounds/1/files", data={"site_zone": "7"}).status_code == 422
    client.submit(f"{url}/rounds/1/files", {}, site_zone="2", site_soil="III", system_x="dual")
    assert client.submit(f"{url}/rounds/1/files", {}, site_soil="", site_importance="۱٫۲")["errors"] == []
    options = client.get(url).json()["rounds"][0]["options"]
    assert (options["site"], options["system"]) == ({"zone": "2", "importance": "۱٫۲"}, {"x": "dual"})
    assert client.get(f"{url}/rounds/1").json()["seismic_code"]["id"] == "2800-4"


def test_an_accepted_proposal_is_a_file_of_the_round_and_a_later_upload_is_not_accepted_unasked(client):
    bare = project(beam(top=None, bottom=None, stirrups=None), ductility="intermediate")
    url = client.create({"frame.yaml": yaml.safe_dump(bare).encode()})
    first, page = f"{url}/rounds/1", url.removeprefix("/api") + "/1"
    assert "can propose bars" in client.get(page).text
    book = client.get(f"{first}/documents/proposal.xlsx").content
    assert client.submit(f"{first}/proposal", {})["errors"] == []
    assert (hoops(client, first), "not on the designer" in client.get(page).text) == ("pass", True)
    client.submit(f"{first}/files", {client.get(url).json()["rounds"][0]["files"][1]["name"]: book})
    assert (hoops(client, first), "nobody has accepted" in client.get(page).text) == ("unchecked", True)
    client.submit(f"{first}/proposal", {})
    assert (hoops(client, first), actions(client, url).count("proposal_accepted")) == ("pass", 2)


def test_a_waiver_is_of_the_values_that_were_shown(client, lone):
    url = client.create({"frame.yaml": lone(100, fy=500)})
    first, group = f"{url}/rounds/1", {key: WAIVER[key] for key in ("rule", "reason", "name")} | {"members": ["B1"]}
    seen = client.get(f"{first}/findings", params={"rule": HOOPS["rule"]}).json()["version"]
    assert seen in client.get(f"{url.removeprefix('/api')}/1/members", params={"rule": HOOPS["rule"]}).text
    client.put(
        "/api/readings", json={"question": "grade-500", "reading": 1, "name": "Rahimi"}
    )  # unchecked becomes fail
    for stale in ({"seen": seen}, {"status": "unchecked"}):
        assert client.post(f"{first}/waivers/group", json=group | stale).status_code == 409
    assert client.post(f"{first}/waivers/group", json=group | {"status": "fail"}).status_code == 201
    accepted = client.get(f"{url}/history").json()["events"][-1]["details"]["findings"]["B1"]
    assert (accepted["status"], accepted["value"], accepted["limit"]) == ("fail", 100, 90)  # 5 × 18
    assert "(1.11)" in client.get(f"{url.removeprefix('/api')}/1/history").text


def test_the_use_of_the_floors_is_entered_on_the_page(client):
    files = {"m.e2k": portal().text().encode()}
    url = client.create(files, analysis="off", model_use="parking", model_live_reduced="no")
    model = client.state.reviews.project(client.state.reviews.store.case(url.rpartition("/")[2]), 1).by_id["Model"]
    assert (model.use, model.live_reduced, model.light_partitions) == ({"default": "parking"}, False, None)
