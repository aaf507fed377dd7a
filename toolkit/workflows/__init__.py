"""Whole jobs made of public objects: comparisons, studies and checks."""
