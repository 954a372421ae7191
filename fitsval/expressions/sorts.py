"""What is known of a value before any file is read: its type, its shape and what it reads.

Each is a set of possibilities, held as bits. A keyword, say, may be a number, text or a truth
value; a value that can have no type at all is always unknown.
"""

from typing import Annotated, Any, NamedTuple

NUMBER, TEXT, TRUTH, LIST, MAPPING, TARGET, SERIES = (1 << bit for bit in range(7))
PLAIN = NUMBER | TEXT | TRUTH
ANY_TYPE = PLAIN | LIST | MAPPING | TARGET | SERIES

# One value for the HDU, for each row, or for each element of each row.
HDU, ROW, ELEMENT = 1, 2, 4
ANY_SHAPE = HDU | ROW | ELEMENT

# NAMES are the names of keywords and columns, and the form of the HDU. VALUES are the header's.
NAMES, VALUES, ROWS, EARLIER_ROWS, OTHER_HDUS, OTHER_FILES = (1 << bit for bit in range(6))
DISTANT_ROWS = 1 << 6
"""Among the earlier rows, more than the one just before."""


class Sort(NamedTuple):
    types: int = ANY_TYPE
    shapes: int = ANY_SHAPE


# For the parameters and results of functions. A function gives unknown for another sort.
Number = Annotated[Any, Sort(NUMBER)]
Truth = Annotated[Any, Sort(TRUTH)]
Text = Annotated[Any, Sort(TEXT, HDU | ROW)]
RowNumber = Annotated[Any, Sort(NUMBER, HDU | ROW)]
RowTruth = Annotated[Any, Sort(TRUTH, HDU | ROW)]
Numbers = Annotated[Any, Sort(NUMBER | LIST)]
Cells = Annotated[Any, Sort(NUMBER, ROW | ELEMENT)]
Targets = Annotated[Any, Sort(TARGET, HDU | ROW)]
Values = Annotated[Any, Sort(SERIES, HDU | ROW)]
OneNumber = Annotated[Any, Sort(NUMBER, HDU)]
OnePlain = Annotated[Any, Sort(PLAIN, HDU)]
