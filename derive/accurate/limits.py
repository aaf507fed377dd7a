"""Series, integrals and roots of a function of one number, at mpmath's current precision.

mpmath's own `nsum` and `quad` return a number whatever happens, even for what diverges. A verdict on a
formula needs an honest error, and NaN where there is no answer.
"""

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass

import mpmath
from mpmath import mpf

Function = Callable[[mpf], mpf]

_FARTHEST = 10**9
"""How far positions go. One of 1e9 is a distance of exp(1e9), which catches a tail that barely converges."""
_NEAREST = 1200
"""The same beside an end other than zero, where each step closer costs digits."""
_SCAN = [math.sinh(step / 4) for step in range(-22, 23)]


@dataclass(frozen=True)
class Estimate:
    value: mpf
    error: mpf = mpmath.inf


UNKNOWN = Estimate(mpmath.nan)


def tolerance() -> mpf:
    """Limits are sought to about half the working digits; the rest absorb cancellation."""
    return mpf(10) ** -(mpmath.mp.dps // 2 + 3)


@dataclass(frozen=True)
class Span:
    """An interval, with a point for each real position. Positions near either end geometrically."""

    low: mpf
    high: mpf

    def point(self, position: mpf) -> tuple[mpf, mpf]:
        """The point and its derivative. Distances from a finite end are exact."""
        if mpmath.isinf(self.low) and mpmath.isinf(self.high):
            return mpmath.sinh(position), mpmath.cosh(position)
        if mpmath.isinf(self.high):
            return _beside(self.low, gap := mpmath.exp(position)), gap
        if mpmath.isinf(self.low):
            return _beside(self.high, -(gap := mpmath.exp(-position))), gap
        share = 1 / (1 + mpmath.exp(abs(position)))
        gap = (self.high - self.low) * share
        return _beside(self.low, gap) if position < 0 else _beside(self.high, -gap), gap * (1 - share)

    def reach(self, side: int) -> int:
        end = self.high if side > 0 else self.low
        return _FARTHEST if end == 0 or mpmath.isinf(end) else _NEAREST


def _beside(end: mpf, gap: mpf) -> mpf:
    return mpmath.fadd(end, gap, exact=bool(end) and abs(gap) < abs(end))


def integral(function: Function, span: Span) -> Estimate:
    """The trapezoid rule in s, where the position is centre + width * sinh(s). Infinite if it diverges."""

    def density(position: mpf) -> mpf:
        point, slope = span.point(position)
        return function(point) * slope

    centre, width = _peak(density)
    terms: dict[float, mpf] = {}

    def term(s: float) -> mpf:
        if s not in terms:
            terms[s] = density(centre + width * mpmath.sinh(s)) * width * mpmath.cosh(s)
        return terms[s]

    ends, left_out = [], mpf(0)
    for side in (-1, 1):
        end, is_cut = _outermost(term, side, float(mpmath.asinh((span.reach(side) - abs(centre)) / width)))
        if is_cut and abs(term(end)) > abs(term(end - side / 2)) and abs(end) > 3:
            return Estimate(term(end) * mpmath.inf, mpf(0))
        ends.append(end)
        left_out += abs(term(end))
    previous = change = mpmath.inf
    for level in range(2, 10):
        row = [term(k / 2**level) for k in range(int(ends[0] * 2**level), int(ends[1] * 2**level) + 1)]
        total, size = (mpmath.fsum(row, absolute=each) / 2**level for each in (False, True))
        if not mpmath.isfinite(total):
            return UNKNOWN
        previous, change = total, abs(total - previous)
        # Halving the step doubles the digits of a smooth integral. Count on half of that gain.
        if not size or (change / size) ** 1.5 <= tolerance():
            return Estimate(total, left_out + size * tolerance())
    return Estimate(previous, left_out + change)


def _outermost(term: Callable[[float], mpf], side: int, limit: float) -> tuple[float, bool]:
    """Where the terms stop mattering, and whether they were cut short of that."""
    s, end, largest = 0.0, 0.0, abs(term(0.0))
    while True:
        # Past the last term that matters, a sparser look for another peak or a far divergence.
        is_past = abs(s - end) >= 0.5
        step = side * (0.5 if is_past else 0.25)
        if abs(s + step) > limit or not mpmath.isfinite(term(s + step)) or (is_past and not term(s)):
            return (end + side / 2, False) if is_past else (s, s == end)
        if not term(s + step) and abs(s) > 3 and abs(term(s)) == largest:
            return s, True  # still growing where an exponential underflows
        s += step
        largest = max(largest, abs(term(s)))
        if abs(term(s)) > largest * tolerance() / 100:
            end = s


def _peak(density: Function) -> tuple[mpf, mpf]:
    """The position of the largest value, and about how far away the values are much smaller."""

    def height(position: mpf) -> mpf:
        value = abs(density(position))
        return value if mpmath.isfinite(value) else mpf(0)

    scan = list(map(mpf, _SCAN[::2]))
    heights = [height(position) for position in scan]
    top = max(heights)
    centre = scan[heights.index(top)]
    step = math.hypot(1, centre) / 2
    for _ in range(70):
        step /= 2
        sides = [(height(centre + move), centre + move) for move in (-step, step)]
        if min(sides)[0] * 2 >= top:
            break
        top, centre = max((top, centre), *sides)
    return mpf(centre), mpf(2 * step)


def series(term: Callable[[int], mpf]) -> Estimate:
    """The sum from 0 to infinity. It is infinite, with no error, if the terms plainly do not fall."""
    target, first = tolerance(), mpmath.mp.dps
    terms: list[mpf] = []
    total, largest, small, best = mpf(0), mpf(0), 0, UNKNOWN
    with mpmath.extradps(25):
        for index in range(8 * first):
            value = term(index)
            if not mpmath.isfinite(value):
                return UNKNOWN
            total, largest = total + value, max(largest, abs(value))
            small = small + 1 if abs(value) * (index + 1) <= target * abs(total) else 0
            if small >= (4 if total else 20):
                return Estimate(total, target * abs(total) + largest * mpmath.eps * 10**20)
            if value:
                terms.append(value)
                if len(terms) in (first, 2 * first, 4 * first) and _is_converging(terms):
                    estimate = _accelerated(terms)
                    best = estimate if estimate.error < best.error else best
                    if best.error <= target * abs(best.value):
                        break
    if best is UNKNOWN and len(terms) > first and not _is_converging(terms):
        # Terms such as w**j/j! and z**j/sqrt(j) are slow to start falling, but show that they will.
        is_slowing = abs(terms[-1] / terms[-2]) < abs(terms[-2] / terms[-3]) * (1 - 1e-3)
        is_steepening = 0 < _power(terms) > _power(terms[: len(terms) // 2]) + 0.02
        return UNKNOWN if is_slowing or is_steepening else Estimate(mpmath.inf, mpf(0))
    return best


def _power(terms: list[mpf]) -> mpf:
    """The power of the index at which the last terms fall."""
    earlier = 3 * len(terms) // 4
    return mpmath.log(abs(terms[earlier - 1] / terms[-1])) / math.log(len(terms) / earlier)


def _is_converging(terms: list[mpf]) -> bool:
    """Terms of one sign must fall faster than 1/index; alternating ones need only fall."""
    return bool(_power(terms) > (0.05 if mpmath.re(terms[-1] / terms[-2]) < 0 else 1.05))


def _accelerated(terms: list[mpf]) -> Estimate:
    """Levin's u transform, at the order where it is steadiest. The first terms are often irregular."""
    sums, start = list(itertools.accumulate(terms)), len(terms) // 4
    values = []
    for order in range(4, min(len(terms) - start, mpmath.mp.dps // 2 + 10), 2):
        weights = [
            mpf((-1) ** j * math.comb(order, j) * (start + j + 1) ** (order - 2)) / terms[start + j]
            for j in range(order + 1)
        ]
        values.append(mpmath.fdot(weights, sums[start : start + order + 1]) / mpmath.fsum(weights))
    runs = zip(values, values[1:], values[2:], strict=False)
    return min((Estimate(c, abs(c - b) + abs(c - a)) for a, b, c in runs), key=lambda each: each.error)


def roots(function: Function, span: Span) -> list[mpf]:
    """The points at which a scan of the span finds the function passing through zero."""

    def at(position: mpf) -> mpf:
        value = function(span.point(position)[0])
        return value if isinstance(value, mpf) else mpmath.nan

    # Off zero, where a root of a symmetric function would be taken for underflow.
    scan = [(position, at(position)) for position in (mpf(each) + 0.013 for each in _SCAN)]
    signed = [(position, value) for position, value in scan if value and not mpmath.isnan(value)]
    crossings = [_narrowed(at, a, b) for a, b in itertools.pairwise(signed) if (a[1] > 0) != (b[1] > 0)]
    return [span.point(position)[0] for position in crossings if position is not None]


def crossing(function: Function, span: Span) -> mpf:
    """The point at which a rising function passes through zero, however near an end; or else NaN."""

    def at(position: mpf) -> mpf:
        return function(span.point(position)[0])

    near = mpf(0), at(mpf(0))
    side = 1 if near[1] < 0 else -1
    while near[1] and abs(near[0]) < span.reach(side) / 2:
        far = (position := 2 * near[0] + side / 2), at(position)
        if not side * far[1] < 0:
            found = _narrowed(at, near, far)
            return mpmath.nan if found is None else span.point(found)[0]
        near = far
    return mpmath.nan if near[1] else span.point(near[0])[0]


def _narrowed(function: Function, first: tuple[mpf, mpf], second: tuple[mpf, mpf]) -> mpf | None:
    """Bisection, then the Illinois method. None at a pole or a jump."""
    (a, at_a), (b, at_b) = first, second
    size = min(abs(at_a), abs(at_b))
    for step in range(100):
        c = (a + b) / 2 if step < 8 or mpmath.isinf(at_a - at_b) else b - at_b * (b - a) / (at_b - at_a)
        at_c = function(c)
        if mpmath.isnan(at_c):
            return None
        if not at_c or abs(c - b) <= 1000 * mpmath.eps * (1 + abs(c)):
            return c if abs(at_c) <= size * 1e-6 else None
        a, at_a = (b, at_b) if (at_c > 0) != (at_b > 0) else (a, at_a / 2)
        b, at_b = c, at_c
    return None
