"""Every page, in both languages, with names that would be markup if they were not kept as text."""

import re
from collections import Counter
from html.parser import HTMLParser

import pytest

from bazbin.cli import main
from bazbin.messages import say

NAME = '<i id="theirs">=1+1 & تیر'


class Tags(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.found, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.found.append({"tag": tag, **dict(attributes)})

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize(("lang", "direction"), [("fa", "rtl"), ("en", "ltr")])
def test_users_text_stays_text_on_every_page(client, frame, lang, direction):
    files = {"<i id=theirs>.yaml": frame(name=NAME, story=NAME)}
    url = client.create(files, name=NAME, file_number=NAME)
    client.submit(f"{url}/rounds", {"<i id=theirs>.yaml": frame(140, name=NAME, story=NAME)})
    waiver = {"member": NAME, "rule": "beam.hoop-spacing", "reason": NAME, "name": NAME}
    assert client.post(f"{url}/rounds/2/waivers", json=waiver).status_code == 201
    assert client.put("/api/office", data={"name": NAME, "signatory_name": NAME}).status_code == 200
    assert client.post(f"{url}/rounds/2/comments", json={"text": NAME, "name": NAME, "members": [NAME]}).is_success
    assert client.put(f"{url}/rounds/2/readings", json={"question": "lap-floor", "reading": 1, "name": NAME}).is_success
    base = url.removeprefix("/api") + "/2"
    tabs = ("", "/members", "/member", "/changes", "/waivers", "/audit", "/files", "/comments", "/readings", "/history")
    for path in ("/", "/office", "/history", "/rules", *(base + tab for tab in tabs)):
        query = {"lang": lang, "member": NAME, "search": NAME, "from": "mabhas9-1392"}
        response = client.get(path, params=query)
        page = Tags(response.text)
        assert response.status_code == 200, path
        assert not [tag for tag in page.found if tag.get("id") == "theirs" or "style" in tag], path
        assert NAME in page.text or any(tag.get("value") == NAME for tag in page.found), path
        assert path.endswith("/member") or page.found[0] == {"tag": "html", "lang": lang, "dir": direction}
        assert lang == "en" or not re.search(r"--[a-z]|prefer.last|trust.model", page.text), path
        assert not [tag for tag in page.found if "//" in tag.get("src", tag.get("href", ""))], path


def test_the_language_is_the_browsers_until_one_is_chosen(client):
    persian = {"Accept-Language": "en-US,fa;q=0.8"}
    assert 'lang="en" dir' in client.get("/").text
    assert 'lang="fa" dir' in client.get("/", headers=persian).text
    client.get("/?lang=en")
    assert 'lang="en" dir' in client.get("/rules?search=none-such", headers=persian).text


def test_a_plan_holds_one_storey_and_fades_what_the_filter_leaves_out(client, frame):
    base = client.create({"frame.yaml": frame()}).removeprefix("/api") + "/1/members"

    def faint(query):
        links = [tag for tag in Tags(client.get(base + query).text).found if tag.get("tabindex") and tag["tag"] == "a"]
        return {tag["data-member"]: "faint" in tag["class"] for tag in links}

    assert faint("?story=Two") == {"B2": False}
    assert faint("?story=One&kind=beam") == {"B1": False, "C1": True, "J-C1": True}
    labels = re.findall(r">(\w+)</text>", client.get(base + "?story=One&kind=joint").text)
    assert {"B1", "C1"} <= set(labels)


def test_the_page_the_terminal_and_the_report_count_alike(client, frame, tmp_path, capsys):
    # The limit for S500 has two readings; other findings lie between the two bounds of a missing fact.
    (tmp_path / "frame.yaml").write_bytes(files := frame(100, fy=500))
    url = client.create({"frame.yaml": files})
    main(["check", str(tmp_path / "frame.yaml")])
    terminal, told = capsys.readouterr().out, client.get(f"{url}/rounds/1/documents/report.json").json()
    page, report = (
        Tags(client.get(path).text).text for path in (url[4:] + "/1", f"{url}/rounds/1/documents/report.html")
    )
    between = [one for one in told["findings"] if one["status"] == "unchecked" and one.get("readings")]
    assert {tuple(one["missing"]) == ("reading",) for one in between} == {True, False}
    sentence = say("report.doubt_count", count=len(between)).text()
    assert [sentence in text for text in (page, terminal, report)] == [True] * 3
    assert client.get(f"{url}/rounds/1/findings?doubt=true").json()["total"] == len(between)
    counts = Counter(one["status"] for one in told["findings"])
    assert "{fail} fail, {unchecked} unchecked, {pass} pass".format_map(counts) in terminal
    assert all(say("report.unchecked_count", count=counts["unchecked"]).text() in text for text in (page, report))


def test_a_missing_page_says_so_in_the_users_language(client):
    response = client.get("/projects/000000000000/1?lang=fa")
    assert response.status_code == 404
    assert "چنین پروژه‌ای وجود ندارد" in response.text
