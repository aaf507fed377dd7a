"""Checking what a paper prints: a formula, a row of a table of fits, or all of it."""

from ogive.checking.fits import check_fit
from ogive.checking.formulas import check
from ogive.checking.papers import check_paper

__all__ = ["check", "check_fit", "check_paper"]
