"""Which of the classical models a regression is, and its coefficients as ratios of times, hazards or odds."""

import ast
import math

import numpy as np

from ogive.core.data import Array
from ogive.core.ranges import quiet_exp
from ogive.fitting.regression.effects import change
from ogive.fitting.regression.factors import Factor, worked_out
from ogive.fitting.regression.model import Model
from ogive.fitting.regression.records import Coefficients
from ogive.inference.quantities import Interval
from ogive.inference.regression.intervals import normal_margin
from ogive.inference.regression.predictions import Rows

_KINDS = {
    "time": "accelerated failure time",
    "shift": "location shift",
    "hazard": "proportional hazards",
    "odds": "proportional odds",
}
_COLDEST = 50.0
"""In kelvin. The reciprocal of anything smaller is not taken for that of a temperature."""
_STEP = 1e-3


def _effects(model: Model) -> dict[str, str]:
    """The parameter that has each effect. Covariates on any other would spoil it, but for a cure's."""
    cures = [name for name in model.varying if "cure" in model.effects(name)]
    others = [name for name in model.varying if name not in cures]
    found = {}
    if len(others) == 1:
        kept = ("time", "shift") if cures else _KINDS
        found = {effect: others[0] for effect in model.effects(others[0]) if effect in kept}
    elif not others and len(cures) == 1:
        found = {effect: cures[0] for effect in model.effects(cures[0]) if effect in ("hazard", "odds")}
    if len(cures) == 1 and "cure odds" in model.effects(cures[0]):
        found["cure odds"] = cures[0]
    return found


def kinds_of(fit: Coefficients) -> tuple[str, ...]:
    model, effects = fit.model, _effects(fit.model)
    kinds = [_KINDS[effect] for effect in effects if effect in _KINDS]
    if any("cure" in model.effects(name) for name in model.free):
        kinds.append("cure")
    if "time" in effects:
        plain = [term[0] for term in model.formulas[effects["time"]].terms if len(term) == 1]
        laws = (_stress_law(fit, effects["time"], factor) for factor in plain if not factor.role)
        kinds += filter(None, dict.fromkeys(laws))
    return tuple(kinds)


def _stress_law(fit: Coefficients, param: str, factor: Factor) -> str:
    match factor.tree:
        case ast.Call(ast.Name(id="arrhenius")):
            return "Arrhenius"
        case ast.Call(ast.Name(id="I"), [ast.BinOp(ast.Constant(), ast.Div(), kelvin)]):
            return "Arrhenius" * bool(np.min(worked_out(kelvin, fit.table)) > _COLDEST)
        case ast.Call(
            ast.Name(id="log" | "log10" | "log2" | "np.log" | "np.log10" | "np.log2"), [ast.Name()]
        ):
            c = fit.design.spans[param].start + fit.design.names[param].index(factor.name)
            is_falling = fit.has_estimate and _rate(fit, "time", param)[0] * fit.values[c] < 0
            return "inverse power" if is_falling else "power"
    return ""


def _rate(fit: Coefficients, effect: str, param: str) -> tuple[float, Array]:
    """The log of the ratio for a unit of the predictor, and its change along each axis of covariance."""
    model, intercepts = fit.model, fit.design.intercepts
    if not math.isnan(constant := model.effects(param)[effect]):
        return constant, np.zeros(fit.k)
    centre, moves = Rows.central(fit).predictors[0], fit.axes[:, intercepts]
    errors = np.linalg.norm(moves, axis=0)

    def rate(predictors: Array) -> float:
        law = model.law_at(predictors)
        return float(change(effect, law, param, model.ranges[param], errors[model.free.index(param)]).mean())

    slopes = [
        (rate(centre + step) - rate(centre - step)) / (2 * step.sum()) if step.any() else 0.0
        for step in _STEP * np.diag(errors)
    ]
    return rate(centre), moves @ slopes


def ratios_of(fit: Coefficients, level: float) -> dict[str, dict[str, Interval]]:
    """By effect and column, for one more unit of the column. The intervals are Wald's, on the log scale."""
    z, ratios = normal_margin(level), {}
    for effect, param in _effects(fit.model).items():
        span, is_constant = fit.design.spans[param], not math.isnan(fit.model.effects(param)[effect])
        slopes = [c for c in range(span.start + 1, span.stop) if np.isfinite(fit.se[c])]
        if effect != "shift" and slopes and (is_constant or fit.has_estimate):
            rate, moves = _rate(fit, effect, param)
            logs = rate * fit.values[slopes]
            errors = np.linalg.norm(
                rate * fit.plain_axes[:, slopes] + np.outer(moves, fit.values[slopes]), axis=0
            )
            figures = quiet_exp(logs[:, None] + np.outer(errors, [0, -z, z])).tolist()
            ratios[effect] = {
                fit.design.coefficients[c].name: Interval(*row)
                for c, row in zip(slopes, figures, strict=True)
            }
    return ratios
