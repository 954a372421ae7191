"""Check the syntax of an HDU's data: its cells, heap, fill and sums."""

import numpy as np

from fitsval import limits
from fitsval.reading import cells
from fitsval.reading.checksum import Checksum, has_sums, sum_faults
from fitsval.reading.chunks import Chunk, Data
from fitsval.reading.faults import Fault
from fitsval.reading.file import FitsFile
from fitsval.reading.hdu import Hdu
from fitsval.reading.source import Progress
from fitsval.reading.tally import Tally
from fitsval.reading.vectors import Array, any_in_row, any_set
from fitsval.syntax.cards import BLOCK

_READ_BYTES = 2**20


class Audit:
    """Feed it the chunks in order, all or none, then ask for the faults."""

    def __init__(self, file: FitsFile, hdu: Hdu, lists_all_rows: bool = False) -> None:
        self._file, self._hdu, self._lists_all_rows = file, hdu, lists_all_rows
        self._sum = Checksum() if has_sums(hdu.header) and not hdu.stored else None
        self._tallies: dict[tuple[str, str | None], Tally] = {}
        self._is_ascii = hdu.form == "ascii-table"
        self._columns = hdu.table.with_syntax if hdu.table else []
        self.needs_rows = self._is_ascii or bool(self._columns)

    def feed(self, chunk: Chunk) -> None:
        if self._sum:
            self._sum.add(chunk.raw)
        for column, format in self._columns:
            if self._is_ascii:
                problems = cells.ascii_problems(chunk.field(column), column, format)
            elif format.descriptor:
                problems = cells.heap_problems(chunk, column, format, self._hdu.heap is not None)
            else:
                problems = cells.fixed_problems(chunk.field(column), format)
            for name, rows, words in problems:
                self._note(name, column.label, rows, f"{column.label} {words}", chunk)
        if self._is_ascii:
            in_gap = np.ones(chunk.raw.shape[1], bool)
            for column, format in self._columns:
                in_gap[column.start : column.start + format.width] = False
            rows = any_in_row(chunk.raw[:, in_gap] > 127)
            self._note("cell-not-ascii", None, rows, "a gap between fields is not ASCII", chunk)

    def sum_if_sound(self) -> Checksum | None:
        """Of the chunks that it was fed, unless a cell was faulty. Empty if there are no sums."""
        return None if self._tallies else self._sum or Checksum()

    def take_sums(self, sums: list[Checksum]) -> None:
        """In place of the next chunks, which other audits have found sound."""
        if self._sum:
            for each in sums:
                self._sum.extend(each)

    def _note(self, name: str, column: str | None, rows: Array, text: str, chunk: Chunk) -> None:
        if any_set(rows):
            first = chunk.start + int(rows.argmax()) + 1
            new = Tally(f"{text} in row {first}", self._lists_all_rows)
            self._tallies.setdefault((name, column), new).add(rows, chunk.start)

    def faults(self, progress: Progress | None = None) -> list[Fault]:
        """Reads whatever was not fed, if there are sums to verify."""
        hdu, source = self._hdu, self._file.source
        assert hdu.data_size is not None
        faults = []
        for (name, column), tally in self._tallies.items():
            faults.append(Fault(name, tally.message, None, column, tally.rows, tally.count))
        if hdu.stored:
            tiles = self._file.verdict_on_tiles(hdu, progress)
            return [*faults, *tiles.faults, *self._stored_faults(hdu.stored)]
        end = hdu.data_offset + hdu.data_size
        fill_size = -hdu.data_size % BLOCK
        fill = source.read(end, fill_size) if fill_size else b""
        filler, filler_name = (b" ", "blanks") if self._is_ascii else (b"\0", "zeros")
        if fill.count(filler) != len(fill):
            faults.append(Fault("data-fill", f"the bytes after the data are not all {filler_name}"))
        if self._sum and end + fill_size <= source.size:
            for start in range(hdu.data_offset + self._sum.length, end, _READ_BYTES):
                self._sum.add(source.read_exactly(start, min(_READ_BYTES, end - start)))
                if progress:
                    progress(start / source.size)
            if fill.count(0) != len(fill):
                self._sum.add(fill)
            header_bytes = source.read_exactly(hdu.offset, hdu.data_offset - hdu.offset)
            faults += sum_faults(hdu.header, header_bytes, self._sum)
        return faults

    def _stored_faults(self, stored: Hdu) -> list[Fault]:
        """Those of the table that holds the tiles, whose rows no rule reads."""
        audit = Audit(self._file, stored, self._lists_all_rows)
        if stored.is_readable:
            data, start = Data(self._file, stored, limits.CHUNK_BYTES), 0
            while start < data.rows:
                audit.feed(chunk := data.chunk_at(start))
                start = chunk.stop
        return audit.faults()
