"""Check one HDU. Its rows are read once, and feed every rule and the checksum."""

from contextlib import closing
from itertools import islice

from fitsval.engine import tables
from fitsval.engine.check_run import RowRun, rule_error, start
from fitsval.engine.hits import Hit, Outcome
from fitsval.engine.lookahead import Lookouts
from fitsval.engine.plans import KindPlan, plans_for
from fitsval.expressions.planning import RULE_ERRORS
from fitsval.reading.audit import Audit
from fitsval.reading.checksum import Checksum
from fitsval.reading.source import Progress
from fitsval.rulesets.rule import Use
from fitsval.rulesets.rule_set import RuleSet
from fitsval.views.files import HduView
from fitsval.views.scope import Scope


def check_hdu(
    view: HduView,
    sets: tuple[RuleSet, ...],
    syntax: dict[str, Use],
    outcome: Outcome,
    progress: Progress | None,
) -> None:
    hdu, hits = view.hdu, outcome.hits
    scope = Scope(view)
    pending: list[RowRun] = []
    for plan in plans_for(view, sets):
        first_hit, first_run = len(hits), len(pending)
        _start(plan, scope, outcome, pending)
        for hit in hits[first_hit:]:
            hit.origin = plan.kind
        for run in pending[first_run:]:
            run.origin = plan.kind
    if outcome.skips is not None:
        from fitsval.engine.skips import skips_in

        for kind in (kind for each in sets for kind in each.body.kinds if view.is_kind(kind)):
            outcome.skips += skips_in(view, kind)

    faults = hdu.faults
    if hdu.is_complete:
        audit = Audit(view.file.fits, hdu, outcome.lists_all_rows)
        if (pending or audit.needs_rows or scope.has_read_rows) and hdu.is_readable:
            _stream(scope, pending, audit, outcome, progress)
        faults = faults + audit.faults(progress)
    for fault in faults:
        hits.append(Hit.of_fault(fault, syntax, hdu.index))
    if not hdu.is_complete:
        outcome.unchecked.append(f"the data of HDU {hdu.index}, which are not all there")
    elif hdu.stored:
        outcome.unchecked += view.file.fits.verdict_on_tiles(hdu).unchecked
    elif hdu.table and not hdu.is_readable:
        outcome.unchecked.append(f"the rows of HDU {hdu.index}, whose layout is unknown")


def _start(plan: KindPlan, scope: Scope, outcome: Outcome, pending: list[RowRun]) -> None:
    hits, tokens = outcome.hits, scope.header.tokens
    for name, safe_starts, entry in plan.present:
        is_settled = tokens[name][:1] in safe_starts
        if not is_settled and (hit := tables.present_keyword_hit(entry, name, scope)):
            hits.append(hit)
    for each in plan.others:
        if isinstance(each, Hit):
            hits.append(each.copy_for(scope.view.hdu.index))
        else:
            hits += each(scope)
    start(plan.trials, scope, outcome, pending)


def _stream(
    scope: Scope, pending: list[RowRun], audit: Audit, outcome: Outcome, progress: Progress | None
) -> None:
    audit.feed(scope.chunk)  # the checks judged it when they started
    if not scope.chunk.is_last:
        with closing(Lookouts(scope, pending)) as lookouts:
            _later_chunks(scope, pending, audit, lookouts, outcome, progress)
    outcome.hits += filter(None, [run.finish(scope) for run in pending])


def _later_chunks(
    scope: Scope,
    pending: list[RowRun],
    audit: Audit,
    lookouts: Lookouts,
    outcome: Outcome,
    progress: Progress | None,
) -> None:
    hdu, size = scope.view.hdu, scope.view.file.fits.size
    cleared: set[RowRun] = set()
    sums: list[Checksum] = []
    for step in islice(scope.steps(), 1, None):
        chunk = step.chunk
        if chunk.start == lookouts.first_row:
            cleared, sums = lookouts.verdict()
            audit.take_sums(sums)
        running = [run for run in pending if run not in cleared]
        if not sums:
            audit.feed(chunk)
        elif not running:
            return
        for run in running:
            try:
                run.feed(step)
            except RULE_ERRORS as error:
                pending.remove(run)
                outcome.hits.append(rule_error(run.check, error, scope, outcome))
        if progress and not hdu.stored:
            progress((hdu.data_offset + chunk.stop * chunk.raw.shape[1]) / size)
