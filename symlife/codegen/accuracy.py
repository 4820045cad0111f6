"""Measure a generated module against mpmath, in both tails and at its parameters' edges."""

import math
import random
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import sympy as sp

from symlife.codegen import store
from symlife.codegen.reference import Reference
from symlife.domain import Domain
from symlife.errors import held_warnings
from symlife.language.building import build
from symlife.language.declaration import Declaration
from symlife.language.probing import parameter_values
from symlife.runtime.generated_family import Family
from symlife.timelimit import attempt

VALUE_TOLERANCE = 1e-11
TARGET_TOLERANCE = 1e-9  # of R, C, Stan and JAX
DERIVATIVE_TOLERANCE = 1e-8
# An ill-conditioned value may be off by this many times what rounding its inputs would cause.
ROUNDINGS_ALLOWED = 8
LOG_FUNCTIONS = ("logpdf", "logcdf", "logsf", "loghazard")
# The last two are beyond underflow.
LOG_TAIL_PROBABILITIES = (*map(math.log, (0.5, 1e-2, 1e-6, 1e-20, 1e-100, 1e-300)), -2e3, -1e6)
# The score of a parameter that has next to no effect is measured against this.
_LEAST_SCALE = 0.03
_UNDERFLOW = 708.0
_POINT_SECONDS = 3.0


class Point(NamedTuple):
    params: tuple[float, ...]
    tail: str  # "lower" or "upper"
    log_probability: float
    x: float


class Comparison(NamedTuple):
    function: str
    point: Point
    error: float
    allowed: float
    rescued: bool = False  # whether float64 gave up, and mpmath was needed
    true: float = math.nan

    @property
    def passed(self) -> bool:
        return self.error <= self.allowed

    def against(self, found: float) -> "Comparison":
        """Judge another target's value at this point. A NaN stays one there, and is no error."""
        is_log, is_lost = self.function in LOG_FUNCTIONS, math.isnan(found)
        scale = log_error_scale(self.function, self.true) if is_log else abs(self.true) + 1e-300
        error = 0.0 if is_lost or found == self.true else abs(found - self.true) / scale
        return self._replace(error=error, allowed=self.allowed + TARGET_TOLERANCE, rescued=is_lost)


@dataclass
class Measurement:
    parameters: Sequence[str]
    comparisons: list[Comparison] = field(default_factory=list)

    def shortfalls(self, has_mpmath: bool = True) -> list[str]:
        """Describe each region in which the code misses its tolerance, or needs mpmath."""
        regions: dict[tuple[bool, str], list[Comparison]] = {}
        for comparison in self.comparisons:
            if comparison.rescued or not comparison.passed:
                regions.setdefault((comparison.passed, comparison.point.tail), []).append(
                    comparison
                )
        messages = []
        for (passed, tail), found in sorted(regions.items()):
            worst = max(found, key=lambda c: c.point.log_probability if passed else c.error)
            names = ", ".join(dict.fromkeys(comparison.function for comparison in found))
            outcome = "need mpmath and are NaN without it" if has_mpmath else "are NaN"
            problem = f"cancel in float64, so they {outcome}"
            values = zip(("x", *self.parameters), (worst.point.x, *worst.point.params), strict=True)
            messages.append(
                f"in the {tail} tail, {len(found)} of {len(self.comparisons)} values measured "
                f"({names}) {problem if passed else f'are off by up to {worst.error:.1e}'}, as at "
                + ", ".join(f"{name} = {value:.10g}" for name, value in values)
            )
        return messages


