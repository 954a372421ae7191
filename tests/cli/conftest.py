from pathlib import Path

import pytest

from samples.spectra import type_i
from tests.files import cell, drop_keys, keys, write


@pytest.fixture
def spectra(cli):
    """One spectrum with no finding, and one for each severity."""
    write(Path("good.pha"), type_i)
    write(Path("error.pha"), type_i, keys(1, EXPOSURE=-1.0))
    write(Path("warning.pha"), type_i, cell(1, "QUALITY", 2, 9))
    write(Path("info.pha"), type_i, drop_keys(1, "OBJECT"))


@pytest.fixture
def check(cli, spectra):
    return lambda *arguments: cli("check", "--format", "json", *arguments)
