"""Fitting the same data again with one more parameter held."""

from collections.abc import Mapping

from ogive.core.samples import Samples
from ogive.fitting.records import Estimate
from ogive.fitting.request import Request
from ogive.fitting.solver import Workspace
from ogive.runtime.problem import PLAIN


def held_fit(
    fit: Estimate, name: str, value: float, start: Mapping[str, float], search: str = "global"
) -> Estimate:
    """The fit with that parameter at that value. Data that it rules out give a status, not an error."""
    fixed = {**fit.fixed, name: value}
    start = {other: first for other, first in start.items() if other not in fixed}
    request = Request.of(fit.kernels, fixed, start, "mle", search)
    (result,) = request.fit_many(Samples.of(fit.data), 1).results
    return Estimate(fit.kernels, fit.data, fixed, "mle", result)


def carried(fit: Estimate, name: str, value: float, params: Mapping[str, float]) -> dict[str, float]:
    """Where the other parameters go as one moves to that value, if they keep their places in the chart.

    Ridges are nearly straight there, so this is a good start. Those that would overflow are left out.
    """
    kernels = fit.kernels
    space = Workspace.of_likelihood(kernels, Samples.of(fit.data), {**fit.fixed, name: value})
    space.use_chart()
    if space.load(0)[0] != PLAIN:
        return {}
    moved = zip(
        kernels.definition.bounds.items(), space.at_chart(space.locate(params))["theta"], strict=False
    )
    return {other: float(each) for (other, domain), each in moved if each in domain}
