"""Checks: the rules that are written as expressions."""

from collections.abc import Iterator
from functools import reduce
from operator import or_

from fitsval.documents.node import Node
from fitsval.expressions.expression import Expression
from fitsval.expressions.sorts import LIST, MAPPING
from fitsval.expressions.templates import Template
from fitsval.expressions.tree import VARIES
from fitsval.findings import Grade
from fitsval.rulesets.context import Context, read_constant, require_variable
from fitsval.rulesets.fixes import read_fixes
from fitsval.rulesets.rule import Rule, Use, read_grade, read_prose, require_name
from fitsval.rulesets.table_rules import TABLE_RULES
from fitsval.values.forms import Constants

DESCRIPTION_KEYS = ("severity", "section", "summary", "help", "unless", "fix")
_SUBJECT_KEYS = ("keyword", "column", "keyword_or_column")
CHECK_KEYS = (
    *DESCRIPTION_KEYS, "for_each", "when", "require", "message", *_SUBJECT_KEYS, "together",
    "lists",
)  # fmt: skip
SUBJECTS = "subjects"
"""In the message of a check with `together`, the keywords or columns that failed it."""


class Check:
    def __init__(self, use: Use, require: Expression, message: Template) -> None:
        self.use = use
        self.require = require
        self.message = message
        self.when: Expression | None = None
        self.loop: tuple[str, Expression] | None = None
        """A variable's name, and the list of its values."""
        self.keyword: Template | None = None
        self.column: Template | None = None
        self.keyword_or_column: Template | None = None
        self.is_together = False
        self.listed: Expression | None = None
        """What to collect from each row that fails."""

    @property
    def reads(self) -> int:
        """What deciding it takes, as the bits of `sorts.py`."""
        deciding = self.when, self.require, self.loop[1] if self.loop else None
        return reduce(or_, [each.checked.reads for each in deciding if each])


def read_checks(node: Node, context: Context) -> Iterator[Check]:
    for name, definitions in node.mapping().items():
        checks = []
        with context.review:
            require_name(name, definitions)
            for definition in definitions.some_entries():
                with context.review:
                    checks += _read_check(name, definition, context)
        yield from checks


def read_use(
    name: str, fields: dict[str, Node], context: Context, variables: tuple[str, ...] = ()
) -> Use:
    """A rule may be used again in the set; what a later use leaves out is as in the first."""
    if name in TABLE_RULES and name not in context.rules:
        context.rules[name] = Rule(context.set_id, name, *TABLE_RULES[name])
    rule = context.rules.get(name)
    help = read_prose(fields["help"]) if "help" in fields else ""
    if rule is None:
        summary = read_prose(fields["summary"]) if "summary" in fields else name.replace("-", " ")
        rule = context.rules[name] = Rule(context.set_id, name, summary, help)
    grade = rule.first_grade
    with context.review:
        grade = read_grade(fields["severity"]) if "severity" in fields else grade
    grade = grade or Grade.ERROR
    rule.first_grade = rule.first_grade or grade
    use = rule.use(grade, context.reference(fields.get("section")))
    use.help = help or use.help
    if "unless" in fields:
        use.unless = fields["unless"].texts()
        context.deferring += [(use, node) for node in fields["unless"].entries()]
    if "fix" in fields:
        use.fixes = read_fixes(fields["fix"], context, variables)
    return use


def _read_check(name: str, node: Node, context: Context) -> list[Check]:
    """Empty if it lacks a part."""
    fields = context.review.fields(node, CHECK_KEYS, required=("require", "message"))
    loop = _read_loop(fields["for_each"], context) if "for_each" in fields else None
    variables = (loop[0],) if loop else ()
    is_together = "together" in fields and fields["together"].boolean()
    if is_together and not any(key in fields for key in _SUBJECT_KEYS):
        raise fields["together"].error("together lists subjects, so it needs a keyword or column")
    use = read_use(name, fields, context, variables)
    if "require" not in fields or "message" not in fields:
        return []
    check = Check(
        use,
        context.condition(fields["require"], variables),
        context.template(fields["message"], variables + (SUBJECTS,) * is_together),
    )
    check.loop, check.is_together = loop, is_together
    check.use.rule.has_only_listed_subjects = False
    if "when" in fields:
        check.when = context.condition(fields["when"], variables)
    if "lists" in fields:
        check.listed = context.value(fields["lists"], variables)
    check.keyword, check.column, check.keyword_or_column = (
        context.template(fields[key], variables) if key in fields else None for key in _SUBJECT_KEYS
    )
    context.review.later(lambda: _require_a_way_to_fail(check, fields, context))
    return [check]


def _require_a_way_to_fail(check: Check, fields: dict[str, Node], context: Context) -> None:
    if check.require.checked.constant not in (VARIES, False):
        raise fields["require"].error("this is never false, so the check can never fail")
    dead_checks = context.review.dead_checks
    if check.when and check.when.checked.constant in (False, None):
        dead_checks.append(fields["when"].error("this is never true, so the check never runs"))
    if check.loop:
        source = check.loop[1].checked
        items = source.constant
        if items is not VARIES and not (items and type(items) in (tuple, Constants)):
            raise fields["for_each"].error("for_each needs a list with something in it")
        if source.types and not source.types & (LIST | MAPPING):
            advice = "write a list in brackets, or make one with split() or keywords()"
            dead_checks.append(fields["for_each"].error(f"this is never a list; {advice}"))


def _read_loop(node: Node, context: Context) -> tuple[str, Expression]:
    if len(node.mapping()) != 1:
        raise node.error("for_each takes one name with its list, as in {name: [COUNTS, RATE]}")
    [(name, values)] = node.mapping().items()
    require_variable(name, values)
    if isinstance(values.value, str):
        return name, context.header_value(values, "the list of a for_each")
    return name, Expression.of_constant(read_constant(values))