def measure(
    declaration: Declaration,
    seconds: float = 10.0,
    parameter_sets: Sequence[Sequence[float]] | None = None,
    points_per_set: int | None = None,
) -> Measurement:
    """Compare at a seeded choice of points, as far as the processor time allows."""
    family = store.family_of(declaration)
    reference = Reference(build(declaration))
    sets = edge_parameter_sets(family.domains) if parameter_sets is None else parameter_sets
    result, start = Measurement(family.parameters), time.thread_time()
    closed = not reference.definition.exact_sf.has(sp.Integral)  # else too slow to differentiate
    for done, params in enumerate(sets):
        if time.thread_time() > start + seconds:
            break
        points = list(tail_points(family, tuple(params)))
        random.Random(done).shuffle(points)
        for index, point in enumerate(points[:points_per_set]):
            if index and time.thread_time() > start + seconds * (done + 1) / len(sets):
                break
            derivatives = closed and (done + index) % 3 == 0
            result.comparisons += _compare(family, reference, point, derivatives)
    return result


def _compare(
    family: Family, reference: Reference, point: Point, derivatives: bool
) -> list[Comparison]:
    """A comparison whose reference value mpmath cannot find in time is left out."""
    checks: list[Callable[..., Comparison]] = [partial(_value, name) for name in LOG_FUNCTIONS]
    if point.log_probability > -_UNDERFLOW:
        checks.append(_quantile)
        checks += [partial(_derivatives, name) for name in LOG_FUNCTIONS[:3] if derivatives]
    with held_warnings(), np.errstate(all="ignore"):
        deadline = time.thread_time() + _POINT_SECONDS
        found = [
            attempt(left, partial(check, family, reference, point))
            for check in checks
            if (left := deadline - time.thread_time()) > 0
        ]
    return [comparison for comparison in found if comparison]


def edge_parameter_sets(domains: Sequence[Domain]) -> list[tuple[float, ...]]:
    """Ordinary values, and then each parameter in turn at and near its edges, and near 1."""
    columns = [parameter_values(domain, index)[:, 0] for index, domain in enumerate(domains)]
    sets = [tuple(float(f"{column[row]:.3g}") for column in columns) for row in (8, 13, 22)]
    for index, domain in enumerate(domains):
        ends = [domain.lower, domain.upper, domain.lower + 1e-9, domain.upper - 1e-9]
        for value in dict.fromkeys([0.0, 1e-12, 1 + 1e-9, 800.0, -800.0, *ends]):
            if domain.contains(value) and value != 1e-9:
                sets.append((*sets[index % 2][:index], value, *sets[index % 2][index + 1 :]))
    return list(dict.fromkeys(sets))


def tail_points(family: Family, params: tuple[float, ...]) -> Iterator[Point]:
    """Yield the times that leave each tail probability, where a float can hold them."""
    lower, upper = (float(np.clip(end, -1e300, 1e300)) for end in family.support(*params))
    targets = np.array(LOG_TAIL_PROBABILITIES)
    for tail, function, sign in (("lower", family.logcdf, 1), ("upper", family.logsf, -1)):
        log_tail = partial(_or_far_out, function, params)
        times = _bisect(log_tail, targets, sign, lower, upper)
        for target, x, reached in zip(targets, times, log_tail(times), strict=True):
            if (
                lower < x < upper
                and abs(x) > 1e-300
                and abs(reached / target - 1) < 0.5
                and x < 1e299
            ):
                yield Point(params, tail, float(target), float(x))


def _or_far_out(function: Callable[..., Any], params: Sequence[float], x: Any) -> Any:
    """A value that mpmath cannot rescue quickly is taken to lie far out in the tail."""
    values = function(x, *params, careful=False)
    lost = np.isnan(values)
    if lost.any():
        times, positions = np.unique(x[lost], return_inverse=True)
        with held_warnings(), np.errstate(all="ignore"):
            found = attempt(0.1, lambda: function(times, *params)[positions])
        values[lost] = np.nan if found is None else found
    return np.where(np.isnan(values), -np.inf, values)


