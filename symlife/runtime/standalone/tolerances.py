"""How closely integrals and series are computed."""

from contextvars import ContextVar
from typing import NamedTuple

NEGLIGIBLE_LOG = -40.0


class Tolerances(NamedTuple):
    negligible: float  # the log of a share that may be left out
    ripple: float  # the share of the shortest waves in a rule's terms; it errs by about the square
    tries: tuple[tuple[float, float], ...]  # each step and reach of the trapezoid rule, in turn
    panels: tuple[int, ...]  # each number of panels across the ends of running integrals, in turn


FULL_ACCURACY = Tolerances(NEGLIGIBLE_LOG, 3e-7, ((0.06, 5.2), (0.05, 6.0), (0.03, 8.0)), (6, 32))
# About six digits, which is enough to search on a few bins of a sample.
ROUGH_ACCURACY = Tolerances(-20.0, 2e-3, ((0.15, 5.0), (0.15, 9.0), (0.1, 13.0)), (2, 12))
TOLERANCES: ContextVar[Tolerances] = ContextVar("tolerances", default=FULL_ACCURACY)
