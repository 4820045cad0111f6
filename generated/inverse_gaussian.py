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
from symlife.runtime.standalone.special import erfc_hazard, log_erfcx, log_half_erfc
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
    t1 = -0.5 * lam * (np.square((mu - x) / mu) / x)
    t2 = (0.5 * np.log(lam) - 0.9189385332046727) + t1 - 1.5 * np.log(x)
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, mu, lam):
    c1 = 1 / mu
    t1 = 1 / x
    t2 = np.sqrt(2.0 * lam * t1)
    t3 = log_erfcx(0.5 * ((1.0 + c1 * x) * t2))
    t4 = mu - x
    t1 = -0.5 * lam * (t1 * np.square(c1 * t4))
    t5 = t3 + t1
    t2 = log_half_erfc(0.5 * c1 * (t4 * t2))
    t4 = shift(0.0, t5, t2)
    t6 = -t4
    t7 = np.exp(t6)
    t5 = -0.5 * np.exp(t5 + t6)
    t6 = -np.exp(t2 + t6)
    t6 = unless_cancelled(t7 + t5 + t6, np.abs(t7) + np.abs(t5) + np.abs(t6))
    t6 = t4 + log_unless_extreme(t6)
    t4 = np.isnan(t6)
    _integral_1 = log_integral(_integrand_1, None, 0, t4, lam, mu, x)
    t5 = (0.5 * np.log(lam) - 0.9189385332046727) + t1 + _integral_1[0]
    t6 = np.where(t4, t5, t6)
    t5 = shift(t1, t2)
    t4 = -t5
    t1 = t3 + (t1 + t4)
    t4 = t2 + t4
    t2 = shift(t1, t4)
    t3 = -t2
    t3 = t2 + log_unless_extreme(np.exp(t1 + t3) + 2.0 * np.exp(t4 + t3))
    t3 = unless_swamped(-0.6931471805599453 + t5 + t3, np.abs(t5) + np.abs(t3))
    return np.where(t6 < -0.6931471805599453, log1mexp(t6), t3)


def _logsf(x, mu, lam):
    t1 = 1 / x
    c1 = 1 / mu
    t2 = mu - x
    t3 = -0.5 * lam * (t1 * np.square(c1 * t2))
    t1 = np.sqrt(2.0 * lam * t1)
    t2 = log_half_erfc(0.5 * c1 * (t2 * t1))
    t4 = shift(t3, t2)
    t1 = log_erfcx(0.5 * ((1.0 + c1 * x) * t1))
    t5 = -t4
    t6 = t1 + (t3 + t5)
    t5 = t2 + t5
    t7 = shift(t6, t5)
    t8 = -t7
    t8 = t7 + log_unless_extreme(np.exp(t6 + t8) + 2.0 * np.exp(t5 + t8))
    t8 = unless_swamped(-0.6931471805599453 + t4 + t8, np.abs(t4) + np.abs(t8))
    t1 = t1 + t3
    t4 = shift(0.0, t1, t2)
    t5 = -t4
    t6 = np.exp(t5)
    t1 = -0.5 * np.exp(t1 + t5)
    t5 = -np.exp(t2 + t5)
    t5 = unless_cancelled(t6 + t1 + t5, np.abs(t6) + np.abs(t1) + np.abs(t5))
    t5 = t4 + log_unless_extreme(t5)
    t4 = np.isnan(t5)
    _integral_1 = log_integral(_integrand_1, None, 0, t4, lam, mu, x)
    t3 = (0.5 * np.log(lam) - 0.9189385332046727) + t3 + _integral_1[0]
    t5 = np.where(t8 < -0.6931471805599453, log1mexp(t8), np.where(t4, t3, t5))
    return t5


