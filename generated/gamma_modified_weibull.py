"""A lifetime distribution, as DECLARATION states it.

    S(x) = uppergamma(k, alpha*x**beta*exp(lam*x))/gamma(k)
    f(x) = (alpha*x**beta*exp(lam*x))**k*(beta +
           lam*x)*exp(-alpha*x**beta*exp(lam*x))/(x*gamma(k))
    k in (0, inf), alpha in (0, inf), beta in (0, inf), lam in [0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import log1mexp, unless_swamped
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
    'name': 'gamma_modified_weibull',
    'survival': 'uppergamma(k, alpha*x**beta*exp(lam*x))/gamma(k)',
    'parameters': {
        'k': '(0, inf)',
        'alpha': '(0, inf)',
        'beta': '(0, inf)',
        'lam': '[0, inf)',
    },
}
PARAMETERS = {
    'k': '(0, inf)',
    'alpha': '(0, inf)',
    'beta': '(0, inf)',
    'lam': '[0, inf)',
}


def logpdf(x, k, alpha, beta, lam):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [k, alpha, beta, lam]))


def pdf(x, k, alpha, beta, lam):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, k, alpha, beta, lam))


def logcdf(x, k, alpha, beta, lam):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [k, alpha, beta, lam]))


def cdf(x, k, alpha, beta, lam):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, k, alpha, beta, lam))


def logsf(x, k, alpha, beta, lam):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [k, alpha, beta, lam]))


def sf(x, k, alpha, beta, lam):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, k, alpha, beta, lam))


def loghazard(x, k, alpha, beta, lam):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [k, alpha, beta, lam]))


def hazard(x, k, alpha, beta, lam):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, k, alpha, beta, lam))


def cumulative_hazard(x, k, alpha, beta, lam):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, k, alpha, beta, lam)


def ppf(q, k, alpha, beta, lam):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [k, alpha, beta, lam])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, k, alpha, beta, lam):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [k, alpha, beta, lam])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, k, alpha, beta, lam, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [k, alpha, beta, lam]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(k, alpha, beta, lam):
    return 0.0, np.inf


def _logpdf(x, k, alpha, beta, lam):
    # The log of the density.
    c1 = -loggamma(k)
    t1 = np.log(x)
    t2 = beta * t1
    t3 = lam * x
    t4 = k * (np.log(alpha) + t2 + t3)
    t2 = -alpha * np.exp(t2 + t3)
    t1 = c1 + t4 + np.log(beta + t3) + t2 - t1
    return unless_swamped(t1, np.abs(c1) + np.abs(t2) + np.abs(t4))


def _logcdf(x, k, alpha, beta, lam):
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = np.log(alpha) + beta * np.log(x) + lam * x
    t2 = log_gamma_q(k, t1)
    # The log of the cdf.
    t1 = log_gamma_p(k, t1)
    # The log of the cdf, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _logsf(x, k, alpha, beta, lam):
    # The log of the cdf.
    t1 = np.log(alpha) + beta * np.log(x) + lam * x
    t2 = log_gamma_p(k, t1)
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = log_gamma_q(k, t1)
    # The log of the survival function, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _loghazard(x, k, alpha, beta, lam):
    # The log of the hazard.
    c1 = -loggamma(k)
    t1 = np.log(x)
    t2 = lam * x
    t3 = np.log(alpha) + beta * t1 + t2
    t4 = k * t3
    t3 = -log_scaled_gamma_q(k, t3)
    t3 = unless_swamped(c1 + t4 + np.log(beta + t2) - t1 + t3, np.abs(c1) + np.abs(t4) + np.abs(t3))
    return t3


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, k, alpha, beta, lam):
    # What the sums need of the parameters alone.
    c1 = -alpha

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        s2 = total(x)
        t2 = lam * x
        t3 = beta + t2
        s3 = total(np.log(t3))
        t2 = np.exp(beta * t1 + t2)
        s4 = total(t2)
        # Sums over the data, for the gradient.
        t3 = 1 / t3
        s5 = total(t3)
        t4 = c1 * t2
        s6 = total(t1, k + t4)
        s7 = total(x, k + t4 + t3)
        # Sums over the data, for the Hessian.
        t4 = t1 * t2
        s8 = total(t4)
        t2 = x * t2
        s9 = total(t2)
        s10 = total(t1, t4)
        t1 = t3 * t3
        s11 = total(t1)
        s12 = total(x, t4)
        s13 = total(x, t1)
        s14 = total(x, t2)
        s15 = total(x, t3 * (x * t3))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15] = rows(block)
    # The value, from the sums.
    c2 = loggamma(k)
    c3 = np.log(alpha)
    c4 = (-c2 + k * c3) * s0 + (-1.0 + k * beta) * s1 + k * lam * s2 + s3 - alpha * s4
    # The gradient, from the sums.
    c5 = 1 / alpha
    # The size of the value's terms, from the sums.
    c6 = np.abs(k)
    c7 = (np.abs(c2) + c6 * np.abs(c3)) * np.abs(s0) + (1.0 + c6 * np.abs(beta)) * np.abs(s1) + c6 * np.abs(lam) * np.abs(s2) + np.abs(s3) + np.abs(alpha) * np.abs(s4)
    return (
        c4,
        (c3 - digamma(k)) * s0 + beta * s1 + lam * s2,
        k * c5 * s0 - s4,
        s5 + s6,
        s7,
        -trigamma(k) * s0,
        c5 * s0,
        s1,
        s2,
        -k * (c5 * c5) * s0,
        -s8,
        -s9,
        -alpha * s10 - s11,
        -alpha * s12 - s13,
        -alpha * s14 - s15,
        c7,
    )


def _logcdf_kernel(rows, k, alpha, beta, lam):
    # What the sums need of the parameters alone.
    c1 = np.log(alpha)
    c2 = -digamma(k)
    c3 = 1 / alpha
    c4 = -c3

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = once(1, lambda: np.log(x))
        t2 = c1 + beta * t1 + lam * x
        _results_1 = gamma_tails(k, t2)
        t3 = _results_1[0]
        s0 = total(t3)
        # Sums over the data, for the gradient.
        t4 = _results_1[1]
        s1 = total(t4)
        t3 = gamma_p_slope(k, t2, t3)
        s2 = total(t3)
        t5 = t1 * t3
        s3 = total(t5)
        t6 = x * t3
        s4 = total(t6)
        # Sums over the data, for the Hessian.
        s5 = total(_results_1[2])
        t4 = (c2 + t2) * t3 - t4 * t3
        s6 = total(t4)
        s7 = total(t1, t4)
        s8 = total(x, t4)
        t2 = t3 * (k - np.exp(t2))
        t4 = c3 * t2 + c4 * (t3 * t3)
        s9 = total(t4)
        s10 = total(t1, t4)
        s11 = total(x, t4)
        t5 = t1 * t2 - t3 * t5
        s12 = total(t1, t5)
        s13 = total(x, t5)
        s14 = total(x, x * t2 - t3 * t6)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14] = rows(block)
    return (
        s0,
        s1,
        c3 * s2,
        s3,
        s4,
        s5,
        c3 * s6,
        s7,
        s8,
        c3 * s9 - c3 * c3 * s2,
        s10,
        s11,
        s12,
        s13,
        s14,
        np.abs(s0),
    )


def _logsf_kernel(rows, k, alpha, beta, lam):
    # What the sums need of the parameters alone.
    c1 = np.log(alpha)
    c2 = -alpha
    c3 = -digamma(k)
    c4 = 1 / alpha
    c5 = k * c4
    c6 = -c4

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = once(1, lambda: np.log(x))
        t2 = beta * t1
        t3 = lam * x
        t4 = c1 + t2 + t3
        _results_1 = gamma_tails(k, t4)
        t5 = _results_1[6]
        s0 = total(t5)
        t3 = np.exp(t2 + t3)
        s1 = total(t3)
        # Sums over the data, for the gradient.
        t2 = _results_1[4]
        s2 = total(t2)
        t6 = np.exp(t4)
        t5 = gamma_q_slope(k, t4, t5)
        t7 = t6 - t5
        s3 = total(t7)
        t8 = c2 * t3 + t7
        s4 = total(t1, t8)
        s5 = total(x, t8)
        # Sums over the data, for the Hessian.
        s6 = total(_results_1[5])
        t2 = (c3 + t4) * t5 - t2 * t5
        s7 = total(t2)
        s8 = total(t1, t2)
        s9 = total(x, t2)
        t2 = c4 * t6 - (c5 * t5 + c6 * (t5 * t7))
        s10 = total(t2)
        t4 = t1 * t3
        s11 = total(t4)
        s12 = total(t1, t2)
        t3 = x * t3
        s13 = total(t3)
        s14 = total(x, t2)
        s15 = total(t1, t4)
        t2 = t1 * t6 - (k * (t1 * t5) - t5 * (t1 * t7))
        s16 = total(t1, t2)
        s17 = total(x, t4)
        s18 = total(x, t2)
        s19 = total(x, t3)
        s20 = total(x, x * t6 - (k * (x * t5) - t5 * (x * t7)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20] = rows(block)
    return (
        s0 - alpha * s1,
        s2,
        -s1 + c4 * s3,
        s4,
        s5,
        s6,
        -c4 * s7,
        -s8,
        -s9,
        c4 * s10 - c4 * c4 * s3,
        -s11 + s12,
        -s13 + s14,
        s16 - alpha * s15,
        -alpha * s17 + s18,
        -alpha * s19 + s20,
        np.abs(s0) + np.abs(s1) * np.abs(alpha),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, k, alpha, beta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x, beta)
    t2 = lam * x
    t3 = mp.exp(t2)
    t4 = x ** -1 * mp.power(alpha * t1 * t3, k) * mp.gamma(k) ** -1 * (beta + t2) * mp.exp(-alpha * t1 * t3)
    return t4


def _exact_logcdf(mp, x, k, alpha, beta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.uppergamma(k, alpha * mp.power(x, beta) * mp.exp(lam * x))
    return mp.added(1, -mp.gamma(k) ** -1 * t1)


def _exact_logsf(mp, x, k, alpha, beta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.uppergamma(k, alpha * mp.power(x, beta) * mp.exp(lam * x))
    return mp.gamma(k) ** -1 * t1


def _exact_loghazard(mp, x, k, alpha, beta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x, beta)
    t2 = lam * x
    t3 = mp.exp(t2)
    t4 = alpha * t1 * t3
    t5 = x ** -1 * mp.power(t4, k) * mp.uppergamma(k, t4) ** -1 * (beta + t2) * mp.exp(-alpha * t1 * t3)
    return t5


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
