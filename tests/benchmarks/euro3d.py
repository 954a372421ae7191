"""A Euro3D cube of the size that MUSE gives, and a tenth of it."""

import io
import shutil
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from samples.euro3d import OUTSIDE_RANGE, cube, data_table, science_table
from tests.benchmarks.measure import FITSVAL, Row, measure

ELEMENTS = 3600
SPECTRA = 100_000
MOST_MEGABYTES = 150
_BLOCK_ROWS = 500


def _block():
    """Rows with all that slows a check down: compound spaxels, padding, and flagged NaN."""
    random = np.random.default_rng(0)
    spaxels = [
        [(row, member, 1 + row % 2, "s") for member in range(1 + row % 4)]
        for row in range(_BLOCK_ROWS)
    ]
    lengths = [ELEMENTS - row % 200 for row in range(_BLOCK_ROWS)]
    table = data_table(spaxels, lengths, starts=[row % 50 for row in range(_BLOCK_ROWS)])
    is_lost = random.random((_BLOCK_ROWS, ELEMENTS)) < 0.01
    is_lost &= table.data["QUAL_SPE"] != OUTSIDE_RANGE
    table.data["QUAL_SPE"][is_lost] = 2**30
    table.data["DATA_SPE"][is_lost] = table.data["STAT_SPE"][is_lost] = np.nan
    return table


def write_cube(path: Path, spectra: int) -> None:
    """Writes one block of rows again and again, with new ids, so it never holds the cube."""
    table, (primary, _, groups, _) = _block(), cube()
    stored = np.asarray(table.data)
    rows = stored.astype(stored.dtype.newbyteorder(">"))
    rows["SELECTED"] = ord("T")
    header = table.header.copy()
    header["NAXIS2"] = spectra
    ids = np.arange(1, spectra + 1)
    with path.open("wb") as file:
        file.write((primary.header.tostring() + header.tostring()).encode())
        for start in range(0, spectra, _BLOCK_ROWS):
            block = rows[: spectra - start]
            block["SPEC_ID"] = ids[start : start + _BLOCK_ROWS]
            file.write(block.tobytes())
        file.write(bytes(-file.tell() % 2880))
        for extension in (groups, science_table(ids)):
            buffer = io.BytesIO()
            extension.writeto(buffer)
            file.write(buffer.getvalue()[2880:])  # without the primary HDU that astropy adds


def run(folder: Path) -> Iterator[Row]:
    path = folder / "cube.fits"
    # The cube is clean, so a finding of any severity means that the wrong thing was measured.
    commands = {"fitsval": [FITSVAL, "--standard", "euro3d-1.2", "--fail-on", "info", path]}
    if shutil.which("fitsverify"):
        commands["fitsverify -q"] = ["fitsverify", "-q", path]
    for spectra in (SPECTRA // 10, SPECTRA):
        write_cube(path, spectra)
        work = f"Euro3D cube, {spectra:,} spectra ({path.stat().st_size / 1e9:.2f} GB)"
        for row in measure(work, commands):
            yield row
            if row.tool == "fitsval" and row.megabytes > MOST_MEGABYTES:
                raise RuntimeError(f"{work}: {row.megabytes:.0f} MB is over {MOST_MEGABYTES} MB")
    path.unlink()
