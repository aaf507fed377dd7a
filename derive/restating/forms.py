"""From an antiderivative to a CDF, written as a paper would write it and so that nothing in it cancels."""

from collections.abc import Iterator

import sympy as sp

from ogive.derive.accurate.nodes import depends, split_constant
from ogive.derive.formulas.algebra import factored, merged, powers_of, size, tidy
from ogive.derive.formulas.integrals import Powers
from ogive.derive.functions import Special, gammainc, gammaincc
from ogive.derive.restating.ends import INFINITIES, limit_of
from ogive.derive.restating.members import Sampled
from ogive.derive.restating.rules import joined, parted

_UNSETTLED = (*INFINITIES, sp.nan)


def from_density(antiderivative: sp.Expr, algebra: Sampled) -> sp.Expr:
    """What it gains from the lower end to x. That is infinite, or NaN, if its limit there is."""
    member, terms = algebra.members[0], _terms(antiderivative, algebra)
    total = sp.Add(*(merged(constant * shape) for shape, constant in terms.items()))
    if (start := limit_of(total, member, -1)) in _UNSETTLED:
        return -start
    cdf = total + tidy(algebra.constant(-start))
    forms = [cdf, tidy(factored(cdf)), 1 - tidy(factored(1 - cdf))]
    gains = [(constant, shape, limit_of(shape, member, -1)) for shape, constant in terms.items()]
    if reciprocals := [each for each in terms if _is_reciprocal(each)]:
        forms += [_over(cdf, each, member.x) for each in reciprocals]
        forms += [1 - _over(1 - cdf, each, member.x) for each in reciprocals]
    elif not any(first in _UNSETTLED for *_, first in gains):
        forms.append(sp.Add(*(tidy(constant * (shape - first)) for constant, shape, first in gains)))
    return _best(forms, algebra)


def from_hazard(antiderivative: sp.Expr, algebra: Sampled) -> sp.Expr:
    """1 - exp(-H), with each logarithm in H as a power. It is infinite, or NaN, if H is at the lower end."""
    member, gains, survival, rest = algebra.members[0], [], sp.S.One, sp.S.One
    for shape, constant in _terms(antiderivative, algebra).items():
        inner = shape.args[0] if isinstance(shape, sp.log) else shape
        first = limit_of(inner, member, -1)
        if first in _UNSETTLED or (first == 0 and inner != shape):
            rest *= sp.exp(-constant * shape) if inner == shape else inner**-constant
        elif inner == shape:
            is_shifted = shape.is_Pow and shape.is_polynomial(member.x) and first != 0
            gains.append(constant * (factored(shape - first) if is_shifted else shape - first))
        else:
            ratio = inner / tidy(algebra.constant(first))
            survival *= min(ratio, 1 + tidy(factored(ratio - 1)), key=size) ** -constant
    if (first := limit_of(rest, member, -1)) in (0, *_UNSETTLED):
        return sp.nan if first is sp.nan else sp.oo
    cdf = 1 - merged(survival * rest / first * sp.exp(-sp.Add(*gains)))
    return _best([cdf, tidy(factored(cdf))], algebra)


def _terms(antiderivative: sp.Expr, algebra: Sampled) -> dict[sp.Expr, sp.Expr]:
    """Each function of x in the sum, with its coefficient."""
    x, found = algebra.members[0].x, dict[sp.Expr, sp.Expr]()

    def terms(expr: sp.Expr, factor: sp.Expr) -> Iterator[tuple[sp.Expr, sp.Expr]]:
        for term in sp.Add.make_args(expr):
            constant, shape = split_constant(term, x)
            if shape.is_Add:
                yield from terms(shape, factor * constant)
            elif shape != 1:
                inner, powers = parted(shape, x)
                yield joined(powers), factor * constant * inner

    for shape, constant in terms(antiderivative, sp.S.One):
        found[shape] = found.get(shape, sp.S.Zero) + constant
    constants = {shape: tidy(algebra.constant(constant)) for shape, constant in found.items()}
    return {shape: constant for shape, constant in constants.items() if constant != 0}


def _is_reciprocal(shape: sp.Expr) -> bool:
    return bool(shape.is_Pow and shape.base.is_Add and shape.exp.is_Integer and shape.exp < 0)


