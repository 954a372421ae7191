"""List the files on which the `fits` set and fitsverify disagree.

    python -m tests.compare_fitsverify [--all] FOLDER...

They agree on a file when the worst that each reports is the same: an error, a warning or
nothing. `--all` also lists the files where only the numbers of findings differ.
docs/fitsverify.md explains the differences.
"""

import argparse
import re
import shutil
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

import fitsval
from fitsval.reading.sniffing import has_fits_content, has_fits_suffix

_MESSAGE = re.compile(r"^\*\*\* (Error|Warning): +(.*(?:\n {10,}\S.*)*)", re.M)


def fitsverify_findings(path):
    """Pairs of a severity and a message."""
    with tempfile.TemporaryDirectory() as folder:
        # cfitsio would interpret brackets and the like in the file's own name.
        Path(folder, "input.fits").symlink_to(path.resolve())
        try:
            run = subprocess.run(
                ["fitsverify", "input.fits"], cwd=folder, capture_output=True, timeout=120
            )
        except subprocess.TimeoutExpired:
            return [("error", "fitsverify did not finish")]
    found = _MESSAGE.findall((run.stdout + b"\n" + run.stderr).decode("latin-1"))
    findings = [(severity.lower(), " ".join(text.split())) for severity, text in found]
    if run.returncode < 0 or (run.returncode and not findings):
        findings.append(("error", f"fitsverify ended with status {run.returncode}"))
    return findings


def fitsval_findings(path):
    report = fitsval.validate(path, select=["fits"], strict=True, links=False)
    return [
        (str(each.severity), f"HDU {each.hdu} {each.rule}: {each.message}")
        for each in report.findings
        if each.severity != "info"
    ]


def verdict(findings):
    severities = {severity for severity, _ in findings}
    return next((each for each in ("error", "warning") if each in severities), "clean")


def fits_files(folders):
    paths = sorted(path for folder in folders for path in folder.rglob("*") if path.is_file())
    return [path for path in paths if has_fits_suffix(path.name) or has_fits_content(str(path))]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--all", action="store_true", help="also list differing counts")
    parser.add_argument("folders", nargs="+", type=Path)
    options = parser.parse_args()
    if not shutil.which("fitsverify"):
        parser.error("fitsverify is not installed")
    if not (paths := fits_files(options.folders)):
        parser.error("the folders hold no FITS files")
    pairs = Counter()
    for path in paths:
        theirs, ours = fitsverify_findings(path), fitsval_findings(path)
        pairs[verdict(theirs), verdict(ours)] += 1
        counts_differ = Counter(s for s, _ in theirs) != Counter(s for s, _ in ours)
        if verdict(theirs) != verdict(ours) or (options.all and counts_differ):
            print(f"{path}: fitsverify {verdict(theirs)}, fitsval {verdict(ours)}")
            for tool, findings in (("fitsverify", theirs), ("fitsval", ours)):
                for severity, message in findings:
                    print(f"    {tool} {severity}: {ascii(message)[1:-1]}")
    print(f"\n{len(paths)} files\n{'fitsverify':12}{'fitsval':9}files")
    for (theirs, ours), count in sorted(pairs.items()):
        print(f"{theirs:12}{ours:9}{count:5}")


if __name__ == "__main__":
    main()
