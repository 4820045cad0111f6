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
    t1 = np.log1p(x / scale)
    t2 = -shape * t1
    # The log of the cdf.
    c1 = np.log(shape) - np.log(scale)
    t3 = np.log(x)
    t1 = -log_exprel(t1)
    t4 = np.where(t2 < -40.0, -(c1 + t3 + t1), log_exprel(t2))
    t3 = c1 + t3 + t1 + t4
    # The log of the cdf, or NaN where it has lost its digits.
    t4 = unless_swamped(t3, np.abs(t1) + np.abs(t4))
    # The log of the cdf, from the smaller tail.
    t4 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t4 < -0.01, t4, np.nan))
    return t4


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
    c2 = -shape
    c3 = np.log(shape)
    c4 = np.log(scale)
    c5 = c3 - c4
    c6 = 1 / shape
    c7 = -c6
    c8 = -c1
    c9 = c1 * c1
    c10 = shape * c9
    c11 = c6 * c6
    c12 = -c10
    c13 = -c9
    c14 = c9 * c9
    c15 = -c14
    c16 = c1 * c9
    c17 = 2.0 * c16
    c18 = c10 * c10
    c19 = c9 * c10
    c20 = -2.0 * (shape * c16)

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = c1 * x
        t3 = np.log1p(t2)
        t4 = log_exprel(t3)
        s2 = total(t4)
        t5 = c2 * t3
        t6 = t5 < -40.0
        s3 = total(np.where(t6, -(c5 + t1 - t4), log_exprel(t5)))
        # Sums over the data, for the gradient.
        t4 = log_exprel_slope(t5)
        s4 = total(np.where(t6, c7, -t3 * t4))
        t2 = 1 / (1.0 + t2)
        t1 = x * t2
        t7 = log_exprel_slope(t3)
        t8 = t1 * t4
        s5 = total(np.where(t6, -(c8 + c9 * (t1 * t7)), c10 * t8))
        t9 = x * (t2 * t7)
        s6 = total(t9)
        # Sums over the data, for the Hessian.
        t5 = log_exprel_curvature(t5)
        t10 = t3 * t5
        s7 = total(np.where(t6, c11, t3 * t10))
        s8 = total(np.where(t6, 0.0, c12 * (t1 * t10) + c9 * t8))
        t3 = t1 * (t1 * log_exprel_curvature(t3))
        t8 = t2 * t1
        t7 = x * (t8 * t7)
        t4 = c18 * (t1 * (t1 * t5)) + c19 * (x * (t8 * t4)) + c20 * (x * (t2 * t4))
        s9 = total(np.where(t6, c13 + c14 * t3 + c15 * t7 + c17 * t9, t4))
        s10 = total(t3)
        s11 = total(t7)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11] = rows(block)
    # The size of the value's terms, from the sums.
    c21 = (np.abs(c3) + np.abs(c4)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        c5 * s0 + s1 - s2 + s3,
        c6 * s0 + s4,
        -c1 * s0 + s5 + c9 * s6,
        -c11 * s0 + s7,
        s8,
        c9 * s0 + s9 - c14 * s10 + c14 * s11 - 2.0 * (c16 * s6),
        c21,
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
