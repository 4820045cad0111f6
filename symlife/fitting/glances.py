"""Judge cheaply, for several models of one size at once, where a full search would end."""

from collections.abc import Sequence
from dataclasses import astuple, replace
from functools import reduce
from itertools import pairwise

import numpy as np

from symlife.fitting.optimiser import Climb, Objective, maximize
from symlife.fitting.problem import Problem
from symlife.fitting.rough_ends import highest
from symlife.fitting.search import first_look
from symlife.fitting.space import Space
from symlife.runtime.generated_family import Totals
from symlife.runtime.standalone.arrays import Floats, Indices

_STARTS, _ROUGH_STEPS, _STEPS = 10, 3, 10
_ROUGH, SETTLED, _CLEARLY_LOWER = 1e-3, 1e-6, 0.05  # in log-likelihood
_HOPE = 50  # a climb seldom gains this many times what its next step promises


def ending_between(problems: Sequence[Problem], low: float, high: float) -> Climb:
    """Return a climb of each problem that could end between two heights.

    Its ``samples`` are those problems' places.
    """
    space = Space(*map(np.vstack, zip(*(astuple(p.space) for p in problems), strict=True)))
    copies, clouds = zip(*map(first_look, problems), strict=True)
    starts = reduce(Climb.joined, (highest(cloud, 1, _STARTS) for cloud in clouds))
    starts = replace(starts, samples=np.arange(len(problems)).repeat(_STARTS))
    rough = maximize(_by_model(copies), space, starts, True, starts.samples, _ROUGH, _ROUGH_STEPS)
    objective = _by_model([problem.loglikelihood for problem in problems])
    best = highest(rough, len(problems), 1)
    best = maximize(objective, space, best.params, True, best.samples, steps=0)
    for _ in range(_STEPS):
        if (rows := np.flatnonzero(~(best.promise < SETTLED))).size:
            at = best.rows(rows)
            best.put(rows, maximize(objective, space, at, True, at.samples, SETTLED, 1, 1e-6))
        best = best.rows(~((best.value > high) | (best.value + _HOPE * best.promise < low)))
    return best.rows(~(best.value + 4 * best.promise < low - _CLEARLY_LOWER))


def _by_model(objectives: Sequence[Objective]) -> Objective:
    """Take each row's sample for its model. A model's rows stand together."""

    def totals(params: Floats, models: Indices) -> Totals:
        edges = [0, *(np.flatnonzero(np.diff(models)) + 1).tolist(), len(models)]
        parts = (objectives[models[a]](params[a:b], None) for a, b in pairwise(edges))
        return Totals(*map(np.concatenate, zip(*parts, strict=True)))

    return totals
