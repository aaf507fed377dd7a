"""Formulas that write max(0, u) to say that the support ends where u reaches zero.

Where u is a base, `edges` finds that end without being told, so the formula is kept without the max.
"""

import ast
import re

import sympy as sp

from ogive.derive.parse import Reader, free_names, normalise, syntax_tree
from ogive.derive.restating.text import rewritten, source
from ogive.runtime.errors import FormulaError

_MAXIMA = ("max", "Max", "pmax", "maximum", "fmax")
_MENTION = re.compile(rf"\b(?:{'|'.join(_MAXIMA)})\s*\(")
_NEED_POSITIVE = ("log", "ln", "sqrt")


def has_positive_part(text: object) -> bool:
    return isinstance(text, str) and bool(_MENTION.search(text))


def without_positive_parts(text: str, kind: str) -> str:
    if not has_positive_part(text):
        return text
    tree = syntax_tree(normalise(text))
    # A hazard's support is where all its bases are positive, which would cut off any other term.
    plain = _in_product(tree, is_base=False) if kind == "hazard" else rewritten(tree, _with_plain_base)
    for node in ast.walk(plain):
        if isinstance(node, ast.Call) and source(node.func) in _MAXIMA:
            raise FormulaError(
                f"{source(node)} makes a formula in pieces, which is not supported. max(0, ...) may only "
                "be the base of a power whose exponent is not a whole number"
                + ", and a factor of the whole hazard" * (kind == "hazard")
                + ". If the distribution starts or stops there, leave out the max and state its support"
            )
    return source(plain)


def _with_plain_base(node: ast.AST) -> ast.expr | None:
    match node:
        case ast.BinOp(base, ast.Pow(), exponent) if not _is_whole(exponent):
            plain = rewritten(_in_product(base, is_base=True), _with_plain_base)
            return ast.BinOp(plain, ast.Pow(), exponent)
        case ast.Call(ast.Name(name), [argument], []) if name in _NEED_POSITIVE:
            plain = rewritten(_in_product(argument, is_base=True), _with_plain_base)
            return ast.Call(ast.Name(name), [plain], [])
    return None


def _in_product(node: ast.expr, *, is_base: bool) -> ast.expr:
    """Without the positive parts that are its factors, if it is a base, or else the bases of its factors."""
    match node:
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            return ast.BinOp(
                _in_product(left, is_base=is_base), operator, _in_product(right, is_base=is_base)
            )
        case ast.BinOp(base, ast.Pow(), exponent) if not _is_whole(exponent):
            return ast.BinOp(_in_product(base, is_base=True), ast.Pow(), exponent)
        case ast.Call(ast.Name(name), [one, other], []) if is_base and name in _MAXIMA:
            for zero, part in ((one, other), (other, one)):
                if isinstance(zero, ast.Constant) and zero.value == 0 and "x" in free_names(source(part)):
                    return part
    return node


def _is_whole(exponent: ast.expr) -> bool:
    text = source(exponent)
    if has_positive_part(text):
        return False
    return bool(Reader(text, {name: sp.Symbol(name) for name in free_names(text)}).read().is_Integer)
