"""The figures in section 3 of Khan, Pasha and Pasha's paper on the inverse Weibull, recomputed.

Run `python examples/khan.py`. The printed values are model-transcribed from a scan of the paper.
"""

import ogive

# The quantity, beta and the printed value, all at eta = 1 and t0 = 0
PRINTED = [
    ("mean", 1.1, 10.50587),
    ("median", 0.1, 39.06118),
    ("mode", 0.1, 3.86e-11),
    ("mode", 20.0, 0.997563465),
    ("var", 2.1, 17.59895),
    ("cv", 2.1, 2.476739),
    ("skewness", 3.1, 40.58428),
    ("kurtosis", 4.1, 529.5914),
    ("cdf(1)", 2.0, 0.367879),
]


def value(quantity: str, beta: float) -> float:
    dist = ogive.family("inv_weibull3")(beta=beta, eta=1.0, t0=0.0)
    return dist.cdf(1.0) if quantity == "cdf(1)" else getattr(dist, quantity)()


print(f"{'beta':>14}{'printed':>14}{'recomputed':>18}")
for quantity, beta, printed in PRINTED:
    print(f"{quantity:9}{beta:5}{printed!s:>14}{value(quantity, beta):18.10g}")

print("\nThe paper calls most of these maxima or minima, but they are the ends of its grid:")
print(f"the mean is {value('mean', 1.01):.2f} at beta = 1.01, and {value('mean', 1.0)} at beta = 1.")
