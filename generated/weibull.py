"""A lifetime distribution, as DECLARATION states it.

    S(x) = exp(-(x/scale)**shape)
    f(x) = shape*(x/scale)**shape*exp(-(x/scale)**shape)/x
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
    log_of_product,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'weibull',
    'survival': 'exp(-(x/scale)**shape)',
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
    t1 = np.log(x)
    t2 = shape * log_of_product(x / scale, -np.log(scale) + t1)
    t3 = -np.exp(t2)
    # The log of the density.
    t1 = np.log(shape) + t2 + t3 - t1
    return unless_swamped(t1, np.abs(t2) + np.abs(t3))


def _logcdf(x, shape, scale):
    # The log of the survival function.
    t1 = log_of_product(x / scale, -np.log(scale) + np.log(x))
    t2 = shape * t1
    t3 = -np.exp(t2)
    # The log of the cdf.
    t1 = np.where(t3 < -40.0, -shape * t1, log_exprel(t3))
    t4 = t2 + t1
    # The log of the cdf, or NaN where it has lost its digits.
    t1 = unless_swamped(t4, np.abs(t2) + np.abs(t1))
    # The log of the cdf, from the smaller tail.
    t1 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _logsf(x, shape, scale):
    # The log of the survival function, from the smaller tail.
    t1 = shape * log_of_product(x / scale, -np.log(scale) + np.log(x))
    return -np.exp(t1)


def _loghazard(x, shape, scale):
    # The log of the hazard.
    t1 = np.log(x)
    t2 = shape * log_of_product(x / scale, -np.log(scale) + t1)
    return unless_swamped(np.log(shape) + t2 - t1, np.abs(t2))


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, shape, scale):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t1 = c1 + t1
        s2 = total(t1)
        t2 = np.exp(shape * t1)
        s3 = total(t2)
        # Sums over the data, for the gradient.
        t3 = 1.0 - t2
        s4 = total(t1, t3)
        s5 = total(t3)
        # Sums over the data, for the Hessian.
        t2 = t1 * t2
        s6 = total(t1, t2)
        s7 = total(t2)
        return [s0, s1, s2, s3, s4, s5, s6, s7]

    [s0, s1, s2, s3, s4, s5, s6, s7] = rows(block)
    # The value, from the sums.
    c2 = np.log(shape)
    # The gradient, from the sums.
    c3 = 1 / shape
    c4 = 1 / scale
    c5 = shape * c4
    # The size of the value's terms, from the sums.
    c6 = np.abs(c2) * np.abs(s0) + np.abs(s1) + np.abs(shape) * np.abs(s2) + np.abs(s3)
    return (
        c2 * s0 - s1 + shape * s2 - s3,
        s4 + c3 * s0,
        -c5 * s5,
        -c3 * c3 * s0 - s6,
        c5 * s7 - c4 * s5,
        -c5 * c5 * s3 + shape * (c4 * c4) * s5,
        c6,
    )


def _logcdf_kernel(rows, shape, scale):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = -shape
    c3 = 1 / scale
    c4 = shape * c3
    c5 = -c4
    c6 = shape * (c3 * c3)
    c7 = -c6
    c8 = c4 * c4
    c9 = -c8 + c7

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 + once(1, lambda: np.log(x))
        s0 = total(t1)
        t2 = np.exp(shape * t1)
        t3 = -t2
        t4 = t3 < -40.0
        s1 = total(np.where(t4, c2 * t1, log_exprel(t3)))
        # Sums over the data, for the gradient.
        t5 = t1 * t2
        t6 = log_exprel_slope(t3)
        t7 = t5 * t6
        s2 = total(np.where(t4, -t1, -t7))
        s3 = total()
        t6 = t2 * t6
        s4 = total(np.where(t4, c4, c4 * t6))
        # Sums over the data, for the Hessian.
        t3 = log_exprel_curvature(t3)
        t8 = t5 * t3
        s5 = total(np.where(t4, 0.0, t5 * t8 - t1 * t7))
        s6 = total(np.where(t4, c3, c5 * (t2 * t8) + c4 * t7 + c3 * t6))
        s7 = total(np.where(t4, c7, c8 * (t2 * (t2 * t3)) + c9 * t6))
        return [s0, s1, s2, s3, s4, s5, s6, s7]

    [s0, s1, s2, s3, s4, s5, s6, s7] = rows(block)
    return (
        s1 + shape * s0,
        s0 + s2,
        s4 - c4 * s3,
        s5,
        s6 - c3 * s3,
        s7 + c6 * s3,
        np.abs(s1) + np.abs(s0) * np.abs(shape),
    )


def _logsf_kernel(rows, shape, scale):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 + once(1, lambda: np.log(x))
        t2 = np.exp(shape * t1)
        s0 = total(t2)
        # Sums over the data, for the gradient.
        t2 = t1 * t2
        s1 = total(t2)
        # Sums over the data, for the Hessian.
        s2 = total(t1, t2)
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    # The gradient, from the sums.
    c2 = 1 / scale
    c3 = shape * c2
    return (
        -s0,
        -s1,
        c3 * s0,
        -s2,
        c3 * s1 + c2 * s0,
        (-c3 * c3 - shape * (c2 * c2)) * s0,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, shape, scale):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x * scale ** -1, shape)
    return shape * x ** -1 * t1 * mp.exp(-t1)


def _exact_logcdf(mp, x, shape, scale):
    return mp.added(1, -mp.exp(-mp.power(x * scale ** -1, shape)))


def _exact_logsf(mp, x, shape, scale):
    return mp.exp(-mp.power(x * scale ** -1, shape))


def _exact_loghazard(mp, x, shape, scale):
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
