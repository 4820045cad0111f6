"""A lifetime distribution, as DECLARATION states it.

    S(x) = -(x/(beta + x))**alpha*(alpha*beta + beta**2 + beta*x + beta + x)/((beta + 1)*(beta +
           x)) + 1
    f(x) = alpha*beta**2*x**(alpha - 1)*(beta + x)**(-alpha - 2)*(alpha + beta + x + 1)/(beta +
           1)
    alpha in (0, inf), beta in (0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log1mexp_slope,
    log_unless_extreme,
    shift,
    unless_cancelled,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quadrature import log_integral
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'gamma_lindley',
    'marginalize': {
        'name': 'gamma',
        'pdf': 'rate**shape*x**(shape - 1)*exp(-rate*x)/gamma(shape)',
        'parameters': {'shape': '(0, inf)', 'rate': '(0, inf)'},
    },
    'parameter': 'rate',
    'over': {
        'name': 'lindley',
        'survival': '(1 + theta*x/(1 + theta))*exp(-theta*x)',
        'parameters': {'theta': '(0, inf)'},
    },
    'rename': {'shape': 'alpha', 'theta': 'beta'},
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
    c1 = -alpha
    t2 = np.log(beta + x)
    t3 = (np.log(alpha) - np.log(1.0 + beta) + 2.0 * np.log(beta)) + np.log((1.0 + alpha + beta) + x) + (alpha - 1.0) * t1 + (-2.0 + c1) * t2
    return unless_swamped(t3, np.abs(alpha * t1) + np.abs(c1 * t2))


def _logcdf(x, alpha, beta):
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = np.log(x)
    t2 = beta + x
    t3 = np.log(t2)
    t4 = -t3
    t5 = t1 + t4
    c1 = -beta
    t2 = 1 / t2
    t5 = alpha * np.where(np.abs(t5) < 0.4, np.log1p(c1 * t2), t5)
    t6 = shift(0.0, t5)
    t7 = -t6
    t8 = np.exp(t7)
    c2 = 1.0 + beta
    c3 = np.square(beta)
    c4 = alpha * beta
    t9 = (beta + c3 + c4) + c2 * x
    t7 = -1 / c2 * (t2 * t9 * np.exp(t5 + t7))
    t7 = log_unless_extreme(unless_cancelled(t8 + t7, np.abs(t8) + np.abs(t7)))
    t7 = t6 + t7
    c5 = -np.log(c2)
    t6 = shift(t5, 0.0)
    c6 = -c3
    c7 = -c4
    t8 = -t6
    t2 = np.exp(t5 + t8)
    t8 = np.exp(t8)
    t10 = x * t8
    t11 = x * t2
    t12 = (c1 + c6 + c7) * t2 + (beta + c3) * t8 + c2 * t10 + (-1.0 + c1) * t11
    t11 = np.abs(c7 * t2) + np.abs(beta * t8) + np.abs(beta * t10) + np.abs(c1 * t11) + np.abs(c1 * t2) + np.abs(c3 * t8) + np.abs(c6 * t2) + np.abs(t10) + np.abs(-t11)
    t11 = c5 + t4 + (t6 + log_unless_extreme(unless_cancelled(t12, t11)))
    t7 = np.where(np.isnan(t7), t11, t7)
    t13 = np.isnan(t7)
    t1 = alpha * t1
    t3 = -alpha * t3
    _integral_1 = log_integral(_integrand_1, None, 0, t13, alpha, beta, x, is_smooth=True)
    t11 = _integral_1[0]
    t11 = unless_swamped((np.log(alpha) + c5 + 2.0 * np.log(beta)) + t1 + t3 + t11, np.abs(t1) + np.abs(t3) + np.abs(t11))
    t7 = np.where(t13, t11, t7)
    # The log of the cdf, or NaN where it has lost its digits.
    t5 = unless_swamped(c5 + t4 + t5 + np.log(t9), np.abs(t5))
    # The log of the cdf, from the smaller tail.
    t5 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t5 < -0.01, t5, np.nan))
    return t5


def _logsf(x, alpha, beta):
    # The log of the cdf, or NaN where it has lost its digits.
    c1 = 1.0 + beta
    c2 = -np.log(c1)
    t1 = beta + x
    t2 = np.log(t1)
    t3 = -t2
    t4 = np.log(x)
    t5 = t4 + t3
    c3 = -beta
    t1 = 1 / t1
    t5 = alpha * np.where(np.abs(t5) < 0.4, np.log1p(c3 * t1), t5)
    c4 = np.square(beta)
    c5 = alpha * beta
    t6 = (beta + c4 + c5) + c1 * x
    t7 = unless_swamped(c2 + t3 + t5 + np.log(t6), np.abs(t5))
    # The log of the survival function, or NaN where it has lost its digits.
    t8 = shift(0.0, t5)
    t9 = -t8
    t10 = np.exp(t9)
    t9 = -1 / c1 * (t1 * t6 * np.exp(t5 + t9))
    t9 = log_unless_extreme(unless_cancelled(t10 + t9, np.abs(t10) + np.abs(t9)))
    t9 = t8 + t9
    t8 = shift(t5, 0.0)
    c6 = -c4
    c7 = -c5
    t10 = -t8
    t5 = np.exp(t5 + t10)
    t10 = np.exp(t10)
    t6 = x * t10
    t1 = x * t5
    t11 = (c3 + c6 + c7) * t5 + (beta + c4) * t10 + c1 * t6 + (-1.0 + c3) * t1
    t1 = np.abs(c7 * t5) + np.abs(beta * t10) + np.abs(beta * t6) + np.abs(c3 * t1) + np.abs(c3 * t5) + np.abs(c4 * t10) + np.abs(c6 * t5) + np.abs(t6) + np.abs(-t1)
    t1 = c2 + t3 + (t8 + log_unless_extreme(unless_cancelled(t11, t1)))
    t9 = np.where(np.isnan(t9), t1, t9)
    t12 = np.isnan(t9)
    t4 = alpha * t4
    t2 = -alpha * t2
    _integral_1 = log_integral(_integrand_1, None, 0, t12, alpha, beta, x, is_smooth=True)
    t1 = _integral_1[0]
    t1 = unless_swamped((np.log(alpha) + c2 + 2.0 * np.log(beta)) + t4 + t2 + t1, np.abs(t4) + np.abs(t2) + np.abs(t1))
    t9 = np.where(t12, t1, t9)
    # The log of the survival function, from the smaller tail.
    t9 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t9 < -0.01, t9, np.nan))
    return t9


def _loghazard(x, alpha, beta):
    # The log of the cdf, or NaN where it has lost its digits.
    c1 = 1.0 + beta
    c2 = -np.log(c1)
    t1 = beta + x
    t2 = np.log(t1)
    t3 = -t2
    t4 = np.log(x)
    t5 = t4 + t3
    c3 = -beta
    t1 = 1 / t1
    t5 = alpha * np.where(np.abs(t5) < 0.4, np.log1p(c3 * t1), t5)
    c4 = np.square(beta)
    c5 = alpha * beta
    t6 = (beta + c4 + c5) + c1 * x
    t7 = unless_swamped(c2 + t3 + t5 + np.log(t6), np.abs(t5))
    # The log of the density.
    c6 = np.log(alpha) + c2 + 2.0 * np.log(beta)
    t8 = np.log((1.0 + alpha + beta) + x)
    t9 = (alpha - 1.0) * t4
    c7 = -alpha
    t10 = (-2.0 + c7) * t2
    t11 = c6 + t8 + t9 + t10
    # The log of the survival function, or NaN where it has lost its digits.
    t12 = shift(0.0, t5)
    t13 = -t12
    t14 = np.exp(t13)
    t13 = -1 / c1 * (t1 * t6 * np.exp(t5 + t13))
    t13 = log_unless_extreme(unless_cancelled(t14 + t13, np.abs(t14) + np.abs(t13)))
    t13 = t12 + t13
    t12 = shift(t5, 0.0)
    c8 = -c4
    c9 = -c5
    t14 = -t12
    t5 = np.exp(t5 + t14)
    t14 = np.exp(t14)
    t6 = x * t14
    t1 = x * t5
    t15 = (c3 + c8 + c9) * t5 + (beta + c4) * t14 + c1 * t6 + (-1.0 + c3) * t1
    t1 = np.abs(c9 * t5) + np.abs(beta * t14) + np.abs(beta * t6) + np.abs(c3 * t1) + np.abs(c3 * t5) + np.abs(c4 * t14) + np.abs(c8 * t5) + np.abs(t6) + np.abs(-t1)
    t1 = c2 + t3 + (t12 + log_unless_extreme(unless_cancelled(t15, t1)))
    t13 = np.where(np.isnan(t13), t1, t13)
    t16 = np.isnan(t13)
    t1 = alpha * t4
    t15 = c7 * t2
    _integral_1 = log_integral(_integrand_1, None, 0, t16, alpha, beta, x, is_smooth=True)
    t12 = _integral_1[0]
    t3 = np.abs(t1)
    t6 = np.abs(t15)
    t12 = np.where(t16, unless_swamped(c6 + t1 + t15 + t12, t3 + t6 + np.abs(t12)), t13)
    # The log of the survival function.
    t17 = t7 < -0.6931471805599453
    t12 = np.where(t17, log1mexp(t7), t12)
    # The log of the hazard.
    t13 = -t13
    t13 = unless_swamped(c6 + t8 + t9 + t10 + t13, t3 + t6 + np.abs(t13))
    t18 = np.isnan(t13)
    _integral_2 = log_integral(_integrand_1, None, 0, t18, alpha, beta, x, is_smooth=True)
    t10 = _integral_2[0]
    t13 = np.where(t18, -unless_swamped(t4 + 2.0 * t2 - t8 + t10, np.abs(t10)), t13)
    return np.where(t17, unless_swamped(t11, t3 + t6) - t12, t13)


def _integrand_1(_s1, alpha, beta, x):
    # The log of an integrand.
    t1 = shift(0.0, _s1)
    t2 = -t1
    t3 = np.exp(t2)
    t4 = x * t3
    t2 = np.exp(_s1 + t2)
    t5 = t1 + log_unless_extreme(t4 + t2)
    t6 = -np.log(x) + t5
    t7 = np.exp(_s1)
    t8 = t1 + log_unless_extreme(t4 + t2 + beta * t3)
    t9 = np.log(beta + x) - t8
    t9 = np.where(np.abs(t9) < 0.4, np.log1p(-t7 / (beta + x + t7)), t9)
    t8 = _s1 + (t1 + log_unless_extreme(t4 + t2 + (1.0 + alpha + beta) * t3)) + alpha * np.where(np.abs(t6) < 0.4, np.log1p(t7 / x), t6) + alpha * t9 - t5 - 2.0 * t8
    return t8


def _integrand_2(_s1, alpha, beta, x):
    # The log of an integrand, with its derivatives.
    t1 = shift(0.0, _s1)
    t2 = -t1
    t3 = np.exp(t2)
    t4 = x * t3
    t2 = np.exp(_s1 + t2)
    t5 = t4 + t2 + (1.0 + alpha + beta) * t3
    t6 = t1 + log_unless_extreme(t4 + t2)
    t7 = -np.log(x) + t6
    t8 = np.exp(_s1)
    t7 = np.where(np.abs(t7) < 0.4, np.log1p(t8 / x), t7)
    t9 = beta + x
    t2 = t4 + t2 + beta * t3
    t4 = t1 + log_unless_extreme(t2)
    t10 = np.log(t9) - t4
    t11 = np.abs(t10) < 0.4
    t12 = 1 / (beta + x + t8)
    t13 = -t8 * t12
    t10 = np.where(t11, np.log1p(t13), t10)
    t4 = _s1 + (t1 + log_unless_extreme(t5)) + alpha * t7 + alpha * t10 - t6 - 2.0 * t4
    t5 = 1 / t5
    t6 = t3 * t5
    t13 = 1 / (1.0 + t13)
    t1 = t12 * t12
    t14 = t8 * t1
    t15 = t13 * t14
    t9 = 1 / t9
    t2 = 1 / t2
    t16 = t3 * t2
    t17 = np.where(t11, t15, t9 - t16)
    t5 = -t3 * (t5 * t6)
    t2 = t3 * (t2 * t16)
    t9 = np.where(t11, -t14 * (t13 * t15) - 2.0 * (t8 * t13 * (t12 * t1)), -t9 * t9 + t2)
    return (
        t4,
        t7 + t10 + t6,
        alpha * t17 + (t6 - 2.0 * t16),
        t5,
        t17 + t5,
        2.0 * t2 + alpha * t9 + t5,
    )


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, beta):
    # What the sums need of the parameters alone.
    c1 = 1.0 + alpha + beta

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = c1 + x
        s1 = total(np.log(t1))
        s2 = total(once(1, lambda: np.log(x)))
        t2 = beta + x
        s3 = total(np.log(t2))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        s4 = total(t1)
        t2 = 1 / t2
        s5 = total(t2)
        # Sums over the data, for the Hessian.
        s6 = total(t1, t1)
        s7 = total(t2, t2)
        return [s0, s1, s2, s3, s4, s5, s6, s7]

    [s0, s1, s2, s3, s4, s5, s6, s7] = rows(block)
    # The value, from the sums.
    c2 = np.log(alpha)
    c3 = 1.0 + beta
    c4 = np.log(c3)
    c5 = np.log(beta)
    c6 = -2.0 - alpha
    c7 = (c2 - c4 + 2.0 * c5) * s0 + s1 + (alpha - 1.0) * s2 + c6 * s3
    # The gradient, from the sums.
    c8 = 1 / alpha
    c9 = 1 / c3
    c10 = 1 / beta
    # The Hessian, from the sums.
    c11 = -s6
    # The size of the value's terms, from the sums.
    c12 = np.abs(alpha)
    c13 = (np.abs(c2) + np.abs(c4) + 2.0 * np.abs(c5)) * np.abs(s0) + np.abs(s1) + (1.0 + c12) * np.abs(s2) + (2.0 + c12) * np.abs(s3)
    return (
        c7,
        s2 + s4 + c8 * s0 - s3,
        s4 + (-c9 + 2.0 * c10) * s0 + c6 * s5,
        -c8 * c8 * s0 + c11,
        c11 - s5,
        c11 + (-2.0 * (c10 * c10) + c9 * c9) * s0 - c6 * s7,
        c13,
    )


def _logcdf_kernel(rows, alpha, beta):
    # What the sums need of the parameters alone.
    c1 = -beta
    c2 = 1.0 + beta
    c3 = 1 / c2
    c4 = -c3
    c5 = np.square(beta)
    c6 = alpha * beta
    c7 = beta + c5 + c6
    c8 = -np.log(c2)
    c9 = -c5
    c10 = -c6
    c11 = c1 + c9 + c10
    c12 = beta + c5
    c13 = -1.0 + c1
    c14 = np.log(alpha) + c8 + 2.0 * np.log(beta)
    c15 = -alpha
    c16 = 1 / alpha
    c17 = 1 / beta
    c18 = c4 + 2.0 * c17
    c19 = -2.0 * beta
    c20 = -1.0 + c15 + c19
    c21 = alpha * c11
    c22 = 2.0 * beta
    c23 = 1.0 + c22
    c24 = alpha * c13
    c25 = c3 * c3
    c26 = 1.0 + alpha + c22
    c27 = -c16 * c16
    c28 = -c25
    c29 = beta * c3
    c30 = -c29
    c31 = -beta * beta
    c32 = -alpha * c29
    c33 = alpha * c3
    c34 = -c33
    c35 = -2.0 * (c17 * c17) + c25
    c36 = alpha * alpha
    c37 = -2.0 * alpha
    c38 = 2.0 * (alpha * c20)
    c39 = -alpha * c33
    c40 = -2.0 * c3
    c41 = -2.0 * (c3 * c25)
    c42 = 2.0 * c25

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = once(1, lambda: np.log(x))
        t2 = beta + x
        t3 = np.log(t2)
        t4 = -t3
        t5 = t1 + t4
        t6 = np.abs(t5) < 0.4
        t2 = 1 / t2
        t7 = c1 * t2
        t5 = np.where(t6, np.log1p(t7), t5)
        t8 = alpha * t5
        t9 = shift(0.0, t8)
        t10 = -t9
        t11 = np.exp(t10)
        t12 = c7 + c2 * x
        t13 = t2 * t12
        t10 = np.exp(t8 + t10)
        t14 = t13 * t10
        t15 = c4 * t14
        t15 = unless_cancelled(t11 + t15, np.abs(t11) + np.abs(t15))
        t9 = t9 + log_unless_extreme(t15)
        t16 = np.isnan(t9)
        t11 = shift(t8, 0.0)
        t17 = -t11
        t18 = np.exp(t8 + t17)
        t17 = np.exp(t17)
        t19 = x * t17
        t20 = x * t18
        t21 = c1 * t18
        t22 = -t20
        t23 = np.abs(c10 * t18) + np.abs(beta * t17) + np.abs(beta * t19) + np.abs(c1 * t20) + np.abs(t21) + np.abs(c5 * t17) + np.abs(c9 * t18) + np.abs(t19) + np.abs(t22)
        t23 = unless_cancelled(c11 * t18 + c12 * t17 + c2 * t19 + c13 * t20, t23)
        t9 = np.where(t16, c8 + t4 + (t11 + log_unless_extreme(t23)), t9)
        t24 = np.isnan(t9)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t24, alpha, beta, x, is_smooth=True)
        t9 = np.where(t24, c14 + alpha * t1 + c15 * t3 + _integral_1[0], t9)
        t25 = t9 < -0.6931471805599453
        s0 = total(np.where(t25, log1mexp(t9), c8 + t4 + t8 + np.log(t12)))
        # Sums over the data, for the gradient.
        t9 = log1mexp_slope(t9)
        t23 = 1 / t23
        t8 = t5 * t18
        t3 = x * t8
        t21 = (t21 + c11 * t8) + c13 * t3
        t11 = t23 * t21
        t15 = 1 / t15
        t20 = t5 * t10
        t26 = beta * (t2 * t10) + t13 * t20
        t27 = t15 * t26
        t4 = np.where(t24, c16 + t1 + t4 + _integral_1[1], np.where(t16, t11, c4 * t27))
        t1 = 1 / t12
        s1 = total(np.where(t25, t9 * t4, t5 + beta * t1))
        t28 = -t2
        t7 = 1 / (1.0 + t7)
        t29 = t2 * t2
        t30 = t28 + beta * t29
        t31 = t7 * t30
        t32 = np.where(t6, t31, t28)
        t33 = t18 * t32
        t34 = x * t33
        t22 = t19 + (c20 * t18 + c21 * t33) + c23 * t17 + (t22 + c24 * t34)
        t19 = t23 * t22
        t35 = c26 + x
        t36 = -t12 * t29 + t2 * t35
        t37 = t10 * t32
        t38 = t10 * t36 + alpha * (t13 * t37)
        t39 = c25 * t14 + c4 * t38
        t40 = t15 * t39
        t41 = np.where(t24, c18 + _integral_1[2] + c15 * t2, np.where(t16, c4 + t28 + t19, t40))
        t42 = t35 * t1
        s2 = total(np.where(t25, t9 * t41, c4 + t28 + alpha * t32 + t42))
        # Sums over the data, for the Hessian.
        t43 = t9 * (1.0 - t9)
        t44 = t43 * t4
        t11 = t23 * t11
        t45 = c13 * (x * t23) + c11 * t23
        t46 = t8 * t45
        t8 = t23 * t8
        t47 = t15 * t27
        t48 = t15 * t20
        t49 = t2 * t15
        t13 = t13 * t15
        t50 = t20 * t13
        t20 = c28 * (t26 * t47) + c30 * (t2 * t48) + c30 * (t20 * t49) + c4 * (t5 * t50)
        t20 = np.where(t24, c27 + _integral_1[3], np.where(t16, -t21 * t11 + t5 * t46 + c19 * t8, t20))
        t5 = t1 * t1
        s3 = total(np.where(t25, t4 * t44 + t9 * t20, c31 * t5))
        t20 = t23 * t33
        t4 = -t18 * t23
        t18 = t18 * t45
        t46 = -t22 * t11 - t23 * t3 + c20 * t8 + c10 * t20 + alpha * (t32 * t46) + t4 + t32 * t18
        t8 = t10 * t15
        t3 = t29 * t8
        t11 = t2 * t8
        t10 = t10 * t13
        t50 = c3 * (t39 * t47) + c25 * t27 + c4 * (t36 * t48) + c32 * (t37 * t49) + c34 * (t32 * t50) + c29 * t3 + c4 * t11 + c4 * (t32 * t10)
        t50 = t9 * np.where(t24, t28 + _integral_1[4], np.where(t16, t46, t50))
        s4 = total(np.where(t25, t44 * t41 + t50, t32 + t1 + c1 * (t35 * t5)))
        t2 = t2 * t29
        t7 = np.where(t6, -t30 * (t7 * t31) + c19 * (t7 * t2) + 2.0 * (t29 * t7), t29)
        t20 = c25 + t29 - t22 * (t23 * t19) + c36 * (t32 * (t33 * t45)) + 2.0 * (t17 * t23 + t4) + alpha * (t18 * t7) + c37 * (t23 * t34) + c38 * t20
        t38 = -t39 * (t15 * t40) + c34 * (t36 * (t15 * t37)) + c34 * (t37 * (t15 * t36)) + c39 * (t32 * (t37 * t13)) + c3 * (t29 * (t35 * t8)) + c3 * (t35 * t3) + c40 * t11 + c40 * (t2 * (t12 * t8)) + c41 * (t14 * t15) + c34 * (t7 * t10) + c42 * (t15 * t38)
        t38 = np.where(t24, c35 + _integral_1[5] + alpha * t29, np.where(t16, t20, t38))
        t7 = np.where(t25, t41 * (t43 * t41) + t9 * t38, c25 + t29 - t35 * (t1 * t42) + 2.0 * t1 + alpha * t7)
        s5 = total(t7)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    return (
        s0,
        s1,
        s2,
        s3,
        s4,
        s5,
        np.abs(s0),
    )


def _logsf_kernel(rows, alpha, beta):
    # What the sums need of the parameters alone.
    c1 = 1.0 + beta
    c2 = -np.log(c1)
    c3 = -beta
    c4 = np.square(beta)
    c5 = alpha * beta
    c6 = beta + c4 + c5
    c7 = 1 / c1
    c8 = -c7
    c9 = -c4
    c10 = -c5
    c11 = c3 + c9 + c10
    c12 = beta + c4
    c13 = -1.0 + c3
    c14 = np.log(alpha) + c2 + 2.0 * np.log(beta)
    c15 = -alpha
    c16 = 1 / alpha
    c17 = 2.0 * beta
    c18 = 1.0 + alpha + c17
    c19 = 1 / beta
    c20 = c8 + 2.0 * c19
    c21 = -2.0 * beta
    c22 = -1.0 + c15 + c21
    c23 = alpha * c11
    c24 = 1.0 + c17
    c25 = alpha * c13
    c26 = c7 * c7
    c27 = -beta * beta
    c28 = -c16 * c16
    c29 = -c26
    c30 = beta * c7
    c31 = -c30
    c32 = -alpha * c30
    c33 = alpha * c7
    c34 = -c33
    c35 = -2.0 * (c19 * c19) + c26
    c36 = alpha * alpha
    c37 = -2.0 * alpha
    c38 = 2.0 * (alpha * c22)
    c39 = -alpha * c33
    c40 = -2.0 * c7
    c41 = -2.0 * (c7 * c26)
    c42 = 2.0 * c26

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = beta + x
        t2 = np.log(t1)
        t3 = -t2
        t4 = once(1, lambda: np.log(x))
        t5 = t4 + t3
        t6 = np.abs(t5) < 0.4
        t1 = 1 / t1
        t7 = c3 * t1
        t5 = np.where(t6, np.log1p(t7), t5)
        t8 = alpha * t5
        t9 = c6 + c1 * x
        t10 = c2 + t3 + t8 + np.log(t9)
        t11 = t10 < -0.6931471805599453
        t12 = shift(0.0, t8)
        t13 = -t12
        t14 = np.exp(t13)
        t15 = t1 * t9
        t13 = np.exp(t8 + t13)
        t16 = t15 * t13
        t17 = c8 * t16
        t17 = unless_cancelled(t14 + t17, np.abs(t14) + np.abs(t17))
        t12 = t12 + log_unless_extreme(t17)
        t18 = np.isnan(t12)
        t14 = shift(t8, 0.0)
        t19 = -t14
        t8 = np.exp(t8 + t19)
        t19 = np.exp(t19)
        t20 = x * t19
        t21 = x * t8
        t22 = c3 * t8
        t23 = -t21
        t24 = np.abs(c10 * t8) + np.abs(beta * t19) + np.abs(beta * t20) + np.abs(c3 * t21) + np.abs(t22) + np.abs(c4 * t19) + np.abs(c9 * t8) + np.abs(t20) + np.abs(t23)
        t24 = unless_cancelled(c11 * t8 + c12 * t19 + c1 * t20 + c13 * t21, t24)
        t12 = np.where(t18, c2 + t3 + (t14 + log_unless_extreme(t24)), t12)
        t25 = np.isnan(t12)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t25, alpha, beta, x, is_smooth=True)
        t12 = np.where(t25, c14 + alpha * t4 + c15 * t2 + _integral_1[0], t12)
        s0 = total(np.where(t11, log1mexp(t10), t12))
        # Sums over the data, for the gradient.
        t12 = 1 / t9
        t2 = t5 + beta * t12
        t10 = log1mexp_slope(t10)
        t24 = 1 / t24
        t14 = t5 * t8
        t21 = x * t14
        t22 = (t22 + c11 * t14) + c13 * t21
        t26 = t24 * t22
        t17 = 1 / t17
        t27 = t5 * t13
        t28 = beta * (t1 * t13) + t15 * t27
        t29 = t17 * t28
        t3 = np.where(t25, c16 + t4 + t3 + _integral_1[1], np.where(t18, t26, c8 * t29))
        s1 = total(np.where(t11, t2 * t10, t3))
        t3 = -t1
        t7 = 1 / (1.0 + t7)
        t4 = t1 * t1
        t30 = t3 + beta * t4
        t31 = t7 * t30
        t32 = np.where(t6, t31, t3)
        t33 = c18 + x
        t34 = t33 * t12
        t35 = c8 + t3 + alpha * t32 + t34
        t36 = t8 * t32
        t37 = x * t36
        t23 = t20 + (c22 * t8 + c23 * t36) + c24 * t19 + (t23 + c25 * t37)
        t20 = t24 * t23
        t38 = -t9 * t4 + t1 * t33
        t39 = t13 * t32
        t40 = t13 * t38 + alpha * (t15 * t39)
        t41 = c26 * t16 + c8 * t40
        t42 = t17 * t41
        t43 = np.where(t25, c20 + _integral_1[2] + c15 * t1, np.where(t18, c8 + t3 + t20, t42))
        s2 = total(np.where(t11, t35 * t10, t43))
        # Sums over the data, for the Hessian.
        t43 = t10 * (1.0 - t10)
        t44 = t2 * t43
        t45 = t12 * t12 * t10
        t26 = t24 * t26
        t46 = c13 * (x * t24) + c11 * t24
        t47 = t14 * t46
        t14 = t24 * t14
        t48 = t17 * t29
        t49 = t17 * t27
        t50 = t1 * t17
        t15 = t15 * t17
        t51 = t27 * t15
        t27 = c29 * (t28 * t48) + c31 * (t1 * t49) + c31 * (t27 * t50) + c8 * (t5 * t51)
        t27 = np.where(t25, c28 + _integral_1[3], np.where(t18, -t22 * t26 + t5 * t47 + c21 * t14, t27))
        s3 = total(np.where(t11, t2 * t44 + c27 * t45, t27))
        t27 = t12 * t10
        t2 = t24 * t36
        t5 = -t8 * t24
        t8 = t8 * t46
        t47 = -t23 * t26 - t24 * t21 + c22 * t14 + c10 * t2 + alpha * (t32 * t47) + t5 + t32 * t8
        t14 = t13 * t17
        t21 = t4 * t14
        t26 = t1 * t14
        t13 = t13 * t15
        t51 = c7 * (t41 * t48) + c26 * t29 + c8 * (t38 * t49) + c32 * (t39 * t50) + c34 * (t32 * t51) + c30 * t21 + c8 * t26 + c8 * (t32 * t13)
        t51 = np.where(t11, t35 * t44 + t27 + c3 * (t33 * t45) + t32 * t10, np.where(t25, t3 + _integral_1[4], np.where(t18, t47, t51)))
        s4 = total(t51)
        t1 = t1 * t4
        t7 = np.where(t6, -t30 * (t7 * t31) + c21 * (t7 * t1) + 2.0 * (t4 * t7), t4)
        t10 = t35 * (t35 * t43) - t33 * (t12 * t34 * t10) + 2.0 * t27 + alpha * (t7 * t10) + t4 * t10 + c26 * t10
        t2 = c26 + t4 - t23 * (t24 * t20) + c36 * (t32 * (t36 * t46)) + 2.0 * (t19 * t24 + t5) + alpha * (t8 * t7) + c37 * (t24 * t37) + c38 * t2
        t40 = -t41 * (t17 * t42) + c34 * (t38 * (t17 * t39)) + c34 * (t39 * (t17 * t38)) + c39 * (t32 * (t39 * t15)) + c7 * (t4 * (t33 * t14)) + c7 * (t33 * t21) + c40 * t26 + c40 * (t1 * (t9 * t14)) + c41 * (t16 * t17) + c34 * (t7 * t13) + c42 * (t17 * t40)
        t40 = np.where(t25, c35 + _integral_1[5] + alpha * t4, np.where(t18, t2, t40))
        s5 = total(np.where(t11, t10, t40))
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    return (
        s0,
        s1,
        s2,
        s3,
        s4,
        s5,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, alpha, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = alpha * beta ** 2 * mp.power(x, -1 + alpha) * (1 + beta) ** -1 * mp.power(beta + x, -2 - alpha) * (1 + alpha + beta + x)
    return t1


def _exact_logcdf(mp, x, alpha, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = (beta + x) ** -1
    t2 = mp.power(x * t1, alpha) * (1 + beta) ** -1 * t1 * (beta + x + beta ** 2 + alpha * beta + beta * x)
    return t2


def _exact_logsf(mp, x, alpha, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = (beta + x) ** -1
    t2 = -mp.power(x * t1, alpha) * (1 + beta) ** -1 * t1 * (beta + x + beta ** 2 + alpha * beta + beta * x)
    return mp.added(1, t2)


def _exact_loghazard(mp, x, alpha, beta):
    # The parts of the formula that are long, or are used twice.
    t1 = beta ** 2
    t2 = (1 + beta) ** -1
    t3 = (beta + x)
    t4 = t3 ** -1
    t5 = -mp.power(x * t4, alpha) * t2 * t4 * (beta + x + t1 + alpha * beta + beta * x)
    t6 = alpha * t1 * mp.power(x, -1 + alpha) * t2 * mp.added(1, t5) ** -1 * mp.power(t3, -2 - alpha) * (1 + alpha + beta + x)
    return t6


FORMULAS = Formulas(
    support=_support,
    proper=True,
    slow_tails=True,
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
