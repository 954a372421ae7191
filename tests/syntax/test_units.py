import math

import pytest
from astropy import units as astropy_units
from hypothesis import given, settings
from hypothesis import strategies as st

from fitsval.syntax.unit_table import OGIP_WITH_PREFIX, OGIP_WITHOUT_PREFIX, PREFIXES
from fitsval.syntax.units import (
    conversion_factor,
    ogip_fault,
    ogip_spelling,
    parse_unit,
    same_dimension,
)


@pytest.mark.parametrize(
    ("source", "target", "factor"),
    [
        ("keV", "eV", 1000),
        ("erg/cm**2/s", "W/m**2", 1e-3),
        ("erg.s^-1.cm^(-2)", "erg /(cm**2 s)", 1),
        ("erg /cm**2 s", "erg s cm-2", 1),
        ("10**(-12) erg /(cm**2 s)", "erg/s/cm2", 1e-12),
        ("1e-17 erg/s", "10-17 erg/s", 1),
        ("/s", "Hz", 1),
        ("sqrt(cm)", "m**(1/2)", 0.1),
        ("m(3/2)", "m**1.5", 1),
        ("log(kHz)", "log10(1000 /s)", 1),
        ("sr", "rad**2", 1),
        ("DEGREE", "ARCSEC", 3600),
        ("NM", "ANGSTROM", 10),
        ("MICRON", "nm", 1000),
        ("MILLIBAR", "Pa", 100),
        ("KELVIN", "mK", 1000),
        ("PERCENT", "", 0.01),
        ("NONE", "unitless", 1),
        ("days", "ksec", 86.4),
        ("DN", "adu", 1),
        ("mCrab", "Crab", 1e-3),
        ("MeV", "meV", 1e9),
        ("COUNTS/S", "count/s", 1),
    ],
)
def test_conversion_factors(source, target, factor):
    assert conversion_factor(source, target) == factor
    assert same_dimension(source, target) is True


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ("S", "s"),
        ("mS", "ms"),
        ("counts/S", "count/s"),
        ("count", "photon"),
        ("count", "adu"),
        ("chan", ""),
        ("pixel", "bin"),
        ("deg", ""),
        ("sr", "rad"),
        ("log(keV)", "log(eV)"),
        ("log(keV)", "ln(keV)"),
    ],
)
def test_different_dimensions(a, b):
    assert same_dimension(a, b) is False
    assert conversion_factor(a, b) is None


@pytest.mark.parametrize(
    "text",
    [
        *("UNKNOWN", "id for GTI", "log10Counts", "(angstrom , degrees)", "2-10 keV", "yd"),
        *("m/", "*m", "m**", "m**(1/0)", "count/10s", "0 m", "1e999 m", "10**400 m", "km**999"),
        pytest.param("(" * 100 + "m" + ")" * 100, id="deep"),
        pytest.param("m " * 10_000, id="long"),
    ],
)
def test_unreadable(text):
    assert parse_unit(text) is None
    assert same_dimension(text, "m") is None
    assert conversion_factor("m", text) is None
    assert ogip_spelling(text) is None


@pytest.mark.parametrize(
    "text",
    [
        *("", "cm**2", "count/s", "erg/cm**2/s", "deg/s", "erg /(cm**2 s)", "count s**(-1)"),
        *("10**(-12) erg /(cm**2 s)", "10**3 m", "/pixel /s", "count * s", "m**(-1/2)", "m**1.5"),
        *("sqrt(erg /pixel)**3", "log(photon /m**2) /sin( /s)", "mCrab", "kg", "dam", "S"),
    ],
)
def test_strict_strings_pass_and_keep_their_spelling(text):
    assert ogip_fault(text) is None
    assert ogip_spelling(text) == text


def test_unknown_is_legal_only_in_capitals():
    assert ogip_fault("UNKNOWN") is None
    assert ogip_fault("unknown") == "'unknown' is not a known unit"


