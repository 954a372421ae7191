"""Comparison, membership and arithmetic. A missing or mistyped operand gives unknown."""

import operator
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

import numpy as np

from fitsval.reading.vectors import Array, all_set, nan_type
from fitsval.values.forms import (
    SCALAR_FAMILIES,
    Coded,
    Constants,
    as_arrays,
    as_integer,
    elementwise,
    family,
    for_each_distinct,
    is_of_several_families,
    is_per_row,
    plain,
    show,
)
from fitsval.values.logic import disjunction, truth, unknown_where_nan
from fitsval.values.series import Series

Operator = Callable[[Any, Any], Any]
BY_SIGN: dict[str, Operator] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "//": operator.floordiv, "%": operator.mod, "**": pow, "==": operator.eq, "!=": operator.ne,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}  # fmt: skip
_FEW = 8


def compare(relation: Operator, left: Any, right: Any) -> Any:
    left_family = SCALAR_FAMILIES.get(type(left))
    if left_family is not None and left_family == SCALAR_FAMILIES.get(type(right)):
        if left_family != "list":
            return relation(left, right)
        return _compare_lists(relation, left, right)
    if left is None or right is None:
        return None
    if isinstance(left, Coded) or isinstance(right, Coded):
        return on_coded(partial(compare, relation), left, right)
    left_family = family(left)
    if left_family is None or left_family != family(right):
        return None
    return elementwise(partial(_compare_arrays, relation), left, right)


def on_coded(operation: Callable[..., Any], *operands: Any) -> Any:
    """For an operation on plain values, arrays and vectors that has been given `Coded`."""
    converted = as_arrays(*operands)
    if any(isinstance(operand, Coded) for operand in converted):
        return for_each_distinct(operation, *operands)
    return operation(*converted)


def _compare_lists(relation: Operator, left: tuple[Any, ...], right: tuple[Any, ...]) -> Any:
    if any(map(is_per_row, left + right)):
        return None
    try:
        return relation(left, right)
    except TypeError:  # items that have no order
        return None


def _compare_arrays(relation: Operator, left: Any, right: Any) -> Array:
    if family(left) == "number":
        return compare_numbers(relation, left, right)
    return unknown_where_nan(relation(left, right), left, right)


def compare_numbers(relation: Operator, left: Any, right: Any) -> Array:
    result: Array = relation(*comparable(left, right))
    # NaN satisfies no relation but !=, so a result that is true throughout met none.
    if relation is not operator.ne and all_set(result):
        return result
    return unknown_where_nan(result, left, right)


def member(item: Any, container: Any) -> Any:
    if item is None or container is None:
        return None
    if type(item) is str and (
        type(container) is str or (type(container) is tuple and {*map(type, container)} <= {str})
    ):
        return item in container
    if type(container) is tuple and any(map(is_per_row, container)):
        matches = (compare(operator.eq, item, each) for each in container)
        return reduce(disjunction, map(truth, matches))
    if is_per_row(container) or isinstance(item, Coded):
        return for_each_distinct(member, item, container)
    item_family = family(item)
    if type(container) is str:
        return for_each_distinct(container.__contains__, item) if item_family == "text" else None
    if type(container) is Series:
        return _in_series(item, container.distinct())
    if type(container) is not tuple and type(container) is not Constants:
        return None
    alike = [each for each in container if SCALAR_FAMILIES.get(type(each)) == item_family]
    if container and not alike:
        return None
    if is_per_row(item) and item_family == "text":
        return elementwise(partial(_is_among_texts, set(alike)), item)
    return elementwise(partial(is_among, alike), item) if is_per_row(item) else item in alike


def is_among(choices: Sequence[Any], array: Array) -> Array:
    if not 0 < len(choices) <= _FEW:
        # Singles meet the choices as singles, as they do in a comparison.
        listed = np.array(choices, np.float32) if array.dtype == np.float32 else choices
        return unknown_where_nan(np.isin(array, listed), array)
    found = array == choices[0]
    for other in choices[1:]:
        found |= array == other
    return unknown_where_nan(found, array)


def _in_series(item: Any, distinct: Array | set[str] | None) -> Any:
    if distinct is None:
        return None
    if len(distinct) and family(item) != ("text" if type(distinct) is set else family(distinct)):
        return None
    test = partial(_is_among_texts if type(distinct) is set else _is_among_sorted, distinct)
    return elementwise(test, item) if is_per_row(item) else plain(test(np.array([item]))[0])


def _is_among_texts(texts: Any, array: Array) -> Array:
    # Not by numpy, whose search goes wrong on its own strings of 16 bytes or more.
    found = np.fromiter(map(texts.__contains__, array.tolist()), bool, len(array))
    return unknown_where_nan(found, array)


