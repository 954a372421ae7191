"""World coordinates. The first cases run in every form; `test_wcs_witness.py` reuses them."""

import numpy as np

from samples.plain import plain, random_groups
from tests.files import cell, column, drop_columns, keep_rows, keys
from tests.raw_edits import add, fixed, put, remove
from tests.rules.harness import Cases
from tests.rules.wcs_files import FORMS, IMAGE, sky, without_wcs

case = Cases("fits")
NO_STEPS = {"CDELT1": None, "CDELT2": None, "CDELT3": None}
CD = {**NO_STEPS, "CD1_1": -0.01, "CD2_2": 0.01, "CD3_3": 1e5}
TAB = {"CTYPE3": "WAVE-TAB", "CUNIT3": "nm", "CRVAL3": 1.0, "CDELT3": 1.0}
TAB |= {"PS3_0": "LOOKUP", "PS3_1": "WAVES", "PS3_2": "PIXELS"}
VELOCITY = {"CUNIT3": "km/s", "CRVAL3": 10.0, "CDELT3": 1.0}
FAST = VELOCITY | {"CRVAL3": 4e5, "RESTWAV": 0.21}
GRISM = {"CTYPE3": "AWAV-GRA", "CUNIT3": "Angstrom", "CRVAL3": 5225.0, "CDELT3": 0.4}

