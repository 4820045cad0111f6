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
    'name': 'nh',
    'survival': 'exp(1 - (1 + lam*x)**alpha)',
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
    t1 = lam * x
    t2 = np.log1p(t1)
    t3 = alpha * t2
    t2 = np.exp(t3) * np.expm1(-alpha * t2)
    t2 = unless_swamped((np.log(alpha) + np.log(lam)) + t3 + t2 - np.log(1.0 + t1), np.abs(t3) + np.abs(t2))
    return t2


def _logcdf(x, alpha, lam):
    t1 = np.log1p(lam * x)
    t2 = alpha * t1
    t3 = -alpha * t1
    t4 = np.exp(t2) * np.expm1(t3)
    c1 = np.log(alpha) + np.log(lam)
    t5 = np.log(x)
    t1 = -log_exprel(t1)
    t3 = np.where(t3 < -40.0, -(c1 + t5 + t1), log_exprel(t3))
    t6 = np.where(t4 < -40.0, -(c1 + t5 + t1 + t2 + t3), log_exprel(t4))
    t6 = unless_swamped(c1 + t5 + t1 + t2 + t3 + t6, np.abs(t2) + np.abs(t1) + np.abs(t3) + np.abs(t6))
    t6 = np.where(t4 < -0.6931471805599453, log1mexp(t4), np.where(t6 < -0.01, t6, np.nan))
    return t6


def _logsf(x, alpha, lam):
    t1 = np.log1p(lam * x)
    return np.exp(alpha * t1) * np.expm1(-alpha * t1)


def _loghazard(x, alpha, lam):
    t1 = lam * x
    t2 = alpha * np.log1p(t1)
    t2 = unless_swamped((np.log(alpha) + np.log(lam)) + t2 - np.log(1.0 + t1), np.abs(t2))
    return t2


# The fused kernels. ``rows`` runs ``block`` over the data, and ``total`` sums a product. Each returns
# the value, the gradient, the Hessian's upper triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, lam):
    c1 = -alpha

    def block(x, total):
        s0 = total()
        t1 = lam * x
        t2 = np.log1p(t1)
        s1 = total(t2)
        t3 = np.exp(alpha * t2)
        t4 = c1 * t2
        t5 = np.expm1(t4)
        t6 = t3 * t5
        s2 = total(t6)
        t1 = 1.0 + t1
        s3 = total(np.log(t1))
        t4 = np.exp(t4)
        t7 = t3 * t4
        s4 = total(t2, t7)
        t6 = 1.0 + t6
        s5 = total(t2, t6)
        t8 = 1 / t1
        t9 = c1 * t7 + alpha * t6
        s6 = total(x, -t8 + t8 * t9)
        t10 = t2 * t4
        t11 = t3 * t10
        s7 = total(t2, t11)
        t12 = t2 * t3
        t13 = t5 * t12
        s8 = total(t2, t13)
        s9 = total(t12, t10)
        t8 = x * t8
        t2 = t3 * t8
        s10 = total(t10, t2)
        t4 = t8 * t4
        s11 = total(t12, t4)
        s12 = total(t8, t11)
        s13 = total(t8, t7)
        s14 = total(t8, t13)
        s15 = total(t8, t6)
        t1 = x * (1 / np.square(t1))
        s16 = total(x, t1)
        s17 = total(t8, t3 * t4)
        s18 = total(t8, t5 * t2)
        s19 = total(x, t1 * t9)
        s20 = total(t2, t4)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20] = rows(block)
    c2 = np.log(alpha)
    c3 = np.log(lam)
    c4 = -alpha * s10 - alpha * s11 + alpha * s12 - s13 + alpha * s14 + s15
    c5 = alpha * alpha
    c6 = s16 - 1 / np.square(lam) * s0 + c5 * s17 + c5 * s18 - s19 - 2.0 * (c5 * s20)
    c7 = (np.abs(c2) + np.abs(c3)) * np.abs(s0) + np.abs(alpha) * np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        (c2 + c3) * s0 + alpha * s1 + s2 - s3,
        s0 / alpha - s4 + s5,
        s6 + s0 / lam,
        s7 - 1 / np.square(alpha) * s0 + s8 - 2.0 * s9,
        c4,
        c6,
        c7,
    )


