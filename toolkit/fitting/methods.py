"""The estimators that `method=` names."""

from typing import NamedTuple


class Estimator(NamedTuple):
    title: str
    objective: str
    """What it maximises, as messages call it."""
    takes_censored: bool = True


ESTIMATORS = {
    "mle": Estimator("maximum likelihood", "likelihood"),
    "mps": Estimator("maximum product of spacings", "product of spacings"),
    "ols": Estimator("ordinary least squares", "least-squares criterion"),
    "wls": Estimator("weighted least squares", "weighted least-squares criterion"),
    "cvm": Estimator("minimum Cramér-von Mises distance", "Cramér-von Mises criterion", False),
    "ad": Estimator("minimum Anderson-Darling distance", "Anderson-Darling criterion", False),
    "rank_regression": Estimator("rank regression", "regression criterion"),
}
