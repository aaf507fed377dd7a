"""Fits and families for people to read: in a terminal, a notebook or a report."""

from ogive.display.fragments import family_html, fit_html

__all__ = ["family_html", "fit_html"]
