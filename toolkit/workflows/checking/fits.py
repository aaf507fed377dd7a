"""Checking a printed fit: are the estimates a maximum, and do the other figures follow from them?"""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

import numpy as np

from ogive.api.catalogue import family as family_of
from ogive.api.distribution import law_of
from ogive.api.family import Family, FamilyLike, kernels_of
from ogive.api.fit import Fit
from ogive.common.arguments import by_parameter, choice, parameter_values
from ogive.common.tabular import Table, as_text
from ogive.core.data import Array, Data, DataLike, as_data
from ogive.core.quadrature import QuadratureError
from ogive.fitting.records import Status, criteria
from ogive.runtime.errors import ArgumentError
from ogive.workflows.checking.verdicts import CORRECT, UNDECIDED, WRONG, Verdict, worst

CRITERIA = ("aic", "aicc", "bic", "hqic")
DISTANCES = ("ks", "cvm", "ad", "w_star", "a_star")
FIGURES = ("loglik", "neg_loglik", *CRITERIA, *DISTANCES)

_OWN_ERROR = 1e-6
"""Of a fitted parameter. A paper may print more digits than the solver settles."""
_CONVERGED = 0.01
"""A log-likelihood this close to the maximum is within a seventh of a standard error of it."""
_DIFFERENCED = 0.01
"""The relative error allowed in a standard error, which software usually finds by finite differences."""
_LOOSE = 0.005
"""The same in a distance, which unlike the likelihood is not level at the maximum."""
_NUMBER = re.compile(r"[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?|inf(inity)?)", re.IGNORECASE | re.ASCII)

Params = dict[str, float]


@dataclass(frozen=True)
class Figure:
    """One printed number, with its value at the printed estimates and at the true maximum (NaN if none)."""

    name: str
    printed: str
    at_printed: float
    true: float
    verdict: str
    note: str = ""


@dataclass(frozen=True)
class FitCheck(Verdict):
    """`is_maximum` is None where that could not be settled, and `shortfall` is how far the log-likelihood
    at the printed estimates falls below the best. `figures` has the estimates, then all else given."""

    verdict: str
    reason: str
    is_maximum: bool | None
    shortfall: float
    figures: tuple[Figure, ...]
    fit: Fit

    def to_dict(self) -> dict[str, Any]:
        """The verdict, its reason and each figure, as plain values."""
        fields = {key: getattr(self, key) for key in ("verdict", "reason", "is_maximum", "shortfall")}
        figures = [asdict(figure) for figure in self.figures]
        return {**fields, "family": self.fit.family.name, "status": str(self.fit.status), "figures": figures}

    def __str__(self) -> str:
        return as_text([f"{self.fit.family.name}: {self.verdict}. {self.reason}", figure_table(self)])

    def __repr__(self) -> str:
        return f"<FitCheck of {self.fit.family.name}: {self.verdict}. {self.reason}>"


def figure_table(check: FitCheck) -> Table:
    def cell(value: float, figure: Figure) -> str:
        return "-" if math.isnan(value) else f"{value:.{7 if figure.name in FIGURES[:6] else 5}g}"

    heading = ("figure", "printed", "at the printed estimates", "at the maximum", "verdict")
    rows = [
        (
            f.name,
            f.printed,
            cell(f.at_printed, f),
            cell(f.true, f),
            f"{f.verdict}{f.note and ': '}{f.note}",
        )
        for f in check.figures
    ]
    return Table([heading, *rows], "<>>><")


@dataclass(frozen=True)
class _Printed:
    """`unit` is one in the last place, so that a figure may have been rounded or cut short."""

    text: str
    value: float
    unit: float

    @classmethod
    def of(cls, name: str, given: object) -> _Printed:
        if isinstance(given, Real) and not isinstance(given, Integral):
            given = repr(float(given))
        text = str(given).strip().replace("−", "-").replace("∞", "inf").replace("Infinity", "inf")
        if isinstance(given, bool) or len(text) > 50 or not _NUMBER.fullmatch(text):
            raise ArgumentError(f'{name} must be a number as it was printed, such as "0.250", not {given!r}')
        # Tables pad with zeros, so a last one may not be a figure.
        exponent = Decimal(re.sub(r"(\.\d{2,})0$", r"\1", text)).as_tuple().exponent
        return cls(text, float(text), 10.0 ** min(exponent, 300) if isinstance(exponent, int) else 0.0)

    def is_among(self, values: list[float], slack: float = 0.0) -> bool:
        """Within the range of the values, to its own rounding."""
        known = [value for value in values if not math.isnan(value)]
        if not known or math.isinf(self.value):
            return self.value in known
        margin = self.unit + (slack + 1e-9) * abs(self.value)
        return min(known) - margin <= self.value <= max(known) + margin


def check_fit(
    family: FamilyLike,
    data: DataLike,
    params: Mapping[str, str | float],
    *,
    se: Mapping[str, str | float] | None = None,
    fixed: Mapping[str, float] | None = None,
    **figures: str | float,
) -> FitCheck:
    """Judge a row of a table of maximum likelihood fits. Give numbers as text, to keep their trailing zeros.

    The other figures are loglik, neg_loglik, aic, aicc, bic, hqic, ks, cvm, ad, w_star and a_star.
    """
    row = Row(family_of(family), as_data(data), params, se, fixed, figures)
    return row.check()


