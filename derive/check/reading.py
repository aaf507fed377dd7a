"""One reading of a parsed formula as SymPy. Wherever print is ambiguous, `Choices` is asked."""

from __future__ import annotations

import difflib
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

import sympy as sp
from lark import Token

from ogive.derive.accurate.nodes import Total, depends
from ogive.derive.check import vocabulary
from ogive.derive.check.grammar import Command, Factor, Group, Primary, Run, Terms, factors_in, spelled
from ogive.derive.check.tokens import pointing_at
from ogive.derive.parse import CONSTANTS, bounded, call, number, power
from ogive.runtime.errors import FormulaError

_CONSTANTS = {**CONSTANTS, "e": sp.E, "oo": sp.oo, "gamma": sp.EulerGamma, "gamma_E": sp.EulerGamma}


@dataclass(frozen=True)
class Names:
    """What the letters of a formula mean. `definitions` are the paper's own, each with its text."""

    symbols: Mapping[str, sp.Expr]
    x: sp.Symbol
    size: sp.Symbol | None
    """The size of the sample, for a quantity that has one."""
    definitions: Mapping[str, tuple[Terms, str]] = field(default_factory=dict)


@dataclass
class Choices:
    """The option taken at each kind of ambiguity or at one site, and the number on offer at each site met."""

    taken: Mapping[object, int]
    offered: dict[tuple[str, object], int] = field(default_factory=dict)

    def among(self, count: int, kind: str, site: object) -> int:
        """Sites that are spelled alike are read alike. Option 0 is the usual reading."""
        if count < 2:
            return 0
        self.offered[kind, site] = count
        return min(self.taken.get((kind, site), self.taken.get(kind, 0)), count - 1)


