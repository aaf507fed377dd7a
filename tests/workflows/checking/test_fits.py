import math

import pytest

import ogive

TIMES = [0.3, 0.9, 1.1, 1.7, 2.4, 2.6, 4.0]
RATE = len(TIMES) / sum(TIMES)
LOGLIK = len(TIMES) * (math.log(RATE) - 1)


def verdicts(result):
    return {figure.name: figure.verdict for figure in result.figures}


def test_a_right_row_passes_at_any_rounding():
    for digits in (1, 3, 8):
        figures = {"loglik": f"{LOGLIK:.{digits}f}", "bic": f"{math.log(7) - 2 * LOGLIK:.{digits}f}"}
        error = {"lam": f"{RATE / math.sqrt(7):.{digits}f}"}
        result = ogive.check_fit("exponential", TIMES, {"lam": f"{RATE:.{digits}f}"}, se=error, **figures)
        assert result.verdict == "correct" and result.is_maximum


def test_figures_may_follow_from_estimates_that_are_no_maximum():
    there = 7 * math.log(0.801) - 0.801 * sum(TIMES)
    result = ogive.check_fit("exponential", TIMES, {"lam": 0.801}, loglik=round(there, 3), aic=20.5)
    assert verdicts(result) == {"lam": "wrong", "loglik": "correct", "aic": "wrong"}
    assert result.is_maximum is False and result.shortfall == pytest.approx(LOGLIK - there)
    assert result.figures[0].true == pytest.approx(RATE)


def test_a_miscounted_parameter_is_named():
    result = ogive.check_fit(
        "weibull", TIMES, {"lam": f"{RATE:.4f}"}, fixed={"gamma": 1}, aic=f"{4 - 2 * LOGLIK:.3f}"
    )
    assert result.is_maximum and result.figures[-1].note == "it counts 2 parameters, not 1"


def test_censored_data():
    data = ogive.Data.right_censored(TIMES, [1, 1, 0, 1, 0, 1, 0])
    result = ogive.check_fit("exponential", data, {"lam": f"{4 / 13:.4f}"}, se={"lam": f"{2 / 13:.4f}"})
    assert result.verdict == "correct"


def test_impossible_estimates_and_data_without_a_maximum():
    assert "outside (0, inf)" in ogive.check_fit("exponential", TIMES, {"lam": "-2.5"}).reason
    result = ogive.check_fit("lomax", TIMES, {"shape": "250.1", "scale": "464.2"})
    assert result.verdict == "wrong" and "no maximum likelihood estimate" in result.reason


def test_a_local_maximum_is_told_from_the_best(dataset):
    family, data = ogive.family("transmuted_weibull"), dataset("ball_bearings")
    starts = ({"alpha": 2.2, "beta": 100, "lam": 0.6}, {"alpha": 1.5, "beta": 58, "lam": -0.9})
    lesser = min(
        (family.fit(data, start=start, search="local") for start in starts), key=lambda fit: fit.loglik
    )
    result = ogive.check_fit(family, data, {name: f"{value:.4f}" for name, value in lesser.params.items()})
    assert result.verdict == "wrong" and "local maximum only" in result.reason


@pytest.mark.parametrize(
    ("params", "options"),
    [
        ({}, {}),
        ({"lam": "fast"}, {}),
        ({"lam": math.nan}, {}),
        ([0.5], {}),
        ({"lam": 1}, {"caic": 3}),
        ({"lam": 1}, {"se": {"mu": 1}}),
    ],
)
def test_bad_rows_are_refused(params, options):
    with pytest.raises(ogive.ArgumentError):
        ogive.check_fit("exponential", TIMES, params, **options)
