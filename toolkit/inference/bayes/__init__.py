"""Bayesian estimation: compiled Markov chains on the generated likelihood, with any family as a prior."""
