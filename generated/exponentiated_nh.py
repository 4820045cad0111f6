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
    c7 = c5 * c5
    c8 = alpha * alpha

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
        t10 = c1 + t6 + t3 + t4 + t9
        t11 = np.where(t5 < -40.0, -t10, log_exprel(t5))
        t3 = c1 + t6 + t3 + t4 + t9 + t11
        s4 = total(np.where(np.abs(t3) < 0.4, np.log1p(-np.exp(t5)), t3))
        s5 = total(t6)
        s6 = total(t9)
        s7 = total(t11)
        # Sums over the data, for the gradient.
        t9 = log_exprel_slope(t7)
        t6 = np.where(t8, c4, -t2 * t9)
        t11 = t5 - t11
        t5 = np.expm1(t11)
        t3 = np.exp(t11)
        t12 = -t5 + beta * t3
        t13 = -1.0 + t12
        s8 = total(t6, t13)
        s9 = total(t12)
        t4 = np.exp(t4)
        t14 = -t4 + t12
        s10 = total(t2, t14)
        t15 = log_exprel_slope(t2)
        t1 = 1 / t1
        t16 = x * t1
        t17 = -t15 * t16
        t18 = t16 * t9
        t19 = np.where(t8, -(c5 + t17), c2 * t18)
        s11 = total(t19, t13)
        t12 = 1.0 - t12
        t20 = alpha * t14 + t15 * t12
        s12 = total(x, -t1 + t1 * t20)
        # Sums over the data, for the Hessian.
        t21 = t2 * t4
        s13 = total(t2, t21)
        t6 = c3 + t2 + t6
        t11 = t3 * t5 + np.exp(t10 + t11)
        t10 = t11 * t6
        s14 = total(t6, t10)
        t7 = log_exprel_curvature(t7)
        t5 = t2 * t7
        s15 = total(np.where(t8, c6, t2 * t5), t13)
        s16 = total(t16, t21)
        t19 = c5 + alpha * t16 + t17 + t19
        s17 = total(t19, t10)
        s18 = total(np.where(t8, 0.0, alpha * (t16 * t5) - t18), t13)
        s19 = total(t16, t14)
        s20 = total(t3, t6)
        t1 = t1 * t16
        s21 = total(x, t1)
        s22 = total(t16, t4 * t16)
        s23 = total(t19, t11 * t19)
        t2 = t16 * log_exprel_curvature(t2)
        t9 = np.where(t8, c7 + t16 * t2 - x * (t15 * t1), c8 * (t16 * (t16 * t7)) + alpha * (x * (t9 * t1)))
        s24 = total(t9, t13)
        s25 = total(t16, t2 * t12)
        s26 = total(x, t1 * t20)
        s27 = total(t3, t19)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27] = rows(block)
    # The value, from the sums.
    c9 = np.log(beta)
    # The gradient, from the sums.
    c10 = 1 / beta
    # The Hessian, from the sums.
    c11 = 1.0 - beta
    # The size of the value's terms, from the sums.
    c12 = np.abs(c9) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(beta) * np.abs(s4) + np.abs(s5) + np.abs(s6) + np.abs(s7)
    return (
        c9 * s0 + s1 - s2 - s3 + beta * s4 - s5 - s6 - s7,
        s8 + c3 * s9 + s10,
        s11 + s12 + c5 * s9,
        s4 + c10 * s0,
        -s13 + c11 * s14 + s15 - c6 * s9,
        -alpha * s16 + c11 * s17 + s18 + s19,
        s20,
        s21 - c8 * s22 + c11 * s23 + s24 - c7 * s9 + s25 - s26,
        s27,
        -c10 * c10 * s0,
        c12,
    )


