"""The solver's coordinates, found from how each parameter enters the CDF.

A parameter that shifts or stretches some function of x is measured by what it does at the middle of the
sample. That frees the fit from the data's unit, makes zero a fair start for every coordinate, and
straightens the ridges along which, say, lam in lam*x**(-theta) climbs to 1e35.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import sympy as sp

from ogive.derive.definition import POSITIVE, REAL, Domain
from ogive.derive.model import Model, exact
from ogive.derive.stable.forms import Forms, cheapen
from ogive.derive.stable.operations import Exp, Log, Log1p, Magnitude, size
from ogive.derive.stable.primitives import Softplus
from ogive.derive.stable.rational import is_algebraic
from ogive.derive.stable.removable import Log1pOver, LogLog1pOver
from ogive.derive.stable.special import LogBetaTail, LogGammaTail

FRAME = LOW, MIDDLE, HIGH, SMALLEST, LARGEST = sp.symbols("_low _middle _high _smallest _largest", real=True)
Z = sp.Symbol("_z", real=True)

_MEDIAN = sp.Rational(-3, 8)  # about log(log(2)): the log cumulative hazard at a median
_STEEPEST = 16.0  # a step in the CDF ten million times narrower than the sample
_NEAREST_TO_BOUND = 30.0  # exp(-30) is close to what a double can tell from 1
_NEAREST_TO_ZERO = 300.0  # the second derivative in such a parameter is then near overflow

# Where starts are scattered: a location within the sample, and a slope from gentle to a fiftieth of it.
_LOCATIONS, _REAL_LOCATIONS, _SLOPES, _SHAPES = (-2.5, 2.5), (-1.4, 1.4), (-1.5, 3.5), (-3.0, 3.0)


@dataclass(frozen=True)
class Link:
    """One parameter from its coordinate Z, the frame and the parameters linked before it.

    `forward` gives the logarithm of a positive parameter, and the value of any other.
    """

    param: sp.Symbol
    forward: sp.Expr
    backward: sp.Expr
    box: tuple[float, float] = (-math.inf, math.inf)
    closed: tuple[bool, bool] = (False, False)
    likely: tuple[float, float] = _SHAPES

    @property
    def is_steepness(self) -> bool:
        """Whether the coordinate narrows some part of the CDF about its location."""
        return self.box[1] == _STEEPEST

    @property
    def scatter(self) -> tuple[float, float]:
        """The range of the coordinate over which the search spreads its starts."""
        return max(self.likely[0], self.box[0]), min(self.likely[1], self.box[1])


@dataclass(frozen=True)
class Chart:
    """The links in order of evaluation, and the predictors that anchored a parameter."""

    links: list[Link]
    predictors: list[sp.Expr]


def find_chart(model: Model, forms: Forms) -> Chart:
    links: dict[sp.Symbol, Link] = {}
    for end, direction in zip(model.support, (-1, 1), strict=True):
        if end.is_Symbol:
            links[end] = _threshold_link(end, model.domains[end], direction)
    for part in forms.parts:
        if (support := part.rules.model.support) != model.support:
            for end, direction in zip(support, (-1, 1), strict=True):
                if end.is_Symbol and end not in links:
                    links[end] = _part_end_link(end, model.domains[end], direction)
            _Charter(part, links, _frame_within(*support)).anchor_all()
    charter = _Charter(forms, links, {})
    used = charter.anchor_all()
    charter.link_plainly(sp.Tuple(*model.params))
    return Chart(list(links.values()), used)


def _frame_within(low: sp.Expr, high: sp.Expr) -> dict[sp.Symbol, sp.Expr]:
    """Stand-ins for the sample's typical values, inside the support of a part that may miss them."""
    if low.is_infinite or high.is_infinite:
        end, side = (low, 1) if high.is_infinite else (high, -1)
        middle = end + side * sp.sqrt((MIDDLE - end) ** 2 + (HIGH - LOW) ** 2 / 16)
        reach = side * (middle - end) / 2
    else:
        middle, reach = (low + high) / 2, (high - low) / 4
    return {LOW: middle - reach, MIDDLE: middle, HIGH: middle + reach}


