"""What is left of a kind's rules to run in an HDU, once its layout has decided what it can."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

from fitsval.engine import tables
from fitsval.engine.check_run import Trial, hit_of
from fitsval.engine.hits import SUBJECTS_MARK, Hit
from fitsval.expressions.closures import Plan, getter
from fitsval.expressions.planning import LONGEST_UNROLLED, UNBOUND, Bound, Planner, planned
from fitsval.rulesets.checks import SUBJECTS, Check
from fitsval.rulesets.column_table import ColumnEntry
from fitsval.rulesets.entries import Entry
from fitsval.rulesets.hdu_kind import HduKind
from fitsval.rulesets.keyword_table import KeywordEntry
from fitsval.rulesets.rule_set import RuleSet
from fitsval.values.forms import Constants
from fitsval.views.files import HduView
from fitsval.views.scope import Scope


class KindPlan(NamedTuple):
    kind: HduKind
    present: list[tuple[str, frozenset[str], KeywordEntry]]
    """Keywords, each with the first characters of a value that settle its entry, and the entry."""
    others: list[Hit | Callable[[Scope], Iterable[Hit]]]
    """For absent keywords and for columns: the hits that the layout decides, or a way to them."""
    trials: list[Trial]


def plans_for(view: HduView, sets: tuple[RuleSet, ...]) -> Iterator[KindPlan]:
    """One for each kind that the HDU is."""
    for kind, plan in planned(sets, view, partial(_candidates, sets)):
        if plan:
            yield plan
        elif view.is_kind(kind):
            yield planned((KindPlan, kind), view, partial(_plan, kind))


def _candidates(sets: tuple[RuleSet, ...], planner: Planner) -> list[tuple[HduKind, Any]]:
    """The kinds that the HDU may be; with a plan, those that it is."""
    found: list[tuple[HduKind, Any]] = []
    for kind in (kind for each in sets for kind in each.body.kinds):
        if kind.keywords or kind.columns or kind.checks:
            if callable(match := planner.is_kind(kind)):
                found.append((kind, None))
            elif match and any((plan := _plan(kind, planner))[1:]):
                found.append((kind, plan))
    return found


def _plan(kind: HduKind, planner: Planner) -> KindPlan:
    plan, scope = KindPlan(kind, [], [], []), planner.scope
    if kind.keywords:
        planner.layout.lists(kind.keywords.matcher.fits)
    present, absent = tables.keyword_entries(kind.keywords, scope.header.tokens)
    for entry, name in present:
        if (applies := planner.of(entry.when)) is True and not callable(
            planner.of(entry.index_max)
        ):
            if planner.layout.fixes(name) and not tables.present_keyword_hit(entry, name, scope):
                continue
            if not tables.misplaced_keyword_hit(entry, name, scope):
                plan.present.append((name, _safe_starts(entry), entry))
                continue
        if applies:
            plan.present.append((name, frozenset(), entry))
    for entry in absent:
        if _is_decided(entry, planner) and not any(map(planner.layout.has, entry.aliases)):
            plan.others.extend(tables.absent_keyword_hits(entry, scope))
        else:
            plan.others.append(partial(tables.absent_keyword_hits, entry))
    # A position is judged only if no column is missing, so those entries stay together.
    is_positional = any(entry.misplaced for entry in kind.columns)
    for entries in [kind.columns] if is_positional else [[entry] for entry in kind.columns]:
        is_fixed = all(_is_column_fixed(entry, planner) for entry in entries)
        if is_fixed and not any(tables.column_hits(entries, scope, if_all_apply=True)):
            continue
        if is_fixed and all(_is_decided(entry, planner) for entry in entries):
            plan.others.extend(tables.column_hits(entries, scope))
        else:
            plan.others.append(partial(tables.column_hits, entries))
    for check in kind.checks:
        _add_trials(check, planner, plan.trials)
    return plan


def _is_decided(entry: Entry, planner: Planner) -> bool:
    applies = planner.of(entry.when)
    return not applies or not (callable(applies) or callable(planner.of(entry.required_if)))


def _is_column_fixed(entry: ColumnEntry, planner: Planner) -> bool:
    columns = planner.scope.view.columns
    found = [
        columns[name] for name in map(str.upper, (entry.name, *entry.aliases)) if name in columns
    ]
    keywords = [f"{root}{each.number}" for each in found for root in tables.COLUMN_KEYWORDS]
    return all(map(planner.layout.fixes, keywords))


def _safe_starts(entry: KeywordEntry) -> frozenset[str]:
    """If the entry demands only a type, the first character of a value can show that it has it."""
    types = () if entry.allowed else entry.types or (str, bool, float)
    starts = "'" * (str in types) + "TF" * (bool in types) + "+-.0123456789" * (float in types)
    return frozenset(starts)


def _add_trials(check: Check, planner: Planner, trials: list[Trial]) -> None:
    if check.loop is None:
        return _add_trial(check, UNBOUND, None, planner, trials)
    name, items = check.loop[0], planner.of(check.loop[1])
    if type(items) in (tuple, Constants) and len(items) <= LONGEST_UNROLLED:
        for item in items:
            _add_trial(check, {name: item}, None, planner, trials)
    elif items is not None:
        _add_trial(check, UNBOUND, getter(items), planner, trials)
    return None


def _add_trial(
    check: Check, bound: Bound, items: Plan, planner: Planner, trials: list[Trial]
) -> None:
    when = planner.of(check.when, bound)
    require = planner.of(check.require, bound) if when else None
    if require is None or require is True:
        return
    hit = None
    if (
        when is True
        and require is False
        and items is None
        and _has_fixed_words(check, bound, planner)
    ):
        planner.scope.variables = bound
        hit = hit_of(check, None, planner.scope)
    trials.append(Trial(check, bound, items, None if when is True else when, getter(require), hit))


def _has_fixed_words(check: Check, bound: Bound, planner: Planner) -> bool:
    bound = {**bound, SUBJECTS: SUBJECTS_MARK} if check.is_together else bound
    templates = filter(None, (check.message, check.keyword, check.column, check.keyword_or_column))
    parts = (part for template in templates for part in template.expressions)
    return not any(callable(planner.of(part, bound)) for part in parts)
