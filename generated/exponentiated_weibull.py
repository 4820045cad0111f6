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
        t5 = np.where(t4 < -40.0, c2 * t1, log_exprel(t4))
        t6 = t2 + t5
        s3 = total(np.where(np.abs(t6) < 0.4, np.log1p(-np.exp(t4)), t6))
        s4 = total(t5)
        # Sums over the data, for the gradient.
        t5 = t4 - t5
        t6 = np.expm1(t5)
        t7 = np.exp(t5)
        t4 = t4 - t6 + alpha * t7
        s5 = total(t1, t4)
        s6 = total(t4)
        # Sums over the data, for the Hessian.
        t3 = t1 * t3
        s7 = total(t1, t3)
        t5 = t7 * t6 + np.exp(t2 + t5)
        t2 = t1 * t5
        s8 = total(t1, t2)
        s9 = total(t3)
        s10 = total(t2)
        s11 = total(t1, t7)
        s12 = total(t5)
        s13 = total(t7)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13] = rows(block)
    # The value, from the sums.
    c3 = np.log(shape)
    c4 = np.log(alpha)
    # The gradient, from the sums.
    c5 = 1 / shape
    c6 = 1 / scale
    c7 = shape * c6
    c8 = 1 / alpha
    # The Hessian, from the sums.
    c9 = alpha * c7
    c10 = c7 * c7
    # The size of the value's terms, from the sums.
    c11 = (np.abs(c3) + np.abs(c4)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(alpha) * np.abs(s3) + np.abs(s4)
    return (
        (c3 + c4) * s0 - s1 - s2 + alpha * s3 - s4,
        s5 + c5 * s0,
        -c7 * s6,
        s3 + c8 * s0,
        -c5 * c5 * s0 - s7 + (1.0 - alpha) * s8,
        c7 * s9 + (-c7 + c9) * s10 - c6 * s6,
        s11,
        -c10 * s2 + (c10 - c7 * c9) * s12 + shape * (c6 * c6) * s6,
        -c7 * s13,
        -c8 * c8 * s0,
        c11,
    )


def _logcdf_kernel(rows, shape, scale, alpha):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = -shape

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 + once(1, lambda: np.log(x))
        t2 = shape * t1
        t3 = -np.exp(t2)
        t4 = np.where(t3 < -40.0, c2 * t1, log_exprel(t3))
        t5 = t2 + t4
        s0 = total(np.where(np.abs(t5) < 0.4, np.log1p(-np.exp(t3)), t5))
        # Sums over the data, for the gradient.
        t4 = t3 - t4
        t3 = np.exp(t4)
        s1 = total(t1, t3)
        s2 = total(t3)
        # Sums over the data, for the Hessian.
        t4 = t3 * np.expm1(t4) + np.exp(t2 + t4)
        t2 = t1 * t4
        s3 = total(t1, t2)
        s4 = total(t2)
        s5 = total(t4)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    # The gradient, from the sums.
    c3 = 1 / scale
    c4 = shape * alpha
    # The Hessian, from the sums.
    c5 = shape * c3
    c6 = alpha * c5
    return (
        alpha * s0,
        alpha * s1,
        -s2 * (c3 * c4),
        s0,
        -alpha * s3,
        c6 * s4 - alpha * c3 * s2,
        s1,
        -c5 * c6 * s5 + s2 * (c4 * (c3 * c3)),
        -c5 * s2,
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
    c6 = alpha * c5
    c7 = -c6
    c8 = 1 / alpha
    c9 = -c8
    c10 = alpha * alpha
    c11 = -alpha
    c12 = -c5
    c13 = -c4
    c14 = -alpha * c6
    c15 = -alpha * c4
    c16 = c5 * c5
    c17 = -c16
    c18 = c4 * c4
    c19 = shape * c18
    c20 = c6 * c6
    c21 = -c5 * c6
    c22 = shape * alpha * c18
    c23 = c8 * c8

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = c1 + once(1, lambda: np.log(x))
        t2 = shape * t1
        t3 = np.exp(t2)
        s1 = total(t3)
        t4 = -t3
        t5 = np.where(t4 < -40.0, c2 * t1, log_exprel(t4))
        t6 = t2 + t5
        t6 = np.where(np.abs(t6) < 0.4, np.log1p(-np.exp(t4)), t6)
        t7 = log_exprel(t6)
        s2 = total(t7)
        t8 = alpha * t6
        t9 = t8 < -40.0
        s3 = total(np.where(t9, -(c3 + t4 - t7), log_exprel(t8)))
        # Sums over the data, for the gradient.
        t7 = t1 * t3
        t5 = t4 - t5
        t10 = np.exp(t5)
        t11 = t1 * t10
        t12 = log_exprel_slope(t6)
        t13 = log_exprel_slope(t8)
        t14 = t11 * t13
        s4 = total(np.where(t9, -(-t7 - t11 * t12), alpha * t14))
        t15 = t10 * t12
        t4 = t4 - t15
        s5 = total(t1, t4)
        t16 = t10 * t13
        s6 = total(np.where(t9, -(c5 * t3 + c5 * t15), c7 * t16))
        s7 = total(t4)
        s8 = total(np.where(t9, c9, t6 * t13))
        # Sums over the data, for the Hessian.
        t4 = t1 * t7
        s9 = total(t4)
        t5 = t10 * np.expm1(t5) + np.exp(t2 + t5)
        t2 = t1 * t5
        t17 = t2 * t12
        t18 = t1 * t17
        s10 = total(t18)
        t19 = log_exprel_curvature(t6)
        t20 = t11 * t19
        t21 = t11 * t20
        t8 = log_exprel_curvature(t8)
        t22 = t11 * t8
        t2 = t2 * t13
        t1 = np.where(t9, t4 + t21 - t18, c10 * (t11 * t22) + c11 * (t1 * t2))
        s11 = total(t1)
        s12 = total(t21)
        s13 = total(t7)
        t20 = t10 * t20
        t15 = t3 + t15
        t2 = np.where(t9, c12 * t7 + c12 * t20 + c5 * t17 + c13 * t15, c14 * (t10 * t22) + c6 * t2 + c15 * t16)
        s14 = total(t2)
        s15 = total(t20)
        s16 = total(t17)
        s17 = total(np.where(t9, 0.0, t14 + alpha * (t6 * t22)))
        t19 = t10 * (t10 * t19)
        t12 = t5 * t12
        t22 = t10 * t8
        t13 = np.where(t9, c16 * t3 + c16 * t19 + c17 * t12 + c19 * t15, c20 * (t10 * t22) + c21 * (t5 * t13) + c22 * t16)
        s18 = total(t13)
        s19 = total(t19)
        s20 = total(t12)
        s21 = total(np.where(t9, 0.0, c7 * (t6 * t22) + c12 * t16))
        s22 = total(np.where(t9, c23, t6 * (t6 * t8)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22] = rows(block)
    # The size of the value's terms, from the sums.
    c24 = np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(c3) * np.abs(s0)
    return (
        -s1 - s2 + s3 + c3 * s0,
        s4 + s5,
        s6 - c5 * s7,
        c8 * s0 + s8,
        s10 + s11 - s9 - s12,
        c5 * s13 + s14 + c5 * s15 - c5 * s16 - c4 * s7,
        s17,
        s18 - c16 * s1 - c16 * s19 + c16 * s20 + c19 * s7,
        s21,
        -c23 * s0 + s22,
        c24,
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
