"""Prints the page of errata: python examples/papers/errata.py > docs/errata.md"""

from pathlib import Path

import ogive

PAPERS = ("flaih", "khan", "pal", "selim", "iew")

INTRODUCTION = """\
# Errata

What [the checker](checking.md) finds in the five papers whose families ogive ships. Each formula is judged
against the paper's own CDF, and each fit against the data that the paper prints. Items that are correct are
only counted; `ogive check examples/papers/NAME.toml` lists them all.

The files in `examples/papers/` were model-transcribed from scanned text, so an item may reflect the scan or
the transcription and not the paper. Those where that seems likely are marked. Consult the original before
citing one.

In formulas, `Sum(...)` runs over the observations and `lam` is lambda. This page is written by
`python examples/papers/errata.py > docs/errata.md`.
"""


def page(results: list) -> str:
    return "\n".join([INTRODUCTION, *(result.to_markdown(brief=True) for result in results)])


if __name__ == "__main__":
    print(page([ogive.check_paper(Path(__file__).with_name(f"{name}.toml")) for name in PAPERS]), end="")
