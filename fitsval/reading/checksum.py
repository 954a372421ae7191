"""CHECKSUM and DATASUM (FITS 4.0 section 4.4.2.7 and appendix J)."""

import numpy as np

from fitsval.reading.faults import Fault
from fitsval.reading.header import Header
from fitsval.reading.vectors import Array

_ALL_ONES = 2**32 - 1
_BYTES_PER_SUM = 2**21  # few enough never to overflow a total
_BYTES_WORTH_AN_ARRAY = 1024
_SHORT = 2**14


class Checksum:
    """The 32-bit ones' complement sum of bytes that arrive in pieces of any length."""

    def __init__(self) -> None:
        self._total = 0
        self.length = 0

    def add(self, piece: Array | bytes) -> None:
        data = np.frombuffer(piece, np.uint8) if isinstance(piece, bytes) else piece.reshape(-1)
        whole = len(data) // 8 * 8 if len(data) > _BYTES_WORTH_AN_ARRAY else 0
        total = 0
        for start in range(0, whole, _BYTES_PER_SUM):
            total += _sum_of(data[start : min(start + _BYTES_PER_SUM, whole)].view(">u4"))
        if whole < len(data):  # as one long number, words leave the same remainder as their sum
            total += int.from_bytes(data[whole:].tobytes() + bytes(-len(data) % 4))
        self._append(total, len(data))

    def extend(self, following: "Checksum") -> None:
        self._append(following._total, following.length)

    def _append(self, total: int, length: int) -> None:
        # With end-around carry, a piece that starts inside a word gives a rotated sum.
        self._total += total << (-self.length % 4 * 8)
        self.length += length

    @property
    def value(self) -> int:
        return (self._total - 1) % _ALL_ONES + 1 if self._total else 0


def _sum_of(words: Array) -> int:
    """Twice as fast as widening each word, which numpy does one at a time."""
    if len(words) < _SHORT:
        return int(np.add.reduce(words, 0, np.uint64))
    pairs = words.view(">u8").astype(np.uint64)
    wrapped = int(pairs.sum())
    pairs >>= 32
    firsts = int(pairs.sum())
    return firsts + (wrapped - (firsts << 32)) % 2**64


def has_sums(header: Header) -> bool:
    return bool(_stated(header, "CHECKSUM") or _stated(header, "DATASUM"))


def sum_faults(header: Header, header_bytes: bytes, data: Checksum) -> list[Fault]:
    faults = []
    data_sum = data.value
    stated = _stated(header, "DATASUM")
    stated_sum = int(stated) if stated.isascii() and stated.isdigit() and len(stated) < 70 else None
    if stated and stated_sum != data_sum:
        message = f"DATASUM is '{stated}', but the data sum to {data_sum}"
        case = "no-number" * (stated_sum is None)
        faults.append(Fault("datasum-mismatch", message, "DATASUM", case=case))
    if _stated(header, "CHECKSUM"):
        header_sum = Checksum()
        header_sum.add(header_bytes)
        # A header that still fits its own DATASUM is untouched, and only the data are at fault.
        if all(
            (header_sum.value + each) % _ALL_ONES for each in {data_sum, stated_sum or data_sum}
        ):
            if stated_sum == data_sum:
                cause = "the data match DATASUM, so the header was changed after it was summed"
            else:
                cause = "the HDU was changed after it was summed"
            faults.append(Fault("checksum-mismatch", f"CHECKSUM is wrong: {cause}", "CHECKSUM"))
    return faults


def _stated(header: Header, name: str) -> str:
    """A blank sum means that it is unknown."""
    value = header[name] if name in header.tokens else None
    return "" if value is None else str(value).strip()
