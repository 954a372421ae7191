"""Patterns of paths, as in .gitignore."""

from fitsval.documents.node import Node


class Patterns:
    def __init__(self, texts: list[tuple[str, Node]]) -> None:
        """Each pattern with the node to blame if it is malformed."""
        from pathspec import GitIgnoreSpec

        lines = [text[1:] if text.startswith("./") else text for text, _ in texts]
        for line, (text, node) in zip(lines, texts, strict=True):
            try:
                is_usable = any(
                    p.include is not None for p in GitIgnoreSpec.from_lines([line]).patterns
                )
            except Exception:  # pathspec's own errors, and those of `re`
                is_usable = False
            if not is_usable or line.startswith("../"):
                raise node.error(f"'{text[:60]}' is no pattern of paths below this file's folder")
        self._spec = GitIgnoreSpec.from_lines(lines)
        self.has_exceptions = any(line.startswith("!") for line in lines)

    def match(self, relative_path: str) -> bool:
        return self._spec.match_file(relative_path)
