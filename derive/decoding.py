"""Telling the encoding of a file that a person saved."""

import codecs
import re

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


def decoded(content: bytes) -> str:
    """In the form of Unicode that it shows, or else in the likeliest code page."""
    encoding = unicode_form(content)
    try:
        return content.decode(encoding or "utf-8").removeprefix("\ufeff")
    except UnicodeDecodeError:
        if encoding:
            raise
    return content.decode(code_pages(content + b"\n\n")[1][0])


def unicode_form(content: bytes) -> str | None:
    """The encoding that a byte-order mark or a pattern of zero bytes shows, if either does."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[0:4096:2], content[1:4096:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else None


def code_pages(content: bytes) -> tuple[bytes, list[str]]:
    """The lines that are not ASCII, and every code page, the likeliest for them first."""
    from charset_normalizer import from_bytes

    # Rows of digits would drown the few letters that tell one page from another.
    lines = dict.fromkeys(line for line in content[:1_000_000].splitlines()[:-1] if not line.isascii())
    sample = b"\n".join(list(lines)[:200])
    matches = from_bytes(sample, cp_isolation=list(_CODE_PAGES), preemptive_behaviour=False)
    ranked = [match.encoding for match in matches]
    # An accent here and there is too little for statistics, and most such files are Western.
    if not re.search(rb"[\x80-\xff]{3}", sample):
        ranked.insert(0, "cp1252")
    return sample, [*ranked, *_CODE_PAGES]
