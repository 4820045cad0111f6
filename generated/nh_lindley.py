"""A lifetime distribution, as DECLARATION states it.

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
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
from symlife.runtime.standalone.sums import totals

DECLARATION = {
    'version': 1,
    'name': 'nh_lindley',
    'minimum': [
        {
            'name': 'nh',
            'survival': 'exp(1 - (1 + lam*x)**alpha)',
            'parameters': {'alpha': '(0, inf)', 'lam': '(0, inf)'},
        },
        {
            'name': 'lindley',
            'survival': '(1 + theta*x/(1 + theta))*exp(-theta*x)',
            'parameters': {'theta': '(0, inf)'},
        },
    ],
    'rename': {'theta': 'gamma'},
    'parameters': {'alpha': '[0, inf)', 'lam': '[0, inf)', 'gamma': '[0, inf)'},
}
PARAMETERS = {'alpha': '[0, inf)', 'lam': '[0, inf)', 'gamma': '[0, inf)'}


def logpdf(x, alpha, lam, gamma):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [alpha, lam, gamma]))


def pdf(x, alpha, lam, gamma):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, alpha, lam, gamma))


def logcdf(x, alpha, lam, gamma):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [alpha, lam, gamma]))


def cdf(x, alpha, lam, gamma):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, alpha, lam, gamma))


def logsf(x, alpha, lam, gamma):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [alpha, lam, gamma]))


def sf(x, alpha, lam, gamma):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, alpha, lam, gamma))


def loghazard(x, alpha, lam, gamma):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [alpha, lam, gamma]))


def hazard(x, alpha, lam, gamma):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, alpha, lam, gamma))


def cumulative_hazard(x, alpha, lam, gamma):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, alpha, lam, gamma)


def ppf(q, alpha, lam, gamma):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [alpha, lam, gamma])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, alpha, lam, gamma):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [alpha, lam, gamma])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, alpha, lam, gamma, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [alpha, lam, gamma]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return failed[0] + running[0], failed[1] + running[1], failed[2] + running[2]


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(alpha, lam, gamma):
    return 0.0, np.inf


def _logpdf(x, alpha, lam, gamma):
    t1 = lam * x
    t2 = np.log1p(t1)
    t3 = alpha * t2
    t2 = np.exp(t3) * np.expm1(-alpha * t2)
    c1 = 1 / (1.0 + gamma)
    t4 = 1.0 + gamma * c1 * x
    t5 = -gamma * x
    t6 = shift(t3, 0.0)
    t7 = -t6
    t7 = alpha * lam * (np.exp(t3 + t7) / (1.0 + t1)) + c1 * np.square(gamma) * ((1.0 + x) / t4 * np.exp(t7))
    t7 = t6 + log_unless_extreme(t7)
    t7 = unless_swamped(t2 + np.log(t4) + t5 + t7, np.abs(t2) + np.abs(t5) + np.abs(t7))
    return t7


def _logcdf(x, alpha, lam, gamma):
    t1 = np.log1p(lam * x)
    t2 = alpha * t1
    t3 = -alpha * t1
    t4 = np.exp(t2) * np.expm1(t3)
    c1 = 1 / (1.0 + gamma)
    t5 = -gamma * x
    t6 = unless_swamped(t4 + np.log(1.0 + gamma * c1 * x) + t5, np.abs(t4) + np.abs(t5))
    t7 = np.log(x)
    t1 = -log_exprel(t1)
    c2 = np.log(alpha) + np.log(lam)
    t3 = np.where(t3 < -40.0, -(c2 + t7 + t1), log_exprel(t3))
    t8 = np.where(t4 < -40.0, -(c2 + t7 + t1 + t2 + t3), log_exprel(t4))
    t8 = t1 + t2 + t3 + t8
    t3 = log_erlang_ratio(2.0, gamma * x)
    t5 = log_exprel(t5)
    t2 = shift(t3, t5)
    t1 = -t2
    t1 = t2 + log_unless_extreme(x * np.exp(t3 + t1) + np.exp(t5 + t1))
    t1 = t4 + t1
    t4 = shift(t8, t1)
    t5 = -t4
    t5 = alpha * lam * np.exp(t8 + t5) + c1 * np.square(gamma) * np.exp(t1 + t5)
    t5 = t4 + log_unless_extreme(t5)
    t5 = unless_swamped(t7 + t5, np.abs(t5))
    t5 = np.where(t6 < -0.6931471805599453, log1mexp(t6), np.where(t5 < -0.01, t5, np.nan))
    return t5


def _logsf(x, alpha, lam, gamma):
    t1 = np.log(x)
    t2 = np.log1p(lam * x)
    t3 = -log_exprel(t2)
    t4 = alpha * t2
    t2 = -alpha * t2
    c1 = np.log(alpha) + np.log(lam)
    t5 = np.where(t2 < -40.0, -(c1 + t1 + t3), log_exprel(t2))
    t2 = np.exp(t4) * np.expm1(t2)
    t6 = np.where(t2 < -40.0, -(c1 + t1 + t3 + t4 + t5), log_exprel(t2))
    t6 = t3 + t4 + t5 + t6
    t5 = log_erlang_ratio(2.0, gamma * x)
    t4 = -gamma * x
    t3 = log_exprel(t4)
    t7 = shift(t5, t3)
    t8 = -t7
    t8 = t7 + log_unless_extreme(x * np.exp(t5 + t8) + np.exp(t3 + t8))
    t8 = t2 + t8
    t3 = shift(t6, t8)
    t5 = -t3
    c2 = 1 / (1.0 + gamma)
    t5 = alpha * lam * np.exp(t6 + t5) + c2 * np.square(gamma) * np.exp(t8 + t5)
    t5 = t3 + log_unless_extreme(t5)
    t5 = unless_swamped(t1 + t5, np.abs(t5))
    t4 = unless_swamped(t2 + np.log(1.0 + gamma * c2 * x) + t4, np.abs(t2) + np.abs(t4))
    t4 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _loghazard(x, alpha, lam, gamma):
    t1 = lam * x
    t2 = alpha * np.log1p(t1)
    t3 = shift(t2, 0.0)
    t4 = -t3
    c1 = 1 / (1.0 + gamma)
    t5 = c1 * np.square(gamma) * ((1.0 + x) / (1.0 + gamma * c1 * x) * np.exp(t4))
    t5 = log_unless_extreme(alpha * lam * (np.exp(t2 + t4) / (1.0 + t1)) + t5)
    return t3 + t5


# The fused kernels. ``rows`` runs ``block`` over the data, and ``total`` sums a product. Each returns
# the value, the gradient, the Hessian's upper triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, lam, gamma):
    c1 = -alpha
    c2 = 1.0 + gamma
    c3 = 1 / c2
    c4 = gamma * c3
    c5 = alpha * lam
    c6 = np.square(gamma)
    c7 = c3 * c6
    c8 = -c5
    c9 = -c7
    c10 = 1 / np.square(c2)
    c11 = -c6 * c10 + 2.0 * c4
    c12 = gamma * c10
    c13 = c3 - c12
    c14 = c7 * c13
    c15 = -c14

    def block(x, total):
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = alpha * t2
        t4 = np.exp(t3)
        t5 = c1 * t2
        t6 = np.expm1(t5)
        t7 = t4 * t6
        s0 = total(t7)
        t8 = 1.0 + c4 * x
        s1 = total(np.log(t8))
        s2 = total(x)
        t9 = shift(t3, 0.0)
        s3 = total(t9)
        t1 = 1.0 + t1
        t10 = 1 / t1
        t9 = -t9
        t3 = np.exp(t3 + t9)
        t11 = t10 * t3
        t12 = 1.0 + x
        t13 = 1 / t8
        t9 = np.exp(t9)
        t14 = t12 * t13 * t9
        t15 = c5 * t11 + c7 * t14
        s4 = total(log_unless_extreme(t15))
        t16 = 1 / t15
        s5 = total(t11, t16)
        t5 = np.exp(t5)
        t17 = t4 * t5
        s6 = total(t2, t17)
        t18 = t10 * t16
        t7 = t7 + c5 * (t3 * t18)
        s7 = total(t2, t7)
        t19 = 1 / np.square(t1)
        t20 = t3 * t16
        t21 = c1 * t17 + alpha * t7
        s8 = total(x, c8 * (t19 * t20) + t10 * t21)
        s9 = total(t14, t16)
        t22 = 1 / np.square(t8)
        t23 = t12 * (t9 * t16)
        s10 = total(x, t13 + c9 * (t22 * t23))
        t13 = t2 * t3
        t24 = t10 * t13
        t25 = lam * t11 + c5 * t24
        t15 = 1 / np.square(t15)
        t26 = t25 * t15
        s11 = total(t25, t26)
        t25 = t13 * t18
        s12 = total(t2, t25)
        t27 = t2 * t5
        t28 = t4 * t27
        s13 = total(t2, t28)
        t29 = t2 * t4
        t30 = t6 * t29
        s14 = total(t2, t30)
        s15 = total(t16, t24)
        s16 = total(t29, t27)
        t19 = x * t19
        t24 = x * t10
        t2 = t3 * t24
        t10 = -t3 * t19 + alpha * (t10 * t2)
        t11 = alpha * t11 + c5 * t10
        s17 = total(t11, t26)
        s18 = total(t16, t10)
        s19 = total(t19, t16 * t13)
        s20 = total(t24, t25)
        t25 = t4 * t24
        s21 = total(t27, t25)
        t5 = t5 * t24
        s22 = total(t29, t5)
        s23 = total(t28, t24)
        s24 = total(t24, t17)
        s25 = total(t30, t24)
        s26 = total(t24, t7)
        t22 = x * t22
        t12 = t9 * (t12 * t22)
        t14 = c11 * t14 + c15 * t12
        s27 = total(t14, t26)
        t26 = t11 * t15
        s28 = total(t11, t26)
        s29 = total(t19, t16 * t2)
        s30 = total(t2, t16 * t19)
        s31 = total(t24, t2 * t18)
        s32 = total(x, t20 * (x * (1 / np.power(t1, 3.0))))
        s33 = total(t24, t4 * t5)
        s34 = total(t24, t6 * t25)
        s35 = total(x, t19 * t21)
        s36 = total(t25, t5)
        s37 = total(t14, t26)
        s38 = total(t14, t14 * t15)
        s39 = total(x, t23 * (x * (1 / np.power(t8, 3.0))))
        s40 = total(x, t22)
        s41 = total(t16, t12)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41] = rows(block)
    c16 = alpha * c5
    c17 = s5 - s17 + alpha * s15 + lam * s18 - c5 * s19 + c16 * s20 - alpha * s21 - alpha * s22 + alpha * s23 - s24 + alpha * s25 + s26
    c18 = alpha * alpha
    c19 = -s28 - c16 * s29 - c16 * s30 + alpha * c16 * s31 + 2.0 * (c5 * s32) + c18 * s33 + c18 * s34 - s35 + 2.0 * (alpha * s18) - 2.0 * (c18 * s36)
    c20 = 1 / np.power(c2, 3.0)
    c21 = -s38 + 2.0 * (c13 * c14 * s39) - c13 * c13 * s40 + ((2.0 * c3 - 4.0 * c12) + 2.0 * (c6 * c20)) * s9 + (-2.0 * c10 + 2.0 * (gamma * c20)) * s10 - 2.0 * (c13 * c11 * s41)
    c22 = np.abs(s0) + np.abs(s1) + np.abs(gamma) * np.abs(s2) + np.abs(s3) + np.abs(s4)
    return (
        s0 + s1 - gamma * s2 + s3 + s4,
        lam * s5 - s6 + s7,
        s8 + alpha * s5,
        -s2 + c11 * s9 + c13 * s10,
        -s11 + c5 * s12 + s13 + s14 + 2.0 * (lam * s15) - 2.0 * s16,
        c17,
        -s27,
        c19,
        -s37,
        c21,
        c22,
    )


def _logcdf_kernel(rows, alpha, lam, gamma):
    c1 = -alpha
    c2 = np.log(alpha) + np.log(lam)
    c3 = -gamma
    c4 = alpha * lam
    c5 = 1.0 + gamma
    c6 = 1 / c5
    c7 = np.square(gamma)
    c8 = c6 * c7
    c9 = 1 / alpha
    c10 = -c9
    c11 = 1 / lam
    c12 = alpha * c8
    c13 = -c12
    c14 = -c4
    c15 = 1 / np.square(alpha)
    c16 = 1 / np.square(c5)
    c17 = -c7 * c16 + 2.0 * (gamma * c6)
    c18 = 1 / np.square(lam)
    c19 = alpha * alpha
    c20 = -c19

    def block(x, total):
        t1 = np.log(x)
        s0 = total(t1)
        t2 = lam * x
        t3 = np.log1p(t2)
        t4 = -log_exprel(t3)
        t5 = alpha * t3
        t6 = c1 * t3
        t7 = t6 < -40.0
        t8 = np.where(t7, -(c2 + t1 + t4), log_exprel(t6))
        t9 = np.exp(t5)
        t10 = np.expm1(t6)
        t11 = t9 * t10
        t12 = t11 < -40.0
        t8 = t4 + t5 + t8 + np.where(t12, -(c2 + t1 + t4 + t5 + t8), log_exprel(t11))
        t5 = gamma * x
        t4 = log_erlang_ratio(2.0, t5)
        t1 = c3 * x
        t13 = log_exprel(t1)
        t14 = shift(t4, t13)
        t15 = -t14
        t16 = np.exp(t4 + t15)
        t15 = np.exp(t13 + t15)
        t13 = x * t16 + t15
        t14 = t11 + (t14 + log_unless_extreme(t13))
        t17 = shift(t8, t14)
        s1 = total(t17)
        t17 = -t17
        t8 = np.exp(t8 + t17)
        t17 = np.exp(t14 + t17)
        t14 = c4 * t8 + c8 * t17
        s2 = total(log_unless_extreme(t14))
        t18 = log_exprel_slope(t6)
        t19 = np.where(t7, c10, -t3 * t18)
        t20 = t3 * t9
        t21 = np.exp(t6)
        t22 = t3 * t21
        t23 = t10 * t20 - t9 * t22
        t24 = log_exprel_slope(t11)
        t25 = np.where(t12, -(c9 + t3 + t19), t23 * t24)
        t26 = 1 / t14
        t27 = t8 * t26
        s3 = total(t25, t27)
        s4 = total(t19, t27)
        s5 = total(t27)
        t28 = t17 * t26
        t29 = t9 * t28
        t30 = t21 * t29
        s6 = total(t3, t30)
        t31 = t10 * t28
        t32 = c4 * t27 + c8 * (t9 * t31)
        s7 = total(t3, t32)
        t2 = 1.0 + t2
        t33 = 1 / t2
        t34 = x * t33
        t35 = alpha * t34
        t36 = log_exprel_slope(t3)
        t37 = -t34 * t36
        t38 = t34 * t18
        t39 = np.where(t7, -(c11 + t37), c1 * t38)
        t40 = t9 * t34
        t41 = t21 * t34
        t42 = alpha * (t10 * t40) + c1 * (t9 * t41)
        t43 = np.where(t12, -(c11 + t35 + t37 + t39), t42 * t24)
        s8 = total(t43, t27)
        s9 = total(t39, t27)
        t44 = c13 * t30 + alpha * t32 + c14 * (t36 * t27)
        s10 = total(x, t33 * t44)
        t33 = log_exprel_slope(t1)
        t45 = 1 / t13
        t46 = t45 * t28
        t47 = t15 * t46
        s11 = total(x, t33 * t47)
        t48 = log_erlang_ratio(3.0, t5)
        t4 = np.exp(t48 - t4)
        t49 = x * t46
        t50 = t16 * t49
        s12 = total(x, t4 * t50)
        s13 = total(t28)
        t25 = t3 + t19 + t25
        t19 = t8 * t25
        t51 = t17 * t23
        t52 = (lam * t8 + c4 * t19) + c8 * t51
        t14 = 1 / np.square(t14)
        t53 = t52 * t14
        s14 = total(t52, t53)
        t51 = t26 * t51
        s15 = total(t23, t51)
        t19 = t26 * t19
        s16 = total(t25, t19)
        t25 = t22 * t28
        s17 = total(t20, t25)
        t52 = t20 * t28
        s18 = total(t22, t52)
        t54 = t22 * t29
        s19 = total(t3, t54)
        t55 = t20 * t31
        s20 = total(t3, t55)
        t6 = log_exprel_curvature(t6)
        t56 = t3 * t6
        t57 = np.where(t7, c15, t3 * t56)
        t11 = log_exprel_curvature(t11)
        t58 = t23 * t11
        t59 = t22 * t24
        t60 = t20 * t24
        t61 = t9 * t24
        t62 = t22 * t61
        t10 = t10 * t24
        t63 = t20 * t10
        t22 = np.where(t12, c15 - t57, t23 * t58 - t20 * t59 - t22 * t60 + t3 * t62 + t3 * t63)
        s21 = total(t27, t22)
        s22 = total(t27, t57)
        s23 = total(t19)
        t43 = t35 + t37 + t39 + t43
        t39 = t8 * t43
        t37 = t17 * t42
        t8 = (alpha * t8 + c4 * t39) + c8 * t37
        s24 = total(t8, t53)
        s25 = total(t42, t51)
        t39 = t26 * t39
        s26 = total(t39)
        s27 = total(t43, t19)
        s28 = total(t40, t25)
        s29 = total(t41, t52)
        s30 = total(t34, t54)
        s31 = total(t34, t30)
        s32 = total(t34, t55)
        t38 = np.where(t7, 0.0, alpha * (t34 * t56) - t38)
        t21 = t21 * t61
        t9 = t9 * t10
        t63 = t42 * t58 + c1 * (t40 * t59) + c1 * (t41 * t60) + alpha * (t34 * t62) - t34 * t21 + alpha * (t34 * t63) + t34 * t9
        s33 = total(t27, np.where(t12, -t38 - t34, t63))
        s34 = total(t27, t38)
        s35 = total(t34, t32)
        t32 = x * t4
        t16 = t16 * t32
        t33 = x * t33
        t15 = t15 * t33
        t38 = -2.0 * (x * t16) - t15
        t45 = t45 * t38
        t63 = t17 * t45
        t17 = c17 * t17 + c8 * t63
        s36 = total(t17, t53)
        s37 = total(t51)
        s38 = total(t45, t51)
        t51 = t8 * t14
        s39 = total(t8, t51)
        t37 = t26 * t37
        s40 = total(t42, t37)
        s41 = total(t43, t39)
        s42 = total(t40, t41 * t28)
        s43 = total(t41, t40 * t28)
        s44 = total(t34, t41 * t29)
        s45 = total(t34, t40 * t31)
        t3 = t34 * log_exprel_curvature(t3)
        t31 = t34 * t3
        t2 = x * (1 / np.square(t2))
        t18 = np.where(t7, c18 + t31 - x * (t2 * t36), c19 * (t34 * (t34 * t6)) + alpha * (x * (t2 * t18)))
        t9 = t42 * (t42 * t11) + c20 * (t40 * (t41 * t24)) + c20 * (t41 * (t40 * t24)) + c19 * (t34 * (t41 * t61)) + c19 * (t34 * (t40 * t10)) - x * (t2 * (c1 * t21 + alpha * t9))
        s46 = total(t27, np.where(t12, c18 + t31 - t18 - x * (t2 * (c1 + t36)), t9))
        s47 = total(t27, t18)
        s48 = total(t34, t27 * t3)
        s49 = total(x, t2 * t44)
        s50 = total(t17, t51)
        s51 = total(t37)
        s52 = total(t45, t37)
        s53 = total(t17, t17 * t14)
        t63 = t26 * t63
        s54 = total(t45, t63)
        s55 = total(t38, t28 * (t38 * (1 / np.square(t13))))
        s56 = total(t33, t15 * t46)
        s57 = total(t32, t16 * t49)
        s58 = total(x, t47 * (x * log_exprel_curvature(t1)))
        t32 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t5) - t48)) + 2.0 * t32
        s59 = total(x, t50 * (t4 * t32))
        s60 = total(t63)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41, s42, s43, s44, s45, s46, s47, s48, s49, s50, s51, s52, s53, s54, s55, s56, s57, s58, s59, s60]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41, s42, s43, s44, s45, s46, s47, s48, s49, s50, s51, s52, s53, s54, s55, s56, s57, s58, s59, s60] = rows(block)
    c21 = -s14 + c8 * s15 + c4 * s16 - c8 * s17 - c8 * s18 + c8 * s19 + c8 * s20 + c4 * s21 + c4 * s22 + 2.0 * (lam * s23)
    c22 = s5 + alpha * s23 - s24 + s35 + c8 * s25 + lam * s26 + c4 * s27 - s28 * c12 - s29 * c12 + s30 * c12 - c8 * s31 + s32 * c12 + c4 * s33 + c4 * s34
    c23 = alpha * c12
    c24 = -s39 + c8 * s40 + c4 * s41 - s42 * c23 - c23 * s43 + c23 * s44 + c23 * s45 + c4 * s46 + c4 * s47 - c4 * s48 - s49 + 2.0 * (alpha * s26)
    c25 = 2.0 * c6 - 4.0 * (gamma * c16) + 2.0 * (c7 * (1 / np.power(c5, 3.0)))
    c26 = -s53 + c8 * s54 - c8 * s55 + c8 * s56 + 4.0 * (c8 * s57) + c8 * s58 - 2.0 * (c8 * s59) + 2.0 * (c17 * s60) + s13 * c25
    return (
        s0 + s1 + s2,
        lam * s5 + s7 + c4 * s3 + c4 * s4 - c8 * s6,
        alpha * s5 + s10 + c4 * s8 + c4 * s9,
        -c8 * s11 - 2.0 * (c8 * s12) + c17 * s13,
        c21,
        c22,
        -s36 + c17 * s37 + c8 * s38,
        c24,
        -s50 + c17 * s51 + c8 * s52,
        c26,
        np.abs(s0) + np.abs(s1) + np.abs(s2),
    )


def _logsf_kernel(rows, alpha, lam, gamma):
    c1 = -alpha
    c2 = 1.0 + gamma
    c3 = 1 / c2
    c4 = gamma * c3

    def block(x, total):
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = np.exp(alpha * t2)
        t4 = c1 * t2
        t5 = np.expm1(t4)
        t6 = t3 * t5
        s0 = total(t6)
        t7 = 1.0 + c4 * x
        s1 = total(np.log(t7))
        s2 = total(x)
        t4 = np.exp(t4)
        t8 = t3 * t4
        s3 = total(t2, t8)
        s4 = total(t2, t6)
        t1 = 1.0 + t1
        t9 = 1 / t1
        t10 = c1 * t8 + alpha * t6
        s5 = total(x, t9 * t10)
        s6 = total(x, 1 / t7)
        t11 = t2 * t4
        t12 = t3 * t11
        s7 = total(t2, t12)
        t13 = t2 * t3
        t14 = t5 * t13
        s8 = total(t2, t14)
        s9 = total(t13, t11)
        t9 = x * t9
        t2 = t3 * t9
        s10 = total(t11, t2)
        t4 = t4 * t9
        s11 = total(t13, t4)
        s12 = total(t12, t9)
        s13 = total(t9, t8)
        s14 = total(t14, t9)
        s15 = total(t6, t9)
        s16 = total(t9, t3 * t4)
        s17 = total(t9, t5 * t2)
        s18 = total(t2, t4)
        s19 = total(x, x * (1 / np.square(t1)) * t10)
        s20 = total(x, x * (1 / np.square(t7)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20] = rows(block)
    c5 = 1 / np.square(c2)
    c6 = c3 - gamma * c5
    c7 = s15 - alpha * s10 - alpha * s11 + alpha * s12 - s13 + alpha * s14
    c8 = alpha * alpha
    c9 = -c6 * c6 * s20 + (-2.0 * c5 + 2.0 * (gamma * (1 / np.power(c2, 3.0)))) * s6
    return (
        s0 + s1 - gamma * s2,
        s4 - s3,
        s5,
        -s2 + c6 * s6,
        s7 + s8 - 2.0 * s9,
        c7,
        0.0,
        c8 * s16 + c8 * s17 - 2.0 * (c8 * s18) - s19,
        0.0,
        c9,
        np.abs(s0) + np.abs(s1) + np.abs(gamma) * np.abs(s2),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, lam, gamma):
    t1 = (1 + gamma) ** -1
    t2 = (1 + gamma * x * t1)
    t3 = (1 + lam * x)
    t4 = (alpha * lam * mp.power(t3, -1 + alpha) + gamma ** 2 * t1 * t2 ** -1 * (1 + x))
    return t2 * t4 * mp.exp(1 - mp.power(t3, alpha) - gamma * x)


def _exact_logcdf(mp, x, alpha, lam, gamma):
    t1 = mp.exp(1 - mp.power(1 + lam * x, alpha))
    t2 = (1 - (1 + gamma * x * (1 + gamma) ** -1) * mp.exp(-gamma * x))
    return (1 - t1 + t2 * t1)


def _exact_logsf(mp, x, alpha, lam, gamma):
    t1 = (1 + gamma * x * (1 + gamma) ** -1) * mp.exp(-gamma * x) * mp.exp(1 - mp.power(1 + lam * x, alpha))
    return t1


def _exact_loghazard(mp, x, alpha, lam, gamma):
    t1 = (1 + gamma) ** -1
    t2 = (alpha * lam * mp.power(1 + lam * x, -1 + alpha) + gamma ** 2 * t1 * (1 + gamma * x * t1) ** -1 * (1 + x))
    return t2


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
