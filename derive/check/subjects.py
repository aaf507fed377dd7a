"""What a left side makes of the quantity that was asked for, and the letters that it introduces."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import sympy as sp

from ogive.derive.check.grammar import Terms, flat, letter_of, only_factor, spelled
from ogive.derive.check.labels import HOLE, Head, Label
from ogive.derive.check.notation import EXPECTATIONS, FullReading
from ogive.derive.check.reading import Choices, Names
from ogive.derive.check.tokens import is_letter
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.quantities import Quantity
from ogive.runtime.errors import FormulaError

VALUE = sp.Dummy("value")
"""The quantity, in what a left side does to it."""

EQUATIONS = ("score", "profile_score", "profile", "mode")
"""The quantities that a paper may give as an equation to be solved."""
POINTWISE = ("cdf", "pdf", "sf", "hazard", "cum_hazard", "rev_hazard")
CURVES = ("lorenz", "bonferroni")
LIKELIHOODS = ("L", "l", "ell", "LL", "logL", "lnL")

_STRICT = {"F": "cdf", "f": "pdf", "S": "sf", "barF": "sf"}
_SECOND = ("hessian", "neg_hessian", "fisher", "expected_hessian")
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
class Subject:
    """What a formula claims to be: `transform` of a quantity, with some letters held.

    `letters` has the paper's name for each letter that the left side introduces.
    """

    quantity: Quantity
    transform: sp.Expr = VALUE
    letters: Mapping[str, sp.Symbol] = field(default_factory=dict)
    held: Mapping[sp.Symbol, sp.Expr] = field(default_factory=dict)


@dataclass(frozen=True)
class Meaning:
    """The subjects that a left side may have. A `conflict` says why it cannot be what was asked for."""

    subjects: tuple[Subject, ...]
    conflict: str = ""
    is_explicit: bool = False
    """Whether the notation says what it is, as a derivative does and a bare letter does not."""


class Interpreter:
    def __init__(self, formulary: Formulary, asked: Quantity, names: Names, text: str) -> None:
        self.formulary, self.asked, self.names, self.text = formulary, asked, names, text
        self._params = {param.name: param for param in formulary.model.params}

    def is_known(self, name: str) -> bool:
        return name in self.names.symbols

    def meaning(self, label: Label) -> Meaning | None:
        """None if the left side is better read as a formula. `FormulaError` if it is of something else."""
        head, name = label.head, self.asked.name
        if head.slope is not None:
            return self._of_slope(label)
        if head.name == "E" and head.group is not None:
            return self._of_expectation(label)
        if head.name in _STRICT and name in (*POINTWISE, "quantile", "median") and self._is_own(head):
            return self._of_function(label)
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
        subject = self._lettered(Subject(self.asked, transform), head)
        mark = (head.name, *head.subscript)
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
        return Meaning((subject,))

    def _of_function(self, label: Label) -> Meaning | None:
        head, own = label.head, Quantity(_STRICT[label.head.name], ())
        if self.asked.name not in POINTWISE:
            raise FormulaError(
                f"the left side is a value of {head.name}, and not the {self.asked.kind.title}"
            )
        if head.factor.primes:
            return None
        transform = self._transform(label.shape)
        subject, asked = (self._lettered(Subject(each, transform), head) for each in (own, self.asked))
        is_related = {own.name, self.asked.name} <= {"cdf", "sf", "cum_hazard"} and not label.is_bare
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
        return Meaning((Subject(Quantity(name, ()), transform),), is_explicit=not label.is_bare)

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
        if inner is not None and inner.head.slope is not None:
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
        is_kin = own.name == asked.name or (own.name in _SECOND and asked.name in _SECOND)
        if is_kin and set(own.params) == set(asked.params):
            return Meaning((subject,), is_explicit=True)
        return Meaning((Subject(asked), subject), f"that of {own}", is_explicit=True)

    # Letters

    def _lettered(self, subject: Subject, head: Head) -> Subject:
        """With the letters of the arguments and the subscript, as in Q(p), mu_k or f_{i:n}(t)."""
        kind, given = subject.quantity.kind, {}
        letter = next((each for each in "xutq" if each in kind.letters), "")
        parts = list(head.group.parts) if head.group is not None else []
        if subject.quantity.name in CURVES and parts and re.fullmatch(r"F \(\w+\)|[xytz]", flat(parts[0])):
            return self._with_letters(subject, {"x": flat(parts[0]).strip("F ()")})
        words = [letter_of(each) for each in parts]
        free = [each for each in words if each not in self._params and each.islower() and is_letter(each)]
        below = [each for each in head.subscript if each.isdigit() or (each.islower() and is_letter(each))]
        is_number = bool(parts) and re.fullmatch(r"[\d./ ]+|FRAC\{\d+\}\{\d+\}", flat(parts[0])) is not None
        if letter and letter != "x" and is_number:
            value = FullReading(self.text, self.names, Choices({})).terms(parts.pop(0))
            subject = replace(subject, held={getattr(self.formulary, letter): value})
        elif letter and (free or (letter != "x" and len(below) == len(head.subscript) == 1)):
            given[letter] = free.pop(0) if free else below.pop()
        if letter and not all(self._is_plain(each, is_first=not k) for k, each in enumerate(parts)):
            raise FormulaError("the left side is at particular values, which cannot be read")
        if "r" in kind.letters:
            above = re.fullmatch(r".*\^\{\(?([a-z]+|\d)\)?\}", flat(head.factor))
            orders = [above[1]] if above and above[1] != "1" else [] if "k" in kind.letters else below[:1]
            given |= dict(zip("r", orders or [each for each in free if each != "x"], strict=False))
        given = {key: word for key, word in given.items() if key == "r" or not word.isdigit()}
        return self._ranked(self._with_letters(subject, given), head)

    def _is_plain(self, terms: Terms, *, is_first: bool) -> bool:
        """Whether an argument is only a letter. After the first, a subscript could make it another's."""
        factor = only_factor(terms)
        if factor is None or not letter_of(terms) or factor.name == "oo":
            return False
        joined = "_".join((factor.name, *spelled(factor.subscript))) if factor.subscript else factor.name
        return is_first or joined == factor.name or joined in self._params or factor.name not in self._params

    def _ranked(self, subject: Subject, head: Head) -> Subject:
        if "k" not in subject.quantity.kind.letters:
            return subject
        words = list(head.subscript)
        if head.name in (*EXPECTATIONS, "P", "Pr") and (found := re.search(r"_\{([^{}]*)\}", head.inside)):
            words = re.findall(r"\w+", found[1])
        if re.search(
            r"\w[-+]\w", flat(head.factor.subscript or ()) if words == list(head.subscript) else head.inside
        ):
            raise FormulaError("the rank on the left side cannot be read")
        words = [{"min": "1", "max": "n"}.get(each.lower(), each) for each in words if not each.isupper()]
        words = words[words[:1] in (["x"], ["t"], ["y"]) and len(words) > 1 :]
        size = words[1] if len(words) > 1 else "n"
        if words and words[0] == size:
            subject = replace(subject, held={**subject.held, self.formulary.k: self.formulary.n})
            return self._with_letters(subject, {"n": size})
        return self._with_letters(subject, dict(zip("kn", words[:2], strict=False)))

    def _with_letters(self, subject: Subject, given: Mapping[str, str]) -> Subject:
        """`given` has the paper's word for each of ogive's letters: a name, or a number to hold it at."""
        letters, held = dict(subject.letters), dict(subject.held)
        for letter, word in given.items():
            symbol = getattr(self.formulary, letter)
            if word.isdigit():
                held[symbol] = sp.Integer(word)
            elif word in self._params:
                raise FormulaError(f"the left side uses {word}, which is a parameter, as a letter of its own")
            else:
                letters[word] = symbol
        return replace(subject, letters=letters, held=held)
