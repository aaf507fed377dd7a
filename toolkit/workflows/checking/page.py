"""The look of a paper's HTML report. It has no script, and fetches nothing."""

from collections.abc import Mapping

from ogive.common.version import VERSION
from ogive.formats import html

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2329; background: #fff; max-width: 66rem;
       margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
h2 { font-size: 1.25rem; margin-top: 2.2rem; border-bottom: 1px solid #cfd6dc }
h3 { font-size: 1.05rem; margin: 0 }
section { margin: 1.4rem 0; padding-left: 1rem; border-left: 4px solid #b8860b }
section.correct { border-color: #2e7d4f }
section.wrong { border-color: #b3261e }
table { border-collapse: collapse; font-size: .875rem }
th, td { padding: .25rem .55rem; border-bottom: 1px solid #e3e8ec; vertical-align: top }
pre { white-space: pre-wrap; font-size: .8rem; color: #58646e }
.formula { overflow-x: auto; padding: .4rem 0; white-space: nowrap }
.formula span { display: inline-block; width: 5rem; color: #58646e }
math { font-size: 1.1rem; font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math }
footer { margin-top: 3rem; color: #58646e; font-size: .875rem }
"""


def page(title: str, sections: Mapping[str, str]) -> str:
    return html.page(title, sections, f"Checked by ogive {VERSION}.", style=_STYLE, policy=_POLICY)
