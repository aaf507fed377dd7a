"""The left side of a formula: the name in it, and what is done to that name."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from lark import Token

from ogive.derive.check import vocabulary
from ogive.derive.check.grammar import (
    Command,
    Factor,
    Group,
    Primary,
    Run,
    Terms,
    brackets_after,
    flat,
    letter_of,
    only_factor,
    parse,
    spelled,
)
from ogive.derive.check.helpers import is_inverse, subscript_of
from ogive.derive.check.notation import Slope
from ogive.derive.check.tokens import Lexer, at_top, source_of
from ogive.runtime.errors import FormulaError

HOLE = Token("NAME", "?", 0)
"""Stands where the name stood."""

_CONSTANTS = ("e", "pi", "oo")
_TEXT_SLOPE = re.compile(r"\bd(?:\^?(2))?\s*([A-Za-z]*[Lfl][a-z]*)\s*/\s*\(?\s*(d[\w^*\s]+)\)?$")


@dataclass(frozen=True)
class Head:
    """A name with its scripts and arguments, as in f_{k:n}(x) or E(X^r); or a derivative of one."""

    name: str
    factor: Factor
    group: Group | None = None
    slope: Slope | None = None

    @property
    def subscript(self) -> tuple[str, ...]:
        return subscript_of(self.factor)

    @property
    def inside(self) -> str:
        return "" if self.group is None else flat(self.group).removeprefix("(").removesuffix(")")

    @property
    def is_inverse(self) -> bool:
        return is_inverse(self.factor)


@dataclass(frozen=True)
class Label:
    """`shape` is the left side with a hole where its one name stood."""

    head: Head
    shape: Terms

    @property
    def is_bare(self) -> bool:
        return flat(self.shape) == HOLE

    @classmethod
    def of(cls, tokens: Sequence[Token], text: str, is_known: Callable[[str], bool]) -> Label | None:
        """None if the tokens hold no name of their own, or several, and so are a formula."""
        if (spelled_out := _in_latex(source_of(tokens, text))) is not None:
            text, tokens = spelled_out, Lexer(spelled_out, (), vocabulary.UNMARKED, True).tokens()
        try:
            terms = parse(tokens, text)
        except FormulaError:
            return _unparsed(tokens)
        return cls.in_terms(terms, text, is_known)

    @classmethod
    def in_terms(cls, terms: Terms, text: str, is_known: Callable[[str], bool]) -> Label | None:
        (sign, run), *others = terms
        finder = _Finder(text, is_known)
        is_alone = sign > 0 and not others and _is_one_name(run)
        shape = ((1, finder.run(run, is_forced=True)),) if is_alone else finder.terms(terms)
        heads = {(each.name, flat(each.factor), each.inside, each.slope): each for each in finder.heads}
        return cls(finder.heads[0], shape) if len(heads) == 1 else None


def _is_one_name(run: Run) -> bool:
    """Even a parameter's letter is a name when it stands alone, as mu does for a mean."""
    group = brackets_after(run[1:])
    parts = group.parts if group is not None and len(run) == 2 else ()
    is_listed = bool(parts) and all(len(each) == 1 for each in parts)
    is_constant = run[0].name in _CONSTANTS and not (is_listed and run[0].is_plain and letter_of(parts[0]))
    return bool(run[0].name) and not is_constant and (len(run) == 1 or is_listed)


def _in_latex(text: str) -> str | None:
    """A derivative that is typed as dL/dlam or d2L/(da db)."""
    if "\\" in text or (found := _TEXT_SLOPE.search(text)) is None:
        return None
    order, target, below = found.groups()
    variables = re.sub(r"\bd\s*([A-Za-z]\w*?)(?:(?:\^|\*\*)?(2))?\b", r"\\partial \\mathrm{\1}^{\2}", below)
    top = rf"\partial^{{{order or ''}}} {'f' if target in ('f', 'logf', 'lnf') else 'L'}"
    top = top.replace(" f", r" \log f") if target != "f" else top
    return rf"{text[: found.start()]}\frac{{{top}}}{{{variables.replace('*', ' ')}}}"


def _unparsed(tokens: Sequence[Token]) -> Label | None:
    """One name, whose scripts or arguments are beyond the grammar, as in f(.)."""
    outer = [token for _, token in at_top(tokens)]
    kinds = [token.type for token in outer]
    if kinds[:1] != ["NAME"] or not set(kinds[1:]) <= {"UNDER", "OPEN", "CLOSE", "PRIME"}:
        return None
    is_unclear = any(token.type in ("NUMBER", "SIGN") for token in tokens) or outer[0] in vocabulary.WORDS
    return None if is_unclear else Label(Head(outer[0].value, Factor(outer[0])), ((1, (Factor(HOLE),)),))


