"""Sums, which are where accuracy is lost.

A sum is factored, and each factor is written with terms of one sign by measuring its atoms from the ends
of their ranges: 1 + lam*(1 - 2*G) becomes (1 + lam)*(1 - G) + (1 - lam)*G. What remains a true
difference is taken through the gap between the logarithms of its two sides.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import sympy as sp

from ogive.derive.functions import Special
from ogive.derive.stable.operations import Log, size
from ogive.derive.stable.primitives import LogExpTail, LogFail, LogSoftplus, Weight
from ogive.derive.stable.ranges import Limit, range_of
from ogive.derive.stable.rational import MAX_DEGREE, RationalForm, is_algebraic
from ogive.derive.stable.rules import Rules
from ogive.derive.stable.scaled import Scaled, add, common_sign, logarithm, positive, product, subtract, tidy

_MAX_REWRITINGS = 100

View = tuple[Limit | None, Limit | None]
"""The ends from which an atom is measured: neither, one or both."""


def split_sum(total: sp.Add, rules: Rules) -> Scaled:
    terms = [rules.split(term) for term in total.args]
    if not common_sign(terms):
        return _split_factors(total, rules)
    direct = _add(terms, total, rules)
    if is_algebraic(total) or not any(map(_holds_sum, total.args)):
        return direct
    factored = _split_factors(total, rules)  # terms such as G and 1 - G may merge
    return factored if factored.factor == direct.factor and size(factored.log) < size(direct.log) else direct


def _holds_sum(term: sp.Expr) -> bool:
    return any(factor.as_base_exp()[0].is_Add for factor in sp.Mul.make_args(term))


def _split_factors(total: sp.Add, rules: Rules) -> Scaled:
    form = RationalForm(total, rules.model.x)
    constant, factors = form.factors()
    parts = [_split_polynomial(factor, form, rules) ** int(power) for factor, power in factors]
    return product([rules.split(constant), *parts])


def _add(terms: list[Scaled], total: sp.Expr, rules: Rules) -> Scaled:
    """The sum of the terms, which is `total`."""
    sign = common_sign(terms)
    if sign and len(terms) > 1 and not total.has(rules.model.x) and is_algebraic(total):
        vanishes = all(abs(term.factor) != 1 for term in terms)
        return Scaled(sign * Weight(sign * total)) if vanishes else Scaled(sp.S(sign), Log(sign * total))
    return add(terms, rules.model.x)


def _split_polynomial(polynomial: sp.Expr, form: RationalForm, rules: Rules) -> Scaled:
    whole = form.restore(polynomial)
    if polynomial.is_Symbol:
        return rules.split(whole)
    if (ratio := _logarithm_of_ratio(whole)) is not None:
        return rules.split(ratio)
    present = [symbol for symbol in form.atoms if polynomial.has(symbol)]
    varying = [symbol for symbol in present if form.atoms[symbol].has(rules.model.x)]
    chosen = varying or [symbol for symbol in present if not form.atoms[symbol].is_number] or present
    atoms = [form.atoms[symbol] for symbol in chosen]
    monomials = [(powers, form.restore(c)) for powers, c in sp.Poly(polynomial, *chosen).terms()]
    for views in itertools.islice(itertools.product(*(_views(a, rules) for a in atoms)), _MAX_REWRITINGS):
        terms = _measured(monomials, atoms, views, rules)
        if common_sign(terms):
            return _add(terms, whole, rules)
    summands = [c * sp.Mul(*(a**k for a, k in zip(atoms, powers, strict=True))) for powers, c in monomials]
    return _difference(_with_complements(summands, atoms), rules)


def _with_complements(summands: list[sp.Expr], atoms: list[sp.Expr]) -> list[sp.Expr]:
    """Absorb a term into a special function's complement, as in 1 - Phi(a) - c*Phi(b)."""
    for atom in atoms:
        for summand in summands:
            coefficient = summand / atom
            if isinstance(atom, Special) and -coefficient in summands:
                summands = [each for each in summands if each not in (summand, -coefficient)]
                summands.append(-coefficient * atom.complement())
                break
    return summands


def _logarithm_of_ratio(total: sp.Expr) -> sp.Expr | None:
    """log(a) - log(b) as one logarithm, whose sign and size then follow from a - b."""
    terms = [term.as_coeff_Mul() for term in sp.Add.make_args(total)]
    if len(terms) == 2 and terms[0][0] == -terms[1][0] and all(isinstance(t, sp.log) for _, t in terms):
        return terms[0][0] * sp.log(terms[0][1].args[0] / terms[1][1].args[0], evaluate=False)
    return None


def _views(atom: sp.Expr, rules: Rules) -> Iterator[View]:
    low, high = range_of(atom, rules)
    yield None, None
    if low and low.at != 0:
        yield low, None
    if high:
        yield None, high
    if low and high:
        yield low, high


