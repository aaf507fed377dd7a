"""What is asked of an estimate: intervals, tests, the bootstrap and posteriors."""
