"""A lifetime distribution, as DECLARATION states it.

    S(x) = (exp(theta*exp(-x*(a + b*x/2))) - 1)/(exp(theta) - 1)
    f(x) = theta*(a + b*x)*exp(theta*exp(-x*(a + b*x/2)) - x*(a + b*x/2))/(exp(theta) - 1)
    a in [0, inf), b in [0, inf), theta in [0, inf)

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
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'lfr_poisson',
    'baseline': {
        'name': 'lfr',
        'hazard': 'a + b*x',
        'parameters': {'a': '[0, inf)', 'b': '[0, inf)'},
    },
    'generator': {'name': 'poisson', 'formula': 'exp(theta) - 1'},
    'order': 'min',
}
PARAMETERS = {'a': '[0, inf)', 'b': '[0, inf)', 'theta': '[0, inf)'}
COUNT = {'order': 1, 'parameter': 'theta', 'in_coefficients': ()}


def logpdf(x, a, b, theta):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [a, b, theta]))


def pdf(x, a, b, theta):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, a, b, theta))


def logcdf(x, a, b, theta):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [a, b, theta]))


def cdf(x, a, b, theta):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, a, b, theta))


def logsf(x, a, b, theta):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [a, b, theta]))


def sf(x, a, b, theta):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, a, b, theta))


def loghazard(x, a, b, theta):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [a, b, theta]))


def hazard(x, a, b, theta):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, a, b, theta))


def cumulative_hazard(x, a, b, theta):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, a, b, theta)


def ppf(q, a, b, theta):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [a, b, theta])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, a, b, theta):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [a, b, theta])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, a, b, theta, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [a, b, theta]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


def e_step(x, a, b, theta, event=1):
    """E(J), E(M), Var(J), Cov(J, M) and Var(M), for J units failed before x and M surviving it."""
    return expected_counts(lambda *point: evaluate(FORMULAS, *point), COUNT["order"], x, event, in_domains(PARAMETERS, [a, b, theta]))


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(a, b, theta):
    return 0.0, np.inf


def _logpdf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The log of the density.
    c1 = -log_exprel(-theta)
    t2 = theta * np.expm1(t1)
    t3 = c1 + np.log(a + b * x) + t1 + t2
    return unless_swamped(t3, np.abs(c1) + np.abs(t1) + np.abs(t2))


def _logcdf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The baseline's survival function.
    t3 = np.exp(t2)
    # The log of the survival function.
    c1 = -theta
    c2 = -log_exprel(c1)
    t4 = theta * np.expm1(t2)
    t3 = c1 * t3
    c3 = np.log(theta)
    t3 = np.where(t3 < -40.0, -(c3 + t2), log_exprel(t3))
    t5 = c2 + t2 + t4 + t3
    # The log of the survival function, or NaN where it has lost its digits.
    c4 = np.abs(c2)
    t3 = unless_swamped(t5, c4 + np.abs(t2) + np.abs(t3) + np.abs(t4))
    # The log of the cdf.
    t5 = np.log(x)
    t1 = np.log(t1)
    t2 = np.where(t2 < -40.0, -(t5 + t1), log_exprel(t2))
    t4 = np.where(t4 < -40.0, -(c3 + t5 + t1 + t2), log_exprel(t4))
    t1 = c2 + t5 + t1 + t2 + t4
    # The log of the cdf, or NaN where it has lost its digits.
    t4 = unless_swamped(t1, c4 + np.abs(t2) + np.abs(t4))
    # The log of the cdf, from the smaller tail.
    t4 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _logsf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The log of the cdf.
    c1 = -theta
    c2 = -log_exprel(c1)
    t3 = np.log(x)
    t1 = np.log(t1)
    t4 = np.where(t2 < -40.0, -(t3 + t1), log_exprel(t2))
    t5 = theta * np.expm1(t2)
    c3 = np.log(theta)
    t6 = np.where(t5 < -40.0, -(c3 + t3 + t1 + t4), log_exprel(t5))
    t1 = c2 + t3 + t1 + t4 + t6
    # The log of the cdf, or NaN where it has lost its digits.
    c4 = np.abs(c2)
    t6 = unless_swamped(t1, c4 + np.abs(t4) + np.abs(t6))
    # The baseline's survival function.
    t4 = np.exp(t2)
    # The log of the survival function.
    t4 = c1 * t4
    t4 = np.where(t4 < -40.0, -(c3 + t2), log_exprel(t4))
    t1 = c2 + t2 + t5 + t4
    # The log of the survival function, or NaN where it has lost its digits.
    t5 = unless_swamped(t1, c4 + np.abs(t2) + np.abs(t4) + np.abs(t5))
    # The log of the survival function, from the smaller tail.
    t5 = np.where(t6 < -0.6931471805599453, log1mexp(t6), np.where(t5 < -0.01, t5, np.nan))
    return t5


def _loghazard(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The log of the hazard.
    t2 = -theta * t2
    t2 = -np.where(t2 < -40.0, -(np.log(theta) + t1), log_exprel(t2))
    return unless_swamped(np.log(a + b * x) + t2, np.abs(t2))


def _latent_excess(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t1 = np.exp(t1)
    return theta * t1


def _latent_variance(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t1 = np.exp(t1)
    return theta * t1


def _censored_j(x, a, b, theta):
    return 0.0


def _censored_m(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # E(M), for M units that survive a censoring time x.
    t2 = -theta * t2
    t2 = np.exp(-np.where(t2 < -40.0, -(np.log(theta) + t1), log_exprel(t2)))
    return t2


def _censored_jj(x, a, b, theta):
    return 0.0


def _censored_jm(x, a, b, theta):
    return 0.0


def _censored_mm(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # E(M(M - 1)), for M units that survive a censoring time x.
    t2 = -theta * t2
    t2 = t1 - np.where(t2 < -40.0, -(np.log(theta) + t1), log_exprel(t2))
    return theta * np.exp(t2)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = a + b * x
        s1 = total(np.log(t1))
        t2 = x * (a + c1 * x)
        s2 = total(t2)
        t2 = -t2
        s3 = total(np.expm1(t2))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        s4 = total(t1)
        t2 = np.exp(t2)
        t3 = x * (1.0 + theta * t2)
        s5 = total(t3)
        t4 = x * t1
        s6 = total(t4)
        s7 = total(x, t3)
        # Sums over the data, for the Hessian.
        t3 = x * t2
        s8 = total(x, t3)
        t5 = t1 * t1
        s9 = total(t5)
        t6 = x * x
        s10 = total(t6, t3)
        s11 = total(x, t5)
        s12 = total(t3)
        t2 = t2 * t6
        s13 = total(t6, t2)
        s14 = total(x, t1 * t4)
        s15 = total(t2)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15] = rows(block)
    # The value, from the sums.
    c2 = -theta
    c3 = log_exprel(c2)
    # The size of the value's terms, from the sums.
    c4 = np.abs(c3) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(theta) * np.abs(s3)
    return (
        -c3 * s0 + s1 - s2 + theta * s3,
        s4 - s5,
        s6 - 0.5 * s7,
        s3 + log_exprel_slope(c2) * s0,
        theta * s8 - s9,
        0.5 * (theta * s10) - s11,
        -s12,
        0.25 * (theta * s13) - s14,
        -0.5 * s15,
        -log_exprel_curvature(c2) * s0,
        c4,
    )


def _logcdf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = np.log(theta)
    c3 = -theta
    c4 = -0.5 * theta
    c5 = 1 / theta
    c6 = -c5
    c7 = theta * theta
    c8 = 0.5 * c7
    c9 = 0.5 * theta
    c10 = 0.25 * c7
    c11 = 0.25 * theta
    c12 = c5 * c5

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = a + c1 * x
        t3 = np.log(t2)
        s2 = total(t3)
        t4 = -x * t2
        t5 = t4 < -40.0
        t6 = np.where(t5, -(t1 + t3), log_exprel(t4))
        s3 = total(t6)
        t7 = np.expm1(t4)
        t8 = theta * t7
        t9 = t8 < -40.0
        s4 = total(np.where(t9, -(c2 + t1 + t3 + t6), log_exprel(t8)))
        # Sums over the data, for the gradient.
        t2 = 1 / t2
        s5 = total(t2)
        t6 = log_exprel_slope(t4)
        t3 = np.where(t5, -t2, -x * t6)
        s6 = total(t3)
        t1 = np.exp(t4)
        t10 = x * t1
        t11 = log_exprel_slope(t8)
        t12 = t10 * t11
        s7 = total(np.where(t9, -(t2 + t3), c3 * t12))
        t3 = x * t2
        s8 = total(t3)
        t13 = x * x
        t6 = np.where(t5, -0.5 * t3, -0.5 * (t13 * t6))
        s9 = total(t6)
        t1 = t1 * t13
        t14 = t1 * t11
        s10 = total(np.where(t9, -(0.5 * t3 + t6), c4 * t14))
        s11 = total(np.where(t9, c6, t7 * t11))
        # Sums over the data, for the Hessian.
        t11 = t2 * t2
        s12 = total(t11)
        t4 = log_exprel_curvature(t4)
        t6 = x * t4
        t15 = np.where(t5, t11, x * t6)
        s13 = total(t15)
        t8 = log_exprel_curvature(t8)
        t16 = t10 * t8
        t10 = np.where(t9, t11 - t15, c7 * (t10 * t16) + theta * (x * t12))
        s14 = total(t10)
        t11 = x * t11
        t10 = 0.5 * t11
        t6 = np.where(t5, t10, 0.5 * (t13 * t6))
        s15 = total(t6)
        s16 = total(np.where(t9, t10 - t6, c8 * (t1 * t16) + c9 * (t13 * t12)))
        s17 = total(t11)
        s18 = total(np.where(t9, 0.0, c3 * (t7 * t16) - t12))
        t3 = x * (t2 * t3)
        t2 = 0.25 * t3
        t4 = np.where(t5, t2, 0.25 * (t13 * (t13 * t4)))
        s19 = total(t4)
        t12 = t1 * t8
        s20 = total(np.where(t9, t2 - t4, c10 * (t1 * t12) + c11 * (t13 * t14)))
        s21 = total(t3)
        s22 = total(np.where(t9, 0.0, c4 * (t7 * t12) - 0.5 * t14))
        s23 = total(np.where(t9, c12, t7 * (t7 * t8)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23] = rows(block)
    # The value, from the sums.
    c13 = log_exprel(c3)
    # The size of the value's terms, from the sums.
    c14 = np.abs(c13) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s4)
    return (
        -c13 * s0 + s1 + s2 + s3 + s4,
        s5 + s6 + s7,
        s9 + s10 + 0.5 * s8,
        log_exprel_slope(c3) * s0 + s11,
        -s12 + s13 + s14,
        s15 + s16 - 0.5 * s17,
        s18,
        s19 + s20 - 0.25 * s21,
        s22,
        -log_exprel_curvature(c3) * s0 + s23,
        c14,
    )


def _logsf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = -theta
    c3 = np.log(theta)
    c4 = 0.5 * theta
    c5 = 1 / theta
    c6 = -c5
    c7 = theta * theta
    c8 = 0.5 * c7
    c9 = -0.5 * theta
    c10 = 0.25 * c7
    c11 = -0.25 * theta
    c12 = c5 * c5

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = x * (a + c1 * x)
        s1 = total(t1)
        t1 = -t1
        s2 = total(np.expm1(t1))
        t2 = np.exp(t1)
        t3 = c2 * t2
        t4 = t3 < -40.0
        s3 = total(np.where(t4, -(c3 + t1), log_exprel(t3)))
        # Sums over the data, for the gradient.
        t1 = x * (1.0 + theta * t2)
        s4 = total(t1)
        t5 = x * t2
        t6 = log_exprel_slope(t3)
        t7 = t5 * t6
        s5 = total(np.where(t4, x, theta * t7))
        s6 = total(x, t1)
        t1 = x * x
        t8 = t2 * t1
        t9 = t8 * t6
        s7 = total(np.where(t4, 0.5 * t1, c4 * t9))
        s8 = total(np.where(t4, c6, -t2 * t6))
        # Sums over the data, for the Hessian.
        s9 = total(x, t5)
        t3 = log_exprel_curvature(t3)
        t6 = t5 * t3
        s10 = total(np.where(t4, 0.0, c7 * (t5 * t6) + c2 * (x * t7)))
        s11 = total(t1, t5)
        s12 = total(np.where(t4, 0.0, c8 * (t8 * t6) + c9 * (t1 * t7)))
        s13 = total(t5)
        s14 = total(np.where(t4, 0.0, t7 + c2 * (t2 * t6)))
        s15 = total(t1, t8)
        t6 = t8 * t3
        s16 = total(np.where(t4, 0.0, c10 * (t8 * t6) + c11 * (t1 * t9)))
        s17 = total(t8)
        s18 = total(np.where(t4, 0.0, c9 * (t2 * t6) + 0.5 * t9))
        s19 = total(np.where(t4, c12, t2 * (t2 * t3)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19] = rows(block)
    # The value, from the sums.
    c13 = log_exprel(c2)
    # The size of the value's terms, from the sums.
    c14 = np.abs(c13) * np.abs(s0) + np.abs(s1) + np.abs(s3) + np.abs(theta) * np.abs(s2)
    return (
        -c13 * s0 + s3 - s1 + theta * s2,
        s5 - s4,
        s7 - 0.5 * s6,
        s2 + s8 + log_exprel_slope(c2) * s0,
        s10 + theta * s9,
        s12 + 0.5 * (theta * s11),
        s14 - s13,
        s16 + 0.25 * (theta * s15),
        -0.5 * s17 + s18,
        -log_exprel_curvature(c2) * s0 + s19,
        c14,
    )


def _complete_event_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = a + b * x
        s1 = total(np.log(t1))
        s2 = total(x, a + c1 * x)
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        s3 = total(t1)
        s4 = total(x)
        t2 = x * t1
        s5 = total(t2)
        s6 = total(x, x)
        # Sums over the data, for the Hessian.
        t3 = t1 * t1
        s7 = total(t3)
        s8 = total(x, t3)
        s9 = total(x, t1 * t2)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The value, from the sums.
    c2 = np.log(theta)
    # The gradient, from the sums.
    c3 = 1 / theta
    return (
        s1 - s2 + c2 * s0,
        s3 - s4,
        s5 - 0.5 * s6,
        s0 * c3,
        -s7,
        -s8,
        0.0,
        -s9,
        0.0,
        -s0 * (c3 * c3),
        np.abs(s1) + np.abs(s2) + np.abs(s0) * np.abs(c2),
    )


def _complete_failed_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = a + c1 * x
        t3 = np.log(t2)
        s2 = total(t3)
        t4 = -x * t2
        t5 = t4 < -40.0
        s3 = total(np.where(t5, -(t1 + t3), log_exprel(t4)))
        # Sums over the data, for the gradient.
        t2 = 1 / t2
        s4 = total(t2)
        t3 = log_exprel_slope(t4)
        s5 = total(np.where(t5, -t2, -x * t3))
        t1 = x * t2
        s6 = total(t1)
        t6 = x * x
        s7 = total(np.where(t5, -0.5 * t1, -0.5 * (t6 * t3)))
        # Sums over the data, for the Hessian.
        t3 = t2 * t2
        s8 = total(t3)
        t4 = log_exprel_curvature(t4)
        t7 = x * t4
        s9 = total(np.where(t5, t3, x * t7))
        t3 = x * t3
        s10 = total(np.where(t5, 0.5 * t3, 0.5 * (t6 * t7)))
        s11 = total(t3)
        t1 = x * (t2 * t1)
        s12 = total(np.where(t5, 0.25 * t1, 0.25 * (t6 * (t6 * t4))))
        s13 = total(t1)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13] = rows(block)
    # The value, from the sums.
    c2 = np.log(theta)
    # The gradient, from the sums.
    c3 = 1 / theta
    # The size of the value's terms, from the sums.
    c4 = np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s0) * np.abs(c2)
    return (
        s1 + s2 + s3 + c2 * s0,
        s4 + s5,
        s7 + 0.5 * s6,
        s0 * c3,
        s9 - s8,
        s10 - 0.5 * s11,
        0.0,
        s12 - 0.25 * s13,
        0.0,
        -s0 * (c3 * c3),
        c4,
    )


def _complete_surviving_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x, a + c1 * x)
        # Sums over the data, for the gradient.
        s2 = total(x)
        s3 = total(x, x)
        return [s0, s1, s2, s3]

    [s0, s1, s2, s3] = rows(block)
    # The value, from the sums.
    c2 = np.log(theta)
    # The gradient, from the sums.
    c3 = 1 / theta
    return (
        -s1 + c2 * s0,
        -s2,
        -0.5 * s3,
        s0 * c3,
        0.0,
        0.0,
        0.0,
        0.0,
        0.0,
        -s0 * (c3 * c3),
        np.abs(s1) + np.abs(s0) * np.abs(c2),
    )


def _complete_norm_kernel(rows, a, b, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        return [s0]

    [s0] = rows(block)
    # The value, from the sums.
    c1 = -theta
    c2 = log_exprel(c1)
    c3 = np.log(theta)
    # The gradient, from the sums.
    c4 = 1 / theta
    return (
        (c1 - c2 - c3) * s0,
        0.0,
        0.0,
        s0 * (-c4 - (1.0 - log_exprel_slope(c1))),
        0.0,
        0.0,
        0.0,
        0.0,
        0.0,
        s0 * (-log_exprel_curvature(c1) + c4 * c4),
        np.abs(s0) * (np.abs(theta) + np.abs(c2) + np.abs(c3)),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = -x * (a + mp.mpf(1) / 2 * b * x)
    t2 = theta * mp.added(-1, mp.exp(theta)) ** -1 * (a + b * x) * mp.exp(mp.added(theta * mp.exp(t1), t1))
    return t2


def _exact_logcdf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(-1, mp.exp(theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))))
    return mp.added(1, -mp.added(-1, mp.exp(theta)) ** -1 * t1)


def _exact_logsf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(-1, mp.exp(theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))))
    return mp.added(-1, mp.exp(theta)) ** -1 * t1


def _exact_loghazard(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = -x * (a + mp.mpf(1) / 2 * b * x)
    t2 = theta * mp.exp(t1)
    t3 = theta * mp.added(-1, mp.exp(t2)) ** -1 * (a + b * x) * mp.exp(mp.added(t2, t1))
    return t3


def _exact_latent_excess(mp, x, a, b, theta):
    return theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))


def _exact_latent_variance(mp, x, a, b, theta):
    return theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))


def _exact_censored_j(mp, x, a, b, theta):
    return 0


def _exact_censored_m(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = mp.exp(theta * t1)
    return theta * mp.added(-1, t2) ** -1 * t2 * t1


def _exact_censored_jj(mp, x, a, b, theta):
    return 0


def _exact_censored_jm(mp, x, a, b, theta):
    return 0


def _exact_censored_mm(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (a + mp.mpf(1) / 2 * b * x)
    t2 = mp.exp(theta * mp.exp(-x * t1))
    t3 = theta ** 2 * mp.added(-1, t2) ** -1 * t2 * mp.exp(-2 * x * t1)
    return t3


def _exact_complete_event(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = theta * (a + b * x) * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    return t1


def _exact_complete_failed(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = theta * mp.added(1, -mp.exp(-x * (a + mp.mpf(1) / 2 * b * x)))
    return t1


def _exact_complete_surviving(mp, x, a, b, theta):
    return theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))


def _exact_complete_norm(mp, x, a, b, theta):
    return mp.added(-1, mp.exp(theta)) ** -1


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
