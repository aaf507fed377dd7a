"""Markov chains on the likelihood."""
