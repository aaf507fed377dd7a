"""The formulas of one family, each derived when it is first asked for."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache

import mpmath
import sympy as sp

from ogive.derive.accurate.evaluator import Evaluation, Root
from ogive.derive.accurate.nodes import Total, depends, split_constant
from ogive.derive.formulas.algebra import Algebra, distributed, factored, merged, powers_of, size, tidy
from ogive.derive.formulas.integrals import Closed
from ogive.derive.formulas.integration import Substitution, substitutions
from ogive.derive.formulas.solving import solutions
from ogive.derive.functions import Choice
from ogive.derive.model import Model, exact
from ogive.derive.probing import Probe, body_points, typical_values
from ogive.derive.stable.rational import merge_exponentials

_LONGEST_SOLUTION = 300


class Formulary:
    """The letters n, u, r, k, t, q and j give way to a parameter of the same name."""

    def __init__(self, model: Model) -> None:
        self.model, self.x = model, model.x
        self.n = self._letter("n", "size", integer=True, positive=True)
        self.k = self._letter("k", "rank", integer=True, positive=True)
        self.u = self._letter("u", "prob", positive=True)
        self.r = self._letter("r", "order", positive=True)
        self.t = self._letter("t", "tau", real=True)
        self.q = self._letter("q", "power", positive=True)
        self.y = self._letter("y", "point", **{"positive" if self.x.is_positive else "real": True})
        self.j = self._letter("j", "index", integer=True, nonnegative=True)
        ranges = {symbol: (exact(each.low), exact(each.high)) for symbol, each in model.domains.items()}
        self.algebra = Algebra({**ranges, self.x: model.support, self.u: (sp.S.Zero, sp.S.One)})
        self._moments: dict[sp.Expr, sp.Expr | None] = {}
        self._expectations: dict[tuple[sp.Expr, int, bool], Closed] = {}
        self._needed: list[sp.Expr] = []

    def _letter(self, letter: str, word: str, **assumptions: bool) -> sp.Symbol:
        names = itertools.chain((letter, word), (f"{word}{number}" for number in itertools.count(1)))
        return sp.Symbol(next(n for n in names if n not in self.model.definition.params), **assumptions)

    @cached_property
    def twins(self) -> tuple[dict[sp.Symbol, sp.Symbol], ...]:
        """The parameters of two members of the family: a_1 and a_2 for each a."""
        return tuple(
            {p: self._letter(*[f"{p}_{member}"] * 2, **p.assumptions0) for p in self.model.params}
            for member in (1, 2)
        )

    # Functions of x

    @cached_property
    def pdf(self) -> sp.Expr:
        return by_pieces(self._density_of, self.model.cdf)

    def _density_of(self, cdf: sp.Expr) -> sp.Expr:
        density = tidy(merge_exponentials(cdf.diff(self.x), self.x))
        # (lam*x)**gamma/x is printed as lam**gamma*x**(gamma - 1).
        powers = powers_of(density)
        for base, exponent in powers.items():
            constant, varying = split_constant(base, self.x)
            if base.is_Mul and varying in powers and self.algebra.sign(constant) == 1:
                parts = [*self.algebra.positive_powers(constant), (varying, sp.S.One)]
                density *= sp.Mul(*(each ** (power * exponent) for each, power in parts)) / base**exponent
        return merged(density)

    @cached_property
    def sf(self) -> sp.Expr:
        return by_pieces(lambda cdf: min(1 - cdf, tidy(1 - cdf), key=size), self.model.cdf)

    @cached_property
    def logpdf(self) -> sp.Expr:
        return by_pieces(self.algebra.log, self.pdf)

    def integral(self, function: sp.Expr, side: int = 0) -> sp.Expr:
        """The expectation of a function of x, or its part below (-1) or above (1) x, left as an integral."""
        return self.area(merged(function * self.pdf), side)

    def area(self, curve: sp.Expr, side: int = 0) -> sp.Expr:
        """Under a function of x: over the support, or the part of it below (-1) or above (1) x."""
        (constant, rest), (low, high) = split_constant(curve, self.x), self.model.ends
        if not side:
            return constant * sp.Integral(rest, (self.x, low, high))
        ends = (low, self.x) if side < 0 else (self.x, high)
        return constant * sp.Integral(rest.xreplace({self.x: self.y}), (self.y, *ends))

    # Equations

    @cached_property
    def _trials(self) -> list[tuple[dict[sp.Symbol, mpmath.mpf], list[mpmath.mpf]]]:
        """Values of the parameters, each with a small sample, on which to choose among solutions."""
        probes = [Probe(self.model, values) for values in typical_values(self.model, 8, reach=1.2)]
        return [(probe.values, body_points(probe, 4)) for probe in probes]

    def _first_that(self, holds: Callable[[sp.Expr], bool], found: Iterable[sp.Expr]) -> sp.Expr | None:
        return next((each for each in found if size(each) < _LONGEST_SOLUTION and holds(each)), None)

    @cached_property
    def quantile(self) -> sp.Expr:
        cdf = self.model.cdf

        def inverts(candidate: sp.Expr) -> bool:
            for values, sample in self._trials:
                for x in sample[::3]:
                    level = Evaluation({**values, self.x: x})(cdf)
                    if not abs(Evaluation({**values, self.u: level})(candidate) - x) < 1e-15 * abs(x):
                        return False
            return True

        found = self._first_that(inverts, self._inverses(cdf))
        return Root(cdf - self.u, self.x, *self.model.ends) if found is None else found

    def _inverses(self, cdf: sp.Expr) -> Iterator[sp.Expr]:
        if not isinstance(cdf, Choice):
            return solutions(cdf, self.u, self.x, self.algebra)
        return (Choice(cdf.args[0], *pair) for pair in itertools.product(*map(self._inverses, cdf.args[1:])))

    @cached_property
    def stationary_point(self) -> sp.Expr:
        return Root(slope(self.logpdf, self.x), self.x, *self.model.ends)

    @cached_property
    def mode(self) -> sp.Expr:
        """Where the density is level, or the end from which it always falls."""
        equation = self.stationary_point.args[0]
        if side := self.algebra.sign(tidy(equation)):
            return self.model.ends[side > 0]

        def is_peak(candidate: sp.Expr) -> bool:
            pairs = [
                (Evaluation(v)(self.stationary_point), Evaluation(v)(candidate)) for v, _ in self._trials
            ]
            gaps = [abs(found - peak) / (1 + abs(peak)) for peak, found in pairs if mpmath.isfinite(peak)]
            return bool(gaps) and all(gap < 1e-15 for gap in gaps)

        found = self._first_that(is_peak, self._zeros(equation, self.x))
        return self.stationary_point if found is None else found

    def _zeros(self, equation: sp.Expr, unknown: sp.Symbol) -> Iterator[sp.Expr]:
        for factor, exponent in (powers_of(tidy(equation)) | powers_of(factored(equation))).items():
            if depends(factor, unknown) and exponent.is_positive and not self.algebra.sign(factor):
                yield from map(tidy, solutions(factor, sp.S.Zero, unknown, self.algebra))

    # The likelihood

    def summed(self, term: sp.Expr) -> sp.Expr:
        """The total of one observation's term over the sample, with constants outside the sums."""
        groups: dict[sp.Expr, sp.Expr] = {}
        for part in sp.Add.make_args(term):
            constant, varying = split_constant(part, self.x)
            groups[varying] = groups.get(varying, sp.S.Zero) + constant
        plain = sp.Add.make_args(groups.pop(sp.S.One, sp.S.Zero))
        sums = (tidy(constant) * Total(varying, self.x) for varying, constant in groups.items())
        return sp.Add(*(self.n * each for each in plain), *sums)

    def separated(self, term: sp.Expr) -> sp.Expr:
        """The same, with as much as possible taken out of the sums."""
        terms = distributed(self.algebra.canonical(term), self.x)
        return self.summed(sp.Add(*(each.replace(sp.exp, self._split_exponential) for each in terms)))

    def _split_exponential(self, exponent: sp.Expr) -> sp.Expr:
        constant, varying = exponent.as_independent(self.x, as_Add=True)
        return sp.exp(constant) * sp.exp(varying)

    def derivative(self, *params: sp.Symbol) -> sp.Expr:
        """Of one observation's log-likelihood."""
        term = self.logpdf
        for param in sorted(params, key=self.model.params.index):
            term = slope(term, param)
        return term

    @cached_property
    def estimators(self) -> dict[sp.Symbol, sp.Expr]:
        """For each parameter whose likelihood equation can be solved, the solution."""
        found = {param: self._estimator(param) for param in self.model.params}
        return {param: solution for param, solution in found.items() if solution is not None}

    def _estimator(self, param: sp.Symbol) -> sp.Expr | None:
        equation = self.separated(self.derivative(param))
        if any(depends(each, param) for each in equation.atoms(Total)):
            return None

        def solves(candidate: sp.Expr) -> bool:
            outcomes = []
            for values, sample in self._trials:
                values = {**values, self.n: mpmath.mpf(len(sample))}
                estimate = Evaluation(values, sample)(candidate)
                if isinstance(estimate, mpmath.mpf) and estimate in self.model.domains[param]:
                    outcomes.append(abs(Evaluation({**values, param: estimate}, sample)(equation)) < 1e-12)
            return len(outcomes) > len(self._trials) // 2 and all(outcomes)

        return self._first_that(solves, self._zeros(equation, param))

    def joint_estimators(self, params: Iterable[sp.Symbol]) -> dict[sp.Symbol, sp.Expr]:
        """For as many of the parameters as can be removed together, each in terms of the rest."""
        done: dict[sp.Symbol, sp.Expr] = {}
        for param in params:
            estimator = self.estimators[param].xreplace(done)
            if not depends(estimator, param):
                done = {key: value.xreplace({param: estimator}) for key, value in done.items()}
                done[param] = estimator
        return done

    def root(self, equation: sp.Expr, param: sp.Symbol) -> Root:
        return Root(equation, param, *self.algebra.ranges[param])

    def profile_score(self, param: sp.Symbol, estimates: dict[sp.Symbol, sp.Expr]) -> sp.Expr:
        term = self.derivative(param)
        plain = self.summed(term).xreplace(estimates)
        opened = self.algebra.canonical(self.separated(term).xreplace(estimates)) if estimates else plain
        forms = (sp.Add.make_args(plain), sp.Add.make_args(sp.expand_mul(opened, deep=False)))
        return min((sp.Add(*map(merged, terms)) for terms in forms), key=size)

    # Expectations

    @cached_property
    def substitutions(self) -> list[Substitution]:
        return list(substitutions(self.model, self.algebra))

    @cached_property
    def origin(self) -> sp.Expr:
        """The point about which moments are simplest: the family's location, or zero."""
        low = self.model.support[0]
        origins = [each.origin for each in self.substitutions]
        return next((each for each in origins if each == low or low.is_infinite), sp.S.Zero)

    def closed(self, function: sp.Expr, *, allow_series: bool, side: int = 0) -> Closed | None:
        """The expectation of a function of x, or its part to one side, if some substitution gives it."""
        for index in (None, self.j)[: 1 + allow_series]:
            for substitution in self.substitutions:
                if (found := substitution.expectation(function, index, side)) is not None:
                    return found
        return None

    def expectation(self, term: sp.Expr, side: int = 0, *, allow_series: bool = False) -> sp.Expr:
        """In closed form, or else as one integral of all that varies."""
        if (key := (term, side, allow_series)) not in self._expectations:
            varying, fixed = sp.sift(sp.Add.make_args(term), lambda t: depends(t, self.x), binary=True)
            if not (varying or side):
                found = Closed(term, ())
            elif (closed := self.closed(term, allow_series=allow_series, side=side)) is not None:
                found = Closed(_recurred(closed.value), closed.needs)
            elif side:
                found = Closed(self.integral(term, side), ())
            else:
                found = Closed(sp.Add(*fixed, self.integral(tidy(sp.Add(*varying)))), ())
            self._expectations[key] = found
        self._needed += self._expectations[key].needs
        return self._expectations[key].value

    def needs(self, build: Callable[[], sp.Expr]) -> tuple[sp.Expr, ...]:
        """What was taken to be positive in deriving the expectations of a formula."""
        self._needed = []
        build()
        return tuple(dict.fromkeys(self._needed))

    @property
    def mean(self) -> sp.Expr:
        return self.origin + self.moment_about_origin(sp.S.One)

    @property
    def median(self) -> sp.Expr:
        return self.quantile.subs(self.u, sp.S.Half)

    def moment_about_origin(self, order: sp.Expr) -> sp.Expr:
        if order not in self._moments:
            function = (self.x - self.origin) ** order
            found = self.closed(function, allow_series=True) if order.is_Symbol else None
            if not order.is_Symbol:
                general = self.moment_about_origin(self.r)
                found = self.closed(function, allow_series=False) if general.has(sp.Integral) else None
                if found is None and not general.has(sp.Integral):
                    found = Closed(general.subs(self.r, order), ())
            self._moments[order] = self.integral(function) if found is None else _recurred(found.value)
        return self._moments[order]

    def central_moment(self, order: int) -> sp.Expr:
        mean, *higher = (self.moment_about_origin(sp.Integer(k)) for k in range(1, order + 1))
        terms = [sp.binomial(order, k) * (-mean) ** (order - k) * each for k, each in enumerate(higher, 2)]
        total = sp.Add(*map(merged, terms), (1 - order) * (-mean) ** order)
        return sp.factor_terms(total) if total.has(sp.Integral, sp.Sum) else tidy(total)