class Reading(ABC):
    """All but the operators that bind a letter."""

    def __init__(self, text: str, names: Names, choices: Choices, nudged: str | None = None) -> None:
        """`nudged` is a decimal to be raised by one in its last place."""
        self.text, self.names, self.choices, self.nudged = text, names, choices, nudged
        self.decimals: set[str] = set()
        self._bound: dict[str, sp.Symbol] = {}
        self._sample_indices: list[str] = []
        self._defining: list[str] = []

    def error(self, problem: str, factor: Factor, hint: str = "") -> FormulaError:
        return FormulaError(f"{problem}: {pointing_at(self.text, factor.position)}{hint}")

    @abstractmethod
    def operator(self, word: Factor, run: Run) -> tuple[sp.Expr, Run]:
        """A sum, product or integral as it is printed, and what it leaves of the run."""

    @abstractmethod
    def spelled_operator(self, word: Factor, group: Group) -> sp.Expr:
        """The same as a call in text."""

    # Sums of terms, and runs of factors

    def terms(self, terms: Terms) -> sp.Expr:
        """From the right, since a bare sum may have to reach over later terms that use its observations."""
        later: list[sp.Expr] = []
        for sign, run in reversed(terms):
            term = self.run(run)
            stray = max((k + 1 for k, each in enumerate(later) if depends(each, self.names.x)), default=0)
            sums = [each for each in sp.Mul.make_args(term) if isinstance(each, Total)]
            is_bare = any(factor.name == "Sum" for factor in run) and not self._sample_indices
            if stray and is_bare and len(sums) == 1:
                reach = (stray, len(later))[self.choices.among(1 + (stray < len(later)), "terms", run)]
                body = sp.Add(sums[0].args[0], *later[:reach])
                term, later = term / sums[0] * Total(body, self.names.x), later[reach:]
            later.insert(0, sign * term)
        return sp.Add(*later)

    def run(self, run: Run) -> sp.Expr:
        units: list[tuple[Factor, sp.Expr]] = []
        while run:
            value, rest = self._unit(run)
            units.append((run[0], run[0].sign * value))
            run = rest
        factors, below = [], 0
        for index, (first, value) in enumerate(units):
            if first.joint == "/" and index:
                below = self._denominator([each for each, _ in units[index:]])
            factors.append(1 / value if below > 0 else value)
            below -= 1
        return bounded(sp.Mul(*factors))

    def _denominator(self, starts: list[Factor]) -> int:
        """How many units lie under a slash: r/2b is usually r/(2b), and n/b sum(x) is not."""
        most = next((k for k, each in enumerate(starts) if k and each.joint), len(starts))
        usual = next((k for k, each in enumerate(starts[:most]) if k and self._is_word(each)), most)
        return self._reach(usual, most, "slash", tuple(starts[:most]))

    def _reach(self, usual: int, most: int, kind: str, site: object) -> int:
        options = [usual, *(count for count in (most, *range(1, most)) if count != usual)]
        return options[self.choices.among(len(options), kind, site)]

    def _is_word(self, factor: Factor) -> bool:
        name = factor.name
        return name in vocabulary.NAMES and name not in vocabulary.NEED_BRACKETS and not self._is_symbol(name)

    def _unit(self, run: Run) -> tuple[sp.Expr, Run]:
        """The first factor, with the arguments that it takes from the run, and what is left."""
        first, rest = run[0], run[1:]
        if isinstance(first.head, Command) and first.head.token.type == "CALL":
            return self._call(first, first.head), rest
        if self._is_word(first):
            return (self.operator if first.name in vocabulary.OPERATORS else self._application)(first, rest)
        if rest and first.name in vocabulary.NAMES and self._is_applied(first, rest[0]):
            return self._application(first, rest)
        if (barred := self._barred(first.head)) is not None:
            first = replace(first, head=barred)
        if first.name:
            value = self._symbol(first)
            if rest and self._is_defined_at(first, value, rest[0]):
                return self._scripted(self._scripted(value, first), rest[0]), rest[1:]
            return self._scripted(value, first), rest
        if first.subscript is not None:
            raise self.error("a subscript cannot stand here", first)
        return self._scripted(self.primary(first.head), first), rest

    def _barred(self, head: Primary) -> Token | None:
        """A letter with a bar is a mean, unless the paper defines it."""
        if isinstance(head, Command) and head.token.type == "MEAN":
            name = "bar" + "".join(spelled(head)).replace("lam", "lambda")
            return head.token.update("NAME", name) if name in self.names.definitions else None
        return None

    def _is_defined_at(self, letter: Factor, value: sp.Expr, following: Factor) -> bool:
        """Whether this is G(x), for a G that the paper defines as a function of x."""
        if (
            following.joint
            or not isinstance(following.head, Group)
            or letter.name not in self.names.definitions
        ):
            return False
        first, *others = factors_in(following.head.parts[0])
        is_variable = not (others or first.powers) and self.names.symbols.get(first.name) == self.names.x
        return is_variable and depends(value, self.names.x)

    def _scripted(self, base: sp.Expr, factor: Factor) -> sp.Expr:
        if factor.primes or factor.bangs > 1:
            raise self.error("a prime or a double factorial cannot be read here", factor)
        base = call(sp.factorial, [base]) if factor.bangs else base
        if (exponent := self._exponent(factor)) is None:
            return base
        return call(sp.exp, [exponent]) if base is sp.E else power(base, exponent)

    def _exponent(self, factor: Factor) -> sp.Expr | None:
        exponent = None
        for sign, primary in reversed(factor.powers):
            value = self.primary(primary)
            exponent = sign * (value if exponent is None else power(value, exponent))
        return exponent

    def primary(self, primary: Primary) -> sp.Expr:
        if isinstance(primary, Token):
            return self._number(primary.value) if primary.type == "NUMBER" else self._symbol(Factor(primary))
        if isinstance(primary, Group):
            return self._group(primary)
        if primary.token.type == "CALL":
            return self._call(Factor(primary), primary)
        if (barred := self._barred(primary)) is not None:
            return self.primary(barred)
        first, *others = map(self.primary, primary.arguments)
        match primary.token.type:
            case "FRAC":
                return bounded(first / others[0])
            case "BINOM":
                return call(sp.binomial, [first, *others])
            case "MEAN" if self.names.size is not None:
                return Total(first, self.names.x) / self.names.size
            case "MEAN":
                raise self.error("this quantity has no sample to take a mean over", Factor(primary))
        return power(others[0], 1 / first) if others else sp.sqrt(first)

    def _group(self, group: Group) -> sp.Expr:
        if group.separators not in ((), (r"\choose",), (r"\over",)):
            hint = ". Is there an unknown function before it?"
            raise self.error(f"{group.separators[0]!r} cannot stand in this bracket", Factor(group), hint)
        value, *second = map(self.terms, group.parts)
        if second:
            value = (
                call(sp.binomial, [value, *second]) if r"\choose" in group.separators else value / second[0]
            )
        return sp.Abs(value) if group.bracket == "|" else value

    def _number(self, literal: str) -> sp.Expr:
        value = number(literal)
        _, digits, exponent = Decimal(literal).as_tuple()
        if "." in literal and len(digits) >= 3 and digits[-1] and isinstance(exponent, int):
            self.decimals.add(literal)
            if literal == self.nudged:
                return value + sp.Integer(10) ** exponent
        return value

    # Symbols

    def _is_symbol(self, name: str) -> bool:
        return name in self._bound or name in self.names.symbols or name in self.names.definitions

    def _symbol(self, factor: Factor) -> sp.Expr:
        name = factor.name
        if factor.subscript is None:
            return self._meaning(name, factor)
        suffix = "".join(spelled(factor.subscript))
        for joined in (name + suffix, f"{name}_{suffix}"):
            if self._is_symbol(joined) or joined in _CONSTANTS:
                return self._meaning(joined, factor)
        is_index = len(suffix) == 1 and suffix.isalpha()
        if not (
            self._is_symbol(name) and is_index and depends(value := self._meaning(name, factor), self.names.x)
        ):
            return self._meaning(f"{name}_{suffix}", factor)
        if suffix in self._sample_indices[:-1] and suffix != self._sample_indices[-1]:
            raise self.error("an inner sum cannot use the observation of an outer one", factor)
        if suffix in self._bound and suffix not in self._sample_indices and self.names.size is not None:
            raise self.error("a sum over the observations must take them all, from 1 to n", factor)
        return value

    def _meaning(self, name: str, factor: Factor) -> sp.Expr:
        names = self.names
        if name in self._bound:
            return self._bound[name]
        # Inside a definition the family's own letters win, so that two of them can be exchanged.
        if name in names.definitions and not (self._defining and name in names.symbols):
            return self._defined(name, factor)
        if name in (known := {**_CONSTANTS, **names.symbols}):
            return known[name]
        near = difflib.get_close_matches(name, [*names.symbols, *vocabulary.NAMES], 1, cutoff=0.7)
        hint = f". Did you mean {near[0]}?" if near and len(name) > 1 else "."
        hint += f" This formula may use {', '.join(names.symbols)}; name others in `variable` or `where`"
        raise self.error(f"unknown symbol {name}", factor, hint)

    def _defined(self, name: str, factor: Factor) -> sp.Expr:
        if name in self._defining:
            raise self.error(f"{name} is defined by itself", factor)
        outer, (terms, self.text) = self.text, self.names.definitions[name]
        self._defining.append(name)
        value = self.terms(terms)
        self._defining.pop()
        self.text = outer
        return value

    # Functions

    def _is_applied(self, letter: Factor, following: Factor) -> bool:
        """Of a letter such as gamma or B, which may be a parameter or a constant before a bracket."""
        if following.joint or not isinstance(following.head, Group):
            return False
        if following.head.separators:
            return "," in following.head.separators
        if letter.subscript is not None:
            return letter.name in vocabulary.SUBSCRIPTED and not self._is_symbol(letter.name)
        if letter.name == "gamma":
            return not self._is_symbol("gamma") and bool(self.choices.among(2, "gamma", None))
        return letter.name in vocabulary.PLAIN and not self._is_symbol(letter.name)

    def _call(self, factor: Factor, command: Command) -> sp.Expr:
        """A function in text, whose brackets leave no doubt about what a power applies to."""
        word, (group,) = Factor(command.token.update("NAME")), command.arguments
        assert isinstance(group, Group)
        if word.name in vocabulary.OPERATORS and not self._is_symbol(word.name):
            return self._scripted(self.spelled_operator(word, group), factor)
        is_letter = self._is_symbol(word.name) or word.name == "E"
        if (
            is_letter
            and not group.separators
            and (word.name != "gamma" or self.choices.among(2, "gamma", group))
        ):
            return self._symbol(word) * self._scripted(self._group(group), factor)
        return self._scripted(self._applied(word, self._arguments(group)), factor)

    def _arguments(self, group: Group) -> list[sp.Expr]:
        group = _unwrapped(group)
        return list(map(self.terms, group.parts)) if set(group.separators) == {","} else [self._group(group)]

    def _application(self, word: Factor, run: Run) -> tuple[sp.Expr, Run]:
        if not run or run[0].joint:
            raise self.error(f"{word.name} needs an argument", word)
        first = run[0]
        if isinstance(first.head, Group) and first.subscript is None:
            arguments = self._arguments(first.head)
            is_scripted = bool(first.powers or first.bangs) and len(arguments) == 1
            if is_scripted and self.choices.among(2, "power", (word.name, first)):
                return self._applied(word, [self._scripted(arguments[0], first)]), run[1:]
            return self._scripted(self._applied(word, arguments), first), run[1:]
        if self._is_word(first):
            argument, rest = self._unit(run)
            return self._applied(word, [argument]), rest
        most = next((k for k, each in enumerate(run) if each.joint == "*" or self._is_word(each)), len(run))
        count = self._reach(1, most, "argument", (word.name, run[:most]))
        if count == 1 and first.powers and self.choices.among(2, "bare power", (word.name, first)):
            plain = self._applied(word, [self.run((replace(first, powers=()),))])
            return self._scripted(plain, replace(first, bangs=0)), run[1:]
        return self._applied(word, [self.run(run[:count])]), run[count:]

    def _applied(self, word: Factor, arguments: list[sp.Expr]) -> sp.Expr:
        name, exponent = word.name, self._exponent(word)
        forms = (vocabulary.PLAIN if word.subscript is None else vocabulary.SUBSCRIPTED).get(name, {})
        if (function := forms.get(len(arguments))) is None:
            raise self.error(f"{name} cannot take {len(arguments)} argument(s) in this way", word)
        if word.subscript is not None:
            arguments = [self.primary(word.subscript), *arguments]
        order = word.primes
        if exponent is not None and exponent in range(9) and _bracket_of(word.powers[0][1]) == "(":
            order, exponent = int(exponent), None
        if exponent == -1 and name in vocabulary.INVERSES:
            function, exponent = vocabulary.INVERSES[name], None
        if order:
            if len(arguments) > 1 or order > 8:
                raise self.error("this derivative cannot be read", word)
            dummy = sp.Dummy(positive=True)
            value = call(lambda z: function(dummy).diff(dummy, order).xreplace({dummy: z}), arguments)
        else:
            value = call(function, arguments)
        return value if exponent is None else power(value, exponent)


def _unwrapped(group: Group) -> Group:
    """LaTeX's own braces may wrap the brackets that are printed."""
    only = factors_in(*group.parts)[0].head
    is_wrapper = group.bracket == "{" and group.parts == (((1, (Factor(only),)),),)
    return _unwrapped(only) if is_wrapper and isinstance(only, Group) else group


def _bracket_of(exponent: Primary) -> str:
    """The printed bracket around an exponent in braces: psi^{(2)} is a derivative."""
    return _unwrapped(exponent).bracket if isinstance(exponent, Group) and exponent.bracket == "{" else ""
