"""Monte Carlo studies of estimators."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import closing, nullcontext
from functools import partial

from ogive.api.distribution import Distribution
from ogive.common.messages import warn
from ogive.common.parallel import Seed, root_seed, run_tasks
from ogive.common.progress import progress as progress_bar
from ogive.workflows.studies.checkpoint import Checkpoint, Progress
from ogive.workflows.studies.design import Design
from ogive.workflows.studies.result import Study, rows_of
from ogive.workflows.studies.tally import Tally

_Scheme = str | Distribution | None
_Priors = Mapping[str, Distribution]


def study(
    truth: Distribution | Iterable[Distribution],
    sizes: int | Iterable[int],
    replications: int = 1000,
    *,
    methods: str | Iterable[str] = "mle",
    censoring: _Scheme | Iterable[_Scheme] = None,
    fixed: Mapping[str, float] | Iterable[str] | None = None,
    search: str = "global",
    interval: str = "wald",
    level: float = 0.95,
    resamples: int = 399,
    priors: _Priors | Sequence[_Priors] | None = None,
    mcmc: Mapping[str, int] | None = None,
    seed: Seed = None,
    executor: Executor | None = None,
    threads: int | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    progress: bool = True,
) -> Study:
    """Simulate samples, estimate from each, and report how well each method does.

    Every truth is combined with every censoring scheme, size and method. A method is one of `fit`'s, or
    "bayes" or "gibbs", which take `priors` and `mcmc`. A scheme is text such as "type1:0.2", "type2:0.2",
    "random:0.2", "progressive:3,0*4,2" or "hybrid1:failures=15,time=2", or a distribution of censoring times.
    A list of withdrawals goes only with its own size. `interval` is a method of `confint`, or "none".

    The result depends on the seed, and not on `threads` or `executor`. With `checkpoint`, the path of a
    file, the same call resumes a study that was stopped.
    """
    design = Design.of(
        truth,
        sizes,
        replications,
        methods,
        censoring,
        fixed,
        search,
        interval,
        level,
        resamples,
        priors,
        mcmc,
    )
    state, store = Progress(root_seed(seed)), None
    if checkpoint is not None:
        store = Checkpoint(checkpoint, design.description)
        state = store.open(state.seed, is_seed_chosen=seed is not None)
    remaining = (len(design.cells) - state.cells) * design.replications - state.replications
    tallies = run_tasks(_tasks(design, state), executor=executor, threads=threads)
    try:
        with (
            closing(tallies),
            progress_bar("simulating", remaining) if progress else nullcontext() as advance,
        ):
            for tally in tallies:
                state = _advanced(design, state, tally)
                if store:
                    store.save_if_due(state)
                if advance:
                    advance(tally.replications)
    finally:
        if store:
            store.save(state)
    result = Study(state.rows, state.seed, design.description["level"])
    if result.notes:
        warn(" ".join(result.notes))
    return result


def _tasks(design: Design, start: Progress) -> Iterator[partial[Tally]]:
    for index, cell in enumerate(design.cells[start.cells :]):
        for chunk in cell.chunks(0 if index else start.replications, design.replications):
            yield partial(cell.run, start.seed, chunk)


def _advanced(design: Design, state: Progress, chunk: Tally) -> Progress:
    """A new state, so that an interruption never leaves half of a change to be saved."""
    tally = chunk if state.tally is None else state.tally + chunk
    if tally.replications < design.replications:
        return Progress(state.seed, state.cells, state.rows, tally)
    return Progress(state.seed, state.cells + 1, [*state.rows, *rows_of(design.cells[state.cells], tally)])
