"""Write a valid and a broken file for each standard: python write_examples.py [FOLDER]."""

import pkgutil
import shutil
import sys
from importlib import import_module
from pathlib import Path

import samples


def write_all(root: Path) -> None:
    for found in pkgutil.iter_modules(samples.__path__):
        module = import_module(f"samples.{found.name}")
        folder = root / module.SET
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        module.write(folder)


if __name__ == "__main__":
    write_all(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
