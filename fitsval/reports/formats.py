"""The report formats by name. A format's module is imported only when it is used."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from fitsval.reports.reporter import Reporter

FORMATS = {
    "text": "text.TextReporter",
    "json": "json_report.JsonReporter",
    "sarif": "sarif.SarifReporter",
    "junit": "junit.JunitReporter",
    "github": "github.GithubReporter",
    "gitlab": "gitlab.GitlabReporter",
    "html": "html_report.HtmlReporter",
}
_BY_SUFFIX = {
    ".sarif": "sarif",
    ".sarif.json": "sarif",  # before .json, since the first that fits is taken
    ".json": "json",
    ".xml": "junit",
    ".html": "html",
    ".htm": "html",
}


def reporter_class(name: str) -> "type[Reporter]":
    module, _, class_name = FORMATS[name].partition(".")
    found: type[Reporter] = getattr(import_module(f"{__package__}.{module}"), class_name)
    return found


def format_for(path: str) -> str:
    """The format that a file's name suggests."""
    return next((name for end, name in _BY_SUFFIX.items() if path.lower().endswith(end)), "text")
