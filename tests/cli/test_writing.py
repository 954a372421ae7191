import gzip
import json
import os
from pathlib import Path

import pytest


@pytest.mark.parametrize("option", ["--output", "--write-baseline"])
@pytest.mark.parametrize("name", ["error.pha", "disguised", "packed", "link.json", "damaged.FITS"])
def test_a_fits_file_is_never_overwritten(cli, spectra, option, name):
    data = Path("error.pha").read_bytes()
    Path("disguised").write_bytes(data)
    Path("packed").write_bytes(gzip.compress(data))
    Path("link.json").symlink_to("disguised")
    Path("damaged.FITS").write_bytes(data[100:])
    before = Path(name).read_bytes()
    status, out, err = cli("good.pha", option, name)
    assert (status, out, Path(name).read_bytes()) == (2, "", before)
    assert "refusing" in err


@pytest.mark.parametrize("path", ["missing/report.json", ".", ""])
def test_an_unwritable_output_is_refused_before_the_work(cli, spectra, path):
    status, out, err = cli("good.pha", "--output", path)
    assert (status, out, err.count("\n")) == (2, "", 1)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_is_a_clear_error(cli, spectra):
    status, _, err = cli("good.pha", "--format", "json", "--output", "/dev/full")
    assert (status, err) == (2, "fitsval: cannot write /dev/full: No space left on device\n")


def test_a_replaced_report_keeps_its_permissions(cli, spectra):
    Path("report.json").touch(0o600)
    cli("good.pha", "--output", "report.json")
    assert json.loads(Path("report.json").read_text())["summary"]["files"] == 1
    assert Path("report.json").stat().st_mode & 0o777 == 0o600


def test_two_reports_cannot_share_a_place(cli, spectra):
    assert cli("good.pha", "--format", "json", "--format", "text").status == 2
    assert cli("good.pha", "-o", "a.json", "-o", "./a.json").status == 2
