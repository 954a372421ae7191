"""Files and HDUs as expressions see them, with what has been worked out about each."""

from collections.abc import Hashable, Mapping, Sequence
from functools import cached_property
from typing import Any, Protocol

from fitsval.inputs.places import Place
from fitsval.reading.chunks import Chunk, Data
from fitsval.reading.columns import Column
from fitsval.reading.file import FitsFile
from fitsval.reading.hdu import Hdu
from fitsval.syntax.references import Unfollowable
from fitsval.views.layouts import Layouts

_HDUS_WITH_DATA_HELD = 4


class Condition(Protocol):
    def holds_in(self, view: "HduView") -> bool: ...


class Kind(Protocol):
    """A kind of HDU that a rule set describes."""

    @property
    def match(self) -> Condition: ...

    def __hash__(self) -> int: ...


class Linker(Protocol):
    """The way to the files that a file names. `links.cache` is the one that there is."""

    is_on: bool
    dropped: int
    """How many targets it has let go. Whoever holds on to targets should do so too."""

    def target(self, name: str, holder: "FileView") -> "FileView | Unfollowable": ...

    def why_unusable(self, target: "FileView", holder: "FileView") -> str: ...

    def note_open(self, file: "FileView") -> None: ...


class FileView:
    def __init__(
        self, fits: FitsFile, place: Place, linker: Linker, layouts: Layouts, chunk_bytes: int
    ) -> None:
        self.fits = fits
        self.place = place
        self.linker = linker
        self.layouts = layouts
        self.chunk_bytes = chunk_bytes
        self.most_rows: int | None = None
        """To a chunk of a table with text, once its rows have been found to name many files."""
        self.cores = 1
        """How many may share the rows of a long HDU, by forking."""
        self.hdus = [HduView(self, hdu) for hdu in fits.hdus]
        self.memo: dict[Hashable, Any] = {}
        self.kinds_by_set: Mapping[str, Sequence[Kind]] | None = None
        """Of the rule sets that apply beside the base, once the engine has recognised them."""
        self.unfollowed_links = False
        """True once a link to another file has been passed over, because links are off."""
        self._data: dict[int, Data] = {}

    def view_of(self, fits: FitsFile, place: Place) -> "FileView":
        """Of another file, read in the same way."""
        other = FileView(fits, place, self.linker, self.layouts, self.chunk_bytes)
        other.most_rows = self.most_rows
        return other

    @cached_property
    def weight(self) -> int:
        """Roughly the memory that its parsed headers take, and what rules keep of its data."""
        headers = sum(len(hdu.header.text) for hdu in self.fits.hdus)
        return 8_000 + 4 * headers + min(self.fits.size, 2**18)

    def of_kind(self, kind: Kind) -> list["HduView"]:
        found: list[HduView] | None = self.memo.get(kind)
        if found is None:
            found = self.memo[kind] = [view for view in self.hdus if view.is_kind(kind)]
        return found

    def data(self, hdu: Hdu) -> Data:
        self.linker.note_open(self)
        if hdu.index not in self._data:
            if len(self._data) == _HDUS_WITH_DATA_HELD:
                del self._data[next(iter(self._data))]
            self._data[hdu.index] = Data(self.fits, hdu, self._chunk_bytes_for(hdu))
        return self._data[hdu.index]

    def _chunk_bytes_for(self, hdu: Hdu) -> int:
        columns = hdu.table.columns if self.most_rows and hdu.table else ()
        if self.most_rows and hdu.axes and any(c.format and c.format.code == "A" for c in columns):
            return min(self.chunk_bytes, self.most_rows * hdu.axes[0])
        return self.chunk_bytes

    def release(self) -> None:
        """Give up the descriptor and buffers. They come back if data are needed again."""
        self._data.clear()
        self.fits.close()

    def forget(self) -> None:
        """Undo its cycles of references, so that its memory is reused while still in cache."""
        self._data.clear()
        self.forget_results()
        self.hdus = []

    def forget_results(self) -> None:
        for view in self.hdus:
            view.memo.clear()
        self.memo.clear()


class HduView:
    __slots__ = ("assumed", "columns", "file", "hdu", "layout", "memo")

    def __init__(self, file: FileView, hdu: Hdu) -> None:
        self.file = file
        self.hdu = hdu
        self.columns: dict[str, Column] = hdu.table.by_name if hdu.table else {}
        self.memo: dict[Hashable, Any] = {}
        self.assumed: tuple[Kind, ...] = ()
        self.layout = file.layouts.of(hdu)

    def is_kind(self, kind: Kind) -> bool:
        if type(decided := self.layout.plans.get(kind)) is bool:
            return decided
        known: bool | None = self.memo.get(kind)
        if known is None:
            self.memo[kind] = False  # ends a match that asks about its own kind
            known = self.memo[kind] = kind in self.assumed or kind.match.holds_in(self)
        return known

    def assume(self, kind: Kind) -> None:
        """Hold the HDU to a kind that it does not match."""
        self.assumed += (kind,)
        self.layout = self.file.layouts.of(self.hdu, self.assumed)
        self.file.forget_results()

    def chunk_at(self, start: int) -> Chunk:
        return self.file.data(self.hdu).chunk_at(start)
