"""A lifetime distribution, as DECLARATION states it.

    S(x) = exp(rate*(start - x))
    f(x) = rate*exp(rate*(start - x))
    rate in (0, inf), start in (0, inf)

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
    'name': 'shifted_exponential',
    'survival': 'exp(rate*(start - x))',
    'support': ['start', 'oo'],
}
PARAMETERS = {'rate': '(0, inf)', 'start': '(0, inf)'}


def logpdf(x, rate, start):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [rate, start]))


def pdf(x, rate, start):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, rate, start))


def logcdf(x, rate, start):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [rate, start]))


def cdf(x, rate, start):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, rate, start))


def logsf(x, rate, start):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [rate, start]))


def sf(x, rate, start):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, rate, start))


def loghazard(x, rate, start):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [rate, start]))


def hazard(x, rate, start):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, rate, start))


def cumulative_hazard(x, rate, start):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, rate, start)


def ppf(q, rate, start):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [rate, start])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, rate, start):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [rate, start])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, rate, start, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [rate, start]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(rate, start):
    return start, np.inf


def _logpdf(x, rate, start):
    # The log of the survival function.
    t1 = -rate * (-start + x)
    # The log of the density.
    t2 = np.log(rate) + t1
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, rate, start):
    # The log of the survival function.
    t1 = -start + x
    t2 = -rate * t1
    # The log of the cdf.
    t3 = log_exprel(t2)
    t1 = np.log(rate) + np.log(t1) + t3
    # The log of the cdf, or NaN where it has lost its digits.
    t3 = unless_swamped(t1, np.abs(t3))
    # The log of the cdf, from the smaller tail.
    t3 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _logsf(x, rate, start):
    return -rate * (-start + x)


def _loghazard(x, rate, start):
    return np.log(rate)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, rate, start):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        return [s0, s1]

    [s0, s1] = rows(block)
    # The value, from the sums.
    c1 = np.log(rate)
    # The gradient, from the sums.
    c2 = 1 / rate
    # The size of the value's terms, from the sums.
    c3 = np.abs(rate)
    c4 = (np.abs(c1) + c3 * np.abs(start)) * np.abs(s0) + c3 * np.abs(s1)
    return (
        (c1 + rate * start) * s0 - rate * s1,
        (start + c2) * s0 - s1,
        rate * s0,
        -c2 * c2 * s0,
        s0,
        0.0,
        c4,
    )


def _logcdf_kernel(rows, rate, start):
    # What the sums need of the parameters alone.
    c1 = -start
    c2 = -rate

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = c1 + x
        s1 = total(np.log(t1))
        t2 = c2 * t1
        s2 = total(log_exprel(t2))
        # Sums over the data, for the gradient.
        t3 = log_exprel_slope(t2)
        s3 = total(t1, t3)
        t4 = 1 / t1
        s4 = total(t4)
        s5 = total(t3)
        # Sums over the data, for the Hessian.
        t2 = log_exprel_curvature(t2)
        t3 = t1 * t2
        s6 = total(t1, t3)
        s7 = total(t3)
        s8 = total(t2)
        s9 = total(t4, t4)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The value, from the sums.
    c3 = np.log(rate)
    # The gradient, from the sums.
    c4 = 1 / rate
    return (
        s1 + s2 + c3 * s0,
        c4 * s0 - s3,
        -s4 + rate * s5,
        -c4 * c4 * s0 + s6,
        s5 - rate * s7,
        rate * rate * s8 - s9,
        np.abs(s1) + np.abs(c3) * np.abs(s0) + np.abs(s2),
    )


def _logsf_kernel(rows, rate, start):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        return [s0, s1]

    [s0, s1] = rows(block)
    # The size of the value's terms, from the sums.
    c1 = np.abs(rate)
    return (
        -rate * s1 + rate * start * s0,
        -s1 + start * s0,
        rate * s0,
        0.0,
        s0,
        0.0,
        c1 * np.abs(s1) + c1 * np.abs(start) * np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, rate, start):
    return rate * mp.exp(rate * (start - x))


def _exact_logcdf(mp, x, rate, start):
    return mp.added(1, -mp.exp(rate * (start - x)))


def _exact_logsf(mp, x, rate, start):
    return mp.exp(rate * (start - x))


def _exact_loghazard(mp, x, rate, start):
    return rate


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
