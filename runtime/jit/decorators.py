"""The kinds of compiled function."""

import ctypes
from collections.abc import Callable
from functools import cache, cached_property, partial
from typing import Any, TypeVar

from numba import types
from numba.core.compiler_lock import global_compiler_lock
from numba.core.imputils import lower_builtin
from numba.core.typing.templates import AbstractTemplate, infer_global

from ogive.runtime import store
from ogive.runtime.interrupts import uninterrupted
from ogive.runtime.jit.cache import Need, decode, encode, key_of
from ogive.runtime.jit.memory import POINTER
from ogive.runtime.jit.pipelines import (
    Compiled,
    DeferredLibrary,
    ScalarLibrary,
    VectorLibrary,
    compile_function,
)
from ogive.runtime.jit.settings import compiling

INTEGER = types.intp

Function = TypeVar("Function", bound=Callable[..., Any])


_needs: dict[str, Need] = {}
"""The shared functions that this process has loaded, by their symbols."""


def _cached(function: Any, arguments: tuple[Any, ...], kind: type, **options: bool) -> Compiled:
    """The caller holds the compiler's lock."""
    inputs = function, str(arguments), kind.__name__, options
    if loaded := store.load(key_of(*inputs), partial(decode, _shared)):
        return loaded
    with compiling():
        key = key_of(*inputs)  # Numba has now read its settings again
        store.announce(f"compiling {function.__name__}", key)
        compiled = compile_function(function, arguments, kind, key, **options)
    needs = [_needs[symbol] for symbol in compiled.library.undefined() if symbol in _needs]
    store.save(key, encode(compiled, needs))
    return compiled


@cache
def _shared(function: Any, arguments: tuple[Any, ...]) -> Compiled:
    compiled = _cached(function, arguments, ScalarLibrary)
    symbol = compiled.fndesc.mangled_name
    _needs[symbol] = function, arguments, symbol
    return compiled


def _register(
    function: Function, compile_for: Callable[..., Compiled], *, is_linked: bool = True
) -> Function:
    """Let compiled code call the function."""
    compiled = cache(partial(compile_for, function))

    class Typing(AbstractTemplate):
        key = staticmethod(function)

        def generic(self, args: Any, _kws: Any) -> Any:
            return compiled(tuple(map(types.unliteral, args))).signature

    infer_global(function, types.Function(Typing))

    @lower_builtin(function, types.VarArg(types.Any))
    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        result = compiled(signature.args)
        if is_linked:
            context.add_linking_libs([result.library])
        return context.call_internal_no_propagate(builder, result.fndesc, signature, values)[1]

    return function


def internal(function: Function) -> Function:
    """For a function that is compiled as a part of each `Callback` that calls it. It cannot raise."""
    return _register(function, partial(compile_function, kind=DeferredLibrary))


def inlined(function: Function) -> Function:
    """The same, for a small or branch-free helper that must not cost a call."""
    return _register(function, partial(compile_function, kind=DeferredLibrary, forceinline=True))


def library(function: Function) -> Function:
    """For a large function that many kernels share. It is compiled and cached once, for them all."""
    return _register(function, _shared, is_linked=False)


class Callback:
    """A function with a C signature, compiled on first use. Python calls it with integers, without the GIL.

    Compiled code calls it by address, which lets one solver, compiled once, serve every family.
    """

    def __init__(self, function: Callable[..., None], arguments: tuple[Any, ...], vectorise: bool) -> None:
        self.function, self._arguments = function, arguments
        self._kind = VectorLibrary if vectorise else ScalarLibrary

    @cached_property
    def compiled(self) -> Compiled:
        with uninterrupted(), global_compiler_lock:
            return _cached(self.function, self._arguments, self._kind, no_cfunc_wrapper=False)

    @cached_property
    def address(self) -> int:
        library, description, _ = self.compiled
        with uninterrupted(), global_compiler_lock:
            return library.get_pointer_to_function(description.llvm_cfunc_wrapper_name)

    @cached_property
    def _foreign(self) -> Callable[..., None]:
        return ctypes.CFUNCTYPE(None, *[ctypes.c_ssize_t] * len(self._arguments))(self.address)

    def __call__(self, *arguments: int) -> None:
        self._foreign(*arguments)


def callback(*arguments: Any, vectorise: bool = True) -> Callable[[Callable[..., None]], Callback]:
    return lambda function: Callback(function, arguments, vectorise)


kernel = callback(POINTER, POINTER, INTEGER, INTEGER, POINTER)
"""For a generated function of (theta, rows, stride, count, out); docs/architecture.md has the layouts."""

chart = callback(*[POINTER] * 5, vectorise=False)
