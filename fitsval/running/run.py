"""One run: from paths, through an executor and the baseline, to the reporters."""

import sys
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

from fitsval.baseline import Baseline
from fitsval.children import available_cores
from fitsval.config.planner import Planner
from fitsval.findings import Report, Severity
from fitsval.inputs import stores
from fitsval.reports.inert import inert
from fitsval.reports.reporter import Presentation, Reporter
from fitsval.reports.summary import PassedOver, Problem, Summary
from fitsval.running.executor import Executor, InProcess, Job
from fitsval.running.inputs import Inputs
from fitsval.running.ledger import Ledger, Listeners
from fitsval.running.progress import ProgressBar

# Each worker compiles the rules anew, which takes about as long as checking this much.
_FILES_WORTH_A_POOL = 48
_BYTES_WORTH_A_POOL = 100 * 2**20
_ARCHIVES_LOOKED_INTO = 3
"""Before deciding. Each takes its room on the disk until it has been checked."""


class Resources(NamedTuple):
    jobs: int | None
    timeout: float | None
    scheduler: str | None
    shows_progress: bool
    is_hook: bool = False


def run_checks(
    paths: tuple[str, ...],
    planner: Planner,
    resources: Resources,
    baseline: Baseline | None,
    reporters: list[Reporter],
    shown: Presentation,
    summary: Summary,
) -> None:
    bar = ProgressBar(resources.shows_progress)
    shares_screen = sys.stdout.isatty()

    def complain(problem: Problem) -> None:
        bar.hide()
        print(f"fitsval: {inert(problem.message)}", file=sys.stderr)
        summary.add_problem(problem)

    def pass_over(file: PassedOver) -> None:
        summary.passed_over += 1
        for reporter in reporters:
            reporter.pass_over(file)

    note_archive = baseline.note_archive if baseline else None
    ledger = Ledger(planner, Listeners(complain, pass_over, note_archive))
    inputs = Inputs(ledger, resources.timeout, resources.is_hook)
    try:
        executor, jobs = _executor_for(bar.counting(inputs.jobs(paths)), resources)
        with closing(executor):
            for job, report in executor.run(jobs, bar.advance):
                stores.close(*job.frees)
                if baseline and job.path:
                    looks_for = partial(planner.looks_for, job.plan, report)
                    report = baseline.sift(report, summary.fail_on, looks_for)
                if job.frees and not report.findings:
                    continue
                summary.add(report)
                visible = report if shown.shows_infos else _without_infos(report)
                if shares_screen:
                    bar.hide()
                for reporter in reporters:
                    reporter.add(visible)
                bar.finish(job)
    finally:
        bar.hide()
        stores.close_all()
    summary.excluded, summary.configs = ledger.excluded, planner.configs_used
    if baseline:
        baseline.finish(summary)
    for reporter in reporters:
        reporter.finish(summary)


def _without_infos(report: Report) -> Report:
    kept = tuple([each for each in report.findings if each.severity != Severity.INFO])
    return report if len(kept) == len(report.findings) else replace(report, findings=kept)


def _executor_for(jobs: Iterator[Job], resources: Resources) -> tuple[Executor, Iterator[Job]]:
    """Looks at the first jobs to decide, and gives them all back."""
    if resources.scheduler:
        from fitsval.running.cluster import Cluster

        return Cluster(resources.scheduler, resources.timeout, available_cores()), jobs
    workers = resources.jobs
    if workers is None:
        first: list[Job] = []
        workers = 1
        for job in jobs:
            first.append(job)
            if _is_worth_a_pool(first):
                workers = available_cores()
                break
        jobs = chain(first, jobs)
    if workers == 1 and resources.timeout is None:
        return InProcess(resources.jobs or available_cores()), jobs
    from fitsval.running.pool import Pool

    return Pool(workers, resources.timeout), jobs


def _is_worth_a_pool(jobs: list[Job]) -> bool:
    sizes = [job.size for job in jobs]
    return (
        len(jobs) >= _FILES_WORTH_A_POOL
        or sum(sizes) - max(sizes) >= _BYTES_WORTH_A_POOL
        or sum(bool(job.frees) for job in jobs) >= _ARCHIVES_LOOKED_INTO
    )
