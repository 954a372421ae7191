from datetime import datetime, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fitsval.syntax.dates import modified_julian_date, seconds_of_day


@pytest.mark.parametrize(
    ("text", "mjd"),
    [
        ("1858-11-17", 0),
        ("1998-01-01T00:00:00", 50814),
        ("2000-01-01T12:00:00.000", 51544.5),
        ("2000-02-29", 51603),
        ("01/01/98", 50814),
        ("01/01/00", 15020),  # the old form is always of the 1900s
        ("2016-12-31T23:59:60", 57754),
        ("-04713-11-24T12:00:00", -2400000.5),  # Julian Date 0
        ("+12000-01-01", 51544 + 25 * 146097),
    ],
)
def test_dates(text, mjd):
    assert modified_julian_date(text) == mjd


@pytest.mark.parametrize(
    "text",
    [
        *("", "1900-02-29", "2020-13-01", "2020-04-31", "2020-00-10", "31/02/98", "12/31/98"),
        *("2020-1-1", "20-01-01", "01/01/1998", "12000-01-01", " 2020-01-01", "2020-01-01\n"),
        *("2020-01-01T", "2020-01-01T12:00", "2020-01-01 12:00:00", "2020-01-01T12:00:00Z"),
        "2020-01-01T24:00:00",
    ],
)
def test_what_is_no_date(text):
    assert modified_julian_date(text) is None


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("00:00:00", 0),
        ("01:02:03.5", 3723.5),
        ("12:60:00", None),
        ("12:00:61", None),
        ("1:2:3", None),
    ],
)
def test_times_of_day(text, seconds):
    assert seconds_of_day(text) == seconds


@settings(max_examples=200, derandomize=True, database=None, deadline=None)
@given(st.datetimes())
def test_dates_agree_with_the_calendar(moment):
    days = (moment - datetime(1858, 11, 17)) / timedelta(days=1)
    assert modified_julian_date(moment.isoformat()) == pytest.approx(days, rel=0, abs=1e-8)
