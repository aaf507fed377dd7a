"""The functions that a paper's formula may call."""

from collections.abc import Callable

import sympy as sp

from ogive.derive.functions import Phi, betainc
from ogive.derive.parse import FUNCTIONS

Builder = Callable[..., sp.Expr]

_DIGAMMA: dict[int, Builder] = {1: lambda z: sp.polygamma(0, z), 2: sp.polygamma}
_GAMMA: dict[int, Builder] = {1: sp.gamma, 2: sp.uppergamma}
_BETA: dict[int, Builder] = {2: sp.beta, 3: lambda z, a, b: betainc(a, b, z) * sp.beta(a, b)}

PLAIN: dict[str, dict[int, Builder]] = {
    **{name: {count: function} for name, (count, function) in FUNCTIONS.items()},
    **{
        name: {1: getattr(sp, name)}
        for name in ("factorial", "loggamma", "Abs", "erfinv", "Ei", "harmonic", "sign", "floor")
    },
    **{
        name: {2: getattr(sp, name)}
        for name in ("binomial", "polygamma", "lowergamma", "uppergamma", "expint", "besselk", "besseli")
    },
    **{name: {2: getattr(sp, name.title())} for name in ("Min", "Max", "min", "max")},
    **dict.fromkeys(("psi", "Psi", "digamma"), _DIGAMMA),
    "LambertW": {1: sp.LambertW, 2: sp.LambertW},
    "W": {1: sp.LambertW},
    **dict.fromkeys(("beta", "Beta", "B"), _BETA),
    **{f"ar{name}": {1: getattr(sp, f"a{name}")} for name in ("sinh", "cosh", "tanh")},
    "log": {1: sp.log, 2: sp.log},
    "Log": {1: sp.log},
    "Ln": {1: sp.log},
    "Exp": {1: sp.exp},
    "Gamma": _GAMMA,
    "gamma": {1: sp.gamma, 2: sp.lowergamma},
    "trigamma": {1: lambda z: sp.polygamma(1, z)},
    "lgamma": {1: sp.loggamma},
    "abs": {1: sp.Abs},
    "zeta": {1: sp.zeta, 2: sp.zeta},
    "phi": {1: lambda z: Phi(z).slope()},
    "rf": {2: sp.RisingFactorial},
    "ff": {2: sp.FallingFactorial},
    "Rational": {2: lambda top, bottom: top / bottom},
}
"""For each name, how to build it from each number of arguments."""

SUBSCRIPTED: dict[str, dict[int, Builder]] = {
    "log": {1: lambda base, z: sp.log(z, base)},
    "psi": {1: sp.polygamma},
    "Psi": {1: sp.polygamma},
    "I": {2: lambda z, a, b: betainc(a, b, z), 1: sp.besseli},
    "B": {2: _BETA[3]},
    "W": {1: lambda branch, z: sp.LambertW(z, branch)},
    "K": {1: sp.besselk},
    "E": {1: sp.expint},
}
"""The subscript comes first among the arguments, and is not counted."""

INVERSES: dict[str, Builder] = {
    **{name: getattr(sp, "a" + name) for name in ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh")},
    "Phi": lambda p: sp.sqrt(2) * sp.erfinv(2 * p - 1),
    "erf": sp.erfinv,
}

OPERATORS = ("Sum", "Product", "Integral", "Root")

NEED_BRACKETS = ("gamma", "beta", "zeta", "phi", "B", "W", "I", "K", "E")
"""Letters that are functions only when their arguments follow in brackets."""

NAMES = frozenset({*PLAIN, *SUBSCRIPTED, *OPERATORS})

UNMARKED = (
    "ln",
    "log",
    "exp",
    "sqrt",
    "erfc",
    "erf",
    "sinh",
    "cosh",
    "tanh",
    "sin",
    "cos",
    "tan",
    "arctan",
    "Ei",
)
"""The functions that are recognised in LaTeX without their backslash."""
