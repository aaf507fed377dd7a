"""From a family, data and a table of covariates to coefficients.

`terms` parses, `table` checks the columns, and `design` codes them. A `surface` is the log-likelihood of one
design, on which `search` makes its ascents. `request` joins them.
"""
