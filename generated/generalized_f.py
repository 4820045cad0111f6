"""A lifetime distribution, as DECLARATION states it.

    S(x) = Piecewise((betainc_regularized(2/(sqrt(2*P + Q**2)*(-Q + sqrt(2*P + Q**2))),
           2/(sqrt(2*P + Q**2)*(Q + sqrt(2*P + Q**2))), 0, 1/((-Q + sqrt(2*P +
           Q**2))*exp(sqrt(2*P + Q**2)*(-mu + log(x))/sigma)/(Q + sqrt(2*P + Q**2)) + 1)), P >
           0), (uppergamma(Q**(-2), exp(Q*(-mu + log(x))/sigma)/Q**2)/gamma(Q**(-2)), Q > 0),
           (lowergamma(Q**(-2), exp(Q*(-mu + log(x))/sigma)/Q**2)/gamma(Q**(-2)), Q < 0),
           (erfc(sqrt(2)*(-mu + log(x))/(2*sigma))/2, True))
    f(x) = Piecewise((((-Q + sqrt(2*P + Q**2))*exp(sqrt(2*P + Q**2)*(-mu + log(x))/sigma)/(Q +
           sqrt(2*P + Q**2)))**(2/(sqrt(2*P + Q**2)*(Q + sqrt(2*P + Q**2))))*sqrt(2*P +
           Q**2)*((-Q + sqrt(2*P + Q**2))*exp(sqrt(2*P + Q**2)*(-mu + log(x))/sigma)/(Q +
           sqrt(2*P + Q**2)) + 1)**(-2/(sqrt(2*P + Q**2)*(Q + sqrt(2*P + Q**2))) - 2/(sqrt(2*P +
           Q**2)*(-Q + sqrt(2*P + Q**2))))*gamma(2/(sqrt(2*P + Q**2)*(Q + sqrt(2*P + Q**2))) +
           2/(sqrt(2*P + Q**2)*(-Q + sqrt(2*P + Q**2))))/(gamma(2/(sqrt(2*P + Q**2)*(-Q +
           sqrt(2*P + Q**2))))*gamma(2/(sqrt(2*P + Q**2)*(Q + sqrt(2*P + Q**2))))), P > 0),
           (Q*exp((-mu + log(x))/(Q*sigma) - exp(Q*(-mu +
           log(x))/sigma)/Q**2)/(Abs(Q)**(2/Q**2)*gamma(Q**(-2))), Q > 0), (-Q*exp((-mu +
           log(x))/(Q*sigma) - exp(Q*(-mu +
           log(x))/sigma)/Q**2)/(Abs(Q)**(2/Q**2)*gamma(Q**(-2))), Q < 0), (sqrt(2)*exp(-(-mu +
           log(x))**2/(2*sigma**2))/(2*sqrt(pi)), True))/(sigma*x)
    mu in (-inf, inf), sigma in (0, inf), Q in (-inf, inf), P in [0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log1mexp_slope,
    log_erlang_ratio,
    log_expit,
    log_exprel,
    log_exprel_curvature,
    log_exprel_slope,
    shift,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.incomplete_beta import log_scaled_beta, log_scaled_beta_derivatives
from symlife.runtime.standalone.quadrature import log_integral
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.special import digamma, loggamma, trigamma
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 2,
    'name': 'generalized_f',
    'survival': 'logf_sf(Q, P, (log(x) - mu)/sigma)',
    'parameters': {
        'mu': '(-inf, inf)',
        'sigma': '(0, inf)',
        'Q': '(-inf, inf)',
        'P': '[0, inf)',
    },
}
PARAMETERS = {
    'mu': '(-inf, inf)',
    'sigma': '(0, inf)',
    'Q': '(-inf, inf)',
    'P': '[0, inf)',
}


def logpdf(x, mu, sigma, Q, P):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [mu, sigma, Q, P]))


def pdf(x, mu, sigma, Q, P):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, mu, sigma, Q, P))


def logcdf(x, mu, sigma, Q, P):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [mu, sigma, Q, P]))


def cdf(x, mu, sigma, Q, P):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, mu, sigma, Q, P))


def logsf(x, mu, sigma, Q, P):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [mu, sigma, Q, P]))


def sf(x, mu, sigma, Q, P):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, mu, sigma, Q, P))


def loghazard(x, mu, sigma, Q, P):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [mu, sigma, Q, P]))


def hazard(x, mu, sigma, Q, P):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, mu, sigma, Q, P))


def cumulative_hazard(x, mu, sigma, Q, P):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, mu, sigma, Q, P)


def ppf(q, mu, sigma, Q, P):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [mu, sigma, Q, P])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, mu, sigma, Q, P):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [mu, sigma, Q, P])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, mu, sigma, Q, P, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [mu, sigma, Q, P]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(mu, sigma, Q, P):
    return 0.0, np.inf


def _logpdf(x, mu, sigma, Q, P):
    # The log of the density.
    t1 = -np.log(x)
    c1 = np.square(Q) + 2.0 * P
    c2 = -0.002777777777777778 * (np.square(c1) * (c1 - 1.5 * P) - 0.125 * (np.square(P) * P))
    c3 = np.sqrt(c1)
    c4 = Q < 0.0
    c5 = c3 - Q
    c6 = Q + c3
    c7 = np.where(c4, P / c5, 0.5 * c6)
    c8 = c3 * c7
    c9 = -0.0005952380952380953 * (np.square(np.square(c8)) * np.square(c8) * c8)
    c10 = 0.08333333333333333 * c8 - 0.002777777777777778 * (np.square(c8) * c8) + 0.0007936507936507937 * (np.square(np.square(c8)) * c8) + c9 + 0.0008417508417508417 * np.power(c8, 9.0)
    c11 = 1 / c8
    c12 = (c11 + (loggamma(c11) + (c11 - 0.5) * np.log(c8))) - 0.9189385332046727
    c13 = np.where(c4, 0.5 * c5, P / c6)
    c14 = c3 * c13
    c15 = -0.0005952380952380953 * (np.square(np.square(c14)) * np.square(c14) * c14)
    c16 = 0.08333333333333333 * c14 - 0.002777777777777778 * (np.square(c14) * c14) + 0.0007936507936507937 * (np.square(np.square(c14)) * c14) + c15 + 0.0008417508417508417 * np.power(c14, 9.0)
    c17 = 1 / c14
    c18 = -0.9189385332046727 + (c17 + (loggamma(c17) + (-0.5 + c17) * np.log(c14)))
    c19 = np.where(c8 < 0.06, c10, c12) + np.where(c14 < 0.06, c16, c18)
    c20 = 0.5 * P
    c21 = -0.0005952380952380953 * (np.square(np.square(c20)) * np.square(c20) * c20)
    c22 = 0.041666666666666664 * P - 0.002777777777777778 * (np.square(c20) * c20) + 0.0007936507936507937 * (np.square(np.square(c20)) * c20) + c21 + 0.0008417508417508417 * np.power(c20, 9.0)
    c23 = 1 / c20
    c24 = -0.9189385332046727 + (c23 + (loggamma(c23) + (-0.5 + c23) * np.log(c20)))
    c25 = np.where(c1 < 0.001, 0.08333333333333333 * (c1 - 0.5 * P) + c2, c19 - np.where(c20 < 0.06, c22, c24))
    c26 = 1 / sigma
    t2 = mu + t1
    t3 = -c26 * t2
    t4 = np.square(t3)
    c27 = 0.041666666666666664 * (Q * Q) + 0.020833333333333332 * P
    c28 = 0.2 * (Q * c27) + 0.004166666666666667 * (Q * P)
    c29 = 0.16666666666666666 * (Q * c28) + 0.016666666666666666 * (P * c27)
    c30 = 0.14285714285714285 * (Q * c29) + 0.011904761904761904 * (P * c28)
    t5 = (0.125 * (Q * c30) + 0.008928571428571428 * (P * c29)) * (np.square(np.square(t3)) * np.square(np.square(t3)))
    t5 = 0.5 * t4 + 0.16666666666666666 * Q * (np.square(t3) * t3) + c27 * np.square(np.square(t3)) + c28 * (np.square(np.square(t3)) * t3) + c29 * (np.square(np.square(t3)) * np.square(t3)) + c30 * (np.square(np.square(t3)) * np.square(t3) * t3) + t5
    c31 = 1 / c3
    t3 = -c26 * c7 * t2
    t6 = np.where(t3 < -40.0, -1 / t3 - 1 / np.square(t3), np.exp(t3 + log_erlang_ratio(2.0, t3)))
    t7 = c26 * c13 * t2
    t8 = np.where(t7 < -40.0, -1 / t7 - 1 / np.square(t7), np.exp(t7 + log_erlang_ratio(2.0, t7)))
    t8 = np.where(np.abs(-c26 * c3 * t2) < 0.03, t5, c31 * (t4 * (c7 * t6 + c13 * t8)))
    t6 = c20 * t8
    t3 = np.log(c13 * c31) + t3
    t7 = np.log(c7 * c31) + t7
    t4 = shift(t3, t7)
    t5 = -t4
    t5 = np.where(t6 < 1000.0, t8 * np.exp(-log_exprel(np.log1p(t6))), c23 * (t4 + np.log(np.exp(t3 + t5) + np.exp(t7 + t5))))
    t5 = -(c25 + 0.9189385332046727) - t5
    t1 = -np.log(sigma) + t1 + t5
    return unless_swamped(t1, np.abs(t5))


def _logcdf(x, mu, sigma, Q, P):
    # The log of the survival function.
    c1 = P < 0.025
    c2 = 1 / sigma
    t1 = mu - np.log(x)
    _integral_1 = log_integral(_integrand_1, None, 0, c1, P, Q, mu, sigma, x, is_smooth=True)
    t2 = _integral_1[0]
    c3 = 2.0 * P
    c4 = np.sqrt(np.square(Q) + c3)
    c5 = Q < 0.0
    c6 = -Q
    c7 = c4 + c6
    c8 = Q + c4
    c9 = np.where(c5, 0.5 * c7, P / c8)
    c10 = 1 / (c4 * c9)
    c11 = np.where(c5, P / c7, 0.5 * c8)
    t3 = np.log(c11 / c9) + c2 * c4 * t1
    t3 = c10 * log_expit(t3) + log_scaled_beta(c10, 1 / (c4 * c11), t3)
    t3 = np.where(c1, np.where(-c2 * t1 < 0.0, log1mexp(t2), t2), t3)
    # The log of the cdf.
    _integral_2 = log_integral(_integrand_2, None, 0, c1, P, Q, mu, sigma, x, is_smooth=True)
    t2 = _integral_2[0]
    c12 = np.sqrt(c3 + np.square(c6))
    c13 = c6 < 0.0
    c14 = Q + c12
    c15 = c6 + c12
    c16 = np.where(c13, 0.5 * c14, P / c15)
    c17 = 1 / (c12 * c16)
    c18 = np.where(c13, P / c14, 0.5 * c15)
    t4 = np.log(c18 / c16) - c2 * c12 * t1
    t4 = c17 * log_expit(t4) + log_scaled_beta(c17, 1 / (c12 * c18), t4)
    t4 = np.where(c1, np.where(c2 * t1 < 0.0, log1mexp(t2), t2), t4)
    # The log of the cdf, from the smaller tail.
    t4 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _logsf(x, mu, sigma, Q, P):
    # The log of the cdf.
    c1 = P < 0.025
    c2 = 1 / sigma
    t1 = mu - np.log(x)
    _integral_1 = log_integral(_integrand_2, None, 0, c1, P, Q, mu, sigma, x, is_smooth=True)
    t2 = _integral_1[0]
    c3 = 2.0 * P
    c4 = -Q
    c5 = np.sqrt(c3 + np.square(c4))
    c6 = c4 < 0.0
    c7 = Q + c5
    c8 = c4 + c5
    c9 = np.where(c6, 0.5 * c7, P / c8)
    c10 = 1 / (c5 * c9)
    c11 = np.where(c6, P / c7, 0.5 * c8)
    t3 = np.log(c11 / c9) - c2 * c5 * t1
    t3 = c10 * log_expit(t3) + log_scaled_beta(c10, 1 / (c5 * c11), t3)
    t3 = np.where(c1, np.where(c2 * t1 < 0.0, log1mexp(t2), t2), t3)
    # The log of the survival function.
    _integral_2 = log_integral(_integrand_1, None, 0, c1, P, Q, mu, sigma, x, is_smooth=True)
    t2 = _integral_2[0]
    c12 = np.sqrt(np.square(Q) + c3)
    c13 = Q < 0.0
    c14 = c12 + c4
    c15 = Q + c12
    c16 = np.where(c13, 0.5 * c14, P / c15)
    c17 = 1 / (c12 * c16)
    c18 = np.where(c13, P / c14, 0.5 * c15)
    t4 = np.log(c18 / c16) + c2 * c12 * t1
    t4 = c17 * log_expit(t4) + log_scaled_beta(c17, 1 / (c12 * c18), t4)
    t4 = np.where(c1, np.where(-c2 * t1 < 0.0, log1mexp(t2), t2), t4)
    # The log of the survival function, from the smaller tail.
    t4 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _loghazard(x, mu, sigma, Q, P):
    # The log of the survival function.
    c1 = P < 0.025
    c2 = 1 / sigma
    t1 = -np.log(x)
    t2 = mu + t1
    t3 = -c2 * t2
    _integral_1 = log_integral(_integrand_1, None, 0, c1, P, Q, mu, sigma, x, is_smooth=True)
    t4 = _integral_1[0]
    c3 = np.square(Q) + 2.0 * P
    c4 = np.sqrt(c3)
    c5 = Q < 0.0
    c6 = c4 - Q
    c7 = Q + c4
    c8 = np.where(c5, 0.5 * c6, P / c7)
    c9 = c4 * c8
    c10 = 1 / c9
    c11 = np.where(c5, P / c6, 0.5 * c7)
    c12 = c2 * c4
    t5 = np.log(c11 / c8) + c12 * t2
    c13 = c4 * c11
    c14 = 1 / c13
    t5 = np.where(c1, np.where(t3 < 0.0, log1mexp(t4), t4), c10 * log_expit(t5) + log_scaled_beta(c10, c14, t5))
    # The log of the hazard.
    c15 = -0.002777777777777778 * (np.square(c3) * (c3 - 1.5 * P) - 0.125 * (np.square(P) * P))
    c16 = -0.0005952380952380953 * (np.square(np.square(c13)) * np.square(c13) * c13)
    c17 = 0.08333333333333333 * c13 - 0.002777777777777778 * (np.square(c13) * c13) + 0.0007936507936507937 * (np.square(np.square(c13)) * c13) + c16 + 0.0008417508417508417 * np.power(c13, 9.0)
    c18 = (c14 + (loggamma(c14) + (c14 - 0.5) * np.log(c13))) - 0.9189385332046727
    c19 = -0.0005952380952380953 * (np.square(np.square(c9)) * np.square(c9) * c9)
    c20 = 0.08333333333333333 * c9 - 0.002777777777777778 * (np.square(c9) * c9) + 0.0007936507936507937 * (np.square(np.square(c9)) * c9) + c19 + 0.0008417508417508417 * np.power(c9, 9.0)
    c21 = -0.9189385332046727 + (c10 + (loggamma(c10) + (-0.5 + c10) * np.log(c9)))
    c22 = np.where(c13 < 0.06, c17, c18) + np.where(c9 < 0.06, c20, c21)
    c23 = 0.5 * P
    c24 = -0.0005952380952380953 * (np.square(np.square(c23)) * np.square(c23) * c23)
    c25 = 0.041666666666666664 * P - 0.002777777777777778 * (np.square(c23) * c23) + 0.0007936507936507937 * (np.square(np.square(c23)) * c23) + c24 + 0.0008417508417508417 * np.power(c23, 9.0)
    c26 = 1 / c23
    c27 = -0.9189385332046727 + (c26 + (loggamma(c26) + (-0.5 + c26) * np.log(c23)))
    c28 = np.where(c3 < 0.001, 0.08333333333333333 * (c3 - 0.5 * P) + c15, c22 - np.where(c23 < 0.06, c25, c27))
    t4 = np.square(t3)
    c29 = 0.041666666666666664 * (Q * Q) + 0.020833333333333332 * P
    c30 = 0.2 * (Q * c29) + 0.004166666666666667 * (Q * P)
    c31 = 0.16666666666666666 * (Q * c30) + 0.016666666666666666 * (P * c29)
    c32 = 0.14285714285714285 * (Q * c31) + 0.011904761904761904 * (P * c30)
    t6 = (0.125 * (Q * c32) + 0.008928571428571428 * (P * c31)) * (np.square(np.square(t3)) * np.square(np.square(t3)))
    t6 = 0.5 * t4 + 0.16666666666666666 * Q * (np.square(t3) * t3) + c29 * np.square(np.square(t3)) + c30 * (np.square(np.square(t3)) * t3) + c31 * (np.square(np.square(t3)) * np.square(t3)) + c32 * (np.square(np.square(t3)) * np.square(t3) * t3) + t6
    c33 = 1 / c4
    t3 = -c2 * c11 * t2
    t7 = np.where(t3 < -40.0, -1 / t3 - 1 / np.square(t3), np.exp(t3 + log_erlang_ratio(2.0, t3)))
    t8 = c2 * c8 * t2
    t9 = np.where(t8 < -40.0, -1 / t8 - 1 / np.square(t8), np.exp(t8 + log_erlang_ratio(2.0, t8)))
    t9 = np.where(np.abs(-c12 * t2) < 0.03, t6, c33 * (t4 * (c11 * t7 + c8 * t9)))
    t7 = c23 * t9
    t3 = np.log(c8 * c33) + t3
    t8 = np.log(c11 * c33) + t8
    t4 = shift(t3, t8)
    t6 = -t4
    t6 = np.where(t7 < 1000.0, t9 * np.exp(-log_exprel(np.log1p(t7))), c26 * (t4 + np.log(np.exp(t3 + t6) + np.exp(t8 + t6))))
    t6 = -(c28 + 0.9189385332046727) - t6
    t5 = -t5
    t5 = unless_swamped(-np.log(sigma) + t1 + t6 + t5, np.abs(t6) + np.abs(t5))
    return t5


def _integrand_1(_s1, P, Q, mu, sigma, x):
    # The log of an integrand.
    c1 = np.square(Q) + 2.0 * P
    c2 = -0.002777777777777778 * (np.square(c1) * (c1 - 1.5 * P) - 0.125 * (np.square(P) * P))
    c3 = np.sqrt(c1)
    c4 = Q < 0.0
    c5 = c3 - Q
    c6 = Q + c3
    c7 = np.where(c4, P / c5, 0.5 * c6)
    c8 = c3 * c7
    c9 = -0.0005952380952380953 * (np.square(np.square(c8)) * np.square(c8) * c8)
    c10 = 0.08333333333333333 * c8 - 0.002777777777777778 * (np.square(c8) * c8) + 0.0007936507936507937 * (np.square(np.square(c8)) * c8) + c9 + 0.0008417508417508417 * np.power(c8, 9.0)
    c11 = 1 / c8
    c12 = (c11 + (loggamma(c11) + (c11 - 0.5) * np.log(c8))) - 0.9189385332046727
    c13 = np.where(c4, 0.5 * c5, P / c6)
    c14 = c3 * c13
    c15 = -0.0005952380952380953 * (np.square(np.square(c14)) * np.square(c14) * c14)
    c16 = 0.08333333333333333 * c14 - 0.002777777777777778 * (np.square(c14) * c14) + 0.0007936507936507937 * (np.square(np.square(c14)) * c14) + c15 + 0.0008417508417508417 * np.power(c14, 9.0)
    c17 = 1 / c14
    c18 = -0.9189385332046727 + (c17 + (loggamma(c17) + (-0.5 + c17) * np.log(c14)))
    c19 = np.where(c8 < 0.06, c10, c12) + np.where(c14 < 0.06, c16, c18)
    c20 = 0.5 * P
    c21 = -0.0005952380952380953 * (np.square(np.square(c20)) * np.square(c20) * c20)
    c22 = 0.041666666666666664 * P - 0.002777777777777778 * (np.square(c20) * c20) + 0.0007936507936507937 * (np.square(np.square(c20)) * c20) + c21 + 0.0008417508417508417 * np.power(c20, 9.0)
    c23 = 1 / c20
    c24 = -0.9189385332046727 + (c23 + (loggamma(c23) + (-0.5 + c23) * np.log(c20)))
    c25 = np.where(c1 < 0.001, 0.08333333333333333 * (c1 - 0.5 * P) + c2, c19 - np.where(c20 < 0.06, c22, c24))
    t1 = -1 / sigma * (mu - np.log(x))
    t1 = t1 + np.where(t1 < 0.0, -1.0, 1.0) * np.exp(_s1)
    t2 = np.square(t1)
    c26 = 0.041666666666666664 * (Q * Q) + 0.020833333333333332 * P
    c27 = 0.2 * (Q * c26) + 0.004166666666666667 * (Q * P)
    c28 = 0.16666666666666666 * (Q * c27) + 0.016666666666666666 * (P * c26)
    c29 = 0.14285714285714285 * (Q * c28) + 0.011904761904761904 * (P * c27)
    t3 = (0.125 * (Q * c29) + 0.008928571428571428 * (P * c28)) * (np.square(np.square(t1)) * np.square(np.square(t1)))
    t3 = 0.5 * t2 + 0.16666666666666666 * Q * (np.square(t1) * t1) + c26 * np.square(np.square(t1)) + c27 * (np.square(np.square(t1)) * t1) + c28 * (np.square(np.square(t1)) * np.square(t1)) + c29 * (np.square(np.square(t1)) * np.square(t1) * t1) + t3
    c30 = 1 / c3
    t4 = c7 * t1
    t5 = np.where(t4 < -40.0, -1 / t4 - 1 / np.square(t4), np.exp(t4 + log_erlang_ratio(2.0, t4)))
    t6 = -c13 * t1
    t7 = np.where(t6 < -40.0, -1 / t6 - 1 / np.square(t6), np.exp(t6 + log_erlang_ratio(2.0, t6)))
    t7 = np.where(np.abs(c3 * t1) < 0.03, t3, c30 * (t2 * (c7 * t5 + c13 * t7)))
    t5 = c20 * t7
    t4 = np.log(c13 * c30) + t4
    t6 = np.log(c7 * c30) + t6
    t2 = shift(t4, t6)
    t3 = -t2
    t3 = np.where(t5 < 1000.0, t7 * np.exp(-log_exprel(np.log1p(t5))), c23 * (t2 + np.log(np.exp(t4 + t3) + np.exp(t6 + t3))))
    return _s1 + (-(c25 + 0.9189385332046727) - t3)


def _integrand_2(_s1, P, Q, mu, sigma, x):
    # The log of an integrand.
    c1 = -Q
    c2 = 2.0 * P + np.square(c1)
    c3 = -0.125 * (np.square(P) * P) + np.square(c2) * (-1.5 * P + c2)
    c4 = 0.08333333333333333 * (-0.5 * P + c2) - 0.002777777777777778 * c3
    c5 = 0.5 * P
    c6 = -0.0005952380952380953 * (np.square(np.square(c5)) * np.square(c5) * c5)
    c7 = 0.041666666666666664 * P - 0.002777777777777778 * (np.square(c5) * c5) + 0.0007936507936507937 * (np.square(np.square(c5)) * c5) + c6 + 0.0008417508417508417 * np.power(c5, 9.0)
    c8 = 1 / c5
    c9 = -0.9189385332046727 + (c8 + (loggamma(c8) + (-0.5 + c8) * np.log(c5)))
    c10 = np.sqrt(c2)
    c11 = c1 < 0.0
    c12 = Q + c10
    c13 = c1 + c10
    c14 = np.where(c11, P / c12, 0.5 * c13)
    c15 = c10 * c14
    c16 = -0.0005952380952380953 * (np.square(np.square(c15)) * np.square(c15) * c15)
    c17 = 0.08333333333333333 * c15 - 0.002777777777777778 * (np.square(c15) * c15) + 0.0007936507936507937 * (np.square(np.square(c15)) * c15) + c16 + 0.0008417508417508417 * np.power(c15, 9.0)
    c18 = 1 / c15
    c19 = -0.9189385332046727 + (c18 + (loggamma(c18) + (-0.5 + c18) * np.log(c15)))
    c20 = np.where(c11, 0.5 * c12, P / c13)
    c21 = c10 * c20
    c22 = -0.0005952380952380953 * (np.square(np.square(c21)) * np.square(c21) * c21)
    c23 = 0.08333333333333333 * c21 - 0.002777777777777778 * (np.square(c21) * c21) + 0.0007936507936507937 * (np.square(np.square(c21)) * c21) + c22 + 0.0008417508417508417 * np.power(c21, 9.0)
    c24 = 1 / c21
    c25 = -0.9189385332046727 + (c24 + (loggamma(c24) + (-0.5 + c24) * np.log(c21)))
    c26 = np.where(c15 < 0.06, c17, c19) + np.where(c21 < 0.06, c23, c25)
    c27 = 0.9189385332046727 + np.where(c2 < 0.001, c4, -np.where(c5 < 0.06, c7, c9) + c26)
    t1 = (mu - np.log(x)) / sigma
    t1 = t1 + np.exp(_s1) * np.where(t1 < 0.0, -1.0, 1.0)
    t2 = np.square(t1)
    c28 = 0.041666666666666664 * (Q * Q) + 0.020833333333333332 * P
    c29 = -0.2 * (Q * c28) - 0.004166666666666667 * (Q * P)
    c30 = 0.016666666666666666 * (P * c28) - 0.16666666666666666 * (Q * c29)
    c31 = -0.14285714285714285 * (Q * c30) + 0.011904761904761904 * (P * c29)
    t3 = (-0.125 * (Q * c31) + 0.008928571428571428 * (P * c30)) * (np.square(np.square(t1)) * np.square(np.square(t1)))
    t3 = 0.5 * t2 - 0.16666666666666666 * Q * (np.square(t1) * t1) + c28 * np.square(np.square(t1)) + c29 * (np.square(np.square(t1)) * t1) + c30 * (np.square(np.square(t1)) * np.square(t1)) + c31 * (np.square(np.square(t1)) * np.square(t1) * t1) + t3
    c32 = 1 / c10
    t4 = c14 * t1
    t5 = np.where(t4 < -40.0, -1 / t4 - 1 / np.square(t4), np.exp(t4 + log_erlang_ratio(2.0, t4)))
    t6 = -c20 * t1
    t7 = np.where(t6 < -40.0, -1 / t6 - 1 / np.square(t6), np.exp(t6 + log_erlang_ratio(2.0, t6)))
    t7 = np.where(np.abs(c10 * t1) < 0.03, t3, c32 * (t2 * (c14 * t5 + c20 * t7)))
    t5 = c5 * t7
    t4 = np.log(c20 * c32) + t4
    t6 = np.log(c14 * c32) + t6
    t2 = shift(t4, t6)
    t3 = -t2
    t3 = np.where(t5 < 1000.0, t7 * np.exp(-log_exprel(np.log1p(t5))), c8 * (t2 + np.log(np.exp(t4 + t3) + np.exp(t6 + t3))))
    return _s1 + (-c27 - t3)


def _integrand_3(_s1, P, Q, mu, sigma, x):
    # The log of an integrand, with its derivatives.
    c1 = -Q
    c2 = 2.0 * P + np.square(c1)
    c3 = c2 < 0.001
    c4 = -0.5 * P
    c5 = np.square(c2)
    c6 = -1.5 * P + c2
    c7 = -0.002777777777777778 * (-0.125 * (np.square(P) * P) + c5 * c6)
    c8 = 0.5 * P
    c9 = c8 < 0.06
    c10 = (np.square(c8) * c8)
    c11 = (np.square(np.square(c8)) * c8)
    c12 = (np.square(np.square(c8)) * np.square(c8) * c8)
    c13 = 0.041666666666666664 * P - 0.002777777777777778 * c10 + 0.0007936507936507937 * c11 - 0.0005952380952380953 * c12 + 0.0008417508417508417 * np.power(c8, 9.0)
    c14 = 1 / c8
    c15 = -0.5 + c14
    c16 = np.log(c8)
    c17 = np.where(c9, c13, -0.9189385332046727 + (c14 + (loggamma(c14) + c15 * c16)))
    c18 = np.sqrt(c2)
    c19 = c1 < 0.0
    c20 = Q + c18
    c21 = 1 / c20
    c22 = c1 + c18
    c23 = np.where(c19, P * c21, 0.5 * c22)
    c24 = c18 * c23
    c25 = c24 < 0.06
    c26 = (np.square(c24) * c24)
    c27 = (np.square(np.square(c24)) * c24)
    c28 = (np.square(np.square(c24)) * np.square(c24) * c24)
    c29 = 0.08333333333333333 * c24 - 0.002777777777777778 * c26 + 0.0007936507936507937 * c27 - 0.0005952380952380953 * c28 + 0.0008417508417508417 * np.power(c24, 9.0)
    c30 = 1 / c24
    c31 = -0.5 + c30
    c32 = np.log(c24)
    c33 = np.where(c25, c29, -0.9189385332046727 + (c30 + (loggamma(c30) + c31 * c32)))
    c34 = 1 / c22
    c35 = np.where(c19, 0.5 * c20, P * c34)
    c36 = c18 * c35
    c37 = c36 < 0.06
    c38 = (np.square(c36) * c36)
    c39 = (np.square(np.square(c36)) * c36)
    c40 = (np.square(np.square(c36)) * np.square(c36) * c36)
    c41 = 0.08333333333333333 * c36 - 0.002777777777777778 * c38 + 0.0007936507936507937 * c39 - 0.0005952380952380953 * c40 + 0.0008417508417508417 * np.power(c36, 9.0)
    c42 = 1 / c36
    c43 = -0.5 + c42
    c44 = np.log(c36)
    c45 = np.where(c37, c41, -0.9189385332046727 + (c42 + (loggamma(c42) + c43 * c44)))
    c46 = np.where(c3, 0.08333333333333333 * (c4 + c2) + c7, -c17 + (c33 + c45))
    c47 = 1 / sigma
    t1 = mu - np.log(x)
    t2 = c47 * t1
    t2 = t2 + np.exp(_s1) * np.where(t2 < 0.0, -1.0, 1.0)
    t3 = np.abs(c18 * t2) < 0.03
    t4 = np.square(t2)
    c48 = -0.16666666666666666 * Q
    t5 = (np.square(t2) * t2)
    c49 = Q * Q
    c50 = 0.020833333333333332 * P
    c51 = 0.041666666666666664 * c49 + c50
    t6 = np.square(np.square(t2))
    c52 = Q * P
    c53 = -0.2 * (Q * c51) - 0.004166666666666667 * c52
    t7 = (np.square(np.square(t2)) * t2)
    c54 = 0.016666666666666666 * (P * c51) - 0.16666666666666666 * (Q * c53)
    t8 = (np.square(np.square(t2)) * np.square(t2))
    c55 = -0.14285714285714285 * (Q * c54) + 0.011904761904761904 * (P * c53)
    t9 = (np.square(np.square(t2)) * np.square(t2) * t2)
    c56 = -0.125 * (Q * c55) + 0.008928571428571428 * (P * c54)
    t10 = (np.square(np.square(t2)) * np.square(np.square(t2)))
    t11 = 0.5 * t4 + c48 * t5 + c51 * t6 + c53 * t7 + c54 * t8 + c55 * t9 + c56 * t10
    c57 = 1 / c18
    t12 = c23 * t2
    t13 = t12 < -40.0
    t14 = 1 / t12
    t15 = 1 / np.square(t12)
    t16 = log_erlang_ratio(2.0, t12)
    t17 = np.exp(t12 + t16)
    t18 = np.where(t13, -t14 - t15, t17)
    t19 = -c35 * t2
    t20 = t19 < -40.0
    t21 = 1 / t19
    t22 = 1 / np.square(t19)
    t23 = log_erlang_ratio(2.0, t19)
    t24 = np.exp(t19 + t23)
    t25 = np.where(t20, -t21 - t22, t24)
    t26 = c23 * t18 + c35 * t25
    t27 = t4 * t26
    t11 = np.where(t3, t11, c57 * t27)
    t28 = c8 * t11
    t29 = t28 < 1000.0
    t30 = np.log1p(t28)
    t31 = np.exp(-log_exprel(t30))
    t32 = t11 * t31
    c58 = c35 * c57
    t33 = np.log(c58) + t12
    c59 = c23 * c57
    t34 = np.log(c59) + t19
    t35 = shift(t33, t34)
    t36 = -t35
    t33 = np.exp(t33 + t36)
    t36 = np.exp(t34 + t36)
    t34 = t33 + t36
    t35 = t35 + np.log(t34)
    t37 = _s1 + (-(0.9189385332046727 + c46) - np.where(t29, t32, c14 * t35))
    c60 = c2 * c6
    c61 = -0.002777777777777778 * (-0.375 * np.square(P) + (4.0 * c60 + 0.5 * c5))
    c62 = -0.0020833333333333337 * (np.square(np.square(c8)) * np.square(c8))
    c63 = 0.0037878787878787876 * (np.square(np.square(c8)) * np.square(np.square(c8)))
    c64 = 0.041666666666666664 - 0.004166666666666667 * np.square(c8) + 0.001984126984126984 * np.square(np.square(c8)) + c62 + c63
    c65 = c14 * c14
    c66 = -0.5 * c65
    c67 = digamma(c14)
    c68 = -0.5 * (c65 * c67) + (-0.5 * (c16 * c65) + 0.5 * (c14 * c15))
    c69 = 1 / np.sqrt(c2)
    c70 = c21 * c21
    c71 = c69 * c70
    c72 = 0.5 * c69
    c73 = np.where(c19, c21 - P * c71, c72)
    c74 = c23 * c69 + c18 * c73
    c75 = np.square(c24)
    c76 = np.square(np.square(c24))
    c77 = (np.square(np.square(c24)) * np.square(c24))
    c78 = (np.square(np.square(c24)) * np.square(np.square(c24)))
    c79 = 0.08333333333333333 * c74 - 0.008333333333333333 * (c74 * c75) + 0.003968253968253968 * (c74 * c76) - 0.0041666666666666675 * (c74 * c77) + 0.007575757575757575 * (c74 * c78)
    c80 = c30 * c30
    c81 = c80 * c74
    c82 = digamma(c30)
    c83 = c30 * c74
    c84 = np.where(c25, c79, -c81 + (-c81 * c82 + (-c32 * c81 + c31 * c83)))
    c85 = c34 * c34
    c86 = c69 * c85
    c87 = np.where(c19, c72, c34 - P * c86)
    c88 = c35 * c69 + c18 * c87
    c89 = np.square(c36)
    c90 = np.square(np.square(c36))
    c91 = (np.square(np.square(c36)) * np.square(c36))
    c92 = (np.square(np.square(c36)) * np.square(np.square(c36)))
    c93 = 0.08333333333333333 * c88 - 0.008333333333333333 * (c88 * c89) + 0.003968253968253968 * (c88 * c90) - 0.0041666666666666675 * (c88 * c91) + 0.007575757575757575 * (c88 * c92)
    c94 = c42 * c42
    c95 = c94 * c88
    c96 = digamma(c42)
    c97 = c42 * c88
    c98 = np.where(c37, c93, -c95 + (-c95 * c96 + (-c44 * c95 + c43 * c97)))
    c99 = np.where(c3, 0.125 + c61, -np.where(c9, c64, c66 + c68) + (c84 + c98))
    c100 = 0.0013888888888888887 * c49 + 0.016666666666666666 * (c50 + c51)
    c101 = -0.14285714285714285 * (Q * c100) + 0.011904761904761904 * (c53 - 0.008333333333333333 * c52)
    c102 = -0.125 * (Q * c101) + 0.008928571428571428 * (c54 + P * c100)
    t38 = 0.020833333333333332 * t6 - 0.008333333333333333 * Q * t7 + c100 * t8 + c101 * t9 + c102 * t10
    c103 = c57 * c57
    c104 = c69 * c103
    c105 = -c104
    t39 = t2 * t14
    t40 = t14 * t39
    c106 = 2.0 * c73
    t39 = t15 * t39
    t41 = c73 * t2
    c107 = -2.0 * c73
    t42 = log_erlang_ratio(3.0, t12)
    t16 = np.exp(t42 - t16)
    t43 = t2 * t16
    t44 = t41 + c107 * t43
    t45 = t17 * t44
    t46 = np.where(t13, c73 * t40 + c106 * t39, t45)
    c108 = -c87
    t47 = t2 * t21
    t48 = t21 * t47
    c109 = -2.0 * c87
    t47 = t22 * t47
    t49 = c108 * t2
    c110 = 2.0 * c87
    t50 = log_erlang_ratio(3.0, t19)
    t23 = np.exp(t50 - t23)
    t51 = t2 * t23
    t52 = t49 + c110 * t51
    t53 = t24 * t52
    t54 = np.where(t20, c108 * t48 + c109 * t47, t53)
    t55 = (c73 * t18 + c23 * t46) + (c87 * t25 + c35 * t54)
    t56 = t4 * t55
    t38 = np.where(t3, t38, c105 * t27 + c57 * t56)
    t57 = log_exprel_slope(t30)
    t28 = 1 / (1.0 + t28)
    t58 = 0.5 * t11 + c8 * t38
    t59 = t28 * t58
    t60 = t57 * t59
    t61 = t31 * t60
    t62 = t11 * t61
    t34 = 1 / t34
    c111 = 1 / c58
    c112 = c57 * c87
    c113 = c112 - c35 * c104
    t41 = c111 * c113 + t41
    t63 = t33 * t41
    c114 = 1 / c59
    c115 = c57 * c73
    c116 = c115 - c23 * c104
    t49 = c114 * c116 + t49
    t64 = t36 * t49
    t65 = t63 + t64
    t66 = t34 * t65
    c117 = Q * c2
    c118 = 0.16666666666666666 * Q - 0.002777777777777778 * (4.0 * (c6 * c117) + 2.0 * (Q * c5))
    c119 = Q * c69
    c120 = 1.0 + c119
    c121 = c120 * c70
    c122 = -1.0 + c119
    c123 = np.where(c19, -P * c121, 0.5 * c122)
    c124 = c23 * c119 + c18 * c123
    c125 = 0.08333333333333333 * c124 - 0.008333333333333333 * (c124 * c75) + 0.003968253968253968 * (c124 * c76) - 0.0041666666666666675 * (c124 * c77) + 0.007575757575757575 * (c124 * c78)
    c126 = c80 * c124
    c127 = c30 * c124
    c128 = np.where(c25, c125, -c126 + (-c126 * c82 + (-c32 * c126 + c31 * c127)))
    c129 = c85 * c122
    c130 = np.where(c19, 0.5 * c120, -P * c129)
    c131 = c35 * c119 + c18 * c130
    c132 = 0.08333333333333333 * c131 - 0.008333333333333333 * (c131 * c89) + 0.003968253968253968 * (c131 * c90) - 0.0041666666666666675 * (c131 * c91) + 0.007575757575757575 * (c131 * c92)
    c133 = c94 * c131
    c134 = c42 * c131
    c135 = np.where(c37, c132, -c133 + (-c133 * c96 + (-c44 * c133 + c43 * c134)))
    c136 = -0.004166666666666667 * P - 0.2 * (c51 + 0.08333333333333333 * c49)
    c137 = 0.0013888888888888887 * c52 - 0.16666666666666666 * (c53 + Q * c136)
    c138 = -0.14285714285714285 * (c54 + Q * c137) + 0.011904761904761904 * (P * c136)
    c139 = -0.125 * (c55 + Q * c138) + 0.008928571428571428 * (P * c137)
    t67 = -0.16666666666666666 * t5 + 0.08333333333333333 * Q * t6 + c136 * t7 + c137 * t8 + c138 * t9 + c139 * t10
    c140 = c119 * c103
    c141 = -c140
    c142 = 2.0 * c123
    t68 = c123 * t2
    c143 = -2.0 * c123
    t69 = t68 + c143 * t43
    t70 = t17 * t69
    t71 = np.where(t13, c123 * t40 + c142 * t39, t70)
    c144 = -c130
    c145 = -2.0 * c130
    t72 = c144 * t2
    c146 = 2.0 * c130
    t73 = t72 + c146 * t51
    t74 = t24 * t73
    t75 = np.where(t20, c144 * t48 + c145 * t47, t74)
    t76 = (c123 * t18 + c23 * t71) + (c130 * t25 + c35 * t75)
    t77 = t4 * t76
    t67 = np.where(t3, t67, c141 * t27 + c57 * t77)
    t78 = t28 * t67
    t79 = t57 * t78
    t80 = t31 * t79
    t81 = t11 * t80
    c147 = c57 * c130
    c148 = c147 - c35 * c140
    t68 = c111 * c148 + t68
    t82 = t33 * t68
    c149 = c57 * c123
    c150 = c149 - c23 * c140
    t72 = c114 * c150 + t72
    t83 = t36 * t72
    t84 = t82 + t83
    t85 = t34 * t84
    t86 = -np.where(c3, c118, c128 + c135) - np.where(t29, t31 * t67 + c4 * t81, c14 * t85)
    c151 = Q * c47
    c152 = c47 * c51
    c153 = c47 * c53
    c154 = c47 * c54
    c155 = c47 * c55
    c156 = c47 * c56
    t87 = c47 * t2 - 0.5 * c151 * t4 + 4.0 * c152 * t5 + 5.0 * c153 * t6 + 6.0 * c154 * t7 + 7.0 * c155 * t8 + 8.0 * c156 * t9
    t88 = t2 * t26
    c157 = c47 * c23
    t89 = t14 * t14
    c158 = 2.0 * c157
    t90 = t14 * t15
    c159 = -2.0 * c157
    t91 = c157 + c159 * t16
    t92 = t17 * t91
    t93 = np.where(t13, c157 * t89 + c158 * t90, t92)
    c160 = c47 * c35
    c161 = -c160
    t94 = t21 * t21
    c162 = -2.0 * c160
    t95 = t21 * t22
    c163 = 2.0 * c160
    t96 = c161 + c163 * t23
    t97 = t24 * t96
    t98 = np.where(t20, c161 * t94 + c162 * t95, t97)
    t99 = c23 * t93 + c35 * t98
    t100 = 2.0 * c47 * t88 + t4 * t99
    t87 = np.where(t3, t87, c57 * t100)
    t101 = t28 * t87
    t102 = t57 * t101
    t103 = t31 * t102
    t104 = t11 * t103
    t105 = c157 * t33 + c161 * t36
    t106 = t34 * t105
    c164 = c47 * c47
    c165 = -c164
    t107 = t1 * t2
    c166 = Q * c164
    t108 = t1 * t4
    c167 = c51 * c164
    t109 = t1 * t5
    c168 = c53 * c164
    t110 = t1 * t6
    c169 = c54 * c164
    t111 = t1 * t7
    c170 = c55 * c164
    t112 = t1 * t8
    c171 = c56 * c164
    t113 = t1 * t9
    t114 = c165 * t107 + 0.5 * c166 * t108 - 4.0 * c167 * t109 - 5.0 * c168 * t110 - 6.0 * c169 * t111 - 7.0 * c170 * t112 - 8.0 * c171 * t113
    c172 = c23 * c164
    c173 = -c172
    t115 = t1 * t14
    t116 = t14 * t115
    c174 = -2.0 * c172
    t115 = t15 * t115
    c175 = 2.0 * c172
    t117 = t1 * t16
    t118 = c173 * t1 + c175 * t117
    t119 = t17 * t118
    t120 = np.where(t13, c173 * t116 + c174 * t115, t119)
    c176 = c35 * c164
    t121 = t1 * t21
    t122 = t21 * t121
    c177 = 2.0 * c176
    t121 = t22 * t121
    c178 = -2.0 * c176
    t123 = t1 * t23
    t124 = c176 * t1 + c178 * t123
    t125 = t24 * t124
    t126 = np.where(t20, c176 * t122 + c177 * t121, t125)
    t127 = c23 * t120 + c35 * t126
    t128 = -2.0 * c164 * (t26 * t107) + t4 * t127
    t114 = np.where(t3, t114, c57 * t128)
    t129 = t28 * t114
    t130 = t57 * t129
    t131 = t31 * t130
    t11 = t11 * t131
    t132 = t1 * t33
    t133 = t1 * t36
    t134 = c173 * t132 + c176 * t133
    t135 = t34 * t134
    c179 = 0.0020833333333333333 * P - 0.011111111111111112 * c2 - 0.022222222222222223 * c6
    c180 = 0.01515151515151515 * c12 - 0.00625 * c11 + 0.003968253968253968 * c10 - 0.0020833333333333333 * P
    c181 = c14 * c65
    c182 = -0.5 * c181 - 0.25 * (c15 * c65) + 0.25 * (c65 * (c65 * trigamma(c14))) + 0.5 * (c181 * (1.0 + c16 + c67))
    c183 = c40 * c88
    c184 = c39 * c88
    c185 = c38 * c88
    c186 = c36 * c88
    c187 = 0.08333333333333333 + 0.007575757575757575 * c92 - 0.0041666666666666675 * c91 + 0.003968253968253968 * c90 - 0.008333333333333333 * c89
    c188 = c87 * c187
    c189 = c69 * c187
    c190 = c69 / c2
    c191 = -0.5 * c190
    c192 = P * (c34 * c86)
    c193 = P * c85
    c194 = c190 * c193
    c195 = np.where(c19, c191, 2.0 * (c69 * c192) + c194 - 2.0 * c86)
    c196 = c18 * c187
    c197 = c35 * c187
    c198 = c190 * c197
    c199 = 0.0606060606060606 * (c88 * c183) - 0.025 * (c88 * c184) + 0.015873015873015872 * (c88 * c185) - 0.016666666666666666 * (c88 * c186) + c69 * c188 + c87 * c189 + c195 * c196 - c198
    c200 = c43 * c95
    c201 = trigamma(c42)
    c202 = c95 * c201
    c203 = 1.0 + c44 + c96
    c204 = c42 * c95 * c203
    c205 = c42 * c43 - c94 * c203
    c206 = c87 * c205
    c207 = c69 * c205
    c208 = c18 * c205
    c209 = c35 * c205
    c210 = c190 * c209
    c211 = -c88 * c200 + c95 * c202 + 2.0 * (c88 * c204) + c69 * c206 + c87 * c207 + c195 * c208 - c210 - 2.0 * (c95 * c97)
    c212 = c28 * c74
    c213 = c27 * c74
    c214 = c26 * c74
    c215 = c24 * c74
    c216 = 0.08333333333333333 + 0.007575757575757575 * c78 - 0.0041666666666666675 * c77 + 0.003968253968253968 * c76 - 0.008333333333333333 * c75
    c217 = c73 * c216
    c218 = c69 * c216
    c219 = P * (c21 * c71)
    c220 = P * c70
    c221 = c220 * c190
    c222 = np.where(c19, 2.0 * (c69 * c219) + c221 - 2.0 * c71, c191)
    c223 = c18 * c216
    c224 = c23 * c216
    c225 = c190 * c224
    c226 = 0.0606060606060606 * (c74 * c212) - 0.025 * (c74 * c213) + 0.015873015873015872 * (c74 * c214) - 0.016666666666666666 * (c74 * c215) + c69 * c217 + c73 * c218 + c222 * c223 - c225
    c227 = c31 * c81
    c228 = trigamma(c30)
    c229 = c81 * c228
    c230 = 1.0 + c32 + c82
    c231 = c30 * c81 * c230
    c232 = c30 * c31 - c80 * c230
    c233 = c73 * c232
    c234 = c69 * c232
    c235 = c18 * c232
    c236 = c23 * c232
    c237 = c190 * c236
    c238 = -c74 * c227 + c81 * c229 + 2.0 * (c74 * c231) + c69 * c233 + c73 * c234 + c222 * c235 - c237 - 2.0 * (c81 * c83)
    c239 = -np.where(c9, c180, c182) + np.where(c37, c199, c211) + np.where(c25, c226, c238)
    t30 = log_exprel_curvature(t30)
    t136 = t32 * (t59 * t30)
    t57 = t32 * t57
    t137 = t57 * (t28 * t59)
    t138 = t28 * t57
    t139 = t31 + c4 * t138
    t140 = t9 - 0.125 * Q * t10
    t141 = t8 + 0.008928571428571428 * P * t10 - 0.14285714285714285 * Q * t140
    t142 = 0.017857142857142856 * c100 * t10 - 0.00019841269841269839 * Q * t140 + 0.0006944444444444444 * t141
    t143 = t22 * t48
    t47 = t21 * t47
    t144 = c87 * t143 + c110 * t47
    t145 = t2 * t144
    t48 = t21 * t48
    t146 = t2 * t48
    c240 = -c195
    t147 = t94 + 2.0 * t95
    t148 = t2 * t147
    t50 = np.exp(log_erlang_ratio(4.0, t19) - t50)
    t19 = t2 * t50
    t149 = t24 * (t23 * (3.0 * c87 * t19 + c109 * t51))
    t150 = t2 * t149
    t151 = t24 - 2.0 * (t24 * t23)
    t152 = t2 * t151
    t52 = np.where(t20, c109 * t145 - 2.0 * (c87 * c87) * t146 + c240 * t148, t52 * t53 + c110 * t150 + c240 * t152)
    t25 = t4 * t25
    t153 = t15 * t40
    t39 = t14 * t39
    t154 = -c73 * t153 + c107 * t39
    t155 = t2 * t154
    t40 = t14 * t40
    t156 = t2 * t40
    t157 = t89 + 2.0 * t90
    t158 = t2 * t157
    t42 = np.exp(log_erlang_ratio(4.0, t12) - t42)
    t12 = t2 * t42
    t159 = t17 * (t16 * (-3.0 * c73 * t12 + c106 * t43))
    t160 = t2 * t159
    t161 = t17 - 2.0 * (t17 * t16)
    t162 = t2 * t161
    t44 = np.where(t13, c106 * t155 - 2.0 * (c73 * c73) * t156 + c222 * t158, t44 * t45 + c107 * t160 + c222 * t162)
    t18 = t4 * t18
    t54 = t4 * t54
    t46 = t4 * t46
    c241 = c57 * c104
    c242 = c190 * c103
    c243 = 2.0 * (c69 * c241) + c242
    t44 = c58 * (t4 * t52) + c57 * c195 * t25 + c59 * (t4 * t44) + c57 * c222 * t18 - 2.0 * c104 * t56 + 2.0 * c112 * t54 + 2.0 * c115 * t46 + c243 * t27
    t44 = t60 * t62 - t59 * t136 + t58 * t137 - t38 * t138 + t139 * np.where(t3, t142, t44) - 2.0 * (t38 * t61)
    c244 = -c14
    t142 = t34 * t66
    t64 = t34 * t64
    t63 = t34 * t63
    c245 = c14 * c114
    t36 = t36 * t34
    t33 = t33 * t34
    t58 = c57 * c245 * t36 + c14 * (t2 * t33)
    c246 = c14 * c111
    t59 = c244 * (t2 * t36) + c57 * c246 * t33
    c247 = c114 * c114
    c248 = c14 * (c116 * c247)
    c249 = c104 * c245
    c250 = c73 * c245
    c251 = c111 * c111
    c252 = c14 * (c113 * c251)
    c253 = c104 * c246
    c254 = c87 * c246
    t60 = c23 * c245 * t36 + c35 * c246 * t33
    t41 = c244 * (t65 * t142) + c14 * (t49 * t64) + c14 * (t41 * t63) + c222 * t58 + c195 * t59 + 0.5 * c181 * t35 - c65 * t66 + (-c116 * c248 - c73 * c249 - c104 * c250) * t36 + (-c113 * c252 - c87 * c253 - c104 * c254) * t33 + c243 * t60
    c255 = Q * c6
    c256 = Q * c190
    c257 = -0.5 * c256
    c258 = np.where(c19, c257, -c129 + 2.0 * (c122 * c192) + Q * c194)
    c259 = 0.0606060606060606 * (c131 * c183) - 0.025 * (c131 * c184) + 0.015873015873015872 * (c131 * c185) - 0.016666666666666666 * (c131 * c186) + c119 * c188 + c130 * c189 + c258 * c196 - Q * c198
    c260 = -c133 * c97 - c95 * c134 - c131 * c200 + c133 * c202 + 2.0 * (c131 * c204) + c119 * c206 + c130 * c207 + c258 * c208 - Q * c210
    c261 = np.where(c19, -c121 + 2.0 * (c120 * c219) + Q * c221, c257)
    c262 = 0.0606060606060606 * (c124 * c212) - 0.025 * (c124 * c213) + 0.015873015873015872 * (c124 * c214) - 0.016666666666666666 * (c124 * c215) + c119 * c217 + c123 * c218 + c261 * c223 - Q * c225
    c263 = -c126 * c83 - c81 * c127 - c124 * c227 + c126 * c229 + 2.0 * (c124 * c231) + c119 * c233 + c123 * c234 + c261 * c235 - Q * c237
    c264 = np.where(c3, -0.022222222222222223 * c255 - 0.02777777777777778 * c117, np.where(c37, c259, c260) + np.where(c25, c262, c263))
    t49 = (0.011904761904761904 * c136 - 0.14285714285714285 * c100) * t140
    t65 = t7 + 0.011904761904761904 * P * t140 + c48 * t141
    t49 = (0.008928571428571428 * c137 - 0.125 * c101) * t10 + t49 + 0.0027777777777777775 * Q * t141 - 0.008333333333333333 * t65
    t75 = t4 * t75
    c265 = -c258
    t150 = np.where(t20, c145 * t145 - 2.0 * (c130 * c87) * t146 + c265 * t148, t53 * t73 + c146 * t150 + c265 * t152)
    t71 = t4 * t71
    t160 = np.where(t13, c142 * t155 - 2.0 * (c123 * c73) * t156 + c261 * t158, t45 * t69 + c143 * t160 + c261 * t162)
    c266 = 2.0 * (c119 * c241) + Q * c242
    t160 = c141 * t56 + c105 * t77 + c147 * t54 + c112 * t75 + c58 * (t4 * t150) + c57 * c258 * t25 + c149 * t46 + c115 * t71 + c59 * (t4 * t160) + c57 * c261 * t18 + c266 * t27
    t160 = -t61 * t67 + c4 * (t38 * t80) + c8 * (t62 * t79) + c4 * (t78 * t136) + c8 * (t67 * t137) - 0.5 * (t67 * t138) + t139 * np.where(t3, t49, t160)
    t49 = c66 * t85 + c244 * (t84 * t142) + c14 * (t72 * t64) + c14 * (t68 * t63) + c261 * t58 + c258 * t59 + (-c150 * c248 - c123 * c249 - c140 * c250) * t36 + (-c148 * c252 - c130 * c253 - c140 * c254) * t33 + c266 * t60
    t46 = 8.0 * (c47 * c102) * t9 + 7.0 * (c47 * c101) * t8 + 6.0 * (c47 * c100) * t7 - 0.041666666666666664 * c151 * t6 + 0.08333333333333333 * c47 * t5
    c267 = c47 * c57
    c268 = 2.0 * c267
    t98 = t4 * t98
    c269 = -c47 * c87
    t150 = np.where(t20, c162 * t144 - 2.0 * (c87 * c160) * t48 + c269 * t147, t53 * t96 + c163 * t149 + c269 * t151)
    t93 = t4 * t93
    c270 = c47 * c73
    t54 = np.where(t13, c158 * t154 - 2.0 * (c73 * c157) * t40 + c270 * t157, t45 * t91 + c159 * t159 + c270 * t161)
    t54 = c105 * t100 + c268 * (t2 * t55) + c112 * t98 + c58 * (t4 * t150) + c115 * t93 + c59 * (t4 * t54)
    t54 = -t61 * t87 + c4 * (t38 * t103) + c8 * (t62 * t102) + c4 * (t101 * t136) + c8 * (t87 * t137) - 0.5 * (t87 * t138) + t139 * np.where(t3, t46, t54)
    c271 = c14 * c160
    c272 = -c271
    c273 = c14 * c157
    c274 = c14 * c87
    c275 = c14 * c73
    t46 = c66 * t106 + c244 * (t105 * t142) + c272 * t64 + c273 * t63 - c47 * c274 * t36 + c47 * c275 * t33
    t150 = -8.0 * (c164 * c102) * t113 - 7.0 * (c164 * c101) * t112 - 6.0 * (c164 * c100) * t111 + 0.041666666666666664 * c166 * t110 - 0.08333333333333333 * c164 * t109
    c276 = c57 * c164
    c277 = -2.0 * c276
    t126 = t4 * t126
    t56 = t1 * t48
    c278 = c164 * c87
    t155 = t1 * t147
    t145 = t1 * t151
    t149 = np.where(t20, c177 * (t1 * t144) + 2.0 * (c87 * c176) * t56 + c278 * t155, t53 * t124 + c178 * (t1 * t149) + c278 * t145)
    t120 = t4 * t120
    t53 = t1 * t40
    c279 = -c164 * c73
    t144 = t1 * t157
    t52 = t1 * t161
    t159 = np.where(t13, c174 * (t1 * t154) + 2.0 * (c73 * c172) * t53 + c279 * t144, t45 * t118 + c175 * (t1 * t159) + c279 * t52)
    t159 = c105 * t128 + c277 * (t55 * t107) + c112 * t126 + c58 * (t4 * t149) + c115 * t120 + c59 * (t4 * t159)
    t159 = -t61 * t114 + c4 * (t38 * t131) + c8 * (t62 * t130) + c4 * (t129 * t136) + c8 * (t114 * t137) - 0.5 * (t114 * t138) + t139 * np.where(t3, t150, t159)
    c280 = c14 * c176
    c281 = c14 * c172
    c282 = -c281
    t150 = t1 * t36
    t138 = t1 * t33
    t63 = c66 * t135 + c244 * (t134 * t142) + c280 * (t1 * t64) + c282 * (t1 * t63) + c164 * c274 * t150 - c164 * c275 * t138
    c283 = 0.08333333333333333 - 0.002777777777777778 * c5 - 0.005555555555555556 * c60
    c284 = -0.022222222222222223 * (Q * c255) + 2.0 * c283 - 0.044444444444444446 * (Q * c117)
    c285 = c72 - 0.5 * (Q * c256)
    c286 = 2.0 * (c122 * (P * (c34 * c129))) + Q * (c256 * c193) - c69 * c193
    c287 = np.where(c19, c285, c286)
    c288 = 0.0606060606060606 * (c131 * (c40 * c131)) - 0.025 * (c131 * (c39 * c131)) + 0.015873015873015872 * (c131 * (c38 * c131)) - 0.016666666666666666 * (c131 * (c36 * c131)) + c119 * (c130 * c187) + c130 * (c119 * c187) + c287 * c196 + c69 * c197 - Q * (c256 * c197)
    c289 = -c131 * (c43 * c133) + c133 * (c133 * c201) + 2.0 * (c131 * (c42 * c133 * c203)) + c119 * (c130 * c205) + c130 * (c119 * c205) + c287 * c208 + c69 * c209 - Q * (c256 * c209) - 2.0 * (c133 * c134)
    c290 = 2.0 * (c120 * (P * (c21 * c121))) + Q * (c220 * c256) - c69 * c220
    c291 = np.where(c19, c290, c285)
    c292 = 0.0606060606060606 * (c124 * (c28 * c124)) - 0.025 * (c124 * (c27 * c124)) + 0.015873015873015872 * (c124 * (c26 * c124)) - 0.016666666666666666 * (c124 * (c24 * c124)) + c119 * (c123 * c216) + c123 * (c119 * c216) + c291 * c223 + c69 * c224 - Q * (c256 * c224)
    c293 = -c124 * (c31 * c126) + c126 * (c126 * c228) + 2.0 * (c124 * (c30 * c126 * c230)) + c119 * (c123 * c232) + c123 * (c119 * c232) + c291 * c235 + c69 * c236 - Q * (c256 * c236) - 2.0 * (c126 * c127)
    c294 = np.where(c3, c284, np.where(c37, c288, c289) + np.where(c25, c292, c293))
    c295 = P * P
    c296 = 0.25 * c295
    c297 = -0.25 * c295
    t64 = t32 * (t78 * t30)
    t142 = t57 * (t28 * t78)
    t137 = 0.08333333333333333 * (t6 + 0.016666666666666666 * P * t141 - 0.2 * Q * t65)
    t137 = -0.25 * c138 * t10 - 0.2857142857142857 * c137 * t140 - 0.3333333333333333 * c136 * t141 - 0.03333333333333333 * Q * t65 + t137
    t47 = c130 * t143 + c146 * t47
    c298 = -c287
    t51 = t24 * (t23 * (3.0 * c130 * t19 + c145 * t51))
    t152 = np.where(t20, c145 * (t2 * t47) - 2.0 * (c130 * c130) * t146 + c298 * t148, t73 * t74 + c146 * (t2 * t51) + c298 * t152)
    t39 = -c123 * t153 + c143 * t39
    t43 = t17 * (t16 * (-3.0 * c123 * t12 + c142 * t43))
    t162 = np.where(t13, c142 * (t2 * t39) - 2.0 * (c123 * c123) * t156 + c291 * t158, t69 * t70 + c143 * (t2 * t43) + c291 * t162)
    c299 = c105 + 2.0 * (c119 * (c57 * c140)) + Q * (c256 * c103)
    t27 = c58 * (t4 * t152) + c57 * c287 * t25 + c59 * (t4 * t162) + c57 * c291 * t18 - 2.0 * c140 * t77 + 2.0 * c147 * t75 + 2.0 * c149 * t71 + c299 * t27
    c300 = -P
    t27 = c296 * (t79 * t81) + c297 * (t78 * t64) + c296 * (t67 * t142) + t139 * np.where(t3, t137, t27) + c300 * (t67 * t80)
    t85 = t34 * t85
    t83 = t34 * t83
    t82 = t34 * t82
    c301 = -c150 * (c14 * (c150 * c247)) - c123 * (c140 * c245) - c140 * (c123 * c245)
    c302 = -c148 * (c14 * (c148 * c251)) - c130 * (c140 * c246) - c140 * (c130 * c246)
    t60 = c244 * (t84 * t85) + c14 * (t72 * t83) + c14 * (t68 * t82) + c291 * t58 + c287 * t59 + c301 * t36 + c302 * t33 + c299 * t60
    t59 = 8.0 * (c47 * c139) * t9 + 7.0 * (c47 * c138) * t8 + 6.0 * (c47 * c137) * t7 + 5.0 * (c47 * c136) * t6 + 0.3333333333333333 * c151 * t5 - 0.5 * c47 * t4
    c303 = -c47 * c130
    t48 = np.where(t20, c162 * t47 - 2.0 * (c130 * c160) * t48 + c303 * t147, t74 * t96 + c163 * t51 + c303 * t151)
    c304 = c47 * c123
    t40 = np.where(t13, c158 * t39 - 2.0 * (c123 * c157) * t40 + c304 * t157, t70 * t91 + c159 * t43 + c304 * t161)
    t40 = c141 * t100 + c268 * (t2 * t76) + c147 * t98 + c58 * (t4 * t48) + c149 * t93 + c59 * (t4 * t40)
    t40 = c4 * (t80 * t87) + c4 * (t67 * t103) + c296 * (t81 * t102) + c297 * (t101 * t64) + c296 * (t87 * t142) + t139 * np.where(t3, t59, t40)
    c305 = c14 * c130
    c306 = c14 * c123
    t59 = c244 * (t105 * t85) + c272 * t83 + c273 * t82 - c47 * c305 * t36 + c47 * c306 * t33
    t113 = -8.0 * (c164 * c139) * t113 - 7.0 * (c164 * c138) * t112 - 6.0 * (c164 * c137) * t111 - 5.0 * (c164 * c136) * t110 - 0.3333333333333333 * c166 * t109 + 0.5 * c164 * t108
    c307 = c164 * c130
    t51 = np.where(t20, c177 * (t1 * t47) + 2.0 * (c130 * c176) * t56 + c307 * t155, t74 * t124 + c178 * (t1 * t51) + c307 * t145)
    c308 = -c164 * c123
    t43 = np.where(t13, c174 * (t1 * t39) + 2.0 * (c123 * c172) * t53 + c308 * t144, t70 * t118 + c175 * (t1 * t43) + c308 * t52)
    t43 = c141 * t128 + c277 * (t76 * t107) + c147 * t126 + c58 * (t4 * t51) + c149 * t120 + c59 * (t4 * t43)
    t43 = c4 * (t80 * t114) + c4 * (t67 * t131) + c296 * (t81 * t130) + c297 * (t129 * t64) + c296 * (t114 * t142) + t139 * np.where(t3, t113, t43)
    t82 = c244 * (t134 * t85) + c280 * (t1 * t83) + c282 * (t1 * t82) + c164 * c305 * t150 - c164 * c306 * t138
    t83 = t32 * (t101 * t30)
    t85 = t57 * (t28 * t101)
    t113 = c164 + 56.0 * (c47 * c156) * t8 + 42.0 * (c47 * c155) * t7 + 30.0 * (c47 * c154) * t6 + 20.0 * (c47 * c153) * t5 + 12.0 * (c47 * c152) * t4 - c47 * c151 * t2
    t95 = c160 * (t22 * t94) + c163 * (t21 * t95)
    t94 = t21 * t94
    t142 = t24 * (t23 * (3.0 * c160 * t50 + c162 * t23))
    t96 = np.where(t20, c162 * t95 - 2.0 * (c160 * c160) * t94, t96 * t97 + c163 * t142)
    t90 = -c157 * (t15 * t89) + c159 * (t14 * t90)
    t89 = t14 * t89
    t64 = t17 * (t16 * (-3.0 * c157 * t42 + c158 * t16))
    t91 = np.where(t13, c158 * t90 - 2.0 * (c157 * c157) * t89, t91 * t92 + c159 * t64)
    t91 = c58 * (t4 * t96) + c59 * (t4 * t91) + 2.0 * (c47 * c267) * t26 + 4.0 * c267 * (t2 * t99)
    t91 = c296 * (t102 * t104) + c297 * (t101 * t83) + c296 * (t87 * t85) + t139 * np.where(t3, t113, t91) + c300 * (t87 * t103)
    t113 = t34 * t106
    t105 = np.where(t29, t91, c244 * (t105 * t113) + c160 * c271 * t36 + c157 * c273 * t33)
    c309 = c47 * c164
    t5 = t2 + 8.0 * c56 * t9 + 7.0 * c55 * t8 + 6.0 * c54 * t7 + 5.0 * c53 * t6 + 4.0 * c51 * t5 - 0.5 * Q * t4
    t6 = -c309 * t1 - 56.0 * (c164 * c156) * t112 - 42.0 * (c164 * c155) * t111 - 30.0 * (c164 * c154) * t110 - 20.0 * (c164 * c153) * t109 - 12.0 * (c164 * c152) * t108 + c164 * c151 * t107 + c165 * t5
    t147 = c177 * (t1 * t95) + 2.0 * (c160 * c176) * (t1 * t94) + c176 * t147
    t151 = np.where(t20, t147, t97 * t124 + c178 * (t1 * t142) + c176 * t151)
    t157 = c174 * (t1 * t90) + 2.0 * (c157 * c172) * (t1 * t89) + c173 * t157
    t161 = np.where(t13, t157, t92 * t118 + c175 * (t1 * t64) + c173 * t161)
    t26 = t1 * t26
    t161 = c277 * (t99 * t107) + c268 * (t2 * t127) + c58 * (t4 * t151) + c59 * (t4 * t161) - 2.0 * (c164 * c267) * t26 + c277 * t88
    t161 = c4 * (t103 * t114) + c4 * (t87 * t131) + c296 * (t104 * t130) + c297 * (t129 * t83) + c296 * (t114 * t85) + t139 * np.where(t3, t6, t161)
    t33 = -c14 * c35 * t36 + c14 * c23 * t33
    t138 = c244 * (t134 * t113) - c176 * c271 * t150 - c172 * c273 * t138 + c165 * t33
    c310 = 2.0 * c309
    t5 = c164 * c164 * (t1 * t1) + 56.0 * (c164 * c171) * (t1 * t112) + 42.0 * (c164 * c170) * (t1 * t111) + 30.0 * (c164 * c169) * (t1 * t110) + 20.0 * (c164 * c168) * (t1 * t109) + 12.0 * (c164 * c167) * (t1 * t108) - c164 * c166 * (t1 * t107) + c310 * (t1 * t5)
    c311 = -2.0 * (c35 * c309)
    t155 = c177 * (t1 * (-c176 * (t22 * t122) + c178 * (t21 * t121))) - 2.0 * (c176 * c176) * (t1 * (t21 * t122)) + c311 * t155
    t123 = t1 * (t24 * (t23 * (-3.0 * c176 * (t1 * t50) + c177 * t123)))
    t145 = t4 * np.where(t20, t155, t124 * t125 + c178 * t123 + c311 * t145)
    c312 = 2.0 * (c23 * c309)
    t144 = c174 * (t1 * (c172 * (t15 * t116) + c175 * (t14 * t115))) - 2.0 * (c172 * c172) * (t1 * (t14 * t116)) + c312 * t144
    t117 = c175 * (t1 * (t17 * (t16 * (3.0 * c172 * (t1 * t42) + c174 * t117))))
    t52 = c59 * (t4 * np.where(t13, t144, t118 * t119 + t117 + c312 * t52))
    t127 = c58 * t145 + t52 + 2.0 * (c164 * c276) * (t1 * t26) + 4.0 * (c57 * c309) * (t1 * t88) - 4.0 * c276 * (t107 * t127)
    t131 = c296 * (t130 * t11) + c297 * (t129 * (t32 * (t129 * t30))) + c296 * (t114 * (t57 * (t28 * t129))) + t139 * np.where(t3, t5, t127) + c300 * (t114 * t131)
    t33 = c244 * (t134 * (t34 * t135)) + c176 * c280 * (t1 * (t34 * t133)) + c172 * c281 * (t1 * (t34 * t132)) + c310 * (t1 * t33)
    return (
        t37,
        -c99 - np.where(t29, t31 * t38 - t62, c66 * t35 + c14 * t66),
        t86,
        -np.where(t29, t31 * t87 + c4 * t104, c14 * t106),
        -np.where(t29, t31 * t114 + c4 * t11, c14 * t135),
        -np.where(c3, c179, c239) - np.where(t29, t44, t41),
        -c264 - np.where(t29, t160, t49),
        -np.where(t29, t54, t46),
        -np.where(t29, t159, t63),
        -c294 - np.where(t29, t27, t60),
        -np.where(t29, t40, t59),
        -np.where(t29, t43, t82),
        -t105,
        -np.where(t29, t161, t138),
        -np.where(t29, t131, t33),
    )


def _integrand_4(_s1, P, Q, mu, sigma, x):
    # The log of an integrand, with its derivatives.
    c1 = np.square(Q) + 2.0 * P
    c2 = c1 < 0.001
    c3 = -0.5 * P
    c4 = np.square(c1)
    c5 = c1 - 1.5 * P
    c6 = -0.002777777777777778 * (c4 * c5 - 0.125 * (np.square(P) * P))
    c7 = np.sqrt(c1)
    c8 = Q < 0.0
    c9 = c7 - Q
    c10 = 1 / c9
    c11 = Q + c7
    c12 = np.where(c8, P * c10, 0.5 * c11)
    c13 = c7 * c12
    c14 = c13 < 0.06
    c15 = (np.square(c13) * c13)
    c16 = (np.square(np.square(c13)) * c13)
    c17 = (np.square(np.square(c13)) * np.square(c13) * c13)
    c18 = 0.08333333333333333 * c13 - 0.002777777777777778 * c15 + 0.0007936507936507937 * c16 - 0.0005952380952380953 * c17 + 0.0008417508417508417 * np.power(c13, 9.0)
    c19 = 1 / c13
    c20 = c19 - 0.5
    c21 = np.log(c13)
    c22 = np.where(c14, c18, (c19 + (loggamma(c19) + c20 * c21)) - 0.9189385332046727)
    c23 = 1 / c11
    c24 = np.where(c8, 0.5 * c9, P * c23)
    c25 = c7 * c24
    c26 = c25 < 0.06
    c27 = (np.square(c25) * c25)
    c28 = (np.square(np.square(c25)) * c25)
    c29 = (np.square(np.square(c25)) * np.square(c25) * c25)
    c30 = 0.08333333333333333 * c25 - 0.002777777777777778 * c27 + 0.0007936507936507937 * c28 - 0.0005952380952380953 * c29 + 0.0008417508417508417 * np.power(c25, 9.0)
    c31 = 1 / c25
    c32 = -0.5 + c31
    c33 = np.log(c25)
    c34 = np.where(c26, c30, -0.9189385332046727 + (c31 + (loggamma(c31) + c32 * c33)))
    c35 = 0.5 * P
    c36 = c35 < 0.06
    c37 = (np.square(c35) * c35)
    c38 = (np.square(np.square(c35)) * c35)
    c39 = (np.square(np.square(c35)) * np.square(c35) * c35)
    c40 = 0.041666666666666664 * P - 0.002777777777777778 * c37 + 0.0007936507936507937 * c38 - 0.0005952380952380953 * c39 + 0.0008417508417508417 * np.power(c35, 9.0)
    c41 = 1 / c35
    c42 = -0.5 + c41
    c43 = np.log(c35)
    c44 = np.where(c36, c40, -0.9189385332046727 + (c41 + (loggamma(c41) + c42 * c43)))
    c45 = np.where(c2, 0.08333333333333333 * (c1 + c3) + c6, (c22 + c34) - c44)
    c46 = 1 / sigma
    c47 = -c46
    t1 = mu - np.log(x)
    t2 = c47 * t1
    t2 = t2 + np.where(t2 < 0.0, -1.0, 1.0) * np.exp(_s1)
    t3 = np.abs(c7 * t2) < 0.03
    t4 = np.square(t2)
    c48 = 0.16666666666666666 * Q
    t5 = (np.square(t2) * t2)
    c49 = Q * Q
    c50 = 0.020833333333333332 * P
    c51 = 0.041666666666666664 * c49 + c50
    t6 = np.square(np.square(t2))
    c52 = Q * P
    c53 = 0.2 * (Q * c51) + 0.004166666666666667 * c52
    t7 = (np.square(np.square(t2)) * t2)
    c54 = 0.16666666666666666 * (Q * c53) + 0.016666666666666666 * (P * c51)
    t8 = (np.square(np.square(t2)) * np.square(t2))
    c55 = 0.14285714285714285 * (Q * c54) + 0.011904761904761904 * (P * c53)
    t9 = (np.square(np.square(t2)) * np.square(t2) * t2)
    c56 = 0.125 * (Q * c55) + 0.008928571428571428 * (P * c54)
    t10 = (np.square(np.square(t2)) * np.square(np.square(t2)))
    t11 = 0.5 * t4 + c48 * t5 + c51 * t6 + c53 * t7 + c54 * t8 + c55 * t9 + c56 * t10
    c57 = 1 / c7
    t12 = c12 * t2
    t13 = t12 < -40.0
    t14 = 1 / t12
    t15 = 1 / np.square(t12)
    t16 = log_erlang_ratio(2.0, t12)
    t17 = np.exp(t12 + t16)
    t18 = np.where(t13, -t14 - t15, t17)
    t19 = -c24 * t2
    t20 = t19 < -40.0
    t21 = 1 / t19
    t22 = 1 / np.square(t19)
    t23 = log_erlang_ratio(2.0, t19)
    t24 = np.exp(t19 + t23)
    t25 = np.where(t20, -t21 - t22, t24)
    t26 = c12 * t18 + c24 * t25
    t27 = t4 * t26
    t11 = np.where(t3, t11, c57 * t27)
    t28 = c35 * t11
    t29 = t28 < 1000.0
    t30 = np.log1p(t28)
    t31 = np.exp(-log_exprel(t30))
    t32 = t11 * t31
    c58 = c24 * c57
    t33 = np.log(c58) + t12
    c59 = c12 * c57
    t34 = np.log(c59) + t19
    t35 = shift(t33, t34)
    t36 = -t35
    t33 = np.exp(t33 + t36)
    t36 = np.exp(t34 + t36)
    t34 = t33 + t36
    t35 = t35 + np.log(t34)
    t37 = _s1 + (-(c45 + 0.9189385332046727) - np.where(t29, t32, c41 * t35))
    c60 = c1 * c5
    c61 = -0.002777777777777778 * ((4.0 * c60 + 0.5 * c4) - 0.375 * np.square(P))
    c62 = 1 / np.sqrt(c1)
    c63 = c10 * c10
    c64 = c62 * c63
    c65 = 0.5 * c62
    c66 = np.where(c8, c10 - P * c64, c65)
    c67 = c12 * c62 + c7 * c66
    c68 = np.square(c13)
    c69 = np.square(np.square(c13))
    c70 = (np.square(np.square(c13)) * np.square(c13))
    c71 = (np.square(np.square(c13)) * np.square(np.square(c13)))
    c72 = 0.08333333333333333 * c67 - 0.008333333333333333 * (c68 * c67) + 0.003968253968253968 * (c69 * c67) - 0.0041666666666666675 * (c70 * c67) + 0.007575757575757575 * (c71 * c67)
    c73 = c19 * c19
    c74 = c73 * c67
    c75 = digamma(c19)
    c76 = c19 * c67
    c77 = np.where(c14, c72, -c74 + (-c75 * c74 + (-c21 * c74 + c20 * c76)))
    c78 = c23 * c23
    c79 = c62 * c78
    c80 = np.where(c8, c65, c23 - P * c79)
    c81 = c24 * c62 + c7 * c80
    c82 = np.square(c25)
    c83 = np.square(np.square(c25))
    c84 = (np.square(np.square(c25)) * np.square(c25))
    c85 = (np.square(np.square(c25)) * np.square(np.square(c25)))
    c86 = 0.08333333333333333 * c81 - 0.008333333333333333 * (c82 * c81) + 0.003968253968253968 * (c83 * c81) - 0.0041666666666666675 * (c84 * c81) + 0.007575757575757575 * (c85 * c81)
    c87 = c31 * c31
    c88 = c87 * c81
    c89 = digamma(c31)
    c90 = c31 * c81
    c91 = np.where(c26, c86, -c88 + (-c89 * c88 + (-c33 * c88 + c32 * c90)))
    c92 = -0.0020833333333333337 * (np.square(np.square(c35)) * np.square(c35))
    c93 = 0.0037878787878787876 * (np.square(np.square(c35)) * np.square(np.square(c35)))
    c94 = 0.041666666666666664 - 0.004166666666666667 * np.square(c35) + 0.001984126984126984 * np.square(np.square(c35)) + c92 + c93
    c95 = c41 * c41
    c96 = -0.5 * c95
    c97 = digamma(c41)
    c98 = -0.5 * (c95 * c97) + (-0.5 * (c43 * c95) + 0.5 * (c41 * c42))
    c99 = np.where(c2, 0.125 + c61, (c77 + c91) - np.where(c36, c94, c96 + c98))
    c100 = 0.0013888888888888887 * c49 + 0.016666666666666666 * (c50 + c51)
    c101 = 0.14285714285714285 * (Q * c100) + 0.011904761904761904 * (c53 + 0.008333333333333333 * c52)
    c102 = 0.125 * (Q * c101) + 0.008928571428571428 * (c54 + P * c100)
    t38 = 0.020833333333333332 * t6 + 0.008333333333333333 * Q * t7 + c100 * t8 + c101 * t9 + c102 * t10
    c103 = c57 * c57
    c104 = c62 * c103
    c105 = -c104
    t39 = t2 * t14
    t40 = t14 * t39
    c106 = 2.0 * c66
    t39 = t15 * t39
    t41 = c66 * t2
    c107 = -2.0 * c66
    t42 = log_erlang_ratio(3.0, t12)
    t16 = np.exp(t42 - t16)
    t43 = t2 * t16
    t44 = t41 + c107 * t43
    t45 = t17 * t44
    t46 = np.where(t13, c66 * t40 + c106 * t39, t45)
    c108 = -c80
    t47 = t2 * t21
    t48 = t21 * t47
    c109 = -2.0 * c80
    t47 = t22 * t47
    t49 = c108 * t2
    c110 = 2.0 * c80
    t50 = log_erlang_ratio(3.0, t19)
    t23 = np.exp(t50 - t23)
    t51 = t2 * t23
    t52 = t49 + c110 * t51
    t53 = t24 * t52
    t54 = np.where(t20, c108 * t48 + c109 * t47, t53)
    t55 = (c66 * t18 + c12 * t46) + (c80 * t25 + c24 * t54)
    t56 = t4 * t55
    t38 = np.where(t3, t38, c105 * t27 + c57 * t56)
    t57 = log_exprel_slope(t30)
    t28 = 1 / (1.0 + t28)
    t58 = 0.5 * t11 + c35 * t38
    t59 = t28 * t58
    t60 = t57 * t59
    t61 = t31 * t60
    t62 = t11 * t61
    t34 = 1 / t34
    c111 = 1 / c58
    c112 = c57 * c80
    c113 = c112 - c24 * c104
    t41 = c111 * c113 + t41
    t63 = t33 * t41
    c114 = 1 / c59
    c115 = c57 * c66
    c116 = c115 - c12 * c104
    t49 = c114 * c116 + t49
    t64 = t36 * t49
    t65 = t63 + t64
    t66 = t34 * t65
    c117 = Q * c1
    c118 = c48 - 0.002777777777777778 * (4.0 * (c5 * c117) + 2.0 * (Q * c4))
    c119 = Q * c62
    c120 = -1.0 + c119
    c121 = c63 * c120
    c122 = 1.0 + c119
    c123 = np.where(c8, -P * c121, 0.5 * c122)
    c124 = c12 * c119 + c7 * c123
    c125 = 0.08333333333333333 * c124 - 0.008333333333333333 * (c124 * c68) + 0.003968253968253968 * (c124 * c69) - 0.0041666666666666675 * (c124 * c70) + 0.007575757575757575 * (c124 * c71)
    c126 = c124 * c73
    c127 = c19 * c124
    c128 = np.where(c14, c125, -c126 + (-c126 * c75 + (-c21 * c126 + c20 * c127)))
    c129 = c122 * c78
    c130 = np.where(c8, 0.5 * c120, -P * c129)
    c131 = c24 * c119 + c7 * c130
    c132 = 0.08333333333333333 * c131 - 0.008333333333333333 * (c131 * c82) + 0.003968253968253968 * (c131 * c83) - 0.0041666666666666675 * (c131 * c84) + 0.007575757575757575 * (c131 * c85)
    c133 = c131 * c87
    c134 = c31 * c131
    c135 = np.where(c26, c132, -c133 + (-c133 * c89 + (-c33 * c133 + c32 * c134)))
    c136 = 0.2 * (c51 + 0.08333333333333333 * c49) + 0.004166666666666667 * P
    c137 = 0.16666666666666666 * (c53 + Q * c136) + 0.0013888888888888887 * c52
    c138 = 0.14285714285714285 * (c54 + Q * c137) + 0.011904761904761904 * (P * c136)
    c139 = 0.125 * (c55 + Q * c138) + 0.008928571428571428 * (P * c137)
    t67 = 0.16666666666666666 * t5 + 0.08333333333333333 * Q * t6 + c136 * t7 + c137 * t8 + c138 * t9 + c139 * t10
    c140 = c119 * c103
    c141 = -c140
    c142 = 2.0 * c123
    t68 = c123 * t2
    c143 = -2.0 * c123
    t69 = t68 + c143 * t43
    t70 = t17 * t69
    t71 = np.where(t13, c123 * t40 + c142 * t39, t70)
    c144 = -c130
    c145 = -2.0 * c130
    t72 = c144 * t2
    c146 = 2.0 * c130
    t73 = t72 + c146 * t51
    t74 = t24 * t73
    t75 = np.where(t20, c144 * t48 + c145 * t47, t74)
    t76 = (c123 * t18 + c12 * t71) + (c130 * t25 + c24 * t75)
    t77 = t4 * t76
    t67 = np.where(t3, t67, c141 * t27 + c57 * t77)
    t78 = t28 * t67
    t79 = t57 * t78
    t80 = t31 * t79
    t81 = t11 * t80
    c147 = c57 * c130
    c148 = c147 - c24 * c140
    t68 = c111 * c148 + t68
    t82 = t33 * t68
    c149 = c57 * c123
    c150 = c149 - c12 * c140
    t72 = c114 * c150 + t72
    t83 = t36 * t72
    t84 = t82 + t83
    t85 = t34 * t84
    t86 = -np.where(c2, c118, c128 + c135) - np.where(t29, t31 * t67 + c3 * t81, c41 * t85)
    c151 = Q * c46
    c152 = c46 * c51
    c153 = c46 * c53
    c154 = c46 * c54
    c155 = c46 * c55
    c156 = c46 * c56
    t87 = c47 * t2 - 0.5 * c151 * t4 - 4.0 * c152 * t5 - 5.0 * c153 * t6 - 6.0 * c154 * t7 - 7.0 * c155 * t8 - 8.0 * c156 * t9
    t88 = t2 * t26
    c157 = c46 * c12
    c158 = -c157
    t89 = t14 * t14
    c159 = -2.0 * c157
    t90 = t14 * t15
    c160 = 2.0 * c157
    t91 = c158 + c160 * t16
    t92 = t17 * t91
    t93 = np.where(t13, c158 * t89 + c159 * t90, t92)
    c161 = c46 * c24
    t94 = t21 * t21
    c162 = 2.0 * c161
    t95 = t21 * t22
    c163 = -2.0 * c161
    t96 = c161 + c163 * t23
    t97 = t24 * t96
    t98 = np.where(t20, c161 * t94 + c162 * t95, t97)
    t99 = c12 * t93 + c24 * t98
    t100 = -2.0 * c46 * t88 + t4 * t99
    t87 = np.where(t3, t87, c57 * t100)
    t101 = t28 * t87
    t102 = t57 * t101
    t103 = t31 * t102
    t104 = t11 * t103
    t105 = c158 * t33 + c161 * t36
    t106 = t34 * t105
    c164 = c46 * c46
    t107 = t1 * t2
    c165 = Q * c164
    t108 = t1 * t4
    c166 = c51 * c164
    t109 = t1 * t5
    c167 = c53 * c164
    t110 = t1 * t6
    c168 = c54 * c164
    t111 = t1 * t7
    c169 = c55 * c164
    t112 = t1 * t8
    c170 = c56 * c164
    t113 = t1 * t9
    t114 = c164 * t107 + 0.5 * c165 * t108 + 4.0 * c166 * t109 + 5.0 * c167 * t110 + 6.0 * c168 * t111 + 7.0 * c169 * t112 + 8.0 * c170 * t113
    c171 = c12 * c164
    t115 = t1 * t14
    t116 = t14 * t115
    c172 = 2.0 * c171
    t115 = t15 * t115
    c173 = -2.0 * c171
    t117 = t1 * t16
    t118 = c171 * t1 + c173 * t117
    t119 = t17 * t118
    t120 = np.where(t13, c171 * t116 + c172 * t115, t119)
    c174 = c24 * c164
    c175 = -c174
    t121 = t1 * t21
    t122 = t21 * t121
    c176 = -2.0 * c174
    t121 = t22 * t121
    c177 = 2.0 * c174
    t123 = t1 * t23
    t124 = c175 * t1 + c177 * t123
    t125 = t24 * t124
    t126 = np.where(t20, c175 * t122 + c176 * t121, t125)
    t127 = c12 * t120 + c24 * t126
    t128 = 2.0 * c164 * (t26 * t107) + t4 * t127
    t114 = np.where(t3, t114, c57 * t128)
    t129 = t28 * t114
    t130 = t57 * t129
    t131 = t31 * t130
    t11 = t11 * t131
    t132 = t1 * t33
    t133 = t1 * t36
    t134 = c171 * t132 + c175 * t133
    t135 = t34 * t134
    c178 = 0.0020833333333333333 * P - 0.011111111111111112 * c1 - 0.022222222222222223 * c5
    c179 = 0.01515151515151515 * c39 - 0.00625 * c38 + 0.003968253968253968 * c37 - 0.0020833333333333333 * P
    c180 = c41 * c95
    c181 = -0.5 * c180 - 0.25 * (c42 * c95) + 0.25 * (c95 * (c95 * trigamma(c41))) + 0.5 * (c180 * (1.0 + c43 + c97))
    c182 = c29 * c81
    c183 = c28 * c81
    c184 = c27 * c81
    c185 = c25 * c81
    c186 = 0.08333333333333333 + 0.007575757575757575 * c85 - 0.0041666666666666675 * c84 + 0.003968253968253968 * c83 - 0.008333333333333333 * c82
    c187 = c80 * c186
    c188 = c62 * c186
    c189 = c62 / c1
    c190 = -0.5 * c189
    c191 = P * (c23 * c79)
    c192 = P * c78
    c193 = c189 * c192
    c194 = np.where(c8, c190, 2.0 * (c62 * c191) + c193 - 2.0 * c79)
    c195 = c7 * c186
    c196 = c24 * c186
    c197 = c189 * c196
    c198 = 0.0606060606060606 * (c81 * c182) - 0.025 * (c81 * c183) + 0.015873015873015872 * (c81 * c184) - 0.016666666666666666 * (c81 * c185) + c62 * c187 + c80 * c188 + c194 * c195 - c197
    c199 = c32 * c88
    c200 = trigamma(c31)
    c201 = c88 * c200
    c202 = 1.0 + c33 + c89
    c203 = c202 * (c31 * c88)
    c204 = c31 * c32 - c87 * c202
    c205 = c80 * c204
    c206 = c62 * c204
    c207 = c7 * c204
    c208 = c24 * c204
    c209 = c189 * c208
    c210 = -c81 * c199 + c88 * c201 + 2.0 * (c81 * c203) + c62 * c205 + c80 * c206 + c194 * c207 - c209 - 2.0 * (c88 * c90)
    c211 = c17 * c67
    c212 = c16 * c67
    c213 = c15 * c67
    c214 = c13 * c67
    c215 = 0.08333333333333333 + 0.007575757575757575 * c71 - 0.0041666666666666675 * c70 + 0.003968253968253968 * c69 - 0.008333333333333333 * c68
    c216 = c66 * c215
    c217 = c62 * c215
    c218 = P * (c10 * c64)
    c219 = P * c63
    c220 = c189 * c219
    c221 = np.where(c8, 2.0 * (c62 * c218) + c220 - 2.0 * c64, c190)
    c222 = c7 * c215
    c223 = c12 * c215
    c224 = c189 * c223
    c225 = 0.0606060606060606 * (c67 * c211) - 0.025 * (c67 * c212) + 0.015873015873015872 * (c67 * c213) - 0.016666666666666666 * (c67 * c214) + c62 * c216 + c66 * c217 + c221 * c222 - c224
    c226 = c20 * c74
    c227 = trigamma(c19)
    c228 = c74 * c227
    c229 = 1.0 + c21 + c75
    c230 = c229 * (c19 * c74)
    c231 = c19 * c20 - c73 * c229
    c232 = c66 * c231
    c233 = c62 * c231
    c234 = c7 * c231
    c235 = c12 * c231
    c236 = c189 * c235
    c237 = -c67 * c226 + c74 * c228 + 2.0 * (c67 * c230) + c62 * c232 + c66 * c233 + c221 * c234 - c236 - 2.0 * (c74 * c76)
    c238 = -np.where(c36, c179, c181) + np.where(c26, c198, c210) + np.where(c14, c225, c237)
    t30 = log_exprel_curvature(t30)
    t136 = t32 * (t59 * t30)
    t57 = t32 * t57
    t137 = t57 * (t28 * t59)
    t138 = t28 * t57
    t139 = t31 + c3 * t138
    t140 = t9 + 0.125 * Q * t10
    t141 = t8 + 0.008928571428571428 * P * t10 + 0.14285714285714285 * Q * t140
    t142 = 0.017857142857142856 * c100 * t10 + 0.00019841269841269839 * Q * t140 + 0.0006944444444444444 * t141
    t143 = t22 * t48
    t47 = t21 * t47
    t144 = c80 * t143 + c110 * t47
    t145 = t2 * t144
    t48 = t21 * t48
    t146 = t2 * t48
    c239 = -c194
    t147 = t94 + 2.0 * t95
    t148 = t2 * t147
    t50 = np.exp(log_erlang_ratio(4.0, t19) - t50)
    t19 = t2 * t50
    t149 = t24 * (t23 * (3.0 * c80 * t19 + c109 * t51))
    t150 = t2 * t149
    t151 = t24 - 2.0 * (t24 * t23)
    t152 = t2 * t151
    t52 = np.where(t20, c109 * t145 - 2.0 * (c80 * c80) * t146 + c239 * t148, t52 * t53 + c110 * t150 + c239 * t152)
    t25 = t4 * t25
    t153 = t15 * t40
    t39 = t14 * t39
    t154 = -c66 * t153 + c107 * t39
    t155 = t2 * t154
    t40 = t14 * t40
    t156 = t2 * t40
    t157 = t89 + 2.0 * t90
    t158 = t2 * t157
    t42 = np.exp(log_erlang_ratio(4.0, t12) - t42)
    t12 = t2 * t42
    t159 = t17 * (t16 * (-3.0 * c66 * t12 + c106 * t43))
    t160 = t2 * t159
    t161 = t17 - 2.0 * (t17 * t16)
    t162 = t2 * t161
    t44 = np.where(t13, c106 * t155 - 2.0 * (c66 * c66) * t156 + c221 * t158, t44 * t45 + c107 * t160 + c221 * t162)
    t18 = t4 * t18
    t54 = t4 * t54
    t46 = t4 * t46
    c240 = c57 * c104
    c241 = c103 * c189
    c242 = 2.0 * (c62 * c240) + c241
    t44 = c58 * (t4 * t52) + c57 * c194 * t25 + c59 * (t4 * t44) + c57 * c221 * t18 - 2.0 * c104 * t56 + 2.0 * c112 * t54 + 2.0 * c115 * t46 + c242 * t27
    t44 = t60 * t62 - t59 * t136 + t58 * t137 - t38 * t138 + t139 * np.where(t3, t142, t44) - 2.0 * (t38 * t61)
    c243 = -c41
    t142 = t34 * t66
    t64 = t34 * t64
    t63 = t34 * t63
    c244 = c41 * c114
    t36 = t36 * t34
    t33 = t33 * t34
    t58 = c57 * c244 * t36 + c41 * (t2 * t33)
    c245 = c41 * c111
    t59 = c243 * (t2 * t36) + c57 * c245 * t33
    c246 = c114 * c114
    c247 = c41 * (c116 * c246)
    c248 = c104 * c244
    c249 = c66 * c244
    c250 = c111 * c111
    c251 = c41 * (c113 * c250)
    c252 = c104 * c245
    c253 = c80 * c245
    t60 = c12 * c244 * t36 + c24 * c245 * t33
    t41 = c243 * (t65 * t142) + c41 * (t49 * t64) + c41 * (t41 * t63) + c221 * t58 + c194 * t59 + 0.5 * c180 * t35 - c95 * t66 + (-c116 * c247 - c66 * c248 - c104 * c249) * t36 + (-c113 * c251 - c80 * c252 - c104 * c253) * t33 + c242 * t60
    c254 = Q * c5
    c255 = Q * c189
    c256 = -0.5 * c255
    c257 = np.where(c8, c256, -c129 + 2.0 * (c122 * c191) + Q * c193)
    c258 = 0.0606060606060606 * (c131 * c182) - 0.025 * (c131 * c183) + 0.015873015873015872 * (c131 * c184) - 0.016666666666666666 * (c131 * c185) + c119 * c187 + c130 * c188 + c195 * c257 - Q * c197
    c259 = -c134 * c88 - c133 * c90 - c131 * c199 + c133 * c201 + 2.0 * (c131 * c203) + c119 * c205 + c130 * c206 + c207 * c257 - Q * c209
    c260 = np.where(c8, -c121 + 2.0 * (c120 * c218) + Q * c220, c256)
    c261 = 0.0606060606060606 * (c124 * c211) - 0.025 * (c124 * c212) + 0.015873015873015872 * (c124 * c213) - 0.016666666666666666 * (c124 * c214) + c119 * c216 + c123 * c217 + c222 * c260 - Q * c224
    c262 = -c127 * c74 - c126 * c76 - c124 * c226 + c126 * c228 + 2.0 * (c124 * c230) + c119 * c232 + c123 * c233 + c234 * c260 - Q * c236
    c263 = np.where(c2, -0.022222222222222223 * c254 - 0.02777777777777778 * c117, np.where(c26, c258, c259) + np.where(c14, c261, c262))
    t49 = (0.011904761904761904 * c136 + 0.14285714285714285 * c100) * t140
    t65 = t7 + 0.011904761904761904 * P * t140 + c48 * t141
    t49 = (0.008928571428571428 * c137 + 0.125 * c101) * t10 + t49 + 0.0027777777777777775 * Q * t141 + 0.008333333333333333 * t65
    t75 = t4 * t75
    c264 = -c257
    t150 = np.where(t20, c145 * t145 - 2.0 * (c130 * c80) * t146 + c264 * t148, t53 * t73 + c146 * t150 + c264 * t152)
    t71 = t4 * t71
    t160 = np.where(t13, c142 * t155 - 2.0 * (c123 * c66) * t156 + c260 * t158, t45 * t69 + c143 * t160 + c260 * t162)
    c265 = 2.0 * (c119 * c240) + Q * c241
    t160 = c141 * t56 + c105 * t77 + c147 * t54 + c112 * t75 + c58 * (t4 * t150) + c57 * c257 * t25 + c149 * t46 + c115 * t71 + c59 * (t4 * t160) + c57 * c260 * t18 + c265 * t27
    t160 = -t61 * t67 + c3 * (t38 * t80) + c35 * (t62 * t79) + c3 * (t78 * t136) + c35 * (t67 * t137) - 0.5 * (t67 * t138) + t139 * np.where(t3, t49, t160)
    t49 = c96 * t85 + c243 * (t84 * t142) + c41 * (t72 * t64) + c41 * (t68 * t63) + c260 * t58 + c257 * t59 + (-c150 * c247 - c123 * c248 - c140 * c249) * t36 + (-c148 * c251 - c130 * c252 - c140 * c253) * t33 + c265 * t60
    t46 = -8.0 * (c46 * c102) * t9 - 7.0 * (c46 * c101) * t8 - 6.0 * (c46 * c100) * t7 - 0.041666666666666664 * c151 * t6 - 0.08333333333333333 * c46 * t5
    c266 = c46 * c57
    c267 = -2.0 * c266
    t98 = t4 * t98
    c268 = c46 * c80
    t150 = np.where(t20, c162 * t144 + 2.0 * (c161 * c80) * t48 + c268 * t147, t53 * t96 + c163 * t149 + c268 * t151)
    t93 = t4 * t93
    c269 = -c46 * c66
    t54 = np.where(t13, c159 * t154 + 2.0 * (c157 * c66) * t40 + c269 * t157, t45 * t91 + c160 * t159 + c269 * t161)
    t54 = c105 * t100 + c267 * (t2 * t55) + c112 * t98 + c58 * (t4 * t150) + c115 * t93 + c59 * (t4 * t54)
    t54 = -t61 * t87 + c3 * (t38 * t103) + c35 * (t62 * t102) + c3 * (t101 * t136) + c35 * (t87 * t137) - 0.5 * (t87 * t138) + t139 * np.where(t3, t46, t54)
    c270 = c41 * c161
    c271 = c41 * c157
    c272 = -c271
    c273 = c41 * c80
    c274 = c41 * c66
    t46 = c96 * t106 + c243 * (t105 * t142) + c270 * t64 + c272 * t63 + c46 * c273 * t36 - c46 * c274 * t33
    t150 = 8.0 * (c164 * c102) * t113 + 7.0 * (c164 * c101) * t112 + 6.0 * (c164 * c100) * t111 + 0.041666666666666664 * c165 * t110 + 0.08333333333333333 * c164 * t109
    c275 = c57 * c164
    c276 = 2.0 * c275
    t126 = t4 * t126
    t56 = t1 * t48
    c277 = -c164 * c80
    t155 = t1 * t147
    t145 = t1 * t151
    t149 = np.where(t20, c176 * (t1 * t144) - 2.0 * (c174 * c80) * t56 + c277 * t155, t53 * t124 + c177 * (t1 * t149) + c277 * t145)
    t120 = t4 * t120
    t53 = t1 * t40
    c278 = c164 * c66
    t144 = t1 * t157
    t52 = t1 * t161
    t159 = np.where(t13, c172 * (t1 * t154) - 2.0 * (c171 * c66) * t53 + c278 * t144, t45 * t118 + c173 * (t1 * t159) + c278 * t52)
    t159 = c105 * t128 + c276 * (t55 * t107) + c112 * t126 + c58 * (t4 * t149) + c115 * t120 + c59 * (t4 * t159)
    t159 = -t61 * t114 + c3 * (t38 * t131) + c35 * (t62 * t130) + c3 * (t129 * t136) + c35 * (t114 * t137) - 0.5 * (t114 * t138) + t139 * np.where(t3, t150, t159)
    c279 = c41 * c174
    c280 = -c279
    c281 = c41 * c171
    t150 = t1 * t36
    t138 = t1 * t33
    t63 = c96 * t135 + c243 * (t134 * t142) + c280 * (t1 * t64) + c281 * (t1 * t63) - c164 * c273 * t150 + c164 * c274 * t138
    c282 = 0.08333333333333333 - 0.002777777777777778 * c4 - 0.005555555555555556 * c60
    c283 = -0.022222222222222223 * (Q * c254) + 2.0 * c282 - 0.044444444444444446 * (Q * c117)
    c284 = c65 - 0.5 * (Q * c255)
    c285 = 2.0 * (c122 * (P * (c23 * c129))) + Q * (c255 * c192) - c62 * c192
    c286 = np.where(c8, c284, c285)
    c287 = 0.0606060606060606 * (c131 * (c29 * c131)) - 0.025 * (c131 * (c28 * c131)) + 0.015873015873015872 * (c131 * (c27 * c131)) - 0.016666666666666666 * (c131 * (c25 * c131)) + c119 * (c130 * c186) + c130 * (c119 * c186) + c286 * c195 + c62 * c196 - Q * (c255 * c196)
    c288 = -c131 * (c32 * c133) + c133 * (c133 * c200) + 2.0 * (c131 * (c202 * (c31 * c133))) + c119 * (c130 * c204) + c130 * (c119 * c204) + c286 * c207 + c62 * c208 - Q * (c255 * c208) - 2.0 * (c133 * c134)
    c289 = 2.0 * (c120 * (P * (c10 * c121))) + Q * (c255 * c219) - c62 * c219
    c290 = np.where(c8, c289, c284)
    c291 = 0.0606060606060606 * (c124 * (c17 * c124)) - 0.025 * (c124 * (c16 * c124)) + 0.015873015873015872 * (c124 * (c15 * c124)) - 0.016666666666666666 * (c124 * (c13 * c124)) + c119 * (c123 * c215) + c123 * (c119 * c215) + c290 * c222 + c62 * c223 - Q * (c255 * c223)
    c292 = -c124 * (c20 * c126) + c126 * (c126 * c227) + 2.0 * (c124 * (c229 * (c19 * c126))) + c119 * (c123 * c231) + c123 * (c119 * c231) + c290 * c234 + c62 * c235 - Q * (c255 * c235) - 2.0 * (c126 * c127)
    c293 = np.where(c2, c283, np.where(c26, c287, c288) + np.where(c14, c291, c292))
    c294 = P * P
    c295 = 0.25 * c294
    c296 = -0.25 * c294
    t64 = t32 * (t78 * t30)
    t142 = t57 * (t28 * t78)
    t137 = 0.08333333333333333 * (t6 + 0.016666666666666666 * P * t141 + 0.2 * Q * t65)
    t137 = 0.25 * c138 * t10 + 0.2857142857142857 * c137 * t140 + 0.3333333333333333 * c136 * t141 + 0.03333333333333333 * Q * t65 + t137
    t47 = c130 * t143 + c146 * t47
    c297 = -c286
    t51 = t24 * (t23 * (3.0 * c130 * t19 + c145 * t51))
    t152 = np.where(t20, c145 * (t2 * t47) - 2.0 * (c130 * c130) * t146 + c297 * t148, t73 * t74 + c146 * (t2 * t51) + c297 * t152)
    t39 = -c123 * t153 + c143 * t39
    t43 = t17 * (t16 * (-3.0 * c123 * t12 + c142 * t43))
    t162 = np.where(t13, c142 * (t2 * t39) - 2.0 * (c123 * c123) * t156 + c290 * t158, t69 * t70 + c143 * (t2 * t43) + c290 * t162)
    c298 = c105 + 2.0 * (c119 * (c57 * c140)) + Q * (c103 * c255)
    t27 = c58 * (t4 * t152) + c57 * c286 * t25 + c59 * (t4 * t162) + c57 * c290 * t18 - 2.0 * c140 * t77 + 2.0 * c147 * t75 + 2.0 * c149 * t71 + c298 * t27
    c299 = -P
    t27 = c295 * (t79 * t81) + c296 * (t78 * t64) + c295 * (t67 * t142) + t139 * np.where(t3, t137, t27) + c299 * (t67 * t80)
    t85 = t34 * t85
    t83 = t34 * t83
    t82 = t34 * t82
    c300 = -c150 * (c41 * (c150 * c246)) - c123 * (c140 * c244) - c140 * (c123 * c244)
    c301 = -c148 * (c41 * (c148 * c250)) - c130 * (c140 * c245) - c140 * (c130 * c245)
    t60 = c243 * (t84 * t85) + c41 * (t72 * t83) + c41 * (t68 * t82) + c290 * t58 + c286 * t59 + c300 * t36 + c301 * t33 + c298 * t60
    t59 = -8.0 * (c46 * c139) * t9 - 7.0 * (c46 * c138) * t8 - 6.0 * (c46 * c137) * t7 - 5.0 * (c46 * c136) * t6 - 0.3333333333333333 * c151 * t5 - 0.5 * c46 * t4
    c302 = c46 * c130
    t48 = np.where(t20, c162 * t47 + 2.0 * (c161 * c130) * t48 + c302 * t147, t74 * t96 + c163 * t51 + c302 * t151)
    c303 = -c46 * c123
    t40 = np.where(t13, c159 * t39 + 2.0 * (c157 * c123) * t40 + c303 * t157, t70 * t91 + c160 * t43 + c303 * t161)
    t40 = c141 * t100 + c267 * (t2 * t76) + c147 * t98 + c58 * (t4 * t48) + c149 * t93 + c59 * (t4 * t40)
    t40 = c3 * (t80 * t87) + c3 * (t67 * t103) + c295 * (t81 * t102) + c296 * (t101 * t64) + c295 * (t87 * t142) + t139 * np.where(t3, t59, t40)
    c304 = c41 * c130
    c305 = c41 * c123
    t59 = c243 * (t105 * t85) + c270 * t83 + c272 * t82 + c46 * c304 * t36 - c46 * c305 * t33
    t113 = 8.0 * (c164 * c139) * t113 + 7.0 * (c164 * c138) * t112 + 6.0 * (c164 * c137) * t111 + 5.0 * (c164 * c136) * t110 + 0.3333333333333333 * c165 * t109 + 0.5 * c164 * t108
    c306 = -c164 * c130
    t51 = np.where(t20, c176 * (t1 * t47) - 2.0 * (c174 * c130) * t56 + c306 * t155, t74 * t124 + c177 * (t1 * t51) + c306 * t145)
    c307 = c164 * c123
    t43 = np.where(t13, c172 * (t1 * t39) - 2.0 * (c171 * c123) * t53 + c307 * t144, t70 * t118 + c173 * (t1 * t43) + c307 * t52)
    t43 = c141 * t128 + c276 * (t76 * t107) + c147 * t126 + c58 * (t4 * t51) + c149 * t120 + c59 * (t4 * t43)
    t43 = c3 * (t80 * t114) + c3 * (t67 * t131) + c295 * (t81 * t130) + c296 * (t129 * t64) + c295 * (t114 * t142) + t139 * np.where(t3, t113, t43)
    t82 = c243 * (t134 * t85) + c280 * (t1 * t83) + c281 * (t1 * t82) - c164 * c304 * t150 + c164 * c305 * t138
    t83 = t32 * (t101 * t30)
    t85 = t57 * (t28 * t101)
    t113 = c164 + 56.0 * (c46 * c156) * t8 + 42.0 * (c46 * c155) * t7 + 30.0 * (c46 * c154) * t6 + 20.0 * (c46 * c153) * t5 + 12.0 * (c46 * c152) * t4 + c46 * c151 * t2
    t95 = -c161 * (t22 * t94) + c163 * (t21 * t95)
    t94 = t21 * t94
    t142 = t24 * (t23 * (-3.0 * c161 * t50 + c162 * t23))
    t96 = np.where(t20, c162 * t95 - 2.0 * (c161 * c161) * t94, t96 * t97 + c163 * t142)
    t90 = c157 * (t15 * t89) + c160 * (t14 * t90)
    t89 = t14 * t89
    t64 = t17 * (t16 * (3.0 * c157 * t42 + c159 * t16))
    t91 = np.where(t13, c159 * t90 - 2.0 * (c157 * c157) * t89, t91 * t92 + c160 * t64)
    t91 = c58 * (t4 * t96) + c59 * (t4 * t91) + 2.0 * (c46 * c266) * t26 - 4.0 * c266 * (t2 * t99)
    t91 = c295 * (t102 * t104) + c296 * (t101 * t83) + c295 * (t87 * t85) + t139 * np.where(t3, t113, t91) + c299 * (t87 * t103)
    t113 = t34 * t106
    t105 = np.where(t29, t91, c243 * (t105 * t113) + c161 * c270 * t36 + c157 * c271 * t33)
    c308 = c46 * c164
    t5 = t2 + 8.0 * c56 * t9 + 7.0 * c55 * t8 + 6.0 * c54 * t7 + 5.0 * c53 * t6 + 4.0 * c51 * t5 + 0.5 * Q * t4
    t6 = -c308 * t1 - 56.0 * (c164 * c156) * t112 - 42.0 * (c164 * c155) * t111 - 30.0 * (c164 * c154) * t110 - 20.0 * (c164 * c153) * t109 - 12.0 * (c164 * c152) * t108 - c164 * c151 * t107 + c164 * t5
    t147 = c176 * (t1 * t95) + 2.0 * (c161 * c174) * (t1 * t94) + c175 * t147
    t151 = np.where(t20, t147, t97 * t124 + c177 * (t1 * t142) + c175 * t151)
    t157 = c172 * (t1 * t90) + 2.0 * (c157 * c171) * (t1 * t89) + c171 * t157
    t161 = np.where(t13, t157, t92 * t118 + c173 * (t1 * t64) + c171 * t161)
    t26 = t1 * t26
    t161 = c276 * (t99 * t107) + c267 * (t2 * t127) + c58 * (t4 * t151) + c59 * (t4 * t161) - 2.0 * (c164 * c266) * t26 + c276 * t88
    t161 = c3 * (t103 * t114) + c3 * (t87 * t131) + c295 * (t104 * t130) + c296 * (t129 * t83) + c295 * (t114 * t85) + t139 * np.where(t3, t6, t161)
    t33 = -c24 * c41 * t36 + c12 * c41 * t33
    t138 = c243 * (t134 * t113) - c174 * c270 * t150 - c171 * c271 * t138 + c164 * t33
    c309 = -2.0 * c308
    t5 = c164 * c164 * (t1 * t1) + 56.0 * (c164 * c170) * (t1 * t112) + 42.0 * (c164 * c169) * (t1 * t111) + 30.0 * (c164 * c168) * (t1 * t110) + 20.0 * (c164 * c167) * (t1 * t109) + 12.0 * (c164 * c166) * (t1 * t108) + c164 * c165 * (t1 * t107) + c309 * (t1 * t5)
    c310 = 2.0 * (c24 * c308)
    t155 = c176 * (t1 * (c174 * (t22 * t122) + c177 * (t21 * t121))) - 2.0 * (c174 * c174) * (t1 * (t21 * t122)) + c310 * t155
    t123 = c177 * (t1 * (t24 * (t23 * (3.0 * c174 * (t1 * t50) + c176 * t123))))
    t145 = c58 * (t4 * np.where(t20, t155, t124 * t125 + t123 + c310 * t145))
    c311 = -2.0 * (c12 * c308)
    t144 = c172 * (t1 * (-c171 * (t15 * t116) + c173 * (t14 * t115))) - 2.0 * (c171 * c171) * (t1 * (t14 * t116)) + c311 * t144
    t117 = t1 * (t17 * (t16 * (-3.0 * c171 * (t1 * t42) + c172 * t117)))
    t52 = t4 * np.where(t13, t144, t118 * t119 + c173 * t117 + c311 * t52)
    t127 = t145 + c59 * t52 + 2.0 * (c164 * c275) * (t1 * t26) - 4.0 * (c57 * c308) * (t1 * t88) + 4.0 * c275 * (t107 * t127)
    t131 = c295 * (t130 * t11) + c296 * (t129 * (t32 * (t129 * t30))) + c295 * (t114 * (t57 * (t28 * t129))) + t139 * np.where(t3, t5, t127) + c299 * (t114 * t131)
    t33 = c243 * (t134 * (t34 * t135)) + c174 * c279 * (t1 * (t34 * t133)) + c171 * c281 * (t1 * (t34 * t132)) + c309 * (t1 * t33)
    return (
        t37,
        -c99 - np.where(t29, t31 * t38 - t62, c96 * t35 + c41 * t66),
        t86,
        -np.where(t29, t31 * t87 + c3 * t104, c41 * t106),
        -np.where(t29, t31 * t114 + c3 * t11, c41 * t135),
        -np.where(c2, c178, c238) - np.where(t29, t44, t41),
        -c263 - np.where(t29, t160, t49),
        -np.where(t29, t54, t46),
        -np.where(t29, t159, t63),
        -c293 - np.where(t29, t27, t60),
        -np.where(t29, t40, t59),
        -np.where(t29, t43, t82),
        -t105,
        -np.where(t29, t161, t138),
        -np.where(t29, t131, t33),
    )


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, mu, sigma, Q, P):
    # What the sums need of the parameters alone.
    c1 = 0.5 * P
    c2 = 1 / sigma
    c3 = np.square(Q) + 2.0 * P
    c4 = np.sqrt(c3)
    c5 = -c2 * c4
    c6 = -c2
    c7 = 0.16666666666666666 * Q
    c8 = Q * Q
    c9 = 0.020833333333333332 * P
    c10 = 0.041666666666666664 * c8 + c9
    c11 = Q * P
    c12 = 0.2 * (Q * c10) + 0.004166666666666667 * c11
    c13 = 0.16666666666666666 * (Q * c12) + 0.016666666666666666 * (P * c10)
    c14 = 0.14285714285714285 * (Q * c13) + 0.011904761904761904 * (P * c12)
    c15 = 0.125 * (Q * c14) + 0.008928571428571428 * (P * c13)
    c16 = 1 / c4
    c17 = Q < 0.0
    c18 = c4 - Q
    c19 = 1 / c18
    c20 = Q + c4
    c21 = np.where(c17, P * c19, 0.5 * c20)
    c22 = c2 * c21
    c23 = -c22
    c24 = 1 / c20
    c25 = np.where(c17, 0.5 * c18, P * c24)
    c26 = c2 * c25
    c27 = 1 / c1
    c28 = c25 * c16
    c29 = np.log(c28)
    c30 = c21 * c16
    c31 = np.log(c30)
    c32 = c2 * c2
    c33 = Q * c2
    c34 = -0.5 * c33
    c35 = c2 * c10
    c36 = -4.0 * c35
    c37 = c2 * c12
    c38 = -5.0 * c37
    c39 = c2 * c13
    c40 = -6.0 * c39
    c41 = c2 * c14
    c42 = -7.0 * c41
    c43 = c2 * c15
    c44 = -8.0 * c43
    c45 = 2.0 * c32
    c46 = -2.0 * c22
    c47 = 2.0 * c22
    c48 = 2.0 * c26
    c49 = -2.0 * c26
    c50 = -0.5 * P
    c51 = c2 * c32
    c52 = -c51
    c53 = Q * c32
    c54 = 0.5 * c53
    c55 = c10 * c32
    c56 = 4.0 * c55
    c57 = c12 * c32
    c58 = 5.0 * c57
    c59 = c13 * c32
    c60 = 6.0 * c59
    c61 = c14 * c32
    c62 = 7.0 * c61
    c63 = c15 * c32
    c64 = 8.0 * c63
    c65 = -2.0 * c51
    c66 = c21 * c32
    c67 = 2.0 * c66
    c68 = -2.0 * c66
    c69 = c25 * c32
    c70 = -c69
    c71 = -2.0 * c69
    c72 = 2.0 * c69
    c73 = 0.08333333333333333 * Q
    c74 = 0.2 * (c10 + 0.08333333333333333 * c8) + 0.004166666666666667 * P
    c75 = 0.16666666666666666 * (c12 + Q * c74) + 0.0013888888888888887 * c11
    c76 = 0.14285714285714285 * (c13 + Q * c75) + 0.011904761904761904 * (P * c74)
    c77 = 0.125 * (c14 + Q * c76) + 0.008928571428571428 * (P * c75)
    c78 = 1 / np.sqrt(c3)
    c79 = Q * c78
    c80 = c16 * c16
    c81 = c79 * c80
    c82 = -c81
    c83 = c19 * c19
    c84 = -1.0 + c79
    c85 = c83 * c84
    c86 = 1.0 + c79
    c87 = np.where(c17, -P * c85, 0.5 * c86)
    c88 = c2 * c87
    c89 = -c88
    c90 = -2.0 * c88
    c91 = 2.0 * c88
    c92 = c24 * c24
    c93 = c86 * c92
    c94 = np.where(c17, 0.5 * c84, -P * c93)
    c95 = c2 * c94
    c96 = 2.0 * c95
    c97 = -2.0 * c95
    c98 = 1 / c28
    c99 = c16 * c94
    c100 = c99 - c25 * c81
    c101 = c98 * c100
    c102 = 1 / c30
    c103 = c16 * c87
    c104 = c103 - c21 * c81
    c105 = c102 * c104
    c106 = 0.008333333333333333 * Q
    c107 = 0.0013888888888888887 * c8 + 0.016666666666666666 * (c9 + c10)
    c108 = 0.14285714285714285 * (Q * c107) + 0.011904761904761904 * (c12 + 0.008333333333333333 * c11)
    c109 = 0.125 * (Q * c108) + 0.008928571428571428 * (c13 + P * c107)
    c110 = c78 * c80
    c111 = -c110
    c112 = c78 * c83
    c113 = 0.5 * c78
    c114 = np.where(c17, c19 - P * c112, c113)
    c115 = c2 * c114
    c116 = -c115
    c117 = -2.0 * c115
    c118 = 2.0 * c115
    c119 = c78 * c92
    c120 = np.where(c17, c113, c24 - P * c119)
    c121 = c2 * c120
    c122 = 2.0 * c121
    c123 = -2.0 * c121
    c124 = c27 * c27
    c125 = -0.5 * c124
    c126 = c16 * c120
    c127 = c126 - c25 * c110
    c128 = c98 * c127
    c129 = c16 * c114
    c130 = c129 - c21 * c110
    c131 = c102 * c130
    c132 = P * P
    c133 = 0.25 * c132
    c134 = -0.25 * c132
    c135 = 56.0 * (c2 * c43)
    c136 = 42.0 * (c2 * c41)
    c137 = 30.0 * (c2 * c39)
    c138 = 20.0 * (c2 * c37)
    c139 = 12.0 * (c2 * c35)
    c140 = -c2 * c53
    c141 = -c26
    c142 = -2.0 * (c26 * c26)
    c143 = -3.0 * c26
    c144 = -2.0 * (c22 * c22)
    c145 = 3.0 * c22
    c146 = c2 * c16
    c147 = 2.0 * (c2 * c146)
    c148 = c16 * c32
    c149 = 4.0 * c148
    c150 = -P
    c151 = -c27
    c152 = c27 * c26
    c153 = c26 * c152
    c154 = c27 * c22
    c155 = c22 * c154
    c156 = -56.0 * (c32 * c43)
    c157 = -42.0 * (c32 * c41)
    c158 = -30.0 * (c32 * c39)
    c159 = -20.0 * (c32 * c37)
    c160 = -12.0 * (c32 * c35)
    c161 = c32 * c53
    c162 = 8.0 * c15
    c163 = 7.0 * c14
    c164 = 6.0 * c13
    c165 = 5.0 * c12
    c166 = 4.0 * c10
    c167 = 0.5 * Q
    c168 = c16 * c51
    c169 = -2.0 * c168
    c170 = 2.0 * c148
    c171 = 2.0 * (c26 * c69)
    c172 = 2.0 * (c22 * c66)
    c173 = -4.0 * (c32 * c146)
    c174 = -c69 * c152
    c175 = -c66 * c154
    c176 = c27 * c69
    c177 = -c176
    c178 = c27 * c66
    c179 = -8.0 * (c2 * c77)
    c180 = -7.0 * (c2 * c76)
    c181 = -6.0 * (c2 * c75)
    c182 = -5.0 * (c2 * c74)
    c183 = -0.3333333333333333 * c33
    c184 = -0.5 * c2
    c185 = -2.0 * (c26 * c95)
    c186 = -2.0 * (c22 * c88)
    c187 = -c154
    c188 = c27 * c95
    c189 = -c27 * c88
    c190 = -8.0 * (c2 * c109)
    c191 = -7.0 * (c2 * c108)
    c192 = -6.0 * (c2 * c107)
    c193 = -0.041666666666666664 * c33
    c194 = -0.08333333333333333 * c2
    c195 = -2.0 * (c26 * c121)
    c196 = -2.0 * (c22 * c115)
    c197 = c27 * c121
    c198 = -c27 * c115
    c199 = 56.0 * (c32 * c63)
    c200 = 42.0 * (c32 * c61)
    c201 = 30.0 * (c32 * c59)
    c202 = 20.0 * (c32 * c57)
    c203 = 12.0 * (c32 * c55)
    c204 = -c32 * (Q * c51)
    c205 = c32 * c32
    c206 = -2.0 * (c69 * c69)
    c207 = 2.0 * (c25 * c51)
    c208 = 3.0 * c69
    c209 = -c66
    c210 = -2.0 * (c66 * c66)
    c211 = -2.0 * (c21 * c51)
    c212 = -3.0 * c66
    c213 = -4.0 * c168
    c214 = 2.0 * (c32 * c148) + 4.0 * (c51 * c146)
    c215 = c69 * c176
    c216 = c66 * c178
    c217 = 2.0 * c51
    c218 = c25 * c27
    c219 = -c21 * c27
    c220 = 8.0 * (c32 * c77)
    c221 = 7.0 * (c32 * c76)
    c222 = 6.0 * (c32 * c75)
    c223 = 5.0 * (c32 * c74)
    c224 = 0.3333333333333333 * c53
    c225 = 0.5 * c32
    c226 = 2.0 * (c69 * c95)
    c227 = -c32 * c94
    c228 = 2.0 * (c66 * c88)
    c229 = c32 * c87
    c230 = c27 * c32
    c231 = -c94 * c230
    c232 = c87 * c230
    c233 = 8.0 * (c32 * c109)
    c234 = 7.0 * (c32 * c108)
    c235 = 6.0 * (c32 * c107)
    c236 = 0.041666666666666664 * c53
    c237 = 0.08333333333333333 * c32
    c238 = 2.0 * (c69 * c121)
    c239 = -c32 * c120
    c240 = 2.0 * (c66 * c115)
    c241 = c32 * c114
    c242 = -c120 * c230
    c243 = c114 * c230
    c244 = 0.25 * c76
    c245 = 0.2857142857142857 * c75
    c246 = 0.125 * Q
    c247 = 0.3333333333333333 * c74
    c248 = 0.008928571428571428 * P
    c249 = 0.14285714285714285 * Q
    c250 = 0.03333333333333333 * Q
    c251 = 0.011904761904761904 * P
    c252 = 0.016666666666666666 * P
    c253 = 0.2 * Q
    c254 = -c95
    c255 = -2.0 * (c95 * c95)
    c256 = c78 / c3
    c257 = Q * c256
    c258 = c113 - 0.5 * (Q * c257)
    c259 = P * (c24 * c93)
    c260 = P * c92
    c261 = c257 * c260
    c262 = np.where(c17, c258, 2.0 * (c86 * c259) + Q * c261 - c78 * c260)
    c263 = c2 * c262
    c264 = -3.0 * c95
    c265 = c16 * c262
    c266 = -2.0 * (c88 * c88)
    c267 = P * (c19 * c85)
    c268 = P * c83
    c269 = c257 * c268
    c270 = np.where(c17, 2.0 * (c84 * c267) + Q * c269 - c78 * c268, c258)
    c271 = -c2 * c270
    c272 = 3.0 * c88
    c273 = c16 * c270
    c274 = -2.0 * c81
    c275 = 2.0 * c99
    c276 = 2.0 * c103
    c277 = c16 * c81
    c278 = c80 * c257
    c279 = c111 + 2.0 * (c79 * c277) + Q * c278
    c280 = c27 * c102
    c281 = c16 * c280
    c282 = c2 * c27
    c283 = -c282
    c284 = c27 * c98
    c285 = c16 * c284
    c286 = c102 * c102
    c287 = c27 * (c104 * c286)
    c288 = c81 * c280
    c289 = c87 * c280
    c290 = -c104 * c287 - c87 * c288 - c81 * c289
    c291 = c98 * c98
    c292 = c27 * (c100 * c291)
    c293 = c81 * c284
    c294 = c94 * c284
    c295 = -c100 * c292 - c94 * c293 - c81 * c294
    c296 = c21 * c280
    c297 = c25 * c284
    c298 = 0.008928571428571428 * c75 + 0.125 * c108
    c299 = 0.011904761904761904 * c74 + 0.14285714285714285 * c107
    c300 = 0.0027777777777777775 * Q
    c301 = -2.0 * (c95 * c121)
    c302 = -0.5 * c257
    c303 = np.where(c17, c302, -c93 + 2.0 * (c78 * c259) + c261)
    c304 = c2 * c303
    c305 = c16 * c303
    c306 = -2.0 * (c88 * c115)
    c307 = np.where(c17, -c85 + 2.0 * (c78 * c267) + c269, c302)
    c308 = -c2 * c307
    c309 = c16 * c307
    c310 = 2.0 * (c78 * c277) + c278
    c311 = -c130 * c287 - c114 * c288 - c110 * c289
    c312 = -c127 * c292 - c120 * c293 - c110 * c294
    c313 = 0.017857142857142856 * c107
    c314 = 0.00019841269841269839 * Q
    c315 = -c121
    c316 = -2.0 * (c121 * c121)
    c317 = -0.5 * c256
    c318 = np.where(c17, c317, 2.0 * (c78 * (P * (c24 * c119))) + c256 * c260 - 2.0 * c119)
    c319 = c2 * c318
    c320 = -3.0 * c121
    c321 = c16 * c318
    c322 = -2.0 * (c115 * c115)
    c323 = np.where(c17, 2.0 * (c78 * (P * (c19 * c112))) + c256 * c268 - 2.0 * c112, c317)
    c324 = -c2 * c323
    c325 = 3.0 * c115
    c326 = c16 * c323
    c327 = -2.0 * c110
    c328 = 2.0 * c126
    c329 = 2.0 * c129
    c330 = 2.0 * (c78 * (c16 * c110)) + c80 * c256
    c331 = c27 * c124
    c332 = 0.5 * c331
    c333 = -c124
    c334 = -c130 * (c27 * (c130 * c286)) - c114 * (c110 * c280) - c110 * (c114 * c280)
    c335 = -c127 * (c27 * (c127 * c291)) - c120 * (c110 * c284) - c110 * (c120 * c284)

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t1 = mu - t1
        t2 = np.abs(c5 * t1) < 0.03
        t3 = c6 * t1
        t4 = np.square(t3)
        t5 = (np.square(t3) * t3)
        t6 = np.square(np.square(t3))
        t7 = (np.square(np.square(t3)) * t3)
        t8 = (np.square(np.square(t3)) * np.square(t3))
        t9 = (np.square(np.square(t3)) * np.square(t3) * t3)
        t10 = (np.square(np.square(t3)) * np.square(np.square(t3)))
        t11 = 0.5 * t4 + c7 * t5 + c10 * t6 + c12 * t7 + c13 * t8 + c14 * t9 + c15 * t10
        t12 = c23 * t1
        t13 = t12 < -40.0
        t14 = 1 / t12
        t15 = 1 / np.square(t12)
        t16 = log_erlang_ratio(2.0, t12)
        t17 = np.exp(t12 + t16)
        t18 = np.where(t13, -t14 - t15, t17)
        t19 = c26 * t1
        t20 = t19 < -40.0
        t21 = 1 / t19
        t22 = 1 / np.square(t19)
        t23 = log_erlang_ratio(2.0, t19)
        t24 = np.exp(t19 + t23)
        t25 = np.where(t20, -t21 - t22, t24)
        t26 = c21 * t18 + c25 * t25
        t27 = t4 * t26
        t11 = np.where(t2, t11, c16 * t27)
        t28 = c1 * t11
        t29 = t28 < 1000.0
        t30 = np.log1p(t28)
        t31 = np.exp(-log_exprel(t30))
        t32 = t11 * t31
        t33 = c29 + t12
        t34 = c31 + t19
        t35 = shift(t33, t34)
        t36 = -t35
        t33 = np.exp(t33 + t36)
        t36 = np.exp(t34 + t36)
        t34 = t33 + t36
        t35 = t35 + np.log(t34)
        s2 = total(np.where(t29, t32, c27 * t35))
        # Sums over the data, for the gradient.
        t37 = c32 * t1 + c34 * t4 + c36 * t5 + c38 * t6 + c40 * t7 + c42 * t8 + c44 * t9
        t38 = t1 * t26
        t39 = t14 * t14
        t40 = t14 * t15
        t41 = log_erlang_ratio(3.0, t12)
        t16 = np.exp(t41 - t16)
        t42 = c23 + c47 * t16
        t43 = t17 * t42
        t44 = np.where(t13, c23 * t39 + c46 * t40, t43)
        t45 = t21 * t21
        t46 = t21 * t22
        t47 = log_erlang_ratio(3.0, t19)
        t23 = np.exp(t47 - t23)
        t48 = c26 + c49 * t23
        t49 = t24 * t48
        t50 = np.where(t20, c26 * t45 + c48 * t46, t49)
        t51 = c21 * t44 + c25 * t50
        t52 = c45 * t38 + t4 * t51
        t37 = np.where(t2, t37, c16 * t52)
        t53 = log_exprel_slope(t30)
        t28 = 1 / (1.0 + t28)
        t54 = t37 * t28
        t55 = t53 * t54
        t56 = t31 * t55
        t57 = t11 * t56
        t34 = 1 / t34
        t58 = c23 * t33 + c26 * t36
        t59 = t34 * t58
        s3 = total(np.where(t29, t31 * t37 + c50 * t57, c27 * t59))
        t60 = t1 * t1
        t61 = t1 * t4
        t62 = t1 * t5
        t63 = t1 * t6
        t64 = t1 * t7
        t65 = t1 * t8
        t66 = t1 * t9
        t67 = c52 * t60 + c54 * t61 + c56 * t62 + c58 * t63 + c60 * t64 + c62 * t65 + c64 * t66
        t68 = t1 * t14
        t69 = t14 * t68
        t68 = t15 * t68
        t70 = t1 * t16
        t71 = c66 * t1 + c68 * t70
        t72 = t17 * t71
        t73 = np.where(t13, c66 * t69 + c67 * t68, t72)
        t74 = t1 * t21
        t75 = t21 * t74
        t74 = t22 * t74
        t76 = t1 * t23
        t77 = c70 * t1 + c72 * t76
        t78 = t24 * t77
        t79 = np.where(t20, c70 * t75 + c71 * t74, t78)
        t80 = c21 * t73 + c25 * t79
        t81 = c65 * (t26 * t60) + t4 * t80
        t67 = np.where(t2, t67, c16 * t81)
        t82 = t28 * t67
        t83 = t53 * t82
        t84 = t31 * t83
        t85 = t11 * t84
        t86 = t1 * t33
        t87 = t1 * t36
        t88 = c66 * t86 + c70 * t87
        t89 = t34 * t88
        s4 = total(np.where(t29, t31 * t67 + c50 * t85, c27 * t89))
        t90 = 0.16666666666666666 * t5 + c73 * t6 + c74 * t7 + c75 * t8 + c76 * t9 + c77 * t10
        t91 = c89 * t1
        t92 = t91 + c91 * t70
        t93 = t17 * t92
        t94 = np.where(t13, c89 * t69 + c90 * t68, t93)
        t95 = c95 * t1
        t96 = t95 + c97 * t76
        t97 = t24 * t96
        t98 = np.where(t20, c95 * t75 + c96 * t74, t97)
        t99 = (c87 * t18 + c21 * t94) + (c94 * t25 + c25 * t98)
        t100 = t4 * t99
        t90 = np.where(t2, t90, c82 * t27 + c16 * t100)
        t101 = t28 * t90
        t102 = t53 * t101
        t103 = t31 * t102
        t104 = t11 * t103
        t91 = c101 + t91
        t105 = t33 * t91
        t95 = c105 + t95
        t106 = t36 * t95
        t107 = t105 + t106
        t108 = t34 * t107
        s5 = total(np.where(t29, t31 * t90 + c50 * t104, c27 * t108))
        t109 = 0.020833333333333332 * t6 + c106 * t7 + c107 * t8 + c108 * t9 + c109 * t10
        t110 = c116 * t1
        t111 = t110 + c118 * t70
        t112 = t17 * t111
        t113 = np.where(t13, c116 * t69 + c117 * t68, t112)
        t114 = c121 * t1
        t115 = t114 + c123 * t76
        t116 = t24 * t115
        t117 = np.where(t20, c121 * t75 + c122 * t74, t116)
        t118 = (c114 * t18 + c21 * t113) + (c120 * t25 + c25 * t117)
        t119 = t4 * t118
        t109 = np.where(t2, t109, c111 * t27 + c16 * t119)
        t120 = 0.5 * t11 + c1 * t109
        t121 = t28 * t120
        t122 = t53 * t121
        t123 = t31 * t122
        t11 = t11 * t123
        t110 = c128 + t110
        t124 = t33 * t110
        t114 = c131 + t114
        t125 = t36 * t114
        t126 = t124 + t125
        t127 = t34 * t126
        s6 = total(np.where(t29, t31 * t109 - t11, c125 * t35 + c27 * t127))
        # Sums over the data, for the Hessian.
        t30 = log_exprel_curvature(t30)
        t128 = t32 * (t54 * t30)
        t53 = t32 * t53
        t129 = t53 * (t28 * t54)
        t130 = t28 * t53
        t31 = t31 + c50 * t130
        t131 = c32 + c135 * t8 + c136 * t7 + c137 * t6 + c138 * t5 + c139 * t4 + c140 * t1
        t132 = c141 * (t22 * t45) + c49 * (t21 * t46)
        t133 = t21 * t45
        t47 = np.exp(log_erlang_ratio(4.0, t19) - t47)
        t19 = t24 * (t23 * (c143 * t47 + c48 * t23))
        t48 = np.where(t20, c48 * t132 + c142 * t133, t48 * t49 + c49 * t19)
        t134 = c22 * (t15 * t39) + c47 * (t14 * t40)
        t135 = t14 * t39
        t41 = np.exp(log_erlang_ratio(4.0, t12) - t41)
        t12 = t17 * (t16 * (c145 * t41 + c46 * t16))
        t42 = np.where(t13, c46 * t134 + c144 * t135, t42 * t43 + c47 * t12)
        t26 = c28 * (t4 * t48) + c30 * (t4 * t42) + c147 * t26 + c149 * (t1 * t51)
        t26 = c133 * (t55 * t57) + c134 * (t54 * t128) + c133 * (t37 * t129) + t31 * np.where(t2, t131, t26) + c150 * (t37 * t56)
        t131 = t34 * t59
        t36 = t36 * t34
        t33 = t33 * t34
        t58 = np.where(t29, t26, c151 * (t58 * t131) + c153 * t36 + c155 * t33)
        s7 = total(t58)
        t3 = t3 + c162 * t9 + c163 * t8 + c164 * t7 + c165 * t6 + c166 * t5 + c167 * t4
        t58 = c156 * t65 + c157 * t64 + c158 * t63 + c159 * t62 + c160 * t61 + c161 * t60 + c52 * t1 + c32 * t3
        t132 = t1 * t132
        t133 = t1 * t133
        t46 = t45 + 2.0 * t46
        t19 = t1 * t19
        t45 = t24 - 2.0 * (t24 * t23)
        t26 = np.where(t20, c71 * t132 + c171 * t133 + c70 * t46, t49 * t77 + c72 * t19 + c70 * t45)
        t134 = t1 * t134
        t135 = t1 * t135
        t40 = t39 + 2.0 * t40
        t12 = t1 * t12
        t39 = t17 - 2.0 * (t17 * t16)
        t54 = np.where(t13, c67 * t134 + c172 * t135 + c66 * t40, t43 * t71 + c68 * t12 + c66 * t39)
        t54 = c169 * (t51 * t60) + c170 * (t1 * t80) + c28 * (t4 * t26) + c30 * (t4 * t54) + c173 * t38
        t54 = c50 * (t56 * t67) + c50 * (t37 * t84) + c133 * (t57 * t83) + c134 * (t82 * t128) + c133 * (t67 * t129) + t31 * np.where(t2, t58, t54)
        t58 = t1 * t36
        t26 = t1 * t33
        t51 = c151 * (t88 * t131) + c174 * t58 + c175 * t26 + c177 * t36 + c178 * t33
        s8 = total(np.where(t29, t54, t51))
        t51 = c179 * t9 + c180 * t8 + c181 * t7 + c182 * t6 + c183 * t5 + c184 * t4
        t50 = t4 * t50
        t54 = np.where(t20, c96 * t132 + c185 * t133 + c95 * t46, t49 * t96 + c97 * t19 + c95 * t45)
        t44 = t4 * t44
        t55 = np.where(t13, c90 * t134 + c186 * t135 + c89 * t40, t43 * t92 + c91 * t12 + c89 * t39)
        t55 = c82 * t52 + c170 * (t1 * t99) + c99 * t50 + c28 * (t4 * t54) + c103 * t44 + c30 * (t4 * t55)
        t55 = c50 * (t56 * t90) + c50 * (t37 * t103) + c133 * (t57 * t102) + c134 * (t101 * t128) + c133 * (t90 * t129) + t31 * np.where(t2, t51, t55)
        t51 = c151 * (t107 * t131) + c152 * (t95 * t36) + c187 * (t91 * t33) + c188 * t36 + c189 * t33
        s9 = total(np.where(t29, t55, t51))
        t19 = np.where(t20, c122 * t132 + c195 * t133 + c121 * t46, t49 * t115 + c123 * t19 + c121 * t45)
        t12 = np.where(t13, c117 * t134 + c196 * t135 + c116 * t40, t43 * t111 + c118 * t12 + c116 * t39)
        t12 = c111 * t52 + c170 * (t1 * t118) + c126 * t50 + c28 * (t4 * t19) + c129 * t44 + c30 * (t4 * t12)
        t12 = np.where(t2, c190 * t9 + c191 * t8 + c192 * t7 + c193 * t6 + c194 * t5, t12)
        t12 = c50 * (t56 * t109) - t37 * t123 + c1 * (t57 * t122) + c50 * (t121 * t128) + c1 * (t120 * t129) - 0.5 * (t37 * t130) + t31 * t12
        t131 = c125 * t59 + c151 * (t126 * t131) + c152 * (t114 * t36) + c187 * (t110 * t33) + c197 * t36 + c198 * t33
        s10 = total(np.where(t29, t12, t131))
        t131 = t32 * (t82 * t30)
        t12 = t53 * (t28 * t82)
        t3 = c199 * (t1 * t65) + c200 * (t1 * t64) + c201 * (t1 * t63) + c202 * (t1 * t62) + c203 * (t1 * t61) + c204 * (t1 * t60) + c205 * t60 + c65 * (t1 * t3)
        t22 = t22 * t75
        t74 = t21 * t74
        t59 = t1 * (c69 * t22 + c72 * t74)
        t75 = t1 * (t21 * t75)
        t46 = t1 * t46
        t47 = t1 * t47
        t21 = t1 * (t24 * (t23 * (c208 * t47 + c71 * t76)))
        t45 = t1 * t45
        t77 = np.where(t20, c71 * t59 + c206 * t75 + c207 * t46, t77 * t78 + c72 * t21 + c207 * t45)
        t15 = t15 * t69
        t68 = t14 * t68
        t37 = t1 * (c209 * t15 + c68 * t68)
        t69 = t1 * (t14 * t69)
        t40 = t1 * t40
        t41 = t1 * t41
        t14 = t1 * (t17 * (t16 * (c212 * t41 + c67 * t70)))
        t39 = t1 * t39
        t71 = np.where(t13, c67 * t37 + c210 * t69 + c211 * t40, t71 * t72 + c68 * t14 + c211 * t39)
        t38 = c28 * (t4 * t77) + c30 * (t4 * t71) + c213 * (t60 * t80) + c214 * (t1 * t38)
        t38 = c133 * (t83 * t85) + c134 * (t82 * t131) + c133 * (t67 * t12) + t31 * np.where(t2, t3, t38) + c150 * (t67 * t84)
        t3 = t34 * t89
        t87 = t34 * t87
        t86 = t34 * t86
        t88 = c151 * (t88 * t3) + c215 * (t1 * t87) + c216 * (t1 * t86) + c217 * (c218 * t58 + c219 * t26)
        s11 = total(np.where(t29, t38, t88))
        t61 = c220 * t66 + c221 * t65 + c222 * t64 + c223 * t63 + c224 * t62 + c225 * t61
        t79 = t4 * t79
        t88 = np.where(t20, c96 * t59 + c226 * t75 + c227 * t46, t78 * t96 + c97 * t21 + c227 * t45)
        t73 = t4 * t73
        t38 = np.where(t13, c90 * t37 + c228 * t69 + c229 * t40, t72 * t92 + c91 * t14 + c229 * t39)
        t38 = c82 * t81 + c169 * (t60 * t99) + c99 * t79 + c28 * (t4 * t88) + c103 * t73 + c30 * (t4 * t38)
        t38 = c50 * (t84 * t90) + c50 * (t67 * t103) + c133 * (t85 * t102) + c134 * (t101 * t131) + c133 * (t90 * t12) + t31 * np.where(t2, t61, t38)
        t61 = c151 * (t107 * t3) + c177 * (t95 * t87) + c178 * (t91 * t86) + c231 * t58 + c232 * t26
        s12 = total(np.where(t29, t38, t61))
        t62 = c233 * t66 + c234 * t65 + c235 * t64 + c236 * t63 + c237 * t62
        t21 = np.where(t20, c122 * t59 + c238 * t75 + c239 * t46, t78 * t115 + c123 * t21 + c239 * t45)
        t14 = np.where(t13, c117 * t37 + c240 * t69 + c241 * t40, t72 * t111 + c118 * t14 + c241 * t39)
        t14 = c111 * t81 + c169 * (t60 * t118) + c126 * t79 + c28 * (t4 * t21) + c129 * t73 + c30 * (t4 * t14)
        t14 = c50 * (t84 * t109) - t67 * t123 + c1 * (t85 * t122) + c50 * (t121 * t131) + c1 * (t120 * t12) - 0.5 * (t67 * t130) + t31 * np.where(t2, t62, t14)
        t86 = c125 * t89 + c151 * (t126 * t3) + c177 * (t114 * t87) + c178 * (t110 * t86) + c242 * t58 + c243 * t26
        s13 = total(np.where(t29, t14, t86))
        t86 = t32 * (t101 * t30)
        t14 = t53 * (t28 * t101)
        t9 = t9 + c246 * t10
        t8 = t8 + c248 * t10 + c249 * t9
        t7 = t7 + c251 * t9 + c7 * t8
        t6 = c244 * t10 + c245 * t9 + c247 * t8 + c250 * t7 + 0.08333333333333333 * (t6 + c252 * t8 + c253 * t7)
        t87 = t1 * (c254 * t22 + c97 * t74)
        t3 = t1 * (t24 * (t23 * (c264 * t47 + c96 * t76)))
        t96 = np.where(t20, c96 * t87 + c255 * t75 + c263 * t46, t96 * t97 + c97 * t3 + c263 * t45)
        t25 = t4 * t25
        t89 = t1 * (c88 * t15 + c91 * t68)
        t62 = t1 * (t17 * (t16 * (c272 * t41 + c90 * t70)))
        t92 = np.where(t13, c90 * t89 + c266 * t69 + c271 * t40, t92 * t93 + c91 * t62 + c271 * t39)
        t18 = t4 * t18
        t98 = t4 * t98
        t94 = t4 * t94
        t92 = c28 * (t4 * t96) + c265 * t25 + c30 * (t4 * t92) + c273 * t18 + c274 * t100 + c275 * t98 + c276 * t94 + c279 * t27
        t92 = c133 * (t102 * t104) + c134 * (t101 * t86) + c133 * (t90 * t14) + t31 * np.where(t2, t6, t92) + c150 * (t90 * t103)
        t6 = t34 * t108
        t106 = t34 * t106
        t105 = t34 * t105
        t26 = c281 * t36 + c283 * t26
        t58 = c282 * t58 + c285 * t33
        t101 = c296 * t36 + c297 * t33
        t91 = c151 * (t107 * t6) + c27 * (t95 * t106) + c27 * (t91 * t105) + c270 * t26 + c262 * t58 + c290 * t36 + c295 * t33 + c279 * t101
        s14 = total(np.where(t29, t92, t91))
        t7 = c298 * t10 + c299 * t9 + c300 * t8 + 0.008333333333333333 * t7
        t117 = t4 * t117
        t3 = np.where(t20, c122 * t87 + c301 * t75 + c304 * t46, t97 * t115 + c123 * t3 + c304 * t45)
        t113 = t4 * t113
        t62 = np.where(t13, c117 * t89 + c306 * t69 + c308 * t40, t93 * t111 + c118 * t62 + c308 * t39)
        t62 = c111 * t100 + c82 * t119 + c126 * t98 + c99 * t117 + c28 * (t4 * t3) + c305 * t25 + c129 * t94 + c103 * t113 + c30 * (t4 * t62) + c309 * t18 + c310 * t27
        t62 = c50 * (t103 * t109) - t90 * t123 + c1 * (t104 * t122) + c50 * (t121 * t86) + c1 * (t120 * t14) - 0.5 * (t90 * t130) + t31 * np.where(t2, t7, t62)
        t105 = c125 * t108 + c151 * (t126 * t6) + c27 * (t114 * t106) + c27 * (t110 * t105) + c307 * t26 + c303 * t58 + c311 * t36 + c312 * t33 + c310 * t101
        s15 = total(np.where(t29, t62, t105))
        t46 = c122 * (t1 * (c315 * t22 + c123 * t74)) + c316 * t75 + c319 * t46
        t45 = t115 * t116 + c123 * (t1 * (t24 * (t23 * (c320 * t47 + c122 * t76)))) + c319 * t45
        t40 = c117 * (t1 * (c115 * t15 + c118 * t68)) + c322 * t69 + c324 * t40
        t39 = t111 * t112 + c118 * (t1 * (t17 * (t16 * (c325 * t41 + c117 * t70)))) + c324 * t39
        t27 = c28 * (t4 * np.where(t20, t46, t45)) + c321 * t25 + c30 * (t4 * np.where(t13, t40, t39)) + c326 * t18 + c327 * t119 + c328 * t117 + c329 * t113 + c330 * t27
        t27 = np.where(t2, c313 * t10 + c314 * t9 + 0.0006944444444444444 * t8, t27)
        t123 = t122 * t11 - t121 * (t32 * (t121 * t30)) + t120 * (t53 * (t28 * t121)) - t109 * t130 + t31 * t27 - 2.0 * (t109 * t123)
        t101 = c151 * (t126 * (t34 * t127)) + c27 * (t114 * (t34 * t125)) + c27 * (t110 * (t34 * t124)) + c323 * t26 + c318 * t58 + c332 * t35 + c333 * t127 + c334 * t36 + c335 * t33 + c330 * t101
        s16 = total(np.where(t29, t123, t101))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16] = rows(block)
    # The value, from the sums.
    c336 = c3 < 0.001
    c337 = np.square(c3)
    c338 = c3 - 1.5 * P
    c339 = -0.002777777777777778 * (c337 * c338 - 0.125 * (np.square(P) * P))
    c340 = c4 * c21
    c341 = c340 < 0.06
    c342 = (np.square(c340) * c340)
    c343 = (np.square(np.square(c340)) * c340)
    c344 = (np.square(np.square(c340)) * np.square(c340) * c340)
    c345 = 0.08333333333333333 * c340 - 0.002777777777777778 * c342 + 0.0007936507936507937 * c343 - 0.0005952380952380953 * c344 + 0.0008417508417508417 * np.power(c340, 9.0)
    c346 = 1 / c340
    c347 = c346 - 0.5
    c348 = np.log(c340)
    c349 = np.where(c341, c345, (c346 + (loggamma(c346) + c347 * c348)) - 0.9189385332046727)
    c350 = c4 * c25
    c351 = c350 < 0.06
    c352 = (np.square(c350) * c350)
    c353 = (np.square(np.square(c350)) * c350)
    c354 = (np.square(np.square(c350)) * np.square(c350) * c350)
    c355 = 0.08333333333333333 * c350 - 0.002777777777777778 * c352 + 0.0007936507936507937 * c353 - 0.0005952380952380953 * c354 + 0.0008417508417508417 * np.power(c350, 9.0)
    c356 = 1 / c350
    c357 = -0.5 + c356
    c358 = np.log(c350)
    c359 = -0.9189385332046727 + (c356 + (loggamma(c356) + c357 * c358))
    c360 = c1 < 0.06
    c361 = (np.square(c1) * c1)
    c362 = (np.square(np.square(c1)) * c1)
    c363 = (np.square(np.square(c1)) * np.square(c1) * c1)
    c364 = 0.041666666666666664 * P - 0.002777777777777778 * c361 + 0.0007936507936507937 * c362 - 0.0005952380952380953 * c363 + 0.0008417508417508417 * np.power(c1, 9.0)
    c365 = -0.5 + c27
    c366 = np.log(c1)
    c367 = np.where(c360, c364, -0.9189385332046727 + (c27 + (loggamma(c27) + c365 * c366)))
    c368 = np.where(c336, 0.08333333333333333 * (c3 + c50) + c339, (c349 + np.where(c351, c355, c359)) - c367)
    c369 = np.log(sigma)
    # The gradient, from the sums.
    c370 = Q * c3
    c371 = -0.002777777777777778 * (4.0 * (c338 * c370) + 2.0 * (Q * c337))
    c372 = c21 * c79 + c4 * c87
    c373 = np.square(c340)
    c374 = np.square(np.square(c340))
    c375 = (np.square(np.square(c340)) * np.square(c340))
    c376 = (np.square(np.square(c340)) * np.square(np.square(c340)))
    c377 = 0.08333333333333333 * c372 - 0.008333333333333333 * (c372 * c373) + 0.003968253968253968 * (c372 * c374) - 0.0041666666666666675 * (c372 * c375) + 0.007575757575757575 * (c372 * c376)
    c378 = c346 * c346
    c379 = c372 * c378
    c380 = digamma(c346)
    c381 = c346 * c372
    c382 = np.where(c341, c377, -c379 + (-c379 * c380 + (-c348 * c379 + c347 * c381)))
    c383 = c25 * c79 + c4 * c94
    c384 = np.square(c350)
    c385 = np.square(np.square(c350))
    c386 = (np.square(np.square(c350)) * np.square(c350))
    c387 = (np.square(np.square(c350)) * np.square(np.square(c350)))
    c388 = 0.08333333333333333 * c383 - 0.008333333333333333 * (c383 * c384) + 0.003968253968253968 * (c383 * c385) - 0.0041666666666666675 * (c383 * c386) + 0.007575757575757575 * (c383 * c387)
    c389 = c356 * c356
    c390 = c383 * c389
    c391 = digamma(c356)
    c392 = c356 * c383
    c393 = np.where(c351, c388, -c390 + (-c390 * c391 + (-c358 * c390 + c357 * c392)))
    c394 = c3 * c338
    c395 = -0.002777777777777778 * ((4.0 * c394 + 0.5 * c337) - 0.375 * np.square(P))
    c396 = c21 * c78 + c4 * c114
    c397 = 0.08333333333333333 * c396 - 0.008333333333333333 * (c373 * c396) + 0.003968253968253968 * (c374 * c396) - 0.0041666666666666675 * (c375 * c396) + 0.007575757575757575 * (c376 * c396)
    c398 = c378 * c396
    c399 = c346 * c396
    c400 = np.where(c341, c397, -c398 + (-c380 * c398 + (-c348 * c398 + c347 * c399)))
    c401 = c25 * c78 + c4 * c120
    c402 = 0.08333333333333333 * c401 - 0.008333333333333333 * (c384 * c401) + 0.003968253968253968 * (c385 * c401) - 0.0041666666666666675 * (c386 * c401) + 0.007575757575757575 * (c387 * c401)
    c403 = c389 * c401
    c404 = c356 * c401
    c405 = np.where(c351, c402, -c403 + (-c391 * c403 + (-c358 * c403 + c357 * c404)))
    c406 = -0.0020833333333333337 * (np.square(np.square(c1)) * np.square(c1))
    c407 = 0.0037878787878787876 * (np.square(np.square(c1)) * np.square(np.square(c1)))
    c408 = 0.041666666666666664 - 0.004166666666666667 * np.square(c1) + 0.001984126984126984 * np.square(np.square(c1)) + c406 + c407
    c409 = digamma(c27)
    c410 = -0.5 * (c124 * c409) + (-0.5 * (c366 * c124) + 0.5 * (c27 * c365))
    c411 = np.where(c336, 0.125 + c395, (c400 + c405) - np.where(c360, c408, c125 + c410))
    # The Hessian, from the sums.
    c412 = Q * c338
    c413 = 0.08333333333333333 - 0.002777777777777778 * c337 - 0.005555555555555556 * c394
    c414 = -0.022222222222222223 * (Q * c412) + 2.0 * c413 - 0.044444444444444446 * (Q * c370)
    c415 = c354 * c383
    c416 = c353 * c383
    c417 = c352 * c383
    c418 = c350 * c383
    c419 = 0.08333333333333333 + 0.007575757575757575 * c387 - 0.0041666666666666675 * c386 + 0.003968253968253968 * c385 - 0.008333333333333333 * c384
    c420 = c94 * c419
    c421 = c79 * c419
    c422 = c4 * c419
    c423 = c25 * c419
    c424 = c257 * c423
    c425 = 0.0606060606060606 * (c383 * c415) - 0.025 * (c383 * c416) + 0.015873015873015872 * (c383 * c417) - 0.016666666666666666 * (c383 * c418) + c79 * c420 + c94 * c421 + c262 * c422 + c78 * c423 - Q * c424
    c426 = c357 * c390
    c427 = trigamma(c356)
    c428 = c390 * c427
    c429 = 1.0 + c358 + c391
    c430 = c429 * (c356 * c390)
    c431 = c356 * c357 - c389 * c429
    c432 = c94 * c431
    c433 = c79 * c431
    c434 = c4 * c431
    c435 = c25 * c431
    c436 = c257 * c435
    c437 = -c383 * c426 + c390 * c428 + 2.0 * (c383 * c430) + c79 * c432 + c94 * c433 + c262 * c434 + c78 * c435 - Q * c436 - 2.0 * (c390 * c392)
    c438 = c344 * c372
    c439 = c343 * c372
    c440 = c342 * c372
    c441 = c340 * c372
    c442 = 0.08333333333333333 + 0.007575757575757575 * c376 - 0.0041666666666666675 * c375 + 0.003968253968253968 * c374 - 0.008333333333333333 * c373
    c443 = c87 * c442
    c444 = c79 * c442
    c445 = c4 * c442
    c446 = c21 * c442
    c447 = c257 * c446
    c448 = 0.0606060606060606 * (c372 * c438) - 0.025 * (c372 * c439) + 0.015873015873015872 * (c372 * c440) - 0.016666666666666666 * (c372 * c441) + c79 * c443 + c87 * c444 + c270 * c445 + c78 * c446 - Q * c447
    c449 = c347 * c379
    c450 = trigamma(c346)
    c451 = c379 * c450
    c452 = 1.0 + c348 + c380
    c453 = c452 * (c346 * c379)
    c454 = c346 * c347 - c378 * c452
    c455 = c87 * c454
    c456 = c79 * c454
    c457 = c4 * c454
    c458 = c21 * c454
    c459 = c257 * c458
    c460 = -c372 * c449 + c379 * c451 + 2.0 * (c372 * c453) + c79 * c455 + c87 * c456 + c270 * c457 + c78 * c458 - Q * c459 - 2.0 * (c379 * c381)
    c461 = np.where(c336, c414, np.where(c351, c425, c437) + np.where(c341, c448, c460))
    c462 = 0.0606060606060606 * (c401 * c415) - 0.025 * (c401 * c416) + 0.015873015873015872 * (c401 * c417) - 0.016666666666666666 * (c401 * c418) + c78 * c420 + c120 * c421 + c303 * c422 - c424
    c463 = -c392 * c403 - c390 * c404 - c401 * c426 + c403 * c428 + 2.0 * (c401 * c430) + c78 * c432 + c120 * c433 + c303 * c434 - c436
    c464 = 0.0606060606060606 * (c396 * c438) - 0.025 * (c396 * c439) + 0.015873015873015872 * (c396 * c440) - 0.016666666666666666 * (c396 * c441) + c78 * c443 + c114 * c444 + c307 * c445 - c447
    c465 = -c381 * c398 - c379 * c399 - c396 * c449 + c398 * c451 + 2.0 * (c396 * c453) + c78 * c455 + c114 * c456 + c307 * c457 - c459
    c466 = np.where(c336, -0.022222222222222223 * c412 - 0.02777777777777778 * c370, np.where(c351, c462, c463) + np.where(c341, c464, c465))
    c467 = 0.0020833333333333333 * P - 0.011111111111111112 * c3 - 0.022222222222222223 * c338
    c468 = 0.01515151515151515 * c363 - 0.00625 * c362 + 0.003968253968253968 * c361 - 0.0020833333333333333 * P
    c469 = -0.5 * c331 - 0.25 * (c365 * c124) + 0.25 * (c124 * (c124 * trigamma(c27))) + 0.5 * (c331 * (1.0 + c366 + c409))
    c470 = 0.0606060606060606 * (c401 * (c354 * c401)) - 0.025 * (c401 * (c353 * c401)) + 0.015873015873015872 * (c401 * (c352 * c401)) - 0.016666666666666666 * (c401 * (c350 * c401)) + c78 * (c120 * c419) + c120 * (c78 * c419) + c318 * c422 - c256 * c423
    c471 = -c401 * (c357 * c403) + c403 * (c403 * c427) + 2.0 * (c401 * (c429 * (c356 * c403))) + c78 * (c120 * c431) + c120 * (c78 * c431) + c318 * c434 - c256 * c435 - 2.0 * (c403 * c404)
    c472 = 0.0606060606060606 * (c396 * (c344 * c396)) - 0.025 * (c396 * (c343 * c396)) + 0.015873015873015872 * (c396 * (c342 * c396)) - 0.016666666666666666 * (c396 * (c340 * c396)) + c78 * (c114 * c442) + c114 * (c78 * c442) + c323 * c445 - c256 * c446
    c473 = -c396 * (c347 * c398) + c398 * (c398 * c450) + 2.0 * (c396 * (c452 * (c346 * c398))) + c78 * (c114 * c454) + c114 * (c78 * c454) + c323 * c457 - c256 * c458 - 2.0 * (c398 * c399)
    c474 = -np.where(c360, c468, c469) + np.where(c351, c470, c471) + np.where(c341, c472, c473)
    # The size of the value's terms, from the sums.
    c475 = ((0.9189385332046727 + np.abs(c368)) + np.abs(c369)) * np.abs(s0)
    return (
        (-(c368 + 0.9189385332046727) - c369) * s0 - s1 - s2,
        -s3,
        -c2 * s0 - s4,
        -np.where(c336, c7 + c371, c382 + c393) * s0 - s5,
        -c411 * s0 - s6,
        -s7,
        -s8,
        -s9,
        -s10,
        c32 * s0 - s11,
        -s12,
        -s13,
        -c461 * s0 - s14,
        -c466 * s0 - s15,
        -np.where(c336, c467, c474) * s0 - s16,
        c475 + np.abs(s1) + np.abs(s2),
    )


def _logcdf_kernel(rows, mu, sigma, Q, P):
    # What the sums need of the parameters alone.
    c1 = P < 0.025
    c2 = 1 / sigma
    c3 = -Q
    c4 = 2.0 * P + np.square(c3)
    c5 = np.sqrt(c4)
    c6 = c3 < 0.0
    c7 = Q + c5
    c8 = c3 + c5
    c9 = 1 / c8
    c10 = np.where(c6, 0.5 * c7, P * c9)
    c11 = 1 / (c5 * c10)
    c12 = 1 / c7
    c13 = np.where(c6, P * c12, 0.5 * c8)
    c14 = 1 / c10
    c15 = c13 * c14
    c16 = np.log(c15)
    c17 = c2 * c5
    c18 = -c17
    c19 = 1 / (c5 * c13)
    c20 = c11 * c17
    c21 = -c20
    c22 = c2 * c2
    c23 = c5 * c22
    c24 = c11 * c23
    c25 = c11 * c11
    c26 = 1 / np.sqrt(c4)
    c27 = Q * c26
    c28 = 1.0 + c27
    c29 = c9 * c9
    c30 = -1.0 + c27
    c31 = c29 * c30
    c32 = np.where(c6, 0.5 * c28, -P * c31)
    c33 = c10 * c27 + c5 * c32
    c34 = c25 * c33
    c35 = -c34
    c36 = 1 / c15
    c37 = c12 * c12
    c38 = c28 * c37
    c39 = np.where(c6, -P * c38, 0.5 * c30)
    c40 = c14 * c14
    c41 = c32 * c40
    c42 = c14 * c39 - c13 * c41
    c43 = c36 * c42
    c44 = -c2 * c27
    c45 = c19 * c19
    c46 = c13 * c27 + c5 * c39
    c47 = c45 * c46
    c48 = -c47
    c49 = 0.5 * c26
    c50 = c26 * c29
    c51 = np.where(c6, c49, c9 - P * c50)
    c52 = c10 * c26 + c5 * c51
    c53 = c25 * c52
    c54 = -c53
    c55 = c26 * c37
    c56 = np.where(c6, c12 - P * c55, c49)
    c57 = c40 * c51
    c58 = c14 * c56 - c13 * c57
    c59 = c36 * c58
    c60 = -c2 * c26
    c61 = c13 * c26 + c5 * c56
    c62 = c45 * c61
    c63 = -c62
    c64 = c17 * c17
    c65 = -c17 * c20
    c66 = -c17 * c23
    c67 = c20 * c23
    c68 = c17 * c34
    c69 = c17 * c47
    c70 = c17 * c53
    c71 = c17 * c62
    c72 = c23 * c23
    c73 = -c23 * c24
    c74 = -2.0 * (c5 * (c2 * c22))
    c75 = -c23 * c34
    c76 = -c23 * c47
    c77 = -c24
    c78 = c22 * c27
    c79 = -c23 * c53
    c80 = -c23 * c62
    c81 = c22 * c26
    c82 = -c11
    c83 = P * (c12 * c38)
    c84 = P * c37
    c85 = c26 / c4
    c86 = Q * c85
    c87 = c84 * c86
    c88 = Q * c86
    c89 = c49 - 0.5 * c88
    c90 = np.where(c6, 2.0 * (c28 * c83) + Q * c87 - c26 * c84, c89)
    c91 = -c5 * c45
    c92 = c14 * c36
    c93 = P * (c9 * c31)
    c94 = P * c29
    c95 = c86 * c94
    c96 = np.where(c6, c89, 2.0 * (c30 * c93) + Q * c95 - c26 * c94)
    c97 = c13 * c36
    c98 = -c40 * c97
    c99 = -c5 * c25
    c100 = c19 * c47
    c101 = c39 * c45
    c102 = c27 * c45
    c103 = 2.0 * (c46 * c100) - c27 * c101 - c39 * c102
    c104 = -2.0 * c34
    c105 = c36 * c36
    c106 = c42 * c105
    c107 = c36 * c41
    c108 = c36 * c39
    c109 = c97 * (c14 * c41)
    c110 = -c42 * c106 - c39 * c107 - c41 * c108 + 2.0 * (c32 * c109)
    c111 = c11 * c34
    c112 = c25 * c32
    c113 = c25 * c27
    c114 = 2.0 * (c33 * c111) - c27 * c112 - c32 * c113
    c115 = c26 - c88
    c116 = -c13 * c45
    c117 = -c2
    c118 = -c10 * c25
    c119 = -0.5 * c86
    c120 = np.where(c6, -c38 + 2.0 * (c26 * c83) + c87, c119)
    c121 = np.where(c6, c119, -c31 + 2.0 * (c26 * c93) + c95)
    c122 = -c86
    c123 = 2.0 * (c61 * c100) - c26 * c101 - c56 * c102
    c124 = -c58 * c106 - c56 * c107 - c57 * c108 + 2.0 * (c51 * c109)
    c125 = 2.0 * (c52 * c111) - c26 * c112 - c51 * c113
    c126 = -0.5 * c85
    c127 = np.where(c6, 2.0 * (c26 * (P * (c12 * c55))) + c84 * c85 - 2.0 * c55, c126)
    c128 = np.where(c6, c126, 2.0 * (c26 * (P * (c9 * c50))) + c85 * c94 - 2.0 * c50)
    c129 = -c85
    c130 = 2.0 * (c61 * (c19 * c62)) - c26 * (c56 * c45) - c56 * (c26 * c45)
    c131 = -2.0 * c53
    c132 = -c58 * (c58 * c105) - c56 * (c36 * c57) - c57 * (c36 * c56) + 2.0 * (c51 * (c97 * (c14 * c57)))
    c133 = 2.0 * (c52 * (c11 * c53)) - c26 * (c25 * c51) - c51 * (c25 * c26)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = mu - once(1, lambda: np.log(x))
        t2 = c2 * t1 < 0.0
        _integral_1 = log_integral(_integrand_2, _integrand_3, 4, c1, P, Q, mu, sigma, x, is_smooth=True)
        t3 = _integral_1[0]
        t4 = c16 + c18 * t1
        t5 = log_expit(t4)
        t6 = np.where(c1, np.where(t2, log1mexp(t3), t3), c11 * t5 + log_scaled_beta(c11, c19, t4))
        s0 = total(t6)
        # Sums over the data, for the gradient.
        t3 = log1mexp_slope(t3)
        t6 = _integral_1[3]
        t7 = np.exp(log_expit(-t4))
        _results_1 = log_scaled_beta_derivatives(c11, c19, t4)
        t8 = _results_1[2]
        s1 = total(np.where(c1, np.where(t2, t3 * t6, t6), c21 * t7 + c18 * t8))
        t9 = _integral_1[4]
        t10 = t1 * t7
        t11 = np.where(c1, np.where(t2, t3 * t9, t9), c24 * t10 + c23 * (t1 * t8))
        s2 = total(t11)
        t11 = _integral_1[2]
        t12 = c43 + c44 * t1
        t13 = t7 * t12
        t14 = _results_1[0]
        t15 = _results_1[1]
        t16 = np.where(c1, np.where(t2, t3 * t11, t11), (c35 * t5 + c11 * t13) + (c35 * t14 + c48 * t15 + t12 * t8))
        s3 = total(t16)
        t16 = _integral_1[1]
        t17 = c59 + c60 * t1
        t18 = t7 * t17
        t19 = np.where(c1, np.where(t2, t3 * t16, t16), (c54 * t5 + c11 * t18) + (c54 * t14 + c63 * t15 + t17 * t8))
        s4 = total(t19)
        # Sums over the data, for the Hessian.
        t19 = t3 * (1.0 - t3)
        t20 = t19 * t6
        t21 = _integral_1[12]
        t22 = _results_1[8]
        t23 = np.exp(t5)
        t24 = t7 * t23
        t21 = np.where(c1, np.where(t2, t6 * t20 + t3 * t21, t21), c64 * t22 + c65 * t24)
        s5 = total(t21)
        t21 = _integral_1[13]
        t6 = t1 * t22
        t8 = t8 + c11 * t7
        t21 = np.where(c1, np.where(t2, t9 * t20 + t3 * t21, t21), c66 * t6 + c67 * (t1 * t24) + c23 * t8)
        s6 = total(t21)
        t21 = _integral_1[10]
        t25 = _results_1[5]
        t26 = _results_1[7]
        t27 = t12 * t22
        t28 = c68 * t25 + c69 * t26 + c18 * t27 + c68 * t7 + c20 * (t12 * t24) + c44 * t8
        s7 = total(np.where(c1, np.where(t2, t11 * t20 + t3 * t21, t21), t28))
        t28 = _integral_1[7]
        t22 = t17 * t22
        t24 = c70 * t25 + c71 * t26 + c18 * t22 + c70 * t7 + c20 * (t17 * t24) + c60 * t8
        s8 = total(np.where(c1, np.where(t2, t16 * t20 + t3 * t28, t28), t24))
        t24 = t19 * t9
        t28 = _integral_1[14]
        t20 = t7 * (t1 * t23)
        t21 = t1 * t8
        t28 = np.where(c1, np.where(t2, t9 * t24 + t3 * t28, t28), c72 * (t1 * t6) + c73 * (t1 * t20) + c74 * t21)
        s9 = total(t28)
        t28 = _integral_1[11]
        t9 = t1 * t25
        t1 = t1 * t26
        t29 = c75 * t9 + c76 * t1 + c23 * (t12 * t6) + c75 * t10 + c77 * (t12 * t20) + c78 * t21
        s10 = total(np.where(c1, np.where(t2, t11 * t24 + t3 * t28, t28), t29))
        t29 = _integral_1[8]
        t20 = c79 * t9 + c80 * t1 + c23 * (t17 * t6) + c79 * t10 + c77 * (t17 * t20) + c81 * t21
        s11 = total(np.where(c1, np.where(t2, t16 * t24 + t3 * t29, t29), t20))
        t20 = t19 * t11
        t29 = _integral_1[9]
        t24 = _results_1[3]
        t10 = _results_1[4]
        t6 = c35 * t24 + c48 * t10 + t12 * t25
        t4 = _results_1[6]
        t1 = c35 * t10 + c48 * t4 + t12 * t26
        t27 = t27 + c35 * t25 + c48 * t26
        t9 = t7 * (t12 * t23)
        t28 = c91 * t15 + c92 * t8
        t14 = t5 + t14
        t5 = c98 * t8 + c99 * t14
        t21 = c116 * t15 + c117 * t21 + c118 * t14
        t12 = c35 * t6 + c48 * t1 + t12 * t27 + c82 * (t12 * t9) + c90 * t28 + c96 * t5 + c103 * t15 + c104 * t13 + c110 * t8 + c114 * t14 + c115 * t21
        s12 = total(np.where(c1, np.where(t2, t11 * t20 + t3 * t29, t29), t12))
        t12 = _integral_1[6]
        t9 = c54 * t6 + c63 * t1 + t17 * t27 + c54 * t13 + c35 * t18 + c82 * (t17 * t9) + c120 * t28 + c121 * t5 + c122 * t21 + c123 * t15 + c124 * t8 + c125 * t14
        s13 = total(np.where(c1, np.where(t2, t16 * t20 + t3 * t12, t12), t9))
        t9 = _integral_1[5]
        t14 = c54 * (c54 * t24 + c63 * t10 + t17 * t25) + c63 * (c54 * t10 + c63 * t4 + t17 * t26) + t17 * (t22 + c54 * t25 + c63 * t26) + c82 * (t17 * (t7 * (t17 * t23))) + c127 * t28 + c128 * t5 + c129 * t21 + c130 * t15 + c131 * t18 + c132 * t8 + c133 * t14
        t14 = np.where(c1, np.where(t2, t16 * (t19 * t16) + t3 * t9, t9), t14)
        s14 = total(t14)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14] = rows(block)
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
        s10,
        s11,
        s12,
        s13,
        s14,
        np.abs(s0),
    )


def _logsf_kernel(rows, mu, sigma, Q, P):
    # What the sums need of the parameters alone.
    c1 = P < 0.025
    c2 = 1 / sigma
    c3 = -c2
    c4 = np.square(Q) + 2.0 * P
    c5 = np.sqrt(c4)
    c6 = Q < 0.0
    c7 = c5 - Q
    c8 = Q + c5
    c9 = 1 / c8
    c10 = np.where(c6, 0.5 * c7, P * c9)
    c11 = 1 / (c5 * c10)
    c12 = 1 / c7
    c13 = np.where(c6, P * c12, 0.5 * c8)
    c14 = 1 / c10
    c15 = c13 * c14
    c16 = np.log(c15)
    c17 = c2 * c5
    c18 = 1 / (c5 * c13)
    c19 = c11 * c17
    c20 = c2 * c2
    c21 = c5 * c20
    c22 = c11 * c21
    c23 = -c22
    c24 = -c21
    c25 = 1 / np.sqrt(c4)
    c26 = Q * c25
    c27 = -1.0 + c26
    c28 = 1.0 + c26
    c29 = c9 * c9
    c30 = c28 * c29
    c31 = np.where(c6, 0.5 * c27, -P * c30)
    c32 = c10 * c26 + c5 * c31
    c33 = c11 * c11
    c34 = c32 * c33
    c35 = -c34
    c36 = 1 / c15
    c37 = c12 * c12
    c38 = c37 * c27
    c39 = np.where(c6, -P * c38, 0.5 * c28)
    c40 = c14 * c14
    c41 = c31 * c40
    c42 = c14 * c39 - c13 * c41
    c43 = c36 * c42
    c44 = c2 * c26
    c45 = c13 * c26 + c5 * c39
    c46 = c18 * c18
    c47 = c45 * c46
    c48 = -c47
    c49 = 0.5 * c25
    c50 = c25 * c29
    c51 = np.where(c6, c49, c9 - P * c50)
    c52 = c10 * c25 + c5 * c51
    c53 = c33 * c52
    c54 = -c53
    c55 = c25 * c37
    c56 = np.where(c6, c12 - P * c55, c49)
    c57 = c51 * c40
    c58 = c14 * c56 - c13 * c57
    c59 = c36 * c58
    c60 = c2 * c25
    c61 = c13 * c25 + c5 * c56
    c62 = c46 * c61
    c63 = -c62
    c64 = c17 * c17
    c65 = -c17 * c19
    c66 = -c17 * c21
    c67 = c19 * c21
    c68 = -c17 * c34
    c69 = -c17 * c47
    c70 = -c19
    c71 = -c17 * c53
    c72 = -c17 * c62
    c73 = c21 * c21
    c74 = -c21 * c22
    c75 = 2.0 * (c5 * (c2 * c20))
    c76 = c34 * c21
    c77 = c47 * c21
    c78 = -c20 * c26
    c79 = c53 * c21
    c80 = c62 * c21
    c81 = -c20 * c25
    c82 = -c11
    c83 = P * (c12 * c38)
    c84 = c25 / c4
    c85 = Q * c84
    c86 = P * c37
    c87 = c85 * c86
    c88 = Q * c85
    c89 = c49 - 0.5 * c88
    c90 = np.where(c6, 2.0 * (c27 * c83) + Q * c87 - c25 * c86, c89)
    c91 = -c5 * c46
    c92 = c14 * c36
    c93 = P * (c9 * c30)
    c94 = P * c29
    c95 = c85 * c94
    c96 = np.where(c6, c89, 2.0 * (c28 * c93) + Q * c95 - c25 * c94)
    c97 = c13 * c36
    c98 = -c40 * c97
    c99 = -c5 * c33
    c100 = c18 * c47
    c101 = c39 * c46
    c102 = c26 * c46
    c103 = 2.0 * (c45 * c100) - c26 * c101 - c39 * c102
    c104 = -2.0 * c34
    c105 = c36 * c36
    c106 = c42 * c105
    c107 = c36 * c41
    c108 = c39 * c36
    c109 = c97 * (c14 * c41)
    c110 = -c42 * c106 - c39 * c107 - c41 * c108 + 2.0 * (c31 * c109)
    c111 = c11 * c34
    c112 = c31 * c33
    c113 = c26 * c33
    c114 = 2.0 * (c32 * c111) - c26 * c112 - c31 * c113
    c115 = c25 - c88
    c116 = -c13 * c46
    c117 = -c10 * c33
    c118 = -0.5 * c85
    c119 = np.where(c6, -c38 + 2.0 * (c25 * c83) + c87, c118)
    c120 = np.where(c6, c118, -c30 + 2.0 * (c25 * c93) + c95)
    c121 = -c85
    c122 = 2.0 * (c61 * c100) - c25 * c101 - c56 * c102
    c123 = -c58 * c106 - c56 * c107 - c57 * c108 + 2.0 * (c51 * c109)
    c124 = 2.0 * (c52 * c111) - c25 * c112 - c51 * c113
    c125 = -0.5 * c84
    c126 = np.where(c6, 2.0 * (c25 * (P * (c12 * c55))) + c84 * c86 - 2.0 * c55, c125)
    c127 = np.where(c6, c125, 2.0 * (c25 * (P * (c9 * c50))) + c84 * c94 - 2.0 * c50)
    c128 = -c84
    c129 = 2.0 * (c61 * (c18 * c62)) - c25 * (c46 * c56) - c56 * (c25 * c46)
    c130 = -2.0 * c53
    c131 = -c58 * (c58 * c105) - c56 * (c36 * c57) - c57 * (c56 * c36) + 2.0 * (c51 * (c97 * (c14 * c57)))
    c132 = 2.0 * (c52 * (c11 * c53)) - c25 * (c33 * c51) - c51 * (c25 * c33)

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = mu - once(1, lambda: np.log(x))
        t2 = c3 * t1 < 0.0
        _integral_1 = log_integral(_integrand_1, _integrand_4, 4, c1, P, Q, mu, sigma, x, is_smooth=True)
        t3 = _integral_1[0]
        t4 = c16 + c17 * t1
        t5 = log_expit(t4)
        t6 = np.where(c1, np.where(t2, log1mexp(t3), t3), c11 * t5 + log_scaled_beta(c11, c18, t4))
        s0 = total(t6)
        # Sums over the data, for the gradient.
        t3 = log1mexp_slope(t3)
        t6 = _integral_1[3]
        t7 = np.exp(log_expit(-t4))
        _results_1 = log_scaled_beta_derivatives(c11, c18, t4)
        t8 = _results_1[2]
        s1 = total(np.where(c1, np.where(t2, t3 * t6, t6), c19 * t7 + c17 * t8))
        t9 = _integral_1[4]
        t10 = t1 * t7
        t11 = np.where(c1, np.where(t2, t3 * t9, t9), c23 * t10 + c24 * (t1 * t8))
        s2 = total(t11)
        t11 = _integral_1[2]
        t12 = c43 + c44 * t1
        t13 = t7 * t12
        t14 = _results_1[0]
        t15 = _results_1[1]
        t16 = np.where(c1, np.where(t2, t3 * t11, t11), (c35 * t5 + c11 * t13) + (c35 * t14 + c48 * t15 + t12 * t8))
        s3 = total(t16)
        t16 = _integral_1[1]
        t17 = c59 + c60 * t1
        t18 = t7 * t17
        t19 = np.where(c1, np.where(t2, t3 * t16, t16), (c54 * t5 + c11 * t18) + (c54 * t14 + c63 * t15 + t17 * t8))
        s4 = total(t19)
        # Sums over the data, for the Hessian.
        t19 = t3 * (1.0 - t3)
        t20 = t19 * t6
        t21 = _integral_1[12]
        t22 = _results_1[8]
        t23 = np.exp(t5)
        t24 = t7 * t23
        t21 = np.where(c1, np.where(t2, t6 * t20 + t3 * t21, t21), c64 * t22 + c65 * t24)
        s5 = total(t21)
        t21 = _integral_1[13]
        t6 = t1 * t22
        t8 = t8 + c11 * t7
        t21 = np.where(c1, np.where(t2, t9 * t20 + t3 * t21, t21), c66 * t6 + c67 * (t1 * t24) + c24 * t8)
        s6 = total(t21)
        t21 = _integral_1[10]
        t25 = _results_1[5]
        t26 = _results_1[7]
        t27 = t12 * t22
        t28 = c68 * t25 + c69 * t26 + c17 * t27 + c68 * t7 + c70 * (t12 * t24) + c44 * t8
        s7 = total(np.where(c1, np.where(t2, t11 * t20 + t3 * t21, t21), t28))
        t28 = _integral_1[7]
        t22 = t17 * t22
        t24 = c71 * t25 + c72 * t26 + c17 * t22 + c71 * t7 + c70 * (t17 * t24) + c60 * t8
        s8 = total(np.where(c1, np.where(t2, t16 * t20 + t3 * t28, t28), t24))
        t24 = t19 * t9
        t28 = _integral_1[14]
        t20 = t7 * (t1 * t23)
        t21 = t1 * t8
        t28 = np.where(c1, np.where(t2, t9 * t24 + t3 * t28, t28), c73 * (t1 * t6) + c74 * (t1 * t20) + c75 * t21)
        s9 = total(t28)
        t28 = _integral_1[11]
        t9 = t1 * t25
        t1 = t1 * t26
        t29 = c76 * t9 + c77 * t1 + c24 * (t12 * t6) + c76 * t10 + c22 * (t12 * t20) + c78 * t21
        s10 = total(np.where(c1, np.where(t2, t11 * t24 + t3 * t28, t28), t29))
        t29 = _integral_1[8]
        t20 = c79 * t9 + c80 * t1 + c24 * (t17 * t6) + c79 * t10 + c22 * (t17 * t20) + c81 * t21
        s11 = total(np.where(c1, np.where(t2, t16 * t24 + t3 * t29, t29), t20))
        t20 = t19 * t11
        t29 = _integral_1[9]
        t24 = _results_1[3]
        t10 = _results_1[4]
        t6 = c35 * t24 + c48 * t10 + t12 * t25
        t4 = _results_1[6]
        t1 = c35 * t10 + c48 * t4 + t12 * t26
        t27 = t27 + c35 * t25 + c48 * t26
        t9 = t7 * (t12 * t23)
        t28 = c91 * t15 + c92 * t8
        t14 = t5 + t14
        t5 = c98 * t8 + c99 * t14
        t21 = c116 * t15 + c2 * t21 + c117 * t14
        t12 = c35 * t6 + c48 * t1 + t12 * t27 + c82 * (t12 * t9) + c90 * t28 + c96 * t5 + c103 * t15 + c104 * t13 + c110 * t8 + c114 * t14 + c115 * t21
        s12 = total(np.where(c1, np.where(t2, t11 * t20 + t3 * t29, t29), t12))
        t12 = _integral_1[6]
        t9 = c54 * t6 + c63 * t1 + t17 * t27 + c54 * t13 + c35 * t18 + c82 * (t17 * t9) + c119 * t28 + c120 * t5 + c121 * t21 + c122 * t15 + c123 * t8 + c124 * t14
        s13 = total(np.where(c1, np.where(t2, t16 * t20 + t3 * t12, t12), t9))
        t9 = _integral_1[5]
        t14 = c54 * (c54 * t24 + c63 * t10 + t17 * t25) + c63 * (c54 * t10 + c63 * t4 + t17 * t26) + t17 * (t22 + c54 * t25 + c63 * t26) + c82 * (t17 * (t7 * (t17 * t23))) + c126 * t28 + c127 * t5 + c128 * t21 + c129 * t15 + c130 * t18 + c131 * t8 + c132 * t14
        t14 = np.where(c1, np.where(t2, t16 * (t19 * t16) + t3 * t9, t9), t14)
        s14 = total(t14)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14] = rows(block)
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
        s10,
        s11,
        s12,
        s13,
        s14,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, mu, sigma, Q, P):
    # The parts of the formula that are long, or are used twice.
    t1 = (mp.power((Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) * mp.exp(sigma ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2) * mp.added(-mu, mp.log(x))), 2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2)) * mp.power(1 + (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) * mp.exp(sigma ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2) * mp.added(-mu, mp.log(x))), mp.added(-2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2), -2 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) ** -1)) * mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2) * mp.gamma(2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2)) ** -1 * mp.gamma(2 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) ** -1) ** -1 * mp.gamma(2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) + 2 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) ** -1) if (P > 0) else Q * mp.power(mp.fabs(Q), -2 * Q ** -2) * mp.gamma(Q ** -2) ** -1 * mp.exp(mp.added(-Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x))), Q ** -1 * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q > 0) else -Q * mp.power(mp.fabs(Q), -2 * Q ** -2) * mp.gamma(Q ** -2) ** -1 * mp.exp(mp.added(-Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x))), Q ** -1 * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q < 0) else mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(mp.pi, mp.mpf(-1) / 2) * mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * mp.added(-mu, mp.log(x)) ** 2) if True else mp.nan)
    return sigma ** -1 * x ** -1 * t1


def _exact_logcdf(mp, x, mu, sigma, Q, P):
    # The parts of the formula that are long, or are used twice.
    t1 = (mp.betainc_regularized(2 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) ** -1, 2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2), 0, (1 + (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) * mp.exp(sigma ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2) * mp.added(-mu, mp.log(x)))) ** -1) if (P > 0) else mp.gamma(Q ** -2) ** -1 * mp.uppergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q > 0) else mp.gamma(Q ** -2) ** -1 * mp.lowergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q < 0) else mp.mpf(1) / 2 * mp.erfc(mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * sigma ** -1 * mp.added(-mu, mp.log(x))) if True else mp.nan)
    return mp.added(1, -t1)


def _exact_logsf(mp, x, mu, sigma, Q, P):
    # The parts of the formula that are long, or are used twice.
    t1 = (mp.betainc_regularized(2 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) ** -1, 2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2), 0, (1 + (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) * mp.exp(sigma ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2) * mp.added(-mu, mp.log(x)))) ** -1) if (P > 0) else mp.gamma(Q ** -2) ** -1 * mp.uppergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q > 0) else mp.gamma(Q ** -2) ** -1 * mp.lowergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q < 0) else mp.mpf(1) / 2 * mp.erfc(mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * sigma ** -1 * mp.added(-mu, mp.log(x))) if True else mp.nan)
    return t1


def _exact_loghazard(mp, x, mu, sigma, Q, P):
    # The parts of the formula that are long, or are used twice.
    t1 = (mp.betainc_regularized(2 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) ** -1, 2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2), 0, (1 + (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) * mp.exp(sigma ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2) * mp.added(-mu, mp.log(x)))) ** -1) ** -1 if (P > 0) else mp.uppergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) ** -1 * mp.gamma(Q ** -2) if (Q > 0) else mp.lowergamma(Q ** -2, Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x)))) ** -1 * mp.gamma(Q ** -2) if (Q < 0) else 2 * mp.erfc(mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * sigma ** -1 * mp.added(-mu, mp.log(x))) ** -1 if True else mp.nan)
    t2 = (mp.power((Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) * mp.exp(sigma ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2) * mp.added(-mu, mp.log(x))), 2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2)) * mp.power(1 + (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) * mp.exp(sigma ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2) * mp.added(-mu, mp.log(x))), mp.added(-2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2), -2 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) ** -1)) * mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2) * mp.gamma(2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2)) ** -1 * mp.gamma(2 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) ** -1) ** -1 * mp.gamma(2 * (Q + mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2)) ** -1 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) + 2 * mp.context.power(Q ** 2 + 2 * P, mp.mpf(-1) / 2) * mp.added(mp.context.power(Q ** 2 + 2 * P, mp.mpf(1) / 2), -Q) ** -1) if (P > 0) else Q * mp.power(mp.fabs(Q), -2 * Q ** -2) * mp.gamma(Q ** -2) ** -1 * mp.exp(mp.added(-Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x))), Q ** -1 * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q > 0) else -Q * mp.power(mp.fabs(Q), -2 * Q ** -2) * mp.gamma(Q ** -2) ** -1 * mp.exp(mp.added(-Q ** -2 * mp.exp(Q * sigma ** -1 * mp.added(-mu, mp.log(x))), Q ** -1 * sigma ** -1 * mp.added(-mu, mp.log(x)))) if (Q < 0) else mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(mp.pi, mp.mpf(-1) / 2) * mp.exp(mp.mpf(-1) / 2 * sigma ** -2 * mp.added(-mu, mp.log(x)) ** 2) if True else mp.nan)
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
