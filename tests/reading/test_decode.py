"""Decoded columns equal astropy's. The tables are packed here, so astropy only reads them."""

import io
import warnings
from contextlib import closing
from dataclasses import dataclass

import numpy as np
import pytest
from astropy.io import fits
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from fitsval import limits
from fitsval.reading.chunks import Data
from fitsval.reading.file import FitsFile
from fitsval.reading.vectors import UNKNOWN, Vectors

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=15)
TYPES = {"B": "u1", "I": "i2", "J": "i4", "K": "i8", "E": "f4", "D": "f8", "C": "c8", "M": "c16"}
OTHER_SIGN = {"B": -128, "I": 2**15, "J": 2**31, "K": 2**63}
LETTERS = "ab Z'~"
chunk_sizes = st.integers(1, 200) | st.just(limits.CHUNK_BYTES)


@dataclass
class Column:
    keywords: dict
    """By root, without the column's number."""
    cells: list
    """Each row's bytes."""
    counts: list | None = None
    """For a heap column, each row's number of elements."""


def fits_bytes(columns, extension="BINTABLE"):
    rows, heap = [b""] * len(columns[0].cells), b""
    keywords = {}
    for number, column in enumerate(columns, 1):
        keywords[f"TTYPE{number}"] = f"C{number}"
        keywords |= {f"{root}{number}": value for root, value in column.keywords.items()}
        if extension == "TABLE":
            keywords[f"TBCOL{number}"] = len(rows[0]) + 1
        for row, cell in enumerate(column.cells):
            if column.counts is None:
                rows[row] += cell
            else:
                stored = ">i4" if column.keywords["TFORM"][0] == "P" else ">i8"
                rows[row] += np.array([column.counts[row], len(heap)], stored).tobytes()
                heap += cell
    sizes = {"NAXIS1": len(rows[0]), "NAXIS2": len(rows), "PCOUNT": len(heap), "GCOUNT": 1}
    start = {"XTENSION": extension, "BITPIX": 8, "NAXIS": 2, **sizes, "TFIELDS": len(columns)}
    headers = fits.PrimaryHDU().header.tostring() + fits.Header(start | keywords).tostring()
    data = b"".join(rows) + heap
    return headers.encode() + data + (b" " if extension == "TABLE" else b"\0") * (-len(data) % 2880)


def decoded(path, content, chunk_bytes):
    """For each column, each row's list of values, with None for an unknown one."""
    path.write_bytes(content)
    with closing(FitsFile(str(path), limits.INFLATED_BYTES)) as file, np.errstate(all="ignore"):
        hdu = file.hdus[1]
        data, start = Data(file, hdu, chunk_bytes), 0
        columns = [[] for _ in hdu.table.columns]
        while start < data.rows:
            chunk = data.chunk_at(start)
            for rows, column in zip(columns, hdu.table.columns, strict=True):
                cells = chunk.cells(column)
                if type(cells) is Vectors:
                    rows += map(listed, np.split(cells.values, np.cumsum(cells.lengths)[:-1]))
                else:
                    rows += ([value] for value in listed(cells))
            start = chunk.stop
    return columns


def listed(array):
    if array.dtype == np.int8:
        return [None if value == UNKNOWN else bool(value) for value in array]
    if array.dtype == np.longdouble:
        return [int(value) if value == value else None for value in array]
    return [value if value == value else None for value in array.tolist()]


def read_by_astropy(content):
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore")
        table = fits.open(io.BytesIO(content))[1].data
        return [list(table.field(index)) for index in range(len(table.columns))]


def cell_bytes(code, count):
    if code == "A":
        padding = st.sampled_from([b" ", b"\0"])
        text = st.text(LETTERS, max_size=count)
        return st.builds(lambda text, pad: text.encode().ljust(count, pad), text, padding)
    if code == "L":
        return st.text("TF", min_size=count, max_size=count).map(str.encode)
    values = arrays(bool if code == "X" else TYPES[code], count)
    if code == "X":
        return values.map(lambda bits: np.packbits(bits).tobytes())
    return values.map(lambda array: array.astype(f">{TYPES[code]}").tobytes())


@st.composite
def binary_column(draw, code, descriptor, rows):
    counts = [draw(st.integers(0, 5)) for _ in range(rows)] if descriptor else None
    repeat = draw(st.sampled_from([1, 2, 9]))
    cells = [draw(cell_bytes(code, count)) for count in counts or [repeat] * rows]
    keywords = {"TFORM": f"{descriptor}{code}(5)" if descriptor else f"{repeat}{code}"}
    if code in "BIJKED":
        scalings = [{}, {"TSCAL": 1000.0}]
        # astropy raises an error for any other TZERO of a K column.
        scalings += [{"TSCAL": 0.25, "TZERO": -3.5}] if code != "K" else []
        scalings += [{"TZERO": OTHER_SIGN[code]}] if code in OTHER_SIGN else []
        keywords |= draw(st.sampled_from(scalings))
    if code in OTHER_SIGN and any(cells) and draw(st.booleans()):
        stored = np.frombuffer(b"".join(cells), f">{TYPES[code]}")
        keywords["TNULL"] = draw(st.sampled_from(stored.tolist()))
    return Column(keywords, cells, counts)


