import sys
from pathlib import Path

import click

from ogive.cli.output import NEGATIVE_FINDING, json_option, show, show_json
from ogive.common.progress import progress
from ogive.derive.check import SECONDS


@click.command("check")
@click.argument("paper", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--format", "style", type=click.Choice(["text", "markdown", "json"]))
@click.option("--seconds", type=float, default=SECONDS, show_default=True, help="The limit for each formula.")
@json_option
def command(paper: Path, style: str | None, seconds: float, as_json: bool) -> None:
    """Judge the formulas and the printed fits in PAPER, a TOML file, against the CDF.

    The exit status is 1 if anything is wrong or undecided.

    \b
    Examples:
      ogive check examples/papers/flaih.toml
      ogive check paper.toml --format markdown > report.md
    """
    from ogive.workflows.checking.papers import Paper

    if as_json and style not in (None, "json"):
        raise click.UsageError(f"Give either --json or --format {style}.")
    opened = Paper(paper, seconds)
    with progress("checking", len(opened.tasks)) as advance:
        result = opened.check(advance)
    if as_json or style == "json":
        show_json(result.to_dict())
    else:
        show(result.to_markdown().rstrip() if style == "markdown" else str(result))
    if result.verdict != "correct":
        sys.exit(NEGATIVE_FINDING)
