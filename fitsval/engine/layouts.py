"""Work out once, for all HDUs of one layout, which rules could ever fire in them.

A layout is the names of a header's keywords, with the values of those that say what the HDU
is (`layout` in rules/fitsval.yaml). The files of a pipeline share a handful of layouts, and
most rules are about keywords and columns that a given layout does not have.

Rules are tried on a stand-in that holds the layout and nothing else, so that whatever needs
another value, a row or another HDU raises an exception there. Such rules are run on every HDU:
no result that depends on a measured value is reused.
"""

from collections.abc import Callable, Hashable, Iterable
from contextlib import suppress
from operator import itemgetter
from types import SimpleNamespace
from typing import Any, NoReturn, TypeVar, cast

from fitsval.expressions.views import Evaluate, HduView, Kind, Scope
from fitsval.reading.columns import Table
from fitsval.reading.hdu import Hdu
from fitsval.reading.header import Header
from fitsval.reading.outline import Outline
from fitsval.syntax.templates import NameMatcher

_KEYWORDS_REMEMBERED = 200_000
_LAYOUTS_REMEMBERED = 1_000
# A short run is over before a layout pays, and one that keeps meeting new ones has few repeats.
_WORTH_MAKING_AT_ONCE = range(20, 500)
_PLACES_TOLD_APART = 16  # later HDUs share a layout whatever their place
_Result = TypeVar("_Result")

OPEN: Any = object()
"""The result of what the layout alone does not decide."""


class _Withheld:
    """Stands for a value that is no part of the layout."""

    def _refuse(self, *arguments: object) -> NoReturn:
        raise LookupError("the value is no part of the layout")

    __bool__ = __eq__ = __ne__ = __hash__ = __str__ = __format__ = __getattr__ = _refuse


def _is_tidy(header: Header) -> bool:
    return not (header.repeats or header.undefined)


class _StandIn(HduView):
    __slots__ = ()

    def __init__(self, real: Hdu, known: frozenset[str]) -> None:
        header, withheld = Header.__new__(Header), cast(str, _Withheld())
        tokens = real.header.tokens
        header.tokens = {name: tokens[name] if name in known else withheld for name in tokens}
        header.outline = cast(Outline, SimpleNamespace(commentary=real.header.outline.commentary))
        if _is_tidy(real.header):
            header.repeats, header.undefined = {}, []
        hdu = SimpleNamespace(header=header, form=real.form, has_data=real.has_data)
        if real.index < _PLACES_TOLD_APART:
            hdu.index = real.index
        self.hdu, self.memo, self.layout = cast(Hdu, hdu), {}, None
        with suppress(Exception):
            hdu.is_tile_compressed = real.form == "binary-table" and header["ZIMAGE"] is True
            hdu.table = real.table and Table(header, real.table.is_ascii, [])
            self.columns = hdu.table.by_name if hdu.table else {}

    def is_kind(self, kind: Kind) -> bool:
        try:
            return super().is_kind(kind)
        except Exception:
            del self.memo[kind]
            raise


class Layout:
    def __init__(self, hdu: Hdu, known: frozenset[str]) -> None:
        self.scope = Scope(_StandIn(hdu, known))
        self.memo: dict[Hashable, Any] = {}
        """For what the engine works out from this layout."""

    def attempt(self, work: Callable[..., _Result], *arguments: Any) -> _Result:
        """The result of `work(*arguments, scope)` on the stand-in, or OPEN."""
        try:
            return work(*arguments, self.scope)
        except Exception:
            return cast(_Result, OPEN)

    def decide(self, condition: Evaluate, view: HduView) -> Any:
        """The condition's value in an HDU of this layout."""
        if condition not in self.memo:
            self.memo[condition] = self.attempt(condition)
        result = self.memo[condition]
        return condition(Scope(view)) if result is OPEN else result


class _Family:
    """The layouts that have the same keywords."""

    def __init__(self, names: list[str]) -> None:
        self.known = frozenset(names)
        self.values_in = itemgetter(*names) if names else lambda tokens: ()
        self.layouts: dict[Hashable, Layout | None] = {}


class Layouts:
    def __init__(self, templates: Iterable[str]) -> None:
        self._matcher = NameMatcher(templates)
        self._families: dict[tuple[str, ...], _Family] = {}
        self._keywords = self._layouts = self._unknown_hdus = 0

    def of(self, hdu: Hdu) -> Layout | None:
        """None while it is not likely to come again: for one HDU the work would not pay."""
        header = hdu.header
        tokens, commentary = header.tokens, header.outline.commentary
        names = tuple(tokens) if "HIERARCH" in commentary else header.outline.keywords
        family = self._families.get(names)
        if family is None:
            self._make_room(len(names), 0)
            known = [name for name, _ in self._matcher.select(tokens)]
            # In a table it is the width of a row; in an image, a size that varies.
            known += ["NAXIS1"] * ("TFIELDS" in tokens and "NAXIS1" in tokens)
            family = self._families[names] = _Family(known)
        place = min(hdu.index, _PLACES_TOLD_APART)
        key = hdu.form, hdu.has_data, place, commentary, _is_tidy(header), family.values_in(tokens)
        layout = family.layouts.get(key)
        if layout is None:
            self._unknown_hdus += 1
            pays = key in family.layouts or self._unknown_hdus in _WORTH_MAKING_AT_ONCE
            self._make_room(len(names) if pays else len(family.known), pays)
            layout = family.layouts[key] = Layout(hdu, family.known) if pays else None
        return layout

    def _make_room(self, keywords: int, layouts: int) -> None:
        if self._keywords > _KEYWORDS_REMEMBERED or self._layouts > _LAYOUTS_REMEMBERED:
            self._families.clear()
            self._keywords = self._layouts = 0
        self._keywords += keywords
        self._layouts += layouts
