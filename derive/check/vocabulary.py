"""The functions that a paper's formula may call."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import sympy as sp

from ogive.derive.accurate.special import betaincinv, gammaincinv, hypergeometric
from ogive.derive.functions import Phi, betainc, compared, gammainc, gammaincc
from ogive.derive.parse import FUNCTIONS

Builder = Callable[..., sp.Expr]

_DIGAMMA: dict[int, Builder] = {1: lambda z: sp.polygamma(0, z), 2: sp.polygamma}
_GAMMA: dict[int, Builder] = {1: sp.gamma, 2: sp.uppergamma}
_BETA: dict[int, Builder] = {2: sp.beta, 3: lambda z, a, b: betainc(a, b, z) * sp.beta(a, b)}


def _where(relation: str, left: sp.Expr, right: sp.Expr, then: sp.Expr, otherwise: sp.Expr) -> sp.Expr:
    return compared(left, relation, right, then, otherwise)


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
    **{f"ar{name}": {1: getattr(sp, f"a{name}")} for name in ("sinh", "cosh", "tanh", "sech")},
    "log": {1: sp.log, 2: sp.log},
    "Log": {1: sp.log},
    "Ln": {1: sp.log},
    "Exp": {1: sp.exp},
    "Gamma": _GAMMA,
    "gamma": {1: sp.gamma, 2: sp.lowergamma},
    "trigamma": {1: lambda z: sp.polygamma(1, z)},
    "lgamma": {1: sp.loggamma},
    "abs": {1: sp.Abs},
    "Phi": {1: Phi, 3: sp.lerchphi},
    "lerchphi": {3: sp.lerchphi},
    "polylog": {2: sp.polylog},
    "gammaincinv": {2: gammaincinv},
    "betaincinv": {3: betaincinv},
    **{f"where {sign}": {4: partial(_where, sign)} for sign in ("<", "<=", ">", ">=", "==", "!=")},
    "Heaviside": {1: sp.Heaviside},
    "P": {2: gammainc},
    "Q": {2: gammaincc},
    "I": {3: lambda z, a, b: betainc(a, b, z)},
    **{f"hyp{p}f{q}": {p + q + 1: partial(hypergeometric, p)} for p in range(5) for q in range(4)},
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
    "Li": {1: sp.polylog},
}
"""The subscript comes first among the arguments, and is not counted."""

INVERSES: dict[str, Builder] = {
    **{
        name: getattr(sp, "a" + name) for name in ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "sech")
    },
    "erfc": lambda q: sp.erfinv(1 - q),
    "Phi": lambda p: sp.sqrt(2) * sp.erfinv(2 * p - 1),
    "erf": sp.erfinv,
}


class Convention(NamedTuple):
    """One meaning of a notation. If it is too rare to be assumed, `doubt` says what it assumes."""

    build: Builder
    doubt: str = ""


def _incomplete_beta(*, is_inverse: bool, is_ratio: bool) -> list[Convention]:
    """With the limit first or last, and with or without the division by B(a, b)."""

    def build(is_divided: bool, is_last: bool, *arguments: sp.Expr) -> sp.Expr:
        z, a, b = (arguments[2], *arguments[:2]) if is_last else arguments
        scale = 1 if is_divided else sp.beta(a, b)
        return betaincinv(a, b, z / scale) if is_inverse else scale * betainc(a, b, z)

    doubt = "" if is_inverse else "the incomplete beta function is divided by B(a, b)"
    kinds = [(True, "")] if is_ratio else [(False, ""), (True, doubt)]
    return [
        Convention(partial(build, kind, is_last), doubt) for kind, doubt in kinds for is_last in (False, True)
    ]


def _incomplete_gamma(usual: Builder) -> list[Convention]:
    """For a semicolon in place of the comma, which is the mark of an author's own definition."""
    others = {
        sp.lowergamma: "the lower one",
        sp.uppergamma: "the upper one",
        gammainc: "the lower one, divided by Gamma(a)",
        gammaincc: "the upper one, divided by Gamma(a)",
    }
    found = [Convention(usual), Convention(lambda z, a: usual(a, z))]
    return found + [Convention(each, f"the incomplete gamma function is {others[each]}") for each in others]


CONVENTIONS: dict[tuple[str, str], list[Convention]] = {
    **{(name, "3"): _incomplete_beta(is_inverse=False, is_ratio=False) for name in ("B", "Beta", "beta")},
    ("I", "3"): _incomplete_beta(is_inverse=False, is_ratio=True),
    ("I", "inverse 3"): _incomplete_beta(is_inverse=True, is_ratio=True),
    ("B", "inverse 3"): _incomplete_beta(is_inverse=True, is_ratio=False),
    ("gamma", ";"): _incomplete_gamma(sp.lowergamma),
    ("Gamma", ";"): _incomplete_gamma(sp.uppergamma),
    ("P", "inverse 2"): [Convention(gammaincinv)],
    ("Q", "inverse 2"): [Convention(lambda a, q: gammaincinv(a, 1 - q))],
    ("gamma", "inverse 2"): [
        Convention(lambda a, w: gammaincinv(a, w / sp.gamma(a))),
        Convention(gammaincinv),
    ],
    ("Gamma", "inverse 2"): [
        Convention(lambda a, w: gammaincinv(a, 1 - w / sp.gamma(a))),
        Convention(lambda a, q: gammaincinv(a, 1 - q)),
    ],
}
"""By name and form: the number of arguments, with a subscript as the first; or a semicolon between two."""

OPERATORS = ("Sum", "Product", "Integral", "Root")

NEED_BRACKETS = ("gamma", "beta", "zeta", "phi", "B", "W", "I", "K", "E", "P", "Q")
"""Letters that are functions only when their arguments follow in brackets."""

NAMES = frozenset({*PLAIN, *SUBSCRIPTED, *OPERATORS})

WORDS = NAMES - {*NEED_BRACKETS, *OPERATORS}
"""The functions whose argument may follow without brackets."""

UNMARKED = (
    "Li",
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
