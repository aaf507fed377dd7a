"""Pieces of HTML, for a notebook or a report."""

from __future__ import annotations

import html
from collections.abc import Mapping

from ogive.common.tabular import as_html, one_line
from ogive.derive.definition import Definition, number_text
from ogive.formats.summary import Summary, counted


def text(words: str) -> str:
    """Safe in an element or an attribute."""
    return html.escape(one_line(words))


def page(title: str, sections: Mapping[str, str], footer: str, *, style: str, policy: str) -> str:
    """A whole report. `sections` has the HTML under each heading, and an empty one is left out."""
    body = "\n".join(f"<h2>{text(name)}</h2>\n{content}" for name, content in sections.items() if content)
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{text(title)}</title>
<style>{style}</style>
</head>
<body>
<h1>{text(title)}</h1>
{body}
<footer>{footer}</footer>
</body>
</html>
"""


def _cell_output(content: str) -> str:
    """The classes keep a notebook from setting users' $...$ as mathematics."""
    return f'<div class="tex2jax_ignore mathjax_ignore">{content}</div>'


def estimates(summary: Summary) -> str:
    status = f"<p><strong>{summary.fit.status}</strong>: {text(summary.message)}</p>"
    if len((table := summary.table()).alignment) == 1:
        return status
    figures = as_html([table, *summary.remarks(), "; ".join(summary.criteria())])
    return figures + status + (as_html(summary.life_table()) if summary.life else "")


def fit_html(summary: Summary) -> str:
    fit = summary.fit
    size = "" if isinstance(fit.sample, str) else f" fitted to {counted(fit.data)}{summary.by_method}"
    return _cell_output(f"<p><strong>{text(fit.kernels.name)}</strong>{size}</p>{estimates(summary)}")


def domains(family: Definition) -> str:
    low, high = map(number_text, family.support)
    ranges = [f"x in ({low}, {high})", *(f"{name} in {domain}" for name, domain in family.bounds.items())]
    return as_html(filter(None, ["; ".join(ranges), family.reference]))


def family_html(family: Definition) -> str:
    from ogive.formats.mathml import equations

    heading = f"<p><strong>{text(family.name)}</strong>{text(family.title and f': {family.title}')}</p>"
    return _cell_output(heading + equations(family, ["cdf"]) + domains(family))
