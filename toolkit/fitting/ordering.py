"""Giving the components of each estimate one order, since any order has the same likelihood."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from ogive.core.components import moved, proper_order
from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.runtime.problem import AT_BOUND

_STEP = 1e-30


def put_in_order(kernels: Kernels, fixed: Mapping[str, float], results: NDArray[np.void]) -> None:
    """Estimates and listed maxima alike. An order that would move a fixed value is not taken."""
    for result in results:
        for maximum in result["maxima"]:
            if not np.isnan(maximum[0]) and (order := _new_order(kernels, fixed, maximum[1:])):
                maximum[1:] = _moved(kernels, maximum[1:], order)
        if result["status"] <= AT_BOUND and (order := _new_order(kernels, fixed, result["params"])):
            slopes = _slopes(kernels, result["params"], order)
            result["params"] = _moved(kernels, result["params"], order)
            result["drift"], result["cov"] = slopes @ result["drift"], slopes @ result["cov"] @ slopes.T


def _moved(kernels: Kernels, values: NDArray[np.number], order: Sequence[int]) -> NDArray[np.number]:
    return np.array(
        list(moved(kernels, dict(zip(kernels.params, values.tolist(), strict=True)), order).values())
    )


def _slopes(kernels: Kernels, values: Array, order: Sequence[int]) -> Array:
    """Of the new parameters in the old, by complex steps. A logarithm changes places as its value does."""
    steps = values + 1j * _STEP * np.eye(values.size)
    return np.array([_moved(kernels, step, order).imag / _STEP for step in steps]).T


def _new_order(kernels: Kernels, fixed: Mapping[str, float], values: Array) -> list[int]:
    """Empty if the components are to stay where they are."""
    params = dict(zip(kernels.params, values.tolist(), strict=True))
    order = proper_order(kernels, params)
    new = moved(kernels, params, order)
    is_allowed = all(new[name] == value for name, value in fixed.items())
    return order if is_allowed and order != sorted(order) else []
