import sys
from collections.abc import Iterable
from pathlib import Path

import click

import ogive
from ogive.cli.ahead import compiling_ahead
from ogive.cli.exports import Exports, export_options
from ogive.cli.options import Formula, chosen_family, formula_options
from ogive.cli.output import NEGATIVE_FINDING, json_option, show
from ogive.cli.reading import DataFile, data_file, show_account
from ogive.common.progress import progress, tell
from ogive.formats.summary import counted


@click.command("compare")
@click.option(
    "--family",
    "names",
    metavar="NAME",
    multiple=True,
    help="A name or a TOML file; repeat it, or separate names by commas. By default, every shipped family.",
)
@formula_options
@data_file
@click.option(
    "--criterion", type=click.Choice(["aic", "aicc", "bic", "hqic"]), default="aic", show_default=True
)
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "csv", "markdown", "latex", "json"]),
    help="By default, text.",
)
@export_options
@json_option
def command(
    file: DataFile,
    names: tuple[str, ...],
    cdf: str | Formula | None,
    bounds: tuple[str, ...],
    support: str | None,
    criterion: str,
    style: str | None,
    exports: Exports,
    as_json: bool,
) -> None:
    """Fit many families to the lifetimes in FILE, and rank them.

    A formula given with --cdf joins the others. The exit status is 1 if no family has an estimate.

    \b
    Examples:
      ogive compare times.csv
      ogive compare times.csv --family weibull,gamma,lognormal --format latex
      ogive compare times.csv --criterion bic --report comparison.html
    """
    if as_json and style not in (None, "json"):
        raise click.UsageError(f"Give either --json or --format {style}.")
    if cdf is None and (bounds or support):
        raise click.UsageError("--bounds and --support go with --cdf. A named family has its own.")
    shipped = ogive.families()
    chosen = _separated(names) or shipped
    families = [ogive.family(name) for name in chosen]
    if cdf is not None:
        families.append(chosen_family(None, cdf, bounds, support))
    reading = file.read()
    with progress("comparing"), compiling_ahead([name for name in chosen if name in shipped]):
        comparison = ogive.compare(reading.data, families, criterion)
    for row in comparison.rows:
        row["note"] = reading.located(row["note"])
    if style == "csv":
        tell(counted(reading.data))
    style = "json" if as_json else style or "text"
    show_account(reading, is_aside=True)
    show(str(comparison) if style == "text" else getattr(comparison, f"to_{style}")().rstrip("\n"))
    exports.write_comparison(reading, comparison)
    if comparison.rows[0]["rank"] is None:
        sys.exit(NEGATIVE_FINDING)


def _separated(names: Iterable[str]) -> list[str]:
    """A path may have a comma in it."""
    from ogive.core.catalogue import listed_names

    return [part for name in names for part in ([name] if Path(name).is_file() else listed_names(name))]
