import sys
from pathlib import Path

import click

from ogive.cli.exports import OutputFile
from ogive.cli.options import Formula, chosen_family, formula_options
from ogive.cli.output import NEGATIVE_FINDING, json_option, show, show_json
from ogive.common.progress import progress, tell
from ogive.derive.check import SECONDS


@click.command("check")
@click.argument("paper", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--family", metavar="NAME", help="The family of a manuscript, if ogive cannot settle it.")
@formula_options
@click.option(
    "--draft", type=OutputFile("toml"), help="Write how a manuscript was read, as a new paper file."
)
@click.option("--format", "style", type=click.Choice(["text", "markdown", "json", "html"]))
@click.option("--report", type=OutputFile("html"), help="Also write one HTML page, with typeset formulas.")
@click.option("--seconds", type=float, default=SECONDS, show_default=True, help="The limit for each formula.")
@json_option
def command(
    paper: Path,
    family: str | None,
    cdf: str | Formula | None,
    bounds: tuple[str, ...],
    support: str | None,
    draft: str | None,
    style: str | None,
    report: str | None,
    seconds: float,
    as_json: bool,
) -> None:
    """Judge PAPER against the CDF: a LaTeX manuscript, or the formulas and fits of a TOML file.

    The exit status is 1 if anything is wrong or undecided.

    \b
    Examples:
      ogive check manuscript.tex --report report.html
      ogive check manuscript.tex --draft paper.toml
      ogive check examples/papers/flaih.toml --format markdown
    """
    from ogive.formats.writing import write_file
    from ogive.workflows.checking.manuscripts import SUFFIXES, Manuscript
    from ogive.workflows.checking.papers import opened

    if as_json and style not in (None, "json"):
        raise click.UsageError(f"Give either --json or --format {style}.")
    if draft and paper.suffix.lower() not in SUFFIXES:
        raise click.UsageError("--draft goes with a LaTeX manuscript.")
    if draft and Path(draft).exists() and Path(draft).stat().st_size:
        raise click.UsageError(
            f"{draft} exists, and may hold your corrections. Remove it, or give another name."
        )
    is_given = family or cdf or bounds or support
    with progress("reading"):
        work = opened(paper, seconds, chosen_family(family, cdf, bounds, support) if is_given else None)
    with progress("checking", len(work)) as advance:
        result = work.check(advance)
    if as_json or style == "json":
        show_json(result.to_dict())
    elif style == "html":
        show(result.to_html().encode("ascii", "xmlcharrefreplace").decode().rstrip())
    else:
        show(result.to_markdown().rstrip() if style == "markdown" else str(result))
    if draft and isinstance(work, Manuscript):
        write_file(draft, work.draft().encode())
        tell(f"wrote {draft}")
    if report:
        write_file(report, result.to_html().encode())
        tell(f"wrote {report}")
    if result.verdict != "correct":
        sys.exit(NEGATIVE_FINDING)
