"""Text or LaTeX to tokens of one kind, so that one grammar reads both. Each remembers where it stood."""

import re
from collections.abc import Collection, Iterator, Sequence

from lark import Token

from ogive.derive.parse import GREEK, canonical_name, pointing_at
from ogive.runtime.errors import FormulaError

MAX_LENGTH = 20_000

Lexed = tuple[list[tuple[str, str]], int]
"""The kinds and values of some tokens, and how many characters they take."""

_RELATIONS = {
    **{sign: sign for sign in ("<", ">", "<=", ">=", "!=")},
    **dict.fromkeys(("≤", r"\le", r"\leq", r"\leqslant", r"\leqq"), "<="),
    **dict.fromkeys(("≥", r"\ge", r"\geq", r"\geqslant", r"\geqq"), ">="),
    **dict.fromkeys(("≠", r"\ne", r"\neq"), "!="),
    **dict.fromkeys(("∈", r"\in"), "in"),
    **dict.fromkeys(("≈", r"\approx", r"\simeq", r"\cong", r"\sim", r"\propto", r"\to", r"\rightarrow"), "~"),
    r"\lt": "<",
    r"\gt": ">",
}
_MARKS = {
    **dict.fromkeys(_RELATIONS, "RELATION"),
    **dict.fromkeys(("+", "-", "−", "–"), "SIGN"),
    **dict.fromkeys(("*", "×", "·", "⋅", r"\times", r"\cdot", r"\ast", r"\*"), "TIMES"),
    **dict.fromkeys(("/", "÷", r"\div"), "SLASH"),
    **dict.fromkeys(("^", "**"), "POWER"),
    **dict.fromkeys(("(", "[", "{", r"\{", r"\lbrace", r"\lbrack", r"\lvert"), "OPEN"),
    **dict.fromkeys((")", "]", "}", r"\}", r"\rbrace", r"\rbrack", r"\rvert"), "CLOSE"),
    **dict.fromkeys(("|", r"\vert"), "PIPE"),
    **dict.fromkeys((",", ";"), "COMMA"),
    **dict.fromkeys((":", r"\colon", r"\mid"), "DIVIDER"),
    **dict.fromkeys(("'", "\u2032", r"\prime"), "PRIME"),
    **dict.fromkeys((r"\frac", r"\dfrac", r"\tfrac", r"\cfrac", r"\nicefrac", r"\sfrac"), "FRAC"),
    **dict.fromkeys((r"\binom", r"\dbinom", r"\tbinom"), "BINOM"),
    **dict.fromkeys((r"\choose", r"\atop", r"\over"), "INFIX"),
    **dict.fromkeys((r"\bar", r"\overline"), "MEAN"),
    **dict.fromkeys((r"\sqrt", "√"), "SQRT"),
    **dict.fromkeys(("=", "==", ":=", r"\equiv", r"\coloneqq", r"\triangleq"), "EQUALS"),
    **dict.fromkeys(
        (r"\Rightarrow", r"\Longrightarrow", r"\implies", r"\iff", r"\Leftrightarrow"), "IMPLIES"
    ),
    "_": "UNDER",
    "!": "BANG",
    "&": "COLUMN",
    ".": "STOP",
}
_SPELLINGS = {
    **_RELATIONS,
    **dict.fromkeys((r"\lvert", r"\rvert", r"\vert", r"\mid"), "|"),
    **dict.fromkeys(("−", "–"), "-"),
    **dict.fromkeys(("==", ":=", r"\equiv", r"\coloneqq", r"\triangleq"), "="),
    r"\lbrace": r"\{",
    r"\rbrace": r"\}",
    r"\lbrack": "[",
    r"\rbrack": "]",
    r"\colon": ":",
    r"\atop": r"\choose",
}
_CLOSING = {"(": ")", "[": "]", "{": "}", r"\{": r"\}", "|": "|"}
_WORDS = {
    **dict.fromkeys(("sum", "Sigma", "∑"), "Sum"),
    **dict.fromkeys(("prod", "product", "∏"), "Product"),
    **dict.fromkeys(("int", "∫"), "Integral"),
    **dict.fromkeys(("infty", "inf", "∞"), "oo"),
    **{"var" + name: name for name in ("epsilon", "theta", "phi", "rho", "sigma", "Gamma", "Phi", "Psi")},
    "Pi": "Product",
    "∂": "partial",
    "\N{SCRIPT SMALL L}": "ell",
}
_LAYOUT = re.compile(
    r"""[\s$~]+ | \\[,;:!>\s] | \\[()\[\]] | %.*
    | \\(?:begin|end)\s*\{(?:equation|align|flalign|eqnarray|gather|multline|displaymath|math|dmath)\*?\}
    | \\(?:tag|label|vspace|[hv]?phantom|(?:text)?color)\*?\s*\{(?:[^{}]|\{[^{}]*\})*\}
    | \\(?:left|right|middle|[bB]igg?[lrm]?)(?![A-Za-z])(?:\s*\.)?
    | \\(?:(?:no)?limits|(?:display|text|script|scriptscript)style|nonumber|notag|boxed|ensuremath
      |(?:wide)?hat|boldsymbol|bm|pmb|boldmath|rm|it|bf|cal|sf|math(?:rm|it|sf|bf|bb|cal|scr|op|normal)
      |(?:neg)?(?:thin|med|thick)space|enspace|allowbreak|displaybreak|(?:math)?strut|forall|lefteqn
      |operatorname\*?|text(?:rm|it|bf)?|mbox|small|footnotesize|scriptsize|normalsize|tiny|qedhere)(?![A-Za-z])
    """,
    re.VERBOSE,
)
_CONNECTIVES = "for|if|where|and|or|with|when|otherwise|elsewhere|else"
_TEXT = r"\\(?:text(?:rm|it|normal|up|bf|sf)?|[mh]box|mathrm|operatorname\*?|intertext)\s*\{"
_PATTERNS = [
    (kind, re.compile(pattern))
    for kind, pattern in (
        ("ROW", r"\\\\\*?(?:\[\s*-?[\d.]+\s*[a-z]{2}\s*\])?|\\(?:cr|newline)(?![A-Za-z])"),
        ("GAP", r"\\(?:q?quad|hfill|l?eqno)(?![A-Za-z])|\\hspace\*?\s*\{[^{}]*\}"),
        ("GRID", r"\\begin\s*\{(array|alignat\*?|alignedat)\}\s*(?:\[\w\])?\s*\{(?:[^{}]|\{[^{}]*\})*\}"),
        ("GRID", r"\\begin\s*\{(\w+)\*?\}"),
        ("END", r"\\end\s*\{(\w+)\*?\}"),
        ("DOTS", r"\\[lc]?dots[cb]?(?![A-Za-z])|\.\s*\.\s*\.|…"),
        ("STAR", r"\^\s*(?:\*(?!\*)|\\ast|\\star|\{\s*(?:\*|\\ast|\\star)\s*\})"),
        ("EQUALS", r"\\(?:stackrel|overset)\s*\{(?:[^{}]|\{[^{}]*\})*\}\s*\{\s*=\s*\}"),
        ("WORDS", rf"(?<![A-Za-z])({_CONNECTIVES})(?![\w(])"),
    )
]
_INDICATOR = re.compile(r"\\(?:mathbf|mathbb|mathbbm|mathds|bm|boldsymbol)\s*(?:\{\s*1\s*\}|1)|\{\\bf\s*1\}")
_INITIALS = re.compile(r"(?:[A-Z]\.){1,3}[A-Z]\.?(?=[\s&]*=)")
_SET = re.compile(r"\\(?:mathbb|Bbb)\s*\{?\s*([RNZ])\s*\}?(\s*[_^]\s*(?:\+|\{\s*\+\s*\}))?|\\(R)e(?![a-z])")
_HYPERGEOMETRIC = re.compile(
    r"(?<![A-Za-z)\]])(?:\{\s*_\s*(\d)\s*\}|(?:\{\s*\}\s*)?_\s*\{?(\d)\}?)\s*F\s*_\s*(\{)?(\d)(?(3)\})"
)
_ACCENT = re.compile(
    r"\\(bar|overline|tilde|widetilde|check|breve|dot)\s*(\{\s*)?((?<![a-z])[A-Za-z]|\\[A-Za-z]+)(?(2)\s*\})"
)
_UPRIGHT = re.compile(rf"(?:{_TEXT}|\\math(?:it|sf|bf)\s*\{{|\{{\s*\\(?:rm|it)\s)([^{{}}$^_]*)([}}$])")
POSITIVE_PART = "positive part"
"""The subscript that stands for the plus of (1 + z)_+ or (1 + z)^+."""
_PLUS = re.compile(r"[_^]\s*\{\s*\+\s*\}|_\s*\+|\^\s*\+(?=\s*(?:[)\]}/]|\\right|\\\}|$))")
_EMPTY = re.compile(r"\{\s*\}")
_KINDS = {"DOTS": "NAME", "STAR": "PRIME"}
_VALUES = {"DOTS": "...", "STAR": "*", "EQUALS": "="}
_NUMBER = r"\d+(?:\.\d+)?|\.\d+"
_TEXT_NUMBER = re.compile(r"(?:\d+(?:\.(?!\s*$))?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_TEXT_WORD = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)*")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def is_letter(name: str) -> bool:
    """Latin or Greek."""
    return (len(name) == 1 and name.isalpha()) or name.lower() in (*GREEK, "lam", "pi", "ell")


