import numpy as np
from astropy.io import fits

from samples.spectra import CHANNELS, type_i, type_ii
from tests.files import cell, column, drop_columns, drop_keys, keep_rows, keys, rearrange
from tests.rules.harness import Cases

case = Cases("ogip-92-007")
ONES = np.ones(CHANNELS)
FROM_ZERO = column(1, "CHANNEL", "J", np.arange(CHANNELS))
NO_LIMITS = drop_keys(1, "TLMIN1", "TLMAX1")
NO_FLAGS = drop_columns(1, "QUALITY", "GROUPING")


def errors(values=ONES, unit="count"):
    def edit(hdus):
        NO_FLAGS(hdus)
        column(1, "STAT_ERR", "E", values, unit=unit)(hdus)
        hdus[1].header["POISSERR"] = False

    return edit


def as_rate(hdus):
    drop_columns(1, "COUNTS", "QUALITY", "GROUPING")(hdus)
    column(1, "RATE", "E", ONES, unit="count/s")(hdus)
    column(1, "STAT_ERR", "E", ONES, unit="count/s")(hdus)
    hdus[1].header.update(HDUCLAS3="RATE", POISSERR=False)


def as_ascii(hdus):
    columns = [fits.Column(name, "I10", array=hdus[1].data[name]) for name in ("CHANNEL", "COUNTS")]
    hdus[1] = fits.TableHDU.from_columns(columns, header=hdus[1].header)


def second_spectrum(hdus):
    hdus.append(hdus[1].copy())
    hdus[2].header.update(EXTVER=2, EXPOSURE=0.0)


# fmt: off
case("type I", type_i)
case("type II", type_ii)
case("rates", type_i, as_rate)
case("counts with errors", type_i, errors())

# Recognition
case("known by HDUCLAS1 alone", type_i, keys(1, EXTNAME="SPEC"),
     finds="error keyword-value 1 EXTNAME")
case("known by EXTNAME alone", type_i, drop_keys(1, "HDUCLAS1"),
     finds="error missing-keyword 1 HDUCLAS1")
case("known by its shape alone", type_i, drop_keys(1, "HDUCLAS1", "EXTNAME"),
     finds=["error missing-keyword 1 HDUCLAS1", "error missing-keyword 1 EXTNAME"])
case("every spectrum is checked", type_i, second_spectrum, finds="error keyword-value 2 EXPOSURE")
case("an optical spectrum is something else",
     lambda: fits.HDUList([fits.PrimaryHDU(), fits.BinTableHDU.from_columns(
         [fits.Column("WAVE", "E", array=ONES)], name="SPECTRUM")]),
     applies=False)
case("a class of another product", type_i, keys(1, HDUCLAS1="LIGHTCURVE"),
     finds="warning keyword-value 1 HDUCLAS1")

# Keywords
for name in ("TELESCOP", "INSTRUME", "FILTER", "EXPOSURE", "CORRSCAL", "HDUCLASS", "HDUVERS",
             "CHANTYPE", "DETCHANS", "BACKFILE", "CORRFILE", "RESPFILE", "ANCRFILE", "AREASCAL",
             "BACKSCAL", "POISSERR"):
    case(f"no {name}", type_i, drop_keys(1, name), finds=f"error missing-keyword 1 {name}")
for name, value in {"EXPOSURE": "5000", "DETCHANS": 16.0, "POISSERR": "T", "FILTER": 0,
                    "RESPFILE": 1, "HDUVERS": 1.2}.items():
    case(f"mistyped {name}", type_i, keys(1, {name: value}), finds=f"error keyword-type 1 {name}")
