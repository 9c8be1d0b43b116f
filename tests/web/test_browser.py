"""A review from upload to comparison, in headless Chromium, against a server of the test's own."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader

from builders import ROOT

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not found:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("no Chromium was found on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=QUIET)


@pytest.fixture(scope="module")
def address(browser, tmp_path_factory):
    data = tmp_path_factory.mktemp("data")
    command = [sys.executable, "-m", "bazbin", "serve", "--port", "0", "--data", data, "--no-browser", "--lang", "en"]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "checker")}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(browser, address):
    """No script may fail, and the policy may refuse nothing."""
    page, faults = browser.new_page(base_url=address, viewport={"width": 1400, "height": 900}), []
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda line: "Failed to load resource" in line.text or faults.append(line.text))
    yield page
    page.close()
    assert faults == []


def upload(page, name, data):
    page.set_input_files(".drop input", {"name": name, "mimeType": "text/plain", "buffer": data})
    page.click("#upload .primary")


def test_a_review_from_upload_to_comparison(page, frame):
    page.goto("/")
    upload(page, "frame.yaml", frame())
    expect(page.locator(".verdict h2")).to_contain_text("Fails")
    with page.expect_download() as notice:
        page.get_by_role("link", name="Correction notice").first.click()
    assert "B1" in PdfReader(notice.value.path()).pages[0].extract_text()

    page.get_by_role("link", name="Plans and members").click()
    page.click("[data-story=Two]")
    expect(page.locator(".plan a title")).to_have_text([re.compile("^Beam B2, storey Two: ")])
    page.click("[data-story=One]")
    page.click(".plan a[data-member=C1]")
    expect(page.locator("[name=rule]")).to_have_value("")
    expect(page.locator("#member .diagram")).to_contain_text("P (kN)")
    page.select_option("[name=rule]", "beam.hoop-spacing")
    expect(page.locator("#list [data-member]")).to_have_text(["Beam B1, storey One"])
    page.locator("#list [data-member]").press("Enter")
    hoops = page.locator("#member [data-rule='beam.hoop-spacing']")
    expect(hoops).to_contain_text("150 mm > 108 mm")
    expect(hoops.locator(".remedy")).to_contain_text("100")

    hoops.locator(".waive summary").click()
    hoops.get_by_label("Reason").fill("Agreed on site")
    hoops.get_by_label("Your name").fill("The reviewer")
    hoops.get_by_role("button", name="Waive").click()
    expect(page.locator("#list .badge")).to_have_text("Waived")

    page.get_by_role("link", name="Comments and manual checks").click()
    page.get_by_label("Your comment").fill("Show the laps")
    page.get_by_role("button", name="Add the comment").click()  # under the name typed before
    expect(page.locator(".comment")).to_contain_text("The reviewer")
    page.locator(".provision [value=no]").first.click()
    expect(page.locator(".provision .badge")).to_have_text("Not met")

    page.get_by_role("link", name="Add or replace files").click()
    expect(page.get_by_label("More of round 1")).to_be_checked()
    upload(page, "frame (1).yaml", frame(100))  # as a browser names a second download, so it is a resubmission
    expect(page.locator("#comments .badge")).to_have_text(["Still open"] * 2)
    expect(page.locator(".tiles a", has_text="Fixed")).not_to_contain_text("0")
    page.get_by_role("link", name="Waivers", exact=True).click()
    expect(page.locator("#stale")).to_contain_text("Agreed on site")
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Withdraw").click()
    expect(page.locator("#stale")).to_have_count(0)


def test_on_a_phone_in_persian_an_error_keeps_the_form(page, frame):
    page.set_viewport_size({"width": 380, "height": 740})
    page.goto("/")
    page.get_by_role("link", name="فارسی").click()
    expect(page.locator("html")).to_have_attribute("dir", "rtl")
    page.wait_for_load_state()
    page.fill("#upload [name=name]", "برج آفتاب")
    upload(page, "<b>تیر.yaml", b"format: 1\nmembres: []\n")
    expect(page.locator("#errors")).to_contain_text("فایل \u2068<b>تیر.yaml\u2069، سطر \u20682\u2069")
    upload(page, "<b>تیر.yaml", frame())
    expect(page.locator("h1")).to_have_text("برج آفتاب")
    base = page.url
    for tab in ("", "/files", "/comments", "/history", "/members"):
        page.goto(base + tab)
        assert page.evaluate("document.documentElement.scrollWidth") == 380, tab
    page.locator("#list [data-member]").first.click()
    expect(page.locator("#member h2")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(page.locator("#member")).to_be_hidden()


def test_the_first_account_closes_the_page_to_others(page):
    """It comes last, since the server is shared."""
    page.goto("/accounts")
    for label, text in (("Full name", "M. Karimi"), ("Login", "karimi"), ("The password again", "a long password")):
        page.get_by_label(label).fill(text)
    page.fill("[name=password]", "a long password")
    page.get_by_role("button", name="Make the account").click()
    page.get_by_role("button", name="Sign out").click()
    page.wait_for_url("/sign-in")
    page.goto("/office")
    page.get_by_label("Login").fill("karimi")
    page.get_by_label("Password").fill("a long password")
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("button", name="Save").click()
    expect(page.locator("main .badge")).to_have_text("Saved.")
