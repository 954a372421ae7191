"""OGIP/92-007 spectra."""

from pathlib import Path

import numpy as np
from astropy.io import fits

SET = "ogip-92-007"
CHANNELS = 16

KEYWORDS = {
    "TELESCOP": "EXAMPLE",
    "INSTRUME": "CCD",
    "FILTER": "none",
    "EXPOSURE": 5000.0,
    "BACKFILE": "none",
    "CORRFILE": "none",
    "RESPFILE": "none",
    "ANCRFILE": "none",
    "AREASCAL": 1.0,
    "BACKSCAL": 1.0,
    "CORRSCAL": 1.0,
    "HDUCLASS": "OGIP",
    "HDUCLAS1": "SPECTRUM",
    "HDUCLAS2": "TOTAL",
    "HDUCLAS3": "COUNT",
    "HDUVERS": "1.2.1",
    "CHANTYPE": "PI",
    "DETCHANS": CHANNELS,
    "POISSERR": True,
    "OBJECT": "Crab",
    "CREATOR": "samples v1.0",
    "DATE-OBS": "2020-01-01T00:00:00",
    "DATE-END": "2020-01-01T02:00:00",
    "TSTART": 0.0,
    "TSTOP": 7200.0,
}


def _spectrum(columns: list[fits.Column], kind: str) -> fits.HDUList:
    table = fits.BinTableHDU.from_columns(columns, name="SPECTRUM")
    channel = table.columns.names.index("CHANNEL") + 1
    table.header.update(KEYWORDS, HDUCLAS4=kind)
    table.header.update({f"TLMIN{channel}": 1, f"TLMAX{channel}": CHANNELS})
    return fits.HDUList([fits.PrimaryHDU(), table])


def type_i() -> fits.HDUList:
    """One spectrum, a channel to a row."""
    channels = np.arange(1, CHANNELS + 1)
    columns = [
        fits.Column("CHANNEL", "J", array=channels),
        fits.Column("COUNTS", "J", unit="count", array=400 // channels),
        fits.Column("QUALITY", "I", array=np.zeros(CHANNELS)),
        fits.Column("GROUPING", "I", array=np.resize([1, -1], CHANNELS)),
    ]
    return _spectrum(columns, "TYPE:I")


def type_ii() -> fits.HDUList:
    """Three spectra, one to a row."""
    channels = np.tile(np.arange(1, CHANNELS + 1), (3, 1))
    columns = [
        fits.Column("SPEC_NUM", "I", array=[1, 2, 3]),
        fits.Column("ROWID", "8A", array=["early", "middle", "late"]),
        fits.Column("CHANNEL", f"{CHANNELS}J", array=channels),
        fits.Column("COUNTS", f"{CHANNELS}J", unit="count", array=400 // channels),
    ]
    return _spectrum(columns, "TYPE:II")


def write(folder: Path) -> None:
    type_i().writeto(folder / "valid.pha")
    broken = type_i()
    broken[1].header["EXPOSURE"] = -5000.0
    broken[1].data["GROUPING"][3] = 7
    broken.writeto(folder / "broken.pha")
