"""Summaries of draws, which are arrays of chains by draws.

R-hat and the effective sample sizes are the rank-normalised, split-chain ones of Vehtari, Gelman, Simpson,
Carpenter and Bürkner (2021). Each is NaN for draws that never move.
"""

import math

import numpy as np
from scipy.special import ndtri

from ogive.core.data import Array


def hpd(draws: Array, level: float) -> tuple[float, float]:
    """The shortest interval that holds this share of the draws."""
    ordered = np.sort(draws, axis=None)
    span = min(int(level * ordered.size), ordered.size - 1)
    first = int(np.argmin(ordered[span:] - ordered[: ordered.size - span]))
    return float(ordered[first]), float(ordered[first + span])


def mean_and_sd(draws: Array) -> tuple[float, float]:
    unit = _unit(draws)
    return float((draws / unit).mean()) * unit, float((draws / unit).std(ddof=1)) * unit


def rhat(draws: Array) -> float:
    """The worse of the values for the chains' locations and for their spreads."""
    halves = _split(draws)
    by_location, by_spread = (_rhat(_scores(each)) for each in (halves, np.abs(halves - np.median(halves))))
    return max(by_location, by_spread)


def bulk_ess(draws: Array) -> float:
    return _ess(_scores(_split(draws)))


def tail_ess(draws: Array) -> float:
    """The lesser of the effective sizes for the 5% and the 95% quantile."""
    halves = _split(draws)
    return float(np.min([_ess((halves <= end).astype(float)) for end in np.quantile(draws, [0.05, 0.95])]))


def mean_error(draws: Array) -> float:
    """The Monte Carlo standard error of the mean."""
    return mean_and_sd(draws)[1] / math.sqrt(_ess(_split(draws / _unit(draws))))


def tail_weight(draws: Array) -> float:
    """Hill's estimate of k, for tails that fall like |x|**(-1/k). From 1 up, there is no mean."""
    distances = np.sort(np.abs(draws - np.median(draws)), axis=None)
    tail = distances[-1 - int(min(draws.size / 5, 3 * math.sqrt(draws.size))) :]
    return float(np.log(tail[1:]).mean() - math.log(tail[0])) if tail[0] else math.nan


def _unit(draws: Array) -> float:
    """A power of 2 in which the squares of the draws neither overflow nor vanish."""
    return math.ldexp(0.5, math.frexp(np.abs(draws).max())[1])


def _split(draws: Array) -> Array:
    half = draws.shape[1] // 2
    return np.concatenate([draws[:, :half], draws[:, -half:]])


def _scores(draws: Array) -> Array:
    """Normal scores, with ties at their mean rank."""
    _, places, counts = np.unique(draws, return_inverse=True, return_counts=True)
    ranks = counts.cumsum() - (counts - 1) / 2
    return ndtri((ranks - 3 / 8) / (draws.size + 1 / 4))[places].reshape(draws.shape)


def _variances(chains: Array) -> tuple[float, float]:
    """Within the chains, and the estimate for the posterior that also counts their disagreement."""
    length, within = chains.shape[1], float(chains.var(axis=1, ddof=1).mean())
    return within, within * (length - 1) / length + float(chains.mean(axis=1).var(ddof=1))


def _rhat(chains: Array) -> float:
    within, total = _variances(chains)
    return math.sqrt(total / within) if within else math.inf if total else math.nan


def _ess(chains: Array) -> float:
    """With the autocorrelations cut off by Geyer's initial monotone sequence."""
    length, (within, total) = chains.shape[1], _variances(chains)
    if not total:
        return math.nan
    padded = 1 << (2 * length - 1).bit_length()
    spectrum = np.fft.rfft(chains - chains.mean(axis=1, keepdims=True), padded)
    covariances = np.fft.irfft((spectrum.real**2 + spectrum.imag**2).mean(axis=0), padded)[:length] / length
    correlations = 1 - (within - covariances) / total
    correlations[0] = 1
    pairs = correlations[: length // 2 * 2].reshape(-1, 2).sum(axis=1)
    kept = int(np.argmax(pairs <= 0)) if (pairs <= 0).any() else pairs.size - 1
    time = 2 * np.minimum.accumulate(pairs[:kept]).sum() - 1 + max(correlations[2 * kept], 0)
    return chains.size / max(float(time), 1 / math.log10(chains.size))
