"""Settling on one of the families that a manuscript prints, and on its domains."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import sympy as sp

from ogive.derive.build import build_definition
from ogive.derive.check.assumptions import Premises
from ogive.derive.check.ranges import Ends, domain_of, ends_of
from ogive.derive.check.reading import Names
from ogive.derive.definition import Definition, Domain, End
from ogive.derive.formulas.printing import text_of
from ogive.derive.manuscripts.candidates import Candidate, X, agree, values_of
from ogive.derive.manuscripts.cues import variable_of
from ogive.derive.manuscripts.equations import Clause, Manuscript
from ogive.derive.model import model_of
from ogive.runtime.errors import FormulaError

_MOST_LISTED = 12
_HALF_LINE, _UNIT, _LINE = (0.0, math.inf), (0.0, 1.0), (-math.inf, math.inf)
_SETTLE = "Settle it with --cdf or --family, in the manuscript's own letters."


@dataclass(frozen=True)
class Settled:
    """`candidate` is where the manuscript prints the family, if it does. `basis` says how it was settled."""

    definition: Definition
    candidate: Candidate | None
    basis: str


def settle(manuscript: Manuscript, found: Sequence[Candidate], given: Definition | None) -> Settled:
    if given is not None:
        model = model_of(given)
        letters = {each: sp.Symbol(each.name, positive=True) for each in model.params}
        values = values_of(model.cdf.xreplace({**letters, model.x: X}))
        same = next((each for each in found if agree(each.values, values)), None)
        return Settled(
            given, same, "As given" + (f", and as printed in {same.equation.label}." if same else ".")
        )
    best = _best(found)
    agreeing = ", ".join(dict.fromkeys(each.label for each in best.evidence))
    parts = [each.equation.label for each in best.variant.uses if each.equation and each.signature.arguments]
    basis = f"From {', '.join(dict.fromkeys([best.equation.label, *parts]))}; borne out by {agreeing}."
    return Settled(definition_of(manuscript, best), best, basis)


def _best(found: Sequence[Candidate]) -> Candidate:
    """The one that most displays bear out, leaving aside the steps by which another is built."""
    confirmed = [each for each in found if each.evidence]
    parts = {entry.equation for each in confirmed for entry in each.variant.uses}
    finals = [each for each in confirmed if not each.sources & parts] or confirmed

    def is_step_to(each: Candidate, other: Candidate) -> bool:
        is_earlier = each.equation.offset < other.equation.offset
        return is_earlier and each.variant.params < other.variant.params and each.score <= other.score

    finals = [each for each in finals if not any(is_step_to(each, other) for other in finals)]
    ranked = sorted(finals, key=lambda each: -each.score)
    if ranked and (len(ranked) == 1 or ranked[0].score > ranked[1].score):
        return ranked[0]
    if not found:
        raise FormulaError(f"no distribution function was found in it. {_SETTLE}")
    listed = [*ranked, *(each for each in found if each not in ranked)][:_MOST_LISTED]
    why = (
        "several are borne out equally"
        if ranked
        else "no other display agrees with any distribution function"
    )
    raise FormulaError(
        "\n  ".join([f"its family is unclear: {why}. {_SETTLE} The candidates are:", *map(str, listed)])
    )


def definition_of(manuscript: Manuscript, candidate: Candidate) -> Definition:
    """With the domains that the manuscript states, or else the first usual ones on which it is a CDF."""
    cdf, names = text_of(candidate.cdf), candidate.variant.params
    arguments = re.split("[,;|]", re.sub("[{}]", "", candidate.head.inside))
    order = [each for each in dict.fromkeys(arguments) if each in names]
    order += sorted(names - set(order), key=cdf.find)
    parts = [each.equation for each in candidate.variant.uses if each.equation and each.signature.arguments]
    places, number = (
        [each.offset for each in (candidate.equation, *parts)],
        manuscript.outline.sentence_number,
    )
    clauses = sorted(manuscript.clauses, key=lambda each: min(abs(each.offset - at) for at in places))
    beside = [each for each in clauses if any(abs(number(each.offset) - number(at)) <= 1 for at in places)]
    stated = {name: domain for name in order if (domain := _domain(name, clauses)) is not None}
    # What is said of a parameter elsewhere may be about one shape of the hazard, or one moment.
    widest = {name: each if _domain(name, beside) else _widened(each) for name, each in stated.items()}
    supports = list(
        dict.fromkeys([*_supports(variable_of(candidate.head), order, clauses), _HALF_LINE, _UNIT, _LINE])
    )
    thresholds = [ends for name in order for ends in ((name, math.inf), (0.0, name))]
    guesses = [{name: Domain(low, 1.0)} for low in (0.0, -1.0) for name in order if name not in stated]
    trials = [(widest, each) for each in supports if widest != stated]
    trials += [(stated, each) for each in (*supports, *thresholds)]
    trials += [(stated | guess, each) for guess in guesses for each in supports[:3]]
    fault, defective = None, None
    for domains, support in trials:
        bounds = {name: str(domain) for name, domain in domains.items()}
        try:
            fields = {"cdf": cdf, "bounds": bounds, "support": support, "params": order, "name": "manuscript"}
            definition, warning = build_definition(fields)
        except FormulaError as error:
            fault = fault or error
            continue
        if not warning:
            return definition
        defective = defective or (definition if support[1] == math.inf else None)
    if defective is None:
        raise FormulaError(f"its family seems to be {candidate}, but {fault}. {_SETTLE}")
    return defective


def _widened(domain: Domain) -> Domain:
    return Domain() if domain.low >= 0 else domain


def _bounds(name: str, clause: Clause, params: Sequence[str] = ()) -> Ends:
    """What a clause says of a letter."""
    names = Names({each: sp.Symbol(each) for each in (name, *params)}, X)
    comparisons = Premises.printed(clause.conditions, names, clause.text, ()).assumptions
    found = ends_of(names.symbols[name], comparisons)
    if not found and any(each == [name] for each in clause.conditions.reals):
        return {">": (-math.inf, False)}
    return found


def _domain(name: str, clauses: Sequence[Clause]) -> Domain | None:
    """From the nearest clause that bounds it."""
    for clause in clauses:
        if (bounds := _bounds(name, clause)) and (domain := domain_of(bounds)) is not None:
            return replace(domain, low_closed=domain.low_closed and domain.low != 0)
    return None


def _supports(variable: str, params: Sequence[str], clauses: Sequence[Clause]) -> Iterator[tuple[End, End]]:
    stated = (bounds for clause in clauses if (bounds := _bounds(variable, clause, params)) and ">" in bounds)
    for _, bounds in zip(range(3), stated, strict=False):
        yield bounds[">"][0], bounds.get("<", (math.inf, False))[0]
