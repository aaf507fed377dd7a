"""One Numba module a shipped family, written by `ogive generate`. Never edit these by hand."""
