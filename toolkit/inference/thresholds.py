"""Parameters that end the support, for which large-sample theory can fail."""

import math

import numpy as np

from ogive.core.law import Law
from ogive.fitting.records import Estimate


def free_thresholds(fit: Estimate) -> dict[int, str]:
    """By side of the support: 0 below, 1 above."""
    ends = enumerate(fit.kernels.definition.support)
    return {side: end for side, end in ends if isinstance(end, str) and end not in fit.fixed}


def is_abrupt(law: Law, side: int) -> bool:
    """Whether the information about that end is infinite: the probability near it vanishes no faster than
    the square of the distance."""
    end = law.support[side]
    points = end + (float(law.ppf(0.5 * law.cdf(math.inf))) - end) * np.array([1e-4, 1e-5])
    near, nearer = (law.logcdf, law.logsf)[side](points).tolist()
    return near - nearer <= 2.001 * math.log(10)
