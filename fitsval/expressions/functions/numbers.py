"""Numbers and unknown values."""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from fitsval.expressions.functions.registry import function
from fitsval.expressions.sorts import Number, OneNumber, Truth
from fitsval.reading.vectors import Array, unknown_where
from fitsval.values.forms import (
    Coded,
    as_integer,
    as_numbers,
    elementwise,
    family,
    for_each_distinct,
    is_known,
    is_number_array,
    is_per_row,
    plain,
)
from fitsval.values.logic import choice
from fitsval.values.operators import calculate, compare, on_coded, widened


def on_numbers(operation: Callable[..., Any], *numbers: Any) -> Any:
    """A numpy function of numbers of any sort; unknown if one is not a number."""
    if len(numbers) == 1 and is_number_array(numbers[0]):
        return operation(widened(numbers[0]))
    if any(isinstance(number, Coded) for number in numbers):
        return on_coded(lambda *each: on_numbers(operation, *each), *numbers)
    if any(family(number) != "number" for number in numbers):
        return None
    return plain(elementwise(lambda *each: operation(*map(widened, each)), *numbers))


@function
def known(x: Any) -> Truth:
    """False for a missing keyword or column, a NaN, and a TNULL or BLANK value. Never unknown."""
    if not is_per_row(x):
        return x is not None
    return for_each_distinct(known, x) if isinstance(x, Coded) else elementwise(is_known, x)


@function
def either(x: Any, otherwise: Any) -> Any:
    """`x`, or `otherwise` where `x` is unknown. `either(key.TIMEZERO, 0)` gives 0 if the header has
    no TIMEZERO.
    """
    if x is None:
        return otherwise
    if not is_per_row(x) or otherwise is None or family(x) == "text":
        return x
    return choice(known(x), x, otherwise)


@function
def type_of(x: Any) -> str | None:
    """The sort of a value: `number`, `text`, `truth` or `list`. If it varies by row, the
    first known value decides.
    """
    return family(x)


@function
def finite(x: Number) -> Truth:
    """False for an infinity, a NaN, and a TNULL or BLANK value."""
    if is_number_array(x):
        return np.isfinite(x)
    x = as_numbers(x)
    if is_per_row(x) and family(x) == "number":
        return elementwise(np.isfinite, x)
    return on_numbers(np.isfinite, x)


@function
def abs_(x: Number) -> Number:
    """The absolute value: `abs(-2)` is `2`."""
    return abs(x) if type(x) in (int, float) else on_numbers(np.abs, x)


@function
def sqrt(x: Number) -> Number:
    """The square root."""
    return on_numbers(np.sqrt, x)


@function
def floor(x: Number) -> Number:
    """The largest whole number that is not above `x`: `floor(2.7)` is `2`."""
    return on_numbers(np.floor, x)


@function
def close(x: Number, y: Number, relative: Number, absolute: Number = 0) -> Truth:
    """Whether `x` is near `y`, that is `abs(x - y) <= relative * abs(y) + absolute`. Use it in
    place of `==` for reals. `close(100.5, 100, 0.01)` is `true`.
    """
    allowed = calculate(operator.add, calculate(operator.mul, relative, abs_(y)), absolute)
    return compare(operator.le, abs_(calculate(operator.sub, x, y)), allowed)


@function
def has_bits(x: Number, mask: OneNumber) -> Truth:
    """Whether `x` has any of the bits that are set in `mask`: `has_bits(6, 4)` is `true`, and
    `has_bits(6, 1)` is `false`. A negative integer counts in two's complement.
    """
    x, mask = as_numbers(x), as_integer(mask)
    if type(mask) is not int or not 0 <= mask < 2**64 or family(x) != "number":
        return None
    if is_per_row(x):
        return elementwise(lambda array: _has_bits(array, mask), x)
    return int(x) & mask != 0 if x % 1 == 0 else None


def _has_bits(array: Array, mask: int) -> Array:
    if array.dtype.kind == "f":  # integers with a null among them
        is_whole = (np.floor(array) == array) & (array >= -(2**63)) & (array < 2**64)
        signed = np.where(array >= 2**63, array - 2.0**64, array).astype(np.int64)
        return unknown_where(~is_whole, _has_bits(signed, mask))
    bits = 8 * array.itemsize
    if array.dtype.kind == "i" and mask >> bits:
        mask |= 1 << (bits - 1)  # every bit above the type's own is a copy of the sign
    found: Array = array.view(f"u{array.itemsize}") & mask % 2**bits != 0
    return found
