"""Edits to the bytes of a test file, for faults that astropy refuses to write."""

import ncompress

from tests.files import raw

BLOCK = 2880


def header_span(data, hdu):
    """Where an HDU's header starts, where its END card is, and where its data start."""
    starts = [at for at in range(0, len(data), BLOCK) if data.startswith(b"XTENSION", at)]
    start = [0, *starts][hdu]
    end = next(at for at in range(start, len(data), 80) if data.startswith(b"END     ", at))
    return start, end, (end // BLOCK + 1) * BLOCK


def as_header(cards):
    text = "".join(each.ljust(80) for each in [*cards, "END"]).encode("latin-1")
    return text + b" " * (-len(text) % BLOCK)


def as_dot_z(data):
    # Given to pytest as a parameter, the extension's own function is reported as leaked at exit.
    return ncompress.compress(data)


def fixed(name, value):
    """A card in fixed format."""
    return f"{name:8}= '{value:8}'" if isinstance(value, str) else f"{name:8}= {value:20}"


def table_header(width, rows, forms, heap_bytes=0, *more):
    """Of a binary table whose columns are named C1, C2 and so on."""
    values = {"XTENSION": "BINTABLE", "BITPIX": 8, "NAXIS": 2, "NAXIS1": width, "NAXIS2": rows}
    values |= {"PCOUNT": heap_bytes, "GCOUNT": 1, "TFIELDS": len(forms)}
    for number, form in enumerate(forms, 1):
        values |= {f"TTYPE{number}": f"C{number}", f"TFORM{number}": form}
    return as_header([*(fixed(*each) for each in values.items()), *more])


def change_cards(hdu, change):
    """`change` takes the list of cards before END, and gives the new list."""

    def edit(data):
        start, end, data_start = header_span(data, hdu)
        cards = [data[at : at + 80].decode("latin-1") for at in range(start, end, 80)]
        return data[:start] + as_header(change(cards)) + data[data_start:]

    return raw(edit)


def _place(cards, name):
    return [each[:8].rstrip() for each in cards].index(name)


def add(hdu, *texts, before=None):
    def change(cards):
        at = _place(cards, before) if before else len(cards)
        return [*cards[:at], *texts, *cards[at:]]

    return change_cards(hdu, change)


def put(hdu, **values):
    """Set keywords to strings or numbers, in their place or else at the end."""

    def change(cards):
        for name, value in values.items():
            if any(each[:8].rstrip() == name for each in cards):
                cards[_place(cards, name)] = fixed(name, value)
            else:
                cards.append(fixed(name, value))
        return cards

    return change_cards(hdu, change)


def remove(hdu, *names):
    return change_cards(hdu, lambda cards: [c for c in cards if c[:8].rstrip() not in names])


def poke(hdu, offset, new):
    """Overwrite bytes, counting from the start of the HDU's data."""

    def edit(data):
        at = header_span(data, hdu)[2] + offset
        return data[:at] + new + data[at + len(new) :]

    return raw(edit)


def cut(length):
    """Keep this many bytes; a negative length counts from the end."""
    return raw(lambda data: data[:length])


def append(more):
    return raw(lambda data: data + more)
