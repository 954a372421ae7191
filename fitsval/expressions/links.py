"""Open the files that other files name: local, regular and FITS, or not at all."""

import os
from collections.abc import Hashable

from fitsval import limits
from fitsval.expressions.views import FileView
from fitsval.reading.faults import UnusableFileError
from fitsval.reading.file import FitsFile
from fitsval.reading.source import NotRegularFileError
from fitsval.syntax.references import Unfollowable


class Linker:
    """Opens inputs and link targets, and keeps the latest targets for the rest of the run."""

    def __init__(self, follows_links: bool, chunk_bytes: int, most_inflated: int) -> None:
        self.follows_links = follows_links
        self.chunk_bytes = chunk_bytes
        self._most_inflated = most_inflated
        self._input: FileView | None = None
        self._targets: dict[Hashable, FileView | Unfollowable] = {}

    def open_input(self, path: str) -> FileView:
        """The caller releases it."""
        self._input = FileView(FitsFile(path, self._most_inflated), self, _identity(path))
        return self._input

    def open_target(self, name: str, holder: FileView) -> FileView | Unfollowable:
        path = os.path.join(os.path.dirname(holder.fits.path), name)
        try:
            if not os.path.lexists(path) and os.path.lexists(f"{path}.gz"):
                path += ".gz"
            identity = _identity(path)
        except (FileNotFoundError, NotADirectoryError, ValueError):
            return Unfollowable("absent", "there is no such file")
        except OSError as error:
            return Unfollowable("unreadable", f"the file cannot be opened ({error.strerror})")
        if identity == holder.identity:
            return holder
        target = self._targets.get(identity) or self._open(path, identity)
        self._keep(identity, target)
        return target

    def _open(self, path: str, identity: Hashable) -> FileView | Unfollowable:
        try:
            return FileView(FitsFile(path, self._most_inflated), self, identity)
        except NotRegularFileError as error:
            return Unfollowable("not-a-file", str(error.strerror))
        except OSError as error:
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


def _identity(path: str) -> Hashable:
    """Changes when the file does. The folder counts, because the file's own links start there."""
    status = os.stat(path)
    folder = os.path.dirname(os.path.abspath(path))
    return status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns, folder
