"""Gathering arrays from wherever they lie on the heap."""

import numpy as np
import pytest

from fitsval.reading.heap import Descriptors, gather

HEAP = np.random.default_rng(0).bytes(1_000_000)


class CountingSource:
    def __init__(self):
        self.lengths = []

    def read_exactly(self, offset, length):
        self.lengths.append(length)
        return HEAP[offset : offset + length]


@pytest.mark.parametrize(
    ("offsets", "sizes", "reads"),
    [
        pytest.param([0, 8, 12], [8, 4, 4], [16], id="end to end"),
        pytest.param([100, 0, 200], [8, 0, 4], [104], id="close together"),
        pytest.param([0, 400_000, 800_000], [8, 4, 4], [8, 4, 4], id="between large arrays"),
        pytest.param([16, 8, 0], [8, 8, 4], [8, 8, 4], id="backwards"),
        pytest.param([0, 0, 4], [8, 8, 8], [8, 8, 8], id="shared"),
        pytest.param([5, 9], [0, 0], [], id="empty"),
    ],
)
def test_each_row_gets_its_bytes_and_little_else_is_read(offsets, sizes, reads):
    source, lengths = CountingSource(), np.array(sizes)
    found = gather(source, Descriptors(lengths, lengths, np.array(offsets), lengths < 0))
    wanted = [HEAP[offset : offset + size] for offset, size in zip(offsets, sizes, strict=True)]
    assert found.values.tobytes() == b"".join(wanted)
    assert found.lengths.tolist() == sizes
    assert source.lengths == reads
