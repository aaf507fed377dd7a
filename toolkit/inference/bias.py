"""The bias of the maximum-likelihood estimate to order 1/n (Cox and Snell, 1968).

With K the information and subscripts for derivatives of the log-density l, their formula is

    n bias(s) = K^sr K^tu (E[l_rtu] / 2 + E[l_rt l_u]).

Bartlett's identity gives the third derivatives exactly from those that the kernels hold,

    E[l_rtu] = -E[l_rt l_u] - E[l_ru l_t] - E[l_tu l_r] - E[l_r l_t l_u],

which leaves n bias(s) = -K^sr E[l_r K^tu (l_tu + l_t l_u)] / 2.
"""

from __future__ import annotations

import numpy as np

from ogive.core.data import Array
from ogive.core.quadrature import QuadratureError, expectation, mass_at_infinity
from ogive.fitting.records import Estimate, Status
from ogive.inference.wald import inverse, require_complete, units, varying
from ogive.runtime.errors import OgiveError

_INSTEAD = "fit.bootstrap().bias"


def cox_snell(fit: Estimate) -> dict[str, float]:
    fit.require("bias")
    if fit.method != "mle":
        raise OgiveError(f"the Cox-Snell bias is that of maximum likelihood. Use {_INSTEAD}")
    require_complete(fit, "the Cox-Snell bias", _INSTEAD)
    if fit.status == Status.AT_BOUND or mass_at_infinity(fit.law):
        raise _irregular(fit, "the estimate is on a bound, or leaves some units immortal")
    bias, free = np.zeros(len(fit.params)), varying(fit)
    if free:
        try:
            bias[free] = _scaled_bias(fit, free) * units(fit) / fit.data.n
        except QuadratureError:
            raise _irregular(fit, "its expectations are infinite, or too near it to compute") from None
    return dict(zip(fit.params, bias.tolist(), strict=True))


def _irregular(fit: Estimate, reason: str) -> OgiveError:
    return OgiveError(f"the Cox-Snell expansion does not hold at {fit.law!r}: {reason}. Use {_INSTEAD}")


def _scaled_bias(fit: Estimate, free: list[int]) -> Array:
    """n times the bias, which for a positive parameter is relative."""
    law, kernels = fit.law, fit.kernels

    def derivatives(x: Array) -> tuple[Array, Array]:
        score, hessian = kernels.pointwise("logpdf", fit.params, x)
        return score[free], hessian[np.ix_(free, free)]

    def squared_score(x: Array) -> Array:
        score, _ = derivatives(x)
        return score * score[:, None]

    def skewed_score(x: Array) -> Array:
        score, hessian = derivatives(x)
        return score * np.einsum("tu,tux->x", cov, hessian + score * score[:, None])

    cov = inverse(expectation(law, squared_score), fit)
    bias = -cov @ expectation(law, skewed_score) / 2
    # The kernels differentiate in logarithms, and exp adds half the variance to the bias.
    return bias + np.where(kernels.is_logarithmic[free], np.diag(cov) / 2, 0.0)
