"""This HDU's header and columns."""

from collections.abc import Hashable
from typing import Annotated, Any

from fitsval.expressions.functions.registry import function, hdu_property, reads
from fitsval.expressions.sorts import NAMES, OTHER_HDUS, PLAIN, ROWS, VALUES, OnePlain, Sort
from fitsval.reading.columns import Column
from fitsval.reading.hdu import Hdu
from fitsval.syntax.formats import Format
from fitsval.syntax.templates import NameMatcher, matcher_for
from fitsval.views.scope import Scope


def _has_place(scope: Scope, name: Any) -> bool:
    """Any name has, or lacks, one in the layout; the plan need only note that it asked."""
    scope.view.layout.has(str(name).upper())
    return True


def _is_fixed(scope: Scope, name: Any) -> bool:
    return scope.view.layout.fixes(str(name).upper())


def _is_column_key_fixed(scope: Scope, name: Any, root: Any) -> bool:
    column = _column(scope, name)
    return column is None or _is_fixed(scope, f"{root}{column.number}")


def _matcher(templates: Any) -> NameMatcher:
    return matcher_for(
        tuple(map(str, templates)) if type(templates) is tuple else (str(templates),)
    )


@hdu_property
@reads(VALUES, unless=lambda scope: scope.view.layout.is_primary)
def hdu_index(scope: Scope) -> int:
    """The number of this HDU in the file; the primary is 0."""
    return scope.view.hdu.index


@hdu_property
@reads(NAMES)
def hdu_type(scope: Scope) -> str:
    """`image`, `binary-table`, `ascii-table`, `random-groups`, `compressed-image` or `other`."""
    return scope.view.hdu.form


@hdu_property
@reads(NAMES)
def is_table(scope: Scope) -> bool:
    """Whether the HDU is a binary or ASCII table."""
    return scope.view.hdu.table is not None


@hdu_property
@reads(NAMES)
def has_data(scope: Scope) -> bool:
    """Whether the HDU has any data after its header."""
    return scope.view.hdu.has_data


@hdu_property
@reads(VALUES)
def axes(scope: Scope) -> tuple[Any, ...] | None:
    """The lengths of the axes as a list, so `axes[0]` is NAXIS1. For a compressed image they are
    those of the image.
    """
    return scope.view.hdu.axes


@hdu_property
@reads(VALUES)
def row_count(scope: Scope) -> int | None:
    """The number of rows of a table."""
    hdu = scope.view.hdu
    return hdu.axes[1] if hdu.table and hdu.axes else None


@hdu_property
@reads(OTHER_HDUS, unless=lambda scope: scope.view.layout.is_primary)
def earlier_namesake(scope: Scope) -> int | None:
    """The number of an earlier HDU with the same type, EXTNAME, EXTVER and EXTLEVEL as this one;
    unknown if there is none.
    """
    file, hdu = scope.view.file, scope.view.hdu
    if earlier_namesake not in file.memo:
        firsts: dict[Hashable, int] = {}
        file.memo[earlier_namesake] = [
            firsts.setdefault(_identity(each), each.index) for each in file.fits.hdus
        ]
    first: int = file.memo[earlier_namesake][hdu.index]
    return first if first != hdu.index else None


def _identity(hdu: Hdu) -> Hashable:
    if not (name := hdu.name):
        return hdu.index
    version, level = hdu.header.integer("EXTVER"), hdu.header.integer("EXTLEVEL")
    return (
        hdu.is_image or hdu.form,
        name,
        1 if version is None else version,
        1 if level is None else level,
    )


@function
@reads(NAMES, unless=_has_place)
def has(scope: Scope, keyword: str) -> bool:
    """Whether the header has this keyword, with or without a value."""
    return type(keyword) is str and scope.header.has_card(keyword.upper())


@function
@reads(VALUES, unless=_is_fixed)
def word(scope: Scope, keyword: str) -> str:
    """A keyword's text in upper case, without blanks at either end, for tests such as
    `word('EXTNAME') == 'EVENTS'`.

    Never unknown: it is `''` if the keyword is absent or is not text.
    """
    text = scope.keyword(keyword)
    return text.strip().upper() if type(text) is str else ""


