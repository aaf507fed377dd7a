"""A family at arrays of parameters, and the one way in which any function of a `Law` is broadcast."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ogive.common.arguments import by_parameter, parameter_values
from ogive.common.parallel import Seed
from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law, elementwise
from ogive.runtime.errors import ArgumentError

Shape = tuple[int, ...]
Values = Any
"""A float, or an array of them where a parameter or an argument is an array."""


class Laws:
    """Members of one family, laid out in the shape to which their parameters broadcast."""

    def __init__(self, kernels: Kernels, members: list[Law], shape: Shape) -> None:
        self.kernels, self.members, self.shape = kernels, members, shape

    @cached_property
    def params(self) -> dict[str, Array]:
        return {
            name: np.array([law.params[name] for law in self.members], float).reshape(self.shape)
            for name in self.kernels.params
        }

    @property
    def places(self) -> NDArray[np.intp]:
        """The index of each member, in the shape of the parameters."""
        return np.arange(len(self.members)).reshape(self.shape)

    def at(self, places: ArrayLike, function: Callable[..., ArrayLike], *arguments: ArrayLike) -> Array:
        """`function(member, *flat arrays)`, where `places` says which member each entry belongs to."""
        index, *columns = _broadcast(np.asarray(places).astype(np.intp), *map(_reals, arguments))
        order = np.argsort(index, axis=None, kind="stable")
        present, starts = np.unique(index.ravel()[order], return_index=True)
        flat, values = [column.ravel() for column in columns], np.empty(index.size)
        for place, rows in zip(present.tolist(), np.split(order, starts[1:]), strict=False):
            values[rows] = function(self.members[place], *(column[rows] for column in flat))
        return values.reshape(index.shape)

    def rvs(self, size: int | Shape | None, seed: Seed) -> Array:
        """As in SciPy, `size` is the shape of the whole result."""
        try:
            places = self.places if size is None else np.broadcast_to(self.places, size)
            generator = np.random.default_rng(seed)
        except (TypeError, ValueError) as error:
            raise ArgumentError(
                f"cannot draw with size={size!r} and seed={seed!r} from parameters of shape {self.shape}, "
                f"which must broadcast to the size: {error}"
            ) from None
        return self.at(places, lambda law, rows: law.rvs(rows.size, generator), 0.0)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Laws) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    @property
    def _key(self) -> tuple[object, ...]:
        return self.kernels, self.shape, *self.members

    def __repr__(self) -> str:
        values = (f"{name}={np.array2string(each, separator=', ')}" for name, each in self.params.items())
        return f"{self.kernels.name}({', '.join(values)})"


def law_at(kernels: Kernels, given: Mapping[str, ArrayLike]) -> Law | Laws:
    """One law for numbers, or many if any parameter is an array. Every value is checked."""
    if not any(map(_is_array, given.values())):
        return Law(kernels, parameter_values(kernels.definition, given, complete=True))
    named = by_parameter(given, kernels.params)
    if missing := [name for name in kernels.params if name not in named]:
        raise ArgumentError(f"{kernels.name} needs a value for {' and '.join(missing)}")
    columns = _broadcast(*map(_reals, named.values()))
    shape, members = columns[0].shape, []
    for place, row in enumerate(zip(*(column.ravel().tolist() for column in columns), strict=True)):
        try:
            values = parameter_values(kernels.definition, dict(zip(named, row, strict=True)), complete=True)
        except ArgumentError as error:
            raise ArgumentError(
                f"{error}, at index {list(map(int, np.unravel_index(place, shape)))}"
            ) from None
        members.append(Law(kernels, values))
    return Laws(kernels, members, shape)


def over(law: Law | Laws, function: Callable[[Law, Any], ArrayLike], x: ArrayLike) -> Any:
    """A function of one law and an array, such as `Law.cdf`, broadcast over the parameters too."""
    return function(law, x) if isinstance(law, Law) else law.at(law.places, function, x)


def each(law: Law | Laws, function: Callable[..., float], *arguments: ArrayLike) -> Any:
    """A number from one law and plain numbers, `function(law, *floats)`, broadcast over all of them.

    With one law and no array among the arguments, the result is a number.
    """
    if isinstance(law, Law) and not arguments:
        return function(law)

    def one_by_one(member: Law, *columns: Array) -> ArrayLike:
        rows = zip(*(column.tolist() for column in columns), strict=True)
        return [function(member, *row) for row in rows] if columns else function(member)

    laws = law if isinstance(law, Laws) else Laws(law.kernels, [law], ())
    values = laws.at(laws.places, one_by_one, *arguments)
    return values if values.ndim else float(values)


def transformed(law: Law | Laws, kernels: Kernels, function: Callable[[Law], Law]) -> Law | Laws:
    """Each member turned into one of the family `kernels`."""
    return (
        function(law) if isinstance(law, Law) else Laws(kernels, list(map(function, law.members)), law.shape)
    )


def single(law: Law | Laws, purpose: str) -> Law:
    if isinstance(law, Laws):
        raise ArgumentError(
            f"{purpose} needs one distribution, but the parameters of this {law.kernels.name} are arrays "
            f"of {math.prod(law.shape)}. Give each parameter as a number"
        )
    return law


def finite(name: str, value: ArrayLike) -> Array:
    """An argument, such as the order of a moment, that must be a finite number or an array of them."""
    with suppress(ArgumentError):
        if np.isfinite(values := _reals(value)).all():
            return values
    raise ArgumentError(f"{name} must be a finite number, not {value!r}")


def _is_array(value: object) -> bool:
    return isinstance(value, list | tuple | range) or len(getattr(value, "shape", ())) > 0


def _reals(argument: ArrayLike) -> Array:
    try:
        return np.asarray(elementwise(lambda values: values, argument))
    except ArgumentError:
        raise
    except ValueError:  # rows of different lengths
        raise ArgumentError(f"expected an array of real numbers, not {argument!r}") from None


def _broadcast(*arrays: NDArray[Any]) -> tuple[NDArray[Any], ...]:
    try:
        return tuple(np.broadcast_arrays(*arrays))
    except ValueError:
        shapes = " and ".join(str(array.shape) for array in arrays)
        raise ArgumentError(f"parameters and arguments of the shapes {shapes} do not broadcast") from None
