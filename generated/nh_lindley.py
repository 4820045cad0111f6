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
    c1 = 1.0 + gamma
    t4 = np.log(1.0 + gamma / c1 * x)
    t5 = -gamma * x
    t6 = t3 + t4 + t5
    # The log of the survival function, or NaN where it has lost its digits.
    t7 = np.abs(t5)
    t6 = unless_swamped(t6, np.abs(t3) + t7)
    # The log of part 1's cdf.
    c2 = np.log(alpha) + np.log(lam)
    t8 = np.log(x)
    t9 = -log_exprel(t1)
    t1 = -alpha * t1
    t1 = np.where(t1 < -40.0, -(c2 + t8 + t9), log_exprel(t1))
    t10 = np.where(t3 < -40.0, -(c2 + t8 + t9 + t2 + t1), log_exprel(t3))
    t11 = c2 + t8 + t9 + t2 + t1 + t10
    # The log of part 1's cdf, or NaN where it has lost its digits.
    t10 = unless_swamped(t11, np.abs(t2) + np.abs(t9) + np.abs(t1) + np.abs(t10))
    # The log of part 2's survival function.
    t4 = t4 + t5
    # The log of part 2's survival function, or NaN where it has lost its digits.
    t7 = unless_swamped(t4, t7)
    # The log of part 2's cdf.
    t4 = log_erlang_ratio(2.0, gamma * x)
    t5 = log_exprel(t5)
    t1 = shift(t4, t5)
    t9 = -t1
    t9 = t1 + log_unless_extreme(x * np.exp(t4 + t9) + np.exp(t5 + t9))
    t8 = (2.0 * np.log(gamma) - np.log(c1)) + t8 + t9
    # The log of part 2's cdf, or NaN where it has lost its digits.
    t9 = unless_swamped(t8, np.abs(t9))
    # The log of the cdf.
    t10 = np.where(t3 < -0.6931471805599453, log1mexp(t3), t10)
    t9 = t3 + np.where(t7 < -0.6931471805599453, log1mexp(t7), t9)
    t7 = shift(t10, t9)
    t3 = -t7
    t9 = t9 + t3
    t3 = t10 + t3
    t10 = shift(t9, t3)
    t8 = -t10
    t8 = t10 + log_unless_extreme(np.exp(t9 + t8) + np.exp(t3 + t8))
    t3 = t7 + t8
    # The log of the cdf, or NaN where it has lost its digits.
    t8 = unless_swamped(t3, np.abs(t7) + np.abs(t8))
    # The log of the cdf, from the smaller tail.
    t8 = np.where(t6 < -0.6931471805599453, log1mexp(t6), np.where(t8 < -0.01, t8, np.nan))
    return t8


