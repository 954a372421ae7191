"""Damage done at random to every valid example. FITSVAL_EXAMPLES=5000 runs a longer search."""

import gzip
import io
import os
import shutil
import warnings
from contextlib import closing
from functools import cache
from pathlib import Path

import pytest
from astropy.io import fits
from hypothesis import given, settings
from hypothesis import strategies as st

from fitsval.engine.checker import Checker
from fitsval.engine.settings import Settings

EXAMPLES = Path(__file__).parents[1] / "examples"
SUM_RULES = {"fits/checksum-mismatch", "fits/datasum-mismatch"}
# Values that are legal in some card, and unexpected in most.
VALUES = ["", "0", "-1", "1", "3", "1.5", "1E999", "9" * 20, "T", "(1,2)", "''", "'x'", "'0J'",
          "'4A'", "'4L'", "'2I'", "'E'", "'C'", "'PE'", "'PA'", "'32X'", "'TABLE   '"]  # fmt: skip

seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=int(os.environ.get("FITSVAL_EXAMPLES", 25)),
)


def opened(data):
    return fits.open(io.BytesIO(data), disable_image_compression=True, do_not_scale_image_data=True)


@cache
def spans(data):
    """By astropy: where each HDU's header starts, its data start, and it ends."""
    places = [hdu.fileinfo() for hdu in opened(data)]
    return [(p["hdrLoc"], p["datLoc"], p["datLoc"] + p["datSpan"]) for p in places]


@cache
def with_sums(data):
    buffer = io.BytesIO()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        hdus = opened(data)
        for hdu in hdus:
            hdu.add_checksum("sum")
        hdus.writeto(buffer, output_verify="ignore")
    return buffer.getvalue()


def spliced(data, at, new):
    return data[:at] + new + data[at + len(new) :]


def damage(data):
    """Changes that keep the length. Most of a small file is fill, so they aim at what is not."""
    cards = [at for start, end, _ in spans(data) for at in range(start, end, 80)]
    cards = [at for at in cards if data[at : at + 8].strip()]
    used = [(start, start + len(data[start:end].rstrip(b"\0"))) for _, start, end in spans(data)]
    place = st.one_of(
        st.integers(0, len(data) - 1),
        st.builds(int.__add__, st.sampled_from(cards), st.integers(0, 30)),
        *(st.integers(start, end - 1) for start, end in used if end > start),
    )
    byte = st.sampled_from(b"0123456789 -.'=\x7f\xff") | st.integers(0, 255)
    change = st.tuples(place, byte.map(lambda value: bytes([value]))) | st.tuples(
        st.sampled_from(cards).map(lambda at: at + 10),
        st.sampled_from(VALUES).map(lambda value: value.rjust(20).ljust(70).encode()),
    )

    def apply(changes):
        changed = data
        for at, new in changes:
            changed = spliced(changed, at, new)
        return changed

    return st.lists(change, min_size=1, max_size=3).map(apply)


class Example:
    """A valid file, in a copy of its folder so that its links lead somewhere."""

    def __init__(self, path, folder):
        shutil.copytree(path.parent, folder, dirs_exist_ok=True)
        self._path = folder / path.name
        self.data = (
            gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        )

    def check(self, data, **options):
        self._path.write_bytes(data)
        with closing(Checker(Settings(**options))) as checker:
            report = checker.check(str(self._path))
        assert [each for each in report.findings if each.rule.startswith("fitsval/")] == []
        return report


@pytest.fixture(
    scope="module",
    params=sorted(path for path in EXAMPLES.glob("*/valid*") if path.is_file()),
    ids=lambda path: str(path.relative_to(EXAMPLES)),
)
def example(request, tmp_path_factory):
    return Example(request.param, tmp_path_factory.mktemp("example"))


@seeded
@given(st.data())
def test_a_cut_file_fails_unless_the_cut_is_at_the_end_of_an_hdu(example, data):
    edges = [edge for span in spans(example.data) for edge in span]
    near_an_edge = st.builds(int.__add__, st.sampled_from(edges), st.integers(-81, 81))
    length = data.draw(st.integers(0, len(example.data) - 1) | near_an_edge) % len(example.data)
    report = example.check(example.data[:length])
    if length not in [end for _, _, end in spans(example.data)]:
        assert {"fits/truncated", "fits/not-fits"} & {each.rule for each in report.findings}
        assert not report.ok


@seeded
@given(st.data())
def test_a_cut_or_changed_gzip_stream_fails_or_loses_nothing(example, data):
    packed = gzip.compress(example.data, mtime=0)
    at = data.draw(st.integers(0, len(packed) - 1))
    assert not example.check(packed[:at]).ok
    report = example.check(
        spliced(packed, at, bytes([packed[at] ^ data.draw(st.integers(1, 255))]))
    )
    assert not report.ok or report == example.check(example.data)


@seeded
@given(st.data())
def test_a_damaged_file_gives_the_same_report_at_any_chunk_size(example, data):
    damaged = data.draw(damage(example.data))
    chunk_bytes = data.draw(st.sampled_from([1, 50, 333, 2880]))
    assert example.check(damaged, chunk_bytes=chunk_bytes) == example.check(damaged)


@seeded
@given(st.data())
def test_any_changed_data_byte_of_a_summed_hdu_is_caught(example, data):
    summed = with_sums(example.data)
    filled = [(index, span) for index, span in enumerate(spans(summed)) if span[2] > span[1]]
    index, (_, start, end) = data.draw(st.sampled_from(filled))
    at = data.draw(st.integers(start, end - 1))
    changed = spliced(summed, at, bytes([summed[at] ^ data.draw(st.integers(1, 255))]))
    findings = example.check(changed).findings
    found = [(each.rule, each.hdu) for each in findings if each.rule in SUM_RULES]
    assert found == [("fits/datasum-mismatch", index)]
