"""Machine code as an entry of `store`, under a hash of all that went into it.

Numba's own cache misses changes in imported helpers, fails where it cannot write and trusts damaged files.
"""

import pickle
from collections.abc import Callable
from types import FunctionType, ModuleType
from typing import Any

import llvmlite
import numba
import numpy as np
from numba.core import serialize
from numba.core.registry import cpu_target

from ogive.runtime import store
from ogive.runtime.jit.pipelines import Compiled
from ogive.runtime.jit.settings import code_settings
from ogive.runtime.sources import part_of

Need = tuple[FunctionType, tuple[Any, ...], str]
"""A shared function that the code calls, the types of its arguments, and its symbol."""


def key_of(function: FunctionType, *options: object) -> str | None:
    """It covers only the parts of the runtime that the function can reach, so that work on the sampler
    recompiles no solver, and work on the solver no kernel."""
    parts, constants, code = {"ogive.runtime.jit"}, {}, function.__code__
    if own := part_of(function.__module__):
        parts.add(own)
    else:  # a generated kernel, which may have no file: it is described by its code and what that names
        for name in function.__globals__.keys() & code.co_names:
            value = function.__globals__[name]
            is_module = isinstance(value, ModuleType)
            if part := part_of(value.__name__ if is_module else getattr(value, "__module__", None) or ""):
                parts.add(part)
            if not is_module:
                constants[name] = getattr(value, "__qualname__", value) if part else value
    source = function.__module__, code.co_name, code.co_code, code.co_consts, code.co_names
    versions = numba.__version__, llvmlite.__version__, llvmlite.binding.llvm_version_info, np.__version__
    machine = cpu_target.target_context.codegen().magic_tuple(), code_settings()
    return store.key_for(parts, source, sorted(constants.items()), options, versions, machine)


def encode(compiled: Compiled, needs: list[Need]) -> bytes:
    library, fndesc, signature = compiled
    fndesc.typemap = fndesc.calltypes = None  # large, and of no further use
    return serialize.dumps((library.serialize_using_object_code(), fndesc, signature, needs))


def decode(provide: Callable[[FunctionType, tuple[Any, ...]], Compiled], content: bytes) -> Compiled:
    """Unlike Numba's, this does not import Numba's whole library, which only compiling needs."""
    library, fndesc, signature, needs = pickle.loads(content)
    for function, arguments, symbol in needs:
        if provide(function, arguments).fndesc.mangled_name != symbol:
            raise LookupError(f"{symbol} is no longer defined")
    return Compiled(cpu_target.target_context.codegen().unserialize_library(library), fndesc, signature)
