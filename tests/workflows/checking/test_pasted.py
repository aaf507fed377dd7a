"""LaTeX as it is pasted from a paper. Each line is a quantity, the verdict, and the print."""

import pytest
from uncompiled import Uncompiled

import ogive

BETA_POWER = Uncompiled("betainc(a, b, x**c)", support=(0, 1))
POWER = Uncompiled("(a**(1 - exp(-x)) - 1)/(a - 1)")
GEOMETRIC = Uncompiled("(1 - exp(-x))/(1 - p*exp(-x))", bounds={"p": "(0, 1)"})
RANKED = Uncompiled("1 - exp(-x**k)")


def table(family, lines, **options):
    rows = [line.split(None, 2) for line in lines.strip().splitlines()]
    return [pytest.param(family, *row, options, id=row[2][:60]) for row in rows]


LEFT_SIDES = r"""
score:lam correct -\frac{\partial\ell}{\partial\lambda} = \sum x_i - n/\lambda
score:lam wrong -\frac{\partial\ell}{\partial\lambda} = n/\lambda - \sum x_i
score:lam correct \frac{\partial (-2\ln L)}{\partial\lambda} = 2\sum x_i - 2n/\lambda
score:lam wrong \frac{\partial (-2\ln L)}{\partial\lambda} = n/\lambda - \sum x_i
score:lam correct \frac1n\frac{\partial}{\partial\lambda}\ell(\lambda) = 1/\lambda - \bar x
score:lam wrong \frac1n \partial\ell/\partial\lambda = n/\lambda - \sum x_i
score:lam correct \frac{\partial\ell}{\partial\log\lambda} = n - \lambda\sum x_i
score:lam wrong \frac{\partial\ell}{\partial\log\lambda} = n/\lambda - \sum x_i
score:lam correct \frac{d \ln f(x;\lambda)}{d\lambda} = 1/\lambda - x
score:lam correct \frac{\partial\ell}{\partial\lambda} = 0 \Rightarrow \hat\lambda = 1/\bar{x}
score:lam wrong \frac{\partial\ell}{\partial\lambda} = n/\lambda - \sum x_i = 0 \implies \hat\lambda = \bar x
score:lam undecided \frac{\partial^2\ell}{\partial\lambda^2} = -n/\lambda^2
hessian:lam,lam correct -\frac{\partial^2 \log L}{\partial \lambda^2} = \frac{n}{\lambda^2} > 0
hessian:lam,lam wrong J_{\lambda\lambda} = -\frac{{\partial ^2}\ell}{\partial {\lambda ^2}} = -n/\lambda^2
neg_hessian:lam,lam wrong \frac{\partial^2\ell}{\partial\lambda^2} = n/\lambda^2
fisher:lam,lam correct I(\lambda) = -E\left[\frac{\partial^2\ell}{\partial\lambda^2}\right] = n/\lambda^2
fisher:lam,lam wrong E\left[\frac{\partial^2\ell}{\partial\lambda^2}\right] = n/\lambda^2
fisher:lam,lam correct E\left[-\frac{\partial^2\ln f}{\partial\lambda^2}\right] = 1/\lambda^2
loglik correct -2\ell(\lambda) = 2\lambda\sum x_i - 2n\ln\lambda
loglik wrong -2\ell = n\ln\lambda - \lambda\sum x_i
loglik correct -2\log L(\lambda \mid \mathbf{x}) = 2\lambda\sum x_i - 2n\ln\lambda
likelihood correct \ln L = n\ln\lambda - \lambda\sum x_i
likelihood wrong \ln L = \lambda^n e^{-\lambda\sum x_i}
cdf correct 1 - F(x) = e^{-\lambda x}
cdf wrong 1 - F(x) = 1 - e^{-\lambda x}
sf correct 1 - F(x) = e^{-\lambda x}
sf wrong 1 - F(x) = 1 - e^{-\lambda x}
sf correct \overline{F}(t) = P(T > t) = e^{-\lambda t}
cdf wrong P(X > x) = 1 - e^{-\lambda x}
cdf undecided S(x) = 1 - e^{-\lambda x}
cum_hazard correct -\log S(x) = \lambda x
pdf correct \log f(x) = \log\lambda - \lambda x
pdf wrong \log f = \lambda e^{-\lambda x}
pdf wrong f(x)^2 = \lambda e^{-\lambda x}
pdf correct \frac{f(x)}{\lambda} = e^{-\lambda x}
pdf undecided f'(x) = -\lambda^2 e^{-\lambda x}
pdf correct \frac{d}{dx}F(x) = \lambda e^{-\lambda x}
hazard wrong \frac{1}{h(x)} = \lambda
variance correct \sigma^2 = \operatorname{Var}(X) = E(X^2) - [E(X)]^2 = \lambda^{-2}
variance undecided \sigma = 1/\lambda
cv wrong 2\,CV = 1
cv correct C.V. = 1
pdf correct 2.f(x) = 2\lambda e^{-\lambda x}
skewness correct \sqrt{\beta_1} = 2
skewness correct \beta_1 = 4
moment correct \mu_k' = E(X^k) = k!/\lambda^k
moment correct E(X^2) = 2/\lambda^2
moment wrong \mu_3' = 2/\lambda^2
quantile correct x_p = F^{-1}(p) = -\lambda^{-1}\ln(1-p)
quantile correct Q(0.5) = \ln 2/\lambda
mgf correct M_X(s) = E(e^{sX}) = \frac{\lambda}{\lambda - s}, \quad s < \lambda
mgf correct \log M(t) = -\log(1 - t/\lambda)
order_pdf correct f_{X_{(1)}}(y) = n\lambda e^{-n\lambda y}
order_pdf wrong f_{n:n}(x) = n\lambda e^{-n\lambda x}
order_cdf correct F_{r:n}(x) = \sum_{j=r}^n \binom{n}{j} F(x)^j S(x)^{n-j}
order_moment correct E(X_{i:n}) = \frac1\lambda\sum_{j=1}^{i}\frac{1}{n-j+1}
stress_strength correct R = P(X_2 < X_1) = \frac{\lambda_2}{\lambda_1 + \lambda_2}
stress_strength wrong P(X_1 < X_2) = \frac{\lambda_2}{\lambda_1 + \lambda_2}
lorenz correct L(p) = p + (1-p)\ln(1-p)
lorenz correct L(x) = 1 - (1 + \lambda x)e^{-\lambda x}
bonferroni wrong B(p) = p + (1-p)\ln(1-p)
renyi_entropy correct I_R(\rho) = \frac{\log\rho}{\rho - 1} - \log\lambda, \quad \rho > 0, \rho \ne 1
tsallis_entropy wrong T_q = \frac{1 - \lambda^{q-1}}{q - 1}
l_moment correct \lambda_2 = \frac{1}{2\lambda}
incomplete_moment correct T(z) = \int_0^z x f(x)\,dx = (1 - (1 + \lambda z)e^{-\lambda z})/\lambda
conditional_moment correct E(X \mid X > t) = t + 1/\lambda
mean_past_life wrong \bar m(t) = E(t - X | X \le t) = t - 1/\lambda
mean_deviation correct \delta_1 = \frac{2}{e\lambda}
cdf correct 1 - R(x) = 1 - e^{-\lambda x}
sf undecided 1 - G(x) = e^{-\lambda x}
sf wrong 1 - R(x) = e^{-\lambda x}
mean undecided \operatorname{Var}(X) = 1/\lambda
quantile correct x_{0.5} = \ln 2/\lambda
loglik correct \ell_i = \ln\lambda - \lambda x_i
neg_hessian:lam,lam correct -\ell''(\lambda) = n/\lambda^2
score:lam wrong -\partial_\lambda \ell = n/\lambda - \sum x_i
median_deviation correct \delta_2 = \frac{\ln 2}{\lambda}
"""

