"""Binary tables whose columns are described alike share one `Table`, which never changes."""

from functools import lru_cache

from fitsval.reading.columns import Table
from fitsval.reading.faults import Fault
from fitsval.reading.header import Header

# Every keyword that `Table` reads on its way to finding no fault.
_OF_THE_TABLE = ("TFIELDS", "NAXIS1", "ZTABLE")
_OF_A_COLUMN = ("TFORM", "TTYPE", "TSCAL", "TZERO", "TNULL", "TDISP", "TDIM", "ZFORM")
_MOST_COLUMNS = 100
_TABLES_KEPT = 256
_faultless: dict[tuple[str | None, ...], Table] = {}


def binary_table(header: Header, faults: list[Fault]) -> Table:
    count = header.integer("TFIELDS")
    if faults or count is None or not 0 <= count <= _MOST_COLUMNS:
        return Table(header, False, faults)
    description = tuple(map(header.tokens.get, _keywords_for(count)))
    table = _faultless.get(description)
    if table is None:
        table = Table(header, False, faults)
        # A string with & may go on in another card.
        if not faults and not any("&" in token for token in description if token):
            if len(_faultless) == _TABLES_KEPT:
                _faultless.clear()
            _faultless[description] = table
    return table


@lru_cache(maxsize=_MOST_COLUMNS)
def _keywords_for(count: int) -> tuple[str, ...]:
    return *_OF_THE_TABLE, *(f"{root}{n + 1}" for n in range(count) for root in _OF_A_COLUMN)
