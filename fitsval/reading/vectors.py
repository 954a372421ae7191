"""The arrays of a vector or heap column, held flat."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]


def any_in_row(flags: Array) -> Array:
    """For an array with one row of flags per table row."""
    return np.asarray(flags.any(axis=1))


class Vectors:
    """One array per row: all elements end to end, and how many belong to each row."""

    __slots__ = ("lengths", "values")

    def __init__(self, values: Array, lengths: Array) -> None:
        self.values = values
        self.lengths = lengths

    @property
    def starts(self) -> Array:
        starts: Array = np.cumsum(self.lengths) - self.lengths
        return starts

    def like(self, values: Array) -> "Vectors":
        return Vectors(values, self.lengths)

    def spread(self, per_row: Array) -> Array:
        """Each row's value, once for each of its elements."""
        return np.repeat(per_row, self.lengths)

    def positions(self) -> Array:
        """Each element's index in its row, from 0."""
        positions: Array = np.arange(len(self.values)) - self.spread(self.starts)
        return positions

    def head(self, lengths: Array) -> "Vectors":
        """The first elements of each row; `lengths` must not exceed this one's."""
        if np.array_equal(lengths, self.lengths):
            return self
        # Runs to keep and runs to drop alternate, so the mask costs one byte per element.
        runs = np.column_stack((lengths, self.lengths - lengths)).ravel()
        keep = np.repeat(np.tile([True, False], len(lengths)), runs)
        return Vectors(self.values[keep], lengths)

    def reduce(self, function: np.ufunc, when_empty: Any) -> Array:
        """One value per row."""
        filled = self.lengths > 0
        reduced = function.reduceat(self.values, self.starts[filled])
        if len(reduced) == len(filled):
            return reduced
        result = np.full(len(filled), when_empty, np.result_type(reduced, when_empty))
        result[filled] = reduced
        return result
