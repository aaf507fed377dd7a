"""Several families as the components of one: a mixture, or competing risks. Free of SymPy."""

from collections.abc import Sequence
from typing import Any

from ogive.derive.composition import substitute
from ogive.derive.definition import Definition, number_text
from ogive.runtime.errors import ArgumentError

WEIGHTS = ("weight_1", "share_2")
"""The first component's weight, and the second's share of the rest. Any two in (0, 1) lie on the simplex."""
_CDFS = {
    ("mixture", 2): "weight_1*G1 + (1 - weight_1)*G2",
    ("mixture", 3): "weight_1*G1 + (1 - weight_1)*(share_2*G2 + (1 - share_2)*G3)",
    ("competing_risks", 2): "1 - (1 - G1)*(1 - G2)",
    ("competing_risks", 3): "1 - (1 - G1)*(1 - G2)*(1 - G3)",
}


def numbered(component: Definition, number: int) -> dict[str, str]:
    """The name that each of a component's parameters has in the whole, such as shape_2."""
    return {param: f"{param}_{number}" for param in component.params}


def combined_fields(kind: str, components: Sequence[Definition]) -> dict[str, Any]:
    """The fields of a family file."""
    if (cdf := _CDFS.get((kind, len(components)))) is None:
        raise ArgumentError(f"{kind} takes two or three families, not {len(components)}")
    low = min(_widest(each, 0) for each in components)
    high = max(_widest(each, 1) for each in components)
    pieces, bounds = {}, dict[str, str]()
    for number, component in enumerate(components, 1):
        renamed = numbered(component, number)
        pieces[f"G{number}"] = f"({substitute(_confined(component, low, high), renamed)})"
        bounds |= {renamed[param]: str(domain) for param, domain in component.bounds.items()}
    own = [name for name in WEIGHTS if name in cdf]
    if clashes := [name for name in own if name in bounds]:
        raise ArgumentError(f"{clashes[0]} would name two things: rename that parameter of its component")
    return {
        "name": f"{kind}({', '.join(each.name for each in components)})",
        "cdf": substitute(cdf, pieces),
        "params": [*bounds, *own],
        "bounds": bounds | dict.fromkeys(own, "(0, 1)"),
        "support": [number_text(low), number_text(high)],
        kind: [each.to_dict() for each in components],
    }


def _widest(family: Definition, side: int) -> float:
    end = family.support[side]
    return (family.bounds[end].low, family.bounds[end].high)[side] if isinstance(end, str) else end


def _confined(family: Definition, low: float, high: float) -> str:
    """Its CDF, made to hold on a wider support."""
    cdf, (first, last) = family.cdf, family.support
    if last != high:
        cdf = f"where(x < {number_text(last)}, {cdf}, 1)"
    return cdf if first == low else f"where(x > {number_text(first)}, {cdf}, 0)"
