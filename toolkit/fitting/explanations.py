"""What the solver's findings mean, in words."""

import math
from collections.abc import Mapping

import numpy as np

from ogive.common.messages import listed
from ogive.core.data import Data, counted_rows, describe_row
from ogive.core.ranks import obstacle
from ogive.derive.definition import Definition, number_text
from ogive.fitting.methods import ESTIMATORS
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
        row = int((((data.upper <= low) | (data.lower > high)) & counted_rows(data)).argmax())
    lower, upper = float(data.lower[row]), float(data.upper[row])
    support = f"the support ({number_text(low)}, {number_text(high)}) of {definition.name}"
    if lower == upper == low:
        return DataError(
            f"{describe_row(row)}: an exact {number_text(low)} is at the edge of {support}, "
            "where a density is as a rule zero or infinite. If the unit failed before the first time t that "
            f"could be recorded, enter it as left-censored: Data(lower, upper) with lower {number_text(low)} "
            "and upper t",
            row,
        )
    shown = repr(lower) if lower == upper else f"the interval ({lower!r}, {upper!r}]"
    return DataError(
        f"{describe_row(row)}: {shown} is outside {support}. Correct it, or choose a family that covers it",
        row,
    )


def explain(
    definition: Definition, data: Data, fixed: Mapping[str, float], method: str, result: np.void
) -> str:
    """What one of the solver's results means."""
    status, note, loglik = int(result["status"]), int(result["note"]), float(result["loglik"])
    if status == problem.INVALID_DATA:
        return str(data_error(definition, data, note, int(result["row"]), fixed, method))
    params = dict(zip(definition.params, result["params"].tolist(), strict=True))
    drift = {name: sign for name, sign in zip(params, result["drift"].tolist(), strict=True) if sign}
    thresholds = [end for end in definition.support if isinstance(end, str) and end not in fixed]
    objective = ESTIMATORS[method].objective
    if status == problem.NOT_CONVERGED and ESTIMATORS[method].unmatched:
        return ESTIMATORS[method].unmatched
    if status == problem.CONVERGED and method != "mle":
        where = "A regular local" if note == problem.SINGULAR_EDGE else "An interior"
        return f"{where} optimum of the {objective}. For standard errors and intervals, use the bootstrap."
    if status == problem.CONVERGED:
        # Only a density can be infinite, and that may lie nearer to the edge than doubles can show.
        if thresholds and data.censored < data.n:
            return (
                "A regular local maximum, with positive definite information. The likelihood "
                f"{'is' if note == problem.SINGULAR_EDGE else 'can be'} unbounded as "
                f"{' or '.join(thresholds)} nears the edge of the data, where it gives no useful estimate."
            )
        return "An interior maximum of the likelihood, with positive definite information."
    if status == problem.AT_BOUND:
        places = (
            f"{name} = {params[name]:.6g}"
            + (" (the edge of the data)" if _is_on_data(definition, name, params) else "")
            for name in drift
        )
        if method != "mle":
            return f"The optimum of the {objective} lies on a bound: {listed(places)}."
        return (
            f"The maximum lies on a bound: {listed(places)}. Wald theory does not hold there, so "
            f"{listed(drift)} has no standard error, and those of the others take it as known."
        )
    if status == problem.NO_FINITE_MLE and abs(loglik) < 1e-6:
        return (
            f"There is no maximum: as {listed(drift) or 'the parameters'} run{'s' * (len(drift) == 1)} away, "
            "every censored observation becomes certain. These data set too few limits on when units fail: "
            "the values are not estimates, and have no standard errors."
        )
    if status == problem.NO_FINITE_MLE:
        limits = (
            listed(_limit(definition, name, sign) for name, sign in drift.items())
            or "the parameters run away"
        )
        finding = (
            "There is no maximum: the likelihood keeps rising"
            if method == "mle"
            else f"There is no optimum: the {objective} keeps improving"
        )
        if math.isnan(loglik):
            return (
                f"{finding} as {limits}. To see a point on the way, use a unit in which the data are near 1."
            )
        return (
            f"{finding} as {limits}. The values are the best point "
            "reached, not estimates, and have no standard errors. A limiting family may suit the data."
        )
    if status == problem.NOT_IDENTIFIED:
        if len(drift) == 1:
            return f"The {objective} does not depend on {listed(drift)} here. Fix it, or leave it out."
        return (
            f"The {objective} is flat as {listed(drift)} move together, so they cannot be told apart. "
            "The values are one of many equally good points. Fix one of them, or choose a smaller family."
        )
    if note == problem.OUT_OF_RANGE:
        sizes = listed(f"{name} = 1e{log / math.log(10):+.0f}" for name, log in drift.items())
        return (
            f"The maximum is near {sizes}, beyond the range of floating point. Change the unit of the data "
            "so that typical values are near 1, and fit again."
        )
    if note == problem.NO_START:
        return (
            f"The {objective} was zero or undefined at every point tried. Give `start`, or rescale the data."
        )
    return (
        "The solver could not verify a maximum. The values are the best point reached; try another `start`."
    )


def _is_on_data(definition: Definition, name: str, params: Mapping[str, float]) -> bool:
    domain = definition.bounds[name]
    return name in definition.support and params[name] not in (domain.low, domain.high)


def _limit(definition: Definition, name: str, sign: float) -> str:
    if name in definition.support and definition.support.index(name) == (sign < 0):
        return f"{name} -> the {'smallest' if sign > 0 else 'largest'} observation"
    domain = definition.bounds[name]
    return f"{name} -> {number_text(domain.high if sign > 0 else domain.low)}"
