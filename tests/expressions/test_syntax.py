"""Vectors that pin the syntax, the unknown, and the functions of the header and of all rows."""

import numpy as np
import pytest
from astropy.io import fits

from fitsval.expressions.functions import FUNCTIONS, PROPERTIES
from tests.expressions.sample_table import F, T, U, assert_gives, write_sample

PRIMARY, TABLE, IMAGE, ASCII, TWIN, TILED, EMPTY = range(7)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    folder = tmp_path_factory.mktemp("syntax")
    sample = write_sample(folder / "sample.fits")
    with fits.open(sample, do_not_scale_image_data=True, lazy_load_hdus=False) as hdus:
        hdus[TABLE].header.update(
            {"DATE-OBS": "2020-01-01", "HIERARCH DET CHIP": 7, "COMMENT": "words"},
            EXTNAME="LOG", MODE=" Fast", GAIN=2.5, CHIP=3, COOLED=True, NOTHING=None, TLMIN1=-1,
            INT=99, LONGTEXT="x" * 100,
        )  # fmt: skip
        number = fits.Column("N", "I4", array=[5])
        hdus += [fits.TableHDU.from_columns([number], name="TWIN") for _ in range(2)]
        hdus.append(fits.CompImageHDU(np.zeros((2, 3), np.int16)))
        hdus.append(fits.BinTableHDU.from_columns([fits.Column("N", "J")]))
        hdus.writeto(folder / "more.fits")
    return folder / "more.fits"


