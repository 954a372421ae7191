"""Checks and their messages, and how one fault becomes one finding."""

import pytest

from tests.rulesets.support import check, found, in_kind, messages, one_check


@pytest.mark.parametrize(
    "require, more, findings",
    [
        ("key.CHIP == 3", "", []),
        ("key.NONE == 3", "", []),
        ("key.MODE > 3", "", []),
        ("key.CHIP == 4", "", ["error fault 1"]),
        ("false", "when: key.NONE > 0", []),
        ("false", "when: key.COOLED\nseverity: info\nkeyword: CHIP", ["info fault 1 CHIP"]),
        ("false", "when: col.STEP != 2", ["error fault 1 rows=1,3"]),
        ("col.STEP > 2", "when: col.GOOD\ncolumn: STEP", ["error fault 1 STEP rows=1,2"]),
        ("col.ENERGY < 0", "", ["error fault 1 rows=1,3"]),
        ("has(n)", "for_each: {n: [A, MODE, B]}\nkeyword: '{n}'", ["error fault 1 A",
         "error fault 1 B"]),
        ("has(n)", "for_each: {n: {A: 1, MODE: 2}}\nkeyword: '{n}'", ["error fault 1 A"]),
        ("key[n] == ''", "for_each: {n: keywords('TUNITn')}\nkeyword: '{n}'",
         ["error fault 1 TUNIT2"]),
        ("total(col.STEP * n) < 10", "for_each: {n: [1, 2]}\nkeyword: 'K{n}'",
         ["error fault 1 K2"]),
    ],
)  # fmt: skip
def test_a_check_fails_only_where_it_applies_and_is_false(require, more, findings, tmp_path):
    for chunk_bytes in (1, 10_000):
        report = check(tmp_path, one_check(require, more=more), chunk_bytes=chunk_bytes)
        assert found(report) == findings


@pytest.mark.parametrize(
    "require, template, message",
    [
        ("false", "{key.MODE} {key.GAIN} {key.CHIP / 3} {key.COOLED} {key.NONE}",
         "Fast 2.5 1 T undefined"),
        ("false", "in {at}, {{literal}} and {'}'}", "in the header, {literal} and }"),
        ("false", "{[1, 2, 3]}; {['a']}; {[]}", "1, 2 and 3; a; none"),
        ("false", "{hdu('log')}; {series(hdu('log'), col.STEP)}", "HDU 1; a series of values"),
        ("false", "{f'T{key.CHIP}'}   {0.1 + 0.2}", "T3 0.3"),
        ("col.STEP < 3", "{col.STEP} after {previous(col.STEP)} in {at}", "3 after 2 in row 3"),
        ("col.STEP < 2", "{col.STATE}: {col.PAIR}, of {total(col.STEP)}", "off: 3 and 4, of 6"),
        ("col.PAIR < 4", "{col.PAIR} in {at}", "4 in row 2, element 2"),
    ],
)  # fmt: skip
def test_a_message_shows_the_first_failure(require, template, message, tmp_path):
    for chunk_bytes in (1, 10_000):
        rules = one_check(require, f'"{template}"')
        assert messages(check(tmp_path, rules, chunk_bytes=chunk_bytes)) == [message]


def test_together_lists_the_subjects_in_one_finding(tmp_path):
    more = "for_each: {n: [A, MODE, B, C]}\nkeyword: '{n}'\ntogether: true"
    [finding] = check(tmp_path, one_check("has(n)", "no {subjects}", more)).findings
    assert (finding.message, finding.count) == ("no A, B and C", 3)


def test_keyword_or_column_is_whichever_the_hdu_has(tmp_path):
    rules = one_check("false", more="for_each: {n: [STEP, MODE]}\nkeyword_or_column: '{n}'")
    findings = check(tmp_path, rules).findings
    assert [(each.keyword, each.column) for each in findings] == [(None, "STEP"), ("MODE", None)]


def test_later_checks_of_a_rule_inherit_from_the_first(tmp_path):
    rules = in_kind("""
        checks:
          fault:
            - {require: false, message: a, severity: info, help: Mend it.}
            - {require: false, message: b, severity: error, help: Or so.}
            - {require: false, message: c}
        """)
    assert {
        each.message: (each.severity, each.help) for each in check(tmp_path, rules).findings
    } == {
        "a": ("info", "Mend it."),
        "b": ("error", "Or so."),
        "c": ("info", "Mend it."),
    }


def test_definitions_come_in_any_order_and_a_kinds_own_go_first(tmp_path):
    rules = one_check(
        "false", "'{twice} {limit} {outer} {words} {widths[key.CHIP]} {widths[f\"{4}\"]}'"
    )
    rules += """\
    constants: {limit: 5}
    define: {twice: 2 * once, once: key.CHIP + limit}
constants: {limit: 100, words: [NO, off, '1.10', 007, true], widths: {3: narrow, '4': wide}}
define: {outer: limit + 1}
"""
    assert messages(check(tmp_path, rules)) == ["16 5 101 NO, off, 1.10, 007 and T narrow wide"]


@pytest.mark.parametrize(
    "unless, cause, is_dropped",
    [
        ("cause", "keyword: A", True),
        ("mine/cause", "keyword: A", True),
        ("cause:a", "keyword: A", True),
        ("cause:B", "keyword: A", False),
        ("cause:same", "keyword: A", False),
        ("cause:same", "column: B", True),
        ("cause", "severity: warning", True),
        ("cause", "severity: info", False),
        ("cause", "when: false", False),
    ],
)
def test_unless(unless, cause, is_dropped, tmp_path):
    rules = in_kind(f"""
        checks:
          effect: {{require: false, message: e, keyword: B, severity: warning, unless: '{unless}'}}
          cause: {{require: false, message: c, {cause}}}
        """)
    assert ("e" not in messages(check(tmp_path, rules))) == is_dropped
    assert messages(check(tmp_path, rules, ignore=("mine/cause",))) == ["e"]


