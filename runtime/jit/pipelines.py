"""Numba's compiler, less the work that ogive's code does not need: a first run is several times faster.

By default each function is optimised twice and turned into machine code, with all that it calls linked in.
"""

import logging
from contextlib import suppress
from functools import cache
from itertools import count
from types import FunctionType
from typing import Any, NamedTuple

from llvmlite import ir
from numba import types
from numba.core import targetconfig, typed_passes, untyped_passes
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import CompilerBase, compile_extra
from numba.core.compiler_machinery import PassManager
from numba.core.errors import NumbaError
from numba.core.funcdesc import FunctionDescriptor
from numba.core.registry import cpu_target
from numba.core.typing import Signature

from ogive.runtime.jit.translator import Translator, WidenedError
from ogive.runtime.jit.values import Typed, UntranslatableError, flags_with, target

_PASSES = (
    untyped_passes.TranslateByteCode,
    untyped_passes.FixupArgs,
    untyped_passes.IRProcessing,
    untyped_passes.ReconstructSSA,
    typed_passes.NopythonTypeInference,
    typed_passes.PreLowerStripPhis,
    typed_passes.IRLegalization,
    typed_passes.NativeLowering,
    typed_passes.NoPythonBackend,
)

_log = logging.getLogger("ogive")
_numbers = count()


class Compiled(NamedTuple):
    """The parts of Numba's result that are needed to call a function or to link it."""

    library: JITCodeLibrary
    fndesc: FunctionDescriptor
    signature: Signature


class VectorLibrary(JITCodeLibrary):
    """For loops over observations."""

    tuning: tuple[tuple[str, Any], ...] = (("opt", 2), ("loop_vectorize", True))

    def _optimize_functions(self, module: Any) -> None:
        module.data_layout = self._codegen._data_layout

    def _optimize_final_module(self) -> None:
        passes, builder = self._codegen._module_pass_manager(**dict(self.tuning))
        passes.run(self._final_module, builder)
        # Otherwise a call goes to whichever copy was loaded first, and copies differ in what they have fused.
        for function in self._final_module.functions:
            if function.linkage.name == "linkonce_odr":
                function.linkage = "internal"

    def undefined(self) -> list[str]:
        """The functions that the finished code calls elsewhere."""
        self._ensure_finalized()
        return [function.name for function in self._final_module.functions if function.is_declaration]


class ScalarLibrary(VectorLibrary):
    """For loops over parameters, which are too short to gain from vectors."""

    tuning = (("opt", 1), ("loop_vectorize", False))


class DeferredLibrary(VectorLibrary):
    """Left as it is until a caller links it in."""

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True


def compile_function(
    function: FunctionType, arguments: tuple[Any, ...], kind: type, key: str | None = None, **options: bool
) -> Compiled:
    """Symbols are global to the process, so each is named by its key or else by a number."""
    name = f"{function.__name__}_{key or next(_numbers)}"
    try:
        return _translated(function, arguments, kind, name, **options)
    except (UntranslatableError, NumbaError, NotImplementedError, RecursionError) as error:
        _log.debug("%s is left to Numba's front end: %s", function.__qualname__, error)
    copy = FunctionType(function.__code__, function.__globals__)
    copy.__qualname__ = name
    contexts = cpu_target.typing_context, cpu_target.target_context
    result = compile_extra(
        *contexts, copy, arguments, None, flags_with(**options), {}, pipeline_class=_front_end(kind)
    )
    return Compiled(result.library, result.fndesc, result.signature)


def _new_library(kind: type, name: str) -> Any:
    library = kind(cpu_target.target_context.codegen(), name)
    library.enable_object_caching()
    return library


def _translated(
    function: FunctionType,
    arguments: tuple[Any, ...],
    kind: type,
    name: str,
    *,
    forceinline: bool = False,
    no_cfunc_wrapper: bool = True,
) -> Compiled:
    context, library = target(), _new_library(kind, name)
    context.typing_context.refresh()
    context.refresh()
    names = function.__code__.co_varnames[: len(arguments)]
    fndesc = FunctionDescriptor(
        True,
        function.__module__,
        name,
        name,
        "",
        None,
        types.none,
        None,
        names,
        (),
        argtypes=arguments,
        inline=forceinline,
    )
    widened: dict[Any, Any] = {}
    with context.push_code_library(library), targetconfig.ConfigStack().enter(flags_with()):
        while True:
            module = context.create_module(name)
            declared = context.declare_function(module, fndesc)
            builder = ir.IRBuilder(declared.append_basic_block())
            values = context.call_conv.decode_arguments(builder, arguments, declared)
            with suppress(WidenedError):
                fndesc.restype = Translator(function, builder, widened).translate(
                    list(map(Typed, arguments, values))
                )
                break
        context.post_lowering(module, library)
        library.add_ir_module(module)
        if not no_cfunc_wrapper:
            context.create_cfunc_wrapper(library, fndesc, None, None)
    return Compiled(library, fndesc, Signature(fndesc.restype, arguments, None))


@cache
def _front_end(kind: type) -> type:
    class FrontEnd(CompilerBase):
        def define_pipelines(self) -> list[PassManager]:
            self.state.library = _new_library(kind, self.state.func_id.func_qualname)
            manager = PassManager("ogive")
            for each in _PASSES:
                manager.add_pass(each)
            manager.finalize()
            return [manager]

    return FrontEnd
