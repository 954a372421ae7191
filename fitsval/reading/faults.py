"""Breaks of FITS syntax. Each is named after the rule in rules/fits.yaml that grades it."""

from typing import NamedTuple

ROWS_SHOWN = 5


class Fault(NamedTuple):
    name: str
    message: str
    keyword: str | None = None
    column: str | None = None
    rows: tuple[int, ...] = ()
    total: int = 1


class UnusableFileError(Exception):
    """The file's content is such that no HDU of it can be checked."""

    def __init__(self, name: str, message: str) -> None:
        super().__init__(message)
        self.fault = Fault(name, message)