def test_two_findings_that_explain_each_other_do_not_both_go(tmp_path):
    rules = in_kind("""
        checks:
          hen: {require: false, message: hen, unless: egg}
          egg: {require: false, message: egg, unless: hen}
        """)
    assert len(check(tmp_path, rules).findings) == 1


def test_of_one_rule_about_one_subject_the_most_serious_set_is_heard(tmp_path):
    mild = in_kind(
        "keywords: {A: {required: recommended}, B: {required: true}, C: {required: true}}"
    )
    stern = in_kind("keywords: [{required: true, names: [A, B]}]").replace("mine", "stern")
    assert found(check(tmp_path, [mild, stern])) == [
        "error missing-keyword 1 B",
        "error missing-keyword 1 C",
        "error stern/missing-keyword 1 A",
    ]


@pytest.mark.parametrize(
    "require, more, reason",
    [
        ("key.NONE > 0", "", "it needs keyword NONE"),
        ("false", "when: col.NONE > 0", "it needs column NONE"),
        ("key[n] > 0", "for_each: {n: [CHIP, NONE]}", "it needs keyword NONE"),
        ("is_vector(n)", "for_each: {n: [PAIR, NONE]}", "it needs column NONE"),
        ("column_key('STEP', 'TLMIN') > 0", "", "it needs keyword TLMIN1"),
        ("column_key('NONE', 'TLMIN') > 0", "", "it needs column NONE"),
        ("value('NONE') > 0", "", "it needs keyword or column NONE"),
        ("key[f'TLMIN{key.CHIP}'] > 0", "", "it needs keyword TLMIN3"),
        ("key[n] > 0", "for_each: {n: [MODE]}", "MODE > 0 cannot be decided: MODE is 'Fast'"),
        ("n > 0", "for_each: {n: '[key.NONE]'}", "an item of its list, 'n', is unknown"),
        ("[key.CHIP, key.NONE][1] > 0", "", "it needs keyword NONE"),
        ("max([key.A, key.B]) > 0", "", "it needs keyword A"),
        ("(1 if key.CHIP == 0 else null) > 0", "", "CHIP == 0 is false"),
        ("total(col.NONE) > 0", "", "it needs column NONE"),
        ("on(hdu_at(0), key.NONE) > 0", "", "in HDU 0, it needs keyword NONE"),
        ("on(link('none.fits'), key.A) > 0", "",
         "a link cannot be followed: there is no such file"),
        ("first(col.ENERGY if row == 2 else null) > 0", "",
         "first((column ENERGY if row == 2 else undefined)) cannot be decided: "
         "(column ENERGY if row == 2 else undefined) is unknown in each row"),
        ("in_intervals(1, series(hdu('log'), col.NONE), series(hdu('log'), col.STEP))", "",
         "in_intervals(1, series(hdu(log), column NONE), series(hdu(log), column STEP)) cannot be "
         "decided: series(hdu(log), column NONE) is unknown and series(hdu(log), column STEP) is "
         "a series of values"),
        ("known(key.A) or key.B > 0", "", "it needs keyword B"),
        ("[1, 2][key.CHIP] > 0", "", "CHIP is 3, for which [1, 2] has no entry"),
        ("false", "for_each: {n: \"split(key.NONE, ',')\"}", "it needs keyword NONE"),
        ("key.MODE > 0", "", "MODE > 0 cannot be decided: MODE is 'Fast'"),
        ("mjd(key.MODE) > 0", "", "mjd(MODE) cannot be decided: MODE is 'Fast'"),
        ("col.STATE > 0", "", "column STATE > 0 cannot be decided: column STATE is text"),
    ],
)  # fmt: skip
def test_a_skipped_check_says_why(require, more, reason, tmp_path):
    rules = one_check(f'"{require}"', more=more)
    report = check(tmp_path, rules, explain_skips=True, select=("mine",))
    assert [(s.rule, s.hdu, s.reason) for s in report.skipped] == [("mine/fault", 1, reason)]
    assert check(tmp_path, rules).skipped == ()


def test_a_reason_spells_out_the_rule_file_s_own_name_for_a_condition(tmp_path):
    rules = in_kind("""
        define: {is_first: key.CHIP == 0}
        checks:
          fault: {require: (1 if is_first else null) > 0, message: m}
        """)
    report = check(tmp_path, rules, explain_skips=True, select=("mine",))
    assert [each.reason for each in report.skipped] == ["CHIP == 0 is false"]


def test_a_bad_pattern_from_the_file_stops_only_its_own_check(tmp_path):
    rules = in_kind("""
        checks:
          broken: {require: "matches('a', f'[{key.MODE}')", message: m}
          sound: {require: false, message: m}
        """)
    assert found(check(tmp_path, rules)) == ["error fitsval/internal-error 1", "error sound 1"]


def test_a_check_that_does_not_apply_is_not_listed_as_skipped(tmp_path):
    rules = one_check("key.NONE > 0", more="when: key.CHIP == 0")
    assert check(tmp_path, rules, explain_skips=True, select=("mine",)).skipped == ()


def test_a_check_that_cannot_be_evaluated_is_reported_and_the_others_run(tmp_path):
    rules = in_kind("""
        checks:
          broken: {require: false, message: m, for_each: {n: key.CHIP}}
          sound: {require: false, message: m}
        """)
    report = check(tmp_path, rules)
    assert found(report) == ["error fitsval/internal-error 1", "error sound 1"]
    assert "mine/broken could not be evaluated" in messages(report)[0]
