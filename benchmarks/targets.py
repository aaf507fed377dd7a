"""The figures that ogive sets itself, beside their targets."""

import os
import re
import subprocess
import sys
import tempfile
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np
from cases import Case
from contenders import jax_job, ogive_job, scipy_job, surpyval_job
from measure import duration, one_core, print_header, print_row, timed

_DATA = str(Path(__file__).parents[1] / "examples" / "carbon_fibres.csv")
_SCIPY_SCRIPT = """
import sys, numpy, scipy.stats
print(scipy.stats.exponweib.fit(numpy.loadtxt(sys.argv[1], skiprows=1), floc=0))
"""


def against_peers(case: Case) -> None:
    batch = case.samples(2000, 100, False)
    with one_core():
        peer = min(timed(job(case, batch[:8]), 2)[0] / 8 for job in (scipy_job, surpyval_job))
        in_jax = timed(jax_job(case, batch[:480]), 1)[0] / 480
        case.family.fit(batch[0])  # compiles
        local, best = (timed(ogive_job(case.family, batch, s, 1), 1)[0] / 2000 for s in ("local", "global"))
        single = timed(lambda: [case.family.fit(data.lower) for data in batch[:200]], 1)[0] / 200
    for measure, target, theirs, ours in (
        ("Local search, against the faster of SciPy and surpyval", 4000, peer, local),
        ("Global search, against the same", 500, peer, best),
        ("One `family.fit` call, against the same", 100, peer, single),
        ("Local search, against JAX", 10, in_jax, local),
    ):
        figure = f"{theirs / ours:,.0f} times: {duration(ours)} against {duration(theirs)}"
        print_row(measure, f"{target:,} times", figure)


def passes(cases: dict[str, Case], size: int = 4096, repeats: int = 20) -> None:
    """The floor is a kernel's count of transcendental calls times NumPy's time for one."""

    def per_point(function: partial) -> float:
        return timed(lambda: [function() for _ in range(repeats)], 1)[0] / repeats / size

    x, out = np.random.default_rng(0).uniform(0.5, 2.0, size), np.empty(size)
    one = float(np.mean([per_point(partial(function, x, out=out)) for function in (np.exp, np.log)]))
    for name, case in cases.items():
        kernels = case.family._kernels
        calls = int(re.findall(r"(\d+) transcendental", kernels.module.__doc__)[0])
        theta, rows = kernels.theta(case.truth), np.ones((kernels.structure["columns"], size))
        rows[1] = case.family(**case.truth).rvs(size, seed=0)
        arguments = theta.ctypes.data, rows.ctypes.data, size, size, out.ctypes.data
        kernels["prepare"](*arguments)
        kernels["logpdf_sum"](*arguments)
        each = per_point(partial(kernels["logpdf_sum"], *arguments))
        figure = (
            f"{each / (calls * one):.1f} times: {duration(each)} a point against {calls} × {duration(one)}"
        )
        print_row(f"A pass of {name}, against its floor", "2 times at most", figure)


def without_a_maximum(case: Case) -> None:
    samples = case.family(**case.truth).rvs((6000, 25), seed=0)
    for search in ("local", "global"):
        has_estimate = case.family.fit_many(samples, search=search).has_estimate
        ordinary, runaway = (
            timed(partial(case.family.fit_many, part, 1, search))[0] / len(part)
            for part in (samples[has_estimate], samples[~has_estimate])
        )
        measure = f"No finite MLE against an ordinary sample: {case.family.name}, n = 25, {search}"
        print_row(measure, "5 times at most", f"{runaway / ordinary:.1f} times")


def scaling(case: Case) -> None:
    family, huge = case.family, case.samples(1, 10_000_000, False)
    for what, batch in (("a batch", case.samples(20_000, 100, False)), ("ten million observations", huge)):
        one, two = (timed(partial(family.fit_many, _as_given(batch), threads), 4)[0] for threads in (1, 2))
        print_row(f"Two threads against one, on {what}", "1.8 times", f"{one / two:.2f} times")
    x = huge[0].lower
    tenth, whole = (timed(partial(family.fit, part), 2)[0] for part in (x[: x.size // 10], x))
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


def _as_given(batch: list) -> object:
    return batch if len(batch) == 1 else np.array([data.lower for data in batch])


def processes() -> None:
    def launch(*arguments: str, **environment: str) -> str:
        budget = 1e-9 if environment else 5  # a cache is cold only once
        options = {"env": {**os.environ, **environment}, "capture_output": True, "check": True}
        return duration(timed(partial(subprocess.run, [sys.executable, *arguments], **options), budget)[0])

    fit = ("-m", "ogive", "fit", _DATA, "--family", "exp_weibull")
    figure = f"{launch(*fit)} against {launch('-c', _SCIPY_SCRIPT, _DATA)}"
    print_row("`ogive fit` as a process, against a SciPy script", "faster", figure)
    formula = (*fit[:4], "--cdf", "(1 - exp(-(x/s)**c))/(1 - (1 - a)*exp(-(x/s)**c))")
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        for measure, target, arguments, folder in (
            ("`ogive fit` with a cold cache", "10 s", fit, first),
            ("Then with a new three-parameter `--cdf`", "5 s", formula, first),
            ("That again, in a later process", "1 s more than a shipped family", formula, first),
            ("`ogive compare` with a cold cache", "45 s", ("-m", "ogive", "compare", _DATA), second),
        ):
            print_row(measure, target, launch(*arguments, OGIVE_CACHE_DIR=folder))


def run_targets(cases: dict[str, Case]) -> None:
    print_header("Measure", "Target", "Measured")
    against_peers(cases["exp_weibull"])
    passes(cases)
    without_a_maximum(cases["inv_exp_weibull"])
    without_a_maximum(cases["inv_gen_power_weibull"])
    scaling(cases["exp_weibull"])
    processes()
