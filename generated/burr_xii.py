"""A lifetime distribution, as DECLARATION states it.

    S(x) = ((x/scale)**c + 1)**(-k)
    f(x) = c*k*(x/scale)**c*((x/scale)**c + 1)**(-k - 1)/x
    c in (0, inf), k in (0, inf), scale in (0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log_exprel,
    log_exprel_curvature,
    log_exprel_slope,
    log_of_product,
    log_unless_extreme,
    shift,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'burr_xii',
    'survival': '(1 + (x/scale)**c)**(-k)',
    'parameters': {'c': '(0, inf)', 'k': '(0, inf)', 'scale': '(0, inf)'},
}
PARAMETERS = {'c': '(0, inf)', 'k': '(0, inf)', 'scale': '(0, inf)'}


def logpdf(x, c, k, scale):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [c, k, scale]))


def pdf(x, c, k, scale):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, c, k, scale))


def logcdf(x, c, k, scale):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [c, k, scale]))


def cdf(x, c, k, scale):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, c, k, scale))


def logsf(x, c, k, scale):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [c, k, scale]))


def sf(x, c, k, scale):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, c, k, scale))


def loghazard(x, c, k, scale):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [c, k, scale]))


def hazard(x, c, k, scale):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, c, k, scale))


def cumulative_hazard(x, c, k, scale):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, c, k, scale)


def ppf(q, c, k, scale):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [c, k, scale])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, c, k, scale):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [c, k, scale])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, c, k, scale, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [c, k, scale]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(c, k, scale):
    return 0.0, np.inf


def _logpdf(x, c, k, scale):
    # The log of the survival function.
    t1 = np.log(x)
    t2 = c * log_of_product(x / scale, -np.log(scale) + t1)
    t3 = shift(0.0, t2)
    t4 = -t3
    t4 = t3 + log_unless_extreme(np.exp(t4) + np.exp(t2 + t4))
    t3 = -k * np.where(np.abs(t4) < 0.4, np.log1p(np.exp(t2)), t4)
    # The log of the density.
    t4 = -t4
    t1 = (np.log(c) + np.log(k)) + t2 + t3 - t1 + t4
    return unless_swamped(t1, np.abs(t2) + np.abs(t4) + np.abs(t3))


def _logcdf(x, c, k, scale):
    # The log of the survival function.
    t1 = c * log_of_product(x / scale, -np.log(scale) + np.log(x))
    t2 = shift(0.0, t1)
    t3 = -t2
    t3 = t2 + log_unless_extreme(np.exp(t3) + np.exp(t1 + t3))
    t3 = np.where(np.abs(t3) < 0.4, np.log1p(np.exp(t1)), t3)
    t2 = -k * t3
    # The log of the cdf.
    c1 = np.log(k)
    t3 = -log_exprel(t3)
    t4 = np.where(t2 < -40.0, -(c1 + t1 + t3), log_exprel(t2))
    t5 = c1 + t1 + t3 + t4
    # The log of the cdf, or NaN where it has lost its digits.
    t4 = unless_swamped(t5, np.abs(t1) + np.abs(t3) + np.abs(t4))
    # The log of the cdf, from the smaller tail.
    t4 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _logsf(x, c, k, scale):
    # The log of the survival function, from the smaller tail.
    t1 = c * log_of_product(x / scale, -np.log(scale) + np.log(x))
    t2 = shift(0.0, t1)
    t3 = -t2
    t3 = t2 + log_unless_extreme(np.exp(t3) + np.exp(t1 + t3))
    return -k * np.where(np.abs(t3) < 0.4, np.log1p(np.exp(t1)), t3)


def _loghazard(x, c, k, scale):
    # The log of the survival function.
    t1 = np.log(x)
    t2 = log_of_product(x / scale, -np.log(scale) + t1)
    t3 = c * t2
    t4 = shift(0.0, t3)
    t5 = -t4
    t5 = t4 + log_unless_extreme(np.exp(t5) + np.exp(t3 + t5))
    t4 = np.where(np.abs(t5) < 0.4, np.log1p(np.exp(t3)), t5)
    t6 = -k * t4
    # The log of the cdf.
    c1 = np.log(k)
    t7 = -log_exprel(t4)
    t8 = np.where(t6 < -40.0, -(c1 + t3 + t7), log_exprel(t6))
    t9 = c1 + t3 + t7 + t8
    # The log of the cdf, or NaN where it has lost its digits.
    t10 = np.abs(t3)
    t8 = unless_swamped(t9, t10 + np.abs(t7) + np.abs(t8))
    # The log of the density.
    c2 = np.log(c) + c1
    t1 = -t1
    t5 = -t5
    t3 = c2 + t3 + t6 + t1 + t5
    # The log of the hazard.
    t2 = -c * t2
    t7 = shift(0.0, t2)
    t9 = -t7
    t9 = -(t7 + log_unless_extreme(np.exp(t9) + np.exp(t2 + t9)))
    t9 = np.where(t8 < -0.6931471805599453, k * t4 + unless_swamped(t3, t10 + np.abs(t5) + np.abs(t6)), unless_swamped(c2 + t1 + t9, np.abs(t9)))
    return t9


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, c, k, scale):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = 1 / scale
    c3 = c * c2
    c4 = -c3
    c5 = -c2
    c6 = c3 * c3
    c7 = -c6
    c8 = c * (c2 * c2)
    c9 = c6 + c8

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t1 = c1 + t1
        s2 = total(t1)
        t2 = c * t1
        t3 = shift(0.0, t2)
        t4 = -t3
        t5 = np.exp(t2 + t4)
        t4 = np.exp(t4) + t5
        t3 = t3 + log_unless_extreme(t4)
        t6 = np.abs(t3) < 0.4
        t2 = np.exp(t2)
        s3 = total(np.where(t6, np.log1p(t2), t3))
        s4 = total(t3)
        # Sums over the data, for the gradient.
        t3 = 1 / (1.0 + t2)
        t7 = t1 * t2
        t8 = t3 * t7
        t4 = 1 / t4
        t9 = t1 * t5
        t10 = t4 * t9
        s5 = total(np.where(t6, t8, t10))
        t11 = t5 * t4
        t12 = 1.0 - t11
        s6 = total(t1, t12)
        t13 = t2 * t3
        s7 = total(np.where(t6, c4 * t13, c4 * t11))
        s8 = total(t12)
        # Sums over the data, for the Hessian.
        t12 = t4 * t10
        t9 = t9 * t12
        s9 = total(t9)
        t14 = t1 * t10
        s10 = total(t14)
        t15 = t3 * t8
        s11 = total(np.where(t6, -t7 * t15 + t1 * t8, t14 - t9))
        t12 = t5 * t12
        s12 = total(t12)
        s13 = total(t10)
        t10 = np.where(t6, c3 * (t2 * t15) + c4 * t8 + c5 * t13, c3 * t12 + c4 * t10 + c5 * t11)
        s14 = total(t10)
        t4 = t5 * (t4 * t11)
        s15 = total(t4)
        s16 = total(t11)
        t11 = np.where(t6, c7 * (t2 * (t3 * t13)) + c9 * t13, c7 * t4 + c9 * t11)
        s17 = total(t11)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17] = rows(block)
    # The value, from the sums.
    c10 = np.log(c)
    c11 = np.log(k)
    # The gradient, from the sums.
    c12 = 1 / c
    c13 = 1 / k
    # The size of the value's terms, from the sums.
    c14 = (np.abs(c10) + np.abs(c11)) * np.abs(s0) + np.abs(s1) + np.abs(c) * np.abs(s2) + np.abs(k) * np.abs(s3) + np.abs(s4)
    return (
        (c10 + c11) * s0 - s1 + c * s2 - k * s3 - s4,
        -k * s5 + s6 + c12 * s0,
        c13 * s0 - s3,
        -k * s7 - c3 * s8,
        s9 - c12 * c12 * s0 - s10 - k * s11,
        -s5,
        -c3 * s12 + c3 * s13 - k * s14 - c2 * s8,
        -c13 * c13 * s0,
        -s7,
        c6 * s15 - c6 * s16 - k * s17 + c8 * s8,
        c14,
    )


def _logcdf_kernel(rows, c, k, scale):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = -k
    c3 = np.log(k)
    c4 = 1 / k
    c5 = -c4
    c6 = 1 / scale
    c7 = c * c6
    c8 = -c7
    c9 = k * k
    c10 = -c6
    c11 = c4 * c4
    c12 = c * (c6 * c6)
    c13 = -c12
    c14 = c7 * c7
    c15 = -c14
    c16 = c14 + c12

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = c1 + once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = c * t1
        t3 = shift(0.0, t2)
        t4 = -t3
        t5 = np.exp(t2 + t4)
        t4 = np.exp(t4) + t5
        t3 = t3 + log_unless_extreme(t4)
        t6 = np.abs(t3) < 0.4
        t7 = np.exp(t2)
        t3 = np.where(t6, np.log1p(t7), t3)
        t8 = log_exprel(t3)
        s2 = total(t8)
        t9 = c2 * t3
        t10 = t9 < -40.0
        s3 = total(np.where(t10, -(c3 + t2 - t8), log_exprel(t9)))
        # Sums over the data, for the gradient.
        t8 = 1 / (1.0 + t7)
        t2 = t1 * t7
        t11 = t8 * t2
        t4 = 1 / t4
        t12 = t1 * t5
        t13 = t4 * t12
        t14 = np.where(t6, t11, t13)
        t15 = log_exprel_slope(t3)
        t16 = t14 * t15
        s4 = total(t16)
        t17 = log_exprel_slope(t9)
        t18 = t14 * t17
        s5 = total(np.where(t10, -(t1 - t16), c2 * t18))
        s6 = total(np.where(t10, c5, -t3 * t17))
        t16 = t7 * t8
        t19 = t5 * t4
        t20 = np.where(t6, c8 * t16, c8 * t19)
        t21 = t20 * t15
        s7 = total(t21)
        t22 = t20 * t17
        s8 = total(np.where(t10, -(c8 - t21), c2 * t22))
        # Sums over the data, for the Hessian.
        t21 = log_exprel_curvature(t3)
        t23 = t14 * t21
        t24 = t14 * t23
        t25 = t8 * t11
        t26 = t4 * t13
        t12 = np.where(t6, -t2 * t25 + t1 * t11, t1 * t13 - t12 * t26)
        t1 = t12 * t15
        t9 = log_exprel_curvature(t9)
        t2 = t14 * t9
        s9 = total(np.where(t10, t24 + t1, c9 * (t14 * t2) + c2 * (t12 * t17)))
        s10 = total(t24)
        s11 = total(t1)
        s12 = total(np.where(t10, 0.0, k * (t3 * t2) - t18))
        t23 = t20 * t23
        t13 = np.where(t6, c7 * (t7 * t25) + c8 * t11 + c10 * t16, c7 * (t5 * t26) + c8 * t13 + c10 * t19)
        t26 = t13 * t15
        t13 = np.where(t10, c6 + t23 + t26, c9 * (t20 * t2) + c2 * (t13 * t17))
        s13 = total(t13)
        s14 = total(t23)
        s15 = total(t26)
        t26 = t3 * t9
        s16 = total(np.where(t10, c11, t3 * t26))
        s17 = total(np.where(t10, 0.0, k * (t20 * t26) - t22))
        t21 = t20 * (t20 * t21)
        t19 = np.where(t6, c15 * (t7 * (t8 * t16)) + c16 * t16, c15 * (t5 * (t4 * t19)) + c16 * t19)
        t15 = t19 * t15
        t17 = np.where(t10, c13 + t21 + t15, c9 * (t20 * (t20 * t9)) + c2 * (t19 * t17))
        s18 = total(t17)
        s19 = total(t21)
        s20 = total(t15)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20] = rows(block)
    # The size of the value's terms, from the sums.
    c17 = np.abs(s2) + np.abs(s3) + np.abs(c3) * np.abs(s0) + np.abs(s1) * np.abs(c)
    return (
        s3 + c3 * s0 + c * s1 - s2,
        s1 - s4 + s5,
        s6 + c4 * s0,
        s8 - s7 - c7 * s0,
        s9 - s10 - s11,
        s12,
        s13 - c6 * s0 - s14 - s15,
        -c11 * s0 + s16,
        s17,
        s18 + c12 * s0 - s19 - s20,
        c17,
    )


def _logsf_kernel(rows, c, k, scale):
    # What the sums need of the parameters alone.
    c1 = -np.log(scale)
    c2 = 1 / scale
    c3 = c * c2
    c4 = -c3
    c5 = -c2
    c6 = c3 * c3
    c7 = -c6
    c8 = c6 + c * (c2 * c2)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 + once(1, lambda: np.log(x))
        t2 = c * t1
        t3 = shift(0.0, t2)
        t4 = -t3
        t5 = np.exp(t2 + t4)
        t4 = np.exp(t4) + t5
        t3 = t3 + log_unless_extreme(t4)
        t6 = np.abs(t3) < 0.4
        t2 = np.exp(t2)
        s0 = total(np.where(t6, np.log1p(t2), t3))
        # Sums over the data, for the gradient.
        t3 = 1 / (1.0 + t2)
        t7 = t1 * t2
        t8 = t3 * t7
        t4 = 1 / t4
        t9 = t1 * t5
        t10 = t4 * t9
        s1 = total(np.where(t6, t8, t10))
        t11 = t2 * t3
        t12 = t5 * t4
        s2 = total(np.where(t6, c4 * t11, c4 * t12))
        # Sums over the data, for the Hessian.
        t13 = t3 * t8
        t14 = t4 * t10
        s3 = total(np.where(t6, -t7 * t13 + t1 * t8, t1 * t10 - t9 * t14))
        t10 = np.where(t6, c3 * (t2 * t13) + c4 * t8 + c5 * t11, c3 * (t5 * t14) + c4 * t10 + c5 * t12)
        s4 = total(t10)
        t12 = np.where(t6, c7 * (t2 * (t3 * t11)) + c8 * t11, c7 * (t5 * (t4 * t12)) + c8 * t12)
        s5 = total(t12)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    return (
        -k * s0,
        -k * s1,
        -s0,
        -k * s2,
        -k * s3,
        -s1,
        -k * s4,
        0.0,
        -s2,
        -k * s5,
        np.abs(s0) * np.abs(k),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, c, k, scale):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x * scale ** -1, c)
    return c * k * x ** -1 * t1 * mp.power(1 + t1, -1 - k)


def _exact_logcdf(mp, x, c, k, scale):
    return mp.added(1, -mp.power(1 + mp.power(x * scale ** -1, c), -k))


def _exact_logsf(mp, x, c, k, scale):
    return mp.power(1 + mp.power(x * scale ** -1, c), -k)


def _exact_loghazard(mp, x, c, k, scale):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x * scale ** -1, c)
    return c * k * x ** -1 * t1 * (1 + t1) ** -1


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
