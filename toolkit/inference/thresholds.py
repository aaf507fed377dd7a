"""Parameters that end the support, for which large-sample theory can fail."""

import math

import numpy as np

from ogive.api.distribution import Distribution
from ogive.api.fit import Fit


def free_thresholds(fit: Fit) -> dict[int, str]:
    """By side of the support: 0 below, 1 above."""
    ends = enumerate(fit.family.support)
    return {side: end for side, end in ends if isinstance(end, str) and end not in fit.fixed}


def is_abrupt(dist: Distribution, side: int) -> bool:
    """Whether the information about that end is infinite: the probability near it vanishes no faster than
    the square of the distance."""
    end = dist.support()[side]
    points = end + (float(dist.ppf(0.5 * dist.cdf(math.inf))) - end) * np.array([1e-4, 1e-5])
    near, nearer = (dist.logcdf, dist.logsf)[side](points).tolist()
    return near - nearer <= 2.001 * math.log(10)
