"""How --format and --output pair up."""

import os
from pathlib import Path

import pytest

from fitsval.reports.formats import FORMATS
from tests.reports import inputs


@pytest.mark.parametrize("name", FORMATS)
def test_one_run_prints_text_and_writes_a_report(printed, name):
    path = inputs.broken()
    assert printed(path, "--format", name, "--output", "report") == printed(path)
    assert Path("report").read_text() == printed(path, "--format", name)[1]


@pytest.mark.parametrize(
    ("file", "name"),
    [
        ("a.sarif", "sarif"),
        ("a.sarif.json", "sarif"),
        ("a.json", "json"),
        ("a.xml", "junit"),
        ("a.html", "html"),
        ("A.HTM", "html"),
        ("a.log", "text"),
    ],
)
def test_a_bare_output_takes_its_format_from_the_suffix(printed, file, name):
    printed(inputs.broken(), "-o", file)
    assert Path(file).read_text() == printed("broken.pha", "--format", name)[1]


def test_formats_and_outputs_pair_in_order(printed):
    path = inputs.broken()
    options = "--format gitlab -o a.json --format github -o - -o b.html"
    assert printed(path, *options.split()) == printed(path, "--format", "github")
    assert Path("a.json").read_text() == printed(path, "--format", "gitlab")[1]
    assert Path("b.html").read_text() == printed(path, "--format", "html")[1]


@pytest.mark.parametrize("options", ["--format json --format sarif", "-o a.xml -o ./a.xml"])
def test_two_reports_cannot_share_a_place(printed, options):
    assert printed(inputs.valid(), *options.split()) == (2, "")
    assert os.listdir() == ["valid.pha"]


@pytest.mark.parametrize("name", FORMATS)
def test_no_report_replaces_a_fits_file(printed, name):
    before = Path(inputs.valid("data.out")).read_bytes()
    assert printed(inputs.broken(), "--format", name, "-o", "data.out") == (2, "")
    assert Path("data.out").read_bytes() == before


@pytest.mark.parametrize("name", ["json", "sarif", "junit", "gitlab", "html"])
def test_quiet_leaves_a_document_whole(printed, name):
    path = inputs.waived()
    assert printed(path, "-q", "--format", name) == printed(path, "--format", name)
