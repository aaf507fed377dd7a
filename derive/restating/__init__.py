"""Restating a family as a CDF in text: from a density, a survival function or a hazard, and from LaTeX."""
