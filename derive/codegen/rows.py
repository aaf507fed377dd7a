"""The text of a family's row kernels, for regression. `runtime/rows.py` has their contract."""

import sympy as sp

from ogive.derive.codegen.hoist import Hoister, Plan
from ogive.derive.codegen.kernels import KernelWriter, function, used
from ogive.derive.codegen.printer import assignment, assignments
from ogive.derive.model import Model
from ogive.derive.stable.forms import Forms
from ogive.derive.stable.operations import Exp, Expm1, Log, Log1p, LogWith
from ogive.runtime.rows import ROW_BLOCK


class RowWriter(KernelWriter):
    """Takes the jets of the ordinary kernels, and places their steps again with the parameters as data.

    A parameter under a special function, such as a gamma's shape, is *shared*: it is read from the first row
    alone, so that its work stays outside the loop. Callers pass runs of rows in which it is constant.
    """

    def __init__(self, model: Model, forms: Forms) -> None:
        super().__init__(model, forms)
        self._count = len(model.params)
        self._plans: dict[str, Plan] = {}
        self.fitting_kernels()
        outside = (pair for plan in self._plans.values() for pair in plan.parameter_steps)
        beneath = self.hoister.steps_for(symbol for symbol, step in outside if _is_costly(step))
        slots = used(self.slots, (step for _, step in beneath)).values()
        self.shared = sorted({slot % self._count for slot in slots})

    def _jets(self, name: str, plan: Plan) -> str:
        self._plans[name] = plan
        return ""

    def row_kernels(self) -> tuple[list[str], list[int]]:
        """With the slots of theta that they read."""
        own = {symbol: slot for symbol, slot in self.slots.items() if slot % self._count not in self.shared}
        hoister, kernels, read = Hoister(self.tape, (self.x, *own)), [], set()
        for name, ordinary in self._plans.items():
            plan = hoister.pointwise(ordinary.results)
            stores = {f"out[{entry * ROW_BLOCK} + i]": result for entry, result in enumerate(plan.results)}
            steps = [*plan.data_steps, *plan.loop_steps]
            loads = used(
                self.slots, [*dict(plan.parameter_steps).values(), *dict(steps).values(), *plan.results]
            )
            cells = {s: f"theta[{slot * ROW_BLOCK} + i]" for s, slot in own.items()}
            body = [
                *(assignment(s, f"theta[{slot * ROW_BLOCK}]") for s, slot in loads.items() if s not in own),
                *assignments(plan.parameter_steps),
                *self._storing({self.x: "rows[i]", **cells}, steps, stores, is_long=False),
            ]
            kernels.append(function(f"{name}_rows", f"The jet of {name}, then its rounding error.", body))
            read |= set(loads.values())
        return kernels, sorted(read)


def _is_costly(step: sp.Expr) -> bool:
    is_elementary = isinstance(step, Exp | Expm1 | Log | Log1p | LogWith)
    return step.is_Function and not is_elementary and getattr(step, "transcendental", True)
