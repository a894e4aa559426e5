"""Whole jobs, in a real browser at laptop size."""

import io
import re
import unicodedata

import pytest
from pypdf import PdfReader

from kisocheck.web.workspace import ENGINE
from web_support import BEARING, FILES, FORCES, PROJECT, SPACING, body_of, capacity, write_files

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def window(browser, address):
    """One tab for all, since a new one costs a process. Animations would cost as much again."""
    page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
    page.set_default_timeout(60_000)
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: address in request.url or faults.append(request.url))
    page.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
    yield page, faults
    page.close()


@pytest.fixture
def tab(window, address):
    """It fails the test if the page's script fails, asks anything of another address, or breaks its content policy."""
    page, faults = window
    faults.clear()
    yield page
    page.goto(f"{address}static/icon.svg")
    page.evaluate("localStorage.clear()")
    assert faults == []


def saved_by(tab, action):
    with tab.expect_download() as event:
        action()
    return event.value.suggested_filename, event.value.path().read_bytes()


def test_a_checker_uploads_finds_the_failure_reads_its_trace_attests_and_takes_the_pdf(
    tab, address, tmp_path
):
    tab.goto(f"{address}#/")
    tab.get_by_role("button", name="日本語").click()
    with tab.expect_file_chooser() as chooser:
        tab.get_by_role("button", name="フォルダーを選ぶ").click()
    chooser.value.set_files(write_files(tmp_path / "job7", FILES))
    expect(tab.locator("#verdict")).to_have_text("× 不適合")
    expect(tab.get_by_role("heading", level=1)).to_have_text("試験棟 <b>")
    expect(tab.locator("#matrix [data-rules]")).to_contain_text("不適合")
    expect(tab.locator("#plan [data-verdict=fail]")).to_have_attribute("data-member", "A")

    tab.locator(f"#findings tr[data-rule='{BEARING}']").click()
    limit = f"{capacity(1.0):.1f}"
    tab.locator("#trace [data-href]", has_text=limit).last.click()
    expect(tab.locator("#trace .step.reached")).to_contain_text(limit)
    tab.locator("#trace [data-href]", has_text="3000").last.click()
    tab.locator("#trace tr.reached").click()
    expect(tab.locator("dialog .here")).to_have_text("A,L,3000")
    tab.keyboard.press("Escape")

    tab.get_by_role("link", name="回答と容認").click()
    question = tab.locator(f"[id='answer-{SPACING}']")
    tab.get_by_label("氏名").fill("審査 太郎")
    question.get_by_role("radio", name="はい").check()
    question.get_by_label("根拠資料").fill("杭伏図 S-0")
    tab.reload()
    expect(question.get_by_label("根拠資料")).to_have_value("杭伏図 S-0")
    question.get_by_label("根拠資料").fill("杭伏図 S-03")
    question.get_by_role("button", name="記録").click()
    expect(tab.locator("#counts")).to_contain_text("確認済 1")
    tab.reload()
    expect(tab.locator("#recorded")).to_contain_text("杭伏図 S-03 · 審査 太郎")

    tab.get_by_role("link", name="報告書とファイル").click()
    name, content = saved_by(tab, tab.get_by_role("button", name="PDF").click)
    text = "".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    text = "".join(unicodedata.normalize("NFKC", text).split())
    assert name == "job7-report.pdf"
    assert [words for words in ("不適合", limit, "審査太郎", "杭伏図S-03") if words not in text] == []


def tab_to(tab, target):
    """With the Tab key alone."""
    element = target.element_handle()
    for _ in range(120):
        if element.evaluate("element => element === document.activeElement"):
            return
        tab.keyboard.press("Tab")
    pytest.fail(f"Tab never reaches {target}")


