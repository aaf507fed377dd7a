"""Reading functions: the standard ones, in each convention that authors use."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import replace

import sympy as sp
from lark import Token

from ogive.derive.check import vocabulary
from ogive.derive.check.defined import HIGHEST_DERIVATIVE, HelperReading, joined_name
from ogive.derive.check.grammar import (
    Command,
    Factor,
    Group,
    Run,
    brackets_after,
    unwrapped,
)
from ogive.derive.check.helpers import is_inverse
from ogive.derive.check.tokens import POSITIVE_PART
from ogive.derive.parse import call, power


class CallReading(HelperReading):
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
        if isinstance(first.head, Group) and first.subscript == POSITIVE_PART:
            return self._scripted(sp.Max(0, self.primary(first.head)), first), rest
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

    def _is_applied(self, letter: Factor, following: Factor) -> bool:
        """Of a letter such as gamma or B, which may be a parameter or a constant before a bracket."""
        if following.joint or not isinstance(following.head, Group):
            return False
        if following.head.separators:
            return following.head.is_list
        if letter.subscript is not None:
            is_own = self._is_symbol(letter.name) or self._is_symbol(joined_name(((1, (letter,)),)))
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
            if len(arguments) > 1 or order > HIGHEST_DERIVATIVE:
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
        chosen = options[self.choices.among(len(options), "convention", (word.name, form, separators))]
        self.choices.doubts |= {chosen.doubt} - {""}
        return chosen.build, None if is_inverse(word) else self._exponent(word)


def _is_bracketed(word: Factor) -> bool:
    """psi^{(2)} is a derivative."""
    exponent = word.powers[0][1]
    inner = unwrapped(exponent)
    return not isinstance(exponent, Token) and inner is not exponent and getattr(inner, "bracket", "") == "("