def _loghazard(x, mu, lam):
    t1 = 1 / x
    c1 = 1 / mu
    t2 = mu - x
    t3 = -0.5 * lam * (t1 * np.square(c1 * t2))
    t1 = np.sqrt(2.0 * lam * t1)
    t2 = log_half_erfc(0.5 * c1 * (t2 * t1))
    t4 = shift(t3, t2)
    t1 = log_erfcx(0.5 * ((1.0 + c1 * x) * t1))
    t5 = -t4
    t6 = t1 + (t3 + t5)
    t5 = t2 + t5
    t7 = shift(t6, t5)
    t8 = -t7
    t8 = t7 + log_unless_extreme(np.exp(t6 + t8) + 2.0 * np.exp(t5 + t8))
    t8 = unless_swamped(-0.6931471805599453 + t4 + t8, np.abs(t4) + np.abs(t8))
    t4 = t8 < -0.6931471805599453
    c2 = 0.5 * np.log(lam) - 0.9189385332046727
    t5 = np.log(x)
    t6 = -1.5 * t5
    t7 = np.abs(t3)
    t1 = t1 + t3
    t9 = shift(0.0, t1, t2)
    t10 = -t9
    t11 = np.exp(t10)
    t1 = -0.5 * np.exp(t1 + t10)
    t10 = -np.exp(t2 + t10)
    t10 = unless_cancelled(t11 + t1 + t10, np.abs(t11) + np.abs(t1) + np.abs(t10))
    t10 = t9 + log_unless_extreme(t10)
    t9 = np.isnan(t10)
    _integral_1 = log_integral(_integrand_1, None, 0, t9, lam, mu, x)
    t9 = np.where(t4, log1mexp(t8), np.where(t9, c2 + t3 + _integral_1[0], t10))
    t10 = -t10
    t10 = unless_swamped(c2 + t3 + t6 + t10, t7 + np.abs(t10))
    t8 = np.isnan(t10)
    _integral_2 = log_integral(_integrand_1, None, 0, t8, lam, mu, x)
    t10 = np.where(t4, unless_swamped(c2 + t3 + t6, t7) - t9, np.where(t8, -(1.5 * t5 + _integral_2[0]), t10))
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
    t4 = _s1 - 0.5 * lam * (np.square(t2 / mu) * (np.expm1(-t1) / x)) - 1.5 * t4
    return t4


def _integrand_2(_s1, lam, mu, x):
    t1 = shift(0.0, _s1)
    t2 = -t1
    t2 = t1 + log_unless_extreme(x * np.exp(t2) + np.exp(_s1 + t2))
    c1 = -0.5 * lam
    c2 = 1 / mu
    t1 = -x
    t3 = mu + t1
    t4 = np.square(c2 * t3)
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
    c3 = -lam
    t1 = np.sign(t1)
    t11 = 1 / t8
    t12 = t5 * t4
    t6 = np.exp(t6)
    t13 = t12 * t6
    t14 = np.sign(t3)
    t15 = 1 / t9
    c4 = lam * c2
    t16 = t3 * t7
    c5 = 1 / np.square(mu)
    c6 = c4 * c5
    t17 = t3 * t16
    t18 = c3 * (t1 * (t11 * t13)) + (lam * (t14 * (t15 * t13)) - c2 * c4 * t16) + c6 * t17
    c7 = 2.0 * c2
    t19 = c2 - c5 * t3
    t20 = t3 * t19
    t15 = t11 * t1 - t15 * t14
    t6 = t6 * t15
    t5 = t5 * t6
    t16 = -2.0 * lam * (t15 * (t12 * t6)) + c3 * (t14 * (t13 * (t14 * (1 / np.square(t9))))) + lam * (t1 * (t13 * (t1 * (1 / np.square(t8))))) + c1 * (t19 * ((c7 - 2.0 * c5 * t3) * t7)) - 2.0 * (c4 * (1 / np.power(mu, 3.0))) * t17 - 4.0 * c4 * (t20 * t5) + 2.0 * c6 * t16
    return (
        _s1 - 1.5 * t2 + c1 * t10,
        -0.5 * t10,
        t18,
        0.0,
        -0.5 * (c7 * (t20 * t7) + 2.0 * (t4 * t5)),
        t16,
    )


