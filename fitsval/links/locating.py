"""Find the HDU and the row that a reference names, in a file that is open.

With `in_full`, a failure's reason also suggests the nearest name, which is slow.
"""

from bisect import bisect
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from fitsval.errors import did_you_mean
from fitsval.syntax.references import Reference
from fitsval.values.forms import listed
from fitsval.views.files import FileView, HduView, Kind
from fitsval.views.scope import Scope

ROW_BITS = 40
_NAMES_SEARCHED_FOR_A_HINT = 2_000
_CHOICES_LISTED = 6
_REPEATED = -1


class Target(NamedTuple):
    view: HduView | None
    """None unless the status is ok."""
    status: str = "ok"
    reason: str = ""
    row: int = 0
    """From 1; 0 when the reference names no row."""

    def __str__(self) -> str:
        return f"HDU {self.view.hdu.index}" if self.view else "a target that was not reached"


def chosen_hdu(file: FileView, reference: Reference, kind: Kind | None, in_full: bool) -> Target:
    if isinstance(reference.hdu, str):
        return _named_hdu(file, reference.hdu, reference.version, in_full)
    if not file.hdus:
        return Target(None, "no-hdu", "the file has no HDU")
    if reference.hdu is not None:
        if reference.hdu < len(file.hdus):
            return Target(file.hdus[reference.hdu])
        return Target(None, "no-hdu", f"the file's last HDU is number {len(file.hdus) - 1}")
    of_kind = file.of_kind(kind) if kind else []
    if not of_kind:
        return Target(next((view for view in file.hdus if view.hdu.data_size), file.hdus[0]))
    if reference.ordinal is None:
        return Target(of_kind[0])
    if len(of_kind) > 1 and 1 <= reference.ordinal <= len(of_kind):
        return Target(of_kind[reference.ordinal - 1])
    return numbered_row(of_kind[0], reference.ordinal)


def _named_hdu(file: FileView, name: str, version: int, in_full: bool) -> Target:
    by_name = _hdus_by_name(file)
    if name not in by_name:
        hint = _hint(name, by_name) if in_full else ""
        return Target(None, "no-hdu", f"there is no HDU named {name}{hint}")
    by_version = by_name[name]
    if not version:
        return Target(next(iter(by_version.values()))[0])
    if version not in by_version:
        hint = f", only {_few([str(each) for each in sorted(by_version)])}" if in_full else ""
        return Target(None, "no-hdu", f"{name} has no version {version}{hint}")
    if (count := len(by_version[version])) > 1:
        return Target(None, "ambiguous", f"{count} HDUs are named {name}, version {version}")
    return Target(by_version[version][0])


def _hdus_by_name(file: FileView) -> dict[str, dict[int, list[HduView]]]:
    if _hdus_by_name not in file.memo:
        found: dict[str, dict[int, list[HduView]]] = {}
        for view in file.hdus:
            header = view.hdu.header
            version = header.integer("EXTVER")
            names = [header.string("EXTNAME"), header.string("HDUNAME")]
            names += ["PRIMARY"] * (view.hdu.index == 0)
            for name in dict.fromkeys(name.strip().upper() for name in names if name):
                versions = found.setdefault(name, {})
                versions.setdefault(1 if version is None else version, []).append(view)
        file.memo[_hdus_by_name] = found
    by_name: dict[str, dict[int, list[HduView]]] = file.memo[_hdus_by_name]
    return by_name


def numbered_row(view: HduView, row: int) -> Target:
    hdu = view.hdu
    if not hdu.table or not hdu.axes:
        return Target(None, "no-row", "that HDU is not a table, so it has no rows")
    if 1 <= row <= hdu.axes[1] and row < 2**ROW_BITS:
        return Target(view, "ok", "", row)
    rows = "1 row" if hdu.axes[1] == 1 else f"{hdu.axes[1]} rows"
    return Target(None, "no-row", f"that table has {rows}, counted from 1")


def named_row(view: HduView, column: str, cell: str, in_full: bool) -> Target:
    """Only for an HDU that is readable, or else no table."""
    if column not in view.columns:
        return Target(None, "no-row", f"that HDU has no {column} column")
    rows = view.memo.get((named_row, column))
    if rows is None:
        rows = view.memo[named_row, column] = _rows_by_cell(view, column)
    row = rows.get(cell)
    if row is None:
        hint = _hint(cell, rows) if in_full else ""
        return Target(None, "no-row", f"no row has {column} '{cell}'{hint}")
    if row == _REPEATED:
        return Target(None, "ambiguous", f"several rows have {column} '{cell}'")
    return Target(view, "ok", "", row)


def _rows_by_cell(view: HduView, column: str) -> dict[str, int]:
    found: dict[str, int] = {}
    for scope in Scope(view).steps():
        cells = scope.cells(column)
        if type(cells) is not np.ndarray or cells.dtype.kind not in "UT":
            break
        for row, cell in enumerate(cells.tolist(), scope.chunk.start + 1):
            found[cell] = _REPEATED if cell in found else row
    return found


def _hint(wanted: str, names: Collection[str]) -> str:
    """The nearest name, or else what there is."""
    # Only the neighbours in sorted order are compared: a fuzzy search of all would be slow.
    ordered = sorted(filter(None, names), key=str.lower)
    start = max(bisect(ordered, wanted.lower(), key=str.lower) - _NAMES_SEARCHED_FOR_A_HINT // 2, 0)
    nearest = did_you_mean(wanted, ordered[start : start + _NAMES_SEARCHED_FOR_A_HINT])
    return nearest or (", only " + _few([f"'{name}'" for name in ordered]) if ordered else "")


def _few(choices: list[str]) -> str:
    more = len(choices) - _CHOICES_LISTED
    return listed(choices if more < 2 else [*choices[:_CHOICES_LISTED], f"{more} more"])
