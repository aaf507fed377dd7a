"""The text of the kernel for moments that have a closed form."""

import sympy as sp

from ogive.derive.codegen.hoist import Hoister
from ogive.derive.codegen.kernels import KernelWriter
from ogive.derive.formulas.algebra import distributed, powers_of
from ogive.derive.formulas.formulary import Formulary, formulary_of
from ogive.derive.model import Model
from ogive.derive.stable.forms import Forms
from ogive.derive.stable.operations import Exp, IfAbove, Log, Magnitude
from ogive.derive.stable.special import LogGamma

_LARGEST_ARGUMENT = 200
"""Beyond this, a difference of log-gamma functions has lost more digits than quadrature would."""
_TOLERATED_CANCELLATION = 20


class MomentWriter(KernelWriter):
    def __init__(self, model: Model, forms: Forms) -> None:
        super().__init__(model, forms)
        self.formulary = formulary_of(model)
        self.order = self.tape.input("order", self.formulary.r)
        self.hoister = Hoister(self.tape, (self.order,))

    def kernels(self) -> list[str]:
        if (value := _guarded_moment(self.formulary)) is None:
            return []
        purpose = "About the start of the support, for each positive order. NaN where the form fails."
        return [self._values("moment", purpose, value, {self.order: 0})]


def _guarded_moment(formulary: Formulary) -> sp.Expr | None:
    low, order = formulary.model.support[0], formulary.r
    is_plain = low.is_finite and low == formulary.model.ends[0] and formulary.model.mass == 0
    found = formulary.closed((formulary.x - low) ** order, allow_series=False) if is_plain else None
    if found is None:
        return None
    terms = [_through_logs(term, formulary) for term in distributed(found.value, order)]
    if None in terms or not all(need.is_rational_function() for need in found.needs):
        return None
    value = sp.Add(*terms)
    if len(terms) > 1:
        value = IfAbove(_TOLERATED_CANCELLATION * value, sum(map(Magnitude, terms)), value, sp.nan)
    for argument in sorted((each.args[0] for each in found.value.atoms(sp.gamma)), key=sp.default_sort_key):
        value = IfAbove(_LARGEST_ARGUMENT, argument, value, sp.nan)
    for need in found.needs:
        value = IfAbove(need, 0, value, sp.nan)
    return value


def _through_logs(term: sp.Expr, formulary: Formulary) -> sp.Expr | None:
    """A product as factor * exp(log), so that no part of it overflows alone."""
    factor, log = sp.S.One, sp.S.Zero
    for base, exponent in powers_of(term).items():
        inner = base.args[0] if isinstance(base, sp.gamma) else base
        if not (inner.is_rational_function() and exponent.is_rational_function()):
            return None
        if isinstance(base, sp.gamma):
            log += exponent * LogGamma(0, inner)
        elif base is sp.E:
            log += exponent
        elif formulary.algebra.sign(base) == 1 or not exponent.is_Integer:
            log += exponent * Log(base)
        else:
            factor *= base**exponent
    return factor * Exp(log)
