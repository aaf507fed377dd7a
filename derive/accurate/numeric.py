"""Evaluating an expression in mpmath by walking it. `lambdify` would pass names through `exec`."""

import operator
from collections.abc import Callable, Mapping
from functools import reduce

import mpmath
import sympy as sp

from ogive.derive.accurate.special import Numeric
from ogive.derive.functions import Choice, Special, gammainc

_HUGE = mpmath.mpf(1e12, prec=53)  # converted once: it is compared at every power and exponential
"""mpmath's time and memory grow with the size of an exponent, so beyond this exp is 0 or infinite."""

UNDEFINED = (ArithmeticError, ValueError, TypeError, mpmath.libmp.NoConvergence)
"""What mpmath raises at poles, and for special functions of complex or out-of-range arguments."""


def saturating_exp(u: mpmath.mpf) -> mpmath.mpf:
    if abs(u) > _HUGE:
        return mpmath.nan if isinstance(u, mpmath.mpc) else mpmath.inf if u > 0 else mpmath.mpf(0)
    return mpmath.exp(u)


def _power(base: mpmath.mpf, exponent: mpmath.mpf) -> mpmath.mpf:
    if isinstance(base, mpmath.mpf) and base >= 0 and exponent != 0 and (base == 0 or abs(exponent) > 1000):
        return saturating_exp(exponent * mpmath.log(base))
    return mpmath.nan if abs(exponent) > _HUGE else base**exponent


def _saturating(function: Callable[..., mpmath.mpf]) -> Callable[..., mpmath.mpf]:
    """For a function that has reached its limit long before mpmath would give up."""

    def evaluate(*arguments: mpmath.mpf) -> mpmath.mpf:
        *shapes, u = arguments
        return function(*shapes, mpmath.inf * mpmath.sign(u) if abs(u) > _HUGE else u)

    return evaluate


def _unless_huge(function: Callable[..., mpmath.mpf]) -> Callable[..., mpmath.mpf]:
    """For one that has no limit to saturate at."""
    return lambda *arguments: function(*arguments) if max(map(abs, arguments)) < _HUGE else mpmath.nan


_CALLS: dict[type, Callable[..., mpmath.mpf]] = {
    sp.Add: lambda *terms: mpmath.fsum(terms),
    sp.Mul: lambda *factors: reduce(operator.mul, factors),
    sp.Pow: _power,
    sp.exp: saturating_exp,
    sp.Abs: abs,
    sp.polygamma: mpmath.psi,
    sp.Heaviside: lambda z, at_zero: mpmath.mpf(z > 0) if z else at_zero,
    sp.Min: min,
    sp.Max: max,
    sp.lowergamma: lambda a, z: _saturating(gammainc.numeric)(a, z) * mpmath.gamma(a),
    sp.uppergamma: _saturating(mpmath.gammainc),
    sp.betainc_regularized: lambda a, b, y, z: mpmath.betainc(a, b, y, z, regularized=True),
    sp.LambertW: lambda z, branch=0: mpmath.lambertw(z, int(branch)),
    sp.Ei: _saturating(mpmath.ei),
    sp.expint: _saturating(mpmath.expint),
    sp.RisingFactorial: _unless_huge(mpmath.rf),
    sp.FallingFactorial: _unless_huge(mpmath.ff),
    **{
        getattr(sp, name): _unless_huge(getattr(mpmath, name))
        for name in (
            "sin",
            "cos",
            "tan",
            "cot",
            "sec",
            "csc",
            "factorial",
            "binomial",
            "zeta",
            "polylog",
            "lerchphi",
            "besselk",
            "besseli",
        )
    },
    **{
        getattr(sp, name): _saturating(getattr(mpmath, name))
        for name in ("sinh", "cosh", "tanh", "coth", "sech", "csch", "erf", "erfc", "gamma")
    },
}


def evaluate(
    expr: sp.Expr,
    values: Mapping[sp.Expr, mpmath.mpf],
    rounded: Callable[[mpmath.mpf], mpmath.mpf] = lambda value: value,
) -> mpmath.mpf:
    """At mpmath's current precision. The result may be complex, and is NaN where it is undefined.

    The result of each step passes through `rounded`.
    """
    known = dict(values)

    def visit(node: sp.Expr) -> mpmath.mpf:
        if node not in known:
            if node.is_Rational:
                known[node] = mpmath.mpf(node.p) / node.q
            elif node.is_Atom:
                known[node] = node._to_mpmath(mpmath.mp.prec)
            elif isinstance(node, Choice):
                known[node] = visit(chosen(node, visit(node.args[0])))
            else:
                known[node] = rounded(function_of(node)(*map(visit, node.args)))
        return known[node]

    try:
        return visit(expr)
    except UNDEFINED:
        return mpmath.nan


def chosen(node: Choice, u: mpmath.mpf) -> sp.Expr:
    """The piece that holds, given the value of the first argument."""
    return node.args[1 if u > 0 else 2]


def function_of(node: sp.Expr) -> Callable[..., mpmath.mpf]:
    if isinstance(node, Special):
        return _saturating(node.numeric)
    if isinstance(node, Numeric):
        return _unless_huge(node.numeric)
    return _CALLS.get(node.func) or getattr(mpmath, node.func.__name__, lambda *arguments: mpmath.nan)
