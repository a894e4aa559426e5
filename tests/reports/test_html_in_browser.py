"""The HTML report of 210 piles, opened from a file in a real browser."""

import json
import shlex

import pytest

import kisocheck
from kisocheck.cli import main
from support import project, write

BEARING = "jsca2000/pile-bearing"
ODD = "<img src=x onerror=alert(1)> 杭"


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    """2747 kN is allowed, so of loads from 2541 to 2750 kN the last three fail."""
    folder = tmp_path_factory.mktemp("browser")
    names = [f"P{number}" for number in range(1, 211)]
    names[-2] = ODD
    forces = [f"{name},L,{2540 + number}" for number, name in enumerate(names, 1)]
    write(folder, "\n".join(["pile,case,N [kN]", *forces]), "forces.csv")
    data = project(
        piles=[{"id": name, "type": "P1", "boring": "B1"} for name in names],
        load_cases=[{"id": "L", "level": "permanent"}],
        pile_forces="forces.csv",
        scope={"topics": ["bearing"], "levels": ["permanent"]},
    )
    results = kisocheck.check(write(folder, json.dumps(data)))
    (folder / "report.html").write_bytes(kisocheck.render(results, "html"))
    return folder / "report.html"


@pytest.fixture(scope="module")
def loaded(browser, report):
    page, requests, errors = browser.new_page(), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.goto(report.as_uri())
    yield page
    page.close()
    assert (requests, errors) == ([report.as_uri()], [])


@pytest.fixture
def opened(loaded):
    """As it was on loading, which is slow to repeat."""
    loaded.emulate_media(media="screen")
    loaded.evaluate("""() => {
        document.querySelectorAll("details").forEach((trace) => { trace.open = false; });
        document.querySelectorAll("select, input").forEach((filter) => { filter.value = ""; });
        document.querySelector("input").dispatchEvent(new Event("input"));
    }""")
    return loaded


def members(page):
    return page.locator("#rows > tr > td:nth-child(2)").all_text_contents()


def test_filters_and_paging(opened):
    assert members(opened)[0] == "P210 L"
    opened.select_option("#by-rule", BEARING)
    assert opened.text_content("#shown").startswith("1–100 of 210")
    first = members(opened)
    opened.click("#next")
    assert opened.text_content("#shown").startswith("101–200 of 210")
    assert len({*first, *members(opened)}) == 200
    opened.select_option("#by-verdict", "fail")
    assert members(opened) == ["P210 L", f"{ODD} L", "P208 L"]
    assert opened.is_disabled("#next")
    assert opened.locator("img").count() == 0
    opened.select_option("#by-verdict", "")
    opened.fill("#by-member", "ｐ19")
    assert members(opened) == ["P19 L"]
    opened.fill("#by-member", "20")
    assert len(members(opened)) == 11  # P20, P120, and P200 to P208
    opened.fill("#by-member", "absent")
    assert opened.text_content("#shown") == "No result matches."


def test_a_click_opens_the_trace_and_a_number_leads_to_its_origin(opened):
    opened.locator("#rows > tr", has_text="P210").locator("td").first.click()
    trace = opened.locator("details[open]")
    assert "P210 L" in trace.locator("summary").text_content()
    trace.locator(".step [data-href]", has_text="2750").last.click()
    assert "forces.csv:211" in opened.text_content(":target")


def test_a_result_with_no_trace_gives_a_command_that_works(opened, report, monkeypatch, capsys):
    opened.locator("#rows > tr", has_text="onerror").locator("button").click()
    program, *arguments = shlex.split(opened.text_content(".command code"))
    monkeypatch.chdir(report.parent)
    assert (program, main([*arguments, "--format", "json"])) == ("kisocheck", 0)
    result = json.loads(capsys.readouterr().out)["traces"][0]["result"]
    assert (result["member"], result["demand"]["value"]) == (ODD, 2749)


def test_printing_opens_the_traces_and_leaves_out_the_controls(opened):
    opened.emulate_media(media="print")
    opened.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert opened.locator("details .step").first.is_visible()
    assert not opened.is_visible("#by-verdict")
    opened.evaluate("dispatchEvent(new Event('afterprint'))")
    assert opened.locator("details[open]").count() == 0