CHAINS = r"""
hazard correct h(x) = \frac{f(x)}{S(x)} = \frac{\lambda e^{-\lambda x}}{e^{-\lambda x}} = \lambda
hazard wrong h(x) = \frac{f(x)}{F(x)} = \lambda
hazard wrong h(x) = f(x) = \lambda
sf wrong S(x) = F(x) = e^{-\lambda x}
sf wrong S(x) = 2 - F(x) = e^{-\lambda x}
mean wrong E(X) = \lambda = 1/\lambda
mean wrong E(X) = \int_0^\infty f(x)\,dx = 1/\lambda
mean correct \mu &= \int_{-\infty}^\infty x f(x)\,\mathrm{d}x \\ &= 1/\lambda
mean_residual_life correct m(t) = E[X - t \mid X > t] = \frac{1}{S(t)}\int_t^\infty (x - t)f(x)dx = 1/\lambda
cdf undecided F(x) + S(x) = 1
score:lam correct U = \frac{n}{\lambda} - \sum x_i = \frac{n - \lambda\sum x_i}{\lambda}
score:lam wrong U = \frac{n}{\lambda} - \sum x_i = \sum x_i - \frac{n}{\lambda}
"""

LAYOUT = r"""
pdf correct \lambda e^{-\lambda x} \qquad (2)
pdf wrong \frac{\lambda}{2} e^{-\lambda x} (2)
pdf wrong \frac{\lambda}{2} e^{-\lambda x},~~~~(2)
pdf correct \lambda e^{-\lambda x} \Gamma (2) \eqno(3.1)
pdf correct \frac{\lambda}{2} e^{-\lambda x} \times (2)
pdf correct \boxed{f(x) = \lambda\,{\rm e}^{-\lambda x},\ x>0.}\tag{4} % the density
pdf correct {f_X}\left( x \right) = \lambda e{^{-\lambda x}} \;\; x \ge 0
pdf correct f(x) = \textcolor{red}{\lambda} e^{-\lambda x} I_{(0,\infty)}(x)
pdf wrong f(x) = \lambda e^{-\lambda x} \mathbb{1}_{(0,1]}(x)
pdf correct f(x) = \lambda e^{-z}, \quad \text{where } z = \lambda x \text{ and } x, \lambda > 0
pdf correct f(x) &= \lambda \times \nonumber \\[2mm] &\quad\times e^{-\lambda x} & x &> 0
pdf correct f(x) = \lambda . e^{-\lambda x} \quad (x > 0; \lambda > 0).
cdf correct F(x) &=& 1 - \\ && - e^{-\lambda x}
cdf correct F(x) = 1 - e^{-x}, \quad \lambda = 1
cdf correct F(x) = 1 - e^{-|\lambda - 2| x - 2x}, \qquad \text{for $\lambda > 2$}
cdf wrong F(x) = 1 - e^{-|\lambda - 2| x - 2x}, \qquad 0 < x, \lambda < 3
cdf undecided F(x) = 1 - e^{-x}, \quad \text{in the standard case}
cdf correct F(x) = \begin{cases} 0 & x < 0, \\ 1 - e^{-\lambda x}, & \text{otherwise}. \end{cases}
cdf wrong F(x) = \begin{cases} 1 - e^{-\lambda x} & \text{if } x < 1 \\ 1 & \text{otherwise} \end{cases}
cdf correct F(x) = \left\{ {\begin{array}{*{20}{l}}{1-e^{-\lambda x}}&{x>0}\\0&{x\le0}\end{array}}\right.
pdf correct f(x) &= \lambda e^{-\lambda x}, & x > 0 \\ &= 0, & \text{otherwise}
order_pdf correct k \left(\begin{array}{c} n \\ k \end{array}\right) F^{k-1}(x) S^{n-k}(x) f(x)
moment correct \lambda^{-r} (1)_r, \quad r = 1, 2, \ldots
"""

