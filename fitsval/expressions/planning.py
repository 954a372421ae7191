"""Plan a checked expression for one layout: decide now what the layout decides.

A plan is the value itself if the layout decides it, and else a function that takes a scope.
No value of the language can be called, so `callable` tells the two apart. In a table without a
RATE column, `has_column('RATE') and key.EXPOSURE > 0` is planned as False; in one with it, as a
function that only compares EXPOSURE.
"""

import re
from collections.abc import Callable, Hashable
from typing import Any

from fitsval.expressions import closures
from fitsval.expressions.closures import Plan
from fitsval.expressions.functions import FUNCTIONS, PROPERTIES, Function
from fitsval.expressions.namespace import Definition
from fitsval.expressions.tree import Node
from fitsval.values import logic, operators
from fitsval.values.forms import Constants, typed
from fitsval.views.files import HduView
from fitsval.views.scope import Deferred, Scope

Bound = dict[str, Any]
"""The loop variables whose values are known while planning. The others come with the scope."""
UNBOUND: Bound = {}
LONGEST_UNROLLED = 200
# What a function may raise on operands that it did not expect.
RULE_ERRORS = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError, re.error)


def plan_of(expression: Definition, view: HduView) -> Plan:
    return planned(expression, view, lambda planner: planner.of(expression))


def planned(key: Hashable, view: HduView, make: Callable[["Planner"], Any]) -> Any:
    """What `make` gives for the HDU's layout. It is made once, and kept with the layout."""
    layout = view.layout
    if key not in layout.plans and not layout.borrow(key):
        layout.prepare_to_plan()
        made = make(Planner(view))
        layout.plans[key] = made
    return layout.plans[key]


