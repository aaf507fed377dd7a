"""Draws the README's picture. From the top of the checkout: python examples/draw_fit.py docs/fit.png"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt

import ogive

fit = ogive.family("exp_weibull").fit(ogive.read_data(Path(__file__).with_name("carbon_fibres.csv")))

plt.rcParams.update({"axes.spines.top": False, "axes.spines.right": False})
figure, (left, right) = plt.subplots(1, 2, figsize=(8.4, 3.1), layout="constrained")
ogive.plot.density(fit, left, xlabel="breaking stress (GPa)")
ogive.plot.cdf(fit, right, xlabel="breaking stress (GPa)")
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "fit.png", dpi=100)
