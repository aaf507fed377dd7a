"""Mixtures and competing risks of any families."""

from __future__ import annotations

from ogive.api.family import Family, FamilyLike, family_for, kernels_of
from ogive.core import catalogue


def mixture(*families: FamilyLike, name: str | None = None) -> Family:
    """A population of two or three kinds, each with a family of its own.

    A component's parameters get its number, as in shape_2. `weight_1` is the first one's weight, and with
    three, `share_2` is the second one's share of the rest.
    """
    return family_for(catalogue.combined("mixture", list(map(kernels_of, families)), name))


def competing_risks(*families: FamilyLike, name: str | None = None) -> Family:
    """The first of two or three independent lifetimes to end. Parameters are numbered as in `mixture`."""
    return family_for(catalogue.combined("competing_risks", list(map(kernels_of, families)), name))
