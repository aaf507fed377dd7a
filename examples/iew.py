"""Tables 1, 3 and 4 of the paper on the inverted exponentiated Weibull distribution, recomputed.

Run `python examples/iew.py`, or `python examples/iew.py 10000` to simulate as many posteriors as the paper
does, which takes minutes. Its table 2 is of data that it does not give. The printed values are
model-transcribed from a scan of the paper.
"""

import argparse
import math
import time
from pathlib import Path

import ogive

IEW = ogive.family("inv_exp_weibull")
TRUTH = IEW(alpha=2.5, beta=2.5, lam=2.5)
PRIORS = dict.fromkeys(IEW.params, ogive.family("gamma")(delta=5, lam=2))

# The mean estimate, its SE, the RMSE, the length of the 95% interval and its coverage
TABLE_1 = {
    ("mle", "alpha"): (2.5861, 0.3973, 0.1651, 0.8645, 0.7095),
    ("mle", "beta"): (2.6482, 0.3844, 0.1696, 3.1052, 0.9738),
    ("mle", "lam"): (2.5886, 0.4323, 0.1945, 0.6819, 0.5418),
    ("bayes", "alpha"): (2.5526, 0.5540, 0.002, 1.8028, 0.9920),
    ("bayes", "beta"): (2.3613, 0.2227, 0.005, 2.6737, 0.9920),
    ("bayes", "lam"): (2.4310, 0.6227, 0.001, 1.5288, 0.9920),
}
# Each family, with its names for the paper's alpha, beta and lambda
MODELS = {
    "IEW": ("inv_exp_weibull", "alpha", "beta", "lam"),
    "EIW": ("inv_weibull", "theta", "lam"),
    "EW": ("exp_weibull", "gamma", "alpha", "lam"),
    "IW": ("std_inv_weibull", "beta"),
    "TW": ("transmuted_weibull", "alpha", "beta", "lam"),
    "TGE": ("transmuted_gen_exponential", "alpha", "beta", "lam"),
}
# The AIC, the BIC, then each estimate with the length of its interval
TABLE_3 = {
    "IEW": (231.9890, 235.3950, (0.3350, 0.070), (218.2934, 21.0560), (28.8637, 7.035)),
    "EIW": (237.5640, 240.9710, (1.8344, 0.223), (1240.4882, 99.102)),
    "EW": (527.6103, 531.8813, (1.3695, 0.133), (0.0007, 4.2350), (0.0015, 10.235)),
    "IW": (320.7850, 323.0560, (0.3247, 0.229)),
    "TW": (760.2790, 763.6860, (3.5451, 2.901), (42127.5907, 0.2340), (12707.2208, 30.284)),
    "TGE": (310.3330, 306.9270, (0.4503, 0.368), (287.1737, 1.9345), (2153.0926, 10.347)),
}
TABLE_4 = {
    "IEW": (920.356, 928.172, (0.90930, 0.035), (262.5843, 10.3541), (501.0968, 17.427)),
    "EIW": (947.865, 955.681, (5.04270, 0.074), (3146.4000, 32.120)),
    "EW": (237.564, 1240.971, (1.06400, 0.037), (50.2247, 10.006), (230.2991, 23.015)),
    "IW": (1559.361, 1564.572, (0.27650, 0.082)),
    "TW": (math.inf, math.inf, (3.31890, 0.731), (53.8542, 1.274), (2094.2543, 27.538)),
    "TGE": (1324.593, 1317.336, (0.59138, 0.374), (576.9850, 1.637), (5120.2012, 22.052)),
}
# The paper's EW is (1 - exp(-lam*x**alpha))**beta, so its lambda is exp_weibull's lam**gamma.
PAPERS_EW = "(1 - exp(-lam*x**gamma))**alpha"


def table_1(posteriors: int) -> None:
    print("Table 1: samples of 30 from IEW(2.5, 2.5, 2.5)")
    runs = {
        "maximum likelihood": ("mle", 10_000, {}),
        "Bayes, by the paper's scheme and 1,000 draws": (
            "gibbs",
            posteriors,
            {"priors": PRIORS, "mcmc": {"chains": 1, "draws": 1000}},
        ),
        "Bayes, by the default sampler": ("bayes", posteriors, {"priors": PRIORS}),
    }
    for title, (method, replications, options) in runs.items():
        started = time.perf_counter()
        result = ogive.study(TRUTH, 30, replications, methods=method, seed=1, **options)
        print(f"\n{title}: {replications:,} samples in {time.perf_counter() - started:.1f} s")
        print(" " * 16 + "".join(f"{name:>13}" for name in ("estimate", "SE", "RMSE", "LCI", "CP", "median")))
        for row in result.rows:
            printed = TABLE_1["mle" if method == "mle" else "bayes", row["param"]]
            ours = [row[key] for key in ("mean", "sd", "rmse", "length", "coverage")]
            errors = [
                row.get(f"{key}_se") for key in ("bias", "sd", "rmse", "length", "coverage", "median_error")
            ]
            print(f"{row['param']:6}printed   " + "".join(f"{value:13.4f}" for value in printed))
            print(
                "      recomputed" + "".join(f"{value:13.5g}" for value in (*ours, 2.5 + row["median_error"]))
            )
            print("      MC error  " + "".join(" " * 13 if e is None else f"{e:13.2g}" for e in errors))
        counts = {status: result.rows[0][status] for status in (*ogive.Status, "doubtful")}
        print("Statuses:", ", ".join(f"{count:,} {status}" for status, count in counts.items() if count))
    print("\nEvery printed RMSE is below its own SE, which cannot be.")


def real_data(title: str, name: str, table: dict[str, tuple], printed_ratio: float) -> None:
    data, fits = ogive.read_data(Path(__file__).with_name(f"{name}.csv")), {}
    print(f"\n{title}\n{'AIC':>25}{'BIC':>10}  estimates (lengths of 95% Wald intervals)")
    for model, (family, *params) in MODELS.items():
        fit = fits[model] = (ogive.define(PAPERS_EW) if model == "EW" else ogive.family(family)).fit(data)
        intervals = fit.confint()
        ours = (fit.aic, fit.bic, *((fit.params[p], intervals[p][1] - intervals[p][0]) for p in params))
        for label, (aic, bic, *pairs) in ((f"{model:5}printed", table[model]), ("     recomputed", ours)):
            estimates = "".join(f"{f'{value:.6g} ({length:.4g})':26}" for value, length in pairs)
            print(f"{label:15}{aic:10.3f}{bic:10.3f}  {estimates}".rstrip())
        if fit.status != "converged":
            print(f"     {fit.message}")
    test = ogive.lr_test(fits["EIW"], fits["IEW"])
    print(f"Likelihood ratio of EIW to IEW: printed {printed_ratio}, recomputed {test.statistic:.3f}", end="")
    print(f" (p = {test.pvalue:.2g}). Lowest AIC: {min(fits, key=lambda model: fits[model].aic)}.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("posteriors", type=int, nargs="?", default=200, help="samples for the Bayesian rows")
    table_1(parser.parse_args().posteriors)
    real_data("Table 3: ball bearings", "ball_bearings", TABLE_3, 7.576)
    real_data("Table 4: aluminium coupons", "aluminium", TABLE_4, 27.509)
