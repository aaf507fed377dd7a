"""The search for the highest maximum, when one climb has not settled it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product

import numpy as np

from ogive.core.data import Array, Data, present_columns
from ogive.core.samples import Samples
from ogive.fitting.explanations import data_error
from ogive.fitting.records import Estimate
from ogive.fitting.regression.ascent import Climber, End, Top
from ogive.fitting.regression.surface import Surface
from ogive.fitting.regression.table import rows_of
from ogive.fitting.regression.walks import walk
from ogive.fitting.request import Request
from ogive.runtime.layout import jet_size
from ogive.runtime.problem import OUTSIDE_SUPPORT, SINGULAR_EDGE, SPIKE
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.newton import FLAT

_MOST_GROUPS = 16


@dataclass
class Findings:
    """The highest end of each sort."""

    best: End | None = None
    """Among the regular maxima and the bounded limits."""
    spike: End | None = None
    spurious: End | None = None
    floor: float = -math.inf
    """What the family reaches without covariates."""


@dataclass
class Search:
    surface: Surface
    found: Findings = field(default_factory=Findings)

    def __post_init__(self) -> None:
        self._climber, self._model = Climber(self.surface), self.surface.design.model
        self._home = np.zeros(self.surface.design.size)

    def run(self, is_global: bool) -> Findings:
        self._try(self.surface.rough_start())
        best = self.found.best
        if is_global or best is None or best.point.outcome > FLAT:
            for params in self._ordinary_starts(self.surface.data):
                start = self.surface.moved_to(params, self._home)
                self.found.floor = max(self.found.floor, self.surface.climb(start, iterations=0).value)
                self._try(start)
        if is_global or self.found.best is None:
            self._try_adjusted_times()
            self._try_groups_apart()
            self._try_scattered_starts()
            self._try_profiles()
        return self.found

    def _try(self, z: Array) -> None:
        found = self.found
        end = self._climber.ascend(z, found.best.point.value if found.best else -math.inf)
        if end is None:
            return
        if not end.is_bounded:
            found.spike = _higher(found.spike, end)
        elif (
            end.top is Top.PEAK
            and not self._model.kernels.structure["nested"]
            and self._climber.is_narrow(end.point)
        ):
            found.spurious = _higher(found.spurious, end)
        else:
            found.best = _higher(found.best, end)

    @property
    def _slopes(self) -> Array:
        """A point whose slopes are worth keeping in a new start."""
        return self.found.best.point.z if self.found.best else self._home

    def _ordinary_fits(self, samples: list[Data]) -> list[Estimate]:
        request = Request(self._model.kernels, self._model.fixed, {}, "mle", "global")
        fits = request.fit_many(Samples.gather(samples), self.surface.threads)
        return [fits[index] for index in range(len(fits))]

    def _ordinary_starts(self, data: Data) -> Iterator[dict[str, float]]:
        """Each maximum of the family without covariates, and any bounded limit above them."""
        model, (fit,) = self._model, self._ordinary_fits([data])
        if fit.note == OUTSIDE_SUPPORT and data is self.surface.data:
            raise data_error(model.kernels.definition, data, fit.note, int(fit.result["row"]), model.fixed)
        if not (fit.has_estimate or math.isnan(fit.loglik) or fit.note in (SPIKE, SINGULAR_EDGE)):
            yield fit.params
        yield from (maximum.params for maximum in fit.maxima)

    def _try_groups_apart(self) -> None:
        """If several parameters differ among a few groups, start nearest to an ordinary fit of each."""
        surface, varying = self.surface, self._model.varying
        if len(varying) < 2:
            return
        anywhere = np.random.default_rng(0).normal(size=self._home.size)
        marks = np.sum([surface.predictor(name, anywhere) for name in varying], axis=0).round(9)
        _, firsts, groups = np.unique(marks, return_index=True, return_inverse=True)
        if firsts.size > _MOST_GROUPS:
            return
        fits = self._ordinary_fits(
            [rows_of(surface.data, surface.order[groups == g]) for g in range(firsts.size)]
        )
        intercepts = np.array([surface.moved_to(fit.params, self._home) for fit in fits])
        if np.isfinite(intercepts).all():
            z = self._home.copy()
            for name, span in surface.design.spans.items():
                columns = np.column_stack([np.ones(firsts.size), surface.columns(name)[:, firsts].T])
                z[span] = np.linalg.lstsq(columns, intercepts[:, span.start], rcond=None)[0]
            self._try(z)

    def _try_adjusted_times(self) -> None:
        """If the covariates only scale time, the ordinary search can take times brought to their centre."""
        surface, model, z = self.surface, self._model, self._slopes
        rate = model.effects(model.varying[0]).get("time", math.nan) if len(model.varying) == 1 else math.nan
        if math.isnan(rate):
            return
        logs = np.zeros(len(surface.data))
        logs[surface.order] = rate * (
            surface.predictor(model.varying[0], z) - surface.central(model.varying[0], z)
        )
        columns = present_columns(surface.data)
        if np.abs(logs).max() < tol.INSIDE_WALL / 10:
            columns |= {name: times * np.exp(-logs) for name, times in columns.items() if name != "weights"}
            for params in self._ordinary_starts(Data(**columns)):
                self._try(surface.moved_to(params, z))

    def _try_scattered_starts(self) -> None:
        """As many as an ordinary fit has, spread over the family's chart."""
        surface, kernels, free = self.surface, self._model.kernels, len(self._model.free)
        has_peak = self.found.best is not None and self.found.best.top is Top.PEAK
        is_simple = free <= (3 if kernels.structure["nested"] else 2) and len(self._model.varying) < 2
        starts = tol.RETRIES * (not has_peak) if is_simple else tol.SCATTERED_STARTS * max(free - 2, 1)
        count, generator = len(kernels.params), np.random.default_rng(0)
        theta, links = np.empty(2 * count), np.empty(count * jet_size(count))
        for index in range(starts):
            place = generator.uniform(*np.transpose(kernels.structure["scatter"]))
            arrays = place, surface.record["held"], surface.record["frame"], theta, links
            kernels["chart"](*(array.ctypes.data for array in arrays))
            params = dict(zip(kernels.params, theta.tolist(), strict=False))
            self._try(surface.moved_to(params, self._slopes if index % 2 else self._home))

    def _try_profiles(self) -> None:
        """Walk down from the best peak along each intercept, and start again wherever a profile turns up."""
        surface, walked = self.surface, None
        patience = tol.PATIENCE * surface.row_weight + tol.PATIENCE_PER_FAILURE * surface.failures
        for _ in range(tol.MOST_WALKED):
            if (peak := self.found.best) is None or peak.top is not Top.PEAK or peak is walked:
                return
            walked, top = peak, peak.point.value
            for axis, sign in product(surface.design.intercepts, (-1.0, 1.0)):
                last = top
                for there in walk(surface, peak.point, axis, sign, tol.KNOWN_RIDGE_GAIN * surface.row_weight):
                    if there.value > last + tol.SAME_END * surface.row_weight:
                        self._try(there.z)
                        break
                    is_far = abs(there.z[axis] - peak.point.z[axis]) > tol.SETTLED_DISTANCE
                    drop = top - there.value
                    if drop > patience or (
                        is_far and abs(last - there.value) <= tol.SETTLED_SHARE * abs(drop)
                    ):
                        break
                    last = there.value


def _higher(known: End | None, new: End) -> End:
    """Of two equally high, a verified maximum, or else the first."""
    if known is None:
        return new
    margin = max(known.point.tie, new.point.tie)
    if Top.EDGE in (known.top, new.top):  # which its barrier holds a little below its top
        margin *= tol.KINK_TIE / tol.TIE
    is_surer = new.top is not Top.RIDGE and known.top is Top.RIDGE
    return new if new.point.value > known.point.value + (-margin if is_surer else margin) else known
