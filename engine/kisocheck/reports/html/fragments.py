"""Blocks as HTML. Every word passes through `escape` here, and no fragment holds a script."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from html import escape
from importlib.resources import files

from kisocheck.messages import Language
from kisocheck.reports.document import blocks as b
from kisocheck.reports.typeset.mathml import STYLE, mathml


def asset(name: str) -> str:
    return files(__package__).joinpath(name).read_text("utf-8")


def stylesheet() -> str:
    """It styles only what lies inside an element of the class `kiso`."""
    return asset("blocks.css") + STYLE


def fragment(blocks: Iterable[b.Block], lang: Language, units: str = "si", level: int = 2) -> str:
    """`level` is that of the first headings. A number that has a step or an input carries `data-href`."""
    return _Writer(lang, units).blocks(blocks, level)


def _data(about: Mapping[str, str]) -> str:
    return "".join(f' data-{key}="{escape(value)}"' for key, value in about.items())


def _id(anchor: str | None) -> str:
    return f' id="{escape(anchor)}"' if anchor else ""


class _Writer:
    def __init__(self, lang: Language, units: str) -> None:
        self.lang: Language = lang
        self.units = units

    def cell(self, cell: b.Cell) -> str:
        match cell:
            case b.Verdict():
                sign = f'<span aria-hidden="true">{cell.sign}</span>'
                return f'<span class="verdict {cell.tone}"{_data(dict(cell.about))}>{sign} {escape(cell.text)}</span>'
            case b.Styled():
                return f"<{cell.style}>{escape(cell.text)}</{cell.style}>"
            case b.Link():
                return f'<a href="#{escape(cell.anchor)}">{escape(cell.text)}</a>'
            case b.Formula(math, links):
                return mathml(math, self.lang, self.units, lambda t: f"#{links[t]}" if t in links else None)
            case b.Joined(parts, stacked=True):
                return "".join(f'<span class="line">{self.cell(part)}</span>' for part in parts)
            case b.Joined(parts):
                return " ".join(map(self.cell, parts))
        return escape(b.plain(cell))

    def blocks(self, blocks: Iterable[b.Block], level: int) -> str:
        return "\n".join(self.block(block, level) for block in blocks)

    def block(self, block: b.Block, level: int) -> str:
        match block:
            case b.Section():
                return self.section(block, level)
            case b.Paragraph():
                return f'<p class="{block.style}">{self.cell(block.content)}</p>'
            case b.Banner():
                lines = "".join(f"<p>{escape(line)}</p>" for line in block.lines)
                return f'<div class="banner {block.verdict.tone}">{self.cell(block.verdict)}<div>{lines}</div></div>'
            case b.Facts():
                rows = (f"<dt>{escape(name)}</dt><dd>{self.cell(value)}</dd>" for name, value in block.rows)
                return f"<dl>{''.join(rows)}</dl>"
            case b.Bullets():
                return f"<ul>{''.join(f'<li>{self.cell(item)}</li>' for item in block.items)}</ul>"
            case b.Figure():
                return f"<figure>{block.svg}<figcaption>{escape(block.caption)}</figcaption></figure>"
            case b.Steps():
                return f'<div class="steps">{"".join(self.step(step, block.since) for step in block.steps)}</div>'
        return self.table(block)

    def section(self, section: b.Section, level: int) -> str:
        badge = f'<span class="badge">{self.cell(section.badge)}</span>' if section.badge else ""
        title, body = escape(section.title), self.blocks(section.blocks, level + 1)
        if section.folded:
            return f"<details{_id(section.anchor)}><summary><b>{title}</b>{badge}</summary>{body}</details>"
        page = ' class="new-page"' * section.new_page
        return f"<section{_id(section.anchor)}{page}><h{level}>{title}{badge}</h{level}>\n{body}</section>"

    def table(self, table: b.Table) -> str:
        total = sum(column.share for column in table.columns)
        aligns = ["" if column.align == "left" else f' class="{column.align}"' for column in table.columns]
        parts = [f"<caption>{escape(table.caption)}</caption>"] * bool(table.caption)
        # An attribute, since a page that embeds a fragment may forbid inline styles.
        parts += [f'<col width="{100 * column.share / total:.1f}%">' for column in table.columns]
        if any(column.title for column in table.columns):
            titles = (f"<th{a}>{escape(c.title)}</th>" for c, a in zip(table.columns, aligns, strict=True))
            parts.append(f"<thead><tr>{''.join(titles)}</tr></thead>")
        for index, row in enumerate(table.rows):
            cells = "".join(f"<td{a}>{self.cell(cell)}</td>" for cell, a in zip(row, aligns, strict=True))
            parts.append(
                f"<tr{_id(table.anchors.get(index))}{_data(table.about.get(index, {}))}>{cells}</tr>\n"
            )
        return f"<table>{''.join(parts)}</table>"

    def step(self, step: b.Step, since: str) -> str:
        parts = [f'<div class="equation">{self.cell(line)}</div>' for line in step.lines]
        parts += [f'<p class="small">{escape(step.note)}</p>'] * bool(step.note)
        if step.because:
            parts.append(f'<p class="since">{escape(since)}: {"; ".join(map(self.cell, step.because))}</p>')
        parts += map(self.table, step.sums)
        label = f'<div class="label">{self.cell(step.label)}</div>'
        return f'<div class="step"{_id(step.anchor)}>{label}<div>{"".join(parts)}</div></div>\n'
