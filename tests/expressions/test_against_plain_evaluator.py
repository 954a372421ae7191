"""Generated expressions on generated tables give what the plain evaluator gives."""

import random

import numpy as np
import pytest
from astropy.io import fits

from fitsval import limits
from fitsval.expressions.expression import Expression
from fitsval.expressions.namespace import Namespace
from fitsval.expressions.tree import ExpressionError
from tests.expressions.plain_evaluator import Table
from tests.views import in_each_row, viewing

# numpy stores a text of 16 bytes or more apart from its array.
TEXTS = ["", "a", "Ab", *(f"{'long name ' * n}{end}" for n in (2, 30) for end in "xyz")]
NULL = -99
# N, T and B stand for a number, a text and a truth value; in lower case, one that varies by row.
GRAMMAR = {
    "n": [
        *("col.INT", "col.NULLED", "col.REAL", "row"),
        *("(<n> + 1)", "(2 * <n>)", "previous(<n>)", "abs(<n>)", "length(<t>)", "(<n> - <n>)"),
    ],
    "t": ["col.NAME", "col.OTHER", "upper(<t>)", "(<t> if <b> else <t>)"],
    "b": [
        *("(col.NULLED > 0)", "(col.REAL < 1)"),
        *("(<n> >= <n>)", "(<t> == <t>)", "unique(<n>)", "unique(<t>)", "(not <b>)", "so_far(<b>)"),
    ],
    "N": [
        *("0", "3", "-2", "0.5", "key.GAIN", "key.DETCHANS", "key.NONE", "col.NONE", "row_count"),
        *("value('INT')", "value('GAIN')", "<n>", "<n>", "(<N> if <B> else <N>)", "count(<b>)"),
        *(f"(<N> {sign} <N>)" for sign in ("+", "-", "*", "/", "//", "%")),
        *(f"{name}(<N>, <N>)" for name in ("min", "max", "either")),
        *(f"{name}(<n>)" for name in ("total", "lowest", "highest", "first", "last")),
    ],
    "T": [
        *map(repr, TEXTS[::2]),
        *("key.OBJECT", "key.TELESCOP", "word('TELESCOP')", "word('NONE')", "<t>", "<t>"),
        *("first(<t>)", "last(<t>)", "(<T> if <B> else <T>)", "either(<T>, <T>)"),
    ],
    "B": [
        *("has('GAIN')", "has('NONE')", "has_column('INT')", "<b>", "known(<N>)", "known(<T>)"),
        *(f"(<N> {sign} <N>)" for sign in ("==", "!=", "<", "<=", ">", ">=")),
        *("(<T> < <T>)", "(<T> != <T>)", "(<B> and <B>)", "(<B> or <B>)", "(not <B>)"),
        *("(<N> in [0, 1, 2.5])", f"(<N> in {list(range(12))})", f"(<T> in {TEXTS[1:4]})"),
        *(f"(<T> in {[*TEXTS[2:], 'b', 'c']})", "(<B> if <B> else <B>)"),
        *("(<N> in series(hdu_at(1), <n>))", "(<T> in series(hdu_at(1), <t>))") * 2,
        *("any([<n> > v for v in [1, 2]])", "all([<N> != v for v in [0, key.GAIN]])"),
    ],
}


def expression(chance, sort, depth=3):
    forms = GRAMMAR[sort]
    if depth <= 0:
        forms = [form for form in forms if not any(f"<{each}>" in form for each in GRAMMAR)]
    text = chance.choice(forms)
    for inner in GRAMMAR:
        while f"<{inner}>" in text:
            text = text.replace(f"<{inner}>", expression(chance, inner, depth - 1), 1)
    return text


def write_table(chance, path):
    def cells(choices):
        return [chance.choice(choices) for _ in range(rows)]

    rows = chance.randint(1, 7)
    columns = {
        "INT": cells(range(-2, 4)),
        "NULLED": cells([None, None, 0, 1, 5]),
        "REAL": cells([None, -1.5, 0.0, 0.25, 1.0, 2.5]),
        "NAME": cells(TEXTS),
        "OTHER": cells(TEXTS),
    }
    keywords = {
        "GAIN": 2.5,
        "DETCHANS": 3,
        "OBJECT": TEXTS[3],
        "TELESCOP": chance.choice(TEXTS[:5]),
    }
    keywords = {name: value for name, value in keywords.items() if chance.random() < 0.8}
    nulled = [NULL if each is None else each for each in columns["NULLED"]]
    table = fits.BinTableHDU.from_columns(
        [
            fits.Column("INT", "J", array=columns["INT"]),
            fits.Column("NULLED", chance.choice("IK"), null=NULL, array=nulled),
            fits.Column("REAL", "D", array=np.array(columns["REAL"], float)),
            fits.Column("NAME", "310A", array=columns["NAME"]),
            fits.Column("OTHER", "320A", array=columns["OTHER"]),
        ]
    )
    table.header.update(keywords)
    table.writeto(path)
    return Table(keywords, columns)


def is_accepted(compiled):
    try:
        return bool(compiled.checked)
    except ExpressionError as error:
        assert "upper case" in str(error)  # as in upper(col.NAME) == 'a'
        return False


@pytest.mark.parametrize("seed", range(20))
def test_they_agree(seed, tmp_path):
    chance, path = random.Random(seed), tmp_path / "table.fits"
    table = write_table(chance, path)
    texts = [expression(chance, chance.choice("NTBB")) for _ in range(60)]
    # A loop within a loop cannot have the same variable.
    texts = [text for text in texts if text.count(" for v ") < 2]
    compiled = {text: Expression(text, Namespace(None)) for text in texts}
    texts = [text for text in texts if is_accepted(compiled[text])]
    assert len(texts) > 40
    for chunk_bytes in (1, 1500, limits.CHUNK_BYTES):
        with viewing(path, chunk_bytes) as file:
            for text in texts:
                assert in_each_row(compiled[text], file) == table.evaluate(text), text
