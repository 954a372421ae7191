"""The order of a header's cards, without their values.

The files of a pipeline share a few outlines, so the names are parsed, and searched, only once.
"""

from functools import cached_property

import numpy as np

from fitsval.syntax import cards
from fitsval.syntax.cards import CARD

_CARDS_REMEMBERED = 200_000
_START = 10
"""The name and the value indicator."""
_START_TYPE = np.dtype(f"V{_START}")


class Outline:
    def __init__(self, names: list[str], raw: bytes) -> None:
        self.names = names
        """One for each card; empty for commentary."""
        self.keywords = tuple(filter(None, names))
        self._starts = np.frombuffer(raw, "V8")[:: CARD // 8].copy()
        self._is_named = np.fromiter(map(bool, names), bool, len(names))
        unnamed = set(self._starts[~self._is_named].tolist())
        self.commentary = frozenset(each.decode("latin-1").rstrip(" ") for each in unnamed) - {""}
        """Which of COMMENT, HISTORY, CONTINUE and HIERARCH there are."""

    @cached_property
    def positions(self) -> dict[str, int]:
        """The index of each keyword's first card."""
        indices = self._is_named.nonzero()[0].tolist()
        return dict(zip(reversed(self.keywords), reversed(indices), strict=True))

    @cached_property
    def cards_by_start(self) -> dict[str, list[int]]:
        """The indices of all cards, even faulty ones, by their first 8 bytes in upper case."""
        found: dict[str, list[int]] = {}
        for index, start in enumerate(self._starts.tolist()):
            found.setdefault(start.decode("latin-1").strip(" ").upper(), []).append(index)
        return found

    def tokens_in(self, raw: bytes) -> list[str] | None:
        """The value of each of `keywords` as written, or None unless all are well formed."""
        fields = np.frombuffer(raw, np.uint8).reshape(-1, CARD).compress(self._is_named, 0)
        fields[:, _START - 1] = ord("\n")
        tokens = cards.WELL_FORMED_FIELD.findall(fields[:, _START - 1 :].tobytes().decode("ascii"))
        return tokens if len(tokens) == len(self.keywords) else None


def _is_text(raw: bytes) -> bool:
    # Read as signed, the bytes above 127 are below a blank too.
    lowest = raw[np.frombuffer(raw, np.int8).argmin()] if raw else ord(" ")
    return ord(" ") <= lowest < 127 and 127 not in raw


class _Outlines:
    def __init__(self) -> None:
        self._known: dict[bytes, Outline] = {}
        self._cards = 0

    def of(self, raw: bytes) -> Outline | None:
        """None unless each card is ASCII text: commentary, or a legal name and `= `."""
        if not _is_text(raw):
            return None
        starts = np.frombuffer(raw, _START_TYPE)[:: CARD // _START].tobytes()
        outline = self._known.get(starts)
        if outline is None:
            names = cards.CARD_START.findall(starts.decode("ascii"))
            if len(names) * CARD != len(raw):
                return None
            if self._cards > _CARDS_REMEMBERED:
                self._known, self._cards = {}, 0
            outline = self._known[starts] = Outline(names, raw)
            self._cards += len(names) + 10  # an outline weighs something even when short
        return outline


outline_of = _Outlines().of
