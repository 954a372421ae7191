"""A header's cards by name, for findings and mends. A sound header is never indexed."""

from functools import lru_cache

from fitsval.reading.header import Header
from fitsval.syntax import cards
from fitsval.syntax.cards import CARD


def cards_named(header: Header, name: str) -> list[str]:
    """In order, and with those whose name is illegal, as the reader names them."""
    name = name.upper()
    if name.startswith("HIERARCH "):
        return _by_long_name(header.text).get(name, [])
    return [header.card(index) for index in header.outline.cards_by_start.get(name, ())]


@lru_cache(maxsize=2)  # a header may have as many faults as cards
def _by_long_name(text: str) -> dict[str, list[str]]:
    named: dict[str, list[str]] = {}
    for start in range(0, len(text), CARD):
        card = text[start : start + CARD]
        if card.startswith("HIERARCH") and (pair := cards.split_hierarch(card)):
            named.setdefault(f"HIERARCH {pair[0]}".upper(), []).append(card)
    return named