for name, value, severity in (
    ("EXPOSURE", -1.0, "error"), ("EXPOSURE", 0.0, "error"), ("CHANTYPE", "ENERGY", "error"),
    ("DETCHANS", 0, "error"), ("AREASCAL", 0.0, "warning"), ("BACKSCAL", -1.0, "warning"),
    ("HDUCLASS", "MINE", "warning"), ("HDUVERS", "new", "warning"), ("HDUCLAS2", "ALL", "warning"),
    ("HDUCLAS3", "FLUX", "warning"), ("HDUCLAS4", "TYPE:3", "warning"),
    ("RA-OBJ", 361.0, "warning"), ("DEC-OBJ", -91.0, "warning"), ("SYS_ERR", -0.1, "warning"),
    ("TIME-OBS", "25:00:00", "warning"), ("QUALITY", 9, "warning"),
    ("SYS_ERR", 5.0, "warning"), ("STAT_ERR", -1, "warning"), ("GROUPING", -1, "warning"),
):
    case(f"{name} = {value}", type_i, keys(1, {name: value}),
         finds=f"{severity} keyword-value 1 {name}")
case("what the memo tolerates", type_i,
     keys(1, {"EXPOSURE": 5000, "BACKFILE": "NONE", "CORRFILE": "", "SYS_ERR": 0.0,
              "HDUVERS": "1.1.0", "DATE-OBS": "31/12/95", "DATE-END": "01/01/96"}))
case("keywords as columns", type_i, drop_keys(1, "AREASCAL", "BACKSCAL"),
     column(1, "AREASCAL", "E", ONES), column(1, "BACKSCAL", "D", ONES))
case("no optional keywords", type_i, drop_keys(1, "OBJECT", "HDUCLAS2"),
     finds="info missing-keyword 1 OBJECT,HDUCLAS2")
case("blank mission", type_i, keys(1, TELESCOP=""), finds="warning blank-identifier 1 TELESCOP")
case("dates reversed", type_i, keys(1, {"DATE-END": "2019-12-31"}),
     finds="warning ends-before-start 1 DATE-END")
case("ends on the day it starts", type_i, keys(1, {"DATE-END": "2020-01-01"}))
case("clock reversed", type_i, keys(1, TSTOP=-1.0), finds="warning ends-before-start 1 TSTOP")
case("times reversed", type_i,
     keys(1, {"DATE-OBS": "2020-01-01", "DATE-END": "2020-01-01", "TIME-OBS": "12:00:00",
              "TIME-END": "11:00:00"}), finds="warning ends-before-start 1 DATE-END",
     says="with TIME-END 11:00:00, before DATE-OBS, 2020-01-01 with TIME-OBS 12:00:00")
case("split clock reversed", type_i, drop_keys(1, "TSTART", "TSTOP"),
     keys(1, TSTARTI=9, TSTARTF=0.5, TSTOPI=9, TSTOPF=0.25),
     finds="warning ends-before-start 1 TSTOP")
case("a quoted clock", type_i, keys(1, TSTART="0"), finds="warning keyword-type 1 TSTART")
case("half a channel in DETCHANS", type_i, keys(1, DETCHANS=15.5),
     finds="error keyword-type 1 DETCHANS")
case("no clock", type_i, drop_keys(1, "TSTART", "TSTOP"),
     finds="info missing-precise-times 1 TSTART")
case("creator without version", type_i, keys(1, CREATOR="me"), finds="info creator-form 1 CREATOR")
case("class says rate", type_i, keys(1, HDUCLAS3="RATE"),
     finds="warning class-contradicts-table 1 HDUCLAS3")
case("class says type II", type_i, keys(1, HDUCLAS4="TYPE:II"),
     finds="warning class-contradicts-table 1 HDUCLAS4")

# Columns and errors
case("ASCII table", type_i, as_ascii, finds="error not-binary-table 1 XTENSION")
case("no rows", type_i, keep_rows(1, slice(0)), finds="error empty-spectrum 1 NAXIS2")
case("no channels", type_i, drop_columns(1, "CHANNEL"), finds="error missing-column 1 CHANNEL")
case("no data", type_i, drop_columns(1, "COUNTS"), finds="error missing-data-column 1 COUNTS")
case("counts and rate", type_i, NO_FLAGS, column(1, "RATE", "E", ONES),
     finds="warning counts-and-rate 1 RATE")
