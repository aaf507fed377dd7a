"""From kernels and data to an estimate."""
