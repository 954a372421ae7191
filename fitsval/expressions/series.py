"""An expression's values over all the rows of one HDU."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from fitsval.expressions.values import Coded, as_coded, is_per_row, packed
from fitsval.expressions.views import Deferred, HduView
from fitsval.reading.vectors import Array, Vectors


class Series:
    def __init__(self, view: HduView, expression: Deferred) -> None:
        self._view, self._expression = view, expression
        self._kept: dict[str, Any] = {}

    @staticmethod
    def of(view: HduView, expression: Deferred) -> "Series":
        key = Series, expression.key
        if key not in view.memo:
            view.memo[key] = Series(view, expression)
        series: Series = view.memo[key]
        return series

    def parts(self) -> Iterator[Any]:
        """One value per chunk, holding none of them; a single one if it is not per row."""
        for value in self._expression.values_in(self._view):
            yield value.values if type(value) is Vectors else value
            if not is_per_row(value):
                return

    def whole(self) -> Any:
        """All the parts joined, which takes memory for each row."""
        if "whole" not in self._kept:
            self._kept["whole"] = _joined(list(self.parts()))
        return self._kept["whole"]

    def distinct(self) -> Array | None:
        """The known values, sorted, each once."""
        if "distinct" not in self._kept:
            parts = [_distinct(part) for part in self.parts()]
            known = [part for part in parts if part is not None]
            self._kept["distinct"] = np.unique(np.concatenate(known)) if known else None
        distinct: Array | None = self._kept["distinct"]
        return distinct


def known_values(part: Any) -> Array | None:
    """The values of one part that are not unknown; None if the part as a whole is."""
    if isinstance(part, Coded):
        values = [part.values[code] for code in part.codes.tolist()]
        values = [value for value in values if value is not None]
        part = packed(values, np.arange(len(values))) if values else np.empty(0)
    elif type(part) in (int, float, str, bool):
        part = np.array([part])
    if type(part) is not np.ndarray:
        return None
    if part.dtype.kind == "U":
        return part.astype(np.dtypes.StringDType())
    return part[part == part] if part.dtype.kind == "f" else part


def _distinct(part: Any) -> Array | None:
    known = known_values(part)
    return None if known is None else np.unique(known)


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
