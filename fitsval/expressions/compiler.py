"""Compile an expression to closures.

Python's parser gives the tree. Only the node types that have a method here are accepted, and
none of them can reach a Python object, so an expression cannot run code.
"""

import ast
import operator
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

from fitsval import limits
from fitsval.errors import did_you_mean
from fitsval.expressions import logic, operators
from fitsval.expressions.calls import compile_call
from fitsval.expressions.functions import FUNCTIONS, PROPERTIES
from fitsval.expressions.namespace import Expression, ExpressionError, Namespace
from fitsval.expressions.values import Constants, for_each_distinct, show
from fitsval.expressions.views import Scope

_LITERALS = {"true": True, "false": False, "null": None}
RESERVED_NAMES = frozenset({"key", "col", "at", *_LITERALS, *PROPERTIES})

_ARITHMETIC: dict[type, operators.Operator] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: pow,
}
_RELATIONS: dict[type, operators.Operator] = {
    ast.Eq: partial(operators.compare, operator.eq),
    ast.NotEq: partial(operators.compare, operator.ne),
    ast.Lt: partial(operators.compare, operator.lt),
    ast.LtE: partial(operators.compare, operator.le),
    ast.Gt: partial(operators.compare, operator.gt),
    ast.GtE: partial(operators.compare, operator.ge),
    ast.In: operators.member,
    ast.NotIn: lambda item, container: logic.negation(operators.member(item, container)),
}
_TOO_DEEP = f"the expression is nested more than {limits.EXPRESSION_DEPTH} deep"


def compile_expression(
    text: str, namespace: Namespace, variables: tuple[str, ...] = ()
) -> Expression:
    try:
        return _Compiler(namespace, variables).compile(_parse(text))
    except (RecursionError, MemoryError):
        raise ExpressionError(_TOO_DEEP) from None


def as_condition(expression: Expression) -> Expression:
    """The expression's truth: True, False or None, or one such per row."""
    evaluate = expression.evaluate

    def condition(scope: Scope) -> Any:
        value = evaluate(scope)
        return value if value is True or value is False else logic.truth(value)

    return Expression(condition, expression)


def remembered(expression: Expression) -> Expression:
    """The expression, evaluated once per chunk however often it is used."""
    evaluate = expression.evaluate

    def recall(scope: Scope) -> Any:
        memo = scope.memo
        if evaluate not in memo:
            memo[evaluate] = evaluate(scope)
        return memo[evaluate]

    return Expression(recall, expression)


def _parse(text: str) -> ast.expr:
    if not text.strip():
        raise ExpressionError("the expression is empty")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # a regular expression may hold '\d'
            return ast.parse(f"({text}\n)", mode="eval").body
    except (SyntaxError, ValueError) as error:
        cause = error.msg if isinstance(error, SyntaxError) else str(error)
        if "nested" in cause:
            raise ExpressionError(_TOO_DEEP) from None
        shown = " ".join(text.split())[:60]
        raise ExpressionError(f"cannot parse '{shown}': {cause}") from None


def _constant(value: Any) -> Expression:
    return Expression(lambda scope: value)


