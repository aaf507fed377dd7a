"""The quantile in closed form, which is NaN wherever it would lose digits. A root finder then takes over."""

from functools import cache

import sympy as sp

from ogive.derive.stable.operations import Exp, IfAbove, Log, Magnitude, size
from ogive.derive.stable.primitives import Complement, LogExpm1, LogFail, LogSoftplus, Softplus
from ogive.derive.stable.removable import ExpRest, Log1pOver, LogLog1pOver
from ogive.derive.stable.scaled import common_sign
from ogive.derive.stable.stabiliser import Stabiliser

LOG_P, LOG_Q = sp.symbols("_log_p _log_q", negative=True)
"""The arguments of the quantile: the logarithms of a probability and of its complement."""

_TOLERATED_LOSS = 2000
"""In roundings. It leaves a factor of 200 for a small shape to magnify."""


def closed_quantile(logcdf: sp.Expr, logsf: sp.Expr, rules: Stabiliser) -> sp.Expr | None:
    """For each tail, the simpler solution that loses nothing there, or else one that is checked."""
    sides = sorted(((logcdf, LOG_P), (logsf, LOG_Q)), key=lambda side: size(side[0]))
    solve = cache(lambda side: _solve(side[0], side[1], rules))

    def for_tail(end: sp.Expr, other: sp.Expr) -> sp.Expr | None:
        checked = None
        for solution in (found for found in map(solve, sides) if found is not None):
            if (loss := _loss(solution, end if end.is_finite else other, rules)) == 0:
                return solution
            checked = IfAbove(_TOLERATED_LOSS, loss, solution, sp.nan) if checked is None else checked
        return checked

    low, high = rules.model.support
    lower, upper = for_tail(low, high), for_tail(high, low)
    return None if lower is None else IfAbove(LOG_P, LOG_Q, upper, lower)


def _loss(x: sp.Expr, origin: sp.Expr, rules: Stabiliser) -> sp.Expr:
    """Of a quantile's distance from an end of the support. Without one, no point is special."""
    if not origin.is_finite:
        return _absolute_loss(x, rules, is_located=True)
    return _relative_loss(x - origin if origin in sp.Add.make_args(x) else x, rules)


def _relative_loss(expr: sp.Expr, rules: Stabiliser) -> sp.Expr:
    """About how many roundings cancellation costs the value. Zero if there can be none."""
    if expr.is_Atom or not expr.has(LOG_P, LOG_Q):
        return sp.S.Zero
    if expr.is_Mul or expr.is_Pow or (expr.is_Add and common_sign(map(rules.split, expr.args))):
        return sp.Add(*(_relative_loss(part, rules) for part in expr.args))
    if isinstance(expr, Exp | Softplus | LogFail | ExpRest):
        return _absolute_loss(expr.args[-1], rules)
    # A difference or a logarithm, which may pass through zero. A logarithm has its argument's rounding.
    terms = sp.Add.make_args(expr)
    rounding = sp.Add(*map(Magnitude, terms)) + int(expr.has(Log, LogSoftplus, LogExpm1, Complement))
    return (_absolute_loss(expr, rules) + rounding) / Magnitude(expr)


def _absolute_loss(expr: sp.Expr, rules: Stabiliser, *, is_located: bool = False) -> sp.Expr:
    """The same for the error itself, which is what counts in an exponent."""
    if expr.is_Atom or not expr.has(LOG_P, LOG_Q):
        return sp.S.Zero
    if expr.is_Add:
        constant, varying = expr.as_independent(LOG_P, LOG_Q)
        # Logarithms of doubles are too small to cancel badly, and a location's size is the user's choice.
        large = [term for term in sp.Add.make_args(constant) if not (term.has(Log) or term.is_number)]
        inner = (_absolute_loss(term, rules, is_located=is_located) for term in sp.Add.make_args(varying))
        return sp.Add(*inner, *(() if is_located else map(Magnitude, large)))
    if expr.is_Mul and not (parts := expr.as_independent(LOG_P, LOG_Q))[1].is_Mul:
        factor = 1 if is_located else Magnitude(parts[0])
        return factor * _absolute_loss(parts[1], rules, is_located=is_located)
    if isinstance(expr, Log):
        return _relative_loss(expr.args[0], rules)
    if isinstance(expr, Complement | LogSoftplus | LogExpm1):
        return _absolute_loss(expr.args[0], rules)
    return _relative_loss(expr, rules) * (1 if is_located else Magnitude(expr))


def _solve(form: sp.Expr, target: sp.Expr, rules: Stabiliser) -> sp.Expr | None:
    """Solve form = target for x by undoing one step at a time, if x occurs once."""
    x = rules.model.x
    while form != x:
        varying = [argument for argument in form.args if argument.has(x)]
        if len(varying) != 1:
            return None
        (inner,) = varying
        if form.is_Add:
            target -= form - inner
        elif form.is_Mul:
            target /= sp.Mul(*(factor for factor in form.args if factor != inner))
        elif form.is_Pow and (form.exp == -1 or rules.split(inner).sign == 1):
            target = 1 / target if form.exp == -1 else Exp(rules.log(target) / form.exp)
        else:
            match form:
                case Exp():
                    target = rules.log(target)
                case Log():
                    target = Exp(target)
                case LogFail():
                    target = Complement(rules.log(-target))
                case Complement():
                    target = Complement(target)
                case Softplus():
                    target = LogExpm1(rules.log(target))
                case LogSoftplus():
                    target = LogExpm1(target)
                case LogExpm1():
                    target = LogSoftplus(target)
                case Log1pOver() | LogLog1pOver() if inner == form.args[1]:
                    target = form.inverse(target)
                case _:
                    return None
        form = inner
    return target
