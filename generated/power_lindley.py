"""A lifetime distribution, as DECLARATION states it.

    S(x) = (beta*x**alpha/(beta + 1) + 1)*exp(-beta*x**alpha)
    f(x) = alpha*beta**2*x**(alpha - 1)*(x**alpha + 1)*exp(-beta*x**alpha)/(beta + 1)
    alpha in (0, inf), beta in (0, inf)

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
    'name': 'power_lindley',
    'survival': '(1 + beta*x**alpha/(1 + beta))*exp(-beta*x**alpha)',
    'parameters': {'alpha': '(0, inf)', 'beta': '(0, inf)'},
}
PARAMETERS = {'alpha': '(0, inf)', 'beta': '(0, inf)'}


def logpdf(x, alpha, beta):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [alpha, beta]))


def pdf(x, alpha, beta):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, alpha, beta))


def logcdf(x, alpha, beta):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [alpha, beta]))


def cdf(x, alpha, beta):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, alpha, beta))


def logsf(x, alpha, beta):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [alpha, beta]))


def sf(x, alpha, beta):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, alpha, beta))


def loghazard(x, alpha, beta):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [alpha, beta]))


def hazard(x, alpha, beta):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, alpha, beta))


def cumulative_hazard(x, alpha, beta):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, alpha, beta)


def ppf(q, alpha, beta):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [alpha, beta])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, alpha, beta):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [alpha, beta])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, alpha, beta, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [alpha, beta]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(alpha, beta):
    return 0.0, np.inf


def _logpdf(x, alpha, beta):
    # The log of the density.
    t1 = np.log(x)
    t2 = alpha * t1
    t3 = shift(0.0, t2)
    t4 = -t3
    t4 = t3 + log_unless_extreme(np.exp(t4) + np.exp(t2 + t4))
    t3 = -beta * np.exp(t2)
    t1 = (np.log(alpha) + 2.0 * np.log(beta) - np.log(1.0 + beta)) + t4 + t3 + (alpha - 1.0) * t1
    return unless_swamped(t1, np.abs(t3) + np.abs(t2) + np.abs(t4))


def _logcdf(x, alpha, beta):
    # The log of the survival function.
    t1 = np.log(x)
    t2 = alpha * t1
    t3 = shift(0.0, t2)
    t4 = -t3
    c1 = 1.0 + beta
    t4 = t3 + log_unless_extreme(np.exp(t4) + beta / c1 * np.exp(t2 + t4))
    t3 = np.exp(t2)
    t5 = -beta * t3
    t6 = t4 + t5
    # The log of the survival function, or NaN where it has lost its digits.
    t4 = unless_swamped(t6, np.abs(t4) + np.abs(t5))
    # The log of the cdf.
    c2 = np.log(beta)
    c3 = 2.0 * c2
    t3 = beta * t3
    t3 = np.where(t3 > 1000.0, -(c3 + 2.0 * alpha * t1), log_erlang_ratio(2.0, t3))
    t1 = np.abs(t2)
    t3 = unless_swamped(t2 + t3, t1 + np.abs(t3))
    t5 = np.where(t5 < -40.0, -(c2 + t2), log_exprel(t5))
    t6 = shift(t3, t5)
    t7 = -t6
    t7 = t6 + log_unless_extreme(np.exp(t3 + t7) + np.exp(t5 + t7))
    t2 = (c3 - np.log(c1)) + t2 + t7
    # The log of the cdf, or NaN where it has lost its digits.
    t7 = unless_swamped(t2, t1 + np.abs(t7))
    # The log of the cdf, from the smaller tail.
    t7 = np.where(t4 < -0.6931471805599453, log1mexp(t4), np.where(t7 < -0.01, t7, np.nan))
    return t7


def _logsf(x, alpha, beta):
    # The log of the cdf.
    c1 = np.log(beta)
    c2 = 2.0 * c1
    c3 = 1.0 + beta
    t1 = np.log(x)
    t2 = alpha * t1
    t3 = np.exp(t2)
    t4 = beta * t3
    t4 = np.where(t4 > 1000.0, -(c2 + 2.0 * alpha * t1), log_erlang_ratio(2.0, t4))
    t1 = np.abs(t2)
    t4 = unless_swamped(t2 + t4, t1 + np.abs(t4))
    t3 = -beta * t3
    t5 = np.where(t3 < -40.0, -(c1 + t2), log_exprel(t3))
    t6 = shift(t4, t5)
    t7 = -t6
    t7 = t6 + log_unless_extreme(np.exp(t4 + t7) + np.exp(t5 + t7))
    t5 = (c2 - np.log(c3)) + t2 + t7
    # The log of the cdf, or NaN where it has lost its digits.
    t7 = unless_swamped(t5, t1 + np.abs(t7))
    # The log of the survival function.
    t1 = shift(0.0, t2)
    t5 = -t1
    t5 = t1 + log_unless_extreme(np.exp(t5) + beta / c3 * np.exp(t2 + t5))
    t2 = t5 + t3
    # The log of the survival function, or NaN where it has lost its digits.
    t3 = unless_swamped(t2, np.abs(t5) + np.abs(t3))
    # The log of the survival function, from the smaller tail.
    t3 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _loghazard(x, alpha, beta):
    # The log of the hazard.
    c1 = 1.0 + beta
    t1 = np.log(x)
    t2 = alpha * t1
    t3 = shift(0.0, t2)
    t4 = -t3
    t5 = np.exp(t4)
    t4 = np.exp(t2 + t4)
    t6 = t3 + log_unless_extreme(t5 + t4)
    t4 = -(t3 + log_unless_extreme(t5 + beta / c1 * t4))
    t1 = (np.log(alpha) + 2.0 * np.log(beta) - np.log(c1)) + t6 + (alpha - 1.0) * t1 + t4
    return unless_swamped(t1, np.abs(t2) + np.abs(t6) + np.abs(t4))


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, beta):
    # What the sums need of the parameters alone.
    c1 = -beta

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        t2 = alpha * t1
        t3 = shift(0.0, t2)
        s1 = total(t3)
        t3 = -t3
        t4 = np.exp(t2 + t3)
        t3 = np.exp(t3) + t4
        s2 = total(log_unless_extreme(t3))
        t2 = np.exp(t2)
        s3 = total(t2)
        s4 = total(t1)
        # Sums over the data, for the gradient.
        t3 = 1 / t3
        s5 = total(t1, c1 * t2 + t4 * t3)
        # Sums over the data, for the Hessian.
        t2 = t1 * t2
        s6 = total(t1, t2)
        t4 = t1 * t4
        t5 = t3 * t4
        s7 = total(t4, t3 * t5)
        s8 = total(t1, t5)
        s9 = total(t2)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The value, from the sums.
    c2 = np.log(alpha)
    c3 = np.log(beta)
    c4 = 1.0 + beta
    c5 = np.log(c4)
    c6 = (c2 + 2.0 * c3 - c5) * s0 + s1 + s2 - beta * s3 + (alpha - 1.0) * s4
    # The gradient, from the sums.
    c7 = 1 / alpha
    c8 = 1 / beta
    c9 = 1 / c4
    # The size of the value's terms, from the sums.
    c10 = (np.abs(c2) + 2.0 * np.abs(c3) + np.abs(c5)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(beta) * np.abs(s3) + (1.0 + np.abs(alpha)) * np.abs(s4)
    return (
        c6,
        s4 + s5 + c7 * s0,
        (2.0 * c8 - c9) * s0 - s3,
        -c7 * c7 * s0 - beta * s6 - s7 + s8,
        -s9,
        (c9 * c9 - 2.0 * (c8 * c8)) * s0,
        c10,
    )


def _logcdf_kernel(rows, alpha, beta):
    # What the sums need of the parameters alone.
    c1 = np.log(beta)
    c2 = 2.0 * c1
    c3 = 2.0 * alpha
    c4 = -beta
    c5 = -2.0 * beta
    c6 = 1 / beta
    c7 = -c6
    c8 = -2.0 * c6
    c9 = beta * beta
    c10 = -3.0 * beta
    c11 = 2.0 * beta
    c12 = c6 * c6
    c13 = 2.0 * c12

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = alpha * t1
        t3 = np.exp(t2)
        t4 = beta * t3
        t5 = t4 > 1000.0
        t6 = log_erlang_ratio(2.0, t4)
        t7 = t2 + np.where(t5, -(c2 + c3 * t1), t6)
        t8 = c4 * t3
        t9 = t8 < -40.0
        t2 = np.where(t9, -(c1 + t2), log_exprel(t8))
        t10 = shift(t7, t2)
        s2 = total(t10)
        t10 = -t10
        t7 = np.exp(t7 + t10)
        t10 = np.exp(t2 + t10)
        t2 = t7 + t10
        s3 = total(log_unless_extreme(t2))
        # Sums over the data, for the gradient.
        t11 = t1 * t3
        t12 = log_exprel_slope(t8)
        t13 = t11 * t12
        t14 = np.where(t9, -t1, c4 * t13)
        t2 = 1 / t2
        t15 = t10 * t2
        s4 = total(t14, t15)
        t16 = log_erlang_ratio(3.0, t4)
        t6 = np.exp(t16 - t6)
        t17 = t11 * t6
        t18 = np.where(t5, -2.0 * t1, c5 * t17)
        t19 = t7 * t2
        s5 = total(t18, t19)
        s6 = total(t1, 1.0 + t19)
        t12 = np.where(t9, c7, -t3 * t12)
        s7 = total(t12, t15)
        t20 = t3 * t6
        t21 = np.where(t5, c8, -2.0 * t20)
        s8 = total(t21, t19)
        # Sums over the data, for the Hessian.
        t18 = t1 + t18
        t22 = t7 * t18
        t23 = t10 * t14
        t24 = t22 + t23
        t25 = t2 * (t2 * t24)
        s9 = total(t24, t25)
        t23 = t2 * t23
        s10 = total(t14, t23)
        t22 = t2 * t22
        s11 = total(t18, t22)
        t8 = log_exprel_curvature(t8)
        t18 = t11 * t8
        s12 = total(t15, np.where(t9, 0.0, c9 * (t11 * t18) + c4 * (t1 * t13)))
        t16 = np.exp(log_erlang_ratio(4.0, t4) - t16)
        t4 = t6 * (c10 * (t11 * t16) + c11 * t17)
        s13 = total(t19, np.where(t5, 0.0, c5 * (t11 * t4) + c5 * (t1 * t17)))
        t7 = t7 * t21
        t10 = t10 * t12
        t1 = t7 + t10
        s14 = total(t1, t25)
        s15 = total(t12, t23)
        s16 = total(t21, t22)
        s17 = total(t15, np.where(t9, 0.0, beta * (t3 * t18) - t13))
        s18 = total(t19, np.where(t5, 0.0, -2.0 * (t3 * t4) - 2.0 * t17))
        s19 = total(t1, t2 * (t2 * t1))
        s20 = total(t12, t2 * t10)
        s21 = total(t21, t2 * t7)
        s22 = total(t15, np.where(t9, c12, t3 * (t3 * t8)))
        t20 = np.where(t5, c13, -2.0 * (t3 * (t6 * (-3.0 * (t3 * t16) + 2.0 * t20))))
        s23 = total(t19, t20)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23] = rows(block)
    # The value, from the sums.
    c14 = 1.0 + beta
    c15 = np.log(c14)
    # The gradient, from the sums.
    c16 = 1 / c14
    # The size of the value's terms, from the sums.
    c17 = np.abs(s2) + np.abs(s3) + np.abs(s0) * (2.0 * np.abs(c1) + np.abs(c15)) + np.abs(s1) * np.abs(alpha)
    return (
        s2 + s3 + (c2 - c15) * s0 + alpha * s1,
        s4 + s5 + s6,
        (2.0 * c6 - c16) * s0 + s7 + s8,
        -s9 + s10 + s11 + s12 + s13,
        -s14 + s15 + s16 + s17 + s18,
        (c16 * c16 - 2.0 * c12) * s0 - s19 + s20 + s21 + s22 + s23,
        c17,
    )


def _logsf_kernel(rows, alpha, beta):
    # What the sums need of the parameters alone.
    c1 = 1 / (1.0 + beta)
    c2 = beta * c1
    c3 = -beta

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = once(1, lambda: np.log(x))
        t2 = alpha * t1
        t3 = shift(0.0, t2)
        s0 = total(t3)
        t3 = -t3
        t4 = np.exp(t2 + t3)
        t3 = np.exp(t3) + c2 * t4
        s1 = total(log_unless_extreme(t3))
        t2 = np.exp(t2)
        s2 = total(t2)
        # Sums over the data, for the gradient.
        t3 = 1 / t3
        t5 = t4 * t3
        s3 = total(t1, c3 * t2 + c2 * t5)
        s4 = total(t5)
        # Sums over the data, for the Hessian.
        t2 = t1 * t2
        s5 = total(t1, t2)
        t6 = t1 * t4
        t7 = t6 * t3
        t8 = t3 * t7
        s6 = total(t6, t8)
        s7 = total(t1, t7)
        s8 = total(t2)
        s9 = total(t4, t8)
        s10 = total(t7)
        s11 = total(t4, t3 * t5)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11] = rows(block)
    # The gradient, from the sums.
    c4 = c1 * c1
    c5 = c1 - beta * c4
    # The Hessian, from the sums.
    c6 = -s11 * (c5 * c5) + s4 * (2.0 * (beta * (c1 * c4)) - 2.0 * c4)
    return (
        s0 + s1 - beta * s2,
        s3,
        -s2 + s4 * c5,
        -beta * s5 - s6 * (c2 * c2) + c2 * s7,
        -s8 - s9 * (c2 * c5) + s10 * c5,
        c6,
        np.abs(s0) + np.abs(s1) + np.abs(s2) * np.abs(beta),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x, alpha)
    t2 = alpha * beta ** 2 * mp.power(x, -1 + alpha) * (1 + beta) ** -1 * (1 + t1) * mp.exp(-beta * t1)
    return t2


def _exact_logcdf(mp, x, alpha, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x, alpha)
    t2 = mp.added(1, -(1 + beta * t1 * (1 + beta) ** -1) * mp.exp(-beta * t1))
    return t2


def _exact_logsf(mp, x, alpha, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x, alpha)
    return (1 + beta * t1 * (1 + beta) ** -1) * mp.exp(-beta * t1)


def _exact_loghazard(mp, x, alpha, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + beta) ** -1
    t2 = mp.power(x, alpha)
    t3 = alpha * beta ** 2 * mp.power(x, -1 + alpha) * t1 * (1 + beta * t2 * t1) ** -1 * (1 + t2)
    return t3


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
