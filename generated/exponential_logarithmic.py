"""A lifetime distribution, as DECLARATION states it.

    S(x) = log(-theta*exp(-rate*x) + 1)/log(1 - theta)
    f(x) = -rate*theta*exp(-rate*x)/((-theta*exp(-rate*x) + 1)*log(1 - theta))
    rate in (0, inf), theta in [0, 1)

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
    'name': 'exponential_logarithmic',
    'baseline': {
        'name': 'exponential',
        'survival': 'exp(-rate*x)',
        'parameters': {'rate': '(0, inf)'},
    },
    'generator': {'name': 'logarithmic', 'formula': '-log(1 - theta)'},
    'order': 'min',
}
PARAMETERS = {'rate': '(0, inf)', 'theta': '[0, 1)'}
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
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t3 = np.exp(t1)
    # The log of the density.
    c1 = -theta
    c2 = 1.0 + c1
    c3 = np.log(c2)
    c4 = log_exprel(np.where(np.abs(c3) < 0.4, np.log1p(c1), c3))
    t3 = (np.log(rate) + c4) + t1 - log_unless_extreme(t2 + c2 * t3)
    return unless_swamped(t3, np.abs(c4) + np.abs(t1))


def _logcdf(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = np.expm1(t1)
    t3 = -t2
    # The baseline's survival function.
    t4 = np.exp(t1)
    # The log of the survival function.
    c1 = -theta
    c2 = 1.0 + c1
    c3 = np.log(c2)
    c4 = log_exprel(np.where(np.abs(c3) < 0.4, np.log1p(c1), c3))
    t3 = t3 + c2 * t4
    t5 = log_unless_extreme(t3)
    t4 = log_exprel(np.where(np.abs(t5) < 0.4, np.log1p(c1 * t4), t5))
    t4 = -t4
    t6 = c4 + t1 + t4
    # The log of the survival function, or NaN where it has lost its digits.
    c5 = np.abs(c4)
    t4 = unless_swamped(t6, c5 + np.abs(t1) + np.abs(t4))
    # The log of the cdf.
    t1 = log_exprel(t1)
    t5 = -t5
    t6 = c3 + t5
    t6 = log_exprel(np.where(np.abs(t6) < 0.4, np.log1p(theta * (t2 / t3)), t6))
    t6 = -t6
    t5 = (np.log(rate) + c4) + np.log(x) + t1 + t5 + t6
    # The log of the cdf, or NaN where it has lost its digits.
    t6 = unless_swamped(t5, c5 + np.abs(t1) + np.abs(t6))
    # The log of the cdf, from the smaller tail.
    t6 = np.where(t4 < -0.6931471805599453, log1mexp(t4), np.where(t6 < -0.01, t6, np.nan))
    return t6


def _logsf(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = np.expm1(t1)
    t3 = -t2
    # The baseline's survival function.
    t4 = np.exp(t1)
    # The log of the cdf.
    c1 = -theta
    c2 = 1.0 + c1
    c3 = np.log(c2)
    c4 = log_exprel(np.where(np.abs(c3) < 0.4, np.log1p(c1), c3))
    t5 = log_exprel(t1)
    t3 = t3 + c2 * t4
    t6 = log_unless_extreme(t3)
    t7 = -t6
    t8 = c3 + t7
    t8 = log_exprel(np.where(np.abs(t8) < 0.4, np.log1p(theta * (t2 / t3)), t8))
    t8 = -t8
    t7 = (np.log(rate) + c4) + np.log(x) + t5 + t7 + t8
    # The log of the cdf, or NaN where it has lost its digits.
    c5 = np.abs(c4)
    t8 = unless_swamped(t7, c5 + np.abs(t5) + np.abs(t8))
    # The log of the survival function.
    t6 = log_exprel(np.where(np.abs(t6) < 0.4, np.log1p(c1 * t4), t6))
    t6 = -t6
    t4 = c4 + t1 + t6
    # The log of the survival function, or NaN where it has lost its digits.
    t6 = unless_swamped(t4, c5 + np.abs(t1) + np.abs(t6))
    # The log of the survival function, from the smaller tail.
    t6 = np.where(t8 < -0.6931471805599453, log1mexp(t8), np.where(t6 < -0.01, t6, np.nan))
    return t6


def _loghazard(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t1 = np.exp(t1)
    # The log of the hazard.
    c1 = -theta
    t2 = log_unless_extreme(t2 + (1.0 + c1) * t1)
    t1 = log_exprel(np.where(np.abs(t2) < 0.4, np.log1p(c1 * t1), t2))
    return unless_swamped(np.log(rate) + t1 - t2, np.abs(t1))


def _latent_excess(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = -np.expm1(t1)
    return theta * (t2 / (t1 + (1.0 - theta) * t2))


def _latent_variance(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = -np.expm1(t1)
    return theta * (t2 * np.square(1 / (t1 + (1.0 - theta) * t2)))


def _censored_j(x, rate, theta):
    return 0.0


def _censored_m(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t1 = np.exp(t1)
    # E(M), for M units that survive a censoring time x.
    c1 = -theta
    t2 = t2 + (1.0 + c1) * t1
    t3 = log_unless_extreme(t2)
    t3 = log_exprel(np.where(np.abs(t3) < 0.4, np.log1p(c1 * t1), t3))
    return np.exp(t3) / t2


def _censored_jj(x, rate, theta):
    return 0.0


def _censored_jm(x, rate, theta):
    return 0.0


def _censored_mm(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t3 = np.exp(t1)
    # E(M(M - 1)), for M units that survive a censoring time x.
    c1 = -theta
    t2 = t2 + (1.0 + c1) * t3
    t4 = log_unless_extreme(t2)
    t4 = log_exprel(np.where(np.abs(t4) < 0.4, np.log1p(c1 * t3), t4))
    return theta * (np.square(1 / t2) * np.exp(t1 + t4))


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate
    c2 = -theta
    c3 = 1.0 + c2
    c4 = 1.0 - c3

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c1 * x
        t2 = np.exp(t1)
        t1 = -np.expm1(t1) + c3 * t2
        s2 = total(log_unless_extreme(t1))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t3 = t2 * t1
        s3 = total(x, 1.0 + c4 * t3)
        s4 = total(t3)
        # Sums over the data, for the Hessian.
        t4 = x * t2
        t5 = t1 * t4
        t6 = t1 * t5
        s5 = total(t4, t6)
        s6 = total(x, t5)
        s7 = total(t2, t6)
        s8 = total(t5)
        s9 = total(t2, t1 * t3)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The value, from the sums.
    c5 = np.log(rate)
    c6 = np.log(c3)
    c7 = np.where(np.abs(c6) < 0.4, np.log1p(c2), c6)
    c8 = log_exprel(c7)
    # The gradient, from the sums.
    c9 = 1 / rate
    c10 = log_exprel_slope(c7)
    c11 = 1 / c3
    # The Hessian, from the sums.
    c12 = (c11 * (c11 * log_exprel_curvature(c7)) - c10 * (c11 * c11)) * s0
    # The size of the value's terms, from the sums.
    c13 = (np.abs(c8) + np.abs(c5)) * np.abs(s0) + np.abs(rate) * np.abs(s1) + np.abs(s2)
    return (
        (c5 + c8) * s0 - rate * s1 - s2,
        c9 * s0 - s3,
        s4 - c10 * c11 * s0,
        -c9 * c9 * s0 + c4 * c4 * s5 + c4 * s6,
        -c4 * s7 - s8,
        s9 + c12,
        c13,
    )


def _logcdf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate
    c2 = -theta
    c3 = 1.0 + c2
    c4 = np.log(c3)
    c5 = 1.0 - c3
    c6 = -c5
    c7 = 1 / c3
    c8 = -c7
    c9 = -theta * theta
    c10 = theta * c5
    c11 = 2.0 * (c5 * c10)
    c12 = -theta * c3
    c13 = c5 * c5
    c14 = -2.0 * c10
    c15 = 2.0 * theta
    c16 = c7 * c7
    c17 = -c16

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = c1 * x
        s2 = total(log_exprel(t1))
        t2 = np.expm1(t1)
        t3 = np.exp(t1)
        t4 = -t2 + c3 * t3
        t5 = log_unless_extreme(t4)
        s3 = total(t5)
        t5 = c4 - t5
        t6 = np.abs(t5) < 0.4
        t4 = 1 / t4
        t7 = t2 * t4
        t8 = theta * t7
        t5 = np.where(t6, np.log1p(t8), t5)
        s4 = total(log_exprel(t5))
        # Sums over the data, for the gradient.
        t9 = log_exprel_slope(t5)
        t8 = 1 / (1.0 + t8)
        t10 = x * t3
        t11 = t4 * t10
        t12 = -t11
        t13 = t4 * t11
        t14 = t12 + c6 * (t2 * t13)
        t15 = t8 * t14
        t16 = np.where(t6, theta * t15, c6 * t11)
        s5 = total(t9, t16)
        t17 = t3 * t4
        s6 = total(x, c5 * t17 + log_exprel_slope(t1))
        s7 = total(t17)
        t18 = t4 * t17
        t19 = t2 * t18
        t7 = t7 + theta * t19
        t20 = t8 * t7
        t17 = np.where(t6, t20, c8 + t17)
        s8 = total(t9, t17)
        # Sums over the data, for the Hessian.
        t21 = t10 * t13
        s9 = total(t21)
        t22 = x * t11
        s10 = total(t22)
        t5 = log_exprel_curvature(t5)
        t23 = t16 * t5
        s11 = total(t16, t23)
        t16 = t8 * t15
        t24 = t10 * t8
        t2 = t2 * t8
        t25 = t2 * (t4 * t13)
        t26 = t2 * (t4 * t4)
        t27 = t10 * t26
        t26 = c9 * (t14 * t16) + c10 * (t10 * (t13 * t8)) + c10 * (t13 * t24) + c11 * (t10 * t25) + c12 * (x * t27) + x * (t10 * (theta * (t4 * t8) + theta * t26))
        s12 = total(t9, np.where(t6, t26, c13 * t21 + c5 * t22))
        s13 = total(x, x * log_exprel_curvature(t1))
        t13 = t3 * t13
        s14 = total(t13)
        s15 = total(t11)
        s16 = total(t17, t23)
        t27 = t15 + c2 * (t7 * t16) + c2 * (t18 * t24) + c14 * (t3 * t25) + c2 * t27
        s17 = total(t9, np.where(t6, t27, c6 * t13 + t12))
        t12 = t3 * t18
        s18 = total(t12)
        s19 = total(t17, t17 * t5)
        t19 = -t7 * (t8 * t20) + c15 * (t3 * (t2 * (t4 * t18))) + 2.0 * (t8 * t19)
        s20 = total(t9, np.where(t6, t19, c17 + t12))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20] = rows(block)
    # The value, from the sums.
    c18 = np.log(rate)
    c19 = np.where(np.abs(c4) < 0.4, np.log1p(c2), c4)
    c20 = log_exprel(c19)
    # The gradient, from the sums.
    c21 = 1 / rate
    c22 = log_exprel_slope(c19)
    # The Hessian, from the sums.
    c23 = (c7 * (c7 * log_exprel_curvature(c19)) - c22 * c16) * s0 + s18 - s19 - s20
    # The size of the value's terms, from the sums.
    c24 = (np.abs(c20) + np.abs(c18)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s4)
    return (
        (c18 + c20) * s0 + s1 + s2 - s3 - s4,
        c21 * s0 - s5 - s6,
        -c22 * c7 * s0 + s7 - s8,
        -c21 * c21 * s0 + c13 * s9 + c5 * s10 - s11 - s12 + s13,
        -c5 * s14 - s15 - s16 - s17,
        c23,
        c24,
    )


def _logsf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate
    c2 = -theta
    c3 = 1.0 + c2
    c4 = 1.0 - c3
    c5 = -theta * theta
    c6 = -c4 * c4
    c7 = -1.0 + c3

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c1 * x
        t2 = np.exp(t1)
        t1 = -np.expm1(t1) + c3 * t2
        t3 = log_unless_extreme(t1)
        t4 = np.abs(t3) < 0.4
        t5 = c2 * t2
        t3 = np.where(t4, np.log1p(t5), t3)
        s2 = total(log_exprel(t3))
        # Sums over the data, for the gradient.
        t6 = log_exprel_slope(t3)
        t7 = x * t2
        t5 = 1 / (1.0 + t5)
        t8 = t7 * t5
        t1 = 1 / t1
        t9 = t1 * t7
        t10 = np.where(t4, theta * t8, c4 * t9)
        s3 = total(t6, t10)
        t11 = t2 * t5
        t12 = t2 * t1
        t13 = np.where(t4, -t11, -t12)
        s4 = total(t6, t13)
        # Sums over the data, for the Hessian.
        t3 = log_exprel_curvature(t3)
        t14 = t10 * t3
        s5 = total(t10, t14)
        t10 = t5 * t8
        t15 = t1 * t9
        t7 = np.where(t4, c5 * (t7 * t10) + c2 * (x * t8), c6 * (t7 * t15) + c7 * (x * t9))
        s6 = total(t6, t7)
        s7 = total(t13, t14)
        s8 = total(t6, np.where(t4, t8 + theta * (t2 * t10), t9 + c4 * (t2 * t15)))
        s9 = total(t13, t13 * t3)
        s10 = total(t6, np.where(t4, -t2 * (t5 * t11), -t2 * (t1 * t12)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10] = rows(block)
    # The value, from the sums.
    c8 = np.log(c3)
    c9 = np.where(np.abs(c8) < 0.4, np.log1p(c2), c8)
    c10 = log_exprel(c9)
    # The gradient, from the sums.
    c11 = log_exprel_slope(c9)
    c12 = 1 / c3
    # The Hessian, from the sums.
    c13 = (c12 * (c12 * log_exprel_curvature(c9)) - c11 * (c12 * c12)) * s0
    # The size of the value's terms, from the sums.
    c14 = np.abs(rate) * np.abs(s1) + np.abs(s2) + np.abs(c10) * np.abs(s0)
    return (
        -rate * s1 - s2 + c10 * s0,
        -s3 - s1,
        -c11 * c12 * s0 - s4,
        -s5 - s6,
        -s8 - s7,
        c13 - s9 - s10,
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
    c1 = -theta
    c2 = 1.0 + c1
    c3 = np.log(c2)
    c4 = np.where(np.abs(c3) < 0.4, np.log1p(c1), c3)
    c5 = log_exprel(c4)
    c6 = np.log(theta)
    # The gradient, from the sums.
    c7 = log_exprel_slope(c4)
    c8 = 1 / c2
    c9 = 1 / theta
    # The Hessian, from the sums.
    c10 = c8 * (c8 * log_exprel_curvature(c4)) - c7 * (c8 * c8) + c9 * c9
    return (
        (c5 - c6) * s0,
        0.0,
        s0 * (-c7 * c8 - c9),
        0.0,
        0.0,
        s0 * c10,
        np.abs(s0) * (np.abs(c5) + np.abs(c6)),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    t2 = -theta * rate * mp.added(1, -theta * t1) ** -1 * mp.log(1 - theta) ** -1 * t1
    return t2


def _exact_logcdf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = -mp.log(1 - theta) ** -1 * mp.log(mp.added(1, -theta * mp.exp(-rate * x)))
    return mp.added(1, t1)


def _exact_logsf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.log(1 - theta) ** -1 * mp.log(mp.added(1, -theta * mp.exp(-rate * x)))
    return t1


def _exact_loghazard(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    t2 = mp.added(1, -theta * t1)
    return -theta * rate * t2 ** -1 * mp.log(t2) ** -1 * t1


def _exact_latent_excess(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    return theta * mp.added(1, -theta * t1) ** -1 * t1


def _exact_latent_variance(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    return theta * mp.added(1, -theta * t1) ** -2 * t1


def _exact_censored_j(mp, x, rate, theta):
    return 0


def _exact_censored_m(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    t2 = mp.added(1, -theta * t1)
    return -theta * t2 ** -1 * mp.log(t2) ** -1 * t1


def _exact_censored_jj(mp, x, rate, theta):
    return 0


def _exact_censored_jm(mp, x, rate, theta):
    return 0


def _exact_censored_mm(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -theta * mp.exp(-rate * x))
    t2 = -theta ** 2 * t1 ** -2 * mp.log(t1) ** -1 * mp.exp(-2 * rate * x)
    return t2


def _exact_complete_event(mp, x, rate, theta):
    return theta * rate * mp.exp(-rate * x)


def _exact_complete_failed(mp, x, rate, theta):
    return theta * mp.added(1, -mp.exp(-rate * x))


def _exact_complete_surviving(mp, x, rate, theta):
    return theta * mp.exp(-rate * x)


def _exact_complete_norm(mp, x, rate, theta):
    return -mp.log(1 - theta) ** -1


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
