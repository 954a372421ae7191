"""Cases for rules. Each `cases_*.py` beside this file has a `case = Cases(SET)`, and calls it:

    case("negative exposure", type_i, keys(1, EXPOSURE=-1.0),
         finds="error keyword-value 1 EXPOSURE")

`finds` is the whole report of all rule sets, infos too, in any order. A finding is written as
its grade, its rule (without the set if it is the cases' own), its HDU or `-`, its subjects
joined by commas, and `rows=4,9` if it has rows.

`mends="safe"` or `mends="unsafe"` says that `fitsval fix`, or only `fix --unsafe`, removes every
finding but those in `leaves`; `mends="no"`, that neither changes the file. `gives` holds values
that keywords then have, by HDU: `gives={1: {"BACKFILE": "none", "EPOCH": None}}`.
"""

import pkgutil
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path

from tests.files import write


@dataclass
class Case:
    set_id: str
    name: str
    sample: object
    edits: tuple
    finds: list
    says: str = ""
    """Words that one of the messages must hold."""
    waiver: str = ""
    """The name of a waiver that must lower one of the findings."""
    beside: dict = field(default_factory=dict)
    """Other files by name, each as a sample, a tuple of a sample and edits, or bytes."""
    settings: dict = field(default_factory=dict)
    applies: bool = True
    """Whether the cases' rule set must be among those that applied."""
    mends: str = ""
    leaves: str | list = ()
    gives: dict = field(default_factory=dict)

    def write(self, folder):
        for name, content in self.beside.items():
            if isinstance(content, bytes):
                (folder / name).write_bytes(content)
            else:
                write(folder / name, *(content if isinstance(content, tuple) else (content,)))
        return write(folder / "case.fits", self.sample, *self.edits)

    @property
    def split_finds(self):
        """The words of each finding, with its set in the name of the rule."""
        return [
            (grade, rule if "/" in rule else f"{self.set_id}/{rule}", *rest)
            for grade, rule, *rest in map(str.split, self.finds)
        ]

    @property
    def rules(self):
        return {words[1] for words in self.split_finds}


class Cases(list):
    def __init__(self, set_id):
        self.set_id = set_id

    def __call__(self, name, sample, *edits, finds=(), **more):
        finds = [finds] if isinstance(finds, str) else list(finds)
        self.append(Case(self.set_id, name, sample, edits, finds, **more))


def describe(finding, set_id=""):
    words = [
        finding.grade,
        finding.rule.removeprefix(f"{set_id}/"),
        "-" if finding.hdu is None else str(finding.hdu),
        ",".join(finding.subjects),
        "rows=" + ",".join(map(str, finding.rows)) if finding.rows else "",
    ]
    return " ".join(filter(None, words))


def all_cases():
    names = [found.name for found in pkgutil.iter_modules([str(Path(__file__).parent)])]
    modules = [import_module(f"tests.rules.{name}") for name in names if name.startswith("cases_")]
    return [case for module in modules for case in module.case]
