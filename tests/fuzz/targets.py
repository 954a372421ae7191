"""What must hold of each parser for any text, and some texts to start from."""

import math

from fitsval.reading.header import Header
from fitsval.syntax import cards, dates, formats, units
from fitsval.syntax.references import Reference, parse_reference
from tests.fuzz import expressions


def header(text):
    """Each line is a card. The quick parser and the one for faulty headers must agree."""
    raw = "".join(line[:80].ljust(80) for line in text.split("\n")).encode("latin-1")
    parsed, slow = Header(raw), Header(raw + b"?" * 80)
    assert [fault.name for fault in slow.faults].count("illegal-keyword-name") >= 1
    assert len(slow.faults) == len(parsed.faults) + 1
    for name in parsed.tokens:
        assert repr(parsed[name]) == repr(slow[name]) and parsed.has_card(name)
        assert parsed.position(name) == slow.position(name)
        if type(parsed[name]) is str:
            assert dates.modified_julian_date(parsed[name]) != math.inf
            assert 0 <= (dates.seconds_of_day(parsed[name]) or 0) < 86401
    if raw.translate(None, cards.TEXT_BYTES):
        assert parsed.faults


def tform(text):
    if binary := formats.parse_binary_format(text):
        assert binary.descriptor or binary.width == binary.bytes_for(binary.repeat)
        assert binary.code in formats.ELEMENT_BYTES and binary.width >= 0
    if plain := formats.parse_ascii_format(text):
        assert plain.code in "AJED" and plain.width > 0
    dimensions = formats.parse_dimensions(text)
    assert dimensions is None or min(dimensions) >= 0
    for code in formats.ELEMENT_BYTES:
        assert formats.display_fault(text, code) != ""


def unit(text):
    """A suggested spelling is strict, and means the same."""
    units.ogip_caution(text)
    if units.parse_unit(text) is None:
        assert units.ogip_spelling(text) is None
        return
    assert units.conversion_factor(text, text) == 1
    if (spelling := units.ogip_spelling(text)) is not None:
        assert units.ogip_fault(spelling) is None
        assert math.isclose(units.conversion_factor(text, spelling), 1, rel_tol=1e-9)


def reference(text):
    """What is accepted names no filter, and means the same when it is written out again."""
    parsed = parse_reference(text)
    if not isinstance(parsed, Reference):
        assert parsed.status in ("url", "malformed", "filter") and parsed.reason
        return
    assert text.startswith(parsed.file) and not {"[", "]"} & set(parsed.file)
    if type(parsed.hdu) is int and parsed.column is None and parsed.file and "[" in text:
        row = "" if parsed.row is None else f"[#row=={parsed.row}]"
        assert parse_reference(f"{parsed.file}[{parsed.hdu},{parsed.version}]{row}") == parsed


TARGETS = {
    "header": header,
    "tform": tform,
    "unit": unit,
    "reference": reference,
    "syntax": expressions.compiles_or_is_refused,
    "evaluation": expressions.random_expression_evaluates,
}
SEEDS = {
    "header": [
        "A       = 'it''s &'\nCONTINUE  'long' / note\nCOMMENT x\nA       = (1.5D3, -2)",
        "HIERARCH A B = T\nDATE    = '2020-02-29T23:59:60.5'\nB       =\nC       = 1e5 x",
    ],
    "tform": ["1PE(20)", "20A10", "E12.4", "(2, 3)", "ES12.4E3", "13X"],
    "unit": ["10**(-3) erg/cm**2/s", "log(keV) sqrt(Hz)", "1e-17 photons.m^-2", "km**(1/2) s-1"],
    "reference": ["a.fits[SPECTRUM,1][#row==2]", "[1][NAME=='a']", "a.pha{3}", "a[2][col x]"],
    "syntax": [
        "0 < key['DATE-OBS'] <= col.A * -2 or not has('B') and hdu_type in ['image', 1.5]",
        "[f'A{n}' for n in keywords('TUNITn') if matches(n, r'\\d')][0] if row else null",
        "{key.A} in {at}, {{}} {total(size_of.ab)}",
    ],
    "evaluation": ["\0" * 8, "".join(map(chr, range(256)))],
}