def _logsf(x, alpha, lam, gamma):
    # The log of part 1's survival function.
    t1 = np.log1p(lam * x)
    t2 = alpha * t1
    t3 = -np.expm1(t2)
    # The log of part 1's cdf.
    c1 = np.log(alpha) + np.log(lam)
    t4 = np.log(x)
    t5 = -log_exprel(t1)
    t1 = -alpha * t1
    t1 = np.where(t1 < -40.0, -(c1 + t4 + t5), log_exprel(t1))
    t6 = np.where(t3 < -40.0, -(c1 + t4 + t5 + t2 + t1), log_exprel(t3))
    t7 = c1 + t4 + t5 + t2 + t1 + t6
    # The log of part 1's cdf, or NaN where it has lost its digits.
    t6 = unless_swamped(t7, np.abs(t2) + np.abs(t5) + np.abs(t1) + np.abs(t6))
    # The log of part 2's survival function.
    c2 = 1.0 + gamma
    t1 = np.log(1.0 + gamma / c2 * x)
    t5 = -gamma * x
    t2 = t1 + t5
    # The log of part 2's survival function, or NaN where it has lost its digits.
    t7 = np.abs(t5)
    t2 = unless_swamped(t2, t7)
    # The log of part 2's cdf.
    t8 = log_erlang_ratio(2.0, gamma * x)
    t9 = log_exprel(t5)
    t10 = shift(t8, t9)
    t11 = -t10
    t11 = t10 + log_unless_extreme(x * np.exp(t8 + t11) + np.exp(t9 + t11))
    t4 = (2.0 * np.log(gamma) - np.log(c2)) + t4 + t11
    # The log of part 2's cdf, or NaN where it has lost its digits.
    t11 = unless_swamped(t4, np.abs(t11))
    # The log of the cdf.
    t6 = np.where(t3 < -0.6931471805599453, log1mexp(t3), t6)
    t11 = t3 + np.where(t2 < -0.6931471805599453, log1mexp(t2), t11)
    t2 = shift(t6, t11)
    t4 = -t2
    t11 = t11 + t4
    t4 = t6 + t4
    t6 = shift(t11, t4)
    t9 = -t6
    t9 = t6 + log_unless_extreme(np.exp(t11 + t9) + np.exp(t4 + t9))
    t4 = t2 + t9
    # The log of the cdf, or NaN where it has lost its digits.
    t9 = unless_swamped(t4, np.abs(t2) + np.abs(t9))
    # The log of the survival function.
    t5 = t3 + t1 + t5
    # The log of the survival function, or NaN where it has lost its digits.
    t7 = unless_swamped(t5, np.abs(t3) + t7)
    # The log of the survival function, from the smaller tail.
    t7 = np.where(t9 < -0.6931471805599453, log1mexp(t9), np.where(t7 < -0.01, t7, np.nan))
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
    c1 = np.log(alpha) + np.log(lam)
    c2 = -alpha
    c3 = 1.0 + gamma
    c4 = 1 / c3
    c5 = gamma * c4
    c6 = -gamma
    c7 = 2.0 * np.log(gamma) - np.log(c3)
    c8 = 1 / alpha
    c9 = -c8
    c10 = 1 / lam
    c11 = c4 * c4
    c12 = c4 - gamma * c11
    c13 = 1 / gamma
    c14 = 2.0 * c13 - c4
    c15 = c8 * c8
    c16 = -c15
    c17 = alpha * alpha
    c18 = -c17
    c19 = c10 * c10
    c20 = -c19
    c21 = -c12 * c12
    c22 = -2.0 * c11 + 2.0 * (gamma * (c4 * c11))
    c23 = c11 - 2.0 * (c13 * c13)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = alpha * t2
        t4 = -np.expm1(t3)
        t5 = t4 < -0.6931471805599453
        t6 = once(1, lambda: np.log(x))
        t7 = -log_exprel(t2)
        t8 = c2 * t2
        t9 = t8 < -40.0
        t10 = np.where(t9, -(c1 + t6 + t7), log_exprel(t8))
        t11 = t4 < -40.0
        t10 = c1 + t6 + t7 + t3 + t10 + np.where(t11, -(c1 + t6 + t7 + t3 + t10), log_exprel(t4))
        t10 = np.where(t5, log1mexp(t4), t10)
        t7 = 1.0 + c5 * x
        t12 = c6 * x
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
        t18 = np.where(t14, log1mexp(t13), c7 + t6 + (t18 + log_unless_extreme(t17)))
        t18 = t4 + t18
        t6 = shift(t10, t18)
        s0 = total(t6)
        t6 = -t6
        t18 = t18 + t6
        t6 = t10 + t6
        t10 = shift(t18, t6)
        s1 = total(t10)
        t10 = -t10
        t18 = np.exp(t18 + t10)
        t10 = np.exp(t6 + t10)
        t6 = t18 + t10
        s2 = total(log_unless_extreme(t6))
        # Sums over the data, for the gradient.
        t3 = np.exp(t3)
        t6 = 1 / t6
        t21 = t18 * t6
        t22 = t3 * t21
        s3 = total(t2, t22)
        t23 = t2 * t3
        t24 = log1mexp_slope(t4)
        t25 = t23 * t24
        t26 = log_exprel_slope(t8)
        t27 = np.where(t9, c9, -t2 * t26)
        t28 = log_exprel_slope(t4)
        t29 = t23 * t28
        t27 = np.where(t5, -t25, c8 + t2 + t27 + np.where(t11, -(c8 + t2 + t27), -t29))
        t30 = t10 * t6
        s4 = total(t27, t30)
        t1 = 1 / (1.0 + t1)
        s5 = total(x, t1 * t22)
        t31 = x * t1
        t32 = t3 * t31
        t33 = t32 * t24
        t34 = alpha * t31
        t35 = log_exprel_slope(t2)
        t36 = -t31 * t35
        t37 = t31 * t26
        t38 = np.where(t9, -(c10 + t36), c2 * t37)
        t39 = t32 * t28
        t38 = c10 + t34 + t36 + t38 + np.where(t11, -(c10 + t34 + t36 + t38), c2 * t39)
        t38 = np.where(t5, c2 * t33, t38)
        s6 = total(t38, t30)
        t13 = log1mexp_slope(t13)
        t7 = 1 / t7
        t36 = x * t7
        t34 = c12 * t36 - x
        t17 = 1 / t17
        t40 = log_erlang_ratio(3.0, t15)
        t16 = np.exp(t40 - t16)
        t41 = x * t16
        t42 = t20 * t41
        t43 = x * log_exprel_slope(t12)
        t44 = t19 * t43
        t45 = -2.0 * (x * t42) - t44
        t46 = t17 * t45
        t47 = np.where(t14, t13 * t34, c14 + t46)
        s7 = total(t47, t21)
        # Sums over the data, for the Hessian.
        t48 = t23 * t18
        t49 = t10 * t27
        t50 = -t48 + t49
        t51 = t6 * (t6 * t50)
        s8 = total(t50, t51)
        t49 = t6 * t49
        s9 = total(t27, t49)
        t48 = t6 * t48
        s10 = total(t23, t48)
        t27 = t23 * t21
        s11 = total(t2, t27)
        t50 = t24 * (1.0 - t24)
        t52 = t23 * t50
        t8 = log_exprel_curvature(t8)
        t53 = t2 * t8
        t54 = np.where(t9, c15, t2 * t53)
        t4 = log_exprel_curvature(t4)
        t55 = t23 * t4
        t23 = np.where(t5, t23 * t52 - t2 * t25, c16 + t54 + np.where(t11, c15 - t54, t23 * t55 - t2 * t29))
        s12 = total(t30, t23)
        t23 = t32 * t18
        t10 = t10 * t38
        t54 = c2 * t23 + t10
        s13 = total(t54, t51)
        s14 = total(t38, t49)
        s15 = total(t32, t48)
        s16 = total(t31, t27)
        s17 = total(t31, t22)
        t24 = t3 * t24
        t37 = np.where(t9, 0.0, alpha * (t31 * t53) - t37)
        t28 = t3 * t28
        t29 = np.where(t11, -t37 - t31, alpha * (t32 * t55) + c2 * (t31 * t29) - t31 * t28)
        t29 = np.where(t5, alpha * (t32 * t52) + c2 * (t31 * t25) - t31 * t24, t31 + t37 + t29)
        s18 = total(t30, t29)
        t18 = t18 * t47
        s19 = total(t18, t51)
        s20 = total(t47, t48)
        t48 = t6 * (t6 * t54)
        s21 = total(t54, t48)
        s22 = total(t38, t6 * t10)
        t23 = t6 * t23
        s23 = total(t32, t23)
        s24 = total(t31, t32 * t21)
        t1 = t1 * t31
        s25 = total(x, t1 * t22)
        t24 = c17 * (t32 * (t32 * t50)) + c18 * (t31 * t33) + alpha * (x * (t1 * t24))
        t2 = t31 * (t31 * log_exprel_curvature(t2))
        t26 = np.where(t9, c19 + t2 - x * (t1 * t35), c17 * (t31 * (t31 * t8)) + alpha * (x * (t1 * t26)))
        t28 = c17 * (t32 * (t32 * t4)) + c18 * (t31 * t39) + alpha * (x * (t1 * t28))
        t35 = c20 + t26 + np.where(t11, c19 + t2 - t26 - x * (t1 * (c2 + t35)), t28) - t2 - x * (t1 * (alpha - t35))
        s26 = total(t30, np.where(t5, t24, t35))
        s27 = total(t18, t48)
        s28 = total(t47, t23)
        t23 = t6 * t18
        s29 = total(t18, t6 * t23)
        s30 = total(t47, t23)
        t13 = t34 * (t34 * (t13 * (1.0 - t13))) + c21 * (x * (t7 * t36 * t13)) + c22 * (x * (t7 * t13))
        t7 = x * t17
        t40 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t15) - t40)) + 2.0 * t41
        t40 = c23 - t45 * (t17 * t46) + t43 * (t17 * t44) + 4.0 * (t41 * (t42 * t7)) + x * (t19 * t17 * (x * log_exprel_curvature(t12))) - 2.0 * (x * (t20 * t7 * (t16 * t40)))
        s31 = total(t21, np.where(t14, t13, t40))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31] = rows(block)
    return (
        s0 + s1 + s2,
        s4 - s3,
        s6 - alpha * s5,
        s7,
        s9 + s10 + s12 - s8 - s11,
        s14 + s18 + alpha * s15 - s13 - alpha * s16 - s17,
        -s20 - s19,
        -s21 + s22 + s26 + c17 * s23 - c17 * s24 + alpha * s25,
        -s27 - alpha * s28,
        -s29 + s30 + s31,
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
        -s8 - alpha * s7,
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
