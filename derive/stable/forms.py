"""The functions of a distribution, in stable primitives."""

from dataclasses import dataclass

import sympy as sp

from ogive.derive.model import Model
from ogive.derive.stable.operations import Exp, Expm1, Log, size
from ogive.derive.stable.primitives import Complement, LogExpm1, LogFail, LogSoftplus, Softplus
from ogive.derive.stable.scaled import tidy
from ogive.derive.stable.stabiliser import Stabiliser, density, reduce_functions

LOG_P, LOG_Q = sp.symbols("_log_p _log_q", negative=True)
"""The arguments of the quantile: the logarithms of a probability and of its complement."""


@dataclass(frozen=True)
class Forms:
    """`core` is the simplest monotone function of the CDF, which shows how each parameter enters."""

    logpdf: sp.Expr
    logcdf: sp.Expr
    logsf: sp.Expr
    quantile: sp.Expr | None
    core: sp.Expr
    rules: Stabiliser


def stabilise(model: Model) -> Forms:
    rules, cdf = Stabiliser(model), reduce_functions(model.cdf)
    logcdf, logsf = tidy(rules.log(cdf)), tidy(rules.log(1 - cdf))
    logpdf = tidy(rules.log(density(cdf, model.x)))
    sides = sorted(((logcdf, LOG_P), (logsf, LOG_Q)), key=lambda side: size(side[0]))
    quantiles = (_solve(form, target, rules) for form, target in sides)
    quantile = next((found for found in quantiles if found is not None), None)
    hazards = [rules.split(form) for form, _ in sides]
    core = min((each.log for each in hazards if each.factor == -1), key=size, default=sides[0][0])
    return Forms(
        cheapen(logpdf), cheapen(logcdf), cheapen(logsf), quantile and cheapen(quantile), core, rules
    )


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
                case _:
                    return None
        form = inner
    return target


def cheapen(expr: sp.Expr) -> sp.Expr:
    """Undo logarithms that are only exponentiated again: -exp(log(a) + Complement(w)) is a * LogFail(w)."""
    return expr.replace(lambda node: isinstance(node, Exp), _as_product)


def _as_product(node: Exp) -> sp.Expr:
    terms = sp.Add.make_args(node.args[0])
    factors = [_exponential(term) for term in terms]
    # With more factors, a partial product could overflow where the whole does not.
    return sp.Mul(*factors) if len(terms) <= 2 and None not in factors else node


def _exponential(term: sp.Expr) -> sp.Expr | None:
    sign, node = term.as_coeff_Mul()
    match node:
        case Log() if abs(sign) == 1:
            return node.args[0] ** sign
        case Complement() if sign == 1:
            return -LogFail(*node.args)
        case LogSoftplus() if sign == 1:
            return Softplus(*node.args)
        case LogExpm1() if sign == 1:
            return Expm1(cheapen(Exp(*node.args)))
    return None
