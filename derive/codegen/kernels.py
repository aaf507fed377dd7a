"""The text of the kernels that loop over observations."""

from collections.abc import Iterable

import sympy as sp

from ogive.derive.codegen.hoist import Hoister, Plan, Step
from ogive.derive.codegen.printer import assignment, assignments, code
from ogive.derive.codegen.rounding import Rounding
from ogive.derive.codegen.stages import LoopWriter
from ogive.derive.codegen.tape import Tape
from ogive.derive.definition import POSITIVE
from ogive.derive.model import Model
from ogive.derive.stable.forms import Forms
from ogive.derive.stable.operations import Exp, Expm1, IfAbove, Log, Magnitude, Operation
from ogive.derive.stable.parts import IfBeyond
from ogive.derive.stable.primitives import LogMix, Primitive, Softplus
from ogive.derive.stable.quantile import TAIL, at_signed_tail
from ogive.runtime.layout import BLOCK, FIRST_FEATURE, WEIGHT, X

_ARGUMENTS = "theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer"
_FAR_TAIL = 50
_QUICK_CALLS = 10
"""A closed quantile with more transcendental calls is worth putting in a table."""
_LARGEST = 10**308
_TOLERATED_CANCELLATION = 50_000
_TOLERATED_LOSS = 5 * 10**7
"""More than the solver tolerates, so that a fitted distribution stays clear of mpmath."""
_UNDERFLOW = 745


class _SumRounding(Operation):
    template = "ops.sum_rounding({}, count)"


def declare_parameters(tape: Tape, model: Model) -> tuple[list[sp.Symbol], dict[sp.Symbol, int]]:
    """The variables of differentiation (logarithms, for positive parameters) and the layout of `theta`."""
    values = [tape.input(param.name, param) for param in model.params]
    variables, slots = list(values), {value: index for index, value in enumerate(values)}
    for index, domain in enumerate(model.definition.domains):
        if domain == POSITIVE:
            variables[index] = tape.input(f"log_{model.params[index]}")
            tape.link(values[index], variables[index])
            slots[variables[index]] = len(values) + index
    return variables, slots


def function(name: str, purpose: str, body: Iterable[str]) -> str:
    return "\n".join(["@ops.kernel", f"def {name}({_ARGUMENTS}) -> None:", f'    """{purpose}"""', *body])


def used(slots: dict[sp.Symbol, int], expressions: Iterable[sp.Expr]) -> dict[sp.Symbol, int]:
    symbols = set().union(*(expr.free_symbols for expr in expressions))
    return {symbol: slot for symbol, slot in slots.items() if symbol in symbols}


