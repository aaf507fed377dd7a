"""Refereeing a LaTeX manuscript: its family, and what each of its displays claims. TeX is never run."""
