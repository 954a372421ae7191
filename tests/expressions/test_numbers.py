"""The functions of numbers and unknown values."""

import pytest

from tests.expressions.sample_table import BIG, INF, F, T, U, assert_gives, write_sample

VECTORS = {
    "known(col.REAL)": [F, T, T, T],
    "known(col.NULLED)": [F, T, F, T],
    "known(col.TEXT)": [T, T, T, T],
    "known(col.FIXED)": [(T, T, T), (T, F, T), (F, F, F), (T, T, T)],
    "known(col.NULLED > 1)": [F, T, F, T],
    "known(size_of[col.TEXT])": [F, T, T, T],
    "[known(key.NAXIS), known(key.ABSENT), known(col.ABSENT), known(0)]": (T, F, F, T),
    "either(col.NULLED, col.INT)": [3, 2, 3, 1],
    "either(col.BYTE, -1)": [0, 200, 255, 1],
    "either(col.LONG, col.LONG > 0)": [BIG, BIG + 1, U, BIG],
    "either(col.LONG, 0)": [BIG, BIG + 1, 0, BIG],
    "either(col.FIXED, 0)": [(1, 2, 3), (4, 0, 2), (0, 0, 0), (0, -1, 5)],
    "either(col.NULLED > 1, false)": [F, T, F, F],
    "either(size_of[col.TEXT], 9)": [9, 2, 1, 2],
    "either(col.NULLED, 'none')": ["none", 2, "none", 1],
    "either(col.NULLED, null)": [U, 2, U, 1],
    "either(col.ABSENT, col.INT)": [3, -1, 3, 0],
    "[either(0, 1), either(null, 1), either('', 'x')]": (0, 1, ""),
    "[type_of(x) for x in [1, 2.5, 'a', true, [], null]]":
        ("number", "number", "text", "truth", "list", U),
    "[type_of(col.HEAP), type_of(col.TEXT), type_of(col.YES), type_of(col.NULLED > 1)]":
        ("number", "text", "truth", "truth"),
    "finite(col.REAL)": [F, T, F, T],
    "finite(col.NULLED)": [F, T, F, T],
    "finite(col.HEAP)": [(), (T, T, T, T), (T,), (T, T)],
    "finite(size_of[col.TEXT])": [F, T, T, T],
    "[finite(1), finite(1e999), finite('a'), finite(null), finite(col.TEXT)]": (T, F, U, U, U),
    "abs(col.REAL)": [U, 1.5, INF, 4],
    "abs(col.FLAGS)": [0, 2**31, 2**30, 5],
    "[abs(-2), abs(-2.5), abs('a'), abs(true)]": (2, 2.5, U, U),
    "sqrt(col.REAL * col.REAL)": [U, 1.5, INF, 4],
    "[sqrt(9), sqrt(-1), sqrt(null)]": (3, U, U),
    "floor(col.SINGLE)": [0, 2, -4, 0],
    "floor(col.LONG)": [BIG, BIG + 1, U, BIG],
    "[floor(-1.5), floor(2), floor('a')]": (-2, 2, U),
    "close(col.SINGLE, 0.1, 1e-6)": [T, F, F, F],
    "close(col.NULLED, 1, 0, 0.5)": [U, F, U, T],
    "[close(101, 100, 0.01), close(102, 100, 0.01), close(1, 0, 0.5), close(1, null, 1)]":
        (T, F, F, U),
    "has_bits(col.FLAGS, 2147483648)": [F, T, F, F],
    "has_bits(col.FLAGS, 0xC0000000)": [F, T, T, F],
    "has_bits(col.FLAGS, 6)": [F, F, F, T],
    "has_bits(col.FLAGS, 0x10000000000)": [F, T, F, F],
    "has_bits(col.BYTE, 0x101)": [F, F, T, T],
    "has_bits(col.BYTE, 0x100)": [F, F, F, F],
    "has_bits(col.NULLED, 2)": [U, T, U, F],
    "has_bits(col.LONG, 1)": [T, F, U, T],
    "has_bits(col.HUGE, 0x8000000000000000)": [F, T, T, F],
    "has_bits(col.REAL, 4)": [U, U, U, T],
    "has_bits(col.HEAP, 2)": [(), (F, T, T, F), (T,), (T, T)],
    "has_bits(size_of[col.TEXT], 2)": [U, T, F, T],
    "[has_bits(5, 4), has_bits(5, 2), has_bits(-1, 256), has_bits(4.0, 4), has_bits(0.5, 1)]":
        (T, F, T, T, U),
    "[has_bits(col.INT, -1), has_bits(col.INT, 1.5), has_bits(col.TEXT, 1)]": (U, U, U),
}  # fmt: skip


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("table") / "sample.fits")


@pytest.mark.parametrize("text", VECTORS)
def test_vector(sample, text):
    assert_gives(sample, text, VECTORS[text])
