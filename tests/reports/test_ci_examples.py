"""The fitsval commands of the example jobs run, and write what the jobs then upload."""

import os
import shlex
from pathlib import Path

import pytest
import yaml

from tests.reports import inputs
from tests.reports.readers import read_github, read_gitlab, read_html, read_junit, read_sarif

EXAMPLES = Path(__file__).parents[2] / "examples" / "ci"
each_outcome = pytest.mark.parametrize(("make", "status"), [(inputs.valid, 0), (inputs.broken, 1)])


def arguments_in(script):
    [words] = [words for words in map(shlex.split, script) if words[0] == "fitsval"]
    assert words[1] == "check"
    return words[2:]


@each_outcome
def test_the_github_job(printed, make, status):
    steps = yaml.safe_load((EXAMPLES / "github-actions.yml").read_text())["jobs"]["fitsval"][
        "steps"
    ]
    make("data/a.pha")
    found, text = printed(*arguments_in(step["run"] for step in steps if "run" in step))
    assert found == status
    assert len(read_github(text).commands) == 2 * status
    given = {name: value for step in steps for name, value in step.get("with", {}).items()}
    assert len(read_sarif(Path(given["sarif_file"]).read_text())["results"]) == 2 * status
    assert (
        read_html(Path(given["path"]).read_text()).findtext(".//h1") == ("Passed", "Failed")[status]
    )


@each_outcome
def test_the_gitlab_job(printed, make, status):
    job = yaml.safe_load((EXAMPLES / "gitlab-ci.yml").read_text())["fitsval"]
    make("data/a.pha")
    found, text = printed(*arguments_in(job["script"]))
    assert found == status and "1 file checked" in text
    reports, [page] = job["artifacts"]["reports"], job["artifacts"]["paths"]
    assert set(os.listdir()) == {"data", page, *reports.values()}
    assert len(read_gitlab(Path(reports["codequality"]).read_text())) == 2 * status
    assert read_junit(Path(reports["junit"]).read_text()).get("failures") == str(status)
    assert read_html(Path(page).read_text()).findtext(".//h1") == ("Passed", "Failed")[status]
