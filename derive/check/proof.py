"""Proving that two formulas are equal. Failing to says nothing."""

import sympy as sp

from ogive.derive.accurate.nodes import Joint, Total, depends, split_constant
from ogive.derive.deadline import TimeLimitError, within
from ogive.derive.formulas.algebra import merged
from ogive.derive.formulas.formulary import Formulary

_SECONDS = 1.5
_LETTER = sp.Dummy(real=True)


def is_proved(claim: sp.Expr, truth: sp.Expr, formulary: Formulary) -> bool:
    if claim == truth:
        return True
    try:
        return within(
            _SECONDS, "the proof", lambda: formulary.algebra.is_zero(_difference(claim, truth, formulary))
        )
    except TimeLimitError:
        return False


def _difference(claim: sp.Expr, truth: sp.Expr, formulary: Formulary) -> sp.Expr:
    """Sums over the sample are equal for every sample if they are equal for one observation."""
    difference = (claim - truth).replace(lambda node: isinstance(node, sp.Integral), _in_one_letter)
    if not difference.has(Total, Joint) or depends(difference, formulary.x):
        return difference
    if (term := term_of(difference, formulary.n)) is not None:
        return term
    first, second = (_factor_of(each, formulary.n) for each in (claim, truth))
    if first is not None and second is not None:
        return first - second

    return difference.replace(
        lambda node: isinstance(node, Total), lambda node: formulary.separated(node.args[0])
    )


def _in_one_letter(integral: sp.Integral) -> sp.Expr:
    """So that integrals which differ only in their variable, or in a constant factor, are alike."""
    (variable, *ends), *others = integral.limits
    if others or integral.function.has(sp.Integral):
        return integral
    constant, rest = split_constant(merged(integral.function), variable)
    return constant * sp.Integral(rest.xreplace({variable: _LETTER}), (_LETTER, *ends))


def term_of(expr: sp.Expr, n: sp.Symbol) -> sp.Expr | None:
    """What each observation adds, if the expression is a plain sum over them."""
    if expr == n:
        return sp.S.One
    if isinstance(expr, Total):
        return None if expr.args[0].has(n, Total, Joint) else expr.args[0]
    sampled = [each for each in expr.args if each.has(n, Total, Joint)]
    if (expr.is_Add and len(sampled) == len(expr.args)) or (expr.is_Mul and len(sampled) == 1):
        parts = [term_of(each, n) if each in sampled else each for each in expr.args]
        return None if None in parts else expr.func(*parts)
    return None


def _factor_of(expr: sp.Expr, n: sp.Symbol) -> sp.Expr | None:
    """What each observation multiplies by, if the expression is a plain product over them."""
    if expr.is_Mul:
        parts = [_factor_of(each, n) for each in expr.args]
        return None if None in parts else sp.Mul(*parts)
    if isinstance(expr, Joint):
        return None if expr.args[0].has(n, Total, Joint) else expr.args[0]
    base, exponent = expr.as_base_exp()
    if base.is_positive and not base.has(n, Total, Joint) and (term := term_of(exponent, n)) is not None:
        return base**term
    return None
