"""Every built-in rule and waiver must be tested and documented."""

from pathlib import Path

import pytest

from fitsval.findings import Grade
from fitsval.rulesets.catalog import Catalog
from tests.rules.harness import all_cases

CASES = all_cases()
# A case is one file, so these are tested in tests/running/test_archives.py.
ABOUT_ARCHIVES = ("fits/bad-archive", "fits/member-not-followed", "fits/member-name")
DOCS = Path(__file__).parents[2] / "docs"
each_standard = pytest.mark.parametrize(
    "rule_set", Catalog.built_in().standards, ids=lambda rule_set: rule_set.id
)


@each_standard
def test_the_set_passes_the_checks_made_of_users_sets(rule_set):
    Catalog.built_in().verify(rule_set)
    assert [str(each) for each in rule_set.review.dead_checks] == []
    assert [rule.id for rule in rule_set.rules.values() if not rule.help] == []


@each_standard
def test_every_rule_fires_in_a_case_and_is_silent_in_another_on_the_same_sample(rule_set):
    def is_tested(rule):
        if rule.id in ABOUT_ARCHIVES:
            return True
        samples = {case.sample for case in CASES if rule.id in case.rules}
        return any(case.sample in samples and rule.id not in case.rules for case in CASES)

    assert [rule.id for rule in rule_set.rules.values() if not is_tested(rule)] == []


@each_standard
def test_every_waiver_has_a_case(rule_set):
    tested = {case.waiver for case in CASES if case.set_id == rule_set.id}
    assert [waiver.name for waiver in rule_set.body.waivers if waiver.name not in tested] == []


@each_standard
def test_every_waiver_has_a_case_in_which_one_of_its_rules_is_not_lowered(rule_set):
    found = {words[:4] for case in CASES for words in case.split_finds}

    def is_kept(waiver, grade, rule, hdu, subjects=""):
        rule = Catalog.built_in().find_rule(rule)
        return Grade(grade).rank > waiver.to.rank and any(
            selector.matches(rule, tuple(subjects.split(","))) for selector, _ in waiver.selectors
        )

    waivers = rule_set.body.waivers
    assert [w.name for w in waivers if not any(is_kept(w, *each) for each in found)] == []


@each_standard
def test_the_page_of_the_standard_names_every_rule(rule_set):
    pages = (DOCS / "standards").glob("fits*.md" if rule_set.id == "fits" else f"{rule_set.id}.md")
    page = "".join(path.read_text() for path in pages)
    unnamed = [
        name for name in rule_set.rules if f"`{name}`" not in page and f"`{name}:" not in page
    ]
    assert unnamed == []
