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
    log_of_product,
    log_unless_extreme,
    shift,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals

DECLARATION = {
    'version': 1,
    'name': 'burr_xii',
    'survival': '(1 + (x/scale)**c)**(-k)',
    'parameters': {'c': '(0, inf)', 'k': '(0, inf)', 'scale': '(0, inf)'},
}
PARAMETERS = {'c': '(0, inf)', 'k': '(0, inf)', 'scale': '(0, inf)'}


def logpdf(x, c, k, scale):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [c, k, scale]))


def pdf(x, c, k, scale):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, c, k, scale))


def logcdf(x, c, k, scale):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [c, k, scale]))


def cdf(x, c, k, scale):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, c, k, scale))


def logsf(x, c, k, scale):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [c, k, scale]))


def sf(x, c, k, scale):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, c, k, scale))


def loghazard(x, c, k, scale):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [c, k, scale]))


def hazard(x, c, k, scale):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, c, k, scale))


def cumulative_hazard(x, c, k, scale):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, c, k, scale)


def ppf(q, c, k, scale):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [c, k, scale])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, c, k, scale):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [c, k, scale])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, c, k, scale, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [c, k, scale]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return failed[0] + running[0], failed[1] + running[1], failed[2] + running[2]


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(c, k, scale):
    return 0.0, np.inf


def _logpdf(x, c, k, scale):
    t1 = np.log(x)
    t2 = c * log_of_product(x / scale, -np.log(scale) + t1)
    t3 = shift(0.0, t2)
    t4 = -t3
    t4 = t3 + log_unless_extreme(np.exp(t4) + np.exp(t2 + t4))
    t3 = -k * np.where(np.abs(t4) < 0.4, np.log1p(np.exp(t2)), t4)
    t4 = -t4
    t3 = unless_swamped((np.log(c) + np.log(k)) + t2 + t3 + t4 - t1, np.abs(t4) + np.abs(t2) + np.abs(t3))
    return t3


def _logcdf(x, c, k, scale):
    t1 = c * log_of_product(x / scale, -np.log(scale) + np.log(x))
    t2 = shift(0.0, t1)
    t3 = -t2
    t3 = t2 + log_unless_extreme(np.exp(t3) + np.exp(t1 + t3))
    t2 = np.exp(t1)
    t4 = -k * np.where(np.abs(t3) < 0.4, np.log1p(t2), t3)
    c1 = np.log(k)
    t3 = -t3
    t5 = np.abs(t3)
    t2 = np.where(t5 < 0.4, np.log1p(-t2 / (1.0 + t2)), t3)
    t6 = -log_exprel(t2)
    t2 = k * t2
    t2 = np.where(t2 < -40.0, -(c1 + t1 + t3 + t6), log_exprel(t2))
    t2 = unless_swamped(c1 + t1 + t3 + t6 + t2, t5 + np.abs(t1) + np.abs(t6) + np.abs(t2))
    t2 = np.where(t4 < -0.6931471805599453, log1mexp(t4), np.where(t2 < -0.01, t2, np.nan))
    return t2


def _logsf(x, c, k, scale):
    t1 = c * log_of_product(x / scale, -np.log(scale) + np.log(x))
    t2 = shift(0.0, t1)
    t3 = -t2
    t3 = t2 + log_unless_extreme(np.exp(t3) + np.exp(t1 + t3))
    return -k * np.where(np.abs(t3) < 0.4, np.log1p(np.exp(t1)), t3)


def _loghazard(x, c, k, scale):
    t1 = np.log(x)
    t2 = c * log_of_product(x / scale, -np.log(scale) + t1)
    t3 = shift(0.0, t2)
    t4 = -t3
    t4 = -(t3 + log_unless_extreme(np.exp(t4) + np.exp(t2 + t4)))
    t2 = unless_swamped((np.log(c) + np.log(k)) + t2 + t4 - t1, np.abs(t4) + np.abs(t2))
    return t2


