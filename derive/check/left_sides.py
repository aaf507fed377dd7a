"""What a left side makes of the quantity that was asked for."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import sympy as sp

from ogive.derive.check.grammar import Factor, Terms, flat
from ogive.derive.check.labels import HOLE, Head, Label
from ogive.derive.check.names import meanings
from ogive.derive.check.notation import FullReading, Slope
from ogive.derive.check.reading import Choices, Names
from ogive.derive.check.subjects import CURVES, EQUATIONS, POINTWISE, VALUE, Lettering, Subject
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.quantities import CURVATURES, Quantity
from ogive.runtime.errors import FormulaError

LIKELIHOODS = ("L", "l", "ell", "LL", "logL", "lnL")

_STRICT = {"F": "cdf", "f": "pdf", "S": "sf", "barF": "sf"}
_OF_ONE_ANOTHER = {"cdf", "sf", "cum_hazard"}
_NAMED = {"Var": "variance", "var": "variance", "CV": "cv", "MTTF": "mean"}
_CONVENTIONS: dict[tuple[str, ...], sp.Expr] = {
    ("skewness", "beta", "1"): VALUE**2,
    ("kurtosis", "gamma", "2"): VALUE - 3,
}
"""Names that some authors give to the quantity, and others to this function of it."""
_RANDOM = r"(?:tilde)?[A-Zxty]"
_POWER = rf"{_RANDOM}(?:\^\{{(?P<r>\w+)\}})?"
_RANKED = rf"{_RANDOM}_\{{[^{{}}]+\}}(?:\^\{{(?P<r>\w+)\}})?|\({_RANDOM}_\{{[^{{}}]+\}}\)\^\{{(?P<s>\w+)\}}"
EXPECTED = {
    "mean": _RANDOM,
    "moment": _POWER,
    "variance": rf"\({_RANDOM}-(?:mu|E \({_RANDOM}\))\)\^\{{2\}}",
    "mgf": rf"e\^\{{(?:(?P<t>[a-z]+) {_RANDOM}|{_RANDOM} (?P<s>[a-z]+))\}}|exp \((?P<w>[a-z]+) {_RANDOM}\)",
    "mean_residual_life": rf"{_RANDOM}-(?P<x>[a-z]+)\|{_RANDOM}>=?(?P=x)",
    "mean_past_life": rf"(?P<x>[a-z]+)-{_RANDOM}\|{_RANDOM}<=?(?P=x)",
    "conditional_moment": rf"{_POWER}\|{_RANDOM}>=?(?P<x>[a-z]+)",
    "order_moment": _RANKED,
    "mean_deviation": rf"\|{_RANDOM}-(?:mu(?:_\{{1\}}')?|E \({_RANDOM}\))\|",
    "median_deviation": rf"\|{_RANDOM}-[Mm]\|",
    "entropy": rf"-(?:log|ln) \(?f(?:_\{{X\}})? \({_RANDOM}[^()]*\)\)?",
}
"""What stands inside E(...) for each quantity, with a group for each letter."""


@dataclass(frozen=True)
class Meaning:
    """The subjects that a left side may have. A `conflict` says why it cannot be what was asked for."""

    subjects: tuple[Subject, ...]
    conflict: str = ""
    is_explicit: bool = False
    """Whether the notation says what it is, as a derivative does and a bare letter does not."""


class Interpreter(Lettering):
    def __init__(self, formulary: Formulary, asked: Quantity, names: Names, text: str) -> None:
        super().__init__(formulary, names, text)
        self.asked = asked

    def is_known(self, name: str) -> bool:
        return name in self.names.symbols

    def meaning(self, label: Label) -> Meaning | None:
        """None if the left side is better read as a formula. `FormulaError` if it is of something else."""
        label = self._with_slope(label)
        head, name = label.head, self.asked.name
        if head.slope is not None:
            return self._of_slope(label)
        if head.name == "E" and head.group is not None:
            return self._of_expectation(label)
        if head.name in _STRICT and name in (*POINTWISE, "quantile", "median") and self._is_own(head):
            return self._of_function(label)
        if head.name == "R" and name in _OF_ONE_ANOTHER and self._is_own(head) and not label.is_bare:
            return self._of_function(replace(label, head=replace(head, name="S")))
        if head.name in LIKELIHOODS and name in ("likelihood", "loglik"):
            return self._of_likelihood(label)
        if head.name in ("P", "Pr") and head.group is not None and not head.group.is_list:
            return self._of_probability(label)
        if (
            name == "loglik"
            and head.name == "f"
            and flat(label.shape) in ("log ?", "ln ?", "log (?)", "ln (?)")
        ):
            return Meaning((Subject(self.asked, held={self.formulary.n: sp.S.One}),), is_explicit=True)
        return self._of_name(label)

    def _with_slope(self, label: Label) -> Label:
        """A log-likelihood with primes, or with parameters as its subscript, is a derivative."""
        head, params = label.head, [each.name for each in self.asked.params]
        letters = params if head.factor.primes == len(params) else list(head.subscript)
        if head.name not in LIKELIHOODS or not (params and letters) or not set(letters) <= set(self._params):
            return label
        variables = tuple((Factor(HOLE.update(value=each)),) for each in letters)
        slope = Slope((Factor(HOLE.update(value="ell")),), variables)
        return replace(label, head=replace(head, slope=slope))

    def _check_marks(self, head: Head) -> None:
        """A prime or a power on the name of a function makes it another function."""
        name, letters = self.asked.name, set(self.asked.kind.letters)
        is_usual = (
            head.is_inverse
            and name == "quantile"
            and "cdf" in (*meanings(head.name), "cdf" * (head.name == "G"))
        )
        is_order = "r" in letters and not head.is_inverse
        if letters & set("xut") and (head.factor.primes or head.factor.powers) and not (is_usual or is_order):
            raise FormulaError(
                f"the left side is a derivative, an inverse or a power, and not the {self.asked.kind.title}"
            )

    def _transform(self, shape: Terms) -> sp.Expr:
        names = replace(self.names, symbols={**self.names.symbols, HOLE.value: VALUE})
        return FullReading(self.text, names, Choices({})).terms(shape)

    def _is_own(self, head: Head) -> bool:
        is_redefined = any(
            each.signature.key[:2] == (head.name, head.subscript) for each in self.names.helpers
        )
        return head.group is not None and not head.is_inverse and not head.factor.stars and not is_redefined

    def _of_name(self, label: Label) -> Meaning:
        head, name, transform = label.head, self.asked.name, self._transform(label.shape)
        self._check_marks(head)
        subject = self._lettered(Subject(self.asked, transform), head)
        mark = (head.name, *head.subscript)
        is_raw = head.name == "mu" and head.factor.primes and name in ("mean", "variance")
        other = (
            "moment"
            if is_raw and (name, *head.subscript) not in (("mean", "1"), ("mean",))
            else _NAMED.get(head.name)
        )
        if other not in (None, name) and not self.asked.params and (name, other) != ("moment", "mean"):
            own = self._lettered(Subject(Quantity(other, ()), transform), head)
            return Meaning((subject, own), f"that of the {own.quantity.kind.title}")
        if name == "variance" and head.name in ("sigma", "s", "S", "SD", "sd"):
            if transform.has(VALUE**2):
                return Meaning((replace(subject, transform=transform.subs(VALUE**2, VALUE)),))
            root = replace(subject, transform=transform.subs(VALUE, sp.sqrt(VALUE)))
            return Meaning((subject, root), "that of a standard deviation")
        if (others := _CONVENTIONS.get((name, *mark))) is not None:
            return Meaning((subject, replace(subject, transform=transform.subs(VALUE, others))))
        if name in CURVES and self.formulary.x in subject.letters.values():
            as_level = replace(subject, letters=dict.fromkeys(subject.letters, self.formulary.u))
            return Meaning((subject, as_level))
        if transform != VALUE and name not in (*meanings(head.name), *EQUATIONS):
            # In 1 - G(x), G may be this quantity, or the whole may be.
            return Meaning(
                (subject, replace(subject, transform=VALUE)), f"made of {head.name}, which is not defined"
            )
        return Meaning((subject,))

    def _of_function(self, label: Label) -> Meaning | None:
        head, own = label.head, Quantity(_STRICT[label.head.name], ())
        if self.asked.name not in POINTWISE:
            raise FormulaError(
                f"the left side is a value of {head.name}, and not the {self.asked.kind.title}"
            )
        if head.factor.primes:
            return None
        self._check_marks(head)
        transform = self._transform(label.shape)
        subject, asked = (self._lettered(Subject(each, transform), head) for each in (own, self.asked))
        is_related = {own.name, self.asked.name} <= _OF_ONE_ANOTHER and not label.is_bare
        if own == self.asked or is_related:
            return Meaning((subject,), is_explicit=True)
        return Meaning((replace(asked, transform=VALUE), subject), f"that of the {own.kind.title}")

    def _of_likelihood(self, label: Label) -> Meaning:
        transform, name = self._transform(label.shape), self.asked.name
        if transform.has(sp.log(VALUE)) and not transform.subs(sp.log(VALUE), 1).has(VALUE):
            return Meaning(
                (Subject(Quantity("loglik", ()), transform.subs(sp.log(VALUE), VALUE)),), is_explicit=True
            )
        name = "loglik" if label.head.name != "L" and not label.is_bare else name
        held = {self.formulary.n: sp.S.One} if label.head.subscript == ("i",) else {}
        return Meaning((Subject(Quantity(name, ()), transform, held=held),), is_explicit=not label.is_bare)

    def _of_probability(self, label: Label) -> Meaning | None:
        if self.asked.name != "stress_strength":
            order = re.fullmatch(rf"{_RANDOM}(?:_\{{.*\}})?(?:<=?|>=?)([a-z]+)", label.head.inside)
            is_plain = order is not None and self.asked.name in ("cdf", "sf", "order_cdf")
            if order is None or not is_plain:
                return None
            is_same = ("<" in label.head.inside) == (self.asked.name != "sf")
            transform = self._transform(label.shape).subs(VALUE, VALUE if is_same else 1 - VALUE)
            subject = self._with_letters(Subject(self.asked, transform), {"x": order[1]})
            return Meaning((self._ranked(subject, label.head),), is_explicit=True)
        sides = [re.sub(r"\W|_", "", each) for each in re.split("[<>]=?", label.head.inside)]
        members = [{"X": 1, "Y": 2}.get(each) or {"1": 1, "2": 2}.get(each[-1:]) for each in sides]
        if set(members) != {1, 2} or len(members) != 2:
            raise FormulaError("the left side does not say which variable has which parameters")
        is_same = (members[0] == 2) == ("<" in label.head.inside)
        transform = self._transform(label.shape).subs(VALUE, VALUE if is_same else 1 - VALUE)
        return Meaning((Subject(self.asked, transform),), is_explicit=True)

    def _of_expectation(self, label: Label) -> Meaning | None:
        head, name = label.head, self.asked.name
        assert head.group is not None
        inner = (
            None if head.group.separators else Label.in_terms(head.group.parts[0], self.text, self.is_known)
        )
        if inner is not None and (inner := self._with_slope(inner)).head.slope is not None:
            meaning = self._of_slope(inner, is_expected=True)
            if meaning is None or any(each.transform.diff(VALUE).has(VALUE) for each in meaning.subjects):
                return None
            outer = self._transform(label.shape)
            subjects = (
                replace(each, transform=outer.subs(VALUE, each.transform)) for each in meaning.subjects
            )
            return replace(meaning, subjects=tuple(subjects))
        # E(X)^r is a careless E(X^r), and E(X - mu)^2 a variance.
        if (found := re.fullmatch(EXPECTED.get(name, "$^"), head.inside)) is None:
            is_variance = name == "variance" and re.fullmatch(rf"{_RANDOM}-mu", head.inside)
            return Meaning((Subject(self.asked),)) if is_variance and flat(label.shape) == "?^{2}" else None
        given = {letter: word for letter, word in found.groupdict().items() if word}
        letters = self.asked.kind.letters
        given = {
            ("t" if "t" in letters else "r") if key in "sw" else key: word for key, word in given.items()
        }
        subject = Subject(self.asked, self._transform(label.shape))
        subject = self._with_letters(subject, {"r": "1", **given} if "r" in letters else given)
        return Meaning((self._ranked(subject, head),), is_explicit=True)

    def _of_slope(self, label: Label, *, is_expected: bool = False) -> Meaning | None:
        slope, asked = label.head.slope, self.asked
        assert slope is not None
        transform = self._transform(label.shape)
        if asked.name == "mode":
            return Meaning((Subject(asked),))
        try:
            reading = FullReading(self.text, self.names, Choices({}))
            variables = [reading.run(each) for each in slope.variables]
        except FormulaError:
            variables = [sp.S.One]
        params = [next(iter(each.free_symbols), None) for each in variables]
        target = Label.in_terms(((1, slope.target),), self.text, self.is_known) if slope.target else None
        if self.names.x in params or not asked.params:
            return None
        is_direct = all(each.is_Symbol for each in variables) or len(variables) == 1
        if (
            target is None
            or len(params) > 2
            or not is_direct
            or not set(params) <= set(self._params.values())
        ):
            raise FormulaError(
                "the derivative on the left side is not one of the log-likelihood in a parameter"
            )
        # A likelihood L is differentiated in its logarithm, whether or not the paper says so.
        multiple = self._transform(target.shape).subs(sp.log(VALUE), VALUE).diff(VALUE)
        is_single = target.head.name == "f"
        if (
            multiple.has(VALUE, *params)
            or len(variables[0].free_symbols) > 1
            or (is_single and target.is_bare)
        ):
            raise FormulaError("the derivative on the left side is not one of the log-likelihood")
        held = {self.formulary.n: sp.S.One} if is_single else {}
        transform = transform.subs(VALUE, multiple * VALUE / variables[0].diff(params[0]))
        if len(params) == 1:
            own = Quantity("profile_score" if asked.name == "profile_score" else "score", (*params,))
            if asked.name == "profile" and own.params == asked.params:
                return Meaning((Subject(asked),))
        else:
            is_expected = is_expected or asked.name in ("fisher", "expected_hessian")
            own = Quantity("expected_hessian" if is_expected else "hessian", (*params,))
        subject = Subject(own, transform, held=held)
        is_kin = own.name == asked.name or (own.name in CURVATURES and asked.name in CURVATURES)
        if is_kin and set(own.params) == set(asked.params):
            return Meaning((subject,), is_explicit=True)
        return Meaning((Subject(asked), subject), f"that of {own}", is_explicit=True)
