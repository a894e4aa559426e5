"""kisocheck checks building foundation designs, clause by clause, against Japanese guidelines.

The names in `__all__` are the public interface. They load on first use, so that `--help` stays quick.
"""

from typing import TYPE_CHECKING, Any

from kisocheck.installation import VERSION as __version__
from kisocheck.messages import InputError

if TYPE_CHECKING:
    from kisocheck.api import calculate, check, explain, render, to_json, to_text
    from kisocheck.results.model import Result, Results
    from kisocheck.results.trace import Calculation

__all__ = [
    "Calculation",
    "InputError",
    "Result",
    "Results",
    "__version__",
    "calculate",
    "check",
    "explain",
    "render",
    "to_json",
    "to_text",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'kisocheck' has no attribute '{name}'")
    from importlib import import_module

    return getattr(
        import_module("kisocheck.results.trace" if name == "Calculation" else "kisocheck.api"), name
    )