@pytest.mark.parametrize(
    ("text", "fault", "spelling"),
    [
        ("KeV", "'KeV' is not a known unit", "keV"),
        ("counts/sec", "'counts' is not a known unit", "count/s"),
        ("channel", "'channel' is not a known unit", "chan"),
        ("degree", "'degree' is not a known unit", "deg"),
        ("ph", "'ph' is not a known unit", "photon"),
        ("au", "'au' is not a known unit", "AU"),
        ("micron", "'micron' is not a known unit", "um"),
        ("mas/yr", "'mas' is not a known unit", "10**(-3) arcsec/yr"),
        ("bar", "'bar' is not a known unit", "10**(5) Pa"),
        ("adu", "'adu' is not a known unit", None),
        ("DN", "'DN' is not a known unit", None),
        ("percent", "'percent' is not a known unit", None),
        ("NONE", "'NONE' is not a known unit; a pure number has a blank unit", ""),
        ("mdeg", "'deg' takes no prefix", "10**(-3) deg"),
        ("erg s-1 cm-2", "a power must be written with '**'", "erg/s/cm**2"),
        ("cm^2", "a power must be written with '**'", "cm**2"),
        ("cm ** 2", "'**' takes no spaces around it", "cm**2"),
        ("Hz**-1", "the negative power -1 needs parentheses", "Hz**(-1)"),
        ("m.s", "'.' does not multiply; a space or '*' does", "m s"),
        ("(m)s", "two units have no space between them", "m s"),
        ("1/s", "a numerical factor must have the form 10**n", "s**(-1)"),
        ("1e-17 erg", "a numerical factor must have the form 10**n", "10**(-17) erg"),
        ("2.54 cm", "a numerical factor must have the form 10**n", None),
        ("10**(1/2) m", "the power of ten is not an integer", None),
        ("10**3", "no unit follows the numerical factor", None),
        ("m 10**3", "a numerical factor must come first", None),
        ("log10(Hz)", "'log10' is not a known function", "log(Hz)"),
        ("mag(count)", "'mag' is not a function", None),
        ("erg /(cm**2 s", "a '(' is never closed", None),
        ("m)", "a ')' closes nothing", None),
        ("m ()", "a pair of parentheses is empty", None),
        ("m/", "no unit follows a '/'", None),
        ("m**x", "no power follows a '**'", None),
        ("m, s", "',' stands where a unit should", None),
        ("m**1000", "a power is too large", None),
    ],
)
def test_faults_and_spellings(text, fault, spelling):
    assert ogip_fault(text) == fault
    assert ogip_spelling(text) == spelling


def assert_astropy_agrees(text, tolerance=1e-12):
    ours = parse_unit(text)
    rebuilt = astropy_units.dimensionless_unscaled
    for name, power in ours.dimensions:
        rebuilt *= astropy_units.Unit(name) ** power
    # Unit.to raises if the dimensions differ.
    assert astropy_units.Unit(text).to(rebuilt) == pytest.approx(ours.scale, rel=tolerance, abs=0)


@pytest.mark.parametrize("name", sorted(OGIP_WITH_PREFIX.keys() - {"Crab", "ohm"}))
def test_prefixed_units_agree_with_astropy(name):
    for prefix in ("", *PREFIXES):
        assert ogip_fault(prefix + name) is None
        assert_astropy_agrees(prefix + name)


@pytest.mark.parametrize(
    "text",
    [
        *OGIP_WITHOUT_PREFIX,
        *("ohm", "kOhm", "mas", "mbar", "Gyr", "Ma", "uG", "bit", "adu", "Jy/beam", "%", "R", "D"),
        *("erg s-1 cm-2", "1e-17 erg/(s Angstrom)", "ph/(cm2 keV)", "sqrt(Hz)", "10+3 km.s-1"),
    ],
)
def test_other_units_agree_with_astropy(text):
    assert_astropy_agrees(text)


@pytest.mark.parametrize("text", ["Ry", "u", "solMass", "solLum", "solRad"])
def test_measured_constants_agree_with_astropy(text):
    assert_astropy_agrees(text, tolerance=1e-6)


seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)

NAMES = ["m", "cm", "KeV", "counts", "S", "SEC", "mas", "bar", "%", "Gyr", "erg", "Ypc", "adu"]
PIECES = [*NAMES, *"()/*^.+- 019", "**", "10", "e", "999", "log(", "sqrt("]


def compounds(parts):
    powers = st.sampled_from(["2", "-1", "**-2", "^(1/3)", "**(0.5)", "**0"])
    return st.one_of(
        st.tuples(parts, st.sampled_from([" ", "/", ".", " * "]), parts).map("".join),
        st.builds("({}){}".format, parts, powers),
        st.builds("{}({})".format, st.sampled_from(["sqrt", "log", "1e-3 ", "10**2 "]), parts),
    )


unit_strings = st.recursive(st.sampled_from(NAMES), compounds, max_leaves=6)
debris = st.lists(st.sampled_from(PIECES), max_size=12).map("".join)


@seeded
@given(st.text() | debris)
def test_any_text_gets_a_sound_answer(text):
    unit = parse_unit(text)
    assert ogip_fault(text) != ""
    if unit is None:
        assert ogip_spelling(text) is None
    else:
        assert 0 < unit.scale < math.inf
        assert conversion_factor(text, text) == 1


@seeded
@given(unit_strings | debris)
def test_a_suggested_spelling_is_strict_and_means_the_same(text):
    spelling = ogip_spelling(text)
    if spelling is not None:
        assert ogip_fault(spelling) is None
        assert conversion_factor(text, spelling) == pytest.approx(1, rel=1e-12)
