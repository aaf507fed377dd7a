"""Vector maths and the solver. Private; knows no family and never imports SymPy."""
