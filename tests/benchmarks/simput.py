"""A SIMPUT catalog of a million sources with 100,000 named spectra, and a tenth of it."""

import numpy as np
from astropy.io import fits

from samples.simput import catalog, table
from tests.benchmarks.measure import FITSVAL, measure

BINS = 200


def write_catalog(path, sources, spectra, reference="[SPECTRUM,1][NAME=='spec_{:010}']"):
    """Each source has a band of its own, and picks its spectrum at random."""
    random = np.random.default_rng(1)
    template = catalog([("NULL", "NULL", "NULL")])
    hdu = fits.BinTableHDU.from_columns(template.columns, template.header, nrows=sources)
    references = np.array([reference.format(number) for number in range(spectra)], "S")
    values = {
        "SRC_ID": random.permutation(sources) + 1,
        "RA": random.uniform(0, 360, sources),
        "DEC": random.uniform(-90, 90, sources),
        "E_MIN": random.uniform(0.5, 2, sources),
        "E_MAX": random.uniform(5, 10, sources),
        "FLUX": random.uniform(1e-16, 1e-12, sources),
        "SPECTRUM": references[random.permutation(sources) % spectra],
        "IMAGE": "NULL",
        "TIMING": "NULL",
    }
    for name, value in values.items():
        hdu.data[name] = value
    energies = np.outer(random.uniform(0.9, 1.1, spectra), np.geomspace(0.1, 20, BINS)).astype("f4")
    columns = [
        fits.Column("NAME", "48A", array=[f"spec_{number:010}" for number in range(spectra)]),
        fits.Column("ENERGY", f"{BINS}E", unit="keV", array=energies),
        fits.Column("FLUXDENSITY", f"{BINS}E", unit="photon/s/cm**2/keV", array=energies**-2),
    ]
    fits.HDUList([fits.PrimaryHDU(), hdu, table("SPECTRUM", columns)]).writeto(path, overwrite=True)


def run(folder):
    path = folder / "catalog.simput"
    commands = {"fitsval": [FITSVAL, "check", "--fail-on", "warning", path]}
    for work, sources, spectra in [
        ("SIMPUT start-up: 10 sources, 1 spectrum", 10, 1),
        ("100,000 sources, 10,000 named spectra", 100_000, 10_000),
        ("1,000,000 sources, 100,000 named spectra", 1_000_000, 100_000),
    ]:
        write_catalog(path, sources, spectra)
        yield from measure(work, commands)
    write_catalog(path, 1_000_000, 100_000, "[SPECTRUM,1][NAME=='lost_{:010}']")
    yield from measure("the same, with every reference dangling", commands, statuses=(1,))
