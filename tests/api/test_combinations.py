"""Mixtures, competing risks and a mass at zero, against SciPy and direct sums."""

import itertools
import json
import math
from math import inf

import numpy as np
import pytest
from scipy import integrate, optimize, stats
from truth import assert_jet, every_kind

import ogive

THREE = {
    "mu_1": 0,
    "sigma_1": 1,
    "mu_2": 6,
    "sigma_2": 1.5,
    "mu_3": 14,
    "sigma_3": 1,
    "weight_1": 0.2,
    "share_2": 0.6,
}
RISKS = {"shape_1": 6.0, "scale_1": 10.0, "shape_2": 0.7, "scale_2": 30.0}


@pytest.fixture(scope="module")
def three():
    family = ogive.mixture("normal", "normal", "normal")
    return family.fit(family(**THREE).rvs(300, seed=2))


@pytest.fixture(scope="module")
def risks():
    family = ogive.competing_risks("weibull2", "weibull2")
    times = family(**RISKS).rvs(400, seed=1)
    return family.fit(ogive.Data.right_censored(np.minimum(times, 10.5), times <= 10.5))


def densities(fit, x):
    return np.array([w * stats.norm.pdf(x, *dist.params.values()) for dist, w, _ in fit.components])


def test_three_components_are_recovered_in_the_order_of_their_medians(three):
    assert three.status == "converged"
    for name, value in THREE.items():
        assert abs(three.params[name] - value) < 4 * three.se[name]
    assert sum(each.weight for each in three.components) == pytest.approx(1, abs=1e-15)
    assert three.loglik == pytest.approx(
        np.log(densities(three, three.data.lower).sum(axis=0)).sum(), rel=1e-12
    )
    assert three.components[0].weight_se == pytest.approx(three.se["weight_1"], rel=1e-6)


def test_any_start_gives_the_same_order_and_its_own_covariance(three):
    start = {**THREE, "mu_1": 14, "mu_2": 0, "mu_3": 6, "weight_1": 0.3, "share_2": 0.3}
    again = three.family.fit(three.data, start=start, search="local")
    assert again.params == pytest.approx(three.params, rel=1e-6, abs=1e-7)
    assert again.maxima[0].params == again.params
    np.testing.assert_allclose(again.cov, np.linalg.inv(again.information), rtol=1e-5, atol=1e-10)


def test_a_fixed_value_stays_with_its_component(three):
    held = three.family.fit(three.data, fixed={"mu_1": 14.0})
    assert held.params["mu_1"] == 14 and held.loglik == pytest.approx(three.loglik, abs=2)


def test_membership_is_bayes_rule_for_exact_and_censored_rows(three):
    joint = densities(three, three.data.lower)
    np.testing.assert_allclose(three.membership(), (joint / joint.sum(axis=0)).T, rtol=1e-9, atol=1e-300)
    chances = np.array([w * (dist.cdf(9) - dist.cdf(2)) for dist, w, _ in three.components])
    np.testing.assert_allclose(three.membership(ogive.Data([2], [9])), [chances / chances.sum()], rtol=1e-9)


def test_a_profile_interval_belongs_to_one_component(risks):
    low, high = risks.confint(method="profile")["shape_1"]
    assert 3 < low < risks.params["shape_1"] < high < 12


def test_the_causes_of_failure_match_their_integrals(risks):
    one, other = (
        stats.weibull_min(d.params["shape"], scale=d.params["scale"]) for d, _, _ in risks.components
    )

    def first_cause(low, high):
        chance = one.sf(low) * other.sf(low) - one.sf(high) * other.sf(high)
        return (
            integrate.quad(lambda x: one.pdf(x) * other.sf(x), low, min(high, 40), epsabs=1e-13)[0] / chance
        )

    rows = [(0, 3), (2, 9), (10.5, inf), (0, inf)]
    found = risks.membership(ogive.Data(*zip(*rows, (4, 4), strict=True)))
    np.testing.assert_allclose(found[:-1, 0], [first_cause(*row) for row in rows], atol=1e-8)
    hazards = np.array([each.pdf(4) / each.sf(4) for each in (one, other)])
    np.testing.assert_allclose(found[-1], hazards / hazards.sum(), rtol=1e-12)
    np.testing.assert_allclose(found.sum(axis=1), 1)
    assert risks.components[0].weight == pytest.approx(first_cause(0, inf), abs=1e-8)


def test_the_ratio_test_for_one_more_component_warns(risks):
    with pytest.warns(ogive.OgiveWarning, match="a component to spare"):
        assert not ogive.lr_test(ogive.family("weibull2").fit(risks.data), risks).is_regular