class KernelWriter:
    """Writes every looping kernel from one tape, so that they share their names and their features."""

    def __init__(self, model: Model, forms: Forms) -> None:
        self.forms, self.tape = forms, Tape()
        self.x = self.tape.data("x", model.x)
        self.variables, self.slots = declare_parameters(self.tape, model)
        self.tail = self.tape.input("tail", TAIL)
        self.hoister, self.loops = Hoister(self.tape, (self.x, self.tail)), LoopWriter(self.tape)
        self.rounding = Rounding(self.tape, forms.rules)
        self.columns = {self.x: X}
        self.cost, self.has_quick_quantile = "", False

    def fitting_kernels(self) -> list[str]:
        forms = {name: _with_fading(getattr(self.forms, name)) for name in ("logpdf", "logsf", "logcdf")}
        jets = {name: self.tape.jet(form, self.variables) for name, form in forms.items()}
        losses = {name: self.rounding.losses(form) for name, form in forms.items()}
        summed = {name: self.hoister.summed([*jets[name], losses[name]]) for name in ("logpdf", "logsf")}
        self.cost = _cost(summed["logpdf"])
        kernels = [self._summing(name, plan) for name, plan in summed.items()]
        for name, jet in jets.items():
            error = self.rounding.plain(forms[name]) + losses[name]
            kernels.append(self._jets(name, self.hoister.pointwise([*jet, error])))
        return [self._prepare(), *kernels]

    def value_kernels(self) -> list[str]:
        forms, inputs = self.forms, {self.x: 0}
        kernels = [
            self._values(name, "At each x.", self._guarded(getattr(forms, name)), inputs)
            for name in ("logpdf", "logcdf", "logsf")
        ]
        for name, tail, sign in (("log_hazard", forms.logsf, -1), ("log_rev_hazard", forms.logcdf, 1)):
            rate = getattr(forms, name)
            rate = self._log_rate(tail, sign) if rate is None else self._guarded(rate)
            kernels.append(self._values(name, "At each x.", rate, inputs))
        if forms.quantile is not None:
            purpose = "At each probability, or minus its complement."
            quantile = at_signed_tail(forms.quantile)
            kernels.append(self._values("quantile", purpose, quantile, {self.tail: 0}))
            plan = self.hoister.pointwise([self.tape.terms(quantile)])
            self.has_quick_quantile = _calls([*plan.data_steps, *plan.loop_steps]) <= _QUICK_CALLS
        return kernels

    def _log_rate(self, log_tail: sp.Expr, sign: int) -> sp.Expr:
        """The log of density over tail. Far out, where the two cancel, it is the log of the tail's slope."""
        quotient = self.forms.logpdf - log_tail
        large = [term for term in sp.Add.make_args(log_tail) if term.has(self.forms.rules.model.x)]
        if not any(-term in sp.Add.make_args(quotient) for term in large):
            return self._guarded(quotient)
        slope = Log(self.tape.name(sign * self.tape.derivative(self.tape.terms(log_tail), self.x)))
        near_or_far = _checked(IfAbove(log_tail, -_FAR_TAIL, quotient, _finite(slope)))
        return IfAbove(log_tail, -_FAR_TAIL, self._unless_lossy(quotient, near_or_far), near_or_far)

    def _guarded(self, form: sp.Expr) -> sp.Expr:
        return self._unless_lossy(form, _checked(form))

    def _unless_lossy(self, form: sp.Expr, value: sp.Expr) -> sp.Expr:
        """NaN where a huge parameter has magnified the form's rounding."""
        losses = self.rounding.losses(form)
        return IfAbove(losses, _TOLERATED_LOSS * (1 + Magnitude(form)), sp.nan, value) if losses else value

    def _opening(self, plan: Plan) -> list[str]:
        steps = [step for _, step in (*plan.parameter_steps, *plan.loop_steps, *plan.sums)]
        loads = used(self.slots, [*steps, *plan.results])
        lines = [assignment(symbol, f"theta[{slot}]") for symbol, slot in loads.items()]
        return ["    # Parameters only", *lines, *assignments(plan.parameter_steps)]

    def _storing(
        self, cells: dict[sp.Symbol, str], steps: list[Step], stores: dict[str, sp.Expr], *, is_long: bool
    ) -> list[str]:
        ending = [(cell, code(result, in_loop=True)) for cell, result in stores.items()]
        return self.loops.lines(cells, steps, list(stores.values()), ending, is_long=is_long)

    def _claim_features(self, plan: Plan) -> None:
        for symbol in used(dict.fromkeys(dict(plan.data_steps), 0), plan.loop_expressions):
            self.columns.setdefault(symbol, FIRST_FEATURE + len(self.columns) - 1)

    def _summing(self, name: str, plan: Plan) -> str:
        self._claim_features(plan)
        *jet, losses = plan.results
        error = _SumRounding(sum(map(Magnitude, sp.Add.make_args(jet[0])))) + Magnitude(losses)
        body = [
            *self._opening(plan),
            "    # Raw sums over the observations",
            *(assignment(total, "0.0") for total, _ in plan.sums),
            *self._summing_loops(plan),
            "    # The chain rule: value, gradient, Hessian",
            *assignments((f"out[{index}]", result) for index, result in enumerate(jet)),
            "    # The value's rounding error, in units of 2.2e-16",
            *assignments([(f"out[{len(jet)}]", error)]),
        ]
        return function(f"{name}_sum", f"The jet of the weighted sum of {name}.", body)

    def _summing_loops(self, plan: Plan) -> list[str]:
        terms = [term for _, term in plan.sums]
        totals = ((total, f"ops.accumulate({total}, {_weighted(term)})") for total, term in plan.sums)
        return self.loops.lines(
            _cells(self.columns), plan.loop_steps, terms, [("weight", _cell(WEIGHT)), *totals]
        )

    def _jets(self, name: str, plan: Plan) -> str:
        stores = {f"out[{index * BLOCK} + i]": result for index, result in enumerate(plan.results)}
        self._claim_features(plan)
        body = [
            *self._opening(plan),
            *self._storing(_cells(self.columns), plan.loop_steps, stores, is_long=False),
        ]
        return function(
            f"{name}_jets",
            f"The jet of {name}, then its rounding error, at each of up to {BLOCK} points.",
            body,
        )

    def _prepare(self) -> str:
        features = [symbol for symbol in self.columns if symbol != self.x]
        stores = {_cell(self.columns[symbol]): symbol for symbol in features}
        body = self._storing({self.x: _cell(X)}, self.hoister.steps_for(features), stores, is_long=False)
        return function(
            "prepare", "Data only: fill in the features, once a sample.", body if features else []
        )

    def _values(self, name: str, purpose: str, expr: sp.Expr, columns: dict[sp.Symbol, int]) -> str:
        plan = self.hoister.pointwise([self.tape.terms(expr)])
        loops = self._storing(
            _cells(columns), [*plan.data_steps, *plan.loop_steps], {"out[i]": plan.results[0]}, is_long=True
        )
        return function(name, purpose, [*self._opening(plan), *loops])


