"""Refuse a declaration that is no distribution, with a point where it fails.

Suspect points are found in floats, many at a time, and each is confirmed in mpmath.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
import sympy as sp

from symlife.errors import DeclarationError
from symlife.language.algebra import value_at
from symlife.language.definition import Definition
from symlife.language.precise import breakpoints, evaluate
from symlife.language.probing import PARAMETER_SETS, PARTLY_PROBED, Probe
from symlife.multiprecision import mp
from symlife.runtime.standalone.arrays import Floats
from symlife.timelimit import attempt

Point = dict[sp.Symbol, Any]
_ORDINARY_SETS = 8
_TOLERANCE = 1e-8
_POINT_SECONDS = 2.0
_CONFIRMATIONS = 6
_LOGARITHMS = np.sinh(np.linspace(-6, 6, 1201))
_WEIGHTS = np.cosh(np.linspace(-6, 6, 1201)) / 100
_FIX = " Correct the formula, or state the parameters' domains or the support that it needs."
_NAMES = {
    "pdf": "density",
    "survival": "survival function",
    "cumulative_hazard": "cumulative hazard",
}


def check_support(support: tuple[sp.Expr, sp.Expr], probe: Probe) -> None:
    if not np.any(probe.rough(support[0]) < probe.rough(support[1])):
        raise DeclarationError(f"The support {support} is empty. Write its lower end first.")


def check_not_negative(kind: str, formula: sp.Expr, probe: Probe) -> None:
    for point, value in _negative_points(formula, probe):
        raise _refusal(f"the {_NAMES.get(kind, kind)} is {_shown(value)}", point)


def check_total_probability(
    density: sp.Expr, x: sp.Symbol, support: tuple[sp.Expr, sp.Expr], probe: Probe
) -> None:
    totals = _areas(density, x, support, probe)
    misses = np.nan_to_num(np.abs(totals - 1), nan=np.inf)
    for row in [row for row in range(_ORDINARY_SETS) if misses[row] > _TOLERANCE][:2]:
        point = _parameters(probe, row)
        total = _precisely(sp.Integral(density, (x, *support)), point, 12)
        if total is None and misses[row] > 1 and not np.isnan(totals[row]):
            raise _refusal("the density has no finite integral", point)
        if total is None and misses[row] > 10 * _area_doubts(density, x, support, probe)[row]:
            total = mp.mpf(f"{totals[row]:.3g}" if misses[row] > 0.01 else totals[row])
        if total is not None and abs(total - 1) > _TOLERANCE:
            hint = " For a cure fraction, declare the survival function." if abs(total) < 1 else ""
            hint += " To divide by the integral, pass normalize=True."
            raise _refusal(f"the density integrates to {_shown(total, 10)}, not 1,", point, hint)


def check_finite_total(
    formula: sp.Expr, x: sp.Symbol, support: tuple[sp.Expr, sp.Expr], probe: Probe
) -> None:
    """On a logarithmic scale of time, what has an integral falls towards both ends."""
    if formula == 0:
        raise _refusal("the density is 0 everywhere", {})
    for row, heights in enumerate(_heights(formula, x, support, probe)):
        known = heights[~np.isnan(heights)]
        if known.size < 20:
            continue
        for end, last, before in zip(support, known[[0, -1]], known[[9, -10]], strict=True):
            if last >= 0.99 * before and last > 1e-100 * known.max():
                problem = f"the density has no finite integral as x tends to {end},"
                raise _refusal(problem, _parameters(probe, row))


def is_total(
    total: sp.Expr, formula: sp.Expr, x: sp.Symbol, support: tuple[sp.Expr, sp.Expr], probe: Probe
) -> bool:
    """Tell whether a closed form agrees with a rough quadrature, for most ordinary parameters."""
    found = np.resize(probe.rough(total)[:_ORDINARY_SETS], _ORDINARY_SETS)
    with np.errstate(all="ignore"):
        misses = np.abs(found / _areas(formula, x, support, probe) - 1)
    return bool(np.mean(misses < 1e-3) >= 0.5)


def check_integrable_at_start(hazard: sp.Expr, x: sp.Symbol, lower: sp.Expr, probe: Probe) -> None:
    if lower.is_finite and (start := value_at(hazard, {x: lower})) is not None and start.is_finite:
        return
    times = [_inside(lower, 0, power) for power in (30, 120)]
    masses = [hazard.xreplace({x: t}) * (t - lower if lower.is_finite else -t) for t in times]
    for row in range(0, PARAMETER_SETS, 6):
        point = _parameters(probe, row)
        near, nearer = (_precisely(mass, point, 12) for mass in masses)
        if near and nearer and abs(nearer) > (1 - 1e-9) * abs(near):
            raise _refusal(f"the hazard has no finite integral near x = {lower},", point)


def check_falling(kind: str, definition: Definition, probe: Probe) -> None:
    sf, name = definition.exact_sf, _NAMES.get(kind, kind)
    for point, value in _negative_points(sf, probe):
        raise _refusal(f"the survival function is {_shown(value)}", point)
    for point, value in _negative_points(definition.exact_pdf, probe):
        moves = "rises" if kind == "survival" else "falls"
        raise _refusal(f"the {name} {moves} (the density is {_shown(value)})", point)
    if definition.exact_pdf == 0:
        raise _refusal("the density is 0 everywhere", {})


def check_start_and_pieces(definition: Definition, probe: Probe) -> None:
    """The survival function starts at 1, and never jumps."""
    if not definition.mass_at_zero and (refusal := _missed_end(definition, probe, 0, 1)):
        raise refusal
    for kink in breakpoints(definition.exact_sf, definition.x):
        _check_continuous(definition, probe, kink)


def short_end(definition: Definition, probe: Probe) -> DeclarationError | None:
    """Return the refusal, if the survival function does not end a bounded support at 0."""
    return None if definition.support[1] == sp.oo else _missed_end(definition, probe, 1, 0)


def is_proper(definition: Definition, probe: Probe) -> bool:
    """Tell whether the survival function falls to zero, for every parameter value tried."""
    sf, x = definition.exact_sf, definition.x
    if definition.support[1].is_finite or value_at(sf, {x: sp.oo}) == 0:
        return True
    if sf.has(sp.Integral):
        totals = _areas(definition.exact_pdf, x, definition.support, probe)
        return bool(np.all(np.abs(totals[:_ORDINARY_SETS] - 1) < 1e-4))
    late = probe.adding({x: 10.0 ** np.array([[1, 2, 4, 8, 16, 32, 64, 128, 256]])})
    vanishes = np.broadcast_to((np.abs(late.rough(sf)) < 1e-12).any(axis=-1), PARAMETER_SETS)
    for row in np.flatnonzero(~vanishes)[:12]:
        far = [
            _precisely(sf, _parameters(probe, row) | {x: mp.mpf(10) ** power}, 10, 0.1)
            for power in (10**5, 10**6)
        ]
        if None not in far and far[1] != 0 and abs(far[0] / far[1]) < 1 + 1e-6:
            return False
    return True


def _missed_end(
    definition: Definition, probe: Probe, side: int, wanted: int
) -> DeclarationError | None:
    sf, x, end = definition.exact_sf, definition.x, definition.support[side]
    if value_at(sf, {x: end}) == wanted:
        return None
    for row in range(_ORDINARY_SETS // (4 if sf.has(sp.Integral, sp.Sum) else 1)):
        point = _parameters(probe, row)
        if (
            not np.take(
                probe.rough(definition.support[1] - definition.support[0]), row, mode="clip"
            )
            > 0
        ):
            continue
        near, nearer = (
            _precisely(sf.xreplace({x: _inside(end, side, power)}), point, 12)
            for power in (30, 120)
        )
        if near is None or nearer is None:
            continue
        miss = abs(nearer - wanted)
        if miss > _TOLERANCE and miss > 0.9 * abs(near - wanted):
            place = f"as x tends to {end}"
            return _refusal(
                f"the survival function is {_shown(nearer)}, not {wanted}, {place},", point
            )
    return None


def _inside(end: sp.Expr, side: int, power: int) -> sp.Expr:
    if end == -sp.oo:
        return -(sp.Integer(10) ** power)
    return end + (-1) ** side * sp.Rational(1, 10**power)


def _check_continuous(definition: Definition, probe: Probe, kink: sp.Expr) -> None:
    sf, x, (lower, upper) = definition.exact_sf, definition.x, definition.support
    if sf.has(sp.Integral):
        return
    for row in range(_ORDINARY_SETS):
        point = _parameters(probe, row)
        place, start, end = (_precisely(value, point, 60) for value in (kink, lower, upper))
        if None in (place, start, end) or not start < place < end:
            continue
        with mp.workdps(80):
            sides = [point | {x: place + step * mp.mpf("1e-50")} for step in (-1, 1)]
        before, after = (_precisely(sf, side, 12) for side in sides)
        if None not in (before, after) and abs(before - after) > _TOLERANCE:
            jump = f"the survival function jumps from {_shown(before)} to {_shown(after)}"
            raise _refusal(jump, point | {x: float(place)})


def _negative_points(formula: sp.Expr, probe: Probe) -> Iterator[tuple[Point, Any]]:
    """Yield confirmed points where a formula is negative or not real, the most ordinary first."""
    shape = np.broadcast_shapes(*(values.shape for values in probe.values.values()))
    negative = np.broadcast_to(probe.reliable(formula) < 0, shape)
    undefined = np.broadcast_to(np.isnan(probe.rough(formula)), shape)
    for suspects in (negative,) if formula.has(*PARTLY_PROBED) else (negative, undefined):
        rows, columns = np.nonzero(suspects)
        oddness = rows + 4 * np.abs(columns - shape[1] / 2)
        for index in np.argsort(oddness, kind="stable")[:_CONFIRMATIONS]:
            point = {
                symbol: float(np.broadcast_to(values, shape)[rows[index], columns[index]])
                for symbol, values in probe.values.items()
            }
            rounded = {symbol: float(f"{value:.4g}") for symbol, value in point.items()}
            if any(map(np.isnan, point.values())) or not _is_bad(
                _precisely(formula, point, 8, 0.2)
            ):
                continue
            for candidate in (rounded, point):
                if _is_bad(value := _precisely(formula, candidate, 8)):
                    yield candidate, value


def _is_bad(value: Any) -> bool:
    return value is not None and bool(abs(mp.im(value)) > 1e-6 * abs(value) or mp.re(value) < 0)


def _areas(
    density: sp.Expr, x: sp.Symbol, support: tuple[sp.Expr, sp.Expr], probe: Probe
) -> Floats:
    """Integrate for the ordinary parameter sets, by the trapezoid rule on a logarithmic scale."""
    heights = _heights(density, x, support, probe).copy()
    with np.errstate(all="ignore"):
        for row in heights:
            _continue_as_power(row)
            _continue_as_power(row[::-1])  # the grid is symmetric
        totals = np.where(np.isfinite(heights), heights, 0) @ _WEIGHTS
    totals = np.where(np.isnan(heights).all(axis=-1), np.nan, totals)
    is_empty = ~(probe.rough(support[1]) > probe.rough(support[0]))[:_ORDINARY_SETS].ravel()
    return np.where(is_empty, 1, totals)


def _area_doubts(
    density: sp.Expr, x: sp.Symbol, support: tuple[sp.Expr, sp.Expr], probe: Probe
) -> Floats:
    """Estimate the errors of those areas: from half of the points, and from where they end."""
    heights = _heights(density, x, support, probe)
    is_known = np.isfinite(heights)
    known = np.where(is_known, heights, 0)
    coarse = np.abs((known[:, ::2] @ _WEIGHTS[::2]) * 2 - known @ _WEIGHTS)
    borders = np.diff(is_known, prepend=False, append=False, axis=1)
    # A tail may fall as slowly as a power of the logarithm, as the log-Cauchy law's does.
    at_borders = np.where(borders[:, 1:] | borders[:, :-1], known, 0) @ (1 + np.abs(_LOGARITHMS))
    return np.where(known.any(axis=1), coarse + at_borders + 1e-6, np.inf)


def _continue_as_power(heights: Floats) -> None:
    """Fill in the last heights, which lie nearer to an end of the support than floats reach."""
    known = np.flatnonzero(~np.isnan(heights))
    if known.size > 10 and 0 < heights[last := known[-1]] < heights[before := known[-10]]:
        distances = (_LOGARITHMS[last:] - _LOGARITHMS[last]) / np.ptp(_LOGARITHMS[[before, last]])
        heights[last:] = heights[last] * (heights[last] / heights[before]) ** distances


def _heights(
    density: sp.Expr, x: sp.Symbol, support: tuple[sp.Expr, sp.Expr], probe: Probe
) -> Floats:
    """The density by the logarithm of the distance from the support's ends, one row a set."""
    logarithms = _LOGARITHMS[None]
    few = Probe({s: values[:_ORDINARY_SETS] for s, values in probe.values.items() if s != x})
    times = few.between(*support, logarithms)
    start, end = few.rough(support[0]), few.rough(support[1])
    with np.errstate(all="ignore"):
        if support[0] == -sp.oo:
            slope = np.cosh(logarithms / 3) / 3 if support[1] == sp.oo else np.exp(-logarithms)
        else:
            slope = np.where(np.isinf(end), 1, (end - start) / (1 + np.exp(logarithms)) ** 2)
            slope = slope * np.exp(logarithms)
        points = few.adding({x: times})
        heights = np.where(points.rough(density) == 0, 0, points.reliable(density)) * slope
    return np.broadcast_to(
        np.where(np.isnan(times), np.nan, heights), (_ORDINARY_SETS, logarithms.size)
    )


def _parameters(probe: Probe, row: int) -> Point:
    return {s: float(values[row, 0]) for s, values in probe.values.items() if s.name != "x"}


def _precisely(formula: sp.Expr, point: Point, digits: int, seconds: float = _POINT_SECONDS) -> Any:
    value = attempt(seconds, lambda: evaluate(formula, point, digits))
    return None if value is None or mp.isnan(value) else value


def _shown(value: Any, digits: int = 6) -> str:
    return (
        f"not a real number ({mp.nstr(value, 3)})"
        if mp.im(value)
        else mp.nstr(mp.re(value), digits)
    )


def _refusal(problem: str, point: Point, hint: str = "") -> DeclarationError:
    ordered = sorted(point.items(), key=lambda item: item[0].name != "x")
    place = ", ".join(f"{symbol} = {value:.10g}" for symbol, value in ordered)
    if any(symbol.name in "eE" for symbol in point):
        hint += " The names e and E are parameters; write exp(...) for the exponential."
    where = f"{problem} at {place}" if place else problem.rstrip(",")
    return DeclarationError(f"This is no distribution: {where}.{_FIX}{hint}")
