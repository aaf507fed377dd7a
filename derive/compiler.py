"""A definition in, the text of its module out."""

import math

from ogive.derive.chart import find_chart
from ogive.derive.codegen.charts import ChartWriter
from ogive.derive.codegen.ends import ends_kernels
from ogive.derive.codegen.kernels import KernelWriter
from ogive.derive.codegen.moments import MomentWriter
from ogive.derive.codegen.printer import literal, wrapped
from ogive.derive.deadline import within
from ogive.derive.definition import Definition
from ogive.derive.home import find_home
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of
from ogive.derive.stable.forms import stabilise
from ogive.derive.structure import inseparable_sets, is_exponential, is_nested, shapes_beside_concave
from ogive.runtime.layout import KERNEL_FORMAT

STEP_SECONDS = 30
BANNER = '"""Written by `ogive generate`. Do not edit.'


@isolated
def write_module(definition: Definition) -> str:
    model = model_of(definition)  # text -> SymPy
    forms = within(STEP_SECONDS, "rewriting the formula", lambda: stabilise(model))  # -> stable primitives
    chart = within(STEP_SECONDS, "choosing the solver's coordinates", lambda: find_chart(model, forms))
    shapes, exponential, inseparable, home = within(
        STEP_SECONDS,
        "examining the parameters",
        lambda: (
            shapes_beside_concave(model, forms, chart),
            is_exponential(model, forms),
            inseparable_sets(model),
            find_home(model, chart),
        ),
    )

    def differentiate() -> tuple[KernelWriter, list[str]]:
        writer = KernelWriter(model, forms)  # primitives -> derivatives -> hoisted steps -> text
        kernels = [*writer.fitting_kernels(), *ChartWriter(model, chart).kernels(), *writer.value_kernels()]
        return writer, [*kernels, *ends_kernels(model, forms)]

    writer, kernels = within(STEP_SECONDS, "differentiating the formula", differentiate)
    kernels += within(STEP_SECONDS, "deriving the moments", lambda: MomentWriter(model, forms).kernels())
    links = sorted(chart.links, key=lambda link: model.params.index(link.param))
    structure: dict[str, object] = {
        "columns": len(writer.columns) + 1,
        "chart_order": [model.params.index(link.param) for link in chart.links],
        "box": [tuple(side if math.isfinite(side) else None for side in link.box) for link in links],
        "closed": [link.closed for link in links],
        "scatter": [link.scatter for link in links],
        "home": home,
        "steepness": [link.is_steepness for link in links],
        "one_maximum": shapes == [],
        "lone_shape": shapes[0] if shapes else None,
        "exponential": exponential,
        "nested": is_nested(model, forms),
        "inseparable": inseparable,
        "quick_quantile": writer.has_quick_quantile,
        **({"mass_at_start": True} if model.mass != 0 else {}),
    }
    return "\n\n\n".join([_header(definition, writer.cost, structure), *kernels]) + "\n"


def _header(definition: Definition, cost: str, structure: dict[str, object]) -> str:
    # The CDF has passed the parser, so it cannot close the docstring; other words are only ever literals.
    return "\n".join(
        [
            BANNER,
            "",
            *wrapped(f"F(x) = {definition.cdf}"),
            "",
            f"An exact observation costs {cost} a pass.",
            '"""',
            "",
            "import math",
            "",
            "from ogive.runtime import ops",
            "",
            f"KERNEL_FORMAT = {KERNEL_FORMAT}",
            f"DEFINITION = {literal(definition.to_dict())}",
            f"STRUCTURE = {literal(structure)}",
        ]
    )
