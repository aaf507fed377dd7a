"""Pictures of fits, posteriors and families. They need matplotlib: `pip install matplotlib`.

Each function draws on the Axes `ax`, or on a new one, and returns it. Where it takes `fits`, that is one fit,
a list of them, a mapping from labels to fits, or a comparison, whose four best are drawn.
"""

from ogive.plot._curves import cdf, density, hazard, survival
from ogive.plot._overview import overview
from ogive.plot._parameters import profile, shapes, trace
from ogive.plot._probability import pp, qq, ttt, weibull_paper

__all__ = [
    "cdf",
    "density",
    "hazard",
    "overview",
    "pp",
    "profile",
    "qq",
    "shapes",
    "survival",
    "trace",
    "ttt",
    "weibull_paper",
]
