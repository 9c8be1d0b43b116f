import io
import re

import pytest
from argon2 import PasswordHasher
from fastapi.testclient import TestClient

from bazbin.cli import main
from bazbin.errors import InputError
from bazbin.web import accounts, sessions

PASSWORD = "گذرواژه بلند 1405"
KARIMI, GUEST = ("karimi", PASSWORD), ("guest", PASSWORD)
HOOPS = {"member": "B1", "rule": "beam.hoop-spacing"}
PUBLIC = "https://bazbin.example"


@pytest.fixture(autouse=True)
def _quick_hashing(monkeypatch):
    monkeypatch.setattr(accounts, "HASHER", PasswordHasher(time_cost=1, memory_cost=8, parallelism=1))


@pytest.fixture
def account(tmp_path, monkeypatch):
    def run(*words, password=PASSWORD):
        monkeypatch.setattr("sys.stdin", io.StringIO(password + "\n"))
        return main(["account", *words, "--data", str(tmp_path / "data")])

    return run


@pytest.fixture
def office(client, account):
    """The accounts are made while the server runs."""
    assert (
        account("add", "Karimi", "--name", "مهندس کریمی") == account("add", "guest", "--name", "G", "--read-only") == 0
    )
    return client


def sign_in(client, login="karimi", password=PASSWORD, **options):
    return client.post("/api/session", json={"login": login, "password": password}, **options)


def every_route(client):
    """From the application itself, so that a new route cannot be forgotten."""

    def walk(routes):
        for route in routes:
            if inner := getattr(route, "original_router", None):
                yield from walk(inner.routes)
            for method in getattr(route, "methods", None) or ():
                yield method, re.sub(r"\{\w+\}", "1", route.path)

    found = set(walk(client.app.app.app.routes))
    assert {("GET", "/api/openapi.json"), ("GET", "/projects/1/1/member"), ("PUT", "/api/office")} < found
    return found


def test_every_route_needs_a_sign_in(office):
    answered = {route for route in every_route(office) if office.request(*route).status_code != 401}
    assert answered == {("GET", "/sign-in"), ("POST", "/api/session")}
    assert office.get("/static/site.js").status_code == 200
    assert office.get("/static/%2e%2e/pages/home.html").status_code == 404
    asked = office.get("/rules?code=x", headers={"Accept": "text/html"}, follow_redirects=False)
    assert asked.headers["Location"] == "/sign-in?next=%2Frules%3Fcode%3Dx"


def test_a_read_only_account_changes_nothing_but_its_own_session_and_password(office):
    changing = {route for route in every_route(office) if route[0] not in ("GET", "HEAD")}
    allowed = {route for route in changing if office.request(*route, auth=GUEST).status_code != 403}
    assert allowed == {("POST", "/api/session"), ("DELETE", "/api/session"), ("PUT", "/api/password")}


def test_a_signed_in_person_signs_under_their_own_name_and_today(office, lone):
    office.auth = KARIMI
    url = office.create({"frame.yaml": lone()})
    waiver = office.post(f"{url}/rounds/1/waivers", json=HOOPS | {"reason": "x", "name": "Other", "date": "2020-01-01"})
    comment = office.post(f"{url}/rounds/1/comments", json={"text": "x", "name": "Other"})
    assert {waiver.json()["name"], comment.json()["name"]} == {"مهندس کریمی"}
    events = office.get(f"{url}/history", auth=GUEST).json()["events"]
    assert {(one["login"], one["name"], one["time"][:10]) for one in events} == {
        ("karimi", "مهندس کریمی", waiver.json()["date"])
    }
    for tab in ("/comments", "/readings", "/waivers", "/files", "/members?rule=beam.shear", "/member?member=B1"):
        page = office.get(url.removeprefix("/api") + "/1" + tab, auth=GUEST)
        assert (page.status_code, {*re.findall('data-api="([^"]+)', page.text)} - {"DELETE /api/session"}) == (
            200,
            set(),
        )


def test_a_session_needs_its_token_to_change_anything(office):
    response = sign_in(office)
    assert re.search("HttpOnly.*SameSite=lax", response.headers["Set-Cookie"])
    tokens = ({}, {"Bazbin-Token": "wrong"}, {"Bazbin-Token": response.json()["token"]})
    assert [office.put("/api/office", headers=token).status_code for token in tokens] == [403, 403, 200]
    assert sign_in(office, password="x" * 10_000).status_code == 413
    assert sign_in(office, headers={"Origin": "http://other.example"}).status_code == 403


