"""The shape of a formula: terms, each a run of factors.

What a run means, such as how far a logarithm or a sum reaches, is often ambiguous, and is left to `reading`.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import lark
from lark import Token

from ogive.derive.check.tokens import paired, pointing_at
from ogive.derive.parse import MAX_DEPTH
from ogive.runtime.errors import FormulaError

_GRAMMAR = """
terms: SIGN* run (SIGN+ run)*
run: factor ([joint] factor)*
joint: (TIMES | SLASH) SIGN*
factor: primary script*
script: POWER SIGN* primary | UNDER primary | BANG | PRIME
?primary: NUMBER | NAME | group | command
group: OPEN terms ((COMMA | EQUALS | INFIX) terms)* CLOSE
command: (FRAC | BINOM) primary primary | (SQRT | MEAN) primary | ROOT group primary | CALL group
%declare SIGN TIMES SLASH POWER UNDER BANG PRIME NUMBER NAME OPEN CLOSE COMMA EQUALS INFIX
%declare FRAC BINOM SQRT MEAN ROOT CALL
"""


@dataclass(frozen=True)
class Group:
    """Brackets, and what they hold between separators."""

    bracket: Token
    parts: tuple[Terms, ...]
    separators: tuple[str, ...]


@dataclass(frozen=True)
class Command:
    """A fraction, a root or the like with its arguments, or in text a function with its brackets."""

    token: Token
    arguments: tuple[Primary, ...]


Primary = Token | Group | Command


@dataclass(frozen=True)
class Factor:
    """`joint` is what joins it to the factor before: "*", "/", or "" for nothing at all."""

    head: Primary
    joint: str = ""
    sign: int = 1
    subscript: Primary | None = None
    powers: tuple[tuple[int, Primary], ...] = ()
    primes: int = 0
    bangs: int = 0

    @property
    def name(self) -> str:
        return self.head.value if isinstance(self.head, Token) and self.head.type == "NAME" else ""

    @property
    def position(self) -> int:
        head = self.head
        token = head if isinstance(head, Token) else head.bracket if isinstance(head, Group) else head.token
        return token.start_pos or 0


Run = tuple[Factor, ...]
Terms = tuple[tuple[int, Run], ...]
"""Each term with its sign."""


def spelled(primary: Primary) -> list[str]:
    """The names and numbers in a subscript or a limit."""
    if isinstance(primary, Token):
        return [primary.value]
    inner = (
        primary.arguments if isinstance(primary, Command) else [f.head for f in factors_in(*primary.parts)]
    )
    return [word for each in inner for word in spelled(each)]


def factors_in(*parts: Terms) -> list[Factor]:
    return [factor for terms in parts for _, run in terms for factor in run]


def _sign(tokens: Sequence[object]) -> int:
    return (-1) ** sum(isinstance(token, Token) and token == "-" for token in tokens)


class _Shapes(lark.Transformer):
    def terms(self, children: list[Any]) -> Terms:
        ends = [index for index, child in enumerate(children) if not isinstance(child, Token)]
        return tuple(
            (_sign(children[start + 1 : end]), children[end])
            for start, end in zip([-1, *ends], ends, strict=False)
        )

    def run(self, children: list[Any]) -> Run:
        first, *rest = children
        pairs = zip(rest[::2], rest[1::2], strict=True)
        return (first, *(replace(factor, **(joint or {})) for joint, factor in pairs))

    def joint(self, children: list[Token]) -> dict[str, str | int]:
        return {"joint": "/" if children[0].type == "SLASH" else "*", "sign": _sign(children)}

    def factor(self, children: list[Any]) -> Factor:
        head, *scripts = children
        kinds = [script[0].type for script in scripts]
        subscripts = [script for script in scripts if script[0].type == "UNDER"]
        if len(subscripts) > 1:
            raise lark.UnexpectedToken(subscripts[1][0], set())
        powers = tuple((_sign(script[:-1]), script[-1]) for script in scripts if script[0].type == "POWER")
        subscript = subscripts[0][1] if subscripts else None
        return Factor(head, "", 1, subscript, powers, kinds.count("PRIME"), kinds.count("BANG"))

    script = list

    def group(self, children: list[Any]) -> Group:
        separators = ("," if token.type == "COMMA" else token.value for token in children[2:-1:2])
        return Group(children[0], tuple(children[1::2]), tuple(separators))

    def command(self, children: list[Any]) -> Command:
        return Command(children[0], tuple(children[1:]))


class _Ready(lark.lexer.Lexer):
    """The tokens are made elsewhere, and fed in."""

    def __init__(self, configuration: object) -> None:
        pass

    def lex(self, *arguments: object) -> Iterator[Token]:
        return iter(())


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, start="terms", parser="lalr", lexer=_Ready, transformer=_Shapes())


def parse(tokens: list[Token], text: str) -> Terms:
    if not tokens:
        raise FormulaError("the formula, or one side of its equals sign, is empty")
    parser = _parser().parse_interactive("")
    try:
        for token in paired(tokens, text, 2 * MAX_DEPTH):
            parser.feed_token(token)
        return parser.feed_eof()
    except lark.UnexpectedToken as error:
        if error.token.type == "$END":
            raise FormulaError("the formula stops short: something is missing at its end") from None
        where = pointing_at(text, error.token.start_pos or 0)
        hint = ". Give conditions in `assume`" if error.token.type == "COMMA" else ""
        raise FormulaError(f"{error.token.value!r} was not expected: {where}{hint}") from None
