"""The figures that ogive sets itself, beside their targets."""

import os
import re
import subprocess
import sys
import tempfile
import tracemalloc
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from cases import Case
from contenders import jax_job, ogive_job, scipy_job, surpyval_job
from measure import duration, in_turn, one_core, print_header, print_row, timed

import ogive
from ogive.api.family import kernels_of

_DATA = str(Path(__file__).parents[1] / "examples" / "carbon_fibres.csv")
_SCIPY_SCRIPT = """
import sys, numpy, scipy.stats
print(scipy.stats.exponweib.fit(numpy.loadtxt(sys.argv[1], skiprows=1), floc=0))
"""


def against_peers(case: Case) -> None:
    batch = case.samples(2000, 100, False)
    jobs = (
        (scipy_job(case, batch[:8]), 8),
        (surpyval_job(case, batch[:8]), 8),
        (jax_job(case, batch[:480]), 480),
        (ogive_job(case.family, batch, "local", 1), 2000),
        (ogive_job(case.family, batch, "global", 1), 2000),
        (lambda: [case.family.fit(data.lower) for data in batch[:200]], 200),
    )
    case.family.fit(batch[0])  # compiles
    with one_core():
        times = in_turn(*(job for job, _ in jobs), budget=20)
    *peers, in_jax, local, best, single = (time / count for time, (_, count) in zip(times, jobs, strict=True))
    peer = min(peers)
    for measure, target, theirs, ours in (
        ("Local search, against the faster of SciPy and surpyval", 5000, peer, local),
        ("Global search, against the same", 1500, peer, best),
        ("One `family.fit` call, against the same", 100, peer, single),
        ("Local search, against JAX", 10, in_jax, local),
    ):
        figure = f"{theirs / ours:,.0f} times: {duration(ours)} against {duration(theirs)}"
        print_row(measure, f"{target:,} times", figure)


def passes(cases: dict[str, Case], size: int = 4096, repeats: int = 20) -> None:
    """The floor is a kernel's count of transcendental calls times NumPy's time for one."""

    def repeated(function: partial) -> Callable[[], object]:
        return lambda: [function() for _ in range(repeats)]

    x, out = np.random.default_rng(0).uniform(0.5, 2.0, size), np.empty(size)
    jobs, arrays = [partial(function, x, out=out) for function in (np.exp, np.log)], []
    for case in cases.values():
        kernels = kernels_of(case.family)
        theta, rows = kernels.theta(case.truth), np.ones((kernels.structure["columns"], size))
        rows[1] = case.family(**case.truth).rvs(size, seed=0)
        arrays += [theta, rows]  # a kernel holds only their addresses
        arguments = theta.ctypes.data, rows.ctypes.data, size, size, out.ctypes.data
        kernels["prepare"](*arguments)
        jobs.append(partial(kernels["logpdf_sum"], *arguments))
    exp, log, *ours = (time / repeats / size for time in in_turn(*map(repeated, jobs), budget=12))
    one = (exp + log) / 2
    for (name, case), each in zip(cases.items(), ours, strict=True):
        calls = int(re.findall(r"(\d+) transcendental", kernels_of(case.family).module.__doc__)[0])
        figure = (
            f"{each / (calls * one):.1f} times: {duration(each)} a point against {calls} × {duration(one)}"
        )
        print_row(f"A pass of {name}, against its floor", "2 times at most", figure)


def without_a_maximum(case: Case) -> None:
    samples = case.family(**case.truth).rvs((6000, 25), seed=0)
    for search in ("local", "global"):
        has_estimate = case.family.fit_many(samples, search=search).has_estimate
        parts = samples[has_estimate], samples[~has_estimate]
        times = in_turn(*(partial(case.family.fit_many, part, 1, search) for part in parts), budget=3)
        ordinary, runaway = (time / len(part) for time, part in zip(times, parts, strict=True))
        measure = f"No finite MLE against an ordinary sample: {case.family.name}, n = 25, {search}"
        print_row(measure, "5 times at most", f"{runaway / ordinary:.1f} times")


