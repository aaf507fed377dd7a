import itertools
import math

import numpy as np
import pytest
from scipy import integrate, stats

import ogive

WEIBULL = ogive.family("weibull")


def frozen(fit):
    return stats.weibull_min(fit.params["gamma"], scale=1 / fit.params["lam"])


def test_statistics_agree_with_scipy(dataset):
    x = dataset("bladder")
    fit, n = WEIBULL.fit(x), x.size
    known = {"c": fit.params["gamma"], "scale": 1 / fit.params["lam"], "loc": 0}
    scores = stats.zscore(stats.norm.ppf(frozen(fit).cdf(x)), ddof=1)

    def anderson(dist, sample, params):
        return stats.goodness_of_fit(dist, sample, known_params=params, n_mc_samples=1).statistic

    want = {
        "ks": stats.kstest(x, frozen(fit).cdf).statistic,
        "cvm": stats.cramervonmises(x, frozen(fit).cdf).statistic,
        "ad": anderson(stats.weibull_min, x, known),
        "w_star": stats.cramervonmises(scores, "norm").statistic * (1 + 0.5 / n),
        "a_star": anderson(stats.norm, scores, {"loc": 0, "scale": 1}) * (1 + 0.75 / n + 2.25 / n**2),
    }
    assert fit.gof() == pytest.approx(want, rel=1e-9)
    values, counts = np.unique(x, return_counts=True)
    assert WEIBULL.fit(ogive.Data(values, weights=counts)).gof() == pytest.approx(want, rel=1e-6)


def test_selims_table_four(dataset):
    found = ogive.family("inv_weibull").fit(dataset("bladder")).gof()
    assert [found["ks"], found["w_star"], found["a_star"]] == pytest.approx(
        [0.1408, 0.7443, 4.5464], abs=1e-3
    )


def test_an_outlier_whose_cdf_rounds_to_one_leaves_finite_statistics():
    x = np.append(np.linspace(0.5, 1.5, 99), 1000.0)
    fit = ogive.family("exponential").fit(x)
    assert fit.dist.cdf(1000.0) == 1
    assert np.isfinite(list(fit.gof().values())).all()


@pytest.mark.parametrize("last_failed", [True, False])
def test_censored_statistics_are_distances_from_kaplan_meier(last_failed):
    time = np.array([0.4, 0.9, 0.9, 1.3, 1.7, 2.2, 3.0])
    failed = np.array([0, 0, 1, 1, 0, 1, last_failed], bool)
    fit = WEIBULL.fit(ogive.Data.right_censored(time, failed))
    dist, steps = frozen(fit), stats.ecdf(stats.CensoredData.right_censored(time, ~failed)).cdf
    knots = [0, *dist.cdf(np.unique(time)), *[1] * last_failed]

    def distance(weight):
        return time.size * sum(
            integrate.quad(lambda u, level=level: (level - u) ** 2 * weight(u), *piece)[0]
            for piece, level in zip(itertools.pairwise(knots), [0, *steps.probabilities], strict=False)
        )

    sides = np.concatenate([time, time - 1e-12])
    want = {
        "ks": np.abs(steps.evaluate(sides) - dist.cdf(sides)).max(),
        "cvm": distance(lambda u: 1),
        "ad": distance(lambda u: 1 / (u * (1 - u))),
    }
    assert fit.gof() == pytest.approx(want, rel=1e-7)
    with pytest.raises(KeyError, match="complete sample"):
        fit.gof()["w_star"]


def test_pvalues_allow_for_the_refitting(dataset):
    x = dataset("ball_bearings")
    found = ogive.family("lognormal").fit(x).gof(3000, seed=1)
    middles = (np.arange(x.size) + 0.5) / x.size
    normal = np.random.default_rng(0).normal(size=(20_000, x.size))
    simulated = (
        np.abs(stats.norm.cdf(np.sort(stats.zscore(normal, axis=1))) - middles).max(axis=1) + 0.5 / x.size
    )
    assert found.pvalues["ks"] == pytest.approx((simulated >= found["ks"]).mean(), abs=0.025)
    assert found.pvalues["ks"] < stats.kstwo.sf(found["ks"], x.size) - 0.05
    assert found.counts == {"converged": 3000}


def test_pvalues_are_uniform_under_censoring_and_small_for_a_wrong_family(dataset):
    generator, pvalues = np.random.default_rng(3), []
    for _ in range(150):
        lives, stops = generator.weibull(1.5, 30), generator.uniform(0, 4, 30)
        fit = WEIBULL.fit(ogive.Data.right_censored(np.minimum(lives, stops), lives <= stops))
        pvalues.append(fit.gof(49, seed=generator).pvalues["cvm"])
    assert stats.kstest(pvalues, "uniform").pvalue > 0.01
    wrong = ogive.family("exponential").fit(dataset("aluminium")).gof(99, seed=1).pvalues
    assert [wrong[name] for name in ("ks", "cvm", "ad")] == [0.01] * 3


def test_refuses_data_with_no_empirical_cdf_here():
    for data in (ogive.Data([1, 2, 3], [2, 4, math.inf]), ogive.Data([1, 2, 4], entry=0.5)):
        with pytest.raises(ogive.DataError, match="do not apply"):
            ogive.family("exponential").fit(data).gof()


def test_a_statistic_that_cannot_vary_is_no_evidence():
    assert set(ogive.family("exponential").fit([3.0]).gof(39, seed=1).pvalues.values()) == {1.0}
