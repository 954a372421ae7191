"""Lay out a table's rows from its own column keywords (FITS 4.0 sections 7.2 and 7.3)."""

import re
from math import prod

from fitsval.reading.faults import Fault
from fitsval.reading.header import Header
from fitsval.syntax import formats
from fitsval.syntax.formats import INTEGER_CODES, Format

_PLAIN_NAME = re.compile(r"[A-Za-z0-9_]+")
_RAW_RANGES = {
    "B": range(256),
    "I": range(-(2**15), 2**15),
    "J": range(-(2**31), 2**31),
    "K": range(-(2**63), 2**63),
}


class Column:
    __slots__ = ("format", "label", "name", "null", "number", "scale", "start", "zero")

    def __init__(self, header: Header, number: int, format: Format | None, start: int) -> None:
        self.number = number
        self.name = header.string(f"TTYPE{number}") or ""
        self.label = self.name or f"column {number}"
        self.format = format
        """None when TFORM cannot be read."""
        self.start = start
        """The offset in the row, in bytes."""
        scale = header.number(f"TSCAL{number}")
        self.scale = 1 if scale is None else scale
        self.zero = header.number(f"TZERO{number}") or 0
        self.null = header[f"TNULL{number}"]


class Table:
    """The columns of a binary or ASCII table."""

    __slots__ = ("by_name", "columns", "is_ascii", "is_laid_out")

    def __init__(self, header: Header, is_ascii: bool, faults: list[Fault]) -> None:
        self.is_ascii = is_ascii
        self.columns: list[Column] = []
        self.by_name: dict[str, Column] = {}
        """By upper-case name; of a repeated name, the first column."""
        count = header.integer("TFIELDS")
        self.is_laid_out = count is not None and 0 <= count <= 999
        """False when a fault leaves the place of some column in the row unknown."""
        end = 0
        for number in range(1, (count or 0) + 1 if self.is_laid_out else 0):
            format = self._read_format(header, number, faults)
            start = self._ascii_start(header, number, format, faults) if is_ascii else end
            column = Column(header, number, format, start)
            self._add(column, faults)
            if format:
                end += format.width
                _check_descriptions(header, column, format, is_ascii, faults)
        width = header.integer("NAXIS1")
        if self.is_laid_out and not is_ascii and width is not None and 0 <= width != end:
            message = f"NAXIS1 is {width}, but the TFORM keywords add up to {end} bytes"
            faults.append(Fault("row-width-mismatch", message, "NAXIS1"))
            self.is_laid_out = False

    def _read_format(self, header: Header, number: int, faults: list[Fault]) -> Format | None:
        name = f"TFORM{number}"
        parse = formats.parse_ascii_format if self.is_ascii else formats.parse_binary_format
        # A real TFORM fits on one card; the bound keeps its numbers convertible.
        text = (header.string(name) or "")[:80]
        if format := parse(text):
            return format
        format = parse(text.strip().upper())
        if name not in header.tokens:
            faults.append(Fault("missing-mandatory-keyword", f"{name} is missing", name))
        elif name not in header.malformed:
            kind = "an ASCII" if self.is_ascii else "a binary"
            problem = (
                "must be in upper case with no leading blank"
                if format
                else f"is not a format of {kind} table"
            )
            message = f"{name} is {header.tokens[name] or 'undefined'}, which {problem}"
            faults.append(Fault("bad-column-format", message, name))
        if format is None:
            self.is_laid_out = False
        return format

    def _ascii_start(
        self, header: Header, number: int, format: Format | None, faults: list[Fault]
    ) -> int:
        name = f"TBCOL{number}"
        first, width = header.integer(name), header.integer("NAXIS1")
        if name not in header.tokens:
            faults.append(Fault("missing-mandatory-keyword", f"{name} is missing", name))
        elif first is None or first < 1:
            message = f"{name} is {header.tokens[name] or 'undefined'}; it must be 1 or more"
            faults.append(Fault("bad-mandatory-value", message, name))
        elif format and width is not None and first - 1 + format.width > width:
            message = f"the field that starts at {name} = {first} ends past NAXIS1 = {width}"
            faults.append(Fault("row-width-mismatch", message, name))
        else:
            if not header.card(header.position(name) or 0)[:30].endswith(header.tokens[name]):
                message = f"the value of {name} does not end in column 30"
                faults.append(Fault("not-fixed-format", message, name))
            return first - 1
        self.is_laid_out = False
        return 0

    def _add(self, column: Column, faults: list[Fault]) -> None:
        self.columns.append(column)
        keyword = f"TTYPE{column.number}"
        if not column.name:
            faults.append(Fault("unnamed-column", f"{column.label} has no name", keyword))
            return
        if not _PLAIN_NAME.fullmatch(column.name):
            message = f"the name '{column.name}' holds more than letters, digits and underscores"
            faults.append(Fault("bad-column-name", message, keyword, column.name))
        first = self.by_name.setdefault(column.name.strip().upper(), column)
        if first is not column:
            message = f"columns {first.number} and {column.number} are both named {column.name}"
            faults.append(Fault("repeated-column-name", message, keyword, column.name))


def _check_descriptions(
    header: Header, column: Column, format: Format, is_ascii: bool, faults: list[Fault]
) -> None:
    """Hold the optional keywords of a column against its type."""

    def report(name: str, root: str, problem: str) -> None:
        keyword = f"{root}{column.number}"
        faults.append(Fault(name, f"{keyword} ({column.label}) {problem}", keyword, column.label))

    code, number, tokens = format.code, column.number, header.tokens
    if code in "ALX":
        for root in ("TSCAL", "TZERO"):
            if f"{root}{number}" in tokens:
                report("scaled-non-number", root, f"scales a column of type {code}")
    if (display := header.string(f"TDISP{number}")) and (
        problem := formats.display_fault(display[:80], code)
    ):
        report("bad-display-format", "TDISP", f"is '{display}', which {problem}")
    if is_ascii:
        return
    if f"TNULL{number}" in tokens:
        if code not in INTEGER_CODES:
            report("null-on-non-integer", "TNULL", f"is set for a column of type {code}")
        elif type(column.null) is int and column.null not in _RAW_RANGES[code]:
            report("null-out-of-range", "TNULL", f"is {column.null}, which type {code} cannot hold")
    if format.substring and format.repeat % format.substring:
        problem = f"splits {format.repeat} characters into strings of {format.substring}"
        report("uneven-substrings", "TFORM", problem)
    if (text := header.string(f"TDIM{number}")) is not None:
        dimensions = formats.parse_dimensions(text[:1000])
        if dimensions is None:
            report("bad-dimensions", "TDIM", f"is '{text}', not a list such as '(3,4)'")
        elif not format.descriptor and prod(dimensions) > format.repeat:
            report("bad-dimensions", "TDIM", f"is '{text}', more than the {format.repeat} elements")
