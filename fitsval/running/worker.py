"""A process that checks the files it is sent, and the handle by which it is driven."""

import os
import signal
import socket
import sys
import time
from collections import deque
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import NoReturn

from fitsval.findings import Report
from fitsval.running.executor import InProcess, Job

_SECONDS_BETWEEN_PROGRESS = 0.1


class Worker:
    """It answers each job of a batch as it ends, so the first unanswered one is in hand."""

    def __init__(self, folder: str | None, others: list["Worker"]) -> None:
        """A fork, unless a folder is given: then a new interpreter, as a threaded host needs."""
        ours, theirs = socket.socketpair()
        self.connection: Connection[list[Job], Report | float] = Connection(ours.detach())
        self.jobs: deque[tuple[int, Job]] = deque()
        """Unanswered, each with its place in the run."""
        self.since = 0.0
        """When the job in hand began, at the latest."""
        with theirs:
            if folder is not None:
                code = f"import os, sys, {__name__} as w; os.chdir(sys.argv[1]); w.serve(0)"
                self._pid = os.posix_spawn(
                    sys.executable,
                    [sys.executable, "-c", code, folder],
                    {**os.environ, "OPENBLAS_NUM_THREADS": "1"},
                    file_actions=[(os.POSIX_SPAWN_DUP2, theirs.fileno(), 0)],
                )
                return
            # Until the child has its own handlers, a signal would run the parent's clean-up in it.
            mask = signal.pthread_sigmask(signal.SIG_BLOCK, _ENDING_SIGNALS)
            try:
                self._pid = os.fork()
                if self._pid == 0:
                    for each in (self, *others):  # else it would not notice its parent's end
                        each.connection.close()
                    serve(theirs.detach())
            finally:
                signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def stop(self) -> int:
        """Its exit status, or minus the signal that ended it."""
        os.kill(self._pid, signal.SIGKILL)
        self.connection.close()
        with suppress(ChildProcessError):  # if whoever started us ignores SIGCHLD
            return os.waitstatus_to_exitcode(os.waitpid(self._pid, 0)[1])
        return 0


_ENDING_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
READY = -1.0
"""Sent once, so that starting up does not count against the first file's time."""


def serve(descriptor: int) -> NoReturn:
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl-C too, and ends us
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _ENDING_SIGNALS)
        _answer(Connection(descriptor))
    finally:
        os._exit(1)  # a fork must run none of its parent's clean-up, nor flush its buffers


def _answer(parent: "Connection[Report | float, list[Job]]") -> None:
    executor, last_word = InProcess(), time.monotonic()

    def progress(job: Job, fraction: float) -> None:
        nonlocal last_word
        if time.monotonic() - last_word > _SECONDS_BETWEEN_PROGRESS:
            last_word = time.monotonic()
            try:
                parent.send(fraction)
            except OSError:
                os._exit(1)  # the parent is gone

    parent.send(READY)
    while True:
        for _, report in executor.run(iter(parent.recv()), progress):
            parent.send(report)
