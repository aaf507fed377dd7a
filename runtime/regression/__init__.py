"""Regression: sorting the rows, summing their jets into X'WX by blocks, and Newton's climb."""
