"""Open the files that other files name: local, regular and FITS, or not at all."""

import errno
import os
import stat
from collections.abc import Hashable

from fitsval import limits
from fitsval.expressions.link_paths import locate
from fitsval.expressions.views import FileView
from fitsval.reading.faults import UnusableFileError
from fitsval.reading.file import FitsFile
from fitsval.reading.source import NotRegularFileError, Progress
from fitsval.syntax.references import Unfollowable

_TOO_FAR = Unfollowable(
    "unreadable", f"it is more than {limits.LINK_DEPTH} links away from the file being checked"
)
# These say nothing about the target, so the check has failed rather than the link.
_FAULTS_OF_THE_MACHINE = (
    errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EMFILE, errno.ENFILE, errno.ENOMEM, errno.EROFS,
)  # fmt: skip


class Linker:
    """Opens inputs and link targets, and keeps the latest targets for the rest of the run."""

    def __init__(self, follows_links: bool, chunk_bytes: int, most_inflated: int) -> None:
        self.follows_links = follows_links
        self.chunk_bytes = chunk_bytes
        self._most_inflated = most_inflated
        self._input: FileView | None = None
        self._targets: dict[Hashable, FileView | Unfollowable] = {}
        """The one that was used last comes last."""
        self._distances: dict[Hashable, int] = {}
        """How many links lead from the input to each target that it has reached."""
        self._went_too_far = False

    def open_input(self, path: str, inflating: Progress | None = None) -> FileView:
        """The caller discards it."""
        self._forget_input()
        fits = FitsFile(path, self._most_inflated, inflating)
        self._input = FileView(fits, self, None)
        return self._input

    def _forget_input(self) -> None:
        if self._went_too_far:  # a target remembers the refusal, which holds for one input only
            self.close()
        # Only what neighbours share is worth its buffers, and an inflated copy on the disk.
        for identity, target in self._targets.items():
            if identity not in self._distances:
                _release(target)
        self._distances, self._went_too_far = {}, False

    def open_target(self, name: str, holder: FileView) -> FileView | Unfollowable:
        found = locate(name, os.path.dirname(holder.fits.path))
        if isinstance(found, Unfollowable):
            return found
        identity = _identity(*found)
        if holder.identity is None:  # an input's, which most files never need
            holder.identity = _identity(holder.fits.path, holder.fits.status)
        if identity == holder.identity:
            return holder
        distance = 1 + (0 if holder is self._input else self._distances.get(holder.identity, 1))
        if distance > limits.LINK_DEPTH:
            self._went_too_far = True
            return _TOO_FAR
        self._distances[identity] = min(distance, self._distances.get(identity, distance))
        target = self._targets.get(identity) or self._open(*found, identity)
        self._keep(identity, target)
        return target

    def _open(
        self, path: str, status: os.stat_result, identity: Hashable
    ) -> FileView | Unfollowable:
        # The kernel's own files claim to be empty, and reading one can have effects.
        if stat.S_ISREG(status.st_mode) and not status.st_size:
            return Unfollowable("not-fits", "the file is empty")
        try:
            return FileView(FitsFile(path, self._most_inflated), self, identity)
        except NotRegularFileError as error:
            return Unfollowable("not-a-file", str(error.strerror))
        except OSError as error:
            if error.errno in _FAULTS_OF_THE_MACHINE:
                raise OSError(error.errno, f"for its link to {path}: {error.strerror}") from None
            return Unfollowable("unreadable", f"the file cannot be read ({error.strerror})")
        except UnusableFileError as error:
            if error.fault.name == "not-fits":
                return Unfollowable("not-fits", "it is not a FITS file")
            return Unfollowable("unreadable", error.fault.message)

    def note_use(self, file: FileView) -> None:
        """A target that was dropped from the cache is back in it once its data are read."""
        if file is not self._input:
            self._keep(file.identity, file)

    def _keep(self, identity: Hashable, target: FileView | Unfollowable) -> None:
        replaced = self._targets.pop(identity, target)
        self._targets[identity] = target
        if replaced is not target:
            _release(replaced)
        if len(self._targets) > limits.OPEN_LINK_TARGETS:
            _release(self._targets.pop(next(iter(self._targets))))

    def close(self) -> None:
        while self._targets:
            _release(self._targets.popitem()[1])


def _release(target: FileView | Unfollowable) -> None:
    if isinstance(target, FileView):
        target.release()


def _identity(path: str, status: os.stat_result) -> Hashable:
    """Changes when the file does. The folder counts, because the file's own links start there."""
    folder = os.path.dirname(os.path.abspath(path))
    times = status.st_mtime_ns, status.st_ctime_ns
    return status.st_dev, status.st_ino, status.st_size, times, folder
