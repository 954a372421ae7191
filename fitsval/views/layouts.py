"""The layouts of HDUs, each with the plans that have been made for it.

A layout is an HDU's form, its columns, the names of its keywords, and the values of those few
that say what it is rather than what it measured. The files of a pipeline share a handful.
"""

from collections import deque
from collections.abc import Callable, Hashable, Iterable
from operator import itemgetter
from typing import Any

from fitsval.reading.hdu import Hdu
from fitsval.syntax.templates import NameMatcher

_KEYWORDS_REMEMBERED = 200_000
_PLANS_REMEMBERED = 600
_RELATIVES_TRIED = 8
# Among HDUs with the same keywords. Past that, some value is each file's own after all.
_VALUES_TOLD_APART = 32


class Plans(dict[Hashable, Any]):
    """The plans made for some keyword names, and which of those names they depend on."""

    def __init__(self, key: Hashable, names: Iterable[str]) -> None:
        self.key, self.names = key, frozenset(names)
        self.asked: set[str] = set()
        self.searches: set[Callable[[str], object]] = set()
        self.is_shared = False

    def hold_for(self, names: Iterable[str]) -> bool:
        others = self.names.symmetric_difference(names)
        return self.asked.isdisjoint(others) and not any(
            is_wanted(name) for name in others for is_wanted in self.searches
        )


_NO_PLANS = Plans(None, ())
_NO_PLANS.is_shared = True


class Layout:
    __slots__ = ("_key", "_layouts", "_names", "_valued", "is_primary", "is_tidy", "plans")

    def __init__(
        self, layouts: "Layouts", key: Any, names: tuple[str, ...], valued: frozenset[str]
    ) -> None:
        self._layouts, self._key, self._names, self._valued = layouts, key, names, valued
        self.is_primary, self.is_tidy = key[0][:2]
        self.plans = _NO_PLANS

    # A planner asks these, and its plans then depend on the answer.

    def has(self, name: str) -> bool:
        self.plans.asked.add(name)
        return name in self.plans.names

    def fixes(self, name: str) -> bool:
        """Whether the keyword has the same value, or none, in every HDU of this layout."""
        self.plans.asked.add(name)
        return name in self._valued or name not in self.plans.names

    def lists(self, is_wanted: Callable[[str], object]) -> bool:
        """Always true: which keywords there are of some sort is part of the layout."""
        self.plans.searches.add(is_wanted)
        return True

    def borrow(self, wanted: Hashable) -> bool:
        """Share the plans of a layout that differs only in keywords which they never asked for."""
        if self.plans.is_shared:
            for plans in self._layouts.relatives.get(self._key, ()):
                if wanted in plans and plans.hold_for(self._names):
                    self.plans, plans.is_shared = plans, True
                    return True
        return False

    def prepare_to_plan(self) -> None:
        if (shared := self.plans).is_shared:
            self.plans = own = Plans(self._key, self._names)
            own.update(shared)
            own.asked, own.searches = set(shared.asked), set(shared.searches)
            self._layouts.keep(own)


class _Family:
    """The layouts that have the same keywords."""

    def __init__(self, valued: tuple[str, ...]) -> None:
        self.valued = valued
        self.values_in = itemgetter(*valued, *valued[:1]) if valued else lambda tokens: ()
        self.layouts: dict[Hashable, Layout] = {}


class Layouts:
    def __init__(self, valued: Iterable[str]) -> None:
        """`valued` are templates for the keywords whose values belong to a layout."""
        self._matcher = NameMatcher(valued)
        self._families: dict[tuple[str, ...], _Family] = {}
        self._keywords = 0
        self._kept: deque[Plans] = deque()
        self.relatives: dict[Hashable, deque[Plans]] = {}

    def of(self, hdu: Hdu, assumed: Hashable = ()) -> Layout:
        header, table = hdu.header, hdu.table
        tokens, commentary = header.tokens, header.outline.commentary
        names = tuple(tokens) if "HIERARCH" in commentary else header.outline.keywords
        family = self._families.get(names)
        if family is None:
            self._make_room(len(names))
            valued = tuple([name for name, _ in self._matcher.select(tokens)])
            family = self._families[names] = _Family(valued)
        form = (
            *(hdu.index == 0, not (header.repeats or header.undefined), assumed, commentary),
            *(hdu.form, hdu.stored is None, hdu.has_data, table and table.signature),
        )
        key = form, family.values_in(tokens)
        if key not in family.layouts and len(family.layouts) >= _VALUES_TOLD_APART:
            key = form, ()
        if key not in family.layouts:
            self._make_room(len(family.valued) + 10)
            # A value with & may go on in another card, and an empty one may be a malformed one.
            pairs = zip(family.valued, key[1], strict=False)
            fixed = frozenset([name for name, token in pairs if token and "&" not in token])
            family.layouts[key] = Layout(self, (*key, family.valued), names, fixed)
        return family.layouts[key]

    def _make_room(self, keywords: int) -> None:
        if self._keywords > _KEYWORDS_REMEMBERED:
            self._families, self._keywords = {}, 0
        self._keywords += keywords

    def keep(self, plans: Plans) -> None:
        self.relatives.setdefault(plans.key, deque(maxlen=_RELATIVES_TRIED)).appendleft(plans)
        self._kept.append(plans)
        if len(self._kept) > _PLANS_REMEMBERED:
            # Emptied, since the HDUs of a long file all hold on to their layouts.
            oldest = self._kept.popleft()
            oldest.clear()
            oldest.names, oldest.asked, oldest.is_shared = frozenset(), set(), True
            others = self.relatives.get(oldest.key, ())
            if not any(others):
                self.relatives.pop(oldest.key, None)
