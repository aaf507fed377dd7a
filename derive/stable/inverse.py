"""The quantile from the CDF as typed, for one whose rewritten forms have x in several places.

Each function of x is undone in turn, and the stabiliser rewrites the result as it does a CDF. Where x occurs
more than once, the equation may still be linear or quadratic in one function of it.
"""

from dataclasses import replace

import sympy as sp

from ogive.derive.functions import Phi
from ogive.derive.model import Model
from ogive.derive.stable.operations import Exp, Log1p, size
from ogive.derive.stable.scaled import Scaled, tidy
from ogive.derive.stable.special import Probit
from ogive.derive.stable.stabiliser import Stabiliser, reduce_functions
from ogive.runtime.errors import FormulaError

_MOST_WORK, _LARGEST_EQUATION = 3000, 120
"""In nodes. More could take longer than a closed form is worth."""
_INVERSES = {sp.log: sp.exp, sp.atan: sp.tan, sp.asinh: sp.sinh}
_ACUTE_INVERSES = {sp.sin: sp.asin, sp.cos: sp.acos, sp.tan: sp.atan}


class _NoInverseError(Exception):
    """There is none in closed form, or none that is proved to be the right one."""


class _Brief(Stabiliser):
    """Gives up by a count and not by the clock, so that a module is the same on every machine."""

    _work = 0

    def split(self, expr: sp.Expr) -> Scaled:
        self._work += size(expr)
        if self._work > _MOST_WORK:
            raise _NoInverseError
        return super().split(expr)


class _Known:
    """A quantity that has been solved for, as a symbol in which to rewrite what follows from it."""

    def __init__(self, model: Model, meaning: sp.Expr, *, is_positive: bool = False) -> None:
        self.symbol = sp.Symbol("_known", positive=True) if is_positive else sp.Symbol("_known", real=True)
        self._meaning = {self.symbol: meaning}
        self._rules = _Brief(
            replace(model, x=self.symbol, support=(sp.S.Zero if is_positive else -sp.oo, sp.oo))
        )

    def sign(self, expr: sp.Expr) -> int:
        return self._rules.split(reduce_functions(expr)).sign

    def log(self, expr: sp.Expr) -> sp.Expr:
        return tidy(self._rules.log(reduce_functions(expr))).xreplace(self._meaning)

    def value(self, expr: sp.Expr) -> sp.Expr:
        return self._rules.value(reduce_functions(expr)).xreplace(self._meaning)


def invert(cdf: sp.Expr, log_p: sp.Expr, rules: Stabiliser) -> sp.Expr | None:
    """The x at which the CDF is exp(log_p). Where there is none, it is NaN or outside the support."""
    try:
        x = _invert(cdf, log_p, rules)
    except (_NoInverseError, FormulaError):
        return None
    return None if x.has(sp.sin, sp.cos) else x  # of an angle not known to be acute, which may cancel


def _invert(form: sp.Expr, log_p: sp.Expr, rules: Stabiliser) -> sp.Expr:
    model = rules.model
    known = _Known(model, -log_p, is_positive=True)
    target = sp.exp(-known.symbol)
    while form != model.x:
        varying = [argument for argument in form.args if argument.has(model.x)]
        if len(varying) > 1:
            form, share, log_root = _solve_rational(form, target, known, rules)
            known = _Known(model, log_root)
            target = share(sp.exp(known.symbol))
        elif isinstance(form, Phi):
            form, known = (
                varying[0],
                _Known(model, Probit(Exp(known.log(target)), Exp(known.log(1 - target)))),
            )
            target = known.symbol
        elif varying[0] == form.as_base_exp()[1]:
            log = sp.log(target)
            if 1 in sp.Add.make_args(target) and not known.sign(target - 1):  # no rule would keep its digits
                known = _Known(model, Log1p(known.value(target - 1)))
                log = known.symbol
            form, target = varying[0], log / sp.log(form.as_base_exp()[0])
        else:
            form, target = varying[0], _undo(form, varying[0], target, known, rules)
    return known.value(target)


