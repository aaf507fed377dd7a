"""Whether an equation that is not the true one has the same solutions."""

import itertools
from collections.abc import Sequence

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.evaluator import Root, is_costly
from ogive.derive.accurate.nodes import Total
from ogive.derive.check.points import Point, Sampler

_DIGITS = 50
_ZERO = 1e-30
_POINTS = 8
_SIZE = 6


def weights(claim: sp.Expr, scores: Sequence[sp.Expr], sampler: Sampler) -> list[list[mpf]] | None:
    """At each of several points, the multiples of the scores that add up to the claim for every sample.

    The size of the sample alternates from point to point.
    """
    found: list[list[mpf]] = []
    for point in itertools.islice(sampler, 2 * _POINTS):
        runs = [
            sampler.resampled(point, _SIZE + len(found) % 2).evaluation(_DIGITS)
            for _ in range(len(scores) + 3)
        ]
        rows = [[run(each) for each in (*scores, claim)] for run in runs]
        if all(_is_real(value) for row in rows for value in row[:-1]):
            if (solution := _solved(rows)) is None:
                return None
            found.append(solution)
    return found if len(found) >= _POINTS // 2 else None


def _is_real(value: mpf) -> bool:
    return isinstance(value, mpf) and bool(mpmath.isfinite(value))


def _solved(rows: list[list[mpf]]) -> list[mpf] | None:
    """The last column as a combination of the others, if it is one."""
    if not all(_is_real(row[-1]) for row in rows):
        return None
    with mpmath.workdps(2 * _DIGITS):
        matrix, target = mpmath.matrix([row[:-1] for row in rows]), mpmath.matrix([row[-1] for row in rows])
        try:
            solution = mpmath.lu_solve(matrix.T * matrix, matrix.T * target)
        except (ZeroDivisionError, TypeError):  # how mpmath reports a singular matrix
            return None
        size = mpmath.norm(target)
        if mpmath.norm(matrix * solution - target) > _ZERO * size:
            return None
        return [
            w if abs(w) * mpmath.norm(matrix[:, k]) > _ZERO * size else mpf(0) for k, w in enumerate(solution)
        ]


def combination(
    claim: sp.Expr, param: sp.Symbol, scores: dict[sp.Symbol, sp.Expr], sampler: Sampler
) -> dict[sp.Symbol, list[mpf]] | None:
    """The scores that the claim is made of, each with its multiple at several points. Its own must be one."""
    # A score without data, as a threshold's may be, has no root, and would excuse any constant error.
    usable = {each: score for each, score in scores.items() if each == param or score.has(Total)}
    for chosen in ({param: scores[param]}, usable)[: len(usable)]:
        if (found := weights(claim, list(chosen.values()), sampler)) is not None:
            columns = dict(zip(chosen, map(list, zip(*found, strict=True)), strict=True))
            return (
                {each: column for each, column in columns.items() if any(column)}
                if all(columns[param])
                else None
            )
    return None


def has_same_root(claim: sp.Expr, root: Root, sampler: Sampler) -> bool:
    """Whether the claim vanishes at the true root, and is the true equation times something of one sign."""
    equation, unknown = root.args[:2]
    if is_costly(claim):
        return False
    signs, solved = set(), 0
    for point in itertools.islice(sampler, 3 * _POINTS):
        if not _is_real(solution := point.evaluation(_DIGITS)(root)):
            continue
        with mpmath.workdps(_DIGITS):
            nearby = [point.with_values({unknown: solution * (1 + step)}) for step in (0, -0.01, 0.01)]
        at, before, after = (each.evaluation(_DIGITS)(claim) for each in nearby)
        if not (_is_real(before - after) and abs(at) < _ZERO * abs(before - after)):
            return False
        signs |= {_sign(claim * equation, each) for each in (*nearby[1:], point) if unknown in each.values}
        if (solved := solved + 1) == _POINTS:
            break
    return solved >= 3 and len(signs - {0}) == 1


def _sign(expr: sp.Expr, point: Point) -> int:
    value = point.evaluation()(expr)
    return int(mpmath.sign(value)) if _is_real(value) else 0
