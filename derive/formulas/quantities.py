"""The quantities that can be asked for by name, and the formula of each."""

import difflib
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import combinations_with_replacement

import sympy as sp

from ogive.derive.accurate.nodes import Joint, split_constant
from ogive.derive.formulas import measures
from ogive.derive.formulas.algebra import merged, tidy
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.tails import UnknownTailError, mgf_condition, moment_condition
from ogive.derive.model import Model
from ogive.derive.parse import canonical_name
from ogive.runtime.errors import ArgumentError, FormulaError


def _moment(f: Formulary) -> sp.Expr:
    general = f.moment_about_origin(f.r)
    if f.origin == 0:
        return general
    if general.has(sp.Integral):
        return f.integral(f.x**f.r)
    index = f.j if not general.has(f.j) else sp.Symbol(f"{f.j}0", integer=True, nonnegative=True)
    return sp.Sum(
        sp.binomial(f.r, index) * f.origin ** (f.r - index) * general.subs(f.r, index), (index, 0, f.r)
    )


def _standardised(f: Formulary, order: int) -> sp.Expr:
    parts = f.algebra.positive_powers(f.central_moment(2))
    return merged(f.central_moment(order) * sp.Mul(*(base ** (-power * order / 2) for base, power in parts)))


def deviation(f: Formulary) -> sp.Expr:
    return sp.Mul(*(base ** (power / 2) for base, power in f.algebra.positive_powers(f.central_moment(2))))


def _octiles(f: Formulary, weights: dict[int, int]) -> sp.Expr:
    def octile(number: int) -> sp.Expr:
        return f.quantile.subs(f.u, sp.Rational(number, 8))

    return sp.Add(*(weight * octile(number) for number, weight in weights.items())) / (octile(6) - octile(2))


def _likelihood(f: Formulary) -> sp.Expr:
    constant, varying = split_constant(f.pdf, f.x)
    return constant**f.n * Joint(varying, f.x)


def _fisher(f: Formulary, a: sp.Symbol, b: sp.Symbol) -> sp.Expr:
    return f.n * f.expectation(-f.derivative(a, b))


def _covariance(f: Formulary, a: sp.Symbol, b: sp.Symbol) -> sp.Expr:
    """Cramer's rule, on stand-ins so that SymPy leaves the entries alone."""
    params = f.model.params
    if len(params) > 5:
        raise FormulaError(
            "the inverse of more than five rows is too long to write: invert expected_information"
        )
    entries = {pair: _fisher(f, *pair) / f.n for pair in combinations_with_replacement(params, 2)}
    names = {pair: sp.Dummy() if value != 0 else value for pair, value in entries.items()}
    matrix = sp.Matrix([[names.get((p, q), names.get((q, p))) for q in params] for p in params])
    meanings = {names[pair]: value for pair, value in entries.items()}
    cofactor = matrix.cofactor(params.index(a), params.index(b)) if len(params) > 1 else sp.S.One
    top, bottom = (part.xreplace(meanings) for part in (cofactor, matrix.det(method="berkowitz")))
    if not bottom.has(sp.Integral):
        top, bottom = tidy(top), tidy(bottom)
    if bottom == 0:
        raise FormulaError(f"the information of {f.model.definition.name} is singular, and has no inverse")
    return merged(top / bottom / f.n)


def _profile(f: Formulary, a: sp.Symbol) -> sp.Expr:
    if a in f.estimators:
        return f.estimators[a]
    return f.root(f.summed(f.derivative(a)), a)


def _profile_score(f: Formulary, a: sp.Symbol) -> sp.Expr:
    return f.profile_score(a, f.joint_estimators(param for param in f.estimators if param != a))


@dataclass(frozen=True)
class Kind:
    """`letters` are the symbols that it takes beside the parameters; `order` is the highest moment in it,
    unless that is r. If only one tail bears on its existence, `tail` is that side."""

    title: str
    latex: str
    build: Callable[..., sp.Expr]
    letters: str = ""
    arity: int = 0
    order: int = 0
    is_of_sample: bool = False
    tail: int = 0


def _of_sample(title: str, latex: str, build: Callable[..., sp.Expr], arity: int = 0) -> Kind:
    return Kind(title, latex, build, "n", arity, is_of_sample=True)


CURVATURES = ("hessian", "neg_hessian", "fisher", "expected_hessian")
"""The quantities made of second derivatives: those of a sample, and then their expectations."""
_SECOND = r"\frac{\partial^2 \ell}{\partial <a> \, \partial <b>}"

