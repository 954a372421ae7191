"""Each writer's habit, and beside it a look-alike or a junk value that is not excused."""

import numpy as np
from astropy.io import fits

from fitsval.findings import Grade
from samples.spectra import CHANNELS, type_i, type_ii
from tests.files import column, drop_columns, drop_keys, keep_rows, keys
from tests.rules.cases_spectra import FROM_ZERO, NO_LIMITS
from tests.rules.harness import Cases

case = Cases("ogip-92-007")
CHANDRA = keys(1, TELESCOP="CHANDRA", INSTRUME="ACIS")
XMM = keys(1, TELESCOP="XMM", INSTRUME="EPN")
FERMI = keys(1, TELESCOP="GLAST", INSTRUME="GBM")
HXMT = keys(1, TELESCOP="HXMT", INSTRUME="HE")
GAMMAPY = keys(1, OBS_ID=1, HDUCLAS4="TYPE:1", CORRFILE="", CORRSCAL="")
TYPE_1 = "info keyword-value 1 HDUCLAS4"


def time_resolved(hdus):
    drop_columns(1, "CHANNEL")(hdus)
    column(1, "TIME", "D", [0, 1, 2])(hdus)
    channels = fits.Column("CHANNEL", "I", array=np.arange(CHANNELS))
    hdus.append(fits.BinTableHDU.from_columns([channels], name="EBOUNDS"))


# fmt: off
case("Chandra without FILTER", type_i, CHANDRA, drop_keys(1, "FILTER"),
     finds="info missing-keyword 1 FILTER", waiver="chandra-has-no-filter")
case("ACIS Extract's FILTER", type_i, CHANDRA, keys(1, FILTER=0),
     finds="info keyword-type 1 FILTER", waiver="chandra-has-no-filter")
case("Chandra with a junk FILTER", type_i, CHANDRA, keys(1, FILTER=7),
     finds="error keyword-type 1 FILTER")
case("Chandra in name only", type_i, keys(1, TELESCOP="CHANDRA"), drop_keys(1, "FILTER"),
     finds="warning missing-keyword 1 FILTER")

SWAPPED = ["info keyword-value 1 HDUCLAS3", "info keyword-value 1 HDUCLAS4"]
case("CIAO's classes", type_i, CHANDRA, keys(1, HDUCLAS3="TYPE:I", HDUCLAS4="COUNT"),
     finds=SWAPPED, waiver="ciao-swaps-classes")
case("CIAO's classes, at odds with the table", type_i, CHANDRA,
     keys(1, HDUCLAS3="TYPE:II", HDUCLAS4="RATE"),
     finds=[*SWAPPED, *(f"warning class-contradicts-table 1 HDUCLAS{n}" for n in (3, 4))])
case("Chandra with a junk class", type_i, CHANDRA, keys(1, HDUCLAS3="TYPE:I", HDUCLAS4="BANANA"),
     finds=["warning keyword-value 1 HDUCLAS3", "warning keyword-value 1 HDUCLAS4"])

case("XMM without file names", type_i, XMM, drop_keys(1, "BACKFILE", "RESPFILE"), mends="safe",
     finds="warning missing-keyword 1 BACKFILE,RESPFILE", waiver="xmm-omits-file-names")
case("XMM gets no other favour", type_i, XMM, drop_keys(1, "CHANTYPE"),
     finds="error missing-keyword 1 CHANTYPE")
case("XMM in name only", type_i, keys(1, TELESCOP="XMM"), drop_keys(1, "BACKFILE"),
     finds="error missing-keyword 1 BACKFILE")

case("Fermi without CHANNEL", type_ii, FERMI, time_resolved,
     finds="warning missing-column 1 CHANNEL", waiver="fermi-numbers-channels-in-ebounds")
case("another mission in Fermi's layout", type_ii, time_resolved,
     finds="error missing-column 1 CHANNEL")
case("Fermi with its channels nowhere", type_ii, FERMI, drop_columns(1, "CHANNEL"),
     finds="unusable missing-column 1 CHANNEL")

for name, writer in {"HXMT": HXMT, "SIXTE": keys(1, CREATOR="makespec", ORIGIN="ECAP")}.items():
    case(f"{name} counts from 0", type_i, writer, FROM_ZERO, NO_LIMITS, waiver="channels-from-zero",
         finds="warning missing-channel-limits 1 TLMIN1",
         settings={"ignore": ("ogip-92-007/creator-form",)})
