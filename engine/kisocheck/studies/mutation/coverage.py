"""How far each pack encodes its clauses, and which branches and table cells no example reaches."""

from __future__ import annotations

from collections import Counter

from kisocheck.results.rule_tests import CLAUSE_KINDS, ClauseCover, PackCover
from kisocheck.rulebook.model import PROVENANCES, Clause, Entry, Pack, lineage
from kisocheck.studies.mutation.witnesses import Witnesses


def cover(witnesses: Witnesses, pack: Pack) -> PackCover:
    """An edition has the clauses that it inherits too, with the claims of the rules that it inherits."""
    book = witnesses.book
    editions = [each.id for each in lineage(book.packs, pack.id)]
    own, dropped = [e for e in book.entries.values() if e.pack.id in editions], book.dropped_clauses(editions)
    clauses = [
        _clause(c, [] if c.key in dropped else [entry for entry in own if c.key in entry.clauses])
        for c in book.clauses.values()
        if c.pack in editions and c.key not in book.withdrawn
    ]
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
