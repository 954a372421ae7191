"""Compile an expression to closures.

Python's parser gives the tree. Only the node types that have a method here are accepted, and
none of them can reach a Python object, so an expression cannot run code.
"""

import ast
import operator
from collections.abc import Callable
from typing import Any

from fitsval import limits
from fitsval.errors import did_you_mean
from fitsval.expressions import closures, logic, mistakes, operators
from fitsval.expressions.calls import compile_call
from fitsval.expressions.functions import FUNCTIONS, PROPERTIES
from fitsval.expressions.namespace import VARIES, Expression, ExpressionError, Namespace, constant
from fitsval.expressions.operands import compile_column, compile_keyword, described, note_entry
from fitsval.expressions.parsing import TOO_DEEP, TOO_LARGE, parse, refusal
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
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_PER_ROW_PROPERTIES = ("row", "pixel")
_ADVICE = {
    "key": "write key.NAME or key['NAME']",
    "col": "write col.NAME or col['NAME']",
    "at": "it stands alone, as {at} in a message",
    "subjects": "it is for the message of a check with 'together: true'",
    **dict.fromkeys(("T", "F", "yes", "no", "on", "off"), "truth values are true and false"),
}


def compile_expression(
    text: str, namespace: Namespace, variables: tuple[str, ...] = (), is_condition: bool = False
) -> Expression:
    compiler = _Compiler(namespace, variables)
    try:
        tree = parse(text)
        return compiler.condition(tree) if is_condition else compiler.compile(tree)
    except (RecursionError, MemoryError):
        raise ExpressionError(TOO_DEEP) from None


