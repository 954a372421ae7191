"""Text from headers and file names stays text. The readers refuse any element or command of it."""

import os
import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import unquote_to_bytes

import pytest

from fitsval.reports.formats import FORMATS
from samples.spectra import CHANNELS
from tests.files import card, column, keys, raw
from tests.reports import inputs
from tests.reports.readers import READERS, strings_in

MARKUP = [
    "[bold red]x[deg]",
    "<script>alert(1)<img src=x onerror=a>",
    '"><b id="x">&amp;&#0;',
    "]]><!-- <?xml <!DOCTYPE",
    "**x** `y` _z_ # ~~w~~",
    "%0A::error::x%0D%25",
    "::stop-commands::x,title=y",
]
CONTROLS = {
    "a\nb": r"a\x0ab",
    "a\r\n::error::b": r"a\x0d\x0a::error::b",
    "a\x1b[2J\x07\x08\x7fb": r"a\x1b[2J\x07\x08\x7fb",
    "a\x85\x9bb": r"a\x85\x9bb",
}
NAMES_ONLY = {
    "a\udcff\udcfeb": r"a\xff\xfeb",
    "a\u202e\u2028\ufffeb": r"a\u202e\u2028\ufffeb",
    "sp\xe9ctre \U0001f52d": "sp\xe9ctre \U0001f52d",
}
RUNNER_COMMANDS = ["##[error]x", "###vso[task.complete]x"]
every_format = pytest.mark.parametrize("name", FORMATS)


def noted(text):
    """A file whose NOTE and EXTNAME hold the text, byte for byte."""
    cards = [card(keyword, f"{keyword:8}= '{text}'") for keyword in ("NOTE", "EXTNAME")]
    return inputs.spectrum("noted.pha", keys(1, NOTE="x"), *cards)


@pytest.fixture
def shown(printed):
    """What a person sees of the report, once its raw form is known to be harmless."""

    def check(name, *arguments, status=1):
        found, text = printed("--format", name, *inputs.echo_rules(), "--", *arguments)
        assert found == status
        assert text.replace("\n", "").isprintable()
        assert not re.search(r"##(vso)?\[", text)
        assert name == "github" or not re.search(r"(?m)^\s*::", text)
        document = READERS[name](text)
        if name == "github":
            assert {each.properties["title"] for each in document.commands}.isdisjoint(["x", "y"])
            assert len(document.other_lines) == 1
        return strings_in(document)

    return check


@every_format
@pytest.mark.parametrize("text", MARKUP)
def test_markup_in_a_header_is_shown_as_written(shown, name, text):
    assert f"the note is {text}" in shown(name, noted(text))


@every_format
@pytest.mark.parametrize("text", [*CONTROLS, "a\0b", "a\xff\xfeb"])
def test_other_bytes_in_a_header_are_a_finding(shown, name, text):
    assert "fits/header-not-ascii" in shown(name, noted(text))


@every_format
@pytest.mark.parametrize("text", [*CONTROLS, *RUNNER_COMMANDS])
def test_a_quoted_cell_is_shown_with_escapes(shown, name, text):
    blank = "?" * len(text)
    remarks = column(1, "REMARK", f"{len(text)}A", [blank] * CHANNELS)
    fill = raw(lambda data: data.replace(blank.encode(), text.encode("latin-1")))
    seen = shown(name, inputs.spectrum("a.pha", keys(1, NOTE=""), remarks, fill))
    escaped = CONTROLS.get(text) or text.replace("#[", r"\x23[").replace("#vso", r"\x23vso")
    assert f"the remark is {text if name == 'json' else escaped}" in seen


@every_format
@pytest.mark.parametrize("text", [*MARKUP, *CONTROLS, *NAMES_ONLY])
def test_a_file_name_is_shown_with_escapes_at_most(shown, parsed, name, text):
    path = inputs.broken(f"{text}.pha")
    seen = shown(name, path)
    if name == "sarif":
        [location] = parsed(name, path, status=1)["results"][0]["locations"]
        uri = location["physicalLocation"]["artifactLocation"]["uri"]
        assert unquote_to_bytes(uri) == os.fsencode(path)
    elif name == "json":
        assert path in seen
    else:
        # The text report changes the first colon of a line that starts with two.
        assert (CONTROLS | NAMES_ONLY).get(text, text).lstrip(":") + ".pha" in seen


@every_format
@pytest.mark.parametrize("text", [*MARKUP, *CONTROLS, *NAMES_ONLY, *RUNNER_COMMANDS])
def test_the_name_of_a_missing_file_does_no_harm(shown, name, text):
    seen = shown(name, inputs.valid(), text, status=2)
    assert ("could not be checked" if name == "text" else "No such file or directory") in seen


def test_rich_shows_markup_as_written_on_a_terminal(printed, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    _, text = printed(
        *inputs.echo_rules(), noted("[red]x[/red]:smile:"), inputs.valid("\x1b[2J.pha")
    )
    plain, styles = re.subn(r"\x1b\[[0-9;]*m", "", text)
    assert styles and "\x1b" not in plain
    assert "[red]x[/red]:smile:" in plain


@every_format
def test_each_format_parses_when_printed_to_an_ascii_stream(name):
    path = inputs.broken("\xe9\udcff\n.pha")
    environment = {"PYTHONIOENCODING": "ascii", "PYTHONPATH": str(Path(__file__).parents[2])}
    done = subprocess.run(
        [sys.executable, "-m", "fitsval", path, "--format", name],
        env=os.environ | environment,
        capture_output=True,
    )
    assert (done.returncode, done.stderr) == (1, b"")
    assert "GROUPING is 7" in strings_in(READERS[name](done.stdout.decode("ascii")))


def test_sarif_makes_no_placeholder_or_link_of_header_text(parsed):
    def message(text):
        results = parsed("sarif", *inputs.echo_rules(), noted(text), status=1)["results"]
        [found] = [each for each in results if each["ruleId"] == "echo/note"]
        return found["message"]["text"].partition("the note is ")[2]

    assert message("{0} }{") == "{{0}} }}{{"
    assert message(r"[x](https://example.org) \[y](1)") == r"\[x\](https://example.org) \\\[y\](1)"
    assert message("a.fits[SPECTRUM]") == "a.fits[SPECTRUM]"


def test_junit_attaches_no_file_that_a_header_names(shown):
    seen = shown("junit", noted("[[ATTACHMENT|secret]]"))
    assert "ATTACHMENT|secret" in seen and "[[ATTACHMENT|" not in seen
