"""Chunks are sized in bytes, whatever a row holds."""

from contextlib import closing

import numpy as np
import pytest
from astropy.io import fits

from fitsval import limits
from fitsval.reading.chunks import Data
from fitsval.reading.file import FitsFile

BUDGET = 40_000


def chunk_lengths(path, format, values):
    fits.BinTableHDU.from_columns([fits.Column("C", format, array=values)]).writeto(path)
    with closing(FitsFile(str(path), limits.INFLATED_BYTES)) as file:
        data = Data(file, file.hdus[1], BUDGET)
        chunks = [data.chunk_at(0)]
        while not chunks[-1].is_last:
            chunks.append(data.chunk_at(chunks[-1].stop))
    return [chunk.stop - chunk.start for chunk in chunks]


@pytest.mark.parametrize(
    ("format", "shape", "expected"),
    [
        ("1B", (6000,), [2500, 2500, 1000]),  # a narrow row counts as 16 bytes
        ("100J", (250, 100), [100, 100, 50]),
        ("2000J", (25, 2000), [10, 10, 5]),  # a wide row counts for half
        ("8000B", (12, 8000), [5, 5, 2]),  # but for no less than its elements
        ("8000X", (12, 8000), [5, 5, 2]),
        ("50000J", (2, 50000), [1, 1]),
        ("1J", (0,), [0]),
    ],
)
def test_rows_in_a_chunk(tmp_path, format, shape, expected):
    assert chunk_lengths(tmp_path / "table.fits", format, np.zeros(shape, np.uint8)) == expected


def test_heap_arrays_count_against_the_chunk(tmp_path):
    arrays = np.array([np.zeros(n, np.int32) for n in (4000, 6000, 1, 20_000, 0, 1)], object)
    assert chunk_lengths(tmp_path / "table.fits", "PJ()", arrays) == [2, 1, 1, 2]
