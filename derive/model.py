"""A family in SymPy: the starting point of every derivation."""

import itertools
import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache

import mpmath
import sympy as sp

from ogive.derive.definition import Definition, Domain, End
from ogive.derive.edges import Edges, Ends, is_part, unconfined
from ogive.derive.isolation import isolated
from ogive.derive.parse import Reader
from ogive.derive.pieces import in_two_pieces
from ogive.derive.trials import trial_values

_TRIALS, _REACH = 40, 3.0
"""Of the parameters, in looking for edges."""


@dataclass(frozen=True)
class Model:
    """The CDF as an expression, in symbols that know their signs.

    `support` is as declared, and `total` is the CDF on all of it. `ends` are those that follow from the
    formula, which may depend on several parameters, and `cdf` holds between them.
    """

    definition: Definition
    x: sp.Symbol
    params: tuple[sp.Symbol, ...]
    typed: sp.Expr
    total: sp.Expr
    support: Ends
    ends: Ends

    @property
    def domains(self) -> dict[sp.Symbol, Domain]:
        return dict(zip(self.params, self.definition.domains, strict=True))

    @cached_property
    def cdf(self) -> sp.Expr:
        return unconfined(self.past_start, self.x)

    @cached_property
    def past_start(self) -> sp.Expr:
        """`total`, without the choices that only restate the lower end of the support."""
        return self._at_start(is_past=True)

    @cached_property
    def mass(self) -> sp.Expr:
        """The probability of the lower end itself: what is left there, if all the rest starts past it."""
        rest = self._at_start(is_past=False)
        return sp.S.Zero if rest.has(self.x) or not self.support[0].is_number else rest

    @cached_property
    def divisors(self) -> list[sp.Expr]:
        """What the CDF divides by that is free of x, and might be zero."""
        bases = (node.base for node in self.total.atoms(sp.Pow) if node.exp.is_negative)
        return [base for base in bases if not (base.is_positive or base.has(self.x))]

    def _at_start(self, *, is_past: bool) -> sp.Expr:
        return self.total.replace(
            lambda node: is_part(node, self.x) and node.args[0] == self.x - self.support[0],
            lambda node: node.args[1 if is_past else 2],
        )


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
    params, typed = tuple(symbols.values()), Reader(definition.cdf, {"x": x, **symbols}).read()
    trials = itertools.islice(trial_values(definition.domains, _REACH), _TRIALS)
    edges = Edges(x, [dict(zip(params, map(mpmath.mpf, values), strict=True)) for values in trials])
    pieces = in_two_pieces(typed, x, dict(zip(params, definition.domains, strict=True)))
    total = edges.confined(pieces, (low, high))
    return Model(definition, x, params, typed, total, (low, high), edges.ends(total, (low, high)))
