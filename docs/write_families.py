"""Write families.md from the shipped families: `python docs/write_families.py`."""

from pathlib import Path

import ogive
from ogive.derive.definition import number_text

IN_SCIPY_AND_R = {
    "beta": ("beta(a, b)", "dbeta(shape1 = a, shape2 = b)"),
    "birnbaum_saunders": ("fatiguelife(alpha, scale=beta)", "VGAM::dbisa(scale = beta, shape = alpha)"),
    "burr12": ("burr12(c, k, scale=scale)", "actuar::dburr(shape1 = k, shape2 = c, scale = scale)"),
    "exp_exponential": ("exponweib(alpha, 1, scale=1/lam)", ""),
    "exp_inv_weibull": (
        "invweibull(beta, scale=theta**(1/beta))",
        "actuar::dinvweibull(shape = beta, scale = theta^(1/beta))",
    ),
    "exp_rayleigh": ("exponweib(alpha, 2, scale=1/lam)", ""),
    "exp_weibull": ("exponweib(alpha, gamma, scale=1/lam)", ""),
    "exponential": ("expon(scale=1/lam)", "dexp(rate = lam)"),
    "gamma": ("gamma(delta, scale=1/lam)", "dgamma(shape = delta, rate = lam)"),
    "gen_gamma": ("gengamma(k, shape, scale=scale)", "flexsurv::dgengamma.orig(shape, scale, k)"),
    "gen_pareto": ("genpareto(xi, scale=sigma)", "evd::dgpd(scale = sigma, shape = xi)"),
    "gev": ("genextreme(-xi, mu, sigma)", "evd::dgev(loc = mu, scale = sigma, shape = xi)"),
    "gompertz": ("gompertz(rate/shape, scale=1/shape)", "flexsurv::dgompertz(shape, rate)"),
    "gumbel": ("gumbel_r(mu, sigma)", "actuar::dgumbel(alpha = mu, scale = sigma)"),
    "inv_exponential": ("invweibull(1, scale=lam)", "actuar::dinvexp(scale = lam)"),
    "inv_gaussian": ("invgauss(mu/lam, scale=lam)", "statmod::dinvgauss(mean = mu, shape = lam)"),
    "inv_rayleigh": ("invweibull(2, scale=lam**0.5)", "actuar::dinvweibull(shape = 2, scale = sqrt(lam))"),
    "inv_weibull": (
        "invweibull(theta, scale=lam**(1/theta))",
        "actuar::dinvweibull(shape = theta, scale = lam^(1/theta))",
    ),
    "inv_weibull3": ("invweibull(beta, t0, eta**(-1/beta))", ""),
    "lindley": ("", "VGAM::dlind(theta)"),
    "logistic": ("logistic(mu, sigma)", "dlogis(location = mu, scale = sigma)"),
    "loglogistic": ("fisk(shape, scale=scale)", "flexsurv::dllogis(shape, scale)"),
    "lognormal": ("lognorm(sigma, scale=exp(mu))", "dlnorm(meanlog = mu, sdlog = sigma)"),
    "lomax": ("lomax(shape, scale=scale)", "actuar::dpareto(shape, scale)"),
    "normal": ("norm(mu, sigma)", "dnorm(mean = mu, sd = sigma)"),
    "pareto": ("pareto(shape, scale=scale)", "actuar::dpareto1(shape, min = scale)"),
    "power_function": ("powerlaw(shape, scale=scale)", "dbeta(x/scale, shape, 1)/scale"),
    "prentice_gamma": (
        "gengamma(1/q**2, q/sigma, scale=exp(mu)*(q**2)**(sigma/q))",
        "flexsurv::dgengamma(mu, sigma, Q = q)",
    ),
    "rayleigh": ("rayleigh(scale=sigma)", "VGAM::drayleigh(scale = sigma)"),
    "std_inv_weibull": ("invweibull(beta)", "actuar::dinvweibull(shape = beta, scale = 1)"),
    "uniform": ("uniform(low, high - low)", "dunif(min = low, max = high)"),
    "weibull": ("weibull_min(gamma, scale=1/lam)", "dweibull(shape = gamma, scale = 1/lam)"),
    "weibull2": ("weibull_min(shape, scale=scale)", "dweibull(shape, scale)"),
    "weibull3": ("weibull_min(shape, loc, scale)", "dweibull(x - loc, shape, scale)"),
}

PAGE = """\
# Families

<!-- Written by write_families.py. Do not edit. -->

`ogive.family(NAME)` returns one of these, and `ogive families` lists them. Parameters are positive and the
support is (0, inf) unless the last column says otherwise. Parameters are in the order of every vector and
matrix. [Adding a family](adding-a-family.md) covers your own, and the generators.

| Name | Title | CDF | Parameters | Domains |
|---|---|---|---|---|
{families}

`weibull` has the rate that the papers use, and `weibull2` the shape and scale that engineers do. With a
negative shape, `gompertz` stays below 1: a part of the population never fails.

`gev` and `gen_pareto` [end where their base is zero](adding-a-family.md#ends-that-follow-from-the-formula):
below or above, as the sign of `xi` decides. SciPy's `genextreme` has the opposite sign. At `xi` = 0 they are
the Gumbel and the exponential, and at `q` = 0 `prentice_gamma` is the lognormal. Fit `gen_pareto` to the
excesses over a threshold.

The density of `pareto`, `power_function` and `uniform` is finite at each threshold, so with exact times the
estimate lies on the edge of the data, and the fit is `at_bound`. Under left truncation, the data cannot tell
apart the values of a Pareto's `scale` below the earliest entry time. If it is known to lie there, fix it at
that time.

## In SciPy and R

A test holds the SciPy column to `scipy.stats`, whose Gompertz needs a positive shape. The R column is not
tested. Families that are not listed have no counterpart that we know of.

| Name | `scipy.stats` | R |
|---|---|---|
{elsewhere}
"""


def _row(family: ogive.Family) -> str:
    domains = [f"{name} in {domain}" for name, domain in family.bounds.items() if domain != "(0, inf)"]
    if family.support != (0, float("inf")):
        domains.append(f"x in ({', '.join(map(number_text, family.support))})")
    cells = f"`{family.name}`", family.title, f"`{family.cdf}`", ", ".join(family.params), "; ".join(domains)
    return f"| {' | '.join(cells)} |"


def page() -> str:
    elsewhere = (
        f"| `{name}` | {scipy and f'`{scipy}`'} | {r and f'`{r}`'} |"
        for name, (scipy, r) in IN_SCIPY_AND_R.items()
    )
    families = (_row(ogive.family(name)) for name in ogive.families())
    return PAGE.format(families="\n".join(families), elsewhere="\n".join(elsewhere))


if __name__ == "__main__":
    Path(__file__).with_name("families.md").write_text(page(), "utf-8")