def scaling(case: Case) -> None:
    family, huge = case.family, case.samples(1, 10_000_000, False)
    table = family(**case.truth).rvs((20_000, 100), seed=0)
    for what, batch in (("a batch", table), ("ten million observations", huge)):
        one, two = in_turn(*(partial(family.fit_many, batch, threads) for threads in (1, 2)), budget=15)
        print_row(f"Two threads against one, on {what}", "1.8 times", f"{one / two:.2f} times")
    x = huge[0].lower
    tenth, whole = in_turn(*(partial(family.fit, part) for part in (x[: x.size // 10], x)), budget=8)
    print_row(
        "Ten million observations against one million",
        "linear",
        f"{whole / tenth:.1f} times: {duration(whole)}",
    )
    tracemalloc.start()
    family.fit(x, search="local")
    extra = tracemalloc.get_traced_memory()[1] / x.nbytes
    tracemalloc.stop()
    print_row("Their extra memory, against the data", "3 times at most", f"{extra:.1f} times")


def studies() -> None:
    for name, params in (
        ("exp_weibull", {"alpha": 1.5, "lam": 1, "gamma": 2}),
        ("gamma", {"delta": 2.5, "lam": 1}),
        ("lognormal", {"mu": 0, "sigma": 0.5}),
    ):
        truth = ogive.family(name)(**params)
        draw = partial(truth.rvs, (10_000, 100), seed=0)
        study = partial(ogive.study, truth, 100, 10_000, seed=0, threads=1, progress=False)
        with warnings.catch_warnings(action="ignore"):  # of the few samples without a maximum
            whole, fits, draws = in_turn(study, partial(truth.family.fit_many, draw(), 1), draw, budget=5)
        figure = f"{whole / fits:.1f} times: {duration(whole)}, of which draws take {duration(draws)}"
        print_row(f"A study of 10,000 replications, against its fits: {name}", "1.5 times at most", figure)


def processes() -> None:
    def process(*arguments: str, **environment: str) -> Callable[[], object]:
        options = {"env": {**os.environ, **environment}, "capture_output": True, "check": True}
        return partial(subprocess.run, [sys.executable, *arguments], **options)

    fit = ("-m", "ogive", "fit", _DATA, "--family", "exp_weibull")
    figure = " against ".join(
        map(duration, in_turn(process(*fit), process("-c", _SCIPY_SCRIPT, _DATA), budget=20))
    )
    print_row("`ogive fit` as a process, against a SciPy script", "faster", figure)
    formula = (*fit[:4], "--cdf", "(1 - exp(-(x/s)**c))/(1 - (1 - a)*exp(-(x/s)**c))")
    larger = (*fit[:4], "--cdf", "1 - (1 - (1 - (1 + (x/s)**c)**(-k))**a)**b")
    another = (*fit[:4], "--cdf", "(1 - exp(-(x/s)**c - (x/t)**d))**a")
    special = (*fit[:4], "--cdf", "betainc(a, b, (1 - exp(-(x/s)**c))**t)")
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        for measure, target, arguments, folder in (
            ("`ogive fit` with a cold cache", "10 s", fit, first),
            ("Then a new three-parameter `--cdf`, which first needs the full search", "5 s", formula, first),
            ("That again, in a later process", "1 s more than a shipped family", formula, first),
            ("Then the first `--cdf` with five parameters", "5 s", larger, first),
            ("Then another with five", "5 s", another, first),
            ("Then one with five and an incomplete beta function", "5 s", special, first),
            ("`ogive compare` with a cold cache", "45 s", ("-m", "ogive", "compare", _DATA), second),
        ):
            once = timed(process(*arguments, OGIVE_CACHE_DIR=folder), 1e-9)[0]  # a cache is cold only once
            print_row(measure, target, duration(once))


def run_targets(cases: dict[str, Case]) -> None:
    print_header("Measure", "Target", "Measured")
    against_peers(cases["exp_weibull"])
    passes(cases)
    without_a_maximum(cases["inv_exp_weibull"])
    without_a_maximum(cases["inv_gen_power_weibull"])
    scaling(cases["exp_weibull"])
    studies()
    processes()