def expected_rows(column):
    """astropy leaves nulls to its caller, and does not scale heap arrays.

    So it reads the stored values too, and a heap column's elements as a column of their own.
    """
    tform = column.keywords["TFORM"]
    code = tform[1] if column.counts is not None else tform[-1]
    [stored] = read_by_astropy(fits_bytes([Column({"TFORM": tform}, column.cells, column.counts)]))
    if code == "A":
        # As an array of characters, a heap string has lost its blanks.
        texts = ["".join(c or " " for c in row) if column.counts else str(row) for row in stored]
        return [[text.rstrip(" \0")] for text in texts]
    stored = [np.atleast_1d(row) for row in stored]
    if column.counts is None:
        [physical] = read_by_astropy(fits_bytes([column]))
    elif code == "L" or not any(column.counts):
        physical = stored
    else:
        cells = [
            each.astype(f">{TYPES[code]}").tobytes() for each in np.concatenate(stored)[:, None]
        ]
        [flat] = read_by_astropy(fits_bytes([Column(column.keywords | {"TFORM": code}, cells)]))
        physical = np.split(np.array(flat), np.cumsum(column.counts)[:-1])
    null = column.keywords.get("TNULL")
    return [
        [
            None if raw == null else value
            for raw, value in zip(raws.tolist(), listed(np.atleast_1d(row)), strict=True)
        ]
        for raws, row in zip(stored, physical, strict=True)
    ]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("decode") / "table.fits"


# astropy cannot read bits from the heap; they are among the cases below.
@pytest.mark.parametrize(
    "tform", [*"LXBIJKAEDCM", *(f"{each}{code}" for each in "PQ" for code in "LBIJKAEDCM")]
)
@seeded
@given(data=st.data(), rows=st.integers(1, 6), chunk_bytes=chunk_sizes)
def test_binary_columns_equal_astropys(path, tform, data, rows, chunk_bytes):
    # The neighbour shifts the column within the row, or shares the heap with it.
    neighbour = data.draw(st.sampled_from([("B", ""), ("X", ""), ("I", "P")]))
    columns = [
        data.draw(binary_column(code, descriptor, rows))
        for code, descriptor in (neighbour, (tform[-1], tform[:-1]))
    ]
    assert decoded(path, fits_bytes(columns), chunk_bytes) == list(map(expected_rows, columns))


ASCII_CELLS = {
    "A6": st.text(LETTERS, max_size=6).map("{:6}".format),
    "I6": st.integers(-99999, 999999).map("{:6}".format),
    "I20": st.integers(-(2**63), 2**63 - 1).map("{:<20}".format),
    "F12.3": st.floats(-1e6, 1e6).map("{:12.3f}".format),
    "E15.7": st.floats(-1e30, 1e30).map("{:15.7E}".format),
    "D25.17": st.floats(-1e300, 1e300).map(lambda x: f"{x:25.17E}".replace("E", "D")),
}


@pytest.mark.parametrize("tform", ASCII_CELLS)
@seeded
@given(data=st.data(), rows=st.integers(1, 6), chunk_bytes=chunk_sizes)
def test_ascii_columns_equal_astropys(path, tform, data, rows, chunk_bytes):
    texts = [data.draw(ASCII_CELLS[tform]) for _ in range(rows)]
    keywords, null_rows = {"TFORM": tform}, set()
    if tform[0] in "FED" and data.draw(st.booleans()):
        keywords |= {"TSCAL": 0.25, "TZERO": -3.5}
    if tform[0] != "A":
        keywords["TNULL"], null_rows = "*", data.draw(st.sets(st.integers(0, rows - 1)))
    cells = ["*".ljust(len(text)) if row in null_rows else text for row, text in enumerate(texts)]
    columns = [Column({"TFORM": "A1"}, [b"x"] * rows), Column(keywords, [*map(str.encode, cells)])]
    content = fits_bytes(columns, "TABLE")
    expected = [
        [None if row in null_rows else value.rstrip() if tform[0] == "A" else value.item()]
        for row, value in enumerate(read_by_astropy(content)[1])
    ]
    assert decoded(path, content, chunk_bytes)[1] == expected


T, F = True, False
BEYOND_ASTROPY = {
    "bits on the heap": (
        Column({"TFORM": "PX"}, [b"\xa0", b"", b"\xff\x80"], [3, 0, 9]),
        [[T, F, T], [], [T] * 9],
    ),
    "undefined logicals": (Column({"TFORM": "2L"}, [b"T\0", b"xF"]), [[T, None], [None, F]]),
    "text after a NUL": (Column({"TFORM": "4A"}, [b"a \0b", b"\0xyz"]), [["a"], [""]]),
    "scaled complex numbers": (
        Column({"TFORM": "C", "TSCAL": 2, "TZERO": 1}, [np.array([1 + 2j], ">c8").tobytes()]),
        [[3 + 4j]],
    ),
    "a shifted long integer": (
        Column({"TFORM": "K", "TZERO": -5}, [(2**60).to_bytes(8)]),
        [[2**60 - 5]],
    ),
    "no elements": (Column({"TFORM": "0J"}, [b"", b""]), [[], []]),
    "no characters": (Column({"TFORM": "0A"}, [b"", b""]), [[""], [""]]),
}


@pytest.mark.parametrize("name", BEYOND_ASTROPY)
def test_binary_cells_by_the_standard(path, name):
    column, expected = BEYOND_ASTROPY[name]
    filler = Column({"TFORM": "B"}, [b"\1"] * len(column.cells))
    assert decoded(path, fits_bytes([column, filler]), 1) == [expected, [[1]] * len(expected)]


@pytest.mark.parametrize(
    ("keywords", "cell", "expected"),
    [
        ({"TFORM": "F6.2"}, b"   115", 1.15),
        ({"TFORM": "E6.1"}, b" 1.5+3", 1500),
        ({"TFORM": "I3"}, b"   ", 0),
        ({"TFORM": "I3"}, b"1 2", None),
        ({"TFORM": "I3", "TSCAL": 0.5, "TZERO": 1}, b"  3", 2.5),
    ],
)
def test_ascii_cells_by_the_standard(path, keywords, cell, expected):
    assert decoded(path, fits_bytes([Column(keywords, [cell])], "TABLE"), 1) == [[[expected]]]
