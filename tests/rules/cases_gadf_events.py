"""GADF's event lists, good time intervals and pointing tables."""

import numpy as np
from astropy.io import fits

from samples.gadf import EDITION, START, events, good_times
from tests.files import cell, column, drop_columns, drop_hdu, drop_keys, keep_rows, keys
from tests.rules.gadf_files import renamed, scaled, units
from tests.rules.harness import Cases

case = Cases("gadf")
OLD = keys(1, HDUVERS="0.2")
TIMES = START + np.array([4, 310, 590, 905, 1200, 1498])


def own_table(hdus):
    table = fits.BinTableHDU.from_columns([fits.Column("RATE", "E", array=[1])], name="TRIGGER")
    table.header.update(EDITION)
    hdus.append(table)


def gti_as_text(hdus):
    columns = [
        fits.Column(name, "D25.17", "s", array=hdus[2].data[name]) for name in ("START", "STOP")
    ]
    table = fits.TableHDU.from_columns(columns)
    table.header.extend(hdus[2].header.copy(strip=True), unique=True)
    hdus[2] = table


def second_observation(hdus):
    later = events()
    later[1].header.update(EXTVER=2, TSTART=START + 5000, TSTOP=START + 6500)
    later[1].data["TIME"] += 5000
    later[2].header["EXTVER"] = 2
    for name in ("START", "STOP"):
        later[2].data[name] += 5000
    hdus.extend(later[1:3])


def gti_first(hdus):
    hdus.pop(2)
    hdus.insert(1, good_times())


# fmt: off
case("valid", events)
case("no events", events, keep_rows(1, []))
case("two observations, each with its intervals", events, second_observation)
case("known by HDUDOC, with the HDUCLASS of the page on events", events,
     *(keys(hdu, HDUCLASS="OGIP") for hdu in (1, 2, 3)))

# Classes and names
case("no class, in a file that has one elsewhere", events,
     drop_keys(1, "HDUCLASS", "HDUDOC", "HDUCLAS1"), mends="safe",
     finds="error missing-keyword 1 HDUCLASS,HDUDOC,HDUCLAS1",
     gives={1: {"HDUCLASS": "GADF", "HDUCLAS1": "EVENTS", "HDUDOC": EDITION["HDUDOC"]}})
case("no edition", events, drop_keys(1, "HDUVERS"), mends="no",
     finds="error missing-keyword 1 HDUVERS")
case("an unknown edition", events, keys(1, HDUVERS="0.9"), finds="warning keyword-value 1 HDUVERS")
case("a wrong class", events, keys(1, HDUCLAS1="GTI"), finds="error keyword-value 1 HDUCLAS1")
case("a GTI table without a class", events, drop_keys(2, *EDITION, "HDUCLAS1"),
     finds="info missing-keyword 2 HDUCLASS,HDUDOC,HDUVERS,HDUCLAS1")
case("a table of one's own", events, own_table, finds="warning unknown-table 4 HDUCLAS1")
case("an ASCII table", events, gti_as_text, finds="error not-a-binary-table 2 XTENSION")
case("no name", events, drop_keys(1, "EXTNAME"), finds="warning unexpected-name 1 EXTNAME")
case("another name", events, keys(1, EXTNAME="GAMMAS"), finds="warning unexpected-name 1 EXTNAME")
case("a blank name", events, keys(3, EXTNAME=""), finds="warning unexpected-name 3 EXTNAME")
case("a number for a class", events, keys(2, HDUCLAS1=7), finds="unusable keyword-type 2 HDUCLAS1")
case("a name in lower case", events, renamed(1, ENERGY="Energy"), mends="safe",
     finds="warning column-name-case 1 ENERGY", gives={1: {"TTYPE5": "ENERGY"}})

# The clock and the site
case("no reference time", events, drop_keys(2, "MJDREFI", "MJDREFF"), mends="no",
     finds="unusable missing-keyword 2 MJDREFI,MJDREFF")
