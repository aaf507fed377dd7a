"""Cutting a loop into stages, one for each level of nested calls such as exp and log.

A chain of three such calls is longer than a processor can look ahead, which leaves its vector units
waiting. Short loops that hand their results on through small buffers run about a third faster. A `Batched`
call takes a whole buffer, between two stages.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import sympy as sp

from ogive.derive.codegen.hoist import Step
from ogive.derive.codegen.printer import VECTORISED_FUNCTIONS, assignment, code
from ogive.derive.codegen.tape import Tape
from ogive.derive.stable.operations import Batched, Part, Vectorised
from ogive.runtime.layout import BUFFER

_CALLS = (Vectorised, Batched, *VECTORISED_FUNCTIONS)


@dataclass(frozen=True)
class Stage:
    """Only the results of calls are handed on. Arithmetic is cheaper to repeat than to store."""

    loads: list[sp.Symbol]
    steps: list[Step]
    stores: list[sp.Symbol]


class LoopWriter:
    """Writes the loops over `i` in `range(count)`, for any number of kernels on one tape."""

    def __init__(self, tape: Tape) -> None:
        self._tape, self._buffers = tape, dict[sp.Symbol, sp.Symbol]()

    def lines(
        self,
        cells: Mapping[sp.Symbol, str],
        steps: list[Step],
        results: list[sp.Expr],
        ending: Sequence[tuple[object, str]],
        *,
        is_long: bool = True,
    ) -> list[str]:
        """`cells` has the text of each input that varies, and `ending` the assignments that use the results.

        Unless the loop is long, it is cut only if it has a call that can be batched.
        """
        batches = {symbol: step for symbol, step in steps if isinstance(step, Batched)}
        shapes = sp.Tuple(*(shape for call in batches.values() for shape in call.args[:-1]))
        is_scalar = shapes.has(*cells, *dict(steps)) or any(map(_is_scalar, dict(steps).values()))
        is_cut = (is_long or batches) and not is_scalar
        stages = _split(steps, results) if is_cut else [Stage([], steps, [])]
        kept = [symbol for stage in stages for symbol in stage.stores]
        lines = [assignment(self._buffer(symbol), "ops.buffer()") for symbol in kept]
        lines += [assignment(symbol, "ops.buffers()") for symbol in kept if symbol in batches]
        header, depth = "    for i in range(count):", 2
        if kept:
            lines.append(f"    for first in range(0, count, {BUFFER}):")
            lines.append(assignment("last", f"first + {BUFFER} if first + {BUFFER} < count else count", 2))
            header, depth = "        for i in range(first, last):", 3
        for stage in stages:
            expressions = [*(step for _, step in stage.steps), *(() if stage.stores else results)]
            read = set().union(*(expr.free_symbols for expr in expressions))
            statements = [
                *((symbol, cell) for symbol, cell in cells.items() if symbol in read),
                *self._statements(stage, batches if is_cut else {}),
                *(() if stage.stores else ending),
            ]
            lines += [header, *(assignment(target, value, depth) for target, value in statements)]
            lines += [
                self._call(symbol, batches[symbol], steps) for symbol in stage.stores if symbol in batches
            ]
        return lines

    def _statements(self, stage: Stage, batches: Mapping[sp.Symbol, Batched]) -> Iterator[tuple[object, str]]:
        yield from (
            (symbol, f"{self._buffer(symbol)}[i - first]") for symbol in stage.loads if symbol not in batches
        )
        for symbol, step in stage.steps:
            if isinstance(step, Part) and step.args[0] in batches:
                yield symbol, f"{step.args[0]}[{step.args[1] * BUFFER} + i - first]"
            elif symbol not in batches:
                yield symbol, code(step, in_loop=True)
        for symbol in stage.stores:
            stored = batches[symbol].args[-1] if symbol in batches else symbol
            yield f"{self._buffer(symbol)}[i - first]", code(stored, in_loop=True)

    def _call(self, symbol: sp.Symbol, call: Batched, steps: list[Step]) -> str:
        parts = {int(step.args[1]) for _, step in steps if isinstance(step, Part) and step.args[0] == symbol}
        arguments = (*call.args[:-1], self._buffer(symbol), "last - first", symbol)
        return f"        {call.batch(parts)}({', '.join(map(str, arguments))})"

    def _buffer(self, symbol: sp.Symbol) -> sp.Symbol:
        if symbol not in self._buffers:
            self._buffers[symbol] = self._tape.fresh(f"{symbol}_at")
        return self._buffers[symbol]


def _is_scalar(step: sp.Expr) -> bool:
    """Such a call leaves a loop nothing to gain."""
    return step.is_Function and not isinstance(step, _CALLS) and getattr(step, "transcendental", True)


def _split(steps: list[Step], results: list[sp.Expr]) -> list[Stage]:
    """The last stage leaves all that the results need."""
    depths: dict[sp.Symbol, int] = {}
    for symbol, step in steps:
        depths[symbol] = max((depths.get(used, 0) for used in step.free_symbols), default=0) + isinstance(
            step, _CALLS
        )
    calls = {symbol: step for symbol, step in steps if isinstance(step, _CALLS)}
    stages, stored = [], list[sp.Symbol]()
    for depth in range(
        1, max((depths[symbol] + isinstance(call, Batched) for symbol, call in calls.items()), default=0)
    ):
        wanted = [symbol for symbol in calls if depths[symbol] == depth]
        stages.append(_stage(steps, wanted, stored, wanted))
        stored = stored + wanted
    return [*stages, _stage(steps, results, stored, [])]


def _stage(
    steps: list[Step], wanted: list[sp.Expr], stored: list[sp.Symbol], stores: list[sp.Symbol]
) -> Stage:
    needed = set().union(*(expr.free_symbols for expr in wanted))
    for symbol, step in reversed(steps):
        if symbol in needed and symbol not in stored:
            needed |= step.free_symbols
    own = [(symbol, step) for symbol, step in steps if symbol in needed and symbol not in stored]
    return Stage([symbol for symbol in stored if symbol in needed], own, stores)
