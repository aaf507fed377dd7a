"""The way in to this package: a definition and the name of a quantity."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

import sympy as sp

from ogive.derive.accurate.evaluator import Root
from ogive.derive.deadline import within
from ogive.derive.definition import Definition
from ogive.derive.formulas.abbreviations import shorthand_of
from ogive.derive.formulas.algebra import size
from ogive.derive.formulas.formulary import Formulary, formulary_of
from ogive.derive.formulas.printing import exported, latex_label, latex_of, text_of
from ogive.derive.formulas.quantities import Quantity, every_quantity
from ogive.derive.formulas.tails import UnknownTailError, positive
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of
from ogive.runtime.errors import FormulaError

SECONDS = 60
_LONGEST_IN_FULL = 60


@isolated
def formula(definition: Definition, name: str, syntax: str) -> sp.Expr | str:
    formulary = formulary_of(model_of(definition))
    quantity = Quantity.named(name, formulary.model)

    def derive() -> sp.Expr | str:
        expr = quantity.formula(formulary)
        if syntax == "sympy":
            return exported(expr, formulary.n)
        return text_of(expr) if syntax == "text" else latex_of(expr, formulary)

    return within(SECONDS, f"deriving {quantity}", derive)


@isolated
def existence(definition: Definition, name: str) -> sp.Basic:
    formulary = formulary_of(model_of(definition))
    quantity = Quantity.named(name, formulary.model)
    return within(SECONDS, f"examining the tails for {quantity}", lambda: quantity.condition(formulary))


@dataclass(frozen=True)
class Entry:
    """A formula for people. `latex` is a whole equation, and `note` says where the formula holds.

    A long formula is abbreviated in `latex`, and in `short`, which is otherwise the same as `text`.
    """

    quantity: str
    title: str
    text: str | None
    latex: str | None
    note: str
    short: str | None = None


@isolated
def entries(definition: Definition, names: Iterable[str], *, is_strict: bool) -> list[Entry]:
    """Unless strict, a formula that cannot be had leaves its reason as the note, and the others go on."""
    formulary, found = formulary_of(model_of(definition)), []
    for quantity in every_quantity(formulary.model, names):
        try:
            found.append(within(SECONDS, f"deriving {quantity}", partial(_entry, quantity, formulary)))
        except FormulaError as error:
            if is_strict:
                raise
            found.append(Entry(str(quantity), quantity.kind.title, None, None, _sentence(str(error))))
    return found


def _entry(quantity: Quantity, formulary: Formulary) -> Entry:
    name, title = str(quantity), quantity.kind.title
    try:
        condition = quantity.condition(formulary)
        note = _existence_note(quantity, condition, formulary)
    except UnknownTailError as error:
        condition, note = sp.true, _sentence(str(error))
    if condition == sp.false:
        return Entry(name, title, None, None, note)
    expr = quantity.formula(formulary)
    if quantity.name == "mode" and expr not in formulary.model.ends:
        note = "Where the density has a peak inside the support."
    if quantity.name != "mgf" and (needs := quantity.needs(formulary)):
        note = f"Derived for {_in_words(sp.And(*map(positive, needs)))}."
    if expr.has(Root):
        note = f"{note} No closed form was found: the root is where its argument is zero.".strip()
    shorthand = shorthand_of(formulary)
    is_long = size(expr) > _LONGEST_IN_FULL and not expr.has(Root, sp.Integral)
    short = min(expr, shorthand.formula(quantity), key=size) if is_long else expr
    letters, is_summed = shorthand.used_in(short).items(), quantity.kind.is_of_sample
    latex = f"{latex_label(quantity, formulary)} = {latex_of(short, formulary)}"
    for pair in letters:
        latex += r", \quad " + " = ".join(latex_of(each, formulary, is_summed=is_summed) for each in pair)
    where = ", ".join(f"{text_of(letter)} = {text_of(meaning)}" for letter, meaning in letters)
    if condition.is_Relational:
        latex += rf", \qquad {latex_of(condition, formulary)}"
    return Entry(name, title, text_of(expr), latex, note, text_of(short) + f", where {where}" * bool(where))


def _existence_note(quantity: Quantity, condition: sp.Basic, formulary: Formulary) -> str:
    if condition == sp.false:
        return "It does not exist."
    if condition == (formulary.t <= 0):
        return f"It does not exist: the integral diverges for every {formulary.t} > 0."
    if condition == sp.true:
        return {"moment": "Every moment exists.", "mgf": "It exists everywhere."}.get(quantity.name, "")
    return f"It exists only for {_in_words(condition)}."


def _in_words(condition: sp.Basic) -> str:
    if isinstance(condition, sp.And | sp.Or):
        return (" and " if isinstance(condition, sp.And) else ", or ").join(map(_in_words, condition.args))
    return f"{text_of(condition.lhs)} {condition.rel_op.replace('==', '=')} {text_of(condition.rhs)}"


def _sentence(words: str) -> str:
    return f"{words[0].upper()}{words[1:]}."
