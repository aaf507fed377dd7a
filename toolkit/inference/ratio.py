"""The likelihood-ratio test of a model against a larger one that contains it."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy.special import chdtrc

from ogive.common.messages import listed, warn
from ogive.core.data import Array, Data, same_data
from ogive.core.ends import is_abrupt
from ogive.core.law import Law
from ogive.core.samples import Samples
from ogive.derive.definition import Domain
from ogive.fitting.records import Estimate, Status
from ogive.fitting.request import Request
from ogive.inference.thresholds import free_thresholds
from ogive.runtime.errors import ArgumentError, DataError, OgiveError

_LEVELS = np.array([0.001, 0.01, *np.linspace(0.05, 0.95, 19), 0.99, 0.999])
"""Two distributions are compared at these quantiles."""
_SAME, _APPROACHED = 1e-6, 1e-2
"""How far apart two CDFs may be at an estimate, and where floating point cuts a runaway short."""


@dataclass(frozen=True)
class RatioTest:
    """`pvalue` is from the chi-squared law with `df` degrees of freedom, which needs `is_regular`."""

    statistic: float
    df: int
    pvalue: float
    is_regular: bool


class Fitted(Protocol):
    @property
    def k(self) -> int: ...

    @property
    def loglik(self) -> float: ...


def require_likelihood(fit: Estimate) -> None:
    if fit.method != "mle":
        raise ArgumentError(f"the test needs maximum likelihood, not method={fit.method!r}")
    fit.require(f"likelihood-ratio test for {fit.kernels.name}")


def ratio_test(smaller: Estimate, larger: Estimate) -> RatioTest:
    for fit in (smaller, larger):
        require_likelihood(fit)
    if not same_data(smaller.data, larger.data):
        raise DataError("the two fits are of different data, so their likelihoods cannot be compared")
    return chi_squared_test(smaller, larger, lambda: irregularity_of(smaller, larger))


def chi_squared_test(smaller: Fitted, larger: Fitted, examine: Callable[[], str]) -> RatioTest:
    """`examine` says why the chi-squared law may not hold, or raises if the models are not nested."""
    if (df := larger.k - smaller.k) < 1:
        raise ArgumentError(
            f"the first fit has {smaller.k} free parameters and the second {larger.k}. Give the "
            "smaller model first, or use ogive.compare for models that are not nested"
        )
    irregularity = examine()
    statistic = 2 * (larger.loglik - smaller.loglik)
    if statistic < -1e-6 - 1e-11 * abs(larger.loglik):
        raise OgiveError(
            "the larger fit has a lower likelihood than the model inside it, so it is only a local maximum. "
            "Fit it with search='global', or from another start"
        )
    if irregularity:
        warn(irregularity)
    statistic = max(statistic, 0.0)  # rounding, where the two fits coincide
    return RatioTest(statistic, df, float(chdtrc(df, statistic)), not irregularity)


def irregularity_of(smaller: Estimate, larger: Estimate) -> str:
    """Why the chi-squared law may not hold, or ''. Raises if the models are not nested."""
    name, bounds = larger.kernels.name, larger.kernels.definition.bounds
    doubt = "so the statistic need not follow the chi-squared law"
    null = smaller.params
    if _drops_a_component(smaller, larger):
        return (
            f"under the null {name} has a component to spare, whose parameters are not identified, {doubt}. "
            "The p-value is as a rule too small: simulate from the smaller fit, or compare by BIC"
        )
    if smaller.kernels != larger.kernels or not larger.fixed.items() <= smaller.fixed.items():
        member = closest_member(smaller, larger)
        _require_nested(smaller, member)
        if member.status == Status.NO_FINITE_MLE:
            return f"the null is on a boundary: it is at best a limit of {name}, not a member, {doubt}"
        if member.status == Status.NOT_CONVERGED:
            return f"it could not be verified that {name} contains the null in its interior, {doubt}"
        null = member.params
    on_bounds = [
        f"{param} = {end:g}"
        for param, value in null.items()
        for end in _closed_ends(bounds[param])
        if param not in larger.fixed and abs(value - end) <= 1e-5 * max(1.0, abs(end))
    ]
    if on_bounds:
        halved = ". With one parameter on its bound, the true p-value is about half of this one"
        is_simple = len(on_bounds) == 1 == larger.k - smaller.k and smaller.status != Status.AT_BOUND
        return f"the null is on a boundary of {name} ({listed(on_bounds)}), {doubt}" + halved * is_simple
    for side, end in free_thresholds(larger).items():
        if side not in free_thresholds(smaller) and is_abrupt(smaller.law, side):
            return f"the information about the threshold {end} is infinite under the null, {doubt}"
    if not _is_identified(larger, null, _landmarks(smaller.law)):
        return f"the information about the parameters of {name} is singular under the null, {doubt}"
    return ""


def _drops_a_component(smaller: Estimate, larger: Estimate) -> bool:
    """Whether the smaller model is just some of the larger one's components, with all parameters free."""
    whole, part = larger.kernels.definition, smaller.kernels.definition
    kept = Counter(part.components if part.combination == whole.combination else ()) or Counter([part])
    return bool(whole.components) and not larger.fixed and kept < Counter(whole.components)


def _is_identified(larger: Estimate, null: dict[str, float], points: Array) -> bool:
    """Whether the free parameters move the CDF in independent ways at the null."""
    free = [name not in larger.fixed for name in null]
    slopes = larger.kernels.pointwise("logcdf", null, points)[0][free] * _LEVELS
    sizes = np.linalg.norm(slopes, axis=1, keepdims=True)
    if not np.isfinite(sizes).all():
        return True  # the null is where the formula reads 0/0, which says nothing against the model
    return bool(sizes.all() and np.linalg.svd(slopes / sizes, compute_uv=False)[-1] > 1e-7)


def _landmarks(law: Law) -> Array:
    return law.ppf(_LEVELS * law.cdf(math.inf))


def _closed_ends(domain: Domain) -> list[float]:
    return [end for end in (domain.low, domain.high) if end in domain]


def closest_member(smaller: Estimate, larger: Estimate) -> Estimate:
    """The larger model fitted to the null itself: to its exact probabilities between some quantiles."""
    levels = _LEVELS * smaller.law.cdf(math.inf)
    edges = np.concatenate([[-math.inf], _landmarks(smaller.law), [math.inf]])
    population = Data(edges[:-1], edges[1:], 1000 * np.diff([0.0, *levels, 1.0]))
    return Request.of(larger.kernels, larger.fixed, None, "mle", "global").fit_many(
        Samples.of(population), 1
    )[0]


def _require_nested(smaller: Estimate, member: Estimate) -> None:
    if member.status == Status.NOT_CONVERGED:
        return
    if member.status != Status.INVALID_DATA:
        points = _landmarks(smaller.law)
        gap = np.abs(member.law.cdf(points) - smaller.law.cdf(points)).max()
        if gap < _SAME or (member.status == Status.NO_FINITE_MLE and gap < _APPROACHED):
            return
    raise ArgumentError(
        f"the models are not nested: no {member.kernels.name} distribution is {smaller.law!r}. "
        "Use ogive.compare, which needs no nesting"
    )
