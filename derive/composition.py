"""Recipes that turn a baseline CDF G into a larger family, or combine several families into one."""

import itertools
import math
import re
from dataclasses import dataclass, field

from ogive.derive.definition import Definition, number_text
from ogive.runtime.errors import FormulaError

_POSITIVE = "(0, inf)"


@dataclass(frozen=True)
class Generator:
    """`cdf` is in G and the new parameters; the baseline is evaluated at `argument`."""

    cdf: str
    bounds: dict[str, str] = field(default_factory=dict)
    argument: str = "x"


GENERATORS = {
    "exponentiated": Generator("G**a", {"a": _POSITIVE}),
    "lehmann2": Generator("1 - (1 - G)**b", {"b": _POSITIVE}),
    "inverted": Generator("1 - G", argument="(1/x)"),
    "transmuted": Generator("(1 + lam)*G - lam*G**2", {"lam": "[-1, 1]"}),
    "marshall_olkin": Generator("G/(G + a*(1 - G))", {"a": _POSITIVE}),
    "kumaraswamy": Generator("1 - (1 - G**a)**b", {"a": _POSITIVE, "b": _POSITIVE}),
    "odd_loglogistic": Generator("1/(1 + ((1 - G)/G)**a)", {"a": _POSITIVE}),
    "weibull_g": Generator("1 - exp(-a*(G/(1 - G))**b)", {"a": _POSITIVE, "b": _POSITIVE}),
    "beta_g": Generator("betainc(a, b, G)", {"a": _POSITIVE, "b": _POSITIVE}),
    "gamma_g": Generator("gammainc(a, -log(1 - G))", {"a": _POSITIVE}),
    "shifted": Generator("G", {"loc": "(-inf, inf)"}, argument="(x - loc)"),
    "cure": Generator("(1 - cured)*G", {"cured": "[0, 1)"}),
    "zero_inflated": Generator("zero + (1 - zero)*where(x > 0, G, 0)", {"zero": "[0, 1)"}),
}


def composed_fields(name: str, baseline: Definition) -> dict[str, object]:
    """The fields of a family file for the named generator over the baseline."""
    generator = GENERATORS[name]
    renamed = {param: _unused(param, baseline.params) for param in generator.bounds}
    inner = substitute(baseline.cdf, {"x": substitute(generator.argument, renamed)})
    fields = baseline.to_dict()
    return {
        "name": f"{name}({baseline.name})",
        "cdf": substitute(generator.cdf, {**renamed, "G": f"({inner})"}),
        "params": [*baseline.params, *renamed.values()],
        "bounds": fields["bounds"] | {renamed[param]: domain for param, domain in generator.bounds.items()},
        "support": _support(generator, baseline, renamed),
    }


def _unused(name: str, taken: tuple[str, ...]) -> str:
    return next(each for n in itertools.count(1) if (each := f"{name}{n}" if n > 1 else name) not in taken)


def substitute(text: str, replacements: dict[str, str]) -> str:
    """Of whole names that are not called."""
    return re.sub(r"(?<![\w.])[A-Za-z]\w*\b(?!\s*\()", lambda name: replacements.get(name[0], name[0]), text)


def _support(generator: Generator, baseline: Definition, renamed: dict[str, str]) -> list[str]:
    low, high = baseline.support
    if "zero" in renamed and low != 0:
        raise FormulaError(
            f"only a family that starts at 0 can have a mass there, which {baseline.name} does not"
        )
    if generator.argument == "x":
        return [number_text(low), number_text(high)]
    if "loc" in renamed:
        if high == math.inf and low in (0, -math.inf):
            return [renamed["loc"] if low == 0 else "-inf", "inf"]
        raise FormulaError(
            f"only a family on (0, inf) or the whole line can be shifted, which {baseline.name} is not"
        )
    if isinstance(low, str) or isinstance(high, str) or low < 0:
        raise FormulaError(
            f"only a family on a fixed positive support can be inverted, which {baseline.name} is not"
        )
    return [number_text(1 / high), number_text(1 / low if low else math.inf)]
