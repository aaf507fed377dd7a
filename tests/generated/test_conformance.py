"""Every shipped family, held to its own CDF. A new family file needs no new test."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from truth import WITHOUT_SCALE, assert_jet, assert_values, every_kind, some_params

import ogive

pytestmark = pytest.mark.parametrize("name", ogive.families())


def test_functions_match_the_cdf_far_into_both_tails(name):
    family = ogive.family(name)
    for seed in range(2):
        assert_values(family, some_params(family, seed))


def test_score_and_hessian_match_the_cdf_for_every_kind_of_observation(name):
    family = ogive.family(name)
    params = some_params(family)
    assert_jet(family, every_kind(family(**params)), params)


def test_quantiles_invert_the_cdf(name):
    family = ogive.family(name)
    dist = family(**some_params(family))
    has_finite_edge = any(math.isfinite(end) and end != 0 for end in dist.support())
    p = np.array([1e-3, 0.3, 0.5, 0.9] if has_finite_edge else [1e-100, 1e-12, 1e-3, 0.3, 0.5, 0.9])
    np.testing.assert_allclose(dist.cdf(dist.ppf(p)), p, rtol=1e-10)
    np.testing.assert_allclose(dist.sf(dist.isf(p)), p, rtol=1e-10)
    assert (dist.ppf(0), dist.ppf(1)) == dist.support()


def test_parameters_are_recovered_from_simulated_data(name):
    family = ogive.family(name)
    truth = some_params(family)
    sample = family(**truth).rvs(20_000, seed=1)
    fit = family.fit(sample)
    assert fit.has_estimate
    # Twice the gain over the truth is chi-squared, and 25 is beyond its 99.99% point.
    assert 0 <= 2 * (fit.loglik - family.loglik(sample, truth)) < 25
    near = family.fit(sample, start=truth, search="local")  # a transmuted family can have a twin far away
    for key, value in truth.items():
        if near.status == "at_bound" and key in family.support:  # on the edge of the data, with no error
            assert near.params[key] == pytest.approx(min(sample, key=lambda x: abs(x - value)), rel=1e-15)
        else:
            assert abs(near.params[key] - value) < 4.5 * near.se[key]


def censored(dist, size, scheme, generator):
    x, other = dist.rvs((2, size), generator)
    end = np.minimum(other, x[np.isfinite(x)].max(initial=1.0))
    if scheme == "intervals":
        grid = np.unique(np.concatenate([[-math.inf], end[:12], [math.inf]]))
        index = np.searchsorted(grid, x)
        return ogive.Data(grid[index - 1], grid[index])
    end = np.where((np.arange(size) % 2 == 0) & (scheme == "right") | np.isinf(x), end, math.inf)
    return ogive.Data.right_censored(np.minimum(x, end), x <= end)


@given(
    seed=st.integers(0, 10**6),
    size=st.sampled_from([30, 200]),
    scheme=st.sampled_from(["complete", "right", "intervals"]),
    unit=st.sampled_from([1.0, 1e-9, 1e9]),
)
def test_a_converged_fit_is_a_maximum(name, seed, size, scheme, unit):
    family = ogive.family(name)
    truth = some_params(family, seed)
    unit = 1.0 if family.support[1] == 1 else unit
    data = censored(family(**truth), size, scheme, np.random.default_rng(seed))
    scaled = ogive.Data(data.lower * unit, data.upper * unit)
    fit, rescaled = family.fit_many([data, scaled])
    for each in (fit, rescaled):
        if each.status == "converged":
            se = np.array(list(each.se.values()))
            assert abs(family.score(each.data, each.params) * se).max() < 1e-4
            assert np.linalg.eigvalsh(information_in_units_of(se, each)).min() > 0
    has_singular_edge = "unbounded" in fit.message or any(isinstance(end, str) for end in family.support)
    if fit.has_estimate and not has_singular_edge:
        assert fit.loglik >= family.loglik(data, truth) - 1e-9
    if fit.has_estimate and rescaled.has_estimate and name not in WITHOUT_SCALE:
        exact = (data.lower == data.upper).sum()
        assert rescaled.loglik + exact * math.log(unit) == pytest.approx(fit.loglik, abs=1e-6)


def information_in_units_of(se, fit):
    return fit.information * se * se[:, None] if np.all((se > 1e-150) & (se < 1e150)) else np.eye(se.size)
