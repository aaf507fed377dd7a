"""What must hold of any right fit. None of it needs a reference answer."""

import math

import numpy as np

import ogive
from ogive.api.family import kernels_of
from ogive.api.fit import Fit, estimate_of
from ogive.fitting.request import Request
from ogive.runtime.problem import SINGULAR_EDGE, SPIKE, SPURIOUS

EFFORT, STARTS = 4, 8
UNIT = 3600.0
_AT_A_MAXIMUM, _ON_A_RIDGE, _OF_A_VALUE = 1e-5, 0.02, 1e-6
"""How far two log-likelihoods may differ."""


def faults_of(model, data, rng):
    """The fit, and a few words for each way in which it is wrong."""
    fit = model.family.fit(data)
    if fit.status == "not_converged":
        return fit, ["not converged"]
    return fit, [fault for check in _CHECKS for fault in check(model, fit, rng)]


def _is_spike(fit):
    return fit.status == "no_finite_mle" and estimate_of(fit).note in (SPIKE, SINGULAR_EDGE)


def _is_regular(fit):
    return fit.status != "not_converged" and not _is_spike(fit) and estimate_of(fit).note != SPURIOUS


def _slack(fit):
    return _AT_A_MAXIMUM if fit.has_estimate else _ON_A_RIDGE


def _values(model, fit, rng):
    if not abs(fit.loglik - model.loglik(fit.data, fit.params)) < _OF_A_VALUE:
        yield "the log-likelihood is not that of the parameters"
    if fit.has_estimate and fit.maxima[0] != (fit.params, fit.loglik):
        yield "the estimate does not head the maxima"
    if _is_regular(fit) and any(each.loglik > fit.loglik + _AT_A_MAXIMUM for each in fit.maxima):
        yield "a listed maximum is higher"
    if fit.status == "no_finite_mle" and not any(estimate_of(fit).drift.values()):
        yield "no runaway is named"


def _changed(data, change):
    return ogive.Data(
        **{name: change(name, each) for name, each in data.columns().items() if each is not None}
    )


def _invariances(model, fit, rng):
    data, order = fit.data, rng.permutation(len(fit.data))
    shuffled = model.family.fit(_changed(data, lambda _, values: values[order]))
    scaled = model.family.fit(
        _changed(data, lambda name, values: values * (1 if name == "weights" else UNIT))
    )
    shift = (data.n - data.censored) * math.log(UNIT)
    for cause, other, loglik in (
        ("order", shuffled, shuffled.loglik),
        ("unit", scaled, scaled.loglik + shift),
    ):
        is_level = abs(loglik - fit.loglik) < _slack(fit) or (_is_spike(fit) and _is_spike(other))
        if other.status != fit.status or not is_level:
            yield f"depends on the {cause}"


def _submodel(model, fit, rng):
    smaller = model.smaller and model.smaller.family.fit(fit.data)
    if smaller and _is_regular(smaller) and not _is_spike(fit):
        slack = max(_slack(fit), _slack(smaller))
        if fit.loglik < smaller.loglik - slack:
            yield "below its sub-model"


def _starts(model, fit, rng):
    def outranks(other):
        return _is_regular(other) and other.loglik > fit.loglik + max(_slack(fit), _slack(other))

    kernels, times = kernels_of(model.family), fit.data.lower[fit.data.lower > 0]
    thorough = Fit(Request(kernels, {}, {}, "mle", "global", EFFORT).fit(fit.data))
    others = [thorough]
    for _ in range(STARTS):
        start = {name: domain.at(rng.normal(0, 1.5)) for name, domain in kernels.definition.bounds.items()}
        start |= {name: rng.choice(times) * start[name] for name in start if name[0] == "s"}
        start |= {name: math.log(rng.choice(times)) for name in start if name[0] == "m"}
        start.pop("u", None)
        others.append(model.family.fit(fit.data, start=start, search="local"))
    if higher := [other for other in others if outranks(other)]:
        yield "below another maximum" if any(other.has_estimate for other in higher) else "below a limit"
    elif not _is_regular(fit) and _is_regular(thorough) and np.isfinite(thorough.loglik):
        yield "a spike hid a regular answer"


_CHECKS = (_values, _invariances, _submodel, _starts)
