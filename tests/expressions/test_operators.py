"""Comparison, membership, arithmetic, look-up and choice, on rows and vectors."""

import pytest

from tests.expressions.sample_table import BIG, F, T, U, assert_gives, write_sample

VECTORS = {
    "col.INT == 3": [T, F, T, F],
    "col.NULLED != 2": [U, F, U, T],
    "col.REAL < 2": [U, T, F, T],
    "col.NULLED <= col.REAL": [U, F, U, F],
    "0 <= col.INT < col.BYTE": [F, F, T, T],
    "col.SINGLE == 0.1": [T, F, F, F],
    "col.BYTE > -1 and col.BYTE < 1000": [T, T, T, T],
    f"col.LONG == {BIG}": [T, F, U, T],
    "col.HUGE > col.INT": [F, T, T, T],
    "col.TEXT >= 'b'": [F, F, T, F],
    "col.YES == true": [T, F, T, F],
    "(col.NULLED > 1) == (col.INT < 0)": [U, T, U, T],
    "(col.NULLED > 1) == (col.NULLED > 1)": [U, T, U, T],
    "(col.NULLED > 1) != true": [U, F, U, T],
    "col.FIXED > col.INT": [(F, F, F), (T, U, T), (U, U, U), (F, F, T)],
    "col.FIXED < col.HEAP": [(), (T, U, T), (U,), (T, T)],
    "col.FIXED > size_of[col.TEXT]": [(U, U, U), (T, U, F), (U, U, U), (F, F, T)],
    "[col.TEXT == 1, col.INT == 'a', col.YES == 1, col.ABSENT == 1, 1 == true]": (U, U, U, U, U),
    "[[1, 2] == [1, 2], [1] < ['a'], [col.INT] == [1]]": (T, U, U),
    "col.INT in [3, 0]": [T, F, T, T],
    "col.NULLED not in [2]": [U, F, U, T],
    "col.SINGLE in [0.1, 1, 2, 3, 4, 5, 6, 7, 8, 9]": [T, F, F, F],
    "col.BYTE in [-1, 200, 1000]": [F, T, F, F],
    "col.TEXT in ['c', 1]": [F, F, T, F],
    "col.TEXT in size_of": [F, T, T, T],
    "col.TEXT in 'cab'": [T, T, T, T],
    "'a' in col.TEXT": [F, T, F, T],
    "col.HEAP in [2, 7]": [(), (F, F, T, F), (T,), (F, F)],
    "col.INT in []": [F, F, F, F],
    "col.INT in ['a']": U,
    "3 in [col.INT, col.NULLED]": [T, F, T, F],
    "2 in list_of[col.TEXT]": [U, T, F, T],
    "col.BYTE in series(hdu_at(1), col.INT)": [T, F, F, F],
    "col.NULLED in series(hdu_at(1), col.HEAP)": [U, T, U, F],
    "col.FIXED in series(hdu_at(1), col.NULLED)": [(T, T, F), (F, U, T), (U, U, U), (F, F, F)],
    "col.TEXT in series(hdu_at(1), head(col.TEXT, 1))": [T, F, T, F],
    "col.INT in series(hdu_at(1), head(col.HEAP, 0))": [F, F, F, F],
    "col.INT in series(hdu_at(1), col.TEXT)": U,
    "col.INT in series(hdu_at(1), col.ABSENT)": U,
    "-1 in series(hdu_at(1), col.INT)": T,
    "col.BYTE + col.BYTE": [0, 400, 510, 2],
    "col.BYTE - 1": [-1, 199, 254, 0],
    "-col.FLAGS": [0, 2**31, -(2**30), -5],
    "col.LONG - 1": [BIG - 1, BIG, U, BIG - 1],
    "col.HUGE - 1": [-1, 2**64 - 2, 2**63 - 1, 0],
    "col.NULLED * 2": [U, 4, U, 2],
    "6 / col.INT": [2, -6, 2, U],
    "7 // col.INT": [2, -7, 2, U],
    "col.INT % 2": [1, 1, 1, 0],
    "col.INT ** 2": [9, 1, 9, 0],
    "col.NULLED ** 0": [U, 1, U, 1],
    "col.FIXED + col.HEAP": [(), (9, U, 9), (U,), (2**31 - 1, 2**31 - 2)],
    "col.FIXED * size_of[col.TEXT]": [(U, U, U), (8, U, 4), (U, U, U), (0, -2, 10)],
    "[1 / 0, 1 % 0, (-1) ** 0.5, 10 ** 1000, 'a' + 'b', col.TEXT + 1, true + 1]": (U,) * 7,
    "[1] + [2]": (1, 2),
    "size_of[col.TEXT]": [U, 2, 1, 2],
    "[10, 20][col.INT]": [U, 20, U, 10],
    "[[1, 2][2], 'ab'[-1], size_of.c, size_of[1], null[0]]": (U, "b", 1, U, U),
    "1 if col.NULLED > 1 else 0": [U, 1, U, 0],
    "col.BYTE if col.YES else -1": [0, -1, 255, -1],
    "col.BYTE if col.YES else null": [0, U, 255, U],
    "col.LONG if col.YES else 0.5": [BIG, 0.5, U, 0.5],
    "col.HUGE if not col.YES else col.INT": [3, 2**64 - 1, 3, 1],
    "col.NULLED > 1 if col.INT < 1 else true": [T, T, T, F],
    "col.YES if col.NULLED > 0 else null": [U, F, U, F],
    "'big' if col.NULLED > 1 else 'small'": [U, "big", U, "small"],
    "col.TEXT if col.YES else 'x'": ["", "x", "c", "x"],
    "col.FIXED if col.FIXED > 1 else col.INT": [(3, 2, 3), (4, U, 2), (U, U, U), (0, 0, 5)],
    "size_of[col.TEXT] if col.FIXED > 1 else 0": [(0, U, U), (2, U, 2), (U, U, U), (0, 0, 2)],
    "not col.INT": [F, F, F, T],
    "not col.REAL": [U, F, F, F],
    "not col.TEXT": [T, F, F, F],
    "not list_of[col.TEXT]": [U, F, F, F],
    "[not '', not [], not 0, not 'a', not null]": (T, T, T, F, U),
    "col.FIXED > 1 or col.YES": [(T, T, T), (T, U, T), (T, T, T), (F, F, T)],
    "col.FIXED > 1 and col.ABSENT": [(F, U, U), (U, U, U), (U, U, U), (F, F, U)],
}


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("table") / "sample.fits")


@pytest.mark.parametrize("text", VECTORS)
def test_vector(sample, text):
    assert_gives(sample, text, VECTORS[text])
