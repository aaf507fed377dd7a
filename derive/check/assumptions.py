"""Conditions as expressions in a formula's letters: those that follow it, and those that a user gives."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

import sympy as sp

from ogive.derive.check.claims import Assumption
from ogive.derive.check.conditions import Conditions
from ogive.derive.check.grammar import parse
from ogive.derive.check.notation import FullReading
from ogive.derive.check.reading import Choices, Names, UnknownSymbolError
from ogive.derive.check.statements import Tokens
from ogive.derive.check.tokens import source_of
from ogive.derive.formulas.formulary import Formulary
from ogive.runtime.errors import ArgumentError, FormulaError

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


def value_of(tokens: Tokens, names: Names, text: str) -> sp.Expr:
    return FullReading(text, names, Choices({})).terms(parse(tokens, text))


@dataclass
class Premises:
    """`unread` are the conditions that could not be read, and might matter."""

    assumptions: list[Assumption] = field(default_factory=list)
    integers: list[sp.Symbol] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)

    @classmethod
    def printed(cls, conditions: Conditions, names: Names, text: str, params: Iterable[str]) -> Premises:
        """A condition on letters that the formula does not have cannot change its verdict."""
        found, symbols = cls(), names.symbols
        found.integers = [symbols[each[0]] for each in conditions.integers if each[0] in symbols]
        for clause in conditions.unread:
            if any(token.type == "WORDS" or token in symbols for token in clause):
                found.unread.append(source_of(clause, text))
        for each in conditions.comparisons:
            try:
                left, right = (value_of(side, names, text) for side in (each.left, each.right))
                found.assumptions.append(Assumption(left, each.relation, right))
            except FormulaError as error:
                if not isinstance(error, UnknownSymbolError) or {*each.left, *each.right} & {*params}:
                    sides = (source_of(side, text) for side in (each.left, each.right))
                    found.unread.append(f" {each.relation} ".join(sides))
        return found

    def add_given(self, assume: Iterable[str], integer: Iterable[str], names: Names) -> None:
        """What a user gives must be readable."""
        for text in assume:
            tokens = names.tokens(text, "\\" in text)
            given = Conditions.of([tokens] if tokens else [])
            if given.unread or given.stray or not (given.comparisons or given.integers or given.reals):
                raise FormulaError(f'an assumption is a comparison, such as "alpha > 2", and not {text!r}')
            for each in given.comparisons:
                left, right = (value_of(side, names, text) for side in (each.left, each.right))
                self.assumptions.append(Assumption(left, each.relation, right))
            self.integers += [value_of(each, names, text) for each in given.integers]
        for text in integer:
            self.integers.append(value_of(names.tokens(text, "\\" in text), names, text))
            if not self.integers[-1].is_Symbol:
                raise ArgumentError(f"integer must list names, not {text!r}")


def truth_of(assumption: Assumption, formulary: Formulary) -> bool | None:
    """Whether it holds all over the family's domain, or nowhere in it. None if that is not plain."""
    gap = assumption.left - assumption.right
    if assumption.relation == "=" and gap.has(formulary.x):
        return False
    if not (sign := int(sp.sign(gap)) if gap.is_infinite else formulary.algebra.sign(gap)):
        return None
    if assumption.relation in ("=", "!="):
        return None if assumption.relation == "=" else True
    return (sign > 0) == (assumption.relation[0] == ">")


def otherwise(earlier: list[list[Assumption]], formulary: Formulary) -> list[Assumption] | None:
    """Where none of the earlier cases holds. None if that is nowhere, or is not one range."""
    open_ones = [[each for each in case if truth_of(each, formulary) is not True] for case in earlier]
    if not open_ones or any(len(each) != 1 for each in open_ones):
        return None
    return [Assumption(each.left, _OPPOSITES[each.relation], each.right) for (each,) in open_ones]
