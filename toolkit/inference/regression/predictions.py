"""A regression at given covariates. There it is an ordinary estimate, which the usual analyses can take."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ogive.common.messages import listed, warn
from ogive.core.data import Array, Data
from ogive.core.law import Law
from ogive.core.laws import Laws, law_at
from ogive.fitting.records import Estimate
from ogive.fitting.regression.records import COLLINEAR, Coefficients
from ogive.fitting.regression.table import read_rows
from ogive.runtime import problem
from ogive.runtime.errors import ArgumentError, OgiveError


@dataclass(frozen=True)
class Rows:
    """Covariates as centred columns, a line for each row. `is_single` if they were given as one row."""

    fit: Coefficients
    columns: Array
    offsets: Array
    is_single: bool = True

    @classmethod
    def of(cls, fit: Coefficients, given: Any) -> "Rows":
        if math.isnan(fit.loglik):
            raise OgiveError("this regression has no distribution: see its message")
        table, size = read_rows(given, fit.model.columns)
        columns, offsets = fit.design.matrices(table, 1 if size is None else size)
        return cls(fit, columns - fit.centres, offsets, size is None)

    @classmethod
    def central(cls, fit: Coefficients, shift: Array | float = 0.0) -> "Rows":
        """The centre of the covariates, with that added to the predictors."""
        columns, offsets = np.zeros((1, fit.k)), np.zeros(len(fit.model.free))
        columns[:, fit.design.intercepts] = 1.0
        if fit.design.offsets:
            offsets = fit.design.matrices(fit.table, len(fit.data))[1].mean(axis=0)
        return cls(fit, columns, (offsets + shift)[None])

    def changes(self, lines: Array) -> Array:
        """Of each row's predictors, along each line of coefficients: by line, row and parameter."""
        return np.einsum(
            "rk,lk,pk->lrp", self.columns, lines, self.fit.design.members, optimize=len(lines) > 50
        )

    @cached_property
    def predictors(self) -> Array:
        return self.changes(self.fit.centred[None])[0] + self.offsets

    @cached_property
    def undetermined(self) -> list[str]:
        """The parameters that have no estimate in some of these rows."""
        if self.fit.outcome.loose is None:
            return []
        moves = np.abs(self.changes(self.fit.outcome.loose)).T
        return [name for name, each in zip(self.fit.model.free, moves, strict=True) if (each > 1).any()]

    def laws(self) -> Law | Laws:
        if self.fit.outcome.note == COLLINEAR and self.undetermined:
            names = listed(self.undetermined)
            warn(f"the data do not determine {names} at these covariates, so it is arbitrary")
        return self.law if self.is_single else self._at(self.predictors)

    @property
    def law(self) -> Law:
        """Of the first row."""
        return self._at(self.predictors[0])

    def _at(self, predictors: Array) -> Any:
        try:
            return law_at(self.fit.model.kernels, self.fit.model.params_at(predictors))
        except ArgumentError as error:
            raise ArgumentError(f"at these covariates, {error}") from None

    def estimate(self, data: Data | None = None) -> Estimate:
        """The family's parameters in the one row, with their covariance.

        A row that is untouched by what runs away or is collinear has an estimate, though the fit has none.
        """
        fit, model, kernels = self.fit, self.fit.model, self.fit.model.kernels
        if len(self.columns) != 1:
            raise ArgumentError(f"an interval is for one row of covariates, not {len(self.columns):,}")
        params = self.law.params
        result = np.zeros(1, problem.result_dtype(len(params)))[0]
        is_usable = fit.has_estimate or (not self.undetermined and np.isfinite(fit.axes).all())
        status = problem.AT_BOUND if self.undetermined else problem.CONVERGED
        result["status"], result["loglik"] = status if is_usable else fit.outcome.status, fit.loglik
        result["params"], result["maxima"] = list(params.values()), math.nan
        axes = np.zeros((fit.k, len(params)))
        for name, moves in zip(model.free, self.changes(fit.axes)[:, 0].T, strict=True):
            j = kernels.params.index(name)
            if name in self.undetermined:
                result["drift"][j] = 1.0
            else:
                axes[:, j] = moves / (
                    model.ranges[name].slope(params[name]) * kernels.units(result["params"])[j]
                )
        result["cov"] = axes.T @ axes
        return Estimate(kernels, data or fit.data, model.fixed, "mle", result)
