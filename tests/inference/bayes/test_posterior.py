"""The samplers against closed forms, and against quadrature of likelihoods written out here."""

import math
import pickle

import numpy as np
import pytest
from scipy import stats

import ogive
from ogive.api.family import kernels_of
from ogive.api.posterior import prior_laws
from ogive.core.samples import Samples
from ogive.inference.bayes.diagnostics import mean_error
from ogive.inference.bayes.modes import find_modes
from ogive.inference.bayes.priors import read_priors
from ogive.inference.bayes.target import Target

gamma, lognormal, normal = map(ogive.family, ("gamma", "lognormal", "normal"))
exponential, weibull3, iew = map(ogive.family, ("exponential", "weibull3", "inv_exp_weibull"))
PRIOR = gamma(delta=5, lam=2)
TIMES = np.array([0.2, 0.5, 0.9, 1.1, 1.7, 2.4, 3.0])
SAMPLERS = pytest.mark.parametrize("sampler", ["nuts", "gibbs"])


def midpoints(low, high, count):
    return low + (np.arange(count) + 0.5) * (high - low) / count


def assert_matches_grid(post, log_density, **axes):
    """Means and second moments agree to four Monte Carlo errors. `log_density` is per cell of the grid."""
    grids = dict(zip(axes, np.meshgrid(*axes.values(), indexing="ij", sparse=True), strict=True))
    logs = log_density(**grids)
    weights = np.exp(logs - logs.max())
    for name, grid in grids.items():
        values = np.log(post.draws[name[4:]]) if name.startswith("log_") else post.draws[name]
        mean = (weights * grid).sum() / weights.sum()
        variance = (weights * (grid - mean) ** 2).sum() / weights.sum()
        for draws, truth in ((values, mean), ((values - mean) ** 2, variance)):
            assert draws.mean() == pytest.approx(truth, abs=4 * mean_error(draws)), name


def assert_is_gamma(post, shape, rate):
    assert post.mean["lam"] == pytest.approx(shape / rate, abs=4 * post.mcse["lam"])
    assert (
        stats.kstest(post.draws["lam"][:, ::10].ravel(), stats.gamma(shape, scale=1 / rate).cdf).pvalue > 1e-3
    )


@SAMPLERS
@pytest.mark.parametrize(
    ("data", "failures", "exposure"),
    [
        (TIMES, 7, TIMES.sum()),
        (ogive.Data.right_censored(TIMES, TIMES < 1), 3, TIMES.sum()),
        (ogive.Data(TIMES, weights=3, entry=0.1), 21, 3 * (TIMES - 0.1).sum()),
        (ogive.Data.right_censored([4.0, 4.0], [0, 0]), 0, 8.0),
        (ogive.Data(TIMES, weights=1e6), 7e6, 1e6 * TIMES.sum()),
    ],
    ids=["complete", "censored", "truncated", "no failures", "millions"],
)
def test_the_conjugate_posterior(sampler, data, failures, exposure):
    post = exponential.posterior(data, {"lam": PRIOR}, draws=5000, sampler=sampler, seed=1)
    assert post.draws["lam"].shape == (4, 5000)
    assert post.steps == {"lam": "nuts" if sampler == "nuts" else "gamma"}
    assert_is_gamma(post, 5 + failures, 2 + exposure)


@SAMPLERS
@pytest.mark.parametrize("unit", [1e-200, 1e200])
def test_the_unit_of_time_does_not_matter(sampler, unit):
    post = exponential.posterior(TIMES * unit, {"lam": gamma(delta=5, lam=2 * unit)}, sampler=sampler, seed=1)
    assert_is_gamma(post, 12, (2 + TIMES.sum()) * unit)
    assert post.sd["lam"] * unit == pytest.approx(math.sqrt(12) / (2 + TIMES.sum()), rel=0.05)


def test_a_gamma_step_with_a_shape_below_one():
    data = ogive.Data.right_censored([4.0], [0])
    post = exponential.posterior(data, {"lam": gamma(delta=0.5, lam=1)}, sampler="gibbs", seed=1)
    assert_is_gamma(post, 0.5, 5.0)


