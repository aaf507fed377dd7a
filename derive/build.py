"""From what a user wrote, in a family file or in a call, to a checked definition."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from numbers import Real
from typing import Any

import sympy as sp

from ogive.derive.combination import combined_fields
from ogive.derive.deadline import within
from ogive.derive.definition import COMBINATIONS, FORMAT, POSITIVE, Definition, Domain, End
from ogive.derive.functions import compared
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of
from ogive.derive.parse import Reader, canonical_name, check_parameter_name, free_names, normalise
from ogive.derive.restating.fields import restated
from ogive.derive.restating.kinds import RESTATED_KEYS
from ogive.derive.restating.positive_parts import has_positive_part
from ogive.derive.validate import close_bounds, validate
from ogive.runtime.errors import FormulaError

MAX_PARAMETERS = 16
MAX_WORDS = 1000
CHECK_SECONDS = 20

_KEYS = ("cdf", "bounds", "support", "params", "name", "title", "reference", "format", *RESTATED_KEYS)


@isolated
def build_definition(fields: Mapping[str, Any]) -> tuple[Definition, str]:
    """The definition, and a warning about it or ''."""
    if any(key in fields for key in RESTATED_KEYS) or has_positive_part(fields.get("cdf")):
        return restated(fields, _drafted, build_definition)
    definition = _drafted(fields)
    bounds = _bounds(fields.get("bounds") or {}, definition.params)
    pairs = [key for key in bounds if not isinstance(bounds[key], str)]
    check = _checked if fields.get("support") else _checked_on_some_support
    return within(CHECK_SECONDS, "checking the formula", lambda: check(definition, pairs))


def _drafted(fields: Mapping[str, Any]) -> Definition:
    """With the formula not yet judged."""
    _check_keys(fields)
    cdf = normalise(formula_text(fields["cdf"]))
    support = _support(fields.get("support") or (0, math.inf))
    params = _parameters(cdf, support, fields.get("params"))
    bounds = _bounds(fields.get("bounds") or {}, params)
    domains = tuple(_domain(name, bounds[name]) if name in bounds else POSITIVE for name in params)
    name, title, reference = (_words(fields, key) for key in ("name", "title", "reference"))
    return _with_components(
        Definition(name or "custom", cdf, params, domains, support, title, reference), fields
    )


def _with_components(definition: Definition, fields: Mapping[str, Any]) -> Definition:
    """A stored family lists its components, and must be exactly what they make."""
    for kind in (kind for kind in COMBINATIONS if kind in fields):
        try:
            components = tuple(map(Definition.from_dict, fields[kind]))
            made = combined_fields(kind, components)
        except (KeyError, TypeError, ValueError, AttributeError):
            made = {}
        if any(made.get(key) != fields.get(key) for key in ("cdf", "params", "bounds", "support")):
            raise FormulaError(
                f"the key {kind} is for ogive's own use. Leave it out, or name the family {kind}(one, other)"
            )
        return replace(definition, combination=kind, components=components)
    return definition


def _checked(definition: Definition, given_as_pairs: list[str]) -> tuple[Definition, str]:
    # An end that follows from the formula, and is one parameter, is a threshold like any other.
    derived = zip(model_of(definition).ends, definition.support, strict=True)
    low, high = (end.name if end.is_Symbol else declared for end, declared in derived)
    definition = close_bounds(replace(definition, support=(low, high)), given_as_pairs)
    return definition, validate(model_of(definition))


def _checked_on_some_support(definition: Definition, given_as_pairs: list[str]) -> tuple[Definition, str]:
    """The positive half-line, unless the formula is no CDF there and has a lower end of its own."""
    try:
        return _checked(definition, given_as_pairs)
    except FormulaError:
        wider = replace(definition, support=(-math.inf, math.inf))
        if not model_of(wider).ends[0].free_symbols:
            raise
    return _checked(wider, given_as_pairs)


@isolated
def formula_text(cdf: object) -> str:
    """Text as it is; a SymPy expression as text, so that both meet the same parser and limits."""
    if isinstance(cdf, str):
        return cdf
    if not isinstance(cdf, sp.Expr):
        raise FormulaError(f"a CDF is text or a SymPy expression, not {type(cdf).__name__}")
    names = [canonical_name(str(symbol)) for symbol in cdf.free_symbols]
    for name in sorted(names):
        check_parameter_name(name)
        if names.count(name) > 1 or name in ("E", "pi", "EulerGamma"):
            raise FormulaError(
                f"the symbol {name} is ambiguous: it names a constant, or two different symbols"
            )
    return str(cdf.replace(sp.Piecewise, _as_choices))


def _as_choices(*pieces: tuple[sp.Expr, sp.Basic]) -> sp.Expr:
    """The last piece serves wherever no other does."""
    expr = pieces[-1][0]
    for piece, condition in pieces[-2::-1]:
        if not condition.is_Relational:
            raise FormulaError(f"each piece needs one comparison, as in q > 0, not {condition}")
        expr = compared(condition.lhs, condition.rel_op, condition.rhs, piece, expr)
    return expr


def _check_keys(fields: Mapping[str, Any]) -> None:
    if (version := fields.get("format", FORMAT)) not in range(1, FORMAT + 1):
        raise FormulaError(
            f"this family has format {version!r}, and this ogive reads up to {FORMAT}: upgrade it"
        )
    if unknown := [key for key in fields if key not in (*_KEYS, *COMBINATIONS)]:
        raise FormulaError(f"a family has no key {unknown[0]!r}; the keys are {', '.join(_KEYS)}")
    if "cdf" not in fields:
        raise FormulaError('a family needs its CDF, as in cdf = "1 - exp(-lam*x)"')


def _words(fields: Mapping[str, Any], key: str) -> str:
    words = fields.get(key) or ""
    if not isinstance(words, str) or len(words) > MAX_WORDS:
        raise FormulaError(f"the {key} must be text of at most {MAX_WORDS:,} characters")
    return words


def _pair(value: object, what: str) -> tuple[object, object]:
    if isinstance(value, str) or not isinstance(value, Sequence) or len(value) != 2:
        raise FormulaError(f"{what} must be a pair (low, high), not {value!r}")
    return value[0], value[1]


def _end(value: object, infinity: float, what: str) -> End:
    """A number, or text that is not one. None stands for no limit."""
    if value is None:
        return infinity
    if isinstance(value, bool) or not isinstance(value, str | Real | sp.Expr):
        raise FormulaError(f"{what} cannot end at {value!r}")
    try:
        return float(value)
    except (ValueError, TypeError):
        return canonical_name(str(value).strip())


def _support(given: object) -> tuple[End, End]:
    low, high = _pair(given, "the support")
    ends = _end(low, -math.inf, "the support"), _end(high, math.inf, "the support")
    for end in ends:
        if isinstance(end, str) and (not end.isidentifier() or end == "x"):
            raise FormulaError(f"an end of the support is a number or one parameter's name, not {end!r}")
    numbers = [end for end in ends if isinstance(end, float)]
    if ends[0] == ends[1] or any(map(math.isnan, numbers)) or numbers != sorted(numbers):
        raise FormulaError(f"the support must run from low to high, not {given!r}")
    return ends


def _parameters(cdf: str, support: tuple[End, End], order: object) -> tuple[str, ...]:
    names = [name for name in free_names(cdf) if name != "x"]
    for name in names:
        check_parameter_name(name)
    if not names:
        Reader(cdf, {"x": sp.Symbol("x")}).read()  # a parameter written as a call is the likelier fault
    if not 1 <= len(names) <= MAX_PARAMETERS:
        raise FormulaError(
            f"a family has 1 to {MAX_PARAMETERS} parameters beside x; this one has {len(names)}"
        )
    for end in support:
        if isinstance(end, str) and end not in names:
            raise FormulaError(f"the support ends at {end}, which the formula does not use")
    if order is None:
        return tuple(names)
    wanted = [canonical_name(str(name)) for name in order] if isinstance(order, list | tuple) else []
    if sorted(wanted) != sorted(names):
        raise FormulaError(f"params must list each of {', '.join(names)} once, not {order!r}")
    return tuple(wanted)


def _bounds(given: object, params: tuple[str, ...]) -> dict[str, object]:
    if not isinstance(given, Mapping):
        raise FormulaError(f"bounds must map each name to its interval, not {given!r}")
    bounds = {canonical_name(str(name)): interval for name, interval in given.items()}
    for name in bounds:
        if name not in params:
            raise FormulaError(f"there are bounds for {name!r}, but the parameters are {', '.join(params)}")
    return bounds


def _domain(name: str, given: object) -> Domain:
    what = f"the bounds of {name}"
    try:
        if isinstance(given, str):
            domain = Domain.from_text(given)
        else:
            low, high = _pair(given, what)
            domain = Domain(float(_end(low, -math.inf, what)), float(_end(high, math.inf, what)))
    except ValueError:
        raise FormulaError(
            f'{what} must be two numbers, or an interval such as "(0, 1]", not {given!r}'
        ) from None
    if not domain.low < domain.high:
        raise FormulaError(f"{what} must run from low to high, not {given!r}")
    return domain
