"""Each value is worked out at several chunk sizes, and read from the message of a check."""

import json
from contextlib import closing

import numpy as np
import pytest
from astropy.io import fits
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays

from fitsval.engine.checker import Checker
from fitsval.engine.settings import Settings


def shown(folder, hdu, expression):
    check = {"require": "false", "message": f"{{{expression}}}"}
    kind = {"match": "hdu_index == 1", "checks": {"show": check}}
    rules, path = folder / "probe.yaml", folder / "probe.fits"
    rules.write_text(json.dumps({"format": 1, "id": "probe", "hdus": {"any": kind}}))
    fits.HDUList([fits.PrimaryHDU(), hdu]).writeto(path, overwrite=True)
    messages = set()
    for chunk_bytes in (1, 50, 10**6):
        options = Settings(rule_files=(str(rules),), chunk_bytes=chunk_bytes)
        with closing(Checker(options)) as checker:
            [finding] = checker.check(str(path)).findings
        messages.add(finding.message)
    [message] = messages
    return message


def table(rows=slice(None)):
    columns = [
        ("REAL", "E", np.array([np.nan, 2.5, -1, 4, np.nan]), {}),
        ("WHOLE", "J", np.array([7, -99, 2**31 - 1, 2**31 - 1, 0]), {"null": -99}),
        ("NOTHING", "D", np.full(5, np.nan), {}),
        ("PAIR", "2I", np.arange(10).reshape(5, 2), {}),
        ("NAME", "3A", np.array(["one", "two", "a", "b", "end"]), {}),
    ]
    return fits.BinTableHDU.from_columns(
        [fits.Column(name, form, array=cells[rows], **more) for name, form, cells, more in columns]
    )


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("total(col.REAL)", "5.5"),
        ("total(col.WHOLE)", str(2**32 + 5)),
        ("total(col.PAIR)", "45"),
        ("total(col.NOTHING)", "0"),
        ("total(col.NAME)", "undefined"),
        ("[lowest(col.REAL), highest(col.REAL)]", "-1 and 4"),
        ("[lowest(col.WHOLE), highest(col.PAIR)]", "0 and 9"),
        ("[first(col.REAL), last(col.REAL)]", "2.5 and 4"),
        ("[first(col.NAME), last(col.NAME)]", "one and end"),
        ("[lowest(col.NOTHING), first(col.NOTHING)]", "undefined and undefined"),
        ("[count(col.REAL > 0), count(col.PAIR > 2), count(col.NOTHING > 0)]", "2, 7 and 0"),
        ("[occurs(col.REAL < 0), occurs(col.REAL > 4), occurs(col.PAIR == 9)]", "T, F and T"),
        ("[occurs(col.NOTHING > 0), occurs(upper(col.NAME) == 'TWO')]", "F and T"),
        ("[count(col.REAL > n) for n in [0, 3]]", "2 and 1"),
        ("total(col.REAL - lowest(col.REAL))", "8.5"),
        ("extent(col.REAL > 0)", "undefined"),
    ],
)
def test_values_of_a_table(tmp_path, expression, expected):
    assert shown(tmp_path, table(), expression) == expected


@pytest.mark.parametrize("name", ["total", "lowest", "highest", "first", "last", "count", "occurs"])
def test_a_missing_column_gives_unknown(tmp_path, name):
    assert shown(tmp_path, table(), f"{name}(col.ABSENT)") == "undefined"


def test_a_table_with_no_rows(tmp_path):
    expression = "[total(col.REAL), count(col.REAL > 0), occurs(col.REAL > 0), highest(col.REAL)]"
    assert shown(tmp_path, table(slice(0)), expression) == "0, 0, F and undefined"


def test_extent_is_unknown_without_pixels_to_choose(tmp_path):
    assert shown(tmp_path, fits.ImageHDU(), "extent(pixel > 0)") == "undefined"
    assert shown(tmp_path, fits.ImageHDU(np.ones((2, 2))), "extent(pixel > key.NO)") == "undefined"


@settings(max_examples=40, derandomize=True, database=None, deadline=None)
@given(
    arrays(
        np.float32,
        array_shapes(min_dims=1, max_dims=3, max_side=6),
        elements=st.sampled_from([1, np.nan]),
        fill=st.just(0),
    )
)
def test_extent_is_the_box_around_the_chosen_pixels(tmp_path_factory, pixels):
    places = np.nonzero(pixels == 1)[::-1]
    box = [int(np.ptp(axis)) + 1 if len(axis) else 0 for axis in places]
    folder = tmp_path_factory.mktemp("extent")
    assert shown(folder, fits.ImageHDU(pixels), f"extent(pixel > 0) == {box}") == "T"
