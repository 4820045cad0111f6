"""A lifetime distribution, as DECLARATION states it.

    S(x) = (1 - p)*(theta*x/(theta + 1) + 1)*exp(-theta*x)/(-p*(theta*x/(theta + 1) +
           1)*exp(-theta*x) + 1)
    f(x) = theta**2*(1 - p)*(x + 1)*exp(-theta*x)/((theta + 1)*(-p*(theta*x/(theta + 1) +
           1)*exp(-theta*x) + 1)**2)
    theta in (0, inf), p in (-inf, 1)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.counts import expected_counts
from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    erlang_cdf,
    erlang_pdf,
    log1mexp,
    log_erlang_ratio,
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
    'name': 'lindley_geometric',
    'baseline': {
        'name': 'lindley',
        'survival': '(1 + theta*x/(1 + theta))*exp(-theta*x)',
        'parameters': {'theta': '(0, inf)'},
    },
    'generator': {
        'name': 'geometric',
        'formula': 'theta/(1 - theta)',
        'extended': True,
    },
    'order': 'min',
    'rename': {'theta_2': 'p'},
}
PARAMETERS = {'theta': '(0, inf)', 'p': '(-inf, 1)'}
COUNT = {'order': 1, 'parameter': 'p', 'in_coefficients': ()}


def logpdf(x, theta, p):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [theta, p]))


def pdf(x, theta, p):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, theta, p))


def logcdf(x, theta, p):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [theta, p]))


def cdf(x, theta, p):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, theta, p))


def logsf(x, theta, p):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [theta, p]))


def sf(x, theta, p):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, theta, p))


def loghazard(x, theta, p):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [theta, p]))


def hazard(x, theta, p):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, theta, p))


def cumulative_hazard(x, theta, p):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, theta, p)


def ppf(q, theta, p):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [theta, p])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, theta, p):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [theta, p])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, theta, p, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [theta, p]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


def e_step(x, theta, p, event=1):
    """E(J), E(M), Var(J), Cov(J, M) and Var(M), for J units failed before x and M surviving it."""
    return expected_counts(lambda *point: evaluate(FORMULAS, *point), COUNT["order"], x, event, in_domains(PARAMETERS, [theta, p]))


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(theta, p):
    return 0.0, np.inf


def _logpdf(x, theta, p):
    # The baseline's cdf.
    c1 = 1.0 + theta
    c2 = 1 / c1
    c3 = theta * c2
    t1 = -theta * x
    t2 = -c3 * np.expm1(t1) + c2 * erlang_cdf(2.0, theta * x)
    # The baseline's survival function.
    t3 = (1.0 + c3 * x) * np.exp(t1)
    # The log of the density.
    c4 = 1.0 - p
    t3 = (2.0 * np.log(theta) - np.log(c1) + np.log(c4)) + np.log(1.0 + x) + t1 - 2.0 * log_unless_extreme(t2 + c4 * t3)
    return unless_swamped(t3, np.abs(t1))


def _logcdf(x, theta, p):
    # The baseline's cdf.
    c1 = 1.0 + theta
    c2 = 1 / c1
    c3 = theta * c2
    t1 = -theta * x
    t2 = theta * x
    t3 = -c3 * np.expm1(t1) + c2 * erlang_cdf(2.0, t2)
    # The baseline's survival function.
    t4 = 1.0 + c3 * x
    t5 = t4 * np.exp(t1)
    # The log of the survival function.
    c4 = 1.0 - p
    t5 = -log_unless_extreme(t3 + c4 * t5)
    t4 = np.log(c4) + np.log(t4) + t1 + t5
    # The log of the survival function, or NaN where it has lost its digits.
    t4 = unless_swamped(t4, np.abs(t1))
    # The log of the cdf.
    t2 = log_erlang_ratio(2.0, t2)
    t1 = log_exprel(t1)
    t3 = shift(t2, t1)
    t6 = -t3
    t6 = t3 + log_unless_extreme(x * np.exp(t2 + t6) + np.exp(t1 + t6))
    t5 = (2.0 * np.log(theta) - np.log(c1)) + np.log(x) + t6 + t5
    # The log of the cdf, or NaN where it has lost its digits.
    t6 = unless_swamped(t5, np.abs(t6))
    # The log of the cdf, from the smaller tail.
    t6 = np.where(t4 < -0.6931471805599453, log1mexp(t4), np.where(t6 < -0.01, t6, np.nan))
    return t6


def _logsf(x, theta, p):
    # The baseline's cdf.
    c1 = 1.0 + theta
    c2 = 1 / c1
    c3 = theta * c2
    t1 = -theta * x
    t2 = theta * x
    t3 = -c3 * np.expm1(t1) + c2 * erlang_cdf(2.0, t2)
    # The baseline's survival function.
    t4 = 1.0 + c3 * x
    t5 = t4 * np.exp(t1)
    # The log of the cdf.
    t2 = log_erlang_ratio(2.0, t2)
    t6 = log_exprel(t1)
    t7 = shift(t2, t6)
    t8 = -t7
    t8 = t7 + log_unless_extreme(x * np.exp(t2 + t8) + np.exp(t6 + t8))
    c4 = 1.0 - p
    t5 = -log_unless_extreme(t3 + c4 * t5)
    t3 = (2.0 * np.log(theta) - np.log(c1)) + np.log(x) + t8 + t5
    # The log of the cdf, or NaN where it has lost its digits.
    t8 = unless_swamped(t3, np.abs(t8))
    # The log of the survival function.
    t5 = np.log(c4) + np.log(t4) + t1 + t5
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = unless_swamped(t5, np.abs(t1))
    # The log of the survival function, from the smaller tail.
    t1 = np.where(t8 < -0.6931471805599453, log1mexp(t8), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _loghazard(x, theta, p):
    # The baseline's cdf.
    c1 = 1.0 + theta
    c2 = 1 / c1
    c3 = theta * c2
    t1 = -theta * x
    t2 = -c3 * np.expm1(t1) + c2 * erlang_cdf(2.0, theta * x)
    # The baseline's survival function.
    t3 = 1.0 + c3 * x
    t1 = t3 * np.exp(t1)
    # The log of the hazard.
    t1 = (2.0 * np.log(theta) - np.log(c1)) + np.log(1.0 + x) - np.log(t3) - log_unless_extreme(t2 + (1.0 - p) * t1)
    return t1


def _latent_excess(x, theta, p):
    # The baseline's cdf.
    c1 = 1 / (1.0 + theta)
    c2 = theta * c1
    t1 = -theta * x
    t2 = -c2 * np.expm1(t1) + c1 * erlang_cdf(2.0, theta * x)
    # The baseline's survival function.
    t3 = 1.0 + c2 * x
    t1 = np.exp(t1)
    t4 = t3 * t1
    return 2.0 * p * (t1 * (t3 / (t2 + (1.0 - p) * t4)))


def _latent_variance(x, theta, p):
    # The baseline's cdf.
    c1 = 1 / (1.0 + theta)
    c2 = theta * c1
    t1 = -theta * x
    t2 = -c2 * np.expm1(t1) + c1 * erlang_cdf(2.0, theta * x)
    # The baseline's survival function.
    t3 = 1.0 + c2 * x
    t1 = np.exp(t1)
    t4 = t3 * t1
    # The count's variance, given a failure at x.
    t4 = 1 / (t2 + (1.0 - p) * t4)
    return 2.0 * p * (t1 * (t4 * (t3 * t4)))


def _censored_j(x, theta, p):
    return 0.0


def _censored_m(x, theta, p):
    # The baseline's cdf.
    c1 = 1 / (1.0 + theta)
    c2 = theta * c1
    t1 = -theta * x
    t2 = -c2 * np.expm1(t1) + c1 * erlang_cdf(2.0, theta * x)
    # The baseline's survival function.
    t1 = (1.0 + c2 * x) * np.exp(t1)
    return 1 / (t2 + (1.0 - p) * t1)


def _censored_jj(x, theta, p):
    return 0.0


def _censored_jm(x, theta, p):
    return 0.0


def _censored_mm(x, theta, p):
    # The baseline's cdf.
    c1 = 1 / (1.0 + theta)
    c2 = theta * c1
    t1 = -theta * x
    t2 = -c2 * np.expm1(t1) + c1 * erlang_cdf(2.0, theta * x)
    # The baseline's survival function.
    t3 = 1.0 + c2 * x
    t1 = np.exp(t1)
    t4 = t3 * t1
    # E(M(M - 1)), for M units that survive a censoring time x.
    t4 = 1 / (t2 + (1.0 - p) * t4)
    return 2.0 * p * (t1 * (t4 * (t3 * t4)))


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, theta, p):
    # What the sums need of the parameters alone.
    c1 = 1.0 + theta
    c2 = 1 / c1
    c3 = theta * c2
    c4 = -c3
    c5 = -theta
    c6 = 1.0 - p
    c7 = -2.0 * c6
    c8 = 2.0 * c3
    c9 = c2 * c2
    c10 = theta * c9
    c11 = c2 - c10
    c12 = -c11
    c13 = -c9

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(1.0 + x)))
        s2 = total(x)
        t1 = c5 * x
        t2 = np.expm1(t1)
        t3 = theta * x
        t4 = erlang_cdf(2.0, t3)
        t5 = 1.0 + c3 * x
        t1 = np.exp(t1)
        t6 = t5 * t1
        t7 = (c4 * t2 + c2 * t4) + c6 * t6
        s3 = total(log_unless_extreme(t7))
        # Sums over the data, for the gradient.
        t7 = 1 / t7
        t8 = erlang_pdf(2.0, t3)
        s4 = total(x, t7 * t8)
        t9 = t1 * t7
        s5 = total(x, t9)
        s6 = total(t2, t7)
        t10 = t5 * t7
        s7 = total(x, 1.0 + c7 * (t1 * t10) + c8 * t9)
        s8 = total(t4, t7)
        t9 = t6 * t7
        s9 = total(t9)
        # Sums over the data, for the Hessian.
        t1 = x * t1
        t11 = x * t8
        t5 = c11 * t1 - t5 * t1
        t4 = ((c12 * t2 + c3 * t1) + (c13 * t4 + c2 * t11)) + c6 * t5
        t2 = t7 * (t7 * t4)
        s10 = total(t4, t2)
        s11 = total(t1, x * t7)
        s12 = total(x, t10 * t1)
        s13 = total(x, t7 * (x * (erlang_pdf(1.0, t3) - t8)))
        t1 = t7 * t1
        s14 = total(x, t1)
        s15 = total(t7, t11)
        s16 = total(t1)
        s17 = total(t6, t2)
        s18 = total(t7, t5)
        s19 = total(t6, t7 * t9)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19] = rows(block)
    # The value, from the sums.
    c14 = np.log(theta)
    c15 = np.log(c1)
    c16 = np.log(c6)
    # The gradient, from the sums.
    c17 = 1 / theta
    c18 = (2.0 * c17 - c2) * s0 - 2.0 * (c2 * s4) + (-2.0 * (c2 * c6) + 2.0 * (c6 * c10)) * s5 + (2.0 * c2 - 2.0 * c10) * s6 - s7 + 2.0 * (c9 * s8)
    c19 = 1 / c6
    # The Hessian, from the sums.
    c20 = c6 * c11
    c21 = c2 * c9
    c22 = theta * c21
    c23 = (c9 - 2.0 * (c17 * c17)) * s0 + 2.0 * s10 + 2.0 * (c20 * s11) - 2.0 * (c6 * s12) - 2.0 * (c2 * s13) - 4.0 * (c21 * s8) + (-4.0 * (c6 * c22) + 4.0 * (c6 * c9)) * s5 + (4.0 * c22 - 4.0 * c9) * s6 + (2.0 * c20 + c8) * s14 + 4.0 * (c9 * s15) - 4.0 * (c11 * s16)
    # The size of the value's terms, from the sums.
    c24 = (2.0 * np.abs(c14) + np.abs(c15) + np.abs(c16)) * np.abs(s0) + np.abs(s1) + np.abs(theta) * np.abs(s2) + 2.0 * np.abs(s3)
    return (
        (2.0 * c14 - c15 + c16) * s0 + s1 - theta * s2 - 2.0 * s3,
        c18,
        -c19 * s0 + 2.0 * s9,
        c23,
        -2.0 * s17 + 2.0 * s18,
        -c19 * c19 * s0 + 2.0 * s19,
        c24,
    )


def _logcdf_kernel(rows, theta, p):
    # What the sums need of the parameters alone.
    c1 = -theta
    c2 = 1.0 + theta
    c3 = 1 / c2
    c4 = theta * c3
    c5 = -c4
    c6 = 1.0 - p
    c7 = -c6
    c8 = -c3
    c9 = c3 * c3
    c10 = theta * c9
    c11 = c3 - c10
    c12 = -c11
    c13 = -c9

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = theta * x
        t2 = log_erlang_ratio(2.0, t1)
        t3 = c1 * x
        t4 = log_exprel(t3)
        t5 = shift(t2, t4)
        s2 = total(t5)
        t5 = -t5
        t6 = np.exp(t2 + t5)
        t5 = np.exp(t4 + t5)
        t4 = x * t6 + t5
        s3 = total(log_unless_extreme(t4))
        t7 = np.expm1(t3)
        t8 = erlang_cdf(2.0, t1)
        t9 = 1.0 + c4 * x
        t10 = np.exp(t3)
        t11 = t9 * t10
        t12 = (c5 * t7 + c3 * t8) + c6 * t11
        s4 = total(log_unless_extreme(t12))
        # Sums over the data, for the gradient.
        t12 = 1 / t12
        s5 = total(t7, t12)
        t13 = t10 * t12
        s6 = total(x, t13)
        t14 = t9 * t12
        t15 = log_exprel_slope(t3)
        t4 = 1 / t4
        t16 = t5 * t4
        s7 = total(x, c7 * (t10 * t14) + c4 * t13 + t15 * t16)
        t13 = erlang_pdf(2.0, t1)
        t17 = log_erlang_ratio(3.0, t1)
        t2 = np.exp(t17 - t2)
        t18 = x * t4
        t19 = t6 * t18
        s8 = total(x, c8 * (t12 * t13) - 2.0 * (t2 * t19))
        s9 = total(t8, t12)
        t20 = t11 * t12
        s10 = total(t20)
        # Sums over the data, for the Hessian.
        t10 = x * t10
        t21 = x * t13
        t9 = c11 * t10 - t9 * t10
        t8 = ((c12 * t7 + c4 * t10) + (c13 * t8 + c3 * t21)) + c6 * t9
        t7 = t12 * (t12 * t8)
        s11 = total(t8, t7)
        s12 = total(t12, t21)
        t21 = t12 * t10
        s13 = total(t21)
        s14 = total(t10, x * t12)
        s15 = total(x, t14 * t10)
        s16 = total(x, t12 * (x * (erlang_pdf(1.0, t1) - t13)))
        t13 = x * t2
        t6 = t6 * t13
        t15 = x * t15
        t5 = t5 * t15
        t10 = -2.0 * (x * t6) - t5
        s17 = total(t10, t4 * (t4 * t10))
        s18 = total(t15, t4 * t5)
        s19 = total(t13, t6 * t18)
        s20 = total(x, t16 * (x * log_exprel_curvature(t3)))
        t13 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t1) - t17)) + 2.0 * t13
        s21 = total(x, t19 * (t2 * t13))
        s22 = total(x, t21)
        s23 = total(t12, t9)
        s24 = total(t11, t7)
        s25 = total(t11, t12 * t20)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25] = rows(block)
    # The value, from the sums.
    c14 = np.log(theta)
    c15 = np.log(c2)
    # The gradient, from the sums.
    c16 = 1 / theta
    c17 = (2.0 * c16 + c8) * s0 - s7 + s8 + c11 * s5 + s6 * (c6 * c10 - c3 * c6) + c9 * s9
    # The Hessian, from the sums.
    c18 = c6 * c11
    c19 = c3 * c9
    c20 = theta * c19
    c21 = (c9 - 2.0 * (c16 * c16)) * s0 + s11 + s18 + s20 + 2.0 * (c9 * s12) - 2.0 * (c11 * s13) + c18 * s14 - c6 * s15 - c3 * s16 - 2.0 * (c19 * s9) + s5 * (-2.0 * c9 + 2.0 * c20) + s6 * (-2.0 * (c6 * c20) + 2.0 * (c6 * c9)) - s17 + 4.0 * s19 - 2.0 * s21 + (c4 + c18) * s22
    # The size of the value's terms, from the sums.
    c22 = np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s0) * (2.0 * np.abs(c14) + np.abs(c15)) + np.abs(s4)
    return (
        s1 + s2 + s3 + (2.0 * c14 - c15) * s0 - s4,
        c17,
        s10,
        c21,
        s23 - s24,
        s25,
        c22,
    )


def _logsf_kernel(rows, theta, p):
    # What the sums need of the parameters alone.
    c1 = 1 / (1.0 + theta)
    c2 = theta * c1
    c3 = -c2
    c4 = -theta
    c5 = 1.0 - p
    c6 = -c5
    c7 = c1 * c1
    c8 = c1 - theta * c7
    c9 = -c8
    c10 = -c7

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = 1.0 + c2 * x
        s1 = total(np.log(t1))
        s2 = total(x)
        t2 = c4 * x
        t3 = np.expm1(t2)
        t4 = theta * x
        t5 = erlang_cdf(2.0, t4)
        t2 = np.exp(t2)
        t6 = t1 * t2
        t7 = (c3 * t3 + c1 * t5) + c5 * t6
        s3 = total(log_unless_extreme(t7))
        # Sums over the data, for the gradient.
        t7 = 1 / t7
        t8 = erlang_pdf(2.0, t4)
        s4 = total(x, t7 * t8)
        t9 = t1 * t7
        t10 = t2 * t7
        s5 = total(x, 1.0 + c6 * (t2 * t9) + c2 * t10)
        s6 = total(t3, t7)
        t11 = 1 / t1
        s7 = total(x, c6 * t10 + t11)
        s8 = total(t5, t7)
        t10 = t6 * t7
        s9 = total(t10)
        # Sums over the data, for the Hessian.
        t2 = x * t2
        t12 = x * t8
        t1 = c8 * t2 - t1 * t2
        t5 = ((c9 * t3 + c2 * t2) + (c10 * t5 + c1 * t12)) + c5 * t1
        t3 = t7 * (t7 * t5)
        s10 = total(t5, t3)
        s11 = total(t7, t12)
        t12 = t7 * t2
        s12 = total(t12)
        s13 = total(t2, x * t7)
        s14 = total(x, t9 * t2)
        s15 = total(x, t7 * (x * (erlang_pdf(1.0, t4) - t8)))
        s16 = total(x, t12)
        s17 = total(x, t11 * (x * t11))
        s18 = total(t7, t1)
        s19 = total(t6, t3)
        s20 = total(t6, t7 * t10)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20] = rows(block)
    # The value, from the sums.
    c11 = np.log(c5)
    # The gradient, from the sums.
    c12 = 1 / c5
    # The Hessian, from the sums.
    c13 = c5 * c8
    c14 = c1 * c7
    c15 = -2.0 * c7 + 2.0 * (theta * c14)
    c16 = s10 + 2.0 * (c7 * s11) - 2.0 * (c8 * s12) + c13 * s13 - c5 * s14 - c1 * s15 + s16 * (c2 + c13) - s17 * (c8 * c8) - 2.0 * (c14 * s8) + s6 * c15 + s7 * c15
    # The size of the value's terms, from the sums.
    c17 = np.abs(s1) + np.abs(theta) * np.abs(s2) + np.abs(s3) + np.abs(c11) * np.abs(s0)
    return (
        s1 - theta * s2 + c11 * s0 - s3,
        c7 * s8 - c1 * s4 - s5 + c8 * s6 + c8 * s7,
        s9 - c12 * s0,
        c16,
        s18 - s19,
        -c12 * c12 * s0 + s20,
        c17,
    )


def _complete_event_kernel(rows, theta, p):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(1.0 + x)))
        s2 = total(x)
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    # The value, from the sums.
    c1 = np.abs(p)
    c2 = np.log(c1)
    c3 = np.log(theta)
    c4 = 1.0 + theta
    c5 = np.log(c4)
    # The gradient, from the sums.
    c6 = 1 / theta
    c7 = 1 / c4
    c8 = 1 / c1
    c9 = np.sign(p)
    # The size of the value's terms, from the sums.
    c10 = np.abs(s1) + np.abs(theta) * np.abs(s2) + np.abs(s0) * (2.0 * np.abs(c3) + np.abs(c5) + np.abs(c2))
    return (
        s1 - theta * s2 + (c2 + 2.0 * c3 - c5) * s0,
        (2.0 * c6 - c7) * s0 - s2,
        s0 * (c8 * c9),
        (c7 * c7 - 2.0 * (c6 * c6)) * s0,
        0.0,
        -s0 * (c9 * (c9 * (c8 * c8))),
        c10,
    )


def _complete_failed_kernel(rows, theta, p):
    # What the sums need of the parameters alone.
    c1 = -theta

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = theta * x
        t2 = log_erlang_ratio(2.0, t1)
        t3 = c1 * x
        t4 = log_exprel(t3)
        t5 = shift(t2, t4)
        s2 = total(t5)
        t5 = -t5
        t6 = np.exp(t2 + t5)
        t5 = np.exp(t4 + t5)
        t4 = x * t6 + t5
        s3 = total(log_unless_extreme(t4))
        # Sums over the data, for the gradient.
        t7 = log_exprel_slope(t3)
        t4 = 1 / t4
        t8 = t5 * t4
        s4 = total(x, t7 * t8)
        t9 = log_erlang_ratio(3.0, t1)
        t2 = np.exp(t9 - t2)
        t10 = x * t4
        t11 = t6 * t10
        s5 = total(x, t2 * t11)
        # Sums over the data, for the Hessian.
        t12 = x * t2
        t6 = t6 * t12
        t7 = x * t7
        t5 = t5 * t7
        t13 = -2.0 * (x * t6) - t5
        s6 = total(t13, t4 * (t4 * t13))
        s7 = total(t7, t4 * t5)
        s8 = total(t12, t6 * t10)
        s9 = total(x, t8 * (x * log_exprel_curvature(t3)))
        t12 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t1) - t9)) + 2.0 * t12
        s10 = total(x, t11 * (t2 * t12))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10] = rows(block)
    # The value, from the sums.
    c2 = np.abs(p)
    c3 = np.log(c2)
    c4 = np.log(theta)
    c5 = 1.0 + theta
    c6 = np.log(c5)
    # The gradient, from the sums.
    c7 = 1 / theta
    c8 = 1 / c5
    c9 = 1 / c2
    c10 = np.sign(p)
    # The Hessian, from the sums.
    c11 = s7 + s9 + (c8 * c8 - 2.0 * (c7 * c7)) * s0 - s6 + 4.0 * s8 - 2.0 * s10
    # The size of the value's terms, from the sums.
    c12 = np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s0) * (2.0 * np.abs(c4) + np.abs(c6) + np.abs(c3))
    return (
        s1 + s2 + s3 + (c3 + 2.0 * c4 - c6) * s0,
        (2.0 * c7 - c8) * s0 - s4 - 2.0 * s5,
        s0 * (c9 * c10),
        c11,
        0.0,
        -s0 * (c10 * (c10 * (c9 * c9))),
        c12,
    )


def _complete_surviving_kernel(rows, theta, p):
    # What the sums need of the parameters alone.
    c1 = 1 / (1.0 + theta)
    c2 = theta * c1

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = 1.0 + c2 * x
        s1 = total(np.log(t1))
        s2 = total(x)
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t2 = x * t1
        s3 = total(t2)
        # Sums over the data, for the Hessian.
        s4 = total(x, t1 * t2)
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c3 = np.abs(p)
    c4 = np.log(c3)
    # The gradient, from the sums.
    c5 = c1 * c1
    c6 = c1 - theta * c5
    c7 = 1 / c3
    c8 = np.sign(p)
    # The Hessian, from the sums.
    c9 = -s4 * (c6 * c6) + s3 * (-2.0 * c5 + 2.0 * (theta * (c1 * c5)))
    # The size of the value's terms, from the sums.
    c10 = np.abs(s1) + np.abs(theta) * np.abs(s2) + np.abs(s0) * np.abs(c4)
    return (
        s1 - theta * s2 + c4 * s0,
        -s2 + c6 * s3,
        s0 * (c7 * c8),
        c9,
        0.0,
        -s0 * (c8 * (c8 * (c7 * c7))),
        c10,
    )


def _complete_norm_kernel(rows, theta, p):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        return [s0]

    [s0] = rows(block)
    # The value, from the sums.
    c1 = 1.0 - p
    c2 = np.log(c1)
    c3 = np.abs(p)
    c4 = np.log(c3)
    # The gradient, from the sums.
    c5 = 1 / c1
    c6 = 1 / c3
    c7 = np.sign(p)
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
def _exact_logpdf(mp, x, theta, p):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = mp.exp(-theta * x)
    t3 = theta ** 2 * t1 * mp.added(1, -p * (1 + theta * x * t1) * t2) ** -2 * (1 + x) * (1 - p) * t2
    return t3


def _exact_logcdf(mp, x, theta, p):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta * x * (1 + theta) ** -1)
    t2 = mp.exp(-theta * x)
    t3 = mp.added(1, -mp.added(1, -p * t1 * t2) ** -1 * (1 - p) * t1 * t2)
    return t3


def _exact_logsf(mp, x, theta, p):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta * x * (1 + theta) ** -1)
    t2 = mp.exp(-theta * x)
    return mp.added(1, -p * t1 * t2) ** -1 * (1 - p) * t1 * t2


def _exact_loghazard(mp, x, theta, p):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = (1 + theta * x * t1)
    t3 = theta ** 2 * t1 * t2 ** -1 * mp.added(1, -p * t2 * mp.exp(-theta * x)) ** -1 * (1 + x)
    return t3


def _exact_latent_excess(mp, x, theta, p):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta * x * (1 + theta) ** -1)
    t2 = mp.exp(-theta * x)
    return 2 * p * mp.added(1, -p * t1 * t2) ** -1 * t1 * t2


def _exact_latent_variance(mp, x, theta, p):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta * x * (1 + theta) ** -1)
    t2 = mp.exp(-theta * x)
    return 2 * p * mp.added(1, -p * t1 * t2) ** -2 * t1 * t2


def _exact_censored_j(mp, x, theta, p):
    return 0


def _exact_censored_m(mp, x, theta, p):
    # The parts of the formula that are long, or are used twice.
    t1 = -p * (1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x)
    return mp.added(1, t1) ** -1


def _exact_censored_jj(mp, x, theta, p):
    return 0


def _exact_censored_jm(mp, x, theta, p):
    return 0


def _exact_censored_mm(mp, x, theta, p):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta * x * (1 + theta) ** -1)
    t2 = mp.exp(-theta * x)
    return 2 * p * mp.added(1, -p * t1 * t2) ** -2 * t1 * t2


def _exact_complete_event(mp, x, theta, p):
    # The parts of the formula that are long, or are used twice.
    t1 = p * theta ** 2 * (1 + theta) ** -1 * (1 + x) * mp.exp(-theta * x)
    return t1


def _exact_complete_failed(mp, x, theta, p):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -(1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x))
    return p * t1


def _exact_complete_surviving(mp, x, theta, p):
    return p * (1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x)


def _exact_complete_norm(mp, x, theta, p):
    return p ** -1 * (1 - p)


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
