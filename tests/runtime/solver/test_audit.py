"""A small seeded part of `make audit`: one family of each kind."""

import numpy as np
import pytest
from audit import models
from audit.faults import faults_of
from audit.samples import random_sample

EXPONENTIAL, WEIBULL, _, LOGLOGISTIC, LOMAX, *_ = map(models.baseline, models.BASELINES)
RAISED, _, MARSHALL_OLKIN, *_ = models.GENERATORS
MIXED, COMPETING = models.PAIRS
SECOND_WEIBULL = models.baseline(WEIBULL.text, "2")

FORMULAS = {
    "composed": models.generated(MARSHALL_OLKIN, models.generated(RAISED, LOMAX)),
    "mixture": models.paired(MIXED, EXPONENTIAL, SECOND_WEIBULL),
    "competing": models.paired(COMPETING, EXPONENTIAL, SECOND_WEIBULL),
    "threshold": models.shifted(LOGLOGISTIC),
}


@pytest.mark.parametrize("kind", FORMULAS)
def test_no_fault_is_found(kind):
    model = models.Model(FORMULAS[kind])
    for seed in range(8):
        rng = np.random.default_rng(seed)
        fit, faults = faults_of(model, random_sample(rng), rng)
        assert not faults, (seed, fit)
