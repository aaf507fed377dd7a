from __future__ import annotations

import math
import sys
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from ogive.cli.exports import Exports, OutputFile, export_options
from ogive.cli.findings import Findings, group_life_table, group_table
from ogive.cli.options import Formula, chosen_family, formula_options, numbers
from ogive.cli.output import NEGATIVE_FINDING, json_option, show, show_json
from ogive.cli.reading import DataFile, data_file, show_account
from ogive.common.progress import progress, tell
from ogive.common.tabular import Table
from ogive.common.text import table
from ogive.fitting.methods import ESTIMATORS
from ogive.formats.summary import INTERVALS, Summary, counted

if TYPE_CHECKING:
    from ogive.core.data import Data
    from ogive.fitting.records import Estimate
    from ogive.fitting.request import Request
    from ogive.formats.reader.reading import Reading

_BOOTSTRAPS = ("bootstrap", "resampling")
_MOST_LIVES = 200
"""Groups that get life figures unasked. Each takes a few milliseconds, where its fit takes microseconds."""


@click.command("fit")
@click.option("--family", metavar="NAME", help="A name from `ogive families`, or a family's TOML file.")
@formula_options
@data_file
@click.option("--by", metavar="COLUMN", multiple=True, help="Fit each group separately. Repeatable.")
@click.option("--fix", metavar="NAME=VALUE", multiple=True, help="Hold a parameter at a value. Repeatable.")
@click.option("--start", metavar="NAME=VALUE", multiple=True, help="Begin the search at a value. Repeatable.")
@click.option("--method", type=click.Choice(list(ESTIMATORS)), default="mle", show_default=True)
@click.option("--search", type=click.Choice(["global", "local"]), default="global", show_default=True)
@click.option("--interval", type=click.Choice(list(INTERVALS)), help="By default wald, where it applies.")
@click.option(
    "--level", type=float, default=0.95, show_default=True, metavar="P", help="Of intervals and bands."
)
@click.option("--quantile", type=float, metavar="P", multiple=True, help="Also the life by which P fail.")
@click.option("--reliability", type=float, metavar="T", multiple=True, help="Also the share that survive T.")
@click.option("--side", type=click.Choice(["both", "lower", "upper"]), help="Of the life figures' bounds.")
@click.option("--replications", type=click.IntRange(1), metavar="N", help="For a bootstrap interval.")
@click.option("--seed", type=click.IntRange(0), metavar="N", help="For a bootstrap interval.")
@click.option("--save", type=OutputFile("json"), help="Write the fit to a .json file for ogive.load.")
@export_options
@json_option
def command(
    file: DataFile,
    family: str | None,
    cdf: str | Formula | None,
    bounds: tuple[str, ...],
    support: str | None,
    by: tuple[str, ...],
    fix: tuple[str, ...],
    start: tuple[str, ...],
    method: str,
    search: str,
    interval: str | None,
    level: float,
    quantile: tuple[float, ...],
    reliability: tuple[float, ...],
    side: str | None,
    replications: int | None,
    seed: int | None,
    save: str | None,
    exports: Exports,
    as_json: bool,
) -> None:
    """Fit a family to the lifetimes in FILE: text, a workbook, Parquet, or - for standard input.

    The exit status is 1 if the fit, or that of any group, has no estimate.

    \b
    Examples:
      ogive fit times.csv --family exp_weibull --plot fit.png
      ogive fit times.csv --cdf "1 - exp(lam*(1 - exp(x**beta)))"
      ogive fit pumps.xlsx --family weibull --column hours --event failed --by site
      ogive fit fleet.csv --family weibull2 --since installed --until removed --as-of 2024-12-31
      ogive fit test.csv --family weibull2 --reliability 500 --side lower --level 0.9
    """
    from ogive.api.family import kernels_of
    from ogive.api.fit import Fit
    from ogive.api.summary import Questions, summarise
    from ogive.fitting.request import Request

    _check_interval(method, interval, level, is_seeded=(replications, seed) != (None, None))
    _check_questions(quantile, reliability, side, level)
    if save and by:
        raise click.UsageError("--save writes one fit, so it does not go with --by.")
    chosen = chosen_family(family, cdf, bounds, support)
    request = Request.of(kernels_of(chosen), numbers(fix), numbers(start), method, search)
    reading = file.read(by)
    questions: Questions | None = Questions(quantile, reliability, side or "both")
    if (
        reading.grouping
        and len(reading.grouping.keys) > _MOST_LIVES
        and not (quantile or reliability or side)
    ):
        tell(f"note: over {_MOST_LIVES} groups get life figures only on request, as with --side both")
        questions = None
    summary_of = partial(
        summarise, level=level, interval=interval, replications=replications, seed=seed, questions=questions
    )
    findings = replace((_fit_groups if by else _fit)(request, reading, summary_of), level=level)
    fits = [summary.fit for summary in findings.summaries.values()]
    if as_json:
        show_account(reading, is_aside=True)
        show_json(_document(findings))
    else:
        show(f"{chosen.name}: F(x) = {chosen.cdf}")
        show(_heading(findings))
        show_account(reading)
        show()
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


