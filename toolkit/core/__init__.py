"""Data, kernels, and a distribution's numbers."""
