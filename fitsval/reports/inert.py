"""Keep text from a file from acting on whatever displays it."""


def inert(text: str) -> str:
    """One line of printable characters; the others are written as escapes such as \\x1b."""
    if not text.isprintable():
        text = "".join(char if char.isprintable() else _escape(ord(char)) for char in text)
    # GitHub's and Azure's runners take ##[...] and ##vso[...] anywhere in a log as a command.
    return text.replace("##[", "#\\x23[").replace("##vso[", "#\\x23vso[") if "##" in text else text


def _escape(code: int) -> str:
    if 0xDC80 <= code <= 0xDCFF:  # how Python holds a byte of a file name that is not UTF-8
        code -= 0xDC00
    return (
        f"\\x{code:02x}" if code < 256 else f"\\u{code:04x}" if code < 2**16 else f"\\U{code:08x}"
    )
