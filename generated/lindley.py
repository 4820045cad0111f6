"""A lifetime distribution, as DECLARATION states it.

    S(x) = (theta*x/(theta + 1) + 1)*exp(-theta*x)
    f(x) = theta**2*(x + 1)*exp(-theta*x)/(theta + 1)
    theta in (0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log_erlang_ratio,
    log_exprel,
    log_exprel_curvature,
    log_exprel_slope,
    log_unless_extreme,
    shift,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'lindley',
    'survival': '(1 + theta*x/(1 + theta))*exp(-theta*x)',
    'parameters': {'theta': '(0, inf)'},
}
PARAMETERS = {'theta': '(0, inf)'}


def logpdf(x, theta):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [theta]))


def pdf(x, theta):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, theta))


def logcdf(x, theta):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [theta]))


def cdf(x, theta):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, theta))


def logsf(x, theta):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [theta]))


def sf(x, theta):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, theta))


def loghazard(x, theta):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [theta]))


def hazard(x, theta):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, theta))


def cumulative_hazard(x, theta):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, theta)


def ppf(q, theta):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [theta])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, theta):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [theta])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, theta, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [theta]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(theta):
    return 0.0, np.inf


def _logpdf(x, theta):
    # The log of the density.
    t1 = -theta * x
    t2 = (2.0 * np.log(theta) - np.log(1.0 + theta)) + np.log(1.0 + x) + t1
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, theta):
    # The log of the survival function.
    c1 = 1.0 + theta
    t1 = -theta * x
    t2 = np.log(1.0 + theta / c1 * x) + t1
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = unless_swamped(t2, np.abs(t1))
    # The log of the cdf.
    t3 = log_erlang_ratio(2.0, theta * x)
    t1 = log_exprel(t1)
    t4 = shift(t3, t1)
    t5 = -t4
    t5 = t4 + log_unless_extreme(x * np.exp(t3 + t5) + np.exp(t1 + t5))
    t1 = (2.0 * np.log(theta) - np.log(c1)) + np.log(x) + t5
    # The log of the cdf, or NaN where it has lost its digits.
    t5 = unless_swamped(t1, np.abs(t5))
    # The log of the cdf, from the smaller tail.
    t5 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t5 < -0.01, t5, np.nan))
    return t5


def _logsf(x, theta):
    # The log of the cdf.
    c1 = 1.0 + theta
    t1 = log_erlang_ratio(2.0, theta * x)
    t2 = -theta * x
    t3 = log_exprel(t2)
    t4 = shift(t1, t3)
    t5 = -t4
    t5 = t4 + log_unless_extreme(x * np.exp(t1 + t5) + np.exp(t3 + t5))
    t3 = (2.0 * np.log(theta) - np.log(c1)) + np.log(x) + t5
    # The log of the cdf, or NaN where it has lost its digits.
    t5 = unless_swamped(t3, np.abs(t5))
    # The log of the survival function.
    t3 = np.log(1.0 + theta / c1 * x) + t2
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = unless_swamped(t3, np.abs(t2))
    # The log of the survival function, from the smaller tail.
    t2 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t2 < -0.01, t2, np.nan))
    return t2


def _loghazard(x, theta):
    # The log of the hazard.
    c1 = 1.0 + theta
    t1 = (2.0 * np.log(theta) - np.log(c1)) + np.log(1.0 + x) - np.log(1.0 + theta / c1 * x)
    return t1


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(1.0 + x)))
        s2 = total(x)
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    # The value, from the sums.
    c1 = np.log(theta)
    c2 = 1.0 + theta
    c3 = np.log(c2)
    # The gradient, from the sums.
    c4 = 1 / theta
    c5 = 1 / c2
    # The size of the value's terms, from the sums.
    c6 = (2.0 * np.abs(c1) + np.abs(c3)) * np.abs(s0) + np.abs(s1) + np.abs(theta) * np.abs(s2)
    return (
        (2.0 * c1 - c3) * s0 + s1 - theta * s2,
        (2.0 * c4 - c5) * s0 - s2,
        (c5 * c5 - 2.0 * (c4 * c4)) * s0,
        c6,
    )


def _logcdf_kernel(rows, theta):
    # What the sums need of the parameters alone.
    c1 = -theta

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = theta * x
        t2 = log_erlang_ratio(2.0, t1)
        t3 = c1 * x
        t4 = log_exprel(t3)
        t5 = shift(t2, t4)
        s2 = total(t5)
        t5 = -t5
        t6 = np.exp(t2 + t5)
        t5 = np.exp(t4 + t5)
        t4 = x * t6 + t5
        s3 = total(log_unless_extreme(t4))
        # Sums over the data, for the gradient.
        t7 = log_exprel_slope(t3)
        t4 = 1 / t4
        t8 = t5 * t4
        s4 = total(x, t7 * t8)
        t9 = log_erlang_ratio(3.0, t1)
        t2 = np.exp(t9 - t2)
        t10 = x * t4
        t11 = t6 * t10
        s5 = total(x, t2 * t11)
        # Sums over the data, for the Hessian.
        t12 = x * t2
        t6 = t6 * t12
        t7 = x * t7
        t5 = t5 * t7
        t13 = -2.0 * (x * t6) - t5
        s6 = total(t13, t4 * (t4 * t13))
        s7 = total(t7, t4 * t5)
        s8 = total(t12, t6 * t10)
        s9 = total(x, t8 * (x * log_exprel_curvature(t3)))
        t12 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t1) - t9)) + 2.0 * t12
        s10 = total(x, t11 * (t2 * t12))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10] = rows(block)
    # The value, from the sums.
    c2 = np.log(theta)
    c3 = 1.0 + theta
    c4 = np.log(c3)
    # The gradient, from the sums.
    c5 = 1 / theta
    c6 = 1 / c3
    # The Hessian, from the sums.
    c7 = (c6 * c6 - 2.0 * (c5 * c5)) * s0 - s6 + s7 + 4.0 * s8 + s9 - 2.0 * s10
    # The size of the value's terms, from the sums.
    c8 = (2.0 * np.abs(c2) + np.abs(c4)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        (2.0 * c2 - c4) * s0 + s1 + s2 + s3,
        (2.0 * c5 - c6) * s0 - s4 - 2.0 * s5,
        c7,
        c8,
    )


def _logsf_kernel(rows, theta):
    # What the sums need of the parameters alone.
    c1 = 1 / (1.0 + theta)
    c2 = theta * c1

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = 1.0 + c2 * x
        s0 = total(np.log(t1))
        s1 = total(x)
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t2 = x * t1
        s2 = total(t2)
        # Sums over the data, for the Hessian.
        s3 = total(x, t1 * t2)
        return [s0, s1, s2, s3]

    [s0, s1, s2, s3] = rows(block)
    # The gradient, from the sums.
    c3 = c1 * c1
    c4 = c1 - theta * c3
    # The Hessian, from the sums.
    c5 = -s3 * (c4 * c4) + s2 * (2.0 * (theta * (c1 * c3)) - 2.0 * c3)
    return (
        s0 - theta * s1,
        -s1 + s2 * c4,
        c5,
        np.abs(s0) + np.abs(s1) * np.abs(theta),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = theta ** 2 * (1 + theta) ** -1 * (1 + x) * mp.exp(-theta * x)
    return t1


def _exact_logcdf(mp, x, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -(1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x))
    return t1


def _exact_logsf(mp, x, theta):
    return (1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x)


def _exact_loghazard(mp, x, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    return theta ** 2 * t1 * (1 + theta * x * t1) ** -1 * (1 + x)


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
