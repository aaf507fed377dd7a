"""Section 4 of Pal, Ali and Woo's paper on the exponentiated Weibull distribution, recomputed.

Run `python examples/pal.py`. The printed values are model-transcribed from a scan of the paper.
"""

from pathlib import Path

import ogive

# The estimates, and minus the log-likelihood
PRINTED = {
    "exp_exponential": ({"alpha": 2.5808, "lam": 0.50345}, 167.044),
    "exp_weibull": ({"alpha": 1.17262, "lam": 0.35756, "gamma": 2.57902}, 141.369),
}

data = ogive.read_data(Path(__file__).with_name("carbon_fibres.csv"))
fits = ogive.compare(data, [*PRINTED, "weibull"]).fits

for name, (estimates, cost) in PRINTED.items():
    fit = fits[name]
    print(f"{name:26}{'printed':>10}{'recomputed':>12}   95% profile interval")
    for param, (low, high) in fit.confint(method="profile").items():
        print(f"  {param:24}{estimates[param]:10.5f}{fit.params[param]:12.5f}   {low:.3f} to {high:.3f}")
    print(f"  {'-L':24}{cost:10.3f}{-fit.loglik:12.3f}")
    print(f"  {'-L at the printed values':24}{cost:10.3f}{-fit.family.loglik(data, estimates):12.3f}\n")
print("Each printed -L belongs to its printed estimates, but neither is the maximum.\n")

implied = 2 * (PRINTED["exp_exponential"][1] - PRINTED["exp_weibull"][1])
print("Likelihood ratio of exp_weibull against")
for name, printed in (("exp_exponential", f"{implied:.2f}"), ("weibull", "-")):
    test = ogive.lr_test(fits[name], fits["exp_weibull"])
    print(f"  {name:24}{printed:>10}{test.statistic:12.2f}   p = {test.pvalue:.2g}")
print("The exponentiated Weibull beats the exponentiated exponential, but not the plain Weibull.")
