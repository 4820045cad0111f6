"""A lifetime distribution, as DECLARATION states it.

    S(x) = exp(-x*(a + b*x/2))
    f(x) = (a + b*x)*exp(-x*(a + b*x/2))
    a in [0, inf), b in [0, inf)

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
    'name': 'lfr',
    'hazard': 'a + b*x',
    'parameters': {'a': '[0, inf)', 'b': '[0, inf)'},
}
PARAMETERS = {'a': '[0, inf)', 'b': '[0, inf)'}


def logpdf(x, a, b):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [a, b]))


def pdf(x, a, b):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, a, b))


def logcdf(x, a, b):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [a, b]))


def cdf(x, a, b):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, a, b))


def logsf(x, a, b):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [a, b]))


def sf(x, a, b):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, a, b))


def loghazard(x, a, b):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [a, b]))


def hazard(x, a, b):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, a, b))


def cumulative_hazard(x, a, b):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, a, b)


def ppf(q, a, b):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [a, b])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, a, b):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [a, b])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, a, b, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [a, b]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(a, b):
    return 0.0, np.inf


def _logpdf(x, a, b):
    # The log of the survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The log of the density.
    t2 = np.log(a + b * x) + t1
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, a, b):
    # The log of the survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The log of the cdf.
    t3 = np.log(x)
    t1 = np.log(t1)
    t4 = np.where(t2 < -40.0, -(t3 + t1), log_exprel(t2))
    t1 = t3 + t1 + t4
    # The log of the cdf, or NaN where it has lost its digits.
    t4 = unless_swamped(t1, np.abs(t4))
    # The log of the cdf, from the smaller tail.
    t4 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _logsf(x, a, b):
    return -x * (a + 0.5 * b * x)


def _loghazard(x, a, b):
    return np.log(a + b * x)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, a, b):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = a + b * x
        s0 = total(np.log(t1))
        s1 = total(x, a + c1 * x)
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        s2 = total(t1)
        s3 = total(x)
        t2 = x * t1
        s4 = total(t2)
        s5 = total(x, x)
        # Sums over the data, for the Hessian.
        t3 = t1 * t1
        s6 = total(t3)
        s7 = total(x, t3)
        s8 = total(x, t1 * t2)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8] = rows(block)
    return (
        s0 - s1,
        s2 - s3,
        s4 - 0.5 * s5,
        -s6,
        -s7,
        -s8,
        np.abs(s0) + np.abs(s1),
    )


def _logcdf_kernel(rows, a, b):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = once(1, lambda: np.log(x))
        s0 = total(t1)
        t2 = a + c1 * x
        t3 = np.log(t2)
        s1 = total(t3)
        t4 = -x * t2
        t5 = t4 < -40.0
        s2 = total(np.where(t5, -(t1 + t3), log_exprel(t4)))
        # Sums over the data, for the gradient.
        t2 = 1 / t2
        s3 = total(t2)
        t3 = log_exprel_slope(t4)
        s4 = total(np.where(t5, -t2, -x * t3))
        t1 = x * t2
        s5 = total(t1)
        t6 = x * x
        s6 = total(np.where(t5, -0.5 * t1, -0.5 * (t6 * t3)))
        # Sums over the data, for the Hessian.
        t3 = t2 * t2
        s7 = total(t3)
        t4 = log_exprel_curvature(t4)
        t7 = x * t4
        s8 = total(np.where(t5, t3, x * t7))
        t3 = x * t3
        s9 = total(np.where(t5, 0.5 * t3, 0.5 * (t6 * t7)))
        s10 = total(t3)
        t1 = x * (t2 * t1)
        s11 = total(np.where(t5, 0.25 * t1, 0.25 * (t6 * (t6 * t4))))
        s12 = total(t1)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12] = rows(block)
    return (
        s0 + s1 + s2,
        s3 + s4,
        s6 + 0.5 * s5,
        -s7 + s8,
        s9 - 0.5 * s10,
        s11 - 0.25 * s12,
        np.abs(s0) + np.abs(s1) + np.abs(s2),
    )


def _logsf_kernel(rows, a, b):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total(x, a + c1 * x)
        # Sums over the data, for the gradient.
        s1 = total(x)
        s2 = total(x, x)
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    return (
        -s0,
        -s1,
        -0.5 * s2,
        0.0,
        0.0,
        0.0,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, a, b):
    return (a + b * x) * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))


def _exact_logcdf(mp, x, a, b):
    return mp.added(1, -mp.exp(-x * (a + mp.mpf(1) / 2 * b * x)))


def _exact_logsf(mp, x, a, b):
    return mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))


def _exact_loghazard(mp, x, a, b):
    return (a + b * x)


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
