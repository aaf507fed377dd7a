"""Samples with covariates, and their log-likelihood by SciPy's distributions."""

import numpy as np
from scipy import stats

import ogive


def sample(size=150, seed=0, *, is_mixed=False):
    """Weibull lives, right-censored; or with every kind of censoring, truncation and weights."""
    rng = np.random.default_rng(seed)
    table = {"x": rng.normal(size=size), "g": rng.choice(["a", "b", "c"], size)}
    life = 50 * np.exp(0.5 * table["x"] + 0.4 * (table["g"] == "b")) * rng.weibull(1.7, size)
    if not is_mixed:
        end = rng.exponential(200, size)
        return ogive.Data.right_censored(np.minimum(life, end), life <= end), table
    kind, window = rng.integers(0, 5, size), rng.integers(0, 6, size)
    lower = life * np.array([1, 0.7, 0, 0.8, 1 - 1e-4])[kind]
    upper = life * np.array([1, np.inf, 1.3, 1.4, 1 + 1e-4])[kind]
    entry, cutoff = (
        np.where(window < 2, 0.3 * life, 0),
        np.where((window == 1) | (window == 2), 3 * life, np.inf),
    )
    return ogive.Data(lower, upper, rng.choice([0, 0.5, 1, 3], size), entry, cutoff), table


def row_terms(data, frozen):
    entry = -np.inf if data.entry is None else data.entry
    cutoff = np.inf if data.cutoff is None else data.cutoff
    lower, upper = np.maximum(data.lower, entry), np.minimum(data.upper, cutoff)

    def between(first, last):
        is_early = frozen.cdf(last) < frozen.sf(first)
        return np.where(is_early, frozen.cdf(last) - frozen.cdf(first), frozen.sf(first) - frozen.sf(last))

    return np.log(np.where(lower == upper, frozen.pdf(lower), between(lower, upper)) / between(entry, cutoff))


def loglik(data, frozen):
    return row_terms(data, frozen) @ (np.ones(len(data)) if data.weights is None else data.weights)


def weibull(table):
    """From the coefficients of weibull2 with the scale on x + g."""
    columns = np.column_stack([np.ones(len(table["x"])), table["x"], table["g"] == "b", table["g"] == "c"])
    return lambda b: stats.weibull_min(np.exp(b[0]), scale=np.exp(columns @ b[1:]))


def flat(by_parameter):
    return np.array([value for each in by_parameter.values() for value in each.values()])