case("the two keywords with defaults", events, drop_keys(1, "TIMEUNIT", "TIMEREF"), mends="safe",
     finds="warning missing-keyword 1 TIMEUNIT,TIMEREF",
     gives={1: {"TIMEUNIT": "s", "TIMEREF": "LOCAL"}})
case("the clock in lower case", events, *(keys(n, TIMESYS="utc", TIMEREF="local") for n in (1, 2)))
case("an unknown time scale", events, keys(2, TIMESYS="MET"),
     finds="unusable keyword-value 2 TIMESYS")
case("times in days", events, keys(3, TIMEUNIT="d"), finds="unusable keyword-value 3 TIMEUNIT")
case("a time scale that Gammapy lacks", events, keys(3, TIMESYS="GPS"),
     finds="info rare-time-scale 3 TIMESYS")
case("dates without their times", events,
     keys(1, **{"DATE-OBS": "2020-01-06", "DATE-END": "2020-01-06T11:05:00"}))
case("a date of another reference time", events, keys(1, **{"DATE-OBS": "2019-01-06"}),
     finds="warning date-mismatch 1 TSTART", says="is 2020-01-06T10:40:00")
case("GEOALT", events, drop_keys(1, "ALTITUDE"), keys(1, GEOALT=2200.0), mends="safe",
     finds="warning keyword-alias 1 ALTITUDE", gives={1: {"ALTITUDE": 2200.0}})
case("a site under ground", events, keys(1, ALTITUDE=-2200.0),
     finds="warning keyword-value 1 ALTITUDE")
case("events without a site", events, drop_keys(1, "GEOLON", "ALTITUDE"),
     finds="unusable missing-keyword 1 GEOLON,ALTITUDE")
case("a pointing table without a site", events, drop_keys(3, "GEOLAT"),
     finds="warning missing-keyword 3 GEOLAT")

# The keywords of an event list
case("no mode", events, drop_keys(1, "OBS_MODE"), finds="error missing-keyword 1 OBS_MODE")
case("no mode in 0.2", events, OLD, drop_keys(1, "OBS_MODE"))
case("wobbling", events, keys(1, OBS_MODE="WOBBLE"), finds="warning keyword-value 1 OBS_MODE")
case("wobbling in 0.2", events, OLD, keys(1, OBS_MODE="WOBBLE"))
case("no pointing", events, drop_keys(1, "RA_PNT", "DEC_PNT"),
     finds="unusable missing-keyword 1 RA_PNT,DEC_PNT")
case("no pointing in 0.2", events, OLD, drop_keys(1, "RA_PNT", "DEC_PNT"),
     finds="info missing-keyword 1 RA_PNT,DEC_PNT")
case("a drift scan", events, drop_keys(1, "RA_PNT", "DEC_PNT"),
     keys(1, OBS_MODE="DRIFT", ALT_PNT=90, AZ_PNT=0))
case("a drift scan without its pointing", events, keys(1, OBS_MODE="DRIFT"),
     finds="unusable missing-keyword 1 ALT_PNT,AZ_PNT")
case("RADESYS", events, drop_keys(1, "RADECSYS"), keys(1, RADESYS="ICRS"), mends="safe",
     finds="warning keyword-alias 1 RADECSYS", gives={1: {"RADECSYS": "ICRS", "RADESYS": "ICRS"}})
case("no equinox", events, drop_keys(1, "EQUINOX"), mends="safe", gives={1: {"EQUINOX": 2000.0}},
     finds="error missing-keyword 1 EQUINOX")
case("OBS_ID in quotes", events, keys(1, OBS_ID="1001"), mends="safe", gives={1: {"OBS_ID": 1001}},
     finds="error keyword-type 1 OBS_ID")
case("a blank telescope", events, keys(1, TELESCOP=""), finds="warning keyword-value 1 TELESCOP")
case("an azimuth beyond a turn", events, keys(1, AZ_PNT=999.0),
     finds="warning angle-out-of-range 1 AZ_PNT")
case("no DEADC", events, drop_keys(1, "DEADC"), mends="safe", gives={1: {"DEADC": 0.95}},
     finds="unusable missing-keyword 1 DEADC")
