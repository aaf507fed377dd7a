"""Cases that are printed line by line, with no brace: F = a, k > 0 and then = b, k = 0.

They look like a chain of equal members, and are told from one by conditions that cannot hold together.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from ogive.derive.check.conditions import FLIPPED, Conditions
from ogive.derive.check.statements import Statement, Tokens
from ogive.derive.check.tokens import at_top

_ORDERS = {"<": "<", "<=": "<=", "=": "=", ">=": "=>", ">": ">", "!=": "<>"}
"""What each relation allows."""


def with_unbraced_cases(found: Sequence[Statement]) -> list[Statement]:
    """A line may repeat the left side, or leave it out."""
    settled: list[Statement] = []
    for _, grouped in groupby(found, lambda each: each.members[0]):
        group = list(grouped)
        lines = [line for each in group for line in _lines(each)]
        conditions = (Conditions.of(line.tail) for line in lines)
        is_cases = len(lines) > 1 and all(_are_alternatives(*pair) for pair in pairwise(conditions))
        settled += [_gathered(group[0], lines)] if is_cases else group
    return settled


def _are_alternatives(first: Conditions, second: Conditions) -> bool:
    return (second.is_otherwise and bool(first.comparisons)) or exclude_each_other(first, second)


def exclude_each_other(first: Conditions, second: Conditions) -> bool:
    return any(
        (one.left, one.right) == (left, right) and not set(_ORDERS[one.relation]) & set(_ORDERS[relation])
        for one in first.comparisons
        for other in second.comparisons
        for left, relation, right in (
            (other.left, other.relation, other.right),
            (other.right, FLIPPED[other.relation], other.left),
        )
    )


def _lines(statement: Statement) -> Iterator[Statement]:
    """Each run of members, after the left side, with the clauses that were printed next."""
    tokens, tail = statement.tokens, statement.tail
    signs = [place for place, token in at_top(tokens) if token.type == "EQUALS"]
    if not signs or statement.unjudged or statement.is_consequence:
        yield Statement(tokens)
        return
    left, start = tokens[: signs[0]], signs[0]
    for end in signs[1:]:
        if own := [each for each in tail if (each[0].start_pos or 0) < (tokens[end].start_pos or 0)]:
            yield Statement([*left, *tokens[start:end]], own)
            start, tail = end, tail[len(own) :]
    yield Statement([*left, *tokens[start:]], tail)


def _gathered(first: Statement, lines: Sequence[Statement]) -> Statement:
    """What the last line says of letters that no earlier condition has is meant for all."""
    *earlier, last = lines
    letters = {token for line in earlier for clause in line.tail for token in clause if token.type == "NAME"}

    def is_shared(clause: Tokens) -> bool:
        return clause[0].type != "WORDS" and not letters & set(clause)

    own = [clause for clause in last.tail if not is_shared(clause)]
    cases = [branch for line in (*earlier, replace(last, tail=own)) for branch in line.branches()]
    return replace(first, tail=list(filter(is_shared, last.tail)), lines=cases)
