"""The syntax of a reference to a file, an HDU and a row. Such text never reaches cfitsio."""

import re
from functools import lru_cache
from typing import NamedTuple

from fitsval.syntax.patterns import lazy_pattern

_URL = lazy_pattern(r"[A-Za-z][A-Za-z0-9+.-]*://")
_BRACKET = lazy_pattern(r"""\[((?:[^\[\]'"]++|'[^']*+'|"[^"]*+")*+)\]""")
_NUMBERED = lazy_pattern(r"(.+)\{ *([0-9]{1,18}) *\}", re.S)
_HDU = lazy_pattern(
    r"""([^,=<>!()'"&|*:;@]++)(?:, *+([0-9]{1,18}) *+(?:, *+[IiAaTtBb][A-Za-z]*+)?)?"""
)
_FILTER = lazy_pattern(r"(?:col|bin[bijrd]?|pix[bijrd]?1?) |.*[=<>!(*:;@&|]", re.I | re.S)
_ROW = lazy_pattern(r"#row *== *([+-]?[0-9]{1,18})", re.I)
_CELL = lazy_pattern(r"""([A-Za-z_][A-Za-z0-9_]*+) *== *(?:'([^']*)'|"([^"]*)")""")
_SLIPS = [
    (lazy_pattern(r"(?:.*=|#row)?", re.I | re.S), "its row selector is incomplete"),
    (lazy_pattern(r"#?\w++ *+=(?!=).*", re.S), "its row selector has = in place of =="),
    (
        lazy_pattern(r"#row *== *+(?![0-9]{1,18}$)[\w.]+", re.I),
        "its row number is not a whole number",
    ),
    (
        lazy_pattern(r"\w++ *== *(?![TF]$)[A-Za-z_][\w.]*"),
        "the text in its row selector has no quotes",
    ),
]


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


def parse_reference(text: str, name_column: str | None = None) -> Reference | Unfollowable:
    """Given a `name_column`, a selection by any other column is a filter, and `{n}` is text."""
    if _URL.match(text):
        return Unfollowable("url", "it is a URL, and only local files are opened")
    file = text.partition("[")[0]
    if "]" in file:
        return Unfollowable("malformed", "a ']' has no '['")
    numbered = _NUMBERED.fullmatch(text) if text.endswith("}") and not name_column else None
    if file == text:
        return Reference(numbered[1], ordinal=int(numbered[2])) if numbered else Reference(file)
    parts = _split_brackets(numbered[1] if numbered else text, len(file))
    if isinstance(parts, Unfollowable):
        return parts
    hdu = _parse_hdu(parts[0])
    if isinstance(hdu, Unfollowable):
        return hdu
    file = file.rstrip(" ")
    if len(parts) == 1:
        return Reference(file, *hdu, int(numbered[2]) if numbered else None)
    if numbered:
        return Unfollowable("malformed", "it has a row number in braces after a row selector")
    if len(parts) == 2:
        if row := _ROW.fullmatch(parts[1]):
            return Reference(file, *hdu, int(row[1]))
        if (cell := _CELL.fullmatch(parts[1])) and name_column in (None, cell[1].upper()):
            wanted = (cell[2] or cell[3] or "").rstrip(" ")
            return Reference(file, *hdu, None, cell[1].upper(), wanted)
    slips = (reason for part in parts[1:] for slip, reason in _SLIPS if slip.fullmatch(part))
    reason = next(slips, None)
    return Unfollowable("malformed", reason) if reason else _filter(parts[-1])


def _split_brackets(text: str, position: int) -> list[str] | Unfollowable:
    parts = []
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
    name = match[1].rstrip(" ")
    is_number = name.isascii() and name.isdigit() and len(name) <= 18
    return (int(name) if is_number else name.upper()), int(match[2] or 0)


def _filter(text: str) -> Unfollowable:
    return Unfollowable("filter", f"[{text}] is a cfitsio filter, and filters are not evaluated")