# The fused kernels. ``rows`` runs ``block`` over the data, and ``total`` sums a product. Each returns
# the value, the gradient, the Hessian's upper triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, c, k, scale):
    c1 = -np.log(scale)
    c2 = 1 / scale
    c3 = c * c2
    c4 = -c3
    c5 = -c2
    c6 = c3 * c3
    c7 = -c6
    c8 = c * (1 / np.square(scale))
    c9 = c6 + c8

    def block(x, total):
        s0 = total()
        t1 = np.log(x)
        s1 = total(t1)
        t1 = c1 + t1
        s2 = total(t1)
        t2 = c * t1
        t3 = shift(0.0, t2)
        t4 = -t3
        t5 = np.exp(t2 + t4)
        t4 = np.exp(t4) + t5
        t3 = t3 + log_unless_extreme(t4)
        t6 = np.abs(t3) < 0.4
        t2 = np.exp(t2)
        s3 = total(np.where(t6, np.log1p(t2), t3))
        s4 = total(t3)
        t3 = 1.0 + t2
        t7 = 1 / t3
        t8 = t1 * t2
        t9 = t7 * t8
        t10 = 1 / t4
        t11 = t1 * t5
        t12 = t10 * t11
        s5 = total(np.where(t6, t9, t12))
        t10 = t5 * t10
        t13 = 1.0 - t10
        s6 = total(t1, t13)
        t7 = t2 * t7
        s7 = total(np.where(t6, c4 * t7, c4 * t10))
        s8 = total(t13)
        t4 = 1 / np.square(t4)
        t13 = t11 * t4
        t11 = t11 * t13
        s9 = total(t11)
        t14 = t1 * t12
        s10 = total(t14)
        t3 = 1 / np.square(t3)
        t15 = t8 * t3
        s11 = total(np.where(t6, -t8 * t15 + t1 * t9, t14 - t11))
        t13 = t5 * t13
        s12 = total(t13)
        s13 = total(t12)
        t12 = np.where(t6, c3 * (t2 * t15) + c4 * t9 + c5 * t7, c3 * t13 + c4 * t12 + c5 * t10)
        s14 = total(t12)
        t4 = t5 * (t5 * t4)
        s15 = total(t4)
        s16 = total(t10)
        t10 = np.where(t6, c7 * (t2 * (t2 * t3)) + c9 * t7, c7 * t4 + c9 * t10)
        s17 = total(t10)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17] = rows(block)
    c10 = np.log(c)
    c11 = np.log(k)
    c12 = (np.abs(c10) + np.abs(c11)) * np.abs(s0) + np.abs(s1) + np.abs(c) * np.abs(s2) + np.abs(k) * np.abs(s3) + np.abs(s4)
    return (
        (c10 + c11) * s0 - s1 + c * s2 - k * s3 - s4,
        -k * s5 + s6 + s0 / c,
        s0 / k - s3,
        -k * s7 - c3 * s8,
        s9 - 1 / np.square(c) * s0 - s10 - k * s11,
        -s5,
        -c3 * s12 + c3 * s13 - k * s14 - c2 * s8,
        -1 / np.square(k) * s0,
        -s7,
        c6 * s15 - c6 * s16 - k * s17 + c8 * s8,
        c12,
    )


