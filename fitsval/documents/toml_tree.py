"""Build nodes from one table of a TOML file."""

import re
from typing import Any

from fitsval import limits
from fitsval.documents.node import Node
from fitsval.documents.text import read_text
from fitsval.errors import RuleFileError


def read_toml_table(path: str, keys: tuple[str, ...]) -> Node | None:
    """The table at these keys, or None if the file has none."""
    text = read_text(path, limits.YAML_BYTES)
    if keys[-1] not in text:
        return None  # and a file that is none of our business need not even be valid
    import tomllib

    try:
        value: Any = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        place = re.search(r" \(at line (\d+), column \d+\)", str(error))
        cause = str(error).replace(place[0], "") if place else str(error)
        line = place[1] if place else text.count("\n") + 1
        raise RuleFileError(f"{path}:{line}: not valid TOML: {cause}") from None
    for key in keys:
        if not isinstance(value, dict) or key not in value:
            return None
        value = value[key]
    heading = re.search(rf"(?m)^[ \t\[]*(?:{keys[0]}\s*\.\s*)?['\"]?{keys[-1]}\b", text)
    return _Builder(path, text).node(value, heading.start() if heading else 0, 0)


class _Builder:
    """tomllib keeps no places, so each key and string is looked for after its parent."""

    def __init__(self, path: str, text: str) -> None:
        self._path = path
        self._text = re.sub(r"(?m)^[ \t]*#.*", lambda comment: " " * len(comment[0]), text)

    def node(self, value: Any, start: int, depth: int) -> Node:
        if isinstance(value, str):
            start = self._find(rf"['\"]{re.escape(value)}['\"]", start)
        node = Node("", self._path, self._line(start), isinstance(value, str))
        if depth > limits.YAML_DEPTH:
            raise node.error(f"values are nested over {limits.YAML_DEPTH} deep")
        if isinstance(value, dict):
            node.value = {}
            for key, item in value.items():
                at = self._find(rf"(?<![\w/-]){re.escape(key)}['\"]?[ \t]*[=.\]]", start)
                node.value[key] = self.node(item, at, depth + 1)
                node.value[key].key_line = self._line(at)
        elif isinstance(value, list):
            node.value = [self.node(item, start, depth + 1) for item in value]
        else:
            node.value = str(value).lower() if isinstance(value, bool) else str(value)
        return node

    def _find(self, pattern: str, start: int) -> int:
        match = re.compile(pattern).search(self._text, start)
        return match.start() if match else start

    def _line(self, position: int) -> int:
        return self._text.count("\n", 0, position) + 1
