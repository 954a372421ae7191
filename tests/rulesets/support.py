"""A small file, and rule sets written round one kind of HDU that matches its table."""

import textwrap
from contextlib import closing

import numpy as np
from astropy.io import fits

from fitsval.engine.checker import Checker
from fitsval.engine.settings import Settings
from tests.files import write
from tests.rules.harness import describe

HEAD = "format: 1\nid: mine\nhdus:\n  log:\n    match: word('EXTNAME') == 'LOG'\n"
"""Five lines."""


def log():
    ragged = np.array([np.array(row, "f4") for row in ([1], [], [2, -3])], object)
    table = fits.BinTableHDU.from_columns(
        [
            fits.Column("STEP", "J", array=[1, 2, 3]),
            fits.Column("Energy", "E", unit="keV", array=[0.5, np.nan, 8]),
            fits.Column("STATE", "4A", array=["ON", "off", "ON"]),
            fits.Column("PAIR", "2I", array=[[1, 2], [3, 4], [5, 6]]),
            fits.Column("TRACE", "PE()", array=ragged),
            fits.Column("GOOD", "L", array=[True, True, False]),
        ],
        name="LOG",
    )
    table.header.update(MODE="Fast", GAIN=2.5, CHIP=3, COOLED=True, VERSION="1.10", ANSWER="NO")
    return fits.HDUList([fits.PrimaryHDU(), table])


def in_kind(text):
    """A rule file whose line 6 is the text's first."""
    return HEAD + textwrap.indent(textwrap.dedent(text).strip("\n"), "    ") + "\n"


def one_check(require, message="wrong", more=""):
    """`require` is on line 8, and the message on line 9."""
    lines = f"checks:\n  fault:\n    require: {require}\n    message: {message}\n"
    return in_kind(lines + textwrap.indent(more, "    "))


def check(folder, rules, *edits, sample=log, **settings):
    """`rules` is the text of one rule file, or a list of them."""
    paths = []
    for number, text in enumerate([rules] if isinstance(rules, str) else rules):
        paths.append(folder / f"rules{number}.yaml")
        paths[-1].write_text(textwrap.dedent(text))
    path = write(folder / "case.fits", sample, *edits)
    with closing(Checker(Settings(rule_files=tuple(map(str, paths)), **settings))) as checker:
        return checker.check(str(path))


def found(report):
    return sorted(describe(finding, "mine") for finding in report.findings)


def messages(report):
    return [finding.message for finding in report.findings]
