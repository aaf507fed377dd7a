"""The range that printed comparisons give to a letter."""

import math
from collections.abc import Iterable

import sympy as sp

from ogive.derive.check.claims import Assumption
from ogive.derive.check.conditions import FLIPPED
from ogive.derive.definition import Domain, End

Ends = dict[str, tuple[End, bool]]
"""For > and <, the end and whether it is included."""


def both_ways(comparisons: Iterable[Assumption]) -> list[Assumption]:
    return [way for c in comparisons for way in (c, Assumption(c.right, FLIPPED[c.relation], c.left))]


def ends_of(symbol: sp.Symbol, comparisons: Iterable[Assumption]) -> Ends:
    """From the first comparison on each side that is with a number or with one other letter."""
    found: Ends = {}
    for each in both_ways(comparisons):
        side, right = each.relation[0], each.right
        is_end = right != symbol and (right.is_Symbol or (right.is_number and right.is_extended_real))
        if side in "<>" and each.left in (symbol, sp.Abs(symbol)) and is_end:
            end, is_closed = right.name if right.is_Symbol else float(right), each.relation.endswith("=")
            found.setdefault(side, (end, is_closed))
            if each.left != symbol and isinstance(end, float):
                found = {"<": (end, is_closed), ">": (-end, is_closed)} if side == "<" else {}
    return found


def domain_of(ends: Ends) -> Domain | None:
    """Between two numbers, and positive unless they say otherwise. None if they leave no room."""
    high, is_high_closed = ends.get("<", (math.inf, False))
    low, is_low_closed = ends.get(">", (0.0 if float(high) > 0 else -math.inf, False))
    if not float(low) < float(high):
        return None
    return Domain(
        float(low), float(high), is_low_closed and low != -math.inf, is_high_closed and high != math.inf
    )