class Planner:
    """It works on a real HDU, but only after the layout has vouched for what it will read."""

    def __init__(self, view: HduView) -> None:
        self.scope, self.layout = Scope(view), view.layout

    def plan(self, node: Node, bound: Bound) -> Plan:
        action, detail, operands = node
        return detail if action == "literal" else _METHODS[action](self, detail, operands, bound)

    def of(self, expression: Definition | None, bound: Bound = UNBOUND) -> Plan:
        """A condition that is not given holds."""
        return True if expression is None else self.plan(expression.checked.node, bound)

    def _variable(self, name: str, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return bound[name] if name in bound else lambda scope: scope.variables[name]

    def _definition(self, detail: tuple[str, Definition], operands: Any, bound: Bound) -> Plan:
        definition, plans = detail[1], self.layout.plans
        if definition not in plans:
            plan = self.of(definition)
            plans[definition] = closures.remembered(plan, definition) if callable(plan) else plan
        return plans[definition]

    def _keyword(self, detail: None, operands: tuple[Node, ...], bound: Bound) -> Plan:
        name = self.plan(operands[0], bound)
        if callable(name):
            return closures.call(Scope.keyword, [name], takes_scope=True)
        if type(name) is not str:
            return None
        name = name.upper()
        return self.scope.header[name] if self.layout.fixes(name) else lambda s: s.header[name]

    def _column(self, detail: None, operands: tuple[Node, ...], bound: Bound) -> Plan:
        name = self.plan(operands[0], bound)
        if callable(name):
            return closures.call(Scope.cells, [name], takes_scope=True)
        return self._cells(name)

    def _cells(self, name: Any) -> Plan:
        is_there = type(name) is str and name.upper() in self.scope.view.columns
        return closures.cells(name) if is_there else None

    def _list(self, detail: None, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return closures.listed([self.plan(each, bound) for each in operands])

    def _for(self, name: str, operands: tuple[Node, ...], bound: Bound) -> Plan:
        source, value, *tests = operands
        items, test = self.plan(source, bound), ("and", None, tuple(tests))
        if not callable(items) and type(items) not in (tuple, Constants):
            return None
        if callable(items) or len(items) > LONGEST_UNROLLED:
            return closures.loop(name, items, self.plan(value, bound), self.plan(test, bound))
        kept = []
        for item in items:
            inner = {**bound, name: item}
            is_kept = self.plan(test, inner) if tests else True
            if is_kept is True or callable(is_kept):
                kept.append((is_kept, self.plan(value, inner)))
        return closures.filtered(kept)

    def _text(self, detail: None, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return self._apply(operators.joined, [self.plan(each, bound) for each in operands])

    def _entry(self, detail: str, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return self._apply(operators.subscript, [self.plan(each, bound) for each in operands])

    def _truth(self, detail: None, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return self._apply(logic.truth, [self.plan(operands[0], bound)])

    def _not(self, detail: None, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return self._apply(logic.negation, [self.plan(operands[0], bound)])

    def _apply(self, operation: Callable[..., Any], operands: list[Plan]) -> Plan:
        """For an operation that is unknown if an operand is."""
        is_open = False
        for each in operands:
            if each is None:
                return None
            is_open = is_open or callable(each)
        return closures.call(operation, operands) if is_open else operation(*operands)

    def _binary(self, operands: tuple[Node, ...], bound: Bound) -> tuple[Plan, Plan]:
        left = self.plan(operands[0], bound)
        return left, None if left is None else self.plan(operands[1], bound)

    def _calculate(self, sign: str, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return closures.arithmetic(operators.BY_SIGN[sign], *self._binary(operands, bound))

    def _compare(self, sign: str, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return closures.comparison(operators.BY_SIGN[sign], *self._binary(operands, bound))

    def _in(self, detail: None, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return closures.membership(*self._binary(operands, bound))

    def _and(self, detail: None, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return self._connective(operands, bound, decisive=False)

    def _or(self, detail: None, operands: tuple[Node, ...], bound: Bound) -> Plan:
        return self._connective(operands, bound, decisive=True)

    def _connective(self, operands: tuple[Node, ...], bound: Bound, decisive: bool) -> Plan:
        parts: list[Plan] = []
        rest: bool | None = not decisive
        for operand in operands:
            part = self.plan(operand, bound)
            if part is decisive:
                return decisive
            if part is None:
                rest = part
            elif callable(part):
                parts.append(part)
        return closures.connective(parts, rest, decisive) if parts else rest

    def _if(self, detail: None, operands: tuple[Node, ...], bound: Bound) -> Plan:
        test = self.plan(operands[0], bound)
        if callable(test):
            return closures.choice(test, *[self.plan(each, bound) for each in operands[1:]])
        return None if test is None else self.plan(operands[1 if test else 2], bound)

    def _kind(self, find: Callable[[], Any], operands: Any, bound: Bound) -> Plan:
        return find()

    def _deferred(self, detail: Any, operands: tuple[Node, ...], bound: Bound) -> Plan:
        (source, names), [node] = detail, operands
        own = {name: bound[name] for name in names if name in bound}
        key = (source, *[(name, typed(value)) for name, value in own.items()]) if own else source

        def plan_in(view: HduView) -> Plan:
            plan = view.layout.plans.get(key, key)
            return planned(key, view, lambda p: p.plan(node, own)) if plan is key else plan

        if len(own) == len(names):
            return Deferred(plan_in, key, UNBOUND)
        get_key = closures.keyer(source, names, own)
        return lambda scope: Deferred(plan_in, get_key(scope), scope.variables)

    def _carry(self, detail: Any, operands: tuple[Node, ...], bound: Bound) -> Plan:
        name, source, names = detail
        arguments = [self.plan(each, bound) for each in operands]
        if FUNCTIONS[name].gives_up_on(arguments):
            return None
        get_key = closures.keyer(source, names, bound)
        return closures.stateful(FUNCTIONS[name].call, arguments, get_key)

    def _property(self, name: str, operands: Any, bound: Bound) -> Plan:
        return self._called(PROPERTIES[name], [])

    def _call(self, name: str, operands: tuple[Node, ...], bound: Bound) -> Plan:
        arguments = [self.plan(each, bound) for each in operands]
        if name == "is_kind":
            return self.is_kind(arguments[0])
        if name == "either" and not callable(arguments[0]):
            return arguments[arguments[0] is None]
        if name == "value" and not callable(arguments[0]) and (cells := self._cells(arguments[0])):
            return cells
        return self._called(FUNCTIONS[name], arguments)

    def _called(self, function: Function, arguments: list[Plan]) -> Plan:
        for each in arguments:
            if each is None and function.gives_up_on(arguments):
                return None
        if not any(map(callable, arguments)) and function.is_decided(self.scope, arguments):
            try:
                return function.call(*[self.scope] * function.takes_scope, *arguments)
            except RULE_ERRORS:
                pass  # it is the rule's fault, to be reported if an HDU gets this far
        return closures.call(function.call, arguments, function.takes_scope)

    def is_kind(self, kind: Any) -> Plan:
        plans = self.layout.plans
        if kind not in plans:
            plans[kind] = lambda scope: scope.view.is_kind(kind)  # a match may ask about itself
            if kind in self.scope.view.assumed:
                plans[kind] = True
            elif not callable(match := self.of(kind.match)):
                plans[kind] = match is True
        return plans[kind]


_ACTIONS = (
    "variable definition keyword column list for text entry truth not calculate compare in and or"
    " if kind deferred carry property call"
)
_METHODS: dict[str, Callable[[Planner, Any, tuple[Node, ...], Bound], Plan]] = {
    action: getattr(Planner, f"_{action}") for action in _ACTIONS.split()
}
