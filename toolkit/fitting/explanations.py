"""What the solver's findings mean, in words."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ogive.common.messages import listed
from ogive.core.data import Data, counted_rows, describe_row
from ogive.core.ends import derived_sides, is_abrupt
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.core.ranks import obstacle
from ogive.derive.definition import Definition, number_text
from ogive.fitting.methods import ESTIMATORS
from ogive.fitting.traits import has_singular_end
from ogive.runtime import problem
from ogive.runtime.errors import DataError

NOT_APPLICABLE = -1
"""The note, beside the runtime's own, of a sample that the estimator cannot take."""


def data_error(
    definition: Definition, data: Data, note: int, row: int, fixed: Mapping[str, float], method: str = "mle"
) -> DataError:
    """For a sample that the loader or the estimator refused."""
    if note == NOT_APPLICABLE:
        estimator = ESTIMATORS[method]
        found = obstacle(definition, data, allow_censored=estimator.takes_censored)
        return DataError(f"{estimator.title} does not apply to {found}. Use maximum likelihood, which does")
    if note == problem.TOO_FEW:
        free = len(definition.params) - len(fixed)
        counted = "failures" if data.censored and method not in ("mle", "mps") else "observations"
        return DataError(
            f"too few distinct {counted}: {row}, for {free} free parameter{'s' * (free != 1)} of "
            f"{definition.name}. Give more data, fix a parameter, or choose a smaller family"
        )
    low, high = (
        fixed.get(end, (definition.bounds[end].low, definition.bounds[end].high)[side])
        if isinstance(end, str)
        else end
        for side, end in enumerate(definition.support)
    )
    if row < 0:
        row = int((((data.upper <= low) | (data.lower >= high)) & counted_rows(data)).argmax())
    lower, upper = float(data.lower[row]), float(data.upper[row])
    support = f"the support ({number_text(low)}, {number_text(high)}) of {definition.name}"
    if lower == upper == high:
        return DataError(
            f"{describe_row(row)}: an exact {number_text(high)} is at the edge of {support}, where a density "
            "is as a rule zero or infinite. Enter it as an interval that ends there, or widen the support",
            row,
        )
    if lower == upper == low:
        return DataError(
            f"{describe_row(row)}: an exact {number_text(low)} is at the edge of {support}, "
            "where a density is as a rule zero or infinite. If the unit failed before the first time t that "
            f"could be recorded, enter it as left-censored: Data(lower, upper) with lower {number_text(low)} "
            "and upper t" + ". If zeros are an outcome of their own, fit zero_inflated(...)" * (low == 0),
            row,
        )
    shown = repr(lower) if lower == upper else f"the interval ({lower!r}, {upper!r}]"
    return DataError(
        f"{describe_row(row)}: {shown} is outside {support}. Correct it, or choose a family that covers it",
        row,
    )


def describe_abrupt_end(law: Law) -> str:
    """Empty unless an end that follows from the formula is abrupt."""
    side = next((side for side in derived_sides(law) if is_abrupt(law, side)), None)
    if side is None:
        return ""
    return (
        f"The usual standard errors and intervals do not hold: the density does not fade fast enough at the "
        f"{('lower', 'upper')[side]} end of the support, {law.support[side]:.6g}, so the information is "
        "infinite (for an extreme-value shape, this is so below -0.5)."
    )


def explain(kernels: Kernels, data: Data, fixed: Mapping[str, float], method: str, result: np.void) -> str:
    """What one of the solver's results means."""
    definition = kernels.definition
    status, note, loglik = int(result["status"]), int(result["note"]), float(result["loglik"])
    if status == problem.INVALID_DATA:
        return str(data_error(definition, data, note, int(result["row"]), fixed, method))
    params = dict(zip(definition.params, result["params"].tolist(), strict=True))
    drift = {name: sign for name, sign in zip(params, result["drift"].tolist(), strict=True) if sign}
    # Only a density can be infinite.
    thresholds = [end for end in definition.support if isinstance(end, str) and end not in fixed]
    thresholds += ["an end of the support"] * (method == "mle" and has_singular_end(kernels, fixed))
    finding = _Finding(definition, method, note, loglik, params, drift, thresholds * (data.censored < data.n))
    if status == problem.NOT_CONVERGED and ESTIMATORS[method].unmatched:
        return ESTIMATORS[method].unmatched
    return _WORDINGS[status](finding)


class _Finding(NamedTuple):
    definition: Definition
    method: str
    note: int
    loglik: float
    params: dict[str, float]
    drift: dict[str, float]
    """The parameters that it is about, with their directions."""
    thresholds: list[str]
    """Those that are free and could meet an exact time, with any such end that follows from the formula."""

    @property
    def objective(self) -> str:
        return ESTIMATORS[self.method].objective


_SPIKE = (
    "The {objective} is also unbounded, as density piles onto single observations (a spike), which gives no "
    "useful estimate."
)
_SPURIOUS = (
    "A higher peak rests on two or three nearly tied observations. It is spurious, and was passed over."
)
_BESIDE_A_MAXIMUM = {
    problem.SINGULAR_EDGE: "The {objective} is unbounded as {thresholds} nears the edge of the data, "
    "where it gives no useful estimate.",
    problem.SPIKE: _SPIKE,
    problem.SPURIOUS_ABOVE: _SPURIOUS,
    problem.SPURIOUS_AND_SPIKE: f"{_SPURIOUS} {_SPIKE}",
    problem.SPURIOUS: "It rests on two or three nearly tied observations, and so is most likely spurious. No "
    "regular maximum was found in its place: choose a smaller family.",
}


