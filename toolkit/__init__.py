"""Lifetime distributions from a CDF alone.

The names in `__all__`, with their methods and attributes that have no leading underscore, are the public
interface. Every submodule but `plot` is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from ogive.common.version import VERSION

if TYPE_CHECKING:
    from ogive import plot
    from ogive.api.catalogue import compose, define, families, family, generators, load
    from ogive.api.combinations import competing_risks, mixture
    from ogive.api.distribution import Distribution
    from ogive.api.family import Family
    from ogive.api.fit import Fit
    from ogive.api.fits import Fits
    from ogive.api.regression import Regression, regress
    from ogive.api.strength import stress_strength
    from ogive.core.data import Data
    from ogive.fitting.records import Status
    from ogive.formats.reader import read_data
    from ogive.runtime.errors import ArgumentError, DataError, FormulaError, OgiveError, OgiveWarning
    from ogive.workflows.checking import check, check_fit, check_paper
    from ogive.workflows.comparison import compare, lr_test
    from ogive.workflows.studies import study

__version__ = VERSION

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
    "Regression",
    "Status",
    "check",
    "check_fit",
    "check_paper",
    "compare",
    "competing_risks",
    "compose",
    "define",
    "families",
    "family",
    "generators",
    "load",
    "lr_test",
    "mixture",
    "plot",
    "read_data",
    "regress",
    "stress_strength",
    "study",
]

# Names are imported on first use, so that nobody waits for a library that their work does not need.
_HOMES = {
    "api.catalogue": ("compose", "define", "families", "family", "generators", "load"),
    "api.combinations": ("competing_risks", "mixture"),
    "workflows.checking": ("check", "check_fit", "check_paper"),
    "workflows.comparison": ("compare", "lr_test"),
    "core.data": ("Data",),
    "formats.reader": ("read_data",),
    "workflows.studies": ("study",),
    "api.distribution": ("Distribution",),
    "api.family": ("Family",),
    "api.fit": ("Fit",),
    "api.fits": ("Fits",),
    "api.regression": ("Regression", "regress"),
    "api.strength": ("stress_strength",),
    "fitting.records": ("Status",),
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
