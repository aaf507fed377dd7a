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
from ogive.derive.check.subjects import POINTWISE
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.quantities import KINDS
from ogive.derive.manuscripts.cues import Guesser
from ogive.derive.manuscripts.equations import Equation

_OTHER_DATA = (
    r"censor\w*|truncat\w*|record values?|upper records?|bayes\w*|posterior|\bprior\b|regression|covariates?"
    r"|ranked set|accelerated|competing (?:risk|cause)|masked|missing data|grouped"
    r"|\bem algorithm|complete-data"
)
_OTHER_LAWS = (
    r"weighted\b(?! sum| average| mix| comb| moment)|\w+-biased|equilibrium|bivariate|multivariate|discrete"
    r"|conditional (?:dens|dist|cdf|pdf|surv)\w*"
    r"|standardi[sz]ed (?!mom)|transformed|(?:series|parallel) system"
)
_INEXACT = r"approximat\w*|asymptotically|asymptot\w+ (?:behav|form|exp)\w*|limiting"
_SPECIAL = r"special|particular|sub-?model|reduces? to|\bstandard (?!err|normal|dev)|baseline|parent"
_RIVAL = r"competing|competitor|compar\w*|empirical|\bjoint"
_ELSEWHERE_FOR = {
    **dict.fromkeys(("pdf", "cdf", "sf", "hazard"), _RIVAL),
    "profile": r"of moments?|moment estimat\w*|least.squares?|spacings?|percentile|shrink\w*|\w*bias\w*",
    "score": r"least.squares?|spacings?|cram.r|anderson|penali[sz]ed",
    "stress_strength": r"multi-?component|out.of",
}
_NAMESAKES = {
    "moment": r"(?<![n-])central|about the mean|factorial|negative|inverse mom|cumulant|residual|weighted",
    "mgf": r"cumulant|characteristic|probability generating|laplace|incomplete|conditional",
    "entropy": r"cumulative|residual|past|relative|cross",
    "renyi_entropy": r"cumulative|residual|past|divergence",
    "tsallis_entropy": r"cumulative|residual|past|divergence",
}
"""Words that make a quantity's name that of another, unless the notation is explicit."""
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

    def of_words(self, equation: Equation, kind: str, *, is_explicit: bool = True) -> str:
        """The words that set an equation in another context, or ''."""
        sentence, _, paragraph, heading = (each.lower() for each in self.guesser.scopes(equation))
        outline, is_estimation = self.guesser.outline, KINDS[kind].is_of_sample or KINDS[kind].arity
        previous = outline.words(
            outline.sentence(max(outline.sentence(equation.offset).start - 1, 0))
        ).lower()
        # A short sentence, such as "Its density is", takes its subject from the one before.
        near = f"{previous} {sentence}" if previous in paragraph and len(sentence) < 60 else sentence
        sections = " ".join(each.words for each in outline.headings_over(equation.offset)).lower()
        places = [
            (_OTHER_DATA, f"{paragraph if kind in ('loglik', 'likelihood', 'profile') else near} {sections}"),
            (_OTHER_LAWS, sections if is_estimation else f"{near} {sections}"),
            (_INEXACT, "" if is_estimation else sentence),
            (r"(?<!mean )residual life", sentence if kind in POINTWISE else ""),
            (_ELSEWHERE_FOR.get(kind), f"{sentence} {heading}"),
            (_NAMESAKES.get(kind), "" if is_explicit else sentence),
        ]
        found = (
            each[0].strip() for pattern, words in places if pattern for each in re.finditer(pattern, words)
        )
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
        sentence, _, _, heading = self.guesser.scopes(equation)
        is_special = re.search(_SPECIAL, f"{sentence} {heading}".lower())
        # A true formula may show a scale that cancels.
        may_lack = len(lacking) <= (name in _SCALE_FREE) or name == "stress_strength"
        if not may_lack and (is_special or not (finding.edit or kind.arity)):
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
            sp.Integral(expr, (self.formulary.x, *self.formulary.model.ends))
        )
        return bool(abs(area - 1) < 1e-8)
