"""Check one HDU. Its rows are read once, and feed every rule and the checksum."""

from collections.abc import Callable

from fitsval.engine import check_run
from fitsval.engine.check_run import RowRun
from fitsval.engine.hits import Hit, Outcome
from fitsval.engine.tables import column_hits, keyword_hits
from fitsval.expressions.views import HduView, Scope
from fitsval.reading.audit import Audit
from fitsval.rulesets.checks import Check
from fitsval.rulesets.hdu_kind import HduKind
from fitsval.rulesets.rule import Use

Progress = Callable[[float], None]
"""Takes the fraction of the file that has been checked."""


def check_hdu(
    view: HduView,
    kinds: list[HduKind],
    syntax: dict[str, Use],
    outcome: Outcome,
    progress: Progress | None,
) -> None:
    hdu, hits = view.hdu, outcome.hits
    scope = Scope(view)
    pending: list[RowRun] = []
    for kind in kinds:
        first_hit, first_run = len(hits), len(pending)
        if kind.keywords:
            hits += keyword_hits(kind.keywords, scope)
        if kind.columns:
            hits += column_hits(kind.columns, scope)
        for check in kind.checks:
            try:
                check_run.start(check, scope, outcome, pending)
            except _RULE_ERRORS as error:
                hits.append(_rule_error(check, error, hdu.index, outcome))
        for hit in hits[first_hit:]:
            hit.origin = kind
        for run in pending[first_run:]:
            run.origin = kind

    faults = hdu.faults
    if hdu.is_complete:
        audit = Audit(view.file.fits, hdu)
        if hdu.is_readable and (pending or audit.needs_rows):
            _stream(scope, pending, audit, outcome, progress)
        faults = faults + audit.faults(progress)
    hits += (Hit.of_fault(fault, syntax, hdu.index) for fault in faults)
    if not hdu.is_complete:
        outcome.unchecked.append(f"the data of HDU {hdu.index}, which are not all there")
    elif hdu.table and not hdu.is_readable:
        outcome.unchecked.append(f"the rows of HDU {hdu.index}, whose layout is unknown")


def _stream(
    scope: Scope, pending: list[RowRun], audit: Audit, outcome: Outcome, progress: Progress | None
) -> None:
    hdu = scope.view.hdu
    for step in scope.steps():
        chunk = step.chunk
        audit.feed(chunk)
        if chunk.start == 0:
            continue  # the checks judged it when they started
        for run in list(pending):
            try:
                run.feed(step)
            except _RULE_ERRORS as error:
                pending.remove(run)
                outcome.hits.append(_rule_error(run.check, error, hdu.index, outcome))
        if progress:
            progress(
                (hdu.data_offset + chunk.stop * chunk.raw.shape[1]) / scope.view.file.fits.size
            )
    outcome.hits += filter(None, (run.finish(scope) for run in pending))


# What a function may raise on operands that it did not expect. The other rules carry on.
_RULE_ERRORS = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError)


def _rule_error(check: Check, error: Exception, index: int, outcome: Outcome) -> Hit:
    message = f"{check.use.rule.id} could not be evaluated: {type(error).__name__}: {error}"
    return Hit(outcome.own["internal-error"], index, message)
