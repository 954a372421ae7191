import pytest

from fitsval.cli import run
from tests.reports.readers import READERS


@pytest.fixture(autouse=True)
def working_folder(tmp_path, monkeypatch):
    """An empty one, outside any CI service."""
    monkeypatch.chdir(tmp_path)
    for name in ("GITHUB_WORKSPACE", "CI_PROJECT_DIR", "COLUMNS", "FORCE_COLOR"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def printed(capsys):
    """Run the command line; gives its exit status and standard output."""

    def check(*arguments):
        return run(["check", *map(str, arguments)]), capsys.readouterr().out

    return check


@pytest.fixture
def parsed(printed):
    """The report in one format, as that format's reader gives it."""

    def check(name, *arguments, status):
        found, text = printed("--format", name, *arguments)
        assert found == status
        return READERS[name](text)

    return check
