"""python -m tests.fuzz TARGET FOLDER [libFuzzer options]"""

import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["fitsval"]):
    from tests.fuzz.targets import SEEDS, TARGETS

if len(sys.argv) < 3 or sys.argv[1] not in TARGETS:
    sys.exit(f"{__doc__}\nThe targets are {', '.join(TARGETS)}.")
name, folder = sys.argv[1], Path(sys.argv[2])
corpus = folder / name
corpus.mkdir(parents=True, exist_ok=True)
for number, seed in enumerate(SEEDS[name]):
    (corpus / f"seed-{number}").write_bytes(seed.encode("latin-1"))
options = ["-max_len=400", "-timeout=10", f"-artifact_prefix={corpus}-", *sys.argv[3:]]
atheris.Setup(
    [sys.argv[0], *options, str(corpus)], lambda data: TARGETS[name](data.decode("latin-1"))
)
atheris.Fuzz()
