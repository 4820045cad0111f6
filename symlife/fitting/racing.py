"""Give up the climbs that can tell nothing new of a sample's maxima.

In NumPy the slowest start sets the number of passes, and it is seldom the one that matters.
"""

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Indices, Mask

LAP = 6  # steps over which a climb's pace is taken
NEAR = 0.4  # in units of each parameter
# In log-likelihood; the last three are a lap's gains.
_ARRIVING, _LEVEL, _CREEPING, _STALLED, _NOTHING = 0.01, 1e-3, 0.02, 1e-5, 1e-7
_LOST = 15  # behind the best end, after a fair start
_FAIR_START = 24  # passes
# How far behind a climb may be for each failure, after so many passes.
_HOPELESS, _FEWEST_FAILURES = {2: 1e6, 4: 60.0, 6: 25.0, 9: 6.0, 12: 1.5}, 100
# In laps: to gain what one step promises, to catch up in a rough climb, and in a polish.
_WALLED, _SLOW, _OVERTAKING = 50, 30, 10


class Race:
    """The ground that the climbs on one objective have covered, and the heights they ended at."""

    def __init__(self, failures: float = 0) -> None:
        self._scale = max(failures, _FEWEST_FAILURES)
        self._trail: Floats = np.empty(0)  # a column for each point: height, climber and place
        self._entered = 0
        self.ends = np.empty(0)

    def enter(self, count: int) -> int:
        """Return the first of so many new climbers' numbers."""
        self._entered += count
        return self._entered - count

    def following(
        self, places: Floats, slopes: Floats, units: Floats, heights: Floats, climbers: Indices
    ) -> Mask:
        """Tell which climbs slope up to a close point where another has stood higher."""
        new = np.concatenate([heights[None], climbers[None], places.T])
        self._trail = np.concatenate([self._trail.reshape(len(new), -1), new], axis=1)
        # The parameter in which the climbs differ most rules out most pairs.
        reach, j = NEAR * units, 2 + np.abs((places - places[0]) / units).sum(axis=0).argmax()
        rows, passed = (np.abs(self._trail[j] - new[j, :, None]) < reach[:, j - 2, None]).nonzero()
        gaps = self._trail.take(passed, 1) - new.take(rows, 1)
        is_near = np.logical_and.reduce(np.abs(gaps[2:]) < reach.T.take(rows, 1))
        is_uphill = np.einsum("jr,jr->r", gaps[2:], slopes.T.take(rows, 1)) > gaps[0] / 3
        is_behind = np.zeros(len(places), bool)
        is_behind[rows[is_near & is_uphill & (gaps[0] > 0) & (gaps[1] != 0)]] = True
        return is_behind

    def hopeless(self, heights: Floats, passes: int) -> Mask | bool:
        """Tell which rough climbs are still far from any law that could have given the data."""
        if passes not in _HOPELESS:
            return False
        return heights < self.ends.max(initial=heights.max()) - _HOPELESS[passes] * self._scale

    def outrun(
        self, heights: Floats, gains: Floats, promises: Floats, passes: int, is_rough: bool
    ) -> Mask:
        """Tell which climbs to drop, by their ``gains`` over the last lap.

        Those that are rough look for maxima, and the others polish them.
        """
        above, is_due = self.ends - heights[:, None], passes >= _FAIR_START
        behind = above.max(axis=1, initial=0)
        if not is_rough:  # one that is so slow to settle is on a ridge, and must overtake to count
            is_slow = np.maximum(behind, heights.max() - heights) > _OVERTAKING * gains + _LEVEL
            return is_due & is_slow & (np.maximum(gains, promises) >= _NOTHING)
        # One that promises to pass an end is on another hill, and only crosses that height.
        # So is one that promises far too little to reach it.
        least = np.maximum(promises - _LEVEL, 0)[:, None]
        most = np.minimum(8 * promises + _LEVEL, _ARRIVING)[:, None]
        arriving = ((above > least) & (above < most)).any(axis=1)
        return arriving | (is_due & (behind > 0) & ((gains < _STALLED) | (behind > _LOST)))

    def spent(
        self, heights: Floats, gains: Floats, promises: Floats, passes: int, is_rough: bool
    ) -> Mask:
        """Tell which climbs to stop where they are: against a wall, or creeping.

        A rough one that creeps is left to the polish, which can leap.
        """
        if is_rough:
            behind = (self.ends - heights[:, None]).max(axis=1, initial=0)
            is_slow = (behind > _SLOW * gains + _LEVEL) | (gains < _CREEPING)
        else:
            is_slow = np.maximum(gains, promises) < _NOTHING
        is_walled = promises > np.minimum(_WALLED * gains + 1, _WALLED**2 * gains + _LEVEL)
        return (is_slow & (passes >= _FAIR_START)) | (is_walled & (passes > LAP))
