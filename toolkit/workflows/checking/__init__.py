"""Checking what a paper prints: a formula, a row of a table of fits, or all of it."""

from ogive.workflows.checking.fits import check_fit
from ogive.workflows.checking.formulas import check
from ogive.workflows.checking.papers import check_paper

__all__ = ["check", "check_fit", "check_paper"]