def test_summaries_match_the_closed_form():
    post = exponential.posterior(TIMES, {"lam": PRIOR}, draws=50_000, seed=2)
    truth = stats.gamma(12, scale=1 / (2 + TIMES.sum()))
    lows = np.linspace(1e-6, 0.1 - 1e-6, 10_000)
    low = lows[np.argmin(truth.ppf(lows + 0.9) - truth.ppf(lows))]
    assert post.hpd(0.9)["lam"] == pytest.approx(truth.ppf([low, low + 0.9]), abs=0.015)
    assert post.interval(0.9)["lam"] == pytest.approx(truth.interval(0.9), abs=0.01)
    (row,) = post.summary()
    assert [row["mean"], row["sd"], row["median"]] == pytest.approx(
        [truth.mean(), truth.std(), truth.median()], rel=0.01
    )
    assert post.problems == []
    with pytest.raises(ogive.ArgumentError, match="level"):
        post.hpd(95)


def iew_posterior(x, log_prior):
    def log_density(log_alpha, log_beta, log_lam):
        total = sum(log_prior(log) + len(x) * log for log in (log_alpha, log_beta, log_lam))
        scaled = np.exp(log_lam[..., None] - np.exp(log_alpha)[..., None] * np.log(x))
        total = total - np.exp(log_alpha) * np.log(x).sum() - scaled.sum(axis=-1)
        return total + np.expm1(log_beta) * np.log(-np.expm1(-scaled)).sum(axis=-1)

    return log_density


@SAMPLERS
def test_the_iew_papers_model(sampler):
    x = iew(alpha=2.5, beta=2.5, lam=2.5).rvs(30, seed=1)
    post = iew.posterior(x, dict.fromkeys(iew.params, PRIOR), draws=10_000, sampler=sampler, seed=1)
    if sampler == "gibbs":
        assert post.steps == {"alpha": "metropolis", "beta": "gamma", "lam": "metropolis"}
    axis = midpoints(-1.5, 2.5, 80)
    density = iew_posterior(x, lambda log: 5 * log - 2 * np.exp(log))
    assert_matches_grid(post, density, log_alpha=axis, log_beta=axis, log_lam=axis)


def test_the_default_mixes_on_a_ridge_where_gibbs_warns(dataset):
    x, priors = dataset("ball_bearings"), dict.fromkeys(iew.params, gamma(delta=1, lam=0.001))
    post = iew.posterior(x, priors, seed=0)
    assert min(post.ess.values()) > 800
    assert_matches_grid(
        post,
        iew_posterior(x, lambda log: log - 0.001 * np.exp(log)),
        log_alpha=midpoints(-2.2, 1.2, 300),
        log_beta=midpoints(-2, 10, 90),
        log_lam=midpoints(2, 10, 300),
    )
    with pytest.warns(ogive.OgiveWarning, match='R-hat is.*effective sample size.*sampler="nuts"') as caught:
        iew.posterior(x, priors, sampler="gibbs", seed=1)
    assert caught[0].filename == __file__


@SAMPLERS
def test_censoring_can_undo_a_gamma_conditional(sampler):
    lower, upper = np.array([0, 0.5, 1.0, 2.0]), np.array([0.5, 1.5, 1.0, np.inf])
    post = exponential.posterior(
        ogive.Data(lower, upper), {"lam": PRIOR}, draws=5000, sampler=sampler, seed=1
    )
    assert post.steps["lam"] != "gamma"

    def log_density(lam):
        chances = (
            (1 - np.exp(-0.5 * lam)) * (np.exp(-0.5 * lam) - np.exp(-1.5 * lam)) * lam * np.exp(-3 * lam)
        )
        return np.log(chances) + 4 * np.log(lam) - 2 * lam

    assert_matches_grid(post, log_density, lam=midpoints(0, 12, 2000))


@pytest.mark.parametrize(
    ("prior", "step"),
    [
        (exponential(lam=3), "gamma"),
        (gamma(delta=0.001, lam=0.001), "gamma"),
        (lognormal(mu=0, sigma=9), "metropolis"),
    ],
)
def test_a_gamma_prior_is_known_by_its_density(prior, step):
    post = exponential.posterior(TIMES, {"lam": prior}, sampler="gibbs", seed=1)
    assert post.steps == {"lam": step}


@pytest.fixture(scope="module")
def uniform():
    real = (-math.inf, math.inf)
    return ogive.define("(x - a)/(b - a)", "uniform", bounds={"a": real, "b": real}, support=("a", "b"))


@SAMPLERS
def test_a_prior_that_is_narrower_or_wider_than_the_domain(sampler, uniform):
    def loglik(lam):
        return 7 * np.log(lam) - lam * TIMES.sum()

    options = {"draws": 5000, "sampler": sampler, "seed": 1}
    post = exponential.posterior(TIMES, {"lam": uniform(a=0.8, b=1.5)}, **options)
    assert_matches_grid(post, loglik, lam=midpoints(0.8, 1.5, 1000))
    post = exponential.posterior(TIMES, {"lam": normal(mu=-1, sigma=0.5)}, **options)
    assert_matches_grid(post, lambda lam: loglik(lam) - 2 * (lam + 1) ** 2, lam=midpoints(0, 4, 1000))


