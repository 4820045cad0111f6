"""A lifetime distribution, as DECLARATION states it.

    S(x) = ((theta*exp(-rate*x) + 1)**3 - 1)/((theta + 1)**3 - 1)
    f(x) = 3*rate*theta*(theta*exp(-rate*x) + 1)**2*exp(-rate*x)/((theta + 1)**3 - 1)
    rate in (0, inf), theta in [0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.counts import expected_counts
from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log_exprel,
    log_exprel_curvature,
    log_exprel_slope,
    log_unless_extreme,
    shift,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'exponential_binomial',
    'baseline': {
        'name': 'exponential',
        'survival': 'exp(-rate*x)',
        'parameters': {'rate': '(0, inf)'},
    },
    'generator': {'name': 'binomial', 'formula': '(1 + theta)**3 - 1'},
    'order': 'min',
}
PARAMETERS = {'rate': '(0, inf)', 'theta': '[0, inf)'}
COUNT = {'order': 1, 'parameter': 'theta', 'in_coefficients': ()}


def logpdf(x, rate, theta):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [rate, theta]))


def pdf(x, rate, theta):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, rate, theta))


def logcdf(x, rate, theta):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [rate, theta]))


def cdf(x, rate, theta):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, rate, theta))


def logsf(x, rate, theta):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [rate, theta]))


def sf(x, rate, theta):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, rate, theta))


def loghazard(x, rate, theta):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [rate, theta]))


def hazard(x, rate, theta):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, rate, theta))


def cumulative_hazard(x, rate, theta):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, rate, theta)


def ppf(q, rate, theta):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [rate, theta])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, rate, theta):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [rate, theta])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, rate, theta, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [rate, theta]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


def e_step(x, rate, theta, event=1):
    """E(J), E(M), Var(J), Cov(J, M) and Var(M), for J units failed before x and M surviving it."""
    return expected_counts(lambda *point: evaluate(FORMULAS, *point), COUNT["order"], x, event, in_domains(PARAMETERS, [rate, theta]))


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(rate, theta):
    return 0.0, np.inf


def _logpdf(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The log of the density.
    c1 = np.log(rate) - np.log(1.0 + theta + 0.3333333333333333 * np.square(theta))
    t2 = shift(0.0, t1)
    t3 = -t2
    t3 = t2 + log_unless_extreme(np.exp(t3) + theta * np.exp(t1 + t3))
    t3 = 2.0 * t3
    t2 = c1 + t1 + t3
    return unless_swamped(t2, np.abs(t1) + np.abs(t3))


def _logcdf(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The log of the survival function.
    c1 = 0.3333333333333333 * np.square(theta)
    c2 = 1.0 + theta + c1
    c3 = -np.log(c2)
    t2 = -2.0 * rate * x
    t3 = shift(0.0, t1, t2)
    t4 = -t3
    t5 = np.exp(t4)
    t6 = np.exp(t1 + t4)
    t4 = c1 * np.exp(t2 + t4)
    t2 = t3 + log_unless_extreme(t5 + theta * t6 + t4)
    t7 = c3 + t1 + t2
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = unless_swamped(t7, np.abs(t1) + np.abs(t2))
    # The log of the cdf.
    t1 = log_exprel(t1)
    t6 = t3 + log_unless_extreme(t4 + c2 * t5 + (theta + c1) * t6)
    t5 = (np.log(rate) + c3) + np.log(x) + t1 + t6
    # The log of the cdf, or NaN where it has lost its digits.
    t6 = unless_swamped(t5, np.abs(t1) + np.abs(t6))
    # The log of the cdf, from the smaller tail.
    t6 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t6 < -0.01, t6, np.nan))
    return t6


def _logsf(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The log of the cdf.
    c1 = 0.3333333333333333 * np.square(theta)
    c2 = 1.0 + theta + c1
    c3 = -np.log(c2)
    t2 = log_exprel(t1)
    t3 = -2.0 * rate * x
    t4 = shift(0.0, t1, t3)
    t5 = -t4
    t3 = c1 * np.exp(t3 + t5)
    t6 = np.exp(t5)
    t5 = np.exp(t1 + t5)
    t7 = t4 + log_unless_extreme(t3 + c2 * t6 + (theta + c1) * t5)
    t8 = (np.log(rate) + c3) + np.log(x) + t2 + t7
    # The log of the cdf, or NaN where it has lost its digits.
    t7 = unless_swamped(t8, np.abs(t2) + np.abs(t7))
    # The log of the survival function.
    t3 = t4 + log_unless_extreme(t6 + theta * t5 + t3)
    t5 = c3 + t1 + t3
    # The log of the survival function, or NaN where it has lost its digits.
    t3 = unless_swamped(t5, np.abs(t1) + np.abs(t3))
    # The log of the survival function, from the smaller tail.
    t3 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _loghazard(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The log of the hazard.
    t2 = shift(0.0, t1)
    t3 = -t2
    t3 = t2 + log_unless_extreme(np.exp(t3) + theta * np.exp(t1 + t3))
    t3 = 2.0 * t3
    t2 = -2.0 * rate * x
    t4 = shift(0.0, t1, t2)
    t5 = -t4
    t5 = np.exp(t5) + theta * np.exp(t1 + t5) + 0.3333333333333333 * np.square(theta) * np.exp(t2 + t5)
    t5 = -(t4 + log_unless_extreme(t5))
    t5 = unless_swamped(np.log(rate) + t3 + t5, np.abs(t3) + np.abs(t5))
    return t5


def _latent_excess(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t1 = np.exp(t1)
    return 12.0 * theta * (t1 / (6.0 + 6.0 * theta * t1))


def _latent_variance(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t1 = np.exp(t1)
    # The count's variance, given a failure at x.
    t1 = 72.0 * theta * (t1 * (1 / np.square(6.0 + 6.0 * theta * t1)))
    return t1


def _censored_j(x, rate, theta):
    return 0.0


def _censored_m(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t1 = np.exp(t1)
    # E(M), for M units that survive a censoring time x.
    t2 = 3.0 + np.square(theta) * np.exp(-2.0 * rate * x) + 3.0 * theta * t1
    t1 = 0.08333333333333333 * (np.square(6.0 + 6.0 * theta * t1) / t2)
    return t1


def _censored_jj(x, rate, theta):
    return 0.0


def _censored_jm(x, rate, theta):
    return 0.0


def _censored_mm(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t1 = np.exp(t1)
    # E(M(M - 1)), for M units that survive a censoring time x.
    t2 = 3.0 + np.square(theta) * np.exp(-2.0 * rate * x) + 3.0 * theta * t1
    return theta * (t1 * ((6.0 + 6.0 * theta * t1) / t2))


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate
    c2 = 2.0 * theta

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c1 * x
        t2 = shift(0.0, t1)
        s2 = total(t2)
        t2 = -t2
        t1 = np.exp(t1 + t2)
        t2 = np.exp(t2) + theta * t1
        s3 = total(log_unless_extreme(t2))
        # Sums over the data, for the gradient.
        t2 = 1 / t2
        t3 = t1 * t2
        s4 = total(x, 1.0 + c2 * t3)
        s5 = total(t3)
        # Sums over the data, for the Hessian.
        t4 = x * t1
        t5 = t2 * t4
        t6 = t2 * t5
        s6 = total(t4, t6)
        s7 = total(x, t5)
        s8 = total(t1, t6)
        s9 = total(t5)
        s10 = total(t1, t2 * t3)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10] = rows(block)
    # The value, from the sums.
    c3 = np.log(rate)
    c4 = 1.0 + theta + 0.3333333333333333 * np.square(theta)
    c5 = np.log(c4)
    # The gradient, from the sums.
    c6 = 1 / rate
    c7 = 1 / c4
    # The Hessian, from the sums.
    c8 = -c6 * c6 * s0 - 2.0 * (theta * theta * s6) + 2.0 * (theta * s7)
    c9 = 1.0 + 0.6666666666666666 * theta
    c10 = (c9 * (c9 * (c7 * c7)) - 0.6666666666666666 * c7) * s0 - 2.0 * s10
    # The size of the value's terms, from the sums.
    c11 = (np.abs(c3) + np.abs(c5)) * np.abs(s0) + np.abs(rate) * np.abs(s1) + 2.0 * np.abs(s2) + 2.0 * np.abs(s3)
    return (
        (c3 - c5) * s0 - rate * s1 + 2.0 * s2 + 2.0 * s3,
        c6 * s0 - s4,
        (-c7 - 0.6666666666666666 * (theta * c7)) * s0 + 2.0 * s5,
        c8,
        2.0 * (theta * s8) - 2.0 * s9,
        c10,
        c11,
    )


def _logcdf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate
    c2 = -2.0 * rate
    c3 = np.square(theta)
    c4 = 0.3333333333333333 * c3
    c5 = 1.0 + theta + c4
    c6 = theta + c4
    c7 = -0.6666666666666666 * c3
    c8 = -c6
    c9 = 0.6666666666666666 * theta
    c10 = 1.0 + c9

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = c1 * x
        s2 = total(log_exprel(t1))
        t2 = c2 * x
        t3 = shift(0.0, t1, t2)
        s3 = total(t3)
        t3 = -t3
        t2 = np.exp(t2 + t3)
        t4 = np.exp(t3)
        t3 = np.exp(t1 + t3)
        t5 = c4 * t2 + c5 * t4 + c6 * t3
        s4 = total(log_unless_extreme(t5))
        # Sums over the data, for the gradient.
        t5 = 1 / t5
        t6 = t2 * t5
        s5 = total(x, t6)
        t7 = t3 * t5
        s6 = total(x, log_exprel_slope(t1) + c6 * t7)
        s7 = total(t7)
        s8 = total(t4, t5)
        s9 = total(t6)
        # Sums over the data, for the Hessian.
        t6 = x * t2
        t7 = x * t3
        t8 = c7 * t6 + c8 * t7
        t9 = t5 * (t5 * t8)
        s10 = total(t8, t9)
        t7 = t5 * t7
        s11 = total(x, t7)
        t6 = t5 * t6
        s12 = total(x, t6)
        s13 = total(x, x * log_exprel_curvature(t1))
        t3 = c9 * t2 + c10 * t4 + c10 * t3
        s14 = total(t3, t9)
        s15 = total(t7)
        s16 = total(t6)
        s17 = total(t3, t5 * (t5 * t3))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17] = rows(block)
    # The value, from the sums.
    c11 = np.log(rate)
    c12 = np.log(c5)
    # The gradient, from the sums.
    c13 = 1 / rate
    c14 = 1 / c5
    c15 = (-c14 - 0.6666666666666666 * (theta * c14)) * s0 + c10 * s7 + c10 * s8 + 0.6666666666666666 * (theta * s9)
    # The Hessian, from the sums.
    c16 = -c13 * c13 * s0 - s10 + c6 * s11 + 1.3333333333333333 * (c3 * s12) + s13
    c17 = (c10 * (c10 * (c14 * c14)) - 0.6666666666666666 * c14) * s0 - s17 + 0.6666666666666666 * s7 + 0.6666666666666666 * s9 + 0.6666666666666666 * s8
    # The size of the value's terms, from the sums.
    c18 = (np.abs(c11) + np.abs(c12)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s4)
    return (
        (c11 - c12) * s0 + s1 + s2 + s3 + s4,
        c13 * s0 - 0.6666666666666666 * (c3 * s5) - s6,
        c15,
        c16,
        -s14 - c10 * s15 - 1.3333333333333333 * (theta * s16),
        c17,
        c18,
    )


def _logsf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate
    c2 = -2.0 * rate
    c3 = np.square(theta)
    c4 = 0.3333333333333333 * c3
    c5 = -0.6666666666666666 * c3
    c6 = -theta
    c7 = 0.6666666666666666 * theta

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c1 * x
        t2 = c2 * x
        t3 = shift(0.0, t1, t2)
        s2 = total(t3)
        t3 = -t3
        t1 = np.exp(t1 + t3)
        t2 = np.exp(t2 + t3)
        t3 = np.exp(t3) + theta * t1 + c4 * t2
        s3 = total(log_unless_extreme(t3))
        # Sums over the data, for the gradient.
        t3 = 1 / t3
        t4 = t2 * t3
        s4 = total(x, t4)
        t5 = t1 * t3
        s5 = total(x, 1.0 + theta * t5)
        s6 = total(t5)
        s7 = total(t4)
        # Sums over the data, for the Hessian.
        t4 = x * t2
        t5 = x * t1
        t6 = c5 * t4 + c6 * t5
        t7 = t3 * (t3 * t6)
        s8 = total(t6, t7)
        t4 = t4 * t3
        s9 = total(x, t4)
        t5 = t5 * t3
        s10 = total(x, t5)
        t2 = t1 + c7 * t2
        s11 = total(t2, t7)
        s12 = total(t4)
        s13 = total(t5)
        s14 = total(t2, t3 * (t3 * t2))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14] = rows(block)
    # The value, from the sums.
    c8 = 1.0 + theta + c4
    c9 = np.log(c8)
    # The gradient, from the sums.
    c10 = 1 / c8
    c11 = (-c10 - 0.6666666666666666 * (theta * c10)) * s0 + s6 + 0.6666666666666666 * (theta * s7)
    # The Hessian, from the sums.
    c12 = 1.0 + c7
    c13 = (c12 * (c12 * (c10 * c10)) - 0.6666666666666666 * c10) * s0 - s14 + 0.6666666666666666 * s7
    # The size of the value's terms, from the sums.
    c14 = np.abs(rate) * np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(c9) * np.abs(s0)
    return (
        -rate * s1 + s2 + s3 - c9 * s0,
        -0.6666666666666666 * (c3 * s4) - s5,
        c11,
        -s8 + 1.3333333333333333 * (c3 * s9) + theta * s10,
        -s11 - 1.3333333333333333 * (theta * s12) - s13,
        c13,
        c14,
    )


def _complete_event_kernel(rows, rate, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        return [s0, s1]

    [s0, s1] = rows(block)
    # The value, from the sums.
    c1 = np.log(rate)
    c2 = np.log(theta)
    # The gradient, from the sums.
    c3 = 1 / rate
    c4 = 1 / theta
    # The size of the value's terms, from the sums.
    c5 = np.abs(rate) * np.abs(s1) + np.abs(s0) * (np.abs(c1) + np.abs(c2))
    return (
        -rate * s1 + (c1 + c2) * s0,
        c3 * s0 - s1,
        s0 * c4,
        -c3 * c3 * s0,
        0.0,
        -s0 * (c4 * c4),
        c5,
    )


def _complete_failed_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = c1 * x
        s2 = total(log_exprel(t1))
        # Sums over the data, for the gradient.
        s3 = total(x, log_exprel_slope(t1))
        # Sums over the data, for the Hessian.
        s4 = total(x, x * log_exprel_curvature(t1))
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c2 = np.log(rate)
    c3 = np.log(theta)
    # The gradient, from the sums.
    c4 = 1 / rate
    c5 = 1 / theta
    # The size of the value's terms, from the sums.
    c6 = np.abs(s1) + np.abs(s2) + np.abs(s0) * (np.abs(c2) + np.abs(c3))
    return (
        s1 + s2 + (c2 + c3) * s0,
        c4 * s0 - s3,
        s0 * c5,
        s4 - c4 * c4 * s0,
        0.0,
        -s0 * (c5 * c5),
        c6,
    )


def _complete_surviving_kernel(rows, rate, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        return [s0, s1]

    [s0, s1] = rows(block)
    # The value, from the sums.
    c1 = np.log(theta)
    # The gradient, from the sums.
    c2 = 1 / theta
    return (
        -rate * s1 + c1 * s0,
        -s1,
        s0 * c2,
        0.0,
        0.0,
        -s0 * (c2 * c2),
        np.abs(rate) * np.abs(s1) + np.abs(s0) * np.abs(c1),
    )


def _complete_norm_kernel(rows, rate, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        return [s0]

    [s0] = rows(block)
    # The value, from the sums.
    c1 = 1.0 + theta + 0.3333333333333333 * np.square(theta)
    c2 = np.log(c1)
    c3 = np.log(theta)
    # The gradient, from the sums.
    c4 = 1 / c1
    c5 = 1 / theta
    # The Hessian, from the sums.
    c6 = 1.0 + 0.6666666666666666 * theta
    c7 = s0 * (c6 * (c6 * (c4 * c4)) - 0.6666666666666666 * c4 + c5 * c5)
    return (
        (-c2 - c3 - 1.0986122886681098) * s0,
        0.0,
        s0 * (-c4 - 0.6666666666666666 * (theta * c4) - c5),
        0.0,
        0.0,
        c7,
        np.abs(s0) * (np.abs(c2) + np.abs(c3) + 1.0986122886681098),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    t2 = 3 * theta * rate * (1 + theta * t1) ** 2 * (-1 + (1 + theta) ** 3) ** -1 * t1
    return t2


def _exact_logcdf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = -(-1 + (1 + theta) ** 3) ** -1 * mp.added(-1, (1 + theta * mp.exp(-rate * x)) ** 3)
    return mp.added(1, t1)


def _exact_logsf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (-1 + (1 + theta) ** 3) ** -1 * mp.added(-1, (1 + theta * mp.exp(-rate * x)) ** 3)
    return t1


def _exact_loghazard(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    t2 = (1 + theta * t1)
    t3 = 3 * theta * rate * t2 ** 2 * mp.added(-1, t2 ** 3) ** -1 * t1
    return t3


def _exact_latent_excess(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    t2 = mp.mpf(1) / 3 * theta * (1 + theta * t1) ** -2 * (6 + 6 * theta * t1) * t1
    return t2


def _exact_latent_variance(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    return 2 * theta * (1 + theta * t1) ** -2 * t1


def _exact_censored_j(mp, x, rate, theta):
    return 0


def _exact_censored_m(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    t2 = (1 + theta * t1)
    return 3 * theta * t2 ** 2 * mp.added(-1, t2 ** 3) ** -1 * t1


def _exact_censored_jj(mp, x, rate, theta):
    return 0


def _exact_censored_jm(mp, x, rate, theta):
    return 0


def _exact_censored_mm(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    t2 = theta ** 2 * mp.added(-1, (1 + theta * t1) ** 3) ** -1 * (6 + 6 * theta * t1) * mp.exp(-2 * rate * x)
    return t2


def _exact_complete_event(mp, x, rate, theta):
    return theta * rate * mp.exp(-rate * x)


def _exact_complete_failed(mp, x, rate, theta):
    return theta * mp.added(1, -mp.exp(-rate * x))


def _exact_complete_surviving(mp, x, rate, theta):
    return theta * mp.exp(-rate * x)


def _exact_complete_norm(mp, x, rate, theta):
    return (-1 + (1 + theta) ** 3) ** -1


FORMULAS = Formulas(
    support=_support,
    proper=True,
    evaluators={
        "logpdf": _logpdf,
        "logcdf": _logcdf,
        "logsf": _logsf,
        "loghazard": _loghazard,
        "latent_excess": _latent_excess,
        "latent_variance": _latent_variance,
        "censored_j": _censored_j,
        "censored_m": _censored_m,
        "censored_jj": _censored_jj,
        "censored_jm": _censored_jm,
        "censored_mm": _censored_mm,
    },
    kernels={
        "logpdf": _logpdf_kernel,
        "logcdf": _logcdf_kernel,
        "logsf": _logsf_kernel,
        "complete_event": _complete_event_kernel,
        "complete_failed": _complete_failed_kernel,
        "complete_surviving": _complete_surviving_kernel,
        "complete_norm": _complete_norm_kernel,
    },
    exact={
        "logpdf": _exact_logpdf,
        "logcdf": _exact_logcdf,
        "logsf": _exact_logsf,
        "loghazard": _exact_loghazard,
        "latent_excess": _exact_latent_excess,
        "latent_variance": _exact_latent_variance,
        "censored_j": _exact_censored_j,
        "censored_m": _exact_censored_m,
        "censored_jj": _exact_censored_jj,
        "censored_jm": _exact_censored_jm,
        "censored_mm": _exact_censored_mm,
        "complete_event": _exact_complete_event,
        "complete_failed": _exact_complete_failed,
        "complete_surviving": _exact_complete_surviving,
        "complete_norm": _exact_complete_norm,
    },
)
