"""How much of a fitted population each component accounts for."""

import math

import numpy as np

from ogive.core.components import membership, slots, weight_names, weights_of
from ogive.core.data import Array, Data
from ogive.core.law import Law
from ogive.fitting.records import Estimate
from ogive.inference.wald import delta_errors


def component_weights(fit: Estimate) -> list[tuple[Law, float, float]]:
    """Each component with its weight, and the standard error of that under maximum likelihood."""
    fit.require("components")
    laws = [slot.law(fit.params) for slot in slots(fit.kernels)]
    weights = _weights(fit.law)
    has_errors = fit.method == "mle" and fit.k
    errors = (
        delta_errors(fit, _weights, "observed")
        if has_errors
        else np.full(len(laws), math.nan if fit.k else 0.0)
    )
    return list(zip(laws, weights.tolist(), errors.tolist(), strict=True))


def _weights(law: Law) -> Array:
    if names := weight_names(law.kernels):
        return np.array(weights_of([law.params[name] for name in names]))
    return membership(law, Data([-math.inf], [math.inf]))[0]
