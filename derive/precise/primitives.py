"""The value of a stabilised form in mpmath. It needs few digits where the CDF as typed needs hundreds."""

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, reduce

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate import incomplete
from ogive.derive.accurate.numeric import function_of, saturating_exp
from ogive.derive.stable import operations, primitives, removable, special


def _expm1(u: mpf) -> mpf:
    return mpmath.expm1(u) if abs(u) < 1 else saturating_exp(u) - 1


def _is_negligible(log: mpf) -> bool:
    return log < -mpmath.mp.prec


def log_fail(w: mpf) -> mpf:
    if _is_negligible(w):
        return w
    return (
        mpmath.log1p(-saturating_exp(-saturating_exp(w)))
        if w > 0
        else mpmath.log(-mpmath.expm1(-saturating_exp(w)))
    )


def _complement(w: mpf) -> mpf:
    return -saturating_exp(w) if _is_negligible(-saturating_exp(w)) else mpmath.log(-log_fail(w))


def _log_expm1_slope(w: mpf) -> mpf:
    return w - log_fail(w) if w > 0 else -_log_exprel(-saturating_exp(w))


def _log_complement_slope(w: mpf) -> mpf:
    return (
        w if _is_negligible(-saturating_exp(w)) else _log_expm1_slope(w) - saturating_exp(w) - _complement(w)
    )


def _softplus(u: mpf) -> mpf:
    return max(u, 0) + mpmath.log1p(saturating_exp(-abs(u)))


def _exp_rest(n: int, t: mpf) -> mpf:
    """The series of exp(t) beyond t**n / n!, over that term, for a small t."""
    term, total = mpf(1), mpf(0)
    while abs(term) > mpmath.eps * abs(total):
        n += 1
        term *= t / n
        total += term
    return total


def _log_exprel(u: mpf) -> mpf:
    return mpmath.log1p(_exp_rest(1, u)) if abs(u) < 0.01 else mpmath.log(_expm1(u) / u)


def _log_exp_tail(n: mpf, w: mpf) -> mpf:
    if (t := saturating_exp(w)) < n / 4:
        return mpmath.log1p(_exp_rest(int(n), t))
    head = saturating_exp(-t) * mpmath.fsum(t**k / mpmath.factorial(k) for k in range(int(n)))
    return t - n * w + mpmath.loggamma(n + 1) + mpmath.log1p(-head)


def _log_mix(a: mpf, u: mpf, b: mpf, v: mpf) -> mpf:
    smaller, larger = sorted([mpmath.log(a) + u, mpmath.log(b) + v])
    return larger if smaller == -mpmath.inf else larger + _softplus(smaller - larger)


def _log_phi(z: mpf) -> mpf:
    if z > 0:
        return mpmath.log1p(-saturating_exp(_log_phi(-z)))
    if z > -1e5:
        return mpmath.log(mpmath.ncdf(z))
    return -z * z / 2 + mpmath.log(mpmath.hyp2f0(0.5, 1, -2 / (z * z)) / (-z * mpmath.sqrt(2 * mpmath.pi)))


def _stirling_rest(_order: mpf, a: mpf) -> mpf:
    with mpmath.extraprec(max(mpmath.mag(a), 0) + 10):
        return mpmath.loggamma(a) - a * (mpmath.log(a) - 1)


def _exp_rest_over(n: mpf, s: mpf) -> mpf:
    if abs(s) < 1:
        return (1 + _exp_rest(int(n), s)) / mpmath.factorial(n)
    return (saturating_exp(s) - mpmath.fsum(s**k / mpmath.factorial(k) for k in range(int(n)))) / s**n


def _log1p_over(k: mpf, z: mpf) -> mpf:
    return mpmath.log1p(k * z) / k if k else z


def _log_log1p_over(k: mpf, v: mpf) -> mpf:
    if k > 0:
        return _FUNCTIONS[primitives.LogSoftplus](v + mpmath.log(k)) - mpmath.log(k)
    return v if _is_negligible(v + mpmath.log(-k)) else mpmath.log(_log1p_over(k, saturating_exp(v)))


def _log_skew_tail(_i: mpf, _j: mpf, k: mpf, w: mpf) -> mpf:
    if abs(k) * (1 + abs(w)) ** 3 < mpmath.eps:
        return _log_phi(w)
    with mpmath.extraprec(max(-2 * mpmath.mag(k), 0) + 20):
        return incomplete.log_gamma_tail(int(k < 0), 1 / k**2, k * w - mpmath.log(k**2))


def _log_odd(function: Callable[[mpf], mpf], slope: Callable[[], mpf] = lambda: 1) -> Callable[[mpf], mpf]:
    return lambda u: u + mpmath.log(slope()) if _is_negligible(u) else mpmath.log(function(saturating_exp(u)))