case("real counts", type_i, column(1, "COUNTS", "E", ONES), finds="warning column-type 1 COUNTS")
case("counts as text", type_i, column(1, "COUNTS", "2A", ["1"] * CHANNELS),
     finds="error text-for-numbers 1 COUNTS")
case("counts in keV", type_i, column(1, "COUNTS", "J", ONES, unit="keV"),
     finds="warning column-unit 1 COUNTS,TUNIT2")
case("channels in keV", type_i, column(1, "CHANNEL", "J", np.cumsum(ONES), unit="keV"),
     finds="warning column-unit 1 CHANNEL,TUNIT1")
case("channels in adu", type_i, column(1, "CHANNEL", "J", np.cumsum(ONES), unit="adu"))
case("a rate per second", type_i, as_rate, column(1, "RATE", "E", ONES, unit="s-1"),
     column(1, "STAT_ERR", "E", ONES, unit="s-1"))
case("errors in keV beside data with no unit", type_i, errors(unit="keV"),
     column(1, "COUNTS", "J", ONES), finds="warning error-unit-differs 1 STAT_ERR,TUNIT3")
case("a rate of minus infinity", type_i, as_rate, cell(1, "RATE", 3, -np.inf),
     finds="warning column-value 1 RATE rows=3")
case("a percentage in SYS_ERR", type_i, NO_FLAGS, column(1, "SYS_ERR", "E", ONES),
     cell(1, "SYS_ERR", 2, 5), finds="warning column-value 1 SYS_ERR rows=2")
for name in ("AREASCAL", "BACKSCAL"):
    for value in (0, np.nan, np.inf):
        case(f"a column {name} with {value}", type_i, drop_keys(1, name),
             column(1, name, "E", ONES), cell(1, name, 2, value),
             finds=f"warning column-value 1 {name} rows=2")
case("negative counts", type_i, cell(1, "COUNTS", 3, -1), cell(1, "COUNTS", 9, -4),
     finds="warning negative-data 1 COUNTS rows=3,9", says="COUNTS is -1 in row 3")
case("negative net rate", type_i, as_rate, cell(1, "RATE", 3, -1), keys(1, HDUCLAS2="NET"))
case("undefined rate", type_i, as_rate, cell(1, "RATE", 3, np.nan),
     finds="warning column-value 1 RATE rows=3")
case("negative error", type_i, errors(), cell(1, "STAT_ERR", 2, -1),
     finds="warning column-value 1 STAT_ERR rows=2")
case("rate without errors", type_i, as_rate, drop_columns(1, "STAT_ERR"), keys(1, POISSERR=True),
     finds="error no-errors 1 STAT_ERR")
case("counts without errors", type_i, keys(1, POISSERR=False), finds="error no-errors 1 POISSERR")
case("two kinds of errors", type_i, errors(), keys(1, POISSERR=True),
     finds="warning two-kinds-of-errors 1 POISSERR")
case("errors in another unit", type_i, errors(unit="count/s"),
     finds="warning error-unit-differs 1 STAT_ERR,TUNIT3")
case("spare quality", type_i, cell(1, "QUALITY", 2, 3))
case("unknown quality", type_i, cell(1, "QUALITY", 2, 9),
     finds="warning column-value 1 QUALITY rows=2")
case("DQF", type_i, NO_FLAGS, column(1, "DQF", "I", ONES), finds="info deprecated-column 1 DQF")
case("columns reversed", type_i, rearrange(1, lambda columns: columns[::-1]),
     finds="info column-order 1")

# Channels
case("from 0 with limits", type_i, FROM_ZERO, keys(1, TLMIN1=0, TLMAX1=CHANNELS - 1))
case("from 0 without limits", type_i, FROM_ZERO, NO_LIMITS,
     finds="error missing-channel-limits 1 TLMIN1")
