"""The values of expressions.

A value holds for the whole HDU (a number, text, truth value, tuple or mapping), or comes one
per row (an array, or `Coded`), or one per element (`Vectors`). What is unknown is None; in an
array it is NaN among numbers and `UNKNOWN` among truth values. Whether a result is of the first
sort never depends on the rows in a chunk.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import repeat
from typing import Any

import numpy as np

from fitsval.reading.vectors import UNKNOWN, Array, Vectors

SCALAR_FAMILIES: dict[type, str] = {
    int: "number", float: "number", str: "text", bool: "truth", tuple: "list",
}  # fmt: skip
_ARRAY_FAMILIES = {
    "i": "number", "u": "number", "f": "number", "U": "text", "T": "text", "b": "truth",
}  # fmt: skip


class Constants(dict[Any, Any]):
    """A mapping from a rule file. It never changes, so it can be part of a cache's key."""

    def __hash__(self) -> int:  # type: ignore[override]
        return id(self)


class Coded:
    """One value of any sort per row, as indices into the distinct values."""

    __slots__ = ("codes", "values")

    def __init__(self, values: Sequence[Any], codes: Array) -> None:
        self.values = values
        self.codes = codes

    def at(self, row: int) -> Any:
        return self.values[self.codes[row]]

    def in_full(self) -> "Coded":
        """With all that it knows of a row in that row's value, so that values can be moved."""
        return self


class Mixed(Coded):
    """Of several families, such as text in some rows and numbers in others.

    It stays in this form even for a chunk that holds only one, so that all chunks act alike.
    """

    __slots__ = ()


def is_of_several_families(values: Iterable[Any]) -> bool:
    return len({family(each) for each in values} - {None}) > 1


def typed(value: Any) -> tuple[Any, ...]:
    """For a key in which 1, 1.0 and T differ, as they do to a rule."""
    return tuple(map(typed, value)) if type(value) is tuple else (type(value), value)


def is_per_row(value: Any) -> bool:
    return isinstance(value, _PER_ROW)


_PER_ROW = (np.ndarray, Vectors, Coded)


def is_number_array(value: Any) -> bool:
    """The commonest per-row value, for which the operators have a short way."""
    return type(value) is np.ndarray and value.dtype.char in "BhilqfdgHILQ"


def family(value: Any) -> str | None:
    """Only values of one family can be compared."""
    if type(value) is Vectors:
        value = value.values
    if type(value) is np.ndarray:
        return "truth" if value.dtype.char == "b" else _ARRAY_FAMILIES.get(value.dtype.kind)
    return SCALAR_FAMILIES.get(type(value))


def is_known(array: Array) -> Array:
    flags: Array = array != UNKNOWN if array.dtype == np.int8 else array == array
    return flags


def as_integer(value: Any) -> Any:
    """A whole real as an integer, since integers are held as reals beside an unknown one."""
    return int(value) if type(value) is float and value.is_integer() else value


def as_numbers(value: Any) -> Any:
    """`Coded` as an array, unknown where it holds no number; any other value as it is.

    Numbers arrive as `Coded` when none in the chunk is known.
    """
    if not isinstance(value, Coded):
        return value
    numbers = [each if type(each) in (int, float) else np.nan for each in value.values]
    return np.array(numbers, float)[value.codes]


def as_arrays(*operands: Any, by_element: bool = False) -> tuple[Any, ...]:
    """Operands that can meet a vector, or numbers at an array's speed, if there are any."""
    families = set(map(family, operands))
    by_element = by_element or Vectors in map(type, operands)

    def converted(each: Any) -> Any:
        is_unknown = type(each) is Coded and all(value is None for value in each.values)
        if is_unknown and "truth" in families:
            return np.full(len(each.codes), UNKNOWN)
        if by_element and is_per_row(each) and family(each) == "text":  # no vector holds text
            return np.full(len(each), np.nan)
        return as_numbers(each) if by_element or (is_unknown and "number" in families) else each

    return tuple(map(converted, operands))


def elementwise(function: Callable[..., Any], *operands: Any) -> Any:
    """Apply a numpy function. Vectors meet over the length that they share in each row."""
    lengths = None
    for operand in operands:
        if type(operand) is Vectors and operand.lengths is not lengths:
            lengths = operand.lengths if lengths is None else np.minimum(lengths, operand.lengths)
    if lengths is None:
        return function(*operands)
    flat = []
    for operand in operands:
        if type(operand) is Vectors:
            operand = operand.values if operand.lengths is lengths else operand.head(lengths).values
        elif type(operand) is np.ndarray:
            operand = np.repeat(operand, lengths)
        flat.append(operand)
    return Vectors(function(*flat), lengths)


