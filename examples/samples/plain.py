"""FITS files that follow no convention, with every structure that the standard defines."""

import io
import tempfile
from pathlib import Path

import numpy as np
from astropy.io import fits

SET = "fits"

WCS = {
    "CTYPE1": "RA---TAN",
    "CTYPE2": "DEC--TAN",
    "CRPIX1": 2.5,
    "CRPIX2": 2.0,
    "CRVAL1": 83.6,
    "CRVAL2": 22.0,
    "CDELT1": -0.01,
    "CDELT2": 0.01,
    "RADESYS": "ICRS",
}


def plain() -> fits.HDUList:
    """An image, a binary table with a heap, an ASCII table and an image extension."""
    image = fits.PrimaryHDU(np.arange(12, dtype="i2").reshape(3, 4))
    image.header.update(WCS, OBJECT="Crab", DATE="2020-01-01T12:00:00")
    stars = [
        fits.Column("ID", "J", array=[1, 2, 3]),
        fits.Column("FLUX", "E", unit="Jy", array=[0.5, 1.5, 2.5]),
        fits.Column("LABEL", "6A", array=["alpha", "beta", "gamma"]),
        fits.Column("SEEN", "L", array=[True, False, True]),
        fits.Column("FLAGS", "3X", array=np.eye(3, dtype=bool)),
        fits.Column("TRACK", "PJ()", array=[[1], [2, 3], [4, 5, 6]]),
    ]
    notes = [
        fits.Column("NAME", "A5", start=1, array=["north", "south"]),
        fits.Column("VISITS", "I4", start=7, array=[12, 345]),
        fits.Column("AIRMASS", "F6.2", start=12, array=[1.25, 2.5]),
    ]
    return fits.HDUList(
        [
            image,
            fits.BinTableHDU.from_columns(stars, name="STARS"),
            fits.TableHDU.from_columns(notes, name="NOTES"),
            fits.ImageHDU(np.ones((2, 2), "f4"), name="WEIGHTS"),
        ]
    )


def summed() -> fits.HDUList:
    """The same, with CHECKSUM and DATASUM in every HDU."""
    # astropy settles a heap's size and an ASCII table's text only when it writes them.
    buffer = io.BytesIO()
    plain().writeto(buffer)
    hdus = fits.HDUList.fromstring(buffer.getvalue())
    for hdu in hdus:
        hdu.add_checksum("sum")
    return hdus


def random_groups() -> fits.HDUList:
    """Three groups of two parameters and four pixels."""
    parameters = [np.arange(3.0), np.ones(3)]
    data = fits.GroupData(
        np.ones((3, 1, 4), "f4"), bitpix=-32, parnames=["UU", "VV"], pardata=parameters
    )
    # astropy can write new groups only to a file on disk, but copies those that it has read.
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "groups.fits")
        fits.GroupsHDU(data).writeto(path)
        return fits.HDUList.fromstring(path.read_bytes())


def tiled() -> fits.HDUList:
    """A tile-compressed image of 8 by 6 pixels, a row to a tile."""
    image = fits.CompImageHDU(np.arange(48, dtype="i2").reshape(6, 8), name="SKY")
    image.header.update(WCS, BUNIT="count")
    return fits.HDUList([fits.PrimaryHDU(), image])


def write(folder: Path) -> None:
    summed().writeto(folder / "valid.fits")
    random_groups().writeto(folder / "valid-groups.fits")
    tiled().writeto(folder / "valid-tiled.fits.fz")
    broken = summed()
    broken[1].header["TLMIN1"] = "1"
    broken.writeto(folder / "broken.fits")
