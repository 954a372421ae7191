import pytest

from fitsval.reading.cfitsio import RowReader


@pytest.fixture
def path(tmp_path):
    return tmp_path / "file.fits"


@pytest.fixture
def cfitsio_reads(monkeypatch):
    """Each request to cfitsio, as the HDU's index and whether it was met. No table is small."""
    monkeypatch.setattr("fitsval.reading.file.HEAD_BYTES", 0)
    calls, read = [], RowReader.read

    def recorded(self, hdu, first_row, rows):
        calls.append((hdu.index, read(self, hdu, first_row, rows)))
        return calls[-1][1]

    monkeypatch.setattr(RowReader, "read", recorded)
    return calls
