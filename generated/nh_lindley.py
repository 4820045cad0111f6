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
    log1mexp_slope,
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
    t4 = np.log(1.0 + gamma * c1 * x)
    t5 = -gamma * x
    t6 = t3 + t4 + t5
    # The log of the survival function, or NaN where it has lost its digits.
    t7 = np.abs(t5)
    t6 = unless_swamped(t6, np.abs(t3) + t7)
    # The log of part 2's survival function.
    t4 = t4 + t5
    # The log of part 2's survival function, or NaN where it has lost its digits.
    t7 = unless_swamped(t4, t7)
    # The log of the cdf.
    t8 = t3 < -0.6931471805599453
    t4 = np.log(x)
    t9 = -log_exprel(t1)
    t1 = -alpha * t1
    c2 = np.log(alpha) + np.log(lam)
    t1 = np.where(t1 < -40.0, -(c2 + t4 + t9), log_exprel(t1))
    t10 = np.where(t3 < -40.0, -(c2 + t4 + t9 + t2 + t1), log_exprel(t3))
    t10 = np.where(t8, log1mexp(t3), t4 + t9 + t2 + t1 + t10)
    t11 = t7 < -0.6931471805599453
    t1 = log_erlang_ratio(2.0, gamma * x)
    t5 = log_exprel(t5)
    t2 = shift(t1, t5)
    t9 = -t2
    t9 = t2 + log_unless_extreme(x * np.exp(t1 + t9) + np.exp(t5 + t9))
    t9 = t3 + np.where(t11, log1mexp(t7), t4 + t9)
    t4 = shift(t10, t9)
    t7 = -t4
    t9 = t9 + t7
    t7 = t10 + t7
    t10 = shift(t9, t7)
    t3 = -t10
    t3 = np.where(t11, 1.0, c1 * np.square(gamma)) * np.exp(t9 + t3) + np.where(t8, 1.0, alpha * lam) * np.exp(t7 + t3)
    t3 = t10 + log_unless_extreme(t3)
    t10 = t4 + t3
    # The log of the cdf, or NaN where it has lost its digits.
    t3 = unless_swamped(t10, np.abs(t4) + np.abs(t3))
    # The log of the cdf, from the smaller tail.
    t3 = np.where(t6 < -0.6931471805599453, log1mexp(t6), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _logsf(x, alpha, lam, gamma):
    # The log of part 1's survival function.
    t1 = np.log1p(lam * x)
    t2 = alpha * t1
    t3 = -np.expm1(t2)
    # The log of part 2's survival function.
    c1 = 1 / (1.0 + gamma)
    t4 = np.log(1.0 + gamma * c1 * x)
    t5 = -gamma * x
    t6 = t4 + t5
    # The log of part 2's survival function, or NaN where it has lost its digits.
    t7 = np.abs(t5)
    t6 = unless_swamped(t6, t7)
    # The log of the cdf.
    t8 = t3 < -0.6931471805599453
    t9 = np.log(x)
    t10 = -log_exprel(t1)
    t1 = -alpha * t1
    c2 = np.log(alpha) + np.log(lam)
    t1 = np.where(t1 < -40.0, -(c2 + t9 + t10), log_exprel(t1))
    t11 = np.where(t3 < -40.0, -(c2 + t9 + t10 + t2 + t1), log_exprel(t3))
    t11 = np.where(t8, log1mexp(t3), t9 + t10 + t2 + t1 + t11)
    t12 = t6 < -0.6931471805599453
    t1 = log_erlang_ratio(2.0, gamma * x)
    t2 = log_exprel(t5)
    t10 = shift(t1, t2)
    t13 = -t10
    t13 = t10 + log_unless_extreme(x * np.exp(t1 + t13) + np.exp(t2 + t13))
    t13 = t3 + np.where(t12, log1mexp(t6), t9 + t13)
    t9 = shift(t11, t13)
    t6 = -t9
    t13 = t13 + t6
    t6 = t11 + t6
    t11 = shift(t13, t6)
    t2 = -t11
    t2 = np.where(t12, 1.0, c1 * np.square(gamma)) * np.exp(t13 + t2) + np.where(t8, 1.0, alpha * lam) * np.exp(t6 + t2)
    t2 = t11 + log_unless_extreme(t2)
    t11 = t9 + t2
    # The log of the cdf, or NaN where it has lost its digits.
    t2 = unless_swamped(t11, np.abs(t9) + np.abs(t2))
    # The log of the survival function.
    t5 = t3 + t4 + t5
    # The log of the survival function, or NaN where it has lost its digits.
    t7 = unless_swamped(t5, np.abs(t3) + t7)
    # The log of the survival function, from the smaller tail.
    t7 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t7 < -0.01, t7, np.nan))
    return t7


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
    c3 = 1 / (1.0 + gamma)
    c4 = gamma * c3
    c5 = -gamma
    c6 = np.square(gamma)
    c7 = c3 * c6
    c8 = alpha * lam
    c9 = 1 / alpha
    c10 = -c9
    c11 = 1 / lam
    c12 = c3 * c3
    c13 = -c6 * c12 + 2.0 * c4
    c14 = gamma * c12
    c15 = c3 - c14
    c16 = c9 * c9
    c17 = alpha * alpha
    c18 = -c17
    c19 = c11 * c11
    c20 = c3 * c12
    c21 = 2.0 * c3 - 4.0 * c14 + 2.0 * (c6 * c20)
    c22 = -c15 * c15
    c23 = -2.0 * c12 + 2.0 * (gamma * c20)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = alpha * t2
        t4 = -np.expm1(t3)
        t5 = t4 < -0.6931471805599453
        t6 = once(1, lambda: np.log(x))
        t7 = -log_exprel(t2)
        t8 = c1 * t2
        t9 = t8 < -40.0
        t10 = np.where(t9, -(c2 + t6 + t7), log_exprel(t8))
        t11 = t4 < -40.0
        t10 = t6 + t7 + t3 + t10 + np.where(t11, -(c2 + t6 + t7 + t3 + t10), log_exprel(t4))
        t10 = np.where(t5, log1mexp(t4), t10)
        t7 = 1.0 + c4 * x
        t12 = c5 * x
        t13 = np.log(t7) + t12
        t14 = t13 < -0.6931471805599453
        t15 = gamma * x
        t16 = log_erlang_ratio(2.0, t15)
        t17 = log_exprel(t12)
        t18 = shift(t16, t17)
        t19 = -t18
        t20 = np.exp(t16 + t19)
        t19 = np.exp(t17 + t19)
        t17 = x * t20 + t19
        t18 = np.where(t14, log1mexp(t13), t6 + (t18 + log_unless_extreme(t17)))
        t18 = t4 + t18
        t6 = shift(t10, t18)
        s0 = total(t6)
        t6 = -t6
        t18 = t18 + t6
        t6 = t10 + t6
        t10 = shift(t18, t6)
        s1 = total(t10)
        t21 = np.where(t14, 1.0, c7)
        t10 = -t10
        t18 = np.exp(t18 + t10)
        t22 = np.where(t5, 1.0, c8)
        t10 = np.exp(t6 + t10)
        t6 = t21 * t18 + t22 * t10
        s2 = total(log_unless_extreme(t6))
        # Sums over the data, for the gradient.
        t23 = np.where(t5, 0.0, lam)
        t6 = 1 / t6
        t24 = t10 * t6
        s3 = total(t23, t24)
        t3 = np.exp(t3)
        t25 = t21 * t6
        t26 = t18 * t25
        t27 = t3 * t26
        s4 = total(t2, t27)
        t28 = t2 * t3
        t29 = log1mexp_slope(t4)
        t30 = t28 * t29
        t31 = log_exprel_slope(t8)
        t32 = np.where(t9, c10, -t2 * t31)
        t33 = log_exprel_slope(t4)
        t34 = t28 * t33
        t32 = np.where(t5, -t30, t2 + t32 + np.where(t11, -(c9 + t2 + t32), -t34))
        t35 = t22 * t6
        t36 = t10 * t35
        s5 = total(t32, t36)
        t37 = np.where(t5, 0.0, alpha)
        s6 = total(t37, t24)
        t1 = 1 / (1.0 + t1)
        s7 = total(x, t1 * t27)
        t38 = x * t1
        t39 = t3 * t38
        t40 = t39 * t29
        t41 = alpha * t38
        t42 = log_exprel_slope(t2)
        t43 = -t38 * t42
        t44 = t38 * t31
        t45 = np.where(t9, -(c11 + t43), c1 * t44)
        t46 = t39 * t33
        t45 = t41 + t43 + t45 + np.where(t11, -(c11 + t41 + t43 + t45), c1 * t46)
        t45 = np.where(t5, c1 * t40, t45)
        s8 = total(t45, t36)
        t43 = np.where(t14, 0.0, c13)
        t41 = t18 * t6
        s9 = total(t43, t41)
        t13 = log1mexp_slope(t13)
        t7 = 1 / t7
        t47 = x * t7
        t48 = c15 * t47 - x
        t17 = 1 / t17
        t49 = log_erlang_ratio(3.0, t15)
        t16 = np.exp(t49 - t16)
        t50 = x * t16
        t51 = t20 * t50
        t52 = x * log_exprel_slope(t12)
        t53 = t19 * t52
        t54 = -2.0 * (x * t51) - t53
        t55 = t17 * t54
        t56 = np.where(t14, t13 * t48, t55)
        s10 = total(t56, t26)
        # Sums over the data, for the Hessian.
        t57 = t28 * t18
        t58 = t10 * t32
        t59 = -t21 * t57 + (t10 * t23 + t22 * t58)
        t60 = t6 * (t6 * t59)
        s11 = total(t59, t60)
        t59 = t6 * t58
        s12 = total(t23, t59)
        t23 = t6 * t23
        s13 = total(t58, t23)
        t58 = t58 * t35
        s14 = total(t32, t58)
        t32 = t57 * t25
        s15 = total(t28, t32)
        t61 = t28 * t26
        s16 = total(t2, t61)
        t62 = t29 * (1.0 - t29)
        t63 = t28 * t62
        t8 = log_exprel_curvature(t8)
        t64 = t2 * t8
        t65 = np.where(t9, c16, t2 * t64)
        t4 = log_exprel_curvature(t4)
        t66 = t28 * t4
        t28 = np.where(t5, t28 * t63 - t2 * t30, t65 + np.where(t11, c16 - t65, t28 * t66 - t2 * t34))
        s17 = total(t36, t28)
        t28 = t39 * t18
        t65 = t10 * t45
        t22 = c1 * (t21 * t28) + (t10 * t37 + t22 * t65)
        s18 = total(t22, t60)
        s19 = total(t37, t59)
        s20 = total(t65, t23)
        s21 = total(t45, t58)
        s22 = total(t24, np.where(t5, 0.0, 1.0))
        s23 = total(t39, t32)
        s24 = total(t38, t61)
        s25 = total(t38, t27)
        t29 = t3 * t29
        t44 = np.where(t9, 0.0, alpha * (t38 * t64) - t44)
        t33 = t3 * t33
        t34 = np.where(t11, -t44 - t38, alpha * (t39 * t66) + c1 * (t38 * t34) - t38 * t33)
        t34 = np.where(t5, alpha * (t39 * t63) + c1 * (t38 * t30) - t38 * t29, t38 + t44 + t34)
        s26 = total(t36, t34)
        t34 = t18 * t56
        t21 = t18 * t43 + t21 * t34
        s27 = total(t21, t60)
        s28 = total(t43, t6 * t57)
        s29 = total(t56, t32)
        t32 = t6 * (t6 * t22)
        s30 = total(t22, t32)
        s31 = total(t37, t6 * t65)
        s32 = total(t65, t6 * t37)
        s33 = total(t45, t65 * t35)
        t35 = t28 * t25
        s34 = total(t39, t35)
        s35 = total(t38, t39 * t26)
        t1 = t1 * t38
        s36 = total(x, t1 * t27)
        t29 = c17 * (t39 * (t39 * t62)) + c18 * (t38 * t40) + alpha * (x * (t1 * t29))
        t2 = t38 * (t38 * log_exprel_curvature(t2))
        t31 = np.where(t9, c19 + t2 - x * (t1 * t42), c17 * (t38 * (t38 * t8)) + alpha * (x * (t1 * t31)))
        t33 = c17 * (t39 * (t39 * t4)) + c18 * (t38 * t46) + alpha * (x * (t1 * t33))
        t42 = t31 + np.where(t11, c19 + t2 - t31 - x * (t1 * (c1 + t42)), t33) - t2 - x * (t1 * (alpha - t42))
        s37 = total(t36, np.where(t5, t29, t42))
        s38 = total(t21, t32)
        s39 = total(t43, t6 * t28)
        s40 = total(t56, t35)
        s41 = total(t21, t6 * (t6 * t21))
        s42 = total(t43, t6 * t34)
        s43 = total(t34, t6 * t43)
        s44 = total(t56, t34 * t25)
        s45 = total(t41, np.where(t14, 0.0, c21))
        t13 = t48 * (t48 * (t13 * (1.0 - t13))) + c22 * (x * (t7 * t47 * t13)) + c23 * (x * (t7 * t13))
        t7 = x * t17
        t49 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t15) - t49)) + 2.0 * t50
        t49 = -t54 * (t17 * t55) + t52 * (t17 * t53) + 4.0 * (t50 * (t51 * t7)) + x * (t19 * t17 * (x * log_exprel_curvature(t12))) - 2.0 * (x * (t20 * t7 * (t16 * t49)))
        s46 = total(t26, np.where(t14, t13, t49))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41, s42, s43, s44, s45, s46]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41, s42, s43, s44, s45, s46] = rows(block)
    # The Hessian, from the sums.
    c24 = s19 + s20 + s21 + s22 + s26 - s18 + alpha * s23 - alpha * s24 - s25
    c25 = s31 + s32 + s33 - s30 + c17 * s34 - c17 * s35 + alpha * s36 + s37
    return (
        s0 + s1 + s2,
        s3 + s5 - s4,
        s6 + s8 - alpha * s7,
        s9 + s10,
        s12 + s13 + s14 + s15 + s17 - s11 - s16,
        c24,
        -s28 - s29 - s27,
        c25,
        -s38 - alpha * s39 - alpha * s40,
        -s41 + s42 + s43 + s44 + s45 + s46,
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
    t5 = t2 * t4 * mp.exp(mp.added(1, -mp.power(t3, alpha), -gamma * x))
    return t5


def _exact_logcdf(mp, x, alpha, lam, gamma):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(mp.added(1, -mp.power(1 + lam * x, alpha)))
    t2 = mp.added(1, -(1 + gamma * x * (1 + gamma) ** -1) * mp.exp(-gamma * x))
    return mp.added(1, -t1, t2 * t1)


def _exact_logsf(mp, x, alpha, lam, gamma):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + gamma * x * (1 + gamma) ** -1) * mp.exp(-gamma * x) * mp.exp(mp.added(1, -mp.power(1 + lam * x, alpha)))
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
