"""A lifetime distribution, as DECLARATION states it.

    S(x) = exp((start/scale)**shape - (x/scale)**shape)
    f(x) = shape*(x/scale)**shape*exp((start/scale)**shape - (x/scale)**shape)/x
    start in (0, inf), scale in (0, inf), shape in (0, inf)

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
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'truncated_weibull',
    'survival': 'exp((start/scale)**shape - (x/scale)**shape)',
    'support': ['start', 'oo'],
}
PARAMETERS = {'start': '(0, inf)', 'scale': '(0, inf)', 'shape': '(0, inf)'}


def logpdf(x, start, scale, shape):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [start, scale, shape]))


def pdf(x, start, scale, shape):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, start, scale, shape))


def logcdf(x, start, scale, shape):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [start, scale, shape]))


def cdf(x, start, scale, shape):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, start, scale, shape))


def logsf(x, start, scale, shape):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [start, scale, shape]))


def sf(x, start, scale, shape):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, start, scale, shape))


def loghazard(x, start, scale, shape):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [start, scale, shape]))


def hazard(x, start, scale, shape):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, start, scale, shape))


def cumulative_hazard(x, start, scale, shape):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, start, scale, shape)


def ppf(q, start, scale, shape):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [start, scale, shape])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, start, scale, shape):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [start, scale, shape])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, start, scale, shape, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [start, scale, shape]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(start, scale, shape):
    return start, np.inf


def _logpdf(x, start, scale, shape):
    # The log of the survival function.
    t1 = np.log(x)
    t2 = shape * log_of_product(x / scale, -np.log(scale) + t1)
    t3 = np.exp(t2) * np.expm1(-shape * np.log1p((-start + x) / start))
    # The log of the density.
    t1 = np.log(shape) + t2 + t3 - t1
    return unless_swamped(t1, np.abs(t2) + np.abs(t3))


def _logcdf(x, start, scale, shape):
    # The log of the survival function.
    t1 = shape * log_of_product(x / scale, -np.log(scale) + np.log(x))
    t2 = -start + x
    t3 = np.log1p(t2 / start)
    t4 = -shape * t3
    t5 = np.exp(t1) * np.expm1(t4)
    # The log of the cdf.
    c1 = np.log(shape) - np.log(start)
    t2 = np.log(t2)
    t3 = -log_exprel(t3)
    t4 = np.where(t4 < -40.0, -(c1 + t2 + t3), log_exprel(t4))
    t6 = np.where(t5 < -40.0, -(c1 + t1 + t2 + t3 + t4), log_exprel(t5))
    t2 = c1 + t1 + t2 + t3 + t4 + t6
    # The log of the cdf, or NaN where it has lost its digits.
    t6 = unless_swamped(t2, np.abs(t1) + np.abs(t3) + np.abs(t4) + np.abs(t6))
    # The log of the cdf, from the smaller tail.
    t6 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t6 < -0.01, t6, np.nan))
    return t6


def _logsf(x, start, scale, shape):
    # The log of the survival function, from the smaller tail.
    t1 = shape * log_of_product(x / scale, -np.log(scale) + np.log(x))
    t1 = np.exp(t1) * np.expm1(-shape * np.log1p((-start + x) / start))
    return t1


def _loghazard(x, start, scale, shape):
    # The log of the hazard.
    t1 = np.log(x)
    t2 = shape * log_of_product(x / scale, -np.log(scale) + t1)
    return unless_swamped(np.log(shape) + t2 - t1, np.abs(t2))


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, start, scale, shape):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = -shape
    c3 = 1 / start
    c4 = -start
    c5 = -c3
    c6 = c3 * c3
    c7 = -c6

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t1 = c1 + t1
        s2 = total(t1)
        t2 = c4 + x
        t3 = c3 * t2
        t4 = np.log1p(t3)
        t5 = c2 * t4
        t6 = np.expm1(t5)
        t7 = np.exp(shape * t1)
        t8 = t6 * t7
        s3 = total(t8)
        # Sums over the data, for the gradient.
        t3 = 1 / (1.0 + t3)
        t5 = np.exp(t5)
        t9 = t7 * t5
        t10 = t3 * t9
        s4 = total(t10)
        s5 = total(t2, t10)
        t10 = 1.0 + t8
        s6 = total(t10)
        s7 = total(t4, t9)
        s8 = total(t1, t10)
        # Sums over the data, for the Hessian.
        t2 = c5 + c7 * t2
        t10 = t3 * t2
        t11 = t5 * t10
        t12 = t7 * t11
        s9 = total(t10, t12)
        s10 = total(t2, t9 * (t3 * t10))
        s11 = total(t12)
        t3 = t1 * t7
        s12 = total(t11, t3)
        s13 = total(t4, t12)
        s14 = total(t10, t9)
        t5 = t4 * t5
        t7 = t7 * t5
        s15 = total(t7)
        s16 = total(t1, t8)
        s17 = total(t1, t6 * t3)
        s18 = total(t4, t7)
        s19 = total(t5, t3)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19] = rows(block)
    # The value, from the sums.
    c8 = np.log(shape)
    # The gradient, from the sums.
    c9 = shape * c6
    c10 = 1 / scale
    c11 = shape * c10
    c12 = 1 / shape
    # The Hessian, from the sums.
    c13 = shape * shape * s9 + shape * s10 - 2.0 * (shape * (c3 * c6) * s5) - 2.0 * (c9 * s4)
    # The size of the value's terms, from the sums.
    c14 = np.abs(c8) * np.abs(s0) + np.abs(s1) + np.abs(shape) * np.abs(s2) + np.abs(s3)
    return (
        c8 * s0 - s1 + shape * s2 + s3,
        shape * c3 * s4 + c9 * s5,
        -c11 * s6,
        c12 * s0 - s7 + s8,
        c13,
        shape * c11 * s11,
        -shape * s12 + shape * s13 - s14,
        c11 * c11 * s3 + shape * (c10 * c10) * s6,
        c11 * s15 - c11 * s16 - c10 * s6,
        s17 - c12 * c12 * s0 + s18 - 2.0 * s19,
        c14,
    )


def _logcdf_kernel(rows, start, scale, shape):
    # What the sums need of the parameters alone.
    c1 = -start
    c2 = 1 / start
    c3 = -shape
    c4 = np.log(shape)
    c5 = np.log(start)
    c6 = c4 - c5
    c7 = -np.log(scale)
    c8 = -c2
    c9 = c2 * c2
    c10 = -c9
    c11 = 1 / scale
    c12 = shape * c11
    c13 = -c12
    c14 = 1 / shape
    c15 = -c14
    c16 = c2 * c9
    c17 = 2.0 * c16
    c18 = 2.0 * c9
    c19 = shape * shape
    c20 = -2.0 * (shape * c16)
    c21 = -2.0 * (shape * c9)
    c22 = shape * c12
    c23 = shape * (c11 * c11)
    c24 = -c23
    c25 = c12 * c12
    c26 = c25 + c23
    c27 = -c11
    c28 = c14 * c14

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = c1 + x
        t2 = np.log(t1)
        s1 = total(t2)
        t3 = c2 * t1
        t4 = np.log1p(t3)
        t5 = log_exprel(t4)
        s2 = total(t5)
        t6 = c3 * t4
        t7 = t6 < -40.0
        t5 = -t5
        t8 = np.where(t7, -(c6 + t2 + t5), log_exprel(t6))
        s3 = total(t8)
        t9 = c7 + once(1, lambda: np.log(x))
        s4 = total(t9)
        t10 = np.expm1(t6)
        t11 = shape * t9
        t12 = np.exp(t11)
        t13 = t10 * t12
        t14 = t13 < -40.0
        s5 = total(np.where(t14, -(c6 + t2 + t5 + t8 + t11), log_exprel(t13)))
        # Sums over the data, for the gradient.
        t11 = 1 / t1
        t8 = -t11
        t3 = 1 / (1.0 + t3)
        t5 = c8 + c10 * t1
        t2 = t3 * t5
        t15 = log_exprel_slope(t4)
        t16 = -t2 * t15
        t17 = log_exprel_slope(t6)
        t18 = t2 * t17
        t19 = np.where(t7, -(c8 + t8 + t16), c3 * t18)
        s6 = total(t19)
        t20 = np.exp(t6)
        t21 = t20 * t2
        t22 = t12 * t21
        t23 = log_exprel_slope(t13)
        s7 = total(np.where(t14, -(c8 + t8 + t16 + t19), c3 * (t22 * t23)))
        t19 = t3 * t15
        t16 = t1 * t19
        s8 = total(t16)
        s9 = total(t11)
        s10 = total(t19)
        s11 = total(np.where(t14, c12, c13 * (t13 * t23)))
        t8 = np.where(t7, c15, -t4 * t17)
        s12 = total(t8)
        t24 = t4 * t20
        t25 = t9 * t12
        t26 = -t12 * t24 + t10 * t25
        s13 = total(np.where(t14, -(c14 + t9 + t8), t26 * t23))
        # Sums over the data, for the Hessian.
        t8 = t3 * t2
        t15 = t5 * (t8 * t15)
        s14 = total(t15)
        t11 = t11 * t11
        s15 = total(t11)
        t27 = t2 * (t2 * log_exprel_curvature(t4))
        t15 = -t15
        t16 = c17 * t16
        t19 = c18 * t19
        t6 = log_exprel_curvature(t6)
        t28 = t2 * t6
        t29 = t3 * t17
        t29 = c19 * (t2 * t28) + shape * (t5 * (t8 * t17)) + c20 * (t1 * t29) + c21 * t29
        t29 = np.where(t7, c10 + t27 + t15 + t16 + t11 + t19, t29)
        s16 = total(t29)
        t17 = log_exprel_curvature(t13)
        t30 = t22 * t17
        t31 = t12 * t23
        t32 = t21 * t31
        t20 = t20 * t31
        t3 = t3 * t20
        t3 = c19 * (t22 * t30) + c19 * (t2 * t32) + shape * (t5 * (t8 * t20)) + c20 * (t1 * t3) + c21 * t3
        s17 = total(np.where(t14, c10 + t27 + t15 + t16 + t11 + t19 - t29, t3))
        s18 = total(t27)
        t21 = t21 * t23
        s19 = total(np.where(t14, 0.0, c22 * (t13 * t30) + c22 * (t12 * t21)))
        t18 = np.where(t7, 0.0, shape * (t4 * t28) - t18)
        s20 = total(t18)
        t20 = c3 * (t26 * t30) + c3 * (t25 * t21) + shape * (t4 * t32) - t2 * t20
        s21 = total(np.where(t14, -t18, t20))
        t20 = t13 * t17
        t10 = t10 * t23
        t12 = t12 * t10
        s22 = total(np.where(t14, c24, c25 * (t13 * t20) + c26 * t12))
        t31 = t24 * t31
        t12 = np.where(t14, c11, c13 * (t26 * t20) + c12 * t31 + c13 * (t9 * t12) + c27 * t12)
        s23 = total(t12)
        t6 = np.where(t7, c28, t4 * (t4 * t6))
        s24 = total(t6)
        t31 = t26 * (t26 * t17) - t24 * (t25 * t23) - t25 * (t24 * t23) + t9 * (t25 * t10) + t4 * t31
        s25 = total(np.where(t14, c28 - t6, t31))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25] = rows(block)
    # The Hessian, from the sums.
    c29 = s14 + s16 + s17 + c9 * s0 - s15 - s18 - 2.0 * (c16 * s8) - 2.0 * (c9 * s10)
    # The size of the value's terms, from the sums.
    c30 = np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s0) * (np.abs(c4) + np.abs(c5)) + np.abs(shape) * np.abs(s4) + np.abs(s5)
    return (
        s1 + s3 + s5 + c6 * s0 - s2 + shape * s4,
        s6 + s7 - c2 * s0 + c9 * s8 - s9 + c2 * s10,
        s11 - c12 * s0,
        s4 + c14 * s0 + s12 + s13,
        c29,
        s19,
        s20 + s21,
        s22 + c23 * s0,
        s23 - c11 * s0,
        -c28 * s0 + s24 + s25,
        c30,
    )


def _logsf_kernel(rows, start, scale, shape):
    # What the sums need of the parameters alone.
    c1 = -shape
    c2 = 1 / start
    c3 = -start
    c4 = -np.log(scale)
    c5 = -c2
    c6 = c2 * c2
    c7 = -c6

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c3 + x
        t2 = c2 * t1
        t3 = np.log1p(t2)
        t4 = c1 * t3
        t5 = np.expm1(t4)
        t6 = c4 + once(1, lambda: np.log(x))
        t7 = np.exp(shape * t6)
        t8 = t5 * t7
        s0 = total(t8)
        # Sums over the data, for the gradient.
        t2 = 1 / (1.0 + t2)
        t4 = np.exp(t4)
        t9 = t7 * t4
        t10 = t2 * t9
        s1 = total(t10)
        s2 = total(t1, t10)
        s3 = total(t6, t8)
        s4 = total(t3, t9)
        # Sums over the data, for the Hessian.
        t1 = c5 + c7 * t1
        t8 = t2 * t1
        t10 = t4 * t8
        t11 = t7 * t10
        s5 = total(t8, t11)
        s6 = total(t1, t9 * (t2 * t8))
        s7 = total(t11)
        t2 = t6 * t7
        s8 = total(t10, t2)
        s9 = total(t3, t11)
        s10 = total(t8, t9)
        t4 = t3 * t4
        t7 = t7 * t4
        s11 = total(t7)
        s12 = total(t6, t5 * t2)
        s13 = total(t3, t7)
        s14 = total(t4, t2)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14] = rows(block)
    # The gradient, from the sums.
    c8 = shape * c6
    c9 = 1 / scale
    c10 = shape * c9
    # The Hessian, from the sums.
    c11 = shape * shape * s5 + shape * s6 - 2.0 * (shape * (c2 * c6) * s2) - 2.0 * (c8 * s1)
    return (
        s0,
        shape * c2 * s1 + c8 * s2,
        -c10 * s0,
        s3 - s4,
        c11,
        shape * c10 * s7,
        -shape * s8 + shape * s9 - s10,
        (c10 * c10 + shape * (c9 * c9)) * s0,
        -c9 * s0 + c10 * s11 - c10 * s3,
        s12 + s13 - 2.0 * s14,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, start, scale, shape):
    # The parts of the formula that are long, or are used twice.
    t1 = scale ** -1
    t2 = mp.power(x * t1, shape)
    t3 = shape * x ** -1 * t2 * mp.exp(mp.added(mp.power(start * t1, shape), -t2))
    return t3


def _exact_logcdf(mp, x, start, scale, shape):
    # The parts of the formula that are long, or are used twice.
    t1 = scale ** -1
    t2 = mp.added(mp.power(start * t1, shape), -mp.power(x * t1, shape))
    return mp.added(1, -mp.exp(t2))


def _exact_logsf(mp, x, start, scale, shape):
    # The parts of the formula that are long, or are used twice.
    t1 = scale ** -1
    t2 = mp.added(mp.power(start * t1, shape), -mp.power(x * t1, shape))
    return mp.exp(t2)


def _exact_loghazard(mp, x, start, scale, shape):
    return shape * x ** -1 * mp.power(x * scale ** -1, shape)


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