def _cells(columns: dict[sp.Symbol, int]) -> dict[sp.Symbol, str]:
    return {symbol: _cell(column) for symbol, column in columns.items()}


def _cell(column: int) -> str:
    return f"rows[{('', 'stride + ')[column] if column < 2 else f'{column} * stride + '}i]"


def _weighted(term: sp.Expr) -> str:
    return "weight" if term == 1 else f"weight * {code(term, in_loop=True)}"


def _with_fading(form: sp.Expr) -> sp.Expr:
    """Stop differentiating a term of a mixture once it has vanished: its zero share times infinity is NaN."""
    outermost = {term.as_coeff_Mul()[1] for term in sp.Add.make_args(form)}

    def plunges(term: sp.Expr) -> bool:
        if term in outermost:  # it takes the whole form with it
            return False
        return term.has(Exp, Expm1, Primitive) if term.is_Mul else isinstance(term, Exp | Expm1)

    def fade(argument: sp.Expr) -> sp.Expr:
        terms = (term.as_coeff_Mul()[1] for term in sp.Add.make_args(argument))
        can_vanish = any(map(plunges, terms)) or argument.has(IfBeyond)
        return IfAbove(argument, -(10**100), argument, -sp.oo) if can_vanish else argument

    return form.replace(
        lambda node: isinstance(node, LogMix | Softplus), lambda node: node.func(*map(fade, node.args))
    )


def _finite(value: sp.Expr) -> sp.Expr:
    return IfAbove(Magnitude(value), _LARGEST, sp.nan, value)


def _checked(value: sp.Expr) -> sp.Expr:
    """NaN where a difference has lost too many digits. The toolkit then turns to mpmath."""
    differences = [
        factor
        for log in sorted(value.atoms(Log), key=sp.default_sort_key)
        for factor in sp.Mul.make_args(log.args[0])
        if factor.is_Add and factor.has(sp.Function)
    ]
    loss = sum(sum(map(Magnitude, total.args)) / Magnitude(total) for total in differences)
    varying = [term for term in sp.Add.make_args(value) if term.has(Primitive, Exp)]
    loss += sum(map(Magnitude, varying)) if len(varying) > 1 else 0
    if loss == 0:
        return value
    # The error that counts is absolute while the value can still be exponentiated, and relative beyond.
    unit = IfAbove(Magnitude(value), _UNDERFLOW, Magnitude(value), 1)
    checked = IfAbove(_TOLERATED_CANCELLATION * unit, loss, value, sp.nan)
    return _finite(checked) if differences else IfAbove(Magnitude(value), _LARGEST, value, checked)


def _calls(steps: list[Step]) -> int:
    # exp and expm1 of one argument share all but their last few instructions.
    calls = {
        (step.label.removesuffix("m1"), step.args) if isinstance(step, Operation) else step
        for _, step in steps
        if step.is_Function and getattr(step, "transcendental", True)
    }
    return len(calls)


def _cost(plan: Plan) -> str:
    calls = _calls(plan.loop_steps)
    operations = sum(sp.count_ops(expr) for expr in plan.loop_expressions) + 2 * len(plan.sums) - calls
    return f"{calls} transcendental calls, {operations} other operations and {len(plan.sums)} sums"
