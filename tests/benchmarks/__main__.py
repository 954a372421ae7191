"""Run the benchmarks: python -m tests.benchmarks [NAME...]. Inputs are written under TMPDIR."""

import pkgutil
import sys
import tempfile
from importlib import import_module
from pathlib import Path

found = pkgutil.iter_modules([str(Path(__file__).parent)])
names = sys.argv[1:] or [
    each.name for each in found if each.name not in ("__main__", "measure", "streaming")
]
print("| work | tool | seconds | CPU seconds | MB |\n| --- | --- | --- | --- | --- |")
for name in names:
    with tempfile.TemporaryDirectory(prefix="fitsval-bench-") as folder:
        for row in import_module(f"tests.benchmarks.{name}").run(Path(folder)):
            figures = f"{row.seconds:.2f} | {row.cpu_seconds:.2f} | {row.megabytes:.0f}"
            print(f"| {row.work} | {row.tool} | {figures} |", flush=True)
