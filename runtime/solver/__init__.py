"""Newton's method and the global search, on any list of terms."""
