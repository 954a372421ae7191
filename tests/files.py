"""Write test files with astropy: a valid sample, and edits to it.

An edit is any function that changes an HDUList in place. One wrapped in `raw` changes the
bytes after astropy has written them. HDUs count from 0 and rows from 1, as in findings.
"""

import io
import warnings

import numpy as np
from astropy.io import fits


class raw:
    def __init__(self, change):
        self.change = change


def build(sample, *edits):
    """The file's bytes. An HDU that has a CHECKSUM after the edits gets right sums."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        hdus = sample()
        for edit in edits:
            if not isinstance(edit, raw):
                edit(hdus)
        for hdu in hdus:
            if hdu.header.get("CHECKSUM"):
                hdu.add_checksum("sum", override_datasum="DATASUM" not in hdu.header)
        buffer = io.BytesIO()
        hdus.writeto(buffer, output_verify="ignore")
    data = buffer.getvalue()
    for edit in edits:
        if isinstance(edit, raw):
            data = edit.change(data)
    return data


def write(path, sample, *edits):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(build(sample, *edits))
    return path


def keys(hdu, mapping=(), **values):
    return lambda hdus: hdus[hdu].header.update({**dict(mapping), **values})


def drop_keys(hdu, *names):
    def edit(hdus):
        for name in names:
            del hdus[hdu].header[name]

    return edit


def cell(hdu, name, row, value, element=None):
    def edit(hdus):
        if element is None:
            hdus[hdu].data[name][row - 1] = value
        else:
            hdus[hdu].data[name][row - 1][element - 1] = value

    return edit


def column(hdu, name, format, values, **attributes):
    """Replace the column of this name, or else add one at the end."""

    def change(columns):
        new = fits.Column(name, format, array=values, **attributes)
        replaced = [new if each.name == name else each for each in columns]
        return replaced if any(each is new for each in replaced) else [*columns, new]

    return rearrange(hdu, change)


def drop_columns(hdu, *names):
    def change(columns):
        assert set(names) <= {each.name for each in columns}
        return [each for each in columns if each.name not in names]

    return rearrange(hdu, change)


def keep_rows(hdu, rows):
    """`rows` is a slice, or a list of indices from 0."""
    return rearrange(hdu, lambda columns: columns, rows)


def rearrange(hdu, change, rows=slice(None)):
    """Rebuild a table from a changed list of its columns. Their limits move with them."""

    def edit(hdus):
        old = hdus[hdu]
        header, limits, columns = old.header.copy(), {}, []
        for number, each in enumerate(old.columns, 1):
            for root in ("TLMIN", "TLMAX"):
                if f"{root}{number}" in header:
                    limits[each.name, root] = header.pop(f"{root}{number}")
            columns.append(each.copy())
            columns[-1].array = np.array(old.data[each.name][rows])
        new = fits.BinTableHDU.from_columns(change(columns), header=header)
        new.header.update({k: old.header[k] for k in ("CHECKSUM", "DATASUM") if k in old.header})
        for (name, root), value in limits.items():
            if name in new.columns.names:
                new.header[f"{root}{new.columns.names.index(name) + 1}"] = value
        hdus[hdu] = new

    return edit


def drop_hdu(hdu):
    return lambda hdus: hdus.pop(hdu)


def card(keyword, text, occurrence=1):
    """Put any 80 bytes in the place of the keyword's card, counting through the whole file."""

    def change(data):
        start = keyword.ljust(8).encode()
        places = [at for at in range(0, len(data), 80) if data.startswith(start, at)]
        at = places[occurrence - 1]
        return data[:at] + text.encode("latin-1").ljust(80) + data[at + 80 :]

    return raw(change)
