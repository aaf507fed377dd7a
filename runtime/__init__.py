"""Vector maths and the solver. Private; knows no family and never imports SymPy."""

from ogive.runtime import sources  # noqa: F401 (it must see the files before any other module is read)
