"""A law as one of SciPy's random variables, which can be truncated, mixed, shifted and ordered."""

from collections.abc import Callable
from typing import Any

import numpy as np
import scipy
from numpy.typing import ArrayLike
from scipy import stats

from ogive.core import moments, shapes
from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.laws import Laws
from ogive.runtime.errors import OgiveError

_FIRST_RELEASE = "1.16.0"
_FUNCTIONS = {
    "pdf": Law.pdf,
    "logpdf": Law.logpdf,
    "cdf": Law.cdf,
    "logcdf": Law.logcdf,
    "ccdf": Law.sf,
    "logccdf": Law.logsf,
    "icdf": Law.ppf,
    "iccdf": Law.isf,
}


def scipy_variable(law: Law | Laws) -> Any:
    """The parameters stay on our side, since names such as `scale` mean something else to SciPy.

    There is one parameter there: `member`, the place in the array of laws.
    """
    if np.lib.NumpyVersion(scipy.__version__) < _FIRST_RELEASE:
        raise OgiveError(
            f"to_scipy needs SciPy {_FIRST_RELEASE} or later, and {scipy.__version__} is installed"
        )

    laws = law if isinstance(law, Laws) else Laws(law.kernels, [law], ())

    def measure(function: Callable[[Law], float]) -> Callable[..., Array]:
        return lambda _self=None, *, member, **_others: laws.at(member, function)

    def curve(function: Callable[[Law, Array], Array]) -> Callable[..., Array]:
        return lambda _self, x, *, member: laws.at(member, function, x)

    def moment(_self: object, order: int, kind: str, *, member: ArrayLike) -> Array:
        return measure(lambda one: _moment(one, int(order), kind))(member=member)

    ends = measure(lambda one: one.support[0]), measure(lambda one: one.support[1])
    namespace = {
        "__make_distribution_version__": _FIRST_RELEASE,
        "parameters": {"member": {"endpoints": (0, np.inf), "inclusive": (True, False)}},
        "support": {"endpoints": ends, "inclusive": (True, True)},
        "moment": moment,
        "mode": measure(shapes.mode),
        "entropy": measure(moments.entropy),
        **{name: curve(function) for name, function in _FUNCTIONS.items()},
    }
    return stats.make_distribution(type(law.kernels.name, (), namespace)())(member=laws.places.astype(float))


def _moment(law: Law, order: int, kind: str) -> float:
    """SciPy is given every kind, since its own quadrature returns a number for a moment that diverges."""
    if kind == "raw":
        return moments.raw(law, float(order))
    if order < 2:
        return float(order == 0)
    standardised = moments.standardised(law, order) if order > 2 else 1.0
    return (
        standardised if kind == "standardized" else standardised * np.float64(moments.deviation(law)) ** order
    )
