"""A family in SymPy: the starting point of every derivation."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

import sympy as sp

from ogive.derive.definition import Definition, Domain, End
from ogive.derive.isolation import isolated
from ogive.derive.parse import Reader


@dataclass(frozen=True)
class Model:
    """The CDF as an expression, in symbols that know their signs."""

    definition: Definition
    x: sp.Symbol
    params: tuple[sp.Symbol, ...]
    cdf: sp.Expr
    support: tuple[sp.Expr, sp.Expr]

    @property
    def domains(self) -> dict[sp.Symbol, Domain]:
        return dict(zip(self.params, self.definition.domains, strict=True))


def exact(value: float) -> sp.Expr:
    """A bound as the decimal that was typed."""
    if math.isinf(value):
        return sp.oo if value > 0 else -sp.oo
    return sp.Rational(*Fraction(repr(value)).as_integer_ratio())


def _symbol(name: str, domain: Domain) -> sp.Symbol:
    if domain.low >= 0:
        return sp.Symbol(name, nonnegative=True) if 0 in domain else sp.Symbol(name, positive=True)
    return sp.Symbol(name, real=True)


@lru_cache(maxsize=256)
@isolated
def model_of(definition: Definition) -> Model:
    symbols = {name: _symbol(name, domain) for name, domain in definition.bounds.items()}

    def end(value: End) -> sp.Expr:
        return symbols[value] if isinstance(value, str) else exact(value)

    low, high = map(end, definition.support)
    x = sp.Symbol("x", positive=True) if low.is_nonnegative else sp.Symbol("x", real=True)
    cdf = Reader(definition.cdf, {"x": x, **symbols}).read()
    return Model(definition, x, tuple(symbols.values()), cdf, (low, high))
