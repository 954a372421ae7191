"""Open a file as seekable, uncompressed bytes that start like FITS."""

import errno
import io
import os
import stat
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from typing import IO

from fitsval.inputs import stores
from fitsval.inputs.places import Location
from fitsval.inputs.stores import Window
from fitsval.reading import kinds
from fitsval.reading.compression import START_BYTES, Allowance, compression_of, inflate
from fitsval.reading.faults import Fault, UnusableFileError

Progress = Callable[[float], None]
"""Takes the fraction of a file that has been dealt with."""

HEAD_BYTES = 256 * 2**10
"""Read at once as a file is opened. Most spectra are no longer."""

# glibc hands free memory back to the system above twice the largest block that it has seen freed.
# Without this block it does so after each piece of a long read, which then takes thrice as long.
bytes(8 * 2**20)


class NotRegularFileError(OSError):
    """The path is a folder, pipe, socket or device."""


class Source:
    """The bytes of one FITS file. It is opened for reading only."""

    faults: Sequence[Fault] = ()
    """Of its compressed stream."""
    has_own_file = False
    """False for a stretch of an archive, whose `descriptor` costs a copy."""

    def __init__(
        self, location: Location, most_inflated: int, progress: Progress | None = None
    ) -> None:
        """`progress` is told how much of a compressed file has been inflated."""
        self._own = ExitStack()
        try:
            if isinstance(location, Window):
                self.status = os.fstat(stores.descriptor_of(location.store))
                self._look(stores.descriptor_of(location.store), location.start, location.size)
                packed = location.open()
            else:
                packed, self.status = open_regular(location)
                self._look(self._own.enter_context(packed).fileno(), 0, self.status.st_size)
            self.has_own_file = self.size == self.status.st_size
            if method := compression_of(self._head):
                with packed:
                    self._inflate(packed, method, Allowance(most_inflated), progress)
            _require_fits(self._head[:START_BYTES])
        except BaseException:
            self.close()
            raise

    def _look(self, descriptor: int, start: int, size: int) -> None:
        self._descriptor, self._start, self.size = descriptor, start, size
        self._head = os.pread(descriptor, min(size, HEAD_BYTES), start)

    def _inflate(
        self, packed: IO[bytes], method: str, allowance: Allowance, progress: Progress | None
    ) -> None:
        store, start = self._new_store(), bytearray()

        def write(data: bytes) -> None:
            if len(start) < START_BYTES:
                start.extend(data[:START_BYTES])
                if len(start) >= START_BYTES:
                    _require_fits(bytes(start[:START_BYTES]))
            allowance.spend(data)
            stores.append(store, data)
            if progress:
                progress(packed.tell() / self.size)

        with stores.naming_a_full_disk("inflate"):
            self.faults = inflate(packed, method, write)
        self._move_to(store)

    def _new_store(self) -> stores.Store:
        store = stores.new_store()
        self._own.callback(stores.close, store)
        return store

    def _move_to(self, store: stores.Store) -> None:
        self._look(stores.descriptor_of(store), 0, stores.size_of(store))
        self.has_own_file = True

    @property
    def descriptor(self) -> int:
        """Of a file that holds these bytes and no others."""
        if not self.has_own_file:
            store = self._new_store()
            for offset in range(0, self.size, HEAD_BYTES):
                stores.append(store, self.read(offset, HEAD_BYTES))
            self._move_to(store)
        return self._descriptor

    def read(self, offset: int, length: int) -> bytes:
        """Fewer bytes come back only at the end of the file."""
        if offset + length <= len(self._head) or len(self._head) == self.size:
            return self._head[offset : offset + length]
        length, data = min(length, self.size - offset), b""
        while len(data) < length:
            more = os.pread(self._descriptor, length - len(data), self._start + offset + len(data))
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
        self._own.close()


def open_location(location: Location) -> IO[bytes]:
    return location.open() if isinstance(location, Window) else open_regular(location)[0]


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
        names = {stat.S_IFDIR: "a folder", stat.S_IFIFO: "a pipe", stat.S_IFSOCK: "a socket"}
        kind = names.get(stat.S_IFMT(mode), "a device")
        raise NotRegularFileError(errno.EINVAL, f"it is {kind}, not a regular file")


def _require_fits(start: bytes) -> None:
    if not kinds.starts_like_fits(start):
        kind = kinds.kind_of(start)
        clue = " that does not start with the SIMPLE keyword" * (kind in (kinds.BINARY, kinds.TEXT))
        raise UnusableFileError("not-fits", f"this is not a FITS file: it is {kind}{clue}")
