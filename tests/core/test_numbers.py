import math

import numpy as np
import pytest
from scipy import special, stats

import ogive
from ogive.api.distribution import law_of
from ogive.core.quadrature import QuadratureError, expectation


def dist(name, **params):
    return ogive.family(name)(**params)


def weibull_by_quadrature(shape, lam=1.0):
    return dist("exp_weibull", alpha=1, lam=lam, gamma=shape)


@pytest.mark.parametrize(
    ("ours", "reference"),
    [
        (dist("weibull", lam=0.5, gamma=0.4), stats.weibull_min(0.4, scale=2)),
        (weibull_by_quadrature(3.5), stats.weibull_min(3.5)),
        (dist("gamma", delta=1e6, lam=2), stats.gamma(1e6, scale=0.5)),
        (dist("gumbel", mu=-2, sigma=3), stats.gumbel_r(-2, 3)),
        (dist("inv_exp_weibull", alpha=4.01, beta=1, lam=1), stats.invweibull(4.01)),
    ],
)
def test_moments_agree_with_scipy(ours, reference):
    mean, variance, skewness, excess = reference.stats("mvsk")
    found = [ours.mean(), ours.var(), ours.cv(), ours.skewness(), ours.kurtosis(), ours.entropy()]
    wanted = [mean, variance, math.sqrt(variance) / mean, skewness, excess + 3, reference.entropy()]
    assert found == pytest.approx(wanted, rel=1e-9)


def test_a_moment_that_does_not_exist_is_never_finite():
    for alpha, beta in ((1.5, 0.5), (2, 0.5), (0.001, 1000)):
        assert dist("inv_exp_weibull", alpha=alpha, beta=beta, lam=1).mean() == math.inf
    heavy = dist("inv_exp_weibull", alpha=1, beta=2, lam=1)
    assert heavy.mean() == pytest.approx(math.log(4), rel=1e-9)
    assert heavy.var() == heavy.mgf(1e-6) == math.inf and math.isnan(heavy.skewness())
    assert dist("inv_exp_weibull", alpha=2.5, beta=1, lam=1).skewness() == math.inf
    assert dist("gompertz", shape=-1, rate=2).mean() == math.inf


def test_negative_orders_depend_on_the_lower_tail():
    rayleigh = dist("weibull", lam=1, gamma=2)
    assert rayleigh.moment(-1.99) == pytest.approx(math.gamma(0.005), rel=1e-9)
    assert rayleigh.moment(-2) == rayleigh.moment(-3) == math.inf


def test_a_moment_is_found_when_its_weight_lies_far_from_the_probability():
    assert math.log(dist("lognormal", mu=0, sigma=19).std()) == pytest.approx(19**2, rel=1e-12)
    assert math.log(dist("lognormal", mu=0, sigma=13).kurtosis()) == pytest.approx(4 * 13**2, rel=1e-12)


def test_both_peaks_of_a_mixture_are_found():
    mixture = ogive.define("1 - p*exp(-x**k) - (1 - p)*exp(-(x/100)**k)", bounds={"p": "(0, 1)"})
    unit = stats.weibull_min(40)
    wanted = unit.entropy() + 0.7 * math.log(100) + special.entr([0.3, 0.7]).sum()
    assert mixture(p=0.3, k=40).entropy() == pytest.approx(wanted, rel=1e-9)


def test_units_do_not_matter():
    assert weibull_by_quadrature(2, lam=1e200).std() == pytest.approx(
        math.sqrt(1 - math.pi / 4) * 1e-200, rel=1e-9, abs=0
    )


def test_mode():
    assert dist("weibull", lam=0.5, gamma=3).mode() == pytest.approx(2 * (2 / 3) ** (1 / 3), rel=1e-10)
    assert dist("lognormal", mu=1, sigma=5).mode() == pytest.approx(math.exp(-24), rel=1e-9, abs=0)
    assert dist("gumbel", mu=-2, sigma=3).mode() == pytest.approx(-2, rel=1e-10)
    assert dist("weibull", lam=1, gamma=1).mode() == dist("weibull", lam=1, gamma=0.5).mode() == 0


def test_mgf():
    found = dist("gamma", delta=2, lam=2).mgf([-3, 0, 1, 2, 2.5])
    assert found.tolist() == pytest.approx([0.16, 1, 4, math.inf, math.inf], rel=1e-9)


