"""Every property of a family as a formula, derived from its CDF by general methods."""
