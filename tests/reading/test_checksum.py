import random

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from fitsval.reading.checksum import Checksum


def ones_complement_sum(data):
    total = 0
    for at in range(0, len(data), 4):
        total += int.from_bytes(data[at : at + 4].ljust(4, b"\0"))
        total = (total & 0xFFFFFFFF) + (total >> 32)
    return total


@settings(derandomize=True, database=None, deadline=None)
@given(st.lists(st.binary(max_size=13), max_size=6))
@example([b"\xff" * 3, b"\xff" * 5])  # negative zero is not zero
def test_pieces_of_any_length_give_the_sum_of_the_whole(pieces):
    checksum = Checksum()
    for piece in pieces:
        checksum.add(piece)
    assert checksum.value == ones_complement_sum(b"".join(pieces))


@pytest.mark.parametrize("size", [2**11 + 1, 2**16, 2**16 + 4, 2**19 + 2**17 + 7])
@pytest.mark.parametrize("make", [random.Random(1).randbytes, lambda size: b"\xff" * size])
def test_a_long_piece_gives_the_same_sum(size, make):
    data = make(size)
    checksum = Checksum()
    checksum.add(data[:1])
    checksum.add(data[1:] + b"\1")
    assert checksum.value == ones_complement_sum(data + b"\1")
