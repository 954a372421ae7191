"""An open FITS file: its HDUs, and the bytes of their data."""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from fitsval.inputs.places import Location
from fitsval.reading.cfitsio import RowReader
from fitsval.reading.hdu import Hdu
from fitsval.reading.heap import Bytes
from fitsval.reading.scan import Scan
from fitsval.reading.source import HEAD_BYTES, Progress, Source
from fitsval.reading.vectors import Array

if TYPE_CHECKING:
    from fitsval.reading.tiles.packed import Verdict
    from fitsval.reading.tiles.unpacker import Unpacker


class FitsFile:
    """Raises OSError if the file cannot be read, and UnusableFileError if it is not FITS.

    After `close` the headers stay usable, and a read opens the file again.
    """

    def __init__(
        self, location: Location, most_inflated: int, inflating: Progress | None = None
    ) -> None:
        self._location = location
        self._most_inflated = most_inflated
        self._open: tuple[Source, RowReader | None] | None = None
        try:
            scan = Scan(self._handles(inflating)[0])
        except BaseException:
            self.close()
            raise
        self.size, self.status = self.source.size, self.source.status
        self.stream_faults = self.source.faults
        self.faults, self.is_complete = scan.faults, scan.is_complete
        self.hdus = [self._unpacker.present(hdu) if hdu.holds_tiles else hdu for hdu in scan.hdus]
        """A tile-compressed one is the image or table that it holds."""

    @cached_property
    def _unpacker(self) -> "Unpacker":
        from fitsval.reading.tiles.unpacker import Unpacker  # few files need it

        return Unpacker(lambda: self.source, self._most_inflated)

    def verdict_on_tiles(self, hdu: Hdu, progress: Progress | None = None) -> "Verdict":
        return self._unpacker.verdict(hdu.index, progress)

    def data_of(self, hdu: Hdu) -> Bytes:
        """Where a readable HDU's rows, pixels and heap are, from its `data_offset` on."""
        return self._unpacker.data(hdu.index) if hdu.stored else self.source

    @cached_property
    def has_lost_parts(self) -> bool:
        """Unlike `is_complete`, this forgives a file that lacks only its last fill."""
        return bool(self.faults) or not all(hdu.is_complete for hdu in self.hdus)

    @cached_property
    def _cfitsio_reach(self) -> int:
        """cfitsio parses every header on its way to an HDU, and unpacks compressed images."""
        in_file = (hdu.stored or hdu for hdu in self.hdus)
        return next(
            (hdu.index for hdu in in_file if not hdu.is_sound or "ZIMAGE" in hdu.header.tokens),
            len(self.hdus),
        )

    @property
    def source(self) -> Source:
        return self._handles()[0]

    def _handles(self, inflating: Progress | None = None) -> tuple[Source, RowReader | None]:
        if self._open is None:
            source = Source(self._location, self._most_inflated, inflating)
            self._open = source, RowReader(source.descriptor) if source.has_own_file else None
        return self._open

    def read_rows(self, hdu: Hdu, first: int, count: int, width: int) -> Array:
        """Rows as bytes, one row of the array each. An image's rows are its pixels."""
        reader = self._handles()[1]
        # Having cfitsio find a small table would take longer than checking it.
        is_streamed = hdu.table and not hdu.stored and (hdu.data_size or 0) > HEAD_BYTES
        if reader and is_streamed and count and width and hdu.index < self._cfitsio_reach:
            rows = np.empty((count, width), np.uint8)
            if reader.read(hdu, first, rows):
                return rows
            self._cfitsio_reach = hdu.index
        # What cfitsio refuses, or would not give as raw bytes, is still checked.
        data = self.data_of(hdu).read_exactly(hdu.data_offset + first * width, count * width)
        return np.frombuffer(data, np.uint8).reshape(count, width)

    def do_without_cfitsio(self) -> None:
        """Read all further rows by their offsets, which leaves the descriptor's place alone."""
        self._cfitsio_reach = 0

    def close(self) -> None:
        if "_unpacker" in vars(self):
            self._unpacker.release()
        if self._open is not None:
            source, reader = self._open
            self._open = None
            if reader:
                reader.close()
            source.close()
