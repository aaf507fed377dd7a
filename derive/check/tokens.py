"""Text or LaTeX to tokens of one kind, so that one grammar reads both. Each remembers where it stood."""

import re
from collections.abc import Collection, Iterator

from lark import Token

from ogive.derive.parse import canonical_name
from ogive.runtime.errors import FormulaError

MAX_LENGTH = 20_000

_MARKS = {
    **dict.fromkeys(("+", "-", "−", "–"), "SIGN"),
    **dict.fromkeys(("*", "×", "·", "⋅", r"\times", r"\cdot", r"\ast", r"\*"), "TIMES"),
    **dict.fromkeys(("/", "÷", r"\div"), "SLASH"),
    **dict.fromkeys(("^", "**"), "POWER"),
    **dict.fromkeys(("(", "[", "{", r"\{", r"\lbrace", r"\lbrack", r"\lvert"), "OPEN"),
    **dict.fromkeys((")", "]", "}", r"\}", r"\rbrace", r"\rbrack", r"\rvert"), "CLOSE"),
    **dict.fromkeys(("|", r"\vert"), "PIPE"),
    **dict.fromkeys((",", ";"), "COMMA"),
    **dict.fromkeys(("'", "\u2032", r"\prime"), "PRIME"),
    **dict.fromkeys((r"\frac", r"\dfrac", r"\tfrac", r"\cfrac"), "FRAC"),
    **dict.fromkeys((r"\binom", r"\dbinom", r"\tbinom"), "BINOM"),
    **dict.fromkeys((r"\choose", r"\over"), "INFIX"),
    **dict.fromkeys((r"\bar", r"\overline"), "MEAN"),
    **dict.fromkeys((r"\sqrt", "√"), "SQRT"),
    "_": "UNDER",
    "!": "BANG",
    "=": "EQUALS",
}
_BRACKETS = {
    r"\lbrace": r"\{",
    r"\rbrace": r"\}",
    r"\lbrack": "[",
    r"\rbrack": "]",
    **dict.fromkeys((r"\lvert", r"\rvert", r"\vert"), "|"),
}
_CLOSING = {"(": ")", "[": "]", "{": "}", r"\{": r"\}", "|": "|"}
_WORDS = {
    **dict.fromkeys(("sum", "Sigma", "∑"), "Sum"),
    **dict.fromkeys(("prod", "product", "Pi", "∏"), "Product"),
    **dict.fromkeys(("int", "∫"), "Integral"),
    **dict.fromkeys(("infty", "inf", "∞"), "oo"),
    **{"var" + name: name for name in ("epsilon", "theta", "phi", "rho", "sigma", "Gamma", "Phi", "Psi")},
}
_LAYOUT = re.compile(
    r"""[\s$&~]+ | \\[\\,;:! ] | \\[()\[\]] | \{\s*\}
    | \\(?:begin|end|tag|label|[hv]space|[hv]?phantom)\*?\s*\{[^{}]*\}
    | \\(?:left|right|[bB]igg?[lrm]?)(?![A-Za-z])\.?
    | \\(?:q?quad|(?:no)?limits|(?:display|text|script)style|nonumber|notag)(?![A-Za-z])
    | \\(?:(?:wide)?hat|boldsymbol|rm|it)(?![A-Za-z])
    """,
    re.VERBOSE,
)
_UPRIGHT = re.compile(r"\\(?:operatorname|math(?:rm|it|sf|bf)|text(?:rm|it)?|mbox)\s*\{\s*([A-Za-z]\w*)\s*\}")
_NUMBER = r"(?:\d+\.\d+|\d+(?:\.(?![\w\\]))?|\.\d+)"
_TEXT_NUMBER = re.compile(r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_TEXT_WORD = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)*")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def pointing_at(text: str, index: int) -> str:
    return f"character {index + 1}, at {text[index : index + 20]!r}" if index < len(text) else "at its end"


