"""What a display claims to be: from the notation on its left, and the words around it."""

from __future__ import annotations

import itertools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ogive.derive.check.grammar import flat, spelled
from ogive.derive.check.labels import Head, Label
from ogive.derive.check.left_sides import EXPECTED, LIKELIHOODS
from ogive.derive.check.names import ALONE, OF_LETTER, OF_X, meanings
from ogive.derive.check.tokens import is_letter
from ogive.derive.formulas.quantities import CURVATURES, KINDS
from ogive.derive.manuscripts.equations import Equation
from ogive.derive.manuscripts.outline import Outline
from ogive.derive.manuscripts.words import cues_in

_UNMISTAKABLE = ("F", "f", "S", "barF", "Q", "MTTF", "MRL", "Var", "CV", "Mean", "Median", "Variance")
_MATRICES = ("I", "J", "K", "H", "U", "L", "l", "ell")
_VARIABLES = ("x", "y", "z", "t", "w", "v")


@dataclass(frozen=True)
class Guess:
    """The quantities that a display may be. It is right if it is any `named` one.

    If it is none, but is one of the `others`, nothing can be said. `certainty` is 2 where the notation
    leaves no doubt, 1 where words bear out a usual name, 0 where words alone speak, and -1 where neither do.
    """

    named: tuple[str, ...] = ()
    certainty: int = -1
    others: tuple[str, ...] = ()


def variable_of(head: Head, params: Sequence[str] = ()) -> str:
    """The first argument, if it is a letter and no parameter."""
    first = flat(head.group.parts[0]) if head.group is not None else ""
    first = first.removesuffix("_{i}")
    return first if is_letter(first) and first.islower() and first not in params else ""


