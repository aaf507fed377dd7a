"""The quantile in closed form, which is NaN wherever it would lose digits. A root finder then takes over."""

import sympy as sp

from ogive.derive.stable.inverse import invert
from ogive.derive.stable.operations import Exp, Expm1, IfAbove, Log, Log1p, LogWith, Magnitude, size
from ogive.derive.stable.primitives import (
    Complement,
    LogExpm1,
    LogExprel,
    LogFail,
    LogMix,
    LogSoftplus,
    Softplus,
)
from ogive.derive.stable.removable import ExpRest, Log1pOver, LogLog1pOver
from ogive.derive.stable.scaled import common_sign
from ogive.derive.stable.special import LogAsinh, LogAtan, LogPhi, LogSin, Probit
from ogive.derive.stable.stabiliser import Stabiliser

LOG_P, LOG_Q = sp.symbols("_log_p _log_q", negative=True)
"""The arguments of the quantile: the logarithms of a probability and of its complement."""

TAIL = sp.Symbol("_tail", real=True)
"""The argument of its kernel: the probability, or minus its complement."""

_TOLERATED_LOSS = 200
"""In roundings."""
_LARGEST = sp.Integer(10) ** 308
_GENTLE = (Complement, LogSoftplus, LogExpm1, LogExprel, LogSin, LogAtan, LogAsinh)
"""Functions of a logarithm that do not magnify its error."""


def closed_quantile(cdf: sp.Expr, logcdf: sp.Expr, logsf: sp.Expr, rules: Stabiliser) -> sp.Expr | None:
    """For each tail, the simpler solution that loses nothing there, or else one that is checked."""
    sides = sorted(((logcdf, LOG_P), (logsf, LOG_Q)), key=lambda side: size(side[0]))
    solutions = [found for form, target in sides if (found := _solve(form, target, rules)) is not None]
    typed = None if solutions else invert(cdf, LOG_P, rules)
    solutions = list(map(_with_both_tails, solutions if typed is None else [typed]))
    if not solutions:
        return None

    def for_tail(end: sp.Expr, other: sp.Expr) -> sp.Expr:
        losses = {solution: _loss(solution, end if end.is_finite else other, rules) for solution in solutions}
        checked = IfAbove(_TOLERATED_LOSS, losses[solutions[0]], solutions[0], sp.nan)
        return next((solution for solution, loss in losses.items() if loss == 0), checked)

    low, high = rules.model.support
    x = IfAbove(LOG_P, LOG_Q, for_tail(high, low), for_tail(low, high))
    if typed is None:
        return x
    first, last = (end if end.is_finite else sp.sign(end) * _LARGEST for end in (low, high))
    return IfAbove(first, x, sp.nan, IfAbove(x, last, sp.nan, x))


def _with_both_tails(x: sp.Expr) -> sp.Expr:
    """Without the steps that only find one tail from the other."""
    for own, other in ((LOG_P, LOG_Q), (LOG_Q, LOG_P)):
        w = Log(-own)
        x = x.xreplace(
            {Complement(w): Log(-other), LogFail(w): other, LogExpm1(w): other - own, Expm1(own): -Exp(other)}
        )
    return x


def at_signed_tail(x: sp.Expr) -> sp.Expr:
    """The quantile as a function of `TAIL`, which takes only those logarithms that it needs."""
    p, q = IfAbove(TAIL, 0, TAIL, 1 + TAIL), IfAbove(TAIL, 0, 1 - TAIL, -TAIL)
    x = x.replace(
        lambda node: isinstance(node, IfAbove) and node.args[:2] == (LOG_P, LOG_Q),
        lambda node: IfAbove(p, q, *node.args[2:]),
    )
    x = x.xreplace({Exp(LOG_P): p, Exp(LOG_Q): q})
    log_odds = Log(Magnitude(TAIL) / (1 - Magnitude(TAIL)))  # this way up, a subnormal tail cannot overflow
    by_odds = x.xreplace({LOG_P: LOG_Q + IfAbove(TAIL, 0, log_odds, -log_odds)})
    return x.xreplace({LOG_P: LogWith(p, -q), LOG_Q: LogWith(q, -p)}) if by_odds.has(LOG_Q) else by_odds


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
    if isinstance(expr, Expm1):
        return _relative_loss(expr.args[0], rules)
    if isinstance(expr, Log1p):  # whose argument may also have lost its digits to underflow
        (u,) = expr.args
        return (_relative_loss(u, rules) + 1) * Magnitude(u / (1 + u) / expr) + 1 / (_LARGEST * Magnitude(u))
    # A difference or a logarithm, which may pass through zero. A logarithm has its argument's rounding.
    terms = sp.Add.make_args(expr)
    rounding = sp.Add(*map(Magnitude, terms)) + int(expr.has(Log, LogMix, Probit, *_GENTLE))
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
    if isinstance(expr, Probit):
        return sp.Add(*(_relative_loss(tail, rules) for tail in expr.args))
    if isinstance(expr, (*_GENTLE, LogMix, IfAbove)):
        arguments = expr.args[2:] if isinstance(expr, IfAbove) else expr.args
        return sp.Add(*(_absolute_loss(argument, rules) for argument in arguments))
    if isinstance(expr, sp.asinh):  # NaN if its argument has overflowed
        (u,) = expr.args
        return (_absolute_loss(u, rules) + Magnitude(u)) / (1 + Magnitude(u))
    if expr.is_Function and not isinstance(expr, Exp | Expm1 | Log1p | Softplus | LogFail):
        return sp.Add(
            *(
                Magnitude(expr.fdiff(index)) * (_absolute_loss(argument, rules) + Magnitude(argument))
                for index, argument in enumerate(expr.args, 1)
                if argument.has(LOG_P, LOG_Q)
            )
        )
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
                case LogPhi():
                    target = Probit(Exp(target), -Expm1(target))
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
