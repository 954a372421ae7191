"""Where an expression is evaluated."""

from collections.abc import Callable, Hashable, Iterator
from functools import partial
from typing import Any

from fitsval.reading.chunks import Chunk
from fitsval.values.series import Series
from fitsval.views.files import HduView

Evaluate = Callable[["Scope"], Any]
_PLAIN = frozenset({int, float, str, bool})


class Scope:
    """An HDU, and one chunk of it, read only if needed."""

    __slots__ = ("_chunk", "_start", "carry", "header", "memo", "variables", "view")

    def __init__(self, view: HduView, start: int = 0) -> None:
        self.view = view
        self.header = view.hdu.header
        self.variables: dict[str, Any] = {}
        self.memo: dict[Hashable, Any] = {}
        """Results for this chunk; under a text, the column of that name."""
        self.carry: dict[Hashable, dict[str, Any]] = {}
        """What functions such as `previous` hand from one chunk to the next."""
        self._start = start
        self._chunk: Chunk | None = None

    @property
    def chunk(self) -> Chunk:
        """Only for a readable HDU."""
        if self._chunk is None:
            self._chunk = self.view.chunk_at(self._start)
        return self._chunk

    @property
    def has_read_rows(self) -> bool:
        return self._chunk is not None

    def keyword(self, name: Any) -> Any:
        return self.header[name.upper()] if type(name) is str else None

    def cells(self, name: Any) -> Any:
        if type(name) is not str:
            return None
        cells = self.memo.get(name)
        if cells is None:
            column = self.view.columns.get(name.upper())
            if column and self.view.hdu.is_readable:
                cells = self.memo[name] = (self._chunk or self.chunk).cells(column)
        return cells

    def steps(self) -> Iterator["Scope"]:
        """This scope, moved on to each chunk in turn."""
        yield self
        while not self.chunk.is_last:
            self._start, self._chunk = self.chunk.stop, None
            # A plain value holds for the whole HDU.
            self.memo = {key: value for key, value in self.memo.items() if type(value) in _PLAIN}
            yield self


class Deferred:
    """An argument that a function evaluates itself, in another HDU or over all chunks."""

    __slots__ = ("_variables", "key", "plan_in")

    def __init__(
        self, plan_in: Callable[[HduView], Any], key: Hashable, variables: dict[str, Any]
    ) -> None:
        self.plan_in = plan_in
        self.key = key
        """Equal for arguments that must give equal results in the same HDU."""
        self._variables = variables

    def first_in(self, view: HduView) -> Any:
        """The value for the first chunk."""
        plan = self.plan_in(view)
        return plan(self._scope_in(view)) if callable(plan) else plan

    def values_in(self, view: HduView) -> Iterator[Any]:
        """The value for each chunk. Stop after the first if it is not per row."""
        plan = self.plan_in(view)
        return map(plan, self._scope_in(view).steps()) if callable(plan) else iter([plan])

    def series_in(self, view: HduView) -> Series:
        """The values over all rows, with what has been worked out from them."""
        key = Series, self.key
        if key not in view.memo:
            view.memo[key] = Series(partial(self.values_in, view))
        series: Series = view.memo[key]
        return series

    def _scope_in(self, view: HduView) -> Scope:
        scope = Scope(view)
        scope.variables = self._variables
        return scope
