"""A file as expressions see it, without the engine."""

from contextlib import closing, contextmanager

import numpy as np

from fitsval import limits
from fitsval.engine.checker import layouts
from fitsval.inputs.places import OnDisk
from fitsval.links.cache import LinkedFiles
from fitsval.reading.file import FitsFile
from fitsval.values.forms import pick
from fitsval.views.files import FileView
from fitsval.views.scope import Scope


def open_view(path, chunk_bytes=limits.CHUNK_BYTES, follows_links=False):
    links = LinkedFiles(follows_links, limits.INFLATED_BYTES, judge=lambda file: "")
    fits = FitsFile(str(path), limits.INFLATED_BYTES)
    file = FileView(fits, OnDisk(str(path)), links, layouts(), chunk_bytes)
    links.start(file)
    return file


@contextmanager
def viewing(path, *options):
    file = open_view(path, *options)
    with closing(file.linker), closing(file.fits), np.errstate(all="ignore"):
        yield file


def in_each_row(expression, file):
    """Its value in each row of HDU 1, even if that is one for the whole HDU."""
    rows = []
    for scope in Scope(file.hdus[1]).steps():
        value = expression.evaluate(scope)
        rows += [pick(value, row, None) for row in range(len(scope.chunk.raw))]
    return rows
