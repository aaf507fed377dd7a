"""From what the full search has found to a status: the table in docs/fitting.md."""

import math

from ogive.runtime.jit import INTEGER, callback, doubles_at, internal
from ogive.runtime.layout import LARGEST, LOW
from ogive.runtime.problem import (
    AT_WALL,
    MOST_MAXIMA,
    NO_FINITE_MLE,
    NO_START,
    NOT_CONVERGED,
    NOT_IDENTIFIED,
    ON_END,
    ON_KINK,
    OUT_OF_RANGE,
    PLAIN,
    PROBLEM_TYPE,
    SINGULAR_EDGE,
    SPURIOUS,
    SPURIOUS_ABOVE,
    SPURIOUS_AND_SPIKE,
    UNSETTLED,
    Point,
    Problem,
    copy_point,
)
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.ascent import ascend, follow
from ogive.runtime.solver.coordinates import overflowed, place
from ogive.runtime.solver.newton import FLAT, PEAK
from ogive.runtime.solver.objective import add_terms, evaluate, find_input_error, tie
from ogive.runtime.solver.results import (
    ERROR,
    LOGLIK,
    NOTE,
    PASSES,
    STATUS,
    drift_at,
    to_parameters,
    width,
    write_estimate,
    write_maximum,
    write_point,
)
from ogive.runtime.solver.ridges import advance, note_direction, note_flat_direction, retreat, runs_away
from ogive.runtime.solver.search import search
from ogive.runtime.solver.spikes import is_on_end
from ogive.runtime.solver.thresholds import settle_on_edges
from ogive.runtime.terms.sample import hold, load, observation


@internal
def _find_anchors(problem: Problem) -> None:
    """The first and the last failure, or for an interval its middle."""
    smallest = largest = problem.anchors[0]
    for row in range(problem.first, problem.first + problem.size):
        lower, upper, weight, _, _ = observation(problem, row)
        if weight != 0.0 and upper < problem.support[1] and upper != problem.mass_at:
            time = lower + 0.5 * (upper - lower) if lower > problem.support[0] else upper
            smallest, largest = min(smallest, time), max(largest, time)
    problem.anchors[1], problem.anchors[2] = smallest, largest


@internal
def _raise_walls(problem: Problem, around_all: bool) -> None:
    """The search passes the end of doubles in a parameter whose size is an accident of the data's unit."""
    for i in range(problem.count):
        problem.walled[i] = problem.is_logarithmic[i] and (
            around_all or not math.isnan(problem.unit_power[i])
        )


@internal
def _fits_in_another_unit(problem: Problem, point: Point) -> bool:
    """Whether doubles would hold the point's parameters if the sample's middle were 1."""
    trial, unit = problem.trial, abs(problem.anchors[0])
    copy_point(problem, trial, point)
    for direction in range(2):
        for slot in range(LOW, LARGEST + 1):
            problem.frame[slot] = problem.frame[slot] * unit if direction else problem.frame[slot] / unit
        if not direction:
            trial.anchor = point.anchor / unit
            place(problem, trial)
    return overflowed(problem, trial) < 0


@internal
def _bring_within_range(problem: Problem, point: Point) -> None:
    """Go back along the ridge until doubles hold the parameters, and ascend from there within walls."""
    count, slopes = problem.count, problem.spare
    for _ in range(tol.WALK_STEPS):
        j = overflowed(problem, point)
        if j < 0:
            break
        place(problem, point)
        size, axis, slope = point.theta[count + j], 0, 0.0
        for candidate in range(count):
            for i in range(count):
                slopes[i] = 1.0 if i == candidate else 0.0
            to_parameters(problem, point, slopes)
            if problem.free[candidate] and abs(slopes[j]) > abs(slope):
                axis, slope = candidate, slopes[j]
        goal = point.z[axis] - min(max(size / slope * math.log(abs(size) / tol.INSIDE_WALL), -1.0), 1.0)
        if not follow(problem, point, axis, goal, tol.KNOWN_RIDGE_GAIN):
            point.z[axis] = goal
            evaluate(problem, point)
    _raise_walls(problem, True)
    if evaluate(problem, point):
        ascend(problem, point, math.inf)


