from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from functools import partial
from typing import TYPE_CHECKING, Any

import click

import ogive
from ogive.cli.exports import Exports, OutputFile, export_options
from ogive.cli.options import assignments, chosen_family, formula_options, numbers
from ogive.cli.output import NEGATIVE_FINDING, json_option, show, show_json
from ogive.cli.reading import DataFile, data_file, show_account
from ogive.common.arguments import choice
from ogive.common.progress import progress, tell
from ogive.common.tabular import as_text
from ogive.formats.summary import counted

if TYPE_CHECKING:
    from ogive.api.family import Family
    from ogive.api.regression import Regression
    from ogive.fitting.regression.model import Model, Terms
    from ogive.fitting.regression.table import Level
    from ogive.formats.reader.reading import Reading
    from ogive.formats.regression_summary import RegressionSummary

_PROBABILITY = click.FloatRange(0, 1, min_open=True, max_open=True)


@click.command("regress")
@click.option(
    "--family",
    "names",
    metavar="NAME",
    multiple=True,
    help="A name or a TOML file. Repeat it to rank several by AIC, and show the best.",
)
@formula_options
@click.option(
    "--on",
    metavar="TERMS",
    multiple=True,
    required=True,
    help="As in 'scale: age + C(sex)', once for each parameter. Terms alone go on the scale of time.",
)
@click.option("--link", metavar="NAME=LINK", multiple=True, help="log, identity or logit. Repeatable.")
@data_file
@click.option("--fix", metavar="NAME=VALUE", multiple=True, help="Hold a parameter at a value. Repeatable.")
@click.option("--search", type=click.Choice(["global", "local"]), default="global", show_default=True)
@click.option("--errors", type=click.Choice(["observed", "sandwich"]), help="By default, observed.")
@click.option("--cluster", metavar="COLUMN", help="Groups of dependent rows, for sandwich errors.")
@click.option("--interval", type=click.Choice(["wald", "profile"]), default="wald", show_default=True)
@click.option(
    "--level", type=_PROBABILITY, default=0.95, show_default=True, metavar="P", help="Of intervals."
)
@click.option("--tests", is_flag=True, help="Test the terms by their likelihood ratios.")
@click.option(
    "--at", metavar="NAME=VALUE,...", multiple=True, help="Life figures at these covariates. Repeatable."
)
@click.option(
    "--quantile", type=_PROBABILITY, metavar="P", multiple=True, help="Also the life by which P fail."
)
@click.option("--reliability", type=float, metavar="T", multiple=True, help="Also the share that survive T.")
@click.option("--side", type=click.Choice(["both", "lower", "upper"]), help="Of the life figures' bounds.")
@click.option("--save", type=OutputFile("json"), help="Write the regression to a .json file for ogive.load.")
@partial(export_options, more_kinds=("life-stress", "residuals"))
@json_option
def command(
    file: DataFile,
    names: tuple[str, ...],
    cdf: str | None,
    bounds: tuple[str, ...],
    support: str | None,
    on: tuple[str, ...],
    link: tuple[str, ...],
    fix: tuple[str, ...],
    search: str,
    errors: str | None,
    cluster: str | None,
    interval: str,
    level: float,
    tests: bool,
    at: tuple[str, ...],
    quantile: tuple[float, ...],
    reliability: tuple[float, ...],
    side: str | None,
    save: str | None,
    exports: Exports,
    as_json: bool,
) -> None:
    """Fit a family whose parameters depend on other columns of FILE.

    The exit status is 1 if the regression has no estimate.

    \b
    Examples:
      ogive regress trial.csv --family weibull2 --event died --on "scale: age + C(sex)" --tests
      ogive regress oven.csv --family lognormal --event failed --on "arrhenius(celsius)" --at celsius=60
    """
    from ogive.api.family import kernels_of
    from ogive.api.regression import coefficients_of
    from ogive.api.regression_summary import predictions, summarise
    from ogive.api.summary import Questions
    from ogive.fitting.regression.model import model_of

    if (quantile or reliability or side) and not at:
        raise click.UsageError(
            "--quantile, --reliability and --side go with --at, which gives the covariates."
        )
    if interval == "profile" and (cluster or errors == "sandwich"):
        raise click.UsageError("--interval profile does not allow for sandwich errors.")
    families = [chosen_family(name, cdf, bounds, support) for name in names or [None]]
    links, fixed = assignments(link), numbers(fix)
    models = [model_of(kernels_of(family), _terms(on, family), links, fixed) for family in families]
    reading = _read(file, models, cluster)
    rows = [_row(text, models[0].columns, reading) for text in at]
    options: dict[str, Any] = {"search": search, "errors": errors, "cluster": cluster}
    with progress("fitting"):
        fits = [_fit(family, model, reading, options) for family, model in zip(families, models, strict=True)]
        comparison = ogive.compare(reading.data, fits) if len(fits) > 1 else None
    best = next(iter(comparison.fits.values())) if comparison else fits[0]
    if interval == "profile" and best.status != ogive.Status.CONVERGED:
        tell(f"note: a profile needs an interior maximum, so with {best.status} any intervals are Wald's")
        interval = "wald"
    with progress("finding intervals"):
        summary = summarise(coefficients_of(best), level, interval)
        lives = list(predictions(summary, rows, Questions(quantile, reliability, side or "both")))
        tested = best.tests() if tests and best.has_estimate else {}
        summary = replace(
            summary, predictions=lives, tests={name: asdict(each) for name, each in tested.items()}
        )
    if as_json:
        show_account(reading, is_aside=True)
        ranking = {"ranking": comparison.rows} if comparison else {}
        show_json(_document(best, summary, reading) | ranking)
    else:
        show(f"{comparison}\n\n" * bool(comparison) + f"{best.family.name}: F(x) = {best.family.cdf}")
        show(counted(reading.data))
        show_account(reading)
        show(f"\n{as_text(summary.findings())}")
    if save:
        best.save(save)
    if exports.plot or exports.report:
        from ogive.cli.regression_exports import RegressionFindings

        RegressionFindings(reading, summary, comparison).write(exports)
    if not best.has_estimate:
        sys.exit(NEGATIVE_FINDING)


