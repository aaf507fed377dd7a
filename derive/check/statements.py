"""From a display as it was pasted to its statements: each a chain of equal members, and what follows it."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from lark import Token

from ogive.derive.check.tokens import at_top, split
from ogive.derive.parse import pointing_at
from ogive.runtime.errors import FormulaError

Tokens = list[Token]

_SPACING = ("ROW", "GAP", "COLUMN")
_OPERATORS = ("SIGN", "TIMES", "SLASH", "EQUALS")
_BREAKS = ("COMMA", "STOP", "WORDS", "IMPLIES", "ROW", "GAP")
_ROWS = ("array", "aligned", "alignedat", "alignat", "alignat*", "split", "gathered", "matrix", "multlined")
_NUMBER = re.compile(r"\(\s*(?:[A-Z]\.?)?\d+(?:\.\d+)*[a-z]?\s*\)")
_EXPLICIT_SPACE = re.compile(r"\\[\s,;:]|~")
_MOST_BRANCHES = 12


@dataclass
class Statement:
    """`tail` has the clauses that follow the chain, such as conditions.

    `unjudged` is what follows a sign such as < or ≈. A consequence follows a sign such as ⇒.
    `lines` are its cases, if they were printed without a brace.
    """

    tokens: Tokens
    tail: list[Tokens] = field(default_factory=list)
    unjudged: Tokens = field(default_factory=list)
    is_consequence: bool = False
    lines: list[Statement] = field(default_factory=list)

    @property
    def members(self) -> list[Tokens]:
        return [_printed(each) for each in split(self.tokens, "EQUALS")]

    def branches(self) -> list[Statement]:
        """One for each of its cases, with that case's conditions first in its tail; or else itself alone."""
        if self.lines:
            return [replace(line, tail=[*line.tail, *self.tail]) for line in self.lines]
        start = next((k for k, token in enumerate(self.tokens) if token.type == "GRID"), None)
        if start is None or self.tokens[start] != "cases" or (end := _partner(self.tokens, start)) is None:
            return [self]
        found, rows = [], [row for row in split(self.tokens[start + 1 : end], "ROW") if _printed(row)]
        for row in rows[:_MOST_BRANCHES]:
            value, *conditions = (each for each in split(row, "COLUMN", "COMMA", "STOP", "GAP") if each)
            words = next((k for k, token in at_top(value) if token.type == "WORDS"), len(value))
            clauses = [each for part in (value[words:], *conditions) for each in _around_words(part)]
            brackets = self.tokens[start].update("OPEN", "("), self.tokens[end].update("CLOSE", ")")
            tokens = [*self.tokens[:start], brackets[0], *value[:words], brackets[1], *self.tokens[end + 1 :]]
            found.append(replace(self, tokens=tokens, tail=[*clauses, *self.tail]))
        return found if 0 < len(rows) <= _MOST_BRANCHES else [self]


def statements(tokens: Tokens, text: str, is_function: Callable[[str], bool]) -> list[Statement]:
    """`is_function` tells the argument in F(2) from an equation's number."""
    found: list[Statement] = []
    gap: Tokens = []
    for clause in _clauses(
        _with_grids_settled(_with_dots_settled(_without_repeats(_without_idle_braces(tokens))))
    ):
        if len(clause) == 1 and clause[0].type in _BREAKS:
            gap += clause
            continue
        clause = _without_number(clause, text, is_function, is_apart=bool(found and gap))
        if not (printed := _printed(clause)):
            continue
        kinds, last = {token.type for token in gap}, found[-1] if found else None
        if last is None or "IMPLIES" in kinds:
            found.append(Statement(clause, is_consequence=last is not None))
        elif _continues(last, clause, kinds):
            last.tokens += printed
        elif _is_equation(printed):
            found.append(Statement(clause))
        else:
            last.tail += [*([token] for token in gap if token.type == "WORDS"), printed]
        gap = []
    if found:
        found[-1].tail += [[token] for token in gap if token.type == "WORDS"]
    return [_cut_at_relation(each, text) for each in found]


def _printed(tokens: Sequence[Token]) -> Tokens:
    """Without the spacing that is outside all brackets. Inside a grid it has a meaning."""
    spacing = {index for index, token in at_top(tokens) if token.type in _SPACING}
    return [token for index, token in enumerate(tokens) if index not in spacing]


def _without_repeats(tokens: Tokens) -> Tokens:
    """A sign that ends one line is often printed again at the start of the next."""
    kept: Tokens = []
    last, is_broken = None, False
    for token in tokens:
        if not (is_broken and token.type in _OPERATORS and token == last):
            kept.append(token)
        if token.type in _SPACING:
            is_broken = is_broken or token.type == "ROW"
        else:
            last, is_broken = token, False
    return kept