class _Compiler:
    def __init__(self, namespace: Namespace, variables: tuple[str, ...]) -> None:
        self._namespace = namespace
        self._variables = variables

    def compile(self, node: ast.expr) -> Expression:
        if type(node) not in _METHODS:
            raise _refusal(node)
        expression = _METHODS[type(node)](self, node)
        if expression.depth > limits.EXPRESSION_DEPTH:
            raise ExpressionError(_TOO_DEEP)
        if expression.size > limits.EXPRESSION_NODES:
            raise ExpressionError(f"the expression has over {limits.EXPRESSION_NODES:,} terms")
        return expression

    def _literal(self, node: ast.Constant) -> Expression:
        if type(node.value) not in (int, float, str):
            raise _refusal(node, "; truth values are true, false and null")
        if type(node.value) is int and node.value > 10**100:
            raise ExpressionError("a number in the expression is too large")
        return _constant(node.value)

    def _name(self, node: ast.Name) -> Expression:
        name = node.id
        if name in self._variables:
            expression = Expression(lambda scope: scope.variables[name])
            expression.variables = (name,)
            return expression
        if name in _LITERALS:
            return _constant(_LITERALS[name])
        if name in PROPERTIES:
            return _operand(name, Expression(PROPERTIES[name].call))
        if defined := self._namespace.look_up(name):
            return defined
        if name in FUNCTIONS:
            raise ExpressionError(f"'{name}' is a function and needs parentheses")
        known = [*self._variables, *self._namespace.names(), *RESERVED_NAMES]
        hint = f"; a keyword is key.{name}, a column col.{name}, text '{name}'" * name.isupper()
        raise ExpressionError(f"unknown name '{name}'{hint or did_you_mean(name, known)}")

    def _attribute(self, node: ast.Attribute) -> Expression:
        return self._subscript(ast.Subscript(node.value, ast.Constant(node.attr)))

    def _subscript(self, node: ast.Subscript) -> Expression:
        index = self.compile(node.slice)
        get_index = index.evaluate
        source = node.value.id if isinstance(node.value, ast.Name) else None
        if source not in ("key", "col"):
            container = self.compile(node.value)
            get = container.evaluate
            return Expression(
                lambda scope: operators.subscript(get(scope), get_index(scope)), container, index
            )
        noun = "keyword" if source == "key" else "column"
        if isinstance(node.slice, ast.Constant):
            name = str(node.slice.value).upper()
            if source == "key":
                return _operand(f"{noun} {name}", Expression(lambda scope: scope.header[name]))
            return _operand(f"{noun} {name}", Expression(lambda scope: scope.cells(name)))

        def read(scope: Scope) -> Any:
            name = get_index(scope)
            if type(name) is not str:
                return None
            return scope.header[name] if source == "key" else scope.cells(name)

        return _operand(f"the {noun} that it looks for", Expression(read, index))

    def _list(self, node: ast.List | ast.Tuple) -> Expression:
        items = [self.compile(item) for item in node.elts]
        if all(isinstance(item, ast.Constant) for item in node.elts):
            return _constant(tuple(ast.literal_eval(item) for item in node.elts))
        getters = [item.evaluate for item in items]
        return Expression(lambda scope: tuple([get(scope) for get in getters]), *items)

    def _comprehension(self, node: ast.ListComp | ast.GeneratorExp) -> Expression:
        loop = node.generators[0]
        if len(node.generators) > 1 or loop.is_async or not isinstance(loop.target, ast.Name):
            raise _refusal(node, "; write [value for name in list if condition]")
        name = loop.target.id
        if name in RESERVED_NAMES or name in self._variables:
            raise ExpressionError(f"the name '{name}' is taken")
        inner = _Compiler(self._namespace, (*self._variables, name))
        items, value = self.compile(loop.iter), inner.compile(node.elt)
        tests = [as_condition(inner.compile(test)) for test in loop.ifs]

        def collect(scope: Scope) -> tuple[Any, ...] | None:
            source = items.evaluate(scope)
            if type(source) is not tuple and type(source) is not Constants:
                return None
            outer, results = scope.variables, []
            for item in source:
                scope.variables = {**outer, name: item}
                for test in tests:
                    if test.evaluate(scope) is not True:
                        break
                else:
                    results.append(value.evaluate(scope))
            scope.variables = outer
            return tuple(results)

        expression = Expression(collect, items, value, *tests)
        expression.variables = tuple(each for each in expression.variables if each != name)
        expression.operands = items.operands
        return expression

    def _text(self, node: ast.JoinedStr) -> Expression:
        parts = []
        for part in node.values:
            if isinstance(part, ast.FormattedValue):
                if part.format_spec or part.conversion != -1:
                    raise _refusal(node, "; a place in text takes no format")
                part = part.value
            parts.append(self.compile(part))
        getters = [part.evaluate for part in parts]
        return Expression(
            lambda scope: for_each_distinct(_joined, *[get(scope) for get in getters]), *parts
        )

    def _unary(self, node: ast.UnaryOp) -> Expression:
        if isinstance(node.op, ast.Not):
            operand = as_condition(self.compile(node.operand))
            get = operand.evaluate
            return Expression(lambda scope: logic.negation(get(scope)), operand)
        if isinstance(node.op, ast.Invert):
            raise _refusal(node)
        sign = -1 if isinstance(node.op, ast.USub) else 1
        if isinstance(node.operand, ast.Constant) and isinstance(node.operand.value, int | float):
            return self._literal(ast.Constant(sign * node.operand.value))
        return self._arithmetic(ast.BinOp(ast.Constant(sign), ast.Mult(), node.operand))

    def _arithmetic(self, node: ast.BinOp) -> Expression:
        if type(node.op) not in _ARITHMETIC:
            raise _refusal(node, "; use and, or, or has_bits()")
        return self._binary(
            partial(operators.calculate, _ARITHMETIC[type(node.op)]), node.left, node.right
        )

    def _binary(self, apply: operators.Operator, left: ast.expr, right: ast.expr) -> Expression:
        operands = self.compile(left), self.compile(right)
        get_left, get_right = operands[0].evaluate, operands[1].evaluate
        return Expression(lambda scope: apply(get_left(scope), get_right(scope)), *operands)

    def _comparison(self, node: ast.Compare) -> Expression:
        if any(type(relation) not in _RELATIONS for relation in node.ops):
            raise _refusal(node, "; use == or known()")
        terms = [node.left, *node.comparators]
        pairs = [
            self._binary(_RELATIONS[type(relation)], left, right)
            for relation, left, right in zip(node.ops, terms, terms[1:], strict=False)
        ]
        return pairs[0] if len(pairs) == 1 else _connected(pairs, decisive=False)

    def _connective(self, node: ast.BoolOp) -> Expression:
        return _connected([self.compile(part) for part in node.values], isinstance(node.op, ast.Or))

    def _conditional(self, node: ast.IfExp) -> Expression:
        test = as_condition(self.compile(node.test))
        if_true, if_false = self.compile(node.body), self.compile(node.orelse)

        def choose(scope: Scope) -> Any:
            condition = test.evaluate(scope)
            if condition is None:
                return None
            if type(condition) is bool:
                return (if_true if condition else if_false).evaluate(scope)
            return logic.choice(condition, if_true.evaluate(scope), if_false.evaluate(scope))

        return Expression(choose, test, if_true, if_false)

    def _call(self, node: ast.Call) -> Expression:
        if not isinstance(node.func, ast.Name) or node.keywords:
            raise _refusal(node, "; a call is a function's name with its arguments in order")
        return compile_call(node.func.id, node, self.compile, self._namespace)


