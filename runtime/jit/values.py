"""The values of a function that is being translated. Numba types and implements every operation on them."""

import operator
from functools import cache, partial, reduce
from typing import Any, NamedTuple

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.compiler import Flags, _make_subtarget
from numba.core.registry import cpu_target

_EXTREMES = {min: operator.lt, max: operator.gt}


class UntranslatableError(Exception):
    """The function is left to Numba's own front end, which compiles it or explains why not."""


class Typed(NamedTuple):
    kind: Any
    code: ir.Value


class Known(NamedTuple):
    """A literal, or what a global name stands for."""

    constant: Any


class Packed(NamedTuple):
    """A tuple, kept apart until a call needs it whole, so that LLVM can drop what is never read."""

    elements: list[Any]


Value = Typed | Known | Packed


def flags_with(**options: bool) -> Flags:
    flags = Flags()
    flags.no_compile = flags.no_cpython_wrapper = flags.no_cfunc_wrapper = True
    # Fused multiply-add is the only liberty taken: NaN, infinity and the order of operations all matter.
    flags.error_model, flags.fastmath = "numpy", {"contract"}
    for name, value in options.items():
        setattr(flags, name, value)
    return flags


@cache
def target() -> Any:
    return _make_subtarget(cpu_target.target_context, flags_with())


def kind_of(value: Value) -> Any:
    if isinstance(value, Packed):
        return types.BaseTuple.from_types(list(map(kind_of, value.elements)))
    return (
        value.kind if isinstance(value, Typed) else target().typing_context.resolve_value_type(value.constant)
    )


@cache
def unified(*kinds: Any) -> Any:
    """The type that holds all of these, or None."""
    return target().typing_context.unify_types(*kinds)


@cache
def _implementation(function: Any, kinds: tuple[Any, ...]) -> tuple[Any, Any]:
    typing = target().typing_context
    callee = typing.resolve_value_type(function)
    if (signature := typing.resolve_function_type(callee, kinds, {})) is None or len(signature.args) != len(
        kinds
    ):
        raise UntranslatableError(f"{function} of {kinds}")
    return signature, target().get_function(callee, signature)


class Operations:
    """Writes each operation where the builder stands."""

    def __init__(self, builder: ir.IRBuilder) -> None:
        self._builder, self._context = builder, target()

    def cast(self, value: Value, kind: Any) -> ir.Value:
        own = kind_of(value)
        if isinstance(value, Packed):
            elements = list(map(self.cast, value.elements, own))
            value = Typed(own, self._context.make_tuple(self._builder, own, elements))
        if isinstance(value, Known):
            value = Typed(own, self._context.get_constant_generic(self._builder, own, value.constant))
        return self._context.cast(self._builder, value.code, own, kind)

    def merged(self, block: ir.Block, kind: Any) -> Value:
        """A value that depends on the path by which the block is reached."""
        if isinstance(kind, types.BaseTuple):
            return Packed([self.merged(block, each) for each in kind])
        self._builder.position_at_start(block)
        return Typed(kind, self._builder.phi(self._context.get_value_type(kind)))

    def supply(self, merged: Any, value: Value) -> None:
        """Its value by way of the present block."""
        if isinstance(merged, Packed):
            for each, element in zip(merged.elements, self.unpacked(value), strict=True):
                self.supply(each, element)
        else:
            merged.code.add_incoming(self.cast(value, merged.kind), self._builder.block)

    def call(self, function: Any, *arguments: Value) -> Value:
        if function in _EXTREMES and len(arguments) > 1:
            return reduce(partial(self._extreme, _EXTREMES[function]), arguments)
        signature, implementation = _implementation(function, tuple(map(kind_of, arguments)))
        code = implementation(self._builder, list(map(self.cast, arguments, signature.args)))
        return Typed(signature.return_type, self._context.get_dummy_value() if code is None else code)

    def _extreme(self, beats: Any, best: Value, other: Value) -> Typed:
        """As Python chooses. Numba would compile a function of its own for each use."""
        kind = unified(kind_of(best), kind_of(other))
        if not isinstance(kind, types.Number):
            raise UntranslatableError(f"the extreme of {kind}")
        best, other = Typed(kind, self.cast(best, kind)), Typed(kind, self.cast(other, kind))
        is_beaten = self.cast(self.call(beats, other, best), types.boolean)
        return Typed(kind, self._builder.select(is_beaten, other.code, best.code))

    def attribute(self, owner: Value, name: str) -> Value:
        if isinstance(owner, Known):
            return Known(getattr(owner.constant, name))
        if (
            isinstance(owner, Packed)
            or (kind := self._context.typing_context.resolve_getattr(owner.kind, name)) is None
        ):
            raise UntranslatableError(f"{name} of {kind_of(owner)}")
        getter = self._context.get_getattr(owner.kind, name)
        return Typed(kind, getter(self._context, self._builder, owner.kind, owner.code, name))

    def set_attribute(self, owner: Value, name: str, value: Value) -> None:
        signature = self._context.typing_context.resolve_setattr(kind_of(owner), name, kind_of(value))
        if signature is None:
            raise UntranslatableError(f"setting {name}")
        setter = self._context.get_setattr(name, signature)
        setter(self._builder, list(map(self.cast, (owner, value), signature.args)))

    def element(self, packed: Value, index: int) -> Value:
        if isinstance(packed, Known):
            return Known(packed.constant[index])
        if isinstance(packed, Packed):
            return packed.elements[index]
        return Typed(
            packed.kind[index], self._builder.extract_value(packed.code, range(len(packed.kind))[index])
        )

    def unpacked(self, packed: Value) -> list[Value]:
        if not isinstance(kind := kind_of(packed), types.BaseTuple):
            raise UntranslatableError(f"unpacking {kind}")
        return [self.element(packed, index) for index in range(len(kind))]

    def give_back(self, value: Value) -> None:
        """The function was declared before its type was known, which LLVM's untyped pointers allow."""
        builder, kind = self._builder, kind_of(value)
        result = self._context.get_return_value(builder, kind, self.cast(value, kind))
        builder.store(result, builder.bitcast(builder.function.args[0], result.type.as_pointer()))
        builder.ret(cgutils.int32_t(0))
