import math

import mpmath
import numpy as np
import pytest

from ogive.core.derived import module_from_source
from ogive.derive.accurate.incomplete import log_beta_tail, log_gamma_tail
from ogive.runtime import ops
from ogive.runtime.layout import BUFFER
from ogive.runtime.ops import expansions, incomplete


@ops.kernel
def tails(theta, rows, stride, count, out):
    a, b, u = theta[0], theta[1], theta[2]
    jet = (
        ops.beta_tail(ops.beta_shapes(a, b), u) if count < 0 else ops.gamma_tail(count, ops.gamma_shape(a), u)
    )
    for index in range(10):
        out[index] = jet[index]


def computed(a, b, u, upper=-1):
    theta, out = np.array([a, b, u]), np.empty(10)
    tails(theta.ctypes.data, 0, 0, upper, out.ctypes.data)
    return out


def assert_jet(got, function, a, b, u, tolerance=2e-11):
    """Against central differences in (log a, log b, u), each order relative to its largest entry."""
    with mpmath.workdps(60):
        step = mpmath.mpf(10) ** -15 / math.sqrt(max(min(a, b), 1))

        def at(move):
            i, j, k = step * move
            return function(a * mpmath.exp(i), b * mpmath.exp(j), u + k)

        units = np.eye(3, dtype=int)
        value, up, down = at(0 * units[0]), np.array(list(map(at, units))), np.array(list(map(at, -units)))
        bends = up + down - 2 * value
        hessian = [
            bends[i]
            if i == k
            else (at(both := units[i] + units[k]) + at(-both) - 2 * value - bends[i] - bends[k]) / 2
            for i in range(3)
            for k in range(i + 1)
        ]
        want = np.array([value, *(up - down) / (2 * step), *np.array(hessian) / step**2], float)
    assert got[0] == pytest.approx(want[0], rel=tolerance, abs=0)
    np.testing.assert_allclose(got[1:4], want[1:4], rtol=0, atol=tolerance * abs(want[1:4]).max())
    np.testing.assert_allclose(got[4:], want[4:], rtol=0, atol=tolerance * abs(want[1:]).max())


@pytest.mark.parametrize("a", [1e-13, 0.05, 1.0, 59.0, 70.0, 2000.0])
@pytest.mark.parametrize("ratio", [1e-20, 0.55, 0.98, 1.1, 2.9, 40.0])
def test_incomplete_gamma_against_mpmath(a, ratio):
    u = math.log(ratio * (a + 1))
    for upper in (0, 1):

        def log_tail(a, _b, u, upper=upper):
            ends = (mpmath.exp(u), mpmath.inf) if ratio > 1 else (0, mpmath.exp(u))
            small = mpmath.gammainc(a, *ends, regularized=True)
            return mpmath.log(small) if upper == (ratio > 1) else mpmath.log1p(-small)

        assert_jet(computed(a, 1.0, u, upper), log_tail, a, 1e9, u)
        with mpmath.workdps(60):
            at = mpmath.mpf(a), mpmath.mpf(u)
            assert mpmath.almosteq(log_gamma_tail(upper, *at), log_tail(at[0], 1, at[1]), 1e-35, 0)


@pytest.mark.parametrize(("a", "b"), [(1e-12, 1e-9), (0.1, 0.3), (1.0, 2.0), (40.0, 0.5), (150.0, 120.0)])
@pytest.mark.parametrize("offset", [-25.0, -0.6, -0.05, 0.05, 1.0])
def test_incomplete_beta_against_mpmath(a, b, offset):
    u = math.log((a + 1) / (b + 1)) + offset

    def log_tail(a, b, u):
        return mpmath.log(mpmath.betainc(a, b, 0, 1 / (1 + mpmath.exp(-u)), regularized=True))

    assert_jet(computed(a, b, u), log_tail, a, b, u)
    with mpmath.workdps(60):
        at = list(map(mpmath.mpf, (a, b, u)))
        assert mpmath.almosteq(log_beta_tail(*at), log_tail(*at), 1e-35, 0)


@pytest.mark.parametrize("huge", [1e13, 1e300])
@pytest.mark.parametrize("other", [1e-200, 1e-3, 1.5, 300.0])
@pytest.mark.parametrize("ratio", [0.3, 1.05, 2.2])
def test_incomplete_beta_with_one_huge_shape(huge, other, ratio):
    u = math.log(ratio * (other + 1)) - math.log(huge)
    assert_jet(computed(other, huge, u), log_beta_tail, other, huge, u, 2e-10)
    assert_jet(computed(huge, other, -u), log_beta_tail, huge, other, -u, 2e-10)


