"""What the bytes of a cell may be (FITS 4.0 sections 7.2.5, 7.3.3.1 and 7.3.5)."""

from collections.abc import Iterator

import numpy as np

from fitsval.reading import decode
from fitsval.reading.chunks import Chunk
from fitsval.reading.columns import Column
from fitsval.reading.vectors import Array, Vectors, any_in_row
from fitsval.syntax.formats import Format

Problem = tuple[str, Array, str]
"""A fault's name, the rows that have it, and words that follow the column's name."""

_SLICE_BYTES = 2**20  # a huge cell is tested in slices, or each test would double it
_NOT_TEXT = "holds a byte that is not ASCII text"
_NOT_LOGICAL = "holds a byte other than T, F or 0"
_STRAY_BITS = "has bits set after its last bit"


def _is_not_text(data: Array) -> Array:
    outside: Array = data - np.uint8(32) > 94  # bytes below 32 wrap round
    return outside


def _is_not_logical(data: Array) -> Array:
    illegal: Array = (data != ord("T")) & (data != ord("F")) & (data != 0)
    return illegal


def _slices(field: Array) -> Iterator[Array]:
    return (field[:, at : at + _SLICE_BYTES] for at in range(0, field.shape[1], _SLICE_BYTES))


def _strings_not_text(strings: Array) -> Array:
    """What follows a NUL is undefined, and may be anything."""
    found, is_open = np.zeros(len(strings), bool), np.ones(len(strings), bool)
    for piece in _slices(strings):
        bad = _is_not_text(piece) & (piece != 0)
        if bad.any():
            found |= is_open & any_in_row(bad & ~np.logical_or.accumulate(piece == 0, axis=1))
        if piece.shape[1] == _SLICE_BYTES:
            is_open &= piece.all(axis=1)
    return found


def fixed_problems(field: Array, format: Format) -> Iterator[Problem]:
    if format.code == "A":
        if field.size and format.substring and not field.shape[1] % format.substring:
            strings = _strings_not_text(field.reshape(-1, format.substring))
            yield "cell-not-ascii", any_in_row(strings.reshape(len(field), -1)), _NOT_TEXT
        else:
            yield "cell-not-ascii", _strings_not_text(field), _NOT_TEXT
    elif format.code == "L":
        rows = np.zeros(len(field), bool)
        for piece in _slices(field):
            rows |= any_in_row(_is_not_logical(piece))
        yield "bad-logical", rows, _NOT_LOGICAL
    elif format.repeat % 8:
        yield "bit-fill", field[:, -1] & (0xFF >> format.repeat % 8) != 0, _STRAY_BITS


def heap_problems(
    chunk: Chunk, column: Column, format: Format, has_heap: bool
) -> Iterator[Problem]:
    if not has_heap:
        return
    descriptors = chunk.descriptors(column)
    yield "array-outside-heap", descriptors.is_outside, "points outside the heap"
    if format.most is not None:
        words = f"holds more than the {format.most} elements that TFORM{column.number} allows"
        yield "array-too-long", descriptors.counts > format.most, words
    if format.code in "AL" and len(chunk.raw) == 1:  # only a lone row can exceed a chunk's size
        yield from fixed_problems(chunk.heap_bytes(column).values.reshape(1, -1), format)
    elif format.code == "L":
        data = chunk.heap_bytes(column)
        yield "bad-logical", _any_in_array(data, _is_not_logical(data.values)), _NOT_LOGICAL
    elif format.code == "A":
        data = chunk.heap_bytes(column)
        bad = _is_not_text(data.values) & (data.values != 0)
        if bad.any():
            nuls = np.concatenate(([0], np.cumsum(data.values == 0)))
            ended = nuls[1:] > data.spread(nuls[data.starts])
            yield "cell-not-ascii", _any_in_array(data, bad & ~ended), _NOT_TEXT


def _any_in_array(data: Vectors, flags: Array) -> Array:
    return data.like(flags).reduce(np.logical_or, False)


def ascii_problems(field: Array, column: Column, format: Format) -> Iterator[Problem]:
    is_binary = any_in_row(_is_not_text(field))
    yield "cell-not-ascii", is_binary, _NOT_TEXT
    if format.code == "A":
        return
    pattern = decode.ASCII_INTEGER if format.code == "J" else decode.ASCII_REAL
    # With every digit made 0, a column has few distinct cells, and only those need the pattern.
    shapes = decode.byte_cells(np.where(field - np.uint8(ord("0")) < 10, np.uint8(ord("0")), field))
    fits = {shape: pattern.fullmatch(shape) is not None for shape in set(shapes)}
    is_number = np.fromiter(map(fits.__getitem__, shapes), bool, len(shapes))
    counts = any_in_row(field != ord(" "))
    if column.null is not None:
        counts &= np.array(
            [not decode.is_ascii_null(c, column) for c in decode.byte_cells(field)], bool
        )
    is_number &= ~any_in_row(field >= ord("a"))  # an exponent letter must be a capital
    words = f"is not a number of the form that TFORM{column.number} gives"
    yield "bad-ascii-number", counts & ~is_number & ~is_binary, words
    if format.code != "J":
        has_point = any_in_row(field == ord("."))
        yield "missing-decimal-point", counts & is_number & ~has_point, "has no decimal point"
