"""The PDF of a document that has one of every block."""

import csv
import io
import unicodedata
from dataclasses import replace
from functools import cache

import pytest
import typst
from noto_cjk_sans_jp_regular import FONT_PATH
from pypdf import PdfReader

from kisocheck.cli import main
from kisocheck.language.maths import Filled, Fraction, Name, joined
from kisocheck.quantities import Quantity
from kisocheck.reports import pdf
from kisocheck.reports.document.blocks import (
    Banner,
    Bullets,
    Column,
    Document,
    Facts,
    Figure,
    Formula,
    Link,
    Paragraph,
    Section,
    Step,
    Steps,
    Styled,
    Table,
    Verdict,
    stacked,
)
from kisocheck.reports.figures.canvas import Canvas, text
from support import ROOT, refusal

MARKUP = ['#panic("x")', "$x^2$", "<script>", "*a*_b_", "@ref", "]\\", "//c", '"q"--']
HASH = "0123456789abcdef" * 4


def document(words="杭"):
    canvas = Canvas()
    canvas.add(text(20, 20, "図中の文字"))
    terms = joined([Filled(Quantity(1000 + n, "kN")) for n in range(40)], " + ")
    step = Step("s1", "式", [Formula(Fraction(terms, Name("tau_c")))], [Formula(Filled(words))])
    columns = [Column("部材"), Column("値", 6, "right")]
    rows = [
        [HASH, Link("計算へ", "s1")],
        [Link("どこにもない", "absent")],
        *([f"P{n}", stacked("a", Styled("b", "small"))] for n in range(60)),
    ]
    sections = [
        Section(
            "第一の章",
            "one",
            [Table(columns, rows, words, {0: "s1-row"}), Figure(canvas.svg("図", 40), words)],
        ),
        Section(
            "第二の章",
            "two",
            [Section(words, "trace", [Steps([step], "条件")], folded=True, badge=words)],
            new_page=True,
        ),
    ]
    front = [
        Banner(Verdict("fail", "不適合"), [words]),
        Facts([("名称", words)]),
        Bullets([words]),
        Paragraph(words, "notice"),
    ]
    return Document("報告書", words, "ja", "2026-04-01", "kisocheck", front, sections, "目次")


@cache
def extracted(data):
    return [page.extract_text() for page in PdfReader(io.BytesIO(data)).pages]


def pages(data):
    return [unicodedata.normalize("NFKC", "".join(text.split())) for text in extracted(data)]


@pytest.fixture(scope="module")
def printed():
    return pdf.render(document())


def test_pages_are_a4_and_numbered_and_the_contents_point_at_them(printed):
    reader, texts = PdfReader(io.BytesIO(printed)), pages(printed)
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in reader.pages} == {
        (595, 842)
    }
    assert all(f"{n}/{len(texts)}" in text for n, text in enumerate(texts, 1))
    assert "第二の章" in texts[0] and "第二の章" in texts[-1]
    assert [reader.get_destination_page_number(each) + 1 for each in reader.outline] == [2, len(texts)]
    assert all("部材値" in text for text in texts[1:3])  # a table's header repeats
    assert "図中の文字" in "".join(texts)


def test_every_font_is_embedded(printed):
    fonts = [
        font for page in PdfReader(io.BytesIO(printed)).pages for font in page["/Resources"]["/Font"].values()
    ]
    descriptors = [font["/DescendantFonts"][0]["/FontDescriptor"] for font in fonts]
    assert descriptors
    assert all("/FontFile2" in each or "/FontFile3" in each for each in descriptors)


def test_a_long_formula_and_a_long_word_wrap(printed):
    lines = [line for text in extracted(printed) for line in text.splitlines()]
    assert 1 < max(line.count("kN") for line in lines) < 14
    assert sum(line.count("kN") for line in lines) == 40
    assert not any(HASH[:32] in line for line in lines)
    assert HASH in "".join(pages(printed))


def test_the_same_document_gives_the_same_bytes(printed):
    assert pdf.render(document()) == printed
    assert pdf.render(replace(document(), date="2026-04-02")) != printed


def test_markup_stays_text_wherever_it_stands():
    texts = "".join(pages(pdf.render(document(" ".join(MARKUP) + "\x00\x1b\ud800"))))
    for each in MARKUP:
        assert texts.count(each) >= 9, each


def test_a_character_that_no_font_has_is_warned_of():
    warnings = []
    assert pdf.render(document("杭\U000f0001"), warnings.append).startswith(b"%PDF")
    assert ["U+F0001" in each.what.en for each in warnings] == [True]


def test_an_unknown_font_is_an_error(monkeypatch):
    monkeypatch.setenv(pdf.FONT_VARIABLE, "Noto Sans CJK J")
    message = refusal(pdf.render, document())
    assert "not installed" in message
    assert "Noto Sans CJK JP" in message


def test_the_packaged_font_is_enough(monkeypatch):
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[FONT_PATH.parent])
    monkeypatch.setattr(pdf, "_fonts", lambda: fonts)
    warnings = []
    assert "髙﨑𠮷≦○×△◇◆" in pages(pdf.render(document("髙﨑𠮷 ≦○×△◇◆－？｜〃㎡"), warnings.append))[0]
    assert warnings == []


def test_the_query_letter_prints_every_question_of_its_sheet(tmp_path):
    for name in ("letter.csv", "letter.pdf"):
        assert main(["letter", str(ROOT / "examples/submission"), "--out", str(tmp_path / name)]) == 0
    rows = list(csv.reader((tmp_path / "letter.csv").read_text("utf-8-sig").splitlines(keepends=True)))
    questions = [row[6] for row in rows if row and row[0].isdigit()]
    printed = "".join(pages((tmp_path / "letter.pdf").read_bytes()))
    assert len(questions) >= 3
    assert all(unicodedata.normalize("NFKC", "".join(each.split())) in printed for each in questions)
