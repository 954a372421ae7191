"""Paths and fingerprints, by which a CI service follows a finding from run to run."""

import os
from dataclasses import replace
from pathlib import Path

import pytest
from astropy.io import fits

from fitsval.findings import Finding, Severity
from fitsval.reports.identity import fingerprints
from tests.files import cell, keys
from tests.reports import inputs


@pytest.fixture(params=["sarif", "gitlab"])
def prints(request, parsed):
    def check(*arguments):
        report = parsed(request.param, *arguments, status=1)
        if request.param == "gitlab":
            return {issue["fingerprint"] for issue in report}
        return {
            each["partialFingerprints"]["primaryLocationLineHash"] for each in report["results"]
        }

    return check


def test_fingerprints_outlast_new_values_rows_and_hdus(prints):
    before = prints(inputs.broken("a.pha"))
    assert len(before) == 2
    assert prints(inputs.broken("a.pha", exposure=-9.0, row=6)) == before
    faults = keys(1, EXPOSURE=-1.0), cell(1, "GROUPING", 4, 7)
    inputs.spectrum("a.pha", *faults, lambda hdus: hdus.insert(1, fits.ImageHDU(name="NEW")))
    assert prints("a.pha") == before
    assert prints(inputs.spectrum("a.pha", faults[0])) < before


def test_fingerprints_follow_the_file_and_not_its_spelling(prints):
    before = prints(inputs.broken("a.pha"))
    assert prints("./a.pha") == prints(Path("a.pha").absolute()) == before
    assert prints(inputs.broken("b.pha")).isdisjoint(before)


def test_like_faults_in_like_hdus_differ(parsed):
    path = inputs.spectrum(
        "a.pha", keys(1, EXPOSURE=-1.0), lambda hdus: hdus.append(hdus[1].copy())
    )
    issues = parsed("gitlab", path, "--select", "ogip-92-007/keyword-value", status=1)
    assert len({issue["fingerprint"] for issue in issues}) == 2


def test_neither_a_shown_info_nor_a_moved_column_changes_a_fingerprint():
    error = Finding("a/b", Severity.ERROR, "", hdu=1, column="X", keyword="TUNIT1")
    error = replace(error, subjects=("X", "TUNIT1"))
    moved = replace(error, keyword="TUNIT2", subjects=("X", "TUNIT2"))
    info = replace(error, severity=Severity.INFO)
    assert fingerprints("a", (info, moved))[1:] == fingerprints("a", (error,))


@pytest.mark.parametrize(
    ("name", "variable"),
    [("sarif", "GITHUB_WORKSPACE"), ("github", "GITHUB_WORKSPACE"), ("gitlab", "CI_PROJECT_DIR")],
)
def test_paths_start_at_the_repository_s_root(printed, monkeypatch, tmp_path, name, variable):
    expected = printed(inputs.broken("data/a.pha"), "--format", name)
    assert "data/a.pha" in expected[1] and str(tmp_path) not in expected[1]
    alias = tmp_path.with_name(f"{tmp_path.name}-alias")
    os.symlink(tmp_path, alias)
    assert printed(alias / "data/a.pha", "--format", name) == expected
    monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.chdir("data")
    assert printed("a.pha", "--format", name) == expected
