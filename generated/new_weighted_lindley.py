"""A lifetime distribution, as DECLARATION states it.

    S(x) = (alpha + 1)**2*(-lam**2*exp(-x*(alpha*lam + lam))/(alpha*lam + lam) -
           lam**2*(x*(alpha*lam + lam) + 1)*exp(-x*(alpha*lam + lam))/(alpha*lam + lam)**2 +
           lam*exp(-lam*x) + (lam*x + 1)*exp(-lam*x))/(alpha*lam*(alpha + 1) + alpha*(alpha +
           2))
    f(x) = lam**2*(1 - exp(-alpha*lam*x))*(alpha + 1)**2*(x + 1)*exp(-lam*x)/(alpha*lam*(alpha +
           1) + alpha*(alpha + 2))
    alpha in (0, inf), lam in (0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log1mexp_slope,
    log_erlang_ratio,
    log_expit,
    log_exprel,
    log_exprel_curvature,
    log_exprel_slope,
    log_unless_extreme,
    shift,
    unless_cancelled,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quadrature import log_integral
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'new_weighted_lindley',
    'pdf': 'lam**2*(1 + alpha)**2*(1 + x)*(1 - exp(-lam*alpha*x))*exp(-lam*x)/(alpha*lam*(1 + alpha) + alpha*(2 + alpha))',
    'parameters': {'alpha': '(0, inf)', 'lam': '(0, inf)'},
}
PARAMETERS = {'alpha': '(0, inf)', 'lam': '(0, inf)'}


def logpdf(x, alpha, lam):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [alpha, lam]))


def pdf(x, alpha, lam):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, alpha, lam))


def logcdf(x, alpha, lam):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [alpha, lam]))


def cdf(x, alpha, lam):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, alpha, lam))


def logsf(x, alpha, lam):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [alpha, lam]))


def sf(x, alpha, lam):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, alpha, lam))


def loghazard(x, alpha, lam):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [alpha, lam]))


def hazard(x, alpha, lam):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, alpha, lam))


def cumulative_hazard(x, alpha, lam):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, alpha, lam)


def ppf(q, alpha, lam):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [alpha, lam])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, alpha, lam):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [alpha, lam])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, alpha, lam, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [alpha, lam]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(alpha, lam):
    return 0.0, np.inf


def _logpdf(x, alpha, lam):
    # The log of the density.
    c1 = 1.0 + alpha
    c2 = 2.0 * np.log(c1) - np.log(lam * c1 + 2.0 * (1.0 + 0.5 * alpha)) + 3.0 * np.log(lam)
    t1 = log_exprel(-alpha * lam * x)
    t2 = -lam * x
    t3 = c2 + np.log(x) + np.log(1.0 + x) + t1 + t2
    return unless_swamped(t3, np.abs(t1) + np.abs(t2))


def _logcdf(x, alpha, lam):
    # The log of the survival function, or NaN where it has lost its digits.
    c1 = 1.0 + alpha
    c2 = np.log(c1)
    c3 = 2.0 * c2
    c4 = lam * c1
    c5 = 0.5 * alpha
    c6 = -np.log(c4 + 2.0 * (1.0 + c5))
    c7 = c3 - np.log(alpha) + c6
    t1 = -lam * x
    c8 = -c4
    t2 = c8 * x
    t3 = shift(t1, t2)
    t4 = -t3
    t5 = t2 + t4
    t4 = t1 + t4
    t6 = shift(t5, t4)
    c9 = 1 / c1
    t7 = -t6
    t8 = np.exp(t5 + t7)
    t9 = -lam * c9 * t8
    t7 = np.exp(t4 + t7)
    t10 = lam * t7
    c10 = np.square(c9)
    t11 = c4 * x
    t8 = -c10 * ((1.0 + t11) * t8)
    t12 = lam * x
    t13 = 1.0 + t12
    t7 = t13 * t7
    t7 = unless_cancelled(t9 + t10 + t8 + t7, np.abs(t9) + np.abs(t10) + np.abs(t8) + np.abs(t7))
    t7 = t3 + (t6 + log_unless_extreme(t7))
    c11 = -2.0 * c2
    t6 = shift(t4, t5)
    c12 = alpha * lam
    c13 = np.square(alpha)
    c14 = lam * c13
    c15 = 0.5 * c14
    c16 = 0.5 * lam
    c17 = c12 + c15 + c16
    t8 = -t6
    t4 = np.exp(t4 + t8)
    t10 = x * t4
    c18 = -0.5 * lam
    c19 = -0.5 * c12
    c20 = c18 + c19
    t8 = np.exp(t5 + t8)
    t5 = x * t8
    c21 = 0.5 * c13
    t9 = c17 * t10 + c20 * t5 + (alpha + 0.5 + c12 + c21 + c15 + c16) * t4 + (-0.5 + c18 + c19) * t8
    t8 = np.abs(c12 * t10) + np.abs(c19 * t5) + np.abs(c12 * t4) + np.abs(c19 * t8) + np.abs(alpha * t4) + np.abs(c15 * t10) + np.abs(c15 * t4) + np.abs(c21 * t4) + np.abs(c16 * t10) + np.abs(c18 * t5) + np.abs(c16 * t4) + np.abs(c18 * t8) + np.abs(0.5 * t4) + np.abs(-0.5 * t8)
    t8 = 0.6931471805599453 + t3 + (t6 + log_unless_extreme(unless_cancelled(t9, t8)))
    t9 = log_exprel(t1)
    t6 = log_exprel(t2)
    t3 = shift(t1, t9, t2, t6, 0.0)
    c22 = 0.5 * c12
    c23 = alpha * (1.0 + c5 + c22 + c16)
    t4 = -t3
    t5 = c23 * np.exp(t4)
    t10 = x * np.exp(t1 + t4)
    c24 = -c12
    c25 = -0.5 * c14
    c26 = np.square(lam)
    c27 = -alpha * c26
    c28 = -0.5 * np.square(c12)
    c29 = -0.5 * c26
    t14 = x * np.exp(t9 + t4)
    t15 = x * np.exp(t2 + t4)
    c30 = 0.5 * (c26 * (alpha * c1))
    c31 = 0.5 * c4
    c32 = 0.5 * (c1 * c26)
    t4 = x * np.exp(t6 + t4)
    t16 = t5 + c17 * t10 + (c24 + c25 + c18 + c27 + c28 + c29) * t14 + c20 * t15 + (c30 + c31 + c32) * t4
    t14 = np.abs(c12 * t10) + np.abs(c24 * t14) + np.abs(c19 * t15) + np.abs(c30 * t4) + np.abs(c27 * t14) + np.abs(t5) + np.abs(c15 * t10) + np.abs(c25 * t14) + np.abs(c28 * t14) + np.abs(c31 * t4) + np.abs(c16 * t10) + np.abs(c18 * t14) + np.abs(c18 * t15) + np.abs(c32 * t4) + np.abs(c29 * t14)
    t14 = 0.6931471805599453 + (t3 + log_unless_extreme(unless_cancelled(t16, t14)))
    t7 = np.where(np.isnan(t7), c11 + np.where(np.isnan(t8), t14, t8), t7)
    t11 = log_erlang_ratio(2.0, t11)
    t8 = np.log(x)
    t14 = 2.0 * t8
    t16 = unless_swamped(t11 + t14, np.abs(t11))
    t12 = log_erlang_ratio(2.0, t12)
    t3 = unless_swamped(t14 + t12, np.abs(t12))
    t4 = shift(0.0, t9, t6, t16, t3)
    t15 = -t4
    t10 = c10 * c23 * np.exp(t15)
    t5 = c29 * (x * np.exp(t9 + t15))
    c33 = 0.5 * c26
    t17 = c33 * (x * np.exp(t6 + t15))
    t18 = c33 * np.exp(t16 + t15)
    t15 = c29 * np.exp(t3 + t15)
    t3 = np.abs(t10) + np.abs(t5) + np.abs(t17) + np.abs(t18) + np.abs(t15)
    t3 = log_unless_extreme(unless_cancelled(t10 + t5 + t17 + t18 + t15, t3))
    t7 = np.where(np.isnan(t7), 0.6931471805599453 + (t4 + t3), t7)
    t7 = unless_swamped(c7 + t7, np.abs(t7))
    t19 = np.isnan(t7)
    c34 = np.log(lam)
    c35 = c3 + c6 + 3.0 * c34
    _integral_1 = log_integral(_integrand_1, None, 0, t19, alpha, lam, x, is_smooth=True)
    t3 = _integral_1[0]
    t7 = np.where(t19, unless_swamped(c35 + t1 + t3, np.abs(t1) + np.abs(t3)), t7)
    # The log of the cdf, or NaN where it has lost its digits.
    t3 = shift(0.0, t9, t6, t16, t1)
    t4 = -t3
    t15 = np.exp(t4)
    t18 = c26 * (x * np.exp(t9 + t4))
    c36 = -c26
    t17 = c36 * (x * np.exp(t6 + t4))
    t16 = c36 * np.exp(t16 + t4)
    t4 = -t13 * np.exp(t1 + t4)
    t13 = np.abs(t15) + np.abs(t18) + np.abs(t17) + np.abs(t16) + np.abs(t4)
    t13 = log_unless_extreme(unless_cancelled(t15 + t18 + t17 + t16 + t4, t13))
    t13 = t3 + t13
    t3 = shift(0.0, t1, t2)
    t4 = -t3
    t16 = np.exp(t4)
    t17 = np.exp(t1 + t4)
    t18 = x * t17
    t4 = np.exp(t2 + t4)
    t15 = x * t4
    c37 = -alpha
    c38 = -0.5 * c13
    t5 = (alpha + c22 + c21 + c15) * t16 + (c24 + c25 + c18) * t18 + (c22 + c16) * t15 + (c24 + c37 - 0.5 + c25 + c38 + c18) * t17 + (0.5 + c22 + c16) * t4
    t4 = np.abs(alpha * t16) + np.abs(c22 * t16) + np.abs(c24 * t18) + np.abs(c22 * t15) + np.abs(c24 * t17) + np.abs(c22 * t4) + np.abs(c37 * t17) + np.abs(c21 * t16) + np.abs(c15 * t16) + np.abs(c25 * t18) + np.abs(c25 * t17) + np.abs(c38 * t17) + np.abs(c18 * t18) + np.abs(c16 * t15) + np.abs(c18 * t17) + np.abs(c16 * t4) + np.abs(-0.5 * t17) + np.abs(0.5 * t4)
    t4 = 0.6931471805599453 + (t3 + log_unless_extreme(unless_cancelled(t5, t4)))
    t5 = shift(t6, t9, t1, t2)
    c39 = -c1 * c12
    c40 = -c1
    t3 = -t5
    t17 = np.exp(t6 + t3)
    c41 = 2.0 * alpha
    c42 = 2.0 * c12
    t15 = np.exp(t9 + t3)
    c43 = -c13
    c44 = -2.0 * alpha
    t1 = np.exp(t1 + t3)
    t3 = np.exp(t2 + t3)
    t2 = (c8 + c39 + c40) * t17 + (1.0 + lam + c13 + c14 + c41 + c42) * t15 + (-1.0 + c43 + c44) * t1 + c1 * t3
    t3 = np.abs(c39 * t17) + np.abs(c42 * t15) + np.abs(c44 * t1) + np.abs(c41 * t15) + np.abs(alpha * t3) + np.abs(c14 * t15) + np.abs(c43 * t1) + np.abs(c13 * t15) + np.abs(c8 * t17) + np.abs(lam * t15) + np.abs(c40 * t17) + np.abs(-t1) + np.abs(t15) + np.abs(t3)
    t3 = c34 + t8 + (t5 + log_unless_extreme(unless_cancelled(t2, t3)))
    t13 = np.where(np.isnan(t13), c11 + np.where(np.isnan(t4), t3, t4), t13)
    t4 = shift(t11, t12, t9, t6)
    t3 = -t4
    t11 = -x * np.exp(t11 + t3)
    t12 = x * np.exp(t12 + t3)
    t9 = np.exp(t9 + t3)
    t3 = -np.exp(t6 + t3)
    t3 = unless_cancelled(t11 + t12 + t9 + t3, np.abs(t11) + np.abs(t12) + np.abs(t9) + np.abs(t3))
    t13 = np.where(np.isnan(t13), 2.0 * c34 + t8 + (t4 + log_unless_extreme(t3)), t13)
    t13 = unless_swamped(c7 + t13, np.abs(t13))
    t20 = np.isnan(t13)
    _integral_2 = log_integral(_integrand_2, None, 0, t20, alpha, lam, x, is_smooth=True)
    t13 = np.where(t20, c35 + t14 + _integral_2[0], t13)
    # The log of the cdf, from the smaller tail.
    t13 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t13 < -0.01, t13, np.nan))
    return t13


def _logsf(x, alpha, lam):
    # The log of the cdf, or NaN where it has lost its digits.
    c1 = 1.0 + alpha
    c2 = np.log(c1)
    c3 = 2.0 * c2
    c4 = lam * c1
    c5 = 0.5 * alpha
    c6 = -np.log(c4 + 2.0 * (1.0 + c5))
    c7 = c3 - np.log(alpha) + c6
    t1 = -lam * x
    t2 = log_exprel(t1)
    c8 = -c4
    t3 = c8 * x
    t4 = log_exprel(t3)
    t5 = c4 * x
    t6 = log_erlang_ratio(2.0, t5)
    t7 = np.log(x)
    t8 = 2.0 * t7
    t9 = unless_swamped(t6 + t8, np.abs(t6))
    t10 = shift(0.0, t2, t4, t9, t1)
    t11 = -t10
    t12 = np.exp(t11)
    c9 = np.square(lam)
    t13 = c9 * (x * np.exp(t2 + t11))
    c10 = -c9
    t14 = c10 * (x * np.exp(t4 + t11))
    t15 = c10 * np.exp(t9 + t11)
    t16 = lam * x
    t17 = 1.0 + t16
    t11 = -t17 * np.exp(t1 + t11)
    t18 = np.abs(t12) + np.abs(t13) + np.abs(t14) + np.abs(t15) + np.abs(t11)
    t18 = log_unless_extreme(unless_cancelled(t12 + t13 + t14 + t15 + t11, t18))
    t18 = t10 + t18
    c11 = -2.0 * c2
    t10 = shift(0.0, t1, t3)
    c12 = alpha * lam
    c13 = 0.5 * c12
    c14 = np.square(alpha)
    c15 = 0.5 * c14
    c16 = lam * c14
    c17 = 0.5 * c16
    t11 = -t10
    t15 = np.exp(t11)
    c18 = -c12
    c19 = -0.5 * c16
    c20 = -0.5 * lam
    t14 = np.exp(t1 + t11)
    t13 = x * t14
    c21 = 0.5 * lam
    t11 = np.exp(t3 + t11)
    t12 = x * t11
    c22 = -alpha
    c23 = -0.5 * c14
    t19 = (alpha + c13 + c15 + c17) * t15 + (c18 + c19 + c20) * t13 + (c13 + c21) * t12 + (c18 + c22 - 0.5 + c19 + c23 + c20) * t14 + (0.5 + c13 + c21) * t11
    t11 = np.abs(alpha * t15) + np.abs(c13 * t15) + np.abs(c18 * t13) + np.abs(c13 * t12) + np.abs(c18 * t14) + np.abs(c13 * t11) + np.abs(c22 * t14) + np.abs(c15 * t15) + np.abs(c17 * t15) + np.abs(c19 * t13) + np.abs(c19 * t14) + np.abs(c23 * t14) + np.abs(c20 * t13) + np.abs(c21 * t12) + np.abs(c20 * t14) + np.abs(c21 * t11) + np.abs(-0.5 * t14) + np.abs(0.5 * t11)
    t11 = 0.6931471805599453 + (t10 + log_unless_extreme(unless_cancelled(t19, t11)))
    c24 = np.log(lam)
    t19 = shift(t4, t2, t1, t3)
    c25 = -c1 * c12
    c26 = -c1
    t10 = -t19
    t14 = np.exp(t4 + t10)
    c27 = 2.0 * alpha
    c28 = 2.0 * c12
    t12 = np.exp(t2 + t10)
    c29 = -c14
    c30 = -2.0 * alpha
    t13 = np.exp(t1 + t10)
    t10 = np.exp(t3 + t10)
    t15 = (c8 + c25 + c26) * t14 + (1.0 + lam + c14 + c16 + c27 + c28) * t12 + (-1.0 + c29 + c30) * t13 + c1 * t10
    t10 = np.abs(c25 * t14) + np.abs(c28 * t12) + np.abs(c30 * t13) + np.abs(c27 * t12) + np.abs(alpha * t10) + np.abs(c16 * t12) + np.abs(c29 * t13) + np.abs(c14 * t12) + np.abs(c8 * t14) + np.abs(lam * t12) + np.abs(c26 * t14) + np.abs(-t13) + np.abs(t12) + np.abs(t10)
    t10 = c24 + t7 + (t19 + log_unless_extreme(unless_cancelled(t15, t10)))
    t18 = np.where(np.isnan(t18), c11 + np.where(np.isnan(t11), t10, t11), t18)
    t16 = log_erlang_ratio(2.0, t16)
    t11 = shift(t6, t16, t2, t4)
    t10 = -t11
    t6 = -x * np.exp(t6 + t10)
    t15 = x * np.exp(t16 + t10)
    t19 = np.exp(t2 + t10)
    t10 = -np.exp(t4 + t10)
    t10 = unless_cancelled(t6 + t15 + t19 + t10, np.abs(t6) + np.abs(t15) + np.abs(t19) + np.abs(t10))
    t18 = np.where(np.isnan(t18), 2.0 * c24 + t7 + (t11 + log_unless_extreme(t10)), t18)
    t18 = unless_swamped(c7 + t18, np.abs(t18))
    t20 = np.isnan(t18)
    c31 = c3 + c6 + 3.0 * c24
    _integral_1 = log_integral(_integrand_2, None, 0, t20, alpha, lam, x, is_smooth=True)
    t18 = np.where(t20, c31 + t8 + _integral_1[0], t18)
    # The log of the survival function, or NaN where it has lost its digits.
    t10 = shift(t1, t3)
    t11 = -t10
    t7 = t3 + t11
    t11 = t1 + t11
    t19 = shift(t7, t11)
    c32 = 1 / c1
    t15 = -t19
    t6 = np.exp(t7 + t15)
    t12 = -lam * c32 * t6
    t15 = np.exp(t11 + t15)
    t13 = lam * t15
    c33 = np.square(c32)
    t6 = -c33 * ((1.0 + t5) * t6)
    t15 = t17 * t15
    t15 = unless_cancelled(t12 + t13 + t6 + t15, np.abs(t12) + np.abs(t13) + np.abs(t6) + np.abs(t15))
    t15 = t10 + (t19 + log_unless_extreme(t15))
    t19 = shift(t11, t7)
    c34 = c12 + c17 + c21
    t6 = -t19
    t11 = np.exp(t11 + t6)
    t13 = x * t11
    c35 = -0.5 * c12
    c36 = c20 + c35
    t6 = np.exp(t7 + t6)
    t7 = x * t6
    t12 = c34 * t13 + c36 * t7 + (alpha + 0.5 + c12 + c15 + c17 + c21) * t11 + (-0.5 + c20 + c35) * t6
    t6 = np.abs(c12 * t13) + np.abs(c35 * t7) + np.abs(c12 * t11) + np.abs(c35 * t6) + np.abs(alpha * t11) + np.abs(c17 * t13) + np.abs(c17 * t11) + np.abs(c15 * t11) + np.abs(c21 * t13) + np.abs(c20 * t7) + np.abs(c21 * t11) + np.abs(c20 * t6) + np.abs(0.5 * t11) + np.abs(-0.5 * t6)
    t6 = 0.6931471805599453 + t10 + (t19 + log_unless_extreme(unless_cancelled(t12, t6)))
    t12 = shift(t1, t2, t3, t4, 0.0)
    c37 = alpha * (1.0 + c5 + c13 + c21)
    t19 = -t12
    t10 = c37 * np.exp(t19)
    t11 = x * np.exp(t1 + t19)
    c38 = -alpha * c9
    c39 = -0.5 * np.square(c12)
    c40 = -0.5 * c9
    t7 = x * np.exp(t2 + t19)
    t3 = x * np.exp(t3 + t19)
    c41 = 0.5 * (c9 * (alpha * c1))
    c42 = 0.5 * c4
    c43 = 0.5 * (c1 * c9)
    t19 = x * np.exp(t4 + t19)
    t13 = t10 + c34 * t11 + (c18 + c19 + c20 + c38 + c39 + c40) * t7 + c36 * t3 + (c41 + c42 + c43) * t19
    t7 = np.abs(c12 * t11) + np.abs(c18 * t7) + np.abs(c35 * t3) + np.abs(c41 * t19) + np.abs(c38 * t7) + np.abs(t10) + np.abs(c17 * t11) + np.abs(c19 * t7) + np.abs(c39 * t7) + np.abs(c42 * t19) + np.abs(c21 * t11) + np.abs(c20 * t7) + np.abs(c20 * t3) + np.abs(c43 * t19) + np.abs(c40 * t7)
    t7 = 0.6931471805599453 + (t12 + log_unless_extreme(unless_cancelled(t13, t7)))
    t15 = np.where(np.isnan(t15), c11 + np.where(np.isnan(t6), t7, t6), t15)
    t16 = unless_swamped(t8 + t16, np.abs(t16))
    t8 = shift(0.0, t2, t4, t9, t16)
    t6 = -t8
    t7 = c33 * c37 * np.exp(t6)
    t2 = c40 * (x * np.exp(t2 + t6))
    c44 = 0.5 * c9
    t4 = c44 * (x * np.exp(t4 + t6))
    t9 = c44 * np.exp(t9 + t6)
    t6 = c40 * np.exp(t16 + t6)
    t16 = np.abs(t7) + np.abs(t2) + np.abs(t4) + np.abs(t9) + np.abs(t6)
    t16 = log_unless_extreme(unless_cancelled(t7 + t2 + t4 + t9 + t6, t16))
    t15 = np.where(np.isnan(t15), 0.6931471805599453 + (t8 + t16), t15)
    t15 = unless_swamped(c7 + t15, np.abs(t15))
    t21 = np.isnan(t15)
    _integral_2 = log_integral(_integrand_1, None, 0, t21, alpha, lam, x, is_smooth=True)
    t16 = _integral_2[0]
    t15 = np.where(t21, unless_swamped(c31 + t1 + t16, np.abs(t1) + np.abs(t16)), t15)
    # The log of the survival function, from the smaller tail.
    t15 = np.where(t18 < -0.6931471805599453, log1mexp(t18), np.where(t15 < -0.01, t15, np.nan))
    return t15


def _loghazard(x, alpha, lam):
    # The log of the cdf, or NaN where it has lost its digits.
    c1 = 1.0 + alpha
    c2 = np.log(c1)
    c3 = 2.0 * c2
    c4 = np.log(alpha)
    c5 = lam * c1
    c6 = 0.5 * alpha
    c7 = -np.log(c5 + 2.0 * (1.0 + c6))
    c8 = c3 - c4 + c7
    t1 = -lam * x
    t2 = log_exprel(t1)
    c9 = -c5
    t3 = c9 * x
    t4 = log_exprel(t3)
    t5 = c5 * x
    t6 = log_erlang_ratio(2.0, t5)
    t7 = np.log(x)
    t8 = 2.0 * t7
    t9 = unless_swamped(t6 + t8, np.abs(t6))
    t10 = shift(0.0, t2, t4, t9, t1)
    t11 = -t10
    t12 = np.exp(t11)
    c10 = np.square(lam)
    t13 = c10 * (x * np.exp(t2 + t11))
    c11 = -c10
    t14 = c11 * (x * np.exp(t4 + t11))
    t15 = c11 * np.exp(t9 + t11)
    t16 = lam * x
    t17 = 1.0 + t16
    t11 = -t17 * np.exp(t1 + t11)
    t18 = np.abs(t12) + np.abs(t13) + np.abs(t14) + np.abs(t15) + np.abs(t11)
    t18 = log_unless_extreme(unless_cancelled(t12 + t13 + t14 + t15 + t11, t18))
    t18 = t10 + t18
    c12 = -2.0 * c2
    t10 = shift(0.0, t1, t3)
    c13 = alpha * lam
    c14 = 0.5 * c13
    c15 = np.square(alpha)
    c16 = 0.5 * c15
    c17 = lam * c15
    c18 = 0.5 * c17
    t11 = -t10
    t15 = np.exp(t11)
    c19 = -c13
    c20 = -0.5 * c17
    c21 = -0.5 * lam
    t14 = np.exp(t1 + t11)
    t13 = x * t14
    c22 = 0.5 * lam
    t11 = np.exp(t3 + t11)
    t12 = x * t11
    c23 = -alpha
    c24 = -0.5 * c15
    t19 = (alpha + c14 + c16 + c18) * t15 + (c19 + c20 + c21) * t13 + (c14 + c22) * t12 + (c19 + c23 - 0.5 + c20 + c24 + c21) * t14 + (0.5 + c14 + c22) * t11
    t11 = np.abs(alpha * t15) + np.abs(c14 * t15) + np.abs(c19 * t13) + np.abs(c14 * t12) + np.abs(c19 * t14) + np.abs(c14 * t11) + np.abs(c23 * t14) + np.abs(c16 * t15) + np.abs(c18 * t15) + np.abs(c20 * t13) + np.abs(c20 * t14) + np.abs(c24 * t14) + np.abs(c21 * t13) + np.abs(c22 * t12) + np.abs(c21 * t14) + np.abs(c22 * t11) + np.abs(-0.5 * t14) + np.abs(0.5 * t11)
    t11 = 0.6931471805599453 + (t10 + log_unless_extreme(unless_cancelled(t19, t11)))
    c25 = np.log(lam)
    t19 = shift(t4, t2, t1, t3)
    c26 = -c1 * c13
    c27 = -c1
    t10 = -t19
    t14 = np.exp(t4 + t10)
    c28 = 2.0 * alpha
    c29 = 2.0 * c13
    t12 = np.exp(t2 + t10)
    c30 = -c15
    c31 = -2.0 * alpha
    t13 = np.exp(t1 + t10)
    t10 = np.exp(t3 + t10)
    t15 = (c9 + c26 + c27) * t14 + (1.0 + lam + c15 + c17 + c28 + c29) * t12 + (-1.0 + c30 + c31) * t13 + c1 * t10
    t10 = np.abs(c26 * t14) + np.abs(c29 * t12) + np.abs(c31 * t13) + np.abs(c28 * t12) + np.abs(alpha * t10) + np.abs(c17 * t12) + np.abs(c30 * t13) + np.abs(c15 * t12) + np.abs(c9 * t14) + np.abs(lam * t12) + np.abs(c27 * t14) + np.abs(-t13) + np.abs(t12) + np.abs(t10)
    t10 = c25 + t7 + (t19 + log_unless_extreme(unless_cancelled(t15, t10)))
    t18 = np.where(np.isnan(t18), c12 + np.where(np.isnan(t11), t10, t11), t18)
    t16 = log_erlang_ratio(2.0, t16)
    t11 = shift(t6, t16, t2, t4)
    t10 = -t11
    t6 = -x * np.exp(t6 + t10)
    t15 = x * np.exp(t16 + t10)
    t19 = np.exp(t2 + t10)
    t10 = -np.exp(t4 + t10)
    t10 = unless_cancelled(t6 + t15 + t19 + t10, np.abs(t6) + np.abs(t15) + np.abs(t19) + np.abs(t10))
    t18 = np.where(np.isnan(t18), 2.0 * c25 + t7 + (t11 + log_unless_extreme(t10)), t18)
    t18 = unless_swamped(c8 + t18, np.abs(t18))
    t20 = np.isnan(t18)
    c32 = 3.0 * c25
    c33 = c3 + c7 + c32
    _integral_1 = log_integral(_integrand_2, None, 0, t20, alpha, lam, x, is_smooth=True)
    t18 = np.where(t20, c33 + t8 + _integral_1[0], t18)
    # The log of the density.
    t10 = np.log(1.0 + x)
    t11 = log_exprel(c19 * x)
    t19 = c33 + t7 + t10 + t11 + t1
    # The log of the survival function, or NaN where it has lost its digits.
    t15 = shift(t1, t3)
    t6 = -t15
    t12 = t3 + t6
    t6 = t1 + t6
    t13 = shift(t12, t6)
    c34 = 1 / c1
    t14 = -t13
    t21 = np.exp(t12 + t14)
    t22 = -lam * c34 * t21
    t14 = np.exp(t6 + t14)
    t23 = lam * t14
    c35 = np.square(c34)
    t21 = -c35 * ((1.0 + t5) * t21)
    t14 = t17 * t14
    t14 = unless_cancelled(t22 + t23 + t21 + t14, np.abs(t22) + np.abs(t23) + np.abs(t21) + np.abs(t14))
    t14 = t15 + (t13 + log_unless_extreme(t14))
    t13 = shift(t6, t12)
    c36 = c13 + c18 + c22
    t21 = -t13
    t6 = np.exp(t6 + t21)
    t23 = x * t6
    c37 = -0.5 * c13
    c38 = c21 + c37
    t21 = np.exp(t12 + t21)
    t12 = x * t21
    t22 = c36 * t23 + c38 * t12 + (alpha + 0.5 + c13 + c16 + c18 + c22) * t6 + (-0.5 + c21 + c37) * t21
    t21 = np.abs(c13 * t23) + np.abs(c37 * t12) + np.abs(c13 * t6) + np.abs(c37 * t21) + np.abs(alpha * t6) + np.abs(c18 * t23) + np.abs(c18 * t6) + np.abs(c16 * t6) + np.abs(c22 * t23) + np.abs(c21 * t12) + np.abs(c22 * t6) + np.abs(c21 * t21) + np.abs(0.5 * t6) + np.abs(-0.5 * t21)
    t21 = 0.6931471805599453 + t15 + (t13 + log_unless_extreme(unless_cancelled(t22, t21)))
    t22 = shift(t1, t2, t3, t4, 0.0)
    c39 = alpha * (1.0 + c6 + c14 + c22)
    t13 = -t22
    t15 = c39 * np.exp(t13)
    t6 = x * np.exp(t1 + t13)
    c40 = -alpha * c10
    c41 = -0.5 * np.square(c13)
    c42 = -0.5 * c10
    t12 = x * np.exp(t2 + t13)
    t3 = x * np.exp(t3 + t13)
    c43 = 0.5 * (c10 * (alpha * c1))
    c44 = 0.5 * c5
    c45 = 0.5 * (c1 * c10)
    t13 = x * np.exp(t4 + t13)
    t23 = t15 + c36 * t6 + (c19 + c20 + c21 + c40 + c41 + c42) * t12 + c38 * t3 + (c43 + c44 + c45) * t13
    t12 = np.abs(c13 * t6) + np.abs(c19 * t12) + np.abs(c37 * t3) + np.abs(c43 * t13) + np.abs(c40 * t12) + np.abs(t15) + np.abs(c18 * t6) + np.abs(c20 * t12) + np.abs(c41 * t12) + np.abs(c44 * t13) + np.abs(c22 * t6) + np.abs(c21 * t12) + np.abs(c21 * t3) + np.abs(c45 * t13) + np.abs(c42 * t12)
    t12 = 0.6931471805599453 + (t22 + log_unless_extreme(unless_cancelled(t23, t12)))
    t14 = np.where(np.isnan(t14), c12 + np.where(np.isnan(t21), t12, t21), t14)
    t16 = unless_swamped(t8 + t16, np.abs(t16))
    t8 = shift(0.0, t2, t4, t9, t16)
    t21 = -t8
    t12 = c35 * c39 * np.exp(t21)
    t2 = c42 * (x * np.exp(t2 + t21))
    c46 = 0.5 * c10
    t4 = c46 * (x * np.exp(t4 + t21))
    t9 = c46 * np.exp(t9 + t21)
    t21 = c42 * np.exp(t16 + t21)
    t16 = np.abs(t12) + np.abs(t2) + np.abs(t4) + np.abs(t9) + np.abs(t21)
    t16 = log_unless_extreme(unless_cancelled(t12 + t2 + t4 + t9 + t21, t16))
    t14 = np.where(np.isnan(t14), 0.6931471805599453 + (t8 + t16), t14)
    t16 = unless_swamped(c8 + t14, np.abs(t14))
    t24 = np.isnan(t16)
    _integral_2 = log_integral(_integrand_1, None, 0, t24, alpha, lam, x, is_smooth=True)
    t8 = _integral_2[0]
    t21 = np.abs(t1)
    t16 = np.where(t24, unless_swamped(c33 + t1 + t8, t21 + np.abs(t8)), t16)
    # The log of the survival function.
    t25 = t18 < -0.6931471805599453
    t16 = np.where(t25, log1mexp(t18), t16)
    # The log of the hazard.
    t18 = np.abs(t11)
    t14 = -t14
    t14 = unless_swamped((c4 + c32) + t7 + t10 + t11 + t1 + t14, t18 + t21 + np.abs(t14))
    t26 = np.isnan(t14)
    t11 = -t11
    _integral_3 = log_integral(_integrand_1, None, 0, t26, alpha, lam, x, is_smooth=True)
    t1 = _integral_3[0]
    t1 = unless_swamped(-t10 - t7 + t11 + t1, np.abs(t11) + np.abs(t1))
    t14 = np.where(t25, unless_swamped(t19, t18 + t21) - t16, np.where(t26, -t1, t14))
    return t14


def _integrand_1(_s1, alpha, lam, x):
    # The log of an integrand.
    c1 = -alpha * lam
    t1 = log_exprel(c1 * x)
    t2 = np.exp(_s1)
    t3 = c1 * t2
    t1 = unless_swamped(t1 + t3, np.abs(t1) + np.abs(t3))
    t3 = np.where(t3 < -40.0, -((np.log(alpha) + np.log(lam)) + _s1), log_exprel(t3))
    t3 = unless_swamped(_s1 + t3, np.abs(_s1) + np.abs(t3))
    t4 = shift(t1, t3)
    t5 = -t4
    t5 = t4 + log_unless_extreme(x * np.exp(t1 + t5) + np.exp(t3 + t5))
    t3 = shift(0.0, _s1)
    t1 = -t3
    t4 = np.exp(t1)
    t2 = _s1 + t5 + (t3 + log_unless_extreme(t4 + x * t4 + np.exp(_s1 + t1))) - lam * t2
    return t2


def _integrand_2(_s1, alpha, lam, x):
    # The log of an integrand.
    t1 = log_expit(_s1)
    t2 = x * np.exp(t1)
    t3 = -alpha * lam * t2
    t3 = np.where(t3 < -40.0, -((np.log(alpha) + np.log(lam)) + np.log(x) + t1), log_exprel(t3))
    t4 = shift(0.0, t1)
    t5 = -t4
    t2 = log_expit(-_s1) + t3 + (t4 + log_unless_extreme(np.exp(t5) + x * np.exp(t1 + t5))) + 2.0 * t1 - lam * t2
    return t2


def _integrand_3(_s1, alpha, lam, x):
    # The log of an integrand, with its derivatives.
    t1 = shift(0.0, _s1)
    t2 = -t1
    t3 = np.exp(t2)
    c1 = -lam
    t4 = np.exp(_s1)
    t5 = c1 * t4
    c2 = alpha * lam
    c3 = -c2
    t6 = c3 * x
    t7 = c3 * t4
    t8 = log_exprel(t6) + t7
    t9 = t7 < -40.0
    t10 = np.where(t9, -((np.log(alpha) + np.log(lam)) + _s1), log_exprel(t7))
    t10 = _s1 + t10
    t11 = shift(t8, t10)
    t12 = -t11
    t8 = np.exp(t8 + t12)
    t12 = np.exp(t10 + t12)
    t10 = x * t8 + t12
    t11 = _s1 + (t1 + log_unless_extreme(t3 + x * t3 + np.exp(_s1 + t2))) + t5 + (t11 + log_unless_extreme(t10))
    c4 = 1 / alpha
    t2 = t4 * log_exprel_slope(t7)
    t3 = np.where(t9, -c4, c1 * t2)
    t10 = 1 / t10
    t1 = t12 * t10
    t13 = x * t10
    t14 = t8 * t13
    t15 = log_exprel_slope(t6)
    t16 = t4 * t14 + x * (t15 * t14)
    c5 = 1 / lam
    c6 = -alpha
    t17 = np.where(t9, -c5, c6 * t2)
    t15 = x * t15
    t5 = t5 + c1 * t15
    t18 = t8 * t5
    t19 = t12 * t3
    t20 = x * t18 + t19
    t21 = t10 * (t10 * t20)
    t19 = t10 * t19
    t18 = t18 * t13
    c7 = lam * lam
    t7 = t4 * (t4 * log_exprel_curvature(t7))
    t14 = x * (x * log_exprel_curvature(t6) * t14)
    t5 = -t20 * t21 + t3 * t19 + t5 * t18 + t1 * np.where(t9, c4 * c4, c7 * t7) + c7 * t14
    t15 = c6 * t15 + c6 * t4
    t8 = t8 * t15
    t12 = t12 * t17
    t20 = x * t8 + t12
    t2 = -t20 * t21 + t17 * t19 + t15 * t18 + t1 * np.where(t9, 0.0, c2 * t7 - t2) + c2 * t14 - t16
    c8 = alpha * alpha
    t14 = -t20 * (t10 * (t10 * t20)) + t17 * (t10 * t12) + t15 * (t8 * t13) + t1 * np.where(t9, c5 * c5, c8 * t7) + c8 * t14
    return (
        t11,
        t3 * t1 + c1 * t16,
        t17 * t1 + (-t4 + c6 * t16),
        t5,
        t2,
        t14,
    )


def _integrand_4(_s1, alpha, lam, x):
    # The log of an integrand, with its derivatives.
    c1 = alpha * lam
    t1 = log_expit(_s1)
    t2 = x * np.exp(t1)
    t3 = -c1 * t2
    t4 = t3 < -40.0
    t5 = np.where(t4, -((np.log(alpha) + np.log(lam)) + np.log(x) + t1), log_exprel(t3))
    t6 = shift(0.0, t1)
    t7 = -t6
    c2 = -lam
    t1 = log_expit(-_s1) + t5 + (t6 + log_unless_extreme(np.exp(t7) + x * np.exp(t1 + t7))) + 2.0 * t1 + c2 * t2
    c3 = 1 / alpha
    t7 = t2 * log_exprel_slope(t3)
    c4 = 1 / lam
    t3 = t2 * (t2 * log_exprel_curvature(t3))
    return (
        t1,
        np.where(t4, -c3, c2 * t7),
        np.where(t4, -c4, -alpha * t7) - t2,
        np.where(t4, c3 * c3, lam * lam * t3),
        np.where(t4, 0.0, c1 * t3 - t7),
        np.where(t4, c4 * c4, alpha * alpha * t3),
    )


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, lam):
    # What the sums need of the parameters alone.
    c1 = alpha * lam
    c2 = -c1

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        s2 = total(once(2, lambda: np.log(1.0 + x)))
        t1 = c2 * x
        s3 = total(log_exprel(t1))
        s4 = total(x)
        # Sums over the data, for the gradient.
        s5 = total(x, log_exprel_slope(t1))
        # Sums over the data, for the Hessian.
        s6 = total(x, x * log_exprel_curvature(t1))
        return [s0, s1, s2, s3, s4, s5, s6]

    [s0, s1, s2, s3, s4, s5, s6] = rows(block)
    # The value, from the sums.
    c3 = 1.0 + alpha
    c4 = np.log(c3)
    c5 = lam * c3 + 2.0 * (1.0 + 0.5 * alpha)
    c6 = np.log(c5)
    c7 = np.log(lam)
    # The gradient, from the sums.
    c8 = 1 / c5
    c9 = -c8
    c10 = 1 / c3
    c11 = 1 / lam
    # The Hessian, from the sums.
    c12 = 1.0 + lam
    c13 = c8 * c8
    c14 = c12 * c13
    c15 = (-3.0 * (c11 * c11) + c3 * (c3 * c13)) * s0 + alpha * alpha * s6
    # The size of the value's terms, from the sums.
    c16 = (2.0 * np.abs(c4) + np.abs(c6) + 3.0 * np.abs(c7)) * np.abs(s0)
    c17 = c16 + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(lam) * np.abs(s4)
    return (
        (2.0 * c4 - c6 + 3.0 * c7) * s0 + s1 + s2 + s3 - lam * s4,
        (c9 + (2.0 * c10 - lam * c8)) * s0 - lam * s5,
        (-c3 * c8 + 3.0 * c11) * s0 - s4 - alpha * s5,
        (c12 * c14 - 2.0 * (c10 * c10)) * s0 + lam * lam * s6,
        (c9 + c3 * c14) * s0 + c1 * s6 - s5,
        c15,
        c17,
    )


def _logcdf_kernel(rows, alpha, lam):
    # What the sums need of the parameters alone.
    c1 = 1.0 + alpha
    c2 = np.log(c1)
    c3 = 2.0 * c2
    c4 = lam * c1
    c5 = 0.5 * alpha
    c6 = c4 + 2.0 * (1.0 + c5)
    c7 = -np.log(c6)
    c8 = c3 - np.log(alpha) + c7
    c9 = -lam
    c10 = -c4
    c11 = 1 / c1
    c12 = lam * c11
    c13 = -c12
    c14 = np.square(c11)
    c15 = -c14
    c16 = -2.0 * c2
    c17 = alpha * lam
    c18 = np.square(alpha)
    c19 = lam * c18
    c20 = 0.5 * c19
    c21 = 0.5 * lam
    c22 = c17 + c20 + c21
    c23 = -0.5 * lam
    c24 = -0.5 * c17
    c25 = c23 + c24
    c26 = 0.5 * c18
    c27 = alpha + 0.5 + c17 + c26 + c20 + c21
    c28 = -0.5 + c23 + c24
    c29 = 0.5 * c17
    c30 = 1.0 + c5 + c29 + c21
    c31 = alpha * c30
    c32 = -c17
    c33 = -0.5 * c19
    c34 = np.square(lam)
    c35 = -alpha * c34
    c36 = -0.5 * np.square(c17)
    c37 = -0.5 * c34
    c38 = c32 + c33 + c23 + c35 + c36 + c37
    c39 = alpha * c1
    c40 = 0.5 * (c34 * c39)
    c41 = 0.5 * c4
    c42 = c1 * c34
    c43 = 0.5 * c42
    c44 = c40 + c41 + c43
    c45 = c14 * c31
    c46 = 0.5 * c34
    c47 = np.log(lam)
    c48 = c3 + c7 + 3.0 * c47
    c49 = -c34
    c50 = alpha + c29 + c26 + c20
    c51 = c32 + c33 + c23
    c52 = c29 + c21
    c53 = -alpha
    c54 = -0.5 * c18
    c55 = c32 + c53 - 0.5 + c33 + c54 + c23
    c56 = 0.5 + c29 + c21
    c57 = -c1 * c17
    c58 = -c1
    c59 = c10 + c57 + c58
    c60 = 2.0 * alpha
    c61 = 2.0 * c17
    c62 = 1.0 + lam + c18 + c19 + c60 + c61
    c63 = -c18
    c64 = -2.0 * alpha
    c65 = -1.0 + c63 + c64
    c66 = 2.0 * c47
    c67 = 2.0 * c11
    c68 = 1 / c6
    c69 = 1.0 + lam
    c70 = -c68 * c69
    c71 = c67 + c70
    c72 = 1 / alpha
    c73 = c67 + c70 - c72
    c74 = c11 * c11
    c75 = c11 * c74
    c76 = 0.5 + c21
    c77 = c30 + alpha * c76
    c78 = -2.0 * (c31 * c75) + c14 * c77
    c79 = lam * c34
    c80 = -0.5 * c79
    c81 = -c79
    c82 = -2.0 * c11
    c83 = lam + c17
    c84 = c32 + c9 + c49 - lam * c17
    c85 = lam * c25
    c86 = -c85
    c87 = alpha + c1
    c88 = c21 + c46 + 0.5 * (c34 * c87)
    c89 = lam * c44
    c90 = -c89
    c91 = 1.0 + alpha + lam + c17
    c92 = -lam * c28
    c93 = lam * c74
    c94 = lam * c12
    c95 = 2.0 * c75
    c96 = 2.0 * lam
    c97 = -1.0 + c9 - (c17 + c4)
    c98 = lam * c59
    c99 = -c98
    c100 = 2.0 + c60 + c61 + c96
    c101 = -2.0 + c64
    c102 = 1.0 + alpha + c17 + c21
    c103 = c32 + c9
    c104 = -lam * c52
    c105 = -1.0 + c32 + c9 + c53
    c106 = -lam * c56
    c107 = 2.0 * c79
    c108 = -c1 * c68
    c109 = 1 / lam
    c110 = c108 + 3.0 * c109
    c111 = 0.5 + c5
    c112 = alpha * c111
    c113 = c14 * c112
    c114 = -0.5 * c42
    c115 = -c42
    c116 = alpha + 0.5 + c26
    c117 = -c22
    c118 = c9 + c53 - 0.5 + c54 - 2.0 * c17 - alpha * c17
    c119 = -c38
    c120 = -0.5 - 0.5 * alpha
    c121 = c1 * c25
    c122 = -c121
    c123 = 0.5 * c1
    c124 = c4 + lam * c39 + c123
    c125 = c1 * c44
    c126 = -c125
    c127 = -c27
    c128 = -c1 * c28
    c129 = -c11
    c130 = c1 * c12
    c131 = 2.0 * c109
    c132 = 2.0 * c1
    c133 = c58 - c39
    c134 = c1 * c59
    c135 = -c134
    c136 = 1.0 + c18 + c60
    c137 = -c62
    c138 = -c65
    c139 = c1 * c1
    c140 = -c139
    c141 = c5 + c26
    c142 = c53 - 0.5 + c54
    c143 = -c51
    c144 = -c1 * c52
    c145 = -c55
    c146 = -c1 * c56
    c147 = -2.0 * lam
    c148 = 2.0 * c42
    c149 = c68 * c68
    c150 = c69 * c149
    c151 = c69 * c150
    c152 = -2.0 * c74
    c153 = c151 + c152
    c154 = c151 + c152 + c72 * c72
    c155 = lam * c79
    c156 = 2.0 * c155
    c157 = 0.5 * c155
    c158 = -3.0 * lam
    c159 = 2.0 * (c74 * (c31 * c74)) + 4.0 * (c75 * (c11 * c31)) - 4.0 * (c75 * c77) + 2.0 * (c14 * c76)
    c160 = 2.0 * c74
    c161 = lam * c89
    c162 = lam * c85
    c163 = lam * lam
    c164 = -c163
    c165 = -2.0 * (lam * c88)
    c166 = 2.0 * c76
    c167 = lam * c14
    c168 = lam * c167
    c169 = -2.0 * (c74 * c74)
    c170 = 4.0 * c75
    c171 = -2.0 * (lam * c93)
    c172 = -4.0 * c163
    c173 = lam * c4
    c174 = lam * c98
    c175 = -2.0 * (lam * c97)
    c176 = -4.0 * c155
    c177 = -c155
    c178 = -c68 + c1 * c150
    c179 = -2.0 * c163
    c180 = c1 * c79
    c181 = 2.0 * c180
    c182 = 0.5 * c180
    c183 = -2.0 * (c75 * c112) + c14 * c111 + 0.5 * (alpha * c14)
    c184 = c1 * c89
    c185 = c1 * c85
    c186 = -c84
    c187 = -c83
    c188 = -1.0 + c32
    c189 = -lam * c124 - c1 * c88
    c190 = lam + lam * c87
    c191 = c41 - lam * c120
    c192 = c32 + c147
    c193 = -c91
    c194 = c1 * c167
    c195 = c12 - c1 * c93
    c196 = -4.0 * c4
    c197 = c1 * c4
    c198 = -c101
    c199 = -c100
    c200 = c1 * c98
    c201 = -lam * c133 - c1 * c97
    c202 = -c105
    c203 = -c103
    c204 = -lam * c111 - 0.5 * c4
    c205 = 4.0 * c163
    c206 = -4.0 * c180
    c207 = 2.0 * c163
    c208 = -c180
    c209 = 2.0 * c34
    c210 = c109 * c109
    c211 = c1 * (c1 * c149)
    c212 = -3.0 * c210 + c211
    c213 = -2.0 * c34
    c214 = c1 * c42
    c215 = 2.0 * c214
    c216 = 0.5 * c214
    c217 = -3.0 * c1
    c218 = 4.0 * lam
    c219 = -2.0 * c4
    c220 = c1 * c125
    c221 = c1 * c121
    c222 = -alpha * alpha
    c223 = c123 + 0.5 * c39
    c224 = c53 - 0.5
    c225 = -2.0 * (c1 * c124)
    c226 = -2.0 * (c1 * c120)
    c227 = -2.0 * c118
    c228 = -2.0 * c116
    c229 = c1 * (c1 * c14)
    c230 = 2.0 * (c1 * c11)
    c231 = -2.0 * c210
    c232 = -4.0 * c139
    c233 = -c210
    c234 = c1 * c139
    c235 = c1 * c134
    c236 = -2.0 * c136
    c237 = -2.0 * (c1 * c133)
    c238 = -2.0 * (c1 * c111)
    c239 = -2.0 * c142
    c240 = -4.0 * c214
    c241 = -c214
    c242 = 8.0 * c4
    c243 = 4.0 * c4
    c244 = -4.0 * lam

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c9 * x
        t2 = c10 * x
        t3 = shift(t1, t2)
        t4 = -t3
        t5 = t2 + t4
        t4 = t1 + t4
        t6 = shift(t5, t4)
        t7 = -t6
        t8 = np.exp(t5 + t7)
        t9 = c13 * t8
        t7 = np.exp(t4 + t7)
        t10 = lam * t7
        t11 = c4 * x
        t12 = 1.0 + t11
        t13 = t12 * t8
        t14 = c15 * t13
        t15 = lam * x
        t16 = 1.0 + t15
        t17 = t16 * t7
        t17 = unless_cancelled(t9 + t10 + t14 + t17, np.abs(t9) + np.abs(t10) + np.abs(t14) + np.abs(t17))
        t6 = t3 + (t6 + log_unless_extreme(t17))
        t18 = np.isnan(t6)
        t14 = shift(t4, t5)
        t10 = -t14
        t4 = np.exp(t4 + t10)
        t9 = x * t4
        t10 = np.exp(t5 + t10)
        t5 = x * t10
        t19 = c23 * t5
        t20 = c23 * t10
        t21 = np.abs(c17 * t9) + np.abs(c24 * t5) + np.abs(c17 * t4) + np.abs(c24 * t10) + np.abs(alpha * t4) + np.abs(c20 * t9) + np.abs(c20 * t4) + np.abs(c26 * t4) + np.abs(c21 * t9) + np.abs(t19) + np.abs(c21 * t4) + np.abs(t20) + np.abs(0.5 * t4) + np.abs(-0.5 * t10)
        t21 = unless_cancelled(c22 * t9 + c25 * t5 + c27 * t4 + c28 * t10, t21)
        t14 = 0.6931471805599453 + t3 + (t14 + log_unless_extreme(t21))
        t22 = np.isnan(t14)
        t3 = log_exprel(t1)
        t23 = log_exprel(t2)
        t24 = shift(t1, t3, t2, t23, 0.0)
        t25 = -t24
        t26 = np.exp(t25)
        t27 = c31 * t26
        t28 = x * np.exp(t1 + t25)
        t29 = np.exp(t3 + t25)
        t30 = x * t29
        t31 = np.exp(t2 + t25)
        t32 = x * t31
        t25 = np.exp(t23 + t25)
        t33 = x * t25
        t34 = c23 * t32
        t35 = np.abs(c17 * t28) + np.abs(c32 * t30) + np.abs(c24 * t32) + np.abs(c40 * t33) + np.abs(c35 * t30) + np.abs(t27) + np.abs(c20 * t28) + np.abs(c33 * t30) + np.abs(c36 * t30) + np.abs(c41 * t33) + np.abs(c21 * t28) + np.abs(c23 * t30) + np.abs(t34) + np.abs(c43 * t33) + np.abs(c37 * t30)
        t35 = unless_cancelled(t27 + c22 * t28 + c38 * t30 + c25 * t32 + c44 * t33, t35)
        t14 = np.where(t22, 0.6931471805599453 + (t24 + log_unless_extreme(t35)), t14)
        t6 = np.where(t18, c16 + t14, t6)
        t36 = np.isnan(t6)
        t14 = log_erlang_ratio(2.0, t11)
        t24 = once(1, lambda: np.log(x))
        t27 = 2.0 * t24
        t37 = t14 + t27
        t38 = log_erlang_ratio(2.0, t15)
        t39 = t27 + t38
        t40 = shift(0.0, t3, t23, t37, t39)
        t41 = -t40
        t42 = np.exp(t41)
        t43 = c45 * t42
        t44 = np.exp(t3 + t41)
        t45 = x * t44
        t46 = c37 * t45
        t47 = np.exp(t23 + t41)
        t48 = x * t47
        t49 = c46 * t48
        t50 = np.exp(t37 + t41)
        t51 = c46 * t50
        t41 = np.exp(t39 + t41)
        t39 = c37 * t41
        t52 = np.abs(t43) + np.abs(t46) + np.abs(t49) + np.abs(t51) + np.abs(t39)
        t52 = unless_cancelled(t43 + t46 + t49 + t51 + t39, t52)
        t6 = np.where(t36, 0.6931471805599453 + (t40 + log_unless_extreme(t52)), t6)
        t6 = c8 + t6
        t53 = np.isnan(t6)
        _integral_1 = log_integral(_integrand_1, _integrand_3, 2, t53, alpha, lam, x, is_smooth=True)
        t6 = np.where(t53, c48 + t1 + _integral_1[0], t6)
        t54 = t6 < -0.6931471805599453
        t40 = shift(0.0, t3, t23, t37, t1)
        t39 = -t40
        t51 = np.exp(t39)
        t49 = np.exp(t3 + t39)
        t46 = x * t49
        t43 = c34 * t46
        t55 = np.exp(t23 + t39)
        t56 = x * t55
        t57 = c49 * t56
        t37 = np.exp(t37 + t39)
        t58 = c49 * t37
        t39 = np.exp(t1 + t39)
        t59 = -t16 * t39
        t60 = np.abs(t51) + np.abs(t43) + np.abs(t57) + np.abs(t58) + np.abs(t59)
        t60 = unless_cancelled(t51 + t43 + t57 + t58 + t59, t60)
        t40 = t40 + log_unless_extreme(t60)
        t61 = np.isnan(t40)
        t59 = shift(0.0, t1, t2)
        t58 = -t59
        t57 = np.exp(t58)
        t43 = np.exp(t1 + t58)
        t51 = x * t43
        t58 = np.exp(t2 + t58)
        t62 = x * t58
        t63 = c21 * t62
        t64 = c21 * t58
        t65 = np.abs(alpha * t57) + np.abs(c29 * t57) + np.abs(c32 * t51) + np.abs(c29 * t62) + np.abs(c32 * t43) + np.abs(c29 * t58) + np.abs(c53 * t43) + np.abs(c26 * t57) + np.abs(c20 * t57) + np.abs(c33 * t51) + np.abs(c33 * t43) + np.abs(c54 * t43) + np.abs(c23 * t51) + np.abs(t63) + np.abs(c23 * t43) + np.abs(t64) + np.abs(-0.5 * t43) + np.abs(0.5 * t58)
        t65 = unless_cancelled(c50 * t57 + c51 * t51 + c52 * t62 + c55 * t43 + c56 * t58, t65)
        t59 = 0.6931471805599453 + (t59 + log_unless_extreme(t65))
        t66 = np.isnan(t59)
        t67 = shift(t23, t3, t1, t2)
        t68 = -t67
        t69 = np.exp(t23 + t68)
        t70 = np.exp(t3 + t68)
        t71 = np.exp(t1 + t68)
        t68 = np.exp(t2 + t68)
        t72 = np.abs(c57 * t69) + np.abs(c61 * t70) + np.abs(c64 * t71) + np.abs(c60 * t70) + np.abs(alpha * t68) + np.abs(c19 * t70) + np.abs(c63 * t71) + np.abs(c18 * t70) + np.abs(c10 * t69) + np.abs(lam * t70) + np.abs(c58 * t69) + np.abs(-t71) + np.abs(t70) + np.abs(t68)
        t72 = unless_cancelled(c59 * t69 + c62 * t70 + c65 * t71 + c1 * t68, t72)
        t59 = np.where(t66, c47 + t24 + (t67 + log_unless_extreme(t72)), t59)
        t40 = np.where(t61, c16 + t59, t40)
        t73 = np.isnan(t40)
        t59 = shift(t14, t38, t3, t23)
        t67 = -t59
        t74 = np.exp(t14 + t67)
        t75 = -x * t74
        t76 = np.exp(t38 + t67)
        t77 = x * t76
        t3 = np.exp(t3 + t67)
        t67 = np.exp(t23 + t67)
        t23 = -t67
        t23 = unless_cancelled(t75 + t77 + t3 + t23, np.abs(t75) + np.abs(t77) + np.abs(t3) + np.abs(t23))
        t40 = np.where(t73, c66 + t24 + (t59 + log_unless_extreme(t23)), t40)
        t40 = c8 + t40
        t78 = np.isnan(t40)
        _integral_2 = log_integral(_integrand_2, _integrand_4, 2, t78, alpha, lam, x, is_smooth=True)
        t40 = np.where(t54, log1mexp(t6), np.where(t78, c48 + t27 + _integral_2[0], t40))
        s0 = total(t40)
        # Sums over the data, for the gradient.
        t6 = log1mexp_slope(t6)
        t52 = 1 / t52
        t40 = log_exprel_slope(t2)
        t27 = x * t40
        t59 = t47 * t27
        t24 = x * t59
        t77 = log_erlang_ratio(3.0, t11)
        t14 = np.exp(t77 - t14)
        t75 = x * t14
        t79 = t50 * t75
        t80 = c78 * t42 + c80 * t24 + c81 * t79
        t81 = t52 * t80
        t35 = 1 / t35
        t82 = x * t32
        t83 = t25 * t27
        t84 = x * t83
        t34 = c77 * t26 + c83 * t28 + c84 * t30 + (t34 + c86 * t82) + (c88 * t33 + c90 * t84)
        t85 = t35 * t34
        t21 = 1 / t21
        t86 = x * t5
        t20 = c83 * t9 + (t19 + c86 * t86) + c91 * t4 + (t20 + c92 * t5)
        t19 = t21 * t20
        t17 = 1 / t17
        t87 = x * t8
        t88 = t12 * t87
        t89 = lam * t87 + c9 * t88
        t90 = (c93 * t8 + c94 * t87) + (c95 * t13 + c15 * t89)
        t91 = t17 * t90
        t92 = np.where(t36, t81, np.where(t18, c82 + np.where(t22, t85, t19), t91))
        t92 = np.where(t53, c71 + _integral_1[1], c73 + t92)
        t23 = 1 / t23
        t93 = t74 * t75
        t94 = x * t93
        t95 = t67 * t27
        t96 = c96 * t94 + lam * t95
        t97 = t23 * t96
        t72 = 1 / t72
        t98 = t69 * t27
        t99 = x * t68
        t100 = (c97 * t69 + c99 * t98) + c100 * t70 + c101 * t71 + (t68 + c10 * t99)
        t101 = t72 * t100
        t65 = 1 / t65
        t102 = x * t62
        t64 = c102 * t57 + c103 * t51 + (t63 + c104 * t102) + c105 * t43 + (t64 + c106 * t62)
        t63 = t65 * t64
        t60 = 1 / t60
        t103 = t55 * t27
        t104 = x * t103
        t105 = t37 * t75
        t106 = c79 * t104 + c107 * t105
        t107 = t60 * t106
        t108 = np.where(t73, t97, np.where(t61, c82 + np.where(t66, t101, t63), t107))
        t108 = np.where(t54, t6 * t92, np.where(t78, c71 + _integral_2[1], c73 + t108))
        s1 = total(t108)
        t108 = x * log_exprel_slope(t1)
        t109 = t44 * t108
        t110 = x * t109
        t111 = log_erlang_ratio(3.0, t15)
        t38 = np.exp(t111 - t38)
        t112 = x * t38
        t113 = t41 * t112
        t114 = c113 * t42 + (c9 * t45 + c46 * t110) + (lam * t48 + c114 * t24) + (lam * t50 + c115 * t79) + (c9 * t41 + c34 * t113)
        t115 = t52 * t114
        t116 = x * t28
        t117 = t29 * t108
        t118 = x * t117
        t119 = c112 * t26 + (c116 * t28 + c117 * t116) + (c118 * t30 + c119 * t118) + (c120 * t32 + c122 * t82) + (c124 * t33 + c126 * t84)
        t120 = t35 * t119
        t121 = x * t9
        t122 = (c116 * t9 + c117 * t121) + (c120 * t5 + c122 * t86) + (c116 * t4 + c127 * t9) + (c120 * t10 + c128 * t5)
        t123 = t21 * t122
        t124 = x * t7
        t88 = c1 * t87 + c58 * t88
        t7 = (c129 * t8 + c130 * t87) + (t7 + c9 * t124) + c15 * t88 + (t124 - t16 * t124)
        t125 = t17 * t7
        t126 = np.where(t36, t115, np.where(t18, np.where(t22, t120, t123), t125))
        t126 = np.where(t53, c110 - x + _integral_1[2], c108 + t126)
        t127 = t76 * t112
        t128 = t3 * t108
        t94 = c132 * t94 - 2.0 * (x * t127) - t128 + c1 * t95
        t129 = t23 * t94
        t130 = t70 * t108
        t131 = x * t71
        t132 = (c133 * t69 + c135 * t98) + (c136 * t70 + c137 * t130) + c138 * t131 + c140 * t99
        t133 = t72 * t132
        t134 = x * t51
        t135 = c141 * t57 + (c142 * t51 + c143 * t134) + (c111 * t62 + c144 * t102) + (c142 * t43 + c145 * t51) + (c111 * t58 + c146 * t62)
        t136 = t65 * t135
        t137 = t49 * t108
        t138 = x * t137
        t39 = x * t39
        t139 = (c96 * t46 + c49 * t138) + (c147 * t56 + c42 * t104) + (c147 * t37 + c148 * t105) - (t39 - t16 * t39)
        t140 = t60 * t139
        t141 = np.where(t73, c131 + t129, np.where(t61, np.where(t66, c109 + t133, t136), t140))
        t141 = np.where(t54, t6 * t126, np.where(t78, c110 + _integral_2[2], c108 + t141))
        s2 = total(t141)
        # Sums over the data, for the Hessian.
        t141 = t6 * (1.0 - t6)
        t142 = t141 * t92
        t81 = t52 * t81
        t79 = t52 * t79
        t143 = t75 * t79
        t144 = x * t52
        t59 = t27 * (t59 * t144)
        t50 = t50 * t52
        t77 = x * np.exp(log_erlang_ratio(4.0, t11) - t77)
        t11 = t14 * (c158 * t77 + c96 * t75)
        t145 = x * (t50 * t11)
        t47 = t47 * t144
        t2 = x * log_exprel_curvature(t2)
        t146 = x * (t47 * t2)
        t42 = t42 * t52
        t80 = -t80 * t81 + c156 * t143 + c157 * t59 + c81 * t145 + c157 * t146 + c159 * t42
        t85 = t35 * t85
        t147 = x * t35
        t83 = t27 * (t83 * t147)
        t148 = x * (t32 * t147)
        t30 = t30 * t35
        t149 = t28 * t35
        t150 = -0.5 * t30 + 0.5 * t149
        t25 = t25 * t147
        t151 = x * (t2 * t25)
        t84 = t35 * t84
        t33 = t33 * t35
        t82 = t35 * t82
        t26 = t26 * t35
        t34 = -t34 * t85 + c161 * t83 + c162 * t148 + c164 * t30 + c96 * t150 + c161 * t151 + c165 * t84 + c34 * t33 + c163 * t82 + c166 * t26
        t19 = t21 * t19
        t152 = x * t21
        t153 = c28 * t21 + c25 * t152
        t154 = x * (t5 * t153)
        t4 = t4 * t21
        t155 = t9 * t21
        t156 = t4 + t155
        t5 = t5 * t21
        t86 = t21 * t86
        t20 = -t20 * t19 + c163 * t154 + 2.0 * (0.5 * t4 + c21 * t156) + c163 * t5 + c163 * t86
        t91 = t17 * t91
        t157 = t17 * t87
        t158 = x * t157
        t159 = x * t17
        t160 = t87 * t159
        t13 = t13 * t17
        t12 = c15 * (t12 * t17) + c13 * t17
        t87 = x * (t87 * t12)
        t161 = t8 * t17
        t89 = -t90 * t91 + c168 * t158 + c168 * t160 + c169 * t13 + c163 * t87 + c95 * (c82 * t13 + c9 * t161) + c170 * (t17 * t89) + c171 * t157
        t89 = np.where(t36, t80, np.where(t18, c160 + np.where(t22, t34, t20), t89))
        t89 = t92 * t142 + t6 * np.where(t53, c153 + _integral_1[3], c154 + t89)
        t97 = t23 * t97
        t95 = t27 * (t23 * t95)
        t92 = x * t23
        t93 = t75 * (t93 * t92)
        t67 = t67 * t23
        t20 = x * (t2 * t67)
        t74 = t74 * t92
        t34 = x * (t11 * t74)
        t96 = -t96 * t97 + c164 * t95 + c172 * t93 + c164 * t20 + c96 * t34
        t101 = t72 * t101
        t99 = t72 * t99
        t80 = x * t99
        t70 = t70 * t72
        t98 = t72 * t98
        t13 = t27 * t98
        t69 = t69 * t72
        t90 = x * (t2 * t69)
        t71 = -t100 * t101 + c173 * t80 + 2.0 * (-t71 * t72 + c69 * t70) + c174 * t13 + c174 * t90 + c147 * t99 + c175 * t98 + c147 * t69
        t63 = t65 * t63
        t100 = x * t65
        t162 = c56 * t65 + c52 * t100
        t163 = x * (t62 * t162)
        t43 = t43 * t65
        t57 = t57 * t65
        t164 = 0.5 * t57
        t165 = t51 * t65
        t166 = t43 + t165
        t167 = -0.5 * t166 + t164
        t62 = t62 * t65
        t102 = t65 * t102
        t164 = -t64 * t63 + c163 * t163 + 2.0 * (-0.5 * t43 + t164 + lam * t167) + c164 * t62 + c164 * t102
        t107 = t60 * t107
        t105 = t60 * t105
        t43 = t75 * t105
        t64 = x * t60
        t103 = t27 * (t103 * t64)
        t37 = t37 * t60
        t11 = x * (t11 * t37)
        t55 = t55 * t64
        t2 = x * (t2 * t55)
        t106 = -t106 * t107 + c176 * t43 + c177 * t103 + c107 * t11 + c177 * t2
        t106 = np.where(t73, t96, np.where(t61, c160 + np.where(t66, t71, t164), t106))
        t106 = np.where(t54, t89, np.where(t78, c153 + _integral_2[3], c154 + t106))
        s3 = total(t106)
        t24 = t52 * t24
        t42 = -t114 * t81 + c179 * t79 + c181 * t143 + c164 * t24 + c182 * t59 + c115 * t145 + c182 * t146 + (c49 * (x * (t14 * t50)) + c37 * (x * (t40 * t47))) + c183 * t42
        t118 = t35 * t118
        t116 = t35 * t116
        t25 = -t119 * t85 + c184 * t83 + c185 * t148 + c186 * t118 + c187 * t116 + c60 * t150 + c111 * t26 + (-0.5 * (t32 * t35) + t149 + c5 * t26 + c188 * t30) + c184 * t151 + (0.5 * t33 - x * (c25 * (t31 * t147) + c44 * (t40 * t25))) + c189 * t84 + c190 * t33 + c191 * t82 + c192 * t30
        t121 = t21 * t121
        t153 = -t122 * t19 + c193 * t155 + c4 * t154 + c187 * t121 + alpha * t156 + (t4 + t155 - 0.5 * (t10 * t21 + t5)) - x * (t10 * t153) + c191 * t5 + c191 * t86
        t12 = -t7 * t91 + c95 * (t17 * t88) + c194 * t158 + c194 * t160 + c4 * t87 + c74 * t161 + (c15 * (x * t161) - x * (t8 * t12)) + c195 * t157
        t12 = np.where(t36, t42, np.where(t18, np.where(t22, t25, t153), t12))
        t12 = t142 * t126 + t6 * np.where(t53, c178 + _integral_1[4], c178 + t12)
        t67 = -t94 * t97 + c10 * t95 + c196 * t93 + c10 * t20 + c132 * t34 + (x * (t40 * t67) + 2.0 * (x * (t14 * t74)))
        t131 = t72 * t131
        t130 = t72 * t130
        t69 = -t132 * t101 + c58 * t99 + c197 * t80 + c198 * t131 + c199 * t130 + c60 * t70 + c200 * t13 + c53 * t69 + (2.0 * t70 + c58 * t69) + c200 * t90 - (t69 + x * (c1 * (t68 * t72) + c59 * (t40 * t69))) + c201 * t98
        t134 = t65 * t134
        t162 = -t135 * t63 + c202 * t165 + c4 * t163 + c203 * t134 + c60 * t167 + (-t166 + 0.5 * (t58 * t65 + t62 + t57)) - x * (t58 * t162) + c204 * t62 + c204 * t102
        t104 = t60 * t104
        t55 = -t139 * t107 + c205 * t105 + c206 * t43 + c207 * t104 + c208 * t103 + c148 * t11 + c208 * t2 + (c209 * (x * (t14 * t37)) + c34 * (x * (t40 * t55)))
        t55 = np.where(t73, t67, np.where(t61, np.where(t66, t69, t162), t55))
        t55 = np.where(t54, t12, np.where(t78, c178 + _integral_2[4], c178 + t55))
        s4 = total(t55)
        t113 = t52 * t113
        t41 = t41 * t52
        t111 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t15) - t111)) + 2.0 * t112
        t111 = t38 * t111
        t75 = t14 * (c217 * t77 + c132 * t75)
        t1 = x * log_exprel_curvature(t1)
        t110 = -t114 * (t52 * t115) + c213 * (t112 * t113) + c215 * t143 + c216 * t59 + c37 * (t108 * (t109 * t144)) + 2.0 * (0.5 * (t50 + t48 * t52) - 0.5 * (t41 + t45 * t52)) + c34 * (x * (t41 * t111)) + c115 * (x * (t50 * t75)) + c216 * t146 + c37 * (x * (t44 * t144 * t1)) + c218 * t113 + c196 * t79 + c219 * t24 + c96 * (t52 * t110)
        t116 = -t119 * (t35 * t120) + c220 * t83 + c221 * t148 + c38 * (t108 * (t117 * t147)) + c222 * t30 + 2.0 * (c223 * t33 + c224 * t30) + c22 * (x * (t28 * t147)) + c220 * t151 + c38 * (x * (t1 * (t29 * t147))) + c225 * t84 + c226 * t82 + c227 * t118 + c228 * t116
        t121 = -t122 * (t21 * t123) + c139 * t154 + x * (t9 * (c27 * t21 + c22 * t152)) + c226 * t5 + c228 * t155 + c226 * t86 + c228 * t121
        t86 = t17 * t124
        t157 = -t7 * (t17 * t125) - x * t86 - t124 * t159 + c229 * t158 + c229 * t160 + x * (t124 * (t16 * t17 + lam * t17)) + c139 * t87 - 2.0 * t86 + c230 * t157
        t157 = np.where(t36, t110, np.where(t18, np.where(t22, t116, t121), t157))
        t157 = t126 * (t141 * t126) + t6 * np.where(t53, c212 + _integral_1[5], c211 + t157)
        t74 = c231 - t94 * (t23 * t129) + c140 * t95 + t108 * (t23 * t128) + 4.0 * (t112 * (t127 * t92)) + c232 * t93 + c140 * t20 + x * (t1 * (t3 * t23)) - 2.0 * (x * (t111 * (t76 * t92))) + c132 * (x * (t75 * t74))
        t98 = c233 - t132 * (t72 * t133) + c234 * t80 + c65 * (x * t131) + c62 * (t108 * t130) + c235 * t13 + c62 * (x * (t1 * t70)) + c235 * t90 + c236 * t130 + c237 * t98
        t134 = -t135 * (t65 * t136) + c139 * t163 + x * (t51 * (c55 * t65 + c51 * t100)) + c238 * t62 + c239 * t165 + c238 * t102 + c239 * t134
        t138 = -t139 * (t60 * t140) + x * (t60 * t39) + t39 * t64 - x * (t39 * (t16 * t60)) + c240 * t43 + c241 * t103 + c34 * (t108 * (t137 * t64)) + 2.0 * (-(t37 + t56 * t60) + t46 * t60) + c148 * (x * (t75 * t37)) + c241 * t2 + c34 * (x * (t1 * (t49 * t64))) + c242 * t105 + c243 * t104 + c244 * (t60 * t138)
        t138 = np.where(t73, t74, np.where(t61, np.where(t66, t98, t134), t138))
        t138 = np.where(t54, t157, np.where(t78, c212 + _integral_2[5], c211 + t138))
        s5 = total(t138)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    return (
        s0,
        s1,
        s2,
        s3,
        s4,
        s5,
        np.abs(s0),
    )


def _logsf_kernel(rows, alpha, lam):
    # What the sums need of the parameters alone.
    c1 = 1.0 + alpha
    c2 = np.log(c1)
    c3 = 2.0 * c2
    c4 = lam * c1
    c5 = 0.5 * alpha
    c6 = c4 + 2.0 * (1.0 + c5)
    c7 = -np.log(c6)
    c8 = c3 - np.log(alpha) + c7
    c9 = -lam
    c10 = -c4
    c11 = np.square(lam)
    c12 = -c11
    c13 = -2.0 * c2
    c14 = alpha * lam
    c15 = 0.5 * c14
    c16 = np.square(alpha)
    c17 = 0.5 * c16
    c18 = lam * c16
    c19 = 0.5 * c18
    c20 = alpha + c15 + c17 + c19
    c21 = -c14
    c22 = -0.5 * c18
    c23 = -0.5 * lam
    c24 = c21 + c22 + c23
    c25 = 0.5 * lam
    c26 = c15 + c25
    c27 = -alpha
    c28 = -0.5 * c16
    c29 = c21 + c27 - 0.5 + c22 + c28 + c23
    c30 = 0.5 + c15 + c25
    c31 = np.log(lam)
    c32 = -c1 * c14
    c33 = -c1
    c34 = c10 + c32 + c33
    c35 = 2.0 * alpha
    c36 = 2.0 * c14
    c37 = 1.0 + lam + c16 + c18 + c35 + c36
    c38 = -c16
    c39 = -2.0 * alpha
    c40 = -1.0 + c38 + c39
    c41 = 2.0 * c31
    c42 = c3 + c7 + 3.0 * c31
    c43 = 1 / c1
    c44 = lam * c43
    c45 = -c44
    c46 = np.square(c43)
    c47 = -c46
    c48 = c14 + c19 + c25
    c49 = -0.5 * c14
    c50 = c23 + c49
    c51 = alpha + 0.5 + c14 + c17 + c19 + c25
    c52 = -0.5 + c23 + c49
    c53 = 1.0 + c5 + c15 + c25
    c54 = alpha * c53
    c55 = -alpha * c11
    c56 = -0.5 * np.square(c14)
    c57 = -0.5 * c11
    c58 = c21 + c22 + c23 + c55 + c56 + c57
    c59 = alpha * c1
    c60 = 0.5 * (c11 * c59)
    c61 = 0.5 * c4
    c62 = c1 * c11
    c63 = 0.5 * c62
    c64 = c60 + c61 + c63
    c65 = c46 * c54
    c66 = 0.5 * c11
    c67 = 2.0 * c43
    c68 = 1 / c6
    c69 = 1.0 + lam
    c70 = -c68 * c69
    c71 = c67 + c70
    c72 = 1 / alpha
    c73 = c67 + c70 - c72
    c74 = 2.0 * lam
    c75 = -2.0 * c43
    c76 = -1.0 + c9 - (c14 + c4)
    c77 = lam * c34
    c78 = -c77
    c79 = 2.0 + c35 + c36 + c74
    c80 = -2.0 + c39
    c81 = 1.0 + alpha + c14 + c25
    c82 = c21 + c9
    c83 = -lam * c26
    c84 = -1.0 + c21 + c9 + c27
    c85 = -lam * c30
    c86 = lam * c11
    c87 = 2.0 * c86
    c88 = c43 * c43
    c89 = c43 * c88
    c90 = 0.5 + c25
    c91 = c53 + alpha * c90
    c92 = -2.0 * (c54 * c89) + c46 * c91
    c93 = -0.5 * c86
    c94 = -c86
    c95 = lam + c14
    c96 = c21 + c9 + c12 - lam * c14
    c97 = lam * c50
    c98 = -c97
    c99 = alpha + c1
    c100 = c25 + c66 + 0.5 * (c11 * c99)
    c101 = lam * c64
    c102 = -c101
    c103 = 1.0 + alpha + lam + c14
    c104 = -lam * c52
    c105 = lam * c88
    c106 = lam * c44
    c107 = 2.0 * c89
    c108 = -c1 * c68
    c109 = 1 / lam
    c110 = c108 + 3.0 * c109
    c111 = 2.0 * c109
    c112 = 2.0 * c1
    c113 = c33 - c59
    c114 = c1 * c34
    c115 = -c114
    c116 = 1.0 + c16 + c35
    c117 = -c37
    c118 = -c40
    c119 = c1 * c1
    c120 = -c119
    c121 = c5 + c17
    c122 = c27 - 0.5 + c28
    c123 = -c24
    c124 = 0.5 + c5
    c125 = -c1 * c26
    c126 = -c29
    c127 = -c1 * c30
    c128 = -2.0 * lam
    c129 = 2.0 * c62
    c130 = alpha * c124
    c131 = c46 * c130
    c132 = -0.5 * c62
    c133 = -c62
    c134 = alpha + 0.5 + c17
    c135 = -c48
    c136 = c9 + c27 - 0.5 + c28 - 2.0 * c14 - alpha * c14
    c137 = -c58
    c138 = -0.5 - 0.5 * alpha
    c139 = c1 * c50
    c140 = -c139
    c141 = 0.5 * c1
    c142 = c4 + lam * c59 + c141
    c143 = c1 * c64
    c144 = -c143
    c145 = -c51
    c146 = -c1 * c52
    c147 = -c43
    c148 = c1 * c44
    c149 = c68 * c68
    c150 = c69 * c149
    c151 = c69 * c150
    c152 = -2.0 * c88
    c153 = c151 + c152
    c154 = c151 + c152 + c72 * c72
    c155 = lam * lam
    c156 = -c155
    c157 = -4.0 * c155
    c158 = -3.0 * lam
    c159 = 2.0 * c88
    c160 = lam * c4
    c161 = lam * c77
    c162 = -2.0 * (lam * c76)
    c163 = lam * c86
    c164 = -4.0 * c163
    c165 = -c163
    c166 = 2.0 * c163
    c167 = 0.5 * c163
    c168 = 2.0 * (c88 * (c54 * c88)) + 4.0 * (c89 * (c43 * c54)) - 4.0 * (c89 * c91) + 2.0 * (c46 * c90)
    c169 = lam * c101
    c170 = lam * c97
    c171 = -2.0 * (lam * c100)
    c172 = 2.0 * c90
    c173 = lam * c46
    c174 = lam * c173
    c175 = -2.0 * (c88 * c88)
    c176 = 4.0 * c89
    c177 = -2.0 * (lam * c105)
    c178 = -c68 + c1 * c150
    c179 = -4.0 * c4
    c180 = c1 * c4
    c181 = -c80
    c182 = -c79
    c183 = c1 * c77
    c184 = -lam * c113 - c1 * c76
    c185 = -c84
    c186 = -c82
    c187 = -lam * c124 - 0.5 * c4
    c188 = 4.0 * c155
    c189 = c1 * c86
    c190 = -4.0 * c189
    c191 = 2.0 * c155
    c192 = -c189
    c193 = 2.0 * c11
    c194 = -2.0 * c155
    c195 = 2.0 * c189
    c196 = 0.5 * c189
    c197 = -2.0 * (c89 * c130) + c46 * c124 + 0.5 * (alpha * c46)
    c198 = c1 * c101
    c199 = c1 * c97
    c200 = -c96
    c201 = -c95
    c202 = -1.0 + c21
    c203 = -lam * c142 - c1 * c100
    c204 = lam + lam * c99
    c205 = c61 - lam * c138
    c206 = c21 + c128
    c207 = -c103
    c208 = c1 * c173
    c209 = c44 - c1 * c105
    c210 = c109 * c109
    c211 = c1 * (c1 * c149)
    c212 = -3.0 * c210 + c211
    c213 = -2.0 * c210
    c214 = -4.0 * c119
    c215 = -3.0 * c1
    c216 = -c210
    c217 = c1 * c119
    c218 = c1 * c114
    c219 = -2.0 * c116
    c220 = -2.0 * (c1 * c113)
    c221 = -2.0 * (c1 * c124)
    c222 = -2.0 * c122
    c223 = c1 * c62
    c224 = -4.0 * c223
    c225 = -c223
    c226 = 8.0 * c4
    c227 = 4.0 * c4
    c228 = -4.0 * lam
    c229 = -2.0 * c11
    c230 = 2.0 * c223
    c231 = 0.5 * c223
    c232 = 4.0 * lam
    c233 = -2.0 * c4
    c234 = c1 * c143
    c235 = c1 * c139
    c236 = -alpha * alpha
    c237 = c141 + 0.5 * c59
    c238 = c27 - 0.5
    c239 = -2.0 * (c1 * c142)
    c240 = -2.0 * (c1 * c138)
    c241 = -2.0 * c136
    c242 = -2.0 * c134
    c243 = c1 * (c1 * c46)
    c244 = 2.0 * (c1 * c43)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c9 * x
        t2 = log_exprel(t1)
        t3 = c10 * x
        t4 = log_exprel(t3)
        t5 = c4 * x
        t6 = log_erlang_ratio(2.0, t5)
        t7 = once(1, lambda: np.log(x))
        t8 = 2.0 * t7
        t9 = t6 + t8
        t10 = shift(0.0, t2, t4, t9, t1)
        t11 = -t10
        t12 = np.exp(t11)
        t13 = np.exp(t2 + t11)
        t14 = x * t13
        t15 = c11 * t14
        t16 = np.exp(t4 + t11)
        t17 = x * t16
        t18 = c12 * t17
        t19 = np.exp(t9 + t11)
        t20 = c12 * t19
        t21 = lam * x
        t22 = 1.0 + t21
        t11 = np.exp(t1 + t11)
        t23 = -t22 * t11
        t24 = np.abs(t12) + np.abs(t15) + np.abs(t18) + np.abs(t20) + np.abs(t23)
        t24 = unless_cancelled(t12 + t15 + t18 + t20 + t23, t24)
        t10 = t10 + log_unless_extreme(t24)
        t25 = np.isnan(t10)
        t23 = shift(0.0, t1, t3)
        t20 = -t23
        t18 = np.exp(t20)
        t15 = np.exp(t1 + t20)
        t12 = x * t15
        t20 = np.exp(t3 + t20)
        t26 = x * t20
        t27 = c25 * t26
        t28 = c25 * t20
        t29 = np.abs(alpha * t18) + np.abs(c15 * t18) + np.abs(c21 * t12) + np.abs(c15 * t26) + np.abs(c21 * t15) + np.abs(c15 * t20) + np.abs(c27 * t15) + np.abs(c17 * t18) + np.abs(c19 * t18) + np.abs(c22 * t12) + np.abs(c22 * t15) + np.abs(c28 * t15) + np.abs(c23 * t12) + np.abs(t27) + np.abs(c23 * t15) + np.abs(t28) + np.abs(-0.5 * t15) + np.abs(0.5 * t20)
        t29 = unless_cancelled(c20 * t18 + c24 * t12 + c26 * t26 + c29 * t15 + c30 * t20, t29)
        t23 = 0.6931471805599453 + (t23 + log_unless_extreme(t29))
        t30 = np.isnan(t23)
        t31 = shift(t4, t2, t1, t3)
        t32 = -t31
        t33 = np.exp(t4 + t32)
        t34 = np.exp(t2 + t32)
        t35 = np.exp(t1 + t32)
        t32 = np.exp(t3 + t32)
        t36 = np.abs(c32 * t33) + np.abs(c36 * t34) + np.abs(c39 * t35) + np.abs(c35 * t34) + np.abs(alpha * t32) + np.abs(c18 * t34) + np.abs(c38 * t35) + np.abs(c16 * t34) + np.abs(c10 * t33) + np.abs(lam * t34) + np.abs(c33 * t33) + np.abs(-t35) + np.abs(t34) + np.abs(t32)
        t36 = unless_cancelled(c34 * t33 + c37 * t34 + c40 * t35 + c1 * t32, t36)
        t23 = np.where(t30, c31 + t7 + (t31 + log_unless_extreme(t36)), t23)
        t10 = np.where(t25, c13 + t23, t10)
        t37 = np.isnan(t10)
        t23 = log_erlang_ratio(2.0, t21)
        t31 = shift(t6, t23, t2, t4)
        t38 = -t31
        t39 = np.exp(t6 + t38)
        t40 = -x * t39
        t41 = np.exp(t23 + t38)
        t42 = x * t41
        t43 = np.exp(t2 + t38)
        t38 = np.exp(t4 + t38)
        t44 = -t38
        t44 = unless_cancelled(t40 + t42 + t43 + t44, np.abs(t40) + np.abs(t42) + np.abs(t43) + np.abs(t44))
        t10 = np.where(t37, c41 + t7 + (t31 + log_unless_extreme(t44)), t10)
        t10 = c8 + t10
        t45 = np.isnan(t10)
        _integral_1 = log_integral(_integrand_2, _integrand_4, 2, t45, alpha, lam, x, is_smooth=True)
        t10 = np.where(t45, c42 + t8 + _integral_1[0], t10)
        t46 = t10 < -0.6931471805599453
        t31 = shift(t1, t3)
        t7 = -t31
        t42 = t3 + t7
        t7 = t1 + t7
        t40 = shift(t42, t7)
        t47 = -t40
        t48 = np.exp(t42 + t47)
        t49 = c45 * t48
        t47 = np.exp(t7 + t47)
        t50 = lam * t47
        t51 = 1.0 + t5
        t52 = t51 * t48
        t53 = c47 * t52
        t54 = t22 * t47
        t54 = unless_cancelled(t49 + t50 + t53 + t54, np.abs(t49) + np.abs(t50) + np.abs(t53) + np.abs(t54))
        t40 = t31 + (t40 + log_unless_extreme(t54))
        t55 = np.isnan(t40)
        t53 = shift(t7, t42)
        t50 = -t53
        t7 = np.exp(t7 + t50)
        t49 = x * t7
        t50 = np.exp(t42 + t50)
        t42 = x * t50
        t56 = c23 * t42
        t57 = c23 * t50
        t58 = np.abs(c14 * t49) + np.abs(c49 * t42) + np.abs(c14 * t7) + np.abs(c49 * t50) + np.abs(alpha * t7) + np.abs(c19 * t49) + np.abs(c19 * t7) + np.abs(c17 * t7) + np.abs(c25 * t49) + np.abs(t56) + np.abs(c25 * t7) + np.abs(t57) + np.abs(0.5 * t7) + np.abs(-0.5 * t50)
        t58 = unless_cancelled(c48 * t49 + c50 * t42 + c51 * t7 + c52 * t50, t58)
        t53 = 0.6931471805599453 + t31 + (t53 + log_unless_extreme(t58))
        t59 = np.isnan(t53)
        t31 = shift(t1, t2, t3, t4, 0.0)
        t60 = -t31
        t61 = np.exp(t60)
        t62 = c54 * t61
        t63 = x * np.exp(t1 + t60)
        t64 = np.exp(t2 + t60)
        t65 = x * t64
        t66 = np.exp(t3 + t60)
        t67 = x * t66
        t60 = np.exp(t4 + t60)
        t68 = x * t60
        t69 = c23 * t67
        t70 = np.abs(c14 * t63) + np.abs(c21 * t65) + np.abs(c49 * t67) + np.abs(c60 * t68) + np.abs(c55 * t65) + np.abs(t62) + np.abs(c19 * t63) + np.abs(c22 * t65) + np.abs(c56 * t65) + np.abs(c61 * t68) + np.abs(c25 * t63) + np.abs(c23 * t65) + np.abs(t69) + np.abs(c63 * t68) + np.abs(c57 * t65)
        t70 = unless_cancelled(t62 + c48 * t63 + c58 * t65 + c50 * t67 + c64 * t68, t70)
        t53 = np.where(t59, 0.6931471805599453 + (t31 + log_unless_extreme(t70)), t53)
        t40 = np.where(t55, c13 + t53, t40)
        t71 = np.isnan(t40)
        t8 = t8 + t23
        t53 = shift(0.0, t2, t4, t9, t8)
        t31 = -t53
        t62 = np.exp(t31)
        t72 = c65 * t62
        t2 = np.exp(t2 + t31)
        t73 = x * t2
        t74 = c57 * t73
        t4 = np.exp(t4 + t31)
        t75 = x * t4
        t76 = c66 * t75
        t9 = np.exp(t9 + t31)
        t77 = c66 * t9
        t31 = np.exp(t8 + t31)
        t8 = c57 * t31
        t78 = np.abs(t72) + np.abs(t74) + np.abs(t76) + np.abs(t77) + np.abs(t8)
        t78 = unless_cancelled(t72 + t74 + t76 + t77 + t8, t78)
        t40 = np.where(t71, 0.6931471805599453 + (t53 + log_unless_extreme(t78)), t40)
        t40 = c8 + t40
        t79 = np.isnan(t40)
        _integral_2 = log_integral(_integrand_1, _integrand_3, 2, t79, alpha, lam, x, is_smooth=True)
        t40 = np.where(t46, log1mexp(t10), np.where(t79, c42 + t1 + _integral_2[0], t40))
        s0 = total(t40)
        # Sums over the data, for the gradient.
        t44 = 1 / t44
        t40 = log_erlang_ratio(3.0, t5)
        t6 = np.exp(t40 - t6)
        t53 = x * t6
        t8 = t39 * t53
        t77 = x * t8
        t76 = log_exprel_slope(t3)
        t74 = x * t76
        t72 = t38 * t74
        t80 = c74 * t77 + lam * t72
        t81 = t44 * t80
        t36 = 1 / t36
        t82 = t33 * t74
        t83 = x * t32
        t84 = (c76 * t33 + c78 * t82) + c79 * t34 + c80 * t35 + (t32 + c10 * t83)
        t85 = t36 * t84
        t29 = 1 / t29
        t86 = x * t26
        t28 = c81 * t18 + c82 * t12 + (t27 + c83 * t86) + c84 * t15 + (t28 + c85 * t26)
        t27 = t29 * t28
        t24 = 1 / t24
        t87 = t16 * t74
        t88 = x * t87
        t89 = t19 * t53
        t90 = c86 * t88 + c87 * t89
        t91 = t24 * t90
        t92 = np.where(t37, t81, np.where(t25, c75 + np.where(t30, t85, t27), t91))
        t92 = np.where(t45, c71 + _integral_1[1], c73 + t92)
        t10 = log1mexp_slope(t10)
        t78 = 1 / t78
        t93 = t4 * t74
        t94 = x * t93
        t95 = t9 * t53
        t96 = c92 * t62 + c93 * t94 + c94 * t95
        t97 = t78 * t96
        t70 = 1 / t70
        t98 = x * t67
        t99 = t60 * t74
        t100 = x * t99
        t69 = c91 * t61 + c95 * t63 + c96 * t65 + (t69 + c98 * t98) + (c100 * t68 + c102 * t100)
        t101 = t70 * t69
        t58 = 1 / t58
        t102 = x * t42
        t57 = c95 * t49 + (t56 + c98 * t102) + c103 * t7 + (t57 + c104 * t42)
        t56 = t58 * t57
        t54 = 1 / t54
        t103 = x * t48
        t104 = t51 * t103
        t105 = lam * t103 + c9 * t104
        t106 = (c105 * t48 + c106 * t103) + (c107 * t52 + c47 * t105)
        t107 = t54 * t106
        t108 = np.where(t71, t97, np.where(t55, c75 + np.where(t59, t101, t56), t107))
        t108 = np.where(t46, t92 * t10, np.where(t79, c71 + _integral_2[1], c73 + t108))
        s1 = total(t108)
        t108 = log_erlang_ratio(3.0, t21)
        t23 = np.exp(t108 - t23)
        t109 = x * t23
        t110 = t41 * t109
        t111 = x * log_exprel_slope(t1)
        t112 = t43 * t111
        t77 = c112 * t77 - 2.0 * (x * t110) - t112 + c1 * t72
        t113 = t44 * t77
        t114 = t34 * t111
        t115 = x * t35
        t116 = (c113 * t33 + c115 * t82) + (c116 * t34 + c117 * t114) + c118 * t115 + c120 * t83
        t117 = t36 * t116
        t118 = x * t12
        t119 = c121 * t18 + (c122 * t12 + c123 * t118) + (c124 * t26 + c125 * t86) + (c122 * t15 + c126 * t12) + (c124 * t20 + c127 * t26)
        t120 = t29 * t119
        t121 = t13 * t111
        t122 = x * t121
        t11 = x * t11
        t123 = (c74 * t14 + c12 * t122) + (c128 * t17 + c62 * t88) + (c128 * t19 + c129 * t89) - (t11 - t22 * t11)
        t124 = t24 * t123
        t125 = np.where(t37, c111 + t113, np.where(t25, np.where(t30, c109 + t117, t120), t124))
        t125 = np.where(t45, c110 + _integral_1[2], c108 + t125)
        t126 = t2 * t111
        t127 = x * t126
        t128 = t31 * t109
        t129 = c131 * t62 + (c9 * t73 + c66 * t127) + (lam * t75 + c132 * t94) + (lam * t9 + c133 * t95) + (c9 * t31 + c11 * t128)
        t130 = t78 * t129
        t131 = x * t63
        t132 = t64 * t111
        t133 = x * t132
        t134 = c130 * t61 + (c134 * t63 + c135 * t131) + (c136 * t65 + c137 * t133) + (c138 * t67 + c140 * t98) + (c142 * t68 + c144 * t100)
        t135 = t70 * t134
        t136 = x * t49
        t137 = (c134 * t49 + c135 * t136) + (c138 * t42 + c140 * t102) + (c134 * t7 + c145 * t49) + (c138 * t50 + c146 * t42)
        t138 = t58 * t137
        t139 = x * t47
        t104 = c1 * t103 + c33 * t104
        t47 = (c147 * t48 + c148 * t103) + (t47 + c9 * t139) + c47 * t104 + (t139 - t22 * t139)
        t140 = t54 * t47
        t141 = np.where(t71, t130, np.where(t55, np.where(t59, t135, t138), t140))
        t141 = np.where(t46, t125 * t10, np.where(t79, c110 - x + _integral_2[2], c108 + t141))
        s2 = total(t141)
        # Sums over the data, for the Hessian.
        t141 = t10 * (1.0 - t10)
        t142 = t92 * t141
        t81 = t44 * t81
        t72 = t74 * (t44 * t72)
        t143 = x * t44
        t8 = t53 * (t8 * t143)
        t3 = x * log_exprel_curvature(t3)
        t38 = t38 * t44
        t144 = x * (t3 * t38)
        t40 = x * np.exp(log_erlang_ratio(4.0, t5) - t40)
        t5 = t6 * (c158 * t40 + c74 * t53)
        t39 = t39 * t143
        t145 = x * (t5 * t39)
        t80 = -t80 * t81 + c156 * t72 + c157 * t8 + c156 * t144 + c74 * t145
        t85 = t36 * t85
        t83 = t36 * t83
        t146 = x * t83
        t34 = t34 * t36
        t82 = t36 * t82
        t147 = t74 * t82
        t33 = t33 * t36
        t148 = x * (t3 * t33)
        t35 = -t84 * t85 + c160 * t146 + 2.0 * (-t35 * t36 + c69 * t34) + c161 * t147 + c161 * t148 + c128 * t83 + c162 * t82 + c128 * t33
        t27 = t29 * t27
        t84 = x * t29
        t149 = c30 * t29 + c26 * t84
        t150 = x * (t26 * t149)
        t15 = t15 * t29
        t18 = t18 * t29
        t151 = 0.5 * t18
        t152 = t12 * t29
        t153 = t15 + t152
        t154 = -0.5 * t153 + t151
        t26 = t26 * t29
        t86 = t29 * t86
        t151 = -t28 * t27 + c155 * t150 + 2.0 * (-0.5 * t15 + t151 + lam * t154) + c156 * t26 + c156 * t86
        t91 = t24 * t91
        t89 = t24 * t89
        t15 = t53 * t89
        t28 = x * t24
        t87 = t74 * (t87 * t28)
        t19 = t19 * t24
        t155 = x * (t5 * t19)
        t16 = t16 * t28
        t156 = x * (t3 * t16)
        t90 = -t90 * t91 + c164 * t15 + c165 * t87 + c87 * t155 + c165 * t156
        t90 = np.where(t37, t80, np.where(t25, c159 + np.where(t30, t35, t151), t90))
        t90 = t92 * t142 + np.where(t45, c153 + _integral_1[3], c154 + t90) * t10
        t97 = t78 * t97
        t95 = t78 * t95
        t92 = t53 * t95
        t151 = x * t78
        t93 = t74 * (t93 * t151)
        t9 = t9 * t78
        t5 = x * (t9 * t5)
        t4 = t4 * t151
        t35 = x * (t4 * t3)
        t62 = t62 * t78
        t96 = -t96 * t97 + c166 * t92 + c167 * t93 + c94 * t5 + c167 * t35 + c168 * t62
        t101 = t70 * t101
        t80 = x * t70
        t99 = t74 * (t99 * t80)
        t74 = x * (t67 * t80)
        t65 = t65 * t70
        t157 = t63 * t70
        t158 = -0.5 * t65 + 0.5 * t157
        t60 = t60 * t80
        t3 = x * (t3 * t60)
        t100 = t70 * t100
        t68 = t68 * t70
        t98 = t70 * t98
        t61 = t61 * t70
        t69 = -t69 * t101 + c169 * t99 + c170 * t74 + c156 * t65 + c74 * t158 + c169 * t3 + c171 * t100 + c11 * t68 + c155 * t98 + c172 * t61
        t56 = t58 * t56
        t159 = x * t58
        t160 = c52 * t58 + c50 * t159
        t161 = x * (t42 * t160)
        t7 = t7 * t58
        t162 = t49 * t58
        t163 = t7 + t162
        t42 = t42 * t58
        t102 = t58 * t102
        t57 = -t57 * t56 + c155 * t161 + 2.0 * (0.5 * t7 + c25 * t163) + c155 * t42 + c155 * t102
        t107 = t54 * t107
        t164 = t54 * t103
        t165 = x * t164
        t166 = x * t54
        t167 = t103 * t166
        t52 = t52 * t54
        t51 = c47 * (t51 * t54) + c45 * t54
        t103 = x * (t103 * t51)
        t168 = t48 * t54
        t105 = -t106 * t107 + c174 * t165 + c174 * t167 + c175 * t52 + c155 * t103 + c107 * (c75 * t52 + c9 * t168) + c176 * (t54 * t105) + c177 * t164
        t105 = np.where(t71, t96, np.where(t55, c159 + np.where(t59, t69, t57), t105))
        t105 = np.where(t46, t90, np.where(t79, c153 + _integral_2[3], c154 + t105))
        s3 = total(t105)
        t38 = -t77 * t81 + c10 * t72 + c179 * t8 + c10 * t144 + c112 * t145 + (x * (t76 * t38) + 2.0 * (x * (t6 * t39)))
        t115 = t36 * t115
        t114 = t36 * t114
        t33 = -t116 * t85 + c33 * t83 + c180 * t146 + c181 * t115 + c182 * t114 + c35 * t34 + c183 * t147 + c27 * t33 + (2.0 * t34 + c33 * t33) + c183 * t148 - (t33 + x * (c1 * (t32 * t36) + c34 * (t76 * t33))) + c184 * t82
        t118 = t29 * t118
        t149 = -t119 * t27 + c185 * t152 + c4 * t150 + c186 * t118 + c35 * t154 + (-t153 + 0.5 * (t20 * t29 + t26 + t18)) - x * (t20 * t149) + c187 * t26 + c187 * t86
        t88 = t24 * t88
        t16 = -t123 * t91 + c188 * t89 + c190 * t15 + c191 * t88 + c192 * t87 + c129 * t155 + c192 * t156 + (c193 * (x * (t6 * t19)) + c11 * (x * (t76 * t16)))
        t16 = np.where(t37, t38, np.where(t25, np.where(t30, t33, t149), t16))
        t16 = t125 * t142 + np.where(t45, c178 + _integral_1[4], c178 + t16) * t10
        t94 = t78 * t94
        t62 = -t129 * t97 + c194 * t95 + c195 * t92 + c156 * t94 + c196 * t93 + c133 * t5 + c196 * t35 + (c12 * (x * (t6 * t9)) + c57 * (x * (t76 * t4))) + c197 * t62
        t133 = t70 * t133
        t131 = t70 * t131
        t60 = -t134 * t101 + c198 * t99 + c199 * t74 + c200 * t133 + c201 * t131 + c35 * t158 + c124 * t61 + (-0.5 * (t67 * t70) + t157 + c5 * t61 + c202 * t65) + c198 * t3 + (0.5 * t68 - x * (c50 * (t66 * t80) + c64 * (t76 * t60))) + c203 * t100 + c204 * t68 + c205 * t98 + c206 * t65
        t136 = t58 * t136
        t160 = -t137 * t56 + c207 * t162 + c4 * t161 + c201 * t136 + alpha * t163 + (t7 + t162 - 0.5 * (t50 * t58 + t42)) - x * (t50 * t160) + c205 * t42 + c205 * t102
        t51 = -t47 * t107 + c107 * (t54 * t104) + c208 * t165 + c208 * t167 + c4 * t103 + c88 * t168 + (c47 * (x * t168) - x * (t48 * t51)) + c209 * t164
        t51 = np.where(t71, t62, np.where(t55, np.where(t59, t60, t160), t51))
        t51 = np.where(t46, t16, np.where(t79, c178 + _integral_2[4], c178 + t51))
        s4 = total(t51)
        t1 = x * log_exprel_curvature(t1)
        t108 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t21) - t108)) + 2.0 * t109
        t108 = t23 * t108
        t53 = t6 * (c215 * t40 + c112 * t53)
        t39 = c213 - t77 * (t44 * t113) + c120 * t72 + t111 * (t44 * t112) + 4.0 * (t109 * (t110 * t143)) + c214 * t8 + c120 * t144 + x * (t1 * (t43 * t44)) - 2.0 * (x * (t108 * (t41 * t143))) + c112 * (x * (t53 * t39))
        t82 = c216 - t116 * (t36 * t117) + c217 * t146 + c40 * (x * t115) + c37 * (t111 * t114) + c218 * t147 + c37 * (x * (t1 * t34)) + c218 * t148 + c219 * t114 + c220 * t82
        t118 = -t119 * (t29 * t120) + c119 * t150 + x * (t12 * (c29 * t29 + c24 * t84)) + c221 * t26 + c222 * t152 + c221 * t86 + c222 * t118
        t122 = -t123 * (t24 * t124) + x * (t24 * t11) + t11 * t28 - x * (t11 * (t22 * t24)) + c224 * t15 + c225 * t87 + c11 * (t111 * (t121 * t28)) + 2.0 * (-(t19 + t17 * t24) + t14 * t24) + c129 * (x * (t53 * t19)) + c225 * t156 + c11 * (x * (t1 * (t13 * t28))) + c226 * t89 + c227 * t88 + c228 * (t24 * t122)
        t122 = np.where(t37, t39, np.where(t25, np.where(t30, t82, t118), t122))
        t10 = t125 * (t125 * t141) + np.where(t45, c212 + _integral_1[5], c211 + t122) * t10
        t128 = t78 * t128
        t31 = t31 * t78
        t127 = -t129 * (t78 * t130) + c229 * (t109 * t128) + c230 * t92 + c231 * t93 + c57 * (t111 * (t126 * t151)) + 2.0 * (0.5 * (t9 + t75 * t78) - 0.5 * (t31 + t73 * t78)) + c11 * (x * (t31 * t108)) + c133 * (x * (t9 * t53)) + c231 * t35 + c57 * (x * (t2 * t151 * t1)) + c232 * t128 + c179 * t95 + c233 * t94 + c74 * (t78 * t127)
        t131 = -t134 * (t70 * t135) + c234 * t99 + c235 * t74 + c58 * (t111 * (t132 * t80)) + c236 * t65 + 2.0 * (c237 * t68 + c238 * t65) + c48 * (x * (t63 * t80)) + c234 * t3 + c58 * (x * (t1 * (t64 * t80))) + c239 * t100 + c240 * t98 + c241 * t133 + c242 * t131
        t136 = -t137 * (t58 * t138) + c119 * t161 + x * (t49 * (c51 * t58 + c48 * t159)) + c240 * t42 + c242 * t162 + c240 * t102 + c242 * t136
        t102 = t54 * t139
        t164 = -t47 * (t54 * t140) - x * t102 - t139 * t166 + c243 * t165 + c243 * t167 + x * (t139 * (t22 * t54 + lam * t54)) + c119 * t103 - 2.0 * t102 + c244 * t164
        t164 = np.where(t71, t127, np.where(t55, np.where(t59, t131, t136), t164))
        t164 = np.where(t46, t10, np.where(t79, c212 + _integral_2[5], c211 + t164))
        s5 = total(t164)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    return (
        s0,
        s1,
        s2,
        s3,
        s4,
        s5,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + alpha)
    t2 = lam ** 2 * t1 ** 2 * (alpha * (2 + alpha) + alpha * lam * t1) ** -1 * (1 + x) * mp.added(1, -mp.exp(-alpha * lam * x)) * mp.exp(-lam * x)
    return t2


def _exact_logcdf(mp, x, alpha, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + alpha)
    t2 = mp.exp(-lam * x)
    t3 = lam ** 2
    t4 = (lam + alpha * lam)
    t5 = mp.exp(-x * t4)
    t6 = mp.added(1, lam * mp.added(1, -t2), -(1 + lam * x) * t2, -t3 * t4 ** -1 * mp.added(1, -t5), -t3 * t4 ** -2 * mp.added(1, -(1 + x * t4) * t5))
    t7 = t1 ** 2 * (alpha * (2 + alpha) + alpha * lam * t1) ** -1 * t6
    return t7


def _exact_logsf(mp, x, alpha, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + alpha)
    t2 = mp.exp(-lam * x)
    t3 = lam ** 2
    t4 = (lam + alpha * lam)
    t5 = mp.exp(-x * t4)
    t6 = mp.added(lam * t2, (1 + lam * x) * t2, -t3 * t4 ** -1 * t5, -t3 * t4 ** -2 * (1 + x * t4) * t5)
    t7 = t1 ** 2 * (alpha * (2 + alpha) + alpha * lam * t1) ** -1 * t6
    return t7


def _exact_loghazard(mp, x, alpha, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = lam ** 2
    t2 = mp.exp(-lam * x)
    t3 = (lam + alpha * lam)
    t4 = mp.exp(-x * t3)
    t5 = mp.added(lam * t2, (1 + lam * x) * t2, -t1 * t3 ** -1 * t4, -t1 * t3 ** -2 * (1 + x * t3) * t4)
    t6 = t1 * t5 ** -1 * (1 + x) * mp.added(1, -mp.exp(-alpha * lam * x)) * t2
    return t6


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
