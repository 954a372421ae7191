"""One header, parsed from its bytes so that nothing in it is forgiven or dropped."""

import numpy as np

from fitsval.reading.faults import Fault
from fitsval.syntax import cards
from fitsval.syntax.cards import CARD, Value

_NO_KEYWORD = ("", "")
_CARDS_SEARCHED = 1000  # in a longer header, an index is cheaper than searches


class Header(dict[str, Value]):
    """Keyword values, converted on first use. An absent or valueless keyword gives None.

    `tokens` has every keyword that is present; of a repeated one, the first card counts.
    """

    __slots__ = (
        "_pairs", "_positions", "faults", "malformed", "repeats", "text", "tokens", "undefined",
    )  # fmt: skip

    def __init__(self, raw: bytes) -> None:
        """Parse the cards before END."""
        self.text = raw.decode("latin-1")
        self.faults: list[Fault] = []
        self.malformed: set[str] = set()
        """Keywords whose value is lost to a fault that has been reported."""
        self.repeats: dict[str, bool] = {}
        """Keywords with several cards, and whether their values agree."""
        self.undefined: list[str] = []
        """Keywords with a value indicator but no value."""
        self._positions: dict[str, int] = {}
        count = len(raw) // CARD
        pairs = [] if raw.translate(None, cards.TEXT_BYTES) else _well_formed_pairs(raw)
        if len(pairs) == count:
            self.tokens: dict[str, str] = dict(pairs)
            self.tokens.pop("", None)
        if len(pairs) != count or len(self.tokens) + pairs.count(_NO_KEYWORD) != count:
            pairs = self._parse_card_by_card(pairs if len(pairs) == count else None)
        self._pairs = pairs
        if "HIERARCH" in self.text:
            self._add_hierarch_keywords()

    def __missing__(self, name: str) -> Value:
        token = self.tokens.get(name)
        if token is None:
            return None
        value = cards.parse_value(token)
        if type(value) is str and value.endswith("&"):
            value = self._continued(name, value)
        self[name] = value
        return value

    def card(self, index: int) -> str:
        return self.text[index * CARD : (index + 1) * CARD]

    def leading_names(self, count: int) -> list[str]:
        return [name for name, _ in self._pairs[:count]]

    def position(self, name: str) -> int | None:
        """The index of the keyword's first card, from 0."""
        if len(self._pairs) > _CARDS_SEARCHED:
            if not self._positions:
                for index, (each, _) in enumerate(self._pairs):
                    self._positions.setdefault(each, index)
            return self._positions.get(name) if name else None
        try:
            return self._pairs.index((name, self.tokens[name]))
        except (KeyError, ValueError):
            return None

    def is_right_justified(self, name: str) -> bool:
        """Whether the keyword's value ends in column 30, as fixed format demands."""
        start = (self.position(name) or 0) * CARD
        return self.text[start + 10 : start + 30].lstrip(" ") == self.tokens[name]

    def has_card(self, name: str) -> bool:
        """True for commentary cards, such as CONTINUE, too."""
        if name in self.tokens:
            return True
        if name not in ("COMMENT", "HISTORY", "CONTINUE", "HIERARCH"):
            return False
        at = self.text.find(name)
        while at > 0 and at % CARD:
            at = self.text.find(name, at - at % CARD + CARD)
        return at >= 0

    def integer(self, name: str) -> int | None:
        value = self[name]
        return value if type(value) is int else None

    def number(self, name: str) -> int | float | None:
        value = self[name]
        return value if type(value) is int or type(value) is float else None

    def string(self, name: str) -> str | None:
        value = self[name]
        return value if type(value) is str else None

    def _continued(self, name: str, value: str) -> str:
        index = self.position(name)
        pieces = [value]
        while index is not None and pieces[-1].endswith("&"):
            index += 1
            card = self.card(index)
            piece = cards.parse_value(cards.split_value(card[8:])[0])
            if not card.startswith("CONTINUE") or type(piece) is not str:
                break
            pieces[-1:] = pieces[-1][:-1], piece
        return "".join(pieces).rstrip(" ")

    def _parse_card_by_card(self, parsed: list[tuple[str, str]] | None) -> list[tuple[str, str]]:
        """The slow way, taken only when some card is faulty or repeated."""
        self.tokens = {}
        pairs = parsed or [self._parse_card(index) for index in range(len(self.text) // CARD)]
        repeats: dict[str, list[str]] = {}
        for index, (name, token) in enumerate(pairs):
            if name in self.tokens and self.card(index)[8] == "=":
                repeats.setdefault(name, [self.tokens[name]]).append(token)
            elif name:
                self.tokens.setdefault(name, token)
        for name, tokens in repeats.items():
            self.repeats[name] = len({cards.parse_value(token) for token in tokens}) == 1
        return pairs

    def _parse_card(self, index: int) -> tuple[str, str]:
        card = self.card(index)
        is_text = card.isascii() and card.isprintable()
        if is_text and (match := cards.WELL_FORMED.fullmatch(card)):
            return match[1] or "", match[2] or ""
        name = card[:8].strip(" ").upper() if card[:8].isascii() else card[:8].strip(" ")
        has_value = card[8:10] == "= " and not cards.is_commentary(card)
        token, problem = cards.split_value(card[10:]) if has_value else ("", None)
        place = f"card {index + 1}"
        if not is_text:
            bad = next(char for char in card if not " " <= char <= "~")
            message = f"{place} ({name}) holds byte 0x{ord(bad):02X}, which is not ASCII text"
            self.faults.append(Fault("header-not-ascii", message, name or None))
        elif not cards.has_legal_name(card):
            message = f"the keyword name '{card[:8].rstrip()}' in {place} is not legal"
            self.faults.append(Fault("illegal-keyword-name", message, name))
        elif problem:
            self.faults.append(Fault("malformed-value", f"{name}: {problem}", name))
        elif has_value and not token:
            self.undefined.append(name)
        if problem and not token:
            self.malformed.add(name)
        return _NO_KEYWORD if cards.is_commentary(card) else (name, token)

    def _add_hierarch_keywords(self) -> None:
        for start in range(0, len(self.text), CARD):
            if self.text.startswith("HIERARCH", start) and (
                pair := cards.split_hierarch(self.text[start : start + CARD])
            ):
                # The prefix keeps a long name apart from a plain keyword of the same name.
                self.tokens.setdefault(f"HIERARCH {pair[0]}", pair[1])


def _well_formed_pairs(raw: bytes) -> list[tuple[str, str]]:
    lines = np.empty((len(raw) // CARD, CARD + 1), np.uint8)
    lines[:, :CARD] = np.frombuffer(raw, np.uint8).reshape(-1, CARD)
    lines[:, CARD] = ord("\n")
    return cards.WELL_FORMED.findall(str(lines.data, "latin-1"))
