from pathlib import Path

from tests.reports import inputs


def outcomes(suite):
    return [(case.get("name"), case[0].tag) for case in suite.iter("testcase")]


def test_each_file_is_a_case_and_a_failure_to_check_is_an_error(parsed):
    paths = inputs.valid(), inputs.waived(), inputs.broken(), inputs.unreadable(), "absent"
    suite = parsed("junit", *paths, status=2)
    tags = ["system-out", "system-out", "failure", "error", "error"]
    assert outcomes(suite) == list(zip(paths, tags, strict=True))
    failure = suite.find("*/failure")
    assert failure.get("type") == "ogip-92-007/grouping-flag"
    assert failure.get("message").endswith("(and 1 more)")
    assert "GROUPING is 7" in failure.text and "EXPOSURE is -5" in failure.text


def test_fail_on_decides_what_is_a_failure(parsed):
    suite = parsed("junit", inputs.waived(), "--fail-on", "warning", status=1)
    assert outcomes(suite) == [("waived.pha", "failure")]
    assert suite.find("*/property[@name='fail_on']").get("value") == "warning"


def test_cases_that_would_read_alike_get_different_names(parsed):
    paths = [inputs.broken(name) for name in ("a/x.pha", "b/x.pha", "\n.pha", r"\x0a.pha")]
    Path("list").write_text("absent\nabsent\n")
    names = [name for name, _ in outcomes(parsed("junit", *paths, "@list", status=2))]
    assert len(set(names)) == 6


def test_baseline_counts_are_properties(parsed, printed):
    printed(inputs.broken(), "--write-baseline", "old.json")
    suite = parsed("junit", "broken.pha", "--baseline", "old.json", status=0)
    properties = {each.get("name"): each.get("value") for each in suite.iter("property")}
    assert (properties["suppressed"], properties["stale"]) == ("2", "0")
    assert outcomes(suite) == [("broken.pha", "system-out")]
