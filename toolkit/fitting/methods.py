"""The estimators that `method=` names."""

from typing import NamedTuple


class Estimator(NamedTuple):
    title: str
    objective: str
    """What it maximises, as messages call it."""
    takes_censored: bool = True
    unmatched: str = ""
    """For one that solves equations, what to say when it finds no solution."""


_UNMATCHED = (
    "No member of this family was found with the {} of the data, which may lie beyond its range. The values "
    "are the nearest point reached, not estimates. Use maximum likelihood, or another family."
)

ESTIMATORS = {
    "mle": Estimator("maximum likelihood", "likelihood"),
    "mps": Estimator("maximum product of spacings", "product of spacings"),
    "ols": Estimator("ordinary least squares", "least-squares criterion"),
    "wls": Estimator("weighted least squares", "weighted least-squares criterion"),
    "cvm": Estimator("minimum Cramér-von Mises distance", "Cramér-von Mises criterion", False),
    "ad": Estimator("minimum Anderson-Darling distance", "Anderson-Darling criterion", False),
    "rank_regression": Estimator("rank regression", "regression criterion"),
    "median_rank": Estimator("median-rank regression", "regression criterion"),
    "moments": Estimator("the method of moments", "match of moments", False, _UNMATCHED.format("moments")),
    "l_moments": Estimator(
        "the method of L-moments", "match of L-moments", False, _UNMATCHED.format("L-moments")
    ),
}
