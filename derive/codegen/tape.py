"""Differentiation on named steps, so that shared work stays shared and expressions do not swell."""

from collections.abc import Iterable

import sympy as sp

from ogive.derive.stable.operations import Exp, IfAbove, Log, Magnitude, Node, Size
from ogive.derive.stable.primitives import Primitive

_RESERVED = {"abs", "count", "frame", "held", "i", "links", "math", "ops", "out", "range", "rows", "stride"}
_RESERVED |= {"theta", "weight", "z", "first", "last", "l", "I", "O"}


class Tape:
    """Straight-line code. Each step names one sum, product or call, and each is recorded once.

    Between steps, values are monomials: products of names.
    """

    def __init__(self) -> None:
        self.steps: dict[sp.Symbol, sp.Expr] = {}
        self._taken = set(_RESERVED)
        self._recorded: dict[sp.Expr, sp.Expr] = {}
        self._meaning: dict[sp.Symbol, sp.Expr] = {}
        self._inputs: dict[sp.Symbol, dict[sp.Symbol, sp.Expr]] = {}
        self._varying: set[sp.Symbol] = set()
        self._pairs: dict[sp.Expr, sp.Expr] = {}
        self._derivatives: dict[tuple[sp.Symbol, sp.Symbol], sp.Expr] = {}

    def fresh(self, name: str, *, numbered: bool = False) -> sp.Symbol:
        unique, number = name, 0
        while unique in self._taken or (numbered and not number):
            number += 1
            unique = f"{name}{number}" if numbered and not name[-1].isdigit() else f"{name}_{number}"
        self._taken.add(unique)
        return sp.Symbol(unique, real=True)

    def input(self, name: str, stands_for: sp.Expr | None = None) -> sp.Symbol:
        """A value from outside, which is a variable of its own until `link` says otherwise."""
        symbol = self.fresh(name)
        self._inputs[symbol] = {symbol: sp.S.One}
        self._recorded[symbol] = symbol
        if stands_for is not None:
            self._recorded[stands_for] = symbol
        return symbol

    def data(self, name: str, stands_for: sp.Expr) -> sp.Symbol:
        """An input that differs from point to point."""
        symbol = self.input(name, stands_for)
        self._varying.add(symbol)
        return symbol

    def link(self, value: sp.Symbol, logarithm: sp.Symbol) -> None:
        """Declare one input to be the exponential of another, in which derivatives are then taken."""
        self._inputs[value] = {logarithm: value}
        self._recorded[Log(value)] = logarithm

    def terms(self, expr: sp.Expr) -> sp.Expr:
        """The expression as a sum of monomials."""
        return sp.Add(*map(self.record, sp.Add.make_args(expr)))

    def record(self, expr: sp.Expr) -> sp.Expr:
        """The expression as a monomial."""
        if expr not in self._recorded:
            self._recorded[expr] = self._record(expr)
        return self._recorded[expr]

    def name(self, expr: sp.Expr, label: str = "t", *, numbered: bool = True) -> sp.Expr:
        """One name, perhaps times a number, for an expression in names."""
        coefficient, rest = expr.as_coeff_Mul()
        if rest.is_Add and rest.could_extract_minus_sign():
            coefficient, rest = -coefficient, -rest
        if rest.is_Symbol or _is_constant(rest):
            return expr
        if not self._recorded.get(rest, rest).is_Symbol:
            symbol = self.fresh(label, numbered=numbered)
            self.steps[symbol] = rest
            if rest.free_symbols & self._varying:
                self._varying.add(symbol)
            self._recorded[rest] = self._recorded[symbol] = symbol
        return coefficient * self._recorded[rest]

    def magnitude(self, symbol: sp.Symbol) -> sp.Expr:
        is_positive = isinstance(self.steps.get(symbol), Exp | Magnitude)
        return symbol if is_positive else self.record(Size(symbol))

    def _record(self, expr: sp.Expr) -> sp.Expr:
        if _is_constant(expr):
            return expr
        if expr.is_Add:
            return self._monomial(self.terms(expr))
        if expr.is_Mul:
            return sp.Mul(*map(self.record, expr.args))
        if expr.is_Pow:
            return self._record_power(*expr.args)
        if isinstance(expr, Log) and _is_constant(expr.args[0]):
            return sp.log(expr.args[0])
        call = expr.func(*(self.name(self.record(argument)) for argument in expr.args))
        if call != expr:
            return self.record(call)
        if isinstance(call, Primitive):
            return self._record_as(call, call.lowered(), call.label)
        label = getattr(call, "label", call.func.__name__)
        if call.args[0] in self._inputs and len(call.args) == 1:
            return self.name(call, f"{label}_{call.args[0]}", numbered=False)
        return self.name(call, label)

    def _record_power(self, base: sp.Expr, exponent: sp.Expr) -> sp.Expr:
        if exponent.q > 2:
            return self.record(Exp(exponent * Log(base), evaluate=False))
        root = self.name(self.record(base))
        coefficient, root = root.as_coeff_Mul()
        if exponent.q == 2:
            if coefficient < 0:
                return self.name(sp.sqrt(coefficient * root, evaluate=False), "root") ** exponent.p
            root = self.name(sp.sqrt(root), "root")
        if exponent < 0:
            root = self.name(1 / root, "inverse")
        return coefficient**exponent * root ** abs(exponent.p)

    def _record_as(self, meaning: sp.Expr, code: sp.Expr, label: str) -> sp.Expr:
        """Compute `code`, but take derivatives from `meaning`."""
        if code.is_Add:
            code = self.terms(code)
        elif isinstance(code, IfAbove):
            code = code.func(*(self.name(self.record(argument)) for argument in code.args))
        else:
            code = self.record(code)
        named = self.name(code, label)
        coefficient, symbol = named.as_coeff_Mul()
        if symbol in self.steps and symbol not in meaning.free_symbols:
            self._meaning.setdefault(symbol, meaning / coefficient)
        return named

    def _monomial(self, total: sp.Expr) -> sp.Expr:
        return self.name(total) if total.is_Add else total

    def derivative(self, expr: sp.Expr, variable: sp.Symbol) -> sp.Expr:
        """Of a sum of monomials, as a sum of monomials."""
        return sp.Add(
            *(
                self._cancelled(power * term / base * self._derivative_of_name(base, variable))
                for term in sp.Add.make_args(expr)
                for base, power in (factor.as_base_exp() for factor in sp.Mul.make_args(term))
                if base.is_Symbol
            )
        )

    def _cancelled(self, monomial: sp.Expr) -> sp.Expr:
        """Without any name that meets its own inverse."""
        powers = monomial.as_powers_dict()
        for symbol in sorted(monomial.free_symbols, key=str):
            step = self.steps.get(symbol, symbol)
            if step.is_Pow and step.exp == -1 and step.base in powers:
                monomial /= (symbol * step.base) ** min(powers[symbol], powers[step.base])
        return monomial

    def _derivative_of_name(self, symbol: sp.Symbol, variable: sp.Symbol) -> sp.Expr:
        if symbol in self._inputs:
            return self._inputs[symbol].get(variable, sp.S.Zero)
        if (symbol, variable) not in self._derivatives:
            total = sp.Add(*map(self._paired, sp.Add.make_args(self._differentiate_step(symbol, variable))))
            total = self._recorded.get(total, total)
            if total.is_Mul:
                total = self._with_new_pair(total, self.steps[symbol])
            if total.is_Add or isinstance(total, IfAbove):
                total = self.name(total, f"{symbol}_by_{variable}".replace("by_log_", "by_"), numbered=False)
            self._derivatives[symbol, variable] = self._recorded.get(total, total)
        return self._derivatives[symbol, variable]

    def _with_new_pair(self, slope: sp.Expr, step: sp.Expr) -> sp.Expr:
        """Name the product of a parameter and what it multiplies in the slope of this step.

        One may be 1e300 and the other 1e-300. Left apart, each would be squared alone in the Hessian.
        """
        powers = {base: power for base, power in slope.as_powers_dict().items() if base.is_Symbol}
        if isinstance(step, Log) or (step.is_Pow and step.exp == -1):
            powers = dict.fromkeys(powers, 1)
        elif step.is_Add or step.is_Mul:
            powers = {base: k for base, k in powers.items() if base in self._varying or step.has(base)}
        else:
            return slope
        varying = [base for base in powers if base in self._varying]
        if len(varying) == len(powers) or all(isinstance(self.steps.get(base), Log) for base in varying):
            return slope
        pair = sp.Mul(*(base**power for base, power in powers.items()))
        self._pairs[pair] = self.name(pair)
        return self._paired(slope)

    def _paired(self, monomial: sp.Expr) -> sp.Expr:
        for pair, name in self._pairs.items():
            while monomial.is_Mul and sp.denom(monomial / pair).is_number:
                monomial *= name / pair
        return monomial

    def _differentiate_step(self, symbol: sp.Symbol, variable: sp.Symbol) -> sp.Expr:
        step = self._meaning.get(symbol, self.steps[symbol])
        if symbol not in self._meaning:
            if step.is_Add or step.is_Mul or (step.is_Pow and step.exp.is_Integer and step.exp > 0):
                return self.derivative(step, variable)
            if isinstance(step, IfAbove):
                return IfAbove(
                    *step.args[:2], *(self.name(self.derivative(s, variable)) for s in step.args[2:])
                )
        total = sp.S.Zero
        for argument in sorted(step.free_symbols, key=str):
            if inner := self._derivative_of_name(argument, variable):
                total += self._cancelled(self._partial(step, argument) * inner)
        return total

    def _partial(self, step: sp.Expr, argument: sp.Symbol) -> sp.Expr:
        """Kept as a function of the same arguments, so that the second derivative is also formed once."""
        slope = step.diff(argument)
        if slope not in self._recorded and (slope.is_Add or isinstance(slope, IfAbove)):
            self._recorded[slope] = self._record_as(slope, slope, "slope")
        return self.record(slope)

    def jet(self, expr: sp.Expr, variables: Iterable[sp.Symbol]) -> list[sp.Expr]:
        """The value, gradient and lower triangle of the Hessian, each a sum of monomials."""
        variables, value = list(variables), self.terms(expr)
        gradient = [self.derivative(value, variable) for variable in variables]
        hessian = [
            self.derivative(gradient[i], by) for i in range(len(variables)) for by in variables[: i + 1]
        ]
        return [value, *gradient, *hessian]


def _is_constant(expr: sp.Expr) -> bool:
    return not expr.free_symbols and not expr.has(Node)