def _is_among_sorted(distinct: Any, array: Array) -> Array:
    if not len(distinct):
        return unknown_where_nan(np.zeros(len(array), bool), array)
    distinct, array = comparable(distinct, array)
    nearest = np.searchsorted(distinct, array).clip(max=len(distinct) - 1)
    return unknown_where_nan(distinct[nearest] == array, array)


def comparable(left: Any, right: Any) -> tuple[Any, Any]:
    """In types in which a 64-bit integer keeps its digits beside a real."""
    if _is_long(left) and _kind(right) == "f":
        return left.astype(nan_type(left)), right
    if _is_long(right) and _kind(left) == "f":
        return left, right.astype(nan_type(right))
    return left, right


def calculate(operation: Operator, left: Any, right: Any) -> Any:
    if type(left) in (int, float) and type(right) in (int, float):
        return calculate_plain(operation, left, right)
    if isinstance(left, Coded) or isinstance(right, Coded):
        return on_coded(partial(calculate, operation), left, right)
    families = family(left), family(right)
    if families == ("number", "number"):
        return elementwise(partial(_calculate_arrays, operation), left, right)
    if families == ("list", "list") and operation is operator.add:
        return left + right
    return None


def calculate_plain(operation: Operator, left: float, right: float) -> float | None:
    try:
        # A float overflows at once, where an integer would grow without bound.
        result = operation(float(left), right) if operation is pow else operation(left, right)
        return result if type(result) is not complex and float(result) == float(result) else None
    except ArithmeticError:
        return None


def _calculate_arrays(operation: Operator, left: Any, right: Any) -> Any:
    if operation in (operator.add, operator.sub, operator.mul):
        if _may_wrap(operation, left, right):
            return operation(np.asarray(left, np.longdouble), widened(right))
        if _is_long(left) != _is_long(right) and "f" in (_kind(left), _kind(right)):
            return operation(_exact_reals(left), _exact_reals(right))
        return operation(widened(left), widened(right))
    if operation in (operator.mod, operator.floordiv):  # the last digits decide a remainder
        left, right = _exact_reals(left), _exact_reals(right)
        return np.where(right == 0, np.nan, operation(left, right))
    left, right = widened(left), widened(right)
    result = operation(np.asarray(left, float), np.asarray(right, float))
    if operation is pow:  # which gives 1 for NaN ** 0 and for 1 ** NaN
        return np.where((left != left) | (right != right), np.nan, result)
    return np.where(right == 0, np.nan, result)


def _kind(number: Any) -> str:
    return number.dtype.kind if type(number) is np.ndarray else "f" * (type(number) is float)


def _is_long(number: Any) -> bool:
    return type(number) is np.ndarray and number.dtype.char in "lqLQ"


def _exact_reals(number: Any) -> Array:
    array = np.asarray(
        number if type(number) is np.ndarray or abs(number) < 2**63 else number * 1.0
    )
    return array.astype(np.result_type(nan_type(array), float), copy=False)


def _may_wrap(operation: Operator, left: Any, right: Any) -> bool:
    """Whether the result may be an integer beyond 64 bits."""
    if not all(type(x) is int or np.result_type(x).kind in "iu" for x in (left, right)):
        return False
    one, other = _bound(left), _bound(right)
    return (one * other if operation is operator.mul else one + other) >= 2**63


def _bound(integers: Any) -> int:
    if type(integers) is int:
        return abs(integers)
    if integers.itemsize < 8:
        return int(np.iinfo(integers.dtype).max) + 1
    return max(int(integers.max(initial=0)), -int(integers.min(initial=0)))


def widened(number: Any) -> Any:
    """In a type in which sums of column values neither wrap round nor lose digits."""
    if type(number) is not np.ndarray:
        return number if abs(number) < 2**62 else float(number)
    if number.dtype == np.uint64:
        return number.astype(np.longdouble)
    return number.astype(np.result_type(number, np.int64), copy=False)


def subscript(container: Any, index: Any) -> Any:
    if is_per_row(container) or is_per_row(index):
        items = container.values() if type(container) is Constants else container
        is_mixed = type(container) in (Constants, tuple) and is_of_several_families(items)
        return for_each_distinct(subscript, container, index, is_mixed=is_mixed)
    if type(container) is Constants:
        return container.get(index)
    index = as_integer(index)
    if type(container) in (tuple, str) and type(index) is int:
        return container[index] if -len(container) <= index < len(container) else None
    return None


def joined(*parts: Any) -> Any:
    """The parts of an `f'...'` as one text."""
    return for_each_distinct(_joined, *parts)


def _joined(*parts: Any) -> str | None:
    return None if None in parts else "".join(map(show, parts))
