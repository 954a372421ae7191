"""The rules of a kind of HDU that are left to run once a layout has ruled out the others."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from fitsval.engine import tables
from fitsval.engine.check_run import hit_of
from fitsval.engine.hits import Hit
from fitsval.engine.layouts import OPEN, Layout
from fitsval.expressions.values import Constants
from fitsval.expressions.views import HduView, Scope
from fitsval.rulesets.checks import Check
from fitsval.rulesets.column_table import ColumnEntry
from fitsval.rulesets.hdu_kind import HduKind
from fitsval.rulesets.keyword_table import KeywordEntry


class Trial(NamedTuple):
    check: Check
    variables: dict[str, Any] | None
    """One value of the loop variable; None if the loop has still to be run."""
    is_known_to_apply: bool
    hit: Hit | None = None
    """If the layout alone breaks the rule."""


class Shortlist(NamedTuple):
    kind: HduKind
    present: list[tuple[KeywordEntry, str]]
    """Entries with the keyword that fits them."""
    values: list[tuple[KeywordEntry, str, frozenset[str]]]
    """The same, where only the value is in question, with first characters that settle it."""
    absent: list[tuple[KeywordEntry, list[Hit]]]
    """Each with its hits, or with OPEN."""
    columns: list[ColumnEntry]
    trials: list[Trial]


def shortlists(view: HduView, kinds: tuple[HduKind, ...]) -> list[Shortlist]:
    """One for each kind that the HDU is."""
    layout = view.layout
    if layout is None:
        return [_in_full(kind, view) for kind in kinds if view.is_kind(kind)]
    candidates = layout.memo.get(kinds)
    if candidates is None:
        matches = [(kind, layout.attempt(_is_kind, kind)) for kind in kinds]
        lists = [(match, _narrowed(kind, layout)) for kind, match in matches if match is not False]
        candidates = layout.memo[kinds] = [
            (match is True, each) for match, each in lists if any(each[1:])
        ]
    return [each for is_sure, each in candidates if is_sure or view.is_kind(each.kind)]


def _is_kind(kind: HduKind, scope: Scope) -> bool:
    return scope.view.is_kind(kind)


def _in_full(kind: HduKind, view: HduView) -> Shortlist:
    present, absent = tables.keyword_entries(kind.keywords, view.hdu.header.tokens)
    trials = [Trial(check, None, False) for check in kind.checks]
    return Shortlist(kind, present, [], [(each, OPEN) for each in absent], kind.columns, trials)


def _narrowed(kind: HduKind, layout: Layout) -> Shortlist:
    if (_narrowed, kind) in layout.memo:
        known: Shortlist = layout.memo[_narrowed, kind]
        return known
    full = _in_full(kind, layout.scope.view)
    present: list[tuple[KeywordEntry, str]] = []
    values: list[tuple[KeywordEntry, str, frozenset[str]]] = []
    for pair in full.present:
        if layout.attempt(tables.present_keyword_hit, *pair) is not None:
            is_in_order = (
                layout.attempt(tables.applies, pair[0]) is True
                and layout.attempt(tables.misplaced_keyword_hit, *pair) is None
            )
            if not is_in_order:
                present.append(pair)
            elif pair[0].mistyped or pair[0].allowed:
                values.append((*pair, _safe_starts(pair[0])))
    absent = [
        (entry, hits)
        for entry, _ in full.absent
        if (hits := layout.attempt(tables.absent_keyword_hits, entry))
    ]
    columns = kind.columns if layout.attempt(tables.column_hits, kind.columns) else []
    trials = [trial for check in kind.checks for trial in _trials(check, layout)]
    narrowed = layout.memo[_narrowed, kind] = Shortlist(
        kind, present, values, absent, columns, trials
    )
    return narrowed


def _safe_starts(entry: KeywordEntry) -> frozenset[str]:
    """If the entry demands only a type, the first character of a value can show that it has it."""
    types = () if entry.allowed else entry.types
    return frozenset(
        "'" * (str in types) + "TF" * (bool in types) + "+-.0123456789" * (float in types)
    )


def _trials(check: Check, layout: Layout) -> Iterator[Trial]:
    choices: list[dict[str, Any]] = [{}]
    if check.loop:
        name, source = check.loop
        items = layout.attempt(source.built.evaluate)
        if type(items) not in (tuple, Constants):
            yield Trial(check, None, False)
            return
        choices = [{name: item} for item in items]
    for variables in choices:
        layout.scope.variables = variables
        applies = layout.attempt(check.when.built.evaluate) if check.when else True
        if applies is False or applies is None:
            continue
        layout.scope.variables = variables
        holds = layout.attempt(check.require.built.evaluate)
        if holds is OPEN or holds is False:
            is_broken = applies is True and holds is False
            hit = layout.attempt(hit_of, check, None) if is_broken else OPEN
            yield Trial(check, variables, applies is True, None if hit is OPEN else hit)
