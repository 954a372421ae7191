"""Rows, vectors and lists."""

from typing import Any

import numpy as np

from fitsval.expressions.functions.numbers import on_numbers
from fitsval.expressions.functions.registry import Carry, function, hdu_property
from fitsval.expressions.logic import is_false, is_true, negation, truth, unknown_where_nan
from fitsval.expressions.operators import widened
from fitsval.expressions.seen import Seen
from fitsval.expressions.values import Coded, Constants, family, for_each_distinct, is_per_row
from fitsval.expressions.views import Scope
from fitsval.reading.vectors import Array, Vectors


@hdu_property
def row(scope: Scope) -> Array | None:
    """The number of each row, from 1."""
    if not scope.view.hdu.is_readable:
        return None
    return np.arange(scope.chunk.start + 1, scope.chunk.stop + 1)


@hdu_property
def pixel(scope: Scope) -> Any:
    """The value of each pixel of an image, scaled; unknown where it is BLANK or NaN."""
    hdu = scope.view.hdu
    return scope.chunk.pixels() if hdu.form == "image" and hdu.is_readable else None


@function
def previous(scope: Scope, carry: Carry, x: Any) -> Any:
    """In a vector, the element before; else the value in the row before. Unknown for the first."""
    if family(x) != "number" or not is_per_row(x):
        return None
    values = x.values if type(x) is Vectors else x
    # A double cannot hold every 64-bit integer.
    is_long = values.dtype.kind != "f" and values.itemsize == 8
    shifted = np.empty(
        len(values), np.longdouble if is_long else np.result_type(values, np.float32)
    )
    shifted[1:] = values[:-1]
    if type(x) is Vectors:
        shifted[x.starts[x.lengths > 0]] = np.nan
        return x.like(shifted)
    if len(values):
        shifted[0], carry["last"] = carry.get("last", np.nan), values[-1]
    return shifted


@function
def position(scope: Scope, x: Any) -> Any:
    """In a vector, each element's place; else each row's. Both count from 1."""
    if type(x) is Vectors:
        return x.like(x.positions() + 1)
    return row(scope) if is_per_row(x) else None


@function
def unique(scope: Scope, carry: Carry, x: Any) -> Any:
    """False in a row that repeats the value of an earlier one. Keeps 8 bytes or so per row."""
    if type(x) is not np.ndarray or family(x) not in ("number", "text"):
        return None
    seen = carry.setdefault("seen", Seen())
    return unknown_where_nan(seen.add(x), x)


@function
def length(x: Any) -> Any:
    """The number of elements in a vector or list, or of characters in text. A number has 1."""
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
    """The first `count` elements of a vector, text or list; a number is a vector of one."""
    if type(x) in (tuple, str):
        return x[: max(count, 0)] if type(count) is int else None
    vectors = as_vectors(x)
    if vectors is None or family(count) != "number" or type(count) is Vectors:
        return None
    wanted = np.nan_to_num(np.clip(widened(count), 0, vectors.lengths))
    return vectors.head(wanted.astype(np.int64))


@function
def element(x: Any, place: Any) -> Any:
    """One element of each row's vector. 1 is the first and -1 the last."""
    vectors = as_vectors(x)
    if vectors is None or family(x) != "number" or type(place) is not int:
        return None
    exists = (vectors.lengths >= abs(place)) & (place != 0)
    index = vectors.starts + (place - 1 if place > 0 else vectors.lengths + place)
    result = np.full(len(exists), np.nan, np.result_type(vectors.values, np.float32))
    result[exists] = vectors.values[index[exists]]
    return result


def as_vectors(x: Any) -> Vectors | None:
    if type(x) is np.ndarray:
        return Vectors(x, np.ones(len(x), np.int64))
    return x if type(x) is Vectors else None


@function
def sum_(x: Any) -> Any:
    """The sum of the known elements of each row's vector, or of a list."""
    if type(x) is tuple:
        return sum(_numbers_in(x))
    if family(x) != "number":
        return None
    if type(x) is not Vectors:
        return x
    values = widened(x.values)
    return x.like(np.where(values == values, values, 0)).reduce(np.add, 0)


@function
def min_(x: Any, y: Any = ...) -> Any:
    """The smaller of two numbers; with one argument, the least known one of a vector or list."""
    return _extreme(x, np.fmin, min) if y is ... else on_numbers(np.minimum, x, y)


@function
def max_(x: Any, y: Any = ...) -> Any:
    """The larger of two numbers; with one argument, the greatest known one of a vector or list."""
    return _extreme(x, np.fmax, max) if y is ... else on_numbers(np.maximum, x, y)


def _extreme(x: Any, of_array: np.ufunc, of_list: Any) -> Any:
    if type(x) is tuple:
        return of_list(_numbers_in(x), default=None)
    if family(x) != "number":
        return None
    return x.reduce(of_array, np.nan) if type(x) is Vectors else x


def _numbers_in(items: tuple[Any, ...]) -> list[float]:
    return [item for item in items if type(item) in (int, float)]


@function
def ascending(items: Any) -> bool | None:
    """Whether no number of a list is smaller than the one before it."""
    if type(items) is not tuple:
        return None
    numbers = _numbers_in(items)
    return numbers == sorted(numbers)


@function
def any_(condition: Any) -> Any:
    """Whether the condition is true for some element of each row's vector, or of a list."""
    if type(condition) is tuple:
        return any(truth(item) is True for item in condition)
    value = truth(condition)
    return is_true(value).reduce(np.logical_or, False) if type(value) is Vectors else value


@function
def all_(condition: Any) -> Any:
    """Whether the condition is false for no element of each row's vector, or of a list."""
    if type(condition) is tuple:
        return not any(truth(item) is False for item in condition)
    value = truth(condition)
    if type(value) is Vectors:
        return negation(is_false(value).reduce(np.logical_or, False))
    return value
