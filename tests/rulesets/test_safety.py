"""A rule file cannot run code, and loading one takes bounded memory and time."""

import json

import pytest

from fitsval import limits
from tests.capped import run_capped
from tests.files import keys, write
from tests.rulesets.support import HEAD, check, in_kind, log, messages, one_check

CODE = [
    "__import__('os').mkdir('ran')",
    "open('ran', 'w')",
    "eval(\"open('ran', 'w')\")",
    "(lambda: open('ran', 'w'))()",
    "[open][0]('ran', 'w')",
    "has.__globals__",
    "().__class__.__base__",
    "key.MODE.__class__('ran')",
    "f\"{open('ran', 'w')}\"",
    "(x := 1)",
    "1); open('ran', 'w'); (1",
    "1)\nopen('ran', 'w')\n(1",
]
PLACES = {
    "require": lambda code: one_check(json.dumps(code)),
    "message": lambda code: one_check("false", json.dumps(f"{{{code}}}")),
    "entry": lambda code: in_kind(f"columns: {{STEP: {{min: 9, when: {json.dumps(code)}}}}}"),
}
TAGS = [
    "!!python/object/apply:os.mkdir [ran]",
    "!!python/name:os.mkdir",
    "{!!python/object/apply:os.mkdir ran: 1}",
]


@pytest.mark.parametrize(
    "text",
    [place(code) for place in PLACES.values() for code in CODE]
    + [f"{HEAD}constants:\n  a: {tag}\n" for tag in TAGS],
    ids=[f"{place}: {code}" for place in PLACES for code in CODE] + TAGS,
)
def test_code_is_refused(text, cli, tmp_path):
    write(tmp_path / "a.fits", log)
    (tmp_path / "r").write_text(text)
    status, _, err = cli("--rules", "r", "a.fits")
    assert status == 2 and err.startswith("fitsval: r:")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.fits", "r"]


def test_a_dot_never_reaches_a_python_attribute(tmp_path):
    message = "'{key.MODE.__class__} {hdu_at(0).view} {columns().count} {col.STEP.shape}'"
    assert messages(check(tmp_path, one_check("false", message))) == [" ".join(["undefined"] * 4)]


def test_text_in_a_table_or_a_header_is_never_an_expression(tmp_path):
    rules = in_kind("""
        keywords: {MODE: {values: ["'] or true or ['", '{1 + 1}']}}
        columns: {"STEP'] + {1}": {aliases: STEP, max: 2, expect: '{1 + 1}', severity: info}}
        """)
    assert messages(check(tmp_path, rules, keys(1, MODE="{key.CHIP}"))) == [
        "MODE is '{key.CHIP}'; it must be ''] or true or ['' or '{1 + 1}'",
        "the column STEP'] + {1} is named STEP",
        "STEP'] + {1} is 3 in row 3; it must be {1 + 1}",
    ]


def chain(section, count, first, step):
    """Each of the values is made from the one before, which `step` calls @."""
    lines = [f"  a{n + 1}: &a{n + 1} {step.replace('@', f'a{n}')}\n" for n in range(count)]
    return f"{HEAD}{section}:\n  a0: &a0 {first}\n{''.join(lines)}"


def links(depth):
    return "on(link(key.NEXT), " * depth + "key.CHIP" + ")" * depth + " > 0"


def many(pattern, count):
    return ", ".join(pattern.format(n) for n in range(count))


LONG = " or ".join(["has('A')"] * 5000)
TOO_MANY, TOO_DEEP = (
    f"over {limits.YAML_NODES:,} values",
    f"more than {limits.EXPRESSION_DEPTH} deep",
)
LINKS = "follows links over"
TOO_MUCH = {
    "bytes": (HEAD + "#" * limits.YAML_BYTES, "larger than the limit"),
    "values": (f"{HEAD}constants: {{a: [{'1,' * limits.YAML_NODES}]}}", TOO_MANY),
    "aliases": (chain("constants", 40, "x", "[*@, *@, *@]"), TOO_MANY),
    "aliases of long text": (f"{HEAD}define: {{a: &a {LONG}, {many('a{}: *a', 9000)}}}", TOO_MANY),
    "blocks": (
        in_kind(f"keywords: [{{values: [{many('{}', 9000)}], names: [{many('K{}', 9000)}]}}]"),
        TOO_MANY,
    ),
    # Some versions of the YAML parser have a limit of their own, which they meet first.
    "nested values": (f"{HEAD}constants: {{a: {'[' * 500_000}", "nest"),
    "nested aliases": (chain("constants", 5000, "x", "[*@]"), "nested over"),
    "brackets": (one_check("(" * 50_000 + "1" + ")" * 50_000), TOO_DEEP),
    "signs": (one_check("0 < " + "-" * 100_000 + "1"), TOO_DEEP),
    "a long sum": (one_check("1" + "+1" * 90_000), TOO_DEEP),
    "just too deep": (one_check("not " * limits.EXPRESSION_DEPTH + "has('A')"), TOO_DEEP),
    "a long expression": (one_check("key.A in [" + "1," * 900_000 + "]"), "longer than"),
    "a chain of definitions": (chain("define", 5000, "key.A", "1 + @"), TOO_DEEP),
    "doubling definitions": (chain("define", 50, "'[1]'", "@ + @"), "terms"),
    "doubling lists": (chain("define", 50, "1", "'[@, @]'"), "terms"),
    "links": (one_check(links(limits.LINK_DEPTH + 1)), LINKS),
    "links in definitions": (chain("define", 9, "key.A", "on(link(key.B), @)"), LINKS),
}


@pytest.mark.parametrize("what", TOO_MUCH)
def test_too_much_is_refused_under_a_cap(what, tmp_path):
    text, words = TOO_MUCH[what]
    (tmp_path / "r").write_text(text)
    run = run_capped("check-rules", "r", cpu_seconds=10, cwd=tmp_path)
    assert run.returncode == 2 and run.stderr.startswith("fitsval: r:")
    assert words in run.stderr and len(run.stderr) < 200


def test_an_endless_rule_file_is_refused_under_a_cap():
    assert "larger than the limit" in run_capped("check-rules", "/dev/zero", cpu_seconds=10).stderr


@pytest.mark.parametrize(
    "require",
    [
        f"not ({links(limits.LINK_DEPTH)})",
        "0 > "
        + "abs(" * (limits.EXPRESSION_DEPTH - 3)
        + "key.CHIP"
        + ")" * (limits.EXPRESSION_DEPTH - 3),
        "known(9 ** 9 ** 9 ** 9)",
    ],
    ids=["links round a cycle", "depth", "powers"],
)
def test_what_is_just_within_the_limits_runs_under_a_cap(require, tmp_path):
    write(tmp_path / "a.fits", log, keys(1, NEXT="b.fits"))
    write(tmp_path / "b.fits", log, keys(1, NEXT="a.fits"))
    (tmp_path / "r").write_text(one_check(require))
    run = run_capped("--rules", "r", "--format", "json", "a.fits", cpu_seconds=10, cwd=tmp_path)
    [file] = json.loads(run.stdout)["files"]
    assert [finding["rule"] for finding in file["findings"]] == ["mine/fault"]
