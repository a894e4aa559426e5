"""How far each pack encodes its clauses, and which branches and table cells no example reaches."""

from __future__ import annotations

from collections import Counter

from kisocheck.results.rule_tests import CLAUSE_KINDS, ClauseCover, PackCover
from kisocheck.rulebook.model import PROVENANCES, Clause, Entry, Pack
from kisocheck.studies.mutation.witnesses import Witnesses


def cover(witnesses: Witnesses, pack: Pack) -> PackCover:
    own = [entry for entry in witnesses.book.entries.values() if entry.pack is pack]
    clauses = [_clause(c, [entry for entry in own if c.key in entry.clauses]) for c in pack.clauses.values()]
    sites = {
        s.spot: s for s in witnesses.sites if s.spot.pack == pack.id and s.spot.kind in ("branch", "cell")
    }
    unreached = [spot for spot, site in sites.items() if not any(witnesses.of(site))]
    return PackCover(pack.id, pack.title, clauses, Counter(spot.kind for spot in sites), unreached)


def _clause(clause: Clause, entries: list[Entry]) -> ClauseCover:
    """The rules that give its verdicts decide its kind, the most computed first; the weakest source counts."""
    deciding = [entry for entry in entries if entry.form == "rule"] or entries
    kind = min((entry.kind for entry in deciding), key=CLAUSE_KINDS.index, default="not-encoded")
    provenance = max((entry.provenance for entry in entries), key=PROVENANCES.index, default=None)
    return ClauseCover(clause.key, clause.title, kind, provenance, tuple(entry.id for entry in entries))