@function
@reads(VALUES, unless=_is_fixed)
def is_integer(scope: Scope, keyword: str) -> bool | None:
    """Whether a keyword's number is written as an integer, as 51910 is and 51910.0 is not. Unknown
    if the keyword holds no number.
    """
    number = scope.keyword(keyword)
    return type(number) is int if type(number) in (int, float) else None


@function
@reads(
    VALUES | ROWS, unless=lambda scope, name: not _column(scope, name) and _is_fixed(scope, name)
)
def value(scope: Scope, name: str) -> Annotated[Any, Sort(PLAIN)]:
    """The column of this name if there is one, else the keyword. It serves where a convention lets
    a keyword stand for a constant column.
    """
    return scope.cells(name) if _column(scope, name) else scope.keyword(name)


@function
@reads(NAMES, unless=lambda scope, templates: scope.view.layout.lists(_matcher(templates).fits))
def keywords(scope: Scope, templates: Any) -> tuple[str, ...]:
    """The list of the header's keywords that fit a
    [template](rule-language.md#names-that-stand-for-many-keywords) such as `'TUNITn'`, or any of a
    list of templates.
    """
    return tuple([name for name, _ in _matcher(templates).select(scope.header.tokens)])


@function
@reads(VALUES, unless=lambda scope, keyword: not scope.view.layout.has(str(keyword).upper()))
def card_number(scope: Scope, keyword: str) -> int | None:
    """The number of the keyword's card in the header, from 1; unknown if it is absent."""
    position = scope.header.position(keyword.upper()) if type(keyword) is str else None
    return None if position is None else position + 1


@function
@reads(NAMES)
def columns(scope: Scope) -> tuple[str, ...]:
    """The names of all columns, as written, in order; `''` for one without a name."""
    table = scope.view.hdu.table
    return tuple([column.name for column in table.columns]) if table else ()


@function
@reads(NAMES)
def has_column(scope: Scope, name: str) -> bool:
    """Whether the table has this column. Column names match in any case."""
    return type(name) is str and name.upper() in scope.view.columns


@function
@reads(NAMES)
def column_number(scope: Scope, name: str) -> int | None:
    """The column's place in the table, from 1."""
    column = _column(scope, name)
    return column.number if column else None


@function
@reads(VALUES, unless=_is_column_key_fixed)
def column_key(scope: Scope, name: str, root: str) -> OnePlain:
    """The value of a column's keyword: `column_key('PI', 'TLMIN')` is TLMINn of column PI."""
    column = _column(scope, name)
    return column and scope.keyword(f"{root}{column.number}")


@function
@reads(NAMES)
def column_type(scope: Scope, name: str) -> str | None:
    """The type letter of the column's TFORM, such as `'E'` for both `20E` and `1PE(20)`."""
    format = _format(scope, name)
    return format and format.code


@function
@reads(NAMES)
def column_width(scope: Scope, name: str) -> int | None:
    """The repeat count of the column's TFORM, such as 20 for `20E`; unknown for variable-length
    arrays.
    """
    format = _format(scope, name)
    return format.repeat if format and not format.descriptor else None


@function
@reads(NAMES)
def is_vector(scope: Scope, name: str) -> bool | None:
    """Whether the column holds vectors: it has variable-length arrays, or a repeat count other than
    1. A column of text never does.
    """
    format = _format(scope, name)
    return format and format.code != "A" and (format.repeat != 1 or bool(format.descriptor))


@function
@reads(NAMES)
def is_on_heap(scope: Scope, name: str) -> bool | None:
    """Whether the column holds variable-length arrays."""
    format = _format(scope, name)
    return format and bool(format.descriptor)


def _column(scope: Scope, name: Any) -> Column | None:
    return scope.view.columns.get(name.upper()) if type(name) is str else None


def _format(scope: Scope, name: Any) -> Format | None:
    column = _column(scope, name)
    return column.format if column else None
