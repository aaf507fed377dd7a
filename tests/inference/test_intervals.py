import math

import numpy as np
import pytest
from scipy import optimize, special, stats

import ogive

EXPONENTIAL, WEIBULL = ogive.family("exponential"), ogive.family("weibull")
Z, CUTOFF = stats.norm.ppf(0.975), stats.chi2.ppf(0.95, 1)
SIDES = np.array([-1, 1])


@pytest.fixture(scope="module")
def censored(dataset):
    x = dataset("kevlar")
    return ogive.Data.right_censored(np.minimum(x, 3.0), x < 3.0)


def weibull_loglik(data, lam, shape):
    dist, failed = stats.weibull_min(shape, scale=1 / lam), data.upper < math.inf
    return dist.logpdf(data.lower[failed]).sum() + dist.logsf(data.lower[~failed]).sum()


def highest(function, low, high):
    found = optimize.minimize_scalar(lambda v: -function(v), bounds=(low, high), options={"xatol": 1e-10})
    return -found.fun


def test_exponential_closed_forms_under_censoring(censored):
    fit, failures = EXPONENTIAL.fit(censored), censored.n - censored.censored
    lam, spread = failures / censored.lower.sum(), Z * SIDES / math.sqrt(failures)
    assert fit.confint()["lam"] == pytest.approx(lam * (1 + spread))
    assert fit.confint(method="transformed")["lam"] == pytest.approx(lam * np.exp(spread))
    for end in fit.confint(method="profile")["lam"]:
        assert 2 * failures * (end / lam - 1 - math.log(end / lam)) == pytest.approx(CUTOFF, rel=1e-8)
    assert fit.interval("mean", method="wald")[1:] == pytest.approx((1 + spread) / lam, rel=1e-7)


@pytest.mark.parametrize("method", ["transformed", "profile"])
@pytest.mark.parametrize(
    ("quantity", "at", "truth"),
    [
        ("sf", 2.0, lambda lam: np.exp(-2 * lam)),
        ("cdf", 1e-30, lambda lam: 1e-30 * lam),
        ("cumhazard", 2.0, lambda lam: 2 * lam),
        ("hazard", 2.0, lambda lam: lam),
        ("quantile", 0.1, lambda lam: -math.log(0.9) / lam),
        ("mean", None, lambda lam: 1 / lam),
    ],
)
def test_a_function_of_one_parameter_inherits_its_interval(method, quantity, at, truth, censored):
    fit = EXPONENTIAL.fit(censored)
    ends = np.sort(truth(np.array(fit.confint(method=method)["lam"])))
    found = fit.interval(quantity, at, method=method)
    assert found == pytest.approx([truth(fit.params["lam"]), *ends], rel=1e-6, abs=0)


def test_expected_information_of_the_weibull(dataset, censored):
    fit = WEIBULL.fit(dataset("kevlar"))
    want = fit.params["gamma"] * (1 + Z * SIDES * math.sqrt(6 / fit.n) / math.pi)
    assert fit.confint(information="expected")["gamma"] == pytest.approx(want, rel=1e-8)
    with pytest.raises(ogive.DataError, match="censored"):
        WEIBULL.fit(censored).confint(information="expected")


def test_delta_method_of_the_lognormal(dataset):
    logs = np.log(dataset("bladder"))
    fit, n, mu, sigma = ogive.family("lognormal").fit(dataset("bladder")), logs.size, logs.mean(), logs.std()
    z = stats.norm.ppf(0.1)
    margin = Z * SIDES * math.sqrt((1 + z * z / 2) / n)
    assert fit.interval("quantile", 0.1)[1:] == pytest.approx(np.exp(mu + sigma * (z + margin)), rel=1e-8)
    assert fit.interval("sf", math.exp(mu + sigma * z))[1:] == pytest.approx(
        stats.norm.sf(z - margin), rel=1e-8
    )
    own = fit.interval(lambda dist: dist.params["sigma"] ** 2, method="wald")
    assert own[1:] == pytest.approx(sigma**2 * (1 + Z * SIDES * math.sqrt(2 / n)), rel=1e-8)


@pytest.mark.parametrize("name", ["inv_weibull", "loglogistic", "inv_exp_weibull"])
def test_a_band_is_ordered_and_stays_a_probability(name, dataset):
    fit = ogive.family(name).fit(dataset("aluminium"))
    times = np.array([[-1.0, 0.0, 1.0, 40.0], [100.0, 140.0, 300.0, 1e6]])
    pointwise, whole = (fit.interval("sf", times, simultaneous=flag) for flag in (False, True))
    stack = np.array(
        [np.zeros((2, 4)), whole.low, pointwise.low, pointwise.estimate, pointwise.high, whole.high]
    )
    assert (np.diff(stack, axis=0) >= -1e-16).all()
    assert whole.high.max() == whole.low[0, 1] == 1


