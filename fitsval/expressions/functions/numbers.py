"""Numbers and unknown values."""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from fitsval.expressions.functions.registry import function
from fitsval.expressions.logic import choice, unknown_where_nan
from fitsval.expressions.operators import calculate, compare, widened
from fitsval.expressions.values import (
    Coded,
    elementwise,
    family,
    for_each_distinct,
    is_per_row,
    plain,
)
from fitsval.reading.vectors import Array


def on_numbers(operation: Callable[..., Any], *numbers: Any) -> Any:
    """A numpy function of numbers of any sort; unknown if one is not a number."""
    if any(isinstance(number, Coded) for number in numbers):
        return for_each_distinct(lambda *each: on_numbers(operation, *each), *numbers)
    if any(family(number) != "number" for number in numbers):
        return None
    return plain(elementwise(lambda *each: operation(*map(widened, each)), *numbers))


@function
def known(x: Any) -> Any:
    """False for a missing keyword or column, a NaN, and a TNULL or BLANK value. Never unknown."""
    if isinstance(x, Coded):
        return for_each_distinct(known, x)
    return elementwise(lambda array: array == array, x) if is_per_row(x) else x is not None


@function
def either(x: Any, otherwise: Any) -> Any:
    """`x` where it is known, else the other value."""
    if not is_per_row(x):
        return otherwise if x is None else x
    if otherwise is None or family(x) in ("text", "truth"):
        return x
    return choice(known(x), x, otherwise)


@function
def type_of(x: Any) -> str | None:
    """`number`, `text`, `truth` or `list`."""
    return family(x)


@function
def finite(x: Any) -> Any:
    """False for an infinity, a NaN, and a TNULL or BLANK value."""
    if is_per_row(x) and family(x) == "number":
        return elementwise(np.isfinite, x)
    return on_numbers(np.isfinite, x)


@function
def abs_(x: Any) -> Any:
    """The absolute value."""
    return abs(x) if type(x) in (int, float) else on_numbers(np.abs, x)


@function
def sqrt(x: Any) -> Any:
    """The square root."""
    return on_numbers(np.sqrt, x)


@function
def floor(x: Any) -> Any:
    """The largest whole number that is not above `x`."""
    return on_numbers(np.floor, x)


@function
def close(x: Any, y: Any, relative: Any, absolute: Any = 0) -> Any:
    """Whether `abs(x - y) <= relative * abs(y) + absolute`."""
    allowed = calculate(operator.add, calculate(operator.mul, relative, abs_(y)), absolute)
    return compare(operator.le, abs_(calculate(operator.sub, x, y)), allowed)


@function
def has_bits(x: Any, mask: Any) -> Any:
    """Whether any bit of the mask is set. A negative integer counts in two's complement."""
    if type(mask) is not int or not 0 <= mask < 2**63 or family(x) != "number":
        return None

    def test(array: Array) -> Array:
        return unknown_where_nan(array.astype(np.int64) & mask != 0, array)

    return elementwise(test, x) if is_per_row(x) else x & mask != 0 if type(x) is int else None
