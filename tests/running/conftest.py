from pathlib import Path

import pytest

from samples.spectra import type_i
from tests.files import build, keys


@pytest.fixture
def archive(cli):
    """120 spectra in the folder `data`: a third valid, a third faulty and a third cut short."""
    kinds = [build(type_i), build(type_i, keys(1, EXPOSURE=-1.0)), build(type_i)[:4000]]
    Path("data").mkdir()
    for number in range(120):
        Path(f"data/{number:03}.pha").write_bytes(kinds[number % 3])
