import importlib
import random
import signal
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import mpmath
import pytest

import ogive
from ogive.derive.clock import thread_clock
from ogive.derive.deadline import TimeLimitError, within


def endless():
    while True:
        pass


def spin(seconds):
    end = time.thread_time() + seconds
    while time.thread_time() < end:
        pass


@pytest.fixture
def eager_switching():
    before = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    yield
    sys.setswitchinterval(before)


@pytest.mark.parametrize(("outer", "inner", "first"), [(60, 0.01, "inner"), (0.01, 60, "outer")])
def test_the_earlier_of_two_limits_stops_endless_work_even_off_the_main_thread(outer, inner, first):
    with ThreadPoolExecutor(1) as pool:
        error = pool.submit(within, outer, "outer", lambda: within(inner, "inner", endless)).exception()
    assert isinstance(error, TimeLimitError)
    assert str(error) == f"{first} took more than 0.01 s; try a simpler formula"


def test_waiting_is_not_counted():
    assert within(0.05, "waiting", lambda: time.sleep(0.2) or "done") == "done"


def test_a_clock_reads_the_thread_that_made_it():
    clock = thread_clock()
    began = clock()
    spin(0.1)
    with ThreadPoolExecutor(1) as pool:
        pool.submit(spin, 0.3).result()
        assert 0.09 < pool.submit(clock).result() - began < 0.3


def test_an_error_of_the_work_is_its_own():
    with pytest.raises(ZeroDivisionError):
        within(60, "dividing", lambda: 1 / 0)


def test_nothing_escapes_whenever_limits_expire(eager_switching):
    generator, outcomes = random.Random(0), set()

    def nested():
        for _ in range(3):
            with suppress(TimeLimitError):
                within(generator.uniform(0, 0.002), "inner", lambda: spin(generator.uniform(0, 0.003)))
        return "done"

    for _ in range(200):
        try:
            outcomes.add(within(generator.expovariate(200), "outer", nested))
        except TimeLimitError as error:
            outcomes.add(str(error).split()[0])
    assert outcomes == {"done", "outer"}
    assert "ogive time limit" not in [thread.name for thread in threading.enumerate()]


@pytest.mark.parametrize("then", [lambda: "a result", lambda: 1 / 0, endless])
def test_work_that_swallows_the_interruption_is_not_trusted(then):
    def work():
        with suppress(BaseException):
            endless()
        return then()

    with pytest.raises(TimeLimitError):
        within(0.01, "swallowing", work)


def test_an_import_is_finished_first(tmp_path, monkeypatch):
    source = "import time\nend = time.thread_time() + 0.1\nwhile time.thread_time() < end: pass\nWHOLE = True"
    (tmp_path / "slow_to_import.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(TimeLimitError):
        within(0.01, "importing", lambda: (importlib.import_module("slow_to_import"), endless()))
    assert sys.modules.pop("slow_to_import").WHOLE


def interrupt():
    """A shell starts a background job with Ctrl-C ignored."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        signal.raise_signal(signal.SIGINT)
    finally:
        signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize(("ending", "error"), [(endless, TimeLimitError), (interrupt, KeyboardInterrupt)])
def test_precision_is_restored_however_the_work_ends(ending, error):
    def work():
        mpmath.mp.dps = 200
        ending()

    with mpmath.workdps(7):
        with pytest.raises(error):
            within(0.05, "working", work)
        assert (mpmath.mp.dps, str(mpmath.mpf(1) / 3)) == (7, "0.3333333")


def test_expiries_leave_later_verdicts_alone(eager_switching):
    family = ogive.define("1 - exp(-(x/scale)**shape)")
    claim = (family, "mean", "scale*gamma(1/shape)/shape")
    verdicts = {ogive.check(*claim, seconds=step / 2000).verdict for step in range(1, 40)}
    assert "undecided" in verdicts
    assert "wrong" not in verdicts
    assert ogive.check(*claim).verdict == "correct"
