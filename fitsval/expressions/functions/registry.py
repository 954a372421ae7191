"""How a Python function becomes one of the language's.

Its parameters say how it is called, and its docstring is its entry in the manual.

    scope: Scope     first, if at all; supplied by the engine
    carry: Carry     after it, if at all; what the function kept from the chunk before
    x: Deferred      the argument unevaluated
    kind: Kind       the name of a kind of HDU, in quotes; resolved when the rules are loaded
    pattern: str     a regular expression; a literal one is checked when the rules are loaded
"""

from collections.abc import Callable
from typing import Any, NamedTuple, NewType, TypeVar

from fitsval.expressions.values import for_each_distinct, is_per_row

Carry = NewType("Carry", dict[str, Any])
_Call = TypeVar("_Call", bound=Callable[..., Any])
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
    gives_truth: bool
    group: str
    description: str


FUNCTIONS: dict[str, Function] = {}
PROPERTIES: dict[str, Function] = {}
"""Written without parentheses."""


def _describe(definition: Callable[..., Any], call: Callable[..., Any]) -> Function:
    parameters = dict(definition.__annotations__)
    # A function of plain values gives other types for unknown and per-row arguments.
    gives_truth = parameters.pop("return") is bool and call is definition
    takes_scope = parameters.pop("scope", None) is not None
    takes_carry = parameters.pop("carry", None) is not None
    group = definition.__module__.rpartition(".")[2]
    optional = len(definition.__defaults__ or ())
    description = " ".join((definition.__doc__ or "").split())
    return Function(
        call, parameters, optional, takes_scope, takes_carry, gives_truth, group, description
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

    def guarded(*arguments: Any) -> Any:
        if list(map(type, arguments)) == exact:
            return definition(*arguments)
        for argument, types in zip(arguments, accepted, strict=False):
            if argument is None or (types and type(argument) not in types):
                if is_per_row(argument):
                    return for_each_distinct(guarded, *arguments)
                # A column of integers holds reals in a chunk where some are unknown.
                if types == (int,) and type(argument) is float and argument.is_integer():
                    return guarded(*[int(each) if each is argument else each for each in arguments])
                return None
        return definition(*arguments)

    FUNCTIONS[definition.__name__.rstrip("_")] = _describe(definition, guarded)
    return definition
