"""A lifetime distribution, as DECLARATION states it.

    S(x) = 1 - (1 - exp(1 - (lam*x + 1)**alpha))**beta
    f(x) = alpha*beta*lam*(1 - exp(1 - (lam*x + 1)**alpha))**(beta - 1)*(lam*x + 1)**(alpha -
           1)*exp(1 - (lam*x + 1)**alpha)
    alpha in (0, inf), lam in (0, inf), beta in (0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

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
    'name': 'exponentiated_nh',
    'exponentiated': {
        'name': 'nh',
        'survival': 'exp(1 - (1 + lam*x)**alpha)',
        'parameters': {'alpha': '(0, inf)', 'lam': '(0, inf)'},
    },
    'rename': {'alpha_2': 'beta'},
}
PARAMETERS = {'alpha': '(0, inf)', 'lam': '(0, inf)', 'beta': '(0, inf)'}


def logpdf(x, alpha, lam, beta):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [alpha, lam, beta]))


def pdf(x, alpha, lam, beta):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, alpha, lam, beta))


def logcdf(x, alpha, lam, beta):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [alpha, lam, beta]))


def cdf(x, alpha, lam, beta):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, alpha, lam, beta))


def logsf(x, alpha, lam, beta):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [alpha, lam, beta]))


def sf(x, alpha, lam, beta):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, alpha, lam, beta))


def loghazard(x, alpha, lam, beta):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [alpha, lam, beta]))


def hazard(x, alpha, lam, beta):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, alpha, lam, beta))


def cumulative_hazard(x, alpha, lam, beta):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, alpha, lam, beta)


def ppf(q, alpha, lam, beta):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [alpha, lam, beta])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, alpha, lam, beta):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [alpha, lam, beta])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, alpha, lam, beta, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [alpha, lam, beta]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(alpha, lam, beta):
    return 0.0, np.inf


def _logpdf(x, alpha, lam, beta):
    # The log of the baseline's survival function.
    t1 = lam * x
    t2 = np.log1p(t1)
    t3 = alpha * t2
    t4 = -np.expm1(t3)
    # The log of the baseline's cdf.
    c1 = np.log(alpha) + np.log(lam)
    t5 = np.log(x)
    t6 = log_exprel(t2)
    t7 = -t6
    t2 = -alpha * t2
    t2 = np.where(t2 < -40.0, -(c1 + t5 + t7), log_exprel(t2))
    t8 = np.where(t4 < -40.0, -(c1 + t5 + t7 + t3 + t2), log_exprel(t4))
    t3 = c1 + t5 + t7 + t3 + t2 + t8
    # The baseline's survival function.
    t7 = np.exp(t4)
    # The log of the cdf.
    t3 = beta * np.where(np.abs(t3) < 0.4, np.log1p(-t7), t3)
    # The log of the density.
    t2 = -t2
    t8 = -t8
    t5 = np.log(beta) + t6 + t4 - np.log(1.0 + t1) + t3 - t5 + t2 + t8
    # The log of the density.
    t3 = np.abs(t4) + np.abs(t6) + np.abs(t2) + np.abs(t8) + np.abs(t3)
    return unless_swamped(t5, t3)


def _logcdf(x, alpha, lam, beta):
    # The log of the baseline's survival function.
    t1 = np.log1p(lam * x)
    t2 = alpha * t1
    t3 = -np.expm1(t2)
    # The log of the baseline's cdf.
    c1 = np.log(alpha) + np.log(lam)
    t4 = np.log(x)
    t5 = -log_exprel(t1)
    t1 = -alpha * t1
    t1 = np.where(t1 < -40.0, -(c1 + t4 + t5), log_exprel(t1))
    t6 = np.where(t3 < -40.0, -(c1 + t4 + t5 + t2 + t1), log_exprel(t3))
    t6 = c1 + t4 + t5 + t2 + t1 + t6
    # The baseline's survival function.
    t3 = np.exp(t3)
    return beta * np.where(np.abs(t6) < 0.4, np.log1p(-t3), t6)


def _logsf(x, alpha, lam, beta):
    # The log of the baseline's survival function.
    t1 = np.log1p(lam * x)
    t2 = alpha * t1
    t3 = -np.expm1(t2)
    # The log of the baseline's cdf.
    c1 = np.log(alpha) + np.log(lam)
    t4 = np.log(x)
    t5 = -log_exprel(t1)
    t1 = -alpha * t1
    t1 = np.where(t1 < -40.0, -(c1 + t4 + t5), log_exprel(t1))
    t6 = np.where(t3 < -40.0, -(c1 + t4 + t5 + t2 + t1), log_exprel(t3))
    t6 = c1 + t4 + t5 + t2 + t1 + t6
    # The baseline's survival function.
    t1 = np.exp(t3)
    # The log of the cdf.
    t6 = np.where(np.abs(t6) < 0.4, np.log1p(-t1), t6)
    t1 = beta * t6
    # The log of the survival function.
    c2 = np.log(beta)
    t6 = -log_exprel(t6)
    t2 = np.where(t1 < -40.0, -(c2 + t3 + t6), log_exprel(t1))
    t5 = c2 + t3 + t6 + t2
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = unless_swamped(t5, np.abs(t3) + np.abs(t6) + np.abs(t2))
    # The log of the survival function, from the smaller tail.
    t2 = np.where(t1 < -0.6931471805599453, log1mexp(t1), np.where(t2 < -0.01, t2, np.nan))
    return t2


def _loghazard(x, alpha, lam, beta):
    # The log of the baseline's survival function.
    t1 = lam * x
    t2 = np.log1p(t1)
    t3 = alpha * t2
    t4 = -np.expm1(t3)
    # The log of the baseline's cdf.
    c1 = np.log(alpha) + np.log(lam)
    t5 = np.log(x)
    t6 = log_exprel(t2)
    t7 = -t6
    t2 = -alpha * t2
    t2 = np.where(t2 < -40.0, -(c1 + t5 + t7), log_exprel(t2))
    t8 = np.where(t4 < -40.0, -(c1 + t5 + t7 + t3 + t2), log_exprel(t4))
    t3 = c1 + t5 + t7 + t3 + t2 + t8
    # The baseline's survival function.
    t7 = np.exp(t4)
    # The log of the cdf.
    t3 = np.where(np.abs(t3) < 0.4, np.log1p(-t7), t3)
    t7 = beta * t3
    # The log of the hazard.
    t3 = log_exprel(t3)
    t2 = -t2
    t8 = -t8
    t4 = np.where(t7 < -40.0, -(np.log(beta) + t4 - t3), log_exprel(t7))
    t4 = -t4
    t9 = np.abs(t6) + np.abs(t2) + np.abs(t8) + np.abs(t7) + np.abs(t3) + np.abs(t4)
    t9 = unless_swamped(t6 - np.log(1.0 + t1) + t3 + t7 - t5 + t2 + t8 + t4, t9)
    return t9


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, lam, beta):
    # What the sums need of the parameters alone.
    c1 = np.log(alpha) + np.log(lam)
    c2 = -alpha
    c3 = 1 / alpha
    c4 = -c3
    c5 = 1 / lam
    c6 = c3 * c3
    c7 = -c6
    c8 = c5 * c5
    c9 = alpha * alpha
    c10 = -c9
    c11 = -c8

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = log_exprel(t2)
        s1 = total(t3)
        t4 = alpha * t2
        t5 = np.expm1(t4)
        s2 = total(t5)
        t1 = 1.0 + t1
        s3 = total(np.log(t1))
        t6 = once(1, lambda: np.log(x))
        t3 = -t3
        t7 = c2 * t2
        t8 = t7 < -40.0
        t9 = np.where(t8, -(c1 + t6 + t3), log_exprel(t7))
        t5 = -t5
        t10 = t5 < -40.0
        t11 = np.where(t10, -(c1 + t6 + t3 + t4 + t9), log_exprel(t5))
        t3 = c1 + t6 + t3 + t4 + t9 + t11
        t12 = np.abs(t3) < 0.4
        t13 = np.exp(t5)
        t14 = -t13
        s4 = total(np.where(t12, np.log1p(t14), t3))
        s5 = total(t6)
        s6 = total(t9)
        s7 = total(t11)
        # Sums over the data, for the gradient.
        t4 = np.exp(t4)
        t11 = t2 * t4
        s8 = total(t11)
        t14 = 1 / (1.0 + t14)
        t9 = t13 * t11
        t6 = t14 * t9
        t3 = log_exprel_slope(t7)
        t15 = np.where(t8, c4, -t2 * t3)
        t16 = log_exprel_slope(t5)
        t17 = t11 * t16
        t18 = np.where(t10, -(c3 + t2 + t15), -t17)
        s9 = total(np.where(t12, t6, c3 + t2 + t15 + t18))
        s10 = total(t15)
        s11 = total(t18)
        t1 = 1 / t1
        t18 = x * t1
        t15 = t4 * t18
        t19 = t13 * t15
        t20 = t14 * t19
        t21 = alpha * t18
        t22 = log_exprel_slope(t2)
        t23 = -t22 * t18
        t24 = t18 * t3
        t25 = np.where(t8, -(c5 + t23), c2 * t24)
        t26 = t15 * t16
        t27 = np.where(t10, -(c5 + t21 + t23 + t25), c2 * t26)
        s12 = total(np.where(t12, alpha * t20, c5 + t21 + t23 + t25 + t27))
        s13 = total(t25)
        s14 = total(t27)
        t27 = t22 + c2 * t4
        s15 = total(x, -t1 + t1 * t27)
        # Sums over the data, for the Hessian.
        t7 = log_exprel_curvature(t7)
        t25 = t2 * t7
        t23 = np.where(t8, c6, t2 * t25)
        s16 = total(t23)
        t5 = log_exprel_curvature(t5)
        t21 = t11 * t5
        t28 = np.where(t10, c6 - t23, t11 * t21 - t2 * t17)
        s17 = total(t28)
        t29 = t14 * t6
        t13 = t13 * t14
        t30 = t11 * t13
        t28 = np.where(t12, -t9 * t29 - t11 * t6 + t2 * t30, c7 + t23 + t28)
        s18 = total(t28)
        s19 = total(t2, t11)
        t24 = np.where(t8, 0.0, alpha * (t18 * t25) - t24)
        s20 = total(t24)
        t16 = t4 * t16
        t17 = np.where(t10, -t18 - t24, alpha * (t15 * t21) + c2 * (t18 * t17) - t18 * t16)
        s21 = total(t17)
        t4 = t4 * t13
        t30 = c2 * (t19 * t29) + c2 * (t15 * t6) + alpha * (t18 * t30) + t18 * t4
        s22 = total(np.where(t12, t30, t18 + t24 + t17))
        s23 = total(t18, t11)
        s24 = total(t15)
        t2 = t18 * (t18 * log_exprel_curvature(t2))
        s25 = total(t2)
        t1 = t1 * t18
        t3 = np.where(t8, c8 + t2 - x * (t22 * t1), c9 * (t18 * (t18 * t7)) + alpha * (x * (t3 * t1)))
        s26 = total(t3)
        t16 = c9 * (t15 * (t15 * t5)) + c10 * (t18 * t26) + alpha * (x * (t1 * t16))
        t16 = np.where(t10, c8 + t2 - t3 - x * (t1 * (c2 + t22)), t16)
        s27 = total(t16)
        t4 = c10 * (t19 * (t14 * t20)) + c10 * (t15 * t20) + c9 * (t18 * (t15 * t13)) + c2 * (x * (t1 * t4))
        t22 = np.where(t12, t4, c11 + t3 + t16 - t2 - x * (t1 * (alpha - t22)))
        s28 = total(t22)
        s29 = total(x, t1)
        s30 = total(t18, t15)
        s31 = total(x, t1 * t27)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31] = rows(block)
    # The value, from the sums.
    c12 = np.log(beta)
    # The gradient, from the sums.
    c13 = 1 / beta
    # The size of the value's terms, from the sums.
    c14 = np.abs(c12) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(beta) * np.abs(s4) + np.abs(s5) + np.abs(s6) + np.abs(s7)
    return (
        c12 * s0 + s1 - s2 - s3 + beta * s4 - s5 - s6 - s7,
        -s8 + beta * s9 - s10 - s11,
        beta * s12 - s13 - s14 + s15,
        s4 + c13 * s0,
        -s16 - s17 + beta * s18 - s19,
        -s20 - s21 + beta * s22 - alpha * s23 - s24,
        s9,
        s25 - s26 - s27 + beta * s28 + s29 - c9 * s30 - s31,
        s12,
        -c13 * c13 * s0,
        c14,
    )


def _logcdf_kernel(rows, alpha, lam, beta):
    # What the sums need of the parameters alone.
    c1 = np.log(alpha) + np.log(lam)
    c2 = -alpha
    c3 = 1 / alpha
    c4 = -c3
    c5 = 1 / lam
    c6 = c3 * c3
    c7 = -c6
    c8 = alpha * alpha
    c9 = -c8
    c10 = c5 * c5
    c11 = -c10

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = once(1, lambda: np.log(x))
        t2 = lam * x
        t3 = np.log1p(t2)
        t4 = -log_exprel(t3)
        t5 = alpha * t3
        t6 = c2 * t3
        t7 = t6 < -40.0
        t8 = np.where(t7, -(c1 + t1 + t4), log_exprel(t6))
        t9 = -np.expm1(t5)
        t10 = t9 < -40.0
        t8 = c1 + t1 + t4 + t5 + t8 + np.where(t10, -(c1 + t1 + t4 + t5 + t8), log_exprel(t9))
        t11 = np.abs(t8) < 0.4
        t4 = np.exp(t9)
        t1 = -t4
        s0 = total(np.where(t11, np.log1p(t1), t8))
        # Sums over the data, for the gradient.
        t1 = 1 / (1.0 + t1)
        t5 = np.exp(t5)
        t8 = t3 * t5
        t12 = t4 * t8
        t13 = t1 * t12
        t14 = log_exprel_slope(t6)
        t15 = np.where(t7, c4, -t3 * t14)
        t16 = log_exprel_slope(t9)
        t17 = t8 * t16
        t15 = np.where(t11, t13, c3 + t3 + t15 + np.where(t10, -(c3 + t3 + t15), -t17))
        s1 = total(t15)
        t2 = 1 / (1.0 + t2)
        t15 = x * t2
        t18 = t5 * t15
        t19 = t4 * t18
        t20 = t1 * t19
        t21 = alpha * t15
        t22 = log_exprel_slope(t3)
        t23 = -t22 * t15
        t24 = t15 * t14
        t25 = np.where(t7, -(c5 + t23), c2 * t24)
        t26 = t18 * t16
        t25 = c5 + t21 + t23 + t25 + np.where(t10, -(c5 + t21 + t23 + t25), c2 * t26)
        s2 = total(np.where(t11, alpha * t20, t25))
        # Sums over the data, for the Hessian.
        t25 = t1 * t13
        t4 = t4 * t1
        t23 = t8 * t4
        t6 = log_exprel_curvature(t6)
        t21 = t3 * t6
        t27 = np.where(t7, c6, t3 * t21)
        t9 = log_exprel_curvature(t9)
        t28 = t8 * t9
        t8 = np.where(t11, -t12 * t25 - t8 * t13 + t3 * t23, c7 + t27 + np.where(t10, c6 - t27, t8 * t28 - t3 * t17))
        s3 = total(t8)
        t8 = t5 * t4
        t23 = c2 * (t19 * t25) + c2 * (t18 * t13) + alpha * (t15 * t23) + t15 * t8
        t24 = np.where(t7, 0.0, alpha * (t15 * t21) - t24)
        t16 = t5 * t16
        t17 = np.where(t10, -t15 - t24, alpha * (t18 * t28) + c2 * (t15 * t17) - t15 * t16)
        s4 = total(np.where(t11, t23, t15 + t24 + t17))
        t2 = t2 * t15
        t8 = c9 * (t19 * (t1 * t20)) + c9 * (t18 * t20) + c8 * (t15 * (t18 * t4)) + c2 * (x * (t2 * t8))
        t3 = t15 * (t15 * log_exprel_curvature(t3))
        t14 = np.where(t7, c10 + t3 - x * (t22 * t2), c8 * (t15 * (t15 * t6)) + alpha * (x * (t14 * t2)))
        t16 = c8 * (t18 * (t18 * t9)) + c9 * (t15 * t26) + alpha * (x * (t2 * t16))
        t22 = c11 + t14 + np.where(t10, c10 + t3 - t14 - x * (t2 * (c2 + t22)), t16) - t3 - x * (t2 * (alpha - t22))
        s5 = total(np.where(t11, t8, t22))
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    return (
        beta * s0,
        beta * s1,
        beta * s2,
        s0,
        beta * s3,
        beta * s4,
        s1,
        beta * s5,
        s2,
        0.0,
        np.abs(s0) * np.abs(beta),
    )


def _logsf_kernel(rows, alpha, lam, beta):
    # What the sums need of the parameters alone.
    c1 = np.log(alpha) + np.log(lam)
    c2 = -alpha
    c3 = np.log(beta)
    c4 = 1 / alpha
    c5 = -c4
    c6 = 1 / lam
    c7 = 1 / beta
    c8 = -c7
    c9 = c4 * c4
    c10 = -c9
    c11 = beta * beta
    c12 = alpha * alpha
    c13 = -c12
    c14 = c6 * c6
    c15 = -c14
    c16 = c7 * c7

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = alpha * t2
        t4 = np.expm1(t3)
        s1 = total(t4)
        t5 = once(1, lambda: np.log(x))
        t6 = -log_exprel(t2)
        t7 = c2 * t2
        t8 = t7 < -40.0
        t9 = np.where(t8, -(c1 + t5 + t6), log_exprel(t7))
        t4 = -t4
        t10 = t4 < -40.0
        t9 = c1 + t5 + t6 + t3 + t9 + np.where(t10, -(c1 + t5 + t6 + t3 + t9), log_exprel(t4))
        t11 = np.abs(t9) < 0.4
        t6 = np.exp(t4)
        t5 = -t6
        t9 = np.where(t11, np.log1p(t5), t9)
        t12 = log_exprel(t9)
        s2 = total(t12)
        t13 = beta * t9
        t14 = t13 < -40.0
        s3 = total(np.where(t14, -(c3 + t4 - t12), log_exprel(t13)))
        # Sums over the data, for the gradient.
        t3 = np.exp(t3)
        t12 = t2 * t3
        s4 = total(t12)
        t5 = 1 / (1.0 + t5)
        t15 = t6 * t12
        t16 = t5 * t15
        t17 = log_exprel_slope(t7)
        t18 = np.where(t8, c5, -t2 * t17)
        t19 = log_exprel_slope(t4)
        t20 = t12 * t19
        t18 = np.where(t11, t16, c4 + t2 + t18 + np.where(t10, -(c4 + t2 + t18), -t20))
        t21 = log_exprel_slope(t9)
        t22 = t18 * t21
        s5 = total(t22)
        t23 = log_exprel_slope(t13)
        t24 = t18 * t23
        s6 = total(np.where(t14, -(-t12 - t22), beta * t24))
        t1 = 1 / (1.0 + t1)
        t22 = x * t1
        t25 = t3 * t22
        t26 = t6 * t25
        t27 = t5 * t26
        t28 = alpha * t22
        t29 = log_exprel_slope(t2)
        t30 = -t29 * t22
        t31 = t22 * t17
        t32 = np.where(t8, -(c6 + t30), c2 * t31)
        t33 = t25 * t19
        t32 = c6 + t28 + t30 + t32 + np.where(t10, -(c6 + t28 + t30 + t32), c2 * t33)
        t32 = np.where(t11, alpha * t27, t32)
        t30 = t32 * t21
        s7 = total(t30)
        t28 = t32 * t23
        s8 = total(np.where(t14, -(c2 * t25 - t30), beta * t28))
        s9 = total(x, t3 * t1)
        s10 = total(np.where(t14, c8, t9 * t23))
        # Sums over the data, for the Hessian.
        t30 = t2 * t12
        s11 = total(t30)
        t34 = log_exprel_curvature(t9)
        t35 = t18 * t34
        t36 = t18 * t35
        t37 = t5 * t16
        t6 = t6 * t5
        t38 = t12 * t6
        t7 = log_exprel_curvature(t7)
        t39 = t2 * t7
        t40 = np.where(t8, c9, t2 * t39)
        t4 = log_exprel_curvature(t4)
        t41 = t12 * t4
        t40 = np.where(t11, -t15 * t37 - t12 * t16 + t2 * t38, c10 + t40 + np.where(t10, c9 - t40, t12 * t41 - t2 * t20))
        t15 = t40 * t21
        t13 = log_exprel_curvature(t13)
        t42 = t18 * t13
        t40 = np.where(t14, t30 + t36 + t15, c11 * (t18 * t42) + beta * (t40 * t23))
        s12 = total(t40)
        s13 = total(t36)
        s14 = total(t15)
        t12 = t22 * t12
        s15 = total(t12)
        s16 = total(t25)
        t35 = t32 * t35
        t15 = t3 * t6
        t38 = c2 * (t26 * t37) + c2 * (t25 * t16) + alpha * (t22 * t38) + t22 * t15
        t31 = np.where(t8, 0.0, alpha * (t22 * t39) - t31)
        t19 = t3 * t19
        t20 = np.where(t10, -t22 - t31, alpha * (t25 * t41) + c2 * (t22 * t20) - t22 * t19)
        t20 = np.where(t11, t38, t22 + t31 + t20)
        t31 = t20 * t21
        t20 = np.where(t14, t25 + t35 + t31 + alpha * t12, c11 * (t32 * t42) + beta * (t20 * t23))
        s17 = total(t20)
        s18 = total(t35)
        s19 = total(t31)
        s20 = total(np.where(t14, 0.0, t24 + beta * (t9 * t42)))
        t42 = t22 * t25
        s21 = total(t42)
        t34 = t32 * (t32 * t34)
        t1 = t1 * t22
        t15 = c13 * (t26 * (t5 * t27)) + c13 * (t25 * t27) + c12 * (t22 * (t25 * t6)) + c2 * (x * (t1 * t15))
        t2 = t22 * (t22 * log_exprel_curvature(t2))
        t17 = np.where(t8, c14 + t2 - x * (t29 * t1), c12 * (t22 * (t22 * t7)) + alpha * (x * (t17 * t1)))
        t19 = c12 * (t25 * (t25 * t4)) + c13 * (t22 * t33) + alpha * (x * (t1 * t19))
        t29 = c15 + t17 + np.where(t10, c14 + t2 - t17 - x * (t1 * (c2 + t29)), t19) - t2 - x * (t1 * (alpha - t29))
        t29 = np.where(t11, t15, t29)
        t21 = t29 * t21
        t1 = x * (t3 * t1)
        t3 = t32 * t13
        t23 = np.where(t14, t34 + t21 + c12 * t42 + c2 * t1, c11 * (t32 * t3) + beta * (t29 * t23))
        s22 = total(t23)
        s23 = total(t34)
        s24 = total(t21)
        s25 = total(t1)
        s26 = total(np.where(t14, 0.0, t28 + beta * (t9 * t3)))
        s27 = total(np.where(t14, c16, t9 * (t9 * t13)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27] = rows(block)
    # The size of the value's terms, from the sums.
    c17 = np.abs(c3) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        c3 * s0 - s2 + s3 - s1,
        -s5 + s6 - s4,
        -s7 + s8 - alpha * s9,
        s10 + c7 * s0,
        -s11 + s12 - s13 - s14,
        -s16 + s17 - s19 - alpha * s15 - s18,
        s20,
        s22 - s24 - c12 * s21 - s23 + alpha * s25,
        s26,
        s27 - c16 * s0,
        c17,
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, lam, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + lam * x)
    t2 = mp.exp(mp.added(1, -mp.power(t1, alpha)))
    t3 = alpha * beta * lam * mp.power(mp.added(1, -t2), -1 + beta) * mp.power(t1, -1 + alpha) * t2
    return t3


def _exact_logcdf(mp, x, alpha, lam, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -mp.exp(mp.added(1, -mp.power(1 + lam * x, alpha))))
    return mp.power(t1, beta)


def _exact_logsf(mp, x, alpha, lam, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -mp.exp(mp.added(1, -mp.power(1 + lam * x, alpha))))
    return mp.added(1, -mp.power(t1, beta))


def _exact_loghazard(mp, x, alpha, lam, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + lam * x)
    t2 = mp.exp(mp.added(1, -mp.power(t1, alpha)))
    t3 = mp.added(1, -t2)
    t4 = alpha * beta * lam * mp.added(1, -mp.power(t3, beta)) ** -1 * mp.power(t3, -1 + beta) * mp.power(t1, -1 + alpha) * t2
    return t4


FORMULAS = Formulas(
    support=_support,
    proper=True,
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