# fmt: off
# Each is a name, the changes to a sound WCS, and the grade, rule and subjects that they draw.
IN_EVERY_FORM = [
    ("sound", {}, ""),
    ("a rotation", {"PC1_1": 0.0, "PC1_2": -1.0, "PC2_1": 1.0, "PC2_2": 0.0}, ""),
    ("a quoted CRVAL", {"CRVAL1": "83.6"}, "unusable keyword-type CRVAL1"),
    ("a zero step", {"CDELT3": 0.0}, "unusable zero-increment CDELT3"),
    ("a singular PC", {"PC1_2": 2.0, "PC2_1": 0.5}, "unusable singular-matrix PC1_2"),
    ("a singular CD", {**CD, "CD2_2": 0.0}, "unusable singular-matrix CD1_1"),
    ("no latitude", {"CTYPE2": "OFFSET"}, "unusable unpaired-sky-axis CTYPE1"),
    ("beyond the pole", {"CRVAL2": 120.0}, "unusable latitude-out-of-range CRVAL2"),
    ("a conic without parallel", sky("COE"), "unusable projection-parameter PV2_1"),
    ("no pole", sky("CAR", LONPOLE=90.0), "unusable impossible-pole LONPOLE"),
    ("no rest value", {"CTYPE3": "VELO-F2V", **VELOCITY}, "unusable missing-rest-value RESTFRQ"),
    ("a table of wavelengths", TAB, ""),
    ("no such column", {**TAB, "PS3_1": "LAMBDA"}, "unusable bad-lookup-table PS3_1"),
    ("half a CD matrix", {**NO_STEPS, "CD1_1": -0.01, "CD3_3": 1e5},
     "unusable singular-matrix CD1_1"),
    ("no step on the sky", {"CDELT1": None}, "warning incomplete-wcs CDELT1"),
]
IN_AN_IMAGE = [
    ("a number for a type", {"CTYPE1": 1}, "unusable keyword-type CTYPE1"),
    ("CD", CD, ""),
    ("CD beside CDELT and CROTA", {**CD, "CDELT1": -0.01, "CROTA2": 0.0}, ""),
    ("CD beside a zero step", {**CD, "CDELT1": 0.0}, "error zero-increment CDELT1"),
    ("CD without its third axis", {**CD, "CD3_3": None}, "unusable singular-matrix CD1_1"),
    ("CD without an axis of step 1", {**CD, "CD3_3": None, "CTYPE3": "PLANE"},
     "warning singular-matrix CD1_1"),
    ("CD for one axis of three", {"CD1_1": -0.01}, "unusable singular-matrix CD1_1"),
    ("CD of zeros beside CDELT", {"CD1_1": 0.0, "CD2_2": 0.0}, "unusable singular-matrix CD1_1"),
    ("CROTA2 with parameters", sky("SIN", PV2_1=0.1, CROTA2=10.0),
     "error conflicting-matrices CROTA2"),
    ("CROTA2 with parameters of 0", sky("SIN", PV2_1=0.0, CROTA2=10.0), ""),
    ("two names for the frame", {"RADESYS": "ICRS", "RADECSYS": "FK5"}, ""),
    ("two frames", {"RADESYS": "FK5", "RADECSYS": "FK4"}, "warning keyword-value RADECSYS"),
    ("rows alike but for rounding", {"PC1_1": 0.3, "PC1_2": 0.1, "PC2_1": 0.9, "PC2_2": 0.3},
     "unusable singular-matrix PC1_1"),
    ("a strong shear", {"PC3_1": 1e20}, ""),
    ("PC with the same CD", {"PC1_1": 1.0, "CD1_1": -0.01}, "error conflicting-matrices CD1_1"),
    ("PC with another CD", {"PC1_1": 1.0, "CD1_1": 1.0}, "unusable conflicting-matrices CD1_1"),
    ("PC with CROTA2", {"PC1_1": 1.0, "CROTA2": 0.0}, "error conflicting-matrices CROTA2"),
    ("leading zeros", {"PC01_01": 1.0}, "warning keyword-index PC01_01"),
    ("a negative error", {"CRDER1": -1.0}, "error keyword-value CRDER1"),
    ("a negative equinox", {"EQUINOX": -2000.0}, "error keyword-value EQUINOX"),
    ("an unknown frame", {"RADESYS": "J2000"}, "warning keyword-value RADESYS"),
    ("an unknown standard of rest", {"SPECSYS": "LSR"}, "warning keyword-value SPECSYS"),
    ("a source at rest with itself", {"SSYSSRC": "SOURCE"}, "warning keyword-value SSYSSRC"),
    # Types and projections
    ("the Sun", {"CTYPE1": "HPLN-TAN", "CTYPE2": "HPLT-TAN", "CUNIT1": "arcsec",
                 "CUNIT2": "arcsec", "CRVAL2": 900.0}, ""),
    ("latitude first", {"CTYPE1": "GLAT-AIT", "CTYPE2": "GLON-AIT", "CRVAL2": 200.0}, ""),
    ("linear positions", {"CTYPE1": "RA", "CTYPE2": "DEC"}, ""),
    ("AIPS's projection", sky("NCP"), ""),
    ("a hyphen too many", {"CTYPE2": "DEC---TAN"}, "unusable malformed-axis-type CTYPE2"),
    ("a hyphen too few", {"CTYPE1": "RA--TAN"}, "unusable malformed-axis-type CTYPE1"),
    ("lower case", {"CTYPE2": "dec--tan"}, "unusable malformed-axis-type CTYPE2"),
    ("an unknown projection", sky("XYZ"), "unusable unknown-algorithm CTYPE1,CTYPE2"),
    ("two projections", {"CTYPE2": "DEC--SIN"}, "unusable unpaired-sky-axis CTYPE1,CTYPE2"),
    ("two systems", {"CTYPE2": "GLAT-TAN"}, "unusable unpaired-sky-axis CTYPE1,CTYPE2"),
    ("no CTYPE1", {"CTYPE1": None}, "unusable unpaired-sky-axis CTYPE2"),
    ("two latitudes", {"CTYPE3": "DEC--TAN", "CUNIT3": "deg", "CRVAL3": 1.0, "CDELT3": 1.0},
     "unusable repeated-axis-type CTYPE3"),
    ("a code of its own", {"CTYPE3": "DIST-SQR"}, "warning unknown-algorithm CTYPE3"),
    ("a logarithmic voltage", {"CTYPE3": "VOLT-LOG", "CUNIT3": "V"}, ""),
    ("the pole in radians", {"CUNIT1": "rad", "CUNIT2": "rad", "CRVAL2": 1.5707963},
     "warning axis-unit CUNIT1,CUNIT2"),
    ("metres on the sky", {"CUNIT1": "m"}, "unusable axis-unit CUNIT1"),
    ("a unit that is none", {"CUNIT1": "XYZZY"}, "unusable axis-unit CUNIT1"),
    ("degrees", {"CUNIT1": "degrees"}, "warning nonstandard-unit CUNIT1"),
    ("a longitude of many turns", {"CRVAL1": 1e6}, "warning keyword-value CRVAL1"),
    ("a reference far away", {"CRPIX1": 1e30}, "warning keyword-value CRPIX1"),
    ("a conic", sky("COE", PV2_1=30.0), ""),
    ("a conic at the equator", sky("COE", PV2_1=0.0), "unusable projection-parameter PV2_1"),
    ("a parallel at the pole", sky("COO", PV2_1=45.0, PV2_2=45.0),
     "unusable projection-parameter PV2_1"),
    ("a parallel beyond the pole", sky("COD", PV2_1=60.0, PV2_2=60.0), ""),
    ("SZP", sky("SZP", PV2_1=2.0, PV2_2=180.0, PV2_3=60.0), ""),
    ("SZP from its plane", sky("SZP", PV2_1=-1.0), "unusable projection-parameter PV2_1"),
    ("NCP on the equator", sky("NCP", CRVAL2=0.0), "unusable projection-parameter CRVAL2"),
    ("a native reference point", {"PV1_0": 1.0, "PV1_2": 90.0, "PV1_3": 180.0, "PV1_4": 90.0}, ""),
    ("one beyond the pole", {"PV1_2": 100.0}, "unusable projection-parameter PV1_2"),
    ("a parameter too many", sky("SIN", PV2_3=0.5), "warning projection-parameter PV2_3"),
    ("one on the longitude", sky("CAR", PV1_7=1.0), "warning projection-parameter PV1_7"),
    ("a falling polynomial", sky("ZPN", PV2_1=-1.0, PV2_3=1.0),
     "unusable projection-parameter PV2_1"),
    ("a constant", sky("ZPN", PV2_0=0.05), "unusable projection-parameter PV2_1"),
    ("a polynomial", sky("ZPN", PV2_1=1.0, PV2_3=42.0), ""),
    ("no polynomial", sky("ZPN", PV2_1=0.0), "unusable projection-parameter PV2_1"),
    ("CEA", sky("CEA", PV2_1=1.0), ""),
    ("CEA beyond 1", sky("CEA", PV2_1=2.0), "unusable projection-parameter PV2_1"),
    ("AZP from its plane", sky("AZP", PV2_1=-1.0), "unusable projection-parameter PV2_1"),
    ("CYP", sky("CYP", PV2_1=2.0), ""),
    ("CYP from its cylinder", sky("CYP", PV2_1=-1.0), "unusable projection-parameter PV2_1"),
    ("HPX without facets", sky("HPX", PV2_1=0.0), "unusable projection-parameter PV2_1"),
    ("zeros for TAN", {"PV2_1": 0.0, "PV2_5": 0.0}, ""),
    ("a distortion for TAN", {"PV1_1": 1.0, "PV2_1": 1.0, "PV2_7": 0.01},
     "warning projection-parameter PV2_1"),
    ("the default pole", sky("CAR", LONPOLE=0.0, LATPOLE=68.0), ""),
    ("the other pole", sky("CAR", LONPOLE=180.0), "unusable impossible-pole LONPOLE"),
    ("LATPOLE beyond 90", {"LATPOLE": 100.0}, "warning keyword-value LATPOLE"),
    ("SIP", sky("TAN-SIP", A_ORDER=2, B_ORDER=2, A_2_0=1e-5), ""),
    ("SIP without its suffix", {"A_ORDER": 2, "B_ORDER": 2}, "warning sip-mismatch CTYPE1"),
    ("SIP without its terms", sky("TAN-SIP"), "warning sip-mismatch A_ORDER"),
    ("half of SIP", sky("TAN-SIP", A_ORDER=2), "unusable sip-mismatch B_ORDER"),
    ("half of its inverse", sky("TAN-SIP", A_ORDER=2, B_ORDER=2, AP_ORDER=2),
     "unusable sip-mismatch BP_ORDER"),
    ("SIP of order 0", {"A_ORDER": 0, "B_ORDER": 0}, ""),
    ("terms without an order", {"A_2_0": 1e-5}, "warning sip-mismatch A_ORDER"),
    ("a term beyond the order", sky("TAN-SIP", A_ORDER=2, B_ORDER=2, B_2_1=1e-5),
     "warning sip-mismatch B_2_1"),
    # Spectral and conventional axes
    ("a velocity", {"CTYPE3": "VOPT-F2W", "RESTWAV": 0.21, **VELOCITY}, ""),
    ("a velocity that needs no line", {"CTYPE3": "VRAD-V2F", **VELOCITY}, ""),
    ("a linear velocity", {"CTYPE3": "VRAD", **VELOCITY}, "info missing-rest-value RESTFRQ"),
    ("AIPS's velocity", {"CTYPE3": "VELO-LSR", **VELOCITY}, ""),
    ("AIPS's optical velocity", {"CTYPE3": "FELO-HEL", "RESTFREQ": 1.4e9, **VELOCITY}, ""),
    ("an unknown algorithm", {"CTYPE3": "FREQ-W2X"}, "unusable unknown-algorithm CTYPE3"),
    ("an algorithm for another type", {"CTYPE3": "FREQ-F2W"}, "unusable unknown-algorithm CTYPE3"),
    ("an unknown spectral type", {"CTYPE3": "LAMB-F2W"}, "unusable unknown-algorithm CTYPE3"),
    ("a frequency in metres", {"CUNIT3": "m"}, "unusable axis-unit CUNIT3"),
    ("the logarithm of 0", {"CTYPE3": "FREQ-LOG", "CRVAL3": 0.0}, "unusable keyword-value CRVAL3"),
    ("the same for a voltage", {"CTYPE3": "VOLT-LOG", "CUNIT3": "V", "CRVAL3": 0.0},
     "unusable keyword-value CRVAL3"),
    ("a negative wavelength", {"CTYPE3": "WAVE-F2W", "CUNIT3": "m", "CRVAL3": -1.0},
     "unusable keyword-value CRVAL3"),
    ("a hyphen too many in a code", {"CTYPE3": "FREQ--W2F"}, "unusable malformed-axis-type CTYPE3"),
    ("a code in lower case", {"CTYPE3": "FREQ-w2f"}, "unusable malformed-axis-type CTYPE3"),
    ("AIPS's velocity in hertz", {"CTYPE3": "FELO-HEL"}, "unusable axis-unit CUNIT3"),
    ("faster than light", {**FAST, "CTYPE3": "VELO-F2V"}, "unusable keyword-value CRVAL3"),
    ("the same on a linear axis", {**FAST, "CTYPE3": "VELO"}, "warning keyword-value CRVAL3"),
    ("a redshift above 1", {**FAST, "CTYPE3": "VOPT"}, ""),
    ("one line in two ways", {"RESTFRQ": 1.420405752e9, "RESTWAV": 0.211061}, ""),
    ("two lines", {"RESTFRQ": 1.42e9, "RESTWAV": 0.5}, "warning keyword-value RESTWAV"),
    ("a grism", {**GRISM, "PV3_0": 4.5e5, "PV3_1": 1.0, "PV3_2": 27.0, "PV3_3": 1.765}, ""),
    ("a grism without lines", GRISM, "unusable projection-parameter PV3_0"),
    ("two spectral axes", {"CTYPE1": "X", "CTYPE2": "WAVE", "CUNIT2": "m"},
     "warning repeated-axis-type CTYPE3"),
    ("no such table", {**TAB, "PS3_0": "OTHER"}, "unusable bad-lookup-table PS3_0"),
    ("no such version", {**TAB, "PV3_1": 2}, "unusable bad-lookup-table PS3_0"),
    ("no table named", {**TAB, "PS3_0": None}, "unusable bad-lookup-table PS3_0"),
    ("no column named", {**TAB, "PS3_1": None}, "unusable bad-lookup-table PS3_1"),
    ("the second of one axis", {**TAB, "PV3_3": 2}, "unusable bad-lookup-table PV3_3"),
    ("no indices", {**TAB, "PS3_2": None}, ""),
    ("a table in another unit", {**TAB, "CUNIT3": "um"}, "unusable axis-unit CUNIT3"),
    ("Stokes I and Q", {"CTYPE3": "STOKES", "CUNIT3": None, "CRVAL3": 1.0, "CDELT3": 1.0}, ""),
    ("RR and LL by a matrix",
     {"CTYPE3": "STOKES", "CUNIT3": None, "CRVAL3": -1.0, "CDELT3": 1.0, "PC3_3": -1.0}, ""),
    ("Stokes 6 by a matrix", {**CD, "CTYPE3": "STOKES", "CUNIT3": None, "CRVAL3": 1.0, "CD3_3": 5},
     "warning unconventional-axis-value CRVAL3"),
    ("a lag", {"CTYPE3": "TIMELAG", "CUNIT3": "ms"}, ""),
    ("a lag in hertz", {"CTYPE3": "TIMELAG"}, "warning axis-unit CUNIT3"),
    ("Stokes 0", {"CTYPE3": "STOKES", "CUNIT3": None, "CRVAL3": 0.0, "CDELT3": 1.0},
     "warning unconventional-axis-value CRVAL3"),
]
for forms, examples in [(FORMS, IN_EVERY_FORM), ([IMAGE], IN_AN_IMAGE)]:
    for form in forms:
        for name, changes, expected in examples:
            finds = []
            if expected:
                grade, rule, subjects = expected.split()
                names = ",".join(map(form.name, subjects.split(",")))
                finds = [f"{grade} {rule} {form.hdu} {names}"]
            case(f"{form.label}: {name}", without_wcs, form.edit(**changes), finds=finds)

