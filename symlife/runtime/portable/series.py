"""An infinite series, on a log scale, term by term."""

from symlife.runtime.portable.native import Formula, exp, inf, isnan, log, nan
from symlife.runtime.standalone.elementary import CANCELLATION_LIMIT

_MAX_TERMS = 3000


def series(
    log_term: Formula,
    sign_of: Formula,
    factor: Formula,
    entry: float,
    mean_1: float,
    mean_2: float,
    u: float,
    log_u: float,
    *params: float,
) -> float:
    """The log of a sum of c(k) * u^k, or for an entry above 0 a factor's mean; NaN if unsure."""
    # At u = 0 the derivatives are those just beside it.
    log_base = -230.0 if log_u < -230 else log_u
    base = -exp(log_base) if u < 0 else exp(log_base)
    top = -1e300
    total = 0.0
    size = 0.0
    weighted = 0.0
    last = 0.0
    pair = 0.0
    earlier = 0.0
    turn = 1.0
    k = 0.0
    settled = False
    while not settled and k < _MAX_TERMS and not isnan(total):
        height = log_term(k, *params) + k * log_base
        # All is counted in units of the largest term so far.
        shrink = exp(top - height) if height > top else 1.0
        top = height if height > top else top
        magnitude = exp(height - top)
        term = magnitude * turn * sign_of(k, *params) if height != -inf else 0.0
        wanted = entry > 0 and term != 0
        moment = term * factor(entry, mean_1, mean_2, k, base, *params) if wanted else 0.0
        total = total * shrink + term
        size = size * shrink + magnitude
        weighted = weighted * shrink + moment
        # Terms are judged in pairs, as every second one may be zero.
        before = earlier * shrink
        earlier = pair * shrink
        pair = last * shrink + magnitude
        last = magnitude
        settled = k > 8 and pair * before <= 1e-17 * size * (before - pair)
        turn = -turn if u < 0 else turn
        k += 1
    is_sure = settled and total * CANCELLATION_LIMIT > size
    return nan if not is_sure else weighted / total if entry > 0 else top + log(total)
