"""Reference values from the CDF as typed, in mpmath. Nothing of ogive's rewriting is involved."""

import math
import random

import mpmath
import numpy as np
import sympy as sp

import ogive
from ogive.api.family import kernels_of
from ogive.derive.functions import standard
from ogive.derive.model import model_of
from ogive.derive.trials import value_in

FUNCTIONS = ("logcdf", "logsf", "logpdf", "hazard", "rev_hazard")

# SymPy's own translation leaves this one unregularised.
_CORRECTED = {"betainc_regularized": lambda *arguments: mpmath.betainc(*arguments, regularized=True)}

WITHOUT_SCALE = ("beta", "lindley", "std_inv_weibull")
"""The shipped families that a change of unit leads out of."""


def some_params(family, seed=0, reach=1.0):
    generator = random.Random(seed)
    definition = kernels_of(family).definition
    bounds, ends = definition.bounds, definition.support
    params = {name: value_in(domain, generator.uniform(-reach, reach)) for name, domain in bounds.items()}
    if all(end in params for end in ends):
        params.update(zip(ends, sorted(definition.support_at(params)), strict=True))
    return params


class Truth:
    def __init__(self, family):
        model = model_of(kernels_of(family).definition)
        self.family = family
        self._cdf, self._pdf = (
            sp.lambdify((model.x, *model.params), standard(expr), [_CORRECTED, "mpmath"])
            for expr in (model.total, model.total.diff(model.x))
        )

    def cdf(self, x, values):
        low, high = kernels_of(self.family).definition.support_at(
            dict(zip(self.family.params, values, strict=True))
        )
        return (
            0
            if x < low or (x == low and not kernels_of(self.family).has_mass_at_start)
            else 1
            if x >= high
            else mpmath.re(self._cdf(mpmath.mpf(x), *values))
        )

    def values(self, params, x, digits):
        """What each of FUNCTIONS should give."""
        with mpmath.workdps(digits):
            values = [mpmath.mpf(params[name]) for name in self.family.params]
            cdf, pdf = self.cdf(x, values), mpmath.re(self._pdf(mpmath.mpf(x), *values))
            found = mpmath.log(cdf), mpmath.log(1 - cdf), mpmath.log(pdf), pdf / (1 - cdf), pdf / cdf
            return dict(zip(FUNCTIONS, map(float, found), strict=True))

    def loglik(self, data, values):
        total = mpmath.mpf(0)
        for row in range(len(data)):
            entry = -math.inf if data.entry is None else data.entry[row]
            cutoff = math.inf if data.cutoff is None else data.cutoff[row]
            lower, upper = max(data.lower[row], entry), min(data.upper[row], cutoff)
            if lower == upper:
                chance = mpmath.re(self._pdf(mpmath.mpf(lower), *values))
            else:
                chance = self.cdf(upper, values) - self.cdf(lower, values)
            window = self.cdf(cutoff, values) - self.cdf(entry, values)
            total += (1 if data.weights is None else data.weights[row]) * mpmath.log(chance / window)
        return total

    def jet(self, data, params, digits=50):
        """The log-likelihood, and its score and Hessian by central differences."""
        with mpmath.workdps(digits):
            centre = np.array([mpmath.mpf(params[name]) for name in self.family.params])
            step = mpmath.mpf(10) ** -12
            moves = np.eye(centre.size, dtype=int) * step

            def at(move):
                return self.loglik(data, list(centre + move))

            value, up, down = at(0), np.array([at(m) for m in moves]), np.array([at(-m) for m in moves])
            hessian = np.diag(up + down - 2 * value)
            for i in range(centre.size):
                for k in range(i):
                    both = at(moves[i] + moves[k]) + at(-moves[i] - moves[k]) - 2 * value
                    hessian[i, k] = hessian[k, i] = (both - hessian[i, i] - hessian[k, k]) / 2
            return float(value), ((up - down) / (2 * step)).astype(float), (hessian / step**2).astype(float)


def assert_values(family, params, tails=(1e-40, 1e-9, 0.02, 0.4)):
    """Every function of the distribution, at points from far in one tail to far in the other."""
    dist, truth = family(**params), Truth(family)
    low, high = dist.support()
    for tail in tails:
        for x in (dist.ppf(tail), dist.isf(tail)):
            # Beside a finite end, doubles are too sparse for a point to stand for so small a tail.
            if (
                low < x < high
                and abs(x) > 1e-280
                and all(abs(x - end) > 1e-4 * abs(end) for end in (low, high) if math.isfinite(end))
            ):
                for name, want in truth.values(params, x, 60 - 6 * int(math.log10(tail))).items():
                    floor = 1e-12 if name == "logpdf" else 0
                    got = getattr(dist, name)(x)
                    np.testing.assert_allclose(
                        got, want, rtol=1e-10, atol=floor, err_msg=f"{name}({x!r}) of {dist}"
                    )


def assert_jet(family, data, params, digits=50):
    loglik, score, hessian = Truth(family).jet(data, params, digits)
    np.testing.assert_allclose(family.loglik(data, params), loglik, rtol=1e-11)
    np.testing.assert_allclose(family.score(data, params), score, rtol=1e-9, atol=1e-10 * abs(score).max())
    np.testing.assert_allclose(
        family.hessian(data, params), hessian, rtol=1e-8, atol=1e-10 * abs(hessian).max()
    )


def every_kind(dist):
    """Exact, right-, left- and interval-censored rows, with weights and both truncations."""
    reach = dist.cdf(dist.support()[1])
    a, b, c, d, e = dist.ppf(reach * np.array([0.03, 0.2, 0.5, 0.8, 0.98]))
    inf = math.inf
    rows = [
        (b, b, 1.0, -inf, inf),
        (d, d, 2.0, a, inf),
        (c, c, 1.0, a, e),
        (d, inf, 3.0, -inf, inf),
        (-inf, b, 0.5, -inf, inf),
        (a, c, 1.0, -inf, e),
        (d, e, 1.0, b, inf),
        (c, c + 1e-7 * (d - c), 1.0, -inf, inf),
    ]
    return ogive.Data(*zip(*rows, strict=True))
