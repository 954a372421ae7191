"""Compile `key.NAME` and `col.NAME`, and note what they read for the list of skipped checks."""

import ast
from collections.abc import Callable
from operator import methodcaller
from typing import Any

from fitsval.expressions.mistakes import keyword_name, require_one_per_hdu
from fitsval.expressions.namespace import VARIES, Expression, ExpressionError
from fitsval.expressions.parsing import source_of
from fitsval.expressions.values import show
from fitsval.expressions.views import Evaluate, Scope

_Describe = Callable[[Any], str]


def compile_keyword(name: Expression) -> Expression:
    if name.constant is not VARIES:
        fixed = keyword_name(_text(name))
        return described(f"keyword {fixed}", Expression(lambda scope: scope.header[fixed]))
    get_name = name.evaluate

    def read(scope: Scope) -> Any:
        found = get_name(scope)
        return scope.header[found.upper()] if type(found) is str else None

    return _looked_up("keyword", read, name)


def compile_column(name: Expression) -> Expression:
    if name.constant is not VARIES:
        fixed = _text(name).upper()
        expression = described(f"column {fixed}", Expression(methodcaller("cells", fixed)))
        expression.by_row = f"column {fixed}"
        return expression
    get_name = name.evaluate
    expression = _looked_up("column", lambda scope: scope.cells(get_name(scope)), name)
    expression.by_row = "a column"
    return expression


def described(description: object, expression: Expression) -> Expression:
    expression.operands = {**expression.operands, description: expression.evaluate}
    return expression


def note_entry(expression: Expression, container: ast.expr, index: Expression) -> Expression:
    def describe(found: Any) -> str:
        shown = f"'{found}'" if type(found) is str else show(found)
        return f"an entry {shown} in {source_of(container)}"

    return _note(expression, expression.evaluate, index, describe)


def note_column(expression: Expression, name: Expression) -> Expression:
    """For a function of a column's name, which is unknown if there is no such column."""

    def find(scope: Scope) -> Any:
        return scope.view.columns.get(str(name.evaluate(scope)).upper())

    return _note(expression, find, name, _named("column"))


def _text(name: Expression) -> str:
    if type(name.constant) is not str:
        raise ExpressionError("the name of a keyword or column is text, in quotes")
    return name.constant


def _looked_up(noun: str, read: Evaluate, name: Expression) -> Expression:
    expression = Expression(read, require_one_per_hdu(name, f"the name of a {noun}"))
    return _note(expression, read, name, _named(noun))


def _named(noun: str) -> _Describe:
    return lambda name: f"{noun} {name}" if type(name) is str else f"the name of a {noun}"


def _note(
    expression: Expression, read: Evaluate, name: Expression, describe: _Describe
) -> Expression:
    operand = _NamedLater(read, name.evaluate, describe)
    expression.operands = {**expression.operands, operand: operand.read}
    return expression


class _NamedLater:
    """An operand whose name is known only once it has been read."""

    def __init__(self, read: Evaluate, get_name: Evaluate, describe: _Describe) -> None:
        self._read, self._get_name, self._describe = read, get_name, describe
        self._name: Any = None

    def read(self, scope: Scope) -> Any:
        self._name = self._get_name(scope)
        return self._read(scope)

    def __str__(self) -> str:
        return self._describe(self._name)
