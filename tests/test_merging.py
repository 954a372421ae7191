from astropy.io import fits

import fitsval
from tests.files import keys, write


def test_many_findings_of_one_rule_end_in_one_that_counts_the_rest(tmp_path):
    names = [f"TUNIT{number + 10}" for number in range(30)]
    path = write(
        tmp_path / "a.fits",
        lambda: fits.HDUList(fits.PrimaryHDU()),
        keys(0, dict.fromkeys(names, "s")),
    )
    findings = fitsval.validate(path).findings
    assert {finding.rule for finding in findings} == {"fits/forbidden-keyword"}
    assert [list(each.subjects) for each in findings] == [*([n] for n in names[:20]), names[20:]]
    assert findings[-1].message.startswith("10 more of this kind, about TUNIT30, TUNIT31")
