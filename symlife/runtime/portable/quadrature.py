"""One integral over the real line, on a log scale, by panels that march out from its peak."""

import numpy as np

from symlife.runtime.portable.native import Formula, exp, inf, isnan, log, nan, sinh, sqrt
from symlife.runtime.standalone.panels import lobatto_rule
from symlife.runtime.standalone.tolerances import NEGLIGIBLE_LOG

_NODES, _WEIGHTS, _TO_COEFFICIENTS = lobatto_rule()
# Nodes on [0, 1], their weights, and those that give the two highest Legendre coefficients.
_PANEL_RULE = np.column_stack([_NODES + 1, _WEIGHTS, _TO_COEFFICIENTS[:, -2:]]) / 2
_MAX_PANELS = 600


def quadrature(
    log_integrand: Formula,
    factor: Formula,
    entry: float,
    mean_1: float,
    mean_2: float,
    *params: float,
) -> float:
    """The log of an integral, or for an entry above 0 the mean of that factor; NaN if unsure."""
    # Scan every magnitude for the highest point, and for the first and last that matter.
    top = -inf
    centre = nan
    first = nan
    last = nan
    position = -7.3
    while position < 7.4:
        s = 2 * sinh(position)
        height = log_integrand(s, *params)
        first = s if height + NEGLIGIBLE_LOG > top else first
        last = s if height > top + NEGLIGIBLE_LOG else last
        centre = s if height > top else centre
        top = height if height > top else top
        position += 7.3 / 24
    # Close in on the peak, until it is no longer steep at this width.
    width = 0.4 * sqrt(centre * centre + 4)
    steep = abs(top) < inf
    while steep:
        width /= 2
        left = log_integrand(centre - width, *params)
        right = log_integrand(centre + width, *params)
        centre += width if right > top else -width if left > top else 0.0
        top = right if right > top else left if left > top else top
        steep = not (left > top - 3 and right > top - 3) and width > 1e-12 * (1 + abs(centre))
    # March left and then right. A panel grows after a success, and shrinks after a failure.
    tolerance = 1e-10 + 2e-15 * abs(top)
    total = 0.0 if abs(top) < inf else nan
    weighted = 0.0
    doubt = 0.0
    side = -1.0
    start = centre
    start_value = 1.0
    span = 2 * width
    panels = 0.0
    while side < 2 and panels < _MAX_PANELS and not isnan(total):
        area = 0.0
        moment = 0.0
        odd = 0.0
        even = 0.0
        value = 0.0
        for node, weight, odd_weight, even_weight in _PANEL_RULE:
            s = start + side * span * node
            value = exp(log_integrand(s, *params) - top)
            value = 0.0 if isnan(value) and start_value < 1e-17 else value
            share = span * weight * value
            area += share
            wanted = entry > 0 and value > 1e-25
            moment += share * factor(entry, mean_1, mean_2, s, *params) if wanted else 0.0
            odd += odd_weight * value
            even += even_weight * value
        error = span * (abs(odd) + abs(even))
        smooth = error <= tolerance * (total + area)
        taken = smooth or span < 1e-14 * (1 + abs(start))
        doubt += error if taken and not smooth else 0.0
        total += area if taken else 0.0
        weighted += moment if taken else 0.0
        start += side * span if taken else 0.0
        start_value = value if taken else start_value
        is_past = start < first if side < 0 else start > last
        turning = taken and is_past and value < 1e-17 and value * span < 1e-15 * total
        span *= 0.5 if not taken else 3.0 if error < 1e-3 * tolerance * total else 1.5
        span = 2 * width if turning else span
        start = centre if turning else start
        start_value = 1.0 if turning else start_value
        side += 2.0 if turning else 0.0
        panels += 1
    is_sure = side > 2 and doubt <= tolerance * total and total < inf
    return nan if not is_sure else weighted / total if entry > 0 else top + log(total)
