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
        t6 = t3 < -40.0
        t7 = np.where(t6, -(t4 + t5), log_exprel(t3))
        t8 = t4 + t5 + t7
        t9 = np.abs(t8) < 0.4
        t10 = np.exp(t3)
        t11 = -t10
        s3 = total(np.where(t9, np.log1p(t11), t8))
        s4 = total(t4)
        s5 = total(t5)
        s6 = total(t7)
        # Sums over the data, for the gradient.
        t11 = 1 / (1.0 + t11)
        t7 = x * t10
        t5 = t11 * t7
        t2 = 1 / t2
        t4 = -t2
        t8 = log_exprel_slope(t3)
        t12 = np.where(t6, t4, -x * t8)
        s7 = total(np.where(t9, t5, t2 + t12))
        s8 = total(t12)
        t1 = 1 / t1
        s9 = total(t1)
        t4 = -x + t4
        s10 = total(t4)
        t12 = x * x
        t10 = t10 * t12
        t13 = t11 * t10
        t14 = x * t2
        t8 = np.where(t6, -0.5 * t14, -0.5 * (t12 * t8))
        s11 = total(np.where(t9, 0.5 * t13, 0.5 * t14 + t8))
        s12 = total(t8)
        t8 = x * t1
        s13 = total(t8)
        s14 = total(x, t4)
        # Sums over the data, for the Hessian.
        t4 = t2 * t2
        s15 = total(t4)
        t3 = log_exprel_curvature(t3)
        t15 = x * t3
        t16 = np.where(t6, t4, x * t15)
        s16 = total(t16)
        t17 = t11 * t5
        s17 = total(np.where(t9, -t7 * t17 - x * t5, -t4 + t16))
        t16 = t1 * t1
        s18 = total(t16)
        t4 = x * t4
        s19 = total(t4)
        t15 = np.where(t6, 0.5 * t4, 0.5 * (t12 * t15))
        s20 = total(t15)
        t4 = np.where(t9, -0.5 * (t10 * t17) - 0.5 * (t12 * t5), t15 - 0.5 * t4)
        s21 = total(t4)
        s22 = total(x, t16)
        t14 = x * (t2 * t14)
        s23 = total(t14)
        t3 = np.where(t6, 0.25 * t14, 0.25 * (t12 * (t12 * t3)))
        s24 = total(t3)
        t14 = np.where(t9, -0.25 * (t10 * (t11 * t13)) - 0.25 * (t12 * t13), t3 - 0.25 * t14)
        s25 = total(t14)
        s26 = total(x, t1 * t8)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26] = rows(block)
    # The value, from the sums.
    c2 = np.log(theta)
    # The gradient, from the sums.
    c3 = 1 / theta
    # The size of the value's terms, from the sums.
    c4 = np.abs(c2) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(theta) * np.abs(s3) + np.abs(s4) + np.abs(s5) + np.abs(s6)
    return (
        c2 * s0 + s1 - s2 + theta * s3 - s4 - s5 - s6,
        theta * s7 - s8 + s9 + s10,
        theta * s11 - s12 + s13 + 0.5 * s14,
        s3 + c3 * s0,
        s15 - s16 + theta * s17 - s18,
        0.5 * s19 - s20 + theta * s21 - s22,
        s7,
        0.25 * s23 - s24 + theta * s25 - s26,
        s11,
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
        t5 = t4 < -40.0
        t3 = t1 + t3 + np.where(t5, -(t1 + t3), log_exprel(t4))
        t6 = np.abs(t3) < 0.4
        t1 = np.exp(t4)
        t7 = -t1
        s0 = total(np.where(t6, np.log1p(t7), t3))
        # Sums over the data, for the gradient.
        t7 = 1 / (1.0 + t7)
        t3 = x * t1
        t8 = t7 * t3
        t2 = 1 / t2
        t9 = log_exprel_slope(t4)
        s1 = total(np.where(t6, t8, t2 + np.where(t5, -t2, -x * t9)))
        t10 = x * x
        t1 = t1 * t10
        t11 = t7 * t1
        t12 = x * t2
        t9 = np.where(t6, 0.5 * t11, 0.5 * t12 + np.where(t5, -0.5 * t12, -0.5 * (t10 * t9)))
        s2 = total(t9)
        # Sums over the data, for the Hessian.
        t9 = t7 * t8
        t13 = t2 * t2
        t4 = log_exprel_curvature(t4)
        t14 = x * t4
        t3 = np.where(t6, -t3 * t9 - x * t8, -t13 + np.where(t5, t13, x * t14))
        s3 = total(t3)
        t13 = x * t13
        t13 = np.where(t6, -0.5 * (t1 * t9) - 0.5 * (t10 * t8), np.where(t5, 0.5 * t13, 0.5 * (t10 * t14)) - 0.5 * t13)
        s4 = total(t13)
        t12 = x * (t2 * t12)
        t12 = np.where(t5, 0.25 * t12, 0.25 * (t10 * (t10 * t4))) - 0.25 * t12
        t12 = np.where(t6, -0.25 * (t1 * (t7 * t11)) - 0.25 * (t10 * t11), t12)
        s5 = total(t12)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    return (
        theta * s0,
        theta * s1,
        theta * s2,
        s0,
        theta * s3,
        theta * s4,
        s1,
        theta * s5,
        s2,
        0.0,
        np.abs(s0) * np.abs(theta),
    )


def _logsf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = np.log(theta)
    c3 = 1 / theta
    c4 = -c3
    c5 = theta * theta
    c6 = c3 * c3

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = a + c1 * x
        t2 = x * t1
        s1 = total(t2)
        t3 = once(1, lambda: np.log(x))
        t4 = np.log(t1)
        t2 = -t2
        t5 = t2 < -40.0
        t4 = t3 + t4 + np.where(t5, -(t3 + t4), log_exprel(t2))
        t6 = np.abs(t4) < 0.4
        t3 = np.exp(t2)
        t7 = -t3
        t4 = np.where(t6, np.log1p(t7), t4)
        t8 = log_exprel(t4)
        s2 = total(t8)
        t9 = theta * t4
        t10 = t9 < -40.0
        s3 = total(np.where(t10, -(c2 + t2 - t8), log_exprel(t9)))
        # Sums over the data, for the gradient.
        s4 = total(x)
        t7 = 1 / (1.0 + t7)
        t8 = x * t3
        t11 = t7 * t8
        t1 = 1 / t1
        t12 = log_exprel_slope(t2)
        t13 = np.where(t6, t11, t1 + np.where(t5, -t1, -x * t12))
        t14 = log_exprel_slope(t4)
        t15 = t13 * t14
        s5 = total(t15)
        t16 = log_exprel_slope(t9)
        t17 = t13 * t16
        s6 = total(np.where(t10, -(-x - t15), theta * t17))
        t15 = x * x
        s7 = total(t15)
        t3 = t3 * t15
        t18 = t7 * t3
        t19 = x * t1
        t12 = np.where(t6, 0.5 * t18, 0.5 * t19 + np.where(t5, -0.5 * t19, -0.5 * (t15 * t12)))
        t20 = t12 * t14
        s8 = total(t20)
        t21 = t12 * t16
        s9 = total(np.where(t10, -(-0.5 * t15 - t20), theta * t21))
        s10 = total(np.where(t10, c4, t4 * t16))
        # Sums over the data, for the Hessian.
        t20 = log_exprel_curvature(t4)
        t22 = t13 * t20
        t23 = t13 * t22
        t24 = t7 * t11
        t25 = t1 * t1
        t2 = log_exprel_curvature(t2)
        t26 = x * t2
        t8 = np.where(t6, -t8 * t24 - x * t11, -t25 + np.where(t5, t25, x * t26))
        t27 = t8 * t14
        t9 = log_exprel_curvature(t9)
        t28 = t13 * t9
        t8 = np.where(t10, t23 + t27, c5 * (t13 * t28) + theta * (t8 * t16))
        s11 = total(t8)
        s12 = total(t23)
        s13 = total(t27)
        t22 = t12 * t22
        t25 = x * t25
        t25 = np.where(t6, -0.5 * (t3 * t24) - 0.5 * (t15 * t11), np.where(t5, 0.5 * t25, 0.5 * (t15 * t26)) - 0.5 * t25)
        t26 = t25 * t14
        t25 = np.where(t10, t22 + t26, c5 * (t12 * t28) + theta * (t25 * t16))
        s14 = total(t25)
        s15 = total(t22)
        s16 = total(t26)
        s17 = total(np.where(t10, 0.0, t17 + theta * (t4 * t28)))
        t20 = t12 * (t12 * t20)
        t19 = x * (t1 * t19)
        t19 = np.where(t5, 0.25 * t19, 0.25 * (t15 * (t15 * t2))) - 0.25 * t19
        t19 = np.where(t6, -0.25 * (t3 * (t7 * t18)) - 0.25 * (t15 * t18), t19)
        t14 = t19 * t14
        t18 = t12 * t9
        t16 = np.where(t10, t20 + t14, c5 * (t12 * t18) + theta * (t19 * t16))
        s18 = total(t16)
        s19 = total(t20)
        s20 = total(t14)
        s21 = total(np.where(t10, 0.0, t21 + theta * (t4 * t18)))
        s22 = total(np.where(t10, c6, t4 * (t4 * t9)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22] = rows(block)
    # The size of the value's terms, from the sums.
    c7 = np.abs(c2) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        c2 * s0 - s2 + s3 - s1,
        -s4 - s5 + s6,
        -s8 + s9 - 0.5 * s7,
        s10 + c3 * s0,
        s11 - s12 - s13,
        s14 - s16 - s15,
        s17,
        s18 - s20 - s19,
        s21,
        s22 - c6 * s0,
        c7,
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
