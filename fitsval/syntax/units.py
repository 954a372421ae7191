"""Unit strings: what they mean, whether they follow OGIP/93-001, and how they could."""

import math
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from fitsval.syntax.unit_spelling import Call, Factor, Reading, read
from fitsval.syntax.unit_table import OGIP_WITH_PREFIX, ONE, OUTSIDE_OGIP, PREFIXES, UNITS, Symbol

_CACHE_SIZE = 1024
# Within this bound and its inverse, the ratio of any two scales is an ordinary float.
_MAX_SCALE = 1e150
_DIMENSIONLESS_WORDS = ("none", "unitless", "dimensionless")
_DEPRECATED_PREFIXES = ("d", "da", "h")
_PREFIX_FOR_DECADE = {0: "", **{decade: prefix for prefix, decade in PREFIXES.items()}}


class Unit(NamedTuple):
    """`scale` times a product of base units, held as sorted pairs of name and power."""

    scale: float
    dimensions: tuple[tuple[str, Fraction], ...]


@lru_cache(maxsize=_CACHE_SIZE)
def parse_unit(text: str) -> Unit | None:
    """Read a unit leniently; None if it cannot be read."""
    factors = _reading(text).factors
    try:
        return None if factors is None else _evaluate(factors)
    except ArithmeticError:
        return None


def same_dimension(a: str, b: str) -> bool | None:
    """Whether two units measure the same thing; None if either cannot be read."""
    first, second = parse_unit(a), parse_unit(b)
    if first is None or second is None:
        return None
    return first.dimensions == second.dimensions


def conversion_factor(source: str, target: str) -> float | None:
    """What to multiply a value in `source` by to have it in `target`; None if nothing will do."""
    old, new = parse_unit(source), parse_unit(target)
    if old is None or new is None or old.dimensions != new.dimensions:
        return None
    # Shed rounding noise, so that keV to eV is exactly 1000 and a band's edge stays on its bin's.
    return float(f"{old.scale / new.scale:.14g}")


def ogip_fault(text: str) -> str | None:
    """A clause saying why the text is not a strict OGIP/93-001 unit; None if it is one."""
    return _reading(text).fault


@lru_cache(maxsize=_CACHE_SIZE)
def ogip_caution(text: str) -> str | None:
    """A clause naming what is discouraged in a strict unit; None if nothing is, or it is none."""
    factors, fault = _reading(text)
    return None if fault or not factors else _caution(factors)


def _caution(factors: tuple[Factor, ...]) -> str | None:
    for base, _ in factors:
        if isinstance(base, Symbol) and _PREFIX_FOR_DECADE[base.decade] in _DEPRECATED_PREFIXES:
            return f"the prefix '{_PREFIX_FOR_DECADE[base.decade]}' is deprecated"
        if isinstance(base, Call):
            if base.function not in ("log", "ln", "exp"):
                return f"the function '{base.function}' is discouraged"
            if caution := _caution(base.argument):
                return caution
    return None


@lru_cache(maxsize=_CACHE_SIZE)
def ogip_spelling(text: str) -> str | None:
    """A strict OGIP/93-001 string of the same meaning; None if there is none."""
    factors, fault = _reading(text)
    if factors is None or parse_unit(text) is None:
        return None
    if fault is None:
        return text.strip(" ")
    spelling = _write(factors)
    # Rewriting can carry a string past the limits on length and scale.
    return None if spelling is None or parse_unit(spelling) is None else spelling


@lru_cache(maxsize=_CACHE_SIZE)
def _reading(text: str) -> Reading:
    text = text.strip(" ")
    if text == "UNKNOWN":
        return Reading(None, None)
    if text.lower() in _DIMENSIONLESS_WORDS:
        return Reading((), f"'{text}' is not a known unit; a pure number has a blank unit")
    return read(text)


def _evaluate(factors: tuple[Factor, ...]) -> Unit:
    scale = 1.0
    powers: dict[str, Fraction] = {}
    for base, power in factors:
        size, dimensions = _size_and_dimensions(base)
        scale = _bounded(scale * _bounded(size) ** float(power))
        for name, exponent in dimensions.items():
            powers[name] = powers.get(name, Fraction(0)) + exponent * power
    return Unit(scale, tuple(sorted((name, power) for name, power in powers.items() if power)))


def _size_and_dimensions(base: Symbol | Call | float) -> tuple[float, dict[str, int]]:
    if isinstance(base, Symbol):
        scale, dimensions = UNITS[base.unit]
        return scale * 10.0**base.decade, dimensions
    if isinstance(base, Call):
        # No factor turns log(keV) into log(eV), so each is a dimension of its own.
        argument = _evaluate(base.argument)
        powers = "".join(f" {name}**({power})" for name, power in argument.dimensions)
        return 1.0, {f"{base.function}({argument.scale:.11g}{powers})": 1}
    return base, {}


def _bounded(scale: float) -> float:
    if not 1 / _MAX_SCALE <= scale <= _MAX_SCALE:
        raise OverflowError("scale out of range")
    return scale


def _write(factors: tuple[Factor, ...]) -> str | None:
    """Spell a product in its own order, gathering every power of ten at the front."""
    decades = Fraction(0)
    text = ""
    for base, power in factors:
        spelt = _write_base(base)
        if spelt is None:
            return None
        name, decade = spelt
        decades += decade * power
        if not name:
            continue
        if not text:
            text = _with_power(name, power)
        else:
            text += ("/" if power < 0 else " ") + _with_power(name, abs(power))
    if not decades:
        return text
    if not text or decades.denominator != 1:
        return None
    return f"10**({decades}) {text}"


def _write_base(base: Symbol | Call | float) -> tuple[str, int] | None:
    """The OGIP name of a base (empty for a number), and the power of ten it leaves over."""
    if isinstance(base, Call):
        argument = _write(base.argument)
        return (f"{base.function}({argument})", 0) if argument else None
    if isinstance(base, Symbol):
        if base.unit in OUTSIDE_OGIP:
            return None
        if base.unit in OGIP_WITH_PREFIX and base.decade in _PREFIX_FOR_DECADE:
            return _PREFIX_FOR_DECADE[base.decade] + base.unit, 0
        return "" if base.unit == ONE else base.unit, base.decade
    decade = round(math.log10(base))
    return ("", decade) if base == float(f"1e{decade}") else None


def _with_power(name: str, power: Fraction) -> str:
    if power == 1:
        return name
    return f"{name}**{power}" if power >= 0 and power.denominator == 1 else f"{name}**({power})"
