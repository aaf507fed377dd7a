"""Data files in; saved fits and HTML out."""
