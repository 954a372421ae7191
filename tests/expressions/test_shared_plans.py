"""A plan that was made for other HDUs gives what one made for this HDU alone gives."""

import io
import random

import numpy as np
import pytest
from astropy.io import fits

from fitsval.expressions.expression import Expression
from fitsval.expressions.functions import PROPERTIES
from fitsval.expressions.namespace import Namespace
from fitsval.views.layouts import Layouts
from fitsval.views.scope import Scope
from tests.views import viewing

IN_THE_LAYOUT = ["EXTNAME", "TUNITn", "TFORMn", "TLMINn", "TSCALn"]
NAMES = ["EXTNAME", "TUNIT1", "TLMIN1", "TSCAL1", "TDIM2", "GAIN", "A1", "A2", "CTYPE1", "TCTYP2"]
FIELDS = ["= 1", "= 1.0", "= 2", "= T", "= 'a'", "= 'A '", "= '(2,2)'", "= 'b&'", "=", "= ?", "  1"]
OTHER_CARDS = ["CONTINUE  'c'", "CONTINUE  'd'", "HIERARCH A1 = 1", "HIERARCH B = 2", "COMMENT"]
BY_KEYWORD = ["key[{}]", "has({})", "word({})", "value({})", "card_number({})", "card_values({})"]
BY_KEYWORD += ["is_integer({})", "first(key[{}])", "on(hdu_at(hdu_index), key[{}])"]
BY_COLUMN = ["has_column({})", "column_type({})", "column_width({})", "dimensions({})"]
BY_COLUMN += ["column_key({}, 'TLMIN')", "column_key({}, 'TUNIT')", "total(col[{}])"]
TEXTS = [
    *(form.format(repr(name)) for form in BY_KEYWORD for name in [*NAMES, "HIERARCH B"]),
    *(form.format(repr(name)) for form in BY_COLUMN for name in ("X", "V", "GAIN")),
    *(f"[key[name] for name in keywords('{each}')]" for each in ("An", "Tx", "TUNITn")),
    *(
        "has('CONTINUE')",
        "columns()",
        "value('X')",
        "[axis.CTYPE for axis in wcs_axes()]",
        *PROPERTIES,
    ),
]


def table_with(chance, cards):
    """astropy writes no faulty card, so these take the place of blank ones."""
    name, format = chance.choice([("X", "J")] * 4 + [("X", "E"), ("GAIN", "J")])
    rows = chance.choice([2, 2, 2, 1, 0])
    columns = [fits.Column(name, format, array=np.ones(rows))]
    columns += [fits.Column("V", "4E", array=np.ones((rows, 4)))]
    written = io.BytesIO()
    fits.BinTableHDU.from_columns(columns).writeto(written)
    data = written.getvalue()[2880:]
    added = "".join(card.ljust(80) for card in [*cards, "END"]).encode()
    return data.replace(b"END".ljust(len(added)), added, 1)


def write_relatives(chance, path):
    """Each table has the same few cards but for one or two."""

    def card():
        named = f"{chance.choice(NAMES):8}{chance.choice(FIELDS)}"
        return named if chance.random() < 0.8 else chance.choice(OTHER_CARDS)

    shared = [card() for _ in range(4)]
    fits.PrimaryHDU().writeto(path)
    with path.open("ab") as file:
        for _ in range(25):
            cards = [each for each in shared if chance.random() < 0.9]
            cards = [each[:8] + chance.choice(FIELDS) if chance.random() < 0.1 else each
                     for each in cards]  # fmt: skip
            file.write(table_with(chance, cards + [card()] * chance.choice([0, 1, 1, 2])))
    return path


def results(expressions, view):
    return {text: repr(each.evaluate(Scope(view))) for text, each in expressions.items()}


@pytest.mark.parametrize("seed", range(25))
def test_they_agree(seed, tmp_path):
    chance = random.Random(seed)
    path = write_relatives(chance, tmp_path / "relatives.fits")
    # Few at a time, since plans are shared only where nothing that they ask about differs.
    for _ in range(8):
        expressions = {text: Expression(text, Namespace(None)) for text in chance.sample(TEXTS, 4)}
        shared = Layouts(IN_THE_LAYOUT)
        with viewing(path) as together, viewing(path) as apart:
            assert len(together.hdus) == 26
            for view, alone in zip(together.hdus, apart.hdus, strict=True):
                view.layout, alone.layout = shared.of(view.hdu), Layouts([]).of(alone.hdu)
                assert results(expressions, view) == results(expressions, alone)
