"""Formula text to SymPy, through an allow-list of syntax. No text reaches `eval` or `sympify`."""

import ast
import difflib
import keyword
import re
import unicodedata
from collections.abc import Callable, Mapping
from decimal import Decimal

import sympy as sp

from ogive.derive.functions import Phi, betainc, compared, gammainc, gammaincc
from ogive.runtime.errors import FormulaError

MAX_LENGTH = 2000
MAX_DEPTH = 40
MAX_DIGITS = 300
MAX_EXPONENT = 1000
MAX_GAMMA_ARGUMENT = 170

Functions = Mapping[str, tuple[int, Callable[..., sp.Expr]]]
"""For each name, how many arguments it takes and how to build it."""

CONSTANTS = {"pi": sp.pi, "E": sp.E, "EulerGamma": sp.EulerGamma}

GREEK = (
    *("alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda"),
    *("mu", "nu", "xi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega"),
)

_CIRCULAR = ("sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth", "sech", "csch")

FUNCTIONS: Functions = {
    **{name: (1, getattr(sp, name)) for name in ("exp", "log", "sqrt", "erf", "erfc", "gamma", *_CIRCULAR)},
    **{prefix + name: (1, getattr(sp, "a" + name)) for name in _CIRCULAR for prefix in ("a", "arc")},
    **dict.fromkeys(("Phi", "normcdf", "norm_cdf", "normal_cdf", "ndtr", "pnorm"), (1, Phi)),
    "ln": (1, sp.log),
    "log1p": (1, lambda z: sp.log(1 + z)),
    "expm1": (1, lambda z: sp.exp(z) - 1),
    "Gamma": (1, sp.gamma),
    "beta": (2, sp.beta),
    "gammainc": (2, gammainc),
    "gammaincc": (2, gammaincc),
    "betainc": (3, betainc),
    "lowergamma": (2, lambda a, z: gammainc(a, z) * sp.gamma(a)),
    "uppergamma": (2, lambda a, z: gammaincc(a, z) * sp.gamma(a)),
    "betainc_regularized": (4, lambda a, b, y, z: betainc(a, b, z) - (betainc(a, b, y) if y != 0 else 0)),
}

