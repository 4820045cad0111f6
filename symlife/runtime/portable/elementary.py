"""Elementary functions that keep their digits where the textbook formula loses them."""

from symlife.runtime.portable.native import exp, expm1, inf, log, log1p, nan
from symlife.runtime.standalone.elementary import CANCELLATION_LIMIT, SWAMPING_LIMIT


def square(u: float) -> float:
    return u * u


def sign(u: float) -> float:
    return 1.0 if u > 0 else -1.0 if u < 0 else u


def shift(first: float, second: float) -> float:
    """The larger of two logs, by which their exponentials are scaled."""
    return first if first > second else second


def unless_cancelled(total: float, size: float) -> float:
    """A sum, or NaN if its terms of this size have cancelled."""
    return nan if abs(total) * CANCELLATION_LIMIT < size else total


def unless_swamped(value: float, size: float) -> float:
    """A log, or NaN if its terms of this size have cancelled."""
    return nan if size > SWAMPING_LIMIT * (1 + abs(value)) else value


def log_unless_extreme(value: float) -> float:
    """The log of a sum that was scaled to be near 1; NaN if it has underflowed all the same."""
    result = log(value)
    return nan if result <= -667 or result == inf else result


def log_of_product(product: float, sum_of_logs: float) -> float:
    """log(x/s) is more accurate than log(x) - log(s), unless the ratio overflows."""
    direct = log(product)
    return direct if abs(direct - sum_of_logs) < 1e-12 else sum_of_logs


def log1mexp(value: float) -> float:
    """log(1 - exp(value)), for a value below -log 2."""
    return log1p(-exp(value))


def log1mexp_slope(value: float) -> float:
    return -1 / expm1(-value)


def log_complement(value: float) -> float:
    """log(1 - exp(value)), for any value up to 0."""
    return log1mexp(value) if value < -0.7 else log(-expm1(value))


def log_expit(s: float) -> float:
    """-log(1 + exp(-s))."""
    return (s if s < 0 else 0.0) - log1p(exp(-abs(s)))


def exprel(u: float) -> float:
    """(exp(u) - 1)/u."""
    return 1.0 if u == 0 else expm1(u) / u


def log_exprel(u: float) -> float:
    """log((exp(u) - 1)/u)."""
    below = -1e-300 - abs(u)
    return (u if u > 0 else 0.0) + log(expm1(below) / below)


def log_exprel_slope(u: float) -> float:
    w = u * u
    return 0.5 + u * (1 / 12 - w * (1 / 720 - w / 30240)) if w < 4e-4 else -1 / expm1(-u) - 1 / u


def log_exprel_curvature(u: float) -> float:
    w = u * u
    decay = exp(-abs(u))
    series = 1 / 12 - w * (1 / 240 - w * (1 / 6048 - w / 172800))
    return series if w < 1e-2 else 1 / w - decay / square(1 - decay)


def erlang_pdf(k: float, u: float) -> float:
    """u^(k - 1) * exp(-u) / (k - 1)!, for whole k."""
    result = exp(-u) * _power_term(k - 1, u)
    return 0.0 if u > 1e4 else result


def erlang_cdf(k: float, u: float) -> float:
    """1 - exp(-u) * (1 + u + ... + u^(k - 1)/(k - 1)!), for whole k from 2."""
    direct = 1.0 if u > 1e4 else 1 - exp(-u) * _exponential_head(k, u)
    # The series takes over where the difference would lose two digits.
    return _erlang_series(k, u) if abs(u) < (k * k - 3.5) / (k + 3) else direct


def _erlang_series(k: float, u: float) -> float:
    return exp(-u) * _power_term(k, u) * _exponential_tail(k, u, 7 * k - 5)


def log_erlang_ratio(k: float, u: float) -> float:
    """log(erlang_cdf(k, u) / u^k), which is smooth through u = 0."""
    capped = 1e4 if u > 1e4 else u
    low = u if u < 0 else 0.0
    scaled = exp(low) - _exponential_head(k, capped) * exp(low - capped)
    direct = log(abs(scaled)) - low - k * log(abs(u))
    series = _power_term(k, 1.0) * _exponential_tail(k, u, 20 + 2 * k)
    return log(series) - u if abs(u) < k else direct


def _power_term(k: float, u: float) -> float:
    """u^k / k!."""
    result = 1.0
    order = k
    while order > 0:
        result *= u * (1 / order)
        order -= 1
    return result


def _exponential_head(k: float, u: float) -> float:
    """1 + u + ... + u^(k - 1)/(k - 1)!, for k from 2."""
    total = u
    order = k - 1
    while order > 1:
        total = u * (1 + total / order)
        order -= 1
    return 1 + total


def _exponential_tail(k: float, u: float, terms: float) -> float:
    """1 + u/(k + 1) + u^2/((k + 1)(k + 2)) + ..."""
    total = 1.0
    order = k + terms
    while order > k:
        total = 1 + total * u * (1 / order)
        order -= 1
    return total
