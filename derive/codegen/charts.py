"""The text of the two kernels that pass between the solver's coordinates and the parameters."""

import sympy as sp

from ogive.derive.chart import FRAME, Chart, Z
from ogive.derive.codegen.hoist import Hoister
from ogive.derive.codegen.kernels import declare_parameters, function, used
from ogive.derive.codegen.printer import assignment, assignments, code
from ogive.derive.codegen.tape import Tape
from ogive.derive.model import Model
from ogive.runtime.layout import jet_size


class ChartWriter:
    def __init__(self, model: Model, chart: Chart) -> None:
        self.model, self.chart, self.tape = model, chart, Tape()
        self.variables, self.slots = declare_parameters(self.tape, model)
        self.frame = {self.tape.input("x" + point.name, point): slot for slot, point in enumerate(FRAME)}
        self.hoister = Hoister(self.tape, ())

    def kernels(self) -> list[str]:
        return [self._forward(), self._backward()]

    def _forward(self) -> str:
        count, lines, done, roots = len(self.variables), [], set(), []
        for link in self.chart.links:
            index = self.model.params.index(link.param)
            value, variable = self.tape.record(link.param), self.variables[index]
            z = self.tape.input(f"z_{link.param}")
            by = [z if each == variable else each for each in self.variables]
            jet = self.tape.jet(link.forward.xreplace({Z: z}), by)
            steps = [(symbol, step) for symbol, step in self.hoister.steps_for(jet) if symbol not in done]
            done |= {symbol for symbol, _ in steps}
            roots += [*jet, *(step for _, step in steps)]

            def unless_held(symbol: sp.Symbol, free: str, index: int = index) -> str:
                return assignment(
                    symbol, f"{free} if math.isnan(held[{index}]) else held[{self.slots[symbol]}]"
                )

            lines += [f"    # {link.param}", assignment(z, f"z[{index}]"), *assignments(steps)]
            lines.append(unless_held(variable, code(jet[0], in_loop=False)))
            if value != variable:
                lines.append(unless_held(value, f"math.exp({variable})"))
            lines += [
                assignment(f"theta[{index}]", str(value)),
                assignment(f"theta[{count + index}]", str(variable)),
            ]
            first = index * jet_size(count)
            lines += assignments(
                (f"links[{first + k}]", entry) for k, entry in enumerate(jet) if k and entry != 0
            )
        return "\n".join(
            [
                "@ops.chart",
                "def chart(",
                "    "
                + ", ".join(f"{name}: ops.Pointer" for name in ("z", "held", "frame", "theta", "links")),
                ") -> None:",
                '    """The parameters at z, each with its jet in its own z and earlier parameters."""',
                *(assignment(symbol, f"frame[{slot}]") for symbol, slot in used(self.frame, roots).items()),
                *lines,
            ]
        )

    def _backward(self) -> str:
        results = {
            f"out[{self.model.params.index(link.param)}]": self.tape.terms(link.backward)
            for link in self.chart.links
        }
        steps = self.hoister.steps_for(results.values())
        roots = [*results.values(), *(step for _, step in steps)]
        body = [
            *(assignment(symbol, f"theta[{slot}]") for symbol, slot in used(self.slots, roots).items()),
            *(assignment(symbol, f"rows[{slot}]") for symbol, slot in used(self.frame, roots).items()),
            *assignments([*steps, *results.items()]),
        ]
        return function("unchart", "The coordinates of the parameters, for the frame in `rows`.", body)
