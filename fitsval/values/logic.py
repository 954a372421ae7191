"""Three-valued logic. An array of truth values with unknowns among them holds 1, 0 and -1."""

from typing import Any

import numpy as np

from fitsval.reading.vectors import UNKNOWN, Array, Vectors, nan_type, unknown_where
from fitsval.values.forms import (
    Coded,
    Mixed,
    as_arrays,
    elementwise,
    family,
    for_each_distinct,
    in_full,
    is_per_row,
)


def truth(value: Any) -> Any:
    """True, False or None, or one such per row or element. Empty and zero are false."""
    if value is None or type(value) is bool:
        return value
    if type(value) is np.ndarray and value.dtype.char in "?b":
        return value
    if type(value) is tuple or type(value) is str:
        return bool(value)
    if family(value) == "truth":
        return value
    if isinstance(value, Coded):
        return np.array([_as_code(truth(item)) for item in value.values], np.int8)[value.codes]
    if is_per_row(value):
        return elementwise(_array_truth, value)
    return bool(value)


def _array_truth(array: Array) -> Array:
    return unknown_where_nan(array != ("" if family(array) == "text" else 0), array)


def _as_code(value: Any) -> Any:
    return UNKNOWN if value is None else np.int8(value) if type(value) is bool else value


def is_true(value: Any) -> Any:
    """Where a result of `truth` is true for certain."""
    if not is_per_row(value):
        return value is True
    return elementwise(lambda array: array if array.dtype.kind == "b" else array == 1, value)


def is_false(value: Any) -> Any:
    """Where a result of `truth` is false for certain."""
    if not is_per_row(value):
        return value is False
    return elementwise(lambda array: ~array if array.dtype.kind == "b" else array == 0, value)


def negation(value: Any) -> Any:
    if not is_per_row(value):
        return None if value is None else not value
    if type(value) is np.ndarray and value.dtype.char == "?":
        return ~value
    return elementwise(_opposite, truth(value))


def conjunction(left: Any, right: Any) -> Any:
    if left is True or right is False:
        return right
    if right is True or left is False:
        return left
    if left is None and right is None:
        return None
    if type(left) is np.ndarray is type(right):
        return _both(left, right)
    return elementwise(_both, _as_code(left), _as_code(right))


def disjunction(left: Any, right: Any) -> Any:
    if left is False or right is True:
        return right
    if right is False or left is True:
        return left
    if left is None and right is None:
        return None
    return elementwise(_either, _as_code(left), _as_code(right))


# These work on bits, which is many times faster than np.where. Unknown has all bits set, so
# `left | right` is unknown if either is; it remains to find where the other one decides.


def _opposite(array: Any) -> Any:
    return ~array if array.dtype.kind == "b" else array ^ (array >= 0).view(np.int8)


def _both(left: Any, right: Any) -> Any:
    if left.dtype.kind == right.dtype.kind == "b":
        return left & right
    left, right = left.view(np.int8), right.view(np.int8)
    return (left | right) & -(left & right & 1)


def _either(left: Any, right: Any) -> Any:
    if left.dtype.kind == right.dtype.kind == "b":
        return left | right
    left, right = left.view(np.int8), right.view(np.int8)
    has_true = ((left == 1) | (right == 1)).view(np.int8)
    return (left | right) & ((has_true - 1) | 1)


def unknown_where_nan(result: Array, *operands: Any) -> Array:
    """Make a comparison's result unknown wherever one of its operands is."""
    for operand in operands:
        if type(operand) is np.ndarray:
            if operand.dtype.kind == "f":
                result = unknown_where(np.isnan(operand), result)
            elif operand.dtype.char == "b":
                result = unknown_where(operand == UNKNOWN, result)
    return result


def choice(condition: Array | Vectors, if_true: Any, if_false: Any) -> Any:
    """`if_true if condition else if_false`, row by row."""
    branches = in_full(if_true), in_full(if_false)
    if_true, if_false = as_arrays(*branches, by_element=type(condition) is Vectors)
    families = {family(value) for value in (if_true, if_false) if value is not None}
    if families == {"truth"}:
        return elementwise(_truth_choice, condition, _as_code(if_true), _as_code(if_false))
    if families <= {"number", "truth"}:
        return elementwise(_numeric_choice, condition, if_true, if_false)
    if family(if_true) == family(if_false) == "text" and _is_certain(condition):
        return elementwise(np.where, condition, if_true, if_false)
    is_mixed = len(families - {None}) > 1 or Mixed in (type(if_true), type(if_false))
    return for_each_distinct(_plain_choice, condition, if_true, if_false, is_mixed=is_mixed)


def _is_certain(condition: Array | Vectors) -> bool:
    return isinstance(condition, np.ndarray) and condition.dtype.kind == "b"


def _truth_choice(condition: Array, if_true: Any, if_false: Any) -> Array:
    return unknown_where_nan(np.where(is_true(condition), if_true, if_false), condition)


def _numeric_choice(condition: Array, if_true: Any, if_false: Any) -> Array:
    if_true, if_false = _as_branch(if_true, if_false), _as_branch(if_false, if_true)
    result: Array = np.where(is_true(condition), if_true, if_false)
    if condition.dtype.kind != "b":
        result = np.where(condition == UNKNOWN, np.nan, result.astype(nan_type(result)))
    return result


def _as_branch(value: Any, other: Any) -> Any:
    """In a type that holds the other branch's values too."""
    if value is None:
        return np.nan
    if type(value) is not np.ndarray:
        return float(value) if abs(value) >= 2**63 else value
    if value.dtype == np.int8:
        return np.where(value == UNKNOWN, np.nan, value)
    if value.dtype.kind == "f":
        return value
    is_exact = value.dtype != np.uint64 and (type(other) is int or _holds_integers(other))
    return value.astype(np.int64 if is_exact else nan_type(value), copy=False)


def _holds_integers(value: Any) -> bool:
    return type(value) is np.ndarray and value.dtype.kind in "iu" and value.dtype != np.int8


def _plain_choice(condition: Any, if_true: Any, if_false: Any) -> Any:
    return None if condition is None else if_true if condition else if_false
