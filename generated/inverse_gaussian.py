"""A lifetime distribution, as DECLARATION states it.

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log1mexp_slope,
    log_of_product,
    log_unless_extreme,
    shift,
    unless_cancelled,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quadrature import log_integral
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.special import erfc_hazard, log_half_erfc
from symlife.runtime.standalone.sums import totals

DECLARATION = {
    'version': 1,
    'name': 'inverse_gaussian',
    'cdf': 'erfc(sqrt(lam/(2*x))*(1 - x/mu))/2 + exp(2*lam/mu)*erfc(sqrt(lam/(2*x))*(1 + x/mu))/2',
    'parameters': {'mu': '(0, inf)', 'lam': '(0, inf)'},
}
PARAMETERS = {'mu': '(0, inf)', 'lam': '(0, inf)'}


def logpdf(x, mu, lam):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [mu, lam]))


def pdf(x, mu, lam):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, mu, lam))


def logcdf(x, mu, lam):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [mu, lam]))


def cdf(x, mu, lam):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, mu, lam))


def logsf(x, mu, lam):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [mu, lam]))


def sf(x, mu, lam):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, mu, lam))


def loghazard(x, mu, lam):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [mu, lam]))


def hazard(x, mu, lam):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, mu, lam))


def cumulative_hazard(x, mu, lam):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, mu, lam)


def ppf(q, mu, lam):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [mu, lam])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, mu, lam):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [mu, lam])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, mu, lam, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [mu, lam]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return failed[0] + running[0], failed[1] + running[1], failed[2] + running[2]


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(mu, lam):
    return 0.0, np.inf


def _logpdf(x, mu, lam):
    t1 = -0.5 * lam * (np.square(1.0 - 1 / mu * x) / x)
    t2 = (0.5 * np.log(lam) - 0.9189385332046727) - 1.5 * np.log(x) + t1
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, mu, lam):
    c1 = 1 / mu
    c2 = 2.0 * (lam * c1)
    c3 = 0.7071067811865476 * np.sqrt(lam)
    t1 = 1 / np.sqrt(x)
    t2 = log_half_erfc(c3 * ((1.0 + c1 * x) * t1))
    t3 = c2 + t2
    t4 = 1.0 - c1 * x
    t1 = log_half_erfc(c3 * (t4 * t1))
    t5 = shift(0.0, t3, t1)
    t6 = -t5
    t7 = np.exp(t6)
    t3 = -np.exp(t3 + t6)
    t6 = -np.exp(t1 + t6)
    t6 = unless_cancelled(t7 + t3 + t6, np.abs(t7) + np.abs(t3) + np.abs(t6))
    t6 = t5 + log_unless_extreme(t6)
    t5 = np.isnan(t6)
    _integral_1 = log_integral(_integrand_1, None, 0, t5, lam, mu, x)
    t4 = (0.5 * np.log(lam) - 0.9189385332046727) - 0.5 * lam * (np.square(t4) / x) + _integral_1[0]
    t6 = np.where(t5, t4, t6)
    t4 = np.where(t2 < t1, t1, t2)
    t5 = -t4
    t2 = c2 + (t2 + t5)
    t5 = t1 + t5
    t1 = shift(t2, t5)
    t3 = -t1
    t3 = t1 + log_unless_extreme(np.exp(t2 + t3) + np.exp(t5 + t3))
    t3 = np.where(t6 < -0.6931471805599453, log1mexp(t6), unless_swamped(t4 + t3, np.abs(t4) + np.abs(t3)))
    return t3


def _logsf(x, mu, lam):
    c1 = 0.7071067811865476 * np.sqrt(lam)
    c2 = 1 / mu
    t1 = 1 / np.sqrt(x)
    t2 = log_half_erfc(c1 * ((1.0 + c2 * x) * t1))
    t3 = 1.0 - c2 * x
    t1 = log_half_erfc(c1 * (t3 * t1))
    t4 = np.where(t2 < t1, t1, t2)
    c3 = 2.0 * (lam * c2)
    t5 = -t4
    t6 = c3 + (t2 + t5)
    t5 = t1 + t5
    t7 = shift(t6, t5)
    t8 = -t7
    t8 = t7 + log_unless_extreme(np.exp(t6 + t8) + np.exp(t5 + t8))
    t8 = unless_swamped(t4 + t8, np.abs(t4) + np.abs(t8))
    t2 = c3 + t2
    t4 = shift(0.0, t2, t1)
    t5 = -t4
    t6 = np.exp(t5)
    t2 = -np.exp(t2 + t5)
    t5 = -np.exp(t1 + t5)
    t5 = unless_cancelled(t6 + t2 + t5, np.abs(t6) + np.abs(t2) + np.abs(t5))
    t5 = t4 + log_unless_extreme(t5)
    t4 = np.isnan(t5)
    _integral_1 = log_integral(_integrand_1, None, 0, t4, lam, mu, x)
    t3 = (0.5 * np.log(lam) - 0.9189385332046727) - 0.5 * lam * (np.square(t3) / x) + _integral_1[0]
    t5 = np.where(t8 < -0.6931471805599453, log1mexp(t8), np.where(t4, t3, t5))
    return t5


def _loghazard(x, mu, lam):
    c1 = 0.7071067811865476 * np.sqrt(lam)
    c2 = 1 / mu
    t1 = 1 / np.sqrt(x)
    t2 = log_half_erfc(c1 * ((1.0 + c2 * x) * t1))
    t3 = 1.0 - c2 * x
    t1 = log_half_erfc(c1 * (t3 * t1))
    t4 = np.where(t2 < t1, t1, t2)
    c3 = 2.0 * (lam * c2)
    t5 = -t4
    t6 = c3 + (t2 + t5)
    t5 = t1 + t5
    t7 = shift(t6, t5)
    t8 = -t7
    t8 = t7 + log_unless_extreme(np.exp(t6 + t8) + np.exp(t5 + t8))
    t8 = unless_swamped(t4 + t8, np.abs(t4) + np.abs(t8))
    t4 = t8 < -0.6931471805599453
    c4 = 0.5 * np.log(lam) - 0.9189385332046727
    t5 = np.log(x)
    t6 = -1.5 * t5
    t3 = -0.5 * lam * (np.square(t3) / x)
    t7 = np.abs(t3)
    t2 = c3 + t2
    t9 = shift(0.0, t2, t1)
    t10 = -t9
    t11 = np.exp(t10)
    t2 = -np.exp(t2 + t10)
    t10 = -np.exp(t1 + t10)
    t10 = unless_cancelled(t11 + t2 + t10, np.abs(t11) + np.abs(t2) + np.abs(t10))
    t10 = t9 + log_unless_extreme(t10)
    t9 = np.isnan(t10)
    _integral_1 = log_integral(_integrand_1, None, 0, t9, lam, mu, x)
    t9 = np.where(t4, log1mexp(t8), np.where(t9, c4 + t3 + _integral_1[0], t10))
    t10 = -t10
    t10 = unless_swamped(c4 + t6 + t3 + t10, t7 + np.abs(t10))
    t8 = np.isnan(t10)
    _integral_2 = log_integral(_integrand_1, None, 0, t8, lam, mu, x)
    t10 = np.where(t4, unless_swamped(c4 + t6 + t3, t7) - t9, np.where(t8, -(1.5 * t5 + _integral_2[0]), t10))
    return t10


def _integrand_1(_s1, lam, mu, x):
    c1 = -1 / mu
    t1 = 1.0 + c1 * x
    t2 = shift(0.0, _s1)
    t3 = -t2
    t3 = t2 + log_unless_extreme(x * np.exp(t3) + np.exp(_s1 + t3))
    t2 = np.log(x) - t3
    t4 = np.exp(_s1)
    t5 = x + t4
    t6 = 1.0 + c1 * t5
    t6 = log_of_product(t6 / t1, np.log(np.abs(t6)) - np.log(np.abs(t1)))
    t6 = -np.where(np.abs(t2) < 0.4, np.log1p(-t4 / t5), t2) - 2.0 * t6
    t3 = _s1 - 0.5 * lam * (np.square(t1) * (np.expm1(-t6) / x)) - 1.5 * t3
    return t3


def _integrand_2(_s1, lam, mu, x):
    t1 = shift(0.0, _s1)
    t2 = -t1
    t2 = t1 + log_unless_extreme(x * np.exp(t2) + np.exp(_s1 + t2))
    c1 = -1 / mu
    t1 = 1.0 + c1 * x
    t3 = np.square(t1)
    t4 = 1 / x
    t5 = np.log(x) - t2
    t6 = np.exp(_s1)
    t7 = x + t6
    t8 = 1.0 + c1 * t7
    t9 = np.abs(t8)
    t10 = np.abs(t1)
    t5 = -np.where(np.abs(t5) < 0.4, np.log1p(-t6 / t7), t5) - 2.0 * (np.log(t9) - np.log(t10))
    t5 = -t5
    t6 = t4 * np.expm1(t5)
    t11 = t3 * t6
    c2 = 1 / np.square(mu)
    c3 = -lam
    t8 = np.sign(t8)
    t12 = 1 / t9
    t13 = t4 * t3
    t5 = np.exp(t5)
    t14 = t13 * t5
    t15 = np.sign(t1)
    t16 = 1 / t10
    t17 = c3 * (t7 * (t8 * (t12 * t14))) + x * (lam * (t15 * (t16 * t14)) + c3 * (t1 * t6))
    t1 = x * t1
    t8 = t7 * t8
    t15 = x * t15
    t16 = c2 * (t12 * t8) - c2 * (t16 * t15)
    t5 = t5 * t16
    t4 = t4 * t5
    c4 = lam * c2
    c5 = c2 * c4
    c6 = -c5
    t9 = -2.0 * lam * (t16 * (t13 * t5)) + c6 * (t15 * (t14 * (t15 * (1 / np.square(t10))))) + c5 * (t8 * (t14 * (t8 * (1 / np.square(t9))))) + c6 * (x * (x * t6)) - 2.0 * (1 / np.power(mu, 3.0)) * t17 - 4.0 * c4 * (t1 * t4)
    return (
        _s1 - 1.5 * t2 - 0.5 * lam * t11,
        -0.5 * t11,
        c2 * t17,
        0.0,
        -0.5 * (2.0 * c2 * (t1 * t6) + 2.0 * (t3 * t4)),
        t9,
    )


# The fused kernels. ``rows`` runs ``block`` over the data, and ``total`` sums a product. Each returns
# the value, the gradient, the Hessian's upper triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, mu, lam):
    c1 = -1 / mu

    def block(x, total):
        s0 = total()
        s1 = total(np.log(x))
        t1 = 1 / x
        t2 = 1.0 + c1 * x
        s2 = total(t1, np.square(t2))
        s3 = total(x, t2 * t1)
        s4 = total(x, x * t1)
        s5 = total(t1, x * t2)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    c2 = np.log(lam)
    c3 = (0.5 * c2 - 0.9189385332046727) * s0 - 1.5 * s1 - 0.5 * (lam * s2)
    c4 = 1 / np.square(mu)
    c5 = lam * c4
    c6 = (0.5 * np.abs(c2) + 0.9189385332046727) * np.abs(s0) + 1.5 * np.abs(s1) + 0.5 * (np.abs(lam) * np.abs(s2))
    return (
        c3,
        -c5 * s3,
        0.5 * (s0 / lam) - 0.5 * s2,
        -c4 * c5 * s4 + 2.0 * (lam * (1 / np.power(mu, 3.0)) * s3),
        -c4 * s5,
        -0.5 * (1 / np.square(lam) * s0),
        c6,
    )


def _logcdf_kernel(rows, mu, lam):
    c1 = 1 / mu
    c2 = 2.0 * (lam * c1)
    c3 = np.sqrt(lam)
    c4 = 0.7071067811865476 * c3
    c5 = -c1
    c6 = 0.5 * np.log(lam) - 0.9189385332046727
    c7 = -0.5 * lam
    c8 = 1 / np.square(mu)
    c9 = lam * c8
    c10 = -c9
    c11 = -2.0 * c9
    c12 = c3 * c8
    c13 = 0.7071067811865476 * c12
    c14 = -0.7071067811865476 * c12
    c15 = 0.5 / lam
    c16 = 2.0 * c1
    c17 = 1 / np.sqrt(lam)
    c18 = -0.3535533905932738 * c17
    c19 = 0.3535533905932738 * c17
    c20 = -c8 * c9
    c21 = 1 / np.power(mu, 3.0)
    c22 = 2.0 * (lam * c21)
    c23 = c12 * c12
    c24 = -0.5000000000000001 * c23
    c25 = 0.5000000000000001 * c23
    c26 = -1.4142135623730951 * c3
    c27 = 2.0 * c21
    c28 = -0.7071067811865476 * c3
    c29 = -2.0 * lam
    c30 = 2.0 * lam
    c31 = c3 * c21
    c32 = 1.4142135623730951 * c31
    c33 = -1.4142135623730951 * c31
    c34 = -c8
    c35 = c12 * c17
    c36 = -0.25000000000000006 * c35
    c37 = 0.25000000000000006 * c35
    c38 = c8 * c17
    c39 = 0.3535533905932738 * c38
    c40 = -0.3535533905932738 * c38
    c41 = 2.0 * c8
    c42 = -2.0 * c8
    c43 = -0.5 * (1 / np.square(lam))
    c44 = c17 * c17
    c45 = -0.12500000000000003 * c44
    c46 = 0.12500000000000003 * c44
    c47 = 1 / np.power(lam, 1.5)
    c48 = -0.1767766952966369 * c47
    c49 = 0.1767766952966369 * c47

    def block(x, total):
        t1 = 1 / np.sqrt(x)
        t2 = (1.0 + c1 * x) * t1
        t3 = c4 * t2
        t4 = log_half_erfc(t3)
        t5 = c2 + t4
        t6 = 1.0 + c5 * x
        t7 = t6 * t1
        t8 = c4 * t7
        t9 = log_half_erfc(t8)
        t10 = shift(0.0, t5, t9)
        t11 = -t10
        t12 = np.exp(t11)
        t5 = np.exp(t5 + t11)
        t13 = -t5
        t11 = np.exp(t9 + t11)
        t14 = -t11
        t14 = unless_cancelled(t12 + t13 + t14, np.abs(t12) + np.abs(t13) + np.abs(t14))
        t10 = t10 + log_unless_extreme(t14)
        t13 = np.isnan(t10)
        t12 = 1 / x
        t15 = t12 * np.square(t6)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t13, lam, mu, x)
        t10 = np.where(t13, c6 + c7 * t15 + _integral_1[0], t10)
        t16 = t10 < -0.6931471805599453
        t17 = t4 < t9
        t18 = np.where(t17, t9, t4)
        t19 = -t18
        t4 = c2 + (t4 + t19)
        t19 = t9 + t19
        t9 = shift(t4, t19)
        t20 = -t9
        t4 = np.exp(t4 + t20)
        t20 = np.exp(t19 + t20)
        t19 = t4 + t20
        t9 = np.where(t16, log1mexp(t10), t18 + (t9 + log_unless_extreme(t19)))
        s0 = total(t9)
        t10 = log1mexp_slope(t10)
        t9 = t12 * (x * t6)
        t18 = 1 / t14
        t3 = erfc_hazard(t3)
        t21 = x * t1
        t22 = t3 * t21
        t23 = c13 * t22
        t24 = c11 + t23
        t25 = t5 * t24
        t8 = erfc_hazard(t8)
        t26 = t21 * t8
        t27 = t11 * t26
        t28 = -t25 + c13 * t27
        t29 = np.where(t13, c10 * t9 + _integral_1[2], t18 * t28)
        t30 = c14 * t26
        t31 = np.where(t17, t30, t23)
        t32 = 1 / t19
        t33 = -t31
        t23 = c11 + (t23 + t33)
        t34 = t4 * t23
        t33 = t30 + t33
        t30 = t20 * t33
        t35 = t34 + t30
        s1 = total(np.where(t16, t10 * t29, t31 + t32 * t35))
        t31 = t2 * t3
        t36 = c18 * t31
        t37 = c16 + t36
        t38 = t5 * t37
        t39 = t7 * t8
        t40 = t11 * t39
        t41 = -t38 + c19 * t40
        t15 = np.where(t13, c15 - 0.5 * t15 + _integral_1[1], t18 * t41)
        t42 = c18 * t39
        t43 = np.where(t17, t42, t36)
        t44 = -t43
        t36 = c16 + (t36 + t44)
        t45 = t4 * t36
        t44 = t42 + t44
        t42 = t20 * t44
        t46 = t45 + t42
        s2 = total(np.where(t16, t10 * t15, t43 + t32 * t46))
        t43 = t10 * (1.0 - t10)
        t47 = t43 * t29
        t12 = c20 * (x * (x * t12)) + c22 * (x * (t6 * t12)) + _integral_1[5]
        t14 = 1 / np.square(t14)
        t6 = t28 * t14
        t27 = t18 * t27
        t25 = t18 * t25
        t11 = t11 * t18
        t48 = t8 * (t8 + c26 * t7)
        t49 = t21 * t48
        t50 = t11 * t49
        t5 = t5 * t18
        t51 = t3 * (t3 + c26 * t2)
        t52 = t21 * t51
        t53 = t5 * t52
        t54 = t8 * t11
        t55 = t3 * t5
        t56 = c27 * (c28 * (x * (t1 * t54)) + c4 * (x * (t1 * t55)) + c29 * t5)
        t56 = -t28 * t6 + c24 * (t26 * t27) - t24 * t25 + c25 * (t21 * t50) + c25 * (t21 * t53) + t56
        t19 = 1 / np.square(t19)
        t24 = t35 * t19
        t30 = t32 * t30
        t34 = t32 * t34
        t20 = t20 * t32
        t28 = t49 * t20
        t4 = t4 * t32
        t57 = t52 * t4
        t58 = t8 * t20
        t59 = t3 * t4
        t60 = c27 * (c4 * (x * (t1 * t58)) + c28 * (x * (t1 * t59)) + c30 * t4)
        t61 = 1.0 - (t20 + t4)
        t3 = np.where(t17, c24 * (t21 * t49) + c32 * (x * (t1 * t8)), c24 * (t21 * t52) + c33 * (x * (t1 * t3)))
        t3 = -t35 * t24 + t33 * t30 + t23 * t34 + c24 * (t21 * t28) + c24 * (t21 * t57) + t60 + t61 * t3
        s3 = total(np.where(t16, t29 * t47 + t10 * np.where(t13, t12, t56), t3))
        t53 = -t41 * t6 + c36 * (t39 * t27) - t37 * t25 + c37 * (t7 * t50) + c39 * (t21 * t54) + c36 * (t2 * t53) + c40 * (t21 * t55) + c41 * t5
        t53 = t47 * t15 + t10 * np.where(t13, c34 * t9 + _integral_1[4], t53)
        t22 = np.where(t17, c36 * (t7 * t49) + c40 * t26, c37 * (t2 * t52) + c39 * t22)
        t22 = -t46 * t24 + t44 * t30 + t36 * t34 + c36 * (t7 * t28) + c40 * (t21 * t58) + c37 * (t2 * t57) + c39 * (t21 * t59) + c42 * t4 + t61 * t22
        s4 = total(np.where(t16, t53, t22))
        t48 = t7 * t48
        t51 = t2 * t51
        t55 = -t41 * (t41 * t14) + c45 * (t39 * (t18 * t40)) - t37 * (t18 * t38) + c46 * (t7 * (t11 * t48)) + c46 * (t2 * (t5 * t51)) + c48 * (t7 * t54 + t2 * t55)
        t55 = t15 * (t43 * t15) + t10 * np.where(t13, c43 + _integral_1[3], t55)
        t31 = np.where(t17, c45 * (t7 * t48) + c49 * t39, c45 * (t2 * t51) + c49 * t31)
        t31 = -t46 * (t46 * t19) + t44 * (t32 * t42) + t36 * (t32 * t45) + c45 * (t7 * (t48 * t20)) + c45 * (t2 * (t51 * t4)) + c48 * (-t7 * t58 - t2 * t59) + t61 * t31
        s5 = total(np.where(t16, t55, t31))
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


def _logsf_kernel(rows, mu, lam):
    c1 = np.sqrt(lam)
    c2 = 0.7071067811865476 * c1
    c3 = 1 / mu
    c4 = -c3
    c5 = 2.0 * (lam * c3)
    c6 = 0.5 * np.log(lam) - 0.9189385332046727
    c7 = -0.5 * lam
    c8 = 1 / np.square(mu)
    c9 = c1 * c8
    c10 = -0.7071067811865476 * c9
    c11 = 0.7071067811865476 * c9
    c12 = lam * c8
    c13 = -2.0 * c12
    c14 = -c12
    c15 = 1 / np.sqrt(lam)
    c16 = -0.3535533905932738 * c15
    c17 = 2.0 * c3
    c18 = 0.5 / lam
    c19 = 0.3535533905932738 * c15
    c20 = c9 * c9
    c21 = -0.5000000000000001 * c20
    c22 = -1.4142135623730951 * c1
    c23 = 1 / np.power(mu, 3.0)
    c24 = 2.0 * c23
    c25 = -0.7071067811865476 * c1
    c26 = 2.0 * lam
    c27 = c1 * c23
    c28 = 1.4142135623730951 * c27
    c29 = -1.4142135623730951 * c27
    c30 = -c8 * c12
    c31 = 2.0 * (lam * c23)
    c32 = 0.5000000000000001 * c20
    c33 = -2.0 * lam
    c34 = c9 * c15
    c35 = -0.25000000000000006 * c34
    c36 = c8 * c15
    c37 = -0.3535533905932738 * c36
    c38 = 0.25000000000000006 * c34
    c39 = 0.3535533905932738 * c36
    c40 = -2.0 * c8
    c41 = -c8
    c42 = 2.0 * c8
    c43 = c15 * c15
    c44 = -0.12500000000000003 * c43
    c45 = 1 / np.power(lam, 1.5)
    c46 = -0.1767766952966369 * c45
    c47 = 0.1767766952966369 * c45
    c48 = -0.5 * (1 / np.square(lam))
    c49 = 0.12500000000000003 * c43

    def block(x, total):
        t1 = 1 / np.sqrt(x)
        t2 = (1.0 + c3 * x) * t1
        t3 = c2 * t2
        t4 = log_half_erfc(t3)
        t5 = 1.0 + c4 * x
        t6 = t5 * t1
        t7 = c2 * t6
        t8 = log_half_erfc(t7)
        t9 = t4 < t8
        t10 = np.where(t9, t8, t4)
        t11 = -t10
        t12 = c5 + (t4 + t11)
        t11 = t8 + t11
        t13 = shift(t12, t11)
        t14 = -t13
        t12 = np.exp(t12 + t14)
        t14 = np.exp(t11 + t14)
        t11 = t12 + t14
        t13 = t10 + (t13 + log_unless_extreme(t11))
        t10 = t13 < -0.6931471805599453
        t4 = c5 + t4
        t15 = shift(0.0, t4, t8)
        t16 = -t15
        t17 = np.exp(t16)
        t4 = np.exp(t4 + t16)
        t18 = -t4
        t16 = np.exp(t8 + t16)
        t8 = -t16
        t8 = unless_cancelled(t17 + t18 + t8, np.abs(t17) + np.abs(t18) + np.abs(t8))
        t15 = t15 + log_unless_extreme(t8)
        t18 = np.isnan(t15)
        t17 = 1 / x
        t19 = t17 * np.square(t5)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t18, lam, mu, x)
        t15 = np.where(t10, log1mexp(t13), np.where(t18, c6 + c7 * t19 + _integral_1[0], t15))
        s0 = total(t15)
        t15 = x * t1
        t7 = erfc_hazard(t7)
        t20 = t15 * t7
        t21 = c10 * t20
        t3 = erfc_hazard(t3)
        t22 = t3 * t15
        t23 = c11 * t22
        t24 = np.where(t9, t21, t23)
        t25 = 1 / t11
        t26 = -t24
        t27 = c13 + (t23 + t26)
        t28 = t12 * t27
        t26 = t21 + t26
        t21 = t14 * t26
        t29 = t28 + t21
        t24 = t24 + t25 * t29
        t13 = log1mexp_slope(t13)
        t30 = t17 * (x * t5)
        t31 = 1 / t8
        t23 = c13 + t23
        t32 = t4 * t23
        t33 = t16 * t20
        t34 = -t32 + c11 * t33
        t35 = np.where(t10, t24 * t13, np.where(t18, c14 * t30 + _integral_1[2], t31 * t34))
        s1 = total(t35)
        t35 = t6 * t7
        t36 = c16 * t35
        t37 = t2 * t3
        t38 = c16 * t37
        t39 = np.where(t9, t36, t38)
        t40 = -t39
        t41 = c17 + (t38 + t40)
        t42 = t12 * t41
        t40 = t36 + t40
        t36 = t14 * t40
        t43 = t42 + t36
        t39 = t39 + t25 * t43
        t38 = c17 + t38
        t44 = t4 * t38
        t45 = t16 * t35
        t46 = -t44 + c19 * t45
        t19 = np.where(t10, t39 * t13, np.where(t18, c18 - 0.5 * t19 + _integral_1[1], t31 * t46))
        s2 = total(t19)
        t19 = t13 * (1.0 - t13)
        t47 = t24 * t19
        t11 = 1 / np.square(t11)
        t48 = t29 * t11 * t13
        t25 = t25 * t13
        t21 = t21 * t25
        t28 = t28 * t25
        t49 = t7 * (t7 + c22 * t6)
        t50 = t15 * t49
        t14 = t14 * t25
        t51 = t50 * t14
        t52 = t3 * (t3 + c22 * t2)
        t53 = t15 * t52
        t12 = t12 * t25
        t54 = t53 * t12
        t55 = t7 * t14
        t56 = t3 * t12
        t57 = c24 * (c2 * (x * (t1 * t55)) + c25 * (x * (t1 * t56)) + c26 * t12)
        t58 = np.where(t9, c21 * (t15 * t50) + c28 * (x * (t1 * t7)), c21 * (t15 * t53) + c29 * (x * (t1 * t3)))
        t59 = t13 - (t14 + t12)
        t58 = t24 * t47 - t29 * t48 + t26 * t21 + t27 * t28 + c21 * (t15 * t51) + c21 * (t15 * t54) + t57 + t58 * t59
        t17 = c30 * (x * (x * t17)) + c31 * (x * (t5 * t17)) + _integral_1[5]
        t8 = 1 / np.square(t8)
        t5 = t34 * t8
        t33 = t31 * t33
        t32 = t31 * t32
        t16 = t16 * t31
        t57 = t16 * t50
        t4 = t4 * t31
        t27 = t4 * t53
        t7 = t7 * t16
        t3 = t3 * t4
        t1 = c24 * (c25 * (x * (t1 * t7)) + c2 * (x * (t1 * t3)) + c33 * t4)
        t1 = -t34 * t5 + c21 * (t20 * t33) - t23 * t32 + c32 * (t15 * t57) + c32 * (t15 * t27) + t1
        s3 = total(np.where(t10, t58, np.where(t18, t17, t1)))
        t22 = np.where(t9, c35 * (t6 * t50) + c37 * t20, c38 * (t2 * t53) + c39 * t22)
        t22 = t39 * t47 - t43 * t48 + t40 * t21 + t41 * t28 + c35 * (t6 * t51) + c37 * (t15 * t55) + c38 * (t2 * t54) + c39 * (t15 * t56) + c40 * t12 + t22 * t59
        t15 = -t46 * t5 + c35 * (t35 * t33) - t38 * t32 + c38 * (t6 * t57) + c39 * (t15 * t7) + c35 * (t2 * t27) + c37 * (t15 * t3) + c42 * t4
        t15 = np.where(t10, t22, np.where(t18, c41 * t30 + _integral_1[4], t15))
        s4 = total(t15)
        t49 = t6 * t49
        t52 = t2 * t52
        t37 = np.where(t9, c44 * (t6 * t49) + c47 * t35, c44 * (t2 * t52) + c47 * t37)
        t59 = t39 * (t39 * t19) - t43 * (t43 * t11 * t13) + t40 * (t36 * t25) + t41 * (t42 * t25) + c44 * (t6 * (t49 * t14)) + c44 * (t2 * (t52 * t12)) + c46 * (-t6 * t55 - t2 * t56) + t37 * t59
        t3 = -t46 * (t46 * t8) + c44 * (t35 * (t31 * t45)) - t38 * (t31 * t44) + c49 * (t6 * (t16 * t49)) + c49 * (t2 * (t4 * t52)) + c46 * (t6 * t7 + t2 * t3)
        s5 = total(np.where(t10, t59, np.where(t18, c48 + _integral_1[3], t3)))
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
def _exact_logpdf(mp, x, mu, lam):
    t1 = mp.exp(mp.mpf(-1) / 2 * lam * x ** -1 * (1 - x * mu ** -1) ** 2)
    t2 = mp.mpf(1) / 2 * mp.power(2, mp.mpf(1) / 2) * mp.power(mp.pi, mp.mpf(-1) / 2) * mp.power(lam, mp.mpf(1) / 2) * mp.power(x, mp.mpf(-3) / 2) * t1
    return t2


def _exact_logcdf(mp, x, mu, lam):
    t1 = mp.power(2, mp.mpf(1) / 2)
    t2 = mp.power(lam, mp.mpf(1) / 2)
    t3 = mp.power(x, mp.mpf(-1) / 2)
    t4 = mu ** -1
    t5 = mp.mpf(1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 - x * t4))
    t6 = mp.mpf(1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 + x * t4)) * mp.exp(2 * lam * t4)
    return (t5 + t6)


def _exact_logsf(mp, x, mu, lam):
    t1 = mp.power(2, mp.mpf(1) / 2)
    t2 = mp.power(lam, mp.mpf(1) / 2)
    t3 = mp.power(x, mp.mpf(-1) / 2)
    t4 = mu ** -1
    t5 = mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 - x * t4))
    t6 = mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 + x * t4)) * mp.exp(2 * lam * t4)
    return (1 + t5 + t6)


def _exact_loghazard(mp, x, mu, lam):
    t1 = mp.power(2, mp.mpf(1) / 2)
    t2 = mp.power(lam, mp.mpf(1) / 2)
    t3 = mp.power(x, mp.mpf(-1) / 2)
    t4 = mu ** -1
    t5 = (1 - x * t4)
    t6 = mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 + x * t4)) * mp.exp(2 * lam * t4)
    t7 = (1 + mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * t5) + t6)
    t8 = mp.mpf(1) / 2 * t1 * mp.power(mp.pi, mp.mpf(-1) / 2) * t2 * mp.power(x, mp.mpf(-3) / 2) * t7 ** -1 * mp.exp(mp.mpf(-1) / 2 * lam * x ** -1 * t5 ** 2)
    return t8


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
