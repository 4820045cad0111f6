"""A lifetime distribution, as DECLARATION states it.

    S(x) = -exp(2*lam/mu)*erfc(sqrt(2)*sqrt(lam)*(1 + x/mu)/(2*sqrt(x)))/2 -
           erfc(sqrt(2)*sqrt(lam)*(1 - x/mu)/(2*sqrt(x)))/2 + 1
    f(x) = sqrt(2)*sqrt(lam)*exp(-lam*(1 - x/mu)**2/(2*x))/(2*sqrt(pi)*x**(3/2))
    mu in (0, inf), lam in (0, inf)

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
from symlife.runtime.standalone.sums import totals, warn_of_nan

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
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(mu, lam):
    return 0.0, np.inf


def _logpdf(x, mu, lam):
    # The log of the density.
    t1 = -0.5 * lam * (np.square((mu - x) / mu) / x)
    t2 = (0.5 * np.log(lam) - 0.9189385332046727) + t1 - 1.5 * np.log(x)
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, mu, lam):
    # The log of the survival function, or NaN where it has lost its digits.
    c1 = 1 / mu
    t1 = 1 / x
    t2 = np.sqrt(2.0 * lam * t1)
    t3 = (1.0 + c1 * x) * t2
    t4 = 0.5 * t3
    t5 = 1 / np.square(t4)
    t3 = t5 * (-0.5 + t5 * (0.625 - 1.5416666666666667 * t5)) - np.log(0.8862269254527579 * t3)
    t4 = np.where(t4 > 100.0, t3, log_erfcx(t4))
    t3 = mu - x
    t1 = -0.5 * lam * (t1 * np.square(c1 * t3))
    t5 = unless_swamped(t4 + t1, np.abs(t4) + np.abs(t1))
    t2 = log_half_erfc(0.5 * c1 * (t3 * t2))
    t3 = shift(0.0, t5, t2)
    t6 = -t3
    t7 = np.exp(t6)
    t5 = -0.5 * np.exp(t5 + t6)
    t6 = -np.exp(t2 + t6)
    t6 = unless_cancelled(t7 + t5 + t6, np.abs(t7) + np.abs(t5) + np.abs(t6))
    t6 = t3 + log_unless_extreme(t6)
    t8 = np.isnan(t6)
    _integral_1 = log_integral(_integrand_1, None, 0, t8, lam, mu, x)
    t3 = (0.5 * np.log(lam) - 0.9189385332046727) + t1 + _integral_1[0]
    t6 = np.where(t8, t3, t6)
    # The log of the cdf, or NaN where it has lost its digits.
    t3 = shift(t1, t2)
    t5 = -t3
    t1 = t4 + (t1 + t5)
    t5 = t2 + t5
    t2 = shift(t1, t5)
    t4 = -t2
    t4 = t2 + log_unless_extreme(np.exp(t1 + t4) + 2.0 * np.exp(t5 + t4))
    t4 = unless_swamped(-0.6931471805599453 + t3 + t4, np.abs(t3) + np.abs(t4))
    # The log of the cdf, from the smaller tail.
    t4 = np.where(t6 < -0.6931471805599453, log1mexp(t6), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _logsf(x, mu, lam):
    # The log of the cdf, or NaN where it has lost its digits.
    t1 = 1 / x
    c1 = 1 / mu
    t2 = mu - x
    t3 = -0.5 * lam * (t1 * np.square(c1 * t2))
    t1 = np.sqrt(2.0 * lam * t1)
    t2 = log_half_erfc(0.5 * c1 * (t2 * t1))
    t4 = shift(t3, t2)
    t1 = (1.0 + c1 * x) * t1
    t5 = 0.5 * t1
    t6 = 1 / np.square(t5)
    t1 = t6 * (-0.5 + t6 * (0.625 - 1.5416666666666667 * t6)) - np.log(0.8862269254527579 * t1)
    t5 = np.where(t5 > 100.0, t1, log_erfcx(t5))
    t1 = -t4
    t6 = t5 + (t3 + t1)
    t1 = t2 + t1
    t7 = shift(t6, t1)
    t8 = -t7
    t8 = t7 + log_unless_extreme(np.exp(t6 + t8) + 2.0 * np.exp(t1 + t8))
    t8 = unless_swamped(-0.6931471805599453 + t4 + t8, np.abs(t4) + np.abs(t8))
    # The log of the survival function, or NaN where it has lost its digits.
    t5 = unless_swamped(t5 + t3, np.abs(t5) + np.abs(t3))
    t4 = shift(0.0, t5, t2)
    t1 = -t4
    t6 = np.exp(t1)
    t5 = -0.5 * np.exp(t5 + t1)
    t1 = -np.exp(t2 + t1)
    t1 = unless_cancelled(t6 + t5 + t1, np.abs(t6) + np.abs(t5) + np.abs(t1))
    t1 = t4 + log_unless_extreme(t1)
    t9 = np.isnan(t1)
    _integral_1 = log_integral(_integrand_1, None, 0, t9, lam, mu, x)
    t3 = (0.5 * np.log(lam) - 0.9189385332046727) + t3 + _integral_1[0]
    t1 = np.where(t9, t3, t1)
    # The log of the survival function, from the smaller tail.
    t1 = np.where(t8 < -0.6931471805599453, log1mexp(t8), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _loghazard(x, mu, lam):
    # The log of the cdf, or NaN where it has lost its digits.
    t1 = 1 / x
    c1 = 1 / mu
    t2 = mu - x
    t3 = -0.5 * lam * (t1 * np.square(c1 * t2))
    t1 = np.sqrt(2.0 * lam * t1)
    t2 = log_half_erfc(0.5 * c1 * (t2 * t1))
    t4 = shift(t3, t2)
    t1 = (1.0 + c1 * x) * t1
    t5 = 0.5 * t1
    t6 = 1 / np.square(t5)
    t1 = t6 * (-0.5 + t6 * (0.625 - 1.5416666666666667 * t6)) - np.log(0.8862269254527579 * t1)
    t5 = np.where(t5 > 100.0, t1, log_erfcx(t5))
    t1 = -t4
    t6 = t5 + (t3 + t1)
    t1 = t2 + t1
    t7 = shift(t6, t1)
    t8 = -t7
    t8 = t7 + log_unless_extreme(np.exp(t6 + t8) + 2.0 * np.exp(t1 + t8))
    t8 = unless_swamped(-0.6931471805599453 + t4 + t8, np.abs(t4) + np.abs(t8))
    # The log of the density.
    c2 = 0.5 * np.log(lam) - 0.9189385332046727
    t4 = np.log(x)
    t1 = -1.5 * t4
    t6 = c2 + t3 + t1
    # The log of the survival function, or NaN where it has lost its digits.
    t7 = np.abs(t3)
    t5 = unless_swamped(t5 + t3, np.abs(t5) + t7)
    t9 = shift(0.0, t5, t2)
    t10 = -t9
    t11 = np.exp(t10)
    t5 = -0.5 * np.exp(t5 + t10)
    t10 = -np.exp(t2 + t10)
    t10 = unless_cancelled(t11 + t5 + t10, np.abs(t11) + np.abs(t5) + np.abs(t10))
    t10 = t9 + log_unless_extreme(t10)
    t12 = np.isnan(t10)
    _integral_1 = log_integral(_integrand_1, None, 0, t12, lam, mu, x)
    t9 = np.where(t12, c2 + t3 + _integral_1[0], t10)
    # The log of the survival function.
    t13 = t8 < -0.6931471805599453
    t9 = np.where(t13, log1mexp(t8), t9)
    # The log of the hazard.
    t10 = -t10
    t10 = unless_swamped(c2 + t3 + t1 + t10, t7 + np.abs(t10))
    t14 = np.isnan(t10)
    _integral_2 = log_integral(_integrand_1, None, 0, t14, lam, mu, x)
    t10 = np.where(t13, unless_swamped(t6, t7) - t9, np.where(t14, -(1.5 * t4 + _integral_2[0]), t10))
    return t10


def _integrand_1(_s1, lam, mu, x):
    # The log of an integrand.
    t1 = -x
    t2 = mu + t1
    t3 = shift(0.0, _s1)
    t4 = -t3
    t4 = t3 + log_unless_extreme(x * np.exp(t4) + np.exp(_s1 + t4))
    t3 = np.log(x) - t4
    t5 = np.exp(_s1)
    t1 = mu + t1 - t5
    t6 = 1 / t2
    t1 = log_of_product(t1 * t6, np.log(np.abs(t1)) - np.log(np.abs(t2)))
    t1 = -np.where(np.abs(t3) < 0.4, np.log1p(-t5 / (x + t5)), t3) - 2.0 * np.where(np.abs(t1) < 0.4, np.log1p(-t5 * t6), t1)
    t4 = _s1 - 0.5 * lam * (np.square(t2 / mu) * (np.expm1(-t1) / x)) - 1.5 * t4
    return t4


def _integrand_2(_s1, lam, mu, x):
    # The log of an integrand, with its derivatives.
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
    t10 = np.log(t8) - np.log(t9)
    t11 = np.abs(t10) < 0.4
    t12 = 1 / t3
    t13 = -t7 * t12
    t10 = -np.where(np.abs(t6) < 0.4, np.log1p(-t7 / (x + t7)), t6) - 2.0 * np.where(t11, np.log1p(t13), t10)
    t10 = -t10
    t6 = t5 * np.expm1(t10)
    t14 = t4 * t6
    c3 = -lam
    t13 = 1 / (1.0 + t13)
    t15 = t12 * t12
    t16 = t7 * t15
    t17 = t13 * t16
    t8 = 1 / t8
    t1 = np.sign(t1)
    t18 = t8 * t1
    t9 = 1 / t9
    t19 = np.sign(t3)
    t20 = t9 * t19
    t21 = np.where(t11, t17, t18 - t20)
    t22 = t5 * t4
    t10 = np.exp(t10)
    t23 = t22 * t10
    c4 = lam * c2
    t24 = t3 * t6
    c5 = c2 * c2
    c6 = c4 * c5
    t25 = t3 * t24
    c7 = 2.0 * c2
    t26 = c2 - c5 * t3
    t27 = t3 * t26
    t10 = t10 * t21
    t5 = t5 * t10
    t18 = np.where(t11, -t16 * (t13 * t17) - 2.0 * (t7 * t13 * (t12 * t15)), t19 * (t9 * t20) - t1 * (t8 * t18))
    t3 = -2.0 * lam * (t21 * (t22 * t10)) + c3 * (t23 * t18) + c1 * (t26 * ((c7 - 2.0 * c5 * t3) * t6)) - 2.0 * (c4 * (c2 * c5)) * t25 - 4.0 * c4 * (t27 * t5) + 2.0 * c6 * t24
    return (
        _s1 - 1.5 * t2 + c1 * t14,
        -0.5 * t14,
        c3 * (t21 * t23) + (-c2 * c4 * t24 + c6 * t25),
        0.0,
        -0.5 * (c7 * (t27 * t6) + 2.0 * (t4 * t5)),
        t3,
    )


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, mu, lam):
    # What the sums need of the parameters alone.
    c1 = 1 / mu
    c2 = c1 * c1
    c3 = -c2
    c4 = 2.0 * c1
    c5 = -2.0 * c2

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = 1 / x
        t2 = mu - x
        s1 = total(t1, np.square(c1 * t2))
        s2 = total(once(1, lambda: np.log(x)))
        # Sums over the data, for the gradient.
        t3 = t2 * t1
        s3 = total(t3)
        s4 = total(t2, t3)
        # Sums over the data, for the Hessian.
        t3 = c1 + c3 * t2
        s5 = total(t3, t1 * (c4 + c5 * t2))
        s6 = total(t1, t2 * t3)
        return [s0, s1, s2, s3, s4, s5, s6]

    [s0, s1, s2, s3, s4, s5, s6] = rows(block)
    # The value, from the sums.
    c6 = np.log(lam)
    c7 = (0.5 * c6 - 0.9189385332046727) * s0 - 0.5 * (lam * s1) - 1.5 * s2
    # The gradient, from the sums.
    c8 = lam * c1
    c9 = c8 * c2
    c10 = 1 / lam
    # The Hessian, from the sums.
    c11 = -0.5 * (lam * s5) - 2.0 * (c8 * (c1 * c2) * s4) + 2.0 * (c9 * s3)
    # The size of the value's terms, from the sums.
    c12 = (0.5 * np.abs(c6) + 0.9189385332046727) * np.abs(s0) + 0.5 * (np.abs(lam) * np.abs(s1)) + 1.5 * np.abs(s2)
    return (
        c7,
        -c1 * c8 * s3 + c9 * s4,
        0.5 * (c10 * s0) - 0.5 * s1,
        c11,
        -c1 * s6,
        -0.5 * (c10 * c10 * s0),
        c12,
    )


def _logcdf_kernel(rows, mu, lam):
    # What the sums need of the parameters alone.
    c1 = 1 / mu
    c2 = 2.0 * lam
    c3 = -0.5 * lam
    c4 = 0.5 * c1
    c5 = 0.5 * np.log(lam) - 0.9189385332046727
    c6 = lam * c1
    c7 = -c6
    c8 = c1 * c1
    c9 = -c8
    c10 = -1.5416666666666667 * c8
    c11 = 0.8862269254527579 * c8
    c12 = -0.5 * c8
    c13 = 1 / lam
    c14 = 0.5 * c13
    c15 = -c1
    c16 = 2.0 * c1
    c17 = -2.0 * c8
    c18 = c1 * c8
    c19 = -2.0 * (c6 * c18)
    c20 = c6 * c8
    c21 = 2.0 * c20
    c22 = 0.25 * lam
    c23 = 2.0 * c18
    c24 = 0.5 * c6
    c25 = c8 * c8
    c26 = 0.7853981633974482 * c25
    c27 = 0.5 * c8
    c28 = 2.0 * c8
    c29 = -3.0833333333333335 * c25
    c30 = -c20
    c31 = -0.5 * c1
    c32 = -0.7853981633974482 * c8
    c33 = 3.0833333333333335 * c8
    c34 = -0.5 * (c13 * c13)
    c35 = -0.25 * c8
    c36 = 0.25 * c8

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = 1.0 + c1 * x
        t2 = 1 / x
        t3 = c2 * t2
        t4 = np.sqrt(t3)
        t5 = t1 * t4
        t6 = 0.5 * t5
        t7 = t6 > 100.0
        t8 = 1 / np.square(t6)
        t9 = 0.625 - 1.5416666666666667 * t8
        t10 = t8 * t9
        t11 = -0.5 + t10
        t12 = 0.8862269254527579 * t5
        t13 = np.where(t7, t8 * t11 - np.log(t12), log_erfcx(t6))
        t14 = mu - x
        t15 = t2 * np.square(c1 * t14)
        t16 = c3 * t15
        t17 = t13 + t16
        t18 = t14 * t4
        t19 = c4 * t18
        t20 = log_half_erfc(t19)
        t21 = shift(0.0, t17, t20)
        t22 = -t21
        t23 = np.exp(t22)
        t17 = np.exp(t17 + t22)
        t24 = -0.5 * t17
        t22 = np.exp(t20 + t22)
        t25 = -t22
        t25 = unless_cancelled(t23 + t24 + t25, np.abs(t23) + np.abs(t24) + np.abs(t25))
        t21 = t21 + log_unless_extreme(t25)
        t26 = np.isnan(t21)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t26, lam, mu, x)
        t21 = np.where(t26, c5 + t16 + _integral_1[0], t21)
        t27 = t21 < -0.6931471805599453
        t24 = shift(t16, t20)
        t23 = -t24
        t16 = t13 + (t16 + t23)
        t23 = t20 + t23
        t20 = shift(t16, t23)
        t13 = -t20
        t16 = np.exp(t16 + t13)
        t13 = np.exp(t23 + t13)
        t23 = t16 + 2.0 * t13
        t20 = np.where(t27, log1mexp(t21), -0.6931471805599453 + t24 + (t20 + log_unless_extreme(t23)))
        s0 = total(t20)
        # Sums over the data, for the gradient.
        t21 = log1mexp_slope(t21)
        t20 = c1 + c9 * t14
        t24 = t2 * (t14 * t20)
        t28 = c7 * t24
        t25 = 1 / t25
        t29 = 1 / t6
        t30 = x * t4
        t31 = t29 * t30
        t32 = t8 * t31
        t33 = t8 * t32
        t34 = c8 * (t9 * t32) + c10 * t33
        t12 = 1 / t12
        t35 = t30 * t12
        t6 = erfc_hazard(t6)
        t36 = t5 - t6
        t37 = np.where(t7, (c8 * (t11 * t32) + t8 * t34) + c11 * t35, c12 * (t30 * t36))
        t37 = t28 + t37
        t38 = t17 * t37
        t19 = erfc_hazard(t19)
        t39 = c12 * t18 + c4 * t4
        t40 = t19 * t39
        t41 = t22 * t40
        t42 = -0.5 * t38 + t41
        t43 = t25 * t42
        t28 = np.where(t26, t28 + _integral_1[2], t43)
        t23 = 1 / t23
        t44 = t16 * t37
        t45 = t13 * t40
        t46 = t44 - 2.0 * t45
        t47 = t23 * t46
        s1 = total(np.where(t27, t21 * t28, t47))
        t15 = -0.5 * t15
        t48 = 1 / np.sqrt(t3)
        t49 = t2 * t48
        t50 = t1 * t49
        t51 = t29 * t50
        t52 = t8 * t51
        t53 = t8 * t52
        t9 = -t9 * t52 + 1.5416666666666667 * t53
        t54 = t12 * t50
        t55 = np.where(t7, (-t11 * t52 + t8 * t9) - 0.8862269254527579 * t54, 0.5 * (t36 * t50))
        t55 = t15 + t55
        t56 = t17 * t55
        t57 = t14 * t49
        t58 = t19 * t57
        t59 = t22 * t58
        t60 = -0.5 * t56 + c4 * t59
        t61 = t25 * t60
        t15 = np.where(t26, c14 + t15 + _integral_1[1], t61)
        t62 = t16 * t55
        t63 = t13 * t58
        t64 = t62 + c15 * t63
        t65 = t23 * t64
        s2 = total(np.where(t27, t21 * t15, t65))
        # Sums over the data, for the Hessian.
        t66 = t21 * (1.0 - t21)
        t67 = t66 * t28
        t68 = c16 + c17 * t14
        t69 = t14 * t2
        t69 = c3 * (t20 * (t2 * t68)) + c19 * (t14 * t69) + c21 * t69 + _integral_1[5]
        t43 = t25 * t43
        t41 = t25 * t41
        t38 = t25 * t38
        t22 = t22 * t25
        t70 = t19 * (t19 + c15 * t18)
        t71 = t39 * t70
        t72 = t22 * t71
        t17 = t17 * t25
        t73 = t2 * t17
        t74 = t19 * t22
        t75 = t14 * t73
        t35 = t12 * t35
        t11 = t10 + t11 - 1.5416666666666667 * (t8 * t8)
        t31 = t11 * (c8 * (t29 * t32) + c27 * (t8 * (t29 * t31)))
        t10 = -0.8862269254527579 * t12 - t11 * (t8 * t29)
        t76 = c26 * (t30 * t35) + c8 * (t30 * t31) + c23 * (x * (t4 * t10)) + c28 * (t32 * t34) + c29 * (t32 * t33)
        t5 = t6 * (t6 - t5)
        t6 = c9 * t30 + c27 * (t30 * t5)
        t30 = np.where(t7, t76, c12 * (t30 * t6) + c18 * (x * (t4 * t36)))
        t75 = -t42 * t43 - t40 * t41 - 0.5 * (t37 * t38) + t39 * t72 + c22 * (t20 * (t68 * t73)) + c23 * (0.5 * (t18 * t74) + c24 * (t14 * t75)) - 0.5 * (t17 * t30) + c9 * (t4 * t74) + c30 * t75
        t47 = t23 * t47
        t45 = t23 * t45
        t44 = t23 * t44
        t16 = t16 * t23
        t13 = t13 * t23
        t71 = t71 * t13
        t73 = t2 * t16
        t19 = t19 * t13
        t42 = t14 * t73
        t42 = -t46 * t47 + 2.0 * (t40 * t45) + t37 * t44 + t30 * t16 - 2.0 * (t39 * t71) + c3 * (t20 * (t68 * t73)) + c23 * (-t18 * t19 + c7 * (t14 * t42)) + c28 * (t4 * t19) + c21 * t42
        t42 = np.where(t27, t28 * t67 + t21 * np.where(t26, t69, t75), t42)
        s3 = total(t42)
        t33 = c32 * (t50 * t35) - t34 * t52 + c8 * (t32 * t9) - t50 * t31 + c9 * (t49 * (x * t10)) + c33 * (t33 * t52)
        t6 = np.where(t7, t33, 0.5 * (t50 * t6) + c12 * (t49 * (x * t36)))
        t72 = -t60 * t43 + c31 * (t58 * t41) - 0.5 * (t55 * t38) + c4 * (t57 * t72) + c12 * (t57 * t74) + c4 * (t49 * t74) + c4 * (t24 * t17) - 0.5 * (t17 * t6)
        t72 = t67 * t15 + t21 * np.where(t26, c15 * t24 + _integral_1[4], t72)
        t24 = -t64 * t47 + c1 * (t58 * t45) + t55 * t44 + t6 * t16 + c15 * (t57 * t71) + c8 * (t57 * t19) + c15 * (t49 * t19) + c15 * (t24 * t16)
        s4 = total(np.where(t27, t72, t24))
        t70 = t57 * t70
        t3 = t48 * (t2 / t3)
        t53 = 0.7853981633974482 * (t50 * (t12 * t54)) - t50 * (t11 * (-t29 * t52 - 0.5 * (t8 * (t29 * t51)))) - t2 * (t3 * (t1 * t10)) - 2.0 * (t52 * t9) - 3.0833333333333335 * (t52 * t53)
        t36 = 0.5 * (t50 * (t50 - 0.5 * (t50 * t5))) - 0.5 * (t2 * (t3 * (t1 * t36)))
        t36 = np.where(t7, t53, t36)
        t17 = -t60 * (t25 * t61) + c35 * (t58 * (t25 * t59)) - 0.5 * (t55 * (t25 * t56)) + c36 * (t57 * (t22 * t70)) + c31 * (t2 * (t14 * t74 * t3)) - 0.5 * (t17 * t36)
        t17 = t15 * (t66 * t15) + t21 * np.where(t26, c34 + _integral_1[3], t17)
        t19 = -t64 * (t23 * t65) + c27 * (t58 * (t23 * t63)) + t55 * (t23 * t62) + t36 * t16 + c12 * (t57 * (t70 * t13)) + c1 * (t2 * (t3 * (t14 * t19)))
        s5 = total(np.where(t27, t17, t19))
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
    # What the sums need of the parameters alone.
    c1 = -0.5 * lam
    c2 = 1 / mu
    c3 = 0.5 * c2
    c4 = 2.0 * lam
    c5 = 0.5 * np.log(lam) - 0.9189385332046727
    c6 = lam * c2
    c7 = -c6
    c8 = c2 * c2
    c9 = -c8
    c10 = -1.5416666666666667 * c8
    c11 = 0.8862269254527579 * c8
    c12 = -0.5 * c8
    c13 = -c2
    c14 = 1 / lam
    c15 = 0.5 * c14
    c16 = c8 * c8
    c17 = 0.7853981633974482 * c16
    c18 = 0.5 * c8
    c19 = c2 * c8
    c20 = 2.0 * c19
    c21 = 2.0 * c8
    c22 = -3.0833333333333335 * c16
    c23 = 2.0 * c2
    c24 = -2.0 * c8
    c25 = c6 * c8
    c26 = 2.0 * c25
    c27 = -2.0 * (c6 * c19)
    c28 = 0.25 * lam
    c29 = 0.5 * c6
    c30 = -c25
    c31 = -0.7853981633974482 * c8
    c32 = 3.0833333333333335 * c8
    c33 = -0.5 * c2
    c34 = -0.5 * (c14 * c14)
    c35 = -0.25 * c8
    c36 = 0.25 * c8

    def block(x, total, once):
        # Sums over the data, for the value.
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
        t14 = t13 > 100.0
        t15 = 1 / np.square(t13)
        t16 = 0.625 - 1.5416666666666667 * t15
        t17 = t15 * t16
        t18 = -0.5 + t17
        t19 = 0.8862269254527579 * t12
        t20 = np.where(t14, t15 * t18 - np.log(t19), log_erfcx(t13))
        t21 = -t10
        t22 = t20 + (t4 + t21)
        t21 = t9 + t21
        t23 = shift(t22, t21)
        t24 = -t23
        t22 = np.exp(t22 + t24)
        t24 = np.exp(t21 + t24)
        t21 = t22 + 2.0 * t24
        t23 = -0.6931471805599453 + t10 + (t23 + log_unless_extreme(t21))
        t25 = t23 < -0.6931471805599453
        t20 = t20 + t4
        t10 = shift(0.0, t20, t9)
        t26 = -t10
        t27 = np.exp(t26)
        t20 = np.exp(t20 + t26)
        t28 = -0.5 * t20
        t26 = np.exp(t9 + t26)
        t9 = -t26
        t9 = unless_cancelled(t27 + t28 + t9, np.abs(t27) + np.abs(t28) + np.abs(t9))
        t10 = t10 + log_unless_extreme(t9)
        t29 = np.isnan(t10)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t29, lam, mu, x)
        t10 = np.where(t25, log1mexp(t23), np.where(t29, c5 + t4 + _integral_1[0], t10))
        s0 = total(t10)
        # Sums over the data, for the gradient.
        t21 = 1 / t21
        t10 = c2 + c9 * t2
        t4 = t1 * (t2 * t10)
        t28 = c7 * t4
        t27 = 1 / t13
        t30 = x * t6
        t31 = t27 * t30
        t32 = t15 * t31
        t33 = t15 * t32
        t34 = c8 * (t16 * t32) + c10 * t33
        t19 = 1 / t19
        t35 = t30 * t19
        t13 = erfc_hazard(t13)
        t36 = t12 - t13
        t37 = np.where(t14, (c8 * (t18 * t32) + t15 * t34) + c11 * t35, c12 * (t30 * t36))
        t37 = t28 + t37
        t38 = t22 * t37
        t8 = erfc_hazard(t8)
        t39 = c12 * t7 + c3 * t6
        t40 = t8 * t39
        t41 = t24 * t40
        t42 = t38 - 2.0 * t41
        t43 = t21 * t42
        t23 = log1mexp_slope(t23)
        t9 = 1 / t9
        t44 = t20 * t37
        t45 = t26 * t40
        t46 = -0.5 * t44 + t45
        t47 = t9 * t46
        t28 = np.where(t25, t43 * t23, np.where(t29, t28 + _integral_1[2], t47))
        s1 = total(t28)
        t3 = -0.5 * t3
        t28 = 1 / np.sqrt(t5)
        t48 = t1 * t28
        t49 = t11 * t48
        t50 = t27 * t49
        t51 = t15 * t50
        t52 = t15 * t51
        t16 = -t16 * t51 + 1.5416666666666667 * t52
        t53 = t19 * t49
        t54 = np.where(t14, (-t18 * t51 + t15 * t16) - 0.8862269254527579 * t53, 0.5 * (t36 * t49))
        t54 = t3 + t54
        t55 = t22 * t54
        t56 = t2 * t48
        t57 = t8 * t56
        t58 = t24 * t57
        t59 = t55 + c13 * t58
        t60 = t21 * t59
        t61 = t20 * t54
        t62 = t26 * t57
        t63 = -0.5 * t61 + c3 * t62
        t64 = t9 * t63
        t3 = np.where(t25, t60 * t23, np.where(t29, c15 + t3 + _integral_1[1], t64))
        s2 = total(t3)
        # Sums over the data, for the Hessian.
        t3 = t23 * (1.0 - t23)
        t65 = t43 * t3
        t66 = t21 * t43 * t23
        t67 = t21 * t23
        t41 = t41 * t67
        t38 = t38 * t67
        t35 = t19 * t35
        t18 = t17 + t18 - 1.5416666666666667 * (t15 * t15)
        t31 = t18 * (c8 * (t27 * t32) + c18 * (t15 * (t27 * t31)))
        t17 = -0.8862269254527579 * t19 - t18 * (t15 * t27)
        t68 = c17 * (t30 * t35) + c8 * (t30 * t31) + c20 * (x * (t6 * t17)) + c21 * (t32 * t34) + c22 * (t32 * t33)
        t12 = t13 * (t13 - t12)
        t13 = c9 * t30 + c18 * (t30 * t12)
        t30 = np.where(t14, t68, c12 * (t30 * t13) + c19 * (x * (t6 * t36)))
        t22 = t22 * t67
        t68 = t8 * (t8 + c13 * t7)
        t69 = t39 * t68
        t24 = t24 * t67
        t70 = t69 * t24
        t71 = c23 + c24 * t2
        t72 = t1 * t22
        t73 = t8 * t24
        t74 = t2 * t72
        t74 = t43 * t65 - t42 * t66 + 2.0 * (t40 * t41) + t37 * t38 + t30 * t22 - 2.0 * (t39 * t70) + c1 * (t10 * (t71 * t72)) + c20 * (-t7 * t73 + c7 * (t2 * t74)) + c21 * (t6 * t73) + c26 * t74
        t72 = t2 * t1
        t72 = c1 * (t10 * (t1 * t71)) + c27 * (t2 * t72) + c26 * t72 + _integral_1[5]
        t47 = t9 * t47
        t45 = t9 * t45
        t44 = t9 * t44
        t26 = t26 * t9
        t69 = t26 * t69
        t20 = t20 * t9
        t42 = t1 * t20
        t8 = t8 * t26
        t43 = t2 * t42
        t43 = -t46 * t47 - t40 * t45 - 0.5 * (t37 * t44) + t39 * t69 + c28 * (t10 * (t71 * t42)) + c20 * (0.5 * (t7 * t8) + c29 * (t2 * t43)) - 0.5 * (t20 * t30) + c9 * (t6 * t8) + c30 * t43
        s3 = total(np.where(t25, t74, np.where(t29, t72, t43)))
        t33 = c31 * (t49 * t35) - t34 * t51 + c8 * (t32 * t16) - t49 * t31 + c9 * (t48 * (x * t17)) + c32 * (t33 * t51)
        t13 = np.where(t14, t33, 0.5 * (t49 * t13) + c12 * (t48 * (x * t36)))
        t70 = t60 * t65 - t59 * t66 + c2 * (t57 * t41) + t54 * t38 + t13 * t22 + c13 * (t56 * t70) + c8 * (t56 * t73) + c13 * (t48 * t73) + c13 * (t4 * t22)
        t13 = -t63 * t47 + c33 * (t57 * t45) - 0.5 * (t54 * t44) + c3 * (t56 * t69) + c12 * (t56 * t8) + c3 * (t48 * t8) + c3 * (t4 * t20) - 0.5 * (t20 * t13)
        t13 = np.where(t25, t70, np.where(t29, c13 * t4 + _integral_1[4], t13))
        s4 = total(t13)
        t5 = t28 * (t1 / t5)
        t52 = 0.7853981633974482 * (t49 * (t19 * t53)) - t49 * (t18 * (-t27 * t51 - 0.5 * (t15 * (t27 * t50)))) - t1 * (t5 * (t11 * t17)) - 2.0 * (t51 * t16) - 3.0833333333333335 * (t51 * t52)
        t36 = 0.5 * (t49 * (t49 - 0.5 * (t49 * t12))) - 0.5 * (t1 * (t5 * (t11 * t36)))
        t36 = np.where(t14, t52, t36)
        t68 = t56 * t68
        t73 = t60 * (t60 * t3) - t59 * (t21 * t60 * t23) + c18 * (t57 * (t58 * t67)) + t54 * (t55 * t67) + t36 * t22 + c12 * (t56 * (t68 * t24)) + c2 * (t1 * (t5 * (t2 * t73)))
        t36 = -t63 * (t9 * t64) + c35 * (t57 * (t9 * t62)) - 0.5 * (t54 * (t9 * t61)) + c36 * (t56 * (t26 * t68)) + c33 * (t1 * (t2 * t8 * t5)) - 0.5 * (t20 * t36)
        s5 = total(np.where(t25, t73, np.where(t29, c34 + _integral_1[3], t36)))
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
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(mp.mpf(-1) / 2 * lam * x ** -1 * (1 - x * mu ** -1) ** 2)
    t2 = mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(mp.pi, mp.mpf(-1) / 2) * mp.context.power(lam, mp.mpf(1) / 2) * mp.context.power(x, mp.mpf(-3) / 2) * t1
    return t2


def _exact_logcdf(mp, x, mu, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.context.power(2, mp.mpf(1) / 2)
    t2 = mp.context.power(lam, mp.mpf(1) / 2)
    t3 = mp.context.power(x, mp.mpf(-1) / 2)
    t4 = mu ** -1
    t5 = mp.mpf(1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 - x * t4))
    t6 = mp.mpf(1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 + x * t4)) * mp.exp(2 * lam * t4)
    return (t5 + t6)


def _exact_logsf(mp, x, mu, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.context.power(2, mp.mpf(1) / 2)
    t2 = mp.context.power(lam, mp.mpf(1) / 2)
    t3 = mp.context.power(x, mp.mpf(-1) / 2)
    t4 = mu ** -1
    t5 = mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 - x * t4))
    t6 = mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 + x * t4)) * mp.exp(2 * lam * t4)
    return (1 + t5 + t6)


def _exact_loghazard(mp, x, mu, lam):
    # The parts of the formula that are long, or are used twice.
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
