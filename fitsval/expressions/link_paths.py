"""From the name in a link to a path. Nothing is opened here, and nothing in a name is expanded."""

import os
import re

from fitsval.syntax.references import Unfollowable

# What cfitsio would make of a name. A file that really is so named is still found.
_EXTENDED_SYNTAX = (
    (r"-|stdin", "that is cfitsio's name for standard input, which is not read"),
    (r"!.*", "a leading '!' tells cfitsio to overwrite a file, and is not obeyed"),
    (r".+\(.+\)", "a name in parentheses tells cfitsio to write a copy, and is not obeyed"),
    # Only after a suffix, since the names of sources also end in a plus and digits.
    (
        r".+\.[A-Za-z]+[0-9]?\+[0-9]+",
        "cfitsio's '+n' is not read; put the HDU's number in brackets",
    ),
)
_CLUE = re.compile(r"[!(+]|^(-|stdin)$")


def locate(name: str, folder: str) -> tuple[str, os.stat_result] | Unfollowable:
    """The file of this name, or else its gzipped form."""
    if "\0" in name:
        return Unfollowable("malformed", "a file's name cannot hold a NUL byte")
    # Text is read a byte to a character, and the file system wants those same bytes.
    spelt = os.fsdecode(name.encode("latin-1")) if max(name) <= "\xff" else name
    path = os.path.join(folder, spelt)
    for candidate in (path, f"{path}.gz"):
        try:
            return candidate, os.stat(candidate)
        except (FileNotFoundError, NotADirectoryError):
            continue
        except OSError as error:
            if candidate is path:
                return Unfollowable("unreadable", f"the file cannot be opened ({error.strerror})")
    return _explain_absence(name, path, folder)


def _explain_absence(name: str, path: str, folder: str) -> Unfollowable:
    if os.path.islink(path):
        return Unfollowable("absent", "it is a symbolic link to a file that is not there")
    for pattern, reason in _EXTENDED_SYNTAX if _CLUE.search(name) else ():
        if re.fullmatch(pattern, name):
            return Unfollowable("filter", reason)
    if name.startswith(("$", "~")):
        return Unfollowable("absent", f"there is no such file; a '{name[0]}' is not expanded")
    # Files are often moved together, or unpacked, after their names were written down.
    last = os.path.basename(name)
    for near in dict.fromkeys((name.removesuffix(".gz"), last, last.removesuffix(".gz"))):
        if near != name and os.path.isfile(os.path.join(folder, near)):
            return Unfollowable("absent", f"there is no such file; did you mean '{near}'?")
    return Unfollowable("absent", "there is no such file")
