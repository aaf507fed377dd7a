"""One reading of a parsed formula as SymPy. Wherever print is ambiguous, `Choices` is asked."""

from __future__ import annotations

import difflib
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from decimal import Decimal

import sympy as sp
from lark import Token

from ogive.derive.accurate.nodes import Total, depends
from ogive.derive.check import vocabulary
from ogive.derive.check.grammar import Factor, Group, Primary, Run, Terms, flat, spelled
from ogive.derive.check.helpers import Helper
from ogive.derive.check.tokens import Lexer
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.parse import CONSTANTS, bounded, call, number, pointing_at, power
from ogive.runtime.errors import FormulaError

_CONSTANTS = {**CONSTANTS, "e": sp.E, "oo": sp.oo, "gamma": sp.EulerGamma, "gamma_E": sp.EulerGamma}


_APPLIED = ("E", "P", "Q", "I", "F", "f", "S", "h", "Var")


class UnknownSymbolError(FormulaError):
    """`name` is the symbol, as `where` would spell it."""

    name = ""

    @classmethod
    def of(cls, name: str, message: str) -> UnknownSymbolError:
        error = cls(message)
        error.name = name
        return error


@dataclass(frozen=True)
class Names:
    """What the letters of a formula mean. Without a `formulary`, F, f and the like mean nothing."""

    symbols: Mapping[str, sp.Expr]
    x: sp.Symbol
    size: sp.Symbol | None = None
    """The size of the sample, for a quantity that has one."""
    helpers: Sequence[Helper] = ()
    formulary: Formulary | None = None

    def tokens(self, text: str, is_latex: bool) -> list[Token]:
        signatures = [helper.signature for helper in self.helpers]
        known = [*self.symbols, *(each.name for each in signatures)]
        applied = [name for name in _APPLIED if name not in self.symbols]
        applied += [each.name for each in signatures if each.arguments and not each.subscript]
        functions = vocabulary.UNMARKED if is_latex else vocabulary.NAMES
        return Lexer(text, known, functions, is_latex, applied).tokens()


@dataclass
class Choices:
    """The option taken at each kind of ambiguity or at one site, and the number on offer at each site met.

    `doubts` are what the options taken assume, if that is too rare to go without saying.
    """

    taken: Mapping[object, int]
    offered: dict[tuple[str, object], int] = field(default_factory=dict)
    doubts: set[str] = field(default_factory=set)

    def among(self, count: int, kind: str, site: object) -> int:
        """Sites that are spelled alike are read alike. Option 0 is the usual reading."""
        if count < 2:
            return 0
        self.offered[kind, site] = count
        return min(self.taken.get((kind, site), self.taken.get(kind, 0)), count - 1)


