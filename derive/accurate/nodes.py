"""What the formulas of a family need and SymPy lacks."""

import sympy as sp


class Binder(sp.Expr):
    """An operation on its first argument, in which the symbol that comes second is bound."""

    is_commutative = True

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        body, variable, *ends = self.args
        return (body.free_symbols - {variable}).union(*(end.free_symbols for end in ends))

    def _eval_subs(self, old: sp.Expr, new: sp.Expr) -> sp.Expr | None:
        return self if old == self.args[1] else None


class Total(Binder):
    """Total(term, x): the sum of a term over the observations."""

    def _eval_is_positive(self) -> bool | None:
        return self.args[0].is_positive or None

    def _eval_derivative(self, symbol: sp.Symbol) -> sp.Expr:
        term, x = self.args
        return Total(term.diff(symbol), x) if depends(self, symbol) else sp.S.Zero


class Joint(Binder):
    """Joint(factor, x): the product of a factor over the observations."""


class Short(sp.Expr):
    """Short(letter, x): a letter that stands for a function of x, and is differentiated in like a symbol."""

    is_commutative = _diff_wrt = True

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        return self.args[1].free_symbols

    def _eval_derivative(self, symbol: sp.Expr) -> sp.Expr:
        return sp.S.One if symbol == self else sp.S.Zero


def depends(expr: sp.Expr, symbol: sp.Symbol) -> bool:
    """Unlike `has`, this passes over a bound symbol."""
    return symbol in expr.free_symbols


def split_constant(product: sp.Expr, symbol: sp.Symbol) -> tuple[sp.Expr, sp.Expr]:
    """The factors that are free of the symbol, and the others."""
    varying, constant = sp.sift(sp.Mul.make_args(product), lambda each: depends(each, symbol), binary=True)
    return sp.Mul(*constant), sp.Mul(*varying)
