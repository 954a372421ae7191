"""Other HDUs and other files."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from fitsval.expressions.functions.registry import function
from fitsval.expressions.logic import truth
from fitsval.expressions.series import Series, known_values
from fitsval.expressions.targets import Links, Resolver, Target
from fitsval.expressions.values import (
    Coded,
    as_coded,
    family,
    for_each_distinct,
    is_per_row,
    packed,
    pick,
    plain,
)
from fitsval.expressions.views import Deferred, Kind, Scope
from fitsval.reading.vectors import Array


@function
def is_kind(scope: Scope, kind: Kind) -> bool:
    """Whether this HDU is of a kind: `'gti'` in this rule set, or `'ogip-timing/gti'` in any."""
    return scope.view.is_kind(kind)


@function
def hdu(scope: Scope, kind: Kind) -> Target | None:
    """The file's first HDU of a kind, as a target."""
    views = scope.view.file.of_kind(kind)
    return Target(views[0]) if views else None


@function
def hdu_at(scope: Scope, index: int) -> Target | None:
    """The HDU at a place in the file, as a target; the primary is 0."""
    views = scope.view.file.hdus
    return Target(views[index]) if type(index) is int and 0 <= index < len(views) else None


@function
def hdus(scope: Scope, kind: Kind | None = None) -> tuple[Target, ...]:
    """The list of the file's HDUs, or of those of one kind, as targets."""
    file = scope.view.file
    if (hdus, kind) not in file.memo:
        file.memo[hdus, kind] = tuple(map(Target, file.of_kind(kind) if kind else file.hdus))
    targets: tuple[Target, ...] = file.memo[hdus, kind]
    return targets


@function
def anywhere(scope: Scope, condition: Deferred) -> bool | None:
    """Whether the condition holds in some HDU of the file; unknown if HDUs may have been lost."""
    file = scope.view.file
    if (anywhere, condition.key) not in file.memo:
        found = any(truth(next(condition.values_in(view))) is True for view in file.hdus)
        file.memo[anywhere, condition.key] = found or (False if file.fits.is_complete else None)
    result: bool | None = file.memo[anywhere, condition.key]
    return result


@function
def link(scope: Scope, reference: Any, kind: Kind | None = None) -> Any:
    """The target that a text names; unknown if the text is blank.

    Where it names a file but no HDU, that is the first of the kind, else the first with data.
    """
    file = scope.view.file
    if (link, kind) not in file.memo:
        file.memo[link, kind] = Resolver(file, kind)
    resolver: Resolver = file.memo[link, kind]
    if isinstance(reference, Coded):
        return resolver.resolve_all([reference.values[code] for code in reference.codes.tolist()])
    if family(reference) != "text":
        return None
    if is_per_row(reference):
        return resolver.resolve_all(reference.tolist())
    return resolver.resolve(reference, in_full=True)


@function
def status(target: Any) -> Any:
    """`ok`, or why the target was not reached: `malformed`, `url`, `filter`, `absent`,
    `not-a-file`, `not-fits`, `unreadable`, `no-hdu`, `no-row` or `ambiguous`.
    """
    if isinstance(target, Links):
        return Coded([each and each.status for each in target.values], target.codes)
    return target.status if type(target) is Target else None


class _Reasons(Coded):
    __slots__ = ("_describe",)

    def __init__(self, links: Links) -> None:
        super().__init__([each and each.status for each in links.values], links.codes)
        self._describe = links.describe

    def at(self, row: int) -> str:
        return self._describe(row)


@function
def reason(target: Any) -> Any:
    """For a message: why the target was not reached, and what is there instead."""
    if isinstance(target, Links):
        return _Reasons(target)
    return target.reason if type(target) is Target else None


@function
def target_row(target: Any) -> Any:
    """The row that the reference picks, from 1; 0 if it picks none."""
    if isinstance(target, Links):
        is_reached = np.array([bool(each and each.view) for each in target.values], bool)
        return np.where(is_reached[target.codes], target.rows, np.nan)
    return target.row if type(target) is Target and target.view else None


