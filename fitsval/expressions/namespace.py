"""What a rule file's own names stand for, and what compiling an expression gives."""

from collections.abc import Callable, Hashable, Iterator
from typing import Any

from fitsval.expressions.views import Evaluate, Kind

VARIES: Any = object()
"""The `constant` of an expression that is none."""


class ExpressionError(Exception):
    """The text is no valid expression. The loader adds the file and line."""


class Expression:
    """A compiled expression, and what is known about it before it runs."""

    __slots__ = (
        *("by_row", "constant", "depth", "evaluate", "is_stateful", "is_truth", "link_depth"),
        *("operands", "size", "variables"),
    )

    def __init__(self, evaluate: Evaluate, *parts: "Expression") -> None:
        self.evaluate = evaluate
        self.depth = self.size = 1
        self.constant = VARIES
        self.by_row = ""
        """What makes it vary from row to row, if anything is known to."""
        self.link_depth = 0
        self.is_truth = False
        """True if it is known to give truth values."""
        self.is_stateful = False
        """True if it must see every chunk to be right for any."""
        self.variables: tuple[str, ...] = ()
        """The loop variables that it depends on."""
        self.operands: dict[object, Evaluate] = {}
        """What it reads, by description, to explain a result that is unknown."""
        for part in parts:
            self.depth = max(self.depth, part.depth + 1)
            self.size += part.size
            self.link_depth = max(self.link_depth, part.link_depth)
            self.by_row = self.by_row or part.by_row
            self.is_stateful |= part.is_stateful
            if part.variables:
                self.variables = tuple(dict.fromkeys(self.variables + part.variables))
            self.operands |= part.operands


def constant(value: Any) -> Expression:
    expression = Expression(lambda scope: value)
    expression.constant = value
    return expression


class Namespace:
    """Constants and definitions, with those of an enclosing set behind them."""

    def __init__(
        self, find_kind: Callable[[str], Kind], outer: tuple["Namespace", ...] = ()
    ) -> None:
        self.find_kind = find_kind
        self._outer = outer
        self._builders: dict[str, Callable[[], Expression]] = {}
        self._built: dict[str, Expression | None] = {}
        self._keys: dict[str, Hashable] = {}

    def define(self, name: str, build: Callable[[], Expression]) -> None:
        """`build` runs when the name is first used, so definitions can come in any order."""
        self._builders[name] = build

    def define_constant(self, name: str, value: Any) -> None:
        self.define(name, lambda: constant(value))

    def look_up(self, name: str) -> Expression | None:
        if name not in self._builders:
            return next(filter(None, (outer.look_up(name) for outer in self._outer)), None)
        if name not in self._built:
            self._built[name] = None
            self._built[name] = self._builders[name]()
        built = self._built[name]
        if built is None:
            raise ExpressionError(f"'{name}' is defined in terms of itself")
        return built

    def names(self) -> Iterator[str]:
        yield from self._builders
        for outer in self._outer:
            yield from outer.names()

    def key_for(self, source: str) -> Hashable:
        """The same for the same source, so that a check and its message share their state."""
        return self._keys.setdefault(source, object())
