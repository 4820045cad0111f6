"""A lifetime distribution, as DECLARATION states it.

    S(x) = exp(-rate*x)
    f(x) = rate*exp(-rate*x)
    rate in (0, inf)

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
    'name': 'exponential',
    'survival': 'exp(-rate*x)',
    'parameters': {'rate': '(0, inf)'},
}
PARAMETERS = {'rate': '(0, inf)'}


def logpdf(x, rate):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [rate]))


def pdf(x, rate):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, rate))


def logcdf(x, rate):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [rate]))


def cdf(x, rate):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, rate))


def logsf(x, rate):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [rate]))


def sf(x, rate):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, rate))


def loghazard(x, rate):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [rate]))


def hazard(x, rate):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, rate))


def cumulative_hazard(x, rate):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, rate)


def ppf(q, rate):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [rate])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, rate):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [rate])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, rate, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [rate]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(rate):
    return 0.0, np.inf


def _logpdf(x, rate):
    # The log of the survival function.
    t1 = -rate * x
    # The log of the density.
    t2 = np.log(rate) + t1
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, rate):
    # The log of the survival function.
    t1 = -rate * x
    # The log of the cdf.
    t2 = log_exprel(t1)
    t3 = np.log(rate) + np.log(x) + t2
    # The log of the cdf, or NaN where it has lost its digits.
    t2 = unless_swamped(t3, np.abs(t2))
    # The log of the cdf, from the smaller tail.
    t2 = np.where(t1 < -0.6931471805599453, log1mexp(t1), np.where(t2 < -0.01, t2, np.nan))
    return t2


def _logsf(x, rate):
    return -rate * x


def _loghazard(x, rate):
    return np.log(rate)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, rate):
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
    return (
        c1 * s0 - rate * s1,
        c2 * s0 - s1,
        -c2 * c2 * s0,
        np.abs(c1) * np.abs(s0) + np.abs(rate) * np.abs(s1),
    )


def _logcdf_kernel(rows, rate):
    # What the sums need of the parameters alone.
    c1 = -rate

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = c1 * x
        s2 = total(log_exprel(t1))
        # Sums over the data, for the gradient.
        s3 = total(x, log_exprel_slope(t1))
        # Sums over the data, for the Hessian.
        s4 = total(x, x * log_exprel_curvature(t1))
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c2 = np.log(rate)
    # The gradient, from the sums.
    c3 = 1 / rate
    return (
        c2 * s0 + s1 + s2,
        c3 * s0 - s3,
        -c3 * c3 * s0 + s4,
        np.abs(c2) * np.abs(s0) + np.abs(s1) + np.abs(s2),
    )


def _logsf_kernel(rows, rate):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total(x)
        return [s0]

    [s0] = rows(block)
    return (
        -rate * s0,
        -s0,
        0.0,
        np.abs(s0) * np.abs(rate),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, rate):
    return rate * mp.exp(-rate * x)


def _exact_logcdf(mp, x, rate):
    return mp.added(1, -mp.exp(-rate * x))


def _exact_logsf(mp, x, rate):
    return mp.exp(-rate * x)


def _exact_loghazard(mp, x, rate):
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
