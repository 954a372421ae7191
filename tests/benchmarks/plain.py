"""Large files of no convention: a checksummed image, a CCD mosaic with limits, an ASCII table."""

import numpy as np
from astropy.io import fits

from tests.benchmarks.measure import FITSVAL, measure


def _reals():
    return fits.PrimaryHDU(np.ones((16_000, 16_000), "f4"))


def _unsigned():
    image = fits.PrimaryHDU(np.random.default_rng(1).integers(0, 60_000, (10_000, 10_000), "u2"))
    image.header.update(DATAMIN=0.0, DATAMAX=60_000.0)
    return image


def _ascii_table():
    values = np.random.default_rng(1).uniform(-1000, 1000, 500_000)
    formats = {"ID": "I10", "FLUX": "E15.7", "RA": "F10.4"}
    columns = [fits.Column(name, format, array=values) for name, format in formats.items()]
    return fits.TableHDU.from_columns(columns)


def run(folder):
    path = folder / "plain.fits"
    for work, make in (
        ("an image of 1 GB", _reals),
        ("unsigned pixels with DATAMIN and DATAMAX, 200 MB", _unsigned),
        ("an ASCII table of 500,000 rows", _ascii_table),
    ):
        make().writeto(path, checksum=True)
        commands = {"fitsval": [FITSVAL, path], "fitsverify": ["fitsverify", "-q", path]}
        yield from measure(work, commands, runs=7)
        path.unlink()