class _Finder:
    """Puts a hole for each name that is neither a symbol nor a function, and keeps what was there."""

    def __init__(self, text: str, is_known: Callable[[str], bool]) -> None:
        self.text, self.is_known, self.heads = text, is_known, list[Head]()

    def terms(self, terms: Terms) -> Terms:
        return tuple((sign, self.run(run)) for sign, run in terms)

    def run(self, run: Run, *, is_forced: bool = False) -> Run:
        found = []
        while run:
            first = run[0]
            if (taken := self._head(run, is_forced)) is None:
                powers = tuple((sign, self._primary(each)) for sign, each in first.powers)
                head = first.head if isinstance(first.head, Token) else self._primary(first.head)
                found.append(replace(first, head=head, powers=powers))
                run = run[1:]
            else:
                head_found, powers, run = taken
                self.heads.append(head_found)
                found.append(Factor(HOLE, first.joint, first.sign, powers=powers))
        return tuple(found)

    def _primary(self, primary: Primary) -> Primary:
        if isinstance(primary, Group):
            return replace(primary, parts=tuple(map(self.terms, primary.parts)))
        if isinstance(primary, Command):
            return replace(primary, arguments=tuple(map(self._primary, primary.arguments)))
        only = only_factor(((1, self.run((Factor(primary),))),))
        return primary if only is None else only.head

    def _head(self, run: Run, is_forced: bool) -> tuple[Head, tuple[tuple[int, Primary], ...], Run] | None:
        """The name that starts a run, the powers that it is raised to, and what is left."""
        first = replace(run[0], joint="", sign=1)
        if (found := Slope.at((first, *run[1:]), self.is_known)) is not None:
            slope, rest = found
            slope, rest = (slope, rest) if slope.target else (replace(slope, target=rest), rest[:0])
            has_arguments = (group := brackets_after(rest)) is not None and len(group.parts[0]) == 1
            return Head("partial", Factor(HOLE), slope=slope), (), rest[has_arguments:]
        if isinstance(first.head, Command) and first.head.token.type == "SQRT" and _is_pearsons(first.head):
            return Head("skewness", Factor(HOLE)), first.powers, run[1:]
        name, count = self._word(run)
        is_function = name in vocabulary.WORDS or name in vocabulary.OPERATORS
        is_tagged = first.subscript is not None and name not in ("log", *vocabulary.OPERATORS) and is_forced
        is_symbol = self.is_known(name) or self.is_known("_".join((name, *subscript_of(first))))
        if not name or (is_function and not is_tagged and not _is_named(name, is_forced)):
            return None
        if not is_forced and (name in _CONSTANTS or is_symbol):
            return None
        factor, rest = replace(run[count - 1], joint="", sign=1), run[count:]
        group, powers = brackets_after(rest), factor.powers[:0]
        if re.fullmatch(r"\d(?<![01])", flat(factor).partition("^")[2].strip("{}")):
            factor, powers = replace(factor, powers=()), factor.powers
        if group is not None:
            powers, rest = powers + rest[0].powers, rest[1:]
        return Head(name, factor, group), powers, rest

    def _word(self, run: Run) -> tuple[str, int]:
        """The first name, and how many factors it takes: the letters of MTTF or Var are one name."""
        first = run[0]
        word = re.split("[^A-Za-z]", self.text[first.position :], maxsplit=1)[0]
        count = sum(first.position <= each.position < first.position + len(word) for each in run)
        letters = [each.name for each in run[:count]]
        is_product = all(map(self.is_known, letters)) or (len(word) == 2 and self.is_known(letters[0]))
        is_product = is_product or (letters[0] in vocabulary.WORDS if letters else True)
        if (
            count < 2
            or is_product
            or not all(each.is_plain and not each.subscript for each in run[: count - 1])
        ):
            return first.name, 1
        return word, count


def _is_named(name: str, is_forced: bool) -> bool:
    """Letters such as Phi and psi, which are functions in a formula, also serve as names."""
    return is_forced and name in ("Phi", "Psi", "psi")


def _is_pearsons(root: Command) -> bool:
    return spelled(root) == ["beta", "1"]
