"""A lifetime distribution, as DECLARATION states it.

    S(x) = (1 + x/scale)**(-shape)
    f(x) = shape*(1 + x/scale)**(-shape - 1)/scale
    shape in (0, inf), scale in (0, inf)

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
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'lomax',
    'survival': '(1 + x/scale)**(-shape)',
    'parameters': {'shape': '(0, inf)', 'scale': '(0, inf)'},
}
PARAMETERS = {'shape': '(0, inf)', 'scale': '(0, inf)'}


def logpdf(x, shape, scale):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [shape, scale]))


def pdf(x, shape, scale):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, shape, scale))


def logcdf(x, shape, scale):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [shape, scale]))


def cdf(x, shape, scale):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, shape, scale))


def logsf(x, shape, scale):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [shape, scale]))


def sf(x, shape, scale):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, shape, scale))


def loghazard(x, shape, scale):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [shape, scale]))


def hazard(x, shape, scale):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, shape, scale))


def cumulative_hazard(x, shape, scale):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, shape, scale)


def ppf(q, shape, scale):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [shape, scale])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, shape, scale):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [shape, scale])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, shape, scale, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [shape, scale]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(shape, scale):
    return 0.0, np.inf


def _logpdf(x, shape, scale):
    # The log of the survival function.
    t1 = x / scale
    t2 = -shape * np.log1p(t1)
    # The log of the density.
    t1 = (np.log(shape) - np.log(scale)) + t2 - np.log(1.0 + t1)
    return unless_swamped(t1, np.abs(t2))


def _logcdf(x, shape, scale):
    # The log of the survival function.
    c1 = 1 / scale
    t1 = c1 * x
    t2 = -shape * np.log1p(t1)
    # The log of the cdf.
    c2 = np.log(shape) - np.log(scale)
    t3 = np.log(x)
    t1 = 1.0 + t1
    t4 = -np.log(t1)
    t1 = np.where(np.abs(t4) < 0.4, np.log1p(-c1 * (x / t1)), t4)
    t5 = -log_exprel(t1)
    t1 = shape * t1
    t1 = np.where(t1 < -40.0, -(c2 + t3 + t4 + t5), log_exprel(t1))
    t4 = c2 + t3 + t4 + t5 + t1
    # The log of the cdf, or NaN where it has lost its digits.
    t1 = unless_swamped(t4, np.abs(t5) + np.abs(t1))
    # The log of the cdf, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _logsf(x, shape, scale):
    return -shape * np.log1p(x / scale)


def _loghazard(x, shape, scale):
    return (np.log(shape) - np.log(scale)) - np.log(1.0 + x / scale)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, shape, scale):
    # What the sums need of the parameters alone.
    c1 = 1 / scale

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = c1 * x
        s1 = total(np.log1p(t1))
        t1 = 1.0 + t1
        s2 = total(np.log(t1))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t2 = x * t1
        s3 = total(t2)
        # Sums over the data, for the Hessian.
        s4 = total(x, t1 * t2)
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c2 = np.log(shape)
    c3 = np.log(scale)
    # The gradient, from the sums.
    c4 = 1 / shape
    c5 = c1 * c1
    c6 = -1.0 - shape
    # The Hessian, from the sums.
    c7 = c5 * s0 + 2.0 * (c6 * (c1 * c5) * s3) + (c5 * c5 + c5 * (shape * c5)) * s4
    # The size of the value's terms, from the sums.
    c8 = (np.abs(c2) + np.abs(c3)) * np.abs(s0) + np.abs(shape) * np.abs(s1) + np.abs(s2)
    return (
        (c2 - c3) * s0 - shape * s1 - s2,
        c4 * s0 - s1,
        -c1 * s0 - c5 * c6 * s3,
        -c4 * c4 * s0,
        c5 * s3,
        c7,
        c8,
    )


def _logcdf_kernel(rows, shape, scale):
    # What the sums need of the parameters alone.
    c1 = 1 / scale
    c2 = -c1
    c3 = np.log(shape)
    c4 = np.log(scale)
    c5 = c3 - c4
    c6 = 1 / shape
    c7 = -c6
    c8 = c1 * c1
    c9 = c1 * c8
    c10 = -c9
    c11 = c6 * c6
    c12 = -c8
    c13 = -2.0 * (c8 * c9)
    c14 = 2.0 * c9
    c15 = c8 * c8
    c16 = 2.0 * c15
    c17 = -2.0 * c9
    c18 = -c15
    c19 = shape * shape

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = 1.0 + c1 * x
        t3 = np.log(t2)
        s2 = total(t3)
        t3 = -t3
        t4 = np.abs(t3) < 0.4
        t2 = 1 / t2
        t5 = x * t2
        t6 = c2 * t5
        t7 = np.where(t4, np.log1p(t6), t3)
        t8 = log_exprel(t7)
        s3 = total(t8)
        t9 = shape * t7
        t10 = t9 < -40.0
        s4 = total(np.where(t10, -(c5 + t1 + t3 - t8), log_exprel(t9)))
        # Sums over the data, for the gradient.
        t8 = log_exprel_slope(t9)
        s5 = total(np.where(t10, c7, t7 * t8))
        t3 = log_exprel_slope(t7)
        t6 = 1 / (1.0 + t6)
        t1 = c8 * t5
        t11 = t2 * t5
        t12 = x * t11
        t13 = t1 + c10 * t12
        t14 = t6 * t13
        t15 = np.where(t4, t14, t1)
        t16 = t3 * t15
        s6 = total(t16)
        t17 = t15 * t8
        s7 = total(np.where(t10, -(c2 + t1 - t16), shape * t17))
        s8 = total(t5)
        # Sums over the data, for the Hessian.
        t9 = log_exprel_curvature(t9)
        t16 = t7 * t9
        s9 = total(np.where(t10, c11, t7 * t16))
        s10 = total(np.where(t10, 0.0, t17 + shape * (t15 * t16)))
        s11 = total(t12)
        t7 = t15 * (t15 * log_exprel_curvature(t7))
        t16 = x * t6
        t6 = -t13 * (t6 * t14) + c13 * (x * (t16 * (t2 * t11))) + c14 * (c1 * (x * (t16 * (t2 * t2))) - t5 * t6) + c16 * (t12 * t6)
        t6 = np.where(t4, t6, c15 * t12 + c17 * t5)
        t3 = t3 * t6
        t6 = np.where(t10, c12 + t7 + t3 + c18 * t12 + c14 * t5, c19 * (t15 * (t15 * t9)) + shape * (t8 * t6))
        s12 = total(t6)
        s13 = total(t7)
        s14 = total(t3)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14] = rows(block)
    # The size of the value's terms, from the sums.
    c20 = (np.abs(c3) + np.abs(c4)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s4)
    return (
        c5 * s0 + s1 - s2 + s4 - s3,
        c6 * s0 + s5,
        -c1 * s0 - s6 + s7 + c8 * s8,
        -c11 * s0 + s9,
        s10,
        c8 * s0 + c15 * s11 + s12 - 2.0 * (c9 * s8) - s13 - s14,
        c20,
    )


def _logsf_kernel(rows, shape, scale):
    # What the sums need of the parameters alone.
    c1 = 1 / scale

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 * x
        s0 = total(np.log1p(t1))
        # Sums over the data, for the gradient.
        t1 = 1 / (1.0 + t1)
        t2 = x * t1
        s1 = total(t2)
        # Sums over the data, for the Hessian.
        s2 = total(x, t1 * t2)
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    # The gradient, from the sums.
    c2 = c1 * c1
    c3 = shape * c2
    return (
        -shape * s0,
        -s0,
        c3 * s1,
        0.0,
        c2 * s1,
        c2 * c3 * s2 - 2.0 * (s1 * (shape * (c1 * c2))),
        np.abs(s0) * np.abs(shape),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, shape, scale):
    # The parts of the formula that are long, or are used twice.
    t1 = scale ** -1
    return shape * t1 * mp.power(1 + x * t1, -1 - shape)


def _exact_logcdf(mp, x, shape, scale):
    return mp.added(1, -mp.power(1 + x * scale ** -1, -shape))


def _exact_logsf(mp, x, shape, scale):
    return mp.power(1 + x * scale ** -1, -shape)


def _exact_loghazard(mp, x, shape, scale):
    # The parts of the formula that are long, or are used twice.
    t1 = scale ** -1
    return shape * t1 * (1 + x * t1) ** -1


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
