"""Check a call against the function's own annotations."""

import ast
from functools import cache, partial
from types import NoneType, UnionType
from typing import Any, Protocol, get_args, get_origin

from fitsval import limits
from fitsval.errors import did_you_mean
from fitsval.expressions import dead, mistakes, sorts
from fitsval.expressions.functions import FUNCTIONS, PROPERTIES, Function
from fitsval.expressions.namespace import Namespace
from fitsval.expressions.sorts import ANY_SHAPE, ANY_TYPE, HDU, ROW, Sort
from fitsval.expressions.tree import VARIES, Checked, ExpressionError, joined, literal
from fitsval.links.locating import Target
from fitsval.views.files import Kind
from fitsval.views.scope import Deferred

_OTHER_NAMES = {
    "len": "length", "exists": "has", "defined": "known", "isnan": "known", "isclose": "close",
    "round": "significant", "int": "floor", "float": "to_number", "lower": "upper",
    "startswith": "matches", "endswith": "matches", "range": "count_to",
}  # fmt: skip
_PYTHON_TYPES = {
    int: sorts.NUMBER, float: sorts.NUMBER, str: sorts.TEXT, bool: sorts.TRUTH, tuple: sorts.LIST,
    Target: sorts.TARGET, NoneType: 0,
}  # fmt: skip


class Checker(Protocol):
    namespace: Namespace

    def check(self, node: ast.expr) -> Checked: ...

    def elsewhere(self) -> "Checker": ...

    def unless_dead(self, node: ast.expr, checked: Checked, why: str) -> Checked: ...


def check_property(name: str) -> Checked:
    function = PROPERTIES[name]
    types, shapes = _sort_of(function.gives, HDU)
    by_row = name * (not shapes & HDU)
    return Checked(("property", name, ()), types, shapes, function.reads, by_row=by_row)


def check_call(name: str, node: ast.Call, checker: Checker) -> Checked:
    function = _function(name, len(node.args))
    if name == "type_of" and _may_change_form(checker.check(node.args[0])):
        samples = ast.Call(ast.Name("first"), node.args, []), node.args[0]
        types = [_result(name, function, [checker.check(x)], node, checker) for x in samples]
        return _result("either", FUNCTIONS["either"], types, node, checker)
    # A function of plain values is applied to each row's, but not to each element's.
    shapes = HDU | ROW * function.is_plain
    arguments, why = [], ""
    for argument, (parameter, annotation) in zip(
        node.args, function.parameters.items(), strict=False
    ):
        if annotation in (Kind, Kind | None):
            arguments.append(_kind(argument, checker.namespace))
            continue
        is_deferred = Deferred in (annotation, *get_args(annotation))
        is_elsewhere = is_deferred and function.reads & sorts.OTHER_HDUS
        checked = (checker.elsewhere() if is_elsewhere else checker).check(argument)
        if function.group == "header":
            mistakes.require_one_per_hdu(checked, f"the argument of {name}()")
        sorts_wanted = getattr(annotation, "__metadata__", None) or [_sort_of(annotation, shapes)]
        alike = [each for each in sorts_wanted if each.types & checked.types] or sorts_wanted
        whys = [dead.unfit(checked, each, f"the argument '{parameter}'") for each in alike]
        why = why or whys[0] * all(whys) or dead.useless(parameter, checked.constant)
        arguments.append(
            _deferred(checked, argument, checker.namespace)
            if is_deferred
            else _verified(checked, parameter)
        )
    return checker.unless_dead(node, _result(name, function, arguments, node, checker), why)


def _may_change_form(checked: Checked) -> bool:
    """A column has one type in all chunks, but what is made of it has none where it is unknown."""
    action, detail, _ = checked.node
    if action == "definition":
        return _may_change_form(detail[1].checked)
    is_as_read = action in ("column", "variable") or (action, detail) == ("call", "value")
    return not is_as_read and checked.shapes != HDU and checked.types != sorts.LIST


def _function(name: str, count: int) -> Function:
    if name not in FUNCTIONS:
        if name in PROPERTIES:
            raise ExpressionError(f"'{name}' is written without parentheses")
        hint = did_you_mean(_OTHER_NAMES.get(name, name), FUNCTIONS)
        raise ExpressionError(f"unknown function '{name}'{hint}")
    function = FUNCTIONS[name]
    if not -function.optional <= count - len(function.parameters) <= 0:
        raise ExpressionError(f"{name} is called as {name}({function.signature})")
    return function


def _result(
    name: str, function: Function, arguments: list[Checked], node: ast.Call, checker: Checker
) -> Checked:
    types, shapes = _sort_of(function.gives, HDU | ROW * function.is_plain)
    checked = joined("call", name, arguments, types)
    reads, link_depth = checked.reads | function.reads, checked.link_depth + (name == "link")
    if any(each.node[0] == "deferred" for each in arguments):  # it starts where the target is
        link_depth = sum(each.link_depth for each in arguments)
    if link_depth > limits.LINK_DEPTH:
        raise ExpressionError(f"the expression follows links over {limits.LINK_DEPTH} deep")
    if checked.shapes == HDU and not function.reads & sorts.ROWS:
        shapes = HDU
    if function.takes_carry:
        state = checker.namespace.key_for(ast.dump(node)), checked.variables
        checked = checked._replace(node=("carry", (name, *state), checked.node[2]))
    by_row = "" if name == "type_of" else checked.by_row
    return checked._replace(shapes=shapes, reads=reads, link_depth=link_depth, by_row=by_row)


def _kind(node: ast.expr, namespace: Namespace) -> Checked:
    if not isinstance(node, ast.Constant) or type(node.value) is not str:
        raise ExpressionError("a kind of HDU is given by its name, in quotes")
    namespace.find_kind(node.value)
    # By name, so that the kind's set is loaded only when a file gets this far.
    return Checked(("kind", partial(namespace.find_kind, node.value), ()), ANY_TYPE)


def _deferred(argument: Checked, node: ast.expr, namespace: Namespace) -> Checked:
    detail = namespace.key_for(ast.dump(node)), argument.variables
    checked = joined("deferred", detail, (argument,), ANY_TYPE)
    # It runs in passes of its own.
    reads = checked.reads & ~(sorts.EARLIER_ROWS | sorts.DISTANT_ROWS)
    return checked._replace(shapes=HDU, by_row="", reads=reads)


def _verified(argument: Checked, parameter: str) -> Checked:
    fixed = argument.constant
    if parameter == "keyword" and type(fixed) is str:
        return literal(mistakes.keyword_name(fixed))
    if parameter == "pattern" and type(fixed) is str:
        return literal(mistakes.regular_expression(fixed))
    if parameter == "templates" and fixed is not VARIES:
        mistakes.check_templates(fixed)
    return argument


@cache
def _sort_of(annotation: Any, shapes: int) -> Sort:
    """`shapes` are those of a Python type, which says nothing about them."""
    if stated := getattr(annotation, "__metadata__", None):
        return Sort(*stated[0])
    members = get_args(annotation) if isinstance(annotation, UnionType) else (annotation,)
    types = [_PYTHON_TYPES.get(get_origin(each) or each) for each in members]
    if None in types:
        return Sort()
    # A list may hold columns.
    is_list = sorts.LIST in types
    return Sort(sum(filter(None, set(types))), ANY_SHAPE if is_list else shapes)
