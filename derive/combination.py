"""Several families as the components of one: a mixture, or competing risks."""

from collections.abc import Sequence

from ogive.derive.composition import substitute
from ogive.derive.definition import Definition, number_text

_MIXTURES = {
    2: ("weight_1*G1 + (1 - weight_1)*G2", ("weight_1",)),
    3: ("weight_1*G1 + (1 - weight_1)*(share_2*G2 + (1 - share_2)*G3)", ("weight_1", "share_2")),
}
_RISKS = {2: ("1 - (1 - G1)*(1 - G2)", ()), 3: ("1 - (1 - G1)*(1 - G2)*(1 - G3)", ())}
COMBINATIONS = {"mixture": _MIXTURES, "competing_risks": _RISKS}
"""By the number of components: the CDF in theirs, and its own parameters, which lie in (0, 1)."""


def combined_fields(kind: str, components: Sequence[Definition]) -> dict[str, object]:
    """The fields of a family file. A component's parameters get its number after them, as in shape_2."""
    cdf, own = COMBINATIONS[kind][len(components)]
    low = min(_widest(each, 0) for each in components)
    high = max(_widest(each, 1) for each in components)
    pieces, bounds = {}, {}
    for number, component in enumerate(components, 1):
        renamed = {param: f"{param}_{number}" for param in component.params}
        pieces[f"G{number}"] = f"({substitute(_confined(component, low, high), renamed)})"
        bounds |= {renamed[param]: str(domain) for param, domain in component.bounds.items()}
    bounds |= dict.fromkeys(own, "(0, 1)")
    return {
        "name": f"{kind}({', '.join(each.name for each in components)})",
        "cdf": substitute(cdf, pieces),
        "params": list(bounds),
        "bounds": bounds,
        "support": [number_text(low), number_text(high)],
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