case("no DEADC, and more live time than time", events, drop_keys(1, "DEADC"),
     keys(1, LIVETIME=1300.0), mends="no", finds="unusable missing-keyword 1 DEADC")
case("DEADC in percent", events, keys(1, DEADC=95.0), finds="unusable keyword-value 1 DEADC")
case("DEADC as the dead fraction", events, keys(1, DEADC=0.05), says="make it 0.95",
     finds="unusable livetime-mismatch 1 DEADC", mends="unsafe", gives={1: {"DEADC": 0.95}})
case("DEADC a little off", events, keys(1, DEADC=0.93), mends="unsafe",
     finds="error livetime-mismatch 1 DEADC", gives={1: {"DEADC": 0.95}})
case("DEADC against a wrong ONTIME", events, keys(1, ONTIME=1500.0), mends="no",
     finds=["unusable livetime-mismatch 1 DEADC", "warning ontime-mismatch 1 ONTIME"])
case("no dead time, written as 0", events, keys(1, DEADC=0.0, LIVETIME=1200.0),
     finds="unusable no-exposure 1 DEADC")
case("an end before the start", events, keys(1, TSTOP=START - 1),
     finds="error ends-before-start 1 TSTOP")
case("a wrong TELAPSE", events, keys(1, TELAPSE=0.0), finds="info elapsed-time-mismatch 1 TELAPSE")

# Its columns
case("no energies", events, drop_columns(1, "ENERGY"), finds="unusable missing-column 1 ENERGY")
case("no identifiers", events, drop_columns(1, "EVENT_ID"), finds="error missing-column 1 EVENT_ID")
case("short identifiers", events, column(1, "EVENT_ID", "J", np.arange(6)),
     finds="warning column-type 1 EVENT_ID")
case("identifiers beyond 53 bits", events, column(1, "EVENT_ID", "K", 2**60 + np.arange(6)))
case("a repeated identifier", events, cell(1, "EVENT_ID", 5, 2),
     finds="warning repeated-id 1 EVENT_ID rows=5")
case("two positions a row", events, column(1, "RA", "2E", np.full((6, 2), 83), unit="deg"),
     finds="unusable column-shape 1 RA")
case("energies without a unit", events, units(1, ENERGY=None), mends="unsafe",
     finds="unusable missing-unit 1 ENERGY,TUNIT5", gives={1: {"TUNIT5": "TeV"}})
case("angles without a unit", events, units(1, RA=None), mends="unsafe",
     finds="unusable missing-unit 1 RA,TUNIT3", gives={1: {"TUNIT3": "deg"}})
case("times without a unit", events, units(1, TIME=None), mends="safe",
     finds="warning missing-unit 1 TIME,TUNIT2", gives={1: {"TUNIT2": "s"}})
case("energies in GeV", events, units(1, ENERGY="GeV"),
     finds="warning column-unit-size 1 ENERGY,TUNIT5")
case("a unit in upper case", events, units(1, ENERGY="TEV"), mends="safe",
     finds="unusable column-unit 1 ENERGY,TUNIT5", gives={1: {"TUNIT5": "TeV"}})
case("a unit written out", events, units(1, RA="degree"), mends="safe",
     finds="unusable column-unit 1 RA,TUNIT3", gives={1: {"TUNIT3": "deg"}})
case("declinations in radians", events, units(1, DEC="rad"), scaled(1, "DEC", np.radians(1)),
     finds="error column-unit-size 1 DEC,TUNIT4")
case("energies in degrees", events, units(1, ENERGY="deg"),
     finds="unusable column-unit 1 ENERGY,TUNIT5")
case("an undefined energy", events, cell(1, "ENERGY", 2, np.nan),
     finds="unusable column-value 1 ENERGY rows=2")
case("a negative energy", events, cell(1, "ENERGY", 2, -0.4),
     finds="error energy-not-positive 1 ENERGY rows=2")
