"""Pictures of fits, posteriors and families. They need matplotlib: `pip install matplotlib`.

Each function draws on the Axes `ax`, or on a new one, and returns it. Where it takes `fits`, that is one fit,
a list of them, a mapping from labels to fits, a comparison, whose four best are drawn, or a regression,
which is drawn at each of its levels.
"""

from ogive.plot._curves import cdf, density, hazard, survival
from ogive.plot._overview import overview
from ogive.plot._paper import paper, weibull_paper
from ogive.plot._parameters import profile, shapes, trace
from ogive.plot._probability import pp, qq, ttt
from ogive.plot._regression import life_stress, residuals

__all__ = [
    "cdf",
    "density",
    "hazard",
    "life_stress",
    "overview",
    "paper",
    "pp",
    "profile",
    "qq",
    "residuals",
    "shapes",
    "survival",
    "trace",
    "ttt",
    "weibull_paper",
]
