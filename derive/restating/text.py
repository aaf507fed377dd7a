"""Rewriting a formula in text by its syntax tree, which keeps it as it was written."""

import ast
import copy
from collections.abc import Callable, Mapping

from ogive.derive.parse import CONSTANTS, MAX_LENGTH, free_names, normalise, syntax_tree
from ogive.runtime.errors import FormulaError

Helpers = Mapping[str, tuple[list[str], ast.expr]]
"""For each name, its arguments and its body."""


def rewritten(node: ast.AST, change: Callable[[ast.AST], ast.expr | None]) -> ast.expr:
    """A copy, in which each outermost node that `change` has a replacement for is replaced."""
    if (found := change(node)) is not None:
        return found
    new = copy.copy(node)
    for field, value in ast.iter_fields(node):
        if isinstance(value, list):
            setattr(new, field, [rewritten(each, change) for each in value])
        elif isinstance(value, ast.AST) and not (field == "func" and isinstance(value, ast.Name)):
            setattr(new, field, rewritten(value, change))
    return new  # type: ignore[return-value]


def source(tree: ast.expr) -> str:
    return ast.unparse(tree).replace(" ** ", "**").replace(" * ", "*").replace(" / ", "/")


def written_out(text: str, where: Mapping[str, str], variable: str) -> str:
    """In x, and with each helper replaced by its formula."""
    if "\\" in text:
        raise FormulaError('this formula has a backslash. If it is LaTeX, give the syntax as "latex"')
    if not where and variable == "x":
        return text
    helpers = dict(map(_helper, where.items()))
    try:
        tree = _Expansion(helpers).of(syntax_tree(normalise(text)), {}, ())
        if variable != "x":
            if "x" in free_names(source(tree)):
                raise FormulaError(f"the variable is {variable}, but the formula has an x too. Rename it")
            tree = rewritten(tree, lambda node: ast.Name("x") if _name_of(node) == variable else None)
        return source(tree)
    except RecursionError:
        raise FormulaError("the formula is too long, or nested too deep, once it is written out") from None


def _name_of(node: ast.AST) -> str:
    return node.id if isinstance(node, ast.Name) else ""


def _helper(item: tuple[str, str]) -> tuple[str, tuple[list[str], ast.expr]]:
    left, body = (syntax_tree(normalise(each)) for each in item)
    is_call = isinstance(left, ast.Call) and bool(left.args) and not left.keywords
    name, *arguments = map(
        _name_of, [left.func, *left.args] if isinstance(left, ast.Call) and is_call else [left]
    )
    if not all((name, *arguments)) or name in ("x", *CONSTANTS) or len(set(arguments)) < len(arguments):
        raise FormulaError(f"{item[0]!r} cannot name a helper: write it as in z or G(t)")
    return name, (arguments, body)


class _Expansion:
    def __init__(self, helpers: Helpers) -> None:
        self._helpers, self._room = helpers, 10 * MAX_LENGTH

    def of(self, tree: ast.expr, bound: Mapping[str, ast.expr], within: tuple[str, ...]) -> ast.expr:
        """`bound` has the arguments of the helper whose body this is, and `within` the helpers under way."""

        def change(node: ast.AST) -> ast.expr | None:
            if _name_of(node) in bound:
                return self._counted(bound[_name_of(node)])
            name, given = (
                (_name_of(node.func), node.args) if isinstance(node, ast.Call) else (_name_of(node), [])
            )
            if name not in self._helpers:
                return None
            arguments, body = self._helpers[name]
            if name in within:
                raise FormulaError(f"{name} is defined by itself")
            if len(given) != len(arguments) or getattr(node, "keywords", None):
                usage = f"{name}({', '.join(arguments)})" if arguments else f"{name}*(...) for a product"
                raise FormulaError(f"{name} is used with {len(given)} argument(s): write {usage}")
            values = {key: self.of(each, bound, within) for key, each in zip(arguments, given, strict=True)}
            return self.of(self._counted(body), values, (*within, name))

        return rewritten(tree, change)

    def _counted(self, tree: ast.expr) -> ast.expr:
        """Helpers that each use the next twice would double the formula at every step."""
        self._room -= sum(isinstance(node, ast.expr) for node in ast.walk(tree))
        if self._room < 0:
            raise FormulaError(f"written out, the formula has over the limit of {MAX_LENGTH:,} characters")
        return tree
