"""The antiderivatives that need no change of variable. Each rule gives None where it does not apply."""

import itertools
from collections.abc import Iterable

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.nodes import depends
from ogive.derive.formulas.algebra import Atoms, distributed, factored, powers_of
from ogive.derive.formulas.integrals import HALF_LINE, UNIT, Powers, Table
from ogive.derive.functions import Phi, Special, betainc, gammainc, gammaincc
from ogive.derive.restating.members import Sampled

_MOST_FACTORS = 10
_MOST_TERMS = 40
_CIRCULAR = (sp.sin, sp.cos, sp.tan, sp.sec, sp.csc, sp.cot)


def parted(product: sp.Expr, t: sp.Symbol) -> tuple[sp.Expr, Powers]:
    """The constant of a product, and its other bases with their exponents. That of c**t is E."""
    constant, powers = sp.S.One, {}
    for base, exponent in powers_of(product).items():
        if depends(base, t):
            powers[base] = exponent
            continue
        for term in sp.Add.make_args(exponent):
            if depends(term, t):
                powers[sp.E] = powers.get(sp.E, sp.S.Zero) + term * sp.log(base)
            else:
                constant *= base**term
    return constant, {base: exponent for base, exponent in powers.items() if exponent != 0}


def joined(powers: Powers) -> sp.Expr:
    return sp.Mul(*(base**exponent for base, exponent in powers.items()))


def coefficients(expr: sp.Expr, t: sp.Symbol) -> list[sp.Expr]:
    """Of a polynomial in t, from the constant up. None at all for anything else."""
    if not expr.is_polynomial(t):
        return []
    return sp.Poly(expr, t).all_coeffs()[::-1]


def by_rule(f: sp.Expr, t: sp.Symbol, algebra: Sampled) -> sp.Expr | None:
    """Of the whole, or else of each term once it is multiplied out."""
    if (found := _of_product(f, t, algebra)) is not None:
        return found
    terms = distributed(f, t)
    return _of_terms(terms, t, algebra) if 1 < len(terms) <= _MOST_TERMS else None


def _of_terms(terms: list[sp.Expr], t: sp.Symbol, algebra: Sampled) -> sp.Expr | None:
    total = sp.S.Zero
    for term in terms:
        if (found := _of_product(term, t, algebra)) is None:
            return None
        total += found
    return total


def _of_product(f: sp.Expr, t: sp.Symbol, algebra: Sampled) -> sp.Expr | None:
    if not depends(f, t):
        return f * t
    if (found := _exact(f, t, algebra)) is not None:
        return found
    constant, powers = parted(algebra.product(f), t)
    if not powers:
        return constant * t
    for rule in (_gaussian, _inverse_gaussian, _eulerian, _quadratic, _rational, _circular):
        if (found := rule(powers, t, algebra)) is not None:
            return constant * found
    return None


