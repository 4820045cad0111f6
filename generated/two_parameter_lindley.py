"""A lifetime distribution, as DECLARATION states it.

    S(x) = (alpha*theta*x/(alpha + theta) + 1)*exp(-theta*x)
    f(x) = theta**2*(alpha*x + 1)*exp(-theta*x)/(alpha + theta)
    theta in (0, inf), alpha in [0, inf)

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
    'name': 'two_parameter_lindley',
    'survival': '(1 + alpha*theta*x/(theta + alpha))*exp(-theta*x)',
    'parameters': {'theta': '(0, inf)', 'alpha': '[0, inf)'},
}
PARAMETERS = {'theta': '(0, inf)', 'alpha': '[0, inf)'}


def logpdf(x, theta, alpha):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [theta, alpha]))


def pdf(x, theta, alpha):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, theta, alpha))


def logcdf(x, theta, alpha):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [theta, alpha]))


def cdf(x, theta, alpha):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, theta, alpha))


def logsf(x, theta, alpha):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [theta, alpha]))


def sf(x, theta, alpha):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, theta, alpha))


def loghazard(x, theta, alpha):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [theta, alpha]))


def hazard(x, theta, alpha):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, theta, alpha))


def cumulative_hazard(x, theta, alpha):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, theta, alpha)


def ppf(q, theta, alpha):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [theta, alpha])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, theta, alpha):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [theta, alpha])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, theta, alpha, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [theta, alpha]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(theta, alpha):
    return 0.0, np.inf


def _logpdf(x, theta, alpha):
    # The log of the density.
    t1 = -theta * x
    t2 = (2.0 * np.log(theta) - np.log(theta + alpha)) + np.log(1.0 + alpha * x) + t1
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, theta, alpha):
    # The log of the survival function.
    c1 = theta + alpha
    t1 = -theta * x
    t2 = np.log(1.0 + theta * alpha / c1 * x) + t1
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = unless_swamped(t2, np.abs(t1))
    # The log of the cdf.
    t3 = log_erlang_ratio(2.0, theta * x)
    t1 = log_exprel(t1)
    t4 = shift(t3, t1)
    t5 = -t4
    t5 = log_unless_extreme(alpha * (x * np.exp(t3 + t5)) + np.exp(t1 + t5))
    t5 = t4 + t5
    t4 = (2.0 * np.log(theta) - np.log(c1)) + np.log(x) + t5
    # The log of the cdf, or NaN where it has lost its digits.
    t5 = unless_swamped(t4, np.abs(t5))
    # The log of the cdf, from the smaller tail.
    t5 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t5 < -0.01, t5, np.nan))
    return t5


def _logsf(x, theta, alpha):
    # The log of the cdf.
    c1 = theta + alpha
    t1 = log_erlang_ratio(2.0, theta * x)
    t2 = -theta * x
    t3 = log_exprel(t2)
    t4 = shift(t1, t3)
    t5 = -t4
    t5 = log_unless_extreme(alpha * (x * np.exp(t1 + t5)) + np.exp(t3 + t5))
    t5 = t4 + t5
    t4 = (2.0 * np.log(theta) - np.log(c1)) + np.log(x) + t5
    # The log of the cdf, or NaN where it has lost its digits.
    t5 = unless_swamped(t4, np.abs(t5))
    # The log of the survival function.
    t4 = np.log(1.0 + theta * alpha / c1 * x) + t2
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = unless_swamped(t4, np.abs(t2))
    # The log of the survival function, from the smaller tail.
    t2 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t2 < -0.01, t2, np.nan))
    return t2


def _loghazard(x, theta, alpha):
    # The log of the hazard.
    c1 = theta + alpha
    t1 = (2.0 * np.log(theta) - np.log(c1)) + np.log(1.0 + alpha * x) - np.log(1.0 + theta * alpha / c1 * x)
    return t1


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, theta, alpha):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = 1.0 + alpha * x
        s1 = total(np.log(t1))
        s2 = total(x)
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t2 = x * t1
        s3 = total(t2)
        # Sums over the data, for the Hessian.
        s4 = total(x, t1 * t2)
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c1 = np.log(theta)
    c2 = theta + alpha
    c3 = np.log(c2)
    # The gradient, from the sums.
    c4 = 1 / theta
    c5 = 1 / c2
    # The Hessian, from the sums.
    c6 = c5 * c5
    c7 = c6 * s0
    # The size of the value's terms, from the sums.
    c8 = (2.0 * np.abs(c1) + np.abs(c3)) * np.abs(s0) + np.abs(s1) + np.abs(theta) * np.abs(s2)
    return (
        (2.0 * c1 - c3) * s0 + s1 - theta * s2,
        (2.0 * c4 - c5) * s0 - s2,
        s3 - c5 * s0,
        (c6 - 2.0 * (c4 * c4)) * s0,
        c7,
        c7 - s4,
        c8,
    )


def _logcdf_kernel(rows, theta, alpha):
    # What the sums need of the parameters alone.
    c1 = -theta
    c2 = -2.0 * alpha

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
        t7 = x * t6
        t5 = np.exp(t4 + t5)
        t4 = alpha * t7 + t5
        s3 = total(log_unless_extreme(t4))
        # Sums over the data, for the gradient.
        t8 = log_exprel_slope(t3)
        t4 = 1 / t4
        t9 = t5 * t4
        s4 = total(x, t8 * t9)
        t10 = log_erlang_ratio(3.0, t1)
        t2 = np.exp(t10 - t2)
        t11 = x * t4
        t12 = t6 * t11
        s5 = total(x, t2 * t12)
        t13 = t7 * t4
        s6 = total(t13)
        # Sums over the data, for the Hessian.
        t14 = x * t2
        t6 = t6 * t14
        t15 = x * t6
        t8 = x * t8
        t5 = t5 * t8
        t16 = c2 * t15 - t5
        t17 = t4 * (t4 * t16)
        s7 = total(t16, t17)
        s8 = total(t8, t4 * t5)
        s9 = total(t14, t6 * t11)
        s10 = total(x, t9 * (x * log_exprel_curvature(t3)))
        t14 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t1) - t10)) + 2.0 * t14
        s11 = total(x, t12 * (t2 * t14))
        s12 = total(t7, t17)
        s13 = total(t4, t15)
        s14 = total(t7, t4 * t13)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14] = rows(block)
    # The value, from the sums.
    c3 = np.log(theta)
    c4 = theta + alpha
    c5 = np.log(c4)
    # The gradient, from the sums.
    c6 = 1 / theta
    c7 = 1 / c4
    # The Hessian, from the sums.
    c8 = c7 * c7
    c9 = (c8 - 2.0 * (c6 * c6)) * s0 - s7 + s8 + 4.0 * (alpha * s9) + s10 - 2.0 * (alpha * s11)
    c10 = c8 * s0
    # The size of the value's terms, from the sums.
    c11 = (2.0 * np.abs(c3) + np.abs(c5)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        (2.0 * c3 - c5) * s0 + s1 + s2 + s3,
        (2.0 * c6 - c7) * s0 - s4 - 2.0 * (alpha * s5),
        -c7 * s0 + s6,
        c9,
        c10 - s12 - 2.0 * s13,
        c10 - s14,
        c11,
    )


def _logsf_kernel(rows, theta, alpha):
    # What the sums need of the parameters alone.
    c1 = theta * alpha
    c2 = 1 / (theta + alpha)
    c3 = c1 * c2

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = 1.0 + c3 * x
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
    c4 = c2 * c2
    c5 = -c1 * c4
    c6 = alpha * c2 + c5
    c7 = theta * c2 + c5
    # The Hessian, from the sums.
    c8 = 2.0 * (c1 * (c2 * c4))
    c9 = alpha * c4
    c10 = theta * c4
    return (
        s0 - theta * s1,
        -s1 + s2 * c6,
        s2 * c7,
        -s3 * (c6 * c6) + s2 * (c8 - 2.0 * c9),
        -s3 * (c6 * c7) + s2 * (c2 - c9 - c10 + c8),
        -s3 * (c7 * c7) + s2 * (c8 - 2.0 * c10),
        np.abs(s0) + np.abs(s1) * np.abs(theta),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, theta, alpha):
    # The parts of the formula that are long, or are used twice.
    t1 = theta ** 2 * (alpha + theta) ** -1 * (1 + alpha * x) * mp.exp(-theta * x)
    return t1


def _exact_logcdf(mp, x, theta, alpha):
    # The parts of the formula that are long, or are used twice.
    t1 = -(1 + alpha * theta * x * (alpha + theta) ** -1) * mp.exp(-theta * x)
    return mp.added(1, t1)


def _exact_logsf(mp, x, theta, alpha):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + alpha * theta * x * (alpha + theta) ** -1) * mp.exp(-theta * x)
    return t1


def _exact_loghazard(mp, x, theta, alpha):
    # The parts of the formula that are long, or are used twice.
    t1 = (alpha + theta) ** -1
    t2 = theta ** 2 * (1 + alpha * theta * x * t1) ** -1 * t1 * (1 + alpha * x)
    return t2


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