def test_components_may_have_other_supports():
    family = ogive.mixture("pareto", "normal")
    params = {"shape_1": 2.0, "scale_1": 3.0, "mu_2": 1.0, "sigma_2": 2.0, "weight_1": 0.4}
    dist, x = family(**params), np.array([-4.0, 2.9, 3.1, 50.0])
    for name in ("pdf", "cdf", "sf"):
        expected = 0.4 * getattr(stats.pareto(2, scale=3), name)(x) + 0.6 * getattr(stats.norm(1, 2), name)(x)
        np.testing.assert_allclose(getattr(dist, name)(x), expected, rtol=1e-12)
    np.testing.assert_allclose(dist.ppf(dist.cdf(x)), x, rtol=1e-9)
    assert dist.mean() == pytest.approx(0.4 * 6 + 0.6, rel=1e-8)
    assert_jet(family, every_kind(dist), params)


def test_twelve_parameters_are_fitted():
    cdf = " + ".join(f"Phi((x - m{k})/s{k})" for k in range(6))
    family = ogive.define(f"({cdf})/6", bounds={f"m{k}": (-inf, inf) for k in range(6)}, support=(-inf, inf))
    truth = {name: 10.0 * int(name[1]) if name[0] == "m" else 1.0 for name in family.params}
    groups = np.random.default_rng(0).normal(size=(6, 40)) + 10.0 * np.arange(6)[:, None]
    fit = family.fit(groups.ravel(), start=truth, search="local")
    assert [fit.params[f"m{k}"] for k in range(6)] == pytest.approx(groups.mean(axis=1), abs=1e-6)
    assert [fit.se[f"m{k}"] for k in range(6)] == pytest.approx(groups.std(axis=1) / 40**0.5, rel=1e-5)


def test_they_work_by_name_in_the_command_in_studies_and_when_saved(risks, run, tmp_path):
    name = "competing_risks(weibull2, weibull2)"
    assert ogive.family(name) is risks.family
    risks.save(tmp_path / "fit.json")
    np.testing.assert_array_equal(ogive.load(tmp_path / "fit.json").membership(), risks.membership())
    times = "\n".join(map(str, risks.dist.rvs(200, seed=3)))
    result = run("compare", "-", "--family", f"weibull2,{name}", "--json", stdin=times)
    assert [row["family"] for row in json.loads(result.stdout)["rows"]] == [name, "weibull2"]
    rows = ogive.study(risks.family(**RISKS), 400, 8, seed=1).rows
    assert abs(next(row for row in rows if row["param"] == "shape_1")["bias"]) < 1.5
    swapped = dict(zip(RISKS, [0.7, 30.0, 6.0, 10.0], strict=True))
    with pytest.raises(ogive.ArgumentError, match="order of their medians"):
        ogive.study(risks.family(**swapped), 50, 2)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: ogive.mixture("gamma"), "two or three families, not 1"),
        (lambda: ogive.family("mixture(gamma, gamma, gamma, gamma)"), "not 4"),
        (lambda: ogive.mixture("zero_inflated(gamma)", "gamma"), "Inflate the whole"),
        (lambda: ogive.family("zero_inflated(normal)"), "starts at 0"),
        (lambda: ogive.family("gamma").fit([1, 2, 4]).membership(), "has no components"),
        (
            lambda: ogive.family("zero_inflated(gamma)").fit([0, 1, 2, 4], method="mps"),
            "only maximum likelihood",
        ),
        (lambda: ogive.family("zero_inflated(gamma)").formula("loglik"), "starts with a jump"),
        (lambda: ogive.family("zero_inflated(gamma)").fit([0, -1, 2, 4]), "outside the support"),
    ],
)
def test_what_cannot_be_combined_is_refused(make, cause):
    with pytest.raises(ogive.OgiveError, match=cause):
        make()


@pytest.fixture(scope="module")
def rain():
    return ogive.family("zero_inflated(gamma)")(delta=2.0, lam=0.5, zero=0.3)


def test_a_mass_at_zero_is_in_every_function(rain):
    wet, x = stats.gamma(2, scale=2), np.array([-1.0, 0.0, 1e-9, 3.0])
    np.testing.assert_allclose(rain.cdf(x), (x >= 0) * (0.3 + 0.7 * wet.cdf(x)), rtol=1e-13)
    np.testing.assert_allclose(rain.sf(x), np.where(x < 0, 1, 0.7 * wet.sf(x)), rtol=1e-13)
    np.testing.assert_allclose(rain.pdf(x), np.where(x == 0, 0.3, 0.7 * wet.pdf(x)), rtol=1e-13)
    np.testing.assert_allclose(rain.ppf([0, 0.1, 0.299, 0.65]), [0, 0, 0, wet.median()], rtol=1e-11)
    assert (rain.isf(0.8), rain.mode(), rain.hazard_shape().start) == (0, 0, 0)
    assert (rain.mean(), rain.var(), rain.mgf(0.2)) == pytest.approx(
        (2.8, 0.7 * 24 - 2.8**2, 0.3 + 0.7 / 0.36)
    )
    assert (rain.mean_residual_life(0), rain.conditional_moment(0, 2)) == pytest.approx((4, 24))
    assert rain.mean_past_life(3) == pytest.approx(integrate.quad(rain.cdf, 0, 3)[0] / rain.cdf(3))
    assert rain.l_moment(2) == pytest.approx(integrate.quad(lambda t: rain.cdf(t) * rain.sf(t), 0, 90)[0])
    assert rain.family.expected_information(rain.params)[2] == pytest.approx([0, 0, 1 / 0.21], abs=1e-9)
    draws = rain.rvs(100_000, seed=1)
    assert (draws == 0).mean() == pytest.approx(0.3, abs=0.006)
    assert stats.kstest(draws[draws > 0], wet.cdf).pvalue > 0.001


