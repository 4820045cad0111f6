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
    c1 = 1 / mu
    t1 = mu - x
    t1 = -0.5 * (c1 * (lam * c1)) * (t1 * (t1 / x))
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
    t1 = -0.5 * (c1 * (lam * c1)) * (t3 * (t3 * t1))
    t5 = np.abs(t1)
    t6 = unless_swamped(t4 + t1, np.abs(t4) + t5)
    t2 = log_half_erfc(0.5 * c1 * (t3 * t2))
    t3 = shift(0.0, t6, t2)
    t7 = -t3
    t8 = np.exp(t7)
    t6 = -0.5 * np.exp(t6 + t7)
    t7 = -np.exp(t2 + t7)
    t7 = unless_cancelled(t8 + t6 + t7, np.abs(t8) + np.abs(t6) + np.abs(t7))
    t7 = t3 + log_unless_extreme(t7)
    t9 = np.isnan(t7)
    _integral_1 = log_integral(_integrand_1, None, 0, t9, lam, mu, x, is_smooth=True)
    t3 = _integral_1[0]
    t3 = unless_swamped((0.5 * np.log(lam) - 0.9189385332046727) + t1 + t3, t5 + np.abs(t3))
    t7 = np.where(t9, t3, t7)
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
    t4 = np.where(t7 < -0.6931471805599453, log1mexp(t7), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _logsf(x, mu, lam):
    # The log of the cdf, or NaN where it has lost its digits.
    c1 = 1 / mu
    t1 = mu - x
    t2 = 1 / x
    t3 = -0.5 * (c1 * (lam * c1)) * (t1 * (t1 * t2))
    t2 = np.sqrt(2.0 * lam * t2)
    t1 = log_half_erfc(0.5 * c1 * (t1 * t2))
    t4 = shift(t3, t1)
    t2 = (1.0 + c1 * x) * t2
    t5 = 0.5 * t2
    t6 = 1 / np.square(t5)
    t2 = t6 * (-0.5 + t6 * (0.625 - 1.5416666666666667 * t6)) - np.log(0.8862269254527579 * t2)
    t5 = np.where(t5 > 100.0, t2, log_erfcx(t5))
    t2 = -t4
    t6 = t5 + (t3 + t2)
    t2 = t1 + t2
    t7 = shift(t6, t2)
    t8 = -t7
    t8 = t7 + log_unless_extreme(np.exp(t6 + t8) + 2.0 * np.exp(t2 + t8))
    t8 = unless_swamped(-0.6931471805599453 + t4 + t8, np.abs(t4) + np.abs(t8))
    # The log of the survival function, or NaN where it has lost its digits.
    t4 = np.abs(t3)
    t5 = unless_swamped(t5 + t3, np.abs(t5) + t4)
    t2 = shift(0.0, t5, t1)
    t6 = -t2
    t7 = np.exp(t6)
    t5 = -0.5 * np.exp(t5 + t6)
    t6 = -np.exp(t1 + t6)
    t6 = unless_cancelled(t7 + t5 + t6, np.abs(t7) + np.abs(t5) + np.abs(t6))
    t6 = t2 + log_unless_extreme(t6)
    t9 = np.isnan(t6)
    _integral_1 = log_integral(_integrand_1, None, 0, t9, lam, mu, x, is_smooth=True)
    t2 = _integral_1[0]
    t2 = unless_swamped((0.5 * np.log(lam) - 0.9189385332046727) + t3 + t2, t4 + np.abs(t2))
    t6 = np.where(t9, t2, t6)
    # The log of the survival function, from the smaller tail.
    t6 = np.where(t8 < -0.6931471805599453, log1mexp(t8), np.where(t6 < -0.01, t6, np.nan))
    return t6


def _loghazard(x, mu, lam):
    # The log of the cdf, or NaN where it has lost its digits.
    c1 = 1 / mu
    t1 = mu - x
    t2 = 1 / x
    t3 = -0.5 * (c1 * (lam * c1)) * (t1 * (t1 * t2))
    t2 = np.sqrt(2.0 * lam * t2)
    t1 = log_half_erfc(0.5 * c1 * (t1 * t2))
    t4 = shift(t3, t1)
    t2 = (1.0 + c1 * x) * t2
    t5 = 0.5 * t2
    t6 = 1 / np.square(t5)
    t2 = t6 * (-0.5 + t6 * (0.625 - 1.5416666666666667 * t6)) - np.log(0.8862269254527579 * t2)
    t5 = np.where(t5 > 100.0, t2, log_erfcx(t5))
    t2 = -t4
    t6 = t5 + (t3 + t2)
    t2 = t1 + t2
    t7 = shift(t6, t2)
    t8 = -t7
    t8 = t7 + log_unless_extreme(np.exp(t6 + t8) + 2.0 * np.exp(t2 + t8))
    t8 = unless_swamped(-0.6931471805599453 + t4 + t8, np.abs(t4) + np.abs(t8))
    # The log of the density.
    c2 = 0.5 * np.log(lam) - 0.9189385332046727
    t4 = np.log(x)
    t2 = -1.5 * t4
    t6 = c2 + t3 + t2
    # The log of the survival function, or NaN where it has lost its digits.
    t7 = np.abs(t3)
    t5 = unless_swamped(t5 + t3, np.abs(t5) + t7)
    t9 = shift(0.0, t5, t1)
    t10 = -t9
    t11 = np.exp(t10)
    t5 = -0.5 * np.exp(t5 + t10)
    t10 = -np.exp(t1 + t10)
    t10 = unless_cancelled(t11 + t5 + t10, np.abs(t11) + np.abs(t5) + np.abs(t10))
    t10 = t9 + log_unless_extreme(t10)
    t12 = np.isnan(t10)
    _integral_1 = log_integral(_integrand_1, None, 0, t12, lam, mu, x, is_smooth=True)
    t9 = _integral_1[0]
    t9 = np.where(t12, unless_swamped(c2 + t3 + t9, t7 + np.abs(t9)), t10)
    # The log of the survival function.
    t13 = t8 < -0.6931471805599453
    t9 = np.where(t13, log1mexp(t8), t9)
    # The log of the hazard.
    t10 = -t10
    t10 = unless_swamped(c2 + t3 + t2 + t10, t7 + np.abs(t10))
    t14 = np.isnan(t10)
    _integral_2 = log_integral(_integrand_1, None, 0, t14, lam, mu, x, is_smooth=True)
    t2 = _integral_2[0]
    t10 = np.where(t14, -unless_swamped(1.5 * t4 + t2, np.abs(t2)), t10)
    return np.where(t13, unless_swamped(t6, t7) - t9, t10)


def _integrand_1(_s1, lam, mu, x):
    # The log of an integrand.
    c1 = 1 / mu
    t1 = -x
    t2 = mu + t1
    t3 = shift(0.0, _s1)
    t4 = -t3
    t4 = t3 + log_unless_extreme(x * np.exp(t4) + np.exp(_s1 + t4))
    t3 = np.log(x) - t4
    t5 = np.exp(_s1)
    t1 = mu + t1 - t5
    t6 = 1 / t2
    t1 = log_of_product(t1 * t6, log_unless_extreme(np.abs(t1)) - np.log(np.abs(t2)))
    t1 = -np.where(np.abs(t3) < 0.4, np.log1p(-t5 / (x + t5)), t3) - 2.0 * np.where(np.abs(t1) < 0.4, np.log1p(-t5 * t6), t1)
    t4 = _s1 - 0.5 * (c1 * (lam * c1)) * (t2 * (t2 / x * np.expm1(-t1))) - 1.5 * t4
    return t4


def _integrand_2(_s1, lam, mu, x):
    # The log of an integrand, with its derivatives.
    t1 = shift(0.0, _s1)
    t2 = -t1
    t2 = t1 + log_unless_extreme(x * np.exp(t2) + np.exp(_s1 + t2))
    c1 = 1 / mu
    c2 = lam * c1
    c3 = c1 * c2
    c4 = -0.5 * c3
    t1 = -x
    t3 = mu + t1
    t4 = 1 / x
    t5 = t3 * t4
    t6 = np.log(x) - t2
    t7 = np.exp(_s1)
    t1 = mu + t1 - t7
    t8 = np.abs(t1)
    t9 = np.abs(t3)
    t10 = log_unless_extreme(t8) - np.log(t9)
    t11 = np.abs(t10) < 0.4
    t12 = 1 / t3
    t13 = -t7 * t12
    t10 = -np.where(np.abs(t6) < 0.4, np.log1p(-t7 / (x + t7)), t6) - 2.0 * np.where(t11, np.log1p(t13), t10)
    t10 = -t10
    t6 = np.expm1(t10)
    t14 = t5 * t6
    t15 = t3 * t14
    c5 = c1 * c1
    c6 = -0.5 * c5
    c7 = -c3
    t13 = 1 / (1.0 + t13)
    t16 = t12 * t12
    t17 = t7 * t16
    t18 = t13 * t17
    t8 = 1 / t8
    t1 = np.sign(t1)
    t19 = t8 * t1
    t9 = 1 / t9
    t20 = np.sign(t3)
    t21 = t9 * t20
    t22 = np.where(t11, t18, t19 - t21)
    t23 = t3 * t5
    t10 = np.exp(t10)
    t24 = t23 * t10
    c8 = c2 * c5
    t25 = c7 * (t22 * t24) + ((c4 * t14 + c4 * (t4 * (t3 * t6))) + c8 * t15)
    t10 = t10 * t22
    t5 = t5 * t10
    t6 = t4 * t6 + 2.0 * t5
    t14 = t14 + t3 * t6
    c9 = c1 * c5
    t19 = np.where(t11, -t17 * (t13 * t18) - 2.0 * (t7 * t13 * (t12 * t16)), t20 * (t9 * t21) - t1 * (t8 * t19))
    c10 = lam * c5
    t6 = c7 * (t4 * (t3 * t10)) + c7 * t5 - 2.0 * c3 * (t22 * (t23 * t10)) + c7 * (t24 * t19) - (-c8 - c1 * c10) * t14 + c7 * t6 + (-2.0 * (c2 * c9) - c5 * c10) * t15
    return (
        _s1 - 1.5 * t2 + c4 * t15,
        c6 * t15,
        t25,
        0.0,
        c6 * t14 + c9 * t15,
        t6,
    )


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, mu, lam):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = mu - x
        t2 = 1 / x
        t3 = t1 * t2
        s1 = total(t1, t3)
        s2 = total(once(1, lambda: np.log(x)))
        # Sums over the data, for the gradient.
        s3 = total(t3)
        # Sums over the data, for the Hessian.
        s4 = total(t2)
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c1 = np.log(lam)
    c2 = 1 / mu
    c3 = lam * c2
    c4 = c2 * c3
    c5 = (0.5 * c1 - 0.9189385332046727) * s0 - 0.5 * (c4 * s1) - 1.5 * s2
    # The gradient, from the sums.
    c6 = c2 * c2
    c7 = c3 * c6
    c8 = 1 / lam
    # The Hessian, from the sums.
    c9 = lam * c6
    c10 = c2 * c6
    c11 = -2.0 * ((-c7 - c2 * c9) * s3) - c4 * s4 + (-2.0 * (c3 * c10) - c6 * c9) * s1
    # The size of the value's terms, from the sums.
    c12 = np.abs(c2)
    c13 = (0.5 * np.abs(c1) + 0.9189385332046727) * np.abs(s0) + 0.5 * (c12 * (c12 * np.abs(lam)) * np.abs(s1)) + 1.5 * np.abs(s2)
    return (
        c5,
        -c4 * s3 + c7 * s1,
        0.5 * (c8 * s0) - 0.5 * (c6 * s1),
        c11,
        -c6 * s3 + c10 * s1,
        -0.5 * (c8 * c8 * s0),
        c13,
    )


