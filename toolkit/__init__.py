"""Lifetime distributions from a CDF alone.

The names in `__all__`, with their methods and attributes that have no leading underscore, are the public
interface. Every submodule but `plot` is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ogive import plot
    from ogive.catalogue import compose, define, families, family, generators
    from ogive.checking import check, check_fit, check_paper
    from ogive.comparison import compare, lr_test
    from ogive.data import Data
    from ogive.distribution import Distribution
    from ogive.files import read_data
    from ogive.parametric import Family
    from ogive.results import Fit, Fits, Status
    from ogive.runtime.errors import ArgumentError, DataError, FormulaError, OgiveError, OgiveWarning
    from ogive.storage import load
    from ogive.studies import study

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
    "check",
    "check_fit",
    "check_paper",
    "compare",
    "compose",
    "define",
    "families",
    "family",
    "generators",
    "load",
    "lr_test",
    "plot",
    "read_data",
    "study",
]

# Names are imported on first use, so that nobody waits for a library that their work does not need.
_HOMES = {
    "catalogue": ("compose", "define", "families", "family", "generators"),
    "checking": ("check", "check_fit", "check_paper"),
    "comparison": ("compare", "lr_test"),
    "data": ("Data",),
    "files": ("read_data",),
    "storage": ("load",),
    "studies": ("study",),
    "distribution": ("Distribution",),
    "parametric": ("Family",),
    "results": ("Fit", "Fits", "Status"),
    "runtime.errors": ("ArgumentError", "DataError", "FormulaError", "OgiveError", "OgiveWarning"),
}


def __getattr__(name: str) -> Any:
    if name == "plot":
        return import_module("ogive.plot")
    for module, names in _HOMES.items():
        if name in names:
            return globals().setdefault(name, getattr(import_module(f"ogive.{module}"), name))
    raise AttributeError(f"module 'ogive' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
