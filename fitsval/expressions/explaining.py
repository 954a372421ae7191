"""Say why an expression is unknown in an HDU: what it lacks, or which value it cannot use."""

from collections.abc import Iterator
from typing import Any

from fitsval.expressions.closures import getter
from fitsval.expressions.expression import Expression
from fitsval.expressions.functions import FUNCTIONS, following
from fitsval.expressions.planning import UNBOUND, planned
from fitsval.expressions.sorts import OTHER_HDUS
from fitsval.expressions.tree import Node
from fitsval.links.targets import Target
from fitsval.reading.vectors import Vectors
from fitsval.values.forms import Constants, family, is_per_row, listed, show
from fitsval.values.series import Series, known_values, size
from fitsval.views.scope import Scope

_ITEMS_SHOWN = 6
_FORMS = {
    "list": "[{all}]", "entry": "{detail}[{1}]", "truth": "{0}", "deferred": "{0}",
    "not": "not ({0})", "if": "({1} if {0} else {2})", "for": "a list made from {0}",
    "text": "the text of {all}",
}  # fmt: skip
_EACH_ROW = {"number": "a number in each row", "text": "text", "truth": "T or F in each row"}
_Valued = tuple[Node, Any]


def why_unknown(expression: Expression, scope: Scope) -> str:
    return _reason_in(scope, expression.checked.node)


def _reason_in(scope: Scope, node: Node) -> str:
    reason = _reason(node, scope)
    return reason if scope.view.hdu.is_readable else f"{reason}, and the data cannot be read"


def _value(node: Node, scope: Scope) -> Any:
    # The node is kept with its plan, so that its id stays its own.
    _, plan = planned(id(node), scope.view, lambda planner: (node, planner.plan(node, UNBOUND)))
    return getter(plan)(scope)


def _defined(node: Node) -> Node:
    """What a rule file's own name stands for, since a reader of the report does not know it."""
    action, detail, operands = node
    if action == "truth":
        return _defined(operands[0])
    return _defined(detail[1].checked.node) if action == "definition" else node


def _items(node: Node) -> tuple[Node, ...]:
    """Of a list that is written out, here or in a definition."""
    action, _, operands = _defined(node)
    return operands * (action == "list")


def _operands(node: Node, scope: Scope) -> Iterator[Node]:
    """Those that count towards the result."""
    action, detail, operands = node
    if action == "definition":
        yield detail[1].checked.node
    elif action == "if" and (test := _value(operands[0], scope)) is not None:
        yield operands[2 if test is False else 1]
    elif action == "entry" and type(place := _value(operands[1], scope)) is int:
        yield from _items(operands[0])[place:][:1] or operands
    elif action == "call" and not FUNCTIONS[detail].reads & OTHER_HDUS:
        for each in operands:
            yield from each[2] if each[0] == "deferred" else _items(each) or [each]
    else:
        yield from operands[:1] if action == "for" else operands


def _reason(node: Node, scope: Scope) -> str:
    action, detail, own = node
    operands = [(each, _value(each, scope)) for each in _operands(node, scope)]
    for operand, value in operands:
        if value is None and operand[0] != "literal":
            return _reason(operand, scope)
    if action == "if":
        test = _source(_defined(own[0]), scope)
        return f"{test} is {'false' if operands[0][0] is own[2] else 'true'}"
    if action == "variable":
        return f"an item of its list, '{detail}', is unknown"
    if action == "entry" and len(operands) == 2:
        key, value = operands[1]
        if key[0] != "literal":
            return f"{_source(key, scope)} is {_quoted(value)}, for which {detail} has no entry"
        return f"it needs an entry {_quoted(value)} in {detail}"
    if action == "call" and detail == "on" and type(target := operands[0][1]) is Target:
        return _reason_at(target, own[1][2][0], scope) or f"it needs {_source(node, scope)}"
    if lack := _lack(detail if action == "call" else action, operands, scope):
        return f"it needs {lack}"
    read = [
        f"{_source(each, scope)} is {_quoted(value)}"
        for each, value in operands
        if each[0] not in ("literal", "variable", "deferred", "kind")
    ]
    if read:
        return f"{_source(node, scope)} cannot be decided: {listed(read)}"
    return f"it needs {_source(node, scope)}"


def _reason_at(target: Target, node: Node, scope: Scope) -> str:
    if target.view is None:
        return f"a link cannot be followed: {following.reason(target)}"
    there = Scope(target.view)
    there.variables = scope.variables
    if _value(node, there) is not None:
        return ""
    file = "" if target.view.file is scope.view.file else " of the linked file"
    return f"in {target}{file}, {_reason_in(there, node)}"


def _lack(name: str, operands: list[_Valued], scope: Scope) -> str:
    """For what reads one thing by its name."""
    first = show(operands[0][1]) if operands and not is_per_row(operands[0][1]) else ""
    if name in ("keyword", "column"):
        return f"{name} {first}"
    if name == "value":
        return f"{'column' if first.upper() in scope.view.columns else 'keyword or column'} {first}"
    if name == "hdu":
        return f"an HDU of the kind '{_source(operands[0][0], scope)}'"
    if name.startswith("column_") or name in ("is_vector", "is_on_heap"):
        if (column := scope.view.columns.get(first.upper())) is None:
            return f"column {first}"
        return f"keyword {operands[1][1]}{column.number}" if name == "column_key" else ""
    return ""


def _quoted(value: Any) -> str:
    if is_per_row(value):
        known = known_values(value.values if type(value) is Vectors else value)
        if known is not None and not len(known):
            return "unknown in each row" if size(value) else "empty"
        return _EACH_ROW.get(family(known) or "", "of several types")
    if type(value) in (tuple, Constants):
        items = [_quoted(each) for each in tuple(value)[:_ITEMS_SHOWN]]
        return f"[{', '.join(items + ['...'] * (len(value) > _ITEMS_SHOWN))}]"
    if type(value) is Series and next(value.parts()) is None:
        return "unknown"
    return f"'{value}'" if type(value) is str else show(value)


def _source(node: Node, scope: Scope) -> str:
    """As a rule file has it, but with the values of loop variables and of names made of parts."""
    action, detail, operands = node
    if action in ("literal", "variable"):
        return _quoted(detail if action == "literal" else scope.variables.get(detail))
    if action in ("keyword", "column"):
        return f"{'column ' * (action == 'column')}{show(_value(operands[0], scope))}"
    if action in ("property", "definition", "kind"):
        return str(detail[0] if action == "definition" else getattr(detail, "args", [detail])[0])
    parts = [_source(each, scope) for each in (operands[:1] if action == "for" else operands)]
    if action in ("call", "carry"):
        return f"{detail if action == 'call' else detail[0]}({', '.join(parts)})"
    if action in ("compare", "calculate", "in", "and", "or"):
        return f" {detail or action} ".join(parts)
    return _FORMS[action].format(*parts, all=", ".join(parts), detail=detail)
