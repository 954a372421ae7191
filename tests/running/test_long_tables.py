"""Cores that share a long table find what one core finds."""

import errno
import os
import signal
from contextlib import closing

import numpy as np
import psutil
import pytest
from astropy.io import fits

from fitsval.engine.checker import Checker
from fitsval.engine.lookahead import CHUNKS_WORTH_A_CORE, Lookouts
from fitsval.engine.settings import Settings
from fitsval.reading.file import FitsFile
from tests.files import cell, raw, write
from tests.rulesets.support import found, in_kind

CORES, CHUNK_ROWS, ROW_BYTES = 3, 3, 19
SHARE = CHUNKS_WORTH_A_CORE * CHUNK_ROWS
ROWS = CORES * SHARE
LOCAL_CHECKS = """
checks:
  negative: {require: col.SIZE >= 0, message: "{col.SIZE} in {at}"}
  backwards: {require: col.STEP > previous(col.STEP), message: "after {previous(col.STEP)}"}
  echo: {require: col.SIZE != previous(previous(previous(previous(col.SIZE)))), message: echo}
"""
EDGES = [1, SHARE, SHARE + 1, SHARE + 2, 2 * SHARE, 2 * SHARE + 1, ROWS]


def long_log():
    steps = np.arange(1, ROWS + 1)
    columns = [
        fits.Column("STEP", "K", array=steps),
        fits.Column("SIZE", "D", array=steps),
        fits.Column("NAME", "3A", array=["abc"] * ROWS),
    ]
    table = fits.BinTableHDU.from_columns(columns, name="LOG")
    table.add_checksum()
    return fits.HDUList([fits.PrimaryHDU(), table])


def byte_of_name(row, value):
    """Changed after the sums were made."""
    at = 2 * 2880 + row * ROW_BYTES - 1
    return raw(lambda data: data[:at] + value + data[at + 1 :])


@pytest.fixture
def check(tmp_path, monkeypatch):
    """Gives the findings, and the last row that this process has read."""
    monkeypatch.setattr("fitsval.reading.file.HEAD_BYTES", 0)  # as a large file: through cfitsio
    read, read_rows = [], FitsFile.read_rows

    def noting(self, hdu, first, count, width):
        read.append(first + count)
        return read_rows(self, hdu, first, count, width)

    monkeypatch.setattr(FitsFile, "read_rows", noting)

    def run(*edits, checks=LOCAL_CHECKS, sample=long_log, chunk_bytes=CHUNK_ROWS * ROW_BYTES):
        (tmp_path / "rules.yaml").write_text(in_kind(checks))
        path = write(tmp_path / "log.fits", sample, *edits)
        settings = Settings(rule_files=(str(tmp_path / "rules.yaml"),), chunk_bytes=chunk_bytes)
        children, reports = psutil.Process().children(), []
        for cores in (1, CORES):
            read.clear()
            with closing(Checker(settings, cores)) as checker:
                reports.append(checker.check(str(path)))
        assert reports[0] == reports[1]
        assert psutil.Process().children() == children
        return found(reports[1]), read[-1]

    return run


def test_the_later_rows_of_a_sound_table_are_left_to_the_other_cores(check):
    assert check() == ([], SHARE + CHUNK_ROWS)


@pytest.mark.parametrize("row", EDGES)
def test_a_fault_at_the_edge_of_a_share(check, row):
    assert check(cell(1, "SIZE", row, -1))[0] == [f"error negative 1 rows={row}"]


@pytest.mark.parametrize("row", EDGES[1:])
def test_a_row_is_compared_with_those_of_the_share_before(check, row):
    assert check(cell(1, "STEP", row, row - 1))[0] == [f"error backwards 1 rows={row}"]
    assert check(cell(1, "SIZE", row, row - 4))[0] == [f"error echo 1 rows={row}"]


def test_faults_in_several_shares_are_one_finding(check):
    rows = [2, SHARE + 9, ROWS]
    findings, _ = check(*[cell(1, "SIZE", row, -row) for row in rows])
    assert findings == [f"error negative 1 rows=2,{SHARE + 9},{ROWS}"]


@pytest.mark.parametrize(
    "require",
    [
        "unique(col.SIZE)",
        f"row < {ROWS} or not so_far(col.SIZE == 2)",
        f"ascending(col.SIZE if row == 3 or row == {ROWS} else null)",
    ],
)
def test_a_check_that_remembers_distant_rows_sees_them_all(check, require):
    checks = f"checks:\n  far: {{require: '{require}', message: wrong}}"
    edits = [cell(1, "SIZE", ROWS, 1)]
    assert check(*edits, checks=checks) == ([f"error far 1 rows={ROWS}"], ROWS)


@pytest.mark.parametrize("row", EDGES)
def test_sums_and_the_syntax_of_cells_cover_every_share(check, row):
    wrong_sum = "unusable fits/datasum-mismatch 1 DATASUM"
    assert check(byte_of_name(row, b"x"))[0] == [wrong_sum]
    not_text = f"error fits/cell-not-ascii 1 NAME rows={row}"
    assert check(byte_of_name(row, b"\xff"))[0] == [not_text, wrong_sum]


def test_the_pixels_of_an_image_are_shared_too(check):
    pixels = 16 * CORES * CHUNKS_WORTH_A_CORE

    def image(last):
        hdu = fits.ImageHDU(np.arange(pixels, dtype="i2").reshape(-1, 16), name="LOG")
        hdu.data[-1, -1] = last
        hdu.add_checksum()
        return lambda: fits.HDUList([fits.PrimaryHDU(), hdu])

    checks = "checks:\n  negative: {require: pixel >= 0, message: wrong}"
    findings, last_read = check(checks=checks, sample=image(0), chunk_bytes=256)
    assert (findings, last_read < pixels / 2) == ([], True)
    assert check(checks=checks, sample=image(-1), chunk_bytes=256)[0] == ["error negative 1"]


def refuse(*arguments):
    raise OSError(errno.EAGAIN, "not now")


@pytest.mark.parametrize(
    "owner, name, stand_in",
    [
        (os, "fork", refuse),
        (os, "pipe", refuse),
        (Lookouts, "_look", refuse),
        (Lookouts, "_look", lambda *arguments: os.kill(os.getpid(), signal.SIGKILL)),
    ],
)
def test_if_another_core_fails_this_one_checks_all(check, monkeypatch, owner, name, stand_in):
    monkeypatch.setattr(owner, name, stand_in)
    assert check(cell(1, "SIZE", ROWS, -1)) == ([f"error negative 1 rows={ROWS}"], ROWS)
