"""A lifetime distribution, as DECLARATION states it.

    S(x) = exp(-a*(exp(b*x) - 1)/b - c*x)
    f(x) = (a*exp(b*x) + c)*exp(-a*(exp(b*x) - 1)/b - c*x)
    a in (0, inf), b in (0, inf), c in [0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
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
    'name': 'makeham',
    'cumulative_hazard': 'a*(exp(b*x) - 1)/b + c*x',
    'parameters': {'a': '(0, inf)', 'b': '(0, inf)', 'c': '[0, inf)'},
}
PARAMETERS = {'a': '(0, inf)', 'b': '(0, inf)', 'c': '[0, inf)'}


def logpdf(x, a, b, c):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [a, b, c]))


def pdf(x, a, b, c):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, a, b, c))


def logcdf(x, a, b, c):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [a, b, c]))


def cdf(x, a, b, c):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, a, b, c))


def logsf(x, a, b, c):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [a, b, c]))


def sf(x, a, b, c):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, a, b, c))


def loghazard(x, a, b, c):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [a, b, c]))


def hazard(x, a, b, c):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, a, b, c))


def cumulative_hazard(x, a, b, c):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, a, b, c)


def ppf(q, a, b, c):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [a, b, c])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, a, b, c):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [a, b, c])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, a, b, c, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [a, b, c]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(a, b, c):
    return 0.0, np.inf


def _logpdf(x, a, b, c):
    # The log of the density.
    t1 = b * x
    t2 = shift(t1, 0.0)
    t3 = -t2
    t3 = t2 + log_unless_extreme(a * np.exp(t1 + t3) + c * np.exp(t3))
    t2 = -c * x
    t1 = -a * (x * np.exp(t1 + log_exprel(-b * x)))
    t4 = t3 + t2 + t1
    return unless_swamped(t4, np.abs(t2) + np.abs(t1) + np.abs(t3))


def _logcdf(x, a, b, c):
    # The log of the survival function.
    t1 = -c * x
    t2 = b * x
    t3 = log_exprel(-b * x)
    t4 = t2 + t3
    t5 = -a * (x * np.exp(t4))
    t6 = t1 + t5
    # The log of the survival function, or NaN where it has lost its digits.
    t5 = unless_swamped(t6, np.abs(t1) + np.abs(t5))
    # The log of the cdf.
    t1 = np.log(x)
    t3 = unless_swamped(t4, np.abs(t2) + np.abs(t3))
    t2 = shift(t3, 0.0)
    t4 = -t2
    t4 = t2 + log_unless_extreme(a * np.exp(t3 + t4) + c * np.exp(t4))
    t6 = np.where(t6 < -40.0, -(t1 + t4), log_exprel(t6))
    t1 = t1 + t4 + t6
    # The log of the cdf, or NaN where it has lost its digits.
    t6 = unless_swamped(t1, np.abs(t4) + np.abs(t6))
    # The log of the cdf, from the smaller tail.
    t6 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t6 < -0.01, t6, np.nan))
    return t6


def _logsf(x, a, b, c):
    # The log of the survival function.
    t1 = -c * x
    t2 = -a * (x * np.exp(b * x + log_exprel(-b * x)))
    t3 = t1 + t2
    return unless_swamped(t3, np.abs(t1) + np.abs(t2))


def _loghazard(x, a, b, c):
    # The log of the survival function.
    t1 = -c * x
    t2 = b * x
    t3 = -b * x
    t4 = log_exprel(t3)
    t5 = t2 + t4
    t6 = -a * (x * np.exp(t5))
    t7 = t1 + t6
    # The log of the cdf.
    t8 = np.log(x)
    t9 = np.abs(t2)
    t4 = unless_swamped(t5, t9 + np.abs(t4))
    t5 = shift(t4, 0.0)
    t10 = -t5
    t10 = t5 + log_unless_extreme(a * np.exp(t4 + t10) + c * np.exp(t10))
    t4 = np.where(t7 < -40.0, -(t8 + t10), log_exprel(t7))
    t8 = t8 + t10 + t4
    # The log of the cdf, or NaN where it has lost its digits.
    t4 = unless_swamped(t8, np.abs(t10) + np.abs(t4))
    # The log of the density.
    t10 = shift(t2, 0.0)
    t8 = -t10
    t8 = t10 + log_unless_extreme(a * np.exp(t2 + t8) + c * np.exp(t8))
    t10 = t8 + t1 + t6
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = np.abs(t1)
    t6 = np.abs(t6)
    t7 = unless_swamped(t7, t1 + t6)
    # The log of the hazard.
    t5 = shift(0.0, t3)
    t11 = -t5
    t11 = t5 + log_unless_extreme(a * np.exp(t11) + c * np.exp(t3 + t11))
    t11 = np.where(t4 < -0.6931471805599453, unless_swamped(t10, t1 + t6 + np.abs(t8)) - t7, unless_swamped(t2 + t11, t9 + np.abs(t11)))
    return t11


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, a, b, c):
    # What the sums need of the parameters alone.
    c1 = -b
    c2 = -a

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = b * x
        t2 = shift(t1, 0.0)
        s0 = total(t2)
        t2 = -t2
        t3 = np.exp(t1 + t2)
        t2 = np.exp(t2)
        t4 = a * t3 + c * t2
        s1 = total(log_unless_extreme(t4))
        s2 = total(x)
        t5 = c1 * x
        t1 = np.exp(t1 + log_exprel(t5))
        t6 = x * t1
        s3 = total(t6)
        # Sums over the data, for the gradient.
        t4 = 1 / t4
        t7 = t3 * t4
        s4 = total(t7)
        t8 = log_exprel_slope(t5)
        s5 = total(x, t6 * t8)
        s6 = total(x, c2 * t6 + a * t7)
        t9 = t2 * t4
        s7 = total(t9)
        # Sums over the data, for the Hessian.
        t7 = t4 * t7
        s8 = total(t3, t7)
        t3 = x * t3
        t10 = t4 * t3
        s9 = total(t10)
        t8 = x - x * t8
        t1 = x * (t1 * t8)
        s10 = total(t1)
        s11 = total(t3, t7)
        s12 = total(t2, t7)
        s13 = total(t8, t1)
        s14 = total(x, t6 * (x * log_exprel_curvature(t5)))
        t5 = t4 * t10
        s15 = total(t3, t5)
        s16 = total(x, t10)
        s17 = total(t2, t5)
        s18 = total(t2, t4 * t9)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18] = rows(block)
    # The size of the value's terms, from the sums.
    c3 = np.abs(s0) + np.abs(s1) + np.abs(c) * np.abs(s2) + np.abs(a) * np.abs(s3)
    return (
        s0 + s1 - c * s2 - a * s3,
        s4 - s3,
        a * s5 + s6,
        s7 - s2,
        -s8,
        s9 - s10 - a * s11,
        -s12,
        -a * s13 - a * s14 - a * a * s15 + a * s16,
        -a * s17,
        -s18,
        c3,
    )


def _logcdf_kernel(rows, a, b, c):
    # What the sums need of the parameters alone.
    c1 = -b
    c2 = -c
    c3 = -a
    c4 = a * a

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = once(1, lambda: np.log(x))
        s0 = total(t1)
        t2 = c1 * x
        t3 = b * x + log_exprel(t2)
        t4 = shift(t3, 0.0)
        t5 = -t4
        t6 = np.exp(t3 + t5)
        t5 = np.exp(t5)
        t7 = a * t6 + c * t5
        t4 = t4 + log_unless_extreme(t7)
        s1 = total(t4)
        t3 = np.exp(t3)
        t8 = x * t3
        t9 = c2 * x + c3 * t8
        t10 = t9 < -40.0
        s2 = total(np.where(t10, -(t1 + t4), log_exprel(t9)))
        # Sums over the data, for the gradient.
        t7 = 1 / t7
        t4 = t6 * t7
        s3 = total(t4)
        t1 = log_exprel_slope(t9)
        s4 = total(np.where(t10, -t4, -t8 * t1))
        t11 = log_exprel_slope(t2)
        t12 = x - x * t11
        t13 = t12 * t6
        t14 = t7 * t13
        t15 = t3 * t12
        t16 = x * t15
        t17 = t16 * t1
        s5 = total(np.where(t10, c3 * t14, c3 * t17))
        s6 = total(x, t11 * t4)
        s7 = total(x, t4)
        t11 = t5 * t7
        s8 = total(t11)
        t1 = x * t1
        s9 = total(np.where(t10, -t11, -t1))
        # Sums over the data, for the Hessian.
        t18 = t7 * t4
        t6 = t6 * t18
        t9 = log_exprel_curvature(t9)
        t19 = t8 * t9
        s10 = total(np.where(t10, t6, t8 * t19))
        s11 = total(t6)
        s12 = total(t14)
        t6 = t13 * t18
        s13 = total(np.where(t10, a * t6 - t14, a * (t16 * t19) - t17))
        s14 = total(t6)
        t18 = t5 * t18
        s15 = total(np.where(t10, t18, x * t19))
        s16 = total(t18)
        t18 = t7 * t14
        t13 = t13 * t18
        t14 = t12 * t14
        t2 = x * log_exprel_curvature(t2)
        t4 = x * (t2 * t4)
        t19 = t16 * t9
        t1 = c4 * (t16 * t19) + c3 * (t12 * (t15 * t1)) + c3 * (x * (t2 * (t3 * t1)))
        s17 = total(np.where(t10, c4 * t13 + c3 * t14 + c3 * t4, t1))
        s18 = total(t13)
        s19 = total(t14)
        s20 = total(t4)
        t18 = t5 * t18
        s21 = total(np.where(t10, a * t18, a * (x * t19)))
        s22 = total(t18)
        t11 = t5 * (t7 * t11)
        s23 = total(np.where(t10, t11, x * (x * t9)))
        s24 = total(t11)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24] = rows(block)
    return (
        s0 + s1 + s2,
        s3 + s4,
        s5 - a * s6 + a * s7,
        s8 + s9,
        s10 - s11,
        s12 + s13 - a * s14,
        s15 - s16,
        s17 - c4 * s18 + a * s19 + a * s20,
        s21 - a * s22,
        s23 - s24,
        np.abs(s0) + np.abs(s1) + np.abs(s2),
    )


def _logsf_kernel(rows, a, b, c):
    # What the sums need of the parameters alone.
    c1 = -b

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total(x)
        t1 = c1 * x
        t2 = np.exp(b * x + log_exprel(t1))
        t3 = x * t2
        s1 = total(t3)
        # Sums over the data, for the gradient.
        t4 = log_exprel_slope(t1)
        s2 = total(x, t3 * t4)
        s3 = total(x, t3)
        # Sums over the data, for the Hessian.
        t4 = x - x * t4
        t2 = x * (t2 * t4)
        s4 = total(t2)
        s5 = total(t4, t2)
        s6 = total(x, t3 * (x * log_exprel_curvature(t1)))
        return [s0, s1, s2, s3, s4, s5, s6]

    [s0, s1, s2, s3, s4, s5, s6] = rows(block)
    return (
        -c * s0 - a * s1,
        -s1,
        -a * s3 + a * s2,
        -s0,
        0.0,
        -s4,
        0.0,
        -a * s6 - a * s5,
        0.0,
        0.0,
        np.abs(s0) * np.abs(c) + np.abs(s1) * np.abs(a),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, a, b, c):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(b * x)
    t2 = (c + a * t1) * mp.exp(mp.added(-c * x, -a * b ** -1 * mp.added(-1, t1)))
    return t2


def _exact_logcdf(mp, x, a, b, c):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(mp.added(-c * x, -a * b ** -1 * mp.added(-1, mp.exp(b * x))))
    return mp.added(1, -t1)


def _exact_logsf(mp, x, a, b, c):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(mp.added(-c * x, -a * b ** -1 * mp.added(-1, mp.exp(b * x))))
    return t1


def _exact_loghazard(mp, x, a, b, c):
    return (c + a * mp.exp(b * x))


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
