"""What a result's marks tell a reader."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from kisocheck.language.values import ASSUMED, CHANGED, MISSING, OUT_OF_SCOPE, PROVENANCE, Mark
from kisocheck.messages import Text
from kisocheck.rulebook.model import PROVENANCES


class Explained(NamedTuple):
    provenance: str
    missing: tuple[str, ...]
    reason: Text | None  # for being out of scope
    assumptions: tuple[Text, ...]
    changed_by: tuple[str, ...]


@lru_cache(maxsize=4096)
def explain_marks(
    marks: frozenset[Mark], provenance: str = "primary", changed_by: tuple[str, ...] = ()
) -> Explained:
    """A result is no better than the weakest source that it rests on."""
    weakest = max([provenance, *(m.name for m in marks if m.kind == PROVENANCE)], key=PROVENANCES.index)
    missing = sorted({mark.name for mark in marks if mark.kind == MISSING})
    reasons, assumed = (
        sorted({m.text for m in marks if m.kind == kind and m.text}) for kind in (OUT_OF_SCOPE, ASSUMED)
    )
    reason = Text("; ".join(r.en for r in reasons), "、".join(r.ja for r in reasons)) if reasons else None
    overlays = sorted({*changed_by, *(mark.name for mark in marks if mark.kind == CHANGED)})
    return Explained(weakest, tuple(missing), reason, tuple(assumed), tuple(overlays))
