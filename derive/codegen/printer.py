"""Python source for steps. It only prints: every decision has been made by now."""

import textwrap
from collections.abc import Iterable

import sympy as sp

from ogive.derive.stable.operations import Operation

WIDTH = 110
VECTORISED_FUNCTIONS = (sp.atan, sp.asinh, sp.erf)
"""Those of SymPy's own that `ops` has."""

_SPECIAL_VALUES = {sp.nan: "math.nan", sp.oo: "math.inf", -sp.oo: "-math.inf"}


def code(expr: sp.Expr, *, in_loop: bool) -> str:
    """Sums and products are ordered by their text, which no hash seed or SymPy release can change."""
    if expr.is_Symbol:
        return expr.name
    if expr in _SPECIAL_VALUES:
        return _SPECIAL_VALUES[expr]
    if not expr.free_symbols and not expr.has(Operation):
        return repr(float(expr.evalf(20)))
    if expr.is_Add:
        terms = sorted((code(term, in_loop=in_loop) for term in expr.args), key=lambda t: (t[0] == "-", t))
        return " + ".join(terms).replace(" + -", " - ")
    if expr.is_Mul:
        return _product(expr, in_loop)
    arguments = [code(argument, in_loop=in_loop) for argument in expr.args]
    if expr.is_Pow:
        if expr.exp == sp.S.Half:
            return f"math.sqrt({arguments[0]})"
        return f"1.0 / {arguments[0]}" if expr.exp == -1 else " * ".join([arguments[0]] * int(expr.exp))
    if not isinstance(expr, Operation):
        module = "ops" if in_loop and isinstance(expr, VECTORISED_FUNCTIONS) else "math"
        return f"{module}.{expr.func.__name__}({arguments[0]})"
    for index in expr.integer_arguments:
        arguments[index] = str(int(expr.args[index]))
    return (expr.template if in_loop else expr.scalar or expr.template).format(*arguments)


def _product(expr: sp.Mul, in_loop: bool) -> str:
    """Powers take turns, as in a * inverse * a * inverse, since a * a alone may overflow."""
    constant = sp.Mul(*(factor for factor in expr.args if not factor.free_symbols))
    turns = []
    for factor in expr.args:
        is_repeated = factor.is_Pow and factor.exp.is_Integer and factor.exp > 1
        base, power = factor.args if is_repeated else (factor, 1)
        if factor.free_symbols:
            turns += [(turn, code(base, in_loop=in_loop)) for turn in range(power)]
    factors = [text for _, text in sorted(turns)]
    if abs(constant) != 1:
        factors.insert(0, code(abs(constant), in_loop=in_loop))
    return ("-" if constant < 0 else "") + " * ".join(factors)


def assignment(target: object, value: str, depth: int = 1) -> str:
    margin = "    " * depth
    line = f"{margin}{target} = {value}"
    if len(line) <= WIDTH:
        return line
    return "\n".join([f"{margin}{target} = (", *wrapped(value, margin + "    "), f"{margin})"])


def assignments(steps: Iterable[tuple[object, sp.Expr]], *, in_loop: bool = False) -> list[str]:
    return [assignment(target, code(step, in_loop=in_loop), 1 + in_loop) for target, step in steps]


def wrapped(text: str, margin: str = "") -> list[str]:
    return textwrap.wrap(
        text,
        WIDTH,
        initial_indent=margin,
        subsequent_indent=margin,
        break_long_words=False,
        break_on_hyphens=False,
    )


def literal(value: object, depth: int = 0) -> str:
    """Plain data as source. Text goes through `ascii`, so nothing in it can become code."""
    margin = "    " * (depth + 1)
    if isinstance(value, str):
        pieces = [ascii(value[start : start + 80]) for start in range(0, len(value) or 1, 80)]
        return (
            pieces[0]
            if len(pieces) == 1
            else f"(\n{margin}" + f"\n{margin}".join(pieces) + f"\n{margin[4:]})"
        )
    if isinstance(value, dict) and (depth == 0 or len(ascii(value)) > 80):
        entries = "".join(f"{margin}{key!a}: {literal(item, depth + 1)},\n" for key, item in value.items())
        return f"{{\n{entries}{margin[4:]}}}"
    return ascii(value)
