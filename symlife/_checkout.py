"""Make ``symlife.generated`` and ``symlife.templates`` importable from a source checkout.

A wheel holds them inside the package. In a checkout they stand beside it, and Python started
there finds ``./symlife`` ahead of any installed copy.
"""

import os
import sys
from importlib.util import module_from_spec, spec_from_file_location


def adopt_sibling_packages() -> None:
    package = os.path.dirname(os.path.abspath(__file__))
    for name in ("generated", "templates"):
        sibling = os.path.join(os.path.dirname(package), name, "__init__.py")
        if os.path.isdir(os.path.join(package, name)) or not os.path.isfile(sibling):
            continue
        spec = spec_from_file_location(f"symlife.{name}", sibling)
        if spec is not None:
            sys.modules[spec.name] = module_from_spec(spec)
            setattr(sys.modules["symlife"], name, sys.modules[spec.name])
