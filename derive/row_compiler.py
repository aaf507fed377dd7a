"""A definition in, the text of its module of row kernels out."""

import sympy as sp

from ogive.derive.chart import find_chart
from ogive.derive.codegen.printer import literal
from ogive.derive.codegen.rows import RowWriter
from ogive.derive.compiler import BANNER, STEP_SECONDS
from ogive.derive.deadline import within
from ogive.derive.definition import POSITIVE, Definition
from ogive.derive.isolation import isolated
from ogive.derive.model import Model, model_of
from ogive.derive.stable.forms import Forms, stabilise
from ogive.derive.stable.operations import Log
from ogive.derive.structure import shapes_beside_concave
from ogive.runtime.layout import KERNEL_FORMAT
from ogive.runtime.rows import ROW_FORMAT


@isolated
def write_row_module(definition: Definition) -> str:
    model = model_of(definition)
    forms = within(STEP_SECONDS, "rewriting the formula", lambda: stabilise(model))
    shifts = within(STEP_SECONDS, "examining the parameters", lambda: _concave_shifts(model, forms))
    writer = within(STEP_SECONDS, "differentiating the formula", lambda: RowWriter(model, forms))
    kernels, read = within(STEP_SECONDS, "differentiating the formula", writer.row_kernels)
    header = [
        f'{BANNER}"""',
        "",
        *["import math", ""] * any("math." in kernel for kernel in kernels),
        "from ogive.runtime import ops",
        "",
        f"KERNEL_FORMAT, ROW_FORMAT = {KERNEL_FORMAT}, {ROW_FORMAT}",
        f"STRUCTURE = {literal({'read': read, 'shared': writer.shared, 'concave_shifts': shifts})}",
    ]
    return "\n\n\n".join(["\n".join(header), *kernels]) + "\n"


def _concave_shifts(model: Model, forms: Forms) -> list[int]:
    """The parameters that, given covariates, leave a log-likelihood with one maximum still with one."""
    chart, coordinate = find_chart(model, forms), sp.Dummy()
    if shapes_beside_concave(model, forms, chart) != []:
        return []

    def is_shift(param: sp.Symbol) -> bool:
        is_positive = model.domains[param] == POSITIVE
        linear = chart.predictors[0].xreplace({Log(param) if is_positive else param: coordinate})
        return not linear.has(param) and not linear.diff(coordinate).has(coordinate, model.x)

    return [index for index, param in enumerate(model.params) if is_shift(param)]
