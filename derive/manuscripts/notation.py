"""What a manuscript's names mean once its family is settled, as a request to the checker takes them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ogive.derive.check.chains import Request
from ogive.derive.check.grammar import spelled
from ogive.derive.check.helpers import Signature
from ogive.derive.check.notation import FUNCTIONS
from ogive.derive.formulas.printing import latex_name
from ogive.derive.formulas.quantities import KINDS
from ogive.derive.manuscripts.cues import Guess, Guesser, variable_of
from ogive.derive.manuscripts.equations import Equation, Manuscript
from ogive.derive.manuscripts.glossary import Entry, Glossary, companions
from ogive.derive.manuscripts.settling import Settled

_MEANINGS = {
    "cdf": "F(<x>)",
    "pdf": "f(<x>)",
    "sf": "1 - F(<x>)",
    "hazard": r"\frac{f(<x>)}{1 - F(<x>)}",
    "cum_hazard": r"-\ln(1 - F(<x>))",
    "rev_hazard": r"\frac{f(<x>)}{F(<x>)}",
    "quantile": "F^{-1}(<x>)",
    "median": "F^{-1}(1/2)",
    "mean": "E(X)",
    "moment": "E(X^{<r>})",
    "mgf": "E(e^{<x> X})",
    "incomplete_moment": r"\int_{-\infty}^{<x>} w^{<r>} f(w) dw",
}
"""A later display that uses one of these by name gets its true value, so that one slip is reported once."""
_UNDEFINED = r"\mathrm{baseline}"


class Notation:
    """`guesses` has what each display claims to be."""

    def __init__(self, manuscript: Manuscript, glossary: Glossary, settled: Settled) -> None:
        self.glossary, self.params, source = glossary, settled.definition.params, settled.candidate
        self.variable = variable_of(source.head) if source else "x"
        self.pinned = [each for each in source.variant.uses if each.equation] if source else []
        self._tags = {(), ("X",), (self.variable,), (self.variable.upper(),)}
        agreed = (source.equation, *source.evidence) if source else ()
        self._tags |= {each.left.head.subscript for each in agreed if each.left}
        name = source.head.name.removeprefix("bar") if source else "F"
        self._name = "F" if name in ("S", "R") else name
        self._has_own_f = self._name == "F" and not any(
            each.signature.key == ("F", (), "") for each in self.pinned
        )
        aliases = {}
        if self._name != "F":
            aliases = {
                "F": "",
                "f": "",
                "barF": "",
                self._name: "F",
                self._name.lower(): "f",
                f"bar{self._name}": "S",
            }
        self.guesser = Guesser(manuscript.outline, self._ordered(manuscript), self.variable, aliases)
        self.guesses = {each: self.guesser.guess(each) for each in manuscript.displayed}
        self.faulty: set[Equation] = set()
        self._given = self._conventional(settled)

    def _ordered(self, manuscript: Manuscript) -> Sequence[str]:
        """The parameters as the manuscript lists them in a vector, which numbers its matrices."""
        for equation in manuscript.equations:
            listed = [token.value for token in equation.members[-1] if token.type == "NAME"][
                : len(self.params)
            ]
            if (
                equation.members[-1][0] in ("(", "[")
                and "," in equation.members[-1]
                and {*listed} == {*self.params}
            ):
                return listed
        return self.params

    def is_own(self, equation: Equation, kind: str) -> bool:
        """Whether the subscript of its name is one that the family's own functions have."""
        if equation.left is None or kind not in (*FUNCTIONS.values(), "cum_hazard", "rev_hazard", "mgf"):
            return True
        head = equation.left.head
        is_level = (kind == "quantile" and head.group is None) or head.name == "VaR"
        is_baseline = (
            not self._has_own_f and self._name == "F" and not head.subscript and not head.factor.stars
        )
        is_starred = bool(head.factor.stars) and self._has_own_f
        return (head.subscript in self._tags or is_level) and not is_baseline and not is_starred

    def _conventional(self, settled: Settled) -> list[Entry]:
        found = [Entry.implied(r"\mu_{r}'", "E(X^{r})")]
        found += [Entry.implied(r"\mu", "E(X)")] * ("mu" not in self.params)
        defined = {each.signature.key for each in self.glossary.entries}
        found = [each for each in found if each.signature.key not in defined]
        if not self._has_own_f and settled.candidate:
            own = [each for each in self.glossary.entries if each.equation is settled.candidate.equation]
            found += [
                Entry.implied(f"{each}(x)", _UNDEFINED) for each in "FSh" if (each, (), "") not in defined
            ]
            found += [*companions("F"), *companions(self._name), *own]
        return [*found, *self.pinned]

    def learn(self, equation: Equation, kind: str, *, is_right: bool) -> None:
        """That a display was judged as a quantity, so that its name stands for the true one.

        One that is not right, and for which that cannot be done, joins `faulty`.
        """
        entry = self.glossary.entry_of(equation)
        if entry is None or entry in self.pinned or self._is_built_in(entry.signature):
            return
        signature, body = entry.signature, _MEANINGS.get(kind, "")
        argument = next((e for e in signature.arguments[:1] if e.islower() and e not in self.params), "")
        orders = [each for each in signature.subscript if not each.isupper()]
        is_spelled = self._has_own_f or "f" not in body.replace("frac", "").replace("infty", "").lower()
        if body and is_spelled and bool(argument) == ("<x>" in body) and len(orders) < 2:
            order = orders[0] if orders else "1"
            body = body.replace("<r>", order if order.isdigit() else latex_name(order))
            self.glossary.redefine(entry, body.replace("<x>", latex_name(argument)))
        elif not is_right:
            self.faulty.add(equation)

    def _is_built_in(self, signature: Signature) -> bool:
        is_plain = signature.subscript in ((), ("X",), ("x",)) and "*" not in signature.marks
        return self._has_own_f and signature.name in FUNCTIONS and is_plain and bool(signature.arguments)

    def _is_parameter(self, signature: Signature) -> bool:
        joined = "_".join((signature.name, *signature.subscript))
        return not signature.arguments and not signature.marks and joined in self.params

    def entries(self, equation: Equation, kind: str) -> list[Entry]:
        """The definitions that an equation needs, if it is taken as this kind of quantity."""
        taken = {self.variable, self.variable.upper(), "X", *KINDS[kind].letters.replace("x", "")}
        for label in equation.labels if KINDS[kind].letters not in ("", "n") else ():
            head = label.head
            inside = spelled(head.group) if head.group and head.name == "E" else [variable_of(head)]
            taken |= {*head.subscript, *inside}
        twins = (
            {f"{each}_{member}" for each in self.params for member in (1, 2)}
            if kind == "stress_strength"
            else ()
        )

        def admits(entry: Entry) -> bool:
            signature = entry.signature
            guess = self.guesses.get(entry.equation, Guess()) if entry.equation else Guess()
            if guess.certainty > 0 and guess.named[0].startswith("order_"):
                return False
            is_letter = signature.name in taken and not signature.arguments
            is_letter = is_letter and (
                not signature.subscript or signature.name.lower() in (self.variable, "x")
            )
            is_twin = "_".join((signature.name, *signature.subscript)) in twins
            return not (is_letter or is_twin or self._is_parameter(signature) or self._is_built_in(signature))

        return self.glossary.needed(equation, filter(admits, self._given), admits)

    def request(self, equation: Equation, quantity: str, extra: Mapping[str, str] | None = None) -> Request:
        where = {each.left: each.body for each in self.entries(equation, quantity.partition(":")[0])}
        return Request(quantity, equation.printed, True, self.variable, {**where, **(extra or {})})
