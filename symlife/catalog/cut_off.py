"""Laws that families tend to when a shape grows without end and cuts them off at a time.

They name the limits of fits. Their code is shipped, but they are no part of a comparison.
"""

from symlife.language.declaration import Declaration

_FROM_START: Declaration = {"support": ["start", "oo"]}
BELOW: tuple[Declaration, ...] = (
    {"name": "pareto", "survival": "(start/x)**shape", **_FROM_START},
    {"name": "shifted_exponential", "survival": "exp(rate*(start - x))", **_FROM_START},
    {
        "name": "truncated_weibull",
        "survival": "exp((start/scale)**shape - (x/scale)**shape)",
        **_FROM_START,
    },
)
ABOVE: tuple[Declaration, ...] = (
    {"name": "power_function", "cdf": "(x/end)**shape", "support": ["0", "end"]},
)