def _caveat(finding: _Finding) -> str:
    words = _BESIDE_A_MAXIMUM.get(finding.note, "")
    if not words and finding.thresholds and finding.method == "mle" and not finding.drift:
        # The infinite density may lie nearer to the edge than doubles can show.
        words = _BESIDE_A_MAXIMUM[problem.SINGULAR_EDGE].replace(" is ", " can be ")
    return (words and " ") + words.format(
        objective=finding.objective, thresholds=" or ".join(finding.thresholds)
    )


def _converged(finding: _Finding) -> str:
    caveat = _caveat(finding)
    kind = (
        "An interior" if not caveat else "A local" if finding.note == problem.SPURIOUS else "A regular local"
    )
    if finding.method != "mle":
        advice = "For standard errors and intervals, use the bootstrap."
        return f"{kind} optimum of the {finding.objective}. {advice}{caveat}"
    return (
        f"{kind} maximum{'' if caveat else ' of the likelihood'}, with positive definite information.{caveat}"
    )


def _at_bound(finding: _Finding) -> str:
    def place(name: str) -> str:
        is_on_data = _is_on_data(finding.definition, name, finding.params)
        where = "a time in the data" if is_kink else "the edge of the data"
        return f"{name} = {finding.params[name]:.6g}" + f" ({where})" * is_on_data

    is_kink = finding.note == problem.ON_KINK
    places = f"lies on a {'kink' if is_kink else 'bound'}: {listed(map(place, finding.drift))}."
    if finding.method != "mle":
        return f"The optimum of the {finding.objective} {places}{_caveat(finding)}"
    has, it = ("has", "it") if len(finding.drift) == 1 else ("have", "them")
    return (
        f"The maximum {places} Wald theory does not hold there, so {listed(finding.drift)} {has} no standard "
        f"error, and those of any others take {it} as known.{_caveat(finding)}"
    )


def _no_finite_mle(finding: _Finding) -> str:
    drift, objective = finding.drift, finding.objective
    if abs(finding.loglik) < 1e-6:
        return (
            f"There is no maximum: as {listed(drift) or 'the parameters'} run{'s' * (len(drift) == 1)} away, "
            "every censored observation becomes certain. These data set too few limits on when units fail: "
            "the values are not estimates, and have no standard errors."
        )
    ways = listed(_limit(finding.definition, name, sign) for name, sign in drift.items())
    is_on_end = finding.note in (problem.SINGULAR_EDGE, problem.ON_END)
    ways = ways or (
        "an end of the support nears the edge of the data" if is_on_end else "the parameters run away"
    )
    top, rising = ("maximum", "rising") if finding.method == "mle" else ("optimum", "improving")
    if finding.note in (problem.SPIKE, problem.SINGULAR_EDGE):
        return (
            f"There is no regular {top}: the {objective} grows without bound as {ways}, since density piles "
            "onto single observations (a spike). The values are a point on the way, not estimates, and have "
            "no standard errors. Fix a parameter, or choose a smaller family."
        )
    if finding.note == problem.AT_WALL:
        top += " within the range of floating point"
    opening = f"There is no {top}: the {objective} keeps {rising} as {ways}."
    if math.isnan(finding.loglik):
        return f"{opening} To see a point on the way, use a unit in which the data are near 1."
    return f"{opening} The values are the best point reached, not estimates, and have no standard errors."


def _not_identified(finding: _Finding) -> str:
    if len(finding.drift) == 1:
        (name,) = finding.drift
        return f"The {finding.objective} does not depend on {name} here. Fix it, or leave it out."
    return (
        f"The {finding.objective} is flat as {listed(finding.drift)} move together, so they cannot be told "
        "apart. The values are one of many equally good points. Fix one of them, or choose a smaller family."
    )


def _not_converged(finding: _Finding) -> str:
    if finding.note == problem.OUT_OF_RANGE:
        sizes = listed(f"{name} = 1e{log / math.log(10):+.0f}" for name, log in finding.drift.items())
        return (
            f"The maximum is near {sizes}, beyond the range of floating point. Change the unit of the data "
            "so that typical values are near 1, and fit again."
        )
    if finding.note == problem.NO_START:
        advice = "Give `start`, or rescale the data."
        return f"The {finding.objective} was zero or undefined at every point tried. {advice}"
    return (
        "The solver could not verify a maximum. The values are the best point reached; try another `start`."
    )


_WORDINGS = {
    problem.CONVERGED: _converged,
    problem.AT_BOUND: _at_bound,
    problem.NO_FINITE_MLE: _no_finite_mle,
    problem.NOT_IDENTIFIED: _not_identified,
    problem.NOT_CONVERGED: _not_converged,
}


def _is_on_data(definition: Definition, name: str, params: Mapping[str, float]) -> bool:
    domain = definition.bounds[name]
    return name in definition.support and params[name] not in (domain.low, domain.high)


def _limit(definition: Definition, name: str, sign: float) -> str:
    if name in definition.support and definition.support.index(name) == (sign < 0):
        return f"{name} -> the {'smallest' if sign > 0 else 'largest'} observation"
    domain = definition.bounds[name]
    return f"{name} -> {number_text(domain.high if sign > 0 else domain.low)}"
