import math

import numpy as np
import pytest
from scipy import signal, stats

from ogive.inference.bayes import diagnostics


def autoregression(correlation, length=20_000):
    noise = np.random.default_rng(1).standard_normal((4, length))
    return signal.lfilter([math.sqrt(1 - correlation**2)], [1, -correlation], noise)


@pytest.mark.parametrize("correlation", [-0.3, 0.0, 0.5, 0.9])
def test_effective_size_of_an_autoregression(correlation):
    draws = autoregression(correlation)
    size = draws.size * (1 - correlation) / (1 + correlation)
    assert diagnostics.bulk_ess(draws) == pytest.approx(size, rel=0.1)
    assert diagnostics.bulk_ess(np.exp(20 * draws)) == diagnostics.bulk_ess(draws)
    assert diagnostics.mean_error(draws) == pytest.approx(size**-0.5, rel=0.06)
    assert diagnostics.rhat(draws) == pytest.approx(1, abs=0.003)


def test_independent_draws_count_fully_in_the_tails():
    assert diagnostics.tail_ess(autoregression(0)) == pytest.approx(80_000, rel=0.05)


def test_rhat_sees_a_shift_a_spread_and_a_trend():
    draws, odd_one = autoregression(0, 1000), np.array([[0], [0], [0], [1]])
    for faulty in (draws + odd_one, draws * (1 + 2 * odd_one), draws + np.linspace(0, 2, 1000)):
        assert diagnostics.rhat(faulty) > 1.05


def test_chains_that_never_move_pass_no_check():
    assert not diagnostics.rhat(np.ones((4, 100))) < 2
    assert not diagnostics.rhat(np.ones((4, 100)) * [[1], [2], [3], [4]]) < 2
    assert math.isnan(diagnostics.bulk_ess(np.ones((4, 100))))


def test_the_hpd_interval_of_an_exponential_starts_at_zero():
    draws = stats.expon.ppf((np.arange(10_000) + 0.5) / 10_000)
    assert diagnostics.hpd(draws, 0.95) == pytest.approx((0, -math.log(0.05)), abs=2e-3)


@pytest.mark.parametrize("weight", [0.5, 1.0, 2.0])
def test_the_weight_of_a_pareto_tail(weight):
    draws = np.random.default_rng(1).random((4, 100_000)) ** -weight
    assert diagnostics.tail_weight(draws) == pytest.approx(weight, rel=0.1)
