"""The functions of the expression language, one module to a group."""

import os
from importlib import import_module

from fitsval.expressions.functions.registry import FUNCTIONS, PROPERTIES, Function

# Importing a module registers its functions.
for _name in sorted(os.listdir(os.path.dirname(__file__))):
    if _name.endswith(".py") and _name[0].isalpha():
        import_module(f"{__name__}.{_name.removesuffix('.py')}")

__all__ = ["FUNCTIONS", "PROPERTIES", "Function"]
