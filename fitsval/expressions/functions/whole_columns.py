"""Other HDUs and other files. These take all the values of another HDU, as a series."""

from typing import Annotated, Any

import numpy as np

from fitsval.expressions.functions.registry import function, reads
from fitsval.expressions.sorts import (
    ANY_TYPE,
    HDU,
    OTHER_HDUS,
    ROW,
    RowNumber,
    RowTruth,
    Sort,
    Targets,
    Values,
)
from fitsval.links.gathering import groups, ranges_hit, series_at
from fitsval.links.targets import Links, Target
from fitsval.reading.vectors import UNKNOWN, Vectors
from fitsval.values.forms import (
    Coded,
    as_arrays,
    as_numbers,
    family,
    for_each_distinct,
    is_per_row,
    pick,
    plain,
)
from fitsval.values.series import Series, size
from fitsval.views.scope import Deferred


@function
@reads(OTHER_HDUS)
def series(target: Targets, x: Deferred) -> Values:
    """All the values of `x` in the target's HDU, such as a whole column:
    `col.ID in series(hdu('sources'), col.ID)`.

    If the reference picks a row, they are the values of that row. Only `in` and the functions that
    ask for a series can use the result.
    """
    if isinstance(target, Links):
        return series_at(target, x)

    def find(each: Any) -> Series | None:
        view = each.view if type(each) is Target else None
        return x.series_in(view).within(each.row) if view else None

    return for_each_distinct(find, target)


@function
def first_difference(one: Values, other: Values, relative: Any = 0) -> RowNumber:
    """Compares two `series` of numbers, and gives the first place, from 1, where they differ; 0 if
    they agree.

    If one is shorter, they differ at the place after its end. With `relative` at 0.001, values
    within 0.1% of each other agree.
    """

    def find(one: Any, other: Any) -> int | None:
        if not isinstance(one, Series) or not isinstance(other, Series):
            return None
        # Beside `relative`, a series of nothing but unknown values counts as numbers.
        left, right, _ = as_arrays(one.whole(), other.whole(), relative)
        if not all(type(x) is np.ndarray and family(x) == "number" for x in (left, right)):
            return None
        shared = min(len(left), len(right))
        head, other_head = left[:shared].astype(float), right[:shared].astype(float)
        differs = np.abs(head - other_head) > relative * np.abs(other_head)
        if differs.any():
            return int(differs.argmax()) + 1
        return 0 if len(left) == len(right) else shared + 1

    return for_each_distinct(find, one, other)


@function
def value_at(values: Values, place: RowNumber) -> Annotated[Any, Sort(ANY_TYPE, HDU | ROW)]:
    """The value at a place in a `series`, from 1. With `first_difference`, it lets a message show
    the two values that differ.
    """

    def find(values: Any, place: Any) -> Any:
        whole: Any = values.whole() if isinstance(values, Series) else None
        if not is_per_row(whole) or family(place) != "number" or not 1 <= place <= size(whole):
            return None
        return pick(whole, int(place) - 1, None)

    return for_each_distinct(find, values, place)


@function
def any_between(values: Values, low: RowNumber, high: RowNumber) -> RowTruth:
    """Whether a `series` has at least one value from `low` to `high`. It stops reading at the
    first.
    """
    operands = values, low, high
    if any(each is None or type(each) is Vectors for each in operands):
        return None
    sizes = [size(each) for each in operands if is_per_row(each)]
    rows = sizes[0] if sizes else 1
    coded = values if isinstance(values, Coded) else Coded([values], np.zeros(rows, np.intp))
    lows, highs = (np.broadcast_to(_bound(each), rows) for each in (low, high))
    result = np.full(rows, UNKNOWN, np.int8)
    for each, members in groups(coded):
        if isinstance(each, Series):
            result[members] = ranges_hit(each, lows[members], highs[members])
    return result if sizes else plain(result[0])


def _bound(value: Any) -> Any:
    value = as_numbers(value)
    return value if family(value) == "number" else np.nan