def _with_dots_settled(tokens: Tokens) -> Tokens:
    """A full stop between two factors is a product, as some journals print it."""
    settled = list(tokens)
    for place, token in enumerate(tokens[1:-1], 1):
        if token.type == "STOP" and tokens[place - 1].type in ("NAME", "NUMBER", "CLOSE", "BANG"):
            after = split(tokens[place + 1 :], *_BREAKS)[0]
            kinds = [each.type for _, each in at_top(after)]
            is_number = len(after) == 3 and after[1].type == "NUMBER" and after[0] == "("
            is_listed = len(after) == 1 and any(each.type == "RELATION" for each in tokens[place:])
            is_factor = kinds[:1] in (["NAME"], ["NUMBER"], ["OPEN"], ["FRAC"], ["BINOM"], ["SQRT"])
            is_new = "EQUALS" in kinds and any(each.type == "EQUALS" for each in tokens[:place])
            if is_factor and not (
                is_new or is_number or is_listed or "RELATION" in kinds or _is_condition(after)
            ):
                settled[place] = token.update("TIMES")
    return settled


def _partner(tokens: Tokens, start: int) -> int | None:
    """The place of what closes a brace or a grid."""
    is_grid, depth = tokens[start].type == "GRID", 0
    for index in range(start, len(tokens)):
        token = tokens[index]
        depth += (
            (token.type == "GRID") - (token.type == "END") if is_grid else (token == "{") - (token == "}")
        )
        if not depth:
            return index
    return None


def _without_idle_braces(tokens: Tokens) -> Tokens:
    """Without braces around what is no expression: a whole equation, a script, a sign, or half a bracket."""
    dropped: set[int] = set()
    opened: list[int] = []
    for end, token in enumerate(tokens):
        if token == "{":
            opened.append(end)
        elif token == "}" and opened:
            start = opened.pop()
            inner = [tokens[k] for k in range(start + 1, end) if k not in dropped]
            if (not start or tokens[start - 1].type not in ("POWER", "UNDER")) and _is_no_expression(inner):
                dropped |= {start, end}
    return [token for index, token in enumerate(tokens) if index not in dropped]


def _is_no_expression(inner: Tokens) -> bool:
    kinds, outer = [token.type for token in _printed(inner)], {token.type for _, token in at_top(inner)}
    return (
        not {"NAME", "NUMBER"} & set(kinds)
        or kinds[0] in ("POWER", "UNDER", "PRIME", "GRID")
        or kinds.count("OPEN") != kinds.count("CLOSE")
        or bool(outer & {"EQUALS", "RELATION", "COMMA", "STOP", "WORDS", "DIVIDER"})
    )


def _with_grids_settled(tokens: Tokens) -> Tokens:
    """Rows that only lay out are freed, a column of two in brackets is a binomial, and cases are marked."""
    start = next((k for k, token in enumerate(tokens) if token.type == "GRID"), None)
    if start is None or (end := _partner(tokens, start)) is None:
        return tokens
    before, grid, after = tokens[:start], tokens[start], _with_grids_settled(tokens[end + 1 :])
    inner = _with_grids_settled(tokens[start + 1 : end])
    rows = [row for row in split(inner, "ROW") if _printed(row)]
    is_column = len(rows) == 2 and not any(token.type == "COLUMN" for token in inner)
    if grid.endswith("cases") or (before[-1:] == [r"\{"] and after[:1] != [r"\}"]):
        before = before if grid.endswith("cases") else before[:-1]
        is_system = not _printed(before) and all(len(split(row, "EQUALS")[0]) < len(row) for row in rows)
        if not is_system:
            return [*before, grid.update(value="cases"), *inner, tokens[end], *after]
    elif grid == "array" and before[-1:] == ["="] and all(len(split(row, "COLUMN")) == 2 for row in rows):
        return [*before, grid.update(value="cases"), *inner, tokens[end], *after]
    elif is_column and (grid == "pmatrix" or (before[-1:], after[:1]) == (["("], [")"])):
        choice = [*rows[0], grid.update("INFIX", r"\choose"), *rows[1]]
        return [*before, grid.update("OPEN", "{"), *choice, tokens[end].update("CLOSE", "}"), *after]
    elif grid not in _ROWS or (before and before[-1].type == "OPEN" and grid in ("array", "matrix")):
        return [*before, grid, *inner, tokens[end], *after]
    return [*before, *inner, *after]


def _clauses(tokens: Tokens) -> list[Tokens]:
    """The breaks, each alone, and what lies between. A condition in a column of its own is a clause too."""
    cuts = {index for index, token in at_top(tokens) if token.type in _BREAKS}
    found: list[Tokens] = []
    for is_break, places in itertools.groupby(range(len(tokens)), cuts.__contains__):
        clause = [tokens[k] for k in places]
        columns = [index for index, token in at_top(clause) if token.type == "COLUMN"]
        starts = [k for k in columns[-2:] if _is_condition(_printed(clause[k:])) and _printed(clause[:k])]
        if is_break:
            found += [[each] for each in clause]
        elif starts:
            found += [clause[: starts[-1]], [clause[starts[-1]].update("GAP")], clause[starts[-1] :]]
        else:
            found.append(clause)
    return found


