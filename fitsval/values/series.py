"""An expression's values over all the rows of one HDU, or within one row."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from fitsval.reading.vectors import Array, Vectors
from fitsval.values.forms import (
    Coded,
    Mixed,
    as_coded,
    family,
    in_full,
    is_known,
    is_per_row,
    lists_by_row,
    packed,
    pick,
)


class Series:
    def __init__(self, evaluate: Callable[[], Iterator[Any]]) -> None:
        """`evaluate` starts a pass, which gives the value for each chunk."""
        self._evaluate = evaluate
        self.memo: dict[Any, Any] = {}
        """What has been worked out from the values."""

    def __str__(self) -> str:
        return "a series of values"

    def _values(self) -> Iterator[Any]:
        for value in map(lists_by_row, self._evaluate()):
            yield in_full(value)
            if not is_per_row(value):
                return

    def parts(self) -> Iterator[Any]:
        """One value per chunk, holding none of them; a single one if it is not per row."""
        return (value.values if type(value) is Vectors else value for value in self._values())

    def whole(self) -> Any:
        """All the parts joined, which takes memory for each row."""
        if "whole" not in self.memo:
            self.memo["whole"] = _joined(list(self.parts()))
        return self.memo["whole"]

    def distinct(self) -> Array | set[str] | None:
        """The known values, each once: numbers in order, or a set of texts."""
        if "distinct" not in self.memo:
            texts: set[str] = set()
            others = []
            for part in map(known_values, self.parts()):
                if part is not None and family(part) == "text":
                    texts.update(part.tolist())
                    part = np.empty(0)
                others += [] if part is None else [np.unique(part)]
            filled = [part for part in others if len(part)] or others
            self.memo["distinct"] = texts or (np.unique(np.concatenate(filled)) if others else None)
        distinct: Array | set[str] | None = self.memo["distinct"]
        return distinct

    def _start(self) -> tuple[type, Any]:
        """The type that a chunk's value has, and the plain value in row 1."""
        if "start" not in self.memo:
            value = next(self._values())
            is_plain = not is_per_row(value) or (type(value) is not Vectors and size(value))
            self.memo["start"] = type(value), pick(value, 0, None) if is_plain else None
        start: tuple[type, Any] = self.memo["start"]
        return start

    @property
    def varies(self) -> bool:
        return issubclass(self._start()[0], np.ndarray | Vectors | Coded)

    def by_row(self) -> Any:
        """One value for the HDU, or one per row; unknown if the rows hold vectors."""
        if not self.varies or self._start()[0] is Vectors:
            return self._start()[1]
        return self.whole()

    def at(self, row: int) -> Any:
        """The plain value in a row, from 1. Row 1 needs only the first chunk."""
        values = self.by_row() if row > 1 else self._start()[1]
        return None if is_per_row(values) and row > size(values) else pick(values, row - 1, None)

    def within(self, row: int) -> "Series":
        """The values in one row, from 1; 0 stands for all."""
        return Series(lambda: iter([self._row_part(row)])) if row and self.varies else self

    def _row_part(self, row: int) -> Any:
        # The place is kept, so that rows asked for in ascending order take one pass in all.
        place: tuple[Iterator[Any], int, Any] = self.memo.get("place") or (iter(()), row, None)
        values, start, value = place
        if start >= row:
            values, start = self._values(), 0
            value = next(values)
        while is_per_row(value) and row > start + size(value):
            start, value = start + size(value), next(values, None)
        self.memo["place"] = (values, start, value) if is_per_row(value) else None
        index = row - 1 - start
        if type(value) is Vectors:
            return value.values[value.starts[index] :][: value.lengths[index]].copy()
        if isinstance(value, Coded):
            return Coded(value.values, value.codes[index : index + 1])
        return value[index : index + 1].copy() if is_per_row(value) else None


def size(per_row: Array | Coded | Vectors) -> int:
    """The number of rows."""
    if isinstance(per_row, Vectors):
        return len(per_row.lengths)
    return len(per_row.codes if isinstance(per_row, Coded) else per_row)


def known_values(part: Any) -> Array | None:
    """The values of one part that are not unknown; None if the part as a whole is."""
    if type(part) is Mixed:
        return None
    if isinstance(part, Coded):
        is_given = np.array([value is not None for value in part.values], bool)
        values = [value for value in part.values if value is not None]
        codes = (np.cumsum(is_given) - 1)[part.codes[is_given[part.codes]]]
        part = packed(values, codes) if len(codes) else np.empty(0)
    elif type(part) in (int, float, str, bool):
        part = np.array([part])
    if type(part) is not np.ndarray:
        return None
    if part.dtype.kind == "U":
        return part.astype(np.dtypes.StringDType())
    if part.dtype == np.int8:
        truths: Array = part[is_known(part)] == 1
        return truths
    return part[part == part] if part.dtype.kind == "f" else part


def _joined(parts: list[Any]) -> Any:
    if len(parts) == 1:
        return parts[0]
    if not any(isinstance(part, Coded) for part in parts):
        return np.concatenate(parts)
    values: list[Any] = []
    codes = []
    for coded in map(as_coded, parts):
        codes.append(coded.codes + len(values))
        values += coded.values
    return packed(values, np.concatenate(codes))
