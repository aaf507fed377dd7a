"""Many families fitted to one sample, ranked by an information criterion or tested in pairs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

import numpy as np

from ogive.api import catalogue
from ogive.api.family import Family, FamilyLike, kernels_of
from ogive.api.fit import Fit, estimate_of
from ogive.api.regression import Regression, coefficients_of, regress
from ogive.common import tabular
from ogive.common.arguments import choice
from ogive.common.text import strict_json
from ogive.core.data import Array, Data, DataLike, as_data, same_data
from ogive.fitting.records import Estimate, Status
from ogive.fitting.regression.model import Terms, model_of
from ogive.inference.goodness import STATISTICS
from ogive.inference.ratio import RatioTest, ratio_test
from ogive.runtime.errors import ArgumentError, DataError, OgiveError
from ogive.workflows.ranking import HEADINGS, NARROW, document

CRITERIA = ("aic", "aicc", "bic", "hqic")

Fitted = Fit | Regression


def compare(
    data: DataLike,
    families: Iterable[FamilyLike | Fitted] | None = None,
    criterion: str = "aic",
    *,
    table: Any = None,
    on: Terms | None = None,
) -> Comparison:
    """Fit each family, by default every shipped one, and rank those that have an estimate.

    A `Fit` or a `Regression` of these data may stand for a family, which is how to compare one with fixed
    parameters or with other terms. With `table` and `on`, each family is fitted by `regress`.
    """
    data, criterion = as_data(data), choice("criterion", criterion, CRITERIA)
    if (table is None) != (on is None):
        raise ArgumentError("`table` and `on` go together")
    entries = _entries(families, data)
    if families is None and on is not None:
        entries = [each for each in entries if isinstance(each, Family) and _takes(each, on)]
        if not entries:
            raise ArgumentError(f"no shipped family can take on={on!r}")
    fitted = [_fitted(each, data, table, on) if isinstance(each, Family) else each for each in entries]
    terms = {tuple(fit.on.values()) for fit in fitted if isinstance(fit, Regression)}
    fits: dict[str, Fitted] = {}
    for fit in fitted:
        fits[_label(fit, fits, with_terms=len(terms) > 1)] = fit
    return Comparison(data, fits, criterion)


def _takes(family: Family, on: Terms) -> bool:
    """Whether it has the parameters that the terms go on."""
    try:
        model_of(kernels_of(family), on, None, None)
    except ArgumentError:
        return False
    return True


def _fitted(family: Family, data: Data, table: Any, on: Terms | None) -> Fitted:
    """Data that the family cannot take give a fit that says so. A fault in the table is raised."""
    if on is None:
        return family.fit_many([data], 1)[0]
    try:
        return regress(family, data, table, on)
    except DataError:
        if (plain := family.fit_many([data], 1)[0]).status != Status.INVALID_DATA:
            raise
        return plain


def lr_test(smaller: Fitted, larger: Fitted) -> RatioTest:
    """Test the model of the first fit against that of the second, which must contain it.

    Either may be a regression, or both. An ordinary fit is inside a regression of the same family.
    """
    for fit in (smaller, larger):
        if not isinstance(fit, Fit | Regression):
            raise ArgumentError(f"lr_test takes two fits, not {type(fit).__name__}")
    inner = estimate_of(smaller) if isinstance(smaller, Fit) else coefficients_of(smaller)
    if isinstance(larger, Regression):
        from ogive.inference.regression.nesting import regression_test

        return regression_test(inner, coefficients_of(larger))
    if not isinstance(inner, Estimate):
        raise ArgumentError(
            "a regression is not inside a fit without covariates: give the smaller model first"
        )
    return ratio_test(inner, estimate_of(larger))


def _entries(families: Any, data: Data) -> list[Family | Fitted]:
    if families is None:
        families = catalogue.families()
    elif isinstance(families, str) or not isinstance(families, Iterable):
        families = [families]
    entries = [each if isinstance(each, Fit | Regression) else catalogue.family(each) for each in families]
    if not entries:
        raise ArgumentError("give at least one family to compare, or None for all the shipped ones")
    for fit in (each for each in entries if not isinstance(each, Family)):
        if isinstance(fit, Fit) and fit.method != "mle":
            raise ArgumentError(f"information criteria need maximum likelihood, not method={fit.method!r}")
        if not same_data(fit.data, data):
            raise DataError(f"the fit of {fit.family.name} is of other data, so it cannot be compared")
    return list(dict.fromkeys(entries))


def _label(fit: Fitted, taken: Mapping[str, Fitted], *, with_terms: bool) -> str:
    held = ", ".join(f"{name}={value:g}" for name, value in fit.fixed.items())
    label = base = f"{fit.family.name}({held})" if held else fit.family.name
    if isinstance(fit, Regression) and fit.on:
        parts = (f"{name}: {terms}" if with_terms else name for name, terms in fit.on.items())
        label = base = f"{base} [{'; '.join(parts)}]"
    for number in range(2, len(taken) + 2):
        label = f"{base} #{number}" if label in taken else label
    return label


class Comparison(tabular.Tabulated):
    """`rows` has a dict for each family, best first, and `fits` has its fit under the same name.

    A family without an estimate comes last, with no rank and no figures, and its reason as its `note`.
    """

    def __init__(self, data: Data, fits: dict[str, Fitted], criterion: str) -> None:
        self.data, self.criterion = data, criterion
        rows = {name: _row(name, fit) for name, fit in fits.items()}
        ranked = [name for name, row in rows.items() if math.isfinite(row[criterion])]
        unlike = _with_density_on_a_mass({name: fits[name] for name in ranked}, data)
        ranked = [name for name in ranked if name not in unlike]
        for name in (name for name in fits if fits[name].has_estimate and name not in ranked):
            rows[name]["note"] = unlike.get(
                name, f"There are too few observations for its {HEADINGS[criterion]}."
            )
        originals = _originals({name: fits[name] for name in ranked})
        ranked.sort(key=lambda name: rows[originals[name]][criterion])
        distinct = [name for name in ranked if originals[name] == name]
        deltas = np.array([rows[name][criterion] - rows[distinct[0]][criterion] for name in distinct])
        weights = np.exp(-deltas / 2) / np.exp(-deltas / 2).sum()
        for name in ranked:
            place = distinct.index(originals[name])
            rows[name].update(rank=place + 1, delta=float(deltas[place]), weight=float(weights[place]))
            if originals[name] != name:
                rows[name].update(
                    weight=0.0, note=f"The same model as {originals[name]}, which has the weight."
                )
        order = [*ranked, *(name for name in fits if name not in ranked)]
        self.rows = [rows[name] for name in order]
        self.fits: dict[str, Any] = {name: fits[name] for name in order}

    @property
    def best(self) -> Any:
        """The `Fit` or `Regression` that ranks first."""
        first = self.rows[0]
        if first["rank"] is None:
            raise OgiveError(f"no family could be ranked. For {first['family']}: {first['note']}")
        return self.fits[first["family"]]

    def to_json(self) -> str:
        """Strict JSON, in which a figure that does not exist is null."""
        sample = {"n": self.data.n, "censored": self.data.censored}
        return strict_json({**sample, "criterion": self.criterion, "rows": self.rows})

    def to_frame(self) -> Any:
        """A pandas DataFrame of the rows, indexed by family."""
        return super().to_frame().astype({"rank": "Int64"}).set_index("family")

    def _blocks(self) -> list[tabular.Block]:
        return document(self.data, self.criterion, self.rows)

    def __repr__(self) -> str:
        has_terms = any(isinstance(fit, Regression) for fit in self.fits.values())
        keys = [key for key in (*NARROW, self.criterion) if key != "params" or not has_terms]
        return tabular.as_text(document(self.data, self.criterion, self.rows, keys))


def _row(name: str, fit: Fitted) -> dict[str, Any]:
    row: dict[str, Any] = {"rank": None, "family": name, "status": fit.status.value, "k": fit.k}
    row |= dict.fromkeys(("loglik", *CRITERIA, "delta", "weight", *STATISTICS), math.nan)
    record = estimate_of(fit) if isinstance(fit, Fit) else coefficients_of(fit)
    row |= {"params": {}, "se": {}, "note": "" if record.is_plain else fit.message}
    if fit.has_estimate:
        row |= {key: getattr(fit, key) for key in ("loglik", *CRITERIA)}
    if fit.has_estimate and isinstance(fit, Regression):
        row |= {"params": _flattened(fit.coef), "se": _flattened(fit.se)}
    elif fit.has_estimate and isinstance(fit, Fit):
        row |= {"params": dict(fit.params), "se": dict(fit.se)}
        with suppress(DataError):  # such data have no statistics of fit, and the columns stay empty
            row |= {name: value for name, value in fit.gof().items() if name in STATISTICS}
    return row


def _with_density_on_a_mass(fits: Mapping[str, Fitted], data: Data) -> dict[str, str]:
    """The fits, each with its note, that give a density to values to which another gives a probability."""
    has_mass = {name: kernels_of(fit.family).has_mass_at_start for name, fit in fits.items()}
    places = [fit.family.support[0] for name, fit in fits.items() if has_mass[name]]
    if not np.isin(data.upper[data.lower == data.upper], places).any():
        return {}
    note = (
        f"It has a density at {places[0]:g}, where another family has a mass, so the two cannot be compared."
    )
    return {name: note for name in fits if not has_mass[name]}


def _flattened(values: Mapping[str, Mapping[str, float]]) -> dict[str, float]:
    return {f"{param}: {name}": value for param, each in values.items() for name, value in each.items()}


def _originals(fits: Mapping[str, Fitted]) -> dict[str, str]:
    """For each name, the first with the same fit. A model under two names must not get twice the weight."""
    originals: dict[str, str] = {}
    for name, fit in fits.items():
        originals[name] = next((first for first in originals if _is_same_model(fits[first], fit)), name)
    return originals


def _is_same_model(one: Fitted, other: Fitted) -> bool:
    if not (one.k == other.k and one.status == other.status == Status.CONVERGED):
        return False
    if not math.isclose(one.loglik, other.loglik, rel_tol=1e-11, abs_tol=1e-8):
        return False
    if isinstance(one, Regression) or isinstance(other, Regression):
        return _have_same_residuals(one, other)
    points = one.dist.ppf(np.linspace(0.01, 0.99, 15))
    return bool(np.abs(one.dist.cdf(points) - other.dist.cdf(points)).max() < 1e-6)


def _have_same_residuals(one: Fitted, other: Fitted) -> bool:
    def survivals(fit: Fitted) -> Array:
        data = fit.residuals() if isinstance(fit, Regression) else fit.data
        ends = np.sort([data.lower, data.upper])
        return (
            np.exp(-ends)
            if isinstance(fit, Regression)
            else np.where(ends < math.inf, fit.dist.sf(ends), 0.0)
        )

    first, second = survivals(one), survivals(other)
    return first.shape == second.shape and bool(np.abs(first - second).max() < 1e-6)
