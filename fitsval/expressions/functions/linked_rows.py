"""Other HDUs and other files. These concern the very HDU or row that a link leads to."""

from typing import Any

import numpy as np

from fitsval.expressions.functions.registry import function, reads
from fitsval.expressions.sorts import OTHER_HDUS, RowNumber, RowTruth, Targets
from fitsval.links.targets import Links, Target
from fitsval.reading.vectors import Vectors
from fitsval.values.forms import as_numbers, family, for_each_distinct
from fitsval.views.scope import Scope


@function
@reads(OTHER_HDUS)
def is_here(scope: Scope, target: Targets) -> RowTruth:
    """Whether the target is the HDU that is being checked; unknown if it was not reached."""

    def test(each: Any) -> bool | None:
        return each.view is scope.view if type(each) is Target and each.view else None

    return for_each_distinct(test, target)


@function
def with_row(target: Targets, row: RowNumber) -> Targets:
    """The same target with another row picked, so that `on(with_row(target, 5), col.X)` reads row
    5. Row 0 picks none. Unknown if there is no such row.
    """
    row = as_numbers(row)
    if family(row) != "number" or type(row) is Vectors:
        return None
    if not isinstance(target, Links):
        return for_each_distinct(_with_one_row, target, row)
    counts = np.array([_row_count(each) for each in target.values], np.int64)
    exists = (row >= 0) & (row <= counts[target.codes])
    codes = np.where(exists, target.codes, len(target.values))
    rows = np.where(exists, row, 0).astype(np.int64)
    return Links([*target.values, None], codes, rows, target.describe)


def _with_one_row(target: Any, row: float | None) -> Target | None:
    exists = row is not None and 0 <= row <= _row_count(target)
    return Target(target.view, row=int(row or 0)) if exists else None


def _row_count(target: Any) -> int:
    """-1 for what is no target, or was not reached."""
    if type(target) is not Target or target.view is None:
        return -1
    hdu = target.view.hdu
    return min(hdu.axes[1], 2**62) if hdu.table and hdu.axes else 0