KINDS = {
    "cdf": Kind("distribution function", "F(x)", lambda f: f.model.cdf, "x"),
    "pdf": Kind("density", "f(x)", lambda f: f.pdf, "x"),
    "sf": Kind("survival function", "S(x)", lambda f: f.sf, "x"),
    "hazard": Kind("hazard", "h(x)", lambda f: tidy(f.pdf / f.sf), "x"),
    "cum_hazard": Kind("cumulative hazard", "H(x)", lambda f: -f.algebra.log(f.sf), "x"),
    "rev_hazard": Kind("reversed hazard", r"\tau(x)", lambda f: tidy(f.pdf / f.model.cdf), "x"),
    "quantile": Kind("quantile function", "Q(<u>)", lambda f: f.quantile, "u"),
    "median": Kind("median", r"\operatorname{median}(X)", lambda f: f.median),
    "mode": Kind("mode", r"\operatorname{mode}(X)", lambda f: f.mode),
    "moment": Kind("moment about zero", r"\operatorname{E}(X^{<r>})", _moment, "r"),
    "mgf": Kind("moment generating function", "M(<t>)", lambda f: f.expectation(sp.exp(f.t * f.x)), "t"),
    "mean": Kind("mean", r"\operatorname{E}(X)", lambda f: f.mean, order=1),
    "variance": Kind("variance", r"\operatorname{Var}(X)", lambda f: f.central_moment(2), order=2),
    "cv": Kind(
        "coefficient of variation",
        r"\operatorname{CV}(X)",
        lambda f: merged(deviation(f) / f.mean),
        order=2,
    ),
    "skewness": Kind("skewness", r"\operatorname{skew}(X)", lambda f: _standardised(f, 3), order=3),
    "kurtosis": Kind("kurtosis", r"\operatorname{kurt}(X)", lambda f: _standardised(f, 4), order=4),
    "bowley_skewness": Kind("Bowley skewness", "B", lambda f: _octiles(f, {6: 1, 4: -2, 2: 1})),
    "moors_kurtosis": Kind("Moors kurtosis", "M", lambda f: _octiles(f, {7: 1, 5: -1, 3: 1, 1: -1})),
    "entropy": Kind("entropy", r"\operatorname{H}(X)", lambda f: f.expectation(-f.logpdf)),
    "mean_residual_life": Kind("mean residual life", "m(x)", measures.residual_life, "x", order=1),
    "mean_past_life": Kind("mean past life", r"m^{*}(x)", measures.past_life, "x", order=1, tail=-1),
    "incomplete_moment": Kind("incomplete moment", "m_{<r>}(x)", measures.incomplete_moment, "xr", tail=-1),
    "conditional_moment": Kind(
        "conditional moment", r"\operatorname{E}(X^{<r>} \mid X > x)", measures.conditional_moment, "xr"
    ),
    "mean_deviation": Kind("mean deviation about the mean", r"\delta_1", measures.mean_deviation, order=1),
    "median_deviation": Kind(
        "mean deviation about the median", r"\delta_2", measures.median_deviation, order=1
    ),
    "lorenz": Kind("Lorenz curve", "L(<u>)", measures.lorenz, "u", order=1),
    "bonferroni": Kind("Bonferroni curve", "B(<u>)", lambda f: measures.lorenz(f) / f.u, "u", order=1),
    "renyi_entropy": Kind("Rényi entropy", "I_R(<q>)", measures.renyi_entropy, "q"),
    "tsallis_entropy": Kind("Tsallis entropy", "I_T(<q>)", measures.tsallis_entropy, "q"),
    "l_moment": Kind("L-moment", "L_{<r>}", measures.l_moment, "r", order=1),
    "order_pdf": Kind("density of an order statistic", "f_{<k>:<n>}(x)", measures.order_pdf, "xnk"),
    "order_cdf": Kind("CDF of an order statistic", "F_{<k>:<n>}(x)", measures.order_cdf, "xnk"),
    "order_moment": Kind(
        "moment of an order statistic", r"\operatorname{E}(X_{<k>:<n>}^{<r>})", measures.order_moment, "nkr"
    ),
    "stress_strength": Kind("stress-strength reliability", "P(X_2 < X_1)", measures.stress_strength),
    "likelihood": _of_sample("likelihood", "L", _likelihood),
    "loglik": _of_sample("log-likelihood", r"\ell", lambda f: f.summed(f.logpdf)),
    "score": _of_sample(
        "score", r"\frac{\partial \ell}{\partial <a>}", lambda f, a: f.summed(f.derivative(a)), 1
    ),
    "hessian": _of_sample("second derivative", _SECOND, lambda f, a, b: f.summed(f.derivative(a, b)), 2),
    "neg_hessian": _of_sample(
        "observed information", "-" + _SECOND, lambda f, a, b: f.summed(-f.derivative(a, b)), 2
    ),
    "fisher": Kind("expected information", "I_{<a> <b>}", _fisher, "n", 2),
    "expected_hessian": Kind(
        "expected second derivative",
        rf"\operatorname{{E}}\left({_SECOND}\right)",
        lambda f, a, b: -_fisher(f, a, b),
        "n",
        2,
    ),
    "asymptotic_cov": Kind(
        "asymptotic covariance", r"\operatorname{Cov}(\hat{<a>}, \hat{<b>})", _covariance, "n", 2
    ),
    "profile": _of_sample("estimator", r"\hat{<a>}", _profile, 1),
    "profile_score": _of_sample("profile score", r"\frac{\partial \ell_p}{\partial <a>}", _profile_score, 1),
}


