"""From a CDF to formulas and kernel source. Private: only the names in `ogive` are promised."""