@function
def on(target: Any, x: Deferred) -> Any:
    """`x` in the target's HDU. If it varies by row: in the row that is picked, else row 1."""
    if not isinstance(target, Links):
        if type(target) is not Target or target.view is None:
            return None
        whole: Any = Series.of(target.view, x).whole()
        row = max(target.row, 1) - 1
        return pick(whole, row, None) if not is_per_row(whole) or row < _size(whole) else None
    results: list[Any] = []
    codes = np.empty(len(target.codes), np.intp)
    for each, members in _groups(target):
        whole = Series.of(each.view, x).whole() if each and each.view else None
        if not is_per_row(whole) or not _size(whole):
            codes[members] = len(results)
            results.append(None if is_per_row(whole) else whole)
            continue
        rows = np.maximum(target.rows[members], 1) - 1
        if type(whole) is np.ndarray and len(target.values) == 1:
            return whole[rows]
        coded = Coded(whole.values, whole.codes[rows]) if isinstance(whole, Coded) else None
        coded = coded or as_coded(whole[rows])
        codes[members] = coded.codes + len(results)
        results += coded.values
    return packed(results, codes)


def _size(per_row: Array | Coded) -> int:
    return len(per_row.codes if isinstance(per_row, Coded) else per_row)


def _groups(coded: Coded) -> Iterator[tuple[Any, Array]]:
    """Each distinct value with the rows that have it."""
    order = np.argsort(coded.codes, kind="stable")
    ends = np.cumsum(np.bincount(coded.codes, minlength=len(coded.values)))
    return zip(coded.values, np.split(order, ends[:-1]), strict=False)


@function
def series(target: Any, x: Deferred) -> Any:
    """All the values of `x` in the target's HDU, for `in`, `first_difference` and `any_between`."""

    def of(each: Any) -> Series | None:
        return Series.of(each.view, x) if type(each) is Target and each.view else None

    return for_each_distinct(of, target)


@function
def first_difference(one: Any, other: Any, relative: Any = 0) -> Any:
    """The first place, from 1, where two series differ by more than a fraction, or where the
    shorter has ended; 0 if there is none.
    """

    def find(one: Any, other: Any) -> int | None:
        if type(one) is not Series or type(other) is not Series:
            return None
        left, right = one.whole(), other.whole()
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
def value_at(values: Any, place: Any) -> Any:
    """The value at a place in a series, from 1."""

    def find(values: Any, place: Any) -> Any:
        whole: Any = values.whole() if type(values) is Series else None
        if not is_per_row(whole) or family(place) != "number" or not 1 <= place <= _size(whole):
            return None
        return pick(whole, int(place) - 1, None)

    return for_each_distinct(find, values, place)


@function
def any_between(values: Any, low: Any, high: Any) -> Any:
    """Whether a series has a value from `low` to `high`. It is read only until one is found."""
    if family(low) != "number" or family(high) != "number":
        return None
    sizes = [_size(each) for each in (values, low, high) if is_per_row(each)]
    rows = sizes[0] if sizes else 1
    coded = values if isinstance(values, Coded) else Coded([values], np.zeros(rows, np.intp))
    lows, highs = np.broadcast_to(low, rows), np.broadcast_to(high, rows)
    result = np.full(rows, np.nan, np.float32)
    for each, members in _groups(coded):
        if type(each) is Series:
            result[members] = _search(each, lows[members], highs[members])
    return result if sizes else truth(plain(result[0]))


def _search(values: Series, lows: Array, highs: Array) -> Array:
    is_known = (lows == lows) & (highs == highs)
    found = np.zeros(len(lows), bool)
    for part in map(known_values, values.parts()):
        if part is None or family(part) != "number":
            return np.full(len(lows), np.nan)
        ordered = np.sort(part)
        found |= np.searchsorted(ordered, lows) < np.searchsorted(ordered, highs, side="right")
        if (found | ~is_known).all():
            break
    return np.where(is_known, found, np.nan)