@pytest.mark.parametrize("deviations", [-30.0, -3.6, -3.4, 0.2, 3.4, 3.6])
def test_huge_shapes_tend_to_the_normal(deviations):
    # At u = 0 exactly, rounding the argument costs nothing.
    a = 1e24
    b = a * (1 + deviations * math.sqrt(2 / a))
    z = (b - a) / math.sqrt(a + b)
    assert computed(a, b, 0.0)[0] == pytest.approx(float(mpmath.log(mpmath.ncdf(z))), rel=1e-9)
    with mpmath.workdps(30):
        assert mpmath.almosteq(log_beta_tail(*map(mpmath.mpf, (a, b, 0))), mpmath.log(mpmath.ncdf(z)), 1e-9)


def wild_shapes(count):
    """Pairs of shapes from 1e-300 to 1e300, each with points about the mode of u and far from it."""
    generator = np.random.default_rng(0)
    for _ in range(count):
        a, b = ((10 ** generator.uniform(-1, 1, 2)) ** generator.choice([1, 3, 15, 300], 2)).tolist()
        spread = math.sqrt(1 / (a + 1) + 1 / (b + 1))
        yield a, b, 3 * spread * generator.normal(size=27)


def test_no_shapes_exhaust_the_terms_or_overflow(monkeypatch):
    """In plain Python, where the terms can be counted."""
    terms = []
    plain = {name: getattr(np, name) for name in ("exp", "expm1", "log", "log1p")}
    plain |= {
        "where": lambda condition, a, b: np.float64(a if condition else b),
        "exp_excess": lambda x, grown: grown - x,
    }
    for module in (expansions, incomplete):
        for name in plain.keys() & vars(module).keys():
            monkeypatch.setattr(module, name, plain[name])
        monkeypatch.setattr(module, "any_lane", lambda is_open: terms.append(None) or is_open)
    for a, b, offsets in wild_shapes(600):
        u = math.log1p(a) - math.log1p(b) + offsets[0]
        for function, arguments in (
            (ops.beta_tail, (ops.beta_shapes(a, b), u)),
            (ops.gamma_tail, (0, ops.gamma_shape(a), math.log1p(a) + offsets[0])),
        ):
            terms.clear()
            with np.errstate(all="ignore"):  # on the side of a choice that is not taken
                function(*arguments)
            assert len(terms) < 90, (a, b, u)
        jet = computed(a, b, u)
        assert jet[0] <= 0 and np.isfinite(jet[:4]).all(), (a, b, u)


BATCHES = module_from_source("""
from ogive.runtime import ops
@ops.kernel
def batched(theta, rows, stride, count, out):
    gamma, beta = ops.gamma_shape(theta[0]), ops.beta_shapes(theta[0], theta[1])
    if stride < 0 and theta[2]:
        ops.beta_tail_jets(beta, rows, count, out)
    elif stride < 0:
        ops.beta_tails(beta, rows, count, out)
    elif theta[2]:
        ops.gamma_tail_jets(stride, gamma, rows, count, out)
    else:
        ops.gamma_tails(stride, gamma, rows, count, out)
""")


def batched(a, b, u, upper, is_by_shapes):
    theta, points, out = np.array([a, b, is_by_shapes]), np.resize(u, BUFFER), np.zeros((10, BUFFER))
    BATCHES.batched(theta.ctypes.data, points.ctypes.data, upper, len(u), out.ctypes.data)
    return out[:, : len(u)].T


@pytest.mark.parametrize("upper", [-1, 0, 1], ids=["beta", "lower gamma", "upper gamma"])
def test_a_batch_agrees_with_its_points_taken_singly(upper):
    for a, b, offsets in wild_shapes(150):
        u = np.append(math.log1p(a) - (upper < 0) * math.log1p(b) + offsets, [-800.0, -705.0, 705.0, 800.0])
        want = np.array([computed(a, b, each, upper) for each in u])
        jets, values = batched(a, b, u, upper, True), batched(a, b, u, upper, False)
        np.testing.assert_array_equal(np.isfinite(jets[:, :4]), np.isfinite(want[:, :4]))
        np.testing.assert_allclose([jets[:, 0], values[:, 0]], [want[:, 0]] * 2, rtol=1e-12, atol=1e-300)
        is_finite = np.isfinite(want).all(axis=1)
        scale = np.abs(want[is_finite, 1:]).max(axis=1, keepdims=True) + 1e-300
        assert (np.abs(jets[is_finite] - want[is_finite])[:, 1:] <= 1e-11 * scale).all(), (a, b)
        assert (np.abs(values[is_finite] - want[is_finite])[:, [3, 9]] <= 1e-11 * scale).all(), (a, b)


@pytest.mark.parametrize("upper", [-1, 1], ids=["beta", "gamma"])
def test_no_bit_of_a_value_depends_on_the_rest_of_its_batch(upper):
    for a, b, offsets in wild_shapes(100):
        u = math.log1p(a) - (upper < 0) * math.log1p(b) + np.append(offsets, math.nan)
        alone = np.concatenate([batched(a, b, [each], upper, False) for each in u])
        np.testing.assert_array_equal(batched(a, b, u, upper, False)[:, [0, 3]], alone[:, [0, 3]])
