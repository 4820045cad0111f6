"""A lifetime distribution, as DECLARATION states it.

    S(x) = exp(1 - (lam*x + 1)**alpha)
    f(x) = alpha*lam*(lam*x + 1)**(alpha - 1)*exp(1 - (lam*x + 1)**alpha)
    alpha in (0, inf), lam in (0, inf)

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
    'name': 'nh',
    'survival': 'exp(1 - (1 + lam*x)**alpha)',
    'parameters': {'alpha': '(0, inf)', 'lam': '(0, inf)'},
}
PARAMETERS = {'alpha': '(0, inf)', 'lam': '(0, inf)'}


def logpdf(x, alpha, lam):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [alpha, lam]))


def pdf(x, alpha, lam):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, alpha, lam))


def logcdf(x, alpha, lam):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [alpha, lam]))


def cdf(x, alpha, lam):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, alpha, lam))


def logsf(x, alpha, lam):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [alpha, lam]))


def sf(x, alpha, lam):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, alpha, lam))


def loghazard(x, alpha, lam):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [alpha, lam]))


def hazard(x, alpha, lam):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, alpha, lam))


def cumulative_hazard(x, alpha, lam):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, alpha, lam)


def ppf(q, alpha, lam):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [alpha, lam])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, alpha, lam):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [alpha, lam])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, alpha, lam, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [alpha, lam]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(alpha, lam):
    return 0.0, np.inf


def _logpdf(x, alpha, lam):
    # The log of the survival function.
    t1 = lam * x
    t2 = alpha * np.log1p(t1)
    t3 = -np.expm1(t2)
    # The log of the density.
    t1 = (np.log(alpha) + np.log(lam)) + t2 + t3 - np.log(1.0 + t1)
    return unless_swamped(t1, np.abs(t2) + np.abs(t3))


def _logcdf(x, alpha, lam):
    # The log of the survival function.
    t1 = np.log1p(lam * x)
    t2 = alpha * t1
    t3 = -np.expm1(t2)
    # The log of the cdf.
    c1 = np.log(alpha) + np.log(lam)
    t4 = np.log(x)
    t5 = -log_exprel(t1)
    t1 = -alpha * t1
    t1 = np.where(t1 < -40.0, -(c1 + t4 + t5), log_exprel(t1))
    t6 = np.where(t3 < -40.0, -(c1 + t4 + t5 + t2 + t1), log_exprel(t3))
    t4 = c1 + t4 + t5 + t2 + t1 + t6
    # The log of the cdf, or NaN where it has lost its digits.
    t6 = unless_swamped(t4, np.abs(t2) + np.abs(t5) + np.abs(t1) + np.abs(t6))
    # The log of the cdf, from the smaller tail.
    t6 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t6 < -0.01, t6, np.nan))
    return t6


def _logsf(x, alpha, lam):
    return -np.expm1(alpha * np.log1p(lam * x))


def _loghazard(x, alpha, lam):
    # The log of the hazard.
    t1 = lam * x
    t2 = alpha * np.log1p(t1)
    t2 = unless_swamped((np.log(alpha) + np.log(lam)) + t2 - np.log(1.0 + t1), np.abs(t2))
    return t2


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, lam):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = lam * x
        t2 = np.log1p(t1)
        s1 = total(t2)
        t3 = alpha * t2
        s2 = total(np.expm1(t3))
        t1 = 1.0 + t1
        s3 = total(np.log(t1))
        # Sums over the data, for the gradient.
        t3 = np.exp(t3)
        t4 = 1.0 - t3
        s4 = total(t2, t4)
        t1 = 1 / t1
        s5 = total(x, -t1 + alpha * (t4 * t1))
        # Sums over the data, for the Hessian.
        t5 = t2 * t3
        s6 = total(t2, t5)
        t2 = x * t1
        s7 = total(t2, t5)
        s8 = total(t4, t2)
        t1 = t1 * t2
        s9 = total(x, t1)
        s10 = total(t2, t3 * t2)
        s11 = total(x, t4 * t1)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11] = rows(block)
    # The value, from the sums.
    c1 = np.log(alpha)
    c2 = np.log(lam)
    # The gradient, from the sums.
    c3 = 1 / alpha
    c4 = 1 / lam
    # The size of the value's terms, from the sums.
    c5 = (np.abs(c1) + np.abs(c2)) * np.abs(s0) + np.abs(alpha) * np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        (c1 + c2) * s0 + alpha * s1 - s2 - s3,
        s4 + c3 * s0,
        s5 + c4 * s0,
        -c3 * c3 * s0 - s6,
        -alpha * s7 + s8,
        s9 - c4 * c4 * s0 - alpha * alpha * s10 - alpha * s11,
        c5,
    )


def _logcdf_kernel(rows, alpha, lam):
    # What the sums need of the parameters alone.
    c1 = -alpha
    c2 = np.log(alpha)
    c3 = np.log(lam)
    c4 = c2 + c3
    c5 = 1 / alpha
    c6 = -c5
    c7 = 1 / lam
    c8 = c5 * c5
    c9 = c7 * c7
    c10 = alpha * alpha
    c11 = -c10

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = lam * x
        t3 = np.log1p(t2)
        t4 = log_exprel(t3)
        s2 = total(t4)
        s3 = total(t3)
        t5 = c1 * t3
        t6 = t5 < -40.0
        t4 = -t4
        t7 = np.where(t6, -(c4 + t1 + t4), log_exprel(t5))
        s4 = total(t7)
        t8 = alpha * t3
        t9 = -np.expm1(t8)
        t10 = t9 < -40.0
        s5 = total(np.where(t10, -(c4 + t1 + t4 + t8 + t7), log_exprel(t9)))
        # Sums over the data, for the gradient.
        t7 = log_exprel_slope(t5)
        t4 = np.where(t6, c6, -t3 * t7)
        s6 = total(t4)
        t8 = np.exp(t8)
        t1 = t3 * t8
        t11 = log_exprel_slope(t9)
        t12 = t1 * t11
        s7 = total(np.where(t10, -(c5 + t3 + t4), -t12))
        t2 = 1 / (1.0 + t2)
        t4 = x * t2
        t13 = log_exprel_slope(t3)
        t14 = -t4 * t13
        t15 = t4 * t7
        t16 = np.where(t6, -(c7 + t14), c1 * t15)
        s8 = total(t16)
        t17 = t8 * t4
        t18 = t17 * t11
        s9 = total(np.where(t10, -(c7 + alpha * t4 + t14 + t16), c1 * t18))
        t16 = alpha - t13
        s10 = total(x, t2 * t16)
        # Sums over the data, for the Hessian.
        t5 = log_exprel_curvature(t5)
        t14 = t3 * t5
        t19 = np.where(t6, c8, t3 * t14)
        s11 = total(t19)
        t9 = log_exprel_curvature(t9)
        t20 = t1 * t9
        s12 = total(np.where(t10, c8 - t19, t1 * t20 - t3 * t12))
        s13 = total(t4)
        t15 = np.where(t6, 0.0, alpha * (t4 * t14) - t15)
        s14 = total(t15)
        t11 = t8 * t11
        t12 = np.where(t10, -t4 - t15, alpha * (t17 * t20) + c1 * (t4 * t12) - t4 * t11)
        s15 = total(t12)
        t3 = t4 * (t4 * log_exprel_curvature(t3))
        t2 = t2 * t4
        t7 = np.where(t6, c9 + t3 - x * (t2 * t13), c10 * (t4 * (t4 * t5)) + alpha * (x * (t2 * t7)))
        s16 = total(t7)
        t11 = c10 * (t17 * (t17 * t9)) + c11 * (t4 * t18) + alpha * (x * (t2 * t11))
        s17 = total(np.where(t10, c9 + t3 - t7 - x * (t2 * (c1 + t13)), t11))
        s18 = total(t3)
        s19 = total(x, t2 * t16)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19] = rows(block)
    # The size of the value's terms, from the sums.
    c12 = (np.abs(c2) + np.abs(c3)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(alpha) * np.abs(s3) + np.abs(s4) + np.abs(s5)
    return (
        c4 * s0 + s1 - s2 + s4 + s5 + alpha * s3,
        s3 + c5 * s0 + s6 + s7,
        c7 * s0 + s8 + s9 + s10,
        -c8 * s0 + s11 + s12,
        s13 + s14 + s15,
        -c9 * s0 + s16 + s17 - s18 - s19,
        c12,
    )


def _logsf_kernel(rows, alpha, lam):
    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = lam * x
        t2 = np.log1p(t1)
        t3 = alpha * t2
        s0 = total(np.expm1(t3))
        # Sums over the data, for the gradient.
        t3 = np.exp(t3)
        t4 = t2 * t3
        s1 = total(t4)
        t1 = 1 / (1.0 + t1)
        s2 = total(x, t3 * t1)
        # Sums over the data, for the Hessian.
        s3 = total(t2, t4)
        t2 = x * t1
        s4 = total(t2, t4)
        t4 = t3 * t2
        s5 = total(t4)
        s6 = total(t2, t4)
        s7 = total(x, t3 * (t1 * t2))
        return [s0, s1, s2, s3, s4, s5, s6, s7]

    [s0, s1, s2, s3, s4, s5, s6, s7] = rows(block)
    return (
        -s0,
        -s1,
        -alpha * s2,
        -s3,
        -alpha * s4 - s5,
        alpha * s7 - alpha * alpha * s6,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + lam * x)
    t2 = alpha * lam * mp.power(t1, -1 + alpha) * mp.exp(mp.added(1, -mp.power(t1, alpha)))
    return t2


def _exact_logcdf(mp, x, alpha, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -mp.exp(mp.added(1, -mp.power(1 + lam * x, alpha))))
    return t1


def _exact_logsf(mp, x, alpha, lam):
    return mp.exp(mp.added(1, -mp.power(1 + lam * x, alpha)))


def _exact_loghazard(mp, x, alpha, lam):
    return alpha * lam * mp.power(1 + lam * x, -1 + alpha)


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
