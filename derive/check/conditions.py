"""What the clauses after a formula say, as in `x > 0, 0 < a, b < 1, r = 1, 2, ...`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from lark import Token

from ogive.derive.check.statements import Tokens
from ogive.derive.check.tokens import at_top, split

_IDLE_WORDS = re.compile(r"(?:\W|for|if|where|and|with|when|all|any|every|each|provided|that|say|real)*")
_REAL = re.compile(r"(?:is|are) (?:an? |any )?(?:arbitrary )?real(?:[ -]valued| numbers?| constants?)?\W*")
_WITHOUT = ("-", "setminus", "backslash", "smallsetminus")
_OTHERWISE = re.compile(r"\W*(?:otherwise|elsewhere|else|o\.?w)\W*")
FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}


@dataclass(frozen=True)
class Inequality:
    left: Tokens
    relation: str
    right: Tokens


@dataclass
class Conditions:
    """`unread` are clauses that may be conditions, and `stray` those that cannot be."""

    comparisons: list[Inequality] = field(default_factory=list)
    integers: list[Tokens] = field(default_factory=list)
    reals: list[Tokens] = field(default_factory=list)
    unread: list[Tokens] = field(default_factory=list)
    stray: list[Tokens] = field(default_factory=list)
    is_otherwise: bool = False

    @classmethod
    def of(cls, clauses: Sequence[Tokens]) -> Conditions:
        found, waiting = cls(), list(clauses)
        listed: list[Tokens] = []
        while waiting:
            clause = _unbracketed(waiting.pop(0))
            signs = [token for _, token in at_top(clause) if token.type in ("RELATION", "EQUALS")]
            if clause[0].type == "WORDS" and listed and _REAL.fullmatch(" ".join(clause)):
                found.reals, listed = [*found.reals, *listed], []
            elif clause[0].type == "WORDS":
                found._words(clause)
            elif len(parts := split(clause, "COMMA")) > 1:
                waiting[:0] = filter(None, parts)
            elif _is_name(clause):
                listed.append(clause)
            elif not signs:
                found.stray.append(clause)
            else:
                found._relation(clause, signs, listed, waiting)
                listed = []
        (found.unread if found.unread else found.stray).extend(listed)
        return found

    def _words(self, clause: Tokens) -> None:
        words = " ".join(clause).lower()
        if _OTHERWISE.fullmatch(words):
            self.is_otherwise = True
        elif not _IDLE_WORDS.fullmatch(words):
            self.unread.append(clause)

    def _relation(self, clause: Tokens, signs: Tokens, listed: list[Tokens], waiting: list[Tokens]) -> None:
        """`listed` are the names just before it, which share it. It may take from `waiting` in turn."""
        first, *others = parts = split(clause, "RELATION", "EQUALS")
        subjects = [*listed, first]
        if not all(parts) or "~" in signs or ("in" in signs and len(signs) > 1):
            self.unread.append(clause)
        elif signs == ["in"]:
            self._membership(subjects, others[0], clause)
        elif signs == ["="] and waiting and _is_item(waiting[0]):
            values = [others[0]]
            while (
                waiting and (_is_item(waiting[0]) or values[-1] == ["..."]) and not _is_relation(waiting[0])
            ):
                values.append(waiting.pop(0))
            self._enumeration(subjects, values, clause)
        else:
            for left, sign, right in zip(parts, signs, others, strict=False):
                for each in subjects if left is first else [left]:
                    self.comparisons.append(Inequality(each, sign.value, right))
            if len(signs) == 1 and _is_name(others[0]) and not _is_name(first):
                self._shared_bounds(first, signs[0], others[0], waiting)

    def _shared_bounds(self, low: Tokens, sign: Token, name: Tokens, waiting: list[Tokens]) -> None:
        """The rest of 0 < a, b < 1."""
        count = next((k for k, each in enumerate(waiting) if not _is_name(each)), None)
        if count is None or sign not in ("<", "<="):
            return
        last, *high = split(waiting[count], "RELATION")
        if len(high) == 1 and _is_name(last) and waiting[count][len(last)] in ("<", "<="):
            self.comparisons += [Inequality(low, sign.value, each) for each in (*waiting[:count], last)]
            waiting.insert(0, name)

    def _membership(self, subjects: list[Tokens], place: Tokens, clause: Tokens) -> None:
        if len(place) > 4 and place[-4] in _WITHOUT and (place[-3], place[-2].type) == (r"\{", "NUMBER"):
            self.comparisons += [Inequality(each, "!=", [place[-2]]) for each in subjects]
            place = place[:-4]
        ends, zero = split(place[1:-1], "COMMA"), [place[0].update("NUMBER", "0")]
        name = place[0].removeprefix("set ") if len(place) == 1 else ""
        if name in ("R", "R+", "N", "Z", "Z+"):
            (self.reals if name[0] == "R" else self.integers).extend(subjects)
            self.comparisons += [
                Inequality(each, ">", zero) for each in subjects if name in ("R+", "N", "Z+")
            ]
        elif place[0] in ("(", "[") and place[-1] in (")", "]") and len(ends) == 2 and all(ends):
            for each in subjects:
                self.comparisons.append(Inequality(each, ">=" if place[0] == "[" else ">", ends[0]))
                self.comparisons.append(Inequality(each, "<=" if place[-1] == "]" else "<", ends[1]))
        elif place[0] == r"\{" and len(ends) > 1 and all(ends):
            self._enumeration(subjects, ends, clause)
        else:
            self.unread.append(clause)

    def _enumeration(self, subjects: list[Tokens], values: list[Tokens], clause: Tokens) -> None:
        """Of 1, 2, ..., n and the like. Steps of two, or a list with gaps, are left unread."""
        numbers = [int(each[0]) for each in values if len(each) == 1 and each[0].isdigit()]
        lead = numbers[: [*map("".join, values)].index("...")] if ["..."] in values else numbers
        if not lead or values[0] != [str(lead[0])] or lead != list(range(lead[0], lead[0] + len(lead))):
            self.unread.append(clause)
            return
        self.integers += subjects
        for each in subjects:
            self.comparisons.append(Inequality(each, ">=", values[0]))
            self.comparisons += [Inequality(each, "<=", values[-1])] * (values[-1] != ["..."])


def _unbracketed(clause: Tokens) -> Tokens:
    """Of (x > 0), or of the set {x : x > 0}."""
    inner = clause[1:-1]
    if len(list(at_top(clause))) != 2 or not _is_relation(inner):
        return clause
    if clause[0] == r"\{" and inner[0].type == "NAME" and inner[1:2] in ([":"], ["|"]):
        return inner[2:]
    return inner if clause[0] == "(" else clause


def _is_relation(tokens: Tokens) -> bool:
    return any(token.type in ("RELATION", "EQUALS", "WORDS") for _, token in at_top(tokens))


def _is_name(tokens: Tokens) -> bool:
    outer = [token.type for _, token in at_top(tokens) if token.type != "CLOSE"]
    is_subscripted = len(outer) == 3 and outer[:2] == ["NAME", "UNDER"]
    return (outer == ["NAME"] and tokens != ["..."] and tokens != ["oo"]) or is_subscripted


def _is_item(tokens: Tokens) -> bool:
    return tokens == ["..."] or [token.type for token in tokens] in (["NUMBER"], ["NUMBER", "NAME"])
