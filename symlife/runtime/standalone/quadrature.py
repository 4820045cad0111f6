"""Many integrals over the real line at once, on a log scale, with derivatives in the parameters."""

import functools
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Indices
from symlife.runtime.standalone.elementary import stacked
from symlife.runtime.standalone.panels import by_panels
from symlife.runtime.standalone.tolerances import TOLERANCES

INTEGRALS_AT_ONCE = 192
WIDEST_CORE = 2.0  # the width within which the trapezoid rule's nodes are evenly spaced

# Some integrals' places and logs; and for each row of nodes its integral, and the nodes' shares.
_Rule = tuple[Indices, Floats, Indices | slice, Floats, Floats]
pairs_of = functools.cache(np.triu_indices)


def log_integral(
    log_integrand: Callable[..., Any],
    with_derivatives: Callable[..., Sequence[Any]] | None,
    size: int,
    wanted: Any,
    *arguments: Any,
    is_smooth: bool = False,
) -> Floats:
    """Return the log of the integral of exp(log_integrand(s, *arguments)); NaN if unsure.

    With derivatives in ``size`` parameters, the gradient and the Hessian's upper triangle follow
    it along the first axis. ``is_smooth`` says that the integrand has neither pieces nor waves.
    """
    entries = 1 + size + size * (size + 1) // 2
    if not np.count_nonzero(wanted):
        return np.full((entries, *np.shape(wanted)), np.nan)
    table = stacked(wanted, *arguments)
    shape, table = table.shape[1:], table.reshape(len(table), -1)
    result, sums = np.full((entries, table.shape[1]), np.nan), table.sum(axis=0)
    repeats = firsts = chosen = ((table[0] != 0) & ~np.isnan(sums)).nonzero()[0]
    # Units are often censored at the same time.
    if chosen.size > 16 and np.unique(sums[chosen]).size < 0.8 * chosen.size:
        _, distinct, places = np.unique(table[:, chosen], True, True, axis=1)
        chosen, firsts = chosen[distinct], chosen[distinct][places.ravel()]
    for start in range(0, chosen.size, INTEGRALS_AT_ONCE):
        rows = chosen[start : start + INTEGRALS_AT_ONCE]
        values = table[1:, rows, None]
        for done, logs, owners, nodes, shares in _rules(log_integrand, values, is_smooth):
            result[0, rows[done]] = logs
            if with_derivatives is not None:
                slopes = with_derivatives(nodes, *values[:, done[owners]])[1:]
                result[1:, rows[done]] = _moments(slopes, size, owners, shares, done.size)
    if firsts is not repeats:
        result[:, repeats] = result[:, firsts]
    return result.reshape(entries, *shape)


def _moments(
    slopes: Sequence[Any], size: int, owners: Indices | slice, shares: Floats, count: int
) -> Floats:
    """The log integral's gradient is a mean, and its Hessian a mean plus a covariance."""

    def by_owner(sums: Floats) -> Floats:
        if isinstance(owners, slice):
            return sums
        return np.array([np.bincount(owners, row, count) for row in sums])

    places = [i for i, slope in enumerate(slopes) if i < size or type(slope) is not float or slope]
    factors, matters = np.zeros((len(places), *shares.shape)), ~(shares < 1e-25)
    for factor, place in zip(factors, places, strict=True):
        np.copyto(factor, slopes[place], where=matters)
    result = np.zeros((len(slopes), count))
    result[places] = by_owner(np.vecdot(factors, shares))
    centred = factors[:size] - result[:size, owners, None]
    result[size:] += by_owner(np.vecdot((centred * shares)[:, None], centred)[pairs_of(size)])
    return result


def _rules(log_integrand: Callable[..., Any], values: Floats, is_smooth: bool) -> Iterator[_Rule]:
    """The trapezoid rule serves most smooth integrands, once it is on their peak."""
    rows, (negligible, ripple, tries, _) = np.arange(values.shape[1]), TOLERANCES.get()
    centre: Floats | float = 0.0
    width: Floats | float = WIDEST_CORE
    for step, reach in tries if is_smooth else ():
        unit, log_weights, waves = _trapezoid_rule(step, reach)
        nodes = centre + width * unit
        logs = np.full((rows.size, unit.size), -np.inf)
        np.fmax(log_integrand(nodes, *values) + log_weights, logs, out=logs)
        top = logs.max(axis=1, keepdims=True)
        shares = np.exp(np.maximum(logs - top, -600))  # underflow is slow
        total = shares.sum(axis=1, keepdims=True)
        shares /= total
        cosine, sine, ends = waves @ shares.T
        is_done = (np.hypot(cosine, sine) < ripple) & (ends < np.exp(negligible + 3))
        if done := np.count_nonzero(is_done):
            kept = is_done if done < rows.size else slice(None)
            matters = (shares[kept].max(axis=0) > np.exp(negligible - 8)).nonzero()[0]
            part = slice(matters[0], matters[-1] + 1)
            points = nodes[part] if nodes.ndim == 1 else nodes[kept, part]
            log_sums = (top + np.log(total * width))[kept, 0]
            yield rows[kept], log_sums, slice(None), points, shares[kept, part]
        if done == rows.size:
            return
        rows, values, nodes = rows[~is_done], values[:, ~is_done], (nodes + 0 * total)[~is_done]
        centre, width = _on_the_peak(nodes, logs[~is_done] - log_weights, negligible)

    def heights(s: Floats, owners: Any = slice(None)) -> Floats:
        return log_integrand(s, *values[:, owners]) + 0 * s

    yield rows, *by_panels(heights, rows.size)


@functools.cache
def _trapezoid_rule(step: float, reach: float) -> tuple[Floats, Floats, Floats]:
    """Nodes sinh(t) and the logs of their weights; and a short wave in two phases, and the ends."""
    numbers = np.arange(-round(reach / step), round(reach / step) + 1)
    t, phases = numbers * step, numbers * 2.9
    waves = np.array([np.cos(phases), np.sin(phases), np.abs(t) == t[-1]])
    return np.sinh(t), np.log(step * np.cosh(t)), waves


def _on_the_peak(nodes: Floats, logs: Floats, negligible: float) -> tuple[Floats, Floats]:
    """Return a centre and a width, from the parabola through each row's highest nodes."""
    best = np.minimum(np.maximum(logs.argmax(axis=1), 1), logs.shape[1] - 2)
    places = np.arange(best.size), best + np.array([[-1], [0], [1]])
    (low, middle, high), (before, top, after) = nodes[places], logs[places]
    rise, fall = (top - before) / (middle - low), (top - after) / (high - middle)
    bend = 2 * (rise + fall) / (high - low)
    centre = np.fmin(np.fmax((low + middle) / 2 + rise / bend, low), high)[:, None]
    # A second peak that has been seen must stay within reach.
    seen = np.where(logs > top[:, None] + negligible, np.abs(nodes - centre), 0)
    width = np.fmax(np.fmin(bend**-0.5, WIDEST_CORE), seen.max(axis=1) / 150)
    return centre, width[:, None]


@functools.cache
def half_line_rule() -> tuple[Floats, Floats]:
    """Double-exponential nodes and weights over (0, inf), for what falls on a scale near 1."""
    steps = np.arange(-21, 30) / 6
    nodes = np.exp(steps - np.exp(-steps))
    return nodes, nodes * (1 + np.exp(-steps)) / 6


@functools.cache
def unit_gauss_rule() -> tuple[Floats, Floats]:
    nodes, weights = np.polynomial.legendre.leggauss(40)
    return (nodes + 1) / 2, weights / 2