def test_the_delta_method_holds_along_a_ridge(dataset):
    """Here lam is 3e10, and correlated with theta to 0.999. A change of unit removes both."""
    x, family = dataset("aluminium"), ogive.family("inv_weibull")
    ridged, plain = (family.fit(x / unit).interval("quantile", 0.1) for unit in (1, 130))
    assert ridged == pytest.approx(130 * np.array(plain), rel=1e-7)


def test_profiles_of_the_censored_weibull_agree_with_scipy(censored):
    fit = WEIBULL.fit(censored)
    for end in fit.confint(method="profile")["gamma"]:
        top = highest(lambda lam, end=end: weibull_loglik(censored, lam, end), 0.1, 2)
        assert 2 * (fit.loglik - top) == pytest.approx(CUTOFF, rel=1e-6)
    rates = {
        ("quantile", 0.1): lambda end, shape: (-math.log(0.9)) ** (1 / shape) / end,
        ("sf", 4.0): lambda end, shape: (-math.log(end)) ** (1 / shape) / 4,
        ("hazard", 1.0): lambda end, shape: (end / shape) ** (1 / shape),
        ("mean", None): lambda end, shape: special.gamma(1 + 1 / shape) / end,
    }
    for wanted, rate in rates.items():
        estimate, *ends = fit.interval(*wanted, method="profile")
        assert ends[0] < estimate < ends[1]
        for end in ends:
            top = highest(lambda shape, e=end, r=rate: weibull_loglik(censored, r(e, shape), shape), 0.7, 3)
            assert 2 * (fit.loglik - top) == pytest.approx(CUTOFF, rel=1e-5)


def test_profile_on_a_grid(censored):
    fit = WEIBULL.fit(censored)
    values, loglik = fit.profile("gamma")
    assert values[loglik.argmax()] == fit.params["gamma"]
    assert (values[0], values[-1]) == pytest.approx(fit.confint(0.99, "profile")["gamma"], rel=1e-4)
    want = [highest(lambda lam, v=v: weibull_loglik(censored, lam, v), 0.1, 2) for v in (2.0, 0.9)]
    assert fit.profile("gamma", [2.0, 0.9]).loglik == pytest.approx(want)


def test_a_profile_that_levels_off_is_open(dataset):
    x = dataset("ball_bearings")
    fit = ogive.family("inv_exp_weibull").fit(x)
    assert 2 * (fit.loglik - WEIBULL.fit(x).loglik) < CUTOFF  # the limit as beta grows
    intervals = fit.confint(method="profile")
    assert (intervals["alpha"][0], intervals["beta"][1]) == (0, math.inf)
    assert np.isfinite(intervals["lam"]).all()


def test_a_profile_spans_two_peaks_and_stops_at_closed_bounds(dataset):
    family, x = ogive.family("transmuted_weibull"), dataset("aluminium")
    fit = family.fit(x)
    with pytest.warns(ogive.OgiveWarning, match="not one interval"):
        low, high = fit.confint(method="profile")["lam"]
    assert (fit.status, low) == ("at_bound", -1)
    assert 2 * (fit.loglik - WEIBULL.fit(x).loglik) > CUTOFF  # the valley at lam = 0
    assert high > 0
    assert 2 * (fit.loglik - family.fit(x, fixed={"lam": high}).loglik) == pytest.approx(CUTOFF)
    assert np.isnan(fit.confint(method="transformed")["lam"]).all()
    with pytest.warns(ogive.OgiveWarning, match="bound as known"):
        fit.interval("sf", 100.0)


@pytest.mark.parametrize("name", ["transmuted_weibull", "weibull3", "lognormal"])
def test_profile_intervals_of_quantile_and_reliability_are_inverses(name, dataset):
    fit = ogive.family(name).fit(dataset("ball_bearings"))
    life = fit.interval("quantile", 0.1, method="profile")
    band = fit.interval("sf", [life.low, life.high], method="profile")
    assert (band.low[0], band.high[1]) == pytest.approx((0.9, 0.9), abs=1e-5)


def test_a_threshold_on_the_edge_of_the_data(dataset):
    x = dataset("ball_bearings")
    fit = ogive.family("weibull3").fit(x, fixed={"shape": 1})
    with pytest.warns(ogive.OgiveWarning, match="threshold loc is infinite"):
        intervals = fit.confint(method="profile")
    low = x.mean() - (x.mean() - x.min()) * math.exp(CUTOFF / (2 * x.size))
    assert intervals["loc"] == pytest.approx((low, x.min()))
    assert intervals["shape"] == (1, 1)


def test_a_profile_that_meets_an_infinite_density_says_so():
    fit = ogive.family("weibull3").fit(10 + stats.weibull_min.ppf((np.arange(15) + 0.5) / 15, 1.7))
    with pytest.warns(ogive.OgiveWarning) as caught:
        assert fit.confint(method="profile")["shape"][0] == 0
    assert "left open" in str(caught[0].message)
    with pytest.raises(ogive.OgiveError, match="unbounded"):
        fit.interval("quantile", 0.1, method="profile")


