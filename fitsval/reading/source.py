"""Open a file as seekable, uncompressed bytes that start like FITS."""

import errno
import io
import os
import stat
from collections.abc import Callable
from typing import IO

from fitsval.reading.compression import compression_of, inflate
from fitsval.reading.faults import UnusableFileError

Progress = Callable[[float], None]
"""Takes the fraction of a file that has been dealt with."""

_SNIFFED_BYTES = 512
HEAD_BYTES = 256 * 2**10
"""Read at once as a file is opened. Most spectra are no longer."""
_OTHER_FORMATS = (
    (b"version https://git-lfs", "a Git LFS pointer; `git lfs pull` fetches the real file"),
    (b"/annex/objects/", "a git-annex pointer; `git annex get` fetches the real file"),
    (b"<!doctype html", "an HTML page, as a failed download often is"),
    (b"<html", "an HTML page, as a failed download often is"),
    (b"<?xml", "an XML document"),
    (b"xtension=", "a bare extension with no primary HDU before it"),
    (b"%pdf", "a PDF document"),
    (b"pk\x03\x04", "a zip archive"),
    (b"\xfd7zxz", "an xz archive; gzip, bzip2 and compress are read"),
    (b"\x28\xb5\x2f\xfd", "a Zstandard archive; gzip, bzip2 and compress are read"),
    (b"\x89png", "a PNG image"),
    (b"\xff\xd8\xff", "a JPEG image"),
    (b"\x89hdf", "an HDF5 file"),
)


class NotRegularFileError(OSError):
    """The path is a folder, pipe, socket or device."""


class Source:
    """The bytes of one FITS file. It is opened for reading only."""

    def __init__(self, path: str, most_inflated: int, progress: Progress | None = None) -> None:
        """`progress` is told how much of a compressed file has been inflated."""
        self._file, self.status = open_regular(path)
        try:
            self._look(self.status)
            if method := compression_of(self._head):
                with self._file as packed:
                    tell = (lambda: progress(packed.tell() / self.size)) if progress else None
                    self._file = inflate(packed, method, most_inflated, _require_fits, tell)
                self._look(os.fstat(self.descriptor))
            else:
                _require_fits(self._head[:_SNIFFED_BYTES])
        except BaseException:
            self.close()
            raise

    def _look(self, status: os.stat_result) -> None:
        self.size = status.st_size
        self._head = os.pread(self.descriptor, min(self.size, HEAD_BYTES), 0)

    @property
    def descriptor(self) -> int:
        return self._file.fileno()

    def read(self, offset: int, length: int) -> bytes:
        """Fewer bytes come back only at the end of the file."""
        if offset + length <= len(self._head) or len(self._head) == self.size:
            return self._head[offset : offset + length]
        data = os.pread(self._file.fileno(), length, offset)
        while 0 < len(data) < length:
            more = os.pread(self._file.fileno(), length - len(data), offset + len(data))
            if not more:
                break
            data += more
        return data

    def read_exactly(self, offset: int, length: int) -> bytes:
        data = self.read(offset, length)
        if len(data) != length:
            raise OSError(errno.EIO, "the file shrank while it was being read")
        return data

    def close(self) -> None:
        self._file.close()


def open_regular(path: str) -> tuple[IO[bytes], os.stat_result]:
    # Opening a device can have effects of its own, so look first. O_NONBLOCK covers a pipe
    # that takes the file's place between the look and the open.
    _require_regular(os.stat(path).st_mode)
    descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
    try:
        status = os.fstat(descriptor)
        _require_regular(status.st_mode)
    except OSError:
        os.close(descriptor)
        raise
    return io.FileIO(descriptor), status


def _require_regular(mode: int) -> None:
    if not stat.S_ISREG(mode):
        kinds = {stat.S_IFDIR: "a folder", stat.S_IFIFO: "a pipe", stat.S_IFSOCK: "a socket"}
        kind = kinds.get(stat.S_IFMT(mode), "a device")
        raise NotRegularFileError(errno.EINVAL, f"it is {kind}, not a regular file")


def starts_like_fits(start: bytes) -> bool:
    # A second clue, so that a file with a damaged first card is still examined.
    return start.startswith(b"SIMPLE  =") or (
        start[80:89] in (b"BITPIX  =", b"SIMPLE  =") and not start.startswith(b"XTENSION")
    )


def _require_fits(start: bytes) -> None:
    if not starts_like_fits(start):
        raise UnusableFileError("not-fits", f"this is not a FITS file: it is {_identify(start)}")


def _identify(start: bytes) -> str:
    """What the file is, in words that repeat nothing of its content."""
    if not start:
        return "empty"
    if compression_of(start):
        return "compressed twice"
    folded = start.removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    for signature, description in _OTHER_FORMATS:
        if folded.startswith(signature):
            return description
    if start[257:262] == b"ustar":
        return "a tar archive"
    if not start.strip(b"\0"):
        return "filled with zero bytes at its start"
    if b"SIMPLE  =".startswith(start):
        return "cut off inside its first card"
    kind = "binary data" if b"\0" in start else "text"
    return f"{kind} that does not start with the SIMPLE keyword"
