"""A paper's own symbols and functions, such as z_i, G_1(x) or A'(z)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from lark import Token

from ogive.derive.check.grammar import (
    Factor,
    Terms,
    brackets_after,
    flat,
    letter_of,
    only_factor,
    parse,
    spelled,
)
from ogive.derive.check.tokens import Lexer, is_letter
from ogive.derive.parse import canonical_name
from ogive.runtime.errors import ArgumentError, FormulaError


@dataclass(frozen=True)
class Signature:
    """What stands to the left of a definition. An argument that is no plain letter has the name ''."""

    name: str
    subscript: tuple[str, ...] = ()
    marks: str = ""
    arguments: tuple[str, ...] = ()

    @classmethod
    def of(cls, tokens: Sequence[Token], text: str) -> Signature | None:
        """None unless the tokens are one name, with its scripts and any arguments."""
        try:
            (sign, (first, *rest)), *others = parse(tokens, text)
        except FormulaError:
            return None
        group = brackets_after(tuple(rest))
        if others or sign < 0 or not first.name or first.bangs or (first.powers and not is_inverse(first)):
            return None
        if rest and (len(rest) > 1 or group is None or not rest[0].is_plain):
            return None
        if (group and group.separators and not group.is_list) or (first.powers and not group):
            return None
        if first.subscript is not None and re.search(r"\w[-+]\d", flat(first.subscript)):
            return None  # a recurrence
        arguments = tuple(map(_argument, group.parts)) if group else ()
        return cls(first.name, subscript_of(first), marks_of(first), arguments)

    @classmethod
    def named(cls, key: str) -> Signature:
        """From a key of `where`."""
        word = re.match(r"\s*([A-Za-z][A-Za-z0-9]*)", canonical_name(key))
        tokens = Lexer(key, word.groups() if word else (), (), "\\" in key or "{" in key).tokens()
        found = cls.of(tokens, key)
        if found is None or "" in found.arguments[:1]:
            raise ArgumentError(f"{key!r} cannot name a symbol or a function: write it as in z_i or G(x)")
        return found

    @property
    def key(self) -> tuple[str, tuple[str, ...], str]:
        """What tells it from others of its name."""
        return self.name, self.subscript, self.marks


@dataclass(frozen=True, eq=False)
class Helper:
    """`tokens` are those of its body, and point into `text`."""

    signature: Signature
    tokens: tuple[Token, ...]
    text: str

    @cached_property
    def terms(self) -> Terms:
        return parse(self.tokens, self.text)

    @property
    def indices(self) -> tuple[str, ...]:
        """The letters of its subscript, if they are variables of its body and not a part of its name."""
        words = self.signature.subscript
        are_letters = all(is_letter(each) and each.islower() for each in words)
        return words if are_letters and (words == ("i",) or set(words) & set(self.tokens)) else ()


def is_inverse(factor: Factor) -> bool:
    return [(sign, flat(each)) for sign, each in factor.powers] in ([(-1, "1")], [(1, "-1")])


def subscript_of(factor: Factor) -> tuple[str, ...]:
    return () if factor.subscript is None else tuple(spelled(factor.subscript))


def marks_of(factor: Factor) -> str:
    return "'" * factor.primes + "*" * factor.stars + "^-1" * is_inverse(factor)


def _argument(terms: Terms) -> str:
    """The observation x_i is the letter x, and any other subscript is a part of the name."""
    factor = only_factor(terms)
    if factor is None or not letter_of(terms):
        return ""
    suffix = "".join(subscript_of(factor))
    return factor.name if suffix in ("", "i") else f"{factor.name}_{suffix}"
