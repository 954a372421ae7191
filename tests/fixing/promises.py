"""What `fitsval fix` promises of any file, tested without fitsval's own reader."""

import io
import re
import shutil
import subprocess
import warnings
from collections import Counter
from math import prod

import numpy as np
from astropy.io import fits

_END = b"END     "
_ABOUT_FILL = ("fits/data-fill", "fits/truncated", "fits/trailing-bytes")
_SUMS = ("CHECKSUM", "DATASUM")


def split(data):
    """Each HDU as its cards, its header's bytes, and all the bytes up to the next header."""
    starts = [0, *(m.start() for m in re.finditer(rb"(?s)XTENSION= .{70}BITPIX  =", data))]
    aligned = range(2880, len(data), 2880)
    starts += [at for at in aligned if b"XTENSION=" in (data[at : at + 9], data[at + 80 : at + 89])]
    hdus, starts = [], sorted(set(starts))
    while starts:
        start = starts[0]
        end = next((at for at in range(start, len(data), 80) if data.startswith(_END, at)), None)
        if end is None:
            return [*hdus, ([], b"", data[start:])]
        body = start + (end - start) // 2880 * 2880 + 2880
        starts = [at for at in starts if at >= body]
        cards = [data[at : at + 80] for at in range(start, end, 80)]
        hdus.append((cards, data[start:body], data[body : starts[0] if starts else None]))
    return hdus


def value(cards, name):
    card = next((each for each in cards if each.startswith(f"{name:8}= ".encode())), b"")
    return card[10:].partition(b"/")[0].strip(b" '").decode("latin-1")


def declared_size(cards):
    axes = [int(value(cards, f"NAXIS{n + 1}")) for n in range(int(value(cards, "NAXIS")))]
    elements = prod(axes[1:] if value(cards, "GROUPS") == "T" else axes) if axes else 0
    groups, extra = int(value(cards, "GCOUNT") or 1), int(value(cards, "PCOUNT") or 0)
    return abs(int(value(cards, "BITPIX"))) // 8 * groups * (extra + elements)


def right_sums(cards, header, body):
    """For each sum that is stated, whether it is right."""

    def total(data):
        return int(np.frombuffer(data + bytes(-len(data) % 4), ">u4").sum(dtype=np.uint64))

    stated = value(cards, "DATASUM")
    verdicts = {
        "DATASUM": stated.isdigit() and (int(stated) - total(body)) % (2**32 - 1) == 0,
        "CHECKSUM": (total(header) + total(body)) % (2**32 - 1) == 0,
    }
    return {name: verdicts[name] for name in _SUMS if value(cards, name)}


def verify_bytes(old, new, result, unsafe):
    old_hdus, new_hdus = split(old), split(new)
    assert len(old_hdus) == len(new_hdus)
    for index, (before, after) in enumerate(zip(old_hdus, new_hdus, strict=True)):
        changes = [each for each in result.changes if each.hdu == index]
        assert unsafe or not any(each.assumption for each in changes)
        if not changes:
            assert before == after, f"HDU {index} had nothing to mend"
            continue
        _verify_cards(before[0], after[0], changes)
        if any(each.rule in _ABOUT_FILL for each in changes):
            size = declared_size(after[0])
            assert before[2][:size] == after[2][:size], f"the data of HDU {index} changed"
            before = (*before[:2], before[2][: len(after[2])] + after[2][len(before[2]) :])
        else:
            assert before[2] == after[2], f"the data of HDU {index} changed"
        if any(each.rule == "fits/trailing-bytes" for each in result.report.findings):
            size = -(-declared_size(after[0]) // 2880) * 2880
            before, after = ((*each[:2], each[2][:size]) for each in (before, after))
        is_right = right_sums(*after)
        for name, was_right in right_sums(*before).items():
            if was_right or not unsafe:
                assert is_right[name] == was_right, f"{name} of HDU {index} was {was_right}"


def _verify_cards(old, new, changes):
    def squeezed(text):
        return re.sub(r"[^!-~]", lambda m: "" if m[0] == " " else f"\\x{ord(m[0]):02x}", text)

    added = list((Counter(new) - Counter(old)).elements())
    history = [card for card in new if card.startswith(b"HISTORY ")]
    record = squeezed(b"".join(card[8:] for card in history).decode("latin-1"))
    assert all(squeezed(each.description) in record for each in changes)
    for card in Counter(old) - Counter(new):
        is_renamed = any(card[8:] == each[8:] for each in added)
        is_kept = squeezed(card.decode("latin-1")) in record
        assert is_kept or is_renamed or card[:8].rstrip().decode() in _SUMS, f"{card} is lost"
    if not any(re.search("^moved|; moved|in order", each.description) for each in changes):
        once = {card for card, count in Counter(old).items() if count == new.count(card) == 1}
        assert [each for each in old if each in once] == [each for each in new if each in once]


def as_astropy_reads(data):
    """Whether each HDU's sums hold, and its stored values; None if astropy gives up."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            options = {"do_not_scale_image_data": True, "disable_image_compression": True}
            with fits.open(io.BytesIO(data), **options) as hdus:
                return [(hdu.verify_datasum(), *_stored(hdu.data)) for hdu in hdus]
        except Exception:  # it has many ways to refuse a file
            return None


def _stored(data):
    """Whole, and field by field: a copy does not keep the gaps between an ASCII table's columns."""
    if data is None:
        return None, None
    plain = np.asarray(data).view(np.ndarray)
    return plain.tobytes(), [plain[name].tobytes() for name in plain.dtype.names or [...]]


def verify_with_astropy(old, new):
    before, after = as_astropy_reads(old), as_astropy_reads(new)
    if before is not None:
        assert after is not None, "astropy no longer reads it"
        for (was, old_rows, old_fields), (now, new_rows, new_fields) in zip(
            before, after, strict=False
        ):
            # A table whose type astropy did not know was read as plain bytes, not as fields.
            was_unknown = old_fields and len(old_fields) == 1 < len(new_fields)
            assert old_rows.startswith(new_rows) if was_unknown else old_fields == new_fields
            assert now == 1 or was != 1


def fitsverify_complaints(path):
    """How many errors and wrong sums it finds; None if it is not installed or gives no count."""
    if not shutil.which("fitsverify"):
        return None
    text = subprocess.run(["fitsverify", str(path)], capture_output=True, timeout=60).stdout
    total = re.search(rb"found \d+ warning\(s\) and (\d+) error", text)
    return total and int(total[1]) + len(re.findall(rb"Warning: (?:HDU|Data) checksum", text))