# Tables of coordinates
LOOKUP = IMAGE.edit(**TAB)
case("falling indices", without_wcs, LOOKUP, column(2, "PIXELS", "3D", [[2, 2, 1]]))
case("unordered indices", without_wcs, LOOKUP, cell(2, "PIXELS", 1, 3.0, element=2),
     finds="unusable bad-lookup-table 0 PS3_2", says="rise and fall")
case("too few indices", without_wcs, LOOKUP, column(2, "PIXELS", "2D", [[1, 2]]),
     finds="unusable bad-lookup-table 0 PS3_2", says="one index for each")
case("no column of indices", without_wcs, LOOKUP, drop_columns(2, "PIXELS"),
     finds="unusable bad-lookup-table 0 PS3_1", says="PS3_2 = 'PIXELS'")
case("a table of two rows", without_wcs, LOOKUP, keep_rows(2, [0, 0]),
     finds="unusable bad-lookup-table 0 PS3_0", says="2 rows")
for indices in ([1, 1, 1], [1, np.nan, 2]):
    case(f"the indices {indices}", without_wcs, LOOKUP, column(2, "PIXELS", "3D", [indices]),
         finds="unusable bad-lookup-table 0 PS3_2", says="all alike, or not finite")
case("coordinates in text", without_wcs, LOOKUP, column(2, "WAVES", "3A", ["abc"]),
     finds="unusable bad-lookup-table 0 PS3_1", says="no real numbers")
