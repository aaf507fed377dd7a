"""What a regression's status means, in the words of `fitting/explanations.py` where those apply."""

import math

import numpy as np
from numpy.typing import NDArray

from ogive.common.messages import listed
from ogive.core.data import counted_rows
from ogive.derive.definition import number_text
from ogive.fitting.explanations import explain as explain_ordinary
from ogive.fitting.regression.factors import Factor
from ogive.fitting.regression.records import COLLINEAR, DEPENDENT, ON_EDGE, Coefficients
from ogive.fitting.regression.table import as_labels, spelled
from ogive.runtime import problem

_MOST_NAMED = 12
_FEW_LEVELS = 2
"""A column of numbers with no more values marks groups."""


def explain(fit: Coefficients) -> str:
    status, note = fit.outcome.status, fit.outcome.note
    if note == ON_EDGE:
        return _on_edge(fit)
    if status == problem.NO_FINITE_MLE and note not in (problem.SPIKE, problem.SINGULAR_EDGE):
        return _no_finite_mle(fit)
    if status == problem.NOT_IDENTIFIED:
        return _not_identified(fit)
    if status == problem.NOT_CONVERGED:
        return _not_converged(fit)
    if status == problem.NO_FINITE_MLE:
        return _as_ordinary(fit) + _sparse_levels(fit)
    return f"{_as_ordinary(fit)} {fit.irregularity}".rstrip()


def _as_ordinary(fit: Coefficients) -> str:
    """For a finding that is about the family's parameters, and not about any covariate."""
    model, intercepts = fit.model, fit.design.intercepts
    result = np.zeros(1, problem.result_dtype(len(model.links)))[0]
    result["status"], result["note"], result["loglik"] = fit.outcome.status, fit.outcome.note, fit.loglik
    for name, c in zip(model.free, intercepts, strict=True):
        j = model.kernels.params.index(name)
        result["params"][j], result["drift"][j] = model.ranges[name].back(fit.centred[c]), fit.drift[c]
    return explain_ordinary(model.kernels, fit.data, model.fixed, "mle", result)


def _some(words: list[str]) -> str:
    rest = len(words) - _MOST_NAMED
    return listed(words if rest < 2 else [*words[:_MOST_NAMED], f"{rest} others"])


def _errors_kept(fit: Coefficients) -> str:
    if np.isnan(fit.se).all():
        return "The values are the best point reached, not estimates, and have no standard errors."
    return (
        "Those values are the best point reached, not estimates. The other coefficients, with their standard "
        "errors, are those of the limit."
    )


def _no_finite_mle(fit: Coefficients) -> str:
    def way(c: int) -> str:
        param, sign = fit.design.coefficients[c].param, fit.drift[c]
        link = fit.model.ranges[param]
        end = sign * math.inf if param in fit.model.varying else link.high if sign > 0 else link.low
        return f"{fit.design.label(c)} -> {number_text(end)}"

    ways = _some([way(c) for c in np.flatnonzero(fit.drift).tolist()]) or "the coefficients run away"
    within = " within the range of floating point" * (fit.outcome.note == problem.AT_WALL)
    if abs(fit.loglik) < 1e-6:
        return (
            f"There is no maximum: as {ways}, every censored observation becomes certain. These data set too "
            "few limits on when units fail: the values are not estimates."
        )
    opening = f"There is no maximum{within}: the likelihood keeps rising as {ways}."
    return f"{opening}{_sparse_levels(fit)} {_errors_kept(fit)}"


def _sparse_levels(fit: Coefficients) -> str:
    """The commonest cause: a group whose lifetimes are limited on one side only, or by a single failure."""
    data, design, start = fit.data, fit.design, fit.model.kernels.definition.support[0]
    has_failed, has_survived = (
        data.upper < math.inf,
        data.lower > (-math.inf if isinstance(start, str) else start),
    )
    if fit.outcome.note == problem.SPIKE:
        return _where("Only one unit failed", fit, fit.model.factors, has_failed, 1)
    moving = {name for c in np.flatnonzero(fit.drift).tolist() for name, _ in design.coefficients[c].parts}
    factors = [factor for factor in fit.model.factors if factor.name in moving]
    return _where("No unit failed", fit, factors, has_failed, 0) + _where(
        "Every unit had failed when first seen", fit, factors, has_survived, 0
    )


def _where(
    words: str, fit: Coefficients, factors: list[Factor], marked: NDArray[np.bool_], count: int
) -> str:
    """A sentence on the levels that have so many marked rows, if there are any."""
    is_counted, places = counted_rows(fit.data), []
    for factor in factors:
        levels, codes = as_labels(factor.values(fit.table))
        if factor.name in fit.design.levels or len(levels) <= _FEW_LEVELS:
            present, totals = (np.bincount(codes, rows) for rows in (is_counted, is_counted & marked))
            name = factor.columns[0] if factor.is_bare else factor.name
            places += [spelled({name: levels[i]}) for i in np.flatnonzero((present > 0) & (totals == count))]
    shown = ", or ".join(places[:_MOST_NAMED]) + ", and so on" * (len(places) > _MOST_NAMED)
    return f" {words} where {shown}." * bool(places)


def _not_identified(fit: Coefficients) -> str:
    is_collinear = fit.outcome.note == COLLINEAR
    is_flat = fit.drift == DEPENDENT if is_collinear else fit.drift != 0
    names, others = (
        [fit.design.label(c) for c in np.flatnonzero(chosen).tolist()]
        for chosen in (is_flat, ~is_flat & (fit.drift != 0))
    )
    also = f" Even then there is no estimate of {_some(others)}.{_sparse_levels(fit)}" if others else ""
    if len(names) == 1:
        return f"The likelihood does not depend on {names[0]} here. Leave it out.{also}"
    cause, advice = "", "Fix a parameter, drop a term, or choose a smaller family."
    if is_collinear:
        cause, advice = "Some columns are collinear. ", "Drop a term, or merge levels."
    return (
        f"{cause}The likelihood is flat as {_some(names)} move together, so they cannot be told apart. The "
        f"values are one of many equally good points. {advice}{also}"
    )


def _on_edge(fit: Coefficients) -> str:
    definition, places = fit.model.kernels.definition, {}
    for name, span in fit.design.spans.items():
        if fit.drift[span].any():
            where = (
                "the edge of the data"
                if name in definition.support
                else f"an end of {definition.bounds[name]}"
            )
            places[name] = f"{name} at {where}" + " in some rows" * (name in fit.model.varying)
    where = listed(places.values())
    if fit.outcome.status == problem.NO_FINITE_MLE:
        return (
            f"There is no maximum: the likelihood is highest with {where}, which it may not reach."
            f"{_sparse_levels(fit)} The values are the best point reached. Use its usual link."
        )
    return (
        f"The maximum lies on a bound, with {where}. Wald theory does not hold there, so the coefficients "
        f"of {listed(places)} have no standard errors, and those of any others take the bound as known."
    )


def _not_converged(fit: Coefficients) -> str:
    if fit.outcome.note == problem.NO_START:
        advice = "Rescale the data, or use the usual links."
        return f"The likelihood was zero or undefined at every point tried. {advice}"
    advice = "Try fewer terms, or a smaller family."
    if thresholds := [end for end in fit.model.kernels.definition.support if end in fit.model.free]:
        advice = f"It may lie on a kink, where {thresholds[0]} meets a censoring or entry time."
    return f"The solver could not verify a maximum. The values are the best point reached. {advice}"