def _logcdf_kernel(rows, alpha, lam):
    c1 = -alpha
    c2 = np.log(alpha)
    c3 = np.log(lam)
    c4 = c2 + c3
    c5 = 1 / alpha
    c6 = -c5
    c7 = 1 / lam
    c8 = 1 / np.square(alpha)
    c9 = 1 / np.square(lam)
    c10 = alpha * alpha
    c11 = -c10

    def block(x, total):
        s0 = total()
        t1 = np.log(x)
        s1 = total(t1)
        t2 = lam * x
        t3 = np.log1p(t2)
        t4 = log_exprel(t3)
        s2 = total(t4)
        s3 = total(t3)
        t5 = c1 * t3
        t6 = t5 < -40.0
        t4 = -t4
        t7 = np.where(t6, -(c4 + t1 + t4), log_exprel(t5))
        s4 = total(t7)
        t8 = alpha * t3
        t9 = np.exp(t8)
        t10 = np.expm1(t5)
        t11 = t9 * t10
        t12 = t11 < -40.0
        s5 = total(np.where(t12, -(c4 + t1 + t4 + t8 + t7), log_exprel(t11)))
        t7 = log_exprel_slope(t5)
        t8 = np.where(t6, c6, -t3 * t7)
        s6 = total(t8)
        t4 = t3 * t9
        t1 = np.exp(t5)
        t13 = t3 * t1
        t14 = t10 * t4 - t9 * t13
        t15 = log_exprel_slope(t11)
        s7 = total(np.where(t12, -(c5 + t3 + t8), t14 * t15))
        t2 = 1.0 + t2
        t8 = 1 / t2
        t16 = x * t8
        t17 = log_exprel_slope(t3)
        t18 = -t16 * t17
        t19 = t16 * t7
        t20 = np.where(t6, -(c7 + t18), c1 * t19)
        s8 = total(t20)
        t21 = t9 * t16
        t22 = t16 * t1
        t23 = alpha * (t10 * t21) + c1 * (t9 * t22)
        s9 = total(np.where(t12, -(c7 + alpha * t16 + t18 + t20), t23 * t15))
        t20 = alpha - t17
        s10 = total(x, t8 * t20)
        t5 = log_exprel_curvature(t5)
        t8 = t3 * t5
        t18 = np.where(t6, c8, t3 * t8)
        s11 = total(t18)
        t11 = log_exprel_curvature(t11)
        t24 = t14 * t11
        t25 = t13 * t15
        t26 = t4 * t15
        t27 = t9 * t15
        t28 = t13 * t27
        t10 = t10 * t15
        t29 = t4 * t10
        t13 = np.where(t12, c8 - t18, t14 * t24 - t4 * t25 - t13 * t26 + t3 * t28 + t3 * t29)
        s12 = total(t13)
        s13 = total(t16)
        t19 = np.where(t6, 0.0, alpha * (t16 * t8) - t19)
        s14 = total(t19)
        t1 = t1 * t27
        t9 = t9 * t10
        t29 = t23 * t24 + c1 * (t21 * t25) + c1 * (t22 * t26) + alpha * (t16 * t28) - t16 * t1 + alpha * (t16 * t29) + t16 * t9
        s15 = total(np.where(t12, -t16 - t19, t29))
        t3 = t16 * (t16 * log_exprel_curvature(t3))
        t2 = x * (1 / np.square(t2))
        t7 = np.where(t6, c9 + t3 - x * (t2 * t17), c10 * (t16 * (t16 * t5)) + alpha * (x * (t2 * t7)))
        s16 = total(t7)
        t9 = t23 * (t23 * t11) + c11 * (t21 * (t22 * t15)) + c11 * (t22 * (t21 * t15)) + c10 * (t16 * (t22 * t27)) + c10 * (t16 * (t21 * t10)) - x * (t2 * (c1 * t1 + alpha * t9))
        s17 = total(np.where(t12, c9 + t3 - t7 - x * (t2 * (c1 + t17)), t9))
        s18 = total(t3)
        s19 = total(x, t2 * t20)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19] = rows(block)
    c12 = (np.abs(c2) + np.abs(c3)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(alpha) * np.abs(s3) + np.abs(s4) + np.abs(s5)
    return (
        c4 * s0 + s1 + s4 + s5 - s2 + alpha * s3,
        s3 + c5 * s0 + s6 + s7,
        c7 * s0 + s8 + s9 + s10,
        -c8 * s0 + s11 + s12,
        s13 + s14 + s15,
        s16 - c9 * s0 + s17 - s19 - s18,
        c12,
    )


def _logsf_kernel(rows, alpha, lam):
    c1 = -alpha

    def block(x, total):
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = np.exp(alpha * t2)
        t4 = c1 * t2
        t5 = np.expm1(t4)
        t6 = t3 * t5
        s0 = total(t6)
        t4 = np.exp(t4)
        t7 = t3 * t4
        s1 = total(t2, t7)
        s2 = total(t2, t6)
        t1 = 1.0 + t1
        t8 = 1 / t1
        t9 = c1 * t7 + alpha * t6
        s3 = total(x, t8 * t9)
        t10 = t2 * t4
        t11 = t3 * t10
        s4 = total(t2, t11)
        t12 = t2 * t3
        t13 = t5 * t12
        s5 = total(t2, t13)
        s6 = total(t12, t10)
        t8 = x * t8
        t2 = t3 * t8
        s7 = total(t10, t2)
        t4 = t8 * t4
        s8 = total(t12, t4)
        s9 = total(t8, t11)
        s10 = total(t8, t7)
        s11 = total(t8, t13)
        s12 = total(t6, t8)
        s13 = total(t8, t3 * t4)
        s14 = total(t8, t5 * t2)
        s15 = total(t2, t4)
        s16 = total(x, x * (1 / np.square(t1)) * t9)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16] = rows(block)
    c2 = alpha * s11 + s12 - alpha * s7 - alpha * s8 + alpha * s9 - s10
    c3 = alpha * alpha
    return (
        s0,
        s2 - s1,
        s3,
        s4 + s5 - 2.0 * s6,
        c2,
        c3 * s13 + c3 * s14 - 2.0 * (c3 * s15) - s16,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, lam):
    t1 = (1 + lam * x)
    t2 = alpha * lam * mp.power(t1, -1 + alpha) * mp.exp(1 - mp.power(t1, alpha))
    return t2


def _exact_logcdf(mp, x, alpha, lam):
    return (1 - mp.exp(1 - mp.power(1 + lam * x, alpha)))


def _exact_logsf(mp, x, alpha, lam):
    return mp.exp(1 - mp.power(1 + lam * x, alpha))


def _exact_loghazard(mp, x, alpha, lam):
    return alpha * lam * mp.power(1 + lam * x, -1 + alpha)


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
