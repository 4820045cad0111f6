"""A lifetime distribution, as DECLARATION states it.

    S(x) = exp(-x**2/(2*sigma**2))
    f(x) = x*exp(-x**2/(2*sigma**2))/sigma**2
    sigma in (0, inf)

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
    'name': 'rayleigh',
    'survival': 'exp(-x**2/(2*sigma**2))',
    'parameters': {'sigma': '(0, inf)'},
}
PARAMETERS = {'sigma': '(0, inf)'}


def logpdf(x, sigma):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [sigma]))


def pdf(x, sigma):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, sigma))


def logcdf(x, sigma):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [sigma]))


def cdf(x, sigma):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, sigma))


def logsf(x, sigma):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [sigma]))


def sf(x, sigma):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, sigma))


def loghazard(x, sigma):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [sigma]))


def hazard(x, sigma):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, sigma))


def cumulative_hazard(x, sigma):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, sigma)


def ppf(q, sigma):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [sigma])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, sigma):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [sigma])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, sigma, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [sigma]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(sigma):
    return 0.0, np.inf


def _logpdf(x, sigma):
    # The log of the survival function.
    t1 = -0.5 * np.square(x / sigma)
    # The log of the density.
    t2 = -2.0 * np.log(sigma) + np.log(x) + t1
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, sigma):
    # The log of the survival function.
    t1 = -0.5 * np.square(x / sigma)
    # The log of the cdf.
    c1 = -2.0 * np.log(sigma) - 0.6931471805599453
    t2 = 2.0 * np.log(x)
    t3 = np.where(t1 < -40.0, -(c1 + t2), log_exprel(t1))
    t2 = c1 + t2 + t3
    # The log of the cdf, or NaN where it has lost its digits.
    t3 = unless_swamped(t2, np.abs(t3))
    # The log of the cdf, from the smaller tail.
    t3 = np.where(t1 < -0.6931471805599453, log1mexp(t1), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _logsf(x, sigma):
    return -0.5 * np.square(x / sigma)


def _loghazard(x, sigma):
    return -2.0 * np.log(sigma) + np.log(x)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, sigma):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        s2 = total(np.square(c1 * x))
        # Sums over the data, for the gradient.
        s3 = total(x, x)
        return [s0, s1, s2, s3]

    [s0, s1, s2, s3] = rows(block)
    # The value, from the sums.
    c2 = np.log(sigma)
    # The gradient, from the sums.
    c3 = c1 * c1
    c4 = c1 * c3
    # The size of the value's terms, from the sums.
    c5 = 2.0 * (np.abs(c2) * np.abs(s0)) + np.abs(s1) + 0.5 * np.abs(s2)
    return (
        -2.0 * (c2 * s0) + s1 - 0.5 * s2,
        -2.0 * (c1 * s0) + c4 * s3,
        2.0 * (c3 * s0) + (-c3 * c3 - 2.0 * (c1 * c4)) * s3,
        c5,
    )


def _logcdf_kernel(rows, sigma):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma
    c2 = np.log(sigma)
    c3 = -2.0 * c2 - 0.6931471805599453
    c4 = 2.0 * c1
    c5 = c1 * c1
    c6 = c1 * c5
    c7 = -2.0 * c5
    c8 = c6 * c6
    c9 = -c5 * c5 - 2.0 * (c1 * c6)

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = -0.5 * np.square(c1 * x)
        t3 = t2 < -40.0
        s2 = total(np.where(t3, -(c3 + 2.0 * t1), log_exprel(t2)))
        # Sums over the data, for the gradient.
        t1 = x * x
        t4 = log_exprel_slope(t2)
        s3 = total(np.where(t3, c4, c6 * (t1 * t4)))
        # Sums over the data, for the Hessian.
        t4 = c8 * (t1 * (t1 * log_exprel_curvature(t2))) + c9 * (x * (x * t4))
        s4 = total(np.where(t3, c7, t4))
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The size of the value's terms, from the sums.
    c10 = np.abs(s2) + np.abs(s0) * (2.0 * np.abs(c2) + 0.6931471805599453) + 2.0 * np.abs(s1)
    return (
        s2 + c3 * s0 + 2.0 * s1,
        s3 - 2.0 * (c1 * s0),
        s4 + 2.0 * (c5 * s0),
        c10,
    )


def _logsf_kernel(rows, sigma):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total(np.square(c1 * x))
        # Sums over the data, for the gradient.
        s1 = total(x, x)
        return [s0, s1]

    [s0, s1] = rows(block)
    # The gradient, from the sums.
    c2 = c1 * c1
    c3 = c1 * c2
    return (
        -0.5 * s0,
        c3 * s1,
        (-c2 * c2 - 2.0 * (c1 * c3)) * s1,
        0.5 * np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, sigma):
    # The parts of the formula that are long, or are used twice.
    t1 = sigma ** -2
    return x * t1 * mp.exp(mp.mpf(-1) / 2 * t1 * x ** 2)


def _exact_logcdf(mp, x, sigma):
    return mp.added(1, -mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * x ** 2))


def _exact_logsf(mp, x, sigma):
    return mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * x ** 2)


def _exact_loghazard(mp, x, sigma):
    return x * sigma ** -2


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
