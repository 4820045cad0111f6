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
    t1 = -0.5 * (lam * (1 / np.square(mu))) * (np.square(mu - x) / x)
    t2 = (0.5 * np.log(lam) - 0.9189385332046727) - 1.5 * np.log(x) + t1
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, mu, lam):
    c1 = 1 / mu
    c2 = 2.0 * (lam * c1)
    c3 = np.sqrt(lam)
    t1 = 1 / np.sqrt(x)
    t2 = log_half_erfc(0.7071067811865476 * c3 * ((1.0 + c1 * x) * t1))
    t3 = c2 + t2
    t4 = mu - x
    t1 = log_half_erfc(0.7071067811865476 * (c1 * c3) * (t4 * t1))
    t5 = shift(0.0, t3, t1)
    t6 = -t5
    t7 = np.exp(t6)
    t3 = -np.exp(t3 + t6)
    t6 = -np.exp(t1 + t6)
    t6 = unless_cancelled(t7 + t3 + t6, np.abs(t7) + np.abs(t3) + np.abs(t6))
    t6 = t5 + log_unless_extreme(t6)
    t5 = np.isnan(t6)
    _integral_1 = log_integral(_integrand_1, None, 0, t5, lam, mu, x)
    t4 = (0.5 * np.log(lam) - 0.9189385332046727) - 0.5 * (lam * (1 / np.square(mu))) * (np.square(t4) / x) + _integral_1[0]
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
    c1 = np.sqrt(lam)
    c2 = 1 / mu
    t1 = 1 / np.sqrt(x)
    t2 = log_half_erfc(0.7071067811865476 * c1 * ((1.0 + c2 * x) * t1))
    t3 = mu - x
    t1 = log_half_erfc(0.7071067811865476 * (c2 * c1) * (t3 * t1))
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
    t3 = (0.5 * np.log(lam) - 0.9189385332046727) - 0.5 * (lam * (1 / np.square(mu))) * (np.square(t3) / x) + _integral_1[0]
    t5 = np.where(t8 < -0.6931471805599453, log1mexp(t8), np.where(t4, t3, t5))
    return t5


def _loghazard(x, mu, lam):
    c1 = np.sqrt(lam)
    c2 = 1 / mu
    t1 = 1 / np.sqrt(x)
    t2 = log_half_erfc(0.7071067811865476 * c1 * ((1.0 + c2 * x) * t1))
    t3 = mu - x
    t1 = log_half_erfc(0.7071067811865476 * (c2 * c1) * (t3 * t1))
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
    t3 = -0.5 * (lam * (1 / np.square(mu))) * (np.square(t3) / x)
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
    t1 = -x
    t2 = mu + t1
    t3 = shift(0.0, _s1)
    t4 = -t3
    t4 = t3 + log_unless_extreme(x * np.exp(t4) + np.exp(_s1 + t4))
    t3 = np.log(x) - t4
    t5 = np.exp(_s1)
    t1 = mu + t1 - t5
    t1 = log_of_product(t1 / t2, np.log(np.abs(t1)) - np.log(np.abs(t2)))
    t1 = -np.where(np.abs(t3) < 0.4, np.log1p(-t5 / (x + t5)), t3) - 2.0 * t1
    t1 = -0.5 * (lam * (1 / np.square(mu))) * (np.square(t2) * (np.expm1(-t1) / x))
    return _s1 + t1 - 1.5 * t4


