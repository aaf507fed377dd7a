"""Lifetime distributions from a CDF alone.

The names in `__all__`, with their methods and attributes that have no leading underscore, are the public
interface. Every submodule is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ogive.catalogue import compose, define, families, family, generators
    from ogive.data import Data
    from ogive.distribution import Distribution
    from ogive.parametric import Family
    from ogive.results import Fit, Fits, Status
    from ogive.runtime.errors import ArgumentError, DataError, FormulaError, OgiveError, OgiveWarning

__version__ = "0.1.0"

__all__ = [
    "ArgumentError",
    "Data",
    "DataError",
    "Distribution",
    "Family",
    "Fit",
    "Fits",
    "FormulaError",
    "OgiveError",
    "OgiveWarning",
    "Status",
    "compose",
    "define",
    "families",
    "family",
    "generators",
]

# Names are imported on first use, so that nobody waits for a library that their work does not need.
_HOMES = {
    "catalogue": ("compose", "define", "families", "family", "generators"),
    "data": ("Data",),
    "distribution": ("Distribution",),
    "parametric": ("Family",),
    "results": ("Fit", "Fits", "Status"),
    "runtime.errors": ("ArgumentError", "DataError", "FormulaError", "OgiveError", "OgiveWarning"),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return globals().setdefault(name, getattr(import_module(f"ogive.{module}"), name))
    raise AttributeError(f"module 'ogive' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
