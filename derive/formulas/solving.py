"""Solving an equation by undoing one step at a time. Each branch is offered; the caller picks by trial."""

from collections.abc import Callable, Iterator

import sympy as sp

from ogive.derive.accurate.nodes import depends, split_constant
from ogive.derive.accurate.special import betaincinv, gammaincinv
from ogive.derive.formulas.algebra import Algebra, Atoms, factored, numerator, size, tidy
from ogive.derive.functions import Phi, betainc, gammainc, gammaincc

_INVERSES: dict[type, Callable[..., sp.Expr]] = {
    gammainc: gammaincinv,
    gammaincc: lambda a, q: gammaincinv(a, 1 - q),
    betainc: betaincinv,
    sp.log: sp.exp,
    Phi: lambda p: sp.sqrt(2) * sp.erfinv(2 * p - 1),
    sp.erf: sp.erfinv,
    sp.erfc: lambda q: sp.erfinv(1 - q),
    **{
        getattr(sp, prefix + name): getattr(sp, other + name)
        for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")
        for prefix, other in (("", "a"), ("a", ""))
    },
}
"""In the last argument, after any others."""
_LARGEST = 400


def solutions(expr: sp.Expr, target: sp.Expr, unknown: sp.Symbol, algebra: Algebra) -> Iterator[sp.Expr]:
    """Candidates for the value of `unknown` at which `expr` equals `target`."""
    if expr == unknown:
        yield target
        return
    for inner, value in _steps(expr, target, unknown, algebra):
        if size(inner) < size(expr):
            yield from solutions(inner, value, unknown, algebra)


def _steps(
    expr: sp.Expr, target: sp.Expr, unknown: sp.Symbol, algebra: Algebra
) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    """Simpler equations, as a part of `expr` and its value."""
    varying = [each for each in expr.args if depends(each, unknown)]
    if len(varying) != 1:
        if varying and size(expr) < _LARGEST:
            yield from _polynomial_steps(expr, target, unknown)
        return
    (inner,) = varying
    if expr.is_Add:
        yield inner, target - (expr - inner)
    elif expr.is_Mul:
        yield inner, target / split_constant(expr, unknown)[0]
    elif expr.is_Pow and inner == expr.base:
        target = target if target.is_Add else tidy(target)
        yield inner, target ** (1 / expr.exp)
        if expr.exp.is_even:
            yield inner, -(target ** (1 / expr.exp))
    elif expr.is_Pow or isinstance(expr, sp.exp):
        logarithm = algebra.log(target) if target.is_Pow else sp.log(target)
        yield inner, logarithm / (sp.log(expr.base) if expr.is_Pow else 1)
    elif expr.func in _INVERSES and inner == expr.args[-1]:
        yield inner, _INVERSES[expr.func](*expr.args[:-1], target)


def _polynomial_steps(
    expr: sp.Expr, target: sp.Expr, unknown: sp.Symbol
) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    """Where the unknown occurs more than once: a Möbius or quadratic function of one part, or Lambert's."""
    level = sp.Symbol("_level")
    for part in _repeated_parts(expr, unknown):
        if not depends(outer := expr.xreplace({part: (stand_in := sp.Symbol("_part"))}), unknown):
            for _, value in _rational_steps(outer - level, stand_in, only=stand_in):
                yield part, value.xreplace({level: target})
    for part, value in _rational_steps(expr - level, unknown):
        yield part, value.xreplace({level: target})


def _repeated_parts(expr: sp.Expr, unknown: sp.Symbol) -> list[sp.Expr]:
    parts = [node for node in sp.preorder_traversal(expr) if node.is_Add and depends(node, unknown)]
    return [part for part in dict.fromkeys(parts) if parts.count(part) > 1]


def _rational_steps(
    zero: sp.Expr, unknown: sp.Symbol, only: sp.Expr | None = None
) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    atoms = Atoms(zero)
    top = numerator(atoms.expr).as_expr()
    varying = [
        each for each, meaning in atoms.meanings.items() if depends(meaning, unknown) and top.has(each)
    ]
    if len(varying) == 1 and only in (None, atoms.meanings[varying[0]]):
        (_, reduced), (part,) = sp.Poly(top, *varying).terms_gcd(), varying
        (step,), reduced = reduced.deflate()
        coefficients = [tidy(atoms.restore(each)) for each in reduced.all_coeffs()]
        for root in _roots(coefficients):
            yield atoms.meanings[part] ** step, root
    elif len(varying) == 2 and only is None:
        for plain, exponential in (varying, varying[::-1]):
            yield from _lambert_steps(top, plain, exponential, atoms, unknown)


def _roots(coefficients: list[sp.Expr]) -> Iterator[sp.Expr]:
    if len(coefficients) == 2:
        yield tidy(-coefficients[1] / coefficients[0])
    elif len(coefficients) == 3:
        a, b, c = coefficients
        radical = sp.sqrt(min(b**2 - 4 * a * c, factored(b**2 - 4 * a * c), key=size))
        for sign in (1, -1):
            # The schoolbook form fails where the leading coefficient passes through zero.
            yield tidy((-b + sign * radical) / (2 * a) if a.is_nonzero else 2 * c / (-b - sign * radical))


def _lambert_steps(
    top: sp.Expr, plain: sp.Symbol, exponential: sp.Symbol, atoms: Atoms, unknown: sp.Symbol
) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    """(a*w + b)*exp(rate*w) + c*w + d = 0, where a or c is zero."""
    w, growth = atoms.meanings[plain], atoms.meanings[exponential]
    polynomial = sp.Poly(top, plain, exponential)
    if not isinstance(growth, sp.exp) or max(polynomial.degree_list()) > 1:
        return
    rate = growth.args[0] / w
    monomials = (plain * exponential, exponential, plain, 1)
    a, b, c, d = (tidy(atoms.restore(polynomial.coeff_monomial(each))) for each in monomials)
    if a == 0:
        a, b, c, d, rate = c, d, a, b, -rate
    if c == 0 and not depends(rate, unknown):
        shift = tidy(rate * b / a)
        for branch in (0, -1):
            yield w, (sp.LambertW(tidy(-d * rate / a) * sp.exp(shift), branch) - shift) / rate
