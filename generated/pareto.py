"""A lifetime distribution, as DECLARATION states it.

    S(x) = (start/x)**shape
    f(x) = shape*(start/x)**shape/x
    start in (0, inf), shape in (0, inf)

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
    'name': 'pareto',
    'survival': '(start/x)**shape',
    'support': ['start', 'oo'],
}
PARAMETERS = {'start': '(0, inf)', 'shape': '(0, inf)'}


def logpdf(x, start, shape):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [start, shape]))


def pdf(x, start, shape):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, start, shape))


def logcdf(x, start, shape):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [start, shape]))


def cdf(x, start, shape):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, start, shape))


def logsf(x, start, shape):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [start, shape]))


def sf(x, start, shape):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, start, shape))


def loghazard(x, start, shape):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [start, shape]))


def hazard(x, start, shape):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, start, shape))


def cumulative_hazard(x, start, shape):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, start, shape)


def ppf(q, start, shape):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [start, shape])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, start, shape):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [start, shape])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, start, shape, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [start, shape]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(start, shape):
    return start, np.inf


def _logpdf(x, start, shape):
    # The log of the survival function.
    t1 = -np.log(x)
    t2 = np.log(start) + t1
    t2 = shape * np.where(np.abs(t2) < 0.4, np.log1p(-(-start + x) / x), t2)
    # The log of the density.
    t1 = np.log(shape) + t1 + t2
    return unless_swamped(t1, np.abs(t2))


def _logcdf(x, start, shape):
    # The log of the survival function.
    t1 = -np.log(x)
    t2 = np.log(start) + t1
    t3 = -start + x
    t2 = np.where(np.abs(t2) < 0.4, np.log1p(-t3 / x), t2)
    t4 = shape * t2
    # The log of the cdf.
    c1 = np.log(shape)
    t3 = np.log(t3)
    t2 = -log_exprel(t2)
    t5 = np.where(t4 < -40.0, -(c1 + t1 + t3 + t2), log_exprel(t4))
    t3 = c1 + t1 + t3 + t2 + t5
    # The log of the cdf, or NaN where it has lost its digits.
    t5 = unless_swamped(t3, np.abs(t2) + np.abs(t5))
    # The log of the cdf, from the smaller tail.
    t5 = np.where(t4 < -0.6931471805599453, log1mexp(t4), np.where(t5 < -0.01, t5, np.nan))
    return t5


def _logsf(x, start, shape):
    # The log of the survival function, from the smaller tail.
    t1 = np.log(start) - np.log(x)
    t1 = shape * np.where(np.abs(t1) < 0.4, np.log1p(-(-start + x) / x), t1)
    return t1


def _loghazard(x, start, shape):
    return np.log(shape) - np.log(x)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, start, shape):
    # What the sums need of the parameters alone.
    c1 = np.log(start)
    c2 = -start
    c3 = 1 / start
    c4 = -c3 * c3

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t1 = c1 - t1
        t2 = np.abs(t1) < 0.4
        t3 = 1 / x
        t4 = -t3 * (c2 + x)
        s2 = total(np.where(t2, np.log1p(t4), t1))
        # Sums over the data, for the gradient.
        t4 = 1 / (1.0 + t4)
        t1 = t3 * t4
        s3 = total(np.where(t2, t1, c3))
        # Sums over the data, for the Hessian.
        s4 = total(np.where(t2, -t3 * (t4 * t1), c4))
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c5 = np.log(shape)
    # The gradient, from the sums.
    c6 = 1 / shape
    # The size of the value's terms, from the sums.
    c7 = np.abs(c5) * np.abs(s0) + np.abs(s1) + np.abs(shape) * np.abs(s2)
    return (
        c5 * s0 - s1 + shape * s2,
        shape * s3,
        s2 + c6 * s0,
        shape * s4,
        s3,
        -c6 * c6 * s0,
        c7,
    )


def _logcdf_kernel(rows, start, shape):
    # What the sums need of the parameters alone.
    c1 = -start
    c2 = np.log(start)
    c3 = np.log(shape)
    c4 = 1 / start
    c5 = 1 / shape
    c6 = -c5
    c7 = -c4 * c4
    c8 = shape * shape
    c9 = c5 * c5

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = c1 + x
        t3 = np.log(t2)
        s2 = total(t3)
        t1 = -t1
        t4 = c2 + t1
        t5 = np.abs(t4) < 0.4
        t6 = 1 / x
        t7 = -t6 * t2
        t4 = np.where(t5, np.log1p(t7), t4)
        t8 = log_exprel(t4)
        s3 = total(t8)
        t9 = shape * t4
        t10 = t9 < -40.0
        s4 = total(np.where(t10, -(c3 + t1 + t3 - t8), log_exprel(t9)))
        # Sums over the data, for the gradient.
        t2 = 1 / t2
        s5 = total(t2)
        t7 = 1 / (1.0 + t7)
        t8 = t6 * t7
        t3 = np.where(t5, t8, c4)
        t1 = log_exprel_slope(t4)
        t11 = t3 * t1
        s6 = total(t11)
        t12 = log_exprel_slope(t9)
        t13 = t3 * t12
        s7 = total(np.where(t10, -(-t2 - t11), shape * t13))
        s8 = total(np.where(t10, c6, t4 * t12))
        # Sums over the data, for the Hessian.
        t2 = t2 * t2
        s9 = total(t2)
        t11 = t3 * (t3 * log_exprel_curvature(t4))
        t8 = np.where(t5, -t6 * (t7 * t8), c7)
        t1 = t8 * t1
        t9 = log_exprel_curvature(t9)
        t7 = t3 * t9
        t12 = np.where(t10, t11 + t1 + t2, c8 * (t3 * t7) + shape * (t8 * t12))
        s10 = total(t12)
        s11 = total(t11)
        s12 = total(t1)
        s13 = total(np.where(t10, 0.0, t13 + shape * (t4 * t7)))
        s14 = total(np.where(t10, c9, t4 * (t4 * t9)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14] = rows(block)
    # The size of the value's terms, from the sums.
    c10 = np.abs(c3) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s4)
    return (
        c3 * s0 - s1 + s2 + s4 - s3,
        -s5 - s6 + s7,
        c5 * s0 + s8,
        -s9 + s10 - s11 - s12,
        s13,
        -c9 * s0 + s14,
        c10,
    )


def _logsf_kernel(rows, start, shape):
    # What the sums need of the parameters alone.
    c1 = np.log(start)
    c2 = -start
    c3 = 1 / start
    c4 = -c3 * c3

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 - once(1, lambda: np.log(x))
        t2 = np.abs(t1) < 0.4
        t3 = 1 / x
        t4 = -t3 * (c2 + x)
        s0 = total(np.where(t2, np.log1p(t4), t1))
        # Sums over the data, for the gradient.
        t4 = 1 / (1.0 + t4)
        t1 = t3 * t4
        s1 = total(np.where(t2, t1, c3))
        # Sums over the data, for the Hessian.
        s2 = total(np.where(t2, -t3 * (t4 * t1), c4))
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    return (
        shape * s0,
        shape * s1,
        s0,
        shape * s2,
        s1,
        0.0,
        np.abs(s0) * np.abs(shape),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, start, shape):
    # The parts of the formula that are long, or are used twice.
    t1 = x ** -1
    return shape * t1 * mp.power(start * t1, shape)


def _exact_logcdf(mp, x, start, shape):
    return mp.added(1, -mp.power(start * x ** -1, shape))


def _exact_logsf(mp, x, start, shape):
    return mp.power(start * x ** -1, shape)


def _exact_loghazard(mp, x, start, shape):
    return shape * x ** -1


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
