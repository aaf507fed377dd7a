"""What is asked of a fitted regression: errors, predictions, profiles, ratios, tests and residuals."""
