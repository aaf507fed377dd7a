"""Ends of the support that move with the parameters, where large-sample theory can fail."""

import math

import numpy as np

from ogive.core.law import Law


def vanishing_power(law: Law, side: int) -> float:
    """The power of the distance from a finite end (0 below, 1 above) at which the tail there fades."""
    end = law.support[side]
    with np.errstate(invalid="ignore"):  # the end may be too far off for anything to be left near it
        points = end + (float(law.ppf(0.5 * law.cdf(math.inf))) - end) * np.array([1e-4, 1e-5])
    near, nearer = law.logpdf(points).tolist()
    return 1 + (near - nearer) / math.log(10) if math.isfinite(nearer) else math.inf


def is_abrupt(law: Law, side: int) -> bool:
    """Whether the information about that end is infinite."""
    return vanishing_power(law, side) <= 2.001


def derived_sides(law: Law) -> list[int]:
    """Those on which the support stops short of what the family declares."""
    declared = law.kernels.definition.support_at(law.params)
    return [side for side in (0, 1) if law.support[side] != declared[side]]
