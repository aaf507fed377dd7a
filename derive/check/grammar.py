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

from ogive.derive.check.tokens import paired
from ogive.derive.check.vocabulary import WORDS
from ogive.derive.parse import MAX_DEPTH, pointing_at
from ogive.runtime.errors import FormulaError

_GRAMMAR = """
terms: SIGN* run (SIGN+ run)*
run: factor ([joint] factor)*
joint: (TIMES | SLASH) SIGN*
factor: primary script*
script: POWER SIGN* primary | UNDER primary | BANG | PRIME
?primary: NUMBER | NAME | group | command | applied
group: OPEN terms ((COMMA | EQUALS | INFIX | RELATION | DIVIDER) terms)* CLOSE
command: (FRAC | BINOM) primary primary | (SQRT | MEAN) primary | ROOT group primary | CALL group
applied: APPLY group
%declare SIGN TIMES SLASH POWER UNDER BANG PRIME NUMBER NAME OPEN CLOSE COMMA EQUALS INFIX
%declare FRAC BINOM SQRT MEAN ROOT CALL APPLY RELATION DIVIDER
"""
_MARKS = ("powers", "primes", "bangs", "stars")


@dataclass(frozen=True)
class Group:
    """Brackets, and what they hold between separators."""

    bracket: Token
    parts: tuple[Terms, ...]
    separators: tuple[str, ...]

    @property
    def is_visible(self) -> bool:
        """LaTeX's own braces are not printed."""
        return self.bracket != "{"

    @property
    def is_list(self) -> bool:
        return bool(self.separators) and set(self.separators) <= {",", ";", "|"}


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
    stars: int = 0

    @property
    def name(self) -> str:
        return self.head.value if isinstance(self.head, Token) and self.head.type == "NAME" else ""

    @property
    def is_plain(self) -> bool:
        """Whether nothing but a subscript is attached to it."""
        return not (self.powers or self.primes or self.bangs or self.stars)

    @property
    def position(self) -> int:
        head = self.head
        token = head if isinstance(head, Token) else head.bracket if isinstance(head, Group) else head.token
        return token.start_pos or 0


Run = tuple[Factor, ...]
Terms = tuple[tuple[int, Run], ...]
"""Each term with its sign."""


def spelled(primary: Primary) -> list[str]:
    """Its names and numbers, with those of its scripts."""
    if isinstance(primary, Token):
        return [primary.value]
    if isinstance(primary, Command):
        return [word for each in primary.arguments for word in spelled(each)]
    inner = [(f.head, f.subscript, *(power for _, power in f.powers)) for f in factors_in(*primary.parts)]
    return [word for pieces in inner for each in pieces if each is not None for word in spelled(each)]


def factors_in(*parts: Terms) -> list[Factor]:
    return [factor for terms in parts for _, run in terms for factor in run]


def only_factor(terms: Terms) -> Factor | None:
    """The factor that is the whole of these terms, if there is one."""
    (sign, run), *others = terms
    return run[0] if sign > 0 and len(run) == 1 and not others else None


def letter_of(terms: Terms) -> str:
    """The name that is the whole of these terms, with or without a subscript; or else ''."""
    factor = only_factor(terms)
    return factor.name if factor is not None and factor.is_plain else ""


def brackets_after(run: Run) -> Group | None:
    """What could be the arguments of a function that stands just before this run."""
    head = run[0].head if run and not run[0].joint and run[0].subscript is None else None
    return head if isinstance(head, Group) and head.is_visible and head.bracket != "|" else None


def unwrapped(primary: Primary) -> Primary:
    """LaTeX's own braces may wrap what is printed."""
    if isinstance(primary, Group) and not primary.is_visible and not primary.separators:
        only = only_factor(primary.parts[0])
        if only is not None and only.is_plain and only.subscript is None:
            return unwrapped(only.head)
    return primary


def flat(node: Terms | Factor | Primary) -> str:
    """One spelling for all the ways to print a piece of notation, with every bracket round."""
    if isinstance(node, tuple):
        return "".join("+-"[sign < 0] + " ".join(map(flat, run)) for sign, run in node).removeprefix("+")
    if isinstance(node, Factor):
        below = "" if node.subscript is None else f"_{{{flat(node.subscript)}}}"
        above = "".join(f"^{{{'-' * (sign < 0)}{flat(each)}}}" for sign, each in node.powers)
        marks = "'" * node.primes + "!" * node.bangs + "*" * node.stars
        return f"{node.joint.strip('*')}{'-' * (node.sign < 0)}{flat(node.head)}{below}{marks}{above}"
    if isinstance(node, Command):
        return node.token.type + "".join(f"{{{flat(each)}}}" for each in node.arguments)
    if isinstance(node, Token):
        return node.value
    inner = "".join(a + flat(b) for a, b in zip(("", *node.separators), node.parts, strict=True))
    return f"|{inner}|" if node.bracket == "|" else f"({inner})" if node.is_visible else inner


def _without_braces(factor: Factor, before: Factor | None) -> Run:
    """With LaTeX's own braces gone wherever that cannot change the meaning."""
    group = factor.head
    if not isinstance(group, Group) or group.is_visible or group.separators:
        return (factor,)
    (sign, run), *others = group.parts[0]
    if others or sign < 0:
        return (factor,)
    first = replace(run[0], joint=factor.joint, sign=factor.sign)
    if len(run) == 1:
        is_stacked = first.powers and (factor.powers or factor.bangs)
        if is_stacked or None not in (first.subscript, factor.subscript):
            return (factor,)
        marks = {mark: getattr(first, mark) + getattr(factor, mark) for mark in _MARKS}
        below = first.subscript if factor.subscript is None else factor.subscript
        return (replace(first, subscript=below, **marks),)
    is_argument = before is not None and before.name in WORDS
    is_divided = any(each.joint == "/" for each in (factor, *run))
    is_free = factor.is_plain and factor.subscript is None and not is_argument and not is_divided
    return (first, *run[1:]) if is_free else (factor,)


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
        run: Run = ()
        for factor in (first, *(replace(factor, **(joint or {})) for joint, factor in pairs)):
            run += _without_braces(factor, run[-1] if run else None)
        return run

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
        stars = sum(script[0] == "*" for script in scripts)
        return Factor(
            head, "", 1, subscript, powers, kinds.count("PRIME") - stars, kinds.count("BANG"), stars
        )

    script = list

    def group(self, children: list[Any]) -> Group:
        separators = (token.value for token in children[2:-1:2])
        return Group(children[0], tuple(children[1::2]), tuple(separators))

    def applied(self, children: list[Any]) -> Group:
        """A letter with its arguments in text, as LaTeX would have it in braces."""
        letter, group = children
        run = Factor(letter.update("NAME")), Factor(group)
        return Group(letter.update("OPEN", "{"), (((1, run),),), ())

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


def parse(tokens: Sequence[Token], text: str) -> Terms:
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
        raise FormulaError(f"{error.token.value!r} was not expected: {where}") from None
