"""From a path or a stream to bytes, and from bytes to text."""

import io
import os
import re
import zipfile
from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import IO, Any

from ogive.derive.decoding import code_pages, unicode_form
from ogive.formats.reader.words import folded
from ogive.runtime.errors import ArgumentError, DataError

Source = str | os.PathLike[str] | IO[Any] | Any
"""A path, an open file, or a frame of any library."""

ZIP = b"PK\x03\x04"

MAX_BYTES = 1_000_000_000
MAX_ROWS = 20_000_000

_COMPRESSORS = {rb"\x1f\x8b": "gzip", rb"BZh\d1AY": "bz2", rb"\xfd7zXZ": "lzma"}
_OTHER_FORMATS = {
    rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd": "compressed with zstd, or twice; unpack it",
    rb"%PDF-": "a PDF; copy the numbers into a text file",
    rb'\s*(\[\s*)?\{\s*"': "JSON; export it as CSV",
    rb"(?i)\s*<(\?xml|!doctype|html|table)|\{\\rtf": "HTML, XML or RTF; save it as CSV, xlsx or plain text",
}


def name_of(source: Source) -> str:
    is_stream = hasattr(type(source), "read")  # a frame's columns are attributes too
    name = getattr(source, "name", None) if is_stream else source
    return os.fspath(name) if isinstance(name, str | os.PathLike) and name != "<stdin>" else "the input"


def content_of(source: Source) -> bytes | str:
    """Text only from a stream that its owner has opened as text."""
    try:
        if isinstance(source, str | os.PathLike):
            with open(source, "rb") as file:
                _check_size(os.fstat(file.fileno()).st_size)
                return _drained(file)
        if not hasattr(source, "read"):
            raise ArgumentError(f"expected a path, an open file or a frame, not {type(source).__name__}")
        return _drained(source)
    except OSError as error:
        raise DataError(f"cannot be read: {error.strerror or error}") from None
    except UnicodeDecodeError as error:
        raise DataError(f"is not {error.encoding}; open it in binary mode, or give its path") from None


def unpacked(content: bytes | str) -> bytes | str:
    """The file inside gzip, bzip2 or xz, or the only one in a zip archive, under the same limit on size."""
    if isinstance(content, str):
        return content
    try:
        for signature, module in _COMPRESSORS.items():
            if re.match(signature, content[:10]):
                with import_module(module).open(io.BytesIO(content)) as stream:
                    return _drained(stream)
        if content.startswith(ZIP) and zipfile.is_zipfile(io.BytesIO(content)):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                names = [name for name in archive.namelist() if not re.search(r"^__MACOSX/|/$", name)]
                if len(names) == 1:
                    with archive.open(names[0]) as stream:
                        return _drained(stream)
    except (DataError, MemoryError):
        raise
    except Exception as error:  # each compressor has errors of its own
        raise DataError(f"is compressed, and cannot be unpacked ({error})") from error
    return content


def _drained(stream: IO[Any]) -> bytes | str:
    pieces, size = [], 0
    read = getattr(stream, "read1", stream.read)  # `read` would wait for a second Ctrl-D
    while piece := read(1 << 24):
        pieces.append(piece)
        _check_size(size := size + len(piece))
    return pieces[0][:0].join(pieces) if pieces else b""


def _check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise too_large(f"{MAX_BYTES:,} bytes")


def too_large(limit: str) -> DataError:
    return DataError(
        f"is too large: the limit is {limit}. Keep only the columns that you need, count equal rows "
        "in a column for --weights, or pass arrays to ogive.Data"
    )


def text_of(content: bytes | str, encoding: str | None, names: Iterable[str], notes: list[str]) -> str:
    """With \\n for every line ending. `names` are expected in the text, and help to tell its code page."""
    text = content if isinstance(content, str) else _decoded(content, encoding, names, notes)
    text = text.rstrip("\x1a\0")  # DOS's end of file, and padding
    if len(re.findall(r"[\0-\x08]", text[:4096])) > len(text[:4096]) / 50 + 2:
        raise DataError("is neither text nor a workbook. If it is text, give its --encoding")
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > MAX_ROWS:
        raise too_large(f"{MAX_ROWS:,} lines")
    return text


def _decoded(content: bytes, encoding: str | None, names: Iterable[str], notes: list[str]) -> str:
    for signature, kind in _OTHER_FORMATS.items():
        if re.match(signature, content[:100]):
            raise DataError(f"is {kind}")
    encoding = encoding or unicode_form(content)
    try:
        return content.decode(encoding or "utf-8")
    except UnicodeError as error:
        if encoding:
            raise DataError(f"is not valid {encoding} ({error}). Give its --encoding") from None
    encoding = _code_page(content, names)
    notes.append(f"the text is not UTF-8, and was read as {encoding}; --encoding changes that")
    return content.decode(encoding, "backslashreplace")


def _code_page(content: bytes, names: Iterable[str]) -> str:
    """The likeliest in which the names are found."""
    sample, pages = code_pages(content)
    wanted = [folded(name) for name in names if not name.isascii()]
    return next(
        (page for page in pages if all(name in folded(sample.decode(page, "replace")) for name in wanted)),
        pages[0],
    )


def pieces_of(text: str) -> Iterator[tuple[int, str]]:
    """Runs of whole lines, each with the number of its first. A list of all the lines would be huge."""
    start, number = 0, 1
    while start <= len(text):
        end = text.find("\n", start + 100_000)
        piece = text[start:end] if end >= 0 else text[start:]
        if len(piece) > MAX_ROWS and max(map(piece.count, ",;\t| ")) > MAX_ROWS:
            raise too_large(f"{MAX_ROWS:,} values")
        yield number, piece
        start, number = start + len(piece) + 1, number + piece.count("\n") + 1