_ALSO_PARAMETERS = ("gamma", "beta")
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,39}")
_GREEK_WORD = re.compile(r"(?<!\w)[\u0391-\u03c9](?![^\W\d_])")
_OPERATORS = str.maketrans({"^": "**", "−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">="})
_RELATIONS = {ast.Gt: ">", ast.GtE: ">=", ast.Lt: "<", ast.LtE: "<=", ast.Eq: "==", ast.NotEq: "!="}


def canonical_name(name: str) -> str:
    """A parameter's name as ogive spells it: `λ` and `lambda` are `lam`, `α` is `alpha`."""
    return re.sub(r"\blambda(?![A-Za-z])", "lam", _GREEK_WORD.sub(_spell_greek, name))


def _spell_greek(letter: re.Match[str]) -> str:
    words = unicodedata.name(letter[0], "").lower().replace("lamda", "lambda").split()
    if not words:
        return letter[0]
    return words[-1].capitalize() if "capital" in words else words[-1]


def normalise(text: str) -> str:
    """The text as Python syntax on one line."""
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"the formula has {len(text):,} characters; the limit is {MAX_LENGTH:,}")
    text = " ".join(canonical_name(text).translate(_OPERATORS).split())
    if stray := re.search(r"[^A-Za-z0-9_+\-*/(),. <>=!]|(?<![<>=!])=(?!=)|!(?!=)", text):
        raise FormulaError(f"{stray[0]!r} cannot appear in a formula: {pointing_at(text, stray.start())}")
    return text


def pointing_at(text: str, index: int) -> str:
    return f"character {index + 1}, at {text[index : index + 20]!r}" if index < len(text) else "at its end"


def syntax_tree(text: str) -> ast.expr:
    """The tree of normalised text."""
    if not text:
        raise FormulaError("the formula is empty")
    if product := re.search(r"(?<![\w.])(?>\d+\.?\d*(?:[eE][-+]?\d+)?)(?=[A-Za-z])", text):
        raise FormulaError(f"write products with *: {pointing_at(text, product.start())}")
    try:
        return ast.parse(text, mode="eval").body
    except SyntaxError as error:
        where = pointing_at(text, (error.offset or len(text) + 1) - 1)
        raise FormulaError(
            f"cannot read the formula ({error.msg}): {where}. Check the brackets, and write products with *"
        ) from None
    except (RecursionError, MemoryError):
        raise FormulaError(f"the formula is nested more than {MAX_DEPTH} deep") from None


def free_names(text: str) -> list[str]:
    """The names in normalised text that are neither called nor constants, in order of appearance."""
    nodes = list(ast.walk(syntax_tree(text)))
    called = {id(node.func) for node in nodes if isinstance(node, ast.Call)}
    used = [node for node in nodes if isinstance(node, ast.Name) and id(node) not in called]
    names = (node.id for node in sorted(used, key=lambda node: node.col_offset))
    return [name for name in dict.fromkeys(names) if name not in CONSTANTS]


def check_parameter_name(name: str) -> None:
    if name in FUNCTIONS and name not in _ALSO_PARAMETERS:
        raise FormulaError(f"{name} is a function: call it as {name}(...), or rename the parameter")
    if not _NAME.fullmatch(name) or keyword.iskeyword(name) or name.lower() in ("inf", "oo", "nan"):
        raise FormulaError(f"{name!r} cannot name a parameter: use a letter, then letters, digits or _")


def number(literal: str) -> sp.Rational:
    """A decimal literal, exactly."""
    if not re.fullmatch(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,4})?", literal):
        raise FormulaError(f"{literal!r} is not a decimal number within the limit of 1e{MAX_DIGITS}")
    return bounded(sp.Rational(*Decimal(literal).as_integer_ratio()))


def power(base: sp.Expr, exponent: sp.Expr) -> sp.Expr:
    """`base**exponent`, refusing what SymPy would spend minutes multiplying out."""
    if any(abs(value) > MAX_EXPONENT for value in _constant_parts(exponent)):
        raise FormulaError(f"a constant exponent is too large: the limit is {MAX_EXPONENT}")
    return bounded(base**exponent)


def call(function: Callable[..., sp.Expr], arguments: list[sp.Expr]) -> sp.Expr:
    """Apply a function, refusing constants that it would blow up, as in gamma(10**9)."""
    if function is sp.exp:
        # SymPy turns exp(c*log(2)) into 2**c.
        for term in sp.Add.make_args(arguments[0]):
            if (term.is_number or term.has(sp.log)) and abs(term.as_coeff_Mul()[0]) > MAX_EXPONENT:
                raise FormulaError(f"a constant exponent is too large: the limit is {MAX_EXPONENT}")
    if function not in (sp.log, sp.sqrt, sp.exp):
        for argument in arguments:
            if argument.is_number and argument.is_finite and abs(argument) > MAX_GAMMA_ARGUMENT:
                raise FormulaError(f"a constant argument is too large: the limit is {MAX_GAMMA_ARGUMENT}")
    return bounded(function(*arguments))


def _constant_parts(expr: sp.Expr) -> list[sp.Expr]:
    return [term for term in sp.Add.make_args(expr) if term.is_number and term.is_finite]


def bounded(expr: sp.Expr) -> sp.Expr:
    """The expression, if its constants are defined and of a size that can be computed with."""
    if expr.has(sp.zoo, sp.nan):
        raise FormulaError("the formula divides by zero or takes the logarithm of zero")
    limit = 10**MAX_DIGITS
    too_long = any(max(abs(value.p), value.q) > limit for value in expr.atoms(sp.Rational))
    is_constant = expr.is_number and not expr.is_Atom and not expr.has(sp.Sum, sp.Product, sp.Integral)
    if too_long or (is_constant and abs(expr.evalf(5)) > limit):
        raise FormulaError(f"a constant is too large or too small: the limit is 1e{MAX_DIGITS}")
    if any(node.exp.is_Rational and abs(node.exp) > MAX_EXPONENT for node in expr.atoms(sp.Pow)):
        raise FormulaError(f"a constant exponent is too large: the limit is {MAX_EXPONENT}")
    return expr


