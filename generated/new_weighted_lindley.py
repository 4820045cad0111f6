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
    t3 = np.where(t1 < t2, t2, t1)
    t4 = -t3
    t5 = t2 + t4
    t4 = t1 + t4
    t6 = shift(t5, t4)
    t7 = -t6
    t8 = np.exp(t5 + t7)
    t9 = -lam / c1 * t8
    t7 = np.exp(t4 + t7)
    t10 = lam * t7
    c9 = 1 / np.square(c1)
    t11 = c4 * x
    t8 = -c9 * ((1.0 + t11) * t8)
    t12 = lam * x
    t13 = 1.0 + t12
    t7 = t13 * t7
    t7 = unless_cancelled(t9 + t10 + t8 + t7, np.abs(t9) + np.abs(t10) + np.abs(t8) + np.abs(t7))
    t7 = t3 + (t6 + log_unless_extreme(t7))
    c10 = -2.0 * c2
    t6 = shift(t4, t5)
    c11 = alpha * lam
    c12 = np.square(alpha)
    c13 = lam * c12
    c14 = 0.5 * c13
    c15 = 0.5 * lam
    c16 = c11 + c14 + c15
    t8 = -t6
    t4 = np.exp(t4 + t8)
    t10 = x * t4
    c17 = -0.5 * lam
    c18 = -0.5 * c11
    c19 = c17 + c18
    t8 = np.exp(t5 + t8)
    t5 = x * t8
    c20 = 0.5 * c12
    t9 = c16 * t10 + c19 * t5 + (alpha + 0.5 + c11 + c20 + c14 + c15) * t4 + (-0.5 + c17 + c18) * t8
    t8 = np.abs(c11 * t10) + np.abs(c18 * t5) + np.abs(c11 * t4) + np.abs(c18 * t8) + np.abs(alpha * t4) + np.abs(c14 * t10) + np.abs(c14 * t4) + np.abs(c20 * t4) + np.abs(c15 * t10) + np.abs(c17 * t5) + np.abs(c15 * t4) + np.abs(c17 * t8) + np.abs(0.5 * t4) + np.abs(-0.5 * t8)
    t8 = 0.6931471805599453 + t3 + (t6 + log_unless_extreme(unless_cancelled(t9, t8)))
    t9 = log_exprel(t1)
    t6 = log_exprel(t2)
    t3 = shift(t1, t9, t2, t6, 0.0)
    c21 = 0.5 * c11
    c22 = 1.0 + c5 + c21 + c15
    t4 = -t3
    t5 = alpha * c22 * np.exp(t4)
    t10 = x * np.exp(t1 + t4)
    c23 = -c11
    c24 = -0.5 * c13
    c25 = np.square(lam)
    c26 = alpha * c25
    c27 = -c26
    c28 = -0.5 * (c25 * c12)
    c29 = -0.5 * c25
    t14 = x * np.exp(t9 + t4)
    t15 = x * np.exp(t2 + t4)
    c30 = 0.5 * (c1 * c26)
    c31 = 0.5 * c4
    c32 = 0.5 * (c1 * c25)
    t4 = x * np.exp(t6 + t4)
    t16 = t5 + c16 * t10 + (c23 + c24 + c17 + c27 + c28 + c29) * t14 + c19 * t15 + (c30 + c31 + c32) * t4
    t14 = np.abs(c11 * t10) + np.abs(c23 * t14) + np.abs(c18 * t15) + np.abs(c30 * t4) + np.abs(c27 * t14) + np.abs(t5) + np.abs(c14 * t10) + np.abs(c24 * t14) + np.abs(c28 * t14) + np.abs(c31 * t4) + np.abs(c15 * t10) + np.abs(c17 * t14) + np.abs(c17 * t15) + np.abs(c32 * t4) + np.abs(c29 * t14)
    t14 = 0.6931471805599453 + (t3 + log_unless_extreme(unless_cancelled(t16, t14)))
    t7 = np.where(np.isnan(t7), c10 + np.where(np.isnan(t8), t14, t8), t7)
    t11 = log_erlang_ratio(2.0, t11)
    t8 = np.log(x)
    t14 = 2.0 * t8
    t16 = t11 + t14
    t12 = log_erlang_ratio(2.0, t12)
    t3 = t14 + t12
    t4 = shift(0.0, t9, t6, t16, t3)
    t15 = -t4
    t10 = c22 * (alpha * c9) * np.exp(t15)
    t5 = c29 * (x * np.exp(t9 + t15))
    c33 = 0.5 * c25
    t17 = c33 * (x * np.exp(t6 + t15))
    t18 = c33 * np.exp(t16 + t15)
    t15 = c29 * np.exp(t3 + t15)
    t3 = np.abs(t10) + np.abs(t5) + np.abs(t17) + np.abs(t18) + np.abs(t15)
    t3 = log_unless_extreme(unless_cancelled(t10 + t5 + t17 + t18 + t15, t3))
    t7 = np.where(np.isnan(t7), 0.6931471805599453 + (t4 + t3), t7)
    t7 = unless_swamped(c7 + t7, np.abs(t7))
    t3 = np.isnan(t7)
    c34 = np.log(lam)
    c35 = c3 + c6 + 3.0 * c34
    _integral_1 = log_integral(_integrand_1, None, 0, t3, alpha, lam, x)
    t7 = np.where(t3, c35 + t1 + _integral_1[0], t7)
    t3 = shift(0.0, t9, t6, t16, t1)
    t4 = -t3
    t15 = np.exp(t4)
    t18 = c25 * (x * np.exp(t9 + t4))
    c36 = -c25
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
    c38 = -0.5 * c12
    t5 = (alpha + c21 + c20 + c14) * t16 + (c23 + c24 + c17) * t18 + (c21 + c15) * t15 + (c23 + c37 - 0.5 + c24 + c38 + c17) * t17 + (0.5 + c21 + c15) * t4
    t4 = np.abs(alpha * t16) + np.abs(c21 * t16) + np.abs(c23 * t18) + np.abs(c21 * t15) + np.abs(c23 * t17) + np.abs(c21 * t4) + np.abs(c37 * t17) + np.abs(c20 * t16) + np.abs(c14 * t16) + np.abs(c24 * t18) + np.abs(c24 * t17) + np.abs(c38 * t17) + np.abs(c17 * t18) + np.abs(c15 * t15) + np.abs(c17 * t17) + np.abs(c15 * t4) + np.abs(-0.5 * t17) + np.abs(0.5 * t4)
    t4 = 0.6931471805599453 + (t3 + log_unless_extreme(unless_cancelled(t5, t4)))
    t5 = shift(t6, t9, t1, t2)
    c39 = -c1 * c11
    c40 = -c1
    t3 = -t5
    t17 = np.exp(t6 + t3)
    c41 = 2.0 * alpha
    c42 = 2.0 * c11
    t15 = np.exp(t9 + t3)
    c43 = -c12
    c44 = -2.0 * alpha
    t1 = np.exp(t1 + t3)
    t3 = np.exp(t2 + t3)
    t2 = (c8 + c39 + c40) * t17 + (1.0 + lam + c12 + c13 + c41 + c42) * t15 + (-1.0 + c43 + c44) * t1 + c1 * t3
    t3 = np.abs(c39 * t17) + np.abs(c42 * t15) + np.abs(c44 * t1) + np.abs(c41 * t15) + np.abs(alpha * t3) + np.abs(c13 * t15) + np.abs(c43 * t1) + np.abs(c12 * t15) + np.abs(c8 * t17) + np.abs(lam * t15) + np.abs(c40 * t17) + np.abs(-t1) + np.abs(t15) + np.abs(t3)
    t3 = c34 + t8 + (t5 + log_unless_extreme(unless_cancelled(t2, t3)))
    t13 = np.where(np.isnan(t13), c10 + np.where(np.isnan(t4), t3, t4), t13)
    t4 = shift(t11, t12, t9, t6)
    t3 = -t4
    t11 = -x * np.exp(t11 + t3)
    t12 = x * np.exp(t12 + t3)
    t9 = np.exp(t9 + t3)
    t3 = -np.exp(t6 + t3)
    t3 = unless_cancelled(t11 + t12 + t9 + t3, np.abs(t11) + np.abs(t12) + np.abs(t9) + np.abs(t3))
    t13 = np.where(np.isnan(t13), 2.0 * c34 + t8 + (t4 + log_unless_extreme(t3)), t13)
    t13 = unless_swamped(c7 + t13, np.abs(t13))
    t3 = np.isnan(t13)
    _integral_2 = log_integral(_integrand_2, None, 0, t3, alpha, lam, x)
    t13 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t3, c35 + t14 + _integral_2[0], t13))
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
    t10 = np.isnan(t18)
    c31 = c3 + c6 + 3.0 * c24
    _integral_1 = log_integral(_integrand_2, None, 0, t10, alpha, lam, x)
    t18 = np.where(t10, c31 + t8 + _integral_1[0], t18)
    t10 = np.where(t1 < t3, t3, t1)
    t11 = -t10
    t7 = t3 + t11
    t11 = t1 + t11
    t19 = shift(t7, t11)
    t15 = -t19
    t6 = np.exp(t7 + t15)
    t12 = -lam / c1 * t6
    t15 = np.exp(t11 + t15)
    t13 = lam * t15
    c32 = 1 / np.square(c1)
    t6 = -c32 * ((1.0 + t5) * t6)
    t15 = t17 * t15
    t15 = unless_cancelled(t12 + t13 + t6 + t15, np.abs(t12) + np.abs(t13) + np.abs(t6) + np.abs(t15))
    t15 = t10 + (t19 + log_unless_extreme(t15))
    t19 = shift(t11, t7)
    c33 = c12 + c17 + c21
    t6 = -t19
    t11 = np.exp(t11 + t6)
    t13 = x * t11
    c34 = -0.5 * c12
    c35 = c20 + c34
    t6 = np.exp(t7 + t6)
    t7 = x * t6
    t12 = c33 * t13 + c35 * t7 + (alpha + 0.5 + c12 + c15 + c17 + c21) * t11 + (-0.5 + c20 + c34) * t6
    t6 = np.abs(c12 * t13) + np.abs(c34 * t7) + np.abs(c12 * t11) + np.abs(c34 * t6) + np.abs(alpha * t11) + np.abs(c17 * t13) + np.abs(c17 * t11) + np.abs(c15 * t11) + np.abs(c21 * t13) + np.abs(c20 * t7) + np.abs(c21 * t11) + np.abs(c20 * t6) + np.abs(0.5 * t11) + np.abs(-0.5 * t6)
    t6 = 0.6931471805599453 + t10 + (t19 + log_unless_extreme(unless_cancelled(t12, t6)))
    t12 = shift(t1, t2, t3, t4, 0.0)
    c36 = 1.0 + c5 + c13 + c21
    t19 = -t12
    t10 = alpha * c36 * np.exp(t19)
    t11 = x * np.exp(t1 + t19)
    c37 = alpha * c9
    c38 = -c37
    c39 = -0.5 * (c9 * c14)
    c40 = -0.5 * c9
    t7 = x * np.exp(t2 + t19)
    t3 = x * np.exp(t3 + t19)
    c41 = 0.5 * (c1 * c37)
    c42 = 0.5 * c4
    c43 = 0.5 * (c1 * c9)
    t19 = x * np.exp(t4 + t19)
    t13 = t10 + c33 * t11 + (c18 + c19 + c20 + c38 + c39 + c40) * t7 + c35 * t3 + (c41 + c42 + c43) * t19
    t7 = np.abs(c12 * t11) + np.abs(c18 * t7) + np.abs(c34 * t3) + np.abs(c41 * t19) + np.abs(c38 * t7) + np.abs(t10) + np.abs(c17 * t11) + np.abs(c19 * t7) + np.abs(c39 * t7) + np.abs(c42 * t19) + np.abs(c21 * t11) + np.abs(c20 * t7) + np.abs(c20 * t3) + np.abs(c43 * t19) + np.abs(c40 * t7)
    t7 = 0.6931471805599453 + (t12 + log_unless_extreme(unless_cancelled(t13, t7)))
    t15 = np.where(np.isnan(t15), c11 + np.where(np.isnan(t6), t7, t6), t15)
    t16 = t8 + t16
    t8 = shift(0.0, t2, t4, t9, t16)
    t6 = -t8
    t7 = c36 * (alpha * c32) * np.exp(t6)
    t2 = c40 * (x * np.exp(t2 + t6))
    c44 = 0.5 * c9
    t4 = c44 * (x * np.exp(t4 + t6))
    t9 = c44 * np.exp(t9 + t6)
    t6 = c40 * np.exp(t16 + t6)
    t16 = np.abs(t7) + np.abs(t2) + np.abs(t4) + np.abs(t9) + np.abs(t6)
    t16 = log_unless_extreme(unless_cancelled(t7 + t2 + t4 + t9 + t6, t16))
    t15 = np.where(np.isnan(t15), 0.6931471805599453 + (t8 + t16), t15)
    t15 = unless_swamped(c7 + t15, np.abs(t15))
    t16 = np.isnan(t15)
    _integral_2 = log_integral(_integrand_1, None, 0, t16, alpha, lam, x)
    t15 = np.where(t18 < -0.6931471805599453, log1mexp(t18), np.where(t16, c31 + t1 + _integral_2[0], t15))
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
    t10 = np.isnan(t18)
    c32 = 3.0 * c25
    c33 = c3 + c7 + c32
    _integral_1 = log_integral(_integrand_2, None, 0, t10, alpha, lam, x)
    t18 = np.where(t10, c33 + t8 + _integral_1[0], t18)
    t10 = t18 < -0.6931471805599453
    t11 = np.log(1.0 + x)
    t19 = log_exprel(c19 * x)
    t15 = np.abs(t19)
    t6 = np.abs(t1)
    t12 = np.where(t1 < t3, t3, t1)
    t13 = -t12
    t14 = t3 + t13
    t13 = t1 + t13
    t20 = shift(t14, t13)
    t21 = -t20
    t22 = np.exp(t14 + t21)
    t23 = -lam / c1 * t22
    t21 = np.exp(t13 + t21)
    t24 = lam * t21
    c34 = 1 / np.square(c1)
    t22 = -c34 * ((1.0 + t5) * t22)
    t21 = t17 * t21
    t21 = unless_cancelled(t23 + t24 + t22 + t21, np.abs(t23) + np.abs(t24) + np.abs(t22) + np.abs(t21))
    t21 = t12 + (t20 + log_unless_extreme(t21))
    t20 = shift(t13, t14)
    c35 = c13 + c18 + c22
    t22 = -t20
    t13 = np.exp(t13 + t22)
    t24 = x * t13
    c36 = -0.5 * c13
    c37 = c21 + c36
    t22 = np.exp(t14 + t22)
    t14 = x * t22
    t23 = c35 * t24 + c37 * t14 + (alpha + 0.5 + c13 + c16 + c18 + c22) * t13 + (-0.5 + c21 + c36) * t22
    t22 = np.abs(c13 * t24) + np.abs(c36 * t14) + np.abs(c13 * t13) + np.abs(c36 * t22) + np.abs(alpha * t13) + np.abs(c18 * t24) + np.abs(c18 * t13) + np.abs(c16 * t13) + np.abs(c22 * t24) + np.abs(c21 * t14) + np.abs(c22 * t13) + np.abs(c21 * t22) + np.abs(0.5 * t13) + np.abs(-0.5 * t22)
    t22 = 0.6931471805599453 + t12 + (t20 + log_unless_extreme(unless_cancelled(t23, t22)))
    t23 = shift(t1, t2, t3, t4, 0.0)
    c38 = 1.0 + c6 + c14 + c22
    t20 = -t23
    t12 = alpha * c38 * np.exp(t20)
    t13 = x * np.exp(t1 + t20)
    c39 = alpha * c10
    c40 = -c39
    c41 = -0.5 * (c10 * c15)
    c42 = -0.5 * c10
    t14 = x * np.exp(t2 + t20)
    t3 = x * np.exp(t3 + t20)
    c43 = 0.5 * (c1 * c39)
    c44 = 0.5 * c5
    c45 = 0.5 * (c1 * c10)
    t20 = x * np.exp(t4 + t20)
    t24 = t12 + c35 * t13 + (c19 + c20 + c21 + c40 + c41 + c42) * t14 + c37 * t3 + (c43 + c44 + c45) * t20
    t14 = np.abs(c13 * t13) + np.abs(c19 * t14) + np.abs(c36 * t3) + np.abs(c43 * t20) + np.abs(c40 * t14) + np.abs(t12) + np.abs(c18 * t13) + np.abs(c20 * t14) + np.abs(c41 * t14) + np.abs(c44 * t20) + np.abs(c22 * t13) + np.abs(c21 * t14) + np.abs(c21 * t3) + np.abs(c45 * t20) + np.abs(c42 * t14)
    t14 = 0.6931471805599453 + (t23 + log_unless_extreme(unless_cancelled(t24, t14)))
    t21 = np.where(np.isnan(t21), c12 + np.where(np.isnan(t22), t14, t22), t21)
    t16 = t8 + t16
    t8 = shift(0.0, t2, t4, t9, t16)
    t22 = -t8
    t14 = c38 * (alpha * c34) * np.exp(t22)
    t2 = c42 * (x * np.exp(t2 + t22))
    c46 = 0.5 * c10
    t4 = c46 * (x * np.exp(t4 + t22))
    t9 = c46 * np.exp(t9 + t22)
    t22 = c42 * np.exp(t16 + t22)
    t16 = np.abs(t14) + np.abs(t2) + np.abs(t4) + np.abs(t9) + np.abs(t22)
    t16 = log_unless_extreme(unless_cancelled(t14 + t2 + t4 + t9 + t22, t16))
    t21 = np.where(np.isnan(t21), 0.6931471805599453 + (t8 + t16), t21)
    t16 = unless_swamped(c8 + t21, np.abs(t21))
    t8 = np.isnan(t16)
    _integral_2 = log_integral(_integrand_1, None, 0, t8, alpha, lam, x)
    t16 = np.where(t10, log1mexp(t18), np.where(t8, c33 + t1 + _integral_2[0], t16))
    t21 = -t21
    t21 = unless_swamped((c4 + c32) + t7 + t11 + t19 + t1 + t21, t15 + t6 + np.abs(t21))
    t8 = np.isnan(t21)
    _integral_3 = log_integral(_integrand_1, None, 0, t8, alpha, lam, x)
    t21 = np.where(t10, unless_swamped(c33 + t7 + t11 + t19 + t1, t15 + t6) - t16, np.where(t8, -(-t11 - t7 - t19 + _integral_3[0]), t21))
    return t21


