"""`set`, `set/rule` and `set/rule:SUBJECT`: how options, waivers and config name rules."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import NamedTuple

from fitsval.rulesets.rule import Rule


class Selector(NamedTuple):
    set_id: str
    name: str = ""
    subject: str = ""
    """In upper case; may hold the wildcards * and ?."""

    @staticmethod
    def parse(text: str) -> "Selector":
        rule_id, _, subject = text.strip().partition(":")
        set_id, _, name = rule_id.partition("/")
        return Selector(set_id, name, subject.upper())

    def __str__(self) -> str:
        return "/".join(filter(None, self[:2])) + f":{self.subject}" * bool(self.subject)

    def covers(self, rule: Rule) -> bool:
        return self.set_id == rule.set_id and self.name in ("", rule.name)

    def matches(self, rule: Rule, subjects: Iterable[str]) -> bool:
        if not self.covers(rule):
            return False
        return not self.subject or any(fnmatchcase(each.upper(), self.subject) for each in subjects)