case("HXMT with only some channels", type_i, HXMT, FROM_ZERO, NO_LIMITS, keep_rows(1, slice(8)),
     finds="error missing-channel-limits 1 TLMIN1")
case("HXMT counts from 2", type_i, HXMT, column(1, "CHANNEL", "J", np.arange(CHANNELS) + 2),
     NO_LIMITS, finds="error missing-channel-limits 1 TLMIN1")

case("Gammapy", type_i, GAMMAPY, FROM_ZERO, NO_LIMITS, waiver="gammapy-blank-corrscal",
     finds=["warning keyword-type 1 CORRSCAL", "warning missing-channel-limits 1 TLMIN1", TYPE_1],
     mends="safe", gives={1: {"CORRSCAL": 1.0, "TLMIN1": 0, "HDUCLAS4": "TYPE:I"}})
case("Gammapy with a junk CORRSCAL", type_i, GAMMAPY, keys(1, CREATOR="Gammapy v2", CORRSCAL="x"),
     finds=["error keyword-type 1 CORRSCAL", TYPE_1])
NAMED = keys(1, CREATOR="Gammapy v2", CORRSCAL=1.0)
case("Gammapy without a background", type_i, GAMMAPY, NAMED, drop_keys(1, "BACKFILE"),
     finds=["warning missing-keyword 1 BACKFILE", TYPE_1], waiver="gammapy-omits-file-names")
case("Gammapy always names an ARF", type_i, GAMMAPY, NAMED, drop_keys(1, "ANCRFILE"),
     finds=["error missing-keyword 1 ANCRFILE", TYPE_1])
case("Gammapy in name only", type_i, NAMED, drop_keys(1, "BACKFILE"),
     finds="error missing-keyword 1 BACKFILE")
case("another's blank CORRSCAL", type_i, keys(1, CORRSCAL=""),
     finds="error keyword-type 1 CORRSCAL")

case("OSA's name", type_i, keys(1, TELESCOP="INTEGRAL", EXTNAME="ISGR-EVTS-SPE"),
     finds="warning keyword-value 1 EXTNAME", waiver="osa-extension-names")
case("INTEGRAL with a junk name", type_i, keys(1, TELESCOP="INTEGRAL", EXTNAME="BANANA"),
     finds="error keyword-value 1 EXTNAME")

case("HDUVERS1", type_i, drop_keys(1, "HDUVERS"), keys(1, HDUVERS1="1.1.0"),
     finds="info keyword-alias 1 HDUVERS", waiver="older-edition")
case("HDUVERS1 of no edition", type_i, drop_keys(1, "HDUVERS"), keys(1, HDUVERS1="1.9"),
     finds="error keyword-alias 1 HDUVERS")

STRICT_NAMES = {"grades": (("fits/bad-column-name", Grade.WARNING),)}
case("a column of dates", type_ii, drop_keys(1, "DATE-OBS"),
     column(1, "DATE-OBS", "10A", ["2020-01-01"] * 3), settings=STRICT_NAMES,
     finds="info fits/bad-column-name 1 DATE-OBS,TTYPE5", waiver="dates-as-columns")
case("a column of dates in a type I spectrum", type_i, drop_keys(1, "DATE-OBS"),
     column(1, "DATE-OBS", "10A", ["2020-01-01"] * CHANNELS), settings=STRICT_NAMES,
     finds="warning fits/bad-column-name 1 DATE-OBS,TTYPE5")
case("another column with a hyphen", type_ii, column(1, "DATE-MID", "1A", list("abc")),
     settings=STRICT_NAMES, finds="warning fits/bad-column-name 1 DATE-MID,TTYPE5")

case("TLMIN alone", type_i, FROM_ZERO, keys(1, TLMIN1=0), drop_keys(1, "TLMAX1"), mends="safe",
     finds="info missing-channel-limits 1 TLMAX1", waiver="last-channel-implied",
     gives={1: {"TLMAX1": CHANNELS - 1}})
case("a junk TLMIN alone", type_i, keep_rows(1, slice(8)), keys(1, TLMIN1=-5),
     drop_keys(1, "TLMAX1"), finds="error missing-channel-limits 1 TLMAX1")
