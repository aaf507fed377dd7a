"""Reading functions: the standard ones, and a paper's own."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import replace

import sympy as sp
from lark import Token

from ogive.derive.accurate.evaluator import Root
from ogive.derive.accurate.nodes import depends
from ogive.derive.check import vocabulary
from ogive.derive.check.grammar import (
    Command,
    Factor,
    Group,
    Run,
    Terms,
    brackets_after,
    flat,
    letter_of,
    unwrapped,
)
from ogive.derive.check.helpers import Helper, is_inverse, marks_of, subscript_of
from ogive.derive.check.reading import Choices, Names, Reading, UnknownSymbolError
from ogive.derive.formulas.algebra import Algebra
from ogive.derive.formulas.solving import solutions
from ogive.derive.parse import call, power

_HIGHEST_DERIVATIVE = 8


class CallReading(Reading):
    def __init__(self, text: str, names: Names, choices: Choices, nudged: str | None = None) -> None:
        """`used` gathers the helpers that the formula needs."""
        super().__init__(text, names, choices, nudged)
        self.used: set[Helper] = set()
        self._defining: list[Helper] = []
        self._density_arguments: set[sp.Expr] = set()

    @abstractmethod
    def operator(self, word: Factor, run: Run) -> tuple[sp.Expr, Run]:
        """A sum, product or integral as it is printed, and what it leaves of the run."""

    @abstractmethod
    def spelled_operator(self, word: Factor, group: Group) -> sp.Expr:
        """The same as a call in text."""

    @abstractmethod
    def notation(self, first: Factor, rest: Run) -> tuple[sp.Expr, Run] | None:
        """What statisticians write without defining, such as E(X), if the run starts with any."""

    def _unit(self, run: Run) -> tuple[sp.Expr, Run]:
        first, rest = run[0], run[1:]
        if isinstance(first.head, Command) and first.head.token.type == "CALL":
            return self._call(first, first.head), rest
        if (found := self._helped(first, rest) or self.notation(first, rest)) is not None:
            return found
        if self._is_word(first):
            return (self.operator if first.name in vocabulary.OPERATORS else self._application)(first, rest)
        if rest and first.name in vocabulary.NAMES and self._is_applied(first, rest[0]):
            return self._application(first, rest)
        if first.name:
            return self._scripted(self._symbol(first), first), rest
        if first.subscript is None:
            return self._scripted(self.primary(first.head), first), rest
        if not isinstance(first.head, Group) or first.head.bracket != "(":
            raise self.error("a subscript cannot stand here", first)
        pochhammer = (sp.RisingFactorial, sp.FallingFactorial)[self.choices.among(2, "pochhammer", None)]
        value = call(pochhammer, [self.primary(first.head), self.primary(first.subscript)])
        return self._scripted(value, first), rest

    # A paper's own symbols and functions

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
        """The one that is spelled most like this use. A bound letter hides a helper of its name."""
        name, subscript = first.name, subscript_of(first)
        # Inside a definition the family's own letters win, so that two of them can be exchanged.
        is_hidden = name in self._bound or (name in self.names.symbols and bool(self._defining))
        ranked = []
        for helper in reversed(self.names.helpers):
            own = helper.signature
            if (
                own.name != name
                or own.marks not in (marks_of(first), "")
                or first.stars > own.marks.count("*")
            ):
                continue
            if (
                name in vocabulary.NAMES
                and own.arguments
                and group
                and len(own.arguments) != len(group.parts)
            ):
                continue  # Gamma(a) keeps its meaning where a paper defines Gamma(a, z)
            is_exact = own.subscript == subscript and not set(flat(first.subscript or ())) & set("+-")
            is_indexed = bool(helper.indices and subscript) and len(self._parts(first)) == len(helper.indices)
            is_letter = name in self._bound or name in self.names.symbols
            is_loose = (
                not (own.subscript and subscript) and not is_letter and len(own.subscript + subscript) == 1
            )
            is_loose = is_loose and (bool(helper.indices) or (not own.arguments and subscript[:1] != ("0",)))
            if is_letter and not own.subscript and not own.marks:
                is_call = group is not None and (group.is_list or bool(letter_of(group.parts[0])))
                fits = (
                    is_call and (len(own.arguments) == 1 or group.is_list) if own.arguments else not is_hidden
                )  # type: ignore[union-attr]
                is_exact = is_exact and fits
            if is_exact or is_indexed or (is_loose and (helper.indices or not own.subscript)):
                is_misfit = group is not None and len(own.arguments) != len(group.parts)
                ranked.append((own.marks != marks_of(first), not is_exact, not is_indexed, is_misfit, helper))
        return min(ranked, key=lambda each: each[:-1])[-1] if ranked else None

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
        parts = list(group.parts) if group.is_list else [((1, (Factor(group),)),)]
        if letter_of(group.parts[0]) and not group.separators:
            parts = list(group.parts)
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
            and (flat(terms) == name or self._is_symbol(_joined(terms)))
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
        return body.diff(symbol, min(first.primes, _HIGHEST_DERIVATIVE)).subs(symbol, values[letter])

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
        ends = formulary.model.support if formulary and is_of_variable else (sp.S.Zero, sp.oo)
        return Root(body - values[letter], symbol, *ends)

    # Standard functions

    def _is_applied(self, letter: Factor, following: Factor) -> bool:
        """Of a letter such as gamma or B, which may be a parameter or a constant before a bracket."""
        if following.joint or not isinstance(following.head, Group):
            return False
        if following.head.separators:
            return following.head.is_list
        if letter.subscript is not None:
            is_own = self._is_symbol(letter.name) or self._is_symbol(_joined(((1, (letter,)),)))
            return letter.name in vocabulary.SUBSCRIPTED and not is_own
        if letter.name == "gamma":
            return not self._is_symbol("gamma") and bool(self.choices.among(2, "gamma", None))
        return 1 in vocabulary.PLAIN.get(letter.name, ()) and not self._is_symbol(letter.name)

    def _call(self, factor: Factor, command: Command) -> sp.Expr:
        """A function in text, whose brackets leave no doubt about what a power applies to."""
        word, (group,) = Factor(command.token.update("NAME")), command.arguments
        assert isinstance(group, Group)
        if word.name in vocabulary.OPERATORS and not self._is_symbol(word.name):
            return self._scripted(self.spelled_operator(word, group), factor)
        if (
            self._is_symbol(word.name)
            and not group.separators
            and (word.name != "gamma" or self.choices.among(2, "gamma", group))
        ):
            return self.run((word,)) * self._scripted(self._group(group), factor)
        return self._scripted(self._applied(word, self._arguments(group), group), factor)

    def _arguments(self, group: Group) -> list[sp.Expr]:
        return list(map(self.terms, group.parts)) if group.is_list else [self._group(group)]

    def _application(self, word: Factor, run: Run) -> tuple[sp.Expr, Run]:
        if not run or run[0].joint:
            raise self.error(f"{word.name} needs an argument", word)
        first = run[0]
        if isinstance(first.head, Group) and first.subscript is None:
            arguments = self._arguments(first.head)
            is_scripted = bool(first.powers or first.bangs) and len(arguments) == 1
            if is_scripted and self.choices.among(2, "power", (word.name, first)):
                return self._applied(word, [self._scripted(arguments[0], first)]), run[1:]
            return self._scripted(self._applied(word, arguments, first.head), first), run[1:]
        if self._is_word(first):
            argument, rest = self._unit(run)
            return self._applied(word, [argument]), rest
        most = next((k for k, each in enumerate(run) if each.joint == "*" or self._is_word(each)), len(run))
        # The argument may itself be a function, as in log B(a, b) or log G(x).
        fewest = len(run[:most]) - len(self._unit(run[:most])[1])
        ends = [fewest, *(k for k in range(most, fewest, -1) if self._can_end(run, k))]
        count = ends[self.choices.among(len(ends), "argument", (word.name, run[:most]))]
        last = run[count - 1]
        if count == fewest and last.powers and self.choices.among(2, "bare power", (word.name, run[:count])):
            plain = self._applied(word, [self.run((*run[: count - 1], replace(last, powers=())))])
            return self._scripted(plain, replace(last, bangs=0)), run[count:]
        return self._applied(word, [self.run(run[:count])]), run[count:]

    def _can_end(self, run: Run, count: int) -> bool:
        """Not between a function's name and its arguments."""
        name, group = run[count - 1].name, brackets_after(run[count:])
        return group is None or not name or name in self.names.symbols or name in self._bound

    def _applied(self, word: Factor, arguments: list[sp.Expr], group: Group | None = None) -> sp.Expr:
        name, exponent, count = word.name, self._exponent(word), len(arguments)
        forms = (vocabulary.PLAIN if word.subscript is None else vocabulary.SUBSCRIPTED).get(name, {})
        function = forms.get(count)
        if word.subscript is not None:
            arguments = [self.primary(word.subscript), *arguments]
        order = word.primes
        if exponent is not None and exponent.is_nonnegative and _is_bracketed(word) and count == 1:
            if name in ("psi", "Psi") and word.subscript is None:
                return call(sp.polygamma, [exponent + order, *arguments])
            order, exponent = (int(exponent), None) if exponent.is_Integer else (order, exponent)
        if exponent == -1 and name in vocabulary.INVERSES and count == 1:
            function, exponent = vocabulary.INVERSES[name], None
        elif (chosen := self._by_convention(word, len(arguments), group)) is not None:
            function, exponent = chosen
        if function is None or word.stars:
            raise self.error(f"{name} cannot take {count} argument(s) in this way", word)
        if order:
            if len(arguments) > 1 or order > _HIGHEST_DERIVATIVE:
                raise self.error("this derivative cannot be read", word)
            dummy = sp.Dummy(positive=True)
            value = call(lambda z: function(dummy).diff(dummy, order).xreplace({dummy: z}), arguments)
        else:
            value = call(function, arguments)
        return value if exponent is None else power(value, exponent)

    def _by_convention(
        self, word: Factor, count: int, group: Group | None
    ) -> tuple[vocabulary.Builder, sp.Expr | None] | None:
        """A function that authors define in several ways, and the exponent that is left to apply."""
        separators = group.separators if group is not None else ()
        form = f"inverse {count}" if is_inverse(word) else ";" if separators == (";",) else str(count)
        if not (options := vocabulary.CONVENTIONS.get((word.name, form))):
            return None
        if count == 3 and (word.subscript is not None or separators == (";", ",")):
            options = options[::2]
        elif separators == (",", ";"):
            options = options[1::2]
        site = word.name, form, separators
        if is_inverse(word) and word.subscript is None and count == 2 and word.name in ("gamma", "Gamma"):
            site = word.name, form, ()
        chosen = options[self.choices.among(len(options), "convention", site)]
        self.choices.doubts |= {chosen.doubt} - {""}
        return chosen.build, None if is_inverse(word) else self._exponent(word)


def _joined(terms: Terms) -> str:
    """A name with its subscript, as a parameter is spelled."""
    return flat(terms).replace("{", "").replace("}", "")


def _is_bracketed(word: Factor) -> bool:
    """psi^{(2)} is a derivative."""
    exponent = word.powers[0][1]
    inner = unwrapped(exponent)
    return not isinstance(exponent, Token) and inner is not exponent and getattr(inner, "bracket", "") == "("
