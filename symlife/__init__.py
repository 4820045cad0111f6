"""Declare a lifetime distribution once; derive, verify, generate and fit it."""

import lazy_loader

from symlife import _checkout, _old_pickles
from symlife.version import __version__ as __version__

# The stub beside this file lists the names. Each loads on first use.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)

_checkout.adopt_sibling_packages()
_old_pickles.stand_in_for_moved_modules()
