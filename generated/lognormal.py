"""A lifetime distribution, as DECLARATION states it.

    S(x) = erfc(sqrt(2)*(-mu + log(x))/(2*sigma))/2
    f(x) = sqrt(2)*exp(-(-mu + log(x))**2/(2*sigma**2))/(2*sqrt(pi)*sigma*x)
    mu in (-inf, inf), sigma in (0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import log1mexp, unless_swamped
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.special import erfc_hazard, log_erfcx, log_half_erfc
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'lognormal',
    'survival': 'erfc((log(x) - mu)/(sqrt(2)*sigma))/2',
    'parameters': {'mu': '(-inf, inf)', 'sigma': '(0, inf)'},
}
PARAMETERS = {'mu': '(-inf, inf)', 'sigma': '(0, inf)'}


def logpdf(x, mu, sigma):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [mu, sigma]))


def pdf(x, mu, sigma):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, mu, sigma))


def logcdf(x, mu, sigma):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [mu, sigma]))


def cdf(x, mu, sigma):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, mu, sigma))


def logsf(x, mu, sigma):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [mu, sigma]))


def sf(x, mu, sigma):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, mu, sigma))


def loghazard(x, mu, sigma):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [mu, sigma]))


def hazard(x, mu, sigma):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, mu, sigma))


def cumulative_hazard(x, mu, sigma):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, mu, sigma)


def ppf(q, mu, sigma):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [mu, sigma])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, mu, sigma):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [mu, sigma])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, mu, sigma, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [mu, sigma]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(mu, sigma):
    return 0.0, np.inf


def _logpdf(x, mu, sigma):
    # The log of the density.
    t1 = -np.log(x)
    t2 = -0.5 * np.square((mu + t1) / sigma)
    t1 = (-np.log(sigma) - 0.9189385332046727) + t1 + t2
    return unless_swamped(t1, np.abs(t2))


def _logcdf(x, mu, sigma):
    # The log of the survival function.
    c1 = 1 / sigma
    t1 = mu - np.log(x)
    t2 = log_half_erfc(-0.7071067811865476 * c1 * t1)
    # The log of the cdf.
    t1 = log_half_erfc(0.7071067811865476 * c1 * t1)
    # The log of the cdf, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _logsf(x, mu, sigma):
    # The log of the cdf.
    c1 = 1 / sigma
    t1 = mu - np.log(x)
    t2 = log_half_erfc(0.7071067811865476 * c1 * t1)
    # The log of the survival function.
    t1 = log_half_erfc(-0.7071067811865476 * c1 * t1)
    # The log of the survival function, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _loghazard(x, mu, sigma):
    # The log of the cdf.
    c1 = 1 / sigma
    t1 = -np.log(x)
    t2 = mu + t1
    t3 = log_half_erfc(0.7071067811865476 * c1 * t2)
    # The log of the density.
    c2 = -np.log(sigma)
    t4 = -0.5 * np.square(c1 * t2)
    t5 = (c2 - 0.9189385332046727) + t1 + t4
    # The log of the survival function.
    t6 = -0.7071067811865476 * c1 * t2
    t7 = log_half_erfc(t6)
    # The log of the hazard.
    t8 = t3 < -0.6931471805599453
    t7 = unless_swamped(t5, np.abs(t4)) - np.where(t8, log1mexp(t3), t7)
    t3 = 1 / np.square(t6)
    t2 = t3 * (-0.5 + t3 * (0.625 - 1.5416666666666667 * t3)) - np.log(-1.2533141373155003 * c1 * t2)
    t6 = -np.where(t6 > 100.0, t2, log_erfcx(t6))
    t6 = unless_swamped((c2 - 0.22579135264472744) + t1 + t6, np.abs(t6))
    return np.where(t8, t7, t6)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, mu, sigma):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t1 = mu - t1
        s2 = total(np.square(c1 * t1))
        # Sums over the data, for the gradient.
        s3 = total(t1)
        s4 = total(t1, t1)
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c2 = np.log(sigma)
    # The gradient, from the sums.
    c3 = c1 * c1
    c4 = c1 * c3
    # The Hessian, from the sums.
    c5 = c3 * s0
    # The size of the value's terms, from the sums.
    c6 = (np.abs(c2) + 0.9189385332046727) * np.abs(s0) + np.abs(s1) + 0.5 * np.abs(s2)
    return (
        (-c2 - 0.9189385332046727) * s0 - s1 - 0.5 * s2,
        -c3 * s3,
        -c1 * s0 + c4 * s4,
        -c5,
        2.0 * (c4 * s3),
        c5 + (-c3 * c3 - 2.0 * (c1 * c4)) * s4,
        c6,
    )


def _logcdf_kernel(rows, mu, sigma):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma
    c2 = 0.7071067811865476 * c1
    c3 = -1.4142135623730951 * c1

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = mu - once(1, lambda: np.log(x))
        t2 = c2 * t1
        s0 = total(log_half_erfc(t2))
        # Sums over the data, for the gradient.
        t2 = erfc_hazard(t2)
        s1 = total(t2)
        s2 = total(t1, t2)
        # Sums over the data, for the Hessian.
        t2 = t2 * (t2 + c3 * t1)
        s3 = total(t2)
        t2 = t1 * t2
        s4 = total(t2)
        s5 = total(t1, t2)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    # The gradient, from the sums.
    c4 = c1 * c1
    # The Hessian, from the sums.
    c5 = c1 * c4
    c6 = 0.5000000000000001 * (c5 * s4) + 0.7071067811865476 * (c4 * s1)
    c7 = -0.5000000000000001 * (c4 * c4 * s5) - 1.4142135623730951 * (c5 * s2)
    return (
        s0,
        -0.7071067811865476 * (c1 * s1),
        0.7071067811865476 * (c4 * s2),
        -0.5000000000000001 * (c4 * s3),
        c6,
        c7,
        np.abs(s0),
    )


def _logsf_kernel(rows, mu, sigma):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma
    c2 = -0.7071067811865476 * c1
    c3 = 1.4142135623730951 * c1

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = mu - once(1, lambda: np.log(x))
        t2 = c2 * t1
        s0 = total(log_half_erfc(t2))
        # Sums over the data, for the gradient.
        t2 = erfc_hazard(t2)
        s1 = total(t2)
        s2 = total(t1, t2)
        # Sums over the data, for the Hessian.
        t2 = t2 * (c3 * t1 + t2)
        s3 = total(t2)
        t2 = t1 * t2
        s4 = total(t2)
        s5 = total(t1, t2)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    # The gradient, from the sums.
    c4 = c1 * c1
    # The Hessian, from the sums.
    c5 = c1 * c4
    c6 = 0.5000000000000001 * (c5 * s4) - 0.7071067811865476 * (c4 * s1)
    c7 = -0.5000000000000001 * (c4 * c4 * s5) + 1.4142135623730951 * (c5 * s2)
    return (
        s0,
        0.7071067811865476 * (c1 * s1),
        -0.7071067811865476 * (c4 * s2),
        -0.5000000000000001 * (c4 * s3),
        c6,
        c7,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, mu, sigma):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * mp.added(-mu, mp.log(x)) ** 2)
    t2 = mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(mp.pi, mp.mpf(-1) / 2) * sigma ** -1 * x ** -1 * t1
    return t2


def _exact_logcdf(mp, x, mu, sigma):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.mpf(-1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * sigma ** -1 * mp.added(-mu, mp.log(x))
    return mp.mpf(1) / 2 * mp.erfc(t1)


def _exact_logsf(mp, x, mu, sigma):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * sigma ** -1 * mp.added(-mu, mp.log(x))
    return mp.mpf(1) / 2 * mp.erfc(t1)


def _exact_loghazard(mp, x, mu, sigma):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.context.power(2, mp.mpf(1) / 2)
    t2 = sigma ** -1
    t3 = mp.added(-mu, mp.log(x))
    t4 = t1 * mp.context.power(mp.pi, mp.mpf(-1) / 2) * t2 * x ** -1 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3) ** -1 * mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * t3 ** 2)
    return t4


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