case("coordinates without TDIM", without_wcs, LOOKUP, remove(2, "TDIM1"))
case("coordinates in the wrong order", without_wcs, IMAGE.edit(**TAB | {"PS3_2": None}),
     put(2, TDIM1="(3,1)"), finds="unusable bad-lookup-table 0 PV3_3")
GRID = [column(2, "GRID", "24D", [np.arange(24.0)]), put(2, TDIM3="(2,4,3)")]
ON_GRID = sky("TAB", PS1_0="LOOKUP", PS2_0="LOOKUP", PS1_1="GRID", PS2_1="GRID")
case("two axes in one table", without_wcs, IMAGE.edit(**ON_GRID, PV2_3=2), *GRID)
case("both as its first", without_wcs, IMAGE.edit(**ON_GRID), *GRID,
     finds="unusable bad-lookup-table 0 PV1_3,PV2_3")

# What only tables have
PIXEL_LIST, VECTOR = FORMS[2], FORMS[4]
case("a detector beside the sky", without_wcs, PIXEL_LIST.edit(),
     keys(1, TCTYP3="LONG-TAN", TCUNI3="deg", TCTYP4="NPOL-TAN"))
case("a sky column without its reference", without_wcs, PIXEL_LIST.edit(CRVAL2=None),
     finds="warning incomplete-wcs 1 TCRVL2")
