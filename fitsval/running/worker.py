"""A process that checks the files it is sent, and the handle by which it is driven."""

import gc
import mmap
import os
import socket
import sys
import time
import warnings
from collections import deque
from multiprocessing.connection import Connection
from typing import NoReturn

from fitsval import children
from fitsval.errors import RuleFileWarning
from fitsval.findings import Report
from fitsval.running.executor import InProcess, Job
from fitsval.running.sharing import ReceivedStores, send_stores

_SECONDS_BETWEEN_ANSWERS = 0.2
_Answer = list[Report] | float


class Worker:
    """It answers a batch of jobs in order, with lists of reports."""

    def __init__(self, folder: str | None, is_timed: bool, others: list["Worker"]) -> None:
        """A fork, unless a folder is given: then a new interpreter, as a threaded host needs."""
        ours, theirs = socket.socketpair()
        self.connection: Connection[list[Job], _Answer] = Connection(ours.detach())
        self.jobs: deque[tuple[int, Job]] = deque()
        """Unanswered, each with its place in the run."""
        self.since = 0.0
        """When the job in hand began, at the latest."""
        # Waking us for each small file would take a tenth of the time. A fork that is not timed
        # holds reports back instead, and notes in this shared byte how many jobs it has left.
        self._jobs_left = None if folder is not None or is_timed else mmap.mmap(-1, 1)
        with theirs:
            if folder is not None:
                code = f"import os, {__name__} as w; os.chdir({folder!a}); w.serve(0)"
                self._pid = os.posix_spawn(
                    sys.executable,
                    children.python_command(code, folder),
                    children.child_environment(),
                    file_actions=[(os.POSIX_SPAWN_DUP2, theirs.fileno(), 0)],
                )
                return

            def work() -> None:
                for each in (self, *others):  # else it would not notice its parent's end
                    each.connection.close()
                _answer(Connection(theirs.detach()), self._jobs_left)

            self._pid = children.fork(work)

    def take(self, batch: list[tuple[int, Job]]) -> None:
        self.jobs.extend(batch)
        self.since = time.monotonic()
        if self._jobs_left is not None:
            self._jobs_left[0] = len(batch)
        jobs = [job for _, job in batch]
        self.connection.send(jobs)
        send_stores(self.connection.fileno(), jobs)

    def job_in_hand(self) -> tuple[int, Job]:
        """Once all its answers have been read."""
        left = len(self.jobs) if self._jobs_left is None else self._jobs_left[0]
        return self.jobs[-min(left, len(self.jobs))]

    def stop(self) -> int:
        """Its exit status, or minus the signal that ended it."""
        status = children.stop(self._pid)
        self.connection.close()
        return status


READY = -1.0
"""Sent once, so that starting up does not count against the first file's time."""


def serve(descriptor: int) -> NoReturn:
    children.work_as_child(lambda: _answer(Connection(descriptor), None))


def _answer(parent: "Connection[_Answer, list[Job]]", jobs_left: mmap.mmap | None) -> None:
    gc.freeze()  # or a search for garbage would copy every page that a fork shares
    warnings.simplefilter("ignore", RuleFileWarning)  # the parent has loaded the same files
    executor, last_word = InProcess(), time.monotonic()
    held: list[Report] = []
    received = ReceivedStores(parent.fileno())

    def send(fraction: float | None = None) -> None:
        nonlocal last_word
        last_word = time.monotonic()
        try:
            if held:
                parent.send(held)
                held.clear()
            if fraction is not None:
                parent.send(fraction)
        except OSError:
            os._exit(1)  # the parent is gone

    def is_due() -> bool:
        return time.monotonic() - last_word > _SECONDS_BETWEEN_ANSWERS

    def progress(job: Job, fraction: float) -> None:
        if is_due():
            send(fraction)

    parent.send(READY)
    while True:
        batch = parent.recv()
        received.take(batch, executor.close)
        for done, (_, report) in enumerate(executor.run(iter(batch), progress), 1):
            held.append(report)
            if jobs_left is not None and done < len(batch):
                jobs_left[0] = len(batch) - done
            if jobs_left is None or done == len(batch) or is_due():
                send()
