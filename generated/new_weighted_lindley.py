"""A lifetime distribution, as DECLARATION states it.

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
from symlife.runtime.standalone.sums import totals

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
    return failed[0] + running[0], failed[1] + running[1], failed[2] + running[2]


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(alpha, lam):
    return 0.0, np.inf


def _logpdf(x, alpha, lam):
    c1 = 1.0 + alpha
    c2 = 2.0 * np.log(c1) - np.log(lam * c1 + 2.0 * (1.0 + 0.5 * alpha)) + 3.0 * np.log(lam)
    t1 = log_exprel(-alpha * lam * x)
    t2 = -lam * x
    t2 = unless_swamped(c2 + np.log(x) + np.log(1.0 + x) + t1 + t2, np.abs(t1) + np.abs(t2))
    return t2


def _logcdf(x, alpha, lam):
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
    t16 = t11 + t14
    t12 = log_erlang_ratio(2.0, t12)
    t3 = t14 + t12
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
    _integral_1 = log_integral(_integrand_1, None, 0, t19, alpha, lam, x)
    t7 = np.where(t19, c35 + t1 + _integral_1[0], t7)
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
    _integral_2 = log_integral(_integrand_2, None, 0, t20, alpha, lam, x)
    t13 = np.where(t20, c35 + t14 + _integral_2[0], t13)
    t13 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t13 < -0.01, t13, np.nan))
    return t13


def _logsf(x, alpha, lam):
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
    t9 = t6 + t8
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
    _integral_1 = log_integral(_integrand_2, None, 0, t20, alpha, lam, x)
    t18 = np.where(t20, c31 + t8 + _integral_1[0], t18)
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
    t16 = t8 + t16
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
    _integral_2 = log_integral(_integrand_1, None, 0, t21, alpha, lam, x)
    t15 = np.where(t21, c31 + t1 + _integral_2[0], t15)
    t15 = np.where(t18 < -0.6931471805599453, log1mexp(t18), np.where(t15 < -0.01, t15, np.nan))
    return t15


def _loghazard(x, alpha, lam):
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
    t9 = t6 + t8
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
    _integral_1 = log_integral(_integrand_2, None, 0, t20, alpha, lam, x)
    t18 = np.where(t20, c33 + t8 + _integral_1[0], t18)
    t21 = t18 < -0.6931471805599453
    t10 = np.log(1.0 + x)
    t11 = log_exprel(c19 * x)
    t19 = np.abs(t11)
    t15 = np.abs(t1)
    t6 = shift(t1, t3)
    t12 = -t6
    t13 = t3 + t12
    t12 = t1 + t12
    t14 = shift(t13, t12)
    c34 = 1 / c1
    t22 = -t14
    t23 = np.exp(t13 + t22)
    t24 = -lam * c34 * t23
    t22 = np.exp(t12 + t22)
    t25 = lam * t22
    c35 = np.square(c34)
    t23 = -c35 * ((1.0 + t5) * t23)
    t22 = t17 * t22
    t22 = unless_cancelled(t24 + t25 + t23 + t22, np.abs(t24) + np.abs(t25) + np.abs(t23) + np.abs(t22))
    t22 = t6 + (t14 + log_unless_extreme(t22))
    t14 = shift(t12, t13)
    c36 = c13 + c18 + c22
    t23 = -t14
    t12 = np.exp(t12 + t23)
    t25 = x * t12
    c37 = -0.5 * c13
    c38 = c21 + c37
    t23 = np.exp(t13 + t23)
    t13 = x * t23
    t24 = c36 * t25 + c38 * t13 + (alpha + 0.5 + c13 + c16 + c18 + c22) * t12 + (-0.5 + c21 + c37) * t23
    t23 = np.abs(c13 * t25) + np.abs(c37 * t13) + np.abs(c13 * t12) + np.abs(c37 * t23) + np.abs(alpha * t12) + np.abs(c18 * t25) + np.abs(c18 * t12) + np.abs(c16 * t12) + np.abs(c22 * t25) + np.abs(c21 * t13) + np.abs(c22 * t12) + np.abs(c21 * t23) + np.abs(0.5 * t12) + np.abs(-0.5 * t23)
    t23 = 0.6931471805599453 + t6 + (t14 + log_unless_extreme(unless_cancelled(t24, t23)))
    t24 = shift(t1, t2, t3, t4, 0.0)
    c39 = alpha * (1.0 + c6 + c14 + c22)
    t14 = -t24
    t6 = c39 * np.exp(t14)
    t12 = x * np.exp(t1 + t14)
    c40 = -alpha * c10
    c41 = -0.5 * np.square(c13)
    c42 = -0.5 * c10
    t13 = x * np.exp(t2 + t14)
    t3 = x * np.exp(t3 + t14)
    c43 = 0.5 * (c10 * (alpha * c1))
    c44 = 0.5 * c5
    c45 = 0.5 * (c1 * c10)
    t14 = x * np.exp(t4 + t14)
    t25 = t6 + c36 * t12 + (c19 + c20 + c21 + c40 + c41 + c42) * t13 + c38 * t3 + (c43 + c44 + c45) * t14
    t13 = np.abs(c13 * t12) + np.abs(c19 * t13) + np.abs(c37 * t3) + np.abs(c43 * t14) + np.abs(c40 * t13) + np.abs(t6) + np.abs(c18 * t12) + np.abs(c20 * t13) + np.abs(c41 * t13) + np.abs(c44 * t14) + np.abs(c22 * t12) + np.abs(c21 * t13) + np.abs(c21 * t3) + np.abs(c45 * t14) + np.abs(c42 * t13)
    t13 = 0.6931471805599453 + (t24 + log_unless_extreme(unless_cancelled(t25, t13)))
    t22 = np.where(np.isnan(t22), c12 + np.where(np.isnan(t23), t13, t23), t22)
    t16 = t8 + t16
    t8 = shift(0.0, t2, t4, t9, t16)
    t23 = -t8
    t13 = c35 * c39 * np.exp(t23)
    t2 = c42 * (x * np.exp(t2 + t23))
    c46 = 0.5 * c10
    t4 = c46 * (x * np.exp(t4 + t23))
    t9 = c46 * np.exp(t9 + t23)
    t23 = c42 * np.exp(t16 + t23)
    t16 = np.abs(t13) + np.abs(t2) + np.abs(t4) + np.abs(t9) + np.abs(t23)
    t16 = log_unless_extreme(unless_cancelled(t13 + t2 + t4 + t9 + t23, t16))
    t22 = np.where(np.isnan(t22), 0.6931471805599453 + (t8 + t16), t22)
    t16 = unless_swamped(c8 + t22, np.abs(t22))
    t26 = np.isnan(t16)
    _integral_2 = log_integral(_integrand_1, None, 0, t26, alpha, lam, x)
    t16 = np.where(t21, log1mexp(t18), np.where(t26, c33 + t1 + _integral_2[0], t16))
    t22 = -t22
    t22 = unless_swamped((c4 + c32) + t7 + t10 + t11 + t1 + t22, t19 + t15 + np.abs(t22))
    t27 = np.isnan(t22)
    _integral_3 = log_integral(_integrand_1, None, 0, t27, alpha, lam, x)
    t22 = np.where(t21, unless_swamped(c33 + t7 + t10 + t11 + t1, t19 + t15) - t16, np.where(t27, -(-t10 - t7 - t11 + _integral_3[0]), t22))
    return t22


def _integrand_1(_s1, alpha, lam, x):
    c1 = -alpha * lam
    t1 = np.exp(_s1)
    t2 = c1 * t1
    t3 = log_exprel(c1 * x) + t2
    t2 = np.where(t2 < -40.0, -((np.log(alpha) + np.log(lam)) + _s1), log_exprel(t2))
    t2 = _s1 + t2
    t4 = shift(t3, t2)
    t5 = -t4
    t5 = t4 + log_unless_extreme(x * np.exp(t3 + t5) + np.exp(t2 + t5))
    t2 = shift(0.0, _s1)
    t3 = -t2
    t4 = np.exp(t3)
    t1 = _s1 + t5 + (t2 + log_unless_extreme(t4 + x * t4 + np.exp(_s1 + t3))) - lam * t1
    return t1


def _integrand_2(_s1, alpha, lam, x):
    t1 = log_expit(_s1)
    t2 = x * np.exp(t1)
    t3 = -alpha * lam * t2
    t3 = np.where(t3 < -40.0, -((np.log(alpha) + np.log(lam)) + np.log(x) + t1), log_exprel(t3))
    t4 = shift(0.0, t1)
    t5 = -t4
    t2 = log_expit(-_s1) + t3 + (t4 + log_unless_extreme(np.exp(t5) + x * np.exp(t1 + t5))) + 2.0 * t1 - lam * t2
    return t2


def _integrand_3(_s1, alpha, lam, x):
    c1 = alpha * lam
    c2 = -c1
    t1 = c2 * x
    t2 = np.exp(_s1)
    t3 = c2 * t2
    t4 = log_exprel(t1) + t3
    t5 = t3 < -40.0
    t6 = np.where(t5, -((np.log(alpha) + np.log(lam)) + _s1), log_exprel(t3))
    t6 = _s1 + t6
    t7 = shift(t4, t6)
    t8 = -t7
    t4 = np.exp(t4 + t8)
    t8 = np.exp(t6 + t8)
    t6 = x * t4 + t8
    t9 = shift(0.0, _s1)
    t10 = -t9
    t11 = np.exp(t10)
    c3 = -lam
    t12 = c3 * t2
    t10 = _s1 + (t7 + log_unless_extreme(t6)) + (t9 + log_unless_extreme(t11 + x * t11 + np.exp(_s1 + t10))) + t12
    t11 = t2 * log_exprel_slope(t3)
    t9 = np.where(t5, -1 / alpha, c3 * t11)
    t7 = 1 / t6
    t13 = t8 * t7
    t14 = x * t7
    t15 = t4 * t14
    t16 = log_exprel_slope(t1)
    t17 = t2 * t15 + x * (t16 * t15)
    c4 = -alpha
    t18 = np.where(t5, -1 / lam, c4 * t11)
    t16 = x * t16
    t12 = t12 + c3 * t16
    t19 = t4 * t12
    t20 = t8 * t9
    t21 = x * t19 + t20
    t6 = 1 / np.square(t6)
    t22 = t21 * t6
    t20 = t7 * t20
    t19 = t19 * t14
    c5 = lam * lam
    t3 = t2 * (t2 * log_exprel_curvature(t3))
    t15 = x * (x * log_exprel_curvature(t1) * t15)
    t12 = -t21 * t22 + t9 * t20 + t12 * t19 + t13 * np.where(t5, 1 / np.square(alpha), c5 * t3) + c5 * t15
    t16 = c4 * t16 + c4 * t2
    t4 = t4 * t16
    t8 = t8 * t18
    t21 = x * t4 + t8
    t11 = -t21 * t22 + t18 * t20 + t16 * t19 + t13 * np.where(t5, 0.0, c1 * t3 - t11) + c1 * t15 - t17
    c6 = alpha * alpha
    t15 = -t21 * (t21 * t6) + t18 * (t7 * t8) + t16 * (t4 * t14) + t13 * np.where(t5, 1 / np.square(lam), c6 * t3) + c6 * t15
    return (
        t10,
        t9 * t13 + c3 * t17,
        t18 * t13 + (-t2 + c4 * t17),
        t12,
        t11,
        t15,
    )


def _integrand_4(_s1, alpha, lam, x):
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
    t7 = t2 * log_exprel_slope(t3)
    t3 = t2 * (t2 * log_exprel_curvature(t3))
    return (
        t1,
        np.where(t4, -1 / alpha, c2 * t7),
        np.where(t4, -1 / lam, -alpha * t7) - t2,
        np.where(t4, 1 / np.square(alpha), lam * lam * t3),
        np.where(t4, 0.0, c1 * t3 - t7),
        np.where(t4, 1 / np.square(lam), alpha * alpha * t3),
    )


# The fused kernels. ``rows`` runs ``block`` over the data, and ``total`` sums a product. Each returns
# the value, the gradient, the Hessian's upper triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, lam):
    c1 = alpha * lam
    c2 = -c1

    def block(x, total):
        s0 = total()
        s1 = total(np.log(x))
        s2 = total(np.log(1.0 + x))
        t1 = c2 * x
        s3 = total(log_exprel(t1))
        s4 = total(x)
        s5 = total(x, log_exprel_slope(t1))
        s6 = total(x, x * log_exprel_curvature(t1))
        return [s0, s1, s2, s3, s4, s5, s6]

    [s0, s1, s2, s3, s4, s5, s6] = rows(block)
    c3 = 1.0 + alpha
    c4 = np.log(c3)
    c5 = lam * c3 + 2.0 * (1.0 + 0.5 * alpha)
    c6 = np.log(c5)
    c7 = np.log(lam)
    c8 = 1 / c5
    c9 = -c8
    c10 = 1.0 + lam
    c11 = 1 / np.square(c5)
    c12 = c10 * c11
    c13 = (c10 * c12 - 2.0 * (1 / np.square(c3))) * s0 + lam * lam * s6
    c14 = (-3.0 * (1 / np.square(lam)) + c3 * (c3 * c11)) * s0 + alpha * alpha * s6
    c15 = (2.0 * np.abs(c4) + np.abs(c6) + 3.0 * np.abs(c7)) * np.abs(s0)
    c16 = c15 + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(lam) * np.abs(s4)
    return (
        (2.0 * c4 - c6 + 3.0 * c7) * s0 + s1 + s2 + s3 - lam * s4,
        (c9 + (2.0 / c3 - lam * c8)) * s0 - lam * s5,
        (-c3 * c8 + 3.0 / lam) * s0 - s4 - alpha * s5,
        c13,
        (c9 + c3 * c12) * s0 + c1 * s6 - s5,
        c14,
        c16,
    )


def _logcdf_kernel(rows, alpha, lam):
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
    c72 = c67 + c70 - 1 / alpha
    c73 = 1 / np.square(c1)
    c74 = c11 * c73
    c75 = 0.5 + c21
    c76 = c30 + alpha * c75
    c77 = -2.0 * (c31 * c74) + c14 * c76
    c78 = lam * c34
    c79 = -0.5 * c78
    c80 = -c78
    c81 = -2.0 * c11
    c82 = lam + c17
    c83 = c32 + c9 + c49 - lam * c17
    c84 = lam * c25
    c85 = -c84
    c86 = alpha + c1
    c87 = c21 + c46 + 0.5 * (c34 * c86)
    c88 = lam * c44
    c89 = -c88
    c90 = 1.0 + alpha + lam + c17
    c91 = -lam * c28
    c92 = lam * c73
    c93 = lam * c12
    c94 = 2.0 * c74
    c95 = 2.0 * lam
    c96 = -1.0 + c9 - (c17 + c4)
    c97 = lam * c59
    c98 = -c97
    c99 = 2.0 + c60 + c61 + c95
    c100 = -2.0 + c64
    c101 = 1.0 + alpha + c17 + c21
    c102 = c32 + c9
    c103 = -lam * c52
    c104 = -1.0 + c32 + c9 + c53
    c105 = -lam * c56
    c106 = 2.0 * c78
    c107 = -c1 * c68
    c108 = 1 / lam
    c109 = c107 + 3.0 * c108
    c110 = 0.5 + c5
    c111 = alpha * c110
    c112 = c14 * c111
    c113 = -0.5 * c42
    c114 = -c42
    c115 = alpha + 0.5 + c26
    c116 = -c22
    c117 = c9 + c53 - 0.5 + c54 - 2.0 * c17 - alpha * c17
    c118 = -c38
    c119 = -0.5 - 0.5 * alpha
    c120 = c1 * c25
    c121 = -c120
    c122 = 0.5 * c1
    c123 = c4 + lam * c39 + c122
    c124 = c1 * c44
    c125 = -c124
    c126 = -c27
    c127 = -c1 * c28
    c128 = -c11
    c129 = c1 * c12
    c130 = 2.0 * c108
    c131 = 2.0 * c1
    c132 = c58 - c39
    c133 = c1 * c59
    c134 = -c133
    c135 = 1.0 + c18 + c60
    c136 = -c62
    c137 = -c65
    c138 = c1 * c1
    c139 = -c138
    c140 = c5 + c26
    c141 = c53 - 0.5 + c54
    c142 = -c51
    c143 = -c1 * c52
    c144 = -c55
    c145 = -c1 * c56
    c146 = -2.0 * lam
    c147 = 2.0 * c42
    c148 = 1 / np.square(c6)
    c149 = c69 * c148
    c150 = c69 * c149
    c151 = -2.0 * c73
    c152 = c150 + c151
    c153 = c150 + c151 + 1 / np.square(alpha)
    c154 = lam * c78
    c155 = 2.0 * c154
    c156 = 0.5 * c154
    c157 = -3.0 * lam
    c158 = 1 / np.power(c1, 3.0)
    c159 = 2.0 * (c73 * (c31 * c73)) + 4.0 * (c11 * c31 * c158) - 4.0 * (c74 * c76) + 2.0 * (c14 * c75)
    c160 = 2.0 * c73
    c161 = lam * c88
    c162 = lam * c84
    c163 = lam * lam
    c164 = -c163
    c165 = -2.0 * (lam * c87)
    c166 = 2.0 * c75
    c167 = lam * c14
    c168 = lam * c167
    c169 = -2.0 * (c73 * c73)
    c170 = 2.0 * c158
    c171 = 4.0 * c74
    c172 = -2.0 * (lam * c92)
    c173 = -4.0 * c163
    c174 = lam * c4
    c175 = lam * c97
    c176 = -2.0 * (lam * c96)
    c177 = -4.0 * c154
    c178 = -c154
    c179 = -c68 + c1 * c149
    c180 = -2.0 * c163
    c181 = c1 * c78
    c182 = 2.0 * c181
    c183 = 0.5 * c181
    c184 = -2.0 * (c74 * c111) + c14 * c110 + 0.5 * (alpha * c14)
    c185 = c1 * c88
    c186 = c1 * c84
    c187 = -c83
    c188 = -c82
    c189 = -1.0 + c32
    c190 = -lam * c123 - c1 * c87
    c191 = lam + lam * c86
    c192 = c41 - lam * c119
    c193 = c32 + c146
    c194 = -c90
    c195 = c1 * c167
    c196 = c12 - c1 * c92
    c197 = -4.0 * c4
    c198 = c1 * c4
    c199 = -c100
    c200 = -c99
    c201 = c1 * c97
    c202 = -lam * c132 - c1 * c96
    c203 = -c104
    c204 = -c102
    c205 = -lam * c110 - 0.5 * c4
    c206 = 4.0 * c163
    c207 = -4.0 * c181
    c208 = 2.0 * c163
    c209 = -c181
    c210 = 2.0 * c34
    c211 = 1 / np.square(lam)
    c212 = c1 * (c1 * c148)
    c213 = -3.0 * c211 + c212
    c214 = -2.0 * c34
    c215 = c1 * c42
    c216 = 2.0 * c215
    c217 = 0.5 * c215
    c218 = -3.0 * c1
    c219 = 4.0 * lam
    c220 = -2.0 * c4
    c221 = c1 * c124
    c222 = c1 * c120
    c223 = -alpha * alpha
    c224 = c122 + 0.5 * c39
    c225 = c53 - 0.5
    c226 = -2.0 * (c1 * c123)
    c227 = -2.0 * (c1 * c119)
    c228 = -2.0 * c117
    c229 = -2.0 * c115
    c230 = c1 * (c1 * c14)
    c231 = 2.0 * (c1 * c11)
    c232 = -2.0 * c211
    c233 = -4.0 * c138
    c234 = -c211
    c235 = c1 * c138
    c236 = c1 * c133
    c237 = -2.0 * c135
    c238 = -2.0 * (c1 * c132)
    c239 = -2.0 * (c1 * c110)
    c240 = -2.0 * c141
    c241 = -4.0 * c215
    c242 = -c215
    c243 = 8.0 * c4
    c244 = 4.0 * c4
    c245 = -4.0 * lam

    def block(x, total):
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
        t24 = np.log(x)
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
        _integral_1 = log_integral(_integrand_1, _integrand_3, 2, t53, alpha, lam, x)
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
        _integral_2 = log_integral(_integrand_2, _integrand_4, 2, t78, alpha, lam, x)
        t40 = np.where(t54, log1mexp(t6), np.where(t78, c48 + t27 + _integral_2[0], t40))
        s0 = total(t40)
        t6 = log1mexp_slope(t6)
        t40 = 1 / t52
        t27 = log_exprel_slope(t2)
        t59 = x * t27
        t24 = t47 * t59
        t77 = x * t24
        t75 = log_erlang_ratio(3.0, t11)
        t14 = np.exp(t75 - t14)
        t79 = x * t14
        t80 = t50 * t79
        t81 = c77 * t42 + c79 * t77 + c80 * t80
        t82 = 1 / t35
        t83 = x * t32
        t84 = t25 * t59
        t85 = x * t84
        t34 = c76 * t26 + c82 * t28 + c83 * t30 + (t34 + c85 * t83) + (c87 * t33 + c89 * t85)
        t86 = 1 / t21
        t87 = x * t5
        t20 = c82 * t9 + (t19 + c85 * t87) + c90 * t4 + (t20 + c91 * t5)
        t19 = 1 / t17
        t88 = x * t8
        t89 = t12 * t88
        t90 = lam * t88 + c9 * t89
        t91 = (c92 * t8 + c93 * t88) + (c94 * t13 + c15 * t90)
        t92 = np.where(t18, c81 + np.where(t22, t82 * t34, t86 * t20), t19 * t91)
        t92 = np.where(t53, c71 + _integral_1[1], c72 + np.where(t36, t40 * t81, t92))
        t93 = 1 / t23
        t94 = t74 * t79
        t95 = x * t94
        t96 = t67 * t59
        t97 = c95 * t95 + lam * t96
        t98 = 1 / t72
        t99 = t69 * t59
        t100 = x * t68
        t101 = (c96 * t69 + c98 * t99) + c99 * t70 + c100 * t71 + (t68 + c10 * t100)
        t102 = 1 / t65
        t103 = x * t62
        t64 = c101 * t57 + c102 * t51 + (t63 + c103 * t103) + c104 * t43 + (t64 + c105 * t62)
        t63 = 1 / t60
        t104 = t55 * t59
        t105 = x * t104
        t106 = t37 * t79
        t107 = c78 * t105 + c106 * t106
        t108 = np.where(t61, c81 + np.where(t66, t98 * t101, t102 * t64), t63 * t107)
        t108 = np.where(t78, c71 + _integral_2[1], c72 + np.where(t73, t93 * t97, t108))
        s1 = total(np.where(t54, t6 * t92, t108))
        t108 = x * log_exprel_slope(t1)
        t109 = t44 * t108
        t110 = x * t109
        t111 = log_erlang_ratio(3.0, t15)
        t38 = np.exp(t111 - t38)
        t112 = x * t38
        t113 = t41 * t112
        t114 = c112 * t42 + (c9 * t45 + c46 * t110) + (lam * t48 + c113 * t77) + (lam * t50 + c114 * t80) + (c9 * t41 + c34 * t113)
        t115 = x * t28
        t116 = t29 * t108
        t117 = x * t116
        t118 = c111 * t26 + (c115 * t28 + c116 * t115) + (c117 * t30 + c118 * t117) + (c119 * t32 + c121 * t83) + (c123 * t33 + c125 * t85)
        t119 = x * t9
        t120 = (c115 * t9 + c116 * t119) + (c119 * t5 + c121 * t87) + (c115 * t4 + c126 * t9) + (c119 * t10 + c127 * t5)
        t121 = x * t7
        t89 = c1 * t88 + c58 * t89
        t7 = (c128 * t8 + c129 * t88) + (t7 + c9 * t121) + c15 * t89 + (t121 - t16 * t121)
        t122 = np.where(t18, np.where(t22, t82 * t118, t86 * t120), t19 * t7)
        t122 = np.where(t53, c109 - x + _integral_1[2], c107 + np.where(t36, t40 * t114, t122))
        t123 = t76 * t112
        t124 = t3 * t108
        t95 = c131 * t95 - 2.0 * (x * t123) - t124 + c1 * t96
        t125 = t70 * t108
        t126 = x * t71
        t127 = (c132 * t69 + c134 * t99) + (c135 * t70 + c136 * t125) + c137 * t126 + c139 * t100
        t128 = x * t51
        t129 = c140 * t57 + (c141 * t51 + c142 * t128) + (c110 * t62 + c143 * t103) + (c141 * t43 + c144 * t51) + (c110 * t58 + c145 * t62)
        t130 = t49 * t108
        t131 = x * t130
        t39 = x * t39
        t132 = (c95 * t46 + c49 * t131) + (c146 * t56 + c42 * t105) + (c146 * t37 + c147 * t106) - (t39 - t16 * t39)
        t133 = np.where(t61, np.where(t66, c108 + t98 * t127, t102 * t129), t63 * t132)
        t133 = np.where(t78, c109 + _integral_2[2], c107 + np.where(t73, c130 + t93 * t95, t133))
        s2 = total(np.where(t54, t6 * t122, t133))
        t133 = t6 * (1.0 - t6)
        t134 = t133 * t92
        t52 = 1 / np.square(t52)
        t135 = t81 * t52
        t80 = t40 * t80
        t136 = t79 * t80
        t137 = x * t40
        t24 = t59 * (t24 * t137)
        t50 = t50 * t40
        t75 = x * np.exp(log_erlang_ratio(4.0, t11) - t75)
        t11 = t14 * (c157 * t75 + c95 * t79)
        t138 = x * (t50 * t11)
        t47 = t47 * t137
        t2 = x * log_exprel_curvature(t2)
        t139 = x * (t47 * t2)
        t42 = t42 * t40
        t81 = -t81 * t135 + c155 * t136 + c156 * t24 + c80 * t138 + c156 * t139 + c159 * t42
        t35 = 1 / np.square(t35)
        t140 = t34 * t35
        t141 = x * t82
        t84 = t59 * (t84 * t141)
        t142 = x * (t32 * t141)
        t30 = t30 * t82
        t143 = t28 * t82
        t144 = -0.5 * t30 + 0.5 * t143
        t25 = t25 * t141
        t145 = x * (t2 * t25)
        t85 = t82 * t85
        t33 = t33 * t82
        t83 = t82 * t83
        t26 = t26 * t82
        t34 = -t34 * t140 + c161 * t84 + c162 * t142 + c164 * t30 + c95 * t144 + c161 * t145 + c165 * t85 + c34 * t33 + c163 * t83 + c166 * t26
        t21 = 1 / np.square(t21)
        t146 = t20 * t21
        t147 = x * t86
        t148 = c28 * t86 + c25 * t147
        t149 = x * (t5 * t148)
        t4 = t4 * t86
        t150 = t9 * t86
        t151 = t4 + t150
        t5 = t5 * t86
        t87 = t86 * t87
        t20 = -t20 * t146 + c163 * t149 + 2.0 * (0.5 * t4 + c21 * t151) + c163 * t5 + c163 * t87
        t17 = 1 / np.square(t17)
        t152 = t91 * t17
        t153 = t19 * t88
        t154 = x * t153
        t155 = x * t19
        t156 = t88 * t155
        t13 = t13 * t19
        t12 = c15 * (t12 * t19) + c13 * t19
        t88 = x * (t88 * t12)
        t157 = t8 * t19
        t90 = -t91 * t152 + c168 * t154 + c168 * t156 + c169 * t13 + c163 * t88 + c170 * (c81 * t13 + c9 * t157) + c171 * (t19 * t90) + c172 * t153
        t90 = np.where(t36, t81, np.where(t18, c160 + np.where(t22, t34, t20), t90))
        t90 = t92 * t134 + t6 * np.where(t53, c152 + _integral_1[3], c153 + t90)
        t23 = 1 / np.square(t23)
        t92 = t97 * t23
        t96 = t59 * (t93 * t96)
        t20 = x * t93
        t94 = t79 * (t94 * t20)
        t67 = t67 * t93
        t34 = x * (t2 * t67)
        t74 = t74 * t20
        t81 = x * (t11 * t74)
        t97 = -t97 * t92 + c164 * t96 + c173 * t94 + c164 * t34 + c95 * t81
        t72 = 1 / np.square(t72)
        t13 = t101 * t72
        t100 = t98 * t100
        t91 = x * t100
        t70 = t70 * t98
        t99 = t98 * t99
        t158 = t59 * t99
        t69 = t69 * t98
        t159 = x * (t2 * t69)
        t71 = -t101 * t13 + c174 * t91 + 2.0 * (-t71 * t98 + c69 * t70) + c175 * t158 + c175 * t159 + c146 * t100 + c176 * t99 + c146 * t69
        t65 = 1 / np.square(t65)
        t101 = t64 * t65
        t160 = x * t102
        t161 = c56 * t102 + c52 * t160
        t162 = x * (t62 * t161)
        t43 = t43 * t102
        t57 = t57 * t102
        t163 = 0.5 * t57
        t164 = t51 * t102
        t165 = t43 + t164
        t166 = -0.5 * t165 + t163
        t62 = t62 * t102
        t103 = t102 * t103
        t163 = -t64 * t101 + c163 * t162 + 2.0 * (-0.5 * t43 + t163 + lam * t166) + c164 * t62 + c164 * t103
        t60 = 1 / np.square(t60)
        t43 = t107 * t60
        t106 = t63 * t106
        t64 = t79 * t106
        t167 = x * t63
        t104 = t59 * (t104 * t167)
        t37 = t37 * t63
        t11 = x * (t11 * t37)
        t55 = t55 * t167
        t2 = x * (t2 * t55)
        t107 = -t107 * t43 + c177 * t64 + c178 * t104 + c106 * t11 + c178 * t2
        t107 = np.where(t73, t97, np.where(t61, c160 + np.where(t66, t71, t163), t107))
        t107 = np.where(t54, t90, np.where(t78, c152 + _integral_2[3], c153 + t107))
        s3 = total(t107)
        t77 = t40 * t77
        t42 = -t114 * t135 + c180 * t80 + c182 * t136 + c164 * t77 + c183 * t24 + c114 * t138 + c183 * t139 + (c49 * (x * (t14 * t50)) + c37 * (x * (t27 * t47))) + c184 * t42
        t117 = t82 * t117
        t115 = t82 * t115
        t25 = -t118 * t140 + c185 * t84 + c186 * t142 + c187 * t117 + c188 * t115 + c60 * t144 + c110 * t26 + (-0.5 * (t32 * t82) + t143 + c5 * t26 + c189 * t30) + c185 * t145 + (0.5 * t33 - x * (c25 * (t31 * t141) + c44 * (t27 * t25))) + c190 * t85 + c191 * t33 + c192 * t83 + c193 * t30
        t119 = t86 * t119
        t148 = -t120 * t146 + c194 * t150 + c4 * t149 + c188 * t119 + alpha * t151 + (t4 + t150 - 0.5 * (t10 * t86 + t5)) - x * (t10 * t148) + c192 * t5 + c192 * t87
        t12 = -t7 * t152 + c94 * (t19 * t89) + c195 * t154 + c195 * t156 + c4 * t88 + c73 * t157 + (c15 * (x * t157) - x * (t8 * t12)) + c196 * t153
        t12 = np.where(t36, t42, np.where(t18, np.where(t22, t25, t148), t12))
        t12 = t134 * t122 + t6 * np.where(t53, c179 + _integral_1[4], c179 + t12)
        t67 = -t95 * t92 + c10 * t96 + c197 * t94 + c10 * t34 + c131 * t81 + (x * (t27 * t67) + 2.0 * (x * (t14 * t74)))
        t126 = t98 * t126
        t125 = t98 * t125
        t69 = -t127 * t13 + c58 * t100 + c198 * t91 + c199 * t126 + c200 * t125 + c60 * t70 + c201 * t158 + c53 * t69 + (2.0 * t70 + c58 * t69) + c201 * t159 - (t69 + x * (c1 * (t68 * t98) + c59 * (t27 * t69))) + c202 * t99
        t128 = t102 * t128
        t161 = -t129 * t101 + c203 * t164 + c4 * t162 + c204 * t128 + c60 * t166 + (-t165 + 0.5 * (t58 * t102 + t62 + t57)) - x * (t58 * t161) + c205 * t62 + c205 * t103
        t105 = t63 * t105
        t55 = -t132 * t43 + c206 * t106 + c207 * t64 + c208 * t105 + c209 * t104 + c147 * t11 + c209 * t2 + (c210 * (x * (t14 * t37)) + c34 * (x * (t27 * t55)))
        t55 = np.where(t73, t67, np.where(t61, np.where(t66, t69, t161), t55))
        t55 = np.where(t54, t12, np.where(t78, c179 + _integral_2[4], c179 + t55))
        s4 = total(t55)
        t113 = t40 * t113
        t41 = t41 * t40
        t111 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t15) - t111)) + 2.0 * t112
        t111 = t38 * t111
        t79 = t14 * (c218 * t75 + c131 * t79)
        t1 = x * log_exprel_curvature(t1)
        t110 = -t114 * (t114 * t52) + c214 * (t112 * t113) + c216 * t136 + c217 * t24 + c37 * (t108 * (t109 * t137)) + 2.0 * (0.5 * (t50 + t48 * t40) - 0.5 * (t41 + t45 * t40)) + c34 * (x * (t41 * t111)) + c114 * (x * (t50 * t79)) + c217 * t139 + c37 * (x * (t44 * t137 * t1)) + c219 * t113 + c197 * t80 + c220 * t77 + c95 * (t40 * t110)
        t115 = -t118 * (t118 * t35) + c221 * t84 + c222 * t142 + c38 * (t108 * (t116 * t141)) + c223 * t30 + 2.0 * (c224 * t33 + c225 * t30) + c22 * (x * (t28 * t141)) + c221 * t145 + c38 * (x * (t1 * (t29 * t141))) + c226 * t85 + c227 * t83 + c228 * t117 + c229 * t115
        t119 = -t120 * (t120 * t21) + c138 * t149 + x * (t9 * (c27 * t86 + c22 * t147)) + c227 * t5 + c229 * t150 + c227 * t87 + c229 * t119
        t87 = t19 * t121
        t153 = -t7 * (t7 * t17) - x * t87 - t121 * t155 + c230 * t154 + c230 * t156 + x * (t121 * (t16 * t19 + lam * t19)) + c138 * t88 - 2.0 * t87 + c231 * t153
        t153 = np.where(t36, t110, np.where(t18, np.where(t22, t115, t119), t153))
        t153 = t122 * (t133 * t122) + t6 * np.where(t53, c213 + _integral_1[5], c212 + t153)
        t74 = c232 - t95 * (t95 * t23) + c139 * t96 + t108 * (t93 * t124) + 4.0 * (t112 * (t123 * t20)) + c233 * t94 + c139 * t34 + x * (t1 * (t3 * t93)) - 2.0 * (x * (t111 * (t76 * t20))) + c131 * (x * (t79 * t74))
        t99 = c234 - t127 * (t127 * t72) + c235 * t91 + c65 * (x * t126) + c62 * (t108 * t125) + c236 * t158 + c62 * (x * (t1 * t70)) + c236 * t159 + c237 * t125 + c238 * t99
        t128 = -t129 * (t129 * t65) + c138 * t162 + x * (t51 * (c55 * t102 + c51 * t160)) + c239 * t62 + c240 * t164 + c239 * t103 + c240 * t128
        t131 = -t132 * (t132 * t60) + x * (t63 * t39) + t39 * t167 - x * (t39 * (t16 * t63)) + c241 * t64 + c242 * t104 + c34 * (t108 * (t130 * t167)) + 2.0 * (-(t37 + t56 * t63) + t46 * t63) + c147 * (x * (t79 * t37)) + c242 * t2 + c34 * (x * (t1 * (t49 * t167))) + c243 * t106 + c244 * t105 + c245 * (t63 * t131)
        t131 = np.where(t73, t74, np.where(t61, np.where(t66, t99, t128), t131))
        t131 = np.where(t54, t153, np.where(t78, c213 + _integral_2[5], c212 + t131))
        s5 = total(t131)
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
    c72 = c67 + c70 - 1 / alpha
    c73 = 2.0 * lam
    c74 = -2.0 * c43
    c75 = -1.0 + c9 - (c14 + c4)
    c76 = lam * c34
    c77 = -c76
    c78 = 2.0 + c35 + c36 + c73
    c79 = -2.0 + c39
    c80 = 1.0 + alpha + c14 + c25
    c81 = c21 + c9
    c82 = -lam * c26
    c83 = -1.0 + c21 + c9 + c27
    c84 = -lam * c30
    c85 = lam * c11
    c86 = 2.0 * c85
    c87 = 1 / np.square(c1)
    c88 = c43 * c87
    c89 = 0.5 + c25
    c90 = c53 + alpha * c89
    c91 = -2.0 * (c54 * c88) + c46 * c90
    c92 = -0.5 * c85
    c93 = -c85
    c94 = lam + c14
    c95 = c21 + c9 + c12 - lam * c14
    c96 = lam * c50
    c97 = -c96
    c98 = alpha + c1
    c99 = c25 + c66 + 0.5 * (c11 * c98)
    c100 = lam * c64
    c101 = -c100
    c102 = 1.0 + alpha + lam + c14
    c103 = -lam * c52
    c104 = lam * c87
    c105 = lam * c44
    c106 = 2.0 * c88
    c107 = -c1 * c68
    c108 = 1 / lam
    c109 = c107 + 3.0 * c108
    c110 = 2.0 * c108
    c111 = 2.0 * c1
    c112 = c33 - c59
    c113 = c1 * c34
    c114 = -c113
    c115 = 1.0 + c16 + c35
    c116 = -c37
    c117 = -c40
    c118 = c1 * c1
    c119 = -c118
    c120 = c5 + c17
    c121 = c27 - 0.5 + c28
    c122 = -c24
    c123 = 0.5 + c5
    c124 = -c1 * c26
    c125 = -c29
    c126 = -c1 * c30
    c127 = -2.0 * lam
    c128 = 2.0 * c62
    c129 = alpha * c123
    c130 = c46 * c129
    c131 = -0.5 * c62
    c132 = -c62
    c133 = alpha + 0.5 + c17
    c134 = -c48
    c135 = c9 + c27 - 0.5 + c28 - 2.0 * c14 - alpha * c14
    c136 = -c58
    c137 = -0.5 - 0.5 * alpha
    c138 = c1 * c50
    c139 = -c138
    c140 = 0.5 * c1
    c141 = c4 + lam * c59 + c140
    c142 = c1 * c64
    c143 = -c142
    c144 = -c51
    c145 = -c1 * c52
    c146 = -c43
    c147 = c1 * c44
    c148 = 1 / np.square(c6)
    c149 = c69 * c148
    c150 = c69 * c149
    c151 = -2.0 * c87
    c152 = c150 + c151
    c153 = c150 + c151 + 1 / np.square(alpha)
    c154 = lam * lam
    c155 = -c154
    c156 = -4.0 * c154
    c157 = -3.0 * lam
    c158 = 2.0 * c87
    c159 = lam * c4
    c160 = lam * c76
    c161 = -2.0 * (lam * c75)
    c162 = lam * c85
    c163 = -4.0 * c162
    c164 = -c162
    c165 = 2.0 * c162
    c166 = 0.5 * c162
    c167 = 1 / np.power(c1, 3.0)
    c168 = 2.0 * (c87 * (c54 * c87)) + 4.0 * (c43 * c54 * c167) - 4.0 * (c88 * c90) + 2.0 * (c46 * c89)
    c169 = lam * c100
    c170 = lam * c96
    c171 = -2.0 * (lam * c99)
    c172 = 2.0 * c89
    c173 = lam * c46
    c174 = lam * c173
    c175 = -2.0 * (c87 * c87)
    c176 = 2.0 * c167
    c177 = 4.0 * c88
    c178 = -2.0 * (lam * c104)
    c179 = -c68 + c1 * c149
    c180 = -4.0 * c4
    c181 = c1 * c4
    c182 = -c79
    c183 = -c78
    c184 = c1 * c76
    c185 = -lam * c112 - c1 * c75
    c186 = -c83
    c187 = -c81
    c188 = -lam * c123 - 0.5 * c4
    c189 = 4.0 * c154
    c190 = c1 * c85
    c191 = -4.0 * c190
    c192 = 2.0 * c154
    c193 = -c190
    c194 = 2.0 * c11
    c195 = -2.0 * c154
    c196 = 2.0 * c190
    c197 = 0.5 * c190
    c198 = -2.0 * (c88 * c129) + c46 * c123 + 0.5 * (alpha * c46)
    c199 = c1 * c100
    c200 = c1 * c96
    c201 = -c95
    c202 = -c94
    c203 = -1.0 + c21
    c204 = -lam * c141 - c1 * c99
    c205 = lam + lam * c98
    c206 = c61 - lam * c137
    c207 = c21 + c127
    c208 = -c102
    c209 = c1 * c173
    c210 = c44 - c1 * c104
    c211 = 1 / np.square(lam)
    c212 = c1 * (c1 * c148)
    c213 = -3.0 * c211 + c212
    c214 = -2.0 * c211
    c215 = -4.0 * c118
    c216 = -3.0 * c1
    c217 = -c211
    c218 = c1 * c118
    c219 = c1 * c113
    c220 = -2.0 * c115
    c221 = -2.0 * (c1 * c112)
    c222 = -2.0 * (c1 * c123)
    c223 = -2.0 * c121
    c224 = c1 * c62
    c225 = -4.0 * c224
    c226 = -c224
    c227 = 8.0 * c4
    c228 = 4.0 * c4
    c229 = -4.0 * lam
    c230 = -2.0 * c11
    c231 = 2.0 * c224
    c232 = 0.5 * c224
    c233 = 4.0 * lam
    c234 = -2.0 * c4
    c235 = c1 * c142
    c236 = c1 * c138
    c237 = -alpha * alpha
    c238 = c140 + 0.5 * c59
    c239 = c27 - 0.5
    c240 = -2.0 * (c1 * c141)
    c241 = -2.0 * (c1 * c137)
    c242 = -2.0 * c135
    c243 = -2.0 * c133
    c244 = c1 * (c1 * c46)
    c245 = 2.0 * (c1 * c43)

    def block(x, total):
        t1 = c9 * x
        t2 = log_exprel(t1)
        t3 = c10 * x
        t4 = log_exprel(t3)
        t5 = c4 * x
        t6 = log_erlang_ratio(2.0, t5)
        t7 = np.log(x)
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
        _integral_1 = log_integral(_integrand_2, _integrand_4, 2, t45, alpha, lam, x)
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
        _integral_2 = log_integral(_integrand_1, _integrand_3, 2, t79, alpha, lam, x)
        t40 = np.where(t46, log1mexp(t10), np.where(t79, c42 + t1 + _integral_2[0], t40))
        s0 = total(t40)
        t40 = 1 / t44
        t53 = log_erlang_ratio(3.0, t5)
        t6 = np.exp(t53 - t6)
        t8 = x * t6
        t77 = t39 * t8
        t76 = x * t77
        t74 = log_exprel_slope(t3)
        t72 = x * t74
        t80 = t38 * t72
        t81 = c73 * t76 + lam * t80
        t82 = 1 / t36
        t83 = t33 * t72
        t84 = x * t32
        t85 = (c75 * t33 + c77 * t83) + c78 * t34 + c79 * t35 + (t32 + c10 * t84)
        t86 = 1 / t29
        t87 = x * t26
        t28 = c80 * t18 + c81 * t12 + (t27 + c82 * t87) + c83 * t15 + (t28 + c84 * t26)
        t27 = 1 / t24
        t88 = t16 * t72
        t89 = x * t88
        t90 = t19 * t8
        t91 = c85 * t89 + c86 * t90
        t92 = np.where(t25, c74 + np.where(t30, t82 * t85, t86 * t28), t27 * t91)
        t92 = np.where(t45, c71 + _integral_1[1], c72 + np.where(t37, t40 * t81, t92))
        t10 = log1mexp_slope(t10)
        t93 = 1 / t78
        t94 = t4 * t72
        t95 = x * t94
        t96 = t9 * t8
        t97 = c91 * t62 + c92 * t95 + c93 * t96
        t98 = 1 / t70
        t99 = x * t67
        t100 = t60 * t72
        t101 = x * t100
        t69 = c90 * t61 + c94 * t63 + c95 * t65 + (t69 + c97 * t99) + (c99 * t68 + c101 * t101)
        t102 = 1 / t58
        t103 = x * t42
        t57 = c94 * t49 + (t56 + c97 * t103) + c102 * t7 + (t57 + c103 * t42)
        t56 = 1 / t54
        t104 = x * t48
        t105 = t51 * t104
        t106 = lam * t104 + c9 * t105
        t107 = (c104 * t48 + c105 * t104) + (c106 * t52 + c47 * t106)
        t108 = np.where(t55, c74 + np.where(t59, t98 * t69, t102 * t57), t56 * t107)
        t108 = np.where(t79, c71 + _integral_2[1], c72 + np.where(t71, t93 * t97, t108))
        s1 = total(np.where(t46, t92 * t10, t108))
        t108 = log_erlang_ratio(3.0, t21)
        t23 = np.exp(t108 - t23)
        t109 = x * t23
        t110 = t41 * t109
        t111 = x * log_exprel_slope(t1)
        t112 = t43 * t111
        t76 = c111 * t76 - 2.0 * (x * t110) - t112 + c1 * t80
        t113 = t34 * t111
        t114 = x * t35
        t115 = (c112 * t33 + c114 * t83) + (c115 * t34 + c116 * t113) + c117 * t114 + c119 * t84
        t116 = x * t12
        t117 = c120 * t18 + (c121 * t12 + c122 * t116) + (c123 * t26 + c124 * t87) + (c121 * t15 + c125 * t12) + (c123 * t20 + c126 * t26)
        t118 = t13 * t111
        t119 = x * t118
        t11 = x * t11
        t120 = (c73 * t14 + c12 * t119) + (c127 * t17 + c62 * t89) + (c127 * t19 + c128 * t90) - (t11 - t22 * t11)
        t121 = np.where(t25, np.where(t30, c108 + t82 * t115, t86 * t117), t27 * t120)
        t121 = np.where(t45, c109 + _integral_1[2], c107 + np.where(t37, c110 + t40 * t76, t121))
        t122 = t2 * t111
        t123 = x * t122
        t124 = t31 * t109
        t125 = c130 * t62 + (c9 * t73 + c66 * t123) + (lam * t75 + c131 * t95) + (lam * t9 + c132 * t96) + (c9 * t31 + c11 * t124)
        t126 = x * t63
        t127 = t64 * t111
        t128 = x * t127
        t129 = c129 * t61 + (c133 * t63 + c134 * t126) + (c135 * t65 + c136 * t128) + (c137 * t67 + c139 * t99) + (c141 * t68 + c143 * t101)
        t130 = x * t49
        t131 = (c133 * t49 + c134 * t130) + (c137 * t42 + c139 * t103) + (c133 * t7 + c144 * t49) + (c137 * t50 + c145 * t42)
        t132 = x * t47
        t105 = c1 * t104 + c33 * t105
        t47 = (c146 * t48 + c147 * t104) + (t47 + c9 * t132) + c47 * t105 + (t132 - t22 * t132)
        t133 = np.where(t55, np.where(t59, t98 * t129, t102 * t131), t56 * t47)
        t133 = np.where(t79, c109 - x + _integral_2[2], c107 + np.where(t71, t93 * t125, t133))
        s2 = total(np.where(t46, t121 * t10, t133))
        t133 = t10 * (1.0 - t10)
        t134 = t92 * t133
        t44 = 1 / np.square(t44)
        t135 = t81 * t44
        t80 = t72 * (t40 * t80)
        t136 = x * t40
        t77 = t8 * (t77 * t136)
        t3 = x * log_exprel_curvature(t3)
        t38 = t38 * t40
        t137 = x * (t3 * t38)
        t53 = x * np.exp(log_erlang_ratio(4.0, t5) - t53)
        t5 = t6 * (c157 * t53 + c73 * t8)
        t39 = t39 * t136
        t138 = x * (t5 * t39)
        t81 = -t81 * t135 + c155 * t80 + c156 * t77 + c155 * t137 + c73 * t138
        t36 = 1 / np.square(t36)
        t139 = t85 * t36
        t84 = t82 * t84
        t140 = x * t84
        t34 = t34 * t82
        t83 = t82 * t83
        t141 = t72 * t83
        t33 = t33 * t82
        t142 = x * (t3 * t33)
        t35 = -t85 * t139 + c159 * t140 + 2.0 * (-t35 * t82 + c69 * t34) + c160 * t141 + c160 * t142 + c127 * t84 + c161 * t83 + c127 * t33
        t29 = 1 / np.square(t29)
        t85 = t28 * t29
        t143 = x * t86
        t144 = c30 * t86 + c26 * t143
        t145 = x * (t26 * t144)
        t15 = t15 * t86
        t18 = t18 * t86
        t146 = 0.5 * t18
        t147 = t12 * t86
        t148 = t15 + t147
        t149 = -0.5 * t148 + t146
        t26 = t26 * t86
        t87 = t86 * t87
        t146 = -t28 * t85 + c154 * t145 + 2.0 * (-0.5 * t15 + t146 + lam * t149) + c155 * t26 + c155 * t87
        t24 = 1 / np.square(t24)
        t15 = t91 * t24
        t90 = t27 * t90
        t28 = t8 * t90
        t150 = x * t27
        t88 = t72 * (t88 * t150)
        t19 = t19 * t27
        t151 = x * (t5 * t19)
        t16 = t16 * t150
        t152 = x * (t3 * t16)
        t91 = -t91 * t15 + c163 * t28 + c164 * t88 + c86 * t151 + c164 * t152
        t91 = np.where(t37, t81, np.where(t25, c158 + np.where(t30, t35, t146), t91))
        t91 = t92 * t134 + np.where(t45, c152 + _integral_1[3], c153 + t91) * t10
        t78 = 1 / np.square(t78)
        t92 = t97 * t78
        t96 = t93 * t96
        t146 = t8 * t96
        t35 = x * t93
        t94 = t72 * (t94 * t35)
        t9 = t9 * t93
        t5 = x * (t9 * t5)
        t4 = t4 * t35
        t81 = x * (t4 * t3)
        t62 = t62 * t93
        t97 = -t97 * t92 + c165 * t146 + c166 * t94 + c93 * t5 + c166 * t81 + c168 * t62
        t70 = 1 / np.square(t70)
        t153 = t69 * t70
        t154 = x * t98
        t100 = t72 * (t100 * t154)
        t72 = x * (t67 * t154)
        t65 = t65 * t98
        t155 = t63 * t98
        t156 = -0.5 * t65 + 0.5 * t155
        t60 = t60 * t154
        t3 = x * (t3 * t60)
        t101 = t98 * t101
        t68 = t68 * t98
        t99 = t98 * t99
        t61 = t61 * t98
        t69 = -t69 * t153 + c169 * t100 + c170 * t72 + c155 * t65 + c73 * t156 + c169 * t3 + c171 * t101 + c11 * t68 + c154 * t99 + c172 * t61
        t58 = 1 / np.square(t58)
        t157 = t57 * t58
        t158 = x * t102
        t159 = c52 * t102 + c50 * t158
        t160 = x * (t42 * t159)
        t7 = t7 * t102
        t161 = t49 * t102
        t162 = t7 + t161
        t42 = t42 * t102
        t103 = t102 * t103
        t57 = -t57 * t157 + c154 * t160 + 2.0 * (0.5 * t7 + c25 * t162) + c154 * t42 + c154 * t103
        t54 = 1 / np.square(t54)
        t163 = t107 * t54
        t164 = t56 * t104
        t165 = x * t164
        t166 = x * t56
        t167 = t104 * t166
        t52 = t52 * t56
        t51 = c47 * (t51 * t56) + c45 * t56
        t104 = x * (t104 * t51)
        t168 = t48 * t56
        t106 = -t107 * t163 + c174 * t165 + c174 * t167 + c175 * t52 + c154 * t104 + c176 * (c74 * t52 + c9 * t168) + c177 * (t56 * t106) + c178 * t164
        t106 = np.where(t71, t97, np.where(t55, c158 + np.where(t59, t69, t57), t106))
        t106 = np.where(t46, t91, np.where(t79, c152 + _integral_2[3], c153 + t106))
        s3 = total(t106)
        t38 = -t76 * t135 + c10 * t80 + c180 * t77 + c10 * t137 + c111 * t138 + (x * (t74 * t38) + 2.0 * (x * (t6 * t39)))
        t114 = t82 * t114
        t113 = t82 * t113
        t33 = -t115 * t139 + c33 * t84 + c181 * t140 + c182 * t114 + c183 * t113 + c35 * t34 + c184 * t141 + c27 * t33 + (2.0 * t34 + c33 * t33) + c184 * t142 - (t33 + x * (c1 * (t32 * t82) + c34 * (t74 * t33))) + c185 * t83
        t116 = t86 * t116
        t144 = -t117 * t85 + c186 * t147 + c4 * t145 + c187 * t116 + c35 * t149 + (-t148 + 0.5 * (t20 * t86 + t26 + t18)) - x * (t20 * t144) + c188 * t26 + c188 * t87
        t89 = t27 * t89
        t16 = -t120 * t15 + c189 * t90 + c191 * t28 + c192 * t89 + c193 * t88 + c128 * t151 + c193 * t152 + (c194 * (x * (t6 * t19)) + c11 * (x * (t74 * t16)))
        t16 = np.where(t37, t38, np.where(t25, np.where(t30, t33, t144), t16))
        t16 = t121 * t134 + np.where(t45, c179 + _integral_1[4], c179 + t16) * t10
        t95 = t93 * t95
        t62 = -t125 * t92 + c195 * t96 + c196 * t146 + c155 * t95 + c197 * t94 + c132 * t5 + c197 * t81 + (c12 * (x * (t6 * t9)) + c57 * (x * (t74 * t4))) + c198 * t62
        t128 = t98 * t128
        t126 = t98 * t126
        t60 = -t129 * t153 + c199 * t100 + c200 * t72 + c201 * t128 + c202 * t126 + c35 * t156 + c123 * t61 + (-0.5 * (t67 * t98) + t155 + c5 * t61 + c203 * t65) + c199 * t3 + (0.5 * t68 - x * (c50 * (t66 * t154) + c64 * (t74 * t60))) + c204 * t101 + c205 * t68 + c206 * t99 + c207 * t65
        t130 = t102 * t130
        t159 = -t131 * t157 + c208 * t161 + c4 * t160 + c202 * t130 + alpha * t162 + (t7 + t161 - 0.5 * (t50 * t102 + t42)) - x * (t50 * t159) + c206 * t42 + c206 * t103
        t51 = -t47 * t163 + c106 * (t56 * t105) + c209 * t165 + c209 * t167 + c4 * t104 + c87 * t168 + (c47 * (x * t168) - x * (t48 * t51)) + c210 * t164
        t51 = np.where(t71, t62, np.where(t55, np.where(t59, t60, t159), t51))
        t51 = np.where(t46, t16, np.where(t79, c179 + _integral_2[4], c179 + t51))
        s4 = total(t51)
        t1 = x * log_exprel_curvature(t1)
        t108 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t21) - t108)) + 2.0 * t109
        t108 = t23 * t108
        t8 = t6 * (c216 * t53 + c111 * t8)
        t39 = c214 - t76 * (t76 * t44) + c119 * t80 + t111 * (t40 * t112) + 4.0 * (t109 * (t110 * t136)) + c215 * t77 + c119 * t137 + x * (t1 * (t43 * t40)) - 2.0 * (x * (t108 * (t41 * t136))) + c111 * (x * (t8 * t39))
        t83 = c217 - t115 * (t115 * t36) + c218 * t140 + c40 * (x * t114) + c37 * (t111 * t113) + c219 * t141 + c37 * (x * (t1 * t34)) + c219 * t142 + c220 * t113 + c221 * t83
        t116 = -t117 * (t117 * t29) + c118 * t145 + x * (t12 * (c29 * t86 + c24 * t143)) + c222 * t26 + c223 * t147 + c222 * t87 + c223 * t116
        t119 = -t120 * (t120 * t24) + x * (t27 * t11) + t11 * t150 - x * (t11 * (t22 * t27)) + c225 * t28 + c226 * t88 + c11 * (t111 * (t118 * t150)) + 2.0 * (-(t19 + t17 * t27) + t14 * t27) + c128 * (x * (t8 * t19)) + c226 * t152 + c11 * (x * (t1 * (t13 * t150))) + c227 * t90 + c228 * t89 + c229 * (t27 * t119)
        t119 = np.where(t37, t39, np.where(t25, np.where(t30, t83, t116), t119))
        t10 = t121 * (t121 * t133) + np.where(t45, c213 + _integral_1[5], c212 + t119) * t10
        t124 = t93 * t124
        t31 = t31 * t93
        t123 = -t125 * (t125 * t78) + c230 * (t109 * t124) + c231 * t146 + c232 * t94 + c57 * (t111 * (t122 * t35)) + 2.0 * (0.5 * (t9 + t75 * t93) - 0.5 * (t31 + t73 * t93)) + c11 * (x * (t31 * t108)) + c132 * (x * (t9 * t8)) + c232 * t81 + c57 * (x * (t2 * t35 * t1)) + c233 * t124 + c180 * t96 + c234 * t95 + c73 * (t93 * t123)
        t126 = -t129 * (t129 * t70) + c235 * t100 + c236 * t72 + c58 * (t111 * (t127 * t154)) + c237 * t65 + 2.0 * (c238 * t68 + c239 * t65) + c48 * (x * (t63 * t154)) + c235 * t3 + c58 * (x * (t1 * (t64 * t154))) + c240 * t101 + c241 * t99 + c242 * t128 + c243 * t126
        t130 = -t131 * (t131 * t58) + c118 * t160 + x * (t49 * (c51 * t102 + c48 * t158)) + c241 * t42 + c243 * t161 + c241 * t103 + c243 * t130
        t103 = t56 * t132
        t164 = -t47 * (t47 * t54) - x * t103 - t132 * t166 + c244 * t165 + c244 * t167 + x * (t132 * (t22 * t56 + lam * t56)) + c118 * t104 - 2.0 * t103 + c245 * t164
        t164 = np.where(t71, t123, np.where(t55, np.where(t59, t126, t130), t164))
        t164 = np.where(t46, t10, np.where(t79, c213 + _integral_2[5], c212 + t164))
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
    t1 = (1 + alpha)
    t2 = lam ** 2 * t1 ** 2 * (alpha * (2 + alpha) + alpha * lam * t1) ** -1 * (1 + x) * (1 - mp.exp(-alpha * lam * x)) * mp.exp(-lam * x)
    return t2


def _exact_logcdf(mp, x, alpha, lam):
    t1 = (1 + alpha)
    t2 = mp.exp(-lam * x)
    t3 = lam ** 2
    t4 = (lam + alpha * lam)
    t5 = mp.exp(-x * t4)
    t6 = (1 + lam * (1 - t2) - (1 + lam * x) * t2 - t3 * t4 ** -1 * (1 - t5) - t3 * t4 ** -2 * (1 - (1 + x * t4) * t5))
    t7 = t1 ** 2 * (alpha * (2 + alpha) + alpha * lam * t1) ** -1 * t6
    return t7


def _exact_logsf(mp, x, alpha, lam):
    t1 = (1 + alpha)
    t2 = mp.exp(-lam * x)
    t3 = lam ** 2
    t4 = (lam + alpha * lam)
    t5 = mp.exp(-x * t4)
    t6 = (lam * t2 + (1 + lam * x) * t2 - t3 * t4 ** -1 * t5 - t3 * t4 ** -2 * (1 + x * t4) * t5)
    t7 = t1 ** 2 * (alpha * (2 + alpha) + alpha * lam * t1) ** -1 * t6
    return t7


def _exact_loghazard(mp, x, alpha, lam):
    t1 = lam ** 2
    t2 = mp.exp(-lam * x)
    t3 = (lam + alpha * lam)
    t4 = mp.exp(-x * t3)
    t5 = (lam * t2 + (1 + lam * x) * t2 - t1 * t3 ** -1 * t4 - t1 * t3 ** -2 * (1 + x * t3) * t4)
    t6 = t1 * t5 ** -1 * (1 + x) * (1 - mp.exp(-alpha * lam * x)) * t2
    return t6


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
