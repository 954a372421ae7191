"""From the paths of the command line to jobs, one at a time and in a fixed order."""

import os
import stat
from collections.abc import Callable, Iterable, Iterator

from fitsval.config.planner import Planner
from fitsval.errors import FitsvalError, RuleFileError
from fitsval.reading.sniffing import has_fits_content, has_fits_suffix
from fitsval.reports.summary import Problem
from fitsval.running.executor import Job
from fitsval.running.listing import listed_paths, sorted_names

# These hold other people's files, and astropy ships broken FITS files for its tests.
_TOOL_FOLDERS = frozenset({".git", ".hg", ".svn", ".venv", ".tox", ".nox"})
_FolderId = tuple[int, int]


class Inputs:
    def __init__(self, planner: Planner, complain: Callable[[Problem], None]) -> None:
        self._planner = planner
        self._complain = complain
        self.excluded = 0
        self._outcomes = 0
        """Jobs, exclusions and problems so far; a folder that adds none has no FITS files."""
        self._bad_configs: set[str] = set()

    def jobs(self, arguments: Iterable[str]) -> Iterator[Job]:
        for argument in dict.fromkeys(arguments):
            if argument.startswith("@") and not os.path.lexists(argument):
                yield from self._from_list(argument[1:])
            else:
                yield from self._from_named(argument, "")

    def _problem(self, path: str, message: str) -> None:
        self._outcomes += 1
        self._complain(Problem(path, message))

    def _from_list(self, path: str) -> Iterator[Job]:
        before = self._outcomes
        lines = listed_paths(path)
        while True:
            try:  # around the reading alone: an error in what is listed is not the list's
                number, listed = next(lines, (0, ""))
            except OSError as error:
                return self._problem(path, f"@{path}: {error.strerror}")
            except FitsvalError as error:
                return self._problem(path, str(error))
            if not number:
                break
            yield from self._from_named(listed, f"{path}:{number}: ")
        if self._outcomes == before:
            self._problem(path, f"{path}: the list is empty")
        return None

    def _from_named(self, path: str, origin: str) -> Iterator[Job]:
        try:
            status = os.stat(path)
        except OSError as error:
            if not (os.path.lexists(path) and self._is_left_out(path, is_folder=False)):
                self._problem(path, f"{origin}{path}: {error.strerror}{_hint(path)}")
            return
        is_folder = stat.S_ISDIR(status.st_mode)
        if self._is_left_out(path, is_folder):
            return
        if not is_folder:
            yield self._job(path, status)
            return
        before = self._outcomes
        yield from self._from_tree(path, status)
        if self._outcomes == before:
            self._problem(path, f"{origin}{path}: no FITS files found in this folder")

    def _from_tree(self, root: str, status: os.stat_result) -> Iterator[Job]:
        stack = [(_identity(status), self._children(root))]
        linked: set[_FolderId] = set()
        while stack:
            path = next(stack[-1][1], None)
            if path is None:
                stack.pop()
                continue
            try:
                status = os.stat(path)
                is_folder = stat.S_ISDIR(status.st_mode)
                is_wanted = is_folder or has_fits_suffix(path)
                if not is_wanted and stat.S_ISREG(status.st_mode):
                    is_wanted = has_fits_content(path)
            except OSError as error:
                # What we may not look at could be FITS; what is gone or dangling, only by name.
                could_be_fits = isinstance(error, PermissionError) or has_fits_suffix(path)
                if could_be_fits and not self._is_left_out(path, is_folder=False):
                    self._problem(path, f"{path}: {error.strerror}")
                continue
            if not is_wanted or self._is_left_out(path, is_folder):
                continue
            if not is_folder:
                yield self._job(path, status)
            elif _is_new(path, _identity(status), [each for each, _ in stack], linked):
                stack.append((_identity(status), self._children(path)))

    def _children(self, folder: str) -> Iterator[str]:
        try:
            names = sorted_names(folder)
        except OSError as error:
            self._problem(folder, f"{folder}: {error.strerror}")
            return iter(())
        return (os.path.join(folder, name) for name in names if name not in _TOOL_FOLDERS)

    def _is_left_out(self, path: str, is_folder: bool) -> bool:
        """By an exclusion, or because its config is unusable."""
        try:
            if not self._planner.excludes(path, is_folder):
                return False
            self.excluded += 1
        except RuleFileError as error:
            if str(error) not in self._bad_configs:
                self._bad_configs.add(str(error))
                self._problem(path, str(error))
        self._outcomes += 1
        return True

    def _job(self, path: str, status: os.stat_result) -> Job:
        self._outcomes += 1
        return Job(path, status.st_size, self._planner.plan_for(path))


def _identity(status: os.stat_result) -> _FolderId:
    return status.st_dev, status.st_ino


def _is_new(
    path: str, folder: _FolderId, ancestors: list[_FolderId], linked: set[_FolderId]
) -> bool:
    """False for a link to a folder that we are in, or have entered by another link."""
    if folder in ancestors:
        return False
    if not os.path.islink(path):
        return True
    is_new = folder not in linked
    linked.add(folder)
    return is_new


def _hint(path: str) -> str:
    if os.path.isfile(f"{path}.gz"):
        return f"; did you mean {path}.gz?"
    if "://" in path:
        return "; only local files are read"
    if path.endswith("]") and os.path.isfile(path.partition("[")[0]):
        return "; every HDU is checked, so give the name without brackets"
    return ""
