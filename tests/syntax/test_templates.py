import pytest

from fitsval.syntax.templates import NameMatcher, indices_in


@pytest.mark.parametrize(
    ("template", "fitting", "others"),
    [
        ("TUNITn", ["TUNIT1", "TUNIT999"], ["TUNIT", "TUNIT1A", "XTUNIT1"]),
        ("CDi_ja", ["CD1_2", "CD1_2P"], ["CD1_", "CD1_2PP", "CDELT1"]),
        ("DATEx", ["DATE", "DATE-OBS"], ["UPDATE"]),
    ],
)
def test_templates(template, fitting, others):
    names = dict.fromkeys([*others, *reversed(fitting)])
    assert NameMatcher([template]).select(names) == [(name, template) for name in fitting]


def test_a_name_goes_to_the_first_template_that_it_fits():
    matcher = NameMatcher(["NAXIS0n", "NAXISn"])
    assert matcher.select({"NAXIS01": "", "NAXIS1": ""}) == [
        ("NAXIS01", "NAXIS0n"),
        ("NAXIS1", "NAXISn"),
    ]


def test_what_is_remembered_of_other_headers_changes_nothing():
    matcher = NameMatcher(["Kn"])
    assert len(matcher.select({f"K{number}": "" for number in range(30_000)})) == 30_000
    assert matcher.select({"K1": ""}) == [("K1", "Kn")]
    assert matcher.select({"K1": "", "NEW": ""}) == [("K1", "Kn")]


def test_indices():
    assert indices_in("PC01_12A") == (1, 12)
