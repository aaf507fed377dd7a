"""From a function's syntax tree to LLVM's code, in one walk.

Numba's front end spends most of a compilation on recovering structure and types from bytecode. Assignments,
`if`, `for` and `while` need none of that: a name takes the type of its value, and where paths meet their
types are unified. The result computes what Numba's would.
"""

import ast
import builtins
import operator
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import pairwise
from types import CodeType, FunctionType
from typing import Any, NamedTuple

from llvmlite import ir
from numba import types

from ogive.runtime.jit.values import (
    Known,
    Operations,
    Packed,
    Typed,
    UntranslatableError,
    Value,
    kind_of,
    unified,
)

_OPERATORS: dict[type, Any] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: operator.pow,
    ast.BitAnd: operator.and_,
    ast.BitOr: operator.or_,
    ast.BitXor: operator.xor,
    ast.LShift: operator.lshift,
    ast.RShift: operator.rshift,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
    ast.Invert: operator.invert,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_RESULT = "<result>"
"""The name under which paths carry the value of a choice, or of the function, to where they meet."""


class _Path(NamedTuple):
    """A block that has yet to jump anywhere, and the value of each name at its end."""

    block: ir.Block
    names: dict[str, Value]


class _Exits(NamedTuple):
    breaks: list[_Path]
    continues: list[_Path]


class WidenedError(Exception):
    """A loop has changed the type of a name. `widened` now says so, for another attempt."""


@lru_cache(maxsize=64)
def _trees(source: str) -> dict[CodeType, ast.FunctionDef]:
    module = ast.parse(source)
    trees = {tree.name: tree for tree in module.body if isinstance(tree, ast.FunctionDef)}
    compiled = compile(module, "", "exec", dont_inherit=True).co_consts
    return {code: trees[code.co_name] for code in compiled if getattr(code, "co_name", None) in trees}


def tree_of(function: FunctionType) -> ast.FunctionDef:
    """Looked up by its code, since the file may have changed since it was imported."""
    try:
        return _trees(function.__globals__["__loader__"].get_source(function.__module__) or "")[
            function.__code__
        ]
    except (AttributeError, ImportError, KeyError, SyntaxError, ValueError) as error:
        raise UntranslatableError("its source is not to be had") from error


