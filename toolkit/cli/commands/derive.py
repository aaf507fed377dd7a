from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ogive.cli.exports import OutputFile
from ogive.cli.options import Formula, chosen_family, formula_options
from ogive.cli.output import json_option, show, show_json
from ogive.common.progress import progress, tell

if TYPE_CHECKING:
    from ogive.derive.definition import Definition

_USUAL = (
    "cdf pdf sf hazard cum_hazard rev_hazard quantile median mode moment mgf mean variance "
    "loglik score hessian"
)


@click.command("derive")
@click.argument("family", required=False)
@formula_options
@click.option(
    "--quantity",
    "-q",
    "names",
    metavar="NAME",
    multiple=True,
    help="As in 'hazard', 'score:alpha', or 'score' for every entry. Repeatable.",
)
@click.option("--all", "is_all", is_flag=True, help="Every quantity, and not only the usual ones.")
@click.option("--latex", "is_latex", is_flag=True, help="Print equations to paste into a paper.")
@click.option(
    "--document", type=OutputFile("tex"), help="Write the mathematical sections of a paper, in LaTeX."
)
@json_option
def command(
    family: str | None,
    cdf: str | Formula | None,
    bounds: tuple[str, ...],
    support: str | None,
    names: tuple[str, ...],
    is_all: bool,
    is_latex: bool,
    document: str | None,
    as_json: bool,
) -> None:
    """Print the formulas of FAMILY, derived from its CDF.

    \b
    Examples:
      ogive derive inv_weibull
      ogive derive exp_weibull -q moment -q score --latex
      ogive derive exp_weibull --document family.tex
      ogive derive --cdf "1 - exp(lam*(1 - exp(x**beta)))" -q quantile
    """
    from ogive.api.family import kernels_of
    from ogive.derive.formulas.derivation import entries
    from ogive.derive.formulas.quantities import KINDS

    if names and is_all:
        raise click.UsageError("Give either --quantity or --all.")
    if document and (names or is_all or is_latex or as_json):
        raise click.UsageError("--document writes every section, and goes with no other choice of output.")
    chosen = chosen_family(family, cdf, bounds, support)
    if document:
        _write_document(kernels_of(chosen).definition, document)
        return
    found = entries(
        kernels_of(chosen).definition, names or (KINDS if is_all else _USUAL.split()), is_strict=bool(names)
    )
    if as_json:
        show_json({"family": chosen.name, "formulas": [vars(entry) for entry in found]})
        return
    for entry in found:
        if is_latex:
            show(f"% {entry.quantity}: {entry.title}" + f". {entry.note}" * bool(entry.note))
            if entry.latex:
                show(f"\\begin{{equation}}\n  {entry.latex}\n\\end{{equation}}")
        else:
            show(f"{entry.quantity} = {entry.short}" if entry.text else f"{entry.quantity}:")
            if entry.note:
                show(f"    {entry.note}")


def _write_document(family: Definition, path: str) -> None:
    from ogive.common.tabular import escape_latex
    from ogive.derive.documents.writing import document
    from ogive.formats.writing import write_file

    name = family.title or family.name.replace("_", " ")
    title = "A lifetime distribution" if name == "custom" else f"The {name} distribution"
    with progress("writing"):
        write_file(path, document(family, escape_latex(title)).encode())
    tell(f"wrote {path}")