class Lexer:
    """`symbols` and `functions` are the known names: in LaTeX, a run of letters is otherwise a product.

    `applied` are the letters that take arguments, whose meaning is for the reading to find.
    """

    def __init__(
        self,
        text: str,
        symbols: Collection[str],
        functions: Collection[str],
        is_latex: bool,
        applied: Collection[str] = (),
    ) -> None:
        if len(text) > MAX_LENGTH:
            raise FormulaError(f"the formula has {len(text):,} characters; the limit is {MAX_LENGTH:,}")
        self.text, self.symbols, self.functions, self.is_latex = text, symbols, functions, is_latex
        self.applied = applied
        self._words = sorted({*symbols, *functions, "lambda", "pi"}, key=len, reverse=True)
        self._tokens: list[Token] = []

    def tokens(self) -> list[Token]:
        """What cannot be read becomes an UNKNOWN token, which is refused only if it is needed."""
        index = 0
        while index < len(self.text):
            rest = self.text[index:]
            pieces, length = self._of_words(index) or self._of_layout(index) or self._of_symbols(rest)
            self._tokens += [Token(kind, value, index, end_pos=index + length) for kind, value in pieces]
            index += length
        return _with_comparisons_as_arguments(self._tokens)

    def _of_layout(self, index: int) -> Lexed | None:
        for kind, pattern in _PATTERNS:
            if (found := pattern.match(self.text, index)) and not _LAYOUT.match(self.text, index):
                value = found[1] if pattern.groups else _VALUES.get(kind, kind)
                return [(_KINDS.get(kind, kind), value)], len(found[0])
        is_argument = bool(self._tokens) and self._tokens[-1].type in ("POWER", "UNDER")
        if empty := _EMPTY.match(self.text, index):
            del self._tokens[len(self._tokens) - is_argument :]
            return [], len(empty[0])
        return ([], len(layout[0])) if (layout := _LAYOUT.match(self.text, index)) else None

    def _of_words(self, index: int) -> Lexed | None:
        """What takes its meaning from a font or an accent."""
        text = self.text
        if found := _INDICATOR.match(text, index):
            return [("NAME", "indicator")], len(found[0])
        if found := _INITIALS.match(text, index):
            return [("NAME", found[0].replace(".", ""))], len(found[0])
        if found := _SET.match(text, index):
            return [("NAME", f"set {found[1] or found[3]}{'+' * bool(found[2])}")], len(found[0])
        if found := _HYPERGEOMETRIC.match(text, index):
            return [("NAME", f"hyp{found[1] or found[2]}f{found[4]}")], len(found[0])
        if (found := _ACCENT.match(text, index)) and is_letter(
            letter := self._name(found[3].lstrip("\\"))[1]
        ):
            accent = found[1].removeprefix("wide").replace("overline", "bar")
            return [("NAME", accent + letter.replace("lam", "lambda"))], len(found[0])
        if found := _UPRIGHT.match(text, index):
            return self._of_text(found[1], found[0], opens_formula=found[2] == "$")
        return None

    def _of_text(self, content: str, whole: str, *, opens_formula: bool) -> Lexed | None:
        words = " ".join(re.sub(r"\\boldmath|\\[ ,;:!]|\\q?quad|~", " ", content).split())
        if opens_formula:
            return [*[("WORDS", words)] * bool(words), ("OPEN", "{")], len(whole)
        if not words:
            return [], len(whole)
        if re.fullmatch(r"\\?[A-Za-z][\w-]*", words) and not re.fullmatch(_CONNECTIVES, words):
            return [self._name(words.lstrip("\\"))], len(whole)
        if re.search("[A-Za-z]{2}", words) and "\\" not in words:
            return [("WORDS", words)], len(whole)
        return [("OPEN", "{")], whole.index("{") + 1

    def _of_symbols(self, rest: str) -> Lexed:
        if number := re.match(_NUMBER, rest, re.ASCII) if self.is_latex else _TEXT_NUMBER.match(rest):
            digits = rest[0] if self._wants_one_digit() else number[0]
            return [("NUMBER", digits)], len(digits)
        if raised := re.match("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", rest):
            digits = raised[0].translate(_RAISED)
            signs = [("SIGN", "-")] * digits.count("-")
            return [("POWER", "^"), *signs, ("NUMBER", digits.strip("-"))], raised.end()
        if plus := _PLUS.match(rest):
            return [("UNDER", "_"), ("NAME", POSITIVE_PART)], plus.end()
        if primes := re.match(r"\^\s*(?:\\prime|(\{)(?:\s*(?:\\prime|'))+\s*(\})?)", rest):
            power = [("POWER", "^"), ("OPEN", "{")] * bool(primes[1] and not primes[2])
            return [*[("PRIME", "'")] * len(re.findall("prime|'", primes[0])), *power], primes.end()
        if not self.is_latex and (word := _TEXT_WORD.match(rest)):
            return self._text_word(word[0], rest[word.end() :])
        if rest[0].isascii() and rest[0].isalpha():
            letters = next(
                (each for each in self._words if each.isalpha() and rest.startswith(each)), rest[0]
            )
            return [self._name(letters)], len(letters)
        mark = re.match(r"\\[A-Za-z]+|\\.|\*\*|[<>:=]=|.", rest, re.DOTALL)[0]  # type: ignore[index]
        if rest.startswith("!=") and not self.is_latex:
            mark = "!="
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
            if mark in "{}" and not self.is_latex and not re.search(r"\\|[_^]\{", self.text):
                mark = "\\" + mark  # outside LaTeX, braces can be seen
            return kind, _SPELLINGS.get(mark, mark)
        word = mark.removeprefix("\\")
        if word.isalpha() or word in _WORDS:
            return self._name(word)
        return "UNKNOWN", mark

    def _text_word(self, word: str, after: str) -> Lexed:
        _, name = self._name(word)
        is_choice = name == "where" and name not in self.symbols
        if (name in self.functions or name in self.applied or is_choice) and after.lstrip().startswith("("):
            return [("APPLY" if name in self.applied else "CALL", name)], len(word)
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