@pytest.mark.parametrize("ending", ["signed out", "new password", "removed", "idle"])
def test_a_session_ends(office, account, monkeypatch, ending):
    token = sign_in(office, "guest").json()["token"]
    cookie = {"Cookie": f"bazbin_session={office.cookies['bazbin_session']}"}
    assert office.get("/api/projects", headers=cookie).status_code == 200
    if ending == "signed out":
        office.delete("/api/session", headers={"Bazbin-Token": token})
    elif ending == "idle":
        later = sessions.time() + 5 * 3600
        monkeypatch.setattr(sessions, "time", lambda: later)
    else:
        assert account("remove" if ending == "removed" else "password", "guest", password="another one") == 0
        assert office.get("/api/projects", auth=GUEST).status_code == 401
    assert office.get("/api/projects", headers=cookie).status_code == 401


def test_guessing_is_braked_for_pages_and_programs_alike(office, monkeypatch):
    assert [sign_in(office, password="wrong").status_code for _ in range(6)] == [401] * 5 + [429]
    refused = office.get("/api/projects", auth=KARIMI)
    assert (refused.status_code, 0 < int(refused.headers["Retry-After"]) <= 30) == (429, True)
    assert office.get("/api/projects", auth=GUEST).status_code == 200
    later = sessions.time() + 31
    monkeypatch.setattr(sessions, "time", lambda: later)
    assert office.get("/api/projects", auth=KARIMI).status_code == 200
    assert [sign_in(office, f"user{n}").status_code for n in range(16)] == [401] * 15 + [429]


def test_only_a_hash_is_kept_and_a_damaged_file_lets_nobody_in(office, tmp_path):
    file = tmp_path / "data" / "accounts.json"
    assert "$argon2id$" in file.read_text(encoding="utf-8")
    assert not [path for path in tmp_path.rglob("*.json*") if PASSWORD in path.read_text(encoding="utf-8")]
    assert "argon2" not in office.get("/api/accounts", auth=KARIMI).text + office.get("/api/history", auth=KARIMI).text
    for damage in ("", "{}"):
        file.write_text(damage)
        assert office.get("/api/projects").status_code == 503


def test_the_first_account_is_made_at_this_computer_only(connect):
    first = {"login": "karimi", "name": "Karimi", "password": PASSWORD}
    remote, local = connect(address="192.0.2.7", host="0.0.0.0"), connect()
    assert "No password is set" in remote.get("/").text
    assert "No password is set" not in local.get("/").text
    assert remote.post("/api/accounts", json=first).status_code == 403
    for wrong in ({"password": "short"}, {"role": "read-only"}, {"login": "a b"}, {"name": " "}):
        assert local.post("/api/accounts", json=first | wrong).status_code == 422
    local.headers["Bazbin-Token"] = local.post("/api/accounts", json=first).json()["token"]
    assert remote.get("/api/projects").status_code == 401
    assert local.post("/api/accounts", json=first | {"login": "other"}).status_code == 422  # the same name
    assert local.delete("/api/accounts/karimi").status_code == 422
    changes = ({"old": old, "password": "a newer password"} for old in ("wrong", PASSWORD))
    assert [local.put("/api/password", json=change).status_code for change in changes] == [401, 200]
    assert local.get("/api/session").json()["login"] == "karimi"


@pytest.mark.parametrize("host", ["bazbin.example", "127.0.0.1:8399"])  # as the proxy passes it on
def test_behind_a_tls_proxy(office, connect, host):
    client = TestClient(connect(public_url=PUBLIC + ":443/").app, base_url=f"http://{host}")
    assert "Secure" in sign_in(client, headers={"Origin": PUBLIC}).headers["Set-Cookie"]
    for origin in ("http://bazbin.example", "https://other.example", "https://bazbin.example:8443"):
        assert sign_in(client, headers={"Origin": origin}).status_code == 403
    with pytest.raises(InputError, match="no path"):
        connect(public_url=PUBLIC + "/bazbin")


def test_a_sign_in_leads_to_no_other_site(office):
    for wanted in ("//other.example", "/\\other.example", "https://other.example", "javascript:x"):
        assert 'data-then="/"' in office.get("/sign-in", params={"next": wanted}).text
