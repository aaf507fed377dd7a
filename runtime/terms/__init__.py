"""Loaders, which turn a sample into terms, and the combiners that sum them."""