class Reading(ABC):
    """Arithmetic and symbols. Subclasses add functions, the operators that bind a letter, and notation."""

    def __init__(self, text: str, names: Names, choices: Choices, nudged: str | None = None) -> None:
        """`nudged` is a decimal to be raised by one in its last place."""
        self.text, self.names, self.choices, self.nudged = text, names, choices, nudged
        self.decimals: set[str] = set()
        self._bound: dict[str, sp.Expr] = {}
        self._sample_indices: list[sp.Symbol] = []

    def error(self, problem: str, factor: Factor, hint: str = "") -> FormulaError:
        return FormulaError(f"{problem}: {pointing_at(self.text, factor.position)}{hint}")

    @contextmanager
    def binding(self, values: Mapping[str, sp.Expr], *sample_indices: sp.Symbol) -> Iterator[None]:
        outer = self._bound, self._sample_indices
        self._bound, self._sample_indices = {**outer[0], **values}, [*outer[1], *sample_indices]
        try:
            yield
        finally:
            self._bound, self._sample_indices = outer

    def _fresh(self, name: str, **assumptions: bool) -> sp.Symbol:
        """A symbol to bind, which captures nothing that another letter stands for."""
        meanings = {**self.names.symbols, **self._bound}
        taken = {s.name for key, each in meanings.items() if key != name for s in each.free_symbols}
        taken |= {self.names.x.name, *(key for key, each in self.names.symbols.items() if each.is_Symbol)}
        others = "yvwz" if "integer" not in assumptions else ""
        spellings = (name, *others, *(f"{name}{number}" for number in range(len(taken) + 1)))
        return sp.Symbol(next(each for each in spellings if each not in taken), **assumptions)

    @abstractmethod
    def _unit(self, run: Run) -> tuple[sp.Expr, Run]:
        """The first factor, with the arguments that it takes from the run, and what is left."""

    # Sums of terms, and runs of factors

    def terms(self, terms: Terms) -> sp.Expr:
        """From the right, since a bare sum may have to reach over later terms that use its observations."""
        later: list[sp.Expr] = []
        for sign, run in reversed(self._as_printed(terms)):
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

    def _as_printed(self, terms: Terms) -> Terms:
        """LaTeX's own braces are not printed: {a + b}c shows as a + bc, whatever the author meant."""
        for place, (sign, run) in enumerate(terms):
            for k, factor in enumerate(run):
                group = factor.head
                if not isinstance(group, Group) or group.is_visible or group.separators or factor.subscript:
                    continue
                inner, is_argument = list(group.parts[0]), k and self._is_word(run[k - 1])
                is_sum = len(inner) > 1 or (inner[0][0] < 0 and k and not factor.joint)
                is_enclosed = len(run) > 1 or sign < 0 or factor.powers
                last = inner[-1][1][-1]
                is_raised = factor.powers and len(inner[0][1]) > 1 and not isinstance(last.head, Group)
                if (
                    is_argument
                    or not ((is_sum and is_enclosed) or is_raised)
                    or (factor.powers and last.powers)
                ):
                    continue
                if not self.choices.among(2, "braces", group):
                    return self._as_printed((*terms[:place], *_spliced(sign, run, k), *terms[place + 1 :]))
        return terms

    def _scripted(self, base: sp.Expr, factor: Factor) -> sp.Expr:
        if factor.primes or factor.stars or factor.bangs > 1:
            raise self.error("a prime, a star or a double factorial cannot be read here", factor)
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
            return self._number(primary.value) if primary.type == "NUMBER" else self.run((Factor(primary),))
        if isinstance(primary, Group):
            return self._group(primary)
        if primary.token.type == "CALL":
            return self.run((Factor(primary),))
        first, *others = map(self.primary, primary.arguments)
        match primary.token.type:
            case "FRAC":
                return bounded(first / others[0])
            case "BINOM":
                return call(sp.binomial, [first, *others])
            case "MEAN":
                return self._mean(first, Factor(primary))
        return power(others[0], 1 / first) if others else sp.sqrt(first)

    def _mean(self, value: sp.Expr, factor: Factor) -> sp.Expr:
        if self.names.size is None or not depends(value, self.names.x):
            raise self.error("this bar is no mean over a sample", factor, ". Define it in `where`")
        return Total(value, self.names.x) / self.names.size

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
        is_helper = any(each.signature.key == (name, (), "") for each in self.names.helpers)
        return name in self._bound or name in self.names.symbols or is_helper

    def _symbol(self, factor: Factor) -> sp.Expr:
        name, known = factor.name, {**_CONSTANTS, **self.names.symbols, **self._bound}
        if factor.subscript is None:
            return self._meaning(name, factor)
        suffix = "".join(spelled(factor.subscript))
        for joined in (name + suffix, f"{name}_{suffix}"):
            if joined in known and not set(flat(factor.subscript)) & set("+-/"):
                return known[joined]
        if not self._is_symbol(name) or not self._is_observed(value := self._meaning(name, factor), factor):
            raise self._unknown(f"{name}_{suffix}", factor)
        return value

    def _is_observed(self, value: sp.Expr, factor: Factor) -> bool:
        """Whether a subscript only says that this is the value at an observation."""
        assert factor.subscript is not None
        suffix, indices = flat(factor.subscript).strip("()"), self._sample_indices
        if len(suffix) != 1 or not suffix.isalpha() or not depends(value, self.names.x):
            return False
        index = self._bound.get(suffix)
        if index in indices[:-1] and index != indices[-1]:
            raise self.error("an inner sum cannot use the observation of an outer one", factor)
        if index is not None and index not in indices and self.names.size is not None:
            raise self.error("a sum over the observations must take them all, from 1 to n", factor)
        # Outside a sum, x_n and X_(k) are particular observations.
        is_free = suffix not in self.names.symbols or self.names.size is None
        return index is not None or suffix in "ij" or (is_free and (bool(indices) or factor.name.islower()))

    def _meaning(self, name: str, factor: Factor) -> sp.Expr:
        if name in (known := {**_CONSTANTS, **self.names.symbols, **self._bound}):
            return known[name]
        letter = name.removeprefix("bar").replace("lambda", "lam")
        if name.startswith("bar") and self.names.size is not None and self._is_letter(letter):
            assert isinstance(factor.head, Token)
            return self._mean(self.run((Factor(factor.head.update(value=letter)),)), factor)
        raise self._unknown(name, factor)

    def _is_letter(self, name: str) -> bool:
        return self._is_symbol(name) or any(each.signature.name == name for each in self.names.helpers)

    def _unknown(self, name: str, factor: Factor) -> UnknownSymbolError:
        symbols = self.names.symbols
        near = difflib.get_close_matches(name, [*symbols, *vocabulary.NAMES], 1, cutoff=0.7)
        hint = f". Did you mean {near[0]}?" if near and len(name) > 1 else "."
        hint += f" This formula may use {', '.join(symbols)}; name others in `variable` or `where`"
        return UnknownSymbolError.of(name, str(self.error(f"unknown symbol {name}", factor, hint)))


def _spliced(sign: int, run: Run, place: int) -> Terms:
    """The terms that a run shows when the braces of one factor are taken away."""
    factor = run[place]
    assert isinstance(factor.head, Group)
    terms = list(factor.head.parts[0])
    last_sign, (*body, last) = terms[-1]
    last = replace(last, powers=last.powers + factor.powers, bangs=last.bangs + factor.bangs)
    terms[-1] = last_sign, (*body, last, *run[place + 1 :])
    first_sign, (first, *rest) = terms[0]
    if first_sign < 0 and place and not factor.joint:
        return ((sign, run[:place]), *terms)
    joined = (*run[:place], replace(first, joint=factor.joint, sign=factor.sign * first_sign), *rest)
    return ((sign, joined), *terms[1:])