def by_pieces(derive: Callable[[sp.Expr], sp.Expr], expr: sp.Expr) -> sp.Expr:
    """For a formula that is in pieces as a whole, the result of each piece."""
    if not isinstance(expr, Choice):
        return derive(expr)
    return Choice(expr.args[0], *(by_pieces(derive, piece) for piece in expr.args[1:]))


def slope(total: sp.Expr, variable: sp.Symbol) -> sp.Expr:
    """The derivative of a sum, term by term and by the product rule, as one would by hand."""
    if isinstance(total, Choice):
        return by_pieces(lambda piece: slope(piece, variable), total)
    terms = []
    for term in sp.Add.make_args(total):
        for base, exponent in powers_of(term).items():
            factor = base**exponent
            if depends(factor, variable):
                terms.append(tidy(term / factor * factor.diff(variable)))
    return sp.Add(*terms)


def _recurred(expr: sp.Expr) -> sp.Expr:
    """With gamma(a + 1) as a*gamma(a) wherever that lets something cancel."""
    changes = {}
    for kind in (sp.gamma, sp.polygamma):
        for a, b in itertools.permutations(sorted(expr.atoms(kind), key=sp.default_sort_key), 2):
            gap = a.args[-1] - b.args[-1]
            if a.args[:-1] == b.args[:-1] and gap.is_Integer and 0 < gap < 9:
                changes[a] = sp.expand_func(a)
                changes[b] = sp.expand_func(b)
    expr = tidy(expr.xreplace(changes))
    for each in sorted(expr.atoms(sp.gamma), key=sp.default_sort_key):
        if each.args[0].as_coeff_Add()[0] == 1:
            lowered = tidy(expr.xreplace({each: sp.expand_func(each)}))
            expr = lowered if size(lowered) < size(expr) - 2 else expr
    return expr


@lru_cache(maxsize=64)
def formulary_of(model: Model) -> Formulary:
    return Formulary(model)


class _ByQuadrature(Formulary):
    def closed(self, function: sp.Expr, *, allow_series: bool, side: int = 0) -> Closed | None:
        return None


@lru_cache(maxsize=64)
def by_quadrature(model: Model) -> Formulary:
    """Leaves every expectation as its integral, which needs no series and holds without conditions."""
    return _ByQuadrature(model)