def _integrand_2(_s1, lam, mu, x):
    t1 = shift(0.0, _s1)
    t2 = -t1
    t2 = t1 + log_unless_extreme(x * np.exp(t2) + np.exp(_s1 + t2))
    c1 = 1 / np.square(mu)
    c2 = lam * c1
    t1 = -x
    t3 = mu + t1
    t4 = np.square(t3)
    t5 = 1 / x
    t6 = np.log(x) - t2
    t7 = np.exp(_s1)
    t1 = mu + t1 - t7
    t8 = np.abs(t1)
    t9 = np.abs(t3)
    t6 = -np.where(np.abs(t6) < 0.4, np.log1p(-t7 / (x + t7)), t6) - 2.0 * (np.log(t8) - np.log(t9))
    t6 = -t6
    t7 = t5 * np.expm1(t6)
    t10 = t4 * t7
    c3 = -0.5 * c1
    c4 = 1 / np.power(mu, 3.0)
    c5 = lam * c4
    c6 = -c2
    t1 = np.sign(t1)
    t11 = 1 / t8
    t12 = t5 * t4
    t6 = np.exp(t6)
    t13 = t12 * t6
    t14 = np.sign(t3)
    t15 = 1 / t9
    t16 = t3 * t7
    t17 = c5 * t10 + c6 * (t1 * (t11 * t13)) + (c2 * (t14 * (t15 * t13)) + c6 * t16)
    t15 = t11 * t1 - t15 * t14
    t6 = t6 * t15
    t5 = t5 * t6
    t4 = 2.0 * t16 + 2.0 * (t4 * t5)
    t5 = -2.0 * c2 * (t15 * (t12 * t6)) + c6 * (t14 * (t13 * (t14 * (1 / np.square(t9))))) + c2 * (t1 * (t13 * (t1 * (1 / np.square(t8))))) + c6 * t7 - 3.0 * (lam * (1 / np.power(mu, 4.0))) * t10 + 2.0 * c5 * t4 - 4.0 * c2 * (t3 * t5)
    return (
        _s1 - 1.5 * t2 - 0.5 * c2 * t10,
        c3 * t10,
        t17,
        0.0,
        c3 * t4 + c4 * t10,
        t5,
    )


# The fused kernels. ``rows`` runs ``block`` over the data, and ``total`` sums a product. Each returns
# the value, the gradient, the Hessian's upper triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, mu, lam):
    def block(x, total):
        s0 = total()
        s1 = total(np.log(x))
        t1 = 1 / x
        t2 = mu - x
        s2 = total(t1, np.square(t2))
        s3 = total(t2, t1)
        s4 = total(t1)
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    c1 = np.log(lam)
    c2 = 1 / np.square(mu)
    c3 = lam * c2
    c4 = (0.5 * c1 - 0.9189385332046727) * s0 - 1.5 * s1 - 0.5 * (c3 * s2)
    c5 = 1 / np.power(mu, 3.0)
    c6 = lam * c5
    c7 = -c3 * s4 - 3.0 * (lam * (1 / np.power(mu, 4.0)) * s2) + 4.0 * (c6 * s3)
    c8 = (0.5 * np.abs(c1) + 0.9189385332046727) * np.abs(s0) + 1.5 * np.abs(s1) + 0.5 * (np.abs(lam) * np.abs(c2) * np.abs(s2))
    return (
        c4,
        c6 * s2 - c3 * s3,
        0.5 * (s0 / lam) - 0.5 * (c2 * s2),
        c7,
        -c2 * s3 + c5 * s2,
        -0.5 * (1 / np.square(lam) * s0),
        c8,
    )


