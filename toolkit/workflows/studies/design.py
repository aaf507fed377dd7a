"""The checked options of a study, as a list of cells."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ogive.api.distribution import Distribution, law_of
from ogive.common.arguments import checked_level, choice, count
from ogive.core.components import is_in_order
from ogive.core.law import Law
from ogive.fitting.methods import ESTIMATORS
from ogive.fitting.request import SEARCHES, Request
from ogive.inference import intervals
from ogive.runtime.errors import ArgumentError
from ogive.workflows.studies.censoring import Censoring
from ogive.workflows.studies.tally import Performance, Tally
from ogive.workflows.studies.trials import Fitter, Sampler
from ogive.workflows.studies.withdrawals import Scheme, combinations, scheme_of

BAYESIAN = {"bayes": "nuts", "gibbs": "gibbs"}
"""Each method with its sampler."""
METHODS = (*ESTIMATORS, *BAYESIAN)
INTERVALS = (*intervals.METHODS, "none")

_CHAINS = {"draws": 1000, "warmup": 400, "chains": 2}
_VALUES_A_CHUNK = 2**17


@dataclass(frozen=True)
class Cell:
    """One combination of a truth, a censoring scheme, a sample size and an estimator."""

    truth: Law
    censoring: Scheme
    size: int
    estimator: Fitter | Sampler

    def __post_init__(self) -> None:
        self.censoring.check(self.truth, self.size)
        if not is_in_order(self.truth.kernels, self.truth.params):
            raise ArgumentError(
                f"the components of {self.truth!r} are not in the order of their medians, as those of every "
                "estimate are: renumber them"
            )
        if isinstance(self.estimator, Fitter) and self.size < (free := len(self.estimator.params)):
            raise ArgumentError(f"samples of {self.size} are too small for {free} free parameters")

    def chunks(self, first: int, total: int) -> Iterator[range]:
        """Their length decides the rounding of sums, so it depends on the design and never on the machine."""
        if self.estimator.is_batched:
            # Fits of two parameters are so quick that cutting them finer would cost more than threads save.
            shares = 16 if len(self.estimator.params) > 2 else 4
            length = min(_VALUES_A_CHUNK // self.size, 4096, max(math.ceil(total / shares), 128))
        else:
            length = min(_VALUES_A_CHUNK // (128 * self.size), 16)
        # A study large enough for a cluster gets longer chunks, which cost its scheduler less.
        length = max(length, min(8 * length, total // 4096), 1)
        return (range(start, min(start + length, total)) for start in range(first, total, length))

    def run(self, seed: int, replications: range) -> Tally:
        samples = self.censoring.simulate(self.truth, self.size, seed, replications)
        statuses, table = self.estimator(samples, seed, replications)
        censored = int(np.isinf(samples.columns.get("upper", 0.0)).sum())
        params = {
            name: Performance.of(self.truth.params[name], *rows)
            for name, rows in zip(self.estimator.params, table, strict=True)
        }
        return Tally(len(replications), {**statuses, "censored": censored}, params)


@dataclass(frozen=True)
class Design:
    """`description` holds, as JSON could, everything but the seed that the results depend on."""

    cells: list[Cell]
    replications: int
    description: dict[str, Any]

    @classmethod
    def of(
        cls,
        truth: object,
        sizes: object,
        replications: int,
        methods: object,
        censoring: object,
        fixed: object,
        search: str,
        interval: str,
        level: float,
        resamples: int,
        priors: object,
        mcmc: Mapping[str, int] | None,
    ) -> Design:
        given = _several("truth", truth)
        if strangers := [each for each in given if not isinstance(each, Distribution)]:
            raise ArgumentError(
                'the truth must be a distribution, such as ogive.family("weibull")(lam=1, gamma=2), or a '
                f"list of them, not {strangers[0]!r}"
            )
        truths = list(map(law_of, given))
        lengths = [count("a sample size", size) for size in _several("sizes", sizes)]
        names = [choice("method", method, METHODS) for method in _several("methods", methods)]
        schemes = [scheme_of(scheme) for scheme in _several("censoring", censoring)]
        for values in (truths, lengths, names, schemes):
            if twice := [label for label, times in Counter(map(str, values)).items() if times > 1]:
                raise ArgumentError(f"{twice[0]} is listed twice, so its rows could not be told apart")
        options = _Options(
            choice("search", search, SEARCHES),
            choice("interval", interval, INTERVALS),
            checked_level(level),
            count("resamples", resamples),
            _chain_lengths(mcmc),
        )
        options.check(names, schemes)
        all_priors = _priors_of_each(truths, priors, mcmc, names)
        all_fixed = [_fixed_values(each, fixed) for each in truths]
        pairs, cells = combinations(schemes, lengths), list[Cell]()
        for each, held, own_priors in zip(truths, all_fixed, all_priors, strict=True):
            estimators = [options.estimator(method, each, held, own_priors) for method in names]
            cells += (Cell(each, *pair, estimator) for pair in pairs for estimator in estimators)
        description: dict[str, Any] = {
            "truth": list(map(_described, truths)),
            "sizes": lengths,
            "replications": count("replications", replications),
            "methods": names,
            "censoring": list(map(_label, schemes)),
            "fixed": [{name: float(value) for name, value in held.items()} for held in all_fixed],
            "priors": [{name: _described(prior) for name, prior in own.items()} for own in all_priors],
            **vars(options),
        }
        return cls(cells, description["replications"], description)


@dataclass(frozen=True)
class _Options:
    search: str
    interval: str
    level: float
    resamples: int
    mcmc: dict[str, int]

    def check(self, methods: list[str], schemes: list[Scheme]) -> None:
        censored = [scheme for scheme in schemes if scheme.kind != "none"]
        for method in methods:
            if censored and method in ESTIMATORS and not ESTIMATORS[method].takes_censored:
                raise ArgumentError(
                    f"the method {method} does not apply to censored samples, which {censored[0]} gives. "
                    "Study it on its own, without censoring"
                )

    def estimator(
        self, method: str, truth: Law, fixed: dict[str, float], priors: Mapping[str, Law]
    ) -> Fitter | Sampler:
        if method in BAYESIAN:
            from ogive.inference.bayes.sampling import Plan

            plan = Plan.of(truth.kernels, priors, fixed, BAYESIAN[method], **self.mcmc)
            return Sampler(method, plan, self.level)
        # The other estimators have no standard errors or likelihood ratios of their own.
        interval = self.interval if method == "mle" or self.interval in intervals.BOOTSTRAPS else "none"
        request = Request.of(truth.kernels, fixed, None, method, self.search)
        fitter = Fitter(request, interval, self.level, self.resamples)
        if not fitter.params:
            raise ArgumentError("every parameter is fixed, which leaves nothing to study")
        return fitter


def _several(name: str, given: object) -> list[Any]:
    """A list, from one thing or several."""
    if isinstance(given, str | Mapping) or not isinstance(given, Iterable):
        return [given]
    if isinstance(given, set | frozenset):
        raise ArgumentError(f"give {name} as a list: a set has no order")
    if not (items := list(given)):
        raise ArgumentError(f"{name} is empty: give at least one")
    return items


def _fixed_values(truth: Law, fixed: object) -> dict[str, float]:
    """Parameters that are only named are held at the truth."""
    if fixed is None or isinstance(fixed, Mapping):
        return dict(fixed or {})
    names = [] if isinstance(fixed, list | tuple) and not fixed else _several("fixed", fixed)
    return {choice("parameter", name, truth.params): truth.params[name] for name in names}


def _chain_lengths(mcmc: object) -> dict[str, int]:
    if mcmc is not None and not isinstance(mcmc, Mapping):
        raise ArgumentError(f"mcmc must be a mapping such as {_CHAINS}, not {mcmc!r}")
    return _CHAINS | {choice("mcmc option", key, _CHAINS): count(key, n) for key, n in (mcmc or {}).items()}


def _priors_of_each(
    truths: list[Law], priors: object, mcmc: object, methods: list[str]
) -> list[dict[str, Law]]:
    if not any(method in BAYESIAN for method in methods):
        if priors is not None or mcmc is not None:
            raise ArgumentError("priors and mcmc go with the method bayes or gibbs: add one to the methods")
        return [{}] * len(truths)
    from ogive.api.posterior import prior_laws

    if not isinstance(priors, list | tuple):
        priors = [{} if priors is None else priors] * len(truths)
    if len(priors) != len(truths):
        raise ArgumentError(f"there are {len(priors)} sets of priors for {len(truths)} truths")
    return [prior_laws(truth.kernels, own) for truth, own in zip(truths, priors, strict=True)]


def _label(scheme: Scheme) -> str | dict[str, Any]:
    return _described(scheme.times) if isinstance(scheme, Censoring) and scheme.times else str(scheme)


def _described(law: Law) -> dict[str, Any]:
    definition = law.kernels.definition.to_dict()
    return {**{key: definition[key] for key in ("name", "cdf", "bounds", "support")}, "params": law.params}
