"""The operations that a kernel can perform, as SymPy functions that SymPy leaves alone.

SymPy would turn exp(log(lam) - theta*log(x)) back into the product that overflows.
"""

import sympy as sp
from sympy.core.function import ArgumentIndexError


class Node(sp.Function):
    """A real function that knows its own derivatives."""

    is_extended_real = True

    def partials(self) -> tuple[sp.Expr, ...]:
        """The derivative in each argument."""
        raise ArgumentIndexError(self, 1)

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        return sp.S(self.partials()[argindex - 1])

    def _eval_evalf(self, prec: int) -> None:
        """Stops SymPy from looking for a function of this name in mpmath."""


class Operation(Node):
    """One call in a kernel. `scalar` is its spelling outside the loop, where the C library is faster."""

    template = ""
    scalar = ""
    label = ""
    transcendental = True
    integer_arguments: tuple[int, ...] = ()


class Vectorised(Operation):
    """A transcendental function with no branch, which leaves a loop free to take several points at once."""


class Batched(Operation):
    """A call that returns several parts. Its last argument is the point, and the one before is its shapes.

    Where all points share those, `batch` takes many at once.
    """

    def batch(self, parts: set[int]) -> str:
        """The function that finds these parts. In place of the point it takes (buffer, count, results)."""
        raise NotImplementedError


class Exp(Vectorised):
    template, scalar, label = "ops.exp({})", "math.exp({})", "exp"

    @classmethod
    def eval(cls, u: sp.Expr) -> sp.Expr | None:
        terms = [term.as_coeff_Mul() for term in sp.Add.make_args(u) if term != 0]
        if all(isinstance(log, Log) for _, log in terms):
            return sp.Mul(*(log.args[0] ** power for power, log in terms))
        return None

    def partials(self) -> tuple[sp.Expr, ...]:
        return (self,)


class Log(Vectorised):
    template, scalar, label = "ops.log({})", "math.log({})", "log"

    @classmethod
    def eval(cls, u: sp.Expr) -> sp.Expr | None:
        return sp.S.Zero if u == 1 else u.args[0] if isinstance(u, Exp) else None

    def partials(self) -> tuple[sp.Expr, ...]:
        return (1 / self.args[0],)


class Expm1(Vectorised):
    template, scalar, label = "ops.expm1({})", "math.expm1({})", "expm1"

    def partials(self) -> tuple[sp.Expr, ...]:
        return (Exp(self.args[0]),)


class Log1p(Vectorised):
    template, scalar, label = "ops.log1p({})", "math.log1p({})", "log1p"

    def partials(self) -> tuple[sp.Expr, ...]:
        return (1 / (1 + self.args[0]),)


class LogWith(Vectorised):
    """log(u), given u and an accurate u - 1."""

    template, label = "ops.log_with({}, {})", "log"


class ExcessWith(Operation):
    """exp(u) - 1 - u, given u and expm1(u)."""

    template, label, transcendental = "ops.exp_excess({}, {})", "exp_excess", False


class Magnitude(Operation):
    template, label, transcendental = "abs({})", "abs", False

    @classmethod
    def eval(cls, u: sp.Expr) -> sp.Expr | None:
        if u.is_Number:
            return abs(u)
        return cls(-u) if u.could_extract_minus_sign() else None

    def partials(self) -> tuple[sp.Expr, ...]:
        return (IfAbove(self.args[0], 0, 1, -1),)


class Size(Magnitude):
    """A magnitude in an estimate of error. Even that of a feature is taken in the loop, to save a column."""


class IfAbove(Operation):
    """IfAbove(u, threshold, a, b) is a where u exceeds the threshold, and b elsewhere."""

    template, label, transcendental = "ops.where({} > {}, {}, {})", "choice", False

    @classmethod
    def eval(cls, u: sp.Expr, threshold: sp.Expr, a: sp.Expr, b: sp.Expr) -> sp.Expr | None:
        if u.is_Number and threshold.is_Number:
            return a if u > threshold else b
        return a if a == b else None

    def _eval_derivative(self, symbol: sp.Symbol) -> sp.Expr:
        u, threshold, a, b = self.args
        return IfAbove(u, threshold, a.diff(symbol), b.diff(symbol))


class Damped(Operation):
    """Damped(a, b) is a * b for an a that vanishes faster than b grows: zero times infinity is zero."""

    template, label, transcendental = "ops.where({0} == 0.0, 0.0, {0} * {1})", "product", False

    def partials(self) -> tuple[sp.Expr, ...]:
        return self.args[::-1]


class Angle(Vectorised):
    """pi/2 + atan(u), accurate as u falls."""

    template, label = "ops.angle({})", "angle"

    def partials(self) -> tuple[sp.Expr, ...]:
        return (1 / (1 + self.args[0] ** 2),)


class Part(Operation):
    """One element of a call that returns several."""

    template, label, transcendental = "{}[{}]", "part", False
    integer_arguments = (1,)


def size(expr: sp.Expr) -> int:
    """How many nodes the tree has."""
    return 1 + sum(map(size, expr.args))
