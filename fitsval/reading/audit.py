"""Check the syntax of an HDU's data: its cells, heap, fill and sums."""

from collections.abc import Callable, Iterator

import numpy as np

from fitsval.reading import decode
from fitsval.reading.checksum import Checksum, has_sums, sum_faults
from fitsval.reading.chunks import Chunk
from fitsval.reading.columns import Column
from fitsval.reading.faults import Fault
from fitsval.reading.file import FitsFile
from fitsval.reading.hdu import Hdu, padded
from fitsval.reading.tally import Tally
from fitsval.reading.vectors import Array, Vectors, any_in_row
from fitsval.syntax.formats import Format

_READ_BYTES = 2**20
_Problem = tuple[str, Array, str]
"""A fault's name, the rows that have it, and words that follow the column's name."""


class Audit:
    """Feed it the chunks in order, all or none, then ask for the faults."""

    def __init__(self, file: FitsFile, hdu: Hdu) -> None:
        self._file, self._hdu = file, hdu
        self._sum = Checksum() if has_sums(hdu.header) else None
        self._fed_bytes = 0
        self._tallies: dict[tuple[str, str | None], Tally] = {}
        self._is_ascii = hdu.form == "ascii-table"
        self._columns = [
            (column, column.format)
            for column in (hdu.table.columns if hdu.table else ())
            if column.format
            and column.format.width
            and (self._is_ascii or column.format.descriptor or column.format.code in "ALX")
        ]
        self.needs_rows = self._is_ascii or bool(self._columns)

    def feed(self, chunk: Chunk) -> None:
        if self._sum:
            self._sum.add(chunk.raw)
        self._fed_bytes += chunk.raw.size
        for column, format in self._columns:
            if self._is_ascii:
                problems = _ascii_problems(chunk.field(column), column, format)
            elif format.descriptor:
                problems = _heap_problems(chunk, column, format, self._hdu.heap is not None)
            else:
                problems = _fixed_problems(chunk.field(column), format)
            for name, rows, words in problems:
                self._note(name, column.label, rows, f"{column.label} {words}", chunk)
        if self._is_ascii:
            in_gap = np.ones(chunk.raw.shape[1], bool)
            for column, format in self._columns:
                in_gap[column.start : column.start + format.width] = False
            rows = any_in_row(chunk.raw[:, in_gap] > 127)
            self._note("cell-not-ascii", None, rows, "a gap between fields is not ASCII", chunk)

    def _note(self, name: str, column: str | None, rows: Array, text: str, chunk: Chunk) -> None:
        if rows.any():
            first = chunk.start + int(rows.argmax()) + 1
            tally = self._tallies.setdefault((name, column), Tally(f"{text} in row {first}"))
            tally.add(rows, chunk.start)

    def faults(self, progress: Callable[[float], None] | None = None) -> list[Fault]:
        """Reads whatever was not fed, if there are sums to verify."""
        hdu, source = self._hdu, self._file.source
        assert hdu.data_size is not None
        faults = [
            Fault(name, tally.message, None, column, tally.rows, tally.count)
            for (name, column), tally in self._tallies.items()
        ]
        end = hdu.data_offset + hdu.data_size
        fill_size = padded(hdu.data_size) - hdu.data_size
        fill = source.read(end, fill_size) if fill_size else b""
        filler, filler_name = (b" ", "blanks") if self._is_ascii else (b"\0", "zeros")
        if fill.count(filler) != len(fill):
            faults.append(Fault("data-fill", f"the bytes after the data are not all {filler_name}"))
        if self._sum and end + fill_size <= source.size:
            for start in range(hdu.data_offset + self._fed_bytes, end, _READ_BYTES):
                self._sum.add(source.read_exactly(start, min(_READ_BYTES, end - start)))
                if progress:
                    progress(start / source.size)
            if fill.count(0) != len(fill):
                self._sum.add(fill)
            header_bytes = source.read_exactly(hdu.offset, hdu.data_offset - hdu.offset)
            faults += sum_faults(hdu.header, header_bytes, self._sum)
        return faults


_NOT_TEXT = "holds a byte that is not ASCII text"
_NOT_LOGICAL = "holds a byte other than T, F or 0"
_STRAY_BITS = "has bits set after its last bit"


def _is_not_text(data: Array) -> Array:
    outside: Array = data - np.uint8(32) > 94  # bytes below 32 wrap round
    return outside


def _is_not_logical(data: Array) -> Array:
    illegal: Array = (data != ord("T")) & (data != ord("F")) & (data != 0)
    return illegal


def _fixed_problems(field: Array, format: Format) -> Iterator[_Problem]:
    if format.code == "A":
        bad = _is_not_text(field) & (field != 0)
        if bad.any():
            if format.substring and not format.repeat % format.substring:
                field = field.reshape(-1, format.substring)
            # What follows a NUL is undefined, and may be anything.
            ended = np.logical_or.accumulate(field == 0, axis=1).reshape(bad.shape)
            yield "cell-not-ascii", any_in_row(bad & ~ended), _NOT_TEXT
    elif format.code == "L":
        yield "bad-logical", any_in_row(_is_not_logical(field)), _NOT_LOGICAL
    elif format.repeat % 8:
        yield "bit-fill", field[:, -1] & (0xFF >> format.repeat % 8) != 0, _STRAY_BITS


def _heap_problems(
    chunk: Chunk, column: Column, format: Format, has_heap: bool
) -> Iterator[_Problem]:
    if not has_heap:
        return
    descriptors = chunk.descriptors(column)
    yield "array-outside-heap", descriptors.is_outside, "points outside the heap"
    if format.most is not None:
        words = f"holds more than the {format.most} elements that TFORM{column.number} allows"
        yield "array-too-long", descriptors.counts > format.most, words
    if format.code == "L":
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


def _ascii_problems(field: Array, column: Column, format: Format) -> Iterator[_Problem]:
    is_binary = any_in_row(_is_not_text(field))
    yield "cell-not-ascii", is_binary, _NOT_TEXT
    if format.code == "A":
        return
    cells = decode.byte_cells(field)
    pattern = decode.ASCII_INTEGER if format.code == "J" else decode.ASCII_REAL
    counts = np.array(
        [bool(c.strip()) and not decode.is_ascii_null(c, column) for c in cells], bool
    )
    is_number = np.array([pattern.fullmatch(cell) is not None for cell in cells], bool)
    is_number &= ~any_in_row(field >= ord("a"))  # an exponent letter must be a capital
    words = f"is not a number of the form that TFORM{column.number} gives"
    yield "bad-ascii-number", counts & ~is_number & ~is_binary, words
    if format.code != "J":
        has_point = any_in_row(field == ord("."))
        yield "missing-decimal-point", counts & is_number & ~has_point, "has no decimal point"