def _terms(texts: Iterable[str], family: Family) -> Terms:
    """A name and a colon begin an interaction, unless the name is a parameter's or a space follows."""
    named: dict[str | None, str] = {}
    for text in texts:
        match = re.fullmatch(r"\s*(\w+)\s*:(.*)", text, re.DOTALL)
        is_named = match is not None and (match[1] in family.params or re.match(r"\s*\w+: ", text))
        param, terms = (match[1], match[2].strip()) if match and is_named else (None, text)
        if param in named or (named and None in (param, *named)):
            raise click.UsageError(
                "With several --on, each must begin with a different parameter, as in 'shape: x'."
            )
        named[param] = terms
    return named.get(None, {str(param): terms for param, terms in named.items()})


def _read(file: DataFile, models: list[Model], cluster: str | None) -> Reading:
    factors = [factor for model in models for factor in model.factors]
    columns = list(dict.fromkeys([*(name for f in factors for name in f.columns), *filter(None, [cluster])]))
    as_numbers = {name for f in factors if not (f.role == "C" and f.is_bare) for name in f.columns}
    return file.read(covariates=columns, factors=[name for name in columns if name not in as_numbers])


def _fit(family: Family, model: Model, reading: Reading, options: Mapping[str, Any]) -> Regression:
    with reading.locating():
        return ogive.regress(
            family, reading.data, reading.covariates, model.on, model.links, model.fixed, **options
        )


def _row(text: str, columns: list[str], reading: Reading) -> dict[str, Level]:
    """A comma parts two columns only where the next name and its = follow, so a level may have one."""
    row: dict[str, Level] = {}
    for written, value in assignments(re.split(r",(?=[^,=]*=)", text)).items():
        name = choice("column in --at", written.strip("`"), columns)
        try:
            row[name] = value if reading.covariates[name].dtype == object else float(value)
        except ValueError:
            raise click.UsageError(f"In --at, {name} must be a number, not {value!r}.") from None
    if missing := [name for name in columns if name not in row]:
        raise click.UsageError(f"--at {text!r} needs a value for {', '.join(missing)}.")
    return row


def _document(model: Regression, summary: RegressionSummary, reading: Reading) -> dict[str, Any]:
    from ogive.core.data import unit_counts

    fit = summary.fit
    return {
        "family": model.family.name,
        **{key: getattr(model, key) for key in ("on", "links", "fixed", "status", "message", "kinds", "n")},
        "censored": fit.data.censored,
        "counts": unit_counts(fit.data),
        **{key: getattr(model, key) for key in ("coef", "se", "loglik")},
        **{key: value if model.has_estimate else None for key, value in fit.criteria.items()},
        "errors": fit.errors,
        "cluster": fit.cluster,
        "interval": summary.interval,
        "level": summary.level,
        "coefficients": summary.rows(),
        "ratios": summary.ratios,
        "tests": summary.tests,
        "predictions": [
            {"at": row, "life": life.rows, "life_interval": life.method, "side": life.side}
            for row, life in summary.predictions
        ],
        "columns": reading.columns,
        "unused": reading.account.unused,
        "codes": reading.account.codes,
        "unit": reading.unit or None,
        "notes": reading.notes,
        "warnings": [doubt.message for doubt in reading.doubts],
    }
