import math

import pytest
from uncompiled import Uncompiled

import ogive

CHEN = Uncompiled("1 - exp(lam*(1 - exp(x**beta)))")
LINDLEY = Uncompiled("1 - (1 + theta*x/(theta + 1))*exp(-theta*x)")
KUMARASWAMY = Uncompiled("1 - (1 - x**a)**b", support=(0, 1))
MIXTURE = Uncompiled("1 - p*exp(-x**k) - (1 - p)*exp(-(x/100)**k)", bounds={"p": "(0, 1)"})

RIGHT_IN_LATEX = [
    (LINDLEY, "pdf", r"f(x;\theta) = \frac{\theta^2}{\theta+1}(1+x)e^{-\theta x},"),
    (LINDLEY, "moment", r"\mu_r' = \frac{r!(\theta+r+1)}{\theta^r(\theta+1)}"),
    (LINDLEY, "profile:theta", r"\hat\theta = \frac{1-\bar{x}+\sqrt{(\bar x-1)^2+8\overline{X}}}{2\bar{x}}"),
    (LINDLEY, "quantile", r"-1-\frac1\theta-\frac1\theta W_{-1}\left(-(1+\theta)(1-u)e^{-1-\theta}\right)"),
    (LINDLEY, "mode", r"\frac{1-\theta}{\theta}"),
    (LINDLEY, "mgf", r"\frac{\theta^2(\theta-t+1)}{(\theta+1)(\theta-t)^2}"),
    (LINDLEY, "mean_residual_life", r"\frac{\theta+2+\theta x}{\theta(\theta+1+\theta x)}"),
    (KUMARASWAMY, "moment", r"bB(1+r/a, b)"),
    (
        KUMARASWAMY,
        "fisher:a,a",
        r"\frac{n}{a^2}\{1+\frac{b}{b-2}[(\psi(b)-\psi(2))^2-\psi'(b)+\psi^{(1)}(2)]\}",
    ),
    (
        CHEN,
        "score:beta",
        r"n/\beta+\sum ln z_i+\sum z_i^\beta\ln z_i-\lambda\sum e^{z_i^\beta}z_i^\beta\ln z_i",
    ),
    (
        CHEN,
        "likelihood",
        r"\lambda^n\beta^n\prod x_i^{\beta-1}\exp\{\sum x_i^\beta+\lambda\sum(1-e^{x_i^\beta})\}",
    ),
    (CHEN, "loglik", r"n\ln\lambda\beta+\sum_{i=1}^n(\beta-1)\ln x_i+x_i^\beta+\lambda(1-e^{x_i^\beta})"),
    (CHEN, "hessian:beta,lam", r"-\sum \ln x_i x_i^\beta e^{x_i^\beta}"),
    (
        CHEN,
        "hessian:beta,beta",
        r"-\frac n{\beta^2}+\sum x_i^\beta\ln x_i^2 (1-\lambda e^{x_i^\beta}(1+x_i^\beta))",
    ),
    ("exp_inv_weibull", "profile:theta", r"\hat{\theta}(\beta) = \frac{n}{\sum x_i^{-\beta}}"),
    ("lognormal", "profile:sigma", r"\sqrt{\frac1n\sum_i(\ln x_i-\frac1n\sum_j\ln x_j)^2}"),
    ("lognormal", "quantile", r"\exp(\mu+\sigma\Phi^{-1}(u))"),
    ("normal", "loglik", r"-\frac n2\ln 2\pi-n\ln\sigma-\sum(x_i-\mu)^2/2\sigma^2"),
    ("normal", "fisher:mu,sigma", "0"),
    ("gamma", "sf", r"\Gamma(\delta,\lambda x)/\Gamma(\delta)"),
    ("gamma", "score:delta", r"n\ln\lambda-n\frac{\Gamma'(\delta)}{\Gamma(\delta)}+\sum\ln x_i"),
    ("gumbel", "mean", r"\mu+\gamma\sigma"),
    ("gompertz", "mean", r"\int_0^\infty \exp\{-rate(e^{shape\,v}-1)/shape\}\,\mathrm{d}v"),
    ("inv_exponential", "moment", r"\lambda^r\Gamma(1-r)"),
    ("inv_exponential", "mean", r"\infty"),
]


@pytest.mark.parametrize(("family", "quantity", "formula"), RIGHT_IN_LATEX)
def test_right_formulas_in_latex(family, quantity, formula):
    result = ogive.check(family, quantity, formula, syntax="latex")
    assert result.verdict == "correct", str(result)


