"""Find parameters that no data could tell apart, as a and b in a hazard of a*b."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from symlife.fitting.starts import cloud_of
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Mask

_NO_EFFECT = 1e-10


class Redundancy(NamedTuple):
    involved: Mask  # the parameters that act only in combination
    spare: Mask  # those among them whose fixing would leave the rest identified


@lru_cache(maxsize=256)
def redundancy(family: Family, free: tuple[bool, ...]) -> Redundancy:
    """The parameters' effects on the law must be dependent at every point of the cloud."""
    with np.errstate(all="ignore"):
        return redundancy_of(cloud_of(family).effects[1::4], free)


def redundancy_of(effects: Floats, free: tuple[bool, ...]) -> Redundancy:
    """``effects`` holds slopes of log density or survival, as (points, times, parameters)."""
    with np.errstate(all="ignore"):
        effects = np.nan_to_num(effects / np.abs(effects).max(axis=1, keepdims=True))

    def rank(columns: Mask) -> int:
        if not columns.any():
            return 0
        return int(np.linalg.matrix_rank(effects[:, :, columns], rtol=_NO_EFFECT).max())

    kept, involved = np.array(free, bool), np.zeros(len(free), bool)
    whole = rank(kept)
    for j in np.flatnonzero(free)[::-1] if 0 < whole < sum(free) else ():
        others = np.arange(len(free)) != j
        involved[j] = rank(others & free) == whole
        kept[j] = rank(others & kept) < whole
    return Redundancy(involved, ~kept & np.array(free, bool))
