"""Numbers in messages."""

from fitsval.expressions.functions.registry import plain_function


@plain_function
def significant(x: float, digits: int) -> float:
    """The number, rounded to so many significant digits."""
    return float(f"{x:.{min(max(digits, 1), 17)}g}")
