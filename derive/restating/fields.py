"""From the fields of a family that is written in another way, to those of its CDF."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from ogive.derive.deadline import TimeLimitError, within
from ogive.derive.definition import Definition, Domain
from ogive.derive.parse import canonical_name, free_names, normalise, syntax_tree
from ogive.derive.restating.kinds import KINDS, RESTATED_KEYS, SYNTAXES
from ogive.derive.restating.positive_parts import without_positive_parts
from ogive.derive.restating.text import written_out
from ogive.derive.validate import close_bounds
from ogive.runtime.errors import FormulaError

READING_SECONDS = 20

Fields = dict[str, Any]
Draft = Callable[[Mapping[str, Any]], Definition]
"""Reads the fields of a CDF, and leaves the formula unjudged."""
Build = Callable[[Mapping[str, Any]], tuple[Definition, str]]


def restated(given: Mapping[str, Any], draft: Draft, build: Build) -> tuple[Definition, str]:
    """What `build` makes of the CDF that these fields imply: a definition, and a warning or ''."""
    kind, text = _formula(given)
    fields = {key: value for key, value in given.items() if key not in (*KINDS, *RESTATED_KEYS)}
    where, variable = _helpers(given.get("where")), _variable(given.get("variable"))
    if (syntax := given.get("syntax", "text")) not in SYNTAXES:
        raise FormulaError(f"the syntax is {' or '.join(map(repr, SYNTAXES))}, not {syntax!r}")
    notes: list[str] = []
    included: dict[str, Domain] = {}
    may_be_cdf = False
    if syntax == "text":
        text = written_out(text, where, variable or "x")
    else:
        from ogive.derive.restating.latex import read_latex

        read = partial(read_latex, text, kind, where, variable, _listed(fields), _bounded(fields))
        pasted = within(READING_SECONDS, "reading the formula", read)
        kind, text, notes, may_be_cdf = pasted.kind, pasted.text, pasted.notes, pasted.may_be_cdf
        stated = {name: each for name, each in pasted.bounds.items() if name not in _bounded(fields)}
        included = {name: each for name, each in stated.items() if each.low_closed or each.high_closed}
        if isinstance(bounds := fields.get("bounds") or {}, Mapping):
            fields["bounds"] = {**{name: str(each) for name, each in stated.items()}, **bounds}
        fields["support"] = fields.get("support") or pasted.support
        fields["params"] = fields.get("params") or pasted.params
    text = without_positive_parts(text, kind)

    def built(fields: Fields) -> tuple[Definition, str]:
        return build(_with_ends_tried(fields, included, draft) if included else fields)

    # No cumulative hazard is meant to stop at exactly 1.
    if may_be_cdf and (definition := _proper(built, {**fields, "cdf": text})):
        return definition, "; ".join(notes)
    fields |= _cdf_fields(kind, text, fields, draft)
    origin = f"the {KINDS[kind]} gives" if kind != "cdf" else "this reads as"
    try:
        definition, warning = built(fields)
    except TimeLimitError:
        raise
    except FormulaError as error:
        raise FormulaError(f"{origin} F(x) = {fields['cdf']}, but {error}") from None
    if warning:
        notes.append(f"{origin} F(x) = {definition.cdf}, and {warning}")
    return definition, "; ".join(notes)


def _proper(build: Callable[[Fields], tuple[Definition, str]], fields: Fields) -> Definition | None:
    """None unless the formula is a CDF that reaches 1."""
    try:
        definition, warning = build(fields)
    except TimeLimitError:
        raise
    except FormulaError:
        return None
    return None if warning else definition


def _formula(fields: Mapping[str, Any]) -> tuple[str, str]:
    kinds = [kind for kind in KINDS if kind in fields]
    if len(kinds) != 1:
        found = f", not {' and '.join(kinds)}" if kinds else ""
        raise FormulaError(f"a family needs exactly one of {', '.join(KINDS)}{found}")
    if not isinstance(text := fields[kinds[0]], str):
        raise FormulaError(f"the {KINDS[kinds[0]]} must be text, not {type(text).__name__}")
    return kinds[0], text


def _helpers(given: object) -> Mapping[str, str]:
    if given is None:
        return {}
    if not isinstance(given, Mapping) or not all(isinstance(s, str) for pair in given.items() for s in pair):
        raise FormulaError(f'where must map names to formulas, as {{"G(t)": "1 - exp(-t)"}}, not {given!r}')
    return given


def _variable(given: object) -> str | None:
    if given is None:
        return None
    if not isinstance(given, str) or not (name := canonical_name(given.strip().lstrip("\\"))).isidentifier():
        raise FormulaError(f"the variable must be a name, such as t, not {given!r}")
    return name


def _bounded(fields: Fields) -> list[str]:
    bounds = fields.get("bounds")
    return [canonical_name(str(name)) for name in bounds] if isinstance(bounds, Mapping) else []


def _listed(fields: Fields) -> list[str]:
    order = fields.get("params")
    return [canonical_name(str(name)) for name in order] if isinstance(order, list | tuple) else []


def _cdf_fields(kind: str, text: str, fields: Fields, draft: Draft) -> Fields:
    tree = syntax_tree(text := normalise(text))
    if kind == "cdf":
        return {"cdf": text}
    if kind in ("sf", "cum_hazard"):
        is_sum = isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Add | ast.Sub)
        term = f"({text})" if is_sum or text.startswith(("-", "+")) else text
        return {"cdf": f"1 - {term}" if kind == "sf" else f"1 - exp(-{term})"}
    from ogive.derive.restating.pieces import integrated

    names = free_names(text)
    if "x" not in names and (letters := [each for each in "tyz" if each in names]):
        raise FormulaError(
            f"the {KINDS[kind]} has no x. If {letters[0]} is the variable, say so in `variable`"
        )
    # Unlike a CDF, a hazard need not mention its threshold.
    ends = fields["support"] if isinstance(fields.get("support"), list | tuple) else ()
    absent = [canonical_name(end.strip()) for end in ends if isinstance(end, str) and _is_name(end.strip())]
    definition = draft({**fields, "cdf": " + 0*".join([text, *(end for end in absent if end not in names)])})
    cdf, support = integrated(kind, definition, is_support_stated=bool(fields.get("support")))
    if lost := [name for name in definition.params if name not in free_names(cdf)]:
        raise FormulaError(f"the {KINDS[kind]} gives F(x) = {cdf}, which does not depend on {lost[0]}")
    return {"cdf": cdf, "support": support, "params": definition.params}


def _is_name(end: str) -> bool:
    return end.isidentifier() and end.lower() not in ("inf", "infinity")


def _with_ends_tried(fields: Fields, included: Mapping[str, Domain], draft: Draft) -> Fields:
    """Papers write a >= 0 loosely, so an end that they include is kept only if the formula is a CDF there."""
    tried, bounds = close_bounds(draft(fields), list(included)).bounds, dict(fields["bounds"])
    for name, stated in included.items():
        low_closed = stated.low_closed and tried[name].low_closed
        high_closed = stated.high_closed and tried[name].high_closed
        bounds[name] = str(replace(stated, low_closed=low_closed, high_closed=high_closed))
    return {**fields, "bounds": bounds}
