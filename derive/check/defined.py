"""Reading the symbols and functions that a paper defines for itself."""

from __future__ import annotations

from dataclasses import replace

import sympy as sp

from ogive.derive.accurate.evaluator import Root
from ogive.derive.accurate.nodes import depends
from ogive.derive.check import vocabulary
from ogive.derive.check.grammar import (
    Factor,
    Group,
    Run,
    Terms,
    brackets_after,
    flat,
    letter_of,
)
from ogive.derive.check.helpers import Helper, marks_of, subscript_of
from ogive.derive.check.reading import Choices, Names, Reading, UnknownSymbolError
from ogive.derive.formulas.algebra import Algebra
from ogive.derive.formulas.solving import solutions

HIGHEST_DERIVATIVE = 8


class HelperReading(Reading):
    def __init__(self, text: str, names: Names, choices: Choices, nudged: str | None = None) -> None:
        """`used` gathers the helpers that the formula needs."""
        super().__init__(text, names, choices, nudged)
        self.used: set[Helper] = set()
        self._defining: list[Helper] = []
        self._function_arguments: set[sp.Expr] = set()

    def _helped(self, first: Factor, rest: Run) -> tuple[sp.Expr, Run] | None:
        group = brackets_after(rest)
        if (helper := self._helper_for(first, group)) is None:
            return None
        signature, values = helper.signature, self._indices(helper, first)
        outside = replace(first, primes=0, stars=0, powers=() if "^" in signature.marks else first.powers)
        if not (signature.arguments and group is not None and self._is_called(helper, first, group)):
            value = self._body(helper, first, values)
            if (
                first.subscript is not None
                and not signature.subscript
                and not self._is_observed(value, first)
            ):
                raise self._unknown(f"{first.name}_{''.join(subscript_of(first))}", first)
            if group is not None and (moved := self._at_letter(value, group)) is not None:
                value, rest = self._scripted(moved, rest[0]), rest[1:]
            return self._scripted(value, replace(outside, primes=first.primes * (not signature.marks))), rest
        values |= self._arguments_of(helper, group)
        self._function_arguments |= {values.get(signature.arguments[0])}
        if marks_of(first) == signature.marks:
            value = self._body(helper, first, values)
        elif first.primes:
            value = self._derivative_of(helper, first, values)
        elif self.choices.among(2, "inverse", first):
            value = self._body(helper, first, values)
        else:
            value, outside = self._inverse_of(helper, first, values), replace(outside, powers=())
        return self._scripted(self._scripted(value, outside), rest[0]), rest[1:]

    def _helper_for(self, first: Factor, group: Group | None) -> Helper | None:
        """The one that is spelled most like this use, and of several such the last."""
        ranked = []
        for helper in reversed(self.names.helpers):
            own = helper.signature
            is_marked_alike = own.marks == marks_of(first) or not (own.marks or first.stars)
            if own.name == first.name and is_marked_alike and (fit := self._fit(helper, first, group)):
                is_misfit = group is not None and len(own.arguments) != len(group.parts)
                ranked.append(((own.marks != marks_of(first), -fit, is_misfit), helper))
        return min(ranked, key=lambda each: each[0])[1] if ranked else None

    def _fit(self, helper: Helper, first: Factor, group: Group | None) -> int:
        """3 for the same subscript, 2 for other indices, 1 for z and z_i, and 0 if it is not this helper."""
        own, name, subscript = helper.signature, first.name, subscript_of(first)
        is_letter, is_standard = name in self._bound or name in self.names.symbols, name in vocabulary.NAMES
        if is_standard and own.arguments and group is not None and len(own.arguments) != len(group.parts):
            return 0  # Gamma(a) keeps its meaning where a paper defines Gamma(a, z)
        if is_letter and not (own.subscript or own.marks or subscript):
            if own.arguments:
                is_one = group is not None and len(own.arguments) == 1 and letter_of(group.parts[0])
                return 3 * bool(is_one or (group is not None and group.is_list))
            # Inside a definition the family's own letters win, so that two of them can be exchanged.
            return 3 * (name not in self._bound and not self._defining)
        if own.subscript == subscript and not set(flat(first.subscript or ())) & set("+-"):
            return 3
        if helper.indices and subscript:
            return 2 * (
                len(self._parts(first)) == len(helper.indices) and not any(map(str.isupper, subscript))
            )
        is_indexed = (
            len(helper.indices) == 1 if own.subscript else len(subscript) == 1 and subscript[0].isalpha()
        )
        return int(is_indexed and not (own.arguments or is_letter or (is_standard and group is not None)))

    def _parts(self, factor: Factor) -> list[Terms]:
        """The indices of a subscript, which are apart by commas, or are letters side by side."""
        below = factor.subscript
        assert below is not None
        if not isinstance(below, Group):
            return [((1, (Factor(below),)),)]
        (sign, run), *others = below.parts[0]
        is_letters = sign > 0 and not others and all(each.name and each.is_plain for each in run)
        return [((1, (each,)),) for each in run] if is_letters and not below.separators else list(below.parts)

    def _indices(self, helper: Helper, first: Factor) -> dict[str, sp.Expr]:
        if not helper.indices or first.subscript is None:
            return {}
        values = self._bindings(helper.indices, self._parts(first))
        for own in (each.signature for each in self.names.helpers):
            is_sibling = (own.name, own.marks) == (first.name, helper.signature.marks)
            is_special = len(own.subscript) == len(helper.indices) and any(map(str.isdigit, own.subscript))
            if is_sibling and is_special and not all(each.is_number for each in values.values()):
                raise self.error(f"{first.name} is defined case by case", first)
        return values

    def _bindings(self, letters: tuple[str, ...], parts: list[Terms]) -> dict[str, sp.Expr]:
        """A letter that is only repeated needs no value: the vector in G(x; tau), or the i of z_i."""
        values = {}
        for letter, terms in zip(letters, parts, strict=False):
            try:
                values[letter] = self.terms(terms)
            except UnknownSymbolError:
                if letter not in (letter_of(terms), "", "i") or not letter_of(terms):
                    raise
        return values

    def _is_called(self, helper: Helper, first: Factor, group: Group) -> bool:
        """With u(x) defined, u(1 - u) may be a product."""
        if group.separators or first.primes or first.powers or letter_of(group.parts[0]):
            return True
        stands_alone = all(self._is_symbol(each) for each in helper.signature.arguments if each)
        is_sum = len(group.parts[0]) > 1 or group.bracket != "("
        return not (stands_alone and is_sum and self.choices.among(2, "call", (first.name, group)))

    def _arguments_of(self, helper: Helper, group: Group) -> dict[str, sp.Expr]:
        letters = helper.signature.arguments
        parts = list(group.parts)
        if group.separators and not group.is_list:
            raise self.error(f"the arguments of {helper.signature.name} cannot be read", Factor(group))
        if len(parts) != len(letters):
            # G(x) and G(x; a, b) are one function, so long as the parameters are only repeated.
            if not all(self._is_repeated(each) for each in parts[1:]):
                raise self.error(f"{helper.signature.name} takes {len(letters)} argument(s)", Factor(group))
            parts = parts[:1]
        return self._bindings(letters, parts)

    def _is_repeated(self, terms: Terms) -> bool:
        """Whether an argument only names a parameter, or a vector of them."""
        name = letter_of(terms)
        return (
            bool(name)
            and name not in self._bound
            and (flat(terms) == name or self._is_symbol(joined_name(terms)))
        )

    def _at_letter(self, value: sp.Expr, group: Group) -> sp.Expr | None:
        """For A(t), where A was defined without an argument: with t for x. None if it is a product."""
        name, x = letter_of(group.parts[0]), self.names.x
        if group.bracket != "(" or not name or not all(map(self._is_repeated, group.parts[1:])):
            return None
        if not self._is_symbol(name):
            return None
        argument = self.terms(group.parts[0])
        if argument == x or name in self._bound:
            return (
                value.subs(x, argument) if depends(value, x) else value if depends(value, argument) else None
            )
        return value if argument.is_Symbol and depends(value, argument) else None

    def _body(self, helper: Helper, first: Factor, values: dict[str, sp.Expr]) -> sp.Expr:
        if helper in self._defining:
            raise self.error(f"{first.name} is defined by itself", first)
        self.used.add(helper)
        if (letter := self._displaced(helper)) is not None and self.choices.among(2, "letter", helper):
            return letter
        outer, self.text = self.text, helper.text
        self._defining.append(helper)
        try:
            with self.binding(values):
                return self.terms(helper.terms)
        finally:
            self._defining.pop()
            self.text = outer

    def _displaced(self, helper: Helper) -> sp.Symbol | None:
        """In {"i": "k"} for a family with a parameter k, the k may still be meant as ogive's rank."""
        name = "".join(helper.tokens)
        letter = getattr(self.names.formulary, name, None) if name in ("n", "k", "u", "r", "t", "q") else None
        return letter if letter in self.names.symbols.values() and str(letter) != name else None

    def _in_letter(
        self, helper: Helper, first: Factor, values: dict[str, sp.Expr], letter: str
    ) -> tuple[sp.Expr, sp.Symbol]:
        """The body as a function of one of its arguments."""
        if letter not in values:
            raise self.error(f"the argument of {first.name} cannot be read", first)
        with self.binding(values):
            symbol = (
                self._fresh("z", positive=True) if self.names.x.is_positive else self._fresh("z", real=True)
            )
        return self._body(helper, first, {**values, letter: symbol}), symbol

    def _derivative_of(self, helper: Helper, first: Factor, values: dict[str, sp.Expr]) -> sp.Expr:
        letter = helper.signature.arguments[0]
        body, symbol = self._in_letter(helper, first, values, letter)
        return body.diff(symbol, min(first.primes, HIGHEST_DERIVATIVE)).subs(symbol, values[letter])

    def _inverse_of(self, helper: Helper, first: Factor, values: dict[str, sp.Expr]) -> sp.Expr:
        """In the variable, if that is its first argument, and otherwise in its last."""
        letters, formulary = helper.signature.arguments, self.names.formulary
        is_of_variable = (
            len(letters) == 1 or not values.keys() >= set(letters) or letters[0] in ("x", "t", "y")
        )
        letter = letters[0] if is_of_variable else letters[-1]
        body, symbol = self._in_letter(helper, first, values, letter)
        level = sp.Dummy(positive=True)
        found = list(solutions(body, level, symbol, formulary.algebra if formulary else Algebra({})))
        if len(found) == 1:
            return found[0].xreplace({level: values[letter]})
        ends = formulary.model.ends if formulary and is_of_variable else (sp.S.Zero, sp.oo)
        return Root(body - values[letter], symbol, *ends)


def joined_name(terms: Terms) -> str:
    """A name with its subscript, as a parameter is spelled."""
    return flat(terms).replace("{", "").replace("}", "")
