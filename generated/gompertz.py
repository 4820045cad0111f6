"""A lifetime distribution, as DECLARATION states it.

    S(x) = exp(-a*(exp(b*x) - 1)/b)
    f(x) = a*exp(-a*(exp(b*x) - 1)/b + b*x)
    a in (0, inf), b in (-inf, inf)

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
    'name': 'gompertz',
    'cumulative_hazard': 'a*(exp(b*x) - 1)/b',
    'parameters': {'a': '(0, inf)', 'b': '(-inf, inf)'},
}
PARAMETERS = {'a': '(0, inf)', 'b': '(-inf, inf)'}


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
    t1 = b * x
    t2 = -a * (x * np.exp(log_exprel(t1)))
    # The log of the density.
    t3 = np.log(a) + t1 + t2
    return unless_swamped(t3, np.abs(t1) + np.abs(t2))


def _logcdf(x, a, b):
    # The log of the survival function.
    t1 = log_exprel(b * x)
    t2 = -a * (x * np.exp(t1))
    # The log of the cdf.
    c1 = np.log(a)
    t3 = np.log(x)
    t4 = np.where(t2 < -40.0, -(c1 + t3 + t1), log_exprel(t2))
    t3 = c1 + t3 + t1 + t4
    # The log of the cdf, or NaN where it has lost its digits.
    t4 = unless_swamped(t3, np.abs(t1) + np.abs(t4))
    # The log of the cdf, from the smaller tail.
    t4 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _logsf(x, a, b):
    return -a * (x * np.exp(log_exprel(b * x)))


def _loghazard(x, a, b):
    # The log of the hazard.
    t1 = b * x
    return unless_swamped(np.log(a) + t1, np.abs(t1))


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, a, b):
    # What the sums need of the parameters alone.
    c1 = -a

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = b * x
        t2 = np.exp(log_exprel(t1))
        t3 = x * t2
        s2 = total(t3)
        # Sums over the data, for the gradient.
        t4 = log_exprel_slope(t1)
        s3 = total(x, 1.0 + c1 * (t3 * t4))
        # Sums over the data, for the Hessian.
        t4 = x * t4
        t2 = x * (t2 * t4)
        s4 = total(t2)
        s5 = total(t4, t2)
        s6 = total(x, t3 * (x * log_exprel_curvature(t1)))
        return [s0, s1, s2, s3, s4, s5, s6]

    [s0, s1, s2, s3, s4, s5, s6] = rows(block)
    # The value, from the sums.
    c2 = np.log(a)
    # The gradient, from the sums.
    c3 = 1 / a
    # The size of the value's terms, from the sums.
    c4 = np.abs(c2) * np.abs(s0) + np.abs(b) * np.abs(s1) + np.abs(a) * np.abs(s2)
    return (
        c2 * s0 + b * s1 - a * s2,
        c3 * s0 - s2,
        s3,
        -c3 * c3 * s0,
        -s4,
        -a * s5 - a * s6,
        c4,
    )


def _logcdf_kernel(rows, a, b):
    # What the sums need of the parameters alone.
    c1 = -a
    c2 = np.log(a)
    c3 = 1 / a
    c4 = -c3
    c5 = c3 * c3
    c6 = a * a

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = b * x
        t3 = log_exprel(t2)
        s2 = total(t3)
        t4 = np.exp(t3)
        t5 = x * t4
        t6 = c1 * t5
        t7 = t6 < -40.0
        s3 = total(np.where(t7, -(c2 + t1 + t3), log_exprel(t6)))
        # Sums over the data, for the gradient.
        t3 = log_exprel_slope(t6)
        s4 = total(np.where(t7, c4, -t5 * t3))
        t1 = x * log_exprel_slope(t2)
        s5 = total(t1)
        t8 = t4 * t1
        t9 = x * t8
        t10 = t9 * t3
        s6 = total(np.where(t7, -t1, c1 * t10))
        # Sums over the data, for the Hessian.
        t6 = log_exprel_curvature(t6)
        t11 = t5 * t6
        s7 = total(np.where(t7, c5, t5 * t11))
        s8 = total(np.where(t7, 0.0, a * (t9 * t11) - t10))
        t2 = x * log_exprel_curvature(t2)
        t10 = x * t2
        s9 = total(t10)
        t3 = x * t3
        t3 = c6 * (t9 * (t9 * t6)) + c1 * (t1 * (t8 * t3)) + c1 * (x * (t2 * (t4 * t3)))
        s10 = total(np.where(t7, -t10, t3))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10] = rows(block)
    # The size of the value's terms, from the sums.
    c7 = np.abs(c2) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        c2 * s0 + s1 + s2 + s3,
        c3 * s0 + s4,
        s5 + s6,
        -c5 * s0 + s7,
        s8,
        s9 + s10,
        c7,
    )


def _logsf_kernel(rows, a, b):
    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = b * x
        t2 = np.exp(log_exprel(t1))
        t3 = x * t2
        s0 = total(t3)
        # Sums over the data, for the gradient.
        t4 = log_exprel_slope(t1)
        s1 = total(x, t3 * t4)
        # Sums over the data, for the Hessian.
        t4 = x * t4
        t2 = x * (t2 * t4)
        s2 = total(t2)
        s3 = total(t4, t2)
        s4 = total(x, t3 * (x * log_exprel_curvature(t1)))
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    return (
        -a * s0,
        -s0,
        -a * s1,
        0.0,
        -s2,
        -a * s3 - a * s4,
        np.abs(s0) * np.abs(a),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, a, b):
    # The parts of the formula that are long, or are used twice.
    t1 = b * x
    t2 = mp.exp(mp.added(t1, -a * b ** -1 * mp.added(-1, mp.exp(t1))))
    return a * t2


def _exact_logcdf(mp, x, a, b):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -mp.exp(-a * b ** -1 * mp.added(-1, mp.exp(b * x))))
    return t1


def _exact_logsf(mp, x, a, b):
    return mp.exp(-a * b ** -1 * mp.added(-1, mp.exp(b * x)))


def _exact_loghazard(mp, x, a, b):
    return a * mp.exp(b * x)


FORMULAS = Formulas(
    support=_support,
    proper=False,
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
