"""Three-valued logic. An array of truth values with unknowns among them holds 1, 0 and NaN."""

from typing import Any

import numpy as np

from fitsval.expressions.values import Coded, elementwise, family, for_each_distinct, is_per_row
from fitsval.reading.vectors import Array, Vectors


def truth(value: Any) -> Any:
    """True, False or None, or one such per row or element. Empty and zero are false."""
    if value is None or type(value) is bool:
        return value
    if isinstance(value, Coded):
        return np.array([_as_number(truth(item)) for item in value.values], np.float32)[value.codes]
    if is_per_row(value):
        return elementwise(_array_truth, value)
    return bool(value)


def _array_truth(array: Array) -> Array:
    if array.dtype.kind == "b":
        return array
    if array.dtype.kind == "f":
        signs: Array = np.sign(np.abs(array))
        return signs
    is_true: Array = array != ("" if array.dtype.kind in "UT" else 0)
    return is_true


def _as_number(value: Any) -> Any:
    return np.nan if value is None else value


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
    return elementwise(lambda array: ~array if array.dtype.kind == "b" else 1 - array, value)


def conjunction(left: Any, right: Any) -> Any:
    if left is True or right is False:
        return right
    if right is True or left is False:
        return left
    if left is None and right is None:
        return None
    return elementwise(_both, _as_number(left), _as_number(right))


def disjunction(left: Any, right: Any) -> Any:
    if left is False or right is True:
        return right
    if right is False or left is True:
        return left
    if left is None and right is None:
        return None
    return elementwise(_either, _as_number(left), _as_number(right))


def _both(left: Any, right: Any) -> Any:
    if family(left) == family(right) == "truth":
        return left & right
    return np.where((left == 0) | (right == 0), np.float32(0), left * right)


def _either(left: Any, right: Any) -> Any:
    if family(left) == family(right) == "truth":
        return left | right
    return np.where((left == 1) | (right == 1), np.float32(1), left + right)


def unknown_where_nan(result: Array, *operands: Any) -> Array:
    """Make a comparison's result unknown wherever one of its operands is."""
    for operand in operands:
        if type(operand) is np.ndarray and operand.dtype.kind == "f":
            is_nan = np.isnan(operand)
            if is_nan.any():
                result = np.where(is_nan, np.float32(np.nan), result)
    return result


def choice(condition: Array | Vectors, if_true: Any, if_false: Any) -> Any:
    """`if_true if condition else if_false`, row by row."""
    families = {family(value) for value in (if_true, if_false) if value is not None}
    if families <= {"number", "truth"}:
        return elementwise(_numeric_choice, condition, _as_number(if_true), _as_number(if_false))
    if family(condition) == "truth" and family(if_true) == family(if_false) == "text":
        return elementwise(np.where, condition, if_true, if_false)
    return for_each_distinct(_plain_choice, condition, if_true, if_false)


def _numeric_choice(condition: Array, if_true: Any, if_false: Any) -> Array:
    return unknown_where_nan(np.where(condition == 1, if_true, if_false), condition)


def _plain_choice(condition: Any, if_true: Any, if_false: Any) -> Any:
    return None if condition is None else if_true if condition else if_false
