"""Shapes, orders and tails, read off a fine grid of quantiles. They are evidence, and not proof."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from symlife.runtime.law import Law
from symlife.runtime.standalone.arrays import Floats

_NOISE = 1e-10
_NAMES = {
    (): "constant",
    (1,): "increasing",
    (-1,): "decreasing",
    (-1, 1): "bathtub",
    (1, -1): "unimodal",
}


class Shape(NamedTuple):
    name: str  # one of _NAMES, or its runs in order, as "increasing-decreasing-increasing"
    turning_points: tuple[float, ...]


class Attraction(NamedTuple):
    law: str  # "gumbel", "frechet", "weibull" or "none"
    exponent: float | None


def grid(law: Law) -> Floats:
    """Times that leave from 1e-30 to 1/2 in either tail."""
    cured = float(law.mass_at_infinity())
    tails = (1 - cured) * np.concatenate(
        [np.geomspace(1e-30, 0.01, 400), np.linspace(0.011, 0.5, 400)]
    )
    times = np.unique([law.ppf(tails), law.isf(cured + np.maximum(tails, 1e-13 * cured))])
    lower, upper = law.support()
    return times[np.minimum(times - lower, upper - times) > 1e-300 + 1e-9 * np.abs(times)]


def shape(log_function: Callable[[Any], Any], times: Floats) -> Shape:
    """Follow the function, and turn only once it has come back by more than its rounding error."""
    logs = log_function(times)
    times, logs = times[np.isfinite(logs)], logs[np.isfinite(logs)]
    runs: list[int] = []
    turns, extreme = [], 0
    for index, value in enumerate(logs):
        change = value - logs[extreme]
        if runs and change * runs[-1] > 0:
            extreme = index
        elif abs(change) > _NOISE * (1 + abs(value)):
            if runs:
                turns.append(
                    _refined(log_function, runs[-1], times[extreme - 1], times[extreme + 1])
                )
            runs.append(1 if change > 0 else -1)
            extreme = index
    words = "-".join(_NAMES[run,] for run in runs)
    return Shape(_NAMES.get(tuple(runs), words), tuple(turns))


def _refined(log_function: Callable[[Any], Any], sign: int, low: float, high: float) -> float:
    for _ in range(8):
        times = np.linspace(low, high, 17)
        best = int(np.clip(np.argmax(sign * log_function(times)), 1, 15))
        low, high = times[best - 1], times[best + 1]
    return float((low + high) / 2)


def mode(law: Law) -> float:
    candidates = np.array([*law.support(), *shape(law.logpdf, grid(law)).turning_points])
    return float(candidates[np.nanargmax(law.logpdf(candidates))])


def is_smaller(first: Law, second: Law, order: str) -> bool:
    # Two curves may cross only where both are far beyond underflow.
    times = np.unique(
        np.concatenate([grid(first), grid(second), _far_out(first), _far_out(second)])
    )
    if order == "stochastic":
        pairs = [(first.logsf, second.logsf), (second.logcdf, first.logcdf)]
    elif order == "hazard_rate":
        times = times[times < first.support()[1]]
        pairs = [(second.loghazard, first.loghazard)]
    else:
        logs = np.array([first.logpdf(times), second.logpdf(times)])
        logs = logs[:, np.isfinite(logs).any(axis=0)]
        ratio, noise = logs[1] - logs[0], _NOISE * (1 + np.abs(logs).min(axis=0))
        return not np.any(np.maximum.accumulate(ratio - noise) > ratio + noise)
    return all(_at_most(low(times), high(times)) for low, high in pairs)


def _far_out(law: Law) -> Floats:
    middle = float(law.ppf(0.5 * law.cdf(np.inf)))
    return middle * np.concatenate([np.geomspace(1e-60, 0.5, 60), np.geomspace(2, 1e60, 60)])


def _at_most(low: Any, high: Any) -> bool:
    with np.errstate(invalid="ignore"):
        return not np.any(low - high > _NOISE * (1 + np.minimum(np.abs(low), np.abs(high))))


def domain_of_attraction(law: Law, of_maximum: bool) -> Attraction:
    """Von Mises' conditions: the hazard times the distance to the end settles, or grows."""
    if of_maximum and law.mass_at_infinity() > 0:
        return Attraction("none", None)
    end, sign = (law.support()[1], 1) if of_maximum else (law.support()[0], -1)
    if np.isinf(end):
        times = sign * np.array([1e100, 1e150]) * max(1.0, abs(float(law.median())))
        distances = np.abs(times)
    else:
        gaps = np.array([1e-7, 1e-10] if end else [1e-100, 1e-200]) * abs(end - float(law.median()))
        times = end - sign * gaps
        distances = np.abs(end - times)
    with np.errstate(all="ignore"):
        rate = law.loghazard(times) if of_maximum else law.logpdf(times) - law.logcdf(times)
        near, nearer = np.exp(rate + np.log(distances))
        growth = nearer / near if of_maximum or law.logcdf(times[1]) > -1e8 else np.inf
    if abs(growth - 1) < 0.01:
        return Attraction("frechet" if np.isinf(end) else "weibull", float(nearer))
    return Attraction("none" if growth < 1 else "gumbel", None)
