import gzip
import re

import numpy as np
import pytest
from astropy.io import fits

from fitsval.config.planner import Plan
from fitsval.engine.checker import Checker
from fitsval.engine.settings import Settings
from fitsval.running import progress
from fitsval.running.executor import Job


@pytest.fixture(autouse=True)
def _draws_at_once(monkeypatch):
    monkeypatch.setattr(progress, "_SECONDS_BEFORE_SHOWN", 0)
    monkeypatch.setattr(progress, "_SECONDS_BETWEEN_DRAWS", 0)
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")


def test_the_bar_moves_by_bytes_within_a_file(capsys):
    bar = progress.ProgressBar(is_wanted=True)
    [job] = bar.counting(iter([Job("big.evt", 4 * 10**9, Plan(0, Settings()))]))
    bar.advance(job, 0.25)
    bar.finish(job)
    bar.hide()
    out, err = capsys.readouterr()
    states = dict.fromkeys(re.findall(r"(\d/1 files).*?(\d\.\d/4\.0 GB)", err))
    assert (out, list(states)) == ("", [("0/1 files", "1.0/4.0 GB"), ("1/1 files", "4.0/4.0 GB")])


@pytest.mark.parametrize("pack", [bytes, gzip.compress], ids=["plain", "gzipped"])
def test_a_large_file_reports_steady_progress(tmp_path, pack):
    path, fractions = tmp_path / "noise.fits", []
    fits.writeto(path, np.random.default_rng(0).random(2**20), checksum=True)
    path.write_bytes(pack(path.read_bytes()))
    assert Checker(Settings()).check(str(path), fractions.append).findings == ()
    assert fractions == sorted(fractions)
    assert 0 <= np.diff([0, *fractions, 1]).min() <= np.diff([0, *fractions, 1]).max() < 0.2


def test_there_is_no_bar_off_a_terminal(cli, archive):
    assert cli("data").err == ""