@SAMPLERS
def test_a_user_defined_family_whose_support_moves(sampler, uniform):
    priors = {"a": normal(mu=0, sigma=2), "b": gamma(delta=2, lam=0.5)}
    post = uniform.posterior(TIMES, priors, draws=5000, sampler=sampler, seed=1)
    assert_matches_grid(
        post,
        lambda a, b: -7 * np.log(b - a) - a**2 / 8 + np.log(b) - b / 2,
        a=midpoints(-10, 0.2, 800),
        b=midpoints(3, 25, 1600),
    )


def test_a_threshold_with_a_fixed_shape():
    priors = {"scale": PRIOR, "loc": normal(mu=0, sigma=1)}
    post = weibull3.posterior(TIMES, priors, fixed={"shape": 2}, draws=5000, seed=1)
    assert list(post.draws) == ["scale", "loc"]

    def log_density(scale, loc):
        loglik = stats.weibull_min.logpdf(TIMES, 2, loc[..., None], scale[..., None]).sum(axis=-1)
        return loglik + 4 * np.log(scale) - 2 * scale - loc**2 / 2

    assert_matches_grid(post, log_density, scale=midpoints(0, 9, 200), loc=midpoints(-5, 0.2, 300))


def test_survivors_set_no_limit_on_a_threshold():
    data = ogive.Data.right_censored([1.0], [0])
    post = weibull3.posterior(data, {"loc": normal(mu=0, sigma=2)}, fixed={"shape": 2, "scale": 1}, seed=1)
    assert_matches_grid(
        post, lambda loc: -(np.maximum(1 - loc, 0) ** 2) - loc**2 / 8, loc=midpoints(-10, 14, 2000)
    )


@SAMPLERS
def test_fewer_observations_than_parameters_on_the_whole_line(sampler):
    priors = {"mu": normal(mu=0, sigma=2), "sigma": PRIOR}
    post = normal.posterior([-3.0], priors, draws=5000, sampler=sampler, seed=1)
    assert_matches_grid(
        post,
        lambda mu, sigma: stats.norm.logpdf(-3, mu, sigma) - mu**2 / 8 + 4 * np.log(sigma) - 2 * sigma,
        mu=midpoints(-12, 12, 800),
        sigma=midpoints(0, 14, 300),
    )


def test_a_very_tight_prior_does_not_slow_the_sampler():
    post = normal.posterior(TIMES, {"mu": normal(mu=5, sigma=1e-6), "sigma": PRIOR}, seed=1)
    assert post.sd["mu"] == pytest.approx(1e-6, rel=0.05)
    assert post.sample_stats["n_steps"].mean() < 10


def test_a_closed_bound(uniform):
    family, x = ogive.family("transmuted_weibull"), TIMES
    post = family.posterior(
        x, {"lam": uniform(a=-1, b=1), "beta": PRIOR}, fixed={"alpha": 1}, draws=5000, seed=1
    )

    def log_density(lam, beta):
        scaled = x / beta[..., None]
        loglik = np.log(1 - lam[..., None] + 2 * lam[..., None] * np.exp(-scaled)) - scaled
        return loglik.sum(axis=-1) - 3 * np.log(beta) - 2 * beta

    assert_matches_grid(post, log_density, lam=midpoints(-1, 1, 200), beta=midpoints(0, 12, 300))


def test_separate_modes_get_their_true_shares():
    """The data say |m| = 3, and only the prior tells the signs apart."""
    family = ogive.define("1 - exp(-x*(1 + m**2))", bounds={"m": (-math.inf, math.inf)})
    data = ogive.Data([0.1], weights=2000)
    post = family.posterior(data, {"m": normal(mu=0.8, sigma=2)}, draws=5000, seed=1)
    assert_matches_grid(
        post, lambda m: 2000 * np.log1p(m**2) - 200 * m**2 - (m - 0.8) ** 2 / 8, m=midpoints(-4, 4, 4000)
    )


