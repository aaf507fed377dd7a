"""A family whose parameters depend on covariates."""

from __future__ import annotations

import os
from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ogive.api.distribution import Distribution, Quantity, on_laws
from ogive.api.family import Family, FamilyLike, family_for, kernels_of
from ogive.api.fit import Fit
from ogive.common.arguments import choice, count
from ogive.core.data import Array, Data, DataLike, as_data
from ogive.fitting.regression.model import Terms, model_of
from ogive.fitting.regression.records import ERRORS, Coefficients
from ogive.fitting.regression.request import fit_model
from ogive.fitting.regression.table import read_table
from ogive.fitting.request import SEARCHES
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from ogive.inference.life import LifeFigure
    from ogive.inference.quantities import Interval
    from ogive.inference.ratio import RatioTest


def regress(
    family: FamilyLike,
    data: DataLike,
    table: Any,
    on: Terms,
    links: Mapping[str, str] | None = None,
    fixed: Mapping[str, float] | None = None,
    search: str = "global",
    threads: int | None = None,
    *,
    errors: str | None = None,
    cluster: str | None = None,
) -> Regression:
    """Fit a family whose parameters depend on the covariates in `table`, which has a row an observation.

    `table` is a mapping of columns, or a pandas or polars frame. `on` gives terms for any parameters, as in
    {"scale": "age + C(sex)"}; text alone goes on the parameter that scales time. `links` may choose "log",
    "identity" or "logit" for each. `errors` is "observed" or "sandwich", and `cluster` names a column of
    groups for the sandwich. A large fit uses all cores, or `threads`, with the same result.
    """
    model, data = model_of(kernels_of(family), on, links, fixed), as_data(data)
    choice("search", search, SEARCHES)
    if errors is not None and choice("errors", errors, ERRORS) == "observed" and cluster is not None:
        raise ArgumentError("clusters are for sandwich errors, so leave out `errors`")
    if not isinstance(cluster, str | None):
        raise ArgumentError(f"`cluster` is the name of a column of the table, not {type(cluster).__name__}")
    columns = read_table(table, model.columns if cluster is None else [*model.columns, cluster], len(data))
    threads = threads if threads is None else count("threads", threads)
    fit = fit_model(model, data, columns, search, threads)
    if errors == "sandwich" or cluster is not None:
        from ogive.inference.regression.rows import with_sandwich

        fit = with_sandwich(fit, cluster, threads)
    for name, column in columns.items():  # only now, so that the copy and the design are never both in memory
        columns[name] = column.copy()
    return Regression(fit)


