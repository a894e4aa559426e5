"""The parts that a document is made of. HTML, PDF and XLSX each render these and nothing else.

All words are already in one language. Every `str` is plain text, which a renderer escapes, so a user's
words need no type of their own. Anchors are made by the builders, of ASCII letters, digits and hyphens.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from kisocheck.language.maths import Math, Target
from kisocheck.messages import Language

# A sign goes with each verdict, so that a black-and-white copy loses nothing.
Tone: TypeAlias = Literal["good", "bad", "open", "note", "none"]
_LOOKS: dict[str, tuple[Tone, str]] = {
    "pass": ("good", "○"),
    "compliant": ("good", "○"),
    "fail": ("bad", "×"),
    "non-compliant": ("bad", "×"),
    "advisory": ("note", "△"),
    "attested": ("note", "◇"),
    "waived": ("note", "◆"),
    "not-applicable": ("none", "－"),
}
_OPEN: tuple[Tone, str] = ("open", "？")


@dataclass(frozen=True)
class Verdict:
    verdict: str
    text: str
    about: tuple[tuple[str, str], ...] = ()  # the result or the rules behind it, for a page to act on

    @property
    def tone(self) -> Tone:
        return _LOOKS.get(self.verdict, _OPEN)[0]

    @property
    def sign(self) -> str:
        return _LOOKS.get(self.verdict, _OPEN)[1]


@dataclass(frozen=True)
class Number:
    """A page prints `text`; a spreadsheet holds `value`."""

    value: float
    text: str


@dataclass(frozen=True)
class Styled:
    text: str
    style: Literal["strong", "code", "small"]


@dataclass(frozen=True)
class Link:
    text: str
    anchor: str


@dataclass(frozen=True)
class Formula:
    """Typeset in the document's language and units. `links` gives the anchor behind a name or a number."""

    math: Math
    links: Mapping[Target, str] = field(default_factory=dict)

    @property
    def text(self) -> str:
        return str(self.math)


@dataclass(frozen=True)
class Joined:
    """Several parts in one cell: side by side with a space between, or each on a line of its own."""

    parts: tuple[Cell, ...]
    stacked: bool = False


Cell: TypeAlias = str | Verdict | Number | Styled | Link | Formula | Joined


def count(number: int) -> Number:
    return Number(number, str(number))


def beside(*parts: Cell) -> Joined:
    return Joined(tuple(filter(_says_something, parts)))


def stacked(*parts: Cell) -> Joined:
    return Joined(tuple(filter(_says_something, parts)), stacked=True)


def _says_something(cell: Cell) -> bool:
    return isinstance(cell, Formula) or bool(plain(cell))


def plain(cell: Cell) -> str:
    if isinstance(cell, Joined):
        return ("\n" if cell.stacked else " ").join(map(plain, cell.parts))
    return cell if isinstance(cell, str) else cell.text


class Column(NamedTuple):
    title: str
    share: float = 1  # of the table's width, against the other columns' shares
    align: Literal["left", "right", "center"] = "left"


@dataclass
class Table:
    """With no column titles it has no header row. `anchors` names rows, by index, for links."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    caption: str = ""
    anchors: dict[int, str] = field(default_factory=dict)
    about: dict[int, dict[str, str]] = field(default_factory=dict)  # a row's result or place, for a page


@dataclass
class Paragraph:
    content: Cell
    style: Literal["plain", "small", "notice"] = "plain"  # a notice is boxed


@dataclass
class Banner:
    """The verdict of the whole, with what limits it."""

    verdict: Verdict
    lines: Sequence[str]


@dataclass
class Facts:
    rows: Sequence[tuple[str, Cell]]


@dataclass
class Bullets:
    items: Sequence[Cell]


@dataclass
class Figure:
    svg: str  # a whole <svg> element, drawn by the product with its text escaped
    caption: str


class Step(NamedTuple):
    """One equation or condition, in one line or two, with `label` beside it."""

    anchor: str
    label: Cell
    lines: Sequence[Cell]
    because: Sequence[Cell] = ()  # the conditions that chose its branches
    note: str = ""
    sums: Sequence[Table] = ()


@dataclass
class Steps:
    steps: Sequence[Step]
    since: str  # the word before a step's `because`


@dataclass
class Section:
    """A `folded` section is one trace: closed on a screen until clicked, and left out of the contents."""

    title: str
    anchor: str
    blocks: list[Block]
    new_page: bool = False
    folded: bool = False
    badge: Cell = ""  # stands at the end of the title's line


Block: TypeAlias = Section | Paragraph | Banner | Facts | Bullets | Table | Figure | Steps


@dataclass
class Document:
    """`front` is the first page. The contents follow it, if `contents` has a title, and then `sections`."""

    title: str
    subject: str  # the project's name
    lang: Language
    date: str  # ISO 8601
    footer: str
    front: list[Block]
    sections: list[Section]
    contents: str = ""
    units: str = "si"


def walk(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        if isinstance(block, Section):
            yield from walk(block.blocks)