@pytest.mark.parametrize(
    ("family", "priors"),
    [
        (iew, dict.fromkeys(iew.params, PRIOR)),
        (weibull3, {"shape": PRIOR, "scale": lognormal(mu=0, sigma=2), "loc": normal(mu=0, sigma=1)}),
        (normal, {"mu": PRIOR, "sigma": PRIOR}),
        (normal, {"mu": normal(mu=0, sigma=9), "sigma": PRIOR}),
    ],
)
def test_the_gradient_is_that_of_the_density(family, priors):
    kernels = kernels_of(family)
    target = Target(
        kernels, read_priors(kernels, prior_laws(kernels, priors), {}), {}, Samples.of(ogive.Data(TIMES))
    )
    target.load(0)
    z = find_modes(target)[0].centre + 0.3
    slopes = [(target.move_to(z + h) - target.move_to(z - h)) / 2e-5 for h in 1e-5 * np.eye(z.size)]
    target.move_to(z)
    assert target.read("gradient") == pytest.approx(slopes, rel=1e-5, abs=1e-5)


@SAMPLERS
def test_a_seed_fixes_the_draws_whatever_the_threads(sampler):
    def draws(**options):
        return exponential.posterior(TIMES, {"lam": PRIOR}, sampler=sampler, **options).draws["lam"]

    assert np.array_equal(draws(seed=3, threads=1), draws(seed=3, threads=4))
    assert not np.isin(draws(seed=3)[0], [*draws(seed=3)[1], *draws(seed=4)[0]]).any()


def test_derived_quantities_pickling_and_display():
    post = exponential.posterior(TIMES, {"lambda": PRIOR}, draws=600, seed=1)
    assert post.apply(lambda dist: dist.ppf(0.1)) == pytest.approx(-math.log(0.9) / post.draws["lam"])
    assert pickle.loads(pickle.dumps(post)).summary() == post.summary()
    assert f"{post.mean['lam']:.5g}" in str(post)
    assert f"{post.mean['lam']:.5g}" in post._repr_html_()


def test_a_mean_that_does_not_exist_is_flagged():
    """With one survivor and this prior, the posterior of the scale falls like scale**-1.5."""
    data, prior = ogive.Data.right_censored([1.0], [0]), ogive.family("inv_weibull")(lam=1, theta=0.5)
    with pytest.warns(ogive.OgiveWarning, match="extreme draws decide the mean.* of scale"):
        weibull3.posterior(data, {"scale": prior}, fixed={"shape": 1, "loc": 0}, seed=1)


@SAMPLERS
def test_mass_beyond_the_range_of_doubles_is_flagged(sampler):
    data, priors = ogive.Data.right_censored([1.0], [0]), {"lam": gamma(delta=0.001, lam=0.001)}
    with pytest.warns(ogive.OgiveWarning, match="beyond the range of floating point"):
        exponential.posterior(data, priors, sampler=sampler, draws=200, seed=1)


@pytest.mark.parametrize(
    ("priors", "options", "reason"),
    [
        ({}, {}, "no prior for lam"),
        (PRIOR, {}, "by name"),
        ({"lamb": PRIOR}, {}, "Did you mean lam"),
        ({"lam": stats.gamma(5)}, {}, "an ogive distribution"),
        ({"lam": PRIOR}, {"fixed": {"lam": 1}}, "fixed"),
        ({}, {"fixed": {"lam": 1}}, "nothing to draw"),
        ({"lam": PRIOR}, {"sampler": "hmc"}, "sampler"),
        ({"lam": PRIOR}, {"draws": 0}, "draws"),
        ({"lam": PRIOR}, {"warmup": 0}, "warmup"),
        ({"lam": PRIOR}, {"chains": 1.5}, "chains"),
    ],
)
def test_bad_options(priors, options, reason):
    with pytest.raises(ogive.ArgumentError, match=reason):
        exponential.posterior(TIMES, priors, **options)


def test_priors_and_data_that_cannot_meet(uniform):
    with pytest.raises(ogive.ArgumentError, match="outside its domain"):
        exponential.posterior(TIMES, {"lam": uniform(a=-2, b=-1)})
    with pytest.raises(ogive.DataError, match="row 2"):
        exponential.posterior([1.0, -1.0], {"lam": PRIOR})
    with pytest.raises(ogive.DataError, match="the posterior is the prior"):
        exponential.posterior(ogive.Data([0.0], [math.inf]), {"lam": PRIOR})
    with pytest.raises(ogive.DataError, match=r"loc to be below 0\.2"):
        weibull3.posterior(TIMES, {"loc": uniform(a=1, b=2)}, fixed={"shape": 2, "scale": 1})
    with pytest.raises(ogive.DataError, match="row 1"):
        weibull3.posterior(TIMES, {"scale": PRIOR}, fixed={"shape": 2, "loc": 0.3})
