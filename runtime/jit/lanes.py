"""`LANES` numbers that compiled code treats as one, for work whose loops LLVM cannot vectorise.

Arithmetic, comparisons, `abs` and `math.sqrt` act on each lane, and a plain number stands for itself in all.
So a function that chooses by `where` serves for one point or for several.
"""

import math
import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.datamodel import models
from numba.core.imputils import lower_builtin, lower_cast
from numba.core.typeconv import Conversion
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import intrinsic, register_model

from ogive.runtime.jit.memory import POINTER
from ogive.runtime.layout import LANES

Reals = Any
"""A float, or one in each lane."""

_ELEMENTS = {types.float64: ir.DoubleType(), types.int64: ir.IntType(64), types.boolean: ir.IntType(1)}


class Lanes(types.Type):
    def __init__(self, element: Any) -> None:
        self.element = element
        super().__init__(f"Lanes({element})")

    def unify(self, context: Any, other: Any) -> Any:
        return self if self.can_convert_from(context, other) else None

    def can_convert_from(self, _context: Any, other: Any) -> Any:
        return Conversion.safe if types.unliteral(other) == self.element else None


DOUBLES = Lanes(types.float64)


@register_model(Lanes)
class _Model(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Lanes) -> None:
        super().__init__(manager, kind, ir.VectorType(_ELEMENTS[kind.element], LANES))


def like(element: Any, *others: Any) -> Any:
    """That type of element, in lanes if any of the others is."""
    return Lanes(element) if any(isinstance(other, Lanes) for other in others) else element


def _spread(context: Any, builder: Any, source: Any, target: Lanes, value: Any) -> Any:
    empty, element = context.get_constant_undef(target), context.cast(builder, value, source, target.element)
    first = builder.insert_element(empty, element, cgutils.int32_t(0))
    return builder.shuffle_vector(
        first, empty, ir.Constant(ir.VectorType(cgutils.int32_t, LANES), [0] * LANES)
    )


for _scalar in (types.Float, types.Integer, types.IntegerLiteral, types.Boolean):
    lower_cast(_scalar, Lanes)(_spread)


def _define(function: Any, count: int, write: Callable[..., Any], result: Any = None) -> None:
    """`write` takes the builder, whether the lanes hold doubles, and the operands."""

    class Typing(AbstractTemplate):
        def generic(self, args: Any, _kws: Any) -> Any:
            kind = next((each for each in args if isinstance(each, Lanes)), None)
            return None if kind is None else (result or kind)(*[kind] * count)

    infer_global(function)(Typing)

    @lower_builtin(function, *[Lanes] * count)
    def lower(_context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return write(builder, signature.args[0] == DOUBLES, *values)


def _instruction(for_doubles: str, for_others: str) -> Callable[..., Any]:
    return lambda builder, is_real, *values: getattr(builder, for_doubles if is_real else for_others)(*values)


def _comparison(sign: str) -> Callable[..., Any]:
    return lambda builder, _is_real, *values: builder.fcmp_ordered(sign, *values)


def _function(name: str) -> Callable[..., Any]:
    def write(builder: Any, _is_real: bool, value: Any) -> Any:
        prototype = ir.FunctionType(value.type, [value.type])
        return builder.call(
            cgutils.get_or_insert_function(builder.module, prototype, f"llvm.{name}.v{LANES}f64"), [value]
        )

    return write


for _operator, _count, _write in (
    (operator.add, 2, _instruction("fadd", "add")),
    (operator.sub, 2, _instruction("fsub", "sub")),
    (operator.mul, 2, _instruction("fmul", "mul")),
    (operator.truediv, 2, _instruction("fdiv", "")),
    (operator.neg, 1, _instruction("fneg", "")),
    (operator.and_, 2, _instruction("", "and_")),
    (operator.or_, 2, _instruction("", "or_")),
    (operator.lshift, 2, _instruction("", "shl")),
    (operator.rshift, 2, _instruction("", "ashr")),
    (abs, 1, _function("fabs")),
    (math.sqrt, 1, _function("sqrt")),
):
    _define(_operator, _count, _write)
for _sign, _test in {"<": operator.lt, ">": operator.gt, "==": operator.eq}.items():
    _define(_test, 2, _comparison(_sign), Lanes(types.boolean))


@intrinsic
def any_lane(_typing: Any, condition: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        bits = builder.bitcast(values[0], ir.IntType(LANES if isinstance(condition, Lanes) else 1))
        return builder.icmp_unsigned("!=", bits, bits.type(0))

    return types.boolean(like(types.boolean, condition)), build


def _lanes_address(context: Any, builder: Any, values: Any) -> Any:
    return builder.bitcast(builder.gep(values[0], [values[1]]), context.get_value_type(DOUBLES).as_pointer())


@intrinsic
def lanes_at(_typing: Any, source: Any, first: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.load(_lanes_address(context, builder, values), align=8)

    return DOUBLES(POINTER, types.intp), build


@intrinsic
def put_lanes(_typing: Any, target: Any, first: Any, lanes: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, values: Any) -> None:
        builder.store(values[2], _lanes_address(context, builder, values), align=8)

    return types.void(POINTER, types.intp, DOUBLES), build


@intrinsic
def scatter(_typing: Any, target: Any, offset: Any, places: Any, lanes: Any) -> Any:
    """target[offset + place] = value, in each lane."""

    def build(context: Any, builder: Any, _signature: Any, values: Any) -> None:
        start = builder.gep(values[0], [values[1]])
        for lane in map(cgutils.int32_t, range(LANES)):
            place = builder.fptosi(builder.extract_element(values[2], lane), cgutils.intp_t)
            builder.store(builder.extract_element(values[3], lane), builder.gep(start, [place]))

    return types.void(POINTER, types.intp, DOUBLES, DOUBLES), build
