"""What a formula claims to be, and in which letters."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import sympy as sp

from ogive.derive.check.grammar import Factor, Terms, flat, letter_of, only_factor, spelled
from ogive.derive.check.labels import Head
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


@dataclass(frozen=True)
class Subject:
    """What a formula claims to be: `transform` of a quantity, with some letters held.

    `letters` has the paper's name for each letter that the left side introduces.
    """

    quantity: Quantity
    transform: sp.Expr = VALUE
    letters: Mapping[str, sp.Symbol] = field(default_factory=dict)
    held: Mapping[sp.Symbol, sp.Expr] = field(default_factory=dict)


class Lettering:
    """Finds the letters that a left side introduces."""

    def __init__(self, formulary: Formulary, names: Names, text: str) -> None:
        self.formulary, self.names, self.text = formulary, names, text
        self._params = {param.name: param for param in formulary.model.params}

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
        if letter == "u" and not parts and head.factor.subscript is not None:
            parts = [((1, (Factor(head.factor.subscript),)),)] * ("." in "".join(head.subscript))
        is_number = bool(parts) and re.fullmatch(r"[\d./ ]+|FRAC\{\d+\}\{\d+\}", flat(parts[0])) is not None
        is_indexed = "r" in kind.letters or (letter in ("u", "q") and not parts)
        if is_indexed and re.search(r"[-+/]|\d [a-z]", flat(head.factor.subscript or ())):
            raise FormulaError("the subscript on the left side is more than a letter, and cannot be read")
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