# The fused kernels. ``rows`` runs ``block`` over the data, and ``total`` sums a product. Each returns
# the value, the gradient, the Hessian's upper triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, mu, lam):
    c1 = 1 / mu
    c2 = 1 / np.square(mu)
    c3 = -c2
    c4 = 2.0 * c1
    c5 = -2.0 * c2

    def block(x, total):
        s0 = total()
        t1 = 1 / x
        t2 = mu - x
        s1 = total(t1, np.square(c1 * t2))
        s2 = total(np.log(x))
        t3 = t2 * t1
        s3 = total(t3)
        s4 = total(t2, t3)
        t3 = c1 + c3 * t2
        s5 = total(t3, t1 * (c4 + c5 * t2))
        s6 = total(t1, t2 * t3)
        return [s0, s1, s2, s3, s4, s5, s6]

    [s0, s1, s2, s3, s4, s5, s6] = rows(block)
    c6 = np.log(lam)
    c7 = (0.5 * c6 - 0.9189385332046727) * s0 - 0.5 * (lam * s1) - 1.5 * s2
    c8 = lam * c1
    c9 = c8 * c2
    c10 = -0.5 * (lam * s5) - 2.0 * (c8 * (1 / np.power(mu, 3.0)) * s4) + 2.0 * (c9 * s3)
    c11 = (0.5 * np.abs(c6) + 0.9189385332046727) * np.abs(s0) + 0.5 * (np.abs(lam) * np.abs(s1)) + 1.5 * np.abs(s2)
    return (
        c7,
        -c1 * c8 * s3 + c9 * s4,
        0.5 * (s0 / lam) - 0.5 * s1,
        c10,
        -c1 * s6,
        -0.5 * (1 / np.square(lam) * s0),
        c11,
    )


