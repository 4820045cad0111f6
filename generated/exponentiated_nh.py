"""A lifetime distribution, as DECLARATION states it.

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
from symlife.runtime.standalone.sums import totals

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
    return failed[0] + running[0], failed[1] + running[1], failed[2] + running[2]


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(alpha, lam, beta):
    return 0.0, np.inf


def _logpdf(x, alpha, lam, beta):
    t1 = lam * x
    t2 = np.log1p(t1)
    t3 = log_exprel(t2)
    t4 = alpha * t2
    t2 = -alpha * t2
    t5 = np.exp(t4) * np.expm1(t2)
    c1 = np.log(alpha) + np.log(lam)
    t6 = np.log(x)
    t7 = -t3
    t2 = np.where(t2 < -40.0, -(c1 + t6 + t7), log_exprel(t2))
    t8 = np.where(t5 < -40.0, -(c1 + t6 + t7 + t4 + t2), log_exprel(t5))
    t4 = c1 + t6 + t7 + t4 + t2 + t8
    t4 = beta * np.where(np.abs(t4) < 0.4, np.log1p(-np.exp(t5)), t4)
    t2 = -t2
    t8 = -t8
    t6 = np.log(beta) + t3 + t5 - np.log(1.0 + t1) + t4 - t6 + t2 + t8
    t4 = np.abs(t5) + np.abs(t3) + np.abs(t2) + np.abs(t8) + np.abs(t4)
    return unless_swamped(t6, t4)


def _logcdf(x, alpha, lam, beta):
    c1 = np.log(alpha) + np.log(lam)
    t1 = np.log(x)
    t2 = np.log1p(lam * x)
    t3 = -log_exprel(t2)
    t4 = alpha * t2
    t2 = -alpha * t2
    t5 = np.where(t2 < -40.0, -(c1 + t1 + t3), log_exprel(t2))
    t2 = np.exp(t4) * np.expm1(t2)
    t6 = np.where(t2 < -40.0, -(c1 + t1 + t3 + t4 + t5), log_exprel(t2))
    t6 = c1 + t1 + t3 + t4 + t5 + t6
    return beta * np.where(np.abs(t6) < 0.4, np.log1p(-np.exp(t2)), t6)


def _logsf(x, alpha, lam, beta):
    c1 = np.log(alpha) + np.log(lam)
    t1 = np.log(x)
    t2 = np.log1p(lam * x)
    t3 = -log_exprel(t2)
    t4 = alpha * t2
    t2 = -alpha * t2
    t5 = np.where(t2 < -40.0, -(c1 + t1 + t3), log_exprel(t2))
    t2 = np.exp(t4) * np.expm1(t2)
    t6 = np.where(t2 < -40.0, -(c1 + t1 + t3 + t4 + t5), log_exprel(t2))
    t6 = c1 + t1 + t3 + t4 + t5 + t6
    t6 = np.where(np.abs(t6) < 0.4, np.log1p(-np.exp(t2)), t6)
    t5 = beta * t6
    c2 = np.log(beta)
    t6 = -log_exprel(t6)
    t4 = np.where(t5 < -40.0, -(c2 + t2 + t6), log_exprel(t5))
    t4 = unless_swamped(c2 + t2 + t6 + t4, np.abs(t2) + np.abs(t6) + np.abs(t4))
    t4 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _loghazard(x, alpha, lam, beta):
    t1 = lam * x
    t2 = np.log1p(t1)
    t3 = log_exprel(t2)
    c1 = np.log(alpha) + np.log(lam)
    t4 = np.log(x)
    t5 = -t3
    t6 = alpha * t2
    t2 = -alpha * t2
    t7 = np.where(t2 < -40.0, -(c1 + t4 + t5), log_exprel(t2))
    t2 = np.exp(t6) * np.expm1(t2)
    t8 = np.where(t2 < -40.0, -(c1 + t4 + t5 + t6 + t7), log_exprel(t2))
    t6 = c1 + t4 + t5 + t6 + t7 + t8
    t6 = np.where(np.abs(t6) < 0.4, np.log1p(-np.exp(t2)), t6)
    t5 = log_exprel(t6)
    t6 = beta * t6
    t7 = -t7
    t8 = -t8
    t2 = np.where(t6 < -40.0, -(np.log(beta) + t2 - t5), log_exprel(t6))
    t2 = -t2
    t9 = np.abs(t3) + np.abs(t7) + np.abs(t8) + np.abs(t6) + np.abs(t5) + np.abs(t2)
    t9 = unless_swamped(t3 - np.log(1.0 + t1) + t5 + t6 - t4 + t7 + t8 + t2, t9)
    return t9


# The fused kernels. ``rows`` runs ``block`` over the data, and ``total`` sums a product. Each returns
# the value, the gradient, the Hessian's upper triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, lam, beta):
    c1 = -alpha
    c2 = np.log(alpha) + np.log(lam)
    c3 = 1 / alpha
    c4 = -c3
    c5 = 1 / lam
    c6 = 1 / np.square(alpha)
    c7 = -c6
    c8 = 1 / np.square(lam)
    c9 = alpha * alpha
    c10 = -c9
    c11 = -c8

    def block(x, total):
        s0 = total()
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = log_exprel(t2)
        s1 = total(t3)
        t4 = alpha * t2
        t5 = np.exp(t4)
        t6 = c1 * t2
        t7 = np.expm1(t6)
        t8 = t5 * t7
        s2 = total(t8)
        t1 = 1.0 + t1
        s3 = total(np.log(t1))
        t9 = np.log(x)
        t3 = -t3
        t10 = t6 < -40.0
        t11 = np.where(t10, -(c2 + t9 + t3), log_exprel(t6))
        t12 = t8 < -40.0
        t13 = np.where(t12, -(c2 + t9 + t3 + t4 + t11), log_exprel(t8))
        t4 = c2 + t9 + t3 + t4 + t11 + t13
        t14 = np.abs(t4) < 0.4
        t3 = np.exp(t8)
        t15 = -t3
        s4 = total(np.where(t14, np.log1p(t15), t4))
        s5 = total(t9)
        s6 = total(t11)
        s7 = total(t13)
        t15 = 1.0 + t15
        t13 = 1 / t15
        t11 = t2 * t5
        t9 = t7 * t11
        t4 = np.exp(t6)
        t16 = t2 * t4
        t17 = t5 * t16
        t18 = t9 - t17
        t19 = t3 * t18
        t20 = t13 * t19
        t21 = log_exprel_slope(t6)
        t22 = np.where(t10, c4, -t2 * t21)
        t23 = log_exprel_slope(t8)
        t24 = np.where(t12, -(c3 + t2 + t22), t18 * t23)
        s8 = total(np.where(t14, -t20, c3 + t2 + t22 + t24))
        s9 = total(t22)
        s10 = total(t24)
        t24 = t5 * t4
        s11 = total(t2, t24)
        s12 = total(t2, t8)
        t22 = 1 / t1
        t25 = x * t22
        t26 = t5 * t25
        t27 = t7 * t26
        t28 = t25 * t4
        t29 = t5 * t28
        t30 = alpha * t27 + c1 * t29
        t31 = t3 * t30
        t32 = t13 * t31
        t33 = alpha * t25
        t34 = log_exprel_slope(t2)
        t35 = -t34 * t25
        t36 = t25 * t21
        t37 = np.where(t10, -(c5 + t35), c1 * t36)
        t38 = np.where(t12, -(c5 + t33 + t35 + t37), t30 * t23)
        s13 = total(np.where(t14, -t32, c5 + t33 + t35 + t37 + t38))
        s14 = total(t37)
        s15 = total(t38)
        t38 = t34 + c1 * t24 + alpha * t8
        s16 = total(x, -t22 + t22 * t38)
        t6 = log_exprel_curvature(t6)
        t22 = t2 * t6
        t37 = np.where(t10, c6, t2 * t22)
        s17 = total(t37)
        t35 = log_exprel_curvature(t8)
        t33 = t18 * t35
        t39 = t16 * t23
        t40 = t11 * t23
        t41 = t5 * t23
        t42 = t16 * t41
        t43 = t7 * t23
        t44 = t11 * t43
        t45 = np.where(t12, c6 - t37, t18 * t33 - t11 * t39 - t16 * t40 + t2 * t42 + t2 * t44)
        s18 = total(t45)
        t15 = 1 / np.square(t15)
        t46 = t19 * t15
        t13 = t3 * t13
        t3 = t16 * t13
        t47 = t11 * t13
        t48 = t5 * t13
        t49 = t16 * t48
        t7 = t7 * t13
        t50 = t11 * t7
        t18 = -t19 * t46 - t18 * t20 + t11 * t3 + t16 * t47 - t2 * t49 - t2 * t50
        s19 = total(np.where(t14, t18, c7 + t37 + t45))
        s20 = total(t2, t17)
        s21 = total(t2, t9)
        s22 = total(t11, t16)
        t36 = np.where(t10, 0.0, alpha * (t25 * t22) - t36)
        s23 = total(t36)
        t22 = t4 * t41
        t45 = t5 * t43
        t44 = t30 * t33 + c1 * (t26 * t39) + c1 * (t28 * t40) + alpha * (t25 * t42) - t25 * t22 + alpha * (t25 * t44) + t25 * t45
        t44 = np.where(t12, -t25 - t36, t44)
        s24 = total(t44)
        t4 = t4 * t48
        t5 = t5 * t7
        t50 = -t31 * t46 - t30 * t20 + alpha * (t26 * t3) + alpha * (t28 * t47) + c1 * (t25 * t49) + t25 * t4 + c1 * (t25 * t50) - t25 * t5
        s25 = total(np.where(t14, t50, t25 + t36 + t44))
        s26 = total(t16, t26)
        s27 = total(t11, t28)
        s28 = total(t25, t17)
        s29 = total(t25, t24)
        s30 = total(t25, t9)
        s31 = total(t8, t25)
        t2 = t25 * (t25 * log_exprel_curvature(t2))
        s32 = total(t2)
        t1 = x * (1 / np.square(t1))
        t21 = np.where(t10, c8 + t2 - x * (t34 * t1), c9 * (t25 * (t25 * t6)) + alpha * (x * (t21 * t1)))
        s33 = total(t21)
        t45 = t30 * (t30 * t35) + c10 * (t26 * (t28 * t23)) + c10 * (t28 * (t26 * t23)) + c9 * (t25 * (t28 * t41)) + c9 * (t25 * (t26 * t43)) - x * (t1 * (c1 * t22 + alpha * t45))
        t45 = np.where(t12, c8 + t2 - t21 - x * (t1 * (c1 + t34)), t45)
        s34 = total(t45)
        t5 = -t31 * (t31 * t15) - t30 * t32 + c9 * (t26 * (t28 * t13)) + c9 * (t28 * (t26 * t13)) + c10 * (t25 * (t28 * t48)) + c10 * (t25 * (t26 * t7)) - x * (t1 * (alpha * t4 + c1 * t5))
        t34 = np.where(t14, t5, c11 + t21 + t45 - t2 - x * (t1 * (alpha - t34)))
        s35 = total(t34)
        s36 = total(x, t1)
        s37 = total(t25, t29)
        s38 = total(t25, t27)
        s39 = total(x, t1 * t38)
        s40 = total(t26, t28)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40] = rows(block)
    c12 = np.log(beta)
    c13 = -s23 - s24 + beta * s25 - alpha * s26 - alpha * s27 + alpha * s28 - s29 + alpha * s30 + s31
    c14 = s32 - s33 - s34 + beta * s35 + s36 + c9 * s37 + c9 * s38 - s39 - 2.0 * (c9 * s40)
    c15 = np.abs(c12) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(beta) * np.abs(s4) + np.abs(s5) + np.abs(s6) + np.abs(s7)
    return (
        c12 * s0 + s1 + s2 - s3 + beta * s4 - s5 - s6 - s7,
        beta * s8 - s9 - s10 - s11 + s12,
        beta * s13 - s14 - s15 + s16,
        s4 + s0 / beta,
        -s17 - s18 + beta * s19 + s20 + s21 - 2.0 * s22,
        c13,
        s8,
        c14,
        s13,
        -1 / np.square(beta) * s0,
        c15,
    )


def _logcdf_kernel(rows, alpha, lam, beta):
    c1 = np.log(alpha) + np.log(lam)
    c2 = -alpha
    c3 = 1 / alpha
    c4 = -c3
    c5 = 1 / lam
    c6 = 1 / np.square(alpha)
    c7 = -c6
    c8 = alpha * alpha
    c9 = -c8
    c10 = 1 / np.square(lam)
    c11 = -c10

    def block(x, total):
        t1 = np.log(x)
        t2 = lam * x
        t3 = np.log1p(t2)
        t4 = -log_exprel(t3)
        t5 = alpha * t3
        t6 = c2 * t3
        t7 = t6 < -40.0
        t8 = np.where(t7, -(c1 + t1 + t4), log_exprel(t6))
        t9 = np.exp(t5)
        t10 = np.expm1(t6)
        t11 = t9 * t10
        t12 = t11 < -40.0
        t8 = c1 + t1 + t4 + t5 + t8 + np.where(t12, -(c1 + t1 + t4 + t5 + t8), log_exprel(t11))
        t13 = np.abs(t8) < 0.4
        t5 = np.exp(t11)
        t4 = -t5
        s0 = total(np.where(t13, np.log1p(t4), t8))
        t4 = 1.0 + t4
        t8 = 1 / t4
        t1 = t3 * t9
        t14 = np.exp(t6)
        t15 = t3 * t14
        t16 = t10 * t1 - t9 * t15
        t17 = t5 * t16
        t18 = t8 * t17
        t19 = log_exprel_slope(t6)
        t20 = np.where(t7, c4, -t3 * t19)
        t21 = log_exprel_slope(t11)
        t20 = np.where(t13, -t18, c3 + t3 + t20 + np.where(t12, -(c3 + t3 + t20), t16 * t21))
        s1 = total(t20)
        t2 = 1.0 + t2
        t20 = x / t2
        t22 = t9 * t20
        t23 = t20 * t14
        t24 = alpha * (t10 * t22) + c2 * (t9 * t23)
        t25 = t5 * t24
        t26 = t8 * t25
        t27 = alpha * t20
        t28 = log_exprel_slope(t3)
        t29 = -t28 * t20
        t30 = t20 * t19
        t31 = np.where(t7, -(c5 + t29), c2 * t30)
        t31 = c5 + t27 + t29 + t31 + np.where(t12, -(c5 + t27 + t29 + t31), t24 * t21)
        s2 = total(np.where(t13, -t26, t31))
        t4 = 1 / np.square(t4)
        t31 = t17 * t4
        t8 = t5 * t8
        t5 = t15 * t8
        t29 = t1 * t8
        t27 = t9 * t8
        t32 = t15 * t27
        t33 = t10 * t8
        t34 = t1 * t33
        t17 = -t17 * t31 - t16 * t18 + t1 * t5 + t15 * t29 - t3 * t32 - t3 * t34
        t6 = log_exprel_curvature(t6)
        t35 = t3 * t6
        t36 = np.where(t7, c6, t3 * t35)
        t11 = log_exprel_curvature(t11)
        t37 = t16 * t11
        t38 = t15 * t21
        t39 = t1 * t21
        t40 = t9 * t21
        t41 = t15 * t40
        t10 = t10 * t21
        t42 = t1 * t10
        t15 = np.where(t12, c6 - t36, t16 * t37 - t1 * t38 - t15 * t39 + t3 * t41 + t3 * t42)
        s3 = total(np.where(t13, t17, c7 + t36 + t15))
        t15 = t14 * t27
        t36 = t9 * t33
        t34 = -t25 * t31 - t24 * t18 + alpha * (t22 * t5) + alpha * (t23 * t29) + c2 * (t20 * t32) + t20 * t15 + c2 * (t20 * t34) - t20 * t36
        t30 = np.where(t7, 0.0, alpha * (t20 * t35) - t30)
        t14 = t14 * t40
        t9 = t9 * t10
        t42 = t24 * t37 + c2 * (t22 * t38) + c2 * (t23 * t39) + alpha * (t20 * t41) - t20 * t14 + alpha * (t20 * t42) + t20 * t9
        t42 = np.where(t13, t34, t20 + t30 + np.where(t12, -t20 - t30, t42))
        s4 = total(t42)
        t2 = x * (1 / np.square(t2))
        t36 = -t25 * (t25 * t4) - t24 * t26 + c8 * (t22 * (t23 * t8)) + c8 * (t23 * (t22 * t8)) + c9 * (t20 * (t23 * t27)) + c9 * (t20 * (t22 * t33)) - x * (t2 * (alpha * t15 + c2 * t36))
        t3 = t20 * (t20 * log_exprel_curvature(t3))
        t19 = np.where(t7, c10 + t3 - x * (t28 * t2), c8 * (t20 * (t20 * t6)) + alpha * (x * (t19 * t2)))
        t9 = t24 * (t24 * t11) + c9 * (t22 * (t23 * t21)) + c9 * (t23 * (t22 * t21)) + c8 * (t20 * (t23 * t40)) + c8 * (t20 * (t22 * t10)) - x * (t2 * (c2 * t14 + alpha * t9))
        t28 = c11 + t19 + np.where(t12, c10 + t3 - t19 - x * (t2 * (c2 + t28)), t9) - t3 - x * (t2 * (alpha - t28))
        s5 = total(np.where(t13, t36, t28))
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
    c1 = -alpha
    c2 = np.log(alpha) + np.log(lam)
    c3 = np.log(beta)
    c4 = 1 / alpha
    c5 = -c4
    c6 = 1 / lam
    c7 = 1 / beta
    c8 = -c7
    c9 = 1 / np.square(alpha)
    c10 = -c9
    c11 = beta * beta
    c12 = alpha * alpha
    c13 = -c12
    c14 = 1 / np.square(lam)
    c15 = -c14
    c16 = 2.0 * c12
    c17 = 1 / np.square(beta)

    def block(x, total):
        s0 = total()
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = alpha * t2
        t4 = np.exp(t3)
        t5 = c1 * t2
        t6 = np.expm1(t5)
        t7 = t4 * t6
        s1 = total(t7)
        t8 = np.log(x)
        t9 = -log_exprel(t2)
        t10 = t5 < -40.0
        t11 = np.where(t10, -(c2 + t8 + t9), log_exprel(t5))
        t12 = t7 < -40.0
        t11 = c2 + t8 + t9 + t3 + t11 + np.where(t12, -(c2 + t8 + t9 + t3 + t11), log_exprel(t7))
        t13 = np.abs(t11) < 0.4
        t3 = np.exp(t7)
        t9 = -t3
        t11 = np.where(t13, np.log1p(t9), t11)
        t8 = log_exprel(t11)
        s2 = total(t8)
        t14 = beta * t11
        t15 = t14 < -40.0
        s3 = total(np.where(t15, -(c3 + t7 - t8), log_exprel(t14)))
        t8 = np.exp(t5)
        t16 = t4 * t8
        s4 = total(t2, t16)
        s5 = total(t2, t7)
        t9 = 1.0 + t9
        t17 = 1 / t9
        t18 = t2 * t4
        t19 = t6 * t18
        t20 = t2 * t8
        t21 = t4 * t20
        t22 = t19 - t21
        t23 = t3 * t22
        t24 = t17 * t23
        t25 = log_exprel_slope(t5)
        t26 = np.where(t10, c5, -t2 * t25)
        t27 = log_exprel_slope(t7)
        t26 = np.where(t13, -t24, c4 + t2 + t26 + np.where(t12, -(c4 + t2 + t26), t22 * t27))
        t28 = log_exprel_slope(t11)
        t29 = t26 * t28
        s6 = total(t29)
        t30 = log_exprel_slope(t14)
        t31 = t26 * t30
        s7 = total(np.where(t15, -(t22 - t29), beta * t31))
        t1 = 1.0 + t1
        t29 = 1 / t1
        t32 = x * t29
        t33 = t4 * t32
        t34 = t6 * t33
        t35 = t32 * t8
        t36 = t4 * t35
        t37 = alpha * t34 + c1 * t36
        t38 = t3 * t37
        t39 = t17 * t38
        t40 = alpha * t32
        t41 = log_exprel_slope(t2)
        t42 = -t41 * t32
        t43 = t32 * t25
        t44 = np.where(t10, -(c6 + t42), c1 * t43)
        t44 = c6 + t40 + t42 + t44 + np.where(t12, -(c6 + t40 + t42 + t44), t37 * t27)
        t44 = np.where(t13, -t39, t44)
        t42 = t44 * t28
        s8 = total(t42)
        t40 = t44 * t30
        s9 = total(np.where(t15, -(t37 - t42), beta * t40))
        t42 = c1 * t16 + alpha * t7
        s10 = total(x, t29 * t42)
        s11 = total(np.where(t15, c8, t11 * t30))
        t29 = t2 * t21
        s12 = total(t29)
        t45 = t2 * t19
        s13 = total(t45)
        t46 = t18 * t20
        s14 = total(t46)
        t47 = log_exprel_curvature(t11)
        t48 = t26 * t47
        t49 = t26 * t48
        t9 = 1 / np.square(t9)
        t50 = t23 * t9
        t17 = t3 * t17
        t3 = t20 * t17
        t51 = t18 * t17
        t52 = t4 * t17
        t53 = t20 * t52
        t54 = t6 * t17
        t55 = t18 * t54
        t23 = -t23 * t50 - t22 * t24 + t18 * t3 + t20 * t51 - t2 * t53 - t2 * t55
        t5 = log_exprel_curvature(t5)
        t56 = t2 * t5
        t57 = np.where(t10, c9, t2 * t56)
        t58 = log_exprel_curvature(t7)
        t59 = t22 * t58
        t60 = t20 * t27
        t61 = t18 * t27
        t62 = t4 * t27
        t63 = t20 * t62
        t6 = t6 * t27
        t64 = t18 * t6
        t22 = np.where(t12, c9 - t57, t22 * t59 - t18 * t60 - t20 * t61 + t2 * t63 + t2 * t64)
        t22 = np.where(t13, t23, c10 + t57 + t22)
        t57 = t22 * t28
        t14 = log_exprel_curvature(t14)
        t23 = t26 * t14
        t22 = np.where(t15, t49 + t57 - t29 - t45 + 2.0 * t46, c11 * (t26 * t23) + beta * (t22 * t30))
        s15 = total(t22)
        s16 = total(t49)
        s17 = total(t57)
        t20 = t20 * t33
        s18 = total(t20)
        t18 = t18 * t35
        s19 = total(t18)
        t21 = t32 * t21
        s20 = total(t21)
        t57 = t32 * t16
        s21 = total(t57)
        t19 = t32 * t19
        s22 = total(t19)
        t49 = t7 * t32
        s23 = total(t49)
        t48 = t44 * t48
        t22 = t8 * t52
        t26 = t4 * t54
        t55 = -t38 * t50 - t37 * t24 + alpha * (t33 * t3) + alpha * (t35 * t51) + c1 * (t32 * t53) + t32 * t22 + c1 * (t32 * t55) - t32 * t26
        t43 = np.where(t10, 0.0, alpha * (t32 * t56) - t43)
        t8 = t8 * t62
        t4 = t4 * t6
        t64 = t37 * t59 + c1 * (t33 * t60) + c1 * (t35 * t61) + alpha * (t32 * t63) - t32 * t8 + alpha * (t32 * t64) + t32 * t4
        t64 = np.where(t13, t55, t32 + t43 + np.where(t12, -t32 - t43, t64))
        t43 = t64 * t28
        t49 = t57 + t48 + t43 + alpha * t20 + alpha * t18 + c1 * t21 + c1 * t19 - t49
        s24 = total(np.where(t15, t49, c11 * (t44 * t23) + beta * (t64 * t30)))
        s25 = total(t48)
        s26 = total(t43)
        s27 = total(np.where(t15, 0.0, t31 + beta * (t11 * t23)))
        t36 = t32 * t36
        s28 = total(t36)
        t34 = t32 * t34
        s29 = total(t34)
        t23 = t33 * t35
        s30 = total(t23)
        t47 = t44 * (t44 * t47)
        t1 = x * (1 / np.square(t1))
        t26 = -t38 * (t38 * t9) - t37 * t39 + c12 * (t33 * (t35 * t17)) + c12 * (t35 * (t33 * t17)) + c13 * (t32 * (t35 * t52)) + c13 * (t32 * (t33 * t54)) - x * (t1 * (alpha * t22 + c1 * t26))
        t2 = t32 * (t32 * log_exprel_curvature(t2))
        t25 = np.where(t10, c14 + t2 - x * (t41 * t1), c12 * (t32 * (t32 * t5)) + alpha * (x * (t25 * t1)))
        t4 = t37 * (t37 * t58) + c13 * (t33 * (t35 * t27)) + c13 * (t35 * (t33 * t27)) + c12 * (t32 * (t35 * t62)) + c12 * (t32 * (t33 * t6)) - x * (t1 * (c1 * t8 + alpha * t4))
        t41 = c15 + t25 + np.where(t12, c14 + t2 - t25 - x * (t1 * (c1 + t41)), t4) - t2 - x * (t1 * (alpha - t41))
        t41 = np.where(t13, t26, t41)
        t28 = t41 * t28
        t23 = t47 + t28 + c13 * t36 + c13 * t34 - x * (t1 * (alpha * t16 + c1 * t7)) + c16 * t23
        t7 = t44 * t14
        s31 = total(np.where(t15, t23, c11 * (t44 * t7) + beta * (t41 * t30)))
        s32 = total(t47)
        s33 = total(t28)
        s34 = total(x, t1 * t42)
        s35 = total(np.where(t15, 0.0, t40 + beta * (t11 * t7)))
        s36 = total(np.where(t15, c17, t11 * (t11 * t14)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36] = rows(block)
    c18 = s23 + s24 - alpha * s18 - alpha * s19 + alpha * s20 - s21 + alpha * s22 - s25 - s26
    c19 = s31 - s33 - s34 + c12 * s28 + c12 * s29 - 2.0 * (c12 * s30) - s32
    c20 = np.abs(c3) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        c3 * s0 + s1 + s3 - s2,
        s5 - s6 + s7 - s4,
        s9 + s10 - s8,
        s11 + c7 * s0,
        s12 + s13 + s15 - s17 - 2.0 * s14 - s16,
        c18,
        s27,
        c19,
        s35,
        s36 - c17 * s0,
        c20,
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, lam, beta):
    t1 = (1 + lam * x)
    t2 = mp.exp(1 - mp.power(t1, alpha))
    t3 = alpha * beta * lam * mp.power(1 - t2, -1 + beta) * mp.power(t1, -1 + alpha) * t2
    return t3


def _exact_logcdf(mp, x, alpha, lam, beta):
    return mp.power(1 - mp.exp(1 - mp.power(1 + lam * x, alpha)), beta)


def _exact_logsf(mp, x, alpha, lam, beta):
    t1 = -mp.power(1 - mp.exp(1 - mp.power(1 + lam * x, alpha)), beta)
    return (1 + t1)


def _exact_loghazard(mp, x, alpha, lam, beta):
    t1 = (1 + lam * x)
    t2 = mp.exp(1 - mp.power(t1, alpha))
    t3 = (1 - t2)
    t4 = alpha * beta * lam * (1 - mp.power(t3, beta)) ** -1 * mp.power(t3, -1 + beta) * mp.power(t1, -1 + alpha) * t2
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
