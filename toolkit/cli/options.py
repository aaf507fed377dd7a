"""Options that several subcommands share."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import click

import ogive
from ogive.derive.restating.kinds import KINDS, RESTATED_KEYS, SYNTAXES

if TYPE_CHECKING:
    from ogive.api.family import Family


@dataclass(frozen=True)
class Formula:
    """A family that is written otherwise than as a plain CDF, in the arguments that `ogive.define` takes."""

    arguments: dict[str, Any]


_OPTIONS = (
    click.option("--cdf", metavar="FORMULA", help="A CDF in x, in place of a family's name."),
    *(
        click.option(
            f"--{kind.replace('_', '-')}", metavar="FORMULA", help=f"The {words}, in place of --cdf."
        )
        for kind, words in KINDS.items()
        if kind != "cdf"
    ),
    click.option("--syntax", type=click.Choice(SYNTAXES), help="Of the formula; by default text."),
    click.option(
        "--where", metavar="NAME=FORMULA", multiple=True, help="A helper, as in 'G(t)=1-exp(-t)'. Repeatable."
    ),
    click.option("--variable", metavar="NAME", help="The formula's name for x."),
    click.option(
        "--bounds",
        metavar="NAME=INTERVAL",
        multiple=True,
        help="With a formula, a parameter that is not simply positive, as in 'lam=[-1, 1]'. Repeatable.",
    ),
    click.option("--support", metavar="LOW,HIGH", help="With a formula, as in '-inf,inf' or 'loc,inf'."),
)


def formula_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """The command gets `cdf`, `bounds` and `support`, for `chosen_family`. `cdf` is any kind of formula."""

    @functools.wraps(command)
    def gathered(**arguments: Any) -> Any:
        given = {
            key: value for key in ("cdf", *RESTATED_KEYS) if (value := arguments.pop(key)) not in (None, ())
        }
        flags = [f"--{key.replace('_', '-')}" for key in given]
        if len(kinds := given.keys() & KINDS) > 1:
            raise click.UsageError(f"Give one formula, not both {flags[0]} and {flags[1]}.")
        if given and not kinds:
            raise click.UsageError(f"{flags[0]} goes with a formula, such as --cdf or --pdf.")
        if "where" in given:
            given["where"] = assignments(given["where"])
        return command(cdf=Formula(given) if given.keys() - {"cdf"} else given.get("cdf"), **arguments)

    for option in reversed(_OPTIONS):
        gathered = option(gathered)
    return gathered


def chosen_family(
    name: str | None, cdf: str | Formula | None, bounds: Iterable[str], support: str | None
) -> Family:
    if (name is None) == (cdf is None):
        raise click.UsageError(
            "Give either a family (a name from `ogive families`, or a TOML file) or --cdf. "
            "--pdf, --sf, --hazard or --cum-hazard may stand for --cdf."
        )
    if name is not None:
        if bounds or support:
            raise click.UsageError("--bounds and --support go with --cdf. A named family has its own.")
        return ogive.family(name)
    intervals: dict[str, Any] = {
        key: text if text.startswith(("(", "[")) else text.split(",")
        for key, text in assignments(bounds).items()
    }
    ends: Any = support and support.strip("()[] ").split(",")
    formula = cdf.arguments if isinstance(cdf, Formula) else {"cdf": cdf}
    return ogive.define(**formula, bounds=intervals, support=ends)


def assignments(texts: Iterable[str]) -> dict[str, str]:
    """From the values of a repeatable NAME=VALUE option."""
    found = {}
    for text in texts:
        name, equals, value = (part.strip() for part in text.partition("="))
        if not equals or name in found:
            raise click.UsageError(f"Expected NAME=VALUE, with each name once, not {text!r}.")
        found[name] = value
    return found


def numbers(texts: Iterable[str]) -> dict[str, float]:
    """The same for numbers, where one value may hold several: `alpha=1,lam=2`."""
    pairs = assignments(part for text in texts for part in text.split(","))
    try:
        return {name: float(value) for name, value in pairs.items()}
    except ValueError as error:
        raise click.UsageError(f"Expected NAME=NUMBER: {error}.") from None
