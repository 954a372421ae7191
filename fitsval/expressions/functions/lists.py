"""Vectors and lists. These put their items in order, or look for one."""

from math import prod
from typing import Annotated, Any

import numpy as np

from fitsval.expressions.functions.registry import Carry, function, plain_function, reads
from fitsval.expressions.sorts import (
    ELEMENT,
    HDU,
    LIST,
    NUMBER,
    ROW,
    ROWS,
    RowNumber,
    RowTruth,
    Sort,
)
from fitsval.reading.vectors import Array, Vectors
from fitsval.values.forms import (
    SCALAR_FAMILIES,
    as_numbers,
    family,
    for_each_distinct,
    is_per_row,
    plain,
)
from fitsval.values.logic import unknown_where_nan
from fitsval.views.scope import Scope


@function
@reads(ROWS)
def ascending(
    scope: Scope, carry: Carry, items: Annotated[Any, Sort(NUMBER, ROW | ELEMENT), Sort(LIST, HDU)]
) -> RowTruth:
    """Whether no number is smaller than the one before it: `ascending([1, 2, 2])` is `true`.

    For a column of single numbers, it is false in each row whose number is below that of the row
    before. For a column of vectors, it is false in each row whose vector does not ascend. Unknown
    numbers are passed over.
    """
    items = as_numbers(items)
    if type(items) is tuple:
        if any(map(is_per_row, items)):
            return None
        numbers = [item for item in items if family(item) == "number"]
        return numbers == sorted(numbers)
    if family(items) != "number" or not is_per_row(items):
        return None
    return _vectors_ascend(items) if type(items) is Vectors else _rows_ascend(items, carry)


def _known_elements(vectors: Vectors) -> tuple[Array, Array]:
    """Their values, and the row of each."""
    is_known = vectors.values == vectors.values
    return vectors.values[is_known], vectors.spread(np.arange(len(vectors.lengths)))[is_known]


def _vectors_ascend(vectors: Vectors) -> Array:
    values, rows = _known_elements(vectors)
    result = np.ones(len(vectors.lengths), bool)
    result[rows[1:][(values[1:] < values[:-1]) & (rows[1:] == rows[:-1])]] = False
    return result


def _rows_ascend(numbers: Array, carry: Carry) -> Array:
    rows = np.flatnonzero(numbers == numbers)
    values = numbers[rows]
    result = np.ones(len(numbers), bool)
    if len(rows):
        result[rows[1:]] = values[1:] >= values[:-1]
        result[rows[0]] = values[0].item() >= carry.get("last", -np.inf)
        carry["last"] = values[-1].item()
    return unknown_where_nan(result, numbers)


@function
def median(x: Annotated[Any, Sort(NUMBER), Sort(LIST, HDU)]) -> RowNumber:
    """The middle one of the known numbers of a list, or of each row's vector. If two are in the
    middle it is their mean: `median([1, 2, 4, 9])` is `3`.

    `median(col.X if col.X > 0 else null)` leaves out the elements that are not positive.
    """
    x = as_numbers(x)
    if type(x) is tuple:
        if any(map(is_per_row, x)):
            return None
        numbers = [item for item in x if family(item) == "number"]
        return plain(np.median(np.array(numbers, float))) if numbers else None
    if type(x) is not Vectors or family(x) != "number":
        return x if family(x) == "number" else None
    values, rows = _known_elements(x)
    ordered = values[np.lexsort((values, rows))].astype(float)
    counts = np.bincount(rows, minlength=len(x.lengths))
    filled = counts > 0
    starts, counts = (np.cumsum(counts) - counts)[filled], counts[filled]
    result = np.full(len(filled), np.nan)
    result[filled] = (ordered[starts + (counts - 1) // 2] + ordered[starts + counts // 2]) / 2
    return result


@plain_function
def product(numbers: tuple[Any, ...]) -> float | None:
    """The product of a list of numbers: `product([2, 3, 4])` is `24`. Unknown if one of them is."""
    if any(type(each) not in (int, float) for each in numbers):
        return None
    as_real: float = prod(map(float, numbers))
    if as_real != as_real:  # an infinity times 0
        return None
    return prod(numbers) if abs(as_real) < 2**63 else as_real


@plain_function
def sorted_(items: tuple[Any, ...]) -> tuple[Any, ...] | None:
    """A list of numbers, or of texts, in ascending order: `sorted([3, 1, 2])` is `[1, 2, 3]`."""
    families = {SCALAR_FAMILIES.get(type(each)) for each in items}
    return tuple(sorted(items)) if families in (set(), {"number"}, {"text"}) else None


@function
def index_of(items: Any, item: Any) -> RowNumber:
    """The place of a number or text in a list, from 1: `index_of(['A', 'B'], 'B')` is `2`. Unknown
    if it is not there.
    """
    return for_each_distinct(_index_of, items, item)


def _index_of(items: Any, item: Any) -> int | None:
    if type(items) is not tuple or family(item) not in ("number", "text"):
        return None
    for place, each in enumerate(items, 1):
        if not is_per_row(each) and family(each) == family(item) and each == item:
            return place
    return None
