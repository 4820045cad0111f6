"""A lifetime distribution, as DECLARATION states it.

    S(x) = 1 - (1 - exp(-x*(a + b*x/2)))**theta
    f(x) = theta*(1 - exp(-x*(a + b*x/2)))**(theta - 1)*(a + b*x)*exp(-x*(a + b*x/2))
    a in [0, inf), b in [0, inf), theta in (0, inf)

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
    'name': 'generalized_lfr',
    'exponentiated': {
        'name': 'lfr',
        'hazard': 'a + b*x',
        'parameters': {'a': '[0, inf)', 'b': '[0, inf)'},
    },
    'rename': {'alpha': 'theta'},
}
PARAMETERS = {'a': '[0, inf)', 'b': '[0, inf)', 'theta': '(0, inf)'}


def logpdf(x, a, b, theta):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [a, b, theta]))


def pdf(x, a, b, theta):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, a, b, theta))


def logcdf(x, a, b, theta):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [a, b, theta]))


def cdf(x, a, b, theta):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, a, b, theta))


def logsf(x, a, b, theta):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [a, b, theta]))


def sf(x, a, b, theta):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, a, b, theta))


def loghazard(x, a, b, theta):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [a, b, theta]))


def hazard(x, a, b, theta):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, a, b, theta))


def cumulative_hazard(x, a, b, theta):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, a, b, theta)


def ppf(q, a, b, theta):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [a, b, theta])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, a, b, theta):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [a, b, theta])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, a, b, theta, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [a, b, theta]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(a, b, theta):
    return 0.0, np.inf


def _logpdf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The log of the baseline's cdf.
    t3 = np.log(x)
    t1 = np.log(t1)
    t4 = np.where(t2 < -40.0, -(t3 + t1), log_exprel(t2))
    t5 = t3 + t1 + t4
    # The baseline's survival function.
    t6 = np.exp(t2)
    # The log of the cdf.
    t5 = theta * np.where(np.abs(t5) < 0.4, np.log1p(-t6), t5)
    # The log of the density.
    t4 = -t4
    t1 = np.log(theta) + np.log(a + b * x) + t2 + t5 - t3 - t1 + t4
    return unless_swamped(t1, np.abs(t2) + np.abs(t4) + np.abs(t5))


def _logcdf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The log of the baseline's cdf.
    t3 = np.log(x)
    t1 = np.log(t1)
    t1 = t3 + t1 + np.where(t2 < -40.0, -(t3 + t1), log_exprel(t2))
    # The baseline's survival function.
    t2 = np.exp(t2)
    return theta * np.where(np.abs(t1) < 0.4, np.log1p(-t2), t1)


def _logsf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The log of the baseline's cdf.
    t3 = np.log(x)
    t1 = np.log(t1)
    t1 = t3 + t1 + np.where(t2 < -40.0, -(t3 + t1), log_exprel(t2))
    # The baseline's survival function.
    t3 = np.exp(t2)
    # The log of the cdf.
    t1 = np.where(np.abs(t1) < 0.4, np.log1p(-t3), t1)
    t3 = theta * t1
    # The log of the survival function.
    c1 = np.log(theta)
    t1 = -log_exprel(t1)
    t4 = np.where(t3 < -40.0, -(c1 + t2 + t1), log_exprel(t3))
    t5 = c1 + t2 + t1 + t4
    # The log of the survival function, or NaN where it has lost its digits.
    t4 = unless_swamped(t5, np.abs(t2) + np.abs(t1) + np.abs(t4))
    # The log of the survival function, from the smaller tail.
    t4 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _loghazard(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The log of the baseline's cdf.
    t3 = np.log(x)
    t1 = np.log(t1)
    t4 = np.where(t2 < -40.0, -(t3 + t1), log_exprel(t2))
    t5 = t3 + t1 + t4
    # The baseline's survival function.
    t6 = np.exp(t2)
    # The log of the cdf.
    t5 = np.where(np.abs(t5) < 0.4, np.log1p(-t6), t5)
    t6 = theta * t5
    # The log of the hazard.
    t5 = log_exprel(t5)
    t4 = -t4
    t2 = np.where(t6 < -40.0, -(np.log(theta) + t2 - t5), log_exprel(t6))
    t2 = -t2
    t2 = unless_swamped(np.log(a + b * x) + t5 + t6 - t3 - t1 + t4 + t2, np.abs(t4) + np.abs(t6) + np.abs(t5) + np.abs(t2))
    return t2


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = a + b * x
        s1 = total(np.log(t1))
        t2 = a + c1 * x
        t3 = x * t2
        s2 = total(t3)
        t4 = once(1, lambda: np.log(x))
        t5 = np.log(t2)
        t3 = -t3
        t6 = t4 + t5
        t7 = np.where(t3 < -40.0, -t6, log_exprel(t3))
        t8 = t4 + t5 + t7
        s3 = total(np.where(np.abs(t8) < 0.4, np.log1p(-np.exp(t3)), t8))
        s4 = total(t4)
        s5 = total(t5)
        s6 = total(t7)
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        s7 = total(t1)
        t2 = 1 / t2
        t7 = t3 - t7
        t3 = np.expm1(t7)
        t5 = np.exp(t7)
        t4 = -1.0 + (-t3 + theta * t5)
        t8 = -x + t2 * t4
        s8 = total(t8)
        t9 = x * t1
        s9 = total(t9)
        s10 = total(x, t8)
        # Sums over the data, for the Hessian.
        t8 = t1 * t1
        s11 = total(t8)
        t7 = t5 * t3 + np.exp(t6 + t7)
        t6 = t7 * t2
        s12 = total(t2, t6)
        t3 = t2 * t2 * t4
        s13 = total(t3)
        s14 = total(x, t8)
        t8 = x * t2
        s15 = total(t8, t6)
        s16 = total(x, t3)
        s17 = total(t5, t2)
        s18 = total(x, t1 * t9)
        s19 = total(t8, t7 * t8)
        s20 = total(x, t2 * t8 * t4)
        s21 = total(t5, t8)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21] = rows(block)
    # The value, from the sums.
    c2 = np.log(theta)
    # The gradient, from the sums.
    c3 = 1 / theta
    # The size of the value's terms, from the sums.
    c4 = np.abs(c2) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(theta) * np.abs(s3) + np.abs(s4) + np.abs(s5) + np.abs(s6)
    return (
        c2 * s0 + s1 - s2 + theta * s3 - s4 - s5 - s6,
        s7 + s8,
        s9 + 0.5 * s10,
        s3 + c3 * s0,
        -s11 + (1.0 - theta) * s12 - s13,
        -s14 + (0.5 - 0.5 * theta) * s15 - 0.5 * s16,
        s17,
        -s18 + (0.25 - 0.25 * theta) * s19 - 0.25 * s20,
        0.5 * s21,
        -c3 * c3 * s0,
        c4,
    )


def _logcdf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = once(1, lambda: np.log(x))
        t2 = a + c1 * x
        t3 = np.log(t2)
        t4 = -x * t2
        t5 = t1 + t3
        t6 = np.where(t4 < -40.0, -t5, log_exprel(t4))
        t3 = t1 + t3 + t6
        s0 = total(np.where(np.abs(t3) < 0.4, np.log1p(-np.exp(t4)), t3))
        # Sums over the data, for the gradient.
        t6 = t4 - t6
        t4 = np.exp(t6)
        t2 = 1 / t2
        t3 = t4 * t2
        s1 = total(t3)
        s2 = total(x, t3)
        # Sums over the data, for the Hessian.
        t6 = t4 * np.expm1(t6) + np.exp(t5 + t6)
        t5 = t6 * t2
        s3 = total(t2, t5)
        t3 = t4 * (t2 * t2)
        s4 = total(t3)
        t1 = x * t2
        s5 = total(t1, t5)
        s6 = total(x, t3)
        s7 = total(t1, t6 * t1)
        s8 = total(x, t4 * (t2 * t1))
        s9 = total(t4, t1)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    return (
        theta * s0,
        theta * s1,
        0.5 * (theta * s2),
        s0,
        -theta * s3 - theta * s4,
        -0.5 * (theta * s5) - 0.5 * (theta * s6),
        s1,
        -0.25 * (theta * s7) - 0.25 * (theta * s8),
        0.5 * s9,
        0.0,
        np.abs(s0) * np.abs(theta),
    )


def _logsf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = np.log(theta)
    c3 = 0.5 * theta
    c4 = 1 / theta
    c5 = -c4
    c6 = theta * theta
    c7 = -theta
    c8 = 0.5 * c6
    c9 = -0.5 * theta
    c10 = 0.25 * c6
    c11 = -0.25 * theta
    c12 = c4 * c4

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = a + c1 * x
        t2 = x * t1
        s1 = total(t2)
        t3 = once(1, lambda: np.log(x))
        t4 = np.log(t1)
        t2 = -t2
        t5 = t3 + t4
        t6 = np.where(t2 < -40.0, -t5, log_exprel(t2))
        t4 = t3 + t4 + t6
        t4 = np.where(np.abs(t4) < 0.4, np.log1p(-np.exp(t2)), t4)
        t3 = log_exprel(t4)
        s2 = total(t3)
        t7 = theta * t4
        t8 = t7 < -40.0
        s3 = total(np.where(t8, -(c2 + t2 - t3), log_exprel(t7)))
        # Sums over the data, for the gradient.
        t3 = -x
        t6 = t2 - t6
        t2 = np.exp(t6)
        t1 = 1 / t1
        t9 = t2 * t1
        t10 = log_exprel_slope(t4)
        t11 = log_exprel_slope(t7)
        t12 = t9 * t11
        s4 = total(np.where(t8, -(t3 - t9 * t10), theta * t12))
        t13 = t2 * t10
        t3 = t3 - t1 * t13
        s5 = total(t3)
        t14 = x * t1
        t15 = t2 * t14
        t16 = t15 * t11
        t17 = np.where(t8, -(-0.5 * (x * x) - 0.5 * (t15 * t10)), c3 * t16)
        s6 = total(t17)
        s7 = total(x, t3)
        s8 = total(np.where(t8, c5, t4 * t11))
        # Sums over the data, for the Hessian.
        t6 = t2 * np.expm1(t6) + np.exp(t5 + t6)
        t5 = t6 * t1
        t3 = t5 * t10
        t17 = t1 * t3
        s9 = total(t17)
        t18 = t1 * t1
        t19 = t18 * t13
        s10 = total(t19)
        t20 = log_exprel_curvature(t4)
        t21 = t9 * t20
        t22 = t9 * t21
        t7 = log_exprel_curvature(t7)
        t23 = t9 * t7
        t5 = t5 * t11
        t2 = t2 * t11
        t18 = t18 * t2
        t9 = np.where(t8, t22 - t17 - t19, c6 * (t9 * t23) + c7 * (t1 * t5) + c7 * t18)
        s11 = total(t9)
        s12 = total(t22)
        t21 = t15 * t21
        t3 = t14 * t3
        t19 = x * t19
        t18 = np.where(t8, 0.5 * t21 - 0.5 * t3 - 0.5 * t19, c8 * (t15 * t23) + c9 * (t14 * t5) + c9 * (x * t18))
        s13 = total(t18)
        s14 = total(t21)
        s15 = total(t3)
        s16 = total(t19)
        s17 = total(np.where(t8, 0.0, t12 + theta * (t4 * t23)))
        t20 = t15 * (t15 * t20)
        t6 = t6 * t14
        t10 = t14 * (t6 * t10)
        t1 = t1 * t14
        t13 = x * (t1 * t13)
        t23 = t15 * t7
        t2 = c10 * (t15 * t23) + c11 * (t14 * (t6 * t11)) + c11 * (x * (t1 * t2))
        s18 = total(np.where(t8, 0.25 * t20 - 0.25 * t10 - 0.25 * t13, t2))
        s19 = total(t20)
        s20 = total(t10)
        s21 = total(t13)
        s22 = total(np.where(t8, 0.0, c3 * (t4 * t23) + 0.5 * t16))
        s23 = total(np.where(t8, c12, t4 * (t4 * t7)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23] = rows(block)
    # The size of the value's terms, from the sums.
    c13 = np.abs(c2) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        c2 * s0 - s2 + s3 - s1,
        s4 + s5,
        s6 + 0.5 * s7,
        s8 + c4 * s0,
        s9 + s10 + s11 - s12,
        s13 - 0.5 * s14 + 0.5 * s15 + 0.5 * s16,
        s17,
        s18 - 0.25 * s19 + 0.25 * s20 + 0.25 * s21,
        s22,
        -c12 * s0 + s23,
        c13,
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = theta * mp.power(mp.added(1, -t1), -1 + theta) * (a + b * x) * t1
    return t2


def _exact_logcdf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(mp.added(1, -mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))), theta)
    return t1


def _exact_logsf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(mp.added(1, -mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))), theta)
    return mp.added(1, -t1)


def _exact_loghazard(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = mp.added(1, -t1)
    t3 = theta * mp.added(1, -mp.power(t2, theta)) ** -1 * mp.power(t2, -1 + theta) * (a + b * x) * t1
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
