"""Where the posterior has its mass: the modes, each with the normal distribution that resembles it."""

import math
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache

import numpy as np

from ogive.core.data import Array
from ogive.inference.bayes.priors import Prior
from ogive.inference.bayes.target import Target
from ogive.runtime.errors import OgiveError
from ogive.runtime.mcmc.ascent import ascend
from ogive.runtime.mcmc.records import MOST_MODES

_NEGLIGIBLE = 10.0
"""A mode whose mass is lower than the greatest by this much, as a logarithm, is left out."""


@dataclass(frozen=True)
class Mode:
    """About the mode, z is roughly `centre + root @ w`, with w standard normal."""

    centre: Array
    root: Array
    height: float

    @cached_property
    def inverse_root(self) -> Array:
        return np.asarray(np.linalg.inv(self.root), np.float64)

    @cached_property
    def log_volume(self) -> float:
        return float(np.linalg.slogdet(self.root)[1])

    @property
    def log_mass(self) -> float:
        return self.height + self.log_volume

    def distance(self, z: Array) -> Array:
        """In standard deviations."""
        return np.linalg.norm((z - self.centre) @ self.inverse_root.T, axis=-1)


def find_modes(target: Target) -> list[Mode]:
    """The heaviest first. This may make links plain, and the modes are in the links that it leaves."""
    peaks = _peaks(target)
    target.move_to(peaks[0][1])
    # A prior that is narrower than the likelihood makes a ridge of its own, which the chart would bend.
    pinned = [
        link
        for link, curvature in zip(target.links, target.read("curvature"), strict=True)
        if not link["is_plain"] and -link["prior_curvature"] > 4 * max(abs(curvature), 1.0)
    ]
    for link in pinned:
        link["is_plain"] = True
    modes: list[Mode] = []
    for height, z in _peaks(target) if pinned else peaks:
        if modes and (height < modes[0].height - 3 * _NEGLIGIBLE or min(m.distance(z) for m in modes) < 1):
            continue
        modes.append(Mode(z, _fit_normal(target, z, height), height))
    modes.sort(key=lambda mode: -mode.log_mass)
    return [mode for mode in modes[:MOST_MODES] if mode.log_mass > modes[0].log_mass - _NEGLIGIBLE]


def _peaks(target: Target) -> list[tuple[float, Array]]:
    """The heights and places reached from starts that suit the data and from starts that suit the priors."""
    scatter, typical = _scatter(target.size), _typical_values(tuple(target.priors.values()))
    is_plain = np.array([link["is_plain"] for link in target.links])
    peaks = []
    for index, (z, params) in enumerate(zip(scatter, typical, strict=True)):
        if index % 3 == 2 or is_plain.any():
            by_prior = _or_else(target.locate(params), z)
            by_data = np.where(is_plain, target.locate(target.from_chart(z)), z)
            z = by_prior if index % 3 == 2 else _or_else(by_data, by_prior)
        target.state["z"][: target.size] = z
        ascend(target.address)
        if target.state["value"] > -math.inf:
            peaks.append((float(target.state["value"]), target.read("z")))
    if not peaks:
        raise OgiveError(
            "the posterior density was zero at every point tried: the priors and the data are too far "
            "apart. Check that the priors are in the data's unit"
        )
    return sorted(peaks, key=lambda peak: -peak[0])


def _or_else(values: Array, others: Array) -> Array:
    return np.where(np.isfinite(values), values, others)


@cache
def _scatter(size: int) -> Array:
    """A low-discrepancy sequence in (-2, 2) that begins at the origin."""
    steps = np.sqrt([2, 3, 5, 7, 11, 13, 17, 19][:size])
    return 4 * ((0.5 + np.outer(np.arange(6 * size), steps)) % 1) - 2


@lru_cache(maxsize=64)
def _typical_values(priors: tuple[Prior, ...]) -> Array:
    shares = 0.5 + _scatter(len(priors)) / 4.2
    return np.column_stack([prior.quantiles(column) for prior, column in zip(priors, shares.T, strict=True)])


def _fit_normal(target: Target, centre: Array, height: float) -> Array:
    """From differences of the gradient, over a tenth of a standard deviation as that becomes known."""
    root = np.eye(target.size)
    for _ in range(20):
        slopes = np.empty((target.size, target.size))
        for axis in range(target.size):
            while (change := _gradient_change(target, centre, 0.1 * root[:, axis], height)) is None:
                root[:, axis] /= 10
            slopes[axis] = change @ root / 0.2
        # Axes that shrank after a row was taken leave that row stale, so only the lower triangle is read.
        precisions, axes = np.linalg.eigh(slopes, UPLO="L")
        root = root @ axes / np.sqrt(np.maximum(np.abs(precisions), 0.01))
        if (np.abs(precisions - 1) < 0.5).all():
            break
    return root


def _gradient_change(target: Target, centre: Array, offset: Array, height: float) -> Array | None:
    """None if the offset is too long for the density to be nearly quadratic."""
    gradients = []
    for z in (centre - offset, centre + offset):
        if not target.move_to(z) >= height - 2:
            return None
        gradients.append(target.read("gradient"))
    return gradients[0] - gradients[1]
