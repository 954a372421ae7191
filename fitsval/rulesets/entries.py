"""What the entries of keyword and column tables have in common."""

from collections.abc import Collection, Iterator

from fitsval.documents.node import Node
from fitsval.expressions.namespace import Expression
from fitsval.expressions.values import listed, show
from fitsval.findings import Severity
from fitsval.rulesets.checks import Check
from fitsval.rulesets.context import Context, Lazy
from fitsval.rulesets.rule import Rule, Use, read_prose, read_severity
from fitsval.rulesets.table_rules import TABLE_RULES

_BOUNDS = {"min": ">=", "above": ">", "max": "<=", "below": "<"}
_BOUND_WORDS = {"min": "at least", "above": "above", "max": "at most", "below": "below"}
FORMATS = {
    "date": ("mjd", "a real date, as yyyy-mm-dd or yyyy-mm-ddThh:mm:ss"),
    "time": ("seconds_of_day", "a time of day, as hh:mm:ss"),
}
ENTRY_KEYS = (
    *("required", "when", "aliases", "type", "severity", "section", "help", "unless"),
    *("values", "exact_case", *_BOUNDS, "pattern", "format", "expect"),
)


def read_table(node: Node, keys: Collection[str]) -> Iterator[tuple[str, Node, dict[str, Node]]]:
    """Each name with its node and fields. A table is a mapping, or a list of blocks of them."""
    blocks = (
        [block.fields((*keys, "names"), required=("names",)) for block in node.value]
        if isinstance(node.value, list)
        else [{"names": node}]
    )
    for block in blocks:
        shared = {key: value for key, value in block.items() if key != "names"}
        if isinstance(block["names"].value, list):
            yield from ((name.text(), name, shared) for name in block["names"].entries())
            continue
        for name, entry in block["names"].mapping().items():
            fields = shared | entry.fields(keys)
            grades = [each["severity"].value for each in (shared, fields) if "severity" in each]
            if len(grades) == 2 and isinstance(grades[0], dict) and isinstance(grades[1], dict):
                fields["severity"] = Node(grades[0] | grades[1], entry.source, entry.line)
            yield name, entry, fields