case("an axis beyond the columns", without_wcs, keys(1, TCRVL5=1.0),
     finds="error keyword-index 1 TCRVL5")
case("arrays beyond the columns", without_wcs, keys(1, {"1CRVL5": 1.0}),
     finds="error keyword-index 1 1CRVL5")
case("an axis beyond WCAX", without_wcs, keys(1, WCAX4=2, **{"3CTYP4": "TIME"}),
     finds="error wcs-axis-out-of-range 1 3CTYP4")
case("parameters in a column", without_wcs, VECTOR.edit(**sky("COE")), keys(1, {"2V4_X": "X"}))
case("a frame for a column", without_wcs, VECTOR.edit(), keys(1, RADE4="J2000"),
     finds="warning keyword-value 1 RADE4")
case("a column for a keyword", without_wcs, VECTOR.edit(CRVAL2=None),
     column(1, "2CRVL4", "D", [22.0, 91.0]), finds="unusable latitude-out-of-range 1 2CRVL4 rows=2")

# The number of axes, and alternatives
MASK = keys(0, EXTNAME="MASK", MTYPE1="sky", CTYPE1P="x", CTYPE2P="y", CTYPE3P="x", CTYPE4P="y",
            WCSTY3P="PHYSICAL", WCSTY4P="PHYSICAL")
