"""What a regression is, before any data: a family, and for each parameter its terms and its link."""

import importlib
import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import repeat
from types import ModuleType
from typing import Any

from ogive import generated
from ogive.common.arguments import by_parameter, choice, parameter_values
from ogive.core.data import Array
from ogive.core.derived import derive_row_module
from ogive.core.kernels import Kernels, shipped, shipped_names
from ogive.core.law import Law
from ogive.core.ranges import Range
from ogive.derive.definition import Domain
from ogive.fitting.regression.effects import effects_of
from ogive.fitting.regression.terms import Formula, parse_terms
from ogive.runtime.errors import ArgumentError, FormulaError

LINKS = ("identity", "log", "logit")

Terms = str | Mapping[str, str]
_Pairs = tuple[tuple[str, Any], ...]


class Model:
    """`model_of` makes one, and gives the same one again for the same arguments."""

    def __init__(self, kernels: Kernels, on: str | _Pairs, links: _Pairs, fixed: _Pairs) -> None:
        self._arguments = kernels, on, links, fixed
        bounds, chosen = kernels.definition.bounds, by_parameter(dict(links), kernels.params)
        self.kernels, self.fixed = kernels, dict(fixed)
        self.free = [name for name in bounds if name not in self.fixed]
        if not self.free:
            raise ArgumentError("every parameter is fixed, so there is nothing to fit")
        self.links = {name: chosen.get(name) or _usual_link(domain) for name, domain in bounds.items()}
        self.ranges = {name: _range_of(name, bounds[name], link) for name, link in self.links.items()}
        self.on = {self._scale(): on} if isinstance(on, str) else by_parameter(dict(on), kernels.params)
        if held := [name for name in self.on if name in self.fixed]:
            raise ArgumentError(f"{held[0]} is fixed, so it cannot have terms")
        self.formulas = {
            name: parse_terms(self.on[name]) if name in self.on else Formula() for name in self.free
        }
        self.varying = [name for name, formula in self.formulas.items() if formula.factors]
        written = [factor for formula in self.formulas.values() for factor in formula.factors]
        self.factors = list(dict.fromkeys(written))
        if len({(factor.name, factor.reference) for factor in written}) > len(self.factors):
            raise FormulaError("a factor must have the same reference in the terms of every parameter")
        self.columns = list(dict.fromkeys(name for factor in self.factors for name in factor.columns))

    def __reduce__(self) -> tuple[Callable[..., "Model"], tuple[Any, ...]]:
        return Model, self._arguments

    def effects(self, name: str) -> dict[str, float]:
        return effects_of(self.kernels, tuple(self.fixed.items()), name, self.ranges[name])

    def params_at(self, predictors: Array) -> dict[str, Any]:
        """From the predictors of the free parameters, on the last axis."""
        free = {name: self.ranges[name].back(eta) for name, eta in zip(self.free, predictors.T, strict=True)}
        return {name: free[name] if name in free else self.fixed[name] for name in self.ranges}

    def law_at(self, predictors: Array) -> Law:
        return Law(self.kernels, {name: float(value) for name, value in self.params_at(predictors).items()})

    def _scale(self) -> str:
        """The parameter that terms go on when none is named."""
        for effect in ("time", "hazard", "shift"):
            for name in self.free:
                if effect in self.effects(name):
                    return name
        raise ArgumentError(
            f"no free parameter of {self.kernels.name} scales or shifts its lifetimes, or scales its hazard. "
            f"Name the one that the terms go on, from: {', '.join(self.free)}"
        )


_model = lru_cache(maxsize=256)(Model)


def model_of(
    kernels: Kernels, on: Terms, links: Mapping[str, str] | None, fixed: Mapping[str, float] | None
) -> Model:
    held = () if fixed is None else tuple(parameter_values(kernels.definition, fixed, complete=False).items())
    terms = on if isinstance(on, str) else _texts("on", on, "age + C(sex)")
    return _model(kernels, terms, () if links is None else _texts("links", links, "identity"), held)


def _texts(argument: str, given: Any, example: str) -> _Pairs:
    if not hasattr(given, "items") or not all(map(isinstance, given.values(), repeat(str))):
        raise ArgumentError(
            f"`{argument}` maps parameters to text, as in {{'scale': {example!r}}}, not {given!r}"
        )
    return tuple(given.items())


def _usual_link(domain: Domain) -> str:
    return LINKS[math.isfinite(domain.low) + math.isfinite(domain.high)]


def _range_of(name: str, domain: Domain, link: str) -> Range:
    """The values that the link reaches. A log is that of the distance from a bound, or else from 0."""
    if choice("link", link, LINKS) == _usual_link(domain):
        return Range(domain.low, domain.high)
    if link == "logit":
        raise ArgumentError(f"a logit link needs two bounds, and {name} lies in {domain}")
    if link == "identity":
        return Range(-math.inf, math.inf)
    return Range(domain.low if math.isfinite(domain.low) else 0.0, math.inf)


@lru_cache(maxsize=256)
def row_module(kernels: Kernels) -> ModuleType:
    if kernels.name in shipped_names() and shipped(kernels.name) == kernels:
        return importlib.import_module(f"{generated.__name__}.rows.{kernels.name}")
    return derive_row_module(kernels.definition)
