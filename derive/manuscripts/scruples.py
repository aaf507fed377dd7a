"""Signs, in a display's words or in the way that it fails, that it is not meant as the family's quantity."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

import mpmath
import sympy as sp

from ogive.derive.accurate.evaluator import Evaluation, is_costly
from ogive.derive.check.comparing import Outcome
from ogive.derive.check.referee import Finding
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.manuscripts.cues import Guesser
from ogive.derive.manuscripts.equations import Equation

_OTHER_DATA = r"censor\w*|truncat\w*|record values?|upper records?|bayes\w*|posterior|\bprior\b|regression"
_ELSEWHERE = (
    _OTHER_DATA,
    r"covariates?|ranked set|accelerated|competing|masked|missing data|grouped|\bem algorithm|complete-data",
    r"special cases?|sub-?models?|reduces? to|limiting|approximat\w*",
    r"asymptotic(?:ally)?\b(?! (?:co)?var| normal| conf)|\bstandard (?!errors?|normal|deviation)",
    r"weighted|\w+-biased|equilibrium|bivariate|multivariate|discrete|(?:series|parallel) system",
    r"conditional (?:dens|dist|cdf|pdf|surv)\w*|standardi[sz]ed|re-?paramete?ri\w*|transformed",
)
_ELSEWHERE_FOR = {
    "moment": r"(?<!non-)(?<!non)central|about the mean|factorial|negative|inverse moment|cumulant|residual",
    "profile": r"of moments?|moment estimat\w*|least.squares?|spacings?|percentile|shrink\w*|\w*bias\w*",
    "score": r"least.squares?|spacings?|cram.r|anderson|penali[sz]ed",
    "pdf": r"\bjoint|residual life|baseline|parent|compet\w*|compar\w*",
    "cdf": r"residual life|baseline|parent|compet\w*|compar\w*|empirical",
    "sf": r"residual life|baseline|parent|compet\w*|compar\w*|empirical",
    "hazard": r"residual life|baseline|parent",
    "mgf": r"cumulant|characteristic|probability generating|laplace|incomplete|conditional",
    "entropy": r"cumulative|residual|past|relative|cross",
    "renyi_entropy": r"cumulative|residual|past|divergence",
    "stress_strength": r"multi-?component|out.of",
}
_CONVENTIONS = {
    "excess kurtosis": "",
    "square of the skewness": "",
    "free of the parameters": r"constant|proportional|kernel|ignor|omit|apart from",
    "the quantile at 1 -": r"generat|simulat|random|uniform|survival|upper",
}
"""What a formula may be found to be instead, and the words that would make that the author's intent."""
_SCALE_FREE = ("cv", "skewness", "kurtosis", "bowley_skewness", "moors_kurtosis", "lorenz", "bonferroni")


@dataclass(frozen=True)
class Scruples:
    """`own_words` describe the family itself, which may well be called weighted or truncated."""

    formulary: Formulary
    guesser: Guesser
    own_words: str

    def of_words(self, equation: Equation, kind: str) -> str:
        """The words that set an equation in another context, or ''."""
        sentence, _, paragraph, heading = (each.lower() for each in self.guesser.scopes(equation))
        outline = self.guesser.outline
        previous = outline.words(
            outline.sentence(max(outline.sentence(equation.offset).start - 1, 0))
        ).lower()
        previous = previous if previous in paragraph and len(sentence) < 60 else ""
        sections = " ".join(each.words for each in outline.headings_over(equation.offset)).lower()
        general, special = "|".join(_ELSEWHERE), _ELSEWHERE_FOR.get(kind, "$^")
        places = [(general, f"{previous} {sentence} {sections}"), (special, f"{sentence} {heading}")]
        if kind in ("loglik", "likelihood", "profile"):
            places.append((_OTHER_DATA, paragraph))
        found = (each[0].strip() for pattern, words in places for each in re.finditer(pattern, words))
        return next((each for each in found if each not in self.own_words), "")

    def of_finding(self, equation: Equation, finding: Finding) -> Iterator[str]:
        """From what the formula holds, and from how it fails."""
        f, claim, (reading, *truth) = self.formulary, finding.judge.claim, finding.formulas
        name, kind = claim.quantity.name, claim.quantity.kind
        letters = [getattr(f, each) for each in kind.letters if each in "urtq"]
        if absent := [
            each for each in letters if each not in {*reading.free_symbols, *finding.judge.sampler.held}
        ]:
            is_curve_in_x = name in ("lorenz", "bonferroni") and f.x in reading.free_symbols
            if not is_curve_in_x:
                yield f"It is free of {absent[0]}, so it may be the {kind.title} at one value."
        lacking = [p.name for p in f.model.params if truth and truth[0].has(p) and not reading.has(p)]
        if lacking and not finding.edit and not kind.arity and name not in (*_SCALE_FREE, "stress_strength"):
            yield f"It is free of {' and '.join(lacking)}, so it may be about another distribution."
        if name in _SCALE_FREE and len(lacking) > 1 and not finding.edit:
            yield f"It is free of {' and '.join(lacking)}, so it may be about another distribution."
        example = finding.judgement.counterexample
        if example is not None and example.outcome == Outcome.NOT_REAL and finding.judgement.has_agreed:
            yield "It is right for some parameters and not real for others, which may be ruled out."
        words = " ".join(self.guesser.scopes(equation)[:1] + self._after(equation)).lower()
        for identity, intent in _CONVENTIONS.items():
            if identity in (finding.edit or "") and re.search(intent, words):
                yield f"It follows another convention. {finding.edit}"
        if name == "pdf" and example is not None and self._is_density(reading, example.point.values):
            yield "It is not the family's density, but it is a density, perhaps of another distribution."

    def _after(self, equation: Equation) -> list[str]:
        outline = self.guesser.outline
        return [outline.words(range(equation.offset, outline.sentence(equation.offset).stop))]

    def _is_density(self, expr: sp.Expr, values: dict[sp.Symbol, mpmath.mpf]) -> bool:
        """A misprint seldom leaves the area at 1."""
        if is_costly(expr):
            return False
        area = Evaluation(values, digits=20)(
            sp.Integral(expr, (self.formulary.x, *self.formulary.model.support))
        )
        return bool(abs(area - 1) < 1e-8)