def _logcdf_kernel(rows, c, k, scale):
    c1 = -np.log(scale)
    c2 = np.log(k)
    c3 = 1 / k
    c4 = -c3
    c5 = 1 / scale
    c6 = c * c5
    c7 = -c6
    c8 = k * k
    c9 = 2.0 * c6
    c10 = -c5
    c11 = 1 / np.square(k)
    c12 = c6 * c6
    c13 = -c12
    c14 = -2.0 * c12
    c15 = c * (1 / np.square(scale))
    c16 = c12 + c15
    c17 = c13 - c15

    def block(x, total):
        s0 = total()
        t1 = c1 + np.log(x)
        s1 = total(t1)
        t2 = c * t1
        t3 = shift(0.0, t2)
        t4 = -t3
        t5 = np.exp(t2 + t4)
        t4 = np.exp(t4) + t5
        t3 = t3 + log_unless_extreme(t4)
        s2 = total(t3)
        t3 = -t3
        t6 = np.abs(t3) < 0.4
        t7 = np.exp(t2)
        t8 = 1.0 + t7
        t9 = 1 / t8
        t10 = t7 * t9
        t11 = -t10
        t12 = np.where(t6, np.log1p(t11), t3)
        t13 = log_exprel(t12)
        s3 = total(t13)
        t14 = k * t12
        t15 = t14 < -40.0
        s4 = total(np.where(t15, -(c2 + t2 + t3 - t13), log_exprel(t14)))
        t13 = 1 / t4
        t3 = t5 * t13
        t2 = 1.0 - t3
        s5 = total(t1, t2)
        t16 = log_exprel_slope(t12)
        t11 = 1.0 + t11
        t17 = 1 / t11
        t18 = t1 * t7
        t19 = 1 / np.square(t8)
        t20 = t18 * t19
        t21 = t9 * t18 - t7 * t20
        t22 = t1 * t5
        t13 = t13 * t22
        t23 = -t13
        t24 = np.where(t6, -t17 * t21, t23)
        t25 = t16 * t24
        s6 = total(t25)
        t26 = log_exprel_slope(t14)
        t27 = t24 * t26
        s7 = total(np.where(t15, -(t1 + t23 - t25), k * t27))
        s8 = total(np.where(t15, c4, t12 * t26))
        s9 = total(t2)
        t2 = t7 * t19
        t10 = c7 * t10 + c6 * (t7 * t2)
        t25 = c6 * t3
        t23 = np.where(t6, -t17 * t10, t25)
        t28 = t16 * t23
        s10 = total(t28)
        t29 = t23 * t26
        s11 = total(np.where(t15, -(c7 + t25 - t28), k * t29))
        t4 = 1 / np.square(t4)
        t28 = t22 * t4
        t22 = t22 * t28
        s12 = total(t22)
        t25 = t1 * t13
        s13 = total(t25)
        t30 = log_exprel_curvature(t12)
        t31 = t24 * t30
        t32 = t24 * t31
        t11 = 1 / np.square(t11)
        t33 = t21 * t11
        t34 = t20 * t17
        t35 = t18 * t17
        t36 = t7 * t17
        t8 = 1 / np.power(t8, 3.0)
        t37 = t36 * (t18 * t8)
        t19 = -t9 * t17 + t19 * t36
        t9 = t18 * t19
        t1 = -t21 * t33 + t18 * t34 + t20 * t35 - 2.0 * (t18 * t37) + t1 * t9
        t1 = np.where(t6, t1, t22 - t25)
        t18 = t16 * t1
        t14 = log_exprel_curvature(t14)
        t20 = t24 * t14
        t1 = np.where(t15, t25 - t22 + t32 + t18, c8 * (t24 * t20) + k * (t26 * t1))
        s14 = total(t1)
        s15 = total(t32)
        s16 = total(t18)
        s17 = total(np.where(t15, 0.0, t27 + k * (t12 * t20)))
        t28 = t5 * t28
        s18 = total(t28)
        s19 = total(t13)
        t31 = t23 * t31
        t19 = t7 * t19
        t9 = -t10 * t33 + c7 * (t7 * t34) + c7 * (t2 * t35) + c9 * (t7 * t37) + c7 * t9 + c10 * t19
        t9 = np.where(t6, t9, c7 * t28 + c6 * t13 + c5 * t3)
        t37 = t16 * t9
        t35 = -1.0 + t3
        t9 = np.where(t15, c6 * t28 + c7 * t13 + t31 + t37 + c10 * t35, c8 * (t23 * t20) + k * (t26 * t9))
        s20 = total(t9)
        s21 = total(t31)
        s22 = total(t37)
        t37 = t12 * t14
        s23 = total(np.where(t15, c11, t12 * t37))
        s24 = total(np.where(t15, 0.0, t29 + k * (t23 * t37)))
        t4 = t5 * (t5 * t4)
        s25 = total(t4)
        s26 = total(t3)
        t30 = t23 * (t23 * t30)
        t19 = -t10 * (t10 * t11) + c12 * (t7 * (t2 * t17)) + c12 * (t2 * t36) + c14 * (t7 * (t36 * (t7 * t8))) + c16 * t19
        t19 = np.where(t6, t19, c12 * t4 + c17 * t3)
        t16 = t16 * t19
        t19 = np.where(t15, c13 * t4 + c12 * t3 + t30 + t16 + c15 * t35, c8 * (t23 * (t23 * t14)) + k * (t26 * t19))
        s27 = total(t19)
        s28 = total(t30)
        s29 = total(t16)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29] = rows(block)
    c18 = np.abs(s2) + np.abs(s3) + np.abs(s4) + np.abs(c2) * np.abs(s0) + np.abs(s1) * np.abs(c)
    return (
        s4 - s3 + c2 * s0 + c * s1 - s2,
        s5 + s7 - s6,
        c3 * s0 + s8,
        -s10 + s11 - c6 * s9,
        s12 + s14 - s13 - s15 - s16,
        s17,
        -c6 * s18 + c6 * s19 + s20 - c5 * s9 - s21 - s22,
        -c11 * s0 + s23,
        s24,
        c12 * s25 - c12 * s26 + s27 + c15 * s9 - s28 - s29,
        c18,
    )


