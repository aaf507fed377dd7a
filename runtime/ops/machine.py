"""Single machine operations that Python has no spelling for."""

from functools import reduce
from itertools import zip_longest
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from ogive.runtime.jit import POINTER, like
from ogive.runtime.layout import BUFFER, jet_size


def _reinterpretation(source: Any, target: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.bitcast(values[0], context.get_value_type(target))

    return target(source), build


@intrinsic
def bits_of(_typing: Any, value: Any) -> Any:
    return _reinterpretation(like(types.float64, value), like(types.int64, value))


@intrinsic
def from_bits(_typing: Any, bits: Any) -> Any:
    return _reinterpretation(like(types.int64, bits), like(types.float64, bits))


@intrinsic
def where(_typing: Any, condition: Any, if_true: Any, if_false: Any) -> Any:
    """A choice with no branch. A NaN on the side not chosen does no harm."""

    def build(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.select(*values)

    result = like(types.float64, condition, if_true, if_false)
    return result(like(types.boolean, condition), result, result), build


@intrinsic
def polynomial(_typing: Any, x: Any, coefficients: Any) -> Any:
    """Lowest power first, by Estrin's scheme."""

    def build(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        power, terms = values[0], cgutils.unpack_tuple(builder, values[1])
        while len(terms) > 1:
            pairs = zip_longest(terms[::2], terms[1::2])
            terms = [
                low if high is None else builder.fadd(low, builder.fmul(high, power)) for low, high in pairs
            ]
            power = builder.fmul(power, power)
        return terms[0]

    return types.float64(types.float64, coefficients), build


def _room(size: int) -> Any:
    def build(context: Any, builder: Any, _signature: Any, _values: Any) -> Any:
        return cgutils.alloca_once(builder, context.get_value_type(types.float64), size=size)

    return POINTER(), build


@intrinsic
def buffer(_typing: Any) -> Any:
    """Room on the stack for `BUFFER` doubles."""
    return _room(BUFFER)


@intrinsic
def buffers(_typing: Any) -> Any:
    """Ten of those in a row: enough for a jet in three variables."""
    return _room(jet_size(3) * BUFFER)


@intrinsic
def accumulate(_typing: Any, total: Any, term: Any) -> Any:
    """A sum that LLVM may reorder, so that it can keep one total in each vector lane."""

    def build(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.fadd(*values, flags=("reassoc", "contract"))

    return types.float64(types.float64, types.float64), build


@intrinsic
def wide_multiply_add(_typing: Any, a: Any, b: Any, c: Any) -> Any:
    """a * b + c modulo 2**128, for integers given as (low half, high half).

    The low halves are multiplied 32 bits at a time, which vector units can do.
    """
    halves, word = types.UniTuple(types.int64, 2), ir.IntType(64)

    def build(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        def split(value: Any) -> tuple[Any, Any]:
            return builder.and_(value, word(2**32 - 1)), builder.lshr(value, word(32))

        def total(x: Any, y: Any, *more: Any) -> Any:
            return reduce(builder.add, more, builder.mul(x, y))

        (a, a_high), (b, b_high), (c, c_high) = (cgutils.unpack_tuple(builder, pair) for pair in values)
        (a0, a1), (b0, b1), (c0, c1) = split(a), split(b), split(c)
        first, carry = split(total(a0, b0, c0))
        second, carry = split(total(a1, b0, c1, carry))
        second, more = split(total(a0, b1, second))
        high = total(a1, b1, carry, more, total(a, b_high, total(a_high, b, c_high)))
        return context.make_tuple(builder, halves, [builder.or_(first, builder.shl(second, word(32))), high])

    return halves(halves, halves, halves), build


@intrinsic
def rotate_right(_typing: Any, bits: Any, places: Any) -> Any:
    """By that many places, modulo 64."""

    def build(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        prototype = ir.FunctionType(values[0].type, [values[0].type] * 3)
        shift = cgutils.get_or_insert_function(builder.module, prototype, "llvm.fshr.i64")
        return builder.call(shift, [values[0], *values])

    return types.int64(types.int64, types.int64), build
