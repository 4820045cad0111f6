"""A lifetime distribution, as DECLARATION states it.

    S(x) = (gamma*x/(gamma + 1) + 1)*exp(-gamma*x)*exp(1 - (lam*x + 1)**alpha)
    f(x) = (alpha*lam*(lam*x + 1)**(alpha - 1) + gamma**2*(x + 1)/((gamma + 1)*(gamma*x/(gamma +
           1) + 1)))*(gamma*x/(gamma + 1) + 1)*exp(-gamma*x - (lam*x + 1)**alpha + 1)
    alpha in [0, inf), lam in [0, inf), gamma in [0, inf)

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
from symlife.runtime.standalone.sums import totals, warn_of_nan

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
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(alpha, lam, gamma):
    return 0.0, np.inf


def _logpdf(x, alpha, lam, gamma):
    # The log of part 1's survival function.
    t1 = lam * x
    t2 = alpha * np.log1p(t1)
    t3 = -np.expm1(t2)
    # The log of the density.
    c1 = 1 / (1.0 + gamma)
    t4 = 1.0 + gamma * c1 * x
    t5 = -gamma * x
    t6 = shift(t2, 0.0)
    t7 = -t6
    t7 = alpha * lam * (np.exp(t2 + t7) / (1.0 + t1)) + c1 * np.square(gamma) * ((1.0 + x) / t4 * np.exp(t7))
    t7 = t6 + log_unless_extreme(t7)
    t4 = t3 + np.log(t4) + t5 + t7
    return unless_swamped(t4, np.abs(t3) + np.abs(t5) + np.abs(t7))


def _logcdf(x, alpha, lam, gamma):
    # The log of part 1's survival function.
    t1 = np.log1p(lam * x)
    t2 = alpha * t1
    t3 = -np.expm1(t2)
    # The log of the survival function.
    c1 = 1 / (1.0 + gamma)
    t4 = -gamma * x
    t5 = t3 + np.log(1.0 + gamma * c1 * x) + t4
    # The log of the survival function, or NaN where it has lost its digits.
    t6 = np.abs(t3)
    t5 = unless_swamped(t5, t6 + np.abs(t4))
    # The log of the cdf.
    t7 = np.log(x)
    t8 = -log_exprel(t1)
    t1 = -alpha * t1
    c2 = np.log(alpha) + np.log(lam)
    t1 = np.where(t1 < -40.0, -(c2 + t7 + t8), log_exprel(t1))
    t9 = np.where(t3 < -40.0, -(c2 + t7 + t8 + t2 + t1), log_exprel(t3))
    t9 = unless_swamped(t8 + t2 + t1 + t9, np.abs(t2) + np.abs(t8) + np.abs(t1) + np.abs(t9))
    t1 = log_erlang_ratio(2.0, gamma * x)
    t4 = log_exprel(t4)
    t8 = shift(t1, t4)
    t2 = -t8
    t2 = t8 + log_unless_extreme(x * np.exp(t1 + t2) + np.exp(t4 + t2))
    t2 = unless_swamped(t3 + t2, t6 + np.abs(t2))
    t6 = shift(t9, t2)
    t3 = -t6
    t3 = alpha * lam * np.exp(t9 + t3) + c1 * np.square(gamma) * np.exp(t2 + t3)
    t3 = t6 + log_unless_extreme(t3)
    t7 = t7 + t3
    # The log of the cdf, or NaN where it has lost its digits.
    t3 = unless_swamped(t7, np.abs(t3))
    # The log of the cdf, from the smaller tail.
    t3 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _logsf(x, alpha, lam, gamma):
    # The log of part 1's survival function.
    t1 = np.log1p(lam * x)
    t2 = alpha * t1
    t3 = -np.expm1(t2)
    # The log of the cdf.
    t4 = np.log(x)
    t5 = -log_exprel(t1)
    t1 = -alpha * t1
    c1 = np.log(alpha) + np.log(lam)
    t1 = np.where(t1 < -40.0, -(c1 + t4 + t5), log_exprel(t1))
    t6 = np.where(t3 < -40.0, -(c1 + t4 + t5 + t2 + t1), log_exprel(t3))
    t6 = unless_swamped(t5 + t2 + t1 + t6, np.abs(t2) + np.abs(t5) + np.abs(t1) + np.abs(t6))
    t1 = log_erlang_ratio(2.0, gamma * x)
    t5 = -gamma * x
    t2 = log_exprel(t5)
    t7 = shift(t1, t2)
    t8 = -t7
    t8 = t7 + log_unless_extreme(x * np.exp(t1 + t8) + np.exp(t2 + t8))
    t2 = np.abs(t3)
    t8 = unless_swamped(t3 + t8, t2 + np.abs(t8))
    t1 = shift(t6, t8)
    t7 = -t1
    c2 = 1 / (1.0 + gamma)
    t7 = alpha * lam * np.exp(t6 + t7) + c2 * np.square(gamma) * np.exp(t8 + t7)
    t7 = t1 + log_unless_extreme(t7)
    t4 = t4 + t7
    # The log of the cdf, or NaN where it has lost its digits.
    t7 = unless_swamped(t4, np.abs(t7))
    # The log of the survival function.
    t3 = t3 + np.log(1.0 + gamma * c2 * x) + t5
    # The log of the survival function, or NaN where it has lost its digits.
    t5 = unless_swamped(t3, t2 + np.abs(t5))
    # The log of the survival function, from the smaller tail.
    t5 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t5 < -0.01, t5, np.nan))
    return t5


def _loghazard(x, alpha, lam, gamma):
    # The log of the hazard.
    t1 = lam * x
    t2 = alpha * np.log1p(t1)
    t3 = shift(t2, 0.0)
    t4 = -t3
    c1 = 1 / (1.0 + gamma)
    t5 = c1 * np.square(gamma) * ((1.0 + x) / (1.0 + gamma * c1 * x) * np.exp(t4))
    t5 = log_unless_extreme(alpha * lam * (np.exp(t2 + t4) / (1.0 + t1)) + t5)
    return t3 + t5


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, lam, gamma):
    # What the sums need of the parameters alone.
    c1 = 1 / (1.0 + gamma)
    c2 = gamma * c1
    c3 = alpha * lam
    c4 = np.square(gamma)
    c5 = c1 * c4
    c6 = -c3
    c7 = -c5
    c8 = c1 * c1
    c9 = -c4 * c8 + 2.0 * c2
    c10 = gamma * c8
    c11 = c1 - c10
    c12 = c5 * c11
    c13 = -c12

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = alpha * t2
        s0 = total(np.expm1(t3))
        t4 = 1.0 + c2 * x
        s1 = total(np.log(t4))
        s2 = total(x)
        t5 = shift(t3, 0.0)
        s3 = total(t5)
        t1 = 1 / (1.0 + t1)
        t5 = -t5
        t6 = np.exp(t3 + t5)
        t7 = t1 * t6
        t8 = 1.0 + x
        t4 = 1 / t4
        t5 = np.exp(t5)
        t9 = t8 * t4 * t5
        t10 = c3 * t7 + c5 * t9
        s4 = total(log_unless_extreme(t10))
        # Sums over the data, for the gradient.
        t10 = 1 / t10
        s5 = total(t7, t10)
        t3 = np.exp(t3)
        t11 = t1 * t10
        t12 = -t3 + c3 * (t6 * t11)
        s6 = total(t2, t12)
        t13 = t6 * t10
        s7 = total(x, c6 * (t13 * (t1 * t1)) + alpha * (t1 * t12))
        s8 = total(t9, t10)
        t14 = t8 * (t5 * t10)
        s9 = total(x, t4 + c7 * (t14 * (t4 * t4)))
        # Sums over the data, for the Hessian.
        t15 = t2 * t6
        t16 = t1 * t15
        t17 = lam * t7 + c3 * t16
        t18 = t10 * (t10 * t17)
        s10 = total(t17, t18)
        t17 = t15 * t11
        s11 = total(t2, t17)
        t19 = t2 * t3
        s12 = total(t2, t19)
        s13 = total(t10, t16)
        t16 = x * t1
        t2 = t1 * t16
        t20 = t6 * t16
        t6 = -t6 * t2 + alpha * (t1 * t20)
        t7 = alpha * t7 + c3 * t6
        s14 = total(t7, t18)
        s15 = total(t10, t6)
        s16 = total(t2, t10 * t15)
        s17 = total(t16, t17)
        s18 = total(t19, t16)
        s19 = total(t16, t12)
        t19 = t4 * (x * t4)
        t8 = t5 * (t8 * t19)
        t9 = c9 * t9 + c13 * t8
        s20 = total(t9, t18)
        t18 = t10 * (t10 * t7)
        s21 = total(t7, t18)
        s22 = total(t2, t10 * t20)
        s23 = total(t20, t10 * t2)
        s24 = total(t16, t20 * t11)
        s25 = total(x, t13 * (t1 * t2))
        s26 = total(t16, t3 * t16)
        s27 = total(x, t2 * t12)
        s28 = total(t9, t18)
        s29 = total(t9, t10 * (t10 * t9))
        s30 = total(x, t14 * (t4 * t19))
        s31 = total(x, t19)
        s32 = total(t10, t8)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32] = rows(block)
    # The Hessian, from the sums.
    c14 = alpha * c3
    c15 = s5 - s14 + alpha * s13 + lam * s15 - c3 * s16 + c14 * s17 - alpha * s18 + s19
    c16 = -s21 - c14 * s22 - c14 * s23 + alpha * c14 * s24 + 2.0 * (c3 * s25) - alpha * alpha * s26 - alpha * s27 + 2.0 * (alpha * s15)
    c17 = c1 * c8
    c18 = -s29 + 2.0 * (c11 * c12 * s30) - c11 * c11 * s31 + ((2.0 * c1 - 4.0 * c10) + 2.0 * (c4 * c17)) * s8 + (-2.0 * c8 + 2.0 * (gamma * c17)) * s9 - 2.0 * (c11 * c9 * s32)
    # The size of the value's terms, from the sums.
    c19 = np.abs(s0) + np.abs(s1) + np.abs(gamma) * np.abs(s2) + np.abs(s3) + np.abs(s4)
    return (
        -s0 + s1 - gamma * s2 + s3 + s4,
        lam * s5 + s6,
        s7 + alpha * s5,
        -s2 + c9 * s8 + c11 * s9,
        -s10 + c3 * s11 - s12 + 2.0 * (lam * s13),
        c15,
        -s20,
        c16,
        -s28,
        c18,
        c19,
    )


def _logcdf_kernel(rows, alpha, lam, gamma):
    # What the sums need of the parameters alone.
    c1 = -alpha
    c2 = np.log(alpha) + np.log(lam)
    c3 = -gamma
    c4 = alpha * lam
    c5 = 1 / (1.0 + gamma)
    c6 = np.square(gamma)
    c7 = c5 * c6
    c8 = 1 / alpha
    c9 = -c8
    c10 = -c7
    c11 = 1 / lam
    c12 = -c4
    c13 = c8 * c8
    c14 = alpha * c7
    c15 = -c14
    c16 = c5 * c5
    c17 = -c6 * c16 + 2.0 * (gamma * c5)
    c18 = c11 * c11
    c19 = alpha * alpha
    c20 = -c19

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = once(1, lambda: np.log(x))
        s0 = total(t1)
        t2 = lam * x
        t3 = np.log1p(t2)
        t4 = -log_exprel(t3)
        t5 = alpha * t3
        t6 = c1 * t3
        t7 = t6 < -40.0
        t8 = np.where(t7, -(c2 + t1 + t4), log_exprel(t6))
        t9 = -np.expm1(t5)
        t10 = t9 < -40.0
        t8 = t4 + t5 + t8 + np.where(t10, -(c2 + t1 + t4 + t5 + t8), log_exprel(t9))
        t4 = gamma * x
        t1 = log_erlang_ratio(2.0, t4)
        t11 = c3 * x
        t12 = log_exprel(t11)
        t13 = shift(t1, t12)
        t14 = -t13
        t15 = np.exp(t1 + t14)
        t14 = np.exp(t12 + t14)
        t12 = x * t15 + t14
        t13 = t9 + (t13 + log_unless_extreme(t12))
        t16 = shift(t8, t13)
        s1 = total(t16)
        t16 = -t16
        t8 = np.exp(t8 + t16)
        t16 = np.exp(t13 + t16)
        t13 = c4 * t8 + c7 * t16
        s2 = total(log_unless_extreme(t13))
        # Sums over the data, for the gradient.
        t17 = log_exprel_slope(t6)
        t18 = np.where(t7, c9, -t3 * t17)
        t5 = np.exp(t5)
        t19 = t3 * t5
        t20 = log_exprel_slope(t9)
        t21 = t19 * t20
        t22 = np.where(t10, -(c8 + t3 + t18), -t21)
        t13 = 1 / t13
        t23 = t8 * t13
        s3 = total(t22, t23)
        s4 = total(t18, t23)
        s5 = total(t23)
        t24 = t16 * t13
        t25 = c4 * t23 + c10 * (t5 * t24)
        s6 = total(t3, t25)
        t2 = 1 / (1.0 + t2)
        t26 = x * t2
        t27 = alpha * t26
        t28 = log_exprel_slope(t3)
        t29 = -t26 * t28
        t30 = t26 * t17
        t31 = np.where(t7, -(c11 + t29), c1 * t30)
        t32 = t5 * t26
        t33 = t32 * t20
        t34 = np.where(t10, -(c11 + t27 + t29 + t31), c1 * t33)
        s7 = total(t34, t23)
        s8 = total(t31, t23)
        t35 = alpha * t25 + c12 * (t28 * t23)
        s9 = total(x, t2 * t35)
        t36 = log_exprel_slope(t11)
        t12 = 1 / t12
        t37 = t12 * t24
        t38 = t14 * t37
        s10 = total(x, t36 * t38)
        t39 = log_erlang_ratio(3.0, t4)
        t1 = np.exp(t39 - t1)
        t40 = x * t37
        t41 = t15 * t40
        s11 = total(x, t1 * t41)
        s12 = total(t24)
        # Sums over the data, for the Hessian.
        t22 = t3 + t18 + t22
        t18 = t8 * t22
        t42 = t19 * t16
        t43 = (lam * t8 + c4 * t18) + c10 * t42
        t44 = t13 * (t13 * t43)
        s13 = total(t43, t44)
        t42 = t13 * t42
        s14 = total(t19, t42)
        t18 = t13 * t18
        s15 = total(t22, t18)
        t22 = t19 * t24
        s16 = total(t3, t22)
        t6 = log_exprel_curvature(t6)
        t43 = t3 * t6
        t45 = np.where(t7, c13, t3 * t43)
        t9 = log_exprel_curvature(t9)
        t46 = t19 * t9
        s17 = total(t23, np.where(t10, c13 - t45, t19 * t46 - t3 * t21))
        s18 = total(t23, t45)
        s19 = total(t18)
        t34 = t27 + t29 + t31 + t34
        t31 = t8 * t34
        t29 = t32 * t16
        t8 = (alpha * t8 + c4 * t31) + c15 * t29
        s20 = total(t8, t44)
        s21 = total(t32, t42)
        t31 = t13 * t31
        s22 = total(t31)
        s23 = total(t34, t18)
        s24 = total(t26, t22)
        t30 = np.where(t7, 0.0, alpha * (t26 * t43) - t30)
        t20 = t5 * t20
        t21 = np.where(t10, -t30 - t26, alpha * (t32 * t46) + c1 * (t26 * t21) - t26 * t20)
        s25 = total(t23, t21)
        s26 = total(t23, t30)
        s27 = total(t26, t25)
        t25 = x * t1
        t15 = t15 * t25
        t36 = x * t36
        t14 = t14 * t36
        t30 = -2.0 * (x * t15) - t14
        t21 = t12 * t30
        t46 = t16 * t21
        t16 = c17 * t16 + c7 * t46
        s28 = total(t16, t44)
        s29 = total(t42)
        s30 = total(t21, t42)
        t42 = t13 * (t13 * t8)
        s31 = total(t8, t42)
        t29 = t13 * t29
        s32 = total(t32, t29)
        s33 = total(t34, t31)
        s34 = total(t26, t32 * t24)
        t3 = t26 * log_exprel_curvature(t3)
        t31 = t26 * t3
        t2 = t2 * t26
        t17 = np.where(t7, c18 + t31 - x * (t2 * t28), c19 * (t26 * (t26 * t6)) + alpha * (x * (t2 * t17)))
        t20 = c19 * (t32 * (t32 * t9)) + c20 * (t26 * t33) + alpha * (x * (t2 * t20))
        s35 = total(t23, np.where(t10, c18 + t31 - t17 - x * (t2 * (c1 + t28)), t20))
        s36 = total(t23, t17)
        s37 = total(t26, t23 * t3)
        s38 = total(x, t2 * t35)
        s39 = total(t16, t42)
        s40 = total(t29)
        s41 = total(t21, t29)
        s42 = total(t16, t13 * (t13 * t16))
        t46 = t13 * t46
        s43 = total(t21, t46)
        s44 = total(t30, t24 * (t12 * t21))
        s45 = total(t36, t14 * t37)
        s46 = total(t25, t15 * t40)
        s47 = total(x, t38 * (x * log_exprel_curvature(t11)))
        t25 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t4) - t39)) + 2.0 * t25
        s48 = total(x, t41 * (t1 * t25))
        s49 = total(t46)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41, s42, s43, s44, s45, s46, s47, s48, s49]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41, s42, s43, s44, s45, s46, s47, s48, s49] = rows(block)
    # The Hessian, from the sums.
    c21 = -s13 + c7 * s14 + c4 * s15 - c7 * s16 + c4 * s17 + c4 * s18 + 2.0 * (lam * s19)
    c22 = s5 - s20 + c4 * s25 + s27 + s21 * c14 + alpha * s19 + lam * s22 + c4 * s23 - s24 * c14 + c4 * s26
    c23 = alpha * c14
    c24 = -s31 + s32 * c23 + c4 * s33 - c23 * s34 + c4 * s35 + c4 * s36 - c4 * s37 - s38 + 2.0 * (alpha * s22)
    c25 = s12 * (2.0 * c5 - 4.0 * (gamma * c16) + 2.0 * (c6 * (c5 * c16)))
    c26 = -s42 + c7 * s43 - c7 * s44 + c7 * s45 + 4.0 * (c7 * s46) + c7 * s47 - 2.0 * (c7 * s48) + 2.0 * (c17 * s49) + c25
    return (
        s0 + s1 + s2,
        lam * s5 + s6 + c4 * s3 + c4 * s4,
        alpha * s5 + s9 + c4 * s7 + c4 * s8,
        -c7 * s10 - 2.0 * (c7 * s11) + c17 * s12,
        c21,
        c22,
        -s28 - c17 * s29 - c7 * s30,
        c24,
        -s39 - alpha * c17 * s40 - c14 * s41,
        c26,
        np.abs(s0) + np.abs(s1) + np.abs(s2),
    )


def _logsf_kernel(rows, alpha, lam, gamma):
    # What the sums need of the parameters alone.
    c1 = 1 / (1.0 + gamma)
    c2 = gamma * c1

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = alpha * t2
        s0 = total(np.expm1(t3))
        t4 = 1.0 + c2 * x
        s1 = total(np.log(t4))
        s2 = total(x)
        # Sums over the data, for the gradient.
        t3 = np.exp(t3)
        t5 = t2 * t3
        s3 = total(t5)
        t1 = 1 / (1.0 + t1)
        s4 = total(x, t3 * t1)
        t4 = 1 / t4
        t6 = x * t4
        s5 = total(t6)
        # Sums over the data, for the Hessian.
        s6 = total(t2, t5)
        t2 = x * t1
        s7 = total(t5, t2)
        t5 = t3 * t2
        s8 = total(t5)
        s9 = total(t2, t5)
        s10 = total(x, t3 * (t1 * t2))
        s11 = total(x, t4 * t6)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11] = rows(block)
    # The gradient, from the sums.
    c3 = c1 * c1
    c4 = c1 - gamma * c3
    # The Hessian, from the sums.
    c5 = -c4 * c4 * s11 + (-2.0 * c3 + 2.0 * (gamma * (c1 * c3))) * s5
    return (
        -s0 + s1 - gamma * s2,
        -s3,
        -alpha * s4,
        -s2 + c4 * s5,
        -s6,
        -alpha * s7 - s8,
        0.0,
        -alpha * alpha * s9 + alpha * s10,
        0.0,
        c5,
        np.abs(s0) + np.abs(s1) + np.abs(gamma) * np.abs(s2),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, lam, gamma):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + gamma) ** -1
    t2 = (1 + gamma * x * t1)
    t3 = (1 + lam * x)
    t4 = (alpha * lam * mp.power(t3, -1 + alpha) + gamma ** 2 * t1 * t2 ** -1 * (1 + x))
    return t2 * t4 * mp.exp(1 - mp.power(t3, alpha) - gamma * x)


def _exact_logcdf(mp, x, alpha, lam, gamma):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(1 - mp.power(1 + lam * x, alpha))
    t2 = (1 - (1 + gamma * x * (1 + gamma) ** -1) * mp.exp(-gamma * x))
    return (1 - t1 + t2 * t1)


def _exact_logsf(mp, x, alpha, lam, gamma):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + gamma * x * (1 + gamma) ** -1) * mp.exp(-gamma * x) * mp.exp(1 - mp.power(1 + lam * x, alpha))
    return t1


def _exact_loghazard(mp, x, alpha, lam, gamma):
    # The parts of the formula that are long, or are used twice.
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
