"""Reading what papers use without defining: F, f, S and h, expectations, derivatives and indicators."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import sympy as sp
from lark import Token

from ogive.derive.accurate.nodes import Joint, Total, depends
from ogive.derive.check.grammar import (
    Command,
    Factor,
    Group,
    Primary,
    Run,
    Terms,
    brackets_after,
    factors_in,
    flat,
    letter_of,
    only_factor,
    spelled,
    unwrapped,
)
from ogive.derive.check.helpers import is_inverse, subscript_of
from ogive.derive.check.operators import OperatorReading
from ogive.derive.check.proof import term_of
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.quantities import KINDS

FUNCTIONS = {"F": "cdf", "f": "pdf", "S": "sf", "barF": "sf", "h": "hazard", "Q": "quantile"}
EXPECTATIONS = ("E", "Var", "var", "V")
_DIFFERENTIALS = ("partial", "d", "delta")


@dataclass(frozen=True)
class Slope:
    """A derivative as it is printed. `target` is empty if what it acts on comes after it."""

    target: Run
    variables: tuple[Run, ...]
    """One for each time that it is differentiated."""

    @classmethod
    def at(cls, run: Run, is_symbol: Callable[[str], bool]) -> tuple[Slope, Run] | None:
        """At the start of a run, with what is left. A d that is a symbol is no differential."""
        marks, head = [each for each in _DIFFERENTIALS if not is_symbol(each)], run[0].head
        if run[0].name in ("partial", "nabla") and run[0].subscript is not None and run[0].is_plain:
            letters = (Factor(Token("NAME", each, run[0].position)) for each in subscript_of(run[0]))
            return cls((), tuple((each,) for each in letters)), run[1:]
        if isinstance(head, Command) and head.token.type == "FRAC" and run[0].is_plain:
            top, bottom = (_run_of(each) for each in head.arguments)
            rest = run[1:]
        elif run[0].name in marks and (slash := next((k for k, f in enumerate(run) if f.joint == "/"), 0)):
            top, bottom, rest = run[:slash], run[slash:], run[:0]
            if len(bottom) == 1 and isinstance(bottom[0].head, Group):
                bottom = _run_of(bottom[0].head)
        else:
            return None
        if not (top and bottom and top[0].name in marks and bottom[0].name == top[0].name):
            return None
        order = flat(top[0]).partition("^")[2].strip("{}") or "1"
        starts = [k for k, each in enumerate(bottom) if each.name == top[0].name]
        variables = [bottom[a + 1 : b] for a, b in zip(starts, [*starts[1:], len(bottom)], strict=True)]
        if not all(variables):
            return None
        if order.isdigit() and int(order) > len(variables) == 1:
            *body, last = variables[0]
            if f"^{{{order}}}" in flat(last):
                variables = [(*body, replace(last, powers=()))] * int(order)
            elif flat(bottom[0]).endswith(f"^{{{order}}}"):
                variables *= int(order)
        # The 2 over the line is often left out of a mixed derivative.
        is_whole = order in (str(len(variables)), "1")
        return (cls(top[1:], tuple(variables)), rest) if is_whole else None


def _run_of(primary: Primary) -> Run:
    if isinstance(primary, Group):
        (sign, run), *others = primary.parts[0]
        return run if sign > 0 and not others and not primary.separators else ()
    return () if isinstance(primary, Command) else (Factor(primary),)


class FullReading(OperatorReading):
    def notation(self, first: Factor, rest: Run) -> tuple[sp.Expr, Run] | None:
        if (found := Slope.at((first, *rest), self._is_symbol)) is not None:
            return self._slope(first, *found)
        name, group, formulary = first.name, brackets_after(rest), self.names.formulary
        if self._is_symbol(name):
            return None
        if name in ("indicator", "I") and (indicator := self._indicator(first, rest)) is not None:
            return indicator
        if formulary is None:
            return None
        if name == "ell" and first.subscript is None and self.names.size is not None:
            has_arguments = group is not None and all(map(letter_of, group.parts))
            return self._scripted(KINDS["loglik"].build(formulary), first), rest[has_arguments:]
        if group is None or subscript_of(first) not in ((), ("X",), ("x",)):
            return None
        if name in FUNCTIONS and (name != "Q" or self._is_quantile(group)):
            value = self._function(formulary, first, group)
        elif name in EXPECTATIONS and self._random_variable(group):
            value = self._scripted(self._expected(formulary, name, group), first)
        elif name in ("P", "Pr") and len(group.separators) == 1 and not group.is_list:
            value = self._probability(formulary, group.parts, group.separators[0], first)
        else:
            return None
        return self._scripted(value, rest[0]), rest[1:]

    def _is_quantile(self, group: Group) -> bool:
        """As against the incomplete gamma function Q(a, z)."""
        return group.separators[:1] != (",",) or all(map(self._is_repeated, group.parts[1:]))

    def _function(self, formulary: Formulary, first: Factor, group: Group) -> sp.Expr:
        if group.separators and not (group.is_list and all(map(self._is_repeated, group.parts[1:]))):
            raise self.error(f"{first.name} is known only at the family's own parameters", first)
        argument, kind = self.terms(group.parts[0]), FUNCTIONS[first.name]
        if is_inverse(first) and kind in ("cdf", "sf") and not self.choices.among(2, "inverse", first):
            return formulary.quantile.subs(formulary.u, argument if kind == "cdf" else 1 - argument)
        letter = formulary.u if kind == "quantile" else formulary.x
        if kind != "quantile" and argument.is_Symbol and argument != letter:
            # A variable of integration may run past the support, where the formula no longer holds.
            self._function_arguments.add(argument)
            low, high = formulary.model.ends
            argument = sp.Min(sp.Max(argument, low), high) if kind in ("cdf", "sf") else argument
        value = KINDS[kind].build(formulary)
        value = value.diff(letter, first.primes) if first.primes else value
        return self._scripted(value.subs(letter, argument), replace(first, primes=0))

    def _slope(self, first: Factor, slope: Slope, rest: Run) -> tuple[sp.Expr, Run]:
        target, rest = (slope.target, rest) if slope.target else (rest, rest[:0])
        if not target:
            raise self.error("this derivative needs something to act on", first)
        names = [each.name for each in target]
        is_loglik = names[0] in ("L", "l") or names[:2] in (["log", "L"], ["ln", "L"])
        if is_loglik and not self._is_letter(letter := names[names[0] in ("log", "ln")]):
            start = names.index(letter)
            target = (Factor(Token("NAME", "ell", first.position)), *target[start + 1 :])
        value = self.run(target)
        for variable in map(self.run, slope.variables):
            if not variable.is_Symbol:
                raise self.error("a derivative can be taken only in a single letter", first)
            value = value.diff(variable)
        if value.has(Joint):
            raise self.error("this derivative cannot be read", first)
        return value, rest

    def _indicator(self, first: Factor, rest: Run) -> tuple[sp.Expr, Run] | None:
        """As in 1_{(0, 1)}(x), 1_{x > 0} or I(x > 0)."""
        group, place = brackets_after(rest), first.subscript and unwrapped(first.subscript)
        if isinstance(place, Group) and place.is_visible and place.separators == (",",) and group is not None:
            low, high, at = (self.terms(each) for each in (*place.parts, group.parts[0]))
            return _step(at - low) * _step(high - at), rest[1:]
        test, rest = (place, rest) if place else (group, rest[1:])
        if (
            not isinstance(test, Group)
            or not test.separators
            or set(test.separators) - {"<", "<=", ">", ">="}
        ):
            return None
        values = list(map(self.terms, test.parts))
        gaps = zip(test.separators, values, values[1:], strict=False)
        return sp.Mul(*(_step(b - a if sign[0] == "<" else a - b) for sign, a, b in gaps)), rest

    def _random_variable(self, group: Group) -> str:
        """Its letter: the capital of the variable, or in a careless paper the variable itself."""
        words = spelled(group)
        letters = [name for name, each in self.names.symbols.items() if each == self.names.x]
        capitals = [each for each in dict.fromkeys(("X", *map(str.upper, letters))) if each in words]
        is_sampled = {"partial", "Sum"} & set(words) or set(letters) & set(words)
        own = [each for each in capitals if self.names.symbols.get(each, self.names.x) == self.names.x]
        return own[0] if len(own) == 1 else "x" if is_sampled and "\\" in self.text else ""

    def _expected(self, formulary: Formulary, name: str, group: Group) -> sp.Expr:
        letter, x = self._random_variable(group), formulary.x
        if group.separators[:1] not in ((), ("|",)) or len(group.separators) not in (0, 2):
            raise self.error("this expectation cannot be read", Factor(group))
        is_indexed = any(each.name == letter and each.subscript for each in factors_in(group.parts[0]))
        is_apart = letter != "x" and not is_indexed
        value = self._fresh("v", **x.assumptions0) if is_apart else x
        with self.binding({letter: value}):
            body = self.terms(group.parts[0])
        if body.has(Total) and (term := term_of(body, formulary.n)) is not None and name == "E":
            body = formulary.n * term
        if body.has(Total, Joint):
            raise self.error("the expectation of this statistic cannot be read", Factor(group))
        ends, share = list(formulary.model.ends), sp.S.One
        if group.separators:
            share = self._probability(formulary, group.parts[1:], group.separators[1], Factor(group))
            ends[group.separators[1][0] == "<"] = self.terms(group.parts[2])

        def mean(function: sp.Expr) -> sp.Expr:
            if not depends(function, value):
                return function
            return sp.Integral(function * formulary.pdf.xreplace({x: value}), (value, *ends)) / share

        return mean(body) if name == "E" else mean(body**2) - mean(body) ** 2

    def _probability(self, formulary: Formulary, parts: tuple[Terms, ...], sign: str, at: Factor) -> sp.Expr:
        factor = only_factor(parts[0])
        is_variable = factor is not None and factor.name.isupper() and flat(factor) == factor.name
        meaning = self.names.symbols.get(flat(parts[0]), self.names.x if flat(parts[0]) == "X" else None)
        if not is_variable or meaning != self.names.x or sign not in ("<", "<=", ">", ">="):
            raise self.error("this probability cannot be read", at)
        if any(each.isupper() and len(each) == 1 for each in map(flat, factors_in(parts[1]))):
            raise self.error("this probability is of more than one variable", at)
        return (formulary.model.cdf if sign[0] == "<" else formulary.sf).subs(
            formulary.x, self.terms(parts[1])
        )


def _step(gap: sp.Expr) -> sp.Expr:
    return sp.S.One if gap == sp.oo else sp.Heaviside(gap)
