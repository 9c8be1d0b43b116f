from analysis.models import post


def test_an_upload_is_analysed_unless_the_round_says_not(client):
    url = client.create({"m.e2k": post().data})
    client.submit(f"{url}/rounds", {}, analysis="off")
    assert [client.get(f"{url}/rounds/{n}").json()["forces_from"] for n in (1, 2)] == ["analysis", "none"]
    page = url.removeprefix("/api")
    assert "تحلیل مدل در همین نرم‌افزار" in client.get(f"{page}/1?lang=fa").text
    assert 'name="analysis"' in client.get(f"{page}/2/files").text
    assert client.get(f"{page}/1/members", params={"member": "S1/C1"}).status_code == 200
