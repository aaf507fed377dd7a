"""What a manuscript defines, and which definition holds at each of its equations."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property

from ogive.derive.check import vocabulary
from ogive.derive.check.helpers import Signature
from ogive.derive.check.notation import EXPECTATIONS
from ogive.derive.check.tokens import Lexer
from ogive.derive.formulas.printing import latex_name
from ogive.derive.manuscripts.equations import Equation, Manuscript

Key = tuple[str, tuple[str, ...], str]

_MOST_VARIANTS = 30
_OPERATORS = (
    *EXPECTATIONS,
    "P",
    "Pr",
    "Cov",
    "ell",
    "e",
    "pi",
    "Sum",
    "Product",
    "Integral",
    "log",
    "ln",
    "exp",
)


@dataclass(frozen=True, eq=False)
class Entry:
    """`left` and `body` are as `where` takes them. One that goes without saying has no equation."""

    signature: Signature
    left: str
    body: str
    equation: Equation | None = None

    @classmethod
    def implied(cls, left: str, body: str) -> Entry:
        return cls(Signature.named(left), left, body)

    @cached_property
    def words(self) -> set[str]:
        return words_of(self.body)


def words_of(latex: str) -> set[str]:
    return {
        token.value for token in Lexer(latex, (), vocabulary.UNMARKED, True).tokens() if token.type == "NAME"
    }


@cache
def companions(name: str, params: tuple[str, ...] = ()) -> Sequence[Entry]:
    """A CDF called G has a density g, a survival function and a quantile, whether or not a paper says so."""
    at = f"(x; {', '.join(map(latex_name, params))})" if params and all(params) else "(x)"
    return [
        Entry.implied(f"{name.lower()}{at}", f"{name}'{at}"),
        Entry.implied(rf"\bar{{{name}}}{at}", f"1 - {name}{at}"),
        Entry.implied(f"Q_{{{name}}}(u)", f"{name}^{{-1}}(u)"),
    ]


class Glossary:
    def __init__(self, manuscript: Manuscript) -> None:
        self._outline = manuscript.outline
        self.entries = [entry for each in manuscript.equations if (entry := _entry(each)) is not None]

    def entry_of(self, equation: Equation) -> Entry | None:
        return next((each for each in self.entries if each.equation is equation), None)

    def redefine(self, entry: Entry, body: str) -> None:
        self.entries[self.entries.index(entry)] = replace(entry, body=body)

    def needed(
        self,
        equation: Equation,
        given: Iterable[Entry] = (),
        admits: Callable[[Entry], bool] = lambda entry: True,
    ) -> list[Entry]:
        """The definitions of the names in an equation, and of the names in those. `given` ones come first."""
        fixed = {entry.signature.key: entry for entry in given}
        options = self._options(equation, admits)
        if ("G", (), "") in options:
            baseline = fixed.get(("G", (), "")) or self._nearest(options["G", (), ""], equation)
            implied = companions("G", baseline.signature.arguments[1:])
            fixed = {entry.signature.key: entry for entry in implied} | fixed
        for name, *_ in [key for key, entries in options.items() if entries[0].signature.arguments]:
            if len(name) == 1 and name.isupper() and (f"bar{name}", (), "") not in options:
                fixed.setdefault((f"bar{name}", (), ""), companions(name)[1])
        found: dict[Key, Entry] = {}
        waiting = {token.value for member in equation.members[1:] or equation.members for token in member}
        waiting |= {token.value for token in equation.members[0]} if equation.left is None else set()
        while keys := [key for key in {**options, **fixed} if key[0] in waiting and key not in found]:
            for key in keys:
                found[key] = entry = fixed.get(key) or self._nearest(options[key], equation)
                waiting |= entry.words
        return list(found.values())

    def variants(self, equation: Equation, admits: Callable[[Entry], bool]) -> Iterator[list[Entry]]:
        """The definitions that it needs, for each choice among functions that are defined more than once."""
        options = self._options(equation, admits)

        def chosen(given: Mapping[Key, Entry]) -> Iterator[list[Entry]]:
            entries = self.needed(equation, given.values(), admits)
            for entry in entries:
                key = entry.signature.key
                if (
                    entry.equation
                    and entry.signature.arguments
                    and key not in given
                    and len(options[key]) > 1
                ):
                    for other in sorted(options[key], key=lambda each: each is not entry):
                        yield from chosen({**given, key: other})
                    return
            yield entries

        return itertools.islice(chosen({}), _MOST_VARIANTS)

    def is_certain(self, entry: Entry, equation: Equation) -> bool:
        """Whether no other definition of its name could be the one that the equation means."""
        if entry.equation is None or self.is_beside(entry, equation):
            return True
        section = self._outline.section
        rivals = [
            (e.equation, e.body)
            for e in self.entries
            if e.equation and e.signature.key == entry.signature.key
        ]
        nearby = [
            (other, body) for other, body in rivals if section(other.offset) == section(equation.offset)
        ]
        if (
            entry.equation.offset < equation.offset
            and entry.equation in dict(nearby)
            and not entry.signature.arguments
        ):
            # It is the latest so far, and a later "where" explains a later display.
            nearby = [
                (o, body)
                for o, body in nearby
                if o is entry.equation or (o.offset > equation.offset and not o.follows)
            ]
        return len({body.replace(" ", "") for _, body in (*(nearby or rivals), (None, entry.body))}) == 1

    def is_beside(self, entry: Entry, equation: Equation) -> bool:
        """Whether it stands in the equation's own sentence, or explains it in the next."""
        if entry.equation is None:
            return False
        gap = self._outline.sentence_number(entry.equation.offset) - self._outline.sentence_number(
            equation.offset
        )
        return gap == 0 or (
            gap == 1 and entry.equation.follows and not self._is_display_between(equation, entry)
        )

    def _is_display_between(self, equation: Equation, entry: Entry) -> bool:
        assert entry.equation is not None
        start = self._outline.sentence(entry.equation.offset).start
        earlier = [
            f
            for f in self._outline.formulas
            if f.is_display and start <= f.start < entry.equation.formula.start
        ]
        return any(
            not e.equation.follows for e in self.entries if e.equation and e.equation.formula in earlier
        )

    def _options(self, equation: Equation, admits: Callable[[Entry], bool]) -> dict[Key, list[Entry]]:
        options: dict[Key, list[Entry]] = {}
        for entry in self.entries:
            if entry.equation is not equation and admits(entry):
                options.setdefault(entry.signature.key, []).append(entry)
        return options

    def _nearest(self, entries: list[Entry], equation: Equation) -> Entry:
        def remoteness(entry: Entry) -> tuple[bool, bool, bool, bool, int]:
            assert entry.equation is not None
            gap, section = entry.equation.offset - equation.offset, self._outline.section
            is_beside = self.is_beside(entry, equation)
            is_where = is_beside and gap > 0 and entry.equation.follows
            is_elsewhere = section(entry.equation.offset) != section(equation.offset)
            return not is_where, not is_beside, is_elsewhere, gap > 0, abs(gap)

        return min(entries, key=remoteness)


def _entry(equation: Equation) -> Entry | None:
    """The definition that an equation could serve as."""
    *lefts, body = equation.members
    first = signature = Signature.of(lefts[0], equation.text)
    left = lefts[0]
    if first is None or signature is None or first.name in _OPERATORS or "" in first.arguments[:1]:
        return None
    if "hat" in equation.source(left):
        return None  # an estimator
    # Of w_j = w_j(a) = ..., the fuller name serves for both.
    second = Signature.of(lefts[1], equation.text) if len(lefts) > 1 else None
    if second is not None and second.key == first.key and not first.arguments and all(second.arguments):
        signature, left = second, lefts[1]
    words, again = {token.value for token in body if token.type == "NAME"}, Signature.of(body, equation.text)
    is_standard = signature.name in vocabulary.NAMES and bool(signature.arguments)
    is_textbook = len(signature.arguments) == 1 or signature.name not in ("gamma", "Gamma", "B", "I")
    if is_standard and is_textbook and words & {"Integral", "Sum", "partial", "d", "Gamma", "..."}:
        return None
    is_value = not words and not signature.subscript
    if is_value or (again is not None and again.key == signature.key) or equation.statement.is_consequence:
        return None
    return Entry(signature, equation.source(left), equation.source(body), equation)
