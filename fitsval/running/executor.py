"""Where files are checked: the interface that all executors share, and the simplest one."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from fitsval.config.planner import Plan
from fitsval.engine.checker import Checker, failure_report
from fitsval.errors import FitsvalError
from fitsval.findings import Report
from fitsval.inputs.members import Member
from fitsval.inputs.places import Held
from fitsval.inputs.stores import Store
from fitsval.reading.faults import Fault

_CHECKERS_KEPT = 4


class Known(NamedTuple):
    """What was found of a file without checking it, and needs only grading."""

    faults: tuple[Fault, ...]
    unchecked: tuple[str, ...]


class Job(NamedTuple):
    path: str
    size: int
    plan: Plan
    place: Held | Member | None = None
    """For data that are not at `path`."""
    known: Known | None = None
    frees: tuple[Store, ...] = ()
    """Set in the job that ends an archive or a stream, which is listed only if it has findings."""

    @property
    def stores(self) -> tuple[Store, ...]:
        """Those that its check may read."""
        if isinstance(self.place, Member):
            return self.place.siblings.stores
        return (self.place.location.store,) if self.place else ()


OnProgress = Callable[[Job, float], None]
"""Takes the fraction of a file that has been checked."""


class Executor(ABC):
    @abstractmethod
    def run(self, jobs: Iterator[Job], progress: OnProgress) -> Iterator[tuple[Job, Report]]:
        """A report for each job, in order, taking only a bounded number of jobs ahead."""

    @abstractmethod
    def close(self) -> None:
        """Stop all work at once."""


class InProcess(Executor):
    def __init__(self, cores: int = 1) -> None:
        self._cores = cores
        self._checkers: dict[int, Checker] = {}

    def run(self, jobs: Iterator[Job], progress: OnProgress) -> Iterator[tuple[Job, Report]]:
        for job in jobs:
            try:
                checker = self._checker_for(job.plan)
            except FitsvalError as error:  # a rule file that changed, or that a worker cannot see
                yield job, failure_report(job.path, "internal-error", str(error))
            else:
                if job.known:
                    yield job, checker.report_of(job.path, *job.known)
                else:
                    yield job, checker.check(job.place or job.path, partial(progress, job))

    def _checker_for(self, plan: Plan) -> Checker:
        checker = self._checkers.pop(plan.number, None) or Checker(plan.settings, self._cores)
        self._checkers[plan.number] = checker
        for idle in list(self._checkers.values())[:-_CHECKERS_KEPT]:
            idle.close()  # its compiled rules stay, but not its open files
        return checker

    def close(self) -> None:
        for checker in self._checkers.values():
            checker.close()


def batches(jobs: Iterator[Job], most_files: int, most_bytes: int) -> Iterator[list[Job]]:
    """Small files travel together. The first batches are short, to spread a short run."""
    batch: list[Job] = []
    size = count = 0
    for count, job in enumerate(jobs):
        batch.append(job)
        size += job.size
        if job.frees or size >= most_bytes or len(batch) > min(count // 16, most_files - 1):
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
