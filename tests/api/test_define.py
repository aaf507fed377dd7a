import math
import pickle

import numpy as np
import pytest
import sympy as sp

import ogive


@pytest.mark.parametrize(
    ("cdf", "reason"),
    [
        ("exp(-lam*x)", r"falls from .* at x = .*survival function: write 1 - \(exp"),
        ("lam*x*exp(-lam*x)", "a density or a hazard"),
        ("lam*x", r"outside \[0, 1\], at x = "),
        ("(1 + a)*(1 - exp(-x)) - a*(1 - exp(-x))**2", "not a CDF for all values.*state their bounds"),
        ("Phi((x - m)/s)", "still .* at the lower end.*state its support"),
        ("(x - a)**b", "not a real number at x = "),
        ("1 - e**(-lam*x)", "Euler's number is E"),
        ("1 - exp(-lam*t)", "does not depend on x"),
        ("1 - exp(-x)", "1 to 16 parameters"),
        (f"1 - exp(-x*{'*'.join(f'a{k}' for k in range(17))})", "this one has 17"),
        ("gammaincc(x, a)", "last argument"),
        ("1 - exp(-2lam*x)", r"write products with \*"),
        ("1 - exp(-lam(x + 1))", r"lam\*\("),
        ("1 - epx(-lam*x)", "Did you mean exp"),
        ("1 - exp(-lam*x", "brackets"),
        ("1 - exp*(-lam*x)", "exp is a function"),
        ("", "empty"),
        ("a*x/0", "divides by zero"),
        ("a*x*9**9**9", "too large"),
        ("a*x*1e999", "too large"),
        ("a*x*gamma(10**9)", "too large"),
        ("a*x*exp(10**9*log(2))", "too large"),
        ("a*((x + 1)**999)**999", "too large"),
        ("a*" + "exp(" * 60 + "x" + ")" * 60, "nested more than"),
        ("a*" + "-" * 1900 + "x", "nested more than"),
        ("a*x" + " + x" * 600, "characters; the limit"),
    ],
)
def test_a_bad_formula_is_refused_with_its_reason(cdf, reason):
    with pytest.raises(ogive.FormulaError, match=reason):
        ogive.define(cdf)


@pytest.mark.parametrize(
    "attack",
    ["open('{}', 'w')", "__import__('pathlib').Path('{}').touch()", "x.real*a", "(a, x)", "a if x else x"],
)
def test_python_is_not_a_formula(attack, tmp_path):
    with pytest.raises(ogive.FormulaError):
        ogive.define(attack.format(tmp_path / "touched"))
    assert not any(tmp_path.iterdir())


def test_words_stay_words_in_the_generated_module():
    words = '"""\nraise SystemExit  # \\\x00\u2028\'' + "long " * 40
    family = ogive.define("1 - exp(-lam*x)", name=words, title=words, reference=words)
    assert (family.name, family.title, family.reference) == (words,) * 3
    assert family(lam=2.0).logsf(3.0) == -6.0


def test_parameters_may_share_names_with_the_kernels_own_variables():
    family = ogive.define("1 - exp(-(x/rows)**theta - math*x - log_x*x**2)")
    assert family(rows=2.0, theta=3.0, math=0.5, log_x=0.25).logsf(4.0) == pytest.approx(-14.0)


def test_spellings_of_one_formula_agree():
    x, lam, gamma = sp.symbols("x lambda gamma")
    for cdf in ("1 - exp(-(λ*x)^gamma)", "1 − exp(−(lambda·x)**γ)", 1 - sp.exp(-((lam * x) ** gamma))):
        family = ogive.define(cdf)
        assert family.params == ("lam", "gamma")
        assert family(lam=0.5, gamma=2.0).logsf(6.0) == pytest.approx(-9.0)


def test_a_sympy_symbol_cannot_smuggle_in_a_formula():
    with pytest.raises(ogive.FormulaError, match="cannot name a parameter"):
        ogive.define(1 - sp.exp(-sp.Symbol("a + b") * sp.Symbol("x")))


def test_a_cdf_that_stays_below_one_is_accepted_with_a_warning():
    with pytest.warns(ogive.OgiveWarning, match="stays below 1"):
        dist = ogive.define("r/(1 + r)*(1 - exp(-lam*x))")(r=3.0, lam=1.0)
    assert dist.cdf(math.inf) == pytest.approx(0.75)
    assert dist.ppf([0.375, 0.8]) == pytest.approx([math.log(2), math.inf])


def test_a_pair_of_bounds_includes_each_end_at_which_the_formula_is_a_cdf():
    transmuted = "(1 + a)*(1 - exp(-lam*x)) - a*(1 - exp(-lam*x))**2"
    assert ogive.define(transmuted, bounds={"a": (-1, 1), "lam": (0, 5)}).bounds == {
        "a": "[-1, 1]",
        "lam": "(0, 5]",
    }
    assert ogive.define(transmuted, bounds={"a": "(-1, 1]"}).bounds["a"] == "(-1, 1]"


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"bounds": {"mu": (0, 1)}}, "bounds for 'mu'"),
        ({"bounds": {"lam": (2, 1)}}, "low to high"),
        ({"bounds": {"lam": "positive"}}, "two numbers, or an interval"),
        ({"support": ("m", math.inf)}, "formula does not use"),
        ({"support": (0, "1/lam")}, "one parameter's name"),
        ({"support": 3}, "a pair"),
        ({"params": ["lam", "lam"]}, "each of lam once"),
    ],
)
def test_bad_domains_are_refused(options, reason):
    with pytest.raises(ogive.FormulaError, match=reason):
        ogive.define("1 - exp(-lam*x)", **options)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("cdf = 1 - exp(-lam*x)", "not TOML"),
        ('cfd = "x"', "no key 'cfd'"),
        ('format = 3\ncdf = "x"', "upgrade"),
    ],
)
def test_a_bad_family_file_is_refused(content, reason, tmp_path):
    (tmp_path / "mine.toml").write_text(content)
    with pytest.raises(ogive.FormulaError, match=reason):
        ogive.family(tmp_path / "mine.toml")


def test_families_distributions_and_fits_can_be_pickled(dataset):
    assert pickle.loads(pickle.dumps(ogive.family("weibull"))) is ogive.family("weibull")
    fit = ogive.define("1 - exp(lam*(1 - exp(x**beta)))", name="chen").fit(dataset("kevlar"))
    copy = pickle.loads(pickle.dumps(fit))
    assert (copy.family, copy.dist, copy.se, copy.message) == (fit.family, fit.dist, fit.se, fit.message)
    np.testing.assert_array_equal(copy.information, fit.information)


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: ogive.family("wiebull"), "Did you mean weibull"),
        (lambda: ogive.family("weibull")(lam=1.0), "needs a value for gamma"),
        (lambda: ogive.family("weibull")(lam=1.0, gama=2.0), "Did you mean gamma"),
        (
            lambda: ogive.family("weibull")(lam=-1.0, gamma=2.0),
            r"lam = -1.0 is outside its domain \(0, inf\)",
        ),
        (lambda: ogive.family("weibull")(lam=math.nan, gamma=2.0), "outside its domain"),
        (lambda: ogive.family("weibull").fit([1, 2, 3], search="wide"), "unknown search"),
        (lambda: ogive.family("weibull").loglik([1, 2], [1.0, 2.0]), "by name"),
    ],
)
def test_bad_arguments_are_named(call, reason):
    with pytest.raises(ogive.ArgumentError, match=reason):
        call()
