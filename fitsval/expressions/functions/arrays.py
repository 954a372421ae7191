"""Arrays of several axes. A row holds one as a vector, in which the first axis varies fastest."""

from math import prod
from typing import Annotated, Any

import numpy as np

from fitsval.expressions.functions.registry import function, reads
from fitsval.expressions.functions.vectors import as_vectors
from fitsval.expressions.sorts import LIST, VALUES, Cells, Number, OneNumber, Sort
from fitsval.reading.dimensions import dimensions_of
from fitsval.reading.vectors import Vectors
from fitsval.values.forms import as_integer, family
from fitsval.views.scope import Scope

# `along` builds an array from lengths that a header may merely claim.
_MOST_ELEMENTS_PER_BYTE = 8
_Lengths = Annotated[Any, Sort(LIST)]


def _has_fixed_axes(scope: Scope, name: Any) -> bool:
    column = scope.view.columns.get(name.upper()) if type(name) is str else None
    return column is None or scope.view.layout.fixes(f"TDIM{column.number}")


@function
@reads(VALUES, unless=_has_fixed_axes)
def dimensions(scope: Scope, name: str) -> tuple[int, ...] | None:
    """The lengths of the axes of a column's arrays: `[96, 6]` for `TDIMn = '(96,6)'`.

    Without TDIMn it is the one length that TFORMn gives, and unknown for a heap column.
    """
    column = scope.view.columns.get(name.upper()) if type(name) is str else None
    return dimensions_of(column, scope.header) if column else None


@function
def sum_along(x: Cells, lengths: _Lengths, axis: OneNumber) -> Number:
    """Adds up each row's array along one axis, and gives the sums as a vector. Axes count from 1.

    For an array of 4 x 20 x 3 elements, `sum_along(col.M, [4, 20, 3], 2)` gives 4 x 3 sums, each of
    20 elements. Unknown elements are left out. A row with too few elements for the `lengths` gives
    no sums.
    """
    vectors, split = as_vectors(x), _split(lengths, axis)
    if vectors is None or split is None or family(vectors) != "number":
        return None
    faster, length, slower = split
    is_whole = vectors.lengths >= prod(split)
    if not is_whole.any():
        return Vectors(np.empty(0), np.zeros(len(is_whole), np.int64))
    arrays = vectors.head(is_whole * prod(split)).values.reshape(-1, length, faster)
    sums = np.nansum(arrays, axis=1, dtype=float)
    return Vectors(sums.ravel(), is_whole * (faster * slower))


@function
@reads(VALUES)
def along(scope: Scope, x: Cells, lengths: _Lengths, axis: OneNumber) -> Number:
    """Repeats the vector `x` until it fills an array with these `lengths`, with `x` running along
    one axis. Axes count from 1.

    If `col.X` holds 7, 8, 9, then `along(col.X, [2, 3], 2)` holds 7, 7, 8, 8, 9, 9. Use it to
    multiply each element of an array by the width of its own bin. A row whose vector is not as long
    as that axis gives no elements.
    """
    vectors, split = as_vectors(x), _split(lengths, axis)
    if vectors is None or split is None or family(vectors) != "number":
        return None
    faster, length, slower = split
    if prod(split) > _MOST_ELEMENTS_PER_BYTE * _most_bytes_in_a_row(scope):
        return None
    fits = vectors.lengths == length
    bins = vectors.head(fits * length).values.reshape(-1, 1, length, 1)
    spread = np.broadcast_to(bins, (len(bins), slower, length, faster))
    return Vectors(spread.ravel(), fits * prod(split))


def _most_bytes_in_a_row(scope: Scope) -> int:
    return (scope.header.integer("NAXIS1") or 0) + (scope.header.integer("PCOUNT") or 0)


def _split(lengths: Any, axis: Any) -> tuple[int, int, int] | None:
    """How many elements the axes before this one span, its own length, and those after it."""
    axis = as_integer(axis)
    if type(lengths) is not tuple or type(axis) is not int or not 1 <= axis <= len(lengths):
        return None
    lengths = tuple(map(as_integer, lengths))
    if any(type(each) is not int or each < 1 for each in lengths) or prod(lengths) >= 2**62:
        return None
    return prod(lengths[: axis - 1]), lengths[axis - 1], prod(lengths[axis:])