def _exact(f: sp.Expr, t: sp.Symbol, algebra: Sampled) -> sp.Expr | None:
    """Where f is a multiple of the derivative of some of its own factors, each raised by one power.

    So are the densities of nearly all generated families. Numbers pick the factors, and algebra confirms.
    """
    powers, values = parted(f, t)[1], algebra.values(f)

    def is_multiple(slopes: Iterable[mpf]) -> bool:
        first, *others = (slope / value for slope, value in zip(slopes, values, strict=True))
        return all(abs(each - first) < 1e-20 * abs(first) for each in others)

    def confirmed(guess: sp.Expr, slope: sp.Expr) -> sp.Expr | None:
        constant, rest = parted(algebra.product(f / slope), t)
        return None if rest else constant * guess

    if not all(values):
        return None
    factors = [(sp.E, term) for term in sp.Add.make_args(powers.pop(sp.E))] if sp.E in powers else []
    factors += [(base, each + 1) for base, each in powers.items() if each != -1 and not depends(each, t)]
    raised = [base**exponent for base, exponent in factors][:_MOST_FACTORS]
    rates = [e.diff(t) if base is sp.E else e * base.diff(t) / base for base, e in factors][:_MOST_FACTORS]
    heights, speeds = (list(map(algebra.values, each)) for each in (raised, rates))
    with mpmath.workdps(30):
        for count in range(1, len(raised) + 1):
            for chosen in itertools.combinations(range(len(raised)), count):
                slopes = (
                    mpmath.fprod(heights[k][at] for k in chosen) * mpmath.fsum(speeds[k][at] for k in chosen)
                    for at in range(len(values))
                )
                if is_multiple(slopes):
                    guess, rate = sp.Mul(*(raised[k] for k in chosen)), sp.Add(*(rates[k] for k in chosen))
                    if (found := confirmed(guess, guess * rate)) is not None:
                        return found
        for base in (base for base, exponent in powers.items() if exponent == -1):
            if is_multiple(algebra.values(slope := base.diff(t) / base)):
                return confirmed(sp.log(algebra.sign(base) * base), slope) if algebra.sign(base) else None
    return None


def _gaussian(powers: Powers, t: sp.Symbol, algebra: Sampled) -> sp.Expr | None:
    """t**n * exp(-k*t - q*t**2). Without k, and for a positive t, the gamma integral cancels less."""
    n, polynomial = powers.get(t, sp.S.Zero), coefficients(-powers.get(sp.E, sp.S.Zero), t)
    if len(polynomial) != 3 or powers.keys() - {t, sp.E} or not (n.is_Integer and 0 <= n <= _MOST_TERMS):
        return None
    _, k, q = map(factored, polynomial)
    if algebra.sign(q) <= 0 or (n and k == 0 and t.is_positive):
        return None
    height, z = sp.exp(powers[sp.E]), algebra.product(sp.sqrt(2 * q) * (t + k / (2 * q)))
    before, found = sp.S.Zero, sp.sqrt(sp.pi / q) * sp.exp(k**2 / (4 * q)) * Phi(z)
    for order in range(n):
        before, found = found, (order * before - k * found - t**order * height) / (2 * q)
    return found


def _inverse_gaussian(powers: Powers, t: sp.Symbol, algebra: Sampled) -> sp.Expr | None:
    """exp(-a*t - b/t), over the square root of t or of its cube."""
    polynomial = coefficients(sp.expand(-t * powers.get(sp.E, sp.S.Zero)), t)
    if powers.keys() != {t, sp.E} or 2 * powers[t] not in (-1, -3) or len(polynomial) != 3:
        return None
    b, _, a = polynomial
    if algebra.sign(a) <= 0 or algebra.sign(b) <= 0:
        return None
    root_a, root_b = (algebra.product(sp.sqrt(2 * each)) for each in (a, b))
    below, above = (algebra.product((root_a * t + sign * root_b) / sp.sqrt(t)) for sign in (-1, 1))
    sign, root = (-1, root_a) if 2 * powers[t] == -1 else (1, root_b)
    terms = sp.exp(-root_a * root_b) * Phi(below) + sign * sp.exp(root_a * root_b) * Phi(-above)
    return sp.sqrt(2 * sp.pi) / root * terms


