"""The families and samples that every contender is given."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

import ogive

SAMPLES = {25: 2000, 100: 2000, 10_000: 16, 10_000_000: 1}
"""How many samples are fitted, of each size."""

Formula = Callable[..., Any]
"""A function of (array library, x, *parameters), written as a careful user would for autodiff."""


@dataclass(frozen=True)
class Case:
    family: ogive.Family
    truth: dict[str, float]
    logpdf: Formula
    logsf: Formula

    def samples(self, count: int, size: int, is_censored: bool) -> list[ogive.Data]:
        """Censoring is at the 70% point."""
        dist = self.family(**self.truth)
        end = dist.ppf(0.7) if is_censored else np.inf
        return [
            ogive.Data.right_censored(np.minimum(x, end), x <= end) for x in dist.rvs((count, size), seed=0)
        ]


def _log1mexp(xp: Any, t: Any) -> Any:
    return xp.log(-xp.expm1(-t))


def _weibull_logpdf(xp: Any, x: Any, lam: Any, gamma: Any) -> Any:
    w = gamma * (xp.log(lam) + xp.log(x))
    return xp.log(gamma) - xp.log(x) + w - xp.exp(w)


def _weibull_logsf(xp: Any, x: Any, lam: Any, gamma: Any) -> Any:
    return -xp.exp(gamma * (xp.log(lam) + xp.log(x)))


def _ew_logpdf(xp: Any, x: Any, alpha: Any, *weibull: Any) -> Any:
    log_cdf = _log1mexp(xp, -_weibull_logsf(xp, x, *weibull))
    return xp.log(alpha) + (alpha - 1) * log_cdf + _weibull_logpdf(xp, x, *weibull)


def _ew_logsf(xp: Any, x: Any, alpha: Any, *weibull: Any) -> Any:
    return _log1mexp(xp, -alpha * _log1mexp(xp, -_weibull_logsf(xp, x, *weibull)))


def _iew_logpdf(xp: Any, x: Any, alpha: Any, beta: Any, lam: Any) -> Any:
    w = xp.log(lam) - alpha * xp.log(x)
    return xp.log(alpha * beta) - xp.log(x) + w - xp.exp(w) + (beta - 1) * _log1mexp(xp, xp.exp(w))


def _iew_logsf(xp: Any, x: Any, alpha: Any, beta: Any, lam: Any) -> Any:
    return beta * _log1mexp(xp, xp.exp(xp.log(lam) - alpha * xp.log(x)))


def _igpw_logpdf(xp: Any, x: Any, alpha: Any, lam: Any, theta: Any) -> Any:
    w = xp.log(lam) - theta * xp.log(x)
    log_base = xp.log1p(xp.exp(w))
    return xp.log(alpha * theta) - xp.log(x) + w + (alpha - 1) * log_base - xp.expm1(alpha * log_base)


def _igpw_logsf(xp: Any, x: Any, alpha: Any, lam: Any, theta: Any) -> Any:
    return _log1mexp(xp, xp.expm1(alpha * xp.log1p(xp.exp(xp.log(lam) - theta * xp.log(x)))))


def _chen_logpdf(xp: Any, x: Any, lam: Any, beta: Any) -> Any:
    w = beta * xp.log(x)
    return xp.log(lam * beta) - xp.log(x) + w + xp.exp(w) + _chen_logsf(xp, x, lam, beta)


def _chen_logsf(xp: Any, x: Any, lam: Any, beta: Any) -> Any:
    return -lam * xp.expm1(xp.exp(beta * xp.log(x)))


def cases() -> dict[str, Case]:
    chen = ogive.define("1 - exp(lam*(1 - exp(x**beta)))", name="chen")
    rows = (
        ("weibull", (0.5, 2.0), _weibull_logpdf, _weibull_logsf),
        ("exp_weibull", (1.5, 0.5, 2.0), _ew_logpdf, _ew_logsf),
        ("inv_exp_weibull", (2.5, 2.5, 2.5), _iew_logpdf, _iew_logsf),
        ("inv_gen_power_weibull", (0.5, 0.5, 0.5), _igpw_logpdf, _igpw_logsf),
        (chen, (0.3, 0.7), _chen_logpdf, _chen_logsf),
    )
    found = {}
    for name, values, logpdf, logsf in rows:
        family = ogive.family(name)
        found[family.name] = Case(family, dict(zip(family.params, values, strict=True)), logpdf, logsf)
    return found