SAS = keys(0, TELESCOP="XMM", CTYPE1L="X", CTYPE2L="Y", WCSNAMEL="PHYSICAL", WCSAXESL=2)


def wcs_axes(count):
    return add(0, fixed("WCSAXES", count), before="CTYPE1")


case("WCSAXES", plain, wcs_axes(2))
case("too many world axes", plain, wcs_axes(100), finds="error keyword-value 0 WCSAXES")
case("more world axes than pixel axes", plain, wcs_axes(3),
     put(0, CTYPE3="FREQ", CRPIX3=1.0, CRVAL3=1.0))
case("an axis beyond WCSAXES", plain, wcs_axes(2), put(0, CUNIT3="Hz", PC1_3=0.0),
     finds="error wcs-axis-out-of-range 0 CUNIT3,PC1_3", says="WCSAXES = 2")
case("an axis beyond NAXIS", plain, put(0, CUNIT3="Hz"),
     finds="warning wcs-axis-out-of-range 0 CUNIT3")
for hdu in (0, 3):
    case(f"a stray CRPIX3 in HDU {hdu}", plain, put(hdu, CRPIX3=1.0),
         finds=f"warning wcs-axis-out-of-range {hdu} CRPIX3")
case("axis 0", plain, put(0, CUNIT0="Hz"), finds="error wcs-axis-out-of-range 0 CUNIT0")
case("a cube with an alternative of two axes", without_wcs, IMAGE.edit(),
     keys(0, WCSAXESA=2, CTYPE1A="X", CTYPE2A="Y"))
case("an axis beyond an alternative's count", without_wcs, IMAGE.edit(),
     keys(0, WCSAXESA=2, CTYPE3A="Z"), finds="error wcs-axis-out-of-range 0 CTYPE3A")
case("a CIAO mask", plain, MASK, waiver="ciao-mask",
     finds="info wcs-axis-out-of-range 0 CTYPE3P,CTYPE4P")
case("a mask with axes of its own", plain, MASK, keys(0, CTYPE3P="z"),
     finds="warning wcs-axis-out-of-range 0 CTYPE3P,CTYPE4P")
case("WCSAXES last", plain, put(0, WCSAXES=2), finds="error wcsaxes-too-late 0 WCSAXES")
case("an image from SAS", plain, SAS, waiver="sas-physical-axes",
     finds="warning wcsaxes-too-late 0 WCSAXESL")
case("the same from elsewhere", plain, SAS, keys(0, TELESCOP="ROSAT"),
     finds="error wcsaxes-too-late 0 WCSAXESL")
case("no CRVAL2", plain, remove(0, "CRVAL2"), finds="warning incomplete-wcs 0 CRVALi",
     says="lacks CRVAL2")
case("only types and steps", plain, remove(0, "CRVAL1", "CRVAL2", "CRPIX1", "CRPIX2"),
     finds="warning incomplete-wcs 0 CRPIXi,CRVALi")
case("two values of CRVAL1", plain, add(0, "CRVAL1  = 1.0"),
     finds="unusable repeated-keyword 0 CRVAL1", says="83.6 and 1.0")
case("groups have no first axis", random_groups,
     put(0, CTYPE2="X", CRPIX2=1.0, CRVAL2=1.0, CTYPE3="Y", CRPIX3=1.0, CRVAL3=1.0))
case("only an alternative", plain, keys(3, CTYPE1A="FREQ", CRVAL1A=1.0, CRPIX1A=1.0, CDELT1A=1.0),
     finds="error alternative-without-primary 3 CTYPE1A")
case("only a detector's pixels", plain, keys(3, CTYPE1P="x"),
     finds="info alternative-without-primary 3 CTYPE1P")
