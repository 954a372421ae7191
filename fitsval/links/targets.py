"""Resolve references to the HDUs and rows that they name."""

from collections.abc import Callable, Sequence
from itertools import repeat
from typing import Any

import numpy as np

from fitsval import limits
from fitsval.links.locating import ROW_BITS, Target, chosen_hdu, named_row, numbered_row
from fitsval.reading.vectors import Array
from fitsval.syntax.references import Reference, Unfollowable, parse_reference
from fitsval.values.forms import Coded, for_each_distinct, pick
from fitsval.views.files import FileView, HduView, Kind

__all__ = ["ROWS_WHEN_CROWDED", "CrowdedChunkError", "Links", "Resolver", "Target"]

_REFERENCES_REMEMBERED = 300_000
ROWS_WHEN_CROWDED = 32


class CrowdedChunkError(Exception):
    """The rows of one chunk name more files than may be held. Ask again, for fewer at a time."""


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

    def in_full(self) -> Coded:
        def at_row(target: Target | None, row: int) -> Target | None:
            return target and target._replace(row=row)

        both: Coded = for_each_distinct(at_row, Coded(self.values, self.codes), self.rows)
        return both


class Resolver:
    """The references of one file. Each distinct one is resolved once."""

    def __init__(self, holder: FileView, kind: Kind | None, name_column: str | None) -> None:
        self._holder, self._kind, self._name_column = holder, kind, name_column
        self._forget()

    def _forget(self) -> None:
        self._dropped = self._holder.linker.dropped
        self._files: dict[str, FileView] = {}
        self._weight = 0
        self._hdus: dict[tuple[Any, ...], Target | None] = {}
        self._codes: dict[tuple[HduView | None, str], int] = {}
        self._targets: list[Target | None] = [None]
        self._packed: dict[Any, int] = {}
        """For each text, its place in `_targets` and its row, in one number."""

    def resolve_all(self, texts: Array | Coded) -> Links:
        has_stale_files = self._files and self._dropped != self._holder.linker.dropped
        if has_stale_files or len(self._packed) > _REFERENCES_REMEMBERED:
            self._forget()
        if isinstance(texts, Coded):
            packed = self._look_up(texts.values)[texts.codes]
        elif (texts == texts[:1]).all():  # as in a column that is not used
            packed = self._look_up(texts[:1].tolist()).repeat(len(texts))
        else:
            packed = self._look_up(texts.tolist())
        used, codes = np.unique(packed >> ROW_BITS, return_inverse=True)

        def describe(row: int) -> str:
            target = self.resolve(pick(texts, row, None), in_full=True)
            return target.reason if target else ""

        targets = [self._targets[code] for code in used.tolist()]
        return Links(targets, codes, packed & (2**ROW_BITS - 1), describe)

    def _look_up(self, texts: Sequence[Any]) -> Array:
        packed = np.fromiter(map(self._packed.get, texts, repeat(-1)), np.int64, len(texts))
        new = np.flatnonzero(packed < 0)
        packed[new] = [self._learn(texts[index]) for index in new.tolist()]
        return packed

    def _learn(self, text: Any) -> int:
        if text in self._packed:
            return self._packed[text]
        if self._weight > limits.LINK_TARGET_BYTES and not self._holder.most_rows:
            raise CrowdedChunkError
        packed = 0
        if target := self.resolve(text, in_full=False):
            view, status, _, row = target
            code = self._codes.setdefault((view, status), len(self._targets))
            if code == len(self._targets):
                self._targets.append(Target(view, status))
            packed = code << ROW_BITS | row
        self._packed[text] = packed
        return packed

    def resolve(self, text: Any, in_full: bool) -> Target | None:
        """None for a blank reference, and for one that is not followed."""
        if type(text) is not str or not (text := text.strip(" ")):
            return None
        reference = parse_reference(text, self._name_column)
        if isinstance(reference, Unfollowable):
            if reference.status != "malformed" and not text.startswith("[") and self._stays_here():
                return None
            return self._fault_before_filter(text, reference, in_full) or Target(None, *reference)
        key = reference.file, reference.hdu, reference.version, reference.ordinal
        if in_full or key not in self._hdus:
            self._hdus[key] = self._find_hdu(reference, in_full)
        target = self._hdus[key]
        if target is None or (view := target.view) is None:
            return target
        if reference.row is not None:
            return numbered_row(view, reference.row)
        if reference.column is None:
            return target
        if view.hdu.table and not view.hdu.is_readable:
            return self._damaged(view.file)
        return named_row(view, reference.column, reference.cell, in_full)

    def _fault_before_filter(self, text: str, why: Unfollowable, in_full: bool) -> Target | None:
        """No filter can mend a file or HDU that is not there."""
        start, mark, _ = text.partition("][")
        if why.status != "filter" or not mark or not self._name_column:
            return None
        target = self.resolve(start + "]", in_full)
        return target if target and target.status != "ok" else None

    def _stays_here(self) -> bool:
        """Asked for each link to another file."""
        self._holder.unfollowed_links = not self._holder.linker.is_on
        return self._holder.unfollowed_links

    def _find_hdu(self, reference: Reference, in_full: bool) -> Target | None:
        file = self._files.get(reference.file) if reference.file else self._holder
        if file is None:
            if self._stays_here():
                return None
            opened = self._holder.linker.target(reference.file, self._holder)
            if isinstance(opened, Unfollowable):
                return Target(None, *opened)
            file = self._files[reference.file] = opened
            self._weight += file.weight * (file is not self._holder)
        if file is not self._holder and file.fits.has_lost_parts:
            return self._damaged(file)  # the rules may need any of its HDUs
        target = chosen_hdu(file, reference, self._kind, in_full)
        # An HDU that stands in for one of the kind proves nothing if the rest of the file is lost.
        stands_in = reference.hdu is None and self._kind and not file.of_kind(self._kind)
        view = None if stands_in else target.view
        is_whole = view.hdu.is_complete if view else file.fits.is_complete
        return target if is_whole else self._damaged(file)

    def _damaged(self, file: FileView) -> Target | None:
        # Damage to the holder has a finding already.
        return None if file is self._holder else Target(None, "unreadable", "the file is damaged")
