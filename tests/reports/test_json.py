import re
from pathlib import Path

from tests.reports import inputs

DOCS = Path(__file__).parents[2] / "docs" / "reports.md"


def documented_fields(heading):
    section = DOCS.read_text().partition(f"### {heading}\n")[2].partition("\n#")[0]
    first_cells = re.findall(r"(?m)^\| (`.*?) \|", section)
    return {name for cell in first_cells for name in re.findall(r"`(\w+)`", cell)}


def test_the_docs_give_every_field_and_no_other(parsed, printed):
    printed(inputs.waived(), "--write-baseline", "old.json")
    report = parsed("json", inputs.broken(), "--baseline", "old.json", "--statistics", status=1)
    [file] = report["files"]
    assert set(report) == documented_fields("The document")
    assert set(file) == documented_fields("A file")
    assert set(file["findings"][0]) == documented_fields("A finding")
    assert set(report["summary"]) == documented_fields("The summary")


def test_a_finding_gives_its_place_in_fields(parsed):
    report = parsed("json", f"./{inputs.broken()}", status=1)
    [file] = report["files"]
    assert (report["schema_version"], report["tool"]["name"]) == (1, "fitsval")
    assert (file["path"], file["standards"]) == ("./broken.pha", ["fits", "ogip-92-007"])
    place = {"hdu": 1, "extname": "SPECTRUM", "keyword": None, "column": "GROUPING", "rows": [4]}
    assert file["findings"][0].items() >= place.items()
    totals = {"files": 1, "errors": 2, "warnings": 0, "infos": 0, "failed_files": 1, "problems": 0}
    totals |= {"unchecked_files": 0, "fail_on": "error", "exit_status": 1}
    assert report["summary"].items() >= totals.items()
