"""Numba's compiler, less the work that ogive's code does not need: a first run is several times faster.

By default each function is optimised twice and turned into machine code, with all that it calls linked in.
"""

from typing import Any

from numba.core import typed_passes, untyped_passes
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import CompilerBase
from numba.core.compiler_machinery import PassManager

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


class _VectorLibrary(JITCodeLibrary):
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


class _ScalarLibrary(_VectorLibrary):
    tuning = (("opt", 1), ("loop_vectorize", False))


class _DeferredLibrary(_VectorLibrary):
    """Left as it is until a caller links it in."""

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True


class VectorCompiler(CompilerBase):
    """For loops over observations."""

    library_class = _VectorLibrary

    def define_pipelines(self) -> list[PassManager]:
        state = self.state
        state.library = self.library_class(state.targetctx.codegen(), state.func_id.func_qualname)
        state.library.enable_object_caching()
        manager = PassManager("ogive")
        for each in _PASSES:
            manager.add_pass(each)
        manager.finalize()
        return [manager]


class ScalarCompiler(VectorCompiler):
    """For loops over parameters, which are too short to gain from vectors."""

    library_class = _ScalarLibrary


class DeferredCompiler(VectorCompiler):
    library_class = _DeferredLibrary
