"""Rows and pixels."""

from typing import Annotated, Any

import numpy as np

from fitsval.expressions.functions.numbers import known
from fitsval.expressions.functions.registry import Carry, function, hdu_property, reads
from fitsval.expressions.sorts import (
    EARLIER_ROWS,
    ELEMENT,
    LIST,
    NUMBER,
    PLAIN,
    ROW,
    ROWS,
    TEXT,
    Cells,
    RowTruth,
    Sort,
)
from fitsval.reading.vectors import UNKNOWN, Array, Vectors, nan_type
from fitsval.values.forms import Coded, Mixed, as_numbers, family, is_per_row, packed
from fitsval.values.logic import is_true, truth, unknown_where_nan
from fitsval.values.seen import Seen, SeenTogether
from fitsval.views.scope import Scope


@hdu_property
@reads(ROWS)
def row(scope: Scope) -> Annotated[Any, Sort(NUMBER, ROW)]:
    """The number of each row, from 1."""
    if not scope.view.hdu.is_readable:
        return None
    return np.arange(scope.chunk.start + 1, scope.chunk.stop + 1)


@hdu_property
@reads(ROWS, unless=lambda scope: not scope.view.hdu.is_image)
def pixel(scope: Scope) -> Annotated[Any, Sort(NUMBER, ROW)]:
    """The value of each pixel of an image, after BSCALE and BZERO; unknown where it is BLANK or
    NaN.
    """
    hdu = scope.view.hdu
    return scope.chunk.pixels() if hdu.is_image and hdu.is_readable else None


@function
@reads(ROWS | EARLIER_ROWS)
def previous(scope: Scope, carry: Carry, x: Cells) -> Cells:
    """The number in the row before: `col.TIME > previous(col.TIME)`. For a column of vectors, the
    element before in the same row.

    Unknown for the first row or element.
    """
    x = as_numbers(x)
    if family(x) != "number" or not is_per_row(x):
        return None
    values = x.values if type(x) is Vectors else x
    last, holding = carry.get("last"), nan_type(values)
    if last is not None:
        holding = np.result_type(holding, nan_type(last))
    shifted = np.empty(len(values), holding)
    shifted[1:] = values[:-1]
    if type(x) is Vectors:
        shifted[x.starts[x.lengths > 0]] = np.nan
        return x.like(shifted)
    if len(values):
        shifted[0] = np.nan if last is None else last[0]
        if not scope.chunk.is_last:
            carry["last"] = values[-1:].copy()
    return shifted


@function
@reads(ROWS)
def position(scope: Scope, x: Annotated[Any, Sort(PLAIN, ROW | ELEMENT)]) -> Cells:
    """For a column of vectors, the place of each element in its row. For any other column, the
    number of the row. Both count from 1.
    """
    if type(x) is Vectors:
        return x.like(x.positions() + 1)
    return row(scope) if is_per_row(x) else None


@function
@reads(ROWS)
def unique(
    scope: Scope, carry: Carry, x: Annotated[Any, Sort(NUMBER | TEXT | LIST, ROW)]
) -> RowTruth:
    """False in a row that repeats the value of an earlier row: `unique(col.ID)`.
    `unique([col.A, col.B])` is false only if both repeat those of one earlier row.

    Takes about 8 bytes of memory a row for one column, and 16 a value for several.
    """
    if type(x) is tuple:
        return carry.setdefault("seen together", SeenTogether()).add(x)
    if isinstance(x, Coded) and type(x) is not Mixed:
        return _unique_among_known(scope, carry, x)
    if type(x) is not np.ndarray or family(x) not in ("number", "text"):
        return None
    seen = carry.setdefault("seen", Seen())
    return unknown_where_nan(seen.add(x), x)


def _unique_among_known(scope: Scope, carry: Carry, x: Coded) -> Array:
    has_value = known(x)
    values = [x.values[code] for code in x.codes[has_value].tolist()]
    array = packed(values, np.arange(len(values)))
    result = np.full(len(has_value), UNKNOWN)
    if family(array) in ("number", "text"):
        result[has_value] = unique(scope, carry, array)
    return result


@function
@reads(ROWS)
def so_far(scope: Scope, carry: Carry, condition: Any) -> RowTruth:
    """Whether the condition is true in this row or was in an earlier one.

    `row < row_count or so_far(col.X > 0)` fails in the last row if no X is positive. Unlike
    `occurs`, it needs no extra pass over the data.
    """
    value = truth(condition)
    if not is_per_row(value):
        return value
    holds = is_true(value)
    rows = holds.reduce(np.logical_or, False) if type(holds) is Vectors else holds
    result = np.logical_or.accumulate(rows) | carry.get("has held", False)
    carry["has held"] = result.any()
    return result
