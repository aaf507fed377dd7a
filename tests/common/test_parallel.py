from concurrent.futures import Executor, Future, ThreadPoolExecutor
from functools import partial
from itertools import count, islice

import numpy as np
import pytest

import ogive
from ogive.common.parallel import root_seed, run_chunks, run_tasks


def uniforms(generator, size):
    return generator.random(size)


def draw(seed=1, **where):
    return np.concatenate(list(run_chunks(uniforms, 103, 10, seed=seed, **where)))


def test_chunks_do_not_depend_on_who_runs_them():
    alone = draw(threads=1)
    assert len(set(alone)) == 103
    assert np.array_equal(alone, draw(threads=3))
    with ThreadPoolExecutor(2) as pool:
        assert np.array_equal(alone, draw(executor=pool))
    assert not set(alone) & set(draw(seed=2))


def test_a_generator_serves_as_a_seed():
    assert root_seed(np.random.default_rng(1)) == root_seed(np.random.default_rng(1))
    assert root_seed(None) != root_seed(None)


def test_endless_work_is_taken_only_as_it_is_needed():
    numbers = count()
    results = run_tasks((partial(int, number) for number in numbers), threads=2)
    assert list(islice(results, 50)) == list(range(50))
    results.close()
    assert next(numbers) <= 58


def test_an_error_in_a_task_reaches_the_caller():
    with pytest.raises(ValueError, match="invalid literal"):
        list(run_tasks([partial(int, "1"), partial(int, "one")], threads=2))


def test_cancelled_work_is_an_error():
    class Cancelling(Executor):
        def submit(self, task):
            future = Future()
            future.cancel()
            return future

    with pytest.raises(ogive.OgiveError, match="cancelled"):
        draw(executor=Cancelling())


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"seed": -1}, "seed"),
        ({"seed": 1.5}, "seed"),
        ({"threads": 0}, "threads"),
        ({"executor": "a cluster"}, "Executor"),
        ({"executor": Executor(), "threads": 2}, "either"),
    ],
)
def test_bad_options(options, reason):
    with pytest.raises(ogive.ArgumentError, match=reason):
        draw(**options)