def _logcdf_kernel(rows, mu, lam):
    # What the sums need of the parameters alone.
    c1 = 1 / mu
    c2 = 2.0 * lam
    c3 = lam * c1
    c4 = c1 * c3
    c5 = -0.5 * c4
    c6 = 0.5 * c1
    c7 = 0.5 * np.log(lam) - 0.9189385332046727
    c8 = c1 * c1
    c9 = lam * c8
    c10 = -c3 * c8 - c1 * c9
    c11 = -0.5 * c10
    c12 = -c4
    c13 = -1.5416666666666667 * c8
    c14 = 0.8862269254527579 * c8
    c15 = -0.5 * c8
    c16 = 1 / lam
    c17 = 0.5 * c16
    c18 = -c1
    c19 = -2.0 * c10
    c20 = c1 * c8
    c21 = c8 * c9
    c22 = -c21
    c23 = -2.0 * (c3 * c20) + c22
    c24 = 2.0 * c20
    c25 = 0.5 * c3
    c26 = c8 * c8
    c27 = 0.7853981633974482 * c26
    c28 = 0.5 * c8
    c29 = 2.0 * c8
    c30 = -3.0833333333333335 * c26
    c31 = -c8
    c32 = 0.5 * c4
    c33 = 0.5 * c21
    c34 = -c3
    c35 = -0.5 * c1
    c36 = -0.7853981633974482 * c8
    c37 = 3.0833333333333335 * c8
    c38 = -0.5 * c20
    c39 = -0.5 * (c16 * c16)
    c40 = -0.25 * c8
    c41 = 0.25 * c8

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
        t15 = t14 * t2
        t16 = t14 * t15
        t17 = c5 * t16
        t18 = t13 + t17
        t19 = t14 * t4
        t20 = c6 * t19
        t21 = log_half_erfc(t20)
        t22 = shift(0.0, t18, t21)
        t23 = -t22
        t24 = np.exp(t23)
        t18 = np.exp(t18 + t23)
        t25 = -0.5 * t18
        t23 = np.exp(t21 + t23)
        t26 = -t23
        t26 = unless_cancelled(t24 + t25 + t26, np.abs(t24) + np.abs(t25) + np.abs(t26))
        t22 = t22 + log_unless_extreme(t26)
        t27 = np.isnan(t22)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t27, lam, mu, x, is_smooth=True)
        t22 = np.where(t27, c7 + t17 + _integral_1[0], t22)
        t28 = t22 < -0.6931471805599453
        t25 = shift(t17, t21)
        t24 = -t25
        t17 = t13 + (t17 + t24)
        t24 = t21 + t24
        t21 = shift(t17, t24)
        t13 = -t21
        t17 = np.exp(t17 + t13)
        t13 = np.exp(t24 + t13)
        t24 = t17 + 2.0 * t13
        t21 = np.where(t28, log1mexp(t22), -0.6931471805599453 + t25 + (t21 + log_unless_extreme(t24)))
        s0 = total(t21)
        # Sums over the data, for the gradient.
        t22 = log1mexp_slope(t22)
        t21 = c11 * t16 + c12 * t15
        t26 = 1 / t26
        t25 = 1 / t6
        t29 = x * t4
        t30 = t25 * t29
        t31 = t8 * t30
        t32 = t8 * t31
        t33 = c8 * (t9 * t31) + c13 * t32
        t12 = 1 / t12
        t34 = t29 * t12
        t6 = erfc_hazard(t6)
        t35 = t5 - t6
        t36 = np.where(t7, (c8 * (t11 * t31) + t8 * t33) + c14 * t34, c15 * (t29 * t35))
        t36 = t21 + t36
        t37 = t18 * t36
        t20 = erfc_hazard(t20)
        t38 = c15 * t19 + c6 * t4
        t39 = t20 * t38
        t40 = t23 * t39
        t41 = -0.5 * t37 + t40
        t42 = t26 * t41
        t21 = np.where(t27, t21 + _integral_1[2], t42)
        t24 = 1 / t24
        t43 = t17 * t36
        t44 = t13 * t39
        t45 = t43 - 2.0 * t44
        t46 = t24 * t45
        s1 = total(np.where(t28, t22 * t21, t46))
        t47 = c15 * t16
        t48 = 1 / np.sqrt(t3)
        t49 = t2 * t48
        t50 = t1 * t49
        t51 = t25 * t50
        t52 = t8 * t51
        t53 = t8 * t52
        t9 = -t9 * t52 + 1.5416666666666667 * t53
        t54 = t12 * t50
        t55 = np.where(t7, (-t11 * t52 + t8 * t9) - 0.8862269254527579 * t54, 0.5 * (t35 * t50))
        t55 = t47 + t55
        t56 = t18 * t55
        t57 = t14 * t49
        t58 = t20 * t57
        t59 = t23 * t58
        t60 = -0.5 * t56 + c6 * t59
        t61 = t26 * t60
        t47 = np.where(t27, c17 + t47 + _integral_1[1], t61)
        t62 = t17 * t55
        t63 = t13 * t58
        t64 = t62 + c18 * t63
        t65 = t24 * t64
        s2 = total(np.where(t28, t22 * t47, t65))
        # Sums over the data, for the Hessian.
        t66 = t22 * (1.0 - t22)
        t67 = t66 * t21
        t42 = t26 * t42
        t40 = t26 * t40
        t37 = t26 * t37
        t23 = t23 * t26
        t68 = t20 * (t20 + c18 * t19)
        t69 = t38 * t68
        t70 = t23 * t69
        t71 = t20 * t23
        t18 = t18 * t26
        t72 = t16 * t18
        t34 = t12 * t34
        t11 = t10 + t11 - 1.5416666666666667 * (t8 * t8)
        t30 = t11 * (c8 * (t25 * t31) + c28 * (t8 * (t25 * t30)))
        t10 = -0.8862269254527579 * t12 - t11 * (t8 * t25)
        t73 = c27 * (t29 * t34) + c8 * (t29 * t30) + c24 * (x * (t4 * t10)) + c29 * (t31 * t33) + c30 * (t31 * t32)
        t5 = t6 * (t6 - t5)
        t6 = c31 * t29 + c28 * (t29 * t5)
        t29 = np.where(t7, t73, c15 * (t29 * t6) + c20 * (x * (t4 * t35)))
        t73 = t15 * t18
        t41 = -t41 * t42 - t39 * t40 - 0.5 * (t36 * t37) + t38 * t70 + c24 * (0.5 * (t19 * t71) + c25 * t72) - 0.5 * (t18 * t29) + c31 * (t4 * t71) + c10 * t73 + c32 * (t2 * t18) + c33 * t72
        t41 = np.where(t27, c19 * t15 + c12 * t2 + c23 * t16 + _integral_1[5], t41)
        t46 = t24 * t46
        t44 = t24 * t44
        t43 = t24 * t43
        t17 = t17 * t24
        t13 = t13 * t24
        t69 = t69 * t13
        t20 = t20 * t13
        t74 = t16 * t17
        t75 = t15 * t17
        t4 = -t45 * t46 + 2.0 * (t39 * t44) + t36 * t43 + t29 * t17 - 2.0 * (t38 * t69) + c24 * (-t19 * t20 + c34 * t74) + c29 * (t4 * t20) + c19 * t75 + c12 * (t2 * t17) + c22 * t74
        s3 = total(np.where(t28, t21 * t67 + t22 * t41, t4))
        t32 = c36 * (t50 * t34) - t33 * t52 + c8 * (t31 * t9) - t50 * t30 + c31 * (t49 * (x * t10)) + c37 * (t32 * t52)
        t6 = np.where(t7, t32, 0.5 * (t50 * t6) + c15 * (t49 * (x * t35)))
        t72 = -t60 * t42 + c35 * (t58 * t40) - 0.5 * (t55 * t37) + c6 * (t57 * t70) + c15 * (t57 * t71) + c6 * (t49 * t71) + c28 * t73 - 0.5 * (t18 * t6) + c38 * t72
        t72 = t22 * np.where(t27, c31 * t15 + c20 * t16 + _integral_1[4], t72)
        t74 = -t64 * t46 + c1 * (t58 * t44) + t55 * t43 + t6 * t17 + c18 * (t57 * t69) + c8 * (t57 * t20) + c18 * (t49 * t20) + c31 * t75 + c20 * t74
        s4 = total(np.where(t28, t67 * t47 + t72, t74))
        t68 = t57 * t68
        t3 = t48 * (t2 / t3)
        t53 = 0.7853981633974482 * (t50 * (t12 * t54)) - t50 * (t11 * (-t25 * t52 - 0.5 * (t8 * (t25 * t51)))) - t2 * (t3 * (t1 * t10)) - 2.0 * (t52 * t9) - 3.0833333333333335 * (t52 * t53)
        t35 = 0.5 * (t50 * (t50 - 0.5 * (t50 * t5))) - 0.5 * (t2 * (t3 * (t1 * t35)))
        t35 = np.where(t7, t53, t35)
        t18 = -t60 * (t26 * t61) + c40 * (t58 * (t26 * t59)) - 0.5 * (t55 * (t26 * t56)) + c41 * (t57 * (t23 * t68)) + c35 * (t2 * (t14 * t71 * t3)) - 0.5 * (t18 * t35)
        t18 = t47 * (t66 * t47) + t22 * np.where(t27, c39 + _integral_1[3], t18)
        t20 = -t64 * (t24 * t65) + c28 * (t58 * (t24 * t63)) + t55 * (t24 * t62) + t35 * t17 + c15 * (t57 * (t68 * t13)) + c1 * (t2 * (t3 * (t14 * t20)))
        s5 = total(np.where(t28, t18, t20))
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
    c1 = 1 / mu
    c2 = lam * c1
    c3 = c1 * c2
    c4 = -0.5 * c3
    c5 = 0.5 * c1
    c6 = 2.0 * lam
    c7 = 0.5 * np.log(lam) - 0.9189385332046727
    c8 = c1 * c1
    c9 = lam * c8
    c10 = -c2 * c8 - c1 * c9
    c11 = -0.5 * c10
    c12 = -c3
    c13 = -1.5416666666666667 * c8
    c14 = 0.8862269254527579 * c8
    c15 = -0.5 * c8
    c16 = -c1
    c17 = 1 / lam
    c18 = 0.5 * c17
    c19 = c8 * c8
    c20 = 0.7853981633974482 * c19
    c21 = 0.5 * c8
    c22 = c1 * c8
    c23 = 2.0 * c22
    c24 = 2.0 * c8
    c25 = -3.0833333333333335 * c19
    c26 = -c8
    c27 = -c2
    c28 = -2.0 * c10
    c29 = c8 * c9
    c30 = -c29
    c31 = -2.0 * (c2 * c22) + c30
    c32 = 0.5 * c2
    c33 = 0.5 * c3
    c34 = 0.5 * c29
    c35 = -0.7853981633974482 * c8
    c36 = 3.0833333333333335 * c8
    c37 = -0.5 * c1
    c38 = -0.5 * c22
    c39 = -0.5 * (c17 * c17)
    c40 = -0.25 * c8
    c41 = 0.25 * c8

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = mu - x
        t2 = 1 / x
        t3 = t1 * t2
        t4 = t1 * t3
        t5 = c4 * t4
        t6 = c6 * t2
        t7 = np.sqrt(t6)
        t8 = t1 * t7
        t9 = c5 * t8
        t10 = log_half_erfc(t9)
        t11 = shift(t5, t10)
        t12 = 1.0 + c1 * x
        t13 = t12 * t7
        t14 = 0.5 * t13
        t15 = t14 > 100.0
        t16 = 1 / np.square(t14)
        t17 = 0.625 - 1.5416666666666667 * t16
        t18 = t16 * t17
        t19 = -0.5 + t18
        t20 = 0.8862269254527579 * t13
        t21 = np.where(t15, t16 * t19 - np.log(t20), log_erfcx(t14))
        t22 = -t11
        t23 = t21 + (t5 + t22)
        t22 = t10 + t22
        t24 = shift(t23, t22)
        t25 = -t24
        t23 = np.exp(t23 + t25)
        t25 = np.exp(t22 + t25)
        t22 = t23 + 2.0 * t25
        t24 = -0.6931471805599453 + t11 + (t24 + log_unless_extreme(t22))
        t26 = t24 < -0.6931471805599453
        t21 = t21 + t5
        t11 = shift(0.0, t21, t10)
        t27 = -t11
        t28 = np.exp(t27)
        t21 = np.exp(t21 + t27)
        t29 = -0.5 * t21
        t27 = np.exp(t10 + t27)
        t10 = -t27
        t10 = unless_cancelled(t28 + t29 + t10, np.abs(t28) + np.abs(t29) + np.abs(t10))
        t11 = t11 + log_unless_extreme(t10)
        t30 = np.isnan(t11)
        _integral_1 = log_integral(_integrand_1, _integrand_2, 2, t30, lam, mu, x, is_smooth=True)
        t11 = np.where(t26, log1mexp(t24), np.where(t30, c7 + t5 + _integral_1[0], t11))
        s0 = total(t11)
        # Sums over the data, for the gradient.
        t22 = 1 / t22
        t11 = c11 * t4 + c12 * t3
        t5 = 1 / t14
        t29 = x * t7
        t28 = t5 * t29
        t31 = t16 * t28
        t32 = t16 * t31
        t33 = c8 * (t17 * t31) + c13 * t32
        t20 = 1 / t20
        t34 = t29 * t20
        t14 = erfc_hazard(t14)
        t35 = t13 - t14
        t36 = np.where(t15, (c8 * (t19 * t31) + t16 * t33) + c14 * t34, c15 * (t29 * t35))
        t36 = t11 + t36
        t37 = t23 * t36
        t9 = erfc_hazard(t9)
        t38 = c15 * t8 + c5 * t7
        t39 = t9 * t38
        t40 = t25 * t39
        t41 = t37 - 2.0 * t40
        t42 = t22 * t41
        t24 = log1mexp_slope(t24)
        t10 = 1 / t10
        t43 = t21 * t36
        t44 = t27 * t39
        t45 = -0.5 * t43 + t44
        t46 = t10 * t45
        t11 = np.where(t26, t42 * t24, np.where(t30, t11 + _integral_1[2], t46))
        s1 = total(t11)
        t11 = c15 * t4
        t47 = 1 / np.sqrt(t6)
        t48 = t2 * t47
        t49 = t12 * t48
        t50 = t5 * t49
        t51 = t16 * t50
        t52 = t16 * t51
        t17 = -t17 * t51 + 1.5416666666666667 * t52
        t53 = t20 * t49
        t54 = np.where(t15, (-t19 * t51 + t16 * t17) - 0.8862269254527579 * t53, 0.5 * (t35 * t49))
        t54 = t11 + t54
        t55 = t23 * t54
        t56 = t1 * t48
        t57 = t9 * t56
        t58 = t25 * t57
        t59 = t55 + c16 * t58
        t60 = t22 * t59
        t61 = t21 * t54
        t62 = t27 * t57
        t63 = -0.5 * t61 + c5 * t62
        t64 = t10 * t63
        t11 = np.where(t26, t60 * t24, np.where(t30, c18 + t11 + _integral_1[1], t64))
        s2 = total(t11)
        # Sums over the data, for the Hessian.
        t11 = t24 * (1.0 - t24)
        t65 = t42 * t11
        t66 = t22 * t42 * t24
        t67 = t22 * t24
        t40 = t40 * t67
        t37 = t37 * t67
        t34 = t20 * t34
        t19 = t18 + t19 - 1.5416666666666667 * (t16 * t16)
        t28 = t19 * (c8 * (t5 * t31) + c21 * (t16 * (t5 * t28)))
        t18 = -0.8862269254527579 * t20 - t19 * (t16 * t5)
        t68 = c20 * (t29 * t34) + c8 * (t29 * t28) + c23 * (x * (t7 * t18)) + c24 * (t31 * t33) + c25 * (t31 * t32)
        t13 = t14 * (t14 - t13)
        t14 = c26 * t29 + c21 * (t29 * t13)
        t29 = np.where(t15, t68, c15 * (t29 * t14) + c22 * (x * (t7 * t35)))
        t23 = t23 * t67
        t68 = t9 * (t9 + c16 * t8)
        t69 = t38 * t68
        t25 = t25 * t67
        t70 = t69 * t25
        t71 = t9 * t25
        t72 = t4 * t23
        t73 = t3 * t23
        t41 = t42 * t65 - t41 * t66 + 2.0 * (t39 * t40) + t36 * t37 + t29 * t23 - 2.0 * (t38 * t70) + c23 * (-t8 * t71 + c27 * t72) + c24 * (t7 * t71) + c28 * t73 + c12 * (t2 * t23) + c30 * t72
        t46 = t10 * t46
        t44 = t10 * t44
        t43 = t10 * t43
        t27 = t27 * t10
        t69 = t27 * t69
        t9 = t9 * t27
        t21 = t21 * t10
        t42 = t4 * t21
        t74 = t3 * t21
        t7 = -t45 * t46 - t39 * t44 - 0.5 * (t36 * t43) + t38 * t69 + c23 * (0.5 * (t8 * t9) + c32 * t42) - 0.5 * (t21 * t29) + c26 * (t7 * t9) + c10 * t74 + c33 * (t2 * t21) + c34 * t42
        t7 = np.where(t30, c28 * t3 + c12 * t2 + c31 * t4 + _integral_1[5], t7)
        s3 = total(np.where(t26, t41, t7))
        t32 = c35 * (t49 * t34) - t33 * t51 + c8 * (t31 * t17) - t49 * t28 + c26 * (t48 * (x * t18)) + c36 * (t32 * t51)
        t14 = np.where(t15, t32, 0.5 * (t49 * t14) + c15 * (t48 * (x * t35)))
        t72 = t60 * t65 - t59 * t66 + c1 * (t57 * t40) + t54 * t37 + t14 * t23 + c16 * (t56 * t70) + c8 * (t56 * t71) + c16 * (t48 * t71) + c26 * t73 + c22 * t72
        t42 = -t63 * t46 + c37 * (t57 * t44) - 0.5 * (t54 * t43) + c5 * (t56 * t69) + c15 * (t56 * t9) + c5 * (t48 * t9) + c21 * t74 - 0.5 * (t21 * t14) + c38 * t42
        t42 = np.where(t26, t72, np.where(t30, c26 * t3 + c22 * t4 + _integral_1[4], t42))
        s4 = total(t42)
        t6 = t47 * (t2 / t6)
        t52 = 0.7853981633974482 * (t49 * (t20 * t53)) - t49 * (t19 * (-t5 * t51 - 0.5 * (t16 * (t5 * t50)))) - t2 * (t6 * (t12 * t18)) - 2.0 * (t51 * t17) - 3.0833333333333335 * (t51 * t52)
        t35 = 0.5 * (t49 * (t49 - 0.5 * (t49 * t13))) - 0.5 * (t2 * (t6 * (t12 * t35)))
        t35 = np.where(t15, t52, t35)
        t68 = t56 * t68
        t71 = t60 * (t60 * t11) - t59 * (t22 * t60 * t24) + c21 * (t57 * (t58 * t67)) + t54 * (t55 * t67) + t35 * t23 + c15 * (t56 * (t68 * t25)) + c1 * (t2 * (t6 * (t1 * t71)))
        t35 = -t63 * (t10 * t64) + c40 * (t57 * (t10 * t62)) - 0.5 * (t54 * (t10 * t61)) + c41 * (t56 * (t27 * t68)) + c37 * (t2 * (t1 * t9 * t6)) - 0.5 * (t21 * t35)
        s5 = total(np.where(t26, t71, np.where(t30, c39 + _integral_1[3], t35)))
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
    return mp.added(1, t5, t6)


def _exact_loghazard(mp, x, mu, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.context.power(2, mp.mpf(1) / 2)
    t2 = mp.context.power(lam, mp.mpf(1) / 2)
    t3 = mp.context.power(x, mp.mpf(-1) / 2)
    t4 = mu ** -1
    t5 = (1 - x * t4)
    t6 = mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * (1 + x * t4)) * mp.exp(2 * lam * t4)
    t7 = mp.added(1, mp.mpf(-1) / 2 * mp.erfc(mp.mpf(1) / 2 * t1 * t2 * t3 * t5), t6)
    t8 = mp.mpf(1) / 2 * t1 * mp.context.power(mp.pi, mp.mpf(-1) / 2) * t2 * mp.context.power(x, mp.mpf(-3) / 2) * t7 ** -1 * mp.exp(mp.mpf(-1) / 2 * lam * x ** -1 * t5 ** 2)
    return t8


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
