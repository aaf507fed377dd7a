"""Rewriting a CDF into logarithmic forms that stay accurate in both tails."""