def _with_comparisons_as_arguments(tokens: list[Token]) -> list[Token]:
    """where(q > 0, a, b), as ogive prints a formula in pieces, becomes a plain call of four arguments."""
    for start in [index for index, token in enumerate(tokens) if (token.type, token) == ("CALL", "where")]:
        for offset, token in at_top(tokens[start + 2 :]):
            if token.type in ("RELATION", "EQUALS"):
                name = f"where {'==' if token == '=' else token}"
                tokens[start], tokens[start + 2 + offset] = (
                    tokens[start].update(value=name),
                    token.update("COMMA", ","),
                )
            if token.type in ("RELATION", "EQUALS", "COMMA", "CLOSE"):
                break
    return tokens


def at_top(tokens: Sequence[Token]) -> Iterator[tuple[int, Token]]:
    """The tokens that are outside all brackets, with their places."""
    depth = 0
    for index, token in enumerate(tokens):
        depth -= token.type in ("CLOSE", "END")
        if depth <= 0:
            yield index, token
        depth += token.type in ("OPEN", "GRID")


def split(tokens: Sequence[Token], *kinds: str) -> list[list[Token]]:
    """The parts between tokens of these kinds that are outside all brackets."""
    cuts = [index for index, token in at_top(tokens) if token.type in kinds]
    return [list(tokens[a + 1 : b]) for a, b in zip([-1, *cuts], [*cuts, len(tokens)], strict=True)]