case("beyond the pole", events, cell(1, "DEC", 3, 91), finds="unusable column-value 1 DEC rows=3")
case("a negative right ascension", events, cell(1, "RA", 3, -0.5))
case("a turn too many", events, cell(1, "RA", 3, 443),
     finds="warning angle-out-of-range 1 RA rows=3")
case("a score above 1", events, column(1, "GAMMANESS", "E", [0, 0.5, 1, 2, 1, 1]),
     finds="warning column-value 1 GAMMANESS rows=4")
case("times in single precision", events, column(1, "TIME", "E", TIMES, unit="s"),
     finds="error time-precision 1 TIME")
case("an undefined time", events, cell(1, "TIME", 2, np.nan),
     finds="unusable column-value 1 TIME rows=2")
case("times out of order", events, cell(1, "TIME", 3, START + 100),
     finds="warning time-order 1 TIME rows=3")

# Events against their intervals
case("under a second after the end", events, cell(1, "TIME", 6, START + 1500.7))
case("well after the end", events, cell(1, "TIME", 6, START + 1600),
     finds="warning time-outside-observation 1 TIME rows=6")
case("in a bad time", events, cell(1, "TIME", 3, START + 700),
     finds="warning event-outside-good-time 1 TIME rows=3")
case("in a bad time, with the intervals first", events, cell(1, "TIME", 3, START + 700), gti_first,
     finds="warning event-outside-good-time 2 TIME rows=3")
case("intervals from another reference time", events, keys(2, MJDREFI=51911),
     column(2, "START", "D", START - 86400 + np.array([0, 900]), unit="s"),
     column(2, "STOP", "D", START - 86400 + np.array([600, 1500]), unit="s"))
case("intervals in another time scale", events, keys(2, TIMESYS="UTC"),
     finds="warning time-scales-differ 1 TIMESYS")
case("no intervals", events, drop_hdu(2), finds="warning missing-gti 1")
case("ONTIME with the gap", events, keys(1, ONTIME=1500.0, LIVETIME=1425.0),
     says="add up to 1200 s",
     finds="warning ontime-mismatch 1 ONTIME")
case("good times before the start", events, keys(1, TSTART=START + 3),
     finds="warning good-time-outside-observation 1 TSTART")

# The intervals and the pointing
case("intervals in days", events, units(2, START="d"), scaled(2, "START", 1 / 86400),
     finds="unusable column-unit-size 2 START,TUNIT1")
case("intervals in single precision", events,
     column(2, "STOP", "E", [START + 600, START + 1500], unit="s"),
     finds="error time-precision 2 STOP")
case("no STOP", events, drop_columns(2, "STOP"), finds="unusable missing-column 2 STOP")
case("an empty GTI table", events, keep_rows(2, []), finds="unusable no-rows 2 NAXIS2")
case("a reversed interval", events, cell(2, "STOP", 2, START + 800),
     finds="unusable reversed-interval 2 STOP rows=2")
case("intervals out of order", events, keep_rows(2, [1, 0]),
     finds="warning interval-order 2 START rows=2")
case("overlapping intervals", events, cell(2, "START", 2, START + 500),
     finds="warning overlapping-intervals 2 START rows=2")
case("intervals that overlap by their rounding", events, cell(2, "START", 2, START + 599.999),
     keys(1, ONTIME=1500.0, LIVETIME=1425.0))
case("an undefined pointing in the table", events, cell(3, "RA_PNT", 2, np.nan),
     finds="unusable column-value 3 RA_PNT rows=2")
case("a pointing beyond a turn", events, cell(3, "RA_PNT", 2, 999),
     finds="warning angle-out-of-range 3 RA_PNT rows=2")
case("a pointing table without declinations", events, drop_columns(3, "DEC_PNT"),
     finds="unusable missing-column 3 DEC_PNT")
case("a pointing given twice", events, cell(3, "TIME", 2, START),
     finds="warning time-order 3 TIME rows=2")
case("a pointing of the next day", events, column(3, "TIME", "D", TIMES[:3] + 86400, unit="s"),
     finds="warning pointing-of-another-time 3 TIME")
