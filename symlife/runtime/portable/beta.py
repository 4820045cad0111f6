"""The regularised incomplete beta function at z = 1/(1 + exp(-t)), as a log, with derivatives."""

import numpy as np

from symlife.runtime.portable.elementary import log_complement, log_expit
from symlife.runtime.portable.gamma import digamma, trigamma
from symlife.runtime.portable.native import exp, expm1, log, log1p, loggamma, nan, sqrt
from symlife.runtime.standalone.incomplete_beta import MAX_BETA_ODDS
from symlife.runtime.standalone.quadrature import half_line_rule

_HALF_LINE_RULE = np.transpose(half_line_rule())


def log_scaled_beta(a: float, b: float, t: float) -> float:
    """log(I_z(a, b) / z^a)."""
    late = t > log((a + 1) / (b + 1))
    nearer = _nearer_beta_tail(b if late else a, a if late else b, -t if late else t)
    return log_complement(nearer + b * log_expit(-t)) - a * log_expit(t) if late else nearer


def log_scaled_beta_derivative(entry: float, a: float, b: float, t: float) -> float:
    """Entries 1 to 9 are the derivatives in a, b, t, aa, ab, at, bb, bt and tt."""
    late = t > log((a + 1) / (b + 1))
    own = b if late else a
    other = a if late else b
    point = -t if late else t
    log_z = log_expit(t)
    log_y = log_expit(-t)
    # The derivatives of the nearer tail, as far as this entry needs them.
    twice = entry == 4 or entry == 5 or entry == 7
    in_a = entry == 1 or (entry >= 4 and entry <= 6)
    in_b = entry == 2 or entry == 5 or entry == 7 or entry == 8
    near_a = _beta_rule(2.0 if late else 1.0, own, other, point) if in_a else nan
    near_b = _beta_rule(1.0 if late else 2.0, own, other, point) if in_b else nan
    near_b += log_y if late else 0.0
    which = 4.0 if entry == 5 else 3.0 if (entry == 4) != late else 5.0
    bend = _beta_rule(which, own, other, point) if twice else nan
    # Those of the tail that is asked for.
    nearer = _nearer_beta_tail(own, other, point)
    value = log_complement(nearer + b * log_y) - a * log_z if late else nearer
    odds = 1 / expm1(-nearer - b * log_y)
    odds = odds if odds < MAX_BETA_ODDS else nan
    by_a = -odds * near_a - log_z if late else near_a
    by_b = -odds * near_b if late else near_b
    product = (near_b if entry == 7 else near_a) * (near_a if entry == 4 else near_b)
    bend = -odds * (bend + (1 + odds) * product) if late else bend
    # Those in t follow from the density.
    y = exp(log_y)
    slope = exp(b * log_y + log(a) - _log_beta_times_a(a, b) - value)
    by_t = slope - a * y
    at = slope * (digamma(a + b) - digamma(a) - by_a) - y if entry == 6 else nan
    bt = slope * (log_y + digamma(a + b) - digamma(b) - by_b) if entry == 8 else at
    tt = a * exp(log_z) * y - slope * (by_t + b * exp(log_z)) if entry == 9 else bt
    return (
        by_a
        if entry == 1
        else by_b
        if entry == 2
        else by_t
        if entry == 3
        else bend
        if twice
        else tt
    )


def _nearer_beta_tail(a: float, b: float, t: float) -> float:
    """The scaled log, for z up to (a + 1)/(a + b + 2)."""
    return _beta_series(a, b, exp(log_expit(t))) if a < 1 else _beta_rule(0.0, a, b, t)


def _beta_series(a: float, b: float, z: float) -> float:
    """Every term has a factor a, so that 1 - I keeps its digits too."""
    total = 0.0
    term = a
    n = 0.0
    while abs(term) > 1e-18 * a and n < 200:
        n += 1
        term *= (n - b) * z / n
        total += term / (a + n)
    return log1p(total) - _log_beta_times_a(a, b)


def _beta_rule(entry: float, a: float, b: float, t: float) -> float:
    """The scaled log (entry 0), or its derivative in a, b, aa, ab or bb.

    I_z(a, b) is one term plus I_z(a + 1, b), an integral over z*exp(-v), whose derivatives are the
    means and covariances of two logarithms.
    """
    odds = exp(t)
    scale = 1 / (a + 1 - (b - 1) * odds + sqrt(abs(b - 1) * odds * (1 + odds)))
    left_in_b = entry == 2 or entry == 5
    total = 0.0
    left = 0.0
    right = 0.0
    both = 0.0
    for node, weight in _HALF_LINE_RULE:
        first = -scale * node
        second = log1p(-odds * expm1(first))
        mass = weight * exp((a + 1) * first + (b - 1) * second)
        u = second if left_in_b else first
        v = second if entry > 3 else first
        total += mass
        left += mass * u
        right += mass * v
        both += mass * u * v
    rest = (a + b) * odds * scale * total
    share = rest / (1 + rest)
    left = left / total
    right = right / total
    step = 1 / (a + b)
    value = b * log_expit(-t) - _log_beta_times_a(a, b) + log1p(rest)
    slope = share * (step + left) + (log_expit(-t) if left_in_b else 0.0)
    spread = both / total - left * right - step * step + (step + left) * (step + right) / (1 + rest)
    shape = b if left_in_b else a + 1
    slope += digamma(a + b) - digamma(shape) if entry == 1 or entry == 2 else 0.0
    bend = trigamma(a + b) - (0.0 if entry == 4 else trigamma(shape)) if entry > 2 else nan
    return value if entry == 0 else slope if entry < 3 else bend + share * spread


def _log_beta_times_a(a: float, b: float) -> float:
    """log(a * B(a, b)), with a small relative error as a goes to 0."""
    rise = _log_rise(b if a < b else a, a if a < b else b)
    return (_log_rise(1.0, a) if a < b else log(a) + loggamma(b)) - rise


def _log_rise(base: float, step: float) -> float:
    """loggamma(base + step) - loggamma(base), by Stirling's series where those would cancel."""
    is_safe = step > 0.01 and base < 1000
    total = 0.0
    z = base
    while not is_safe and z > 0 and z < 20:
        total -= log1p(step / z)
        z += 1
    growth = log1p(step / z)
    w = 1 / (z * z)
    rest = expm1(-5 * growth) / 1260 - w * expm1(-7 * growth) / 1680
    series = (expm1(-growth) / 12 - w * (expm1(-3 * growth) / 360 - w * rest)) / z
    total += (z - 0.5) * growth + step * (log(z + step) - 1) + series
    return loggamma(base + step) - loggamma(base) if is_safe else total