CASES = [
    *table("exponential", LEFT_SIDES.strip() + CHAINS.rstrip() + LAYOUT),
    *table(
        "exponential",
        r"""
        cdf correct G_1(\lambda x)
        cdf wrong G_1(x)
        cdf correct \gamma_1[1, \lambda x]
        pdf correct \lambda G_1'(\lambda x)
        pdf correct \lambda A'(-\lambda x)
        quantile correct G_1^{-1}(u)/\lambda
        quantile correct \gamma_1^{-1}(1, u)/\lambda
        sf correct \sum_{k=0}^\infty c_k x^k
        sf correct 1 + \sum_{m \ge 0} c_{m+1} x^{m+1}
        sf wrong \sum_{k=0}^\infty c_{k+1} x^k
        mean correct \int_{-\infty}^\infty \lambda y G_1'(\lambda y) dy
        cdf correct w(1 - w)/(1 - w)
        score:lam correct \sum_{j=1}^n (1 - z_j)/\lambda
        score:lam correct \sum \frac{\partial}{\partial\lambda} (\ln\lambda - z_i)
        loglik correct \sum \ln \lambda A'(-z_i)
        """,
        where={
            "G_1(x)": "1 - e^{-x}",
            r"\gamma_1(a, z)": r"\gamma(a, z)/\Gamma(a)",
            "A'(z)": "e^z",
            "c_k": r"(-\lambda)^k/k!",
            "z_i": r"\lambda x_i",
            "w(x)": r"1 - e^{-\lambda x}",
        },
    ),
    *table("exponential", r"hazard correct f(x)", where={"f(x)": r"\lambda"}),
    *table(RANKED, r"order_cdf correct I_{F(x)}(i, n - i + 1)", where={"i": "k"}),
    *table(
        BETA_POWER,
        r"""
        cdf correct B(a, b; x^c)/B(a, b)
        cdf correct B(x^c; a, b)/B(a, b)
        cdf correct \frac{1}{B(a,b)} \int_0^{x^c} w^{a-1}(1-w)^{b-1}dw
        cdf undecided B(a, b; x^c)
        cdf wrong B(b, a; x^c)/B(a, b)
        cdf correct \frac{x^{ac}}{a B(a, b)}\,{}_2F_1(a, 1-b; a+1; x^c)
        cdf wrong \frac{x^{ac}}{a B(a, b)} {_2}F_1(a, b; a+1; x^c)
        quantile correct [I^{-1}_u(a, b)]^{1/c}
        quantile correct I^{-1}(u; a, b)^{1/c}
        mean correct \int_0^\infty S(x) dx
        quantile wrong [I^{-1}_u(b, a)]^{1/c}
        """,
    ),
    *table(
        "gamma",
        r"""
        quantile correct \gamma^{-1}(\delta, u\Gamma(\delta))/\lambda
        quantile correct Q^{-1}(\delta, 1 - u)/\lambda
        quantile wrong Q^{-1}(\delta, u)/\lambda
        cdf undecided \Gamma(\delta; \lambda x)
        cdf wrong \gamma(\delta, \lambda x)
        """,
    ),
    *table(
        GEOMETRIC,
        r"""
        moment correct \frac{1-p}{p}\, r!\, \mathrm{Li}_r(p)
        moment wrong \frac{1-p}{p}\, r!\, \mathrm{Li}_{r+1}(p)
        """,
    ),
    *table(
        POWER,
        r"""
        sf correct \begin{cases} \frac{a - a^{1-e^{-x}}}{a-1} & a \ne 1 \\ e^{-x} & a = 1 \end{cases}
        sf wrong \begin{cases} \frac{a - a^{1-e^{-x}}}{a-1} & a \ne 1 \\ e^{-2x} & a = 1 \end{cases}
        sf correct S(x) &= \frac{a - a^{1-e^{-x}}}{a-1}, \quad a \ne 1 \\ &= e^{-x}, \quad a = 1
        sf wrong S(x) = \frac{a - a^{1-e^{-x}}}{a-1}, \quad a \ne 1 \\ S(x) = e^{-2x}, \quad a = 1
        """,
    ),
]


