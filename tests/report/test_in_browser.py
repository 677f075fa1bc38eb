"""The HTML report in headless Chromium."""

import shutil

import pytest
from boats import EXAMPLES

import righting
from righting._api.reports import report

BROWSER = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
pytestmark = [pytest.mark.slow, pytest.mark.skipif(BROWSER is None, reason="no chromium is on PATH")]
sync_api = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")


@pytest.fixture(scope="module")
def browser():
    with sync_api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER)


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("browser") / "report.html"
    report(righting.assess(EXAMPLES / "catamaran" / "boat.yaml"), path)
    return path


@pytest.fixture
def page(browser, file):
    page, requests, complaints = browser.new_page(), [], []
    page.set_default_timeout(120_000)
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.goto(file.as_uri())
    yield page
    page.close()
    assert (requests, complaints) == ([file.as_uri()], [])


def line_of(text):
    lines = (EXAMPLES / "catamaran" / "boat.yaml").read_text("utf-8").splitlines()
    return next(number for number, line in enumerate(lines, start=1) if text in line)


def test_links_lead_from_the_verdict_to_a_line_of_the_boat_file(page):
    assert page.locator(".headline").first.inner_text() == "Category A"
    page.locator("tr", has_text="Closest margin").get_by_role("link", name="Volume of buoyancy").click()
    for symbol in ("VB,R", "mLDC", "m"):
        page.locator("p:has(:target)").get_by_role("link", name=symbol, exact=True).first.click()
    row = page.locator("tr:has(:target)")
    sync_api.expect(row).to_be_in_viewport()
    assert row.locator("td").all_inner_texts()[:3] == [str(line_of("8900")), "conditions.maximum_load.m", "8900 kg"]


def test_the_keyboard_reaches_a_symbol_and_follows_it(page):
    page.locator("tr", has_text="Closest margin").get_by_role("link").first.focus()
    page.keyboard.press("Tab")
    assert page.evaluate("document.activeElement.closest('math') !== null")
    page.keyboard.press("Enter")
    assert "11.05" in page.locator("p:has(:target)").inner_text()


def test_it_fits_a_phone_with_each_result_in_sight(page):
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert (
        page.evaluate(
            "Math.max(...[...document.querySelectorAll('#checks .status')].map(e => e.getBoundingClientRect().right))"
        )
        <= 360
    )


def test_a_sign_keeps_its_size_in_print_and_its_words_stay_on_it(page):
    page.emulate_media(media="print")
    sign = page.locator(".true-size svg").first
    panel, ruler = (
        sign.locator("rect").bounding_box(),
        sign.locator("polyline").evaluate("e => e.getBoundingClientRect().width"),
    )
    assert ruler == pytest.approx(50 * 96 / 25.4, abs=1)
    for words in sign.locator("text").all():
        box = words.bounding_box()
        assert box["x"] + box["width"] < panel["x"] + panel["width"]