def _undo(form: sp.Expr, inner: sp.Expr, target: sp.Expr, known: _Known, rules: Stabiliser) -> sp.Expr:
    """The value of `inner` at which `form` has the target's."""
    others = [argument for argument in form.args if argument != inner]
    if form.is_Add:
        return target - sp.Add(*others)
    if form.is_Mul:
        return target / sp.Mul(*others)
    if form.is_Pow and rules.split(inner).sign == 1 == known.sign(target):
        return target ** (1 / form.exp)
    if form.func in _INVERSES:
        return _INVERSES[form.func](target)
    if form.func in _ACUTE_INVERSES and rules.split(form).factor == 1:
        return _ACUTE_INVERSES[form.func](target)
    raise _NoInverseError


def _solve_rational(
    form: sp.Expr, target: sp.Expr, known: _Known, rules: Stabiliser
) -> tuple[sp.Expr, sp.Lambda, sp.Expr]:
    """For a rational function of one positive g: g itself, g as a function of r, and the logarithm of r.

    The new variable r takes every positive value, so that an equation whose first and last coefficients
    differ in sign has one root in it.
    """
    g, r, level = sp.symbols("_g _r _level", positive=True)
    inner, rational = _in_one_function(form, rules.model.x, g)
    if size(rational) > _LARGEST_EQUATION or rules.split(inner).factor != 1:
        raise _NoInverseError
    side = rules.split(inner - 1).factor
    share = sp.Lambda(r, r / (1 + r) if side == -1 else 1 + r if side == 1 else r)
    top, bottom = sp.fraction(sp.together(rational))
    equation = sp.expand(top - level * bottom, power_base=False, power_exp=False, log=False)
    if not 0 < (degree := sp.degree(equation, g)) <= 2:
        raise _NoInverseError
    above, below = sp.fraction(share(r))
    equation = sp.Add(
        *(equation.coeff(g, k) * sp.expand(above**k * below ** (degree - k)) for k in range(degree + 1))
    )
    equation = sp.expand_mul(equation)
    c, b, a = (sp.collect(equation.coeff(r, k), level).xreplace({level: target}) for k in range(3))
    if a == 0 or c == 0:
        return inner, share, known.log(-(c if a == 0 else b) / (b if a == 0 else a))
    if (sign := known.sign(a)) * known.sign(c) != -1:
        raise _NoInverseError
    log_a, log_c = known.log(sign * a), known.log(-sign * c)
    return inner, share, (log_c - log_a) / 2 - sp.asinh(known.value(sign * b) * Exp(-(log_a + log_c) / 2) / 2)


def _in_one_function(form: sp.Expr, x: sp.Symbol, g: sp.Symbol) -> tuple[sp.Expr, sp.Expr]:
    """The function of x whose powers are all that the form has of x, and the form with g in its place."""
    if not (form.is_Add or form.is_Mul):
        raise _NoInverseError
    powers = {leaf: leaf.as_base_exp() for leaf in _leaves(form, x)}
    base, exponent = min(powers.values(), key=sp.default_sort_key)
    ratios = {leaf: sp.cancel(own / exponent) for leaf, (_, own) in powers.items()}
    if any(own != base for own, _ in powers.values()) or not all(
        ratio.is_Rational for ratio in ratios.values()
    ):
        raise _NoInverseError
    unit = sp.gcd_list(list(ratios.values()))
    if max(abs(ratio / unit) for ratio in ratios.values()) > 2:
        raise _NoInverseError
    return base ** (exponent * unit), form.xreplace(
        {leaf: g ** (ratio / unit) for leaf, ratio in ratios.items()}
    )


def _leaves(expr: sp.Expr, x: sp.Symbol) -> set[sp.Expr]:
    """The largest parts that have x and are not sums, products, squares or their reciprocals."""
    if not expr.has(x):
        return set()
    if expr.is_Add or expr.is_Mul or (expr.is_Pow and expr.exp in (2, -1, -2)):
        return set().union(*(_leaves(argument, x) for argument in expr.args))
    return {expr}
