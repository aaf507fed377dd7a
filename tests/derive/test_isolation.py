import math
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import mpmath
import numpy as np
import pytest
import sympy as sp
from scipy.special import gammainc

import ogive
from ogive.derive.isolation import isolated

ERLANG = "1 - exp(-lam*x)*(1 + lam*x + (lam*x)**2/2)"
TINY = np.geomspace(1e-12, 1e-3, 30)
CDF = sp.sympify("1 - exp(-1.25*a*x)")
PAPER = """
family = "weibull"
[[formula]]
quantity = "mean"
printed = "gamma(2 + 1/gamma)/lam"
"""


def lomax(a):
    return ogive.define("1 - (1 + x)**(-a)")(a=a)


def paper(folder):
    (folder / "paper.toml").write_text(PAPER)
    return ogive.check_paper(folder / "paper.toml").to_markdown()


CALLS = {
    "cdf": lambda _: ogive.define(ERLANG)(lam=1.3).cdf(TINY).tolist(),
    "moments": lambda _: (
        lomax(1.01).moment(1.005),
        lomax(2.01).var(),
        lomax(2.01).mean_residual_life(1e100),
    ),
    "define": lambda folder: ogive.define(CDF, title=str(folder)).cdf,
    "compose": lambda folder: ogive.compose("lehmann2", "weibull", name=str(folder)).cdf,
    "formula": lambda _: [ogive.family("exp_weibull").formula("mode", each) for each in ("text", "latex")],
    "existence": lambda _: lomax(2).family.existence("mean"),
    "check": lambda _: ogive.check("weibull", "mean", "gamma(1.1 + 1/gamma)/lam").to_dict(),
    "check_paper": paper,
    "submodel": lambda _: ogive.family("weibull").is_submodel_of("exp_weibull"),
    "html": lambda _: ogive.family("exp_weibull")._repr_html_(),
}


def outside_the_door(call):
    """What the call returns, and where it ran SymPy or mpmath with the caller's settings."""
    found = set()

    def watch(frame, event, argument):
        if event != "call" or not mpmath.mp.pretty:
            return
        module, caller = (str(each.f_globals.get("__name__")) for each in (frame, frame.f_back))
        if (
            module.startswith(("sympy", "mpmath"))
            and caller.startswith("ogive")
            and "isolation" not in caller
        ):
            while frame is not None and frame.f_code.co_name != "<module>":
                frame = frame.f_back
            if frame is None or frame.f_globals["__name__"] == "__main__":  # an import may name things
                found.add((caller, module))

    sys.setprofile(watch)
    try:
        return call(), found
    finally:
        sys.setprofile(None)


@pytest.fixture
def odd_settings(monkeypatch):
    for name, value in {"dps": 5, "pretty": True, "trap_complex": True}.items():
        monkeypatch.setattr(mpmath.mp, name, value)


@pytest.mark.parametrize("name", CALLS)
def test_public_calls_neither_see_nor_change_the_callers_settings(name, tmp_path, odd_settings):
    found, places = outside_the_door(lambda: CALLS[name](tmp_path))
    assert not places
    assert (mpmath.mp.dps, mpmath.mp.pretty, mpmath.mp.trap_complex) == (5, True, True)
    mpmath.mp.dps, mpmath.mp.pretty, mpmath.mp.trap_complex = 500, False, False
    assert CALLS[name](tmp_path) == found


def test_a_root_is_evaluated_to_the_digits_asked_for(odd_settings):
    quantile = ogive.define(ERLANG).formula("quantile")
    median = quantile.subs(dict.fromkeys(quantile.free_symbols, sp.S.Half)).evalf(20)
    assert gammainc(3, float(median) / 2) == pytest.approx(0.5, rel=1e-14)


def test_sympy_evaluates_whatever_the_caller_told_it():
    with sp.evaluate(False):
        assert isolated(lambda: sp.S.One + sp.Symbol("y") - 1)() == sp.Symbol("y")


def test_threads_agree_with_scipy():
    dist = ogive.define(ERLANG)(lam=1.3)
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(dist.cdf, [TINY] * 40))
    np.testing.assert_allclose(found, [gammainc(3, 1.3 * TINY)] * 40, rtol=1e-12)
    assert mpmath.mp.dps == 15


def test_a_thread_of_the_callers_keeps_its_own_precision_meanwhile():
    turn = threading.Barrier(2, timeout=60)

    @isolated
    def work():
        with mpmath.workdps(40):
            turn.wait()
            turn.wait()
            return str(mpmath.mpf(1) / 3), str((mpmath.mpc(1, 1) / 3).imag), str(+mpmath.pi)

    with ThreadPoolExecutor(1) as pool:
        inside = pool.submit(work)
        turn.wait()
        assert float(mpmath.mpf(1) / 3) == 1 / 3
        assert mpmath.mp.dps == 15
        with mpmath.workdps(5):
            turn.wait()
            assert inside.result() == ("0." + "3" * 40,) * 2 + ("3.141592653589793238462643383279502884197",)
            assert (mpmath.mp.dps, str(+mpmath.pi)) == (5, "3.1416")


def test_a_clone_of_the_global_context_is_independent():
    clone = mpmath.mp.clone()
    clone.dps = 3
    assert (str(+clone.pi), float(+mpmath.pi)) == ("3.14", math.pi)


FORK = """
import os, signal, threading, time, mpmath
mpmath.mp.dps = 5
from ogive.derive.isolation import isolated
inside = threading.Event()
threading.Thread(target=isolated(lambda: (inside.set(), time.sleep(0.2)))).start()
inside.wait()
if not (child := os.fork()):
    signal.alarm(20)
    os._exit(isolated(lambda: mpmath.mp.dps)() + mpmath.mp.dps)
print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), isolated(lambda: mpmath.mp.dps)())
"""


@pytest.mark.skipif(not hasattr(os, "fork"), reason="there is no fork")
def test_a_fork_while_another_thread_derives_leaves_both_processes_working(tmp_path):
    done = subprocess.run([sys.executable, "-c", FORK], capture_output=True, text=True, cwd=tmp_path)
    assert done.stdout.split() == ["20", "15"], done.stderr