def source_of(tokens: Sequence[Token], text: str) -> str:
    return " ".join(text[tokens[0].start_pos : tokens[-1].end_pos].split()) if tokens else ""


def _with_bars_settled(tokens: Sequence[Token]) -> list[Token]:
    """Each | as an opening or a closing bracket, or as the bar of f(x | a) where it has no partner."""
    settled = list(tokens)
    waiting: list[list[int]] = [[]]
    for index, token in enumerate(tokens):
        if token.type == "OPEN":
            waiting.append([])
        elif token.type == "CLOSE" and len(waiting) > 1:
            waiting.pop()
        elif token.type == "PIPE":
            if waiting[-1] and settled[index - 1].type in ("NAME", "NUMBER", "CLOSE", "BANG", "PRIME"):
                start = waiting[-1].pop()
                settled[start], settled[index] = tokens[start].update("OPEN"), token.update("CLOSE")
            else:
                waiting[-1].append(index)
                settled[index] = token.update("DIVIDER")
    return settled


def paired(tokens: Sequence[Token], text: str, deepest: int) -> Iterator[Token]:
    """Without what only lays the formula out, and with every bracket checked against its partner."""
    opened: list[Token] = []
    lists: set[int] = set()
    for token in _with_bars_settled([each for each in tokens if each.type not in ("ROW", "GAP", "COLUMN")]):
        where = pointing_at(text, token.start_pos or 0)
        if token.type in ("UNKNOWN", "GRID", "END", "WORDS", "IMPLIES", "STOP"):
            raise FormulaError(f"cannot read {token.value!r}: {where}")
        if token.type == "OPEN":
            opened.append(token)
            lists.discard(len(opened))
            if len(opened) > deepest:
                raise FormulaError(f"the formula is nested more than {deepest} deep")
        elif token == ",":
            lists.add(len(opened))
        elif token.type == "CLOSE":
            is_interval = len(opened) in lists and opened and opened[-1] + token in ("(]", "[)")
            if not opened or (_CLOSING[opened.pop()] != token and not is_interval):
                raise FormulaError(f"{token.value!r} matches no opening bracket: {where}")
        yield token
    if opened:
        raise FormulaError(
            f"{opened[-1].value!r} is never closed: {pointing_at(text, opened[-1].start_pos or 0)}"
        )