def _logcdf_kernel(rows, mu, lam):
    c1 = 1 / mu
    c2 = 2.0 * lam
    c3 = -0.5 * lam
    c4 = 0.5 * c1
    c5 = 0.5 * np.log(lam) - 0.9189385332046727
    c6 = lam * c1
    c7 = -c6
    c8 = 1 / np.square(mu)
    c9 = -c8
    c10 = -0.5 * c8
    c11 = 0.5 / lam
    c12 = -c1
    c13 = 2.0 * c1
    c14 = -2.0 * c8
    c15 = 1 / np.power(mu, 3.0)
    c16 = -2.0 * (c6 * c15)
    c17 = c6 * c8
    c18 = 2.0 * c17
    c19 = 0.25 * lam
    c20 = 0.25 * c8
    c21 = 0.5 * c8
    c22 = 2.0 * c15
    c23 = 0.5 * c6
    c24 = -c17
    c25 = 2.0 * c8
    c26 = -0.5 * c1
    c27 = -0.5 * (1 / np.square(lam))
    c28 = c1 * c1
    c29 = -0.25 * c28
    c30 = 0.25 * c28
    c31 = 0.5 * c28
    c32 = -0.5 * c28

    def block(x, total):
        t1 = 1.0 + c1 * x
        t2 = 1 / x
        t3 = c2 * t2
        t4 = np.sqrt(t3)
        t5 = t1 * t4
        t6 = 0.5 * t5
        t7 = log_erfcx(t6)
        t8 = mu - x
        t9 = t2 * np.square(c1 * t8)
        t10 = c3 * t9
        t11 = t7 + t10
        t12 = t8 * t4
        t13 = c4 * t12
        t14 = log_half_erfc(t13)
        t15 = shift(0.0, t11, t14)
        t16 = -t15
        t17 = np.exp(t16)
        t11 = np.exp(t11 + t16)
        t18 = -0.5 * t11
        t16 = np.exp(t14 + t16)
        t19 = -t16
        t19 = unless_cancelled(t17 + t18 + t19, np.abs(t17) + np.abs(t18) + np.abs(t19))
        t15 = t15 + log_unless_extreme(t19)
        t18 = np.isnan(t15)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t18, lam, mu, x)
        t15 = np.where(t18, c5 + t10 + _integral_1[0], t15)
        t17 = t15 < -0.6931471805599453
        t20 = shift(t10, t14)
        t21 = -t20
        t10 = t7 + (t10 + t21)
        t21 = t14 + t21
        t14 = shift(t10, t21)
        t7 = -t14
        t10 = np.exp(t10 + t7)
        t7 = np.exp(t21 + t7)
        t21 = t10 + 2.0 * t7
        t14 = np.where(t17, log1mexp(t15), -0.6931471805599453 + t20 + (t14 + log_unless_extreme(t21)))
        s0 = total(t14)
        t15 = log1mexp_slope(t15)
        t14 = c1 + c9 * t8
        t20 = t2 * (t8 * t14)
        t22 = c7 * t20
        t23 = 1 / t19
        t6 = erfc_hazard(t6)
        t24 = t5 - t6
        t25 = x * t4
        t26 = t22 + c10 * (t24 * t25)
        t27 = t11 * t26
        t13 = erfc_hazard(t13)
        t28 = c10 * t12 + c4 * t4
        t29 = t13 * t28
        t30 = t16 * t29
        t31 = -0.5 * t27 + t30
        t22 = np.where(t18, t22 + _integral_1[2], t23 * t31)
        t32 = 1 / t21
        t33 = t10 * t26
        t34 = t7 * t29
        t35 = t33 - 2.0 * t34
        s1 = total(np.where(t17, t15 * t22, t32 * t35))
        t9 = -0.5 * t9
        t36 = t2 * (1 / np.sqrt(t3))
        t37 = t1 * t36
        t38 = t9 + 0.5 * (t24 * t37)
        t39 = t11 * t38
        t40 = t8 * t36
        t41 = t13 * t40
        t42 = t16 * t41
        t43 = -0.5 * t39 + c4 * t42
        t9 = np.where(t18, c11 + t9 + _integral_1[1], t23 * t43)
        t44 = t10 * t38
        t45 = t7 * t41
        t46 = t44 + c12 * t45
        s2 = total(np.where(t17, t15 * t9, t32 * t46))
        t47 = t15 * (1.0 - t15)
        t48 = t47 * t22
        t49 = c13 + c14 * t8
        t50 = t8 * t2
        t50 = c3 * (t14 * (t2 * t49)) + c16 * (t8 * t50) + c18 * t50 + _integral_1[5]
        t19 = 1 / np.square(t19)
        t51 = t31 * t19
        t30 = t23 * t30
        t27 = t23 * t27
        t16 = t16 * t23
        t52 = t13 * (t13 + c12 * t12)
        t53 = t28 * t52
        t54 = t16 * t53
        t11 = t11 * t23
        t55 = t2 * t11
        t5 = t6 * (t6 - t5)
        t6 = c9 * t25 + c21 * (t25 * t5)
        t56 = t11 * t6
        t57 = t13 * t16
        t58 = t8 * t55
        t59 = t24 * t11
        t60 = 0.5 * (t12 * t57) + c23 * (t8 * t58) - 0.25 * (x * (t4 * t59))
        t58 = -t31 * t51 - t29 * t30 - 0.5 * (t26 * t27) + t28 * t54 + c19 * (t14 * (t49 * t55)) + c20 * (t25 * t56) + c22 * t60 + c9 * (t4 * t57) + c24 * t58
        t21 = 1 / np.square(t21)
        t60 = t35 * t21
        t34 = t32 * t34
        t33 = t32 * t33
        t10 = t10 * t32
        t6 = t6 * t10
        t7 = t7 * t32
        t53 = t53 * t7
        t55 = t2 * t10
        t24 = t24 * t10
        t13 = t13 * t7
        t31 = t8 * t55
        t31 = -t35 * t60 + 2.0 * (t29 * t34) + t26 * t33 + c10 * (t25 * t6) - 2.0 * (t28 * t53) + c3 * (t14 * (t49 * t55)) + c22 * (0.5 * (x * (t4 * t24)) - t12 * t13 + c7 * (t8 * t31)) + c25 * (t4 * t13) + c18 * t31
        t31 = np.where(t17, t22 * t48 + t15 * np.where(t18, t50, t58), t31)
        s3 = total(t31)
        t56 = -t43 * t51 + c26 * (t41 * t30) - 0.5 * (t38 * t27) + c4 * (t40 * t54) + c10 * (t40 * t57) + c4 * (t36 * t57) + c4 * (t20 * t11) - 0.25 * (t37 * t56) + c20 * (t36 * (x * t59))
        t56 = t48 * t9 + t15 * np.where(t18, c12 * t20 + _integral_1[4], t56)
        t20 = -t46 * t60 + c1 * (t41 * t34) + t38 * t33 + 0.5 * (t37 * t6) + c10 * (t36 * (x * t24)) + c12 * (t40 * t53) + c8 * (t40 * t13) + c12 * (t36 * t13) + c12 * (t20 * t10)
        s4 = total(np.where(t17, t56, t20))
        t52 = t40 * t52
        t5 = t37 - 0.5 * (t37 * t5)
        t3 = t2 * (1 / np.power(t3, 1.5))
        t59 = -t43 * (t43 * t19) + c29 * (t41 * (t23 * t42)) - 0.5 * (t38 * (t23 * t39)) + c30 * (t40 * (t16 * t52)) - 0.25 * (t37 * (t11 * t5)) - t2 * ((c4 * (t8 * t57) - 0.25 * (t1 * t59)) * t3)
        t59 = t9 * (t47 * t9) + t15 * np.where(t18, c27 + _integral_1[3], t59)
        t13 = -t46 * (t46 * t21) + c31 * (t41 * (t32 * t45)) + t38 * (t32 * t44) + 0.5 * (t37 * (t5 * t10)) + c32 * (t40 * (t52 * t7)) - t2 * (t3 * (0.5 * (t1 * t24) + c12 * (t8 * t13)))
        s5 = total(np.where(t17, t59, t13))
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
    c1 = -0.5 * lam
    c2 = 1 / mu
    c3 = 0.5 * c2
    c4 = 2.0 * lam
    c5 = 0.5 * np.log(lam) - 0.9189385332046727
    c6 = lam * c2
    c7 = -c6
    c8 = 1 / np.square(mu)
    c9 = -c8
    c10 = -0.5 * c8
    c11 = -c2
    c12 = 0.5 / lam
    c13 = 0.5 * c8
    c14 = 2.0 * c2
    c15 = -2.0 * c8
    c16 = 1 / np.power(mu, 3.0)
    c17 = 2.0 * c16
    c18 = 2.0 * c8
    c19 = c6 * c8
    c20 = 2.0 * c19
    c21 = -2.0 * (c6 * c16)
    c22 = 0.25 * lam
    c23 = 0.25 * c8
    c24 = 0.5 * c6
    c25 = -c19
    c26 = -0.5 * c2
    c27 = c2 * c2
    c28 = 0.5 * c27
    c29 = -0.5 * c27
    c30 = -0.5 * (1 / np.square(lam))
    c31 = -0.25 * c27
    c32 = 0.25 * c27

    def block(x, total):
        t1 = 1 / x
        t2 = mu - x
        t3 = t1 * np.square(c2 * t2)
        t4 = c1 * t3
        t5 = c4 * t1
        t6 = np.sqrt(t5)
        t7 = t2 * t6
        t8 = c3 * t7
        t9 = log_half_erfc(t8)
        t10 = shift(t4, t9)
        t11 = 1.0 + c2 * x
        t12 = t11 * t6
        t13 = 0.5 * t12
        t14 = log_erfcx(t13)
        t15 = -t10
        t16 = t14 + (t4 + t15)
        t15 = t9 + t15
        t17 = shift(t16, t15)
        t18 = -t17
        t16 = np.exp(t16 + t18)
        t18 = np.exp(t15 + t18)
        t15 = t16 + 2.0 * t18
        t17 = -0.6931471805599453 + t10 + (t17 + log_unless_extreme(t15))
        t10 = t17 < -0.6931471805599453
        t14 = t14 + t4
        t19 = shift(0.0, t14, t9)
        t20 = -t19
        t21 = np.exp(t20)
        t14 = np.exp(t14 + t20)
        t22 = -0.5 * t14
        t20 = np.exp(t9 + t20)
        t9 = -t20
        t9 = unless_cancelled(t21 + t22 + t9, np.abs(t21) + np.abs(t22) + np.abs(t9))
        t19 = t19 + log_unless_extreme(t9)
        t22 = np.isnan(t19)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t22, lam, mu, x)
        t19 = np.where(t10, log1mexp(t17), np.where(t22, c5 + t4 + _integral_1[0], t19))
        s0 = total(t19)
        t19 = 1 / t15
        t4 = c2 + c9 * t2
        t21 = t1 * (t2 * t4)
        t23 = c7 * t21
        t13 = erfc_hazard(t13)
        t24 = t12 - t13
        t25 = x * t6
        t26 = t23 + c10 * (t24 * t25)
        t27 = t16 * t26
        t8 = erfc_hazard(t8)
        t28 = c10 * t7 + c3 * t6
        t29 = t8 * t28
        t30 = t18 * t29
        t31 = t27 - 2.0 * t30
        t32 = t19 * t31
        t17 = log1mexp_slope(t17)
        t33 = 1 / t9
        t34 = t14 * t26
        t35 = t20 * t29
        t36 = -0.5 * t34 + t35
        t23 = np.where(t10, t32 * t17, np.where(t22, t23 + _integral_1[2], t33 * t36))
        s1 = total(t23)
        t3 = -0.5 * t3
        t23 = t1 * (1 / np.sqrt(t5))
        t37 = t11 * t23
        t38 = t3 + 0.5 * (t24 * t37)
        t39 = t16 * t38
        t40 = t2 * t23
        t41 = t8 * t40
        t42 = t18 * t41
        t43 = t39 + c11 * t42
        t44 = t19 * t43
        t45 = t14 * t38
        t46 = t20 * t41
        t47 = -0.5 * t45 + c3 * t46
        t3 = np.where(t10, t44 * t17, np.where(t22, c12 + t3 + _integral_1[1], t33 * t47))
        s2 = total(t3)
        t3 = t17 * (1.0 - t17)
        t48 = t32 * t3
        t15 = 1 / np.square(t15)
        t49 = t31 * t15 * t17
        t19 = t19 * t17
        t30 = t30 * t19
        t27 = t27 * t19
        t12 = t13 * (t13 - t12)
        t13 = c9 * t25 + c13 * (t25 * t12)
        t16 = t16 * t19
        t50 = t13 * t16
        t51 = t8 * (t8 + c11 * t7)
        t52 = t28 * t51
        t18 = t18 * t19
        t53 = t52 * t18
        t54 = c14 + c15 * t2
        t55 = t1 * t16
        t56 = t24 * t16
        t57 = t8 * t18
        t58 = t2 * t55
        t58 = t32 * t48 - t31 * t49 + 2.0 * (t29 * t30) + t26 * t27 + c10 * (t25 * t50) - 2.0 * (t28 * t53) + c1 * (t4 * (t54 * t55)) + c17 * (0.5 * (x * (t6 * t56)) - t7 * t57 + c7 * (t2 * t58)) + c18 * (t6 * t57) + c20 * t58
        t55 = t2 * t1
        t55 = c1 * (t4 * (t1 * t54)) + c21 * (t2 * t55) + c20 * t55 + _integral_1[5]
        t9 = 1 / np.square(t9)
        t31 = t36 * t9
        t35 = t33 * t35
        t34 = t33 * t34
        t20 = t20 * t33
        t52 = t20 * t52
        t14 = t14 * t33
        t32 = t1 * t14
        t13 = t14 * t13
        t8 = t8 * t20
        t59 = t2 * t32
        t24 = t24 * t14
        t7 = c17 * (0.5 * (t7 * t8) + c24 * (t2 * t59) - 0.25 * (x * (t6 * t24)))
        t59 = -t36 * t31 - t29 * t35 - 0.5 * (t26 * t34) + t28 * t52 + c22 * (t4 * (t54 * t32)) + c23 * (t25 * t13) + t7 + c9 * (t6 * t8) + c25 * t59
        s3 = total(np.where(t10, t58, np.where(t22, t55, t59)))
        t53 = t44 * t48 - t43 * t49 + c2 * (t41 * t30) + t38 * t27 + 0.5 * (t37 * t50) + c10 * (t23 * (x * t56)) + c11 * (t40 * t53) + c8 * (t40 * t57) + c11 * (t23 * t57) + c11 * (t21 * t16)
        t23 = -t47 * t31 + c26 * (t41 * t35) - 0.5 * (t38 * t34) + c3 * (t40 * t52) + c10 * (t40 * t8) + c3 * (t23 * t8) + c3 * (t21 * t14) - 0.25 * (t37 * t13) + c23 * (t23 * (x * t24))
        t23 = np.where(t10, t53, np.where(t22, c11 * t21 + _integral_1[4], t23))
        s4 = total(t23)
        t12 = t37 - 0.5 * (t37 * t12)
        t51 = t40 * t51
        t5 = t1 * (1 / np.power(t5, 1.5))
        t57 = t44 * (t44 * t3) - t43 * (t43 * t15 * t17) + c28 * (t41 * (t42 * t19)) + t38 * (t39 * t19) + 0.5 * (t37 * (t12 * t16)) + c29 * (t40 * (t51 * t18)) - t1 * (t5 * (0.5 * (t11 * t56) + c11 * (t2 * t57)))
        t5 = -t47 * (t47 * t9) + c31 * (t41 * (t33 * t46)) - 0.5 * (t38 * (t33 * t45)) + c32 * (t40 * (t20 * t51)) - 0.25 * (t37 * (t14 * t12)) - t1 * ((c3 * (t2 * t8) - 0.25 * (t11 * t24)) * t5)
        s5 = total(np.where(t10, t57, np.where(t22, c30 + _integral_1[3], t5)))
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
