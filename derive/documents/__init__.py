"""Writing a family up: the mathematical sections of a paper, in LaTeX."""
