"""A lifetime distribution, as DECLARATION states it.

    S(x) = uppergamma(k, (x/scale)**shape)/gamma(k)
    f(x) = shape*(x/scale)**(k*shape)*exp(-(x/scale)**shape)/(x*gamma(k))
    shape in (0, inf), scale in (0, inf), k in (0, inf)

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
    'name': 'generalized_gamma',
    'survival': 'uppergamma(k, (x/scale)**shape)/gamma(k)',
    'parameters': {'shape': '(0, inf)', 'scale': '(0, inf)', 'k': '(0, inf)'},
}
PARAMETERS = {'shape': '(0, inf)', 'scale': '(0, inf)', 'k': '(0, inf)'}


def logpdf(x, shape, scale, k):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [shape, scale, k]))


def pdf(x, shape, scale, k):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, shape, scale, k))


def logcdf(x, shape, scale, k):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [shape, scale, k]))


def cdf(x, shape, scale, k):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, shape, scale, k))


def logsf(x, shape, scale, k):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [shape, scale, k]))


def sf(x, shape, scale, k):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, shape, scale, k))


def loghazard(x, shape, scale, k):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [shape, scale, k]))


def hazard(x, shape, scale, k):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, shape, scale, k))


def cumulative_hazard(x, shape, scale, k):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, shape, scale, k)


def ppf(q, shape, scale, k):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [shape, scale, k])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, shape, scale, k):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [shape, scale, k])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, shape, scale, k, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [shape, scale, k]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(shape, scale, k):
    return 0.0, np.inf


def _logpdf(x, shape, scale, k):
    # The log of the density.
    c1 = -loggamma(k)
    t1 = np.log(x)
    t2 = log_of_product(x / scale, -np.log(scale) + t1)
    t3 = shape * k * t2
    t2 = -np.exp(shape * t2)
    t1 = (np.log(shape) + c1) + t3 + t2 - t1
    return unless_swamped(t1, np.abs(c1) + np.abs(t2) + np.abs(t3))


def _logcdf(x, shape, scale, k):
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = shape * log_of_product(x / scale, -np.log(scale) + np.log(x))
    t2 = log_gamma_q(k, t1)
    # The log of the cdf.
    t1 = log_gamma_p(k, t1)
    # The log of the cdf, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _logsf(x, shape, scale, k):
    # The log of the cdf.
    t1 = shape * log_of_product(x / scale, -np.log(scale) + np.log(x))
    t2 = log_gamma_p(k, t1)
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = log_gamma_q(k, t1)
    # The log of the survival function, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _loghazard(x, shape, scale, k):
    # The log of the hazard.
    c1 = -loggamma(k)
    t1 = np.log(x)
    t2 = log_of_product(x / scale, -np.log(scale) + t1)
    t3 = shape * k * t2
    t2 = -log_scaled_gamma_q(k, shape * t2)
    t2 = unless_swamped((np.log(shape) + c1) + t3 - t1 + t2, np.abs(c1) + np.abs(t3) + np.abs(t2))
    return t2


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, shape, scale, k):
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
        t2 = t1 * t2
        s4 = total(t2)
        # Sums over the data, for the Hessian.
        s5 = total(t1, t2)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    # The value, from the sums.
    c2 = np.log(shape)
    c3 = loggamma(k)
    c4 = shape * k
    # The gradient, from the sums.
    c5 = 1 / shape
    c6 = 1 / scale
    c7 = shape * c6
    # The Hessian, from the sums.
    c8 = c6 * c6
    # The size of the value's terms, from the sums.
    c9 = (np.abs(c2) + np.abs(c3)) * np.abs(s0) + np.abs(s1) + np.abs(shape) * np.abs(k) * np.abs(s2) + np.abs(s3)
    return (
        (c2 - c3) * s0 - s1 + c4 * s2 - s3,
        c5 * s0 + k * s2 - s4,
        -c6 * c4 * s0 + c7 * s3,
        -digamma(k) * s0 + shape * s2,
        -c5 * c5 * s0 - s5,
        -k * c6 * s0 + c7 * s4 + c6 * s3,
        s2,
        (-c7 * c7 - shape * c8) * s3 + c4 * c8 * s0,
        -c7 * s0,
        -trigamma(k) * s0,
        c9,
    )


def _logcdf_kernel(rows, shape, scale, k):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = -digamma(k)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 + once(1, lambda: np.log(x))
        t2 = shape * t1
        _results_1 = gamma_tails(k, t2)
        t3 = _results_1[0]
        s0 = total(t3)
        # Sums over the data, for the gradient.
        t3 = gamma_p_slope(k, t2, t3)
        t4 = t1 * t3
        s1 = total(t4)
        s2 = total(t3)
        t5 = _results_1[1]
        s3 = total(t5)
        # Sums over the data, for the Hessian.
        t6 = t3 * (k - np.exp(t2))
        t4 = t1 * t6 - t3 * t4
        s4 = total(t1, t4)
        s5 = total(t4)
        t5 = t3 * ((c2 + t2) - t5)
        s6 = total(t1, t5)
        s7 = total(t6)
        s8 = total(t3, t3)
        s9 = total(t5)
        s10 = total(_results_1[2])
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10] = rows(block)
    # The gradient, from the sums.
    c3 = 1 / scale
    c4 = shape * c3
    # The Hessian, from the sums.
    c5 = c4 * c4
    return (
        s0,
        s1,
        -c4 * s2,
        s3,
        s4,
        -c4 * s5 - c3 * s2,
        s6,
        c5 * s7 - c5 * s8 + shape * (c3 * c3) * s2,
        -c4 * s9,
        s10,
        np.abs(s0),
    )


def _logsf_kernel(rows, shape, scale, k):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = -digamma(k)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 + once(1, lambda: np.log(x))
        t2 = shape * t1
        t3 = np.exp(t2)
        s0 = total(t3)
        _results_1 = gamma_tails(k, t2)
        t4 = _results_1[6]
        s1 = total(t4)
        # Sums over the data, for the gradient.
        t4 = gamma_q_slope(k, t2, t4)
        t5 = t3 - t4
        t6 = -t3 + t5
        s2 = total(t1, t6)
        s3 = total(t6)
        t6 = _results_1[4]
        s4 = total(t6)
        # Sums over the data, for the Hessian.
        t3 = t1 * t3
        s5 = total(t1, t3)
        t7 = t3 - (k * (t1 * t4) - t4 * (t1 * t5))
        s6 = total(t1, t7)
        s7 = total(t3)
        s8 = total(t7)
        t6 = t4 * ((c2 + t2) - t6)
        s9 = total(t1, t6)
        s10 = total(t4)
        s11 = total(t4, t5)
        s12 = total(t6)
        s13 = total(_results_1[5])
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13] = rows(block)
    # The gradient, from the sums.
    c3 = 1 / scale
    c4 = shape * c3
    # The Hessian, from the sums.
    c5 = -s10 * (c4 * (k * c4)) + c4 * c4 * s11 + shape * (c3 * c3) * s3
    return (
        s1 - s0,
        s2,
        -c4 * s3,
        s4,
        -s5 + s6,
        c4 * s7 - c4 * s8 - c3 * s3,
        -s9,
        c5,
        c4 * s12,
        s13,
        np.abs(s0) + np.abs(s1),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, shape, scale, k):
    # The parts of the formula that are long, or are used twice.
    t1 = x * scale ** -1
    t2 = shape * x ** -1 * mp.power(t1, k * shape) * mp.gamma(k) ** -1 * mp.exp(-mp.power(t1, shape))
    return t2


def _exact_logcdf(mp, x, shape, scale, k):
    # The parts of the formula that are long, or are used twice.
    t1 = -mp.gamma(k) ** -1 * mp.uppergamma(k, mp.power(x * scale ** -1, shape))
    return mp.added(1, t1)


def _exact_logsf(mp, x, shape, scale, k):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.gamma(k) ** -1 * mp.uppergamma(k, mp.power(x * scale ** -1, shape))
    return t1


def _exact_loghazard(mp, x, shape, scale, k):
    # The parts of the formula that are long, or are used twice.
    t1 = x * scale ** -1
    t2 = mp.power(t1, shape)
    t3 = shape * x ** -1 * mp.power(t1, k * shape) * mp.uppergamma(k, t2) ** -1 * mp.exp(-t2)
    return t3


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
