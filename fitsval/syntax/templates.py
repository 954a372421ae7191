"""Keyword names with places for indices, written as the FITS standard writes them."""

import re
from collections.abc import Iterable
from functools import lru_cache

_PLACES = {
    "n": "[0-9]+", "i": "[0-9]+", "j": "[0-9]+", "m": "[0-9]+", "a": "[A-Z]?", "x": "[A-Z0-9_-]*",
}  # fmt: skip
_PLACE = re.compile(f"[{''.join(_PLACES)}]")
_NAME = re.compile(r"[A-Z0-9_-]{1,8}|HIERARCH [ -<>-`{-~]+")
_TEMPLATE = re.compile(r"[A-Z0-9_nijmax-]{1,12}")
_NAMES_REMEMBERED = 20_000


def is_name(text: str) -> bool:
    return _NAME.fullmatch(text) is not None


def is_template(text: str) -> bool:
    return not text.isupper() and not is_name(text) and _TEMPLATE.fullmatch(text) is not None


class NameMatcher:
    """Finds the keywords of a header that fit some templates, trying each name only once."""

    def __init__(self, templates: Iterable[str]) -> None:
        self._by_start: dict[str, list[tuple[int, str]]] = {}
        """Each template with its rank, under what stands before its first place."""
        for rank, template in enumerate(templates):
            start = _PLACE.split(template, 1)[0]
            self._by_start.setdefault(start, []).append((rank, template))
        self._starts = tuple(self._by_start)
        self._tried: set[str] = set()
        self._fitting: dict[str, str] = {}

    def select(self, names: dict[str, str]) -> list[tuple[str, str]]:
        """Each fitting name, in sorted order, with the first template that it fits."""
        if not self._tried.issuperset(names):
            if len(self._tried) > _NAMES_REMEMBERED:
                self._tried, self._fitting = set(), {}
            for name in set(names) - self._tried:
                self._tried.add(name)
                if name.startswith(self._starts) and (template := self._first_fit(name)):
                    self._fitting[name] = template
        fitting = self._fitting
        return [(name, fitting[name]) for name in sorted(fitting.keys() & names.keys())]

    def fits(self, name: str) -> bool:
        return name.startswith(self._starts) and self._first_fit(name) is not None

    def _first_fit(self, name: str) -> str | None:
        # One pattern for all templates would take longer to compile than a file to check.
        fits = [
            ranked
            for length in range(len(name) + 1)
            for ranked in self._by_start.get(name[:length], ())
            if _pattern(ranked[1][length:]).fullmatch(name, length)
        ]
        return min(fits)[1] if fits else None


@lru_cache(maxsize=1024)
def _pattern(template: str) -> re.Pattern[str]:
    return re.compile("".join(_PLACES.get(letter) or re.escape(letter) for letter in template))


@lru_cache(maxsize=256)
def matcher_for(templates: tuple[str, ...]) -> NameMatcher:
    return NameMatcher(template for template in templates if _TEMPLATE.fullmatch(template))


@lru_cache(maxsize=4096)
def indices_in(name: str) -> tuple[int, ...]:
    return tuple(int(digits) for digits in re.findall("[0-9]{1,18}", name))
