"""Reading a source; and where that fails, trying each remedy in turn, so that one error can say it all."""

import re

from ogive.common.messages import warn
from ogive.formats.reader.containers import Container
from ogive.formats.reader.options import Options
from ogive.formats.reader.reading import Reading, interpret
from ogive.formats.reader.remedies import Remedy, Unsettled
from ogive.formats.reader.source import Source, name_of
from ogive.runtime.errors import ArgumentError, DataError

_MOST_ATTEMPTS = 10


def read(source: Source, options: Options, name: str | None = None) -> Reading:
    """The data, with a warning for each doubt. An `Unsettled` error has every remedy that is needed."""
    name = name or name_of(source)
    try:
        container = Container(source)
    except DataError as error:
        raise DataError(_about(name, str(error))) from error.__cause__
    try:
        reading = _attempt(name, container, options)
    except DataError as error:
        messages, remedies = _foreseen(name, container, options, error)
        message = "\nAlso, ".join([_about(name, messages[0]), *(_about("it", each) for each in messages[1:])])
        raise Unsettled(message.replace("Also, it: ", "Also, "), error.row, *remedies) from error.__cause__
    for doubt in reading.doubts:
        warn(doubt.message)
    return reading


def _about(name: str, message: str) -> str:
    return f"{name}{' ' if re.match('(is|has|cannot|does|mixes) ', message) else ': '}{message}"


def _attempt(name: str, container: Container, options: Options) -> Reading:
    table, skipped, remarks = container.table(options)
    return interpret(name, table, options, skipped, remarks)


def _foreseen(
    name: str, container: Container, options: Options, error: DataError
) -> tuple[list[str], list[Remedy]]:
    """Each fault that the user would meet in turn, and remedies for them if they lead to a reading."""
    messages, taken = [str(error)], list[Remedy]()
    remedies = list(error.remedies) if isinstance(error, Unsettled) else []
    reading = None
    for _ in range(_MOST_ATTEMPTS):
        if not remedies or any(remedy in taken for remedy in remedies):
            break
        try:
            trial = options
            for remedy in remedies:
                trial = trial.changed(remedy.changes)
            reading = _attempt(name, container, trial)
        except ArgumentError:
            break
        except DataError as later:
            if reading is not None:
                break  # a doubt's remedy made things worse
            messages.append(str(later))
            options, taken = trial, taken + remedies
            remedies = list(later.remedies) if isinstance(later, Unsettled) else []
        else:
            options, taken = trial, taken + remedies
            remedies = [doubt.remedy for doubt in reading.doubts if doubt.remedy][:1]
    if reading is None:
        return messages, []
    return messages + [doubt.message for doubt in reading.doubts], taken
