"""A lifetime distribution, as DECLARATION states it.

    S(x) = (1 - theta)*exp(-x**2/(2*sigma**2))/(-theta*exp(-x**2/(2*sigma**2)) + 1)
    f(x) = x*(1 - theta)*exp(-x**2/(2*sigma**2))/(sigma**2*(-theta*exp(-x**2/(2*sigma**2)) +
           1)**2)
    sigma in (0, inf), theta in (-inf, 1)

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
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'rayleigh_geometric',
    'baseline': {
        'name': 'rayleigh',
        'survival': 'exp(-x**2/(2*sigma**2))',
        'parameters': {'sigma': '(0, inf)'},
    },
    'generator': {
        'name': 'geometric',
        'formula': 'theta/(1 - theta)',
        'extended': True,
    },
    'order': 'min',
}
PARAMETERS = {'sigma': '(0, inf)', 'theta': '(-inf, 1)'}
COUNT = {'order': 1, 'parameter': 'theta', 'in_coefficients': ()}


def logpdf(x, sigma, theta):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [sigma, theta]))


def pdf(x, sigma, theta):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, sigma, theta))


def logcdf(x, sigma, theta):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [sigma, theta]))


def cdf(x, sigma, theta):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, sigma, theta))


def logsf(x, sigma, theta):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [sigma, theta]))


def sf(x, sigma, theta):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, sigma, theta))


def loghazard(x, sigma, theta):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [sigma, theta]))


def hazard(x, sigma, theta):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, sigma, theta))


def cumulative_hazard(x, sigma, theta):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, sigma, theta)


def ppf(q, sigma, theta):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [sigma, theta])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, sigma, theta):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [sigma, theta])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, sigma, theta, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [sigma, theta]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


def e_step(x, sigma, theta, event=1):
    """E(J), E(M), Var(J), Cov(J, M) and Var(M), for J units failed before x and M surviving it."""
    return expected_counts(lambda *point: evaluate(FORMULAS, *point), COUNT["order"], x, event, in_domains(PARAMETERS, [sigma, theta]))


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(sigma, theta):
    return 0.0, np.inf


def _logpdf(x, sigma, theta):
    # The log of the baseline's survival function.
    t1 = -0.5 * np.square(x / sigma)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The log of the density.
    c1 = 1.0 - theta
    t2 = -2.0 * log_unless_extreme(-2.0 * np.expm1(t1) + 2.0 * c1 * t2)
    t2 = (-2.0 * np.log(sigma) + np.log(c1) + 1.3862943611198906) + np.log(x) + t1 + t2
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, sigma, theta):
    # The log of the baseline's survival function.
    t1 = -0.5 * np.square(x / sigma)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The log of the survival function.
    c1 = 1.0 - theta
    t2 = -log_unless_extreme(-2.0 * np.expm1(t1) + 2.0 * c1 * t2)
    t3 = (np.log(c1) + 0.6931471805599453) + t1 + t2
    # The log of the survival function, or NaN where it has lost its digits.
    t3 = unless_swamped(t3, np.abs(t1))
    # The log of the cdf.
    c2 = -2.0 * np.log(sigma)
    t4 = 2.0 * np.log(x)
    t1 = np.where(t1 < -40.0, -((c2 - 0.6931471805599453) + t4), log_exprel(t1))
    t2 = c2 + t4 + t1 + t2
    # The log of the cdf, or NaN where it has lost its digits.
    t1 = unless_swamped(t2, np.abs(t1))
    # The log of the cdf, from the smaller tail.
    t1 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _logsf(x, sigma, theta):
    # The log of the baseline's survival function.
    t1 = -0.5 * np.square(x / sigma)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The log of the cdf.
    c1 = -2.0 * np.log(sigma)
    t3 = 2.0 * np.log(x)
    t4 = np.where(t1 < -40.0, -((c1 - 0.6931471805599453) + t3), log_exprel(t1))
    c2 = 1.0 - theta
    t2 = -log_unless_extreme(-2.0 * np.expm1(t1) + 2.0 * c2 * t2)
    t3 = c1 + t3 + t4 + t2
    # The log of the cdf, or NaN where it has lost its digits.
    t4 = unless_swamped(t3, np.abs(t4))
    # The log of the survival function.
    t2 = (np.log(c2) + 0.6931471805599453) + t1 + t2
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = unless_swamped(t2, np.abs(t1))
    # The log of the survival function, from the smaller tail.
    t1 = np.where(t4 < -0.6931471805599453, log1mexp(t4), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _loghazard(x, sigma, theta):
    # The log of the baseline's survival function.
    t1 = -0.5 * np.square(x / sigma)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The log of the hazard.
    t2 = log_unless_extreme(-2.0 * np.expm1(t1) + 2.0 * (1.0 - theta) * t2)
    return (-2.0 * np.log(sigma) + 0.6931471805599453) + np.log(x) - t2


def _latent_excess(x, sigma, theta):
    # The log of the baseline's survival function.
    t1 = -0.5 * np.square(x / sigma)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The count's mean above its least value, given a failure at x.
    t2 = 4.0 * theta * (t2 / (-2.0 * np.expm1(t1) + 2.0 * (1.0 - theta) * t2))
    return t2


def _latent_variance(x, sigma, theta):
    # The log of the baseline's survival function.
    t1 = -0.5 * np.square(x / sigma)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The count's variance, given a failure at x.
    t1 = np.square(1 / (-2.0 * np.expm1(t1) + 2.0 * (1.0 - theta) * t2))
    return 8.0 * theta * (t2 * t1)


def _censored_j(x, sigma, theta):
    return 0.0


def _censored_m(x, sigma, theta):
    # The log of the baseline's survival function.
    t1 = -0.5 * np.square(x / sigma)
    # The baseline's survival function.
    t2 = np.exp(t1)
    return 2.0 / (-2.0 * np.expm1(t1) + 2.0 * (1.0 - theta) * t2)


def _censored_jj(x, sigma, theta):
    return 0.0


def _censored_jm(x, sigma, theta):
    return 0.0


def _censored_mm(x, sigma, theta):
    # The log of the baseline's survival function.
    t1 = -0.5 * np.square(x / sigma)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # E(M(M - 1)), for M units that survive a censoring time x.
    t1 = np.square(1 / (-2.0 * np.expm1(t1) + 2.0 * (1.0 - theta) * t2))
    return 8.0 * theta * (t2 * t1)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, sigma, theta):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma
    c2 = 1.0 - theta
    c3 = 2.0 * c2
    c4 = 4.0 - 4.0 * c2

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = np.square(c1 * x)
        s2 = total(t1)
        t1 = -0.5 * t1
        t2 = np.exp(t1)
        t1 = -2.0 * np.expm1(t1) + c3 * t2
        s3 = total(log_unless_extreme(t1))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t3 = t2 * t1
        s4 = total(x, x * (1.0 + c4 * t3))
        s5 = total(t3)
        # Sums over the data, for the Hessian.
        t4 = x * x
        t5 = t2 * t4
        t6 = t1 * t5
        t7 = t1 * t6
        s6 = total(t5, t7)
        s7 = total(t4, t6)
        s8 = total(t2, t7)
        s9 = total(t6)
        s10 = total(t2, t1 * t3)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10] = rows(block)
    # The value, from the sums.
    c5 = np.log(sigma)
    c6 = np.log(c2)
    c7 = (-2.0 * c5 + c6 + 1.3862943611198906) * s0 + s1 - 0.5 * s2 - 2.0 * s3
    # The gradient, from the sums.
    c8 = c1 * c1
    c9 = c1 * c8
    c10 = 1 / c2
    # The Hessian, from the sums.
    c11 = c2 * c9
    c12 = -2.0 * c9 + 2.0 * c11
    c13 = 2.0 * (c8 * s0) + 2.0 * (c12 * c12 * s6) + (-4.0 * (c9 * c11) + 4.0 * (c9 * c9)) * s7 + (-c8 * c8 - 2.0 * (c1 * c9)) * s4
    # The size of the value's terms, from the sums.
    c14 = (1.3862943611198906 + 2.0 * np.abs(c5) + np.abs(c6)) * np.abs(s0)
    return (
        c7,
        -2.0 * (c1 * s0) + c9 * s4,
        -c10 * s0 + 4.0 * s5,
        c13,
        -4.0 * (c12 * s8) + 4.0 * (c9 * s9),
        -c10 * c10 * s0 + 8.0 * s10,
        c14 + np.abs(s1) + 0.5 * np.abs(s2) + 2.0 * np.abs(s3),
    )


def _logcdf_kernel(rows, sigma, theta):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma
    c2 = np.log(sigma)
    c3 = -2.0 * c2 - 0.6931471805599453
    c4 = 1.0 - theta
    c5 = 2.0 * c4
    c6 = 2.0 * c1
    c7 = c1 * c1
    c8 = c1 * c7
    c9 = -2.0 * c7
    c10 = c8 * c8
    c11 = -c7 * c7 - 2.0 * (c1 * c8)

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = -0.5 * np.square(c1 * x)
        t3 = t2 < -40.0
        s2 = total(np.where(t3, -(c3 + 2.0 * t1), log_exprel(t2)))
        t1 = np.exp(t2)
        t4 = -2.0 * np.expm1(t2) + c5 * t1
        s3 = total(log_unless_extreme(t4))
        # Sums over the data, for the gradient.
        t5 = x * x
        t6 = log_exprel_slope(t2)
        s4 = total(np.where(t3, c6, c8 * (t5 * t6)))
        t4 = 1 / t4
        t7 = t1 * t4
        s5 = total(x, x * t7)
        s6 = total(t7)
        # Sums over the data, for the Hessian.
        t8 = t1 * t5
        t9 = t4 * t8
        t10 = t4 * t9
        s7 = total(t8, t10)
        t6 = c10 * (t5 * (t5 * log_exprel_curvature(t2))) + c11 * (x * (x * t6))
        s8 = total(np.where(t3, c9, t6))
        s9 = total(t5, t9)
        s10 = total(t1, t10)
        s11 = total(t9)
        s12 = total(t1, t4 * t7)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12] = rows(block)
    # The gradient, from the sums.
    c12 = 2.0 - 2.0 * c4
    c13 = c1 * c12
    # The Hessian, from the sums.
    c14 = c4 * c8
    c15 = -2.0 * c8 + 2.0 * c14
    c16 = 2.0 * (c7 * s0) + s8 + c15 * c15 * s7 + s9 * (-2.0 * (c8 * c14) + 2.0 * c10) + s5 * (-c7 * (c7 * c12) - 2.0 * (c8 * c13))
    # The size of the value's terms, from the sums.
    c17 = np.abs(s2) + np.abs(s3) + 2.0 * (np.abs(c2) * np.abs(s0)) + 2.0 * np.abs(s1)
    return (
        s2 - 2.0 * (c2 * s0) + 2.0 * s1 - s3,
        s4 - 2.0 * (c1 * s0) + s5 * (c7 * c13),
        2.0 * s6,
        c16,
        -2.0 * (c15 * s10) + 2.0 * (c8 * s11),
        4.0 * s12,
        c17,
    )


def _logsf_kernel(rows, sigma, theta):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma
    c2 = 1.0 - theta
    c3 = 2.0 * c2
    c4 = 2.0 - 2.0 * c2

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = np.square(c1 * x)
        s1 = total(t1)
        t1 = -0.5 * t1
        t2 = np.exp(t1)
        t1 = -2.0 * np.expm1(t1) + c3 * t2
        s2 = total(log_unless_extreme(t1))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t3 = t2 * t1
        s3 = total(x, x * (1.0 + c4 * t3))
        s4 = total(t3)
        # Sums over the data, for the Hessian.
        t4 = x * x
        t5 = t2 * t4
        t6 = t1 * t5
        t7 = t1 * t6
        s5 = total(t5, t7)
        s6 = total(t4, t6)
        s7 = total(t2, t7)
        s8 = total(t6)
        s9 = total(t2, t1 * t3)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The value, from the sums.
    c5 = np.log(c2)
    # The gradient, from the sums.
    c6 = c1 * c1
    c7 = c1 * c6
    c8 = 1 / c2
    # The Hessian, from the sums.
    c9 = c2 * c7
    c10 = -2.0 * c7 + 2.0 * c9
    c11 = c10 * c10 * s5 + s6 * (-2.0 * (c7 * c9) + 2.0 * (c7 * c7)) + (-c6 * c6 - 2.0 * (c1 * c7)) * s3
    # The size of the value's terms, from the sums.
    c12 = np.abs(s2) + np.abs(s0) * (0.6931471805599453 + np.abs(c5)) + 0.5 * np.abs(s1)
    return (
        (c5 + 0.6931471805599453) * s0 - 0.5 * s1 - s2,
        c7 * s3,
        -c8 * s0 + 2.0 * s4,
        c11,
        -2.0 * (c10 * s7) + 2.0 * (c7 * s8),
        -c8 * c8 * s0 + 4.0 * s9,
        c12,
    )


def _complete_event_kernel(rows, sigma, theta):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        s2 = total(np.square(c1 * x))
        # Sums over the data, for the gradient.
        s3 = total(x, x)
        return [s0, s1, s2, s3]

    [s0, s1, s2, s3] = rows(block)
    # The value, from the sums.
    c2 = np.abs(theta)
    c3 = np.log(c2)
    c4 = np.log(sigma)
    # The gradient, from the sums.
    c5 = c1 * c1
    c6 = c1 * c5
    c7 = 1 / c2
    c8 = np.sign(theta)
    # The size of the value's terms, from the sums.
    c9 = np.abs(s1) + 0.5 * np.abs(s2) + np.abs(s0) * (2.0 * np.abs(c4) + np.abs(c3))
    return (
        s1 - 0.5 * s2 + (c3 - 2.0 * c4) * s0,
        -2.0 * (c1 * s0) + c6 * s3,
        s0 * (c7 * c8),
        2.0 * (c5 * s0) + (-c5 * c5 - 2.0 * (c1 * c6)) * s3,
        0.0,
        -s0 * (c8 * (c8 * (c7 * c7))),
        c9,
    )


def _complete_failed_kernel(rows, sigma, theta):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma
    c2 = np.log(sigma)
    c3 = -2.0 * c2
    c4 = c3 - 0.6931471805599453
    c5 = 2.0 * c1
    c6 = c1 * c1
    c7 = c1 * c6
    c8 = -2.0 * c6
    c9 = c7 * c7
    c10 = -c6 * c6 - 2.0 * (c1 * c7)

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = -0.5 * np.square(c1 * x)
        t3 = t2 < -40.0
        s2 = total(np.where(t3, -(c4 + 2.0 * t1), log_exprel(t2)))
        # Sums over the data, for the gradient.
        t1 = x * x
        t4 = log_exprel_slope(t2)
        s3 = total(np.where(t3, c5, c7 * (t1 * t4)))
        # Sums over the data, for the Hessian.
        t4 = c9 * (t1 * (t1 * log_exprel_curvature(t2))) + c10 * (x * (x * t4))
        s4 = total(np.where(t3, c8, t4))
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c11 = np.abs(theta)
    c12 = np.log(c11)
    # The gradient, from the sums.
    c13 = 1 / c11
    c14 = np.sign(theta)
    # The size of the value's terms, from the sums.
    c15 = np.abs(s0) * (0.6931471805599453 + 2.0 * np.abs(c2) + np.abs(c12))
    return (
        s2 + 2.0 * s1 + (c12 + c3 - 0.6931471805599453) * s0,
        s3 - 2.0 * (c1 * s0),
        s0 * (c13 * c14),
        s4 + 2.0 * (c6 * s0),
        0.0,
        -s0 * (c14 * (c14 * (c13 * c13))),
        np.abs(s2) + 2.0 * np.abs(s1) + c15,
    )


def _complete_surviving_kernel(rows, sigma, theta):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(np.square(c1 * x))
        # Sums over the data, for the gradient.
        s2 = total(x, x)
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    # The value, from the sums.
    c2 = np.abs(theta)
    c3 = np.log(c2)
    # The gradient, from the sums.
    c4 = c1 * c1
    c5 = c1 * c4
    c6 = 1 / c2
    c7 = np.sign(theta)
    return (
        -0.5 * s1 + c3 * s0,
        c5 * s2,
        s0 * (c6 * c7),
        (-c4 * c4 - 2.0 * (c1 * c5)) * s2,
        0.0,
        -s0 * (c7 * (c7 * (c6 * c6))),
        0.5 * np.abs(s1) + np.abs(s0) * np.abs(c3),
    )


def _complete_norm_kernel(rows, sigma, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        return [s0]

    [s0] = rows(block)
    # The value, from the sums.
    c1 = 1.0 - theta
    c2 = np.log(c1)
    c3 = np.abs(theta)
    c4 = np.log(c3)
    # The gradient, from the sums.
    c5 = 1 / c1
    c6 = 1 / c3
    c7 = np.sign(theta)
    return (
        (c2 - c4) * s0,
        0.0,
        s0 * (-c5 - c6 * c7),
        0.0,
        0.0,
        s0 * (-c5 * c5 + c7 * (c7 * (c6 * c6))),
        np.abs(s0) * (np.abs(c2) + np.abs(c4)),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, sigma, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = sigma ** -2
    t2 = mp.exp(mp.mpf(-1) / 2 * t1 * x ** 2)
    return x * t1 * mp.added(1, -theta * t2) ** -2 * (1 - theta) * t2


def _exact_logcdf(mp, x, sigma, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * x ** 2)
    t2 = mp.added(1, -mp.added(1, -theta * t1) ** -1 * (1 - theta) * t1)
    return t2


def _exact_logsf(mp, x, sigma, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * x ** 2)
    return mp.added(1, -theta * t1) ** -1 * (1 - theta) * t1


def _exact_loghazard(mp, x, sigma, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = sigma ** -2
    t2 = mp.added(1, -theta * mp.exp(mp.mpf(-1) / 2 * t1 * x ** 2)) ** -1
    return x * t1 * t2


def _exact_latent_excess(mp, x, sigma, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * x ** 2)
    return 2 * theta * mp.added(1, -theta * t1) ** -1 * t1


def _exact_latent_variance(mp, x, sigma, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * x ** 2)
    return 2 * theta * mp.added(1, -theta * t1) ** -2 * t1


def _exact_censored_j(mp, x, sigma, theta):
    return 0


def _exact_censored_m(mp, x, sigma, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -theta * mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * x ** 2))
    return t1 ** -1


def _exact_censored_jj(mp, x, sigma, theta):
    return 0


def _exact_censored_jm(mp, x, sigma, theta):
    return 0


def _exact_censored_mm(mp, x, sigma, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * x ** 2)
    return 2 * theta * mp.added(1, -theta * t1) ** -2 * t1


def _exact_complete_event(mp, x, sigma, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = sigma ** -2
    return theta * x * t1 * mp.exp(mp.mpf(-1) / 2 * t1 * x ** 2)


def _exact_complete_failed(mp, x, sigma, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = theta * mp.added(1, -mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * x ** 2))
    return t1


def _exact_complete_surviving(mp, x, sigma, theta):
    return theta * mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * x ** 2)


def _exact_complete_norm(mp, x, sigma, theta):
    return theta ** -1 * (1 - theta)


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
