"""A lifetime distribution, as DECLARATION states it.

    S(x) = (exp(lam*(theta*x/(theta + 1) + 1)*exp(-theta*x)) - 1)/(exp(lam) - 1)
    f(x) = lam*theta**2*(x + 1)*exp(lam*(theta*x/(theta + 1) + 1)*exp(-theta*x) -
           theta*x)/((theta + 1)*(exp(lam) - 1))
    theta in (0, inf), lam in [0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.counts import expected_counts
from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    erlang_cdf,
    erlang_pdf,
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
    'name': 'lindley_poisson',
    'baseline': {
        'name': 'lindley',
        'survival': '(1 + theta*x/(1 + theta))*exp(-theta*x)',
        'parameters': {'theta': '(0, inf)'},
    },
    'generator': {'name': 'poisson', 'formula': 'exp(theta) - 1'},
    'order': 'min',
    'rename': {'theta_2': 'lam'},
}
PARAMETERS = {'theta': '(0, inf)', 'lam': '[0, inf)'}
COUNT = {'order': 1, 'parameter': 'lam', 'in_coefficients': ()}


def logpdf(x, theta, lam):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [theta, lam]))


def pdf(x, theta, lam):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, theta, lam))


def logcdf(x, theta, lam):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [theta, lam]))


def cdf(x, theta, lam):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, theta, lam))


def logsf(x, theta, lam):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [theta, lam]))


def sf(x, theta, lam):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, theta, lam))


def loghazard(x, theta, lam):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [theta, lam]))


def hazard(x, theta, lam):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, theta, lam))


def cumulative_hazard(x, theta, lam):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, theta, lam)


def ppf(q, theta, lam):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [theta, lam])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, theta, lam):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [theta, lam])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, theta, lam, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [theta, lam]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


def e_step(x, theta, lam, event=1):
    """E(J), E(M), Var(J), Cov(J, M) and Var(M), for J units failed before x and M surviving it."""
    return expected_counts(lambda *point: evaluate(FORMULAS, *point), COUNT["order"], x, event, in_domains(PARAMETERS, [theta, lam]))


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(theta, lam):
    return 0.0, np.inf


def _logpdf(x, theta, lam):
    # The baseline's cdf.
    c1 = 1.0 + theta
    c2 = 1 / c1
    t1 = -theta * x
    t2 = -theta * c2 * np.expm1(t1) + c2 * erlang_cdf(2.0, theta * x)
    # The log of the density.
    c3 = -lam
    c4 = -log_exprel(c3)
    t2 = c3 * t2
    t3 = (2.0 * np.log(theta) - np.log(c1) + c4) + np.log(1.0 + x) + t1 + t2
    return unless_swamped(t3, np.abs(c4) + np.abs(t1) + np.abs(t2))


def _logcdf(x, theta, lam):
    # The baseline's cdf.
    c1 = 1.0 + theta
    c2 = 1 / c1
    c3 = theta * c2
    t1 = -theta * x
    t2 = theta * x
    t3 = -c3 * np.expm1(t1) + c2 * erlang_cdf(2.0, t2)
    # The baseline's survival function.
    t4 = 1.0 + c3 * x
    t5 = t4 * np.exp(t1)
    # The log of the survival function.
    c4 = -lam
    c5 = -log_exprel(c4)
    t4 = np.log(t4)
    t3 = c4 * t3
    t5 = c4 * t5
    c6 = np.log(lam)
    t5 = np.where(t5 < -40.0, -(c6 + t4 + t1), log_exprel(t5))
    t4 = c5 + t4 + t1 + t3 + t5
    # The log of the survival function, or NaN where it has lost its digits.
    c7 = np.abs(c5)
    t5 = unless_swamped(t4, c7 + np.abs(t1) + np.abs(t5) + np.abs(t3))
    # The log of the cdf.
    c8 = 2.0 * np.log(theta)
    c9 = -np.log(c1)
    t4 = np.log(x)
    t2 = log_erlang_ratio(2.0, t2)
    t1 = log_exprel(t1)
    t6 = shift(t2, t1)
    t7 = -t6
    t7 = t6 + log_unless_extreme(x * np.exp(t2 + t7) + np.exp(t1 + t7))
    t3 = np.where(t3 < -40.0, -((c6 + c8 + c9) + t4 + t7), log_exprel(t3))
    t4 = (c8 + c9 + c5) + t4 + t7 + t3
    # The log of the cdf, or NaN where it has lost its digits.
    t3 = unless_swamped(t4, c7 + np.abs(t7) + np.abs(t3))
    # The log of the cdf, from the smaller tail.
    t3 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _logsf(x, theta, lam):
    # The baseline's cdf.
    c1 = 1.0 + theta
    c2 = 1 / c1
    c3 = theta * c2
    t1 = -theta * x
    t2 = theta * x
    t3 = -c3 * np.expm1(t1) + c2 * erlang_cdf(2.0, t2)
    # The log of the cdf.
    c4 = 2.0 * np.log(theta)
    c5 = -np.log(c1)
    c6 = -lam
    c7 = -log_exprel(c6)
    t4 = np.log(x)
    t2 = log_erlang_ratio(2.0, t2)
    t5 = log_exprel(t1)
    t6 = shift(t2, t5)
    t7 = -t6
    t7 = t6 + log_unless_extreme(x * np.exp(t2 + t7) + np.exp(t5 + t7))
    t3 = c6 * t3
    c8 = np.log(lam)
    t5 = np.where(t3 < -40.0, -((c8 + c4 + c5) + t4 + t7), log_exprel(t3))
    t4 = (c4 + c5 + c7) + t4 + t7 + t5
    # The log of the cdf, or NaN where it has lost its digits.
    c9 = np.abs(c7)
    t5 = unless_swamped(t4, c9 + np.abs(t7) + np.abs(t5))
    # The baseline's survival function.
    t7 = 1.0 + c3 * x
    t4 = t7 * np.exp(t1)
    # The log of the survival function.
    t7 = np.log(t7)
    t4 = c6 * t4
    t4 = np.where(t4 < -40.0, -(c8 + t7 + t1), log_exprel(t4))
    t7 = c7 + t7 + t1 + t3 + t4
    # The log of the survival function, or NaN where it has lost its digits.
    t3 = unless_swamped(t7, c9 + np.abs(t1) + np.abs(t4) + np.abs(t3))
    # The log of the survival function, from the smaller tail.
    t3 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _loghazard(x, theta, lam):
    # The baseline's survival function.
    c1 = 1.0 + theta
    t1 = 1.0 + theta / c1 * x
    t2 = -theta * x
    t3 = t1 * np.exp(t2)
    # The log of the hazard.
    t1 = np.log(t1)
    t3 = -lam * t3
    t3 = np.where(t3 < -40.0, -(np.log(lam) + t1 + t2), log_exprel(t3))
    t3 = -t3
    t1 = (2.0 * np.log(theta) - np.log(c1)) + np.log(1.0 + x) - t1 + t3
    return unless_swamped(t1, np.abs(t3))


def _latent_excess(x, theta, lam):
    # The baseline's survival function.
    t1 = (1.0 + theta / (1.0 + theta) * x) * np.exp(-theta * x)
    return lam * t1


def _latent_variance(x, theta, lam):
    # The baseline's survival function.
    t1 = (1.0 + theta / (1.0 + theta) * x) * np.exp(-theta * x)
    return lam * t1


def _censored_j(x, theta, lam):
    return 0.0


def _censored_m(x, theta, lam):
    # The baseline's survival function.
    t1 = 1.0 + theta / (1.0 + theta) * x
    t2 = -theta * x
    t3 = t1 * np.exp(t2)
    # E(M), for M units that survive a censoring time x.
    t3 = -lam * t3
    t3 = np.where(t3 < -40.0, -(np.log(lam) + np.log(t1) + t2), log_exprel(t3))
    return np.exp(-t3)


def _censored_jj(x, theta, lam):
    return 0.0


def _censored_jm(x, theta, lam):
    return 0.0


def _censored_mm(x, theta, lam):
    # The baseline's survival function.
    t1 = 1.0 + theta / (1.0 + theta) * x
    t2 = -theta * x
    t3 = t1 * np.exp(t2)
    # E(M(M - 1)), for M units that survive a censoring time x.
    t3 = -lam * t3
    t3 = np.where(t3 < -40.0, -(np.log(lam) + np.log(t1) + t2), log_exprel(t3))
    return lam * (t1 * np.exp(t2 - t3))


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, theta, lam):
    # What the sums need of the parameters alone.
    c1 = -theta
    c2 = 1.0 + theta
    c3 = 1 / c2
    c4 = theta * c3
    c5 = lam * c4

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(1.0 + x)))
        s2 = total(x)
        t1 = c1 * x
        s3 = total(np.expm1(t1))
        t2 = theta * x
        s4 = total(erlang_cdf(2.0, t2))
        # Sums over the data, for the gradient.
        t3 = erlang_pdf(2.0, t2)
        s5 = total(x, t3)
        t1 = np.exp(t1)
        s6 = total(x, 1.0 + c5 * t1)
        # Sums over the data, for the Hessian.
        s7 = total(x, x * (erlang_pdf(1.0, t2) - t3))
        t1 = x * t1
        s8 = total(x, t1)
        s9 = total(t1)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The value, from the sums.
    c6 = np.log(theta)
    c7 = np.log(c2)
    c8 = -lam
    c9 = log_exprel(c8)
    c10 = lam * c3
    c11 = (2.0 * c6 - c7 - c9) * s0 + s1 - theta * s2 + c5 * s3 - c10 * s4
    # The gradient, from the sums.
    c12 = 1 / theta
    c13 = c3 * c3
    c14 = theta * lam
    c15 = lam * c13
    c16 = (2.0 * c12 - c3) * s0 - c10 * s5 + (c10 - c13 * c14) * s3 - s6 + c15 * s4
    # The Hessian, from the sums.
    c17 = c3 * c13
    c18 = c3 - theta * c13
    c19 = (c13 - 2.0 * (c12 * c12)) * s0 - c10 * s7 + c5 * s8 - 2.0 * (lam * c17 * s4) + (-2.0 * c15 + 2.0 * (c14 * c17)) * s3 + 2.0 * (c15 * s5) - 2.0 * (lam * c18 * s9)
    # The size of the value's terms, from the sums.
    c20 = np.abs(theta)
    c21 = np.abs(lam)
    c22 = np.abs(c3)
    c23 = (np.abs(c9) + 2.0 * np.abs(c6) + np.abs(c7)) * np.abs(s0) + np.abs(s1) + c20 * np.abs(s2) + c21 * (c20 * c22) * np.abs(s3) + c21 * c22 * np.abs(s4)
    return (
        c11,
        c16,
        log_exprel_slope(c8) * s0 + c4 * s3 - c3 * s4,
        c19,
        c18 * s3 - c4 * s9 + c13 * s4 - c3 * s5,
        -log_exprel_curvature(c8) * s0,
        c23,
    )


def _logcdf_kernel(rows, theta, lam):
    # What the sums need of the parameters alone.
    c1 = -theta
    c2 = -lam
    c3 = 1.0 + theta
    c4 = 1 / c3
    c5 = theta * c4
    c6 = -c5
    c7 = np.log(theta)
    c8 = 2.0 * c7
    c9 = np.log(c3)
    c10 = -c9
    c11 = np.log(lam) + c8 + c10
    c12 = 1 / theta
    c13 = 2.0 * c12 - c4
    c14 = c4 * c4
    c15 = c4 - theta * c14
    c16 = -c15
    c17 = -c14
    c18 = 1 / lam
    c19 = -c18
    c20 = c12 * c12
    c21 = c17 + 2.0 * c20
    c22 = lam * lam
    c23 = -lam * c4
    c24 = lam * c5
    c25 = 2.0 * (c4 * c14)
    c26 = theta * lam
    c27 = lam * c14
    c28 = 2.0 * c27
    c29 = -2.0 * (lam * c15)
    c30 = -2.0 * c27
    c31 = c18 * c18

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = theta * x
        t3 = log_erlang_ratio(2.0, t2)
        t4 = c1 * x
        t5 = log_exprel(t4)
        t6 = shift(t3, t5)
        t7 = -t6
        t8 = np.exp(t3 + t7)
        t7 = np.exp(t5 + t7)
        t5 = x * t8 + t7
        t6 = t6 + log_unless_extreme(t5)
        s2 = total(t6)
        t9 = np.expm1(t4)
        t10 = erlang_cdf(2.0, t2)
        t11 = c6 * t9 + c4 * t10
        t12 = c2 * t11
        t13 = t12 < -40.0
        s3 = total(np.where(t13, -(c11 + t1 + t6), log_exprel(t12)))
        # Sums over the data, for the gradient.
        t5 = 1 / t5
        t6 = log_erlang_ratio(3.0, t2)
        t3 = np.exp(t6 - t3)
        t1 = x * t3
        t14 = t8 * t1
        t15 = log_exprel_slope(t4)
        t16 = x * t15
        t17 = t7 * t16
        t18 = -2.0 * (x * t14) - t17
        t19 = t5 * t18
        t20 = x * np.exp(t4)
        t21 = erlang_pdf(2.0, t2)
        t22 = x * t21
        t23 = (c16 * t9 + c5 * t20) + (c17 * t10 + c4 * t22)
        t24 = log_exprel_slope(t12)
        t25 = t23 * t24
        s4 = total(np.where(t13, -(c13 + t19), c2 * t25))
        t7 = t7 * t5
        s5 = total(x, t15 * t7)
        t15 = x * t5
        t8 = t8 * t15
        s6 = total(x, t3 * t8)
        s7 = total(np.where(t13, c19, -t11 * t24))
        # Sums over the data, for the Hessian.
        t17 = t16 * (t5 * t17)
        s8 = total(t17)
        t4 = x * (t7 * (x * log_exprel_curvature(t4)))
        s9 = total(t4)
        t19 = t18 * (t5 * t19)
        t15 = t1 * (t14 * t15)
        t1 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t2) - t6)) + 2.0 * t1
        t1 = x * (t8 * (t3 * t1))
        t12 = log_exprel_curvature(t12)
        t3 = t23 * t12
        t20 = t20 * t24
        t9 = t9 * t24
        t9 = c22 * (t23 * t3) + c23 * (x * (x * (erlang_pdf(1.0, t2) - t21) * t24)) + c24 * (x * t20) + c25 * (c2 * (t10 * t24) + c26 * t9) + c28 * (t22 * t24) + c29 * t20 + c30 * t9
        t9 = np.where(t13, c21 + t19 - t17 - 4.0 * t15 - t4 + 2.0 * t1, t9)
        s10 = total(t9)
        s11 = total(t19)
        s12 = total(t15)
        s13 = total(t1)
        s14 = total(np.where(t13, 0.0, lam * (t11 * t3) - t25))
        s15 = total(np.where(t13, c31, t11 * (t11 * t12)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15] = rows(block)
    # The value, from the sums.
    c32 = log_exprel(c2)
    # The Hessian, from the sums.
    c33 = (c14 - 2.0 * c20) * s0 + s8 + s9 + s10 - s11 + 4.0 * s12 - 2.0 * s13
    # The size of the value's terms, from the sums.
    c34 = (np.abs(c32) + 2.0 * np.abs(c7) + np.abs(c9)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        (c8 + c10 - c32) * s0 + s1 + s2 + s3,
        s4 + c13 * s0 - s5 - 2.0 * s6,
        s7 + log_exprel_slope(c2) * s0,
        c33,
        s14,
        -log_exprel_curvature(c2) * s0 + s15,
        c34,
    )


def _logsf_kernel(rows, theta, lam):
    # What the sums need of the parameters alone.
    c1 = 1 / (1.0 + theta)
    c2 = theta * c1
    c3 = -theta
    c4 = -lam
    c5 = np.log(lam)
    c6 = c1 * c1
    c7 = theta * c6
    c8 = c1 - c7
    c9 = lam * c2
    c10 = 1 / lam
    c11 = -c10
    c12 = c8 * c8
    c13 = c1 * c6
    c14 = theta * c13
    c15 = -2.0 * c14 + 2.0 * c6
    c16 = lam * lam
    c17 = lam * c8
    c18 = lam * c6
    c19 = 2.0 * c18 - 2.0 * (theta * lam * c13)
    c20 = c10 * c10

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = 1.0 + c2 * x
        t2 = np.log(t1)
        s1 = total(t2)
        s2 = total(x)
        t3 = c3 * x
        s3 = total(np.expm1(t3))
        t4 = theta * x
        s4 = total(erlang_cdf(2.0, t4))
        t5 = np.exp(t3)
        t6 = t1 * t5
        t7 = c4 * t6
        t8 = t7 < -40.0
        s5 = total(np.where(t8, -(c5 + t2 + t3), log_exprel(t7)))
        # Sums over the data, for the gradient.
        t3 = 1 / t1
        t2 = x * t3
        t9 = log_exprel_slope(t7)
        t10 = x * t5
        t11 = c8 * t10 - t1 * t10
        t12 = t9 * t11
        s6 = total(np.where(t8, -(-x + c8 * t2), c4 * t12))
        t13 = erlang_pdf(2.0, t4)
        s7 = total(x, t13)
        s8 = total(x, 1.0 + c9 * t5)
        s9 = total(t2)
        s10 = total(np.where(t8, c11, -t6 * t9))
        # Sums over the data, for the Hessian.
        s11 = total(x, x * (erlang_pdf(1.0, t4) - t13))
        s12 = total(x, t10)
        s13 = total(t10)
        t3 = x * (t3 * t2)
        t7 = log_exprel_curvature(t7)
        t13 = t11 * t7
        t9 = c16 * (t11 * t13) + c17 * (x * (t10 * t9)) + c17 * (t10 * (x * t9)) + c4 * (x * (t10 * (t1 * t9))) + c19 * (x * (t5 * t9))
        s14 = total(np.where(t8, c12 * t3 + c15 * t2, t9))
        s15 = total(t3)
        s16 = total(np.where(t8, 0.0, lam * (t6 * t13) - t12))
        s17 = total(np.where(t8, c20, t6 * (t6 * t7)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17] = rows(block)
    # The value, from the sums.
    c21 = lam * c1
    c22 = log_exprel(c4)
    # The gradient, from the sums.
    c23 = s6 + c18 * s4 - c21 * s7 - s8 + s3 * (c21 - lam * c7) + c8 * s9
    # The Hessian, from the sums.
    c24 = -2.0 * (lam * c13 * s4) + s14 - c21 * s11 + c9 * s12 + 2.0 * (c18 * s7) - 2.0 * (c17 * s13) - s15 * c12 + s3 * (-2.0 * c18 + 2.0 * (lam * c14)) + s9 * (-2.0 * c6 + 2.0 * c14)
    # The size of the value's terms, from the sums.
    c25 = np.abs(theta)
    c26 = np.abs(lam)
    c27 = np.abs(c1)
    c28 = np.abs(s1) + c25 * np.abs(s2) + c26 * (c25 * c27) * np.abs(s3) + c26 * c27 * np.abs(s4) + np.abs(c22) * np.abs(s0) + np.abs(s5)
    return (
        s1 - theta * s2 + c9 * s3 - c21 * s4 + s5 - c22 * s0,
        c23,
        log_exprel_slope(c4) * s0 + c2 * s3 - c1 * s4 + s10,
        c24,
        c8 * s3 + c6 * s4 + s16 - c2 * s13 - c1 * s7,
        -log_exprel_curvature(c4) * s0 + s17,
        c28,
    )


def _complete_event_kernel(rows, theta, lam):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(1.0 + x)))
        s2 = total(x)
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    # The value, from the sums.
    c1 = np.log(lam)
    c2 = np.log(theta)
    c3 = 1.0 + theta
    c4 = np.log(c3)
    # The gradient, from the sums.
    c5 = 1 / theta
    c6 = 1 / c3
    c7 = 1 / lam
    # The size of the value's terms, from the sums.
    c8 = np.abs(s1) + np.abs(theta) * np.abs(s2) + np.abs(s0) * (2.0 * np.abs(c2) + np.abs(c4) + np.abs(c1))
    return (
        s1 - theta * s2 + (c1 + 2.0 * c2 - c4) * s0,
        (2.0 * c5 - c6) * s0 - s2,
        s0 * c7,
        (c6 * c6 - 2.0 * (c5 * c5)) * s0,
        0.0,
        -s0 * (c7 * c7),
        c8,
    )


def _complete_failed_kernel(rows, theta, lam):
    # What the sums need of the parameters alone.
    c1 = -theta

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = theta * x
        t2 = log_erlang_ratio(2.0, t1)
        t3 = c1 * x
        t4 = log_exprel(t3)
        t5 = shift(t2, t4)
        s2 = total(t5)
        t5 = -t5
        t6 = np.exp(t2 + t5)
        t5 = np.exp(t4 + t5)
        t4 = x * t6 + t5
        s3 = total(log_unless_extreme(t4))
        # Sums over the data, for the gradient.
        t7 = log_exprel_slope(t3)
        t4 = 1 / t4
        t8 = t5 * t4
        s4 = total(x, t7 * t8)
        t9 = log_erlang_ratio(3.0, t1)
        t2 = np.exp(t9 - t2)
        t10 = x * t4
        t11 = t6 * t10
        s5 = total(x, t2 * t11)
        # Sums over the data, for the Hessian.
        t7 = x * t7
        t5 = t5 * t7
        s6 = total(t7, t4 * t5)
        s7 = total(x, t8 * (x * log_exprel_curvature(t3)))
        t3 = x * t2
        t6 = t6 * t3
        t5 = -2.0 * (x * t6) - t5
        s8 = total(t5, t4 * (t4 * t5))
        s9 = total(t3, t6 * t10)
        t3 = -3.0 * (x * np.exp(log_erlang_ratio(4.0, t1) - t9)) + 2.0 * t3
        s10 = total(x, t11 * (t2 * t3))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10] = rows(block)
    # The value, from the sums.
    c2 = np.log(lam)
    c3 = np.log(theta)
    c4 = 1.0 + theta
    c5 = np.log(c4)
    # The gradient, from the sums.
    c6 = 1 / theta
    c7 = 1 / c4
    c8 = 1 / lam
    # The Hessian, from the sums.
    c9 = s6 + s7 + (c7 * c7 - 2.0 * (c6 * c6)) * s0 - s8 + 4.0 * s9 - 2.0 * s10
    # The size of the value's terms, from the sums.
    c10 = np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s0) * (2.0 * np.abs(c3) + np.abs(c5) + np.abs(c2))
    return (
        s1 + s2 + s3 + (c2 + 2.0 * c3 - c5) * s0,
        (2.0 * c6 - c7) * s0 - s4 - 2.0 * s5,
        s0 * c8,
        c9,
        0.0,
        -s0 * (c8 * c8),
        c10,
    )


def _complete_surviving_kernel(rows, theta, lam):
    # What the sums need of the parameters alone.
    c1 = 1 / (1.0 + theta)
    c2 = theta * c1

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = 1.0 + c2 * x
        s1 = total(np.log(t1))
        s2 = total(x)
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t2 = x * t1
        s3 = total(t2)
        # Sums over the data, for the Hessian.
        s4 = total(x, t1 * t2)
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c3 = np.log(lam)
    # The gradient, from the sums.
    c4 = c1 * c1
    c5 = c1 - theta * c4
    c6 = 1 / lam
    # The Hessian, from the sums.
    c7 = -s4 * (c5 * c5) + s3 * (-2.0 * c4 + 2.0 * (theta * (c1 * c4)))
    # The size of the value's terms, from the sums.
    c8 = np.abs(s1) + np.abs(theta) * np.abs(s2) + np.abs(s0) * np.abs(c3)
    return (
        s1 - theta * s2 + c3 * s0,
        c5 * s3 - s2,
        s0 * c6,
        c7,
        0.0,
        -s0 * (c6 * c6),
        c8,
    )


def _complete_norm_kernel(rows, theta, lam):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        return [s0]

    [s0] = rows(block)
    # The value, from the sums.
    c1 = -lam
    c2 = log_exprel(c1)
    c3 = np.log(lam)
    # The gradient, from the sums.
    c4 = 1 / lam
    return (
        (c1 - c2 - c3) * s0,
        0.0,
        s0 * (-c4 - (1.0 - log_exprel_slope(c1))),
        0.0,
        0.0,
        s0 * (-log_exprel_curvature(c1) + c4 * c4),
        np.abs(s0) * (np.abs(lam) + np.abs(c2) + np.abs(c3)),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = -theta * x
    t3 = mp.exp(mp.added(t2, lam * (1 + theta * x * t1) * mp.exp(t2)))
    t4 = lam * theta ** 2 * t1 * mp.added(-1, mp.exp(lam)) ** -1 * (1 + x) * t3
    return t4


def _exact_logcdf(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = lam * (1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x)
    t2 = mp.added(1, -mp.added(-1, mp.exp(lam)) ** -1 * mp.added(-1, mp.exp(t1)))
    return t2


def _exact_logsf(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = lam * (1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x)
    return mp.added(-1, mp.exp(lam)) ** -1 * mp.added(-1, mp.exp(t1))


def _exact_loghazard(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta) ** -1
    t2 = -theta * x
    t3 = lam * (1 + theta * x * t1) * mp.exp(t2)
    t4 = lam * theta ** 2 * t1 * mp.added(-1, mp.exp(t3)) ** -1 * (1 + x) * mp.exp(mp.added(t2, t3))
    return t4


def _exact_latent_excess(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = lam * (1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x)
    return t1


def _exact_latent_variance(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = lam * (1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x)
    return t1


def _exact_censored_j(mp, x, theta, lam):
    return 0


def _exact_censored_m(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta * x * (1 + theta) ** -1)
    t2 = mp.exp(-theta * x)
    t3 = mp.exp(lam * t1 * t2)
    return lam * mp.added(-1, t3) ** -1 * t1 * t2 * t3


def _exact_censored_jj(mp, x, theta, lam):
    return 0


def _exact_censored_jm(mp, x, theta, lam):
    return 0


def _exact_censored_mm(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = (1 + theta * x * (1 + theta) ** -1)
    t2 = mp.exp(lam * t1 * mp.exp(-theta * x))
    t3 = lam ** 2 * t1 ** 2 * mp.added(-1, t2) ** -1 * mp.exp(-2 * theta * x) * t2
    return t3


def _exact_complete_event(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = lam * theta ** 2 * (1 + theta) ** -1 * (1 + x) * mp.exp(-theta * x)
    return t1


def _exact_complete_failed(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -(1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x))
    return lam * t1


def _exact_complete_surviving(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = lam * (1 + theta * x * (1 + theta) ** -1) * mp.exp(-theta * x)
    return t1


def _exact_complete_norm(mp, x, theta, lam):
    return mp.added(-1, mp.exp(lam)) ** -1


FORMULAS = Formulas(
    support=_support,
    proper=True,
    evaluators={
        "logpdf": _logpdf,
        "logcdf": _logcdf,
        "logsf": _logsf,
        "loghazard": _loghazard,
        "latent_excess": _latent_excess,
        "latent_variance": _latent_variance,
        "censored_j": _censored_j,
        "censored_m": _censored_m,
        "censored_jj": _censored_jj,
        "censored_jm": _censored_jm,
        "censored_mm": _censored_mm,
    },
    kernels={
        "logpdf": _logpdf_kernel,
        "logcdf": _logcdf_kernel,
        "logsf": _logsf_kernel,
        "complete_event": _complete_event_kernel,
        "complete_failed": _complete_failed_kernel,
        "complete_surviving": _complete_surviving_kernel,
        "complete_norm": _complete_norm_kernel,
    },
    exact={
        "logpdf": _exact_logpdf,
        "logcdf": _exact_logcdf,
        "logsf": _exact_logsf,
        "loghazard": _exact_loghazard,
        "latent_excess": _exact_latent_excess,
        "latent_variance": _exact_latent_variance,
        "censored_j": _exact_censored_j,
        "censored_m": _exact_censored_m,
        "censored_jj": _exact_censored_jj,
        "censored_jm": _exact_censored_jm,
        "censored_mm": _exact_censored_mm,
        "complete_event": _exact_complete_event,
        "complete_failed": _exact_complete_failed,
        "complete_surviving": _exact_complete_surviving,
        "complete_norm": _exact_complete_norm,
    },
)
