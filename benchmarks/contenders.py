"""Each contender prepares, untimed, a job that fits a list of samples and returns their parameters."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

import autograd.numpy as autograd_numpy
import jax
import jax.numpy as jnp
import lifelines
import numpy as np
import surpyval
from cases import Case
from lifelines.fitters import ParametricUnivariateFitter
from scipy import stats

import ogive
from ogive.api.family import kernels_of
from ogive.core.derived import module_from_source
from ogive.core.kernels import Kernels
from ogive.derive.compiler import write_module

jax.config.update("jax_enable_x64", True)

Job = Callable[[], Any]
Batch = list[ogive.Data]


def ogive_job(family: ogive.Family, batch: Batch, search: str, threads: int | None) -> Job:
    """Complete samples go in as the 2-D array that a user would have, and censored ones as `Data`."""
    samples = batch if any(data.censored for data in batch) else np.array([data.lower for data in batch])
    return lambda: np.transpose(list(family.fit_many(samples, threads, search).params.values()))


@cache
def with_scalar_libm(family: ogive.Family) -> ogive.Family:
    """The same kernels and solver, calling the C library in place of the vector functions."""
    source = re.sub(r"ops\.(exp|expm1|log|log1p)\(", r"math.\1(", write_module(kernels_of(family).definition))
    source = re.sub(r"ops\.log_with\(([^,]+), [^)]+\)", r"math.log(\1)", source)
    return ogive.Family(Kernels(module_from_source(source)))


def _failed(data: ogive.Data) -> Any:
    return data.lower == data.upper


def scipy_job(case: Case, batch: Batch) -> Job:
    class Custom(stats.rv_continuous):
        def _logpdf(self, x: Any, *shapes: Any) -> Any:
            return case.logpdf(np, x, *shapes)

        def _logsf(self, x: Any, *shapes: Any) -> Any:
            return case.logsf(np, x, *shapes)

        def _cdf(self, x: Any, *shapes: Any) -> Any:
            return -np.expm1(self._logsf(x, *shapes))

        def _fitstart(self, data: Any, args: Any = None) -> Any:
            return *[1.0] * self.numargs, 0.0, 1.0  # the default integrates for moments, slowly

    custom = Custom(a=0, shapes=", ".join(case.family.params))

    def fit(data: Any) -> Any:
        if case.family.name == "weibull":
            shape, _, scale = stats.weibull_min.fit(data, floc=0)
            return 1 / scale, shape
        if case.family.name == "exp_weibull":
            alpha, shape, _, scale = stats.exponweib.fit(data, floc=0)
            return alpha, 1 / scale, shape
        return custom.fit(data, floc=0, fscale=1)[:-2]

    given = [
        stats.CensoredData.right_censored(d.lower, ~_failed(d)) if d.censored else d.lower for d in batch
    ]
    return lambda: [fit(data) for data in given]


def surpyval_job(case: Case, batch: Batch) -> Job:
    def hazard(x: Any, *params: Any) -> Any:
        return -case.logsf(autograd_numpy, x, *params)

    if case.family.name == "weibull":
        fitter, ours = surpyval.Weibull, lambda scale, shape: (1 / scale, shape)
    elif case.family.name == "exp_weibull":
        fitter, ours = surpyval.ExpoWeibull, lambda scale, shape, alpha: (alpha, 1 / scale, shape)
    else:
        names, ours = [f"p{k}" for k in range(len(case.truth))], lambda *values: values
        fitter = surpyval.CustomDistribution(
            case.family.name, hazard, names, ((0, None),) * len(names), (0, np.inf)
        )
    return lambda: [ours(*fitter.fit(data.lower, c=(~_failed(data)).astype(int)).params) for data in batch]


def lifelines_job(case: Case, batch: Batch) -> Job:
    class Custom(ParametricUnivariateFitter):
        _fitted_parameter_names = [f"{name}_" for name in case.family.params]  # noqa: RUF012

        def _cumulative_hazard(self, params: Any, times: Any) -> Any:
            return -case.logsf(autograd_numpy, times, *params)

    def fit(data: ogive.Data) -> Any:
        if case.family.name == "weibull":
            scale, shape = lifelines.WeibullFitter().fit(data.lower, _failed(data)).params_
            return 1 / scale, shape
        return tuple(Custom().fit(data.lower, _failed(data)).params_)

    def attempt(data: ogive.Data) -> Any:
        try:
            return fit(data)
        except lifelines.exceptions.ConvergenceError:
            return [np.nan] * len(case.truth)

    return lambda: [attempt(data) for data in batch]


def jax_job(case: Case, batch: Batch) -> Job:
    """Damped Newton on log parameters from all ones, jitted and vmapped.

    A vmapped loop runs until its slowest sample ends, so the batch goes through in groups, which is faster.
    """
    is_censored = any(data.censored for data in batch)

    def loss(logs: Any, x: Any, failed: Any) -> Any:
        terms = case.logpdf(jnp, x, *jnp.exp(logs))
        if is_censored:
            terms = jnp.where(failed, terms, case.logsf(jnp, x, *jnp.exp(logs)))
        return -terms.mean()

    def jet(logs: Any, x: Any, failed: Any) -> Any:
        def gradient(at: Any) -> Any:
            value, slope = jax.value_and_grad(loss)(at, x, failed)
            return slope, (value, slope)

        hessian, (value, slope) = jax.jacfwd(gradient, has_aux=True)(logs)
        return value, slope, hessian

    def solve(x: Any, failed: Any) -> Any:
        def improve(state: Any) -> Any:
            logs, (value, slope, hessian), damping, count = state
            trial = logs - jnp.linalg.solve(hessian + damping * jnp.eye(logs.size), slope)
            there = jet(trial, x, failed)
            is_better = there[0] <= value
            kept = jax.tree.map(lambda new, old: jnp.where(is_better, new, old), (trial, there), state[:2])
            return *kept, jnp.where(is_better, damping / 10, damping * 10), count + 1

        def is_open(state: Any) -> Any:
            return (jnp.abs(state[1][1]).max() > 1e-6) & (state[3] < 60)

        start = jnp.zeros(len(case.truth))
        return jnp.exp(jax.lax.while_loop(is_open, improve, (start, jet(start, x, failed), 0.1, 0))[0])

    group = min(16, len(batch))
    run = jax.jit(lambda *columns: jax.lax.map(lambda row: solve(*row), columns, batch_size=group))
    columns = (
        jnp.array(np.array([data.lower for data in batch])),
        jnp.array(np.array(list(map(_failed, batch)))),
    )
    compiled = run.lower(*columns).compile()
    return lambda: np.asarray(compiled(*columns))


PEERS = {"SciPy": scipy_job, "surpyval": surpyval_job, "lifelines": lifelines_job, "JAX": jax_job}
