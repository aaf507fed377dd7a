"""Random numbers for compiled code, from the chain's NumPy bit generator."""

import math
from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from ogive.runtime.jit import inlined, internal
from ogive.runtime.mcmc.records import Chain


@intrinsic
def _next_double(_typing: Any, function: Any, state: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        address = ir.IntType(8).as_pointer()
        prototype = ir.FunctionType(ir.DoubleType(), [address]).as_pointer()
        return builder.call(builder.inttoptr(values[0], prototype), [builder.inttoptr(values[1], address)])

    return types.float64(types.int64, types.int64), build


@inlined
def uniform(chain: Chain) -> float:
    """On [0, 1)."""
    return _next_double(chain.next_double, chain.generator)


@inlined
def log_uniform(chain: Chain) -> float:
    return math.log(1.0 - uniform(chain))


@internal
def normal(chain: Chain) -> float:
    """By Box and Muller's transform."""
    return math.sqrt(-2.0 * log_uniform(chain)) * math.cos(2.0 * math.pi * uniform(chain))


@internal
def log_gamma_variate(chain: Chain, shape: float) -> float:
    """By Marsaglia and Tsang's rejection. With a small shape the variate itself could underflow."""
    boost = log_uniform(chain) / shape if shape < 1.0 else 0.0
    d = shape + (2.0 / 3.0 if shape < 1.0 else -1.0 / 3.0)
    while True:
        x = normal(chain)
        root = 1.0 + x / math.sqrt(9.0 * d)
        if root > 0.0:
            log_cube = 3.0 * math.log(root)
            if log_uniform(chain) < 0.5 * x * x + d * (1.0 - root * root * root + log_cube):
                return math.log(d) + log_cube + boost