case("subset with limits", type_i, keep_rows(1, slice(2, 8)))
case("subset without limits", type_i, keep_rows(1, slice(8)), NO_LIMITS,
     finds="error missing-channel-limits 1 TLMIN1")
case("all channels without limits", type_i, NO_LIMITS,
     finds="info channel-limits-recommended 1 TLMIN1,TLMAX1")
case("DETCHANS against limits", type_i, keys(1, DETCHANS=32),
     finds="error detchans-mismatch 1 DETCHANS")
case("channel past TLMAX", type_i, cell(1, "CHANNEL", 16, 99),
     finds="error value-outside-limits 1 CHANNEL rows=16")
case("channel repeated", type_i, cell(1, "CHANNEL", 5, 4),
     finds="warning channel-order 1 CHANNEL rows=5")
case("half a channel", type_i, column(1, "CHANNEL", "E", [1, 1.5, *range(3, CHANNELS + 1)]),
     finds=["error undefined-channel 1 CHANNEL rows=2", "warning column-type 1 CHANNEL"])

# Grouping
case("no grouping", type_i, column(1, "GROUPING", "I", 0 * ONES))
case("grouping flag", type_i, cell(1, "GROUPING", 4, 7),
     finds="error grouping-flag 1 GROUPING rows=4", says="GROUPING is 7 in row 4")
case("grouping flag as a keyword", type_i, NO_FLAGS, keys(1, GROUPING=7),
     finds="error grouping-flag 1 GROUPING")
case("starts mid-bin", type_i, cell(1, "GROUPING", 1, -1),
     finds="warning grouping-starts-mid-bin 1 GROUPING rows=1")
case("partly grouped", type_i, cell(1, "GROUPING", 16, 0),
     finds="warning grouping-partly-undefined 1 GROUPING rows=16")

# Type II
case("a scalar per spectrum", type_ii, drop_keys(1, "EXPOSURE"),
     column(1, "EXPOSURE", "E", [1, 2, 3]), column(1, "QUALITY", "I", [0, 0, 0]))
case("exposure of one spectrum", type_ii, drop_keys(1, "EXPOSURE"),
     column(1, "EXPOSURE", "E", [1, -2, 3]), finds="error column-value 1 EXPOSURE rows=2")
case("undefined exposure", type_ii, column(1, "EXPOSURE", "E", [1, np.nan, 3]),
     finds="error column-value 1 EXPOSURE rows=2")
case("exposure in ks", type_ii, column(1, "EXPOSURE", "E", [1, 2, 3], unit="ks"),
     finds="warning exposure-not-in-seconds 1 EXPOSURE,TUNIT5")
case("exposure in sec", type_ii, column(1, "EXPOSURE", "E", [1, 2, 3], unit="sec"))
for name in ("EXPOSURE", "BACKSCAL", "CORRSCAL"):
    case(f"{name} as text", type_ii, drop_keys(1, name), column(1, name, "2A", ["1"] * 3),
         finds=f"error text-for-numbers 1 {name}")
case("numbers for file names", type_ii, drop_keys(1, "RESPFILE"),
     column(1, "RESPFILE", "E", [1, 2, 3]), finds="error column-type 1 RESPFILE")
case("more keywords as columns", type_ii, drop_keys(1, "FILTER", "OBJECT", "POISSERR"),
     column(1, "FILTER", "1A", list("UBV")), column(1, "OBJECT", "1A", list("abc")),
     column(1, "POISSERR", "L", [True] * 3))
case("one spectrum without errors", type_ii, drop_keys(1, "POISSERR"),
     column(1, "POISSERR", "L", [True, False, True]), finds="error no-errors 1 POISSERR rows=2")
case("a whole spectrum continues a bin", type_ii, column(1, "GROUPING", "I", [0, -1, 0]),
     finds="warning grouping-starts-mid-bin 1 GROUPING rows=2")
