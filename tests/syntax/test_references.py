import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fitsval.syntax.references import Reference, Unfollowable, parse_reference

seeded = settings(derandomize=True, database=None, deadline=None)

FORMS = {
    "a.fits": Reference("a.fits"),
    "sub dir/GX339+4.fits": Reference("sub dir/GX339+4.fits"),
    "a.pha{2}": Reference("a.pha", ordinal=2),
    "a{b}": Reference("a{b}"),
    "[SPECTRUM]": Reference(hdu="SPECTRUM"),
    "[spectrum,3]": Reference(hdu="SPECTRUM", version=3),
    "a.fits [ SPECRESP MATRIX , 1 , b ]": Reference("a.fits", "SPECRESP MATRIX", 1),
    "[S,2,BINTABLE]": Reference(hdu="S", version=2),
    "a.fits[0]": Reference("a.fits", 0),
    "a.pha[SPECTRUM]{4}": Reference("a.pha", "SPECTRUM", row=4),
    "[S,1][#row==4]": Reference("", "S", 1, row=4),
    "[S][ #ROW == -1 ]": Reference("", "S", row=-1),
    "[S][NAME=='Hard']": Reference("", "S", column="NAME", cell="Hard"),
    '[S][name == "it\'s [1] "]': Reference("", "S", column="NAME", cell="it's [1]"),
    "[S][NAME=='']": Reference("", "S", column="NAME"),
    "[S][NAME=='a{1}']": Reference("", "S", column="NAME", cell="a{1}"),
}
REFUSED = {
    "malformed": [
        *("[", "[]", "S,1]", "[S,1", "[[S]]", "[S]x", "[S] [#row==1]", "[,1]", "[S,]", "[S,x]"),
        *("[S,-1]", "[S,1.0]", "[S][]", "[S][#row]", "[S][#row==]", "[S][#row=1]", "[S][#row==x]"),
        *("[S][#row==1.5]", "[S][NAME='x']", "[S][NAME==x]", "[S][NAME=='x]", "[S][#row==1]{2}"),
        *(f"[S,{'9' * 5000}]", f"[S][#row=={'9' * 5000}]"),
    ],
    "filter": [
        *("[S][#row>1]", "[S][#row==1 || #row==2]", "[S][NAME=='a' && E>1]", "[S][PI==5]"),
        *("[S][#row==1][col X]", "a.fits[1:10,*]", "a.fits[bin X,Y]", "a.fits[PI>5]"),
    ],
    "url": ["https://example.invalid/a.fits[S]", "mem://"],
}


@pytest.mark.parametrize("text", FORMS)
def test_a_reference_is_taken_apart(text):
    assert parse_reference(text) == FORMS[text]


@pytest.mark.parametrize("status", REFUSED)
def test_what_cannot_be_followed_says_why(status):
    results = {text: parse_reference(text) for text in REFUSED[status]}
    assert {text: result for text, result in results.items() if result[0] != status} == {}


def test_only_the_name_column_picks_a_row():
    assert parse_reference("[S][name=='x']", "NAME").cell == "x"
    assert parse_reference("[S][MODEL=='x']", "NAME").status == "filter"


@seeded
@given(
    file=st.text("ab./_ +", max_size=8).map(str.strip),
    name=st.text("AZ_-", min_size=1, max_size=8),
    version=st.integers(0, 10**6),
    cell=st.text('aB1[]"=, ', max_size=8).map(str.rstrip),
)
def test_a_written_reference_reads_back(file, name, version, cell):
    expected = Reference(file, name, version, column="NAME", cell=cell)
    assert parse_reference(f"{file}[{name},{version}][NAME=='{cell}']") == expected


@seeded
@given(st.lists(st.sampled_from([*"[]{}'\", =1S\n\0²", "#row", "==", "NAME"])).map("".join))
def test_any_text_is_a_reference_or_has_a_reason(text):
    result = parse_reference(text)
    if isinstance(result, Unfollowable):
        assert result.status in ("malformed", "filter") and result.reason
    else:
        assert text.startswith(result.file) and not set("[]") & set(result.file)
