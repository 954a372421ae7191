"""The syntax of an 80-byte header card (FITS 4.0 section 4)."""

import re
from typing import TypeAlias

from fitsval.syntax.patterns import lazy_pattern

Value: TypeAlias = str | bool | int | float | complex | None

CARD = 80
BLOCK = 2880
TEXT_BYTES = bytes(range(32, 127))

_STRING = r"'(?:[^'\n]++|'')*+'"
_NUMBER = r"[+-]?+(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)(?:[ED][+-]?+[0-9]++)?+"
_VALUE = rf"{_STRING}|{_NUMBER}|[TF]|\( *{_NUMBER} *, *{_NUMBER} *\)"
_NO_VALUE = "COMMENT |HISTORY |CONTINUE|HIERARCH| {8}"

# The name and the value as written of a faultless card; neither if it holds no keyword value.
WELL_FORMED = lazy_pattern(
    rf"(?:{_NO_VALUE}).*+|([A-Z0-9_-]++) *+(?<=^.{{8}})=  *+({_VALUE}) *+(?:/.*+)?+"
)
# The same in two halves, for a whole header at once: ten bytes with the name, if they are sound,
# and the rest of a card, whose value may be blank, on a line of its own.
CARD_START = lazy_pattern(rf"(?:{_NO_VALUE})..|(?=[^=]{{8}}= )([A-Z0-9_-]++) *+= ")
# The commonest values come first, in a quicker form. A string that runs on into the next line
# takes that line's match away, so the caller counts them.
WELL_FORMED_FIELD = lazy_pattern(rf"\n *+('[^']*+'|[0-9]++|{_VALUE}|) *+(?:/|$)", re.M)

_NAME = lazy_pattern(r"[A-Z0-9_-]* *")
_COMMENTARY = lazy_pattern(_NO_VALUE)
_FIELD = lazy_pattern(rf" *+({_VALUE})?+ *+(?:/.*)?", re.S)
_LEADING_VALUE = lazy_pattern(rf"({_VALUE})(?![^ /])|({_STRING})")
_LOWER_CASE_EXPONENT = lazy_pattern(rf"({_NUMBER}) *(?:/.*)?", re.I | re.S)
_LATE_INDICATOR = lazy_pattern(r"([A-Z0-9_-]+) *=(.*)")
_HIERARCH = lazy_pattern(r"HIERARCH +([^=]*[^= ]) *=(.*)", re.S)


def has_legal_name(card: str) -> bool:
    return _NAME.fullmatch(card, 0, 8) is not None


def is_commentary(card: str) -> bool:
    return _COMMENTARY.match(card) is not None


def split_value(field: str) -> tuple[str, str | None]:
    """The value as written in the text after '= ', and what is wrong with that text.

    A value that is plain despite the fault is still given, so that other rules can use it.
    """
    if match := _FIELD.fullmatch(field):
        return match[1] or "", None
    field = field.strip(" ")
    if match := _LOWER_CASE_EXPONENT.fullmatch(field):
        return match[1].upper(), f"the exponent letter of {match[1]} is in lower case"
    if match := _LEADING_VALUE.match(field):
        return match[0], f"no '/' separates the value {match[0]} from the text after it"
    if field.startswith("'"):
        return "", "the string has no closing quote"
    written = field.partition("/")[0].strip()
    return "", f"{written} is not a quoted string, a number, T or F"


def misplaced_indicator(card: str) -> str | None:
    """Why a card that was plainly meant to give a value is commentary, if it is such a card."""
    match = None if is_commentary(card) else _LATE_INDICATOR.fullmatch(card)
    if match is None or not split_value(match[2])[0]:
        return None
    if len(match[1]) > 8:
        return f"the name {match[1]} is longer than 8 characters"
    if card[8] == "=":
        return "no blank follows its '='"
    return f"its '=' is in column {match.start(2)} instead of 9"


def split_hierarch(card: str) -> tuple[str, str] | None:
    """The long name and the value as written of a HIERARCH card, if it is well formed."""
    match = _HIERARCH.fullmatch(card)
    if match is None:
        return None
    token, fault = split_value(match[2])
    return None if fault else (" ".join(match[1].upper().split()), token)


def without_padding(token: str) -> str:
    """A value as it is written, but for the blanks that fill up a string."""
    return f"{token[:-1].rstrip(' ')}'" if token.startswith("'") else token


def parse_value(token: str) -> Value:
    """The value of a token from `WELL_FORMED` or `split_value`."""
    if not token:
        return None
    first = token[0]
    if first == "'":
        return token[1:-1].replace("''", "'").rstrip(" ")
    if first in "TF":
        return first == "T"
    if first == "(":
        real, imaginary = token[1:-1].replace("D", "E").split(",")
        return complex(float(real), float(imaginary))
    if "." in token or "E" in token or "D" in token:
        return float(token.replace("D", "E"))
    return int(token)
