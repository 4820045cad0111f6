"""A lifetime distribution, as DECLARATION states it.

    S(x) = uppergamma(shape, rate*x)/gamma(shape)
    f(x) = rate**shape*x**(shape - 1)*exp(-rate*x)/gamma(shape)
    shape in (0, inf), rate in (0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import log1mexp, log_of_product, unless_swamped
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.incomplete_gamma import (
    gamma_p_slope,
    gamma_q_slope,
    gamma_tails,
    log_gamma_p,
    log_gamma_q,
    log_scaled_gamma_q,
)
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.special import digamma, loggamma, trigamma
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'gamma',
    'pdf': 'rate**shape*x**(shape - 1)*exp(-rate*x)/gamma(shape)',
    'parameters': {'shape': '(0, inf)', 'rate': '(0, inf)'},
}
PARAMETERS = {'shape': '(0, inf)', 'rate': '(0, inf)'}


def logpdf(x, shape, rate):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [shape, rate]))


def pdf(x, shape, rate):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, shape, rate))


def logcdf(x, shape, rate):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [shape, rate]))


def cdf(x, shape, rate):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, shape, rate))


def logsf(x, shape, rate):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [shape, rate]))


def sf(x, shape, rate):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, shape, rate))


def loghazard(x, shape, rate):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [shape, rate]))


def hazard(x, shape, rate):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, shape, rate))


def cumulative_hazard(x, shape, rate):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, shape, rate)


def ppf(q, shape, rate):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [shape, rate])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, shape, rate):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [shape, rate])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, shape, rate, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [shape, rate]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(shape, rate):
    return 0.0, np.inf


def _logpdf(x, shape, rate):
    # The log of the density.
    c1 = shape * np.log(rate)
    c2 = -loggamma(shape)
    t1 = -rate * x
    t2 = np.log(x)
    t3 = (c1 + c2) + t1 + (shape - 1.0) * t2
    # The log of the density.
    t1 = unless_swamped(t3, (np.abs(c1) + np.abs(c2)) + np.abs(shape * t2) + np.abs(t1))
    return t1


def _logcdf(x, shape, rate):
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = log_of_product(rate * x, np.log(rate) + np.log(x))
    t2 = log_gamma_q(shape, t1)
    # The log of the cdf.
    t1 = log_gamma_p(shape, t1)
    # The log of the cdf, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _logsf(x, shape, rate):
    # The log of the cdf.
    t1 = log_of_product(rate * x, np.log(rate) + np.log(x))
    t2 = log_gamma_p(shape, t1)
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = log_gamma_q(shape, t1)
    # The log of the survival function, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _loghazard(x, shape, rate):
    # The log of the hazard.
    c1 = np.log(rate)
    c2 = shape * c1
    c3 = -loggamma(shape)
    t1 = np.log(x)
    t2 = -log_scaled_gamma_q(shape, log_of_product(rate * x, c1 + t1))
    t2 = unless_swamped((c2 + c3) + (shape - 1.0) * t1 + t2, (np.abs(c2) + np.abs(c3)) + np.abs(shape * t1) + np.abs(t2))
    return t2


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, shape, rate):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        s2 = total(once(1, lambda: np.log(x)))
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    # The value, from the sums.
    c1 = np.log(rate)
    c2 = loggamma(shape)
    # The gradient, from the sums.
    c3 = 1 / rate
    # The size of the value's terms, from the sums.
    c4 = np.abs(shape)
    c5 = (c4 * np.abs(c1) + np.abs(c2)) * np.abs(s0) + np.abs(rate) * np.abs(s1) + (1.0 + c4) * np.abs(s2)
    return (
        (shape * c1 - c2) * s0 - rate * s1 + (shape - 1.0) * s2,
        s2 + (c1 - digamma(shape)) * s0,
        shape * c3 * s0 - s1,
        -trigamma(shape) * s0,
        c3 * s0,
        -shape * (c3 * c3) * s0,
        c5,
    )


def _logcdf_kernel(rows, shape, rate):
    # What the sums need of the parameters alone.
    c1 = np.log(rate)
    c2 = -digamma(shape)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 + once(1, lambda: np.log(x))
        _results_1 = gamma_tails(shape, t1)
        t2 = _results_1[0]
        s0 = total(t2)
        # Sums over the data, for the gradient.
        t3 = _results_1[1]
        s1 = total(t3)
        t2 = gamma_p_slope(shape, t1, t2)
        s2 = total(t2)
        # Sums over the data, for the Hessian.
        s3 = total(_results_1[2])
        s4 = total(t2, c2 + t1)
        s5 = total(t3, t2)
        s6 = total(t2, shape - np.exp(t1))
        s7 = total(t2, t2)
        return [s0, s1, s2, s3, s4, s5, s6, s7]

    [s0, s1, s2, s3, s4, s5, s6, s7] = rows(block)
    # The gradient, from the sums.
    c3 = 1 / rate
    # The Hessian, from the sums.
    c4 = c3 * c3
    return (
        s0,
        s1,
        c3 * s2,
        s3,
        c3 * s4 - c3 * s5,
        c4 * s6 - c4 * s7 - c4 * s2,
        np.abs(s0),
    )


def _logsf_kernel(rows, shape, rate):
    # What the sums need of the parameters alone.
    c1 = np.log(rate)
    c2 = -digamma(shape)

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total(x)
        t1 = c1 + once(1, lambda: np.log(x))
        _results_1 = gamma_tails(shape, t1)
        t2 = _results_1[6]
        s1 = total(t2)
        # Sums over the data, for the gradient.
        t3 = _results_1[4]
        s2 = total(t3)
        t4 = np.exp(t1)
        t2 = gamma_q_slope(shape, t1, t2)
        t5 = t4 - t2
        s3 = total(t5)
        # Sums over the data, for the Hessian.
        s4 = total(_results_1[5])
        s5 = total(c2 + t1, t2)
        s6 = total(t3, t2)
        s7 = total(t4)
        s8 = total(t2)
        s9 = total(t2, t5)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The gradient, from the sums.
    c3 = 1 / rate
    # The Hessian, from the sums.
    c4 = c3 * c3
    return (
        s1 - rate * s0,
        s2,
        -s0 + c3 * s3,
        s4,
        -c3 * s5 + c3 * s6,
        c4 * s7 - s8 * (c3 * (shape * c3)) + c4 * s9 - c4 * s3,
        np.abs(s1) + np.abs(s0) * np.abs(rate),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, shape, rate):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(rate, shape) * mp.power(x, -1 + shape) * mp.gamma(shape) ** -1 * mp.exp(-rate * x)
    return t1


def _exact_logcdf(mp, x, shape, rate):
    return mp.gamma(shape) ** -1 * mp.lowergamma(shape, rate * x)


def _exact_logsf(mp, x, shape, rate):
    return mp.gamma(shape) ** -1 * mp.uppergamma(shape, rate * x)


def _exact_loghazard(mp, x, shape, rate):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(rate, shape) * mp.power(x, -1 + shape) * mp.uppergamma(shape, rate * x) ** -1 * mp.exp(-rate * x)
    return t1


FORMULAS = Formulas(
    support=_support,
    proper=True,
    slow_tails=True,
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