def _logsf_kernel(rows, c, k, scale):
    c1 = -np.log(scale)
    c2 = 1 / scale
    c3 = c * c2
    c4 = -c3
    c5 = -c2
    c6 = c3 * c3
    c7 = -c6
    c8 = c6 + c * (1 / np.square(scale))

    def block(x, total):
        t1 = c1 + np.log(x)
        t2 = c * t1
        t3 = shift(0.0, t2)
        t4 = -t3
        t5 = np.exp(t2 + t4)
        t4 = np.exp(t4) + t5
        t3 = t3 + log_unless_extreme(t4)
        t6 = np.abs(t3) < 0.4
        t2 = np.exp(t2)
        s0 = total(np.where(t6, np.log1p(t2), t3))
        t3 = 1.0 + t2
        t7 = 1 / t3
        t8 = t1 * t2
        t9 = t7 * t8
        t10 = 1 / t4
        t11 = t1 * t5
        t12 = t10 * t11
        s1 = total(np.where(t6, t9, t12))
        t7 = t2 * t7
        t10 = t5 * t10
        s2 = total(np.where(t6, c4 * t7, c4 * t10))
        t3 = 1 / np.square(t3)
        t13 = t8 * t3
        t4 = 1 / np.square(t4)
        t14 = t11 * t4
        s3 = total(np.where(t6, -t8 * t13 + t1 * t9, t1 * t12 - t11 * t14))
        t12 = np.where(t6, c3 * (t2 * t13) + c4 * t9 + c5 * t7, c3 * (t5 * t14) + c4 * t12 + c5 * t10)
        s4 = total(t12)
        t10 = np.where(t6, c7 * (t2 * (t2 * t3)) + c8 * t7, c7 * (t5 * (t5 * t4)) + c8 * t10)
        s5 = total(t10)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    return (
        -k * s0,
        -k * s1,
        -s0,
        -k * s2,
        -k * s3,
        -s1,
        -k * s4,
        0.0,
        -s2,
        -k * s5,
        np.abs(s0) * np.abs(k),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, c, k, scale):
    t1 = mp.power(x * scale ** -1, c)
    return c * k * x ** -1 * t1 * mp.power(1 + t1, -1 - k)


def _exact_logcdf(mp, x, c, k, scale):
    return (1 - mp.power(1 + mp.power(x * scale ** -1, c), -k))


def _exact_logsf(mp, x, c, k, scale):
    return mp.power(1 + mp.power(x * scale ** -1, c), -k)


def _exact_loghazard(mp, x, c, k, scale):
    t1 = mp.power(x * scale ** -1, c)
    return c * k * x ** -1 * t1 * (1 + t1) ** -1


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