def test_an_exact_zero_counts_as_the_mass(rain):
    x = rain.rvs(200, seed=2)
    fit, (shape, _, scale) = rain.family.fit(x), stats.gamma.fit(x[x > 0], floc=0)
    share = (x == 0).mean()
    assert fit.params == pytest.approx({"delta": shape, "lam": 1 / scale, "zero": share}, rel=1e-6)
    assert fit.se["zero"] == pytest.approx(math.sqrt(share * (1 - share) / 200), rel=1e-6)
    assert fit.loglik == pytest.approx(fit.dist.logpdf(x).sum(), rel=1e-12)
    assert rain.family.fit(x[x > 0]).status == "at_bound"
    # (0, 2] leaves the zeros out, and (-inf, 2] takes them in.
    data = ogive.Data([0, 0, -inf, 0], [0, 2, 2, inf])
    expected = np.log([0.3, rain.cdf(2) - 0.3, rain.cdf(2), 0.7]).sum()
    assert rain.family.loglik(data, rain.params) == pytest.approx(expected, rel=1e-12)


def test_the_tests_of_fit_take_the_mass_as_one_step(rain):
    x = np.sort(rain.rvs(40, seed=3))
    fit = rain.family.fit(x, fixed={"zero": 0.4})
    dist, empirical = fit.dist, lambda t: (x <= t).mean()

    def distance(weight):
        def gap(u):
            return (empirical(dist.ppf(u)) - u) ** 2 * weight(u)

        levels = np.unique([0.4, *dist.cdf(x), 1.0])
        between = sum(integrate.quad(gap, *pair)[0] for pair in itertools.pairwise(levels))
        return 40 * (between + 0.4 * (empirical(0) - 0.4) ** 2 * weight(0.4))

    grid = np.concatenate([x, np.nextafter(x[x > 0], 0)])
    expected = {
        "ks": max(abs(empirical(t) - dist.cdf(t)) for t in grid),
        "cvm": distance(lambda u: 1),
        "ad": distance(lambda u: 1 / (u * (1 - u))),
    }
    assert fit.gof() == pytest.approx(expected, rel=1e-7)
    assert rain.family.fit(x).gof(99, seed=1).pvalues["ks"] > 0.05


def test_a_mass_is_not_ranked_against_a_density_and_plots_start_from_it(rain):
    x = rain.rvs(100, seed=4)
    rows = ogive.compare(x, ["normal", "gamma", rain.family]).rows
    assert [row["rank"] for row in rows] == [1, None, None] and "cannot be compared" in rows[1]["note"]
    from matplotlib.figure import Figure

    figure = ogive.plot.overview(rain.family.fit(x), Figure())
    assert sum(bar.get_width() * bar.get_height() for bar in figure.axes[0].patches) == pytest.approx(
        (x > 0).mean()
    )
    empirical, fitted = figure.axes[3].lines[0].get_data()
    assert np.abs(empirical - fitted).max() < 0.08


def test_the_extreme_value_families_reach_scipys_likelihood():
    generator = np.random.default_rng(0)
    for xi in (-0.4, 0.0, 0.8):
        for name, peer, held in (("gev", stats.genextreme, {}), ("gen_pareto", stats.genpareto, {"floc": 0})):
            x = peer.rvs(-xi if name == "gev" else xi, size=80, random_state=generator)
            best = peer.fit(
                x, **held, optimizer=lambda *a, **k: optimize.fmin(*a, **k, xtol=1e-8, ftol=1e-10)
            )
            assert ogive.family(name).fit(x).loglik > peer.logpdf(x, *best).sum() - 1e-8


def test_a_quantile_that_may_leave_the_mass_has_no_wald_interval():
    fit = ogive.family("zero_inflated(gamma)").fit([0] * 13 + [0.7, 3.7, 3, 10.4, 1.5, 3.5, 6.1])
    with pytest.warns(ogive.OgiveWarning, match="may or may not lie on the mass"):
        _, low, high = fit.interval("quantile", [0.1, 0.5, 0.95])
    assert low[0] == high[0] == 0 and np.isnan(high[1]) and 0 < low[2] < high[2]
    assert fit.interval("quantile", 0.5, method="profile").high > 0
