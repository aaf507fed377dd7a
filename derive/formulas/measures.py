"""The formulas that integrate over part of a distribution, weight it by ranks, or raise its density."""

import sympy as sp

from ogive.derive.accurate.evaluator import Root
from ogive.derive.accurate.nodes import split_constant
from ogive.derive.formulas.algebra import merged, size, tidy
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.functions import betainc

_LEFT_OPEN = (sp.Integral, sp.Sum, Root)


def _neat(f: Formulary, expr: sp.Expr) -> sp.Expr:
    if expr.has(*_LEFT_OPEN):
        return merged(expr)
    forms = (expr, f.algebra.canonical(expr))
    return min((tidy(each.replace(sp.Pow, _with_plain_exponent)) for each in forms), key=size)


def _with_plain_exponent(base: sp.Expr, exponent: sp.Expr) -> sp.Expr:
    return base ** min(exponent, sp.expand(exponent), key=size)


def _partial(f: Formulary, function: sp.Expr, side: int) -> sp.Expr:
    return f.expectation(function, side, allow_series=True)


def _partial_mean(f: Formulary, side: int) -> sp.Expr:
    """The part of the mean below or above x. Taken about the origin, it needs no binomial sum."""
    return f.origin * (f.model.cdf if side < 0 else f.sf) + _partial(f, f.x - f.origin, side)


def incomplete_moment(f: Formulary) -> sp.Expr:
    return _partial(f, f.x**f.r, -1)


def conditional_moment(f: Formulary) -> sp.Expr:
    return _neat(f, _partial(f, f.x**f.r, 1) / f.sf)


def residual_life(f: Formulary) -> sp.Expr:
    above = _partial_mean(f, 1)
    return f.area(f.sf, 1) / f.sf if above.has(sp.Integral) else _neat(f, _neat(f, above / f.sf) - f.x)


def past_life(f: Formulary) -> sp.Expr:
    below, cdf = _partial_mean(f, -1), f.model.cdf
    return f.area(cdf, -1) / cdf if below.has(sp.Integral) else _neat(f, f.x - _neat(f, below / cdf))


def mean_deviation(f: Formulary) -> sp.Expr:
    below = _partial_mean(f, -1)
    shortfall = f.area(f.model.cdf, -1) if below.has(sp.Integral) else f.x * f.model.cdf - below
    return _neat(f, 2 * _at(f, shortfall, f.mean))


def median_deviation(f: Formulary) -> sp.Expr:
    return _neat(f, f.mean - 2 * _at(f, _partial_mean(f, -1), f.median))


def lorenz_at_x(f: Formulary) -> sp.Expr:
    return _neat(f, _partial_mean(f, -1) / f.mean)


def lorenz(f: Formulary) -> sp.Expr:
    return _neat(f, _at(f, _partial_mean(f, -1).xreplace({f.model.cdf: f.u}), f.quantile) / f.mean)


def _at(f: Formulary, expr: sp.Expr, point: sp.Expr) -> sp.Expr:
    """With (z**(1/c))**c as z, which a quantile in a power leaves behind."""

    found = expr.xreplace({f.x: point})
    if point.has(*_LEFT_OPEN):
        return found
    return found.replace(lambda node: node.is_Pow and not node.exp.is_Integer, lambda n: _raised(f, *n.args))


def _raised(f: Formulary, product: sp.Expr, power: sp.Expr) -> sp.Expr:
    return sp.Mul(*(base ** (each * power) for base, each in f.algebra.positive_powers(product)))


def _power_integral(f: Formulary) -> sp.Expr:
    """Of the density to the power q."""
    found = f.expectation(_raised(f, f.pdf, f.q - 1), allow_series=True)
    return f.area(_raised(f, f.pdf, f.q)) if found.has(sp.Integral) else found


def renyi_entropy(f: Formulary) -> sp.Expr:
    return sp.log(_power_integral(f)) / (1 - f.q)


def tsallis_entropy(f: Formulary) -> sp.Expr:
    return (1 - _power_integral(f)) / (f.q - 1)


def _probability_weighted(f: Formulary, power: sp.Expr) -> sp.Expr | None:
    """E[(X - origin) * S**power] in closed form."""
    found = f.expectation((f.x - f.origin) * _raised(f, f.sf, power))
    return None if found.has(sp.Integral) else found


def l_moment(f: Formulary) -> sp.Expr:
    """By the shifted Legendre polynomial of degree r - 1, in powers of S."""
    j, r = f.j, f.r
    weight = (-1) ** j * sp.binomial(r - 1, j) * sp.binomial(r - 1 + j, j)
    if (moment := _probability_weighted(f, j)) is None:
        return f.integral(f.x * sp.Sum(weight * f.sf**j, (j, 0, r - 1)))
    constant, varying = split_constant(moment + f.origin / (j + 1), j)
    return constant * sp.Sum(weight * varying, (j, 0, r - 1))


def _ways(f: Formulary) -> sp.Expr:
    return sp.factorial(f.n) / (sp.factorial(f.k - 1) * sp.factorial(f.n - f.k))


def order_pdf(f: Formulary) -> sp.Expr:
    return _ways(f) * merged(f.pdf * f.model.cdf ** (f.k - 1) * f.sf ** (f.n - f.k))


def order_cdf(f: Formulary) -> sp.Expr:
    return betainc(f.k, f.n - f.k + 1, f.model.cdf)


def order_moment(f: Formulary) -> sp.Expr:
    j, power = f.j, f.n - f.k + f.j
    # SymPy cannot know that k is at most n, so the power of S is a positive letter while it is integrated.
    count = sp.Dummy(nonnegative=True)
    if (found := f.closed(f.x**f.r * _raised(f, f.sf, count), allow_series=False)) is None:
        return _ways(f) * f.integral(f.x**f.r * f.model.cdf ** (f.k - 1) * f.sf ** (f.n - f.k))
    constant, varying = split_constant(sp.expand_power_base(found.value).xreplace({count: power}), j)
    return (
        _ways(f) * merged(constant) * sp.Sum((-1) ** j * sp.binomial(f.k - 1, j) * varying, (j, 0, f.k - 1))
    )


def stress_strength(f: Formulary) -> sp.Expr:
    """P(X_2 < X_1), for independent members of the family."""
    first, second = f.twins
    (low, high), (other_low, other_high) = ([end.xreplace(each) for end in f.model.ends] for each in f.twins)
    if (low, high) == (other_low, other_high):
        found = f.closed(f.model.cdf.xreplace(second), allow_series=False)
        if found is not None and not found.needs:
            return tidy(found.value.xreplace(first))
    start = sp.Min(sp.Max(low, other_low), high)
    end = high if high == other_high else sp.Max(start, sp.Min(high, other_high))
    constant, rest = split_constant(f.pdf.xreplace(first) * f.model.cdf.xreplace(second), f.x)
    beyond = sp.S.Zero if end == high else f.sf.xreplace({**first, f.x: end})
    return constant * sp.Integral(rest, (f.x, start, end)) + beyond
