"""A lifetime distribution, as DECLARATION states it.

    S(x) = uppergamma(alpha, (-a + x)/(beta*(b - x)))/gamma(alpha)
    f(x) = ((-a + x)/(beta*(b - x)))**alpha*(a - b)*exp(-(-a + x)/(beta*(b - x)))/((-a + x)*(-b
           + x)*gamma(alpha))
    alpha in (0, inf), beta in (0, inf), a in [0, inf), b in (0, inf)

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
    'name': 'gamma_uniform',
    'survival': 'uppergamma(alpha, (x - a)/(beta*(b - x)))/gamma(alpha)',
    'support': ['a', 'b'],
    'parameters': {
        'alpha': '(0, inf)',
        'beta': '(0, inf)',
        'a': '[0, inf)',
        'b': '(0, inf)',
    },
}
PARAMETERS = {
    'alpha': '(0, inf)',
    'beta': '(0, inf)',
    'a': '[0, inf)',
    'b': '(0, inf)',
}


def logpdf(x, alpha, beta, a, b):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [alpha, beta, a, b]))


def pdf(x, alpha, beta, a, b):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, alpha, beta, a, b))


def logcdf(x, alpha, beta, a, b):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [alpha, beta, a, b]))


def cdf(x, alpha, beta, a, b):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, alpha, beta, a, b))


def logsf(x, alpha, beta, a, b):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [alpha, beta, a, b]))


def sf(x, alpha, beta, a, b):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, alpha, beta, a, b))


def loghazard(x, alpha, beta, a, b):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [alpha, beta, a, b]))


def hazard(x, alpha, beta, a, b):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, alpha, beta, a, b))


def cumulative_hazard(x, alpha, beta, a, b):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, alpha, beta, a, b)


def ppf(q, alpha, beta, a, b):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [alpha, beta, a, b])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, alpha, beta, a, b):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [alpha, beta, a, b])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, alpha, beta, a, b, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [alpha, beta, a, b]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(alpha, beta, a, b):
    return a, b


def _logpdf(x, alpha, beta, a, b):
    # The log of the density.
    c1 = -loggamma(alpha)
    t1 = b - x
    t2 = -np.log(t1)
    c2 = 1 / beta
    t3 = -a + x
    t1 = t3 / t1
    t3 = np.log(t3)
    t4 = alpha * log_of_product(c2 * t1, -np.log(beta) + t3 + t2)
    t1 = -c2 * t1
    t3 = (np.log(np.abs(a - b)) + c1) + t2 + t4 + t1 - t3
    return unless_swamped(t3, np.abs(c1) + np.abs(t1) + np.abs(t4))


def _logcdf(x, alpha, beta, a, b):
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = -a + x
    t2 = b - x
    t2 = log_of_product(t1 / t2 / beta, -np.log(beta) + np.log(t1) - np.log(t2))
    t1 = log_gamma_q(alpha, t2)
    # The log of the cdf.
    t2 = log_gamma_p(alpha, t2)
    # The log of the cdf, from the smaller tail.
    t2 = np.where(t1 < -0.6931471805599453, log1mexp(t1), np.where(t2 < -0.01, t2, np.nan))
    return t2


def _logsf(x, alpha, beta, a, b):
    # The log of the cdf.
    t1 = -a + x
    t2 = b - x
    t2 = log_of_product(t1 / t2 / beta, -np.log(beta) + np.log(t1) - np.log(t2))
    t1 = log_gamma_p(alpha, t2)
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = log_gamma_q(alpha, t2)
    # The log of the survival function, from the smaller tail.
    t2 = np.where(t1 < -0.6931471805599453, log1mexp(t1), np.where(t2 < -0.01, t2, np.nan))
    return t2


def _loghazard(x, alpha, beta, a, b):
    # The log of the hazard.
    c1 = -loggamma(alpha)
    t1 = b - x
    t2 = -np.log(t1)
    t3 = -a + x
    t4 = np.log(t3)
    t1 = log_of_product(t3 / t1 / beta, -np.log(beta) + t4 + t2)
    t3 = alpha * t1
    t1 = -log_scaled_gamma_q(alpha, t1)
    t1 = unless_swamped((np.log(np.abs(a - b)) + c1) + t2 + t3 - t4 + t1, np.abs(c1) + np.abs(t3) + np.abs(t1))
    return t1


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, beta, a, b):
    # What the sums need of the parameters alone.
    c1 = -a

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = b - x
        s1 = total(np.log(t1))
        t2 = c1 + x
        t1 = 1 / t1
        s2 = total(t2, t1)
        s3 = total(np.log(t2))
        # Sums over the data, for the gradient.
        t3 = 1 / t2
        s4 = total(t3)
        s5 = total(t1)
        t4 = t1 * t1
        s6 = total(t2, t4)
        # Sums over the data, for the Hessian.
        s7 = total(t3, t3)
        s8 = total(t4)
        s9 = total(t2, t1 * t4)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The value, from the sums.
    c2 = a - b
    c3 = np.abs(c2)
    c4 = np.log(c3)
    c5 = loggamma(alpha)
    c6 = np.log(beta)
    c7 = 1 / beta
    c8 = alpha - 1.0
    c9 = ((c4 - c5) - alpha * c6) * s0 + (-1.0 - alpha) * s1 - c7 * s2 + c8 * s3
    # The gradient, from the sums.
    c10 = c7 * c7
    c11 = 1 / c3
    c12 = np.sign(c2)
    c13 = c11 * c12 * s0
    c14 = 1.0 + alpha
    # The Hessian, from the sums.
    c15 = c12 * (c12 * (c11 * c11)) * s0
    c16 = -c15
    # The size of the value's terms, from the sums.
    c17 = np.abs(alpha)
    c18 = 1.0 + c17
    c19 = ((np.abs(c4) + np.abs(c5)) + c17 * np.abs(c6)) * np.abs(s0) + c18 * np.abs(s1) + np.abs(c7) * np.abs(s2) + c18 * np.abs(s3)
    return (
        c9,
        s3 + (-c6 - digamma(alpha)) * s0 - s1,
        -alpha * c7 * s0 + c10 * s2,
        c13 - c8 * s4 + c7 * s5,
        -c13 + c7 * s6 - c14 * s5,
        -trigamma(alpha) * s0,
        -c7 * s0,
        -s4,
        -s5,
        alpha * c10 * s0 - 2.0 * (c7 * c10 * s2),
        -c10 * s5,
        -c10 * s6,
        c16 - c8 * s7,
        c15 - c7 * s8,
        c16 - 2.0 * (c7 * s9) + c14 * s8,
        c19,
    )


def _logcdf_kernel(rows, alpha, beta, a, b):
    # What the sums need of the parameters alone.
    c1 = -np.log(beta)
    c2 = -a
    c3 = -digamma(alpha)
    c4 = 1 / beta
    c5 = -c4

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c2 + x
        t2 = b - x
        t3 = c1 + np.log(t1) - np.log(t2)
        _results_1 = gamma_tails(alpha, t3)
        t4 = _results_1[0]
        s0 = total(t4)
        # Sums over the data, for the gradient.
        t5 = _results_1[1]
        s1 = total(t5)
        t4 = gamma_p_slope(alpha, t3, t4)
        s2 = total(t4)
        t1 = 1 / t1
        t6 = t1 * t4
        s3 = total(t6)
        t2 = 1 / t2
        t7 = t2 * t4
        s4 = total(t7)
        # Sums over the data, for the Hessian.
        s5 = total(_results_1[2])
        t5 = (c3 + t3) * t4 - t5 * t4
        s6 = total(t5)
        s7 = total(t1, t5)
        s8 = total(t2, t5)
        t3 = t4 * (alpha - np.exp(t3))
        t5 = c5 * t3 + c4 * (t4 * t4)
        s9 = total(t5)
        s10 = total(t1, t5)
        s11 = total(t2, t5)
        t6 = -t1 * t3 + t4 * t6
        s12 = total(t1, t6)
        s13 = total(t1 * t1, t4)
        s14 = total(t2, t6)
        s15 = total(t2, -t2 * t3 + t4 * t7)
        s16 = total(t2 * t2, t4)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16] = rows(block)
    return (
        s0,
        s1,
        -c4 * s2,
        -s3,
        -s4,
        s5,
        -c4 * s6,
        -s7,
        -s8,
        c4 * c4 * s2 - c4 * s9,
        -s10,
        -s11,
        -s12 - s13,
        -s14,
        -s15 + s16,
        np.abs(s0),
    )


def _logsf_kernel(rows, alpha, beta, a, b):
    # What the sums need of the parameters alone.
    c1 = -a
    c2 = -np.log(beta)
    c3 = -digamma(alpha)
    c4 = 1 / beta
    c5 = -c4
    c6 = -alpha * c4
    c7 = -alpha

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 + x
        t2 = b - x
        t3 = 1 / t2
        s0 = total(t1, t3)
        t2 = c2 + np.log(t1) - np.log(t2)
        _results_1 = gamma_tails(alpha, t2)
        t4 = _results_1[6]
        s1 = total(t4)
        # Sums over the data, for the gradient.
        t5 = _results_1[4]
        s2 = total(t5)
        t6 = np.exp(t2)
        t4 = gamma_q_slope(alpha, t2, t4)
        t7 = t6 - t4
        s3 = total(t7)
        s4 = total(t3)
        t8 = 1 / t1
        t9 = t8 * t7
        s5 = total(t9)
        t10 = t3 * t3
        s6 = total(t1, t10)
        t11 = t3 * t7
        s7 = total(t11)
        # Sums over the data, for the Hessian.
        s8 = total(_results_1[5])
        t5 = (c3 + t2) * t4 - t5 * t4
        s9 = total(t5)
        s10 = total(t8, t5)
        s11 = total(t3, t5)
        t5 = c5 * t6 - (c6 * t4 + c4 * (t4 * t7))
        s12 = total(t5)
        s13 = total(t8, t5)
        s14 = total(t3, t5)
        t9 = -t8 * t6 - (c7 * (t8 * t4) + t4 * t9)
        s15 = total(t8, t9)
        s16 = total(t8 * t8, t7)
        s17 = total(t10)
        s18 = total(t3, t9)
        s19 = total(t1, t3 * t10)
        s20 = total(t3, -t3 * t6 - (c7 * (t3 * t4) + t4 * t11))
        s21 = total(t10, t7)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21] = rows(block)
    # The gradient, from the sums.
    c8 = c4 * c4
    return (
        s1 - c4 * s0,
        s2,
        c8 * s0 - c4 * s3,
        -s5 + c4 * s4,
        c4 * s6 - s7,
        s8,
        c4 * s9,
        s10,
        s11,
        -2.0 * (c4 * c8 * s0) - c4 * s12 + c8 * s3,
        -s13 - c8 * s4,
        -c8 * s6 - s14,
        -s15 - s16,
        -c4 * s17 - s18,
        -2.0 * (c4 * s19) - s20 + s21,
        np.abs(s1) + np.abs(s0) * np.abs(c4),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, beta, a, b):
    # The parts of the formula that are long, or are used twice.
    t1 = beta ** -1
    t2 = (b - x) ** -1
    t3 = (x - a)
    t4 = -b
    t5 = mp.power(t1 * t2 * t3, alpha) * t3 ** -1 * (x + t4) ** -1 * mp.gamma(alpha) ** -1 * (a + t4) * mp.exp(-t1 * t2 * t3)
    return t5


def _exact_logcdf(mp, x, alpha, beta, a, b):
    # The parts of the formula that are long, or are used twice.
    t1 = -mp.gamma(alpha) ** -1 * mp.uppergamma(alpha, beta ** -1 * (b - x) ** -1 * (x - a))
    return mp.added(1, t1)


def _exact_logsf(mp, x, alpha, beta, a, b):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.gamma(alpha) ** -1 * mp.uppergamma(alpha, beta ** -1 * (b - x) ** -1 * (x - a))
    return t1


def _exact_loghazard(mp, x, alpha, beta, a, b):
    # The parts of the formula that are long, or are used twice.
    t1 = beta ** -1
    t2 = (b - x) ** -1
    t3 = (x - a)
    t4 = t1 * t2 * t3
    t5 = -b
    t6 = mp.power(t4, alpha) * t3 ** -1 * (x + t5) ** -1 * mp.uppergamma(alpha, t4) ** -1 * (a + t5) * mp.exp(-t1 * t2 * t3)
    return t6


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