for width in (1, 8, 20):
    case(f"data of {width} elements are one fault", type_ii,
         column(1, "COUNTS", f"{width}J", np.ones((3, width))),
         column(1, "QUALITY", f"{CHANNELS}I", np.zeros((3, CHANNELS))),
         finds="error vector-length-mismatch 1 CHANNEL rows=1,2,3", says=f"COUNTS has {width}")
case("too many channels are one fault", type_ii,
     column(1, "CHANNEL", "20J", np.tile(np.arange(1, 21), (3, 1))),
     finds="error vector-length-mismatch 1 CHANNEL rows=1,2,3")
case("SPEC_NUM as the keyword of a single row", type_ii, keep_rows(1, [0]),
     drop_columns(1, "SPEC_NUM"), keys(1, SPEC_NUM=1))
case("short vector", type_ii, column(1, "QUALITY", "8I", np.zeros((3, 8))),
     finds="error vector-length-mismatch 1 QUALITY rows=1,2,3")
case("short array on the heap", type_ii,
     column(1, "QUALITY", "PI()", [[0] * CHANNELS, [0] * 5, [0] * CHANNELS]),
     finds="error vector-length-mismatch 1 QUALITY rows=2")
case("channel in a vector", type_ii, cell(1, "CHANNEL", 2, 99, element=16),
     finds="error value-outside-limits 1 CHANNEL rows=2", says="row 2, element 16")
case("one channel per row", type_ii, column(1, "CHANNEL", "J", [1, 1, 1]),
     finds="error scalar-channel 1 CHANNEL")
case("no SPEC_NUM", type_ii, drop_columns(1, "SPEC_NUM"), finds="warning missing-column 1 SPEC_NUM")
case("SPEC_NUM as a vector", type_ii, column(1, "SPEC_NUM", "2I", np.ones((3, 2))),
     finds="warning column-shape 1 SPEC_NUM")
case("SPEC_NUM repeated", type_ii, cell(1, "SPEC_NUM", 3, 1),
     finds="warning repeated-spectrum-id 1 SPEC_NUM rows=3")
case("ROWID repeated", type_ii, cell(1, "ROWID", 3, "early"),
     finds="warning repeated-spectrum-id 1 ROWID rows=3")
case("ROWID blank", type_ii, column(1, "ROWID", "8A", [""] * 3))

# Waivers
CHANDRA = keys(1, TELESCOP="CHANDRA")
case("Chandra without FILTER", type_i, CHANDRA, drop_keys(1, "FILTER"),
     finds="info missing-keyword 1 FILTER", waiver="chandra-has-no-filter")
case("CIAO's classes", type_i, CHANDRA, keys(1, HDUCLAS3="TYPE:I", HDUCLAS4="COUNT"),
     finds=["info keyword-value 1 HDUCLAS3", "info keyword-value 1 HDUCLAS4"],
     waiver="ciao-swaps-classes")
case("XMM without file names", type_i, keys(1, TELESCOP="XMM"),
     drop_keys(1, "BACKFILE", "RESPFILE"),
     finds="warning missing-keyword 1 BACKFILE,RESPFILE", waiver="xmm-omits-file-names")
case("XMM gets no other favour", type_i, keys(1, TELESCOP="XMM"), drop_keys(1, "CHANTYPE"),
     finds="error missing-keyword 1 CHANTYPE")
case("HDUVERS1", type_i, drop_keys(1, "HDUVERS"), keys(1, HDUVERS1="1.1.0"),
     finds="info keyword-alias 1 HDUVERS", waiver="older-edition")
case("a column of dates", type_ii, drop_keys(1, "DATE-OBS"),
     column(1, "DATE-OBS", "10A", ["2020-01-01"] * 3),
     finds="info fits/bad-column-name 1 DATE-OBS,TTYPE5", waiver="dates-as-columns")
case("TLMIN alone", type_i, FROM_ZERO, keys(1, TLMIN1=0), drop_keys(1, "TLMAX1"),
     finds="warning missing-channel-limits 1 TLMAX1", waiver="last-channel-implied")
