"""Where a table is cut into chunks changes no result, though a chunk's values decide its form."""

import random

import pytest

from fitsval import limits
from fitsval.expressions.tree import ExpressionError
from tests.expressions.generated_calls import PLAIN, expression_of, generated, write_linking_sample
from tests.expressions.sample_table import F, T, U
from tests.views import in_each_row, viewing

CHUNK_SIZES = (1, 1600, limits.CHUNK_BYTES)
EITHER_LINK = "link(col.REF) if row < 3 else link('[DATA][#row==1]')"
EXPECTED = {
    # Integers are held as reals in a chunk with a null.
    "on(hdu_at(lowest(col.NULLED)), hdu_index)": [1] * 4,
    "has_bits(col.INT, highest(col.NULLED))": [T, T, T, F],
    "sum(sum_along(col.FIXED, [highest(col.NULLED)], lowest(col.NULLED)))": [3, 4, 0, -1],
    "f'{col.NULLED * 1234567890123}'": [U, "2469135780246", U, "1234567890123"],
    "f'{(col.NULLED - 1) * -1}'": [U, "-1", U, "0"],
    # A list of columns is a list in each row.
    "join([col.INT, col.TEXT], '/')": ["3/", "-1/ab", "3/c", "0/ab"],
    "blank_if('c', [upper(col.TEXT)])": ["c", "c", "", "c"],
    "product([col.INT, col.NULLED])": [U, -2, U, 0],
    "known(product([highest(col.REAL), 0]))": [F] * 4,
    "[col.INT, col.BYTE][row % 2]": [0, -1, 255, 0],
    "sum(on(link(col.REF), [col.INT, col.BYTE]))": [U, 258, 3, 199],
    "min([col.INT, col.BYTE] if col.YES else [9])": [0, 9, 3, 9],
    "any([col.INT > 5] if col.YES else [true])": [F, T, F, T],
    "all([col.INT > 5] if col.YES else [true])": [F, T, F, T],
    # A chunk may hold nothing but unknown values.
    "length(head(list_of[col.TEXT], 1))": [U, 1, 1, 1],
    "either(head(word_of[col.TEXT], 1), '-')": ["-", "x", "a", "x"],
    "count(flag_of[col.TEXT] == (col.FIXED > 1))": [3] * 4,
    "any((col.FIXED > 1) == true if col.YES else flag_of[col.TEXT])": [T, T, F, T],
    "last(status(with_row(link(col.REF), size_of[col.TEXT])))": ["ok"] * 4,
    # A link keeps its row wherever it goes.
    f"on({EITHER_LINK}, col.BYTE)": [U, 255, 0, 0],
    f"target_row({EITHER_LINK})": [U, 3, 1, 1],
    f"status({EITHER_LINK})": [U, "ok", "ok", "ok"],
    "on(on(link('[DATA][#row==2]'), link(col.REF)), col.BYTE)": [255] * 4,
    "reason(link(col.REF)) == ''": [U, T, T, T],
}


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return write_linking_sample(tmp_path_factory.mktemp("edges"))


def shown(value):
    """T is not 1, a single is near its double, and a vector of unknowns is unknown."""
    if type(value) is tuple:
        is_unknown = all(each is None for each in value)
        return shown(None) if is_unknown else tuple(map(shown, value))
    return float(f"{value:.6g}") if type(value) in (int, float) else repr(value)


def shown_rows(expression, file):
    return list(map(shown, in_each_row(expression, file)))


@pytest.mark.parametrize("text", EXPECTED)
def test_the_right_value_in_chunks_of_any_size(text, path):
    for chunk_bytes in CHUNK_SIZES:
        with viewing(path, chunk_bytes, True) as file:
            assert shown_rows(expression_of(text), file) == list(map(shown, EXPECTED[text]))


def is_sound(expression):
    try:
        return expression.checked and not expression.dead_parts
    except ExpressionError:
        return False


@pytest.mark.parametrize("seed", range(10))
def test_generated_calls_agree(seed, path):
    chance = random.Random(seed)
    texts = [generated(chance, chance.choice(PLAIN), chance.randint(1, 3)) for _ in range(250)]
    sound = {text: each for text in texts if is_sound(each := expression_of(text))}
    assert len(sound) > 150
    results = []
    for chunk_bytes in CHUNK_SIZES:
        with viewing(path, chunk_bytes, True) as file:
            results.append({text: shown_rows(each, file) for text, each in sound.items()})
    assert results[0] == results[1] == results[2]
