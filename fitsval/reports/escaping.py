"""Text from a file as JSON, XML and HTML may hold it. It is ASCII, so any stream can carry it."""

import json
from html import escape

from fitsval.reports.inert import inert


def as_json(value: object) -> str:
    """Loses nothing: a parser gives back the value."""
    # Printed in a CI job, ##[...] and ##vso[...] would be commands to the runner.
    return json.dumps(value).replace("##[", "#\\u0023[").replace("##vso[", "#\\u0023vso[")


def as_markup(text: str) -> str:
    """For content or a quoted attribute. XML 1.0 cannot hold control bytes even as references."""
    return escape(inert(text)).encode("ascii", "xmlcharrefreplace").decode()