@pytest.mark.parametrize(
    ("family", "quantity", "formula", "options"),
    [
        (CHEN, "hazard", "λβx^(β−1) e^(x^β)", {}),
        (
            "weibull",
            "hessian:lam,lam",
            "-n*gamma/lam**2 - gamma(gamma - 1)*lam**(gamma - 2)*Sum(x_i**gamma)",
            {},
        ),
        ("weibull", "mean", "gamma(1 + 1/gamma)/lam", {}),
        ("weibull", "moment", "k!/lam**k", {"assume": ["gamma = 1"], "where": {"k": "r"}}),
        ("gamma", "sf", "exp(-lam*t)*Sum((lam*t)**j/factorial(j), (j, 0, delta - 1))", {"variable": "t"}),
        (
            "exp_exponential",
            "pdf",
            "alpha*lam*(1 - G(x))*G(x)**(alpha - 1)",
            {"where": {"G(x)": "1 - exp(-lam*x)"}},
        ),
        ("weibull3", "fisher:loc,loc", "n*((shape - 1)/scale)**2*gamma(1 - 2/shape)", {}),
        (
            MIXTURE,
            "mean",
            "Integral(p*exp(-v**k) + (1 - p)*exp(-(v/100)**k), (v, 0, oo))",
            {"assume": ["1 < k < 3"]},
        ),
    ],
)
def test_right_formulas_in_text(family, quantity, formula, options):
    result = ogive.check(family, quantity, formula, **options)
    assert result.verdict == "correct", str(result)


def test_nested_series():
    family = Uncompiled("1 - (1 - (1 - exp(-x))**a)**b")
    term = "(-1)**(i + j)*binomial(b - 1, i)*binomial(a*(i + 1) - 1, j)/(j + 1)**%d"
    series = f"a*b*Sum({term}, (j, 0, oo), (i, 0, oo))"
    assert [ogive.check(family, "mean", series % power).verdict for power in (2, 1)] == ["correct", "wrong"]


@pytest.mark.parametrize("name", ["inv_gaussian", "transmuted_gen_exponential", "burr12"])
@pytest.mark.parametrize("syntax", ["text", "latex"])
def test_what_is_derived_reads_back(name, syntax):
    family = ogive.family(name)
    first, last = family.params[0], family.params[-1]
    for quantity in ("hazard", "order_pdf", "likelihood", f"hessian:{first},{last}", f"profile_score:{last}"):
        assert ogive.check(family, quantity, family.formula(quantity, syntax), syntax).verdict == "correct"


def test_the_result_says_how_it_was_reached():
    proved = ogive.check(CHEN, "score:lam", "Sum((lam*(1 - exp(x**beta)) + 1)/lam)")
    assert (proved.method, proved.digits) == ("proof", None)
    compared = ogive.check("inv_gaussian", "variance", "mu**3/lam")
    assert compared.method == "numeric" and compared.digits >= 12
    with pytest.raises(TypeError, match="three outcomes"):
        bool(proved)


def test_rounded_constants_are_allowed_their_rounding_and_no_more():
    verdicts = [ogive.check("gumbel", "mean", f"mu + {c}*sigma").verdict for c in ("0.5772", "0.5774")]
    assert verdicts == ["correct", "wrong"]


@pytest.mark.parametrize(
    "error",
    [
        "n/(10**20*lam)",
        "Sum(Abs(log(x)) - log(x))",
        "Max(lam - 30, 0)",
        "(n - 3)*(n - 5)*(n - 2)",
        "Sum(Max(x - 50, 0))",
    ],
)
def test_small_or_local_errors_are_found(error):
    assert ogive.check("exponential", "score:lam", f"n/lam - Sum(x) + {error}").verdict == "wrong"


def test_a_counterexample_can_be_repeated_by_hand():
    result = ogive.check("exponential", "loglik", "log(lam) - lam*Sum(x)")
    example = result.counterexample
    lam, sample = float(example.at["lam"]), list(map(float, example.sample))
    assert float(example.claimed) == pytest.approx(math.log(lam) - lam * sum(sample), rel=1e-5)
    assert float(example.true) == pytest.approx(len(sample) * math.log(lam) - lam * sum(sample), rel=1e-5)
    assert result.correct_form == "n*log(lam) - lam*Sum(x)"


@pytest.mark.parametrize(
    ("family", "quantity", "formula", "edit"),
    [
        ("exponential", "score:lam", "n/lam + Sum(x)", "Change the sign of `Sum(x)`"),
        ("exponential", "score:lam", "1/lam - Sum(x)", "Multiply `1/lam` by `n`"),
        ("exponential", "score:lam", "n/lam - Sum(x*log(x))", "Remove the factor `log(x)`"),
        ("exponential", "score:lam", "n/lam - x", "Sum `-x` over the observations"),
        ("weibull", "quantile", "(-log(1 - u))**gamma/lam", "should be `1/gamma`, not `gamma`"),
        ("weibull", "quantile", "(-log(u))**(1/gamma)/lam", "the quantile at 1 - u"),
        ("weibull", "cdf", "exp(-(lam*x)**gamma)", "It is the survival function"),
        ("gumbel", "kurtosis", "12/5", "excess kurtosis"),
        ("normal", "loglik", "-n*log(sigma) - Sum((x - mu)**2)/(2*sigma**2)", "free of the parameters"),
    ],
)
def test_a_slip_is_named(family, quantity, formula, edit):
    result = ogive.check(family, quantity, formula)
    assert result.verdict == "wrong" and edit in result.edit


