"""Options that several subcommands share."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

import click

import ogive

if TYPE_CHECKING:
    from ogive.api.family import Family


def formula_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Adds `cdf`, `bounds` and `support`, which go to `chosen_family`."""
    options = (
        click.option("--cdf", metavar="FORMULA", help="A CDF in x, in place of a family's name."),
        click.option(
            "--bounds",
            metavar="NAME=INTERVAL",
            multiple=True,
            help="With --cdf, a parameter that is not simply positive, as in 'lam=[-1, 1]'. Repeatable.",
        ),
        click.option("--support", metavar="LOW,HIGH", help="With --cdf, as in '-inf,inf' or 'loc,inf'."),
    )
    for option in reversed(options):
        command = option(command)
    return command


def chosen_family(name: str | None, cdf: str | None, bounds: Iterable[str], support: str | None) -> Family:
    if (name is None) == (cdf is None):
        raise click.UsageError(
            "Give either a family (a name from `ogive families`, or a TOML file) or --cdf."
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
    return ogive.define(cdf, bounds=intervals, support=ends)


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