class Entry:
    def __init__(self, name: str, node: Node, fields: dict[str, Node], context: Context) -> None:
        self.name = name
        self.when = context.condition(fields["when"]) if "when" in fields else None
        self.aliases = fields["aliases"].texts() if "aliases" in fields else ()
        self._node, self._fields, self._context = node, fields, context
        required = fields["required"].text() if "required" in fields else "false"
        self.is_recommended = required == "recommended"
        self.is_wanted = required.lower() != "false"
        self._is_required = self.is_wanted and not self.is_recommended
        self.required_if: Lazy[Expression] | None = None
        if required.lower() in ("yes", "no", "on", "off"):
            raise fields["required"].error("required is true, false, recommended or a condition")
        if self._is_required and required.lower() != "true":
            self.required_if = context.condition(fields["required"])
        self._grades = self._read_grades()

    def _read_grades(self) -> dict[str, Severity]:
        node = self._fields.get("severity")
        if node is None:
            return {}
        if isinstance(node.value, str):
            return dict.fromkeys(TABLE_RULES, read_severity(node))
        return {rule: read_severity(grade) for rule, grade in node.fields(TABLE_RULES).items()}

    def use(self, rule_name: str, demand: str) -> Use:
        context = self._context
        if rule_name not in context.rules:
            context.rules[rule_name] = Rule(context.set_id, rule_name, *TABLE_RULES[rule_name])
        default = Severity.ERROR if self._is_required else Severity.WARNING
        if self.is_recommended and rule_name in ("missing-keyword", "missing-column"):
            default = Severity.INFO
        rule = context.rules[rule_name]
        use = rule.use(
            self._grades.get(rule_name, default), context.reference(self._fields.get("section"))
        )
        if "help" in self._fields:
            use.help = read_prose(self._fields["help"])
        if "unless" in self._fields:
            use.unless = self._fields["unless"].texts()
            context.unless_nodes += self._fields["unless"].entries()
        if "when" in self._fields:
            demand += f", when {read_prose(self._fields['when'])}"
        rule.details.append((context.kind_name, self.name, use.severity, demand))
        # A template, or a column's TUNITn or alias, gives subjects beyond the entry's name.
        if not self.name.isupper() or rule_name.endswith(("unit", "alias")):
            rule.has_only_listed_subjects = False
        return use

    def presence_demand(self) -> str:
        if self.required_if:
            return f"required if {read_prose(self._fields['required'])}"
        return "recommended" if self.is_recommended else "required"

    def constraint(self, operand: str, holds_text: bool) -> tuple[str, str] | None:
        """The condition that the entry puts on a value, as an expression and in words."""
        fields, tests, words = self._fields, [], []
        if "values" in fields:
            tests.append(self._membership(operand, holds_text))
            words.append(listed([self._shown(each) for each in fields["values"].entries()], "or"))
        bounds = {key: fields[key].number() for key in _BOUNDS if key in fields}
        tests += [f"{operand} {_BOUNDS[key]} {bound!r}" for key, bound in bounds.items()]
        if bounds.keys() == {"min", "max"}:
            words.append(f"from {show(bounds['min'])} to {show(bounds['max'])}")
        else:
            words += [f"{_BOUND_WORDS[key]} {show(bound)}" for key, bound in bounds.items()]
        if "finite" in fields and fields["finite"].boolean():
            tests.append(f"finite({operand})")
            words.insert(0, "finite")
        if "pattern" in fields:
            tests.append(f"matches({operand}, {fields['pattern'].text()!r})")
            words.append(f"of the form {fields['pattern'].text()}")
        if "format" in fields:
            reader, description = FORMATS[fields["format"].one_of(FORMATS)]
            tests.append(f"(type_of({operand}) != 'text' or known({reader}({operand})))")
            words.append(description)
        if not tests:
            return None
        expected = read_prose(fields["expect"]) if "expect" in fields else " and ".join(words)
        return " and ".join(tests), expected

    def _membership(self, operand: str, holds_text: bool) -> str:
        nodes = self._fields["values"].entries()
        is_exact = "exact_case" in self._fields and self._fields["exact_case"].boolean()
        # As written, so that a version such as 1.10 keeps its zero.
        texts = [node.text() if is_exact else node.text().upper() for node in nodes]
        text_test = f"{operand if is_exact else f'upper({operand})'} in {texts!r}"
        others = [value for node in nodes if type(value := node.scalar()) in (int, float, bool)]
        if not others:
            return text_test
        listing = ", ".join(repr(value).lower() for value in others)
        test = f"{operand} in [{listing}]"
        return f"({text_test} if type_of({operand}) == 'text' else {test})" if holds_text else test

    @staticmethod
    def _shown(node: Node) -> str:
        value = node.scalar()
        return (
            f"'{value}'"
            if type(value) is str
            else show(value)
            if type(value) is bool
            else node.text()
        )

    def column_check(self, holds_text: bool) -> Check | None:
        """The entry's constraint, as a check on every row of the column of its name."""
        operand = f"col[{self.name!r}]"
        constraint = self.constraint(operand, holds_text)
        if constraint is None:
            return None
        test, expected = constraint
        context, node = self._context, self._node
        name, wanted = (
            text.replace("{", "{{").replace("}", "}}") for text in (self.name, expected)
        )
        quote = "'" * holds_text
        message = f"{name} is {quote}{{{operand}}}{quote} in {{at}}; it must be {wanted}"
        check = Check(
            self.use("column-value", expected),
            context.condition(node, text=test),
            context.template(node, text=message),
        )
        when = f" and ({self._fields['when'].text()}\n)" if self.when else ""
        check.when = context.condition(node, text=f"has_column({self.name!r}){when}")
        check.column = context.template(node, text=name)
        return check
