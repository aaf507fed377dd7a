"""From a path or a stream to bytes, and from bytes to text."""

import codecs
import os
import re
from collections.abc import Iterable, Iterator
from typing import IO, Any

from ogive.formats.reader.words import folded
from ogive.runtime.errors import ArgumentError, DataError

Source = str | os.PathLike[str] | IO[Any]

MAX_BYTES = 1_000_000_000
MAX_ROWS = 20_000_000

_MARKS = (  # UTF-32's begins with UTF-16's, so it comes first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# All leave digits and delimiters as ASCII has them, so a wrong guess can spoil a name but not a number.
_CODE_PAGES = (
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp874"),
    *("cp932", "gbk", "cp949", "cp950", "mac_roman", "cp850", "koi8_r"),
)
_OTHER_FORMATS = {
    rb"\xd0\xcf\x11\xe0": "an old .xls workbook, or one with a password; save it as plain xlsx or CSV",
    rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd": "compressed; unpack it, or pipe it to standard input",
    rb"%PDF-": "a PDF; copy the numbers into a text file",
    rb"PAR1\x15": "a Parquet file; export it as CSV",
    rb'\s*(\[\s*)?\{\s*"': "JSON; export it as CSV",
    rb"(?i)\s*<(\?xml|!doctype|html|table)|\{\\rtf": "HTML, XML or RTF; save it as CSV, xlsx or plain text",
}


def name_of(source: Source) -> str:
    name = source if isinstance(source, str | os.PathLike) else getattr(source, "name", None)
    return os.fspath(name) if isinstance(name, str | os.PathLike) and name != "<stdin>" else "the input"


def content_of(source: Source) -> bytes | str:
    """Text only from a stream that its owner has opened as text."""
    try:
        if isinstance(source, str | os.PathLike):
            with open(source, "rb") as file:
                _check_size(os.fstat(file.fileno()).st_size)
                return _drained(file)
        if not hasattr(source, "read"):
            raise ArgumentError(f"expected a path or an open file, not {type(source).__name__}")
        return _drained(source)
    except OSError as error:
        raise DataError(f"cannot be read: {error.strerror or error}") from None
    except UnicodeDecodeError as error:
        raise DataError(f"is not {error.encoding}; open it in binary mode, or give its path") from None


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
        raise DataError("is neither text nor an xlsx workbook. If it is text, give its --encoding")
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > MAX_ROWS:
        raise too_large(f"{MAX_ROWS:,} lines")
    return text


def _decoded(content: bytes, encoding: str | None, names: Iterable[str], notes: list[str]) -> str:
    for signature, kind in _OTHER_FORMATS.items():
        if re.match(signature, content[:100]):
            raise DataError(f"is {kind}")
    encoding = encoding or _unicode_form(content)
    try:
        return content.decode(encoding or "utf-8")
    except UnicodeError as error:
        if encoding:
            raise DataError(f"is not valid {encoding} ({error}). Give its --encoding") from None
    encoding = _code_page(content, names)
    notes.append(f"the text is not UTF-8, and was read as {encoding}; --encoding changes that")
    return content.decode(encoding, "backslashreplace")


def _unicode_form(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[0:4096:2], content[1:4096:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else None


def _code_page(content: bytes, names: Iterable[str]) -> str:
    from charset_normalizer import from_bytes

    # Rows of digits would drown the few letters that tell one page from another.
    lines = dict.fromkeys(line for line in content[:1_000_000].splitlines()[:-1] if not line.isascii())
    sample = b"\n".join(list(lines)[:200])
    matches = from_bytes(sample, cp_isolation=list(_CODE_PAGES), preemptive_behaviour=False)
    ranked = [match.encoding for match in matches]
    # An accent here and there is too little for statistics, and most such files are Western.
    if not re.search(rb"[\x80-\xff]{3}", sample):
        ranked.insert(0, "cp1252")
    wanted = [folded(name) for name in names if not name.isascii()]
    return next(
        (
            page
            for page in (*ranked, *_CODE_PAGES)
            if all(name in folded(sample.decode(page, "replace")) for name in wanted)
        ),
        (*ranked, "cp1252")[0],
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
