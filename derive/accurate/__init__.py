"""Formulas evaluated in mpmath to a known accuracy, with their sums, integrals and roots."""