def _logcdf_kernel(rows, mu, lam):
    c1 = 1 / mu
    c2 = 2.0 * (lam * c1)
    c3 = np.sqrt(lam)
    c4 = 0.7071067811865476 * c3
    c5 = c1 * c3
    c6 = 0.7071067811865476 * c5
    c7 = 0.5 * np.log(lam) - 0.9189385332046727
    c8 = 1 / np.square(mu)
    c9 = lam * c8
    c10 = -0.5 * c9
    c11 = 1 / np.power(mu, 3.0)
    c12 = lam * c11
    c13 = -c9
    c14 = -2.0 * c9
    c15 = c8 * c3
    c16 = 0.7071067811865476 * c15
    c17 = -0.7071067811865476 * c15
    c18 = 0.5 / lam
    c19 = -0.5 * c8
    c20 = 2.0 * c1
    c21 = 1 / np.sqrt(lam)
    c22 = -0.3535533905932738 * c21
    c23 = c1 * c21
    c24 = 0.3535533905932738 * c23
    c25 = -0.3535533905932738 * c23
    c26 = -3.0 * (lam * (1 / np.power(mu, 4.0)))
    c27 = 4.0 * c12
    c28 = -1.4142135623730951 * c5
    c29 = c15 * c15
    c30 = 0.5000000000000001 * c29
    c31 = -1.4142135623730951 * c3
    c32 = 2.0 * c11
    c33 = -2.0 * lam
    c34 = -1.4142135623730951 * c15
    c35 = -0.5000000000000001 * c29
    c36 = -0.7071067811865476 * c3
    c37 = 2.0 * lam
    c38 = -1.4142135623730951 * (c3 * c11)
    c39 = 1.4142135623730951 * c15
    c40 = -c8
    c41 = c8 * c21
    c42 = -0.3535533905932738 * c41
    c43 = c15 * c21
    c44 = -0.25000000000000006 * c43
    c45 = 2.0 * c8
    c46 = 0.3535533905932738 * c41
    c47 = 0.25000000000000006 * c43
    c48 = -2.0 * c8
    c49 = -0.5 * (1 / np.square(lam))
    c50 = c23 * c23
    c51 = -0.12500000000000003 * c50
    c52 = 0.12500000000000003 * c50
    c53 = c21 * c21
    c54 = 0.12500000000000003 * c53
    c55 = 1 / np.power(lam, 1.5)
    c56 = -0.25 * c55
    c57 = 0.7071067811865476 * c1
    c58 = -0.12500000000000003 * c53
    c59 = -0.7071067811865476 * c1
    c60 = 0.1767766952966369 * (c1 * c55)
    c61 = 0.1767766952966369 * c55

    def block(x, total):
        t1 = 1 / np.sqrt(x)
        t2 = (1.0 + c1 * x) * t1
        t3 = c4 * t2
        t4 = log_half_erfc(t3)
        t5 = c2 + t4
        t6 = mu - x
        t7 = t6 * t1
        t8 = c6 * t7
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
        t10 = np.where(t13, c7 + c10 * t15 + _integral_1[0], t10)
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
        t6 = t6 * t12
        t9 = 1 / t14
        t3 = erfc_hazard(t3)
        t18 = x * t1
        t21 = t3 * t18
        t22 = c16 * t21
        t23 = c14 + t22
        t24 = t5 * t23
        t8 = erfc_hazard(t8)
        t25 = c17 * t7 + c6 * t1
        t26 = t8 * t25
        t27 = t11 * t26
        t28 = -t24 + t27
        t29 = np.where(t13, (c12 * t15 + c13 * t6) + _integral_1[2], t9 * t28)
        t30 = -t26
        t31 = np.where(t17, t30, t22)
        t32 = 1 / t19
        t33 = -t31
        t22 = c14 + (t22 + t33)
        t34 = t4 * t22
        t33 = t30 + t33
        t30 = t20 * t33
        t35 = t34 + t30
        s1 = total(np.where(t16, t10 * t29, t31 + t32 * t35))
        t31 = t2 * t3
        t36 = c22 * t31
        t37 = c20 + t36
        t38 = t5 * t37
        t39 = t7 * t8
        t40 = t11 * t39
        t41 = -t38 + c24 * t40
        t42 = np.where(t13, c18 + c19 * t15 + _integral_1[1], t9 * t41)
        t43 = c25 * t39
        t44 = np.where(t17, t43, t36)
        t45 = -t44
        t36 = c20 + (t36 + t45)
        t46 = t4 * t36
        t45 = t43 + t45
        t43 = t20 * t45
        t47 = t46 + t43
        s2 = total(np.where(t16, t10 * t42, t44 + t32 * t47))
        t44 = t10 * (1.0 - t10)
        t48 = t44 * t29
        t14 = 1 / np.square(t14)
        t49 = t28 * t14
        t27 = t9 * t27
        t24 = t9 * t24
        t11 = t11 * t9
        t50 = t8 * (t8 + c28 * t7)
        t51 = t25 * t50
        t52 = t11 * t51
        t5 = t5 * t9
        t53 = t3 * (t3 + c31 * t2)
        t54 = t18 * t53
        t55 = t5 * t54
        t56 = t8 * t11
        t57 = t7 * t56
        t58 = t3 * t5
        t56 = t1 * t56
        t23 = -t28 * t49 - t26 * t27 - t23 * t24 + t25 * t52 + c30 * (t18 * t55) + c32 * (c4 * t57 + c4 * (x * (t1 * t58)) + c33 * t5) + c34 * t56
        t23 = np.where(t13, c13 * t12 + c26 * t15 + c27 * t6 + _integral_1[5], t23)
        t19 = 1 / np.square(t19)
        t12 = t35 * t19
        t30 = t32 * t30
        t34 = t32 * t34
        t20 = t20 * t32
        t26 = t51 * t20
        t4 = t4 * t32
        t28 = t54 * t4
        t59 = t8 * t20
        t60 = t7 * t59
        t61 = t3 * t4
        t62 = 1.0 - (t20 + t4)
        t8 = t1 * t8
        t3 = np.where(t17, -t25 * t51 + c38 * t39 + c39 * t8, c35 * (t18 * t54) + c38 * (x * (t1 * t3)))
        t59 = t1 * t59
        t3 = -t35 * t12 + t33 * t30 + t22 * t34 - t25 * t26 + c35 * (t18 * t28) + c32 * (c36 * t60 + c36 * (x * (t1 * t61)) + c37 * t4) + t62 * t3 + c39 * t59
        s3 = total(np.where(t16, t29 * t48 + t10 * t23, t3))
        t55 = -t41 * t49 + c25 * (t39 * t27) - t37 * t24 + c24 * (t7 * t52) + c24 * t56 + c42 * t57 + c44 * (t2 * t55) + c42 * (t18 * t58) + c45 * t5
        t55 = t10 * np.where(t13, c40 * t6 + c11 * t15 + _integral_1[4], t55)
        t21 = np.where(t17, c25 * (t7 * t51) + c25 * t8 + c46 * t39, c47 * (t2 * t54) + c46 * t21)
        t21 = -t47 * t12 + t45 * t30 + t36 * t34 + c25 * (t7 * t26) + c25 * t59 + c46 * t60 + c47 * (t2 * t28) + c46 * (t18 * t61) + c48 * t4 + t62 * t21
        s4 = total(np.where(t16, t48 * t42 + t55, t21))
        t50 = t7 * t50
        t53 = t2 * t53
        t58 = -t41 * (t41 * t14) + c51 * (t39 * (t9 * t40)) - t37 * (t9 * t38) + c52 * (t7 * (t11 * t50)) + c54 * (t2 * (t5 * t53)) + c56 * (c57 * t57 + 0.7071067811865476 * (t2 * t58))
        t58 = t42 * (t44 * t42) + t10 * np.where(t13, c49 + _integral_1[3], t58)
        t31 = np.where(t17, c51 * (t7 * t50) + c60 * t39, c58 * (t2 * t53) + c61 * t31)
        t31 = -t47 * (t47 * t19) + t45 * (t32 * t43) + t36 * (t32 * t46) + c51 * (t7 * (t50 * t20)) + c58 * (t2 * (t53 * t4)) + c56 * (c59 * t60 - 0.7071067811865476 * (t2 * t61)) + t62 * t31
        s5 = total(np.where(t16, t58, t31))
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
    c4 = c3 * c1
    c5 = 0.7071067811865476 * c4
    c6 = 2.0 * (lam * c3)
    c7 = 0.5 * np.log(lam) - 0.9189385332046727
    c8 = 1 / np.square(mu)
    c9 = lam * c8
    c10 = -0.5 * c9
    c11 = c8 * c1
    c12 = -0.7071067811865476 * c11
    c13 = 0.7071067811865476 * c11
    c14 = -2.0 * c9
    c15 = 1 / np.power(mu, 3.0)
    c16 = lam * c15
    c17 = -c9
    c18 = 1 / np.sqrt(lam)
    c19 = c3 * c18
    c20 = -0.3535533905932738 * c19
    c21 = -0.3535533905932738 * c18
    c22 = 2.0 * c3
    c23 = 0.5 / lam
    c24 = -0.5 * c8
    c25 = 0.3535533905932738 * c19
    c26 = -1.4142135623730951 * c4
    c27 = c11 * c11
    c28 = -0.5000000000000001 * c27
    c29 = -1.4142135623730951 * c1
    c30 = 2.0 * c15
    c31 = -0.7071067811865476 * c1
    c32 = 2.0 * lam
    c33 = -1.4142135623730951 * (c1 * c15)
    c34 = 1.4142135623730951 * c11
    c35 = -3.0 * (lam * (1 / np.power(mu, 4.0)))
    c36 = 4.0 * c16
    c37 = 0.5000000000000001 * c27
    c38 = -2.0 * lam
    c39 = -1.4142135623730951 * c11
    c40 = c8 * c18
    c41 = 0.3535533905932738 * c40
    c42 = c11 * c18
    c43 = 0.25000000000000006 * c42
    c44 = -2.0 * c8
    c45 = -c8
    c46 = -0.3535533905932738 * c40
    c47 = -0.25000000000000006 * c42
    c48 = 2.0 * c8
    c49 = c19 * c19
    c50 = -0.12500000000000003 * c49
    c51 = c18 * c18
    c52 = -0.12500000000000003 * c51
    c53 = 1 / np.power(lam, 1.5)
    c54 = -0.25 * c53
    c55 = -0.7071067811865476 * c3
    c56 = 0.1767766952966369 * (c3 * c53)
    c57 = 0.1767766952966369 * c53
    c58 = -0.5 * (1 / np.square(lam))
    c59 = 0.12500000000000003 * c49
    c60 = 0.12500000000000003 * c51
    c61 = 0.7071067811865476 * c3

    def block(x, total):
        t1 = 1 / np.sqrt(x)
        t2 = (1.0 + c3 * x) * t1
        t3 = c2 * t2
        t4 = log_half_erfc(t3)
        t5 = mu - x
        t6 = t5 * t1
        t7 = c5 * t6
        t8 = log_half_erfc(t7)
        t9 = t4 < t8
        t10 = np.where(t9, t8, t4)
        t11 = -t10
        t12 = c6 + (t4 + t11)
        t11 = t8 + t11
        t13 = shift(t12, t11)
        t14 = -t13
        t12 = np.exp(t12 + t14)
        t14 = np.exp(t11 + t14)
        t11 = t12 + t14
        t13 = t10 + (t13 + log_unless_extreme(t11))
        t10 = t13 < -0.6931471805599453
        t4 = c6 + t4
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
        t15 = np.where(t10, log1mexp(t13), np.where(t18, c7 + c10 * t19 + _integral_1[0], t15))
        s0 = total(t15)
        t7 = erfc_hazard(t7)
        t15 = c12 * t6 + c5 * t1
        t20 = t7 * t15
        t21 = -t20
        t3 = erfc_hazard(t3)
        t22 = x * t1
        t23 = t3 * t22
        t24 = c13 * t23
        t25 = np.where(t9, t21, t24)
        t26 = 1 / t11
        t27 = -t25
        t28 = c14 + (t24 + t27)
        t29 = t12 * t28
        t27 = t21 + t27
        t21 = t14 * t27
        t30 = t29 + t21
        t25 = t25 + t26 * t30
        t13 = log1mexp_slope(t13)
        t5 = t5 * t17
        t31 = 1 / t8
        t24 = c14 + t24
        t32 = t4 * t24
        t33 = t16 * t20
        t34 = -t32 + t33
        t35 = np.where(t18, (c16 * t19 + c17 * t5) + _integral_1[2], t31 * t34)
        s1 = total(np.where(t10, t25 * t13, t35))
        t35 = t6 * t7
        t36 = c20 * t35
        t37 = t2 * t3
        t38 = c21 * t37
        t39 = np.where(t9, t36, t38)
        t40 = -t39
        t41 = c22 + (t38 + t40)
        t42 = t12 * t41
        t40 = t36 + t40
        t36 = t14 * t40
        t43 = t42 + t36
        t39 = t39 + t26 * t43
        t38 = c22 + t38
        t44 = t4 * t38
        t45 = t16 * t35
        t46 = -t44 + c25 * t45
        t47 = np.where(t10, t39 * t13, np.where(t18, c23 + c24 * t19 + _integral_1[1], t31 * t46))
        s2 = total(t47)
        t47 = t13 * (1.0 - t13)
        t48 = t25 * t47
        t11 = 1 / np.square(t11)
        t49 = t30 * t11 * t13
        t26 = t26 * t13
        t21 = t21 * t26
        t29 = t29 * t26
        t50 = t7 * (t7 + c26 * t6)
        t51 = t15 * t50
        t14 = t14 * t26
        t52 = t51 * t14
        t53 = t3 * (t3 + c29 * t2)
        t54 = t22 * t53
        t12 = t12 * t26
        t55 = t54 * t12
        t56 = t7 * t14
        t57 = t6 * t56
        t58 = t3 * t12
        t59 = t1 * t7
        t60 = np.where(t9, -t15 * t51 + c33 * t35 + c34 * t59, c28 * (t22 * t54) + c33 * (x * (t1 * t3)))
        t61 = t13 - (t14 + t12)
        t56 = t1 * t56
        t60 = t25 * t48 - t30 * t49 + t27 * t21 + t28 * t29 - t15 * t52 + c28 * (t22 * t55) + c30 * (c31 * t57 + c31 * (x * (t1 * t58)) + c32 * t12) + t60 * t61 + c34 * t56
        t8 = 1 / np.square(t8)
        t28 = t34 * t8
        t33 = t31 * t33
        t32 = t31 * t32
        t16 = t16 * t31
        t27 = t16 * t51
        t4 = t4 * t31
        t30 = t4 * t54
        t7 = t7 * t16
        t25 = t6 * t7
        t3 = t3 * t4
        t7 = t1 * t7
        t1 = -t34 * t28 - t20 * t33 - t24 * t32 + t15 * t27 + c37 * (t22 * t30) + c30 * (c2 * t25 + c2 * (x * (t1 * t3)) + c38 * t4) + c39 * t7
        t1 = np.where(t18, c17 * t17 + c35 * t19 + c36 * t5 + _integral_1[5], t1)
        s3 = total(np.where(t10, t60, t1))
        t23 = np.where(t9, c20 * (t6 * t51) + c20 * t59 + c41 * t35, c43 * (t2 * t54) + c41 * t23)
        t23 = t39 * t48 - t43 * t49 + t40 * t21 + t41 * t29 + c20 * (t6 * t52) + c20 * t56 + c41 * t57 + c43 * (t2 * t55) + c41 * (t22 * t58) + c44 * t12 + t23 * t61
        t22 = -t46 * t28 + c20 * (t35 * t33) - t38 * t32 + c25 * (t6 * t27) + c25 * t7 + c46 * t25 + c47 * (t2 * t30) + c46 * (t22 * t3) + c48 * t4
        t22 = np.where(t10, t23, np.where(t18, c45 * t5 + c15 * t19 + _integral_1[4], t22))
        s4 = total(t22)
        t50 = t6 * t50
        t53 = t2 * t53
        t37 = np.where(t9, c50 * (t6 * t50) + c56 * t35, c52 * (t2 * t53) + c57 * t37)
        t61 = t39 * (t39 * t47) - t43 * (t43 * t11 * t13) + t40 * (t36 * t26) + t41 * (t42 * t26) + c50 * (t6 * (t50 * t14)) + c52 * (t2 * (t53 * t12)) + c54 * (c55 * t57 - 0.7071067811865476 * (t2 * t58)) + t37 * t61
        t3 = -t46 * (t46 * t8) + c50 * (t35 * (t31 * t45)) - t38 * (t31 * t44) + c59 * (t6 * (t16 * t50)) + c60 * (t2 * (t4 * t53)) + c54 * (c61 * t25 + 0.7071067811865476 * (t2 * t3))
        s5 = total(np.where(t10, t61, np.where(t18, c58 + _integral_1[3], t3)))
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
    t2 = mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(mp.pi, mp.mpf(-1) / 2) * mp.context.power(lam, mp.mpf(1) / 2) * mp.context.power(x, mp.mpf(-3) / 2) * t1
    return t2