def _eulerian(powers: Powers, t: sp.Symbol, algebra: Sampled) -> sp.Expr | None:
    """An incomplete gamma or beta function, which is elementary if a shape is whole."""
    exponent = powers.get(t, sp.S.Zero)
    is_whole = exponent.is_Integer and exponent >= 0
    if not (t.is_positive or (is_whole and len(coefficients(powers.get(sp.E, sp.S.Zero), t)) == 2)):
        return None
    # At half a whole number SymPy would write the function out, in terms that cancel.
    cut, nudge = sp.Dummy(positive=True), sp.Dummy(positive=True)
    is_halved = sp.E in powers and not (is_whole and len(coefficients(powers[sp.E], t)) == 2)
    nudged = {**powers, t: exponent + nudge} if is_halved and exponent.is_Rational else powers
    spans = (UNIT, HALF_LINE) if algebra.sign(1 - t) > 0 else (HALF_LINE,)
    for span in spans:
        if (closed := Table(t, span, algebra, cut, -1).standard(nudged)) is None:
            continue
        found = closed.value.replace(sp.lowergamma, lambda a, z: gammainc(a, z) * sp.gamma(a))
        found = found.xreplace({nudge: sp.S.Zero, cut: t})
        needs = closed.needs if found.has(Special) else ()
        if (
            depends(found, t)
            and not found.has(sp.zoo, sp.nan)
            and all(algebra.sign(n.xreplace({nudge: sp.S.Zero})) > 0 for n in needs)
        ):
            return found
    return None


def _quadratic(powers: Powers, t: sp.Symbol, algebra: Sampled) -> sp.Expr | None:
    """A power of a quadratic with no real root, as in Cauchy's and Student's densities; or t times that."""
    others = [base for base in powers if base != t]
    if len(others) != 1 or others == [sp.E] or powers.get(t, 0) not in (0, 1):
        return None
    base, m = others[0], -powers[others[0]]
    if len(polynomial := coefficients(base, t)) != 3 or depends(m, t):
        return None
    c, b, a = polynomial
    centre, least = factored(-b / (2 * a)), factored(c - b**2 / (4 * a))
    if algebra.sign(a) <= 0 or algebra.sign(least) <= 0:
        return None
    width = algebra.product(sp.sqrt(least / a))
    z, shape = (t - centre) / width, m - sp.S.Half
    if m == 1:
        even = width / least * sp.atan(z)
    elif algebra.sign(shape) > 0 and not algebra.sign(z):
        share = betainc(shape, shape, 1 / (1 + sp.exp(-2 * sp.asinh(z))))
        even = width * least**-m * sp.sqrt(sp.pi) * sp.gamma(shape) / sp.gamma(m) * share
    else:
        return None
    if t not in powers:
        return even
    return centre * even + (sp.log(base) if m == 1 else base ** (1 - m) / (1 - m)) / (2 * a)


def _rational(powers: Powers, t: sp.Symbol, algebra: Sampled) -> sp.Expr | None:
    """By partial fractions."""
    if sp.E in powers or not all(e.is_Integer and base.is_polynomial(t) for base, e in powers.items()):
        return None
    atoms = Atoms(joined(powers))
    (variable,) = (symbol for symbol, meaning in atoms.meanings.items() if depends(meaning, t))
    fractions = sp.Add.make_args(sp.apart(atoms.expr, variable))
    if len(fractions) == 1:
        return None
    found = [by_rule(atoms.restore(each), t, algebra) for each in fractions]
    return None if None in found else sp.Add(*found)


def _circular(powers: Powers, t: sp.Symbol, algebra: Sampled) -> sp.Expr | None:
    """Whole powers of t and of its circular functions, which SymPy does quickly."""
    calls = [base for base in powers if base != t]
    is_circular = all(
        isinstance(each, _CIRCULAR) and len(coefficients(each.args[0], t)) == 2 for each in calls
    )
    if (
        not (calls and is_circular and all(each.is_Integer for each in powers.values()))
        or powers.get(t, 0) < 0
    ):
        return None
    return by_sympy(joined(powers), t)


def by_sympy(f: sp.Expr, t: sp.Symbol) -> sp.Expr | None:
    try:
        found = sp.integrate(f, t, conds="none", meijerg=False)
    except (NotImplementedError, sp.PolynomialError, ValueError, TypeError):  # each is SymPy giving up
        return None
    found = found.replace(sp.uppergamma, lambda a, z: gammaincc(a, z) * sp.gamma(a))
    return None if found.has(sp.Integral, sp.Piecewise, sp.I, sp.RootSum) else found
