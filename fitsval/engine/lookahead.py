"""Let other cores look through the later rows of a long table, while this one checks the first.

A lookout only says which checks hold in all its rows, and what its bytes sum to. Any other check
goes on through those rows here, so every finding is still made in the one way.
"""

import os
from functools import partial
from itertools import pairwise

from fitsval import limits
from fitsval.children import Errand
from fitsval.engine.check_run import RowRun
from fitsval.expressions.sorts import DISTANT_ROWS, OTHER_FILES
from fitsval.reading.audit import Audit
from fitsval.reading.checksum import Checksum
from fitsval.views.scope import Scope

CHUNKS_WORTH_A_CORE = 64
_MOST_CORES = 4


class Lookouts:
    """Made at the first chunk. They must be closed."""

    def __init__(self, scope: Scope, runs: list[RowRun]) -> None:
        file, hdu, length = scope.view.file, scope.view.hdu, len(scope.chunk.raw)
        data = file.data(hdu)
        chunks = -(-data.rows // length)
        cores = min(file.cores, _MOST_CORES, chunks // CHUNKS_WORTH_A_CORE)
        # Chunks with a heap differ in length, and a fork must not speak to our decoder of tiles.
        if cores > 1 and (data.heap_columns or any(each.stored for each in file.fits.hdus)):
            cores = 0
        edges = [chunks * share // cores * length for share in range(1, cores + 1)]
        self.first_row = edges[0] if cores > 1 else None
        """Where their part starts, from 0."""
        self._runs = [run for run in runs if not run.check.reads & (DISTANT_ROWS | OTHER_FILES)]
        self._errands = [
            Errand(partial(self._look, scope, os.getpid(), start, stop))
            for start, stop in pairwise(edges)
        ]

    def _look(
        self, scope: Scope, parent: int, start: int, stop: int
    ) -> tuple[set[int], Checksum | None] | None:
        """The places of the runs that fail, and the sum if the cells' syntax is sound."""
        view, length = scope.view, len(scope.chunk.raw)
        view.file.fits.do_without_cfitsio()  # whose place in the file we share with the parent
        audit, failing = Audit(view.file.fits, view.hdu), set[int]()
        # Each `previous` in an expression looks back by one row.
        run_up = -(-limits.EXPRESSION_DEPTH // length) * length
        for step in Scope(view, max(start - run_up, 0)).steps():
            if os.getppid() != parent:
                return None
            if step.chunk.start >= start:
                audit.feed(step.chunk)
            for place, run in enumerate(self._runs):
                if place not in failing and run.fails_in(step):
                    failing.add(place)
            if step.chunk.stop >= stop:
                break
        return failing, audit.sum_if_sound()

    def verdict(self) -> tuple[set[RowRun], list[Checksum]]:
        """The runs that hold in all their rows; and their sums, unless a cell may be faulty."""
        answers = [errand.result() for errand in self._errands]
        if None in answers:
            return set(), []
        failing, sums = zip(*answers, strict=True)
        cleared = set(self._runs) - {self._runs[place] for place in set().union(*failing)}
        return cleared, list(sums) if all(sums) else []

    def close(self) -> None:
        for errand in self._errands:
            errand.close()
