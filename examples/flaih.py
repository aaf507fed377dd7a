"""Sections 3.2 and 4 of Flaih et al.'s paper on the exponentiated inverted Weibull, recomputed.

Run `python examples/flaih.py`. The printed values are model-transcribed from a scan of the paper.
"""

from pathlib import Path

import numpy as np

import ogive

data = ogive.read_data(Path(__file__).with_name("carbon_fibres_flaih.csv"))
eiw, iw = (ogive.family(name).fit(data) for name in ("exp_inv_weibull", "std_inv_weibull"))
intervals = eiw.confint()


def plot_distance(fit: ogive.Fit) -> float:
    """The paper's sum of absolute differences on a probability plot."""
    return np.abs(fit.dist.cdf(np.sort(data.lower)) - (np.arange(data.n) + 0.5) / data.n).sum()


rows = [
    ("EIW theta", 1.6492, eiw.params["theta"]),
    ("EIW beta", 0.6175, eiw.params["beta"]),
    ("EIW L", -61.5805, eiw.loglik),
    ("IW beta", 0.80001, iw.params["beta"]),
    ("IW L", -78.6322, iw.loglik),
    ("likelihood ratio", 34.103, ogive.lr_test(iw, eiw).statistic),
    ("EIW sum of differences", 18.7416, plot_distance(eiw)),
    ("IW sum of differences", 19.0088, plot_distance(iw)),
    ("var(beta)", 0.0153, eiw.cov[0, 0]),
    ("cov(beta, theta)", 0.1319, eiw.cov[0, 1]),
    ("var(theta)", 0.0271, eiw.cov[1, 1]),
    ("95% interval: beta from", 0.3751, intervals["beta"][0]),
    ("              beta to", 0.8599, intervals["beta"][1]),
    ("              theta from", 1.3266, intervals["theta"][0]),
    ("              theta to", 1.9718, intervals["theta"][1]),
]
print(f"{'printed':>36}{'recomputed':>12}")
for label, printed, recomputed in rows:
    print(f"{label:26}{printed:10.4f}{recomputed:12.4f}")

at_printed = eiw.family.loglik(data, {"beta": 0.6175, "theta": 1.6492})
print(f"\nThe printed EIW estimates are not a maximum: L is {at_printed:.2f} there.")
line = eiw.family.fit(data, method="rank_regression").params
print(
    "Section 3.2's regression, with ln(-ln F) = ln(theta) - beta ln(x) in place of ln ln F, gives "
    f"theta = {line['theta']:.4f} and beta = {line['beta']:.4f}. The paper prints no values for it."
)
