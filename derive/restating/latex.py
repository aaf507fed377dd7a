"""A family as it was pasted from a paper: which function it is, its formula as text, and its domains."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise, product

import sympy as sp

from ogive.derive.check import vocabulary
from ogive.derive.check.chains import helper_of
from ogive.derive.check.claims import Assumption
from ogive.derive.check.conditions import Conditions
from ogive.derive.check.helpers import Helper, Signature
from ogive.derive.check.reading import Names
from ogive.derive.check.statements import Statement, Tokens, statements
from ogive.derive.check.tokens import source_of
from ogive.derive.check.unbraced import exclude_each_other, with_unbraced_cases
from ogive.derive.definition import Domain, End
from ogive.derive.formulas.printing import text_of
from ogive.derive.parse import FUNCTIONS, pointing_at
from ogive.derive.restating import domains
from ogive.derive.restating.domains import Case
from ogive.derive.restating.kinds import KINDS
from ogive.derive.restating.letters import CONSTANTS, OpenReading, X
from ogive.runtime.errors import ArgumentError, FormulaError

_NAMES = {
    "cdf": "F G cdf CDF",
    "pdf": "f g p pdf PDF",
    "sf": "S barF barG barH R s sf",
    "hazard": "h lam r z mu hr hrf",
    "cum_hazard": "H Lambda chf",
}
"""What a left side is taken for."""
_CERTAIN = ("F", "f", "S", "barF", "P")
"""The names that no paper uses for another of these functions."""
_ESCAPED = re.compile(r"[\a\x08\f\v]|\t(?:heta|au|imes|ext|frac|ilde|an)|\r[a-z]|\n(?:u|eq|onumber)\b")
"""What Python and TOML make of \\beta or \\theta in an ordinary string, which would read as other letters."""
_CASES = re.compile(r"\\begin\s*\{(?:\w*cases|array)")
_PROBABILITY = re.compile(r"Pr?[(\[]\w([<>])=?(\w+)(?:[;|].*)?[)\]]")


@dataclass(frozen=True)
class Pasted:
    """`bounds` and `support` hold only what its conditions state, and `notes` those that were not applied."""

    kind: str
    text: str
    params: list[str]
    bounds: dict[str, Domain]
    support: tuple[End, End] | None
    notes: list[str]
    may_be_cdf: bool
    """It was taken for a cumulative hazard by a letter that papers also give to CDFs."""


def read_latex(
    text: str,
    key: str,
    where: Mapping[str, str],
    variable: str | None,
    listed: Sequence[str],
    bounded: Sequence[str],
) -> Pasted:
    """It was given under that `key`, and the user has `listed` or `bounded` some parameters."""
    if escaped := next(filter(None, map(_ESCAPED.search, (text, *where, *where.values()))), None):
        raise FormulaError(
            f"a backslash was taken for an escape, at {escaped.string[escaped.start() :][:10]!r}. "
            'Write LaTeX as r"..." in Python, and in single quotes in a family file'
        )
    named = [*listed, *bounded]
    # A helper's cases are those of the whole formula, so it is read as a part of the display.
    in_cases = [name for name, body in where.items() if _CASES.search(body)]
    text += "".join(f"\n, {name} = {where[name]}" for name in in_cases)
    branches = _branches(text, {name: where[name] for name in where if name not in in_cases}, named)
    kind, left = _left_side(branches[0][0].members[:-1], text, key)
    arguments = [each for each in left.arguments if each]
    variable = variable or (left.arguments[0] if left.arguments else "") or "x"
    conditions = [_conditions(branch, text) for branch, _ in branches]
    declared = [*named, *arguments[1:], *(name for each in conditions for name in _compared(each))]
    cases, places = [], dict[str, tuple[bool, int]]()
    for (branch, helpers), said in zip(branches, conditions, strict=True):
        cases.append(_case(branch, said, OpenReading(text, variable, declared, helpers, places)))
    if len(cases) > 1:
        cases = [case for case in cases if not _is_beyond_support(case, kind)] or cases
    used = {symbol.name for case in cases for symbol in case.value.free_symbols} - {"x"}
    selector, support = domains.selector_of(cases), domains.support_of(cases)
    used |= {end for end in support or () if isinstance(end, str) and kind in ("pdf", "hazard")}
    used |= {selector.name} if selector is not None else set()
    for branch, helpers in branches:
        _check_chain(branch, {*used, variable, *(each.signature.name for each in helpers)})
    order = dict.fromkeys([*arguments[1:], *sorted(places, key=places.__getitem__)])
    params = [name for name in order if name in used]
    found = {name: domains.bounds_of(sp.Symbol(name), cases, selector) for name in params}
    bounds = {name: domain for name, domain in found.items() if domain is not None}
    signed = {*bounded, *(name for name, domain in bounds.items() if domain.low < 0)}
    texts = [_as_text(case.value, signed) for case in cases]
    notes = [
        f"the condition {condition} was not applied: only a range for each parameter can be"
        for condition in (
            *map(domains.shown, domains.unapplied(cases, selector, support, params)),
            *dict.fromkeys(said for each in conditions for said in _unread(each, text)),
        )
    ]
    formula = texts[0] if selector is None else domains.in_pieces(cases, texts, selector)
    may_be_cdf = key == "cdf" and left.name in _NAMES["cum_hazard"].split()
    return Pasted(kind, formula, params, bounds, support, notes, may_be_cdf)


def _branches(
    text: str, where: Mapping[str, str], named: Sequence[str]
) -> list[tuple[Statement, list[Helper]]]:
    """For each case, the statement that no other uses, and its helpers: the others, and those of `where`."""
    try:
        signatures = [Signature.named(key) for key in where]
    except ArgumentError as error:
        raise FormulaError(str(error)) from None
    names = Names(dict.fromkeys(named, X), X, helpers=[Helper(each, (), "") for each in signatures])
    helpers = [
        helper_of(each, body, names, True) for each, body in zip(signatures, where.values(), strict=True)
    ]
    found = statements(
        names.tokens(text, True), text, lambda name: name in vocabulary.NAMES or name.isupper()
    )
    tail = [clause for each in found if not each.tokens for clause in each.tail]
    if not (found := with_unbraced_cases([each for each in found if each.tokens])):
        raise FormulaError("the formula is empty")
    main = next((place for place, each in enumerate(found) if not _is_used(each, found)), 0)
    for each in found:
        if each.unjudged:
            raise FormulaError(f"this is no equality: {pointing_at(text, each.unjudged[0].start_pos or 0)}")
    for one, other in combinations(found, 2):
        if one.members[0] == other.members[0]:
            raise FormulaError(
                f"{source_of(one.members[0], text)} is given twice. Keep one, or follow each with a "
                "condition that excludes the other, as in k > 0 and k = 0"
            )
    if sum(len(each.branches()) > 1 for each in found) > 1:
        raise FormulaError("only one of the formula and its helpers may be in cases")
    branches = []
    for case in product(*(each.branches() for each in found)):
        own = [*helpers, *(_helper(each, text) for place, each in enumerate(case) if place != main)]
        statement = replace(case[main], tail=[*tail, *(clause for each in case for clause in each.tail)])
        branches.append((statement, [*_implied(own, found[main].tokens, names), *own]))
    return branches


def _helper(statement: Statement, text: str) -> Helper:
    if (signature := Signature.of(statement.members[0], text)) is None:
        raise FormulaError(f"this defines no name: {pointing_at(text, statement.tokens[0].start_pos or 0)}")
    return Helper(signature, tuple(statement.members[-1]), text)


def _is_used(statement: Statement, others: Sequence[Statement]) -> bool:
    name = statement.tokens[0]
    return len(statement.members) > 1 and any(
        name in case.members[-1] for each in others if each is not statement for case in each.branches()
    )


def _implied(helpers: Sequence[Helper], tokens: Tokens, names: Names) -> Iterator[Helper]:
    """A paper that defines a baseline G goes on to use its density g and its complement without a word."""
    every = [token for body in (tokens, *(each.tokens for each in helpers)) for token in body if token != "{"]
    applied = {name for name, after in pairwise(every) if after == "("}
    for own in (each.signature for each in helpers if each.signature.name in ("F", "G")):
        for name, body in ((own.name.lower(), "{}'({})"), (f"bar{own.name}", "1 - {}({})")):
            if name in applied and own == Signature(own.name, arguments=own.arguments) and own.arguments:
                yield helper_of(Signature(name, arguments=("u",)), body.format(own.name, "u"), names, True)


def _left_side(members: Sequence[Tokens], text: str, given: str) -> tuple[str, Signature]:
    """Which function it is. Under the key `cdf` the left side decides; under another it need only agree."""
    for tokens in members:
        kind, signature = _named_by(tokens, text)
        if signature is None:
            continue
        is_quantile = signature.name == "Q" and signature.arguments[:1] in (("u",), ("p",), ("q",))
        if "^" in signature.marks or "''" in signature.marks or is_quantile:
            break
        if given == "cdf":
            return kind or given, signature
        if kind not in ("", given) and signature.name in _CERTAIN:
            raise FormulaError(
                f"it is given as the {KINDS[given]}, but its left side is that of a {KINDS[kind]}"
            )
        return given, signature
    if members and given == "cdf":
        raise FormulaError(
            f"the left side {source_of(members[0], text)!r} is not that of a CDF, a density, a survival "
            "function or a hazard. Leave it out, and give the formula under its own key, such as pdf"
        )
    return given, Signature("")


def _named_by(tokens: Tokens, text: str) -> tuple[str, Signature | None]:
    if probability := _PROBABILITY.fullmatch(
        "".join(each.strip("\\").replace("{", "(").replace("}", ")") for each in tokens)
    ):
        return "cdf" if probability[1] == "<" else "sf", Signature("P", arguments=(probability[2],))
    for lead, kinds in ((["1", "-"], {"cdf": "sf", "sf": "cdf"}), (["-", "log"], {"sf": "cum_hazard"})):
        if [each.replace("ln", "log") for each in tokens[:2]] == lead and tokens[2:]:
            kind, signature = _named_by(tokens[2:], text)
            return (kinds[kind], signature) if kind in kinds else ("", None)
    if (signature := Signature.of(tokens, text)) is None:
        return "", None
    kind = next((kind for kind, names in _NAMES.items() if signature.name in names.split()), "")
    if "'" in signature.marks:
        return ("pdf", signature) if kind == "cdf" else ("", None)
    return kind, signature


def _conditions(branch: Statement, text: str) -> Conditions:
    conditions = Conditions.of(branch.tail)
    if conditions.stray:
        where = pointing_at(text, conditions.stray[0][0].start_pos or 0)
        raise FormulaError(f"this is neither a part of the formula nor a condition: {where}")
    if exclude_each_other(conditions, conditions):
        said = ", ".join(source_of(clause, text) for clause in branch.tail)
        raise FormulaError(f"its conditions cannot all hold: {said}. Put each case on a line, before its own")
    return conditions


def _compared(conditions: Conditions) -> Iterator[str]:
    """The names that stand alone in a condition."""
    sides = [side for each in conditions.comparisons for side in (each.left, each.right)]
    for name, *rest in (*sides, *conditions.reals):
        if name.type == "NAME" and name not in CONSTANTS and rest[:1] in ([], ["_"]):
            yield "".join(each for each in (name, *rest) if each not in ("{", "}"))


def _check_chain(branch: Statement, kept: set[str]) -> None:
    """Only its last member is read, which is wrong if an earlier one is really another case."""
    first, last = (
        tokens[0].start_pos or 0 for tokens in (branch.tokens, branch.members[-1] or branch.tokens)
    )
    within = [clause for clause in branch.tail if first < (clause[0].start_pos or 0) < last]
    if lost := [name for name in _compared(Conditions.of(within)) if name not in kept]:
        raise FormulaError(
            f"an earlier line has a condition on {lost[0]}, which the last line lacks. If they are cases, "
            f"give each a condition that excludes the others, as in {lost[0]} > 0 and {lost[0]} = 0"
        )


def _unread(conditions: Conditions, text: str) -> Iterator[str]:
    """Words are passed over, since they mostly say what a parameter is called."""
    for clause in conditions.unread:
        if any(token.type in ("RELATION", "EQUALS") for token in clause):
            yield source_of(clause, text)
    yield from (f"that {source_of(each, text)} is whole" for each in conditions.integers)


def _case(branch: Statement, conditions: Conditions, reading: OpenReading) -> Case:
    steps, factors = sp.sift(
        sp.Mul.make_args(reading.read(branch.members[-1])), lambda f: isinstance(f, sp.Heaviside), binary=True
    )
    said = [
        Assumption(reading.read(c.left), c.relation, reading.read(c.right)) for c in conditions.comparisons
    ]
    said += [Assumption(reading.read(each), ">", -sp.oo) for each in conditions.reals]
    for gap in (step.args[0] for step in steps):  # an indicator function
        slope = gap.diff(X)
        is_end = slope in (1, -1)
        said.append(
            Assumption(X, "><"[slope == -1], X - gap / slope) if is_end else Assumption(gap, ">", sp.S.Zero)
        )
    for each in said:
        gap = each.left - each.right
        if (
            gap.is_number
            and gap.has(sp.pi, sp.E)
            and gap.is_finite
            and (gap > 0) != (each.relation[0] == ">")
        ):
            raise FormulaError(
                f"the condition {domains.shown(each)} is false. pi and e are constants: rename the parameter"
            )
    return Case(sp.Mul(*factors), tuple(said))


def _is_beyond_support(case: Case, kind: str) -> bool:
    """As in "0, otherwise". A density of 1 is no such case."""
    return case.value == 0 or (case.value == 1 and kind in ("cdf", "sf"))


def _as_text(value: sp.Expr, signed: set[str]) -> str:
    """`signed` are the parameters that may be negative."""
    value = value.replace(
        lambda node: isinstance(node, sp.factorial | sp.binomial), lambda n: n.rewrite(sp.gamma)
    )
    sizes = {}
    for node in value.atoms(sp.Abs):
        if (inner := node.args[0]).is_Symbol and inner != X:
            name = f"where({inner} > 0, {inner}, -{inner})"  # which prints as it is to be read
            sizes[node] = sp.Symbol(name) if inner.name in signed else inner
    value = value.xreplace(sizes)
    for node in sp.preorder_traversal(value):
        is_known = node.func.__name__ in (*FUNCTIONS, "Max")
        if not (node.is_Atom or node.is_Add or node.is_Mul or node.is_Pow or is_known):
            raise FormulaError(
                f"{text_of(node)} cannot be used in a family: it is not smooth, or has no closed form here"
            )
    return text_of(value)
