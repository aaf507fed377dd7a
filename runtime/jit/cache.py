"""Machine code in `store`, under a hash of all the source that went into it.

Numba's own cache misses changes in imported helpers, fails where it cannot write and trusts damaged files.
"""

import pickle
import sys
from pathlib import Path
from typing import Any, NamedTuple

import numba
from numba.core import serialize
from numba.core.registry import cpu_target

from ogive.runtime import store

_RUNTIME = Path(__file__).parents[1]


class Compiled(NamedTuple):
    """The parts of Numba's result that are needed to call a function or to link it."""

    library: Any
    fndesc: Any
    signature: Any


class ContentCache:
    def __init__(self, function: Any, arguments: tuple[Any, ...]) -> None:
        module, code = function.__module__, function.__code__
        if "DEFINITION" in function.__globals__ or module.startswith("ogive.runtime.ops"):
            folders = [_RUNTIME / "ops", _RUNTIME / "jit"]  # so that work on the solver recompiles no kernel
        else:
            folders = [_RUNTIME, Path(code.co_filename).parent]
        self._codegen = cpu_target.target_context.codegen()
        source = (code.co_code, code.co_consts, code.co_names, *map(store.source_digest, folders))
        machine = (numba.__version__, sys.version, self._codegen.magic_tuple())
        self.key = store.digest(module, code.co_name, source, str(arguments), machine)

    def load(self) -> Compiled | None:
        """Unlike Numba's, this does not import Numba's whole library, which only compiling needs."""
        if (content := store.load(self.key)) is None:
            return None
        library, fndesc, signature = pickle.loads(content)
        return Compiled(self._codegen.unserialize_library(library), fndesc, signature)

    def save(self, result: Any) -> None:
        result.fndesc.typemap = result.fndesc.calltypes = None  # large, and of no further use
        parts = result.library.serialize_using_object_code(), result.fndesc, result.signature
        store.save(self.key, serialize.dumps(parts))
