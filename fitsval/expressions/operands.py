"""Compile `key.NAME` and `col.NAME`, and note what they read for the list of skipped checks."""

from typing import Any

from fitsval.expressions.mistakes import keyword_name, require_one_per_hdu
from fitsval.expressions.namespace import VARIES, Expression, ExpressionError
from fitsval.expressions.views import Evaluate, Scope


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
        expression = described(f"column {fixed}", Expression(lambda scope: scope.cells(fixed)))
        expression.by_row = f"column {fixed}"
        return expression
    get_name = name.evaluate
    expression = _looked_up("column", lambda scope: scope.cells(get_name(scope)), name)
    expression.by_row = "a column"
    return expression


def described(description: object, expression: Expression) -> Expression:
    expression.operands = {**expression.operands, description: expression.evaluate}
    return expression


def _text(name: Expression) -> str:
    if type(name.constant) is not str:
        raise ExpressionError("the name of a keyword or column is text, in quotes")
    return name.constant


def _looked_up(noun: str, read: Evaluate, name: Expression) -> Expression:
    expression = Expression(read, require_one_per_hdu(name, f"the name of a {noun}"))
    operand = _NamedLater(noun, read, name.evaluate)
    expression.operands = {**expression.operands, operand: operand.read}
    return expression


class _NamedLater:
    """An operand whose name is known only once it has been read."""

    def __init__(self, noun: str, read: Evaluate, get_name: Evaluate) -> None:
        self._noun, self._read, self._get_name = noun, read, get_name
        self._name: Any = None

    def read(self, scope: Scope) -> Any:
        self._name = self._get_name(scope)
        return self._read(scope)

    def __str__(self) -> str:
        is_named = type(self._name) is str
        return f"{self._noun} {self._name}" if is_named else f"the name of a {self._noun}"
