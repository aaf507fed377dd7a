"""The public ways to get a family or a stored fit."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ogive.api.family import Family, FamilyLike, family_for, kernels_of
from ogive.common.arguments import choice
from ogive.core import catalogue
from ogive.core.kernels import shipped_names
from ogive.derive.restating.kinds import KINDS, SYNTAXES
from ogive.runtime.errors import FormulaError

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
    cdf: str | Expr | None = None,
    name: str = "custom",
    *,
    pdf: str | Expr | None = None,
    sf: str | Expr | None = None,
    hazard: str | Expr | None = None,
    cum_hazard: str | Expr | None = None,
    syntax: str = "text",
    where: Mapping[str, str] | None = None,
    variable: str | None = None,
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

    In place of the CDF, give one of `pdf`, `sf`, `hazard` and `cum_hazard`, from which it is then found.
    With `syntax="latex"`, a left side such as f(t) says which function it is and names the variable, and
    conditions after the formula give bounds and support. `where` defines helpers, as in
    {"G(t)": "1 - exp(-t)"}, and `variable` is the formula's name for x.
    """
    given = dict(zip(KINDS, (cdf, pdf, sf, hazard, cum_hazard), strict=True))
    fields: dict[str, object] = {kind: _text(each) for kind, each in given.items() if each is not None}
    if len(fields) != 1:
        raise FormulaError(f"give exactly one of {', '.join(KINDS)}")
    if choice("syntax", syntax, SYNTAXES) != "text":
        fields["syntax"] = syntax
    if where is not None:
        fields["where"] = dict(where) if isinstance(where, Mapping) else where
    if variable is not None:
        fields["variable"] = variable
    fields |= {"name": name, "bounds": bounds, "support": support, "params": params}
    return family_for(catalogue.from_fields({**fields, "title": title, "reference": reference}))


def _text(formula: str | Expr) -> str:
    if isinstance(formula, str):
        return formula
    from ogive.derive.build import formula_text

    return formula_text(formula)


def generators() -> list[str]:
    """The names that `compose` takes."""
    return catalogue.generator_names()


def compose(generator: str, baseline: FamilyLike, name: str | None = None) -> Family:
    """A generator applied to any family. A new parameter whose name is taken gets a number after it."""
    generator = choice("generator", generator, generators())
    return family_for(catalogue.composed(generator, kernels_of(baseline), name))


def load(path: str | os.PathLike[str]) -> Any:
    """The `Fit` or `Regression` that its `save` wrote, with its family and data. Nothing is refitted."""
    from ogive.api.regression import stored

    return stored(path)