class _Charter:
    """Adds to `links`, for a whole CDF or for one part of it."""

    def __init__(self, forms: Forms, links: dict[sp.Symbol, Link], frame: dict[sp.Symbol, sp.Expr]) -> None:
        self.model, self.rules, self.core = forms.rules.model, forms.rules, forms.core
        self.links, self.frame = links, frame

    def anchor_all(self) -> list[sp.Expr]:
        """Returns the predictors that were used."""
        used = []
        for predictor in sorted(dict.fromkeys(self._predictors()), key=size):
            if self._unlinked(predictor):
                self._anchor(self._standardised(predictor))
                used.append(predictor)
        return used

    def _predictors(self) -> Iterator[sp.Expr]:
        """The functions of x that the CDF bends: arguments of calls, and ratios that a sum compares."""
        x = self.model.x
        for node in sp.postorder_traversal(self.core):
            if node.is_Function:
                yield from (argument for argument in node.args if argument.has(x))
                if isinstance(node, Log1pOver | LogLog1pOver) and node.args[1].free_symbols == {x}:
                    k, z = node.args  # with no scale beside x, k carries the unit
                    yield k * (z if isinstance(node, Log1pOver) else Exp(z))
            elif node.is_Add and node.has(x) and is_algebraic(node) and len(node.args) == 2:
                ratio = self.rules.split(node.args[0] / node.args[1])
                if abs(ratio.factor) == 1 and len(self._unlinked(ratio.log)) == 1:
                    yield ratio.log
        yield self.core

    def _standardised(self, predictor: sp.Expr) -> sp.Expr:
        """An incomplete function's argument, from the middle of its rise and in units of that rise's width.

        Both depend on its shapes, which would otherwise drag the other coordinates along a curved ridge.
        """
        for tail in sorted(self.core.atoms(LogGammaTail, LogBetaTail), key=sp.default_sort_key):
            shapes = tail.args[3:-1]
            if tail.args[-1] == predictor and sp.Tuple(*shapes).free_symbols:
                # The mean and the variance of the logarithm of a gamma variate, near enough.
                middle = sum(
                    sign * (Log(a + sp.S.Half) - 1 / a) for sign, a in zip((1, -1), shapes, strict=False)
                )
                width = sp.sqrt(sum(1 / (a + sp.S.Half) + 1 / a**2 for a in shapes))
                self.link_plainly(sp.Tuple(*shapes))
                return sp.Add(*(term / width for term in sp.Add.make_args(predictor - middle)))
        return predictor

    def _unlinked(self, expr: sp.Expr) -> list[sp.Symbol]:
        return [param for param in self.model.params if param not in self.links and expr.has(param)]

    def link_plainly(self, expr: sp.Expr) -> None:
        for param in self._unlinked(expr):
            self.links[param] = _plain_link(param, self.model.domains[param])

    def _anchor(self, predictor: sp.Expr) -> None:
        shifts = ((param, self._as_shift(predictor, param)) for param in self._unlinked(predictor))
        shifter, shift = next(((param, shift) for param, shift in shifts if shift), (None, None))
        rest = shift[1] if shift else predictor
        spread = sp.S.Zero
        for param in self._unlinked(rest):
            if param not in self.links:
                spread += self._anchor_slope(rest, param, is_centred=shift is not None)
        if shift:
            self.link_plainly(sp.Tuple(*shift))
            # Steps move the intercept while the slope is gentle, and the location once it is steep.
            stride = sp.sqrt(1 + spread / 4)
            middle = self._at(rest, MIDDLE)
            if self.model.domains[shifter] == POSITIVE:
                forward, backward = Z + _MEDIAN, (shift[0] * Log(shifter) + middle) / stride - _MEDIAN
            else:
                forward, backward = sp.sinh(Z), sp.asinh((shift[0] * shifter + middle) / stride)
            likely = _LOCATIONS if self.model.domains[shifter] == POSITIVE else _REAL_LOCATIONS
            self.links[shifter] = Link(
                shifter, (stride * forward - middle) / shift[0], backward, likely=likely
            )

    def _as_shift(self, predictor: sp.Expr, param: sp.Symbol) -> tuple[sp.Expr, sp.Expr] | None:
        """(a, b) with predictor = a * coordinate + b, where a is free of x."""
        domain, coordinate = self.model.domains[param], sp.Dummy()
        linear = predictor.xreplace({Log(param) if domain == POSITIVE else param: coordinate})
        if domain not in (POSITIVE, REAL) or linear.has(param):
            return None
        if any(call.has(coordinate) for call in linear.atoms(sp.Function)):
            return None
        gain = linear.diff(coordinate)
        return (
            None if gain.has(coordinate, self.model.x) else (gain, linear.xreplace({coordinate: sp.S.Zero}))
        )

    def _anchor_slope(self, predictor: sp.Expr, param: sp.Symbol, *, is_centred: bool) -> sp.Expr:
        """Link a parameter that multiplies a function of x. Returns the square of the spread it causes."""
        domain = self.model.domains[param]
        terms = [term for term in sp.Add.make_args(predictor) if term.has(param) and term.has(self.model.x)]
        parts = [term.as_independent(param, as_Add=False) for term in terms]
        scalable = domain in (POSITIVE, REAL, Domain(low_closed=True))
        if not scalable or len({own for _, own in parts}) != 1:
            return sp.S.Zero
        carrier, (base, degree) = sp.Add(*(other for other, _ in parts)), parts[0][1].as_base_exp()
        if base != param or not degree.is_Rational or (degree != 1 and domain != POSITIVE):
            return sp.S.Zero
        self.link_plainly(carrier)
        scaled = self.rules.split(carrier)
        change = self._at(carrier, HIGH) - self._at(carrier, LOW)
        if abs(scaled.factor) == 1 and not is_centred:
            log_size = self._at(scaled.log, MIDDLE)
        elif is_centred:
            log_size = Log(Magnitude(change) / 2)
        else:
            log_size = Log(change**2 / 4 + self._at(carrier, MIDDLE) ** 2) / 2
        if domain == POSITIVE:
            forward, backward = (Z - log_size) / degree, degree * Log(param) + log_size
            steepest, likely = (_STEEPEST, _SLOPES) if is_centred else (math.inf, _SHAPES)
            self.links[param] = Link(param, forward, backward, (-math.inf, steepest), likely=likely)
        else:
            self.links[param] = _plain_link(param, domain, Exp(-log_size))
        return (param**degree * change) ** 2

    def _at(self, expr: sp.Expr, point: sp.Symbol) -> sp.Expr:
        return cheapen(expr).xreplace({self.model.x: self.frame.get(point, point)})


