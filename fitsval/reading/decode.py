"""From the bytes of a column to its physical values. An undefined value becomes unknown."""

from functools import lru_cache

import numpy as np

from fitsval.reading.columns import Column
from fitsval.reading.vectors import Array, Vectors, any_set, nan_type, unknown_where
from fitsval.syntax.formats import Format
from fitsval.syntax.patterns import lazy_pattern

_TYPES = {"B": "u1", "I": "i2", "J": "i4", "K": "i8", "E": "f4", "D": "f8", "C": "c8", "M": "c16"}
STORED_TYPES = {code: np.dtype(f">{name}") for code, name in _TYPES.items()}
_DIGITS_OF_A_DOUBLE = 15
ASCII_INTEGER = lazy_pattern(rb" *([+-]?[0-9]+)? *")
ASCII_REAL = lazy_pattern(
    rb" *(?:([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+))(?:[EDed]([+-]?[0-9]+)|([+-][0-9]+))?)? *"
)


def fixed_cells(field: Array, column: Column, format: Format) -> Array | Vectors:
    """Decode the column's bytes in each row of a binary table."""
    if format.repeat == 1 and (stored := STORED_TYPES.get(format.code)) is not None:
        return physical(field.view(stored)[:, 0], column.scale, column.zero, column.null)
    if format.code == "A":
        return text_cells(field)
    if format.code == "X":
        values = np.unpackbits(field, axis=1, count=format.repeat).view(np.bool_).ravel()
    elif format.repeat == 0:
        values = elements(np.empty(0, np.uint8), column, format.code)
    else:
        values = elements(field, column, format.code).ravel()
    return values if format.repeat == 1 else Vectors(values, _lengths(len(field), format.repeat))


@lru_cache(maxsize=8)
def _lengths(rows: int, repeat: int) -> Array:
    """Columns of one width share this array, which shows at a glance that they are aligned."""
    lengths = np.full(rows, repeat)
    lengths.flags.writeable = False
    return lengths


def heap_cells(data: Vectors, counts: Array, column: Column, format: Format) -> Array | Vectors:
    """Decode each row's bytes from the heap; `counts` are in elements."""
    if format.code == "A":
        return _ragged_text(data)
    if format.code == "X":
        return Vectors(np.unpackbits(data.values).view(np.bool_), data.lengths * 8).head(counts)
    return Vectors(elements(data.values, column, format.code), counts)


def elements(raw: Array, column: Column, code: str) -> Array:
    if code == "L":
        is_true: Array = raw == ord("T")
        return unknown_where(~is_true & (raw != ord("F")), is_true)
    return physical(raw.view(STORED_TYPES[code]), column.scale, column.zero, column.null)


def physical(stored: Array, scale: float, zero: float, null: object) -> Array:
    values = stored.astype(stored.dtype.type)  # in this machine's byte order
    if null is None and scale == 1 and zero == 0:
        return values
    is_integer = values.dtype.kind in "iu"
    undefined = values == null if is_integer and type(null) is int else None
    if scale != 1 or zero != 0:
        if is_integer and scale == 1 and zero == 2**63 and values.itemsize == 8:
            values = values.view(np.uint64) ^ np.uint64(2**63)
        elif is_integer and scale == 1 and abs(zero) <= 2**53 and zero == int(zero):
            values = values.astype(np.int64) + int(zero)
        else:
            values = values.astype(np.result_type(values, np.float64)) * float(scale) + float(zero)
    if undefined is not None and any_set(undefined):
        values[undefined] = 0  # a null is often the one value that a double cannot hold
        values = values.astype(nan_type(values))
        values[undefined] = np.nan
    return values


def text_cells(field: Array) -> Array:
    """One string per row. A NUL ends it, and trailing blanks do not count."""
    rows, width = field.shape
    if not width:
        return np.full(rows, "")
    codes = field.astype(np.uint32)
    if not field.all():
        codes[np.logical_or.accumulate(field == 0, axis=1)] = 0
    return np.strings.rstrip(codes.view(f"U{width}").ravel(), " ")


def _ragged_text(data: Vectors) -> Array:
    # Fixed-width strings would take rows times the longest string, however short the others.
    text = data.values.tobytes().decode("latin-1")
    ends = np.cumsum(data.lengths).tolist()
    cells = [
        text[start:end].partition("\0")[0].rstrip(" ")
        for start, end in zip([0, *ends], ends, strict=False)
    ]
    return np.array(cells, np.dtypes.StringDType())


def ascii_cells(field: Array, column: Column, format: Format) -> Array:
    """Decode the column's characters in each row of an ASCII table."""
    if format.code == "A":
        return text_cells(field)
    numbers = [_ascii_number(cell, column, format) for cell in byte_cells(field)]
    is_long = format.code == "J" and format.width > _DIGITS_OF_A_DOUBLE
    values: Array = np.array(numbers, np.longdouble if is_long else np.float64)
    scaled: Array = values * float(column.scale) + float(column.zero)
    return scaled


def byte_cells(field: Array) -> list[bytes]:
    cells: list[bytes] = np.frombuffer(field.tobytes(), f"V{field.shape[1]}").tolist()
    return cells


def is_ascii_null(cell: bytes, column: Column) -> bool:
    return type(column.null) is str and cell.strip(b" ") == column.null.strip().encode("latin-1")


def _ascii_number(cell: bytes, column: Column, format: Format) -> float:
    match = ASCII_REAL.fullmatch(cell)
    if match is None or is_ascii_null(cell, column):
        return np.nan
    digits = match[1] or b"0"
    exponent = match[2] or match[3]
    if format.code == "J" and not exponent and b"." not in digits and len(digits) <= 20:
        return int(digits)
    value = float(digits + b"E" + (exponent or b"0"))
    return value if b"." in digits else value / 10.0 ** min(format.decimals, 300)