_FUNCTIONS: dict[type, Callable[..., mpf]] = {
    sp.Mul: lambda *factors: reduce(operator.mul, factors),
    operations.Exp: saturating_exp,
    operations.Log: mpmath.log,
    operations.Expm1: _expm1,
    operations.Log1p: mpmath.log1p,
    operations.Angle: lambda u: mpmath.atan2(1, -u),
    operations.Magnitude: abs,
    primitives.Weight: lambda u: u,
    primitives.LogFail: log_fail,
    primitives.LogFailSlope: lambda w: _log_expm1_slope(w) - saturating_exp(w),
    primitives.LogExpm1Slope: _log_expm1_slope,
    primitives.Complement: _complement,
    primitives.LogComplementSlope: _log_complement_slope,
    primitives.Softplus: _softplus,
    primitives.LogSoftplus: lambda u: u if _is_negligible(u) else mpmath.log(_softplus(u)),
    primitives.LogSoftplusSlope: lambda u: (
        mpf(0) if _is_negligible(u) else -_softplus(-u) - mpmath.log(_softplus(u))
    ),
    primitives.LogExpm1: lambda w: saturating_exp(w) + log_fail(w),
    primitives.ExpExcess: lambda u: u * _exp_rest(1, u) if abs(u) < 0.01 else _expm1(u) - u,
    primitives.LogExpTail: _log_exp_tail,
    primitives.LogMix: _log_mix,
    primitives.LogExprel: _log_exprel,
    removable.ExpRest: _exp_rest_over,
    removable.Log1pOver: _log1p_over,
    removable.LogLog1pOver: _log_log1p_over,
    removable.LogSkewTail: _log_skew_tail,
    special.LogGamma: lambda k, a: a**k * mpmath.psi(int(k) - 1, a) if k else mpmath.loggamma(a),
    special.StirlingRest: _stirling_rest,
    special.LogBeta: incomplete.log_beta,
    special.LogPhi: _log_phi,
    special.LogGammaTail: lambda upper, _i, _k, a, u: incomplete.log_gamma_tail(int(upper), a, u),
    special.LogBetaTail: lambda _i, _j, _k, a, b, u: incomplete.log_beta_tail(a, b, u),
    special.LogSin: _log_odd(mpmath.sin),
    special.LogAtan: _log_odd(mpmath.atan),
    special.LogAsinh: _log_odd(mpmath.asinh),
    special.LogErf: _log_odd(mpmath.erf, lambda: 2 / mpmath.sqrt(mpmath.pi)),
}

Known = tuple[mpf, float]
"""A value, and the bits that cancellation has cost it."""


class FormValues:
    """Forms at the precision in force, at any x. What depends only on the parameters is found once."""

    def __init__(self, x: sp.Symbol, params: Mapping[sp.Symbol, float]) -> None:
        self._x = x
        self._constants: dict[sp.Expr, Known] = {
            name: (mpmath.mpmathify(value), 0) for name, value in params.items()
        }

    def __call__(self, form: sp.Expr, x: float) -> Known:
        varying: dict[sp.Expr, Known] = {self._x: (mpf(x), 0)}

        def visit(node: sp.Expr) -> Known:
            known = varying if _varies(node, self._x) else self._constants
            if node not in known:
                known[node] = _compute(node, visit)
            return known[node]

        return visit(form)


@lru_cache(maxsize=20_000)
def _varies(node: sp.Expr, x: sp.Symbol) -> bool:
    return bool(node.has(x))


def _compute(node: sp.Expr, visit: Callable[[sp.Expr], Known]) -> Known:
    if node.is_Atom:
        return mpf(node._to_mpmath(mpmath.mp.prec)), 0
    if isinstance(node, operations.IfAbove):
        u, threshold, above, below = node.args
        return visit(above if visit(u)[0] > visit(threshold)[0] else below)
    arguments = list(map(visit, node.args))
    values, lost = [value for value, _ in arguments], max(bits for _, bits in arguments)
    if node.is_Add:
        return added(arguments)
    value = (_FUNCTIONS.get(node.func) or function_of(node))(*values)
    if not isinstance(value, mpf):
        return mpmath.nan, mpmath.inf
    if isinstance(node, operations.Log) and not node.args[0].is_Atom:
        lost += max(-mpmath.mag(value), 0)
    if isinstance(node, special.LogGammaTail | special.LogBetaTail):  # as steep as the smaller shape is large
        lost += max(min(mpmath.mag(shape) for shape in values[3:-1]), 0) / 2
    return value, lost


def added(terms: Sequence[Known]) -> Known:
    total = mpmath.fsum(value for value, _ in terms)
    errors = [mpmath.mag(value) + min(bits, mpmath.mp.prec) for value, bits in terms if value]
    if not errors or not mpmath.isfinite(total):
        return total, max(bits for _, bits in terms)
    vanished = max((bits for value, bits in terms if not value), default=0)
    return total, max(max(errors) - mpmath.mag(total), vanished)