def _plain_link(param: sp.Symbol, domain: Domain, unit: sp.Expr = sp.S.One) -> Link:
    """A map onto the domain alone. A closed bound is a side of the box; an open one is infinitely far."""
    if domain == POSITIVE:
        return Link(param, Z, Log(param))
    if domain == REAL:
        return Link(param, unit * sp.sinh(Z), sp.asinh(param / unit))
    low, high = exact(domain.low), exact(domain.high)
    if domain.low_closed and domain.high_closed:
        middle, step = (low + high) / 2, (high - low) / 4
        return Link(param, middle + step * Z, (param - middle) / step, (-2.0, 2.0), (True, True))
    if math.isinf(domain.high - domain.low):
        end, unit = (low, unit) if low.is_finite else (high, -unit)
        if domain.low_closed or domain.high_closed:
            forward, backward = end + unit * (Exp(Z + 1) - 1), Log1p((param - end) / unit) - 1
            return Link(param, forward, backward, (-1.0, math.inf), (True, False))
        return Link(param, end + unit * Exp(Z), Log((param - end) / unit), (-_NEAREST_TO_BOUND, math.inf))
    near, far = (high, low) if domain.low_closed else (low, high)
    return _between(param, near, far, far_is_closed=domain.low_closed or domain.high_closed)


def _nearest(bound: sp.Expr) -> float:
    return _NEAREST_TO_ZERO if bound == 0 else _NEAREST_TO_BOUND


def _between(param: sp.Symbol, near: sp.Expr, far: sp.Expr, *, far_is_closed: bool) -> Link:
    if far_is_closed:
        forward, backward = near + (far - near) * Exp(Z - 1), 1 + Log((param - near) / (far - near))
        return Link(param, forward, backward, (-_nearest(near), 1.0), (False, True))
    forward, backward = near + (far - near) * Exp(-Softplus(-Z)), Log((param - near) / (far - param))
    return Link(param, forward, backward, (-_nearest(near), _NEAREST_TO_BOUND))


def _threshold_link(param: sp.Symbol, domain: Domain, direction: int) -> Link:
    """For an end of the support, which nears the edge of the data as its coordinate falls."""
    edge = SMALLEST if direction < 0 else LARGEST
    far, far_is_closed = (
        (domain.low, domain.low_closed) if direction < 0 else (domain.high, domain.high_closed)
    )
    if math.isfinite(far):
        link = _between(param, edge, exact(far), far_is_closed=far_is_closed)
        forward = Log(edge) - Softplus(Z) if domain == POSITIVE else link.forward
        return Link(param, forward, link.backward, link.box, link.closed)
    width = direction * (HIGH - LOW)
    forward = edge + width * Exp(Z)
    forward = Log(forward) if domain == POSITIVE else forward
    return Link(param, forward, Log((param - edge) / width), (-_NEAREST_TO_BOUND, math.inf))


def _part_end_link(param: sp.Symbol, domain: Domain, direction: int) -> Link:
    """For an end of one part's support, which starts outside most of the data and may pass among them."""
    edge = LOW if direction < 0 else HIGH
    if domain == POSITIVE:
        log = Log(edge**2 + (HIGH - LOW) ** 2 / 16) / 2 + direction
        return Link(param, log + Z, Log(param) - log, likely=_REAL_LOCATIONS)
    if domain != REAL:
        return _plain_link(param, domain)
    width = HIGH - LOW
    start = edge + direction * width
    return Link(param, start + width * sp.sinh(Z), sp.asinh((param - start) / width), likely=_REAL_LOCATIONS)
