"""A lifetime distribution, as DECLARATION states it.

    S(x) = 1 - (1 - exp(-(x/scale)**shape))**alpha
    f(x) = alpha*shape*(x/scale)**shape*(1 - exp(-(x/scale)**shape))**(alpha -
           1)*exp(-(x/scale)**shape)/x
    shape in (0, inf), scale in (0, inf), alpha in (0, inf)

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
    'name': 'exponentiated_weibull',
    'exponentiated': {
        'name': 'weibull',
        'survival': 'exp(-(x/scale)**shape)',
        'parameters': {'shape': '(0, inf)', 'scale': '(0, inf)'},
    },
}
PARAMETERS = {'shape': '(0, inf)', 'scale': '(0, inf)', 'alpha': '(0, inf)'}


def logpdf(x, shape, scale, alpha):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [shape, scale, alpha]))


def pdf(x, shape, scale, alpha):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, shape, scale, alpha))


def logcdf(x, shape, scale, alpha):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [shape, scale, alpha]))


def cdf(x, shape, scale, alpha):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, shape, scale, alpha))


def logsf(x, shape, scale, alpha):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [shape, scale, alpha]))


def sf(x, shape, scale, alpha):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, shape, scale, alpha))


def loghazard(x, shape, scale, alpha):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [shape, scale, alpha]))


def hazard(x, shape, scale, alpha):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, shape, scale, alpha))


def cumulative_hazard(x, shape, scale, alpha):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, shape, scale, alpha)


def ppf(q, shape, scale, alpha):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [shape, scale, alpha])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, shape, scale, alpha):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [shape, scale, alpha])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, shape, scale, alpha, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [shape, scale, alpha]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(shape, scale, alpha):
    return 0.0, np.inf


def _logpdf(x, shape, scale, alpha):
    # The log of the baseline's survival function.
    t1 = np.log(x)
    t2 = log_of_product(x / scale, -np.log(scale) + t1)
    t3 = shape * t2
    t4 = -np.exp(t3)
    # The log of the baseline's cdf.
    t2 = np.where(t4 < -40.0, -shape * t2, log_exprel(t4))
    t3 = t3 + t2
    # The baseline's survival function.
    t5 = np.exp(t4)
    # The log of the cdf.
    t3 = alpha * np.where(np.abs(t3) < 0.4, np.log1p(-t5), t3)
    # The log of the density.
    t2 = -t2
    t1 = (np.log(shape) + np.log(alpha)) + t4 - t1 + t3 + t2
    return unless_swamped(t1, np.abs(t4) + np.abs(t2) + np.abs(t3))


def _logcdf(x, shape, scale, alpha):
    # The log of the baseline's survival function.
    t1 = log_of_product(x / scale, -np.log(scale) + np.log(x))
    t2 = shape * t1
    t3 = -np.exp(t2)
    # The log of the baseline's cdf.
    t1 = t2 + np.where(t3 < -40.0, -shape * t1, log_exprel(t3))
    # The baseline's survival function.
    t3 = np.exp(t3)
    return alpha * np.where(np.abs(t1) < 0.4, np.log1p(-t3), t1)


def _logsf(x, shape, scale, alpha):
    # The log of the baseline's survival function.
    t1 = log_of_product(x / scale, -np.log(scale) + np.log(x))
    t2 = shape * t1
    t3 = -np.exp(t2)
    # The log of the baseline's cdf.
    t1 = t2 + np.where(t3 < -40.0, -shape * t1, log_exprel(t3))
    # The baseline's survival function.
    t2 = np.exp(t3)
    # The log of the cdf.
    t1 = np.where(np.abs(t1) < 0.4, np.log1p(-t2), t1)
    t2 = alpha * t1
    # The log of the survival function.
    c1 = np.log(alpha)
    t1 = -log_exprel(t1)
    t4 = np.where(t2 < -40.0, -(c1 + t3 + t1), log_exprel(t2))
    t5 = c1 + t3 + t1 + t4
    # The log of the survival function, or NaN where it has lost its digits.
    t4 = unless_swamped(t5, np.abs(t3) + np.abs(t1) + np.abs(t4))
    # The log of the survival function, from the smaller tail.
    t4 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _loghazard(x, shape, scale, alpha):
    # The log of the baseline's survival function.
    t1 = np.log(x)
    t2 = log_of_product(x / scale, -np.log(scale) + t1)
    t3 = shape * t2
    t4 = -np.exp(t3)
    # The log of the baseline's cdf.
    t2 = -shape * t2
    t5 = np.where(t4 < -40.0, t2, log_exprel(t4))
    t6 = t3 + t5
    # The baseline's survival function.
    t7 = np.exp(t4)
    # The log of the cdf.
    t6 = np.where(np.abs(t6) < 0.4, np.log1p(-t7), t6)
    t7 = alpha * t6
    # The log of the hazard.
    t6 = log_exprel(t6)
    t5 = -t5
    t4 = np.where(t7 < -40.0, -(np.log(alpha) + t4 - t6), log_exprel(t7))
    t4 = -t4
    t2 = np.abs(t3) + np.abs(t5) + np.abs(t7) + np.abs(t2) + np.abs(t6) + np.abs(t4)
    return unless_swamped(np.log(shape) - t1 + t6 + t7 + t5 + t4, t2)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, shape, scale, alpha):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = -shape
    c3 = 1 / scale
    c4 = shape * c3
    c5 = -c4
    c6 = -c3
    c7 = shape * (c3 * c3)
    c8 = -c7
    c9 = c4 * c4
    c10 = -c9
    c11 = c8 + c10
    c12 = c7 + c9

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t1 = c1 + t1
        t2 = shape * t1
        t3 = np.exp(t2)
        s2 = total(t3)
        t4 = -t3
        t5 = t4 < -40.0
        t6 = np.where(t5, c2 * t1, log_exprel(t4))
        t2 = t2 + t6
        t7 = np.abs(t2) < 0.4
        t8 = np.exp(t4)
        t9 = -t8
        s3 = total(np.where(t7, np.log1p(t9), t2))
        s4 = total(t6)
        # Sums over the data, for the gradient.
        t9 = 1 / (1.0 + t9)
        t6 = t1 * t3
        t2 = t8 * t6
        t10 = t9 * t2
        t11 = log_exprel_slope(t4)
        t12 = t6 * t11
        t13 = np.where(t5, -t1, -t12)
        s5 = total(np.where(t7, t10, t1 + t13))
        s6 = total(t13)
        s7 = total(t6)
        t13 = t3 * t8
        t14 = t9 * t13
        t11 = t3 * t11
        t15 = np.where(t5, c4, c4 * t11)
        s8 = total(np.where(t7, c5 * t14, c5 + t15))
        s9 = total(t15)
        # Sums over the data, for the Hessian.
        t4 = log_exprel_curvature(t4)
        t15 = t6 * t4
        t16 = np.where(t5, 0.0, t6 * t15 - t1 * t12)
        s10 = total(t16)
        t17 = t9 * t10
        t8 = t8 * t9
        t18 = t6 * t8
        s11 = total(np.where(t7, -t2 * t17 - t6 * t10 + t1 * t18, t16))
        s12 = total(t1, t6)
        t12 = np.where(t5, c3, c5 * (t3 * t15) + c4 * t12 + c3 * t11)
        s13 = total(t12)
        t8 = t3 * t8
        t12 = np.where(t7, c4 * (t13 * t17) + c4 * (t3 * t10) + c5 * t18 + c6 * t8, c6 + t12)
        s14 = total(t12)
        t11 = np.where(t5, c8, c9 * (t3 * (t3 * t4)) + c11 * t11)
        s15 = total(t11)
        t11 = np.where(t7, c10 * (t13 * (t9 * t14)) + c10 * (t3 * t14) + c12 * t8, c7 + t11)
        s16 = total(t11)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16] = rows(block)
    # The value, from the sums.
    c13 = np.log(shape)
    c14 = np.log(alpha)
    # The gradient, from the sums.
    c15 = 1 / shape
    c16 = 1 / alpha
    # The size of the value's terms, from the sums.
    c17 = (np.abs(c13) + np.abs(c14)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(alpha) * np.abs(s3) + np.abs(s4)
    return (
        (c13 + c14) * s0 - s1 - s2 + alpha * s3 - s4,
        alpha * s5 - s6 + c15 * s0 - s7,
        c4 * s2 + alpha * s8 - s9,
        s3 + c16 * s0,
        -c15 * c15 * s0 - s10 + alpha * s11 - s12,
        -s13 + alpha * s14 + c4 * s7 + c3 * s2,
        s5,
        -s15 + alpha * s16 + c11 * s2,
        s8,
        -c16 * c16 * s0,
        c17,
    )


def _logcdf_kernel(rows, shape, scale, alpha):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = -shape
    c3 = 1 / scale
    c4 = shape * c3
    c5 = -c4
    c6 = -c3
    c7 = c4 * c4
    c8 = -c7
    c9 = shape * (c3 * c3)
    c10 = c9 + c7
    c11 = -c9
    c12 = c11 + c8

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 + once(1, lambda: np.log(x))
        t2 = shape * t1
        t3 = np.exp(t2)
        t4 = -t3
        t5 = t4 < -40.0
        t2 = t2 + np.where(t5, c2 * t1, log_exprel(t4))
        t6 = np.abs(t2) < 0.4
        t7 = np.exp(t4)
        t8 = -t7
        s0 = total(np.where(t6, np.log1p(t8), t2))
        # Sums over the data, for the gradient.
        t8 = 1 / (1.0 + t8)
        t2 = t1 * t3
        t9 = t7 * t2
        t10 = t8 * t9
        t11 = log_exprel_slope(t4)
        t12 = t2 * t11
        s1 = total(np.where(t6, t10, t1 + np.where(t5, -t1, -t12)))
        t13 = t3 * t7
        t14 = t8 * t13
        t11 = t3 * t11
        s2 = total(np.where(t6, c5 * t14, c5 + np.where(t5, c4, c4 * t11)))
        # Sums over the data, for the Hessian.
        t15 = t8 * t10
        t7 = t7 * t8
        t16 = t2 * t7
        t4 = log_exprel_curvature(t4)
        t17 = t2 * t4
        t1 = np.where(t6, -t9 * t15 - t2 * t10 + t1 * t16, np.where(t5, 0.0, t2 * t17 - t1 * t12))
        s3 = total(t1)
        t7 = t3 * t7
        t12 = np.where(t6, c4 * (t13 * t15) + c4 * (t3 * t10) + c5 * t16 + c6 * t7, c6 + np.where(t5, c3, c5 * (t3 * t17) + c4 * t12 + c3 * t11))
        s4 = total(t12)
        t11 = np.where(t6, c8 * (t13 * (t8 * t14)) + c8 * (t3 * t14) + c10 * t7, c9 + np.where(t5, c11, c7 * (t3 * (t3 * t4)) + c12 * t11))
        s5 = total(t11)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    return (
        alpha * s0,
        alpha * s1,
        alpha * s2,
        s0,
        alpha * s3,
        alpha * s4,
        s1,
        alpha * s5,
        s2,
        0.0,
        np.abs(s0) * np.abs(alpha),
    )


def _logsf_kernel(rows, shape, scale, alpha):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = -shape
    c3 = np.log(alpha)
    c4 = 1 / scale
    c5 = shape * c4
    c6 = -c5
    c7 = 1 / alpha
    c8 = -c7
    c9 = alpha * alpha
    c10 = -c4
    c11 = c5 * c5
    c12 = -c11
    c13 = shape * (c4 * c4)
    c14 = c13 + c11
    c15 = -c13
    c16 = c15 + c12
    c17 = c7 * c7

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = c1 + once(1, lambda: np.log(x))
        t2 = shape * t1
        t3 = np.exp(t2)
        s1 = total(t3)
        t4 = -t3
        t5 = t4 < -40.0
        t2 = t2 + np.where(t5, c2 * t1, log_exprel(t4))
        t6 = np.abs(t2) < 0.4
        t7 = np.exp(t4)
        t8 = -t7
        t2 = np.where(t6, np.log1p(t8), t2)
        t9 = log_exprel(t2)
        s2 = total(t9)
        t10 = alpha * t2
        t11 = t10 < -40.0
        s3 = total(np.where(t11, -(c3 + t4 - t9), log_exprel(t10)))
        # Sums over the data, for the gradient.
        t9 = t1 * t3
        s4 = total(t9)
        t8 = 1 / (1.0 + t8)
        t12 = t7 * t9
        t13 = t8 * t12
        t14 = log_exprel_slope(t4)
        t15 = t9 * t14
        t16 = np.where(t6, t13, t1 + np.where(t5, -t1, -t15))
        t17 = log_exprel_slope(t2)
        t18 = t16 * t17
        s5 = total(t18)
        t19 = log_exprel_slope(t10)
        t20 = t16 * t19
        s6 = total(np.where(t11, -(-t9 - t18), alpha * t20))
        t18 = t3 * t7
        t21 = t8 * t18
        t14 = t3 * t14
        t22 = np.where(t6, c6 * t21, c6 + np.where(t5, c5, c5 * t14))
        t23 = t22 * t17
        s7 = total(t23)
        t24 = t22 * t19
        s8 = total(np.where(t11, -(c5 * t3 - t23), alpha * t24))
        s9 = total(np.where(t11, c8, t2 * t19))
        # Sums over the data, for the Hessian.
        t23 = t1 * t9
        s10 = total(t23)
        t25 = log_exprel_curvature(t2)
        t26 = t16 * t25
        t27 = t16 * t26
        t28 = t8 * t13
        t7 = t7 * t8
        t29 = t9 * t7
        t4 = log_exprel_curvature(t4)
        t30 = t9 * t4
        t1 = np.where(t6, -t12 * t28 - t9 * t13 + t1 * t29, np.where(t5, 0.0, t9 * t30 - t1 * t15))
        t12 = t1 * t17
        t10 = log_exprel_curvature(t10)
        t31 = t16 * t10
        t1 = np.where(t11, t23 + t27 + t12, c9 * (t16 * t31) + alpha * (t1 * t19))
        s11 = total(t1)
        s12 = total(t27)
        s13 = total(t12)
        t26 = t22 * t26
        t7 = t3 * t7
        t15 = c10 + np.where(t5, c4, c6 * (t3 * t30) + c5 * t15 + c4 * t14)
        t15 = np.where(t6, c5 * (t18 * t28) + c5 * (t3 * t13) + c6 * t29 + c10 * t7, t15)
        t29 = t15 * t17
        t15 = np.where(t11, t26 + t29 + c6 * t9 + c10 * t3, c9 * (t22 * t31) + alpha * (t15 * t19))
        s14 = total(t15)
        s15 = total(t26)
        s16 = total(t29)
        s17 = total(np.where(t11, 0.0, t20 + alpha * (t2 * t31)))
        t25 = t22 * (t22 * t25)
        t14 = np.where(t6, c12 * (t18 * (t8 * t21)) + c12 * (t3 * t21) + c14 * t7, c13 + np.where(t5, c15, c11 * (t3 * (t3 * t4)) + c16 * t14))
        t17 = t14 * t17
        t4 = t22 * t10
        t19 = np.where(t11, t25 + t17 + c14 * t3, c9 * (t22 * t4) + alpha * (t14 * t19))
        s18 = total(t19)
        s19 = total(t25)
        s20 = total(t17)
        s21 = total(np.where(t11, 0.0, t24 + alpha * (t2 * t4)))
        s22 = total(np.where(t11, c17, t2 * (t2 * t10)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22] = rows(block)
    # The size of the value's terms, from the sums.
    c18 = np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(c3) * np.abs(s0)
    return (
        -s1 - s2 + s3 + c3 * s0,
        -s4 + s6 - s5,
        -s7 + s8 + c5 * s1,
        s9 + c7 * s0,
        -s10 + s11 - s12 - s13,
        s14 - s15 + c5 * s4 + c4 * s1 - s16,
        s17,
        s18 + c16 * s1 - s19 - s20,
        s21,
        -c17 * s0 + s22,
        c18,
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, shape, scale, alpha):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x * scale ** -1, shape)
    t2 = mp.exp(-t1)
    t3 = alpha * shape * x ** -1 * t1 * mp.power(mp.added(1, -t2), -1 + alpha) * t2
    return t3


def _exact_logcdf(mp, x, shape, scale, alpha):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(mp.added(1, -mp.exp(-mp.power(x * scale ** -1, shape))), alpha)
    return t1


def _exact_logsf(mp, x, shape, scale, alpha):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(mp.added(1, -mp.exp(-mp.power(x * scale ** -1, shape))), alpha)
    return mp.added(1, -t1)


def _exact_loghazard(mp, x, shape, scale, alpha):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x * scale ** -1, shape)
    t2 = mp.exp(-t1)
    t3 = mp.added(1, -t2)
    t4 = alpha * shape * x ** -1 * t1 * mp.added(1, -mp.power(t3, alpha)) ** -1 * mp.power(t3, -1 + alpha) * t2
    return t4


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
