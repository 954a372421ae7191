"""The syntax of a reference to a file, an HDU and a row. Such text never reaches cfitsio."""

import re
from functools import lru_cache
from typing import NamedTuple

_URL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*://")
_BRACKET = re.compile(r"""\[((?:[^\[\]'"]++|'[^']*+'|"[^"]*+")*+)\]""")
_NUMBERED = re.compile(r"(.+)\{ *([0-9]{1,18}) *\}", re.S)
_HDU = re.compile(
    r"([^,=<>!()'\"&|*:;@]*[^,=<>!()'\"&|*:;@ ])(?: *, *([0-9]{1,18})(?: *, *[IiAaTtBb])?)?"
)
_FILTER = re.compile(r"(?:col|bin[bijrd]?|pix[bijrd]?1?) |.*[=<>!(*:;@&|]", re.I | re.S)
_ROW = re.compile(r"#row *== *([+-]?[0-9]{1,18})", re.I)
_CELL = re.compile(r"""([A-Za-z_][A-Za-z0-9_]*) *== *(?:'([^']*)'|"([^"]*)")""")


class Reference(NamedTuple):
    file: str = ""
    """Empty for the file that holds the reference."""
    hdu: str | int | None = None
    version: int = 0
    """0 stands for any EXTVER."""
    row: int | None = None
    column: str | None = None
    """With `cell`, picks the row by its content."""
    cell: str = ""
    ordinal: int | None = None
    """The n of `file{n}`."""


class Unfollowable(NamedTuple):
    status: str
    reason: str


def parse_reference(text: str) -> Reference | Unfollowable:
    if _URL.match(text):
        return Unfollowable("url", "it is a URL, and only local files are opened")
    file, bracket, rest = text.partition("[")
    if "]" in file:
        return Unfollowable("malformed", "a ']' has no '['")
    if not bracket:
        numbered = _NUMBERED.fullmatch(file)
        return Reference(numbered[1], ordinal=int(numbered[2])) if numbered else Reference(file)
    parts = _split_brackets(bracket + rest)
    if isinstance(parts, Unfollowable):
        return parts
    hdu = _parse_hdu(parts[0])
    if isinstance(hdu, Unfollowable):
        return hdu
    file = file.rstrip(" ")
    if len(parts) == 1:
        return Reference(file, *hdu)
    if len(parts) == 2:
        if row := _ROW.fullmatch(parts[1]):
            return Reference(file, *hdu, row=int(row[1]))
        if cell := _CELL.fullmatch(parts[1]):
            wanted = (cell[2] or cell[3] or "").rstrip(" ")
            return Reference(file, *hdu, column=cell[1].upper(), cell=wanted)
    if any(part.endswith("=") or not part for part in parts[1:]):
        return Unfollowable("malformed", "its row selector is incomplete")
    return _filter(parts[-1])


def _split_brackets(text: str) -> list[str] | Unfollowable:
    parts, position = [], 0
    while position < len(text):
        match = _BRACKET.match(text, position)
        if match is None:
            if text[position] == "[":
                return Unfollowable("malformed", "a bracket or a quote is never closed")
            return Unfollowable("malformed", "there is a blank or other text after a ']'")
        parts.append(match[1].strip(" "))
        position = match.end()
    return parts


@lru_cache(maxsize=256)
def _parse_hdu(text: str) -> tuple[str | int, int] | Unfollowable:
    if _FILTER.match(text):
        return _filter(text)
    match = _HDU.fullmatch(text)
    if match is None:
        return Unfollowable("malformed", f"[{text}] is not an HDU's name and version, or number")
    name = match[1]
    is_number = name.isascii() and name.isdigit() and len(name) <= 18
    return (int(name) if is_number else name.upper()), int(match[2] or 0)


def _filter(text: str) -> Unfollowable:
    return Unfollowable("filter", f"[{text}] is a cfitsio filter, and filters are not evaluated")
