"""Run the expression checks of one HDU: on its header at once, on its rows chunk by chunk."""

from typing import Any, NamedTuple

import numpy as np

from fitsval.engine.hits import SUBJECTS_MARK, Hit, Outcome
from fitsval.engine.places import place_of
from fitsval.expressions.planning import RULE_ERRORS
from fitsval.expressions.templates import Place
from fitsval.reading.tally import Tally
from fitsval.reading.vectors import Array, Vectors, all_set, any_set
from fitsval.rulesets.checks import SUBJECTS, Check
from fitsval.values.forms import Constants, as_coded, is_per_row, show
from fitsval.values.logic import conjunction, is_false, is_true
from fitsval.views.scope import Evaluate, Scope

_VALUES_LISTED = 1000


class Trial(NamedTuple):
    """A check as it is planned for a layout."""

    check: Check
    variables: dict[str, Any]
    """The item of its `for_each`, unless those come from `items`."""
    items: Evaluate | None
    when: Evaluate | None
    require: Evaluate
    hit: Hit | None
    """If the layout alone breaks it."""


def start(trials: list[Trial], scope: Scope, outcome: Outcome, pending: list["RowRun"]) -> None:
    """Decide each check if the header does; else judge the first chunk, and leave it pending."""
    for trial in trials:
        try:
            if trial.hit:
                outcome.hits.append(trial.hit.copy_for(scope.view.hdu.index))
            elif trial.items:
                start(_unrolled(trial, trial.items(scope)), scope, outcome, pending)
            else:
                scope.variables = trial.variables
                applies = trial.when(scope) if trial.when else True
                if applies is False or applies is None:
                    continue
                holds = trial.require(scope)
                if holds is True or holds is None:
                    continue
                if holds is False and applies is True:
                    outcome.hits.append(hit_of(trial.check, None, scope))
                elif not (_is_never_false(holds) and scope.chunk.is_last):
                    run = RowRun(trial, outcome.lists_all_rows)
                    run.judge(scope, applies, holds)
                    pending.append(run)
        except RULE_ERRORS as error:
            outcome.hits.append(rule_error(trial.check, error, scope, outcome))


def _unrolled(trial: Trial, items: Any) -> list[Trial]:
    check, _, _, when, require, _ = trial
    if check.loop is None or items is None:
        return []
    if type(items) is not tuple and type(items) is not Constants:
        raise TypeError("for_each needs a list")
    return [Trial(check, {check.loop[0]: item}, None, when, require, None) for item in items]


def _is_never_false(holds: Any) -> bool:
    flat = holds.values if type(holds) is Vectors else holds
    return type(flat) is np.ndarray and all_set(flat)  # -1, the unknown, counts as true here


def _failures(scope: Scope, applies: Any, holds: Any) -> tuple[Array | Vectors, Array] | None:
    """Where a check fails, and the rows of those places; None if there are none."""
    if _is_never_false(holds):
        return None
    failures = conjunction(is_true(applies), is_false(holds))
    if failures is False:
        return None
    rows = failures.reduce(np.logical_or, False) if type(failures) is Vectors else failures
    if (broken := scope.chunk.broken_rows()) is not None:
        rows = rows & ~broken
    return (failures, rows) if any_set(rows) else None


def rule_error(check: Check, error: Exception, scope: Scope, outcome: Outcome) -> Hit:
    """The other rules carry on."""
    message = f"{check.use.rule.id} could not be evaluated: {type(error).__name__}: {error}"
    return Hit(outcome.own["internal-error"], scope.view.hdu.index, message)


class RowRun:
    """One check, with one value of its loop variable, on its way through the rows."""

    def __init__(self, trial: Trial, lists_all: bool) -> None:
        self._lists_all = lists_all
        self._values: dict[str, None] = {}
        self.check, self._variables, _, self._when, self._require, _ = trial
        self.origin: object = None
        self._hit: Hit | None = None
        self._tally: Tally | None = None

    def _evaluate(self, scope: Scope) -> tuple[Any, Any]:
        scope.variables = self._variables
        return True if self._when is None else self._when(scope), self._require(scope)

    def feed(self, scope: Scope) -> None:
        self.judge(scope, *self._evaluate(scope))

    def fails_in(self, scope: Scope) -> bool:
        """Whether feeding this chunk would note anything."""
        return _failures(scope, *self._evaluate(scope)) is not None

    def judge(self, scope: Scope, applies: Any, holds: Any) -> None:
        if self._hit is None and not scope.chunk.is_last:
            for part in self.check.message.stateful_parts:
                part.evaluate(scope)
        if (found := _failures(scope, applies, holds)) is None:
            return
        failures, rows = found
        if self._tally is None:
            column = self.check.column or self.check.keyword_or_column
            place = place_of(scope, failures, int(rows.argmax()), column if column else None)
            self._hit = hit_of(self.check, place, scope)
            self._tally = Tally(self._hit.message, self._lists_all and bool(scope.view.hdu.table))
        self._tally.add(rows, scope.chunk.start)
        if self.check.listed and (self._lists_all or len(self._values) < _VALUES_LISTED):
            scope.variables = self._variables
            self._note_values(self.check.listed.evaluate(scope), rows)

    def _note_values(self, listed: Any, rows: Array) -> None:
        if is_per_row(listed) and type(listed) is not Vectors:
            coded = as_coded(listed)
            found = (coded.values[code] for code in dict.fromkeys(coded.codes[rows].tolist()))
            self._values.update((show(each), None) for each in found if each is not None)

    def finish(self, scope: Scope) -> Hit | None:
        if self._hit and self._tally:
            self._hit.rows = self._tally.rows if scope.view.hdu.table else ()
            self._hit.count = self._tally.count
            self._hit.origin = self.origin
            self._hit.values = tuple(self._values)[: None if self._lists_all else _VALUES_LISTED]
        return self._hit


def hit_of(check: Check, place: Place | None, scope: Scope) -> Hit:
    keyword = check.keyword.render(scope, place) if check.keyword else None
    column = check.column.render(scope, place) if check.column else None
    if check.keyword_or_column:
        name = check.keyword_or_column.render(scope, place)
        keyword, column = (keyword, name) if name.upper() in scope.view.columns else (name, column)
    variables = dict(scope.variables)
    if check.is_together:
        scope.variables = {**scope.variables, SUBJECTS: SUBJECTS_MARK}
    message = check.message.render(scope, place)
    hit = Hit(check.use, scope.view.hdu.index, message, keyword, column)
    hit.is_together, hit.variables = check.is_together, variables
    return hit
