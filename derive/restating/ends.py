"""The limit of a formula at an end of the support. SymPy's `limit` is slow, and needs signs that it lacks."""

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.nodes import depends
from ogive.derive.functions import Phi, Special, gammaincc, standard
from ogive.derive.restating.members import Member, sign_of

INFINITIES = (sp.oo, -sp.oo)

_APPROACHES = ((500, 1000), (24, 48), (3, 6))
"""Pairs of positions. The nearer ones serve where the farther overflow."""


def limit_of(expr: sp.Expr, member: Member, side: int) -> sp.Expr:
    """At the lower (-1) or the upper (1) end, for parameters like the member's. NaN if it is not found."""
    if not depends(expr, member.x):
        return expr
    if expr == member.x:
        return member.ends[side > 0]
    parts = [limit_of(each, member, side) for each in expr.args]
    found = sp.nan if sp.nan in parts else _joined(expr, parts, member, side)
    return _indeterminate(expr, member, side) if found.has(sp.nan, sp.zoo, sp.AccumBounds) else found


def _joined(node: sp.Expr, parts: list[sp.Expr], member: Member, side: int) -> sp.Expr:
    """From the limits of its arguments."""
    infinite = [each for each in parts if each in INFINITIES]
    if node.is_Add:
        if infinite:
            return sp.Add(*infinite)
        values = [member.value(each) for each in parts]
        with mpmath.workdps(member.value.digits):
            return sp.S.Zero if abs(mpmath.fsum(values)) < 1e-24 * max(map(abs, values)) else sp.Add(*parts)
    if node.is_Mul and infinite:
        return sp.Mul(*(sign_of(member.value(each)) for each in parts)) * sp.oo
    if node.is_Pow and (infinite or parts[0] == 0):
        base, exponent = map(member.value, parts)
        growth = sign_of(abs(base) - 1) * sign_of(exponent)
        if growth <= 0:
            return sp.S.Zero if growth else sp.nan
        is_odd = node.exp.is_Integer and node.exp.is_odd
        return sp.oo * (sign_of(member.at(12 * side)(node.base)) if is_odd else 1)
    if isinstance(node, sp.log) and parts[0] == 0:
        return -sp.oo
    if isinstance(node, Special):
        end = parts[-1]
        if end in INFINITIES or (end == 0 and not isinstance(node, Phi)):
            return sp.Integer(int((end == sp.oo) != isinstance(node, gammaincc)))
        if end == 0 or (len(parts) == 3 and abs(member.value(end - 1)) < 1e-24):
            return sp.S.Half if end == 0 else sp.S.One
    return node.func(*parts)


def _indeterminate(node: sp.Expr, member: Member, side: int) -> sp.Expr:
    """Such as zero times infinity. The values on the way settle all but an unusual finite limit."""
    end = member.ends[side > 0]
    is_exact = end.is_Symbol or end.is_Integer or end in INFINITIES
    for positions in _APPROACHES[not is_exact :]:
        near, far = (member.at(side * position)(node) for position in positions)
        if all(isinstance(each, mpf) and not mpmath.isnan(each) for each in (near, far)):
            if mpmath.isinf(far) or abs(far) > 1.5 * abs(near) > 1:
                return sign_of(far) * sp.oo
            whole = int(mpmath.nint(far)) if abs(far) < 10 else 0
            if abs(far - whole) < 1e-15 or abs(far) < abs(near) / 1.5:
                return sp.Integer(whole if abs(far - whole) < 1e-15 else 0)
            break
    try:
        found = sp.limit(standard(node), member.x, end, "+" if side < 0 else "-")
    except (NotImplementedError, ValueError, TypeError, sp.PoleError):  # each is SymPy giving up
        return sp.nan
    is_known = found in INFINITIES or (
        not found.has(sp.Limit, sp.AccumBounds) and mpmath.isfinite(member.value(found))
    )
    return found if is_known else sp.nan
