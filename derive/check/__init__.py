"""Judging a printed formula against the one that the CDF implies."""

CORRECT, WRONG, UNDECIDED = "correct", "wrong", "undecided"