def _bisect(
    log_tail: Callable[[Any], Any], targets: Any, sign: int, lower: float, upper: float
) -> Any:
    """Halve the range of floats between two ends, each magnitude counting alike."""
    size, origin = targets.size, lower if lower > -1e300 else 0.0

    def time_at(position: Any) -> Any:
        return origin + np.sign(position) * np.exp(np.abs(position) - 700)

    low = np.full(size, 0.0 if lower > -1e300 else -1390.0)
    high = np.full(size, 700 + math.log(upper - origin) if upper > origin else 0.0)
    for _ in range(36):
        middle = (low + high) / 2
        before = sign * (log_tail(time_at(middle)) - targets) < 0
        low, high = np.where(before, middle, low), np.where(before, high, middle)
    return time_at(low)


def log_error_scale(name: str, true: float) -> float:
    """An error in a log counts as the value's relative error, or as the log's if larger."""
    if abs(true) > _UNDERFLOW:
        return abs(true)
    return max(min(1.0, abs(true)), 1e-300) if name in ("logcdf", "logsf") else 1.0


def _value(name: str, family: Family, reference: Reference, point: Point) -> Comparison:
    inputs, function = (point.x, *point.params), getattr(family, name)
    true, found = float(reference.log(name, inputs)), float(function(*inputs))
    scale = log_error_scale(name, true)
    error = 0.0 if found == true else np.nan_to_num(abs(found - true) / scale, nan=math.inf)
    allowed = VALUE_TOLERANCE
    if error > allowed:
        allowed += ROUNDINGS_ALLOWED * reference.sensitivity(name, inputs) / scale
    rescued = math.isnan(function(*inputs, careful=False))
    return Comparison(name, point, error, allowed, rescued, true)


def _quantile(family: Family, reference: Reference, point: Point) -> Comparison:
    """The miss in probability, over its slope, is the quantile's relative error."""
    name, tail = ("ppf", "logcdf") if point.tail == "lower" else ("isf", "logsf")
    q = math.exp(point.log_probability)
    x = float(getattr(family, name)(q, *point.params))
    if not math.isfinite(x):
        is_beyond_floats = x > 0 and reference.log(tail, (1.79e308, *point.params)) > math.log(q)
        return Comparison(name, point, 0.0 if is_beyond_floats else math.inf, VALUE_TOLERANCE)
    inputs = (x, *point.params)
    reached = reference.log(tail, inputs)
    slope = abs(x) * math.exp(reference.log("logpdf", inputs) - reached)
    miss = float(reached - math.log(q)) / slope * (1 if point.tail == "lower" else -1)
    error, allowed = abs(miss), VALUE_TOLERANCE
    if error > allowed:
        spacing = math.ulp(point.log_probability)
        allowed += ROUNDINGS_ALLOWED * (reference.sensitivity(tail, inputs) + spacing) / slope
    return Comparison(name, point, error, allowed, true=x - miss * abs(x))


def _derivatives(name: str, family: Family, reference: Reference, point: Point) -> Comparison:
    """An entry's scale is its own size, or the size that its parameters' effects give it."""
    score, hessian = map(np.array, reference.derivatives(name, (point.x, *point.params)))
    _, found_score, found_hessian = family.pointwise(name, [point.x], point.params, careful=True)
    bulk = [point.x, *family.ppf([0.1, 0.5, 0.9], *point.params)]
    usual = np.nanmax(np.abs(family.pointwise("logpdf", bulk, point.params)[1]), axis=0, initial=0)
    least = _LEAST_SCALE / np.maximum(1, np.abs(point.params))
    scale = np.maximum.reduce([np.abs(score), np.sqrt(np.abs(np.diag(hessian))), usual, least])
    with np.errstate(all="ignore"):
        errors = [np.abs(found_score[0] - score) / scale, np.abs(found_hessian[0] - hessian)]
        errors[1] /= np.maximum(np.abs(hessian), np.outer(scale, scale))
    pairs = zip(errors, (found_score[0] == score, found_hessian[0] == hessian), strict=True)
    error = max(np.nan_to_num(np.where(same, 0, e), nan=math.inf).max() for e, same in pairs)
    rescued = np.isnan(family.pointwise(name, [point.x], point.params)[2]).any()
    return Comparison(f"derivatives of {name}", point, error, DERIVATIVE_TOLERANCE, bool(rescued))
