"""Memory that Python owns, as compiled code sees it: plain addresses, with no reference counts or checks."""

import operator
from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.datamodel import models
from numba.core.imputils import lower_builtin, lower_getattr_generic, lower_setattr_generic
from numba.core.typing.templates import AbstractTemplate, AttributeTemplate, infer_getattr, infer_global
from numba.extending import intrinsic, register_model

Pointer = Any
"""The address of an array of doubles, indexed like one."""

POINTER = types.CPointer(types.float64)


class View(types.Type):
    """The address of a NumPy record, or of an array within one, with its fields and elements.

    Numba's own records build a full array descriptor at each access, which triples the time to compile.
    Code that is compiled for `known` values of some fields has those as constants.
    """

    def __init__(self, layout: np.dtype[Any], **known: int) -> None:
        self.layout, self.known = layout, known
        super().__init__(f"View({layout.itemsize}{''.join(f', {name}={known[name]}' for name in known)})")

    @property
    def key(self) -> tuple[np.dtype[Any], str]:
        return self.layout, self.name

    def field(self, name: str) -> tuple[np.dtype[Any], int]:
        fields: Any = self.layout.fields
        return fields[name][:2]

    def element(self, depth: int) -> np.dtype[Any]:
        """The layout of what that many indices select."""
        rest = self.layout.shape[depth:]
        return np.dtype((self.layout.base, rest)) if rest else self.layout.base


register_model(View)(models.OpaqueModel)


def _type_of(layout: np.dtype[Any]) -> Any:
    return View(layout) if layout.kind == "V" else numba.from_dtype(layout)


def _depth(index: Any) -> int:
    return len(index) if isinstance(index, types.BaseTuple) else 1


@infer_getattr
class _Fields(AttributeTemplate):
    key = View

    def generic_resolve(self, view: View, name: str) -> Any:
        return _type_of(view.field(name)[0]) if name in (view.layout.names or ()) else None


class _Indexing(AbstractTemplate):
    def generic(self, args: Any, _kws: Any) -> Any:
        if not isinstance(args[0], View):
            return None
        depth = _depth(args[1])
        index, element = (
            types.UniTuple(types.intp, depth) if depth > 1 else types.intp,
            _type_of(args[0].element(depth)),
        )
        return element(args[0], index) if len(args) == 2 else types.none(args[0], index, element)


infer_global(operator.getitem)(_Indexing)
infer_global(operator.setitem)(_Indexing)


def _read(context: Any, builder: Any, address: Any, kind: Any) -> Any:
    if isinstance(kind, View):
        return address
    return context.unpack_value(
        builder, kind, builder.bitcast(address, context.get_data_type(kind).as_pointer())
    )


def _write(context: Any, builder: Any, address: Any, kind: Any, value: Any) -> None:
    if isinstance(kind, View):
        cgutils.raw_memcpy(builder, address, value, cgutils.intp_t(kind.layout.itemsize), 1)
    else:
        context.pack_value(
            builder, kind, value, builder.bitcast(address, context.get_data_type(kind).as_pointer())
        )


def _element_address(builder: Any, signature: Any, values: Any) -> Any:
    view, address, depth = signature.args[0], values[0], _depth(signature.args[1])
    for level, index in enumerate(cgutils.unpack_tuple(builder, values[1]) if depth > 1 else [values[1]]):
        stride = cgutils.intp_t(view.element(level + 1).itemsize)
        address = builder.gep(address, [builder.mul(index, stride, flags=("nsw",))], inbounds=True)
    return address


@lower_getattr_generic(View)
def _get_field(context: Any, builder: Any, view: View, address: Any, name: str) -> Any:
    layout, offset = view.field(name)
    if name in view.known:
        return context.get_constant(_type_of(layout), view.known[name])
    return _read(
        context, builder, builder.gep(address, [cgutils.intp_t(offset)], inbounds=True), _type_of(layout)
    )


@lower_setattr_generic(View)
def _set_field(context: Any, builder: Any, signature: Any, values: Any, name: str) -> None:
    layout, offset = signature.args[0].field(name)
    value = context.cast(builder, values[1], signature.args[1], _type_of(layout))
    _write(
        context,
        builder,
        builder.gep(values[0], [cgutils.intp_t(offset)], inbounds=True),
        _type_of(layout),
        value,
    )


@lower_builtin(operator.getitem, View, types.Any)
def _get_element(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return _read(context, builder, _element_address(builder, signature, values), signature.return_type)


@lower_builtin(operator.setitem, View, types.Any, types.Any)
def _set_element(context: Any, builder: Any, signature: Any, values: Any) -> None:
    _write(context, builder, _element_address(builder, signature, values), signature.args[2], values[2])


@intrinsic
def copy_record(_typing: Any, target: Any, source: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, values: Any) -> None:
        _write(context, builder, values[0], target, values[1])

    return types.void(target, target), build


@intrinsic
def doubles_at(_typing: Any, address: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.inttoptr(values[0], context.get_value_type(POINTER))

    return POINTER(types.int64), build


@intrinsic
def view_at(_typing: Any, address: Any, kind: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.inttoptr(values[0], cgutils.voidptr_t)

    return kind.instance_type(types.int64, kind), build


def _calling(result: Any, arguments: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        passed = cgutils.unpack_tuple(builder, values[1])
        returned = ir.VoidType() if result == types.void else context.get_value_type(result)
        prototype = ir.FunctionType(returned, [value.type for value in passed])
        value = builder.call(builder.inttoptr(values[0], prototype.as_pointer()), passed)
        return None if result == types.void else value

    return result(types.int64, types.unliteral(arguments)), build


@intrinsic
def call(_typing: Any, address: Any, arguments: Any) -> Any:
    """Call a `Callback` with a tuple of integers, pointers and views."""
    return _calling(types.void, arguments)


@intrinsic
def call_for_integer(_typing: Any, address: Any, arguments: Any) -> Any:
    """The same, for a C function that returns 64 bits."""
    return _calling(types.int64, arguments)
