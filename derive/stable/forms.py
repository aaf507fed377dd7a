"""The functions of a distribution, in stable primitives."""

from dataclasses import dataclass

import sympy as sp

from ogive.derive.model import Model
from ogive.derive.stable.operations import Exp, Expm1, Log, Node, size
from ogive.derive.stable.primitives import Complement, LogExpm1, LogFail, LogSoftplus, Primitive, Softplus
from ogive.derive.stable.quantile import closed_quantile
from ogive.derive.stable.scaled import logarithm, tidy
from ogive.derive.stable.stabiliser import Stabiliser, density, reduce_functions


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
    quantile, tails = closed_quantile(cdf, logcdf, logsf, rules), sorted((logcdf, logsf), key=size)
    hazards = [each.log for each in map(rules.split, tails) if each.factor == -1]
    core = min(hazards, key=size, default=tails[0])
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