_BESIDE_A_MASS = (
    *("cdf", "pdf", "sf", "hazard", "cum_hazard", "rev_hazard", "mean_residual_life", "order_cdf"),
    *("moment", "mean", "variance", "cv", "skewness", "kurtosis", "incomplete_moment", "conditional_moment"),
)
"""The quantities whose formulas still hold if 0 has a probability of its own."""


@dataclass(frozen=True)
class Quantity:
    """A kind with its parameters, as in score:alpha."""

    name: str
    params: tuple[sp.Symbol, ...]

    @classmethod
    def named(cls, text: object, model: Model) -> "Quantity":
        name, _, rest = (part.strip() for part in str(text).partition(":"))
        if not isinstance(text, str) or name not in KINDS:
            hint = "".join(f" Did you mean {near}?" for near in difflib.get_close_matches(name, KINDS, 1))
            raise ArgumentError(f"unknown quantity {text!r}.{hint} Choose from: {', '.join(KINDS)}")
        known = {param.name: param for param in model.params}
        names = [canonical_name(part.strip()) for part in rest.split(",")] if rest else []
        if len(names) != (arity := KINDS[name].arity):
            example = f"{name}:{','.join((list(known) * 2)[:arity])}".rstrip(":")
            raise ArgumentError(f"{name} takes {arity} parameter{'s' * (arity != 1)}: write {example}")
        for each in names:
            if each not in known:
                raise ArgumentError(
                    f"unknown parameter {each!r} in {text!r}. Choose from: {', '.join(known)}"
                )
        return cls(name, tuple(known[each] for each in names))

    @property
    def kind(self) -> Kind:
        return KINDS[self.name]

    def formula(self, formulary: Formulary) -> sp.Expr:
        model = formulary.model
        if model.mass != 0 and self.name not in (_BESIDE_A_MASS if model.support[0] == 0 else ("cdf", "sf")):
            raise FormulaError(
                f"no formula is derived for the {self.kind.title} of a CDF that starts with a jump"
            )
        return self.kind.build(formulary, *self.params)

    def condition(self, formulary: Formulary) -> sp.Basic:
        """When it is finite, as far as that is a matter of the tails."""
        if self.name == "mgf":
            return mgf_condition(formulary.model, formulary.t)
        kind, model = self.kind, formulary.model
        if self.name == "order_moment" or "q" in kind.letters:
            raise UnknownTailError(f"no condition was derived for the existence of the {kind.title}")
        if not (kind.order or "r" in kind.letters) or (kind.tail and model.support[0].is_finite):
            return sp.true
        condition = moment_condition(model, formulary.r)
        if kind.tail and condition != sp.true:
            raise UnknownTailError(f"no condition on the lower tail alone was derived for the {kind.title}")
        if not kind.order:
            return condition
        condition = condition.subs(formulary.r, self.kind.order)
        return condition.replace(lambda node: node.is_Relational and node.lhs.is_number, lambda n: n.reversed)

    def needs(self, formulary: Formulary) -> tuple[sp.Expr, ...]:
        """What must be positive for the derivation of a closed form to hold, moments apart."""
        return formulary.needs(lambda: self.formula(formulary))

    def __str__(self) -> str:
        return f"{self.name}:{','.join(map(str, self.params))}".rstrip(":")


def every_quantity(model: Model, names: Iterable[str]) -> list[Quantity]:
    """A kind that is named without its parameters stands for all of its entries."""
    found = []
    for name in names:
        if name in KINDS:
            found += [
                Quantity(name, each)
                for each in combinations_with_replacement(model.params, KINDS[name].arity)
            ]
        else:
            found.append(Quantity.named(name, model))
    return found
