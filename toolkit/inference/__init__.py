"""What is asked of a fit after it is made, and the estimators other than maximum likelihood."""
