"""A comparison as a document: its ranking, and the reasons of the families that it leaves out."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any

from ogive.common.tabular import Block, Table
from ogive.core.data import Data
from ogive.formats.summary import counted

HEADINGS = {
    "rank": "rank",
    "family": "family",
    "k": "k",
    "loglik": "log L",
    "aic": "AIC",
    "aicc": "AICc",
    "bic": "BIC",
    "hqic": "HQIC",
    "delta": "delta",
    "weight": "weight",
    "ks": "K-S",
    "w_star": "W*",
    "a_star": "A*",
    "params": "estimates",
}
NARROW = ("rank", "family", "k", "loglik", "delta", "weight", "ks", "params")
"""The columns that, with the criterion, fit a terminal."""
_DECIMALS = {"rank": 0, "k": 0, "ks": 4, "w_star": 4, "a_star": 4}


def document(
    data: Data, criterion: str, rows: list[dict[str, Any]], keys: Collection[str] = tuple(HEADINGS)
) -> list[Block]:
    blocks: list[Block] = [f"{counted(data)}, ranked by {HEADINGS[criterion]}."]
    if ranked := [row for row in rows if row["rank"]]:
        columns = {key: [_cell(key, row[key]) for row in ranked] for key in HEADINGS if key in keys}
        columns = {key: [HEADINGS[key], *cells] for key, cells in columns.items() if set(cells) - {"-"}}
        alignment = "".join("<" if key in ("family", "params") else ">" for key in columns)
        blocks.append(Table(list(zip(*columns.values(), strict=True)), alignment))
    sharing: dict[tuple[str, str], list[str]] = {}
    for row in (row for row in rows if row["note"]):
        verdict = "" if row["rank"] else f" (not ranked, {row['status']})"
        sharing.setdefault((verdict, row["note"]), []).append(row["family"])
    return blocks + [f"{', '.join(names)}{verdict}: {note}" for (verdict, note), names in sharing.items()]


def _cell(key: str, value: Any) -> str:
    if key == "params":
        return ", ".join(f"{name}={number:.5g}" for name, number in value.items())
    if isinstance(value, str):
        return value
    return "-" if math.isnan(value) else f"{value:.{_DECIMALS.get(key, 3)}f}"
