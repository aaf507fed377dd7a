"""The kinds of compiled function."""

import ctypes
from collections.abc import Callable
from functools import cache, cached_property
from types import FunctionType
from typing import Any, TypeVar

from numba import types
from numba.core.compiler import Flags, compile_extra
from numba.core.compiler_lock import global_compiler_lock
from numba.core.imputils import lower_builtin
from numba.core.registry import cpu_target
from numba.core.typing.templates import AbstractTemplate, infer_global

from ogive.runtime import store
from ogive.runtime.interrupts import uninterrupted
from ogive.runtime.jit.cache import Compiled, decode, encode, key_of
from ogive.runtime.jit.memory import POINTER
from ogive.runtime.jit.pipelines import DeferredCompiler, ScalarCompiler, VectorCompiler
from ogive.runtime.jit.settings import compiling

INTEGER = types.intp

Function = TypeVar("Function", bound=Callable[..., Any])


def _compile(function: Any, arguments: tuple[Any, ...], compiler: Any, **options: bool) -> Any:
    flags = Flags()
    flags.no_compile = flags.no_cpython_wrapper = flags.no_cfunc_wrapper = True
    # Fused multiply-add is the only liberty taken: NaN, infinity and the order of operations all matter.
    flags.error_model, flags.fastmath = "numpy", {"contract"}
    for name, value in options.items():
        setattr(flags, name, value)
    contexts = cpu_target.typing_context, cpu_target.target_context
    return compile_extra(*contexts, function, arguments, None, flags, {}, pipeline_class=compiler)


def _renamed(function: Any, key: str | None) -> Any:
    """Symbols are global to the process, so two versions of one module must not share a name."""
    copy = FunctionType(function.__code__, function.__globals__)
    copy.__qualname__ = f"{function.__name__}_{key}"  # with no key, Numba's own numbering tells them apart
    return copy


def _cached(function: Any, arguments: tuple[Any, ...], compiler: Any, **options: bool) -> Compiled:
    """The caller holds the compiler's lock."""
    inputs = function, str(arguments), compiler.__name__, options
    if loaded := store.load(key_of(*inputs), decode):
        return loaded
    with compiling():
        key = key_of(*inputs)  # Numba has now read its settings again
        store.announce(f"compiling {function.__name__}", key)
        result = _compile(_renamed(function, key), arguments, compiler, **options)
    compiled = Compiled(result.library, result.fndesc, result.signature)
    store.save(key, encode(compiled))
    return compiled


def _register(function: Function, compile_for: Callable[[tuple[Any, ...]], Any]) -> Function:
    """Let compiled code call the function."""
    compiled = cache(compile_for)

    class Typing(AbstractTemplate):
        key = staticmethod(function)

        def generic(self, args: Any, _kws: Any) -> Any:
            return compiled(tuple(map(types.unliteral, args))).signature

    infer_global(function, types.Function(Typing))

    @lower_builtin(function, types.VarArg(types.Any))
    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        result = compiled(signature.args)
        context.add_linking_libs([result.library])
        return context.call_internal_no_propagate(builder, result.fndesc, signature, values)[1]

    return function


def internal(function: Function) -> Function:
    """For a function that is compiled as a part of each `Callback` that calls it. It cannot raise."""
    return _register(function, lambda arguments: _compile(function, arguments, DeferredCompiler))


def inlined(function: Function) -> Function:
    """The same, for a small or branch-free helper that must not cost a call."""
    return _register(
        function, lambda arguments: _compile(function, arguments, DeferredCompiler, forceinline=True)
    )


def library(function: Function) -> Function:
    """The same, for a large function that many kernels share: it is cached by itself."""
    return _register(function, lambda arguments: _cached(function, arguments, ScalarCompiler))


class Callback:
    """A function with a C signature, compiled on first use. Python calls it with integers, without the GIL.

    Compiled code calls it by address, which lets one solver, compiled once, serve every family.
    """

    def __init__(self, function: Callable[..., None], arguments: tuple[Any, ...], vectorise: bool) -> None:
        self.function, self._arguments = function, arguments
        self._compiler = VectorCompiler if vectorise else ScalarCompiler

    @cached_property
    def compiled(self) -> Compiled:
        with uninterrupted(), global_compiler_lock:
            return _cached(self.function, self._arguments, self._compiler, no_cfunc_wrapper=False)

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
