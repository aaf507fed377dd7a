from __future__ import annotations

import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from ogive.cli.exports import Exports, OutputFile, export_options
from ogive.cli.findings import Findings, group_table
from ogive.cli.options import chosen_family, formula_options, numbers
from ogive.cli.output import NEGATIVE_FINDING, json_option, show, show_json
from ogive.cli.reading import DataFile, data_file
from ogive.common.progress import progress
from ogive.common.text import table
from ogive.fitting.methods import ESTIMATORS
from ogive.formats.summary import INTERVALS, Summary, counted

if TYPE_CHECKING:
    from ogive.core.data import Data
    from ogive.fitting.records import Estimate
    from ogive.fitting.request import Request
    from ogive.formats.reader.reading import Reading

_BOOTSTRAPS = ("bootstrap", "resampling")


@click.command("fit")
@click.option("--family", metavar="NAME", help="A name from `ogive families`, or a family's TOML file.")
@formula_options
@data_file
@click.option("--by", metavar="COLUMN", help="Fit each group of this column separately.")
@click.option("--fix", metavar="NAME=VALUE", multiple=True, help="Hold a parameter at a value. Repeatable.")
@click.option("--start", metavar="NAME=VALUE", multiple=True, help="Begin the search at a value. Repeatable.")
@click.option("--method", type=click.Choice(list(ESTIMATORS)), default="mle", show_default=True)
@click.option("--search", type=click.Choice(["global", "local"]), default="global", show_default=True)
@click.option("--interval", type=click.Choice(list(INTERVALS)), help="By default wald, where it applies.")
@click.option(
    "--level", type=float, default=0.95, show_default=True, metavar="P", help="Of intervals and bands."
)
@click.option("--replications", type=click.IntRange(1), metavar="N", help="For a bootstrap interval.")
@click.option("--seed", type=click.IntRange(0), metavar="N", help="For a bootstrap interval.")
@click.option("--save", type=OutputFile("json"), help="Write the fit to a .json file for ogive.load.")
@export_options
@json_option
def command(
    file: DataFile,
    family: str | None,
    cdf: str | None,
    bounds: tuple[str, ...],
    support: str | None,
    by: str | None,
    fix: tuple[str, ...],
    start: tuple[str, ...],
    method: str,
    search: str,
    interval: str | None,
    level: float,
    replications: int | None,
    seed: int | None,
    save: str | None,
    exports: Exports,
    as_json: bool,
) -> None:
    """Fit a family to the lifetimes in FILE: CSV, text, xlsx, or - for standard input.

    The exit status is 1 if the fit, or that of any group, has no estimate.

    \b
    Examples:
      ogive fit times.csv --family exp_weibull --plot fit.png
      ogive fit times.csv --cdf "1 - exp(lam*(1 - exp(x**beta)))"
      ogive fit pumps.xlsx --family weibull --column hours --event failed --by site
    """
    from ogive.api.family import kernels_of
    from ogive.api.fit import Fit
    from ogive.api.summary import summarise
    from ogive.fitting.request import Request

    _check_interval(method, interval, level, is_seeded=(replications, seed) != (None, None))
    if save and by is not None:
        raise click.UsageError("--save writes one fit, so it does not go with --by.")
    chosen = chosen_family(family, cdf, bounds, support)
    request = Request.of(kernels_of(chosen), numbers(fix), numbers(start), method, search)
    summary_of = partial(summarise, level=level, interval=interval, replications=replications, seed=seed)
    reading = file.read(by)
    findings = replace((_fit if by is None else _fit_groups)(request, reading, summary_of), level=level)
    fits = [summary.fit for summary in findings.summaries.values()]
    if as_json:
        show_json(_document(findings))
    else:
        show(f"{chosen.name}: F(x) = {chosen.cdf}")
        show(_text(findings))
    if save:
        Fit(fits[0]).save(save)
    exports.write(findings)
    if not all(fit.has_estimate for fit in fits):
        sys.exit(NEGATIVE_FINDING)


def _check_interval(method: str, interval: str | None, level: float, *, is_seeded: bool) -> None:
    if not 0 < level < 1:
        raise click.UsageError(f"--level must be between 0 and 1, such as 0.95, not {level:g}.")
    if is_seeded and interval not in _BOOTSTRAPS:
        raise click.UsageError("--replications and --seed go with --interval bootstrap or resampling.")
    if method != "mle" and interval not in (None, *_BOOTSTRAPS):
        raise click.UsageError(f"With --method {method}, --interval must be bootstrap or resampling.")


def _fit(request: Request, reading: Reading, summarise: Callable[[Estimate], Summary]) -> Findings:
    with reading.locating(), progress("fitting"):
        return Findings(reading, {request.kernels.name: summarise(request.fit(reading.data))})


def _fit_groups(request: Request, reading: Reading, summarise: Callable[[Estimate], Summary]) -> Findings:
    from ogive.core.samples import Samples

    with progress("grouping"):
        groups = reading.groups()
        samples = {label: group.data for label, group in groups.items()}
    with progress("fitting groups", len(groups)) as advance:
        fits = request.fit_many(Samples.gather(samples.values()), None, advance)
    summaries = {}
    with progress("finding intervals", len(groups)) as advance:
        for index, (label, group) in enumerate(groups.items()):
            summary = summarise(fits[index])
            summaries[label] = replace(summary, message=group.located(summary.message))
            advance(1)
    return Findings(reading, summaries, groups=samples)


def _text(findings: Findings) -> str:
    reading, first = findings.reading, next(iter(findings.summaries.values()))
    name = reading.columns.get("column", "1")
    heading = counted(reading.data) + f", from column {name!r}" * (not name.isdigit()) + first.by_method
    if findings.groups is None:
        return f"{heading}\n\n{_details(first)}"
    grouped = group_table(reading.columns["by"], findings.groups, findings.summaries)
    parts = [f"{heading}, in {len(findings.groups):,} groups", table(grouped.rows, grouped.alignment)]
    for label, summary in findings.summaries.items():
        if summary.fit.has_estimate and summary.interval not in (None, "wald"):
            parts.append(f"{label}\n{_details(summary)}")
        elif not summary.fit.is_plain:
            parts.append(f"{label}: {summary.message}")
    return "\n\n".join(parts)


def _details(summary: Summary) -> str:
    estimates = summary.table()
    figures = f"{table(estimates.rows, estimates.alignment)}\n\n{'   '.join(summary.criteria())}"
    return f"{figures}\n{summary.fit.status}: {summary.message}"


def _document(findings: Findings) -> dict[str, Any]:
    reading, first = findings.reading, next(iter(findings.summaries.values()))
    common: dict[str, Any] = {
        "family": first.fit.kernels.name,
        "method": first.fit.method,
        "fixed": first.fit.fixed,
    }
    common |= {"interval": first.interval, "level": first.level}
    source = {"columns": reading.columns, "notes": reading.notes}
    if findings.groups is None:
        return {**common, **_fields(first, reading.data), **source}
    groups = [
        {"group": label, **_fields(summary, findings.groups[label])}
        for label, summary in findings.summaries.items()
    ]
    return {**common, "n": reading.data.n, "censored": reading.data.censored, "groups": groups, **source}


def _fields(summary: Summary, data: Data) -> dict[str, Any]:
    fit = summary.fit
    return {
        "status": fit.status,
        "message": summary.message,
        "n": data.n,
        "censored": data.censored,
        **{key: getattr(fit, key) for key in ("params", "se", "loglik")},
        **{key: value if summary.has_criteria else None for key, value in fit.criteria.items()},
        "intervals": summary.intervals,
    }