class Lexer:
    """`symbols` and `functions` are the known names: in LaTeX, a run of letters is otherwise a product."""

    def __init__(
        self, text: str, symbols: Collection[str], functions: Collection[str], is_latex: bool
    ) -> None:
        if len(text) > MAX_LENGTH:
            raise FormulaError(f"the formula has {len(text):,} characters; the limit is {MAX_LENGTH:,}")
        self.text, self.symbols, self.functions, self.is_latex = text, symbols, functions, is_latex
        self._words = sorted({*symbols, *functions, "lambda", "pi"}, key=len, reverse=True)
        self._tokens: list[Token] = []

    def tokens(self) -> list[Token]:
        """What cannot be read becomes an UNKNOWN token, since it does no harm in a label such as f(x | a)."""
        index, end = 0, len(self.text.rstrip().rstrip("$").rstrip().removesuffix("."))
        while index < end:
            if layout := _LAYOUT.match(self.text, index):
                index = layout.end()
                continue
            pieces, length = self._next(index)
            self._tokens += [Token(kind, value, index, end_pos=index + length) for kind, value in pieces]
            index += length
        while self._tokens and self._tokens[-1].type == "COMMA":
            self._tokens.pop()
        return self._tokens

    def _next(self, index: int) -> tuple[list[tuple[str, str]], int]:
        rest = self.text[index:]
        if number := re.match(_NUMBER, rest, re.ASCII) if self.is_latex else _TEXT_NUMBER.match(rest):
            digits = rest[0] if self._wants_one_digit() else number[0]
            return [("NUMBER", digits)], len(digits)
        if raised := re.match("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", rest):
            digits = raised[0].translate(_RAISED)
            return [
                ("POWER", "^"),
                *[("SIGN", "-")] * digits.count("-"),
                ("NUMBER", digits.strip("-")),
            ], raised.end()
        if primes := re.match(r"\^\s*(?:\\prime|\{(?:\s*(?:\\prime|'))+\s*\})", rest):
            return [("PRIME", "'")] * len(re.findall("prime|'", primes[0])), primes.end()
        if upright := _UPRIGHT.match(rest):
            return [self._name(upright[1])], upright.end()
        if not self.is_latex and (word := _TEXT_WORD.match(rest)):
            return self._text_word(word[0], rest[word.end() :])
        if rest[0].isascii() and rest[0].isalpha():
            letters = next(
                (each for each in self._words if each.isalpha() and rest.startswith(each)), rest[0]
            )
            return [self._name(letters)], len(letters)
        mark = re.match(r"\\[A-Za-z]+|\\.|\*\*|.", rest, re.DOTALL)[0]  # type: ignore[index]
        return [self._mark(mark, rest[len(mark) :])], len(mark)

    def _wants_one_digit(self) -> bool:
        """As in \\frac12."""
        kinds = [token.type for token in self._tokens[-2:]]
        return kinds[-1:] == ["FRAC"] or kinds == ["FRAC", "NUMBER"]

    def _name(self, word: str) -> tuple[str, str]:
        name = canonical_name(word)
        return "NAME", name if name in self.symbols else _WORDS.get(name, name)

    def _mark(self, mark: str, after: str) -> tuple[str, str]:
        if (kind := _MARKS.get(mark)) is not None:
            if kind == "SQRT" and after.lstrip().startswith("["):
                return "ROOT", mark
            return kind, "-" if kind == "SIGN" and mark != "+" else _BRACKETS.get(mark, mark)
        word = mark.removeprefix("\\")
        if word.isalpha() or word in _WORDS:
            return self._name(word) if word != "partial" else ("UNKNOWN", mark)
        return "UNKNOWN", mark

    def _text_word(self, word: str, after: str) -> tuple[list[tuple[str, str]], int]:
        _, name = self._name(word)
        if name in self.functions and after.lstrip().startswith("("):
            return [("CALL", name)], len(word)
        if (
            name in self.symbols
            and (index := re.match(r"\[([ijlm])\]", after))
            and index[1] not in self.symbols
        ):
            return [("NAME", name), ("UNDER", "_"), ("NAME", index[1])], len(word) + index.end()
        if name not in self.symbols:
            stem, _, suffix = word.rpartition("_")
            if not stem and word[-1] == "i" and word[:-1] in ("x", "y", "z"):
                stem, suffix = word[:-1], "i"
            if stem:
                return [
                    self._name(stem),
                    ("UNDER", "_"),
                    ("NUMBER" if suffix.isdigit() else "NAME", suffix),
                ], len(word)
        return [("NAME", name)], len(word)


def sides(tokens: list[Token]) -> list[list[Token]]:
    """The parts between equals signs that are outside all brackets."""
    parts: list[list[Token]] = [[]]
    depth = 0
    for token in tokens:
        depth += (token.type == "OPEN") - (token.type == "CLOSE")
        if token.type == "EQUALS" and not depth:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def paired(tokens: list[Token], text: str, deepest: int) -> Iterator[Token]:
    """With each | made an opening or a closing bracket, and every bracket checked against its partner."""
    opened: list[Token] = []
    previous = "OPEN"
    for token in tokens:
        if token.type == "UNKNOWN":
            hint = ". Give conditions in `assume`" if token in ("<", ">", "≤", "≥") else ""
            raise FormulaError(
                f"cannot read {token.value!r}: {pointing_at(text, token.start_pos or 0)}{hint}"
            )
        if token.type == "PIPE":
            closes = opened[-1:] == ["|"] and previous in ("NAME", "NUMBER", "CLOSE", "BANG")
            token = token.update("CLOSE" if closes else "OPEN")
        if token.type == "OPEN":
            opened.append(token)
            if len(opened) > deepest:
                raise FormulaError(f"the formula is nested more than {deepest} deep")
        elif token.type == "CLOSE" and (not opened or _CLOSING[opened.pop()] != token):
            raise FormulaError(
                f"{token.value!r} matches no opening bracket: {pointing_at(text, token.start_pos or 0)}"
            )
        previous = token.type
        yield token
    if opened:
        raise FormulaError(
            f"{opened[-1].value!r} is never closed: {pointing_at(text, opened[-1].start_pos or 0)}"
        )
