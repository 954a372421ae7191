"""Start a child process: a fork, or an interpreter that takes no code from the data's folders."""

import io
import os
import pickle
import signal
import sys
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import IO, Any, NoReturn

from fitsval.import_path import trusted_entries

_LIBRARY_PATHS = ("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "DYLD_FALLBACK_LIBRARY_PATH")
_ENDING_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


def available_cores() -> int:
    """Those that we may run on, and no more than a container's quota pays for."""
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    try:
        with open("/sys/fs/cgroup/cpu.max") as file:
            quota, period = map(int, file.read().split())
    except (OSError, ValueError):  # no such file, or the quota is "max"
        return cores
    return max(min(cores, -(-quota // period)), 1)


def fork(work: Callable[[], object]) -> int:
    """The id of a process that does the work and ends. Only for a program without threads."""
    # Until the child has its own handlers, a signal would run the parent's clean-up in it.
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, _ENDING_SIGNALS)
    try:
        pid = os.fork()
        if pid == 0:
            work_as_child(work)
        return pid
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def work_as_child(work: Callable[[], object]) -> NoReturn:
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl-C too, and ends us
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _ENDING_SIGNALS)
        work()
    finally:
        os._exit(1)  # a fork must run none of its parent's clean-up, nor flush its buffers


def stop(pid: int) -> int:
    """End a child. Gives its exit status, or minus the signal that ended it."""
    # If whoever started us ignores SIGCHLD, one that has ended is gone, and its id is free.
    with suppress(ProcessLookupError, ChildProcessError):
        has_ended, status = os.waitpid(pid, os.WNOHANG)
        if not has_ended:
            os.kill(pid, signal.SIGKILL)
            status = os.waitpid(pid, 0)[1]
        return os.waitstatus_to_exitcode(status)
    return 0


class Errand:
    """A function that a fork works out while we go on. It must be closed."""

    def __init__(self, work: Callable[[], object]) -> None:
        self._answer: IO[bytes] = io.BytesIO()
        self._pid = 0
        with suppress(OSError):  # the machine has no process or descriptor to spare
            ours, theirs = os.pipe()
            self._answer = os.fdopen(ours, "rb")
            with os.fdopen(theirs, "wb", buffering=0) as answer:
                self._pid = fork(lambda: self._reply(work, answer))

    def _reply(self, work: Callable[[], object], answer: IO[bytes]) -> None:
        self._answer.close()  # or we could wait for ever on a parent that is gone
        pickle.dump(work(), answer)

    def result(self) -> Any:
        """Waits for it. None if the fork has failed, in whatever way."""
        with suppress(EOFError, pickle.UnpicklingError):
            return pickle.load(self._answer)
        return None

    def close(self) -> None:
        self._answer.close()
        if self._pid:
            stop(self._pid)


def python_command(code: str, folder: str = os.curdir) -> list[str]:
    """The command that runs `code`, which may go on to work in `folder`."""
    # Without -P, the working folder of the moment would be searched at every import.
    prelude = f"import sys; sys.path[:] = {trusted_entries(folder)!a}"
    return [sys.executable, "-P", "-c", f"{prelude}\n{code}"]


def child_environment() -> Mapping[str, str]:
    """For `python_command`. An empty or relative entry in a search path is the working folder."""
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    environment.pop("PYTHONPATH", None)  # the command holds those of its entries that are safe
    for name in _LIBRARY_PATHS:
        if kept := [each for each in environment.pop(name, "").split(":") if os.path.isabs(each)]:
            environment[name] = ":".join(kept)
    return environment