def _integrand_1(_s1, alpha, lam, x):
    t1 = shift(0.0, _s1)
    t2 = -t1
    t3 = np.exp(t2)
    t4 = x * t3
    t2 = np.exp(_s1 + t2)
    t5 = t1 + log_unless_extreme(t4 + t2)
    t6 = np.exp(_s1)
    t7 = -alpha * lam * (x + t6)
    t7 = np.where(t7 < -40.0, -((np.log(alpha) + np.log(lam)) + t5), log_exprel(t7))
    t6 = _s1 + t5 + t7 + (t1 + log_unless_extreme(t3 + t4 + t2)) - lam * t6
    return t6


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
    t1 = shift(0.0, _s1)
    t2 = -t1
    t3 = np.exp(t2)
    t4 = x * t3
    t2 = np.exp(_s1 + t2)
    t5 = t1 + log_unless_extreme(t4 + t2)
    c1 = alpha * lam
    t6 = np.exp(_s1)
    t7 = x + t6
    t8 = -c1 * t7
    t9 = t8 < -40.0
    t10 = np.where(t9, -((np.log(alpha) + np.log(lam)) + t5), log_exprel(t8))
    c2 = -lam
    t2 = _s1 + t5 + t10 + (t1 + log_unless_extreme(t3 + t4 + t2)) + c2 * t6
    t4 = t7 * log_exprel_slope(t8)
    t8 = t7 * (t7 * log_exprel_curvature(t8))
    return (
        t2,
        np.where(t9, -1 / alpha, c2 * t4),
        np.where(t9, -1 / lam, -alpha * t4) - t6,
        np.where(t9, 1 / np.square(alpha), lam * lam * t8),
        np.where(t9, 0.0, c1 * t8 - t4),
        np.where(t9, 1 / np.square(lam), alpha * alpha * t8),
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
    c12 = -lam * c11
    c13 = 1 / np.square(c1)
    c14 = -c13
    c15 = -2.0 * c2
    c16 = alpha * lam
    c17 = np.square(alpha)
    c18 = lam * c17
    c19 = 0.5 * c18
    c20 = 0.5 * lam
    c21 = c16 + c19 + c20
    c22 = -0.5 * lam
    c23 = -0.5 * c16
    c24 = c22 + c23
    c25 = 0.5 * c17
    c26 = alpha + 0.5 + c16 + c25 + c19 + c20
    c27 = -0.5 + c22 + c23
    c28 = 0.5 * c16
    c29 = 1.0 + c5 + c28 + c20
    c30 = alpha * c29
    c31 = -c16
    c32 = -0.5 * c18
    c33 = np.square(lam)
    c34 = alpha * c33
    c35 = -c34
    c36 = -0.5 * (c33 * c17)
    c37 = -0.5 * c33
    c38 = c31 + c32 + c22 + c35 + c36 + c37
    c39 = 0.5 * (c1 * c34)
    c40 = 0.5 * c4
    c41 = c1 * c33
    c42 = 0.5 * c41
    c43 = c39 + c40 + c42
    c44 = alpha * c13
    c45 = c29 * c44
    c46 = 0.5 * c33
    c47 = np.log(lam)
    c48 = c3 + c7 + 3.0 * c47
    c49 = -c33
    c50 = alpha + c28 + c25 + c19
    c51 = c31 + c32 + c22
    c52 = c28 + c20
    c53 = -alpha
    c54 = -0.5 * c17
    c55 = c31 + c53 - 0.5 + c32 + c54 + c22
    c56 = 0.5 + c28 + c20
    c57 = c1 * c16
    c58 = -c57
    c59 = -c1
    c60 = c10 + c58 + c59
    c61 = 2.0 * alpha
    c62 = 2.0 * c16
    c63 = 1.0 + lam + c17 + c18 + c61 + c62
    c64 = -c17
    c65 = -2.0 * alpha
    c66 = -1.0 + c64 + c65
    c67 = 2.0 * c47
    c68 = 2.0 * c11
    c69 = 1 / c6
    c70 = 1.0 + lam
    c71 = -c69 * c70
    c72 = c68 + c71
    c73 = c68 + c71 - 1 / alpha
    c74 = 0.5 + c20
    c75 = 1 / np.power(c1, 3.0)
    c76 = c13 - 2.0 * (alpha * c75)
    c77 = c44 * c74 + c29 * c76
    c78 = lam * c33
    c79 = -0.5 * c78
    c80 = -c78
    c81 = -2.0 * c11
    c82 = c29 + alpha * c74
    c83 = lam + c16
    c84 = c31 + c9 + c49 + c35
    c85 = lam * c24
    c86 = -c85
    c87 = c20 + c46 + 0.5 * (c34 + c41)
    c88 = lam * c43
    c89 = -c88
    c90 = -c21
    c91 = 1.0 + alpha + lam + c16
    c92 = -c26
    c93 = lam * c13
    c94 = 2.0 * c75
    c95 = 2.0 * lam
    c96 = -1.0 + c9 - (c16 + c4)
    c97 = lam * c60
    c98 = -c97
    c99 = 2.0 + c61 + c62 + c95
    c100 = -2.0 + c65
    c101 = 1.0 + alpha + c16 + c20
    c102 = c31 + c9
    c103 = -lam * c52
    c104 = -1.0 + c31 + c9 + c53
    c105 = -lam * c56
    c106 = 2.0 * c78
    c107 = -c1 * c69
    c108 = 1 / lam
    c109 = c107 + 3.0 * c108
    c110 = 0.5 + c5
    c111 = c44 * c110
    c112 = -0.5 * c41
    c113 = -c41
    c114 = alpha * c110
    c115 = alpha + 0.5 + c25
    c116 = -2.0 * c16
    c117 = c9 - c18 + c53 - 0.5 + c54 + c116
    c118 = -c38
    c119 = -0.5 - 0.5 * alpha
    c120 = c1 * c24
    c121 = -c120
    c122 = 0.5 * c1
    c123 = c57 + c4 + c122
    c124 = c1 * c43
    c125 = -c124
    c126 = -c11
    c127 = 2.0 * c108
    c128 = 2.0 * c1
    c129 = c59 - alpha * c1
    c130 = c1 * c60
    c131 = -c130
    c132 = 1.0 + c17 + c61
    c133 = -c63
    c134 = -c66
    c135 = c1 * c1
    c136 = -c135
    c137 = c5 + c25
    c138 = c53 - 0.5 + c54
    c139 = -c51
    c140 = -c1 * c52
    c141 = -c55
    c142 = -c1 * c56
    c143 = -2.0 * lam
    c144 = 2.0 * c41
    c145 = 1 / np.square(c6)
    c146 = c70 * c145
    c147 = c70 * c146
    c148 = -2.0 * c13
    c149 = c147 + c148
    c150 = c147 + c148 + 1 / np.square(alpha)
    c151 = lam * c78
    c152 = 2.0 * c151
    c153 = 0.5 * c151
    c154 = -3.0 * lam
    c155 = 1 / np.power(c1, 4.0)
    c156 = 6.0 * (c30 * c155) + 2.0 * (c74 * c76) - 4.0 * (c29 * c75)
    c157 = 2.0 * c13
    c158 = lam * c88
    c159 = lam * c85
    c160 = -2.0 * (lam * c87)
    c161 = lam * lam
    c162 = 2.0 * c74
    c163 = -2.0 * c91
    c164 = -2.0 * c83
    c165 = -c93
    c166 = -6.0 * c155
    c167 = -2.0 * (lam * c75)
    c168 = 4.0 * c75
    c169 = 2.0 * c93
    c170 = -c161
    c171 = -4.0 * c161
    c172 = lam * c4
    c173 = lam * c97
    c174 = -2.0 * (lam * c96)
    c175 = -4.0 * c151
    c176 = -c151
    c177 = -c69 + c1 * c146
    c178 = -2.0 * c161
    c179 = c1 * c78
    c180 = 2.0 * c179
    c181 = 0.5 * c179
    c182 = c76 * c110 + 0.5 * c44
    c183 = c1 * c88
    c184 = c1 * c85
    c185 = -c84
    c186 = -c83
    c187 = -lam * c123 - c1 * c87
    c188 = c40 - lam * c119
    c189 = -c115
    c190 = -c1 * c13
    c191 = -4.0 * c4
    c192 = c1 * c4
    c193 = -c100
    c194 = -c99
    c195 = c1 * c97
    c196 = -lam * c129 - c1 * c96
    c197 = -c104
    c198 = -c102
    c199 = -lam * c110 - 0.5 * c4
    c200 = 4.0 * c161
    c201 = -4.0 * c179
    c202 = 2.0 * c161
    c203 = -c179
    c204 = 2.0 * c33
    c205 = 1 / np.square(lam)
    c206 = c1 * (c1 * c145)
    c207 = -3.0 * c205 + c206
    c208 = -2.0 * c33
    c209 = c1 * c41
    c210 = 2.0 * c209
    c211 = 0.5 * c209
    c212 = -3.0 * c1
    c213 = 4.0 * lam
    c214 = -2.0 * c4
    c215 = c1 * c124
    c216 = c1 * c120
    c217 = -0.5 + c54
    c218 = -2.0 * (c1 * c123)
    c219 = -2.0 * (c1 * c119)
    c220 = -2.0 * c117
    c221 = -2.0 * c115
    c222 = 2.0 * c119
    c223 = 2.0 * c115
    c224 = -2.0 * c205
    c225 = -4.0 * c135
    c226 = -c205
    c227 = c1 * c135
    c228 = c1 * c130
    c229 = -2.0 * c132
    c230 = -2.0 * (c1 * c129)
    c231 = -2.0 * (c1 * c110)
    c232 = -2.0 * c138
    c233 = -4.0 * c209
    c234 = -c209
    c235 = 8.0 * c4
    c236 = 4.0 * c4
    c237 = -4.0 * lam

    def block(x, total):
        t1 = c9 * x
        t2 = c10 * x
        t3 = t1 < t2
        t4 = np.where(t3, t2, t1)
        t5 = -t4
        t6 = t2 + t5
        t5 = t1 + t5
        t7 = shift(t6, t5)
        t8 = -t7
        t9 = np.exp(t6 + t8)
        t10 = c12 * t9
        t8 = np.exp(t5 + t8)
        t11 = lam * t8
        t12 = c4 * x
        t13 = 1.0 + t12
        t14 = t13 * t9
        t15 = c14 * t14
        t16 = lam * x
        t17 = 1.0 + t16
        t18 = t17 * t8
        t18 = unless_cancelled(t10 + t11 + t15 + t18, np.abs(t10) + np.abs(t11) + np.abs(t15) + np.abs(t18))
        t7 = t4 + (t7 + log_unless_extreme(t18))
        t15 = np.isnan(t7)
        t11 = shift(t5, t6)
        t10 = -t11
        t5 = np.exp(t5 + t10)
        t19 = x * t5
        t10 = np.exp(t6 + t10)
        t6 = x * t10
        t20 = c22 * t6
        t21 = c22 * t10
        t22 = np.abs(c16 * t19) + np.abs(c23 * t6) + np.abs(c16 * t5) + np.abs(c23 * t10) + np.abs(alpha * t5) + np.abs(c19 * t19) + np.abs(c19 * t5) + np.abs(c25 * t5) + np.abs(c20 * t19) + np.abs(t20) + np.abs(c20 * t5) + np.abs(t21) + np.abs(0.5 * t5) + np.abs(-0.5 * t10)
        t22 = unless_cancelled(c21 * t19 + c24 * t6 + c26 * t5 + c27 * t10, t22)
        t11 = 0.6931471805599453 + t4 + (t11 + log_unless_extreme(t22))
        t4 = np.isnan(t11)
        t23 = log_exprel(t1)
        t24 = log_exprel(t2)
        t25 = shift(t1, t23, t2, t24, 0.0)
        t26 = -t25
        t27 = np.exp(t26)
        t28 = c30 * t27
        t29 = x * np.exp(t1 + t26)
        t30 = np.exp(t23 + t26)
        t31 = x * t30
        t32 = np.exp(t2 + t26)
        t33 = x * t32
        t26 = np.exp(t24 + t26)
        t34 = x * t26
        t35 = c22 * t33
        t36 = np.abs(c16 * t29) + np.abs(c31 * t31) + np.abs(c23 * t33) + np.abs(c39 * t34) + np.abs(c35 * t31) + np.abs(t28) + np.abs(c19 * t29) + np.abs(c32 * t31) + np.abs(c36 * t31) + np.abs(c40 * t34) + np.abs(c20 * t29) + np.abs(c22 * t31) + np.abs(t35) + np.abs(c42 * t34) + np.abs(c37 * t31)
        t36 = unless_cancelled(t28 + c21 * t29 + c38 * t31 + c24 * t33 + c43 * t34, t36)
        t11 = np.where(t4, 0.6931471805599453 + (t25 + log_unless_extreme(t36)), t11)
        t7 = np.where(t15, c15 + t11, t7)
        t11 = np.isnan(t7)
        t25 = log_erlang_ratio(2.0, t12)
        t28 = np.log(x)
        t37 = 2.0 * t28
        t38 = t25 + t37
        t39 = log_erlang_ratio(2.0, t16)
        t40 = t37 + t39
        t41 = shift(0.0, t23, t24, t38, t40)
        t42 = -t41
        t43 = np.exp(t42)
        t44 = c45 * t43
        t45 = np.exp(t23 + t42)
        t46 = x * t45
        t47 = c37 * t46
        t48 = np.exp(t24 + t42)
        t49 = x * t48
        t50 = c46 * t49
        t51 = np.exp(t38 + t42)
        t52 = c46 * t51
        t42 = np.exp(t40 + t42)
        t40 = c37 * t42
        t53 = np.abs(t44) + np.abs(t47) + np.abs(t50) + np.abs(t52) + np.abs(t40)
        t53 = unless_cancelled(t44 + t47 + t50 + t52 + t40, t53)
        t7 = np.where(t11, 0.6931471805599453 + (t41 + log_unless_extreme(t53)), t7)
        t7 = c8 + t7
        t41 = np.isnan(t7)
        _integral_1 = log_integral(_integrand_1, _integrand_3, 2, t41, alpha, lam, x)
        t7 = np.where(t41, c48 + t1 + _integral_1[0], t7)
        t40 = t7 < -0.6931471805599453
        t52 = shift(0.0, t23, t24, t38, t1)
        t50 = -t52
        t47 = np.exp(t50)
        t44 = np.exp(t23 + t50)
        t54 = x * t44
        t55 = c33 * t54
        t56 = np.exp(t24 + t50)
        t57 = x * t56
        t58 = c49 * t57
        t38 = np.exp(t38 + t50)
        t59 = c49 * t38
        t50 = np.exp(t1 + t50)
        t60 = -t17 * t50
        t61 = np.abs(t47) + np.abs(t55) + np.abs(t58) + np.abs(t59) + np.abs(t60)
        t61 = unless_cancelled(t47 + t55 + t58 + t59 + t60, t61)
        t52 = t52 + log_unless_extreme(t61)
        t60 = np.isnan(t52)
        t59 = shift(0.0, t1, t2)
        t58 = -t59
        t55 = np.exp(t58)
        t47 = np.exp(t1 + t58)
        t62 = x * t47
        t58 = np.exp(t2 + t58)
        t63 = x * t58
        t64 = c20 * t63
        t65 = c20 * t58
        t66 = np.abs(alpha * t55) + np.abs(c28 * t55) + np.abs(c31 * t62) + np.abs(c28 * t63) + np.abs(c31 * t47) + np.abs(c28 * t58) + np.abs(c53 * t47) + np.abs(c25 * t55) + np.abs(c19 * t55) + np.abs(c32 * t62) + np.abs(c32 * t47) + np.abs(c54 * t47) + np.abs(c22 * t62) + np.abs(t64) + np.abs(c22 * t47) + np.abs(t65) + np.abs(-0.5 * t47) + np.abs(0.5 * t58)
        t66 = unless_cancelled(c50 * t55 + c51 * t62 + c52 * t63 + c55 * t47 + c56 * t58, t66)
        t59 = 0.6931471805599453 + (t59 + log_unless_extreme(t66))
        t67 = np.isnan(t59)
        t68 = shift(t24, t23, t1, t2)
        t69 = -t68
        t70 = np.exp(t24 + t69)
        t71 = np.exp(t23 + t69)
        t72 = np.exp(t1 + t69)
        t69 = np.exp(t2 + t69)
        t73 = np.abs(c58 * t70) + np.abs(c62 * t71) + np.abs(c65 * t72) + np.abs(c61 * t71) + np.abs(alpha * t69) + np.abs(c18 * t71) + np.abs(c64 * t72) + np.abs(c17 * t71) + np.abs(c10 * t70) + np.abs(lam * t71) + np.abs(c59 * t70) + np.abs(-t72) + np.abs(t71) + np.abs(t69)
        t73 = unless_cancelled(c60 * t70 + c63 * t71 + c66 * t72 + c1 * t69, t73)
        t59 = np.where(t67, c47 + t28 + (t68 + log_unless_extreme(t73)), t59)
        t52 = np.where(t60, c15 + t59, t52)
        t59 = np.isnan(t52)
        t68 = shift(t25, t39, t23, t24)
        t74 = -t68
        t75 = np.exp(t25 + t74)
        t76 = -x * t75
        t77 = np.exp(t39 + t74)
        t78 = x * t77
        t23 = np.exp(t23 + t74)
        t74 = np.exp(t24 + t74)
        t24 = -t74
        t24 = unless_cancelled(t76 + t78 + t23 + t24, np.abs(t76) + np.abs(t78) + np.abs(t23) + np.abs(t24))
        t52 = np.where(t59, c67 + t28 + (t68 + log_unless_extreme(t24)), t52)
        t52 = c8 + t52
        t68 = np.isnan(t52)
        _integral_2 = log_integral(_integrand_2, _integrand_4, 2, t68, alpha, lam, x)
        t52 = np.where(t40, log1mexp(t7), np.where(t68, c48 + t37 + _integral_2[0], t52))
        s0 = total(t52)
        t7 = log1mexp_slope(t7)
        t52 = 1 / t53
        t37 = log_exprel_slope(t2)
        t28 = x * t37
        t78 = t48 * t28
        t76 = x * t78
        t79 = log_erlang_ratio(3.0, t12)
        t25 = np.exp(t79 - t25)
        t80 = x * t25
        t81 = t51 * t80
        t82 = c77 * t43 + c79 * t76 + c80 * t81
        t83 = 1 / t36
        t84 = x * t33
        t85 = t26 * t28
        t86 = x * t85
        t35 = c82 * t27 + c83 * t29 + c84 * t31 + (t35 + c86 * t84) + (c87 * t34 + c89 * t86)
        t87 = np.where(t3, t1, 0.0)
        t88 = 1 / t22
        t89 = t5 * t87
        t90 = x * t89
        t91 = t1 - t87
        t92 = t10 * t91
        t93 = x * t92
        t21 = (c83 * t19 + c90 * t90) + (t20 + c24 * t93) + (c91 * t5 + c92 * t89) + (t21 + c27 * t92)
        t20 = 1 / t18
        t94 = t9 * t91
        t95 = t8 * t87
        t96 = x * t9
        t97 = lam * t96 + t13 * t94
        t98 = (c93 * t9 + c12 * t94) + c9 * t95 + (c94 * t14 + c14 * t97) - t17 * t95
        t99 = np.where(t15, c81 + np.where(t4, t83 * t35, t87 + t88 * t21), t87 + t20 * t98)
        t99 = np.where(t41, c72 + _integral_1[1], c73 + np.where(t11, t52 * t82, t99))
        t100 = 1 / t24
        t101 = t75 * t80
        t102 = x * t101
        t103 = t74 * t28
        t104 = c95 * t102 + lam * t103
        t105 = 1 / t73
        t106 = t70 * t28
        t107 = x * t69
        t108 = (c96 * t70 + c98 * t106) + c99 * t71 + c100 * t72 + (t69 + c10 * t107)
        t109 = 1 / t66
        t110 = x * t63
        t65 = c101 * t55 + c102 * t62 + (t64 + c103 * t110) + c104 * t47 + (t65 + c105 * t63)
        t64 = 1 / t61
        t111 = t56 * t28
        t112 = x * t111
        t113 = t38 * t80
        t114 = c78 * t112 + c106 * t113
        t115 = np.where(t60, c81 + np.where(t67, t105 * t108, t109 * t65), t64 * t114)
        t115 = np.where(t68, c72 + _integral_2[1], c73 + np.where(t59, t100 * t104, t115))
        s1 = total(np.where(t40, t7 * t99, t115))
        t115 = -x
        t116 = x * log_exprel_slope(t1)
        t117 = t45 * t116
        t118 = x * t117
        t119 = log_erlang_ratio(3.0, t16)
        t39 = np.exp(t119 - t39)
        t120 = x * t39
        t121 = t42 * t120
        t122 = c111 * t43 + (c9 * t46 + c46 * t118) + (lam * t49 + c112 * t76) + (lam * t51 + c113 * t81) + (c9 * t42 + c33 * t121)
        t123 = x * t29
        t124 = t30 * t116
        t125 = x * t124
        t126 = c114 * t27 + (c115 * t29 + c90 * t123) + (c117 * t31 + c118 * t125) + (c119 * t33 + c121 * t84) + (c123 * t34 + c125 * t86)
        t127 = c59 * x
        t128 = np.where(t3, t127, t115)
        t129 = -t128
        t130 = t115 + t129
        t131 = t5 * t130
        t132 = x * t131
        t129 = t127 + t129
        t127 = t10 * t129
        t133 = x * t127
        t134 = (c115 * t19 + c21 * t132) + (c119 * t6 + c24 * t133) + (c115 * t5 + c26 * t131) + (c119 * t10 + c27 * t127)
        t135 = t9 * t129
        t136 = t8 * t130
        t96 = c1 * t96 + t13 * t135
        t137 = (c126 * t9 + c12 * t135) + (t8 + lam * t136) + c14 * t96 + (x * t8 + t17 * t136)
        t128 = np.where(t15, np.where(t4, t83 * t126, t128 + t88 * t134), t128 + t20 * t137)
        t128 = np.where(t41, c109 + t115 + _integral_1[2], c107 + np.where(t11, t52 * t122, t128))
        t138 = t77 * t120
        t139 = t23 * t116
        t102 = c128 * t102 - 2.0 * (x * t138) - t139 + c1 * t103
        t140 = t71 * t116
        t141 = x * t72
        t142 = (c129 * t70 + c131 * t106) + (c132 * t71 + c133 * t140) + c134 * t141 + c136 * t107
        t143 = x * t62
        t144 = c137 * t55 + (c138 * t62 + c139 * t143) + (c110 * t63 + c140 * t110) + (c138 * t47 + c141 * t62) + (c110 * t58 + c142 * t63)
        t145 = t44 * t116
        t146 = x * t145
        t50 = x * t50
        t147 = (c95 * t54 + c49 * t146) + (c143 * t57 + c41 * t112) + (c143 * t38 + c144 * t113) - (t50 - t17 * t50)
        t148 = np.where(t60, np.where(t67, c108 + t105 * t142, t109 * t144), t64 * t147)
        t148 = np.where(t68, c109 + _integral_2[2], c107 + np.where(t59, c127 + t100 * t102, t148))
        s2 = total(np.where(t40, t7 * t128, t148))
        t148 = t7 * (1.0 - t7)
        t149 = t148 * t99
        t53 = 1 / np.square(t53)
        t150 = t82 * t53
        t81 = t52 * t81
        t151 = t80 * t81
        t152 = x * t52
        t78 = t28 * (t78 * t152)
        t51 = t51 * t52
        t79 = x * np.exp(log_erlang_ratio(4.0, t12) - t79)
        t12 = t25 * (c154 * t79 + c95 * t80)
        t153 = x * (t51 * t12)
        t48 = t48 * t152
        t2 = x * log_exprel_curvature(t2)
        t154 = x * (t48 * t2)
        t43 = t43 * t52
        t82 = -t82 * t150 + c152 * t151 + c153 * t78 + c80 * t153 + c153 * t154 + c156 * t43
        t36 = 1 / np.square(t36)
        t155 = t35 * t36
        t156 = x * t83
        t85 = t28 * (t85 * t156)
        t157 = x * (t33 * t156)
        t31 = t31 * t83
        t158 = t29 * t83
        t159 = -0.5 * t31 + 0.5 * t158
        t26 = t26 * t156
        t160 = x * (t2 * t26)
        t86 = t83 * t86
        t34 = t34 * t83
        t84 = t83 * t84
        t27 = t27 * t83
        t35 = -t35 * t155 + c158 * t85 + c159 * t157 + 2.0 * (c37 * t31 + lam * t159) + c158 * t160 + c160 * t86 + c33 * t34 + c161 * t84 + c162 * t27
        t22 = 1 / np.square(t22)
        t161 = t21 * t22
        t162 = x * t88
        t163 = c27 * t88 + c24 * t162
        t164 = t92 * t163
        t162 = c26 * t88 + c21 * t162
        t165 = t89 * t162
        t166 = t5 * t88
        t19 = t19 * t88
        t167 = t166 + t19
        t92 = t88 * t92
        t89 = t88 * t89
        t93 = t88 * t93
        t90 = t88 * t90
        t21 = -t21 * t161 + t91 * t164 + t87 * t165 + 2.0 * (0.5 * t166 + c20 * t167) + c9 * t92 + c163 * t89 + c9 * t93 + c164 * t90
        t18 = 1 / np.square(t18)
        t168 = t98 * t18
        t169 = t20 * t94
        t170 = x * t169
        t171 = x * t20
        t172 = t17 * t20 + lam * t20
        t173 = t95 * t172
        t13 = c14 * (t13 * t20) + c12 * t20
        t174 = t94 * t13
        t175 = t9 * t20
        t97 = -t98 * t168 + c165 * t170 + c165 * (t94 * t171) + c166 * (t14 * t20) + t87 * t173 + t91 * t174 + c167 * t175 + c168 * (t20 * t97) + c169 * t169
        t97 = np.where(t11, t82, np.where(t15, c157 + np.where(t4, t35, t21), t97))
        t97 = t99 * t149 + t7 * np.where(t41, c149 + _integral_1[3], c150 + t97)
        t24 = 1 / np.square(t24)
        t99 = t104 * t24
        t103 = t28 * (t100 * t103)
        t21 = x * t100
        t101 = t80 * (t101 * t21)
        t74 = t74 * t100
        t35 = x * (t2 * t74)
        t75 = t75 * t21
        t82 = x * (t12 * t75)
        t104 = -t104 * t99 + c170 * t103 + c171 * t101 + c170 * t35 + c95 * t82
        t73 = 1 / np.square(t73)
        t91 = t108 * t73
        t107 = t105 * t107
        t87 = x * t107
        t71 = t71 * t105
        t106 = t105 * t106
        t14 = t28 * t106
        t70 = t70 * t105
        t94 = x * (t2 * t70)
        t72 = -t108 * t91 + c172 * t87 + 2.0 * (-t72 * t105 + c70 * t71) + c173 * t14 + c173 * t94 + c143 * t107 + c174 * t106 + c143 * t70
        t66 = 1 / np.square(t66)
        t108 = t65 * t66
        t98 = x * t109
        t176 = c56 * t109 + c52 * t98
        t177 = x * (t63 * t176)
        t47 = t47 * t109
        t55 = t55 * t109
        t178 = 0.5 * t55
        t179 = t62 * t109
        t180 = t47 + t179
        t181 = -0.5 * t180 + t178
        t63 = t63 * t109
        t110 = t109 * t110
        t178 = -t65 * t108 + c161 * t177 + 2.0 * (-0.5 * t47 + t178 + lam * t181) + c170 * t63 + c170 * t110
        t61 = 1 / np.square(t61)
        t47 = t114 * t61
        t113 = t64 * t113
        t65 = t80 * t113
        t182 = x * t64
        t111 = t28 * (t111 * t182)
        t38 = t38 * t64
        t12 = x * (t12 * t38)
        t56 = t56 * t182
        t2 = x * (t2 * t56)
        t114 = -t114 * t47 + c175 * t65 + c176 * t111 + c106 * t12 + c176 * t2
        t114 = np.where(t59, t104, np.where(t60, c157 + np.where(t67, t72, t178), t114))
        t114 = np.where(t40, t97, np.where(t68, c149 + _integral_2[3], c150 + t114))
        s3 = total(t114)
        t76 = t52 * t76
        t43 = -t122 * t150 + c178 * t81 + c180 * t151 + c170 * t76 + c181 * t78 + c113 * t153 + c181 * t154 + (c49 * (x * (t25 * t51)) + c37 * (x * (t37 * t48))) + c182 * t43
        t125 = t83 * t125
        t48 = c122 * t34
        t153 = -t31
        t150 = t48 + t153
        t123 = t83 * t123
        t34 = -t126 * t155 + c183 * t85 + c184 * t157 + c185 * t125 + c116 * t31 + c95 * t150 + c186 * t123 + c61 * t159 + c110 * t27 + (-0.5 * (t33 * t83) + t153 + t158 + c5 * t27) + c183 * t160 + (0.5 * t34 - x * (c24 * (t32 * t156) + c43 * (t37 * t26))) + c187 * t86 + c83 * t34 + c188 * t84
        t26 = t88 * t127
        t32 = t88 * t131
        t133 = t88 * t133
        t132 = t88 * t132
        t27 = t10 * t163
        t115 = np.where(t3, t115, 0.0)
        t5 = -t134 * t161 + c119 * t92 + c22 * t26 + c189 * t89 + c91 * t32 + c119 * t93 + c22 * t133 + t129 * t164 + c189 * t90 + c83 * t132 - t130 * t165 + alpha * t167 + (t166 - 0.5 * (t10 * t88 + t6 * t88) + t19) - x * t27 + (1.0 - (t27 + t5 * t162)) * t115
        t95 = t20 * t95
        t27 = t135 * t171
        t19 = t20 * t135
        t9 = t9 * t13
        t9 = -t137 * t168 - t95 - x * t95 + c94 * (t20 * t96) + c190 * t170 + c165 * t27 - t130 * t173 + c126 * t169 + c93 * t19 + t129 * t174 + c13 * t175 + (c14 * (x * t175) - x * t9) + t115 * (1.0 - (t8 * t172 + t9))
        t9 = c177 + np.where(t11, t43, np.where(t15, np.where(t4, t34, t5), t9))
        t74 = -t102 * t99 + c10 * t103 + c191 * t101 + c10 * t35 + c128 * t82 + (x * (t37 * t74) + 2.0 * (x * (t25 * t75)))
        t141 = t105 * t141
        t140 = t105 * t140
        t70 = -t142 * t91 + c59 * t107 + c192 * t87 + c193 * t141 + c194 * t140 + c61 * t71 + c195 * t14 + c53 * t70 + (2.0 * t71 + c59 * t70) + c195 * t94 - (t70 + x * (c1 * (t69 * t105) + c60 * (t37 * t70))) + c196 * t106
        t143 = t109 * t143
        t176 = -t144 * t108 + c197 * t179 + c4 * t177 + c198 * t143 + c61 * t181 + (-t180 + 0.5 * (t58 * t109 + t63 + t55)) - x * (t58 * t176) + c199 * t63 + c199 * t110
        t112 = t64 * t112
        t56 = -t147 * t47 + c200 * t113 + c201 * t65 + c202 * t112 + c203 * t111 + c144 * t12 + c203 * t2 + (c204 * (x * (t25 * t38)) + c33 * (x * (t37 * t56)))
        t56 = np.where(t59, t74, np.where(t60, np.where(t67, t70, t176), t56))
        t56 = np.where(t40, t149 * t128 + t7 * np.where(t41, c177 + _integral_1[4], t9), np.where(t68, c177 + _integral_2[4], c177 + t56))
        s4 = total(t56)
        t121 = t52 * t121
        t42 = t42 * t52
        t119 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t16) - t119)) + 2.0 * t120
        t119 = t39 * t119
        t80 = t25 * (c212 * t79 + c128 * t80)
        t1 = x * log_exprel_curvature(t1)
        t118 = -t122 * (t122 * t53) + c208 * (t120 * t121) + c210 * t151 + c211 * t78 + c37 * (t116 * (t117 * t152)) + 2.0 * (0.5 * (t51 + t49 * t52) - 0.5 * (t42 + t46 * t52)) + c33 * (x * (t42 * t119)) + c113 * (x * (t51 * t80)) + c211 * t154 + c37 * (x * (t45 * t152 * t1)) + c213 * t121 + c191 * t81 + c214 * t76 + c95 * (t52 * t118)
        t123 = -t126 * (t126 * t36) + c215 * t85 + c216 * t157 + c38 * (t116 * (t124 * t156)) + 2.0 * (t48 + alpha * t150 + c217 * t31) + c21 * (x * (t29 * t156)) + c215 * t160 + c38 * (x * (t1 * (t30 * t156))) + c218 * t86 + c219 * t84 + c220 * t125 + c221 * t123
        t132 = -t134 * (t134 * t22) + t129 * (t127 * t163) + t130 * (t131 * t162) + c222 * t26 + c223 * t32 + c222 * t133 + c223 * t132
        t20 = t20 * t136
        t19 = -t137 * (t137 * t18) + x * t20 + t136 * t171 + c190 * (x * t19) + c190 * t27 + t130 * (t136 * t172) + t129 * (t135 * t13) + 2.0 * t20 + c81 * t19
        t19 = np.where(t11, t118, np.where(t15, np.where(t4, t123, t132), t19))
        t19 = t128 * (t148 * t128) + t7 * np.where(t41, c207 + _integral_1[5], c206 + t19)
        t75 = c224 - t102 * (t102 * t24) + c136 * t103 + t116 * (t100 * t139) + 4.0 * (t120 * (t138 * t21)) + c225 * t101 + c136 * t35 + x * (t1 * (t23 * t100)) - 2.0 * (x * (t119 * (t77 * t21))) + c128 * (x * (t80 * t75))
        t106 = c226 - t142 * (t142 * t73) + c227 * t87 + c66 * (x * t141) + c63 * (t116 * t140) + c228 * t14 + c63 * (x * (t1 * t71)) + c228 * t94 + c229 * t140 + c230 * t106
        t143 = -t144 * (t144 * t66) + c135 * t177 + x * (t62 * (c55 * t109 + c51 * t98)) + c231 * t63 + c232 * t179 + c231 * t110 + c232 * t143
        t146 = -t147 * (t147 * t61) + x * (t64 * t50) + t50 * t182 - x * (t50 * (t17 * t64)) + c233 * t65 + c234 * t111 + c33 * (t116 * (t145 * t182)) + 2.0 * (-(t38 + t57 * t64) + t54 * t64) + c144 * (x * (t80 * t38)) + c234 * t2 + c33 * (x * (t1 * (t44 * t182))) + c235 * t113 + c236 * t112 + c237 * (t64 * t146)
        t146 = np.where(t59, t75, np.where(t60, np.where(t67, t106, t143), t146))
        t146 = np.where(t40, t19, np.where(t68, c207 + _integral_2[5], c206 + t146))
        s5 = total(t146)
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
    c32 = c1 * c14
    c33 = -c32
    c34 = -c1
    c35 = c10 + c33 + c34
    c36 = 2.0 * alpha
    c37 = 2.0 * c14
    c38 = 1.0 + lam + c16 + c18 + c36 + c37
    c39 = -c16
    c40 = -2.0 * alpha
    c41 = -1.0 + c39 + c40
    c42 = 2.0 * c31
    c43 = c3 + c7 + 3.0 * c31
    c44 = 1 / c1
    c45 = -lam * c44
    c46 = 1 / np.square(c1)
    c47 = -c46
    c48 = c14 + c19 + c25
    c49 = -0.5 * c14
    c50 = c23 + c49
    c51 = alpha + 0.5 + c14 + c17 + c19 + c25
    c52 = -0.5 + c23 + c49
    c53 = 1.0 + c5 + c15 + c25
    c54 = alpha * c53
    c55 = alpha * c11
    c56 = -c55
    c57 = -0.5 * (c11 * c16)
    c58 = -0.5 * c11
    c59 = c21 + c22 + c23 + c56 + c57 + c58
    c60 = 0.5 * (c1 * c55)
    c61 = 0.5 * c4
    c62 = c1 * c11
    c63 = 0.5 * c62
    c64 = c60 + c61 + c63
    c65 = alpha * c46
    c66 = c53 * c65
    c67 = 0.5 * c11
    c68 = 2.0 * c44
    c69 = 1 / c6
    c70 = 1.0 + lam
    c71 = -c69 * c70
    c72 = c68 + c71
    c73 = c68 + c71 - 1 / alpha
    c74 = 2.0 * lam
    c75 = -2.0 * c44
    c76 = -1.0 + c9 - (c14 + c4)
    c77 = lam * c35
    c78 = -c77
    c79 = 2.0 + c36 + c37 + c74
    c80 = -2.0 + c40
    c81 = 1.0 + alpha + c14 + c25
    c82 = c21 + c9
    c83 = -lam * c26
    c84 = -1.0 + c21 + c9 + c27
    c85 = -lam * c30
    c86 = lam * c11
    c87 = 2.0 * c86
    c88 = 0.5 + c25
    c89 = 1 / np.power(c1, 3.0)
    c90 = c46 - 2.0 * (alpha * c89)
    c91 = c65 * c88 + c53 * c90
    c92 = -0.5 * c86
    c93 = -c86
    c94 = c53 + alpha * c88
    c95 = lam + c14
    c96 = c21 + c9 + c12 + c56
    c97 = lam * c50
    c98 = -c97
    c99 = c25 + c67 + 0.5 * (c55 + c62)
    c100 = lam * c64
    c101 = -c100
    c102 = -c48
    c103 = 1.0 + alpha + lam + c14
    c104 = -c51
    c105 = lam * c46
    c106 = 2.0 * c89
    c107 = -c1 * c69
    c108 = 1 / lam
    c109 = c107 + 3.0 * c108
    c110 = 2.0 * c108
    c111 = 2.0 * c1
    c112 = c34 - alpha * c1
    c113 = c1 * c35
    c114 = -c113
    c115 = 1.0 + c16 + c36
    c116 = -c38
    c117 = -c41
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
    c129 = c65 * c123
    c130 = -0.5 * c62
    c131 = -c62
    c132 = alpha * c123
    c133 = alpha + 0.5 + c17
    c134 = -2.0 * c14
    c135 = c9 - c18 + c27 - 0.5 + c28 + c134
    c136 = -c59
    c137 = -0.5 - 0.5 * alpha
    c138 = c1 * c50
    c139 = -c138
    c140 = 0.5 * c1
    c141 = c32 + c4 + c140
    c142 = c1 * c64
    c143 = -c142
    c144 = -c44
    c145 = 1 / np.square(c6)
    c146 = c70 * c145
    c147 = c70 * c146
    c148 = -2.0 * c46
    c149 = c147 + c148
    c150 = c147 + c148 + 1 / np.square(alpha)
    c151 = lam * lam
    c152 = -c151
    c153 = -4.0 * c151
    c154 = -3.0 * lam
    c155 = 2.0 * c46
    c156 = lam * c4
    c157 = lam * c77
    c158 = -2.0 * (lam * c76)
    c159 = lam * c86
    c160 = -4.0 * c159
    c161 = -c159
    c162 = 2.0 * c159
    c163 = 0.5 * c159
    c164 = 1 / np.power(c1, 4.0)
    c165 = 6.0 * (c54 * c164) + 2.0 * (c88 * c90) - 4.0 * (c53 * c89)
    c166 = lam * c100
    c167 = lam * c97
    c168 = -2.0 * (lam * c99)
    c169 = 2.0 * c88
    c170 = -2.0 * c103
    c171 = -2.0 * c95
    c172 = -c105
    c173 = -6.0 * c164
    c174 = -2.0 * (lam * c89)
    c175 = 4.0 * c89
    c176 = 2.0 * c105
    c177 = -c69 + c1 * c146
    c178 = -4.0 * c4
    c179 = c1 * c4
    c180 = -c80
    c181 = -c79
    c182 = c1 * c77
    c183 = -lam * c112 - c1 * c76
    c184 = -c84
    c185 = -c82
    c186 = -lam * c123 - 0.5 * c4
    c187 = 4.0 * c151
    c188 = c1 * c86
    c189 = -4.0 * c188
    c190 = 2.0 * c151
    c191 = -c188
    c192 = 2.0 * c11
    c193 = -2.0 * c151
    c194 = 2.0 * c188
    c195 = 0.5 * c188
    c196 = c90 * c123 + 0.5 * c65
    c197 = c1 * c100
    c198 = c1 * c97
    c199 = -c96
    c200 = -c95
    c201 = -lam * c141 - c1 * c99
    c202 = c61 - lam * c137
    c203 = -c133
    c204 = -c1 * c46
    c205 = 1 / np.square(lam)
    c206 = c1 * (c1 * c145)
    c207 = -3.0 * c205 + c206
    c208 = -2.0 * c205
    c209 = -4.0 * c118
    c210 = -3.0 * c1
    c211 = -c205
    c212 = c1 * c118
    c213 = c1 * c113
    c214 = -2.0 * c115
    c215 = -2.0 * (c1 * c112)
    c216 = -2.0 * (c1 * c123)
    c217 = -2.0 * c121
    c218 = c1 * c62
    c219 = -4.0 * c218
    c220 = -c218
    c221 = 8.0 * c4
    c222 = 4.0 * c4
    c223 = -4.0 * lam
    c224 = -2.0 * c11
    c225 = 2.0 * c218
    c226 = 0.5 * c218
    c227 = 4.0 * lam
    c228 = -2.0 * c4
    c229 = c1 * c142
    c230 = c1 * c138
    c231 = -0.5 + c28
    c232 = -2.0 * (c1 * c141)
    c233 = -2.0 * (c1 * c137)
    c234 = -2.0 * c135
    c235 = -2.0 * c133
    c236 = 2.0 * c137
    c237 = 2.0 * c133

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
        t23 = np.isnan(t10)
        t20 = shift(0.0, t1, t3)
        t18 = -t20
        t15 = np.exp(t18)
        t12 = np.exp(t1 + t18)
        t25 = x * t12
        t18 = np.exp(t3 + t18)
        t26 = x * t18
        t27 = c25 * t26
        t28 = c25 * t18
        t29 = np.abs(alpha * t15) + np.abs(c15 * t15) + np.abs(c21 * t25) + np.abs(c15 * t26) + np.abs(c21 * t12) + np.abs(c15 * t18) + np.abs(c27 * t12) + np.abs(c17 * t15) + np.abs(c19 * t15) + np.abs(c22 * t25) + np.abs(c22 * t12) + np.abs(c28 * t12) + np.abs(c23 * t25) + np.abs(t27) + np.abs(c23 * t12) + np.abs(t28) + np.abs(-0.5 * t12) + np.abs(0.5 * t18)
        t29 = unless_cancelled(c20 * t15 + c24 * t25 + c26 * t26 + c29 * t12 + c30 * t18, t29)
        t20 = 0.6931471805599453 + (t20 + log_unless_extreme(t29))
        t30 = np.isnan(t20)
        t31 = shift(t4, t2, t1, t3)
        t32 = -t31
        t33 = np.exp(t4 + t32)
        t34 = np.exp(t2 + t32)
        t35 = np.exp(t1 + t32)
        t32 = np.exp(t3 + t32)
        t36 = np.abs(c33 * t33) + np.abs(c37 * t34) + np.abs(c40 * t35) + np.abs(c36 * t34) + np.abs(alpha * t32) + np.abs(c18 * t34) + np.abs(c39 * t35) + np.abs(c16 * t34) + np.abs(c10 * t33) + np.abs(lam * t34) + np.abs(c34 * t33) + np.abs(-t35) + np.abs(t34) + np.abs(t32)
        t36 = unless_cancelled(c35 * t33 + c38 * t34 + c41 * t35 + c1 * t32, t36)
        t20 = np.where(t30, c31 + t7 + (t31 + log_unless_extreme(t36)), t20)
        t10 = np.where(t23, c13 + t20, t10)
        t20 = np.isnan(t10)
        t31 = log_erlang_ratio(2.0, t21)
        t37 = shift(t6, t31, t2, t4)
        t38 = -t37
        t39 = np.exp(t6 + t38)
        t40 = -x * t39
        t41 = np.exp(t31 + t38)
        t42 = x * t41
        t43 = np.exp(t2 + t38)
        t38 = np.exp(t4 + t38)
        t44 = -t38
        t44 = unless_cancelled(t40 + t42 + t43 + t44, np.abs(t40) + np.abs(t42) + np.abs(t43) + np.abs(t44))
        t10 = np.where(t20, c42 + t7 + (t37 + log_unless_extreme(t44)), t10)
        t10 = c8 + t10
        t37 = np.isnan(t10)
        _integral_1 = log_integral(_integrand_2, _integrand_4, 2, t37, alpha, lam, x)
        t10 = np.where(t37, c43 + t8 + _integral_1[0], t10)
        t7 = t10 < -0.6931471805599453
        t42 = t1 < t3
        t40 = np.where(t42, t3, t1)
        t45 = -t40
        t46 = t3 + t45
        t45 = t1 + t45
        t47 = shift(t46, t45)
        t48 = -t47
        t49 = np.exp(t46 + t48)
        t50 = c45 * t49
        t48 = np.exp(t45 + t48)
        t51 = lam * t48
        t52 = 1.0 + t5
        t53 = t52 * t49
        t54 = c47 * t53
        t55 = t22 * t48
        t55 = unless_cancelled(t50 + t51 + t54 + t55, np.abs(t50) + np.abs(t51) + np.abs(t54) + np.abs(t55))
        t47 = t40 + (t47 + log_unless_extreme(t55))
        t54 = np.isnan(t47)
        t51 = shift(t45, t46)
        t50 = -t51
        t45 = np.exp(t45 + t50)
        t56 = x * t45
        t50 = np.exp(t46 + t50)
        t46 = x * t50
        t57 = c23 * t46
        t58 = c23 * t50
        t59 = np.abs(c14 * t56) + np.abs(c49 * t46) + np.abs(c14 * t45) + np.abs(c49 * t50) + np.abs(alpha * t45) + np.abs(c19 * t56) + np.abs(c19 * t45) + np.abs(c17 * t45) + np.abs(c25 * t56) + np.abs(t57) + np.abs(c25 * t45) + np.abs(t58) + np.abs(0.5 * t45) + np.abs(-0.5 * t50)
        t59 = unless_cancelled(c48 * t56 + c50 * t46 + c51 * t45 + c52 * t50, t59)
        t51 = 0.6931471805599453 + t40 + (t51 + log_unless_extreme(t59))
        t40 = np.isnan(t51)
        t60 = shift(t1, t2, t3, t4, 0.0)
        t61 = -t60
        t62 = np.exp(t61)
        t63 = c54 * t62
        t64 = x * np.exp(t1 + t61)
        t65 = np.exp(t2 + t61)
        t66 = x * t65
        t67 = np.exp(t3 + t61)
        t68 = x * t67
        t61 = np.exp(t4 + t61)
        t69 = x * t61
        t70 = c23 * t68
        t71 = np.abs(c14 * t64) + np.abs(c21 * t66) + np.abs(c49 * t68) + np.abs(c60 * t69) + np.abs(c56 * t66) + np.abs(t63) + np.abs(c19 * t64) + np.abs(c22 * t66) + np.abs(c57 * t66) + np.abs(c61 * t69) + np.abs(c25 * t64) + np.abs(c23 * t66) + np.abs(t70) + np.abs(c63 * t69) + np.abs(c58 * t66)
        t71 = unless_cancelled(t63 + c48 * t64 + c59 * t66 + c50 * t68 + c64 * t69, t71)
        t51 = np.where(t40, 0.6931471805599453 + (t60 + log_unless_extreme(t71)), t51)
        t47 = np.where(t54, c13 + t51, t47)
        t51 = np.isnan(t47)
        t8 = t8 + t31
        t60 = shift(0.0, t2, t4, t9, t8)
        t63 = -t60
        t72 = np.exp(t63)
        t73 = c66 * t72
        t2 = np.exp(t2 + t63)
        t74 = x * t2
        t75 = c58 * t74
        t4 = np.exp(t4 + t63)
        t76 = x * t4
        t77 = c67 * t76
        t9 = np.exp(t9 + t63)
        t78 = c67 * t9
        t63 = np.exp(t8 + t63)
        t8 = c58 * t63
        t79 = np.abs(t73) + np.abs(t75) + np.abs(t77) + np.abs(t78) + np.abs(t8)
        t79 = unless_cancelled(t73 + t75 + t77 + t78 + t8, t79)
        t47 = np.where(t51, 0.6931471805599453 + (t60 + log_unless_extreme(t79)), t47)
        t47 = c8 + t47
        t60 = np.isnan(t47)
        _integral_2 = log_integral(_integrand_1, _integrand_3, 2, t60, alpha, lam, x)
        t47 = np.where(t7, log1mexp(t10), np.where(t60, c43 + t1 + _integral_2[0], t47))
        s0 = total(t47)
        t47 = 1 / t44
        t8 = log_erlang_ratio(3.0, t5)
        t6 = np.exp(t8 - t6)
        t78 = x * t6
        t77 = t39 * t78
        t75 = x * t77
        t73 = log_exprel_slope(t3)
        t80 = x * t73
        t81 = t38 * t80
        t82 = c74 * t75 + lam * t81
        t83 = 1 / t36
        t84 = t33 * t80
        t85 = x * t32
        t86 = (c76 * t33 + c78 * t84) + c79 * t34 + c80 * t35 + (t32 + c10 * t85)
        t87 = 1 / t29
        t88 = x * t26
        t28 = c81 * t15 + c82 * t25 + (t27 + c83 * t88) + c84 * t12 + (t28 + c85 * t26)
        t27 = 1 / t24
        t89 = t16 * t80
        t90 = x * t89
        t91 = t19 * t78
        t92 = c86 * t90 + c87 * t91
        t93 = np.where(t23, c75 + np.where(t30, t83 * t86, t87 * t28), t27 * t92)
        t93 = np.where(t37, c72 + _integral_1[1], c73 + np.where(t20, t47 * t82, t93))
        t10 = log1mexp_slope(t10)
        t94 = 1 / t79
        t95 = t4 * t80
        t96 = x * t95
        t97 = t9 * t78
        t98 = c91 * t72 + c92 * t96 + c93 * t97
        t99 = 1 / t71
        t100 = x * t68
        t101 = t61 * t80
        t102 = x * t101
        t70 = c94 * t62 + c95 * t64 + c96 * t66 + (t70 + c98 * t100) + (c99 * t69 + c101 * t102)
        t103 = np.where(t42, t1, 0.0)
        t104 = 1 / t59
        t105 = t45 * t103
        t106 = x * t105
        t107 = t1 - t103
        t108 = t50 * t107
        t109 = x * t108
        t58 = (c95 * t56 + c102 * t106) + (t57 + c50 * t109) + (c103 * t45 + c104 * t105) + (t58 + c52 * t108)
        t57 = 1 / t55
        t110 = t49 * t107
        t111 = t48 * t103
        t112 = x * t49
        t113 = lam * t112 + t52 * t110
        t114 = (c105 * t49 + c45 * t110) + c9 * t111 + (c106 * t53 + c47 * t113) - t22 * t111
        t115 = np.where(t54, c75 + np.where(t40, t99 * t70, t103 + t104 * t58), t103 + t57 * t114)
        t115 = np.where(t60, c72 + _integral_2[1], c73 + np.where(t51, t94 * t98, t115))
        s1 = total(np.where(t7, t93 * t10, t115))
        t115 = log_erlang_ratio(3.0, t21)
        t31 = np.exp(t115 - t31)
        t116 = x * t31
        t117 = t41 * t116
        t118 = x * log_exprel_slope(t1)
        t119 = t43 * t118
        t75 = c111 * t75 - 2.0 * (x * t117) - t119 + c1 * t81
        t120 = t34 * t118
        t121 = x * t35
        t122 = (c112 * t33 + c114 * t84) + (c115 * t34 + c116 * t120) + c117 * t121 + c119 * t85
        t123 = x * t25
        t124 = c120 * t15 + (c121 * t25 + c122 * t123) + (c123 * t26 + c124 * t88) + (c121 * t12 + c125 * t25) + (c123 * t18 + c126 * t26)
        t125 = t13 * t118
        t126 = x * t125
        t11 = x * t11
        t127 = (c74 * t14 + c12 * t126) + (c127 * t17 + c62 * t90) + (c127 * t19 + c128 * t91) - (t11 - t22 * t11)
        t128 = np.where(t23, np.where(t30, c108 + t83 * t122, t87 * t124), t27 * t127)
        t128 = np.where(t37, c109 + _integral_1[2], c107 + np.where(t20, c110 + t47 * t75, t128))
        t129 = -x
        t130 = t2 * t118
        t131 = x * t130
        t132 = t63 * t116
        t133 = c129 * t72 + (c9 * t74 + c67 * t131) + (lam * t76 + c130 * t96) + (lam * t9 + c131 * t97) + (c9 * t63 + c11 * t132)
        t134 = x * t64
        t135 = t65 * t118
        t136 = x * t135
        t137 = c132 * t62 + (c133 * t64 + c102 * t134) + (c135 * t66 + c136 * t136) + (c137 * t68 + c139 * t100) + (c141 * t69 + c143 * t102)
        t138 = c34 * x
        t139 = np.where(t42, t138, t129)
        t140 = -t139
        t141 = t129 + t140
        t142 = t45 * t141
        t143 = x * t142
        t140 = t138 + t140
        t138 = t50 * t140
        t144 = x * t138
        t145 = (c133 * t56 + c48 * t143) + (c137 * t46 + c50 * t144) + (c133 * t45 + c51 * t142) + (c137 * t50 + c52 * t138)
        t146 = t49 * t140
        t147 = t48 * t141
        t112 = c1 * t112 + t52 * t146
        t148 = (c144 * t49 + c45 * t146) + (t48 + lam * t147) + c47 * t112 + (x * t48 + t22 * t147)
        t139 = np.where(t54, np.where(t40, t99 * t137, t139 + t104 * t145), t139 + t57 * t148)
        t139 = np.where(t60, c109 + t129 + _integral_2[2], c107 + np.where(t51, t94 * t133, t139))
        s2 = total(np.where(t7, t128 * t10, t139))
        t139 = t10 * (1.0 - t10)
        t149 = t93 * t139
        t44 = 1 / np.square(t44)
        t150 = t82 * t44
        t81 = t80 * (t47 * t81)
        t151 = x * t47
        t77 = t78 * (t77 * t151)
        t3 = x * log_exprel_curvature(t3)
        t38 = t38 * t47
        t152 = x * (t3 * t38)
        t8 = x * np.exp(log_erlang_ratio(4.0, t5) - t8)
        t5 = t6 * (c154 * t8 + c74 * t78)
        t39 = t39 * t151
        t153 = x * (t5 * t39)
        t82 = -t82 * t150 + c152 * t81 + c153 * t77 + c152 * t152 + c74 * t153
        t36 = 1 / np.square(t36)
        t154 = t86 * t36
        t85 = t83 * t85
        t155 = x * t85
        t34 = t34 * t83
        t84 = t83 * t84
        t156 = t80 * t84
        t33 = t33 * t83
        t157 = x * (t3 * t33)
        t35 = -t86 * t154 + c156 * t155 + 2.0 * (-t35 * t83 + c70 * t34) + c157 * t156 + c157 * t157 + c127 * t85 + c158 * t84 + c127 * t33
        t29 = 1 / np.square(t29)
        t86 = t28 * t29
        t158 = x * t87
        t159 = c30 * t87 + c26 * t158
        t160 = x * (t26 * t159)
        t12 = t12 * t87
        t15 = t15 * t87
        t161 = 0.5 * t15
        t162 = t25 * t87
        t163 = t12 + t162
        t164 = -0.5 * t163 + t161
        t26 = t26 * t87
        t88 = t87 * t88
        t161 = -t28 * t86 + c151 * t160 + 2.0 * (-0.5 * t12 + t161 + lam * t164) + c152 * t26 + c152 * t88
        t24 = 1 / np.square(t24)
        t12 = t92 * t24
        t91 = t27 * t91
        t28 = t78 * t91
        t165 = x * t27
        t89 = t80 * (t89 * t165)
        t19 = t19 * t27
        t166 = x * (t5 * t19)
        t16 = t16 * t165
        t167 = x * (t3 * t16)
        t92 = -t92 * t12 + c160 * t28 + c161 * t89 + c87 * t166 + c161 * t167
        t92 = np.where(t20, t82, np.where(t23, c155 + np.where(t30, t35, t161), t92))
        t92 = t93 * t149 + np.where(t37, c149 + _integral_1[3], c150 + t92) * t10
        t79 = 1 / np.square(t79)
        t93 = t98 * t79
        t97 = t94 * t97
        t161 = t78 * t97
        t35 = x * t94
        t95 = t80 * (t95 * t35)
        t9 = t9 * t94
        t5 = x * (t9 * t5)
        t4 = t4 * t35
        t82 = x * (t4 * t3)
        t72 = t72 * t94
        t98 = -t98 * t93 + c162 * t161 + c163 * t95 + c93 * t5 + c163 * t82 + c165 * t72
        t71 = 1 / np.square(t71)
        t168 = t70 * t71
        t169 = x * t99
        t101 = t80 * (t101 * t169)
        t80 = x * (t68 * t169)
        t66 = t66 * t99
        t170 = t64 * t99
        t171 = -0.5 * t66 + 0.5 * t170
        t61 = t61 * t169
        t3 = x * (t3 * t61)
        t102 = t99 * t102
        t69 = t69 * t99
        t100 = t99 * t100
        t62 = t62 * t99
        t70 = -t70 * t168 + c166 * t101 + c167 * t80 + 2.0 * (c58 * t66 + lam * t171) + c166 * t3 + c168 * t102 + c11 * t69 + c151 * t100 + c169 * t62
        t59 = 1 / np.square(t59)
        t172 = t58 * t59
        t173 = x * t104
        t174 = c52 * t104 + c50 * t173
        t175 = t108 * t174
        t173 = c51 * t104 + c48 * t173
        t176 = t105 * t173
        t177 = t45 * t104
        t56 = t56 * t104
        t178 = t177 + t56
        t108 = t104 * t108
        t105 = t104 * t105
        t109 = t104 * t109
        t106 = t104 * t106
        t58 = -t58 * t172 + t107 * t175 + t103 * t176 + 2.0 * (0.5 * t177 + c25 * t178) + c9 * t108 + c170 * t105 + c9 * t109 + c171 * t106
        t55 = 1 / np.square(t55)
        t179 = t114 * t55
        t180 = t57 * t110
        t181 = x * t180
        t182 = x * t57
        t183 = t22 * t57 + lam * t57
        t184 = t111 * t183
        t52 = c47 * (t52 * t57) + c45 * t57
        t185 = t110 * t52
        t186 = t49 * t57
        t113 = -t114 * t179 + c172 * t181 + c172 * (t110 * t182) + c173 * (t53 * t57) + t103 * t184 + t107 * t185 + c174 * t186 + c175 * (t57 * t113) + c176 * t180
        t113 = np.where(t51, t98, np.where(t54, c155 + np.where(t40, t70, t58), t113))
        t113 = np.where(t7, t92, np.where(t60, c149 + _integral_2[3], c150 + t113))
        s3 = total(t113)
        t38 = -t75 * t150 + c10 * t81 + c178 * t77 + c10 * t152 + c111 * t153 + (x * (t73 * t38) + 2.0 * (x * (t6 * t39)))
        t121 = t83 * t121
        t120 = t83 * t120
        t33 = -t122 * t154 + c34 * t85 + c179 * t155 + c180 * t121 + c181 * t120 + c36 * t34 + c182 * t156 + c27 * t33 + (2.0 * t34 + c34 * t33) + c182 * t157 - (t33 + x * (c1 * (t32 * t83) + c35 * (t73 * t33))) + c183 * t84
        t123 = t87 * t123
        t159 = -t124 * t86 + c184 * t162 + c4 * t160 + c185 * t123 + c36 * t164 + (-t163 + 0.5 * (t18 * t87 + t26 + t15)) - x * (t18 * t159) + c186 * t26 + c186 * t88
        t90 = t27 * t90
        t16 = -t127 * t12 + c187 * t91 + c189 * t28 + c190 * t90 + c191 * t89 + c128 * t166 + c191 * t167 + (c192 * (x * (t6 * t19)) + c11 * (x * (t73 * t16)))
        t16 = np.where(t20, t38, np.where(t23, np.where(t30, t33, t159), t16))
        t16 = t128 * t149 + np.where(t37, c177 + _integral_1[4], c177 + t16) * t10
        t96 = t94 * t96
        t72 = -t133 * t93 + c193 * t97 + c194 * t161 + c152 * t96 + c195 * t95 + c131 * t5 + c195 * t82 + (c12 * (x * (t6 * t9)) + c58 * (x * (t73 * t4))) + c196 * t72
        t136 = t99 * t136
        t4 = c140 * t69
        t5 = -t66
        t93 = t4 + t5
        t134 = t99 * t134
        t69 = -t137 * t168 + c197 * t101 + c198 * t80 + c199 * t136 + c134 * t66 + c74 * t93 + c200 * t134 + c36 * t171 + c123 * t62 + (-0.5 * (t68 * t99) + t5 + t170 + c5 * t62) + c197 * t3 + (0.5 * t69 - x * (c50 * (t67 * t169) + c64 * (t73 * t61))) + c201 * t102 + c95 * t69 + c202 * t100
        t61 = t104 * t138
        t73 = t104 * t142
        t144 = t104 * t144
        t143 = t104 * t143
        t67 = t50 * t174
        t129 = np.where(t42, t129, 0.0)
        t45 = -t145 * t172 + c137 * t108 + c23 * t61 + c203 * t105 + c103 * t73 + c137 * t109 + c23 * t144 + t140 * t175 + c203 * t106 + c95 * t143 - t141 * t176 + alpha * t178 + (t177 - 0.5 * (t50 * t104 + t46 * t104) + t56) - x * t67 + (1.0 - (t67 + t45 * t173)) * t129
        t111 = t57 * t111
        t67 = t146 * t182
        t56 = t57 * t146
        t49 = t49 * t52
        t49 = -t148 * t179 - t111 - x * t111 + c106 * (t57 * t112) + c204 * t181 + c172 * t67 - t141 * t184 + c144 * t180 + c105 * t56 + t140 * t185 + c46 * t186 + (c47 * (x * t186) - x * t49) + t129 * (1.0 - (t48 * t183 + t49))
        t49 = np.where(t51, t72, np.where(t54, np.where(t40, t69, t45), t49))
        t49 = np.where(t7, t16, np.where(t60, c177 + _integral_2[4], c177 + t49))
        s4 = total(t49)
        t1 = x * log_exprel_curvature(t1)
        t115 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t21) - t115)) + 2.0 * t116
        t115 = t31 * t115
        t78 = t6 * (c210 * t8 + c111 * t78)
        t39 = c208 - t75 * (t75 * t44) + c119 * t81 + t118 * (t47 * t119) + 4.0 * (t116 * (t117 * t151)) + c209 * t77 + c119 * t152 + x * (t1 * (t43 * t47)) - 2.0 * (x * (t115 * (t41 * t151))) + c111 * (x * (t78 * t39))
        t84 = c211 - t122 * (t122 * t36) + c212 * t155 + c41 * (x * t121) + c38 * (t118 * t120) + c213 * t156 + c38 * (x * (t1 * t34)) + c213 * t157 + c214 * t120 + c215 * t84
        t123 = -t124 * (t124 * t29) + c118 * t160 + x * (t25 * (c29 * t87 + c24 * t158)) + c216 * t26 + c217 * t162 + c216 * t88 + c217 * t123
        t126 = -t127 * (t127 * t24) + x * (t27 * t11) + t11 * t165 - x * (t11 * (t22 * t27)) + c219 * t28 + c220 * t89 + c11 * (t118 * (t125 * t165)) + 2.0 * (-(t19 + t17 * t27) + t14 * t27) + c128 * (x * (t78 * t19)) + c220 * t167 + c11 * (x * (t1 * (t13 * t165))) + c221 * t91 + c222 * t90 + c223 * (t27 * t126)
        t126 = np.where(t20, t39, np.where(t23, np.where(t30, t84, t123), t126))
        t10 = t128 * (t128 * t139) + np.where(t37, c207 + _integral_1[5], c206 + t126) * t10
        t132 = t94 * t132
        t63 = t63 * t94
        t131 = -t133 * (t133 * t79) + c224 * (t116 * t132) + c225 * t161 + c226 * t95 + c58 * (t118 * (t130 * t35)) + 2.0 * (0.5 * (t9 + t76 * t94) - 0.5 * (t63 + t74 * t94)) + c11 * (x * (t63 * t115)) + c131 * (x * (t9 * t78)) + c226 * t82 + c58 * (x * (t2 * t35 * t1)) + c227 * t132 + c178 * t97 + c228 * t96 + c74 * (t94 * t131)
        t134 = -t137 * (t137 * t71) + c229 * t101 + c230 * t80 + c59 * (t118 * (t135 * t169)) + 2.0 * (t4 + alpha * t93 + c231 * t66) + c48 * (x * (t64 * t169)) + c229 * t3 + c59 * (x * (t1 * (t65 * t169))) + c232 * t102 + c233 * t100 + c234 * t136 + c235 * t134
        t143 = -t145 * (t145 * t59) + t140 * (t138 * t174) + t141 * (t142 * t173) + c236 * t61 + c237 * t73 + c236 * t144 + c237 * t143
        t57 = t57 * t147
        t56 = -t148 * (t148 * t55) + x * t57 + t147 * t182 + c204 * (x * t56) + c204 * t67 + t141 * (t147 * t183) + t140 * (t146 * t52) + 2.0 * t57 + c75 * t56
        t56 = np.where(t51, t131, np.where(t54, np.where(t40, t134, t143), t56))
        t56 = np.where(t7, t10, np.where(t60, c207 + _integral_2[5], c206 + t56))
        s5 = total(t56)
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
