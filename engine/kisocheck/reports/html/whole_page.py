"""The file around a document. It loads nothing, and its policy lets only its own script run."""

from __future__ import annotations

import base64
import hashlib
from html import escape
from typing import NamedTuple

from kisocheck.reports.document.blocks import Document
from kisocheck.reports.html.fragments import asset, fragment, stylesheet


class Extra(NamedTuple):
    """A part for the screen alone, which stands after the first page."""

    anchor: str
    title: str
    html: str
    script: str


def page(document: Document, extra: Extra | None = None) -> str:
    script = asset("page.js") + (extra.script if extra else "")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{digest}'"
    title, subject = escape(document.title), escape(document.subject)
    made = f"{escape(document.date)}<br>{escape(document.footer)}"
    return f"""<!doctype html>
<html lang="{document.lang}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{" – ".join(filter(None, (subject, title)))}</title>
<style>{stylesheet()}{asset("page.css")}</style>
</head>
<body class="kiso">
<main>
<section id="summary">
<header><div><h1>{title}</h1><p class="subject">{subject}</p></div><p class="made">{made}</p></header>
{fragment(document.front, document.lang, document.units)}
</section>
{_contents(document, extra)}
{extra.html if extra else ""}
{fragment(document.sections, document.lang, document.units)}
</main>
<script>{script}</script>
</body>
</html>
"""


def _contents(document: Document, extra: Extra | None) -> str:
    if not document.contents:
        return ""
    links = [f'<a href="#summary" class="screen">{escape(document.title)}</a>']
    links += [f'<a href="#{extra.anchor}" class="screen">{escape(extra.title)}</a>'] if extra else []
    links += [f'<a href="#{escape(each.anchor)}">{escape(each.title)}</a>' for each in document.sections]
    return f"<nav><h2>{escape(document.contents)}</h2>{''.join(links)}</nav>"
