"""From what a user pasted to claims: one for each member of each case, with what is assumed of it."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from ogive.derive.check import vocabulary
from ogive.derive.check.assumptions import Premises, otherwise, truth_of, value_of
from ogive.derive.check.claims import Assumption, Claim
from ogive.derive.check.conditions import Conditions
from ogive.derive.check.grammar import parse
from ogive.derive.check.helpers import Helper, Signature
from ogive.derive.check.labels import Label
from ogive.derive.check.left_sides import Interpreter, Meaning
from ogive.derive.check.notation import FUNCTIONS
from ogive.derive.check.reading import Names
from ogive.derive.check.statements import Statement, Tokens, statements
from ogive.derive.check.subjects import CURVES, EQUATIONS, VALUE, Subject
from ogive.derive.check.tokens import source_of, split
from ogive.derive.check.unbraced import with_unbraced_cases
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.quantities import Quantity
from ogive.derive.parse import pointing_at
from ogive.runtime.errors import ArgumentError, FormulaError

T = TypeVar("T")

_LONGEST_QUOTE = 60


@dataclass(frozen=True)
class Request:
    """A formula and all that is said of it, as text."""

    quantity: str
    printed: str
    is_latex: bool = True
    variable: str = "x"
    where: Mapping[str, str] = field(default_factory=dict)
    assume: tuple[str, ...] = ()
    integer: tuple[str, ...] = ()


@dataclass(frozen=True)
class Member:
    """One claim for each subject that the left side may have."""

    source: str
    claims: tuple[Claim, ...]


@dataclass
class Case:
    """The last of `members` is the result. `left` is a left side that is itself a formula.

    `equation` is the members as the two sides of an equation, if they may be that. `conflict` is what
    else the left side says that this is.
    """

    members: list[Member] = field(default_factory=list)
    left: Member | None = None
    equation: Member | None = None
    premises: Premises = field(default_factory=Premises)
    condition: str = ""
    conflict: str = ""


def quoted(source: str) -> str:
    short = source if len(source) <= _LONGEST_QUOTE else source[: _LONGEST_QUOTE - 3] + "..."
    return "`" + short.replace("`", "'") + "`"


def helper_of(signature: Signature, text: str, names: Names, is_latex: bool) -> Helper:
    """From the text of its body, which may be a chain, with conditions."""
    found = statements(names.tokens(text, is_latex), text, lambda name: True)
    if (len(found) > 1 and any(each.is_consequence for each in found)) or (found and found[0].unjudged):
        raise FormulaError(f"the definition of {signature.name} is not one formula: {text!r}")
    if found and Conditions.of(found[0].tail).stray:
        raise FormulaError(f"the definition of {signature.name} is a list: {text!r}")
    return Helper(signature, tuple(found[0].members[-1]) if found else (), text)


class Pasted:
    """`skipped` says which parts are in no case, and why."""

    def __init__(self, formulary: Formulary, request: Request) -> None:
        self.formulary, self.request, self.text = formulary, request, request.printed
        self.quantity = Quantity.named(request.quantity, formulary.model)
        self.skipped: list[str] = []
        self._variable = _variable_named(request.variable)
        signatures = [Signature.named(key) for key in request.where]
        self._helpers = [Helper(each, (), "") for each in signatures]
        names = self._names(Subject(self.quantity))
        self._helpers = [
            helper_of(each, body, names, request.is_latex or "\\" in body)
            for each, body in zip(signatures, request.where.values(), strict=True)
        ]
        tokens = names.tokens(self.text, request.is_latex)
        self._adopt_observations(tokens, names)
        chains = self._chains(with_unbraced_cases(statements(tokens, self.text, self._is_function)))
        self.cases = [case for chain in chains for case in self._cases(chain)]
        if not self.cases:
            raise FormulaError(" ".join(["there is no formula to judge.", *self.skipped]).removesuffix("."))

    @property
    def used(self) -> dict[str, str]:
        """The part of `where` that the readings so far have needed."""
        claims = [claim for case in self.cases for member in case.members for claim in member.claims]
        used = {helper for claim in claims for helper in claim.used}
        pairs = zip(self.request.where.items(), self._helpers, strict=False)
        return dict(item for item, helper in pairs if helper in used)

    # Letters

    def _names(self, subject: Subject) -> Names:
        formulary, quantity = self.formulary, subject.quantity
        symbols = {param.name: param for param in formulary.model.params}
        if self._variable in symbols:
            raise ArgumentError(f"the variable cannot be {self._variable}, which is a parameter")
        if quantity.name == "stress_strength":
            symbols |= {each.name: each for twins in formulary.twins for each in twins.values()}
        for letter in quantity.kind.letters.replace("x", ""):
            symbols[getattr(formulary, letter).name] = getattr(formulary, letter)
        if "x" in quantity.kind.letters or quantity.kind.is_of_sample or quantity.name in ("mode", *CURVES):
            symbols[self._variable] = formulary.x
        defined = {each.signature.name for each in self._helpers if each.signature.key[1:] == ((), "")}
        symbols |= {name: each for name, each in subject.letters.items() if name not in defined}
        for name in [name for name, each in symbols.items() if each == formulary.x]:
            symbols.setdefault(name.upper(), formulary.x)
        size = formulary.n if quantity.kind.is_of_sample else None
        return Names(symbols, formulary.x, size, tuple(self._helpers), formulary)

    def _adopt_observations(self, tokens: Tokens, names: Names) -> None:
        """Where the variable is absent and one unknown letter carries the index i, that letter is meant."""
        words = [token for token in tokens if token.type != "OPEN"]
        known = {*names.symbols, *(each.signature.name for each in self._helpers)}
        triples = zip(words, words[1:], words[2:], strict=False)
        indexed = {a.value for a, b, c in triples if (b, c) == ("_", "i") and a.isalpha() and len(a) == 1}
        bodies = [token for each in self._helpers for token in each.tokens]
        is_absent = not any(
            names.symbols.get(token) == names.x for token in (*split(tokens, "EQUALS")[-1], *bodies)
        )
        is_absent = is_absent and not any(names.symbols.get(a) == names.x for a in indexed)
        if names.size is not None and is_absent and len(indexed) == 1 and not indexed & known:
            self._variable = indexed.pop()

    def _is_function(self, name: str) -> bool:
        is_helper = any(each.signature.name == name and each.signature.arguments for each in self._helpers)
        is_standard = name in vocabulary.NAMES or name in FUNCTIONS
        return is_helper or (is_standard and name not in self.formulary.model.definition.params)

    # Statements

    def _chains(self, found: list[Statement]) -> list[Statement]:
        """The statements to judge. Those that follow them define helpers, or add conditions."""
        if not found:
            raise FormulaError("the formula is empty")
        chains, symbols, tail = found[:1], self._names(Subject(self.quantity)).symbols, list[Tokens]()
        for each in found[1:]:
            signature = Signature.of(each.members[0], self.text)
            if each.is_consequence and self.quantity.name in EQUATIONS:
                chains.append(each)
                continue
            tail += each.tail
            if signature is None or each.is_consequence:
                self._skip(source_of(each.tokens, self.text), "it is a statement of its own")
            elif signature == Signature(signature.name) and signature.name in symbols:
                tail.append(each.tokens)
            else:
                self._helpers.append(Helper(signature, tuple(each.members[-1]), self.text))
        return [replace(each, tail=[*each.tail, *tail]) for each in chains]

    def _skip(self, source: str, reason: object) -> None:
        self.skipped.append(f"Not judged: {quoted(source)}, since {str(reason).split('. ')[0].rstrip('.')}.")

    def _cases(self, chain: Statement) -> list[Case]:
        if chain.unjudged:
            self._skip(source_of(chain.unjudged, self.text), "it is no equality")
        branches, cases = chain.branches(), []
        earlier: list[list[Assumption]] = []
        for branch in branches:
            conditions, own = Conditions.of(branch.tail), branch.tail[: len(branch.tail) - len(chain.tail)]
            if conditions.stray:
                where = pointing_at(self.text, conditions.stray[0][0].start_pos or 0)
                raise FormulaError(f"this is neither a part of the formula nor a condition: {where}")
            if len(branches) > 1 and "".join(branch.members[-1]).strip("()") in ("", "undefined"):
                self._skip(" ".join(source_of(each, self.text) for each in own), "that case has no formula")
                continue
            if (case := self._case(branch)) is None:
                continue
            names, params = case.members[-1].claims[0].names, self.formulary.model.definition.params
            case.premises = premises = Premises.printed(conditions, names, self.text, params)
            premises.add_given(self.request.assume, self.request.integer, names)
            case.condition = " ".join(source_of(each, self.text) for each in own)
            if len(branches) == 1:
                return [case]
            rest = otherwise(earlier, self.formulary) if conditions.is_otherwise or not own else []
            earlier.append(Premises.printed(Conditions.of(own), names, self.text, params).assumptions)
            premises.assumptions += rest or []
            if rest is None or any(truth_of(each, self.formulary) is False for each in premises.assumptions):
                self._skip(
                    case.condition or case.members[-1].source, "no range within the domain was found for it"
                )
            else:
                cases.append(case)
        return cases

    # Members

    def _case(self, statement: Statement) -> Case | None:
        members, can_solve = statement.members, self.quantity.name in EQUATIONS
        if not all(members):
            raise FormulaError("the formula, or one side of its equals sign, is empty")
        is_zeroed = can_solve and len(members) > 1 and ["0"] in members
        members = [each for each in members if each != ["0"] or not is_zeroed] or members[:1]
        meaning, formulas = self._meaning(members, is_zeroed)
        if not formulas:
            self._skip(source_of(statement.tokens, self.text), "it has only names")
            return None
        is_labelled = meaning is not None
        meaning = meaning or Meaning((Subject(self.quantity),))
        case = Case(conflict=meaning.conflict)

        def member(left: Tokens, right: Tokens | None) -> Member:
            sides = parse(left, self.text), parse(right, self.text) if right else () if is_zeroed else None
            claims = [
                Claim(each, self._names(each), self.text, *sides, is_labelled=is_labelled)
                for each in meaning.subjects
            ]
            return Member(source_of(left, self.text), _readable(claims))

        if can_solve and not is_zeroed and len(formulas) == 2:
            if not is_labelled:
                case.members.append(member(*formulas))
                return case
            case.equation = _attempt(member, *formulas)
        elif can_solve and not (is_zeroed or is_labelled) and len(formulas) > 2:
            raise FormulaError("an equation to be solved has two sides: check one equals sign at a time")
        if not is_labelled and not can_solve and len(formulas) > 1:
            case.left = member(formulas.pop(0), None)
        for tokens in formulas[:-1]:
            try:
                case.members.append(member(tokens, None))
            except FormulaError as error:
                self._skip(source_of(tokens, self.text), _without_place(error))
        case.members.append(member(formulas[-1], None))
        return case

    def _meaning(self, members: list[Tokens], is_zeroed: bool) -> tuple[Meaning | None, list[Tokens]]:
        """What the names among the members say, and the members that are formulas."""
        names = self._names(Subject(self.quantity))
        interpreter, meaning, formulas = (
            Interpreter(self.formulary, self.quantity, names, self.text),
            None,
            [],
        )
        for place, tokens in enumerate(members):
            is_result = place == len(members) - 1
            label = Label.of(tokens, self.text, interpreter.is_known)
            if label is None or not self._may_be_name(label, place, is_result, is_zeroed, tokens):
                formulas.append(tokens)
                continue
            if not place:
                meaning = interpreter.meaning(label)
                if meaning is None and label.is_bare and not self._is_readable(tokens):
                    meaning = Meaning((Subject(self.quantity),))
                formulas += [tokens] * (meaning is None)
                continue
            later = _attempt(interpreter.meaning, label)
            if later is None or (joined := _joined(meaning, later, label)) is None:
                formulas.append(tokens)
                continue
            meaning = joined
            if not later.is_explicit and label.head.name not in FUNCTIONS:
                self._skip(source_of(tokens, self.text), "it is taken as another name for the left side")
        return meaning, formulas

    def _may_be_name(
        self, label: Label, place: int, is_result: bool, is_zeroed: bool, tokens: Tokens
    ) -> bool:
        head, quantity = label.head, self.quantity
        if is_result:
            is_slope = head.slope is not None and is_zeroed
            return is_slope or (is_zeroed and not place and not self._is_readable(tokens))
        symbols = self._names(Subject(quantity)).symbols
        if head.name in symbols and not head.subscript and (head.group is None or place):
            own = (*quantity.params, self.formulary.x)[0]
            if quantity.name in EQUATIONS:
                return quantity.name in ("profile", "mode") and symbols[head.name] == own and label.is_bare
            return not place or head.name in ("mu", "sigma")
        is_helper = any(each.signature.key[:2] == (head.name, head.subscript) for each in self._helpers)
        return not (is_helper and (place or quantity.name in EQUATIONS) and self._is_readable(tokens))

    def _is_readable(self, tokens: Tokens) -> bool:
        return _attempt(value_of, tokens, self._names(Subject(self.quantity)), self.text) is not None


def _joined(earlier: Meaning | None, later: Meaning, label: Label) -> Meaning | None:
    """What two names in one chain say together, or None if the later must be judged as a formula."""
    if earlier is None or later.conflict or not (later.is_explicit or label.is_bare):
        return None
    first, second = earlier.subjects[0], later.subjects[0]
    if any(first.held.get(letter, value) != value for letter, value in second.held.items()):
        return None
    is_same = (first.quantity, first.transform) == (second.quantity, second.transform)
    is_vague = not earlier.is_explicit and first.transform == VALUE and not earlier.conflict
    if not is_same and (not is_vague or label.head.name in FUNCTIONS):
        return None
    chosen = later if is_vague and later.is_explicit else earlier
    letters, held = {**second.letters, **first.letters}, {**first.held, **second.held}
    subjects = (replace(each, letters={**letters, **each.letters}, held=held) for each in chosen.subjects)
    return replace(chosen, subjects=tuple(subjects))


def _readable(claims: Sequence[Claim]) -> tuple[Claim, ...]:
    """Those that have a reading. If none has, the first says why."""
    found = tuple(each for each in claims if _attempt(getattr, each, "usual") is not None)
    if not found:
        next(claims[0].readings())
    return found


def _attempt(function: Callable[..., T], *arguments: object) -> T | None:
    """None where something cannot be read, for a caller that has another way to take it."""
    try:
        return function(*arguments)
    except FormulaError:
        return None


def _without_place(error: FormulaError) -> str:
    return "it cannot be read: " + re.split(r": (?:character|at its end)", str(error))[0]


def _variable_named(text: str) -> str:
    signature = Signature.named(text)
    suffix = "".join(signature.subscript)
    return signature.name + (f"_{suffix}" if suffix not in ("", "i") else "")
