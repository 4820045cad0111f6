"""The regularised incomplete beta function on a log scale, with derivatives in every argument.

Its argument is z = 1/(1 + exp(-t)), so that z and 1 - z both keep their digits.
"""

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Values
from symlife.runtime.standalone.elementary import SMALLEST_TRUSTED, log_expit, patched
from symlife.runtime.standalone.quadrature import half_line_rule
from symlife.runtime.standalone.special import digamma, scipy_special, trigamma

# A tail that is taken from 1 has no derivatives once the other is this many times as large.
MAX_BETA_ODDS = 1e5


def log_scaled_beta(a: Floats, b: Floats, t: Floats) -> Values:
    """log(I_z(a, b) / z**a)."""
    special = scipy_special()

    def near_one(a: Floats, b: Floats, t: Floats) -> Values:
        other = special.betainc(b, a, special.expit(-t))
        return patched(1 - other, other > 0.99, special.betaincc, b, a, special.expit(-t))

    share = patched(special.betainc(a, b, special.expit(t)), t > 2, near_one, a, b, t)
    underflows = (share < SMALLEST_TRUSTED) | (np.abs(t) > 660)
    log = np.log(share) - a * log_expit(t)
    return patched(log, underflows, lambda a, b, t: _beta_by_shapes(a, b, t, np.inf)[0], a, b, t)


def log_scaled_beta_derivatives(a: Floats, b: Floats, t: Floats) -> list[Floats]:
    """The gradient in a, b and t, and the Hessian's upper triangle by rows."""
    log, by_a, by_b, aa, ab, bb = _beta_by_shapes(a, b, t, MAX_BETA_ODDS)
    log_y, z, whole = log_expit(-t), np.exp(log_expit(t)), digamma(a + b)
    y, slope = np.exp(log_y), np.exp(b * log_y - scipy_special().betaln(a, b) - log)
    at = slope * (whole - digamma(a) - by_a) - y
    bt = slope * (log_y + whole - digamma(b) - by_b)
    tt = slope * (a * y - b * z - slope) + a * z * y
    return [by_a, by_b, slope - a * y, aa, ab, at, bb, bt, tt]


def _beta_by_shapes(a: Floats, b: Floats, t: Floats, max_odds: float) -> Floats:
    """The scaled log, its gradient in a and b and its Hessian triangle, from the smaller tail."""
    late = t > np.log((a + 1) / (b + 1))
    own, other = np.where(late, b, a), np.where(late, a, b)
    direct = _smaller_beta_tail(own, other, np.where(late, -t, t))
    if not np.any(late):
        return direct
    log, by_b, by_a, bb, ab, aa = direct
    log_z, log_y = log_expit(t), log_expit(-t)
    odds = 1 / np.expm1(-log - b * log_y)
    odds, by_b = np.where((odds >= 0) & (odds < max_odds), odds, np.nan), by_b + log_y
    pairs = ((aa, by_a, by_a), (ab, by_a, by_b), (bb, by_b, by_b))
    bends = (-odds * (bend + (1 + odds) * u * v) for bend, u, v in pairs)
    turned = [-np.log1p(odds) - a * log_z, -odds * by_a - log_z, -odds * by_b, *bends]
    return np.where(late, turned, direct)


def _smaller_beta_tail(a: Floats, b: Floats, t: Floats) -> Floats:
    """I_z(a, b) is z**a * (1 - z)**b / (a*B(a, b)) plus I_z(a + 1, b), an integral over z*exp(-v).

    The integral's derivatives in the shapes are the means and covariances of two logarithms.
    """
    odds, (nodes, weights) = np.exp(t), half_line_rule()
    scale = 1 / (a + 1 - (b - 1) * odds + np.sqrt(np.abs(b - 1) * odds * (1 + odds)))
    first = -scale[..., None] * nodes
    second = np.log1p(-odds[..., None] * np.expm1(first))
    masses = weights * np.exp((a + 1)[..., None] * first + (b - 1)[..., None] * second)
    total = masses.sum(axis=-1)
    means = [np.vecdot(masses, log) / total for log in (first, second)]
    first, second = first - means[0][..., None], second - means[1][..., None]
    rest, step = (a + b) * odds * scale * total, 1 / (a + b)
    share, by_a, by_b = rest / (1 + rest), step + means[0], step + means[1]

    def bend(u: Floats, v: Floats, slopes: Floats) -> Floats:
        return share * (np.vecdot(masses * u, v) / total - step**2 + slopes / (1 + rest))

    log_y, whole, curve = log_expit(-t), digamma(a + b), trigamma(a + b)
    log_front = np.where(  # of 1/(a*B(a, b)), which is near 1 for a tiny a
        a < 1e-6 * np.minimum(b, 1),
        a * (digamma(b + a / 2) - digamma(1 + a / 2)),
        -np.log(a) - scipy_special().betaln(a, b),
    )
    return np.array(
        [
            b * log_y + log_front + np.log1p(rest),
            whole - digamma(a + 1) + share * by_a,
            whole - digamma(b) + log_y + share * by_b,
            curve - trigamma(a + 1) + bend(first, first, by_a * by_a),
            curve + bend(first, second, by_a * by_b),
            curve - trigamma(b) + bend(second, second, by_b * by_b),
        ]
    )
