"""Cards that the header's keywords hide."""

from fitsval.expressions.functions.registry import hdu_property
from fitsval.expressions.views import Scope


@hdu_property
def repeated_keywords(scope: Scope) -> tuple[str, ...]:
    """The names of the keywords that have several cards, all with one value."""
    return tuple([name for name, agree in scope.header.repeats.items() if agree])


@hdu_property
def conflicting_keywords(scope: Scope) -> tuple[str, ...]:
    """The names of the keywords that have several cards, with different values."""
    return tuple([name for name, agree in scope.header.repeats.items() if not agree])


@hdu_property
def undefined_keywords(scope: Scope) -> tuple[str, ...]:
    """The names of the keywords that have nothing but a comment after their `=`."""
    return tuple(scope.header.undefined)


@hdu_property
def unfinished_keywords(scope: Scope) -> tuple[str, ...]:
    """The names of the keywords whose text ends in an `&` that no CONTINUE card takes up."""
    header = scope.header
    marked = [name for name, token in header.tokens.items() if "&" in token]
    return tuple([name for name in marked if (header.string(name) or "").endswith("&")])
