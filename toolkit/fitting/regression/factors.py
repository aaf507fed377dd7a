"""The factors of a term: a column, `C()` of one, or arithmetic on columns.

Arithmetic is parsed into a tree, checked against an allow-list, and worked out node by node.
"""

import ast
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ogive.core.data import describe_row
from ogive.fitting.regression.table import Column, Labels, Level, Table, as_labels, refuse_missing
from ogive.runtime.errors import DataError, FormulaError

NAME = re.compile(r"[^\W\d][\w.]*|`[^`]+`")

_KELVIN_PER_ELECTRONVOLT = 11604.51812
_ZERO_CELSIUS = 273.15
_LONGEST = 200
"""In tokens, which bounds the depth of the tree."""


def _arrhenius(celsius: Any) -> Any:
    return _KELVIN_PER_ELECTRONVOLT / np.where(celsius > -_ZERO_CELSIUS, celsius + _ZERO_CELSIUS, np.nan)


_FUNCTIONS: dict[str, Callable[[Any], Any]] = {
    **{
        name: getattr(np, name)
        for name in ("log", "log2", "log10", "log1p", "exp", "sqrt", "abs", "sin", "cos")
    },
    "arrhenius": _arrhenius,
    "I": np.positive,
}
_OPERATORS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
    ast.USub: np.negative,
    ast.UAdd: np.positive,
    ast.Lt: np.less,
    ast.LtE: np.less_equal,
    ast.Gt: np.greater,
    ast.GtE: np.greater_equal,
    ast.Eq: np.equal,
    ast.NotEq: np.not_equal,
}


@dataclass(frozen=True)
class Factor:
    """`tree` is what lies inside any `C()` or `offset()`. Its names are as they were written."""

    name: str
    written: str = field(compare=False)
    tree: ast.expr = field(compare=False)
    role: str = field(default="", compare=False)
    """C, offset, or nothing."""
    reference: Level | None = field(default=None, compare=False)

    @property
    def columns(self) -> list[str]:
        called = {id(node.func) for node in ast.walk(self.tree) if isinstance(node, ast.Call)}
        names = (
            node for node in ast.walk(self.tree) if isinstance(node, ast.Name) and id(node) not in called
        )
        return [node.id.strip("`") for node in sorted(names, key=lambda node: node.col_offset)]

    @property
    def is_bare(self) -> bool:
        """Whether it takes a column as it is."""
        return type(self.tree) is ast.Name

    def values(self, table: Table) -> Column:
        if type(self.tree) is ast.Name and self.role != "offset":
            column = table[name := self.tree.id.strip("`")]
            if not self.role or isinstance(column, Labels):
                return column
            refuse_missing(column, name)
            return as_labels(column)
        with np.errstate(all="ignore"):  # each step is checked
            numbers = worked_out(self.tree, table)
        return as_labels(numbers) if self.role == "C" else numbers


def worked_out(node: ast.expr, table: Table) -> Any:
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.Name(id=written):
            if isinstance(column := table[name := written.strip("`")], Labels):
                raise DataError(f"column {name!r} holds labels such as {column.levels[0]!r}, not numbers")
            refuse_missing(column, name)
            return column
    function, operands = _operation(node)
    values = function(*(np.asarray(worked_out(each, table), np.float64) for each in operands))
    if (is_bad := ~np.isfinite(values)).any():
        row = int(is_bad.argmax())
        raise DataError(
            f"{describe_row(row)}: {ast.unparse(node)} is {np.ravel(values)[row]}, not a finite number", row
        )
    return values


def _operation(node: ast.expr) -> tuple[Callable[..., Any], list[ast.expr]]:
    """The allow-list."""
    match node:
        case ast.BinOp(left, operator, right) | ast.Compare(left, [operator], [right]) if (
            type(operator) in _OPERATORS
        ):
            return _OPERATORS[type(operator)], [left, right]
        case ast.UnaryOp(sign, operand) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)], [operand]
        case ast.Call(ast.Name(id=name), [operand], []) if name.removeprefix("np.") in _FUNCTIONS:
            return _FUNCTIONS[name.removeprefix("np.")], [operand]
    raise FormulaError(
        f"{ast.unparse(node)} is not allowed. Use columns, numbers, + - * / **, comparisons, and these "
        f"functions of one argument: {', '.join(_FUNCTIONS)}"
    )


def _check(node: ast.expr) -> None:
    if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
        if not abs(node.value) < 1e308:
            raise FormulaError("a number is beyond the range of floating point")
    elif not isinstance(node, ast.Name):
        for operand in _operation(node)[1]:
            _check(operand)


def column_factor(written: str) -> Factor:
    return Factor(written.strip("`"), written, ast.Name(written, col_offset=0))


def call_factor(tokens: list[str]) -> Factor:
    """From the tokens of a call, such as `log(x)`."""
    call = _tree(tokens)
    name, role, reference = ast.unparse(call), "", None
    match call:
        case ast.Call(ast.Name(id="C" | "offset" as role), [tree], []):
            pass
        case ast.Call(ast.Name(id="C" as role), [tree], [ast.keyword("reference", level)]):
            reference = _level(level)
            name = f"C({ast.unparse(tree)})"
        case ast.Call(ast.Name(id="C")):
            raise FormulaError(f"{name} must be C(column), or C(column, reference=level)")
        case _:
            tree = call
    _check(tree)
    if not (factor := Factor(name, " ".join(tokens), tree, role, reference)).columns:
        raise FormulaError(f"{name} uses no column")
    return factor


def _level(node: ast.expr) -> Level:
    match node:
        case ast.Constant(value=str() | int() | float() as level):
            return level
        case ast.UnaryOp(ast.USub(), ast.Constant(value=int() | float() as number)):
            return -number
        case ast.Name(id=word):
            return {"True": True, "False": False}.get(word, word.strip("`"))
    raise FormulaError(f"the reference must be a level, not {ast.unparse(node)}")


def _tree(tokens: list[str]) -> ast.expr:
    """Python's parser sees a stand-in for each name, since a column may be called `class` or `ph.ecog`."""
    names = {f"v{place}": token for place, token in enumerate(tokens) if NAME.fullmatch(token)}
    words = (
        f"v{at}" if f"v{at}" in names else "**" if token == "^" else token for at, token in enumerate(tokens)
    )
    if len(tokens) > _LONGEST:
        raise FormulaError(f"{tokens[0]}(...) is too long: make it a column of the table")
    try:
        tree = ast.parse(" ".join(words), mode="eval").body
    except (SyntaxError, ValueError):
        raise FormulaError(f"{''.join(tokens)} is not valid arithmetic") from None
    for node in ast.walk(tree):
        if isinstance(node, ast.Name):
            node.id = names[node.id]
        elif isinstance(node, ast.keyword) and node.arg:
            node.arg = names[node.arg]
    return tree