def _exact_logcdf(mp, x, mu, lam):
    t1 = mp.context.power(2, mp.mpf(1) / 2)
    t2 = mp.context.power(lam, mp.mpf(1) / 2)
    t3 = mp.context.power(x, mp.mpf(-1) / 2)
    t4 = mu ** -1
    t5 = mp.mpf(1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 - x * t4))
    t6 = mp.mpf(1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 + x * t4)) * mp.exp(2 * lam * t4)
    return (t5 + t6)


def _exact_logsf(mp, x, mu, lam):
    t1 = mp.context.power(2, mp.mpf(1) / 2)
    t2 = mp.context.power(lam, mp.mpf(1) / 2)
    t3 = mp.context.power(x, mp.mpf(-1) / 2)
    t4 = mu ** -1
    t5 = mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 - x * t4))
    t6 = mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 + x * t4)) * mp.exp(2 * lam * t4)
    return (1 + t5 + t6)


def _exact_loghazard(mp, x, mu, lam):
    t1 = mp.context.power(2, mp.mpf(1) / 2)
    t2 = mp.context.power(lam, mp.mpf(1) / 2)
    t3 = mp.context.power(x, mp.mpf(-1) / 2)
    t4 = mu ** -1
    t5 = (1 - x * t4)
    t6 = mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 + x * t4)) * mp.exp(2 * lam * t4)
    t7 = (1 + mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * t5) + t6)
    t8 = mp.mpf(1) / 2 * t1 * mp.context.power(mp.pi, mp.mpf(-1) / 2) * t2 * mp.context.power(x, mp.mpf(-3) / 2) * t7 ** -1 * mp.exp(mp.mpf(-1) / 2 * lam * x ** -1 * t5 ** 2)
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
