"""Dates as Japanese forms write them."""

from __future__ import annotations

import re
import unicodedata
from contextlib import suppress
from datetime import date

from kisocheck.documents.fields import as_word
from kisocheck.documents.strict_yaml import Node
from kisocheck.messages import Text, refuse

_ERAS = {"令和": 2018, "R": 2018, "平成": 1988, "H": 1988}  # the year before each began
_DATE = r"(?:(\d{4})|(令和|平成|R|H)(\d\d?|元))[-/.年](\d\d?)[-/.月](\d\d?)日?"


def as_date(node: Node) -> date:
    """2027-04-01, 2027/4/1, 2027年4月1日, 令和9年4月1日 or R9.4.1."""
    if found := re.fullmatch(_DATE, "".join(unicodedata.normalize("NFKC", as_word(node)).split())):
        year, era, of_era, month, day = found.groups()
        with suppress(ValueError):
            return date(int(year or _ERAS[era] + int(of_era.replace("元", "1"))), int(month), int(day))
    raise refuse(
        Text(f"'{node}' is not a date", f"「{node}」は日付として読めません"),
        Text("Write it like 2026-04-01.", "2026-04-01 のように記入してください。"),
        node.place,
    )
