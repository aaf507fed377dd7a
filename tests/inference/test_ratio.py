import numpy as np
import pytest
from scipy import stats

import ogive


@pytest.fixture
def fit(dataset):
    return lambda name, data="kevlar", **options: ogive.family(name).fit(dataset(data), **options)


def test_agrees_with_scipy(fit, dataset):
    x = dataset("kevlar")
    want = 2 * (
        stats.weibull_min.logpdf(x, *stats.weibull_min.fit(x, floc=0)).sum()
        - stats.expon.logpdf(x, scale=x.mean()).sum()
    )
    for smaller in (fit("exponential"), fit("weibull", fixed={"gamma": 1})):
        test = ogive.lr_test(smaller, fit("weibull"))
        assert (test.statistic, test.pvalue) == pytest.approx((want, stats.chi2.sf(want, 1)), rel=1e-5)
        assert (test.df, test.is_regular) == (1, True)
    assert ogive.lr_test(fit("exponential"), fit("exp_weibull")).df == 2
    assert ogive.lr_test(fit("weibull", "aluminium"), fit("weibull3", "aluminium")).is_regular


def test_refuses_other_data_but_not_another_order(fit, dataset):
    x, exponential = dataset("carbon_fibres"), ogive.family("exponential")
    larger = fit("weibull", "carbon_fibres")
    for other in (
        dataset("carbon_fibres_flaih"),
        x[1:],
        ogive.Data.right_censored(x, x < 5),
        ogive.Data(x, entry=0.1),
    ):
        with pytest.raises(ogive.DataError, match="different data"):
            ogive.lr_test(exponential.fit(other), larger)
    values, counts = np.unique(x, return_counts=True)
    tallied = ogive.lr_test(exponential.fit(ogive.Data(values, weights=counts)), larger)
    assert tallied.statistic == pytest.approx(ogive.lr_test(exponential.fit(x), larger).statistic)


def test_refuses_what_is_not_a_nested_pair(fit):
    refused = [
        (fit("lognormal"), fit("exp_weibull"), "not nested"),
        (fit("exponential"), fit("exp_weibull", fixed={"gamma": 2}), "not nested"),
        (fit("weibull"), fit("exponential"), "smaller model first"),
        (fit("exponential"), fit("weibull", method="mps"), "maximum likelihood"),
        (fit("exponential"), fit("lomax"), "no estimate"),
        (fit("exponential"), "weibull", "two fits"),
    ]
    for smaller, larger, reason in refused:
        with pytest.raises(ogive.OgiveError, match=reason):
            ogive.lr_test(smaller, larger)


def test_warns_of_a_null_on_a_closed_bound(fit):
    with pytest.warns(ogive.OgiveWarning, match=r"boundary .*lam = -1.* half"):
        test = ogive.lr_test(fit("transmuted_weibull", fixed={"lam": -1}), fit("transmuted_weibull"))
    assert not test.is_regular
    assert ogive.lr_test(fit("transmuted_weibull", fixed={"lam": -0.5}), fit("transmuted_weibull")).is_regular


def test_warns_of_a_null_that_is_only_a_limit(fit):
    with pytest.warns(ogive.OgiveWarning, match="limit of lomax"):
        ogive.lr_test(fit("exponential", "bladder"), fit("lomax", "bladder"))


def test_warns_of_a_parameter_that_the_null_removes():
    family = ogive.define(
        "Phi((x - m) + a*(x - m)/(1 + b*(x - m)**2))",
        bounds={"m": (None, None), "a": (-0.5, 0.5)},
        support=(None, None),
    )
    x = family(m=0, a=0.4, b=1).ppf((np.arange(200) + 0.5) / 200)
    with pytest.warns(ogive.OgiveWarning, match="singular under the null"):
        ogive.lr_test(family.fit(x, fixed={"m": 0, "a": 0, "b": 1}), family.fit(x, fixed={"m": 0}))


def test_warns_of_a_threshold_with_infinite_information(fit):
    with pytest.warns(ogive.OgiveWarning, match="loc"):  # the shape is below 2
        ogive.lr_test(fit("weibull"), fit("weibull3"))