def _check_questions(
    quantiles: Iterable[float], times: Iterable[float], side: str | None, level: float
) -> None:
    for share in quantiles:
        if not 0 < share < 1:
            raise click.UsageError(f"--quantile must be between 0 and 1, such as 0.1 for B10, not {share:g}.")
    if not all(map(math.isfinite, times)):
        raise click.UsageError("--reliability must be a finite time.")
    if side not in (None, "both") and level <= 0.5:
        raise click.UsageError(f"--side {side} needs a --level above 0.5.")


def _fit(request: Request, reading: Reading, summarise: Callable[[Estimate], Summary]) -> Findings:
    ends = zip(request.kernels.definition.support, (-math.inf, math.inf), strict=True)
    low, high = (request.fixed.get(end, far) if isinstance(end, str) else end for end, far in ends)
    with reading.locating((low, high)), progress("fitting"):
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


def _heading(findings: Findings) -> str:
    reading, first = findings.reading, next(iter(findings.summaries.values()))
    name = reading.columns.get("column", "1")
    heading = counted(reading.data) + f", from column {name!r}" * (not name.isdigit()) + first.by_method
    return heading if findings.groups is None else f"{heading}, in {len(findings.groups):,} groups"


def _text(findings: Findings) -> str:
    if findings.groups is None:
        (only,) = findings.summaries.values()
        return "\n\n".join([_details(only), *map(_drawn, only.life_table())])
    heading = findings.reading.columns["by"]
    tables = [
        group_table(heading, findings.groups, findings.summaries),
        *group_life_table(heading, findings.summaries),
    ]
    parts = list(map(_drawn, tables))
    for label, summary in findings.summaries.items():
        if (summary.fit.has_estimate or summary.life) and summary.interval not in (None, "wald"):
            parts.append(f"{label}\n{_details(summary)}")
        elif not summary.fit.is_plain:
            parts.append(f"{label}: {summary.message}")
    return "\n\n".join(parts)


def _details(summary: Summary) -> str:
    lines = [_drawn(summary.table()), *summary.remarks(), "", "   ".join(summary.criteria())]
    return "\n".join([*lines, f"{summary.fit.status}: {summary.message}"])


def _drawn(cells: Table) -> str:
    return table(cells.rows, cells.alignment)


def _document(findings: Findings) -> dict[str, Any]:
    reading, first = findings.reading, next(iter(findings.summaries.values()))
    common: dict[str, Any] = {
        "family": first.fit.kernels.name,
        "method": first.fit.method,
        "fixed": first.fit.fixed,
    }
    common |= {"interval": first.interval, "level": first.level}
    source = {
        "columns": reading.columns,
        "unused": reading.account.unused,
        "codes": reading.account.codes,
        "unit": reading.unit or None,
        "notes": reading.notes,
        "warnings": [doubt.message for doubt in reading.doubts],
    }
    if findings.groups is None or reading.grouping is None:
        return {**common, **_fields(first, reading.data), **source}
    groups = [
        {"group": label, "keys": key, **_fields(summary, findings.groups[label])}
        for (label, summary), key in zip(findings.summaries.items(), reading.grouping.keys, strict=True)
    ]
    return {**common, **_sizes(reading.data), "groups": groups, **source}


def _sizes(data: Data) -> dict[str, Any]:
    from ogive.core.data import unit_counts

    return {"n": data.n, "censored": data.censored, "counts": unit_counts(data)}


def _fields(summary: Summary, data: Data) -> dict[str, Any]:
    fit = summary.fit
    return {
        "status": fit.status,
        "message": summary.message,
        **_sizes(data),
        **{key: getattr(fit, key) for key in ("params", "se", "loglik")},
        **{key: value if summary.has_criteria else None for key, value in fit.criteria.items()},
        "intervals": summary.intervals,
        "transformed_intervals": summary.alternatives,
        "life": summary.life.rows if summary.life else [],
        "life_interval": summary.life and summary.life.method,
        "side": summary.life and summary.life.side,
    }