class Row:
    """A printed fit, with its arguments checked."""

    def __init__(
        self,
        family: Family,
        data: Data,
        params: object,
        se: object,
        fixed: object,
        figures: Mapping[str, object],
    ) -> None:
        self.family, self.data, self._definition = family, data, kernels_of(family).definition
        self.fixed = parameter_values(self._definition, {} if fixed is None else fixed, complete=False)
        self.free = [name for name in family.params if name not in self.fixed]
        self.estimates = self._by_parameter("params", params)
        if missing := [name for name in self.free if name not in self.estimates]:
            raise ArgumentError(
                f"{family.name} needs an estimate of {' and '.join(missing)}, or a value in `fixed`"
            )
        errors = self._by_parameter("se", {} if se is None else se)
        self.printed = {f"se of {name}": each for name, each in errors.items()}
        self.printed |= {
            choice("figure", key, FIGURES): _Printed.of(key, each) for key, each in figures.items()
        }
        self.point = {name: self.fixed.get(name) or 0.0 for name in family.params}
        self.point |= {name: each.value for name, each in self.estimates.items()}

    def _by_parameter(self, what: str, given: object) -> dict[str, _Printed]:
        if not isinstance(given, Mapping):
            raise ArgumentError(f"{what} must map each parameter's name to its printed value, not {given!r}")
        found = by_parameter(given, self.free, "free parameter")
        return {name: _Printed.of(name, found[name]) for name in self.free if name in found}

    def check(self) -> FitCheck:
        fit = self.family.fit(self.data, fixed=self.fixed)
        corners = self._corners()
        nearby = max(corners, key=self._loglik, default=self.point)
        shortfall = math.nan
        if self._loglik(nearby) > -math.inf:
            nearby = self._best_within_rounding(nearby)
            if not self._loglik(nearby) <= fit.loglik + 1e-6:
                fit = self.family.fit(self.data, fixed=self.fixed, start=self._free_part(nearby))
            shortfall = max(
                fit.loglik - self._loglik(self.point if self._is_valid(self.point) else nearby), 0.0
            )
            corners.append(nearby)
        is_maximum, reason = self._on_estimates(fit, nearby, shortfall)
        has_maximum = fit.has_estimate or fit.status == Status.NOT_IDENTIFIED
        truth = self._figures_at(fit.params) if has_maximum else {}
        at_printed = self._figures_at(self.point) if self._is_valid(self.point) else {}
        possible = [self._figures_at(each) for each in corners if self._loglik(each) > -math.inf]
        verdict = {True: CORRECT, False: WRONG, None: UNDECIDED}[is_maximum]
        rows = [self._estimate(name, fit, verdict) for name in self.estimates]
        rows += [self._figure(name, at_printed, possible, truth, bool(is_maximum)) for name in self.printed]
        if faulty := [row.name for row in rows[len(self.estimates) :] if row.verdict == WRONG]:
            reason += f" Not reproduced: {', '.join(faulty)}."
        verdict = worst([verdict, *(row.verdict for row in rows)])
        return FitCheck(verdict, reason, is_maximum, shortfall, tuple(rows), fit)

    # The estimates

    def _free_part(self, params: Params) -> Params:
        return {name: params[name] for name in self.free}

    def _is_valid(self, params: Params) -> bool:
        definition = self._definition
        low, high = definition.support_at(params)
        return low < high and all(params[name] in domain for name, domain in definition.bounds.items())

    def _loglik(self, params: Params) -> float:
        value = self.family.loglik(self.data, params) if self._is_valid(params) else math.nan
        return -math.inf if math.isnan(value) else value

    def _moved(self, steps: Iterable[float]) -> Params:
        pairs = zip(self.estimates.items(), steps, strict=True)
        return self.point | {
            name: each.value + 0.999 * float(step) * each.unit for (name, each), step in pairs
        }

    def _corners(self) -> list[Params]:
        """Of the box of values that would print as the estimates do, and its middle."""
        steps = itertools.product((-1, 1), repeat=len(self.estimates))
        return [each for each in (self.point, *map(self._moved, steps)) if self._is_valid(each)]

    def _best_within_rounding(self, start: Params) -> Params:
        from scipy.optimize import minimize

        if not self.estimates:
            return start
        first = [(start[name] - each.value) / each.unit for name, each in self.estimates.items()]
        floor = self._loglik(start) - 1e6
        result = minimize(
            lambda steps: -max(self._loglik(self._moved(steps)), floor),
            first,
            method="Powell",
            bounds=[(-1, 1)] * len(first),
            options={"maxfev": 600, "ftol": 1e-9},
        )
        return max(start, self._moved(result.x), key=self._loglik)

    def _on_estimates(self, fit: Fit, nearby: Params, shortfall: float) -> tuple[bool | None, str]:
        reached, bounds = self._loglik(nearby), self._definition.bounds
        if reached == -math.inf:
            outside = [
                f"{name} lies outside {bounds[name]}"
                for name in self.free
                if self.point[name] not in bounds[name]
            ]
            return (
                False,
                f"The estimates are impossible: {' and '.join(outside) or 'the likelihood there is zero'}.",
            )
        if fit.status == Status.NO_FINITE_MLE:
            return False, f"These data have no maximum likelihood estimate. {fit.message}"
        is_in_box = all(
            each.is_among([fit.params[name]], _OWN_ERROR) for name, each in self.estimates.items()
        )
        gap = 0.0 if is_in_box else fit.loglik - reached
        if fit.status == Status.NOT_CONVERGED and not gap > _CONVERGED:
            return None, f"No maximum could be verified. {fit.message}"
        if gap < -_CONVERGED:
            return (
                None,
                f"The likelihood is higher at the estimates than at its regular maximum. {fit.message}",
            )
        if fit.status == Status.NOT_IDENTIFIED and gap <= _CONVERGED:
            return True, f"The estimates are one maximum among many. {fit.message}"
        if gap <= _CONVERGED:
            closeness = "to their rounding" if is_in_box else f"to within {_CONVERGED} in the log-likelihood"
            return True, f"The estimates are the maximum, {closeness}."
        local = self.family.fit(self.data, fixed=self.fixed, start=self._free_part(nearby), search="local")
        what = (
            "a local maximum only"
            if local.has_estimate and local.loglik - reached <= _CONVERGED
            else "not a maximum"
        )
        return False, f"The estimates are {what}: the log-likelihood can be {shortfall:.4g} higher."

    def _estimate(self, name: str, fit: Fit, verdict: str) -> Figure:
        printed, true = self.estimates[name], fit.params[name] if fit.has_estimate else math.nan
        return Figure(
            name, printed.text, printed.value, true, CORRECT if printed.is_among([true]) else verdict
        )

    # The other figures

    def _figures_at(self, params: Params) -> dict[str, float]:
        loglik = self._loglik(params)
        found = {"loglik": loglik, "neg_loglik": -loglik, **criteria(loglik, len(self.free), self.data.n)}
        if any(name.startswith("se") for name in self.printed):
            found |= self._errors(-self.family.hessian(self.data, params))
        if not self.printed.keys().isdisjoint(DISTANCES):
            from ogive.core.ranks import Ordered, obstacle
            from ogive.inference.goodness import statistics_of

            if not obstacle(self._definition, self.data):
                found |= statistics_of(law_of(self.family(**params)), Ordered.of_data(self.data))
        return found

    def _errors(self, information: Array) -> dict[str, float]:
        """NaN where the inverse has no positive diagonal, as may happen away from a maximum."""
        indices = [self.family.params.index(name) for name in self.free]
        matrix = information[np.ix_(indices, indices)]
        units = np.sqrt(np.abs(np.diag(matrix)))
        if (
            not (np.isfinite(matrix).all() and units.all())
            or np.linalg.cond(matrix / units / units[:, None]) > 1e13
        ):
            return {}
        variances = np.diag(np.linalg.inv(matrix / units / units[:, None])) / units**2
        return {f"se of {name}": math.sqrt(v) for name, v in zip(self.free, variances, strict=True) if v > 0}

    def _expected_errors(self) -> dict[str, float]:
        if not self._is_valid(self.point) or self.data.upper is not self.data.lower:
            return {}
        try:
            return self._errors(self.data.n * self.family.expected_information(self.point))
        except QuadratureError:  # then no paper can have used it either
            return {}

    def _figure(
        self, name: str, at_printed: Params, possible: list[Params], truth: Params, is_maximum: bool
    ) -> Figure:
        printed, is_error = self.printed[name], name.startswith("se")
        slack = _DIFFERENCED if is_error else _LOOSE if name in DISTANCES else 0.0

        def judged(verdict: str, note: str = "") -> Figure:
            return Figure(
                name, printed.text, at_printed.get(name, math.nan), truth.get(name, math.nan), verdict, note
            )

        values = [each.get(name, math.nan) for each in (*possible, *[truth] * is_maximum)]
        if printed.is_among(values, slack):
            return judged(CORRECT, "" if is_maximum else "follows from the printed estimates")
        if printed.is_among([truth.get(name, math.nan)], slack):
            return judged(CORRECT, "true of the maximum, and not of the printed estimates")
        if is_error and printed.is_among([self._expected_errors().get(name, math.nan)], slack):
            return judged(CORRECT, "from the expected information")
        if name not in truth and all(map(math.isnan, values)):
            return judged(UNDECIDED, "there is nothing to compare it with")
        for k in range(len(self.family.params) + 3) if name in CRITERIA else ():
            for sources in (possible, [truth] if truth else []):
                if printed.is_among([criteria(each["loglik"], k, self.data.n)[name] for each in sources]):
                    return judged(WRONG, f"it counts {k} parameters, not {len(self.free)}")
        return judged(WRONG)
