"""Parameters that end the support, for which large-sample theory can fail."""

from ogive.fitting.records import Estimate


def free_thresholds(fit: Estimate) -> dict[int, str]:
    """By side of the support: 0 below, 1 above."""
    ends = enumerate(fit.kernels.definition.support)
    return {side: end for side, end in ends if isinstance(end, str) and end not in fit.fixed}