def _around_words(tokens: Tokens) -> list[Tokens]:
    return [list(group) for _, group in itertools.groupby(tokens, lambda token: token.type == "WORDS")]


def _without_number(
    clause: Tokens, text: str, is_function: Callable[[str], bool], *, is_apart: bool
) -> Tokens:
    """Without a final (2) or (3.1) that a space sets apart, unless it is an operand or an argument."""
    printed = _printed(clause)
    start = max((k for k, token in enumerate(printed) if token == "("), default=None)
    if start is None or not _NUMBER.fullmatch(text[printed[start].start_pos : printed[-1].end_pos]):
        return clause
    if not start:
        return [] if is_apart else clause
    before = printed[:start]
    is_spaced = bool(re.search(r"[\s~]|\\[,;:]", text[before[-1].end_pos : printed[start].start_pos]))
    outer = [token for _, token in at_top(before) if token.type not in ("CLOSE", "PRIME")]
    while len(outer) > 2 and outer[-2].type in ("POWER", "UNDER"):
        del outer[-2:]
    is_operand = before[-1].type not in ("NAME", "NUMBER", "CLOSE", "BANG", "PRIME")
    return before if is_spaced and not is_operand and outer and not is_function(outer[-1]) else clause


def _is_condition(tokens: Tokens) -> bool:
    """Whether it begins as x > 0, -1 < a or |z| < 1 does, with little before its relation."""
    outer = [token.type for _, token in at_top(tokens)]
    if outer == ["OPEN", "CLOSE"]:
        return tokens[0] == "(" and any(map(_is_condition, split(tokens[1:-1], "COMMA")))
    if "RELATION" not in outer or "EQUALS" in outer[: outer.index("RELATION")]:
        return False
    lead = next(k for k, token in at_top(tokens) if token.type == "RELATION")
    return 0 < lead <= (2 if outer[0] == "SIGN" else 7) and outer[0] != "TIMES"


def _is_equation(tokens: Tokens) -> bool:
    """As against a condition, such as a = 1 or the start of k = 1, 2, ..."""
    first, *others = split(tokens, "EQUALS")
    if not others or not first or _is_condition(tokens):
        return False
    return len(first) > 1 or len(others) > 1 or any(token.type == "NAME" for token in others[0])


def _continues(last: Statement, clause: Tokens, gap: set[str]) -> bool:
    """Whether a clause goes on with the formula before it."""
    printed, is_open = _printed(clause), not last.tail and gap <= {"ROW", "GAP"}
    if is_open and _printed(last.tokens)[-1].type in _OPERATORS:
        return True
    if printed[0].type == "EQUALS":
        return "WORDS" not in gap
    if _is_condition(printed):
        return False
    lead, *equal = split(clause, "EQUALS")
    if not equal:
        is_term = printed[0].type in _OPERATORS and "ROW" in gap and "WORDS" not in gap
        # After a wide space, one letter starts a list such as a, b > 0.
        return is_term or (is_open and ("ROW" in gap or len(printed) > 1))
    is_left_side = "partial" in lead or (lead[0].type != "COLUMN" and any(t.type == "COLUMN" for t in lead))
    is_short = printed[0].type not in _OPERATORS and len(list(at_top(_printed(lead)))) <= 8
    return is_open and not is_left_side and not is_short


def _cut_at_relation(statement: Statement, text: str) -> Statement:
    """A chain ends at a sign such as < or ≈. A condition with no comma before it ends the chain sooner."""
    tokens = _printed(statement.tokens)
    place = next((k for k, token in at_top(tokens) if token.type == "RELATION"), None)
    if place is None:
        return replace(statement, tokens=tokens)
    if not any(token.type == "EQUALS" for _, token in at_top(tokens[:place])) and _is_condition(tokens):
        return replace(statement, tokens=[], tail=[tokens, *statement.tail])
    is_lone = place > 1 and tokens[place - 1].type in ("NAME", "NUMBER")
    if tokens[place] == "~" or not is_lone or tokens[place - 2].type in ("POWER", "UNDER", *_OPERATORS):
        return replace(statement, tokens=tokens[:place], unjudged=tokens[place:])
    if _EXPLICIT_SPACE.search(text[tokens[place - 2].end_pos : tokens[place - 1].start_pos]):
        return replace(statement, tokens=tokens[: place - 1], tail=[tokens[place - 1 :], *statement.tail])
    where = pointing_at(text, tokens[place - 1].start_pos or 0)
    raise FormulaError(f"it is unclear where the formula ends: {where}. Put a comma before a condition")