def _logcdf_kernel(rows, alpha, lam, beta):
    # What the sums need of the parameters alone.
    c1 = np.log(alpha) + np.log(lam)
    c2 = -alpha
    c3 = 1 / alpha
    c4 = -c3
    c5 = 1 / lam
    c6 = alpha * beta
    c7 = -beta
    c8 = c3 * c3
    c9 = c5 * c5
    c10 = alpha * alpha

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
        t10 = c1 + t1 + t4 + t5 + t8
        t11 = np.where(t9 < -40.0, -t10, log_exprel(t9))
        t8 = c1 + t1 + t4 + t5 + t8 + t11
        s0 = total(np.where(np.abs(t8) < 0.4, np.log1p(-np.exp(t9)), t8))
        # Sums over the data, for the gradient.
        t11 = t9 - t11
        t9 = np.exp(t11)
        t8 = log_exprel_slope(t6)
        t5 = np.where(t7, c4, -t3 * t8)
        s1 = total(t9, t5)
        s2 = total(t3, t9)
        s3 = total(t9)
        t4 = log_exprel_slope(t3)
        t2 = 1 / (1.0 + t2)
        t1 = x * t2
        t12 = -t4 * t1
        t13 = t1 * t8
        t14 = np.where(t7, -(c5 + t12), c2 * t13)
        s4 = total(t9, t14)
        t15 = c6 * t9 + c7 * (t9 * t4)
        s5 = total(x, t2 * t15)
        # Sums over the data, for the Hessian.
        t5 = c3 + t3 + t5
        t11 = t9 * np.expm1(t11) + np.exp(t10 + t11)
        t10 = t11 * t5
        s6 = total(t5, t10)
        t6 = log_exprel_curvature(t6)
        t16 = t3 * t6
        s7 = total(t9, np.where(t7, c8, t3 * t16))
        t14 = c5 + alpha * t1 + t12 + t14
        s8 = total(t14, t10)
        s9 = total(t9, np.where(t7, 0.0, alpha * (t1 * t16) - t13))
        s10 = total(t9, t1)
        s11 = total(t9, t5)
        s12 = total(t14, t11 * t14)
        t3 = t1 * log_exprel_curvature(t3)
        t2 = t2 * t1
        t8 = np.where(t7, c9 + t1 * t3 - x * (t4 * t2), c10 * (t1 * (t1 * t6)) + alpha * (x * (t8 * t2)))
        s13 = total(t9, t8)
        s14 = total(t1, t9 * t3)
        s15 = total(x, t2 * t15)
        s16 = total(t9, t14)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16] = rows(block)
    return (
        beta * s0,
        beta * s1 + beta * s2 + beta * c3 * s3,
        beta * s4 + s5 + beta * c5 * s3,
        s0,
        -beta * s6 + beta * s7 - beta * c8 * s3,
        -beta * s8 + beta * s9 + beta * s10,
        s11,
        -beta * s12 + beta * s13 - beta * s14 - s15 - beta * c9 * s3,
        s16,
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
    c12 = -beta
    c13 = -beta * c9
    c14 = alpha * alpha
    c15 = c6 * c6
    c16 = -c15
    c17 = alpha * beta
    c18 = -beta * c15
    c19 = c7 * c7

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
        t10 = c1 + t5 + t6 + t3 + t9
        t11 = np.where(t4 < -40.0, -t10, log_exprel(t4))
        t9 = c1 + t5 + t6 + t3 + t9 + t11
        t9 = np.where(np.abs(t9) < 0.4, np.log1p(-np.exp(t4)), t9)
        t6 = log_exprel(t9)
        s2 = total(t6)
        t5 = beta * t9
        t12 = t5 < -40.0
        s3 = total(np.where(t12, -(c3 + t4 - t6), log_exprel(t5)))
        # Sums over the data, for the gradient.
        t3 = np.exp(t3)
        t6 = t2 * t3
        t11 = t4 - t11
        t4 = np.exp(t11)
        t13 = log_exprel_slope(t7)
        t14 = np.where(t8, c5, -t2 * t13)
        t15 = c4 + t2 + t14
        t16 = t4 * t15
        t17 = log_exprel_slope(t9)
        t18 = log_exprel_slope(t5)
        t19 = t16 * t18
        s4 = total(np.where(t12, -(-t6 - t16 * t17), beta * t19))
        t20 = t4 * t17
        s5 = total(t14, t20)
        s6 = total(t20)
        t14 = -t3 - t20
        s7 = total(t2, t14)
        t1 = 1 / (1.0 + t1)
        t21 = x * t1
        t22 = t3 * t21
        t23 = log_exprel_slope(t2)
        t24 = -t23 * t21
        t25 = t21 * t13
        t26 = np.where(t8, -(c6 + t24), c2 * t25)
        t24 = c6 + alpha * t21 + t24 + t26
        t27 = t4 * t24
        t28 = t27 * t18
        s8 = total(np.where(t12, -(c2 * t22 - t27 * t17), beta * t28))
        s9 = total(t26, t20)
        t26 = t23 * t20
        t29 = t26 + alpha * t14
        s10 = total(x, t1 * t29)
        s11 = total(np.where(t12, c8, t9 * t18))
        # Sums over the data, for the Hessian.
        t30 = t2 * t6
        s12 = total(t30)
        t11 = t4 * np.expm1(t11) + np.exp(t10 + t11)
        t10 = t11 * t15
        t31 = t10 * t17
        t32 = t15 * t31
        s13 = total(t32)
        t33 = log_exprel_curvature(t9)
        t34 = t16 * t33
        t35 = t16 * t34
        t7 = log_exprel_curvature(t7)
        t36 = t2 * t7
        t37 = np.where(t8, c9, t2 * t36)
        t38 = t37 * t20
        t5 = log_exprel_curvature(t5)
        t39 = t16 * t5
        t10 = t10 * t18
        t4 = t4 * t18
        t37 = c11 * (t16 * t39) + c12 * (t15 * t10) + beta * (t37 * t4) + c13 * t4
        s14 = total(np.where(t12, t30 + t35 - t32 + t38 + c10 * t20, t37))
        s15 = total(t35)
        s16 = total(t38)
        t6 = t21 * t6
        s17 = total(t6)
        t31 = t24 * t31
        s18 = total(t31)
        t34 = t27 * t34
        t25 = np.where(t8, 0.0, alpha * (t21 * t36) - t25)
        t36 = t25 * t20
        t3 = t3 + t20
        t25 = c11 * (t27 * t39) + c12 * (t24 * t10) + beta * (t25 * t4) + beta * (t21 * t4)
        s19 = total(np.where(t12, alpha * t6 + t34 - t31 + t36 + t21 * t3, t25))
        s20 = total(t34)
        s21 = total(t36)
        s22 = total(t21, t14)
        s23 = total(np.where(t12, 0.0, t19 + beta * (t9 * t39)))
        t22 = t21 * t22
        s24 = total(t22)
        t11 = t11 * t24
        t17 = t24 * (t11 * t17)
        s25 = total(t17)
        t2 = t21 * log_exprel_curvature(t2)
        t39 = t21 * (t2 * t20)
        s26 = total(t39)
        t33 = t27 * (t27 * t33)
        t1 = t1 * t21
        t13 = np.where(t8, c15 + t21 * t2 - x * (t23 * t1), c14 * (t21 * (t21 * t7)) + alpha * (x * (t13 * t1)))
        t7 = t13 * t20
        t3 = c14 * t22 + t33 - t17 + t7 - t39 + c16 * t20 - x * (t1 * (-t26 + alpha * t3))
        t26 = t27 * t5
        t4 = c11 * (t27 * t26) + c12 * (t24 * (t11 * t18)) + beta * (t13 * t4) + c12 * (t21 * (t2 * t4)) - x * (t1 * (c17 * t4 + c12 * (t23 * t4))) + c18 * t4
        s27 = total(np.where(t12, t3, t4))
        s28 = total(t33)
        s29 = total(t7)
        s30 = total(x, t1 * t29)
        s31 = total(np.where(t12, 0.0, t28 + beta * (t9 * t26)))
        s32 = total(np.where(t12, c19, t9 * (t9 * t5)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32] = rows(block)
    # The size of the value's terms, from the sums.
    c20 = np.abs(c3) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        c3 * s0 - s2 + s3 - s1,
        s4 - s5 + s7 - c4 * s6,
        s8 + s10 - s9 - c6 * s6,
        s11 + c7 * s0,
        s13 + s14 - s15 - s12 - s16 + c9 * s6,
        s18 + s19 + s22 - alpha * s17 - s20 - s21,
        s23,
        s25 + s26 + s27 - c14 * s24 - s28 - s29 + c15 * s6 - s30,
        s31,
        -c19 * s0 + s32,
        c20,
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
