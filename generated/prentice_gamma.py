"""A lifetime distribution, as DECLARATION states it.

    S(x) = Piecewise((uppergamma(Q**(-2), exp(Q*(-mu + log(x))/sigma)/Q**2)/gamma(Q**(-2)), Q >
           0), (lowergamma(Q**(-2), exp(Q*(-mu + log(x))/sigma)/Q**2)/gamma(Q**(-2)), Q < 0),
           (erfc(sqrt(2)*(-mu + log(x))/(2*sigma))/2, True))
    f(x) = Piecewise((Q*exp((-mu + log(x))/(Q*sigma) - exp(Q*(-mu +
           log(x))/sigma)/Q**2)/(Abs(Q)**(2/Q**2)*gamma(Q**(-2))), Q > 0), (-Q*exp((-mu +
           log(x))/(Q*sigma) - exp(Q*(-mu +
           log(x))/sigma)/Q**2)/(Abs(Q)**(2/Q**2)*gamma(Q**(-2))), Q < 0), (sqrt(2)*exp(-(-mu +
           log(x))**2/(2*sigma**2))/(2*sqrt(pi)), True))/(sigma*x)
    mu in (-inf, inf), sigma in (0, inf), Q in (-inf, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log1mexp_slope,
    log_erlang_ratio,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.incomplete_gamma import (
    gamma_p_slope,
    gamma_q_slope,
    gamma_tails,
    log_gamma_p,
    log_gamma_q,
)
from symlife.runtime.standalone.quadrature import log_integral
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.special import digamma, loggamma, trigamma
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 2,
    'name': 'prentice_gamma',
    'survival': 'logf_sf(Q, 0, (log(x) - mu)/sigma)',
    'parameters': {'mu': '(-inf, inf)', 'sigma': '(0, inf)', 'Q': '(-inf, inf)'},
}
PARAMETERS = {'mu': '(-inf, inf)', 'sigma': '(0, inf)', 'Q': '(-inf, inf)'}


def logpdf(x, mu, sigma, Q):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [mu, sigma, Q]))


def pdf(x, mu, sigma, Q):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, mu, sigma, Q))


def logcdf(x, mu, sigma, Q):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [mu, sigma, Q]))


def cdf(x, mu, sigma, Q):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, mu, sigma, Q))


def logsf(x, mu, sigma, Q):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [mu, sigma, Q]))


def sf(x, mu, sigma, Q):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, mu, sigma, Q))


def loghazard(x, mu, sigma, Q):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [mu, sigma, Q]))


def hazard(x, mu, sigma, Q):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, mu, sigma, Q))


def cumulative_hazard(x, mu, sigma, Q):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, mu, sigma, Q)


def ppf(q, mu, sigma, Q):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [mu, sigma, Q])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, mu, sigma, Q):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [mu, sigma, Q])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, mu, sigma, Q, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [mu, sigma, Q]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(mu, sigma, Q):
    return 0.0, np.inf


def _logpdf(x, mu, sigma, Q):
    # The log of the density.
    t1 = -np.log(x)
    c1 = np.square(Q)
    c2 = -0.0005952380952380953 * (np.square(np.square(c1)) * np.square(c1) * c1)
    c3 = 0.08333333333333333 * c1 - 0.002777777777777778 * (np.square(c1) * c1) + 0.0007936507936507937 * (np.square(np.square(c1)) * c1) + c2 + 0.0008417508417508417 * np.power(c1, 9.0)
    c4 = 1 / c1
    c5 = (c4 + (loggamma(c4) + (c4 - 0.5) * np.log(c1))) - 0.9189385332046727
    c6 = 1 / sigma
    t2 = mu + t1
    t3 = -Q * c6 * t2
    t3 = np.where(t3 < -40.0, -1 / t3 - 1 / np.square(t3), np.exp(t3 + log_erlang_ratio(2.0, t3)))
    t3 = -(np.where(c1 < 0.06, c3, c5) + 0.9189385332046727) - np.square(-c6 * t2) * t3
    t1 = -np.log(sigma) + t1 + t3
    return unless_swamped(t1, np.abs(t3))


def _logcdf(x, mu, sigma, Q):
    # The log of the survival function.
    c1 = np.abs(Q) < 0.13
    c2 = 1 / sigma
    t1 = mu - np.log(x)
    _integral_1 = log_integral(_integrand_1, None, 0, c1, Q, mu, sigma, x, is_smooth=True)
    t2 = _integral_1[0]
    c3 = 1 / np.square(Q)
    t3 = -Q * c2 * t1
    t4 = np.log(c3) + t3
    t4 = np.where(Q > 0.0, log_gamma_q(c3, np.where(Q < 0.13, np.nan, t4)), log_gamma_p(c3, np.where(Q > -0.13, np.nan, t4)))
    t4 = np.where(c1, np.where(-c2 * t1 < 0.0, log1mexp(t2), t2), t4)
    # The log of the cdf.
    c4 = -Q
    c5 = np.abs(c4) < 0.13
    _integral_2 = log_integral(_integrand_2, None, 0, c5, Q, mu, sigma, x, is_smooth=True)
    t2 = _integral_2[0]
    c6 = 1 / np.square(c4)
    t3 = np.log(c6) + t3
    t3 = np.where(c4 > 0.0, log_gamma_q(c6, np.where(c4 < 0.13, np.nan, t3)), log_gamma_p(c6, np.where(c4 > -0.13, np.nan, t3)))
    t3 = np.where(c5, np.where(c2 * t1 < 0.0, log1mexp(t2), t2), t3)
    # The log of the cdf, from the smaller tail.
    t3 = np.where(t4 < -0.6931471805599453, log1mexp(t4), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _logsf(x, mu, sigma, Q):
    # The log of the cdf.
    c1 = -Q
    c2 = np.abs(c1) < 0.13
    c3 = 1 / sigma
    t1 = mu - np.log(x)
    _integral_1 = log_integral(_integrand_2, None, 0, c2, Q, mu, sigma, x, is_smooth=True)
    t2 = _integral_1[0]
    c4 = 1 / np.square(c1)
    t3 = -Q * c3 * t1
    t4 = np.log(c4) + t3
    t4 = np.where(c1 > 0.0, log_gamma_q(c4, np.where(c1 < 0.13, np.nan, t4)), log_gamma_p(c4, np.where(c1 > -0.13, np.nan, t4)))
    t4 = np.where(c2, np.where(c3 * t1 < 0.0, log1mexp(t2), t2), t4)
    # The log of the survival function.
    c5 = np.abs(Q) < 0.13
    _integral_2 = log_integral(_integrand_1, None, 0, c5, Q, mu, sigma, x, is_smooth=True)
    t2 = _integral_2[0]
    c6 = 1 / np.square(Q)
    t3 = np.log(c6) + t3
    t3 = np.where(Q > 0.0, log_gamma_q(c6, np.where(Q < 0.13, np.nan, t3)), log_gamma_p(c6, np.where(Q > -0.13, np.nan, t3)))
    t3 = np.where(c5, np.where(-c3 * t1 < 0.0, log1mexp(t2), t2), t3)
    # The log of the survival function, from the smaller tail.
    t3 = np.where(t4 < -0.6931471805599453, log1mexp(t4), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _loghazard(x, mu, sigma, Q):
    # The log of the survival function.
    c1 = np.abs(Q) < 0.13
    c2 = 1 / sigma
    t1 = -np.log(x)
    t2 = mu + t1
    t3 = -c2 * t2
    _integral_1 = log_integral(_integrand_1, None, 0, c1, Q, mu, sigma, x, is_smooth=True)
    t4 = _integral_1[0]
    c3 = 1 / np.square(Q)
    t2 = -Q * c2 * t2
    t5 = np.log(c3) + t2
    t5 = np.where(Q > 0.0, log_gamma_q(c3, np.where(Q < 0.13, np.nan, t5)), log_gamma_p(c3, np.where(Q > -0.13, np.nan, t5)))
    t5 = np.where(c1, np.where(t3 < 0.0, log1mexp(t4), t4), t5)
    # The log of the hazard.
    c4 = np.square(Q)
    c5 = -0.0005952380952380953 * (np.square(np.square(c4)) * np.square(c4) * c4)
    c6 = 0.08333333333333333 * c4 - 0.002777777777777778 * (np.square(c4) * c4) + 0.0007936507936507937 * (np.square(np.square(c4)) * c4) + c5 + 0.0008417508417508417 * np.power(c4, 9.0)
    c7 = 1 / c4
    c8 = (c7 + (loggamma(c7) + (c7 - 0.5) * np.log(c4))) - 0.9189385332046727
    t2 = np.where(t2 < -40.0, -1 / t2 - 1 / np.square(t2), np.exp(t2 + log_erlang_ratio(2.0, t2)))
    t2 = -(np.where(c4 < 0.06, c6, c8) + 0.9189385332046727) - np.square(t3) * t2
    t5 = -t5
    t5 = unless_swamped(-np.log(sigma) + t1 + t2 + t5, np.abs(t2) + np.abs(t5))
    return t5


def _integrand_1(_s1, Q, mu, sigma, x):
    # The log of an integrand.
    c1 = np.square(Q)
    c2 = -0.0005952380952380953 * (np.square(np.square(c1)) * np.square(c1) * c1)
    c3 = 0.08333333333333333 * c1 - 0.002777777777777778 * (np.square(c1) * c1) + 0.0007936507936507937 * (np.square(np.square(c1)) * c1) + c2 + 0.0008417508417508417 * np.power(c1, 9.0)
    c4 = 1 / c1
    c5 = (c4 + (loggamma(c4) + (c4 - 0.5) * np.log(c1))) - 0.9189385332046727
    t1 = -1 / sigma * (mu - np.log(x))
    t1 = t1 + np.where(t1 < 0.0, -1.0, 1.0) * np.exp(_s1)
    t2 = Q * t1
    t2 = np.where(t2 < -40.0, -1 / t2 - 1 / np.square(t2), np.exp(t2 + log_erlang_ratio(2.0, t2)))
    t2 = -(np.where(c1 < 0.06, c3, c5) + 0.9189385332046727) - np.square(t1) * t2
    return _s1 + t2


def _integrand_2(_s1, Q, mu, sigma, x):
    # The log of an integrand.
    c1 = -Q
    c2 = np.square(c1)
    c3 = -0.0005952380952380953 * (np.square(np.square(c2)) * np.square(c2) * c2)
    c4 = 0.08333333333333333 * c2 - 0.002777777777777778 * (np.square(c2) * c2) + 0.0007936507936507937 * (np.square(np.square(c2)) * c2) + c3 + 0.0008417508417508417 * np.power(c2, 9.0)
    c5 = 1 / c2
    c6 = -0.9189385332046727 + (c5 + (loggamma(c5) + (-0.5 + c5) * np.log(c2)))
    t1 = (mu - np.log(x)) / sigma
    t1 = t1 + np.exp(_s1) * np.where(t1 < 0.0, -1.0, 1.0)
    t2 = c1 * t1
    t2 = np.where(t2 < -40.0, -1 / t2 - 1 / np.square(t2), np.exp(t2 + log_erlang_ratio(2.0, t2)))
    t2 = -(0.9189385332046727 + np.where(c2 < 0.06, c4, c6)) - np.square(t1) * t2
    return _s1 + t2


def _integrand_3(_s1, Q, mu, sigma, x):
    # The log of an integrand, with its derivatives.
    c1 = -Q
    c2 = np.square(c1)
    c3 = c2 < 0.06
    c4 = (np.square(c2) * c2)
    c5 = (np.square(np.square(c2)) * c2)
    c6 = (np.square(np.square(c2)) * np.square(c2) * c2)
    c7 = 0.08333333333333333 * c2 - 0.002777777777777778 * c4 + 0.0007936507936507937 * c5 - 0.0005952380952380953 * c6 + 0.0008417508417508417 * np.power(c2, 9.0)
    c8 = 1 / c2
    c9 = -0.5 + c8
    c10 = np.log(c2)
    c11 = np.where(c3, c7, -0.9189385332046727 + (c8 + (loggamma(c8) + c9 * c10)))
    c12 = 1 / sigma
    t1 = mu - np.log(x)
    t2 = c12 * t1
    t2 = t2 + np.exp(_s1) * np.where(t2 < 0.0, -1.0, 1.0)
    t3 = np.square(t2)
    t4 = c1 * t2
    t5 = t4 < -40.0
    t6 = 1 / t4
    t7 = 1 / np.square(t4)
    t8 = log_erlang_ratio(2.0, t4)
    t9 = np.exp(t4 + t8)
    t10 = np.where(t5, -t6 - t7, t9)
    c13 = np.square(c2)
    c14 = np.square(np.square(c2))
    c15 = (np.square(np.square(c2)) * np.square(c2))
    c16 = (np.square(np.square(c2)) * np.square(np.square(c2)))
    c17 = 0.16666666666666666 * Q - 0.016666666666666666 * (Q * c13) + 0.007936507936507936 * (Q * c14) - 0.008333333333333335 * (Q * c15) + 0.01515151515151515 * (Q * c16)
    c18 = c8 * c8
    c19 = Q * c18
    c20 = digamma(c8)
    c21 = Q * c8
    c22 = -2.0 * c19 + (-2.0 * (c19 * c20) + (-2.0 * (c10 * c19) + 2.0 * (c9 * c21)))
    t11 = t2 * t6
    t12 = t6 * t11
    t11 = t7 * t11
    t13 = log_erlang_ratio(3.0, t4)
    t8 = np.exp(t13 - t8)
    t14 = t2 * t8
    t15 = -t2 + 2.0 * t14
    t16 = t9 * t15
    t17 = np.where(t5, -t12 - 2.0 * t11, t16)
    c23 = Q * c12
    c24 = -c23
    t18 = t6 * t6
    c25 = -2.0 * c23
    t19 = t6 * t7
    c26 = 2.0 * c23
    t20 = c24 + c26 * t8
    t21 = t9 * t20
    t22 = np.where(t5, c24 * t18 + c25 * t19, t21)
    c27 = -2.0 * c12
    t23 = t2 * t10
    c28 = c12 * c12
    c29 = Q * c28
    t24 = t1 * t6
    t25 = t6 * t24
    c30 = 2.0 * c29
    t24 = t7 * t24
    c31 = -2.0 * c29
    t26 = t1 * t8
    t27 = c29 * t1 + c31 * t26
    t28 = t9 * t27
    t29 = np.where(t5, c29 * t25 + c30 * t24, t28)
    c32 = 2.0 * c28
    t30 = t1 * t23
    c33 = 0.08333333333333333 + 0.007575757575757575 * c16 - 0.0041666666666666675 * c15 + 0.003968253968253968 * c14 - 0.008333333333333333 * c13
    c34 = 0.2424242424242424 * (Q * (Q * c6)) - 0.1 * (Q * (Q * c5)) + 0.06349206349206349 * (Q * (Q * c4)) - 0.06666666666666667 * (Q * (Q * c2)) + 2.0 * c33
    c35 = 1.0 + c10 + c20
    c36 = -4.0 * (Q * (c9 * c19)) + 4.0 * (c19 * (c19 * trigamma(c8))) + 8.0 * (Q * (c35 * (c8 * c19))) + 2.0 * (c8 * c9 - c18 * c35) - 8.0 * (c19 * c21)
    t11 = t7 * t12 + 2.0 * (t6 * t11)
    t12 = t6 * t12
    t13 = np.exp(log_erlang_ratio(4.0, t4) - t13)
    t14 = t9 * (t8 * (3.0 * (t2 * t13) - 2.0 * t14))
    t15 = np.where(t5, -2.0 * (t2 * t11) - 2.0 * (t2 * t12), t15 * t16 + 2.0 * (t2 * t14))
    c37 = -c12
    t4 = t18 + 2.0 * t19
    t31 = t9 - 2.0 * (t9 * t8)
    t32 = np.where(t5, c25 * t11 + c25 * t12 + c37 * t4, t16 * t20 + c26 * t14 + c37 * t31)
    t33 = t1 * t2
    t34 = t1 * t4
    t35 = t1 * t31
    t14 = np.where(t5, c30 * (t1 * t11) + c30 * (t1 * t12) + c28 * t34, t16 * t27 + c31 * (t1 * t14) + c28 * t35)
    t19 = c23 * (t7 * t18) + c26 * (t6 * t19)
    t18 = t6 * t18
    t16 = t9 * (t8 * (3.0 * c23 * t13 + c25 * t8))
    t20 = np.where(t5, c25 * t19 - 2.0 * (c23 * c23) * t18, t20 * t21 + c26 * t16)
    t31 = np.where(t5, c30 * (t1 * t19) + 2.0 * (c23 * c29) * (t1 * t18) + c29 * t4, t21 * t27 + c31 * (t1 * t16) + c29 * t31)
    c38 = c12 * c28
    t16 = t1 * t10
    t31 = c32 * (t22 * t33) + c27 * (t2 * t29) - t3 * t31 + 2.0 * c38 * t16 + c32 * t23
    c39 = -2.0 * (Q * c38)
    t34 = c30 * (t1 * (-c29 * (t7 * t25) + c31 * (t6 * t24))) - 2.0 * (c29 * c29) * (t1 * (t6 * t25)) + c39 * t34
    t26 = c31 * (t1 * (t9 * (t8 * (-3.0 * c29 * (t1 * t13) + c30 * t26))))
    t16 = -t3 * np.where(t5, t34, t27 * t28 + t26 + c39 * t35) - 2.0 * (c28 * c28) * (t1 * t16) - 4.0 * c38 * t30 + 4.0 * c28 * (t33 * t29)
    return (
        _s1 + (-(0.9189385332046727 + c11) - t3 * t10),
        -np.where(c3, c17, c22) - t3 * t17,
        -t3 * t22 + c27 * t23,
        -t3 * t29 + c32 * t30,
        -np.where(c3, c34, c36) - t3 * t15,
        c27 * (t2 * t17) - t3 * t32,
        c32 * (t17 * t33) - t3 * t14,
        -t3 * t20 - 2.0 * c28 * t10 - 4.0 * c12 * (t2 * t22),
        t31,
        t16,
    )


def _integrand_4(_s1, Q, mu, sigma, x):
    # The log of an integrand, with its derivatives.
    c1 = np.square(Q)
    c2 = c1 < 0.06
    c3 = (np.square(c1) * c1)
    c4 = (np.square(np.square(c1)) * c1)
    c5 = (np.square(np.square(c1)) * np.square(c1) * c1)
    c6 = 0.08333333333333333 * c1 - 0.002777777777777778 * c3 + 0.0007936507936507937 * c4 - 0.0005952380952380953 * c5 + 0.0008417508417508417 * np.power(c1, 9.0)
    c7 = 1 / c1
    c8 = c7 - 0.5
    c9 = np.log(c1)
    c10 = np.where(c2, c6, (c7 + (loggamma(c7) + c8 * c9)) - 0.9189385332046727)
    c11 = 1 / sigma
    c12 = -c11
    t1 = mu - np.log(x)
    t2 = c12 * t1
    t2 = t2 + np.where(t2 < 0.0, -1.0, 1.0) * np.exp(_s1)
    t3 = np.square(t2)
    t4 = Q * t2
    t5 = t4 < -40.0
    t6 = 1 / t4
    t7 = 1 / np.square(t4)
    t8 = log_erlang_ratio(2.0, t4)
    t9 = np.exp(t4 + t8)
    t10 = np.where(t5, -t6 - t7, t9)
    c13 = np.square(c1)
    c14 = np.square(np.square(c1))
    c15 = (np.square(np.square(c1)) * np.square(c1))
    c16 = (np.square(np.square(c1)) * np.square(np.square(c1)))
    c17 = 0.16666666666666666 * Q - 0.016666666666666666 * (Q * c13) + 0.007936507936507936 * (Q * c14) - 0.008333333333333335 * (Q * c15) + 0.01515151515151515 * (Q * c16)
    c18 = c7 * c7
    c19 = Q * c18
    c20 = digamma(c7)
    c21 = Q * c7
    c22 = -2.0 * c19 + (-2.0 * (c19 * c20) + (-2.0 * (c9 * c19) + 2.0 * (c8 * c21)))
    t11 = t2 * t6
    t12 = t6 * t11
    t11 = t7 * t11
    t13 = log_erlang_ratio(3.0, t4)
    t8 = np.exp(t13 - t8)
    t14 = t2 * t8
    t15 = t2 - 2.0 * t14
    t16 = t9 * t15
    t17 = np.where(t5, t12 + 2.0 * t11, t16)
    c23 = Q * c11
    c24 = -c23
    t18 = t6 * t6
    c25 = -2.0 * c23
    t19 = t6 * t7
    c26 = 2.0 * c23
    t20 = c24 + c26 * t8
    t21 = t9 * t20
    t22 = np.where(t5, c24 * t18 + c25 * t19, t21)
    c27 = 2.0 * c11
    t23 = t2 * t10
    c28 = c11 * c11
    c29 = Q * c28
    t24 = t1 * t6
    t25 = t6 * t24
    c30 = 2.0 * c29
    t24 = t7 * t24
    c31 = -2.0 * c29
    t26 = t1 * t8
    t27 = c29 * t1 + c31 * t26
    t28 = t9 * t27
    t29 = np.where(t5, c29 * t25 + c30 * t24, t28)
    c32 = -2.0 * c28
    t30 = t1 * t23
    c33 = 0.08333333333333333 + 0.007575757575757575 * c16 - 0.0041666666666666675 * c15 + 0.003968253968253968 * c14 - 0.008333333333333333 * c13
    c34 = 0.2424242424242424 * (Q * (Q * c5)) - 0.1 * (Q * (Q * c4)) + 0.06349206349206349 * (Q * (Q * c3)) - 0.06666666666666667 * (Q * (Q * c1)) + 2.0 * c33
    c35 = 1.0 + c9 + c20
    c36 = -4.0 * (Q * (c8 * c19)) + 4.0 * (c19 * (c19 * trigamma(c7))) + 8.0 * (Q * (c35 * (c7 * c19))) + 2.0 * (c7 * c8 - c18 * c35) - 8.0 * (c19 * c21)
    t11 = -t7 * t12 - 2.0 * (t6 * t11)
    t12 = t6 * t12
    t13 = np.exp(log_erlang_ratio(4.0, t4) - t13)
    t14 = t9 * (t8 * (-3.0 * (t2 * t13) + 2.0 * t14))
    t15 = np.where(t5, 2.0 * (t2 * t11) - 2.0 * (t2 * t12), t15 * t16 - 2.0 * (t2 * t14))
    t4 = t18 + 2.0 * t19
    t31 = t9 - 2.0 * (t9 * t8)
    t32 = np.where(t5, c25 * t11 + c26 * t12 + c12 * t4, t16 * t20 + c26 * t14 + c12 * t31)
    t33 = t1 * t2
    t34 = t1 * t4
    t35 = t1 * t31
    t14 = np.where(t5, c30 * (t1 * t11) + c31 * (t1 * t12) + c28 * t34, t16 * t27 + c31 * (t1 * t14) + c28 * t35)
    t19 = c23 * (t7 * t18) + c26 * (t6 * t19)
    t18 = t6 * t18
    t16 = t9 * (t8 * (3.0 * c23 * t13 + c25 * t8))
    t20 = np.where(t5, c25 * t19 - 2.0 * (c23 * c23) * t18, t20 * t21 + c26 * t16)
    t31 = np.where(t5, c30 * (t1 * t19) + 2.0 * (c23 * c29) * (t1 * t18) + c29 * t4, t21 * t27 + c31 * (t1 * t16) + c29 * t31)
    c37 = c11 * c28
    t16 = t1 * t10
    t31 = c32 * (t22 * t33) + c27 * (t2 * t29) - t3 * t31 + 2.0 * c37 * t16 + c32 * t23
    c38 = -2.0 * (Q * c37)
    t34 = c30 * (t1 * (-c29 * (t7 * t25) + c31 * (t6 * t24))) - 2.0 * (c29 * c29) * (t1 * (t6 * t25)) + c38 * t34
    t26 = c31 * (t1 * (t9 * (t8 * (-3.0 * c29 * (t1 * t13) + c30 * t26))))
    t16 = -t3 * np.where(t5, t34, t27 * t28 + t26 + c38 * t35) - 2.0 * (c28 * c28) * (t1 * t16) + 4.0 * c37 * t30 - 4.0 * c28 * (t33 * t29)
    return (
        _s1 + (-(c10 + 0.9189385332046727) - t3 * t10),
        -np.where(c2, c17, c22) - t3 * t17,
        -t3 * t22 + c27 * t23,
        -t3 * t29 + c32 * t30,
        -np.where(c2, c34, c36) - t3 * t15,
        c27 * (t2 * t17) - t3 * t32,
        c32 * (t17 * t33) - t3 * t14,
        -t3 * t20 + c32 * t10 + 4.0 * c11 * (t2 * t22),
        t31,
        t16,
    )


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, mu, sigma, Q):
    # What the sums need of the parameters alone.
    c1 = 1 / sigma
    c2 = -c1
    c3 = Q * c1
    c4 = -c3
    c5 = -2.0 * c3
    c6 = 2.0 * c3
    c7 = c1 * c1
    c8 = Q * c7
    c9 = 2.0 * c8
    c10 = -2.0 * c8
    c11 = -2.0 * c1
    c12 = 2.0 * c1
    c13 = -2.0 * (c3 * c3)
    c14 = 3.0 * c3
    c15 = 2.0 * (c3 * c8)
    c16 = -2.0 * (c1 * c3)
    c17 = -c8
    c18 = -2.0 * (c8 * c8)
    c19 = c1 * c7
    c20 = -2.0 * (Q * c19)
    c21 = -3.0 * c8
    c22 = 2.0 * (c1 * c8)
    c23 = -2.0 * c7
    c24 = 3.0 * c1

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t1 = mu - t1
        t2 = c2 * t1
        t3 = np.square(t2)
        t4 = c4 * t1
        t5 = t4 < -40.0
        t6 = 1 / t4
        t7 = 1 / np.square(t4)
        t8 = log_erlang_ratio(2.0, t4)
        t9 = np.exp(t4 + t8)
        t10 = np.where(t5, -t6 - t7, t9)
        s2 = total(t3, t10)
        # Sums over the data, for the gradient.
        t11 = t6 * t6
        t12 = t6 * t7
        t13 = log_erlang_ratio(3.0, t4)
        t8 = np.exp(t13 - t8)
        t14 = c4 + c6 * t8
        t15 = t9 * t14
        t16 = np.where(t5, c4 * t11 + c5 * t12, t15)
        s3 = total(t3, t16)
        t17 = t1 * t10
        s4 = total(t17)
        t18 = t1 * t6
        t19 = t6 * t18
        t18 = t7 * t18
        t20 = t1 * t8
        t21 = c8 * t1 + c10 * t20
        t22 = t9 * t21
        t23 = np.where(t5, c8 * t19 + c9 * t18, t22)
        s5 = total(t3, t23)
        s6 = total(t1, t17)
        t2 = t2 + c12 * t20
        t17 = t9 * t2
        t24 = np.where(t5, c2 * t19 + c11 * t18, t17)
        s7 = total(t3, t24)
        # Sums over the data, for the Hessian.
        t25 = c3 * (t7 * t11) + c6 * (t6 * t12)
        t26 = t6 * t11
        t13 = np.exp(log_erlang_ratio(4.0, t4) - t13)
        t4 = t9 * (t8 * (c14 * t13 + c5 * t8))
        s8 = total(t3, np.where(t5, c5 * t25 + c13 * t26, t14 * t15 + c6 * t4))
        s9 = total(t10)
        s10 = total(t1, t16)
        t10 = t1 * t1
        s11 = total(t16, t10)
        s12 = total(t1, t23)
        t25 = t1 * t25
        t26 = t1 * t26
        t12 = t11 + 2.0 * t12
        t4 = t1 * t4
        t11 = t9 - 2.0 * (t9 * t8)
        t16 = np.where(t5, c9 * t25 + c15 * t26 + c8 * t12, t15 * t21 + c10 * t4 + c8 * t11)
        s13 = total(t3, t16)
        s14 = total(t1, t24)
        t4 = np.where(t5, c11 * t25 + c16 * t26 + c2 * t12, t15 * t2 + c12 * t4 + c2 * t11)
        s15 = total(t3, t4)
        t7 = t7 * t19
        t18 = t6 * t18
        t4 = t1 * (c17 * t7 + c10 * t18)
        t19 = t1 * (t6 * t19)
        t12 = t1 * t12
        t13 = t1 * t13
        t6 = t1 * (t9 * (t8 * (c21 * t13 + c9 * t20)))
        t11 = t1 * t11
        t21 = np.where(t5, c9 * t4 + c18 * t19 + c20 * t12, t21 * t22 + c10 * t6 + c20 * t11)
        s16 = total(t3, t21)
        s17 = total(t10, t23)
        s18 = total(t10, t24)
        t11 = np.where(t5, c11 * t4 + c22 * t19 + c7 * t12, t22 * t2 + c12 * t6 + c7 * t11)
        s19 = total(t3, t11)
        t20 = t2 * t17 + c12 * (t1 * (t9 * (t8 * (c24 * t13 + c11 * t20))))
        t20 = np.where(t5, c11 * (t1 * (c1 * t7 + c12 * t18)) + c23 * t19, t20)
        s20 = total(t3, t20)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20] = rows(block)
    # The value, from the sums.
    c25 = np.square(Q)
    c26 = c25 < 0.06
    c27 = (np.square(c25) * c25)
    c28 = (np.square(np.square(c25)) * c25)
    c29 = (np.square(np.square(c25)) * np.square(c25) * c25)
    c30 = 0.08333333333333333 * c25 - 0.002777777777777778 * c27 + 0.0007936507936507937 * c28 - 0.0005952380952380953 * c29 + 0.0008417508417508417 * np.power(c25, 9.0)
    c31 = 1 / c25
    c32 = c31 - 0.5
    c33 = np.log(c25)
    c34 = np.where(c26, c30, (c31 + (loggamma(c31) + c32 * c33)) - 0.9189385332046727)
    c35 = np.log(sigma)
    # The gradient, from the sums.
    c36 = np.square(c25)
    c37 = np.square(np.square(c25))
    c38 = (np.square(np.square(c25)) * np.square(c25))
    c39 = (np.square(np.square(c25)) * np.square(np.square(c25)))
    c40 = 0.16666666666666666 * Q - 0.016666666666666666 * (Q * c36) + 0.007936507936507936 * (Q * c37) - 0.008333333333333335 * (Q * c38) + 0.01515151515151515 * (Q * c39)
    c41 = c31 * c31
    c42 = Q * c41
    c43 = digamma(c31)
    c44 = Q * c31
    c45 = -2.0 * (c42 * c43) + (-2.0 * (c33 * c42) + 2.0 * (c32 * c44))
    # The Hessian, from the sums.
    c46 = 2.0 * (c19 * s11) - 2.0 * (c7 * s12) - s13 + 4.0 * (c19 * s4)
    c47 = c7 * s0 - s16 + 4.0 * (c19 * s17) + (-2.0 * (c7 * c7) - 4.0 * (c1 * c19)) * s6
    c48 = 0.08333333333333333 + 0.007575757575757575 * c39 - 0.0041666666666666675 * c38 + 0.003968253968253968 * c37 - 0.008333333333333333 * c36
    c49 = 0.2424242424242424 * (Q * (Q * c29)) - 0.1 * (Q * (Q * c28)) + 0.06349206349206349 * (Q * (Q * c27)) - 0.06666666666666667 * (Q * (Q * c25)) + 2.0 * c48
    c50 = 1.0 + c33 + c43
    c51 = -4.0 * (Q * (c32 * c42)) + 4.0 * (c42 * (c42 * trigamma(c31))) + 8.0 * (Q * (c50 * (c31 * c42))) + 2.0 * (c31 * c32 - c41 * c50) - 8.0 * (c42 * c44)
    # The size of the value's terms, from the sums.
    c52 = ((0.9189385332046727 + np.abs(c34)) + np.abs(c35)) * np.abs(s0)
    return (
        (-(c34 + 0.9189385332046727) - c35) * s0 - s1 - s2,
        -s3 - 2.0 * (c7 * s4),
        -s5 - c1 * s0 + 2.0 * (c19 * s6),
        -np.where(c26, c40, -2.0 * c42 + c45) * s0 - s7,
        -s8 - 2.0 * (c7 * s9) - 4.0 * (c7 * s10),
        c46,
        -2.0 * (c7 * s14) - s15,
        c47,
        2.0 * (c19 * s18) - s19,
        -np.where(c26, c49, c51) * s0 - s20,
        c52 + np.abs(s1) + np.abs(s2),
    )


def _logcdf_kernel(rows, mu, sigma, Q):
    # What the sums need of the parameters alone.
    c1 = -Q
    c2 = np.abs(c1) < 0.13
    c3 = 1 / sigma
    c4 = c1 > 0.0
    c5 = 1 / np.square(c1)
    c6 = c1 < 0.13
    c7 = np.log(c5)
    c8 = -Q * c3
    c9 = c1 > -0.13
    c10 = np.where(c6, 0.0, c8)
    c11 = -c10
    c12 = np.where(c9, 0.0, c8)
    c13 = c3 * c3
    c14 = Q * c13
    c15 = 1 / c1
    c16 = c5 * c15
    c17 = 2.0 * c16
    c18 = 1 / c5
    c19 = 2.0 * (c16 * c18)
    c20 = -c3
    c21 = c5 * c10
    c22 = -c12
    c23 = -np.where(c6, 0.0, c14)
    c24 = np.where(c9, 0.0, c14)
    c25 = -2.0 * (c10 * c16)
    c26 = -digamma(c5)
    c27 = -np.where(c6, 0.0, c20)
    c28 = 2.0 * (c16 * c12)
    c29 = np.where(c9, 0.0, c20)
    c30 = -2.0 * (Q * (c3 * c13))
    c31 = -2.0 * c16
    c32 = 2.0 * (c15 * c16) + c5 * (c15 * c15)
    c33 = -4.0 * (c16 * (c16 * (c18 * c18))) + 2.0 * (c18 * c32)
    c34 = -np.where(c6, 0.0, c33)
    c35 = 2.0 * c32
    c36 = np.where(c9, 0.0, c33)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = mu - once(1, lambda: np.log(x))
        t2 = c3 * t1 < 0.0
        _integral_1 = log_integral(_integrand_2, _integrand_3, 3, c2, Q, mu, sigma, x, is_smooth=True)
        t3 = _integral_1[0]
        t4 = c7 + c8 * t1
        t5 = np.where(c6, np.nan, t4)
        _results_1 = gamma_tails(c5, t5)
        t4 = np.where(c9, np.nan, t4)
        _results_2 = gamma_tails(c5, t4)
        t6 = _results_2[0]
        t7 = np.where(c2, np.where(t2, log1mexp(t3), t3), np.where(c4, _results_1[3], t6))
        s0 = total(t7)
        # Sums over the data, for the gradient.
        t3 = log1mexp_slope(t3)
        t7 = _integral_1[2]
        t8 = gamma_q_slope(c5, t5, _results_1[6])
        t6 = gamma_p_slope(c5, t4, t6)
        t9 = np.where(c2, np.where(t2, t3 * t7, t7), np.where(c4, c11 * t8, c12 * t6))
        s1 = total(t9)
        t9 = _integral_1[3]
        t10 = c14 * t1
        t11 = np.where(c6, 0.0, t10)
        t12 = t8 * t11
        t10 = np.where(c9, 0.0, t10)
        t13 = t6 * t10
        t14 = np.where(c2, np.where(t2, t3 * t9, t9), np.where(c4, -t12, t13))
        s2 = total(t14)
        t14 = _integral_1[1]
        t15 = _results_1[4]
        t16 = c17 * t15
        t17 = c19 + c20 * t1
        t18 = np.where(c6, 0.0, t17)
        t19 = t8 * t18
        t20 = _results_2[1]
        t17 = np.where(c9, 0.0, t17)
        t21 = c17 * t20 + t6 * t17
        t22 = np.where(c2, np.where(t2, t3 * t14, t14), np.where(c4, t16 - t19, t21))
        s3 = total(t22)
        # Sums over the data, for the Hessian.
        t22 = t3 * (1.0 - t3)
        t23 = t22 * t7
        t24 = _integral_1[7]
        t25 = -t8 + np.exp(t5)
        t26 = c21 * t8 + c11 * (t8 * t25)
        t27 = t6 * (c5 - np.exp(t4))
        t28 = c12 * t27 + c22 * (t6 * t6)
        t24 = np.where(c2, np.where(t2, t7 * t23 + t3 * t24, t24), np.where(c4, c11 * t26, c12 * t28))
        s4 = total(t24)
        t24 = _integral_1[8]
        t24 = np.where(c2, np.where(t2, t9 * t23 + t3 * t24, t24), np.where(c4, -t11 * t26 + c23 * t8, t10 * t28 + c24 * t6))
        s5 = total(t24)
        t24 = _integral_1[5]
        t7 = c26 + t5
        t29 = t8 * (t7 - t15)
        t30 = c26 + t4
        t31 = t6 * (t30 - t20)
        t28 = np.where(c4, c25 * t29 - t18 * t26 + c27 * t8, c28 * t31 + t17 * t28 + c29 * t6)
        s6 = total(np.where(c2, np.where(t2, t14 * t23 + t3 * t24, t24), t28))
        t28 = t22 * t9
        t24 = _integral_1[9]
        t12 = c5 * t12 - t8 * (t11 * t25)
        t23 = c30 * t1
        t13 = t10 * t27 - t6 * t13
        t23 = np.where(c4, -t11 * t12 - t8 * np.where(c6, 0.0, t23), t10 * t13 + t6 * np.where(c9, 0.0, t23))
        s7 = total(np.where(c2, np.where(t2, t9 * t28 + t3 * t24, t24), t23))
        t23 = _integral_1[6]
        t1 = c13 * t1
        t1 = np.where(c4, c31 * (t29 * t11) - t18 * t12 - t8 * np.where(c6, 0.0, t1), c17 * (t31 * t10) + t17 * t13 + t6 * np.where(c9, 0.0, t1))
        s8 = total(np.where(c2, np.where(t2, t14 * t28 + t3 * t23, t23), t1))
        t1 = _integral_1[4]
        t15 = c17 * (c17 * _results_1[5] - t29 * t18) - t18 * (c17 * (t8 * t7) + c5 * t19 - t8 * (t16 + t18 * t25)) + c34 * t8 + c35 * t15
        t20 = c17 * (c17 * _results_2[2] + t31 * t17) + t17 * (c17 * (t6 * t30) + t17 * t27 - t6 * t21) + c36 * t6 + c35 * t20
        t20 = np.where(c2, np.where(t2, t14 * (t22 * t14) + t3 * t1, t1), np.where(c4, t15, t20))
        s9 = total(t20)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    return (
        s0,
        s1,
        s2,
        s3,
        s4,
        s5,
        s6,
        s7,
        s8,
        s9,
        np.abs(s0),
    )


def _logsf_kernel(rows, mu, sigma, Q):
    # What the sums need of the parameters alone.
    c1 = np.abs(Q) < 0.13
    c2 = 1 / sigma
    c3 = -c2
    c4 = Q > 0.0
    c5 = 1 / np.square(Q)
    c6 = Q < 0.13
    c7 = np.log(c5)
    c8 = -Q * c2
    c9 = Q > -0.13
    c10 = np.where(c6, 0.0, c8)
    c11 = -c10
    c12 = np.where(c9, 0.0, c8)
    c13 = c2 * c2
    c14 = Q * c13
    c15 = 1 / Q
    c16 = c5 * c15
    c17 = -2.0 * c16
    c18 = 1 / c5
    c19 = -2.0 * (c16 * c18)
    c20 = c5 * c10
    c21 = -c12
    c22 = -np.where(c6, 0.0, c14)
    c23 = np.where(c9, 0.0, c14)
    c24 = 2.0 * (c10 * c16)
    c25 = -digamma(c5)
    c26 = -np.where(c6, 0.0, c3)
    c27 = -2.0 * (c16 * c12)
    c28 = np.where(c9, 0.0, c3)
    c29 = -2.0 * (Q * (c2 * c13))
    c30 = 2.0 * c16
    c31 = -2.0 * (c15 * c16) - c5 * (c15 * c15)
    c32 = -4.0 * (c16 * (c16 * (c18 * c18))) - 2.0 * (c18 * c31)
    c33 = -np.where(c6, 0.0, c32)
    c34 = -2.0 * c31
    c35 = np.where(c9, 0.0, c32)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = mu - once(1, lambda: np.log(x))
        t2 = c3 * t1
        t3 = t2 < 0.0
        _integral_1 = log_integral(_integrand_1, _integrand_4, 3, c1, Q, mu, sigma, x, is_smooth=True)
        t4 = _integral_1[0]
        t5 = c7 + c8 * t1
        t6 = np.where(c6, np.nan, t5)
        _results_1 = gamma_tails(c5, t6)
        t5 = np.where(c9, np.nan, t5)
        _results_2 = gamma_tails(c5, t5)
        t7 = _results_2[0]
        t8 = np.where(c1, np.where(t3, log1mexp(t4), t4), np.where(c4, _results_1[3], t7))
        s0 = total(t8)
        # Sums over the data, for the gradient.
        t4 = log1mexp_slope(t4)
        t8 = _integral_1[2]
        t9 = gamma_q_slope(c5, t6, _results_1[6])
        t7 = gamma_p_slope(c5, t5, t7)
        t10 = np.where(c1, np.where(t3, t4 * t8, t8), np.where(c4, c11 * t9, c12 * t7))
        s1 = total(t10)
        t10 = _integral_1[3]
        t11 = c14 * t1
        t12 = np.where(c6, 0.0, t11)
        t13 = t9 * t12
        t11 = np.where(c9, 0.0, t11)
        t14 = t7 * t11
        t15 = np.where(c1, np.where(t3, t4 * t10, t10), np.where(c4, -t13, t14))
        s2 = total(t15)
        t15 = _integral_1[1]
        t16 = _results_1[4]
        t17 = c17 * t16
        t2 = c19 + t2
        t18 = np.where(c6, 0.0, t2)
        t19 = t9 * t18
        t20 = _results_2[1]
        t2 = np.where(c9, 0.0, t2)
        t21 = c17 * t20 + t7 * t2
        t22 = np.where(c1, np.where(t3, t4 * t15, t15), np.where(c4, t17 - t19, t21))
        s3 = total(t22)
        # Sums over the data, for the Hessian.
        t22 = t4 * (1.0 - t4)
        t23 = t22 * t8
        t24 = _integral_1[7]
        t25 = -t9 + np.exp(t6)
        t26 = c20 * t9 + c11 * (t9 * t25)
        t27 = t7 * (c5 - np.exp(t5))
        t28 = c12 * t27 + c21 * (t7 * t7)
        t24 = np.where(c1, np.where(t3, t8 * t23 + t4 * t24, t24), np.where(c4, c11 * t26, c12 * t28))
        s4 = total(t24)
        t24 = _integral_1[8]
        t24 = np.where(c1, np.where(t3, t10 * t23 + t4 * t24, t24), np.where(c4, -t12 * t26 + c22 * t9, t11 * t28 + c23 * t7))
        s5 = total(t24)
        t24 = _integral_1[5]
        t8 = c25 + t6
        t29 = t9 * (t8 - t16)
        t30 = c25 + t5
        t31 = t7 * (t30 - t20)
        t28 = np.where(c4, c24 * t29 - t18 * t26 + c26 * t9, c27 * t31 + t2 * t28 + c28 * t7)
        s6 = total(np.where(c1, np.where(t3, t15 * t23 + t4 * t24, t24), t28))
        t28 = t22 * t10
        t24 = _integral_1[9]
        t13 = c5 * t13 - t9 * (t12 * t25)
        t23 = c29 * t1
        t14 = t11 * t27 - t7 * t14
        t23 = np.where(c4, -t12 * t13 - t9 * np.where(c6, 0.0, t23), t11 * t14 + t7 * np.where(c9, 0.0, t23))
        s7 = total(np.where(c1, np.where(t3, t10 * t28 + t4 * t24, t24), t23))
        t23 = _integral_1[6]
        t1 = c13 * t1
        t1 = np.where(c4, c30 * (t29 * t12) - t18 * t13 - t9 * np.where(c6, 0.0, t1), c17 * (t31 * t11) + t2 * t14 + t7 * np.where(c9, 0.0, t1))
        s8 = total(np.where(c1, np.where(t3, t15 * t28 + t4 * t23, t23), t1))
        t1 = _integral_1[4]
        t16 = c17 * (c17 * _results_1[5] - t29 * t18) - t18 * (c17 * (t9 * t8) + c5 * t19 - t9 * (t17 + t18 * t25)) + c33 * t9 + c34 * t16
        t20 = c17 * (c17 * _results_2[2] + t31 * t2) + t2 * (c17 * (t7 * t30) + t2 * t27 - t7 * t21) + c35 * t7 + c34 * t20
        t20 = np.where(c1, np.where(t3, t15 * (t22 * t15) + t4 * t1, t1), np.where(c4, t16, t20))
        s9 = total(t20)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    return (
        s0,
        s1,
        s2,
        s3,
        s4,
        s5,
        s6,
        s7,
        s8,
        s9,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, mu, sigma, Q):
    # The parts of the formula that are long, or are used twice.
    t1 = (Q * mp.power(mp.fabs(Q), -2 * Q ** -2) * mp.gamma(Q ** -2) ** -1 * mp.exp(mp.added(-Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x))), Q ** -1 * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q > 0) else -Q * mp.power(mp.fabs(Q), -2 * Q ** -2) * mp.gamma(Q ** -2) ** -1 * mp.exp(mp.added(-Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x))), Q ** -1 * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q < 0) else mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(mp.pi, mp.mpf(-1) / 2) * mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * mp.added(-mu, mp.log(x)) ** 2) if True else mp.nan)
    return sigma ** -1 * x ** -1 * t1


def _exact_logcdf(mp, x, mu, sigma, Q):
    # The parts of the formula that are long, or are used twice.
    t1 = (mp.gamma(Q ** -2) ** -1 * mp.uppergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q > 0) else mp.gamma(Q ** -2) ** -1 * mp.lowergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q < 0) else mp.mpf(1) / 2 * mp.erfc(mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * sigma ** -1 * mp.added(-mu, mp.log(x))) if True else mp.nan)
    return mp.added(1, -t1)


def _exact_logsf(mp, x, mu, sigma, Q):
    # The parts of the formula that are long, or are used twice.
    t1 = (mp.gamma(Q ** -2) ** -1 * mp.uppergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q > 0) else mp.gamma(Q ** -2) ** -1 * mp.lowergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q < 0) else mp.mpf(1) / 2 * mp.erfc(mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * sigma ** -1 * mp.added(-mu, mp.log(x))) if True else mp.nan)
    return t1


def _exact_loghazard(mp, x, mu, sigma, Q):
    # The parts of the formula that are long, or are used twice.
    t1 = (mp.uppergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) ** -1 * mp.gamma(Q ** -2) if (Q > 0) else mp.lowergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) ** -1 * mp.gamma(Q ** -2) if (Q < 0) else 2 * mp.erfc(mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * sigma ** -1 * mp.added(-mu, mp.log(x))) ** -1 if True else mp.nan)
    t2 = (Q * mp.power(mp.fabs(Q), -2 * Q ** -2) * mp.gamma(Q ** -2) ** -1 * mp.exp(mp.added(-Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x))), Q ** -1 * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q > 0) else -Q * mp.power(mp.fabs(Q), -2 * Q ** -2) * mp.gamma(Q ** -2) ** -1 * mp.exp(mp.added(-Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x))), Q ** -1 * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q < 0) else mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(mp.pi, mp.mpf(-1) / 2) * mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * mp.added(-mu, mp.log(x)) ** 2) if True else mp.nan)
    return sigma ** -1 * x ** -1 * t1 * t2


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
