"""Single machine operations that Python has no spelling for."""

from typing import Any

from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from ogive.runtime.jit import POINTER
from ogive.runtime.layout import BUFFER


def _reinterpretation(source: Any, target: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.bitcast(values[0], context.get_value_type(target))

    return target(source), build


@intrinsic
def bits_of(_typing: Any, value: Any) -> Any:
    return _reinterpretation(types.float64, types.int64)


@intrinsic
def from_bits(_typing: Any, bits: Any) -> Any:
    return _reinterpretation(types.int64, types.float64)


@intrinsic
def where(_typing: Any, condition: Any, if_true: Any, if_false: Any) -> Any:
    """A choice with no branch. A NaN on the side not chosen does no harm."""

    def build(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.select(*values)

    return types.float64(types.boolean, types.float64, types.float64), build


@intrinsic
def buffer(_typing: Any) -> Any:
    """Room on the stack for `BUFFER` doubles."""

    def build(context: Any, builder: Any, _signature: Any, _values: Any) -> Any:
        return cgutils.alloca_once(builder, context.get_value_type(types.float64), size=BUFFER)

    return POINTER(), build


@intrinsic
def accumulate(_typing: Any, total: Any, term: Any) -> Any:
    """A sum that LLVM may reorder, so that it can keep one total in each vector lane."""

    def build(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.fadd(*values, flags=("reassoc", "contract"))

    return types.float64(types.float64, types.float64), build