def test_a_designer_mends_the_failure_by_keyboard_alone(tab, address, client):
    def use(target):
        tab_to(tab, target)
        tab.keyboard.press("Enter")

    def retype(words):
        tab.keyboard.press("ControlOrMeta+A")
        tab.keyboard.type(f"{words}\n")

    tab.goto(f"{address}#/project/{client.upload().id}/overview")
    piles = tab.locator("#plan [data-member]")
    tab_to(tab, piles.first)
    for key, pile in (("ArrowRight", piles.last), ("ArrowRight", piles.first)):
        tab.keyboard.press(key)
        expect(pile).to_be_focused()
    use(tab.locator("#plan [data-member=A]"))
    use(tab.get_by_role("row").filter(has_text=BEARING).get_by_role("link"))
    number = tab.locator("#trace [data-href]").first
    use(number)
    expect(tab.locator("#trace .reached")).to_be_focused()
    tab.keyboard.press("Escape")
    expect(number).to_be_focused()

    diameter = tab.get_by_role("textbox", name=re.compile(r"\bdiameter$"))
    tab.keyboard.press("Shift+Tab")
    tab.keyboard.press("Shift+Tab")
    use(tab.get_by_role("button", name="Change its inputs"))
    tab_to(tab, diameter)
    retype("1.2 kN")
    expect(tab.locator("form [role=alert]")).to_contain_text("diameter")
    expect(tab.locator("form")).to_contain_text("Not yet checked: 1")
    retype("１２００")
    expect(tab.locator("#verdict")).to_have_text("？ INCOMPLETE")
    expect(tab.locator("#changes")).to_contain_text("Findings closed as passed (1)")
    expect(tab.locator("#trace")).to_contain_text(f"{capacity(1.2):.1f}")
    expect(diameter).to_be_focused()

    use(tab.get_by_role("link", name="Answers and waivers"))
    tab_to(tab, tab.get_by_label("Name"))
    tab.keyboard.type("Sato")
    for recorded in (1, 2):
        tab_to(tab, tab.get_by_role("radio", name="Yes").first)
        for key in ("Space", "Tab", "S", "Enter"):
            tab.keyboard.press(key)
        expect(tab.locator("#recorded li")).to_have_count(recorded)
    expect(tab.locator("#verdict")).to_have_text("○ COMPLIANT")

    use(tab.get_by_role("link", name="Reports and files"))
    name, content = saved_by(tab, lambda: use(tab.get_by_role("button", name="Only project.yaml")))
    expected = PROJECT.replace("1000 mm", "1200 mm") + "statements: [answers.yaml]\n"
    assert (name, content.decode()) == ("project.yaml", expected)


def test_the_page_follows_the_watched_files_through_an_error(tab, address, job):
    tab.goto(address)
    expect(tab.locator("#verdict")).to_have_text("× NON-COMPLIANT")
    write_files(job, {"応力.csv": FORCES.replace("3000", "three")})
    expect(tab.locator("#verdict")).to_have_text("No verdict")
    expect(tab.locator(".excerpt .here")).to_have_text("A,L,three")
    with ENGINE:  # as if the check took long
        write_files(job, {"応力.csv": FORCES.replace("3000", "900")})
        expect(tab.locator("#verdict")).to_have_css("filter", "grayscale(1)")
    expect(tab.locator("#verdict")).to_have_text("？ INCOMPLETE")
    expect(tab.locator("#verdict")).to_have_css("filter", "none")


def test_a_withdrawn_waiver_is_offered_again_for_its_own_results_alone(tab, address, client):
    project = client.upload(FILES | {"応力.csv": FORCES.replace("1000", "4000")})
    body_of(project.answer(BEARING, "waiver", text="Load test", results=[{"member": "A", "case": "L"}]))
    tab.goto(f"{address}#/project/{project.id}/answers")
    tab.locator("#recorded button").click()
    expect(tab.locator(f"[id='waive-{BEARING}'] form summary")).to_contain_text("Covers 1 / 2: A")


def test_dropped_files_open_and_a_rule_is_found_and_used_as_a_calculator(tab, address):
    tab.goto(f"{address}#/")
    drop = """(zone, files) => {
        const dataTransfer = new DataTransfer();
        for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
        zone.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
    }"""
    tab.locator(".drop").evaluate(drop, FILES)
    expect(tab.locator("#verdict")).to_have_text("× NON-COMPLIANT")

    tab.get_by_role("link", name="Rules and calculator").click()
    tab.get_by_label("Search").fill("jsca2000 鉛直支持力")
    tab.locator(f"a[href='#/rules/{BEARING}']").click()
    tab.locator("#value-axial").fill("3000")
    expect(tab.locator("#outcome")).to_contain_text("missing")
    tab.locator("#calculator .adder select").select_option("Ra")
    tab.get_by_role("button", name="Add", exact=True).click()
    tab.keyboard.type("2400 kN")
    tab.locator("#value-method").select_option("earth_drill")
    expect(tab.locator("#outcome")).to_contain_text(re.compile(r"fail.*3000 kN / 2400 kN.*1\.25"))
