"""Reading sums, products and integrals, which bind a letter of their own."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import sympy as sp

from ogive.derive.accurate.evaluator import Root
from ogive.derive.accurate.nodes import Joint, Total, depends, split_constant
from ogive.derive.check.calls import CallReading
from ogive.derive.check.grammar import Factor, Group, Run, Terms, factors_in, spelled
from ogive.derive.formulas.algebra import powers_of
from ogive.derive.functions import betainc

Body = Callable[[], sp.Expr]
"""What an operator acts on, to be read once its letter is bound."""
Limit = tuple[str, sp.Expr | None, sp.Expr | None]
"""An index, with its first and last values where they are printed."""


class OperatorReading(CallReading):
    def operator(self, word: Factor, run: Run) -> tuple[sp.Expr, Run]:
        if not run or run[0].joint or word.name == "Root":
            raise self.error(f"{word.name} needs something to act on", word)
        if word.name == "Integral":
            return self._printed_integral(word, run)
        count = len(run)
        if word.name == "Product":
            # Unlike a sum, a product cannot take in a constant factor without harm.
            ends = [
                k for k, each in enumerate(run) if k and not (self._is_word(run[k - 1]) and not each.joint)
            ]
            usual = next((k for k in ends if run[k].name in ("Sum", "Product")), count)
            options = [usual, *(k for k in (count, *reversed(ends)) if k != usual)]
            count = options[self.choices.among(len(options), "product", run)]
        return self._repeated(word, self._printed_limits(word), partial(self.run, run[:count])), run[count:]

    def _printed_limits(self, word: Factor) -> list[Limit]:
        """From a subscript such as i, i=1 or j,k=0."""
        last, below = self._exponent(word), word.subscript
        if isinstance(below, Group) and below.separators[-1:] in ((">=",), (">",)) and last is None:
            start = self.terms(below.parts[-1]) + int(below.separators[-1] == ">")
            if set(below.separators[:-1]) <= {","}:
                return [(self._letter(each, word), start, sp.oo) for each in below.parts[:-1]]
        if isinstance(below, Group) and (set(below.separators) - {",", "="} or "=" in below.separators[:-1]):
            raise self.error("give each index a sum of its own, with a first and a last value", word)
        if not isinstance(below, Group) or "=" not in below.separators:
            words = spelled(below) if below is not None else ["i"]
            return [("i", sp.Integer(each), last) if each.isdigit() else (each, None, last) for each in words]
        *indices, first = below.parts
        return [(self._letter(each, word), self.terms(first), last) for each in indices]

    def _letter(self, terms: Terms, word: Factor) -> str:
        first, *others = factors_in(terms)
        if others or not first.name or first.powers:
            raise self.error(f"{word.name} needs a single letter as its variable", word)
        return first.name + ("" if first.subscript is None else "_" + "".join(spelled(first.subscript)))

    def _repeated(self, word: Factor, limits: list[Limit], body: Body) -> sp.Expr:
        if not limits:
            return body()
        (name, first, last), size, is_sum = limits[0], self.names.size, word.name == "Sum"
        index = self._fresh(name, integer=True)
        is_sample = (
            size is not None and first in (None, 1) and (last is None or last == size or str(last) == "n")
        )
        with self.binding({name: index}, *[index] * is_sample):
            term = self._repeated(word, limits[1:], body)
        if is_sample and not depends(term, index):
            return (Total if is_sum else Joint)(term, self.names.x)
        if first is None or last is None:
            raise self.error(f"{word.name} needs limits, unless it runs over the observations", word)
        if size is not None and depends(term, self.names.x) and not self._sample_indices:
            raise self.error("a sum over the observations must take them all, and not use their ranks", word)
        return (sp.Sum if is_sum else sp.Product)(term, (index, first, last))

    def _printed_integral(self, word: Factor, run: Run) -> tuple[sp.Expr, Run]:
        last = self._exponent(word)
        if word.subscript is None or last is None:
            raise self.error("an integral needs both its limits", word)
        inner = 0
        for k, factor in enumerate(run):
            inner += factor.name == "Integral"
            is_pair = factor.name == "d" and factor == replace(Factor(factor.head), joint=factor.joint)
            name = run[k + 1].name if is_pair and k + 1 < len(run) and not run[k + 1].joint else ""
            if (
                not is_pair
                and len(factor.name) == 2
                and factor.name[0] == "d"
                and not self._is_symbol(factor.name)
            ):
                name = factor.name[1]
            is_last = k + 2 >= len(run) or not self._is_symbol("d") or run[k + 2].name == "d"
            if name and is_last and (inner := inner - 1) < 0:
                value = self._integrated(name, self.primary(word.subscript), last, partial(self.run, run[:k]))
                return value, run[k + 1 + is_pair :]
        raise self.error("an integral must end in its differential, with any sum in brackets", word)

    def _integrated(self, name: str, first: sp.Expr, last: sp.Expr, body: Body) -> sp.Expr:
        is_positive = first.is_nonnegative and last.is_extended_nonnegative
        variable = self._fresh(name, positive=True) if is_positive else self._fresh(name, real=True)
        with self.binding({name: variable}):
            integrand = body()
        if self.names.formulary is not None and (variable in self._function_arguments or first == -sp.oo):
            # A paper integrates from 0, or over the whole line, knowing that its density is zero in part.
            low, high = self.names.formulary.model.ends
            ends = sp.Max(first, low) if first in (0, -sp.oo) else first, high if last == sp.oo else last
            if ends != (first, last) and not self.choices.among(2, "support", (first, last)):
                first, last = ends
        return _eulers(integrand, variable, first, last) or sp.Integral(integrand, (variable, first, last))

    def spelled_operator(self, word: Factor, group: Group) -> sp.Expr:
        """As SymPy writes them: Sum(term), Sum(term, (j, 0, oo)) and Integral(f, (v, 0, 1))."""
        body, *rest = group.parts
        if word.name == "Root":
            if len(rest) != 3:
                raise self.error("write Root(expression, letter, low, high)", word)
            name = self._letter(rest[0], word)
            unknown = self.names.symbols.get(name, sp.Dummy(name, real=True))
            with self.binding({name: unknown}):
                equation = self.terms(body)
            return Root(equation, unknown, *map(self.terms, rest[1:]))
        if not rest:
            if word.name == "Integral":
                raise self.error("write Integral(f, (letter, low, high))", word)
            return self._repeated(word, [("i", None, None)], lambda: self.terms(body))
        name, low, high = self._triple(rest[-1], word)
        inner = Group(group.bracket, group.parts[:-1], group.separators[:-1])
        build = partial(self.spelled_operator, word, inner) if rest[1:] else partial(self.terms, body)
        limit = (name, self.terms(low), self.terms(high))
        return (
            self._integrated(*limit, build)
            if word.name == "Integral"
            else self._repeated(word, [limit], build)
        )

    def _triple(self, terms: Terms, word: Factor) -> tuple[str, Terms, Terms]:
        first, *others = factors_in(terms)
        if others or not isinstance(first.head, Group) or first.head.separators != (",", ","):
            raise self.error(f"write the limits as {word.name}(f, (letter, low, high))", word)
        letter, low, high = first.head.parts
        return self._letter(letter, word), low, high


def _eulers(integrand: sp.Expr, t: sp.Symbol, first: sp.Expr, last: sp.Expr) -> sp.Expr | None:
    """A gamma or a beta function, where this is the integral by which a paper defines one."""
    constant, varying = split_constant(integrand, t)
    powers = powers_of(varying)
    a = powers.pop(t, sp.S.Zero) + 1
    if any(depends(each, t) for each in (a, powers.get(1 - t, a))) or a.is_number:
        return None
    if powers == {sp.E: -t} and (first == 0 or last == sp.oo):
        part = (
            sp.lowergamma(a, last)
            if last != sp.oo
            else sp.uppergamma(a, first)
            if first != 0
            else sp.gamma(a)
        )
        return constant * part
    if list(powers) == [1 - t] and first == 0 and last != sp.oo:
        b = powers[1 - t] + 1
        return constant * sp.beta(a, b) * (1 if last == 1 else betainc(a, b, last))
    return None