def test_mean_residual_life():
    ages = np.array([0.0, 0.7, 5.0, 1e4])
    wanted = math.sqrt(math.pi) / 2 * special.erfcx(ages)
    assert dist("weibull", lam=1, gamma=2).mean_residual_life(ages) == pytest.approx(wanted, rel=1e-9)


def test_measures_from_quantiles():
    exponential = dist("weibull", lam=3, gamma=1)
    assert exponential.bowley_skewness() == pytest.approx(math.log(4 / 3) / math.log(3))
    assert exponential.moors_kurtosis() == pytest.approx(math.log(21 / 5) / math.log(3))


def test_an_order_statistic_is_a_distribution():
    assert dist("exponential", lam=2).order_statistic(2, 5).mean() == pytest.approx(
        (1 / 5 + 1 / 4) / 2, rel=1e-9
    )


@pytest.mark.parametrize(
    ("alpha", "gamma", "shape", "start", "end"),
    [
        (1, 1, "constant", 2, 2),
        (3, 1, "increasing", 0, 2),
        (0.5, 0.5, "decreasing", math.inf, 0),
        (0.2, 2, "bathtub", math.inf, math.inf),
        (5, 0.5, "unimodal", 0, 0),
    ],
)
def test_hazard_shapes(alpha, gamma, shape, start, end):
    found = dist("exp_weibull", alpha=alpha, lam=2, gamma=gamma).hazard_shape()
    assert (found.shape, found.start, found.end) == (shape, pytest.approx(start), pytest.approx(end))
    assert len(found.turning_points) == (shape in ("bathtub", "unimodal"))


def test_a_hazard_that_turns_far_in_the_tail():
    found = dist("lognormal", mu=0, sigma=0.01).hazard_shape()
    assert found.shape == "unimodal" and found.turning_points[0] == pytest.approx(math.e, rel=1e-3)


def test_expected_information():
    found = ogive.family("gamma").expected_information({"delta": 3, "lam": 2})
    assert found == pytest.approx(np.array([[special.polygamma(1, 3), -1 / 2], [-1 / 2, 3 / 4]]), rel=1e-9)


def test_information_about_a_threshold_diverges_for_small_shapes():
    family = ogive.family("weibull3")
    regular, irregular = (family.expected_information({"shape": k, "scale": 1, "loc": 5}) for k in (2.2, 1.5))
    assert regular[2, 2] == pytest.approx(1.2**2 * math.gamma(1 - 2 / 2.2), rel=1e-9)
    assert irregular[2, 2] == math.inf


def test_never_failing_carries_information_too():
    found = ogive.family("gompertz").expected_information({"shape": -1, "rate": 2})
    assert found[1, 1] == pytest.approx(-math.expm1(-2) / 4, rel=1e-9)


def test_quadrature_refuses_what_diverges():
    with pytest.raises(QuadratureError):
        expectation(law_of(dist("weibull", lam=1, gamma=1)), np.exp)


@pytest.mark.parametrize(
    ("smaller", "larger", "held"),
    [
        ("inv_weibull", "inv_gen_power_weibull", {"alpha": 1}),
        ("inv_exponential", "inv_gen_power_weibull", {"alpha": 1, "theta": 1}),
        ("inv_nadarajah_haghighi", "inv_gen_power_weibull", {"theta": 1}),
        ("inv_rayleigh", "inv_gen_power_weibull", {"alpha": 1, "theta": 2}),
        ("exp_inv_weibull", "inv_weibull", {}),
        ("weibull2", "exp_weibull", {"alpha": 1}),
        ("exp_weibull", "weibull", None),
        ("exponential", "lomax", None),
    ],
)
def test_sub_models(smaller, larger, held):
    assert ogive.family(smaller).restriction_of(larger) == held
    assert ogive.family(smaller).is_submodel_of(larger) == (held is not None)


@pytest.mark.parametrize(
    "mistake",
    [
        lambda d: d.moment("2"),
        lambda d: d.moment(math.nan),
        lambda d: d.moment(0.5),
        lambda d: d.order_statistic(3, 2),
    ],
)
def test_bad_arguments(mistake):
    with pytest.raises(ogive.ArgumentError):
        mistake(dist("gumbel", mu=0, sigma=1))
