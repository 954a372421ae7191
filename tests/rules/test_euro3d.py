"""Euro3D files that are too large for the cases, which are also read a row at a time."""

import fitsval
from tests.files import cell, write
from tests.rules.euro3d_files import mosaic
from tests.rules.harness import describe


def full_mosaic():
    return mosaic(side=20)


def test_the_standards_mosaic_at_its_full_size_is_clean(tmp_path):
    report = fitsval.validate(write(tmp_path / "mosaic.fits", full_mosaic))
    assert "euro3d-1.2" in report.standards
    assert report.findings == ()


def test_one_padded_position_among_its_810_rows_is_found(tmp_path):
    path = write(tmp_path / "mosaic.fits", full_mosaic, cell(1, "YPOS", 800, 0.0, element=10))
    found = [describe(finding, "euro3d-1.2") for finding in fitsval.validate(path).findings]
    assert found == ["warning padding-not-nan 1 YPOS rows=800"]