@internal
def _report_ridge(problem: Problem, point: Point, result: int, is_spike: bool) -> int:
    drift, status = drift_at(problem, result), NO_FINITE_MLE
    is_certain = abs(point.value) < tie(problem, point)
    if is_spike and is_on_end(problem, point):
        problem.note = SINGULAR_EDGE  # no one parameter runs away
    elif is_certain:
        # Censored data, fitted with certainty. Nothing slopes here, so the way it came is the way on.
        for i in range(problem.count):
            problem.step.move[i] = point.z[i] if problem.free[i] else 0.0
        note_direction(problem, point, drift)
    else:
        if not is_spike:
            retreat(problem, point)
        is_running = runs_away(problem, point, drift) or is_spike or point.penalty > 0.0
        if not (is_running or (advance(problem, point) and runs_away(problem, point, drift))):
            status = NOT_IDENTIFIED if point.outcome == FLAT else NOT_CONVERGED
        if status == NOT_IDENTIFIED:
            note_flat_direction(problem, point, drift)
    if not is_spike:
        problem.note = AT_WALL if point.penalty > 0.0 else PLAIN
    write_point(problem, point, result + 8 * LOGLIK)
    return status


@internal
def _judge(problem: Problem, result: int) -> int:
    best, kinked, drift = problem.best, problem.kinked, drift_at(problem, result)
    is_on_kink = kinked.value > best.value - tol.KINK_TIE * problem.row_weight
    if is_on_kink:
        hold(problem, kinked.axis, kinked.theta[kinked.axis])
        copy_point(problem, best, kinked)
    if best.value == -math.inf or best.value < problem.floor - tie(problem, best):
        if problem.spurious.value > problem.floor:
            problem.note = SPURIOUS
            return write_estimate(problem, problem.spurious, result)
        if problem.spike.value > -math.inf:
            copy_point(problem, best, problem.spike)
            _bring_within_range(problem, best)
            if best.value > -math.inf:
                return _report_ridge(problem, best, result, True)
    j = overflowed(problem, best)
    if j >= 0:
        is_out_of_range, size = (
            best.outcome == PEAK and _fits_in_another_unit(problem, best),
            best.theta[problem.count + j],
        )
        _bring_within_range(problem, best)
        if is_out_of_range:
            problem.note, drift[j] = OUT_OF_RANGE, size
            if best.value > -math.inf:
                write_point(problem, best, result + 8 * LOGLIK)
            return NOT_CONVERGED
    settle_on_edges(problem, best, drift)
    if best.value == -math.inf:
        return NO_FINITE_MLE if j >= 0 else NOT_CONVERGED
    if j < 0 and is_on_end(problem, best):
        problem.note = ON_END
        write_point(problem, best, result + 8 * LOGLIK)
        return NO_FINITE_MLE
    if best.outcome != PEAK or j >= 0:
        return _report_ridge(problem, best, result, False)
    if is_on_kink:
        problem.note, drift[kinked.axis] = ON_KINK, 1.0
    elif problem.spurious.value > best.value:
        problem.note = SPURIOUS_ABOVE if problem.note == PLAIN else SPURIOUS_AND_SPIKE
    return write_estimate(problem, best, result)


@internal
def _error(problem: Problem, result: int) -> float:
    """How far the value may be from that of the parameters as they were written, which are rounded."""
    trial, count, params = problem.trial, problem.count, doubles_at(result + 8 * (LOGLIK + 1))
    for i in range(count):
        trial.theta[i] = params[i] if problem.free[i] else problem.held[i]
        trial.theta[count + i] = math.log(trial.theta[i]) if problem.is_logarithmic[i] else trial.theta[i]
    add_terms(problem, trial)
    find_input_error(problem, trial)
    return abs(trial.value - doubles_at(result)[LOGLIK]) + tol.EPSILON * trial.magnitude + trial.input_error


@internal
def _list_maxima(problem: Problem, result: int) -> None:
    """After the estimate, if there is one, come the lower peaks."""
    has_estimate, loglik = doubles_at(result)[STATUS] < NO_FINITE_MLE, doubles_at(result)[LOGLIK]
    rank = 1 if has_estimate else 0
    for index in range(problem.peak_count):
        peak = problem.peaks[index]
        is_listed = has_estimate and peak.value > loglik - tie(problem, peak)
        if not is_listed and overflowed(problem, peak) < 0 and rank < MOST_MAXIMA:
            write_maximum(problem, peak, result, rank)
            rank += 1


@callback(PROBLEM_TYPE, INTEGER, INTEGER, INTEGER, vectorise=False)
def fit_fully(problem: Problem, first: int, last: int, results: int) -> None:
    """Fit those of samples `first` up to `last` that the quick search left. Their rows must be in order."""
    for index in range(first, last):
        address = results + 8 * width(problem) * index
        result = doubles_at(address)
        if result[STATUS] != UNSETTLED:
            continue
        load(problem, index)
        _find_anchors(problem)
        _raise_walls(problem, False)
        if search(problem):
            result[STATUS] = _judge(problem, address)
            result[ERROR] = _error(problem, address)
            _list_maxima(problem, address)
        else:
            result[STATUS], problem.note = NOT_CONVERGED, NO_START
        result[NOTE] = problem.note
        result[PASSES] += problem.passes
