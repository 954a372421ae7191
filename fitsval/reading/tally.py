"""Count the rows that share a fault, across chunks."""

import numpy as np

from fitsval.reading.faults import ROWS_SHOWN
from fitsval.reading.vectors import Array


class Tally:
    __slots__ = ("count", "message", "rows")

    def __init__(self, message: str) -> None:
        self.message = message
        """Describes the first faulty row."""
        self.rows: tuple[int, ...] = ()
        self.count = 0

    def add(self, is_faulty: Array, first_row: int) -> None:
        """`first_row` is the chunk's, from 0."""
        self.count += int(np.count_nonzero(is_faulty))
        if room := ROWS_SHOWN - len(self.rows):
            self.rows += tuple((np.flatnonzero(is_faulty)[:room] + first_row + 1).tolist())