class Translator:
    """`widened` has, for each loop, the types that its names need, or None for a name that none will hold."""

    def __init__(self, function: FunctionType, builder: ir.IRBuilder, widened: dict[ast.AST, Any]) -> None:
        self._function, self._tree, self._widened = function, tree_of(function), widened
        self._builder, self._do = builder, Operations(builder)
        self._names: dict[str, Value] = {}
        self._is_reached = True
        self._loops: list[_Exits] = []
        self._returns: list[_Path] = []

    def translate(self, arguments: list[Typed]) -> Any:
        """Write the body, and return the type of its result."""
        names = [argument.arg for argument in self._tree.args.args]
        if len(names) != len(arguments):
            raise UntranslatableError("its arguments")
        self._names = dict(zip(names, arguments, strict=True))
        self._run([*self._tree.body, ast.Return(None)])
        result = self._result_of(self._returns)
        self._do.give_back(result)
        return kind_of(result)

    def _run(self, statements: list[ast.stmt]) -> None:
        for statement in statements:
            if self._is_reached:
                self._statement(statement)

    def _statement(self, node: ast.stmt) -> None:
        match node:
            case ast.Expr(value):
                self._value(value)
            case ast.Assign(targets, value):
                result = self._value(value)
                for target in targets:
                    self._assign(target, result)
            case ast.AugAssign(target, op, value):
                read, write = self._place(target)
                write(self._operate(op, read(), self._value(value)))
            case ast.If(test, body, otherwise):
                ends = []
                for paths, statements in zip(self._fork(self._value(test)), (body, otherwise), strict=True):
                    self._meet(paths)
                    self._run(statements)
                    ends += self._leave()
                self._meet(ends)
            case ast.While(test, _, []):
                self._loop(node, lambda: self._value(test), lambda: None)
            case ast.For(_, _, _, []):
                self._count(node)
            case ast.Break():
                self._loops[-1].breaks.extend(self._leave())
            case ast.Continue():
                self._loops[-1].continues.extend(self._leave())
            case ast.Return(value):
                self._names = {_RESULT: Known(None) if value is None else self._value(value)}
                self._returns += self._leave()
            case _:
                raise UntranslatableError(ast.unparse(node))

    def _assign(self, target: ast.expr, value: Value) -> None:
        if not isinstance(target, ast.Tuple):
            self._place(target)[1](value)
        elif len(elements := self._do.unpacked(value)) == len(target.elts):
            for each, element in zip(target.elts, elements, strict=True):
                self._assign(each, element)
        else:
            raise UntranslatableError(ast.unparse(target))

    def _place(self, node: ast.expr) -> tuple[Callable[[], Value], Callable[[Value], object]]:
        """How to read a name, a field or an element, and how to write it."""
        do = self._do
        match node:
            case ast.Name(name):
                return lambda: self._named(name), lambda value: self._names.update({name: value})
            case ast.Attribute(base, name):
                owner = self._value(base)
                return lambda: do.attribute(owner, name), lambda value: do.set_attribute(owner, name, value)
            case ast.Subscript(base, subscript):
                owner, index = self._value(base), self._value(subscript)
                return lambda: self._item(owner, index), lambda value: do.call(
                    operator.setitem, owner, index, value
                )
        raise UntranslatableError(ast.unparse(node))

    def _named(self, name: str) -> Value:
        if name in self._names:
            return self._names[name]
        for scope in (
            ()
            if name in self._function.__code__.co_varnames
            else (self._function.__globals__, vars(builtins))
        ):
            if name in scope:
                return Known(scope[name])
        raise UntranslatableError(f"{name} may have no value, or none of one type")

    def _item(self, owner: Value, index: Value) -> Value:
        if isinstance(index, Known) and isinstance(kind_of(owner), types.BaseTuple):
            return self._do.element(owner, index.constant)
        return self._do.call(operator.getitem, owner, index)

    def _value(self, node: ast.expr) -> Value:
        match node:
            case ast.Constant(constant):
                return Known(constant)
            case ast.BinOp(left, op, right):
                return self._operate(op, self._value(left), self._value(right))
            case ast.UnaryOp(unary, operand):
                return self._operate(unary, self._value(operand))
            case ast.Call(function, arguments, []) if isinstance(callee := self._value(function), Known):
                return self._do.call(callee.constant, *map(self._value, arguments))
            case ast.Tuple(elements):
                return Packed(list(map(self._value, elements)))
            case ast.IfExp(test, body, otherwise):
                ends = []
                for paths, side in zip(self._fork(self._value(test)), (body, otherwise), strict=True):
                    if paths:
                        self._meet(paths)
                        self._names[_RESULT] = self._value(side)
                        ends += self._leave()
                return self._result_of(ends)
            case ast.BoolOp(connective, operands):
                return self._first_that_is(
                    isinstance(connective, ast.Or), map(self._value, operands), len(operands)
                )
            case ast.Compare(left, [ast.In()], [ast.Tuple(options)]):
                value = self._value(left)
                matches = (self._operate(ast.Eq(), value, self._value(option)) for option in options)
                return self._first_that_is(True, matches, len(options))
            case ast.Compare(left, ops, rights):
                pairs = zip(ops, pairwise(map(self._value, [left, *rights])), strict=True)
                return self._first_that_is(False, (self._operate(op, *pair) for op, pair in pairs), len(ops))
        return self._place(node)[0]()

    def _operate(self, op: ast.AST, *operands: Value) -> Value:
        if type(op) not in _OPERATORS:
            raise UntranslatableError(type(op).__name__)
        constants = [operand.constant for operand in operands if isinstance(operand, Known)]
        if isinstance(op, ast.USub | ast.Pow) and len(constants) == len(operands):
            return Known(_OPERATORS[type(op)](*constants))
        return self._do.call(_OPERATORS[type(op)], *operands)

    def _first_that_is(self, truth: bool, values: Iterator[Value], count: int) -> Value:
        """Or else the last. Each is computed only if it is reached."""
        ends: list[_Path] = []
        for _ in range(count - 1):
            if_true, if_false = self._fork(value := next(values))
            ends += [
                _Path(block, names | {_RESULT: value}) for block, names in (if_true if truth else if_false)
            ]
            if not (going_on := if_false if truth else if_true):
                return self._result_of(ends)
            self._meet(going_on)
        self._names[_RESULT] = next(values)
        return self._result_of(ends + self._leave())

    def _count(self, node: ast.For) -> None:
        """A loop over a range or over a tuple."""
        do, counter = self._do, f"<counter {len(self._loops)}>"
        match node.iter:
            case ast.Call(function, arguments, []) if self._value(function) == Known(range):
                ends, elements = list(map(self._value, arguments)), None
            case _:
                elements = self._value(node.iter)
                ends = [Known(len(do.unpacked(elements)))]
        start, stop, step, *_ = [Known(0), *ends, Known(1)] if len(ends) == 1 else [*ends, Known(1)]
        if not all(isinstance(kind_of(end), types.Integer) for end in ends):
            raise UntranslatableError(ast.unparse(node.iter))
        self._names[counter], stop = (Typed(types.intp, do.cast(end, types.intp)) for end in (start, stop))

        def begin() -> None:
            count = self._names[counter]
            self._assign(node.target, count if elements is None else self._item(elements, count))
            self._names[counter] = do.call(operator.add, count, step)

        def is_short() -> Value:
            count = self._names[counter]
            if isinstance(step, Known):
                return do.call(operator.lt if step.constant > 0 else operator.gt, count, stop)
            return do.call(
                operator.gt, do.call(operator.mul, do.call(operator.sub, stop, count), step), Known(0)
            )

        self._loop(node, is_short, begin, counter)
        self._names.pop(counter, None)

    def _loop(
        self, node: ast.For | ast.While, test: Callable[[], Value], begin: Callable[[], None], *own: str
    ) -> None:
        stored = (
            each.id
            for each in ast.walk(node)
            if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)
        )
        kinds = {name: kind_of(self._names[name]) for name in (*own, *stored) if name in self._names}
        for name, kind in self._widened.get(node, {}).items():
            if name in kinds:
                kinds[name] = None if kind is None else unified(kind, kinds[name])
        (entry,), top = self._leave(), self._builder.append_basic_block()
        carried = {name: self._do.merged(top, kind) for name, kind in kinds.items() if kind is not None}
        self._jump(entry, top, carried)
        unchanged = {name: value for name, value in entry.names.items() if name not in kinds}
        self._meet([_Path(top, unchanged | carried)])
        going_on, exits = self._fork(test())
        self._loops.append(_Exits(exits, []))
        self._meet(going_on)
        begin()
        self._run(node.body)
        self._meet(self._loops.pop().continues + self._leave())
        for path in self._leave():
            wider = {
                name: unified(kinds[name], kind_of(path.names[name])) if name in path.names else None
                for name in carried
            }
            if any(kind != kinds[name] for name, kind in wider.items()):
                self._widened[node] = kinds | wider
                raise WidenedError
            self._jump(path, top, carried)
        self._meet(exits)

    def _fork(self, condition: Value) -> tuple[list[_Path], list[_Path]]:
        """The paths on which it holds, and those on which it does not."""
        if isinstance(condition, Known):
            return (self._leave(), []) if condition.constant else ([], self._leave())
        yes, no = (_Path(self._builder.append_basic_block(), dict(self._names)) for _ in range(2))
        self._builder.cbranch(
            self._do.cast(self._do.call(bool, condition), types.boolean), yes.block, no.block
        )
        self._is_reached = False
        return [yes], [no]

    def _leave(self) -> list[_Path]:
        paths = [_Path(self._builder.block, self._names)] if self._is_reached else []
        self._is_reached = False
        return paths

    def _meet(self, paths: list[_Path]) -> None:
        """Go on from where these paths meet. A name is lost unless each has it, in types that unify."""
        self._is_reached = bool(paths)
        if len(paths) > 1:
            block, names, merged = self._builder.append_basic_block(), {}, {}
            for name in (name for name in paths[0].names if all(name in path.names for path in paths)):
                values = [path.names[name] for path in paths]
                if all(value is values[0] for value in values):
                    names[name] = values[0]
                elif (kind := unified(*map(kind_of, values))) is not None:
                    merged[name] = self._do.merged(block, kind)
            for path in paths:
                self._jump(path, block, merged)
            paths = [_Path(block, names | merged)]
        for block, self._names in paths:
            self._builder.position_at_end(block)

    def _result_of(self, paths: list[_Path]) -> Value:
        self._meet(paths)
        if not paths or _RESULT not in self._names:
            raise UntranslatableError("a result has no one type")
        return self._names.pop(_RESULT)

    def _jump(self, path: _Path, block: ir.Block, merged: dict[str, Value]) -> None:
        self._builder.position_at_end(path.block)
        for name, value in merged.items():
            self._do.supply(value, path.names[name])
        self._builder.branch(block)
