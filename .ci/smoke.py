"""Touches each dependency and each kind of compiled code, and checks against SciPy or a closed form."""

import math
import warnings
from importlib.resources import files
from pathlib import Path

import numpy as np
import openpyxl
from numpy.testing import assert_allclose
from scipy import stats

import ogive

warnings.simplefilter("error", ogive.OgiveWarning)
times = np.loadtxt("carbon_fibres.csv", skiprows=1)

# The solver, special functions, and SciPy's root finder
gamma = ogive.family("gamma")
shape, _, scale = stats.gamma.fit(times, floc=0)
fit = gamma.fit(times)
assert_allclose([fit.params["delta"], fit.params["lam"]], [shape, 1 / scale], rtol=1e-6)
assert_allclose(fit.dist.sf(times), stats.gamma.sf(times, shape, scale=scale), rtol=1e-5)
low, high = fit.confint(method="profile")["delta"]
assert low < shape < high

# The sampler, on a conjugate prior
exponential = ogive.family("exponential")
posterior = exponential.posterior(times, {"lam": gamma(delta=2, lam=1)}, seed=1)
assert_allclose(posterior.mean["lam"], (2 + len(times)) / (1 + times.sum()), rtol=0.01)

# Lark, SymPy and mpmath
for shown, verdict in [("1", "correct"), ("2", "wrong")]:
    claim = rf"\gamma \lambda^\gamma x^{{\gamma - {shown}}}"
    assert ogive.check("weibull", "hazard", claim, syntax="latex").verdict == verdict
assert_allclose(ogive.family("weibull")(lam=1, gamma=2).mean(), math.sqrt(math.pi) / 2)

# openpyxl and charset-normalizer
book = openpyxl.Workbook()
for row in ["time", 1.5, 2.5, 4.0]:
    book.active.append([row])
book.save("times.xlsx")
Path("times.csv").write_bytes("время\n1.5\n2.5\n4\n".encode("cp1251"))
for data in ogive.read_data("times.xlsx"), ogive.read_data("times.csv", column="время"):
    assert_allclose(exponential.fit(data).params["lam"], 3 / 8)

assert files("ogive").joinpath("py.typed").is_file()