class Reader:
    """Builds SymPy from a syntax tree, one allowed kind of node at a time."""

    def __init__(self, text: str, names: Mapping[str, sp.Expr], functions: Functions = FUNCTIONS) -> None:
        self.text = normalise(text)
        self.names = {**CONSTANTS, **names}
        self.functions = functions

    def read(self) -> sp.Expr:
        return bounded(self.build(syntax_tree(self.text), 0))

    def build(self, node: ast.expr, depth: int) -> sp.Expr:
        if depth > MAX_DEPTH:
            raise FormulaError(f"the formula is nested more than {MAX_DEPTH} deep")
        match node:
            case ast.Constant():
                return number(self.text[node.col_offset : node.end_col_offset])
            case ast.Name(name) if name in self.names:
                return self.names[name]
            case ast.Name(name):
                raise self.unknown("symbol", name, node, self.names)
            case ast.UnaryOp(ast.USub(), operand):
                return -self.build(operand, depth + 1)
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.build(operand, depth + 1)
            case ast.BinOp(left, ast.Pow(), right):
                return power(self.build(left, depth + 1), self.build(right, depth + 1))
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                return sp.Add(*self._chain(node, depth, ast.Add, ast.Sub, lambda term: -term))
            case ast.BinOp(op=ast.Mult() | ast.Div()):
                return bounded(sp.Mul(*self._chain(node, depth, ast.Mult, ast.Div, lambda term: 1 / term)))
            case ast.Call(ast.Name("where"), [ast.Compare(left, [relation], [right]), then, other], []) if (
                type(relation) in _RELATIONS
            ):
                left, right, then, other = (
                    self.build(each, depth + 1) for each in (left, right, then, other)
                )
                return compared(left, _RELATIONS[type(relation)], right, then, other)
            case ast.Call(ast.Name("where")) | ast.Compare():
                raise FormulaError(
                    "write a formula in pieces as where(q > 0, one, other), with one comparison: "
                    + pointing_at(self.text, node.col_offset)
                )
            case ast.Call(ast.Name(name), _, []):
                return self.build_call(name, node, depth + 1)
        hint = "; write products with *" if isinstance(node, ast.Call) else ""
        raise FormulaError(f"this is not arithmetic: {pointing_at(self.text, node.col_offset)}{hint}")

    def _chain(
        self, node: ast.expr, depth: int, direct: type, inverse: type, invert: Callable[[sp.Expr], sp.Expr]
    ) -> list[sp.Expr]:
        """The operands of a + b - c + ..., which is long rather than deep."""
        operands = []
        while isinstance(node, ast.BinOp) and isinstance(node.op, direct | inverse):
            operand = self.build(node.right, depth + 1)
            operands.append(invert(operand) if isinstance(node.op, inverse) else operand)
            node = node.left
        return [*operands, self.build(node, depth + 1)]

    def build_call(self, name: str, node: ast.Call, depth: int) -> sp.Expr:
        if name not in self.functions:
            raise self.unknown("function", name, node, self.functions)
        count, function = self.functions[name]
        if len(node.args) != count:
            raise FormulaError(
                f"{name}() takes {count} argument{'s' * (count > 1)}, not {len(node.args)}: "
                f"{pointing_at(self.text, node.col_offset)}"
            )
        return call(function, [self.build(argument, depth) for argument in node.args])

    def unknown(self, kind: str, name: str, node: ast.expr, known: Mapping[str, object]) -> FormulaError:
        hint = "".join(f". Did you mean {near}?" for near in difflib.get_close_matches(name, known, 1))
        if kind == "function" and (name in self.names or len(name) == 1 or not hint):
            hint = f". For a product, write {name}*(...)"
        return FormulaError(f"unknown {kind} {name}: {pointing_at(self.text, node.col_offset)}{hint}")