def _measured(
    monomials: list[tuple[tuple[int, ...], sp.Expr]],
    atoms: list[sp.Expr],
    views: tuple[View, ...],
    rules: Rules,
) -> list[Scaled]:
    """The terms of the polynomial in the distances of its atoms from the given ends."""
    distances: dict[sp.Symbol, Scaled] = {}
    expanded = [coefficient for _, coefficient in monomials]
    for index, (atom, (low, high)) in enumerate(zip(atoms, views, strict=True)):
        above, below = sp.symbols(f"_above{index} _below{index}")
        degree, one = max(powers[index] for powers, _ in monomials), sp.S.One
        if low and high:
            width = high.at - low.at
            image, one = (low.at * below + high.at * above) / width, (above + below) / width
        else:
            image = low.at + above if low else high.at - below if high else above
        if low or not high:
            distances[above] = low.distance if low else rules.split(atom)
        if high:
            distances[below] = high.distance
        expanded = [
            term * image ** powers[index] * one ** (degree - powers[index])
            for term, (powers, _) in zip(expanded, monomials, strict=True)
        ]
    # Coefficients are masked again, or Poly would multiply out the arguments of their functions.
    form = RationalForm(sp.Add(*expanded), rules.model.x)
    symbols = {form.placeholder(symbol): distance for symbol, distance in distances.items()}
    return [
        product(
            [rules.split(form.restore(c)), *(d**k for d, k in zip(symbols.values(), ks, strict=True) if k)]
        )
        for ks, c in sp.Poly(form.expr, *symbols).terms()
    ]


def _difference(summands: list[sp.Expr], rules: Rules) -> Scaled:
    """A sum whose terms differ in sign."""
    x, terms = rules.model.x, [rules.split(summand) for summand in summands]
    if not all(abs(term.factor) == 1 for term in terms) or not _is_exponential(sp.Add(*summands), x):
        return add(terms, x)
    plus, minus = (
        sp.factor_terms(sign * sp.Add(*(s for s, t in zip(summands, terms, strict=True) if t.sign == sign)))
        for sign in (1, -1)
    )
    larger, smaller, gap = rules.log(plus), rules.log(minus), _log_gap(plus / minus, rules)
    if gap.factor == 1:
        return positive(larger + LogFail(gap.log))
    return -positive(smaller + LogFail(gap.log)) if gap.factor == -1 else subtract(larger, smaller, gap)


def _is_exponential(total: sp.Expr, x: sp.Symbol) -> bool:
    """Whether terms can underflow, or it is a - 1: that is exp(log(a)) - 1, and cancels against a**G - 1."""
    if total.is_polynomial() and len(total.free_symbols) == 1 and not total.has(x):
        return True
    factors = (factor for term in total.args for factor in sp.Mul.make_args(term))
    return not all(is_algebraic(factor) or isinstance(factor, sp.log) for factor in factors)


def _log_gap(ratio: sp.Expr, rules: Rules) -> Scaled:
    """The logarithm of a ratio, accurate where the ratio is near 1."""
    if (gap := _gap_beyond_series(ratio, rules)) is not None:
        return gap
    exponent, rest = sp.S.Zero, sp.S.One
    for factor in sp.Mul.make_args(ratio):
        if isinstance(factor, sp.exp):
            exponent += factor.args[0]
        elif factor.is_Symbol and not factor.has(rules.model.x):
            exponent += sp.log(factor)
        elif factor.is_Pow and not factor.exp.is_Rational:
            exponent += factor.exp * sp.log(factor.base)
        else:
            rest *= factor
    parts = [rules.split(part) for part in (exponent, rules.tight_log(rest)) if part != 0]
    if {part.factor for part in parts} == {1, -1}:
        larger, smaller = (logarithm(part if part.sign == 1 else -part) for part in parts[:: parts[0].sign])
        return subtract(larger, smaller, Scaled(larger - smaller))
    return add(parts, rules.model.x)


def _gap_beyond_series(ratio: sp.Expr, rules: Rules) -> Scaled | None:
    """The same for exp(t) against what cancels the start of its series, as 1 + t does.

    That start is cancelled on paper. This serves if what is left of it is positive, like the series' rest.
    """
    x, factors = rules.model.x, sp.Mul.make_args(ratio)
    exponent = sp.Add(*(factor.args[0] for factor in factors if isinstance(factor, sp.exp)))
    rest = sp.Mul(*(factor for factor in factors if not isinstance(factor, sp.exp)))
    side = rules.split(exponent).factor
    if abs(side) != 1 or not (exponent.has(x) and rest.has(x)) or rules.split(rest).factor != 1:
        return None
    t, rival = side * exponent, rest**-side
    form = RationalForm(rival, x)
    varying = [symbol for symbol, atom in form.atoms.items() if atom.has(x)]
    degree = max(sp.Poly(part, *varying).total_degree() for part in sp.fraction(sp.together(form.expr)))
    if degree > MAX_DEGREE or rules.split(rival - 1).factor != 1:
        return None
    start = sum(t**k / sp.factorial(k) for k in range(degree + 1)) - rival
    n, w = degree + 1, rules.log(t)
    terms = [positive(n * w - Log(sp.factorial(n)) + LogExpTail(n, w))]
    if sp.cancel(RationalForm(start, x).expr) != 0:
        terms.append(rules.split(start))
    if common_sign(terms) != 1:
        return None
    return Scaled(side, LogSoftplus(tidy(logarithm(add(terms, x)) - rules.log(rival))))
