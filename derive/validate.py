"""Refusing a formula that is no CDF, with a point that shows it."""

from dataclasses import replace
from itertools import pairwise

import mpmath

from ogive.derive.accurate.numeric import evaluate
from ogive.derive.definition import POSITIVE, Definition
from ogive.derive.functions import Special
from ogive.derive.model import Model, model_of
from ogive.derive.pieces import seams
from ogive.derive.probing import DIGITS, Probe, body_points, typical_values
from ogive.runtime.errors import FormulaError

_POSITIONS = (-30, -14, -7, -4, *(k / 3 + 0.01 for k in range(-8, 9)), 4, 7, 14, 30)
_ROUNDING = 1e-25
_VISIBLE = 1e-3
"""How far from 0 and 1 the CDF must settle to count as not reaching them."""
_BESIDE_SEAM, _JUMP = 0.05, 0.02
"""How near a seam the pieces are tried, and how far their limits, extrapolated from there, may differ."""


def validate(model: Model) -> str:
    """Raise if the formula is no CDF. Returns a warning if it stays below 1, and otherwise ''."""
    if not model.cdf.has(model.x):
        raise FormulaError("the formula does not depend on x, which is the name of the variable")
    if any(shape.has(model.x) for call in model.cdf.atoms(Special) for shape in call.args[:-1]):
        raise FormulaError("x must be the last argument of gammainc(a, z), gammaincc and betainc(a, b, z)")
    samples = [*typical_values(model, 2), *typical_values(model, 10 + 2 * len(model.params), reach=3.0)]
    if not samples:
        raise FormulaError("the support is empty: its lower end is not below its upper end")
    probes = [Probe(model, values) for values in samples]
    faults = [fault for probe in probes if (fault := _fault(probe, is_typical=probe in probes[:2]))]
    if faults and "e" in model.definition.params:
        faults[0] += ". Here e is a parameter: Euler's number is E"
    if faults and (start := _unstated_start(model)):
        faults[0] += f". It is 0 at x = {start}: if it starts there, make that the lower end of its support"
    if len(faults) == len(probes):
        raise FormulaError(f"the formula is not a CDF: {faults[0]}")
    if faults:
        raise FormulaError(
            f"the formula is not a CDF for all values of its parameters: {faults[0]}. "
            "If only some are meant, state their bounds; without them every parameter is taken to be positive"
        )
    _check_seams(model, samples)
    return next((warning for probe in probes if (warning := _shortfall(probe))), "")


def _unstated_start(model: Model) -> str:
    """A parameter at which the formula is zero, as it is at a threshold."""
    unstated = (each for each in model.params if each.name not in model.definition.support)
    return next((each.name for each in unstated if model.typed.xreplace({model.x: each}) == 0), "")


def _fault(probe: Probe, *, is_typical: bool = True) -> str:
    """Even 60 digits can cancel, so a fault stands only on values that other roundings leave as they are."""
    points = [probe.point(position) for position in _POSITIONS]
    values = [probe.as_typed(x) for x in points]
    if not _fault_among(probe, points, values, is_typical):
        return ""
    kept = [k for k, x in enumerate(points) if _is_firm(values[k], probe.shaken(x))]
    return _fault_among(probe, [points[k] for k in kept], [values[k] for k in kept], is_typical)


def _is_firm(value: mpmath.mpf, shaken: mpmath.mpf) -> bool:
    if mpmath.isnan(value):
        return bool(mpmath.isnan(shaken))
    with mpmath.workdps(DIGITS):
        return bool(mpmath.isfinite(value) and abs(value - shaken) <= _ROUNDING * (1 + abs(value)))


def _check_seams(model: Model, samples: list[list[float]]) -> None:
    """Each piece must lead to the same CDF, and so must any that is given for the seam itself."""
    for seam in dict.fromkeys(seams(model.typed, model.x)):
        domain = model.domains[seam.param]
        sides = [side for side in (1, -1) if float(seam.at) + 2 * side * _BESIDE_SEAM in domain]
        if float(seam.at) not in domain or not sides:
            continue
        index = model.params.index(seam.param)
        near, far = (
            [
                Probe(model, [*samples[0][:index], float(seam.at) + side * gap, *samples[0][index + 1 :]])
                for side in sides
            ]
            for gap in (_BESIDE_SEAM, 2 * _BESIDE_SEAM)
        )
        for x in body_points(near[0], 3):
            limits = [2 * one(x) - other(x) for one, other in zip(near, far, strict=True)]
            if (on_seam := seam.piece(model.typed, 0)) not in (seam.piece(model.typed, s) for s in (1, -1)):
                limits.append(
                    evaluate(on_seam, {**near[0].values, seam.param: mpmath.mpf(seam.at), model.x: x})
                )
            limits = [limit.real for limit in limits if mpmath.isfinite(limit)]
            if limits and max(limits) - min(limits) > _JUMP:
                raise FormulaError(
                    f"the pieces do not meet at {seam.param} = {seam.at}: near {near[0].describe(x)} the CDF "
                    f"jumps between {mpmath.nstr(min(limits), 2)} and {mpmath.nstr(max(limits), 2)}"
                )


