"""Say which targets a benchmark met."""

from __future__ import annotations


def report(targets: list[tuple[str, float, float]]) -> int:
    """Each is a label, the figure and its ceiling. Returns the exit code."""
    print()
    for label, figure, most in targets:
        print(f"{label:46}{figure:9.3g}  at most {most:<6.3g}  {'MISSED' if figure > most else 'met'}")
    return int(any(figure > most for _, figure, most in targets))
