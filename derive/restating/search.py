"""Searching for an antiderivative: by changes of variable, term by term, and by parts.

Published densities are mostly a plain one in disguise, g(x) * f(G(x)), which `sympy.integrate` does not see
through. The search is bounded by counts and not by time, so one formula always gives one result.
"""

import heapq
import itertools
from collections.abc import Iterator

import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.nodes import depends, split_constant
from ogive.derive.accurate.special import Numeric
from ogive.derive.formulas.algebra import distributed, factored, size
from ogive.derive.formulas.solving import solutions
from ogive.derive.functions import Special
from ogive.derive.restating.members import Sampled
from ogive.derive.restating.rules import by_rule, coefficients, joined, parted

_MOST_INTEGRANDS = 8
"""How many are tried with each of their changes of variable."""
_MOST_TERMS = 12
_DEEPEST = 2
_GROWTH = 12
"""How many nodes a change of variable may add to the integrand."""
_BY_PARTS = (Special, sp.erf, sp.erfc, sp.log, sp.atan, sp.asin, sp.asinh)


def antiderivative(f: sp.Expr, t: sp.Symbol, algebra: Sampled, depth: int = 0) -> sp.Expr | None:
    constant, f = split_constant(f, t)
    ways = [_by_terms, _by_substitution] if f.is_Add else [_by_substitution, _by_terms, _by_parts]
    for way in ways if depth < _DEEPEST else [_by_substitution]:
        if (found := way(f, t, algebra, depth)) is not None:
            return constant * found
    return None


def _by_terms(f: sp.Expr, t: sp.Symbol, algebra: Sampled, depth: int) -> sp.Expr | None:
    terms, total = f.args if f.is_Add else distributed(f, t), sp.S.Zero
    if not 1 < len(terms) <= _MOST_TERMS:
        return None
    for term in terms:
        if (found := antiderivative(term, t, algebra, depth + 1)) is None:
            return None
        total += found
    return total


def _by_parts(f: sp.Expr, t: sp.Symbol, algebra: Sampled, depth: int) -> sp.Expr | None:
    """Where one factor is a function with a plainer derivative."""
    calls = [each for each in sp.Mul.make_args(f) if isinstance(each, _BY_PARTS)]
    if len(calls) != 1 or (first := antiderivative(f / calls[0], t, algebra, _DEEPEST)) is None:
        return None
    second = antiderivative(first * calls[0].diff(t), t, algebra, depth + 1)
    return None if second is None else first * calls[0] - second


def _by_substitution(f: sp.Expr, t: sp.Symbol, algebra: Sampled, depth: int) -> sp.Expr | None:
    """Always going on from the shortest integrand so far."""
    if (found := by_rule(f, t, algebra)) is not None:
        return found
    order, seen = itertools.count(), set()
    waiting = [(0, next(order), f, t, t)]
    for _ in range(_MOST_INTEGRANDS):
        if not waiting:
            break
        *_, integrand, variable, meaning = heapq.heappop(waiting)
        most = size(split_constant(integrand, variable)[1]) + _GROWTH
        for part, w, changed in _changes(integrand, variable, algebra):
            shape = joined(parted(changed, w)[1])
            if size(shape) > most or (key := (shape.xreplace({w: t}), w.is_positive)) in seen:
                continue
            seen.add(key)
            part = part.xreplace({variable: meaning})
            if (found := by_rule(changed, w, algebra)) is not None:
                return found.xreplace({w: part})
            heapq.heappush(waiting, (size(shape), next(order), changed, w, part))
    return None


def _changes(f: sp.Expr, t: sp.Symbol, algebra: Sampled) -> Iterator[tuple[sp.Expr, sp.Symbol, sp.Expr]]:
    """Each part that can serve as the variable, with its symbol and the integrand in that. Last, t itself."""
    for part in dict.fromkeys(itertools.chain(_onto_unit(f, t, algebra), _parts(f, t))):
        part = -part if algebra.sign(part) < 0 else part
        if depends(part / t, t) and (slope := part.diff(t)) != 0 and algebra.keeps_sign(slope):
            w = algebra.variable(part)
            ratio = algebra.product(f.xreplace({part: w}) / slope.xreplace({part: w}))
            changed = (each for each in _eliminations(ratio, t, part, w, algebra) if not depends(each, t))
            if (found := next(changed, None)) is not None:
                yield part, w, found
    yield t, t, algebra.product(f)


