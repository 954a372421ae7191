"""Find repeated values in a column that arrives in chunks."""

import numpy as np

from fitsval.reading.vectors import Array


class Seen:
    """Numbers are kept in a few sorted runs, which merge as they grow; text in a set."""

    def __init__(self) -> None:
        self._runs: list[Array] = []
        self._texts: set[str] = set()

    def add(self, values: Array) -> Array:
        """True for each value that has not come before."""
        if values.dtype.kind in "UT":
            return np.array([self._add_text(text) for text in values.tolist()], bool)
        distinct, first_rows = np.unique(values, return_index=True)
        is_new = np.ones(len(distinct), bool)
        for run in self._runs:
            is_new &= run[np.searchsorted(run, distinct).clip(max=len(run) - 1)] != distinct
        self._add_run(distinct[is_new])
        result = np.zeros(len(values), bool)
        result[first_rows[is_new]] = True
        return result

    def _add_text(self, text: str) -> bool:
        is_new = text not in self._texts
        self._texts.add(text)
        return is_new

    def _add_run(self, run: Array) -> None:
        while self._runs and len(self._runs[-1]) <= len(run):
            run = np.sort(np.concatenate((self._runs.pop(), run)), kind="stable")
        if len(run):
            self._runs.append(run)
