import mpmath
import pytest
import sympy as sp

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.formulas.algebra import Algebra

x, a = sp.symbols("x a", positive=True)
j, y = sp.Symbol("j", integer=True), sp.Symbol("y", real=True)


def at(expr, **values):
    return Evaluation({each: mpmath.mpf(values[each.name]) for each in expr.free_symbols})(expr)


def test_cancellation_is_undone_however_deep():
    tail = 1 - sp.exp(1 - (1 + sp.exp(-x)) ** a)
    assert float(mpmath.log(at(tail, x=10**6, a=3))) == pytest.approx(float(mpmath.log(3)) - 10**6, rel=1e-15)
    assert float(at(sp.exp(x) - 1 - x, x=1e-40)) == pytest.approx(5e-81, rel=1e-14, abs=0)
    assert at(sp.Abs(sp.log(x)) - sp.log(x), x=2) == 0


@pytest.mark.parametrize(
    ("expr", "wanted"),
    [
        (sp.Sum((j + 1) ** sp.Rational(-3, 2), (j, 0, sp.oo)), mpmath.zeta(1.5)),
        (sp.Sum((-1) ** j / (j + 1), (j, 0, sp.oo)), mpmath.log(2)),
        (sp.Sum(sp.Integer(30) ** j / sp.factorial(j), (j, 0, sp.oo)), mpmath.exp(30)),
        (sp.Sum(1 / (j + 1), (j, 0, sp.oo)), mpmath.inf),
        (sp.Sum(sp.Integer(-2) ** j, (j, 0, sp.oo)), mpmath.inf),
        (sp.Integral(x ** sp.Rational(-999, 1000) * sp.exp(-x), (x, 0, sp.oo)), mpmath.gamma(0.001)),
        (sp.Integral(1 / sp.sqrt(1 - x), (x, 0, 1)), 2),
        (sp.Integral(sp.exp(-((y - 1000) ** 2)), (y, -sp.oo, sp.oo)), mpmath.sqrt(mpmath.pi)),
        (sp.Integral(1 / (1 + x), (x, 0, sp.oo)), mpmath.inf),
    ],
    ids=str,
)
def test_series_and_integrals_converge_or_say_that_they_do_not(expr, wanted):
    assert float(at(expr)) == pytest.approx(float(wanted), rel=1e-12)


def test_a_proof_splits_only_what_is_known_to_be_positive():
    algebra = Algebra({})
    assert algebra.is_zero(sp.log(1 - sp.exp(-x)) + x - sp.log(sp.exp(x) - 1))
    assert algebra.is_zero((1 + a / x) ** y - (x + a) ** y / x**y)
    assert not algebra.is_zero(sp.log((x - 1) ** 2) - 2 * sp.log(x - 1))
    assert not algebra.is_zero(((x - 1) * (a - 1)) ** y - (x - 1) ** y * (a - 1) ** y)
