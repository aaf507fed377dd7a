"""What a claim is compared with. Where papers follow several conventions, there are several truths."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.evaluator import is_costly
from ogive.derive.accurate.nodes import depends
from ogive.derive.check.points import Point
from ogive.derive.check.subjects import CURVES, VALUE
from ogive.derive.formulas.formulary import Formulary, by_quadrature, slope
from ogive.derive.formulas.measures import lorenz_at_x
from ogive.derive.formulas.quantities import Quantity, deviation
from ogive.derive.model import Model


@dataclass(frozen=True)
class Truth:
    """`shown` is the formula for people and for proofs. It has a value where each of `needs` is positive;
    elsewhere `plain` has, if there is one. `estimates` are put in place of parameters in a claim too."""

    shown: sp.Expr
    needs: tuple[sp.Expr, ...] = ()
    plain: sp.Expr | None = None
    estimates: Mapping[sp.Symbol, sp.Expr] = field(default_factory=dict)
    note: str = ""

    def under(self, transform: sp.Expr) -> "Truth":
        """The truth about a left side that does this to the quantity."""
        if transform == VALUE:
            return self
        shown, plain = (
            each if each is None else transform.xreplace({VALUE: each}) for each in (self.shown, self.plain)
        )
        return replace(self, shown=shown, plain=plain)

    def at(self, point: Point) -> sp.Expr | None:
        """The expression to evaluate, or None if the quantity has no value there."""
        run = point.evaluation()
        holds = all(isinstance(value := run(need), mpf) and value > 0 for need in self.needs)
        return self.shown if holds and (self.plain is None or not is_costly(self.shown)) else self.plain


def truths(formulary: Formulary, quantity: Quantity) -> Iterator[Truth]:
    model: Model = formulary.model
    shown, slow = quantity.formula(formulary), by_quadrature(model)
    if quantity.name == "profile_score":
        yield from _profile_scores(formulary, *quantity.params)
    elif quantity.name == "mode" and shown not in model.ends:
        point = formulary.stationary_point
        yield Truth(shown, (-slope(point.args[0], model.x).xreplace({model.x: point}),))
    elif quantity.name == "profile":
        yield from _estimators(formulary, *quantity.params)
    elif quantity.name in CURVES:
        # A point has both x and u = F(x), and in x there is no quantile to solve for.
        plain = lorenz_at_x(slow) / (formulary.u if quantity.name == "bonferroni" else 1)
        yield Truth(shown, quantity.needs(formulary), plain)
    elif shown.has(sp.Sum) or quantity.needs(formulary):
        yield Truth(shown, quantity.needs(formulary), quantity.formula(slow))
    else:
        yield Truth(shown)
    if quantity.name == "cv" and (low := model.support[0]).is_Symbol:
        forms = [deviation(each) / (Quantity("mean", ()).formula(each) - low) for each in (formulary, slow)]
        yield Truth(forms[0], (), forms[1], note=f"The mean is taken to be measured from {low}.")


def _ways_to_profile(formulary: Formulary, param: sp.Symbol) -> list[dict[sp.Symbol, sp.Expr]]:
    """A paper may put in any of the other estimators that have a closed form. The fullest way comes first."""
    others = [each for each in formulary.estimators if each != param]
    subsets = (itertools.combinations(others, count) for count in range(len(others), 0, -1))
    return list(map(formulary.joint_estimators, itertools.chain.from_iterable(subsets)))


def _profile_scores(formulary: Formulary, param: sp.Symbol) -> Iterator[Truth]:
    for estimates in _ways_to_profile(formulary, param) or [{}]:
        yield Truth(formulary.profile_score(param, estimates), estimates=estimates)


def _estimators(formulary: Formulary, param: sp.Symbol) -> Iterator[Truth]:
    low, high = formulary.algebra.ranges[param]
    for estimates in ({}, *_ways_to_profile(formulary, param)):
        note = f"The estimators of {' and '.join(map(str, estimates))} are put in." if estimates else ""
        solution = formulary.estimators.get(param, param).xreplace(estimates)
        if depends(solution, param):
            root = formulary.root(formulary.profile_score(param, estimates), param)
            yield Truth(root, estimates=estimates, note=note)
        else:
            gaps = tuple(gap for gap in (solution - low, high - solution) if not gap.has(sp.oo, -sp.oo))
            yield Truth(solution, gaps, estimates=estimates, note=note)
