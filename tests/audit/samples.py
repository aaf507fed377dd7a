"""Random life data: several shapes, sizes and units, rounded as records are, and observed in several ways."""

import math

import numpy as np

import ogive


def _lifetimes(rng, size):
    shapes = [
        lambda: rng.weibull(rng.uniform(0.5, 5), size),
        lambda: rng.lognormal(0, rng.uniform(0.15, 1.6), size),
        lambda: rng.gamma(rng.uniform(0.6, 10), 1, size),
        lambda: 1 + rng.pareto(rng.uniform(1.5, 5), size),
        lambda: rng.beta(rng.uniform(0.5, 3), rng.uniform(0.7, 2), size),
        lambda: np.minimum(3 * rng.weibull(0.7, size), rng.weibull(7, size)),
        lambda: np.where(rng.random(size) < 0.35, rng.lognormal(0, 0.4, size), rng.lognormal(1.5, 0.2, size)),
    ]
    times, digits = shapes[rng.integers(len(shapes))]() * 10 ** rng.uniform(-2, 4), rng.choice([3, 4, 6])
    return np.array([float(f"{time:.{digits}g}") for time in times])


def _complete(rng, times):
    return ogive.Data(times)


def _stopped(rng, times):
    stop = np.quantile(times, rng.uniform(0.6, 0.9))
    return ogive.Data.right_censored(np.minimum(times, stop), times <= stop)


def _censored_at_random(rng, times):
    stops = 1.6 * rng.choice(times, times.size) * rng.uniform(0.9, 1.1, times.size)
    return ogive.Data.right_censored(np.minimum(times, stops), times <= stops)


def _inspected(rng, times):
    visits = np.quantile(times, np.linspace(0.04, 0.93, 14)) * rng.uniform(0.99, 1.01, 14)
    edges = np.array([0.0, *np.sort(visits), math.inf])
    cells, counts = np.unique(np.searchsorted(edges, times), return_counts=True)
    return ogive.Data(edges[cells - 1], edges[cells], counts)


def _truncated(rng, times):
    entry = rng.choice(np.quantile(times, [0.0, 0.1, 0.25, 0.4]) * 0.97, times.size)
    return ogive.Data(times[times > entry], entry=entry[times > entry])


def random_sample(rng):
    ways = [_complete, _complete, _stopped, _censored_at_random, _inspected, _truncated]
    return ways[rng.integers(len(ways))](rng, _lifetimes(rng, rng.choice([25, 40, 60, 100, 250])))
