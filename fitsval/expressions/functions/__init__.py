"""The functions of the expression language, one module to a group."""

from fitsval.expressions.functions import (  # noqa: F401  (importing registers them)
    header,
    numbers,
    other_hdus,
    rows,
    text,
    whole_hdu,
)
from fitsval.expressions.functions.registry import FUNCTIONS, PROPERTIES, Function

__all__ = ["FUNCTIONS", "PROPERTIES", "Function"]
