"""Spectra with an OGIP/96-001 weighted map, which has the numbers of the memo's example."""

from pathlib import Path

import numpy as np
from astropy.io import fits

from samples.spectra import type_i

SET = "ogip-96-001"

WEIGHTS = [
    [-1, 2, 5, 1, -1],
    [3, 40, 90, 35, 0],
    [2, 38, 85, 41, 4],
    [-1, 0, 6, 3, -1],
]
VERSION_1 = {
    "HDUCLASS": "ogip",
    "HDUCLAS1": "IMAGE",
    "HDUCLAS2": "WMAP",
    "HDUNAME": "WMAP",
    "HDUVERS": "1.1.0",
    "HDUDOC": "OGIP/96-001",
    "WMREBIN": 8,
    "BLANK": -1,
    "OPTIC1": 662.722229,
    "OPTIC2": 559.01849365,
    "CRPIX1": 36.875,
    "CRPIX2": 39.375,
    "CRVAL1": 0.0,
    "CRVAL2": 0.0,
    "CDELT1": 0.216,
    "CDELT2": 0.216,
}
ADDED_IN_VERSION_2 = {
    "CTYPE1": "DETX",
    "CTYPE2": "DETY",
    "CUNIT1": "mm",
    "CUNIT2": "mm",
    "DRPIX1": 640.5,
    "DRPIX2": 640.5,
    "DDELT1": 0.027,
    "DDELT2": 0.027,
    "WCSTY1P": "PHYSICAL",
    "WCSTY2P": "PHYSICAL",
    "CTYPE1P": "DETX",
    "CTYPE2P": "DETY",
    "CRPIX1P": 1.0,
    "CRPIX2P": 1.0,
    "CRVAL1P": 353.5,
    "CRVAL2P": 333.5,
    "CDELT1P": 8.0,
    "CDELT2P": 8.0,
}


def with_wmap() -> fits.HDUList:
    """A version 2 map of integers, and its spectrum."""
    image = fits.PrimaryHDU(np.array(WEIGHTS, np.int32))
    image.header.update(VERSION_1 | ADDED_IN_VERSION_2, HDUVERS="2.0.0")
    return fits.HDUList([image, type_i()[1]])


def write(folder: Path) -> None:
    with_wmap().writeto(folder / "valid.pha")
    broken = with_wmap()
    del broken[0].header["OPTIC1"], broken[0].header["OPTIC2"]
    broken[0].header["CDELT1"] = 0.027
    broken.writeto(folder / "broken.pha")