SYNTAX = {
    "1 + 2 * 3 - 4": 3, "(1 + 2) * 3": 9, "7 / 2": 3.5, "7 // 2": 3, "-7 % 3": 2, "-2 ** 2": -4,
    "2 ** 3 ** 2": 512, "+1.5e1": 15, "-key.CHIP": -3, "key.CHIP-1": 2, "1 +\n  2": 3,
    "true": T, "null": U, "'a#b'": "a#b", "\"it's\"": "it's", "[1, -1, 'a']": (1, -1, "a"),
    "[key.CHIP] + [4]": (3, 4), "[[1], []]": ((1,), ()),
    "1 < 2 < 3": T, "1 < 3 < 2": F, "1 == 1.0": T, "'a' < 'b'": T, "'a' == 'A'": F,
    "key.CHIP in [1, 3]": T, "key.CHIP not in []": T, "'as' in key.MODE": T, "'ab' in size_of": T,
    "not 1 > 2 and 2 > 1 or false": T, "not key.MODE": F, "not word('NONE')": T, "not []": T,
    "not key.CHIP - 3": T, "key.MODE and key.CHIP": T, "'y' if key.COOLED else 'n'": "y",
    "[4, 5][-1]": 5, "key.MODE[1]": "F", "size_of.ab": 2, "list_of['ab'][1]": 2,
    "[n * 2 for n in [1, 2, 3] if n != 2]": (2, 6), "[n for n in size_of]": ("ab", "c"),
    "[[m + n for m in [1, 2]] for n in [10]]": ((11, 12),), "sum(n for n in [1, 2])": 3,
    "f'TLMIN{key.CHIP - 2}'": "TLMIN1", "f'{key.COOLED}{{{key.GAIN}}}'": "T{2.5}",
    "f'{row}{col.TEXT}'": ["1", "2ab", "3c", "4ab"], "col.INT if row > 2 else 9": [9, 9, 3, 0],
    "key.GAIN": 2.5, "key.gain": 2.5, "key['DATE-OBS']": "2020-01-01", "key[f'chip']": 3,
    "key['HIERARCH DET CHIP']": 7, "length(key.LONGTEXT)": 100,
    "col.int": [3, -1, 3, 0], "col[columns()[0]]": [3, -1, 3, 0],
    r"matches('TIME X', 'TIME\b.*')": T, r"matches('aa', '(.)\1')": T, r"matches('1', '\d')": T,
}  # fmt: skip
UNKNOWNS = {
    "key.NONE": U, "key.NOTHING": U, "col.NONE": U, "key[key.CHIP]": U, "key.NONE + 1": U,
    "key.NONE == key.NONE": U, "key.NONE != 1": U, "key.NONE not in [1]": U, "1 in key.NONE": U,
    "key.MODE == 1": U, "key.MODE + 1": U, "key.COOLED == 1": U, "key.CHIP in ['3']": U,
    "1 / 0": U, "1 % 0": U, "(0 - 1) ** 0.5": U, "10.0 ** 400": U,
    "not key.NONE": U, "key.NONE and false": F, "key.NONE and true": U, "key.NONE or true": T,
    "key.NONE or false": U, "0 < key.NONE < 1": U, "2 < 1 < key.NONE": F, "1 if key.NONE else 1": U,
    "f'A{key.NONE}'": U, "[n for n in key.NONE]": U, "[n for n in [1] if key.NONE]": (),
    "[1][key.CHIP]": U, "size_of[key.MODE]": U, "upper(key.CHIP)": U,
    "col.NULLED > 1": [U, T, U, F], "col.NULLED > 1 or row == 1": [T, T, U, F],
    "extract(col.TEXT, '.+') not in ['ab']": [U, F, T, F],
}  # fmt: skip
HEADER = {
    "hdu_index": 1, "hdu_type": "binary-table", "is_table": T, "has_data": T, "row_count": 4,
    "axes[1]": 4, "earlier_namesake": U,
    "has('MODE')": T, "has('mode')": T, "has(f'mode')": T, "has('NOTHING')": T, "has('COMMENT')": T,
    "has('HISTORY')": F, "has(key.NONE)": F,
    "word('MODE')": "FAST", "word('CHIP')": "", "word('NONE')": "", "word(key.NONE)": "",
    "value('INT')": [3, -1, 3, 0], "value('gain')": 2.5, "value('NONE')": U, "value(key.CHIP)": U,
    "keywords('TNULLn')": ("TNULL3", "TNULL4"), "keywords(['MODE', 'DATEx'])": ("DATE-OBS", "MODE"),
    "keywords('CDi_ja')": (), "card_number('BITPIX')": 2, "card_number('NONE')": U,
    "[is_integer(name) for name in ['CHIP', 'GAIN', 'COOLED', 'NONE']]": (T, F, U, U),
    "head(columns(), 2)": ("INT", "BYTE"), "has_column('byte')": T, "has_column('NONE')": F,
    "column_number('BYTE')": 2, "column_number('NONE')": U,
    "column_key('INT', 'TLMIN')": -1, "column_key('int', 'tlmin')": -1,
    "column_key('BYTE', 'TLMIN')": U, "column_key('NONE', 'TLMIN')": U,
    "column_type('HEAP')": "J", "column_type('TEXT')": "A", "column_type('NONE')": U,
    "column_width('FIXED')": 3, "column_width('HEAP')": U,
    "is_vector('FIXED')": T, "is_vector('HEAP')": T, "is_vector('TEXT')": F, "is_vector('INT')": F,
    "is_vector('NONE')": U, "is_on_heap('HEAP')": T, "is_on_heap('FIXED')": F,
}  # fmt: skip
ALL_ROWS = {
    "total(col.INT)": 5, "total(col.NULLED)": 3, "total(col.BYTE)": 456, "total(col.FIXED)": 16,
    "total(col.HEAP)": 26 + 2 * 2**31, "total(col.NONE)": U, "total(col.TEXT)": U,
    "lowest(col.INT)": -1, "lowest(col.NULLED)": 1, "lowest(col.HEAP)": 2, "lowest(col.NONE)": U,
    "highest(col.SINGLE)": 2.5, "highest(col.HUGE)": 2**64 - 1, "highest(length(col.HEAP))": 4,
    "first(col.NULLED)": 2, "first(col.SINGLE)": 0.1, "first(col.HEAP)": 5, "first(col.YES)": T,
    "last(col.TEXT)": "ab", "last(col.FIXED)": 5, "last(row)": 4, "last(col.NONE)": U,
    "count(col.INT == 3)": 2, "count(col.NULLED < 9)": 2, "count(col.FIXED > 1)": 5,
    "count(col.INT > 9)": 0, "count(col.NONE > 0)": U, "count(col.INT > previous(col.INT))": 1,
    "col.INT == highest(col.INT)": [T, F, T, F], "total(col.INT - lowest(col.INT))": 9,
    "[total(col[n]) for n in ['INT', 'BYTE']]": (5, 456), "extent(col.INT > 0)": U,
}  # fmt: skip
ELSEWHERE = [
    (PRIMARY, "[hdu_type, is_table, has_data, axes, row_count, columns()]",
     ("image", F, F, (), U, ())),
    (IMAGE, "[axes, total(pixel), lowest(pixel), count(known(pixel))]", ((2, 2), 34, 10.5, 3)),
    (IMAGE, "[extent(pixel > 11), extent(pixel < 12), extent(pixel > 99)]",
     ((2, 1), (1, 2), (0, 0))),
    (ASCII, "[hdu_type, is_table, total(col.N), earlier_namesake]", ("ascii-table", T, 5, U)),
    (TWIN, "earlier_namesake", ASCII),
    (TILED, "[hdu_type, is_table, axes]", ("compressed-image", F, (3, 2))),
    (EMPTY, "[row_count, total(col.N), count(col.N > 0), first(col.N), highest(col.N)]",
     (0, 0, 0, U, U)),
]  # fmt: skip


@pytest.mark.parametrize("text, expected", (SYNTAX | UNKNOWNS | HEADER | ALL_ROWS).items())
def test_in_the_table(text, expected, path):
    assert_gives(path, text, expected)


@pytest.mark.parametrize("hdu, text, expected", ELSEWHERE)
def test_in_other_hdus(hdu, text, expected, path):
    assert_gives(path, text, expected, hdu)


def test_every_function_of_the_header_has_a_vector():
    names = [name for name, each in (FUNCTIONS | PROPERTIES).items() if each.group == "header"]
    assert [name for name in names if not any(name in text for text in HEADER)] == []
