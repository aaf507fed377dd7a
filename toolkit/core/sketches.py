"""Shipped families in plain NumPy: good enough to see which is worth compiling, and for nothing else.

A sketch reads the CDF as typed, and runs the generated chart as ordinary Python.
"""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from types import FunctionType, SimpleNamespace
from typing import Any

import numpy as np

from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.runtime.layout import jet_size

Formula = Callable[[Mapping[str, Any]], Any]

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.Gt: operator.gt,
}
_SPECIAL = {"Phi": "ndtr", "gammainc": "gammainc", "gammaincc": "gammaincc", "betainc": "betainc"}
_PLAIN_OPS = SimpleNamespace(
    where=lambda condition, if_true, if_false: if_true if condition else if_false,
    log_with=lambda x, x_minus_one: math.log1p(x_minus_one) if x > 0.5 else math.log(x),
)
_STEP = 1e-6
_DAMPING = 1e-12
"""Keeps still a coordinate that has no effect."""
_ITERATIONS = 30
_LONGEST_MOVE = 2.0
_OFF_ZERO = 0.01
"""Where a coordinate starts. At zero, a formula as typed may be 0/0."""
_NEAR_THE_EDGE = -4.0
"""Where a threshold starts. Further out, a truncated sample may not feel it at all."""
_STALLED = 0.8
"""A step that promises to leave this share of the misfit is the last."""
_EXACT = 1e-5


@dataclass(frozen=True)
class Outline:
    """A distribution within a window, by its log-odds at a few increasing points."""

    x: Array
    log_odds: Array
    window: tuple[float, float]


@dataclass(frozen=True)
class Likeness:
    """The member of a family that is nearest to an outline, and its largest error in log-odds."""

    params: dict[str, float]
    misfit: float


def likeness(kernels: Kernels, outline: Outline, held: Mapping[str, float]) -> Likeness:
    """By Gauss-Newton steps from the chart's origin. The misfit is infinite if the family cannot start."""
    sketch = _Sketch(kernels, outline, held)
    z = np.array(
        [_NEAR_THE_EDGE if name in kernels.definition.support else _OFF_ZERO for name in kernels.params]
    )
    low, high = np.array(kernels.structure["box"], dtype=float).T  # NaN where there is no side
    best, size, move = Likeness({}, math.inf), math.inf, np.zeros(z.size)
    for _ in range(_ITERATIONS):
        trial = np.fmin(np.fmax(z + move, low), high)
        params, errors, slopes = sketch.at(trial)
        if not (errors @ errors < size and np.isfinite(slopes).all()):
            move /= 4
            if np.abs(move).max() < 1e-3:
                break
            continue
        z, size, best = trial, float(errors @ errors), Likeness(params, float(np.abs(errors).max()))
        if best.misfit < _EXACT:
            break
        curvature = slopes @ slopes.T
        damping = _DAMPING * (1 + curvature.trace()) * np.eye(z.size)
        move = -np.linalg.solve(curvature + damping, slopes @ errors)
        left = errors + move @ slopes
        if left @ left > _STALLED * size:
            break
        move /= max(1.0, np.abs(move).max() / _LONGEST_MOVE)
    return best


class _Sketch:
    def __init__(self, kernels: Kernels, outline: Outline, held: Mapping[str, float]) -> None:
        self._kernels, self._outline, self._held = kernels, outline, kernels.theta(held).tolist()
        self._chart, self._tails = _plain_chart(kernels), _tails(kernels.definition.cdf)
        x, count = outline.x.tolist(), len(kernels.params)
        self._frame = [x[len(x) // 4], x[len(x) // 2], x[-1 - len(x) // 4], x[0], x[-1]]
        self._points = np.array([outline.window[0], *x, outline.window[1]])
        self._steps, self._links = _STEP * np.eye(count + 1, count, -1), [0.0] * (count * jet_size(count))

    def at(self, z: Array) -> tuple[dict[str, float], Array, Array]:
        """The parameters, the errors in log-odds, and a row of their slopes for each coordinate."""
        names = self._kernels.params
        table = np.array([self._parameters(each) for each in (z + self._steps).tolist()])
        values = dict(zip(names, table.T[:, :, None], strict=True))
        low, high = self._kernels.definition.support_at(values)
        # A trial that overflows or leaves the support has errors that are not finite, and is refused.
        with np.errstate(all="ignore"):
            cdf, sf = self._tails({**values, "x": np.minimum(np.maximum(self._points, low), high)})
            below = np.where(cdf[:, :1] < 0.5, cdf - cdf[:, :1], sf[:, :1] - sf)
            above = sf - sf[:, -1:] if self._points[-1] < math.inf else sf
            errors = np.log(below / above)[:, 1:-1] - self._outline.log_odds
            slopes = (errors[1:] - errors[0]) / _STEP
        return dict(zip(names, table[0].tolist(), strict=True)), errors[0], slopes

    def _parameters(self, z: list[float]) -> list[float]:
        theta = [math.nan] * (2 * len(z))
        try:
            self._chart(z, self._held, self._frame, theta, self._links)
        except (ArithmeticError, ValueError):  # where compiled code would have had an infinity or NaN
            return [math.nan] * len(z)
        return theta[: len(z)]


@cache
def _plain_chart(kernels: Kernels) -> Callable[..., None]:
    return FunctionType(kernels["chart"].function.__code__, {"math": math, "ops": _PLAIN_OPS})


@cache
def _tails(text: str) -> Callable[[Mapping[str, Any]], tuple[Array, Array]]:
    """The CDF and its complement, which keeps its digits if the text begins with `1 -`."""
    match tree := ast.parse(text, mode="eval").body:
        case ast.BinOp(ast.Constant(1), ast.Sub(), rest):
            survival = _formula(rest)
            return lambda values: (1 - (sf := survival(values)), sf)
    distribution = _formula(tree)
    return lambda values: (cdf := distribution(values), 1 - cdf)


def _formula(node: ast.expr) -> Formula:
    match node:
        case ast.Constant(value):
            return lambda _: value
        case ast.Name(name):
            return operator.itemgetter(name)
        case ast.UnaryOp(ast.USub(), operand):
            inner = _formula(operand)
            return lambda values: -inner(values)
        case ast.BinOp(left, ast.Pow(), right) if not isinstance(right, ast.Constant):
            base, exponent = _formula(left), _formula(right)  # beyond its zero, the support has ended
            return lambda values: np.maximum(base(values), 0.0) ** exponent(values)
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
            combine, first, second = _OPERATORS[type(sign)], _formula(left), _formula(right)
            return lambda values: combine(first(values), second(values))
        case ast.Call(ast.Name(name), arguments):
            function, parts = _function(name), [_formula(argument) for argument in arguments]
            return lambda values: function(*[part(values) for part in parts])
    raise NotImplementedError(f"a sketch cannot read {ast.unparse(node)}")


def _function(name: str) -> Callable[..., Any]:
    if name not in _SPECIAL:
        return getattr(np, name)
    from scipy import special

    return getattr(special, _SPECIAL[name])