def _fault_among(probe: Probe, points: list[mpmath.mpf], values: list[mpmath.mpf], is_typical: bool) -> str:
    for x, value in zip(points, values, strict=True):
        # Far out, NaN may only be the ratio of two overflows.
        is_undefined = mpmath.isnan(value) and is_typical and probe.point(-1) < x < probe.point(1)
        if is_undefined or abs(value.imag) > _ROUNDING:
            return f"it is not a real number at {probe.describe(x)}"
    curve = [(x, value.real) for x, value in zip(points, values, strict=True) if not mpmath.isnan(value)]
    with mpmath.workdps(DIGITS):
        steps = [(after - before, x, y) for (x, before), (y, after) in pairwise(curve)]
        outside = [(x, value) for x, value in curve if not -_ROUNDING <= value <= 1 + mpmath.mpf(_ROUNDING)]
    fall, start, end = min(steps, default=(0, 0, 0))
    if outside:
        x, value = min(outside, key=lambda found: abs(abs(found[1] - 0.5) - 1))
        return f"it is {mpmath.nstr(value, 6)}, outside [0, 1], at {probe.describe(x)}"
    if fall < -_ROUNDING:
        fault = (
            f"it falls from {mpmath.nstr(probe(start), 6)} at {probe.describe(start)} "
            f"to {mpmath.nstr(probe(end), 6)} at x = {mpmath.nstr(end, 6)}"
        )
        if max(steps)[0] <= _ROUNDING:
            return f"{fault}. It looks like a survival function: write 1 - ({probe.model.definition.cdf})"
        return f"{fault}. If it is a density or a hazard, give its CDF instead"
    x, first = _limit(probe, -1)
    if first > _VISIBLE and probe.model.mass == 0 and abs(probe.shaken(x) - probe(x)) < _VISIBLE:
        return (
            f"it is still {mpmath.nstr(first, 6)} at the lower end of the support, at {probe.describe(x)}. "
            "If the distribution starts lower, state its support. For a mass at that end, write the rest as "
            f"where(x > {mpmath.nstr(probe.low, 6).removesuffix('.0')}, ..., 0)"
            if mpmath.isfinite(probe.low)
            else f"it is still {mpmath.nstr(first, 6)} at {probe.describe(x)}, and never comes down to 0"
        )
    return ""


def _limit(probe: Probe, side: int) -> tuple[mpmath.mpf, mpmath.mpf]:
    """A point near an end of the support, and the CDF there if it has settled; otherwise NaN."""
    end = probe.high if side > 0 else probe.low
    for far in (1e5, 90.0, 20.0, 6.0) if end == 0 or mpmath.isinf(end) else (90.0, 20.0):
        x = probe.point(side * far)
        value, before = probe(x), probe(probe.point(side * far / 2))
        if abs(value - before) < 1e-6:
            return probe.point(side * min(far, 20.0)), value
    return x, mpmath.nan


def _shortfall(probe: Probe) -> str:
    x, last = _limit(probe, 1)
    if not last < 1 - _VISIBLE:
        return ""
    return (
        f"the CDF stays below 1: it tends to {mpmath.nstr(last, 6)} ({probe.describe(x)}). "
        "It is fitted as it stands, as a population of which a part never fails"
    )


def close_bounds(definition: Definition, undecided: list[str]) -> Definition:
    """Include each finite bound of the named parameters at which the formula is still a CDF."""
    domains = definition.bounds
    for name in undecided:
        if (domain := domains[name]) != POSITIVE:
            low, high = (_is_cdf_at(definition, name, end) for end in (domain.low, domain.high))
            domains[name] = replace(domain, low_closed=low, high_closed=high)
    return replace(definition, domains=tuple(domains.values()))


def _is_cdf_at(definition: Definition, name: str, end: float) -> bool:
    model = model_of(definition)
    for values in typical_values(model, 2) if mpmath.isfinite(end) else ():
        values[definition.params.index(name)] = end
        probe = Probe(model, values)
        if probe.has_support and not _fault(probe) and probe(probe.point(3.0)) > probe(probe.point(-3.0)):
            return True
    return False
