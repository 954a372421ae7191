"""For -v: the entries of keyword and column tables that could not be decided in an HDU."""

from collections.abc import Iterator

from fitsval.engine.check_run import skip_reason
from fitsval.engine.shortlist import Shortlist
from fitsval.engine.tables import applies
from fitsval.expressions.views import Scope
from fitsval.findings import Skip
from fitsval.rulesets.entries import Entry
from fitsval.rulesets.keyword_table import VALUE
from fitsval.rulesets.rule import Use


def entry_skips(shortlist: Shortlist, scope: Scope) -> Iterator[Skip]:
    columns = scope.view.columns
    for entry, name in shortlist.present:
        use = entry.forbidden or entry.bad_value or entry.mistyped
        yield from _undecided(entry, use, name, scope, is_absent=False)
        # With a type, a value of another is a finding.
        if entry.allowed and entry.bad_value and not entry.types and applies(entry, scope):
            scope.variables = {VALUE: scope.header[name]}
            if entry.allowed.built.evaluate(scope) is None:
                reason = f"{name} has a value of another type, or none"
                yield Skip(entry.bad_value.rule.id, scope.view.hdu.index, reason)
    for entry, _ in shortlist.absent:
        if not (entry.or_column and entry.name in columns):
            yield from _undecided(entry, entry.missing, entry.name, scope, is_absent=True)
    for column in shortlist.columns:
        is_absent = column.name not in columns
        use = column.missing if is_absent else column.mistyped or column.bad_unit
        yield from _undecided(column, use, column.name, scope, is_absent)


def _undecided(
    entry: Entry, use: Use | None, name: str, scope: Scope, is_absent: bool
) -> Iterator[Skip]:
    for condition in (entry.when, entry.required_if if is_absent else None):
        holds = condition.built.evaluate(scope) if condition else True
        if use and condition and holds is None:
            reason = f"for {name}, {skip_reason(condition.built, scope)}"
            yield Skip(use.rule.id, scope.view.hdu.index, reason)
        if holds is not True:
            return
