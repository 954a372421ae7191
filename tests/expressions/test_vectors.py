"""The functions of vectors and lists."""

import pytest

from tests.expressions.sample_table import BIG, F, T, U, assert_gives, write_sample

MOST = 2**31 - 1
VECTORS = {
    "length(col.HEAP)": [0, 4, 1, 2],
    "length(col.FIXED)": [3, 3, 3, 3],
    "length(col.REAL)": [1, 1, 1, 1],
    "length(col.TEXT)": [0, 2, 1, 2],
    "length(list_of[col.TEXT])": [U, 2, 1, 2],
    "[length('abc'), length([]), length(size_of), length(7), length(null)]": (3, 0, 2, 1, U),
    "head(col.FIXED, 2)": [(1, 2), (4, U), (U, U), (0, -1)],
    "head(col.HEAP, col.INT)": [(), (), (2,), ()],
    "head(col.HEAP, col.NULLED)": [(), (5, 6), (), (MOST,)],
    "head(col.WIDE, col.INT)": [(0, 1, 2), (), (0, 1, 2), ()],
    "length(head(col.WIDE, col.BYTE))": [0, 200, 255, 1],
    "length(head(col.WIDE, col.REAL))": [0, 1, 300, 0],
    "head(col.INT, col.BYTE)": [(), (-1,), (3,), (0,)],
    "head(col.HEAP, size_of[col.TEXT])": [(), (5, 6), (2,), (MOST, MOST)],
    "head(col.TEXT, 1)": ["", "a", "c", "a"],
    "[head('abc', 2), head([1, 2], 5), head('abc', -1), head('abc', 'x')]": ("ab", (1, 2), "", U),
    "head(col.FIXED, col.HEAP)": U,
    "head(col.FIXED, col.ABSENT)": U,
    "head(col.ABSENT, 1)": U,
    "in_head(col.FIXED, col.BYTE)": [(F, F, F), (T, T, T), (T, T, T), (T, F, F)],
    "in_head(col.HEAP, 1)": [(), (T, F, F, F), (T,), (T, F)],
    "in_head(col.FIXED, col.NULLED)": [(U, U, U), (T, T, F), (U, U, U), (T, F, F)],
    "sum(col.WIDE if in_head(col.WIDE, col.INT) else 0)": [3, 0, 3, 0],
    "in_head(col.REAL, col.INT)": [T, F, T, F],
    "in_head(col.TEXT, 1)": U,
    "in_head(col.FIXED, null)": U,
    "element(col.FIXED, 2)": [2, U, U, -1],
    "element(col.HEAP, 1)": [U, 5, 2, MOST],
    "element(col.HEAP, -2)": [U, 7, U, MOST],
    "element(col.HEAP, 0)": [U, U, U, U],
    "element(col.FIXED, col.INT)": [3, 2, U, U],
    "element(col.FIXED, col.REAL)": [U, U, U, U],
    "element(col.LONG, 1)": [BIG, BIG + 1, U, BIG],
    "element(col.TEXT, 1)": U,
    "element(col.FIXED, 'x')": U,
    "sum(col.FIXED)": [6, 6, 0, 4],
    "sum(col.HEAP)": [0, 26, 2, 2 * MOST],
    "sum(head(col.HEAP, 0))": [0, 0, 0, 0],
    "sum(col.NULLED)": [U, 2, U, 1],
    "sum([1, 2.5, null, 'x'])": 3.5,
    "sum([])": 0,
    "sum([col.BYTE, col.BYTE, col.NULLED, 1])": [1, 403, 511, 4],
    "sum(list_of[col.TEXT])": [U, 3, 7, 3],
    "sum(col.TEXT)": U,
    "min(col.FIXED)": [1, 2, U, -1],
    "max(col.FIXED)": [3, 4, U, 5],
    "min(col.HEAP)": [U, 5, 2, MOST],
    "max(col.INT)": [3, -1, 3, 0],
    "[min([3, null, 1]), max([3, null, 1]), max([]), min(1, 2), max(1, null)]": (1, 3, U, 1, U),
    "min(col.INT, col.NULLED)": [U, -1, U, 0],
    "min([col.INT, col.NULLED])": [3, -1, 3, 0],
    "max(col.BYTE, 300)": [300, 300, 300, 300],
    "max(col.HEAP, size_of[col.TEXT])": [(), (5, 6, 7, 8), (2,), (MOST, MOST)],
    "max(list_of[col.TEXT])": [U, 2, 7, 2],
    "max(col.TEXT)": U,
    "[ascending([1, 1, null, 2]), ascending([2, 1]), ascending([]), ascending(1)]": (T, F, T, U),
    "ascending([col.INT, 1])": U,
    "any(col.FIXED > 3)": [F, T, F, T],
    "all(col.FIXED > 1)": [F, T, T, F],
    "any(col.HEAP > 0)": [F, T, T, T],
    "all(col.HEAP > 5)": [T, F, F, T],
    "any(col.NULLED > 1)": [U, T, U, F],
    "all(col.NULLED > 1)": [U, T, U, F],
    "[any([false, null]), any([null, true]), any([]), any(null)]": (F, T, F, U),
    "[all([true, null]), all([null, false]), all([]), all(null)]": (T, F, T, U),
    "any(col[name] > 1 for name in ['INT', 'NULLED', 'ABSENT'])": [T, T, T, F],
    "all(col[name] > 0 for name in ['INT', 'NULLED', 'ABSENT'])": [T, F, T, F],
}


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("table") / "sample.fits")


@pytest.mark.parametrize("text", VECTORS)
def test_vector(sample, text):
    assert_gives(sample, text, VECTORS[text])