@pytest.mark.parametrize(
    ("family", "quantity", "formula", "verdict"),
    [
        ("exponential", "score:lam", "n - lam*Sum(x)", "correct"),
        ("exponential", "score:lam", "Sum(x) = n/lam", "correct"),
        ("exponential", "score:lam", "lam = n/Sum(x)", "correct"),
        ("weibull", "score:gamma", "n/gamma + Sum(log(x)) - Sum((lam*x)**gamma*log(x)) = 0", "correct"),
        ("weibull", "profile:gamma", "1/(Sum(x**gamma*log(x))/Sum(x**gamma) - Sum(log(x))/n)", "correct"),
        (
            "gumbel",
            "profile_score:sigma",
            "sigma = Sum(x)/n - Sum(x*exp(-x/sigma))/Sum(exp(-x/sigma))",
            "correct",
        ),
        ("exp_exponential", "mode", "alpha*exp(-lam*x) - 1 = 0", "correct"),
        ("exponential", "score:lam", "Sum(x) - n/lam", "wrong"),
        ("exponential", "score:lam", "dL/dlam = n - lam*Sum(x)", "wrong"),
        ("exponential", "score:lam", "n/lam + Sum(x) = 0", "wrong"),
        ("exponential", "score:lam", "0*Sum(x) = 0", "wrong"),
        ("weibull", "score:gamma", "n - Sum((lam*x)**gamma) = 0", "wrong"),
        ("exp_exponential", "mode", "exp(-lam*x) - alpha = 0", "wrong"),
    ],
)
def test_estimating_equations(family, quantity, formula, verdict):
    result = ogive.check(family, quantity, formula)
    assert (result.verdict, result.equivalent) == (verdict, verdict == "correct")


def test_what_does_not_exist_has_no_formula():
    assert "does not exist" in ogive.check("inv_exponential", "mean", "lam").reason
    series = ogive.check("lognormal", "mgf", "Sum(t**j/factorial(j)*exp(j*mu + j**2*sigma**2/2), (j, 0, oo))")
    assert series.verdict == "wrong" and "does not exist" in series.reason


def test_a_time_out_is_undecided():
    endless = "Sum(1/(i + j + m + x)**4.5, (i, 0, oo), (j, 0, oo), (m, 0, oo))"
    result = ogive.check("exponential", "pdf", endless, seconds=0.3)
    assert result.verdict == "undecided" and "0.3 s" in result.reason


@pytest.mark.parametrize(
    ("formula", "syntax", "message"),
    [
        ("lam*exp(-mu*x)", "text", "unknown symbol mu: character 10"),
        (r"\lambda e^{-\mu x}", "latex", "unknown symbol mu: character 13"),
        (r"\lambda e^{-\lambda x}, x + 1", "latex", "character 25"),
        (r"\lambda e^{-\lambda x} x > 0", "latex", "unclear where the formula ends"),
        (r"\lambda (e^{-\lambda x}]", "latex", "matches no opening bracket: character 24"),
        ("lam*exp(-lam*x", "text", "never closed: character 8"),
        ("lam*", "text", "stops short"),
        ("", "text", "empty"),
        ("f = = x", "text", "one side"),
        ("Sum(x)", "text", "needs limits"),
        ("__import__('os').getcwd()", "text", "character 1"),
        ("9**9**9", "text", "too large"),
        ("(" * 500 + "x" + ")" * 500, "text", "nested"),
        ("x+" * 20_000, "text", "limit"),
    ],
    ids=lambda value: value[:25],
)
def test_what_cannot_be_read_is_refused_with_its_place(formula, syntax, message):
    with pytest.raises(ogive.FormulaError, match=message):
        ogive.check("exponential", "pdf", formula, syntax)


@pytest.mark.parametrize(
    "options",
    [
        {"syntax": "mathml"},
        {"assume": ["lam"]},
        {"assume": ["lam < 0"]},
        {"assume": [2]},
        {"integer": ["2*lam"]},
        {"variable": "lam"},
        {"where": {"w": "w"}},
        {"where": ["w"]},
        {"seconds": 0},
    ],
    ids=str,
)
def test_bad_options_are_refused(options):
    with pytest.raises(ogive.OgiveError):
        ogive.check("exponential", "pdf", "w" if "where" in options else "lam", **options)
