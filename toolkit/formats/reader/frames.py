"""From named columns to a table: a pandas or polars frame, a mapping, an Arrow table or a Parquet file."""

import io
from collections.abc import Iterator, Mapping, Sequence, Sized
from typing import Any

import numpy as np

from ogive.core.data import check_alignment
from ogive.formats.reader import source, stored
from ogive.formats.reader.options import Options
from ogive.formats.reader.source import too_large
from ogive.formats.reader.table import MAX_COLUMNS, Row, Run, Skipped, Table, singly
from ogive.runtime.errors import DataError, OgiveError

PARQUET = b"PAR1\x15"

_BATCH_CELLS = 20_000

Batch = list[Sequence[Any]]
"""Some consecutive rows, by column."""


def is_frame(given: object) -> bool:
    """A lazy frame has no length, and is not one."""
    return isinstance(given, Mapping) or (
        isinstance(given, Sized) and (hasattr(given, "columns") or hasattr(given, "to_frame"))
    )


def frame_table(frame: Any, options: Options, skipped: Skipped) -> Table:
    """`frame` may be the bytes of a Parquet file. Rows are numbered from 1."""
    names, batches = _parquet(frame) if isinstance(frame, bytes) else _in_memory(frame)
    if not names:
        raise DataError("has no columns")
    if len(names) > MAX_COLUMNS:
        raise too_large(f"{MAX_COLUMNS:,} columns")
    labels = [" ".join(str(name).split()) for name in names]
    return Table.of(labels, _rows(batches, options, skipped), "row", None)


def _rows(batches: Iterator[Batch], options: Options, skipped: Skipped) -> Iterator[Row]:
    first, size = 1, 0
    for batch in batches:
        count, width = len(batch[0]), len(batch)
        run = Run([""] * (count * width))
        run.width = width
        for place, values in enumerate(batch):
            run[place::width] = _texts(values, options.decimal or ".")
        if (size := size + sum(map(len, run))) > source.MAX_BYTES:
            raise too_large(f"{source.MAX_BYTES:,} bytes as text")
        if not options.skipped.meets(first, first + count - 1):
            yield from [(first, run)] if count else []
        else:
            for number, cells in singly((first, run)):
                if number in options.skipped:
                    skipped.add("as asked", number)
                else:
                    yield number, cells
        first += count


def _texts(values: Sequence[Any], mark: str) -> list[str]:
    kinds = set(map(type, values))
    if kinds == {float}:
        block = ("\n".join(map(repr, values)) + "\n").replace(".0\n", "\n").replace("nan", "")
        return stored.text_of_numbers(block, mark).split("\n")[:-1]
    if kinds <= {int, bool, str}:
        return list(map(str, values))
    return [
        "" if type(value).__name__ == "NAType" else stored.text_of(_plain(value), mark) for value in values
    ]


def _plain(value: object) -> object:
    if isinstance(value, np.datetime64 | np.timedelta64):
        return value.astype(f"{value.dtype.kind}8[us]").item()
    return value.item() if isinstance(value, np.generic) else value


def _in_memory(frame: Any) -> tuple[list[object], Iterator[Batch]]:
    if not hasattr(frame, "columns") and not isinstance(frame, Mapping):
        frame = frame.to_frame()
    if isinstance(frame, Mapping):
        names, columns = list(frame), list(frame.values())
        if any(isinstance(each, str) or not hasattr(each, "__len__") for each in columns):
            raise DataError("must map each name to a column of values")
        check_alignment(frame)
    elif hasattr(frame, "column_names"):
        names, columns = frame.column_names, frame.columns
    elif hasattr(frame, "iloc"):
        if any(name is not None and name not in frame.columns for name in frame.index.names):
            frame = frame.reset_index()
        names, columns = list(frame.columns), [frame.iloc[:, place] for place in range(frame.shape[1])]
    else:
        names, columns = list(frame.columns), [frame[name] for name in frame.columns]
    if len(lengths := set(map(len, columns))) > 1:
        raise DataError(f"has columns of different lengths, from {min(lengths):,} to {max(lengths):,}")
    step = _batch_rows(len(columns))
    batches = (
        [_listed(each, at, at + step) for each in columns] for at in range(0, max(lengths, default=0), step)
    )
    return names, batches


def _batch_rows(width: int) -> int:
    return max(50, _BATCH_CELLS // max(1, width))


def _listed(column: Any, start: int, stop: int) -> Sequence[Any]:
    part = getattr(column, "iloc", column)[start:stop]
    if isinstance(part, np.ndarray) and part.dtype.kind in "mM":
        return list(part)
    return next(
        (getattr(part, way)() for way in ("to_pylist", "to_list", "tolist") if hasattr(part, way)), part
    )


def _parquet(content: bytes) -> tuple[list[object], Iterator[Batch]]:
    try:
        from pyarrow import ArrowException, parquet
    except ImportError:
        raise OgiveError('a Parquet file needs pyarrow: pip install "ogive[parquet]"') from None

    def batches() -> Iterator[Batch]:
        try:
            for batch in file.iter_batches(_batch_rows(len(names)), columns=names, use_threads=False):
                yield [column.to_pylist() for column in batch.columns]
        except (ArrowException, OSError, ValueError, OverflowError) as error:
            raise DataError(f"is not a readable Parquet file ({error})") from error

    try:
        file = parquet.ParquetFile(io.BytesIO(content))
    except (ArrowException, OSError) as error:
        raise DataError(f"is not a readable Parquet file ({error})") from error
    about = file.metadata
    if about.num_rows > source.MAX_ROWS:
        raise too_large(f"{source.MAX_ROWS:,} rows")
    unpacked = sum(about.row_group(index).total_byte_size for index in range(about.num_row_groups))
    if max(unpacked, about.num_rows * about.num_columns) > source.MAX_BYTES:
        raise too_large(f"{source.MAX_BYTES:,} bytes once unpacked")
    names = [name for name in file.schema_arrow.names if not name.startswith("__index_level_")]
    return list(names), batches()
