"""A response of several GB needs no more memory than a small one, alone or behind a spectrum."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from astropy.io import fits

from samples import responses, spectra
from tests.benchmarks.measure import FITSVAL, Row, measure

CHANNELS = 60_000
ELEMENTS_PER_ROW = 30_000
BLOCK = 2880
ROW = np.dtype(
    [("low", ">f4"), ("high", ">f4"), ("groups", ">i2"), ("descriptors", ">i8", (3, 2))],
)


def grid(bins: int) -> list[fits.Column]:
    edges = np.linspace(0.1, 30, bins + 1)
    return [
        fits.Column("ENERG_LO", "E", unit="keV", array=edges[:-1]),
        fits.Column("ENERG_HI", "E", unit="keV", array=edges[1:]),
    ]


def like(sample: fits.BinTableHDU, columns: list[fits.Column], **keywords) -> fits.BinTableHDU:
    table = fits.BinTableHDU.from_columns(columns, header=sample.header)
    table.header.update(keywords)
    return table


def write_rmf(path: Path, bins: int) -> None:
    """Row by row. Each row's three arrays lie together on the heap, as cfitsio leaves them."""
    _, matrix, bounds = responses.rmf()
    half = ELEMENTS_PER_ROW // 2
    row_heap = 4 * (2 + 2 + ELEMENTS_PER_ROW)
    header = matrix.header.copy()
    header.update(NAXIS1=ROW.itemsize, NAXIS2=bins, PCOUNT=bins * row_heap)
    header.update(TFORM4="1QJ(2)", TFORM5="1QJ(2)", TFORM6=f"1QE({ELEMENTS_PER_ROW})")
    header.update(DETCHANS=CHANNELS, TLMAX4=CHANNELS)
    header.update(NUMGRP=2 * bins, NUMELT=bins * ELEMENTS_PER_ROW)

    rows = np.zeros(bins, ROW)
    rows["low"], rows["high"] = (column.array for column in grid(bins))
    rows["groups"] = 2
    rows["descriptors"][:, :, 0] = 2, 2, ELEMENTS_PER_ROW
    rows["descriptors"][:, :, 1] = row_heap * np.arange(bins)[:, None] + [0, 8, 16]
    elements = np.full(ELEMENTS_PER_ROW, 1 / ELEMENTS_PER_ROW, ">f4").tobytes()

    edges = np.linspace(0, 30, CHANNELS + 1)
    columns = [
        fits.Column("CHANNEL", "J", array=np.arange(CHANNELS) + 1),
        fits.Column("E_MIN", "E", unit="keV", array=edges[:-1]),
        fits.Column("E_MAX", "E", unit="keV", array=edges[1:]),
    ]
    fits.HDUList([fits.PrimaryHDU(), like(bounds, columns, DETCHANS=CHANNELS)]).writeto(path)
    with path.open("ab") as file:
        file.write(header.tostring().encode() + rows.tobytes())
        for row in range(bins):
            first = 1 + row * (CHANNELS - ELEMENTS_PER_ROW - 10) // bins
            file.write(np.array([first, first + half + 10, half, half], ">i4").tobytes() + elements)
        file.write(bytes(-file.tell() % BLOCK))


def write_spectrum(folder: Path, name: str, bins: int) -> None:
    areas = [*grid(bins), fits.Column("SPECRESP", "E", unit="cm**2", array=np.ones(bins))]
    like(responses.arf()[1], areas).writeto(folder / f"{name}.arf")
    counts = [
        fits.Column("CHANNEL", "J", array=np.arange(CHANNELS) + 1),
        fits.Column("COUNTS", "J", unit="count", array=np.ones(CHANNELS)),
    ]
    files = {"RESPFILE": f"{name}.rmf", "ANCRFILE": f"{name}.arf"}
    spectrum = like(spectra.type_i()[1], counts, DETCHANS=CHANNELS, TLMAX1=CHANNELS, **files)
    spectrum.writeto(folder / f"{name}.pha")


def run(folder: Path) -> Iterator[Row]:
    for name, bins in (("small", 100), ("medium", 3_600), ("large", 36_000)):
        rmf = folder / f"{name}.rmf"
        write_rmf(rmf, bins)
        write_spectrum(folder, name, bins)
        size = f"{rmf.stat().st_size / 1e6:,.0f} MB"
        # A warning would mean that a link was not followed, or that the matrix is unsound.
        check = [FITSVAL, "check", "--fail-on", "warning"]
        yield from measure(f"an RMF of {size}", {"fitsval": [*check, rmf]})
        spectrum = folder / f"{name}.pha"
        yield from measure(f"a spectrum with that RMF of {size}", {"fitsval": [*check, spectrum]})
        rmf.unlink()
