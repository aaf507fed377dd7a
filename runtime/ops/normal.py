"""The normal distribution's functions, without branches, so that LLVM inlines and vectorises them.

The polynomials are least-squares fits at Chebyshev's nodes, to a relative 4e-17. Called with z or with -z,
the first three share nearly all their work.
"""

import math

from ogive.runtime.jit import inlined
from ogive.runtime.ops.machine import polynomial, where
from ogive.runtime.ops.vector import SMALLEST_NORMAL, exp, log_with

_ROOT_TWO_PI = 2.5066282746310002
_ROOT_TWO = 1.4142135623730951
# fmt: off
_EXCESS = (
    (0.7978845608028654, 1.1469605692692737, 0.8324678586467108, 0.3937077316488501, 0.1329554287930839,
     0.03331577338018349, 0.006261126388039855, 0.000872383528383215, 8.662981405530075e-05,
     5.586027394990899e-06, 1.8073811386155692e-07),
    (1.0, 1.8929314729212539, 1.7688209428149417, 1.0643749250836587, 0.4553396180291765,
     0.14496549282666663, 0.03502702429148896, 0.006433301587190632, 0.0008835555831756459,
     8.69912902830126e-05, 5.58602739499092e-06, 1.807381138615569e-07),
)
_ERF = (
    1.1283791670955126, -0.37612638903183543, 0.11283791670945006, -0.02686617064323777,
    0.0052239776071164225, -0.0008548325975389692, 0.00012055294904839707, -1.492473690741966e-05,
    1.6447424703317362e-06, -1.6208483801871705e-07, 1.3720064546777686e-08, -7.795898827002142e-10,
)
_PROBIT_BODY = (
    (1.7304468447528638, 19.837749724216835, 87.00397839994619, 183.6464563183615, 192.98557817572726,
     94.4466827518449, 17.662246013952004, 0.6851708120052616, -0.007603181913626156),
    (1.0, 12.281461875233331, 58.66257343868641, 138.07617673224837, 167.70009933325585, 100.672527288987,
     25.9675182878999, 2.005278852151737),
)
_PROBIT_TAIL = (
    (1.4660547737013725, 5.042679814232073, 6.952386693276999, 5.166669721808373, 2.3166587453316114,
     0.6566898207873082, 0.11835426072184052, 0.013169991132995454, 0.0008494479904962966,
     2.8679720732448984e-05, 4.2837162166604463e-07, 1.977410528515696e-09),
    (1.0, 2.2788926057233105, 2.178209820116991, 1.1444931231117883, 0.3628297066147997,
     0.07113564405572823, 0.008435691297748413, 0.0005693691043439476, 1.9796328403728536e-05,
     3.006341158333977e-07, 1.3982385515459884e-09),
)
# fmt: on


@inlined
def _upper_tail(t: float) -> tuple[float, float, float, float]:
    """From 0 up: the hazard less t, then the hazard and the density times sqrt(2 pi), and the tail."""
    is_far = t > 1e20
    excess = where(is_far, 1.0, polynomial(t, _EXCESS[0])) / where(is_far, t, polynomial(t, _EXCESS[1]))
    hazard, density = _ROOT_TWO_PI * (t + excess), exp(-0.5 * t * t)
    return excess, hazard, density, density / hazard


@inlined
def log_phi(z: float) -> float:
    """The logarithm of the standard normal CDF."""
    _, hazard, _, tail = _upper_tail(abs(z))
    logarithm = log_with(where(z > 0.0, 1.0 - tail, hazard), where(z > 0.0, -tail, 1.0))
    return where(z > 0.0, logarithm, -0.5 * z * z - logarithm)


@inlined
def mills(z: float) -> float:
    """phi(z) / Phi(z)."""
    excess, _, density, tail = _upper_tail(abs(z))
    return where(z > 0.0, density / (_ROOT_TWO_PI * (1.0 - tail)), excess - z)


@inlined
def mills_excess(z: float) -> float:
    """z + mills(z), whose terms cancel in the left tail."""
    return where(z > 0.0, z + mills(z), _upper_tail(abs(z))[0])


@inlined
def erf(x: float) -> float:
    far = 1.0 - 2.0 * _upper_tail(_ROOT_TWO * abs(x))[3]
    return where(abs(x) < 1.0, x * polynomial(x * x, _ERF), math.copysign(far, x))


@inlined
def probit(p: float, q: float, log_tail: float) -> float:
    """The inverse of Phi, given p, 1 - p and the log of the smaller. NaN if that tail is subnormal."""
    tail = where(p < q, p, q)
    middle = 1.0 - 2.0 * tail
    inward, outward = 0.75 - middle * middle, math.sqrt(-log_tail) - 1.625
    top = where(
        inward > 0.0, middle * polynomial(inward, _PROBIT_BODY[0]), polynomial(outward, _PROBIT_TAIL[0])
    )
    z = top / where(inward > 0.0, polynomial(inward, _PROBIT_BODY[1]), polynomial(outward, _PROBIT_TAIL[1]))
    return where(tail > SMALLEST_NORMAL, where(p < q, -z, z), math.nan)
