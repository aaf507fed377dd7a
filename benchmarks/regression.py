"""Print the table of regression's speed in docs/regression.md. Run it on a quiet machine."""

import argparse
from collections.abc import Callable
from functools import partial

import numpy as np
import pandas
from lifelines import WeibullAFTFitter
from measure import duration, in_turn, one_core, print_header, print_row, timed
from surpyval import WeibullAFT
from threadpoolctl import threadpool_limits

import ogive

SIZES = {100: (3, 300), 10_000: (10, 100), 1_000_000: (10, 40)}
"""By rows: the covariates, and the target against surpyval."""

Job = Callable[..., float]


def jobs(rows: int, columns: int) -> tuple[Job, Job, Job]:
    """Each fits a Weibull with about 30% censored, finds its standard errors, and returns the maximum."""
    generator = np.random.default_rng(0)
    design = generator.normal(size=(rows, columns))
    life = np.exp(design @ np.full(columns, 0.2)) * generator.weibull(1.5, rows)
    end = generator.exponential(2.5, rows)
    time, failed = np.minimum(life, end), life <= end
    table = {f"z{j}": design[:, j].copy() for j in range(columns)}
    frame = pandas.DataFrame(table | {"time": time, "failed": failed})

    def ours(threads: int = 1) -> float:
        data = ogive.Data.right_censored(time, failed)
        model = ogive.regress("weibull2", data, table, {"scale": " + ".join(table)}, threads=threads)
        assert model.se
        return model.loglik

    def with_surpyval() -> float:
        model = WeibullAFT.fit(time, design, c=(~failed).astype(int))
        model.standard_errors()
        return -model.neg_ll()

    def with_lifelines() -> float:
        return WeibullAFTFitter().fit(frame, "time", "failed").log_likelihood_

    return ours, with_surpyval, with_lifelines


def run_regression(sizes: list[int]) -> None:
    print_header("Rows × covariates", "ogive", "surpyval", "Target", "lifelines", "Two threads against one")
    for rows in sizes:
        columns, target = SIZES[rows]
        ours, *peers = jobs(rows, columns)
        loglik, cells = ours(), []  # compiles
        with one_core(), threadpool_limits(1):
            own, _ = timed(ours, budget=1)
            for peer in peers:
                seconds, reached = timed(peer, budget=1)
                np.testing.assert_allclose(reached, loglik, rtol=1e-6)
                cells.append(f"{duration(seconds)}: {seconds / own:,.0f} times")
        one, two = in_turn(ours, partial(ours, 2), budget=1)
        print_row(
            f"{rows:,} × {columns}",
            duration(own),
            cells[0],
            f"{target} times",
            cells[1],
            f"{one / two:.2f} times",
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs="+", choices=SIZES, default=list(SIZES))
    run_regression(parser.parse_args().sizes)