@pytest.mark.parametrize(("family", "quantity", "verdict", "printed", "options"), CASES)
def test_verdicts(family, quantity, verdict, printed, options):
    result = ogive.check(family, quantity, printed, "latex", **options)
    assert result.verdict == verdict, str(result)


@pytest.mark.parametrize(
    ("quantity", "verdict", "printed"),
    [
        ("score:lam", "wrong", "-dL/dlam = n/lam - Sum(x)"),
        ("hessian:lam,lam", "correct", "-d2L/dlam2 = n/lam**2"),
        ("hessian:lam,lam", "correct", "-∂²ℓ/∂λ² = n/λ²"),
        ("loglik", "wrong", "-2*logL = n*log(lam) - lam*Sum(x)"),
        ("cdf", "correct", "1 - F(x) = 2**(-G(x)/log(2)), x > 0"),
    ],
)
def test_left_sides_in_text(quantity, verdict, printed):
    assert ogive.check("exponential", quantity, printed, where={"G(t)": "lam*t"}).verdict == verdict


def test_what_is_not_judged_is_reported():
    result = ogive.check("exponential", "mean", r"E(X) = \sum_j w_j m_j = 1/\lambda \approx 2", "latex")
    assert result.verdict == "correct" and len(result.skipped) == 2
    assert "w_j m_j" in str(result) and r"\approx 2" in str(result)


def test_the_wrong_member_of_a_chain_is_named():
    result = ogive.check("exponential", "mean", r"E(X) = 2/\lambda = 1/\lambda", "latex")
    assert r"The fault is in `2/\lambda`. The last member of the chain is right." in result.notes


@pytest.mark.parametrize(
    ("quantity", "printed"),
    [
        ("pdf", r"f(x; 2\lambda) = \lambda e^{-\lambda x}"),
        ("pdf", r"f(0) = \lambda"),
        ("hazard", r"\lim_{x \to 0} h(x) = \lambda"),
        ("pdf", r"f(x) = \lambda e^{-\lambda x} \quad x"),
        ("hazard", r"h'(x) = \lambda"),
        ("quantile", r"S^{-1}(u) = -\ln u/\lambda"),
        ("moment", r"\mu'_{r+1} = r!/\lambda^r"),
        ("median", r"F(m) = 1/2"),
        ("quantile", r"Q(1 - u) = -\ln u/\lambda"),
        ("mean", r"E(X) = 1/\lambda = 2/\theta"),
        ("mean", r"\bar\lambda"),
        ("pdf", r"f(x) \propto e^{-\lambda x}"),
        ("pdf", r"\lambda e^{-0,5 x}"),
        ("profile:lam", r"\hat\lambda = 1/x_{(n)}"),
        ("pdf", r"\begin{pmatrix} \lambda & 1 \\ 1 & x \end{pmatrix}"),
    ],
)
def test_what_could_be_misread_is_refused(quantity, printed):
    with pytest.raises(ogive.FormulaError):
        ogive.check("exponential", quantity, printed, "latex")
