"""The functions by which a family may be given. Free of SymPy, for the command's sake."""

KINDS = {
    "cdf": "CDF",
    "pdf": "density",
    "sf": "survival function",
    "hazard": "hazard",
    "cum_hazard": "cumulative hazard",
}
"""Each one's key, and its name in a message."""

SYNTAXES = ("text", "latex")

RESTATED_KEYS = (*list(KINDS)[1:], "syntax", "where", "variable")
"""The keys of a family file that an ordinary CDF does without."""