_METHODS: dict[type, Callable[[_Compiler, Any], Expression]] = {
    ast.Constant: _Compiler._literal,
    ast.Name: _Compiler._name,
    ast.Attribute: _Compiler._attribute,
    ast.Subscript: _Compiler._subscript,
    ast.List: _Compiler._list,
    ast.Tuple: _Compiler._list,
    ast.ListComp: _Compiler._comprehension,
    ast.GeneratorExp: _Compiler._comprehension,
    ast.JoinedStr: _Compiler._text,
    ast.UnaryOp: _Compiler._unary,
    ast.BinOp: _Compiler._arithmetic,
    ast.Compare: _Compiler._comparison,
    ast.BoolOp: _Compiler._connective,
    ast.IfExp: _Compiler._conditional,
    ast.Call: _Compiler._call,
}


def _connected(parts: list[Expression], decisive: bool) -> Expression:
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
                result = combine(result, value)
        return result

    return Expression(connect, *parts)


def _operand(description: str, expression: Expression) -> Expression:
    expression.operands = {**expression.operands, description: expression.evaluate}
    return expression


def _joined(*parts: Any) -> str | None:
    return None if None in parts else "".join(map(show, parts))


def _refusal(node: ast.expr, hint: str = "") -> ExpressionError:
    return ExpressionError(f"'{ast.unparse(node)[:60]}' is not part of the rule language{hint}")
