"""Arithmetic on a value with its derivatives in two shapes, each multiplied by the shapes it is taken in."""

from ogive.runtime.jit import Reals, inlined

Jet = tuple[Reals, Reals, Reals, Reals, Reals, Reals]
"""(f, a f_a, b f_b, a a f_aa, a b f_ab, b b f_bb)."""

ZERO = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


@inlined
def linear(value: float, by_a: float, by_b: float) -> Jet:
    return (value, by_a, by_b, 0.0, 0.0, 0.0)


@inlined
def swapped(f: Jet) -> Jet:
    """With the two shapes in the other order."""
    return (f[0], f[2], f[1], f[5], f[4], f[3])


@inlined
def scaled(scale: float, f: Jet) -> Jet:
    return (scale * f[0], scale * f[1], scale * f[2], scale * f[3], scale * f[4], scale * f[5])


@inlined
def affine(scale: float, f: Jet, shift: float) -> Jet:
    return (scale * f[0] + shift, scale * f[1], scale * f[2], scale * f[3], scale * f[4], scale * f[5])


@inlined
def add(f: Jet, scale: float, g: Jet) -> Jet:
    """f + scale * g."""
    return (
        f[0] + scale * g[0],
        f[1] + scale * g[1],
        f[2] + scale * g[2],
        f[3] + scale * g[3],
        f[4] + scale * g[4],
        f[5] + scale * g[5],
    )


@inlined
def times(f: Jet, g: Jet) -> Jet:
    return (
        f[0] * g[0],
        f[1] * g[0] + f[0] * g[1],
        f[2] * g[0] + f[0] * g[2],
        f[3] * g[0] + 2.0 * f[1] * g[1] + f[0] * g[3],
        f[4] * g[0] + f[1] * g[2] + f[2] * g[1] + f[0] * g[4],
        f[5] * g[0] + 2.0 * f[2] * g[2] + f[0] * g[5],
    )


@inlined
def over(f: Jet, g: Jet) -> Jet:
    return quotient(f, g, 1.0 / g[0])


@inlined
def quotient(f: Jet, g: Jet, r: float) -> Jet:
    """f / g, given the reciprocal of g's value, with no power of g that could overflow."""
    value = f[0] * r
    by_a, by_b = (f[1] - value * g[1]) * r, (f[2] - value * g[2]) * r
    return (
        value,
        by_a,
        by_b,
        (f[3] - 2.0 * by_a * g[1] - value * g[3]) * r,
        (f[4] - by_a * g[2] - by_b * g[1] - value * g[4]) * r,
        (f[5] - 2.0 * by_b * g[2] - value * g[5]) * r,
    )


@inlined
def exponential(f: Jet, value: float) -> Jet:
    """For a caller that has the exponential's value."""
    return scaled(value, (1.0, f[1], f[2], f[3] + f[1] * f[1], f[4] + f[1] * f[2], f[5] + f[2] * f[2]))


@inlined
def logarithm(f: Jet, value: float) -> Jet:
    """For a caller that has the logarithm's value."""
    r = 1.0 / f[0]
    by_a, by_b = f[1] * r, f[2] * r
    return (value, by_a, by_b, f[3] * r - by_a * by_a, f[4] * r - by_a * by_b, f[5] * r - by_b * by_b)


@inlined
def norm(f: Jet, shapes: int) -> float:
    """Of the value with its derivatives in that many of the shapes."""
    size = abs(f[0]) + abs(f[1]) + abs(f[3]) if shapes > 0 else abs(f[0])
    return size + abs(f[2]) + abs(f[5]) if shapes > 1 else size
