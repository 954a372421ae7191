"""Response matrices, effective areas, and spectra that name them."""

from pathlib import Path

import numpy as np
from astropy.io import fits

from samples import spectra

SET = "ogip-response"
CHANNELS = spectra.CHANNELS
BINS = 8
EDGES = np.linspace(0.5, 4.5, BINS + 1)

KEYWORDS = {
    "TELESCOP": "EXAMPLE",
    "INSTRUME": "CCD",
    "FILTER": "none",
    "HDUCLASS": "OGIP",
    "HDUCLAS1": "RESPONSE",
}
CHANNEL_KEYWORDS = {"CHANTYPE": "PI", "DETCHANS": CHANNELS}


def ragged(rows: list[list[float]]) -> np.ndarray:
    """One array to a row, as astropy takes a heap column."""
    cells = np.empty(len(rows), object)
    cells[:] = [np.array(row) for row in rows]
    return cells


def _grid(format: str = "E", rows: tuple[int, ...] = ()) -> list[fits.Column]:
    return [
        fits.Column("ENERG_LO", format, unit="keV", array=np.tile(EDGES[:-1], (*rows, 1))),
        fits.Column("ENERG_HI", format, unit="keV", array=np.tile(EDGES[1:], (*rows, 1))),
    ]


def _response(groups: list[fits.Column], group_count: int, element_count: int) -> fits.HDUList:
    matrix = fits.BinTableHDU.from_columns([*_grid(), *groups], name="MATRIX")
    matrix.header.update(KEYWORDS | CHANNEL_KEYWORDS, HDUCLAS2="RSP_MATRIX", HDUVERS="1.3.0")
    matrix.header.update(TLMIN4=1, TLMAX4=CHANNELS, NUMGRP=group_count, NUMELT=element_count)
    edges = np.linspace(0.5, 4.5, CHANNELS + 1)
    columns = [
        fits.Column("CHANNEL", "J", array=np.arange(1, CHANNELS + 1)),
        fits.Column("E_MIN", "E", unit="keV", array=edges[:-1]),
        fits.Column("E_MAX", "E", unit="keV", array=edges[1:]),
    ]
    bounds = fits.BinTableHDU.from_columns(columns, name="EBOUNDS")
    bounds.header.update(KEYWORDS | CHANNEL_KEYWORDS, HDUCLAS2="EBOUNDS", HDUVERS="1.2.0")
    return fits.HDUList([fits.PrimaryHDU(), matrix, bounds])


def rmf() -> fits.HDUList:
    """On the heap. Each bin has a peak of two channels; the upper four an escape peak too."""
    peaks = range(1, CHANNELS, 2)
    starts = [[peak - 8, peak] if peak > 8 else [peak] for peak in peaks]
    sizes = [[1, 2] if peak > 8 else [2] for peak in peaks]
    elements = [[0.25, 0.5, 0.25] if peak > 8 else [0.5, 0.5] for peak in peaks]
    groups = [
        fits.Column("N_GRP", "I", array=[len(row) for row in starts]),
        fits.Column("F_CHAN", "PJ()", array=ragged(starts)),
        fits.Column("N_CHAN", "PJ()", array=ragged(sizes)),
        fits.Column("MATRIX", "PE()", array=ragged(elements)),
    ]
    return _response(groups, 12, 20)


def fixed_rmf() -> fits.HDUList:
    """Without a heap: one group to a row, and a vector of elements that ends in padding."""
    groups = [
        fits.Column("N_GRP", "I", array=np.ones(BINS)),
        fits.Column("F_CHAN", "I", array=range(1, CHANNELS, 2)),
        fits.Column("N_CHAN", "I", array=np.full(BINS, 2)),
        fits.Column("MATRIX", "4E", array=np.tile([0.5, 0.5, 0, 0], (BINS, 1))),
    ]
    return _response(groups, BINS, 2 * BINS)


def _areas(columns: list[fits.Column]) -> fits.HDUList:
    table = fits.BinTableHDU.from_columns(columns, name="SPECRESP")
    table.header.update(KEYWORDS, HDUCLAS2="SPECRESP", HDUVERS="1.1.0")
    return fits.HDUList([fits.PrimaryHDU(), table])


def arf() -> fits.HDUList:
    return _areas([*_grid(), fits.Column("SPECRESP", "E", unit="cm**2", array=400 / EDGES[1:])])


def arf_ii() -> fits.HDUList:
    """Three effective areas, one to a row."""
    areas = np.outer([100, 200, 400], 1 / EDGES[1:])
    vector = f"{BINS}E"
    return _areas([*_grid(vector, (3,)), fits.Column("SPECRESP", vector, "cm**2", array=areas)])


def background() -> fits.HDUList:
    hdus = spectra.type_i()
    hdus[1].header["HDUCLAS2"] = "BKG"
    return hdus


def source() -> fits.HDUList:
    """A spectrum that names valid.rmf, valid.arf and valid-background.pha."""
    hdus = spectra.type_i()
    hdus[1].header.update(
        RESPFILE="valid.rmf", ANCRFILE="valid.arf", BACKFILE="valid-background.pha"
    )
    return hdus


def write(folder: Path) -> None:
    rmf().writeto(folder / "valid.rmf")
    arf().writeto(folder / "valid.arf")
    background().writeto(folder / "valid-background.pha")
    source().writeto(folder / "valid.pha")

    overrun = rmf()
    overrun[1].data["F_CHAN"][-1][-1] = CHANNELS
    overrun.writeto(folder / "broken.rmf")
    # Sound in itself, but numbered from 0 where its response counts from 1.
    shifted = source()
    shifted[1].data["CHANNEL"] -= 1
    shifted[1].header.update(TLMIN1=0, TLMAX1=CHANNELS - 1, BACKFILE="none")
    shifted.writeto(folder / "broken.pha")
