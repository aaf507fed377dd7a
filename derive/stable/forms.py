"""The functions of a distribution, in stable primitives."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import sympy as sp

from ogive.derive.edges import Edge, is_part
from ogive.derive.model import Model
from ogive.derive.pieces import Seam, seams
from ogive.derive.stable.operations import Exp, Expm1, IfAbove, Log, Node, size
from ogive.derive.stable.parts import PartTail, inside, without_edges
from ogive.derive.stable.poles import through_infinite_shapes
from ogive.derive.stable.primitives import Complement, LogExpm1, LogFail, LogSoftplus, Primitive, Softplus
from ogive.derive.stable.quantile import closed_quantile
from ogive.derive.stable.removable import Log1pOver, LogLog1pOver
from ogive.derive.stable.scaled import logarithm, tidy
from ogive.derive.stable.stabiliser import Stabiliser, density, reduce_functions

_FUNCTIONS = ("logpdf", "logcdf", "logsf", "log_hazard", "log_rev_hazard", "quantile")


@dataclass(frozen=True)
class Forms:
    """`core` is the simplest monotone function of the CDF, which shows how each parameter enters.

    The quantile and the two log hazards are None where x occurs in the CDF more than once. Beyond an end that
    follows from the formula, the two tails still hold, and the density is -inf or NaN. `parts` are the
    forms of those parts of the CDF that have a support of their own.
    """

    logpdf: sp.Expr
    logcdf: sp.Expr
    logsf: sp.Expr
    log_hazard: sp.Expr | None
    log_rev_hazard: sp.Expr | None
    quantile: sp.Expr | None
    core: sp.Expr
    rules: Stabiliser
    parts: tuple[Forms, ...] = ()


def stabilise(model: Model) -> Forms:
    cdf = through_infinite_shapes(model.total if model.mass != 0 else model.past_start, model.domains)
    return _forms(model, cdf, is_whole=True)


def _forms(model: Model, cdf: sp.Expr, *, is_whole: bool) -> Forms:
    if is_part(cdf, model.x):
        return _confined(model, cdf, is_whole=is_whole)
    parts = list(dict.fromkeys(_outermost_parts(cdf, model.x)))
    if seam := next(seams(cdf.xreplace(dict.fromkeys(parts, model.x)), model.x), None):
        return _joined(model, cdf, seam, is_whole=is_whole)
    found = [_confined(model, part, is_whole=False) for part in parts]
    names, masks = dict[sp.Symbol, sp.Expr](), {}
    for index, (part, forms) in enumerate(zip(parts, found, strict=True)):
        logs = {
            sp.Symbol(f"_part{index}_{name}"): getattr(forms, name) for name in ("logcdf", "logsf", "logpdf")
        }
        names |= logs
        masks[part] = PartTail(*logs, model.x)
    forms = _smooth(Stabiliser(model, names), reduce_functions(cdf.xreplace(masks)))
    return replace(
        forms, core=without_edges(forms.core), parts=tuple(p for each in found for p in each.parts)
    )


def _outermost_parts(expr: sp.Expr, x: sp.Symbol) -> list[sp.Expr]:
    return [expr] if is_part(expr, x) else [p for each in expr.args for p in _outermost_parts(each, x)]


def _joined(model: Model, cdf: sp.Expr, seam: Seam, *, is_whole: bool) -> Forms:
    """Each piece is rewritten on its own side of the seam, where the sign of the parameter is known."""

    def piece(sign: int) -> Forms:
        domains = {**model.domains, seam.param: seam.side(model.domains[seam.param], sign)}
        narrowed = replace(model, definition=replace(model.definition, domains=tuple(domains.values())))
        return _forms(narrowed, seam.piece(cdf, sign), is_whole=is_whole)

    above, below = piece(1), piece(-1)
    pairs = {name: (getattr(above, name), getattr(below, name)) for name in (*_FUNCTIONS, "core")}
    joined: dict[str, Any] = {
        name: None if None in pair else IfAbove(seam.gap, 0, *pair) for name, pair in pairs.items()
    }
    return replace(above, **joined, rules=Stabiliser(model))


def _confined(model: Model, part: sp.Expr, *, is_whole: bool) -> Forms:
    """The forms of a part, rewritten on its own support, and then given their values beyond it."""
    x, (margin, cdf, _) = model.x, part.args
    edge = Edge.of(margin, x)
    assert edge is not None
    is_declarable = edge.root.is_Atom and not edge.needs and edge.slope.is_number
    low, high = model.support
    if is_declarable:
        low, high = (edge.root, high) if edge.slope > 0 else (low, edge.root)
    own_x = sp.Symbol(x.name, positive=True) if low.is_nonnegative else x
    own = replace(model, x=own_x, support=(low, high), total=model.total.xreplace({x: own_x}))
    inner = _forms(own, cdf.xreplace({x: own_x}), is_whole=is_whole)
    forms = {name: getattr(inner, name) for name in (*_FUNCTIONS, "core")}
    forms = {name: None if form is None else form.xreplace({own_x: x}) for name, form in forms.items()}
    rules = Stabiliser(model)
    guard, slope = partial(inside, cheapen(rules.value(margin))), rules.value(edge.slope)
    forms["logcdf"] = guard(forms["logcdf"], IfAbove(slope, 0, -sp.oo, 0))
    forms["logsf"] = guard(forms["logsf"], IfAbove(slope, 0, 0, -sp.oo))
    # Left as a sum, the density is summed and checked term by term.
    forms["logpdf"] = forms["logpdf"] + guard(0, -sp.oo) if is_whole else guard(forms["logpdf"], -sp.oo)
    return Forms(**forms, rules=rules, parts=inner.parts or ((inner,) if is_declarable else ()))


def _smooth(rules: Stabiliser, cdf: sp.Expr) -> Forms:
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
            if (slope := form.log_slope()) is None or inner != form.args[-1]:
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
        case LogLog1pOver() if sign == 1 and not (z := cheapen(Exp(node.args[1]))).has(Exp):
            return Log1pOver(node.args[0], z)
        case LogExpm1() if sign == 1:
            return Expm1(cheapen(Exp(*node.args)))
    return None
