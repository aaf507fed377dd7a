"""The functions of a distribution, in stable primitives."""

from dataclasses import dataclass

import sympy as sp

from ogive.derive.model import Model
from ogive.derive.stable.operations import Exp, Expm1, Log, Node, size
from ogive.derive.stable.primitives import Complement, LogExpm1, LogFail, LogSoftplus, Primitive, Softplus
from ogive.derive.stable.scaled import logarithm, tidy
from ogive.derive.stable.stabiliser import Stabiliser, density, reduce_functions

LOG_P, LOG_Q = sp.symbols("_log_p _log_q", negative=True)
"""The arguments of the quantile: the logarithms of a probability and of its complement."""


@dataclass(frozen=True)
class Forms:
    """`core` is the simplest monotone function of the CDF, which shows how each parameter enters.

    The quantile and the two log hazards are None where x occurs in the CDF more than once.
    """

    logpdf: sp.Expr
    logcdf: sp.Expr
    logsf: sp.Expr
    log_hazard: sp.Expr | None
    log_rev_hazard: sp.Expr | None
    quantile: sp.Expr | None
    core: sp.Expr
    rules: Stabiliser


def stabilise(model: Model) -> Forms:
    rules, cdf = Stabiliser(model), reduce_functions(model.cdf)
    logcdf, logsf = tidy(rules.log(cdf)), tidy(rules.log(1 - cdf))
    rates = _log_slope(logsf, rules), _log_slope(logcdf, rules)
    # Large terms that cancel make a form long, so the shortest route to the density is the safest too.
    routes = [
        tidy(tail + rate) for tail, rate in zip((logsf, logcdf), rates, strict=True) if rate is not None
    ]
    routes.append(tidy(rules.log(density(cdf, rules))))
    logpdf = min(routes, key=lambda form: (len(cheapen(form).atoms(Node)), size(form)))
    sides = sorted(((logcdf, LOG_P), (logsf, LOG_Q)), key=lambda side: size(side[0]))
    quantiles = (_solve(form, target, rules) for form, target in sides)
    quantile = next((found for found in quantiles if found is not None), None)
    hazards = [rules.split(form) for form, _ in sides]
    core = min((each.log for each in hazards if each.factor == -1), key=size, default=sides[0][0])
    hazard, rev_hazard, quantile = (None if form is None else cheapen(form) for form in (*rates, quantile))
    return Forms(cheapen(logpdf), cheapen(logcdf), cheapen(logsf), hazard, rev_hazard, quantile, core, rules)


def _log_slope(form: sp.Expr, rules: Stabiliser) -> sp.Expr | None:
    """log |d form / dx| by the chain rule, if x occurs once."""
    x, total = rules.model.x, sp.S.Zero
    while form != x:
        varying = [argument for argument in form.args if argument.has(x)]
        if len(varying) != 1:
            return None
        (inner,) = varying
        if isinstance(form, Exp):
            total += inner
        elif isinstance(form, Primitive):
            if (slope := form.log_slope()) is None:
                return None
            total += slope
        elif form.is_Add or form.is_Mul or form.is_Pow or isinstance(form, Log):
            argument = sp.Dummy()
            outer = form.func(*(argument if each == inner else each for each in form.args))
            factor = rules.split(outer.diff(argument).xreplace({argument: inner}))
            if not factor.sign:
                return None
            total += logarithm(factor if factor.sign == 1 else -factor)
        else:
            return None
        form = inner
    return tidy(total)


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
