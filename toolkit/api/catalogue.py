"""The public ways to get a family or a stored fit."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from ogive.api.family import Family, FamilyLike, family_for, kernels_of
from ogive.api.fit import Fit
from ogive.common.arguments import choice
from ogive.core import catalogue
from ogive.core.kernels import shipped_names

if TYPE_CHECKING:
    from sympy import Expr


def families() -> list[str]:
    """The names of the shipped families."""
    return shipped_names()


def family(name: FamilyLike) -> Family:
    """A shipped family by name, a composition such as "marshall_olkin(weibull)", the family in a TOML
    file, or that of a module written by `ogive generate`."""
    return name if isinstance(name, Family) else family_for(catalogue.named(name))


def define(
    cdf: str | Expr,
    name: str = "custom",
    *,
    bounds: Mapping[str, tuple[float | None, float | None] | str] | None = None,
    support: tuple[float | str | None, float | str | None] | None = None,
    params: Sequence[str] | None = None,
    title: str = "",
    reference: str = "",
) -> Family:
    """The family with this CDF, given as text or as a SymPy expression in x.

    Parameters are positive unless `bounds` says otherwise. A pair includes each finite end at which the
    formula is still a CDF; text such as "(0, 1]" is explicit. The support is (0, inf) unless given, and
    either end may name a parameter. `params` orders the parameters, by default as they first appear.
    """
    if not isinstance(cdf, str):
        from ogive.derive.build import formula_text

        cdf = formula_text(cdf)
    fields = {"cdf": cdf, "name": name, "bounds": bounds, "support": support, "params": params}
    return family_for(catalogue.from_fields({**fields, "title": title, "reference": reference}))


def generators() -> list[str]:
    """The names that `compose` takes."""
    return catalogue.generator_names()


def compose(generator: str, baseline: FamilyLike, name: str | None = None) -> Family:
    """A generator applied to any family. A new parameter whose name is taken gets a number after it."""
    generator = choice("generator", generator, generators())
    return family_for(catalogue.composed(generator, kernels_of(baseline), name))


def load(path: str | os.PathLike[str]) -> Fit:
    """The fit that `Fit.save` wrote, with its family and data. Nothing is refitted."""
    from ogive.formats.saved import read

    return Fit(read(path))
