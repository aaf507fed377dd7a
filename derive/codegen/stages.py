"""Cutting a loop into stages, one for each level of nested exp and log.

A chain of three such calls is longer than a processor can look ahead, which leaves its vector units
waiting. Short loops that hand their results on through small buffers run about a third faster.
"""

from dataclasses import dataclass

import sympy as sp

from ogive.derive.codegen.hoist import Step
from ogive.derive.stable.operations import Exp, Expm1, Log, Log1p, LogWith, Operation

_VECTOR_CALLS = Exp | Expm1 | Log | Log1p | LogWith


@dataclass(frozen=True)
class Stage:
    """Only the results of calls are handed on. Arithmetic is cheaper to repeat than to store."""

    loads: list[sp.Symbol]
    steps: list[Step]
    stores: list[sp.Symbol]


def split_loop(steps: list[Step], results: list[sp.Expr]) -> list[Stage]:
    """The last stage leaves all that the results need."""
    depths: dict[sp.Symbol, int] = {}
    for symbol, step in steps:
        is_call = isinstance(step, _VECTOR_CALLS)
        if step.is_Function and not is_call and (not isinstance(step, Operation) or step.transcendental):
            return [Stage([], steps, [])]  # a scalar loop gains nothing
        depths[symbol] = max((depths.get(used, 0) for used in step.free_symbols), default=0) + is_call
    calls = [symbol for symbol, step in steps if isinstance(step, _VECTOR_CALLS)]
    stages, stored = [], list[sp.Symbol]()
    for depth in range(1, max(depths.values(), default=0)):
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
