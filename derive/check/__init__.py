"""Judging a printed formula against the one that the CDF implies."""

CORRECT, WRONG, UNDECIDED = "correct", "wrong", "undecided"

SECONDS = 30.0
"""The usual time limit for one formula."""