class Guesser:
    """`aliases` has the usual letter for each that the manuscript uses instead, such as F for G."""

    def __init__(
        self, outline: Outline, params: Sequence[str], variable: str, aliases: Mapping[str, str]
    ) -> None:
        self.outline, self.params, self.variable, self.aliases = outline, params, variable, aliases

    @cached_property
    def _has_primed_moments(self) -> bool:
        return bool(re.search(r"\\mu[\s_{}\w^]{0,8}(?:'|\\prime)", self.outline.text))

    def scopes(self, equation: Equation) -> list[str]:
        """The words about an equation: its sentence, those that cite it, its paragraph and its heading."""
        outline, offset = self.outline, equation.offset
        sentence = outline.sentence(offset)
        cited = (
            [each for each in outline.references(equation.tag) if each.start <= offset]
            if equation.tag
            else []
        )
        return [
            outline.words(range(sentence.start, offset)),
            " ".join(map(outline.words, cited)),
            outline.words(outline.paragraph(offset)),
            " ".join(each.words for each in outline.headings_over(offset)[:1]),
        ]

    def guess(self, equation: Equation) -> Guess:
        scopes = [cues_in(each) for each in self.scopes(equation)]
        everywhere = {cue for each in scopes for cue in each}
        if equation.left is None or (equation.members[-1] == ["0"] and len(equation.members) == 2):
            is_solved = ["0"] in equation.members and bool(
                {"Sum", "barx"} & {*map(str, equation.statement.tokens)}
            )
            names = [f"{kind}:{each}" for kind in ("score", "profile_score") for each in self.params]
            return Guess(tuple(names), 0 if "score" in scopes[0] else -1) if is_solved else Guess()
        for label in equation.labels:
            if (explicit := self._explicit(label, everywhere)) is not None:
                return explicit
        head = equation.left.head
        if (indexed := self._by_parameters(head, equation, everywhere)) is not None:
            return indexed
        usual = self._usual(head, everywhere)
        name = self.aliases.get(head.name, head.name)
        if head.name == "mu" and not head.factor.primes and "moment" in usual and self._has_primed_moments:
            # The prime tells raw moments from central ones.
            return Guess(("variance",), 1) if "variance" in usual else Guess(("moment",))
        is_raw = usual == ["moment"] and head.factor.primes
        if is_raw or (name in _UNMISTAKABLE and usual and (head.group is not None or len(name) > 1)):
            return Guess(tuple(usual), 2)
        for nearness, cues in enumerate(scopes):
            if agreed := [each for each in usual if _cue_of(each) in cues]:
                named = agreed if nearness < 2 else [*agreed, *(each for each in usual if each not in agreed)]
                return Guess(tuple(named), 1, tuple(each for each in usual if each not in named))
        is_ranked = "order" in everywhere
        spoken = [each for cues in scopes[:2] for cue in cues for each in _kinds_of(cue, is_ranked)]
        spoken = [each for each in dict.fromkeys(spoken) if self._fits(each, head)]
        return Guess((*spoken, *usual), 0 if spoken else -1)

    def _explicit(self, label: Label, cues: set[str], *, is_expected: bool = False) -> Guess | None:
        """For notation that says what it is: a derivative, an expectation, a probability or a rank."""
        head = label.head
        if head.slope is not None:
            letters = [
                "_".join(
                    each for f in run for each in (f.name, *(spelled(f.subscript) if f.subscript else ()))
                )
                for run in head.slope.variables
            ]
            letters = [
                next((p for p in self.params if p in (each, *each.split("_"))), "") for each in letters
            ]
            target = {word for each in head.slope.target for word in spelled(each.head)}
            if not all(letters) or len(letters) > 2:
                return Guess(("mode",)) if "mode" in cues else None
            kind = "score" if len(letters) == 1 else "fisher" if is_expected else "hessian"
            is_likelihood = bool(target & set(LIKELIHOODS)) or (
                target >= {"f"} and bool(target & {"log", "ln"})
            )
            others = (f"profile_score:{letters[0]}",) if kind == "score" else ()
            return Guess((f"{kind}:{','.join(letters)}", *others), 2 if is_likelihood else -1)
        if head.name == "E" and head.group is not None:
            inner = (
                None if head.group.separators else Label.in_terms(head.group.parts[0], "", lambda name: False)
            )
            if inner is not None and inner.head.slope is not None:
                return self._explicit(inner, cues, is_expected=True)
            kinds = [name for name, pattern in EXPECTED.items() if re.fullmatch(pattern, head.inside)]
            is_own = set(re.findall(r"\b[A-DF-LN-Z]\b", head.inside)) <= {"X", self.variable.upper()}
            is_own = is_own and (kinds != ["order_moment"] or "order" in cues or ":" in head.inside)
            return Guess(tuple(kinds[:1]), 2 if is_own else -1) if kinds else None
        named = [each for each in head.inside.split(",") if each in self.params]
        if (
            head.name in ("Var", "var", "V", "Cov", "cov", "AVar")
            and named
            and head.inside == ",".join(named)
        ):
            return Guess((f"asymptotic_cov:{named[0]},{named[-1]}",), 1 if "asymptotic" in cues else -1)
        if head.name in ("P", "Pr") and re.fullmatch(r"[A-Z](_\{\d\})?[<>]=?[A-Z](_\{\d\})?", head.inside):
            return Guess(("stress_strength",), 2)
        name, below = self.aliases.get(head.name, head.name), flat(head.factor.subscript or ())
        is_ranked = re.search(r":|\([\w]\)", below) or (
            "order" in cues and re.fullmatch(r"[a-z1](,[nm])?|(X_\{\w\})", below)
        )
        if (
            is_ranked
            and name in ("f", "F", "g", "G")
            and variable_of(head, self.params)
            and below != self.variable
        ):
            return Guess(("order_pdf" if name.islower() else "order_cdf",), 2)
        if head.is_inverse and name == "F":
            return Guess(("quantile",), 2)
        if (
            head.name in LIKELIHOODS
            and variable_of(head, self.params) not in ("p", "u")
            and "lorenz" not in cues
        ):
            is_log = head.name != "L" or not label.is_bare or "loglik" in cues
            is_sure = (
                head.name == "ell" or not label.is_bare or bool(cues & {"loglik", "likelihood", "profile"})
            )
            if not set(head.subscript) & set(self.params) and not any(map(str.isdigit, head.subscript)):
                kinds = ["loglik", "likelihood"] if label.is_bare else ["loglik"]
                is_plain = head.subscript in ((), ("n",), ("i",))
                return Guess(tuple(kinds if is_log else kinds[::-1]), 2 if is_sure and is_plain else -1)
        return None

    def _by_parameters(self, head: Head, equation: Equation, cues: set[str]) -> Guess | None:
        """For a name that is a parameter's, or has parameters or their numbers as its subscript."""
        below = head.subscript
        if head.name in self.params and "hat" in equation.source(equation.members[0]):
            is_sure = "profile" in cues and set(below) <= {*"MLEmle", "ML", "MLE", "mle"}
            return Guess((f"profile:{head.name}",), 1 if is_sure else -1)
        is_near = bool(cues & {"score", "hessian", "fisher", "loglik", "profile"})
        if len(below) == 1 and below[0] in self.params and head.name in ("U", "S", "u", "l", "ell", "L"):
            return (
                Guess((f"score:{below[0]}",), 1 if is_near else -1) if is_near or head.name == "U" else None
            )
        digits = "".join(below)
        pairs = [below] if len(below) == 2 and set(below) <= set(self.params) else []
        if re.fullmatch(r"[1-9]{2}", digits) and cues & {"hessian", "fisher"}:
            # Which parameter has which number is seldom said.
            pairs = [
                p
                for p in itertools.combinations_with_replacement(self.params, 2)
                if (p[0] == p[1]) == (digits[0] == digits[1])
            ]
            stated = tuple(self.params[int(each) - 1] for each in digits if int(each) <= len(self.params))
            pairs.sort(key=lambda pair: set(pair) != set(stated))
        elif not below and head.name == "I" and len(self.params) == 1 and head.inside == self.params[0]:
            pairs = [(head.inside, head.inside)]
        if not pairs or head.factor.powers or head.name not in (*_MATRICES, "V", "A", "S", "kappa", "i", "j"):
            return None
        has_data = (
            bool({"Sum", self.variable} & set(equation.members[-1])) and "E" not in equation.members[-1]
        )
        kinds: tuple[str, ...] = (
            CURVATURES[:2] if has_data or "fisher" not in cues else (*CURVATURES[2:], *CURVATURES[:2])
        )
        kinds = (kinds[1], kinds[0], *kinds[2:]) if head.name in "IJK" and kinds[0] == "hessian" else kinds
        kinds = (*kinds, *(each for each in CURVATURES if each not in kinds and not has_data))
        named = tuple(f"{kind}:{','.join(pair)}" for pair in pairs for kind in kinds)
        return Guess(named, int(head.name in _MATRICES) if is_near else -1)

    def _usual(self, head: Head, cues: set[str]) -> list[str]:
        name, below = self.aliases.get(head.name, head.name), head.subscript
        argument = variable_of(head, self.params)
        if head.factor.primes and name != "mu" and name != "m":
            return []
        if name in ("mu", "m") and below and not argument:
            if ":" in flat(head.factor.subscript or ()) or ("order" in cues and len(below) == 2):
                return ["order_moment"]
            return ["moment"] if head.factor.primes or below != ("2",) else ["variance", "moment"]
        if name in (self.variable, "x", "t", "xi", "Q", "VaR") and len(below) == 1 and not argument:
            if below[0] == "0.5" or below[0].lower() in ("med", "median"):
                return ["median"]
            if is_letter(below[0]) and below[0].islower() and below[0] not in "ij":
                return ["quantile"]
        if name in ("alpha", "beta", "gamma") and not below:
            return []  # only with a number is it a skewness or a kurtosis
        if name == "delta" and below == ("2",):
            return ["median_deviation", "mean_deviation"]
        if name in ("lam", "L") and len(below) == 1 and not argument and "l_moment" in cues:
            return ["l_moment"]
        if (name == "Q" and head.inside[:1].isdigit()) or head.inside.startswith("FRAC"):
            return ["quantile"] if name == "Q" else []
        tables = [ALONE]
        if argument:
            tables = [OF_X] if argument == self.variable else [OF_LETTER]
            tables += [OF_X, OF_LETTER] if argument in _VARIABLES else []
        elif len(below) == 1 and is_letter(below[0]) and below[0].islower():
            tables += [OF_LETTER]
        found = meanings(name, *tables)
        if name in ("f", "F", "S", "barF") and argument:
            return found[:1] if argument in _VARIABLES or argument == self.variable else []
        return found

    def _fits(self, name: str, head: Head) -> bool:
        """Whether the name has an argument if the quantity is a function, and none if it is a number."""
        letters, has_argument = KINDS[name].letters, bool(variable_of(head, self.params))
        if KINDS[name].is_of_sample or KINDS[name].arity or head.factor.primes > (name == "moment"):
            return False
        is_function = bool(set(letters) & set("xt")) or name in ("lorenz", "bonferroni")
        return has_argument if is_function else bool(letters) or not has_argument


def _cue_of(kind: str) -> str:
    return "order" if kind.startswith("order_") else kind


def _kinds_of(cue: str, is_ranked: bool) -> list[str]:
    ranked = [f"order_{cue}"] if is_ranked and f"order_{cue}" in KINDS else []
    return [*ranked, cue] if cue in KINDS else []
