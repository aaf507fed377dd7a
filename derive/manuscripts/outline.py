"""Where a manuscript's formulas and headings stand, and the prose around each."""

from __future__ import annotations

import bisect
import re
from collections.abc import Iterator
from dataclasses import dataclass

from pylatexenc import latexwalker

from ogive.runtime.errors import FormulaError

_DISPLAYS = re.compile(
    r"(equation|align|alignat|flalign|eqnarray|gather|multline|displaymath|dmath|IEEEeqnarray)\*?"
)
_HEADINGS = {"chapter": 0, "section": 1, "subsection": 2, "subsubsection": 3, "paragraph": 4}
_ABBREVIATIONS = (
    r"(?<!\bEq)(?<!\bEqs)(?<!\bEqn)(?<!\bal)(?<!\bFig)(?<!\bresp)(?<!\bviz)(?<!\bcf)(?<![.\s][A-Za-z])"
)
_SENTENCE_END = re.compile(
    rf"{_ABBREVIATIONS}[.?](?=[\s}}\\]|$)|\\item\b|\\(?:begin|end)\{{(?:proof|table|figure)"
)
_FINAL_STOP = re.compile(
    r"(?<!\\right)(?<!\.)\.(?:\s|\\\\|\\[,; ]|\\(?:label|end|tag)\{[^{}]*\}|\\nonumber|\})*$"
)
_PARAGRAPH = 700
"""How far back, in characters, words can still be about a display."""


@dataclass(frozen=True)
class Formula:
    """`start` and `end` are those of its body. `has_rows` if each of its rows may have a label of its own."""

    start: int
    end: int
    is_display: bool
    has_rows: bool = False


@dataclass(frozen=True)
class Heading:
    start: int
    level: int
    words: str


class Outline:
    """`prose` is the text with every formula blanked out, so that offsets in the two agree."""

    def __init__(self, text: str) -> None:
        self.text, self.title = text, ""
        self.formulas: list[Formula] = []
        self.headings: list[Heading] = []
        try:
            self._visit(latexwalker.LatexWalker(text).get_latex_nodes()[0])
        except RecursionError:
            raise FormulaError("its groups and environments are nested too deeply") from None
        except latexwalker.LatexWalkerError as error:
            raise FormulaError(f"it cannot be read as LaTeX: {error}") from None
        start, end = text.find(r"\begin{document}"), text.find(r"\end{document}")
        self.formulas = [
            each for each in self.formulas if start < each.start < (end if end > 0 else len(text))
        ]
        self._display_ends = [each.end for each in self.formulas if each.is_display]
        self.prose = "".join(self._blanked())
        stops = [found.end() for found in _SENTENCE_END.finditer(self.prose)]
        self._stops = sorted([0, *stops, *(each.start for each in self.headings), len(text)])

    def _visit(self, nodes: list[latexwalker.LatexNode | None]) -> None:
        for node in filter(None, nodes):
            start, end = node.pos, node.pos + node.len
            if isinstance(node, latexwalker.LatexMathNode):
                opening, closing = map(len, node.delimiters)
                self.formulas.append(Formula(start + opening, end - closing, node.displaytype == "display"))
            elif found := _DISPLAYS.fullmatch(getattr(node, "environmentname", "")):
                body = self.text.find("}", start) + 1
                body = self.text.find("}", body) + 1 if found[1] in ("alignat", "IEEEeqnarray") else body
                last = max(self.text.rfind(r"\end", start, end), body)
                self.formulas.append(Formula(body, last, True, found[1] not in ("equation", "multline")))
            elif (name := getattr(node, "macroname", "")) in _HEADINGS:
                self.headings.append(
                    Heading(start, _HEADINGS[name], plain(self.text[start + 1 + len(name) : end]))
                )
            elif name == "title":
                self.title = plain(self.text[start + len(r"\title") : end])
            else:
                self._visit(getattr(getattr(node, "nodeargd", None), "argnlist", None) or [])
                self._visit(getattr(node, "nodelist", None) or [])

    def _blanked(self) -> Iterator[str]:
        """A display keeps the full stop with which it ends a sentence."""
        done = 0
        for formula in self.formulas:
            body = self.text[formula.start : formula.end]
            stop = ". " if formula.is_display and _FINAL_STOP.search(body[-200:]) else ""
            yield self.text[done : formula.start] + stop.rjust(len(body))[: len(body)]
            done = max(formula.end, formula.start)
        yield self.text[done:]

    def sentence_number(self, offset: int) -> int:
        return bisect.bisect_right(self._stops, offset) - 1

    def sentence(self, offset: int) -> range:
        """A sentence runs on through its displays."""
        number = min(self.sentence_number(offset), len(self._stops) - 2)
        return range(self._stops[number], self._stops[number + 1])

    def lead(self, formula: Formula) -> range:
        """The part of a formula's sentence that lies between it and the display before."""
        count = bisect.bisect_left(self._display_ends, formula.start)
        start = self._display_ends[count - 1] if count else 0
        return range(max(start, self.sentence(formula.start).start), formula.start)

    def paragraph(self, offset: int) -> range:
        """What leads up to a place: some sentences, and none from before a heading."""
        start, count = self.sentence(offset).start, 0
        floor = max((each.start for each in self.headings if each.start <= offset), default=0)
        while start > floor and count < _PARAGRAPH:
            earlier = self.sentence(start - 1)
            start, count = earlier.start, count + len(self.words(earlier))
        return range(start, offset)

    def words(self, span: range) -> str:
        return plain(self.prose[span.start : span.stop])

    def references(self, label: str) -> list[range]:
        """The sentences that cite a label."""
        citations = re.finditer(rf"ref\s*\{{{re.escape(label)}\}}", self.prose)
        return [self.sentence(found.start()) for found in citations]

    def headings_over(self, offset: int) -> list[Heading]:
        """From the innermost out."""
        found: list[Heading] = []
        for heading in reversed(self.headings):
            if heading.start <= offset and (not found or heading.level < found[-1].level):
                found.append(heading)
        return found

    def section(self, offset: int) -> int:
        """Where the outermost section around a place starts."""
        return next((each.start for each in reversed(self.headings_over(offset)) if each.level), 0)


def plain(latex: str) -> str:
    """The words of some prose, without its markup."""
    text = re.sub(
        r"\\(?:(?:eq|auto|c|C)?ref|label|cite\w*|begin|end|(?:text)?color)\*?\s*\{[^{}]*\}", " ", latex
    )
    text = re.sub(r"\\[-'`\"^~]|[{}]", "", text)
    return " ".join(re.sub(r"\\[A-Za-z]+\*?|\\.|[$~*]", " ", text).split())
