"""The text of the kernel for ends of the support that follow from the formula."""

from ogive.derive.codegen.hoist import Hoister
from ogive.derive.codegen.kernels import declare_parameters, function, used
from ogive.derive.codegen.printer import assignment, assignments
from ogive.derive.codegen.tape import Tape
from ogive.derive.model import Model
from ogive.derive.stable.forms import Forms, cheapen


def ends_kernels(model: Model, forms: Forms) -> list[str]:
    if model.ends == model.support:
        return []
    tape = Tape()
    _, slots = declare_parameters(tape, model)
    ends = [tape.terms(cheapen(forms.rules.value(end))) for end in model.ends]
    steps = Hoister(tape, ()).steps_for(ends)
    loads = used(slots, [*ends, *(step for _, step in steps)])
    body = [
        *(assignment(symbol, f"theta[{slot}]") for symbol, slot in loads.items()),
        *assignments([*steps, *((f"out[{side}]", end) for side, end in enumerate(ends))]),
    ]
    return [function("ends", "The lower and the upper end of the support.", body)]
