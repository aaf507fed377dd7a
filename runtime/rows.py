"""The contract of row kernels, in which each observation has parameters of its own.

A row kernel is a C function of `(theta, rows, stride, count, out)` that ignores `stride`. `rows` holds x.
`theta` and `out` are tables with a line of `ROW_BLOCK` doubles for each slot of an ordinary theta, and for
each entry of a jet and then its rounding error.
"""

ROW_FORMAT = 1

ROW_BLOCK = 288
"""The most rows that a kernel takes at once. With a power of 2, the lines would collide in the cache."""
