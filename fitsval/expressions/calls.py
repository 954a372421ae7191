"""Compile a call of one of the language's functions."""

import ast
from collections.abc import Callable, Hashable
from typing import Any

from fitsval import limits
from fitsval.errors import did_you_mean
from fitsval.expressions import mistakes
from fitsval.expressions.functions import FUNCTIONS, PROPERTIES, Function
from fitsval.expressions.namespace import VARIES, Expression, ExpressionError, Namespace, constant
from fitsval.expressions.operands import described, note_column
from fitsval.expressions.views import Deferred, Evaluate, Kind, Scope

_Compile = Callable[[ast.expr], Expression]
# An unknown result of these is worth naming when a rule is skipped.
_READ_FROM_THE_FILE = ("value", "column_key", "link", "hdu", "on")
_OF_A_COLUMN = (
    "column_key",
    "column_number",
    "column_type",
    "column_width",
    "is_vector",
    "is_on_heap",
)
_ONE_PER_HDU = ("type_of",)
_OTHER_NAMES = {"len": "length", "exists": "has", "defined": "known", "isnan": "known"}


def compile_call(name: str, node: ast.Call, compile: _Compile, namespace: Namespace) -> Expression:
    if name not in FUNCTIONS:
        if name in PROPERTIES:
            raise ExpressionError(f"'{name}' is written without parentheses")
        hint = did_you_mean(_OTHER_NAMES.get(name, name), FUNCTIONS)
        raise ExpressionError(f"unknown function '{name}'{hint}")
    function = FUNCTIONS[name]
    most = len(function.parameters)
    if not most - function.optional <= len(node.args) <= most:
        raise ExpressionError(f"{name} is called as {name}({', '.join(function.parameters)})")
    arguments = [
        _argument(argument, parameter, annotation, compile, namespace)
        for argument, (parameter, annotation) in zip(
            node.args, function.parameters.items(), strict=False
        )
    ]
    if function.group == "header":
        for argument in arguments:
            mistakes.require_one_per_hdu(argument, f"the argument of {name}()")
    expression = Expression(_caller(function, arguments), *arguments)
    expression.is_truth = function.gives_truth
    if name in _ONE_PER_HDU:
        expression.by_row = ""
    if function.takes_carry:
        key = _keyer(namespace.key_for(ast.dump(node)), expression.variables)
        expression.evaluate = _stateful(function, [each.evaluate for each in arguments], key)
        expression.is_stateful = True
    if name == "link":
        expression.link_depth += 1
    elif name in ("on", "series"):
        expression.link_depth = sum(argument.link_depth for argument in arguments)
    if expression.link_depth > limits.LINK_DEPTH:
        raise ExpressionError(f"the expression follows links over {limits.LINK_DEPTH} deep")
    if name == "known":  # never unknown, so never the reason for a skip
        expression.operands = {}
    if name in _OF_A_COLUMN:
        note_column(expression, arguments[0])
    if name in _READ_FROM_THE_FILE:
        described(_Source(node), expression)
    return expression


class _Source:
    """A node's text, worked out only if it is shown."""

    def __init__(self, node: ast.expr) -> None:
        self._node = node

    def __str__(self) -> str:
        return ast.unparse(self._node)


def _argument(
    node: ast.expr, parameter: str, annotation: Any, compile: _Compile, namespace: Namespace
) -> Expression:
    if annotation in (Kind, Kind | None):
        if not isinstance(node, ast.Constant) or type(node.value) is not str:
            raise ExpressionError("a kind of HDU is given by its name, in quotes")
        kind = namespace.find_kind(node.value)
        return Expression(lambda scope: kind)
    argument = compile(node)
    if annotation is Deferred:
        return _deferred(argument, node, namespace)
    fixed = argument.constant
    if parameter == "keyword" and type(fixed) is str:
        return constant(mistakes.keyword_name(fixed))
    if parameter == "pattern" and type(fixed) is str:
        return constant(mistakes.regular_expression(fixed))
    if parameter == "templates" and fixed is not VARIES:
        mistakes.check_templates(fixed)
    return argument


def _deferred(argument: Expression, node: ast.expr, namespace: Namespace) -> Expression:
    evaluate = argument.evaluate
    key = _keyer(namespace.key_for(ast.dump(node)), argument.variables)
    deferred = Expression(lambda scope: Deferred(evaluate, key(scope), scope.variables), argument)
    deferred.is_stateful = False  # it runs in passes of its own
    deferred.operands, deferred.by_row = {}, ""
    return deferred


def _keyer(source_key: Hashable, variables: tuple[str, ...]) -> Callable[[Scope], Hashable]:
    if not variables:
        return lambda scope: source_key
    return lambda scope: (source_key, *[scope.variables[name] for name in variables])


def _caller(function: Function, arguments: list[Expression]) -> Evaluate:
    call, getters = function.call, [argument.evaluate for argument in arguments]
    if len(getters) == 1:  # most calls, and twice as fast as the general form
        get, fixed = getters[0], arguments[0].constant
        if function.takes_scope and fixed is not VARIES:
            return lambda scope: call(scope, fixed)
        if function.takes_scope:
            return lambda scope: call(scope, get(scope))
        return lambda scope: call(get(scope))
    if len(getters) == 2 and not function.takes_scope:
        (get_first, get_second), fixed = getters, arguments[1].constant
        if fixed is not VARIES:
            return lambda scope: call(get_first(scope), fixed)
        return lambda scope: call(get_first(scope), get_second(scope))
    if function.takes_scope:
        return lambda scope: call(scope, *[get(scope) for get in getters])
    return lambda scope: call(*[get(scope) for get in getters])


def _stateful(
    function: Function, getters: list[Evaluate], get_key: Callable[[Scope], Hashable]
) -> Evaluate:
    def once_per_chunk(scope: Scope) -> Any:
        key = get_key(scope)
        if key not in scope.memo:
            carry = scope.carry.setdefault(key, {})
            scope.memo[key] = function.call(scope, carry, *[get(scope) for get in getters])
        return scope.memo[key]

    return once_per_chunk