def _over(expr: sp.Expr, reciprocal: sp.Pow, x: sp.Symbol) -> sp.Expr:
    """As one fraction, with the divisor's terms as they were written, and not multiplied out."""
    parts = [split_constant(term, x) for term in reciprocal.base.args]
    masks = {shape: sp.Symbol(f"_part{place}") for place, (_, shape) in enumerate(parts) if shape != 1}
    masked = sp.Add(*(constant * masks.get(shape, shape) for constant, shape in parts))
    top = tidy(factored(expr.xreplace({reciprocal.base: masked}) / masked**reciprocal.exp))
    return top.xreplace({mask: shape for shape, mask in masks.items()}) * reciprocal


def _best(forms: list[sp.Expr], algebra: Sampled) -> sp.Expr:
    """The shortest of those with the fewest parts that are bound to cancel.

    Those are a divisor that can be zero, as 1 - a can in a Marshall-Olkin family, and a term such as 1/p.
    """
    x = algebra.members[0].x

    def cost(form: sp.Expr) -> tuple[int, int]:
        divisors = {node.base for node in form.atoms(sp.Pow) if node.exp.is_negative and not depends(node, x)}
        offsets = [term for term in sp.Add.make_args(form) if term.free_symbols and not depends(term, x)]
        return sum(not algebra.sign(each) for each in divisors) + bool(offsets), size(form)

    return min((_gathered(form, algebra) for form in forms), key=cost)


def _gathered(expr: sp.Expr, algebra: Sampled) -> sp.Expr:
    """Put together again, where integrating has taken it apart."""
    if expr.is_Atom:
        return expr
    expr = expr.func(*(_gathered(each, algebra) for each in expr.args))
    if isinstance(expr, sp.exp):
        return _exponential(expr.args[0])
    if expr.is_Add and isinstance(1 - expr, Special):
        *shapes, z = (other := (1 - expr).complement()).args
        expr = other.func(*shapes, _gathered(min(z, tidy(factored(z)), key=size), algebra))
    if expr.is_Add and len(logs := [term.as_coeff_Mul() for term in expr.args]) == 2:
        (one, first), (other, second) = sorted(logs, key=lambda term: -term[0])
        if one == -other and isinstance(first, sp.log) and isinstance(second, sp.log):
            return one * sp.log(first.args[0] / second.args[0])
    if isinstance(expr, gammainc | gammaincc) and expr.args[0] == sp.S.Half:
        return (sp.erf if isinstance(expr, gammainc) else sp.erfc)(sp.sqrt(expr.args[1]))
    return _with_powers_joined(expr, algebra) if expr.is_Mul else expr


def _exponential(exponent: sp.Expr) -> sp.Expr:
    exponent = min(
        exponent, sp.factor_terms(exponent), sp.expand_mul(exponent), tidy(factored(exponent)), key=size
    )
    logs = [each for each in sp.Mul.make_args(exponent) if isinstance(each, sp.log)]
    return logs[0].args[0] ** (exponent / logs[0]) if len(logs) == 1 else sp.exp(exponent)


def _with_powers_joined(product: sp.Expr, algebra: Sampled) -> sp.Expr:
    """s**a * (s + x)**-a as one power, whose base can be told from 1; and each sum the positive way round."""
    bases: dict[sp.Expr, sp.Expr] = {}
    factors = []
    for base, exponent in _with_common_exponents(powers_of(product)):
        if base is sp.E:
            factors.append(_exponential(exponent))
        elif base.is_Add and exponent.is_Integer and algebra.sign(base) < 0:
            factors += [(-1) ** exponent, (-base) ** exponent]
        elif exponent.is_Rational:
            factors.append(base**exponent)
        elif -exponent in bases:
            bases[-exponent] /= base
        else:
            bases[exponent] = bases.get(exponent, sp.S.One) * base
    for exponent, base in bases.items():
        is_upside_down = base.is_Mul and exponent.could_extract_minus_sign()
        factors.append((1 / base) ** -exponent if is_upside_down else base**exponent)
    return sp.Mul(*factors)


def _with_common_exponents(powers: Powers) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    """Beside (1 + x**a)**-p, the power x**(a*p) as (x**a)**p."""
    for base, exponent in powers.items():
        inner = (
            (base ** (exponent / -e), -e, other) for other, e in powers.items() if other.is_Add and e != 0
        )
        yield next(
            ((part, e) for part, e, other in inner if part.is_Pow and part in other.args), (base, exponent)
        )
