import math
import sys

import click

from ogive.cli.options import chosen_family, formula_options, numbers
from ogive.cli.output import NEGATIVE_FINDING, json_option, show, show_json, table
from ogive.cli.progress import progress
from ogive.cli.reading import DataFile, counted, data_file


@click.command("fit")
@click.option("--family", metavar="NAME", help="A name from `ogive families`, or a family's TOML file.")
@formula_options
@data_file
@click.option("--fix", metavar="NAME=VALUE", multiple=True, help="Hold a parameter at a value. Repeatable.")
@click.option("--start", metavar="NAME=VALUE", multiple=True, help="Begin the search at a value. Repeatable.")
@click.option("--search", type=click.Choice(["global", "local"]), default="global", show_default=True)
@json_option
def command(
    file: DataFile,
    family: str | None,
    cdf: str | None,
    bounds: tuple[str, ...],
    support: str | None,
    fix: tuple[str, ...],
    start: tuple[str, ...],
    search: str,
    as_json: bool,
) -> None:
    """Fit a family to the lifetimes in FILE by maximum likelihood.

    \b
    Examples:
      ogive fit times.csv --family exp_weibull
      ogive fit times.csv --cdf "1 - exp(lam*(1 - exp(x**beta)))"
    """
    chosen = chosen_family(family, cdf, bounds, support)
    reading = file.read()
    with reading.locating(), progress("fitting"):
        fit = chosen.fit(reading.data, fixed=numbers(fix), start=numbers(start), search=search)
    intervals = fit.confint() if fit.has_estimate else dict.fromkeys(fit.params, (math.nan, math.nan))
    if as_json:
        keys = ("status", "message", "n", "params", "se", "loglik", "aic", "bic")
        show_json({"family": chosen.name, **{key: getattr(fit, key) for key in keys}, "intervals": intervals})
    else:
        rows = [(name, value, fit.se[name], *intervals[name]) for name, value in fit.params.items()]
        cells = [(name, *("-" if math.isnan(v) else f"{v:.6g}" for v in values)) for name, *values in rows]
        show(f"{chosen.name}: F(x) = {chosen.cdf}\n{counted(fit.data)}\n")
        show(table([("parameter", "estimate", "std. error", "95% Wald low", "high"), *cells], "<>>>>"))
        show(f"\nlog-likelihood {fit.loglik:.3f}   AIC {fit.aic:.3f}   BIC {fit.bic:.3f}")
        show(f"{fit.status}: {fit.message}")
    if not fit.has_estimate:
        sys.exit(NEGATIVE_FINDING)
