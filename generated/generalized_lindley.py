"""A lifetime distribution, as DECLARATION states it.

    S(x) = 1 - (-(lam*x/(lam + 1) + 1)*exp(-lam*x) + 1)**alpha
    f(x) = alpha*lam**2*(x + 1)*(-(lam*x/(lam + 1) + 1)*exp(-lam*x) + 1)**(alpha -
           1)*exp(-lam*x)/(lam + 1)
    alpha in (0, inf), lam in (0, inf)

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
    'name': 'generalized_lindley',
    'exponentiated': {
        'name': 'lindley',
        'survival': '(1 + theta*x/(1 + theta))*exp(-theta*x)',
        'parameters': {'theta': '(0, inf)'},
    },
    'rename': {'theta': 'lam'},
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
    # The log of the baseline's cdf.
    c1 = 1.0 + lam
    t1 = np.log(x)
    t2 = log_erlang_ratio(2.0, lam * x)
    t3 = -lam * x
    t4 = log_exprel(t3)
    t5 = shift(t2, t4)
    t6 = -t5
    t6 = t5 + log_unless_extreme(x * np.exp(t2 + t6) + np.exp(t4 + t6))
    t4 = (2.0 * np.log(lam) - np.log(c1)) + t1 + t6
    # The baseline's survival function.
    t2 = (1.0 + lam / c1 * x) * np.exp(t3)
    # The log of the cdf.
    t4 = alpha * np.where(np.abs(t4) < 0.4, np.log1p(-t2), t4)
    # The log of the density.
    t6 = -t6
    t1 = np.log(alpha) + np.log(1.0 + x) + t3 + t4 - t1 + t6
    return unless_swamped(t1, np.abs(t3) + np.abs(t6) + np.abs(t4))


def _logcdf(x, alpha, lam):
    # The log of the baseline's cdf.
    c1 = 1.0 + lam
    t1 = log_erlang_ratio(2.0, lam * x)
    t2 = -lam * x
    t3 = log_exprel(t2)
    t4 = shift(t1, t3)
    t5 = -t4
    t5 = t4 + log_unless_extreme(x * np.exp(t1 + t5) + np.exp(t3 + t5))
    t5 = (2.0 * np.log(lam) - np.log(c1)) + np.log(x) + t5
    # The baseline's survival function.
    t2 = (1.0 + lam / c1 * x) * np.exp(t2)
    return alpha * np.where(np.abs(t5) < 0.4, np.log1p(-t2), t5)


def _logsf(x, alpha, lam):
    # The log of the baseline's cdf.
    c1 = 1.0 + lam
    t1 = log_erlang_ratio(2.0, lam * x)
    t2 = -lam * x
    t3 = log_exprel(t2)
    t4 = shift(t1, t3)
    t5 = -t4
    t5 = t4 + log_unless_extreme(x * np.exp(t1 + t5) + np.exp(t3 + t5))
    t5 = (2.0 * np.log(lam) - np.log(c1)) + np.log(x) + t5
    # The baseline's survival function.
    t3 = 1.0 + lam / c1 * x
    t1 = t3 * np.exp(t2)
    # The log of the cdf.
    t5 = np.where(np.abs(t5) < 0.4, np.log1p(-t1), t5)
    t1 = alpha * t5
    # The log of the survival function.
    c2 = np.log(alpha)
    t3 = np.log(t3)
    t5 = -log_exprel(t5)
    t4 = np.where(t1 < -40.0, -(c2 + t3 + t2 + t5), log_exprel(t1))
    t3 = c2 + t3 + t2 + t5 + t4
    # The log of the survival function, or NaN where it has lost its digits.
    t4 = unless_swamped(t3, np.abs(t2) + np.abs(t5) + np.abs(t4))
    # The log of the survival function, from the smaller tail.
    t4 = np.where(t1 < -0.6931471805599453, log1mexp(t1), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _loghazard(x, alpha, lam):
    # The log of the baseline's cdf.
    c1 = 1.0 + lam
    t1 = np.log(x)
    t2 = log_erlang_ratio(2.0, lam * x)
    t3 = -lam * x
    t4 = log_exprel(t3)
    t5 = shift(t2, t4)
    t6 = -t5
    t6 = t5 + log_unless_extreme(x * np.exp(t2 + t6) + np.exp(t4 + t6))
    t4 = (2.0 * np.log(lam) - np.log(c1)) + t1 + t6
    # The baseline's survival function.
    t2 = 1.0 + lam / c1 * x
    t5 = t2 * np.exp(t3)
    # The log of the cdf.
    t4 = np.where(np.abs(t4) < 0.4, np.log1p(-t5), t4)
    t5 = alpha * t4
    # The log of the hazard.
    t2 = np.log(t2)
    t4 = log_exprel(t4)
    t6 = -t6
    t3 = np.where(t5 < -40.0, -(np.log(alpha) + t2 + t3 - t4), log_exprel(t5))
    t3 = -t3
    t3 = unless_swamped(np.log(1.0 + x) - t2 + t4 + t5 - t1 + t6 + t3, np.abs(t6) + np.abs(t5) + np.abs(t4) + np.abs(t3))
    return t3


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, lam):
    # What the sums need of the parameters alone.
    c1 = 1.0 + lam
    c2 = 2.0 * np.log(lam) - np.log(c1)
    c3 = -lam
    c4 = 1 / c1
    c5 = lam * c4
    c6 = c4 * c4
    c7 = c4 - lam * c6
    c8 = 1 / lam
    c9 = 2.0 * c8 - c4
    c10 = -2.0 * (lam * (c4 * c6)) + 2.0 * c6
    c11 = c6 - 2.0 * (c8 * c8)

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(1.0 + x)))
        s2 = total(x)
        t1 = once(2, lambda: np.log(x))
        t2 = lam * x
        t3 = log_erlang_ratio(2.0, t2)
        t4 = c3 * x
        t5 = log_exprel(t4)
        t6 = shift(t3, t5)
        t7 = -t6
        t8 = np.exp(t3 + t7)
        t7 = np.exp(t5 + t7)
        t5 = x * t8 + t7
        t6 = t6 + log_unless_extreme(t5)
        t9 = c2 + t1 + t6
        t10 = np.abs(t9) < 0.4
        t11 = 1.0 + c5 * x
        t12 = np.exp(t4)
        t13 = -t11 * t12
        s3 = total(np.where(t10, np.log1p(t13), t9))
        s4 = total(t1)
        s5 = total(t6)
        # Sums over the data, for the gradient.
        t13 = 1 / (1.0 + t13)
        t6 = x * t12
        t1 = c7 * t6 - t11 * t6
        t9 = t13 * t1
        t5 = 1 / t5
        t14 = log_erlang_ratio(3.0, t2)
        t3 = np.exp(t14 - t3)
        t15 = x * t3
        t16 = t8 * t15
        t17 = log_exprel_slope(t4)
        t18 = x * t17
        t19 = t7 * t18
        t20 = -2.0 * (x * t16) - t19
        t21 = t5 * t20
        s6 = total(np.where(t10, -t9, c9 + t21))
        t22 = x * t5
        t8 = t8 * t22
        s7 = total(x, t3 * t8)
        t7 = t7 * t5
        s8 = total(x, 1.0 - t17 * t7)
        # Sums over the data, for the Hessian.
        t21 = t20 * (t5 * t21)
        s9 = total(t21)
        t19 = t18 * (t5 * t19)
        s10 = total(t19)
        t22 = t15 * (t16 * t22)
        s11 = total(t22)
        t4 = x * (t7 * (x * log_exprel_curvature(t4)))
        s12 = total(t4)
        t15 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t2) - t14)) + 2.0 * t15
        t15 = x * (t8 * (t3 * t15))
        s13 = total(t15)
        t13 = -t1 * (t13 * t9) + c7 * (x * (t13 * t6)) + c7 * (t6 * (x * t13)) - x * (t6 * (t11 * t13)) + c10 * (x * (t12 * t13))
        t15 = np.where(t10, t13, c11 + t19 + t4 - t21 + 4.0 * t22 - 2.0 * t15)
        s14 = total(t15)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14] = rows(block)
    # The value, from the sums.
    c12 = np.log(alpha)
    # The gradient, from the sums.
    c13 = 1 / alpha
    # The size of the value's terms, from the sums.
    c14 = np.abs(c12) * np.abs(s0) + np.abs(s1) + np.abs(lam) * np.abs(s2) + np.abs(alpha) * np.abs(s3) + np.abs(s4) + np.abs(s5)
    return (
        c12 * s0 + s1 - lam * s2 + alpha * s3 - s4 - s5,
        s3 + c13 * s0,
        alpha * s6 + 2.0 * s7 - s8,
        -c13 * c13 * s0,
        s6,
        s9 - s10 - 4.0 * s11 - s12 + 2.0 * s13 + alpha * s14,
        c14,
    )


def _logcdf_kernel(rows, alpha, lam):
    # What the sums need of the parameters alone.
    c1 = 1.0 + lam
    c2 = 2.0 * np.log(lam) - np.log(c1)
    c3 = -lam
    c4 = 1 / c1
    c5 = lam * c4
    c6 = c4 * c4
    c7 = c4 - lam * c6
    c8 = 1 / lam
    c9 = 2.0 * c8 - c4
    c10 = -2.0 * (lam * (c4 * c6)) + 2.0 * c6
    c11 = c6 - 2.0 * (c8 * c8)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = lam * x
        t2 = log_erlang_ratio(2.0, t1)
        t3 = c3 * x
        t4 = log_exprel(t3)
        t5 = shift(t2, t4)
        t6 = -t5
        t7 = np.exp(t2 + t6)
        t6 = np.exp(t4 + t6)
        t4 = x * t7 + t6
        t5 = c2 + once(1, lambda: np.log(x)) + (t5 + log_unless_extreme(t4))
        t8 = np.abs(t5) < 0.4
        t9 = 1.0 + c5 * x
        t10 = np.exp(t3)
        t11 = -t9 * t10
        s0 = total(np.where(t8, np.log1p(t11), t5))
        # Sums over the data, for the gradient.
        t11 = 1 / (1.0 + t11)
        t5 = x * t10
        t12 = c7 * t5 - t9 * t5
        t13 = t11 * t12
        t4 = 1 / t4
        t14 = log_erlang_ratio(3.0, t1)
        t2 = np.exp(t14 - t2)
        t15 = x * t2
        t16 = t7 * t15
        t17 = x * log_exprel_slope(t3)
        t18 = t6 * t17
        t19 = -2.0 * (x * t16) - t18
        t20 = t4 * t19
        s1 = total(np.where(t8, -t13, c9 + t20))
        # Sums over the data, for the Hessian.
        t11 = -t12 * (t11 * t13) + c7 * (x * (t11 * t5)) + c7 * (t5 * (x * t11)) - x * (t5 * (t9 * t11)) + c10 * (x * (t10 * t11))
        t10 = x * t4
        t14 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t1) - t14)) + 2.0 * t15
        t14 = c11 + t17 * (t4 * t18) + x * (t6 * t4 * (x * log_exprel_curvature(t3))) - t19 * (t4 * t20) + 4.0 * (t15 * (t16 * t10)) - 2.0 * (x * (t7 * t10 * (t2 * t14)))
        s2 = total(np.where(t8, t11, t14))
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    return (
        alpha * s0,
        s0,
        alpha * s1,
        0.0,
        s1,
        alpha * s2,
        np.abs(s0) * np.abs(alpha),
    )


def _logsf_kernel(rows, alpha, lam):
    # What the sums need of the parameters alone.
    c1 = 1.0 + lam
    c2 = 1 / c1
    c3 = lam * c2
    c4 = 2.0 * np.log(lam) - np.log(c1)
    c5 = -lam
    c6 = np.log(alpha)
    c7 = 1 / alpha
    c8 = -c7
    c9 = c2 * c2
    c10 = c2 - lam * c9
    c11 = 1 / lam
    c12 = 2.0 * c11 - c2
    c13 = c7 * c7
    c14 = lam * (c2 * c9)
    c15 = -2.0 * c14 + 2.0 * c9
    c16 = c9 - 2.0 * (c11 * c11)
    c17 = c10 * c10
    c18 = alpha * alpha

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = 1.0 + c3 * x
        t2 = np.log(t1)
        s1 = total(t2)
        s2 = total(x)
        t3 = lam * x
        t4 = log_erlang_ratio(2.0, t3)
        t5 = c5 * x
        t6 = log_exprel(t5)
        t7 = shift(t4, t6)
        t8 = -t7
        t9 = np.exp(t4 + t8)
        t8 = np.exp(t6 + t8)
        t6 = x * t9 + t8
        t7 = c4 + once(1, lambda: np.log(x)) + (t7 + log_unless_extreme(t6))
        t10 = np.abs(t7) < 0.4
        t11 = np.exp(t5)
        t12 = -t1 * t11
        t7 = np.where(t10, np.log1p(t12), t7)
        t13 = log_exprel(t7)
        s3 = total(t13)
        t14 = alpha * t7
        t15 = t14 < -40.0
        s4 = total(np.where(t15, -(c6 + t2 + t5 - t13), log_exprel(t14)))
        # Sums over the data, for the gradient.
        t13 = log_exprel_slope(t14)
        s5 = total(np.where(t15, c8, t7 * t13))
        t12 = 1 / (1.0 + t12)
        t2 = x * t11
        t16 = c10 * t2 - t1 * t2
        t17 = t12 * t16
        t6 = 1 / t6
        t18 = log_erlang_ratio(3.0, t3)
        t4 = np.exp(t18 - t4)
        t19 = x * t4
        t20 = t9 * t19
        t21 = x * log_exprel_slope(t5)
        t22 = t8 * t21
        t23 = -2.0 * (x * t20) - t22
        t24 = t6 * t23
        t25 = np.where(t10, -t17, c12 + t24)
        t26 = log_exprel_slope(t7)
        t27 = t25 * t26
        s6 = total(t27)
        t28 = 1 / t1
        t29 = x * t28
        t30 = t25 * t13
        s7 = total(np.where(t15, -(-x + c10 * t29 - t27), alpha * t30))
        s8 = total(t29)
        # Sums over the data, for the Hessian.
        t14 = log_exprel_curvature(t14)
        t27 = t7 * t14
        s9 = total(np.where(t15, c13, t7 * t27))
        s10 = total(np.where(t15, 0.0, t30 + alpha * (t25 * t27)))
        t7 = t25 * (t25 * log_exprel_curvature(t7))
        t12 = -t16 * (t12 * t17) + c10 * (x * (t12 * t2)) + c10 * (t2 * (x * t12)) - x * (t2 * (t1 * t12)) + c15 * (x * (t11 * t12))
        t11 = x * t6
        t18 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t3) - t18)) + 2.0 * t19
        t18 = c16 + t21 * (t6 * t22) + x * (t8 * t6 * (x * log_exprel_curvature(t5))) - t23 * (t6 * t24) + 4.0 * (t19 * (t20 * t11)) - 2.0 * (x * (t9 * t11 * (t4 * t18)))
        t18 = np.where(t10, t12, t18)
        t26 = t18 * t26
        t28 = x * (t28 * t29)
        t13 = np.where(t15, t7 + t26 + c17 * t28 + c15 * t29, c18 * (t25 * (t25 * t14)) + alpha * (t18 * t13))
        s11 = total(t13)
        s12 = total(t7)
        s13 = total(t26)
        s14 = total(t28)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14] = rows(block)
    # The size of the value's terms, from the sums.
    c19 = np.abs(c6) * np.abs(s0) + np.abs(s1) + np.abs(lam) * np.abs(s2) + np.abs(s3) + np.abs(s4)
    return (
        c6 * s0 + s1 - lam * s2 + s4 - s3,
        s5 + c7 * s0,
        s7 - s6 - s2 + c10 * s8,
        s9 - c13 * s0,
        s10,
        s11 - s12 - s13 - s14 * c17 + s8 * (2.0 * c14 - 2.0 * c9),
        c19,
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + lam) ** -1
    t2 = mp.exp(-lam * x)
    t3 = alpha * lam ** 2 * t1 * mp.power(mp.added(1, -(1 + lam * x * t1) * t2), -1 + alpha) * (1 + x) * t2
    return t3


def _exact_logcdf(mp, x, alpha, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -(1 + lam * x * (1 + lam) ** -1) * mp.exp(-lam * x))
    return mp.power(t1, alpha)


def _exact_logsf(mp, x, alpha, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -(1 + lam * x * (1 + lam) ** -1) * mp.exp(-lam * x))
    return mp.added(1, -mp.power(t1, alpha))


def _exact_loghazard(mp, x, alpha, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + lam) ** -1
    t2 = mp.exp(-lam * x)
    t3 = mp.added(1, -(1 + lam * x * t1) * t2)
    t4 = alpha * lam ** 2 * t1 * mp.added(1, -mp.power(t3, alpha)) ** -1 * mp.power(t3, -1 + alpha) * (1 + x) * t2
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
