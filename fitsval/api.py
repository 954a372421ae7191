"""The public function."""

import os
import threading
from collections.abc import Iterable

from fitsval.findings import Report

_Path = str | os.PathLike[str]
# The built-in rules are shared, and compile themselves on first use.
_ONE_AT_A_TIME = threading.Lock()


def validate(
    path: _Path,
    *,
    standards: Iterable[str] = (),
    rules: Iterable[_Path] = (),
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    strict: bool = False,
    links: bool = True,
    explain_skips: bool = False,
) -> Report:
    """Check one FITS file. The report has every finding, including those of severity info.

    Args:
        path: The file, which may be compressed with gzip, bzip2 or compress.
        standards: Rule sets that the file must follow even if it is not recognised.
        rules: Rule files to load beside the built-in ones.
        select: Report only these: `set`, `set/rule` or `set/rule:SUBJECT`.
        ignore: Do not report these.
        strict: Turn waivers off.
        links: Open the files that this one names, and compare them with it.
        explain_skips: Fill `Report.skipped`.

    Raises:
        OSError: The path is missing or unreadable, or is not a regular file.
        FitsvalError: An id is unknown, or a rule file is bad.
    """
    # Imported here so that `import fitsval` does not load numpy.
    from fitsval.engine.checker import Checker
    from fitsval.engine.settings import Settings
    from fitsval.reading.source import open_regular

    settings = Settings(
        standards=_texts(standards),
        rule_files=_texts(rules),
        select=_texts(select),
        ignore=_texts(ignore),
        strict=strict,
        follow_links=links,
        explain_skips=explain_skips,
    )
    with _ONE_AT_A_TIME:
        checker = Checker(settings)
        open_regular(os.fspath(path))[0].close()
        try:
            return checker.check(os.fspath(path))
        finally:
            checker.close()


def _texts(values: Iterable[_Path] | _Path) -> tuple[str, ...]:
    """A single name is taken as a list of one, not as its letters."""
    if isinstance(values, str | os.PathLike):
        return (os.fspath(values),)
    return tuple(os.fspath(value) for value in values)
