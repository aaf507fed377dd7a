"""What every loader does first: check a sample, and survey it for the frame of the chart."""

import math

from ogive.runtime.jit import Pointer, call, doubles_at, inlined, internal
from ogive.runtime.layout import HIGH, LARGE, LARGEST, LOW, MIDDLE, SMALLEST
from ogive.runtime.ops import accumulate, log, where
from ogive.runtime.problem import OUTSIDE_SUPPORT, PLAIN, TOO_FEW, Problem

EXACT, SURVIVED, BETWEEN, ENTERED, WINDOW, NOTHING = range(6)
"""The kinds of term. ENTERED and WINDOW are the truncations, which count with negative weights."""

_FEW = 0.25
"""With less than this share of the values on one side of it, a mean is that of their tail."""
_SURVEYED = 4096
"""The frame of a large sample comes from about this many of its rows."""


@inlined
def _cell(column: int, row: int, absent: float) -> float:
    return doubles_at(column)[row] if column else absent


@inlined
def observation(problem: Problem, row: int) -> tuple[float, float, float, float, float]:
    """(lower, upper, weight, entry, cutoff), with a censored unit's ends brought inside its window.

    A value on a mass at the lower end of the support is the event of being no larger.
    """
    samples = problem.samples
    lower = doubles_at(samples.lower)[row]
    entry, cutoff = _cell(samples.entry, row, -math.inf), _cell(samples.cutoff, row, math.inf)
    upper = min(_cell(samples.upper, row, lower), cutoff)
    return (
        -math.inf if upper == problem.mass_at else max(lower, entry),
        upper,
        _cell(samples.weights, row, 1.0),
        entry,
        cutoff,
    )


@inlined
def kind_of(problem: Problem, lower: float, upper: float) -> int:
    """Of the event that a lifetime lies in (lower, upper]."""
    if lower == upper:
        return EXACT
    # Reaching a finite end of the support is not survival: a defective CDF tells the two apart.
    if lower <= problem.support[0] and upper == math.inf:
        return NOTHING
    return SURVIVED if upper == math.inf and lower >= problem.always_inside else BETWEEN


@inlined
def truncation_of(problem: Problem, entry: float, cutoff: float) -> int:
    kind = kind_of(problem, entry, cutoff)
    return ENTERED if kind == SURVIVED else WINDOW if kind == BETWEEN else NOTHING


@internal
def _least_always_inside(problem: Problem) -> float:
    """Only the term for intervals allows for a time that a moving end of the support may leave behind."""
    if problem.thresholds[1] >= 0 or problem.thresholds[0] < 0:
        return math.inf if problem.thresholds[1] >= 0 else -math.inf
    least = math.inf
    for row in range(problem.first, problem.first + problem.size):
        _, upper, weight, _, _ = observation(problem, row)
        least = min(least, upper if weight != 0.0 else math.inf)
    return least


@internal
def _check(problem: Problem) -> bool:
    """Count the rows of each kind, or note the first that cannot be used."""
    first, terms, low, high = problem.first, problem.terms, problem.support[0], problem.support[1]
    for kind in range(NOTHING):
        terms[kind].count = 0
    for row in range(first, first + problem.size):
        lower, upper, weight, entry, cutoff = observation(problem, row)
        if weight == 0.0:
            continue
        if not (lower < high and upper > low):
            problem.note, problem.row = OUTSIDE_SUPPORT, row - first
            return False
        terms[kind_of(problem, lower, upper)].count += 1
        terms[truncation_of(problem, entry, cutoff)].count += 1
    return True


@internal
def has_distinct(problem: Problem) -> bool:
    """Whether there are as many distinct observations as free parameters."""
    lowers, uppers, found, needed = problem.step.move, problem.step.slope, 0, 0
    for i in range(problem.count):
        needed += problem.free[i]
    for row in range(problem.first, problem.first + problem.size):
        lower, upper, weight, _, _ = observation(problem, row)
        is_new = weight != 0.0 and kind_of(problem, lower, upper) != NOTHING
        for k in range(found):
            is_new &= lowers[k] != lower or uppers[k] != upper
        if is_new:
            lowers[found], uppers[found] = lower, upper
            found += 1
            if found >= needed:
                return True
    problem.note, problem.row = TOO_FEW, found
    return False


