"""A formula at any time, at the support's ends and outside it too, and its quantiles."""

from symlife.runtime.portable.elementary import log_complement, sign
from symlife.runtime.portable.native import (
    Formula,
    arcsinh,
    exp,
    inf,
    isinf,
    isnan,
    log,
    log1p,
    nan,
    sinh,
)
from symlife.runtime.standalone.quantile import FIRST_POSITION, LAST_POSITION, MAX_QUANTILE_STEPS


def trusted(formula: Formula, x: float, *params: float) -> float:
    """At an extreme time an infinity may be only x/scale overflowing, and is then NaN."""
    value = formula(x, *params)
    doubtful = isinf(value) and (abs(x) > 1e280 or (abs(x) < 1e-280 and x != 0))
    nearer = formula(sign(x) * (1e280 if abs(x) > 1 else 1e-280), *params) if doubtful else inf
    return value if abs(nearer) > 1e200 else nan


def anywhere(
    formula: Formula, beyond: float, x: float, lower: float, upper: float, *params: float
) -> float:
    """The log of a density or a hazard, which is `beyond` past the support."""
    value = trusted(formula, x, *params)
    early = x < lower or x == -inf
    late = x > upper or (x == inf and beyond == -inf)
    unknown = isnan(value) and (x <= lower or x >= upper) and not early and not late
    value = _limit(formula, x, upper if x == lower else lower, *params) if unknown else value
    return -inf if early else beyond if late else value


def _limit(formula: Formula, end: float, other: float, *params: float) -> float:
    """Approach an end in equal steps of log distance: a power drifts, a finite limit settles."""
    reach = abs(other - end) * 1048576
    gap = 1.0 if end == 0 or isinf(end) else (reach if reach < abs(end) else abs(end)) / 1048576
    value = nan
    change = nan
    earlier = nan
    count = 0.0
    while count < 3:
        gap *= 1e-50 if end == 0 or isinf(end) else 1 / 1024
        point = sign(end) / gap if isinf(end) else end + sign(other - end) * gap
        found = formula(point, *params)
        earlier = change
        change = found - value
        value = found
        count += 1
    settling = abs(change / earlier) < 0.3
    far = value + change * change / (earlier - change) if settling else inf * change
    return value if abs(change) < 1e-11 or isinf(value) else far


def log_mass_left(logsf: Formula, *params: float) -> float:
    """The log of the share that never fails; NaN if the tail is too slow to tell."""
    late = logsf(1e150, *params)
    latest = logsf(1e300, *params)
    return latest if abs(late - latest) < 1e-12 else -inf if late < -800 or latest < -100 else nan


def inverse(
    logcdf: Formula,
    logsf: Formula,
    logpdf: Formula,
    log_p: float,
    upper_tail: bool,
    log_mass: float,
    lower: float,
    upper: float,
    *params: float,
) -> float:
    """The time that leaves exp(log_p) in a tail, by Newton's method inside a bracket."""
    late = (log_p > -0.7) != upper_tail
    target = log_complement(log_p) if log_p > -0.7 else log_p
    never = target <= log_mass if late else target >= log_complement(log_mass)
    # A position is the log of the distance from the support's end.
    position = 0.0
    low = FIRST_POSITION
    high = LAST_POSITION
    low_is_lost = False
    high_is_lost = False
    known = nan
    last_move = inf
    found = nan
    steps = 0.0 if target > -inf and not never and lower < upper else inf
    while steps < MAX_QUANTILE_STEPS:
        time = _time_at(position, lower, upper)
        value = logsf(time, *params) if late else logcdf(time, *params)
        # A NaN is taken to lie beyond the answer, as seen from the last position that had a value.
        within = time > lower and time < upper
        lost = within and (isnan(value) or (isinf(value) and abs(time) > 1e280))
        known = known if lost else position
        before = position < known if lost else value > target if late else value < target
        before = before if within else time <= lower
        after = not before and not isnan(known)
        low = position if before else low
        high = position if after else high
        low_is_lost = lost if before else low_is_lost
        high_is_lost = lost if after else high_is_lost
        # log(-log) is nearly straight both for a power law and for an exponential tail.
        rate = exp(logpdf(time, *params) - value + _log_pace(position, lower, upper)) / value
        move = log(target / value) / (-rate if late else rate)
        is_short = abs(move) <= 0.6 * last_move and abs(move) < 30 and abs(rate) < inf
        newton = within and is_short and position + move >= low and position + move <= high
        middle = sinh((arcsinh(low) + arcsinh(high)) / 2)
        position = -1.5 * position - 1 if isnan(known) else position + move if newton else middle
        last_move = abs(move) if newton else inf
        close = newton and abs(move) < 1e-8 and abs(value - target) < 1e-7
        closed = high - low <= 4e-15 * abs(high) + 1e-16
        found = position if close or (closed and not low_is_lost and not high_is_lost) else found
        steps = inf if close or closed else steps + 1
    underflows = found < -708 or (isnan(found) and high < -690 and not high_is_lost)
    at_start = underflows or (target == -inf and not late)
    at_end = never or (target == -inf and late) or found > LAST_POSITION - 1e-6
    return upper if at_end else lower if at_start else _time_at(found, lower, upper)


def _time_at(position: float, lower: float, upper: float) -> float:
    """Map the real line onto the support."""
    share = (upper - lower) / (1 + exp(abs(position)))
    bounded = lower + share if position < 0 else upper - share
    unbounded = upper - exp(-position) if upper < inf else sinh(position)
    return bounded if upper - lower < inf else lower + exp(position) if lower > -inf else unbounded


def _log_pace(position: float, lower: float, upper: float) -> float:
    """The log of that map's slope."""
    bounded = log(upper - lower) - abs(position) - 2 * log1p(exp(-abs(position)))
    unbounded = -position if upper < inf else abs(position) + log(0.5 + exp(-2 * abs(position)) / 2)
    return bounded if upper - lower < inf else position if lower > -inf else unbounded
