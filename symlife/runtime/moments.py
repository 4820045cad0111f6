"""Moments, and the quantities that papers build from them. Each function takes one distribution."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from symlife.errors import SymlifeError
from symlife.runtime.expectations import average, log_expectation
from symlife.runtime.law import Law
from symlife.runtime.standalone.arrays import Floats


def about(law: Law, order: float, centre: float = 0.0, upper: float = math.inf) -> float:
    """E[(X - centre)**order; X <= upper]."""
    if order == 0:
        return 1.0 if upper == math.inf else float(law.cdf(upper))
    if order > 0 and upper == math.inf and law.mass_at_infinity() > 0:
        return math.inf

    def side(start: float, end: float) -> float:
        log = log_expectation(law, lambda x: order * np.log(np.abs(x - centre)), start, end)
        return math.exp(log) if log < 709 or math.isnan(log) else math.inf

    below = side(-math.inf, min(centre, upper))
    if below and order != int(order):
        raise SymlifeError(
            f"The order must be a whole number for a negative quantity, not {order}."
        )
    return side(centre, upper) + (below * (-1) ** int(order) if below else 0.0)


def moment(law: Law, order: float, central: bool) -> float:
    centre = about(law, 1) if central else 0.0
    return about(law, order, centre) if math.isfinite(centre) else abs(centre)


def standardized(law: Law, order: int) -> float:
    """NaN where the variance itself is infinite."""
    variance = moment(law, 2, True)
    return (
        moment(law, order, True) / variance ** (order / 2) if math.isfinite(variance) else math.nan
    )


def mgf(law: Law, t: float) -> float:
    if t == 0 or (t > 0 and law.mass_at_infinity() > 0):
        return math.inf if t else 1.0
    with np.errstate(over="ignore"):
        return float(np.exp(log_expectation(law, lambda x: t * x)))


def mean_residual_life(law: Law, age: float) -> float:
    if law.mass_at_infinity() > 0:
        return math.inf
    log_alive = float(law.logsf(age))
    if log_alive < -1e4:  # too far out to resolve x - age: use the first terms of the expansion
        step = 1e-5 * abs(age)
        before, here, after = 1 / np.asarray(law.hazard([age - step, age, age + step]))
        return float(here / (1 - (after - before) / (2 * step)))
    return math.exp(log_expectation(law, lambda x: np.log(x - age), age) - log_alive)


def mean_deviation(law: Law, centre: float) -> float:
    if not math.isfinite(centre) or law.mass_at_infinity() > 0:
        return math.inf
    return about(law, 1, centre) - 2 * about(law, 1, centre, centre)


def lorenz(law: Law, p: float) -> float:
    mean = about(law, 1)
    if not math.isfinite(mean):
        raise SymlifeError("The mean is infinite, so there is no Lorenz or Bonferroni curve.")
    return about(law, 1, upper=float(law.ppf(p))) / mean if 0 <= p <= 1 else math.nan


def entropy(law: Law) -> float:
    return float(-average(law, law.logpdf))


def fisher_information(law: Law) -> Any:
    """The score's covariance, with the never-failing units' share."""
    params = np.array([*law.params.values()])

    def outer(kind: str, times: ArrayLike) -> Floats:
        score = law.family.pointwise(kind, times, params, careful=True)[1]
        return score[:, :, None] * score[:, None, :]

    cured = law.mass_at_infinity()
    return average(law, lambda x: outer("logpdf", x)) + (
        cured * outer("logsf", [np.inf])[0] if cured else 0
    )


def stress_strength(strength: Law, stress: Law) -> float:
    """P(strength > stress), over the stress's density."""
    return math.exp(log_expectation(stress, strength.logsf, end=float(strength.support()[1])))
