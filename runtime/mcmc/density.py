"""The log-density of the posterior and its gradient, in coordinates that range over the whole line.

A parameter keeps its coordinate of the solver's chart, which straightens ridges, unless its link is plain.
"""

import math

from ogive.runtime.jit import Pointer, call, callback, doubles_at, internal, view_at
from ogive.runtime.layout import jet_size
from ogive.runtime.mcmc.records import (
    ACCEPTANCE,
    CHAIN_TYPE,
    DIVERGING,
    FIRST_PARAMETER,
    LP,
    STATE_TYPE,
    Chain,
    Link,
    State,
)
from ogive.runtime.problem import PROBLEM_TYPE, Problem
from ogive.runtime.solver.objective import add_terms

_NUDGE = 1e-5
_ROUNDING_ALLOWED = 1e-4
"""In the log-likelihood, where the terms of truncated data cancel."""


def unlinked(value: float, low: float, high: float, spread: float) -> float:
    """The coordinate that `_place` takes to this value, or NaN if there is none."""
    if not low < value < high:
        return math.nan
    if math.isinf(low) and math.isinf(high):
        return value / spread
    return (math.log(value - low) if low > -math.inf else 0.0) - (
        math.log(high - value) if high < math.inf else 0.0
    )


@internal
def _place(link: Link, z: float) -> float:
    """The value of a plainly linked parameter, leaving its derivatives in the link."""
    if link.low > -math.inf and link.high < math.inf:
        odds = math.exp(-abs(z))
        share, width = odds / (1.0 + odds), link.high - link.low
        link.stretch, link.bend = width * share * (1.0 - share), math.copysign(1.0 - 2.0 * share, -z)
        return link.low + width * share if z < 0.0 else link.high - width * share
    if link.low > -math.inf:
        link.stretch, link.bend = math.exp(z), 1.0
        return link.low + link.stretch
    if link.high < math.inf:
        link.stretch, link.bend = math.exp(-z), -1.0
        return link.high - link.stretch
    link.stretch, link.bend = link.spread, 0.0
    return link.spread * z


@internal
def _find_parameters(chain: Chain, problem: Problem, state: State) -> float:
    """Into `problem.trial.theta`. Returns the log-Jacobian of the plain links."""
    count, log_jacobian = problem.count, 0.0
    for j in range(count):
        link = chain.links[j]
        if link.axis < 0:
            continue
        chain.chart_z[j], problem.held[j] = state.z[link.axis], math.nan
        if link.is_plain:
            problem.held[j] = problem.held[count + j] = _place(link, state.z[link.axis])
            log_jacobian += math.log(link.stretch)
            if problem.is_logarithmic[j]:
                problem.held[count + j] = math.log(problem.held[j])
                link.stretch /= problem.held[j]
    call(
        problem.kernels.chart,
        (chain.chart_z, problem.held, problem.frame, problem.trial.theta, problem.links),
    )
    return log_jacobian


@internal
def _log_prior(chain: Chain, j: int, value: float, unit: float) -> float:
    """Also adds its slope to the pull. No kernel differentiates in x, so the slope is a central difference.

    An error in a slope costs a little efficiency and no accuracy, since every proposal is judged by values.
    """
    link, points, densities = chain.links[j], chain.points, chain.densities
    nudge = _NUDGE * min(min(value - link.support[0], link.support[1] - value), link.spread)
    points[0], points[1], points[2] = value - nudge, value, value + nudge
    call(link.logpdf, (link.prior, points, 3, 3, densities))
    if points[0] < value < points[2]:
        per_unit = 2.0 * unit / (points[2] - points[0])
        chain.pull[j] += 0.5 * (densities[2] - densities[0]) * per_unit
        link.prior_curvature = (densities[2] - 2.0 * densities[1] + densities[0]) * per_unit * per_unit
    return densities[1]


@internal
def _pull_back(chain: Chain, problem: Problem, state: State) -> float:
    """Carry the gradient to z, last link first. Returns the log-Jacobian of the chart's links."""
    count, jets, pull, log_jacobian = problem.count, problem.links, chain.pull, 0.0
    for rank in range(count - 1, -1, -1):
        j = problem.chart_order[rank]
        link = chain.links[j]
        if link.axis < 0:
            continue
        if not link.is_plain:
            if problem.is_logarithmic[j]:
                log_jacobian += problem.trial.theta[count + j]
                pull[j] += 1.0
            first = j * jet_size(count) + 1
            link.stretch = jets[first + j]
            log_jacobian += math.log(abs(link.stretch))
            for i in range(count):
                bend = jets[first + count + max(i, j) * (max(i, j) + 1) // 2 + min(i, j)] / link.stretch
                if i == j:
                    link.bend = bend
                else:
                    pull[i] += pull[j] * jets[first + i] + bend
        state.gradient[link.axis] = pull[j] * link.stretch + link.bend
    return log_jacobian


@callback(CHAIN_TYPE, STATE_TYPE, vectorise=False)
def visit(chain: Chain, state: State) -> None:
    """Fill in the state from its z. Where doubles cannot hold the answer, the value is -inf."""
    problem = view_at(chain.problem, PROBLEM_TYPE)
    point, is_inside = problem.trial, True
    chain.visits -= 1
    value = _find_parameters(chain, problem, state)
    add_terms(problem, point)
    for j in range(problem.count):
        link, parameter = chain.links[j], point.theta[j]
        chain.pull[j] = point.gradient[j]
        if link.axis >= 0:
            is_inside &= link.low < parameter < link.high
            value += _log_prior(chain, j, parameter, parameter if problem.is_logarithmic[j] else 1.0)
            state.params[link.axis] = parameter
            state.slope[link.axis], state.curvature[link.axis] = point.gradient[j], point.hessian[j, j]
    state.value = total = value + point.value + _pull_back(chain, problem, state)
    for i in range(chain.size):
        total += state.gradient[i]
    is_accurate = 2.2e-16 * (point.magnitude - abs(point.value)) < _ROUNDING_ALLOWED
    if not (is_inside and is_accurate and math.isfinite(total)):
        state.value = -math.inf


@internal
def next_row(chain: Chain) -> Pointer:
    return doubles_at(chain.out + 8 * chain.done * (FIRST_PARAMETER + 3 * chain.size))


@internal
def record_draw(chain: Chain, acceptance: float, is_divergent: bool) -> None:
    row, state, size = next_row(chain), chain.current, chain.size
    row[LP], row[ACCEPTANCE], row[DIVERGING] = state.value, acceptance, 1.0 if is_divergent else 0.0
    for i in range(size):
        row[FIRST_PARAMETER + i] = state.params[i]
        row[FIRST_PARAMETER + size + i] = state.z[i]
        row[FIRST_PARAMETER + 2 * size + i] = state.gradient[i]
    chain.done += 1
