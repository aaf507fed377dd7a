"""Placing each step where it is computed least often: once a pass, once a sample, or in the loop."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Flag

import sympy as sp

from ogive.derive.codegen.tape import Tape
from ogive.derive.stable.operations import Size

Step = tuple[sp.Symbol, sp.Expr]
Columns = dict[sp.Expr, list[sp.Expr]]
"""For each product that varies in the loop, its coefficient in each result."""


class Needs(Flag):
    NOTHING = 0
    PARAMETERS = 1
    DATA = 2
    BOTH = 3


@dataclass(frozen=True)
class Plan:
    """The steps of a kernel by dependence, with the totals that its loop keeps and its results."""

    parameter_steps: list[Step]
    data_steps: list[Step]
    loop_steps: list[Step]
    sums: list[Step]
    results: list[sp.Expr]

    @property
    def loop_expressions(self) -> list[sp.Expr]:
        ends = [term for _, term in self.sums] or self.results
        return [*(step for _, step in self.loop_steps), *ends]


class Hoister:
    def __init__(self, tape: Tape, data: Iterable[sp.Symbol]) -> None:
        self.tape = tape
        self._needs = dict.fromkeys(data, Needs.DATA)
        self._totals: list[sp.Symbol] = []
        self._grouped: dict[sp.Symbol, sp.Expr] = {}

    def needs(self, expr: sp.Expr) -> Needs:
        if not expr.is_Symbol:
            found = Needs.NOTHING
            for symbol in expr.free_symbols:
                found |= self.needs(symbol)
            return Needs.BOTH if isinstance(expr, Size) and Needs.DATA in found else found
        if expr not in self._needs:
            self._needs[expr] = (
                self.needs(self.tape.steps[expr]) if expr in self.tape.steps else Needs.PARAMETERS
            )
        return self._needs[expr]

    def pointwise(self, results: Sequence[sp.Expr]) -> Plan:
        """For a kernel that stores its results at each point."""
        results = [self._group(result) for result in results]
        return self._plan(results, [], results)

    def summed(self, results: Sequence[sp.Expr]) -> Plan:
        """For a kernel that totals its results. The loop keeps as few totals as will give them all."""
        sums, after_loop = [], [sp.S.Zero] * len(results)
        for index, (varying, coefficients) in enumerate(self._merged(self._columns(results)).items()):
            if index == len(self._totals):
                self._totals.append(self.tape.fresh("sum", numbered=True))
            sums.append((self._totals[index], varying))
            for row, coefficient in enumerate(coefficients):
                after_loop[row] += sp.expand_mul(coefficient * self._totals[index], deep=False)
        return self._plan([*(varying for _, varying in sums), *after_loop], sums, after_loop)

    def _columns(self, results: Sequence[sp.Expr]) -> Columns:
        columns: Columns = {}
        for row, result in enumerate(results):
            for term in sp.Add.make_args(result) if result != 0 else ():
                constant, varying = self._separate(sp.Mul, term)
                columns.setdefault(varying, [sp.S.Zero] * len(results))[row] += constant
        return columns

    def _merged(self, columns: Columns) -> Columns:
        """Products that always occur in the same proportion need one total between them.

        The terms of the value stay apart, so that their sizes show what has cancelled.
        """
        alike: dict[tuple[sp.Expr, ...], list[sp.Expr]] = {}
        merged: Columns = {}
        for varying, coefficients in columns.items():
            first = next(filter(None, coefficients))
            if coefficients[0] or first.is_Add:
                merged[varying] = coefficients
            else:
                alike.setdefault(tuple(each / first for each in coefficients), []).append(first * varying)
        for shape, terms in alike.items():
            factors = sp.Mul.make_args(sp.factor_terms(sp.Add(*terms)))
            named = sp.Mul(*(self.tape.name(factor) if factor.is_Add else factor for factor in factors))
            constant, varying = self._separate(sp.Mul, named)
            known = merged.get(varying, [sp.S.Zero] * len(shape))
            merged[varying] = [old + constant * share for old, share in zip(known, shape, strict=True)]
        return merged

    def _separate(self, kind: type[sp.Expr], expr: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
        """A sum or product as two: the part that is the same at every point, and the rest."""
        parts = kind.make_args(expr)
        varying = [part for part in parts if Needs.DATA in self.needs(part)]
        return kind(*(part for part in parts if part not in varying)), kind(*varying)

    def _group(self, expr: sp.Expr) -> sp.Expr:
        """Name what a sum or product in the loop has that is constant: LLVM may not reorder to find it."""
        if self.needs(expr) is not Needs.BOTH or not (expr.is_Add or expr.is_Mul):
            return expr
        constant, varying = self._separate(expr.func, expr)
        if expr.is_Add:
            varying = sp.Add(*map(self._group, sp.Add.make_args(varying)))
        return expr.func(self.tape.name(constant, "c"), varying)

    def steps_for(self, results: Iterable[sp.Expr]) -> list[Step]:
        """The steps that the results depend on, each after those that it uses."""
        ordered: dict[sp.Symbol, sp.Expr] = {}

        def visit(expr: sp.Expr) -> None:
            for symbol in sorted(expr.free_symbols, key=str):
                if symbol in self.tape.steps and symbol not in ordered:
                    if symbol not in self._grouped:
                        self._grouped[symbol] = self._group(self.tape.steps[symbol])
                    visit(self._grouped[symbol])
                    ordered[symbol] = self._grouped[symbol]

        for result in results:
            visit(result)
        return list(ordered.items())

    def _plan(self, roots: list[sp.Expr], sums: list[Step], results: list[sp.Expr]) -> Plan:
        steps = self.steps_for(roots)

        def those_needing(*kinds: Needs) -> list[Step]:
            return [(symbol, step) for symbol, step in steps if self.needs(symbol) in kinds]

        outside = those_needing(Needs.NOTHING, Needs.PARAMETERS)
        return Plan(outside, those_needing(Needs.DATA), those_needing(Needs.BOTH), sums, results)