case("a sound pointing beside limits of the next day", events,
     keys(1, TSTART=START + 86400, TSTOP=START + 90000),
     finds="warning time-outside-observation 1 TIME rows=1,2,3,4,5")
case("a pointing that starts early", events, cell(3, "TIME", 1, START - 500))
case("an empty pointing table", events, keep_rows(3, []), finds="warning no-rows 3 NAXIS2")

# Writers, each with its look-alikes
MAGIC = keys(1, TELESCOP="MAGIC", CREATOR="magic_dl3")
FACT = keys(1, TELESCOP="FACT", CREATOR="FACT IRF")
HAWC = keys(1, TELESCOP="HAWC", CREATOR="reco-to-dl3", OBS_MODE="DRIFT", ALT_PNT=0, AZ_PNT=0)
case("MAGIC's blank equinox", events, MAGIC, keys(1, EQUINOX=""), waiver="magic",
     finds="warning fits/keyword-type 1 EQUINOX")
case("MAGIC with another equinox", events, MAGIC, keys(1, EQUINOX="B1950"),
     finds="error fits/keyword-type 1 EQUINOX")
case("a blank equinox from another writer", events, keys(1, TELESCOP="MAGIC", EQUINOX=""),
     finds="error fits/keyword-type 1 EQUINOX")
case("FACT's quoted equinox", events, FACT, keys(1, EQUINOX="2000.0"), waiver="fact",
     finds="warning fits/keyword-type 1 EQUINOX", mends="safe", gives={1: {"EQUINOX": 2000.0}})
case("FACT with another equinox", events, FACT, keys(1, EQUINOX="now"),
     finds="error fits/keyword-type 1 EQUINOX")
case("HAWC's chunks", events, HAWC, keys(1, OBS_ID="chunks 103 - 133"), drop_keys(1, "ORIGIN"),
     waiver="hawc", finds=["warning keyword-type 1 OBS_ID", "warning missing-keyword 1 ORIGIN"])
case("HAWC with another text", events, HAWC, keys(1, OBS_ID="Crab"),
     finds="error keyword-type 1 OBS_ID")
case("chunks from another writer", events, keys(1, OBS_ID="chunks 103 - 133"),
     finds="error keyword-type 1 OBS_ID")

SAMPLED = (drop_keys(1, "RADECSYS"),
           keys(1, CREATOR="Gammapy 2.1", ORIGIN="Gammapy", NMCIDS=1, EQUINOX="J2000",
                RADESYSA="ICRS", ALT_PNT=60.5, AZ_PNT=180.0))
NO_FRAME = ["error fits/keyword-type 1 EQUINOX", "error missing-keyword 1 RADECSYS"]
WAIVED = [each.replace("error", "warning") for each in NO_FRAME]
case("Gammapy's simulated events", events, *SAMPLED, waiver="gammapy-sampler", finds=WAIVED)
case("those of Gammapy 1", events, *SAMPLED, keys(1, ALT_PNT="60.5"), waiver="gammapy-sampler",
     finds=[*WAIVED, "warning keyword-type 1 ALT_PNT"])
case("Gammapy's, with another equinox", events, *SAMPLED, keys(1, EQUINOX="B1950"), finds=NO_FRAME)
case("Gammapy's, with a word for an altitude", events, *SAMPLED, keys(1, ALT_PNT="high"),
     finds=[*NO_FRAME, "error keyword-type 1 ALT_PNT"])
case("simulated by another writer", events, *SAMPLED, keys(1, CREATOR="sampler"), finds=NO_FRAME)

LST = keys(1, TELESCOP="CTA-N", CREATOR="lstchain v0.10.0")
case("lstchain's events", events, LST, drop_keys(1, "EQUINOX", "RADECSYS"),
     waiver="lstchain-events",
     finds=["warning missing-keyword 1 EQUINOX", "warning missing-keyword 1 RADECSYS"])
case("lstchain's, with an equinox but no frame", events, LST, drop_keys(1, "RADECSYS"),
     finds="error missing-keyword 1 RADECSYS")
