"""Write a checksummed table that is too large to hold."""

import numpy as np
from astropy.io import fits


def write_table(path, header, rows, blocks):
    """`blocks` yields big-endian records, in multiples of four bytes."""
    primary = fits.PrimaryHDU()
    primary.writeto(path, checksum=True, overwrite=True)
    header.update(NAXIS2=rows, CHECKSUM="0" * 16, DATASUM="0")
    with open(path, "r+b") as file:
        start = file.seek(0, 2)
        file.write(header.tostring().encode())
        total = 0
        for block in blocks:
            data = block.tobytes()
            total += _sum_of(data)
            file.write(data)
        file.write(bytes(-file.tell() % 2880))
        header["DATASUM"] = str(_folded(total))
        whole = _folded(total + _sum_of(header.tostring().encode()))
        header["CHECKSUM"] = primary._char_encode(np.uint32(whole ^ 0xFFFFFFFF))
        file.seek(start)
        file.write(header.tostring().encode())


def _sum_of(data):
    return int(np.frombuffer(data, ">u4").sum(dtype=np.uint64))


def _folded(total):
    return (total - 1) % 0xFFFFFFFF + 1 if total else 0
