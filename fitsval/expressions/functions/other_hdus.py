"""Other HDUs and other files. These find the HDUs of this file, and read a value in one."""

from typing import Annotated, Any

from fitsval.expressions.functions.registry import function, reads
from fitsval.expressions.sorts import (
    ANY_TYPE,
    HDU,
    OTHER_HDUS,
    ROW,
    ROWS,
    VALUES,
    Sort,
    Targets,
)
from fitsval.links.gathering import values_at
from fitsval.links.targets import Links, Target
from fitsval.values.forms import as_integer, for_each_distinct
from fitsval.values.logic import truth
from fitsval.views.files import Kind
from fitsval.views.scope import Deferred, Scope


@function
@reads(VALUES | ROWS | OTHER_HDUS)
def is_kind(scope: Scope, kind: Kind) -> bool:
    """Whether this HDU is of a kind. `'gti'` names a kind of this rule set, and `'ogip-timing/gti'`
    one of another.
    """
    return scope.view.is_kind(kind)


@function
@reads(OTHER_HDUS)
def rule_sets(scope: Scope) -> tuple[str, ...] | None:
    """The ids of the rule sets that apply to the file and have a kind for this HDU, other than
    `fits`.

    With it a general rule can leave an HDU to a more specific set. Unknown in a `match` and in a
    linked file.
    """
    view, sets = scope.view, scope.view.file.kinds_by_set
    if sets is None:
        return None
    return tuple([name for name, kinds in sets.items() if any(map(view.is_kind, kinds))])


@function
@reads(OTHER_HDUS)
def hdu(scope: Scope, kind: Kind) -> Target | None:
    """The file's first HDU of a kind, as a target: `hdu('gti')`. Unknown if there is none."""
    views = scope.view.file.of_kind(kind)
    return Target(views[0]) if views else None


@function
@reads(OTHER_HDUS)
def hdu_at(scope: Scope, index: int) -> Target | None:
    """The HDU with this number, as a target. `on(hdu_at(0), key.OBJECT)` reads a keyword of the
    primary HDU.
    """
    views, index = scope.view.file.hdus, as_integer(index)
    return Target(views[index]) if type(index) is int and 0 <= index < len(views) else None


@function
@reads(OTHER_HDUS)
def hdus(scope: Scope, kind: Kind | None = None) -> tuple[Target, ...]:
    """A list of targets: all the file's HDUs, or all those of one kind. `length(hdus('gti'))`
    counts them.
    """
    file = scope.view.file
    if (hdus, kind) not in file.memo:
        file.memo[hdus, kind] = tuple(map(Target, file.of_kind(kind) if kind else file.hdus))
    targets: tuple[Target, ...] = file.memo[hdus, kind]
    return targets


@function
@reads(OTHER_HDUS)
def anywhere(scope: Scope, condition: Deferred) -> bool | None:
    """Whether the condition is true in at least one HDU of the file, as in
    `anywhere(word('TELESCOP') == 'XMM')`.

    If it is true in none but the file is damaged, so that HDUs may be missing, the result is
    unknown.
    """
    file = scope.view.file
    if (anywhere, condition.key) not in file.memo:
        found = any(truth(condition.first_in(view)) is True for view in file.hdus)
        file.memo[anywhere, condition.key] = found or (False if file.fits.is_complete else None)
    result: bool | None = file.memo[anywhere, condition.key]
    return result


@function
@reads(OTHER_HDUS)
def on(
    target: Targets, x: Annotated[Deferred, Sort(ANY_TYPE, HDU | ROW)]
) -> Annotated[Any, Sort(ANY_TYPE, HDU | ROW)]:
    """The value of `x` in the target's HDU: `on(hdu('gti'), key.TSTART)`.

    If `x` varies by row, it is taken from the row that the reference picks, or else from row 1. A
    vector gives unknown: use `series`, or make it one value, as `max(col.X)` does.
    """
    if isinstance(target, Links):
        return values_at(target, x)

    def find(each: Any) -> Any:
        view = each.view if type(each) is Target else None
        return x.series_in(view).at(max(each.row, 1)) if view else None

    return for_each_distinct(find, target)