class _Compiler:
    def __init__(self, namespace: Namespace, variables: tuple[str, ...]) -> None:
        self._namespace = namespace
        self._variables = variables

    def compile(self, node: ast.expr) -> Expression:
        if type(node) not in _METHODS:
            raise refusal(node)
        expression = _METHODS[type(node)](self, node)
        if expression.depth > limits.EXPRESSION_DEPTH:
            raise ExpressionError(TOO_DEEP)
        if expression.size > limits.EXPRESSION_NODES:
            raise ExpressionError(TOO_LARGE)
        return expression

    def condition(self, node: ast.expr) -> Expression:
        expression = self.compile(node)
        mistakes.check_condition(node)
        return closures.condition(expression)

    def _literal(self, node: ast.Constant) -> Expression:
        if type(node.value) not in (int, float, str):
            raise refusal(node, "; truth values are true, false and null")
        if type(node.value) is int and node.value > 10**100:
            raise ExpressionError("a number in the expression is too large")
        return constant(node.value)

    def _name(self, node: ast.Name) -> Expression:
        name = node.id
        if name in self._variables:
            expression = Expression(lambda scope: scope.variables[name])
            expression.variables = (name,)
            return expression
        if name in _LITERALS:
            return constant(_LITERALS[name])
        if name in PROPERTIES:
            expression = described(name, Expression(PROPERTIES[name].call))
            expression.by_row = name * (name in _PER_ROW_PROPERTIES)
            return expression
        if defined := self._namespace.look_up(name):
            return defined
        if name in _ADVICE:
            raise ExpressionError(f"'{name}' has no meaning here; {_ADVICE[name]}")
        if name in FUNCTIONS:
            raise ExpressionError(f"'{name}' is a function and needs parentheses")
        known = [*self._variables, *self._namespace.names(), *RESERVED_NAMES]
        hint = f"; a keyword is key.{name}, a column col.{name}, text '{name}'" * name.isupper()
        raise ExpressionError(f"unknown name '{name}'{hint or did_you_mean(name, known)}")

    def _attribute(self, node: ast.Attribute) -> Expression:
        return self._subscript(ast.Subscript(node.value, ast.Constant(node.attr)))

    def _subscript(self, node: ast.Subscript) -> Expression:
        index = self.compile(node.slice)
        if isinstance(node.value, ast.Name) and node.value.id in ("key", "col"):
            return compile_keyword(index) if node.value.id == "key" else compile_column(index)
        container = self.compile(node.value)
        if container.constant is not VARIES and index.constant is not VARIES:
            if (entry := operators.subscript(container.constant, index.constant)) is None:
                mistakes.check_entry(node.value, container.constant, index.constant)
            return constant(entry)
        expression = closures.subscript(container, index)
        return expression if index.by_row else note_entry(expression, node.value, index)

    def _list(self, node: ast.List | ast.Tuple) -> Expression:
        items = [self.compile(item) for item in node.elts]
        # A list of lists is not folded, so that its full size counts towards the limit.
        if all(item.constant is not VARIES and type(item.constant) is not tuple for item in items):
            return constant(tuple([item.constant for item in items]))
        getters = [item.evaluate for item in items]
        return Expression(lambda scope: tuple([get(scope) for get in getters]), *items)

    def _comprehension(self, node: ast.ListComp | ast.GeneratorExp) -> Expression:
        loop = node.generators[0]
        if len(node.generators) > 1 or loop.is_async or not isinstance(loop.target, ast.Name):
            raise refusal(node, "; write [value for name in list if condition]")
        name = loop.target.id
        if name in RESERVED_NAMES or name in self._variables:
            raise ExpressionError(f"the name '{name}' is taken")
        inner = _Compiler(self._namespace, (*self._variables, name))
        items, value = self.compile(loop.iter), inner.compile(node.elt)
        tests = [inner.condition(test) for test in loop.ifs]
        for test in tests:
            mistakes.require_one_per_hdu(test, "the 'if' of a list")

        def collect(scope: Scope) -> tuple[Any, ...] | None:
            source = items.evaluate(scope)
            if type(source) is not tuple and type(source) is not Constants:
                return None
            outer, results = scope.variables, []
            for item in source:
                scope.variables = {**outer, name: item} if outer else {name: item}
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
        expression.by_row = value.by_row
        return expression

    def _text(self, node: ast.JoinedStr) -> Expression:
        parts = []
        for part in node.values:
            if isinstance(part, ast.FormattedValue):
                if part.format_spec or part.conversion != -1:
                    raise refusal(node, "; a place in text takes no format")
                part = part.value
            parts.append(self.compile(part))
        getters = [part.evaluate for part in parts]
        return Expression(
            lambda scope: for_each_distinct(_joined, *[get(scope) for get in getters]), *parts
        )

    def _unary(self, node: ast.UnaryOp) -> Expression:
        if isinstance(node.op, ast.Not):
            operand = self.compile(node.operand)
            mistakes.check_condition(node.operand)
            return closures.negation(operand)
        if isinstance(node.op, ast.Invert):
            raise refusal(node)
        sign = -1 if isinstance(node.op, ast.USub) else 1
        if isinstance(node.operand, ast.Constant):
            number = self._literal(node.operand)
            mistakes.check_arithmetic(number)
            return constant(sign * number.constant)
        return self._arithmetic(ast.BinOp(ast.Constant(sign), ast.Mult(), node.operand))

    def _arithmetic(self, node: ast.BinOp) -> Expression:
        if type(node.op) not in _ARITHMETIC:
            raise refusal(node, "; use and, or, or has_bits()")
        if _is_hyphenated_name(node):
            raise refusal(node, "; a name with a hyphen is written key['DATE-OBS']")
        left, right = self.compile(node.left), self.compile(node.right)
        mistakes.check_arithmetic(left, right)
        return closures.arithmetic(_ARITHMETIC[type(node.op)], left, right)

    def _comparison(self, node: ast.Compare) -> Expression:
        if any(isinstance(relation, ast.Is | ast.IsNot) for relation in node.ops):
            raise refusal(node, "; use == or known()")
        nodes = [node.left, *node.comparators]
        terms, pairs = [self.compile(each) for each in nodes], []
        for at, relation in enumerate(node.ops):
            left, right = terms[at : at + 2]
            mistakes.check_comparison(relation, (nodes[at], nodes[at + 1]), left, right)
            pairs.append(_related(relation, left, right))
        return pairs[0] if len(pairs) == 1 else closures.connective(pairs, decisive=False)

    def _connective(self, node: ast.BoolOp) -> Expression:
        parts = [self.compile(part) for part in node.values]
        for part in node.values:
            mistakes.check_condition(part)
        return closures.connective(parts, isinstance(node.op, ast.Or))

    def _conditional(self, node: ast.IfExp) -> Expression:
        test = self.condition(node.test)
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
            raise refusal(node, "; a call is a function's name with its arguments in order")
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


def _related(relation: ast.cmpop, left: Expression, right: Expression) -> Expression:
    if type(relation) in _RELATIONS:
        return closures.comparison(_RELATIONS[type(relation)], left, right)
    is_member = closures.membership(left, right)
    return is_member if isinstance(relation, ast.In) else closures.negation(is_member)


def _is_hyphenated_name(node: ast.BinOp) -> bool:
    """As in key.DATE-OBS, which Python reads as a subtraction."""
    left, right = node.left, node.right
    if not (isinstance(left, ast.Attribute) and isinstance(right, ast.Name)):
        return False
    is_adjacent = right.col_offset - 1 == left.end_col_offset
    return isinstance(node.op, ast.Sub) and is_adjacent and right.id.isupper()


def _joined(*parts: Any) -> str | None:
    return None if any(part is None for part in parts) else "".join(map(show, parts))