def _parts(f: sp.Expr, t: sp.Symbol) -> list[sp.Expr]:
    """The bases and arguments, and then the powers and calls within them, each from the largest down."""
    nodes = [node for node in sp.preorder_traversal(f) if depends(node, t)]
    calls = [node for node in nodes if node.is_Pow or node.is_Function]
    inner = [each for node in calls for each in node.args if depends(each, t)]
    inner += [node for node in nodes[1:] if node.is_Add]
    nested = [node for each in inner for node in sp.preorder_traversal(each) if node in calls]
    alone = [node for node in calls if node.is_Function and not isinstance(node, sp.exp)]
    products = [term for node in inner for term in sp.Add.make_args(node)]
    products += [node.args[0] / node.args[1] for node in inner if node.is_Add and len(node.args) == 2]
    roots = [root for product in products for root in _common_root(product, t)]
    return [
        *sorted(inner, key=size, reverse=True),
        *sorted([*nested, *alone, *roots], key=size, reverse=True),
    ]


def _common_root(product: sp.Expr, t: sp.Symbol) -> Iterator[sp.Expr]:
    """t/(1 - t), of t**b * (1 - t)**-b."""
    powers = parted(product, t)[1]
    if len(powers) > 1 and sp.E not in powers:
        unit = next(iter(powers.values()))
        if all(exponent in (unit, -unit) for exponent in powers.values()):
            yield joined({base: exponent / unit for base, exponent in powers.items()})


def _onto_unit(f: sp.Expr, t: sp.Symbol, algebra: Sampled) -> Iterator[sp.Expr]:
    """For powers of straight lines: the maps that take two of their roots to 0 and 1, and a third away."""
    powers = parted(f, t)[1]
    lines = [base for base, exponent in powers.items() if not (exponent.is_Integer and exponent > 0)]
    if len(lines) not in (2, 3) or not all(len(coefficients(base, t)) == 2 for base in lines):
        return
    for first, second, third in itertools.permutations([*lines, sp.S.One][:3]):
        if second != 1 and first != 1:
            constant, slope = coefficients(second, t)
            part = first / third / factored((first / third).xreplace({t: -constant / slope}))
            if algebra.sign(part) > 0 and algebra.sign(1 - part) > 0:
                yield part


def _eliminations(
    ratio: sp.Expr, t: sp.Symbol, part: sp.Expr, w: sp.Symbol, algebra: Sampled
) -> Iterator[sp.Expr]:
    """The ratio as it is, and then with w = part solved for t, or for an exponential in it."""
    yield ratio
    is_logarithm = part.is_Add and all(term.has(sp.log) for term in part.args)
    equation = (algebra.product(sp.exp(part)), sp.exp(w)) if is_logarithm else (part, w)
    for inverse in solutions(*equation, t, algebra):
        if not inverse.has(sp.LambertW, sp.erfinv, Numeric) and _are_equal(inverse, t, algebra):
            yield algebra.product(ratio.xreplace({t: inverse}))
            return
    opened, unknown = algebra.canonical(part), sp.Dummy(positive=True)
    for kernel in dict.fromkeys(node for node in sp.preorder_traversal(opened) if isinstance(node, sp.exp)):
        if depends(kernel, t):
            for value in solutions(opened.xreplace({kernel: unknown}), w, unknown, algebra):
                yield algebra.product(_with_kernel(ratio, kernel, value, t))


def _are_equal(one: sp.Expr, other: sp.Expr, algebra: Sampled) -> bool:
    pairs = zip(algebra.values(one), algebra.values(other), strict=True)
    return all(isinstance(a, mpf) and abs(a - b) <= 1e-12 * abs(b) for a, b in pairs)


def _with_kernel(expr: sp.Expr, kernel: sp.exp, value: sp.Expr, t: sp.Symbol) -> sp.Expr:
    """With every power of an exponential as that power of its value."""

    def replaced(exponent: sp.Expr) -> sp.Expr:
        shares = ((term, term / kernel.args[0]) for term in sp.Add.make_args(exponent))
        return sp.Mul(*(sp.exp(term) if depends(share, t) else value**share for term, share in shares))

    return expr.replace(sp.exp, replaced)
