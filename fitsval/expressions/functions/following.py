"""Other HDUs and other files. These follow a reference, and say where it has led."""

from typing import Any

import numpy as np

from fitsval.expressions.functions.registry import function, reads
from fitsval.expressions.sorts import (
    OTHER_FILES,
    OTHER_HDUS,
    RowNumber,
    RowTruth,
    Targets,
    Text,
)
from fitsval.links.targets import Links, Resolver, Target
from fitsval.values.forms import (
    Coded,
    family,
    for_each_distinct,
    is_per_row,
)
from fitsval.views.files import Kind
from fitsval.views.scope import Scope


@function
@reads(OTHER_HDUS | OTHER_FILES, unless=lambda scope, reference, *more: reference == "")
def link(
    scope: Scope, reference: Text, kind: Kind | None = None, name_column: Any = None
) -> Targets:
    """The target that a [reference](links.md#forms-of-a-reference) such as `'a.rmf[MATRIX]'` names,
    as in `link(key.RESPFILE)`. Unknown if the text is blank.

    If the reference names a file but no HDU, the target is that file's first HDU of the `kind`, or
    else its first with data. `name_column` is for conventions that allow only two ways to pick a
    row: with `'NAME'`, `[NAME=='crab']` and `[#row==3]` are followed, a selection by another column
    has the status `filter`, and `{3}` picks nothing.
    """
    if type(reference) is str and not reference:
        return None
    file = scope.view.file
    key = link, kind, name_column.upper() if type(name_column) is str else None
    if key not in file.memo:
        file.memo[key] = Resolver(file, *key[1:])
    resolver: Resolver = file.memo[key]
    if isinstance(reference, Coded) or (is_per_row(reference) and family(reference) == "text"):
        return resolver.resolve_all(reference)
    return resolver.resolve(reference, in_full=True)


@function
def status(target: Targets) -> Text:
    """`ok` if the target was reached. Otherwise [the cause](links.md#when-a-target-is-not-reached):
    `malformed`, `url`, `filter`, `absent`, `not-a-file`, `not-fits`, `unreadable`, `no-hdu`,
    `no-row` or `ambiguous`.
    """
    if isinstance(target, Coded):
        return Coded([status(each) for each in target.values], target.codes)
    return target.status if type(target) is Target else None


class _Reasons(Coded):
    __slots__ = ("_describe",)

    def __init__(self, links: Links) -> None:
        super().__init__([reason(each) for each in links.values], links.codes)
        self._describe = links.describe

    def at(self, row: int) -> str:
        return self._describe(row) if super().at(row) else ""


@function
def reason(target: Targets) -> Text:
    """Why the target was not reached, in words for a message."""
    if isinstance(target, Links):
        return _Reasons(target)
    if isinstance(target, Coded):
        return for_each_distinct(reason, target)
    if type(target) is not Target:
        return None
    return "" if target.view else target.reason or target.status


@function
def target_row(target: Targets) -> RowNumber:
    """The row that the reference picks, from 1: 3 for `'a.fits[SPEC][#row==3]'`, and 0 for
    `'a.fits[SPEC]'`.
    """
    if isinstance(target, Links):
        is_reached = np.array([bool(each and each.view) for each in target.values], bool)
        return np.where(is_reached[target.codes], target.rows, np.nan)
    if isinstance(target, Coded):
        return for_each_distinct(target_row, target)
    return target.row if type(target) is Target and target.view else None


@function
@reads(OTHER_HDUS)
def is_elsewhere(scope: Scope, target: Targets) -> RowTruth:
    """Whether the target is in another file; unknown if it was not reached."""

    def test(each: Any) -> bool | None:
        view = each.view if type(each) is Target else None
        return view.file is not scope.view.file if view else None

    return for_each_distinct(test, target)


@function
@reads(OTHER_FILES)
def why_unusable(scope: Scope, target: Targets) -> Text:
    """Checks the target's file with the rule sets that apply to it, and says what makes it
    unusable.

    Gives `''` if nothing does, or if the target is in this same file. Wrong checksums do not count.
    Unknown if the target was not reached.
    """
    file = scope.view.file

    def ask(each: Any) -> str | None:
        view = each.view if type(each) is Target else None
        return file.linker.why_unusable(view.file, file) if view else None

    return for_each_distinct(ask, target)
