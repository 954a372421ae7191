"""Vectors and lists."""

import operator
from functools import reduce
from typing import Annotated, Any

import numpy as np

from fitsval.expressions.functions.numbers import either, on_numbers
from fitsval.expressions.functions.registry import function
from fitsval.expressions.sorts import (
    ELEMENT,
    NUMBER,
    ROW,
    TRUTH,
    Cells,
    Number,
    Numbers,
    RowNumber,
    Sort,
    Truth,
)
from fitsval.reading.vectors import Array, Vectors, nan_type, unknown_where
from fitsval.values.forms import (
    Coded,
    Constants,
    as_numbers,
    family,
    for_each_distinct,
    is_per_row,
)
from fitsval.values.logic import (
    conjunction,
    disjunction,
    is_false,
    is_true,
    negation,
    truth,
)
from fitsval.values.operators import calculate, widened


def as_vectors(x: Any) -> Vectors | None:
    x = as_numbers(x)
    if type(x) is np.ndarray:
        return Vectors(x, np.ones(len(x), np.int64))
    return x if type(x) is Vectors else None


@function
def length(x: Any) -> RowNumber:
    """The number of elements in each row's vector, of items in a list, or of characters in a text:
    `length('abc')` is `3`. A single number has 1.
    """
    if type(x) in (tuple, str, Constants):
        return len(x)
    if type(x) is Vectors:
        return x.lengths
    if isinstance(x, Coded):
        return for_each_distinct(length, x)
    if type(x) is np.ndarray:
        return np.strings.str_len(x) if family(x) == "text" else np.ones(len(x), np.int64)
    return None if x is None else 1


@function
def head(x: Any, count: Any) -> Any:
    """The first `count` elements of a vector, items of a list or characters of a text:
    `head('ACIS-7', 4)` is `'ACIS'`. `count` may be a column, as in `head(col.F_CHAN, col.N_GRP)`.
    """
    if isinstance(x, Coded) or family(x) in ("text", "list"):
        return for_each_distinct(_plain_head, x, count)
    vectors, count = as_vectors(x), as_numbers(count)
    if vectors is None or not _is_count(count):
        return None
    return vectors.head(_clipped(count, vectors))


def _plain_head(x: Any, count: Any) -> Any:
    if type(x) not in (tuple, str) or type(count) not in (int, float):
        return None
    return x[: int(min(max(count, 0), len(x)))]


@function
def in_head(x: Annotated[Any, Sort(NUMBER | TRUTH, ROW | ELEMENT)], count: RowNumber) -> Truth:
    """For each element of a vector, whether it is among the first `count`. As a check's `when`, it
    leaves out the padding at the end of a vector.
    """
    vectors, count = as_vectors(x), as_numbers(count)
    if vectors is None or family(vectors) == "text" or not _is_count(count):
        return None
    flags = vectors.head_mask(_clipped(count, vectors))
    if is_per_row(count) and (is_unknown := count != count).any():
        flags = unknown_where(vectors.spread(is_unknown), flags)
    return vectors.like(flags) if type(x) is Vectors else flags


def _is_count(count: Any) -> bool:
    return family(count) == "number" and type(count) is not Vectors


def _clipped(count: Any, vectors: Vectors) -> Array:
    # fmax gives 0 for an unknown count.
    counts: Array = np.minimum(np.fmax(widened(count), 0), vectors.lengths).astype(np.int64)
    return counts


@function
def element(x: Cells, place: RowNumber) -> RowNumber:
    """One element of each row's vector. `element(col.X, 1)` is the first, and `element(col.X, -1)`
    the last.
    """
    vectors, place = as_vectors(x), as_numbers(place)
    if vectors is None or family(vectors) != "number" or not _is_count(place):
        return None
    place = widened(place)
    exists = (vectors.lengths >= abs(place)) & (place != 0) & (place % 1 == 0)
    index = vectors.starts + np.where(place > 0, place - 1, vectors.lengths + place)
    found = vectors.values[index[exists].astype(np.int64)]
    result = np.full(len(exists), np.nan, nan_type(found))
    result[exists] = found
    return result


@function
def sum_(x: Numbers) -> Number:
    """The sum of the known numbers of a list, or of each row's vector: `sum([1, 2])` is `3`. For a
    whole column, use `total`.
    """
    if type(x) is tuple:
        terms = (either(item, 0) for item in _numbers_in(x))
        return reduce(lambda total, term: calculate(operator.add, total, term), terms, 0)
    if isinstance(x, Coded):
        return for_each_distinct(sum_, x)
    if family(x) != "number":
        return None
    if type(x) is not Vectors:
        return x
    values = widened(x.values)
    if values.dtype.kind == "f" and (is_nan := np.isnan(values)).any():
        values = np.where(is_nan, 0, values)
    return x.like(values).reduce(np.add, 0)


@function
def min_(x: Numbers, y: Any = ...) -> Number:
    """The smaller of two numbers: `min(1, 2)` is `1`. With one argument, the least known number of
    a list or of each row's vector. For a whole column, use `lowest`.
    """
    return _extreme(x, np.fmin, min) if y is ... else on_numbers(np.minimum, x, y)


@function
def max_(x: Numbers, y: Any = ...) -> Number:
    """The larger of two numbers: `max(1, 2)` is `2`. With one argument, the greatest known number
    of a list or of each row's vector. For a whole column, use `highest`.
    """
    return _extreme(x, np.fmax, max) if y is ... else on_numbers(np.maximum, x, y)


def _extreme(x: Any, of_arrays: np.ufunc, of_list: Any) -> Any:
    if type(x) is tuple:
        numbers = _numbers_in(x)
        if any(map(is_per_row, numbers)):
            return reduce(lambda one, other: on_numbers(of_arrays, one, other), numbers)
        return of_list(numbers, default=None)
    if isinstance(x, Coded):
        return for_each_distinct(lambda each: _extreme(each, of_arrays, of_list), x)
    if family(x) != "number":
        return None
    return x.reduce(of_arrays, np.nan) if type(x) is Vectors else x


def _numbers_in(items: tuple[Any, ...]) -> list[Any]:
    return [item for item in map(as_numbers, items) if family(item) == "number"]


@function
def any_(condition: Any) -> Truth:
    """Whether at least one item of a list is true. For a column of vectors it gives an answer for
    each row. To ask about all rows together, use `occurs`.
    """
    if type(condition) is tuple:
        return reduce(disjunction, (is_true(truth(item)) for item in condition), False)
    if isinstance(condition, Coded):
        return for_each_distinct(any_, condition)
    value = truth(condition)
    return is_true(value).reduce(np.logical_or, False) if type(value) is Vectors else value


@function
def all_(condition: Any) -> Truth:
    """Whether no item of a list is false: `all([has(name) for name in ['RA', 'DEC']])`. For a
    column of vectors it gives an answer for each row: `all(col.X > 0)`. Unknown items are passed
    over.
    """
    if type(condition) is tuple:
        return reduce(conjunction, (negation(is_false(truth(item))) for item in condition), True)
    if isinstance(condition, Coded):
        return for_each_distinct(all_, condition)
    value = truth(condition)
    if type(value) is Vectors:
        return negation(is_false(value).reduce(np.logical_or, False))
    return value
