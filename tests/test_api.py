import dataclasses
import subprocess
import sys

import pytest

import fitsval
from samples.spectra import type_i
from tests.files import cell, write


def test_a_report_of_frozen_findings(tmp_path):
    path = write(tmp_path / "a.pha", type_i, cell(1, "GROUPING", 4, 7))
    report = fitsval.validate(path)
    assert (report.path, report.standards, report.ok) == (str(path), ("fits", "ogip-92-007"), False)
    [finding] = report.findings
    assert (finding.rule, finding.severity) == ("ogip-92-007/grouping-flag", fitsval.Severity.ERROR)
    assert (finding.hdu, finding.extname, finding.column) == (1, "SPECTRUM", "GROUPING")
    assert (finding.rows, finding.count) == ((4,), 1)
    with pytest.raises(dataclasses.FrozenInstanceError):
        finding.severity = fitsval.Severity.INFO
    assert fitsval.validate(path, ignore="ogip-92-007/grouping-flag").ok


def test_a_job_that_cannot_be_done_raises(tmp_path):
    path = write(tmp_path / "a.pha", type_i)
    with pytest.raises(FileNotFoundError):
        fitsval.validate(tmp_path / "gone.pha")
    with pytest.raises(fitsval.FitsvalError, match="did you mean 'fits'"):
        fitsval.validate(path, select=["fitz"])
    with pytest.raises(fitsval.RuleFileError):
        fitsval.validate(path, rules=[path])


def test_threads_may_share_the_built_in_rules(tmp_path):
    path = write(tmp_path / "a.pha", type_i, cell(1, "GROUPING", 4, 7))
    code = (
        "import sys, fitsval; from concurrent.futures import ThreadPoolExecutor as Pool\n"
        "sys.setswitchinterval(1e-5)\n"
        "reports = Pool(8).map(fitsval.validate, sys.argv[1:] * 16)\n"
        "print({finding.rule for report in reports for finding in report.findings})"
    )
    out = subprocess.check_output([sys.executable, "-c", code, path], text=True)
    assert out == "{'ogip-92-007/grouping-flag'}\n"
