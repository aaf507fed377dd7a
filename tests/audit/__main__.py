import argparse
import sys
import warnings
from collections import Counter

import numpy as np

import ogive
from audit.faults import faults_of
from audit.models import random_model
from audit.samples import random_sample

parser = argparse.ArgumentParser(description="Fit random families to random data, and print each fault.")
parser.add_argument("--seed", type=int, default=0)
parser.add_argument("--families", type=int, default=40)
parser.add_argument("--samples", type=int, default=25)
arguments = parser.parse_args()
warnings.simplefilter("always", ogive.OgiveWarning)

kinds, fitted, faulty = Counter(), Counter(), Counter()
for index in range(arguments.families):
    model = random_model(np.random.default_rng([arguments.seed, index]))
    for number in range(arguments.samples):
        rng = np.random.default_rng([arguments.seed, index, number + 1])
        fit, faults = faults_of(model, random_sample(rng), rng)
        fitted[fit.k] += 1
        if faults:
            print(
                f"family {index}, sample {number}: {'; '.join(faults)}\n  {model.formula.text}\n  {fit}",
                flush=True,
            )
            kinds.update(faults)
            faulty[fit.k] += 1
for count in sorted(fitted):
    print(f"{count} parameters: {faulty[count]} of {fitted[count]} fits faulty")
print(f"In all, {faulty.total()} of {fitted.total()}: {dict(kinds)}")
sys.exit(faulty.total() > fitted.total() / 100)
