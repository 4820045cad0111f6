"""A lifetime distribution, as DECLARATION states it.

    S(x) = (theta*uppergamma(c, theta*x) + uppergamma(c + 1, theta*x))/((c + theta)*gamma(c))
    f(x) = theta**(c + 1)*x**(c - 1)*(x + 1)*exp(-theta*x)/((c + theta)*gamma(c))
    theta in (0, inf), c in (0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log_of_product,
    log_unless_extreme,
    shift,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.incomplete_gamma import (
    gamma_p_slope,
    gamma_q_slope,
    gamma_tails,
    log_gamma_p,
    log_scaled_gamma_q,
)
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.special import digamma, loggamma, trigamma
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'weighted_lindley',
    'pdf': 'theta**(c + 1)*x**(c - 1)*(1 + x)*exp(-theta*x)/((theta + c)*gamma(c))',
    'parameters': {'theta': '(0, inf)', 'c': '(0, inf)'},
}
PARAMETERS = {'theta': '(0, inf)', 'c': '(0, inf)'}


def logpdf(x, theta, c):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [theta, c]))


def pdf(x, theta, c):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, theta, c))


def logcdf(x, theta, c):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [theta, c]))


def cdf(x, theta, c):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, theta, c))


def logsf(x, theta, c):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [theta, c]))


def sf(x, theta, c):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, theta, c))


def loghazard(x, theta, c):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [theta, c]))


def hazard(x, theta, c):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, theta, c))


def cumulative_hazard(x, theta, c):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, theta, c)


def ppf(q, theta, c):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [theta, c])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, theta, c):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [theta, c])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, theta, c, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [theta, c]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(theta, c):
    return 0.0, np.inf


def _logpdf(x, theta, c):
    # The log of the density.
    c1 = np.log(theta)
    c2 = c1 * c
    c3 = -loggamma(c)
    t1 = -theta * x
    t2 = np.log(x)
    t3 = (c1 + c2 - np.log(theta + c) + c3) + np.log(1.0 + x) + t1 + (c - 1.0) * t2
    # The log of the density.
    t2 = unless_swamped(t3, (np.abs(c3) + np.abs(c2)) + np.abs(t1) + np.abs(c * t2))
    return t2


def _logcdf(x, theta, c):
    # The log of the survival function.
    c1 = loggamma(c)
    c2 = -c1
    c3 = -np.log(theta + c) + c2
    t1 = -theta * x
    t2 = log_of_product(theta * x, np.log(theta) + np.log(x))
    t3 = log_scaled_gamma_q(c, t2)
    c4 = np.abs(c1)
    t3 = unless_swamped(c1 + t3, c4 + np.abs(t3))
    c5 = 1.0 + c
    c6 = loggamma(c5)
    t4 = log_scaled_gamma_q(c5, t2)
    c7 = np.abs(c6)
    t4 = unless_swamped(c6 + t4, c7 + np.abs(t4))
    t5 = shift(t3, t4)
    t6 = -t5
    t6 = log_unless_extreme(theta * np.exp(t3 + t6) + np.exp(t4 + t6))
    t6 = t5 + t6
    t5 = c3 + t1 + t6
    # The log of the survival function, or NaN where it has lost its digits.
    c8 = np.abs(c2)
    t6 = unless_swamped(t5, c8 + np.abs(t1) + np.abs(t6))
    # The log of the cdf.
    t1 = log_gamma_p(c, t2)
    t1 = unless_swamped(c1 + t1, c4 + np.abs(t1))
    t2 = log_gamma_p(c5, t2)
    t2 = unless_swamped(c6 + t2, c7 + np.abs(t2))
    t5 = shift(t1, t2)
    t4 = -t5
    t4 = log_unless_extreme(theta * np.exp(t1 + t4) + np.exp(t2 + t4))
    t4 = t5 + t4
    t5 = c3 + t4
    # The log of the cdf, or NaN where it has lost its digits.
    t4 = unless_swamped(t5, c8 + np.abs(t4))
    # The log of the cdf, from the smaller tail.
    t4 = np.where(t6 < -0.6931471805599453, log1mexp(t6), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _logsf(x, theta, c):
    # The log of the cdf.
    c1 = loggamma(c)
    c2 = -c1
    c3 = -np.log(theta + c) + c2
    t1 = log_of_product(theta * x, np.log(theta) + np.log(x))
    t2 = log_gamma_p(c, t1)
    c4 = np.abs(c1)
    t2 = unless_swamped(c1 + t2, c4 + np.abs(t2))
    c5 = 1.0 + c
    c6 = loggamma(c5)
    t3 = log_gamma_p(c5, t1)
    c7 = np.abs(c6)
    t3 = unless_swamped(c6 + t3, c7 + np.abs(t3))
    t4 = shift(t2, t3)
    t5 = -t4
    t5 = log_unless_extreme(theta * np.exp(t2 + t5) + np.exp(t3 + t5))
    t5 = t4 + t5
    t4 = c3 + t5
    # The log of the cdf, or NaN where it has lost its digits.
    c8 = np.abs(c2)
    t5 = unless_swamped(t4, c8 + np.abs(t5))
    # The log of the survival function.
    t4 = -theta * x
    t3 = log_scaled_gamma_q(c, t1)
    t3 = unless_swamped(c1 + t3, c4 + np.abs(t3))
    t1 = log_scaled_gamma_q(c5, t1)
    t1 = unless_swamped(c6 + t1, c7 + np.abs(t1))
    t2 = shift(t3, t1)
    t6 = -t2
    t6 = log_unless_extreme(theta * np.exp(t3 + t6) + np.exp(t1 + t6))
    t6 = t2 + t6
    t2 = c3 + t4 + t6
    # The log of the survival function, or NaN where it has lost its digits.
    t6 = unless_swamped(t2, c8 + np.abs(t4) + np.abs(t6))
    # The log of the survival function, from the smaller tail.
    t6 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t6 < -0.01, t6, np.nan))
    return t6


def _loghazard(x, theta, c):
    # The log of the hazard.
    c1 = np.log(theta)
    c2 = c1 * c
    t1 = np.log(x)
    c3 = loggamma(c)
    t2 = log_of_product(theta * x, c1 + t1)
    t3 = log_scaled_gamma_q(c, t2)
    t3 = unless_swamped(c3 + t3, np.abs(c3) + np.abs(t3))
    c4 = 1.0 + c
    c5 = loggamma(c4)
    t2 = log_scaled_gamma_q(c4, t2)
    t2 = unless_swamped(c5 + t2, np.abs(c5) + np.abs(t2))
    t4 = shift(t3, t2)
    t5 = -t4
    t5 = log_unless_extreme(theta * np.exp(t3 + t5) + np.exp(t2 + t5))
    t5 = -(t4 + t5)
    t5 = unless_swamped((c1 + c2) + np.log(1.0 + x) + (c - 1.0) * t1 + t5, np.abs(c2) + np.abs(c * t1) + np.abs(t5))
    return t5


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, theta, c):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(1.0 + x)))
        s2 = total(x)
        s3 = total(once(2, lambda: np.log(x)))
        return [s0, s1, s2, s3]

    [s0, s1, s2, s3] = rows(block)
    # The value, from the sums.
    c1 = np.log(theta)
    c2 = theta + c
    c3 = np.log(c2)
    c4 = loggamma(c)
    c5 = (c1 + c1 * c - c3 - c4) * s0 + s1 - theta * s2 + (c - 1.0) * s3
    # The gradient, from the sums.
    c6 = 1 / c2
    c7 = -c6
    c8 = 1.0 + c
    c9 = 1 / theta
    # The Hessian, from the sums.
    c10 = c6 * c6
    # The size of the value's terms, from the sums.
    c11 = np.abs(c1)
    c12 = np.abs(c)
    c13 = (np.abs(c4) + c11 + c11 * c12 + np.abs(c3)) * np.abs(s0) + np.abs(s1) + np.abs(theta) * np.abs(s2) + (1.0 + c12) * np.abs(s3)
    return (
        c5,
        (c7 + c8 * c9) * s0 - s2,
        s3 + (c1 + c7 - digamma(c)) * s0,
        (c10 - c8 * (c9 * c9)) * s0,
        (c9 + c10) * s0,
        (-trigamma(c) + c10) * s0,
        c13,
    )


def _logcdf_kernel(rows, theta, c):
    # What the sums need of the parameters alone.
    c1 = loggamma(c)
    c2 = np.log(theta)
    c3 = 1.0 + c
    c4 = loggamma(c3)
    c5 = 1 / theta
    c6 = theta * c5
    c7 = -c5
    c8 = digamma(c)
    c9 = digamma(c3)
    c10 = -c9
    c11 = -c8

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = c2 + once(1, lambda: np.log(x))
        _results_1 = gamma_tails(c, t1)
        t2 = _results_1[0]
        t3 = c1 + t2
        _results_2 = gamma_tails(c3, t1)
        t4 = _results_2[0]
        t5 = c4 + t4
        t6 = shift(t3, t5)
        s1 = total(t6)
        t6 = -t6
        t3 = np.exp(t3 + t6)
        t6 = np.exp(t5 + t6)
        t5 = theta * t3 + t6
        s2 = total(log_unless_extreme(t5))
        # Sums over the data, for the gradient.
        t5 = 1 / t5
        t7 = t3 * t5
        s3 = total(t7)
        t4 = gamma_p_slope(c3, t1, t4)
        t8 = t6 * t5
        s4 = total(t4, t8)
        t2 = gamma_p_slope(c, t1, t2)
        s5 = total(t2, t7)
        t9 = _results_2[1]
        s6 = total(t9, t8)
        s7 = total(t8)
        t10 = _results_1[1]
        s8 = total(t10, t7)
        # Sums over the data, for the Hessian.
        t11 = t3 * t2
        t12 = t6 * t4
        t13 = (t3 + c6 * t11) + c5 * t12
        t14 = t5 * (t5 * t13)
        s9 = total(t13, t14)
        t12 = t5 * t12
        s10 = total(t4, t12)
        t11 = t5 * t11
        s11 = total(t2, t11)
        t13 = -np.exp(t1)
        s12 = total(t8, c5 * (t4 * (c3 + t13)) + c7 * (t4 * t4))
        s13 = total(t7, c5 * (t2 * (c + t13)) + c7 * (t2 * t2))
        s14 = total(t11)
        t13 = c8 + t10
        t3 = t3 * t13
        t15 = c9 + t9
        t6 = t6 * t15
        t16 = theta * t3 + t6
        s15 = total(t16, t14)
        s16 = total(t15, t12)
        t3 = t5 * t3
        s17 = total(t3)
        s18 = total(t13, t11)
        s19 = total(t8, t4 * ((c10 + t1) - t9))
        s20 = total(t7, t2 * ((c11 + t1) - t10))
        s21 = total(t16, t5 * (t5 * t16))
        s22 = total(t15, t5 * t6)
        s23 = total(t13, t3)
        s24 = total(t8, _results_2[2])
        s25 = total(t7, _results_1[2])
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25] = rows(block)
    # The value, from the sums.
    c12 = theta + c
    c13 = np.log(c12)
    # The gradient, from the sums.
    c14 = 1 / c12
    c15 = s6 + s0 * (-c14 + c11) + c9 * s7 + theta * s8 + s3 * (theta * c8)
    # The Hessian, from the sums.
    c16 = c14 * c14
    c17 = c16 * s0
    c18 = c5 * c5
    c19 = c17 - s9 + c18 * s10 + c5 * c6 * s11 + c5 * s12 + c6 * s13 - c18 * s4 - theta * c18 * s5 + 2.0 * (c5 * s14)
    c20 = trigamma(c)
    c21 = (-c20 + c16) * s0 - s21 + s22 + theta * s23 + s24 + trigamma(c3) * s7 + theta * s25 + s3 * (theta * c20)
    # The size of the value's terms, from the sums.
    c22 = np.abs(s1) + np.abs(s2) + np.abs(s0) * (np.abs(c1) + np.abs(c13))
    return (
        s1 + s2 + (-c13 - c1) * s0,
        s3 - c14 * s0 + c5 * s4 + c6 * s5,
        c15,
        c19,
        c17 - s15 + c5 * s16 + s17 + c6 * s18 + c5 * s19 + c6 * s20,
        c21,
        c22,
    )


def _logsf_kernel(rows, theta, c):
    # What the sums need of the parameters alone.
    c1 = loggamma(c)
    c2 = np.log(theta)
    c3 = 1.0 + c
    c4 = loggamma(c3)
    c5 = 1 / theta
    c6 = theta * c5
    c7 = c3 * c5
    c8 = -c5
    c9 = c * c5
    c10 = digamma(c)
    c11 = digamma(c3)
    c12 = -c11
    c13 = -c10

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c2 + once(1, lambda: np.log(x))
        _results_1 = gamma_tails(c, t1)
        t2 = _results_1[6]
        t3 = c1 + t2
        _results_2 = gamma_tails(c3, t1)
        t4 = _results_2[6]
        t5 = c4 + t4
        t6 = shift(t3, t5)
        s2 = total(t6)
        t6 = -t6
        t3 = np.exp(t3 + t6)
        t6 = np.exp(t5 + t6)
        t5 = theta * t3 + t6
        s3 = total(log_unless_extreme(t5))
        # Sums over the data, for the gradient.
        t5 = 1 / t5
        t7 = t3 * t5
        s4 = total(t7)
        t8 = np.exp(t1)
        t4 = gamma_q_slope(c3, t1, t4)
        t9 = t8 - t4
        t10 = t6 * t5
        s5 = total(t9, t10)
        t2 = gamma_q_slope(c, t1, t2)
        t11 = t8 - t2
        s6 = total(t11, t7)
        t12 = _results_2[4]
        s7 = total(t12, t10)
        s8 = total(t10)
        t13 = _results_1[4]
        s9 = total(t13, t7)
        # Sums over the data, for the Hessian.
        t14 = t3 * t11
        t15 = t6 * t9
        t16 = (t3 + c6 * t14) + c5 * t15
        t17 = t5 * (t5 * t16)
        s10 = total(t16, t17)
        t15 = t5 * t15
        s11 = total(t9, t15)
        t14 = t5 * t14
        s12 = total(t11, t14)
        t8 = c5 * t8
        s13 = total(t10, t8 - (c7 * t4 + c8 * (t4 * t9)))
        s14 = total(t7, t8 - (c9 * t2 + c8 * (t2 * t11)))
        s15 = total(t14)
        t11 = c10 + t13
        t3 = t3 * t11
        t8 = c11 + t12
        t6 = t6 * t8
        t9 = theta * t3 + t6
        s16 = total(t9, t17)
        s17 = total(t8, t15)
        t3 = t5 * t3
        s18 = total(t3)
        s19 = total(t11, t14)
        s20 = total(t10, t4 * ((c12 + t1) - t12))
        s21 = total(t7, t2 * ((c13 + t1) - t13))
        s22 = total(t9, t5 * (t5 * t9))
        s23 = total(t8, t5 * t6)
        s24 = total(t11, t3)
        s25 = total(t10, _results_2[5])
        s26 = total(t7, _results_1[5])
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26] = rows(block)
    # The value, from the sums.
    c14 = theta + c
    c15 = np.log(c14)
    # The gradient, from the sums.
    c16 = 1 / c14
    c17 = s0 * (-c16 + c13) + s7 + c11 * s8 + theta * s9 + s4 * (theta * c10)
    # The Hessian, from the sums.
    c18 = c16 * c16
    c19 = c18 * s0
    c20 = c5 * c5
    c21 = c19 - s10 + c20 * s11 + c5 * c6 * s12 + c5 * s13 + c6 * s14 - c20 * s5 - theta * c20 * s6 + 2.0 * (c5 * s15)
    c22 = trigamma(c)
    c23 = (-c22 + c18) * s0 + s23 + s25 - s22 + theta * s24 + trigamma(c3) * s8 + theta * s26 + s4 * (theta * c22)
    # The size of the value's terms, from the sums.
    c24 = np.abs(s2) + np.abs(s3) + np.abs(s0) * (np.abs(c1) + np.abs(c15)) + np.abs(s1) * np.abs(theta)
    return (
        s2 + s3 + (-c15 - c1) * s0 - theta * s1,
        s4 - c16 * s0 - s1 + c5 * s5 + c6 * s6,
        c17,
        c21,
        c19 + s18 - s16 + c5 * s17 + c6 * s19 - c5 * s20 - c6 * s21,
        c23,
        c24,
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, theta, c):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(theta, 1 + c) * mp.power(x, -1 + c) * (c + theta) ** -1 * mp.gamma(c) ** -1 * (1 + x) * mp.exp(-theta * x)
    return t1


def _exact_logcdf(mp, x, theta, c):
    # The parts of the formula that are long, or are used twice.
    t1 = theta * x
    t2 = (c + theta) ** -1 * mp.gamma(c) ** -1 * (theta * mp.lowergamma(c, t1) + mp.lowergamma(1 + c, t1))
    return t2


def _exact_logsf(mp, x, theta, c):
    # The parts of the formula that are long, or are used twice.
    t1 = theta * x
    t2 = (c + theta) ** -1 * mp.gamma(c) ** -1 * (theta * mp.uppergamma(c, t1) + mp.uppergamma(1 + c, t1))
    return t2


def _exact_loghazard(mp, x, theta, c):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + c)
    t2 = theta * x
    t3 = mp.power(theta, t1) * mp.power(x, -1 + c) * (theta * mp.uppergamma(c, t2) + mp.uppergamma(t1, t2)) ** -1 * (1 + x) * mp.exp(-theta * x)
    return t3


FORMULAS = Formulas(
    support=_support,
    proper=True,
    slow_tails=True,
    evaluators={
        "logpdf": _logpdf,
        "logcdf": _logcdf,
        "logsf": _logsf,
        "loghazard": _loghazard,
    },
    kernels={
        "logpdf": _logpdf_kernel,
        "logcdf": _logcdf_kernel,
        "logsf": _logsf_kernel,
    },
    exact={
        "logpdf": _exact_logpdf,
        "logcdf": _exact_logcdf,
        "logsf": _exact_logsf,
        "loghazard": _exact_loghazard,
    },
)
