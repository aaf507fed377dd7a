"""Explaining a wrong formula: one small edit that would make it right, or what else it is the formula of."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import mpmath
import sympy as sp

from ogive.derive.accurate.evaluator import is_costly
from ogive.derive.accurate.nodes import Binder, Total, depends
from ogive.derive.check.points import Point
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.printing import text_of
from ogive.derive.formulas.quantities import KINDS, Quantity, every_quantity

_MOST_EDITS = 1500
_MOST_STEPS = 60_000
_STEPS_OF_ONE = 10_000
_LONGEST_QUOTE = 70
_OPERATORS = (sp.Sum, sp.Product, sp.Integral, Binder)

Path = tuple[int, ...]


@dataclass(frozen=True)
class Edit:
    """Put `new` at `path`. Each {} of `words` takes one of `quoted`. Lower ranks are likelier slips."""

    rank: int
    path: Path
    new: sp.Expr
    words: str
    quoted: tuple[sp.Expr, ...]

    def __str__(self) -> str:
        return self.words.format(*map(_quoted, self.quoted))


def _quoted(expr: sp.Expr) -> str:
    text = text_of(expr)
    return f"`{text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 3] + '...'}`"


def _replaced(expr: sp.Expr, path: Path, new: sp.Expr) -> sp.Expr:
    if not path:
        return new
    arguments = list(expr.args)
    arguments[path[0]] = _replaced(arguments[path[0]], path[1:], new)
    return expr.func(*arguments)


class _Editor:
    def __init__(self, formulary: Formulary, letters: Sequence[sp.Symbol]) -> None:
        self.params, self.x, self.letters = formulary.model.params, formulary.x, letters
        self.sizes = [each for each in letters if each == formulary.n]

    def edits(self, claim: sp.Expr) -> list[Edit]:
        found = [*self._at(claim, (), None, []), *self._exponents_everywhere(claim)]
        return sorted(found, key=lambda edit: (edit.rank, len(edit.path)))[:_MOST_EDITS]

    def _at(self, node: sp.Expr, path: Path, parent: sp.Expr | None, extras: list[sp.Expr]) -> Iterator[Edit]:
        """`extras` are factors that could be missing here, besides the parameters."""
        is_exponent = parent is not None and parent.is_Pow and path[-1] == 1
        if is_exponent:
            yield from self._of_exponent(node, path, parent)
        elif parent is None or not parent.is_Mul:
            yield from self._of_term(node, path, parent, extras)
        if node.is_Mul:
            for index, factor in enumerate(node.args):
                place = (*path, index)
                if factor != -1:
                    yield Edit(2, place, sp.S.One, "Remove the factor {} from {}.", (factor, node))
                    yield Edit(
                        4,
                        place,
                        1 / factor,
                        "In {}, {} belongs on the other side of the fraction.",
                        (node, factor),
                    )
        if node in self.letters or node in self.params:
            for other in self.params:
                if other != node and parent is not None:
                    yield Edit(4, path, other, "In {}, {} should be {}.", (parent, node, other))
        if isinstance(node, sp.Sum):
            yield from self._of_limits(node, path)
            extras = [
                *extras,
                *(each for j in node.variables for each in (j + 1, sp.factorial(j), (-1) ** j)),
            ]
        if isinstance(node, Total):
            extras = [*extras, sp.log(self.x), self.x]
        if not isinstance(node, sp.Derivative | sp.Subs):
            for index, child in enumerate(node.args[:1] if isinstance(node, _OPERATORS) else node.args):
                yield from self._at(child, (*path, index), node, extras)

    def _of_term(
        self, node: sp.Expr, path: Path, parent: sp.Expr | None, extras: list[sp.Expr]
    ) -> Iterator[Edit]:
        is_summand = parent is not None and parent.is_Add
        quoted: tuple[sp.Expr, ...]
        what, quoted = ("the whole", ()) if parent is None else ("{}", (node,))
        if parent is not None and node.is_Atom:
            what, quoted = "the {} in {}", (node, parent)
        yield Edit(0, path, -node, f"Change the sign of {what}.", quoted)
        is_term = parent is None or is_summand or isinstance(parent, _OPERATORS)
        for rank, factors in ((1, self.sizes), (3, extras), (5, [*self.params, sp.Integer(2)])):
            for factor in factors if is_term else ():
                yield Edit(rank, path, node * factor, f"Multiply {what} by {{}}.", (*quoted, factor))
                yield Edit(rank, path, node / factor, f"Divide {what} by {{}}.", (*quoted, factor))
        if is_summand:
            yield Edit(3, path, sp.S.Zero, f"Remove {what}.", quoted)
        if is_term and self.sizes and depends(node, self.x):
            yield Edit(1, path, Total(node, self.x), f"Sum {what} over the observations.", quoted)
        if not is_term and not node.is_Number:
            yield Edit(4, path, 1 / node, f"Take the reciprocal of {what}.", quoted)
            for step in (1, -1):
                yield Edit(5, path, node + step, "In {}, {} should be {}.", (parent, node, node + step))
        if parent is None and node != 0:
            yield Edit(6, path, 1 / node, "Take the reciprocal of the whole.", ())
        for step in (1, -1) if parent is None else ():
            yield Edit(5, path, node + step, "Add {} to the whole.", (sp.Integer(step),))

    def _of_exponent(self, node: sp.Expr, path: Path, power: sp.Expr) -> Iterator[Edit]:
        options = [(1, -node), (1, 1 / node), (3, node + 1), (3, node - 1), (4, sp.S.One), (4, 2 * node)]
        options += [(5, node * each**side) for each in self.params for side in (1, -1)]
        for rank, new in options:
            yield Edit(rank, path, new, "The exponent of {} should be {}, not {}.", (power.base, new, node))

    def _exponents_everywhere(self, claim: sp.Expr) -> Iterator[Edit]:
        """SymPy spreads a numerical exponent over a product, so that one slip is in several places."""
        powers = [node for node in sp.preorder_traversal(claim) if node.is_Pow and node.exp.is_Rational]
        for size in sorted({abs(node.exp) for node in powers} - {1}):
            for new in (each**side for each in self.params for side in (1, -1)):
                changes = {
                    node: node.base ** (new * sp.sign(node.exp)) for node in powers if abs(node.exp) == size
                }
                yield Edit(2, (), claim.xreplace(changes), "The exponent {} should be {}.", (size, new))

    def _of_limits(self, node: sp.Sum, path: Path) -> Iterator[Edit]:
        for position, (index, *ends) in enumerate(node.limits, 1):
            for side, end in enumerate(ends):
                for new in () if end.is_infinite else (end - 1, end + 1):
                    words = f"The sum over {{}} should {('start', 'end')[side]} at {{}}."
                    yield Edit(1, (*path, position, side + 1), new, words, (index, new))


class Explainer:
    """Tries expressions at points where the true value is known."""

    def __init__(self, formulary: Formulary, quantity: Quantity, targets: Mapping[Point, mpmath.mpf]) -> None:
        self.formulary, self.quantity, self.targets = formulary, quantity, targets
        self._runs = {point: point.evaluation(24) for point in targets}

    def _agree(self, expr: sp.Expr, other: sp.Expr | None = None) -> bool:
        """With the truth, or with another expression. A series may fail to settle at some points."""
        matches = 0
        for index, (point, run) in enumerate(self._runs.items()):
            value, wanted = run(expr, _STEPS_OF_ONE), self.targets[point] if other is None else run(other)
            if abs(value - wanted) <= (1e-8 if is_costly(expr) else 1e-13) * abs(wanted):
                matches += 1
            elif index == 0 or mpmath.isfinite(value - wanted):
                return False
        return matches >= 2

    def edit(self, claim: sp.Expr, estimates: Mapping[sp.Symbol, sp.Expr]) -> str | None:
        letters = [getattr(self.formulary, letter) for letter in self.quantity.kind.letters]
        for edit in _Editor(self.formulary, letters).edits(claim):
            if sum(run.steps for run in self._runs.values()) > _MOST_STEPS:
                break
            try:
                edited = _replaced(claim, edit.path, edit.new).xreplace(estimates)
            except (ValueError, TypeError):  # SymPy refuses what the edit has made of an argument
                continue
            if self._agree(edited):
                return str(edit)
        return None

    def identity(self, claim: sp.Expr, truth: sp.Expr) -> str | None:
        for words, other in self._neighbours(truth):
            if self._agree(claim, other):
                return f"It is {words}."
        if self.quantity.name == "loglik" and not claim.has(sp.Abs, sp.Min, sp.Max, sp.sign, sp.floor):
            slopes = ((_slope(claim, each), _slope(truth, each)) for each in self.formulary.model.params)
            if all(self._agree(*pair) for pair in slopes):
                return "It is out by a term that is free of the parameters, so it has the same maximum."
        return None

    def _neighbours(self, truth: sp.Expr) -> Iterator[tuple[str, sp.Expr]]:
        f, (name, params), kind = (
            self.formulary,
            (self.quantity.name, self.quantity.params),
            self.quantity.kind,
        )
        if kind.letters == "x":
            yield "-log F, the cumulative reversed hazard", -sp.log(f.model.cdf)
            for other in ("cdf", "sf", "pdf", "hazard", "cum_hazard", "rev_hazard"):
                yield f"the {KINDS[other].title}", KINDS[other].build(f)
        elif name == "quantile":
            yield f"the quantile at 1 - {f.u}, which serves as well for simulation", truth.subs(f.u, 1 - f.u)
        elif name == "kurtosis":
            yield "the excess kurtosis, which is less by 3", truth - 3
        elif name == "skewness":
            yield "the square of the skewness", truth**2
        elif name == "variance":
            yield "the standard deviation", sp.sqrt(truth)
            yield "the second moment about zero", truth + KINDS["mean"].build(f) ** 2
        elif name == "asymptotic_cov":
            words = "the reciprocal of an entry of the information, which must be inverted as a matrix"
            entry = KINDS["fisher"].build(f, *params)
            yield from (
                [(words, 1 / entry), (f"{words}, and its sign is changed", -1 / entry)] if entry != 0 else []
            )
        elif name in ("score", "hessian", "neg_hessian"):
            yield from ((str(other), other.formula(f)) for other in every_quantity(f.model, [name]))


def _slope(expr: sp.Expr, param: sp.Symbol) -> sp.Expr:
    """A derivative that is left for the evaluator to take."""
    return sp.Derivative(expr, param, evaluate=False) if depends(expr, param) else sp.S.Zero
