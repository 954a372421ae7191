"""The functions of text, dates and units."""

import pytest

from fitsval.expressions.functions import FUNCTIONS
from tests.expressions.sample_table import F, T, U, assert_gives, write_sample

# fmt: off
VECTORS = {
    "[upper(' a b '), upper(''), upper(1), upper(null)]": ("A B", "", U, U),
    "upper(col.TEXT)": ["", "AB", "C", "AB"],
    "upper(col.INT)": [U, U, U, U],
    "[matches('abc', 'a.c'), matches('abcd', 'a.c'), matches('ABC', 'a.c'), matches(1, '1')]":
        (T, F, F, U),
    "matches(col.TEXT, 'a|ab')": [F, T, F, T],
    "[extract('v12.3', '[0-9]+'), extract('v12.3', '[.]([0-9])'), extract('v', '[0-9]')]":
        ("12", "3", U),
    "[extract('a', '(b)?a'), extract('a', 'b*')]": (U, ""),
    "extract(col.TEXT, '[bc]')": [U, "b", "c", "b"],
    "[split('a, b,,c', ','), split(' a  b ', ''), split('', ','), split(1, ',')]":
        (("a", "b", "", "c"), ("a", "b"), ("",), U),
    "length(split(col.TEXT, 'b'))": [1, 2, 1, 2],
    "[join(['a', 2, 0.5, true], '-'), join([], '-'), join('ab', '-'), join(['a'], 1)]":
        ("a-2-0.5-T", "", U, U),
    "join(split(col.TEXT, 'a'), '+')": ["", "+b", "c", "+b"],
    "repeats(['abc', 'x', 'ABd', 'ab', 'a'], 2)": (3, 4),
    "[repeats(['abc', 'ABd'], 3), repeats(['', '', 1, 1], 9), repeats('aa', 1)]": ((), (), U),
    "[blank_if(' None ', ['NONE']), blank_if('a.pha', ['NONE']), blank_if(0, ['NONE'])]":
        ("", "a.pha", U),
    "blank_if(col.TEXT, ['AB'])": ["", "", "c", ""],
    "[integers('PC1_02'), integers('-3.5'), integers('none'), integers(12)]":
        ((1, 2), (3, 5), (), U),
    "[nearest('expsure', ['EXPOSURE', 'ONTIME']), nearest('zz', ['EXPOSURE']), nearest('a', [])]":
        ("EXPOSURE", U, U),
    "[mjd('1858-11-17'), mjd('1998-01-01T12:00:00'), mjd('01/01/98')]": (0, 50814.5, 50814),
    "[mjd('1999-02-29'), mjd('1998-01-01T24:00:00'), mjd('today'), mjd(50814)]": (U, U, U, U),
    "[date_of(0), date_of(50814.5), date_of(51603 - 0.1 / 86400)]":
        ("1858-11-17T00:00:00", "1998-01-01T12:00:00", "2000-02-29T00:00:00"),
    "[date_of(1e7), date_of(-1e6), date_of(1e999), date_of('1'), date_of(true)]": (U, U, U, U, U),
    "date_of(col.NULLED)": [U, "1858-11-19T00:00:00", U, "1858-11-18T00:00:00"],
    "date_of(mjd('2024-02-29T23:59:59'))": "2024-02-29T23:59:59",
    "[seconds_of_day(x) for x in ['01:02:03.5', '23:59:60', '24:00:00', '1:02:03', 5]]":
        (3723.5, 86400, U, U, U),
    "[same_dimension('keV', x) for x in ['erg', 's', 'furlong', 1]]": (T, F, U, U),
    "[unit_factor('keV', x) for x in ['eV', 'keV', 's', 'furlong']]": (1000, 1, U, U),
    "[unit_fault(x) for x in ['erg /(cm**2 s)', '', 'kdeg', 1]]":
        ("", "", "'deg' takes no prefix", U),
    "unit_fault(col.TEXT) == ''": [T, F, F, F],
    "[unit_caution(x) for x in ['cm', 'd', 'h', 'log(Hz)', 'UNKNOWN', 'dm-2', 1]]":
        ("", "", "", "", "", "", U),
    "[unit_caution(x) for x in ['hPa', 'count/dam', 'ln(dm)', 'sin(deg)']]":
        ("the prefix 'h' is deprecated", "the prefix 'da' is deprecated",
         "the prefix 'd' is deprecated", "the function 'sin' is discouraged"),
    "[unit_spelling(x) for x in ['KeV', 'cts/sec', 'none', 'adu', 'furlong']]":
        ("keV", "count/s", "", U, U),
}
# fmt: on


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("text") / "sample.fits")


@pytest.mark.parametrize("text", VECTORS)
def test_vector(sample, text):
    assert_gives(sample, text, VECTORS[text])


def test_every_function_has_a_vector():
    names = [name for name, function in FUNCTIONS.items() if function.group == "text"]
    assert [name for name in names if not any(f"{name}(" in text for text in VECTORS)] == []