@internal
def _trimmed(values: Pointer, size: int) -> int:
    """Drop the values beyond the mean for as long as they are few and the rest differ. Returns those left."""
    while True:
        total = above = 0.0
        for i in range(size):
            total += values[i] - values[0]
        mean = values[0] + total / size
        for i in range(size):
            above += values[i] > mean
        side, smallest, largest = 1.0 if 2.0 * above < size else -1.0, math.inf, -math.inf
        for i in range(size):
            if side * (values[i] - mean) <= 0.0:
                smallest, largest = min(smallest, values[i]), max(largest, values[i])
        if not (0.0 < min(above, size - above) < _FEW * size and smallest < largest):
            return size
        kept = 0
        for i in range(size):
            values[kept] = values[i]
            kept += smallest <= values[i] <= largest
        size = kept


@internal
def set_frame(problem: Problem, points: int, size: int) -> None:
    """From typical lifetimes at that address, which it overwrites: their mean, and the means on either side.

    On a half-line the means are of logarithms. All three lie within the sample, whatever its outliers.
    On the whole line, one chain of bends cannot place a far tail apart, so the frame is of the body alone.
    """
    values, frame, origin = doubles_at(points), problem.frame, problem.support[0]
    is_logarithmic = math.isfinite(origin) and problem.thresholds[0] < 0
    if is_logarithmic:
        for i in range(size):
            values[i] = log(values[i] - origin)
    elif problem.is_nested and not problem.has_one_maximum and problem.thresholds[0] < 0:
        size = _trimmed(values, size)
    total = deviation = above = 0.0
    for i in range(size):
        total = accumulate(total, values[i] - values[0])
    mean = values[0] + total / size
    for i in range(size):
        deviation = accumulate(deviation, where(values[i] > mean, values[i] - mean, 0.0))
        above = accumulate(above, where(values[i] > mean, 1.0, 0.0))
    frame[LOW], frame[MIDDLE], frame[HIGH] = mean - deviation / (size - above), mean, mean + deviation / above
    if not frame[LOW] < frame[HIGH]:
        # A single value has no spread. Invent one, on the side where the support is sure to go on.
        width = 0.5 if is_logarithmic or mean == 0.0 else 0.5 * abs(mean)
        is_capped = math.isfinite(problem.support[1]) or problem.thresholds[1] >= 0
        frame[LOW], frame[HIGH] = (mean - width, mean) if is_capped else (mean, mean + width)
    for slot in range(3 if is_logarithmic else 0):
        frame[slot] = origin + math.exp(frame[slot])
    problem.anchors[0] = frame[MIDDLE]


@inlined
def survey_spacing(problem: Problem) -> int:
    return problem.size // _SURVEYED if problem.size > LARGE else 1


@internal
def hold(problem: Problem, j: int, value: float) -> None:
    """Take a parameter out of the search at this value, or with NaN put it back."""
    problem.held[j], problem.free[j] = value, math.isnan(value)
    problem.held[problem.count + j] = math.log(value) if problem.is_logarithmic[j] else value


@inlined
def beside(edge: float, side: int) -> float:
    """The place for a threshold that lies on an observation: just outside it, where kernels are finite."""
    return edge + (2.0 * side - 1.0) * max(2.3e-16 * abs(edge), 1e-150)


@internal
def next_kink(problem: Problem, side: int, after: float) -> float:
    """The next time, going away from the data, that this threshold could pass; `after` if there is none."""
    j, outward, nearest = problem.thresholds[side], 2.0 * side - 1.0, math.inf
    for row in range(problem.first, problem.first + problem.size):
        lower, upper, weight, entry, cutoff = observation(problem, row)
        for time in (upper, cutoff) if side else (lower, entry):
            if (
                weight != 0.0
                and outward * time > outward * after
                and problem.domain[j, 0] < time < problem.domain[j, 1]
            ):
                nearest = min(nearest, outward * time)
    return outward * nearest if nearest < math.inf else after


