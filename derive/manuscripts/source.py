"""A manuscript's text, with its files put in, its macros expanded and its comments gone."""

from __future__ import annotations

import bisect
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ogive.runtime.errors import FormulaError

MAX_BYTES = 1_000_000
"""Of all its files together."""
MAX_DEPTH = 40
MAX_GROWTH = 500_000
"""The characters that macros may add."""

_HIDDEN = r"""
    \\begin\{(?P<kind>[Vv]erbatim\*?|lstlisting|minted|comment|alltt|Sinput|Soutput|Code\w*)\}.*?\\end\{(?P=kind)\}
    | \\(?:verb\*?|lstinline)(?P<mark>[^A-Za-z\s{])[^\n]*?(?P=mark) | \\(?:url|href)\{[^{}]*\}
    | \\iffalse\b.*?\\(?:fi|else)\b | ^<<[^\n]*>>=.*?^@ | %[^\n]*\n?[ \t]*(?!\n) | %[^\n]*
"""
_TOKEN = re.compile(
    rf"(?P<hidden>{_HIDDEN}) | \\[A-Za-z]+ | \\. | \#\d | [ \t]+ | [^\\{{}}\[\]\#%\s]+ | .",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
_STRUCTURAL = re.compile(
    r"\\(?:begin|end|label|tag|(?:sub)*section|paragraph|(?:eq)?ref|left|right|[\[\]()\\])"
)
"""Their meaning is needed, however a manuscript restyles them."""
_TAKING = {
    **dict.fromkeys((r"\frac", r"\dfrac", r"\tfrac", r"\binom"), 2),
    **dict.fromkeys((r"\bar", r"\overline", r"\hat", r"\widehat"), 1),
}
"""TeX gives each of these a whole macro as an argument, so that argument needs braces once it is expanded."""


class Place(NamedTuple):
    """`file` is empty for the manuscript's main file."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file} line {self.line}".lstrip()


class _Piece(NamedTuple):
    """`depth` counts the macros and files that it came through. One that is final is not expanded."""

    text: str
    place: Place
    depth: int = 0
    is_final: bool = False


@dataclass(frozen=True)
class _Macro:
    body: tuple[_Piece, ...]
    count: int = 0
    default: tuple[_Piece, ...] | None = None


class Source:
    """`missing` has each file that was asked for and is not there, with the place that asks."""

    def __init__(self, path: Path) -> None:
        self._folder, self._bytes, self._growth = path.resolve().parent, 0, 0
        self._macros: dict[str, _Macro] = {}
        self.missing: list[tuple[str, Place]] = []
        self._waiting = self._read(path, "", 0)[::-1]
        pieces, self._starts, self._places = list[str](), [0], list[Place]()
        while self._waiting:
            piece = self._waiting.pop()
            if piece.text[0] != "\\" or piece.is_final or not self._acted_on(piece):
                is_joined = pieces and piece.text[0].isalpha() and re.fullmatch(r"\\[A-Za-z]+", pieces[-1])
                pieces.append(" " * bool(is_joined) + piece.text)
                self._starts.append(self._starts[-1] + len(pieces[-1]))
                self._places.append(piece.place)
        self.text = "".join(pieces)

    def place(self, offset: int) -> Place:
        return self._places[min(bisect.bisect_right(self._starts, offset), len(self._places)) - 1]

    def _read(self, path: Path, name: str, depth: int) -> list[_Piece]:
        try:
            with path.open("rb") as file:
                content = file.read(MAX_BYTES + 1)
        except OSError as error:
            raise FormulaError(f"cannot read {path.name}: {error.strerror}") from None
        self._bytes += len(content)
        if self._bytes > MAX_BYTES:
            raise FormulaError(
                f"it is larger than the {MAX_BYTES:,} bytes that a manuscript and its inputs may be"
            )
        pieces, line = [], 1
        for found in _TOKEN.finditer(_decoded(content)):
            if found[0] == r"\endinput":
                break
            if not found["hidden"]:
                pieces.append(_Piece(found[0], Place(name, line), depth))
            line += found[0].count("\n")
        return pieces

    def _acted_on(self, piece: _Piece) -> bool:
        """Whether the command was one that defines, expands or reads, and so leaves nothing of itself."""
        name = piece.text
        if (macro := self._macros.get(name)) is not None:
            self._expand(piece, macro)
        elif (action := _ACTIONS.get(name[1:])) is not None:
            action(self, piece)
        elif name in _TAKING:
            arguments = [self._argument() for _ in range(_TAKING[name])]
            braced = [each for argument in arguments for each in _braced(argument, piece)]
            self._waiting += [piece._replace(is_final=True), *braced][::-1]
        elif name in (r"\begin", r"\end"):
            argument = self._argument()
            if (macro := self._macros.get(f"{name} {_text(argument)}")) is not None:
                self._expand(piece, macro)
            else:
                self._waiting += [piece._replace(is_final=True), *_braced(argument, piece)][::-1]
        else:
            return False
        return True

    def _expand(self, call: _Piece, macro: _Macro) -> None:
        if call.depth >= MAX_DEPTH:
            raise FormulaError(
                f"{call.place}: {call.text} is recursive, or macros nest over {MAX_DEPTH} deep"
            )
        arguments = [] if macro.default is None else [self._optional() or list(macro.default)]
        arguments += [self._argument() for _ in range(macro.count - len(arguments))]
        result: list[_Piece] = []
        for piece in macro.body:
            is_argument = re.fullmatch(r"#[1-9]", piece.text) and int(piece.text[1]) <= len(arguments)
            added = arguments[int(piece.text[1]) - 1] if is_argument else [piece._replace(place=call.place)]
            result += [each._replace(depth=call.depth + 1) for each in added]
            self._grow(sum(len(each.text) for each in added), call)
        self._grow(1, call)
        self._waiting += result[::-1]

    def _grow(self, count: int, call: _Piece) -> None:
        self._growth += count
        if self._growth > MAX_GROWTH:
            raise FormulaError(
                f"{call.place}: macros such as {call.text} expand to over {MAX_GROWTH:,} characters"
            )

    # Arguments

    def _next_is(self, text: str) -> bool:
        """Past any spaces, which are dropped only if so."""
        place = len(self._waiting) - 1
        while place >= 0 and self._waiting[place].text.isspace():
            place -= 1
        is_next = place >= 0 and self._waiting[place].text.startswith(text)
        if is_next:
            del self._waiting[place + 1 :]
        return is_next

    def _character(self) -> _Piece:
        piece = self._waiting.pop()
        if piece.text[0] in "\\#" or len(piece.text) == 1:
            return piece
        self._waiting.append(piece._replace(text=piece.text[1:]))
        return piece._replace(text=piece.text[0])

    def _until(self, closing: str) -> list[_Piece]:
        found, depth, opening = list[_Piece](), 0, self._waiting.pop()
        while self._waiting:
            piece = self._waiting.pop()
            if piece.text == closing and not depth:
                return found
            depth += (piece.text == "{") - (piece.text == "}")
            found.append(piece)
        raise FormulaError(f"{opening.place}: a {opening.text} is never closed")

    def _argument(self) -> list[_Piece]:
        if self._next_is("{"):
            return self._until("}")
        return [self._character()] if not self._next_is("}") and self._next_is("") else []

    def _optional(self) -> list[_Piece] | None:
        return self._until("]") if self._next_is("[") else None

    def _skip(self, character: str) -> None:
        if self._next_is(character):
            self._character()

    # Definitions

    def _define(self, name: str, macro: _Macro) -> None:
        if not _STRUCTURAL.fullmatch(name):
            self._macros[name] = macro

    def _signature(self) -> tuple[str, int, tuple[_Piece, ...] | None]:
        self._skip("*")
        name, count, default = _text(self._argument()), _text(self._optional() or []), self._optional()
        return (
            name,
            int(count) if re.fullmatch(r"[0-9]", count) else 0,
            None if default is None else tuple(default),
        )

    def _new_command(self, command: _Piece) -> None:
        name, count, default = self._signature()
        macro = _Macro(tuple(self._argument()), count, default)
        if command.text != r"\providecommand" or name not in self._macros:
            self._define(name, macro)

    def _new_environment(self, command: _Piece) -> None:
        name, count, default = self._signature()
        opening, closing = _Macro(tuple(self._argument()), count, default), _Macro(tuple(self._argument()))
        if command.text == r"\newenvironment":
            self._macros |= {rf"\begin {name}": opening, rf"\end {name}": closing}

    def _def(self, command: _Piece) -> None:
        name, pattern = _text(self._argument()), list[str]()
        while self._waiting and not self._next_is("{"):
            pattern.append(self._waiting.pop().text)
        body, pattern = tuple(self._argument()), [each for each in pattern if not each.isspace()]
        # One with delimited arguments stays undefined, so that a formula that uses it is not read.
        if pattern == [f"#{number}" for number in range(1, len(pattern) + 1)]:
            self._define(name, _Macro(body, len(pattern)))

    def _let(self, command: _Piece) -> None:
        name = _text(self._argument())
        self._skip("=")
        other = self._argument()
        self._define(
            name, self._macros.get(_text(other)) or _Macro(tuple(p._replace(is_final=True) for p in other))
        )

    def _operator(self, command: _Piece) -> None:
        name = self._signature()[0]
        body = _braced(self._argument(), command)
        self._define(name, _Macro((command._replace(text=r"\operatorname"), *body)))

    def _delimiter(self, command: _Piece) -> None:
        name, opening, closing = self._signature()[0], self._argument(), self._argument()
        self._define(name, _Macro((*opening, command._replace(text="#1"), *closing), 1))

    def _input(self, command: _Piece) -> None:
        is_braced = self._next_is("{")
        name = _text(self._until("}")) if is_braced else self._waiting.pop().text if self._next_is("") else ""
        if command.depth >= MAX_DEPTH:
            raise FormulaError(f"{command.place}: {name} inputs itself, or inputs nest over {MAX_DEPTH} deep")
        try:
            paths = [(self._folder / each).resolve() for each in (f"{name}.tex", name)]
            if not all(each.is_relative_to(self._folder) for each in paths):
                raise FormulaError(
                    f"{command.place}: {name} is outside the manuscript's folder, and is not read"
                )
            path = next((each for each in paths if each.is_file()), None)
        except (
            OSError,
            RuntimeError,
            UnicodeError,
        ) as error:  # a name that no file can have, or a loop of links
            raise FormulaError(f"{command.place}: cannot read {name}: {error}") from None
        if path is None:
            self.missing.append((name, command.place))
        else:
            self._waiting += self._read(path, path.relative_to(self._folder).as_posix(), command.depth + 1)[
                ::-1
            ]


_ACTIONS: dict[str, Callable[[Source, _Piece], None]] = {
    **dict.fromkeys(
        ("newcommand", "renewcommand", "providecommand", "DeclareRobustCommand"), Source._new_command
    ),
    **dict.fromkeys(("newenvironment", "renewenvironment"), Source._new_environment),
    **dict.fromkeys(("def", "gdef", "edef"), Source._def),
    **dict.fromkeys(("input", "include", "subfile"), Source._input),
    "let": Source._let,
    "DeclareMathOperator": Source._operator,
    "DeclarePairedDelimiter": Source._delimiter,
}


def _decoded(content: bytes) -> str:
    """Formulas are in ASCII, so an old encoding can spoil only an accent in the prose."""
    try:
        text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        text = content.decode("latin-1")
    if "\0" in text:
        raise FormulaError("it is not a text file")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _text(pieces: list[_Piece]) -> str:
    return "".join(each.text for each in pieces).strip()


def _braced(pieces: list[_Piece], beside: _Piece) -> list[_Piece]:
    return [beside._replace(text="{"), *pieces, beside._replace(text="}")]
