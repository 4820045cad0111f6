"""Give up the climbs that can tell nothing new of a sample's maxima.

In NumPy the slowest start sets the number of passes, and it is seldom the one that matters.
"""

from symlife.runtime.standalone.arrays import Floats, Mask

LAP = 6  # steps between two looks at the field
_ARRIVING, _UNSETTLED, _STALLED = 0.01, 3e-4, 1e-5  # in log-likelihood
_FAIR_START, _FAIR_POLISH = 24, 90  # steps


def outrun(heights: Floats, gains: Floats, ends: Floats, step: int, is_rough: bool) -> Mask:
    """Tell which climbs to drop.

    Args:
        heights: Of the climbs that go on.
        gains: Theirs, over the last lap.
        ends: The heights of the climbs that have arrived.
        step: How many steps all have taken.
        is_rough: Whether they look for maxima, and do not polish them.
    """
    above = ends - heights[:, None]
    behind = above.max(axis=1, initial=0)
    if not is_rough:  # one so far from settling is on a ridge, and must overtake to count
        return (step >= _FAIR_POLISH) & (gains > _UNSETTLED) & (behind > 200 * gains)
    arriving = ((above > 0) & (above < _ARRIVING)).any(axis=1)
    return arriving | ((step >= _FAIR_START) & (behind > 0) & (gains < _STALLED))
