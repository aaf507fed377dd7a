"""Wilkinson's notation for the terms of a predictor, as in `age + C(sex)*log(dose)`."""

import re
from dataclasses import dataclass
from functools import reduce

from ogive.fitting.regression.factors import NAME, Factor, call_factor, column_factor
from ogive.runtime.errors import FormulaError
from ogive.runtime.regression.records import MOST_COEFFICIENTS

Term = tuple[Factor, ...]
"""A product. The intercept is the empty one."""
_Terms = dict[frozenset[Factor], Term]
"""In order of appearance, and each once whatever the order of its factors."""

_TOKEN = re.compile(
    rf"{NAME.pattern}|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|'[^'\\]*'|\"[^\"\\]*\"|\*\*|[<>=!]=|\S"
)
_MARKS = {*"+-*/^(),<>=", "**", "<=", ">=", "==", "!="}
_DEEPEST, _HIGHEST_ORDER = 20, 8
_ARITHMETIC = "For arithmetic, write it inside I(), as in I(1/T) or I(age**2)"
_INTERCEPT = "every parameter keeps its intercept. To hold one at a value, fix it"


@dataclass(frozen=True)
class Formula:
    """The terms beside the intercept, lowest order first, and what is added with no coefficient."""

    terms: tuple[Term, ...] = ()
    offsets: tuple[Factor, ...] = ()

    @property
    def factors(self) -> list[Factor]:
        return list(dict.fromkeys([*(factor for term in self.terms for factor in term), *self.offsets]))

    def __str__(self) -> str:
        """Text that parses to the same formula."""
        terms = (*self.terms, *zip(self.offsets))
        return " + ".join(":".join(factor.written for factor in term) for term in terms) or "1"


def term_name(term: Term) -> str:
    return ":".join(factor.name for factor in term)


def parse_terms(text: str) -> Formula:
    try:
        terms = sorted(filter(None, _Parser(text).whole().values()), key=len)
        offsets = [term for term in terms if any(factor.role == "offset" for factor in term)]
        if crossed := [term for term in offsets if len(term) > 1]:
            raise FormulaError(f"an offset stands alone, not in {term_name(crossed[0])}")
    except FormulaError as error:
        shown = text if len(text) <= 80 else f"{text[:77]}..."
        raise FormulaError(f"in the terms {shown!r}: {error}") from None
    return Formula(tuple(term for term in terms if term not in offsets), tuple(term[0] for term in offsets))


def _limited(terms: _Terms) -> _Terms:
    if len(terms) > MOST_COEFFICIENTS:
        raise FormulaError(f"there are over {MOST_COEFFICIENTS}, and a model may have no more coefficients")
    return terms


def _interacted(left: _Terms, right: _Terms) -> _Terms:
    products: _Terms = {}
    for one in left.values():
        for other in right.values():
            term = tuple(dict.fromkeys(one + other))
            if len(term) > _HIGHEST_ORDER:
                raise FormulaError(f"an interaction may have up to {_HIGHEST_ORDER} factors")
            products.setdefault(frozenset(term), term)
        _limited(products)
    return products


def _united(left: _Terms, right: _Terms) -> _Terms:
    return _limited(left | {key: term for key, term in right.items() if key not in left})


def _crossed(left: _Terms, right: _Terms) -> _Terms:
    return _united(_united(left, right), _interacted(left, right))


class _Parser:
    """By descent. From the loosest, the operators are + and -, then *, then :, then ** or ^."""

    def __init__(self, text: str) -> None:
        self._tokens, self._depth = _TOKEN.findall(text)[::-1], 0
        self._factors: dict[str, Factor] = {}

    def whole(self) -> _Terms:
        terms = self._sum()
        if self._tokens:
            raise self._unexpected()
        return terms

    def _takes(self, *marks: str) -> bool:
        is_next = bool(self._tokens) and self._tokens[-1] in marks
        if is_next:
            self._tokens.pop()
        return is_next

    def _unexpected(self) -> FormulaError:
        if not self._tokens:
            return FormulaError("they end too soon")
        token = self._tokens[-1]
        if token == "~":
            return FormulaError("give only what follows the ~, since the lifetimes are the data")
        if token == "0":
            return FormulaError(_INTERCEPT)
        is_arithmetic = token in _MARKS - {"(", ")", ","} or token[0].isdigit()
        advice = (
            _ARITHMETIC if is_arithmetic else "Join terms with +, and put a name with spaces in `backticks`"
        )
        return FormulaError(f"{token!r} is not expected there. {advice}")

    def _sum(self) -> _Terms:
        if self._tokens[-2:] == ["1", "-"]:
            raise FormulaError(_INTERCEPT)
        terms = self._product()
        while True:
            if self._takes("+"):
                terms = _united(terms, self._product())
            elif self._takes("-"):
                for key, term in self._product().items():
                    if not term:
                        raise FormulaError(_INTERCEPT)
                    if not terms.pop(key, None):
                        raise FormulaError(f"there is no term {term_name(term)} to take away. {_ARITHMETIC}")
            else:
                return terms

    def _product(self) -> _Terms:
        terms = self._interaction()
        while self._takes("*"):
            terms = _crossed(terms, self._interaction())
        return terms

    def _interaction(self) -> _Terms:
        terms = self._power()
        while self._takes(":"):
            terms = _interacted(terms, self._power())
        return terms

    def _power(self) -> _Terms:
        terms = self._atom()
        if not self._takes("**", "^"):
            return terms
        if len(terms) < 2 or self._tokens[-1:] not in (
            [str(order)] for order in range(1, _HIGHEST_ORDER + 1)
        ):
            raise FormulaError(
                f"a power gives the interactions of a sum, as in (a + b + c)**2. {_ARITHMETIC}"
            )
        return reduce(_crossed, [terms] * int(self._tokens.pop()))

    def _atom(self) -> _Terms:
        if self._takes("1"):
            return {frozenset(): ()}
        if self._takes("("):
            self._depth += 1
            if self._depth > _DEEPEST:
                raise FormulaError("the brackets are nested too deeply")
            terms = self._sum()
            if not self._takes(")"):
                raise self._unexpected()
            self._depth -= 1
            return terms
        if not (self._tokens and NAME.fullmatch(self._tokens[-1])):
            raise self._unexpected()
        name = self._tokens.pop()
        factor = (
            call_factor([name, *self._arguments()]) if self._tokens[-1:] == ["("] else column_factor(name)
        )
        if self._factors.setdefault(factor.name, factor).reference != factor.reference:
            raise FormulaError(f"{factor.name} must have the same reference wherever it appears")
        return {frozenset([factor]): (factor,)}

    def _arguments(self) -> list[str]:
        """Up to the bracket that closes the next one."""
        taken, depth = list[str](), 0
        while depth or not taken:
            token = self._tokens[-1] if self._tokens else ""
            if not (token in _MARKS or token.isalnum() or len(token) > 1 or NAME.fullmatch(token)):
                raise self._unexpected()
            depth += (token == "(") - (token == ")")
            taken.append(self._tokens.pop())
        return taken
