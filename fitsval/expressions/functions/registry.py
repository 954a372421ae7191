"""How a Python function becomes one of the language's.

Its annotations say how it is called and what it gives, and its docstring goes in the manual.

    scope: Scope     first, if at all; supplied by the engine. Say with `@reads` what it is used for
    carry: Carry     after it, if at all; what the function kept from the chunk before. If that is
                     only the last row, `@reads(EARLIER_ROWS)` lets cores share the rows
    x: Number        or another sort from `sorts.py`; the result is unknown if `x` is
    x: Deferred      the argument unevaluated
    kind: Kind       the name of a kind of HDU, in quotes; resolved when the rules are loaded
    pattern: str     a regular expression; a literal one is checked when the rules are loaded
"""

from collections.abc import Callable
from typing import Any, NamedTuple, NewType, TypeVar

from fitsval.expressions import sorts
from fitsval.values.forms import (
    as_integer,
    for_each_distinct,
    holds_columns,
    is_per_row,
    lists_by_row,
)
from fitsval.views.scope import Scope

Carry = NewType("Carry", dict[str, Any])
_Call = TypeVar("_Call", bound=Callable[..., Any])
_Unless = Callable[..., bool]
_ACCEPTED: dict[Any, tuple[type, ...]] = {
    str: (str,), int: (int,), float: (int, float), tuple[Any, ...]: (tuple,),
}  # fmt: skip


class Function(NamedTuple):
    call: Callable[..., Any]
    parameters: dict[str, Any]
    """Names and annotations of those that an expression supplies."""
    optional: int
    takes_scope: bool
    takes_carry: bool
    is_plain: bool
    gives: Any
    """The annotation of its result."""
    reads: int
    unless: _Unless | None
    needed: tuple[int, ...]
    """The places of the arguments without which the result is unknown."""
    definition: Callable[..., Any]

    @property
    def gives_truth(self) -> bool:
        # A function of plain values gives other types for unknown and per-row arguments.
        return self.gives is bool and not self.is_plain

    @property
    def group(self) -> str:
        return self.definition.__module__.rpartition(".")[2]

    @property
    def signature(self) -> str:
        """Its parameters, with those that may be left out in brackets."""
        needed = len(self.parameters) - self.optional
        return ", ".join(n if at < needed else f"[{n}]" for at, n in enumerate(self.parameters))

    @property
    def description(self) -> str:
        return " ".join((self.definition.__doc__ or "").split())

    def gives_up_on(self, arguments: list[Any]) -> bool:
        return any(arguments[place] is None for place in self.needed if place < len(arguments))

    def is_decided(self, scope: Scope, arguments: list[Any]) -> bool:
        """Whether these arguments give the same result in every HDU of this one's layout."""
        return (
            self.unless(scope, *arguments)
            if self.unless
            else self.reads <= sorts.NAMES or not self.takes_scope
        )


FUNCTIONS: dict[str, Function] = {}
PROPERTIES: dict[str, Function] = {}
"""Written without parentheses."""
_declared: dict[Callable[..., Any], tuple[int, _Unless | None]] = {}
_ANYTHING = sorts.VALUES | sorts.ROWS | sorts.OTHER_HDUS


def reads(what: int, unless: _Unless | None = None) -> Callable[[_Call], _Call]:
    """Goes below the decorator that registers a function with a scope.

    `unless` takes the same arguments, and says whether the layout alone decides that call. It must
    ask the layout about each keyword that the function will look at, even for its name.
    """

    def declare(definition: _Call) -> _Call:
        _declared[definition] = what, unless
        return definition

    return declare


def _describe(definition: Callable[..., Any], call: Callable[..., Any]) -> Function:
    parameters = dict(definition.__annotations__)
    gives, is_plain = parameters.pop("return"), call is not definition
    takes_scope = parameters.pop("scope", None) is not None
    takes_carry = parameters.pop("carry", None) is not None
    what, unless = _declared.get(definition, (_ANYTHING * takes_scope, None))
    if takes_carry and not what & sorts.EARLIER_ROWS:
        what |= sorts.EARLIER_ROWS | sorts.DISTANT_ROWS
    needed = [
        place
        for place, each in enumerate(parameters.values())
        if is_plain or getattr(each, "__origin__", None) is Any
    ]
    return Function(
        *(call, parameters, len(definition.__defaults__ or ()), takes_scope, takes_carry, is_plain),
        *(gives, what, unless, tuple(needed), definition),
    )


def function(definition: _Call) -> _Call:
    """For a function that deals with unknown and per-row arguments itself."""
    FUNCTIONS[definition.__name__.rstrip("_")] = _describe(definition, definition)
    return definition


def hdu_property(definition: _Call) -> _Call:
    PROPERTIES[definition.__name__] = _describe(definition, definition)
    return definition


def plain_function(definition: _Call) -> _Call:
    """For a function of plain values.

    It gives unknown if an argument is unknown or of another type than annotated, and is
    called once per distinct value of a per-row argument.
    """
    accepted = [_ACCEPTED.get(annotation) for annotation in definition.__annotations__.values()]
    exact = [types and types[-1] for types in accepted[:-1]]
    takes_list = tuple in exact

    def guarded(*arguments: Any) -> Any:
        if takes_list and any(map(holds_columns, arguments)):
            return for_each_distinct(guarded, *map(lists_by_row, arguments))
        if list(map(type, arguments)) == exact:
            return definition(*arguments)
        if any(map(is_per_row, arguments)):
            return for_each_distinct(guarded, *arguments)
        given = []
        for argument, types in zip(arguments, accepted, strict=False):
            given.append(as_integer(argument) if types == (int,) else argument)
            if argument is None or (types and type(given[-1]) not in types):
                return None
        return definition(*given)

    FUNCTIONS[definition.__name__.rstrip("_")] = _describe(definition, guarded)
    return definition
