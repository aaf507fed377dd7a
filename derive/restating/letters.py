"""Reading print without a family to say what its letters are: any with no other meaning is a parameter."""

from collections.abc import Iterable, Sequence

import sympy as sp

from ogive.derive.check.grammar import Factor, Run, brackets_after, letter_of, parse
from ogive.derive.check.helpers import Helper, subscript_of
from ogive.derive.check.notation import FullReading
from ogive.derive.check.reading import Choices, Names
from ogive.derive.check.statements import Tokens
from ogive.derive.check.tokens import is_letter
from ogive.derive.check.vocabulary import PLAIN, SUBSCRIPTED, WORDS

X = sp.Symbol("x")
"""Like the parameters it has no assumptions, so that SymPy leaves the formula as it is printed."""
CONSTANTS = ("e", "E", "pi", "oo")

_NEVER_FUNCTIONS = ("delta", "psi", "zeta")
"""Elsewhere they may be a differential, the digamma function and Riemann's. A CDF has none of these."""


class OpenReading(FullReading):
    """`declared` are the names that are known to be parameters, even before a bracket.

    `places` is filled in with where each parameter is first printed.
    """

    def __init__(
        self,
        text: str,
        variable: str,
        declared: Iterable[str],
        helpers: Sequence[Helper],
        places: dict[str, tuple[bool, int]],
    ) -> None:
        defined = {each.signature.name for each in helpers if not each.signature.subscript}
        self._declared = {variable, *declared} - (defined - {variable})
        names = sorted((self._declared | set(_NEVER_FUNCTIONS)) - defined)
        self._symbols = {name: sp.Symbol(name) for name in names} | {variable: X}
        super().__init__(text, Names(self._symbols, X, None, helpers), Choices({}))
        self._variable, self._main, self._places = variable, text, places

    def read(self, tokens: Tokens) -> sp.Expr:
        return self.terms(parse(tokens, self._main))

    def notation(self, first: Factor, rest: Run) -> tuple[sp.Expr, Run] | None:
        """An undefined G(x) is not to be taken for a product."""
        if (found := super().notation(first, rest)) is not None:
            return found
        group, name = brackets_after(rest), _joined(first)
        if group is None or not name or name in self._declared or name in self._bound or name in CONSTANTS:
            return None
        argument = letter_of(group.parts[0])
        is_applied = group.is_list or (group.bracket == "(" and argument in (self._variable, *self._bound))
        if is_applied and not self._is_standard(first, len(group.parts)):
            hint = ". Define it in `where`; or if it is a factor, list it in `params`"
            raise self.error(f"the function {name} is not defined", first, hint)
        return None

    def _is_standard(self, word: Factor, count: int) -> bool:
        forms = (PLAIN if word.subscript is None else SUBSCRIPTED).get(word.name, ())
        return word.name in WORDS - set(_NEVER_FUNCTIONS) or (
            count in forms and (count > 1 or word.name == "phi")
        )

    def _symbol(self, factor: Factor) -> sp.Expr:
        name = _joined(factor)
        if (
            name in self._bound
            or name == self._variable
            or (name in CONSTANTS and name not in self._declared)
        ):
            return super()._symbol(factor)
        is_command = self.text.startswith(f"\\{factor.name}", factor.position)
        if not name.isidentifier() or (is_command and not is_letter(factor.name)):
            raise self.error(f"{factor.name} cannot be read", factor, ". Write out any macro")
        if name == "x":
            raise self.error(f"the variable is {self._variable}, but the formula has an x too", factor)
        if name in ("pi", "E"):
            raise self.error(f"{name} is a constant, so a parameter needs another name", factor)
        place = self.text is not self._main, factor.position
        self._places[name] = min(place, self._places.get(name, place))
        return sp.Symbol(name)


def _joined(factor: Factor) -> str:
    """A name with its subscript, as a parameter is spelled."""
    return "_".join(filter(None, (factor.name, "".join(subscript_of(factor))))) if factor.name else ""
