"""Likelihood-ratio tests between regressions, and of one regression's terms."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ogive.common.messages import warn
from ogive.core.data import Array, same_data
from ogive.core.ends import is_abrupt
from ogive.fitting.records import Estimate, Status
from ogive.fitting.regression.model import Model, model_of
from ogive.fitting.regression.records import Coefficients
from ogive.fitting.regression.request import fit_model
from ogive.fitting.regression.terms import Formula, term_name
from ogive.inference.ratio import (
    RatioTest,
    chi_squared_test,
    closest_member,
    irregularity_of,
    require_likelihood,
)
from ogive.inference.regression.predictions import Rows
from ogive.inference.thresholds import free_thresholds
from ogive.runtime.errors import ArgumentError, DataError

ALL_TERMS = "all terms"

_IN_SPAN = 1e-7
_MOVED, _BENT = 1e-4, 1e-3
"""Of a step in one model's predictor: a change in the other's that counts, and one that is not linear."""
_DOUBT = "so the statistic need not follow the chi-squared law"


def regression_test(smaller: Coefficients | Estimate, larger: Coefficients) -> RatioTest:
    """An ordinary fit is a regression with no terms."""
    larger.require("likelihood-ratio test")
    if isinstance(smaller, Estimate):
        require_likelihood(smaller)
    else:
        smaller.require("likelihood-ratio test")
    if not (
        smaller.data == larger.data
        or (isinstance(smaller, Estimate) and same_data(smaller.data, larger.data))
    ):
        raise DataError(
            "the two fits are of different data, or of rows in another order, so they cannot be compared"
        )
    return chi_squared_test(smaller, larger, lambda: _irregularity(smaller, larger))


def _irregularity(smaller: Coefficients | Estimate, larger: Coefficients) -> str:
    """Why the chi-squared law may not hold, or ''. Raises if the models are not nested."""
    inner = smaller if isinstance(smaller, Estimate) else Rows.central(smaller).estimate()
    outer = Rows.central(larger).estimate()
    doubt = irregularity_of(inner, outer)
    own = {} if isinstance(smaller, Estimate) else _predictors(smaller)
    sources: dict[str, list[tuple[str, float]]] = {name: [] for name in larger.model.free}
    if isinstance(smaller, Coefficients):
        for name in smaller.model.varying:
            for target, rate in _counterparts(smaller, name, larger, is_regular=not doubt):
                sources[target].append((name, rate))
    for target, (columns, offsets) in _predictors(larger).items():
        wanted = [own[name][0] for name, _ in sources[target]]
        shifted = offsets - sum(rate * own[name][1] for name, rate in sources[target])
        if not _spans(columns, np.column_stack([*wanted, shifted])):
            raise ArgumentError(
                f"the models are not nested: the terms of {target} in the larger do not contain those of the "
                "smaller, with its offsets. Use ogive.compare, which needs no nesting"
            )
    if any(each.errors != "observed" for each in (smaller, larger) if isinstance(each, Coefficients)):
        return f"sandwich errors allow for clusters or a wrong model, but the likelihood does not, {_DOUBT}"
    for side, end in free_thresholds(outer).items():
        if end in larger.model.varying and is_abrupt(outer.law, side):
            return f"the information about the threshold {end} is infinite, {_DOUBT}"
    return doubt


def _predictors(fit: Coefficients) -> dict[str, tuple[Array, Array]]:
    """Each free parameter's centred columns, and its offsets."""
    columns, offsets = fit.design.matrices(fit.table, len(fit.data))
    columns -= fit.centres
    return {
        name: (columns[:, span], each)
        for (name, span), each in zip(fit.design.spans.items(), offsets.T, strict=True)
    }


def _spans(columns: Array, others: Array) -> bool:
    basis = np.linalg.qr(columns)[0]
    rest = others - basis @ (basis.T @ others)
    return bool((np.linalg.norm(rest, axis=0) <= _IN_SPAN * np.linalg.norm(others, axis=0)).all())


def _counterparts(
    smaller: Coefficients, name: str, larger: Coefficients, *, is_regular: bool
) -> Iterator[tuple[str, float]]:
    """The larger model's predictors that must move with one of the smaller's, and how fast."""
    one, other = smaller.model, larger.model
    if one.kernels == other.kernels and other.fixed.items() <= one.fixed.items():
        if one.ranges[name] != other.ranges[name]:
            raise ArgumentError(f"the models are not nested: they give {name} different links")
        yield name, 1.0
        return
    place = one.free.index(name)
    step = np.eye(len(one.free))[place] * np.linalg.norm(smaller.axes[:, smaller.design.intercepts[place]])
    outer = Rows.central(larger).estimate()
    members = [closest_member(Rows.central(smaller, side * step).estimate(), outer) for side in (-1, 0, 1)]
    if not is_regular and any(member.status != Status.CONVERGED for member in members):
        # At a limit or a bound the members say little, so the parameters are paired by what they do.
        shared = (p for p in other.varying if other.effects(p).keys() & one.effects(name).keys() or p == name)
        yield next(shared, other.free[0]), 1.0
        return
    for target in other.free:
        low, middle, high = (
            other.ranges[target].forward(each.params[target]) / step.sum() for each in members
        )
        if abs(high - 2 * middle + low) > _BENT * max(abs(high - low), 1.0):
            raise ArgumentError(
                f"the models are not nested: terms on {name} of {one.kernels.name} are not linear in "
                f"{target} of {other.kernels.name}. Use ogive.compare, which needs no nesting"
            )
        if abs(high - low) > _MOVED:
            yield target, round((high - low) / 2, 3)


def term_tests(fit: Coefficients) -> dict[str, RatioTest]:
    """Each smaller model is fitted. One that has no estimate is left out, with a warning."""
    fit.require("likelihood-ratio tests")
    model, tests = fit.model, {}
    with_terms = {name: formula for name, formula in model.formulas.items() if formula.terms}
    reduced = (
        {ALL_TERMS: {name: replace(each, terms=()) for name, each in with_terms.items()}}
        if with_terms
        else {}
    )
    for name, formula in with_terms.items():
        for term in formula.terms:
            if not any(set(term) < set(other) for other in formula.terms):
                label = term_name(term) + f" of {name}" * (len(with_terms) > 1)
                reduced[label] = {name: replace(formula, terms=tuple(t for t in formula.terms if t != term))}
    doubt = _irregularity(fit, fit)
    for label, formulas in reduced.items():
        smaller = fit_model(_with(model, formulas), fit.data, fit.table, "global", None)
        if smaller.has_estimate:
            tests[label] = replace(chi_squared_test(smaller, fit, str), is_regular=not doubt)
        else:
            warn(f"the model without {label} has no estimate ({smaller.status}), so that test is left out")
    if doubt:
        warn(doubt)
    return tests


def _with(model: Model, formulas: dict[str, Formula]) -> Model:
    on = {name: str(formula) for name, formula in (model.formulas | formulas).items()}
    return model_of(model.kernels, on, model.links, model.fixed)
