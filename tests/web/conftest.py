import time

import pytest
import yaml
from fastapi.testclient import TestClient

from bazbin.web.app import create_app
from bazbin.web.reviews import Reviews
from builders import beam, column, project


class Client(TestClient):
    """Of a server on this data folder, in this process."""

    def __init__(self, data, address="127.0.0.1", **options):
        super().__init__(create_app(data, **options), base_url="http://127.0.0.1:8399", client=(address, 50000))
        self.state = self.app.app.app.state  # inside the guards and the gate

    def submit(self, url, files, **fields):
        """The job, once it has ended."""
        response = self.post(url, files=[("files", pair) for pair in files.items()], data=fields)
        assert response.status_code == 202, response.text
        job = response.json()
        while job["state"] not in ("done", "failed"):
            while self.state.jobs.get(job["id"]).state not in ("done", "failed"):  # far cheaper than a request
                time.sleep(0.01)
            job = self.get(f"/api/jobs/{job['id']}").json()
        return job

    def create(self, files, **fields):
        job = self.submit("/api/projects", files, **fields)
        assert job["errors"] == []
        return f"/api/projects/{job['project']}"


@pytest.fixture(scope="session")
def checked():
    return {}


@pytest.fixture
def connect(tmp_path, monkeypatch, checked):
    """Most tests upload the same few files, so each set of files, choices and packs is checked once for them all."""
    check = Reviews._check

    def once(self, project, options, choices, job=None):
        packs = [pack.sha256 for pack in self.shelf.own_packs]
        key = repr((project.sources, project.unread, project.skipped, options, choices, packs))
        if key not in checked:
            checked[key] = check(self, project, options, choices, job)
        return checked[key]

    monkeypatch.setattr(Reviews, "_check", once)
    return lambda **options: Client(tmp_path / "data", **options)


@pytest.fixture
def client(connect):
    return connect()


@pytest.fixture
def frame():
    """B1's hoops may be 6 × 18 = 108 mm apart at most, so the default of 150 fails."""

    def written(spacing=150, name="B1", **changes):
        stirrups = {"end": f"2T10@{spacing}", "mid": "2T10@200", "end_length": 1200, "first": 50}
        members = (
            beam(id=name, story="One", stirrups=stirrups, start=[0, 0, 3000], end=[6000, 0, 3000]) | changes,
            beam(id="B2", story="Two", start=[0, 0, 6000], end=[6000, 0, 6000]),
            column(story="One", start=[0, 0, 0], end=[0, 0, 3000]),
        )
        return yaml.safe_dump(project(*members), allow_unicode=True).encode()

    return written


@pytest.fixture
def lone(frame):
    """The same without its column, which is most of the time of a check."""

    def written(*given, **changes):
        document = yaml.safe_load(frame(*given, **changes))
        return yaml.safe_dump(document | {"members": document["members"][:2]}).encode()

    return written
