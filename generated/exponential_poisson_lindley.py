"""A lifetime distribution, as DECLARATION states it.

    S(x) = ((theta + 2)*exp(-rate*x)/((1 - exp(-rate*x)/(theta + 1))*(theta + 1)) +
           exp(-rate*x)/((1 - exp(-rate*x)/(theta + 1))**2*(theta + 1)))/((theta + 2)/((1 -
           1/(theta + 1))*(theta + 1)) + 1/((1 - 1/(theta + 1))**2*(theta + 1)))
    f(x) = rate*(theta - theta*exp(-rate*x)/(theta + 1) + 3 - exp(-rate*x)/(theta +
           1))*exp(-rate*x)/((1 - exp(-rate*x)/(theta + 1))**3*(theta + 1)*((theta + 2)/((1 -
           1/(theta + 1))*(theta + 1)) + 1/((1 - 1/(theta + 1))**2*(theta + 1))))
    rate in (0, inf), theta in (0, inf)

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
    'name': 'exponential_poisson_lindley',
    'baseline': {
        'name': 'exponential',
        'survival': 'exp(-rate*x)',
        'parameters': {'rate': '(0, inf)'},
    },
    'generator': {
        'name': 'poisson_lindley',
        'formula': '(2 + theta)*u/(1 - u) + u/(1 - u)**2',
        'variable': 'u',
        'at': '1/(1 + theta)',
    },
    'order': 'min',
}
PARAMETERS = {'rate': '(0, inf)', 'theta': '(0, inf)'}
COUNT = {'order': 1, 'parameter': 'theta', 'in_coefficients': ('theta',)}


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
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t3 = np.expm1(t1)
    t4 = -t3
    # The log of the density.
    c1 = 1.0 + theta
    c2 = 1.0 + 0.5 * theta
    c3 = np.log(rate) + np.log(theta) - np.log(c1 / theta + 2.0 * c2) - np.log(c1) + 1.0986122886681098
    t3 = -(1.0 + 0.3333333333333333 * theta) * t3 + 0.6666666666666666 * c2 * t2
    t2 = c3 + t1 + log_unless_extreme(t3) - 3.0 * log_unless_extreme(t4 + theta / c1 * t2)
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = np.expm1(t1)
    t3 = -t2
    # The baseline's survival function.
    t4 = np.exp(t1)
    # The log of the survival function.
    c1 = np.log(theta)
    c2 = 1.0 + theta
    c3 = 1.0 + 0.5 * theta
    c4 = 2.0 * c3
    c5 = -np.log(c2 / theta + c4)
    c6 = np.log(c2)
    t3 = t3 + theta / c2 * t4
    t3 = (c1 + c5 - c6) + t1 + np.log(c4 + 1 / t3) - log_unless_extreme(t3)
    # The log of the survival function, or NaN where it has lost its digits.
    t3 = unless_swamped(t3, np.abs(t1))
    # The log of the cdf.
    t1 = log_exprel(t1)
    t5 = -(1.0 + np.square(theta) + 3.0 * theta) * t2 + 2.0 * (theta * c3) * t4
    t4 = (np.log(rate) - c1 + 2.0 * c6 + c5) + np.log(x) + t1 + log_unless_extreme(t5) - 2.0 * log_unless_extreme(-c2 * t2 + theta * t4)
    # The log of the cdf, or NaN where it has lost its digits.
    t1 = unless_swamped(t4, np.abs(t1))
    # The log of the cdf, from the smaller tail.
    t1 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _logsf(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The log of the cdf.
    c1 = np.log(theta)
    c2 = 1.0 + theta
    c3 = np.log(c2)
    c4 = 1.0 + 0.5 * theta
    c5 = 2.0 * c4
    c6 = -np.log(c2 / theta + c5)
    t3 = log_exprel(t1)
    t4 = np.expm1(t1)
    t5 = -(1.0 + np.square(theta) + 3.0 * theta) * t4 + 2.0 * (theta * c4) * t2
    t5 = (np.log(rate) - c1 + 2.0 * c3 + c6) + np.log(x) + t3 + log_unless_extreme(t5) - 2.0 * log_unless_extreme(-c2 * t4 + theta * t2)
    # The log of the cdf, or NaN where it has lost its digits.
    t3 = unless_swamped(t5, np.abs(t3))
    # The baseline's cdf.
    t4 = -t4
    # The log of the survival function.
    t2 = t4 + theta / c2 * t2
    t2 = (c1 + c6 - c3) + t1 + np.log(c5 + 1 / t2) - log_unless_extreme(t2)
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = unless_swamped(t2, np.abs(t1))
    # The log of the survival function, from the smaller tail.
    t1 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _loghazard(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = np.expm1(t1)
    t3 = -t1
    # The log of the hazard.
    c1 = 1.0 + 0.5 * theta
    t1 = -(1.0 + 0.3333333333333333 * theta) * t1 + 0.6666666666666666 * c1 * t2
    t2 = t3 + theta / (1.0 + theta) * t2
    t2 = (np.log(rate) + 1.0986122886681098) + log_unless_extreme(t1) - 2.0 * log_unless_extreme(t2) - np.log(2.0 * c1 + 1 / t2)
    return t2


def _latent_excess(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = np.expm1(t1)
    t3 = -t1
    # The count's mean above its least value, given a failure at x.
    c1 = 1 / (1.0 + theta)
    c2 = 1.0 + 0.3333333333333333 * theta
    t4 = 1 / (-c2 * t1 + 0.6666666666666666 * (1.0 + 0.5 * theta) * t2)
    t4 = (-(1.0 + 0.25 * theta) * t1 + 0.75 * c2 * t2) * (t4 / (t3 + theta * c1 * t2))
    return 2.6666666666666665 * c1 * (t2 * t4)


def _latent_variance(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = np.expm1(t1)
    t3 = -t1
    # The count's variance, given a failure at x.
    c1 = 1 / (1.0 + theta)
    c2 = 1.0 + 0.3333333333333333 * theta
    t4 = 1 / (-c2 * t1 + 0.6666666666666666 * (1.0 + 0.5 * theta) * t2)
    t4 = t4 / (t3 + theta * c1 * t2)
    t3 = 0.6666666666666666 * (c2 * (1.0 + 0.25 * theta)) * np.square(t1)
    c3 = 1.0 + np.square(theta) + 2.0 * theta + 0.16666666666666666 * (np.square(theta) * theta)
    t3 = -np.square(c2) * (t2 * t1) + t3 + 0.3333333333333333 * (c1 * c3) * np.exp(-2.0 * rate * x)
    return 4.0 * c1 * (t2 * (t4 * (t4 * t3)))


def _censored_j(x, rate, theta):
    return 0.0


def _censored_m(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = np.expm1(t1)
    t3 = -t2
    # The baseline's survival function.
    t1 = np.exp(t1)
    # E(M), for M units that survive a censoring time x.
    t3 = 1 / (t3 + theta / (1.0 + theta) * t1)
    c1 = 1.0 + 0.5 * theta
    t1 = -(1.0 + 0.3333333333333333 * theta) * t2 + 0.6666666666666666 * c1 * t1
    return 3.0 * (np.square(t3) * (t1 / (2.0 * c1 + t3)))


def _censored_jj(x, rate, theta):
    return 0.0


def _censored_jm(x, rate, theta):
    return 0.0


def _censored_mm(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = np.expm1(t1)
    t3 = -t1
    # E(M(M - 1)), for M units that survive a censoring time x.
    c1 = 1 / (1.0 + theta)
    t1 = -(1.0 + 0.25 * theta) * t1 + 0.75 * (1.0 + 0.3333333333333333 * theta) * t2
    t3 = 1 / (t3 + theta * c1 * t2)
    t3 = t2 * (t1 / (2.0 * (1.0 + 0.5 * theta) + t3) * (np.square(t3) * t3))
    return 8.0 * c1 * t3


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = 1.0 + 0.3333333333333333 * theta
    c2 = -c1
    c3 = -rate
    c4 = 1.0 + 0.5 * theta
    c5 = 0.6666666666666666 * c4
    c6 = 1.0 + theta
    c7 = 1 / c6
    c8 = theta * c7
    c9 = -3.0 * c8

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c3 * x
        t2 = np.expm1(t1)
        t1 = np.exp(t1)
        t3 = c2 * t2 + c5 * t1
        s2 = total(log_unless_extreme(t3))
        t4 = -t2 + c8 * t1
        s3 = total(log_unless_extreme(t4))
        # Sums over the data, for the gradient.
        t4 = 1 / t4
        t3 = 1 / t3
        t5 = c9 * t4 + c5 * t3
        t6 = 3.0 * t4 + c2 * t3
        s4 = total(x, 1.0 + t1 * t5 + t1 * t6)
        t7 = t1 * t4
        s5 = total(t7)
        s6 = total(t2, t3)
        s7 = total(t1, t3)
        # Sums over the data, for the Hessian.
        t8 = x * t1
        t9 = t4 * t8
        t10 = t4 * t9
        s8 = total(t8, t10)
        t11 = t3 * (t3 * t8)
        s9 = total(t8, t11)
        s10 = total(x, t8 * t5)
        s11 = total(x, t8 * t6)
        s12 = total(t1, t10)
        s13 = total(t9)
        t2 = -0.3333333333333333 * t2 + 0.3333333333333333 * t1
        s14 = total(t2, t11)
        s15 = total(t1, t4 * t7)
        s16 = total(t2, t3 * (t3 * t2))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16] = rows(block)
    # The value, from the sums.
    c10 = np.log(rate)
    c11 = np.log(theta)
    c12 = 1 / theta
    c13 = c6 * c12 + 2.0 * c4
    c14 = np.log(c13)
    c15 = np.log(c6)
    c16 = (c10 + c11 - c14 - c15 + 1.0986122886681098) * s0 - rate * s1 + s2 - 3.0 * s3
    # The gradient, from the sums.
    c17 = 1 / rate
    c18 = 1 / c13
    c19 = c12 * c12
    c20 = c6 * c18
    c21 = c7 * c7
    c22 = theta * c21
    c23 = (-c18 + (-c7 - c12 * c18) + (c12 + c19 * c20)) * s0 + (-3.0 * c7 + 3.0 * c22) * s5 - 0.3333333333333333 * s6 + 0.3333333333333333 * s7
    # The Hessian, from the sums.
    c24 = 1.0 - c8
    c25 = c1 - 0.6666666666666666 * c4
    c26 = -c17 * c17 * s0 + 3.0 * (c24 * c24 * s8) - c25 * c25 * s9 + s10 + s11
    c27 = c7 - c22
    c28 = 1.0 + (c12 - c6 * c19)
    c29 = -c19 + c21 + c28 * (c28 * (c18 * c18)) - 2.0 * (c20 * (c12 * c19)) + 2.0 * (c18 * c19)
    c30 = c29 * s0 + 3.0 * (c27 * c27 * s15) - s16 + (-6.0 * (theta * (c7 * c21)) + 6.0 * c21) * s5
    # The size of the value's terms, from the sums.
    c31 = 1.0986122886681098 + np.abs(c10) + np.abs(c11) + np.abs(c14) + np.abs(c15)
    c32 = c31 * np.abs(s0) + np.abs(rate) * np.abs(s1) + np.abs(s2) + 3.0 * np.abs(s3)
    return (
        c16,
        c17 * s0 - s4,
        c23,
        c26,
        3.0 * (c24 * c27 * s12) + 3.0 * (c27 * s13) - c25 * s14,
        c30,
        c32,
    )


def _logcdf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate
    c2 = 1.0 + np.square(theta) + 3.0 * theta
    c3 = -c2
    c4 = 0.5 * theta
    c5 = 1.0 + c4
    c6 = theta * c5
    c7 = 2.0 * c6
    c8 = 1.0 + theta
    c9 = -c8
    c10 = -2.0 * theta
    c11 = 2.0 * c8
    c12 = 3.0 + 2.0 * theta
    c13 = -c12
    c14 = c4 + c5
    c15 = 2.0 * c14

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = c1 * x
        s2 = total(log_exprel(t1))
        t2 = np.expm1(t1)
        t3 = np.exp(t1)
        t4 = c3 * t2 + c7 * t3
        s3 = total(log_unless_extreme(t4))
        t5 = c9 * t2 + theta * t3
        s4 = total(log_unless_extreme(t5))
        # Sums over the data, for the gradient.
        t5 = 1 / t5
        t4 = 1 / t4
        t6 = c10 * t5 + c7 * t4
        t7 = c11 * t5 + c3 * t4
        s5 = total(x, log_exprel_slope(t1) + t3 * t6 + t3 * t7)
        s6 = total(t3, t5)
        s7 = total(t3, t4)
        s8 = total(t2, t5)
        s9 = total(t2, t4)
        # Sums over the data, for the Hessian.
        t8 = x * t3
        t9 = t5 * (t5 * t8)
        s10 = total(t8, t9)
        t10 = t8 * t4
        t11 = t4 * t10
        s11 = total(t8, t11)
        s12 = total(x, t8 * t6)
        s13 = total(x, t8 * t7)
        s14 = total(x, x * log_exprel_curvature(t1))
        t1 = t3 - t2
        s15 = total(t1, t9)
        t3 = c13 * t2 + c15 * t3
        s16 = total(t3, t11)
        s17 = total(t10)
        s18 = total(t1, t5 * (t5 * t1))
        s19 = total(t3, t4 * (t4 * t3))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19] = rows(block)
    # The value, from the sums.
    c16 = np.log(rate)
    c17 = np.log(theta)
    c18 = np.log(c8)
    c19 = 1 / theta
    c20 = 2.0 * c5
    c21 = c8 * c19 + c20
    c22 = np.log(c21)
    # The gradient, from the sums.
    c23 = 1 / rate
    c24 = 1 / c21
    c25 = 1 / c8
    c26 = c19 * c19
    c27 = c8 * c24
    c28 = s0 * (-c24 + (-c19 * c24 + 2.0 * c25) + (c26 * c27 - c19)) - 2.0 * s6 + s7 * (theta + c20) + 2.0 * s8 + s9 * (-3.0 + c10)
    # The Hessian, from the sums.
    c29 = c8 - theta
    c30 = c2 - 2.0 * c6
    c31 = -c23 * c23 * s0 + s12 + s13 + s14 + 2.0 * (s10 * (c29 * c29)) - s11 * (c30 * c30)
    c32 = 1.0 + (c19 - c8 * c26)
    c33 = c26 + c32 * (c32 * (c24 * c24)) - 2.0 * (c27 * (c19 * c26)) + 2.0 * (c24 * c26) - 2.0 * (c25 * c25)
    # The size of the value's terms, from the sums.
    c34 = np.abs(s0) * (np.abs(c16) + np.abs(c17) + np.abs(c22) + 2.0 * np.abs(c18))
    c35 = np.abs(s1) + np.abs(s2) + np.abs(s3) + c34 + 2.0 * np.abs(s4)
    return (
        s1 + s2 + s3 + (c16 - c17 + 2.0 * c18 - c22) * s0 - 2.0 * s4,
        c23 * s0 - s5,
        c28,
        c31,
        2.0 * (s15 * c29) - s16 * c30 + s17 * (c12 - 2.0 * c14),
        s0 * c33 + 2.0 * s18 - s19 + 2.0 * s7 - 2.0 * s9,
        c35,
    )


def _logsf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = 2.0 * (1.0 + 0.5 * theta)
    c2 = -rate
    c3 = 1.0 + theta
    c4 = 1 / c3
    c5 = theta * c4
    c6 = -1.0 + c5
    c7 = c4 * c4
    c8 = c4 - theta * c7
    c9 = -c8

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c2 * x
        t2 = np.exp(t1)
        t1 = -np.expm1(t1) + c5 * t2
        t3 = 1 / t1
        t4 = c1 + t3
        s2 = total(np.log(t4))
        s3 = total(log_unless_extreme(t1))
        # Sums over the data, for the gradient.
        t4 = 1 / t4
        t1 = -t3 - t4 * (t3 * t3)
        t5 = t2 * t1
        s4 = total(x, 1.0 + c6 * t5)
        s5 = total(t5)
        s6 = total(t4)
        # Sums over the data, for the Hessian.
        t5 = x * t2
        t6 = t3 * (t3 * t5)
        s7 = total(t5, t6)
        t7 = t4 * (t4 * t6)
        s8 = total(t6, t7)
        t8 = t4 * (t3 * t6)
        s9 = total(t5, t8)
        t1 = t5 * t1
        s10 = total(x, t1)
        s11 = total(t2, t6)
        t6 = t3 * (t2 * t3)
        t5 = 1.0 + c9 * t6
        s12 = total(t5, t7)
        s13 = total(t2, t8)
        s14 = total(t1)
        s15 = total(t2, t6)
        s16 = total(t5, t4 * (t4 * t5))
        s17 = total(t2, t4 * (t3 * t6))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17] = rows(block)
    # The value, from the sums.
    c10 = np.log(theta)
    c11 = 1 / theta
    c12 = c3 * c11 + c1
    c13 = np.log(c12)
    c14 = np.log(c3)
    # The gradient, from the sums.
    c15 = 1 / c12
    c16 = c11 * c11
    c17 = c3 * c15
    c18 = (-c15 + (-c4 - c11 * c15) + (c11 + c16 * c17)) * s0 + s6 + c8 * s5
    # The Hessian, from the sums.
    c19 = 1.0 - c5
    c20 = c19 * c19
    c21 = c19 * c8
    c22 = 1.0 + (c11 - c3 * c16)
    c23 = -c16 + c7 + c22 * (c22 * (c15 * c15)) - 2.0 * (c17 * (c11 * c16)) + 2.0 * (c15 * c16)
    c24 = c8 * c8
    c25 = c23 * s0 + c24 * s15 - s16 + 2.0 * (c24 * s17) + s5 * (-2.0 * c7 + 2.0 * (theta * (c4 * c7)))
    # The size of the value's terms, from the sums.
    c26 = np.abs(rate) * np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s0) * (np.abs(c10) + np.abs(c13) + np.abs(c14))
    return (
        -rate * s1 + s2 + (c10 - c13 - c14) * s0 - s3,
        -s4,
        c18,
        c20 * s7 - c20 * s8 + 2.0 * (c20 * s9) + s10 * c6,
        c21 * s11 + c19 * s12 + 2.0 * (c21 * s13) - c8 * s14,
        c25,
        c26,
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
    c2 = 1.0 + theta
    c3 = np.log(c2)
    # The gradient, from the sums.
    c4 = 1 / rate
    c5 = 1 / c2
    # The size of the value's terms, from the sums.
    c6 = np.abs(rate) * np.abs(s1) + np.abs(s0) * (np.abs(c1) + np.abs(c3))
    return (
        -rate * s1 + (c1 - c3) * s0,
        c4 * s0 - s1,
        -c5 * s0,
        -c4 * c4 * s0,
        0.0,
        c5 * c5 * s0,
        c6,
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
    c3 = 1.0 + theta
    c4 = np.log(c3)
    # The gradient, from the sums.
    c5 = 1 / rate
    c6 = 1 / c3
    # The size of the value's terms, from the sums.
    c7 = np.abs(s1) + np.abs(s2) + np.abs(s0) * (np.abs(c2) + np.abs(c4))
    return (
        s1 + s2 + (c2 - c4) * s0,
        c5 * s0 - s3,
        -c6 * s0,
        s4 - c5 * c5 * s0,
        0.0,
        c6 * c6 * s0,
        c7,
    )


def _complete_surviving_kernel(rows, rate, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        return [s0, s1]

    [s0, s1] = rows(block)
    # The value, from the sums.
    c1 = 1.0 + theta
    c2 = np.log(c1)
    # The gradient, from the sums.
    c3 = 1 / c1
    return (
        -rate * s1 - c2 * s0,
        -s1,
        -c3 * s0,
        0.0,
        0.0,
        c3 * c3 * s0,
        np.abs(rate) * np.abs(s1) + np.abs(c2) * np.abs(s0),
    )


def _complete_norm_kernel(rows, rate, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        return [s0]

    [s0] = rows(block)
    # The value, from the sums.
    c1 = np.log(theta)
    c2 = 1.0 + theta
    c3 = 1 / theta
    c4 = c2 * c3 + 2.0 * (1.0 + 0.5 * theta)
    c5 = np.log(c4)
    # The gradient, from the sums.
    c6 = 1 / c4
    c7 = c3 * c3
    c8 = c2 * c6
    # The Hessian, from the sums.
    c9 = 1.0 + (c3 - c2 * c7)
    c10 = -c7 + c9 * (c9 * (c6 * c6)) - 2.0 * (c8 * (c3 * c7)) + 2.0 * (c6 * c7)
    return (
        (c1 - c5) * s0,
        0.0,
        s0 * (c3 - c6 - c3 * c6 + c7 * c8),
        0.0,
        0.0,
        s0 * c10,
        np.abs(s0) * (np.abs(c1) + np.abs(c5)),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = mp.exp(-rate * x)
    t3 = -t1 * t2
    t4 = (1 - t1)
    t5 = rate * t1 * mp.added(1, t3) ** -3 * (t1 * t4 ** -2 + t1 * t4 ** -1 * (2 + theta)) ** -1 * mp.added(3, theta, t3, -theta * t1 * t2) * t2
    return t5


def _exact_logcdf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = (1 - t1)
    t3 = (2 + theta)
    t4 = mp.exp(-rate * x)
    t5 = mp.added(1, -t1 * t4)
    t6 = -(t1 * t2 ** -2 + t1 * t2 ** -1 * t3) ** -1 * (t1 * t5 ** -2 * t4 + t1 * t5 ** -1 * t3 * t4)
    return mp.added(1, t6)


def _exact_logsf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = (1 - t1)
    t3 = (2 + theta)
    t4 = mp.exp(-rate * x)
    t5 = mp.added(1, -t1 * t4)
    t6 = (t1 * t2 ** -2 + t1 * t2 ** -1 * t3) ** -1 * (t1 * t5 ** -2 * t4 + t1 * t5 ** -1 * t3 * t4)
    return t6


def _exact_loghazard(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = mp.exp(-rate * x)
    t3 = -t1 * t2
    t4 = mp.added(1, t3)
    t5 = (t1 * t4 ** -2 * t2 + t1 * t4 ** -1 * (2 + theta) * t2) ** -1
    t6 = rate * t1 * t4 ** -3 * t5 * mp.added(3, theta, t3, -theta * t1 * t2) * t2
    return t6


def _exact_latent_excess(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = mp.exp(-rate * x)
    t3 = -t1 * t2
    t4 = -theta * t1 * t2
    t5 = 2 * t1 * mp.added(1, t3) ** -1 * mp.added(3, theta, t3, t4) ** -1 * mp.added(4, theta, t3, t4) * t2
    return t5


def _exact_latent_variance(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta)
    t2 = t1 ** -1
    t3 = mp.exp(-rate * x)
    t4 = -t2 * t3
    t5 = theta ** 2
    t6 = t1 ** -2
    t7 = mp.exp(-2 * rate * x)
    t8 = mp.added(12, t5, 7 * theta, -6 * t2 * t3, theta * t6 * t7, t5 * t6 * t7, -8 * theta * t2 * t3, -2 * t5 * t2 * t3)
    t9 = 2 * t2 * mp.added(1, t4) ** -2 * mp.added(3, theta, t4, -theta * t2 * t3) ** -2 * t8 * t3
    return t9


def _exact_censored_j(mp, x, rate, theta):
    return 0


def _exact_censored_m(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = mp.exp(-rate * x)
    t3 = -t1 * t2
    t4 = mp.added(1, t3)
    t5 = (t1 * t4 ** -2 * t2 + t1 * t4 ** -1 * (2 + theta) * t2) ** -1
    t6 = t1 * t4 ** -3 * t5 * mp.added(3, theta, t3, -theta * t1 * t2) * t2
    return t6


def _exact_censored_jj(mp, x, rate, theta):
    return 0


def _exact_censored_jm(mp, x, rate, theta):
    return 0


def _exact_censored_mm(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta)
    t2 = t1 ** -1
    t3 = mp.exp(-rate * x)
    t4 = -t2 * t3
    t5 = mp.added(1, t4)
    t6 = (t2 * t5 ** -2 * t3 + t2 * t5 ** -1 * (2 + theta) * t3) ** -1
    t7 = 2 * t1 ** -2 * t5 ** -4 * t6 * mp.added(4, theta, t4, -theta * t2 * t3) * mp.exp(-2 * rate * x)
    return t7


def _exact_complete_event(mp, x, rate, theta):
    return rate * (1 + theta) ** -1 * mp.exp(-rate * x)


def _exact_complete_failed(mp, x, rate, theta):
    return (1 + theta) ** -1 * mp.added(1, -mp.exp(-rate * x))


def _exact_complete_surviving(mp, x, rate, theta):
    return (1 + theta) ** -1 * mp.exp(-rate * x)


def _exact_complete_norm(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = (1 - t1)
    return (t1 * t2 ** -2 + t1 * t2 ** -1 * (2 + theta)) ** -1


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
