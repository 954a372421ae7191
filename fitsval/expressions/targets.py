"""Resolve a reference to the HDU and row that it names."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from fitsval.errors import did_you_mean
from fitsval.expressions.values import Coded
from fitsval.expressions.views import FileView, HduView, Kind, Scope
from fitsval.reading.vectors import Array
from fitsval.syntax.references import Reference, Unfollowable, parse_reference

_ROW_BITS = 40
_REFERENCES_REMEMBERED = 500_000
_NAMES_SEARCHED_FOR_A_HINT = 2_000
_REPEATED = -1


class Target(NamedTuple):
    view: HduView | None
    """None unless the status is ok."""
    status: str = "ok"
    reason: str = ""
    row: int = 0
    """From 1; 0 when the reference names no row."""


class Links(Coded):
    """A target per row. Rows that lead to one HDU share a `Target`, whose `row` is unused."""

    __slots__ = ("describe", "rows")

    def __init__(
        self, values: Sequence[Any], codes: Array, rows: Array, describe: Callable[[int], str]
    ) -> None:
        super().__init__(values, codes)
        self.rows = rows
        self.describe = describe
        """The full reason for one row; too slow to work out for all."""


class Resolver:
    """The references of one HDU. Each distinct one is resolved once."""

    def __init__(self, holder: FileView, kind: Kind | None) -> None:
        self._holder, self._kind = holder, kind
        self._hdus: dict[tuple[Any, ...], Target | None] = {}
        self._codes: dict[Target | None, int] = {}
        self._targets: list[Target | None] = []
        self._packed: dict[str | None, int] = {}

    def resolve_all(self, texts: list[Any]) -> Links:
        if len(self._packed) > _REFERENCES_REMEMBERED:
            self._packed.clear()
        for text in dict.fromkeys(texts):
            if text not in self._packed:
                self._packed[text] = self._pack(self.resolve(text, in_full=False))
        packed = np.fromiter(map(self._packed.__getitem__, texts), np.int64, len(texts))
        used, codes = np.unique(packed >> _ROW_BITS, return_inverse=True)

        def describe(row: int) -> str:
            target = self.resolve(texts[row], in_full=True)
            return target.reason if target else ""

        targets = [self._targets[code] for code in used.tolist()]
        return Links(targets, codes, packed & (2**_ROW_BITS - 1), describe)

    def _pack(self, target: Target | None) -> int:
        shared = target and Target(target.view, target.status)
        code = self._codes.setdefault(shared, len(self._targets))
        if code == len(self._targets):
            self._targets.append(shared)
        return code << _ROW_BITS | (target.row if target else 0)

    def resolve(self, text: Any, in_full: bool) -> Target | None:
        """None for a blank reference, and for one that is not followed."""
        if type(text) is not str or not (text := text.strip(" ")):
            return None
        reference = parse_reference(text)
        if isinstance(reference, Unfollowable):
            if reference.status != "malformed" and not text.startswith("[") and self._stays_here():
                return None
            return Target(None, *reference)
        key = reference.file, reference.hdu, reference.version, reference.ordinal
        if key not in self._hdus:
            self._hdus[key] = self._find_hdu(reference)
        target = self._hdus[key]
        if target is None or target.view is None:
            return target
        if reference.row is not None:
            return _numbered_row(target.view, reference.row)
        if reference.column is not None:
            return _named_row(target.view, reference.column, reference.cell, in_full)
        return target

    def _stays_here(self) -> bool:
        """Asked for each link to another file."""
        self._holder.unfollowed_links = not self._holder.linker.follows_links
        return self._holder.unfollowed_links

    def _find_hdu(self, reference: Reference) -> Target | None:
        file: FileView | Unfollowable = self._holder
        if reference.file:
            if self._stays_here():
                return None
            file = self._holder.linker.open_target(reference.file, self._holder)
        if isinstance(file, Unfollowable):
            return Target(None, *file)
        target = _chosen_hdu(file, reference, self._kind)
        is_damaged = (
            not file.fits.is_complete if target.view is None else not target.view.hdu.is_complete
        )
        if not is_damaged:
            return target
        # Damage to the holder has a finding already.
        return None if file is self._holder else Target(None, "unreadable", "the file is damaged")


def _chosen_hdu(file: FileView, reference: Reference, kind: Kind | None) -> Target:
    if isinstance(reference.hdu, str):
        return _named_hdu(file, reference.hdu, reference.version)
    if reference.hdu is not None:
        if reference.hdu < len(file.hdus):
            return Target(file.hdus[reference.hdu])
        return Target(None, "no-hdu", f"the file has only HDUs 0 to {len(file.hdus) - 1}")
    of_kind = file.of_kind(kind) if kind else []
    views = of_kind or [view for view in file.hdus if view.hdu.data_size] or file.hdus
    if not views:
        return Target(None, "no-hdu", "the file has no HDU")
    if reference.ordinal is None or not of_kind:
        return Target(views[0])
    if 1 < len(of_kind) >= reference.ordinal >= 1:
        return Target(of_kind[reference.ordinal - 1])
    return _numbered_row(of_kind[0], reference.ordinal)


def _named_hdu(file: FileView, name: str, version: int) -> Target:
    by_name = _hdus_by_name(file)
    if name not in by_name:
        hint = did_you_mean(name, list(by_name)[:_NAMES_SEARCHED_FOR_A_HINT])
        return Target(None, "no-hdu", f"there is no HDU named {name}{hint}")
    by_version = by_name[name]
    if not version:
        return Target(next(iter(by_version.values()))[0])
    if version not in by_version:
        versions = ", ".join(map(str, sorted(by_version)[:8])) + "..." * (len(by_version) > 8)
        return Target(None, "no-hdu", f"{name} has no version {version}, only {versions}")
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


def _numbered_row(view: HduView, row: int) -> Target:
    hdu = view.hdu
    if not hdu.table or not hdu.axes:
        return Target(None, "no-row", "that HDU is not a table, so it has no rows")
    if 1 <= row <= min(hdu.axes[1], 2**_ROW_BITS - 1):
        return Target(view, row=row)
    rows = "1 row" if hdu.axes[1] == 1 else f"{hdu.axes[1]} rows"
    return Target(None, "no-row", f"that table has {rows}, counted from 1")


def _named_row(view: HduView, column: str, cell: str, in_full: bool) -> Target | None:
    if column not in view.columns:
        return Target(None, "no-row", f"that HDU has no {column} column")
    if not view.hdu.is_readable:
        return None
    rows = _rows_by_cell(view, column)
    row = rows.get(cell)
    if row is None:
        hint = did_you_mean(cell, _neighbours(cell, rows)) if in_full else ""
        return Target(None, "no-row", f"no row has {column} '{cell}'{hint}")
    if row == _REPEATED:
        return Target(None, "ambiguous", f"several rows have {column} '{cell}'")
    return Target(view, row=row)


def _rows_by_cell(view: HduView, column: str) -> dict[str, int]:
    key = _rows_by_cell, column
    if key not in view.memo:
        found: dict[str, int] = {}
        for scope in Scope(view).steps():
            cells = scope.cells(column)
            if type(cells) is not np.ndarray or cells.dtype.kind not in "UT":
                break
            for row, cell in enumerate(cells.tolist(), scope.chunk.start + 1):
                found[cell] = _REPEATED if cell in found else row
        view.memo[key] = found
    rows: dict[str, int] = view.memo[key]
    return rows


def _neighbours(cell: str, names: dict[str, int]) -> list[str]:
    """The names around this one in sorted order: a fuzzy search of all would be slow."""
    from bisect import bisect

    ordered = sorted(names, key=str.lower)
    start = max(bisect(ordered, cell.lower(), key=str.lower) - _NAMES_SEARCHED_FOR_A_HINT // 2, 0)
    return ordered[start : start + _NAMES_SEARCHED_FOR_A_HINT]
