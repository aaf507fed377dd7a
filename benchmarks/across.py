"""Ogive's speed as a multiple of SciPy's, across families, on one thread.

The functions are timed on 200,000 points, and default fits on samples of 100, complete or with about 30%
censored at random. Each call of a function is on a new distribution, so it pays for any table of quantiles.
"""

import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import Any

import numpy as np
from measure import in_turn, one_core, print_header, print_row
from scipy import special, stats

import ogive

_POINTS, _SIZE, _SAMPLES, _PEERS_SAMPLES = 200_000, 100, 2000, 3


class _BetaExponential(stats.rv_continuous):
    """This and the next are written as a careful user of SciPy would, with a closed quantile."""

    def _logpdf(self, x: Any, a: Any, b: Any) -> Any:
        return (a - 1) * np.log(-np.expm1(-x)) - b * x - special.betaln(a, b)

    def _cdf(self, x: Any, a: Any, b: Any) -> Any:
        return special.betainc(a, b, -np.expm1(-x))

    def _sf(self, x: Any, a: Any, b: Any) -> Any:
        return special.betainc(b, a, np.exp(-x))

    def _ppf(self, p: Any, a: Any, b: Any) -> Any:
        return -np.log1p(-special.betaincinv(a, b, p))

    def _rvs(self, a: Any, b: Any, size: Any = None, random_state: Any = None) -> Any:
        return -np.log(random_state.beta(b, a, size))

    def _fitstart(self, data: Any, args: Any = None) -> Any:
        return 1.0, 1.0, 0.0, 1.0  # the default integrates for moments, slowly


class _SineWeibull(stats.rv_continuous):
    def _logpdf(self, x: Any, c: Any) -> Any:
        return np.log(np.pi / 2 * c * np.sin(np.pi / 2 * np.exp(-(x**c)))) + (c - 1) * np.log(x) - x**c

    def _cdf(self, x: Any, c: Any) -> Any:
        return np.sin(-np.pi / 2 * np.expm1(-(x**c)))

    def _ppf(self, p: Any, c: Any) -> Any:
        return (-np.log1p(-2 / np.pi * np.arcsin(p))) ** (1 / c)

    def _fitstart(self, data: Any, args: Any = None) -> Any:
        return 1.0, 0.0, 1.0


@dataclass(frozen=True)
class Twins:
    """One distribution in both libraries. `held` is what SciPy must not fit."""

    family: str | ogive.Family
    values: dict[str, float]
    peer: Any
    held: dict[str, float] = field(default_factory=lambda: {"floc": 0})


def _twins() -> Iterator[Twins]:
    yield Twins("weibull2", {"shape": 2, "scale": 1}, stats.weibull_min(2))
    yield Twins("exp_weibull", {"alpha": 1.5, "lam": 1, "gamma": 2}, stats.exponweib(1.5, 2))
    yield Twins("inv_weibull", {"lam": 1, "theta": 2}, stats.invweibull(2))
    yield Twins("loglogistic", {"shape": 3, "scale": 1}, stats.fisk(3))
    yield Twins("burr12", {"c": 2, "k": 1.5, "scale": 1}, stats.burr12(2, 1.5))
    yield Twins("gen_gamma", {"k": 2, "shape": 1.5, "scale": 1}, stats.gengamma(2, 1.5))
    yield Twins("birnbaum_saunders", {"alpha": 0.5, "beta": 1}, stats.fatiguelife(0.5))
    yield Twins("weibull3", {"shape": 2.5, "scale": 1, "loc": 1}, stats.weibull_min(2.5, 1), {})
    yield Twins("lognormal", {"sigma": 0.5, "mu": 0}, stats.lognorm(0.5))
    yield Twins("gamma", {"delta": 2.5, "lam": 1}, stats.gamma(2.5))
    yield Twins("inv_gaussian", {"mu": 0.5, "lam": 1}, stats.invgauss(0.5))
    yield Twins("normal", {"mu": 10, "sigma": 1}, stats.norm(10), {})
    beta_g = ogive.define("betainc(a, b, 1 - exp(-x/s))", name="A user's beta-exponential")
    yield Twins(beta_g, {"a": 2.5, "b": 1.5, "s": 1}, _BetaExponential(a=0)(2.5, 1.5))
    sine_g = ogive.define("sin(pi/2*(1 - exp(-(x/s)**c)))", name="A user's sine-Weibull")
    yield Twins(sine_g, {"c": 2, "s": 1}, _SineWeibull(a=0)(2))


def _ratio(theirs: Callable[[], Any], ours: Callable[[], Any], budget: float, factor: float = 1.0) -> str:
    ours()  # compiles
    slow, quick = in_turn(theirs, ours, budget=budget)
    ratio = float(f"{factor * slow / quick:.2g}")
    return f"{ratio:,.0f}" if ratio >= 10 else f"{ratio:.1f}"


def _functions(twins: Twins, budget: float) -> Iterator[str]:
    family, peer, generator, calls = ogive.family(twins.family), twins.peer, np.random.default_rng(0), count()
    name, value = next(iter(twins.values.items()))

    def new() -> ogive.Distribution:
        return family(**twins.values | {name: value * (1 + 1e-15 * next(calls))})

    p, x = generator.random(_POINTS), peer.rvs(_POINTS, random_state=generator)
    np.testing.assert_allclose(new().cdf(x), peer.cdf(x), rtol=1e-9)
    np.testing.assert_allclose(new().ppf(p[:1000]), peer.ppf(p[:1000]), rtol=1e-9)
    yield _ratio(lambda: peer.cdf(x), lambda: new().cdf(x), budget)
    yield _ratio(lambda: peer.ppf(p), lambda: new().ppf(p), budget)
    yield _ratio(lambda: peer.rvs(_POINTS, generator), lambda: new().rvs(_POINTS, generator), budget)


def _fits(twins: Twins, budget: float) -> Iterator[str]:
    family, peer, generator = ogive.family(twins.family), twins.peer, np.random.default_rng(0)
    lives = peer.rvs((_SAMPLES, _SIZE), generator)
    ends = peer.ppf(generator.uniform(0.4, 1, lives.shape))
    times, failed = np.minimum(lives, ends), lives <= ends

    def ratio(ours: Any, theirs: Any) -> str:
        return _ratio(
            lambda: [peer.dist.fit(sample, **twins.held) for sample in theirs[:_PEERS_SAMPLES]],
            lambda: family.fit_many(ours, threads=1),
            budget,
            _SAMPLES / _PEERS_SAMPLES,
        )

    yield ratio(lives, lives)
    yield ratio(
        list(map(ogive.Data.right_censored, times, failed)),
        list(map(stats.CensoredData.right_censored, times, ~failed)),
    )


def run_across(budget: float = 2.0) -> None:
    """`budget` is the seconds for each cell, in which the two take turns."""
    print_header("family", "`cdf`", "`ppf`", "`rvs`", "Complete fit", "Censored fit", figures=5)
    for twins in _twins():
        with one_core(), warnings.catch_warnings(action="ignore"):  # SciPy warns of overflows as it searches
            print_row(ogive.family(twins.family).name, *_functions(twins, budget), *_fits(twins, budget))