@internal
def _ends_an_interval(problem: Problem, side: int) -> bool:
    """Whether a censored row lies beyond this fixed threshold, but for its end."""
    threshold, is_so = problem.held[problem.thresholds[side]], False
    for row in range(problem.first, problem.first + problem.size):
        lower, upper, weight, _, _ = observation(problem, row)
        is_so |= weight != 0.0 and lower < upper and (lower if side else upper) == threshold
    return is_so


@internal
def limit_thresholds(problem: Problem, smallest: float, largest: float, size: int) -> None:
    """To the edges of the data, within which the typical lifetimes at `problem.rows` are brought too."""
    points = doubles_at(problem.rows)
    for side in range(2):
        j, edge = problem.thresholds[side], largest if side else smallest
        if j < 0:
            continue
        edge = edge if math.isfinite(edge) else points[0]
        if (
            problem.held[j] == edge
            and problem.is_finite_on_end[side]
            and not _ends_an_interval(problem, side)
        ):
            hold(problem, j, beside(edge, side))
        if not problem.free[j] and not (problem.held[j] > edge if side else problem.held[j] < edge):
            problem.note, problem.row = OUTSIDE_SUPPORT, -1
        for i in range(size):
            points[i] = min(points[i], edge) if side else max(points[i], edge)
        limit = problem.domain[j, 1 - side]
        problem.frame[LARGEST if side else SMALLEST] = max(edge, limit) if side else min(edge, limit)


@internal
def _survey(problem: Problem) -> None:
    """The frame, the limits that the sample sets on the support, and the scale of the likelihood."""
    low, high, points, size = problem.support[0], problem.support[1], doubles_at(problem.rows), 0
    smallest, largest, failures, total, rows = math.inf, -math.inf, 0.0, 0.0, 0
    spacing = survey_spacing(problem)
    for row in range(problem.first, problem.first + problem.size):
        lower, upper, weight, _, _ = observation(problem, row)
        if weight != 0.0 and kind_of(problem, lower, upper) != NOTHING:
            smallest, largest = min(smallest, upper), max(largest, lower)
            failures += weight if upper < math.inf else 0.0
            total += weight
            rows += 1
            if size * spacing >= rows:
                continue
            if lower > low and upper < high:
                points[size] = lower + 0.5 * (upper - lower)
            elif lower > low or upper < high:
                points[size] = lower if lower > low else upper
            else:
                continue
            size += points[size] != problem.mass_at
    problem.failure_weight, problem.row_weight = failures if failures else total, min(1.0, total / rows)
    problem.total_weight = total
    limit_thresholds(problem, smallest, largest, size)
    for side in range(2):
        j, edge = problem.thresholds[side], largest if side else smallest
        if j >= 0 and problem.free[j]:
            edge = edge if math.isfinite(edge) else points[0]
            problem.has_kinks |= next_kink(problem, side, edge) != edge
    set_frame(problem, problem.rows, size)


@inlined
def select_sample(problem: Problem, index: int) -> None:
    offsets = doubles_at(problem.samples.offsets)
    problem.first, problem.size = int(offsets[index]), int(offsets[index + 1] - offsets[index])


@internal
def open_sample(problem: Problem, index: int) -> bool:
    """The first step of any loader: check the sample and survey it. If it is unusable, the note says why."""
    select_sample(problem, index)
    problem.always_inside = _least_always_inside(problem)
    if _check(problem) and has_distinct(problem):
        _survey(problem)
    return problem.note == PLAIN


@internal
def load(problem: Problem, index: int) -> None:
    """Turn to a sample, with only the fixed parameters held."""
    count = problem.count
    for i in range(count):
        problem.held[i], problem.held[count + i] = problem.fixed[i], problem.fixed[count + i]
        problem.free[i] = math.isnan(problem.fixed[i])
    problem.passes, problem.note, problem.has_kinks = 0, PLAIN, False
    call(problem.kernels.loader, (problem, index))
