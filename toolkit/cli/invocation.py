"""The command line as it was typed: options that came twice, and the same line with other options."""

from __future__ import annotations

import os
import shlex
import subprocess
from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING

import click

from ogive.common.messages import warn

if TYPE_CHECKING:
    from ogive.formats.reader.remedies import Changes


def warn_of_repeats(command: click.Command, parent: click.Context, arguments: list[str]) -> None:
    """Click keeps the last value of an option, and says nothing of the others."""
    context = click.Context(command, parent, resilient_parsing=True)
    _, _, order = command.make_parser(context).parse_args(list(arguments))
    for option, count in Counter(order).items():
        if count > 1 and isinstance(option, click.Option) and not (option.multiple or option.is_flag):
            warn(f"{max(option.opts, key=len)} was given {count} times, and only the last was used")


def rewritten(words: list[str], changes: Iterable[Changes]) -> str:
    """The whole command, ready to paste, once those changes are made to the reader's options."""
    from ogive.formats.reader.options import CUMULATIVE, flag

    stop = words.index("--") if "--" in words else len(words)
    words, operands = words[:stop], words[stop:]
    for name, value in (pair for each in changes for pair in each.items()):
        if name not in CUMULATIVE:
            words = _without(words, flag(name), takes_value=value is not True)
        if value is not None:
            words += [flag(name)] if value is True else [flag(name), str(value)]
    return (subprocess.list2cmdline if os.name == "nt" else shlex.join)(["ogive", *words, *operands])


def _without(words: list[str], option: str, *, takes_value: bool) -> list[str]:
    return [
        word
        for word, before in zip(words, ["", *words], strict=False)
        if word.partition("=")[0] != option and not (takes_value and before == option)
    ]
