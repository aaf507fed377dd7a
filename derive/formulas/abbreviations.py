"""Formulas shortened as an author would, with a letter for each part that recurs: z = (lam*x)**gamma."""

from __future__ import annotations

from functools import lru_cache

import sympy as sp

from ogive.derive.accurate.nodes import Short, depends
from ogive.derive.formulas.algebra import powers_of, size, tidy
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.quantities import Quantity

_LETTERS = "zvwsgdo"
_MOST = 5
_SMALLEST_SUM, _SMALLEST_ARGUMENT = 7, 5
_SIGNS = {"score": 1, "hessian": 1, "neg_hessian": -1}


class Shorthand:
    """`meanings` has each letter in terms of those before it."""

    def __init__(self, formulary: Formulary) -> None:
        self.formulary, self.meanings = formulary, dict[sp.Expr, sp.Expr]()
        letters = [each for each in _LETTERS if each not in formulary.model.definition.params]
        for letter, part in zip(letters, self._parts()[:_MOST], strict=False):
            self.meanings[Short(sp.Symbol(letter), formulary.x)] = self.shortened(part)

    def _parts(self) -> list[sp.Expr]:
        """The brackets and the arguments of the density, from the inside out."""
        f, found = self.formulary, []
        for node in (*sp.postorder_traversal(f.pdf), *sp.postorder_traversal(f.logpdf)):
            if node.is_Function and not isinstance(node, sp.log):
                part = node.args[-1]
                part, least = -part if part.could_extract_minus_sign() else part, _SMALLEST_ARGUMENT
            elif (node.is_Pow or isinstance(node, sp.log)) and node.args[0].is_Add:
                part, least = node.args[0], _SMALLEST_SUM
            else:
                continue
            is_new = part not in found and -part not in found
            found += [part] * (is_new and depends(part, f.x) and size(part) >= least and f.logpdf.has(part))
        return found

    def shortened(self, expr: sp.Expr) -> sp.Expr:
        for letter, meaning in self.meanings.items():
            expr = expr.xreplace({meaning: letter, -meaning: -letter})
            if meaning.is_Pow and not meaning.exp.is_number:
                powers = [node for node in expr.atoms(sp.Pow) if node.base == meaning.base]
                ratios = {node: node.exp / meaning.exp for node in powers}
                expr = expr.xreplace(
                    {node: letter**ratio for node, ratio in ratios.items() if ratio.is_Integer}
                )
        return expr

    def used_in(self, expr: sp.Expr) -> dict[sp.Expr, sp.Expr]:
        """The letters of a formula, and those of their meanings."""
        found: dict[sp.Expr, sp.Expr] = {}
        for letter, meaning in reversed(self.meanings.items()):
            if any(each.has(letter) for each in (expr, *found.values())):
                found[letter] = meaning
        return dict(reversed(found.items()))

    def formula(self, quantity: Quantity) -> sp.Expr:
        f = self.formulary
        if quantity.name not in _SIGNS:
            return self.shortened(quantity.formula(f))
        term = self.shortened(f.logpdf)
        for param in sorted(quantity.params, key=f.model.params.index):
            term = sp.Add(*(self._slope(each, param) for each in sp.Add.make_args(term)))
        return f.summed(_SIGNS[quantity.name] * term)

    def _slope(self, term: sp.Expr, param: sp.Symbol) -> sp.Expr:
        """By the product rule, with what its terms share taken out."""
        factors = [base**exponent for base, exponent in powers_of(term).items()]
        terms = [tidy(term / each * self._by_chain_rule(each, param)) for each in factors]
        varying, fixed = sp.sift(terms, lambda each: depends(each, self.formulary.x), binary=True)
        return sp.Add(*fixed, tidy(sp.Add(*varying)))

    def _by_chain_rule(self, expr: sp.Expr, param: sp.Symbol) -> sp.Expr:
        through = (
            expr.diff(letter) * tidy(self.shortened(self._by_chain_rule(meaning, param)))
            for letter, meaning in self.meanings.items()
            if expr.has(letter)
        )
        return sp.Add(expr.diff(param), *through)


@lru_cache(maxsize=64)
def shorthand_of(formulary: Formulary) -> Shorthand:
    return Shorthand(formulary)
