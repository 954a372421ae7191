"""Hold an HDU to the keyword and column tables of one kind."""

from collections.abc import Iterator

from fitsval.engine.hits import SUBJECTS_MARK, Hit
from fitsval.findings import Grade
from fitsval.reading.columns import Column
from fitsval.rulesets.column_table import SHAPES, ColumnEntry
from fitsval.rulesets.entries import Entry
from fitsval.rulesets.keyword_table import VALUE, KeywordEntry, KeywordTable
from fitsval.syntax import dates, units
from fitsval.syntax.cards import Value, split_value
from fitsval.syntax.formats import Format
from fitsval.syntax.templates import indices_in
from fitsval.values.forms import show
from fitsval.views.scope import Scope

COLUMN_KEYWORDS = ("TFORM", "TUNIT", "TSCAL")
"""The values that are read for a column's entry."""


def keyword_entries(
    table: KeywordTable | None, names: dict[str, str]
) -> tuple[list[tuple[KeywordEntry, str]], list[KeywordEntry]]:
    """The entries that fit a keyword of the header, each with it, and those that miss theirs."""
    if table is None:
        return [], []
    fitting = table.matcher.select(names)
    return (
        [(entry, name) for name, template in fitting for entry in table.by_name[template]],
        [
            entry
            for name, entries in table.expected.items()
            if name not in names
            for entry in entries
        ],
    )


def applies(entry: Entry, scope: Scope) -> bool:
    return entry.when is None or entry.when.evaluate(scope) is True


def _is_demanded(entry: Entry, scope: Scope) -> bool:
    return entry.required_if is None or entry.required_if.evaluate(scope) is True


def present_keyword_hit(entry: KeywordEntry, name: str, scope: Scope) -> Hit | None:
    if not applies(entry, scope):
        return None
    return misplaced_keyword_hit(entry, name, scope) or keyword_value_hit(entry, name, scope)


def misplaced_keyword_hit(entry: KeywordEntry, name: str, scope: Scope) -> Hit | None:
    if entry.forbidden:
        message = f"{name} is not allowed {entry.forbidden_place}"
        return Hit(entry.forbidden, scope.view.hdu.index, message, name)
    if entry.index_max:
        most = entry.index_max.evaluate(scope)
        for number in indices_in(name):
            if type(most) is int and not 1 <= number <= most:
                message = f"the index of {name} is outside 1 to {most}"
                return Hit(entry.bad_index, scope.view.hdu.index, message, name)
    return None


def keyword_value_hit(entry: KeywordEntry, name: str, scope: Scope) -> Hit | None:
    value = scope.header[name]
    if entry.mistyped and type(value) not in entry.types:
        lost = scope.header.lost.get(name)
        # A card's own error says it all, unless the loss of this keyword is graver.
        if lost and lost.name != "lost-value" and entry.mistyped.grade is not Grade.UNUSABLE:
            return None
        if value is None:
            found = scope.header.statement(name)
        else:
            found = f"{name} is {written(value)}{_type_remark(value)}"
        message = f"{found}; it must be {entry.type_words}"
        return Hit(entry.mistyped, scope.view.hdu.index, message, name)
    if entry.allowed and entry.bad_value:
        scope.variables = {VALUE: value}
        if entry.allowed.evaluate(scope) is False:
            message = f"{name} is {written(value)}; it must be {entry.allowed_words}"
            if entry.format == "date" and type(value) is str and (cause := dates.date_fault(value)):
                message = f"{name} is '{value}', which is no FITS date: {cause}"
            return Hit(entry.bad_value, scope.view.hdu.index, message, name)
    return None


def _type_remark(value: Value) -> str:
    """For a value that would have been right without its quotes."""
    is_quoted_value = type(value) is str and split_value(value.upper())[1] is None
    return ", which the quotes make text" * (is_quoted_value and bool(str(value).strip()))


def written(value: Value) -> str:
    if type(value) is float:
        return repr(value)  # so that 3.0 does not look like an integer
    return f"'{value}'" if type(value) is str else show(value)


