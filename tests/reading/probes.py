"""What the reader and the checker make of a file."""

import tracemalloc
from contextlib import closing

import fitsval
from fitsval import limits
from fitsval.reading.chunks import Data
from fitsval.reading.file import FitsFile
from fitsval.reading.vectors import Vectors
from tests.rules.harness import describe


def opened(path):
    return closing(FitsFile(str(path), limits.INFLATED_BYTES))


def found(path):
    return [describe(finding, "fits") for finding in fitsval.validate(path).findings]


def values(path, hdu, number):
    """A column of a small table. Vectors come end to end."""
    with opened(path) as file:
        chunk = Data(file, file.hdus[hdu], limits.CHUNK_BYTES).chunk_at(0)
        cells = chunk.cells(file.hdus[hdu].table.columns[number - 1])
    return (cells.values if isinstance(cells, Vectors) else cells).tolist()


def traced(path):
    """The findings, and the peak of memory in bytes. numpy's arrays are traced too."""
    found(path)  # loads the modules and rules
    tracemalloc.start()
    try:
        return found(path), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