def test_a_threshold_is_regular_above_a_shape_of_two(dataset):
    family = ogive.family("weibull3")
    assert family.fit(dataset("aluminium")).confint()["loc"][0] > 0
    with pytest.warns(ogive.OgiveWarning, match="threshold loc is infinite"):
        family.fit(dataset("ball_bearings")).confint()


def test_a_lobe_far_along_a_ridge_is_part_of_the_region(dataset):
    x = dataset("ball_bearings")
    fit = ogive.family("inv_gen_power_weibull").fit(x)
    low = fit.interval("quantile", 0.1, method="profile").low

    def cost(logs):
        """Minus the log-likelihood, with lam set so that the quantile is `low`."""
        alpha, theta = np.exp(logs)
        level = math.log1p(-math.log(0.1)) / alpha
        w = level + math.log(-math.expm1(-level)) - theta * np.log(x / low)
        soft = np.logaddexp(0, w)
        return -(np.log(alpha * theta / x) + w + (alpha - 1) * soft - np.expm1(alpha * soft)).sum()

    starts = np.log([(alpha, 0.7 / alpha) for alpha in (0.5, 0.1, 0.03, 0.01)])
    lowest = min(optimize.minimize(cost, start, method="Nelder-Mead").fun for start in starts)
    assert 2 * (fit.loglik + lowest) == pytest.approx(CUTOFF, abs=1e-3)


def test_a_mean_that_may_not_exist():
    family = ogive.family("inv_weibull")
    fit = family.fit(family(lam=1, theta=1.1).ppf((np.arange(30) + 0.5) / 30))
    estimate, low, high = fit.interval("mean", method="profile")
    assert 1 < low < estimate < high == math.inf
    heavy = family.fit(family(lam=1, theta=0.5).ppf((np.arange(30) + 0.5) / 30))
    with pytest.warns(ogive.OgiveWarning, match="not finite"):
        assert np.isnan(heavy.interval("mean")[1:]).all()
    assert heavy.interval("mean", method="profile") == (math.inf,) * 3


def test_simulated_coverage_under_censoring():
    truth, times = WEIBULL(lam=0.5, gamma=1.5), np.linspace(0.3, 3, 12)
    lives = truth.rvs((400, 60), seed=5)
    fits = WEIBULL.fit_many([ogive.Data.right_censored(np.minimum(x, 2.5), x < 2.5) for x in lives])

    def covers(low, high, value):
        return np.all((low <= value) & (value <= high))

    hits = [
        [
            covers(*fit.confint(0.9, "transformed")["gamma"], 1.5),
            covers(*fit.confint(0.9, "profile")["gamma"], 1.5),
            covers(*fit.confint(0.9, "bootstrap", replications=199, seed=index)["lam"], 0.5),
            covers(*fit.interval("quantile", 0.1, 0.9)[1:], truth.ppf(0.1)),
            covers(*fit.interval("sf", times, 0.9, simultaneous=True)[1:], truth.sf(times)),
        ]
        for index, fit in enumerate(fits)
    ]
    assert np.mean(hits, axis=0) == pytest.approx(0.9, abs=3 * math.sqrt(0.09 / 400))
    low, high = fits.confint(0.9, "transformed")["gamma"]
    assert (low[7], high[7]) == pytest.approx(fits[7].confint(0.9, "transformed")["gamma"])


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda fit: fit.confint(95), "between 0 and 1"),
        (lambda fit: fit.confint("profile"), "between 0 and 1"),
        (lambda fit: fit.confint(method="profil"), "Did you mean profile"),
        (lambda fit: fit.confint(seed=1), "go with a bootstrap"),
        (lambda fit: fit.confint(method="profile", information="expected"), "wald or transformed"),
        (lambda fit: fit.interval("sf"), "finite times"),
        (lambda fit: fit.interval("quantile", 10), "probabilities"),
        (lambda fit: fit.interval("mean", 0.9), "level="),
        (lambda fit: fit.interval(lambda dist: dist.params), "one number"),
        (lambda fit: fit.profile("shape"), "unknown parameter"),
        (lambda fit: fit.profile("gamma", [-1]), "outside its domain"),
    ],
)
def test_bad_options(call, reason, censored):
    with pytest.raises(ogive.ArgumentError, match=reason):
        call(WEIBULL.fit(censored))


def test_no_estimate_has_a_profile_but_nothing_else(dataset):
    fit = ogive.family("lomax").fit(dataset("ball_bearings"))
    for refused in (fit.confint, fit.bootstrap, fit.gof, fit.bias, lambda: fit.interval("mean")):
        with pytest.raises(ogive.OgiveError, match="no estimate"):
            refused()
    assert (np.diff(fit.profile("shape", [1, 10, 100]).loglik) > 0).all()
