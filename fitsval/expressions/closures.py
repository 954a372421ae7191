"""The closures that operators compile to.

Most rules are about plain header values, and a call costs more than their arithmetic. So each
closure settles the plain case itself, and leaves the rest to `operators` and `logic`.
"""

from typing import Any

from fitsval.expressions import logic, operators
from fitsval.expressions.namespace import VARIES, Expression, constant
from fitsval.expressions.operators import Operator
from fitsval.expressions.values import SCALAR_FAMILIES, Constants, is_number_array
from fitsval.expressions.views import Evaluate, Scope

_NUMBERS = (int, float)
_ALIKE: dict[type, tuple[type, ...]] = {int: _NUMBERS, float: _NUMBERS, str: (str,), bool: (bool,)}


def _truth_of(evaluate: Evaluate, *parts: Expression) -> Expression:
    expression = Expression(evaluate, *parts)
    expression.is_truth = True
    return expression


def condition(expression: Expression) -> Expression:
    """The expression's truth: True, False or None, or one such per row."""
    if expression.constant is not VARIES:
        return constant(logic.truth(expression.constant))
    if expression.is_truth:
        return expression
    get = expression.evaluate

    def test(scope: Scope) -> Any:
        value = get(scope)
        return value if value is True or value is False else logic.truth(value)

    return _truth_of(test, expression)


def negation(operand: Expression) -> Expression:
    get = operand.evaluate

    def negate(scope: Scope) -> Any:
        value = get(scope)
        return not value if type(value) is bool else logic.negation(logic.truth(value))

    return _truth_of(negate, operand)


def connective(parts: list[Expression], decisive: bool) -> Expression:
    """`or` when True decides the result, `and` when False does."""
    getters = [part.evaluate for part in parts]
    combine = logic.disjunction if decisive else logic.conjunction
    neutral = not decisive

    def connect(scope: Scope) -> Any:
        result: Any = neutral
        for get in getters:
            value = get(scope)
            if value is not neutral:
                if value is decisive or (value := logic.truth(value)) is decisive:
                    return decisive
                result = value if result is neutral else combine(result, value)
        return result

    return _truth_of(connect, *parts)


def comparison(relation: Operator, left: Expression, right: Expression) -> Expression:
    get_left, get_right, fixed = left.evaluate, right.evaluate, right.constant
    alike = _ALIKE.get(type(fixed), ())

    def compare_with_constant(scope: Scope) -> Any:
        one = get_left(scope)
        if type(one) in alike:
            return relation(one, fixed)
        if one is None:
            return None
        if alike is _NUMBERS and is_number_array(one):
            return operators.compare_numbers(relation, one, fixed)
        return logic.truth(operators.compare(relation, one, fixed))

    def compare(scope: Scope) -> Any:
        one, other = get_left(scope), get_right(scope)
        if type(one) in _ALIKE.get(type(other), ()):
            return relation(one, other)
        if one is None or other is None:
            return None
        if (type(one) in _NUMBERS or is_number_array(one)) and (
            type(other) in _NUMBERS or is_number_array(other)
        ):
            return operators.compare_numbers(relation, one, other)
        return logic.truth(operators.compare(relation, one, other))

    return _truth_of(compare_with_constant if alike else compare, left, right)


def membership(item: Expression, container: Expression) -> Expression:
    get_item, get_container, fixed = item.evaluate, container.evaluate, container.constant
    families = {SCALAR_FAMILIES.get(type(each)) for each in fixed} if type(fixed) is tuple else ()
    if families not in ({"text"}, {"number"}):
        return _truth_of(
            lambda scope: logic.truth(operators.member(get_item(scope), get_container(scope))),
            *(item, container),
        )
    alike, choices = _ALIKE[type(fixed[0])], frozenset(fixed)

    def is_member(scope: Scope) -> Any:
        value = get_item(scope)
        if type(value) in alike:
            return value in choices
        if alike is _NUMBERS and is_number_array(value):
            return operators.is_among(fixed, value)
        return logic.truth(operators.member(value, fixed))

    return _truth_of(is_member, item, container)


def arithmetic(operation: Operator, left: Expression, right: Expression) -> Expression:
    get_left, get_right = left.evaluate, right.evaluate

    def calculate(scope: Scope) -> Any:
        one, other = get_left(scope), get_right(scope)
        if one is None or other is None:
            return None
        if type(one) in _NUMBERS and type(other) in _NUMBERS:
            return operators.calculate_plain(operation, one, other)
        return operators.calculate(operation, one, other)

    return Expression(calculate, left, right)


def subscript(container: Expression, index: Expression) -> Expression:
    get, get_index, fixed = container.evaluate, index.evaluate, container.constant

    def look_up(scope: Scope) -> Any:
        key = get_index(scope)
        return fixed.get(key) if type(key) is str else operators.subscript(fixed, key)

    def pick(scope: Scope) -> Any:
        items, place = get(scope), get_index(scope)
        if type(items) is tuple and type(place) is int and 0 <= place < len(items):
            return items[place]
        return operators.subscript(items, place)

    return Expression(look_up if type(fixed) is Constants else pick, container, index)


def remembered(expression: Expression) -> Expression:
    """The expression, evaluated once per chunk however often it is used."""
    if expression.constant is not VARIES:
        return expression
    evaluate = expression.evaluate

    def recall(scope: Scope) -> Any:
        memo = scope.memo
        if evaluate not in memo:
            memo[evaluate] = evaluate(scope)
        return memo[evaluate]

    return (_truth_of if expression.is_truth else Expression)(recall, expression)
