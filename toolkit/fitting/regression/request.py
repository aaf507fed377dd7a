"""From a model, data and a table to coefficients."""

from ogive.core.data import Data
from ogive.fitting.regression.design import design_of
from ogive.fitting.regression.model import Model
from ogive.fitting.regression.records import Coefficients
from ogive.fitting.regression.surface import Surface
from ogive.fitting.regression.table import Table


def fit_model(model: Model, data: Data, table: Table, search: str, threads: int | None) -> Coefficients:
    """The record shares the table's columns."""
    design, values = design_of(model, table)
    surface = Surface(design, data, values, threads)
    is_global = search == "global" and (surface.is_truncated or not surface.template.has_one_maximum)
    if not is_global and (peak := surface.first_climb()):
        return Coefficients(design, data, table, peak)
    from ogive.fitting.regression.verdict import full_search

    return Coefficients(design, data, table, full_search(surface, is_global))
