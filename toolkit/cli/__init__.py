"""The `ogive` command. Each module of `commands` is a subcommand, imported only when it is used."""

import difflib
import pkgutil
import sys
import warnings
from importlib import import_module
from typing import Any

import click

import ogive
from ogive.cli import commands
from ogive.cli.interrupts import interruptible
from ogive.cli.invocation import rewritten, warn_of_repeats
from ogive.cli.output import BAD_INPUT
from ogive.cli.progress import announcing
from ogive.common.progress import tell

_TYPED = "ogive.typed"


def _propose(error: Exception, typed: list[str]) -> None:
    """The whole command to run next, if the reader has found one."""
    from ogive.formats.reader.remedies import Unsettled

    for condition, changes in error.proposals() if isinstance(error, Unsettled) else ():
        tell(f"{condition}, run:\n  {rewritten(typed, changes)}")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, name: str) -> click.Command:
        known = self.list_commands(ctx)
        if name not in known:
            hint = "".join(f" Did you mean {near}?" for near in difflib.get_close_matches(name, known, 1))
            ctx.fail(f"There is no command {name!r}.{hint}")
        return import_module(f"{commands.__name__}.{name}").command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        ctx.meta[_TYPED] = list(args)
        name, command, arguments = super().resolve_command(ctx, args)
        if command is not None and not ctx.resilient_parsing:
            warn_of_repeats(command, ctx, arguments)
        return name, command, arguments

    def invoke(self, ctx: click.Context) -> Any:
        with interruptible(), announcing(), warnings.catch_warnings():
            warnings.showwarning = lambda message, *_: tell(f"warning: {message}")
            try:
                return super().invoke(ctx)
            except BrokenPipeError:
                raise  # Click ends quietly, as a filter should
            except (ogive.OgiveError, OSError) as error:
                tell(f"error: {error}")
                _propose(error, ctx.meta.get(_TYPED, []))
                sys.exit(BAD_INPUT)
            except MemoryError:
                tell("error: there is not enough memory for this")
                sys.exit(BAD_INPUT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(ogive.__version__, prog_name="ogive")
def main() -> None:
    """Lifetime distributions from a CDF alone.

    \b
    Example:
      ogive fit times.csv --family weibull

    The exit status is 0 for success, 1 for a negative finding, 2 for bad input and 130 after Ctrl-C.
    """
