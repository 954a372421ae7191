"""Expressions that call the language's functions with operands of the right types, at random."""

from astropy.io import fits

from fitsval.expressions.expression import Expression
from fitsval.expressions.namespace import Namespace
from fitsval.values.forms import Constants
from tests.expressions.sample_table import write_sample

# Their results are unknown in the first row, so a chunk of that row alone shows no type.
MAPPINGS = {
    "size_of": Constants(ab=2, c=1),
    "word_of": Constants(ab="x", c="a text of over 16 bytes"),
    "flag_of": Constants(ab=True, c=False),
    "list_of": Constants(ab=(1, 2), c=(7,)),
}
PLAIN = ("number", "text", "truth")
LEAVES = {
    "number": [
        *("0", "1", "2", "0.5", "row", "col.INT", "col.NULLED", "col.REAL", "col.SINGLE"),
        *("col.BYTE", "col.FIXED", "col.HEAP", "size_of[col.TEXT]"),
    ],
    "text": ["'ab'", "'keV'", "col.TEXT", "col.REF", "col.DATE", "word_of[col.TEXT]"],
    "truth": ["col.YES", "flag_of[col.TEXT]", "(col.NULLED > 1)", "(col.FIXED > 1)", "(row > 2)"],
    "numbers": ["[1, 2]", "[3]", "list_of[col.TEXT]", "[col.INT, col.NULLED]"],
    "texts": ["['ab', 'c']", "[col.TEXT, word_of[col.TEXT]]"],
    "target": ["hdu_at(1)", "link(col.REF)", "link('[DATA][#row==3]')"],
}
SERIES = "series({target}, {number})"
FORMS = {
    "number": [
        *(f"({{number}} {sign} {{number}})" for sign in "+-*/%"),
        *(f"{name}({{number}})" for name in (
            "abs", "sqrt", "floor", "sum", "min", "max", "median", "previous", "position",
            "total", "lowest", "highest",
        )),
        *(f"{name}({{number}}, {{number}})" for name in ("min", "max", "element", "significant")),
        *("head(col.HEAP, {number})", "length(head(col.FIXED, {number}))"),
        *(f"{name}({{numbers}})" for name in ("sum", "min", "max", "length", "product", "median")),
        *(f"{name}({{text}})" for name in ("length", "to_number", "mjd")),
        *("count({truth})", "target_row({target})", "index_of({numbers}, {number})"),
        *("{numbers}[{number}]", "sum_along({number}, [3], 1)", "along({number}, [3, 2], 1)"),
        *(f"value_at({SERIES}, {{number}})", f"first_difference({SERIES}, {SERIES})"),
    ],
    "text": [
        *("upper({text})", "head({text}, {number})", "extract({text}, '[a-z]')", "f'{{{number}}}'"),
        *("join({numbers}, {text})", "join({texts}, '-')", "blank_if({text}, {texts})"),
        *("nearest({text}, {texts})", "date_of({number})", "status({target})", "{texts}[{number}]"),
        *(f"type_of({{{each}}})" for each in PLAIN),
    ],
    "truth": [
        *(f"({{{each}}} == {{{each}}})" for each in PLAIN),
        *(f"known({{{each}}})" for each in LEAVES),
        *(f"unique({{{each}}})" for each in ("number", "text", "numbers", "texts")),
        *(f"{name}({{truth}})" for name in ("any", "all", "so_far", "occurs")),
        *("({truth} and {truth})", "({truth} or {truth})", "(not {truth})", "any({numbers})"),
        *("({number} in {numbers})", "({text} in {texts})", f"({{number}} in {SERIES})"),
        *("({text} in series({target}, {text}))", "({number} < {number})", "finite({number})"),
        *("close({number}, {number}, 0.1)", "has_bits({number}, highest({number}))"),
        *("within({number}, lowest({number}), 3)", "in_head({number}, {number})"),
        *("ascending({number})", "ascending({numbers})", "matches({text}, 'a.*')"),
        *("is_here({target})", "is_elsewhere({target})"),
        f"any_between({SERIES}, {{number}}, {{number}})",
        f"in_intervals({{number}}, {SERIES}, {SERIES})",
    ],
    "numbers": [
        *("[{number}, {number}]", "sorted({numbers})", "count_to({number})", "integers({text})"),
        *("head({numbers}, {number})", "({numbers} + {numbers})"),
    ],
    "texts": ["[{text}, {text}]", "split({text}, 'b')", "sorted({texts})"],
    "target": ["with_row({target}, {number})", "hdu_at(lowest({number}))", "link({text})"],
}  # fmt: skip
FOR_ANY_TYPE = ["({own} if {truth} else {own})", "({own} if {truth} else null)"]
FOR_ANY_TYPE += ["either({own}, {own})", "on({target}, {own})"]
FOR_PLAIN = ["first({own})", "last({own})"]


def generated(chance, wanted, depth):
    if depth == 0 or chance.random() < 0.2:
        return chance.choice(LEAVES[wanted])

    class Operands(dict):
        def __missing__(self, name):
            return generated(chance, wanted if name == "own" else name, depth - 1)

    general = FOR_ANY_TYPE + FOR_PLAIN * (wanted in PLAIN)
    return chance.choice(general if chance.random() < 0.3 else FORMS[wanted]).format_map(Operands())


def expression_of(text):
    namespace = Namespace(find_kind=None)
    namespace.own.update({name: Expression.of_constant(each) for name, each in MAPPINGS.items()})
    return Expression(text, namespace)


def write_linking_sample(folder):
    """The sample table, with references to its own rows and to a copy."""
    references = ["", "[DATA][#row==3]", "copy.fits[1]", "[DATA][#row==2]"]
    dates = ["", "2020-01-01", "x", "2021-02-03T00:00:00"]
    with fits.open(write_sample(folder / "copy.fits")) as hdus:
        columns = [each for each in hdus[1].columns if each.name != "HUGE"]
        columns += [fits.Column("REF", "30A", array=references)]
        columns += [fits.Column("DATE", "20A", array=dates)]
        table = fits.BinTableHDU.from_columns(columns, name="DATA")
        fits.HDUList([hdus[0], table, hdus[2]]).writeto(folder / "main.fits")
    return folder / "main.fits"
