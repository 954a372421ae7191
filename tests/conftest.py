import json
import os
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from fitsval.cli import run

ROOT = Path(__file__).parents[1]
COMMAND = [sys.executable, "-m", "fitsval"]


class Result(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def found(self):
        """From a JSON report: each file's findings, as severity and rule."""
        return {
            file["path"]: [f"{each['severity']} {each['rule']}" for each in file["findings"]]
            for file in self.json["files"]
        }


@pytest.fixture(autouse=True)
def _plain_environment(monkeypatch):
    for name in ("COLUMNS", "FORCE_COLOR", "NO_COLOR"):
        monkeypatch.delenv(name, raising=False)
    # So that a subprocess runs this tree, wherever the package was installed from.
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([str(ROOT), str(ROOT / "examples")]))


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Runs the command line in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments):
        status = run([str(argument) for argument in arguments])
        return Result(status, *capsys.readouterr())

    return call