def absent_keyword_hits(entry: KeywordEntry, scope: Scope) -> list[Hit]:
    name = entry.name
    if not applies(entry, scope) or (entry.or_column and name in scope.view.columns):
        return []
    for alias in entry.aliases:
        if entry.alias and alias in scope.header.tokens:
            message = f"{name} is written as {alias}"
            renamed = Hit(entry.alias, scope.view.hdu.index, message, name, None, alias)
            return [renamed, *filter(None, [present_keyword_hit(entry, alias, scope)])]
    if entry.missing and _is_demanded(entry, scope):
        if entry.together:
            message = f"the header lacks {SUBJECTS_MARK} ({entry.together})"
        else:
            need = "recommended" if entry.is_recommended else "required"
            where = ", and there is no such column" * entry.or_column
            message = f"the {need} keyword {name} is missing{where}"
        hit = Hit(entry.missing, scope.view.hdu.index, message, name)
        hit.is_together = bool(entry.together)
        return [hit]
    return []


def column_hits(
    entries: list[ColumnEntry], scope: Scope, if_all_apply: bool = False
) -> Iterator[Hit]:
    hdu, columns = scope.view.hdu, scope.view.columns
    if hdu.table is None or not (hdu.table.columns or hdu.table.is_laid_out):
        return  # the one fault is that this is no table, or that its columns are unknown
    misplaced: list[Hit] = []
    is_any_missing = False
    for entry in entries:
        if not (if_all_apply or applies(entry, scope)):
            continue
        column = columns.get(entry.name)
        if column is None and entry.alias:
            column = next(filter(None, (columns.get(each.upper()) for each in entry.aliases)), None)
            if column:
                message = f"the column {entry.name} is named {column.name}"
                yield Hit(
                    entry.alias, hdu.index, message, None, entry.name, f"TTYPE{column.number}"
                )
        if column is None:
            if entry.missing and (if_all_apply or _is_demanded(entry, scope)):
                is_any_missing |= not entry.is_recommended
                need = "recommended" if entry.is_recommended else "required"
                message = f"the {need} column {entry.name} is missing"
                yield Hit(entry.missing, hdu.index, message, None, entry.name)
            continue
        if column.format and (hit := _format_hit(entry, column, column.format, scope)):
            yield hit
        if hit := _unit_hit(entry, column, scope):
            yield hit
        if entry.misplaced and column.number != entry.position:
            message = f"{entry.name} is column {column.number}; it must be column {entry.position}"
            misplaced.append(Hit(entry.misplaced, hdu.index, message, None, entry.name))
    # One column that is absent or out of place moves others, which is no fault of theirs.
    if not is_any_missing:
        yield from misplaced[:1]


def _format_hit(entry: ColumnEntry, column: Column, format: Format, scope: Scope) -> Hit | None:
    is_scalar = not format.descriptor and format.repeat == 1
    # Scaled integers are reals to a reader.
    codes = format.code + "ED" * (column.scale != 1)
    if entry.unfilled and format.repeat == 0:
        use, expected = entry.unfilled, "wider than 0 to hold any value"
    elif entry.mistyped and not any(code in entry.codes for code in codes):
        use, expected = entry.mistyped, f"of type {entry.type_words}"
    elif (
        entry.misshapen
        and not {
            "scalar": is_scalar or format.code == "A",
            "vector": not is_scalar,
            "fixed": not format.descriptor,
        }[entry.shape]
    ):
        use, expected = entry.misshapen, SHAPES[entry.shape]
    else:
        return None
    tform = scope.header[f"TFORM{column.number}"]
    message = f"{entry.name} has TFORM{column.number} = '{tform}'; it must be {expected}"
    return Hit(use, scope.view.hdu.index, message, None, entry.name, f"TFORM{column.number}")


def _unit_hit(entry: ColumnEntry, column: Column, scope: Scope) -> Hit | None:
    if not (entry.no_unit or entry.bad_unit):
        return None
    keyword, index = f"TUNIT{column.number}", scope.view.hdu.index
    unit = (scope.header.string(keyword) or "").strip()
    if not unit:
        message = f"{entry.name} has no unit: {keyword} is missing or blank"
        return Hit(entry.no_unit, index, message, keyword, entry.name) if entry.no_unit else None
    if not entry.bad_unit:
        return None
    if alike := [each for each in entry.units if units.same_dimension(unit, each)]:
        factors = [units.conversion_factor(unit, each) for each in alike]
        if not entry.rescaled or 1 in factors:
            return None
        size = f"{factors[0]:.6g} {alike[0]}".rstrip()
        message = f"{entry.name} has {keyword} = '{unit}', which is {size}; expected "
        return Hit(entry.rescaled, index, message + entry.unit_words, keyword, entry.name)
    problem = "is not a known unit" if units.parse_unit(unit) is None else "measures something else"
    message = f"{entry.name} has {keyword} = '{unit}', which {problem}; expected {entry.unit_words}"
    return Hit(entry.bad_unit, index, message, keyword, entry.name)
