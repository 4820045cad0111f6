"""A lifetime distribution, as DECLARATION states it.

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
from symlife.runtime.standalone.sums import totals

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
    return failed[0] + running[0], failed[1] + running[1], failed[2] + running[2]


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(alpha, beta):
    return 0.0, np.inf


def _logpdf(x, alpha, beta):
    t1 = np.log(x)
    c1 = -alpha
    t2 = np.log(beta + x)
    t3 = (np.log(alpha) - np.log(1.0 + beta) + 2.0 * np.log(beta)) + np.log((1.0 + alpha + beta) + x) + (alpha - 1.0) * t1 + (-2.0 + c1) * t2
    return unless_swamped(t3, np.abs(alpha * t1) + np.abs(c1 * t2))


def _logcdf(x, alpha, beta):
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
    _integral_1 = log_integral(_integrand_1, None, 0, t13, alpha, beta, x)
    t3 = (np.log(alpha) + c5 + 2.0 * np.log(beta)) + alpha * t1 - alpha * t3 + _integral_1[0]
    t7 = np.where(t13, t3, t7)
    t5 = unless_swamped(c5 + t4 + t5 + np.log(t9), np.abs(t5))
    t5 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t5 < -0.01, t5, np.nan))
    return t5


def _logsf(x, alpha, beta):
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
    _integral_1 = log_integral(_integrand_1, None, 0, t12, alpha, beta, x)
    t2 = (np.log(alpha) + c2 + 2.0 * np.log(beta)) + alpha * t4 - alpha * t2 + _integral_1[0]
    t9 = np.where(t12, t2, t9)
    t9 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t9 < -0.01, t9, np.nan))
    return t9


def _loghazard(x, alpha, beta):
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
    t8 = t7 < -0.6931471805599453
    c6 = np.log(alpha) + c2 + 2.0 * np.log(beta)
    t9 = np.log((1.0 + alpha + beta) + x)
    t10 = (alpha - 1.0) * t4
    c7 = -alpha
    t11 = (-2.0 + c7) * t2
    t12 = alpha * t4
    t13 = np.abs(t12)
    t14 = c7 * t2
    t15 = np.abs(t14)
    t16 = shift(0.0, t5)
    t17 = -t16
    t18 = np.exp(t17)
    t17 = -1 / c1 * (t1 * t6 * np.exp(t5 + t17))
    t17 = log_unless_extreme(unless_cancelled(t18 + t17, np.abs(t18) + np.abs(t17)))
    t17 = t16 + t17
    t16 = shift(t5, 0.0)
    c8 = -c4
    c9 = -c5
    t18 = -t16
    t5 = np.exp(t5 + t18)
    t18 = np.exp(t18)
    t6 = x * t18
    t1 = x * t5
    t19 = (c3 + c8 + c9) * t5 + (beta + c4) * t18 + c1 * t6 + (-1.0 + c3) * t1
    t1 = np.abs(c9 * t5) + np.abs(beta * t18) + np.abs(beta * t6) + np.abs(c3 * t1) + np.abs(c3 * t5) + np.abs(c4 * t18) + np.abs(c8 * t5) + np.abs(t6) + np.abs(-t1)
    t1 = c2 + t3 + (t16 + log_unless_extreme(unless_cancelled(t19, t1)))
    t17 = np.where(np.isnan(t17), t1, t17)
    t20 = np.isnan(t17)
    _integral_1 = log_integral(_integrand_1, None, 0, t20, alpha, beta, x)
    t14 = np.where(t8, log1mexp(t7), np.where(t20, c6 + t12 + t14 + _integral_1[0], t17))
    t17 = -t17
    t17 = unless_swamped(c6 + t9 + t10 + t11 + t17, t13 + t15 + np.abs(t17))
    t21 = np.isnan(t17)
    _integral_2 = log_integral(_integrand_1, None, 0, t21, alpha, beta, x)
    t17 = np.where(t8, unless_swamped(c6 + t9 + t10 + t11, t13 + t15) - t14, np.where(t21, -(t4 + 2.0 * t2 - t9 + _integral_2[0]), t17))
    return t17


def _integrand_1(_s1, alpha, beta, x):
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
    t12 = beta + x + t8
    t13 = -t8 / t12
    t10 = np.where(t11, np.log1p(t13), t10)
    t4 = _s1 + (t1 + log_unless_extreme(t5)) + alpha * t7 + alpha * t10 - t6 - 2.0 * t4
    t6 = t3 / t5
    t13 = 1.0 + t13
    t1 = 1 / t13
    t14 = t8 * (1 / np.square(t12))
    t15 = t3 / t2
    t16 = np.where(t11, t1 * t14, 1 / t9 - t15)
    t5 = -t3 * (t3 * (1 / np.square(t5)))
    t2 = t3 * (t3 * (1 / np.square(t2)))
    t12 = -t14 * (t14 * (1 / np.square(t13))) - 2.0 * (t8 * t1 * (1 / np.power(t12, 3.0)))
    t2 = 2.0 * t2 + alpha * np.where(t11, t12, -1 / np.square(t9) + t2) + t5
    return (
        t4,
        t7 + t10 + t6,
        alpha * t16 + (t6 - 2.0 * t15),
        t5,
        t16 + t5,
        t2,
    )


# The fused kernels. ``rows`` runs ``block`` over the data, and ``total`` sums a product. Each returns
# the value, the gradient, the Hessian's upper triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, alpha, beta):
    c1 = 1.0 + alpha + beta

    def block(x, total):
        s0 = total()
        t1 = c1 + x
        s1 = total(np.log(t1))
        s2 = total(np.log(x))
        t2 = beta + x
        s3 = total(np.log(t2))
        s4 = total(1 / t1)
        s5 = total(1 / t2)
        s6 = total(1 / np.square(t1))
        s7 = total(1 / np.square(t2))
        return [s0, s1, s2, s3, s4, s5, s6, s7]

    [s0, s1, s2, s3, s4, s5, s6, s7] = rows(block)
    c2 = np.log(alpha)
    c3 = 1.0 + beta
    c4 = np.log(c3)
    c5 = np.log(beta)
    c6 = -2.0 - alpha
    c7 = (c2 - c4 + 2.0 * c5) * s0 + s1 + (alpha - 1.0) * s2 + c6 * s3
    c8 = -s6
    c9 = c8 + (-2.0 * (1 / np.square(beta)) + 1 / np.square(c3)) * s0 - c6 * s7
    c10 = np.abs(alpha)
    c11 = (np.abs(c2) + np.abs(c4) + 2.0 * np.abs(c5)) * np.abs(s0) + np.abs(s1) + (1.0 + c10) * np.abs(s2) + (2.0 + c10) * np.abs(s3)
    return (
        c7,
        s2 + s4 + s0 / alpha - s3,
        s4 + (-1 / c3 + 2.0 / beta) * s0 + c6 * s5,
        -1 / np.square(alpha) * s0 + c8,
        c8 - s5,
        c9,
        c11,
    )


def _logcdf_kernel(rows, alpha, beta):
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
    c17 = c4 + 2.0 / beta
    c18 = -2.0 * beta
    c19 = -1.0 + c15 + c18
    c20 = alpha * c11
    c21 = 2.0 * beta
    c22 = 1.0 + c21
    c23 = alpha * c13
    c24 = 1 / np.square(c2)
    c25 = 1.0 + alpha + c21
    c26 = -1 / np.square(alpha)
    c27 = -c3 * c3
    c28 = beta * c3
    c29 = -c28
    c30 = -beta * beta
    c31 = -alpha * c28
    c32 = alpha * c3
    c33 = -c32
    c34 = -2.0 * (1 / np.square(beta)) + c24
    c35 = alpha * alpha
    c36 = -2.0 * alpha
    c37 = 2.0 * (alpha * c19)
    c38 = -alpha * c32
    c39 = -2.0 * c3
    c40 = -2.0 * (1 / np.power(c2, 3.0))
    c41 = 2.0 * c24

    def block(x, total):
        t1 = np.log(x)
        t2 = beta + x
        t3 = np.log(t2)
        t4 = -t3
        t5 = t1 + t4
        t6 = np.abs(t5) < 0.4
        t7 = 1 / t2
        t8 = c1 * t7
        t5 = np.where(t6, np.log1p(t8), t5)
        t9 = alpha * t5
        t10 = shift(0.0, t9)
        t11 = -t10
        t12 = np.exp(t11)
        t13 = c7 + c2 * x
        t14 = t7 * t13
        t11 = np.exp(t9 + t11)
        t15 = t14 * t11
        t16 = c4 * t15
        t16 = unless_cancelled(t12 + t16, np.abs(t12) + np.abs(t16))
        t10 = t10 + log_unless_extreme(t16)
        t17 = np.isnan(t10)
        t12 = shift(t9, 0.0)
        t18 = -t12
        t19 = np.exp(t9 + t18)
        t18 = np.exp(t18)
        t20 = x * t18
        t21 = x * t19
        t22 = c1 * t19
        t23 = -t21
        t24 = np.abs(c10 * t19) + np.abs(beta * t18) + np.abs(beta * t20) + np.abs(c1 * t21) + np.abs(t22) + np.abs(c5 * t18) + np.abs(c9 * t19) + np.abs(t20) + np.abs(t23)
        t24 = unless_cancelled(c11 * t19 + c12 * t18 + c2 * t20 + c13 * t21, t24)
        t10 = np.where(t17, c8 + t4 + (t12 + log_unless_extreme(t24)), t10)
        t25 = np.isnan(t10)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t25, alpha, beta, x)
        t10 = np.where(t25, c14 + alpha * t1 + c15 * t3 + _integral_1[0], t10)
        t26 = t10 < -0.6931471805599453
        s0 = total(np.where(t26, log1mexp(t10), c8 + t4 + t9 + np.log(t13)))
        t10 = log1mexp_slope(t10)
        t9 = 1 / t24
        t3 = t5 * t19
        t12 = x * t3
        t22 = (t22 + c11 * t3) + c13 * t12
        t21 = 1 / t16
        t27 = t5 * t11
        t28 = beta * (t7 * t11) + t14 * t27
        t29 = t21 * t28
        t4 = np.where(t25, c16 + t1 + t4 + _integral_1[1], np.where(t17, t9 * t22, c4 * t29))
        t1 = 1 / t13
        s1 = total(np.where(t26, t10 * t4, t5 + beta * t1))
        t30 = -t7
        t8 = 1.0 + t8
        t31 = 1 / t8
        t32 = 1 / np.square(t2)
        t33 = t30 + beta * t32
        t34 = np.where(t6, t31 * t33, t30)
        t35 = t19 * t34
        t36 = x * t35
        t23 = t20 + (c19 * t19 + c20 * t35) + c22 * t18 + (t23 + c23 * t36)
        t20 = c25 + x
        t37 = -t13 * t32 + t7 * t20
        t38 = t11 * t34
        t39 = t11 * t37 + alpha * (t14 * t38)
        t40 = c24 * t15 + c4 * t39
        t41 = np.where(t25, c17 + _integral_1[2] + c15 * t7, np.where(t17, c4 + t30 + t9 * t23, t21 * t40))
        s2 = total(np.where(t26, t10 * t41, c4 + t30 + alpha * t34 + t20 * t1))
        t42 = t10 * (1.0 - t10)
        t43 = t42 * t4
        t24 = 1 / np.square(t24)
        t44 = t22 * t24
        t45 = c13 * (x * t9) + c11 * t9
        t46 = t3 * t45
        t3 = t9 * t3
        t16 = 1 / np.square(t16)
        t47 = t28 * t16
        t48 = t21 * t27
        t49 = t7 * t21
        t14 = t14 * t21
        t50 = t27 * t14
        t27 = c27 * (t28 * t47) + c29 * (t7 * t48) + c29 * (t27 * t49) + c4 * (t5 * t50)
        t27 = np.where(t25, c26 + _integral_1[3], np.where(t17, -t22 * t44 + t5 * t46 + c18 * t3, t27))
        t5 = 1 / np.square(t13)
        s3 = total(np.where(t26, t4 * t43 + t10 * t27, c30 * t5))
        t27 = t9 * t35
        t4 = -t19 * t9
        t19 = t19 * t45
        t46 = -t23 * t44 - t9 * t12 + c19 * t3 + c10 * t27 + alpha * (t34 * t46) + t4 + t34 * t19
        t3 = t11 * t21
        t12 = t32 * t3
        t7 = t7 * t3
        t11 = t11 * t14
        t50 = c3 * (t40 * t47) + c24 * t29 + c4 * (t37 * t48) + c31 * (t38 * t49) + c33 * (t34 * t50) + c28 * t12 + c4 * t7 + c4 * (t34 * t11)
        t50 = t10 * np.where(t25, t30 + _integral_1[4], np.where(t17, t46, t50))
        t5 = t20 * t5
        s4 = total(np.where(t26, t43 * t41 + t50, t34 + t1 + c1 * t5))
        t2 = 1 / np.power(t2, 3.0)
        t31 = -t33 * (t33 * (1 / np.square(t8))) + c18 * (t31 * t2) + 2.0 * (t32 * t31)
        t31 = np.where(t6, t31, t32)
        t27 = c24 + t32 - t23 * (t23 * t24) + c35 * (t34 * (t35 * t45)) + 2.0 * (t18 * t9 + t4) + alpha * (t19 * t31) + c36 * (t9 * t36) + c37 * t27
        t39 = -t40 * (t40 * t16) + c33 * (t37 * (t21 * t38)) + c33 * (t38 * (t21 * t37)) + c38 * (t34 * (t38 * t14)) + c3 * (t32 * (t20 * t3)) + c3 * (t20 * t12) + c39 * t7 + c39 * (t2 * (t13 * t3)) + c40 * (t15 * t21) + c33 * (t31 * t11) + c41 * (t21 * t39)
        t39 = np.where(t25, c34 + _integral_1[5] + alpha * t32, np.where(t17, t27, t39))
        t31 = np.where(t26, t41 * (t42 * t41) + t10 * t39, c24 + t32 - t20 * t5 + 2.0 * t1 + alpha * t31)
        s5 = total(t31)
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
    c19 = c8 + 2.0 / beta
    c20 = -2.0 * beta
    c21 = -1.0 + c15 + c20
    c22 = alpha * c11
    c23 = 1.0 + c17
    c24 = alpha * c13
    c25 = 1 / np.square(c1)
    c26 = -beta * beta
    c27 = -1 / np.square(alpha)
    c28 = -c7 * c7
    c29 = beta * c7
    c30 = -c29
    c31 = -alpha * c29
    c32 = alpha * c7
    c33 = -c32
    c34 = -2.0 * (1 / np.square(beta)) + c25
    c35 = alpha * alpha
    c36 = -2.0 * alpha
    c37 = 2.0 * (alpha * c21)
    c38 = -alpha * c32
    c39 = -2.0 * c7
    c40 = -2.0 * (1 / np.power(c1, 3.0))
    c41 = 2.0 * c25

    def block(x, total):
        t1 = beta + x
        t2 = np.log(t1)
        t3 = -t2
        t4 = np.log(x)
        t5 = t4 + t3
        t6 = np.abs(t5) < 0.4
        t7 = 1 / t1
        t8 = c3 * t7
        t5 = np.where(t6, np.log1p(t8), t5)
        t9 = alpha * t5
        t10 = c6 + c1 * x
        t11 = c2 + t3 + t9 + np.log(t10)
        t12 = t11 < -0.6931471805599453
        t13 = shift(0.0, t9)
        t14 = -t13
        t15 = np.exp(t14)
        t16 = t7 * t10
        t14 = np.exp(t9 + t14)
        t17 = t16 * t14
        t18 = c8 * t17
        t18 = unless_cancelled(t15 + t18, np.abs(t15) + np.abs(t18))
        t13 = t13 + log_unless_extreme(t18)
        t19 = np.isnan(t13)
        t15 = shift(t9, 0.0)
        t20 = -t15
        t9 = np.exp(t9 + t20)
        t20 = np.exp(t20)
        t21 = x * t20
        t22 = x * t9
        t23 = c3 * t9
        t24 = -t22
        t25 = np.abs(c10 * t9) + np.abs(beta * t20) + np.abs(beta * t21) + np.abs(c3 * t22) + np.abs(t23) + np.abs(c4 * t20) + np.abs(c9 * t9) + np.abs(t21) + np.abs(t24)
        t25 = unless_cancelled(c11 * t9 + c12 * t20 + c1 * t21 + c13 * t22, t25)
        t13 = np.where(t19, c2 + t3 + (t15 + log_unless_extreme(t25)), t13)
        t26 = np.isnan(t13)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t26, alpha, beta, x)
        t13 = np.where(t26, c14 + alpha * t4 + c15 * t2 + _integral_1[0], t13)
        s0 = total(np.where(t12, log1mexp(t11), t13))
        t13 = 1 / t10
        t2 = t5 + beta * t13
        t11 = log1mexp_slope(t11)
        t15 = 1 / t25
        t22 = t5 * t9
        t27 = x * t22
        t23 = (t23 + c11 * t22) + c13 * t27
        t28 = 1 / t18
        t29 = t5 * t14
        t30 = beta * (t7 * t14) + t16 * t29
        t31 = t28 * t30
        t3 = np.where(t26, c16 + t4 + t3 + _integral_1[1], np.where(t19, t15 * t23, c8 * t31))
        s1 = total(np.where(t12, t2 * t11, t3))
        t3 = -t7
        t8 = 1.0 + t8
        t4 = 1 / t8
        t32 = 1 / np.square(t1)
        t33 = t3 + beta * t32
        t34 = np.where(t6, t4 * t33, t3)
        t35 = c18 + x
        t36 = c8 + t3 + alpha * t34 + t35 * t13
        t37 = t9 * t34
        t38 = x * t37
        t24 = t21 + (c21 * t9 + c22 * t37) + c23 * t20 + (t24 + c24 * t38)
        t21 = -t10 * t32 + t7 * t35
        t39 = t14 * t34
        t40 = t14 * t21 + alpha * (t16 * t39)
        t41 = c25 * t17 + c8 * t40
        t42 = np.where(t26, c19 + _integral_1[2] + c15 * t7, np.where(t19, c8 + t3 + t15 * t24, t28 * t41))
        s2 = total(np.where(t12, t36 * t11, t42))
        t42 = t11 * (1.0 - t11)
        t43 = t2 * t42
        t44 = 1 / np.square(t10)
        t45 = t44 * t11
        t25 = 1 / np.square(t25)
        t46 = t23 * t25
        t47 = c13 * (x * t15) + c11 * t15
        t48 = t22 * t47
        t22 = t15 * t22
        t18 = 1 / np.square(t18)
        t49 = t30 * t18
        t50 = t28 * t29
        t51 = t7 * t28
        t16 = t16 * t28
        t52 = t29 * t16
        t29 = c28 * (t30 * t49) + c30 * (t7 * t50) + c30 * (t29 * t51) + c8 * (t5 * t52)
        t29 = np.where(t26, c27 + _integral_1[3], np.where(t19, -t23 * t46 + t5 * t48 + c20 * t22, t29))
        s3 = total(np.where(t12, t2 * t43 + c26 * t45, t29))
        t13 = t13 * t11
        t29 = t15 * t37
        t2 = -t9 * t15
        t9 = t9 * t47
        t48 = -t24 * t46 - t15 * t27 + c21 * t22 + c10 * t29 + alpha * (t34 * t48) + t2 + t34 * t9
        t22 = t14 * t28
        t27 = t32 * t22
        t7 = t7 * t22
        t14 = t14 * t16
        t52 = c7 * (t41 * t49) + c25 * t31 + c8 * (t21 * t50) + c31 * (t39 * t51) + c33 * (t34 * t52) + c29 * t27 + c8 * t7 + c8 * (t34 * t14)
        t52 = np.where(t12, t36 * t43 + t13 + c3 * (t35 * t45) + t34 * t11, np.where(t26, t3 + _integral_1[4], np.where(t19, t48, t52)))
        s4 = total(t52)
        t1 = 1 / np.power(t1, 3.0)
        t4 = -t33 * (t33 * (1 / np.square(t8))) + c20 * (t4 * t1) + 2.0 * (t32 * t4)
        t4 = np.where(t6, t4, t32)
        t11 = t36 * (t36 * t42) - t35 * (t35 * t44 * t11) + 2.0 * t13 + alpha * (t4 * t11) + t32 * t11 + c25 * t11
        t29 = c25 + t32 - t24 * (t24 * t25) + c35 * (t34 * (t37 * t47)) + 2.0 * (t20 * t15 + t2) + alpha * (t9 * t4) + c36 * (t15 * t38) + c37 * t29
        t40 = -t41 * (t41 * t18) + c33 * (t21 * (t28 * t39)) + c33 * (t39 * (t28 * t21)) + c38 * (t34 * (t39 * t16)) + c7 * (t32 * (t35 * t22)) + c7 * (t35 * t27) + c39 * t7 + c39 * (t1 * (t10 * t22)) + c40 * (t17 * t28) + c33 * (t4 * t14) + c41 * (t28 * t40)
        t40 = np.where(t26, c34 + _integral_1[5] + alpha * t32, np.where(t19, t29, t40))
        s5 = total(np.where(t12, t11, t40))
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
    t1 = alpha * beta ** 2 * mp.power(x, -1 + alpha) * (1 + beta) ** -1 * mp.power(beta + x, -2 - alpha) * (1 + alpha + beta + x)
    return t1


def _exact_logcdf(mp, x, alpha, beta):
    t1 = (beta + x) ** -1
    t2 = mp.power(x * t1, alpha) * (1 + beta) ** -1 * t1 * (beta + x + beta ** 2 + alpha * beta + beta * x)
    return t2


def _exact_logsf(mp, x, alpha, beta):
    t1 = (beta + x) ** -1
    t2 = -mp.power(x * t1, alpha) * (1 + beta) ** -1 * t1 * (beta + x + beta ** 2 + alpha * beta + beta * x)
    return (1 + t2)


def _exact_loghazard(mp, x, alpha, beta):
    t1 = beta ** 2
    t2 = (1 + beta) ** -1
    t3 = (beta + x)
    t4 = t3 ** -1
    t5 = -mp.power(x * t4, alpha) * t2 * t4 * (beta + x + t1 + alpha * beta + beta * x)
    t6 = alpha * t1 * mp.power(x, -1 + alpha) * t2 * (1 + t5) ** -1 * mp.power(t3, -2 - alpha) * (1 + alpha + beta + x)
    return t6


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