class Regression:
    """A fitted regression. Look at `status` first: only `has_estimate` makes all the values estimates.

    Coefficients are on the scale of their parameter's link, by parameter and then by column. One that has no
    estimate has a standard error of NaN. A `row` maps the names of columns to values.
    """

    def __init__(self, fit: Coefficients) -> None:
        self._fit, self.status, self.loglik = fit, fit.status, fit.loglik

    @property
    def family(self) -> Family:
        """The family that was fitted."""
        return family_for(self._fit.model.kernels)

    @cached_property
    def data(self) -> Data:
        """The lifetimes as they were fitted."""
        return as_data(self._fit.data)

    @property
    def on(self) -> dict[str, str]:
        """The terms of each parameter that was given any."""
        return dict(self._fit.model.on)

    @property
    def links(self) -> dict[str, str]:
        """The link of every parameter."""
        return dict(self._fit.model.links)

    @property
    def fixed(self) -> dict[str, float]:
        """The parameters that were held, with their values."""
        return dict(self._fit.model.fixed)

    @property
    def has_estimate(self) -> bool:
        """Whether the status is `converged` or `at_bound`."""
        return self._fit.has_estimate

    @cached_property
    def message(self) -> str:
        """What the status means for this fit, naming the coefficients that it is about."""
        from ogive.fitting.regression.explanations import explain

        return explain(self._fit)

    @property
    def n(self) -> float:
        """The number of units, censored ones included."""
        return self._fit.data.n

    @property
    def k(self) -> int:
        """The number of free coefficients."""
        return self._fit.k

    @cached_property
    def coef(self) -> dict[str, dict[str, float]]:
        """Every parameter has an "Intercept", even if it is fixed."""
        return self._fit.named(self._fit.values, self._fit.fixed_predictors)

    @cached_property
    def se(self) -> dict[str, dict[str, float]]:
        """The standard errors, laid out as `coef`. A fixed parameter's is 0."""
        fit = self._fit
        return fit.named(fit.se, dict.fromkeys(fit.design.model.fixed, 0.0))

    @cached_property
    def cov(self) -> Array:
        """The covariance of all the coefficients, in the order of `coef`."""
        is_free = [param not in self._fit.model.fixed for param, each in self.coef.items() for _ in each]
        cov = np.zeros((len(is_free),) * 2)
        cov[np.ix_(is_free, is_free)] = self._fit.plain_axes.T @ self._fit.plain_axes
        return cov

    @property
    def aic(self) -> float:
        """Akaike's information criterion. Lower is better."""
        return self._fit.criteria["aic"]

    @property
    def aicc(self) -> float:
        """AIC corrected for a small sample. Infinite unless n exceeds k + 1."""
        return self._fit.criteria["aicc"]

    @property
    def bic(self) -> float:
        """The Bayesian information criterion. Lower is better."""
        return self._fit.criteria["bic"]

    @property
    def hqic(self) -> float:
        """Hannan and Quinn's information criterion. Lower is better."""
        return self._fit.criteria["hqic"]

    @cached_property
    def kinds(self) -> tuple[str, ...]:
        """The classical models that this one is, such as "accelerated failure time" or "Arrhenius"."""
        from ogive.inference.regression.ratios import kinds_of

        return kinds_of(self._fit)

    def ratios(self, level: float = 0.95) -> dict[str, dict[str, Interval]]:
        """Any ratios of "time", "hazard", "odds" or "cure odds", for one more unit of each column."""
        from ogive.inference.regression.ratios import ratios_of

        return ratios_of(self._fit, level)

    def confint(self, level: float = 0.95, method: str = "wald") -> dict[str, dict[str, tuple[float, float]]]:
        """An interval for each coefficient, laid out as `coef`. `method` is "wald" or "profile"."""
        from ogive.inference.regression.intervals import coefficient_ends

        held = {name: (value, value) for name, value in self._fit.fixed_predictors.items()}
        ends = self._fit.named(coefficient_ends(self._fit, level, method), held)
        return {
            param: {name: (low, high) for name, (low, high) in each.items()} for param, each in ends.items()
        }

    def dist(self, row: Any) -> Distribution:
        """The distribution at these covariates. Columns, or a frame, give one with arrays of parameters."""
        from ogive.inference.regression.predictions import Rows

        return Distribution(Rows.of(self._fit, row).laws())

    def interval(
        self,
        row: Any,
        quantity: Quantity,
        at: ArrayLike | None = None,
        level: float = 0.95,
        method: str = "transformed",
        *,
        simultaneous: bool = False,
        side: str = "both",
    ) -> Interval:
        """As `Fit.interval`, at one row of covariates. `method` is "wald", "transformed" or "profile"."""
        from ogive.inference.regression.intervals import RowRecipe
        from ogive.inference.regression.predictions import Rows

        recipe = RowRecipe.at(Rows.of(self._fit, row), level, method, side)
        return recipe.quantity(on_laws(quantity), at, simultaneous)

    def life(
        self,
        row: Any,
        quantiles: ArrayLike = (0.1, 0.5),
        reliability: ArrayLike = (),
        level: float = 0.95,
        method: str = "transformed",
        *,
        side: str = "both",
    ) -> list[LifeFigure]:
        """As `Fit.life`, at one row of covariates: by default B10, the median and the mean, with bounds."""
        from ogive.inference.life import life_figures
        from ogive.inference.regression.intervals import RowRecipe
        from ogive.inference.regression.predictions import Rows

        recipe = RowRecipe.at(Rows.of(self._fit, row), level, method, side)
        return life_figures(recipe.fit, recipe, np.ravel(quantiles).tolist(), np.ravel(reliability).tolist())

    def tests(self) -> dict[str, RatioTest]:
        """Likelihood-ratio tests: of "all terms" at once, and of each term that no interaction contains."""
        from ogive.inference.regression.nesting import term_tests

        return term_tests(self._fit)

    def residuals(self) -> Data:
        """Cox and Snell's, censored and truncated as the data are. If the model is right, they are a sample
        of the exponential distribution with rate 1."""
        from ogive.inference.regression.rows import cox_snell

        return cox_snell(self._fit)

    def summary(self, level: float = 0.95, method: str = "wald") -> str:
        """The model, its coefficients and any ratios, as the command prints them."""
        from ogive.api.regression_summary import summarise
        from ogive.common.tabular import as_text

        return as_text(summarise(self._fit, level, method).blocks())

    def to_frame(self, level: float = 0.95, method: str = "wald") -> Any:
        """A pandas DataFrame indexed by parameter and column: `estimate`, `se`, `z`, `pvalue`, `low`, `high`
        and `fixed`. What has no estimate is NaN."""
        from ogive.api.regression_summary import summarise
        from ogive.common.tabular import as_frame

        rows = summarise(self._fit, level, method).rows()
        labels = [(row.pop("parameter"), row.pop("column")) for row in rows]
        return as_frame(rows, labels, ["parameter", "column"])

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the regression, with its family, data and covariates, as JSON that `ogive.load` reads."""
        from ogive.formats.saved_regression import save

        save(self._fit, path)

    def _repr_html_(self) -> str:
        from ogive.api.regression_summary import summarise
        from ogive.common.tabular import as_html

        return as_html(summarise(self._fit).blocks())

    def __repr__(self) -> str:
        terms = "; ".join(f"{param} on {text}" for param, text in self.on.items()) or "no terms"
        return f"<Regression of {self.family.name}, {terms}: {self.status}, loglik={self.loglik:.6g}>"


def coefficients_of(model: Regression) -> Coefficients:
    return model._fit


def stored(path: str | os.PathLike[str]) -> Fit | Regression:
    """Whichever of the two was saved there."""
    from ogive.formats.saved_regression import read_either

    found = read_either(path)
    return Regression(found) if isinstance(found, Coefficients) else Fit(found)