def for_each_distinct(function: Callable[..., Any], *operands: Any, is_mixed: bool = False) -> Any:
    """Apply a function of plain values to per-row operands, once per distinct combination."""
    for operand in operands:
        if isinstance(operand, _PER_ROW):
            break
    else:
        return function(*operands)
    operands = tuple(map(lists_by_row, operands))
    pack = Mixed if is_mixed else packed
    varying = [index for index, operand in enumerate(operands) if is_per_row(operand)]
    if any(type(operand) is Vectors for operand in operands):
        return None
    if len(varying) == 1:
        index = varying[0]
        coded = as_coded(operands[index])
        before, after = operands[:index], operands[index + 1 :]
        return pack([function(*before, value, *after) for value in coded.values], coded.codes)
    coded_operands = [as_coded(operand) if is_per_row(operand) else None for operand in operands]
    columns = [repeat(0) if coded is None else coded.codes.tolist() for coded in coded_operands]
    combinations = _factorised(list(zip(*columns, strict=False)))
    choices = [
        (operand,) if coded is None else coded.values
        for operand, coded in zip(operands, coded_operands, strict=True)
    ]
    results = [
        function(*(values[code] for values, code in zip(choices, codes, strict=True)))
        for codes in combinations.values
    ]
    return pack(results, combinations.codes)


def holds_columns(value: Any) -> bool:
    """Whether it is a list with an item that varies by row, such as `[col.A, 1]`."""
    return type(value) is tuple and any(is_per_row(x) or holds_columns(x) for x in value)


def lists_by_row(value: Any) -> Any:
    """A list of columns as a list in each row, in which a vector is unknown."""
    if not holds_columns(value):
        return value
    items = [_row_values(lists_by_row(item)) for item in value]
    return for_each_distinct(lambda *row: row, *items)


def _row_values(item: Any) -> Any:
    if type(item) is Vectors:
        return Coded([None], np.zeros(len(item.lengths), np.intp))
    return in_full(item)


def in_full(value: Any) -> Any:
    """For a value of any form that is about to be moved to other rows or into another value."""
    return value.in_full() if isinstance(value, Coded) else value


def as_coded(value: Array | Coded) -> Coded:
    if isinstance(value, Coded):
        return value
    if value.dtype.kind in "iuf":
        distinct, codes = np.unique(value, return_inverse=True)
        return Coded([plain(number) for number in distinct], codes)
    return _factorised(value.tolist())


def _factorised(items: list[Any]) -> Coded:
    index = {item: code for code, item in enumerate(dict.fromkeys(items))}
    return Coded(list(index), np.fromiter(map(index.__getitem__, items), np.intp, len(items)))


def packed(results: Sequence[Any], codes: Array) -> Array | Coded:
    """Per-row results, as an array where one can hold them."""
    types = set(map(type, results))
    if types <= {bool}:
        array = np.array(results, bool)
    elif types == {bool, type(None)}:
        array = np.array([UNKNOWN if result is None else result for result in results], np.int8)
    elif types == {str}:
        array = np.array(results, np.dtypes.StringDType())
    elif types == {int} and max(map(abs, results)) < 2**63:
        array = np.array(results, np.int64)
    elif types <= {int, float, type(None)} and types != {type(None)}:
        array = np.array([np.nan if result is None else result for result in results], float)
    else:
        return Coded(results, codes)
    return array[codes]


def plain(element: Any) -> Any:
    """An array's element as a Python value."""
    if isinstance(element, np.floating):
        # The shortest digits that give the same single: 0.1, not 0.10000000149.
        number = float(str(element)) if element.itemsize == 4 else float(element)
        if element.itemsize > 8 and 2**53 <= abs(number) <= 2**64:
            return int(element)  # a 64-bit integer that shared an array with a NaN
        return None if number != number else number
    if type(element) is np.int8:
        return None if element == UNKNOWN else bool(element)
    return element.item() if isinstance(element, np.generic) else element


def pick(value: Any, row: int, element: int | None) -> Any:
    """The value in one row of the chunk, and in one element of that row if that is known."""
    if type(value) is np.ndarray:
        return plain(value[row])
    if isinstance(value, Coded):
        return value.at(row)
    if type(value) is Vectors:
        start, length = int(value.starts[row]), int(value.lengths[row])
        if element is None:
            return tuple(plain(item) for item in value.values[start : start + min(length, 20)])
        return plain(value.values[start + element]) if element < length else None
    return value


def show(value: Any) -> str:
    """A plain value as it reads in a message."""
    if type(value) is str:
        return value
    if value is None:
        return "undefined"
    if type(value) is bool:
        return "T" if value else "F"
    if type(value) is float:
        # A long integer that has shared an array with a NaN keeps all its digits.
        is_long = 1e12 <= abs(value) <= 2**53 and value.is_integer()
        return f"{value:.0f}" if is_long else f"{value + 0.0:.12g}"  # no -0
    if type(value) is tuple:
        return listed([show(item) for item in value])
    return str(value)


def listed(words: Sequence[str], conjunction: str = "and") -> str:
    if len(words) < 2:
        return words[0] if words else "none"
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}"
