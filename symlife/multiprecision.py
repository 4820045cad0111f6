"""symlife's own mpmath context, so that a program's ``mpmath.mp`` keeps its precision.

A number computes at its own context's precision: bring in others with ``mp.convert``. Whatever sets
the precision runs under ``timelimit.symbolic_turn``.
"""

import mpmath

mp = mpmath.mp.clone()
# A clone lacks the links that the zeta and Bessel functions follow.
mp._mp, mp._fp, mp._iv = mp, mpmath.fp, mpmath.iv
